#version 450
// Sphere tracing of a distance field, with functions, an early exit and a shaded hit.
layout(local_size_x = 16, local_size_y = 16) in;
layout(binding = 0) writeonly buffer Output { float brightness[]; };
layout(push_constant) uniform Parameters { uint width, height; };

float box(vec3 p, vec3 size) {
    vec3 q = abs(p) - size;
    return length(max(q, 0.0)) + min(max(q.x, max(q.y, q.z)), 0.0);
}

float scene(vec3 p) {
    vec3 cell = vec3(mod(p.x, 3.0) - 1.5, p.y, mod(p.z, 3.0) - 1.5);
    float ground = p.y + 1.0 + 0.1 * sin(p.x) * cos(p.z);
    return min(ground, max(box(cell, vec3(0.6)), 0.75 - length(cell)));
}

void main() {
    uvec2 pixel = gl_GlobalInvocationID.xy;
    vec2 uv = (2.0 * vec2(pixel) - vec2(width, height)) / float(height);
    vec3 origin = vec3(0.2, 1.6, 0.0), direction = normalize(vec3(uv.x, -uv.y - 0.5, 1.5));
    float travelled = 0.0, light = 0.2;
    for (int i = 0; i < 96 && travelled < 30.0; i++) {
        vec3 p = origin + travelled * direction;
        float gap = scene(p);
        if (gap < 0.002) {
            vec2 e = vec2(0.01, 0.0);
            vec3 normal = normalize(vec3(scene(p + e.xyy), scene(p + e.yxy), scene(p + e.yyx)) - gap);
            light = pow(clamp(dot(normal, vec3(0.48, 0.8, -0.36)), 0.05, 1.0), 0.45);
            break;
        }
        travelled += gap;
    }
    brightness[pixel.y * width + pixel.x] = light;
}
