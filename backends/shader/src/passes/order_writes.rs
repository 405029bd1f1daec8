//! A subgroup that has no share of shared memory has none of the output either, so what it writes there is likely to be
//! another workgroup's. Each workgroup of such a program waits for the earlier ones before it writes, which settles that
//! race as one thread would.

use crate::analysis::overrun::last_subgroup_overruns;
use crate::image::request::{Operation, Request};
use crate::ir::{Access, Inst, Memory, Op, Program};

pub fn run(mut program: Program) -> Program {
    if !last_subgroup_overruns(&program) {
        return program;
    }
    // For the program and each open construct, whether every path to here has waited.
    let mut has_waited = vec![false];
    for inst in std::mem::take(&mut program.insts) {
        let here = has_waited.last_mut().expect("constructs nest");
        if writes_outside(&program, &inst) && !std::mem::replace(here, true) {
            program.insts.push(Inst::new(Op::AwaitTurn, &[], &[]));
        }
        match (inst.op, *here) {
            (Op::End, _) => drop(has_waited.pop()),
            (op, outer) if op.opens_construct() => has_waited.push(outer),
            _ => {}
        }
        program.insts.push(inst);
    }
    program
}

fn writes_outside(program: &Program, inst: &Inst) -> bool {
    match inst.op {
        Op::Store(Access { memory, .. }) | Op::Atomic(_, memory) => memory == Memory::Device,
        Op::Call => program
            .constant(inst.args[0])
            .is_none_or(|bits| Request::from_bits(bits as u32).operation == Operation::Write),
        _ => false,
    }
}
