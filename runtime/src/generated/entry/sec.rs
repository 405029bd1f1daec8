//! The entry points of the SEC extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn create_ubm_surface_sec(
    instance: vk::Instance,
    p_create_info: *const vk::UbmSurfaceCreateInfoSEC,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_UBM_SURFACE_SEC, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_ubm_surface_sec(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_ubm_presentation_support_sec(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    device: *mut c_void,
) -> vk::Bool32 {
    let words = [physical_device.word(), queue_family_index as _, device as u64];
    let mut returned = Default::default();
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_UBM_PRESENTATION_SUPPORT_SEC, &words, &mut |this| {
        returned = this
            .backend()
            .get_physical_device_ubm_presentation_support_sec(queue_family_index, vk::PtrMut::new(device));
        Ok(vk::Result::SUCCESS)
    });
    returned
}
