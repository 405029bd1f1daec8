//! What the runtime must know of a native device to check and validate calls. Queries go to the device itself.

use std::ptr::null;

use tachylite_runtime::{Capabilities, Extension, QueueFamily, Result, vk};

use crate::driver::known_extensions;
use crate::functions::enumerate;
use crate::generated::functions::{
    EnumerateDeviceExtensionProperties, GetPhysicalDeviceFeatures, GetPhysicalDeviceFeatures2,
    GetPhysicalDeviceProperties, GetPhysicalDeviceQueueFamilyProperties,
};
use crate::instance::Instance;

/// It has a dispatchable handle of its own, which the runtime does not make.
const NOT_FORWARDED: &str = "VK_NV_external_compute_queue";

/// # Safety
/// `device` must be one that `instance` has listed.
pub unsafe fn ask(instance: &Instance, device: vk::PhysicalDevice) -> Result<Capabilities> {
    use vk::QueueGlobalPriority as Priority;
    let functions = &instance.functions;
    let mut capabilities = Capabilities::default();
    // SAFETY: the caller's duty; each output is as large as the call is told.
    unsafe {
        functions.get::<GetPhysicalDeviceProperties>()(device, &mut capabilities.properties);
        let listed =
            enumerate(|count, out| functions.get::<EnumerateDeviceExtensionProperties>()(device, null(), count, out))?;
        let is_forwarded = |(extension, _): &(Extension, u32)| extension.name() != NOT_FORWARDED;
        capabilities.extension_revisions = known_extensions(&listed).filter(is_forwarded).collect();
        capabilities.extensions = capabilities.extension_revisions.iter().map(|(extension, _)| *extension).collect();
        capabilities.features =
            capabilities.supported().ask_features(|out| match functions.find::<GetPhysicalDeviceFeatures2>() {
                Some(ask) => ask(device, out),
                None => functions.get::<GetPhysicalDeviceFeatures>()(device, &mut out.features),
            });
        let families = enumerate(|count, out| {
            functions.get::<GetPhysicalDeviceQueueFamilyProperties>()(device, count, out);
            vk::Result::SUCCESS
        })?;
        // Whether a priority is permitted is the native driver's to say.
        let global_priorities = vec![Priority::LOW, Priority::MEDIUM, Priority::HIGH, Priority::REALTIME];
        let family =
            |properties| QueueFamily { properties, global_priorities: global_priorities.clone(), ..Default::default() };
        capabilities.queue_families = families.into_iter().map(family).collect();
    }
    Ok(capabilities)
}
