#version 450
// Fast Fourier transforms of 256 complex points each, in shared memory.
layout(local_size_x = 128) in;
layout(binding = 0) writeonly buffer Output { vec2 spectrum[]; };
layout(binding = 1) readonly buffer Input { vec2 signal[]; };
shared vec2 points[256];

void main() {
    uint local = gl_LocalInvocationID.x, first = gl_WorkGroupID.x * 256;
    for (uint i = local; i < 256; i += 128) points[bitfieldReverse(i) >> 24] = signal[first + i];
    for (uint span = 1; span < 256; span *= 2) {
        barrier();
        uint within = local % span, low = 2 * (local - within) + within;
        float angle = -3.14159265 * float(within) / float(span);
        vec2 turn = vec2(cos(angle), sin(angle)), a = points[low], b = points[low + span];
        b = vec2(b.x * turn.x - b.y * turn.y, b.x * turn.y + b.y * turn.x);
        points[low] = a + b;
        points[low + span] = a - b;
    }
    barrier();
    for (uint i = local; i < 256; i += 128) spectrum[first + i] = points[i] / 16.0;
}
