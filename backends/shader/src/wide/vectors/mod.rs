//! Allocates the vector registers. Shaders keep far more vectors than there are registers, in long straight runs, and
//! there it is best to evict the value whose next use is farthest. A general allocator spills whole chains instead.
//!
//! Afterwards each vector operand names a [`Place`], and no block has a vector among its parameters.

mod assign;
mod commute;
mod liveness;
mod moves;
mod slots;

use super::machine::{Arg, Exit, Function, Inst, Place, Reg, Role, Size};
use super::opcodes;
use assign::{Assignment, Step};
use liveness::Liveness;
use moves::Move;
use slots::Slots;

pub fn allocate(function: &mut Function) {
    let (liveness, width) = (Liveness::of(function), function.width);
    // A first try shows what each loop holds at its end, which is what it should hold at its start.
    let guide = liveness.has_loops().then(|| Assignment::of(function, &liveness, None));
    let mut assignment = Assignment::of(function, &liveness, guide.as_ref());
    let slots = Slots::of(function, &liveness, &assignment.has_slot);
    let size = Size::of_vector(width.bytes());
    let copy = |Move { from, to }| {
        let opcode = if let Place::Register(_) = to { opcodes::load(size) } else { opcodes::store(size) };
        Inst::new(opcode.code(width), Role::Effect, [Arg::Def(Reg::at(to, size)), Arg::Any(Reg::at(from, size))])
    };
    let settled = |Move { from, to }| Move { from: slots.settle(from), to: slots.settle(to) };
    for id in function.order.clone() {
        let edge = assignment.edge(function, id, |place| slots.settle(place));
        let steps = std::mem::take(&mut assignment.steps[id.index()]).into_iter();
        let insts = steps.filter_map(|step| match step {
            Step::Inst(mut inst) => {
                inst.visit_uses(|reg| {
                    *reg = if reg.size.is_vector() { Reg::at(slots.settle(reg.place()), reg.size) } else { *reg }
                });
                Some(inst)
            }
            Step::Move(step) => Some(copy(settled(step))),
            Step::Defined(value, from) => {
                assignment.is_stored_at_once[value].then(|| copy(settled(Move { from, to: Place::Slot(value) })))
            }
        });
        function.blocks[id.index()].insts =
            insts.chain(moves::in_turn(edge, width.registers()).into_iter().map(copy)).collect();
    }
    for block in &mut function.blocks {
        block.parameters.retain(|reg| !reg.size.is_vector());
        if let Exit::Jump(_, args) = &mut block.exit {
            args.retain(|reg| !reg.size.is_vector());
        }
    }
    function.vector_slots = slots.count;
}
