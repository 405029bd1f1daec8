//! Turns the locals that are only ever indexed by constants into SSA values.
//!
//! A local lives no longer than the innermost construct that holds all of its uses: it does not carry a value from one
//! round of a loop around that construct to the next. A slot that nothing has written reads as zero.

use super::rebuild::{Rebuild, rebuild};
use crate::analysis::structure::Structure;
use crate::ir::{Inst, Label, Local, Op, Program, Type, Value, Values};
use std::ops::Range;

/// A larger local stays in memory, since each label that it crosses would take all of its slots.
const MAX_SLOTS: usize = 256;

/// One slot of a promoted local.
struct Slot {
    ty: Type,
    /// The positions of its local's first and last use.
    first_use: usize,
    last_use: usize,
}

struct Slots {
    all: Vec<Slot>,
    /// The slots of each local, which are none if it stays.
    of_local: Vec<Range<usize>>,
}

impl Slots {
    fn of(program: &Program) -> Self {
        let mut uses = vec![None::<(usize, usize)>; program.locals.len()];
        let mut stays: Vec<_> = program.locals.iter().map(|slots| slots.len() > MAX_SLOTS).collect();
        for (position, inst) in program.insts.iter().enumerate() {
            let (Op::Get(local) | Op::Set(local) | Op::Clear(local)) = inst.op else { continue };
            uses[local.index()].get_or_insert((position, position)).1 = position;
            stays[local.index()] |= inst.args.first().is_some_and(|&index| program.constant(index).is_none());
        }
        let mut slots = Self { all: Vec::new(), of_local: Vec::new() };
        for ((types, uses), stays) in program.locals.iter().zip(uses).zip(stays) {
            let start = slots.all.len();
            if let Some((first_use, last_use)) = uses.filter(|_| !stays) {
                slots.all.extend(types.iter().map(|&ty| Slot { ty, first_use, last_use }));
            }
            slots.of_local.push(start..slots.all.len());
        }
        slots
    }

    /// The promoted slots that an instruction reads or writes.
    fn touched(&self, program: &Program, inst: &Inst) -> Range<usize> {
        let whole = |local: Local| self.of_local[local.index()].clone();
        match inst.op {
            Op::Clear(local) => whole(local),
            Op::Get(local) | Op::Set(local) if !whole(local).is_empty() => {
                let slot = whole(local).start + program.constant(inst.args[0]).expect("a promoted local") as usize;
                slot..slot + 1
            }
            _ => 0..0,
        }
    }

    /// For each label, the slots that its construct writes and that are needed beyond it.
    fn carried(&self, program: &Program, structure: &Structure) -> Vec<Vec<usize>> {
        let mut carried = vec![Vec::new(); program.label_count as usize];
        let mut written = vec![Vec::new()];
        for (position, inst) in program.insts.iter().enumerate() {
            match inst.op {
                Op::Scope(_) | Op::Loop(_) => written.push(Vec::new()),
                Op::Set(_) | Op::Clear(_) => written.last_mut().expect("a body").extend(self.touched(program, inst)),
                Op::End => {
                    let start = structure.partner(position);
                    let opening = program.insts[start].op;
                    let (Op::Scope(label) | Op::Loop(label)) = opening else { continue };
                    let mut slots = written.pop().expect("constructs nest");
                    slots.sort_unstable();
                    slots.dedup();
                    slots.retain(|&slot| self.all[slot].first_use < start || self.all[slot].last_use > position);
                    written.last_mut().expect("a body").extend(&slots);
                    slots.retain(|&slot| opening == Op::Scope(label) || self.all[slot].first_use < start);
                    carried[label.index()] = slots;
                }
                _ => {}
            }
        }
        carried
    }
}

struct Promotion<'p> {
    slots: &'p Slots,
    carried: Vec<Vec<usize>>,
    current: Vec<Option<Value>>,
    /// Earlier contents of `current`, to go back to when a construct ends.
    undo: Vec<(usize, Option<Value>)>,
}

impl Promotion<'_> {
    fn get(&self, new: &Rebuild, slot: usize) -> Value {
        self.current[slot].unwrap_or_else(|| new.builder.constant(self.slots.all[slot].ty, 0))
    }

    fn set(&mut self, slot: usize, value: Option<Value>) {
        self.undo.push((slot, std::mem::replace(&mut self.current[slot], value)));
    }

    fn passed(&self, new: &mut Rebuild, inst: &Inst, label: Label) -> Values {
        let mut args = new.values(&inst.args);
        args.extend(self.carried[label.index()].iter().map(|&slot| self.get(new, slot)));
        args
    }

    fn receive(&mut self, new: &mut Rebuild, inst: &Inst, label: Label, results: &[Value]) {
        new.define(&inst.results, results);
        for (index, &value) in results.iter().skip(inst.results.len()).enumerate() {
            self.set(self.carried[label.index()][index], Some(value));
        }
    }
}

pub fn run(mut program: Program) -> Program {
    let slots = Slots::of(&program);
    if slots.all.is_empty() {
        return program;
    }
    let structure = Structure::of(&program);
    let carried = slots.carried(&program, &structure);
    let mut state = Promotion { slots: &slots, carried, current: vec![None; slots.all.len()], undo: Vec::new() };
    let (mut marks, mut kept) = (Vec::new(), Vec::new());
    let mut renumbered = Vec::new();
    for (types, promoted) in std::mem::take(&mut program.locals).into_iter().zip(&slots.of_local) {
        renumbered.push(Local(kept.len() as u32));
        kept.extend(promoted.is_empty().then_some(types));
    }
    program.locals = kept;
    rebuild(&program, |new| {
        for (position, inst) in program.insts.iter().enumerate() {
            let touched = slots.touched(&program, inst);
            marks.extend(inst.op.opens_construct().then_some(state.undo.len()));
            let mut copy_as = |op: fn(Local) -> Op, local: Local| {
                new.copy(&Inst { op: op(renumbered[local.index()]), ..inst.clone() });
            };
            match inst.op {
                Op::Get(local) if touched.is_empty() => copy_as(Op::Get, local),
                Op::Set(local) if touched.is_empty() => copy_as(Op::Set, local),
                Op::Clear(local) if touched.is_empty() => copy_as(Op::Clear, local),
                Op::Get(_) => new.define(&inst.results, &[state.get(new, touched.start)]),
                Op::Set(_) => state.set(touched.start, Some(new.value(inst.args[1]))),
                Op::Clear(_) => touched.for_each(|slot| state.set(slot, None)),
                Op::Loop(label) | Op::Jump(label) => {
                    let args = state.passed(new, inst, label);
                    let parameters = new.emit(inst, &args);
                    state.receive(new, inst, label, &parameters);
                }
                Op::End => {
                    for (slot, value) in state.undo.drain(marks.pop().expect("constructs nest")..).rev() {
                        state.current[slot] = value;
                    }
                    let results = new.builder.end();
                    if let Op::Scope(label) = program.insts[structure.partner(position)].op {
                        state.receive(new, inst, label, &results);
                    }
                }
                _ => new.copy(inst),
            }
        }
    })
}
