#version 450
// Rotates and shrinks a picture with bilinear filtering.
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) writeonly buffer Output { float luminance[]; };
layout(binding = 1) uniform sampler2D picture;
layout(push_constant) uniform Parameters { uint width, height; };

void main() {
    uvec2 pixel = gl_GlobalInvocationID.xy;
    vec2 uv = mat2(0.8, 0.6, -0.6, 0.8) * ((vec2(pixel) + 0.5) / vec2(width, height));
    luminance[pixel.y * width + pixel.x] = dot(textureLod(picture, uv, 0.0).rgb, vec3(0.2126, 0.7152, 0.0722));
}
