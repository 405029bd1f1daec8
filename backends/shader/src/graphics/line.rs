//! What makes a line more than its rectangle: its stipple, and smooth edges.

use super::build::{at, to_float};
use super::quads::{Plane, Quads};
use super::records::{DrawRecord, LineRecord, Primitive, TileJob};
use crate::ir::Type;
use crate::ir::typed::{Bool, Float};

/// How far a place in each lane's pixel is along its line, and across it, in pixels.
fn coordinates<'b>(quads: Quads<'b>, within: [Float<'b>; 2]) -> [Float<'b>; 2] {
    let [along, across, x, y] = quads.bundle(quads.primitive, at!(Primitive, line) + at!(LineRecord, origin)).spread();
    let origin = [Plane::InverseW, Plane::SecondWeight].map(|holder| quads.plane(holder)[3]);
    let [right, down] = [0, 1].map(|axis| to_float(quads.pixel[axis]) + within[axis] - origin[axis]);
    [x.mul_add(right, y.mul_add(down, along)), x.mul_add(down, (-y).mul_add(right, across))]
}

pub fn is_in_dash<'b>(quads: Quads<'b>, within: [Float<'b>; 2]) -> Bool<'b> {
    let (draw, start) = (quads.job.follow(at!(TileJob, draw)), at!(Primitive, line) + at!(LineRecord, stipple_start));
    let distance = coordinates(quads, within)[0].max(0.0) + quads.primitive.float(start);
    let bit = (distance / draw.float(at!(DrawRecord, stipple_factor))).to_signed_int(Type::I32) & 15;
    (draw.word(at!(DrawRecord, stipple_pattern)) >> bit & 1).ne(0)
}

/// The share of each lane's pixel that the line's rectangle covers.
pub fn coverage(quads: Quads) -> Float {
    let [along, across] = coordinates(quads, [quads.job.builder().f32(0.5); 2]);
    let length = quads.primitive.float(at!(Primitive, line) + at!(LineRecord, length));
    let half_width = quads.job.follow(at!(TileJob, draw)).float(at!(DrawRecord, line_width)) * 0.5;
    (half_width + 0.5 - across.abs()).clamp(0.0, 1.0) * (along.min(length - along) + 0.5).clamp(0.0, 1.0)
}
