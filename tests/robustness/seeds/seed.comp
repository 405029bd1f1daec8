#version 450
#extension GL_KHR_shader_subgroup_shuffle : require

layout(local_size_x = 20) in;
layout(constant_id = 0) const int COUNT = 3;
layout(binding = 0) buffer Words { uvec2 pairs[]; };
layout(binding = 1) uniform sampler2D picture;
shared vec2 corners[COUNT];

float pick(inout mat2 matrix, uint index) {
    switch (index) {
    case 1: matrix = transpose(matrix);
    case 2: return matrix[index & 1].y;
    case 5: matrix *= 2.0; break;
    }
    return textureGather(picture, matrix[0], 1)[index & 3];
}

void main() {
    uint index = gl_LocalInvocationIndex;
    corners[index % COUNT] = unpackHalf2x16(pairs[index].x);
    barrier();
    mat2 matrix = mat2(corners[0], corners[1]);
    pairs[index].y = uint(subgroupShuffle(pick(matrix, index), pairs[0].x)) / pairs.length();
}
