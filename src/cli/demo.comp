#version 450
// The demo: glossy beads on a chequered floor, ray traced with shadows and reflections.
// After a change: glslangValidator -g0 --target-env vulkan1.2 demo.comp -o demo.spv
layout(local_size_x = 16, local_size_y = 4) in;
layout(binding = 0) writeonly buffer Picture { uint pixels[]; };
layout(push_constant) uniform Size { uint width, height; };

const int BEADS = 12;
const float FAR = 1e4;
const vec3 SUN = vec3(-0.48, 0.8, -0.36);

// The centre and radius of a bead: they grow along a spiral.
shared vec4 beads[BEADS];

// The distance to the nearest surface, and which bead that is, or -1 for the floor.
float trace(vec3 origin, vec3 direction, out int nearest) {
    float reach = direction.y < 0.0 ? min(-origin.y / direction.y, FAR) : FAR;
    nearest = -1;
    for (int i = 0; i < BEADS; i++) {
        vec3 offset = beads[i].xyz - origin;
        float along = dot(offset, direction);
        float inside = along * along - dot(offset, offset) + beads[i].w * beads[i].w;
        float entry = along - sqrt(max(inside, 0.0));
        if (inside > 0.0 && entry > 0.0 && entry < reach) {
            reach = entry;
            nearest = i;
        }
    }
    return reach;
}

vec3 sky(vec3 direction) {
    vec3 gradient = mix(vec3(0.9, 0.8, 0.7), vec3(0.15, 0.35, 0.8), sqrt(max(direction.y, 0.0)));
    return gradient + 20.0 * smoothstep(0.98, 0.995, dot(direction, SUN));
}

vec3 radiance(vec3 origin, vec3 direction) {
    vec3 total = vec3(0.0);
    float weight = 1.0;
    for (int bounce = 0; bounce < 3; bounce++) {
        int bead, blocker;
        float reach = trace(origin, direction, bead);
        if (reach >= FAR) return total + weight * sky(direction);
        vec3 point = origin + reach * direction, normal = vec3(0.0, 1.0, 0.0);
        vec3 colour = vec3(0.12 + 0.4 * mod(floor(point.x) + floor(point.z), 2.0));
        if (bead >= 0) {
            normal = normalize(point - beads[bead].xyz);
            colour = 0.42 + 0.4 * cos(0.55 * float(bead) + vec3(0.0, 2.1, 4.2));
        }
        origin = point + 1e-3 * normal;
        float sunlight = trace(origin, SUN, blocker) < FAR ? 0.0 : max(dot(normal, SUN), 0.0);
        float mirror = mix(0.08, 1.0, pow(clamp(1.0 + dot(direction, normal), 1e-4, 1.0), 5.0));
        float clarity = exp(-0.002 * reach * reach);
        total += weight * mix(sky(direction), (1.0 - mirror) * colour * (0.25 + sunlight), clarity);
        weight *= mirror * clarity;
        direction = reflect(direction, normal);
    }
    return total;
}

void main() {
    uint index = gl_LocalInvocationIndex;
    if (index < BEADS) {
        float radius = 0.2 * pow(1.16, float(index)), angle = 0.62 * float(index) + 1.4;
        beads[index] = vec4(3.4 * radius * cos(angle), radius, 3.4 * radius * sin(angle), radius);
    }
    barrier();

    uvec2 pixel = gl_GlobalInvocationID.xy;
    if (pixel.x >= width || pixel.y >= height) return;
    const mat3 camera = mat3(1.0, 0.0, 0.0, 0.0, -0.96, -0.28, 0.0, -0.28, 0.96);
    vec3 sum = vec3(0.0);
    for (int i = 0; i < 4; i++) {
        vec2 spot = (vec2(pixel) + 0.25 + 0.5 * vec2(i & 1, i >> 1) - 0.5 * vec2(width, height)) / float(height);
        sum += min(radiance(vec3(0.6, 2.4, -5.2), camera * normalize(vec3(spot, 1.4))), 1.0);
    }
    pixels[pixel.y * width + pixel.x] = packUnorm4x8(vec4(pow(0.25 * sum, vec3(1.0 / 2.2)), 1.0));
}
