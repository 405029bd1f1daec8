//! The depth bounds, stencil and depth tests of one sample.

use super::build::at;
use super::quads::{Plane, Quads, sample_position};
use super::records::{DrawRecord, Planes, StencilValues, TileJob, Viewport};
use super::state::{DepthTest, Samples, StencilFace, StencilOp, Tests};
use crate::ir::typed::{Bool, Float, Int};
use crate::library::float;
use crate::texel::{Comparison, Numeric, TexelFormat};

const STENCIL_MAX: u32 = 255;

/// What a fragment shader puts in place of the rasteriser's values.
#[derive(Clone, Copy, Default)]
pub struct Replacements<'b> {
    pub depth: Option<Float<'b>>,
    pub stencil_reference: Option<Int<'b>>,
}

fn compare<'b>(comparison: Comparison, new: Int<'b>, old: Int<'b>, is_float: bool) -> Bool<'b> {
    let less = |a: Int<'b>, b: Int<'b>| if is_float { a.as_float().lt(b.as_float()) } else { a.signed_lt(b) };
    let at_most = |a: Int<'b>, b: Int<'b>| if is_float { a.as_float().le(b.as_float()) } else { a.signed_le(b) };
    let equal = || if is_float { new.as_float().eq(old.as_float()) } else { new.eq(old) };
    match comparison {
        Comparison::Never => new.builder.truth(false),
        Comparison::Less => less(new, old),
        Comparison::Equal => equal(),
        Comparison::LessOrEqual => at_most(new, old),
        Comparison::Greater => less(old, new),
        Comparison::NotEqual => !equal(),
        Comparison::GreaterOrEqual => at_most(old, new),
        Comparison::Always => new.builder.truth(true),
    }
}

fn stencil_op<'b>(op: StencilOp, old: Int<'b>, reference: Int<'b>) -> Int<'b> {
    match op {
        StencilOp::Keep => old,
        StencilOp::Zero => old.constant(0),
        StencilOp::Replace => reference,
        StencilOp::IncrementAndClamp => (old + 1).min(STENCIL_MAX),
        StencilOp::DecrementAndClamp => old.max(1) - 1,
        StencilOp::Invert => !old,
        StencilOp::IncrementAndWrap => old + 1,
        StencilOp::DecrementAndWrap => old - 1,
    }
}

fn is_float(format: TexelFormat) -> bool {
    format.numeric == Numeric::Sfloat
}

fn encode(format: TexelFormat, depth: Float) -> Int {
    if is_float(format) { depth.bits() } else { float::to_unorm(depth, format.channels[0].bits.into()) }
}

/// Runs the tests on the `covered` lanes, writes what they change, and returns the lanes that pass.
pub fn run<'b>(
    tests: &Tests,
    quads: Quads<'b>,
    (samples, sample): (Samples, Int<'b>),
    mut covered: Bool<'b>,
    replacements: Replacements<'b>,
) -> Bool<'b> {
    let (b, draw) = (sample.builder, quads.job.follow(at!(TileJob, draw)));
    let depth = tests.depth.map(|test @ DepthTest { format, .. }| {
        let cell = quads.cell(at!(Planes, depth), sample);
        // The bits above a 24-bit depth may hold anything.
        let old = cell.old.low_bits(format.channels[0].bits.into());
        if test.has_bounds {
            let [least, greatest] = draw.floats(at!(DrawRecord, depth_bounds)).map(|bound| encode(format, bound));
            let at_most = |a, b| compare(Comparison::LessOrEqual, a, b, is_float(format));
            covered = covered & at_most(least, old) & at_most(old, greatest);
        }
        let [near, far] = quads.job.follow(at!(TileJob, viewport)).floats(at!(Viewport, depth_range));
        let own = replacements.depth.unwrap_or_else(|| quads.evaluate(Plane::Depth, sample_position(samples, sample)));
        let new = encode(format, own.clamp(near, far));
        (cell, new, compare(test.comparison, new, old, is_float(format)))
    });
    let depth_passes = depth.map_or(b.truth(true), |(.., passes)| passes);
    let mut passes = covered & depth_passes;
    if let Some(faces) = tests.stencil {
        let (cell, is_front) = (quads.cell(at!(Planes, stencil), sample), quads.is_front());
        let value = |field: u32| {
            let [back, front] =
                [0, size_of::<StencilValues>() as u32].map(|face| draw.word(at!(DrawRecord, stencil) + face + field));
            is_front.select(front, back) & STENCIL_MAX
        };
        let reference = replacements.stencil_reference.unwrap_or_else(|| value(at!(StencilValues, reference)));
        let compare_mask = value(at!(StencilValues, compare_mask));
        let [back, front] = faces.map(|StencilFace { comparison, on_fail, on_depth_fail, on_pass }| {
            let passes = compare(comparison, reference & compare_mask, cell.old & compare_mask, false);
            let [fail, depth_fail, pass] =
                [on_fail, on_depth_fail, on_pass].map(|op| stencil_op(op, cell.old, reference));
            (passes, passes.select(depth_passes.select(pass, depth_fail), fail))
        });
        passes = passes & is_front.select(front.0, back.0);
        if tests.writes_stencil() {
            let changes = (is_front.select(front.1, back.1) ^ cell.old) & value(at!(StencilValues, write_mask));
            cell.write(covered, cell.old ^ changes);
        }
    }
    if let Some((cell, new, _)) = depth.filter(|_| tests.writes_depth()) {
        cell.write(passes, new);
    }
    passes
}
