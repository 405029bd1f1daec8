#version 450
#extension GL_GOOGLE_include_directive : require
// Places a copy of a mesh, and cuts it off at the waterline.

#include "world.glsl"

layout(binding = 2) readonly buffer Placements { mat4 placements[]; };
layout(push_constant) uniform Draw { uint firstPlacement; };
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 coordinates;
layout(location = 0) out vec3 worldPosition;
layout(location = 1) out vec3 worldNormal;
layout(location = 2) out vec2 place;
layout(location = 3) flat out vec3 origin;

void main() {
    mat4 placement = placements[firstPlacement + gl_InstanceIndex];
    worldPosition = (placement * vec4(position, 1.0)).xyz;
    worldPosition.y = max(worldPosition.y, 0.0);
    worldNormal = mat3(placement) * normal;
    place = coordinates;
    origin = placement[3].xyz;
    gl_Position = camera * vec4(worldPosition, 1.0);
}
