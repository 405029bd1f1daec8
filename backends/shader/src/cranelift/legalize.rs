//! Rewrites the conversions of half floats, which Cranelift's vectors lack.

use crate::ir::{Op, Program, Unary};
use crate::library::half;
use crate::passes::rewrite;

/// The new program, if anything had to change.
pub fn run(program: &Program) -> Option<Program> {
    let is_missing = |op| matches!(op, Op::Unary(Unary::FromHalf | Unary::ToHalf | Unary::RoundHalf));
    program.insts.iter().any(|inst| is_missing(inst.op)).then(|| {
        rewrite(program, |b, inst, args| match inst.op {
            Op::Unary(Unary::FromHalf) => Some(half::from_bits(b.int(args[0])).value),
            Op::Unary(Unary::ToHalf) => Some(half::to_bits(b.float(args[0])).value),
            Op::Unary(Unary::RoundHalf) => Some(half::round(b.float(args[0])).value),
            _ => None,
        })
    })
}
