//! From a coordinate to the texels that it touches along one axis, under each address mode.

use super::{LAST_PLACE_IS_A_STEP, STEPS, Sampling, split_steps};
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
    /// That of the second.
    pub weight: Float<'b>,
    pub mode: AddressMode,
    size: Int<'b>,
    /// Whether the first is known to lie in the level.
    starts_inside: bool,
}

impl<'b> Footprint<'b> {
    /// Whether both lie in the level, so that the address mode has nothing to do.
    pub fn is_inside(self) -> Bool<'b> {
        self.first.lt(self.size - 1)
    }

    /// The first or the second, after the address mode and within the level.
    pub fn texel(self, side: usize) -> Int<'b> {
        let (at, last) = (self.first + side as u32, self.size - 1);
        match (self.mode, side) {
            (_, 0) if self.starts_inside => at,
            (AddressMode::Repeat, 0) => at.min(last),
            (AddressMode::Repeat, _) => at.min(self.first - last),
            (AddressMode::ClampToEdge | AddressMode::ClampToBorder, _) => at.signed_max(0).min(last),
            _ => (at ^ at.sign_mask()).min(last),
        }
    }

    pub fn is_border(self, side: usize) -> Bool<'b> {
        (self.first + side as u32).ge(self.size) & self.first.builder.truth(self.mode == AddressMode::ClampToBorder)
    }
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
            let is_nearest = self.b.constant_bits(is_linear.value) == Some(0);
            let is_positive = matches!(mode, AddressMode::Repeat | AddressMode::ClampToEdge);
            Footprint { first, weight, mode, size, starts_inside: is_nearest && is_positive && reduced.is_some() }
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
            Some(at) => {
                let rounder = at.constant(1.5 * LAST_PLACE_IS_A_STEP);
                (at.mul_add(scale, rounder).bits() - rounder.bits(), round_product((at * scale).floor(), 1.0))
            }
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
