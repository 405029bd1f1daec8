#version 450
// From high-range colours to 8-bit sRGB, with a vignette and a filmic curve.
layout(local_size_x = 8, local_size_y = 8) in;
layout(binding = 0) writeonly buffer Output { uint pixels[]; };
layout(binding = 1) readonly buffer Input { vec4 radiances[]; };
layout(push_constant) uniform Parameters { uint width, height; };

void main() {
    uvec2 pixel = gl_GlobalInvocationID.xy;
    if (any(greaterThanEqual(pixel, uvec2(width, height)))) return;
    vec4 radiance = radiances[pixel.y * width + pixel.x];
    float vignette = 1.0 - smoothstep(0.3, 0.9, distance(vec2(pixel) / vec2(width, height), vec2(0.5)));
    vec3 colour = exp2(4.0 * radiance.rgb) * vignette;
    colour = mat3(0.84, 0.04, 0.04, 0.08, 0.88, 0.08, 0.08, 0.08, 0.88) * colour;
    colour = clamp(colour * (2.5 * colour + 0.03) / (colour * (2.4 * colour + 0.6) + 0.14), 0.0, 1.0);
    colour = mix(12.92 * colour, 1.055 * pow(colour, vec3(1.0 / 2.4)) - 0.055, greaterThan(colour, vec3(0.0031308)));
    pixels[pixel.y * width + pixel.x] = packUnorm4x8(vec4(colour, abs(radiance.a)));
}
