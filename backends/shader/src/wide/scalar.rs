//! Arithmetic in scalar registers, and conditions in the flags.

use super::emitter::{Emitter, by_type, scalar_size};
use super::machine::{Arg, Condition, Mem, Reg, Role, Size, Test};
use super::opcodes::{Alu, Opcode, SCALAR_ADD, SCALAR_AND, SCALAR_COMPARE, SCALAR_OR, SCALAR_SAR, SCALAR_SHL};
use super::opcodes::{SCALAR_SHR, SCALAR_SUB, SCALAR_XOR};
use super::operands::{Held, Sum};
use crate::abi::LANES;
use crate::ir::{Binary, Compare, Inst, Op, Type, Unary, Value};
use iced_x86::{Code, Register};
use smallvec::SmallVec;

fn by_size<T: Copy>(pair: [T; 2], size: Size) -> T {
    pair[usize::from(size == Size::R64)]
}

fn immediate(sum: Sum, size: Size) -> Option<Arg> {
    let bits = sum.as_constant()?;
    let value = if size == Size::R64 { i32::try_from(bits as i64).ok()? } else { bits as i32 };
    Some(Arg::immediate(size, value))
}

impl Emitter<'_> {
    pub fn scalar_arithmetic(&mut self, inst: &Inst) {
        let result = inst.results[0];
        let (from, to) = (self.program.ty(inst.args[0]), self.program.ty(result));
        let span = self.facts.shape(result).span();
        let leader = |lane| {
            let args: SmallVec<[Sum; 3]> = inst.args.iter().map(|&arg| self.lane(arg, lane)).collect();
            let reg = match inst.op {
                Op::Binary(Binary::Add) if to == Type::I32 => return self.add_words(args[0], args[1]),
                Op::Binary(op) => self.scalar_binary(op, to, args[0], args[1]),
                Op::Unary(op) => self.scalar_unary(op, from, args[0]),
                Op::Select => {
                    let [chosen, other] = [1, 2].map(|index| self.register(args[index], scalar_size(to)));
                    let condition = self.condition(inst.args[0]);
                    self.choose(condition, chosen, other)
                }
                _ => {
                    let Condition { test, flags } = self.comparison(inst);
                    let byte = self.make(test.set(), Size::R8, &[Arg::Use(flags)]);
                    self.make(Code::Movzx_r32_rm8, Size::R32, &[Arg::Use(byte)])
                }
            };
            Sum { max: self.facts.max(result), ..Sum::of(reg) }
        };
        let leaders = (0..LANES).step_by(span).map(leader).collect();
        self.define(result, Held::Leaders(leaders));
    }

    fn add_words(&mut self, a: Sum, b: Sum) -> Sum {
        let reg = match (a.reg, b.reg) {
            (Some(a), Some(b)) => Some(self.make(Code::Lea_r32_m, Size::R32, &[Arg::Mem(Mem::at(a).indexed(b, 1))])),
            (a, b) => a.or(b),
        };
        Sum { reg, max: a.max.saturating_add(b.max), addend: a.addend }.plus(b.addend as u32)
    }

    pub fn alu(&mut self, op: Alu, size: Size, a: Sum, b: Sum) -> Reg {
        let first = self.register(a, size);
        let (code, second) = self.alu_operand(op, size, b);
        self.update(code, first, &[second])
    }

    fn alu_operand(&mut self, op: Alu, size: Size, sum: Sum) -> (Code, Arg) {
        match immediate(sum, size) {
            Some(immediate) => (by_size(op.immediate, size), immediate),
            None => (by_size(op.register, size), Arg::Any(self.register(sum, size))),
        }
    }

    fn scalar_shift(&mut self, op: Alu, ty: Type, a: Sum, count: Sum) -> Reg {
        let size = scalar_size(ty);
        let a = self.register(a, size);
        if let Some(count) = count.as_constant() {
            return self.update(by_type(op.immediate, ty), a, &[Arg::byte(count as u8 % ty.bits() as u8)]);
        }
        let count = self.register(count, size);
        self.make(by_type(op.register, ty), size, &[Arg::Any(a), Arg::Use(count)])
    }

    /// An instruction that works on `rdx:rax`, whose contents it returns, low half first.
    fn double_width(&mut self, code: Code, operand: Reg, [low, high]: [Reg; 2]) -> [Reg; 2] {
        let results = [low, high].map(|reg| self.function.new_reg(reg.size));
        let [rax, rdx] = [Register::RAX, Register::RDX];
        let inputs = [Arg::Use(operand), Arg::FixedUse(low, rax), Arg::FixedUse(high, rdx)];
        let outputs = [Arg::FixedDef(results[0], rax), Arg::FixedDef(results[1], rdx)];
        self.push(code, Role::Pure, inputs.into_iter().chain(outputs));
        results
    }

    pub fn scalar_binary(&mut self, op: Binary, ty: Type, a: Sum, b: Sum) -> Reg {
        let size = scalar_size(ty);
        let keeps_first = match op {
            Binary::Add => return self.alu(SCALAR_ADD, size, a, b),
            Binary::Sub => return self.alu(SCALAR_SUB, size, a, b),
            Binary::And => return self.alu(SCALAR_AND, size, a, b),
            Binary::Or => return self.alu(SCALAR_OR, size, a, b),
            Binary::Xor => return self.alu(SCALAR_XOR, size, a, b),
            Binary::Shl => return self.scalar_shift(SCALAR_SHL, ty, a, b),
            Binary::UShr => return self.scalar_shift(SCALAR_SHR, ty, a, b),
            Binary::SShr => return self.scalar_shift(SCALAR_SAR, ty, a, b),
            Binary::Mul | Binary::UMulHigh | Binary::UDiv => return self.multiply_or_divide(op, ty, a, b),
            Binary::UMin => Test::Below,
            Binary::UMax => Test::Above,
            Binary::SMin => Test::Less,
            Binary::SMax => Test::Greater,
            _ => unreachable!("the passes have lowered {op:?}"),
        };
        let [a, b] = [a, b].map(|sum| self.register(sum, size));
        let flags = self.compare_scalars(size, Sum::of(a), Sum::of(b));
        self.choose(Condition { test: keeps_first, flags }, a, b)
    }

    fn multiply_or_divide(&mut self, op: Binary, ty: Type, a: Sum, b: Sum) -> Reg {
        let size = scalar_size(ty);
        let a = self.register(a, size);
        if let (Binary::Mul, Some(factor)) = (op, immediate(b, size)) {
            let code = by_type([Code::Imul_r32_rm32_imm32, Code::Imul_r64_rm64_imm32], ty);
            return self.make(code, size, &[Arg::Any(a), factor]);
        }
        let b = self.register(b, size);
        match (op, ty) {
            (Binary::Mul, _) => self.update(by_type([Code::Imul_r32_rm32, Code::Imul_r64_rm64], ty), a, &[Arg::Any(b)]),
            (Binary::UMulHigh, Type::I32) => {
                let product = self.update(Code::Imul_r64_rm64, a.sized(Size::R64), &[Arg::Any(b.sized(Size::R64))]);
                self.update(Code::Shr_rm64_imm8, product, &[Arg::byte(32)]).sized(size)
            }
            _ => {
                let zero = self.register(Sum::constant(0), size);
                if op == Binary::UMulHigh {
                    return self.double_width(Code::Mul_rm64, b, [a, zero])[1];
                }
                let divisor = self.scalar_binary(Binary::UMax, ty, Sum::of(b), Sum::constant(1));
                self.double_width(by_type([Code::Div_rm32, Code::Div_rm64], ty), divisor, [a, zero])[0]
            }
        }
    }

    fn scalar_unary(&mut self, op: Unary, from: Type, a: Sum) -> Reg {
        let size = scalar_size(from);
        if op == Unary::Not {
            return self.alu(SCALAR_XOR, size, a, Sum::constant(from.all_ones()));
        }
        let a = self.register(a, size);
        match op {
            Unary::PopCount => {
                self.make(by_type([Code::Popcnt_r32_rm32, Code::Popcnt_r64_rm64], from), size, &[Arg::Any(a)])
            }
            Unary::LeadingZeros => {
                self.make(by_type([Code::Lzcnt_r32_rm32, Code::Lzcnt_r64_rm64], from), size, &[Arg::Any(a)])
            }
            Unary::ZeroExtend => a.sized(Size::R64),
            Unary::SignExtend => self.make(Code::Movsxd_r64_rm32, Size::R64, &[Arg::Any(a)]),
            Unary::Narrow => self.make(Code::Mov_r32_rm32, Size::R32, &[Arg::Any(a.sized(Size::R32))]),
            _ => unreachable!("{op:?} works on floats"),
        }
    }

    pub fn choose(&mut self, Condition { test, flags }: Condition, chosen: Reg, other: Reg) -> Reg {
        let args = [Arg::Any(chosen.sized(Size::R64)), Arg::Use(flags)];
        self.update(test.conditional_move(), other.sized(Size::R64), &args).sized(chosen.size)
    }

    pub fn set_flags(&mut self, op: impl Into<Opcode>, args: &[Arg]) -> Reg {
        self.make(op, Size::Token, args)
    }

    pub fn compare_scalars(&mut self, size: Size, a: Sum, b: Sum) -> Reg {
        let first = self.register(a, size);
        let (code, second) = self.alu_operand(SCALAR_COMPARE, size, b);
        let first = if matches!(second, Arg::Imm(..)) { Arg::Any(first) } else { Arg::Use(first) };
        self.set_flags(code, &[first, second])
    }

    pub fn is_not_zero(&mut self, word: Reg) -> Condition {
        Condition { test: Test::NotEqual, flags: self.compare_scalars(Size::R32, Sum::of(word), Sum::constant(0)) }
    }

    /// Puts a uniform truth value into the flags.
    pub fn condition(&mut self, value: Value) -> Condition {
        let is_scalar_comparison = |inst: &&Inst| matches!(inst.op, Op::Compare(op) if !op.is_float());
        if let Some(inst) = self.nearby(value).filter(is_scalar_comparison) {
            return self.comparison(inst);
        }
        let negated = self.absorb(value, Op::Unary(Unary::Not));
        let truth = self.scalar(negated.map_or(value, |args| args[0]));
        let condition = self.is_not_zero(truth);
        if negated.is_some() { condition.negated() } else { condition }
    }

    fn comparison(&mut self, inst: &Inst) -> Condition {
        let Op::Compare(op) = inst.op else { unreachable!("{} is no comparison", inst.op) };
        let (mut a, mut b) = (inst.args[0], inst.args[1]);
        let (mut test, swapped) = match op {
            Compare::Eq => (Test::Equal, Test::Equal),
            Compare::Ne => (Test::NotEqual, Test::NotEqual),
            Compare::ULt => (Test::Below, Test::Above),
            Compare::ULe => (Test::BelowOrEqual, Test::AboveOrEqual),
            Compare::SLt => (Test::Less, Test::Greater),
            _ => (Test::LessOrEqual, Test::GreaterOrEqual),
        };
        if self.constant(a).is_some() {
            (a, b, test) = (b, a, swapped);
        }
        let ballot = self.nearby(a).filter(|inst| inst.op == Op::Ballot);
        if let (Some(ballot), Some(bits @ (0 | 0xffff)), Compare::Eq | Compare::Ne) = (ballot, self.constant(b), op) {
            let mask = self.mask(ballot.args[0]);
            let is_equal = if bits == 0 { self.any(mask).negated() } else { self.all(mask) };
            return if op == Compare::Eq { is_equal } else { is_equal.negated() };
        }
        let size = scalar_size(self.program.ty(a));
        let [a, b] = [a, b].map(|value| self.lane(value, 0));
        Condition { test, flags: self.compare_scalars(size, a, b) }
    }
}
