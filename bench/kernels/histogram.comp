#version 450
// A histogram of bytes: atomics on shared memory, merged by atomics on the buffer.
layout(local_size_x = 256) in;
layout(binding = 0) buffer Output { uint counts[256]; };
layout(binding = 1) readonly buffer Input { uint words[]; };
layout(push_constant) uniform Parameters { uint count; };
shared uint local_counts[256];

void main() {
    local_counts[gl_LocalInvocationID.x] = 0;
    barrier();
    for (uint i = gl_GlobalInvocationID.x; i < count; i += gl_NumWorkGroups.x * 256) {
        uint word = words[i];
        for (int part = 0; part < 4; part++) atomicAdd(local_counts[bitfieldExtract(word, 8 * part, 8)], 1);
    }
    barrier();
    atomicAdd(counts[gl_LocalInvocationID.x], local_counts[gl_LocalInvocationID.x]);
}
