//! Device memory.

pub mod addresses;
pub mod external;
mod heaps;
mod placement;
mod report;
mod twin;

use std::io;
use std::ops::Range;
use std::os::fd::OwnedFd;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use parking_lot::Mutex;
use tachylite_runtime::vk::{self, Chained, DeviceMemoryReportEventTypeEXT as Event};
use tachylite_runtime::{DeviceContext, Error, Object, Result};

use crate::PerDevice;
use crate::host::mapping::Mapping;
use external::Origin;
use heaps::Charge;
pub use heaps::{Heaps, Kind};
pub use placement::{Needs, Placement};
use report::{Reporters, Subject};
use twin::Twin;

enum Pages {
    /// One mapping that all devices share.
    Single(Mapping),
    /// None for the devices that the allocation's mask leaves out.
    Replicated(PerDevice<Option<Mapping>>),
    /// The application's own.
    Host(usize),
}

pub struct Memory {
    pages: Pages,
    /// What an export duplicates.
    file: Option<OwnedFd>,
    subject: Subject,
    /// None for an import, and once the memory is freed.
    charge: Mutex<Option<Charge>>,
    twin: Mutex<Option<Twin>>,
}

impl Object for Memory {
    type Handle = vk::DeviceMemory;
}

impl Memory {
    pub fn size(&self) -> u64 {
        self.subject.size
    }

    /// None for a host pointer, or a device without an instance.
    fn mapping(&self, device: usize) -> Option<&Mapping> {
        match &self.pages {
            Pages::Single(mapping) => Some(mapping),
            Pages::Replicated(mappings) => mappings.get(device)?.as_ref(),
            Pages::Host(_) => None,
        }
    }

    /// The first byte of the instance on `device`.
    pub fn address(&self, device: usize) -> Option<usize> {
        if let Pages::Host(address) = self.pages { Some(address) } else { self.mapping(device).map(Mapping::address) }
    }

    /// Makes `range` of `window` show the instance on `device`, from `offset` on.
    pub fn show(&self, device: usize, offset: usize, window: &Mapping, range: Range<usize>) -> io::Result<()> {
        let own = self.mapping(device).ok_or_else(|| io::Error::other("the memory has no instance on that device"))?;
        if self.subject.kind != Kind::Private || self.file.is_some() {
            return window.alias(range, own, offset);
        }
        let twin = &mut *self.twin.lock();
        let twin = match twin {
            Some(twin) => twin,
            None => twin.insert(Twin::of(own)?),
        };
        twin.take_over(own, offset..offset.saturating_add(range.len()))?;
        window.alias(range, &twin.pages, offset)
    }

    pub fn map(&self, offset: u64) -> Result<*mut std::ffi::c_void> {
        match self.address(0) {
            Some(address) if self.subject.kind != Kind::Replicated && offset < self.size() => {
                Ok(std::ptr::with_exposed_provenance_mut(address + offset as usize))
            }
            _ => Err(Error::new(
                vk::Result::ERROR_MEMORY_MAP_FAILED,
                format!("the host cannot see byte {offset} of this memory"),
            )),
        }
    }
}

pub fn out_of_memory(size: u64, cause: impl std::fmt::Display) -> Error {
    Error::new(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY, format!("cannot map {size} bytes: {cause}"))
}

/// The allocations of one logical device.
pub struct Allocations {
    pub heaps: Arc<Heaps>,
    devices: usize,
    may_overallocate: bool,
    reporters: Reporters,
    next_id: AtomicU64,
}

impl Allocations {
    pub fn new(heaps: Arc<Heaps>, devices: usize, info: &vk::DeviceCreateInfo) -> Self {
        // By default the heap is a limit: beyond it, the kernel would sooner or later kill the process.
        let behaviour =
            info.find::<vk::DeviceMemoryOverallocationCreateInfoAMD>().map(|choice| choice.overallocation_behavior);
        let may_overallocate = behaviour == Some(vk::MemoryOverallocationBehaviorAMD::ALLOWED);
        Self { heaps, devices, may_overallocate, reporters: Reporters::new(info), next_id: AtomicU64::new(1) }
    }

    pub fn allocate(
        &self,
        context: &DeviceContext,
        info: &vk::MemoryAllocateInfo,
        callbacks: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DeviceMemory> {
        let (origin, kind) = (Origin::of(info), self.heaps.kind(info.memory_type_index)?);
        let subject = Subject { id: self.next_id.fetch_add(1, Ordering::Relaxed), size: info.allocation_size, kind };
        let created = self.obtain(info, origin, subject).and_then(|memory| context.create(memory, callbacks));
        let handle =
            created.inspect_err(|_| self.reporters.send(Event::ALLOCATION_FAILED, subject, vk::DeviceMemory::NULL))?;
        if let Origin::File(descriptor) = origin {
            external::consume_file(descriptor);
        }
        let event = if matches!(origin, Origin::Fresh { .. }) { Event::ALLOCATE } else { Event::IMPORT };
        self.reporters.send(event, Memory::of(&handle).subject, handle);
        Ok(handle)
    }

    fn obtain(&self, info: &vk::MemoryAllocateInfo, origin: Origin, mut subject: Subject) -> Result<Memory> {
        let Subject { size, kind, .. } = subject;
        let is_fresh = matches!(origin, Origin::Fresh { .. });
        let charge = is_fresh.then(|| self.heaps.charge(kind, size, self.may_overallocate)).transpose()?;
        let (bytes, failed) = (size as usize, |error| out_of_memory(size, error));
        let with_file = |(mapping, file)| (Pages::Single(mapping), Some(file));
        let (pages, file) = match (origin, kind) {
            (Origin::HostPointer(address), _) => (Pages::Host(address), None),
            (Origin::File(descriptor), _) => with_file(external::map_file(descriptor, bytes)?),
            (Origin::Fresh { exportable: true }, _) => with_file(Mapping::exportable(bytes).map_err(failed)?),
            (_, Kind::Private) => (Pages::Single(Mapping::dense(bytes).map_err(failed)?), None),
            (_, Kind::Aliasable) => (Pages::Single(Mapping::aliasable(bytes).map_err(failed)?), None),
            (_, Kind::Replicated) => {
                let flags = info
                    .find::<vk::MemoryAllocateFlagsInfo>()
                    .filter(|flags| flags.flags.contains(vk::MemoryAllocateFlags::DEVICE_MASK));
                let mask = flags.map_or(u32::MAX, |flags| flags.device_mask);
                let instances = (0..self.devices)
                    .map(|device| (mask >> device & 1 == 1).then(|| Mapping::aliasable(bytes)).transpose());
                (Pages::Replicated(instances.collect::<Result<_, _>>().map_err(failed)?), None)
            }
        };
        // An export and its imports are one memory object, so they report one ID, which no counter reaches.
        if let Some(status) = file.as_ref().and_then(|file| rustix::fs::fstat(file).ok()) {
            subject.id = 1 << 63 | status.st_dev << 40 ^ status.st_ino;
        }
        Ok(Memory { pages, file, subject, charge: Mutex::new(charge), twin: Mutex::new(None) })
    }

    /// Gives the pages back now. Resources may outlive their memory, and keep only its addresses reserved, so that a
    /// stale descriptor or device address reaches nothing else.
    pub fn free(&self, handle: vk::DeviceMemory) {
        let Some(memory) = Memory::try_of(&handle) else { return };
        let event = if memory.charge.lock().take().is_some() { Event::FREE } else { Event::UNIMPORT };
        self.reporters.send(event, memory.subject, handle);
        if Arc::strong_count(memory) > 1 {
            *memory.twin.lock() = None;
            for mapping in (0..self.devices).filter_map(|device| memory.mapping(device)) {
                // If the kernel refuses, the pages go with the last resource.
                let _ = mapping.discard(0..mapping.size());
            }
        }
    }
}
