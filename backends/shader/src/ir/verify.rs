//! Checks the invariants of lane IR:
//!
//! - Constructs nest. Each body ends in a jump or a loop, and nothing follows either.
//! - A jump names an open construct, and passes the types that it takes. Each scope is jumped to.
//! - A computed value is defined once, and used only later within the construct that defines it.
//! - Operands and results have the types that their operation asks for.

use super::{Access, Atomic, Inst, Label, Memory, Op, Program, Type, Unary, Value};

#[derive(Debug, thiserror::Error)]
#[error("instruction {position} ({op}): {problem}")]
pub struct Invalid {
    position: usize,
    op: Op,
    problem: &'static str,
}

struct Construct {
    op: Op,
    /// What jumps pass, once that is known.
    types: Option<Vec<Type>>,
    defined: Vec<Value>,
}

pub fn verify(program: &Program) -> Result<(), Invalid> {
    let mut verifier = Verifier {
        program,
        visible: (0..program.values.len()).map(|value| !program.is_computed(Value(value as u32))).collect(),
        seen: vec![false; program.values.len()],
        open: Vec::new(),
        reachable: true,
    };
    for (position, inst) in program.insts.iter().enumerate() {
        verifier.step(inst).map_err(|problem| Invalid { position, op: inst.op, problem })?;
    }
    match verifier.open.pop() {
        Some(open) => Err(Invalid { position: program.insts.len(), op: open.op, problem: "it has no end" }),
        None => Ok(()),
    }
}

struct Verifier<'p> {
    program: &'p Program,
    visible: Vec<bool>,
    seen: Vec<bool>,
    open: Vec<Construct>,
    reachable: bool,
}

fn require(holds: bool, problem: &'static str) -> Result<(), &'static str> {
    if holds { Ok(()) } else { Err(problem) }
}

impl Verifier<'_> {
    fn step(&mut self, inst: &Inst) -> Result<(), &'static str> {
        require(self.reachable || inst.op == Op::End, "it can never run")?;
        require(inst.args.iter().all(|arg| self.visible[arg.index()]), "an operand is not in scope")?;
        let types = |values: &[Value]| values.iter().map(|&value| self.program.ty(value)).collect::<Vec<_>>();
        let (args, results) = (types(&inst.args), types(&inst.results));
        require(is_well_typed(self.program, inst.op, &args, &results), "wrong types")?;
        match inst.op {
            Op::Scope(_) | Op::If => self.open.push(Construct { op: inst.op, types: None, defined: Vec::new() }),
            Op::Loop(_) => self.open.push(Construct { op: inst.op, types: Some(args), defined: Vec::new() }),
            Op::Jump(label) => self.jump(label, args)?,
            Op::End => self.end(results)?,
            Op::EachSubgroup => require(self.open.is_empty(), "it stands inside a construct")?,
            _ => {}
        }
        for &result in &inst.results {
            let is_fresh = self.program.is_computed(result) && !std::mem::replace(&mut self.seen[result.index()], true);
            require(is_fresh, "a result is defined twice")?;
            self.visible[result.index()] = true;
            self.open.last_mut().into_iter().for_each(|construct| construct.defined.push(result));
        }
        Ok(())
    }

    fn jump(&mut self, label: Label, args: Vec<Type>) -> Result<(), &'static str> {
        let target = self.open.iter_mut().rfind(|open| open.op == Op::Scope(label) || open.op == Op::Loop(label));
        let types = target.ok_or("its label is not open")?.types.get_or_insert_with(|| args.clone());
        self.reachable = false;
        require(*types == args, "it passes other types than its label takes")
    }

    fn end(&mut self, results: Vec<Type>) -> Result<(), &'static str> {
        let construct = self.open.pop().ok_or("nothing is open")?;
        require(!self.reachable, "the body does not end in a jump")?;
        construct.defined.iter().for_each(|value| self.visible[value.index()] = false);
        self.reachable = !matches!(construct.op, Op::Loop(_));
        match construct.op {
            Op::Scope(_) => require(construct.types == Some(results), "its results are not what jumps pass"),
            _ => require(results.is_empty(), "only a scope has results"),
        }
    }
}

pub fn is_unary_typed(op: Unary, from: Type, to: Type) -> bool {
    use Type::*;
    match op {
        Unary::Not => from == to && !from.is_float(),
        Unary::PopCount | Unary::LeadingZeros => from == to && from.is_int(),
        Unary::FNeg | Unary::FAbs | Unary::Sqrt => from == to && from.is_float(),
        Unary::Floor | Unary::Ceil | Unary::Trunc | Unary::Nearest => from == to && from.is_float(),
        Unary::RoundHalf => (from, to) == (F32, F32),
        Unary::FromHalf => (from, to) == (I32, F32),
        Unary::ToHalf => (from, to) == (F32, I32),
        Unary::Bitcast => from != to && from.bits() == to.bits(),
        Unary::ZeroExtend | Unary::SignExtend => (from, to) == (I32, I64),
        Unary::Narrow => (from, to) == (I64, I32),
        Unary::SToF | Unary::UToF => from.is_int() && to.is_float(),
        Unary::FToS | Unary::FToU => from.is_float() && to.is_int(),
        Unary::FConvert => from != to && from.is_float() && to.is_float(),
    }
}

fn fits(access: Access, elements: &[Type]) -> bool {
    match (access.bytes, elements) {
        (1 | 2, [Type::I32]) | (8, [Type::I64 | Type::F64]) => true,
        (4, _) => (1..=4).contains(&elements.len()) && elements.iter().all(|ty| ty.bits() == 32),
        _ => false,
    }
}

fn is_well_typed(program: &Program, op: Op, args: &[Type], results: &[Type]) -> bool {
    use Type::*;
    match (op, args, results) {
        (Op::Unary(op), &[from], &[to]) => is_unary_typed(op, from, to),
        (Op::Binary(op), &[a, b], &[to]) => {
            a == to && b == to && op.is_float() == to.is_float() && (to != Bool || op.is_bitwise())
        }
        (Op::Compare(op), &[a, b], [Bool]) => a == b && a != Bool && op.is_float() == a.is_float(),
        (Op::Fma, _, &[to]) => to.is_float() && args == [to; 3],
        (Op::Select, &[Bool, a, b], &[to]) => a == to && b == to && to != Bool,
        (Op::Shuffle, &[from, I32], &[to]) => from == to && to != Bool,
        (Op::Load(access), [I64, I32, I32], _) => fits(access, results),
        (Op::Store(access), [I64, I32, I32, Bool, elements @ ..], []) => {
            access.memory != Memory::Constant && fits(access, elements)
        }
        (Op::Atomic(op, memory), [I64, I32, I32, Bool, operands @ ..], &[to]) => {
            let count = 1 + usize::from(op == Atomic::CompareExchange);
            let is_float = matches!(op, Atomic::Update(op) if op.is_float());
            memory != Memory::Constant && to != Bool && is_float == to.is_float() && operands == &[to; 2][..count]
        }
        (Op::Get(local), [I32], [_]) | (Op::Set(local), [I32, _], []) | (Op::Clear(local), [], []) => {
            local.index() < program.locals.len()
        }
        (Op::Loop(_), _, _) => args == results,
        (Op::Ballot, [Bool], [I32]) | (Op::Active, [], [Bool]) | (Op::Call, [I32, I64, I64], []) => true,
        (Op::Fence | Op::Barrier | Op::AwaitTurn | Op::Scope(_) | Op::EachSubgroup, [], []) => true,
        (Op::Prefetch, [I64, I32, I32], []) => true,
        (Op::If, [Bool], []) | (Op::Jump(_), _, []) | (Op::End, [], _) => true,
        _ => false,
    }
}
