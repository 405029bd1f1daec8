//! Lays out a function whose registers are allocated: its prologue, its blocks, and the stubs of its detours.

use super::allocate::{CALLEE_SAVED, SLOT_BYTES};
use super::assembler::{self, Assembler, Label, Operand};
use super::detour::{SAVED_BYTES, SAVED_MASKS, SAVED_SCALARS, SAVED_VECTORS};
use super::machine::{Arg, Base, BlockId, Exit, Function, Inst, Place, Reg, Role, Size};
use super::opcodes;
use crate::CompileError;
use crate::host::{Context, Fetch, Outcome};
use iced_x86::{Code, Mnemonic, OpKind, Register};
use regalloc2::{Allocation, Edit, Output, PReg, ProgPoint, RegClass};
use smallvec::SmallVec;
use std::mem::offset_of;

const CONTEXT: Register = Register::RBP;
const PAGE_BYTES: usize = 4096;

fn register(number: usize, size: Size) -> Register {
    let first = match size {
        // `ah` to `bh` stand between `bl` and `spl`.
        Size::R8 if number >= 4 => Register::AH,
        Size::R8 => Register::AL,
        Size::R16 => Register::AX,
        Size::R32 => Register::EAX,
        Size::R64 | Size::Token => Register::RAX,
        Size::Xmm => Register::XMM0,
        Size::Ymm => Register::YMM0,
        Size::Zmm => Register::ZMM0,
        Size::Mask => Register::K0,
    };
    first + number as u32
}

/// Where a value is at one instruction.
#[derive(Clone, Copy)]
enum Home {
    Register(usize),
    /// In bytes above the stack pointer.
    Stack(usize),
}

impl Home {
    fn operand(self, size: Size) -> Operand {
        match self {
            Self::Register(number) => Operand::Reg(register(number, size)),
            Self::Stack(offset) => Operand::at(Register::RSP, offset as i32),
        }
    }

    fn register(self, size: Size) -> Register {
        let Self::Register(number) = self else { unreachable!("the operand asked for a register") };
        register(number, size)
    }

    /// Where the host finds it, counted from the trampoline's stack pointer.
    fn saved(self, size: Size) -> u32 {
        match (self, size) {
            (Self::Stack(offset), _) => SAVED_BYTES + offset as u32,
            (Self::Register(number), Size::Mask) => SAVED_MASKS + 8 * number as u32,
            (Self::Register(number), _) if size.is_vector() => SAVED_VECTORS + 64 * number as u32,
            (Self::Register(number), _) => SAVED_SCALARS + 8 * number as u32,
        }
    }
}

fn immediate(size: Size, value: usize) -> Operand {
    Operand::Imm(if size == Size::R64 { OpKind::Immediate32to64 } else { OpKind::Immediate32 }, value as i64)
}

struct Layout<'a> {
    function: &'a mut Function,
    output: &'a Output,
    assembler: Assembler,
    /// For each block, the number of its first instruction.
    firsts: Vec<usize>,
    /// For each block, where it leads if it does nothing but jump.
    shortcuts: Vec<Option<BlockId>>,
    /// For each detour: its stub, its site, and where the code goes on.
    stubs: Vec<(Label, u32, Label)>,
    finished: Label,
    stopped: Label,
}

pub fn run(function: &mut Function, output: &Output, listing: Option<&mut String>) -> Result<Vec<u8>, CompileError> {
    let block_count = function.blocks.len();
    let mut assembler = Assembler::new(block_count, listing.is_some());
    let (finished, stopped) = (assembler.new_label(), assembler.new_label());
    let (firsts, shortcuts) = (vec![0; block_count], vec![None; block_count]);
    let mut layout = Layout { function, output, assembler, firsts, shortcuts, stubs: Vec::new(), finished, stopped };
    layout.find_shortcuts();
    let blocks = layout.function.order.iter().copied().filter(|id| layout.shortcuts[id.index()].is_none());
    let (aside, straight): (Vec<_>, Vec<_>) = blocks.partition(|id| layout.function.blocks[id.index()].is_aside);
    let saved = layout.prologue();
    layout.blocks(&straight, Some(finished));
    layout.epilogue(&saved);
    layout.blocks(&aside, None);
    layout.stubs();
    layout.assembler.finish(&layout.function.pool, listing)
}

impl Layout<'_> {
    fn edits(&self, points: std::ops::RangeInclusive<ProgPoint>) -> &[(ProgPoint, Edit)] {
        let edits = &self.output.edits[self.output.edits.partition_point(|(point, _)| point < points.start())..];
        &edits[..edits.iter().take_while(|(point, _)| points.contains(point)).count()]
    }

    fn find_shortcuts(&mut self) {
        let mut first = 0;
        for (rank, &id) in self.function.order.iter().enumerate() {
            let (block, exit) = (&self.function.blocks[id.index()], regalloc2::Inst::new(first));
            self.firsts[id.index()] = first;
            first += block.insts.len() + 1;
            // Every loop holds an instruction, so shortcuts form no cycle.
            if let (Exit::Jump(target, _), [], 1..) = (&block.exit, &block.insts[..], rank)
                && self.edits(ProgPoint::before(exit)..=ProgPoint::after(exit)).is_empty()
            {
                self.shortcuts[id.index()] = Some(*target);
            }
        }
    }

    fn label(&self, mut block: BlockId) -> Label {
        while let Some(target) = self.shortcuts[block.index()] {
            block = target;
        }
        Label(block.index())
    }

    /// The slots of scalars and masks lie above those of vectors.
    fn slot_offset(&self, slot: usize) -> usize {
        self.function.vector_slots * self.function.width.bytes() + slot * SLOT_BYTES
    }

    fn home(&self, allocation: Allocation) -> Home {
        let in_slot = || Home::Stack(self.slot_offset(allocation.index()));
        allocation.as_reg().map_or_else(in_slot, |reg| Home::Register(reg.hw_enc()))
    }

    /// Where the caller's stack pointer waits, above the spill slots.
    fn link(&self) -> Operand {
        Operand::at(Register::RSP, self.slot_offset(self.output.num_spillslots) as i32)
    }

    /// Returns the registers that it has pushed.
    fn prologue(&mut self) -> Vec<Register> {
        let moved_to = self.output.edits.iter().map(|(_, Edit::Move { to, .. })| to);
        let used: regalloc2::PRegSet = self.output.allocs.iter().chain(moved_to).filter_map(|at| at.as_reg()).collect();
        let used = CALLEE_SAVED.into_iter().filter(|&number| used.contains(PReg::new(number, RegClass::Int)));
        let saved: Vec<_> = used.map(|number| register(number, Size::R64)).chain([CONTEXT]).collect();
        let mut bytes = self.slot_offset(self.output.num_spillslots + 1).next_multiple_of(64);
        let (link, a) = (self.link(), &mut self.assembler);
        let [rax, rsp] = [Register::RAX, Register::RSP].map(Operand::Reg);
        saved.iter().for_each(|&register| a.put(Code::Push_r64, &[Operand::Reg(register)]));
        a.put(Code::Mov_r64_rm64, &[Operand::Reg(CONTEXT), Operand::Reg(Register::RDI)]);
        a.put(Code::Mov_r64_rm64, &[rax, rsp]);
        a.put(Code::And_rm64_imm32, &[rsp, Operand::Imm(OpKind::Immediate32to64, -64)]);

        // A large frame touches each page, so that it cannot step over the stack's guard.
        while bytes > PAGE_BYTES / 2 {
            a.put(Code::Sub_rm64_imm32, &[rsp, immediate(Size::R64, PAGE_BYTES / 2)]);
            a.put(Code::Mov_rm64_r64, &[Operand::at(Register::RSP, 0), rax]);
            bytes -= PAGE_BYTES / 2;
        }
        a.put(Code::Sub_rm64_imm32, &[rsp, immediate(Size::R64, bytes)]);
        a.put(Code::Mov_rm64_r64, &[link, rax]);
        saved
    }

    fn epilogue(&mut self, saved: &[Register]) {
        let (link, a) = (self.link(), &mut self.assembler);
        for (label, outcome) in [(self.finished, Outcome::Finished), (self.stopped, Outcome::Stopped)] {
            a.bind(label);
            a.put(Code::Mov_r32_imm32, &[Operand::Reg(Register::EAX), immediate(Size::R32, outcome as usize)]);
            a.put(Code::Mov_r64_rm64, &[Operand::Reg(Register::RSP), link]);
            saved.iter().rev().for_each(|&register| a.put(Code::Pop_r64, &[Operand::Reg(register)]));
            a.put(Code::VEX_Vzeroupper, &[]);
            a.put(Code::Retnq, &[]);
        }
    }

    fn stubs(&mut self) {
        let trampoline = Operand::at(CONTEXT, offset_of!(Context, trampoline) as i32);
        for &(stub, site, back) in &self.stubs {
            let field = Operand::at(CONTEXT, offset_of!(Context, site) as i32);
            self.assembler.bind(stub);
            self.assembler.put(Code::Mov_rm32_imm32, &[field, immediate(Size::R32, site as usize)]);
            self.assembler.put(Code::Call_rm64, &[trampoline]);
            self.assembler.jump(Code::Jmp_rel32_64, back);
        }
    }

    /// `last` is what follows the last block.
    fn blocks(&mut self, blocks: &[BlockId], last: Option<Label>) {
        for (rank, &id) in blocks.iter().enumerate() {
            self.assembler.bind(Label(id.index()));
            let (first, insts) = (self.firsts[id.index()], std::mem::take(&mut self.function.blocks[id.index()].insts));
            for (number, inst) in (first..).map(regalloc2::Inst::new).zip(&insts) {
                self.moves(ProgPoint::before(number));
                self.inst(inst, self.output.inst_allocs(number));
                self.moves(ProgPoint::after(number));
            }
            self.moves(ProgPoint::before(regalloc2::Inst::new(first + insts.len())));
            let next = blocks.get(rank + 1).map(|next| Label(next.index())).or(last);
            let target = match self.function.blocks[id.index()].exit {
                Exit::Jump(target, _) => self.label(target),
                Exit::Return => self.finished,
                Exit::Branch(condition, targets) => {
                    let (mut test, mut targets) = (condition.test, targets.map(|target| self.label(target)));
                    if Some(targets[0]) == next {
                        (test, targets) = (test.negated(), [targets[1], targets[0]]);
                    }
                    self.assembler.jump(test.jump(), targets[0]);
                    targets[1]
                }
            };
            if Some(target) != next {
                self.assembler.jump(Code::Jmp_rel32_64, target);
            }
        }
    }

    fn moves(&mut self, point: ProgPoint) {
        let moves: SmallVec<[_; 8]> =
            self.edits(point..=point).iter().map(|&(_, Edit::Move { from, to })| (from, to)).collect();
        for (from, to) in moves {
            let class = from.as_reg().or(to.as_reg()).expect("no move is between two slots").class();
            let size = if class == RegClass::Int { Size::R64 } else { Size::Mask };
            let opcode = if to.is_reg() { opcodes::load(size) } else { opcodes::store(size) };
            let operands = [to, from].map(|at| self.home(at).operand(size));
            self.assembler.put(opcode.code(self.function.width), &operands);
        }
    }

    fn inst(&mut self, inst: &Inst, allocations: &[Allocation]) {
        let mut allocations = allocations.iter().copied();
        let mut next = |reg: Reg| match reg.place() {
            _ if !reg.size.is_vector() => self.home(allocations.next().expect("an allocation for each operand")),
            Place::Register(number) => Home::Register(number),
            Place::Slot(slot) => Home::Stack(slot * self.function.width.bytes()),
        };
        let (mut operands, mut mask, mut is_broadcast) = (SmallVec::<[Operand; 4]>::new(), Register::None, false);
        let (mut fetches, mut patched) = (Vec::new(), SmallVec::<[u32; 4]>::new());
        for &arg in &inst.args {
            match arg {
                Arg::Def(reg) | Arg::Use(reg) if reg.size == Size::Token => {}
                Arg::Def(reg) | Arg::Use(reg) | Arg::Any(reg) => operands.push(next(reg).operand(reg.size)),
                Arg::Tied(reg, input) => {
                    let (_, result) = (next(input), next(reg));
                    patched.push(result.saved(reg.size));
                    // Only a gather or a scatter overwrites a mask register, and that is its mask.
                    match reg.size {
                        Size::Mask => mask = result.register(reg.size),
                        size => operands.push(result.operand(size)),
                    }
                }
                Arg::Mem(mem) => {
                    let base = match mem.base {
                        Base::Reg(base) => next(base).register(Size::R64),
                        Base::Context => CONTEXT,
                        Base::Pool => Register::RIP,
                    };
                    let size = |index: Reg| if index.size.is_vector() { index.size } else { Size::R64 };
                    let index = mem.index.map_or(Register::None, |index| next(index).register(size(index)));
                    operands.push(Operand::Mem(base, index, mem.scale, mem.displacement));
                    is_broadcast = mem.is_broadcast;
                }
                Arg::Imm(kind, value) => operands.push(Operand::Imm(kind, value)),
                Arg::Again => operands.push(operands[0]),
                Arg::FixedUse(reg, _) | Arg::FixedDef(reg, _) => _ = next(reg),
                Arg::Passed(reg, to, bytes) => fetches.push(Fetch { from: next(reg).saved(reg.size), to, bytes }),
            }
        }
        let mask = inst.mask.map_or(mask, |mask| next(mask).register(Size::Mask));
        match inst.role {
            Role::Stop => return self.assembler.jump(inst.code, self.stopped),
            Role::Detour { site: index, .. } => {
                let site = &mut self.function.sites[index as usize];
                site.fetches = fetches;
                site.patches.iter_mut().zip(patched).for_each(|(patch, saved)| patch.saved = saved);
                let (stub, back) = (self.assembler.new_label(), self.assembler.new_label());
                self.stubs.push((stub, index, back));
                self.assembler.jump(inst.code, stub);
                return self.assembler.bind(back);
            }
            Role::Call => {
                self.assembler.put(Code::Mov_r64_rm64, &[Operand::Reg(Register::RDI), Operand::Reg(CONTEXT)]);
                self.assembler.put(Code::VEX_Vzeroupper, &[]);
            }
            Role::Pure | Role::Effect => {}
        }
        let mut instruction = assembler::instruction(inst.code, &operands);
        instruction.set_op_mask(mask);
        instruction.set_zeroing_masking(inst.is_zeroing);
        instruction.set_is_broadcast(is_broadcast);
        instruction.set_has_lock_prefix(matches!(inst.code.mnemonic(), Mnemonic::Xadd | Mnemonic::Cmpxchg));
        self.assembler.add(instruction);
    }
}
