//! Where a buffer or an image lies in the host's address space.

use std::sync::{Arc, OnceLock};

use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Error, Result};
use tachylite_shader::abi::Span;

use super::{Heaps, Kind, Memory, out_of_memory};
use crate::PerDevice;
use crate::host::mapping::{Mapping, page_size};

/// What a resource asks of its memory.
#[derive(Clone, Copy)]
pub struct Needs {
    pub size: u64,
    pub alignment: u64,
    pub is_sparse: bool,
    pub is_external: bool,
}

impl Needs {
    pub fn describe(self, heaps: &Heaps, out: &mut vk::MemoryRequirements2) {
        // A sparse block is one page.
        let block = if self.is_sparse { page_size() as u64 } else { 1 };
        out.memory_requirements = vk::MemoryRequirements {
            size: self.size.checked_next_multiple_of(block).unwrap_or(u64::MAX),
            alignment: self.alignment.max(block),
            memory_type_bits: heaps.type_bits(|kind| match kind {
                Kind::Replicated => !self.is_external,
                Kind::Private => !self.is_sparse,
                Kind::Aliasable => true,
            }),
        };
        out.fill(vk::MemoryDedicatedRequirements::default());
    }
}

enum Backing {
    Bound {
        spans: PerDevice<Span>,
        _memory: Arc<Memory>,
    },
    /// A range of addresses of its own on each device, into which pages are aliased.
    Sparse(PerDevice<Mapping>),
}

pub struct Placement {
    pub needs: Needs,
    backing: OnceLock<Backing>,
}

impl Placement {
    pub fn new(needs: Needs, devices: usize) -> Result<Self> {
        let mut backing = OnceLock::new();
        if needs.is_sparse {
            let ranges = (0..devices).map(|_| Mapping::private(needs.size as usize)).collect::<Result<_, _>>();
            backing = Backing::Sparse(ranges.map_err(|error| out_of_memory(needs.size, error))?).into();
        }
        Ok(Self { needs, backing })
    }

    /// `instances` names the instance of the memory that each device uses; if it is empty, each uses its own.
    pub fn bind(&self, memory: &Arc<Memory>, offset: u64, devices: usize, instances: &[u32]) -> Result<()> {
        let (size, refuse) = (self.needs.size, |reason| Err(Error::new(vk::Result::ERROR_UNKNOWN, reason)));
        if offset.saturating_add(size) > memory.size() {
            return refuse(format!("{size} bytes at offset {offset} do not fit memory of {} bytes", memory.size()));
        }
        let span = |device: usize| {
            let instance = memory.address(instances.get(device).map_or(device, |&instance| instance as usize));
            instance.map_or(Span::default(), |address| Span { address: address + offset as usize, size })
        };
        let backing = Backing::Bound { spans: (0..devices).map(span).collect(), _memory: memory.clone() };
        self.backing.set(backing).or_else(|_| refuse("the resource is sparse, or already has memory".to_owned()))
    }

    /// Empty while no memory is bound.
    #[inline]
    pub fn span(&self, device: usize) -> Span {
        match self.backing.get() {
            Some(Backing::Bound { spans, .. }) => spans[device],
            Some(Backing::Sparse(ranges)) => Span { address: ranges[device].address(), size: self.needs.size },
            None => Span::default(),
        }
    }

    /// As much of `size` bytes from `offset` on as the resource has.
    #[inline]
    pub fn part(&self, device: usize, offset: u64, size: u64) -> Span {
        let whole = self.span(device);
        whole
            .size
            .checked_sub(offset)
            .map_or(Span::default(), |rest| Span { address: whole.address + offset as usize, size: size.min(rest) })
    }

    pub fn sparse_range(&self, device: usize) -> Option<&Mapping> {
        if let Backing::Sparse(ranges) = self.backing.get()? { ranges.get(device) } else { None }
    }
}
