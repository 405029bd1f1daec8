//! Arithmetic on vectors.

use super::emitter::{Emitter, by_type};
use super::machine::{Arg, Parts, Reg};
use super::opcodes::{self, *};
use crate::ir::{Binary, Inst, Op, Type, Unary, Value};
use smallvec::smallvec;

/// An operation that is one instruction, and whether its operands may be swapped.
fn plain_binary(op: Binary) -> Option<([Opcode; 2], bool)> {
    let opcodes = match op {
        Binary::Add => ADD,
        Binary::Sub => SUB,
        Binary::Mul => MUL,
        Binary::And => AND,
        Binary::Or => OR,
        Binary::Xor => XOR,
        Binary::UMin => UMIN,
        Binary::UMax => UMAX,
        Binary::SMin => SMIN,
        Binary::SMax => SMAX,
        Binary::FAdd => FADD,
        Binary::FSub => FSUB,
        Binary::FMul => FMUL,
        Binary::FDiv => FDIV,
        Binary::FMin => FMIN,
        Binary::FMax => FMAX,
        _ => return None,
    };
    Some((opcodes, op.is_associative() || matches!(op, Binary::FAdd | Binary::FMul)))
}

/// A bitwise operation on the truth tables of its operands.
fn truth_table(op: Binary, a: u8, b: u8) -> u8 {
    match op {
        Binary::And => a & b,
        Binary::Or => a | b,
        _ => a ^ b,
    }
}

impl Emitter<'_> {
    /// The result of an instruction that gives numbers, or `None` if only the host can compute it.
    pub fn vector_arithmetic(&mut self, inst: &Inst) -> Option<Parts> {
        let (ty, args) = (self.program.ty(inst.results[0]), &inst.args[..]);
        match inst.op {
            Op::Unary(op) => self.unary(op, args[0], ty),
            Op::Binary(op) => self.binary(op, args[0], args[1]),
            Op::Fma => Some(self.fused(args[0], args[1], args[2])),
            _ => Some(self.select(args[0], args[1], args[2])),
        }
    }

    /// An operand that is no broadcast, in a register.
    pub fn in_register(&mut self, operand: Arg) -> Reg {
        match operand {
            Arg::Any(reg) => reg,
            _ => self.vector(opcodes::load(self.full()), &[operand]),
        }
    }

    pub fn with_constant(&mut self, op: [Opcode; 2], ty: Type, a: Reg, bits: u64) -> Reg {
        let constant = self.constant_operand(ty, bits);
        self.vector(by_type(op, ty), &[Arg::Use(a), constant])
    }

    fn unary(&mut self, op: Unary, value: Value, ty: Type) -> Option<Parts> {
        let (a, sign) = (self.vectors(value), 1 << (ty.bits() - 1));
        // The 8 keeps an inexact result from being noted.
        let round = |mode: u8| (ROUND, Some(Arg::byte(8 | mode)));
        let (opcodes, last) = match op {
            Unary::Not => (XOR, Some(self.constant_operand(ty, ty.all_ones()))),
            Unary::FNeg => (XOR, Some(self.constant_operand(ty, sign))),
            Unary::FAbs => (AND, Some(self.constant_operand(ty, sign - 1))),
            Unary::Sqrt => (SQRT, None),
            Unary::Nearest => round(0),
            Unary::Floor => round(1),
            Unary::Ceil => round(2),
            Unary::Trunc => round(3),
            _ => return self.convert(op, value, a, ty),
        };
        Some(self.each_part(ty, |this, part| match last {
            Some(last) => this.vector(by_type(opcodes, ty), &[Arg::Use(a[part]), last]),
            None => this.vector(by_type(opcodes, ty), &[Arg::Any(a[part])]),
        }))
    }

    fn binary(&mut self, op: Binary, a: Value, b: Value) -> Option<Parts> {
        let ty = self.program.ty(a);
        if op.is_bitwise()
            && self.has_masks()
            && let Some(parts) = self.rotation(op, a, b).or_else(|| self.ternary_logic(op, a, b))
        {
            return Some(parts);
        }
        if ty == Type::I32
            && let Some(parts) = self.shuffle_bytes(op, a, b)
        {
            return Some(parts);
        }
        match op {
            Binary::Shl => self.shift([SHL, SHL_EACH], a, b),
            Binary::UShr => self.shift([SHR, SHR_EACH], a, b),
            Binary::SShr => self.shift([SAR, SAR_EACH], a, b),
            Binary::UMulHigh if ty == Type::I32 => Some(self.high_products(a, b)),
            _ => {
                let (opcode, first, second) = self.plain_operands(op, a, b)?;
                Some(self.each_part(ty, |this, part| {
                    let second = this.operand(second, part);
                    this.vector(opcode, &[Arg::Use(first[part]), second])
                }))
            }
        }
    }

    fn plain_operands(&mut self, op: Binary, a: Value, b: Value) -> Option<(Opcode, Parts, Value)> {
        let (opcodes, commutes) = plain_binary(op)?;
        let opcode = Some(by_type(opcodes, self.program.ty(a))).filter(|opcode| opcode.exists(self.width))?;
        let (a, b) = if commutes && self.suits_memory(a) > self.suits_memory(b) { (b, a) } else { (a, b) };
        Some((opcode, self.vectors(a), b))
    }

    /// Ranks values by how well they do as the operand that may be in memory: constants, then the oldest.
    fn suits_memory(&self, value: Value) -> (bool, std::cmp::Reverse<Option<usize>>) {
        (self.known(value).is_some(), std::cmp::Reverse(self.usage.definition(value)))
    }

    fn shift(&mut self, [by_constant, each]: [[Opcode; 2]; 2], value: Value, count: Value) -> Option<Parts> {
        let ty = self.program.ty(value);
        let (by_constant, each, last_bit) = (by_type(by_constant, ty), by_type(each, ty), ty.bits() - 1);
        let a = each.exists(self.width).then(|| self.vectors(value))?;
        Some(self.each_part(ty, |this, part| {
            if let Some(count) = this.constant(count) {
                return this.vector(by_constant, &[Arg::Use(a[part]), Arg::byte(count as u8 & last_bit as u8)]);
            }
            let counts = if this.facts.max(count) <= last_bit {
                this.operand(count, part)
            } else {
                let counts = this.part(count, part);
                Arg::Any(this.with_constant(AND, ty, counts, last_bit.into()))
            };
            this.vector(each, &[Arg::Use(a[part]), counts])
        }))
    }

    fn rotation(&mut self, op: Binary, a: Value, b: Value) -> Option<Parts> {
        let (ty, shift) = (self.program.ty(a), |value, op| self.absorb(value, Op::Binary(op)));
        let shifts = |(left, right)| shift(left, Binary::Shl).zip(shift(right, Binary::UShr));
        let (left, right) = [(a, b), (b, a)].into_iter().find_map(shifts)?;
        let (count, rest) = (self.constant(left[1])?, self.constant(right[1])?);
        let is_rotation = count > 0 && rest > 0 && count.checked_add(rest) == Some(ty.bits().into());
        let parts = (op != Binary::And && left[0] == right[0] && is_rotation).then(|| self.vectors(left[0]))?;
        Some(
            self.each_part(ty, |this, at| {
                this.vector(by_type(ROTATE, ty), &[Arg::Any(parts[at]), Arg::byte(count as u8)])
            }),
        )
    }

    /// Does two bitwise operations at once.
    fn ternary_logic(&mut self, op: Binary, a: Value, b: Value) -> Option<Parts> {
        let absorbed = |(value, other): (Value, Value)| {
            let inner = self.nearby(value).filter(|_| self.usage.count(value) == 1 && !self.facts.is_uniform(value))?;
            let Op::Binary(inner_op) = inner.op else { return None };
            let is_rotation = inner.args.iter().all(|&arg| self.nearby(arg).is_some_and(is_shift));
            (inner_op.is_bitwise() && !is_rotation).then_some((inner_op, [inner.args[0], inner.args[1], other]))
        };
        let (inner_op, inputs) = [(a, b), (b, a)].into_iter().find_map(absorbed)?;
        let mut order = [0, 1, 2];
        order.sort_by_key(|&index| self.suits_memory(inputs[index]));
        let mut tables = [0; 3];
        order.into_iter().zip([0xf0, 0xcc, 0xaa]).for_each(|(index, table)| tables[index] = table);
        let table = Arg::byte(truth_table(op, truth_table(inner_op, tables[0], tables[1]), tables[2]));
        let (ty, [first, second, third]) = (self.program.ty(a), order.map(|index| inputs[index]));
        Some(self.each_part(ty, |this, part| {
            let (first, second, third) = (this.part(first, part), this.part(second, part), this.operand(third, part));
            this.update(by_type(TERNARY_LOGIC, ty), first, &[Arg::Use(second), third, table])
        }))
    }

    fn high_products(&mut self, a: Value, b: Value) -> Parts {
        let (is_uniform, a, b) = (self.facts.is_uniform(b), self.vectors(a), self.vectors(b));
        self.each_part(Type::I32, |this, part| {
            let odd_words = |this: &mut Self, vector| this.vector(SHR[1], &[Arg::Use(vector), Arg::byte(32)]);
            let (odd_a, odd_b) =
                (odd_words(this, a[part]), if is_uniform { b[part] } else { odd_words(this, b[part]) });
            let even = this.vector(MUL_EVEN, &[Arg::Use(a[part]), Arg::Any(b[part])]);
            let (even, odd) = (odd_words(this, even), this.vector(MUL_EVEN, &[Arg::Use(odd_a), Arg::Any(odd_b)]));
            this.blend_known(even, odd, 0xaaaa)
        })
    }

    /// Whether the value's register is free after this instruction.
    fn dies(&self, value: Value) -> bool {
        let is_own = self.facts.shape(value).is_varying() && self.usage.definition(value) >= self.control.loop_start();
        is_own && self.usage.last_use(value) <= self.position
    }

    fn fused(&mut self, mut a: Value, mut b: Value, mut c: Value) -> Parts {
        let ty = self.program.ty(a);
        let mut forms = [FMA_132, FMA_213, FMA_231];
        for (operand, negated) in [&mut a, &mut b, &mut c].into_iter().zip([true, true, false]) {
            if let Some(inner) = self.nearby(*operand).filter(|inst| inst.op == Op::Unary(Unary::FNeg)) {
                *operand = inner.args[0];
                forms = if negated { [FNMA_132, FNMA_213, FNMA_231] } else { [FMS_132, FMS_213, FMS_231] };
                break;
            }
        }
        if (self.dies(b), self.suits_memory(a)) > (self.dies(a), self.suits_memory(b)) {
            (a, b) = (b, a);
        }
        // The first operand is overwritten, and only the last can be in memory.
        let (form, [first, second, third]) = match (self.dies(c), self.dies(a)) {
            (true, _) => (forms[2], [c, a, b]),
            _ if self.suits_memory(b) > self.suits_memory(c) => (forms[0], [a, c, b]),
            _ => (forms[1], [a, b, c]),
        };
        let second = self.vectors(second);
        self.each_part(ty, |this, part| {
            let (first, third) = (this.part(first, part), this.operand(third, part));
            this.update(by_type(form, ty), first, &[Arg::Use(second[part]), third])
        })
    }

    fn select(&mut self, condition: Value, chosen: Value, other: Value) -> Parts {
        let (ty, mask) = (self.program.ty(chosen), self.mask(condition));
        if let Some(merged) = self.merge(mask, chosen, other) {
            return smallvec![merged];
        }
        self.each_part(ty, |this, part| {
            let mask = this.mask_part(mask, ty, part);
            if this.constant(other) == Some(0) {
                let chosen = this.part(chosen, part);
                return this.keep(ty, mask, chosen);
            }
            let (chosen, other) = (this.operand(chosen, part), this.part(other, part));
            this.blend(ty, mask, chosen, other)
        })
    }

    /// Does the operation behind `chosen` under the mask, where that spares a blend.
    fn merge(&mut self, mask: Reg, chosen: Value, other: Value) -> Option<Reg> {
        let is_single = self.part_count(self.program.ty(chosen)) == 1 && self.usage.count(chosen) == 1;
        let is_close = self.usage.definition(chosen)? + 4 >= self.position && self.facts.shape(chosen).is_varying();
        let inst = self.nearby(chosen).filter(|_| is_single && is_close)?;
        let Op::Binary(op) = inst.op else { return None };
        let (opcode, first, second) = self.plain_operands(op, inst.args[0], inst.args[1])?;
        let (args, old) = ([Arg::Use(first[0]), self.operand(second, 0)], self.part(other, 0));
        let merged = self.update(opcode, old, &args);
        self.under_mask(mask, false);
        Some(merged)
    }
}

fn is_shift(inst: &Inst) -> bool {
    matches!(inst.op, Op::Binary(Binary::Shl | Binary::UShr))
}
