//! The commands whose native answer the passthrough adds to.

use tachylite_runtime::backend::PhysicalDeviceBase;
use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Extension, Result};

use crate::generated::functions::{GetPhysicalDeviceProperties2, GetPhysicalDeviceSurfaceSupportKHR};
use crate::objects::{Native, PhysicalDevice};
use crate::surface;

/// Says that the device is layered over another Vulkan device, where it has the extension to say so.
pub fn get_physical_device_properties2(device: &PhysicalDevice, properties: &mut vk::PhysicalDeviceProperties2) {
    let room =
        properties.find::<vk::PhysicalDeviceLayeredApiPropertiesListKHR>().map_or(0, |list| list.layered_api_count);
    // SAFETY: the application gave the struct and its chain to be filled.
    let ask = |out: &mut _| unsafe { device.functions().get::<GetPhysicalDeviceProperties2>()(device.handle(), out) };
    ask(properties);
    let native = properties.properties;
    let has_list = device.capabilities().extensions.contains(Extension::KhrMaintenance7);
    let Some(list) = properties.find_mut::<vk::PhysicalDeviceLayeredApiPropertiesListKHR>().filter(|_| has_list) else {
        return;
    };
    // A native driver that is layered itself has already named what lies lowest.
    if list.layered_api_count != 0 || (room == 0 && !list.p_layered_apis.is_null()) {
        return;
    }
    list.layered_api_count = 1;
    // SAFETY: by valid usage, the array is null or has the room that it said.
    let Some(layer) = (unsafe { list.p_layered_apis.as_ptr().as_mut() }) else { return };
    layer.assign(vk::PhysicalDeviceLayeredApiPropertiesKHR {
        vendor_id: native.vendor_id,
        device_id: native.device_id,
        layered_api: vk::PhysicalDeviceLayeredApiKHR::VULKAN,
        device_name: native.device_name,
        ..Default::default()
    });
    if let Some(below) = layer.find_mut::<vk::PhysicalDeviceLayeredApiVulkanPropertiesKHR>() {
        ask(&mut below.properties);
        // The specification wants these two left zero.
        (below.properties.properties.limits, below.properties.properties.sparse_properties) = Default::default();
    }
}

/// A driver that lacks the surface's window system cannot present to it, which is no error.
pub fn get_physical_device_surface_support_khr(
    device: &PhysicalDevice,
    family: u32,
    ours: vk::SurfaceKHR,
) -> Result<vk::Bool32> {
    let mut is_supported = vk::FALSE;
    match surface::native(device.instance(), ours) {
        Ok(native) => {
            let ask = device.functions().get::<GetPhysicalDeviceSurfaceSupportKHR>();
            // SAFETY: the surface is this driver's, and the family is as valid as the application made it.
            device.check(unsafe { ask(device.handle(), family, native, &mut is_supported) })?;
        }
        Err(error) if error.code() == vk::Result::ERROR_SURFACE_LOST_KHR => {}
        Err(error) => return Err(error),
    }
    Ok(is_supported)
}
