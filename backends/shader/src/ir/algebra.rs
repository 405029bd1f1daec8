//! Identities that the builder applies as it goes. None changes a result, NaN payloads aside.

use super::{Binary, Builder, Compare, Op, Type, Unary, Value, fold};
use crate::abi::LANES;
use smallvec::SmallVec;

/// A simpler value that equals the pure instruction, if there is one.
pub fn simplify(b: &Builder, op: Op, args: &[Value], ty: Type) -> Option<Value> {
    if args.iter().all(|&arg| b.is_known(arg))
        && let Some(folded) = fold_known(b, op, args, ty)
    {
        return Some(folded);
    }
    match (op, args) {
        (Op::Unary(op), &[a]) => unary(b, op, a, ty),
        (Op::Binary(op), &[x, y]) if op.is_float() => float_binary(b, op, x, y, ty),
        (Op::Binary(op), &[x, y]) => int_binary(b, op, x, y, ty),
        (Op::Compare(op), &[x, y]) if !op.is_float() => int_compare(b, op, x, y),
        (Op::Select, &[condition, x, y]) => select(b, condition, x, y, ty),
        _ => None,
    }
}

fn fold_known(b: &Builder, op: Op, args: &[Value], ty: Type) -> Option<Value> {
    let from = b.ty(args[0]);
    let constants: Option<SmallVec<[u64; 3]>> = args.iter().map(|&arg| b.constant_bits(arg)).collect();
    if let Some(bits) = constants.and_then(|constants| fold::lane(op, from, ty, &constants)) {
        return Some(b.constant(ty, bits));
    }
    let known: Vec<_> = args.iter().map(|&arg| b.known_lanes(arg)).collect::<Option<_>>()?;
    let mut lanes = [0; LANES];
    for (lane, result) in lanes.iter_mut().enumerate() {
        *result = match op {
            Op::Ballot => known[0].iter().rev().fold(0, |bits, &bit| bits << 1 | bit),
            Op::Shuffle => known[0][known[1][lane] as usize % LANES],
            _ => fold::lane(op, from, ty, &known.iter().map(|arg| arg[lane]).collect::<SmallVec<[_; 3]>>())?,
        };
    }
    if lanes == [lanes[0]; LANES] {
        return Some(b.constant(ty, lanes[0]));
    }
    (ty.bits() <= 32).then(|| b.lanes(ty, lanes.map(|bits| bits as u32)))
}

fn unary(b: &Builder, op: Unary, a: Value, ty: Type) -> Option<Value> {
    if op == Unary::Bitcast && b.ty(a) == ty {
        return Some(a);
    }
    let (inner, args) = b.definition(a)?;
    match (op, inner) {
        (Unary::Not | Unary::FNeg | Unary::Bitcast, Op::Unary(inner)) if inner == op => Some(args[0]),
        (Unary::Not, Op::Compare(compare)) => Some(b.compare(opposite(compare)?, args[1], args[0])),
        (Unary::Narrow, Op::Unary(Unary::ZeroExtend | Unary::SignExtend)) => Some(args[0]),
        (Unary::RoundHalf, Op::Unary(Unary::RoundHalf | Unary::FromHalf)) => Some(a),
        (Unary::FromHalf, Op::Unary(Unary::ToHalf)) => Some(b.unary(Unary::RoundHalf, args[0])),
        (Unary::FromHalf, Op::Binary(Binary::And)) if b.constant_bits(args[1]) == Some(0xffff) => {
            Some(b.convert(op, args[0], ty))
        }
        (Unary::ToHalf, Op::Unary(Unary::RoundHalf)) => Some(b.convert(op, args[0], ty)),
        (Unary::ToHalf, Op::Unary(Unary::FromHalf)) => Some((b.int(args[0]) & 0xffff).value),
        _ => None,
    }
}

/// The comparison that, with its operands swapped, holds exactly where `op` does not.
fn opposite(op: Compare) -> Option<Compare> {
    use Compare::*;
    let pairs = [(Eq, Ne), (ULt, ULe), (SLt, SLe), (FEq, FNe)];
    pairs.into_iter().flat_map(|(a, b)| [(a, b), (b, a)]).find(|&(from, _)| from == op).map(|(_, to)| to)
}

fn float_binary(b: &Builder, op: Binary, x: Value, y: Value, ty: Type) -> Option<Value> {
    let one = fold::float_bits(ty, 1.0);
    let (left, right) = (b.constant_bits(x), b.constant_bits(y));
    match op {
        Binary::FMul | Binary::FDiv if right == Some(one) => Some(x),
        Binary::FMul if left == Some(one) => Some(y),
        Binary::FDiv if ty == Type::F32 => {
            let divisor = f32::from_bits(right? as u32);
            let is_power_of_two = divisor.is_normal() && divisor.to_bits() << 9 == 0;
            (is_power_of_two && divisor.recip().is_normal()).then(|| (b.float(x) * f64::from(divisor.recip())).value)
        }
        _ => None,
    }
}

/// `value` as `inner op known`.
fn split_known(b: &Builder, op: Binary, value: Value) -> Option<(Value, Value)> {
    let (inner, args) = b.definition(value)?;
    (inner == Op::Binary(op) && b.is_known(args[1])).then(|| (args[0], args[1]))
}

fn int_binary(b: &Builder, op: Binary, x: Value, y: Value, ty: Type) -> Option<Value> {
    // Constants go to the right, and other operands into one order, so that equal expressions meet.
    if op.is_associative() && (b.is_known(x), x) > (b.is_known(y), y) {
        return Some(b.binary(op, y, x));
    }
    if x == y {
        match op {
            Binary::And | Binary::Or | Binary::UMin | Binary::UMax | Binary::SMin | Binary::SMax => return Some(x),
            Binary::Sub | Binary::Xor => return Some(b.constant(ty, 0)),
            _ => {}
        }
    }
    if let Some(simpler) = b.constant_bits(y).and_then(|bits| with_constant(b, op, x, bits, ty)) {
        return Some(simpler);
    }
    if op == Binary::Or
        && let Some(((word, low), (other, high))) = split_known(b, Binary::And, x).zip(split_known(b, Binary::And, y))
        && word == other
    {
        // Fields that were taken apart and are put together again.
        return Some(b.binary(Binary::And, word, b.binary(op, low, high)));
    }
    if !b.is_known(y) {
        // Constants move outwards in sums, where they end as displacements of addresses.
        let (inner, known, other) = match op {
            Binary::Add => [(x, y), (y, x)].into_iter().find_map(|(sum, other)| {
                split_known(b, Binary::Add, sum).map(|(inner, known)| (inner, known, other))
            })?,
            _ => return None,
        };
        return Some(b.binary(op, b.binary(op, inner, other), known));
    }
    if op.is_associative()
        && let Some((inner, known)) = split_known(b, op, x)
    {
        return Some(b.binary(op, inner, b.binary(op, known, y)));
    }
    match op {
        Binary::Sub => Some(b.binary(Binary::Add, x, b.binary(op, b.constant(ty, 0), y))),
        Binary::Mul | Binary::Shl => {
            let (inner, known) = split_known(b, Binary::Add, x)?;
            Some(b.binary(Binary::Add, b.binary(op, inner, y), b.binary(op, known, y)))
        }
        _ => None,
    }
}

fn with_constant(b: &Builder, op: Binary, x: Value, bits: u64, ty: Type) -> Option<Value> {
    use Binary::*;
    let with = |op, bits| Some(b.binary(op, x, b.constant(ty, bits)));
    let is_all_ones = bits == ty.all_ones();
    if matches!(op, UShr | SShr)
        && let Some(shifted) = without_idle_steps(b, x, bits, ty)
    {
        return Some(b.binary(op, shifted, b.constant(ty, bits)));
    }
    match op {
        Add | Sub | Or | Xor | Shl | UShr | SShr | UMax if bits == 0 => Some(x),
        And | Mul | UMin | UMulHigh if bits == 0 => Some(b.constant(ty, 0)),
        UDiv | SDiv if bits <= 1 => Some(x),
        URem | SRem | SMod if bits <= 1 => Some(b.constant(ty, 0)),
        And | UMin if is_all_ones => Some(x),
        Or if is_all_ones => Some(b.constant(ty, bits)),
        Xor if is_all_ones && ty == Type::Bool => Some(b.unary(Unary::Not, x)),
        Mul if bits.is_power_of_two() => with(Shl, bits.ilog2().into()),
        UDiv if bits.is_power_of_two() => with(UShr, bits.ilog2().into()),
        URem if bits.is_power_of_two() => with(And, bits - 1),
        SMod if bits.is_power_of_two() && bits <= ty.all_ones() / 2 => with(And, bits - 1),
        Shl | UShr | SShr if bits >= ty.bits().into() => with(op, bits % u64::from(ty.bits())),
        Shl if split_known(b, UShr, x).is_some_and(|(_, count)| b.constant_bits(count) == Some(bits)) => {
            Some(b.binary(And, split_known(b, UShr, x)?.0, b.constant(ty, u64::MAX << bits)))
        }
        Shl | UShr => {
            let (inner, known) = split_known(b, op, x)?;
            let total = bits + b.constant_bits(known)?;
            Some(if total < ty.bits().into() { b.binary(op, inner, b.constant(ty, total)) } else { b.constant(ty, 0) })
        }
        _ => None,
    }
}

/// A shift to the left of a field that has been cut out first, as one of the whole word. Its low `idle` bits may differ.
fn without_idle_steps(b: &Builder, value: Value, idle: u64, ty: Type) -> Option<Value> {
    let (field, count) = split_known(b, Binary::Shl, value)?;
    let count = b.constant_bits(count).filter(|&count| count <= idle && idle < ty.bits().into())?;
    let (Op::Binary(op), args) = b.definition(field)? else { return None };
    let count = match (op, b.constant_bits(args[1])?) {
        (Binary::And, mask) if !mask << count & ty.all_ones() == 0 => count,
        (Binary::UShr | Binary::SShr, back) => count.checked_sub(back)?,
        _ => return None,
    };
    Some(b.binary(Binary::Shl, args[0], b.constant(ty, count)))
}

fn int_compare(b: &Builder, op: Compare, x: Value, y: Value) -> Option<Value> {
    if x == y {
        return Some(b.truth(matches!(op, Compare::Eq | Compare::ULe | Compare::SLe)).value);
    }
    // A truth value that went through an integer.
    let (Op::Select, choice) = b.definition(x)? else { return None };
    let all_constant = [choice[1], choice[2], y].iter().all(|&value| b.constant_bits(value).is_some());
    all_constant.then(|| b.select(choice[0], b.compare(op, choice[1], y), b.compare(op, choice[2], y)))
}

fn select(b: &Builder, condition: Value, x: Value, y: Value, ty: Type) -> Option<Value> {
    if let Some(bits) = b.constant_bits(condition) {
        return Some(if bits != 0 { x } else { y });
    }
    if x == y || b.is_undefined(y) {
        return Some(x);
    }
    if b.is_undefined(x) {
        return Some(y);
    }
    if ty == Type::Bool {
        let [condition, x, y] = [condition, x, y].map(|value| b.bool(value));
        let is_true = |value| b.constant_bits(value) == Some(1);
        return Some(match (is_true(x.value) || x.value == condition.value, is_true(y.value)) {
            (true, _) => (condition | y).value,
            _ if y.value == condition.value => (condition & x).value,
            (_, true) => (!condition | x).value,
            _ => ((condition & x) | (!condition & y)).value,
        });
    }
    match b.definition(condition)? {
        (Op::Unary(Unary::Not), args) => Some(b.select(args[0], y, x)),
        _ => None,
    }
}
