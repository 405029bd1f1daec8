//! Makes every branch uniform, and the set of active lanes an ordinary value.
//!
//! Lanes wait at the end of a varying `If` (those that did not enter) and of a divergent label's construct (those that
//! have jumped to it). A jump to a divergent label adds its lanes to the waiting ones, and goes on to the nearest place
//! where any wait. Code never runs with no lane active, so uniform branches, loops and stores need no mask.

use super::rebuild::{Rebuild, rebuild};
use crate::analysis::facts::Facts;
use crate::analysis::structure::Structure;
use crate::ir::typed::{Bool, Variable};
use crate::ir::{Builder, Inst, Label, Op, Origin, Program, Value, Values};

/// Selects that cost less than a branch round them, which is mispredicted whenever a lane leaves.
const MAX_IDLE_SELECTS: usize = 2;

/// The lanes that have jumped to a divergent label so far, and what they passed.
struct Arrivals<'b> {
    lanes: Variable<'b>,
    parameters: Vec<Variable<'b>>,
}

impl<'b> Arrivals<'b> {
    fn new(b: &'b Builder, initial: impl Iterator<Item = Value>) -> Self {
        Self { lanes: b.variable(b.truth(false).value), parameters: initial.map(|value| b.variable(value)).collect() }
    }

    fn values(&self) -> Values {
        self.parameters.iter().map(|parameter| parameter.get()).collect()
    }
}

enum Construct<'b> {
    Uniform,
    VaryingIf { others: Bool<'b> },
    DivergentScope { label: Label, entered: Value },
    DivergentLoop { label: Label, again: Label },
}

struct Lowering<'p, 'r> {
    new: &'r mut Rebuild<'p>,
    b: &'p Builder,
    facts: &'r Facts,
    structure: &'r Structure,
    mask: Variable<'p>,
    open: Vec<Construct<'p>>,
    /// The scopes at whose ends lanes may wait, innermost last.
    waiting: Vec<Label>,
    arrivals: Vec<Option<Arrivals<'p>>>,
    /// For each open construct, the earliest start of a label that a jump inside it has named.
    farthest: Vec<usize>,
}

pub fn run(program: Program) -> Program {
    let structure = Structure::of(&program);
    let facts = Facts::of(&program, &structure);
    rebuild(&program, |new| {
        let b = new.builder;
        let mut lowering = Lowering {
            new,
            b,
            facts: &facts,
            structure: &structure,
            mask: b.variable(b.truth(true).value),
            open: Vec::new(),
            waiting: Vec::new(),
            arrivals: (0..program.label_count).map(|_| None).collect(),
            farthest: vec![usize::MAX],
        };
        (0..program.insts.len()).for_each(|position| lowering.step(position));
    })
}

impl<'p> Lowering<'p, '_> {
    fn step(&mut self, position: usize) {
        let inst = &self.new.old.insts[position];
        match inst.op {
            Op::Active => self.new.define(&inst.results, &[self.mask.get()]),
            Op::Jump(label) => self.jump(inst, label),
            Op::End => self.end(position),
            op if op.opens_construct() => {
                let construct = self.begin(position);
                self.open.push(construct);
                self.farthest.push(usize::MAX);
            }
            _ => self.new.copy(inst),
        }
    }

    fn begin(&mut self, position: usize) -> Construct<'p> {
        let (b, old) = (self.b, self.new.old);
        let inst = &old.insts[position];
        let construct = match inst.op {
            Op::If if !self.facts.is_uniform(inst.args[0]) => {
                let mask = b.bool(self.mask.get());
                let entering = mask & b.bool(self.new.value(inst.args[0]));
                let any = entering.ballot().ne(0);
                let others = mask ^ entering;
                let skip = b.begin_scope();
                if !(self.only_merges(position + 1) && old.insts[position + 1].args.len() <= MAX_IDLE_SELECTS) {
                    b.jump_if((!any).value, skip);
                }
                self.mask.set(entering.value);
                self.waiting.push(skip);
                return Construct::VaryingIf { others };
            }
            Op::Scope(label) if self.facts.is_divergent(label) => {
                let parameters = self.structure.parameters(old, label).iter();
                let unset = parameters.map(|&parameter| b.leaf(old.ty(parameter), Origin::Undefined));
                self.arrivals[label.index()] = Some(Arrivals::new(b, unset));
                Construct::DivergentScope { label, entered: self.mask.get() }
            }
            Op::Loop(label) if self.facts.is_divergent(label) => {
                let (again, parameters) = b.begin_loop(&self.new.values(&inst.args));
                self.new.define(&inst.results, &parameters);
                self.arrivals[label.index()] = Some(Arrivals::new(b, parameters.into_iter()));
                Construct::DivergentLoop { label, again }
            }
            _ => {
                self.new.copy(inst);
                return Construct::Uniform;
            }
        };
        self.waiting.push(b.begin_scope());
        construct
    }

    fn jump(&mut self, inst: &Inst, label: Label) {
        self.reach(self.structure.start(label));
        let args = self.new.values(&inst.args);
        let Some(arrivals) = &self.arrivals[label.index()] else { return self.new.copy_with(inst, &args) };
        let (b, mask) = (self.b, self.mask.get());
        for (parameter, arg) in arrivals.parameters.iter().zip(args) {
            parameter.set(b.select(mask, arg, parameter.get()));
        }
        arrivals.lanes.set((b.bool(arrivals.lanes.get()) | b.bool(mask)).value);
        b.jump(*self.waiting.last().expect("the label itself has lanes waiting"), &[]);
    }

    /// Whether the instruction is a jump that only adds its lanes to waiting ones, which is harmless with no lanes.
    fn only_merges(&self, position: usize) -> bool {
        matches!(self.new.old.insts[position].op, Op::Jump(label) if self.facts.is_divergent(label))
    }

    fn reach(&mut self, start: usize) {
        let farthest = self.farthest.last_mut().expect("a body");
        *farthest = start.min(*farthest);
    }

    /// Goes on with `lanes`, or skips to where other lanes wait if there are none. Where no lanes wait further out, none
    /// can have left.
    fn resume(&self, lanes: Bool) {
        self.mask.set(lanes.value);
        if let Some(&label) = self.waiting.last() {
            self.b.jump_if(lanes.ballot().eq(0).value, label);
        }
    }

    fn end(&mut self, position: usize) {
        let (b, insts) = (self.b, &self.new.old.insts);
        let farthest = self.farthest.pop().expect("constructs nest");
        self.reach(farthest);
        let construct = self.open.pop().expect("constructs nest");
        if !matches!(construct, Construct::Uniform) {
            self.waiting.pop();
            b.end();
        }
        match construct {
            Construct::Uniform => self.new.copy(&insts[position]),
            Construct::VaryingIf { others } if self.only_merges(position + 1) => self.mask.set(others.value),
            Construct::VaryingIf { others } => self.resume(others),
            Construct::DivergentScope { label, entered } => {
                let arrivals = self.arrivals[label.index()].take().expect("an open label");
                self.new.define(&insts[position].results, &arrivals.values());
                if farthest < self.structure.start(label) {
                    self.resume(b.bool(arrivals.lanes.get()));
                } else {
                    self.mask.set(entered);
                }
            }
            Construct::DivergentLoop { label, again } => {
                let arrivals = self.arrivals[label.index()].take().expect("an open label");
                self.resume(b.bool(arrivals.lanes.get()));
                b.jump(again, &arrivals.values());
                b.end();
            }
        }
    }
}
