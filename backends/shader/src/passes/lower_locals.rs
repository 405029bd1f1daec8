//! Moves the remaining locals into private memory. The lanes of one slot lie side by side, so an index that all lanes
//! share is one vector access.

use super::rebuild::rebuild;
use crate::abi::LANES;
use crate::ir::typed::{Int, Region};
use crate::ir::{Builder, Input, Memory, Op, Program, Type, Value};

/// More slots than this are cleared by a loop.
const MAX_UNROLLED_CLEAR: u32 = 8;

#[derive(Clone, Copy)]
struct Home {
    start: u32,
    slots: u32,
    /// The widest type among the slots.
    cell: Type,
}

impl Home {
    fn stride(self) -> u32 {
        self.cell.bytes() * LANES as u32
    }

    fn region(self, b: &Builder) -> Region<'_> {
        let limit = b.u32(self.start + self.slots * self.stride());
        Region { base: b.int(b.input(Input::Frame)), limit, memory: Memory::Exclusive }
    }

    fn offset(self, index: Int<'_>) -> Int<'_> {
        index * self.stride() + index.builder.lane_index() * self.cell.bytes() + self.start
    }

    fn get(self, index: Int, ty: Type) -> Value {
        let load = |ty| self.region(index.builder).load::<Int>(ty, self.offset(index));
        if ty == Type::Bool { load(Type::I32).ne(0).value } else { load(ty).value }
    }

    fn set(self, index: Int, value: Value) {
        let b = index.builder;
        let value = if b.ty(value) == Type::Bool { b.bool(value).to_int().value } else { value };
        self.region(b).store(self.offset(index), value);
    }

    fn clear(self, b: &Builder) {
        let zero = b.constant(self.cell, 0);
        if self.slots <= MAX_UNROLLED_CLEAR {
            return (0..self.slots).for_each(|slot| self.set(b.u32(slot), zero));
        }
        let done = b.begin_scope();
        let (again, index) = b.begin_loop(&[b.u32(0).value]);
        let next = b.int(index[0]) + 1;
        self.set(b.int(index[0]), zero);
        b.jump_if(next.eq(self.slots).value, done);
        b.jump(again, &[next.value]);
        b.end();
        b.end();
    }
}

pub fn run(mut program: Program) -> Program {
    let mut homes = vec![None; program.locals.len()];
    let locals = std::mem::take(&mut program.locals);
    if !program.insts.iter().any(|inst| matches!(inst.op, Op::Get(_) | Op::Set(_) | Op::Clear(_))) {
        return program;
    }
    for inst in &program.insts {
        let Op::Get(local) = inst.op else { continue };
        homes[local.index()].get_or_insert_with(|| {
            let types = &locals[local.index()];
            let cell = if types.iter().any(|ty| ty.bits() == 64) { Type::I64 } else { Type::I32 };
            let home = Home { start: program.private_bytes, slots: types.len() as u32, cell };
            program.private_bytes += home.slots * home.stride();
            home
        });
    }
    rebuild(&program, |new| {
        for inst in &program.insts {
            let (Op::Get(local) | Op::Set(local) | Op::Clear(local)) = inst.op else {
                new.copy(inst);
                continue;
            };
            // A local that nothing reads has no home.
            let Some(home) = homes[local.index()] else { continue };
            let (b, args) = (new.builder, new.values(&inst.args));
            match inst.op {
                Op::Get(_) => new.define(&inst.results, &[home.get(b.int(args[0]), program.ty(inst.results[0]))]),
                Op::Set(_) => home.set(b.int(args[0]), args[1]),
                _ => home.clear(b),
            }
        }
    })
}
