//! Stores and atomic operations whose lanes have unrelated offsets.

use super::detour::operand_place;
use super::emitter::{Emitter, by_type, scalar_size};
use super::load::element_size;
use super::machine::{Arg, Condition, Mem, Reg, Role, Size, Test};
use super::operands::Sum;
use crate::analysis::access::{MASK, Place};
use crate::ir::{Access, Atomic, Binary, Inst, Memory, Type, Value};
use iced_x86::{Code, Register};
use smallvec::smallvec;

/// The slots of the operand area that a loop over lanes uses.
const RESULT_SLOT: usize = 0;
const OFFSET_SLOT: usize = 1;
const FIRST_VALUE_SLOT: usize = 2;

impl Emitter<'_> {
    /// The lanes that are in the mask and in bounds, unless that is certain to be all.
    fn allowed_lanes(&mut self, inst: &Inst, place: Place, offsets: &[Reg]) -> Option<Reg> {
        match (self.store_mask(inst), self.lanes_in_bounds(place, offsets)) {
            (Some(mask), Some(in_bounds)) => Some(self.both(mask, in_bounds)),
            (mask, in_bounds) => mask.or(in_bounds),
        }
    }

    pub fn scatter(&mut self, inst: &Inst, access: Access, place: Place) {
        let values = &inst.args[MASK + 1..];
        // One address usually means one active lane, and a scatter takes as long for one as for all.
        if self.has_masks() && matches!(place.size, 4 | 8) && !self.facts.is_uniform(place.offset) {
            return self.scatter_elements(inst, place);
        }
        if place.size == 16 {
            let elements = self.elements(inst);
            let rows = self.rows(&elements);
            let in_order: Vec<_> = (0..4).flat_map(|row| rows.iter().map(move |part| part[row])).collect();
            self.spill(FIRST_VALUE_SLOT, &in_order);
            return self.each_lane(inst, place, |this, lane, address| {
                // The lane's low two bits pick the register, and its high two the row in it.
                let spread = this.scalar_binary(Binary::Mul, Type::I32, Sum::of(lane), Sum::constant(64 + 4));
                let start = this.scalar_binary(Binary::And, Type::I32, Sum::of(spread), Sum::constant(0xf0));
                let row = this.read(Size::Xmm, operand_place(FIRST_VALUE_SLOT).indexed(start, 1));
                this.write(address, row);
            });
        }
        self.spill_values(values);
        self.each_lane(inst, place, |this, lane, address| {
            for (index, &value) in values.iter().enumerate() {
                let size = element_size(access.bytes, this.program.ty(value));
                let scalar = this.spilled_lane(values, index, lane);
                let scalar = this.register(scalar, size);
                this.write(address.plus(4 * index as u32), scalar);
            }
        });
    }

    fn scatter_elements(&mut self, inst: &Inst, place: Place) {
        let (offsets, mut elements) = (self.vectors(place.offset), self.elements(inst));
        if let [low, high] = &elements[..] {
            elements = smallvec![self.interleave(low, high)];
        }
        let ty = if place.size == 8 { Type::I64 } else { Type::I32 };
        let lanes = self.allowed_lanes(inst, place, &offsets).unwrap_or_else(|| self.known_mask(u16::MAX));
        let (base, indices) = self.signed_indices(place, &offsets, 1);
        for (part, &vector) in elements[0].iter().enumerate() {
            let (mask, index) = (self.mask_part(lanes, ty, part), self.index_part(&indices, ty, part));
            let code = by_type([Code::EVEX_Vpscatterdd_vm32z_k1_zmm, Code::EVEX_Vpscatterdq_vm32y_k1_zmm], ty);
            let spent = self.function.new_reg(Size::Mask);
            self.push(code, Role::Effect, [Arg::Mem(base.indexed(index, 1)), Arg::Use(vector), Arg::Tied(spent, mask)]);
        }
    }

    pub fn atomic(&mut self, inst: &Inst, op: Atomic, memory: Memory) {
        let (result, values) = (inst.results[0], &inst.args[MASK + 1..]);
        let ty = self.program.ty(result);
        let (place, size, is_used) = (Place::of(inst, ty.bytes()), scalar_size(ty), self.usage.count(result) > 0);
        if ty.is_float() || !place.has_one_region(self.facts) {
            return self.run_on_host(inst);
        }
        if is_used {
            let zeros = vec![self.zeros(); self.part_count(ty)];
            self.spill(RESULT_SLOT, &zeros);
        }
        self.spill_values(values);
        self.each_lane(inst, place, |this, lane, address| {
            let update = |this: &mut Self| {
                let old = match memory {
                    Memory::Exclusive => {
                        let old = this.read(size, address);
                        let new = this.updated(op, values, lane, old);
                        this.write(address, new);
                        old
                    }
                    _ => this.update_locked(op, values, lane, address),
                };
                if is_used {
                    this.write(operand_place(RESULT_SLOT).indexed(lane, ty.bytes() as u8), old);
                }
            };
            if memory == Memory::Exclusive {
                return update(this);
            }
            // A locked access across two cache lines may be fatal.
            let whole = this.address_of(address).sized(Size::R32);
            let flags = this
                .set_flags(Code::Test_rm32_imm32, &[Arg::Use(whole), Arg::immediate(Size::R32, ty.bytes() as i32 - 1)]);
            this.when(Condition { test: Test::Equal, flags }, update);
        });
        self.take_results(inst, None);
    }

    /// What one lane's atomic operation makes of `old`.
    fn updated(&mut self, op: Atomic, values: &[Value], lane: Reg, old: Reg) -> Reg {
        let (size, operand) = (old.size, self.spilled_lane(values, 0, lane));
        match op {
            Atomic::Update(op) => self.scalar_binary(op, self.program.ty(values[0]), Sum::of(old), operand),
            Atomic::Exchange => self.register(operand, size),
            Atomic::CompareExchange => {
                let (operand, comparand) = (self.register(operand, size), self.spilled_lane(values, 1, lane));
                let flags = self.compare_scalars(size, Sum::of(old), comparand);
                self.choose(Condition { test: Test::Equal, flags }, operand, old)
            }
        }
    }

    /// Does one lane's atomic operation as one step that other threads see, and returns the old value.
    fn update_locked(&mut self, op: Atomic, values: &[Value], lane: Reg, address: Mem) -> Reg {
        let ty = self.program.ty(values[0]);
        let (size, seen) = (scalar_size(ty), self.function.new_reg(scalar_size(ty)));
        if op == Atomic::Update(Binary::Add) {
            let addend = self.spilled_lane(values, 0, lane);
            let args = [Arg::Mem(address), Arg::Tied(seen, self.register(addend, size))];
            self.effect(by_type([Code::Xadd_rm32_r32, Code::Xadd_rm64_r64], ty), &args);
            return seen;
        }
        let (attempt, done) = (self.new_block([]), self.new_block([]));
        self.jump(attempt, &[]);
        self.enter(attempt);
        let old = self.read(size, address);
        let new = self.updated(op, values, lane, old);
        let flags = self.compare_scalars(size, Sum::of(old), Sum::of(new));
        let [unchanged, changed] = self.branch(Condition { test: Test::Equal, flags });
        self.enter(changed);
        let flags = self.function.new_reg(Size::Token);
        let hidden = [Arg::FixedUse(old, Register::RAX), Arg::FixedDef(seen, Register::RAX), Arg::Def(flags)];
        let code = by_type([Code::Cmpxchg_rm32_r32, Code::Cmpxchg_rm64_r64], ty);
        self.push(code, Role::Effect, [Arg::Mem(address), Arg::Use(new)].into_iter().chain(hidden));
        let [written, overtaken] = self.branch(Condition { test: Test::Equal, flags });
        for (block, target) in [(overtaken, attempt), (written, done), (unchanged, done)] {
            self.enter(block);
            self.jump(target, &[]);
        }
        self.enter(done);
        old
    }

    fn spill_values(&mut self, values: &[Value]) {
        for (slot, &value) in (FIRST_VALUE_SLOT..).zip(values) {
            if !self.facts.is_uniform(value) {
                let parts = self.vectors(value);
                self.spill(slot, &parts);
            }
        }
    }

    fn spilled_lane(&mut self, values: &[Value], index: usize, lane: Reg) -> Sum {
        if self.facts.is_uniform(values[index]) {
            return self.lane(values[index], 0);
        }
        let ty = self.program.ty(values[index]);
        Sum::of(self.read(scalar_size(ty), operand_place(FIRST_VALUE_SLOT + index).indexed(lane, ty.bytes() as u8)))
    }

    /// Loops over the allowed lanes. `body` gets the lane and its address.
    fn each_lane(&mut self, inst: &Inst, place: Place, mut body: impl FnMut(&mut Self, Reg, Mem)) {
        let offsets = self.vectors(place.offset);
        let (lanes, base) = (self.allowed_lanes(inst, place, &offsets), self.base(place.base));
        let uniform_offset = self.facts.is_uniform(place.offset).then(|| self.scalar(place.offset));
        if uniform_offset.is_none() {
            self.spill(OFFSET_SLOT, &offsets);
        }
        let bits = match lanes {
            Some(lanes) => self.mask_bits(lanes),
            None => self.register(Sum::constant(u16::MAX.into()), Size::R32),
        };
        let any = self.is_not_zero(bits);
        self.when(any, |this| {
            let round = this.new_block([Size::R32]);
            this.jump(round, &[bits]);
            let left = this.enter(round)[0];
            let lane = this.make(Code::Tzcnt_r32_rm32, Size::R32, &[Arg::Any(left)]);
            let spilled = operand_place(OFFSET_SLOT).indexed(lane, 4);
            let offset = uniform_offset.unwrap_or_else(|| this.read(Size::R32, spilled));
            body(this, lane, base.indexed(offset, 1));
            let flags = this.function.new_reg(Size::Token);
            let left = this.make(Code::VEX_Blsr_r32_rm32, Size::R32, &[Arg::Any(left), Arg::Def(flags)]);
            let [more, done] = this.branch(Condition { test: Test::NotEqual, flags });
            this.enter(more);
            this.jump(round, &[left]);
            this.enter(done);
        });
    }
}
