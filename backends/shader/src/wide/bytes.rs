//! Shifts and masks that only move whole bytes within each word, as one shuffle.

use super::emitter::Emitter;
use super::machine::{Arg, Parts};
use super::opcodes::PERMUTE_BYTES;
use crate::ir::{Binary, Op, Value};
use std::array;

/// The shuffle's index for a zero.
const NO_BYTE: u8 = 0x80;
const MOST_DEPTH: u32 = 3;

/// A word made of another's bytes.
#[derive(Clone, Copy)]
struct Rearranged {
    source: Value,
    /// The source's byte in each place, or `None` for zero.
    bytes: [Option<u8>; 4],
    /// How many instructions it stands for.
    steps: u32,
}

impl Emitter<'_> {
    /// `a op b` on 32-bit words, if a shuffle does the work of several instructions.
    pub fn shuffle_bytes(&mut self, op: Binary, a: Value, b: Value) -> Option<Parts> {
        let Rearranged { source, bytes, .. } = self.rearranged(op, a, b, MOST_DEPTH).filter(|all| all.steps > 1)?;
        let picks = |word: usize| bytes.map(|byte| byte.map_or(NO_BYTE, |byte| word as u8 % 4 * 4 + byte));
        let (picks, parts) = (self.words(|word| u32::from_le_bytes(picks(word))), self.vectors(source));
        Some(parts.into_iter().map(|part| self.vector(PERMUTE_BYTES, &[Arg::Use(part), Arg::Mem(picks)])).collect())
    }

    fn rearranged(&self, op: Binary, a: Value, b: Value, depth: u32) -> Option<Rearranged> {
        let whole_bytes =
            || self.constant(b).filter(|count| count % 8 == 0 && *count < 32).map(|count| count as usize / 8);
        let step = |place: &dyn Fn(usize) -> Option<usize>| {
            let inner = self.traced(a, depth);
            let bytes = array::from_fn(|at| *inner.bytes.get(place(at)?)?);
            Rearranged { bytes, steps: inner.steps + 1, ..inner }
        };
        match op {
            Binary::Shl => whole_bytes().map(|count| step(&|at| at.checked_sub(count))),
            Binary::UShr => whole_bytes().map(|count| step(&|at| Some(at + count))),
            Binary::And => {
                let mask = (self.constant(b)? as u32).to_le_bytes();
                mask.iter().all(|byte| [0, 0xff].contains(byte)).then(|| step(&|at| (mask[at] != 0).then_some(at)))
            }
            Binary::Or | Binary::Xor => {
                let [left, right] = [a, b].map(|value| self.traced(value, depth));
                let is_apart = (0..4).all(|at| left.bytes[at].and(right.bytes[at]).is_none());
                let bytes = array::from_fn(|at| left.bytes[at].or(right.bytes[at]));
                let steps = left.steps + right.steps + 1;
                (left.source == right.source && is_apart).then_some(Rearranged { bytes, steps, ..left })
            }
            _ => None,
        }
    }

    /// Follows `value` back through instructions that nothing else needs.
    fn traced(&self, value: Value, depth: u32) -> Rearranged {
        let is_own = depth > 0 && self.usage.count(value) == 1 && self.facts.shape(value).is_varying();
        let inner = self.nearby(value).filter(|_| is_own).and_then(|inst| match inst.op {
            Op::Binary(op) => self.rearranged(op, inst.args[0], inst.args[1], depth - 1),
            _ => None,
        });
        inner.unwrap_or(Rearranged { source: value, bytes: [0, 1, 2, 3].map(Some), steps: 0 })
    }
}
