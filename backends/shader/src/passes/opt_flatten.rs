//! Turns a branch whose two sides are cheap and meet at once into selects.

use super::rebuild::rebuild;
use crate::analysis::facts::Facts;
use crate::analysis::structure::Structure;
use crate::ir::{Binary, Inst, Op, Program, Unary, Values};

/// What both sides together may cost, in simple instructions. Lanes that disagree run both anyway.
const VARYING_BUDGET: usize = 16;
const UNIFORM_BUDGET: usize = 2;
/// Levels of nested branches that can go.
const MAX_DEPTH: usize = 3;

pub fn run(mut program: Program) -> Program {
    for _ in 0..MAX_DEPTH {
        match flatten_innermost(&program) {
            Some(flatter) => program = flatter,
            None => break,
        }
    }
    program
}

/// The cost of running an instruction that no lane needs, or `None` if that would do harm.
fn cost(program: &Program, inst: &Inst) -> Option<usize> {
    match inst.op {
        Op::Load(_) if program.is_unbounded(inst.args[1]) => None,
        Op::Binary(op) if op.is_division() => Some(12),
        Op::Load(_) | Op::Shuffle => Some(8),
        Op::Binary(Binary::FDiv) | Op::Unary(Unary::Sqrt | Unary::RoundHalf | Unary::FromHalf | Unary::ToHalf) => {
            Some(4)
        }
        op => op.is_pure().then_some(1),
    }
}

/// The positions of the jumps that end both sides of the `If` at `start`, if it is one to flatten.
fn find_sides(program: &Program, facts: &Facts, start: usize) -> Option<(usize, usize)> {
    let branch = &program.insts[start];
    let condition = *branch.args.first().filter(|_| branch.op == Op::If)?;
    let mut budget = if facts.is_uniform(condition) { UNIFORM_BUDGET } else { VARYING_BUDGET };
    let mut find_jump = |mut position: usize| loop {
        match program.insts.get(position)? {
            Inst { op: Op::Jump(_), .. } => return Some(position),
            inst => budget = budget.checked_sub(cost(program, inst)?)?,
        }
        position += 1;
    };
    let first = find_jump(start + 1)?;
    let second = find_jump(first + 2)?;
    let (taken, skipped) = (&program.insts[first], &program.insts[second]);
    let chooses_vectors = taken.args.iter().chain(&skipped.args).any(|&arg| !facts.is_uniform(arg));
    (taken.op == skipped.op && !(facts.is_uniform(condition) && chooses_vectors)).then_some((first, second))
}

fn flatten_innermost(program: &Program) -> Option<Program> {
    let facts = Facts::of(program, &Structure::of(program));
    (0..program.insts.len()).find_map(|start| find_sides(program, &facts, start))?;
    Some(rebuild(program, |new| {
        let mut position = 0;
        while let Some(inst) = program.insts.get(position) {
            if let Some((first, second)) = find_sides(program, &facts, position) {
                (position + 1..first).chain(first + 2..second).for_each(|at| new.copy(&program.insts[at]));
                let condition = new.value(inst.args[0]);
                let [taken, skipped] = [first, second].map(|jump| new.values(&program.insts[jump].args));
                let chosen: Values =
                    taken.iter().zip(skipped).map(|(&a, b)| new.builder.select(condition, a, b)).collect();
                new.emit(&program.insts[second], &chosen);
                position = second;
            } else {
                new.copy(inst);
            }
            position += 1;
        }
    }))
}
