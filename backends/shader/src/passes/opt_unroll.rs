//! Unrolls small innermost loops whose number of rounds is a constant. That turns array indices, shift counts and
//! offsets into constants.

use super::opt_dead_code;
use super::rebuild::rebuild;
use crate::analysis::structure::Structure;
use crate::ir::{Op, Program, Value, fold};
use rustc_hash::FxHashMap;

/// Instructions that one unrolled loop may come to.
const MAX_UNROLLED: usize = 400;
/// The same for a loop that indexes a local, which can then live in registers.
const MAX_UNROLLED_OVER_LOCAL: usize = 1600;
/// Instructions that unrolling may add to a program, which bounds the cost in compile time.
const MAX_GROWTH: usize = 4000;
/// Levels of a loop nest that can go.
const MAX_DEPTH: usize = 3;

pub fn run(mut program: Program) -> Program {
    let size_limit = program.insts.len() + MAX_GROWTH;
    for _ in 0..MAX_DEPTH {
        match unroll_innermost(&program, size_limit) {
            Some(unrolled) => program = opt_dead_code::run(unrolled),
            None => break,
        }
    }
    program
}

fn unroll_innermost(program: &Program, size_limit: usize) -> Option<Program> {
    let structure = Structure::of(program);
    let mut size = program.insts.len();
    let mut chosen = FxHashMap::default();
    for start in 0..program.insts.len() {
        let Some(rounds) = count_rounds(program, &structure, start) else { continue };
        let growth = (rounds - 1).saturating_sub(1) * (structure.partner(start) - start);
        if size + growth <= size_limit {
            size += growth;
            chosen.insert(start, rounds);
        }
    }
    if chosen.is_empty() {
        return None;
    }
    Some(rebuild(program, |new| {
        let mut position = 0;
        while let Some(inst) = program.insts.get(position) {
            if let Some(&rounds) = chosen.get(&position) {
                let back_jump = structure.partner(position) - 1;
                let mut carried = new.values(&inst.args);
                for _ in 0..rounds {
                    new.define(&inst.results, &carried);
                    program.insts[position + 1..back_jump].iter().for_each(|inst| new.copy(inst));
                    carried = new.values(&program.insts[back_jump].args);
                }
                position = back_jump + 1;
            } else {
                new.copy(inst);
            }
            position += 1;
        }
    }))
}

/// How often the loop at `start` is entered at most, counting the round that leaves it, if it is one to unroll.
fn count_rounds(program: &Program, structure: &Structure, start: usize) -> Option<usize> {
    let header = &program.insts[start];
    let Op::Loop(label) = header.op else { return None };
    let back_jump = structure.partner(start) - 1;
    let body = &program.insts[start + 1..back_jump];
    let is_candidate = body.len() <= MAX_UNROLLED && structure.jumps(label) == [back_jump];
    if !is_candidate || body.iter().any(|inst| matches!(inst.op, Op::Loop(_))) {
        return None;
    }
    let mut carried: Vec<_> = header.args.iter().map(|&arg| program.constant(arg)).collect();
    let indexes_local =
        body.iter().any(|inst| matches!(inst.op, Op::Get(_) | Op::Set(_)) && program.is_computed(inst.args[0]));
    let budget = if indexes_local { MAX_UNROLLED_OVER_LOCAL } else { MAX_UNROLLED };
    for round in 1..=budget / body.len().max(1) + 1 {
        let mut known: FxHashMap<Value, u64> =
            header.results.iter().zip(&carried).filter_map(|(&value, &bits)| Some((value, bits?))).collect();
        let bits = |known: &FxHashMap<_, _>, value| program.constant(value).or_else(|| known.get(&value).copied());
        // Code runs in every round until a jump that may or may not be taken skips ahead of it.
        let (mut position, mut certain_from) = (start + 1, 0);
        while position < back_jump {
            let inst = &program.insts[position];
            let args: Option<Vec<_>> = inst.args.iter().map(|&arg| bits(&known, arg)).collect();
            match (inst.op, args, &inst.results[..]) {
                (Op::If, Some(condition), _) if condition[0] == 0 => position = structure.partner(position),
                (Op::If, None, _) => certain_from = certain_from.max(structure.partner(position)),
                (Op::Jump(target), ..) if structure.start(target) > start => {
                    certain_from = certain_from.max(structure.partner(structure.start(target)));
                }
                (Op::Jump(_), ..) if position > certain_from => return Some(round),
                (op, Some(args), &[result]) if !args.is_empty() => {
                    let folded = fold::lane(op, program.ty(inst.args[0]), program.ty(result), &args);
                    known.extend(folded.map(|folded| (result, folded)));
                }
                _ => {}
            }
            position += 1;
        }
        carried = program.insts[back_jump].args.iter().map(|&arg| bits(&known, arg)).collect();
    }
    None
}
