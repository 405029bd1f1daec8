#version 450
// Gravity between all pairs, with the bodies passing through shared memory a tile at a time.
layout(local_size_x = 128) in;
layout(binding = 0) writeonly buffer Output { vec4 accelerations[]; };
layout(binding = 1) readonly buffer Bodies { vec4 bodies[]; };
layout(push_constant) uniform Parameters { uint count; };
shared vec4 tile[128];

void main() {
    vec3 position = bodies[gl_GlobalInvocationID.x].xyz;
    vec3 sum = vec3(0.0);
    for (uint first = 0; first < count; first += 128) {
        tile[gl_LocalInvocationID.x] = bodies[first + gl_LocalInvocationID.x];
        barrier();
        for (uint i = 0; i < 128; i++) {
            vec3 offset = tile[i].xyz - position;
            float inverse = inversesqrt(dot(offset, offset) + 0.01);
            sum += offset * (abs(tile[i].w) * inverse * inverse * inverse);
        }
        barrier();
    }
    accelerations[gl_GlobalInvocationID.x] = vec4(sum / float(count), 0.0);
}
