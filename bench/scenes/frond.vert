#version 450
// A strip that is planted by its instance's number, and bent by the wind.

layout(binding = 0) uniform View { mat4 camera; vec4 eye; };
layout(push_constant) uniform Field { uint count; };
layout(location = 2) in vec2 coordinates;
layout(location = 0) out vec2 place;
layout(location = 1) out vec3 light;

void main() {
    vec3 random = vec3((uvec3(0xc13fa9a9u, 0x91e10da5u, 0x9e3779b9u) * uint(gl_InstanceIndex)) >> 8) / 16777216.0;
    vec2 root = (random.xy - 0.5) * vec2(30.0, 22.0);
    vec2 facing = vec2(cos(6.283 * random.z), sin(6.283 * random.z));
    float bend = coordinates.y * coordinates.y * (0.6 + 0.3 * sin(0.7 * root.x + 0.4 * root.y));
    vec2 ground = root + 0.5 * (coordinates.x - 0.5) * facing + bend * vec2(-facing.y, facing.x);
    place = coordinates;
    light = mix(vec3(0.3, 0.8, 0.2), vec3(0.9, 0.9, 0.3), float(gl_InstanceIndex) / float(count)) * (0.2 + coordinates.y);
    gl_Position = camera * vec4(ground.x, (1.0 + random.z) * coordinates.y - 1.5, ground.y, 1.0);
}
