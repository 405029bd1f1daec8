//! The entry points of the GGP extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn create_stream_descriptor_surface_ggp(
    instance: vk::Instance,
    p_create_info: *const vk::StreamDescriptorSurfaceCreateInfoGGP,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_STREAM_DESCRIPTOR_SURFACE_GGP, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_stream_descriptor_surface_ggp(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}
