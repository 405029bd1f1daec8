//! Allocation, the budget, and the reports on both.

use std::ffi::c_void;
use std::sync::Mutex;

use anyhow::Result;
use ash::vk::{self, DeviceMemoryReportEventTypeEXT as Event, MemoryOverallocationBehaviorAMD as Overallocation};
use tachylite_harness::{Device, DeviceOptions, Resource};

use crate::support::{code, compute, embedded_device, on_device};

const GIB: u64 = 1 << 30;

/// The size, budget and usage of the first heap.
fn heap(device: &Device) -> [u64; 3] {
    let mut budget = vk::PhysicalDeviceMemoryBudgetPropertiesEXT::default();
    let mut properties = vk::PhysicalDeviceMemoryProperties2::default().push_next(&mut budget);
    // SAFETY: the chain is well formed.
    unsafe { device.instance.raw.get_physical_device_memory_properties2(device.physical, &mut properties) };
    [properties.memory_properties.memory_heaps[0].size, budget.heap_budget[0], budget.heap_usage[0]]
}

fn allocate(device: &Device, size: u64) -> Result<vk::DeviceMemory> {
    device.allocate(vk::MemoryRequirements { size, alignment: 1, memory_type_bits: 1 })
}

#[test]
fn a_huge_buffer_starts_as_zeros_and_is_reached_to_its_end() -> Result<()> {
    let source = "layout(buffer_reference, buffer_reference_align = 4) buffer Word { uint word; };
        layout(binding = 0) buffer Words { uint words[]; };
        layout(binding = 1) buffer Pointer { Word pointer; };
        void main() { words[0] = pointer.word; }";
    on_device(|device| {
        let size = heap(device)[0].min(5 * GIB) / 8 * 8;
        let (buffer, last) = (device.buffer(size as usize)?, size as usize / 4 - 1);
        buffer.write_at(0, &[77u32]);
        device.run(|commands| commands.copy(buffer.raw, buffer.raw, [0, size - 4, 4]))?;
        assert_eq!(buffer.read_at::<u32>(last - 1, 2), [0, 77]);
        let pointer = Resource::Storage(device.buffer_with(&[buffer.address() + size - 4])?.raw);
        assert_eq!(compute(device, source, &[pointer], [1, 1, 1], 1)?, [77]);
        Ok(())
    })
}

#[test]
fn a_storage_range_reaches_four_gibibytes() -> Result<()> {
    let source = "layout(binding = 0) buffer Words { uint words[]; };
        layout(binding = 1) buffer Huge { uint huge[]; };
        void main() { words[0] = huge.length(); words[1] = huge[huge.length() - 1]; }";
    on_device(|device| {
        assert_eq!(device.properties().limits.max_storage_buffer_range, u32::MAX);
        let words = (heap(device)[0].min(u32::MAX.into()) / 4) as usize;
        let buffer = device.buffer(4 * words)?;
        buffer.write_at(words - 1, &[9u32]);
        assert_eq!(compute(device, source, &[Resource::Storage(buffer.raw)], [1, 1, 1], 2)?, [words as u32, 9]);
        Ok(())
    })
}

#[test]
fn usage_follows_allocations_and_overallocation_obeys_the_application() -> Result<()> {
    for (behaviour, outcome) in
        [(Overallocation::ALLOWED, None), (Overallocation::DISALLOWED, Some(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY))]
    {
        let mut choice = vk::DeviceMemoryOverallocationCreateInfoAMD::default().overallocation_behavior(behaviour);
        let extensions = &[ash::amd::memory_overallocation_behavior::NAME, ash::ext::memory_budget::NAME];
        let device = embedded_device(DeviceOptions { extensions, chain: vec![&mut choice], ..Default::default() })?;
        let [size, budget, usage] = heap(&device);
        assert!(0 < budget && budget <= size && usage == 0);
        allocate(&device, size)?;
        assert_eq!(heap(&device)[2], size);
        assert_eq!(code(allocate(&device, 4096)), outcome);
    }
    Ok(())
}

type Events = Mutex<Vec<(Event, u64, u64)>>;

unsafe extern "system" fn report(data: *const vk::DeviceMemoryReportCallbackDataEXT<'_>, events: *mut c_void) {
    // SAFETY: the driver passes valid data, and the test's list outlives its device.
    let (data, events) = unsafe { (&*data, &*events.cast::<Events>()) };
    events.lock().unwrap().push((data.ty, data.object_handle, data.size));
}

#[test]
fn every_kind_of_memory_event_is_reported() -> Result<()> {
    use vk::Handle;
    let events = Events::default();
    let mut feature = vk::PhysicalDeviceDeviceMemoryReportFeaturesEXT::default().device_memory_report(true);
    let mut callback = vk::DeviceDeviceMemoryReportCreateInfoEXT::default()
        .pfn_user_callback(Some(report))
        .user_data(std::ptr::from_ref(&events).cast_mut().cast());
    let extensions = &[ash::ext::device_memory_report::NAME, ash::ext::external_memory_host::NAME];
    let device =
        embedded_device(DeviceOptions { extensions, chain: vec![&mut feature, &mut callback], ..Default::default() })?;
    let host = device.buffer(1 << 16)?;
    let imported = crate::external::import_host_pointer(&device, &host)?;
    assert!(allocate(&device, 1 << 60).is_err());
    let (own, imported) = (host.memory.as_raw(), imported.as_raw());
    drop(device);
    let expected = [
        (Event::ALLOCATE, own, 1 << 16),
        (Event::IMPORT, imported, 1 << 16),
        (Event::ALLOCATION_FAILED, 0, 1 << 60),
        (Event::UNIMPORT, imported, 1 << 16),
        (Event::FREE, own, 1 << 16),
    ];
    assert_eq!(events.into_inner()?, expected);
    Ok(())
}
