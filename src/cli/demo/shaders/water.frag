#version 450
#extension GL_GOOGLE_include_directive : require
// The sea: the mirrored picture, bent by ripples.

#include "world.glsl"
#include "shadow.glsl"

layout(binding = 4) uniform sampler2D mirrored;
layout(location = 0) in vec3 worldPosition;
layout(location = 0) out vec4 colour;

void main() {
    vec2 place = worldPosition.xz;
    vec2 slope = texture(noise, place * vec2(0.006, 0.016)).ba + 0.5 * texture(noise, place * vec2(0.023, 0.045)).ba - 0.75;
    vec3 normal = normalize(vec3(0.1 * slope.x, 1.0, 0.16 * slope.y));
    vec3 ray = normalize(worldPosition - eye.xyz);
    vec4 screen = camera * vec4(worldPosition, 1.0);
    vec3 image = texture(mirrored, screen.xy / screen.w * 0.5 + 0.5 + vec2(0.12, 0.3) * normal.xz).rgb;
    vec3 glitter = SUNLIGHT * sunshine(worldPosition, normal) * pow(max(dot(reflect(ray, normal), sun.xyz), 0.0), 1400.0);
    colour = vec4(mix(vec3(0.004, 0.02, 0.03), image, fresnel(ray, normal, 0.32)) + develop(0.3 * glitter).rgb, 1.0);
}
