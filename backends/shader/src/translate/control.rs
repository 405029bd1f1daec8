//! Control flow and calls. A merge block is the end of a scope, a loop header is a loop, and a block that only one
//! branch reaches stands in that branch's place.

use super::Translator;
use super::item::Item;
use crate::CompileError;
use crate::error::{Checked, Problem, ensure, refuse};
use crate::ir::typed::{Bool, Int};
use crate::ir::{Label, Local};
use crate::limits::{MAX_CALL_DEPTH, MAX_LINKED_CASES, MAX_NESTING, MAX_WORK};
use crate::spirv::{Block, Function, Id, Instruction, literal};
use rustc_hash::{FxHashMap, FxHashSet};
use spirv::Op;

/// What is left to do, on a stack rather than by recursion, since nesting may be deep.
enum Step<'a> {
    /// Passes the values of a block's phis from the block that `branch` ends, and goes there.
    Edge {
        from: Id,
        branch: Instruction<'a>,
        to: Id,
    },
    /// Closes the scope that ends at a block, and goes there.
    Merge {
        cause: Instruction<'a>,
        block: Id,
    },
    /// Goes on with the cases that are left.
    Switch(Box<Switch<'a>>),
    EndLoop(Id),
    EndIf,
}

/// A case that has no neighbour in a fall-through becomes a plain `If`. The others need scopes within one another, at a
/// cost that grows with the square of their number.
struct Switch<'a> {
    from: Id,
    branch: Instruction<'a>,
    selector: Int<'a>,
    bits: u32,
    /// The cases that stand alone, last first, with their literals.
    alone: Vec<(Id, Vec<u64>)>,
    linked: Vec<(Id, Vec<u64>)>,
    default: Id,
    /// The blocks that need a scope, each before the one that it falls through to.
    scopes: Vec<Id>,
}

impl<'a> Switch<'a> {
    fn matches(&self, literals: &[u64]) -> Bool<'a> {
        let each =
            literals.iter().map(|&literal| self.selector.eq(self.selector.constant(literal).low_bits(self.bits)));
        each.reduce(|any, next| any | next).expect("a case has a literal")
    }
}

/// One inlined copy of a function.
struct Inlining<'a> {
    function: &'a Function<'a>,
    steps: Vec<Step<'a>>,
    /// The open constructs that end at, or repeat, each block.
    labels: FxHashMap<Id, Vec<Label>>,
    visited: FxHashSet<Id>,
    /// The local of each phi, by the phi's position.
    phis: FxHashMap<usize, Local>,
    result: Local,
    returned: Label,
}

impl Inlining<'_> {
    fn label(&self, block: Id) -> Option<Label> {
        self.labels.get(&block)?.last().copied()
    }

    fn close(&mut self, block: Id) {
        self.labels.entry(block).or_default().pop();
    }
}

impl<'a> Translator<'a> {
    /// Translates the body of a function in place of `call`, and returns its result.
    pub(super) fn inline(&mut self, call: Instruction<'a>, id: Id, arguments: Vec<Item>) -> Result<Item, CompileError> {
        self.inline_body(call, id, arguments).inspect_err(|_| self.b.give_up())
    }

    fn inline_body(&mut self, call: Instruction<'a>, id: Id, arguments: Vec<Item>) -> Result<Item, CompileError> {
        let (mut inlining, entry) = call.blame(self.begin_call(id, arguments))?;
        self.go_to(&mut inlining, call, entry)?;
        while let Some(step) = inlining.steps.pop() {
            match step {
                Step::Edge { from, branch, to } if self.b.is_reachable() => {
                    self.pass_phis(&mut inlining, from, branch, to)?;
                    self.go_to(&mut inlining, branch, to)?;
                }
                Step::Edge { .. } => {}
                Step::Merge { cause, block } => {
                    self.b.end();
                    inlining.close(block);
                    self.go_to(&mut inlining, cause, block)?;
                }
                Step::Switch(switch) if self.b.is_reachable() => self.next_case(&mut inlining, switch)?,
                Step::Switch(_) => {}
                Step::EndLoop(header) => {
                    self.b.end();
                    inlining.close(header);
                }
                Step::EndIf => drop(self.b.end()),
            }
        }
        self.b.end();
        self.calls.pop();
        call.blame(self.read_local(inlining.function.header, inlining.result))
    }

    fn begin_call(&mut self, id: Id, arguments: Vec<Item>) -> Checked<(Inlining<'a>, Id)> {
        let Some(function) = self.module.functions.get(&id) else { refuse!("{id} is no function") };
        let Some(entry) = function.entry else { refuse!("{id} has no body") };
        ensure(!self.calls.contains(&id), "the function calls itself")?;
        ensure(self.calls.len() < MAX_CALL_DEPTH, "calls are nested too deeply")?;
        ensure(arguments.len() == function.parameters.len(), "it passes the wrong number of arguments")?;
        if self.calls.is_empty() && self.inlined_size(id, 0, &mut FxHashMap::default()) > MAX_WORK {
            refuse!("with its calls inlined, the shader has more than {MAX_WORK} operations");
        }
        self.calls.push(id);
        for (&parameter, argument) in function.parameters.iter().zip(arguments) {
            self.define(parameter, argument)?;
        }
        let result = self.new_local(&*self.result_type(function.header)?)?;
        let (labels, visited, phis) = Default::default();
        Ok((
            Inlining { function, steps: Vec::new(), labels, visited, phis, result, returned: self.b.begin_scope() },
            entry,
        ))
    }

    /// The instructions of a function with all its calls, counted so that a huge shader is refused before any work. A call
    /// that is wrong counts as nothing here, and is refused when it is reached.
    fn inlined_size(&self, id: Id, depth: usize, known: &mut FxHashMap<Id, usize>) -> usize {
        let Some(function) = self.module.functions.get(&id).filter(|_| depth < MAX_CALL_DEPTH) else { return 0 };
        if let Some(&size) = known.get(&id) {
            return size;
        }
        known.insert(id, 0);
        let size = function.instructions().fold(1_usize, |size, inst| {
            let callee = (inst.op == Op::FunctionCall).then(|| inst.id(2).ok()).flatten();
            size.saturating_add(callee.map_or(1, |callee| self.inlined_size(callee, depth + 1, known)))
        });
        known.insert(id, size);
        size
    }

    /// The value in a local that has the result type of `inst`.
    fn read_local(&self, inst: Instruction, local: Local) -> Checked<Item> {
        let ty = self.result_type(inst)?;
        Ok(Item { values: self.get_slots(local, self.b.u32(0), ty.slots()?), ty, target: None })
    }

    fn write_local(&mut self, inst: Instruction, local: Local, value: Id) -> Checked {
        let item = self.item(value)?;
        item.expect(&*self.result_type(inst)?)?;
        self.spend(item.values.len())?;
        self.set_slots(local, self.b.u32(0), &item.values);
        Ok(())
    }

    fn phi_local(&mut self, inlining: &mut Inlining, phi: Instruction) -> Checked<Local> {
        if let Some(&local) = inlining.phis.get(&phi.position) {
            return Ok(local);
        }
        let local = self.new_local(&*self.result_type(phi)?)?;
        Ok(*inlining.phis.entry(phi.position).or_insert(local))
    }

    fn pass_phis(
        &mut self,
        inlining: &mut Inlining<'a>,
        from: Id,
        branch: Instruction,
        to: Id,
    ) -> Result<(), CompileError> {
        for &phi in &branch.blame(inlining.function.block(to))?.phis {
            let mut pass = || {
                let Some(pair) = phi.words_from(2).chunks_exact(2).find(|pair| pair[1] == from.0) else {
                    refuse!("it has no value for the branch from {from}");
                };
                let local = self.phi_local(inlining, phi)?;
                self.write_local(phi, local, Id(pair[0]))
            };
            phi.blame(pass())?;
        }
        Ok(())
    }

    fn open_scope(&self, inlining: &mut Inlining<'a>, cause: Instruction<'a>, block: Id) {
        inlining.labels.entry(block).or_default().push(self.b.begin_scope());
        inlining.steps.push(Step::Merge { cause, block });
    }

    fn open_constructs(&self, inlining: &mut Inlining<'a>, header: Id, merge: Instruction<'a>) -> Checked {
        self.open_scope(inlining, merge, merge.id(0)?);
        if merge.op == Op::LoopMerge {
            inlining.labels.entry(header).or_default().push(self.b.begin_loop(&[]).0);
            inlining.steps.push(Step::EndLoop(header));
            if merge.id(1)? != header {
                self.open_scope(inlining, merge, merge.id(1)?);
            }
        }
        Ok(())
    }

    fn go_to(&mut self, inlining: &mut Inlining<'a>, cause: Instruction, id: Id) -> Result<(), CompileError> {
        if let Some(label) = inlining.label(id) {
            self.b.jump(label, &[]);
        }
        if !self.b.is_reachable() {
            return Ok(());
        }
        let block = cause.blame(inlining.function.block(id))?;
        if !inlining.visited.insert(id) {
            let problem = format!("control flow is not structured: {id} is no merge block, but branches meet there");
            return cause.blame(Err(Problem(problem)));
        }
        cause.blame(self.spend(1))?;
        if self.b.depth() > MAX_NESTING {
            return cause.blame(Err(Problem(format!("control flow is nested in more than {MAX_NESTING} constructs"))));
        }
        if let Some(merge) = block.merge.filter(|merge| merge.op == Op::LoopMerge) {
            self.behaviour.has_loops = true;
            merge.blame(self.open_constructs(inlining, id, merge))?;
        }
        for &phi in &block.phis {
            let item = self.phi_local(inlining, phi).and_then(|local| self.read_local(phi, local));
            phi.blame(item.and_then(|item| self.define(phi, item)))?;
        }
        for &inst in &block.body {
            if inst.op == Op::FunctionCall {
                let arguments = inst.blame(inst.ids_from(3).map(|id| self.item(id)).collect())?;
                let result = self.inline(inst, inst.blame(inst.id(2))?, arguments)?;
                inst.blame(self.define(inst, result))?;
            } else {
                inst.blame(self.instruction(inst))?;
            }
        }
        if let Some(merge) = block.merge.filter(|merge| merge.op == Op::SelectionMerge) {
            merge.blame(self.open_constructs(inlining, id, merge))?;
        }
        block.terminator.blame(self.terminate(inlining, id, block))
    }

    fn terminate(&mut self, inlining: &mut Inlining<'a>, from: Id, block: &Block<'a>) -> Checked {
        let branch = block.terminator;
        let edge = |to| Step::Edge { from, branch, to };
        match branch.op {
            Op::Branch => inlining.steps.push(edge(branch.id(0)?)),
            Op::BranchConditional if branch.id(1)? == branch.id(2)? => inlining.steps.push(edge(branch.id(1)?)),
            Op::BranchConditional => {
                let (condition, yes, no) = (self.bools(branch, 0)?.only()?, branch.id(1)?, branch.id(2)?);
                // An early exit goes inside the `If`, so that the rest nests no deeper. A selection's empty side does not.
                let selection = block.merge.filter(|merge| merge.op == Op::SelectionMerge);
                let is_swapped = match selection {
                    Some(merge) => merge.id(0)? == yes,
                    None => inlining.label(yes).is_none(),
                };
                let (condition, inside, after) = if is_swapped { (!condition, no, yes) } else { (condition, yes, no) };
                self.b.begin_if(condition.value);
                inlining.steps.extend([edge(after), Step::EndIf, edge(inside)]);
            }
            Op::Switch => self.switch(inlining, from, branch)?,
            Op::ReturnValue => {
                self.write_local(inlining.function.header, inlining.result, branch.id(0)?)?;
                self.b.jump(inlining.returned, &[]);
            }
            Op::Return | Op::Unreachable => self.b.jump(inlining.returned, &[]),
            Op::Kill | Op::TerminateInvocation => self.discard()?,
            _ => refuse!("a block cannot end with this instruction"),
        }
        Ok(())
    }

    fn switch(&mut self, inlining: &mut Inlining<'a>, from: Id, branch: Instruction<'a>) -> Checked {
        let (selector, default) = (self.ints(branch, 0)?, branch.id(1)?);
        let width = selector.bits.div_ceil(32) as usize;
        self.spend(branch.operands.len())?;
        let (mut targets, mut places) = (Vec::<(Id, Vec<u64>)>::new(), FxHashMap::default());
        for case in branch.words_from(2).chunks_exact(width + 1).filter(|case| case[width] != default.0) {
            let place = *places.entry(case[width]).or_insert_with(|| {
                targets.push((Id(case[width]), Vec::new()));
                targets.len() - 1
            });
            targets[place].1.push(literal(&case[..width]));
        }
        let cases = targets.iter().map(|&(case, _)| case).chain([default]);
        let cases: Vec<_> = cases.filter(|&case| inlining.label(case).is_none()).collect();
        let scopes = self.fall_through_order(inlining, &cases)?;
        if scopes.len() > MAX_LINKED_CASES {
            refuse!("more than {MAX_LINKED_CASES} of its cases fall through");
        }
        let (linked, mut alone): (_, Vec<_>) = targets.into_iter().partition(|(case, _)| scopes.contains(case));
        alone.reverse();
        let (selector, bits) = (selector.only()?, selector.bits);
        inlining
            .steps
            .push(Step::Switch(Switch { from, branch, selector, bits, alone, linked, default, scopes }.into()));
        Ok(())
    }

    fn next_case(&mut self, inlining: &mut Inlining<'a>, mut switch: Box<Switch<'a>>) -> Result<(), CompileError> {
        let Switch { from, branch, default, .. } = *switch;
        if let Some((to, literals)) = switch.alone.pop() {
            self.b.begin_if(switch.matches(&literals).value);
            inlining.steps.extend([Step::Switch(switch), Step::EndIf, Step::Edge { from, branch, to }]);
            return Ok(());
        }
        switch.scopes.iter().rev().for_each(|&case| self.open_scope(inlining, branch, case));
        for (target, literals) in &switch.linked {
            self.b.begin_if(switch.matches(literals).value);
            self.pass_phis(inlining, from, branch, *target)?;
            self.b.jump(inlining.label(*target).expect("each linked case has a scope"), &[]);
            self.b.end();
        }
        inlining.steps.push(Step::Edge { from, branch, to: default });
        Ok(())
    }

    /// The cases that fall through or are fallen into, each before the one that it falls through to.
    fn fall_through_order(&mut self, inlining: &Inlining<'a>, cases: &[Id]) -> Checked<Vec<Id>> {
        let is_case: FxHashSet<_> = cases.iter().collect();
        let (mut seen, mut linked, mut finished) = (FxHashSet::default(), FxHashSet::default(), Vec::new());
        // Each block, the case that it was reached from, and whether its successors are done.
        let mut stack: Vec<_> = cases.iter().map(|&case| (case, case, false)).collect();
        while let Some((block, mut case, is_finished)) = stack.pop() {
            if block != case && is_case.contains(&block) {
                linked.extend([case, block]);
                case = block;
            }
            if is_finished {
                finished.extend((block == case).then_some(block));
            } else if inlining.label(block).is_none() && seen.insert(block) {
                self.spend(1)?;
                stack.push((block, case, true));
                stack.extend(inlining.function.successors(block)?.map(|next| (next, case, false)));
            }
        }
        Ok(finished.into_iter().rev().filter(|case| linked.contains(case)).collect())
    }
}
