//! Tells each image routine which components of its result the shader ignores, so that it need not compute them.

use crate::image::request::{Argument, Request};
use crate::ir::{Access, Input, Inst, Memory, Op, Origin, Program, Type};

const ALL_COMPONENTS: u8 = 0b1111;

/// A bit for each component that the instruction may read.
fn components_read(program: &Program, inst: &Inst) -> u8 {
    let is_exclusive_load = matches!(inst.op, Op::Load(Access { memory: Memory::Exclusive, .. }));
    if !is_exclusive_load || *program.origin(inst.args[0]) != Origin::Input(Input::Context) {
        return 0;
    }
    let Origin::Lanes(offsets) = program.origin(inst.args[2]) else { return ALL_COMPONENTS };
    (0..4).find(|&component| Argument::Texel(component).start() == offsets[0]).map_or(0, |component| 1 << component)
}

/// The loads of a call's results follow it, before any other call.
pub fn run(mut program: Program) -> Program {
    let mut read = 0;
    for position in (0..program.insts.len()).rev() {
        let inst = &program.insts[position];
        read |= components_read(&program, inst);
        if inst.op != Op::Call {
            continue;
        }
        let unread = !std::mem::take(&mut read);
        if let Some(request) = program.constant(inst.args[0]).map(|bits| Request::from_bits(bits as u32)) {
            let request = Request { unread: unread & ((1 << request.results()) - 1), ..request };
            program.insts[position].args[0] = program.add_value(Type::I32, Origin::Constant(request.to_bits().into()));
        }
    }
    program
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::image::request::{Dimension, Operation};
    use crate::ir::Builder;

    #[test]
    fn each_call_learns_what_is_read_after_it() {
        let (b, request) = (Builder::new(1), Request::new(Operation::Sample, Dimension::Cube, true));
        for read in 0..=ALL_COMPONENTS {
            let null = b.constant(Type::I64, 0);
            b.emit(Op::Call, &[b.u32(request.to_bits()).value, null, null], &[]);
            (0..4).filter(|at| read >> at & 1 == 1).for_each(|at| _ = Argument::Texel(at).read_result(&b));
        }
        let program = run(b.finish());
        let calls = program.insts.iter().filter(|inst| inst.op == Op::Call);
        let requests = calls.map(|call| Request::from_bits(program.constant(call.args[0]).unwrap() as u32));
        assert!(requests.eq((0..=ALL_COMPONENTS).rev().map(|unread| Request { unread, ..request })));
    }
}
