//! Front ends index a constant array by copying it into a variable first. This finds such locals, and reads them from
//! one table that all lanes share.

use super::rebuild::rebuild;
use crate::host::Context;
use crate::ir::typed::{Int, Region};
use crate::ir::{Inst, Memory, Op, Program, Type, UNBOUNDED};
use std::mem::offset_of;

/// A local that may yet turn out to be a table.
#[derive(Clone)]
struct Candidate {
    entries: Vec<Option<u32>>,
    /// How many slots the latest run of writes has filled, from the first on.
    filled: usize,
    /// The construct in which that run stands: its depth, and where it starts.
    construct: (usize, usize),
}

impl Candidate {
    /// `None` if the instruction shows that the local is no table. `open` holds the starts of the open constructs.
    fn see(&mut self, program: &Program, inst: &Inst, open: &[usize]) -> Option<()> {
        let here = (open.len() - 1, open[open.len() - 1]);
        let holds = match inst.op {
            Op::Get(_) => self.filled == self.entries.len() && open.get(self.construct.0) == Some(&self.construct.1),
            Op::Set(_) => {
                let (slot, entry) = (program.constant(inst.args[0])? as usize, program.constant(inst.args[1])? as u32);
                let continues_run = slot == 0 || (slot, here) == (self.filled, self.construct);
                (self.filled, self.construct) = (slot + 1, here);
                continues_run && *self.entries[slot].get_or_insert(entry) == entry
            }
            _ => self.filled == 0,
        };
        holds.then_some(())
    }
}

pub fn run(mut program: Program) -> Program {
    let candidate = |slots: &Vec<Type>| {
        let are_words = slots.iter().all(|ty| ty.bits() == 32);
        are_words.then(|| Candidate { entries: vec![None; slots.len()], filled: 0, construct: (0, 0) })
    };
    let mut candidates: Vec<_> = program.locals.iter().map(candidate).collect();
    let mut open = vec![usize::MAX];
    for (position, inst) in program.insts.iter().enumerate() {
        open.extend(inst.op.opens_construct().then_some(position));
        open.truncate(open.len() - usize::from(inst.op == Op::End));
        if let Op::Get(local) | Op::Set(local) | Op::Clear(local) = inst.op {
            candidates[local.index()].take_if(|candidate| candidate.see(&program, inst, &open).is_none());
        }
    }
    let place = |candidate: Option<Candidate>| {
        let entries: Vec<u32> = candidate?.entries.into_iter().collect::<Option<_>>()?;
        let start = size_of_val(&program.tables[..]) as u32;
        program.tables.extend(entries);
        Some(start)
    };
    let starts: Vec<_> = candidates.into_iter().map(place).collect();
    if program.tables.is_empty() {
        return program;
    }
    rebuild(&program, |new| {
        let b = new.builder;
        let context = Region { limit: b.u32(UNBOUNDED), ..b.context(Memory::Constant) };
        let base = context.load(Type::I64, offset_of!(Context, tables) as u32);
        let tables = Region { base, limit: b.u32(size_of_val(&program.tables[..]) as u32), memory: Memory::Constant };
        for inst in &program.insts {
            let start = if let Op::Get(local) | Op::Set(local) | Op::Clear(local) = inst.op {
                starts[local.index()]
            } else {
                None
            };
            match (start, inst.op) {
                (None, _) => new.copy(inst),
                (Some(start), Op::Get(_)) => {
                    let offset = b.int(new.value(inst.args[0])) * 4 + start;
                    new.define(&inst.results, &[tables.load::<Int>(program.ty(inst.results[0]), offset).value]);
                }
                _ => {}
            }
        }
    })
}
