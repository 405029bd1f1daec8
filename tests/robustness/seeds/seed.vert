#version 450

struct Extra { mat2 turn; float weights[2]; };

layout(binding = 0) buffer Words { uint words[]; };
layout(push_constant) uniform Push { vec4 scale; };
layout(location = 0) in vec3 position;
layout(location = 2) in vec2 coordinates;
layout(location = 0) out vec2 place;
layout(location = 1) flat out ivec2 numbers;
layout(location = 2) out Extra extra;
out float gl_ClipDistance[2];

void main() {
    place = coordinates;
    numbers = ivec2(gl_VertexIndex, words[gl_InstanceIndex] & 7);
    extra.turn = mat2(position.xy, position.yz);
    extra.weights[gl_VertexIndex & 1] = position.z;
    gl_ClipDistance[gl_InstanceIndex] = position.x + 0.5;
    gl_Position = vec4(position * scale.xyz, 1.0 + 0.5 * position.z);
}
