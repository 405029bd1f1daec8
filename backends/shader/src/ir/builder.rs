//! Builds lane IR. It folds constants, merges equal pure instructions, and leaves out code that cannot run, so a
//! pass gets all of that by rebuilding a program.

use super::{Access, Binary, Compare, Input, Inst, Label, Local, Op, Origin, Program, Type, Unary, Value, ValueInfo};
use super::{Values, algebra};
use crate::abi::LANES;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::cell::RefCell;

/// Methods take `&self`, so that the handles in [`typed`](super::typed) can share one builder.
pub struct Builder(RefCell<State>);

type PureKey = (Op, Values, SmallVec<[Type; 4]>);

struct State {
    program: Program,
    /// Whether each instruction was later found to be needless.
    dropped: Vec<bool>,
    /// The instruction behind each computed value.
    definitions: Vec<u32>,
    leaves: FxHashMap<ValueInfo, Value>,
    pure: FxHashMap<PureKey, Values>,
    /// The keys of `pure` in order, so that an `End` can forget its own.
    pure_order: Vec<PureKey>,
    open: Vec<Construct>,
    /// The jumps to each label.
    jumps: Vec<Vec<u32>>,
    reachable: bool,
}

enum Construct {
    Real {
        start: u32,
        first_value: Value,
        pure_count: usize,
    },
    /// A construct that left no instruction, and whether the code after it can run.
    Folded {
        reachable_after: bool,
    },
}

impl State {
    fn push(&mut self, op: Op, args: &[Value], types: &[Type]) -> Values {
        let results: Values = types.iter().map(|&ty| self.program.add_value(ty, Origin::Computed)).collect();
        self.definitions.resize(self.program.values.len(), self.program.insts.len() as u32);
        self.program.insts.push(Inst::new(op, args, &results));
        self.dropped.push(false);
        results
    }

    fn leaf(&mut self, ty: Type, origin: Origin) -> Value {
        let Self { leaves, program, .. } = self;
        *leaves.entry(ValueInfo { ty, origin }).or_insert_with_key(|info| program.add_value(ty, info.origin.clone()))
    }

    fn undefined(&mut self, types: &[Type]) -> Values {
        types.iter().map(|&ty| self.leaf(ty, Origin::Undefined)).collect()
    }

    fn open(&mut self, op: Op, args: &[Value], types: &[Type]) -> Values {
        if !self.reachable {
            self.open.push(Construct::Folded { reachable_after: false });
            return self.undefined(types);
        }
        self.open.push(Construct::Real {
            start: self.program.insts.len() as u32,
            first_value: Value(self.program.values.len() as u32),
            pure_count: self.pure_order.len(),
        });
        self.push(op, args, types)
    }

    fn new_label(&mut self) -> Label {
        self.jumps.push(Vec::new());
        self.program.label_count += 1;
        Label(self.program.label_count - 1)
    }

    fn close(&mut self, pure_count: usize, types: &[Type]) -> Values {
        for key in self.pure_order.drain(pure_count..) {
            self.pure.remove(&key);
        }
        self.push(Op::End, &[], types)
    }

    /// The value from outside a scope that all of its jumps pass at one position, if there is one.
    fn common_argument(&self, jumps: &[u32], position: usize, first_value: Value) -> Option<Value> {
        let passed = jumps.iter().map(|&jump| self.program.insts[jump as usize].args[position]);
        let mut defined = passed.clone().filter(|&value| *self.program.origin(value) != Origin::Undefined);
        let Some(first) = defined.next() else { return passed.clone().next() };
        let is_outside = first < first_value || !self.program.is_computed(first);
        (is_outside && defined.all(|value| value == first)).then_some(first)
    }

    fn close_scope(&mut self, label: Label, start: u32, first_value: Value, pure_count: usize) -> Values {
        let jumps = std::mem::take(&mut self.jumps[label.index()]);
        self.reachable = !jumps.is_empty();
        let last = self.program.insts.len() - 1;
        if jumps.is_empty() || jumps == [last as u32] {
            self.dropped[start as usize] = true;
            self.dropped[last] |= self.reachable;
            return if self.reachable { self.program.insts[last].args.clone() } else { Values::new() };
        }
        let sample = self.program.insts[jumps[0] as usize].args.clone();
        let common: Vec<_> = (0..sample.len()).map(|at| self.common_argument(&jumps, at, first_value)).collect();
        for &jump in &jumps {
            let mut common = common.iter();
            self.program.insts[jump as usize].args.retain(|_| common.next().is_some_and(Option::is_none));
        }
        let kept = &self.program.insts[jumps[0] as usize].args;
        let types: Vec<_> = kept.iter().map(|&value| self.program.ty(value)).collect();
        let mut merged = self.close(pure_count, &types).into_iter();
        common.into_iter().filter_map(|common| common.or_else(|| merged.next())).collect()
    }
}

impl Builder {
    /// A builder for a program that runs `subgroups` times for each workgroup.
    pub fn new(subgroups: u32) -> Self {
        Self::from_program(Program { subgroups, ..Program::default() })
    }

    /// A builder for a new body, with the locals, tables and sizes of `program`.
    pub fn like(program: &Program) -> Self {
        let Program { subgroups, private_bytes, .. } = *program;
        let (locals, tables) = (program.locals.clone(), program.tables.clone());
        Self::from_program(Program { subgroups, private_bytes, locals, tables, ..Program::default() })
    }

    fn from_program(program: Program) -> Self {
        Self(RefCell::new(State {
            program,
            dropped: Vec::new(),
            definitions: Vec::new(),
            leaves: FxHashMap::default(),
            pure: FxHashMap::default(),
            pure_order: Vec::new(),
            open: Vec::new(),
            jumps: Vec::new(),
            reachable: true,
        }))
    }

    pub fn finish(self) -> Program {
        let State { mut program, dropped, .. } = self.0.into_inner();
        let mut dropped = dropped.into_iter();
        program.insts.retain(|_| dropped.next() == Some(false));
        program
    }

    /// For a front end that learns the workgroup's size from constants. It must come before any use of that size.
    pub fn set_subgroups(&self, subgroups: u32) {
        self.0.borrow_mut().program.subgroups = subgroups;
    }

    pub fn is_reachable(&self) -> bool {
        self.0.borrow().reachable
    }

    /// After an error, lets the callers close their own constructs, though others were left open within them.
    pub fn give_up(&self) {
        let mut state = self.0.borrow_mut();
        state.reachable = false;
        state.open.fill_with(|| Construct::Folded { reachable_after: false });
    }

    /// How many constructs are open.
    pub fn depth(&self) -> usize {
        self.0.borrow().open.len()
    }

    pub fn ty(&self, value: Value) -> Type {
        self.0.borrow().program.ty(value)
    }

    pub fn constant_bits(&self, value: Value) -> Option<u64> {
        self.0.borrow().program.constant(value)
    }

    pub fn is_undefined(&self, value: Value) -> bool {
        *self.0.borrow().program.origin(value) == Origin::Undefined
    }

    /// Whether the value is a constant, be it one number or one for each lane.
    pub fn is_known(&self, value: Value) -> bool {
        matches!(self.0.borrow().program.origin(value), Origin::Constant(_) | Origin::Lanes(_))
    }

    pub fn known_lanes(&self, value: Value) -> Option<[u64; LANES]> {
        match self.0.borrow().program.origin(value) {
            Origin::Constant(bits) => Some([*bits; LANES]),
            Origin::Lanes(lanes) => Some(lanes.map(u64::from)),
            _ => None,
        }
    }

    /// The pure instruction that gives `value`.
    pub fn definition(&self, value: Value) -> Option<(Op, Values)> {
        let state = self.0.borrow();
        if !state.program.is_computed(value) {
            return None;
        }
        let inst = &state.program.insts[state.definitions[value.index()] as usize];
        inst.op.is_pure().then(|| (inst.op, inst.args.clone()))
    }

    pub fn leaf(&self, ty: Type, origin: Origin) -> Value {
        self.0.borrow_mut().leaf(ty, origin)
    }

    pub fn constant(&self, ty: Type, bits: u64) -> Value {
        self.leaf(ty, Origin::Constant(bits & ty.all_ones()))
    }

    pub fn lanes(&self, ty: Type, lanes: [u32; LANES]) -> Value {
        if lanes == [lanes[0]; LANES] {
            return self.constant(ty, lanes[0].into());
        }
        self.leaf(ty, Origin::Lanes(Box::new(lanes)))
    }

    pub fn input(&self, input: Input) -> Value {
        if input == Input::Subgroup && self.0.borrow().program.subgroups == 1 {
            return self.constant(Type::I32, 0);
        }
        self.leaf(input.ty(), Origin::Input(input))
    }

    /// Adds an instruction other than control flow, and returns results of the given types.
    pub fn emit(&self, op: Op, args: &[Value], types: &[Type]) -> Values {
        if !self.is_reachable() {
            return self.0.borrow_mut().undefined(types);
        }
        if !op.is_pure() {
            return self.0.borrow_mut().push(op, args, types);
        }
        if let &[ty] = types
            && let Some(simpler) = algebra::simplify(self, op, args, ty)
        {
            return Values::from_slice(&[simpler]);
        }
        let mut state = self.0.borrow_mut();
        let key = (op, args.into(), types.into());
        if let Some(results) = state.pure.get(&key) {
            return results.clone();
        }
        let results = state.push(op, args, types);
        state.pure.insert(key.clone(), results.clone());
        state.pure_order.push(key);
        results
    }

    /// Adds an instruction as it is, even if it is pure and has an equal.
    pub fn emit_apart(&self, op: Op, args: &[Value], types: &[Type]) -> Values {
        let mut state = self.0.borrow_mut();
        if state.reachable { state.push(op, args, types) } else { state.undefined(types) }
    }

    pub fn convert(&self, op: Unary, value: Value, to: Type) -> Value {
        self.emit(Op::Unary(op), &[value], &[to])[0]
    }

    pub fn unary(&self, op: Unary, value: Value) -> Value {
        self.convert(op, value, self.ty(value))
    }

    pub fn binary(&self, op: Binary, a: Value, b: Value) -> Value {
        self.emit(Op::Binary(op), &[a, b], &[self.ty(a)])[0]
    }

    pub fn compare(&self, op: Compare, a: Value, b: Value) -> Value {
        self.emit(Op::Compare(op), &[a, b], &[Type::Bool])[0]
    }

    pub fn select(&self, condition: Value, a: Value, b: Value) -> Value {
        self.emit(Op::Select, &[condition, a, b], &[self.ty(a)])[0]
    }

    pub fn shuffle(&self, value: Value, lane: Value) -> Value {
        self.emit(Op::Shuffle, &[value, lane], &[self.ty(value)])[0]
    }

    /// Stores in the lanes of `mask`. `place` is the base, the limit and the offset.
    pub fn store(&self, access: Access, place: [Value; 3], mask: Value, elements: &[Value]) {
        let args: Values = place.into_iter().chain([mask]).chain(elements.iter().copied()).collect();
        self.emit(Op::Store(access), &args, &[]);
    }

    pub fn local(&self, slots: Vec<Type>) -> Local {
        self.0.borrow_mut().program.add_local(slots)
    }

    pub fn begin_scope(&self) -> Label {
        let mut state = self.0.borrow_mut();
        let label = state.new_label();
        state.open(Op::Scope(label), &[], &[]);
        label
    }

    pub fn begin_loop(&self, initial: &[Value]) -> (Label, Values) {
        let types: Vec<_> = initial.iter().map(|&value| self.ty(value)).collect();
        let mut state = self.0.borrow_mut();
        let label = state.new_label();
        (label, state.open(Op::Loop(label), initial, &types))
    }

    pub fn begin_if(&self, condition: Value) {
        let mut state = self.0.borrow_mut();
        match state.program.constant(condition) {
            Some(taken) if state.reachable => {
                state.open.push(Construct::Folded { reachable_after: taken == 0 });
                state.reachable = taken != 0;
            }
            _ => drop(state.open(Op::If, &[condition], &[])),
        }
    }

    pub fn jump(&self, label: Label, args: &[Value]) {
        let mut state = self.0.borrow_mut();
        if state.reachable {
            let position = state.program.insts.len() as u32;
            state.jumps[label.index()].push(position);
            state.push(Op::Jump(label), args, &[]);
            state.reachable = false;
        }
    }

    pub fn jump_if(&self, condition: Value, label: Label) {
        self.begin_if(condition);
        self.jump(label, &[]);
        self.end();
    }

    /// Closes the innermost construct, whose body must have ended in a jump. Returns the results of a scope, or
    /// nothing if no jump reaches its end.
    pub fn end(&self) -> Values {
        let mut state = self.0.borrow_mut();
        debug_assert!(!state.reachable, "a body must end in a jump");
        match state.open.pop().expect("an open construct") {
            Construct::Folded { reachable_after } => state.reachable = reachable_after,
            Construct::Real { start, first_value, pure_count } => {
                let Inst { op, ref results, .. } = state.program.insts[start as usize];
                match op {
                    Op::Scope(label) => return state.close_scope(label, start, first_value, pure_count),
                    Op::Loop(label) if results.is_empty() && state.jumps[label.index()].is_empty() => {
                        state.dropped[start as usize] = true;
                    }
                    _ => {
                        state.close(pure_count, &[]);
                        state.reachable = op == Op::If;
                    }
                }
            }
        }
        Values::new()
    }
}
