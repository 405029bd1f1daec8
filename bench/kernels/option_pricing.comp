#version 450
// Black-Scholes prices over a range of expiry dates: logarithms, exponentials and roots.
layout(local_size_x = 256) in;
layout(binding = 0) writeonly buffer Output { float prices[]; };
layout(binding = 1) readonly buffer Options { vec2 options[]; };
layout(push_constant) uniform Parameters { uint dates; };

float normal_distribution(float x) {
    float k = 1.0 / (1.0 + 0.2316419 * abs(x));
    float series = k * (0.31938153 + k * (-0.35656378 + k * (1.7814779 + k * (-1.821256 + k * 1.3302744))));
    float tail = 0.39894228 * exp(-0.5 * x * x) * series;
    return x > 0.0 ? 1.0 - tail : tail;
}

void main() {
    const float rate = 0.03, volatility = 0.25;
    vec2 option = 30.0 + 10.0 * options[gl_GlobalInvocationID.x];
    float sum = 0.0;
    for (uint date = 1; date <= dates; date++) {
        float years = 0.25 * float(date), strike = option.y + years;
        float spread = volatility * sqrt(years);
        float d = (log(option.x / strike) + (rate + 0.5 * volatility * volatility) * years) / spread;
        sum += option.x * normal_distribution(d) - strike * exp(-rate * years) * normal_distribution(d - spread);
    }
    prices[gl_GlobalInvocationID.x] = sum / float(dates);
}
