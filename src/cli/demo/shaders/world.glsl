// What all the shaders share: the view, the sky and the air.

layout(binding = 0) uniform View {
    mat4 camera;
    mat4 inverseCamera;
    mat4 sunCamera;
    vec4 eye;
    vec4 sun;
    vec4 ember;
};
// Four kinds of noise: broad, fine, and the two slopes of the fine one.
layout(binding = 1) uniform sampler2D noise;

const vec3 SUNLIGHT = vec3(7.0, 3.6, 1.6);
const vec3 GLOW = vec3(6.0, 0.9, 0.1);

vec3 clearSky(vec3 ray) {
    float up = max(ray.y, 0.0);
    float toSun = max(dot(ray, sun.xyz), 0.0);
    vec3 horizon = mix(vec3(0.42, 0.26, 0.34), vec3(1.5, 0.55, 0.16), pow(toSun, 5.0));
    vec3 sky = mix(vec3(0.025, 0.075, 0.22), horizon, exp(-6.5 * up));
    return sky + SUNLIGHT * (0.05 * pow(toSun, 40.0) + 0.16 * pow(toSun, 500.0));
}

vec3 sky(vec3 ray) {
    float toSun = max(dot(ray, sun.xyz), 0.0);
    vec3 colour = clearSky(ray) + 4.0 * SUNLIGHT * smoothstep(0.99986, 0.99993, toSun);
    vec2 overhead = ray.xz / (abs(ray.y) + 0.09) * vec2(0.07, 0.11) + vec2(0.3, 0.1);
    float cloud = texture(noise, overhead).r;
    float lit = clamp(0.4 + 9.0 * (cloud - texture(noise, overhead + 0.008 * sun.xz).r), 0.0, 1.0);
    vec3 tint = mix(vec3(0.09, 0.07, 0.13), mix(vec3(0.7, 0.25, 0.22), vec3(2.4, 0.9, 0.3), pow(toSun, 8.0)), lit);
    return mix(colour, tint, 0.85 * smoothstep(0.56, 0.72, cloud) * smoothstep(0.02, 0.14, ray.y));
}

vec3 throughAir(vec3 colour, vec3 position) {
    vec3 ray = position - eye.xyz;
    float reach = 0.0052 * length(ray);
    return mix(clearSky(normalize(ray * vec3(1.0, 0.3, 1.0))), colour, exp(-reach * reach));
}

vec4 develop(vec3 light) {
    return vec4(pow(1.0 - exp(-1.6 * max(light, 1e-6)), vec3(1.22)), 1.0);
}

float fresnel(vec3 ray, vec3 normal, float least) {
    return mix(least, 1.0, pow(clamp(1.0 + dot(ray, normal), 0.0, 1.0), 5.0));
}
