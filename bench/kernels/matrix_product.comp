#version 450
// A product of square matrices through 16 by 16 tiles in shared memory.
layout(local_size_x = 16, local_size_y = 16) in;
layout(binding = 0) writeonly buffer Output { float c[]; };
layout(binding = 1) readonly buffer A { float a[]; };
layout(binding = 2) readonly buffer B { float b[]; };
layout(push_constant) uniform Parameters { uint size; };
shared float tile_a[16][16], tile_b[16][16];

void main() {
    uint x = gl_LocalInvocationID.x, y = gl_LocalInvocationID.y;
    uint column = gl_GlobalInvocationID.x, row = gl_GlobalInvocationID.y;
    float sum = 0.0;
    for (uint first = 0; first < size; first += 16) {
        tile_a[y][x] = a[row * size + first + x];
        tile_b[y][x] = b[(first + y) * size + column];
        barrier();
        for (uint k = 0; k < 16; k++) sum += tile_a[y][k] * tile_b[k][x];
        barrier();
    }
    c[row * size + column] = sum;
}
