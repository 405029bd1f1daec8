//! The entry points of the VALVE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn get_descriptor_set_host_mapping_valve(
    device: vk::Device,
    descriptor_set: vk::DescriptorSet,
    pp_data: *mut *mut c_void,
) {
    let words = [device.word(), descriptor_set.word(), pp_data as u64];
    Device::enter(&info::VK_GET_DESCRIPTOR_SET_HOST_MAPPING_VALVE, &words, &mut |this| {
        *pp_data = this.backend().get_descriptor_set_host_mapping_valve(descriptor_set);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_descriptor_set_layout_host_mapping_info_valve(
    device: vk::Device,
    p_binding_reference: *const vk::DescriptorSetBindingReferenceVALVE,
    p_host_mapping: *mut vk::DescriptorSetLayoutHostMappingInfoVALVE,
) {
    let words = [device.word(), p_binding_reference as u64, p_host_mapping as u64];
    Device::enter(&info::VK_GET_DESCRIPTOR_SET_LAYOUT_HOST_MAPPING_INFO_VALVE, &words, &mut |this| {
        this.backend().get_descriptor_set_layout_host_mapping_info_valve(&*p_binding_reference, &mut *p_host_mapping);
        Ok(vk::Result::SUCCESS)
    });
}
