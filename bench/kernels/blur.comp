#version 450
// A 5 by 5 stencil that clamps at the edges.
layout(local_size_x = 16, local_size_y = 16) in;
layout(binding = 0) writeonly buffer Output { float blurred[]; };
layout(binding = 1) readonly buffer Input { float picture[]; };
layout(push_constant) uniform Parameters { int width, height; };
const float weights[5] = float[](0.0625, 0.25, 0.375, 0.25, 0.0625);

void main() {
    ivec2 pixel = ivec2(gl_GlobalInvocationID.xy);
    float sum = 0.0;
    for (int y = -2; y <= 2; y++) {
        for (int x = -2; x <= 2; x++) {
            ivec2 tap = clamp(pixel + ivec2(x, y), ivec2(0), ivec2(width - 1, height - 1));
            sum += weights[x + 2] * weights[y + 2] * picture[tap.y * width + tap.x];
        }
    }
    blurred[pixel.y * width + pixel.x] = sum;
}
