//! A front end may use a value after the construct that defines it, as SPIR-V does. This sends each such value through
//! a local, so that every lane keeps the value that it had when it left.

use crate::ir::{Inst, Op, Origin, Program, Type, Value};

pub fn run(mut program: Program) -> Program {
    let (escaping_uses, escapes) = find_escapes(&program);
    if escaping_uses.is_empty() {
        return program;
    }
    let homes: Vec<_> = (0..program.values.len())
        .map(|value| escapes[value].then(|| program.add_local(vec![program.values[value].ty])))
        .collect();
    let zero = program.add_value(Type::I32, Origin::Constant(0));
    let mut escaping_uses = escaping_uses.into_iter().peekable();
    for (position, mut inst) in std::mem::take(&mut program.insts).into_iter().enumerate() {
        while let Some((_, index)) = escaping_uses.next_if(|&(at, _)| at == position) {
            let home = homes[inst.args[index].index()].expect("the value escapes");
            inst.args[index] = program.add_value(program.ty(inst.args[index]), Origin::Computed);
            program.insts.push(Inst::new(Op::Get(home), &[zero], &[inst.args[index]]));
        }
        let results = inst.results.clone();
        program.insts.push(inst);
        let save = |&result: &Value| Some(Inst::new(Op::Set(homes[result.index()]?), &[zero, result], &[]));
        program.insts.extend(results.iter().filter_map(save));
    }
    program
}

/// The position and operand index of each use out of scope, and whether each value has such a use.
fn find_escapes(program: &Program) -> (Vec<(usize, usize)>, Vec<bool>) {
    let mut closed = vec![false; program.values.len()];
    let (mut uses, mut escapes) = (Vec::new(), closed.clone());
    let (mut defined, mut marks) = (Vec::<Value>::new(), Vec::new());
    for (position, inst) in program.insts.iter().enumerate() {
        for (index, arg) in inst.args.iter().enumerate().filter(|(_, arg)| closed[arg.index()]) {
            uses.push((position, index));
            escapes[arg.index()] = true;
        }
        if inst.op.opens_construct() {
            marks.push(defined.len());
        } else if inst.op == Op::End {
            defined.drain(marks.pop().expect("constructs nest")..).for_each(|value| closed[value.index()] = true);
        }
        defined.extend(&inst.results);
    }
    (uses, escapes)
}
