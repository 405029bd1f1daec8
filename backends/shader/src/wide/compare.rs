//! Comparisons of vectors.

use super::emitter::{Emitter, by_type};
use super::machine::{Arg, Parts, Reg, Size};
use super::opcodes::{EQUAL, FCOMPARE, GREATER, SCOMPARE, TEST_ANY, TEST_NONE, UCOMPARE, UMAX, UMIN, XOR};
use crate::ir::{Binary, Compare, Op, Type, Value};
use iced_x86::Code;
use std::array;

/// The immediate that picks a comparison, and the one for swapped operands.
fn predicates(op: Compare) -> [u8; 2] {
    match op {
        Compare::Eq | Compare::FEq => [0, 0],
        Compare::Ne | Compare::FNe => [4, 4],
        Compare::ULt | Compare::SLt => [1, 6],
        Compare::ULe | Compare::SLe => [2, 5],
        Compare::FLt => [1, 14],
        Compare::FLe => [2, 13],
    }
}

impl Emitter<'_> {
    /// `within` confines a comparison of 32-bit values to some lanes. Only AVX-512 takes it.
    pub fn compare(&mut self, op: Compare, a: Value, b: Value, within: Option<Reg>) -> Reg {
        if let Some(mask) = self.test_bits(op, a, b, within) {
            return mask;
        }
        let is_swapped = self.known(a).is_some();
        let (first, second) = if is_swapped { (b, a) } else { (a, b) };
        let (ty, first) = (self.program.ty(a), self.vectors(first));
        let mask = self.compare_parts(op, is_swapped, ty, &first, |this, part| this.operand(second, part));
        within.into_iter().for_each(|within| self.under_mask(within, false));
        mask
    }

    /// Lowers `x & y == 0` and its opposite.
    fn test_bits(&mut self, op: Compare, a: Value, b: Value, within: Option<Reg>) -> Option<Reg> {
        let (tested, zero) = if self.constant(a) == Some(0) { (b, a) } else { (a, b) };
        let and = self.nearby(tested).filter(|inst| inst.op == Op::Binary(Binary::And))?;
        if !matches!(op, Compare::Eq | Compare::Ne) || self.constant(zero) != Some(0) || self.program.ty(a) != Type::I32
        {
            return None;
        }
        let (x, y) = (and.args[0], and.args[1]);
        if self.facts.is_uniform(x) && self.known(y) == Some(array::from_fn(|lane| 1 << lane)) {
            let bits = self.scalar(x);
            let set = self.mask_from_bits(bits);
            let mask = if op == Compare::Ne { set } else { self.not(set) };
            return Some(within.map_or(mask, |within| self.both(within, mask)));
        }
        if !self.has_masks() {
            return None;
        }
        let args = [Arg::Use(self.part(x, 0)), self.operand(y, 0)];
        let mask = self.make(if op == Compare::Ne { TEST_ANY } else { TEST_NONE }, Size::Mask, &args);
        within.into_iter().for_each(|within| self.under_mask(within, false));
        Some(mask)
    }

    /// The mask of `first op second`, or of `second op first` if they are swapped.
    pub fn compare_parts(
        &mut self,
        op: Compare,
        is_swapped: bool,
        ty: Type,
        first: &[Reg],
        mut second: impl FnMut(&mut Self, usize) -> Arg,
    ) -> Reg {
        let is_unsigned = matches!(op, Compare::ULt | Compare::ULe);
        let mut is_negated = false;
        let parts = self.each_part(ty, |this, part| {
            let (a, b) = (first[part], second(this, part));
            if !op.is_float() && !this.has_masks() {
                let result;
                (result, is_negated) = this.compare_avx2_integers(op, is_swapped, ty, a, b);
                return result;
            }
            let integers = if is_unsigned { UCOMPARE } else { SCOMPARE };
            let predicate = Arg::byte(predicates(op)[usize::from(is_swapped)]);
            let code = by_type(if op.is_float() { FCOMPARE } else { integers }, ty);
            this.make(code, this.mask_size(), &[Arg::Use(a), b, predicate])
        });
        let mask = match parts[..] {
            [mask] => mask,
            [low, high] if self.has_masks() => {
                self.make(Code::VEX_Kunpckbw_kr_kr_kr, Size::Mask, &[Arg::Use(high), Arg::Use(low)])
            }
            _ => {
                let halves: Parts = if ty.bits() == 64 { self.low_words(&parts) } else { parts };
                self.join_halves(&halves)
            }
        };
        if is_negated { self.not(mask) } else { mask }
    }

    /// AVX2 has only "equal" and a signed "greater". Returns the result, and whether it is the opposite one.
    fn compare_avx2_integers(&mut self, op: Compare, is_swapped: bool, ty: Type, a: Reg, b: Arg) -> (Reg, bool) {
        let is_strict = matches!(op, Compare::ULt | Compare::SLt);
        // Whether this is `a > b` or its opposite, rather than `b > a` or its opposite.
        let asks_if_greater = is_swapped == is_strict;
        let (a, b) = match op {
            Compare::Eq | Compare::Ne => {
                return (self.vector(by_type(EQUAL, ty), &[Arg::Use(a), b]), op == Compare::Ne);
            }
            Compare::ULt | Compare::ULe if ty == Type::I32 => {
                let bounded = self.vector(if asks_if_greater { UMIN[0] } else { UMAX[0] }, &[Arg::Use(a), b]);
                return (self.vector(EQUAL[0], &[Arg::Use(bounded), Arg::Any(a)]), is_strict);
            }
            Compare::ULt | Compare::ULe => {
                let sign = self.constant_vector(ty, 1 << 63);
                let [a, b] = [Arg::Any(a), b].map(|operand| self.vector(XOR[1], &[Arg::Use(sign), operand]));
                (a, Arg::Any(b))
            }
            _ => (a, b),
        };
        let args = if asks_if_greater { [Arg::Use(a), b] } else { [Arg::Use(self.in_register(b)), Arg::Any(a)] };
        (self.vector(by_type(GREATER, ty), &args), !is_strict)
    }
}
