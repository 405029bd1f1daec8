//! The entry points of the ANDROID extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn get_android_hardware_buffer_properties_android(
    device: vk::Device,
    buffer: *const vk::AHardwareBuffer,
    p_properties: *mut vk::AndroidHardwareBufferPropertiesANDROID,
) -> vk::Result {
    let words = [device.word(), buffer as u64, p_properties as u64];
    Device::enter(&info::VK_GET_ANDROID_HARDWARE_BUFFER_PROPERTIES_ANDROID, &words, &mut |this| {
        this.backend().get_android_hardware_buffer_properties_android(vk::Ptr::new(buffer), &mut *p_properties)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_android_hardware_buffer_android(
    device: vk::Device,
    p_info: *const vk::MemoryGetAndroidHardwareBufferInfoANDROID,
    p_buffer: *mut *mut vk::AHardwareBuffer,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_buffer as u64];
    Device::enter(&info::VK_GET_MEMORY_ANDROID_HARDWARE_BUFFER_ANDROID, &words, &mut |this| {
        *p_buffer = this.backend().get_memory_android_hardware_buffer_android(&*p_info)?;
        Ok(vk::Result::SUCCESS)
    })
}
