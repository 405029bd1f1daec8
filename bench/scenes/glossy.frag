#version 450
// A texture under one light, with a highlight.

layout(push_constant) uniform Object { mat4 model; vec4 tint; };
layout(binding = 0) uniform View { mat4 camera; vec4 eye; mat4 lights[3]; };
layout(binding = 1) uniform sampler2D albedo;
layout(location = 0) in vec3 worldPosition;
layout(location = 1) in vec3 worldNormal;
layout(location = 2) in vec2 place;
layout(location = 0) out vec4 colour;

void main() {
    const vec3 light = vec3(0.48, 0.8, 0.36);
    vec3 normal = normalize(worldNormal);
    vec3 halfway = normalize(light + normalize(eye.xyz - worldPosition));
    float diffuse = max(dot(normal, light), 0.0);
    float highlight = pow(max(dot(normal, halfway), 0.0), 40.0);
    vec3 surface = tint.rgb * texture(albedo, place * vec2(tint.a, 1.0)).rgb;
    colour = vec4(surface * (0.25 + 0.9 * diffuse) + 0.4 * highlight, 1.0);
}
