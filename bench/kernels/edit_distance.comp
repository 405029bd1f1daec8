#version 450
// The edit distance between one query and many words of 32 letters, with a row of the table in a private array.
layout(local_size_x = 64) in;
layout(binding = 0) writeonly buffer Output { uint distances[]; };
layout(binding = 1) readonly buffer Words { uvec2 words[]; };
layout(binding = 2) readonly buffer Query { uint query[]; };
layout(push_constant) uniform Parameters { uint query_length; };

void main() {
    uvec2 word = words[gl_GlobalInvocationID.x];
    uint row[33];
    for (uint j = 0; j <= 32; j++) row[j] = j;
    for (uint i = 0; i < query_length; i++) {
        uint letter = query[i] & 3, diagonal = row[0];
        row[0] = i + 1;
        for (uint j = 0; j < 32; j++) {
            uint other = word[j / 16] >> (j % 16 * 2) & 3;
            uint best = min(min(row[j], row[j + 1]) + 1, diagonal + (letter == other ? 0 : 1));
            diagonal = row[j + 1];
            row[j + 1] = best;
        }
    }
    distances[gl_GlobalInvocationID.x] = row[32];
}
