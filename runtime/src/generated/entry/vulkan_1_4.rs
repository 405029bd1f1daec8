//! The entry points of Vulkan 1.4.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn cmd_bind_descriptor_sets2(
    command_buffer: vk::CommandBuffer,
    p_bind_descriptor_sets_info: *const vk::BindDescriptorSetsInfo,
) {
    let words = [command_buffer.word(), p_bind_descriptor_sets_info as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_DESCRIPTOR_SETS2, &words, &mut |this| {
        this.cmd_bind_descriptor_sets2(&*p_bind_descriptor_sets_info)
    });
}

pub unsafe extern "system" fn cmd_bind_index_buffer2(
    command_buffer: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: vk::DeviceSize,
    size: vk::DeviceSize,
    index_type: vk::IndexType,
) {
    let words = [command_buffer.word(), buffer.word(), offset, size, index_type.word()];
    CommandBuffer::record(&info::VK_CMD_BIND_INDEX_BUFFER2, &words, &mut |this| {
        this.cmd_bind_index_buffer2(buffer, offset, size, index_type)
    });
}

pub unsafe extern "system" fn cmd_push_constants2(
    command_buffer: vk::CommandBuffer,
    p_push_constants_info: *const vk::PushConstantsInfo,
) {
    let words = [command_buffer.word(), p_push_constants_info as u64];
    CommandBuffer::record(&info::VK_CMD_PUSH_CONSTANTS2, &words, &mut |this| {
        this.cmd_push_constants2(&*p_push_constants_info)
    });
}

pub unsafe extern "system" fn cmd_push_descriptor_set(
    command_buffer: vk::CommandBuffer,
    pipeline_bind_point: vk::PipelineBindPoint,
    layout: vk::PipelineLayout,
    set: u32,
    descriptor_write_count: u32,
    p_descriptor_writes: *const vk::WriteDescriptorSet,
) {
    let words = [
        command_buffer.word(),
        pipeline_bind_point.word(),
        layout.word(),
        set as _,
        descriptor_write_count as _,
        p_descriptor_writes as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_PUSH_DESCRIPTOR_SET, &words, &mut |this| {
        this.cmd_push_descriptor_set(
            pipeline_bind_point,
            layout,
            set,
            slice(p_descriptor_writes, descriptor_write_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_push_descriptor_set2(
    command_buffer: vk::CommandBuffer,
    p_push_descriptor_set_info: *const vk::PushDescriptorSetInfo,
) {
    let words = [command_buffer.word(), p_push_descriptor_set_info as u64];
    CommandBuffer::record(&info::VK_CMD_PUSH_DESCRIPTOR_SET2, &words, &mut |this| {
        this.cmd_push_descriptor_set2(&*p_push_descriptor_set_info)
    });
}

pub unsafe extern "system" fn cmd_push_descriptor_set_with_template(
    command_buffer: vk::CommandBuffer,
    descriptor_update_template: vk::DescriptorUpdateTemplate,
    layout: vk::PipelineLayout,
    set: u32,
    p_data: *const c_void,
) {
    let words = [command_buffer.word(), descriptor_update_template.word(), layout.word(), set as _, p_data as u64];
    CommandBuffer::record(&info::VK_CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE, &words, &mut |this| {
        this.cmd_push_descriptor_set_with_template(descriptor_update_template, layout, set, vk::Ptr::new(p_data))
    });
}

pub unsafe extern "system" fn cmd_push_descriptor_set_with_template2(
    command_buffer: vk::CommandBuffer,
    p_push_descriptor_set_with_template_info: *const vk::PushDescriptorSetWithTemplateInfo,
) {
    let words = [command_buffer.word(), p_push_descriptor_set_with_template_info as u64];
    CommandBuffer::record(&info::VK_CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE2, &words, &mut |this| {
        this.cmd_push_descriptor_set_with_template2(&*p_push_descriptor_set_with_template_info)
    });
}

pub unsafe extern "system" fn cmd_set_line_stipple(
    command_buffer: vk::CommandBuffer,
    line_stipple_factor: u32,
    line_stipple_pattern: u16,
) {
    let words = [command_buffer.word(), line_stipple_factor as _, line_stipple_pattern as _];
    CommandBuffer::record(&info::VK_CMD_SET_LINE_STIPPLE, &words, &mut |this| {
        this.cmd_set_line_stipple(line_stipple_factor, line_stipple_pattern)
    });
}

pub unsafe extern "system" fn cmd_set_rendering_attachment_locations(
    command_buffer: vk::CommandBuffer,
    p_location_info: *const vk::RenderingAttachmentLocationInfo,
) {
    let words = [command_buffer.word(), p_location_info as u64];
    CommandBuffer::record(&info::VK_CMD_SET_RENDERING_ATTACHMENT_LOCATIONS, &words, &mut |this| {
        this.cmd_set_rendering_attachment_locations(&*p_location_info)
    });
}

pub unsafe extern "system" fn cmd_set_rendering_input_attachment_indices(
    command_buffer: vk::CommandBuffer,
    p_input_attachment_index_info: *const vk::RenderingInputAttachmentIndexInfo,
) {
    let words = [command_buffer.word(), p_input_attachment_index_info as u64];
    CommandBuffer::record(&info::VK_CMD_SET_RENDERING_INPUT_ATTACHMENT_INDICES, &words, &mut |this| {
        this.cmd_set_rendering_input_attachment_indices(&*p_input_attachment_index_info)
    });
}

pub unsafe extern "system" fn copy_image_to_image(
    device: vk::Device,
    p_copy_image_to_image_info: *const vk::CopyImageToImageInfo,
) -> vk::Result {
    let words = [device.word(), p_copy_image_to_image_info as u64];
    Device::enter(&info::VK_COPY_IMAGE_TO_IMAGE, &words, &mut |this| {
        this.backend().copy_image_to_image(&*p_copy_image_to_image_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn copy_image_to_memory(
    device: vk::Device,
    p_copy_image_to_memory_info: *const vk::CopyImageToMemoryInfo,
) -> vk::Result {
    let words = [device.word(), p_copy_image_to_memory_info as u64];
    Device::enter(&info::VK_COPY_IMAGE_TO_MEMORY, &words, &mut |this| {
        this.backend().copy_image_to_memory(&*p_copy_image_to_memory_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn copy_memory_to_image(
    device: vk::Device,
    p_copy_memory_to_image_info: *const vk::CopyMemoryToImageInfo,
) -> vk::Result {
    let words = [device.word(), p_copy_memory_to_image_info as u64];
    Device::enter(&info::VK_COPY_MEMORY_TO_IMAGE, &words, &mut |this| {
        this.backend().copy_memory_to_image(&*p_copy_memory_to_image_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_device_image_subresource_layout(
    device: vk::Device,
    p_info: *const vk::DeviceImageSubresourceInfo,
    p_layout: *mut vk::SubresourceLayout2,
) {
    let words = [device.word(), p_info as u64, p_layout as u64];
    Device::enter(&info::VK_GET_DEVICE_IMAGE_SUBRESOURCE_LAYOUT, &words, &mut |this| {
        this.backend().get_device_image_subresource_layout(&*p_info, &mut *p_layout);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_image_subresource_layout2(
    device: vk::Device,
    image: vk::Image,
    p_subresource: *const vk::ImageSubresource2,
    p_layout: *mut vk::SubresourceLayout2,
) {
    let words = [device.word(), image.word(), p_subresource as u64, p_layout as u64];
    Device::enter(&info::VK_GET_IMAGE_SUBRESOURCE_LAYOUT2, &words, &mut |this| {
        this.backend().get_image_subresource_layout2(image, &*p_subresource, &mut *p_layout);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_rendering_area_granularity(
    device: vk::Device,
    p_rendering_area_info: *const vk::RenderingAreaInfo,
    p_granularity: *mut vk::Extent2D,
) {
    let words = [device.word(), p_rendering_area_info as u64, p_granularity as u64];
    Device::enter(&info::VK_GET_RENDERING_AREA_GRANULARITY, &words, &mut |this| {
        *p_granularity = this.backend().get_rendering_area_granularity(&*p_rendering_area_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn map_memory2(
    device: vk::Device,
    p_memory_map_info: *const vk::MemoryMapInfo,
    pp_data: *mut *mut c_void,
) -> vk::Result {
    let words = [device.word(), p_memory_map_info as u64, pp_data as u64];
    Device::enter(&info::VK_MAP_MEMORY2, &words, &mut |this| {
        *pp_data = this.backend().map_memory2(&*p_memory_map_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn transition_image_layout(
    device: vk::Device,
    transition_count: u32,
    p_transitions: *const vk::HostImageLayoutTransitionInfo,
) -> vk::Result {
    let words = [device.word(), transition_count as _, p_transitions as u64];
    Device::enter(&info::VK_TRANSITION_IMAGE_LAYOUT, &words, &mut |this| {
        this.backend().transition_image_layout(slice(p_transitions, transition_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn unmap_memory2(
    device: vk::Device,
    p_memory_unmap_info: *const vk::MemoryUnmapInfo,
) -> vk::Result {
    let words = [device.word(), p_memory_unmap_info as u64];
    Device::enter(&info::VK_UNMAP_MEMORY2, &words, &mut |this| {
        this.backend().unmap_memory2(&*p_memory_unmap_info)?;
        Ok(vk::Result::SUCCESS)
    })
}
