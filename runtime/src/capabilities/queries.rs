//! The queries that the declared capabilities answer.

use crate::OutArray;
use crate::backend::PhysicalDeviceBase;
use crate::vk::{self, Chained};

pub(crate) fn get_physical_device_features2(
    device: &(impl PhysicalDeviceBase + ?Sized),
    out: &mut vk::PhysicalDeviceFeatures2,
) {
    device.capabilities().supported().write_features(out);
}

pub(crate) fn get_physical_device_properties2(
    device: &(impl PhysicalDeviceBase + ?Sized),
    out: &mut vk::PhysicalDeviceProperties2,
) {
    let capabilities = device.capabilities();
    out.properties = capabilities.properties;
    capabilities.extended_properties.fill_chain(out, &capabilities.supported());
}

pub(crate) fn get_physical_device_queue_family_properties2(
    device: &(impl PhysicalDeviceBase + ?Sized),
    families: &mut OutArray<vk::QueueFamilyProperties2>,
) {
    for family in &device.capabilities().queue_families {
        families.push_with(|out| {
            out.queue_family_properties = family.properties;
            family.extended_properties.fill_chain(out, &device.capabilities().supported());
            if let Some(out) = out.find_mut::<vk::QueueFamilyGlobalPriorityProperties>() {
                let priorities = family.global_priorities();
                out.priority_count = priorities.len() as u32;
                out.priorities[..priorities.len()].copy_from_slice(priorities);
            }
        });
    }
}
