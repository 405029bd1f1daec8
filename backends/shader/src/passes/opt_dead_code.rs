//! Removes the instructions and label parameters on which no effect depends.

use crate::analysis::structure::Structure;
use crate::ir::{Op, Program, Value};

pub fn run(mut program: Program) -> Program {
    let structure = Structure::of(&program);
    let live = find_live(&program, &structure);
    let mut kept = vec![Vec::new(); program.label_count as usize];
    for inst in &program.insts {
        if let Op::Scope(label) | Op::Loop(label) = inst.op {
            kept[label.index()] = structure.parameters(&program, label).iter().map(|p| live[p.index()]).collect();
        }
    }
    program.insts.retain_mut(|inst| {
        if let Op::Loop(label) | Op::Jump(label) = inst.op {
            let mut kept = kept[label.index()].iter();
            inst.args.retain(|_| kept.next() == Some(&true));
        }
        if let Op::Loop(_) | Op::End = inst.op {
            inst.results.retain(|result| live[result.index()]);
        }
        !inst.op.is_removable() || inst.results.iter().any(|result| live[result.index()])
    });
    program
}

fn find_live(program: &Program, structure: &Structure) -> Vec<bool> {
    // The position of each value's instruction, and its index among the results.
    let mut definitions = vec![None; program.values.len()];
    let mut work: Vec<Value> = Vec::new();
    for (position, inst) in program.insts.iter().enumerate() {
        for (index, result) in inst.results.iter().enumerate() {
            definitions[result.index()] = Some((position, index));
        }
        if !inst.op.is_removable() && !matches!(inst.op, Op::Loop(_) | Op::Jump(_)) {
            work.extend(&inst.args);
        }
    }
    let mut live = vec![false; program.values.len()];
    while let Some(value) = work.pop() {
        let was_live = std::mem::replace(&mut live[value.index()], true);
        let Some((position, index)) = definitions[value.index()].filter(|_| !was_live) else { continue };
        let inst = &program.insts[position];
        let opening = if inst.op == Op::End { &program.insts[structure.partner(position)] } else { inst };
        match opening.op {
            Op::Scope(label) | Op::Loop(label) => {
                work.extend(opening.args.get(index));
                work.extend(structure.jumps(label).iter().map(|&jump| program.insts[jump].args[index]));
            }
            _ => work.extend(&inst.args),
        }
    }
    live
}
