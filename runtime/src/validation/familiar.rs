//! The handles that a command buffer has lately been given, so that using one again takes no lock.

use std::cell::Cell;

use super::handles::{self, Key};
use crate::vk;

const SLOTS: usize = 32;
const EMPTY: Key = (vk::ObjectType::UNKNOWN, 0);

/// Handles that are alive and of the buffer's own device, for as long as nothing is destroyed.
pub(crate) struct Familiar {
    destructions: Cell<u64>,
    slots: [Cell<Key>; SLOTS],
}

impl Familiar {
    pub fn new() -> Self {
        Self { destructions: Cell::new(0), slots: [const { Cell::new(EMPTY) }; SLOTS] }
    }

    /// Call before each command.
    #[inline]
    pub(super) fn refresh(&self) -> &Self {
        let now = handles::destructions();
        if self.destructions.replace(now) != now {
            self.slots.iter().for_each(|slot| slot.set(EMPTY));
        }
        self
    }

    #[inline]
    fn slot(&self, key: Key) -> &Cell<Key> {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        &self.slots[(key.1.wrapping_mul(GOLDEN_RATIO) >> (u64::BITS - SLOTS.ilog2())) as usize]
    }

    #[inline]
    pub(super) fn contains(&self, key: Key) -> bool {
        self.slot(key).get() == key
    }

    pub(super) fn insert(&self, key: Key) {
        self.slot(key).set(key);
    }
}
