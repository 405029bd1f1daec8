//! Filtering of random textures at random places, against a plain model.

use super::blits::format;
use super::{compile, glsl, run_with_image};
use tachylite_shader::abi::{ImageDescriptor, ImageRecord, LevelRecord, SamplerRecord, SamplerValues, Span};
use tachylite_shader::texel::*;
use {AddressMode::*, Numeric::*};

/// Replaces each `u, v, level, _` by the texel there.
const SOURCE: &str = "layout(local_size_x = 16) in;
    layout(binding = 2) uniform sampler2D image;
    void main() {
        vec3 at = uintBitsToFloat(uvec3(data[4 * ID], data[4 * ID + 1], data[4 * ID + 2]));
        uvec4 texel = floatBitsToUint(textureLod(image, at.xy, at.z));
        for (int i = 0; i < 4; i++) data[4 * ID + i] = texel[i];
    }";
const BORDER: f32 = 0.25;

struct Texture {
    format: TexelFormat,
    levels: Vec<LevelRecord>,
    bytes: Vec<u8>,
    address: [AddressMode; 3],
}

impl Texture {
    fn random(random: &mut fastrand::Rng, format: TexelFormat, address: [AddressMode; 3]) -> Self {
        let (size, mut offset) = ([random.u32(8..40), random.u32(4..40)], 0);
        let level = |index: u32| {
            let [width, height] = size.map(|side| (side >> index).max(1));
            let row_pitch = width * u32::from(format.bytes);
            offset += row_pitch * height;
            LevelRecord {
                offset: offset - row_pitch * height,
                row_pitch,
                width,
                height,
                depth: 1,
                ..Default::default()
            }
        };
        let levels = (0..4).map(level).collect();
        // With this bit clear in every byte, no float is large.
        let mask = if format.numeric == Sfloat { 0xbf } else { 0xff };
        Self { format, levels, bytes: (0..offset).map(|_| random.u8(..) & mask).collect(), address }
    }

    fn wrap(mode: AddressMode, index: i64, size: i64) -> Option<usize> {
        let mirror = |index: i64| index.max(-1 - index);
        let index = match mode {
            Repeat => index.rem_euclid(size),
            MirroredRepeat => size - 1 - mirror(index.rem_euclid(2 * size) - size),
            ClampToEdge => index.clamp(0, size - 1),
            ClampToBorder => index,
            MirrorClampToEdge => mirror(index).min(size - 1),
        };
        (0..size).contains(&index).then_some(index as usize)
    }

    fn texel(&self, level: LevelRecord, [x, y]: [i64; 2], Channel { offset, bits }: Channel) -> f64 {
        let x = Self::wrap(self.address[0], x, level.width.into());
        let Some((x, y)) = x.zip(Self::wrap(self.address[1], y, level.height.into())) else { return BORDER.into() };
        let size = usize::from(self.format.bytes);
        let bytes = &self.bytes[level.offset as usize + y * level.row_pitch as usize + x * size..][..size];
        let unit = u32::MAX >> (32 - bits);
        let field = (bytes.iter().rev().fold(0, |all, &byte| all << 8 | u128::from(byte)) >> offset) as u32 & unit;
        match (self.format.numeric, bits) {
            (Sfloat, 16) => half::f16::from_bits(field as u16).into(),
            (Sfloat, _) => f32::from_bits(field).into(),
            _ => f64::from(field) / f64::from(unit),
        }
    }

    fn filter(&self, [u, v, detail, _]: [f32; 4], channel: Channel) -> f64 {
        let sides = |at: f64| [(at.floor() as i64, 1.0 - (at - at.floor())), (at.floor() as i64 + 1, at - at.floor())];
        let mut sum = 0.0;
        for (level, share) in sides(f64::from(detail).clamp(0.0, 3.0)) {
            let level = self.levels[level.min(3) as usize];
            for (x, across) in sides(f64::from(u) * f64::from(level.width) - 0.5) {
                for (y, down) in sides(f64::from(v) * f64::from(level.height) - 0.5) {
                    sum += share * across * down * self.texel(level, [x, y], channel);
                }
            }
        }
        sum
    }
}

#[test]
fn trilinear_filters_agree_with_a_model_whatever_the_other_lanes_do() {
    let formats: [(Numeric, &[u8]); 8] = [
        (Unorm, &[8]),
        (Unorm, &[5, 6, 5]),
        (Unorm, &[8; 3]),
        (Unorm, &[8; 4]),
        (Unorm, &[10, 10, 10, 2]),
        (Unorm, &[16; 4]),
        (Sfloat, &[16; 4]),
        (Sfloat, &[32; 4]),
    ];
    let modes = [Repeat, MirroredRepeat, ClampToEdge, ClampToBorder, MirrorClampToEdge].repeat(2);
    let (program, mut random) = (compile(&glsl(SOURCE)).unwrap(), fastrand::Rng::with_seed(1));
    for ((numeric, widths), address) in formats.into_iter().zip(modes.windows(3)) {
        let texture = Texture::random(&mut random, format(numeric, widths), address.try_into().unwrap());
        let memory = Span { address: texture.bytes.as_ptr() as usize, size: texture.bytes.len() as u64 };
        let view = ViewState { format: texture.format, swizzle: Swizzle::IDENTITY, ycbcr: None };
        let image = ImageRecord::new(memory, &texture.levels, 1, view);
        let [mag_filter, min_filter, mip_filter] = [Filter::Linear; 3];
        let state = SamplerState { mag_filter, min_filter, mip_filter, address: texture.address, ..Default::default() };
        let values = SamplerValues { max_lod: 9.0, border: [BORDER.to_bits(); 4], ..Default::default() };
        let sampler = SamplerRecord::new(state, values);
        let sample = |places: &[[f32; 4]]| {
            let descriptor = ImageDescriptor { image: &raw const image as usize, sampler: &raw const sampler as usize };
            let data: Vec<_> = places.as_flattened().iter().map(|x| x.to_bits()).collect();
            run_with_image(&program, places.len() as u32 / 16, &data, descriptor, &Default::default()).unwrap()
        };
        // Weights of eight bits are exact at such places.
        let mut place = || [-600..600, -600..600, -256..1024, 0..1].map(|range| random.i32(range) as f32 / 256.0);
        let mut places: Vec<_> = (0..256).map(|_| place()).collect();
        places[0] = [f32::NAN, f32::INFINITY, f32::NAN, 0.0];
        let together = sample(&places);
        let alone = sample(&places.iter().flat_map(|&place| [place; 16]).collect::<Vec<_>>());
        assert!(together.chunks(4).eq(alone.chunks(4).step_by(16)), "{view:?}");
        for (&place, texel) in places.iter().zip(together.chunks(4)).skip(1) {
            for (&channel, &bits) in texture.format.channels[..widths.len()].iter().zip(texel) {
                let (actual, expected) = (f64::from(f32::from_bits(bits)), texture.filter(place, channel));
                assert!((actual - expected).abs() < 1e-6, "{view:?} {address:?} {place:?}: {actual}, not {expected}");
            }
        }
    }
}
