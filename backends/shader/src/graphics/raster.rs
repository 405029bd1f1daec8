//! Finds the blocks that each primitive may touch, runs the early tests on them, and lists the fragments that are left.
//!
//! These are two loops, so that the second has no branch that depends on the size of a triangle.

use super::build::{Record, VECTOR_BYTES, WIDTH, at, choose, for_each, is_negative};
use super::depth::{self, Replacements};
use super::quads::Quads;
use super::records::{BLOCK_SIDE, DrawRecord, Fragment, Group, Place, TileJob};
use super::setup::edges_of;
use super::state::{RasterKey, Samples};
use crate::ir::typed::{Bool, Int, Variable};
use crate::ir::{Builder, Program};
use std::array;

/// For bounds of no more blocks, listing them all costs less than testing them.
const FEW_BLOCKS: u32 = 6;
/// From the place of one block to that of the next in its row, and in its column.
const NEXT_COLUMN: u32 = 4;
const NEXT_ROW: u32 = NEXT_COLUMN * WIDTH;
/// In the place of a candidate: the primitive covers all of the block.
const IS_WHOLE: u32 = Group::IS_BLOCK;

struct Edge<'b> {
    along_x: Int<'b>,
    along_y: Int<'b>,
    /// The value at each sample of the tile's first pixel.
    constants: Vec<Int<'b>>,
}

impl<'b> Edge<'b> {
    /// Its least or greatest value in each block of the tile's first row.
    fn in_blocks(&self, extreme: fn(Int<'b>, Int<'b>) -> Int<'b>) -> Int<'b> {
        let zero = self.along_x.constant(0);
        let across = (extreme(self.along_x, zero) + extreme(self.along_y, zero)) * (BLOCK_SIDE - 1);
        let constant = self.constants.iter().copied().reduce(extreme).expect("a sample");
        self.along_x * (zero.builder.lane_index() * BLOCK_SIDE) + (constant + across)
    }
}

/// What set-up has found for one primitive.
struct Outline<'b> {
    edges: [Edge<'b>; 3],
    /// The first pixel's x and y, and the last one's.
    bounds: [Int<'b>; 4],
}

impl<'b> Outline<'b> {
    fn of(job: Record<'b>, primitive: Int<'b>, samples: Samples) -> Self {
        let (words, mut next) = (edges_of(job, primitive, samples), 0..);
        let mut word = || words.word(next.next().unwrap_or(0) * VECTOR_BYTES);
        let edges = array::from_fn(|_| Edge {
            along_x: word(),
            along_y: word(),
            constants: (0..samples.count()).map(|_| word()).collect(),
        });
        Self { edges, bounds: array::from_fn(|_| word()) }
    }

    /// Negative where a point lies outside the bounds.
    fn margin(&self, first: [Int<'b>; 2], last: [Int<'b>; 2]) -> Int<'b> {
        let [left, top, right, bottom] = self.bounds;
        ((first[1] - top) | (bottom - last[1])) | (first[0] - left) | (right - last[0])
    }

    fn covers(&self, pixel @ [x, y]: [Int<'b>; 2], sample: usize) -> Bool<'b> {
        let [p, q, r] = self.edges.each_ref().map(|edge| edge.along_x * x + edge.along_y * y + edge.constants[sample]);
        !is_negative(p | q | r | self.margin(pixel, pixel))
    }
}

/// The size of a fragment, and the offset of its place.
fn fragment_layout(samples: Samples) -> (u32, u32) {
    match samples {
        Samples::One => (size_of::<Fragment<u16>>() as u32, at!(Fragment<u16>, place)),
        Samples::Four => (size_of::<Fragment<u64>>() as u32, at!(Fragment<u64>, place)),
        Samples::Eight => (size_of::<Fragment<u128>>() as u32, at!(Fragment<u128>, place)),
    }
}

struct Walk<'b> {
    key: RasterKey,
    job: Record<'b>,
    candidates: Variable<'b>,
    fragments: Variable<'b>,
    passed: Variable<'b>,
}

fn increase(variable: Variable, amount: Int) {
    variable.set((amount.builder.int(variable.get()) + amount).value);
}

impl<'b> Walk<'b> {
    fn candidate(&self, index: Int<'b>) -> Record<'b> {
        self.job.follow(at!(TileJob, candidates)).changing().element::<Place>(index)
    }

    /// Lists the places of the first `count` lanes.
    fn list(&self, places: Int<'b>, count: Int<'b>) {
        let b = count.builder;
        self.candidate(b.int(self.candidates.get()) + b.lane_index()).store(0, &[places]);
        increase(self.candidates, count);
    }

    fn find_blocks(&self, primitive: Int<'b>) {
        let (b, outline) = (primitive.builder, Outline::of(self.job, primitive, self.key.samples));
        let ([left, top, right, bottom], lane) =
            (outline.bounds.map(|pixel| pixel >> BLOCK_SIDE.ilog2()), b.lane_index());
        let (origin, width) = (primitive << Place::PRIMITIVE_SHIFT, right - left + 1);
        let count = width * (bottom - top + 1);
        choose(count.le(FEW_BLOCKS), |has_few| {
            if has_few {
                // For each width that leaves room for a second row, the sixteenths that divide a small number by it.
                let reciprocals =
                    (1..=FEW_BLOCKS / 2).fold(0, |table, width| table | 16_u32.div_ceil(width) << (5 * (width - 1)));
                let row = (lane * (b.u32(reciprocals) >> ((width - 1) * 5) & 31)) >> 4;
                self.list(
                    origin
                        + top * NEXT_ROW
                        + left * NEXT_COLUMN
                        + lane * NEXT_COLUMN
                        + row * (b.u32(NEXT_ROW) - width * NEXT_COLUMN),
                    count,
                );
                return Vec::new();
            }
            let columns = (b.u32(2) << right) - (b.u32(1) << left);
            for_each(top, bottom + 1, 1, |row, _| {
                // Each lane stands for one block of the row. Those that a triangle may touch are neighbours.
                let first @ [_, y] = [lane, row].map(|block| block * BLOCK_SIDE);
                let signs = |extreme| {
                    outline
                        .edges
                        .iter()
                        .fold(b.u32(0), |signs, edge| signs | (edge.in_blocks(extreme) + edge.along_y * y))
                };
                let touched = (!is_negative(signs(Int::signed_max))).ballot() & columns;
                let whole = (!is_negative(
                    signs(Int::signed_min) | outline.margin(first, first.map(|at| at + (BLOCK_SIDE - 1))),
                ))
                .ballot();
                let start = touched.lowest_bit();
                let places = origin + row * NEXT_ROW + start * NEXT_COLUMN + lane * NEXT_COLUMN;
                self.list(
                    super::build::lanes_of(whole >> start).select(places | IS_WHOLE, places),
                    touched.count_ones(),
                );
            });
            Vec::new()
        });
    }

    fn test_block(&self, place: Int<'b>) {
        let (b, samples, primitive) = (place.builder, self.key.samples, place >> Place::PRIMITIVE_SHIFT);
        let quads = Quads::block(self.job, place);
        let covered = choose((place & IS_WHOLE).ne(0), |is_whole| {
            let outline = Outline::of(self.job, primitive, samples);
            let covers = |sample| if is_whole { b.truth(true) } else { outline.covers(quads.pixel, sample) }.value;
            (0..samples.count() as usize).map(covers).collect()
        });
        let sample_mask = self.job.follow(at!(TileJob, draw)).word(at!(DrawRecord, sample_mask));
        let (size, place_field) = fragment_layout(samples);
        let fragment = self.job.follow(at!(TileJob, fragments)).changing().plus(b.int(self.fragments.get()) * size);
        let mut any = b.u32(0);
        for (sample, covered) in (0..).zip(covered) {
            // A draw whose only sample is masked never gets here.
            let is_wanted = if samples == Samples::One { b.truth(true) } else { (sample_mask & 1 << sample).ne(0) };
            let passes = depth::run(
                &self.key.tests,
                quads,
                (samples, b.u32(sample)),
                b.bool(covered) & is_wanted,
                Replacements::default(),
            )
            .ballot();
            increase(self.passed, passes.count_ones());
            if self.key.emits {
                fragment.store_half_word(2 * sample, passes);
                any = any | passes;
            }
        }
        if self.key.emits {
            fragment.store(place_field, &[place & !IS_WHOLE]);
            increase(self.fragments, any.min(1));
        }
    }
}

pub fn program(key: RasterKey) -> Program {
    let b = Builder::new(1);
    let job = Record::job(&b);
    let [next, fragments] =
        [at!(TileJob, first), at!(TileJob, fragment_count)].map(|field| b.variable(job.changing().word(field).value));
    let [candidates, passed] = [(); 2].map(|()| b.variable(b.u32(0).value));
    let walk = Walk { key, job, candidates, fragments, passed };
    b.repeat(|done| {
        let index = b.int(next.get());
        let is_full = (b.int(fragments.get()) + b.int(candidates.get())).gt(job.word(at!(TileJob, fragment_limit)));
        b.jump_if(index.ge(job.word(at!(TileJob, end))).value, done);
        b.jump_if(is_full.value, done);
        walk.find_blocks(index);
        next.set((index + 1).value);
    });
    for_each(b.u32(0), b.int(candidates.get()), 1, |index, _| walk.test_block(walk.candidate(index).word(0)));
    for (field, variable) in
        [(at!(TileJob, first), next), (at!(TileJob, fragment_count), fragments), (at!(TileJob, passed), passed)]
    {
        job.changing().store(field, &[b.int(variable.get())]);
    }
    b.finish()
}
