#version 450
// Collatz sequences: a branch and a trip count that differ in every invocation.
layout(local_size_x = 64) in;
layout(binding = 0) writeonly buffer Output { uint lengths[]; };

void main() {
    uint n = gl_GlobalInvocationID.x + 1, steps = 0;
    while (n > 1 && steps < 1000) {
        if (n % 2 == 0) n /= 2;
        else n = 3 * n + 1;
        steps++;
    }
    lengths[gl_GlobalInvocationID.x] = steps;
}
