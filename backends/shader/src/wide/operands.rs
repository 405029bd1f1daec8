//! Where each value is held, and how it gets into the form that a use needs.
//!
//! An integer or truth value whose shape relates its lanes is held in scalar registers. A uniform float is held in
//! every element of one vector register, so floats need no scalar instructions.

use super::control::Reach;
use super::emitter::{Emitter, by_type, scalar_size};
use super::machine::{Arg, BlockId, Mem, Parts, Reg, Size};
use super::opcodes::{self, ADD, BROADCAST, CLEAR, LOAD_LOW, STORE_LOW};
use crate::abi::LANES;
use crate::ir::{Input, Origin, Program, Type, Value};
use iced_x86::{Code, OpKind};
use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

/// A scalar as a register plus a constant, which wraps. The addition waits, since an address does it for nothing.
#[derive(Clone, Copy)]
pub struct Sum {
    pub reg: Option<Reg>,
    /// The most that a 32-bit register can hold.
    pub max: u32,
    /// Zero beside a 64-bit register.
    pub addend: u64,
}

impl Sum {
    pub fn of(reg: Reg) -> Self {
        Self { reg: Some(reg), max: u32::MAX, addend: 0 }
    }

    pub fn constant(addend: u64) -> Self {
        Self { reg: None, max: 0, addend }
    }

    pub fn as_constant(self) -> Option<u64> {
        self.reg.is_none().then_some(self.addend)
    }

    /// Only a 32-bit value takes an addend other than zero.
    pub fn plus(self, addend: u32) -> Self {
        if addend == 0 { self } else { Self { addend: (self.addend as u32).wrapping_add(addend).into(), ..self } }
    }
}

#[derive(Clone)]
pub enum Held {
    /// The first lane of each group of the value's shape. A truth value is 0 or 1.
    Leaders(SmallVec<[Sum; 4]>),
    Vectors(Parts),
    Mask(Reg),
}

/// Another form of a value. It is made outside the loops that the value does not depend on, and kept.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Derived {
    Vector(usize),
    /// The leader of a group in all lanes.
    Splat(usize),
    Mask,
    Bits,
    /// One register of the floats whose half-float bits the value holds.
    Floats(usize),
    /// For a limit: how many offsets leave room for this many bytes, in all lanes.
    Room(u32),
    /// For a base: the address that signed indices of 32 bits reach 4 GiB from, aligned down to this many bytes.
    Middle(u32),
    /// For a base: its distance above an aligned word, in all lanes.
    Misalignment,
}

/// A register that costs one instruction, and so is kept only to the end of its block.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Recent {
    Sum(Reg, u32),
    Higher(Reg, Reg),
    /// One half of an AVX2 mask.
    Half(Reg, usize),
}

pub struct Operands {
    held: Vec<Option<Held>>,
    inputs: FxHashMap<Input, Reg>,
    derived: FxHashMap<(Value, Derived), (Reg, Reach)>,
    recent: FxHashMap<(BlockId, Recent), Reg>,
}

impl Operands {
    pub fn new(program: &Program) -> Self {
        let held = vec![None; program.values.len()];
        Self { held, inputs: FxHashMap::default(), derived: FxHashMap::default(), recent: FxHashMap::default() }
    }

    pub fn define_input(&mut self, input: Input, reg: Reg) {
        self.inputs.insert(input, reg);
    }
}

impl Emitter<'_> {
    pub fn define_context(&mut self) {
        let context = self.address_of(Mem::context(0));
        self.operands.define_input(Input::Context, context);
    }

    pub fn address_of(&mut self, mem: Mem) -> Reg {
        self.make(Code::Lea_r64_m, Size::R64, &[Arg::Mem(mem)])
    }

    pub fn define(&mut self, value: Value, held: Held) {
        self.operands.held[value.index()] = Some(held);
    }

    pub fn define_scalar(&mut self, value: Value, reg: Reg) {
        self.define_leaders(value, |_, _| reg);
    }

    pub fn define_vectors(&mut self, value: Value, mut parts: Parts) {
        let ty = self.program.ty(value);
        let shape = self.facts.shape(value);
        if shape.is_uniform() {
            parts = smallvec![parts[0]; parts.len()];
        }
        if shape.is_varying() || ty.is_float() {
            return self.define(value, Held::Vectors(parts));
        }
        self.define_leaders(value, |this, lane| match lane {
            0 => this.lowest_element(ty, parts[0]),
            _ => this.extract(&parts, lane),
        });
        self.offer_vectors(value, &parts);
    }

    /// Defines a value by the register that `leader` gives for the first lane of each group.
    pub fn define_leaders(&mut self, value: Value, mut leader: impl FnMut(&mut Self, usize) -> Reg) {
        let (lanes, max) = ((0..LANES).step_by(self.facts.shape(value).span()), self.facts.max(value));
        let leaders = lanes.map(|lane| Sum { max, ..Sum::of(leader(self, lane)) }).collect();
        self.define(value, Held::Leaders(leaders));
    }

    pub fn define_mask(&mut self, value: Value, mask: Reg) {
        if !self.facts.is_uniform(value) {
            return self.define(value, Held::Mask(mask));
        }
        let bits = self.mask_bits(mask);
        let truth = self.update(Code::And_rm32_imm32, bits, &[Arg::immediate(Size::R32, 1)]);
        self.define_scalar(value, truth);
        self.offer(value, Derived::Mask, mask);
    }

    /// Notes a form that came cheaply with the value's definition.
    pub fn offer(&mut self, value: Value, form: Derived, reg: Reg) {
        self.operands.derived.insert((value, form), (reg, self.control.reach()));
    }

    pub fn offer_vectors(&mut self, value: Value, parts: &[Reg]) {
        parts.iter().enumerate().for_each(|(index, &part)| self.offer(value, Derived::Vector(index), part));
    }

    /// Whether a value that is held in scalars came with vectors, or has been spread already.
    pub fn has_offered_vectors(&self, value: Value) -> bool {
        self.offered(value, Derived::Vector(0)).is_some()
    }

    pub fn offered(&self, value: Value, form: Derived) -> Option<Reg> {
        let &(reg, reach) = self.operands.derived.get(&(value, form))?;
        self.control.is_within(reach).then_some(reg)
    }

    pub fn derive(&mut self, value: Value, form: Derived, make: impl FnOnce(&mut Self) -> Reg) -> Reg {
        if let Some(reg) = self.offered(value, form) {
            return reg;
        }
        let defined_at = match self.program.origin(value) {
            Origin::Input(Input::Frame | Input::Subgroup) => self.control.subgroups_start,
            _ => self.usage.definition(value),
        };
        let (block, reach) = self.control.outside_loops(defined_at).unwrap_or((self.block, self.control.reach()));
        let here = std::mem::replace(&mut self.block, block);
        let reg = make(self);
        self.block = here;
        self.operands.derived.insert((value, form), (reg, reach));
        reg
    }

    pub fn remember(&mut self, key: Recent, reg: Reg) {
        self.operands.recent.insert((self.block, key), reg);
    }

    pub fn recent(&mut self, key: Recent, make: impl FnOnce(&mut Self) -> Reg) -> Reg {
        if let Some(&reg) = self.operands.recent.get(&(self.block, key)) {
            return reg;
        }
        let reg = make(self);
        self.remember(key, reg);
        reg
    }

    /// The lanes of a value that is known in full.
    pub fn known(&self, value: Value) -> Option<[u64; LANES]> {
        match self.program.origin(value) {
            Origin::Constant(bits) => Some([*bits; LANES]),
            Origin::Lanes(lanes) => Some(lanes.map(u64::from)),
            Origin::Undefined => Some([0; LANES]),
            _ if self.program.ty(value) != Type::I32 => None,
            _ => self.facts.shape(value).known_lanes().map(|lanes| lanes.map(u64::from)),
        }
    }

    /// The bits of a value that is known and uniform.
    pub fn constant(&self, value: Value) -> Option<u64> {
        self.known(value).filter(|lanes| *lanes == [lanes[0]; LANES]).map(|lanes| lanes[0])
    }

    /// How a value that is not known in full is held.
    pub fn held(&self, value: Value) -> Held {
        match self.program.origin(value) {
            Origin::Input(input) => {
                Held::Leaders(smallvec![Sum { max: self.facts.max(value), ..Sum::of(self.operands.inputs[input]) }])
            }
            _ => self.operands.held[value.index()].clone().expect("a value is defined before its use"),
        }
    }

    /// One lane of a value that has a shape. For a float these are its bits.
    pub fn lane(&mut self, value: Value, lane: usize) -> Sum {
        if let Some(lanes) = self.known(value) {
            return Sum::constant(lanes[lane]);
        }
        let shape = self.facts.shape(value);
        match self.held(value) {
            Held::Leaders(leaders) => leaders[lane / shape.span()].plus(shape.distance(lane)),
            Held::Vectors(parts) if shape.is_uniform() => {
                Sum::of(self.lowest_element(self.program.ty(value), parts[0]))
            }
            _ => unreachable!("a varying value is never wanted as a scalar"),
        }
    }

    pub fn scalar(&mut self, value: Value) -> Reg {
        let sum = self.lane(value, 0);
        self.register(sum, scalar_size(self.program.ty(value)))
    }

    pub fn register(&mut self, sum: Sum, size: Size) -> Reg {
        match (sum.reg, u32::try_from(sum.addend)) {
            (Some(reg), Ok(0)) => reg.sized(size),
            (Some(reg), Ok(addend)) => self.recent(Recent::Sum(reg, addend), |this| {
                this.make(Code::Lea_r32_m, Size::R32, &[Arg::Mem(Mem::at(reg).plus(addend))])
            }),
            (_, Ok(word)) => self.make(Code::Mov_r32_imm32, Size::R32, &[Arg::immediate(Size::R32, word as i32)]),
            _ => self.make(Code::Mov_r64_imm64, Size::R64, &[Arg::Imm(OpKind::Immediate64, sum.addend as i64)]),
        }
        .sized(size)
    }

    pub fn lowest_element(&mut self, ty: Type, vector: Reg) -> Reg {
        self.make(by_type(STORE_LOW, ty), scalar_size(ty), &[Arg::Use(vector.sized(Size::Xmm))])
    }

    pub fn splat(&mut self, ty: Type, scalar: Reg) -> Reg {
        if self.has_masks() {
            let codes = [Code::EVEX_Vpbroadcastd_zmm_k1z_r32, Code::EVEX_Vpbroadcastq_zmm_k1z_r64];
            return self.vector(by_type(codes, ty), &[Arg::Use(scalar)]);
        }
        let low = self.make(by_type(LOAD_LOW, ty), Size::Xmm, &[Arg::Any(scalar)]);
        self.vector(by_type(BROADCAST, ty), &[Arg::Any(low)])
    }

    pub fn zeros(&mut self) -> Reg {
        self.make(CLEAR, Size::Xmm, &[Arg::Again, Arg::Again]).sized(self.full())
    }

    fn pooled_element(&mut self, ty: Type, bits: u64, words: usize) -> Mem {
        let element = &[bits as u32, (bits >> 32) as u32][..ty.bytes() as usize / 4];
        self.pool(element.iter().copied().cycle().take(words.max(element.len())))
    }

    /// A constant in every element, as the last operand of an instruction that works on elements of `ty`.
    pub fn constant_operand(&mut self, ty: Type, bits: u64) -> Arg {
        let words = if self.has_masks() { 1 } else { self.width.words() };
        Arg::Mem(Mem { is_broadcast: self.has_masks(), ..self.pooled_element(ty, bits, words) })
    }

    pub fn constant_vector(&mut self, ty: Type, bits: u64) -> Reg {
        if bits == 0 {
            return self.zeros();
        }
        let element = self.pooled_element(ty, bits, 1);
        self.vector(by_type(BROADCAST, ty), &[Arg::Mem(element)])
    }

    /// A register's worth of constant words.
    pub fn words(&mut self, word: impl FnMut(usize) -> u32) -> Mem {
        self.pool((0..self.width.words()).map(word))
    }

    /// One register of a value, as the last operand of an instruction that works on elements of its type.
    pub fn operand(&mut self, value: Value, part: usize) -> Arg {
        let first = part * self.width.words();
        match (self.constant(value), self.known(value)) {
            (Some(bits), _) => self.constant_operand(self.program.ty(value), bits),
            (_, Some(lanes)) => Arg::Mem(self.words(|word| lanes[first + word] as u32)),
            _ => Arg::Any(self.part(value, part)),
        }
    }

    pub fn vectors(&mut self, value: Value) -> Parts {
        let count = self.part_count(self.program.ty(value));
        // A constant is cheaper to load again than to keep.
        if self.facts.is_uniform(value) && self.known(value).is_none() {
            return smallvec![self.part(value, 0); count];
        }
        (0..count).map(|part| self.part(value, part)).collect()
    }

    pub fn part(&mut self, value: Value, part: usize) -> Reg {
        if let Some(bits) = self.constant(value) {
            return self.constant_vector(self.program.ty(value), bits);
        }
        if self.known(value).is_some() {
            let lanes = self.operand(value, part);
            return self.vector(opcodes::load(self.full()), &[lanes]);
        }
        match self.held(value) {
            Held::Vectors(parts) => parts[part],
            _ => self.derive(value, Derived::Vector(part), |this| this.spread_leaders(value, part)),
        }
    }

    fn spread_leaders(&mut self, value: Value, part: usize) -> Reg {
        let (ty, shape, words) = (self.program.ty(value), self.facts.shape(value), self.width.words());
        let first = if shape.is_uniform() { 0 } else { part * words };
        let mut spread = None;
        for lane in (first..first + words).step_by(shape.span()) {
            let group = lane / shape.span();
            let splat = self.derive(value, Derived::Splat(group), |this| {
                let leader = this.lane(value, group * shape.span());
                let leader = this.register(leader, scalar_size(ty));
                this.splat(ty, leader)
            });
            spread = Some(spread.map_or(splat, |below| self.blend_known(below, splat, u16::MAX << (lane - first))));
        }
        let spread = spread.expect("a register holds some lanes");
        if (first..first + words).all(|lane| shape.distance(lane) == 0) {
            return spread;
        }
        let distances = self.words(|word| shape.distance(first + word));
        self.vector(ADD[0], &[Arg::Use(spread), Arg::Mem(distances)])
    }
}
