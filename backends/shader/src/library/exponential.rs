//! Exponentials, logarithms and the hyperbolic functions, for 32-bit floats. The series are Taylor's.

use super::float::copy_sign;
use super::polynomial;
use crate::ir::Type;
use crate::ir::typed::Float;
use std::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};

/// Adding this to a small float rounds it to a whole number, which the sum's low bits then hold.
pub const ROUNDER: f64 = 12_582_912.0;

/// The first terms of the series of `exp(factor * x)`.
fn exponential_series(factor: f64) -> [f64; 8] {
    let mut terms = [1.0; 8];
    (1..terms.len()).for_each(|power| terms[power] = terms[power - 1] * factor / power as f64);
    terms
}

/// The same with two biases of an exponent added.
const BIASED_ROUNDER: f64 = ROUNDER + 254.0;

/// `x * 2^n`, where `rounded` is `n + BIASED_ROUNDER`. Two steps reach the denormals and infinity.
fn scaled<'b>(x: Float<'b>, rounded: Float<'b>) -> Float<'b> {
    let half = rounded.bits() >> 1;
    x * (half << 23).as_float() * ((rounded.bits() - half) << 23).as_float()
}

/// Clamps, and lets NaN through.
fn within(x: Float, limit: f64) -> Float {
    x.constant(limit).min(x.constant(-limit).max(x))
}

pub fn exp2(x: Float) -> Float {
    let x = within(x, 250.0);
    let rounded = x + BIASED_ROUNDER;
    scaled(polynomial(x - (rounded - BIASED_ROUNDER), &exponential_series(LN_2)), rounded)
}

pub fn exp(x: Float) -> Float {
    let x = within(x, 170.0);
    let rounded = x.mul_add(LOG2_E, BIASED_ROUNDER);
    let (whole, high) = (rounded - BIASED_ROUNDER, f64::from(LN_2 as f32));
    let rest = whole.mul_add(high - LN_2, whole.mul_add(-high, x));
    scaled(polynomial(rest, &exponential_series(1.0)), rounded)
}

/// The logarithm to the base in which `e` has the logarithm `of_e`.
fn logarithm(x: Float, of_e: f64) -> Float {
    let is_denormal = x.lt(f64::from(f32::MIN_POSITIVE));
    let normal = is_denormal.select(x * f64::from(1 << 24), x);
    // x = m * 2^exponent, with m between the roots of a half and of two.
    let exponent = (normal.bits() - x.constant(FRAC_1_SQRT_2).bits()).signed_shr(23);
    let m = (normal.bits() - (exponent << 23)).as_float();
    let exponent = exponent.signed_to_float(Type::F32) - is_denormal.select(x.constant(24.0), 0.0);
    // log m = 2 atanh s
    let s = (m - 1.0) / (m + 1.0);
    let series = polynomial(s * s, &[1.0, 3.0, 5.0, 7.0, 9.0].map(|odd| 2.0 * of_e / odd));
    let ordinary = s.mul_add(series, exponent * (LN_2 * of_e));
    let special = x.eq(0.0).select(x.constant(f64::NEG_INFINITY), x.lt(0.0).select(x.constant(f64::NAN), x));
    (x.gt(0.0) & x.lt(f64::INFINITY)).select(ordinary, special)
}

pub fn log2(x: Float) -> Float {
    logarithm(x, LOG2_E)
}

pub fn log(x: Float) -> Float {
    logarithm(x, 1.0)
}

pub fn pow<'b>(x: Float<'b>, y: Float<'b>) -> Float<'b> {
    // A negative base is undefined, but shaders square with `pow`, and expect what GPUs' compilers make of it.
    match y.builder.constant_bits(y.value).map(|bits| f32::from_bits(bits as u32)) {
        Some(1.0) => x,
        Some(2.0) => x * x,
        Some(4.0) => (x * x) * (x * x),
        _ => y.eq(0.0).select(x.constant(1.0), exp2(y * log2(x))),
    }
}

pub fn sinh(x: Float) -> Float {
    let near_zero = x * polynomial(x * x, &[1.0, 1.0 / 6.0, 1.0 / 120.0, 1.0 / 5040.0]);
    let grown = exp(x.abs());
    x.abs().lt(0.5).select(near_zero, copy_sign((grown - grown.recip()) * 0.5, x))
}

pub fn cosh(x: Float) -> Float {
    let grown = exp(x.abs());
    (grown + grown.recip()) * 0.5
}

pub fn tanh(x: Float) -> Float {
    let near_zero = x * polynomial(x * x, &[1.0, -1.0 / 3.0, 2.0 / 15.0, -17.0 / 315.0, 62.0 / 2835.0]);
    let far = x.constant(1.0) - x.constant(2.0) / (exp(x.abs() * 2.0) + 1.0);
    x.abs().lt(0.25).select(near_zero, far.times_sign_of(x))
}

/// `log(x + sqrt(x * x + addend))`, without overflow in the square.
fn log_of_sum(x: Float, addend: f64) -> Float {
    let is_large = x.gt(1e9);
    log(is_large.select(x, x + x.mul_add(x, addend).sqrt())) + is_large.select(x.constant(LN_2), 0.0)
}

pub fn asinh(x: Float) -> Float {
    let near_zero = x * polynomial(x * x, &[1.0, -1.0 / 6.0, 3.0 / 40.0, -15.0 / 336.0]);
    x.abs().lt(0.125).select(near_zero, log_of_sum(x.abs(), 1.0).times_sign_of(x))
}

pub fn acosh(x: Float) -> Float {
    x.lt(1.0).select(x.constant(f64::NAN), log_of_sum(x, -1.0))
}

pub fn atanh(x: Float) -> Float {
    let near_zero = x * polynomial(x * x, &[1.0, 1.0 / 3.0, 1.0 / 5.0, 1.0 / 7.0]);
    x.abs().lt(0.125).select(near_zero, log((x + 1.0) / (x.constant(1.0) - x)) * 0.5)
}
