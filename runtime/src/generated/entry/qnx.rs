//! The entry points of the QNX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn create_screen_surface_qnx(
    instance: vk::Instance,
    p_create_info: *const vk::ScreenSurfaceCreateInfoQNX,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_SCREEN_SURFACE_QNX, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_screen_surface_qnx(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_screen_presentation_support_qnx(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    window: *mut c_void,
) -> vk::Bool32 {
    let words = [physical_device.word(), queue_family_index as _, window as u64];
    let mut returned = Default::default();
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SCREEN_PRESENTATION_SUPPORT_QNX, &words, &mut |this| {
        returned = this
            .backend()
            .get_physical_device_screen_presentation_support_qnx(queue_family_index, vk::PtrMut::new(window));
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_screen_buffer_properties_qnx(
    device: vk::Device,
    buffer: *const c_void,
    p_properties: *mut vk::ScreenBufferPropertiesQNX,
) -> vk::Result {
    let words = [device.word(), buffer as u64, p_properties as u64];
    Device::enter(&info::VK_GET_SCREEN_BUFFER_PROPERTIES_QNX, &words, &mut |this| {
        this.backend().get_screen_buffer_properties_qnx(vk::Ptr::new(buffer), &mut *p_properties)?;
        Ok(vk::Result::SUCCESS)
    })
}
