//! Copies a program through the builder, one instruction at a time, so that a pass need only handle what it changes.

use crate::ir::{Builder, Inst, Label, Op, Origin, Program, Type, Value, Values};
use smallvec::SmallVec;

pub struct Rebuild<'p> {
    pub old: &'p Program,
    pub builder: &'p Builder,
    values: Vec<Option<Value>>,
    labels: Vec<Label>,
}

/// The program that `body` builds from `old`.
pub fn rebuild(old: &Program, body: impl FnOnce(&mut Rebuild)) -> Program {
    let builder = Builder::like(old);
    let (values, labels) = (vec![None; old.values.len()], vec![Label(0); old.label_count as usize]);
    body(&mut Rebuild { old, builder: &builder, values, labels });
    builder.finish()
}

/// Copies `old`, but for the instructions whose one result `replace` gives. It is passed their new operands.
pub fn rewrite(old: &Program, mut replace: impl FnMut(&Builder, &Inst, &[Value]) -> Option<Value>) -> Program {
    rebuild(old, |new| {
        for inst in &old.insts {
            let args = new.values(&inst.args);
            match replace(new.builder, inst, &args) {
                Some(value) => new.define(&inst.results, &[value]),
                None => new.copy_with(inst, &args),
            }
        }
    })
}

impl Rebuild<'_> {
    pub fn value(&mut self, old: Value) -> Value {
        if let Some(new) = self.values[old.index()] {
            return new;
        }
        // A computed value is missing only in code that cannot run.
        let origin = if self.old.is_computed(old) { Origin::Undefined } else { self.old.origin(old).clone() };
        *self.values[old.index()].insert(self.builder.leaf(self.old.ty(old), origin))
    }

    pub fn values(&mut self, old: &[Value]) -> Values {
        old.iter().map(|&value| self.value(value)).collect()
    }

    pub fn define(&mut self, old: &[Value], new: &[Value]) {
        old.iter().zip(new).for_each(|(old, &new)| self.values[old.index()] = Some(new));
    }

    pub fn label(&self, old: Label) -> Label {
        self.labels[old.index()]
    }

    pub fn define_label(&mut self, old: Label, new: Label) {
        self.labels[old.index()] = new;
    }

    pub fn copy(&mut self, inst: &Inst) {
        let args = self.values(&inst.args);
        self.copy_with(inst, &args);
    }

    pub fn copy_with(&mut self, inst: &Inst, args: &[Value]) {
        let results = self.emit(inst, args);
        self.define(&inst.results, &results);
    }

    /// Emits `inst` with new operands, which for control flow may be more or fewer than it had.
    pub fn emit(&mut self, inst: &Inst, args: &[Value]) -> Values {
        let b = self.builder;
        match inst.op {
            Op::Scope(label) => self.define_label(label, b.begin_scope()),
            Op::Loop(label) => {
                let (new, parameters) = b.begin_loop(args);
                self.define_label(label, new);
                return parameters;
            }
            Op::If => b.begin_if(args[0]),
            Op::Jump(label) => b.jump(self.label(label), args),
            Op::End => return b.end(),
            op => {
                let types: SmallVec<[Type; 4]> = inst.results.iter().map(|&result| self.old.ty(result)).collect();
                return b.emit(op, args, &types);
            }
        }
        Values::new()
    }
}
