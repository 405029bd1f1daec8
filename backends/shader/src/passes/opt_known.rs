//! Simplifies with what the analysis knows: bounds that make a mask, a clamp or a sign idle, and shuffles of values
//! that all lanes share.

use super::rebuild::rewrite;
use crate::analysis::facts::Facts;
use crate::analysis::structure::Structure;
use crate::ir::{Binary, Builder, Compare, Inst, Op, Program, Type, Unary, Value};

pub fn run(program: Program) -> Program {
    let facts = Facts::of(&program, &Structure::of(&program));
    rewrite(&program, |b, inst, args| simplify(&program, &facts, b, inst, args))
}

fn simplify(program: &Program, facts: &Facts, b: &Builder, inst: &Inst, args: &[Value]) -> Option<Value> {
    if inst.op == Op::Shuffle {
        return facts.is_uniform(inst.args[0]).then_some(args[0]);
    }
    if !inst.op.is_pure() || inst.args.iter().any(|&arg| program.ty(arg) != Type::I32) {
        return None;
    }
    let ty = program.ty(inst.results[0]);
    if let Some(lanes) = facts.shape(inst.results[0]).known_lanes() {
        return Some(b.lanes(ty, lanes));
    }
    let max = u64::from(facts.max(inst.args[0]));
    let constant = inst.args.get(1).and_then(|&arg| program.constant(arg));
    let signs_are_clear = inst.args.iter().all(|&arg| facts.is_non_negative(arg));
    let binary = |op| Some(b.binary(op, args[0], args[1]));
    match (inst.op, constant) {
        (Op::Binary(Binary::UMin), Some(limit)) if max <= limit => Some(args[0]),
        (Op::Binary(Binary::And), Some(mask)) if max < 1 << mask.trailing_ones() => Some(args[0]),
        (Op::Binary(Binary::URem), Some(divisor)) if max < divisor => Some(args[0]),
        (Op::Compare(Compare::ULt), Some(limit)) if max < limit => Some(b.truth(true).value),
        _ if !signs_are_clear => None,
        (Op::Compare(Compare::SLt), Some(limit)) if max < limit => Some(b.truth(true).value),
        (Op::Binary(Binary::SDiv), _) => binary(Binary::UDiv),
        (Op::Binary(Binary::SRem | Binary::SMod), _) => binary(Binary::URem),
        (Op::Binary(Binary::SShr), _) => binary(Binary::UShr),
        // x86 compares and converts only signed vectors directly.
        (Op::Compare(Compare::ULt), _) => Some(b.compare(Compare::SLt, args[0], args[1])),
        (Op::Unary(Unary::UToF), _) => Some(b.convert(Unary::SToF, args[0], ty)),
        _ => None,
    }
}
