//! Other subgroups run at a barrier, so a register that is used in a later phase waits in its subgroup's frame.

use super::machine::{Arg, BlockId, Exit, Function, Inst, Mem, Reg, Role, Size};
use super::opcodes;
use rustc_hash::FxHashMap;

struct Carrier<'f> {
    function: &'f mut Function,
    frame: Reg,
    phases: Vec<Option<u32>>,
    homes: FxHashMap<u32, Mem>,
    /// The copy of a register that a block has read.
    copies: FxHashMap<(u32, BlockId), Reg>,
}

pub fn carry_over_barriers(function: &mut Function) {
    let Some(frame) = function.frame else { return };
    let mut phases = vec![None; function.reg_count as usize];
    for block in &function.blocks {
        let defs = block.insts.iter().flat_map(Inst::defs).chain(block.parameters.iter().copied());
        defs.for_each(|reg| phases[reg.index()] = block.phase);
    }
    let order = function.order.clone();
    let mut carrier = Carrier { function, frame, phases, homes: FxHashMap::default(), copies: FxHashMap::default() };
    order.iter().for_each(|&block| carrier.add_reads(block));
    order.iter().for_each(|&block| carrier.add_writes(block));
}

impl Carrier<'_> {
    /// The whole of the register that `reg` is a part of, and its bytes.
    fn whole(&self, reg: Reg) -> (Size, u32) {
        let bytes = self.function.width.bytes();
        match reg.size {
            size if size.is_vector() => (Size::of_vector(bytes), bytes as u32),
            Size::Mask => (Size::Mask, 2),
            _ => (Size::R64, 8),
        }
    }

    /// Replaces a register of an earlier phase by a copy, which is read at the end of `insts` or before their loop.
    fn read(&mut self, id: BlockId, reg: &mut Reg, insts: &mut Vec<Inst>) {
        let (phase, preheader) = (self.function.blocks[id.index()].phase, self.function.blocks[id.index()].preheader);
        if self.phases[reg.index()].is_none_or(|own| Some(own) == phase) {
            return;
        }
        let ((size, bytes), function) = (self.whole(*reg), &mut *self.function);
        let home = *self.homes.entry(reg.id).or_insert_with(|| {
            function.frame_bytes = function.frame_bytes.next_multiple_of(bytes) + bytes;
            Mem::at(self.frame).plus(function.frame_bytes - bytes)
        });
        let copy = self.copies.entry((reg.id, preheader.unwrap_or(id))).or_insert_with(|| {
            let copy = function.new_reg(size);
            let read =
                Inst::new(opcodes::load(size).code(function.width), Role::Pure, [Arg::Def(copy), Arg::Mem(home)]);
            preheader.map_or(insts, |preheader| &mut function.blocks[preheader.index()].insts).push(read);
            copy
        });
        *reg = copy.sized(reg.size);
    }

    fn add_reads(&mut self, id: BlockId) {
        let block = &mut self.function.blocks[id.index()];
        let (old, mut exit, mut insts) =
            (std::mem::take(&mut block.insts), std::mem::take(&mut block.exit), Vec::new());
        for mut inst in old {
            inst.visit_uses(|reg| self.read(id, reg, &mut insts));
            insts.push(inst);
        }
        if let Exit::Jump(_, args) = &mut exit {
            args.iter_mut().for_each(|reg| self.read(id, reg, &mut insts));
        }
        let block = &mut self.function.blocks[id.index()];
        (block.insts, block.exit) = (insts, exit);
    }

    fn write(&self, reg: Reg) -> Option<Inst> {
        let (home, size) = (*self.homes.get(&reg.id)?, self.whole(reg).0);
        let code = opcodes::store(size).code(self.function.width);
        Some(Inst::new(code, Role::Effect, [Arg::Mem(home), Arg::Use(reg.sized(size))]))
    }

    fn add_writes(&mut self, id: BlockId) {
        let parameters = &self.function.blocks[id.index()].parameters;
        let mut insts: Vec<_> = parameters.iter().filter_map(|&reg| self.write(reg)).collect();
        for inst in std::mem::take(&mut self.function.blocks[id.index()].insts) {
            let position = insts.len();
            insts.extend(inst.defs().filter_map(|reg| self.write(reg)));
            insts.insert(position, inst);
        }
        self.function.blocks[id.index()].insts = insts;
    }
}
