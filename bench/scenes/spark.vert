#version 450
// A square that faces the camera, for each particle of a storage buffer.

struct Particle { vec4 positionAndRadius; vec4 colour; };

layout(binding = 0) uniform View { mat4 camera; vec4 eye; };
layout(binding = 1) readonly buffer Particles { Particle particles[]; };
layout(location = 0) out vec2 offset;
layout(location = 1) flat out vec4 tint;

void main() {
    const vec2 corners[6] = {{-1, -1}, {1, -1}, {1, 1}, {-1, -1}, {1, 1}, {-1, 1}};
    Particle particle = particles[gl_VertexIndex / 6];
    vec3 centre = particle.positionAndRadius.xyz;
    vec3 right = normalize(cross(centre - eye.xyz, vec3(0.0, 1.0, 0.0)));
    vec3 up = normalize(cross(right, centre - eye.xyz));
    offset = corners[gl_VertexIndex % 6];
    tint = particle.colour;
    gl_Position = camera * vec4(centre + particle.positionAndRadius.w * (offset.x * right + offset.y * up), 1.0);
}
