//! Walks the blocks of each primitive in a tile, runs the early tests, and lists the fragments that are left.

use super::build::{Record, VECTOR_BYTES, WIDTH, at, for_each, is_negative};
use super::depth::{self, Replacements};
use super::quads::Quads;
use super::records::{BLOCK_SIDE, DrawRecord, Fragment, Place, Primitive, TileJob};
use super::setup::edges_of;
use super::state::{RasterKey, Samples};
use crate::ir::typed::{Int, Variable};
use crate::ir::{Builder, Program};
use std::array;

struct Edge<'b> {
    along_x: Int<'b>,
    along_y: Int<'b>,
    /// The value at each sample of the tile's first pixel.
    constants: Vec<Int<'b>>,
}

impl<'b> Edge<'b> {
    /// Its greatest value in each block of the tile's first row.
    fn greatest_in_blocks(&self) -> Int<'b> {
        let across = (self.along_x.signed_max(0) + self.along_y.signed_max(0)) * (BLOCK_SIDE - 1);
        let constant = self.constants.iter().copied().reduce(Int::signed_max).expect("a sample");
        self.along_x * (constant.builder.lane_index() * BLOCK_SIDE) + (constant + across)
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
    fragment_bytes: Variable<'b>,
    passed: Variable<'b>,
}

impl<'b> Walk<'b> {
    fn primitive(&self, index: Int<'b>) {
        let (b, samples) = (index.builder, self.key.samples);
        let words = edges_of(self.job, index, samples);
        let edges: [_; 3] = array::from_fn(|edge| {
            let word = |at: u32| words.word((edge as u32 * (2 + samples.count()) + at) * VECTOR_BYTES);
            Edge {
                along_x: word(0),
                along_y: word(1),
                constants: (0..samples.count()).map(|at| word(2 + at)).collect(),
            }
        });
        let bounds = self.job.follow(at!(TileJob, primitives)).element::<Primitive>(index).word(at!(Primitive, bounds));
        let bounds @ [left, top, right, bottom] = [0, 8, 16, 24].map(|shift| bounds >> shift & 255);
        let columns = (b.u32(2) << (right >> 2)) - (b.u32(1) << (left >> 2));
        for_each(top >> 2, (bottom >> 2) + 1, 1, |row, _| {
            // Here each lane stands for one block of the row.
            let [p, q, r] = edges.each_ref().map(|edge| edge.greatest_in_blocks() + edge.along_y * (row * BLOCK_SIDE));
            let waiting = b.variable(((!is_negative(p | q | r)).ballot() & columns).value);
            b.repeat(|done| {
                let blocks = b.int(waiting.get());
                b.jump_if(blocks.eq(0).value, done);
                waiting.set((blocks & (blocks - 1)).value);
                self.block(index, [blocks.lowest_bit(), row], &edges, bounds);
            });
        });
    }

    fn block(&self, primitive: Int<'b>, at: [Int<'b>; 2], edges: &[Edge<'b>; 3], bounds: [Int<'b>; 4]) {
        let (b, samples) = (primitive.builder, self.key.samples);
        let quads = Quads::block(self.job, primitive, at);
        let ([x, y], [left, top, right, bottom]) = (quads.pixel, bounds);
        // Any of these that is negative puts the sample outside.
        let scissor = ((y - top) | (bottom - y)) | (x - left) | (right - x);
        let sample_mask = self.job.follow(at!(TileJob, draw)).word(at!(DrawRecord, sample_mask));
        let fragment = self.job.follow(at!(TileJob, fragments)).changing().plus(b.int(self.fragment_bytes.get()));
        let mut any = b.u32(0);
        for sample in 0..samples.count() {
            let [p, q, r] =
                edges.each_ref().map(|edge| edge.along_x * x + (edge.along_y * y + edge.constants[sample as usize]));
            // A draw whose only sample is masked never gets here.
            let masked = if samples == Samples::One { b.u32(0) } else { !sample_mask << (31 - sample) };
            let covered = !is_negative(p | q | r | scissor | masked);
            let passes = depth::run(&self.key.tests, quads, (samples, b.u32(sample)), covered, Replacements::default());
            let passes = passes.ballot();
            self.passed.set((b.int(self.passed.get()) + passes.count_ones()).value);
            if self.key.emits {
                fragment.store_half_word(2 * sample, passes);
                any = any | passes;
            }
        }
        if self.key.emits {
            let (size, place) = fragment_layout(samples);
            fragment.store(place, &[primitive << Place::PRIMITIVE_SHIFT | (at[1] * WIDTH + at[0]) << 2]);
            self.fragment_bytes.set((b.int(self.fragment_bytes.get()) + any.ne(0).select(b.u32(size), 0)).value);
        }
    }
}

pub fn program(key: RasterKey) -> Program {
    let b = Builder::new(1);
    let job = Record::job(&b);
    let [next, fragment_bytes] =
        [at!(TileJob, first), at!(TileJob, fragment_bytes)].map(|field| b.variable(job.changing().word(field).value));
    let walk = Walk { key, job, fragment_bytes, passed: b.variable(b.u32(0).value) };
    b.repeat(|done| {
        let index = b.int(next.get());
        let is_full = b.int(fragment_bytes.get()).gt(job.word(at!(TileJob, fragment_limit)));
        b.jump_if((index.ge(job.word(at!(TileJob, end))) | is_full).value, done);
        walk.primitive(index);
        next.set((index + 1).value);
    });
    for (field, variable) in [
        (at!(TileJob, first), next),
        (at!(TileJob, fragment_bytes), fragment_bytes),
        (at!(TileJob, passed), walk.passed),
    ] {
        job.changing().store(field, &[b.int(variable.get())]);
    }
    b.finish()
}
