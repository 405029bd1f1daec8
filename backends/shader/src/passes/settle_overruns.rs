//! For programs with a surplus subgroup. One that has no share of shared memory has none of the output either, so what it
//! writes there is likely to be another workgroup's. Each workgroup therefore waits for the earlier ones before it writes,
//! which settles that race as one thread would.

use super::rebuild::rebuild;
use crate::abi::MAX_SHARED_BYTES;
use crate::analysis::overrun::Overruns;
use crate::host::Context;
use crate::image::request::{Operation, Request};
use crate::ir::typed::Int;
use crate::ir::{Access, Builder, Input, Inst, Memory, Op, Program, Type, Value};
use std::mem::offset_of;

pub fn run(program: Program) -> Program {
    let Some(overruns) = Overruns::of(&program) else { return program };
    rebuild(&program, |new| {
        // For the program and each open construct, whether every path to here has waited.
        let mut has_waited = vec![false];
        for inst in &program.insts {
            let here = has_waited.last_mut().expect("constructs nest");
            if writes_outside(&program, inst) && !std::mem::replace(here, true) {
                new.builder.emit(Op::AwaitTurn, &[], &[]);
            }
            let mut args = new.values(&inst.args);
            match (inst.op, *here) {
                (Op::Load(_), _) if overruns.include(&program, inst) => {
                    lead_to_zeros(new.builder, program.subgroups - 1, &mut args);
                }
                (Op::End, _) => drop(has_waited.pop()),
                (op, outer) if op.opens_construct() => has_waited.push(outer),
                _ => {}
            }
            new.copy_with(inst, &args);
        }
    })
}

/// Gives one subgroup's load a base and a limit within which it finds its zeros, and so spares it the slow path.
fn lead_to_zeros(b: &Builder, subgroup: u32, place: &mut [Value]) {
    let is_meant = b.int(b.input(Input::Subgroup)).eq(subgroup).value;
    let zeros: Int = b.context(Memory::Constant).load(Type::I64, offset_of!(Context, empty_shared) as u32);
    place[0] = b.select(is_meant, zeros.value, place[0]);
    place[1] = b.select(is_meant, b.u32(MAX_SHARED_BYTES).value, place[1]);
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
