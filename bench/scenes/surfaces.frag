#version 450
// The first pass of deferred shading: what is where.

layout(push_constant) uniform Object { mat4 model; vec4 tint; };
layout(binding = 1) uniform sampler2D albedo;
layout(location = 0) in vec3 worldPosition;
layout(location = 1) in vec3 worldNormal;
layout(location = 2) in vec2 place;
layout(location = 0) out vec4 colour;
layout(location = 1) out vec4 normal;
layout(location = 2) out vec4 position;

void main() {
    colour = vec4(tint.rgb * texture(albedo, place * vec2(tint.a, 1.0)).rgb, 1.0);
    normal = vec4(normalize(worldNormal) * 0.5 + 0.5, 1.0);
    position = vec4(worldPosition, 1.0);
}
