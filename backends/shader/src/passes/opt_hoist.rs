//! Moves pure instructions out of the loops that they do not depend on. The loop over a workgroup's subgroups is the
//! outermost of these, and takes only what is uniform.

use super::rebuild::rebuild;
use crate::analysis::facts::Facts;
use crate::analysis::structure::Structure;
use crate::ir::{Input, Inst, Op, Origin, Program};

pub fn run(mut program: Program) -> Program {
    let facts = Facts::of(&program, &Structure::of(&program));
    // Level 0 runs once for a workgroup, level 1 for each subgroup, and each loop adds one.
    let is_per_subgroup = |origin: &Origin| matches!(origin, Origin::Input(Input::Frame | Input::Subgroup));
    let mut levels: Vec<usize> = program.values.iter().map(|info| is_per_subgroup(&info.origin).into()).collect();
    let mut bodies = vec![Vec::new(), vec![Inst::new(Op::EachSubgroup, &[], &[])]];
    let mut open = Vec::new();
    for inst in std::mem::take(&mut program.insts) {
        if let Op::Loop(_) = inst.op {
            bodies.push(Vec::new());
        }
        let mut level = bodies.len() - 1;
        if inst.op.is_pure() {
            let is_scalar = inst.args.iter().chain(&inst.results).all(|&value| facts.is_uniform(value));
            let least = usize::from(!is_scalar || program.subgroups == 1);
            level = inst.args.iter().map(|arg| levels[arg.index()]).fold(least, usize::max);
        }
        inst.results.iter().for_each(|result| levels[result.index()] = level);
        let op = inst.op;
        bodies[level].push(inst);
        open.extend(op.opens_construct().then_some(op));
        if op == Op::End && matches!(open.pop(), Some(Op::Loop(_))) {
            let body = bodies.pop().expect("the loop's body");
            bodies.last_mut().expect("an outer body").extend(body);
        }
    }
    program.insts = bodies.concat();
    // Equal instructions from different branches now stand together.
    rebuild(&program, |new| program.insts.iter().for_each(|inst| new.copy(inst)))
}
