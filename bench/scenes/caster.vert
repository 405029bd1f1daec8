#version 450
// A mesh as a light sees it.

layout(push_constant) uniform Object { mat4 modelToLight; };
layout(location = 0) in vec3 position;

void main() {
    gl_Position = modelToLight * vec4(position, 1.0);
}
