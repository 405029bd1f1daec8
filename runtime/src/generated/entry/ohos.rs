//! The entry points of the OHOS extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn create_surface_ohos(
    instance: vk::Instance,
    p_create_info: *const vk::SurfaceCreateInfoOHOS,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_SURFACE_OHOS, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_surface_ohos(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_native_buffer_ohos(
    device: vk::Device,
    p_info: *const vk::MemoryGetNativeBufferInfoOHOS,
    p_buffer: *mut *mut vk::OH_NativeBuffer,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_buffer as u64];
    Device::enter(&info::VK_GET_MEMORY_NATIVE_BUFFER_OHOS, &words, &mut |this| {
        *p_buffer = this.backend().get_memory_native_buffer_ohos(&*p_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_native_buffer_properties_ohos(
    device: vk::Device,
    buffer: *const vk::OH_NativeBuffer,
    p_properties: *mut vk::NativeBufferPropertiesOHOS,
) -> vk::Result {
    let words = [device.word(), buffer as u64, p_properties as u64];
    Device::enter(&info::VK_GET_NATIVE_BUFFER_PROPERTIES_OHOS, &words, &mut |this| {
        this.backend().get_native_buffer_properties_ohos(vk::Ptr::new(buffer), &mut *p_properties)?;
        Ok(vk::Result::SUCCESS)
    })
}
