//! Many offsets have a shape that cannot be proved: one that is clamped, divided, or shifted down from a sum whose
//! alignment only the application knows. This checks at run time for the likely shape, and gathers or scatters only
//! where the lanes turn out otherwise.

use super::opt_dead_code;
use super::rebuild::{Rebuild, rebuild};
use crate::abi::LANES;
use crate::analysis::access::{MASK, Pattern, Place};
use crate::analysis::facts::Facts;
use crate::analysis::shape::Shape;
use crate::analysis::structure::Structure;
use crate::analysis::usage::Usage;
use crate::ir::{Binary, Builder, Inst, Op, Program, Type, Value};
use smallvec::SmallVec;
use std::array;

/// Steps that are followed back from an offset. The further back the check, the more accesses share it.
const MAX_STEPS: usize = 6;

/// An offset, as operations that keep a shape on the value where the proof ends.
struct Chain<'p> {
    root: Value,
    /// Each with the position of its varying operand, last first.
    steps: SmallVec<[(&'p Inst, usize); MAX_STEPS]>,
}

impl<'p> Chain<'p> {
    fn of(program: &'p Program, usage: &Usage, facts: &Facts, offset: Value) -> Self {
        let mut chain = Self { root: offset, steps: SmallVec::new() };
        while let Some(position) = usage.definition(chain.root).filter(|_| chain.steps.len() < MAX_STEPS) {
            let inst = &program.insts[position];
            let has_shape = |index: usize| !facts.shape(inst.args[index]).is_varying();
            let varying = match inst.op {
                Op::Binary(Binary::Add | Binary::Sub) if has_shape(0) != has_shape(1) => usize::from(has_shape(0)),
                Op::Binary(Binary::Shl | Binary::Mul) if program.constant(inst.args[1]).is_some() => 0,
                _ => break,
            };
            chain.root = inst.args[varying];
            chain.steps.push((inst, varying));
        }
        chain
    }

    fn apply(&self, new: &mut Rebuild, root: Value, emit: impl Fn(&Builder, Op, &[Value]) -> Value) -> Value {
        self.steps.iter().rev().fold(root, |value, &(inst, varying)| {
            let mut args = new.values(&inst.args);
            args[varying] = value;
            emit(new.builder, inst.op, &args)
        })
    }
}

/// The place of an access that would gather or scatter.
fn scattered_place(inst: &Inst, facts: &Facts) -> Option<Place> {
    let size = match inst.op {
        Op::Load(access) => usize::from(access.bytes) * inst.results.len(),
        Op::Store(access) => usize::from(access.bytes) * (inst.args.len() - MASK - 1),
        _ => return None,
    };
    let place = Place::of(inst, size as u32);
    (place.has_one_region(facts) && facts.shape(place.offset).is_varying()).then_some(place)
}

pub fn run(program: Program) -> Program {
    let structure = Structure::of(&program);
    let facts = Facts::of(&program, &structure);
    if !program.insts.iter().any(|inst| scattered_place(inst, &facts).is_some()) {
        return program;
    }
    let (likely, usage) = (Facts::likely(&program, &structure), Usage::of(&program));
    let plan = |inst: &Inst| {
        // A guess must not carry an unchecked load out of the branch that checks it.
        let place = scattered_place(inst, &facts).filter(|place| !program.is_unbounded(place.limit))?;
        let pattern = Pattern::of(likely.shape(place.offset), place.size)?;
        let pays = match inst.op {
            Op::Load(_) => pattern.fits_window(place.size),
            _ => pattern.is_packed(place.size),
        };
        let chain = Chain::of(&program, &usage, &facts, place.offset);
        (pays && !likely.shape(chain.root).is_varying()).then_some(chain)
    };
    if !program.insts.iter().any(|inst| plan(inst).is_some()) {
        return program;
    }
    opt_dead_code::run(rebuild(&program, |new| {
        for inst in &program.insts {
            match plan(inst) {
                Some(chain) => speculate(new, inst, &chain, likely.shape(chain.root)),
                None => new.copy(inst),
            }
        }
    }))
}

fn speculate(new: &mut Rebuild, inst: &Inst, chain: &Chain, shape: &Shape) {
    let (b, root, mut args) = (new.builder, new.value(chain.root), new.values(&inst.args));
    let leaders = b.lanes(Type::I32, array::from_fn(|lane| (lane - lane % shape.span()) as u32));
    let guess =
        b.int(b.shuffle(root, leaders)) + b.int(b.lanes(Type::I32, array::from_fn(|lane| shape.distance(lane))));
    let is_right = guess.eq(b.int(root)).ballot().eq((1 << LANES) - 1);
    let done = b.begin_scope();
    b.begin_if((!is_right).value);
    // Apart from any equal instruction, so that only this branch computes the offsets of all lanes.
    args[2] = chain.apply(new, root, |b, op, args| b.emit_apart(op, args, &[Type::I32])[0]);
    b.jump(done, &new.emit(inst, &args));
    b.end();
    args[2] = chain.apply(new, guess.value, |b, op, args| b.emit(op, args, &[Type::I32])[0]);
    b.jump(done, &new.emit(inst, &args));
    new.define(&inst.results, &b.end());
}
