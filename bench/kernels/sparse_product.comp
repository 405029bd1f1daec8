#version 450
// A sparse matrix times a vector. Rows differ in length, and their columns are scattered within a band.
layout(local_size_x = 128) in;
layout(binding = 0) writeonly buffer Output { float products[]; };
layout(binding = 1) readonly buffer Columns { uint columns[]; };
layout(binding = 2) readonly buffer Entries { float entries[]; };
layout(binding = 3) readonly buffer Vector { float vector[]; };
layout(push_constant) uniform Parameters { uint rows, longest; };

void main() {
    uint row = gl_GlobalInvocationID.x;
    uint count = longest - (columns[row] >> 29);
    float sum = 0.0;
    for (uint i = 0; i < count; i++) {
        uint entry = i * rows + row;
        sum += entries[entry] * vector[(row + (columns[entry] & 4095)) % rows];
    }
    products[row] = sum;
}
