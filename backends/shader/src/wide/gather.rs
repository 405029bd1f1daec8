//! Loads whose lanes have unrelated offsets.

use super::detour::operand_place;
use super::emitter::{Emitter, by_type, field};
use super::load::Elements;
use super::machine::{Arg, Condition, Mem, Parts, Reg, Role, Size, Test};
use super::opcodes::{
    ADD, AND, LOAD_LOW, PICK_PAIRS, SCALAR_AND, SCALAR_SUB, SHL, SHR, SHR_EACH, SUB, U32_TO_64, UMAX, UMIN, XOR,
};
use super::operands::{Derived, Sum};
use crate::abi::LANES;
use crate::analysis::access::Place;
use crate::ir::{Compare, Inst, Type};
use iced_x86::Code;
use smallvec::{SmallVec, smallvec};

/// Registers that a table may fill and still be permuted rather than gathered from.
const MAX_TABLE_REGISTERS: usize = 4;

impl Emitter<'_> {
    /// `ty` is that of the first element.
    pub fn gather(&mut self, place: Place, ty: Type) -> Elements {
        let offsets = self.vectors(place.offset);
        let in_bounds = self.lanes_in_bounds(place, &offsets);
        match place.size {
            1 | 2 => smallvec![self.gather_narrow(place, &offsets, in_bounds)],
            4 => smallvec![self.gather_words(place, &offsets, in_bounds)],
            8 if ty.bits() == 64 => {
                let (base, indices) = self.signed_indices(place, &offsets, 1);
                smallvec![self.gather_elements(ty, base, &indices, in_bounds)]
            }
            _ => self.gather_rows(place, &offsets, in_bounds),
        }
    }

    pub fn prefetch(&mut self, inst: &Inst) {
        let (base, offsets) = (self.base(inst.args[0]), self.vectors(inst.args[1]));
        self.spill(0, &offsets);
        let lanes = self.constant(inst.args[2]).unwrap_or(0);
        for lane in (0..LANES).filter(|lane| lanes >> lane & 1 == 1) {
            let address = self.spilled_address(base, lane);
            self.effect(Code::Prefetcht0_m8, &[Arg::Mem(address)]);
        }
    }

    fn spilled_address(&mut self, base: Mem, lane: usize) -> Mem {
        base.indexed(self.read(Size::R32, operand_place(0).plus(4 * lane as u32)), 1)
    }

    /// Loads through whole addresses, for lanes whose bases or limits differ.
    pub fn gather_from_regions(&mut self, inst: &Inst, place: Place) {
        let (bases, limits, offsets) =
            (self.vectors(place.base), self.vectors(place.limit), self.vectors(place.offset));
        let slack = u64::from(place.size - 1);
        let in_bounds = self.compare_parts(Compare::ULt, false, Type::I32, &offsets, |this, part| {
            let at_least_slack = this.with_constant(UMAX, Type::I32, limits[part], slack);
            Arg::Any(this.with_constant(SUB, Type::I32, at_least_slack, slack))
        });
        let addresses = self.each_part(Type::I64, |this, part| {
            let offsets = this.index_part(&offsets, Type::I64, part);
            let offsets = this.vector(U32_TO_64, &[Arg::Any(offsets)]);
            this.vector(ADD[1], &[Arg::Use(offsets), Arg::Any(bases[part])])
        });
        let null = Mem::at(self.register(Sum::constant(0), Size::R64));
        for (&result, skip) in inst.results.iter().zip((0..).step_by(4)) {
            let is_wide = self.program.ty(result).bits() == 64;
            let (code, size) = match (self.has_masks(), is_wide) {
                (true, true) => (Code::EVEX_Vpgatherqq_zmm_k1_vm64z, self.full()),
                (true, false) => (Code::EVEX_Vpgatherqd_ymm_k1_vm64z, self.half()),
                (false, true) => (Code::VEX_Vpgatherqq_ymm_vm64y_ymm, self.full()),
                (false, false) => (Code::VEX_Vpgatherqd_xmm_vm64y_xmm, self.half()),
            };
            let mut parts = self.each_part(Type::I64, |this, part| {
                let mask = if is_wide || this.has_masks() {
                    this.mask_part(in_bounds, Type::I64, part)
                } else {
                    let words = this.mask_part(in_bounds, Type::I32, part / 2);
                    this.half_of(words, part % 2)
                };
                this.gather_one(code, size, null.plus(skip).indexed(addresses[part], 1), mask)
            });
            if !is_wide {
                parts =
                    self.each_part(Type::I32, |this, part| this.join(parts[2 * part], Arg::Any(parts[2 * part + 1])));
            }
            self.define_vectors(result, parts);
        }
    }

    /// The instruction clears its mask as it goes.
    fn gather_one(&mut self, code: Code, size: Size, mem: Mem, mask: Reg) -> Reg {
        let (zeros, result, spent) = (self.zeros(), self.function.new_reg(size), self.function.new_reg(mask.size));
        self.push(code, Role::Pure, [Arg::Tied(result, zeros), Arg::Mem(mem), Arg::Tied(spent, mask)]);
        result
    }

    /// A base, aligned down to `alignment`, and indices for an instruction that takes them to be signed.
    pub fn signed_indices(&mut self, place: Place, offsets: &[Reg], alignment: u32) -> (Mem, Parts) {
        let is_small = self.constant(place.limit).is_some_and(|limit| limit < 1 << 31);
        if alignment == 1 && (is_small || self.facts.is_non_negative(place.offset)) {
            return (self.base(place.base), offsets.into());
        }
        let middle = self.derive(place.base, Derived::Middle(alignment), |this| {
            let mut base = this.lane(place.base, 0);
            if alignment > 1 {
                base =
                    Sum::of(this.alu(SCALAR_AND, Size::R64, base, Sum::constant(u64::from(alignment).wrapping_neg())));
            }
            this.alu(SCALAR_SUB, Size::R64, base, Sum::constant(i64::from(i32::MIN) as u64))
        });
        (
            Mem::at(middle),
            self.each_part(Type::I32, |this, at| this.with_constant(XOR, Type::I32, offsets[at], 1 << 31)),
        )
    }

    /// The indices for one register of a value of type `ty`.
    pub fn index_part(&mut self, indices: &[Reg], ty: Type, part: usize) -> Reg {
        if ty.bits() == 64 { self.half_of(indices[part / 2], part % 2) } else { indices[part] }
    }

    fn gather_elements(&mut self, ty: Type, base: Mem, indices: &[Reg], lanes: Option<Reg>) -> Parts {
        self.each_part(ty, |this, part| {
            let mask = match lanes {
                Some(lanes) => this.mask_part(lanes, ty, part),
                None => this.known_mask(u16::MAX),
            };
            let mem = base.indexed(this.index_part(indices, ty, part), 1);
            let codes = match this.has_masks() {
                true => [Code::EVEX_Vpgatherdd_zmm_k1_vm32z, Code::EVEX_Vpgatherdq_zmm_k1_vm32y],
                false => [Code::VEX_Vpgatherdd_ymm_vm32y_ymm, Code::VEX_Vpgatherdq_ymm_vm32x_ymm],
            };
            this.gather_one(by_type(codes, ty), this.full(), mem, mask)
        })
    }

    fn gather_words(&mut self, place: Place, offsets: &[Reg], in_bounds: Option<Reg>) -> Parts {
        if let Some(table) = self.small_table(place) {
            let words = self.look_up_bytes(&table, offsets);
            return self.zero_outside(words, in_bounds);
        }
        let (base, indices) = self.signed_indices(place, offsets, 1);
        self.gather_elements(Type::I32, base, &indices, in_bounds)
    }

    /// The registers' worth of memory that holds all that the offsets can reach, if that is little and in bounds.
    fn small_table(&mut self, place: Place) -> Option<SmallVec<[Arg; 4]>> {
        let limit = self.constant(place.limit).filter(|_| !self.program.is_unbounded(place.limit))?;
        let reach = limit.min(u64::from(self.facts.max(place.offset)) + 4) as usize;
        let registers = reach.div_ceil(self.width.bytes()).next_power_of_two();
        let is_aligned = self.facts.low_zeros(place.offset) >= 2;
        let fits = registers <= MAX_TABLE_REGISTERS && (registers * self.width.bytes()) as u64 <= limit;
        let base = (is_aligned && fits).then(|| self.base(place.base))?;
        Some((0..registers).map(|index| Arg::Mem(base.plus((index * self.width.bytes()) as u32))).collect())
    }

    fn look_up_bytes(&mut self, table: &[Arg], offsets: &[Reg]) -> Parts {
        self.each_part(Type::I32, |this, part| {
            let indices = this.vector(SHR[0], &[Arg::Use(offsets[part]), Arg::byte(2)]);
            this.look_up(table, indices)
        })
    }

    fn zero_outside(&mut self, words: Parts, lanes: Option<Reg>) -> Parts {
        let Some(lanes) = lanes else { return words };
        self.each_part(Type::I32, |this, part| {
            let mask = this.mask_part(lanes, Type::I32, part);
            this.keep(Type::I32, mask, words[part])
        })
    }

    /// Gathers a word around each element. It stays within the aligned words that the element touches, and so within
    /// its pages.
    fn gather_narrow(&mut self, place: Place, offsets: &[Reg], in_bounds: Option<Reg>) -> Parts {
        let misalignment = self.derive(place.base, Derived::Misalignment, |this| {
            let base = this.lane(place.base, 0);
            let low_bits = this.alu(SCALAR_AND, Size::R32, base, Sum::constant(3));
            this.splat(Type::I32, low_bits)
        });
        let mut skips = Parts::new();
        let starts = self.each_part(Type::I32, |this, part| {
            let offset = this.vector(ADD[0], &[Arg::Use(offsets[part]), Arg::Any(misalignment)]);
            let skip = this.with_constant(AND, Type::I32, offset, 3);
            skips.push(if place.size == 2 { this.with_constant(UMIN, Type::I32, skip, 2) } else { skip });
            this.vector(SUB[0], &[Arg::Use(offset), Arg::Any(skips[part])])
        });
        let (base, indices) = self.signed_indices(place, &starts, 4);
        let words = self.gather_elements(Type::I32, base, &indices, in_bounds);
        self.each_part(Type::I32, |this, part| {
            let counts = this.vector(SHL[0], &[Arg::Use(skips[part]), Arg::byte(3)]);
            let shifted = this.vector(SHR_EACH[0], &[Arg::Use(words[part]), Arg::Any(counts)]);
            this.with_constant(AND, Type::I32, shifted, (1 << (8 * place.size)) - 1)
        })
    }

    /// Lanes that are out of bounds read at offset zero, or from the context's zeros if even that is out of bounds.
    fn gather_rows(&mut self, place: Place, offsets: &[Reg], in_bounds: Option<Reg>) -> Elements {
        let mut base = self.base(place.base);
        if in_bounds.is_some() {
            let (real, zeros) = (self.scalar(place.base), self.address_of(field!(scratch.zeros)));
            let limit = self.lane(place.limit, 0);
            let flags = self.compare_scalars(Size::R32, limit, Sum::constant(place.size.into()));
            base = Mem::at(self.choose(Condition { test: Test::Below, flags }, zeros, real));
        }
        let offsets = self.zero_outside(offsets.into(), in_bounds);
        self.spill(0, &offsets);
        let address = |this: &mut Self, lane| this.spilled_address(base, lane);
        let elements = match place.size {
            8 => self.read_pairs(address),
            size => self.read_rows(size as usize / 4, address),
        };
        elements.into_iter().map(|element| self.zero_outside(element, in_bounds)).collect()
    }

    /// The two words of the lanes `first` and `first + 1`, and of the same lanes in the other quads of a register.
    fn read_lane_pairs(&mut self, first: usize, address: impl Fn(&mut Self, usize) -> Mem) -> Reg {
        let quad = |this: &mut Self, lane: usize| {
            let low = Arg::Mem(address(this, lane));
            let (low, high) = (this.make(LOAD_LOW[1], Size::Xmm, &[low]), address(this, lane + 1));
            this.insert(low, 8, 1, high)
        };
        let start = quad(self, first).sized(self.full());
        (1..self.width.words() / 4).fold(start, |all, index| {
            let quad = quad(self, first + 4 * index);
            self.insert_quad(all, index as u8, Arg::Any(quad))
        })
    }

    /// The first and the second word at the address of each lane. On Zen 4 this beats a gather instruction.
    fn read_pairs(&mut self, address: impl Fn(&mut Self, usize) -> Mem + Copy) -> Elements {
        let mut elements: Elements = smallvec![Parts::new(); 2];
        for part in 0..self.part_count(Type::I32) {
            let [low, high] = [0, 2].map(|lane| self.read_lane_pairs(part * self.width.words() + lane, address));
            for (element, words) in elements.iter_mut().zip([0x88, 0xdd]) {
                element.push(self.vector(PICK_PAIRS, &[Arg::Use(low), Arg::Any(high), Arg::byte(words)]));
            }
        }
        elements
    }
}
