//! Sampling: from a request's arguments, through its levels and probes, to the filtered texel.
//!
//! Lanes take a short cut only all together, and only where it changes no bit of any result.

mod detail;
mod footprint;
mod prefetch;
mod texels;
mod ycbcr;

use super::codec::{self, Texel};
use super::cube::Face;
use super::mix::{self, Mix};
use super::records::{Extent, SamplerRecord, WEIGHT_BITS};
use super::request::{Argument, Detail, Dimension, Operation, Request};
use super::routine::AccessKey;
use super::view::{Level, View, live_record};
use crate::ir::typed::{Bool, Float, Int, Region};
use crate::ir::{Builder, Type, Value};
use crate::texel::{Filter, Numeric, Reduction, SamplerState, ViewState};
use detail::{Levels, Stretch};
use std::array;
use std::mem::offset_of;

/// The steps between two texels or two levels.
const STEPS: u32 = 1 << WEIGHT_BITS;
/// From here up to its double, floats lie one step apart.
const LAST_PLACE_IS_A_STEP: f64 = (1 << (23 - WEIGHT_BITS)) as f64;

#[derive(Clone)]
pub struct Sampling<'b> {
    b: &'b Builder,
    request: Request,
    view: View<'b>,
    view_state: ViewState,
    sampler: Region<'b>,
    state: SamplerState,
    extent: Extent,
    /// One for each axis of a level: two for a cube.
    coordinates: Vec<Float<'b>>,
    face: Option<Face<'b>>,
    /// The array layer, or the first face of the cube.
    layer: Int<'b>,
    /// Whether each texel stands for its absence from memory: 1 or 0 in every component.
    reads_absence: bool,
}

/// The whole part and the fraction of a number that counts [`STEPS`].
fn split_steps(steps: Int) -> (Int, Float) {
    let whole = steps.builder.f32(LAST_PLACE_IS_A_STEP as f32);
    let fraction = (steps.low_bits(WEIGHT_BITS) | whole.bits()).as_float() - whole;
    (steps.signed_shr(WEIGHT_BITS), fraction)
}

fn values_of(words: &[Int]) -> Vec<Value> {
    words.iter().map(|word| word.value).collect()
}

impl<'b> Sampling<'b> {
    pub fn new(key: AccessKey, view: View<'b>, sampler: Int<'b>) -> Self {
        let (b, request) = (sampler.builder, key.request);
        let coordinate = |axis| Argument::Coordinate(axis).read::<Float>(b, Type::F32);
        let count = request.dimension.coordinates();
        let face = (request.dimension == Dimension::Cube).then(|| Face::of(array::from_fn(coordinate)));
        let coordinates = match face {
            Some(face) => face.coordinates(array::from_fn(coordinate)).into(),
            None => (0..count).map(coordinate).collect(),
        };
        let mut layer = b.u32(0);
        if request.is_arrayed {
            let faces = if face.is_some() { 6 } else { 1 };
            let last = (view.level(layer).size(2) / faces - 1).signed_to_float(Type::F32);
            layer = codec::round_product(coordinate(count).clamp(0.0, last), 1.0) * faces;
        }
        Self {
            b,
            request,
            view,
            view_state: key.view,
            sampler: live_record::<SamplerRecord>(sampler),
            state: key.sampler,
            extent: key.extent,
            coordinates,
            face,
            layer,
            reads_absence: false,
        }
    }

    pub fn result(&self) -> Texel<'b> {
        match self.request.operation {
            Operation::Gather | Operation::GatherApart => self.gather(),
            Operation::QueryLevel => self.query_level(),
            _ if let Some(ycbcr) = self.view_state.ycbcr => self.sample_ycbcr(ycbcr),
            _ => self.finish(self.filter_levels()),
        }
    }

    /// Whether a texel that counts has no memory. It is the same sample again, of the greatest absence.
    pub fn is_absent(&self) -> Bool<'b> {
        let mut absence = Self { reads_absence: true, ..self.clone() };
        (absence.state.reduction, absence.view_state.ycbcr) = (Reduction::Max, None);
        absence.result().into_iter().fold(self.b.truth(false), |any, component| any | component.as_float().ne(0.0))
    }

    /// `offset` is that of a field of `SamplerValues`.
    fn sampler_value(&self, offset: usize) -> Float<'b> {
        self.sampler.load(Type::F32, (offset_of!(SamplerRecord, values) + offset) as u32)
    }

    /// Whether the condition holds in a lane that the call is for.
    fn any(&self, condition: Bool<'b>) -> Bool<'b> {
        (condition.ballot() & Argument::Active.read_first::<Int>(self.b, Type::I32)).ne(0)
    }

    /// The words of one side or the other. All lanes must agree on the condition.
    fn either(
        &self,
        condition: Bool<'b>,
        if_true: impl FnOnce() -> Vec<Int<'b>>,
        if_false: impl FnOnce() -> Vec<Int<'b>>,
    ) -> Vec<Int<'b>> {
        let (b, done) = (self.b, self.b.begin_scope());
        b.begin_if(condition.value);
        b.jump(done, &values_of(&if_true()));
        b.end();
        b.jump(done, &values_of(&if_false()));
        b.end().into_iter().map(|value| b.int(value)).collect()
    }

    fn mix(&self) -> Mix {
        let format = self.view_state.format;
        let is_narrow = format.numeric == Numeric::Unorm && format.channels.iter().all(|channel| channel.bits <= 8);
        match self.state.reduction {
            Reduction::WeightedAverage if self.request.compares || is_narrow && !self.has_border() => Mix::Whole,
            reduction => Mix::new(format, reduction),
        }
    }

    fn level(&self, index: Int<'b>) -> Level<'b> {
        match self.request.detail {
            _ if self.extent.has_one_level => self.view.level(self.b.u32(0)),
            Detail::FirstLevel | Detail::UniformLevel => self.view.level(index),
            _ => self.view.level_by_lane(index),
        }
    }

    fn filter_levels(&self) -> Texel<'b> {
        let (b, Levels { first, weight, is_minified, stretch }) = (self.b, self.levels());
        let filter = |index: Int<'b>| match stretch {
            Some(stretch) => self.filter_along(index, stretch, is_minified),
            None => self.filter(self.level(index), &self.coordinates, is_minified),
        };
        if self.state.mip_filter == Filter::Nearest {
            return filter(first);
        }
        let near = filter(first);
        let texel = near.map(|component| b.variable(component.value));
        b.when(self.any(weight.gt(0.0)), || {
            let mixed = self.mix().apply(near, filter((first + 1).min(self.view.level_count() - 1)), weight);
            texel.iter().zip(mixed).for_each(|(texel, component)| texel.set(component.value));
        });
        texel.map(|component| b.int(component.get()))
    }

    /// The mean of probes that are spread along the long axis of the pixel's footprint.
    fn filter_along(&self, index: Int<'b>, stretch: Stretch<'b>, is_minified: Bool<'b>) -> Texel<'b> {
        let (b, level, probes) = (self.b, self.level(index), stretch.probes(index));
        let (spacing, zero) = (probes.recip(), b.f32(0.0));
        let done = b.begin_scope();
        let (again, carried) = b.begin_loop(&values_of(&[zero.bits(); 5]));
        let (taken, mean) = (b.int(carried[4]).as_float(), array::from_fn(|component| b.int(carried[component])));
        let along = (taken + 0.5).mul_add(spacing, -0.5);
        let at: Vec<_> = self.coordinates.iter().zip(stretch.axis).map(|(&at, axis)| axis.mul_add(along, at)).collect();
        let count = taken + 1.0;
        let weight = taken.lt(probes).select(count.recip(), zero);
        let mean = self.mix().apply(mean, self.filter(level, &at, is_minified), weight);
        b.begin_if(self.any(count.lt(probes)).value);
        b.jump(again, &values_of(&[&mean[..], &[count.bits()]].concat()));
        b.end();
        b.jump(done, &values_of(&mean));
        b.end();
        let mean = b.end();
        array::from_fn(|component| b.int(mean[component]))
    }

    fn filter(&self, level: Level<'b>, coordinates: &[Float<'b>], is_minified: Bool<'b>) -> Texel<'b> {
        let is_minified = is_minified | self.b.truth(self.state.mag_filter == self.state.min_filter);
        let uses = |filter| {
            is_minified
                .select(self.b.truth(self.state.min_filter == filter), self.b.truth(self.state.mag_filter == filter))
        };
        let (is_cubic, texel) = (uses(Filter::Cubic), self.filter_linearly(level, coordinates, uses(Filter::Linear)));
        if self.b.constant_bits(is_cubic.value) == Some(0) {
            return texel;
        }
        let cubic = self.filter_cubically(level, coordinates);
        array::from_fn(|component| is_cubic.select(cubic[component], texel[component]))
    }

    /// Four texels along each axis are two of a linear filter's footprints, one before it and one after.
    fn filter_cubically(&self, level: Level<'b>, coordinates: &[Float<'b>]) -> Texel<'b> {
        let sides =
            [u32::MAX, 1].map(|shift| self.footprints(level, coordinates, self.b.truth(true), self.offsets(0, shift)));
        let block = |block: usize| {
            let footprints: Vec<_> = (0..coordinates.len()).map(|axis| sides[block >> axis & 1][axis]).collect();
            self.corners(level, &footprints)
        };
        let blocks: Vec<_> = (0..1 << coordinates.len()).map(block).collect();
        let row =
            |y: usize| mix::cubic(array::from_fn(|x| blocks[y / 2 * 2 + x / 2][y % 2 * 2 + x % 2]), sides[0][0].weight);
        sides[0].get(1).map_or_else(|| row(0), |down| mix::cubic(array::from_fn(row), down.weight))
    }

    /// Takes the nearest texel in the lanes that are not linear.
    fn filter_linearly(&self, level: Level<'b>, coordinates: &[Float<'b>], is_linear: Bool<'b>) -> Texel<'b> {
        let footprints = self.footprints(level, coordinates, is_linear, self.offsets(0, 0));
        self.prefetch(level, &footprints);
        if self.b.constant_bits(is_linear.value) == Some(0) {
            return self.first_corner(level, &footprints);
        }
        self.mix().corners(self.corners(level, &footprints), footprints.iter().map(|axis| axis.weight))
    }

    fn gather(&self) -> Texel<'b> {
        let level = self.level(match self.request.detail {
            Detail::FirstLevel => self.b.u32(0),
            _ => self.nearest_level(self.clamp_detail(self.level_of_detail().0)),
        });
        let corners = |offsets| {
            self.corners(
                level,
                &self.footprints(level, &self.coordinates, self.b.truth(true), self.offsets(offsets, 0)),
            )
        };
        let texels = match self.request.operation {
            Operation::GatherApart => [0, 2, 4, 6].map(|offsets| corners(offsets)[0]),
            _ => {
                let corners = corners(0);
                [0b10, 0b11, 0b01, 0b00].map(|corner| corners[corner])
            }
        };
        texels.map(|texel| self.finish(texel)[usize::from(self.request.component)])
    }

    fn query_level(&self) -> Texel<'b> {
        let (detail, zero) = (self.level_of_detail().0, self.b.u32(0));
        let level = match self.state.mip_filter {
            _ if self.extent.has_one_level => self.b.f32(0.0),
            Filter::Nearest => self.nearest_level(self.clamp_detail(detail)).signed_to_float(Type::F32),
            _ => self.within_levels(self.clamp_detail(detail)),
        };
        [level.bits(), detail.bits(), zero, zero]
    }
}
