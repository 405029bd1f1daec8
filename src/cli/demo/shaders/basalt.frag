#version 450
#extension GL_GOOGLE_include_directive : require
// The columns: grainy, jointed, mossy on top and wet at the foot.

#include "world.glsl"
#include "shadow.glsl"

layout(location = 0) in vec3 worldPosition;
layout(location = 1) in vec3 worldNormal;
layout(location = 3) flat in vec3 origin;
layout(location = 0) out vec4 colour;

void main() {
    vec3 face = normalize(worldNormal);
    bool isTop = face.y > 0.8;
    vec3 along = isTop ? vec3(1.0, 0.0, 0.0) : normalize(vec3(face.z, 0.0, -face.x));
    vec3 across = cross(face, along);
    vec2 place = vec2(dot(worldPosition, along), dot(worldPosition, across)) + 3.7 * origin.xz;
    vec4 grain = texture(noise, 0.11 * place);
    float kind = textureLod(noise, 0.37 * origin.xz, 0.0).g;
    vec3 normal = normalize(face + 0.8 * ((grain.b - 0.5) * along + (grain.a - 0.5) * across));

    float below = origin.y - worldPosition.y;
    float joint = isTop ? 1.0 : smoothstep(0.0, 0.035, abs(fract(below * (0.2 + 0.8 * kind) + 0.12 * grain.r) - 0.6));
    float wet = 1.0 - smoothstep(0.1, 0.45, worldPosition.y - 0.4 * grain.r);
    vec3 albedo = mix(vec3(0.04, 0.045, 0.06), vec3(0.34, 0.29, 0.25), smoothstep(0.25, 0.8, grain.g) * (0.3 + kind));
    float moss = smoothstep(0.42, 0.6, grain.r) * smoothstep(1.2, 3.0, origin.y) * exp(-2.5 * max(below, 0.0));
    albedo = mix(albedo, vec3(0.09, 0.17, 0.025) * (0.5 + grain.g), moss) * mix(0.35, 1.0, joint) * (1.0 - 0.6 * wet);

    vec3 ray = normalize(worldPosition - eye.xyz);
    vec3 toEmber = ember.xyz - worldPosition;
    float openness = isTop ? 1.0 : 0.3 + 0.6 * exp(-0.9 * below);
    vec3 direct = SUNLIGHT * sunshine(worldPosition, face) * max(dot(normal, sun.xyz), 0.0);
    vec3 ambient = openness * mix(vec3(0.26, 0.22, 0.34), vec3(0.3, 0.42, 0.75), max(normal.y, 0.0));
    vec3 glow = 16.0 * GLOW * max(dot(normal, toEmber), 0.0) / pow(dot(toEmber, toEmber) + 4.0, 1.6);
    vec3 sheen = (0.25 + 0.6 * wet) * openness * fresnel(ray, normal, 0.03) * clearSky(reflect(ray, normal));
    colour = develop(throughAir(albedo * (direct + ambient + glow) + sheen * (1.0 - moss), worldPosition));
}
