#version 450
// A texture that repeats over a level plane.

layout(binding = 1) uniform sampler2D albedo;
layout(location = 0) in vec3 worldPosition;
layout(location = 0) out vec4 colour;

void main() {
    colour = vec4(texture(albedo, worldPosition.xz * 0.25).rgb, 1.0);
}
