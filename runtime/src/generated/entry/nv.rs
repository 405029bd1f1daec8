//! The entry points of the NV extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn acquire_winrt_display_nv(
    physical_device: vk::PhysicalDevice,
    display: vk::DisplayKHR,
) -> vk::Result {
    let words = [physical_device.word(), display.word()];
    PhysicalDevice::enter(&info::VK_ACQUIRE_WINRT_DISPLAY_NV, &words, &mut |this| {
        this.backend().acquire_winrt_display_nv(display)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn bind_acceleration_structure_memory_nv(
    device: vk::Device,
    bind_info_count: u32,
    p_bind_infos: *const vk::BindAccelerationStructureMemoryInfoNV,
) -> vk::Result {
    let words = [device.word(), bind_info_count as _, p_bind_infos as u64];
    Device::enter(&info::VK_BIND_ACCELERATION_STRUCTURE_MEMORY_NV, &words, &mut |this| {
        this.backend().bind_acceleration_structure_memory_nv(slice(p_bind_infos, bind_info_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn bind_optical_flow_session_image_nv(
    device: vk::Device,
    session: vk::OpticalFlowSessionNV,
    binding_point: vk::OpticalFlowSessionBindingPointNV,
    view: vk::ImageView,
    layout: vk::ImageLayout,
) -> vk::Result {
    let words = [device.word(), session.word(), binding_point.word(), view.word(), layout.word()];
    Device::enter(&info::VK_BIND_OPTICAL_FLOW_SESSION_IMAGE_NV, &words, &mut |this| {
        this.backend().bind_optical_flow_session_image_nv(session, binding_point, view, layout)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn cmd_bind_pipeline_shader_group_nv(
    command_buffer: vk::CommandBuffer,
    pipeline_bind_point: vk::PipelineBindPoint,
    pipeline: vk::Pipeline,
    group_index: u32,
) {
    let words = [command_buffer.word(), pipeline_bind_point.word(), pipeline.word(), group_index as _];
    CommandBuffer::record(&info::VK_CMD_BIND_PIPELINE_SHADER_GROUP_NV, &words, &mut |this| {
        this.cmd_bind_pipeline_shader_group_nv(pipeline_bind_point, pipeline, group_index)
    });
}

pub unsafe extern "system" fn cmd_bind_shading_rate_image_nv(
    command_buffer: vk::CommandBuffer,
    image_view: vk::ImageView,
    image_layout: vk::ImageLayout,
) {
    let words = [command_buffer.word(), image_view.word(), image_layout.word()];
    CommandBuffer::record(&info::VK_CMD_BIND_SHADING_RATE_IMAGE_NV, &words, &mut |this| {
        this.cmd_bind_shading_rate_image_nv(image_view, image_layout)
    });
}

pub unsafe extern "system" fn cmd_build_acceleration_structure_nv(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::AccelerationStructureInfoNV,
    instance_data: vk::Buffer,
    instance_offset: vk::DeviceSize,
    update: vk::Bool32,
    dst: vk::AccelerationStructureNV,
    src: vk::AccelerationStructureNV,
    scratch: vk::Buffer,
    scratch_offset: vk::DeviceSize,
) {
    let words = [
        command_buffer.word(),
        p_info as u64,
        instance_data.word(),
        instance_offset,
        update as _,
        dst.word(),
        src.word(),
        scratch.word(),
        scratch_offset,
    ];
    CommandBuffer::record(&info::VK_CMD_BUILD_ACCELERATION_STRUCTURE_NV, &words, &mut |this| {
        this.cmd_build_acceleration_structure_nv(
            &*p_info,
            instance_data,
            instance_offset,
            update,
            dst,
            src,
            scratch,
            scratch_offset,
        )
    });
}

pub unsafe extern "system" fn cmd_build_cluster_acceleration_structure_indirect_nv(
    command_buffer: vk::CommandBuffer,
    p_command_infos: *const vk::ClusterAccelerationStructureCommandsInfoNV,
) {
    let words = [command_buffer.word(), p_command_infos as u64];
    CommandBuffer::record(&info::VK_CMD_BUILD_CLUSTER_ACCELERATION_STRUCTURE_INDIRECT_NV, &words, &mut |this| {
        this.cmd_build_cluster_acceleration_structure_indirect_nv(&*p_command_infos)
    });
}

pub unsafe extern "system" fn cmd_build_partitioned_acceleration_structures_nv(
    command_buffer: vk::CommandBuffer,
    p_build_info: *const vk::BuildPartitionedAccelerationStructureInfoNV,
) {
    let words = [command_buffer.word(), p_build_info as u64];
    CommandBuffer::record(&info::VK_CMD_BUILD_PARTITIONED_ACCELERATION_STRUCTURES_NV, &words, &mut |this| {
        this.cmd_build_partitioned_acceleration_structures_nv(&*p_build_info)
    });
}

pub unsafe extern "system" fn cmd_convert_cooperative_vector_matrix_nv(
    command_buffer: vk::CommandBuffer,
    info_count: u32,
    p_infos: *const vk::ConvertCooperativeVectorMatrixInfoNV,
) {
    let words = [command_buffer.word(), info_count as _, p_infos as u64];
    CommandBuffer::record(&info::VK_CMD_CONVERT_COOPERATIVE_VECTOR_MATRIX_NV, &words, &mut |this| {
        this.cmd_convert_cooperative_vector_matrix_nv(slice(p_infos, info_count as usize))
    });
}

pub unsafe extern "system" fn cmd_copy_acceleration_structure_nv(
    command_buffer: vk::CommandBuffer,
    dst: vk::AccelerationStructureNV,
    src: vk::AccelerationStructureNV,
    mode: vk::CopyAccelerationStructureModeKHR,
) {
    let words = [command_buffer.word(), dst.word(), src.word(), mode.word()];
    CommandBuffer::record(&info::VK_CMD_COPY_ACCELERATION_STRUCTURE_NV, &words, &mut |this| {
        this.cmd_copy_acceleration_structure_nv(dst, src, mode)
    });
}

pub unsafe extern "system" fn cmd_copy_memory_indirect_nv(
    command_buffer: vk::CommandBuffer,
    copy_buffer_address: vk::DeviceAddress,
    copy_count: u32,
    stride: u32,
) {
    let words = [command_buffer.word(), copy_buffer_address, copy_count as _, stride as _];
    CommandBuffer::record(&info::VK_CMD_COPY_MEMORY_INDIRECT_NV, &words, &mut |this| {
        this.cmd_copy_memory_indirect_nv(copy_buffer_address, copy_count, stride)
    });
}

pub unsafe extern "system" fn cmd_copy_memory_to_image_indirect_nv(
    command_buffer: vk::CommandBuffer,
    copy_buffer_address: vk::DeviceAddress,
    copy_count: u32,
    stride: u32,
    dst_image: vk::Image,
    dst_image_layout: vk::ImageLayout,
    p_image_subresources: *const vk::ImageSubresourceLayers,
) {
    let words = [
        command_buffer.word(),
        copy_buffer_address,
        copy_count as _,
        stride as _,
        dst_image.word(),
        dst_image_layout.word(),
        p_image_subresources as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_COPY_MEMORY_TO_IMAGE_INDIRECT_NV, &words, &mut |this| {
        this.cmd_copy_memory_to_image_indirect_nv(
            copy_buffer_address,
            stride,
            dst_image,
            dst_image_layout,
            slice(p_image_subresources, copy_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_cuda_launch_kernel_nv(
    command_buffer: vk::CommandBuffer,
    p_launch_info: *const vk::CudaLaunchInfoNV,
) {
    let words = [command_buffer.word(), p_launch_info as u64];
    CommandBuffer::record(&info::VK_CMD_CUDA_LAUNCH_KERNEL_NV, &words, &mut |this| {
        this.cmd_cuda_launch_kernel_nv(&*p_launch_info)
    });
}

pub unsafe extern "system" fn cmd_decompress_memory_indirect_count_nv(
    command_buffer: vk::CommandBuffer,
    indirect_commands_address: vk::DeviceAddress,
    indirect_commands_count_address: vk::DeviceAddress,
    stride: u32,
) {
    let words = [command_buffer.word(), indirect_commands_address, indirect_commands_count_address, stride as _];
    CommandBuffer::record(&info::VK_CMD_DECOMPRESS_MEMORY_INDIRECT_COUNT_NV, &words, &mut |this| {
        this.cmd_decompress_memory_indirect_count_nv(indirect_commands_address, indirect_commands_count_address, stride)
    });
}

pub unsafe extern "system" fn cmd_decompress_memory_nv(
    command_buffer: vk::CommandBuffer,
    decompress_region_count: u32,
    p_decompress_memory_regions: *const vk::DecompressMemoryRegionNV,
) {
    let words = [command_buffer.word(), decompress_region_count as _, p_decompress_memory_regions as u64];
    CommandBuffer::record(&info::VK_CMD_DECOMPRESS_MEMORY_NV, &words, &mut |this| {
        this.cmd_decompress_memory_nv(slice(p_decompress_memory_regions, decompress_region_count as usize))
    });
}

pub unsafe extern "system" fn cmd_draw_mesh_tasks_indirect_count_nv(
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
    CommandBuffer::record(&info::VK_CMD_DRAW_MESH_TASKS_INDIRECT_COUNT_NV, &words, &mut |this| {
        this.cmd_draw_mesh_tasks_indirect_count_nv(
            buffer,
            offset,
            count_buffer,
            count_buffer_offset,
            max_draw_count,
            stride,
        )
    });
}

pub unsafe extern "system" fn cmd_draw_mesh_tasks_indirect_nv(
    command_buffer: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: vk::DeviceSize,
    draw_count: u32,
    stride: u32,
) {
    let words = [command_buffer.word(), buffer.word(), offset, draw_count as _, stride as _];
    CommandBuffer::record(&info::VK_CMD_DRAW_MESH_TASKS_INDIRECT_NV, &words, &mut |this| {
        this.cmd_draw_mesh_tasks_indirect_nv(buffer, offset, draw_count, stride)
    });
}

pub unsafe extern "system" fn cmd_draw_mesh_tasks_nv(
    command_buffer: vk::CommandBuffer,
    task_count: u32,
    first_task: u32,
) {
    let words = [command_buffer.word(), task_count as _, first_task as _];
    CommandBuffer::record(&info::VK_CMD_DRAW_MESH_TASKS_NV, &words, &mut |this| {
        this.cmd_draw_mesh_tasks_nv(task_count, first_task)
    });
}

pub unsafe extern "system" fn cmd_execute_generated_commands_nv(
    command_buffer: vk::CommandBuffer,
    is_preprocessed: vk::Bool32,
    p_generated_commands_info: *const vk::GeneratedCommandsInfoNV,
) {
    let words = [command_buffer.word(), is_preprocessed as _, p_generated_commands_info as u64];
    CommandBuffer::record(&info::VK_CMD_EXECUTE_GENERATED_COMMANDS_NV, &words, &mut |this| {
        this.cmd_execute_generated_commands_nv(is_preprocessed, &*p_generated_commands_info)
    });
}

pub unsafe extern "system" fn cmd_optical_flow_execute_nv(
    command_buffer: vk::CommandBuffer,
    session: vk::OpticalFlowSessionNV,
    p_execute_info: *const vk::OpticalFlowExecuteInfoNV,
) {
    let words = [command_buffer.word(), session.word(), p_execute_info as u64];
    CommandBuffer::record(&info::VK_CMD_OPTICAL_FLOW_EXECUTE_NV, &words, &mut |this| {
        this.cmd_optical_flow_execute_nv(session, &*p_execute_info)
    });
}

pub unsafe extern "system" fn cmd_preprocess_generated_commands_nv(
    command_buffer: vk::CommandBuffer,
    p_generated_commands_info: *const vk::GeneratedCommandsInfoNV,
) {
    let words = [command_buffer.word(), p_generated_commands_info as u64];
    CommandBuffer::record(&info::VK_CMD_PREPROCESS_GENERATED_COMMANDS_NV, &words, &mut |this| {
        this.cmd_preprocess_generated_commands_nv(&*p_generated_commands_info)
    });
}

pub unsafe extern "system" fn cmd_set_checkpoint_nv(
    command_buffer: vk::CommandBuffer,
    p_checkpoint_marker: *const c_void,
) {
    let words = [command_buffer.word(), p_checkpoint_marker as u64];
    CommandBuffer::record(&info::VK_CMD_SET_CHECKPOINT_NV, &words, &mut |this| {
        this.cmd_set_checkpoint_nv(vk::Ptr::new(p_checkpoint_marker))
    });
}

pub unsafe extern "system" fn cmd_set_coarse_sample_order_nv(
    command_buffer: vk::CommandBuffer,
    sample_order_type: vk::CoarseSampleOrderTypeNV,
    custom_sample_order_count: u32,
    p_custom_sample_orders: *const vk::CoarseSampleOrderCustomNV,
) {
    let words = [
        command_buffer.word(),
        sample_order_type.word(),
        custom_sample_order_count as _,
        p_custom_sample_orders as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_SET_COARSE_SAMPLE_ORDER_NV, &words, &mut |this| {
        this.cmd_set_coarse_sample_order_nv(
            sample_order_type,
            slice(p_custom_sample_orders, custom_sample_order_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_set_compute_occupancy_priority_nv(
    command_buffer: vk::CommandBuffer,
    p_parameters: *const vk::ComputeOccupancyPriorityParametersNV,
) {
    let words = [command_buffer.word(), p_parameters as u64];
    CommandBuffer::record(&info::VK_CMD_SET_COMPUTE_OCCUPANCY_PRIORITY_NV, &words, &mut |this| {
        this.cmd_set_compute_occupancy_priority_nv(&*p_parameters)
    });
}

pub unsafe extern "system" fn cmd_set_coverage_modulation_mode_nv(
    command_buffer: vk::CommandBuffer,
    coverage_modulation_mode: vk::CoverageModulationModeNV,
) {
    let words = [command_buffer.word(), coverage_modulation_mode.word()];
    CommandBuffer::record(&info::VK_CMD_SET_COVERAGE_MODULATION_MODE_NV, &words, &mut |this| {
        this.cmd_set_coverage_modulation_mode_nv(coverage_modulation_mode)
    });
}

pub unsafe extern "system" fn cmd_set_coverage_modulation_table_enable_nv(
    command_buffer: vk::CommandBuffer,
    coverage_modulation_table_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), coverage_modulation_table_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_COVERAGE_MODULATION_TABLE_ENABLE_NV, &words, &mut |this| {
        this.cmd_set_coverage_modulation_table_enable_nv(coverage_modulation_table_enable)
    });
}

pub unsafe extern "system" fn cmd_set_coverage_modulation_table_nv(
    command_buffer: vk::CommandBuffer,
    coverage_modulation_table_count: u32,
    p_coverage_modulation_table: *const f32,
) {
    let words = [command_buffer.word(), coverage_modulation_table_count as _, p_coverage_modulation_table as u64];
    CommandBuffer::record(&info::VK_CMD_SET_COVERAGE_MODULATION_TABLE_NV, &words, &mut |this| {
        this.cmd_set_coverage_modulation_table_nv(slice(
            p_coverage_modulation_table,
            coverage_modulation_table_count as usize,
        ))
    });
}

pub unsafe extern "system" fn cmd_set_coverage_reduction_mode_nv(
    command_buffer: vk::CommandBuffer,
    coverage_reduction_mode: vk::CoverageReductionModeNV,
) {
    let words = [command_buffer.word(), coverage_reduction_mode.word()];
    CommandBuffer::record(&info::VK_CMD_SET_COVERAGE_REDUCTION_MODE_NV, &words, &mut |this| {
        this.cmd_set_coverage_reduction_mode_nv(coverage_reduction_mode)
    });
}

pub unsafe extern "system" fn cmd_set_coverage_to_color_enable_nv(
    command_buffer: vk::CommandBuffer,
    coverage_to_color_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), coverage_to_color_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_COVERAGE_TO_COLOR_ENABLE_NV, &words, &mut |this| {
        this.cmd_set_coverage_to_color_enable_nv(coverage_to_color_enable)
    });
}

pub unsafe extern "system" fn cmd_set_coverage_to_color_location_nv(
    command_buffer: vk::CommandBuffer,
    coverage_to_color_location: u32,
) {
    let words = [command_buffer.word(), coverage_to_color_location as _];
    CommandBuffer::record(&info::VK_CMD_SET_COVERAGE_TO_COLOR_LOCATION_NV, &words, &mut |this| {
        this.cmd_set_coverage_to_color_location_nv(coverage_to_color_location)
    });
}

pub unsafe extern "system" fn cmd_set_exclusive_scissor_enable_nv(
    command_buffer: vk::CommandBuffer,
    first_exclusive_scissor: u32,
    exclusive_scissor_count: u32,
    p_exclusive_scissor_enables: *const vk::Bool32,
) {
    let words = [
        command_buffer.word(),
        first_exclusive_scissor as _,
        exclusive_scissor_count as _,
        p_exclusive_scissor_enables as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_SET_EXCLUSIVE_SCISSOR_ENABLE_NV, &words, &mut |this| {
        this.cmd_set_exclusive_scissor_enable_nv(
            first_exclusive_scissor,
            slice(p_exclusive_scissor_enables, exclusive_scissor_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_set_exclusive_scissor_nv(
    command_buffer: vk::CommandBuffer,
    first_exclusive_scissor: u32,
    exclusive_scissor_count: u32,
    p_exclusive_scissors: *const vk::Rect2D,
) {
    let words = [
        command_buffer.word(),
        first_exclusive_scissor as _,
        exclusive_scissor_count as _,
        p_exclusive_scissors as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_SET_EXCLUSIVE_SCISSOR_NV, &words, &mut |this| {
        this.cmd_set_exclusive_scissor_nv(
            first_exclusive_scissor,
            slice(p_exclusive_scissors, exclusive_scissor_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_set_fragment_shading_rate_enum_nv(
    command_buffer: vk::CommandBuffer,
    shading_rate: vk::FragmentShadingRateNV,
    combiner_ops: *const [vk::FragmentShadingRateCombinerOpKHR; 2],
) {
    let words = [command_buffer.word(), shading_rate.word(), combiner_ops as u64];
    CommandBuffer::record(&info::VK_CMD_SET_FRAGMENT_SHADING_RATE_ENUM_NV, &words, &mut |this| {
        this.cmd_set_fragment_shading_rate_enum_nv(shading_rate, &*combiner_ops)
    });
}

pub unsafe extern "system" fn cmd_set_representative_fragment_test_enable_nv(
    command_buffer: vk::CommandBuffer,
    representative_fragment_test_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), representative_fragment_test_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV, &words, &mut |this| {
        this.cmd_set_representative_fragment_test_enable_nv(representative_fragment_test_enable)
    });
}

pub unsafe extern "system" fn cmd_set_shading_rate_image_enable_nv(
    command_buffer: vk::CommandBuffer,
    shading_rate_image_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), shading_rate_image_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_SHADING_RATE_IMAGE_ENABLE_NV, &words, &mut |this| {
        this.cmd_set_shading_rate_image_enable_nv(shading_rate_image_enable)
    });
}

pub unsafe extern "system" fn cmd_set_viewport_shading_rate_palette_nv(
    command_buffer: vk::CommandBuffer,
    first_viewport: u32,
    viewport_count: u32,
    p_shading_rate_palettes: *const vk::ShadingRatePaletteNV,
) {
    let words = [command_buffer.word(), first_viewport as _, viewport_count as _, p_shading_rate_palettes as u64];
    CommandBuffer::record(&info::VK_CMD_SET_VIEWPORT_SHADING_RATE_PALETTE_NV, &words, &mut |this| {
        this.cmd_set_viewport_shading_rate_palette_nv(
            first_viewport,
            slice(p_shading_rate_palettes, viewport_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_set_viewport_swizzle_nv(
    command_buffer: vk::CommandBuffer,
    first_viewport: u32,
    viewport_count: u32,
    p_viewport_swizzles: *const vk::ViewportSwizzleNV,
) {
    let words = [command_buffer.word(), first_viewport as _, viewport_count as _, p_viewport_swizzles as u64];
    CommandBuffer::record(&info::VK_CMD_SET_VIEWPORT_SWIZZLE_NV, &words, &mut |this| {
        this.cmd_set_viewport_swizzle_nv(first_viewport, slice(p_viewport_swizzles, viewport_count as usize))
    });
}

pub unsafe extern "system" fn cmd_set_viewport_w_scaling_enable_nv(
    command_buffer: vk::CommandBuffer,
    viewport_w_scaling_enable: vk::Bool32,
) {
    let words = [command_buffer.word(), viewport_w_scaling_enable as _];
    CommandBuffer::record(&info::VK_CMD_SET_VIEWPORT_W_SCALING_ENABLE_NV, &words, &mut |this| {
        this.cmd_set_viewport_w_scaling_enable_nv(viewport_w_scaling_enable)
    });
}

pub unsafe extern "system" fn cmd_set_viewport_w_scaling_nv(
    command_buffer: vk::CommandBuffer,
    first_viewport: u32,
    viewport_count: u32,
    p_viewport_w_scalings: *const vk::ViewportWScalingNV,
) {
    let words = [command_buffer.word(), first_viewport as _, viewport_count as _, p_viewport_w_scalings as u64];
    CommandBuffer::record(&info::VK_CMD_SET_VIEWPORT_W_SCALING_NV, &words, &mut |this| {
        this.cmd_set_viewport_w_scaling_nv(first_viewport, slice(p_viewport_w_scalings, viewport_count as usize))
    });
}

pub unsafe extern "system" fn cmd_trace_rays_nv(
    command_buffer: vk::CommandBuffer,
    raygen_shader_binding_table_buffer: vk::Buffer,
    raygen_shader_binding_offset: vk::DeviceSize,
    miss_shader_binding_table_buffer: vk::Buffer,
    miss_shader_binding_offset: vk::DeviceSize,
    miss_shader_binding_stride: vk::DeviceSize,
    hit_shader_binding_table_buffer: vk::Buffer,
    hit_shader_binding_offset: vk::DeviceSize,
    hit_shader_binding_stride: vk::DeviceSize,
    callable_shader_binding_table_buffer: vk::Buffer,
    callable_shader_binding_offset: vk::DeviceSize,
    callable_shader_binding_stride: vk::DeviceSize,
    width: u32,
    height: u32,
    depth: u32,
) {
    let words = [
        command_buffer.word(),
        raygen_shader_binding_table_buffer.word(),
        raygen_shader_binding_offset,
        miss_shader_binding_table_buffer.word(),
        miss_shader_binding_offset,
        miss_shader_binding_stride,
        hit_shader_binding_table_buffer.word(),
        hit_shader_binding_offset,
        hit_shader_binding_stride,
        callable_shader_binding_table_buffer.word(),
        callable_shader_binding_offset,
        callable_shader_binding_stride,
        width as _,
        height as _,
        depth as _,
    ];
    CommandBuffer::record(&info::VK_CMD_TRACE_RAYS_NV, &words, &mut |this| {
        this.cmd_trace_rays_nv(
            raygen_shader_binding_table_buffer,
            raygen_shader_binding_offset,
            miss_shader_binding_table_buffer,
            miss_shader_binding_offset,
            miss_shader_binding_stride,
            hit_shader_binding_table_buffer,
            hit_shader_binding_offset,
            hit_shader_binding_stride,
            callable_shader_binding_table_buffer,
            callable_shader_binding_offset,
            callable_shader_binding_stride,
            width,
            height,
            depth,
        )
    });
}

pub unsafe extern "system" fn cmd_update_pipeline_indirect_buffer_nv(
    command_buffer: vk::CommandBuffer,
    pipeline_bind_point: vk::PipelineBindPoint,
    pipeline: vk::Pipeline,
) {
    let words = [command_buffer.word(), pipeline_bind_point.word(), pipeline.word()];
    CommandBuffer::record(&info::VK_CMD_UPDATE_PIPELINE_INDIRECT_BUFFER_NV, &words, &mut |this| {
        this.cmd_update_pipeline_indirect_buffer_nv(pipeline_bind_point, pipeline)
    });
}

pub unsafe extern "system" fn cmd_write_acceleration_structures_properties_nv(
    command_buffer: vk::CommandBuffer,
    acceleration_structure_count: u32,
    p_acceleration_structures: *const vk::AccelerationStructureNV,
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
    CommandBuffer::record(&info::VK_CMD_WRITE_ACCELERATION_STRUCTURES_PROPERTIES_NV, &words, &mut |this| {
        this.cmd_write_acceleration_structures_properties_nv(
            slice(p_acceleration_structures, acceleration_structure_count as usize),
            query_type,
            query_pool,
            first_query,
        )
    });
}

pub unsafe extern "system" fn compile_deferred_nv(
    device: vk::Device,
    pipeline: vk::Pipeline,
    shader: u32,
) -> vk::Result {
    let words = [device.word(), pipeline.word(), shader as _];
    Device::enter(&info::VK_COMPILE_DEFERRED_NV, &words, &mut |this| {
        this.backend().compile_deferred_nv(pipeline, shader)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn convert_cooperative_vector_matrix_nv(
    device: vk::Device,
    p_info: *const vk::ConvertCooperativeVectorMatrixInfoNV,
) -> vk::Result {
    let words = [device.word(), p_info as u64];
    Device::enter(&info::VK_CONVERT_COOPERATIVE_VECTOR_MATRIX_NV, &words, &mut |this| {
        let status = this.backend().convert_cooperative_vector_matrix_nv(&*p_info)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn create_acceleration_structure_nv(
    device: vk::Device,
    p_create_info: *const vk::AccelerationStructureCreateInfoNV,
    p_allocator: *const vk::AllocationCallbacks,
    p_acceleration_structure: *mut vk::AccelerationStructureNV,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_acceleration_structure as u64];
    Device::enter(&info::VK_CREATE_ACCELERATION_STRUCTURE_NV, &words, &mut |this| {
        *p_acceleration_structure = Default::default();
        *p_acceleration_structure =
            this.backend().create_acceleration_structure_nv(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_cuda_function_nv(
    device: vk::Device,
    p_create_info: *const vk::CudaFunctionCreateInfoNV,
    p_allocator: *const vk::AllocationCallbacks,
    p_function: *mut vk::CudaFunctionNV,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_function as u64];
    Device::enter(&info::VK_CREATE_CUDA_FUNCTION_NV, &words, &mut |this| {
        *p_function = Default::default();
        *p_function = this.backend().create_cuda_function_nv(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_cuda_module_nv(
    device: vk::Device,
    p_create_info: *const vk::CudaModuleCreateInfoNV,
    p_allocator: *const vk::AllocationCallbacks,
    p_module: *mut vk::CudaModuleNV,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_module as u64];
    Device::enter(&info::VK_CREATE_CUDA_MODULE_NV, &words, &mut |this| {
        *p_module = Default::default();
        *p_module = this.backend().create_cuda_module_nv(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_external_compute_queue_nv(
    device: vk::Device,
    p_create_info: *const vk::ExternalComputeQueueCreateInfoNV,
    p_allocator: *const vk::AllocationCallbacks,
    p_external_queue: *mut vk::ExternalComputeQueueNV,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_external_queue as u64];
    Device::enter(&info::VK_CREATE_EXTERNAL_COMPUTE_QUEUE_NV, &words, &mut |this| {
        *p_external_queue = Default::default();
        *p_external_queue = this.backend().create_external_compute_queue_nv(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_indirect_commands_layout_nv(
    device: vk::Device,
    p_create_info: *const vk::IndirectCommandsLayoutCreateInfoNV,
    p_allocator: *const vk::AllocationCallbacks,
    p_indirect_commands_layout: *mut vk::IndirectCommandsLayoutNV,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_indirect_commands_layout as u64];
    Device::enter(&info::VK_CREATE_INDIRECT_COMMANDS_LAYOUT_NV, &words, &mut |this| {
        *p_indirect_commands_layout = Default::default();
        *p_indirect_commands_layout =
            this.backend().create_indirect_commands_layout_nv(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_optical_flow_session_nv(
    device: vk::Device,
    p_create_info: *const vk::OpticalFlowSessionCreateInfoNV,
    p_allocator: *const vk::AllocationCallbacks,
    p_session: *mut vk::OpticalFlowSessionNV,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_session as u64];
    Device::enter(&info::VK_CREATE_OPTICAL_FLOW_SESSION_NV, &words, &mut |this| {
        *p_session = Default::default();
        *p_session = this.backend().create_optical_flow_session_nv(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_ray_tracing_pipelines_nv(
    device: vk::Device,
    pipeline_cache: vk::PipelineCache,
    create_info_count: u32,
    p_create_infos: *const vk::RayTracingPipelineCreateInfoNV,
    p_allocator: *const vk::AllocationCallbacks,
    p_pipelines: *mut vk::Pipeline,
) -> vk::Result {
    let words = [
        device.word(),
        pipeline_cache.word(),
        create_info_count as _,
        p_create_infos as u64,
        p_allocator as u64,
        p_pipelines as u64,
    ];
    Device::enter(&info::VK_CREATE_RAY_TRACING_PIPELINES_NV, &words, &mut |this| {
        let status = this.backend().create_ray_tracing_pipelines_nv(
            pipeline_cache,
            slice(p_create_infos, create_info_count as usize),
            p_allocator.as_ref(),
            null_handles(p_pipelines, create_info_count as usize),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn destroy_acceleration_structure_nv(
    device: vk::Device,
    acceleration_structure: vk::AccelerationStructureNV,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), acceleration_structure.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_ACCELERATION_STRUCTURE_NV, &words, &mut |this| {
        this.backend().destroy_acceleration_structure_nv(acceleration_structure, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_cuda_function_nv(
    device: vk::Device,
    function: vk::CudaFunctionNV,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), function.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_CUDA_FUNCTION_NV, &words, &mut |this| {
        this.backend().destroy_cuda_function_nv(function, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_cuda_module_nv(
    device: vk::Device,
    module: vk::CudaModuleNV,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), module.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_CUDA_MODULE_NV, &words, &mut |this| {
        this.backend().destroy_cuda_module_nv(module, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_external_compute_queue_nv(
    device: vk::Device,
    external_queue: vk::ExternalComputeQueueNV,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), external_queue.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_EXTERNAL_COMPUTE_QUEUE_NV, &words, &mut |this| {
        this.backend().destroy_external_compute_queue_nv(external_queue, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_indirect_commands_layout_nv(
    device: vk::Device,
    indirect_commands_layout: vk::IndirectCommandsLayoutNV,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), indirect_commands_layout.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_INDIRECT_COMMANDS_LAYOUT_NV, &words, &mut |this| {
        this.backend().destroy_indirect_commands_layout_nv(indirect_commands_layout, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_optical_flow_session_nv(
    device: vk::Device,
    session: vk::OpticalFlowSessionNV,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), session.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_OPTICAL_FLOW_SESSION_NV, &words, &mut |this| {
        this.backend().destroy_optical_flow_session_nv(session, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_acceleration_structure_handle_nv(
    device: vk::Device,
    acceleration_structure: vk::AccelerationStructureNV,
    data_size: usize,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), acceleration_structure.word(), data_size as _, p_data as u64];
    Device::enter(&info::VK_GET_ACCELERATION_STRUCTURE_HANDLE_NV, &words, &mut |this| {
        this.backend()
            .get_acceleration_structure_handle_nv(acceleration_structure, slice_mut(p_data.cast(), data_size))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_acceleration_structure_memory_requirements_nv(
    device: vk::Device,
    p_info: *const vk::AccelerationStructureMemoryRequirementsInfoNV,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_NV, &words, &mut |this| {
        this.backend().get_acceleration_structure_memory_requirements_nv(&*p_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_cluster_acceleration_structure_build_sizes_nv(
    device: vk::Device,
    p_info: *const vk::ClusterAccelerationStructureInputInfoNV,
    p_size_info: *mut vk::AccelerationStructureBuildSizesInfoKHR,
) {
    let words = [device.word(), p_info as u64, p_size_info as u64];
    Device::enter(&info::VK_GET_CLUSTER_ACCELERATION_STRUCTURE_BUILD_SIZES_NV, &words, &mut |this| {
        this.backend().get_cluster_acceleration_structure_build_sizes_nv(&*p_info, &mut *p_size_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_cuda_module_cache_nv(
    device: vk::Device,
    module: vk::CudaModuleNV,
    p_cache_size: *mut usize,
    p_cache_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), module.word(), p_cache_size as u64, p_cache_data as u64];
    Device::enter(&info::VK_GET_CUDA_MODULE_CACHE_NV, &words, &mut |this| {
        let mut cache_data = OutArray::new(p_cache_data.cast(), p_cache_size);
        this.backend().get_cuda_module_cache_nv(module, &mut cache_data)?;
        Ok(finish(p_cache_size, &[cache_data.tally()]))
    })
}

pub unsafe extern "system" fn get_generated_commands_memory_requirements_nv(
    device: vk::Device,
    p_info: *const vk::GeneratedCommandsMemoryRequirementsInfoNV,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_GENERATED_COMMANDS_MEMORY_REQUIREMENTS_NV, &words, &mut |this| {
        this.backend().get_generated_commands_memory_requirements_nv(&*p_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_latency_timings_legacy_nv(device: vk::Device, p_timings: *mut c_void) {
    let words = [device.word(), p_timings as u64];
    Device::enter(&info::VK_GET_LATENCY_TIMINGS_LEGACY_NV, &words, &mut |this| {
        this.backend().get_latency_timings_legacy_nv(vk::PtrMut::new(p_timings));
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_latency_timings_nv(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_latency_marker_info: *mut vk::GetLatencyMarkerInfoNV,
) {
    let words = [device.word(), swapchain.word(), p_latency_marker_info as u64];
    Device::enter(&info::VK_GET_LATENCY_TIMINGS_NV, &words, &mut |this| {
        this.backend().get_latency_timings_nv(swapchain, &mut *p_latency_marker_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_memory_remote_address_nv(
    device: vk::Device,
    p_memory_get_remote_address_info: *const vk::MemoryGetRemoteAddressInfoNV,
    p_address: *mut vk::RemoteAddressNV,
) -> vk::Result {
    let words = [device.word(), p_memory_get_remote_address_info as u64, p_address as u64];
    Device::enter(&info::VK_GET_MEMORY_REMOTE_ADDRESS_NV, &words, &mut |this| {
        this.backend().get_memory_remote_address_nv(&*p_memory_get_remote_address_info, &mut *p_address)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_memory_win32_handle_nv(
    device: vk::Device,
    memory: vk::DeviceMemory,
    handle_type: vk::ExternalMemoryHandleTypeFlagsNV,
    p_handle: *mut usize,
) -> vk::Result {
    let words = [device.word(), memory.word(), handle_type.word(), p_handle as u64];
    Device::enter(&info::VK_GET_MEMORY_WIN32_HANDLE_NV, &words, &mut |this| {
        *p_handle = this.backend().get_memory_win32_handle_nv(memory, handle_type)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_partitioned_acceleration_structures_build_sizes_nv(
    device: vk::Device,
    p_info: *const vk::PartitionedAccelerationStructureInstancesInputNV,
    p_size_info: *mut vk::AccelerationStructureBuildSizesInfoKHR,
) {
    let words = [device.word(), p_info as u64, p_size_info as u64];
    Device::enter(&info::VK_GET_PARTITIONED_ACCELERATION_STRUCTURES_BUILD_SIZES_NV, &words, &mut |this| {
        this.backend().get_partitioned_acceleration_structures_build_sizes_nv(&*p_info, &mut *p_size_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_cooperative_matrix_flexible_dimensions_properties_nv(
    physical_device: vk::PhysicalDevice,
    p_property_count: *mut u32,
    p_properties: *mut vk::CooperativeMatrixFlexibleDimensionsPropertiesNV,
) -> vk::Result {
    let words = [physical_device.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(
        &info::VK_GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FLEXIBLE_DIMENSIONS_PROPERTIES_NV,
        &words,
        &mut |this| {
            let mut properties = OutArray::new(p_properties, p_property_count);
            this.backend().get_physical_device_cooperative_matrix_flexible_dimensions_properties_nv(&mut properties)?;
            Ok(finish(p_property_count, &[properties.tally()]))
        },
    )
}

pub unsafe extern "system" fn get_physical_device_cooperative_matrix_properties_nv(
    physical_device: vk::PhysicalDevice,
    p_property_count: *mut u32,
    p_properties: *mut vk::CooperativeMatrixPropertiesNV,
) -> vk::Result {
    let words = [physical_device.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_NV, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_physical_device_cooperative_matrix_properties_nv(&mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_cooperative_vector_properties_nv(
    physical_device: vk::PhysicalDevice,
    p_property_count: *mut u32,
    p_properties: *mut vk::CooperativeVectorPropertiesNV,
) -> vk::Result {
    let words = [physical_device.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_COOPERATIVE_VECTOR_PROPERTIES_NV, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_physical_device_cooperative_vector_properties_nv(&mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_external_image_format_properties_nv(
    physical_device: vk::PhysicalDevice,
    format: vk::Format,
    ty: vk::ImageType,
    tiling: vk::ImageTiling,
    usage: vk::ImageUsageFlags,
    flags: vk::ImageCreateFlags,
    external_handle_type: vk::ExternalMemoryHandleTypeFlagsNV,
    p_external_image_format_properties: *mut vk::ExternalImageFormatPropertiesNV,
) -> vk::Result {
    let words = [
        physical_device.word(),
        format.word(),
        ty.word(),
        tiling.word(),
        usage.word(),
        flags.word(),
        external_handle_type.word(),
        p_external_image_format_properties as u64,
    ];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_PROPERTIES_NV, &words, &mut |this| {
        *p_external_image_format_properties = Default::default();
        *p_external_image_format_properties = this.backend().get_physical_device_external_image_format_properties_nv(
            format,
            ty,
            tiling,
            usage,
            flags,
            external_handle_type,
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_optical_flow_image_formats_nv(
    physical_device: vk::PhysicalDevice,
    p_optical_flow_image_format_info: *const vk::OpticalFlowImageFormatInfoNV,
    p_format_count: *mut u32,
    p_image_format_properties: *mut vk::OpticalFlowImageFormatPropertiesNV,
) -> vk::Result {
    let words = [
        physical_device.word(),
        p_optical_flow_image_format_info as u64,
        p_format_count as u64,
        p_image_format_properties as u64,
    ];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_OPTICAL_FLOW_IMAGE_FORMATS_NV, &words, &mut |this| {
        let mut image_format_properties = OutArray::new(p_image_format_properties, p_format_count);
        this.backend().get_physical_device_optical_flow_image_formats_nv(
            &*p_optical_flow_image_format_info,
            &mut image_format_properties,
        )?;
        Ok(finish(p_format_count, &[image_format_properties.tally()]))
    })
}

pub unsafe extern "system" fn get_physical_device_supported_framebuffer_mixed_samples_combinations_nv(
    physical_device: vk::PhysicalDevice,
    p_combination_count: *mut u32,
    p_combinations: *mut vk::FramebufferMixedSamplesCombinationNV,
) -> vk::Result {
    let words = [physical_device.word(), p_combination_count as u64, p_combinations as u64];
    PhysicalDevice::enter(
        &info::VK_GET_PHYSICAL_DEVICE_SUPPORTED_FRAMEBUFFER_MIXED_SAMPLES_COMBINATIONS_NV,
        &words,
        &mut |this| {
            let mut combinations = OutArray::new(p_combinations, p_combination_count);
            this.backend()
                .get_physical_device_supported_framebuffer_mixed_samples_combinations_nv(&mut combinations)?;
            Ok(finish(p_combination_count, &[combinations.tally()]))
        },
    )
}

pub unsafe extern "system" fn get_pipeline_indirect_device_address_nv(
    device: vk::Device,
    p_info: *const vk::PipelineIndirectDeviceAddressInfoNV,
) -> vk::DeviceAddress {
    let words = [device.word(), p_info as u64];
    let mut returned = Default::default();
    Device::enter(&info::VK_GET_PIPELINE_INDIRECT_DEVICE_ADDRESS_NV, &words, &mut |this| {
        returned = this.backend().get_pipeline_indirect_device_address_nv(&*p_info);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_pipeline_indirect_memory_requirements_nv(
    device: vk::Device,
    p_create_info: *const vk::ComputePipelineCreateInfo,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_create_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_PIPELINE_INDIRECT_MEMORY_REQUIREMENTS_NV, &words, &mut |this| {
        this.backend().get_pipeline_indirect_memory_requirements_nv(&*p_create_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_queue_checkpoint_data2_nv(
    queue: vk::Queue,
    p_checkpoint_data_count: *mut u32,
    p_checkpoint_data: *mut vk::CheckpointData2NV,
) {
    let words = [queue.word(), p_checkpoint_data_count as u64, p_checkpoint_data as u64];
    Queue::enter(&info::VK_GET_QUEUE_CHECKPOINT_DATA2_NV, &words, &mut |this| {
        let mut checkpoint_data = OutArray::new(p_checkpoint_data, p_checkpoint_data_count);
        this.backend().get_queue_checkpoint_data2_nv(&mut checkpoint_data);
        Ok(finish(p_checkpoint_data_count, &[checkpoint_data.tally()]))
    });
}

pub unsafe extern "system" fn get_queue_checkpoint_data_nv(
    queue: vk::Queue,
    p_checkpoint_data_count: *mut u32,
    p_checkpoint_data: *mut vk::CheckpointDataNV,
) {
    let words = [queue.word(), p_checkpoint_data_count as u64, p_checkpoint_data as u64];
    Queue::enter(&info::VK_GET_QUEUE_CHECKPOINT_DATA_NV, &words, &mut |this| {
        let mut checkpoint_data = OutArray::new(p_checkpoint_data, p_checkpoint_data_count);
        this.backend().get_queue_checkpoint_data_nv(&mut checkpoint_data);
        Ok(finish(p_checkpoint_data_count, &[checkpoint_data.tally()]))
    });
}

pub unsafe extern "system" fn get_sleep_status_legacy_nv(device: vk::Device, p_low_latency_mode: *mut vk::Bool32) {
    let words = [device.word(), p_low_latency_mode as u64];
    Device::enter(&info::VK_GET_SLEEP_STATUS_LEGACY_NV, &words, &mut |this| {
        *p_low_latency_mode = this.backend().get_sleep_status_legacy_nv();
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_winrt_display_nv(
    physical_device: vk::PhysicalDevice,
    device_relative_id: u32,
    p_display: *mut vk::DisplayKHR,
) -> vk::Result {
    let words = [physical_device.word(), device_relative_id as _, p_display as u64];
    PhysicalDevice::enter(&info::VK_GET_WINRT_DISPLAY_NV, &words, &mut |this| {
        *p_display = Default::default();
        *p_display = this.backend().get_winrt_display_nv(device_relative_id)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn latency_sleep_legacy_nv(device: vk::Device, signal_semaphore: vk::Semaphore, value: u64) {
    let words = [device.word(), signal_semaphore.word(), value];
    Device::enter(&info::VK_LATENCY_SLEEP_LEGACY_NV, &words, &mut |this| {
        this.backend().latency_sleep_legacy_nv(signal_semaphore, value);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn latency_sleep_nv(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_sleep_info: *const vk::LatencySleepInfoNV,
) -> vk::Result {
    let words = [device.word(), swapchain.word(), p_sleep_info as u64];
    Device::enter(&info::VK_LATENCY_SLEEP_NV, &words, &mut |this| {
        this.backend().latency_sleep_nv(swapchain, &*p_sleep_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn queue_notify_out_of_band_legacy_nv(queue: vk::Queue, queue_type: u32) {
    let words = [queue.word(), queue_type as _];
    Queue::enter(&info::VK_QUEUE_NOTIFY_OUT_OF_BAND_LEGACY_NV, &words, &mut |this| {
        this.backend().queue_notify_out_of_band_legacy_nv(queue_type);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn queue_notify_out_of_band_nv(
    queue: vk::Queue,
    p_queue_type_info: *const vk::OutOfBandQueueTypeInfoNV,
) {
    let words = [queue.word(), p_queue_type_info as u64];
    Queue::enter(&info::VK_QUEUE_NOTIFY_OUT_OF_BAND_NV, &words, &mut |this| {
        this.backend().queue_notify_out_of_band_nv(&*p_queue_type_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn set_latency_marker_legacy_nv(device: vk::Device, frame_id: u64, marker: u32) {
    let words = [device.word(), frame_id, marker as _];
    Device::enter(&info::VK_SET_LATENCY_MARKER_LEGACY_NV, &words, &mut |this| {
        this.backend().set_latency_marker_legacy_nv(frame_id, marker);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn set_latency_marker_nv(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_latency_marker_info: *const vk::SetLatencyMarkerInfoNV,
) {
    let words = [device.word(), swapchain.word(), p_latency_marker_info as u64];
    Device::enter(&info::VK_SET_LATENCY_MARKER_NV, &words, &mut |this| {
        this.backend().set_latency_marker_nv(swapchain, &*p_latency_marker_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn set_latency_sleep_mode_legacy_nv(
    device: vk::Device,
    low_latency_mode: vk::Bool32,
    low_latency_boost: vk::Bool32,
    minimum_interval_us: u32,
) {
    let words = [device.word(), low_latency_mode as _, low_latency_boost as _, minimum_interval_us as _];
    Device::enter(&info::VK_SET_LATENCY_SLEEP_MODE_LEGACY_NV, &words, &mut |this| {
        this.backend().set_latency_sleep_mode_legacy_nv(low_latency_mode, low_latency_boost, minimum_interval_us);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn set_latency_sleep_mode_nv(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_sleep_mode_info: *const vk::LatencySleepModeInfoNV,
) -> vk::Result {
    let words = [device.word(), swapchain.word(), p_sleep_mode_info as u64];
    Device::enter(&info::VK_SET_LATENCY_SLEEP_MODE_NV, &words, &mut |this| {
        this.backend().set_latency_sleep_mode_nv(swapchain, &*p_sleep_mode_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn shutdown_latency_device_legacy_nv(device: vk::Device) {
    let words = [device.word()];
    Device::enter(&info::VK_SHUTDOWN_LATENCY_DEVICE_LEGACY_NV, &words, &mut |this| {
        this.backend().shutdown_latency_device_legacy_nv();
        Ok(vk::Result::SUCCESS)
    });
}
