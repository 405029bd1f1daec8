//! Rewrites the operations that 128-bit vector units lack in terms of those that they have: half floats, signed
//! division and remainders, division by a constant, and bit counts.

use super::rebuild::rewrite;
use crate::analysis::facts::Facts;
use crate::analysis::structure::Structure;
use crate::ir::typed::{Float, Int};
use crate::ir::{Binary, Op, Program, Type, Unary};
use crate::library::half;

pub fn run(program: Program) -> Program {
    let facts = Facts::of(&program, &Structure::of(&program));
    rewrite(&program, |b, inst, args| {
        let first = *args.first()?;
        let is_vector_of_words = b.ty(first) == Type::I32 && facts.shape(inst.args[0]).is_varying();
        Some(match inst.op {
            Op::Unary(Unary::FromHalf) => half::from_bits(b.int(first)).value,
            Op::Unary(Unary::ToHalf) => half::to_bits(b.float(first)).value,
            Op::Unary(Unary::RoundHalf) => half::round(b.float(first)).value,
            Op::Unary(Unary::PopCount) if is_vector_of_words => count_ones(b.int(first)).value,
            Op::Unary(Unary::LeadingZeros) if is_vector_of_words => leading_zeros(b.int(first)).value,
            Op::Binary(op) if op.is_division() => division(op, b.int(first), b.int(args[1])).value,
            _ => return None,
        })
    })
}

fn count_ones(x: Int) -> Int {
    let pairs = x - ((x >> 1) & 0x5555_5555);
    let nibbles = (pairs & 0x3333_3333) + ((pairs >> 2) & 0x3333_3333);
    (((nibbles + (nibbles >> 4)) & 0x0f0f_0f0f) * 0x0101_0101) >> 24
}

fn leading_zeros(x: Int) -> Int {
    // With the bit below each set bit cleared, the conversion cannot round up to the next power of two.
    let float: Float = (x & !(x >> 1)).signed_to_float(Type::F32);
    (x.constant(127 + 31) - (float.bits() >> 23)).signed_max(0).signed_min(32)
}

fn division<'b>(op: Binary, a: Int<'b>, b: Int<'b>) -> Int<'b> {
    if op == Binary::UDiv {
        return quotient(a, b);
    }
    let b = b.eq(0).select(b.constant(1), b);
    if op == Binary::URem {
        return a - quotient(a, b) * b;
    }
    let sign = (a ^ b).sign_mask();
    let signed_quotient = (quotient(a.abs(), b.abs()) ^ sign) - sign;
    let rest = a - signed_quotient * b;
    match op {
        Binary::SDiv => signed_quotient,
        Binary::SRem => rest,
        _ => (rest.ne(0) & (rest ^ b).signed_lt(0)).select(rest + b, rest),
    }
}

fn quotient<'b>(a: Int<'b>, b: Int<'b>) -> Int<'b> {
    let divisor = a.builder.constant_bits(b.value).filter(|&divisor| divisor > 1 && !divisor.is_power_of_two());
    let Some(divisor) = divisor.filter(|_| a.ty() == Type::I32) else { return a / b };
    // Multiplies by the reciprocal rounded up to 33 bits, whose top bit is added without overflow.
    let shift = divisor.ilog2();
    let reciprocal = (((2 << shift) - divisor) << 32) / divisor + 1;
    let high = a.mul_high(reciprocal as u32);
    (((a - high) >> 1) + high) >> shift
}
