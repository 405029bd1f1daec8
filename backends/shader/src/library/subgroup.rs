//! Reductions and scans over the active lanes, from shuffles.

use crate::abi::LANES;
use crate::ir::{Builder, Value};

/// An associative operation, and the value that it leaves all others alone with.
pub struct Monoid<'a> {
    pub identity: Value,
    pub combine: &'a dyn Fn(Value, Value) -> Value,
}

impl Monoid<'_> {
    fn of_active(&self, b: &Builder, value: Value) -> Value {
        b.select(b.active().value, value, self.identity)
    }

    /// The combination of each cluster of `cluster` lanes, a power of two.
    pub fn reduce(&self, b: &Builder, value: Value, cluster: u32) -> Value {
        let lane = b.lane_index();
        let combined = (0..cluster.ilog2()).rev().fold(self.of_active(b, value), |value, step| {
            (self.combine)(value, b.shuffle(value, (lane ^ 2_u32.pow(step)).value))
        });
        // Each lane has combined in its own order. Taking one lane's makes the result uniform.
        b.shuffle(combined, (lane & !(cluster - 1)).value)
    }

    /// The value `distance` lanes below.
    fn below(&self, b: &Builder, value: Value, distance: u32) -> Value {
        let lane = b.lane_index();
        b.select(lane.lt(distance).value, self.identity, b.shuffle(value, (lane - distance).value))
    }

    pub fn inclusive_scan(&self, b: &Builder, value: Value) -> Value {
        let step = |value, step| (self.combine)(self.below(b, value, 2_u32.pow(step)), value);
        (0..LANES.ilog2()).fold(self.of_active(b, value), step)
    }

    pub fn exclusive_scan(&self, b: &Builder, value: Value) -> Value {
        self.below(b, self.inclusive_scan(b, value), 1)
    }
}
