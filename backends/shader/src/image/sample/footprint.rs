//! From a coordinate to the texels that it touches along one axis, under each address mode.

use super::{STEPS, Sampling, split_steps};
use crate::image::codec::round_product;
use crate::image::request::Argument;
use crate::image::view::Level;
use crate::ir::Type;
use crate::ir::typed::{Bool, Float, Int};
use crate::texel::AddressMode;

/// Positions in steps are kept within this, so that sums of them cannot overflow.
const MAX_STEPS: f64 = 1e9;
const BELOW_ONE: f64 = 1.0 - f32::EPSILON as f64 / 2.0;

/// The two texels that a filter reads along one axis.
#[derive(Clone, Copy)]
pub struct Footprint<'b> {
    /// Before the address mode is applied. The second is the one after it.
    pub first: Int<'b>,
    /// After the address mode, and within the level.
    pub texels: [Int<'b>; 2],
    pub are_border: [Bool<'b>; 2],
    /// That of the second.
    pub weight: Float<'b>,
}

/// From 0 up to the period. Floats divide far faster than integers, and are exact for indices near a level.
fn modulo<'b>(index: Int<'b>, period: Int<'b>) -> Int<'b> {
    let [index, period] = [index, period].map(|whole| whole.signed_to_float(Type::F32));
    round_product(((index + 0.5) / period).floor().mul_add(-period, index), 1.0)
}

/// Rounds a position, after a clamp that leaves every level and a margin for offsets. It spares a true conversion.
fn round_near_level(x: Float) -> Int {
    const MARGIN: f64 = (1 << 20) as f64;
    const WHOLE_FROM: f64 = (1 << 23) as f64;
    let rounder = x.constant(WHOLE_FROM + MARGIN);
    (x.clamp(-MARGIN, WHOLE_FROM - MARGIN) + rounder).bits() - rounder.bits()
}

impl<'b> Sampling<'b> {
    /// What moves the footprint along each axis, if anything: the offset arguments from `first` on, and `shift`.
    pub(super) fn offsets(&self, first: usize, shift: u32) -> Option<[Int<'b>; 3]> {
        let offset = |axis| match self.request.has_offset {
            true => Argument::Offset(first + axis).read::<Int>(self.b, Type::I32) + shift,
            false => self.b.u32(shift),
        };
        (self.request.has_offset || shift != 0).then(|| std::array::from_fn(offset))
    }

    pub(super) fn footprints(
        &self,
        level: Level<'b>,
        coordinates: &[Float<'b>],
        is_linear: Bool<'b>,
        offsets: Option<[Int<'b>; 3]>,
    ) -> Vec<Footprint<'b>> {
        let footprint = |(axis, &coordinate): (usize, &Float<'b>)| {
            let (mode, size) = (self.state.address[axis], level.size(axis));
            let reduced = self.reduce(mode, coordinate, offsets.is_some());
            let (mut first, weight) = self.position(mode, coordinate, reduced, size, is_linear);
            if let Some(offsets) = offsets {
                first = first + offsets[axis];
                first = match mode {
                    AddressMode::Repeat => modulo(first, size),
                    AddressMode::MirroredRepeat => modulo(first + size, size * 2) - size,
                    _ => first,
                };
            }
            let (pair, last) = ([first, first + 1], size - 1);
            let texels = match mode {
                AddressMode::Repeat => [first.min(last), pair[1].min(pair[1] - size)],
                AddressMode::ClampToEdge | AddressMode::ClampToBorder => pair.map(|at| at.signed_max(0).min(last)),
                _ => pair.map(|at| (at ^ at.sign_mask()).min(last)),
            };
            let are_border = pair.map(|at| at.gt(last) & self.b.truth(mode == AddressMode::ClampToBorder));
            Footprint { first, texels, are_border, weight }
        };
        coordinates.iter().enumerate().map(footprint).collect()
    }

    /// A coordinate from -1 to 1 that the address mode takes to the same texels, if there always is one. NaN goes too.
    fn reduce(&self, mode: AddressMode, at: Float<'b>, has_offset: bool) -> Option<Float<'b>> {
        match mode {
            _ if self.state.unnormalized => None,
            AddressMode::Repeat => Some((at - at.floor()).min(BELOW_ONE)),
            AddressMode::MirroredRepeat => Some((at * 0.5).nearest().mul_add(-2.0, at).min(1.0)),
            _ if has_offset => None,
            AddressMode::ClampToEdge => Some(at.clamp(0.0, BELOW_ONE)),
            AddressMode::MirrorClampToEdge => Some(at.clamp(-1.0, 1.0)),
            AddressMode::ClampToBorder => None,
        }
    }

    /// The first texel, and the weight of the next.
    fn position(
        &self,
        mode: AddressMode,
        at: Float<'b>,
        reduced: Option<Float<'b>>,
        size: Int<'b>,
        is_linear: Bool<'b>,
    ) -> (Int<'b>, Float<'b>) {
        let scale = if self.state.unnormalized { at.constant(1.0) } else { size.signed_to_float(Type::F32) };
        let (steps, nearest) = match reduced {
            Some(at) => (round_product(at, scale * f64::from(STEPS)), round_product((at * scale).floor(), 1.0)),
            None if mode == AddressMode::MirrorClampToEdge => {
                let whole = |x: Float<'b>| x.clamp(-MAX_STEPS, MAX_STEPS).to_signed_int(Type::I32);
                (whole((at * (scale * f64::from(STEPS))).nearest()), whole((at * scale).floor()))
            }
            None => (round_near_level(at * (scale * f64::from(STEPS))), round_near_level((at * scale).floor())),
        };
        let (first, weight) = split_steps(steps - STEPS / 2);
        (is_linear.select(first, nearest), is_linear.select(weight, 0.0))
    }
}
