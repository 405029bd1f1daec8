//! The texels under a footprint: loading and decoding them, borders, and depth comparison.

use super::Sampling;
use super::footprint::Footprint;
use crate::image::codec::{self, Texel};
use crate::image::records::SamplerValues;
use crate::image::request::{Argument, Operation};
use crate::image::view::{Level, Location, Words, can_pair};
use crate::ir::Type;
use crate::ir::typed::{Float, Int};
use crate::texel::{AddressMode, Comparison, Filter, Numeric, Reduction};
use std::array;
use std::mem::offset_of;

/// A corner of a footprint has one bit for each axis.
fn side(corner: usize, axis: usize) -> usize {
    corner >> axis & 1
}

impl<'b> Sampling<'b> {
    fn location(&self, level: Level<'b>, [x, y, z]: [Int<'b>; 3]) -> Location<'b> {
        Location::known(self.view.memory(), level.row(y, z) + x * u32::from(self.view_state.format.bytes))
    }

    /// Where a corner lies, if it keeps to its face.
    fn corner_location(&self, level: Level<'b>, footprints: &[Footprint<'b>], corner: usize) -> Location<'b> {
        let zero = self.b.u32(0);
        let rest = [zero, zero, self.layer + self.face.map_or(zero, |face| face.layer())];
        let index = |axis: usize| footprints.get(axis).map_or(rest[axis], |along| along.texels[side(corner, axis)]);
        self.location(level, array::from_fn(index))
    }

    pub(super) fn first_corner(&self, level: Level<'b>, footprints: &[Footprint<'b>]) -> Texel<'b> {
        self.decode(&self.corner_location(level, footprints, 0).words(self.view_state.format.bytes), footprints, 0)
    }

    pub(super) fn corners(&self, level: Level<'b>, footprints: &[Footprint<'b>]) -> Vec<Texel<'b>> {
        let (bytes, corners) = (self.view_state.format.bytes, 0..1 << footprints.len());
        let locate = |corner| self.corner_location(level, footprints, corner);
        let singly = || corners.clone().flat_map(|corner| locate(corner).words(bytes)).collect::<Words>();
        let in_pairs = || match can_pair(bytes) {
            true => corners.clone().step_by(2).flat_map(|corner| locate(corner).pair(bytes).concat()).collect(),
            false => singly(),
        };
        let is_split = |along: &Footprint<'b>| along.texels[1].ne(along.texels[0] + 1);
        let words = match self.face {
            Some(face) => {
                let across_edges = |corner| {
                    let texel = array::from_fn(|axis| footprints[axis].first + side(corner, axis) as u32);
                    let [x, y, face] = face.wrap(texel, level.size(0));
                    self.location(level, [x, y, face + self.layer]).words(bytes)
                };
                let is_at_edge = self.any(is_split(&footprints[0]) | is_split(&footprints[1]));
                self.either(is_at_edge, || corners.clone().flat_map(across_edges).collect(), in_pairs)
            }
            None if can_pair(bytes) => self.either(self.any(is_split(&footprints[0])), singly, in_pairs),
            None => singly(),
        };
        let texels = words.chunks(words.len() / corners.len());
        texels.enumerate().map(|(corner, words)| self.decode(words, footprints, corner)).collect()
    }

    /// Whether texels must be at their true scale before they are filtered.
    fn scales_first(&self) -> bool {
        self.request.compares || self.state.address.contains(&AddressMode::ClampToBorder)
    }

    fn decode(&self, words: &[Int<'b>], footprints: &[Footprint<'b>], corner: usize) -> Texel<'b> {
        let (format, zero) = (self.view_state.format, self.b.u32(0));
        if !self.scales_first() {
            return codec::decode_unscaled(format, words);
        }
        let borders = footprints.iter().enumerate().map(|(axis, along)| along.are_border[side(corner, axis)]);
        let (is_border, stored) = (borders.fold(self.b.truth(false), |a, b| a | b), codec::decode(format, words));
        let texel = codec::complete(format, zero, |index| is_border.select(self.border(index), stored[index]));
        if self.request.compares { [self.compare(texel[0].as_float()), zero, zero, zero] } else { texel }
    }

    /// Turns a filtered texel into what the shader sees.
    pub(super) fn finish(&self, texel: Texel<'b>) -> Texel<'b> {
        let format = self.view_state.format;
        let is_mixture = self.request.operation == Operation::Sample
            && self.state.reduction == Reduction::WeightedAverage
            && ![self.state.mag_filter, self.state.min_filter].contains(&Filter::Nearest);
        let texel = if self.scales_first() { texel } else { codec::rescale(format, texel, is_mixture) };
        if self.request.compares { texel } else { codec::swizzle(texel, self.view_state.swizzle, format.numeric) }
    }

    fn border(&self, component: usize) -> Int<'b> {
        self.in_range(self.sampler_value(offset_of!(SamplerValues, border) + 4 * component)).bits()
    }

    /// Clamps to what the format can hold, if it is a normalised one.
    fn in_range(&self, value: Float<'b>) -> Float<'b> {
        match self.view_state.format.numeric {
            Numeric::Unorm | Numeric::Srgb => value.clamp(0.0, 1.0),
            Numeric::Snorm => value.clamp(-1.0, 1.0),
            _ => value,
        }
    }

    fn compare(&self, depth: Float<'b>) -> Int<'b> {
        let reference = self.in_range(Argument::Reference.read(self.b, Type::F32));
        let passes = match self.state.comparison {
            Comparison::Never => self.b.truth(false),
            Comparison::Less => reference.lt(depth),
            Comparison::Equal => reference.eq(depth),
            Comparison::LessOrEqual => reference.le(depth),
            Comparison::Greater => reference.gt(depth),
            Comparison::NotEqual => reference.ne(depth),
            Comparison::GreaterOrEqual => reference.ge(depth),
            Comparison::Always => self.b.truth(true),
        };
        passes.select(self.b.f32(1.0), 0.0).bits()
    }
}
