//! The circular functions and their inverses, for 32-bit floats. The series are Taylor's.

use super::exponential::ROUNDER;
use super::polynomial;
use crate::ir::typed::Float;
use std::f64::consts::{FRAC_1_PI, FRAC_PI_2, FRAC_PI_4, PI, SQRT_2};

/// `sin(x - turns * pi)`, negated where the whole number in `rounded` is odd.
fn reduced_sine<'b>(x: Float<'b>, turns: Float<'b>, rounded: Float<'b>) -> Float<'b> {
    let high = f64::from(PI as f32);
    let rest = turns.mul_add(high - PI, turns.mul_add(-high, x));
    // A huge angle leaves a meaningless rest, but the result should still be a sine of something.
    let rest = x.constant(2.0).min(x.constant(-2.0).max(rest));
    let factorials = [-6.0, 120.0, -5040.0, 362_880.0, -39_916_800.0, 6_227_020_800.0];
    let sine = (rest * (rest * rest)).mul_add(polynomial(rest * rest, &factorials.map(f64::recip)), rest);
    (sine.bits() ^ (rounded.bits() << 31)).as_float()
}

pub fn sin(x: Float) -> Float {
    let rounded = x.abs().mul_add(FRAC_1_PI, ROUNDER);
    reduced_sine(x.abs(), rounded - ROUNDER, rounded).times_sign_of(x)
}

pub fn cos(x: Float) -> Float {
    let rounded = x.abs().mul_add(FRAC_1_PI, 0.5) + ROUNDER;
    reduced_sine(x.abs(), rounded - ROUNDER - 0.5, rounded)
}

pub fn tan(x: Float) -> Float {
    sin(x) / cos(x)
}

pub fn atan2<'b>(y: Float<'b>, x: Float<'b>) -> Float<'b> {
    let is_steep = y.abs().gt(x.abs());
    let (small, large) = (is_steep.select(x.abs(), y.abs()), is_steep.select(y.abs(), x.abs()));
    let ratio = small.eq(large).select(large.gt(0.0).select(x.constant(1.0), 0.0), small / large);
    // Turning back by an eighth of a circle brings the ratio within tan(pi / 8) of zero.
    let is_turned = ratio.gt(SQRT_2 - 1.0);
    let t = is_turned.select((ratio - 1.0) / (ratio + 1.0), ratio);
    let series = polynomial(t * t, &[1.0, -3.0, 5.0, -7.0, 9.0, -11.0, 13.0, -15.0].map(f64::recip));
    let angle = t.mul_add(series, is_turned.select(x.constant(FRAC_PI_4), 0.0));
    let angle = is_steep.select(x.constant(FRAC_PI_2) - angle, angle);
    x.bits().signed_lt(0).select(x.constant(PI) - angle, angle).times_sign_of(y)
}

pub fn atan(x: Float) -> Float {
    atan2(x, x.constant(1.0))
}

fn other_side(x: Float) -> Float {
    (-x).mul_add(x, 1.0).sqrt()
}

pub fn asin(x: Float) -> Float {
    atan2(x, other_side(x))
}

pub fn acos(x: Float) -> Float {
    atan2(other_side(x), x)
}
