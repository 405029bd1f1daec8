#version 450
// A mesh that is placed in the world and seen by a camera.

layout(push_constant) uniform Object { mat4 model; vec4 tint; };
layout(binding = 0) uniform View { mat4 camera; vec4 eye; mat4 lights[3]; };
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 coordinates;
layout(location = 0) out vec3 worldPosition;
layout(location = 1) out vec3 worldNormal;
layout(location = 2) out vec2 place;

void main() {
    vec4 world = model * vec4(position, 1.0);
    worldPosition = world.xyz;
    worldNormal = mat3(model) * normal;
    place = coordinates;
    gl_Position = camera * world;
}
