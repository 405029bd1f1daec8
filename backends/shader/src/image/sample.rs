//! Sampling: the level of detail, addressing, depth comparison and filtering.

use super::codec::{self, Texel};
use super::cube::Face;
use super::request::{Argument, Dimension, Operation, Request};
use super::view::{Level, View, record};
use crate::abi::SamplerRecord;
use crate::ir::typed::{Bool, Float, Int, Region};
use crate::ir::{Builder, Type};
use crate::library::{exponential, matrix};
use crate::texel::{AddressMode, Comparison, Filter, Numeric, Reduction, SamplerState, ViewState};
use std::array;
use std::mem::offset_of;

/// Coordinates in texels are kept within this, so that sums of them cannot overflow.
const MAX_TEXELS: f64 = 1e9;

pub struct Sampling<'b> {
    b: &'b Builder,
    request: Request,
    view: View<'b>,
    view_state: ViewState,
    sampler: Region<'b>,
    state: SamplerState,
    /// One for each axis of a level: two for a cube.
    coordinates: Vec<Float<'b>>,
    face: Option<Face<'b>>,
    /// The array layer, or the first face of the cube.
    layer: Int<'b>,
}

/// The first texel that a filter reads along one axis, and the weight of the next.
#[derive(Clone, Copy)]
struct Footprint<'b> {
    first: Int<'b>,
    weight: Float<'b>,
}

impl<'b> Sampling<'b> {
    pub fn new(request: Request, view: View<'b>, view_state: ViewState, sampler: Int<'b>, state: SamplerState) -> Self {
        let b = sampler.builder;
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
            let last = view.level(layer).size[2] / faces - 1;
            layer = coordinate(count).nearest().to_signed_int(Type::I32).signed_min(last).signed_max(0) * faces;
        }
        Self {
            b,
            request,
            view,
            view_state,
            sampler: record::<SamplerRecord>(sampler),
            state,
            coordinates,
            face,
            layer,
        }
    }

    pub fn result(&self) -> Texel<'b> {
        match self.request.operation {
            Operation::Gather | Operation::GatherApart => self.gather(),
            _ => self.swizzle(self.filter_levels()),
        }
    }

    fn swizzle(&self, texel: Texel<'b>) -> Texel<'b> {
        if self.request.compares {
            return texel;
        }
        codec::swizzle(texel, self.view_state.swizzle, self.view_state.format.numeric)
    }

    fn sampler_field(&self, offset: usize) -> Float<'b> {
        self.sampler.load(Type::F32, offset as u32)
    }

    /// The squared length, in texels of the first level, of one step along the screen axis whose gradients start there.
    fn squared_step(&self, first: usize) -> Float<'b> {
        let gradient = |axis| Argument::Gradient(first + axis).read::<Float>(self.b, Type::F32);
        let step: Vec<_> = match self.face {
            Some(face) => {
                let at = face.project(array::from_fn(|axis| Argument::Coordinate(axis).read(self.b, Type::F32)));
                let step = face.project(array::from_fn(gradient));
                (0..2).map(|axis| (step[axis] * at[2] - at[axis] * step[2]) / (at[2] * at[2]) * 0.5).collect()
            }
            None => (0..self.coordinates.len()).map(gradient).collect(),
        };
        let size = self.view.level(self.b.u32(0)).size;
        let step: Vec<_> =
            step.into_iter().zip(size).map(|(step, size)| step * size.signed_to_float(Type::F32)).collect();
        matrix::dot(&step, &step)
    }

    fn level_of_detail(&self) -> Float<'b> {
        let base = match self.request.operation {
            Operation::SampleWithGradients => exponential::log2(self.squared_step(0).max(self.squared_step(3))) * 0.5,
            _ if self.request.has_uniform_level => Argument::Level.read_first(self.b, Type::F32),
            _ => Argument::Level.read(self.b, Type::F32),
        };
        let fields = [
            offset_of!(SamplerRecord, lod_bias),
            offset_of!(SamplerRecord, min_lod),
            offset_of!(SamplerRecord, max_lod),
        ];
        let [bias, min, max] = fields.map(|field| self.sampler_field(field));
        (base + bias).clamp(min, max)
    }

    fn filter_levels(&self) -> Texel<'b> {
        let (b, detail) = (self.b, self.level_of_detail());
        let can_blend = !self.view_state.format.numeric.is_integer();
        let linear = |filter| b.truth(can_blend && filter == Filter::Linear);
        let is_linear = match self.state.mag_filter == self.state.min_filter {
            true => linear(self.state.mag_filter),
            false => detail.gt(0.0).select(linear(self.state.min_filter), linear(self.state.mag_filter)),
        };
        let last = self.view.level_count() - 1;
        let level = detail.clamp(0.0, last.signed_to_float(Type::F32));
        if self.state.mip_filter == Filter::Nearest || !can_blend {
            return self.filter(((level + 0.5).ceil() - 1.0).to_signed_int(Type::I32), is_linear);
        }
        let (first, weight) = (level.to_signed_int(Type::I32), level - level.floor());
        let near = self.filter(first, is_linear);
        let result = near.map(|component| b.variable(component.value));
        b.when(weight.gt(0.0), || {
            let blended = self.blend(near, self.filter((first + 1).min(last), is_linear), weight);
            result.iter().zip(blended).for_each(|(result, component)| result.set(component.value));
        });
        result.map(|component| b.int(component.get()))
    }

    fn blend(&self, first: Texel<'b>, second: Texel<'b>, weight: Float<'b>) -> Texel<'b> {
        array::from_fn(|index| {
            if first[index].value == second[index].value {
                return first[index];
            }
            let (a, b) = (first[index].as_float(), second[index].as_float());
            let blended = match self.state.reduction {
                Reduction::Min => a.min(b),
                Reduction::Max => a.max(b),
                // Only float formats can hold an infinity, which the short form would turn into NaN.
                _ if matches!(self.view_state.format.numeric, Numeric::Sfloat | Numeric::Ufloat) => {
                    a.eq(b).select(a, b.mul_add(weight, a * (weight.constant(1.0) - weight)))
                }
                Reduction::WeightedAverage => return (b - a).mul_add(weight, a).bits(),
            };
            weight.gt(0.0).select(blended, a).bits()
        })
    }

    /// `offsets` is the index of the first offset argument to add.
    fn footprints(&self, level: Level<'b>, is_linear: Bool<'b>, offsets: usize) -> Vec<Footprint<'b>> {
        let footprint = |(axis, &coordinate): (usize, &Float<'b>)| {
            let size = level.size[axis].signed_to_float(Type::F32);
            let mut at = match self.state.address[axis] {
                _ if self.state.unnormalized => coordinate,
                AddressMode::Repeat if self.face.is_none() => (coordinate - coordinate.floor()) * size,
                _ => coordinate * size,
            };
            at = at.clamp(-MAX_TEXELS, MAX_TEXELS);
            if self.face.is_some() {
                at = at.clamp(0.0, is_linear.select(size, size - 0.5));
            }
            at = is_linear.select(at - 0.5, at.floor());
            let mut first = at.floor().to_signed_int(Type::I32);
            if self.request.has_offset {
                first = first + Argument::Offset(offsets + axis).read::<Int>(self.b, Type::I32);
            }
            Footprint { first, weight: at - at.floor() }
        };
        self.coordinates.iter().enumerate().map(footprint).collect()
    }

    fn filter(&self, level: Int<'b>, is_linear: Bool<'b>) -> Texel<'b> {
        let level = self.view.level(level);
        let footprints = self.footprints(level, is_linear, 0);
        if self.b.constant_bits(is_linear.value) == Some(0) {
            return self.texel(level, &footprints, 0, false);
        }
        let corners = (0..1 << footprints.len()).map(|corner| self.texel(level, &footprints, corner, true)).collect();
        let along = |texels: Vec<Texel<'b>>, axis: &Footprint<'b>| {
            texels.chunks(2).map(|pair| self.blend(pair[0], pair[1], axis.weight)).collect()
        };
        footprints.iter().fold(corners, along)[0]
    }

    fn gather(&self) -> Texel<'b> {
        let (level, is_apart) = (self.view.level(self.b.u32(0)), self.request.operation == Operation::GatherApart);
        array::from_fn(|index| {
            let (offsets, corner) = if is_apart { (2 * index, 0) } else { (0, [0b10, 0b11, 0b01, 0b00][index]) };
            let texel = self.texel(level, &self.footprints(level, self.b.truth(true), offsets), corner, true);
            self.swizzle(texel)[usize::from(self.request.component)]
        })
    }

    /// The texel at a corner of the footprints, which has one bit for each axis.
    fn texel(&self, level: Level<'b>, footprints: &[Footprint<'b>], corner: u32, may_leave_face: bool) -> Texel<'b> {
        let (zero, format) = (self.b.u32(0), self.view_state.format);
        let mut position = [zero, zero, self.layer];
        let mut is_border = self.b.truth(false);
        for (axis, footprint) in footprints.iter().enumerate() {
            position[axis] = footprint.first + (corner >> axis & 1);
            if self.face.is_none() {
                position[axis] = self.address(self.state.address[axis], position[axis], level.size[axis]);
                if self.state.address[axis] == AddressMode::ClampToBorder {
                    is_border = is_border | position[axis].ge(level.size[axis]);
                }
            }
        }
        if let Some(face) = self.face {
            let [x, y, _] = position;
            position = if may_leave_face { face.wrap([x, y], level.size[0]) } else { [x, y, face.layer()] };
            position[2] = position[2] + self.layer;
        }
        let stored = level.locate(position, zero, format.bytes).read_unchecked(format);
        let texel = codec::complete(format, zero, |index| is_border.select(self.border(index), stored[index]));
        if self.request.compares { [self.compare(texel[0].as_float()), zero, zero, zero] } else { texel }
    }

    fn address(&self, mode: AddressMode, index: Int<'b>, size: Int<'b>) -> Int<'b> {
        let mirror = |index: Int<'b>| index ^ index.sign_mask();
        // A negative index is its mirror image's remainder, counted from the other end.
        let wrap = |period: Int<'b>| ((mirror(index) % period) ^ index.sign_mask()) + (period & index.sign_mask());
        match mode {
            // The coordinate has been wrapped, so only an offset can take it further than one texel outside.
            AddressMode::Repeat if !self.request.has_offset => index.min(index + size).min(index - size),
            AddressMode::Repeat => wrap(size),
            AddressMode::MirroredRepeat => size - 1 - mirror(wrap(size * 2) - size),
            AddressMode::ClampToEdge => index.signed_min(size - 1).signed_max(0),
            AddressMode::ClampToBorder => index,
            AddressMode::MirrorClampToEdge => mirror(index).signed_min(size - 1),
        }
    }

    fn border(&self, component: usize) -> Int<'b> {
        self.in_range(self.sampler_field(offset_of!(SamplerRecord, border) + 4 * component)).bits()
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
