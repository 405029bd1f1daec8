//! The entry points of the HUAWEI extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn cmd_bind_invocation_mask_huawei(
    command_buffer: vk::CommandBuffer,
    image_view: vk::ImageView,
    image_layout: vk::ImageLayout,
) {
    let words = [command_buffer.word(), image_view.word(), image_layout.word()];
    CommandBuffer::record(&info::VK_CMD_BIND_INVOCATION_MASK_HUAWEI, &words, &mut |this| {
        this.cmd_bind_invocation_mask_huawei(image_view, image_layout)
    });
}

pub unsafe extern "system" fn cmd_draw_cluster_huawei(
    command_buffer: vk::CommandBuffer,
    group_count_x: u32,
    group_count_y: u32,
    group_count_z: u32,
) {
    let words = [command_buffer.word(), group_count_x as _, group_count_y as _, group_count_z as _];
    CommandBuffer::record(&info::VK_CMD_DRAW_CLUSTER_HUAWEI, &words, &mut |this| {
        this.cmd_draw_cluster_huawei(group_count_x, group_count_y, group_count_z)
    });
}

pub unsafe extern "system" fn cmd_draw_cluster_indirect_huawei(
    command_buffer: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: vk::DeviceSize,
) {
    let words = [command_buffer.word(), buffer.word(), offset];
    CommandBuffer::record(&info::VK_CMD_DRAW_CLUSTER_INDIRECT_HUAWEI, &words, &mut |this| {
        this.cmd_draw_cluster_indirect_huawei(buffer, offset)
    });
}

pub unsafe extern "system" fn cmd_subpass_shading_huawei(command_buffer: vk::CommandBuffer) {
    let words = [command_buffer.word()];
    CommandBuffer::record(&info::VK_CMD_SUBPASS_SHADING_HUAWEI, &words, &mut |this| this.cmd_subpass_shading_huawei());
}

pub unsafe extern "system" fn get_device_subpass_shading_max_workgroup_size_huawei(
    device: vk::Device,
    renderpass: vk::RenderPass,
    p_max_workgroup_size: *mut vk::Extent2D,
) -> vk::Result {
    let words = [device.word(), renderpass.word(), p_max_workgroup_size as u64];
    Device::enter(&info::VK_GET_DEVICE_SUBPASS_SHADING_MAX_WORKGROUP_SIZE_HUAWEI, &words, &mut |this| {
        *p_max_workgroup_size = Default::default();
        *p_max_workgroup_size = this.backend().get_device_subpass_shading_max_workgroup_size_huawei(renderpass)?;
        Ok(vk::Result::SUCCESS)
    })
}
