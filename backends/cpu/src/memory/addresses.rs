//! The table through which shaders resolve buffer device addresses. Each buffer has a slot, so an address that strays
//! from its buffer reaches nothing.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Release};

use parking_lot::Mutex;
use tachylite_runtime::{Error, Result, vk};
use tachylite_shader::abi::{ADDRESS_OFFSET_BITS, Span};

use super::out_of_memory;
use crate::host::mapping::Mapping;
use crate::physical::limits::ADDRESSED_BUFFERS;

const TABLE_BYTES: usize = ADDRESSED_BUFFERS * size_of::<Span>();

pub struct AddressTable {
    /// One array of spans for each device. Only the pages of slots that were used cost memory.
    tables: Mapping,
    slots: Mutex<Slots>,
}

struct Slots {
    first_unused: usize,
    released: VecDeque<usize>,
}

pub struct Slot {
    table: Arc<AddressTable>,
    index: usize,
}

impl AddressTable {
    pub fn new(devices: usize) -> Result<Self> {
        let size = devices * TABLE_BYTES;
        let tables = Mapping::private(size).map_err(|error| out_of_memory(size as u64, error))?;
        Ok(Self { tables, slots: Mutex::new(Slots { first_unused: 1, released: VecDeque::new() }) })
    }

    pub fn span(&self, device: usize) -> Span {
        Span { address: self.tables.address() + device * TABLE_BYTES, size: TABLE_BYTES as u64 }
    }

    pub fn reserve(self: &Arc<Self>) -> Result<Slot> {
        let mut slots = self.slots.lock();
        let index = slots.released.pop_front().unwrap_or(slots.first_unused);
        if index == ADDRESSED_BUFFERS {
            return Err(Error::new(
                vk::Result::ERROR_OUT_OF_DEVICE_MEMORY,
                format!("{index} buffers have a device address already"),
            ));
        }
        slots.first_unused = slots.first_unused.max(index + 1);
        Ok(Slot { table: self.clone(), index })
    }
}

impl Slot {
    pub fn address(&self) -> vk::DeviceAddress {
        (self.index as u64) << ADDRESS_OFFSET_BITS
    }

    /// The address and the size of the slot's span on each device.
    fn entries(&self) -> impl Iterator<Item = &[AtomicU64; 2]> {
        let tables = &self.table.tables;
        let addresses = (self.index * size_of::<Span>()..tables.size())
            .step_by(TABLE_BYTES)
            .map(|offset| tables.address() + offset);
        // SAFETY: each is an aligned span within the mapping, which `self` keeps alive.
        addresses.map(|address| unsafe { &*std::ptr::with_exposed_provenance(address) })
    }

    pub fn publish(&self, span_on: impl Fn(usize) -> Span) {
        for (device, [address, size]) in self.entries().enumerate() {
            let span = span_on(device);
            address.store(span.address as u64, Release);
            size.store(span.size, Release);
        }
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        self.entries().for_each(|[_, size]| size.store(0, Release));
        self.table.slots.lock().released.push_back(self.index);
    }
}
