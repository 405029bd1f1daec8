//! Uniformity analysis: the shape of each value, an upper bound on each integer, and the labels at which lanes can
//! arrive at different times. Shapes and bounds hold in all lanes, active or not.

use super::guards::Guards;
use super::shape::Shape;
use super::structure::Structure;
use crate::abi::LANES;
use crate::ir::{Binary, Input, Inst, Label, Op, Origin, Program, Type, Unary, Value};

#[derive(Clone, Copy, PartialEq)]
struct Fact {
    shape: Shape,
    /// The most that an `I32` can be, as an unsigned number.
    max: u32,
    /// Low bits of an `I32` that are zero in every lane.
    zeros: u32,
}

impl Fact {
    const VARYING: Self = Self { shape: Shape::VARYING, max: u32::MAX, zeros: 0 };
    const UNIFORM: Self = Self { shape: Shape::UNIFORM, max: u32::MAX, zeros: 0 };

    fn plain(is_uniform: bool) -> Self {
        if is_uniform { Self::UNIFORM } else { Self::VARYING }
    }

    fn join(&self, other: &Self) -> Self {
        Self { shape: self.shape.join(&other.shape), max: self.max.max(other.max), zeros: self.zeros.min(other.zeros) }
    }
}

pub struct Facts {
    /// `None` for a value that nothing has reached yet.
    values: Vec<Option<Fact>>,
    divergent: Vec<bool>,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Certain,
    Likely,
    AcrossWorkgroup,
}

impl Facts {
    pub fn of(program: &Program, structure: &Structure) -> Self {
        Self::new(program, structure, Kind::Certain)
    }

    /// Shapes that usually hold, and which code must check before it relies on them.
    pub fn likely(program: &Program, structure: &Structure) -> Self {
        Self::new(program, structure, Kind::Likely)
    }

    /// Facts in which a value is uniform only if all subgroups of the workgroup agree on it.
    pub fn across_workgroup(program: &Program, structure: &Structure) -> Self {
        Self::new(program, structure, Kind::AcrossWorkgroup)
    }

    fn new(program: &Program, structure: &Structure, kind: Kind) -> Self {
        let values = program.values.iter().map(|info| leaf(program, kind, info.ty, &info.origin)).collect();
        let mut facts = Self { values, divergent: vec![false; program.label_count as usize], kind };
        while facts.sweep(program, structure) {}
        facts
    }

    fn fact(&self, value: Value) -> &Fact {
        self.values[value.index()].as_ref().unwrap_or(&Fact::UNIFORM)
    }

    pub fn shape(&self, value: Value) -> &Shape {
        &self.fact(value).shape
    }

    pub fn is_uniform(&self, value: Value) -> bool {
        self.shape(value).is_uniform()
    }

    pub fn max(&self, value: Value) -> u32 {
        self.fact(value).max
    }

    pub fn low_zeros(&self, value: Value) -> u32 {
        self.fact(value).zeros
    }

    pub fn is_non_negative(&self, value: Value) -> bool {
        self.max(value) <= i32::MAX as u32
    }

    /// Whether some lanes may jump to `label` while others, still inside its construct, wait their turn.
    pub fn is_divergent(&self, label: Label) -> bool {
        self.divergent[label.index()]
    }

    /// Goes once through the program, and tells whether anything that it has passed must be looked at again.
    fn sweep(&mut self, program: &Program, structure: &Structure) -> bool {
        let mut changed = false;
        // For each open construct, the start of the innermost one at whose end lanes may be waiting.
        let mut waiting: Vec<Option<usize>> = Vec::new();
        let mut guards = Guards::default();
        for (position, inst) in program.insts.iter().enumerate() {
            let outer = waiting.last().copied().flatten();
            match inst.op {
                Op::If => {
                    guards.begin_if(inst.args[0]);
                    waiting.push(if self.is_uniform(inst.args[0]) { outer } else { Some(position) });
                }
                Op::Scope(label) | Op::Loop(label) => {
                    guards.begin(label);
                    waiting.push(if self.is_divergent(label) { Some(position) } else { outer });
                    self.pass(&inst.args, &inst.results, label, false);
                }
                Op::Jump(label) => {
                    let start = structure.start(label);
                    if outer.is_some_and(|outer| outer > start) && !self.is_divergent(label) {
                        self.divergent[label.index()] = true;
                        changed = true;
                    }
                    let is_backward = program.insts[start].op == Op::Loop(label);
                    let widened = self.pass(&inst.args, structure.parameters(program, label), label, is_backward);
                    changed |= widened && is_backward;
                    if !is_backward && structure.jumps(label).len() == 1 && !self.is_divergent(label) {
                        guards.leave(label);
                    }
                }
                Op::End => {
                    guards.end();
                    waiting.pop();
                }
                op => {
                    if let (Op::Compare(op), &[a, b]) = (op, &inst.args[..])
                        && program.ty(a) == Type::I32
                        && self.is_uniform(a)
                        && self.is_uniform(b)
                    {
                        let [a, b] = [a, b].map(|value| (value, self.max(value).min(guards.cap(value))));
                        guards.compare(inst.results[0], op, a, b);
                    }
                    for &result in &inst.results {
                        self.values[result.index()] = Some(self.transfer(program, inst, result, &guards));
                    }
                }
            }
        }
        changed
    }

    fn pass(&mut self, args: &[Value], parameters: &[Value], label: Label, is_backward: bool) -> bool {
        let mut changed = false;
        for (arg, parameter) in args.iter().zip(parameters) {
            let Some(passed) = self.values[arg.index()] else { continue };
            let old = self.values[parameter.index()];
            let mut new = old.map_or(passed, |old| old.join(&passed));
            if self.is_divergent(label) {
                new.shape = Shape::VARYING;
            }
            // A bound that grows round a loop could take billions of sweeps to settle.
            if is_backward && old.is_some_and(|old| old.max < new.max) {
                new.max = if new.max <= i32::MAX as u32 { i32::MAX as u32 } else { u32::MAX };
            }
            changed |= old != Some(new);
            self.values[parameter.index()] = Some(new);
        }
        changed
    }

    fn transfer(&self, program: &Program, inst: &Inst, result: Value, guards: &Guards) -> Fact {
        let arg = |index: usize| self.fact(inst.args[index]);
        let is_word = program.ty(result) == Type::I32;
        let all_uniform = || inst.args.iter().all(|&arg| self.is_uniform(arg));
        let (plain, is_likely) = (Fact::plain, self.kind == Kind::Likely);
        match inst.op {
            Op::Binary(op) if is_word => {
                let rule = if is_likely { Shape::likely_binary } else { Shape::binary };
                let shape = rule(op, &arg(0).shape, &arg(1).shape);
                let [a, b] = [0, 1].map(|index| arg(index).max.min(guards.cap(inst.args[index])));
                let constant = program.constant(inst.args[1]);
                let zeros = low_zeros(op, arg(0).zeros, arg(1).zeros, constant);
                Fact { shape, max: bound(op, a, b, constant), zeros }
            }
            Op::Compare(_) if is_likely => plain(!arg(0).shape.is_varying() && !arg(1).shape.is_varying()),
            Op::Select if is_word && is_likely && arg(0).shape.is_uniform() => {
                Fact { shape: Shape::likely_of(&arg(1).shape, &arg(2).shape), ..Fact::VARYING }
            }
            Op::Select if is_word => {
                let either = arg(1).join(arg(2));
                if arg(0).shape.is_uniform() { either } else { Fact { shape: Shape::VARYING, ..either } }
            }
            Op::Ballot | Op::Shuffle if self.kind == Kind::AcrossWorkgroup => {
                Fact { max: arg(0).max, ..plain(all_uniform()) }
            }
            Op::Ballot => Fact { max: (1 << LANES) - 1, ..Fact::UNIFORM },
            Op::Shuffle if is_word && !arg(0).shape.is_uniform() => {
                Fact { shape: Shape::of_function(&[&arg(1).shape]), ..*arg(0) }
            }
            Op::Shuffle => Fact { max: arg(0).max, ..plain(arg(0).shape.is_uniform() || arg(1).shape.is_uniform()) },
            Op::Load(access) if is_word => {
                let shape = Shape::of_function(&[&arg(0).shape, &arg(1).shape, &arg(2).shape]);
                Fact { shape, max: u32::MAX >> (32 - 8 * access.bytes), zeros: 0 }
            }
            Op::Unary(Unary::ToHalf) => Fact { max: u16::MAX.into(), ..plain(all_uniform()) },
            Op::Active | Op::Atomic(..) | Op::Get(_) => Fact::VARYING,
            _ => plain(all_uniform()),
        }
    }
}

fn leaf(program: &Program, kind: Kind, ty: Type, origin: &Origin) -> Option<Fact> {
    let known = |lanes: [u32; LANES]| Fact {
        shape: Shape::known(lanes),
        max: lanes.into_iter().fold(0, u32::max),
        zeros: lanes.into_iter().fold(0, |all, lane| all | lane).trailing_zeros(),
    };
    match origin {
        Origin::Computed => None,
        // Code generators give it zero.
        Origin::Undefined => leaf(program, kind, ty, &Origin::Constant(0)),
        Origin::Constant(bits) if ty == Type::I32 => Some(known([*bits as u32; LANES])),
        Origin::Lanes(lanes) if ty == Type::I32 => Some(known(**lanes)),
        Origin::Lanes(_) => Some(Fact::VARYING),
        Origin::Input(Input::Subgroup) => {
            Some(Fact { max: program.subgroups - 1, ..Fact::plain(kind != Kind::AcrossWorkgroup) })
        }
        Origin::Constant(_) | Origin::Input(_) => Some(Fact::UNIFORM),
    }
}

/// An upper bound on an operation's result, from bounds on its operands and the right one's value if it is constant.
fn bound(op: Binary, a: u32, b: u32, constant: Option<u64>) -> u32 {
    let constant = constant.map(|bits| bits as u32);
    let signs_are_clear = (a | b) <= i32::MAX as u32;
    let bound = match op {
        Binary::Add => a.checked_add(b),
        Binary::Mul => a.checked_mul(b),
        Binary::Shl if b < 32 => a.checked_mul(1 << b),
        Binary::UShr => Some(a >> (constant.unwrap_or(0) % 32)),
        Binary::UDiv => Some(a / constant.unwrap_or(1).max(1)),
        Binary::URem => Some(a.min(b.saturating_sub(1))),
        Binary::And | Binary::UMin => Some(a.min(b)),
        Binary::Or | Binary::Xor => Some(u32::MAX.checked_shr((a | b).leading_zeros()).unwrap_or(0)),
        Binary::UMax => Some(a.max(b)),
        Binary::SShr if signs_are_clear => Some(bound(Binary::UShr, a, b, constant.map(u64::from))),
        Binary::SDiv if signs_are_clear => Some(bound(Binary::UDiv, a, b, constant.map(u64::from))),
        Binary::SRem | Binary::SMod if signs_are_clear => Some(bound(Binary::URem, a, b, None)),
        Binary::SMin | Binary::SMax if signs_are_clear => Some(a.max(b)),
        _ => None,
    };
    bound.unwrap_or(u32::MAX)
}

/// The low zeros of an operation's result, from those of its operands and the right one's value if it is constant.
fn low_zeros(op: Binary, a: u32, b: u32, constant: Option<u64>) -> u32 {
    match op {
        Binary::Add | Binary::Sub | Binary::Or | Binary::Xor => a.min(b),
        Binary::UMin | Binary::UMax | Binary::SMin | Binary::SMax => a.min(b),
        Binary::And => a.max(b),
        Binary::Mul => (a + b).min(32),
        Binary::Shl => (a + constant.unwrap_or(0) as u32 % 32).min(32),
        _ => 0,
    }
}
