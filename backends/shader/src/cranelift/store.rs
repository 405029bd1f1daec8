//! Stores and atomic operations.

use super::control::block_args;
use super::emitter::{ALL_LANES, CHECKED, Emitter, field, scalar_type};
use super::place::{Address, is_strided};
use super::quad::{QUADS, Quad};
use super::slow_path::operand_place;
use crate::analysis::access::{MASK, Pattern, Place};
use crate::ir::{Access, Atomic, Inst, Memory, Op, Type, Value};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use std::array;

impl Emitter<'_> {
    pub fn store(&mut self, inst: &Inst, access: Access) {
        let elements = &inst.args[MASK + 1..];
        let place = Place::of(inst, u32::from(access.bytes) * elements.len() as u32);
        if !place.has_one_region(self.facts) {
            return self.call_host(inst, None);
        }
        let is_uniform = |value: &Value| self.facts.is_uniform(*value);
        match Pattern::of(self.facts.shape(place.offset), place.size) {
            Some(pattern) if !is_uniform(&place.offset) => self.store_pattern(inst, access, place, &pattern),
            Some(pattern) if elements.iter().all(is_uniform) => self.store_uniform(inst, access, place, &pattern),
            _ => self.each_lane(inst, place, |this, _, address, values| this.store_scalars(access, address, values)),
        }
    }

    fn both(&mut self, first: Option<clif::Value>, second: clif::Value) -> Option<clif::Value> {
        Some(first.map_or(second, |first| self.f.ins().band(first, second)))
    }

    fn store_uniform(&mut self, inst: &Inst, access: Access, place: Place, pattern: &Pattern) {
        let (starts, mut is_allowed) = self.group_starts(place, pattern);
        if self.program.constant(inst.args[MASK]) != Some(1) {
            let mask = self.bits(inst.args[MASK]);
            let any = self.f.ins().icmp_imm_u(IntCC::NotEqual, mask, 0);
            is_allowed = self.both(is_allowed, any);
        }
        let address = self.or_field(is_allowed, starts[0], field!(scratch.sink));
        let values: Vec<_> = inst.args[MASK + 1..].iter().map(|&element| self.scalar(element)).collect();
        self.store_scalars(access, (address, 0), &values);
    }

    fn store_pattern(&mut self, inst: &Inst, access: Access, place: Place, pattern: &Pattern) {
        let (mask, elements) = (inst.args[MASK], &inst.args[MASK + 1..]);
        let (starts, mut is_plain) = self.group_starts(place, pattern);
        let is_masked = self.program.constant(mask) != Some(1);
        // No other thread can see that the idle lanes of this worker's own memory are written back as they were.
        let blends = is_masked
            && (access.memory, place.size) == (Memory::Exclusive, 4)
            && (0..QUADS).all(|index| is_strided(&pattern.addresses(&starts, index), 4));
        if is_masked && !blends {
            let bits = self.bits(mask);
            let is_full = self.f.ins().icmp_imm_u(IntCC::Equal, bits, ALL_LANES);
            is_plain = self.both(is_plain, is_full);
        }
        let write = |this: &mut Self| {
            for index in 0..QUADS {
                let addresses = pattern.addresses(&starts, index);
                let mut quads: Vec<_> = elements.iter().map(|&element| this.quad(element, index)).collect();
                if blends {
                    let (new, mask) = (quads[0][0], this.quad(mask, index)[0]);
                    let ty = this.type_of(new);
                    let old = this.f.ins().load(ty, CHECKED, addresses[0].0, addresses[0].1);
                    quads[0][0] = this.blend(mask, new, old);
                }
                this.write_quad(access, addresses, &quads);
            }
        };
        let Some(is_plain) = is_plain else { return write(self) };
        let [plain, careful, done] = array::from_fn(|_| self.f.create_block());
        self.f.ins().brif(is_plain, plain, &[], careful, &[]);
        self.f.set_cold_block(careful);
        for block in [plain, careful] {
            let mark = self.operands.mark();
            self.f.switch_to_block(block);
            if block == plain {
                write(self)
            } else {
                self.call_host(inst, None)
            }
            self.f.ins().jump(done, &[]);
            self.operands.forget_since(mark);
        }
        self.f.switch_to_block(done);
    }

    fn store_whole(&mut self, value: clif::Value, (address, displacement): Address) {
        self.f.ins().store(CHECKED, value, address, displacement);
    }

    fn store_scalars(&mut self, access: Access, (address, start): Address, values: &[clif::Value]) {
        for (&value, displacement) in values.iter().zip((start..).step_by(4)) {
            match access.bytes {
                1 => self.f.ins().istore8(CHECKED, value, address, displacement),
                2 => self.f.ins().istore16(CHECKED, value, address, displacement),
                _ => self.f.ins().store(CHECKED, value, address, displacement),
            };
        }
    }

    /// Writes the elements of four lanes with the widest instructions that their addresses allow.
    fn write_quad(&mut self, access: Access, addresses: [Address; 4], quads: &[Quad]) {
        let is_packed = is_strided(&addresses, u32::from(access.bytes) * quads.len() as u32);
        let words: Vec<_> = quads.iter().map(|quad| quad[0]).collect();
        match (access.bytes, &words[..]) {
            (4, &[a, b, c, d]) => {
                let rows = self.transpose([a, b, c, d]);
                rows.into_iter().zip(addresses).for_each(|(row, address)| self.store_whole(row, address));
            }
            (4, &[a, b]) if is_packed => {
                for (words, lane) in [([0, 4, 1, 5], 0), ([2, 6, 3, 7], 2)] {
                    let pairs = self.pick(a, b, words);
                    self.store_whole(pairs, addresses[lane]);
                }
            }
            (4 | 8, [_]) if is_packed => {
                quads[0].iter().zip([0, 2]).for_each(|(&vector, lane)| self.store_whole(vector, addresses[lane]));
            }
            (bytes @ (1 | 2), &[word]) if is_packed => {
                let packed =
                    self.pick_bytes(word, word, array::from_fn(|at| (at as u8 / bytes * 4 + at as u8 % bytes) % 16));
                let packed = self.cast(if bytes == 1 { types::I32X4 } else { types::I64X2 }, packed);
                let low = self.f.ins().extractlane(packed, 0);
                self.store_whole(low, addresses[0]);
            }
            _ => {
                for (lane, address) in addresses.into_iter().enumerate() {
                    let values: Vec<_> = quads.iter().map(|quad| self.extract(quad, lane)).collect();
                    self.store_scalars(access, address, &values);
                }
            }
        }
    }

    pub fn atomic(&mut self, inst: &Inst, op: Atomic, memory: Memory) {
        let ty = self.program.ty(inst.results[0]);
        let place = Place::of(inst, ty.bytes());
        if memory != Memory::Exclusive || !place.has_one_region(self.facts) {
            self.call_host(inst, None);
            return self.take_results(inst);
        }
        let zeros = self.constant_quad(Type::I32, [0; 4])[0];
        (0..ty.bytes() as i32).for_each(|index| self.store_whole(zeros, (self.context, operand_place(0) + 16 * index)));
        self.each_lane(inst, place, |this, lane, address, operands| {
            let old = this.f.ins().load(scalar_type(ty), CHECKED, address.0, address.1);
            let new = match op {
                Atomic::Update(op) => this.scalar_operation(Op::Binary(op), ty, ty, &[old, operands[0]]),
                Atomic::Exchange => operands[0],
                Atomic::CompareExchange => {
                    let matches = this.f.ins().icmp(IntCC::Equal, old, operands[1]);
                    this.f.ins().select(matches, operands[0], old)
                }
            };
            this.store_whole(new, address);
            let result = this.spilled_lane_address(ty, lane);
            this.store_whole(old, (result, operand_place(0)));
        });
        self.take_results(inst);
    }

    /// The lanes that are in the mask and in bounds.
    fn allowed_lanes(&mut self, inst: &Inst, place: Place) -> clif::Value {
        let mask = self.bits(inst.args[MASK]);
        let Some(bound) = self.bound(place) else { return mask };
        let in_bounds = array::from_fn(|index| {
            let offsets = self.quad(place.offset, index)[0];
            self.clamp(offsets, bound).1
        });
        let in_bounds = self.mask_bits(in_bounds);
        let fits = self.f.ins().bmask(types::I32, bound.fits);
        let in_bounds = self.f.ins().band(in_bounds, fits);
        self.f.ins().band(in_bounds, mask)
    }

    /// Loops over the allowed lanes. `body` gets the lane, its address, and its operands after the mask.
    fn each_lane(
        &mut self,
        inst: &Inst,
        place: Place,
        body: impl FnOnce(&mut Self, clif::Value, Address, &[clif::Value]),
    ) {
        let lanes = self.allowed_lanes(inst, place);
        let slots: Vec<_> = [MASK - 1].into_iter().chain(MASK + 1..inst.args.len()).collect();
        for &slot in slots.iter().filter(|&&slot| !self.facts.is_uniform(inst.args[slot])) {
            self.spill(slot, inst.args[slot]);
        }
        let (round, done) = (self.f.create_block(), self.f.create_block());
        self.f.ins().brif(lanes, round, &block_args([lanes]), done, &[]);
        let left = self.f.append_block_param(round, types::I32);
        self.f.switch_to_block(round);
        let lane = self.f.ins().ctz(left);
        let operand = |&slot: &usize| match inst.args[slot] {
            value if self.facts.is_uniform(value) => self.scalar(value),
            value => self.spilled_lane(slot, self.program.ty(value), lane),
        };
        let operands: Vec<_> = slots.iter().map(operand).collect();
        let base = self.scalar(place.base);
        let address = self.offset_address(base, operands[0]);
        body(self, lane, (address, 0), &operands[1..]);
        let below = self.f.ins().iadd_imm_s(left, -1);
        let left = self.f.ins().band(left, below);
        self.f.ins().brif(left, round, &block_args([left]), done, &[]);
        self.f.switch_to_block(done);
    }
}
