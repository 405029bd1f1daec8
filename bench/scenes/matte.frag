#version 450
// One colour under one light.

layout(push_constant) uniform Object { mat4 model; vec4 tint; };
layout(location = 1) in vec3 worldNormal;
layout(location = 0) out vec4 colour;

void main() {
    float diffuse = max(dot(normalize(worldNormal), vec3(0.48, 0.8, 0.36)), 0.0);
    colour = vec4(tint.rgb * (0.2 + 0.8 * diffuse), 1.0);
}
