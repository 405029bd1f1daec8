//! The addresses of a memory access, and the checks that keep them in bounds.

use super::emitter::{Emitter, field};
use super::operands::Parts;
use crate::abi::LANES;
use crate::analysis::access::{Pattern, Place};
use cranelift_codegen::ir::condcodes::IntCC;
use cranelift_codegen::ir::{self as clif, InstBuilder, types};
use std::array;

/// The address of one lane: a register and a displacement.
pub type Address = (clif::Value, i32);

impl Pattern {
    /// The addresses of a quad, given where each group starts.
    pub fn addresses(&self, starts: &[clif::Value], index: usize) -> [Address; 4] {
        array::from_fn(|lane| (starts[4 * index / self.span], self.places[4 * index + lane] as i32))
    }
}

/// Whether four lanes follow each other, `step` bytes apart.
pub fn is_strided(addresses: &[Address; 4], step: u32) -> bool {
    (0..).zip(addresses).all(|(lane, &address)| address == (addresses[0].0, addresses[0].1 + lane * step as i32))
}

/// What the lanes of a scattered access are checked against.
#[derive(Clone, Copy)]
pub struct Bound {
    /// The highest offset that is in bounds, in each lane.
    pub last: clif::Value,
    /// Whether there is any such offset. If not, `last` is zero.
    pub fits: clif::Value,
}

impl Emitter<'_> {
    pub fn offset_address(&mut self, base: clif::Value, offset: clif::Value) -> clif::Value {
        let offset = self.f.ins().uextend(types::I64, offset);
        self.f.ins().iadd(base, offset)
    }

    /// The address at which each group starts, and whether all are in bounds, unless that is certain.
    pub fn group_starts(&mut self, place: Place, pattern: &Pattern) -> (Parts, Option<clif::Value>) {
        let base = self.scalar(place.base);
        let is_proven = place.is_proven_in_groups(self.program, self.facts, pattern);
        let mut highest = None;
        let start = |lane| {
            let leader = self.lane(place.offset, lane);
            let offset = self.plus(leader, pattern.lowest);
            if !is_proven {
                highest = Some(highest.map_or(offset, |highest| self.f.ins().umax(highest, offset)));
            }
            self.offset_address(base, offset)
        };
        let starts = (0..LANES).step_by(pattern.span).map(start).collect();
        let in_bounds = highest.map(|highest| {
            let room = self.program.constant(place.limit).and_then(|limit| limit.checked_sub(pattern.extent.into()));
            if let Some(room) = room {
                return self.f.ins().icmp_imm_u(IntCC::UnsignedLessThanOrEqual, highest, room as i64);
            }
            let limit = self.scalar(place.limit);
            let [highest, limit] = [highest, limit].map(|word| self.f.ins().uextend(types::I64, word));
            let end = self.f.ins().iadd_imm_u(highest, i64::from(pattern.extent));
            self.f.ins().icmp(IntCC::UnsignedLessThanOrEqual, end, limit)
        });
        (starts, in_bounds)
    }

    /// `address` if `is_allowed`, and otherwise that of a field of the context.
    pub fn or_field(&mut self, is_allowed: Option<clif::Value>, address: clif::Value, field: i32) -> clif::Value {
        let Some(is_allowed) = is_allowed else { return address };
        let harmless = self.f.ins().iadd_imm_u(self.context, i64::from(field));
        self.f.ins().select(is_allowed, address, harmless)
    }

    pub fn or_zeros(&mut self, is_allowed: Option<clif::Value>, address: clif::Value) -> clif::Value {
        self.or_field(is_allowed, address, field!(scratch.zeros))
    }

    /// The bound for a scattered access, unless it is certain to hold.
    pub fn bound(&mut self, place: Place) -> Option<Bound> {
        if place.is_proven(self.program, self.facts) {
            return None;
        }
        let limit = self.scalar(place.limit);
        let size = self.f.ins().iconst(types::I32, i64::from(place.size));
        let fits = self.f.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, limit, size);
        let at_least_size = self.f.ins().umax(limit, size);
        let last = self.f.ins().isub(at_least_size, size);
        Some(Bound { last: self.f.ins().splat(types::I32X4, last), fits })
    }

    /// Offsets forced into bounds, and a mask of the lanes that were so already.
    pub fn clamp(&mut self, offsets: clif::Value, bound: Bound) -> (clif::Value, clif::Value) {
        let clamped = self.f.ins().umin(offsets, bound.last);
        (clamped, self.f.ins().icmp(IntCC::Equal, clamped, offsets))
    }
}
