//! Arithmetic on one lane, and the operations that Cranelift spells the same for scalars and vectors.

use super::emitter::{Emitter, scalar_type};
use crate::ir::{Binary, Compare, Op, Type, Unary};
use cranelift_codegen::ir::condcodes::{FloatCC, IntCC};
use cranelift_codegen::ir::{self as clif, InstBuilder};

impl Emitter<'_> {
    /// An operation whose operands and result are alike in width, be they scalars or vectors.
    pub fn common_operation(&mut self, op: Op, args: &[clif::Value]) -> Option<clif::Value> {
        let (ins, a, b) = (self.f.ins(), args[0], args[args.len().min(2) - 1]);
        Some(match op {
            Op::Unary(Unary::Not) => ins.bnot(a),
            Op::Unary(Unary::FNeg) => ins.fneg(a),
            Op::Unary(Unary::FAbs) => ins.fabs(a),
            Op::Unary(Unary::Sqrt) => ins.sqrt(a),
            Op::Unary(Unary::Floor) => ins.floor(a),
            Op::Unary(Unary::Ceil) => ins.ceil(a),
            Op::Unary(Unary::Trunc) => ins.trunc(a),
            Op::Unary(Unary::Nearest) => ins.nearest(a),
            Op::Binary(Binary::Add) => ins.iadd(a, b),
            Op::Binary(Binary::Sub) => ins.isub(a, b),
            Op::Binary(Binary::Mul) => ins.imul(a, b),
            Op::Binary(Binary::And) => ins.band(a, b),
            Op::Binary(Binary::Or) => ins.bor(a, b),
            Op::Binary(Binary::Xor) => ins.bxor(a, b),
            Op::Binary(Binary::UMin) => ins.umin(a, b),
            Op::Binary(Binary::UMax) => ins.umax(a, b),
            Op::Binary(Binary::SMin) => ins.smin(a, b),
            Op::Binary(Binary::SMax) => ins.smax(a, b),
            Op::Binary(Binary::FAdd) => ins.fadd(a, b),
            Op::Binary(Binary::FSub) => ins.fsub(a, b),
            Op::Binary(Binary::FMul) => ins.fmul(a, b),
            Op::Binary(Binary::FDiv) => ins.fdiv(a, b),
            // The count is a scalar in either case.
            Op::Binary(Binary::Shl) => ins.ishl(a, b),
            Op::Binary(Binary::UShr) => ins.ushr(a, b),
            Op::Binary(Binary::SShr) => ins.sshr(a, b),
            Op::Fma => ins.fma(a, b, args[2]),
            Op::Compare(Compare::Eq) => ins.icmp(IntCC::Equal, a, b),
            Op::Compare(Compare::Ne) => ins.icmp(IntCC::NotEqual, a, b),
            Op::Compare(Compare::ULt) => ins.icmp(IntCC::UnsignedLessThan, a, b),
            Op::Compare(Compare::ULe) => ins.icmp(IntCC::UnsignedLessThanOrEqual, a, b),
            Op::Compare(Compare::SLt) => ins.icmp(IntCC::SignedLessThan, a, b),
            Op::Compare(Compare::SLe) => ins.icmp(IntCC::SignedLessThanOrEqual, a, b),
            Op::Compare(Compare::FEq) => ins.fcmp(FloatCC::Equal, a, b),
            Op::Compare(Compare::FNe) => ins.fcmp(FloatCC::NotEqual, a, b),
            Op::Compare(Compare::FLt) => ins.fcmp(FloatCC::LessThan, a, b),
            Op::Compare(Compare::FLe) => ins.fcmp(FloatCC::LessThanOrEqual, a, b),
            Op::Binary(op @ (Binary::FMin | Binary::FMax)) => {
                // Cranelift knows these two patterns as single instructions.
                let (less, more) = if op == Binary::FMin { (a, b) } else { (b, a) };
                let takes_a = ins.fcmp(FloatCC::LessThan, less, more);
                let ty = self.type_of(a);
                if !ty.is_vector() {
                    return Some(self.f.ins().select(takes_a, a, b));
                }
                let takes_a = self.cast(ty, takes_a);
                self.f.ins().bitselect(takes_a, a, b)
            }
            _ => return None,
        })
    }

    pub fn scalar_operation(&mut self, op: Op, from: Type, to: Type, args: &[clif::Value]) -> clif::Value {
        let (ty, a) = (scalar_type(to), args[0]);
        let ins = self.f.ins();
        match op {
            Op::Unary(Unary::Not) if from == Type::Bool => ins.bxor_imm_u(a, 1),
            Op::Unary(Unary::PopCount) => ins.popcnt(a),
            Op::Unary(Unary::LeadingZeros) => ins.clz(a),
            Op::Unary(Unary::Bitcast) => self.cast(ty, a),
            Op::Unary(Unary::ZeroExtend) => ins.uextend(ty, a),
            Op::Unary(Unary::SignExtend) => ins.sextend(ty, a),
            Op::Unary(Unary::Narrow) => ins.ireduce(ty, a),
            Op::Unary(Unary::SToF) => ins.fcvt_from_sint(ty, a),
            Op::Unary(Unary::UToF) => ins.fcvt_from_uint(ty, a),
            Op::Unary(Unary::FToS) => ins.fcvt_to_sint_sat(ty, a),
            Op::Unary(Unary::FToU) => ins.fcvt_to_uint_sat(ty, a),
            Op::Unary(Unary::FConvert) if to == Type::F64 => ins.fpromote(ty, a),
            Op::Unary(Unary::FConvert) => ins.fdemote(ty, a),
            Op::Binary(Binary::UMulHigh) => ins.umulhi(a, args[1]),
            Op::Binary(Binary::UDiv) => {
                let one = ins.iconst(ty, 1);
                let divisor = self.f.ins().umax(args[1], one);
                self.f.ins().udiv(a, divisor)
            }
            Op::Select => ins.select(a, args[1], args[2]),
            _ => self.common_operation(op, args).unwrap_or_else(|| unreachable!("the passes have lowered {op}")),
        }
    }
}
