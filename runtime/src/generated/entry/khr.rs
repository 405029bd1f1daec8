//! The entry points of the KHR extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn acquire_next_image2_khr(
    device: vk::Device,
    p_acquire_info: *const vk::AcquireNextImageInfoKHR,
    p_image_index: *mut u32,
) -> vk::Result {
    let words = [device.word(), p_acquire_info as u64, p_image_index as u64];
    Device::enter(&info::VK_ACQUIRE_NEXT_IMAGE2_KHR, &words, &mut |this| {
        let status = this.backend().acquire_next_image2_khr(&*p_acquire_info, &mut *p_image_index)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn acquire_next_image_khr(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    timeout: u64,
    semaphore: vk::Semaphore,
    fence: vk::Fence,
    p_image_index: *mut u32,
) -> vk::Result {
    let words = [device.word(), swapchain.word(), timeout, semaphore.word(), fence.word(), p_image_index as u64];
    Device::enter(&info::VK_ACQUIRE_NEXT_IMAGE_KHR, &words, &mut |this| {
        let status =
            this.backend().acquire_next_image_khr(swapchain, timeout, semaphore, fence, &mut *p_image_index)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn acquire_profiling_lock_khr(
    device: vk::Device,
    p_info: *const vk::AcquireProfilingLockInfoKHR,
) -> vk::Result {
    let words = [device.word(), p_info as u64];
    Device::enter(&info::VK_ACQUIRE_PROFILING_LOCK_KHR, &words, &mut |this| {
        this.backend().acquire_profiling_lock_khr(&*p_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn bind_video_session_memory_khr(
    device: vk::Device,
    video_session: vk::VideoSessionKHR,
    bind_session_memory_info_count: u32,
    p_bind_session_memory_infos: *const vk::BindVideoSessionMemoryInfoKHR,
) -> vk::Result {
    let words =
        [device.word(), video_session.word(), bind_session_memory_info_count as _, p_bind_session_memory_infos as u64];
    Device::enter(&info::VK_BIND_VIDEO_SESSION_MEMORY_KHR, &words, &mut |this| {
        this.backend().bind_video_session_memory_khr(
            video_session,
            slice(p_bind_session_memory_infos, bind_session_memory_info_count as usize),
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn build_acceleration_structures_khr(
    device: vk::Device,
    deferred_operation: vk::DeferredOperationKHR,
    info_count: u32,
    p_infos: *const vk::AccelerationStructureBuildGeometryInfoKHR,
    pp_build_range_infos: *const *const vk::AccelerationStructureBuildRangeInfoKHR,
) -> vk::Result {
    let words =
        [device.word(), deferred_operation.word(), info_count as _, p_infos as u64, pp_build_range_infos as u64];
    Device::enter(&info::VK_BUILD_ACCELERATION_STRUCTURES_KHR, &words, &mut |this| {
        let status = this.backend().build_acceleration_structures_khr(
            deferred_operation,
            slice(p_infos, info_count as usize),
            vk::Ptr::new(pp_build_range_infos),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn cmd_begin_video_coding_khr(
    command_buffer: vk::CommandBuffer,
    p_begin_info: *const vk::VideoBeginCodingInfoKHR,
) {
    let words = [command_buffer.word(), p_begin_info as u64];
    CommandBuffer::record(&info::VK_CMD_BEGIN_VIDEO_CODING_KHR, &words, &mut |this| {
        this.cmd_begin_video_coding_khr(&*p_begin_info)
    });
}

pub unsafe extern "system" fn cmd_bind_index_buffer3_khr(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::BindIndexBuffer3InfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_INDEX_BUFFER3_KHR, &words, &mut |this| {
        this.cmd_bind_index_buffer3_khr(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_bind_vertex_buffers3_khr(
    command_buffer: vk::CommandBuffer,
    first_binding: u32,
    binding_count: u32,
    p_binding_infos: *const vk::BindVertexBuffer3InfoKHR,
) {
    let words = [command_buffer.word(), first_binding as _, binding_count as _, p_binding_infos as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_VERTEX_BUFFERS3_KHR, &words, &mut |this| {
        this.cmd_bind_vertex_buffers3_khr(first_binding, slice(p_binding_infos, binding_count as usize))
    });
}

pub unsafe extern "system" fn cmd_build_acceleration_structures_indirect_khr(
    command_buffer: vk::CommandBuffer,
    info_count: u32,
    p_infos: *const vk::AccelerationStructureBuildGeometryInfoKHR,
    p_indirect_device_addresses: *const vk::DeviceAddress,
    p_indirect_strides: *const u32,
    pp_max_primitive_counts: *const *const u32,
) {
    let words = [
        command_buffer.word(),
        info_count as _,
        p_infos as u64,
        p_indirect_device_addresses as u64,
        p_indirect_strides as u64,
        pp_max_primitive_counts as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_BUILD_ACCELERATION_STRUCTURES_INDIRECT_KHR, &words, &mut |this| {
        this.cmd_build_acceleration_structures_indirect_khr(
            slice(p_infos, info_count as usize),
            slice(p_indirect_device_addresses, info_count as usize),
            slice(p_indirect_strides, info_count as usize),
            vk::Ptr::new(pp_max_primitive_counts),
        )
    });
}

pub unsafe extern "system" fn cmd_build_acceleration_structures_khr(
    command_buffer: vk::CommandBuffer,
    info_count: u32,
    p_infos: *const vk::AccelerationStructureBuildGeometryInfoKHR,
    pp_build_range_infos: *const *const vk::AccelerationStructureBuildRangeInfoKHR,
) {
    let words = [command_buffer.word(), info_count as _, p_infos as u64, pp_build_range_infos as u64];
    CommandBuffer::record(&info::VK_CMD_BUILD_ACCELERATION_STRUCTURES_KHR, &words, &mut |this| {
        this.cmd_build_acceleration_structures_khr(
            slice(p_infos, info_count as usize),
            vk::Ptr::new(pp_build_range_infos),
        )
    });
}

pub unsafe extern "system" fn cmd_control_video_coding_khr(
    command_buffer: vk::CommandBuffer,
    p_coding_control_info: *const vk::VideoCodingControlInfoKHR,
) {
    let words = [command_buffer.word(), p_coding_control_info as u64];
    CommandBuffer::record(&info::VK_CMD_CONTROL_VIDEO_CODING_KHR, &words, &mut |this| {
        this.cmd_control_video_coding_khr(&*p_coding_control_info)
    });
}

pub unsafe extern "system" fn cmd_copy_acceleration_structure_khr(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::CopyAccelerationStructureInfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_ACCELERATION_STRUCTURE_KHR, &words, &mut |this| {
        this.cmd_copy_acceleration_structure_khr(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_copy_acceleration_structure_to_memory_khr(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::CopyAccelerationStructureToMemoryInfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR, &words, &mut |this| {
        this.cmd_copy_acceleration_structure_to_memory_khr(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_copy_image_to_memory_khr(
    command_buffer: vk::CommandBuffer,
    p_copy_memory_info: *const vk::CopyDeviceMemoryImageInfoKHR,
) {
    let words = [command_buffer.word(), p_copy_memory_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_IMAGE_TO_MEMORY_KHR, &words, &mut |this| {
        this.cmd_copy_image_to_memory_khr(p_copy_memory_info.as_ref())
    });
}

pub unsafe extern "system" fn cmd_copy_memory_indirect_khr(
    command_buffer: vk::CommandBuffer,
    p_copy_memory_indirect_info: *const vk::CopyMemoryIndirectInfoKHR,
) {
    let words = [command_buffer.word(), p_copy_memory_indirect_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_MEMORY_INDIRECT_KHR, &words, &mut |this| {
        this.cmd_copy_memory_indirect_khr(&*p_copy_memory_indirect_info)
    });
}

pub unsafe extern "system" fn cmd_copy_memory_khr(
    command_buffer: vk::CommandBuffer,
    p_copy_memory_info: *const vk::CopyDeviceMemoryInfoKHR,
) {
    let words = [command_buffer.word(), p_copy_memory_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_MEMORY_KHR, &words, &mut |this| {
        this.cmd_copy_memory_khr(p_copy_memory_info.as_ref())
    });
}

pub unsafe extern "system" fn cmd_copy_memory_to_acceleration_structure_khr(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::CopyMemoryToAccelerationStructureInfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_MEMORY_TO_ACCELERATION_STRUCTURE_KHR, &words, &mut |this| {
        this.cmd_copy_memory_to_acceleration_structure_khr(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_copy_memory_to_image_indirect_khr(
    command_buffer: vk::CommandBuffer,
    p_copy_memory_to_image_indirect_info: *const vk::CopyMemoryToImageIndirectInfoKHR,
) {
    let words = [command_buffer.word(), p_copy_memory_to_image_indirect_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_MEMORY_TO_IMAGE_INDIRECT_KHR, &words, &mut |this| {
        this.cmd_copy_memory_to_image_indirect_khr(&*p_copy_memory_to_image_indirect_info)
    });
}

pub unsafe extern "system" fn cmd_copy_memory_to_image_khr(
    command_buffer: vk::CommandBuffer,
    p_copy_memory_info: *const vk::CopyDeviceMemoryImageInfoKHR,
) {
    let words = [command_buffer.word(), p_copy_memory_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_MEMORY_TO_IMAGE_KHR, &words, &mut |this| {
        this.cmd_copy_memory_to_image_khr(p_copy_memory_info.as_ref())
    });
}

pub unsafe extern "system" fn cmd_copy_query_pool_results_to_memory_khr(
    command_buffer: vk::CommandBuffer,
    query_pool: vk::QueryPool,
    first_query: u32,
    query_count: u32,
    p_dst_range: *const vk::StridedDeviceAddressRangeKHR,
    dst_flags: vk::AddressCommandFlagsKHR,
    query_result_flags: vk::QueryResultFlags,
) {
    let words = [
        command_buffer.word(),
        query_pool.word(),
        first_query as _,
        query_count as _,
        p_dst_range as u64,
        dst_flags.word(),
        query_result_flags.word(),
    ];
    CommandBuffer::record(&info::VK_CMD_COPY_QUERY_POOL_RESULTS_TO_MEMORY_KHR, &words, &mut |this| {
        this.cmd_copy_query_pool_results_to_memory_khr(
            query_pool,
            first_query,
            query_count,
            &*p_dst_range,
            dst_flags,
            query_result_flags,
        )
    });
}

pub unsafe extern "system" fn cmd_decode_video_khr(
    command_buffer: vk::CommandBuffer,
    p_decode_info: *const vk::VideoDecodeInfoKHR,
) {
    let words = [command_buffer.word(), p_decode_info as u64];
    CommandBuffer::record(&info::VK_CMD_DECODE_VIDEO_KHR, &words, &mut |this| {
        this.cmd_decode_video_khr(&*p_decode_info)
    });
}

pub unsafe extern "system" fn cmd_dispatch_indirect2_khr(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::DispatchIndirect2InfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_DISPATCH_INDIRECT2_KHR, &words, &mut |this| {
        this.cmd_dispatch_indirect2_khr(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_draw_indexed_indirect2_khr(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::DrawIndirect2InfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_DRAW_INDEXED_INDIRECT2_KHR, &words, &mut |this| {
        this.cmd_draw_indexed_indirect2_khr(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_draw_indexed_indirect_count2_khr(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::DrawIndirectCount2InfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_DRAW_INDEXED_INDIRECT_COUNT2_KHR, &words, &mut |this| {
        this.cmd_draw_indexed_indirect_count2_khr(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_draw_indirect2_khr(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::DrawIndirect2InfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_DRAW_INDIRECT2_KHR, &words, &mut |this| this.cmd_draw_indirect2_khr(&*p_info));
}

pub unsafe extern "system" fn cmd_draw_indirect_count2_khr(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::DrawIndirectCount2InfoKHR,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_DRAW_INDIRECT_COUNT2_KHR, &words, &mut |this| {
        this.cmd_draw_indirect_count2_khr(&*p_info)
    });
}

pub unsafe extern "system" fn cmd_encode_video_khr(
    command_buffer: vk::CommandBuffer,
    p_encode_info: *const vk::VideoEncodeInfoKHR,
) {
    let words = [command_buffer.word(), p_encode_info as u64];
    CommandBuffer::record(&info::VK_CMD_ENCODE_VIDEO_KHR, &words, &mut |this| {
        this.cmd_encode_video_khr(&*p_encode_info)
    });
}

pub unsafe extern "system" fn cmd_end_rendering2_khr(
    command_buffer: vk::CommandBuffer,
    p_rendering_end_info: *const vk::RenderingEndInfoKHR,
) {
    let words = [command_buffer.word(), p_rendering_end_info as u64];
    CommandBuffer::record(&info::VK_CMD_END_RENDERING2_KHR, &words, &mut |this| {
        this.cmd_end_rendering2_khr(p_rendering_end_info.as_ref())
    });
}

pub unsafe extern "system" fn cmd_end_video_coding_khr(
    command_buffer: vk::CommandBuffer,
    p_end_coding_info: *const vk::VideoEndCodingInfoKHR,
) {
    let words = [command_buffer.word(), p_end_coding_info as u64];
    CommandBuffer::record(&info::VK_CMD_END_VIDEO_CODING_KHR, &words, &mut |this| {
        this.cmd_end_video_coding_khr(&*p_end_coding_info)
    });
}

pub unsafe extern "system" fn cmd_fill_memory_khr(
    command_buffer: vk::CommandBuffer,
    p_dst_range: *const vk::DeviceAddressRangeKHR,
    dst_flags: vk::AddressCommandFlagsKHR,
    data: u32,
) {
    let words = [command_buffer.word(), p_dst_range as u64, dst_flags.word(), data as _];
    CommandBuffer::record(&info::VK_CMD_FILL_MEMORY_KHR, &words, &mut |this| {
        this.cmd_fill_memory_khr(&*p_dst_range, dst_flags, data)
    });
}

pub unsafe extern "system" fn cmd_set_fragment_shading_rate_khr(
    command_buffer: vk::CommandBuffer,
    p_fragment_size: *const vk::Extent2D,
    combiner_ops: *const [vk::FragmentShadingRateCombinerOpKHR; 2],
) {
    let words = [command_buffer.word(), p_fragment_size as u64, combiner_ops as u64];
    CommandBuffer::record(&info::VK_CMD_SET_FRAGMENT_SHADING_RATE_KHR, &words, &mut |this| {
        this.cmd_set_fragment_shading_rate_khr(&*p_fragment_size, &*combiner_ops)
    });
}

pub unsafe extern "system" fn cmd_set_ray_tracing_pipeline_stack_size_khr(
    command_buffer: vk::CommandBuffer,
    pipeline_stack_size: u32,
) {
    let words = [command_buffer.word(), pipeline_stack_size as _];
    CommandBuffer::record(&info::VK_CMD_SET_RAY_TRACING_PIPELINE_STACK_SIZE_KHR, &words, &mut |this| {
        this.cmd_set_ray_tracing_pipeline_stack_size_khr(pipeline_stack_size)
    });
}

pub unsafe extern "system" fn cmd_trace_rays_indirect2_khr(
    command_buffer: vk::CommandBuffer,
    indirect_device_address: vk::DeviceAddress,
) {
    let words = [command_buffer.word(), indirect_device_address];
    CommandBuffer::record(&info::VK_CMD_TRACE_RAYS_INDIRECT2_KHR, &words, &mut |this| {
        this.cmd_trace_rays_indirect2_khr(indirect_device_address)
    });
}

pub unsafe extern "system" fn cmd_trace_rays_indirect_khr(
    command_buffer: vk::CommandBuffer,
    p_raygen_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR,
    p_miss_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR,
    p_hit_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR,
    p_callable_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR,
    indirect_device_address: vk::DeviceAddress,
) {
    let words = [
        command_buffer.word(),
        p_raygen_shader_binding_table as u64,
        p_miss_shader_binding_table as u64,
        p_hit_shader_binding_table as u64,
        p_callable_shader_binding_table as u64,
        indirect_device_address,
    ];
    CommandBuffer::record(&info::VK_CMD_TRACE_RAYS_INDIRECT_KHR, &words, &mut |this| {
        this.cmd_trace_rays_indirect_khr(
            &*p_raygen_shader_binding_table,
            &*p_miss_shader_binding_table,
            &*p_hit_shader_binding_table,
            &*p_callable_shader_binding_table,
            indirect_device_address,
        )
    });
}

pub unsafe extern "system" fn cmd_trace_rays_khr(
    command_buffer: vk::CommandBuffer,
    p_raygen_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR,
    p_miss_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR,
    p_hit_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR,
    p_callable_shader_binding_table: *const vk::StridedDeviceAddressRegionKHR,
    width: u32,
    height: u32,
    depth: u32,
) {
    let words = [
        command_buffer.word(),
        p_raygen_shader_binding_table as u64,
        p_miss_shader_binding_table as u64,
        p_hit_shader_binding_table as u64,
        p_callable_shader_binding_table as u64,
        width as _,
        height as _,
        depth as _,
    ];
    CommandBuffer::record(&info::VK_CMD_TRACE_RAYS_KHR, &words, &mut |this| {
        this.cmd_trace_rays_khr(
            &*p_raygen_shader_binding_table,
            &*p_miss_shader_binding_table,
            &*p_hit_shader_binding_table,
            &*p_callable_shader_binding_table,
            width,
            height,
            depth,
        )
    });
}

pub unsafe extern "system" fn cmd_update_memory_khr(
    command_buffer: vk::CommandBuffer,
    p_dst_range: *const vk::DeviceAddressRangeKHR,
    dst_flags: vk::AddressCommandFlagsKHR,
    data_size: vk::DeviceSize,
    p_data: *const c_void,
) {
    let words = [command_buffer.word(), p_dst_range as u64, dst_flags.word(), data_size, p_data as u64];
    CommandBuffer::record(&info::VK_CMD_UPDATE_MEMORY_KHR, &words, &mut |this| {
        this.cmd_update_memory_khr(&*p_dst_range, dst_flags, slice(p_data.cast(), data_size as usize))
    });
}

pub unsafe extern "system" fn cmd_write_acceleration_structures_properties_khr(
    command_buffer: vk::CommandBuffer,
    acceleration_structure_count: u32,
    p_acceleration_structures: *const vk::AccelerationStructureKHR,
    query_type: vk::QueryType,
    query_pool: vk::QueryPool,
    first_query: u32,
) {
    let words = [
        command_buffer.word(),
        acceleration_structure_count as _,
        p_acceleration_structures as u64,
        query_type.word(),
        query_pool.word(),
        first_query as _,
    ];
    CommandBuffer::record(&info::VK_CMD_WRITE_ACCELERATION_STRUCTURES_PROPERTIES_KHR, &words, &mut |this| {
        this.cmd_write_acceleration_structures_properties_khr(
            slice(p_acceleration_structures, acceleration_structure_count as usize),
            query_type,
            query_pool,
            first_query,
        )
    });
}

pub unsafe extern "system" fn copy_acceleration_structure_khr(
    device: vk::Device,
    deferred_operation: vk::DeferredOperationKHR,
    p_info: *const vk::CopyAccelerationStructureInfoKHR,
) -> vk::Result {
    let words = [device.word(), deferred_operation.word(), p_info as u64];
    Device::enter(&info::VK_COPY_ACCELERATION_STRUCTURE_KHR, &words, &mut |this| {
        let status = this.backend().copy_acceleration_structure_khr(deferred_operation, &*p_info)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn copy_acceleration_structure_to_memory_khr(
    device: vk::Device,
    deferred_operation: vk::DeferredOperationKHR,
    p_info: *const vk::CopyAccelerationStructureToMemoryInfoKHR,
) -> vk::Result {
    let words = [device.word(), deferred_operation.word(), p_info as u64];
    Device::enter(&info::VK_COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR, &words, &mut |this| {
        let status = this.backend().copy_acceleration_structure_to_memory_khr(deferred_operation, &*p_info)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn copy_memory_to_acceleration_structure_khr(
    device: vk::Device,
    deferred_operation: vk::DeferredOperationKHR,
    p_info: *const vk::CopyMemoryToAccelerationStructureInfoKHR,
) -> vk::Result {
    let words = [device.word(), deferred_operation.word(), p_info as u64];
    Device::enter(&info::VK_COPY_MEMORY_TO_ACCELERATION_STRUCTURE_KHR, &words, &mut |this| {
        let status = this.backend().copy_memory_to_acceleration_structure_khr(deferred_operation, &*p_info)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn create_acceleration_structure2_khr(
    device: vk::Device,
    p_create_info: *const vk::AccelerationStructureCreateInfo2KHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_acceleration_structure: *mut vk::AccelerationStructureKHR,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_acceleration_structure as u64];
    Device::enter(&info::VK_CREATE_ACCELERATION_STRUCTURE2_KHR, &words, &mut |this| {
        *p_acceleration_structure = Default::default();
        *p_acceleration_structure =
            this.backend().create_acceleration_structure2_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_acceleration_structure_khr(
    device: vk::Device,
    p_create_info: *const vk::AccelerationStructureCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_acceleration_structure: *mut vk::AccelerationStructureKHR,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_acceleration_structure as u64];
    Device::enter(&info::VK_CREATE_ACCELERATION_STRUCTURE_KHR, &words, &mut |this| {
        *p_acceleration_structure = Default::default();
        *p_acceleration_structure =
            this.backend().create_acceleration_structure_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_android_surface_khr(
    instance: vk::Instance,
    p_create_info: *const vk::AndroidSurfaceCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_ANDROID_SURFACE_KHR, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_android_surface_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_deferred_operation_khr(
    device: vk::Device,
    p_allocator: *const vk::AllocationCallbacks,
    p_deferred_operation: *mut vk::DeferredOperationKHR,
) -> vk::Result {
    let words = [device.word(), p_allocator as u64, p_deferred_operation as u64];
    Device::enter(&info::VK_CREATE_DEFERRED_OPERATION_KHR, &words, &mut |this| {
        *p_deferred_operation = Default::default();
        *p_deferred_operation = this.backend().create_deferred_operation_khr(p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_display_mode_khr(
    physical_device: vk::PhysicalDevice,
    display: vk::DisplayKHR,
    p_create_info: *const vk::DisplayModeCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_mode: *mut vk::DisplayModeKHR,
) -> vk::Result {
    let words = [physical_device.word(), display.word(), p_create_info as u64, p_allocator as u64, p_mode as u64];
    PhysicalDevice::enter(&info::VK_CREATE_DISPLAY_MODE_KHR, &words, &mut |this| {
        *p_mode = Default::default();
        *p_mode = this.backend().create_display_mode_khr(display, &*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_display_plane_surface_khr(
    instance: vk::Instance,
    p_create_info: *const vk::DisplaySurfaceCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_DISPLAY_PLANE_SURFACE_KHR, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_display_plane_surface_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_pipeline_binaries_khr(
    device: vk::Device,
    p_create_info: *const vk::PipelineBinaryCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_binaries: *mut vk::PipelineBinaryHandlesInfoKHR,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_binaries as u64];
    Device::enter(&info::VK_CREATE_PIPELINE_BINARIES_KHR, &words, &mut |this| {
        let status =
            this.backend().create_pipeline_binaries_khr(&*p_create_info, p_allocator.as_ref(), &mut *p_binaries)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn create_ray_tracing_pipelines_khr(
    device: vk::Device,
    deferred_operation: vk::DeferredOperationKHR,
    pipeline_cache: vk::PipelineCache,
    create_info_count: u32,
    p_create_infos: *const vk::RayTracingPipelineCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_pipelines: *mut vk::Pipeline,
) -> vk::Result {
    let words = [
        device.word(),
        deferred_operation.word(),
        pipeline_cache.word(),
        create_info_count as _,
        p_create_infos as u64,
        p_allocator as u64,
        p_pipelines as u64,
    ];
    Device::enter(&info::VK_CREATE_RAY_TRACING_PIPELINES_KHR, &words, &mut |this| {
        let status = this.backend().create_ray_tracing_pipelines_khr(
            deferred_operation,
            pipeline_cache,
            slice(p_create_infos, create_info_count as usize),
            p_allocator.as_ref(),
            null_handles(p_pipelines, create_info_count as usize),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn create_shared_swapchains_khr(
    device: vk::Device,
    swapchain_count: u32,
    p_create_infos: *const vk::SwapchainCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_swapchains: *mut vk::SwapchainKHR,
) -> vk::Result {
    let words = [device.word(), swapchain_count as _, p_create_infos as u64, p_allocator as u64, p_swapchains as u64];
    Device::enter(&info::VK_CREATE_SHARED_SWAPCHAINS_KHR, &words, &mut |this| {
        this.backend().create_shared_swapchains_khr(
            slice(p_create_infos, swapchain_count as usize),
            p_allocator.as_ref(),
            null_handles(p_swapchains, swapchain_count as usize),
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_swapchain_khr(
    device: vk::Device,
    p_create_info: *const vk::SwapchainCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_swapchain: *mut vk::SwapchainKHR,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_swapchain as u64];
    Device::enter(&info::VK_CREATE_SWAPCHAIN_KHR, &words, &mut |this| {
        *p_swapchain = Default::default();
        *p_swapchain = this.backend().create_swapchain_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_video_session_khr(
    device: vk::Device,
    p_create_info: *const vk::VideoSessionCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_video_session: *mut vk::VideoSessionKHR,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_video_session as u64];
    Device::enter(&info::VK_CREATE_VIDEO_SESSION_KHR, &words, &mut |this| {
        *p_video_session = Default::default();
        *p_video_session = this.backend().create_video_session_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_video_session_parameters_khr(
    device: vk::Device,
    p_create_info: *const vk::VideoSessionParametersCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_video_session_parameters: *mut vk::VideoSessionParametersKHR,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_video_session_parameters as u64];
    Device::enter(&info::VK_CREATE_VIDEO_SESSION_PARAMETERS_KHR, &words, &mut |this| {
        *p_video_session_parameters = Default::default();
        *p_video_session_parameters =
            this.backend().create_video_session_parameters_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_wayland_surface_khr(
    instance: vk::Instance,
    p_create_info: *const vk::WaylandSurfaceCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_WAYLAND_SURFACE_KHR, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_wayland_surface_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_win32_surface_khr(
    instance: vk::Instance,
    p_create_info: *const vk::Win32SurfaceCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_WIN32_SURFACE_KHR, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_win32_surface_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_xcb_surface_khr(
    instance: vk::Instance,
    p_create_info: *const vk::XcbSurfaceCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_XCB_SURFACE_KHR, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_xcb_surface_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_xlib_surface_khr(
    instance: vk::Instance,
    p_create_info: *const vk::XlibSurfaceCreateInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
    p_surface: *mut vk::SurfaceKHR,
) -> vk::Result {
    let words = [instance.word(), p_create_info as u64, p_allocator as u64, p_surface as u64];
    Instance::enter(&info::VK_CREATE_XLIB_SURFACE_KHR, &words, &mut |this| {
        *p_surface = Default::default();
        *p_surface = this.create_xlib_surface_khr(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn deferred_operation_join_khr(
    device: vk::Device,
    operation: vk::DeferredOperationKHR,
) -> vk::Result {
    let words = [device.word(), operation.word()];
    Device::enter(&info::VK_DEFERRED_OPERATION_JOIN_KHR, &words, &mut |this| {
        let status = this.backend().deferred_operation_join_khr(operation)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn destroy_acceleration_structure_khr(
    device: vk::Device,
    acceleration_structure: vk::AccelerationStructureKHR,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), acceleration_structure.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_ACCELERATION_STRUCTURE_KHR, &words, &mut |this| {
        this.backend().destroy_acceleration_structure_khr(acceleration_structure, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_deferred_operation_khr(
    device: vk::Device,
    operation: vk::DeferredOperationKHR,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), operation.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_DEFERRED_OPERATION_KHR, &words, &mut |this| {
        this.backend().destroy_deferred_operation_khr(operation, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_pipeline_binary_khr(
    device: vk::Device,
    pipeline_binary: vk::PipelineBinaryKHR,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), pipeline_binary.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_PIPELINE_BINARY_KHR, &words, &mut |this| {
        this.backend().destroy_pipeline_binary_khr(pipeline_binary, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_surface_khr(
    instance: vk::Instance,
    surface: vk::SurfaceKHR,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [instance.word(), surface.word(), p_allocator as u64];
    Instance::enter(&info::VK_DESTROY_SURFACE_KHR, &words, &mut |this| {
        this.destroy_surface_khr(surface, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_swapchain_khr(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), swapchain.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_SWAPCHAIN_KHR, &words, &mut |this| {
        this.backend().destroy_swapchain_khr(swapchain, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_video_session_khr(
    device: vk::Device,
    video_session: vk::VideoSessionKHR,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), video_session.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_VIDEO_SESSION_KHR, &words, &mut |this| {
        this.backend().destroy_video_session_khr(video_session, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_video_session_parameters_khr(
    device: vk::Device,
    video_session_parameters: vk::VideoSessionParametersKHR,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), video_session_parameters.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_VIDEO_SESSION_PARAMETERS_KHR, &words, &mut |this| {
        this.backend().destroy_video_session_parameters_khr(video_session_parameters, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn enumerate_physical_device_queue_family_performance_query_counters_khr(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    p_counter_count: *mut u32,
    p_counters: *mut vk::PerformanceCounterKHR,
    p_counter_descriptions: *mut vk::PerformanceCounterDescriptionKHR,
) -> vk::Result {
    let words = [
        physical_device.word(),
        queue_family_index as _,
        p_counter_count as u64,
        p_counters as u64,
        p_counter_descriptions as u64,
    ];
    PhysicalDevice::enter(
        &info::VK_ENUMERATE_PHYSICAL_DEVICE_QUEUE_FAMILY_PERFORMANCE_QUERY_COUNTERS_KHR,
        &words,
        &mut |this| {
            let mut counters = OutArray::new(p_counters, p_counter_count);
            let mut counter_descriptions = OutArray::new(p_counter_descriptions, p_counter_count);
            this.backend().enumerate_physical_device_queue_family_performance_query_counters_khr(
                queue_family_index,
                &mut counters,
                &mut counter_descriptions,
            )?;
            Ok(finish(p_counter_count, &[counters.tally(), counter_descriptions.tally()]))
        },
    )
}

pub unsafe extern "system" fn get_acceleration_structure_build_sizes_khr(
    device: vk::Device,
    build_type: vk::AccelerationStructureBuildTypeKHR,
    p_build_info: *const vk::AccelerationStructureBuildGeometryInfoKHR,
    p_max_primitive_counts: *const u32,
    p_size_info: *mut vk::AccelerationStructureBuildSizesInfoKHR,
) {
    let words =
        [device.word(), build_type.word(), p_build_info as u64, p_max_primitive_counts as u64, p_size_info as u64];
    Device::enter(&info::VK_GET_ACCELERATION_STRUCTURE_BUILD_SIZES_KHR, &words, &mut |this| {
        this.backend().get_acceleration_structure_build_sizes_khr(
            build_type,
            &*p_build_info,
            if p_max_primitive_counts.is_null() {
                None
            } else {
                Some(slice(p_max_primitive_counts, (*p_build_info).geometry_count as usize))
            },
            &mut *p_size_info,
        );
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_acceleration_structure_device_address_khr(
    device: vk::Device,
    p_info: *const vk::AccelerationStructureDeviceAddressInfoKHR,
) -> vk::DeviceAddress {
    let words = [device.word(), p_info as u64];
    let mut returned = Default::default();
    Device::enter(&info::VK_GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR, &words, &mut |this| {
        returned = this.backend().get_acceleration_structure_device_address_khr(&*p_info);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_calibrated_timestamps_khr(
    device: vk::Device,
    timestamp_count: u32,
    p_timestamp_infos: *const vk::CalibratedTimestampInfoKHR,
    p_timestamps: *mut u64,
    p_max_deviation: *mut u64,
) -> vk::Result {
    let words =
        [device.word(), timestamp_count as _, p_timestamp_infos as u64, p_timestamps as u64, p_max_deviation as u64];
    Device::enter(&info::VK_GET_CALIBRATED_TIMESTAMPS_KHR, &words, &mut |this| {
        this.backend().get_calibrated_timestamps_khr(
            slice(p_timestamp_infos, timestamp_count as usize),
            slice_mut(p_timestamps, timestamp_count as usize),
            &mut *p_max_deviation,
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_deferred_operation_max_concurrency_khr(
    device: vk::Device,
    operation: vk::DeferredOperationKHR,
) -> u32 {
    let words = [device.word(), operation.word()];
    let mut returned = Default::default();
    Device::enter(&info::VK_GET_DEFERRED_OPERATION_MAX_CONCURRENCY_KHR, &words, &mut |this| {
        returned = this.backend().get_deferred_operation_max_concurrency_khr(operation);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_deferred_operation_result_khr(
    device: vk::Device,
    operation: vk::DeferredOperationKHR,
) -> vk::Result {
    let words = [device.word(), operation.word()];
    Device::enter(&info::VK_GET_DEFERRED_OPERATION_RESULT_KHR, &words, &mut |this| {
        let status = this.backend().get_deferred_operation_result_khr(operation)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_device_acceleration_structure_compatibility_khr(
    device: vk::Device,
    p_version_info: *const vk::AccelerationStructureVersionInfoKHR,
    p_compatibility: *mut vk::AccelerationStructureCompatibilityKHR,
) {
    let words = [device.word(), p_version_info as u64, p_compatibility as u64];
    Device::enter(&info::VK_GET_DEVICE_ACCELERATION_STRUCTURE_COMPATIBILITY_KHR, &words, &mut |this| {
        *p_compatibility = this.backend().get_device_acceleration_structure_compatibility_khr(&*p_version_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_fault_debug_info_khr(
    device: vk::Device,
    p_debug_info: *mut vk::DeviceFaultDebugInfoKHR,
) -> vk::Result {
    let words = [device.word(), p_debug_info as u64];
    Device::enter(&info::VK_GET_DEVICE_FAULT_DEBUG_INFO_KHR, &words, &mut |this| {
        let status = this.backend().get_device_fault_debug_info_khr(&mut *p_debug_info)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_device_fault_reports_khr(
    device: vk::Device,
    timeout: u64,
    p_fault_counts: *mut u32,
    p_fault_info: *mut vk::DeviceFaultInfoKHR,
) -> vk::Result {
    let words = [device.word(), timeout, p_fault_counts as u64, p_fault_info as u64];
    Device::enter(&info::VK_GET_DEVICE_FAULT_REPORTS_KHR, &words, &mut |this| {
        let mut fault_info = OutArray::new(p_fault_info, p_fault_counts);
        let status = this.backend().get_device_fault_reports_khr(timeout, &mut fault_info)?;
        Ok(finish(p_fault_counts, &[fault_info.tally()]).max(status))
    })
}

pub unsafe extern "system" fn get_device_group_present_capabilities_khr(
    device: vk::Device,
    p_device_group_present_capabilities: *mut vk::DeviceGroupPresentCapabilitiesKHR,
) -> vk::Result {
    let words = [device.word(), p_device_group_present_capabilities as u64];
    Device::enter(&info::VK_GET_DEVICE_GROUP_PRESENT_CAPABILITIES_KHR, &words, &mut |this| {
        this.backend().get_device_group_present_capabilities_khr(&mut *p_device_group_present_capabilities)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_device_group_surface_present_modes_khr(
    device: vk::Device,
    surface: vk::SurfaceKHR,
    p_modes: *mut vk::DeviceGroupPresentModeFlagsKHR,
) -> vk::Result {
    let words = [device.word(), surface.word(), p_modes as u64];
    Device::enter(&info::VK_GET_DEVICE_GROUP_SURFACE_PRESENT_MODES_KHR, &words, &mut |this| {
        *p_modes = this.backend().get_device_group_surface_present_modes_khr(surface)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_display_mode_properties2_khr(
    physical_device: vk::PhysicalDevice,
    display: vk::DisplayKHR,
    p_property_count: *mut u32,
    p_properties: *mut vk::DisplayModeProperties2KHR,
) -> vk::Result {
    let words = [physical_device.word(), display.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_DISPLAY_MODE_PROPERTIES2_KHR, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_display_mode_properties2_khr(display, &mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_display_mode_properties_khr(
    physical_device: vk::PhysicalDevice,
    display: vk::DisplayKHR,
    p_property_count: *mut u32,
    p_properties: *mut vk::DisplayModePropertiesKHR,
) -> vk::Result {
    let words = [physical_device.word(), display.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_DISPLAY_MODE_PROPERTIES_KHR, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_display_mode_properties_khr(display, &mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_display_plane_capabilities2_khr(
    physical_device: vk::PhysicalDevice,
    p_display_plane_info: *const vk::DisplayPlaneInfo2KHR,
    p_capabilities: *mut vk::DisplayPlaneCapabilities2KHR,
) -> vk::Result {
    let words = [physical_device.word(), p_display_plane_info as u64, p_capabilities as u64];
    PhysicalDevice::enter(&info::VK_GET_DISPLAY_PLANE_CAPABILITIES2_KHR, &words, &mut |this| {
        this.backend().get_display_plane_capabilities2_khr(&*p_display_plane_info, &mut *p_capabilities)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_display_plane_capabilities_khr(
    physical_device: vk::PhysicalDevice,
    mode: vk::DisplayModeKHR,
    plane_index: u32,
    p_capabilities: *mut vk::DisplayPlaneCapabilitiesKHR,
) -> vk::Result {
    let words = [physical_device.word(), mode.word(), plane_index as _, p_capabilities as u64];
    PhysicalDevice::enter(&info::VK_GET_DISPLAY_PLANE_CAPABILITIES_KHR, &words, &mut |this| {
        *p_capabilities = Default::default();
        *p_capabilities = this.backend().get_display_plane_capabilities_khr(mode, plane_index)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_display_plane_supported_displays_khr(
    physical_device: vk::PhysicalDevice,
    plane_index: u32,
    p_display_count: *mut u32,
    p_displays: *mut vk::DisplayKHR,
) -> vk::Result {
    let words = [physical_device.word(), plane_index as _, p_display_count as u64, p_displays as u64];
    PhysicalDevice::enter(&info::VK_GET_DISPLAY_PLANE_SUPPORTED_DISPLAYS_KHR, &words, &mut |this| {
        let mut displays = OutArray::new(p_displays, p_display_count);
        this.backend().get_display_plane_supported_displays_khr(plane_index, &mut displays)?;
        Ok(finish(p_display_count, &[displays.tally()]))
    })
}

pub unsafe extern "system" fn get_encoded_video_session_parameters_khr(
    device: vk::Device,
    p_video_session_parameters_info: *const vk::VideoEncodeSessionParametersGetInfoKHR,
    p_feedback_info: *mut vk::VideoEncodeSessionParametersFeedbackInfoKHR,
    p_data_size: *mut usize,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [
        device.word(),
        p_video_session_parameters_info as u64,
        p_feedback_info as u64,
        p_data_size as u64,
        p_data as u64,
    ];
    Device::enter(&info::VK_GET_ENCODED_VIDEO_SESSION_PARAMETERS_KHR, &words, &mut |this| {
        let mut data = OutArray::new(p_data.cast(), p_data_size);
        this.backend().get_encoded_video_session_parameters_khr(
            &*p_video_session_parameters_info,
            p_feedback_info.as_mut(),
            &mut data,
        )?;
        Ok(finish(p_data_size, &[data.tally()]))
    })
}

pub unsafe extern "system" fn get_fence_fd_khr(
    device: vk::Device,
    p_get_fd_info: *const vk::FenceGetFdInfoKHR,
    p_fd: *mut c_int,
) -> vk::Result {
    let words = [device.word(), p_get_fd_info as u64, p_fd as u64];
    Device::enter(&info::VK_GET_FENCE_FD_KHR, &words, &mut |this| {
        *p_fd = this.backend().get_fence_fd_khr(&*p_get_fd_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_fence_win32_handle_khr(
    device: vk::Device,
    p_get_win32_handle_info: *const vk::FenceGetWin32HandleInfoKHR,
    p_handle: *mut usize,
) -> vk::Result {
    let words = [device.word(), p_get_win32_handle_info as u64, p_handle as u64];
    Device::enter(&info::VK_GET_FENCE_WIN32_HANDLE_KHR, &words, &mut |this| {
        *p_handle = this.backend().get_fence_win32_handle_khr(&*p_get_win32_handle_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_fd_khr(
    device: vk::Device,
    p_get_fd_info: *const vk::MemoryGetFdInfoKHR,
    p_fd: *mut c_int,
) -> vk::Result {
    let words = [device.word(), p_get_fd_info as u64, p_fd as u64];
    Device::enter(&info::VK_GET_MEMORY_FD_KHR, &words, &mut |this| {
        *p_fd = this.backend().get_memory_fd_khr(&*p_get_fd_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_fd_properties_khr(
    device: vk::Device,
    handle_type: vk::ExternalMemoryHandleTypeFlags,
    fd: c_int,
    p_memory_fd_properties: *mut vk::MemoryFdPropertiesKHR,
) -> vk::Result {
    let words = [device.word(), handle_type.word(), fd as _, p_memory_fd_properties as u64];
    Device::enter(&info::VK_GET_MEMORY_FD_PROPERTIES_KHR, &words, &mut |this| {
        this.backend().get_memory_fd_properties_khr(handle_type, fd, &mut *p_memory_fd_properties)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_win32_handle_khr(
    device: vk::Device,
    p_get_win32_handle_info: *const vk::MemoryGetWin32HandleInfoKHR,
    p_handle: *mut usize,
) -> vk::Result {
    let words = [device.word(), p_get_win32_handle_info as u64, p_handle as u64];
    Device::enter(&info::VK_GET_MEMORY_WIN32_HANDLE_KHR, &words, &mut |this| {
        *p_handle = this.backend().get_memory_win32_handle_khr(&*p_get_win32_handle_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_win32_handle_properties_khr(
    device: vk::Device,
    handle_type: vk::ExternalMemoryHandleTypeFlags,
    handle: usize,
    p_memory_win32_handle_properties: *mut vk::MemoryWin32HandlePropertiesKHR,
) -> vk::Result {
    let words = [device.word(), handle_type.word(), handle as _, p_memory_win32_handle_properties as u64];
    Device::enter(&info::VK_GET_MEMORY_WIN32_HANDLE_PROPERTIES_KHR, &words, &mut |this| {
        this.backend().get_memory_win32_handle_properties_khr(
            handle_type,
            handle,
            &mut *p_memory_win32_handle_properties,
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_calibrateable_time_domains_khr(
    physical_device: vk::PhysicalDevice,
    p_time_domain_count: *mut u32,
    p_time_domains: *mut vk::TimeDomainKHR,
) -> vk::Result {
    let words = [physical_device.word(), p_time_domain_count as u64, p_time_domains as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_CALIBRATEABLE_TIME_DOMAINS_KHR, &words, &mut |this| {
        let mut time_domains = OutArray::new(p_time_domains, p_time_domain_count);
        this.backend().get_physical_device_calibrateable_time_domains_khr(&mut time_domains)?;
        Ok(finish(p_time_domain_count, &[time_domains.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_cooperative_matrix_properties_khr(
    physical_device: vk::PhysicalDevice,
    p_property_count: *mut u32,
    p_properties: *mut vk::CooperativeMatrixPropertiesKHR,
) -> vk::Result {
    let words = [physical_device.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_KHR, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_physical_device_cooperative_matrix_properties_khr(&mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_display_plane_properties2_khr(
    physical_device: vk::PhysicalDevice,
    p_property_count: *mut u32,
    p_properties: *mut vk::DisplayPlaneProperties2KHR,
) -> vk::Result {
    let words = [physical_device.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_DISPLAY_PLANE_PROPERTIES2_KHR, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_physical_device_display_plane_properties2_khr(&mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_display_plane_properties_khr(
    physical_device: vk::PhysicalDevice,
    p_property_count: *mut u32,
    p_properties: *mut vk::DisplayPlanePropertiesKHR,
) -> vk::Result {
    let words = [physical_device.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_DISPLAY_PLANE_PROPERTIES_KHR, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_physical_device_display_plane_properties_khr(&mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_display_properties2_khr(
    physical_device: vk::PhysicalDevice,
    p_property_count: *mut u32,
    p_properties: *mut vk::DisplayProperties2KHR,
) -> vk::Result {
    let words = [physical_device.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_DISPLAY_PROPERTIES2_KHR, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_physical_device_display_properties2_khr(&mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_display_properties_khr(
    physical_device: vk::PhysicalDevice,
    p_property_count: *mut u32,
    p_properties: *mut vk::DisplayPropertiesKHR,
) -> vk::Result {
    let words = [physical_device.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_DISPLAY_PROPERTIES_KHR, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_physical_device_display_properties_khr(&mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_fragment_shading_rates_khr(
    physical_device: vk::PhysicalDevice,
    p_fragment_shading_rate_count: *mut u32,
    p_fragment_shading_rates: *mut vk::PhysicalDeviceFragmentShadingRateKHR,
) -> vk::Result {
    let words = [physical_device.word(), p_fragment_shading_rate_count as u64, p_fragment_shading_rates as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_FRAGMENT_SHADING_RATES_KHR, &words, &mut |this| {
        let mut fragment_shading_rates = OutArray::new(p_fragment_shading_rates, p_fragment_shading_rate_count);
        this.backend().get_physical_device_fragment_shading_rates_khr(&mut fragment_shading_rates)?;
        Ok(finish(p_fragment_shading_rate_count, &[fragment_shading_rates.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_present_rectangles_khr(
    physical_device: vk::PhysicalDevice,
    surface: vk::SurfaceKHR,
    p_rect_count: *mut u32,
    p_rects: *mut vk::Rect2D,
) -> vk::Result {
    let words = [physical_device.word(), surface.word(), p_rect_count as u64, p_rects as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_PRESENT_RECTANGLES_KHR, &words, &mut |this| {
        let mut rects = OutArray::new(p_rects, p_rect_count);
        this.backend().get_physical_device_present_rectangles_khr(surface, &mut rects)?;
        Ok(finish(p_rect_count, &[rects.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_queue_family_performance_query_passes_khr(
    physical_device: vk::PhysicalDevice,
    p_performance_query_create_info: *const vk::QueryPoolPerformanceCreateInfoKHR,
    p_num_passes: *mut u32,
) {
    let words = [physical_device.word(), p_performance_query_create_info as u64, p_num_passes as u64];
    PhysicalDevice::enter(
        &info::VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PERFORMANCE_QUERY_PASSES_KHR,
        &words,
        &mut |this| {
            *p_num_passes = this
                .backend()
                .get_physical_device_queue_family_performance_query_passes_khr(&*p_performance_query_create_info);
            Ok(vk::Result::SUCCESS)
        },
    );
}

pub unsafe extern "system" fn get_physical_device_surface_capabilities2_khr(
    physical_device: vk::PhysicalDevice,
    p_surface_info: *const vk::PhysicalDeviceSurfaceInfo2KHR,
    p_surface_capabilities: *mut vk::SurfaceCapabilities2KHR,
) -> vk::Result {
    let words = [physical_device.word(), p_surface_info as u64, p_surface_capabilities as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES2_KHR, &words, &mut |this| {
        this.backend().get_physical_device_surface_capabilities2_khr(&*p_surface_info, &mut *p_surface_capabilities)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_surface_capabilities_khr(
    physical_device: vk::PhysicalDevice,
    surface: vk::SurfaceKHR,
    p_surface_capabilities: *mut vk::SurfaceCapabilitiesKHR,
) -> vk::Result {
    let words = [physical_device.word(), surface.word(), p_surface_capabilities as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES_KHR, &words, &mut |this| {
        *p_surface_capabilities = Default::default();
        *p_surface_capabilities = this.backend().get_physical_device_surface_capabilities_khr(surface)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_surface_formats2_khr(
    physical_device: vk::PhysicalDevice,
    p_surface_info: *const vk::PhysicalDeviceSurfaceInfo2KHR,
    p_surface_format_count: *mut u32,
    p_surface_formats: *mut vk::SurfaceFormat2KHR,
) -> vk::Result {
    let words =
        [physical_device.word(), p_surface_info as u64, p_surface_format_count as u64, p_surface_formats as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SURFACE_FORMATS2_KHR, &words, &mut |this| {
        let mut surface_formats = OutArray::new(p_surface_formats, p_surface_format_count);
        this.backend().get_physical_device_surface_formats2_khr(&*p_surface_info, &mut surface_formats)?;
        Ok(finish(p_surface_format_count, &[surface_formats.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_surface_formats_khr(
    physical_device: vk::PhysicalDevice,
    surface: vk::SurfaceKHR,
    p_surface_format_count: *mut u32,
    p_surface_formats: *mut vk::SurfaceFormatKHR,
) -> vk::Result {
    let words = [physical_device.word(), surface.word(), p_surface_format_count as u64, p_surface_formats as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SURFACE_FORMATS_KHR, &words, &mut |this| {
        let mut surface_formats = OutArray::new(p_surface_formats, p_surface_format_count);
        this.backend().get_physical_device_surface_formats_khr(surface, &mut surface_formats)?;
        Ok(finish(p_surface_format_count, &[surface_formats.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_surface_present_modes_khr(
    physical_device: vk::PhysicalDevice,
    surface: vk::SurfaceKHR,
    p_present_mode_count: *mut u32,
    p_present_modes: *mut vk::PresentModeKHR,
) -> vk::Result {
    let words = [physical_device.word(), surface.word(), p_present_mode_count as u64, p_present_modes as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SURFACE_PRESENT_MODES_KHR, &words, &mut |this| {
        let mut present_modes = OutArray::new(p_present_modes, p_present_mode_count);
        this.backend().get_physical_device_surface_present_modes_khr(surface, &mut present_modes)?;
        Ok(finish(p_present_mode_count, &[present_modes.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_surface_support_khr(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    surface: vk::SurfaceKHR,
    p_supported: *mut vk::Bool32,
) -> vk::Result {
    let words = [physical_device.word(), queue_family_index as _, surface.word(), p_supported as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SURFACE_SUPPORT_KHR, &words, &mut |this| {
        *p_supported = this.backend().get_physical_device_surface_support_khr(queue_family_index, surface)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_video_capabilities_khr(
    physical_device: vk::PhysicalDevice,
    p_video_profile: *const vk::VideoProfileInfoKHR,
    p_capabilities: *mut vk::VideoCapabilitiesKHR,
) -> vk::Result {
    let words = [physical_device.word(), p_video_profile as u64, p_capabilities as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_VIDEO_CAPABILITIES_KHR, &words, &mut |this| {
        this.backend().get_physical_device_video_capabilities_khr(&*p_video_profile, &mut *p_capabilities)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_video_encode_quality_level_properties_khr(
    physical_device: vk::PhysicalDevice,
    p_quality_level_info: *const vk::PhysicalDeviceVideoEncodeQualityLevelInfoKHR,
    p_quality_level_properties: *mut vk::VideoEncodeQualityLevelPropertiesKHR,
) -> vk::Result {
    let words = [physical_device.word(), p_quality_level_info as u64, p_quality_level_properties as u64];
    PhysicalDevice::enter(
        &info::VK_GET_PHYSICAL_DEVICE_VIDEO_ENCODE_QUALITY_LEVEL_PROPERTIES_KHR,
        &words,
        &mut |this| {
            this.backend().get_physical_device_video_encode_quality_level_properties_khr(
                &*p_quality_level_info,
                &mut *p_quality_level_properties,
            )?;
            Ok(vk::Result::SUCCESS)
        },
    )
}

pub unsafe extern "system" fn get_physical_device_video_format_properties_khr(
    physical_device: vk::PhysicalDevice,
    p_video_format_info: *const vk::PhysicalDeviceVideoFormatInfoKHR,
    p_video_format_property_count: *mut u32,
    p_video_format_properties: *mut vk::VideoFormatPropertiesKHR,
) -> vk::Result {
    let words = [
        physical_device.word(),
        p_video_format_info as u64,
        p_video_format_property_count as u64,
        p_video_format_properties as u64,
    ];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_VIDEO_FORMAT_PROPERTIES_KHR, &words, &mut |this| {
        let mut video_format_properties = OutArray::new(p_video_format_properties, p_video_format_property_count);
        this.backend()
            .get_physical_device_video_format_properties_khr(&*p_video_format_info, &mut video_format_properties)?;
        Ok(finish(p_video_format_property_count, &[video_format_properties.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_wayland_presentation_support_khr(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    display: *mut c_void,
) -> vk::Bool32 {
    let words = [physical_device.word(), queue_family_index as _, display as u64];
    let mut returned = Default::default();
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_WAYLAND_PRESENTATION_SUPPORT_KHR, &words, &mut |this| {
        returned = this
            .backend()
            .get_physical_device_wayland_presentation_support_khr(queue_family_index, vk::PtrMut::new(display));
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_physical_device_win32_presentation_support_khr(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
) -> vk::Bool32 {
    let words = [physical_device.word(), queue_family_index as _];
    let mut returned = Default::default();
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_WIN32_PRESENTATION_SUPPORT_KHR, &words, &mut |this| {
        returned = this.backend().get_physical_device_win32_presentation_support_khr(queue_family_index);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_physical_device_xcb_presentation_support_khr(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    connection: *mut c_void,
    visual_id: u32,
) -> vk::Bool32 {
    let words = [physical_device.word(), queue_family_index as _, connection as u64, visual_id as _];
    let mut returned = Default::default();
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_XCB_PRESENTATION_SUPPORT_KHR, &words, &mut |this| {
        returned = this.backend().get_physical_device_xcb_presentation_support_khr(
            queue_family_index,
            vk::PtrMut::new(connection),
            visual_id,
        );
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_physical_device_xlib_presentation_support_khr(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    dpy: *mut c_void,
    visual_id: c_ulong,
) -> vk::Bool32 {
    let words = [physical_device.word(), queue_family_index as _, dpy as u64, visual_id as _];
    let mut returned = Default::default();
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_XLIB_PRESENTATION_SUPPORT_KHR, &words, &mut |this| {
        returned = this.backend().get_physical_device_xlib_presentation_support_khr(
            queue_family_index,
            vk::PtrMut::new(dpy),
            visual_id,
        );
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_pipeline_binary_data_khr(
    device: vk::Device,
    p_info: *const vk::PipelineBinaryDataInfoKHR,
    p_pipeline_binary_key: *mut vk::PipelineBinaryKeyKHR,
    p_pipeline_binary_data_size: *mut usize,
    p_pipeline_binary_data: *mut c_void,
) -> vk::Result {
    let words = [
        device.word(),
        p_info as u64,
        p_pipeline_binary_key as u64,
        p_pipeline_binary_data_size as u64,
        p_pipeline_binary_data as u64,
    ];
    Device::enter(&info::VK_GET_PIPELINE_BINARY_DATA_KHR, &words, &mut |this| {
        let mut pipeline_binary_data = OutArray::new(p_pipeline_binary_data.cast(), p_pipeline_binary_data_size);
        this.backend().get_pipeline_binary_data_khr(
            &*p_info,
            &mut *p_pipeline_binary_key,
            &mut pipeline_binary_data,
        )?;
        Ok(finish(p_pipeline_binary_data_size, &[pipeline_binary_data.tally()]))
    })
}

pub unsafe extern "system" fn get_pipeline_executable_internal_representations_khr(
    device: vk::Device,
    p_executable_info: *const vk::PipelineExecutableInfoKHR,
    p_internal_representation_count: *mut u32,
    p_internal_representations: *mut vk::PipelineExecutableInternalRepresentationKHR,
) -> vk::Result {
    let words = [
        device.word(),
        p_executable_info as u64,
        p_internal_representation_count as u64,
        p_internal_representations as u64,
    ];
    Device::enter(&info::VK_GET_PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATIONS_KHR, &words, &mut |this| {
        let mut internal_representations = OutArray::new(p_internal_representations, p_internal_representation_count);
        this.backend()
            .get_pipeline_executable_internal_representations_khr(&*p_executable_info, &mut internal_representations)?;
        Ok(finish(p_internal_representation_count, &[internal_representations.tally()]))
    })
}

pub unsafe extern "system" fn get_pipeline_executable_properties_khr(
    device: vk::Device,
    p_pipeline_info: *const vk::PipelineInfoKHR,
    p_executable_count: *mut u32,
    p_properties: *mut vk::PipelineExecutablePropertiesKHR,
) -> vk::Result {
    let words = [device.word(), p_pipeline_info as u64, p_executable_count as u64, p_properties as u64];
    Device::enter(&info::VK_GET_PIPELINE_EXECUTABLE_PROPERTIES_KHR, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_executable_count);
        this.backend().get_pipeline_executable_properties_khr(&*p_pipeline_info, &mut properties)?;
        Ok(finish(p_executable_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_pipeline_executable_statistics_khr(
    device: vk::Device,
    p_executable_info: *const vk::PipelineExecutableInfoKHR,
    p_statistic_count: *mut u32,
    p_statistics: *mut vk::PipelineExecutableStatisticKHR,
) -> vk::Result {
    let words = [device.word(), p_executable_info as u64, p_statistic_count as u64, p_statistics as u64];
    Device::enter(&info::VK_GET_PIPELINE_EXECUTABLE_STATISTICS_KHR, &words, &mut |this| {
        let mut statistics = OutArray::new(p_statistics, p_statistic_count);
        this.backend().get_pipeline_executable_statistics_khr(&*p_executable_info, &mut statistics)?;
        Ok(finish(p_statistic_count, &[statistics.tally()]))
    })
}

pub unsafe extern "system" fn get_pipeline_key_khr(
    device: vk::Device,
    p_pipeline_create_info: *const vk::PipelineCreateInfoKHR,
    p_pipeline_key: *mut vk::PipelineBinaryKeyKHR,
) -> vk::Result {
    let words = [device.word(), p_pipeline_create_info as u64, p_pipeline_key as u64];
    Device::enter(&info::VK_GET_PIPELINE_KEY_KHR, &words, &mut |this| {
        this.backend().get_pipeline_key_khr(p_pipeline_create_info.as_ref(), &mut *p_pipeline_key)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_ray_tracing_capture_replay_shader_group_handles_khr(
    device: vk::Device,
    pipeline: vk::Pipeline,
    first_group: u32,
    group_count: u32,
    data_size: usize,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), pipeline.word(), first_group as _, group_count as _, data_size as _, p_data as u64];
    Device::enter(&info::VK_GET_RAY_TRACING_CAPTURE_REPLAY_SHADER_GROUP_HANDLES_KHR, &words, &mut |this| {
        this.backend().get_ray_tracing_capture_replay_shader_group_handles_khr(
            pipeline,
            first_group,
            group_count,
            slice_mut(p_data.cast(), data_size),
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_ray_tracing_shader_group_handles_khr(
    device: vk::Device,
    pipeline: vk::Pipeline,
    first_group: u32,
    group_count: u32,
    data_size: usize,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), pipeline.word(), first_group as _, group_count as _, data_size as _, p_data as u64];
    Device::enter(&info::VK_GET_RAY_TRACING_SHADER_GROUP_HANDLES_KHR, &words, &mut |this| {
        this.backend().get_ray_tracing_shader_group_handles_khr(
            pipeline,
            first_group,
            group_count,
            slice_mut(p_data.cast(), data_size),
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_ray_tracing_shader_group_stack_size_khr(
    device: vk::Device,
    pipeline: vk::Pipeline,
    group: u32,
    group_shader: vk::ShaderGroupShaderKHR,
) -> vk::DeviceSize {
    let words = [device.word(), pipeline.word(), group as _, group_shader.word()];
    let mut returned = Default::default();
    Device::enter(&info::VK_GET_RAY_TRACING_SHADER_GROUP_STACK_SIZE_KHR, &words, &mut |this| {
        returned = this.backend().get_ray_tracing_shader_group_stack_size_khr(pipeline, group, group_shader);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_semaphore_fd_khr(
    device: vk::Device,
    p_get_fd_info: *const vk::SemaphoreGetFdInfoKHR,
    p_fd: *mut c_int,
) -> vk::Result {
    let words = [device.word(), p_get_fd_info as u64, p_fd as u64];
    Device::enter(&info::VK_GET_SEMAPHORE_FD_KHR, &words, &mut |this| {
        *p_fd = this.backend().get_semaphore_fd_khr(&*p_get_fd_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_semaphore_win32_handle_khr(
    device: vk::Device,
    p_get_win32_handle_info: *const vk::SemaphoreGetWin32HandleInfoKHR,
    p_handle: *mut usize,
) -> vk::Result {
    let words = [device.word(), p_get_win32_handle_info as u64, p_handle as u64];
    Device::enter(&info::VK_GET_SEMAPHORE_WIN32_HANDLE_KHR, &words, &mut |this| {
        *p_handle = this.backend().get_semaphore_win32_handle_khr(&*p_get_win32_handle_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_swapchain_images_khr(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_swapchain_image_count: *mut u32,
    p_swapchain_images: *mut vk::Image,
) -> vk::Result {
    let words = [device.word(), swapchain.word(), p_swapchain_image_count as u64, p_swapchain_images as u64];
    Device::enter(&info::VK_GET_SWAPCHAIN_IMAGES_KHR, &words, &mut |this| {
        let mut swapchain_images = OutArray::new(p_swapchain_images, p_swapchain_image_count);
        this.backend().get_swapchain_images_khr(swapchain, &mut swapchain_images)?;
        Ok(finish(p_swapchain_image_count, &[swapchain_images.tally()]))
    })
}

pub unsafe extern "system" fn get_swapchain_status_khr(device: vk::Device, swapchain: vk::SwapchainKHR) -> vk::Result {
    let words = [device.word(), swapchain.word()];
    Device::enter(&info::VK_GET_SWAPCHAIN_STATUS_KHR, &words, &mut |this| {
        let status = this.backend().get_swapchain_status_khr(swapchain)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_video_session_memory_requirements_khr(
    device: vk::Device,
    video_session: vk::VideoSessionKHR,
    p_memory_requirements_count: *mut u32,
    p_memory_requirements: *mut vk::VideoSessionMemoryRequirementsKHR,
) -> vk::Result {
    let words = [device.word(), video_session.word(), p_memory_requirements_count as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_VIDEO_SESSION_MEMORY_REQUIREMENTS_KHR, &words, &mut |this| {
        let mut memory_requirements = OutArray::new(p_memory_requirements, p_memory_requirements_count);
        this.backend().get_video_session_memory_requirements_khr(video_session, &mut memory_requirements)?;
        Ok(finish(p_memory_requirements_count, &[memory_requirements.tally()]))
    })
}

pub unsafe extern "system" fn import_fence_fd_khr(
    device: vk::Device,
    p_import_fence_fd_info: *const vk::ImportFenceFdInfoKHR,
) -> vk::Result {
    let words = [device.word(), p_import_fence_fd_info as u64];
    Device::enter(&info::VK_IMPORT_FENCE_FD_KHR, &words, &mut |this| {
        this.backend().import_fence_fd_khr(&*p_import_fence_fd_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn import_fence_win32_handle_khr(
    device: vk::Device,
    p_import_fence_win32_handle_info: *const vk::ImportFenceWin32HandleInfoKHR,
) -> vk::Result {
    let words = [device.word(), p_import_fence_win32_handle_info as u64];
    Device::enter(&info::VK_IMPORT_FENCE_WIN32_HANDLE_KHR, &words, &mut |this| {
        this.backend().import_fence_win32_handle_khr(&*p_import_fence_win32_handle_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn import_semaphore_fd_khr(
    device: vk::Device,
    p_import_semaphore_fd_info: *const vk::ImportSemaphoreFdInfoKHR,
) -> vk::Result {
    let words = [device.word(), p_import_semaphore_fd_info as u64];
    Device::enter(&info::VK_IMPORT_SEMAPHORE_FD_KHR, &words, &mut |this| {
        this.backend().import_semaphore_fd_khr(&*p_import_semaphore_fd_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn import_semaphore_win32_handle_khr(
    device: vk::Device,
    p_import_semaphore_win32_handle_info: *const vk::ImportSemaphoreWin32HandleInfoKHR,
) -> vk::Result {
    let words = [device.word(), p_import_semaphore_win32_handle_info as u64];
    Device::enter(&info::VK_IMPORT_SEMAPHORE_WIN32_HANDLE_KHR, &words, &mut |this| {
        this.backend().import_semaphore_win32_handle_khr(&*p_import_semaphore_win32_handle_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn queue_present_khr(
    queue: vk::Queue,
    p_present_info: *const vk::PresentInfoKHR,
) -> vk::Result {
    let words = [queue.word(), p_present_info as u64];
    Queue::enter(&info::VK_QUEUE_PRESENT_KHR, &words, &mut |this| {
        let status = this.backend().queue_present_khr(&*p_present_info)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn release_captured_pipeline_data_khr(
    device: vk::Device,
    p_info: *const vk::ReleaseCapturedPipelineDataInfoKHR,
    p_allocator: *const vk::AllocationCallbacks,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_allocator as u64];
    Device::enter(&info::VK_RELEASE_CAPTURED_PIPELINE_DATA_KHR, &words, &mut |this| {
        this.backend().release_captured_pipeline_data_khr(&*p_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn release_profiling_lock_khr(device: vk::Device) {
    let words = [device.word()];
    Device::enter(&info::VK_RELEASE_PROFILING_LOCK_KHR, &words, &mut |this| {
        this.backend().release_profiling_lock_khr();
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn release_swapchain_images_khr(
    device: vk::Device,
    p_release_info: *const vk::ReleaseSwapchainImagesInfoKHR,
) -> vk::Result {
    let words = [device.word(), p_release_info as u64];
    Device::enter(&info::VK_RELEASE_SWAPCHAIN_IMAGES_KHR, &words, &mut |this| {
        this.backend().release_swapchain_images_khr(&*p_release_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn update_video_session_parameters_khr(
    device: vk::Device,
    video_session_parameters: vk::VideoSessionParametersKHR,
    p_update_info: *const vk::VideoSessionParametersUpdateInfoKHR,
) -> vk::Result {
    let words = [device.word(), video_session_parameters.word(), p_update_info as u64];
    Device::enter(&info::VK_UPDATE_VIDEO_SESSION_PARAMETERS_KHR, &words, &mut |this| {
        this.backend().update_video_session_parameters_khr(video_session_parameters, &*p_update_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn wait_for_present2_khr(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_present_wait2_info: *const vk::PresentWait2InfoKHR,
) -> vk::Result {
    let words = [device.word(), swapchain.word(), p_present_wait2_info as u64];
    Device::enter(&info::VK_WAIT_FOR_PRESENT2_KHR, &words, &mut |this| {
        let status = this.backend().wait_for_present2_khr(swapchain, &*p_present_wait2_info)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn wait_for_present_khr(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    present_id: u64,
    timeout: u64,
) -> vk::Result {
    let words = [device.word(), swapchain.word(), present_id, timeout];
    Device::enter(&info::VK_WAIT_FOR_PRESENT_KHR, &words, &mut |this| {
        let status = this.backend().wait_for_present_khr(swapchain, present_id, timeout)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn write_acceleration_structures_properties_khr(
    device: vk::Device,
    acceleration_structure_count: u32,
    p_acceleration_structures: *const vk::AccelerationStructureKHR,
    query_type: vk::QueryType,
    data_size: usize,
    p_data: *mut c_void,
    stride: usize,
) -> vk::Result {
    let words = [
        device.word(),
        acceleration_structure_count as _,
        p_acceleration_structures as u64,
        query_type.word(),
        data_size as _,
        p_data as u64,
        stride as _,
    ];
    Device::enter(&info::VK_WRITE_ACCELERATION_STRUCTURES_PROPERTIES_KHR, &words, &mut |this| {
        this.backend().write_acceleration_structures_properties_khr(
            slice(p_acceleration_structures, acceleration_structure_count as usize),
            query_type,
            slice_mut(p_data.cast(), data_size),
            stride,
        )?;
        Ok(vk::Result::SUCCESS)
    })
}
