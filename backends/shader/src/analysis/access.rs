//! What the shape and the bound of its offsets tell about a memory access.

use super::facts::Facts;
use super::shape::Shape;
use crate::abi::LANES;
use crate::host::WINDOW_BYTES;
use crate::ir::{Inst, Program, Value};
use std::array;

/// Lanes further from their leader than this are treated as unrelated to it.
const MAX_DISTANCE: u32 = 1 << 20;

/// The position of the mask among the operands of a store or an atomic operation. What is written follows it.
pub const MASK: usize = 3;

#[derive(Clone, Copy)]
pub struct Place {
    pub base: Value,
    pub limit: Value,
    pub offset: Value,
    /// Bytes that each lane touches.
    pub size: u32,
}

impl Place {
    pub fn of(inst: &Inst, size: u32) -> Self {
        Self { base: inst.args[0], limit: inst.args[1], offset: inst.args[2], size }
    }

    /// Whether all lanes reach into the same bytes.
    pub fn has_one_region(self, facts: &Facts) -> bool {
        facts.is_uniform(self.base) && facts.is_uniform(self.limit)
    }

    /// Whether every lane is certain to be in bounds.
    pub fn is_proven(self, program: &Program, facts: &Facts) -> bool {
        let end = u64::from(facts.max(self.offset)) + u64::from(self.size);
        program.is_unbounded(self.limit) || program.constant(self.limit).is_some_and(|limit| end <= limit)
    }

    /// Whether the whole extent of every group is certain to be in bounds.
    pub fn is_proven_in_groups(self, program: &Program, facts: &Facts, pattern: &Pattern) -> bool {
        // The bound on the offsets rules out that they wrap round within a group.
        let cannot_wrap = program.is_unbounded(self.limit) || facts.max(self.offset) < 1 << 31;
        self.is_proven(program, facts) && cannot_wrap && pattern.groups_are_alike()
    }
}

/// Lanes whose offsets lie at known distances from each other, so that one check serves each group.
pub struct Pattern {
    pub span: usize,
    /// How far the lowest lane of any group lies above its leader, modulo 2^32.
    pub lowest: u32,
    /// How far each lane lies above that.
    pub places: [u32; LANES],
    /// Bytes from there to the end of the highest lane.
    pub extent: u32,
}

impl Pattern {
    pub fn of(shape: &Shape, size: u32) -> Option<Self> {
        let distances: [i32; LANES] = array::from_fn(|lane| shape.distance(lane) as i32);
        if shape.is_varying() || distances.iter().any(|distance| distance.unsigned_abs() > MAX_DISTANCE) {
            return None;
        }
        let lowest = distances.into_iter().fold(0, i32::min);
        let places = distances.map(|distance| (distance - lowest) as u32);
        let extent = places.into_iter().fold(0, u32::max) + size;
        Some(Self { span: shape.span(), lowest: lowest as u32, places, extent })
    }

    /// Whether each group has a lane at either end of the extent.
    fn groups_are_alike(&self) -> bool {
        let highest = self.places.into_iter().fold(0, u32::max);
        self.places.chunks(self.span).all(|group| group.contains(&0) && group.contains(&highest))
    }

    fn all_pairs(&self, holds: impl Fn(u32) -> bool) -> bool {
        let distances_hold =
            |group: &[u32]| (1..group.len()).all(|b| group[..b].iter().all(|a| holds(a.abs_diff(group[b]))));
        self.places.chunks(self.span).all(distances_hold)
    }

    /// Whether no two lanes of a group share a byte.
    pub fn is_disjoint(&self, size: u32) -> bool {
        self.all_pairs(|distance| distance >= size)
    }

    /// Whether the lanes are disjoint, and fill a good part of their extent.
    pub fn is_packed(&self, size: u32) -> bool {
        self.is_disjoint(size) && self.extent <= 4 * size * self.span as u32
    }

    /// Whether a window can give zeros to some lanes without giving them to others.
    pub fn fits_window(&self, size: u32) -> bool {
        self.extent as usize * (LANES / self.span) <= WINDOW_BYTES
            && self.all_pairs(|distance| distance == 0 || distance >= size)
    }

    /// Where in a window the group of `lane` starts.
    pub fn window_start(&self, lane: usize) -> u32 {
        (lane / self.span) as u32 * self.extent
    }

    /// Whether `count` lanes from `first` on are of one group, and follow each other `step` bytes apart.
    #[cfg(target_arch = "x86_64")]
    pub fn is_strided(&self, first: usize, count: usize, step: u32) -> bool {
        count <= self.span
            && (0..count).all(|lane| self.places[first + lane] == self.places[first] + lane as u32 * step)
    }
}
