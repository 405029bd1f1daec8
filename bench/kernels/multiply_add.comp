#version 450
// Two streams in and one out, with next to no arithmetic.
layout(local_size_x = 256) in;
layout(binding = 0) writeonly buffer Output { float z[]; };
layout(binding = 1) readonly buffer X { float x[]; };
layout(binding = 2) readonly buffer Y { float y[]; };
layout(push_constant) uniform Parameters { uint count; };

void main() {
    uint i = gl_GlobalInvocationID.x;
    if (i < count) z[i] = 2.5 * x[i] + y[i];
}
