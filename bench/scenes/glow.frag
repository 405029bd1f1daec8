#version 450
// One step of a bloom: a blur of one picture, plus a part of another.

layout(push_constant) uniform Step { float threshold; float blurWeight; float baseWeight; };
layout(binding = 0) uniform sampler2D blurred;
layout(binding = 1) uniform sampler2D base;
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 colour;

void main() {
    vec2 texel = 1.0 / vec2(textureSize(blurred, 0));
    vec3 sum = 4.0 * texture(blurred, place).rgb;
    sum += texture(blurred, place + texel).rgb + texture(blurred, place - texel).rgb;
    sum += texture(blurred, place + vec2(texel.x, -texel.y)).rgb + texture(blurred, place + vec2(-texel.x, texel.y)).rgb;
    colour = vec4(blurWeight * max(sum / 8.0 - threshold, 0.0), 1.0);
    if (baseWeight > 0.0) colour.rgb += baseWeight * texture(base, place).rgb;
}
