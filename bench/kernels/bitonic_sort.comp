#version 450
// Sorts runs of 512 keys in shared memory: a barrier after every exchange.
layout(local_size_x = 256) in;
layout(binding = 0) writeonly buffer Output { uint sorted[]; };
layout(binding = 1) readonly buffer Input { uint keys[]; };
shared uint run[512];

void main() {
    uint local = gl_LocalInvocationID.x, first = gl_WorkGroupID.x * 512;
    run[local] = keys[first + local];
    run[local + 256] = keys[first + local + 256];
    for (uint size = 2; size <= 512; size <<= 1) {
        for (uint stride = size >> 1; stride > 0; stride >>= 1) {
            barrier();
            uint low = 2 * local - (local & (stride - 1)), high = low + stride;
            uint a = run[low], b = run[high];
            if ((a > b) == ((low & size) == 0)) {
                run[low] = b;
                run[high] = a;
            }
        }
    }
    barrier();
    sorted[first + local] = run[local];
    sorted[first + local + 256] = run[local + 256];
}
