//! Creating and destroying a device.

use super::{Findings, device_features, device_queues, first_repeat};
use crate::capabilities::requested_features;
use crate::device::Device;
use crate::physical_device::PhysicalDevice;
use crate::validation::handles;
use crate::vk::{self, Chained};
use crate::{Capabilities, Enabled, Extension, condition};

pub(super) fn creation(physical_device: &PhysicalDevice, info: &vk::DeviceCreateInfo, out: &mut Findings) {
    let capabilities = physical_device.backend().capabilities();
    let requested = Enabled {
        version: capabilities.version().min(physical_device.instance.enabled().version),
        extensions: info.enabled_extension_names().filter_map(Extension::named).collect(),
        features: requested_features(info).map(|(feature, _)| feature).collect(),
    };
    layers(info, out);
    extensions(capabilities, &requested, out);
    device_features::check(capabilities, &requested, info, out);
    device_queues::creation(capabilities, &requested, info, out);
    if let Some(group) = info.find() {
        device_group(physical_device, group, out);
    }
    let disables_cache =
        info.find::<vk::DevicePipelineBinaryInternalCacheControlKHR>().map(|control| control.disable_internal_cache);
    let properties =
        capabilities.extended_properties.get::<vk::PhysicalDevicePipelineBinaryPropertiesKHR>().unwrap_or_default();
    out.add_if(
        disables_cache.is_some_and(|disables| disables != vk::FALSE)
            && properties.pipeline_binary_internal_cache_control == vk::FALSE,
        "VkDevicePipelineBinaryInternalCacheControlKHR-disableInternalCache-09602",
        format_args!(
            "pCreateInfo->pNext<VkDevicePipelineBinaryInternalCacheControlKHR>.disableInternalCache is VK_TRUE, \
             but the device lacks pipelineBinaryInternalCacheControl"
        ),
    );
}

fn layers(info: &vk::DeviceCreateInfo, out: &mut Findings) {
    out.add_if(
        info.enabled_layer_count != 0,
        "VkDeviceCreateInfo-enabledLayerCount-12384",
        format_args!("pCreateInfo->enabledLayerCount is {}, but must be 0", info.enabled_layer_count),
    );
    out.add_if(
        !info.pp_enabled_layer_names.is_null(),
        "VkDeviceCreateInfo-ppEnabledLayerNames-12385",
        format_args!(
            "pCreateInfo->ppEnabledLayerNames is {:p}, but must be NULL",
            info.pp_enabled_layer_names.as_ptr()
        ),
    );
}

fn extensions(capabilities: &Capabilities, requested: &Enabled, out: &mut Findings) {
    use Extension::*;
    const NAMES: &str = "pCreateInfo->ppEnabledExtensionNames";
    // The rule speaks of device extensions only.
    let mut with_instance = *requested;
    with_instance.extensions.extend(Extension::all().filter(|extension| extension.info().is_instance));
    for extension in requested.extensions.iter().filter(|extension| !with_instance.meets_dependencies_of(*extension)) {
        let (name, needs) = (extension.name(), condition::describe(extension.info().depends));
        out.add(
            "vkCreateDevice-ppEnabledExtensionNames-01387",
            format_args!("{NAMES} has {name}, which needs {needs}"),
        );
    }
    let has = |extension| requested.extensions.contains(extension);
    for (rule, one, other) in [
        ("VkDeviceCreateInfo-ppEnabledExtensionNames-00374", KhrMaintenance1, AmdNegativeViewportHeight),
        ("VkDeviceCreateInfo-ppEnabledExtensionNames-03328", KhrBufferDeviceAddress, ExtBufferDeviceAddress),
    ] {
        out.add_if(has(one) && has(other), rule, format_args!("{NAMES} has both {} and {}", one.name(), other.name()));
    }
    out.add_if(
        has(AmdNegativeViewportHeight) && capabilities.version() >= vk::Version::new(1, 1),
        "VkDeviceCreateInfo-ppEnabledExtensionNames-01840",
        format_args!(
            "{NAMES} has VK_AMD_negative_viewport_height, but the device is of Vulkan {}",
            capabilities.version()
        ),
    );
    out.add_if(
        capabilities.extensions.contains(KhrPortabilitySubset) && !has(KhrPortabilitySubset),
        "VkDeviceCreateInfo-pProperties-04451",
        format_args!("{NAMES} lacks VK_KHR_portability_subset, which the device has"),
    );
}

fn device_group(first: &PhysicalDevice, group: &vk::DeviceGroupDeviceCreateInfo, out: &mut Findings) {
    const DEVICES: &str = "pCreateInfo->pNext<VkDeviceGroupDeviceCreateInfo>.pPhysicalDevices";
    let handles = group.physical_devices();
    if let Some((earlier, later)) = first_repeat(handles) {
        let text = format_args!("{DEVICES}[{later}] is {:#x}, as is element {earlier}", handles[later].word());
        out.add("VkDeviceGroupDeviceCreateInfo-pPhysicalDevices-00375", text);
    }
    let members: Vec<&PhysicalDevice> = handles.iter().filter_map(PhysicalDevice::of).collect();
    if let Some(index) = members.iter().position(|member| !member.is_in_group_of(members[0])) {
        let text =
            format_args!("{DEVICES}[{index}] is {:#x}, which is not in the group of element 0", handles[index].word());
        out.add("VkDeviceGroupDeviceCreateInfo-pPhysicalDevices-00376", text);
    }
    out.add_if(
        !members.is_empty() && !members.iter().any(|member| std::ptr::eq(*member, first)),
        "VkDeviceGroupDeviceCreateInfo-physicalDeviceCount-00377",
        format_args!("physicalDevice is none of the {} elements of {DEVICES}", members.len()),
    );
}

pub(super) fn destruction(device: &Device, handle: u64, callbacks: u64, out: &mut Findings) {
    let children = handles::read().created_on(handle);
    if let Some((object_type, child)) = children.first() {
        let text = format_args!("device still has {} objects, such as {child:#x} of {object_type:?}", children.len());
        out.add("vkDestroyDevice-device-05137", text);
    }
    out.add_if(
        device.has_own_callbacks && callbacks == 0,
        "vkDestroyDevice-device-00379",
        format_args!("pAllocator is NULL, but device was created with allocation callbacks"),
    );
    out.add_if(
        !device.has_own_callbacks && callbacks != 0,
        "vkDestroyDevice-device-00380",
        format_args!("pAllocator is {callbacks:#x}, but device was created with no allocation callbacks"),
    );
}
