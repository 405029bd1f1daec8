#version 450
// Cuts a leaf out of its strip.

layout(binding = 1) uniform sampler2D leaf;
layout(location = 0) in vec2 place;
layout(location = 1) in vec3 light;
layout(location = 0) out vec4 colour;

void main() {
    vec4 texel = texture(leaf, place);
    if (texel.a < 0.5) discard;
    colour = vec4(texel.rgb * light * (gl_FrontFacing ? 1.0 : 0.75), 1.0);
}
