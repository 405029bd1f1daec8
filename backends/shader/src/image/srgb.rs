//! The sRGB curve for channels of 8 bits, as minimax polynomials: a table would cost a gather for each channel.

use crate::ir::typed::Float;

/// In powers of the encoded value. The relative error is under 1.25e-4, which is finer than a half float.
const DECODING: [f64; 7] =
    [0.000860878542, 0.0349443541, 0.492449399, 0.801014262, -0.607678634, 0.391104769, -0.112695029];
/// In powers of the linear value's root. The error is under a hundredth of a step.
const ENCODING: [f64; 9] =
    [-0.0449348391, 1.66497632, -2.95736468, 9.86277179, -23.2091155, 35.1318519, -32.4177786, 16.5356631, -3.56606944];
const STEPS: f64 = 255.0;
/// The slope of the straight piece near black, and the linear value at which that ends.
const SLOPE: f64 = 12.92;
const KNEE: f64 = 0.003_130_8;

/// The linear value of an encoded one from 0 to 255.
pub fn decode(x: Float) -> Float {
    let mut unit = 1.0;
    let factors = DECODING.map(|coefficient| {
        let factor = coefficient / unit;
        unit *= STEPS;
        factor as f32
    });
    // The constant term takes up the rounding of the others, so that white is exactly 1.
    let slope_to_white = factors[1..].iter().rev().fold(0.0, |sum: f32, &factor| sum.mul_add(STEPS as f32, factor));
    let constant = f64::from(slope_to_white).mul_add(-STEPS, 1.0);
    let slope = factors[1..6].iter().rev().fold(x.constant(factors[6].into()), |sum, &f| sum.mul_add(x, f64::from(f)));
    x.le(KNEE * SLOPE * STEPS).select(x * (1.0 / (SLOPE * STEPS)), slope.mul_add(x, constant))
}

/// The encoded value, in steps and not yet rounded. NaN gives 0.
pub fn encode(linear: Float) -> Float {
    let linear = linear.clamp(0.0, 1.0);
    let root = linear.sqrt();
    let curve = ENCODING.iter().rev().map(|term| root.constant(term * STEPS)).reduce(|sum, t| sum.mul_add(root, t));
    linear.le(KNEE).select(linear * (SLOPE * STEPS), curve.unwrap_or(root))
}
