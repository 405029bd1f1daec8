#version 450
#extension GL_KHR_shader_subgroup_arithmetic : require
// A softmax of each row, reduced within subgroups first and then across them.
layout(local_size_x = 128) in;
layout(binding = 0) writeonly buffer Output { float weights[]; };
layout(binding = 1) readonly buffer Input { float scores[]; };
layout(push_constant) uniform Parameters { uint columns; };
shared float peaks[128], totals[128];

void main() {
    uint row = gl_WorkGroupID.x * columns, local = gl_LocalInvocationID.x;
    float peak = -1e30, total = 0.0;
    for (uint i = local; i < columns; i += 128) peak = max(peak, scores[row + i]);
    peak = subgroupMax(peak);
    if (subgroupElect()) peaks[gl_SubgroupID] = peak;
    barrier();
    for (uint i = 0; i < gl_NumSubgroups; i++) peak = max(peak, peaks[i]);

    for (uint i = local; i < columns; i += 128) total += exp(scores[row + i] - peak);
    total = subgroupAdd(total);
    if (subgroupElect()) totals[gl_SubgroupID] = total;
    barrier();
    total = 0.0;
    for (uint i = 0; i < gl_NumSubgroups; i++) total += totals[i];

    float scale = float(columns) / total;
    for (uint i = local; i < columns; i += 128) weights[row + i] = exp(scores[row + i] - peak) * scale;
}
