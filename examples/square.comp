#version 450
// After a change: glslangValidator -V -g0 square.comp -o square.spv
layout(local_size_x = 8) in;
layout(binding = 0) buffer Numbers { uint numbers[]; };

void main() {
    numbers[gl_GlobalInvocationID.x] *= numbers[gl_GlobalInvocationID.x];
}
