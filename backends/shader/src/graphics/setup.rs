//! Sets up 16 primitives of a tile at a time: their edge functions, and the planes that fragments are interpolated on.

use super::build::{Record, VECTOR_BYTES, WIDTH, at, choose, for_each, to_float};
use super::cull::Sides;
use super::records::{Corner, Primitive, SUBPIXELS, TileJob, edge_words};
use super::state::Samples;
use crate::ir::typed::{Bool, Int};
use crate::ir::{Builder, Program, Type};
use std::array;

/// Beyond this, an edge function has one sign throughout the tile.
const FAR: f64 = ((1 << 30) - 1) as f64;

/// Where the edge words of a primitive start. Each next word is one vector further.
pub fn edges_of<'b>(job: Record<'b>, primitive: Int<'b>, samples: Samples) -> Record<'b> {
    let subgroup = (primitive >> WIDTH.ilog2()) * (edge_words(samples) * VECTOR_BYTES);
    job.follow(at!(TileJob, edges)).plus(subgroup + (primitive & (WIDTH - 1)) * 4)
}

/// The words of the edge from `p` to `q`. The sample of a pixel (x, y) is inside where `a * x + b * y + c >= 0`.
fn edge<'b>(
    p: [Int<'b>; 2],
    q: [Int<'b>; 2],
    sides: Sides<'b>,
    samples: Samples,
    is_centred: Bool<'b>,
) -> Vec<Int<'b>> {
    let inward = |length: Int<'b>| sides.area.lt(0.0).select(-length, length);
    let (a, b) = (inward(p[1] - q[1]), inward(q[0] - p[0]));
    let is_top_or_left = a.signed_gt(0) | a.eq(0) & b.signed_gt(0);
    // Doubles hold these products exactly.
    let wide = |value: Int<'b>| value.signed_to_float(Type::F64);
    let on_edge = wide(is_top_or_left.select(a.constant(0), u32::MAX));
    let at_origin = wide(a).mul_add(wide(-p[0]), wide(b).mul_add(wide(-p[1]), on_edge));
    let constant = |position: &[u32; 2]| {
        let [x, y] = position.map(|sixteenths| f64::from(sixteenths) * f64::from(SUBPIXELS / 16));
        let at_sample = wide(a).mul_add(x, wide(b).mul_add(y, at_origin));
        (at_sample * f64::from(SUBPIXELS).recip()).floor().clamp(-FAR, FAR).to_signed_int(Type::I32)
    };
    let own = |position| is_centred.select(constant(&Samples::One.positions()[0]), constant(position));
    [a, b].into_iter().chain(samples.positions().iter().map(own)).collect()
}

pub fn program(samples: Samples) -> Program {
    let b = Builder::new(1);
    let job = Record::job(&b);
    let origin = [0, 4].map(|axis| job.word(at!(TileJob, origin) + axis) * SUBPIXELS as u32);
    for_each(b.u32(0), job.word(at!(TileJob, end)), WIDTH, |first, _| {
        let primitive = job.follow(at!(TileJob, primitives)).element::<Primitive>(first + b.lane_index());
        let corners: [_; 3] = array::from_fn(|index| {
            primitive.vector::<4>(at!(Primitive, corners) + (index * size_of::<Corner>()) as u32)
        });
        let [bounds, depth_bias, flags, _] = primitive.vector(at!(Primitive, bounds));
        let points = corners.map(|corner| [0, 1].map(|axis| corner[axis] - origin[axis]));
        let sides = Sides::of(points);

        let edges =
            job.follow(at!(TileJob, edges)).changing().plus(first * (4 * edge_words(samples)) + b.lane_index() * 4);
        let is_centred = (flags & Primitive::CENTRED).ne(0);
        let words = (0..3).flat_map(|index| edge(points[index], points[(index + 1) % 3], sides, samples, is_centred));
        let words = words.chain([0, 8, 16, 24].map(|shift| bounds >> shift & 255));
        (0..).zip(words).for_each(|(index, word)| edges.store(index * VECTOR_BYTES, &[word]));

        let is_weighted = (flags & Primitive::WEIGHTED).ne(0);
        let weights = choose(is_weighted.ballot().ne(0), |any| {
            let of_vertex = |vertex: u32| {
                let given = any.then(|| primitive.vector::<3>(at!(Primitive, weights) + 12 * vertex));
                [0, 1, 2].map(|corner| {
                    let own = b.f32(f32::from(corner == vertex as usize + 1));
                    given.map_or(own, |given| is_weighted.select(given[corner].as_float(), own)).value
                })
            };
            [0, 1].into_iter().flat_map(of_vertex).collect()
        });
        let inverse_w = corners.map(|corner| corner[3].as_float());
        let over_w = |vertex: usize| array::from_fn(|corner| b.float(weights[3 * vertex + corner]) * inverse_w[corner]);
        let depths = corners.map(|corner| corner[2].as_float());
        let [x, y] = points[0].map(|subpixels| to_float(subpixels) * f64::from(SUBPIXELS).recip());
        let planes = [
            (inverse_w, inverse_w[0], x),
            (over_w(0), over_w(0)[0], y),
            (over_w(1), over_w(1)[0], b.f32(0.0)),
            (depths, depths[0] + depth_bias.as_float(), b.f32(0.0)),
        ];
        for (index, (values, at_corner, last)) in (0..).zip(planes) {
            let [along_x, along_y] = sides.slopes(values);
            primitive.changing().store(at!(Primitive, planes) + 16 * index, &[at_corner, along_x, along_y, last]);
        }
    });
    b.finish()
}
