//! Conversions of vectors.

use super::emitter::{Emitter, by_type};
use super::machine::{Arg, Parts, Reg};
use super::opcodes::*;
use super::operands::Derived;
use crate::analysis::float_range;
use crate::ir::{Compare, Type, Unary, Value, fold};
use iced_x86::Code;

/// The instruction for a conversion. One from a float to an integer does not saturate.
fn instruction(op: Unary, from: Type, to: Type) -> Option<Opcode> {
    let table = match op {
        Unary::SToF => [[S32_TO_F32, S32_TO_F64], [S64_TO_F32, S64_TO_F64]],
        Unary::UToF => [[U32_TO_F32, U32_TO_F64], [U64_TO_F32, U64_TO_F64]],
        Unary::FToS => [[F32_TO_S32, F32_TO_S64], [F64_TO_S32, F64_TO_S64]],
        Unary::FToU => [[F32_TO_U32, F32_TO_U64], [F64_TO_U32, F64_TO_U64]],
        Unary::FConvert => return Some(by_type([F32_TO_F64, F64_TO_F32], from)),
        Unary::ZeroExtend => return Some(U32_TO_64),
        Unary::SignExtend => return Some(S32_TO_64),
        _ => return None,
    };
    Some(by_type(by_type(table, from), to))
}

impl Emitter<'_> {
    pub fn convert(&mut self, op: Unary, value: Value, mut parts: Parts, to: Type) -> Option<Parts> {
        let from = self.program.ty(value);
        match op {
            Unary::Bitcast => return Some(parts),
            Unary::Narrow => return Some(self.low_words(&parts)),
            Unary::FromHalf if self.offered(value, Derived::Floats(0)).is_some() => {
                return (0..parts.len()).map(|part| self.offered(value, Derived::Floats(part))).collect();
            }
            Unary::RoundHalf | Unary::FromHalf | Unary::ToHalf => {
                return Some(self.each_part(to, |this, part| this.convert_half(op, parts[part])));
            }
            _ => {}
        }
        let opcode = instruction(op, from, to).filter(|opcode| opcode.exists(self.width))?;
        if op == Unary::FToU {
            // That also turns NaN into zero, and what is too large converts to all ones.
            parts = self.each_part(from, |this, part| this.with_constant(FMAX, from, parts[part], 0));
        }
        let converted = self.each_part(to, |this, part| match from.bits().cmp(&to.bits()) {
            std::cmp::Ordering::Equal => this.vector(opcode, &[Arg::Any(parts[part])]),
            std::cmp::Ordering::Less => {
                let half = this.half_of(parts[part / 2], part % 2);
                this.vector(opcode, &[Arg::Any(half)])
            }
            std::cmp::Ordering::Greater => {
                let [low, high] = [0, 1].map(|at| this.make(opcode, this.half(), &[Arg::Any(parts[2 * part + at])]));
                this.join(low, Arg::Any(high))
            }
        });
        let overflow = 2_f64.powi(to.bits() as i32 - 1);
        let fits = || float_range::magnitude(self.program, self.usage, self.facts, value).is_some_and(|m| m < overflow);
        Some(if op == Unary::FToS && !fits() {
            self.saturate(from, &parts, to, &converted, overflow)
        } else {
            converted
        })
    }

    /// Mends the lanes in which the processor has given the lowest integer for NaN or for too high a number.
    fn saturate(&mut self, from: Type, floats: &[Reg], to: Type, converted: &[Reg], overflow: f64) -> Parts {
        let overflow = self.constant_operand(from, fold::float_bits(from, overflow));
        let is_too_high = self.compare_parts(Compare::FLe, true, from, floats, |_, _| overflow);
        let is_number = self.compare_parts(Compare::FEq, false, from, floats, |_, part| Arg::Any(floats[part]));
        let highest = self.constant_operand(to, to.all_ones() >> 1);
        self.each_part(to, |this, part| {
            let [is_too_high, is_number] = [is_too_high, is_number].map(|mask| this.mask_part(mask, to, part));
            let saturated = this.blend(to, is_too_high, highest, converted[part]);
            this.keep(to, is_number, saturated)
        })
    }

    fn convert_half(&mut self, op: Unary, vector: Reg) -> Reg {
        let halves = match op {
            Unary::FromHalf => self.low_half_words(vector),
            _ => self.make(F32_TO_F16, self.half(), &[Arg::Use(vector), Arg::byte(0)]),
        };
        self.vector(if op == Unary::ToHalf { U16_TO_32 } else { F16_TO_F32 }, &[Arg::Any(halves)])
    }

    /// The low 16 bits of each word, side by side in half a register.
    pub fn low_half_words(&mut self, vector: Reg) -> Reg {
        if self.has_masks() {
            return self.make(Code::EVEX_Vpmovdw_ymmm256_k1z_zmm, self.half(), &[Arg::Use(vector)]);
        }
        let picks = self.words(|word| 0x0504_0100 + 0x0808_0808 * (word as u32 % 2));
        let packed = self.vector(PERMUTE_BYTES, &[Arg::Use(vector), Arg::Mem(picks)]);
        self.order_pairs(packed).sized(self.half())
    }

    /// Swaps the middle two quarters of an AVX2 register, which undoes a shuffle's split into halves.
    fn order_pairs(&mut self, vector: Reg) -> Reg {
        self.vector(Code::VEX_Vpermq_ymm_ymmm256_imm8, &[Arg::Any(vector), Arg::byte(0b11_01_10_00)])
    }

    pub fn low_words(&mut self, parts: &[Reg]) -> Parts {
        self.alternate_words(parts, 0)
    }

    /// The first or the second word of each 64-bit lane.
    pub fn alternate_words(&mut self, parts: &[Reg], first: u8) -> Parts {
        self.each_part(Type::I32, |this, part| {
            let pair = [Arg::Use(parts[2 * part]), Arg::Any(parts[2 * part + 1])];
            if this.has_masks() {
                let picks = this.words(|word| 2 * word as u32 + u32::from(first));
                let picks = this.read(this.full(), picks);
                return this.update(PERMUTE_TWO, picks, &pair);
            }
            let picked = this.vector(PICK_PAIRS, &[pair[0], pair[1], Arg::byte(0x88 + 0x55 * first)]);
            this.order_pairs(picked)
        })
    }

    pub fn half_of(&mut self, vector: Reg, half: usize) -> Reg {
        match half {
            0 => vector.sized(self.half()),
            _ => self.make(EXTRACT_HALF, self.half(), &[Arg::Use(vector), Arg::byte(1)]),
        }
    }

    pub fn join(&mut self, low: Reg, high: Arg) -> Reg {
        self.vector(INSERT_HALF, &[Arg::Use(low.sized(self.full())), high, Arg::byte(1)])
    }
}
