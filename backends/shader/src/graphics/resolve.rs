//! Resolves the samples of a tile.

use super::build::{Record, VECTOR_BYTES, at, choose, for_each};
use super::records::{PLANE_BYTES, ResolveJob, TILE_BLOCKS};
use super::state::{ResolveMode, Samples};
use crate::image::codec;
use crate::ir::typed::Int;
use crate::ir::{Builder, Program};
use crate::texel::{Numeric, TexelFormat};
use std::array;

fn average<'b>(format: TexelFormat, samples: &[Vec<Int<'b>>]) -> Vec<Int<'b>> {
    let count = samples.len() as u32;
    if format.numeric == Numeric::Unorm && format.channels.iter().all(|channel| matches!(channel.bits, 0 | 8)) {
        // Every other byte of a word has room for its sum.
        const BYTES: u32 = 0x00ff_00ff;
        let half = samples[0][0].constant((0x0001_0001 * count / 2).into());
        let mean = |shift: u32| {
            samples.iter().fold(half, |sum, words| sum + (words[0] >> shift & BYTES)) >> count.ilog2() & BYTES
        };
        return vec![mean(0) | mean(8) << 8];
    }
    let texels: Vec<_> = samples.iter().map(|words| codec::decode(format, words)).collect();
    let mean = |channel: usize| {
        let parts = texels.iter().map(|texel| texel[channel].as_float() * f64::from(count).recip());
        parts.reduce(|sum, part| sum + part).expect("a sample").bits()
    };
    codec::encode(format, array::from_fn(mean))
}

fn resolve<'b>(format: TexelFormat, mode: ResolveMode, samples: &[Vec<Int<'b>>]) -> Vec<Int<'b>> {
    // Only depth and stencil have a least and a greatest, and the bits of a depth are ordered as it is.
    let values = samples.iter().map(|words| words[0].low_bits(format.channels[0].bits.into()));
    match mode {
        ResolveMode::Average => average(format, samples),
        ResolveMode::Min => values.reduce(Int::signed_min).into_iter().collect(),
        ResolveMode::Max => values.reduce(Int::signed_max).into_iter().collect(),
    }
}

pub fn program(format: TexelFormat, samples: Samples, mode: ResolveMode) -> Program {
    let b = Builder::new(1);
    let (job, count) = (Record::job(&b), u32::from(format.bytes).div_ceil(4));
    for_each(b.u32(0), b.u32(TILE_BLOCKS as u32 * VECTOR_BYTES), VECTOR_BYTES, |block, _| {
        let tile = job.follow(at!(ResolveJob, tile)).changing().plus(block + b.lane_index() * 4);
        let [source, target] =
            [at!(ResolveJob, source), at!(ResolveJob, target)].map(|field| tile.plus(job.word(field)));
        let words = |sample: u32| (0..count).map(|word| source.word((sample * count + word) * PLANE_BYTES)).collect();
        let all: Vec<Vec<_>> = (0..samples.count()).map(words).collect();
        let differences =
            all[1..].iter().flat_map(|words| words.iter().zip(&all[0]).map(|(&word, &first)| word ^ first));
        let differs = differences.fold(b.u32(0), |any, bits| any | bits).ne(0);
        let resolved = choose(differs.ballot().ne(0), |any| {
            let mixed = if any { resolve(format, mode, &all) } else { all[0].clone() };
            mixed.into_iter().zip(&all[0]).map(|(mixed, &first)| differs.select(mixed, first).value).collect()
        });
        (0..).zip(resolved).for_each(|(word, value)| target.store(word * PLANE_BYTES, &[b.int(value)]));
    });
    b.finish()
}
