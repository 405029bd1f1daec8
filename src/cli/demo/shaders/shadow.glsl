// How much of the sun a point sees.

layout(binding = 3) uniform sampler2DShadow shadowMap;

float sunshine(vec3 position, vec3 normal) {
    vec3 seen = (sunCamera * vec4(position + 0.07 * normal, 1.0)).xyz;
    if (max(abs(seen.x), abs(seen.y)) > 1.0) return 1.0;
    float sum = 0.0;
    for (int tap = 0; tap < 9; tap++) {
        vec2 offset = vec2(tap % 3 - 1, tap / 3 - 1) / vec2(textureSize(shadowMap, 0));
        sum += textureLod(shadowMap, vec3(seen.xy * 0.5 + 0.5 + offset, min(seen.z, 1.0)), 0.0);
    }
    return sum / 9.0;
}
