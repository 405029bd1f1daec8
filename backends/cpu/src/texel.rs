//! Turns a clear colour into the bytes of a texel.

use tachylite_shader::texel::{Numeric, TexelFormat};

/// The little-endian bits of a texel. `colour` holds floats, or integers for an integer format.
pub fn encode(format: &TexelFormat, colour: [u32; 4]) -> u128 {
    if format.numeric == Numeric::SharedExponent {
        return shared_exponent([0, 1, 2].map(|index| f32::from_bits(colour[index]))).into();
    }
    let channels = format.channels.iter().zip(colour).enumerate().filter(|(_, (channel, _))| channel.bits > 0);
    channels.fold(0, |texel, (index, (channel, value))| {
        let numeric = if format.numeric == Numeric::Srgb && index == 3 { Numeric::Unorm } else { format.numeric };
        let mask = u32::MAX >> (32 - channel.bits);
        texel | u128::from(encode_channel(numeric, channel.bits.into(), value) & mask) << channel.offset
    })
}

fn encode_channel(numeric: Numeric, bits: u32, value: u32) -> u32 {
    let real = f64::from(f32::from_bits(value));
    let (unsigned_max, signed_max) = (f64::from(u32::MAX >> (32 - bits)), ((1u64 << (bits - 1)) - 1) as f64);
    let round = |number: f64| libm::rint(number) as i64 as u32;
    match numeric {
        Numeric::Unorm => round(real.clamp(0.0, 1.0) * unsigned_max),
        Numeric::Snorm => round(real.clamp(-1.0, 1.0) * signed_max),
        Numeric::Srgb => round(srgb_curve(real.clamp(0.0, 1.0)) * unsigned_max),
        Numeric::Uscaled => round(real.clamp(0.0, unsigned_max)),
        Numeric::Sscaled => round(real.clamp(-signed_max - 1.0, signed_max)),
        Numeric::Sfloat if bits == 16 => half::f16::from_f32(f32::from_bits(value)).to_bits().into(),
        Numeric::Ufloat => unsigned_float(f32::from_bits(value), bits - 5),
        Numeric::Uint | Numeric::Sint | Numeric::Sfloat | Numeric::SharedExponent => value,
    }
}

/// Uses `libm`, whose results are the same on every host.
fn srgb_curve(linear: f64) -> f64 {
    if linear <= 0.003_130_8 { 12.92 * linear } else { 1.055 * libm::pow(linear, 1.0 / 2.4) - 0.055 }
}

/// A float with five bits of exponent and no sign. Finite values stay finite.
fn unsigned_float(value: f32, mantissa_bits: u32) -> u32 {
    let infinity = 31 << mantissa_bits;
    match value {
        f32::INFINITY => infinity,
        _ if value.is_nan() => infinity | 1,
        ..=0.0 => 0,
        _ => {
            let exponent = libm::ilogbf(value).clamp(-14, 16);
            let steps = libm::rintf(libm::scalbnf(value, mantissa_bits as i32 - exponent)) as u32;
            (((exponent + 14) as u32) << mantissa_bits).saturating_add(steps).min(infinity - 1)
        }
    }
}

/// Three mantissas of nine bits under the smallest exponent at which the largest of them fits.
fn shared_exponent(colour: [f32; 3]) -> u32 {
    const LARGEST: f32 = 511.0 * 128.0;
    let colour = colour.map(|value| if value > 0.0 { value.min(LARGEST) } else { 0.0 });
    let mantissas = |exponent: u32| colour.map(|value| (libm::scalbn(value.into(), 24 - exponent as i32) + 0.5) as u32);
    let exponent = (0..31).find(|&exponent| mantissas(exponent).iter().all(|&mantissa| mantissa < 512)).unwrap_or(31);
    let [red, green, blue] = mantissas(exponent);
    red | green << 9 | blue << 18 | exponent << 27
}

#[cfg(test)]
mod tests {
    use tachylite_shader::texel::Channel;

    use super::*;

    fn packed(numeric: Numeric, widths: [u8; 4], colour: [f32; 4]) -> u128 {
        let channel = |index: usize| Channel { offset: widths[..index].iter().sum(), bits: widths[index] };
        encode(&TexelFormat { bytes: 16, numeric, channels: [0, 1, 2, 3].map(channel) }, colour.map(f32::to_bits))
    }

    #[test]
    fn normalised_channels_round_and_clamp() {
        assert_eq!(packed(Numeric::Unorm, [8; 4], [0.5, 2.0, -1.0, f32::NAN]), 0x0000_ff80);
        assert_eq!(packed(Numeric::Snorm, [8; 4], [-2.0, 1.0, 0.0, -0.5]), 0xc000_7f81);
        assert_eq!(packed(Numeric::Srgb, [8; 4], [0.5, 0.001, 1.0, 0.5]), 0x80ff_03bc);
        assert_eq!(packed(Numeric::Unorm, [5, 5, 5, 1], [0.0, 1.0, 0.0, 1.0]), 0x83e0);
    }

    #[test]
    fn small_floats_keep_their_special_values() {
        assert_eq!(packed(Numeric::Sfloat, [16, 16, 0, 0], [1.0, -2.0, 9.0, 9.0]), 0xc000_3c00);
        let cases =
            [(1.0, 0x3c0), (1.999, 0x400), (-1.0, 0), (1e30, 0x7bf), (f32::INFINITY, 0x7c0), (1.0 / 1_048_576.0, 1)];
        for (value, bits) in cases {
            assert_eq!(unsigned_float(value, 6), bits, "{value}");
        }
        assert_eq!(shared_exponent([1.0, 0.5, f32::NAN]), 256 | 128 << 9 | 16 << 27);
        assert_eq!(shared_exponent([1e9; 3]), u32::MAX);
    }
}
