//! The state of instruction selection, and the choice of a strategy for each instruction of lane IR.

use super::Width;
use super::control::Control;
use super::machine::{Arg, Base, Block, BlockId, Function, Inst, Mem, Parts, Reg, Role, Size};
use super::opcodes::{self, Opcode};
use super::operands::Operands;
use crate::abi::LANES;
use crate::analysis::facts::Facts;
use crate::analysis::structure::Structure;
use crate::analysis::usage::Usage;
use crate::ir::{self, Binary, Op, Program, Type, Value};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

/// A field of the context, as a memory operand.
macro_rules! field {
    ($($path:tt)*) => { $crate::wide::machine::Mem::context(std::mem::offset_of!($crate::host::Context, $($path)*)) };
}
pub(super) use field;

pub struct Emitter<'a> {
    pub width: Width,
    pub program: &'a Program,
    pub structure: &'a Structure,
    pub facts: &'a Facts,
    pub usage: &'a Usage,
    pub function: Function,
    /// The block that instructions go to.
    pub block: BlockId,
    /// The position of the instruction that is being lowered.
    pub position: usize,
    pub control: Control,
    pub operands: Operands,
    pooled: FxHashMap<SmallVec<[u32; LANES]>, i32>,
}

/// Picks the member of a pair that is for elements of `ty`.
pub fn by_type<T: Copy>(pair: [T; 2], ty: Type) -> T {
    pair[usize::from(ty.bits() == 64)]
}

pub fn scalar_size(ty: Type) -> Size {
    by_type([Size::R32, Size::R64], ty)
}

impl<'a> Emitter<'a> {
    pub fn emit(width: Width, program: &Program) -> Function {
        let structure = Structure::of(program);
        let (facts, usage) = (Facts::of(program, &structure), Usage::of(program));
        let function = Function {
            width,
            blocks: vec![Block::default()],
            order: vec![BlockId(0)],
            reg_count: 0,
            pool: Vec::new(),
            sites: Vec::new(),
            frame: None,
            frame_bytes: program.private_bytes,
            vector_slots: 0,
            phase_offset: None,
        };
        let mut emitter = Emitter {
            width,
            program,
            structure: &structure,
            facts: &facts,
            usage: &usage,
            function,
            block: BlockId(0),
            position: 0,
            control: Control::new(program),
            operands: Operands::new(program),
            pooled: FxHashMap::default(),
        };
        emitter.define_context();
        for (position, inst) in program.insts.iter().enumerate() {
            emitter.position = position;
            emitter.instruction(inst);
        }
        emitter.finish_subgroups();
        emitter.function
    }

    fn instruction(&mut self, inst: &'a ir::Inst) {
        match inst.op {
            Op::Unary(_) | Op::Binary(_) | Op::Compare(_) | Op::Fma | Op::Select => self.arithmetic(inst),
            Op::Ballot => {
                let bits = self.bits(inst.args[0]);
                self.define_scalar(inst.results[0], bits);
            }
            Op::Shuffle => self.shuffle(inst),
            Op::Load(access) => self.load(inst, access),
            Op::Store(access) => self.store(inst, access),
            Op::Atomic(op, memory) => self.atomic(inst, op, memory),
            Op::Prefetch => self.prefetch(inst),
            Op::Call => self.call_function(field!(call_routine), inst),
            Op::AwaitTurn => self.call_function(field!(await_turn), inst),
            // x86 already orders all that Vulkan's memory model asks for.
            Op::Fence => {}
            _ => self.control_flow(inst),
        }
    }

    fn arithmetic(&mut self, inst: &'a ir::Inst) {
        let result = inst.results[0];
        let has_floats = inst.args.iter().chain(&inst.results).any(|&value| self.program.ty(value).is_float());
        let shape = self.facts.shape(result);
        if self.known(result).is_some() {
            return;
        }
        if !shape.is_varying() && !has_floats {
            self.scalar_arithmetic(inst);
            // Several leaders take longer to spread than the same operation takes on vectors.
            let adds_lanes =
                !shape.is_uniform() && inst.op == Op::Binary(Binary::Add) && self.has_offered_vectors(inst.args[0]);
            if (shape.span() < LANES || adds_lanes)
                && let Some(parts) = self.vector_arithmetic(inst)
            {
                self.offer_vectors(result, &parts);
            }
        } else if self.program.ty(result) == Type::Bool {
            let mask = self.mask_arithmetic(inst);
            self.define_mask(result, mask);
        } else {
            match self.vector_arithmetic(inst) {
                Some(parts) => self.define_vectors(result, parts),
                None => self.run_on_host(inst),
            }
        }
    }

    /// The instruction behind `value`, if doing it again here would keep nothing alive over a loop or a barrier.
    pub fn nearby(&self, value: Value) -> Option<&'a ir::Inst> {
        let position = self.usage.definition(value).filter(|&position| position > self.control.stretch_start)?;
        Some(&self.program.insts[position])
    }

    /// The operands of `value`, if it is a nearby `op` that nothing else uses.
    pub fn absorb(&self, value: Value, op: Op) -> Option<&'a [Value]> {
        self.nearby(value).filter(|inst| inst.op == op && self.usage.count(value) == 1).map(|inst| &inst.args[..])
    }

    pub fn has_masks(&self) -> bool {
        self.width == Width::Avx512
    }

    pub fn full(&self) -> Size {
        Size::of_vector(self.width.bytes())
    }

    pub fn half(&self) -> Size {
        Size::of_vector(self.width.bytes() / 2)
    }

    pub fn part_count(&self, ty: Type) -> usize {
        LANES * ty.bytes() as usize / self.width.bytes()
    }

    /// Makes each register of a value of type `ty`.
    pub fn each_part(&mut self, ty: Type, mut make: impl FnMut(&mut Self, usize) -> Reg) -> Parts {
        (0..self.part_count(ty)).map(|index| make(self, index)).collect()
    }

    pub fn push(&mut self, op: impl Into<Opcode>, role: Role, args: impl IntoIterator<Item = Arg>) {
        let inst = Inst::new(op.into().code(self.width), role, args);
        self.function.blocks[self.block.index()].insts.push(inst);
    }

    /// Confines the latest instruction to the lanes of `mask`.
    pub fn under_mask(&mut self, mask: Reg, is_zeroing: bool) {
        let inst = self.function.blocks[self.block.index()].insts.last_mut().expect("an instruction to mask");
        (inst.mask, inst.is_zeroing) = (Some(mask), is_zeroing);
    }

    pub fn effect(&mut self, op: impl Into<Opcode>, args: &[Arg]) {
        self.push(op, Role::Effect, args.iter().copied());
    }

    /// An instruction whose first operand is a new register.
    pub fn make(&mut self, op: impl Into<Opcode>, size: Size, args: &[Arg]) -> Reg {
        let result = self.function.new_reg(size);
        self.push(op, Role::Pure, [Arg::Def(result)].into_iter().chain(args.iter().copied()));
        result
    }

    /// The same for a whole vector register.
    pub fn vector(&mut self, op: impl Into<Opcode>, args: &[Arg]) -> Reg {
        self.make(op, self.full(), args)
    }

    /// An instruction that overwrites its first operand.
    pub fn update(&mut self, op: impl Into<Opcode>, first: Reg, args: &[Arg]) -> Reg {
        let result = self.function.new_reg(first.size);
        self.push(op, Role::Pure, [Arg::Tied(result, first)].into_iter().chain(args.iter().copied()));
        result
    }

    pub fn read(&mut self, size: Size, mem: Mem) -> Reg {
        let result = if matches!(size, Size::R8 | Size::R16) { Size::R32 } else { size };
        self.make(opcodes::load(size), result, &[Arg::Mem(mem)])
    }

    pub fn write(&mut self, mem: Mem, reg: Reg) {
        self.effect(opcodes::store(reg.size), &[Arg::Mem(mem), Arg::Use(reg)]);
    }

    /// Constant words in memory, aligned to their size.
    pub fn pool(&mut self, words: impl IntoIterator<Item = u32>) -> Mem {
        let pool = &mut self.function.pool;
        let place = self.pooled.entry(words.into_iter().collect()).or_insert_with_key(|words| {
            let start = pool.len().next_multiple_of(size_of_val(&words[..]));
            pool.resize(start, 0);
            pool.extend(words.iter().flat_map(|word| word.to_le_bytes()));
            start as i32
        });
        Mem::new(Base::Pool, *place)
    }
}
