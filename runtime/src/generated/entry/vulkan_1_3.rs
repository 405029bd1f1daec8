//! The entry points of Vulkan 1.3.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn cmd_begin_rendering(
    command_buffer: vk::CommandBuffer,
    p_rendering_info: *const vk::RenderingInfo,
) {
    let words = [command_buffer.word(), p_rendering_info as u64];
    CommandBuffer::record(&info::VK_CMD_BEGIN_RENDERING, &words, &mut |this| {
        this.cmd_begin_rendering(&*p_rendering_info)
    });
}

pub unsafe extern "system" fn cmd_bind_vertex_buffers2(
    command_buffer: vk::CommandBuffer,
    first_binding: u32,
    binding_count: u32,
    p_buffers: *const vk::Buffer,
    p_offsets: *const vk::DeviceSize,
    p_sizes: *const vk::DeviceSize,
    p_strides: *const vk::DeviceSize,
) {
    let words = [
        command_buffer.word(),
        first_binding as _,
        binding_count as _,
        p_buffers as u64,
        p_offsets as u64,
        p_sizes as u64,
        p_strides as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_BIND_VERTEX_BUFFERS2, &words, &mut |this| {
        this.cmd_bind_vertex_buffers2(
            first_binding,
            slice(p_buffers, binding_count as usize),
            slice(p_offsets, binding_count as usize),
            if p_sizes.is_null() { None } else { Some(slice(p_sizes, binding_count as usize)) },
            if p_strides.is_null() { None } else { Some(slice(p_strides, binding_count as usize)) },
        )
    });
}

pub unsafe extern "system" fn cmd_blit_image2(
    command_buffer: vk::CommandBuffer,
    p_blit_image_info: *const vk::BlitImageInfo2,
) {
    let words = [command_buffer.word(), p_blit_image_info as u64];
    CommandBuffer::record(&info::VK_CMD_BLIT_IMAGE2, &words, &mut |this| this.cmd_blit_image2(&*p_blit_image_info));
}

pub unsafe extern "system" fn cmd_copy_buffer2(
    command_buffer: vk::CommandBuffer,
    p_copy_buffer_info: *const vk::CopyBufferInfo2,
) {
    let words = [command_buffer.word(), p_copy_buffer_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_BUFFER2, &words, &mut |this| this.cmd_copy_buffer2(&*p_copy_buffer_info));
}

pub unsafe extern "system" fn cmd_copy_buffer_to_image2(
    command_buffer: vk::CommandBuffer,
    p_copy_buffer_to_image_info: *const vk::CopyBufferToImageInfo2,
) {
    let words = [command_buffer.word(), p_copy_buffer_to_image_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_BUFFER_TO_IMAGE2, &words, &mut |this| {
        this.cmd_copy_buffer_to_image2(&*p_copy_buffer_to_image_info)
    });
}

pub unsafe extern "system" fn cmd_copy_image2(
    command_buffer: vk::CommandBuffer,
    p_copy_image_info: *const vk::CopyImageInfo2,
) {
    let words = [command_buffer.word(), p_copy_image_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_IMAGE2, &words, &mut |this| this.cmd_copy_image2(&*p_copy_image_info));
}

pub unsafe extern "system" fn cmd_copy_image_to_buffer2(
    command_buffer: vk::CommandBuffer,
    p_copy_image_to_buffer_info: *const vk::CopyImageToBufferInfo2,
) {
    let words = [command_buffer.word(), p_copy_image_to_buffer_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_IMAGE_TO_BUFFER2, &words, &mut |this| {
        this.cmd_copy_image_to_buffer2(&*p_copy_image_to_buffer_info)
    });
}

pub unsafe extern "system" fn cmd_end_rendering(command_buffer: vk::CommandBuffer) {
    let words = [command_buffer.word()];
    CommandBuffer::record(&info::VK_CMD_END_RENDERING, &words, &mut |this| this.cmd_end_rendering());
}

pub unsafe extern "system" fn cmd_pipeline_barrier2(
    command_buffer: vk::CommandBuffer,
    p_dependency_info: *const vk::DependencyInfo,
) {
    let words = [command_buffer.word(), p_dependency_info as u64];
    CommandBuffer::record(&info::VK_CMD_PIPELINE_BARRIER2, &words, &mut |this| {
        this.cmd_pipeline_barrier2(&*p_dependency_info)
    });
}

pub unsafe extern "system" fn cmd_reset_event2(
    command_buffer: vk::CommandBuffer,
    event: vk::Event,
    stage_mask: vk::PipelineStageFlags2,
) {
    let words = [command_buffer.word(), event.word(), stage_mask.word()];
    CommandBuffer::record(&info::VK_CMD_RESET_EVENT2, &words, &mut |this| this.cmd_reset_event2(event, stage_mask));
}

pub unsafe extern "system" fn cmd_resolve_image2(
    command_buffer: vk::CommandBuffer,
    p_resolve_image_info: *const vk::ResolveImageInfo2,
) {
    let words = [command_buffer.word(), p_resolve_image_info as u64];
    CommandBuffer::record(&info::VK_CMD_RESOLVE_IMAGE2, &words, &mut |this| {
        this.cmd_resolve_image2(&*p_resolve_image_info)
    });
}

pub unsafe extern "system" fn cmd_set_cull_mode(command_buffer: vk::CommandBuffer, cull_mode: vk::CullModeFlags) {
    let words = [command_buffer.word(), cull_mode.word()];
    CommandBuffer::record(&info::VK_CMD_SET_CULL_MODE, &words, &mut |this| this.cmd_set_cull_mode(cull_mode));
}

pub unsafe extern "system" fn cmd_set_depth_bias_enable(
    command_buffer: vk::CommandBuffer,
    depth_bias_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), depth_bias_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_BIAS_ENABLE, &words, &mut |this| {
        this.cmd_set_depth_bias_enable(depth_bias_enable)
    });
}

pub unsafe extern "system" fn cmd_set_depth_bounds_test_enable(
    command_buffer: vk::CommandBuffer,
    depth_bounds_test_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), depth_bounds_test_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_BOUNDS_TEST_ENABLE, &words, &mut |this| {
        this.cmd_set_depth_bounds_test_enable(depth_bounds_test_enable)
    });
}

pub unsafe extern "system" fn cmd_set_depth_compare_op(
    command_buffer: vk::CommandBuffer,
    depth_compare_op: vk::CompareOp,
) {
    let words = [command_buffer.word(), depth_compare_op.word()];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_COMPARE_OP, &words, &mut |this| {
        this.cmd_set_depth_compare_op(depth_compare_op)
    });
}

pub unsafe extern "system" fn cmd_set_depth_test_enable(
    command_buffer: vk::CommandBuffer,
    depth_test_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), depth_test_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_TEST_ENABLE, &words, &mut |this| {
        this.cmd_set_depth_test_enable(depth_test_enable)
    });
}

pub unsafe extern "system" fn cmd_set_depth_write_enable(
    command_buffer: vk::CommandBuffer,
    depth_write_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), depth_write_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_WRITE_ENABLE, &words, &mut |this| {
        this.cmd_set_depth_write_enable(depth_write_enable)
    });
}

pub unsafe extern "system" fn cmd_set_event2(
    command_buffer: vk::CommandBuffer,
    event: vk::Event,
    p_dependency_info: *const vk::DependencyInfo,
) {
    let words = [command_buffer.word(), event.word(), p_dependency_info as u64];
    CommandBuffer::record(&info::VK_CMD_SET_EVENT2, &words, &mut |this| {
        this.cmd_set_event2(event, &*p_dependency_info)
    });
}

pub unsafe extern "system" fn cmd_set_front_face(command_buffer: vk::CommandBuffer, front_face: vk::FrontFace) {
    let words = [command_buffer.word(), front_face.word()];
    CommandBuffer::record(&info::VK_CMD_SET_FRONT_FACE, &words, &mut |this| this.cmd_set_front_face(front_face));
}

pub unsafe extern "system" fn cmd_set_primitive_restart_enable(
    command_buffer: vk::CommandBuffer,
    primitive_restart_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), primitive_restart_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_PRIMITIVE_RESTART_ENABLE, &words, &mut |this| {
        this.cmd_set_primitive_restart_enable(primitive_restart_enable)
    });
}

pub unsafe extern "system" fn cmd_set_primitive_topology(
    command_buffer: vk::CommandBuffer,
    primitive_topology: vk::PrimitiveTopology,
) {
    let words = [command_buffer.word(), primitive_topology.word()];
    CommandBuffer::record(&info::VK_CMD_SET_PRIMITIVE_TOPOLOGY, &words, &mut |this| {
        this.cmd_set_primitive_topology(primitive_topology)
    });
}

pub unsafe extern "system" fn cmd_set_rasterizer_discard_enable(
    command_buffer: vk::CommandBuffer,
    rasterizer_discard_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), rasterizer_discard_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_RASTERIZER_DISCARD_ENABLE, &words, &mut |this| {
        this.cmd_set_rasterizer_discard_enable(rasterizer_discard_enable)
    });
}

pub unsafe extern "system" fn cmd_set_scissor_with_count(
    command_buffer: vk::CommandBuffer,
    scissor_count: u32,
    p_scissors: *const vk::Rect2D,
) {
    let words = [command_buffer.word(), scissor_count as _, p_scissors as u64];
    CommandBuffer::record(&info::VK_CMD_SET_SCISSOR_WITH_COUNT, &words, &mut |this| {
        this.cmd_set_scissor_with_count(slice(p_scissors, scissor_count as usize))
    });
}

pub unsafe extern "system" fn cmd_set_stencil_op(
    command_buffer: vk::CommandBuffer,
    face_mask: vk::StencilFaceFlags,
    fail_op: vk::StencilOp,
    pass_op: vk::StencilOp,
    depth_fail_op: vk::StencilOp,
    compare_op: vk::CompareOp,
) {
    let words = [
        command_buffer.word(),
        face_mask.word(),
        fail_op.word(),
        pass_op.word(),
        depth_fail_op.word(),
        compare_op.word(),
    ];
    CommandBuffer::record(&info::VK_CMD_SET_STENCIL_OP, &words, &mut |this| {
        this.cmd_set_stencil_op(face_mask, fail_op, pass_op, depth_fail_op, compare_op)
    });
}

pub unsafe extern "system" fn cmd_set_stencil_test_enable(
    command_buffer: vk::CommandBuffer,
    stencil_test_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), stencil_test_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_STENCIL_TEST_ENABLE, &words, &mut |this| {
        this.cmd_set_stencil_test_enable(stencil_test_enable)
    });
}

pub unsafe extern "system" fn cmd_set_viewport_with_count(
    command_buffer: vk::CommandBuffer,
    viewport_count: u32,
    p_viewports: *const vk::Viewport,
) {
    let words = [command_buffer.word(), viewport_count as _, p_viewports as u64];
    CommandBuffer::record(&info::VK_CMD_SET_VIEWPORT_WITH_COUNT, &words, &mut |this| {
        this.cmd_set_viewport_with_count(slice(p_viewports, viewport_count as usize))
    });
}

pub unsafe extern "system" fn cmd_wait_events2(
    command_buffer: vk::CommandBuffer,
    event_count: u32,
    p_events: *const vk::Event,
    p_dependency_infos: *const vk::DependencyInfo,
) {
    let words = [command_buffer.word(), event_count as _, p_events as u64, p_dependency_infos as u64];
    CommandBuffer::record(&info::VK_CMD_WAIT_EVENTS2, &words, &mut |this| {
        this.cmd_wait_events2(slice(p_events, event_count as usize), slice(p_dependency_infos, event_count as usize))
    });
}

pub unsafe extern "system" fn cmd_write_timestamp2(
    command_buffer: vk::CommandBuffer,
    stage: vk::PipelineStageFlags2,
    query_pool: vk::QueryPool,
    query: u32,
) {
    let words = [command_buffer.word(), stage.word(), query_pool.word(), query as _];
    CommandBuffer::record(&info::VK_CMD_WRITE_TIMESTAMP2, &words, &mut |this| {
        this.cmd_write_timestamp2(stage, query_pool, query)
    });
}

pub unsafe extern "system" fn create_private_data_slot(
    device: vk::Device,
    p_create_info: *const vk::PrivateDataSlotCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_private_data_slot: *mut vk::PrivateDataSlot,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_private_data_slot as u64];
    Device::enter(&info::VK_CREATE_PRIVATE_DATA_SLOT, &words, &mut |this| {
        *p_private_data_slot = Default::default();
        *p_private_data_slot = this.backend().create_private_data_slot(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn destroy_private_data_slot(
    device: vk::Device,
    private_data_slot: vk::PrivateDataSlot,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), private_data_slot.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_PRIVATE_DATA_SLOT, &words, &mut |this| {
        this.backend().destroy_private_data_slot(private_data_slot, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_buffer_memory_requirements(
    device: vk::Device,
    p_info: *const vk::DeviceBufferMemoryRequirements,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_DEVICE_BUFFER_MEMORY_REQUIREMENTS, &words, &mut |this| {
        this.backend().get_device_buffer_memory_requirements(&*p_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_image_memory_requirements(
    device: vk::Device,
    p_info: *const vk::DeviceImageMemoryRequirements,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_DEVICE_IMAGE_MEMORY_REQUIREMENTS, &words, &mut |this| {
        this.backend().get_device_image_memory_requirements(&*p_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_image_sparse_memory_requirements(
    device: vk::Device,
    p_info: *const vk::DeviceImageMemoryRequirements,
    p_sparse_memory_requirement_count: *mut u32,
    p_sparse_memory_requirements: *mut vk::SparseImageMemoryRequirements2,
) {
    let words =
        [device.word(), p_info as u64, p_sparse_memory_requirement_count as u64, p_sparse_memory_requirements as u64];
    Device::enter(&info::VK_GET_DEVICE_IMAGE_SPARSE_MEMORY_REQUIREMENTS, &words, &mut |this| {
        let mut sparse_memory_requirements =
            OutArray::new(p_sparse_memory_requirements, p_sparse_memory_requirement_count);
        this.backend().get_device_image_sparse_memory_requirements(&*p_info, &mut sparse_memory_requirements);
        Ok(finish(p_sparse_memory_requirement_count, &[sparse_memory_requirements.tally()]))
    });
}

pub unsafe extern "system" fn get_physical_device_tool_properties(
    physical_device: vk::PhysicalDevice,
    p_tool_count: *mut u32,
    p_tool_properties: *mut vk::PhysicalDeviceToolProperties,
) -> vk::Result {
    let words = [physical_device.word(), p_tool_count as u64, p_tool_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_TOOL_PROPERTIES, &words, &mut |this| {
        let mut tool_properties = OutArray::new(p_tool_properties, p_tool_count);
        this.backend().get_physical_device_tool_properties(&mut tool_properties)?;
        Ok(finish(p_tool_count, &[tool_properties.tally()]))
    })
}

pub unsafe extern "system" fn get_private_data(
    device: vk::Device,
    object_type: vk::ObjectType,
    object_handle: u64,
    private_data_slot: vk::PrivateDataSlot,
    p_data: *mut u64,
) {
    let words = [device.word(), object_type.word(), object_handle, private_data_slot.word(), p_data as u64];
    Device::enter(&info::VK_GET_PRIVATE_DATA, &words, &mut |this| {
        *p_data = this.backend().get_private_data(object_type, object_handle, private_data_slot);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn queue_submit2(
    queue: vk::Queue,
    submit_count: u32,
    p_submits: *const vk::SubmitInfo2,
    fence: vk::Fence,
) -> vk::Result {
    let words = [queue.word(), submit_count as _, p_submits as u64, fence.word()];
    Queue::enter(&info::VK_QUEUE_SUBMIT2, &words, &mut |this| {
        this.backend().queue_submit2(slice(p_submits, submit_count as usize), fence)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn set_private_data(
    device: vk::Device,
    object_type: vk::ObjectType,
    object_handle: u64,
    private_data_slot: vk::PrivateDataSlot,
    data: u64,
) -> vk::Result {
    let words = [device.word(), object_type.word(), object_handle, private_data_slot.word(), data];
    Device::enter(&info::VK_SET_PRIVATE_DATA, &words, &mut |this| {
        this.backend().set_private_data(object_type, object_handle, private_data_slot, data)?;
        Ok(vk::Result::SUCCESS)
    })
}
