#version 450
// Marches a ray to rolling hills, and lights them under clouds.

layout(push_constant) uniform Frame { float aspect; };
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 colour;

float random(ivec2 cell) {
    uint mixed = uint(cell.x) * 0x9e3779b1u ^ uint(cell.y) * 0x85ebca6bu;
    return float(((mixed ^ mixed >> 15) * 0x2c1b3c6du) >> 8) / 16777216.0;
}

float noise(vec2 at) {
    ivec2 cell = ivec2(floor(at));
    vec2 weight = smoothstep(0.0, 1.0, fract(at));
    return mix(mix(random(cell), random(cell + ivec2(1, 0)), weight.x),
               mix(random(cell + ivec2(0, 1)), random(cell + 1), weight.x), weight.y);
}

float clouds(vec2 at) {
    float sum = 0.0;
    for (float scale = 0.5; scale > 0.02; scale *= 0.5) {
        sum += scale * noise(at);
        at = mat2(1.6, 1.2, -1.2, 1.6) * at;
    }
    return sum;
}

float height(vec2 at) {
    return 0.6 * sin(0.7 * at.x) * cos(0.5 * at.y) + 0.25 * sin(1.3 * at.x + 1.7 * at.y);
}

void main() {
    vec3 ray = normalize(vec3((place.x - 0.5) * aspect, 0.3 - place.y, 1.0));
    vec3 eye = vec3(0.0, 2.5, 0.0);
    float reach = 1.0;
    for (int step = 0; step < 24 && reach < 40.0; step++) {
        vec3 point = eye + reach * ray;
        float gap = point.y - height(point.xz);
        if (gap < 0.002 * reach) break;
        reach += 0.9 * gap;
    }
    vec3 point = eye + reach * ray;
    vec2 slope = vec2(height(point.xz + vec2(0.05, 0.0)), height(point.xz + vec2(0.0, 0.05))) - height(point.xz);
    float sun = max(dot(normalize(vec3(-slope.x, 0.05, -slope.y)), vec3(0.6, 0.64, -0.48)), 0.0);
    vec3 ground = mix(vec3(0.1, 0.3, 0.05), vec3(0.6, 0.5, 0.3), clouds(3.0 * point.xz)) * (0.2 + sun);
    vec3 sky = mix(vec3(0.3, 0.5, 0.9), vec3(1.0), clouds(2.0 * ray.xz / (abs(ray.y) + 0.2)));
    colour = vec4(pow(mix(ground, sky, 1.0 - exp(-0.003 * reach * reach)), vec3(0.4545)), 1.0);
}
