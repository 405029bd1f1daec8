//! The level of detail, and the shape of a pixel's footprint.

use super::{STEPS, Sampling, split_steps};
use crate::image::codec;
use crate::image::records::{MAX_LOD_BIAS, Powers, SamplerRecord, SamplerValues};
use crate::image::request::{Argument, Detail};
use crate::ir::Type;
use crate::ir::typed::{Bool, Float, Int};
use crate::library::{float, matrix};
use crate::texel::Filter;
use std::array;
use std::mem::offset_of;

/// Squared lengths are kept between these, which also turns NaN into a number.
const LEAST_SQUARE: f64 = 1e-30;
const GREATEST_SQUARE: f64 = 1e30;

/// In texels. Linear probes this far apart still overlap.
const PROBE_SPACING: f64 = 1.5;

/// The levels that a sample reads.
pub struct Levels<'b> {
    pub first: Int<'b>,
    /// That of the next, if the sampler mixes levels.
    pub weight: Float<'b>,
    pub is_minified: Bool<'b>,
    pub stretch: Option<Stretch<'b>>,
}

/// The long axis of a pixel's footprint.
#[derive(Clone, Copy)]
pub struct Stretch<'b> {
    /// In normalised coordinates.
    pub axis: [Float<'b>; 2],
    /// In spaces between the probes of the first level.
    length: Float<'b>,
    /// How many times longer it is than the short axis, as far as the sampler allows.
    ratio: Float<'b>,
}

impl<'b> Stretch<'b> {
    /// As many as span the axis in a level, and no more than its ratio asks for.
    pub fn probes(self, level: Int<'b>) -> Float<'b> {
        (self.length * float::power_of_two(self.length, -level)).min(self.ratio).nearest().max(1.0)
    }
}

fn ordinary(square: Float) -> Float {
    square.min(GREATEST_SQUARE).max(LEAST_SQUARE)
}

/// Half the binary logarithm of a positive normal number: exact at powers of two, and within 0.001 elsewhere.
fn half_log2(x: Float) -> Float {
    let exponent = (x.bits() >> 23).signed_to_float(Type::F32).mul_add(0.5, -63.5);
    let fraction = (x.bits().low_bits(23) | x.constant(1.0).bits()).as_float() - 1.0;
    fraction.mul_add(0.078125, -0.2895).mul_add(fraction, 0.711375).mul_add(fraction, exponent)
}

impl<'b> Sampling<'b> {
    /// How the coordinates change with one step along an axis of the screen, up to the sign.
    pub(super) fn step(&self, screen_axis: usize) -> Vec<Float<'b>> {
        let b = self.b;
        let coordinate = |axis| Argument::Coordinate(axis).read::<Float>(b, Type::F32);
        let gradient = |axis| match self.request.detail {
            Detail::Gradients => Argument::Gradient(3 * screen_axis + axis).read(b, Type::F32),
            _ => {
                let neighbour = b.lane_index() ^ (1 << screen_axis);
                b.float(b.shuffle(coordinate(axis).value, neighbour.value)) - coordinate(axis)
            }
        };
        let Some(face) = self.face else { return (0..self.coordinates.len()).map(gradient).collect() };
        let (at, step) = (face.project(array::from_fn(coordinate)), face.project(array::from_fn(gradient)));
        let nearness = at[2].recip();
        (0..2).map(|axis| (at[axis] * nearness).mul_add(-step[2], step[axis]) * (nearness * 0.5)).collect()
    }

    /// The square of the footprint's size in texels of the first level, if those were `scale` times as many. It may be NaN.
    fn squared_size(&self, scale: Float<'b>) -> (Float<'b>, Option<Stretch<'b>>) {
        let size = |axis| self.view.level(self.b.u32(0)).size(axis).signed_to_float(Type::F32) * scale;
        let steps = [0, 1].map(|screen_axis| self.step(screen_axis));
        let [across, down] = steps.each_ref().map(|step| {
            let step: Vec<_> = step.iter().enumerate().map(|(axis, &step)| step * size(axis)).collect();
            matrix::dot(&step, &step)
        });
        // Squares are in order as integers, with NaN at the top whatever its sign.
        let long = across.bits().max(down.bits()).as_float();
        if !self.state.is_anisotropic {
            return (long, None);
        }
        let (long, limit) = (ordinary(long), self.sampler_value(offset_of!(SamplerValues, max_anisotropy)));
        let short = across.min(down).clamp(long * (limit * limit).recip(), long);
        let axis = array::from_fn(|axis| across.gt(down).select(steps[0][axis], steps[1][axis]));
        // A single probe lies at zero times the axis, which must therefore be finite.
        let axis = axis.map(|along: Float<'b>| along.clamp(-GREATEST_SQUARE, GREATEST_SQUARE));
        (short, Some(Stretch { axis, length: long.sqrt() * PROBE_SPACING.recip(), ratio: (long / short).sqrt() }))
    }

    pub(super) fn levels(&self) -> Levels<'b> {
        if matches!(self.request.detail, Detail::Implicit | Detail::Gradients) && !self.request.has_least_level {
            return self.levels_from_exponent();
        }
        let (detail, stretch) = self.level_of_detail();
        let detail = self.clamp_detail(detail);
        let (mut first, weight) = split_steps(codec::round_product(self.within_levels(detail), f64::from(STEPS)));
        if self.state.mip_filter == Filter::Nearest {
            first = self.nearest_level(detail);
        }
        Levels { first, weight, is_minified: detail.gt(0.0), stretch }
    }

    /// Every load waits for the level, and the exponent of the squared size gives that without waiting for a logarithm.
    fn levels_from_exponent(&self) -> Levels<'b> {
        const LEVEL_SHIFT: u32 = 24;
        let power =
            |field: usize| self.sampler.load::<Int>(Type::I32, (offset_of!(SamplerRecord, powers) + field) as u32);
        let [least, greatest] = [offset_of!(Powers, least_square), offset_of!(Powers, greatest_square)].map(power);
        let (square, stretch) = self.squared_size(power(offset_of!(Powers, scale)).as_float());
        let (square, one) = (square.bits(), self.b.f32(1.0).bits());
        let last = one + ((self.view.level_count() - 1) << LEVEL_SHIFT);
        let above_one = square.max(least.max(one)).min(greatest.min(last).max(one)) - one;
        let half = if self.state.mip_filter == Filter::Nearest { (1 << (LEVEL_SHIFT - 1)) - 1 } else { 0 };
        let fraction = half_log2((above_one.low_bits(LEVEL_SHIFT) + one).as_float());
        let weight = split_steps(codec::round_product(fraction, f64::from(STEPS)).min(STEPS - 1)).1;
        Levels {
            first: (above_one + half) >> LEVEL_SHIFT,
            weight,
            is_minified: square.max(least).min(greatest).gt(one),
            stretch,
        }
    }

    /// With its biases, and before its clamps.
    pub(super) fn level_of_detail(&self) -> (Float<'b>, Option<Stretch<'b>>) {
        let mut bias = self.sampler_value(offset_of!(SamplerValues, lod_bias));
        let level = Argument::Level.read::<Float>(self.b, Type::F32);
        if self.request.detail == Detail::Biased {
            bias = (bias + level).clamp(f64::from(-MAX_LOD_BIAS), f64::from(MAX_LOD_BIAS));
        }
        let (base, stretch) = match self.request.detail {
            Detail::FirstLevel | Detail::UniformLevel => (Argument::Level.read_first(self.b, Type::F32), None),
            Detail::Level => (level, None),
            Detail::Gradients | Detail::Implicit | Detail::Biased => {
                let (square, stretch) = self.squared_size(self.b.f32(1.0));
                (half_log2(ordinary(square)), stretch)
            }
        };
        (base + bias, stretch)
    }

    pub(super) fn clamp_detail(&self, detail: Float<'b>) -> Float<'b> {
        let mut least = self.sampler_value(offset_of!(SamplerValues, min_lod));
        if self.request.has_least_level {
            least = Argument::LeastLevel.read::<Float>(self.b, Type::F32).max(least);
        }
        detail.clamp(least, self.sampler_value(offset_of!(SamplerValues, max_lod)))
    }

    pub(super) fn within_levels(&self, detail: Float<'b>) -> Float<'b> {
        detail.clamp(0.0, (self.view.level_count() - 1).signed_to_float(Type::F32))
    }

    /// Halves round down.
    pub(super) fn nearest_level(&self, detail: Float<'b>) -> Int<'b> {
        match self.extent.has_one_level {
            true => self.b.u32(0),
            false => codec::round_product((self.within_levels(detail) - 0.5).ceil(), 1.0),
        }
    }
}
