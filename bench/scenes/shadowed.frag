#version 450
// Three coloured lights, each with a shadow map that is filtered four times.

layout(push_constant) uniform Object { mat4 model; vec4 tint; };
layout(binding = 0) uniform View { mat4 camera; vec4 eye; mat4 lights[3]; };
layout(binding = 1) uniform sampler2DShadow redMap;
layout(binding = 2) uniform sampler2DShadow greenMap;
layout(binding = 3) uniform sampler2DShadow blueMap;
layout(location = 0) in vec3 worldPosition;
layout(location = 1) in vec3 worldNormal;
layout(location = 0) out vec4 colour;

float brightness(sampler2DShadow map, mat4 light, vec3 normal) {
    vec3 seen = (light * vec4(worldPosition + 0.02 * normal, 1.0)).xyz;
    vec2 texel = 1.0 / vec2(textureSize(map, 0));
    float lit = 0.0;
    for (int tap = 0; tap < 4; tap++) {
        lit += texture(map, vec3(seen.xy * 0.5 + 0.5 + (vec2(tap & 1, tap >> 1) - 0.5) * texel, seen.z));
    }
    vec3 toLight = -normalize(vec3(light[0].z, light[1].z, light[2].z));
    return 0.25 * lit * max(dot(normal, toLight), 0.0);
}

void main() {
    vec3 normal = normalize(worldNormal);
    vec3 light = vec3(0.1);
    light += vec3(0.7, 0.3, 0.2) * brightness(redMap, lights[0], normal);
    light += vec3(0.2, 0.6, 0.3) * brightness(greenMap, lights[1], normal);
    light += vec3(0.2, 0.3, 0.7) * brightness(blueMap, lights[2], normal);
    colour = vec4(tint.rgb * light, 1.0);
}
