//! The entry points of the NVX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn cmd_cu_launch_kernel_nvx(
    command_buffer: vk::CommandBuffer,
    p_launch_info: *const vk::CuLaunchInfoNVX,
) {
    let words = [command_buffer.word(), p_launch_info as u64];
    CommandBuffer::record(&info::VK_CMD_CU_LAUNCH_KERNEL_NVX, &words, &mut |this| {
        this.cmd_cu_launch_kernel_nvx(&*p_launch_info)
    });
}

pub unsafe extern "system" fn create_cu_function_nvx(
    device: vk::Device,
    p_create_info: *const vk::CuFunctionCreateInfoNVX,
    p_allocator: *const vk::AllocationCallbacks,
    p_function: *mut vk::CuFunctionNVX,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_function as u64];
    Device::enter(&info::VK_CREATE_CU_FUNCTION_NVX, &words, &mut |this| {
        *p_function = Default::default();
        *p_function = this.backend().create_cu_function_nvx(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_cu_module_nvx(
    device: vk::Device,
    p_create_info: *const vk::CuModuleCreateInfoNVX,
    p_allocator: *const vk::AllocationCallbacks,
    p_module: *mut vk::CuModuleNVX,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_module as u64];
    Device::enter(&info::VK_CREATE_CU_MODULE_NVX, &words, &mut |this| {
        *p_module = Default::default();
        *p_module = this.backend().create_cu_module_nvx(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn destroy_cu_function_nvx(
    device: vk::Device,
    function: vk::CuFunctionNVX,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), function.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_CU_FUNCTION_NVX, &words, &mut |this| {
        this.backend().destroy_cu_function_nvx(function, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_cu_module_nvx(
    device: vk::Device,
    module: vk::CuModuleNVX,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), module.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_CU_MODULE_NVX, &words, &mut |this| {
        this.backend().destroy_cu_module_nvx(module, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_combined_image_sampler_index_nvx(
    device: vk::Device,
    image_view_index: u64,
    sampler_index: u64,
) -> u64 {
    let words = [device.word(), image_view_index, sampler_index];
    let mut returned = Default::default();
    Device::enter(&info::VK_GET_DEVICE_COMBINED_IMAGE_SAMPLER_INDEX_NVX, &words, &mut |this| {
        returned = this.backend().get_device_combined_image_sampler_index_nvx(image_view_index, sampler_index);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_image_view_address_nvx(
    device: vk::Device,
    image_view: vk::ImageView,
    p_properties: *mut vk::ImageViewAddressPropertiesNVX,
) -> vk::Result {
    let words = [device.word(), image_view.word(), p_properties as u64];
    Device::enter(&info::VK_GET_IMAGE_VIEW_ADDRESS_NVX, &words, &mut |this| {
        this.backend().get_image_view_address_nvx(image_view, &mut *p_properties)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_image_view_handle64_nvx(
    device: vk::Device,
    p_info: *const vk::ImageViewHandleInfoNVX,
) -> u64 {
    let words = [device.word(), p_info as u64];
    let mut returned = Default::default();
    Device::enter(&info::VK_GET_IMAGE_VIEW_HANDLE64_NVX, &words, &mut |this| {
        returned = this.backend().get_image_view_handle64_nvx(&*p_info);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_image_view_handle_nvx(
    device: vk::Device,
    p_info: *const vk::ImageViewHandleInfoNVX,
) -> u32 {
    let words = [device.word(), p_info as u64];
    let mut returned = Default::default();
    Device::enter(&info::VK_GET_IMAGE_VIEW_HANDLE_NVX, &words, &mut |this| {
        returned = this.backend().get_image_view_handle_nvx(&*p_info);
        Ok(vk::Result::SUCCESS)
    });
    returned
}
