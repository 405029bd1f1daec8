//! Merges a fragment's colour into one sample of a target.

use super::build::{at, to_float};
use super::quads::Quads;
use super::records::{DrawRecord, Planes, TileJob};
use super::state::{BlendOp, ColorTarget, Equation, Factor, LogicOp, Merge, Term};
use crate::image::codec::{self, Texel};
use crate::ir::typed::{Bool, Float, Int};
use crate::texel::{Channel, Numeric, TexelFormat};
use std::array;

const ALPHA: usize = 3;
/// A float from 0 up that is added to this has its nearest integer in the low bits of the sum.
const ROUNDER: f64 = (1 << 23) as f64;

type Color<'b> = [Float<'b>; 4];

struct Operands<'b> {
    source: Color<'b>,
    second: Color<'b>,
    target: Color<'b>,
    constant: Color<'b>,
}

impl<'b> Operands<'b> {
    /// `value` times the factor, or `None` for zero, which also stops an infinity or a NaN.
    fn weigh(&self, value: Float<'b>, factor: Factor, channel: usize) -> Option<(Float<'b>, Option<Float<'b>>)> {
        let one = value.constant(1.0);
        let term = match factor.term {
            Term::Zero => return factor.is_complement.then_some((value, None)),
            Term::SaturatedAlpha if channel == ALPHA => return Some((value, None)),
            Term::SaturatedAlpha => self.source[ALPHA].min(one - self.target[ALPHA]),
            Term::SourceColor => self.source[channel],
            Term::SourceAlpha => self.source[ALPHA],
            Term::SecondColor => self.second[channel],
            Term::SecondAlpha => self.second[ALPHA],
            Term::TargetColor => self.target[channel],
            Term::TargetAlpha => self.target[ALPHA],
            Term::ConstantColor => self.constant[channel],
            Term::ConstantAlpha => self.constant[ALPHA],
        };
        Some((value, Some(if factor.is_complement { one - term } else { term })))
    }

    /// `source` and `target` are the channel's values, in any one unit.
    fn blend(&self, equations: [Equation; 2], channel: usize, source: Float<'b>, target: Float<'b>) -> Float<'b> {
        let equation = equations[usize::from(channel == ALPHA)];
        let (source, target) = match equation.op {
            BlendOp::Min => return source.min(target),
            BlendOp::Max => return source.max(target),
            BlendOp::Add => (source, target),
            BlendOp::Subtract => (source, -target),
            BlendOp::ReverseSubtract => (-source, target),
        };
        let terms = [self.weigh(source, equation.source, channel), self.weigh(target, equation.target, channel)];
        let sum = terms.into_iter().flatten().fold(None, |sum: Option<Float<'b>>, (value, weight)| {
            Some(match (sum, weight) {
                (Some(sum), Some(weight)) => value.mul_add(weight, sum),
                (Some(sum), None) => sum + value,
                (None, Some(weight)) => value * weight,
                (None, None) => value,
            })
        });
        sum.unwrap_or(source.constant(0.0))
    }
}

fn largest(channel: Channel) -> u32 {
    (u64::MAX >> 1 >> (63 - channel.bits)) as u32
}

fn blend<'b>(format: TexelFormat, equations: [Equation; 2], colors: [Color<'b>; 3], old: &[Int<'b>]) -> Vec<Int<'b>> {
    let limit = |value: Float<'b>| match format.numeric {
        Numeric::Unorm | Numeric::Srgb => value.clamp(0.0, 1.0),
        Numeric::Snorm => value.clamp(-1.0, 1.0),
        _ => value,
    };
    let [source, second, constant] = colors.map(|color| color.map(limit));
    let operands = Operands { source, second, constant, target: codec::decode(format, old).map(Int::as_float) };
    if format.numeric != Numeric::Unorm {
        let channel = |index: usize| operands.blend(equations, index, source[index], operands.target[index]).bits();
        return codec::encode(format, array::from_fn(channel));
    }
    // In steps of the format, the target needs no scaling on its way in or out.
    let mut words = vec![old[0].constant(0); old.len()];
    for (index, channel) in format.channels.into_iter().enumerate().filter(|(_, channel)| channel.bits > 0) {
        let steps = f64::from(largest(channel));
        let blended = operands.blend(equations, index, source[index] * steps, to_float(codec::field(old, channel)));
        let is_sum = equations[usize::from(index == ALPHA)].op == BlendOp::Add;
        let within = if is_sum { blended.min(steps) } else { blended.clamp(0.0, steps) };
        let word = &mut words[usize::from(channel.offset) / 32];
        let (rounded, shift) = ((within + ROUNDER).bits(), u32::from(channel.offset) % 32);
        // A shift by a byte or more takes the rounder's own bits out of the word.
        *word = *word | if shift >= 8 { rounded } else { rounded & largest(channel) } << shift;
    }
    words
}

fn logic<'b>(LogicOp(table): LogicOp, source: Int<'b>, target: Int<'b>) -> Int<'b> {
    let cases = [source & target, source & !target, !source & target, !source & !target];
    (0..)
        .zip(cases)
        .filter(|(bit, _)| table >> bit & 1 == 1)
        .fold(source.constant(0), |result, (_, case)| result | case)
}

/// `colors` are the fragment's first and second colour for the target that has this index.
pub fn write<'b>(
    (index, target): (u32, &ColorTarget),
    quads: Quads<'b>,
    sample: Int<'b>,
    lanes: Bool<'b>,
    colors: [Texel<'b>; 2],
) {
    let (format, count) = (target.format, u32::from(target.format.bytes).div_ceil(4));
    let cells: Vec<_> =
        (0..count).map(|word| quads.cell(at!(Planes, color) + 4 * index, sample * count + word)).collect();
    let old: Vec<_> = cells.iter().map(|cell| cell.old).collect();
    let new = match target.merge {
        Merge::Replace => codec::encode(format, colors[0]),
        Merge::Logic(op) => {
            codec::encode(format, colors[0]).into_iter().zip(&old).map(|(new, &old)| logic(op, new, old)).collect()
        }
        Merge::Blend(equations) => {
            let constant = quads.job.follow(at!(TileJob, draw)).floats(at!(DrawRecord, blend_constants));
            let [source, second] = colors.map(|color| color.map(Int::as_float));
            blend(format, equations, [source, second, constant], &old)
        }
    };
    for (word, (cell, new)) in cells.into_iter().zip(new).enumerate() {
        let bits_where = |is_written: bool| {
            let channels = format.channels.into_iter().zip(target.writes);
            let own =
                channels.filter(|&(channel, writes)| writes == is_written && usize::from(channel.offset) / 32 == word);
            own.fold(0, |bits, (channel, _)| bits | largest(channel) << (channel.offset % 32))
        };
        let (written, kept) = (bits_where(true), bits_where(false));
        if written != 0 {
            let new = if kept == 0 && !matches!(target.merge, Merge::Logic(_)) {
                new
            } else {
                new & written | cell.old & kept
            };
            cell.write(lanes, new);
        }
    }
}
