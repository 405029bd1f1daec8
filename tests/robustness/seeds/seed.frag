#version 450

struct Extra { mat2 turn; float weights[2]; };

layout(binding = 0) buffer Words { uint words[]; };
layout(binding = 1) uniform sampler2D picture;
layout(location = 0) centroid in vec2 place;
layout(location = 1) flat in ivec2 numbers;
layout(location = 2) in Extra extra;
layout(location = 0) out vec4 colour;

void main() {
    colour = texture(picture, extra.turn * interpolateAtSample(place, numbers.y));
    for (int index = 0; index < numbers.y; index++) colour[index] += fwidth(extra.weights[index]);
    if (gl_FrontFacing && colour.r > 0.9) discard;
    atomicMax(words[int(gl_FragCoord.x)], gl_SampleMaskIn[0]);
    gl_FragDepth = gl_FragCoord.z * colour.g;
    gl_SampleMask[0] = numbers.x;
}
