#version 450
#extension GL_GOOGLE_include_directive : require
// One triangle behind everything.

#include "world.glsl"

layout(location = 0) out vec4 farPoint;

void main() {
    gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4.0 - 1.0, 1.0, 1.0);
    farPoint = inverseCamera * vec4(gl_Position.xy, 0.9, 1.0);
}
