#version 450
// The Mandelbrot set: neighbouring pixels leave the loop at different times.
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) writeonly buffer Output { uint rounds[]; };
layout(push_constant) uniform Parameters { uint width, height, limit; };

void main() {
    uvec2 pixel = gl_GlobalInvocationID.xy;
    if (pixel.x >= width || pixel.y >= height) return;
    vec2 c = vec2(pixel) / vec2(width, height) * vec2(3.0, 2.4) - vec2(2.1, 1.2);
    vec2 z = vec2(0.0);
    uint n = 0;
    for (; n < limit && dot(z, z) < 4.0; n++)
        z = vec2(z.x * z.x - z.y * z.y, 2.0 * z.x * z.y) + c;
    rounds[pixel.y * width + pixel.x] = n;
}
