#version 450
// The ChaCha20 block function on a private array: additions, rotations and exclusive ors.
layout(local_size_x = 64) in;
layout(binding = 0) writeonly buffer Output { uint digests[]; };
layout(binding = 1) readonly buffer Key { uint key[16]; };

uint rotate(uint x, uint bits) { return x << bits | x >> (32 - bits); }

void quarter_round(inout uint a, inout uint b, inout uint c, inout uint d) {
    a += b; d = rotate(d ^ a, 16);
    c += d; b = rotate(b ^ c, 12);
    a += b; d = rotate(d ^ a, 8);
    c += d; b = rotate(b ^ c, 7);
}

void main() {
    uint x[16];
    for (int i = 0; i < 16; i++) x[i] = key[i];
    x[12] = gl_GlobalInvocationID.x;
    for (int i = 0; i < 10; i++) {
        quarter_round(x[0], x[4], x[8], x[12]);
        quarter_round(x[1], x[5], x[9], x[13]);
        quarter_round(x[2], x[6], x[10], x[14]);
        quarter_round(x[3], x[7], x[11], x[15]);
        quarter_round(x[0], x[5], x[10], x[15]);
        quarter_round(x[1], x[6], x[11], x[12]);
        quarter_round(x[2], x[7], x[8], x[13]);
        quarter_round(x[3], x[4], x[9], x[14]);
    }
    uint digest = 0;
    for (int i = 0; i < 16; i++) digest ^= x[i] + key[i];
    digests[gl_GlobalInvocationID.x] = digest;
}
