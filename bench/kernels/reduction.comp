#version 450
// Partial sums by a tree in shared memory.
layout(local_size_x = 256) in;
layout(binding = 0) writeonly buffer Output { float sums[]; };
layout(binding = 1) readonly buffer Input { float values[]; };
shared float partial[256];

void main() {
    uint local = gl_LocalInvocationID.x, first = gl_WorkGroupID.x * 1024 + local;
    partial[local] = values[first] + values[first + 256] + values[first + 512] + values[first + 768];
    barrier();
    for (uint stride = 128; stride > 0; stride >>= 1) {
        if (local < stride) partial[local] += partial[local + stride];
        barrier();
    }
    if (local == 0) sums[gl_WorkGroupID.x] = partial[0];
}
