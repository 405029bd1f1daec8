//! Between the words of a texel and its four components. A component is the bits of a float, or an integer.

use super::srgb;
use crate::ir::Type;
use crate::ir::typed::{Float, Int, Operand};
use crate::library::{exponential::ROUNDER, float, half};
use crate::texel::{Channel, Numeric, Swizzle, TexelFormat};
use std::array;

pub type Texel<'b> = [Int<'b>; 4];

const ALPHA: usize = 3;

fn one(like: Int, numeric: Numeric) -> Int {
    like.constant(if numeric.is_integer() { 1 } else { 1.0_f32.to_bits().into() })
}

/// Gives the components that `format` lacks their defaults.
pub fn complete<'b>(format: TexelFormat, like: Int<'b>, component: impl Fn(usize) -> Int<'b>) -> Texel<'b> {
    array::from_fn(|index| match format.channels[index].bits {
        0 if index == ALPHA => one(like, format.numeric),
        0 => like.constant(0),
        _ => component(index),
    })
}

pub fn swizzle<'b>(texel: Texel<'b>, swizzle: [Swizzle; 4], numeric: Numeric) -> Texel<'b> {
    swizzle.map(|source| match source {
        Swizzle::Zero => texel[0].constant(0),
        Swizzle::One => one(texel[0], numeric),
        channel => texel[channel as usize],
    })
}

/// The nearest whole number to `x * factor`, which must be under 2^22 in magnitude, in two's complement.
pub fn round_product<'b>(x: Float<'b>, factor: impl Operand<Float<'b>>) -> Int<'b> {
    x.mul_add(factor, ROUNDER).bits() - x.constant(ROUNDER).bits()
}

/// The bits of one channel.
pub fn field<'b>(words: &[Int<'b>], Channel { offset, bits }: Channel) -> Int<'b> {
    (words[usize::from(offset) / 32] >> (u32::from(offset) % 32)).low_bits(bits.into())
}

pub fn decode<'b>(format: TexelFormat, words: &[Int<'b>]) -> Texel<'b> {
    complete(format, words[0], |index| {
        let (field, bits) = (field(words, format.channels[index]), u32::from(format.channels[index].bits));
        match format.numeric {
            Numeric::Uint => field,
            Numeric::Sint => field.sign_extend(bits),
            Numeric::Srgb if index != ALPHA => srgb::decode(field.signed_to_float(Type::F32)).bits(),
            Numeric::Unorm | Numeric::Srgb => float::from_unorm(field, bits).bits(),
            Numeric::Snorm => float::from_snorm(field, bits).bits(),
            Numeric::Uscaled => field.to_float(Type::F32).bits(),
            Numeric::Sscaled => field.sign_extend(bits).signed_to_float(Type::F32).bits(),
            Numeric::Sfloat if bits == 32 => field,
            Numeric::Sfloat => field.as_half().bits(),
            Numeric::Ufloat => (field << (15 - bits)).as_half().bits(),
            Numeric::SharedExponent => {
                let mantissa = field.signed_to_float(Type::F32);
                (mantissa * float::power_of_two(mantissa, (words[0] >> 27) - (15 + 9))).bits()
            }
        }
    })
}

/// The factor by which [`decode_unscaled`] leaves a component too large, if it does.
fn excess(format: TexelFormat, index: usize) -> Option<f64> {
    let Channel { offset, bits } = format.channels[index];
    let is_plain = format.numeric == Numeric::Unorm || format.numeric == Numeric::Srgb && index == ALPHA;
    let shift = if offset % 32 + bits == 32 { 0 } else { offset % 32 };
    (is_plain && (1..=16).contains(&bits)).then(|| f64::from(((1_u32 << bits) - 1) << shift))
}

/// Like [`decode`], but leaves to [`rescale`] what can as well be done once, after filtering.
pub fn decode_unscaled<'b>(format: TexelFormat, words: &[Int<'b>]) -> Texel<'b> {
    let scaled = decode(format, words);
    array::from_fn(|index| {
        let Some(mask) = excess(format, index) else { return scaled[index] };
        let Channel { offset, bits } = format.channels[index];
        let word = words[usize::from(offset / 32)];
        let field = if offset % 32 + bits == 32 { word >> u32::from(offset % 32) } else { word & mask as u32 };
        field.signed_to_float(Type::F32).bits()
    })
}

/// Gives for a single texel just what [`decode`] does. A mixture of texels may be a last place off, except at 0 and 1.
pub fn rescale(format: TexelFormat, texel: Texel, is_mixture: bool) -> Texel {
    array::from_fn(|index| {
        let Some(excess) = excess(format, index) else { return texel[index] };
        let (x, high) = (texel[index].as_float(), f64::from(excess.recip() as f32));
        if is_mixture && (excess * high) as f32 == 1.0 {
            return (x * high).bits();
        }
        // A reciprocal in two parts rounds as the division does.
        x.mul_add(high, x * (excess.recip() - high)).bits()
    })
}

/// A float with five bits of exponent and no sign, rounded toward zero.
fn to_unsigned_float(x: Float, bits: u32) -> Int {
    let finite = half::round_with(x.max(0.0), half::Rounding::TowardZero);
    x.is_nan().select(x.builder.u32(0x7fff), finite.half_bits()) >> (15 - bits)
}

pub fn encode<'b>(format: TexelFormat, texel: Texel<'b>) -> Vec<Int<'b>> {
    let mut words = vec![texel[0].constant(0); usize::from(format.bytes).div_ceil(4)];
    for (index, channel) in format.channels.into_iter().enumerate().filter(|(_, channel)| channel.bits > 0) {
        let (offset, bits) = (u32::from(channel.offset), u32::from(channel.bits));
        let (int, x, largest) = (texel[index], texel[index].as_float(), u32::MAX >> (32 - bits));
        let signed = |int: Int<'b>| int.signed_min(largest >> 1).signed_max(!(largest >> 1)).low_bits(bits);
        let field = match format.numeric {
            Numeric::Uint => int.min(largest),
            Numeric::Sint => signed(int),
            Numeric::Srgb if index != ALPHA => round_product(srgb::encode(x), 1.0),
            Numeric::Unorm | Numeric::Srgb if bits <= 16 => round_product(x.clamp(0.0, 1.0), f64::from(largest)),
            Numeric::Unorm | Numeric::Srgb => float::to_unorm(x, bits),
            Numeric::Snorm => float::to_snorm(x, bits),
            Numeric::Uscaled => x.to_int(Type::I32).min(largest),
            Numeric::Sscaled => signed(x.to_signed_int(Type::I32)),
            Numeric::Sfloat if bits == 32 => int,
            Numeric::Sfloat => x.half_bits(),
            Numeric::Ufloat => to_unsigned_float(x, bits),
            Numeric::SharedExponent => continue,
        };
        words[offset as usize / 32] = words[offset as usize / 32] | (field << (offset % 32));
    }
    words
}
