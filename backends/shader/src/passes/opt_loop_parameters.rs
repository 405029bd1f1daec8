//! Replaces each loop parameter that never changes by its initial value.

use super::rebuild::rebuild;
use crate::analysis::structure::Structure;
use crate::ir::{Label, Op, Program, Value, Values};

/// Removing one parameter can show that an outer loop's is idle too.
const MAX_ROUNDS: usize = 4;

pub fn run(mut program: Program) -> Program {
    for _ in 0..MAX_ROUNDS {
        match remove_idle(&program) {
            Some(simpler) => program = simpler,
            None => break,
        }
    }
    program
}

fn remove_idle(program: &Program) -> Option<Program> {
    let structure = Structure::of(program);
    // For each loop, whether each parameter changes. Scopes have no entries.
    let mut changes = vec![Vec::new(); program.label_count as usize];
    for inst in &program.insts {
        let Op::Loop(label) = inst.op else { continue };
        let passes_other = |index: usize| {
            let mut passed = structure.jumps(label).iter().map(|&jump| program.insts[jump].args[index]);
            passed.any(|value| value != inst.results[index] && value != inst.args[index])
        };
        changes[label.index()] = (0..inst.args.len()).map(passes_other).collect();
    }
    if changes.iter().flatten().all(|&changes| changes) {
        return None;
    }
    let changing = |label: Label, values: &[Value]| -> Values {
        let is_kept = |index| changes[label.index()].get(index) != Some(&false);
        values.iter().enumerate().filter(|&(index, _)| is_kept(index)).map(|(_, &value)| value).collect()
    };
    Some(rebuild(program, |new| {
        for inst in &program.insts {
            let (Op::Loop(label) | Op::Jump(label)) = inst.op else {
                new.copy(inst);
                continue;
            };
            let args = new.values(&inst.args);
            let parameters = new.emit(inst, &changing(label, &args));
            new.define(&inst.results, &args);
            new.define(&changing(label, &inst.results), &parameters);
        }
    }))
}
