//! Image routines: small programs, each specialised on one request, view and sampler, and compiled on first use.

use super::blit::BlitKey;
use super::codec;
use super::records::{Extent, ImageRecord, SamplerRecord};
use super::request::{Argument, Detail, Dimension, Operation, Request};
use super::sample::Sampling;
use super::view::{Level, View};
use crate::host::Context;
use crate::ir::typed::Int;
use crate::ir::{Builder, Memory, Program, Type};
use crate::texel::{AddressMode, Comparison, Filter, Reduction, SamplerState, ViewState};
use std::array;
use std::mem::offset_of;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum RoutineKey {
    Access(AccessKey),
    Blit(BlitKey),
}

impl RoutineKey {
    pub fn program(self) -> Program {
        let b = Builder::new(1);
        match self {
            Self::Access(key) => key.build(&b),
            Self::Blit(key) => key.build(&b),
        }
        b.finish()
    }
}

/// All that decides the code for a shader's access to an image.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AccessKey {
    pub request: Request,
    pub view: ViewState,
    pub sampler: SamplerState,
    /// As far as the sampler can reach.
    pub(super) extent: Extent,
}

impl AccessKey {
    /// What cannot matter is set to a default, so that equal routines are compiled once.
    pub fn new(request: Request, image: &ImageRecord, sampler: Option<&SamplerRecord>) -> Self {
        let has_one_level = image.extent.has_one_level || sampler.is_some_and(|sampler| sampler.has_one_level);
        let mut state = sampler.map_or_else(SamplerState::default, |sampler| sampler.state);
        let axes = match request.dimension {
            Dimension::Cube if state.keeps_to_face => 2,
            Dimension::Cube => 0,
            flat => flat.coordinates(),
        };
        state.keeps_to_face &= request.dimension == Dimension::Cube;
        state.address[axes..].fill(AddressMode::ClampToEdge);
        if !request.compares {
            state.comparison = Comparison::default();
        }
        let is_integer = image.state.format.numeric.is_integer();
        if is_integer {
            (state.mag_filter, state.min_filter) = (Filter::Nearest, Filter::Nearest);
        }
        if request.dimension.coordinates() > 2 {
            let linear = |filter| if filter == Filter::Cubic { Filter::Linear } else { filter };
            (state.mag_filter, state.min_filter) = (linear(state.mag_filter), linear(state.min_filter));
        }
        if is_integer || has_one_level {
            state.mip_filter = Filter::Nearest;
        }
        state.is_anisotropic &= !is_integer
            && state.reduction == Reduction::WeightedAverage
            && matches!(request.dimension, Dimension::Two | Dimension::Cube)
            && matches!(request.detail, Detail::Gradients | Detail::Implicit | Detail::Biased);
        Self { request, view: image.state, sampler: state, extent: Extent { has_one_level, ..image.extent } }
    }

    fn build<'b>(self, b: &'b Builder) {
        let record = |field: usize| b.context(Memory::Constant).load::<Int>(Type::I64, field as u32);
        let (view, format) = (View::live(record(offset_of!(Context, image))), self.view.format);
        let argument = |argument: Argument| argument.read::<Int>(b, Type::I32);
        let locate = |level: Level<'b>| {
            let position = array::from_fn(|axis| argument(Argument::Coordinate(axis)));
            level.locate(position, argument(Argument::Sample), format.bytes)
        };
        let (texel, is_absent) = match self.request.operation {
            Operation::Write => {
                let texel = array::from_fn(|component| argument(Argument::Texel(component)));
                let is_active = (Argument::Active.read_first::<Int>(b, Type::I32) >> b.lane_index()) & 1;
                return locate(view.level(b.u32(0))).write(format, texel, is_active.ne(0));
            }
            Operation::Fetch => {
                let level = match self.request.detail {
                    Detail::FirstLevel => view.level(b.u32(0)),
                    Detail::UniformLevel => view.level(Argument::Level.read_first(b, Type::I32)),
                    _ => view.level_by_lane(argument(Argument::Level)),
                };
                let location = locate(level);
                let texel = codec::swizzle(location.read(format), self.view.swizzle, format.numeric);
                (texel, location.exists & view.is_absent(location.offset))
            }
            _ => {
                let sampling = Sampling::new(self, view, record(offset_of!(Context, sampler)));
                (sampling.result(), if self.request.reports_residency { sampling.is_absent() } else { b.truth(false) })
            }
        };
        for component in (0..self.request.results()).filter(|component| self.request.unread >> component & 1 == 0) {
            Argument::Texel(component).write(b, texel[component].value);
        }
        if self.request.reports_residency {
            Argument::Residency.write(b, is_absent.to_int().value);
        }
    }
}
