#version 450
// A transpose through a padded tile, so that both the reads and the writes are contiguous.
layout(local_size_x = 32, local_size_y = 4) in;
layout(binding = 0) writeonly buffer Output { uint transposed[]; };
layout(binding = 1) readonly buffer Input { uint matrix[]; };
layout(push_constant) uniform Parameters { uint size; };
shared uint tile[32][33];

void main() {
    uvec2 local = gl_LocalInvocationID.xy, corner = gl_WorkGroupID.xy * 32;
    for (uint row = local.y; row < 32; row += 4)
        tile[row][local.x] = matrix[(corner.y + row) * size + corner.x + local.x];
    barrier();
    for (uint row = local.y; row < 32; row += 4)
        transposed[(corner.x + row) * size + corner.y + local.x] = tile[local.x][row];
}
