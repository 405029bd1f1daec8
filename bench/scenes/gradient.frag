#version 450
// A translucent gradient between two colours.

layout(push_constant) uniform Layer { vec4 from; vec4 to; vec4 direction; };
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 colour;

void main() {
    colour = mix(from, to, clamp(dot(place - 0.5, direction.xy) + 0.5, 0.0, 1.0));
}
