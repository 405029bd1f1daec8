//! Asks early for the texels of the pixels that come next. The processor foresees only reads that run along rows, so
//! without this a large texture that is turned on the screen waits for memory at every block.

use super::Sampling;
use super::footprint::Footprint;
use crate::abi::LANES;
use crate::image::codec::round_product;
use crate::image::records::CACHED_BYTES;
use crate::image::request::{Detail, Dimension};
use crate::image::view::Level;
use crate::ir::{Op, Type};
use std::array;

/// In pixels across and down. Blocks are shaded row by row, so this is a row of blocks or two away.
const LOOKAHEAD: [f32; 2] = [4.0, 8.0];
/// Below this many rows for each pixel across, a row of blocks meets few new cache lines.
const LEAST_SLOPE: f64 = 0.3;
/// Up to this many, the lanes at the left and the right of a block meet nearly all of its lines.
const STEEP_SLOPE: f64 = 0.75;
const OUTER_COLUMNS: u32 = 0xa5a5;

impl<'b> Sampling<'b> {
    pub(super) fn prefetch(&self, level: Level<'b>, footprints: &[Footprint<'b>]) {
        let (b, Some(signs)) = (self.b, self.step_signs()) else { return };
        if !self.extent.is_large || self.request.dimension != Dimension::Two {
            return;
        }
        let pitches = level.pitches(self.view_state.format.bytes);
        let size = [0, 1].map(|axis| level.size(axis).signed_to_float(Type::F32));
        let is_large = b.truth(self.extent.has_one_level) | (level.size(1) * pitches[1]).gt(CACHED_BYTES / 2);
        let slope = (self.step(0)[1] * size[1]).abs();
        b.when(self.any(is_large & slope.gt(LEAST_SLOPE)), || {
            let steps = [0, 1].map(|axis| self.step(axis));
            let [across, down] = [0, 1].map(|screen| {
                b.float(b.lanes(Type::F32, signs[screen].map(|sign| (sign * LOOKAHEAD[screen]).to_bits())))
            });
            let texels = |axis: usize| round_product(steps[0][axis].mul_add(across, steps[1][axis] * down), size[axis]);
            // Every other lane takes the second row of its footprint.
            let ahead = texels(0) * pitches[0] + (texels(1) + (b.lane_index() & 1)) * pitches[1];
            let offset = self.offset(level, footprints, 0, |_| true) + ahead;
            let ask = |lanes: u32| {
                b.emit(Op::Prefetch, &[self.view.memory().base.value, offset.value, b.u32(lanes).value], &[]);
            };
            ask(OUTER_COLUMNS);
            // The probes of an anisotropic filter fill each other's gaps.
            if !self.state.is_anisotropic {
                b.when(self.any(slope.gt(STEEP_SLOPE)), || ask(OUTER_COLUMNS ^ 0xffff));
            }
        });
    }

    /// What makes each lane's steps point right and down. `None` if there are no steps.
    fn step_signs(&self) -> Option<[[f32; LANES]; 2]> {
        let is_implicit = match self.request.detail {
            Detail::Implicit | Detail::Biased => true,
            Detail::Gradients => false,
            _ => return None,
        };
        Some([1, 2].map(|bit| array::from_fn(|lane| if is_implicit && lane & bit != 0 { -1.0 } else { 1.0 })))
    }
}
