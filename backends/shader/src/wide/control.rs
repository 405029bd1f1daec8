//! Control flow, which by now is uniform, and the loop that takes a workgroup's subgroups through each phase.

use super::emitter::{Emitter, field, scalar_size};
use super::machine::{Arg, Block, BlockId, Condition, Exit, Mem, Parts, Reg, Role, Size, Test};
use super::operands::{Held, Sum};
use crate::abi::LANES;
use crate::analysis::phases::Phases;
use crate::ir::{Compare, Input, Inst, Label, Op, Program, Type, Value};
use iced_x86::Code;
use smallvec::smallvec;

/// The code that a register is good for: the rest of one construct, within one phase if it has one.
#[derive(Clone, Copy)]
pub struct Reach {
    depth: usize,
    construct: u32,
    phase: Option<u32>,
}

struct Construct {
    id: u32,
    /// Where code goes on after it.
    after: Option<BlockId>,
}

struct OpenLoop {
    start: usize,
    preheader: BlockId,
    reach: Reach,
}

struct Subgroups {
    index: Reg,
    frame: Reg,
    /// Takes an index and a frame, and runs that subgroup's next phase.
    head: BlockId,
    /// Goes on to the next subgroup.
    next: BlockId,
    /// Where each phase begins.
    beginnings: Vec<BlockId>,
    barriers_passed: usize,
}

pub struct Control {
    targets: Vec<BlockId>,
    open: Vec<Construct>,
    construct_count: u32,
    loops: Vec<OpenLoop>,
    phase: Option<u32>,
    phases: Option<Phases>,
    subgroups: Option<Subgroups>,
    is_reachable: bool,
    /// The position of `EachSubgroup`.
    pub subgroups_start: Option<usize>,
    /// The position of the latest loop or barrier.
    pub stretch_start: usize,
}

impl Control {
    pub fn new(program: &Program) -> Self {
        Self {
            targets: vec![BlockId(0); program.label_count as usize],
            open: vec![Construct { id: 0, after: None }],
            construct_count: 1,
            loops: Vec::new(),
            phase: None,
            phases: None,
            subgroups: None,
            is_reachable: true,
            subgroups_start: None,
            stretch_start: 0,
        }
    }

    fn open(&mut self, after: Option<BlockId>) {
        self.open.push(Construct { id: self.construct_count, after });
        self.construct_count += 1;
    }

    pub fn reach(&self) -> Reach {
        let depth = self.open.len() - 1;
        Reach { depth, construct: self.open[depth].id, phase: self.phase }
    }

    pub fn is_within(&self, reach: Reach) -> bool {
        self.open.get(reach.depth).is_some_and(|construct| construct.id == reach.construct)
            && (reach.phase.is_none() || reach.phase == self.phase)
    }

    /// The block before the outermost loop that begins after `position`, and whose registers last until here.
    pub fn outside_loops(&self, position: Option<usize>) -> Option<(BlockId, Reach)> {
        let found = self.loops.iter().find(|open| Some(open.start) > position && self.is_within(open.reach))?;
        Some((found.preheader, found.reach))
    }

    /// The position of the innermost loop.
    pub fn loop_start(&self) -> Option<usize> {
        self.loops.last().map(|open| open.start)
    }

    fn next_phase(&mut self) {
        self.phase = Some(self.phase.map_or(0, |phase| phase + 1));
    }
}

impl Emitter<'_> {
    pub fn new_block(&mut self, parameters: impl IntoIterator<Item = Size>) -> BlockId {
        let parameters = parameters.into_iter().map(|size| self.function.new_reg(size)).collect();
        self.function.blocks.push(Block { parameters, ..Block::default() });
        BlockId(self.function.blocks.len() as u32 - 1)
    }

    /// Turns to `block`, and returns its parameters.
    pub fn enter(&mut self, block: BlockId) -> Parts {
        let Control { phase, ref loops, .. } = self.control;
        self.block = block;
        self.function.order.push(block);
        let block = &mut self.function.blocks[block.index()];
        block.phase = phase;
        block.preheader = loops.iter().find(|open| open.reach.phase == phase).map(|open| open.preheader);
        block.parameters[..].into()
    }

    pub fn jump(&mut self, target: BlockId, args: &[Reg]) {
        self.function.blocks[self.block.index()].exit = Exit::Jump(target, args.into());
    }

    /// Ends the block, and returns the ones for when the condition holds and for when it does not.
    pub fn branch(&mut self, condition: Condition) -> [BlockId; 2] {
        let targets = [self.new_block([]), self.new_block([])];
        self.function.blocks[self.block.index()].exit = Exit::Branch(condition, targets);
        targets
    }

    /// Runs `body` as code that what follows may have skipped.
    pub fn optionally<T>(&mut self, body: impl FnOnce(&mut Self) -> T) -> T {
        self.control.open(None);
        let result = body(self);
        self.control.open.pop();
        result
    }

    /// Runs `body` with whether the condition holds, and merges the registers that it gives.
    pub fn either(&mut self, condition: Condition, mut body: impl FnMut(&mut Self, bool) -> Parts) -> Parts {
        let mut after = None;
        for (block, holds) in self.branch(condition).into_iter().zip([true, false]) {
            self.enter(block);
            let results = self.optionally(|this| body(this, holds));
            let after = *after.get_or_insert_with(|| self.new_block(results.iter().map(|result| result.size)));
            self.jump(after, &results);
        }
        self.enter(after.expect("a branch has two sides"))
    }

    pub fn when(&mut self, condition: Condition, mut body: impl FnMut(&mut Self)) {
        self.either(condition, |this, holds| {
            if holds {
                body(this);
            }
            Parts::new()
        });
    }

    pub fn control_flow(&mut self, inst: &Inst) {
        match inst.op {
            Op::Scope(label) => {
                let after = self.create_target(label);
                self.control.open(Some(after));
            }
            Op::Loop(label) => self.begin_loop(label, inst),
            Op::If => {
                let condition = self.condition(inst.args[0]);
                let [body, after] = self.branch(condition);
                self.function.blocks[body.index()].is_aside = self.is_unlikely(inst.args[0]);
                self.enter(body);
                self.control.open(Some(after));
            }
            Op::Jump(label) => self.jump_to_label(label, &inst.args),
            Op::End => {
                let after = self.control.open.pop().expect("constructs nest").after;
                self.control.is_reachable = after.is_some();
                match after {
                    Some(after) => self.receive(after, &inst.results),
                    None => drop(self.control.loops.pop()),
                }
            }
            Op::EachSubgroup => self.begin_subgroups(),
            Op::Barrier => self.barrier(),
            op => unreachable!("the passes have lowered {op}"),
        }
    }

    /// Whether the `If` here only skips ahead, or is for when not all lanes agree.
    fn is_unlikely(&self, condition: Value) -> bool {
        let skips_ahead = |label| self.program.insts[self.structure.start(label)].op == Op::Scope(label);
        let test = self.usage.definition(condition).map(|position| &self.program.insts[position]);
        let is_all_lanes = |&value: &Value| self.program.constant(value) == Some(u16::MAX.into());
        matches!(self.program.insts[self.position + 1].op, Op::Jump(label) if skips_ahead(label))
            || test.is_some_and(|test| test.op == Op::Compare(Compare::Ne) && test.args.iter().any(is_all_lanes))
    }

    /// The registers in which a parameter is passed: leaders or a mask, and vectors. It may have both.
    fn passing(&self, parameter: Value) -> (Size, usize, usize) {
        let (ty, shape) = (self.program.ty(parameter), self.facts.shape(parameter));
        match ty {
            Type::Bool if shape.is_varying() => (self.mask_size(), 1, 0),
            _ if shape.is_varying() => (Size::R32, 0, self.part_count(ty)),
            Type::F32 | Type::F64 => (Size::R32, 0, 1),
            _ if shape.span() < LANES => (Size::R32, LANES / shape.span(), self.part_count(ty)),
            _ => (scalar_size(ty), 1, 0),
        }
    }

    fn create_target(&mut self, label: Label) -> BlockId {
        let mut sizes = Vec::new();
        for &parameter in self.structure.parameters(self.program, label) {
            let (size, count, vectors) = self.passing(parameter);
            sizes.extend(std::iter::repeat_n(size, count).chain(std::iter::repeat_n(self.full(), vectors)));
        }
        self.control.targets[label.index()] = self.new_block(sizes);
        self.control.targets[label.index()]
    }

    fn jump_to_label(&mut self, label: Label, args: &[Value]) {
        let mut passed = Vec::new();
        for (&arg, &parameter) in args.iter().zip(self.structure.parameters(self.program, label)) {
            let (size, count, vectors) = self.passing(parameter);
            for group in 0..count {
                passed.push(if size == self.mask_size() {
                    self.mask(arg)
                } else {
                    let leader = self.lane(arg, group * LANES / count);
                    self.register(leader, size)
                });
            }
            passed.extend((0..vectors).map(|part| self.part(arg, part)));
        }
        self.jump(self.control.targets[label.index()], &passed);
    }

    fn receive(&mut self, block: BlockId, parameters: &[Value]) {
        let regs = self.enter(block);
        let mut rest = &regs[..];
        for &parameter in parameters {
            let (size, count, vector_count) = self.passing(parameter);
            let (scalars, vectors);
            (scalars, rest) = rest.split_at(count);
            (vectors, rest) = rest.split_at(vector_count);
            let leader = |&reg| Sum { max: self.facts.max(parameter), ..Sum::of(reg) };
            let held = match (scalars, vectors) {
                (&[mask], _) if size == self.mask_size() => Held::Mask(mask),
                ([], &[all]) => Held::Vectors(smallvec![all; self.part_count(self.program.ty(parameter))]),
                ([], _) => Held::Vectors(vectors.into()),
                _ => Held::Leaders(scalars.iter().map(leader).collect()),
            };
            self.define(parameter, held);
            if count > 0 {
                self.offer_vectors(parameter, vectors);
            }
        }
    }

    fn note_loop(&mut self) {
        self.control.loops.push(OpenLoop { start: self.position, preheader: self.block, reach: self.control.reach() });
        self.control.stretch_start = self.position;
    }

    fn begin_loop(&mut self, label: Label, inst: &Inst) {
        let header = self.create_target(label);
        self.jump_to_label(label, &inst.args);
        self.note_loop();
        self.control.open(None);
        let end = self.structure.partner(self.position);
        if self.control.phases.as_ref().is_some_and(|phases| phases.has_barrier(self.position, end)) {
            self.control.next_phase();
        }
        self.receive(header, &inst.results);
        let flag = self.read(Size::R64, field!(stop));
        let flags = self.set_flags(Code::Cmp_rm32_imm32, &[Arg::Mem(Mem::at(flag)), Arg::immediate(Size::R32, 0)]);
        self.push(Test::NotEqual.jump(), Role::Stop, [Arg::Use(flags)]);
    }

    pub fn write_constant(&mut self, mem: Mem, word: u32) {
        self.effect(Code::Mov_rm32_imm32, &[Arg::Mem(mem), Arg::immediate(Size::R32, word as i32)]);
    }

    fn first_subgroup(&mut self) -> [Reg; 2] {
        [self.register(Sum::constant(0), Size::R32), self.read(Size::R64, field!(frames))]
    }

    fn begin_subgroups(&mut self) {
        self.control.subgroups_start = Some(self.position);
        let [mut index, mut frame] = self.first_subgroup();
        if self.program.subgroups > 1 {
            let (head, next) = (self.new_block([Size::R32, Size::R64]), self.new_block([]));
            self.jump(head, &[index, frame]);
            self.note_loop();
            let parameters = self.enter(head);
            (index, frame) = (parameters[0], parameters[1]);
            let phases = Phases::of(self.program, self.structure);
            let beginnings = self.choose_phase(frame, phases.barrier_count(), next);
            self.control.next_phase();
            self.enter(beginnings[0]);
            self.control.phases = Some(phases);
            self.control.subgroups = Some(Subgroups { index, frame, head, next, beginnings, barriers_passed: 0 });
        }
        self.operands.define_input(Input::Subgroup, index);
        self.operands.define_input(Input::Frame, frame);
    }

    /// Branches on the phase that the frame notes, and returns the block for each. After the last comes `next`.
    fn choose_phase(&mut self, frame: Reg, barriers: u32, next: BlockId) -> Vec<BlockId> {
        if barriers == 0 {
            let only = self.new_block([]);
            self.jump(only, &[]);
            return vec![only];
        }
        let offset = self.function.frame_bytes;
        (self.function.frame, self.function.phase_offset) = (Some(frame), Some(offset));
        self.function.frame_bytes += 4;
        let phase = self.read(Size::R32, Mem::at(frame).plus(offset));
        let (mut beginnings, mut undecided) = (Vec::new(), vec![(self.block, 0..barriers + 2)]);
        while let Some((block, range)) = undecided.pop() {
            if range.len() == 1 {
                beginnings.push(block);
                continue;
            }
            if block != self.block {
                self.enter(block);
            }
            let middle = range.start.midpoint(range.end);
            let flags = self.compare_scalars(Size::R32, Sum::of(phase), Sum::constant(middle.into()));
            let [low, high] = self.branch(Condition { test: Test::Below, flags });
            undecided.extend([(high, middle..range.end), (low, range.start..middle)]);
        }
        self.enter(beginnings.pop().expect("a block for subgroups that have ended"));
        self.jump(next, &[]);
        beginnings
    }

    /// Notes where this subgroup goes on, and turns to the next.
    fn leave_subgroup(&mut self, subgroups: &mut Subgroups) {
        subgroups.barriers_passed += 1;
        if let Some(offset) = self.function.phase_offset {
            self.write_constant(Mem::at(subgroups.frame).plus(offset), subgroups.barriers_passed as u32);
        }
        self.jump(subgroups.next, &[]);
    }

    fn barrier(&mut self) {
        let Some(mut subgroups) = self.control.subgroups.take() else { return };
        self.write_constant(field!(phase_follows), 1);
        self.leave_subgroup(&mut subgroups);
        self.control.next_phase();
        self.control.stretch_start = self.position;
        self.enter(subgroups.beginnings[subgroups.barriers_passed]);
        self.control.subgroups = Some(subgroups);
    }

    pub fn finish_subgroups(&mut self) {
        let Some(mut subgroups) = self.control.subgroups.take() else { return };
        if self.control.is_reachable {
            self.leave_subgroup(&mut subgroups);
        }
        self.control.phase = None;
        self.enter(subgroups.next);
        let index = self.register(Sum::of(subgroups.index).plus(1), Size::R32);
        let frame = self.update(Code::Add_r64_rm64, subgroups.frame, &[Arg::Mem(field!(frame_stride))]);
        let flags = self.compare_scalars(Size::R32, Sum::of(index), Sum::constant(self.program.subgroups.into()));
        let [more, phase_done] = self.branch(Condition { test: Test::NotEqual, flags });
        self.enter(more);
        self.jump(subgroups.head, &[index, frame]);
        self.enter(phase_done);
        if self.function.phase_offset.is_some() {
            let follows = self.read(Size::R32, field!(phase_follows));
            let condition = self.is_not_zero(follows);
            let [again, finished] = self.branch(condition);
            self.enter(again);
            self.write_constant(field!(phase_follows), 0);
            let first = self.first_subgroup();
            self.jump(subgroups.head, &first);
            self.enter(finished);
        }
    }
}
