//! The end of the last geometry stage: from a position to a corner, and the vertex into its record.

use super::build::{Record, at};
use super::layout::VertexLayout;
use super::records::{Corner, DrawRecord, GUARD_BAND, GUARD_MARGIN, SUBPIXELS, VertexHead, Viewport};
use crate::ir::Type;
use crate::ir::typed::{Bool, Float, Int};
use crate::translate::ports::Semantic;
use crate::translate::stage::Outputs;
use spirv::BuiltIn;
use std::array;

/// The subpixels within which a vertex needs no clipping.
pub const UNCLIPPED: [f32; 2] =
    [((GUARD_BAND[0] + GUARD_MARGIN) * SUBPIXELS) as f32, ((GUARD_BAND[1] - GUARD_MARGIN) * SUBPIXELS) as f32];

impl Viewport {
    /// The corner that compiled code makes of a position that needs no clipping, bit for bit.
    pub fn project(&self, position: [f32; 4]) -> Corner {
        let inverse_w = 1.0 / position[3];
        let snap = |axis: usize| {
            let subpixels = position[axis] * inverse_w * self.scale[axis] + self.offset[axis];
            subpixels.clamp(UNCLIPPED[0], UNCLIPPED[1]).round_ties_even() as i32
        };
        Corner { x: snap(0), y: snap(1), z: position[2] / position[3] * self.scale[2] + self.offset[2], inverse_w }
    }
}

fn corner<'b>(
    position: [Float<'b>; 4],
    may_skip_clipping: Bool<'b>,
    draw: Record<'b>,
    viewport: Record<'b>,
) -> [Int<'b>; 4] {
    let (b, [x, y, z, w]) = (draw.builder(), position);
    let [scale, offset] = [at!(Viewport, scale), at!(Viewport, offset)].map(|field| viewport.floats::<3>(field));
    let [near, far] = draw.floats(at!(DrawRecord, depth_clip));
    let (inverse_w, depth) = (w.recip(), z / w);
    let subpixels = [0, 1].map(|axis| position[axis] * inverse_w * scale[axis] + offset[axis]);
    let in_band = |value: Float<'b>| value.ge(f64::from(UNCLIPPED[0])) & value.le(f64::from(UNCLIPPED[1]));
    let is_inside = may_skip_clipping
        & inverse_w.gt(0.0)
        & in_band(subpixels[0])
        & in_band(subpixels[1])
        & depth.ge(near)
        & depth.le(far)
        & depth.abs().lt(f64::INFINITY);
    let is_ahead = w.gt(0.0);
    let beyond = [x.lt(-w), x.gt(w), y.lt(-w), y.gt(w), is_ahead & depth.lt(near), is_ahead & depth.gt(far), !is_ahead];
    let sides = (0..).zip(beyond).fold(b.u32(0), |sides, (bit, is_beyond)| is_beyond.select(sides | 1 << bit, sides));
    let [x, y] = subpixels.map(|value| value.nearest().to_signed_int(Type::I32));
    [
        is_inside.select(x, Corner::NEEDS_CLIPPING as u32),
        is_inside.select(y, sides),
        (depth * scale[2] + offset[2]).bits(),
        inverse_w.bits(),
    ]
}

/// Writes the record of each of `lanes`.
pub(super) fn write_vertex<'b>(
    outputs: &Outputs,
    layout: &VertexLayout,
    (record, lanes): (Record<'b>, Bool<'b>),
    draw: Record<'b>,
    viewport: Record<'b>,
) {
    let b = record.builder();
    let word = |semantic| outputs.get(semantic).map_or(b.u32(0), |word| b.int(word));
    let position = array::from_fn(|axis| word(Semantic::BuiltIn(BuiltIn::Position, axis as u8)));
    // The viewport belongs to the primitive, so a shader that picks one leaves projection to the clipper.
    let mut may_skip_clipping = b.truth(layout.viewport.is_none());
    for (builtin, count) in
        [(BuiltIn::ClipDistance, layout.clip_distances.len()), (BuiltIn::CullDistance, layout.cull_distances.len())]
    {
        for index in 0..count {
            may_skip_clipping = may_skip_clipping & word(Semantic::BuiltIn(builtin, index as u8)).as_float().ge(0.0);
        }
    }
    let corner = corner(position.map(Int::as_float), may_skip_clipping, draw, viewport);
    record.store_where(lanes, at!(VertexHead, corner), &corner.map(|word| word.value));
    record.store_where(lanes, at!(VertexHead, position), &position.map(|word| word.value));
    layout.write(outputs, record, lanes);
}
