//! Control flow, which by now is uniform, and the loop that takes a workgroup's subgroups through each phase.

use super::emitter::{CHECKED, Emitter, field};
use super::operands::{Mark, Parts};
use crate::host::Outcome;
use crate::ir::{Inst, Label, Op, Program, Value};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, Block, BlockArg, InstBuilder, JumpTableData, types};

pub struct Control {
    targets: Vec<Option<Block>>,
    /// For each open construct, where code goes on after it.
    open: Vec<(Option<Block>, Mark)>,
    /// Returns [`Outcome::Stopped`].
    stopped: Option<Block>,
    is_reachable: bool,
}

impl Control {
    pub fn new(program: &Program) -> Self {
        Self { targets: vec![None; program.label_count as usize], open: Vec::new(), stopped: None, is_reachable: true }
    }
}

pub struct Subgroups {
    pub index: clif::Value,
    pub frame: clif::Value,
    /// Takes an index and a frame, and runs that subgroup's next phase.
    head: Block,
    /// Goes on to the next subgroup.
    next: Block,
    /// Where each phase but the first begins, last first.
    resumptions: Vec<Block>,
}

pub fn block_args(values: impl IntoIterator<Item = clif::Value>) -> Vec<BlockArg> {
    values.into_iter().map(BlockArg::Value).collect()
}

impl Emitter<'_> {
    pub fn control_flow(&mut self, position: usize, inst: &Inst) {
        match inst.op {
            Op::Scope(label) => {
                let after = self.create_target(label);
                self.control.open.push((Some(after), self.operands.mark()));
            }
            Op::Loop(label) => self.begin_loop(position, label, inst),
            Op::If => {
                let (body, after) = (self.f.create_block(), self.f.create_block());
                let condition = self.scalar(inst.args[0]);
                self.f.ins().brif(condition, body, &[], after, &[]);
                self.f.switch_to_block(body);
                self.control.open.push((Some(after), self.operands.mark()));
            }
            Op::Jump(label) => self.jump(label, &inst.args),
            Op::End => {
                let (after, mark) = self.control.open.pop().expect("constructs nest");
                self.operands.forget_since(mark);
                self.control.is_reachable = after.is_some();
                after.into_iter().for_each(|after| self.enter(after, &inst.results));
            }
            Op::EachSubgroup => self.begin_subgroups(),
            Op::Barrier => self.barrier(),
            op => unreachable!("the passes have lowered {op}"),
        }
    }

    fn create_target(&mut self, label: Label) -> Block {
        let block = self.f.create_block();
        for &parameter in self.structure.parameters(self.program, label) {
            let (ty, count) = self.part_types(parameter, self.passing_form(parameter));
            for _ in 0..count {
                self.f.append_block_param(block, ty);
            }
        }
        *self.control.targets[label.index()].insert(block)
    }

    fn enter(&mut self, block: Block, parameters: &[Value]) {
        self.f.switch_to_block(block);
        let mut parts = self.f.block_params(block).to_vec().into_iter();
        for &parameter in parameters {
            let form = self.passing_form(parameter);
            let parts: Parts = parts.by_ref().take(self.part_types(parameter, form).1).collect();
            self.define_parts(parameter, form, &parts);
        }
    }

    fn jump(&mut self, label: Label, args: &[Value]) {
        let passed = args.iter().zip(self.structure.parameters(self.program, label));
        let args = block_args(passed.flat_map(|(&arg, &parameter)| self.parts(arg, parameter)));
        self.f.ins().jump(self.control.targets[label.index()].expect("an open label"), &args);
    }

    fn begin_loop(&mut self, position: usize, label: Label, inst: &Inst) {
        let header = self.create_target(label);
        self.jump(label, &inst.args);
        self.control.open.push((None, self.operands.mark()));
        if self.phases.has_barrier(position, self.structure.partner(position)) {
            self.operands.next_phase();
        }
        self.enter(header, &inst.results);
        let flag = self.context_field(types::I64, field!(stop));
        let must_stop = self.f.ins().load(types::I32, CHECKED, flag, 0);
        let stopped = *self.control.stopped.get_or_insert_with(|| self.f.create_block());
        let body = self.f.create_block();
        self.f.ins().brif(must_stop, stopped, &[], body, &[]);
        self.f.switch_to_block(body);
    }

    fn first_subgroup(&mut self) -> Vec<BlockArg> {
        block_args([self.f.ins().iconst(types::I32, 0), self.context_field(types::I64, field!(frames))])
    }

    fn begin_subgroups(&mut self) {
        let (head, next) = (self.f.create_block(), self.f.create_block());
        let (index, frame) = (self.f.append_block_param(head, types::I32), self.f.append_block_param(head, types::I64));
        let first = self.first_subgroup();
        self.f.ins().jump(head, &first);
        self.f.switch_to_block(head);
        let mut resumptions = Vec::new();
        if self.phases.barrier_count() > 0 {
            let offset = self.emitted.frame_bytes;
            (self.emitted.phase_offset, self.emitted.frame_bytes) = (Some(offset), offset + 4);
            resumptions = (0..=self.phases.barrier_count()).map(|_| self.f.create_block()).collect();
            let mut call = |block| self.f.func.dfg.block_call(block, &[]);
            let table =
                JumpTableData::new(call(next), &resumptions.iter().map(|&block| call(block)).collect::<Vec<_>>());
            let table = self.f.create_jump_table(table);
            let phase = self.f.ins().load(types::I32, CHECKED, frame, offset as i32);
            self.f.ins().br_table(phase, table);
            resumptions.reverse();
            self.f.switch_to_block(resumptions.pop().expect("the first phase"));
        }
        self.subgroups = Some(Subgroups { index, frame, head, next, resumptions });
    }

    /// Notes where this subgroup goes on, and turns to the next.
    fn leave_subgroup(&mut self, phase: u32) {
        let &Subgroups { frame, next, .. } = self.subgroups.as_ref().expect("the loop over subgroups is open");
        if let Some(offset) = self.emitted.phase_offset {
            let phase = self.f.ins().iconst(types::I32, i64::from(phase));
            self.f.ins().store(CHECKED, phase, frame, offset as i32);
        }
        self.f.ins().jump(next, &[]);
    }

    fn barrier(&mut self) {
        let resumptions = &mut self.subgroups.as_mut().expect("the loop over subgroups is open").resumptions;
        let resumption = resumptions.pop().expect("a block for each barrier");
        let phase = self.phases.barrier_count() - resumptions.len() as u32;
        self.set_context_field(field!(phase_follows), 1);
        self.leave_subgroup(phase);
        self.f.switch_to_block(resumption);
        self.operands.next_phase();
    }

    fn finish(&mut self, block: Block, outcome: Outcome) {
        self.f.switch_to_block(block);
        let outcome = self.f.ins().iconst(types::I32, outcome as i64);
        self.f.ins().return_(&[outcome]);
    }

    pub fn finish_subgroups(&mut self) {
        self.flush();
        if self.control.is_reachable {
            self.leave_subgroup(u32::MAX);
        }
        let Subgroups { index, frame, head, next, .. } =
            self.subgroups.take().expect("the loop over subgroups is open");
        self.f.switch_to_block(next);
        if self.program.subgroups > 1 {
            let index = self.f.ins().iadd_imm_u(index, 1);
            let stride = self.context_field(types::I64, field!(frame_stride));
            let frame = self.f.ins().iadd(frame, stride);
            let is_left = self.f.ins().icmp_imm_u(IntCC::NotEqual, index, i64::from(self.program.subgroups));
            let phase_done = self.f.create_block();
            self.f.ins().brif(is_left, head, &block_args([index, frame]), phase_done, &[]);
            self.f.switch_to_block(phase_done);
        }
        let finished = self.f.create_block();
        if self.emitted.phase_offset.is_some() {
            let phase_follows = self.context_field(types::I32, field!(phase_follows));
            self.set_context_field(field!(phase_follows), 0);
            let first = self.first_subgroup();
            self.f.ins().brif(phase_follows, head, &first, finished, &[]);
        } else {
            self.f.ins().jump(finished, &[]);
        }
        self.finish(finished, Outcome::Finished);
        if let Some(stopped) = self.control.stopped {
            self.f.set_cold_block(stopped);
            self.finish(stopped, Outcome::Stopped);
        }
    }
}
