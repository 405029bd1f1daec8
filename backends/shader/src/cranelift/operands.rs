//! Where each value is held, and how it gets into the form that a use needs.

use super::emitter::{ALL_LANES, CHECKED, Emitter, scalar_type, vector_type};
use super::quad::{QUADS, Quad};
use crate::abi::LANES;
use crate::ir::{Input, Origin, Program, Type, Value};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::immediates::{Ieee32, Ieee64};
use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use std::array;

pub type Parts = SmallVec<[clif::Value; 4]>;

#[derive(Clone)]
pub enum Held {
    /// The first lane of each group of the value's shape.
    Leaders(Parts),
    /// All lanes, in order. A truth value has all bits of its lane set or clear.
    Vectors(Parts),
    /// A truth value as one bit for each lane. Masks mostly live so, since vector registers are scarce.
    Bits(clif::Value),
}

impl Held {
    pub fn scalar(value: clif::Value) -> Self {
        Self::Leaders(smallvec![value])
    }
}

/// The same as [`Held`], without the contents.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    Leaders,
    Vectors,
    Bits,
}

/// Another form of a value, worth keeping for the code that its conversion dominates.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Derived {
    Bits,
    /// A leader, or the bits, in all four lanes.
    Splat(usize),
    Quad(usize),
}

#[derive(Clone)]
struct Definition {
    form: Form,
    parts: Parts,
    phase: u32,
    /// Its place in the frame, if it must outlast a barrier.
    home: Option<i32>,
}

pub struct Operands {
    definitions: Vec<Option<Definition>>,
    derived: FxHashMap<(Value, Derived), clif::Value>,
    derived_order: Vec<(Value, Derived)>,
    /// Counts the points at which registers lose their contents.
    phase: u32,
}

/// A point to which [`Operands::forget_since`] can go back.
#[derive(Clone, Copy)]
pub struct Mark(usize);

impl Operands {
    pub fn new(program: &Program) -> Self {
        let definitions = vec![None; program.values.len()];
        Self { definitions, derived: FxHashMap::default(), derived_order: Vec::new(), phase: 0 }
    }

    pub fn mark(&self) -> Mark {
        Mark(self.derived_order.len())
    }

    pub fn forget_since(&mut self, mark: Mark) {
        for key in self.derived_order.drain(mark.0..) {
            self.derived.remove(&key);
        }
    }

    pub fn next_phase(&mut self) {
        self.phase += 1;
        self.derived.clear();
    }
}

impl Emitter<'_> {
    /// The form in which a value passes to a label or to the host.
    pub fn passing_form(&self, value: Value) -> Form {
        match (self.facts.shape(value).is_varying(), self.program.ty(value)) {
            (false, _) => Form::Leaders,
            (true, Type::Bool) => Form::Bits,
            (true, _) => Form::Vectors,
        }
    }

    /// The type and number of the parts of a value in some form.
    pub fn part_types(&self, value: Value, form: Form) -> (clif::Type, usize) {
        let ty = self.program.ty(value);
        match form {
            Form::Leaders => (scalar_type(ty), LANES / self.facts.shape(value).span()),
            Form::Vectors => (vector_type(ty), QUADS * ty.bytes() as usize / 4),
            Form::Bits => (types::I32, 1),
        }
    }

    /// The parts of `value` in the passing form of `like`, whose shape holds for it too.
    pub fn parts(&mut self, value: Value, like: Value) -> Parts {
        match self.passing_form(like) {
            Form::Leaders => (0..LANES).step_by(self.facts.shape(like).span()).map(|at| self.lane(value, at)).collect(),
            Form::Vectors => (0..QUADS).flat_map(|index| self.quad(value, index)).collect(),
            Form::Bits => smallvec![self.bits(value)],
        }
    }

    pub fn define(&mut self, value: Value, held: Held) {
        match held {
            Held::Leaders(parts) => self.define_parts(value, Form::Leaders, &parts),
            Held::Vectors(parts) => self.define_parts(value, Form::Vectors, &parts),
            Held::Bits(bits) => self.define_parts(value, Form::Bits, &[bits]),
        }
    }

    /// Gives a value its next parts.
    pub fn define_parts(&mut self, value: Value, form: Form, parts: &[clif::Value]) {
        let (ty, count) = self.part_types(value, form);
        let phase = self.operands.phase;
        let definition = self.operands.definitions[value.index()].get_or_insert_with(|| {
            let home = self.phases.crosses_barrier(value).then(|| {
                let start = self.emitted.frame_bytes.next_multiple_of(ty.bytes());
                self.emitted.frame_bytes = start + ty.bytes() * count as u32;
                start as i32
            });
            Definition { form, parts: Parts::new(), phase, home }
        });
        for &part in parts {
            if let (Some(home), Some(subgroups)) = (definition.home, &self.subgroups) {
                let place = home + ty.bytes() as i32 * definition.parts.len() as i32;
                self.f.ins().store(CHECKED, part, subgroups.frame, place);
            }
            definition.parts.push(part);
        }
    }

    /// The form of a computed value.
    fn form(&mut self, value: Value) -> Form {
        if self.operands.definitions[value.index()].is_none() {
            self.flush();
        }
        self.operands.definitions[value.index()].as_ref().expect("a value is defined before its use").form
    }

    fn part(&mut self, value: Value, index: usize) -> clif::Value {
        let definition = self.operands.definitions[value.index()].as_ref().expect("a value is defined before its use");
        match (definition.home, &self.subgroups) {
            (Some(home), Some(subgroups)) if definition.phase != self.operands.phase => {
                let (ty, _) = self.part_types(value, definition.form);
                self.f.ins().load(ty, CHECKED, subgroups.frame, home + ty.bytes() as i32 * index as i32)
            }
            _ => definition.parts[index],
        }
    }

    fn derive(&mut self, value: Value, form: Derived, make: impl FnOnce(&mut Self) -> clif::Value) -> clif::Value {
        if let Some(&known) = self.operands.derived.get(&(value, form)) {
            return known;
        }
        let made = make(self);
        self.operands.derived.insert((value, form), made);
        self.operands.derived_order.push((value, form));
        made
    }

    /// The lanes of a constant.
    fn known(&self, value: Value) -> Option<[u64; LANES]> {
        match self.program.origin(value) {
            Origin::Constant(bits) => Some([*bits; LANES]),
            Origin::Lanes(lanes) => Some(lanes.map(u64::from)),
            Origin::Undefined => Some([0; LANES]),
            Origin::Computed | Origin::Input(_) => None,
        }
    }

    /// Whether a varying truth value is at hand as bits.
    pub fn has_bits(&self, value: Value) -> bool {
        self.operands.definitions[value.index()].as_ref().is_some_and(|definition| definition.form == Form::Bits)
            || self.operands.derived.contains_key(&(value, Derived::Bits))
    }

    pub fn scalar(&mut self, value: Value) -> clif::Value {
        self.lane(value, 0)
    }

    pub fn lane(&mut self, value: Value, lane: usize) -> clif::Value {
        let ty = self.program.ty(value);
        if let Some(lanes) = self.known(value) {
            return match ty {
                Type::F32 => self.f.ins().f32const(Ieee32::with_bits(lanes[lane] as u32)),
                Type::F64 => self.f.ins().f64const(Ieee64::with_bits(lanes[lane])),
                _ => self.f.ins().iconst(scalar_type(ty), lanes[lane] as i64),
            };
        }
        match (self.program.origin(value), &self.subgroups) {
            (Origin::Input(Input::Context), _) => return self.context,
            (Origin::Input(Input::Frame), Some(subgroups)) => return subgroups.frame,
            (Origin::Input(Input::Subgroup), Some(subgroups)) => return subgroups.index,
            _ => {}
        }
        match self.form(value) {
            Form::Leaders => {
                let shape = self.facts.shape(value);
                let leader = self.part(value, lane / shape.span());
                self.plus(leader, shape.distance(lane))
            }
            _ if ty == Type::Bool => {
                let bits = self.bits(value);
                let bit = self.f.ins().band_imm_u(bits, 1 << lane);
                self.f.ins().icmp_imm_u(IntCC::NotEqual, bit, 0)
            }
            _ => {
                let quad = self.quad(value, lane / 4);
                self.extract(&quad, lane % 4)
            }
        }
    }

    pub fn plus(&mut self, word: clif::Value, addend: u32) -> clif::Value {
        if addend == 0 { word } else { self.f.ins().iadd_imm_u(word, i64::from(addend)) }
    }

    pub fn bits(&mut self, value: Value) -> clif::Value {
        if let Some(lanes) = self.known(value) {
            return self.f.ins().iconst(types::I32, lanes.iter().rev().fold(0, |bits, &bit| bits << 1 | bit as i64));
        }
        match self.form(value) {
            Form::Bits => self.part(value, 0),
            Form::Leaders => {
                let truth = self.part(value, 0);
                let all = self.f.ins().bmask(types::I32, truth);
                self.f.ins().band_imm_u(all, ALL_LANES)
            }
            Form::Vectors => self.derive(value, Derived::Bits, |this| {
                let quads = array::from_fn(|index| this.part(value, index));
                this.mask_bits(quads)
            }),
        }
    }

    pub fn quad(&mut self, value: Value, index: usize) -> Quad {
        let ty = self.program.ty(value);
        if let Some(lanes) = self.known(value) {
            let spread = |bits: u64| if ty == Type::Bool { bits.wrapping_neg() } else { bits };
            return self.constant_quad(ty, array::from_fn(|lane| spread(lanes[4 * index + lane])));
        }
        let vectors = ty.bytes() as usize / 4;
        let form = if self.program.is_computed(value) { self.form(value) } else { Form::Leaders };
        let vector = match form {
            Form::Vectors => return (0..vectors).map(|half| self.part(value, index * vectors + half)).collect(),
            Form::Leaders => self.spread_leader(value, index),
            Form::Bits => self.derive(value, Derived::Quad(index), |this| {
                let everywhere = this.derive(value, Derived::Splat(0), |this| {
                    let bits = this.part(value, 0);
                    this.f.ins().splat(types::I32X4, bits)
                });
                let own_bit = this.constant_quad(Type::I32, array::from_fn(|lane| 1 << (4 * index + lane)))[0];
                let picked = this.f.ins().band(everywhere, own_bit);
                this.f.ins().icmp(IntCC::Equal, picked, own_bit)
            }),
        };
        smallvec![vector; vectors]
    }

    fn spread_leader(&mut self, value: Value, index: usize) -> clif::Value {
        let (ty, shape) = (self.program.ty(value), self.facts.shape(value));
        let group = 4 * index / shape.span();
        let everywhere = self.derive(value, Derived::Splat(group), |this| {
            let leader = this.lane(value, group * shape.span());
            let leader = if ty == Type::Bool { this.f.ins().bmask(types::I32, leader) } else { leader };
            this.f.ins().splat(vector_type(ty), leader)
        });
        let distances = array::from_fn(|lane| shape.distance(4 * index + lane).into());
        if distances == [0; 4] {
            return everywhere;
        }
        self.derive(value, Derived::Quad(index), |this| {
            let distances = this.constant_quad(Type::I32, distances)[0];
            this.f.ins().iadd(everywhere, distances)
        })
    }
}
