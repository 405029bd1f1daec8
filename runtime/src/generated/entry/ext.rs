//! The entry points of the EXT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn acquire_drm_display_ext(
    physical_device: vk::PhysicalDevice,
    drm_fd: i32,
    display: vk::DisplayKHR,
) -> vk::Result {
    let words = [physical_device.word(), drm_fd as _, display.word()];
    PhysicalDevice::enter(&info::VK_ACQUIRE_DRM_DISPLAY_EXT, &words, &mut |this| {
        this.backend().acquire_drm_display_ext(drm_fd, display)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn acquire_full_screen_exclusive_mode_ext(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
) -> vk::Result {
    let words = [device.word(), swapchain.word()];
    Device::enter(&info::VK_ACQUIRE_FULL_SCREEN_EXCLUSIVE_MODE_EXT, &words, &mut |this| {
        this.backend().acquire_full_screen_exclusive_mode_ext(swapchain)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn acquire_xlib_display_ext(
    physical_device: vk::PhysicalDevice,
    dpy: *mut c_void,
    display: vk::DisplayKHR,
) -> vk::Result {
    let words = [physical_device.word(), dpy as u64, display.word()];
    PhysicalDevice::enter(&info::VK_ACQUIRE_XLIB_DISPLAY_EXT, &words, &mut |this| {
        this.backend().acquire_xlib_display_ext(vk::PtrMut::new(dpy), display)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn build_micromaps_ext(
    device: vk::Device,
    deferred_operation: vk::DeferredOperationKHR,
    info_count: u32,
    p_infos: *const vk::MicromapBuildInfoEXT,
) -> vk::Result {
    let words = [device.word(), deferred_operation.word(), info_count as _, p_infos as u64];
    Device::enter(&info::VK_BUILD_MICROMAPS_EXT, &words, &mut |this| {
        let status = this.backend().build_micromaps_ext(deferred_operation, slice(p_infos, info_count as usize))?;
        Ok(status)
    })
}

pub unsafe extern "system" fn cmd_begin_conditional_rendering2_ext(
    command_buffer: vk::CommandBuffer,
    p_conditional_rendering_begin: *const vk::ConditionalRenderingBeginInfo2EXT,
) {
    let words = [command_buffer.word(), p_conditional_rendering_begin as u64];
    CommandBuffer::record(&info::VK_CMD_BEGIN_CONDITIONAL_RENDERING2_EXT, &words, &mut |this| {
        this.cmd_begin_conditional_rendering2_ext(&*p_conditional_rendering_begin)
    });
}

pub unsafe extern "system" fn cmd_begin_conditional_rendering_ext(
    command_buffer: vk::CommandBuffer,
    p_conditional_rendering_begin: *const vk::ConditionalRenderingBeginInfoEXT,
) {
    let words = [command_buffer.word(), p_conditional_rendering_begin as u64];
    CommandBuffer::record(&info::VK_CMD_BEGIN_CONDITIONAL_RENDERING_EXT, &words, &mut |this| {
        this.cmd_begin_conditional_rendering_ext(&*p_conditional_rendering_begin)
    });
}

pub unsafe extern "system" fn cmd_begin_custom_resolve_ext(
    command_buffer: vk::CommandBuffer,
    p_begin_custom_resolve_info: *const vk::BeginCustomResolveInfoEXT,
) {
    let words = [command_buffer.word(), p_begin_custom_resolve_info as u64];
    CommandBuffer::record(&info::VK_CMD_BEGIN_CUSTOM_RESOLVE_EXT, &words, &mut |this| {
        this.cmd_begin_custom_resolve_ext(p_begin_custom_resolve_info.as_ref())
    });
}

pub unsafe extern "system" fn cmd_begin_debug_utils_label_ext(
    command_buffer: vk::CommandBuffer,
    p_label_info: *const vk::DebugUtilsLabelEXT,
) {
    let words = [command_buffer.word(), p_label_info as u64];
    CommandBuffer::record(&info::VK_CMD_BEGIN_DEBUG_UTILS_LABEL_EXT, &words, &mut |this| {
        this.cmd_begin_debug_utils_label_ext(&*p_label_info)
    });
}

pub unsafe extern "system" fn cmd_begin_query_indexed_ext(
    command_buffer: vk::CommandBuffer,
    query_pool: vk::QueryPool,
    query: u32,
    flags: vk::QueryControlFlags,
    index: u32,
) {
    let words = [command_buffer.word(), query_pool.word(), query as _, flags.word(), index as _];
    CommandBuffer::record(&info::VK_CMD_BEGIN_QUERY_INDEXED_EXT, &words, &mut |this| {
        this.cmd_begin_query_indexed_ext(query_pool, query, flags, index)
    });
}

pub unsafe extern "system" fn cmd_begin_transform_feedback2_ext(
    command_buffer: vk::CommandBuffer,
    first_counter_range: u32,
    counter_range_count: u32,
    p_counter_infos: *const vk::BindTransformFeedbackBuffer2InfoEXT,
) {
    let words = [command_buffer.word(), first_counter_range as _, counter_range_count as _, p_counter_infos as u64];
    CommandBuffer::record(&info::VK_CMD_BEGIN_TRANSFORM_FEEDBACK2_EXT, &words, &mut |this| {
        this.cmd_begin_transform_feedback2_ext(
            first_counter_range,
            counter_range_count,
            if p_counter_infos.is_null() { None } else { Some(slice(p_counter_infos, counter_range_count as usize)) },
        )
    });
}

pub unsafe extern "system" fn cmd_begin_transform_feedback_ext(
    command_buffer: vk::CommandBuffer,
    first_counter_buffer: u32,
    counter_buffer_count: u32,
    p_counter_buffers: *const vk::Buffer,
    p_counter_buffer_offsets: *const vk::DeviceSize,
) {
    let words = [
        command_buffer.word(),
        first_counter_buffer as _,
        counter_buffer_count as _,
        p_counter_buffers as u64,
        p_counter_buffer_offsets as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_BEGIN_TRANSFORM_FEEDBACK_EXT, &words, &mut |this| {
        this.cmd_begin_transform_feedback_ext(
            first_counter_buffer,
            slice(p_counter_buffers, counter_buffer_count as usize),
            if p_counter_buffer_offsets.is_null() {
                None
            } else {
                Some(slice(p_counter_buffer_offsets, counter_buffer_count as usize))
            },
        )
    });
}

pub unsafe extern "system" fn cmd_bind_descriptor_buffer_embedded_samplers2_ext(
    command_buffer: vk::CommandBuffer,
    p_bind_descriptor_buffer_embedded_samplers_info: *const vk::BindDescriptorBufferEmbeddedSamplersInfoEXT,
) {
    let words = [command_buffer.word(), p_bind_descriptor_buffer_embedded_samplers_info as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS2_EXT, &words, &mut |this| {
        this.cmd_bind_descriptor_buffer_embedded_samplers2_ext(&*p_bind_descriptor_buffer_embedded_samplers_info)
    });
}

pub unsafe extern "system" fn cmd_bind_descriptor_buffer_embedded_samplers_ext(
    command_buffer: vk::CommandBuffer,
    pipeline_bind_point: vk::PipelineBindPoint,
    layout: vk::PipelineLayout,
    set: u32,
) {
    let words = [command_buffer.word(), pipeline_bind_point.word(), layout.word(), set as _];
    CommandBuffer::record(&info::VK_CMD_BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS_EXT, &words, &mut |this| {
        this.cmd_bind_descriptor_buffer_embedded_samplers_ext(pipeline_bind_point, layout, set)
    });
}

pub unsafe extern "system" fn cmd_bind_descriptor_buffers_ext(
    command_buffer: vk::CommandBuffer,
    buffer_count: u32,
    p_binding_infos: *const vk::DescriptorBufferBindingInfoEXT,
) {
    let words = [command_buffer.word(), buffer_count as _, p_binding_infos as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_DESCRIPTOR_BUFFERS_EXT, &words, &mut |this| {
        this.cmd_bind_descriptor_buffers_ext(slice(p_binding_infos, buffer_count as usize))
    });
}

pub unsafe extern "system" fn cmd_bind_resource_heap_ext(
    command_buffer: vk::CommandBuffer,
    p_bind_info: *const vk::BindHeapInfoEXT,
) {
    let words = [command_buffer.word(), p_bind_info as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_RESOURCE_HEAP_EXT, &words, &mut |this| {
        this.cmd_bind_resource_heap_ext(&*p_bind_info)
    });
}

pub unsafe extern "system" fn cmd_bind_sampler_heap_ext(
    command_buffer: vk::CommandBuffer,
    p_bind_info: *const vk::BindHeapInfoEXT,
) {
    let words = [command_buffer.word(), p_bind_info as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_SAMPLER_HEAP_EXT, &words, &mut |this| {
        this.cmd_bind_sampler_heap_ext(&*p_bind_info)
    });
}

pub unsafe extern "system" fn cmd_bind_shaders_ext(
    command_buffer: vk::CommandBuffer,
    stage_count: u32,
    p_stages: *const vk::ShaderStageFlags,
    p_shaders: *const vk::ShaderEXT,
) {
    let words = [command_buffer.word(), stage_count as _, p_stages as u64, p_shaders as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_SHADERS_EXT, &words, &mut |this| {
        this.cmd_bind_shaders_ext(
            slice(p_stages, stage_count as usize),
            if p_shaders.is_null() { None } else { Some(slice(p_shaders, stage_count as usize)) },
        )
    });
}

pub unsafe extern "system" fn cmd_bind_transform_feedback_buffers2_ext(
    command_buffer: vk::CommandBuffer,
    first_binding: u32,
    binding_count: u32,
    p_binding_infos: *const vk::BindTransformFeedbackBuffer2InfoEXT,
) {
    let words = [command_buffer.word(), first_binding as _, binding_count as _, p_binding_infos as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_TRANSFORM_FEEDBACK_BUFFERS2_EXT, &words, &mut |this| {
        this.cmd_bind_transform_feedback_buffers2_ext(
            first_binding,
            binding_count,
            if p_binding_infos.is_null() { None } else { Some(slice(p_binding_infos, binding_count as usize)) },
        )
    });
}

pub unsafe extern "system" fn cmd_bind_transform_feedback_buffers_ext(
    command_buffer: vk::CommandBuffer,
    first_binding: u32,
    binding_count: u32,
    p_buffers: *const vk::Buffer,
    p_offsets: *const vk::DeviceSize,
    p_sizes: *const vk::DeviceSize,
) {
    let words = [
        command_buffer.word(),
        first_binding as _,
        binding_count as _,
        p_buffers as u64,
        p_offsets as u64,
        p_sizes as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_BIND_TRANSFORM_FEEDBACK_BUFFERS_EXT, &words, &mut |this| {
        this.cmd_bind_transform_feedback_buffers_ext(
            first_binding,
            slice(p_buffers, binding_count as usize),
            slice(p_offsets, binding_count as usize),
            if p_sizes.is_null() { None } else { Some(slice(p_sizes, binding_count as usize)) },
        )
    });
}

pub unsafe extern "system" fn cmd_build_micromaps_ext(
    command_buffer: vk::CommandBuffer,
    info_count: u32,
    p_infos: *const vk::MicromapBuildInfoEXT,
) {
    let words = [command_buffer.word(), info_count as _, p_infos as u64];
    CommandBuffer::record(&info::VK_CMD_BUILD_MICROMAPS_EXT, &words, &mut |this| {
        this.cmd_build_micromaps_ext(slice(p_infos, info_count as usize))
    });
}

pub unsafe extern "system" fn cmd_copy_memory_to_micromap_ext(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::CopyMemoryToMicromapInfoEXT,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_MEMORY_TO_MICROMAP_EXT, &words, &mut |this| {
        this.cmd_copy_memory_to_micromap_ext(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_copy_micromap_ext(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::CopyMicromapInfoEXT,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_MICROMAP_EXT, &words, &mut |this| this.cmd_copy_micromap_ext(&*p_info));
}

pub unsafe extern "system" fn cmd_copy_micromap_to_memory_ext(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::CopyMicromapToMemoryInfoEXT,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_MICROMAP_TO_MEMORY_EXT, &words, &mut |this| {
        this.cmd_copy_micromap_to_memory_ext(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_debug_marker_begin_ext(
    command_buffer: vk::CommandBuffer,
    p_marker_info: *const vk::DebugMarkerMarkerInfoEXT,
) {
    let words = [command_buffer.word(), p_marker_info as u64];
    CommandBuffer::record(&info::VK_CMD_DEBUG_MARKER_BEGIN_EXT, &words, &mut |this| {
        this.cmd_debug_marker_begin_ext(&*p_marker_info)
    });
}

pub unsafe extern "system" fn cmd_debug_marker_end_ext(command_buffer: vk::CommandBuffer) {
    let words = [command_buffer.word()];
    CommandBuffer::record(&info::VK_CMD_DEBUG_MARKER_END_EXT, &words, &mut |this| this.cmd_debug_marker_end_ext());
}

pub unsafe extern "system" fn cmd_debug_marker_insert_ext(
    command_buffer: vk::CommandBuffer,
    p_marker_info: *const vk::DebugMarkerMarkerInfoEXT,
) {
    let words = [command_buffer.word(), p_marker_info as u64];
    CommandBuffer::record(&info::VK_CMD_DEBUG_MARKER_INSERT_EXT, &words, &mut |this| {
        this.cmd_debug_marker_insert_ext(&*p_marker_info)
    });
}

pub unsafe extern "system" fn cmd_decompress_memory_ext(
    command_buffer: vk::CommandBuffer,
    p_decompress_memory_info_ext: *const vk::DecompressMemoryInfoEXT,
) {
    let words = [command_buffer.word(), p_decompress_memory_info_ext as u64];
    CommandBuffer::record(&info::VK_CMD_DECOMPRESS_MEMORY_EXT, &words, &mut |this| {
        this.cmd_decompress_memory_ext(&*p_decompress_memory_info_ext)
    });
}

pub unsafe extern "system" fn cmd_decompress_memory_indirect_count_ext(
    command_buffer: vk::CommandBuffer,
    decompression_method: vk::MemoryDecompressionMethodFlagsEXT,
    indirect_commands_address: vk::DeviceAddress,
    indirect_commands_count_address: vk::DeviceAddress,
    max_decompression_count: u32,
    stride: u32,
) {
    let words = [
        command_buffer.word(),
        decompression_method.word(),
        indirect_commands_address,
        indirect_commands_count_address,
        max_decompression_count as _,
        stride as _,
    ];
    CommandBuffer::record(&info::VK_CMD_DECOMPRESS_MEMORY_INDIRECT_COUNT_EXT, &words, &mut |this| {
        this.cmd_decompress_memory_indirect_count_ext(
            decompression_method,
            indirect_commands_address,
            indirect_commands_count_address,
            max_decompression_count,
            stride,
        )
    });
}

pub unsafe extern "system" fn cmd_draw_indirect_byte_count2_ext(
    command_buffer: vk::CommandBuffer,
    instance_count: u32,
    first_instance: u32,
    p_counter_info: *const vk::BindTransformFeedbackBuffer2InfoEXT,
    counter_offset: u32,
    vertex_stride: u32,
) {
    let words = [
        command_buffer.word(),
        instance_count as _,
        first_instance as _,
        p_counter_info as u64,
        counter_offset as _,
        vertex_stride as _,
    ];
    CommandBuffer::record(&info::VK_CMD_DRAW_INDIRECT_BYTE_COUNT2_EXT, &words, &mut |this| {
        this.cmd_draw_indirect_byte_count2_ext(
            instance_count,
            first_instance,
            &*p_counter_info,
            counter_offset,
            vertex_stride,
        )
    });
}

pub unsafe extern "system" fn cmd_draw_indirect_byte_count_ext(
    command_buffer: vk::CommandBuffer,
    instance_count: u32,
    first_instance: u32,
    counter_buffer: vk::Buffer,
    counter_buffer_offset: vk::DeviceSize,
    counter_offset: u32,
    vertex_stride: u32,
) {
    let words = [
        command_buffer.word(),
        instance_count as _,
        first_instance as _,
        counter_buffer.word(),
        counter_buffer_offset,
        counter_offset as _,
        vertex_stride as _,
    ];
    CommandBuffer::record(&info::VK_CMD_DRAW_INDIRECT_BYTE_COUNT_EXT, &words, &mut |this| {
        this.cmd_draw_indirect_byte_count_ext(
            instance_count,
            first_instance,
            counter_buffer,
            counter_buffer_offset,
            counter_offset,
            vertex_stride,
        )
    });
}

pub unsafe extern "system" fn cmd_draw_mesh_tasks_ext(
    command_buffer: vk::CommandBuffer,
    group_count_x: u32,
    group_count_y: u32,
    group_count_z: u32,
) {
    let words = [command_buffer.word(), group_count_x as _, group_count_y as _, group_count_z as _];
    CommandBuffer::record(&info::VK_CMD_DRAW_MESH_TASKS_EXT, &words, &mut |this| {
        this.cmd_draw_mesh_tasks_ext(group_count_x, group_count_y, group_count_z)
    });
}

pub unsafe extern "system" fn cmd_draw_mesh_tasks_indirect2_ext(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::DrawIndirect2InfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_DRAW_MESH_TASKS_INDIRECT2_EXT, &words, &mut |this| {
        this.cmd_draw_mesh_tasks_indirect2_ext(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_draw_mesh_tasks_indirect_count2_ext(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::DrawIndirectCount2InfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_DRAW_MESH_TASKS_INDIRECT_COUNT2_EXT, &words, &mut |this| {
        this.cmd_draw_mesh_tasks_indirect_count2_ext(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_draw_mesh_tasks_indirect_count_ext(
    command_buffer: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: vk::DeviceSize,
    count_buffer: vk::Buffer,
    count_buffer_offset: vk::DeviceSize,
    max_draw_count: u32,
    stride: u32,
) {
    let words = [
        command_buffer.word(),
        buffer.word(),
        offset,
        count_buffer.word(),
        count_buffer_offset,
        max_draw_count as _,
        stride as _,
    ];
    CommandBuffer::record(&info::VK_CMD_DRAW_MESH_TASKS_INDIRECT_COUNT_EXT, &words, &mut |this| {
        this.cmd_draw_mesh_tasks_indirect_count_ext(
            buffer,
            offset,
            count_buffer,
            count_buffer_offset,
            max_draw_count,
            stride,
        )
    });
}

pub unsafe extern "system" fn cmd_draw_mesh_tasks_indirect_ext(
    command_buffer: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: vk::DeviceSize,
    draw_count: u32,
    stride: u32,
) {
    let words = [command_buffer.word(), buffer.word(), offset, draw_count as _, stride as _];
    CommandBuffer::record(&info::VK_CMD_DRAW_MESH_TASKS_INDIRECT_EXT, &words, &mut |this| {
        this.cmd_draw_mesh_tasks_indirect_ext(buffer, offset, draw_count, stride)
    });
}

pub unsafe extern "system" fn cmd_draw_multi_ext(
    command_buffer: vk::CommandBuffer,
    draw_count: u32,
    p_vertex_info: *const vk::MultiDrawInfoEXT,
    instance_count: u32,
    first_instance: u32,
    stride: u32,
) {
    let words = [
        command_buffer.word(),
        draw_count as _,
        p_vertex_info as u64,
        instance_count as _,
        first_instance as _,
        stride as _,
    ];
    CommandBuffer::record(&info::VK_CMD_DRAW_MULTI_EXT, &words, &mut |this| {
        this.cmd_draw_multi_ext(draw_count, vk::Ptr::new(p_vertex_info), instance_count, first_instance, stride)
    });
}

pub unsafe extern "system" fn cmd_draw_multi_indexed_ext(
    command_buffer: vk::CommandBuffer,
    draw_count: u32,
    p_index_info: *const vk::MultiDrawIndexedInfoEXT,
    instance_count: u32,
    first_instance: u32,
    stride: u32,
    p_vertex_offset: *const i32,
) {
    let words = [
        command_buffer.word(),
        draw_count as _,
        p_index_info as u64,
        instance_count as _,
        first_instance as _,
        stride as _,
        p_vertex_offset as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_DRAW_MULTI_INDEXED_EXT, &words, &mut |this| {
        this.cmd_draw_multi_indexed_ext(
            draw_count,
            vk::Ptr::new(p_index_info),
            instance_count,
            first_instance,
            stride,
            p_vertex_offset.as_ref(),
        )
    });
}

pub unsafe extern "system" fn cmd_end_conditional_rendering_ext(command_buffer: vk::CommandBuffer) {
    let words = [command_buffer.word()];
    CommandBuffer::record(&info::VK_CMD_END_CONDITIONAL_RENDERING_EXT, &words, &mut |this| {
        this.cmd_end_conditional_rendering_ext()
    });
}

pub unsafe extern "system" fn cmd_end_debug_utils_label_ext(command_buffer: vk::CommandBuffer) {
    let words = [command_buffer.word()];
    CommandBuffer::record(&info::VK_CMD_END_DEBUG_UTILS_LABEL_EXT, &words, &mut |this| {
        this.cmd_end_debug_utils_label_ext()
    });
}

pub unsafe extern "system" fn cmd_end_query_indexed_ext(
    command_buffer: vk::CommandBuffer,
    query_pool: vk::QueryPool,
    query: u32,
    index: u32,
) {
    let words = [command_buffer.word(), query_pool.word(), query as _, index as _];
    CommandBuffer::record(&info::VK_CMD_END_QUERY_INDEXED_EXT, &words, &mut |this| {
        this.cmd_end_query_indexed_ext(query_pool, query, index)
    });
}

pub unsafe extern "system" fn cmd_end_transform_feedback2_ext(
    command_buffer: vk::CommandBuffer,
    first_counter_range: u32,
    counter_range_count: u32,
    p_counter_infos: *const vk::BindTransformFeedbackBuffer2InfoEXT,
) {
    let words = [command_buffer.word(), first_counter_range as _, counter_range_count as _, p_counter_infos as u64];
    CommandBuffer::record(&info::VK_CMD_END_TRANSFORM_FEEDBACK2_EXT, &words, &mut |this| {
        this.cmd_end_transform_feedback2_ext(
            first_counter_range,
            counter_range_count,
            if p_counter_infos.is_null() { None } else { Some(slice(p_counter_infos, counter_range_count as usize)) },
        )
    });
}

pub unsafe extern "system" fn cmd_end_transform_feedback_ext(
    command_buffer: vk::CommandBuffer,
    first_counter_buffer: u32,
    counter_buffer_count: u32,
    p_counter_buffers: *const vk::Buffer,
    p_counter_buffer_offsets: *const vk::DeviceSize,
) {
    let words = [
        command_buffer.word(),
        first_counter_buffer as _,
        counter_buffer_count as _,
        p_counter_buffers as u64,
        p_counter_buffer_offsets as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_END_TRANSFORM_FEEDBACK_EXT, &words, &mut |this| {
        this.cmd_end_transform_feedback_ext(
            first_counter_buffer,
            slice(p_counter_buffers, counter_buffer_count as usize),
            if p_counter_buffer_offsets.is_null() {
                None
            } else {
                Some(slice(p_counter_buffer_offsets, counter_buffer_count as usize))
            },
        )
    });
}

pub unsafe extern "system" fn cmd_execute_generated_commands_ext(
    command_buffer: vk::CommandBuffer,
    is_preprocessed: vk::Bool32,
    p_generated_commands_info: *const vk::GeneratedCommandsInfoEXT,
) {
    let words = [command_buffer.word(), is_preprocessed as _, p_generated_commands_info as u64];
    CommandBuffer::record(&info::VK_CMD_EXECUTE_GENERATED_COMMANDS_EXT, &words, &mut |this| {
        this.cmd_execute_generated_commands_ext(is_preprocessed, &*p_generated_commands_info)
    });
}

pub unsafe extern "system" fn cmd_insert_debug_utils_label_ext(
    command_buffer: vk::CommandBuffer,
    p_label_info: *const vk::DebugUtilsLabelEXT,
) {
    let words = [command_buffer.word(), p_label_info as u64];
    CommandBuffer::record(&info::VK_CMD_INSERT_DEBUG_UTILS_LABEL_EXT, &words, &mut |this| {
        this.cmd_insert_debug_utils_label_ext(&*p_label_info)
    });
}

pub unsafe extern "system" fn cmd_preprocess_generated_commands_ext(
    command_buffer: vk::CommandBuffer,
    p_generated_commands_info: *const vk::GeneratedCommandsInfoEXT,
    state_command_buffer: vk::CommandBuffer,
) {
    let words = [command_buffer.word(), p_generated_commands_info as u64, state_command_buffer.word()];
    CommandBuffer::record(&info::VK_CMD_PREPROCESS_GENERATED_COMMANDS_EXT, &words, &mut |this| {
        this.cmd_preprocess_generated_commands_ext(&*p_generated_commands_info, state_command_buffer)
    });
}

pub unsafe extern "system" fn cmd_push_data_ext(
    command_buffer: vk::CommandBuffer,
    p_push_data_info: *const vk::PushDataInfoEXT,
) {
    let words = [command_buffer.word(), p_push_data_info as u64];
    CommandBuffer::record(&info::VK_CMD_PUSH_DATA_EXT, &words, &mut |this| this.cmd_push_data_ext(&*p_push_data_info));
}

pub unsafe extern "system" fn cmd_set_alpha_to_coverage_enable_ext(
    command_buffer: vk::CommandBuffer,
    alpha_to_coverage_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), alpha_to_coverage_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_ALPHA_TO_COVERAGE_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_alpha_to_coverage_enable_ext(alpha_to_coverage_enable)
    });
}

pub unsafe extern "system" fn cmd_set_alpha_to_one_enable_ext(
    command_buffer: vk::CommandBuffer,
    alpha_to_one_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), alpha_to_one_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_ALPHA_TO_ONE_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_alpha_to_one_enable_ext(alpha_to_one_enable)
    });
}

pub unsafe extern "system" fn cmd_set_attachment_feedback_loop_enable_ext(
    command_buffer: vk::CommandBuffer,
    aspect_mask: vk::ImageAspectFlags,
) {
    let words = [command_buffer.word(), aspect_mask.word()];
    CommandBuffer::record(&info::VK_CMD_SET_ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_attachment_feedback_loop_enable_ext(aspect_mask)
    });
}

pub unsafe extern "system" fn cmd_set_color_blend_advanced_ext(
    command_buffer: vk::CommandBuffer,
    first_attachment: u32,
    attachment_count: u32,
    p_color_blend_advanced: *const vk::ColorBlendAdvancedEXT,
) {
    let words = [command_buffer.word(), first_attachment as _, attachment_count as _, p_color_blend_advanced as u64];
    CommandBuffer::record(&info::VK_CMD_SET_COLOR_BLEND_ADVANCED_EXT, &words, &mut |this| {
        this.cmd_set_color_blend_advanced_ext(
            first_attachment,
            slice(p_color_blend_advanced, attachment_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_set_color_blend_enable_ext(
    command_buffer: vk::CommandBuffer,
    first_attachment: u32,
    attachment_count: u32,
    p_color_blend_enables: *const vk::Bool32,
) {
    let words = [command_buffer.word(), first_attachment as _, attachment_count as _, p_color_blend_enables as u64];
    CommandBuffer::record(&info::VK_CMD_SET_COLOR_BLEND_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_color_blend_enable_ext(first_attachment, slice(p_color_blend_enables, attachment_count as usize))
    });
}

pub unsafe extern "system" fn cmd_set_color_blend_equation_ext(
    command_buffer: vk::CommandBuffer,
    first_attachment: u32,
    attachment_count: u32,
    p_color_blend_equations: *const vk::ColorBlendEquationEXT,
) {
    let words = [command_buffer.word(), first_attachment as _, attachment_count as _, p_color_blend_equations as u64];
    CommandBuffer::record(&info::VK_CMD_SET_COLOR_BLEND_EQUATION_EXT, &words, &mut |this| {
        this.cmd_set_color_blend_equation_ext(
            first_attachment,
            slice(p_color_blend_equations, attachment_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_set_color_write_enable_ext(
    command_buffer: vk::CommandBuffer,
    attachment_count: u32,
    p_color_write_enables: *const vk::Bool32,
) {
    let words = [command_buffer.word(), attachment_count as _, p_color_write_enables as u64];
    CommandBuffer::record(&info::VK_CMD_SET_COLOR_WRITE_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_color_write_enable_ext(slice(p_color_write_enables, attachment_count as usize))
    });
}

pub unsafe extern "system" fn cmd_set_color_write_mask_ext(
    command_buffer: vk::CommandBuffer,
    first_attachment: u32,
    attachment_count: u32,
    p_color_write_masks: *const vk::ColorComponentFlags,
) {
    let words = [command_buffer.word(), first_attachment as _, attachment_count as _, p_color_write_masks as u64];
    CommandBuffer::record(&info::VK_CMD_SET_COLOR_WRITE_MASK_EXT, &words, &mut |this| {
        this.cmd_set_color_write_mask_ext(first_attachment, slice(p_color_write_masks, attachment_count as usize))
    });
}

pub unsafe extern "system" fn cmd_set_conservative_rasterization_mode_ext(
    command_buffer: vk::CommandBuffer,
    conservative_rasterization_mode: vk::ConservativeRasterizationModeEXT,
) {
    let words = [command_buffer.word(), conservative_rasterization_mode.word()];
    CommandBuffer::record(&info::VK_CMD_SET_CONSERVATIVE_RASTERIZATION_MODE_EXT, &words, &mut |this| {
        this.cmd_set_conservative_rasterization_mode_ext(conservative_rasterization_mode)
    });
}

pub unsafe extern "system" fn cmd_set_depth_bias2_ext(
    command_buffer: vk::CommandBuffer,
    p_depth_bias_info: *const vk::DepthBiasInfoEXT,
) {
    let words = [command_buffer.word(), p_depth_bias_info as u64];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_BIAS2_EXT, &words, &mut |this| {
        this.cmd_set_depth_bias2_ext(&*p_depth_bias_info)
    });
}

pub unsafe extern "system" fn cmd_set_depth_clamp_enable_ext(
    command_buffer: vk::CommandBuffer,
    depth_clamp_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), depth_clamp_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_CLAMP_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_depth_clamp_enable_ext(depth_clamp_enable)
    });
}

pub unsafe extern "system" fn cmd_set_depth_clamp_range_ext(
    command_buffer: vk::CommandBuffer,
    depth_clamp_mode: vk::DepthClampModeEXT,
    p_depth_clamp_range: *const vk::DepthClampRangeEXT,
) {
    let words = [command_buffer.word(), depth_clamp_mode.word(), p_depth_clamp_range as u64];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_CLAMP_RANGE_EXT, &words, &mut |this| {
        this.cmd_set_depth_clamp_range_ext(depth_clamp_mode, p_depth_clamp_range.as_ref())
    });
}

pub unsafe extern "system" fn cmd_set_depth_clip_enable_ext(
    command_buffer: vk::CommandBuffer,
    depth_clip_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), depth_clip_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_CLIP_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_depth_clip_enable_ext(depth_clip_enable)
    });
}

pub unsafe extern "system" fn cmd_set_depth_clip_negative_one_to_one_ext(
    command_buffer: vk::CommandBuffer,
    negative_one_to_one: vk::Bool32,
) {
    let words = [command_buffer.word(), negative_one_to_one as _];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT, &words, &mut |this| {
        this.cmd_set_depth_clip_negative_one_to_one_ext(negative_one_to_one)
    });
}

pub unsafe extern "system" fn cmd_set_descriptor_buffer_offsets2_ext(
    command_buffer: vk::CommandBuffer,
    p_set_descriptor_buffer_offsets_info: *const vk::SetDescriptorBufferOffsetsInfoEXT,
) {
    let words = [command_buffer.word(), p_set_descriptor_buffer_offsets_info as u64];
    CommandBuffer::record(&info::VK_CMD_SET_DESCRIPTOR_BUFFER_OFFSETS2_EXT, &words, &mut |this| {
        this.cmd_set_descriptor_buffer_offsets2_ext(&*p_set_descriptor_buffer_offsets_info)
    });
}

pub unsafe extern "system" fn cmd_set_descriptor_buffer_offsets_ext(
    command_buffer: vk::CommandBuffer,
    pipeline_bind_point: vk::PipelineBindPoint,
    layout: vk::PipelineLayout,
    first_set: u32,
    set_count: u32,
    p_buffer_indices: *const u32,
    p_offsets: *const vk::DeviceSize,
) {
    let words = [
        command_buffer.word(),
        pipeline_bind_point.word(),
        layout.word(),
        first_set as _,
        set_count as _,
        p_buffer_indices as u64,
        p_offsets as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_SET_DESCRIPTOR_BUFFER_OFFSETS_EXT, &words, &mut |this| {
        this.cmd_set_descriptor_buffer_offsets_ext(
            pipeline_bind_point,
            layout,
            first_set,
            slice(p_buffer_indices, set_count as usize),
            slice(p_offsets, set_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_set_discard_rectangle_ext(
    command_buffer: vk::CommandBuffer,
    first_discard_rectangle: u32,
    discard_rectangle_count: u32,
    p_discard_rectangles: *const vk::Rect2D,
) {
    let words = [
        command_buffer.word(),
        first_discard_rectangle as _,
        discard_rectangle_count as _,
        p_discard_rectangles as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_SET_DISCARD_RECTANGLE_EXT, &words, &mut |this| {
        this.cmd_set_discard_rectangle_ext(
            first_discard_rectangle,
            slice(p_discard_rectangles, discard_rectangle_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_set_discard_rectangle_enable_ext(
    command_buffer: vk::CommandBuffer,
    discard_rectangle_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), discard_rectangle_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_DISCARD_RECTANGLE_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_discard_rectangle_enable_ext(discard_rectangle_enable)
    });
}

pub unsafe extern "system" fn cmd_set_discard_rectangle_mode_ext(
    command_buffer: vk::CommandBuffer,
    discard_rectangle_mode: vk::DiscardRectangleModeEXT,
) {
    let words = [command_buffer.word(), discard_rectangle_mode.word()];
    CommandBuffer::record(&info::VK_CMD_SET_DISCARD_RECTANGLE_MODE_EXT, &words, &mut |this| {
        this.cmd_set_discard_rectangle_mode_ext(discard_rectangle_mode)
    });
}

pub unsafe extern "system" fn cmd_set_extra_primitive_overestimation_size_ext(
    command_buffer: vk::CommandBuffer,
    extra_primitive_overestimation_size: f32,
) {
    let words = [command_buffer.word(), extra_primitive_overestimation_size.to_bits().into()];
    CommandBuffer::record(&info::VK_CMD_SET_EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT, &words, &mut |this| {
        this.cmd_set_extra_primitive_overestimation_size_ext(extra_primitive_overestimation_size)
    });
}

pub unsafe extern "system" fn cmd_set_line_rasterization_mode_ext(
    command_buffer: vk::CommandBuffer,
    line_rasterization_mode: vk::LineRasterizationMode,
) {
    let words = [command_buffer.word(), line_rasterization_mode.word()];
    CommandBuffer::record(&info::VK_CMD_SET_LINE_RASTERIZATION_MODE_EXT, &words, &mut |this| {
        this.cmd_set_line_rasterization_mode_ext(line_rasterization_mode)
    });
}

pub unsafe extern "system" fn cmd_set_line_stipple_enable_ext(
    command_buffer: vk::CommandBuffer,
    stippled_line_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), stippled_line_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_LINE_STIPPLE_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_line_stipple_enable_ext(stippled_line_enable)
    });
}

pub unsafe extern "system" fn cmd_set_logic_op_ext(command_buffer: vk::CommandBuffer, logic_op: vk::LogicOp) {
    let words = [command_buffer.word(), logic_op.word()];
    CommandBuffer::record(&info::VK_CMD_SET_LOGIC_OP_EXT, &words, &mut |this| this.cmd_set_logic_op_ext(logic_op));
}

pub unsafe extern "system" fn cmd_set_logic_op_enable_ext(
    command_buffer: vk::CommandBuffer,
    logic_op_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), logic_op_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_LOGIC_OP_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_logic_op_enable_ext(logic_op_enable)
    });
}

pub unsafe extern "system" fn cmd_set_patch_control_points_ext(
    command_buffer: vk::CommandBuffer,
    patch_control_points: u32,
) {
    let words = [command_buffer.word(), patch_control_points as _];
    CommandBuffer::record(&info::VK_CMD_SET_PATCH_CONTROL_POINTS_EXT, &words, &mut |this| {
        this.cmd_set_patch_control_points_ext(patch_control_points)
    });
}

pub unsafe extern "system" fn cmd_set_polygon_mode_ext(
    command_buffer: vk::CommandBuffer,
    polygon_mode: vk::PolygonMode,
) {
    let words = [command_buffer.word(), polygon_mode.word()];
    CommandBuffer::record(&info::VK_CMD_SET_POLYGON_MODE_EXT, &words, &mut |this| {
        this.cmd_set_polygon_mode_ext(polygon_mode)
    });
}

pub unsafe extern "system" fn cmd_set_primitive_restart_index_ext(
    command_buffer: vk::CommandBuffer,
    primitive_restart_index: u32,
) {
    let words = [command_buffer.word(), primitive_restart_index as _];
    CommandBuffer::record(&info::VK_CMD_SET_PRIMITIVE_RESTART_INDEX_EXT, &words, &mut |this| {
        this.cmd_set_primitive_restart_index_ext(primitive_restart_index)
    });
}

pub unsafe extern "system" fn cmd_set_provoking_vertex_mode_ext(
    command_buffer: vk::CommandBuffer,
    provoking_vertex_mode: vk::ProvokingVertexModeEXT,
) {
    let words = [command_buffer.word(), provoking_vertex_mode.word()];
    CommandBuffer::record(&info::VK_CMD_SET_PROVOKING_VERTEX_MODE_EXT, &words, &mut |this| {
        this.cmd_set_provoking_vertex_mode_ext(provoking_vertex_mode)
    });
}

pub unsafe extern "system" fn cmd_set_rasterization_samples_ext(
    command_buffer: vk::CommandBuffer,
    rasterization_samples: vk::SampleCountFlags,
) {
    let words = [command_buffer.word(), rasterization_samples.word()];
    CommandBuffer::record(&info::VK_CMD_SET_RASTERIZATION_SAMPLES_EXT, &words, &mut |this| {
        this.cmd_set_rasterization_samples_ext(rasterization_samples)
    });
}

pub unsafe extern "system" fn cmd_set_rasterization_stream_ext(
    command_buffer: vk::CommandBuffer,
    rasterization_stream: u32,
) {
    let words = [command_buffer.word(), rasterization_stream as _];
    CommandBuffer::record(&info::VK_CMD_SET_RASTERIZATION_STREAM_EXT, &words, &mut |this| {
        this.cmd_set_rasterization_stream_ext(rasterization_stream)
    });
}

pub unsafe extern "system" fn cmd_set_sample_locations_ext(
    command_buffer: vk::CommandBuffer,
    p_sample_locations_info: *const vk::SampleLocationsInfoEXT,
) {
    let words = [command_buffer.word(), p_sample_locations_info as u64];
    CommandBuffer::record(&info::VK_CMD_SET_SAMPLE_LOCATIONS_EXT, &words, &mut |this| {
        this.cmd_set_sample_locations_ext(&*p_sample_locations_info)
    });
}

pub unsafe extern "system" fn cmd_set_sample_locations_enable_ext(
    command_buffer: vk::CommandBuffer,
    sample_locations_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), sample_locations_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_SAMPLE_LOCATIONS_ENABLE_EXT, &words, &mut |this| {
        this.cmd_set_sample_locations_enable_ext(sample_locations_enable)
    });
}

pub unsafe extern "system" fn cmd_set_sample_mask_ext(
    command_buffer: vk::CommandBuffer,
    samples: vk::SampleCountFlags,
    p_sample_mask: *const vk::SampleMask,
) {
    let words = [command_buffer.word(), samples.word(), p_sample_mask as u64];
    CommandBuffer::record(&info::VK_CMD_SET_SAMPLE_MASK_EXT, &words, &mut |this| {
        this.cmd_set_sample_mask_ext(
            samples,
            if p_sample_mask.is_null() { None } else { Some(slice(p_sample_mask, (samples.0 as usize).div_ceil(32))) },
        )
    });
}

pub unsafe extern "system" fn cmd_set_tessellation_domain_origin_ext(
    command_buffer: vk::CommandBuffer,
    domain_origin: vk::TessellationDomainOrigin,
) {
    let words = [command_buffer.word(), domain_origin.word()];
    CommandBuffer::record(&info::VK_CMD_SET_TESSELLATION_DOMAIN_ORIGIN_EXT, &words, &mut |this| {
        this.cmd_set_tessellation_domain_origin_ext(domain_origin)
    });
}

pub unsafe extern "system" fn cmd_set_vertex_input_ext(
    command_buffer: vk::CommandBuffer,
    vertex_binding_description_count: u32,
    p_vertex_binding_descriptions: *const vk::VertexInputBindingDescription2EXT,
    vertex_attribute_description_count: u32,
    p_vertex_attribute_descriptions: *const vk::VertexInputAttributeDescription2EXT,
) {
    let words = [
        command_buffer.word(),
        vertex_binding_description_count as _,
        p_vertex_binding_descriptions as u64,
        vertex_attribute_description_count as _,
        p_vertex_attribute_descriptions as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_SET_VERTEX_INPUT_EXT, &words, &mut |this| {
        this.cmd_set_vertex_input_ext(
            slice(p_vertex_binding_descriptions, vertex_binding_description_count as usize),
            slice(p_vertex_attribute_descriptions, vertex_attribute_description_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_write_micromaps_properties_ext(
    command_buffer: vk::CommandBuffer,
    micromap_count: u32,
    p_micromaps: *const vk::MicromapEXT,
    query_type: vk::QueryType,
    query_pool: vk::QueryPool,
    first_query: u32,
) {
    let words = [
        command_buffer.word(),
        micromap_count as _,
        p_micromaps as u64,
        query_type.word(),
        query_pool.word(),
        first_query as _,
    ];
    CommandBuffer::record(&info::VK_CMD_WRITE_MICROMAPS_PROPERTIES_EXT, &words, &mut |this| {
        this.cmd_write_micromaps_properties_ext(
            slice(p_micromaps, micromap_count as usize),
            query_type,
            query_pool,
            first_query,
        )
    });
}

pub unsafe extern "system" fn copy_memory_to_micromap_ext(
    device: vk::Device,
    deferred_operation: vk::DeferredOperationKHR,
    p_info: *const vk::CopyMemoryToMicromapInfoEXT,
) -> vk::Result {
    let words = [device.word(), deferred_operation.word(), p_info as u64];
    Device::enter(&info::VK_COPY_MEMORY_TO_MICROMAP_EXT, &words, &mut |this| {
        let status = this.backend().copy_memory_to_micromap_ext(deferred_operation, &*p_info)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn copy_micromap_ext(
    device: vk::Device,
    deferred_operation: vk::DeferredOperationKHR,
    p_info: *const vk::CopyMicromapInfoEXT,
) -> vk::Result {
    let words = [device.word(), deferred_operation.word(), p_info as u64];
    Device::enter(&info::VK_COPY_MICROMAP_EXT, &words, &mut |this| {
        let status = this.backend().copy_micromap_ext(deferred_operation, &*p_info)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn copy_micromap_to_memory_ext(
    device: vk::Device,
    deferred_operation: vk::DeferredOperationKHR,
    p_info: *const vk::CopyMicromapToMemoryInfoEXT,
) -> vk::Result {
    let words = [device.word(), deferred_operation.word(), p_info as u64];
    Device::enter(&info::VK_COPY_MICROMAP_TO_MEMORY_EXT, &words, &mut |this| {
        let status = this.backend().copy_micromap_to_memory_ext(deferred_operation, &*p_info)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn create_debug_report_callback_ext(
    instance: vk::Instance,
    p_create_info: *const vk::DebugReportCallbackCreateInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_callback: *mut vk::DebugReportCallbackEXT,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_callback as u64];
    Instance::enter(&info::VK_CREATE_DEBUG_REPORT_CALLBACK_EXT, &words, &mut |this| {
        *p_callback = Default::default();
        *p_callback = this.create_debug_report_callback_ext(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_debug_utils_messenger_ext(
    instance: vk::Instance,
    p_create_info: *const vk::DebugUtilsMessengerCreateInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_messenger: *mut vk::DebugUtilsMessengerEXT,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_messenger as u64];
    Instance::enter(&info::VK_CREATE_DEBUG_UTILS_MESSENGER_EXT, &words, &mut |this| {
        *p_messenger = Default::default();
        *p_messenger = this.create_debug_utils_messenger_ext(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_direct_fb_surface_ext(
    instance: vk::Instance,
    p_create_info: *const vk::DirectFBSurfaceCreateInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_DIRECT_FB_SURFACE_EXT, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_direct_fb_surface_ext(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_headless_surface_ext(
    instance: vk::Instance,
    p_create_info: *const vk::HeadlessSurfaceCreateInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_HEADLESS_SURFACE_EXT, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_headless_surface_ext(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_indirect_commands_layout_ext(
    device: vk::Device,
    p_create_info: *const vk::IndirectCommandsLayoutCreateInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_indirect_commands_layout: *mut vk::IndirectCommandsLayoutEXT,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_indirect_commands_layout as u64];
    Device::enter(&info::VK_CREATE_INDIRECT_COMMANDS_LAYOUT_EXT, &words, &mut |this| {
        *p_indirect_commands_layout = Default::default();
        *p_indirect_commands_layout =
            this.backend().create_indirect_commands_layout_ext(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_indirect_execution_set_ext(
    device: vk::Device,
    p_create_info: *const vk::IndirectExecutionSetCreateInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_indirect_execution_set: *mut vk::IndirectExecutionSetEXT,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_indirect_execution_set as u64];
    Device::enter(&info::VK_CREATE_INDIRECT_EXECUTION_SET_EXT, &words, &mut |this| {
        *p_indirect_execution_set = Default::default();
        *p_indirect_execution_set =
            this.backend().create_indirect_execution_set_ext(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_metal_surface_ext(
    instance: vk::Instance,
    p_create_info: *const vk::MetalSurfaceCreateInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_METAL_SURFACE_EXT, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_metal_surface_ext(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_micromap_ext(
    device: vk::Device,
    p_create_info: *const vk::MicromapCreateInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_micromap: *mut vk::MicromapEXT,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_micromap as u64];
    Device::enter(&info::VK_CREATE_MICROMAP_EXT, &words, &mut |this| {
        *p_micromap = Default::default();
        *p_micromap = this.backend().create_micromap_ext(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_shaders_ext(
    device: vk::Device,
    create_info_count: u32,
    p_create_infos: *const vk::ShaderCreateInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_shaders: *mut vk::ShaderEXT,
) -> vk::Result {
    let words = [device.word(), create_info_count as _, p_create_infos as u64, p_allocator as u64, p_shaders as u64];
    Device::enter(&info::VK_CREATE_SHADERS_EXT, &words, &mut |this| {
        let status = this.backend().create_shaders_ext(
            slice(p_create_infos, create_info_count as usize),
            p_allocator.as_ref(),
            null_handles(p_shaders, create_info_count as usize),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn create_validation_cache_ext(
    device: vk::Device,
    p_create_info: *const vk::ValidationCacheCreateInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_validation_cache: *mut vk::ValidationCacheEXT,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_validation_cache as u64];
    Device::enter(&info::VK_CREATE_VALIDATION_CACHE_EXT, &words, &mut |this| {
        *p_validation_cache = Default::default();
        *p_validation_cache = this.backend().create_validation_cache_ext(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn debug_marker_set_object_name_ext(
    device: vk::Device,
    p_name_info: *const vk::DebugMarkerObjectNameInfoEXT,
) -> vk::Result {
    let words = [device.word(), p_name_info as u64];
    Device::enter(&info::VK_DEBUG_MARKER_SET_OBJECT_NAME_EXT, &words, &mut |this| {
        this.backend().debug_marker_set_object_name_ext(&*p_name_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn debug_marker_set_object_tag_ext(
    device: vk::Device,
    p_tag_info: *const vk::DebugMarkerObjectTagInfoEXT,
) -> vk::Result {
    let words = [device.word(), p_tag_info as u64];
    Device::enter(&info::VK_DEBUG_MARKER_SET_OBJECT_TAG_EXT, &words, &mut |this| {
        this.backend().debug_marker_set_object_tag_ext(&*p_tag_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn debug_report_message_ext(
    instance: vk::Instance,
    flags: vk::DebugReportFlagsEXT,
    object_type: vk::DebugReportObjectTypeEXT,
    object: u64,
    location: usize,
    message_code: i32,
    p_layer_prefix: *const c_char,
    p_message: *const c_char,
) {
    let words = [
        instance.word(),
        flags.word(),
        object_type.word(),
        object,
        location as _,
        message_code as _,
        p_layer_prefix as u64,
        p_message as u64,
    ];
    Instance::enter(&info::VK_DEBUG_REPORT_MESSAGE_EXT, &words, &mut |this| {
        this.debug_report_message_ext(
            flags,
            object_type,
            object,
            location,
            message_code,
            CStr::from_ptr(p_layer_prefix),
            CStr::from_ptr(p_message),
        );
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_debug_report_callback_ext(
    instance: vk::Instance,
    callback: vk::DebugReportCallbackEXT,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [instance.word(), callback.word(), p_allocator as u64];
    Instance::enter(&info::VK_DESTROY_DEBUG_REPORT_CALLBACK_EXT, &words, &mut |this| {
        this.destroy_debug_report_callback_ext(callback, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_debug_utils_messenger_ext(
    instance: vk::Instance,
    messenger: vk::DebugUtilsMessengerEXT,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [instance.word(), messenger.word(), p_allocator as u64];
    Instance::enter(&info::VK_DESTROY_DEBUG_UTILS_MESSENGER_EXT, &words, &mut |this| {
        this.destroy_debug_utils_messenger_ext(messenger, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_indirect_commands_layout_ext(
    device: vk::Device,
    indirect_commands_layout: vk::IndirectCommandsLayoutEXT,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), indirect_commands_layout.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_INDIRECT_COMMANDS_LAYOUT_EXT, &words, &mut |this| {
        this.backend().destroy_indirect_commands_layout_ext(indirect_commands_layout, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_indirect_execution_set_ext(
    device: vk::Device,
    indirect_execution_set: vk::IndirectExecutionSetEXT,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), indirect_execution_set.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_INDIRECT_EXECUTION_SET_EXT, &words, &mut |this| {
        this.backend().destroy_indirect_execution_set_ext(indirect_execution_set, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_micromap_ext(
    device: vk::Device,
    micromap: vk::MicromapEXT,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), micromap.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_MICROMAP_EXT, &words, &mut |this| {
        this.backend().destroy_micromap_ext(micromap, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_shader_ext(
    device: vk::Device,
    shader: vk::ShaderEXT,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), shader.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_SHADER_EXT, &words, &mut |this| {
        this.backend().destroy_shader_ext(shader, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_validation_cache_ext(
    device: vk::Device,
    validation_cache: vk::ValidationCacheEXT,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), validation_cache.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_VALIDATION_CACHE_EXT, &words, &mut |this| {
        this.backend().destroy_validation_cache_ext(validation_cache, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn display_power_control_ext(
    device: vk::Device,
    display: vk::DisplayKHR,
    p_display_power_info: *const vk::DisplayPowerInfoEXT,
) -> vk::Result {
    let words = [device.word(), display.word(), p_display_power_info as u64];
    Device::enter(&info::VK_DISPLAY_POWER_CONTROL_EXT, &words, &mut |this| {
        this.backend().display_power_control_ext(display, &*p_display_power_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn export_metal_objects_ext(
    device: vk::Device,
    p_metal_objects_info: *mut vk::ExportMetalObjectsInfoEXT,
) {
    let words = [device.word(), p_metal_objects_info as u64];
    Device::enter(&info::VK_EXPORT_METAL_OBJECTS_EXT, &words, &mut |this| {
        this.backend().export_metal_objects_ext(&mut *p_metal_objects_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_acceleration_structure_opaque_capture_descriptor_data_ext(
    device: vk::Device,
    p_info: *const vk::AccelerationStructureCaptureDescriptorDataInfoEXT,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_data as u64];
    Device::enter(&info::VK_GET_ACCELERATION_STRUCTURE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, &words, &mut |this| {
        this.backend()
            .get_acceleration_structure_opaque_capture_descriptor_data_ext(&*p_info, vk::PtrMut::new(p_data))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_buffer_opaque_capture_descriptor_data_ext(
    device: vk::Device,
    p_info: *const vk::BufferCaptureDescriptorDataInfoEXT,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_data as u64];
    Device::enter(&info::VK_GET_BUFFER_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, &words, &mut |this| {
        this.backend().get_buffer_opaque_capture_descriptor_data_ext(&*p_info, vk::PtrMut::new(p_data))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_descriptor_ext(
    device: vk::Device,
    p_descriptor_info: *const vk::DescriptorGetInfoEXT,
    data_size: usize,
    p_descriptor: *mut c_void,
) {
    let words = [device.word(), p_descriptor_info as u64, data_size as _, p_descriptor as u64];
    Device::enter(&info::VK_GET_DESCRIPTOR_EXT, &words, &mut |this| {
        this.backend().get_descriptor_ext(&*p_descriptor_info, slice_mut(p_descriptor.cast(), data_size));
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_descriptor_set_layout_binding_offset_ext(
    device: vk::Device,
    layout: vk::DescriptorSetLayout,
    binding: u32,
    p_offset: *mut vk::DeviceSize,
) {
    let words = [device.word(), layout.word(), binding as _, p_offset as u64];
    Device::enter(&info::VK_GET_DESCRIPTOR_SET_LAYOUT_BINDING_OFFSET_EXT, &words, &mut |this| {
        *p_offset = this.backend().get_descriptor_set_layout_binding_offset_ext(layout, binding);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_descriptor_set_layout_size_ext(
    device: vk::Device,
    layout: vk::DescriptorSetLayout,
    p_layout_size_in_bytes: *mut vk::DeviceSize,
) {
    let words = [device.word(), layout.word(), p_layout_size_in_bytes as u64];
    Device::enter(&info::VK_GET_DESCRIPTOR_SET_LAYOUT_SIZE_EXT, &words, &mut |this| {
        *p_layout_size_in_bytes = this.backend().get_descriptor_set_layout_size_ext(layout);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_fault_info_ext(
    device: vk::Device,
    p_fault_counts: *mut vk::DeviceFaultCountsEXT,
    p_fault_info: *mut vk::DeviceFaultInfoEXT,
) -> vk::Result {
    let words = [device.word(), p_fault_counts as u64, p_fault_info as u64];
    Device::enter(&info::VK_GET_DEVICE_FAULT_INFO_EXT, &words, &mut |this| {
        let status = this.backend().get_device_fault_info_ext(&mut *p_fault_counts, p_fault_info.as_mut())?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_device_group_surface_present_modes2_ext(
    device: vk::Device,
    p_surface_info: *const vk::PhysicalDeviceSurfaceInfo2KHR,
    p_modes: *mut vk::DeviceGroupPresentModeFlagsKHR,
) -> vk::Result {
    let words = [device.word(), p_surface_info as u64, p_modes as u64];
    Device::enter(&info::VK_GET_DEVICE_GROUP_SURFACE_PRESENT_MODES2_EXT, &words, &mut |this| {
        *p_modes = this.backend().get_device_group_surface_present_modes2_ext(&*p_surface_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_device_micromap_compatibility_ext(
    device: vk::Device,
    p_version_info: *const vk::MicromapVersionInfoEXT,
    p_compatibility: *mut vk::AccelerationStructureCompatibilityKHR,
) {
    let words = [device.word(), p_version_info as u64, p_compatibility as u64];
    Device::enter(&info::VK_GET_DEVICE_MICROMAP_COMPATIBILITY_EXT, &words, &mut |this| {
        *p_compatibility = this.backend().get_device_micromap_compatibility_ext(&*p_version_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_drm_display_ext(
    physical_device: vk::PhysicalDevice,
    drm_fd: i32,
    connector_id: u32,
    display: *mut vk::DisplayKHR,
) -> vk::Result {
    let words = [physical_device.word(), drm_fd as _, connector_id as _, display as u64];
    PhysicalDevice::enter(&info::VK_GET_DRM_DISPLAY_EXT, &words, &mut |this| {
        *display = Default::default();
        *display = this.backend().get_drm_display_ext(drm_fd, connector_id)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_generated_commands_memory_requirements_ext(
    device: vk::Device,
    p_info: *const vk::GeneratedCommandsMemoryRequirementsInfoEXT,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_GENERATED_COMMANDS_MEMORY_REQUIREMENTS_EXT, &words, &mut |this| {
        this.backend().get_generated_commands_memory_requirements_ext(&*p_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_image_drm_format_modifier_properties_ext(
    device: vk::Device,
    image: vk::Image,
    p_properties: *mut vk::ImageDrmFormatModifierPropertiesEXT,
) -> vk::Result {
    let words = [device.word(), image.word(), p_properties as u64];
    Device::enter(&info::VK_GET_IMAGE_DRM_FORMAT_MODIFIER_PROPERTIES_EXT, &words, &mut |this| {
        this.backend().get_image_drm_format_modifier_properties_ext(image, &mut *p_properties)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_image_opaque_capture_data_ext(
    device: vk::Device,
    image_count: u32,
    p_images: *const vk::Image,
    p_datas: *mut vk::HostAddressRangeEXT,
) -> vk::Result {
    let words = [device.word(), image_count as _, p_images as u64, p_datas as u64];
    Device::enter(&info::VK_GET_IMAGE_OPAQUE_CAPTURE_DATA_EXT, &words, &mut |this| {
        this.backend().get_image_opaque_capture_data_ext(
            slice(p_images, image_count as usize),
            slice_mut(p_datas, image_count as usize),
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_image_opaque_capture_descriptor_data_ext(
    device: vk::Device,
    p_info: *const vk::ImageCaptureDescriptorDataInfoEXT,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_data as u64];
    Device::enter(&info::VK_GET_IMAGE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, &words, &mut |this| {
        this.backend().get_image_opaque_capture_descriptor_data_ext(&*p_info, vk::PtrMut::new(p_data))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_image_view_opaque_capture_descriptor_data_ext(
    device: vk::Device,
    p_info: *const vk::ImageViewCaptureDescriptorDataInfoEXT,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_data as u64];
    Device::enter(&info::VK_GET_IMAGE_VIEW_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, &words, &mut |this| {
        this.backend().get_image_view_opaque_capture_descriptor_data_ext(&*p_info, vk::PtrMut::new(p_data))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_host_pointer_properties_ext(
    device: vk::Device,
    handle_type: vk::ExternalMemoryHandleTypeFlags,
    p_host_pointer: *const c_void,
    p_memory_host_pointer_properties: *mut vk::MemoryHostPointerPropertiesEXT,
) -> vk::Result {
    let words = [device.word(), handle_type.word(), p_host_pointer as u64, p_memory_host_pointer_properties as u64];
    Device::enter(&info::VK_GET_MEMORY_HOST_POINTER_PROPERTIES_EXT, &words, &mut |this| {
        this.backend().get_memory_host_pointer_properties_ext(
            handle_type,
            vk::Ptr::new(p_host_pointer),
            &mut *p_memory_host_pointer_properties,
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_metal_handle_ext(
    device: vk::Device,
    p_get_metal_handle_info: *const vk::MemoryGetMetalHandleInfoEXT,
    p_handle: *mut *mut c_void,
) -> vk::Result {
    let words = [device.word(), p_get_metal_handle_info as u64, p_handle as u64];
    Device::enter(&info::VK_GET_MEMORY_METAL_HANDLE_EXT, &words, &mut |this| {
        *p_handle = this.backend().get_memory_metal_handle_ext(&*p_get_metal_handle_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_metal_handle_properties_ext(
    device: vk::Device,
    handle_type: vk::ExternalMemoryHandleTypeFlags,
    p_handle: *const c_void,
    p_memory_metal_handle_properties: *mut vk::MemoryMetalHandlePropertiesEXT,
) -> vk::Result {
    let words = [device.word(), handle_type.word(), p_handle as u64, p_memory_metal_handle_properties as u64];
    Device::enter(&info::VK_GET_MEMORY_METAL_HANDLE_PROPERTIES_EXT, &words, &mut |this| {
        this.backend().get_memory_metal_handle_properties_ext(
            handle_type,
            vk::Ptr::new(p_handle),
            &mut *p_memory_metal_handle_properties,
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_micromap_build_sizes_ext(
    device: vk::Device,
    build_type: vk::AccelerationStructureBuildTypeKHR,
    p_build_info: *const vk::MicromapBuildInfoEXT,
    p_size_info: *mut vk::MicromapBuildSizesInfoEXT,
) {
    let words = [device.word(), build_type.word(), p_build_info as u64, p_size_info as u64];
    Device::enter(&info::VK_GET_MICROMAP_BUILD_SIZES_EXT, &words, &mut |this| {
        this.backend().get_micromap_build_sizes_ext(build_type, &*p_build_info, &mut *p_size_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_past_presentation_timing_ext(
    device: vk::Device,
    p_past_presentation_timing_info: *const vk::PastPresentationTimingInfoEXT,
    p_past_presentation_timing_properties: *mut vk::PastPresentationTimingPropertiesEXT,
) -> vk::Result {
    let words = [device.word(), p_past_presentation_timing_info as u64, p_past_presentation_timing_properties as u64];
    Device::enter(&info::VK_GET_PAST_PRESENTATION_TIMING_EXT, &words, &mut |this| {
        let status = this.backend().get_past_presentation_timing_ext(
            &*p_past_presentation_timing_info,
            &mut *p_past_presentation_timing_properties,
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_physical_device_cooperative_matrix_properties2_ext(
    physical_device: vk::PhysicalDevice,
    p_cooperative_matrix_info: *const vk::PhysicalDeviceCooperativeMatrixInfo2EXT,
    p_property_count: *mut u32,
    p_properties: *mut vk::CooperativeMatrixProperties2EXT,
) -> vk::Result {
    let words =
        [physical_device.word(), p_cooperative_matrix_info as u64, p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES2_EXT, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend()
            .get_physical_device_cooperative_matrix_properties2_ext(&*p_cooperative_matrix_info, &mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_descriptor_size_ext(
    physical_device: vk::PhysicalDevice,
    descriptor_type: vk::DescriptorType,
) -> vk::DeviceSize {
    let words = [physical_device.word(), descriptor_type.word()];
    let mut returned = Default::default();
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_DESCRIPTOR_SIZE_EXT, &words, &mut |this| {
        returned = this.backend().get_physical_device_descriptor_size_ext(descriptor_type);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_physical_device_direct_fb_presentation_support_ext(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    dfb: *mut c_void,
) -> vk::Bool32 {
    let words = [physical_device.word(), queue_family_index as _, dfb as u64];
    let mut returned = Default::default();
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_DIRECT_FB_PRESENTATION_SUPPORT_EXT, &words, &mut |this| {
        returned = this
            .backend()
            .get_physical_device_direct_fb_presentation_support_ext(queue_family_index, vk::PtrMut::new(dfb));
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_physical_device_multisample_properties_ext(
    physical_device: vk::PhysicalDevice,
    samples: vk::SampleCountFlags,
    p_multisample_properties: *mut vk::MultisamplePropertiesEXT,
) {
    let words = [physical_device.word(), samples.word(), p_multisample_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_MULTISAMPLE_PROPERTIES_EXT, &words, &mut |this| {
        this.backend().get_physical_device_multisample_properties_ext(samples, &mut *p_multisample_properties);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_surface_capabilities2_ext(
    physical_device: vk::PhysicalDevice,
    surface: vk::SurfaceKHR,
    p_surface_capabilities: *mut vk::SurfaceCapabilities2EXT,
) -> vk::Result {
    let words = [physical_device.word(), surface.word(), p_surface_capabilities as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES2_EXT, &words, &mut |this| {
        this.backend().get_physical_device_surface_capabilities2_ext(surface, &mut *p_surface_capabilities)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_surface_present_modes2_ext(
    physical_device: vk::PhysicalDevice,
    p_surface_info: *const vk::PhysicalDeviceSurfaceInfo2KHR,
    p_present_mode_count: *mut u32,
    p_present_modes: *mut vk::PresentModeKHR,
) -> vk::Result {
    let words = [physical_device.word(), p_surface_info as u64, p_present_mode_count as u64, p_present_modes as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SURFACE_PRESENT_MODES2_EXT, &words, &mut |this| {
        let mut present_modes = OutArray::new(p_present_modes, p_present_mode_count);
        this.backend().get_physical_device_surface_present_modes2_ext(&*p_surface_info, &mut present_modes)?;
        Ok(finish(p_present_mode_count, &[present_modes.tally()]))
    })
}

pub unsafe extern "system" fn get_pipeline_properties_ext(
    device: vk::Device,
    p_pipeline_info: *const vk::PipelineInfoKHR,
    p_pipeline_properties: *mut vk::BaseOutStructure,
) -> vk::Result {
    let words = [device.word(), p_pipeline_info as u64, p_pipeline_properties as u64];
    Device::enter(&info::VK_GET_PIPELINE_PROPERTIES_EXT, &words, &mut |this| {
        this.backend().get_pipeline_properties_ext(&*p_pipeline_info, &mut *p_pipeline_properties)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_rand_r_output_display_ext(
    physical_device: vk::PhysicalDevice,
    dpy: *mut c_void,
    rr_output: c_ulong,
    p_display: *mut vk::DisplayKHR,
) -> vk::Result {
    let words = [physical_device.word(), dpy as u64, rr_output as _, p_display as u64];
    PhysicalDevice::enter(&info::VK_GET_RAND_R_OUTPUT_DISPLAY_EXT, &words, &mut |this| {
        *p_display = Default::default();
        *p_display = this.backend().get_rand_r_output_display_ext(vk::PtrMut::new(dpy), rr_output)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_sampler_opaque_capture_descriptor_data_ext(
    device: vk::Device,
    p_info: *const vk::SamplerCaptureDescriptorDataInfoEXT,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_data as u64];
    Device::enter(&info::VK_GET_SAMPLER_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT, &words, &mut |this| {
        this.backend().get_sampler_opaque_capture_descriptor_data_ext(&*p_info, vk::PtrMut::new(p_data))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_shader_binary_data_ext(
    device: vk::Device,
    shader: vk::ShaderEXT,
    p_data_size: *mut usize,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), shader.word(), p_data_size as u64, p_data as u64];
    Device::enter(&info::VK_GET_SHADER_BINARY_DATA_EXT, &words, &mut |this| {
        let mut data = OutArray::new(p_data.cast(), p_data_size);
        this.backend().get_shader_binary_data_ext(shader, &mut data)?;
        Ok(finish(p_data_size, &[data.tally()]))
    })
}

pub unsafe extern "system" fn get_shader_module_create_info_identifier_ext(
    device: vk::Device,
    p_create_info: *const vk::ShaderModuleCreateInfo,
    p_identifier: *mut vk::ShaderModuleIdentifierEXT,
) {
    let words = [device.word(), p_create_info as u64, p_identifier as u64];
    Device::enter(&info::VK_GET_SHADER_MODULE_CREATE_INFO_IDENTIFIER_EXT, &words, &mut |this| {
        this.backend().get_shader_module_create_info_identifier_ext(&*p_create_info, &mut *p_identifier);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_shader_module_identifier_ext(
    device: vk::Device,
    shader_module: vk::ShaderModule,
    p_identifier: *mut vk::ShaderModuleIdentifierEXT,
) {
    let words = [device.word(), shader_module.word(), p_identifier as u64];
    Device::enter(&info::VK_GET_SHADER_MODULE_IDENTIFIER_EXT, &words, &mut |this| {
        this.backend().get_shader_module_identifier_ext(shader_module, &mut *p_identifier);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_swapchain_counter_ext(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    counter: vk::SurfaceCounterFlagsEXT,
    p_counter_value: *mut u64,
) -> vk::Result {
    let words = [device.word(), swapchain.word(), counter.word(), p_counter_value as u64];
    Device::enter(&info::VK_GET_SWAPCHAIN_COUNTER_EXT, &words, &mut |this| {
        *p_counter_value = this.backend().get_swapchain_counter_ext(swapchain, counter)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_swapchain_time_domain_properties_ext(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_swapchain_time_domain_properties: *mut vk::SwapchainTimeDomainPropertiesEXT,
    p_time_domains_counter: *mut u64,
) -> vk::Result {
    let words =
        [device.word(), swapchain.word(), p_swapchain_time_domain_properties as u64, p_time_domains_counter as u64];
    Device::enter(&info::VK_GET_SWAPCHAIN_TIME_DOMAIN_PROPERTIES_EXT, &words, &mut |this| {
        let status = this.backend().get_swapchain_time_domain_properties_ext(
            swapchain,
            &mut *p_swapchain_time_domain_properties,
            p_time_domains_counter.as_mut(),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_swapchain_timing_properties_ext(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_swapchain_timing_properties: *mut vk::SwapchainTimingPropertiesEXT,
    p_swapchain_timing_properties_counter: *mut u64,
) -> vk::Result {
    let words = [
        device.word(),
        swapchain.word(),
        p_swapchain_timing_properties as u64,
        p_swapchain_timing_properties_counter as u64,
    ];
    Device::enter(&info::VK_GET_SWAPCHAIN_TIMING_PROPERTIES_EXT, &words, &mut |this| {
        let status = this.backend().get_swapchain_timing_properties_ext(
            swapchain,
            &mut *p_swapchain_timing_properties,
            p_swapchain_timing_properties_counter.as_mut(),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_validation_cache_data_ext(
    device: vk::Device,
    validation_cache: vk::ValidationCacheEXT,
    p_data_size: *mut usize,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), validation_cache.word(), p_data_size as u64, p_data as u64];
    Device::enter(&info::VK_GET_VALIDATION_CACHE_DATA_EXT, &words, &mut |this| {
        let mut data = OutArray::new(p_data.cast(), p_data_size);
        this.backend().get_validation_cache_data_ext(validation_cache, &mut data)?;
        Ok(finish(p_data_size, &[data.tally()]))
    })
}

pub unsafe extern "system" fn merge_validation_caches_ext(
    device: vk::Device,
    dst_cache: vk::ValidationCacheEXT,
    src_cache_count: u32,
    p_src_caches: *const vk::ValidationCacheEXT,
) -> vk::Result {
    let words = [device.word(), dst_cache.word(), src_cache_count as _, p_src_caches as u64];
    Device::enter(&info::VK_MERGE_VALIDATION_CACHES_EXT, &words, &mut |this| {
        this.backend().merge_validation_caches_ext(dst_cache, slice(p_src_caches, src_cache_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn queue_begin_debug_utils_label_ext(
    queue: vk::Queue,
    p_label_info: *const vk::DebugUtilsLabelEXT,
) {
    let words = [queue.word(), p_label_info as u64];
    Queue::enter(&info::VK_QUEUE_BEGIN_DEBUG_UTILS_LABEL_EXT, &words, &mut |this| {
        this.backend().queue_begin_debug_utils_label_ext(&*p_label_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn queue_end_debug_utils_label_ext(queue: vk::Queue) {
    let words = [queue.word()];
    Queue::enter(&info::VK_QUEUE_END_DEBUG_UTILS_LABEL_EXT, &words, &mut |this| {
        this.backend().queue_end_debug_utils_label_ext();
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn queue_insert_debug_utils_label_ext(
    queue: vk::Queue,
    p_label_info: *const vk::DebugUtilsLabelEXT,
) {
    let words = [queue.word(), p_label_info as u64];
    Queue::enter(&info::VK_QUEUE_INSERT_DEBUG_UTILS_LABEL_EXT, &words, &mut |this| {
        this.backend().queue_insert_debug_utils_label_ext(&*p_label_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn register_custom_border_color_ext(
    device: vk::Device,
    p_border_color: *const vk::SamplerCustomBorderColorCreateInfoEXT,
    request_index: vk::Bool32,
    p_index: *mut u32,
) -> vk::Result {
    let words = [device.word(), p_border_color as u64, request_index as _, p_index as u64];
    Device::enter(&info::VK_REGISTER_CUSTOM_BORDER_COLOR_EXT, &words, &mut |this| {
        *p_index = this.backend().register_custom_border_color_ext(&*p_border_color, request_index)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn register_device_event_ext(
    device: vk::Device,
    p_device_event_info: *const vk::DeviceEventInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_fence: *mut vk::Fence,
) -> vk::Result {
    let words = [device.word(), p_device_event_info as u64, p_allocator as u64, p_fence as u64];
    Device::enter(&info::VK_REGISTER_DEVICE_EVENT_EXT, &words, &mut |this| {
        *p_fence = Default::default();
        *p_fence = this.backend().register_device_event_ext(&*p_device_event_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn register_display_event_ext(
    device: vk::Device,
    display: vk::DisplayKHR,
    p_display_event_info: *const vk::DisplayEventInfoEXT,
    p_allocator: *const vk::AllocationCallbacks,
    p_fence: *mut vk::Fence,
) -> vk::Result {
    let words = [device.word(), display.word(), p_display_event_info as u64, p_allocator as u64, p_fence as u64];
    Device::enter(&info::VK_REGISTER_DISPLAY_EVENT_EXT, &words, &mut |this| {
        *p_fence = Default::default();
        *p_fence = this.backend().register_display_event_ext(display, &*p_display_event_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn release_display_ext(
    physical_device: vk::PhysicalDevice,
    display: vk::DisplayKHR,
) -> vk::Result {
    let words = [physical_device.word(), display.word()];
    PhysicalDevice::enter(&info::VK_RELEASE_DISPLAY_EXT, &words, &mut |this| {
        this.backend().release_display_ext(display)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn release_full_screen_exclusive_mode_ext(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
) -> vk::Result {
    let words = [device.word(), swapchain.word()];
    Device::enter(&info::VK_RELEASE_FULL_SCREEN_EXCLUSIVE_MODE_EXT, &words, &mut |this| {
        this.backend().release_full_screen_exclusive_mode_ext(swapchain)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn set_debug_utils_object_name_ext(
    device: vk::Device,
    p_name_info: *const vk::DebugUtilsObjectNameInfoEXT,
) -> vk::Result {
    let words = [device.word(), p_name_info as u64];
    Device::enter(&info::VK_SET_DEBUG_UTILS_OBJECT_NAME_EXT, &words, &mut |this| {
        this.backend().set_debug_utils_object_name_ext(&*p_name_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn set_debug_utils_object_tag_ext(
    device: vk::Device,
    p_tag_info: *const vk::DebugUtilsObjectTagInfoEXT,
) -> vk::Result {
    let words = [device.word(), p_tag_info as u64];
    Device::enter(&info::VK_SET_DEBUG_UTILS_OBJECT_TAG_EXT, &words, &mut |this| {
        this.backend().set_debug_utils_object_tag_ext(&*p_tag_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn set_device_memory_priority_ext(
    device: vk::Device,
    memory: vk::DeviceMemory,
    priority: f32,
) {
    let words = [device.word(), memory.word(), priority.to_bits().into()];
    Device::enter(&info::VK_SET_DEVICE_MEMORY_PRIORITY_EXT, &words, &mut |this| {
        this.backend().set_device_memory_priority_ext(memory, priority);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn set_hdr_metadata_ext(
    device: vk::Device,
    swapchain_count: u32,
    p_swapchains: *const vk::SwapchainKHR,
    p_metadata: *const vk::HdrMetadataEXT,
) {
    let words = [device.word(), swapchain_count as _, p_swapchains as u64, p_metadata as u64];
    Device::enter(&info::VK_SET_HDR_METADATA_EXT, &words, &mut |this| {
        this.backend().set_hdr_metadata_ext(
            slice(p_swapchains, swapchain_count as usize),
            slice(p_metadata, swapchain_count as usize),
        );
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn set_swapchain_present_timing_queue_size_ext(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    size: u32,
) -> vk::Result {
    let words = [device.word(), swapchain.word(), size as _];
    Device::enter(&info::VK_SET_SWAPCHAIN_PRESENT_TIMING_QUEUE_SIZE_EXT, &words, &mut |this| {
        let status = this.backend().set_swapchain_present_timing_queue_size_ext(swapchain, size)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn submit_debug_utils_message_ext(
    instance: vk::Instance,
    message_severity: vk::DebugUtilsMessageSeverityFlagsEXT,
    message_types: vk::DebugUtilsMessageTypeFlagsEXT,
    p_callback_data: *const vk::DebugUtilsMessengerCallbackDataEXT,
) {
    let words = [instance.word(), message_severity.word(), message_types.word(), p_callback_data as u64];
    Instance::enter(&info::VK_SUBMIT_DEBUG_UTILS_MESSAGE_EXT, &words, &mut |this| {
        this.submit_debug_utils_message_ext(message_severity, message_types, &*p_callback_data);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn unregister_custom_border_color_ext(device: vk::Device, index: u32) {
    let words = [device.word(), index as _];
    Device::enter(&info::VK_UNREGISTER_CUSTOM_BORDER_COLOR_EXT, &words, &mut |this| {
        this.backend().unregister_custom_border_color_ext(index);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn update_indirect_execution_set_pipeline_ext(
    device: vk::Device,
    indirect_execution_set: vk::IndirectExecutionSetEXT,
    execution_set_write_count: u32,
    p_execution_set_writes: *const vk::WriteIndirectExecutionSetPipelineEXT,
) {
    let words =
        [device.word(), indirect_execution_set.word(), execution_set_write_count as _, p_execution_set_writes as u64];
    Device::enter(&info::VK_UPDATE_INDIRECT_EXECUTION_SET_PIPELINE_EXT, &words, &mut |this| {
        this.backend().update_indirect_execution_set_pipeline_ext(
            indirect_execution_set,
            slice(p_execution_set_writes, execution_set_write_count as usize),
        );
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn update_indirect_execution_set_shader_ext(
    device: vk::Device,
    indirect_execution_set: vk::IndirectExecutionSetEXT,
    execution_set_write_count: u32,
    p_execution_set_writes: *const vk::WriteIndirectExecutionSetShaderEXT,
) {
    let words =
        [device.word(), indirect_execution_set.word(), execution_set_write_count as _, p_execution_set_writes as u64];
    Device::enter(&info::VK_UPDATE_INDIRECT_EXECUTION_SET_SHADER_EXT, &words, &mut |this| {
        this.backend().update_indirect_execution_set_shader_ext(
            indirect_execution_set,
            slice(p_execution_set_writes, execution_set_write_count as usize),
        );
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn write_micromaps_properties_ext(
    device: vk::Device,
    micromap_count: u32,
    p_micromaps: *const vk::MicromapEXT,
    query_type: vk::QueryType,
    data_size: usize,
    p_data: *mut c_void,
    stride: usize,
) -> vk::Result {
    let words = [
        device.word(),
        micromap_count as _,
        p_micromaps as u64,
        query_type.word(),
        data_size as _,
        p_data as u64,
        stride as _,
    ];
    Device::enter(&info::VK_WRITE_MICROMAPS_PROPERTIES_EXT, &words, &mut |this| {
        this.backend().write_micromaps_properties_ext(
            slice(p_micromaps, micromap_count as usize),
            query_type,
            slice_mut(p_data.cast(), data_size),
            stride,
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn write_resource_descriptors_ext(
    device: vk::Device,
    resource_count: u32,
    p_resources: *const vk::ResourceDescriptorInfoEXT,
    p_descriptors: *const vk::HostAddressRangeEXT,
) -> vk::Result {
    let words = [device.word(), resource_count as _, p_resources as u64, p_descriptors as u64];
    Device::enter(&info::VK_WRITE_RESOURCE_DESCRIPTORS_EXT, &words, &mut |this| {
        this.backend().write_resource_descriptors_ext(
            slice(p_resources, resource_count as usize),
            slice(p_descriptors, resource_count as usize),
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn write_sampler_descriptors_ext(
    device: vk::Device,
    sampler_count: u32,
    p_samplers: *const vk::SamplerCreateInfo,
    p_descriptors: *const vk::HostAddressRangeEXT,
) -> vk::Result {
    let words = [device.word(), sampler_count as _, p_samplers as u64, p_descriptors as u64];
    Device::enter(&info::VK_WRITE_SAMPLER_DESCRIPTORS_EXT, &words, &mut |this| {
        this.backend().write_sampler_descriptors_ext(
            slice(p_samplers, sampler_count as usize),
            slice(p_descriptors, sampler_count as usize),
        )?;
        Ok(vk::Result::SUCCESS)
    })
}
