//! Shares the slots of the stack out among the values that need one.

use super::liveness::{Liveness, Point, merged};
use super::moves::SCRATCH_SLOTS;
use crate::wide::machine::{Exit, Function, Place};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

type Ranges = SmallVec<[Range<Point>; 1]>;

/// A group with more ranges takes in no further value, which keeps the work linear.
const MAX_RANGES: usize = 256;

pub struct Slots {
    of_value: FxHashMap<usize, usize>,
    pub count: usize,
}

/// Values that share a slot.
#[derive(Default)]
struct Group {
    values: Vec<usize>,
    ranges: Ranges,
}

fn points(ranges: &Ranges) -> usize {
    ranges.iter().map(Range::len).sum()
}

/// A parameter shares with what is passed for it, unless both are live at once. That spares the copy.
fn groups(function: &Function, liveness: &Liveness, has_slot: &[bool]) -> Vec<Group> {
    let (mut groups, mut group_of) = (Vec::new(), FxHashMap::default());
    for value in (0..has_slot.len()).filter(|&value| has_slot[value]) {
        group_of.insert(value, groups.len());
        groups.push(Group { values: vec![value], ranges: liveness.lives[value].ranges.clone() });
    }
    let mut jumps = function.order.clone();
    jumps.sort_by_key(|id| Reverse(liveness.sites[id.index()].heat));
    for id in jumps {
        let Exit::Jump(target, args) = &function.blocks[id.index()].exit else { continue };
        for (parameter, arg) in function.blocks[target.index()].parameters.iter().zip(args) {
            let [Some(a), Some(b)] = [parameter, arg].map(|reg| group_of.get(&reg.index()).copied()) else { continue };
            let Ok([mut kept, mut taken]) = groups.get_disjoint_mut([a, b]) else { continue };
            if kept.ranges.len() + taken.ranges.len() > MAX_RANGES {
                continue;
            }
            let ranges = merged(kept.ranges.iter().chain(&taken.ranges).cloned().collect());
            if points(&ranges) == points(&kept.ranges) + points(&taken.ranges) {
                if kept.values.len() < taken.values.len() {
                    std::mem::swap(&mut kept, &mut taken);
                }
                let (index, values) = (group_of[&kept.values[0]], std::mem::take(taken).values);
                group_of.extend(values.iter().map(|&value| (value, index)));
                kept.values.extend(values);
                kept.ranges = ranges;
            }
        }
    }
    groups.retain(|group| !group.values.is_empty());
    groups
}

impl Slots {
    pub fn of(function: &Function, liveness: &Liveness, has_slot: &[bool]) -> Self {
        let mut groups = groups(function, liveness, has_slot);
        groups.sort_by_key(|group| group.ranges[0].start);
        // Each slot that has been given out, with the point from which it is free again.
        let (mut of_value, mut given) = (FxHashMap::default(), BinaryHeap::<Reverse<(Point, usize)>>::new());
        for Group { values, ranges } in groups {
            let is_free = given.peek().is_some_and(|&Reverse((end, _))| end <= ranges[0].start);
            let reused = is_free.then(|| given.pop()).flatten();
            let slot = reused.map_or(SCRATCH_SLOTS + given.len(), |Reverse((_, slot))| slot);
            given.push(Reverse((ranges[ranges.len() - 1].end, slot)));
            of_value.extend(values.into_iter().map(|value| (value, slot)));
        }
        Self { of_value, count: SCRATCH_SLOTS + given.len() }
    }

    /// Gives a value's slot its final number.
    pub fn settle(&self, place: Place) -> Place {
        match place {
            Place::Slot(value) => Place::Slot(self.of_value[&value]),
            register => register,
        }
    }
}
