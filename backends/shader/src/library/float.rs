//! Exact operations on floats and doubles.

use crate::ir::Type;
use crate::ir::typed::{Bool, Float, Int};

/// The bits of the mantissa, and the bias of the exponent.
fn format(x: Float) -> (u32, u32) {
    if x.ty() == Type::F32 { (23, 127) } else { (52, 1023) }
}

pub fn is_infinite(x: Float) -> Bool {
    x.abs().eq(f64::INFINITY)
}

pub fn copy_sign<'b>(magnitude: Float<'b>, sign: Float<'b>) -> Float<'b> {
    magnitude.abs().times_sign_of(sign)
}

/// A zero keeps its sign, and NaN gives zero.
pub fn sign(x: Float) -> Float {
    let zero = x.eq(0.0).select(x, 0.0);
    x.abs().gt(0.0).select(x.constant(1.0).times_sign_of(x), zero)
}

/// The smaller operand, or the other one where one is NaN.
pub fn min<'b>(x: Float<'b>, y: Float<'b>) -> Float<'b> {
    let (x, y) = constant_first(x, y);
    x.is_nan().select(y, y.min(x))
}

pub fn max<'b>(x: Float<'b>, y: Float<'b>) -> Float<'b> {
    let (x, y) = constant_first(x, y);
    x.is_nan().select(y, y.max(x))
}

/// A test of a constant for NaN folds away.
fn constant_first<'b>(x: Float<'b>, y: Float<'b>) -> (Float<'b>, Float<'b>) {
    if y.builder.constant_bits(y.value).is_some() { (y, x) } else { (x, y) }
}

/// As [`min`], with -0 below 0.
pub fn ordered_min<'b>(x: Float<'b>, y: Float<'b>) -> Float<'b> {
    x.eq(y).select((x.bits() | y.bits()).as_float(), min(x, y))
}

pub fn ordered_max<'b>(x: Float<'b>, y: Float<'b>) -> Float<'b> {
    x.eq(y).select((x.bits() & y.bits()).as_float(), max(x, y))
}

/// The remainder with the sign of `y`.
pub fn modulo<'b>(x: Float<'b>, y: Float<'b>) -> Float<'b> {
    x - y * (x / y).floor()
}

/// The remainder with the sign of `x`.
pub fn remainder<'b>(x: Float<'b>, y: Float<'b>) -> Float<'b> {
    x - y * (x / y).trunc()
}

pub fn mix<'b>(x: Float<'b>, y: Float<'b>, weight: Float<'b>) -> Float<'b> {
    y.mul_add(weight, x * (weight.constant(1.0) - weight))
}

pub fn smooth_step<'b>(low: Float<'b>, high: Float<'b>, x: Float<'b>) -> Float<'b> {
    let t = ((x - low) / (high - low)).clamp(0.0, 1.0);
    t * t * t.mul_add(-2.0, 3.0)
}

/// The fraction and the whole part, both with the sign of `x`.
pub fn split_whole(x: Float) -> (Float, Float) {
    (copy_sign(is_infinite(x).select(x.constant(0.0), x - x.trunc()), x), x.trunc())
}

/// `2^exponent` as wide as `like`, for the `I32` exponent of a normal number.
pub fn power_of_two<'b>(like: Float<'b>, exponent: Int<'b>) -> Float<'b> {
    let (mantissa, bias) = format(like);
    ((exponent + bias).resize(like.bits().ty()) << mantissa).as_float()
}

/// `x * 2^exponent`, for any `I32` exponent.
pub fn scale<'b>(x: Float<'b>, exponent: Int<'b>) -> Float<'b> {
    let (mantissa, bias) = format(x);
    // A step down stops short of the denormals, and the big steps come last, so that only one step rounds.
    let clamp = |exponent: Int<'b>| exponent.signed_min(bias).signed_max((bias - mantissa - 2).wrapping_neg());
    let last = clamp(exponent);
    let second = clamp(exponent - last);
    let first = clamp(exponent - last - second);
    x * power_of_two(x, first) * power_of_two(x, second) * power_of_two(x, last)
}

/// A significand of magnitude in [0.5, 1) and an `I32` exponent; or for zero, infinity and NaN, `x` and 0.
pub fn split_exponent(x: Float) -> (Float, Int) {
    let ((mantissa, bias), zero) = (format(x), x.builder.u32(0));
    let is_denormal = (x.abs().bits() >> mantissa).eq(0);
    let normal = is_denormal.select(x * f64::from(1 << 30) * f64::from(1 << 30), x);
    let biased = (normal.abs().bits() >> mantissa).resize(Type::I32);
    let exponent = biased - is_denormal.select(zero + (bias - 1 + 60), bias - 1);
    let significand = (normal.bits().low_bits(mantissa) | x.constant(0.5).bits() | x.sign_bit()).as_float();
    let is_ordinary = x.abs().gt(0.0) & !is_infinite(x);
    (is_ordinary.select(significand, x), is_ordinary.select(exponent, zero))
}

/// The nearest of the integers that stand for [0, 1] in `bits` bits. NaN gives 0.
pub fn to_unorm(x: Float, bits: u32) -> Int {
    (x.clamp(0.0, 1.0) * unit(bits)).nearest().to_signed_int(Type::I32)
}

pub fn to_snorm(x: Float, bits: u32) -> Int {
    let x = x.is_nan().select(x.constant(0.0), x);
    (x.clamp(-1.0, 1.0) * unit(bits - 1)).nearest().to_signed_int(Type::I32).low_bits(bits)
}

/// `field` holds just the `bits` bits.
pub fn from_unorm(field: Int, bits: u32) -> Float {
    over_unit(field.signed_to_float(Type::F32), bits)
}

pub fn from_snorm(field: Int, bits: u32) -> Float {
    over_unit(field.sign_extend(bits).signed_to_float(Type::F32), bits - 1).max(-1.0)
}

/// `whole / unit(bits)`. Up to 16 bits, a reciprocal in two parts rounds as the division does.
fn over_unit(whole: Float, bits: u32) -> Float {
    let high = f64::from(unit(bits).recip() as f32);
    if bits > 16 { whole / unit(bits) } else { whole.mul_add(high, whole * (unit(bits).recip() - high)) }
}

fn unit(bits: u32) -> f64 {
    ((1_u64 << bits) - 1) as f64
}
