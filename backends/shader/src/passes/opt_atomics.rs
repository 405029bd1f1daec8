//! Combines the lanes of an atomic operation on one address, such as a counter, so that memory is touched once.

use super::rebuild::rewrite;
use crate::abi::LANES;
use crate::analysis::facts::Facts;
use crate::analysis::structure::Structure;
use crate::ir::{Atomic, Binary, Builder, Inst, Op, Program, Type, Value};
use crate::library::subgroup::Monoid;

/// The operation of an atomic instruction, if its operands may be regrouped.
fn operation(inst: &Inst) -> Option<Binary> {
    let Op::Atomic(Atomic::Update(op), _) = inst.op else { return None };
    (op.is_associative() && op != Binary::Mul).then_some(op)
}

fn identity(op: Binary, ty: Type) -> u64 {
    match op {
        Binary::And | Binary::UMin => ty.all_ones(),
        Binary::SMin => ty.all_ones() >> 1,
        Binary::SMax => 1 << (ty.bits() - 1),
        _ => 0,
    }
}

pub fn run(program: Program) -> Program {
    if !program.insts.iter().any(|inst| operation(inst).is_some()) {
        return program;
    }
    let facts = Facts::of(&program, &Structure::of(&program));
    rewrite(&program, |b, inst, args| {
        let op = operation(inst).filter(|_| inst.args[..3].iter().all(|&arg| facts.is_uniform(arg)))?;
        Some(combine(b, inst.op, op, args))
    })
}

fn combine(b: &Builder, atomic: Op, op: Binary, args: &[Value]) -> Value {
    let (limit, offset, mask, ty) = (b.int(args[1]), b.int(args[2]), b.bool(args[3]), b.ty(args[4]));
    let monoid = Monoid { identity: b.constant(ty, identity(op, ty)), combine: &|x, y| b.binary(op, x, y) };
    let operand = b.select(mask.value, args[4], monoid.identity);
    let total = b.shuffle(monoid.inclusive_scan(b, operand), b.u32(LANES as u32 - 1).value);
    let is_first = b.lane_index().eq(0) & mask.ballot().ne(0);
    let old = b.emit(atomic, &[args[0], args[1], args[2], is_first.value, total], &[ty])[0];
    let own = b.binary(op, b.shuffle(old, b.u32(0).value), monoid.exclusive_scan(b, operand));
    let is_in_bounds = offset.lt(limit.max(ty.bytes() - 1) - (ty.bytes() - 1));
    b.select((mask & is_in_bounds).value, own, b.constant(ty, 0))
}
