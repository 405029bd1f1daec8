#version 450
#extension GL_GOOGLE_include_directive : require

#include "world.glsl"

layout(location = 0) in vec4 farPoint;
layout(location = 0) out vec4 colour;

void main() {
    colour = develop(sky(normalize(farPoint.xyz / farPoint.w - eye.xyz)));
}
