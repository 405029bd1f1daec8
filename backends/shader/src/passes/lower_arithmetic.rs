//! Rewrites the operations that vector units lack in terms of those that they have: division, remainders and bit counts.

use super::rebuild::rewrite;
use crate::analysis::facts::Facts;
use crate::analysis::structure::Structure;
use crate::ir::typed::{Float, Int};
use crate::ir::{Binary, Op, Program, Type, Unary};

pub fn run(program: Program) -> Program {
    let facts = Facts::of(&program, &Structure::of(&program));
    rewrite(&program, |b, inst, args| {
        let first = *args.first()?;
        let is_vector_of_words = b.ty(first) == Type::I32 && !facts.is_uniform(*inst.results.first()?);
        Some(match inst.op {
            Op::Unary(Unary::PopCount) if is_vector_of_words => count_ones(b.int(first)).value,
            Op::Unary(Unary::LeadingZeros) if is_vector_of_words => leading_zeros(b.int(first)).value,
            Op::Binary(op) if op.is_division() => {
                let divide = match is_vector_of_words && facts.shape(inst.results[0]).is_varying() {
                    true if facts.is_uniform(inst.args[1]) => quotient_by_reciprocal,
                    true => quotient_by_doubles,
                    false => plain_quotient,
                };
                division(op, b.int(first), b.int(args[1]), divide).value
            }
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

type Divide = for<'b> fn(Int<'b>, Int<'b>) -> Int<'b>;

fn division<'b>(op: Binary, a: Int<'b>, b: Int<'b>, divide: Divide) -> Int<'b> {
    let quotient = |a, b| quotient_by_constant(a, b).unwrap_or_else(|| divide(a, b));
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

fn plain_quotient<'b>(a: Int<'b>, b: Int<'b>) -> Int<'b> {
    a / b
}

/// The floor of a double below 2^32. Adding 2^52 leaves it in the low word.
fn whole(x: Float) -> Int {
    (x.floor() + (1_u64 << 52) as f64).bits().resize(Type::I32)
}

/// Doubles hold the quotient of two words closely enough that its floor is exact.
fn quotient_by_doubles<'b>(a: Int<'b>, b: Int<'b>) -> Int<'b> {
    whole(a.to_float(Type::F64) / b.max(1).to_float(Type::F64))
}

/// The reciprocal can leave a loop. The added half keeps the product further from a whole number than its error.
fn quotient_by_reciprocal<'b>(a: Int<'b>, b: Int<'b>) -> Int<'b> {
    whole((a.to_float(Type::F64) + 0.5) * b.max(1).to_float(Type::F64).recip())
}

fn quotient_by_constant<'b>(a: Int<'b>, b: Int<'b>) -> Option<Int<'b>> {
    let divisor = a.builder.constant_bits(b.value)?;
    if divisor == 0 || divisor.is_power_of_two() || a.ty() != Type::I32 {
        return Some(a / b);
    }
    // Multiplies by the reciprocal rounded up to 33 bits, whose top bit is added without overflow.
    let shift = divisor.ilog2();
    let reciprocal = (((2 << shift) - divisor) << 32) / divisor + 1;
    let high = a.mul_high(reciprocal as u32);
    Some((((a - high) >> 1) + high) >> shift)
}
