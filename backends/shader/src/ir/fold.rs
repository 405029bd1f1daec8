//! The meaning of each arithmetic operation on one lane, as bits. Code generators must agree with it.

use super::{Atomic, Binary, Compare, Op, Type, Unary};
use half::f16;

fn signed(ty: Type, bits: u64) -> i64 {
    let unused = 64 - ty.bits();
    (bits << unused) as i64 >> unused
}

fn float(ty: Type, bits: u64) -> f64 {
    if ty == Type::F32 { f32::from_bits(bits as u32).into() } else { f64::from_bits(bits) }
}

/// A double has over twice the digits of a float, so rounding twice changes no sum, product, quotient or root.
pub fn float_bits(ty: Type, value: f64) -> u64 {
    if ty == Type::F32 { (value as f32).to_bits().into() } else { value.to_bits() }
}

pub fn unary(op: Unary, from: Type, to: Type, a: u64) -> u64 {
    let sign = 1 << (from.bits() - 1);
    let apply = |function: fn(f64) -> f64| float_bits(to, function(float(from, a)));
    let half = || f16::from_f32(f32::from_bits(a as u32));
    let bits = match op {
        Unary::Not => !a,
        Unary::PopCount => a.count_ones().into(),
        Unary::LeadingZeros => (a.leading_zeros() + from.bits() - 64).into(),
        Unary::FNeg => a ^ sign,
        Unary::FAbs => a & !sign,
        Unary::Sqrt => apply(f64::sqrt),
        Unary::Floor => apply(f64::floor),
        Unary::Ceil => apply(f64::ceil),
        Unary::Trunc => apply(f64::trunc),
        Unary::Nearest => apply(f64::round_ties_even),
        Unary::FConvert => apply(|value| value),
        Unary::RoundHalf => half().to_f32().to_bits().into(),
        Unary::FromHalf => f16::from_bits(a as u16).to_f32().to_bits().into(),
        Unary::ToHalf => half().to_bits().into(),
        Unary::Bitcast | Unary::ZeroExtend | Unary::Narrow => a,
        Unary::SignExtend => signed(from, a) as u64,
        Unary::SToF if to == Type::F32 => (signed(from, a) as f32).to_bits().into(),
        Unary::SToF => (signed(from, a) as f64).to_bits(),
        Unary::UToF if to == Type::F32 => (a as f32).to_bits().into(),
        Unary::UToF => (a as f64).to_bits(),
        Unary::FToS if to == Type::I32 => float(from, a) as i32 as u64,
        Unary::FToS => float(from, a) as i64 as u64,
        Unary::FToU => (float(from, a) as u64).min(to.all_ones()),
    };
    bits & to.all_ones()
}

pub fn binary(op: Binary, ty: Type, a: u64, b: u64) -> u64 {
    let b = if op.is_division() && b == 0 { 1 } else { b };
    let (signed_a, signed_b) = (signed(ty, a), signed(ty, b));
    let (float_a, float_b) = (float(ty, a), float(ty, b));
    let count = b % u64::from(ty.bits());
    let pick = |first| if first { a } else { b };
    let bits = match op {
        Binary::Add => a.wrapping_add(b),
        Binary::Sub => a.wrapping_sub(b),
        Binary::Mul => a.wrapping_mul(b),
        Binary::UMulHigh => ((u128::from(a) * u128::from(b)) >> ty.bits()) as u64,
        Binary::UDiv => a / b,
        Binary::URem => a % b,
        Binary::SDiv => signed_a.wrapping_div(signed_b) as u64,
        Binary::SRem => signed_a.wrapping_rem(signed_b) as u64,
        Binary::SMod => {
            let rest = signed_a.wrapping_rem(signed_b);
            (if rest != 0 && (rest ^ signed_b) < 0 { rest + signed_b } else { rest }) as u64
        }
        Binary::And => a & b,
        Binary::Or => a | b,
        Binary::Xor => a ^ b,
        Binary::Shl => a << count,
        Binary::UShr => a >> count,
        Binary::SShr => (signed_a >> count) as u64,
        Binary::UMin => a.min(b),
        Binary::UMax => a.max(b),
        Binary::SMin => pick(signed_a < signed_b),
        Binary::SMax => pick(signed_b < signed_a),
        Binary::FAdd => float_bits(ty, float_a + float_b),
        Binary::FSub => float_bits(ty, float_a - float_b),
        Binary::FMul => float_bits(ty, float_a * float_b),
        Binary::FDiv => float_bits(ty, float_a / float_b),
        Binary::FMin => pick(float_a < float_b),
        Binary::FMax => pick(float_b < float_a),
    };
    bits & ty.all_ones()
}

pub fn compare(op: Compare, ty: Type, a: u64, b: u64) -> bool {
    match op {
        Compare::Eq => a == b,
        Compare::Ne => a != b,
        Compare::ULt => a < b,
        Compare::ULe => a <= b,
        Compare::SLt => signed(ty, a) < signed(ty, b),
        Compare::SLe => signed(ty, a) <= signed(ty, b),
        Compare::FEq => float(ty, a) == float(ty, b),
        Compare::FNe => float(ty, a) != float(ty, b),
        Compare::FLt => float(ty, a) < float(ty, b),
        Compare::FLe => float(ty, a) <= float(ty, b),
    }
}

/// The value that an atomic operation leaves in memory.
pub fn atomic(op: Atomic, ty: Type, old: u64, operand: u64, comparand: u64) -> u64 {
    match op {
        Atomic::Update(op) => binary(op, ty, old, operand),
        Atomic::CompareExchange if old != comparand => old,
        Atomic::Exchange | Atomic::CompareExchange => operand,
    }
}

/// The result of an operation that works on each lane alone, or `None` for any other. `from` is the type of its
/// first operand.
pub fn lane(op: Op, from: Type, to: Type, args: &[u64]) -> Option<u64> {
    Some(match (op, args) {
        (Op::Unary(op), &[a]) => unary(op, from, to, a),
        (Op::Binary(op), &[a, b]) => binary(op, from, a, b),
        (Op::Compare(op), &[a, b]) => compare(op, from, a, b).into(),
        (Op::Select, &[condition, a, b]) => [b, a][usize::from(condition != 0)],
        (Op::Fma, &[a, b, c]) if to == Type::F32 => {
            let [a, b, c] = [a, b, c].map(|bits| f32::from_bits(bits as u32));
            a.mul_add(b, c).to_bits().into()
        }
        (Op::Fma, &[a, b, c]) => f64::from_bits(a).mul_add(f64::from_bits(b), f64::from_bits(c)).to_bits(),
        _ => return None,
    })
}
