//! The level of detail, and the shape of a pixel's footprint.

use super::Sampling;
use crate::image::codec;
use crate::image::records::{MAX_LOD_BIAS, SamplerValues};
use crate::image::request::{Argument, Detail};
use crate::ir::Type;
use crate::ir::typed::{Float, Int};
use crate::library::{float, matrix};
use std::array;
use std::mem::offset_of;

/// Squared lengths are kept between these, which also turns NaN into a number.
const LEAST_SQUARE: f64 = 1e-30;
const GREATEST_SQUARE: f64 = 1e30;

/// The long axis of a pixel's footprint.
#[derive(Clone, Copy)]
pub struct Stretch<'b> {
    /// In normalised coordinates.
    pub axis: [Float<'b>; 2],
    /// In texels of the first level.
    length: Float<'b>,
    /// How many times longer it is than the short axis, as far as the sampler allows.
    ratio: Float<'b>,
}

impl<'b> Stretch<'b> {
    /// One probe for each texel of the level that the axis crosses, and no more than its ratio asks for.
    pub fn probes(self, level: Int<'b>) -> Float<'b> {
        (self.length * float::power_of_two(self.length, -level)).min(self.ratio).nearest().max(1.0)
    }
}

/// Half the binary logarithm of a positive normal number: exact at powers of two, and within 0.001 elsewhere.
fn half_log2(x: Float) -> Float {
    let exponent = (x.bits() >> 23).signed_to_float(Type::F32).mul_add(0.5, -63.5);
    let fraction = (x.bits().low_bits(23) | x.constant(1.0).bits()).as_float() - 1.0;
    fraction.mul_add(0.078125, -0.2895).mul_add(fraction, 0.711375).mul_add(fraction, exponent)
}

impl<'b> Sampling<'b> {
    /// How the coordinates change with one step along an axis of the screen, up to the sign.
    fn step(&self, screen_axis: usize) -> Vec<Float<'b>> {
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

    /// In texels of the first level.
    fn squared_length(&self, step: &[Float<'b>]) -> Float<'b> {
        let size = |axis| self.view.level(self.b.u32(0)).size(axis).signed_to_float(Type::F32);
        let step: Vec<_> = step.iter().enumerate().map(|(axis, &step)| step * size(axis)).collect();
        matrix::dot(&step, &step)
    }

    fn detail_from_steps(&self) -> (Float<'b>, Option<Stretch<'b>>) {
        let steps = [0, 1].map(|screen_axis| self.step(screen_axis));
        let [across, down] = steps.each_ref().map(|step| self.squared_length(step));
        let long = across.max(down).clamp(LEAST_SQUARE, GREATEST_SQUARE);
        if !self.state.is_anisotropic {
            return (half_log2(long), None);
        }
        let limit = self.sampler_value(offset_of!(SamplerValues, max_anisotropy));
        let short = across.min(down).clamp(long * (limit * limit).recip(), long);
        let axis = array::from_fn(|axis| across.gt(down).select(steps[0][axis], steps[1][axis]));
        // A single probe lies at zero times the axis, which must therefore be finite.
        let axis = axis.map(|along: Float<'b>| along.clamp(-GREATEST_SQUARE, GREATEST_SQUARE));
        (half_log2(short), Some(Stretch { axis, length: long.sqrt(), ratio: (long / short).sqrt() }))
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
            Detail::Gradients | Detail::Implicit | Detail::Biased => self.detail_from_steps(),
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
        match self.has_one_level {
            true => self.b.u32(0),
            false => codec::round_product((self.within_levels(detail) - 0.5).ceil(), 1.0),
        }
    }
}
