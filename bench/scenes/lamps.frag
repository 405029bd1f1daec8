#version 450
// The second pass of deferred shading: many lamps.

struct Lamp { vec4 position; vec4 colour; };

layout(push_constant) uniform Frame { int count; };
layout(binding = 0) uniform Lamps { Lamp lamps[16]; };
layout(binding = 1) uniform sampler2D colours;
layout(binding = 2) uniform sampler2D normals;
layout(binding = 3) uniform sampler2D positions;
layout(location = 0) in vec2 place;
layout(location = 0) out vec4 colour;

void main() {
    vec3 normal = normalize(texture(normals, place).xyz * 2.0 - 1.0);
    vec3 position = texture(positions, place).xyz;
    vec3 light = vec3(0.03);
    for (int index = 0; index < count; index++) {
        vec3 toLamp = lamps[index].position.xyz - position;
        float distance = length(toLamp);
        light += lamps[index].colour.rgb * max(dot(normal, toLamp / distance), 0.0) / (1.0 + distance * distance);
    }
    colour = vec4(texture(colours, place).rgb * light, 1.0);
}
