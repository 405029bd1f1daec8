//! The texels under a footprint: loading and decoding them, borders, and depth comparison.

use super::Sampling;
use super::footprint::Footprint;
use crate::image::codec::{self, Texel};
use crate::image::records::SamplerValues;
use crate::image::request::{Argument, Operation};
use crate::image::view::{Level, Location, Words, can_pair};
use crate::ir::Type;
use crate::ir::typed::{Bool, Float, Int};
use crate::texel::{AddressMode, Comparison, Filter, Numeric, Reduction};
use std::array;
use std::mem::offset_of;

/// A corner of a footprint has one bit for each axis.
fn side(corner: usize, axis: usize) -> usize {
    corner >> axis & 1
}

impl<'b> Sampling<'b> {
    /// Where one texel or a pair is read. What lies beyond the memory is never used.
    fn location(&self, offset: Int<'b>, texels: usize) -> Location<'b> {
        if self.extent.has_room {
            self.view.clamped(offset, texels)
        } else {
            Location::known(self.view.memory(), offset)
        }
    }

    fn words(&self, offset: Int<'b>) -> Words<'b> {
        match self.reads_absence {
            true => vec![self.view.is_absent(offset).select(self.b.f32(1.0), 0.0).bits()],
            false => self.location(offset, 1).words(self.view_state.format.bytes),
        }
    }

    /// The offset of a corner that keeps to its face. Along the axes that `is_inside` names, both texels lie in the level.
    pub(super) fn offset(
        &self,
        level: Level<'b>,
        footprints: &[Footprint<'b>],
        corner: usize,
        is_inside: impl Fn(usize) -> bool,
    ) -> Int<'b> {
        let (zero, pitches) = (self.b.u32(0), level.pitches(self.view_state.format.bytes));
        let rest = [zero, zero, self.layer + self.face.map_or(zero, |face| face.layer())];
        let index = |axis: usize| match footprints.get(axis) {
            Some(along) if is_inside(axis) => along.first,
            Some(along) => along.texel(side(corner, axis)),
            None => rest[axis],
        };
        let first = [2, 0, 1].into_iter().fold(level.start(), |offset, axis| offset + index(axis) * pitches[axis]);
        (0..3)
            .filter(|&axis| is_inside(axis) && side(corner, axis) == 1)
            .fold(first, |offset, axis| offset + pitches[axis])
    }

    /// A corner, wherever it lies.
    fn corner_words(&self, level: Level<'b>, footprints: &[Footprint<'b>], corner: usize) -> Words<'b> {
        let bytes = self.view_state.format.bytes;
        let offset = match self.face.filter(|_| !self.state.keeps_to_face) {
            Some(face) => {
                let texel = array::from_fn(|axis| footprints[axis].first + side(corner, axis) as u32);
                let ([x, y, face], [across, down, deep]) = (face.wrap(texel, level.size(0)), level.pitches(bytes));
                level.start() + (face + self.layer) * deep + y * down + x * across
            }
            None => self.offset(level, footprints, corner, |_| false),
        };
        self.words(offset)
    }

    pub(super) fn first_corner(&self, level: Level<'b>, footprints: &[Footprint<'b>]) -> Texel<'b> {
        let words = self.words(self.offset(level, footprints, 0, |_| false));
        self.decode(&words, self.is_border(footprints, 0))
    }

    /// Away from the edges, which is nearly everywhere, texels come in pairs and need no address mode.
    pub(super) fn corners(&self, level: Level<'b>, footprints: &[Footprint<'b>]) -> Vec<Texel<'b>> {
        let (bytes, corners, never) = (self.view_state.format.bytes, 0..1 << footprints.len(), self.b.truth(false));
        // A small level that repeats has edges all over, and only those between columns part a pair.
        let repeats = |axis: usize| matches!(footprints[axis].mode, AddressMode::Repeat | AddressMode::MirroredRepeat);
        let is_tested = |axis: usize| axis < footprints.len() && (!repeats(axis) || axis == 0 && can_pair(bytes));
        let is_at_edge =
            (0..3).filter(|&axis| is_tested(axis)).fold(never, |any, axis| any | !footprints[axis].is_inside());
        let at_edge = || corners.clone().map(|corner| self.corner_words(level, footprints, corner));
        let decode_at_edge =
            |(corner, words): (usize, Words<'b>)| self.decode(&words, self.is_border(footprints, corner));
        if self.reads_absence {
            return at_edge().enumerate().map(decode_at_edge).collect();
        }
        let inside = || -> Vec<Words<'b>> {
            let location = |corner, texels| self.location(self.offset(level, footprints, corner, is_tested), texels);
            match can_pair(bytes) {
                true => corners.clone().step_by(2).flat_map(|corner| location(corner, 2).pair(bytes)).collect(),
                false => corners.clone().map(|corner| location(corner, 1).words(bytes)).collect(),
            }
        };
        if !self.has_border() {
            let words = self.either(self.any(is_at_edge), || at_edge().flatten().collect(), || inside().concat());
            return words.chunks(words.len() / corners.len()).map(|words| self.decode(words, never)).collect();
        }
        let components = self.either(
            self.any(is_at_edge),
            || at_edge().enumerate().flat_map(decode_at_edge).collect(),
            || inside().iter().flat_map(|words| self.decode(words, never)).collect(),
        );
        components.as_chunks().0.into()
    }

    pub(super) fn has_border(&self) -> bool {
        self.state.address.contains(&AddressMode::ClampToBorder)
    }

    fn is_border(&self, footprints: &[Footprint<'b>], corner: usize) -> Bool<'b> {
        let borders = footprints.iter().enumerate().map(|(axis, along)| along.is_border(side(corner, axis)));
        borders.fold(self.b.truth(false), |any, is_border| any | is_border)
    }

    /// Whether texels must be at their true scale before they are filtered.
    fn scales_first(&self) -> bool {
        self.request.compares || self.has_border()
    }

    fn decode(&self, words: &[Int<'b>], is_border: Bool<'b>) -> Texel<'b> {
        let (format, zero) = (self.view_state.format, self.b.u32(0));
        if self.reads_absence {
            return [is_border.select(zero, words[0]); 4];
        }
        if !self.scales_first() {
            return codec::decode_unscaled(format, words);
        }
        let stored = codec::decode(format, words);
        let texel = codec::complete(format, zero, |index| is_border.select(self.border(index), stored[index]));
        if self.request.compares { [self.compare(texel[0].as_float()), zero, zero, zero] } else { texel }
    }

    /// Turns a filtered texel into what the shader sees.
    pub(super) fn finish(&self, texel: Texel<'b>) -> Texel<'b> {
        if self.reads_absence {
            return texel;
        }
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
