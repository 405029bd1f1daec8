//! Arithmetic, logic and comparisons, component by component.

use super::{Handled, Translator};
use crate::error::{Checked, ensure};
use crate::ir::typed::{Bool, Float, Int};
use crate::ir::{self, Binary, Type};
use crate::library::{float, integer};
use crate::spirv::Instruction;
use spirv::{Decoration, FPFastMathMode, Op};

impl<'a> Translator<'a> {
    pub(super) fn arithmetic_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        let b = self.b;
        match inst.op {
            Op::SNegate => self.map(inst, 2, Self::ints, |[x], _| (-x).value),
            Op::Not => self.map(inst, 2, Self::ints, |[x], _| (!x).value),
            Op::IAdd => self.unsigned_binary(inst, Binary::Add),
            Op::ISub => self.unsigned_binary(inst, Binary::Sub),
            Op::IMul => self.unsigned_binary(inst, Binary::Mul),
            Op::UDiv => self.unsigned_binary(inst, Binary::UDiv),
            Op::UMod => self.unsigned_binary(inst, Binary::URem),
            Op::BitwiseAnd => self.unsigned_binary(inst, Binary::And),
            Op::BitwiseOr => self.unsigned_binary(inst, Binary::Or),
            Op::BitwiseXor => self.unsigned_binary(inst, Binary::Xor),
            Op::SDiv => self.signed_binary(inst, Binary::SDiv),
            Op::SRem => self.signed_binary(inst, Binary::SRem),
            Op::SMod => self.signed_binary(inst, Binary::SMod),
            Op::ShiftLeftLogical => self.shift(inst, |x, count, _| x << count),
            Op::ShiftRightLogical => self.shift(inst, |x, count, _| x >> count),
            Op::ShiftRightArithmetic => self.shift(inst, |x, count, bits| x.sign_extend(bits).signed_shr(count)),
            Op::BitReverse => self.map(inst, 2, Self::ints, |[x], bits| integer::reverse_bits(x, bits).value),
            Op::BitCount => {
                let ty = self.result_int_type(inst)?;
                self.map(inst, 2, Self::ints, |[x], _| x.count_ones().resize(ty).value)
            }
            Op::BitFieldInsert | Op::BitFieldUExtract | Op::BitFieldSExtract => self.bit_field(inst),
            Op::IAddCarry => self.two_results(inst, |x, y, bits| [x + y, (x + y).low_bits(bits).lt(x).to_int()]),
            Op::ISubBorrow => self.two_results(inst, |x, y, _| [x - y, x.lt(y).to_int()]),
            Op::UMulExtended => self.two_results(inst, |x, y, bits| [x * y, integer::product_high(x, y, bits, false)]),
            Op::SMulExtended => self.two_results(inst, |x, y, bits| [x * y, integer::product_high(x, y, bits, true)]),

            Op::IEqual => self.map(inst, 2, Self::ints, |[x, y], _| x.eq(y).value),
            Op::INotEqual => self.map(inst, 2, Self::ints, |[x, y], _| x.ne(y).value),
            Op::ULessThan => self.map(inst, 2, Self::ints, |[x, y], _| x.lt(y).value),
            Op::UGreaterThan => self.map(inst, 2, Self::ints, |[x, y], _| x.gt(y).value),
            Op::ULessThanEqual => self.map(inst, 2, Self::ints, |[x, y], _| x.le(y).value),
            Op::UGreaterThanEqual => self.map(inst, 2, Self::ints, |[x, y], _| x.ge(y).value),
            Op::SLessThan => self.signed_comparison(inst, |x, y| x.signed_lt(y)),
            Op::SGreaterThan => self.signed_comparison(inst, |x, y| x.signed_gt(y)),
            Op::SLessThanEqual => self.signed_comparison(inst, |x, y| x.signed_le(y)),
            Op::SGreaterThanEqual => self.signed_comparison(inst, |x, y| y.signed_le(x)),

            Op::LogicalNot => self.map(inst, 2, Self::bools, |[x], _| (!x).value),
            Op::LogicalAnd => self.map(inst, 2, Self::bools, |[x, y], _| (x & y).value),
            Op::LogicalOr => self.map(inst, 2, Self::bools, |[x, y], _| (x | y).value),
            Op::LogicalEqual => self.map(inst, 2, Self::bools, |[x, y], _| (!(x ^ y)).value),
            Op::LogicalNotEqual => self.map(inst, 2, Self::bools, |[x, y], _| (x ^ y).value),
            Op::Any | Op::All => {
                let is_all = inst.op == Op::All;
                let combine = |so_far: Bool<'a>, next| if is_all { so_far & next } else { so_far | next };
                let combined = self.bools(inst, 2)?.all.into_iter().fold(b.truth(is_all), combine);
                self.define_numbers(inst, [combined.value])
            }

            Op::FNegate => self.map(inst, 2, Self::floats, |[x], _| (-x).value),
            Op::FAdd | Op::FSub => self.float_sum(inst),
            Op::FMul => {
                self.map(inst, 2, Self::floats, |[x, y], _| (x * y).value)?;
                self.note_precision(inst)
            }
            Op::FDiv => self.map(inst, 2, Self::floats, |[x, y], _| (x / y).value),
            Op::FRem => self.map(inst, 2, Self::floats, |[x, y], _| float::remainder(x, y).value),
            Op::FMod => self.map(inst, 2, Self::floats, |[x, y], _| float::modulo(x, y).value),
            Op::IsNan => self.map(inst, 2, Self::floats, |[x], _| x.is_nan().value),
            Op::IsInf => self.map(inst, 2, Self::floats, |[x], _| float::is_infinite(x).value),
            Op::FOrdEqual => self.float_comparison(inst, |x, y| x.eq(y)),
            Op::FOrdNotEqual => self.float_comparison(inst, |x, y| x.lt(y) | x.gt(y)),
            Op::FOrdLessThan => self.float_comparison(inst, |x, y| x.lt(y)),
            Op::FOrdGreaterThan => self.float_comparison(inst, |x, y| x.gt(y)),
            Op::FOrdLessThanEqual => self.float_comparison(inst, |x, y| x.le(y)),
            Op::FOrdGreaterThanEqual => self.float_comparison(inst, |x, y| x.ge(y)),
            Op::FUnordEqual => self.float_comparison(inst, |x, y| !(x.lt(y) | x.gt(y))),
            Op::FUnordNotEqual => self.float_comparison(inst, |x, y| x.ne(y)),
            Op::FUnordLessThan => self.float_comparison(inst, |x, y| !x.ge(y)),
            Op::FUnordGreaterThan => self.float_comparison(inst, |x, y| !x.le(y)),
            Op::FUnordLessThanEqual => self.float_comparison(inst, |x, y| !x.gt(y)),
            Op::FUnordGreaterThanEqual => self.float_comparison(inst, |x, y| !x.lt(y)),
            _ => Ok(Handled::No),
        }
    }

    /// The IR type of a result that should be integers.
    pub(super) fn result_int_type(&self, inst: Instruction) -> Checked<Type> {
        let ty = self.result_type(inst)?.scalar()?.ir_type();
        ensure(ty.is_int(), "its result should be integers")?;
        Ok(ty)
    }

    fn unsigned_binary(&mut self, inst: Instruction, op: Binary) -> Checked<Handled> {
        self.map(inst, 2, Self::ints, |[x, y], _| x.builder.binary(op, x.value, y.value))
    }

    fn signed_binary(&mut self, inst: Instruction, op: Binary) -> Checked<Handled> {
        self.map(inst, 2, Self::ints, |[x, y], bits| {
            x.builder.binary(op, x.sign_extend(bits).value, y.sign_extend(bits).value)
        })
    }

    fn signed_comparison(&mut self, inst: Instruction, compare: fn(Int<'a>, Int<'a>) -> Bool<'a>) -> Checked<Handled> {
        self.map(inst, 2, Self::ints, |[x, y], bits| compare(x.sign_extend(bits), y.sign_extend(bits)).value)
    }

    fn float_comparison(
        &mut self,
        inst: Instruction,
        compare: fn(Float<'a>, Float<'a>) -> Bool<'a>,
    ) -> Checked<Handled> {
        self.map(inst, 2, Self::floats, |[x, y], _| compare(x, y).value)
    }

    fn shift(&mut self, inst: Instruction, shift: fn(Int<'a>, Int<'a>, u32) -> Int<'a>) -> Checked<Handled> {
        let (values, counts) = (self.ints(inst, 2)?, self.ints(inst, 3)?);
        let shifted =
            values.all.iter().zip(counts.all).map(|(&x, count)| shift(x, count.resize(x.ty()), values.bits).value);
        self.define_numbers(inst, shifted)
    }

    fn bit_field(&mut self, inst: Instruction) -> Checked<Handled> {
        let (ty, first) = (self.ints(inst, 2)?.all[0].ty(), if inst.op == Op::BitFieldInsert { 4 } else { 3 });
        let (offset, count) = (self.unsigned(inst, first, ty)?, self.unsigned(inst, first + 1, ty)?);
        match inst.op {
            Op::BitFieldInsert => {
                self.map(inst, 2, Self::ints, |[x, y], _| integer::insert_field(x, y, offset, count).value)
            }
            Op::BitFieldUExtract => {
                self.map(inst, 2, Self::ints, |[x], _| integer::extract_field(x, offset, count).value)
            }
            _ => self.map(inst, 2, Self::ints, |[x], _| integer::extract_signed_field(x, offset, count).value),
        }
    }

    /// An instruction whose result is a struct of two members, each like the operands.
    fn two_results(
        &mut self,
        inst: Instruction,
        compute: fn(Int<'a>, Int<'a>, u32) -> [Int<'a>; 2],
    ) -> Checked<Handled> {
        let (x, y) = (self.ints(inst, 2)?, self.ints(inst, 3)?);
        x.expect_like(&y)?;
        let pairs: Vec<_> =
            x.all.iter().zip(y.all).map(|(&a, b)| compute(a, b, x.bits).map(|half| half.resize(a.ty()))).collect();
        self.define_numbers(inst, (0..2).flat_map(|member| pairs.iter().map(move |pair| pair[member].value)))
    }

    /// Whether a fast-math mode applies to the instruction, and lacks `liberty`.
    pub(super) fn is_denied(&self, inst: Instruction, liberty: FPFastMathMode) -> Checked<bool> {
        let denies = |mode: u32| mode & (liberty | FPFastMathMode::FAST).bits() == 0;
        // A default is for one width and one entry point, but taking no liberty is always allowed.
        let by_default = || self.module.fast_math_defaults.iter().any(|&mode| self.constant(mode).map_or(true, denies));
        Ok(self.module.decorations.value(inst.id(1)?, Decoration::FPFastMathMode).map_or_else(by_default, denies))
    }

    pub(super) fn is_precise(&self, inst: Instruction) -> Checked<bool> {
        let is_marked = self.module.decorations.has(inst.id(1)?, Decoration::NoContraction);
        Ok(is_marked || self.is_denied(inst, FPFastMathMode::ALLOW_CONTRACT)?)
    }

    /// Keeps the products that an instruction has just defined from fusing, if it asks for that.
    pub(super) fn note_precision(&mut self, inst: Instruction) -> Checked<Handled> {
        if self.is_precise(inst)? {
            let products = self.operand(inst, 1)?.values;
            self.precise.extend(products.iter());
        }
        Ok(Handled::Yes)
    }

    /// The factors of a product that may fuse with an addition. This is the one place that decides it.
    fn factors(&self, product: Float<'a>) -> Option<[Float<'a>; 2]> {
        let (op, args) = self.b.definition(product.value).filter(|_| !self.precise.contains(&product.value))?;
        (op == ir::Op::Binary(Binary::FMul)).then(|| [args[0], args[1]].map(|factor| self.b.float(factor)))
    }

    fn float_sum(&mut self, inst: Instruction) -> Checked<Handled> {
        let (left, right) = (self.floats(inst, 2)?, self.floats(inst, 3)?);
        left.expect_like(&right)?;
        let (is_sum, may_fuse) = (inst.op == Op::FAdd, !self.is_precise(inst)?);
        let signed = |value: Float<'a>| if is_sum { value } else { -value };
        let sum = |(&x, &y): (&Float<'a>, &Float<'a>)| match [x, y].map(|term| self.factors(term).filter(|_| may_fuse))
        {
            [_, Some([a, b])] => signed(a).mul_add(b, x).value,
            [Some([a, b]), _] => a.mul_add(b, signed(y)).value,
            _ => (if is_sum { x + y } else { x - y }).value,
        };
        let sums: Vec<_> = left.all.iter().zip(&right.all).map(sum).collect();
        self.define_numbers(inst, sums)
    }
}
