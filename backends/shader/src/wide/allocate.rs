//! Allocates the scalar and mask registers, by regalloc2. Its vector class holds the masks.

use super::Width;
use super::machine::{Arg, Base, Exit, Function, Inst, Reg, Role, Size};
use crate::CompileError;
use iced_x86::Register;
use regalloc2::{Block, InstRange, MachineEnv, Operand, Output, PReg, PRegSet, RegClass, RegallocOptions, VReg};
use std::ops::Range;

/// The bytes of one spill slot.
pub const SLOT_BYTES: usize = 8;
/// The scalar registers that a call may change, and those that it keeps. `rbp` holds the context.
const CALLER_SAVED: [usize; 9] = [0, 1, 2, 6, 7, 8, 9, 10, 11];
pub const CALLEE_SAVED: [usize; 5] = [3, 12, 13, 14, 15];

struct BlockView {
    insts: Range<usize>,
    parameters: Vec<VReg>,
    args: Vec<VReg>,
    successors: Vec<Block>,
    predecessors: Vec<Block>,
    is_cold: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Plain,
    Call,
    Branch,
    Return,
}

struct View {
    width: Width,
    blocks: Vec<BlockView>,
    insts: Vec<(Kind, Range<u32>)>,
    operands: Vec<Operand>,
    /// Registers are numbered anew, since most of the emitter's are dead.
    numbers: Vec<Option<VReg>>,
    reg_count: usize,
}

fn set(class: RegClass, numbers: impl IntoIterator<Item = usize>) -> PRegSet {
    numbers.into_iter().map(|number| PReg::new(number, class)).collect()
}

fn caller_saved(width: Width) -> [PRegSet; 3] {
    let masks = if width == Width::Avx512 { 1..8 } else { 0..0 };
    [set(RegClass::Int, CALLER_SAVED), PRegSet::empty(), set(RegClass::Vector, masks)]
}

impl View {
    fn vreg(&mut self, reg: Reg) -> VReg {
        *self.numbers[reg.index()].get_or_insert_with(|| {
            self.reg_count += 1;
            let class = if reg.size == Size::Mask { RegClass::Vector } else { RegClass::Int };
            VReg::new(self.reg_count - 1, class)
        })
    }

    fn add(&mut self, reg: Reg, operand: impl FnOnce(VReg) -> Operand) {
        if reg.size != Size::Token && !reg.size.is_vector() {
            let vreg = self.vreg(reg);
            self.operands.push(operand(vreg));
        }
    }

    /// The encoder takes the allocations in this same order.
    fn add_inst(&mut self, inst: &Inst) {
        let first = self.operands.len();
        let fixed = |register: Register| PReg::new(register as usize - Register::RAX as usize, RegClass::Int);
        for &arg in &inst.args {
            match arg {
                Arg::Def(reg) => self.add(reg, Operand::reg_def),
                Arg::Tied(result, input) => {
                    let index = self.operands.len() - first;
                    self.add(input, Operand::reg_use);
                    self.add(result, |vreg| Operand::reg_reuse_def(vreg, index));
                }
                Arg::Use(reg) => self.add(reg, Operand::reg_use),
                Arg::Any(reg) | Arg::Passed(reg, ..) => self.add(reg, Operand::any_use),
                Arg::Mem(mem) => {
                    if let Base::Reg(base) = mem.base {
                        self.add(base, Operand::reg_use);
                    }
                    mem.index.into_iter().for_each(|index| self.add(index, Operand::reg_use));
                }
                Arg::FixedUse(reg, register) => self.add(reg, |vreg| Operand::reg_fixed_use(vreg, fixed(register))),
                Arg::FixedDef(reg, register) => self.add(reg, |vreg| Operand::reg_fixed_def(vreg, fixed(register))),
                Arg::Imm(..) | Arg::Again => {}
            }
        }
        inst.mask.into_iter().for_each(|mask| self.add(mask, Operand::reg_use));
        let kind = if inst.role == Role::Call { Kind::Call } else { Kind::Plain };
        self.insts.push((kind, first as u32..self.operands.len() as u32));
    }

    fn of(function: &Function) -> Self {
        let (width, numbers) = (function.width, vec![None; function.reg_count as usize]);
        let mut view =
            Self { width, blocks: Vec::new(), insts: Vec::new(), operands: Vec::new(), numbers, reg_count: 0 };
        let mut ranks = vec![Block::invalid(); function.blocks.len()];
        function.order.iter().enumerate().for_each(|(rank, id)| ranks[id.index()] = Block::new(rank));
        for id in &function.order {
            let (block, first) = (&function.blocks[id.index()], view.insts.len());
            let parameters = block.parameters.iter().map(|&reg| view.vreg(reg)).collect();
            block.insts.iter().for_each(|inst| view.add_inst(inst));
            let (kind, args) = match &block.exit {
                Exit::Jump(_, args) => (Kind::Branch, args.iter().map(|&reg| view.vreg(reg)).collect()),
                Exit::Branch(..) => (Kind::Branch, Vec::new()),
                Exit::Return => (Kind::Return, Vec::new()),
            };
            view.insts.push((kind, 0..0));
            let successors = block.exit.successors().iter().map(|id| ranks[id.index()]).collect();
            let insts = first..view.insts.len();
            view.blocks.push(BlockView {
                insts,
                parameters,
                args,
                successors,
                predecessors: Vec::new(),
                is_cold: block.is_aside,
            });
        }
        for rank in 0..view.blocks.len() {
            for successor in view.blocks[rank].successors.clone() {
                view.blocks[successor.index()].predecessors.push(Block::new(rank));
            }
        }
        view
    }
}

impl regalloc2::Function for View {
    fn num_insts(&self) -> usize {
        self.insts.len()
    }

    fn num_blocks(&self) -> usize {
        self.blocks.len()
    }

    fn entry_block(&self) -> Block {
        Block::new(0)
    }

    fn block_insns(&self, block: Block) -> InstRange {
        let insts = &self.blocks[block.index()].insts;
        InstRange::new(regalloc2::Inst::new(insts.start), regalloc2::Inst::new(insts.end))
    }

    fn block_succs(&self, block: Block) -> &[Block] {
        &self.blocks[block.index()].successors
    }

    fn block_preds(&self, block: Block) -> &[Block] {
        &self.blocks[block.index()].predecessors
    }

    fn block_params(&self, block: Block) -> &[VReg] {
        &self.blocks[block.index()].parameters
    }

    fn is_ret(&self, inst: regalloc2::Inst) -> bool {
        self.insts[inst.index()].0 == Kind::Return
    }

    fn is_branch(&self, inst: regalloc2::Inst) -> bool {
        self.insts[inst.index()].0 == Kind::Branch
    }

    fn branch_blockparams(&self, block: Block, _: regalloc2::Inst, _: usize) -> &[VReg] {
        &self.blocks[block.index()].args
    }

    fn inst_operands(&self, inst: regalloc2::Inst) -> &[Operand] {
        let operands = &self.insts[inst.index()].1;
        &self.operands[operands.start as usize..operands.end as usize]
    }

    fn inst_clobbers(&self, inst: regalloc2::Inst) -> PRegSet {
        if self.insts[inst.index()].0 != Kind::Call {
            return PRegSet::empty();
        }
        let [scalars, _, masks] = caller_saved(self.width);
        scalars | masks
    }

    fn is_block_cold(&self, block: Block) -> bool {
        self.blocks[block.index()].is_cold
    }

    fn num_vregs(&self) -> usize {
        self.reg_count
    }

    fn spillslot_size(&self, _: RegClass) -> usize {
        1
    }
}

/// The output numbers the instructions of all blocks in their order, each block's followed by its exit.
pub fn run(function: &Function) -> Result<Output, CompileError> {
    let environment = MachineEnv {
        preferred_regs_by_class: caller_saved(function.width),
        non_preferred_regs_by_class: [set(RegClass::Int, CALLEE_SAVED), PRegSet::empty(), PRegSet::empty()],
        scratch_by_class: [None, None, Some(PReg::new(0, RegClass::Vector))],
        fixed_stack_slots: Vec::new(),
    };
    let options = RegallocOptions { validate_ssa: cfg!(test), ..RegallocOptions::default() };
    let output = regalloc2::run(&View::of(function), &environment, &options);
    output.map_err(|error| CompileError::CodeGeneration(error.to_string()))
}
