#version 450
// A translucent picture, turned and tinted.

layout(push_constant) uniform Layer { vec4 tint; vec4 shift; vec4 turn; };
layout(binding = 0) uniform sampler2D picture;
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 colour;

void main() {
    colour = tint * texture(picture, mat2(turn.xy, turn.zw) * place + shift.xy);
}
