//! The entry points of the MVK extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn create_ios_surface_mvk(
    instance: vk::Instance,
    p_create_info: *const vk::IOSSurfaceCreateInfoMVK,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_IOS_SURFACE_MVK, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_ios_surface_mvk(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_mac_os_surface_mvk(
    instance: vk::Instance,
    p_create_info: *const vk::MacOSSurfaceCreateInfoMVK,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_MAC_OS_SURFACE_MVK, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_mac_os_surface_mvk(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}
