#version 450
#extension GL_GOOGLE_include_directive : require
// The knot: black volcanic glass, still molten in its cracks.

#include "world.glsl"

layout(location = 0) in vec3 worldPosition;
layout(location = 1) in vec3 worldNormal;
layout(location = 2) in vec2 place;
layout(location = 0) out vec4 colour;

void main() {
    vec3 normal = normalize(worldNormal);
    vec3 ray = normalize(worldPosition - eye.xyz);
    vec3 bounce = reflect(ray, normal);
    vec3 seen = sky(vec3(bounce.x, abs(bounce.y), bounce.z)) * mix(0.2, 1.0, smoothstep(-0.06, 0.0, bounce.y));
    vec3 glint = SUNLIGHT * pow(max(dot(bounce, sun.xyz), 0.0), 90.0);
    float crack = abs(texture(noise, place * vec2(4.0, 1.0)).r - 0.42);
    vec3 molten = GLOW * (exp(-170.0 * crack) + 0.035 * exp(-30.0 * crack));
    colour = develop(fresnel(ray, normal, 0.3) * (seen + glint) + molten);
}
