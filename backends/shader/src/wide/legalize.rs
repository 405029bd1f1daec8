//! Rewrites the operations that AVX-512 has and AVX2 lacks, where a few others do as well.

use super::Width;
use crate::analysis::facts::Facts;
use crate::analysis::structure::Structure;
use crate::ir::typed::{Float, Int};
use crate::ir::{Binary, Builder, Inst, Op, Program, Type, Unary, Value};
use crate::passes::rewrite;

const TWO_TO_31: f64 = 2_147_483_648.0;

fn is_missing(program: &Program, inst: &Inst) -> bool {
    let types = || (program.ty(inst.args[0]), program.ty(inst.results[0]));
    match inst.op {
        Op::Unary(Unary::UToF) => types() != (Type::I64, Type::F32),
        Op::Unary(Unary::SToF) => types() == (Type::I64, Type::F64),
        Op::Unary(Unary::FToU) => types().1 == Type::I32,
        Op::Binary(Binary::Mul | Binary::SShr | Binary::UMin | Binary::UMax | Binary::SMin | Binary::SMax) => {
            types().1 == Type::I64
        }
        _ => false,
    }
}

/// The new program, if anything had to change.
pub fn run(width: Width, program: &Program) -> Option<Program> {
    if width != Width::Avx2 || !program.insts.iter().any(|inst| is_missing(program, inst)) {
        return None;
    }
    let facts = Facts::of(program, &Structure::of(program));
    let is_scalar = |inst: &Inst| matches!(inst.op, Op::Binary(_)) && facts.is_uniform(inst.results[0]);
    let needs_change = |inst: &Inst| is_missing(program, inst) && !is_scalar(inst);
    program.insts.iter().any(needs_change).then(|| {
        rewrite(program, |b, inst, args| {
            needs_change(inst).then(|| expand(b, inst.op, args, program.ty(inst.results[0])))
        })
    })
}

fn expand(b: &Builder, op: Op, args: &[Value], to: Type) -> Value {
    let (x, y) = (b.int(args[0]), b.int(args[args.len() - 1]));
    match op {
        Op::Unary(Unary::FToU) => to_unsigned(b.float(args[0])).value,
        Op::Unary(_) if x.ty() == Type::I32 => from_unsigned(x, to).value,
        Op::Unary(op) => {
            let high = (x >> 32).resize(Type::I32);
            let high = if op == Unary::SToF { high.signed_to_float(to) } else { from_unsigned(high, to) };
            high.mul_add(2.0 * TWO_TO_31, from_unsigned(x.resize(Type::I32), to)).value
        }
        Op::Binary(Binary::Mul) => {
            let ([x0, y0], [x1, y1]) =
                ([x, y].map(|n| n.resize(Type::I32)), [x, y].map(|n| (n >> 32).resize(Type::I32)));
            ((x0 * y0).resize(to) | ((x0.mul_high(y0) + x0 * y1 + x1 * y0).resize(to) << 32)).value
        }
        Op::Binary(Binary::SShr) => x.signed_lt(0).select(!(!x >> y), x >> y).value,
        Op::Binary(Binary::UMin) => x.lt(y).select(x, y).value,
        Op::Binary(Binary::UMax) => x.lt(y).select(y, x).value,
        Op::Binary(Binary::SMin) => x.signed_lt(y).select(x, y).value,
        _ => x.signed_lt(y).select(y, x).value,
    }
}

/// Each half converts exactly, and their sum is rounded once.
fn from_unsigned(x: Int, to: Type) -> Float {
    (x >> 16).signed_to_float(to).mul_add(65536.0, (x & 0xffff).signed_to_float(to))
}

fn to_unsigned(x: Float) -> Int {
    let (b, x) = (x.builder, x.max(0.0));
    let is_high = x.ge(TWO_TO_31);
    let rest = b.int(b.convert(Unary::FToS, is_high.select(x - TWO_TO_31, x).value, Type::I32));
    is_high.select(rest | 1 << 31, rest)
}
