//! Judges 16 triangles at a time: which way each faces, which pixels it may cover, and its depth bias.

use super::build::{Record, WIDTH, at, choose, for_each, to_float};
use super::records::{Candidate, Corner, CullJob, CullRules, DepthBias, SUBPIXEL_BITS, SUBPIXELS, Verdict};
use crate::ir::typed::{Float, Int};
use crate::ir::{Builder, Program, Type};

/// The sides from a triangle's first corner to the other two, in subpixels.
#[derive(Clone, Copy)]
pub struct Sides<'b> {
    sides: [[Int<'b>; 2]; 2],
    /// Twice the area, positive for a triangle that goes round clockwise on the screen. Its sign is exact.
    pub area: Float<'b>,
}

impl<'b> Sides<'b> {
    pub fn of(corners: [[Int<'b>; 2]; 3]) -> Self {
        let sides = [1, 2].map(|corner| [0, 1].map(|axis| corners[corner][axis] - corners[0][axis]));
        let [[x1, y1], [x2, y2]] = sides.map(|side| side.map(|length| length.signed_to_float(Type::F64)));
        Self { sides, area: x1.mul_add(y2, -(x2 * y1)).resize(Type::F32) }
    }

    /// How much a value changes from one pixel to the next along x and y, given what it is at the corners.
    pub fn slopes(self, values: [Float<'b>; 3]) -> [Float<'b>; 2] {
        let scale = self.area.constant(SUBPIXELS.into()) / self.area;
        let [[x1, y1], [x2, y2]] = self.sides.map(|side| side.map(to_float));
        let (first, second) = (values[1] - values[0], values[2] - values[0]);
        [first.mul_add(y2, -(second * y1)) * scale, second.mul_add(x1, -(first * x2)) * scale]
    }
}

fn depth_bias<'b>(bias: Record<'b>, sides: Sides<'b>, depths: [Float<'b>; 3]) -> Float<'b> {
    let [constant, slope, clamp, unit] =
        [at!(DepthBias, constant), at!(DepthBias, slope), at!(DepthBias, clamp), at!(DepthBias, unit)]
            .map(|field| bias.float(field));
    let [along_x, along_y] = sides.slopes(depths).map(Float::abs);
    let steepest = sides.area.ne(0.0).select(along_x.max(along_y), 0.0);
    let largest = depths[0].abs().max(depths[1].abs()).max(depths[2].abs());
    let float_unit = (largest.bits() & f32::INFINITY.to_bits()).as_float() * f64::from(f32::EPSILON);
    let offset = steepest.mul_add(slope, unit.eq(0.0).select(float_unit, unit) * constant);
    clamp.gt(0.0).select(offset.min(clamp), clamp.lt(0.0).select(offset.max(clamp), offset))
}

pub fn program() -> Program {
    let b = Builder::new(1);
    let job = Record::job(&b);
    let rules = job.follow(at!(CullJob, rules));
    for_each(b.u32(0), job.word(at!(CullJob, count)), WIDTH, |first, _| {
        let index = first + b.lane_index();
        let [offsets @ .., _] = job.follow(at!(CullJob, candidates)).element::<Candidate>(index).vector::<4>(0);
        let records = offsets.map(|offset| job.follow(at!(CullJob, corners)).plus(offset));
        let corners = records.map(|corner| corner.vector::<2>(at!(Corner, x)));
        let [first, second, third] = corners.map(|[x, _]| x.eq(Corner::NEEDS_CLIPPING as u32));
        let is_beyond_view = first & second & third & (corners[0][1] & corners[1][1] & corners[2][1]).ne(0);

        let sides = Sides::of(corners);
        let is_front = (sides.area * rules.float(at!(CullRules, front_sign))).gt(0.0);
        let [culls_back, culls_front] = [0, 4].map(|face| rules.word(at!(CullRules, culls) + face));
        let is_culled = is_front.select(culls_front, culls_back).ne(0);
        let [least, greatest] = [0, 4].map(|end| rules.word(at!(CullRules, sample_reach) + end));
        let [[left, right], [top, bottom]] = [0, 1].map(|axis| {
            let [p, q, r] = corners.map(|corner| corner[axis]);
            let scissor = |end: u32| rules.word(at!(CullRules, scissor) + 8 * end + 4 * axis as u32);
            // A sample on a triangle's right or bottom is never inside it.
            let first = (p.signed_min(q).signed_min(r) - greatest + (SUBPIXELS as u32 - 1)).signed_shr(SUBPIXEL_BITS);
            let last = (p.signed_max(q).signed_max(r) - least - 1).signed_shr(SUBPIXEL_BITS);
            [first.signed_max(scissor(0)), last.signed_min(scissor(1))]
        });
        let is_visible = !is_culled & sides.area.ne(0.0) & left.signed_le(right) & top.signed_le(bottom);

        let bias = choose(rules.word(at!(CullRules, has_bias)).ne(0), |has_bias| {
            let depths = || records.map(|corner| corner.float(at!(Corner, z)));
            let bias = if has_bias {
                depth_bias(rules.plus(b.u32(at!(CullRules, bias))), sides, depths())
            } else {
                b.f32(0.0)
            };
            vec![bias.bits().value]
        });
        let flags = [(is_visible, Verdict::VISIBLE), (is_front, Verdict::FRONT), (is_culled, Verdict::CULLED)]
            .into_iter()
            .fold(b.u32(0), |flags, (holds, flag)| holds.select(flags | flag, flags));
        let flags = (first | second | third).select(is_beyond_view.select(b.u32(0), Verdict::NEEDS_CLIPPING), flags);
        let verdict = job.follow(at!(CullJob, verdicts)).changing().element::<Verdict>(index);
        verdict.store(0, &[flags, b.int(bias[0]), left | top << 16, right | bottom << 16]);
    });
    b.finish()
}
