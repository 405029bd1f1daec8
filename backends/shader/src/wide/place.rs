//! The addresses of a memory access, and the checks that keep them in bounds.

use super::emitter::Emitter;
use super::machine::{Arg, Base, Condition, Mem, Reg, Size, Test};
use super::opcodes::SCALAR_SUB;
use super::operands::{Derived, Recent, Sum};
use crate::abi::LANES;
use crate::analysis::access::{Pattern, Place};
use crate::ir::{Binary, Compare, Input, Inst, Memory, Op, Origin, Type, Value};
use iced_x86::Code;
use smallvec::SmallVec;

/// Larger constants are added to their register, so that no displacement can overflow.
const MAX_DISPLACEMENT: u64 = 1 << 30;
const LINE_BYTES: usize = 64;
const PREFETCH_DISTANCE: u32 = 2048;

/// Where each group of a pattern begins.
pub type Starts = SmallVec<[Mem; 4]>;

impl Emitter<'_> {
    pub fn base(&mut self, base: Value) -> Mem {
        match self.program.origin(base) {
            Origin::Input(Input::Context) => Mem::context(0),
            _ => Mem::at(self.scalar(base)),
        }
    }

    /// The pattern of an access, if its lanes have one and a window can stand in for it.
    pub fn pattern(&self, place: Place) -> Option<Pattern> {
        let pattern = Pattern::of(self.facts.shape(place.offset), place.size)?;
        let can_check = || !self.program.is_unbounded(place.limit) && pattern.fits_window(place.size);
        (place.is_proven_in_groups(self.program, self.facts, &pattern) || can_check()).then_some(pattern)
    }

    /// Where each group's bytes are. If some lane is out of bounds, the host does `inst`, and they are in its window.
    pub fn group_starts(&mut self, inst: &Inst, place: Place, pattern: &Pattern) -> Starts {
        let is_proven = place.is_proven_in_groups(self.program, self.facts, pattern);
        let leaders = (0..LANES).step_by(pattern.span);
        let mut offsets: SmallVec<[Sum; 4]> =
            leaders.map(|lane| self.lane(place.offset, lane).plus(pattern.lowest)).collect();
        // An address does not wrap as an offset does. The check, which is on 64 bits, sends such a case to the host.
        let may_wrap = |sum: &Sum| is_proven && u64::from(sum.max) + sum.addend > u32::MAX.into();
        let suits_address = |sum: &Sum| sum.addend < MAX_DISPLACEMENT && !may_wrap(sum);
        let are_alike = offsets.iter().all(|sum| sum.reg.is_some() && sum.addend == offsets[0].addend);
        if !offsets.iter().all(suits_address) || !(are_alike || is_proven || offsets.len() == 1) {
            offsets.iter_mut().for_each(|sum| *sum = Sum::of(self.register(*sum, Size::R32)));
        }
        let base = self.base(place.base);
        let start = |sum: &Sum| Mem { index: sum.reg, ..base.plus(sum.addend as u32) };
        let starts: Starts = offsets.iter().map(start).collect();
        if is_proven {
            return starts;
        }
        let addresses: SmallVec<[Reg; 4]> = starts.iter().map(|&start| self.address_of(start)).collect();
        let highest = offsets.iter().filter_map(|sum| sum.reg).reduce(|a, b| {
            self.recent(Recent::Higher(a, b), |this| {
                this.scalar_binary(Binary::UMax, Type::I32, Sum::of(a), Sum::of(b))
            })
        });
        let reach = offsets[0].addend + u64::from(pattern.extent);
        let limit = self.lane(place.limit, 0);
        let (test, size, a, b) = match (highest, limit.as_constant().and_then(|limit| limit.checked_sub(reach))) {
            (None, _) => (Test::Below, Size::R32, limit, Sum::constant(reach)),
            (Some(highest), Some(room)) => (Test::Above, Size::R32, Sum::of(highest), Sum::constant(room)),
            (Some(highest), None) => {
                let end = self.address_of(Mem::new(Base::Reg(highest), reach as i32));
                (Test::Above, Size::R64, Sum::of(end), limit)
            }
        };
        let flags = self.compare_scalars(size, a, b);
        let starts = self.detour(inst, Condition { test, flags }, pattern, &addresses);
        if self.constant(place.limit).is_none() && starts.len() == 1 && highest.is_some() {
            self.prefetch_stream(inst, place, pattern, Mem::at(starts[0]));
        }
        starts.into_iter().map(Mem::at).collect()
    }

    /// Lanes that lie close together in a buffer are most often part of a stream, which the next subgroups continue.
    fn prefetch_stream(&mut self, inst: &Inst, place: Place, pattern: &Pattern, start: Mem) {
        let is_stream = !matches!(inst.op, Op::Load(access) | Op::Store(access) if access.memory == Memory::Exclusive);
        if is_stream && pattern.is_packed(place.size) {
            for skip in (0..pattern.extent).step_by(LINE_BYTES) {
                self.effect(Code::Prefetcht0_m8, &[Arg::Mem(start.plus(PREFETCH_DISTANCE + skip))]);
            }
        }
    }

    /// The lanes that are in bounds, unless all are certain to be.
    pub fn lanes_in_bounds(&mut self, place: Place, offsets: &[Reg]) -> Option<Reg> {
        if place.is_proven(self.program, self.facts) {
            return None;
        }
        let slack = u64::from(place.size - 1);
        let room = match self.constant(place.limit) {
            Some(limit) => self.constant_operand(Type::I32, limit.saturating_sub(slack)),
            None => Arg::Any(self.derive(place.limit, Derived::Room(place.size), |this| {
                let limit = this.lane(place.limit, 0);
                let at_least_slack = this.scalar_binary(Binary::UMax, Type::I32, limit, Sum::constant(slack));
                let room = this.alu(SCALAR_SUB, Size::R32, Sum::of(at_least_slack), Sum::constant(slack));
                this.splat(Type::I32, room)
            })),
        };
        Some(self.compare_parts(Compare::ULt, false, Type::I32, offsets, |_, _| room))
    }
}
