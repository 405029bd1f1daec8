//! The heaps and memory types, and how much of each heap is in use.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Error, Result};

use crate::host::capacity::Capacity;
use crate::host::mapping::page_size;

/// A memory type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// One instance for each device of a group, which the host cannot map. Only a group has this type.
    Replicated,
    /// The fastest: it can have huge pages.
    Private,
    /// What sparse resources need: pages that can appear at two addresses.
    Aliasable,
}

impl Kind {
    pub fn heap(self) -> usize {
        usize::from(self == Self::Replicated)
    }
}

struct Heap {
    size: u64,
    used: AtomicU64,
}

pub struct Heaps {
    /// Vulkan wants a type with fewer properties listed first.
    kinds: &'static [Kind],
    heaps: Vec<Heap>,
}

/// Bytes that count towards a heap's usage for as long as this lives.
pub struct Charge {
    heaps: Arc<Heaps>,
    heap: usize,
    size: u64,
}

impl Heaps {
    pub fn new(devices: usize) -> Self {
        let total = Capacity::now().total;
        let heap = |size: u64| Heap { size: size - size % page_size() as u64, used: AtomicU64::new(0) };
        match devices {
            1 => Self { kinds: &[Kind::Private, Kind::Aliasable], heaps: vec![heap(total)] },
            _ => Self {
                kinds: &[Kind::Replicated, Kind::Private, Kind::Aliasable],
                heaps: vec![heap(total), heap(total / devices as u64)],
            },
        }
    }

    pub fn host_size(&self) -> u64 {
        self.heaps[0].size
    }

    pub fn kind(&self, index: u32) -> Result<Kind> {
        let missing = || Error::new(vk::Result::ERROR_UNKNOWN, format!("there is no memory type {index}"));
        self.kinds.get(index as usize).copied().ok_or_else(missing)
    }

    pub fn type_bits(&self, accept: impl Fn(Kind) -> bool) -> u32 {
        self.kinds.iter().enumerate().map(|(index, &kind)| u32::from(accept(kind)) << index).sum()
    }

    pub fn charge(self: &Arc<Self>, kind: Kind, size: u64, may_overallocate: bool) -> Result<Charge> {
        let heap = &self.heaps[kind.heap()];
        let add =
            |used: u64| used.checked_add(size).filter(|&sum| sum <= heap.size || may_overallocate && size <= heap.size);
        match heap.used.fetch_update(Relaxed, Relaxed, add) {
            Ok(_) => Ok(Charge { heaps: self.clone(), heap: kind.heap(), size }),
            Err(used) => {
                let reason =
                    format!("{size} bytes do not fit a heap of {} bytes, of which {used} are in use", heap.size);
                Err(Error::new(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY, reason))
            }
        }
    }

    pub fn describe(&self, out: &mut vk::PhysicalDeviceMemoryProperties2) {
        use vk::{MemoryHeapFlags as HeapFlags, MemoryPropertyFlags as Flags};
        let properties = &mut out.memory_properties;
        *properties = Default::default();
        (properties.memory_type_count, properties.memory_heap_count) =
            (self.kinds.len() as u32, self.heaps.len() as u32);
        for (out, &kind) in properties.memory_types.iter_mut().zip(self.kinds) {
            let host = if kind == Kind::Replicated {
                Flags::empty()
            } else {
                Flags::HOST_VISIBLE | Flags::HOST_COHERENT | Flags::HOST_CACHED
            };
            *out = vk::MemoryType { property_flags: Flags::DEVICE_LOCAL | host, heap_index: kind.heap() as u32 };
        }
        for ((out, heap), extra) in
            properties.memory_heaps.iter_mut().zip(&self.heaps).zip([HeapFlags::empty(), HeapFlags::MULTI_INSTANCE])
        {
            *out = vk::MemoryHeap { size: heap.size, flags: HeapFlags::DEVICE_LOCAL | extra };
        }
        if let Some(budget) = out.find_mut::<vk::PhysicalDeviceMemoryBudgetPropertiesEXT>() {
            (budget.heap_budget, budget.heap_usage) = Default::default();
            let free = Capacity::now().free;
            for (index, heap) in self.heaps.iter().enumerate() {
                let (used, instances) = (heap.used.load(Relaxed), self.host_size() / heap.size.max(1));
                budget.heap_usage[index] = used;
                budget.heap_budget[index] = used.saturating_add(free / instances.max(1)).min(heap.size).max(1);
            }
        }
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.heaps.heaps[self.heap].used.fetch_sub(self.size, Relaxed);
    }
}
