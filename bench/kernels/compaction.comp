#version 450
#extension GL_KHR_shader_subgroup_arithmetic : require
// Packs the positive values of each run of 1024 to its front, in order, by a prefix sum.
layout(local_size_x = 256) in;
layout(binding = 0) writeonly buffer Output { float kept[]; };
layout(binding = 1) readonly buffer Input { vec4 values[]; };
shared uint totals[64];

void main() {
    vec4 own = values[gl_GlobalInvocationID.x];
    uvec4 keeps = uvec4(greaterThan(own, vec4(0.0)));
    uint count = keeps.x + keeps.y + keeps.z + keeps.w;
    uint place = subgroupExclusiveAdd(count);
    if (gl_SubgroupInvocationID == gl_SubgroupSize - 1) totals[gl_SubgroupID] = place + count;
    barrier();
    for (uint earlier = 0; earlier < gl_SubgroupID; earlier++) place += totals[earlier];
    for (int i = 0; i < 4; i++) {
        if (keeps[i] != 0) kept[gl_WorkGroupID.x * 1024 + place++] = own[i];
    }
}
