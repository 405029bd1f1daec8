//! The three symbols by which the Vulkan loader, or a program that opens the library, finds the driver.

use std::ffi::{CStr, c_char};

use tachylite_runtime::{icd, vk};

use crate::entry_points::{FROM_ENVIRONMENT, erase};

/// The versions of the loader's driver interface that we speak.
const OLDEST_INTERFACE: u32 = 5;
const NEWEST_INTERFACE: u32 = 7;

/// # Safety
/// `version` must be null, or point to the newest version that the loader speaks.
#[unsafe(export_name = "vk_icdNegotiateLoaderICDInterfaceVersion")]
unsafe extern "system" fn negotiate(version: *mut u32) -> vk::Result {
    // SAFETY: the caller's duty.
    match unsafe { version.as_mut() } {
        Some(version) if *version >= OLDEST_INTERFACE => {
            *version = NEWEST_INTERFACE.min(*version);
            vk::Result::SUCCESS
        }
        _ => vk::Result::ERROR_INCOMPATIBLE_DRIVER,
    }
}

/// # Safety
/// As for `vkGetInstanceProcAddr`.
#[unsafe(export_name = "vk_icdGetInstanceProcAddr")]
unsafe extern "system" fn get_instance_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the caller's duty.
    unsafe { FROM_ENVIRONMENT(instance, name) }
}

/// From version 7 the loader may ask for the interface's own functions by name, as it must of a
/// driver that is linked in.
pub(crate) fn interface_function(name: &CStr) -> vk::PFN_vkVoidFunction {
    match name.to_bytes() {
        b"vk_icdNegotiateLoaderICDInterfaceVersion" => erase(negotiate as _),
        b"vk_icdGetPhysicalDeviceProcAddr" => erase(get_physical_device_proc_addr as _),
        // By this name the passthrough knows a copy of Tachylite, whatever its file is called.
        name if name == icd::MARKER.to_bytes() => erase(negotiate as _),
        _ => None,
    }
}

/// # Safety
/// As for `vkGetInstanceProcAddr`.
#[unsafe(export_name = "vk_icdGetPhysicalDeviceProcAddr")]
unsafe extern "system" fn get_physical_device_proc_addr(
    instance: vk::Instance,
    name: *const c_char,
) -> vk::PFN_vkVoidFunction {
    // SAFETY: the caller's duty.
    (!name.is_null()).then(|| unsafe { icd::physical_device_proc_addr(instance, CStr::from_ptr(name)) })?
}
