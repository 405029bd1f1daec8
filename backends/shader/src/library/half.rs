//! Half floats, from integer and float operations. No step computes with a denormal float, which is slow on some CPUs.

use crate::ir::Type;
use crate::ir::typed::{Float, Int};

/// The difference between the exponent biases, in the place of a float's exponent.
const REBIAS: u32 = (127 - 15) << 23;
const EXPONENT: u32 = 0xff << 23;
pub const SMALLEST_NORMAL: f64 = 1.0 / 16384.0;
/// The least magnitude that rounds to infinity.
const OVERFLOW: f64 = 65520.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rounding {
    Nearest,
    TowardZero,
    Up,
    Down,
}

pub fn from_bits(half: Int) -> Float {
    let magnitude = (half & 0x7fff) << 13;
    let is_special = magnitude.signed_gt((0x7c00 << 13) - 1);
    let normal = (magnitude + is_special.select(half.constant((2 * REBIAS).into()), REBIAS)).as_float();
    // A denormal has been read as if it had a leading one. Taking that off gives less, and for a normal number more.
    let denormal = (magnitude + (REBIAS + (1 << 23))).as_float() - SMALLEST_NORMAL;
    let value = is_special.select(normal, denormal.min(normal));
    (value.bits() | ((half & 0x8000) << 16)).as_float()
}

/// A power of two whose last place is that of a half float of this magnitude, so that adding it rounds.
fn rounder(magnitude: Float) -> Float {
    ((magnitude.clamp(SMALLEST_NORMAL, 65536.0).bits() & EXPONENT) + (13 << 23)).as_float()
}

pub fn round(x: Float) -> Float {
    let (magnitude, rounder) = (x.abs(), rounder(x.abs()));
    let rounded = magnitude.ge(OVERFLOW).select(x.constant(f64::INFINITY), magnitude + rounder - rounder);
    (rounded.bits() | x.sign_bit()).as_float()
}

pub fn to_bits(x: Float) -> Int {
    let rounder = rounder(x.abs());
    // The sum's mantissa counts the half's last places, with the leading one, which carries into the exponent.
    let places = (x.abs() + rounder).bits() - rounder.bits();
    let exponent = (rounder.bits() - ((127 - 1) << 23)) >> 13;
    let nan = ((x.bits() >> 13) & 0x3ff) | 0x7e00;
    x.is_nan().select(nan, (exponent + places).min(0x7c00)) | (x.sign_bit() >> 16)
}

/// Rounds a float or a double to a half, once.
pub fn round_with(x: Float, rounding: Rounding) -> Float {
    let narrow = x.resize(Type::F32);
    if rounding == Rounding::Nearest {
        if x.ty() == Type::F32 {
            return x.round_half();
        }
        // Rounding first to the odd neighbour keeps all that the second rounding needs to know.
        let back = narrow.resize(Type::F64);
        let truncated = narrow.bits() - back.abs().gt(x.abs()).to_int();
        return (truncated | back.ne(x).to_int()).as_float().round_half();
    }
    let nearest = narrow.half_bits();
    step_toward(x, nearest, nearest.as_half().resize(x.ty()), rounding).as_half()
}

/// Corrects `bits`, those of the float next to `x` whose value is `nearest`, for a directed rounding.
pub fn step_toward<'b>(x: Float<'b>, bits: Int<'b>, nearest: Float<'b>, rounding: Rounding) -> Int<'b> {
    let away = match rounding {
        Rounding::Nearest => return bits,
        Rounding::TowardZero => x.builder.truth(false),
        Rounding::Up => x.gt(0.0),
        Rounding::Down => x.lt(0.0),
    };
    bits + (away & nearest.abs().lt(x.abs())).to_int() - (!away & nearest.abs().gt(x.abs())).to_int()
}
