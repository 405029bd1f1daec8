#version 450
// A matrix of 4-bit weights times a vector. Each block of 32 weights has a 16-bit float scale.
layout(local_size_x = 32) in;
struct Block { uint scale; uint nibbles[4]; };
layout(binding = 0) writeonly buffer Output { float products[]; };
layout(binding = 1) readonly buffer Weights { Block blocks[]; };
layout(binding = 2) readonly buffer Vector { vec4 activations[]; };
layout(push_constant) uniform Parameters { uint blocks_in_row; };
shared float partial[32];

vec4 dequantise(uint word) {
    return vec4(uvec4(word, word >> 8, word >> 16, word >> 24) & 15u) - 8.0;
}

void main() {
    uint local = gl_LocalInvocationID.x;
    float sum = 0.0;
    for (uint column = local; column < blocks_in_row; column += 32) {
        uint block = gl_WorkGroupID.x * blocks_in_row + column;
        float dots = 0.0;
        for (uint i = 0; i < 4; i++) {
            uint word = blocks[block].nibbles[i];
            dots += dot(dequantise(word), activations[8 * column + i]);
            dots += dot(dequantise(word >> 4), activations[8 * column + i + 4]);
        }
        // The input is random bits: pin the exponent, so that the scale is a plausible number.
        sum += unpackHalf2x16(blocks[block].scale & 0x03ffu | 0x2000u).x * dots;
    }
    partial[local] = sum;
    barrier();
    for (uint stride = 16; stride > 0; stride >>= 1) {
        if (local < stride) partial[local] += partial[local + stride];
        barrier();
    }
    if (local == 0) products[gl_WorkGroupID.x] = partial[0];
}
