//! Varying truth values. Each is one register: a mask register with AVX-512. With AVX2 it is a vector in which word `n`
//! has lane `n` in all of its upper 16 bits, and lane `n + 8` in the lower.

use super::emitter::{Emitter, by_type};
use super::machine::{Arg, Condition, Parts, Reg, Size, Test};
use super::opcodes::{self, AND, AND_NOT, BLEND, OR, PERMUTE_BYTES, S32_TO_64, SAR, SCALAR_OR, XOR};
use super::operands::{Derived, Held, Recent, Sum};
use crate::ir::{Binary, Inst, Op, Type, Unary, Value};
use iced_x86::Code;

/// The word of an AVX2 mask whose lanes are `upper` and `lower`.
fn packed(upper: u32, lower: u32) -> u32 {
    upper << 16 | lower & 0xffff
}

impl Emitter<'_> {
    pub fn mask_size(&self) -> Size {
        if self.has_masks() { Size::Mask } else { Size::Ymm }
    }

    pub fn known_mask(&mut self, bits: u16) -> Reg {
        let lane = |lane: usize| u32::from(bits >> lane & 1).wrapping_neg();
        let place = match self.has_masks() {
            true => self.pool([bits.into()]),
            false => self.words(|word| packed(lane(word), lane(word + 8))),
        };
        self.read(self.mask_size(), place)
    }

    fn known_bits(&self, value: Value) -> Option<u16> {
        Some(self.known(value)?.iter().rev().fold(0, |bits, &bit| bits << 1 | bit as u16))
    }

    pub fn mask(&mut self, value: Value) -> Reg {
        if let Some(bits) = self.known_bits(value) {
            return self.known_mask(bits);
        }
        match self.held(value) {
            Held::Mask(mask) => mask,
            _ => self.derive(value, Derived::Mask, |this| {
                let truth = this.scalar(value);
                let all = this.update(Code::Neg_rm32, truth, &[]);
                if this.has_masks() { this.mask_from_bits(all) } else { this.splat(Type::I32, all) }
            }),
        }
    }

    /// One bit for each lane.
    pub fn bits(&mut self, value: Value) -> Reg {
        if let Some(bits) = self.known_bits(value) {
            return self.register(Sum::constant(bits.into()), Size::R32);
        }
        self.derive(value, Derived::Bits, |this| {
            let mask = this.mask(value);
            this.mask_bits(mask)
        })
    }

    pub fn mask_from_bits(&mut self, bits: Reg) -> Reg {
        if self.has_masks() {
            return self.make(Code::VEX_Kmovw_kr_r32, Size::Mask, &[Arg::Use(bits)]);
        }
        let low = self.make(Code::VEX_Vmovd_xmm_rm32, Size::Xmm, &[Arg::Any(bits)]);
        let everywhere = self.vector(Code::VEX_Vpbroadcastw_ymm_xmmm16, &[Arg::Any(low)]);
        let own_bits = Arg::Mem(self.words(|word| packed(1 << word, 256 << word)));
        let picked = self.vector(AND[0], &[Arg::Use(everywhere), own_bits]);
        self.vector(Code::VEX_Vpcmpeqw_ymm_ymm_ymmm256, &[Arg::Use(picked), own_bits])
    }

    pub fn mask_bits(&mut self, mask: Reg) -> Reg {
        if self.has_masks() {
            return self.make(Code::VEX_Kmovw_r32_kr, Size::R32, &[Arg::Use(mask)]);
        }
        let halves = [mask, self.mask_half(mask, 1)];
        let [low, high] = halves.map(|half| self.make(Code::VEX_Vmovmskps_r32_ymm, Size::R32, &[Arg::Use(half)]));
        let high = self.update(Code::Shl_rm32_imm8, high, &[Arg::byte(8)]);
        self.alu(SCALAR_OR, Size::R32, Sum::of(low), Sum::of(high))
    }

    /// The AVX2 mask of two vectors whose words are all ones or all zeros.
    pub fn join_halves(&mut self, halves: &[Reg]) -> Reg {
        let args = [Arg::Use(halves[0]), Arg::Any(halves[1]), Arg::byte(0x55)];
        let mask = self.vector(Code::VEX_Vpblendw_ymm_ymm_ymmm256_imm8, &args);
        (0..2).for_each(|half| self.remember(Recent::Half(mask, half), halves[half]));
        mask
    }

    fn mask_half(&mut self, mask: Reg, half: usize) -> Reg {
        self.recent(Recent::Half(mask, half), |this| {
            if half == 0 {
                return this.vector(SAR[0], &[Arg::Use(mask), Arg::byte(16)]);
            }
            let low_bytes = this.words(|word| 0x0404_0404 * (word as u32 % 4));
            this.vector(PERMUTE_BYTES, &[Arg::Use(mask), Arg::Mem(low_bytes)])
        })
    }

    /// The mask for one register of a value of type `ty`. With AVX2 its elements are all ones or all zeros.
    pub fn mask_part(&mut self, mask: Reg, ty: Type, part: usize) -> Reg {
        match (self.has_masks(), ty.bits()) {
            (true, _) if part == 0 => mask,
            (true, _) => self.make(Code::VEX_Kshiftrw_kr_kr_imm8, Size::Mask, &[Arg::Use(mask), Arg::byte(8)]),
            (false, 64) => {
                let words = self.mask_half(mask, part / 2);
                let words = self.half_of(words, part % 2);
                self.vector(S32_TO_64, &[Arg::Any(words)])
            }
            (false, _) => self.mask_half(mask, part),
        }
    }

    /// The lanes of a mask as words that are all ones or all zeros.
    pub fn mask_vectors(&mut self, mask: Reg) -> Parts {
        self.each_part(Type::I32, |this, part| match this.has_masks() {
            true => this.vector(Code::EVEX_Vpmovm2d_zmm_kr, &[Arg::Use(mask)]),
            false => this.mask_half(mask, part),
        })
    }

    /// `chosen` where the mask of one register is set, and `other` elsewhere.
    pub fn blend(&mut self, ty: Type, mask_part: Reg, chosen: Arg, other: Reg) -> Reg {
        if !self.has_masks() {
            return self
                .vector(Code::VEX_Vblendvps_ymm_ymm_ymmm256_ymm, &[Arg::Use(other), chosen, Arg::Use(mask_part)]);
        }
        let result = self.vector(by_type(BLEND, ty), &[Arg::Use(other), chosen]);
        self.under_mask(mask_part, false);
        result
    }

    /// `chosen` where the mask of one register is set, and zero elsewhere.
    pub fn keep(&mut self, ty: Type, mask_part: Reg, chosen: Reg) -> Reg {
        if !self.has_masks() {
            return self.vector(AND[0], &[Arg::Use(mask_part), Arg::Any(chosen)]);
        }
        let moves = [opcodes::load(Size::Zmm), Code::EVEX_Vmovdqu64_zmm_k1z_zmmm512.into()];
        let result = self.vector(by_type(moves, ty), &[Arg::Any(chosen)]);
        self.under_mask(mask_part, true);
        result
    }

    /// `chosen` in the words whose bits are set, and `other` elsewhere.
    pub fn blend_known(&mut self, other: Reg, chosen: Reg, bits: u16) -> Reg {
        if !self.has_masks() {
            let args = [Arg::Use(other), Arg::Any(chosen), Arg::byte(bits as u8)];
            return self.vector(Code::VEX_Vpblendd_ymm_ymm_ymmm256_imm8, &args);
        }
        let mask = self.known_mask(bits);
        self.blend(Type::I32, mask, Arg::Any(chosen), other)
    }

    pub fn any(&mut self, mask: Reg) -> Condition {
        let code = if self.has_masks() { Code::VEX_Kortestw_kr_kr } else { Code::VEX_Vptest_ymm_ymmm256 };
        Condition { test: Test::NotEqual, flags: self.set_flags(code, &[Arg::Use(mask), Arg::Use(mask)]) }
    }

    pub fn all(&mut self, mask: Reg) -> Condition {
        let (code, second) = match self.has_masks() {
            true => (Code::VEX_Kortestw_kr_kr, Arg::Use(mask)),
            false => (Code::VEX_Vptest_ymm_ymmm256, self.constant_operand(Type::I32, u32::MAX.into())),
        };
        Condition { test: Test::Below, flags: self.set_flags(code, &[Arg::Use(mask), second]) }
    }

    pub fn not(&mut self, mask: Reg) -> Reg {
        if self.has_masks() {
            return self.make(Code::VEX_Knotw_kr_kr, Size::Mask, &[Arg::Use(mask)]);
        }
        let ones = self.constant_operand(Type::I32, u32::MAX.into());
        self.vector(XOR[0], &[Arg::Use(mask), ones])
    }

    fn combine(&mut self, (on_masks, on_vectors): (Code, opcodes::Opcode), a: Reg, b: Reg) -> Reg {
        match self.has_masks() {
            true => self.make(on_masks, Size::Mask, &[Arg::Use(a), Arg::Use(b)]),
            false => self.vector(on_vectors, &[Arg::Use(a), Arg::Any(b)]),
        }
    }

    pub fn both(&mut self, a: Reg, b: Reg) -> Reg {
        self.combine((Code::VEX_Kandw_kr_kr_kr, AND[0]), a, b)
    }

    pub fn mask_arithmetic(&mut self, inst: &Inst) -> Reg {
        let codes = match inst.op {
            Op::Compare(op) => return self.compare(op, inst.args[0], inst.args[1], None),
            Op::Binary(Binary::And) => return self.conjunction(inst.args[0], inst.args[1]),
            Op::Binary(Binary::Or) => (Code::VEX_Korw_kr_kr_kr, OR[0]),
            Op::Binary(_) => (Code::VEX_Kxorw_kr_kr_kr, XOR[0]),
            _ => {
                let mask = self.mask(inst.args[0]);
                return self.not(mask);
            }
        };
        let [a, b] = [0, 1].map(|index| self.mask(inst.args[index]));
        self.combine(codes, a, b)
    }

    fn conjunction(&mut self, a: Value, b: Value) -> Reg {
        for (first, second) in [(a, b), (b, a)] {
            match self.nearby(second).filter(|_| !self.facts.is_uniform(second)) {
                Some(Inst { op: Op::Unary(Unary::Not), args, .. }) => {
                    let [negated, plain] = [args[0], first].map(|value| self.mask(value));
                    return self.combine((Code::VEX_Kandnw_kr_kr_kr, AND_NOT[0]), negated, plain);
                }
                Some(&Inst { op: Op::Compare(op), ref args, .. })
                    if self.has_masks() && self.usage.count(second) == 1 && self.program.ty(args[0]).bits() == 32 =>
                {
                    let within = self.mask(first);
                    return self.compare(op, args[0], args[1], Some(within));
                }
                _ => {}
            }
        }
        let [a, b] = [a, b].map(|value| self.mask(value));
        self.both(a, b)
    }
}
