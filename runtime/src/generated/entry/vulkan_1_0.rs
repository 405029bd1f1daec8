//! The entry points of Vulkan 1.0.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn allocate_command_buffers(
    device: vk::Device,
    p_allocate_info: *const vk::CommandBufferAllocateInfo,
    p_command_buffers: *mut vk::CommandBuffer,
) -> vk::Result {
    let words = [device.word(), p_allocate_info as u64, p_command_buffers as u64];
    Device::enter(&info::VK_ALLOCATE_COMMAND_BUFFERS, &words, &mut |this| {
        this.allocate_command_buffers(
            &*p_allocate_info,
            null_handles(p_command_buffers, (*p_allocate_info).command_buffer_count as usize),
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn allocate_descriptor_sets(
    device: vk::Device,
    p_allocate_info: *const vk::DescriptorSetAllocateInfo,
    p_descriptor_sets: *mut vk::DescriptorSet,
) -> vk::Result {
    let words = [device.word(), p_allocate_info as u64, p_descriptor_sets as u64];
    Device::enter(&info::VK_ALLOCATE_DESCRIPTOR_SETS, &words, &mut |this| {
        this.backend().allocate_descriptor_sets(
            &*p_allocate_info,
            null_handles(p_descriptor_sets, (*p_allocate_info).descriptor_set_count as usize),
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn allocate_memory(
    device: vk::Device,
    p_allocate_info: *const vk::MemoryAllocateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_memory: *mut vk::DeviceMemory,
) -> vk::Result {
    let words = [device.word(), p_allocate_info as u64, p_allocator as u64, p_memory as u64];
    Device::enter(&info::VK_ALLOCATE_MEMORY, &words, &mut |this| {
        *p_memory = Default::default();
        *p_memory = this.backend().allocate_memory(&*p_allocate_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn begin_command_buffer(
    command_buffer: vk::CommandBuffer,
    p_begin_info: *const vk::CommandBufferBeginInfo,
) -> vk::Result {
    let words = [command_buffer.word(), p_begin_info as u64];
    CommandBuffer::enter(&info::VK_BEGIN_COMMAND_BUFFER, &words, &mut |this| {
        this.begin_command_buffer(&*p_begin_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn bind_buffer_memory(
    device: vk::Device,
    buffer: vk::Buffer,
    memory: vk::DeviceMemory,
    memory_offset: vk::DeviceSize,
) -> vk::Result {
    let words = [device.word(), buffer.word(), memory.word(), memory_offset];
    Device::enter(&info::VK_BIND_BUFFER_MEMORY, &words, &mut |this| {
        this.backend().bind_buffer_memory(buffer, memory, memory_offset)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn bind_image_memory(
    device: vk::Device,
    image: vk::Image,
    memory: vk::DeviceMemory,
    memory_offset: vk::DeviceSize,
) -> vk::Result {
    let words = [device.word(), image.word(), memory.word(), memory_offset];
    Device::enter(&info::VK_BIND_IMAGE_MEMORY, &words, &mut |this| {
        this.backend().bind_image_memory(image, memory, memory_offset)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn cmd_begin_query(
    command_buffer: vk::CommandBuffer,
    query_pool: vk::QueryPool,
    query: u32,
    flags: vk::QueryControlFlags,
) {
    let words = [command_buffer.word(), query_pool.word(), query as _, flags.word()];
    CommandBuffer::record(&info::VK_CMD_BEGIN_QUERY, &words, &mut |this| {
        this.cmd_begin_query(query_pool, query, flags)
    });
}

pub unsafe extern "system" fn cmd_begin_render_pass(
    command_buffer: vk::CommandBuffer,
    p_render_pass_begin: *const vk::RenderPassBeginInfo,
    contents: vk::SubpassContents,
) {
    let words = [command_buffer.word(), p_render_pass_begin as u64, contents.word()];
    CommandBuffer::record(&info::VK_CMD_BEGIN_RENDER_PASS, &words, &mut |this| {
        this.cmd_begin_render_pass(&*p_render_pass_begin, contents)
    });
}

pub unsafe extern "system" fn cmd_bind_descriptor_sets(
    command_buffer: vk::CommandBuffer,
    pipeline_bind_point: vk::PipelineBindPoint,
    layout: vk::PipelineLayout,
    first_set: u32,
    descriptor_set_count: u32,
    p_descriptor_sets: *const vk::DescriptorSet,
    dynamic_offset_count: u32,
    p_dynamic_offsets: *const u32,
) {
    let words = [
        command_buffer.word(),
        pipeline_bind_point.word(),
        layout.word(),
        first_set as _,
        descriptor_set_count as _,
        p_descriptor_sets as u64,
        dynamic_offset_count as _,
        p_dynamic_offsets as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_BIND_DESCRIPTOR_SETS, &words, &mut |this| {
        this.cmd_bind_descriptor_sets(
            pipeline_bind_point,
            layout,
            first_set,
            slice(p_descriptor_sets, descriptor_set_count as usize),
            slice(p_dynamic_offsets, dynamic_offset_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_bind_index_buffer(
    command_buffer: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: vk::DeviceSize,
    index_type: vk::IndexType,
) {
    let words = [command_buffer.word(), buffer.word(), offset, index_type.word()];
    CommandBuffer::record(&info::VK_CMD_BIND_INDEX_BUFFER, &words, &mut |this| {
        this.cmd_bind_index_buffer(buffer, offset, index_type)
    });
}

pub unsafe extern "system" fn cmd_bind_pipeline(
    command_buffer: vk::CommandBuffer,
    pipeline_bind_point: vk::PipelineBindPoint,
    pipeline: vk::Pipeline,
) {
    let words = [command_buffer.word(), pipeline_bind_point.word(), pipeline.word()];
    CommandBuffer::record(&info::VK_CMD_BIND_PIPELINE, &words, &mut |this| {
        this.cmd_bind_pipeline(pipeline_bind_point, pipeline)
    });
}

pub unsafe extern "system" fn cmd_bind_vertex_buffers(
    command_buffer: vk::CommandBuffer,
    first_binding: u32,
    binding_count: u32,
    p_buffers: *const vk::Buffer,
    p_offsets: *const vk::DeviceSize,
) {
    let words = [command_buffer.word(), first_binding as _, binding_count as _, p_buffers as u64, p_offsets as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_VERTEX_BUFFERS, &words, &mut |this| {
        this.cmd_bind_vertex_buffers(
            first_binding,
            slice(p_buffers, binding_count as usize),
            slice(p_offsets, binding_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_blit_image(
    command_buffer: vk::CommandBuffer,
    src_image: vk::Image,
    src_image_layout: vk::ImageLayout,
    dst_image: vk::Image,
    dst_image_layout: vk::ImageLayout,
    region_count: u32,
    p_regions: *const vk::ImageBlit,
    filter: vk::Filter,
) {
    let words = [
        command_buffer.word(),
        src_image.word(),
        src_image_layout.word(),
        dst_image.word(),
        dst_image_layout.word(),
        region_count as _,
        p_regions as u64,
        filter.word(),
    ];
    CommandBuffer::record(&info::VK_CMD_BLIT_IMAGE, &words, &mut |this| {
        this.cmd_blit_image(
            src_image,
            src_image_layout,
            dst_image,
            dst_image_layout,
            slice(p_regions, region_count as usize),
            filter,
        )
    });
}

pub unsafe extern "system" fn cmd_clear_attachments(
    command_buffer: vk::CommandBuffer,
    attachment_count: u32,
    p_attachments: *const vk::ClearAttachment,
    rect_count: u32,
    p_rects: *const vk::ClearRect,
) {
    let words = [command_buffer.word(), attachment_count as _, p_attachments as u64, rect_count as _, p_rects as u64];
    CommandBuffer::record(&info::VK_CMD_CLEAR_ATTACHMENTS, &words, &mut |this| {
        this.cmd_clear_attachments(slice(p_attachments, attachment_count as usize), slice(p_rects, rect_count as usize))
    });
}

pub unsafe extern "system" fn cmd_clear_color_image(
    command_buffer: vk::CommandBuffer,
    image: vk::Image,
    image_layout: vk::ImageLayout,
    p_color: *const vk::ClearColorValue,
    range_count: u32,
    p_ranges: *const vk::ImageSubresourceRange,
) {
    let words =
        [command_buffer.word(), image.word(), image_layout.word(), p_color as u64, range_count as _, p_ranges as u64];
    CommandBuffer::record(&info::VK_CMD_CLEAR_COLOR_IMAGE, &words, &mut |this| {
        this.cmd_clear_color_image(image, image_layout, &*p_color, slice(p_ranges, range_count as usize))
    });
}

pub unsafe extern "system" fn cmd_clear_depth_stencil_image(
    command_buffer: vk::CommandBuffer,
    image: vk::Image,
    image_layout: vk::ImageLayout,
    p_depth_stencil: *const vk::ClearDepthStencilValue,
    range_count: u32,
    p_ranges: *const vk::ImageSubresourceRange,
) {
    let words = [
        command_buffer.word(),
        image.word(),
        image_layout.word(),
        p_depth_stencil as u64,
        range_count as _,
        p_ranges as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_CLEAR_DEPTH_STENCIL_IMAGE, &words, &mut |this| {
        this.cmd_clear_depth_stencil_image(
            image,
            image_layout,
            &*p_depth_stencil,
            slice(p_ranges, range_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_copy_buffer(
    command_buffer: vk::CommandBuffer,
    src_buffer: vk::Buffer,
    dst_buffer: vk::Buffer,
    region_count: u32,
    p_regions: *const vk::BufferCopy,
) {
    let words = [command_buffer.word(), src_buffer.word(), dst_buffer.word(), region_count as _, p_regions as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_BUFFER, &words, &mut |this| {
        this.cmd_copy_buffer(src_buffer, dst_buffer, slice(p_regions, region_count as usize))
    });
}

pub unsafe extern "system" fn cmd_copy_buffer_to_image(
    command_buffer: vk::CommandBuffer,
    src_buffer: vk::Buffer,
    dst_image: vk::Image,
    dst_image_layout: vk::ImageLayout,
    region_count: u32,
    p_regions: *const vk::BufferImageCopy,
) {
    let words = [
        command_buffer.word(),
        src_buffer.word(),
        dst_image.word(),
        dst_image_layout.word(),
        region_count as _,
        p_regions as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_COPY_BUFFER_TO_IMAGE, &words, &mut |this| {
        this.cmd_copy_buffer_to_image(src_buffer, dst_image, dst_image_layout, slice(p_regions, region_count as usize))
    });
}

pub unsafe extern "system" fn cmd_copy_image(
    command_buffer: vk::CommandBuffer,
    src_image: vk::Image,
    src_image_layout: vk::ImageLayout,
    dst_image: vk::Image,
    dst_image_layout: vk::ImageLayout,
    region_count: u32,
    p_regions: *const vk::ImageCopy,
) {
    let words = [
        command_buffer.word(),
        src_image.word(),
        src_image_layout.word(),
        dst_image.word(),
        dst_image_layout.word(),
        region_count as _,
        p_regions as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_COPY_IMAGE, &words, &mut |this| {
        this.cmd_copy_image(
            src_image,
            src_image_layout,
            dst_image,
            dst_image_layout,
            slice(p_regions, region_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_copy_image_to_buffer(
    command_buffer: vk::CommandBuffer,
    src_image: vk::Image,
    src_image_layout: vk::ImageLayout,
    dst_buffer: vk::Buffer,
    region_count: u32,
    p_regions: *const vk::BufferImageCopy,
) {
    let words = [
        command_buffer.word(),
        src_image.word(),
        src_image_layout.word(),
        dst_buffer.word(),
        region_count as _,
        p_regions as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_COPY_IMAGE_TO_BUFFER, &words, &mut |this| {
        this.cmd_copy_image_to_buffer(src_image, src_image_layout, dst_buffer, slice(p_regions, region_count as usize))
    });
}

pub unsafe extern "system" fn cmd_copy_query_pool_results(
    command_buffer: vk::CommandBuffer,
    query_pool: vk::QueryPool,
    first_query: u32,
    query_count: u32,
    dst_buffer: vk::Buffer,
    dst_offset: vk::DeviceSize,
    stride: vk::DeviceSize,
    flags: vk::QueryResultFlags,
) {
    let words = [
        command_buffer.word(),
        query_pool.word(),
        first_query as _,
        query_count as _,
        dst_buffer.word(),
        dst_offset,
        stride,
        flags.word(),
    ];
    CommandBuffer::record(&info::VK_CMD_COPY_QUERY_POOL_RESULTS, &words, &mut |this| {
        this.cmd_copy_query_pool_results(query_pool, first_query, query_count, dst_buffer, dst_offset, stride, flags)
    });
}

pub unsafe extern "system" fn cmd_dispatch(
    command_buffer: vk::CommandBuffer,
    group_count_x: u32,
    group_count_y: u32,
    group_count_z: u32,
) {
    let words = [command_buffer.word(), group_count_x as _, group_count_y as _, group_count_z as _];
    CommandBuffer::record(&info::VK_CMD_DISPATCH, &words, &mut |this| {
        this.cmd_dispatch(group_count_x, group_count_y, group_count_z)
    });
}

pub unsafe extern "system" fn cmd_dispatch_indirect(
    command_buffer: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: vk::DeviceSize,
) {
    let words = [command_buffer.word(), buffer.word(), offset];
    CommandBuffer::record(&info::VK_CMD_DISPATCH_INDIRECT, &words, &mut |this| {
        this.cmd_dispatch_indirect(buffer, offset)
    });
}

pub unsafe extern "system" fn cmd_draw(
    command_buffer: vk::CommandBuffer,
    vertex_count: u32,
    instance_count: u32,
    first_vertex: u32,
    first_instance: u32,
) {
    let words = [command_buffer.word(), vertex_count as _, instance_count as _, first_vertex as _, first_instance as _];
    CommandBuffer::record(&info::VK_CMD_DRAW, &words, &mut |this| {
        this.cmd_draw(vertex_count, instance_count, first_vertex, first_instance)
    });
}

pub unsafe extern "system" fn cmd_draw_indexed(
    command_buffer: vk::CommandBuffer,
    index_count: u32,
    instance_count: u32,
    first_index: u32,
    vertex_offset: i32,
    first_instance: u32,
) {
    let words = [
        command_buffer.word(),
        index_count as _,
        instance_count as _,
        first_index as _,
        vertex_offset as _,
        first_instance as _,
    ];
    CommandBuffer::record(&info::VK_CMD_DRAW_INDEXED, &words, &mut |this| {
        this.cmd_draw_indexed(index_count, instance_count, first_index, vertex_offset, first_instance)
    });
}

pub unsafe extern "system" fn cmd_draw_indexed_indirect(
    command_buffer: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: vk::DeviceSize,
    draw_count: u32,
    stride: u32,
) {
    let words = [command_buffer.word(), buffer.word(), offset, draw_count as _, stride as _];
    CommandBuffer::record(&info::VK_CMD_DRAW_INDEXED_INDIRECT, &words, &mut |this| {
        this.cmd_draw_indexed_indirect(buffer, offset, draw_count, stride)
    });
}

pub unsafe extern "system" fn cmd_draw_indirect(
    command_buffer: vk::CommandBuffer,
    buffer: vk::Buffer,
    offset: vk::DeviceSize,
    draw_count: u32,
    stride: u32,
) {
    let words = [command_buffer.word(), buffer.word(), offset, draw_count as _, stride as _];
    CommandBuffer::record(&info::VK_CMD_DRAW_INDIRECT, &words, &mut |this| {
        this.cmd_draw_indirect(buffer, offset, draw_count, stride)
    });
}

pub unsafe extern "system" fn cmd_end_query(command_buffer: vk::CommandBuffer, query_pool: vk::QueryPool, query: u32) {
    let words = [command_buffer.word(), query_pool.word(), query as _];
    CommandBuffer::record(&info::VK_CMD_END_QUERY, &words, &mut |this| this.cmd_end_query(query_pool, query));
}

pub unsafe extern "system" fn cmd_end_render_pass(command_buffer: vk::CommandBuffer) {
    let words = [command_buffer.word()];
    CommandBuffer::record(&info::VK_CMD_END_RENDER_PASS, &words, &mut |this| this.cmd_end_render_pass());
}

pub unsafe extern "system" fn cmd_execute_commands(
    command_buffer: vk::CommandBuffer,
    command_buffer_count: u32,
    p_command_buffers: *const vk::CommandBuffer,
) {
    let words = [command_buffer.word(), command_buffer_count as _, p_command_buffers as u64];
    CommandBuffer::record(&info::VK_CMD_EXECUTE_COMMANDS, &words, &mut |this| {
        this.cmd_execute_commands(slice(p_command_buffers, command_buffer_count as usize))
    });
}

pub unsafe extern "system" fn cmd_fill_buffer(
    command_buffer: vk::CommandBuffer,
    dst_buffer: vk::Buffer,
    dst_offset: vk::DeviceSize,
    size: vk::DeviceSize,
    data: u32,
) {
    let words = [command_buffer.word(), dst_buffer.word(), dst_offset, size, data as _];
    CommandBuffer::record(&info::VK_CMD_FILL_BUFFER, &words, &mut |this| {
        this.cmd_fill_buffer(dst_buffer, dst_offset, size, data)
    });
}

pub unsafe extern "system" fn cmd_next_subpass(command_buffer: vk::CommandBuffer, contents: vk::SubpassContents) {
    let words = [command_buffer.word(), contents.word()];
    CommandBuffer::record(&info::VK_CMD_NEXT_SUBPASS, &words, &mut |this| this.cmd_next_subpass(contents));
}

pub unsafe extern "system" fn cmd_pipeline_barrier(
    command_buffer: vk::CommandBuffer,
    src_stage_mask: vk::PipelineStageFlags,
    dst_stage_mask: vk::PipelineStageFlags,
    dependency_flags: vk::DependencyFlags,
    memory_barrier_count: u32,
    p_memory_barriers: *const vk::MemoryBarrier,
    buffer_memory_barrier_count: u32,
    p_buffer_memory_barriers: *const vk::BufferMemoryBarrier,
    image_memory_barrier_count: u32,
    p_image_memory_barriers: *const vk::ImageMemoryBarrier,
) {
    let words = [
        command_buffer.word(),
        src_stage_mask.word(),
        dst_stage_mask.word(),
        dependency_flags.word(),
        memory_barrier_count as _,
        p_memory_barriers as u64,
        buffer_memory_barrier_count as _,
        p_buffer_memory_barriers as u64,
        image_memory_barrier_count as _,
        p_image_memory_barriers as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_PIPELINE_BARRIER, &words, &mut |this| {
        this.cmd_pipeline_barrier(
            src_stage_mask,
            dst_stage_mask,
            dependency_flags,
            slice(p_memory_barriers, memory_barrier_count as usize),
            slice(p_buffer_memory_barriers, buffer_memory_barrier_count as usize),
            slice(p_image_memory_barriers, image_memory_barrier_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_push_constants(
    command_buffer: vk::CommandBuffer,
    layout: vk::PipelineLayout,
    stage_flags: vk::ShaderStageFlags,
    offset: u32,
    size: u32,
    p_values: *const c_void,
) {
    let words = [command_buffer.word(), layout.word(), stage_flags.word(), offset as _, size as _, p_values as u64];
    CommandBuffer::record(&info::VK_CMD_PUSH_CONSTANTS, &words, &mut |this| {
        this.cmd_push_constants(layout, stage_flags, offset, slice(p_values.cast(), size as usize))
    });
}

pub unsafe extern "system" fn cmd_reset_event(
    command_buffer: vk::CommandBuffer,
    event: vk::Event,
    stage_mask: vk::PipelineStageFlags,
) {
    let words = [command_buffer.word(), event.word(), stage_mask.word()];
    CommandBuffer::record(&info::VK_CMD_RESET_EVENT, &words, &mut |this| this.cmd_reset_event(event, stage_mask));
}

pub unsafe extern "system" fn cmd_reset_query_pool(
    command_buffer: vk::CommandBuffer,
    query_pool: vk::QueryPool,
    first_query: u32,
    query_count: u32,
) {
    let words = [command_buffer.word(), query_pool.word(), first_query as _, query_count as _];
    CommandBuffer::record(&info::VK_CMD_RESET_QUERY_POOL, &words, &mut |this| {
        this.cmd_reset_query_pool(query_pool, first_query, query_count)
    });
}

pub unsafe extern "system" fn cmd_resolve_image(
    command_buffer: vk::CommandBuffer,
    src_image: vk::Image,
    src_image_layout: vk::ImageLayout,
    dst_image: vk::Image,
    dst_image_layout: vk::ImageLayout,
    region_count: u32,
    p_regions: *const vk::ImageResolve,
) {
    let words = [
        command_buffer.word(),
        src_image.word(),
        src_image_layout.word(),
        dst_image.word(),
        dst_image_layout.word(),
        region_count as _,
        p_regions as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_RESOLVE_IMAGE, &words, &mut |this| {
        this.cmd_resolve_image(
            src_image,
            src_image_layout,
            dst_image,
            dst_image_layout,
            slice(p_regions, region_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_set_blend_constants(
    command_buffer: vk::CommandBuffer,
    blend_constants: *const [f32; 4],
) {
    let words = [command_buffer.word(), blend_constants as u64];
    CommandBuffer::record(&info::VK_CMD_SET_BLEND_CONSTANTS, &words, &mut |this| {
        this.cmd_set_blend_constants(&*blend_constants)
    });
}

pub unsafe extern "system" fn cmd_set_depth_bias(
    command_buffer: vk::CommandBuffer,
    depth_bias_constant_factor: f32,
    depth_bias_clamp: f32,
    depth_bias_slope_factor: f32,
) {
    let words = [
        command_buffer.word(),
        depth_bias_constant_factor.to_bits().into(),
        depth_bias_clamp.to_bits().into(),
        depth_bias_slope_factor.to_bits().into(),
    ];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_BIAS, &words, &mut |this| {
        this.cmd_set_depth_bias(depth_bias_constant_factor, depth_bias_clamp, depth_bias_slope_factor)
    });
}

pub unsafe extern "system" fn cmd_set_depth_bounds(
    command_buffer: vk::CommandBuffer,
    min_depth_bounds: f32,
    max_depth_bounds: f32,
) {
    let words = [command_buffer.word(), min_depth_bounds.to_bits().into(), max_depth_bounds.to_bits().into()];
    CommandBuffer::record(&info::VK_CMD_SET_DEPTH_BOUNDS, &words, &mut |this| {
        this.cmd_set_depth_bounds(min_depth_bounds, max_depth_bounds)
    });
}

pub unsafe extern "system" fn cmd_set_event(
    command_buffer: vk::CommandBuffer,
    event: vk::Event,
    stage_mask: vk::PipelineStageFlags,
) {
    let words = [command_buffer.word(), event.word(), stage_mask.word()];
    CommandBuffer::record(&info::VK_CMD_SET_EVENT, &words, &mut |this| this.cmd_set_event(event, stage_mask));
}

pub unsafe extern "system" fn cmd_set_line_width(command_buffer: vk::CommandBuffer, line_width: f32) {
    let words = [command_buffer.word(), line_width.to_bits().into()];
    CommandBuffer::record(&info::VK_CMD_SET_LINE_WIDTH, &words, &mut |this| this.cmd_set_line_width(line_width));
}

pub unsafe extern "system" fn cmd_set_scissor(
    command_buffer: vk::CommandBuffer,
    first_scissor: u32,
    scissor_count: u32,
    p_scissors: *const vk::Rect2D,
) {
    let words = [command_buffer.word(), first_scissor as _, scissor_count as _, p_scissors as u64];
    CommandBuffer::record(&info::VK_CMD_SET_SCISSOR, &words, &mut |this| {
        this.cmd_set_scissor(first_scissor, slice(p_scissors, scissor_count as usize))
    });
}

pub unsafe extern "system" fn cmd_set_stencil_compare_mask(
    command_buffer: vk::CommandBuffer,
    face_mask: vk::StencilFaceFlags,
    compare_mask: u32,
) {
    let words = [command_buffer.word(), face_mask.word(), compare_mask as _];
    CommandBuffer::record(&info::VK_CMD_SET_STENCIL_COMPARE_MASK, &words, &mut |this| {
        this.cmd_set_stencil_compare_mask(face_mask, compare_mask)
    });
}

pub unsafe extern "system" fn cmd_set_stencil_reference(
    command_buffer: vk::CommandBuffer,
    face_mask: vk::StencilFaceFlags,
    reference: u32,
) {
    let words = [command_buffer.word(), face_mask.word(), reference as _];
    CommandBuffer::record(&info::VK_CMD_SET_STENCIL_REFERENCE, &words, &mut |this| {
        this.cmd_set_stencil_reference(face_mask, reference)
    });
}

pub unsafe extern "system" fn cmd_set_stencil_write_mask(
    command_buffer: vk::CommandBuffer,
    face_mask: vk::StencilFaceFlags,
    write_mask: u32,
) {
    let words = [command_buffer.word(), face_mask.word(), write_mask as _];
    CommandBuffer::record(&info::VK_CMD_SET_STENCIL_WRITE_MASK, &words, &mut |this| {
        this.cmd_set_stencil_write_mask(face_mask, write_mask)
    });
}

pub unsafe extern "system" fn cmd_set_viewport(
    command_buffer: vk::CommandBuffer,
    first_viewport: u32,
    viewport_count: u32,
    p_viewports: *const vk::Viewport,
) {
    let words = [command_buffer.word(), first_viewport as _, viewport_count as _, p_viewports as u64];
    CommandBuffer::record(&info::VK_CMD_SET_VIEWPORT, &words, &mut |this| {
        this.cmd_set_viewport(first_viewport, slice(p_viewports, viewport_count as usize))
    });
}

pub unsafe extern "system" fn cmd_update_buffer(
    command_buffer: vk::CommandBuffer,
    dst_buffer: vk::Buffer,
    dst_offset: vk::DeviceSize,
    data_size: vk::DeviceSize,
    p_data: *const c_void,
) {
    let words = [command_buffer.word(), dst_buffer.word(), dst_offset, data_size, p_data as u64];
    CommandBuffer::record(&info::VK_CMD_UPDATE_BUFFER, &words, &mut |this| {
        this.cmd_update_buffer(dst_buffer, dst_offset, slice(p_data.cast(), data_size as usize))
    });
}

pub unsafe extern "system" fn cmd_wait_events(
    command_buffer: vk::CommandBuffer,
    event_count: u32,
    p_events: *const vk::Event,
    src_stage_mask: vk::PipelineStageFlags,
    dst_stage_mask: vk::PipelineStageFlags,
    memory_barrier_count: u32,
    p_memory_barriers: *const vk::MemoryBarrier,
    buffer_memory_barrier_count: u32,
    p_buffer_memory_barriers: *const vk::BufferMemoryBarrier,
    image_memory_barrier_count: u32,
    p_image_memory_barriers: *const vk::ImageMemoryBarrier,
) {
    let words = [
        command_buffer.word(),
        event_count as _,
        p_events as u64,
        src_stage_mask.word(),
        dst_stage_mask.word(),
        memory_barrier_count as _,
        p_memory_barriers as u64,
        buffer_memory_barrier_count as _,
        p_buffer_memory_barriers as u64,
        image_memory_barrier_count as _,
        p_image_memory_barriers as u64,
    ];
    CommandBuffer::record(&info::VK_CMD_WAIT_EVENTS, &words, &mut |this| {
        this.cmd_wait_events(
            slice(p_events, event_count as usize),
            src_stage_mask,
            dst_stage_mask,
            slice(p_memory_barriers, memory_barrier_count as usize),
            slice(p_buffer_memory_barriers, buffer_memory_barrier_count as usize),
            slice(p_image_memory_barriers, image_memory_barrier_count as usize),
        )
    });
}

pub unsafe extern "system" fn cmd_write_timestamp(
    command_buffer: vk::CommandBuffer,
    pipeline_stage: vk::PipelineStageFlags,
    query_pool: vk::QueryPool,
    query: u32,
) {
    let words = [command_buffer.word(), pipeline_stage.word(), query_pool.word(), query as _];
    CommandBuffer::record(&info::VK_CMD_WRITE_TIMESTAMP, &words, &mut |this| {
        this.cmd_write_timestamp(pipeline_stage, query_pool, query)
    });
}

pub unsafe extern "system" fn create_buffer(
    device: vk::Device,
    p_create_info: *const vk::BufferCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_buffer: *mut vk::Buffer,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_buffer as u64];
    Device::enter(&info::VK_CREATE_BUFFER, &words, &mut |this| {
        *p_buffer = Default::default();
        *p_buffer = this.backend().create_buffer(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_buffer_view(
    device: vk::Device,
    p_create_info: *const vk::BufferViewCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_view: *mut vk::BufferView,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_view as u64];
    Device::enter(&info::VK_CREATE_BUFFER_VIEW, &words, &mut |this| {
        *p_view = Default::default();
        *p_view = this.backend().create_buffer_view(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_command_pool(
    device: vk::Device,
    p_create_info: *const vk::CommandPoolCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_command_pool: *mut vk::CommandPool,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_command_pool as u64];
    Device::enter(&info::VK_CREATE_COMMAND_POOL, &words, &mut |this| {
        *p_command_pool = Default::default();
        *p_command_pool = this.create_command_pool(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_compute_pipelines(
    device: vk::Device,
    pipeline_cache: vk::PipelineCache,
    create_info_count: u32,
    p_create_infos: *const vk::ComputePipelineCreateInfo,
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
    Device::enter(&info::VK_CREATE_COMPUTE_PIPELINES, &words, &mut |this| {
        let status = this.backend().create_compute_pipelines(
            pipeline_cache,
            slice(p_create_infos, create_info_count as usize),
            p_allocator.as_ref(),
            null_handles(p_pipelines, create_info_count as usize),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn create_descriptor_pool(
    device: vk::Device,
    p_create_info: *const vk::DescriptorPoolCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_descriptor_pool: *mut vk::DescriptorPool,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_descriptor_pool as u64];
    Device::enter(&info::VK_CREATE_DESCRIPTOR_POOL, &words, &mut |this| {
        *p_descriptor_pool = Default::default();
        *p_descriptor_pool = this.backend().create_descriptor_pool(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_descriptor_set_layout(
    device: vk::Device,
    p_create_info: *const vk::DescriptorSetLayoutCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_set_layout: *mut vk::DescriptorSetLayout,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_set_layout as u64];
    Device::enter(&info::VK_CREATE_DESCRIPTOR_SET_LAYOUT, &words, &mut |this| {
        *p_set_layout = Default::default();
        *p_set_layout = this.backend().create_descriptor_set_layout(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_device(
    physical_device: vk::PhysicalDevice,
    p_create_info: *const vk::DeviceCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_device: *mut vk::Device,
) -> vk::Result {
    let words = [physical_device.word(), p_create_info as u64, p_allocator as u64, p_device as u64];
    PhysicalDevice::enter(&info::VK_CREATE_DEVICE, &words, &mut |this| {
        *p_device = Default::default();
        *p_device = this.create_device(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_event(
    device: vk::Device,
    p_create_info: *const vk::EventCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_event: *mut vk::Event,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_event as u64];
    Device::enter(&info::VK_CREATE_EVENT, &words, &mut |this| {
        *p_event = Default::default();
        *p_event = this.backend().create_event(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_fence(
    device: vk::Device,
    p_create_info: *const vk::FenceCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_fence: *mut vk::Fence,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_fence as u64];
    Device::enter(&info::VK_CREATE_FENCE, &words, &mut |this| {
        *p_fence = Default::default();
        *p_fence = this.backend().create_fence(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_framebuffer(
    device: vk::Device,
    p_create_info: *const vk::FramebufferCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_framebuffer: *mut vk::Framebuffer,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_framebuffer as u64];
    Device::enter(&info::VK_CREATE_FRAMEBUFFER, &words, &mut |this| {
        *p_framebuffer = Default::default();
        *p_framebuffer = this.backend().create_framebuffer(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_graphics_pipelines(
    device: vk::Device,
    pipeline_cache: vk::PipelineCache,
    create_info_count: u32,
    p_create_infos: *const vk::GraphicsPipelineCreateInfo,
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
    Device::enter(&info::VK_CREATE_GRAPHICS_PIPELINES, &words, &mut |this| {
        let status = this.backend().create_graphics_pipelines(
            pipeline_cache,
            slice(p_create_infos, create_info_count as usize),
            p_allocator.as_ref(),
            null_handles(p_pipelines, create_info_count as usize),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn create_image(
    device: vk::Device,
    p_create_info: *const vk::ImageCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_image: *mut vk::Image,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_image as u64];
    Device::enter(&info::VK_CREATE_IMAGE, &words, &mut |this| {
        *p_image = Default::default();
        *p_image = this.backend().create_image(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_image_view(
    device: vk::Device,
    p_create_info: *const vk::ImageViewCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_view: *mut vk::ImageView,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_view as u64];
    Device::enter(&info::VK_CREATE_IMAGE_VIEW, &words, &mut |this| {
        *p_view = Default::default();
        *p_view = this.backend().create_image_view(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_pipeline_cache(
    device: vk::Device,
    p_create_info: *const vk::PipelineCacheCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_pipeline_cache: *mut vk::PipelineCache,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_pipeline_cache as u64];
    Device::enter(&info::VK_CREATE_PIPELINE_CACHE, &words, &mut |this| {
        *p_pipeline_cache = Default::default();
        *p_pipeline_cache = this.backend().create_pipeline_cache(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_pipeline_layout(
    device: vk::Device,
    p_create_info: *const vk::PipelineLayoutCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_pipeline_layout: *mut vk::PipelineLayout,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_pipeline_layout as u64];
    Device::enter(&info::VK_CREATE_PIPELINE_LAYOUT, &words, &mut |this| {
        *p_pipeline_layout = Default::default();
        *p_pipeline_layout = this.backend().create_pipeline_layout(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_query_pool(
    device: vk::Device,
    p_create_info: *const vk::QueryPoolCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_query_pool: *mut vk::QueryPool,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_query_pool as u64];
    Device::enter(&info::VK_CREATE_QUERY_POOL, &words, &mut |this| {
        *p_query_pool = Default::default();
        *p_query_pool = this.backend().create_query_pool(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_render_pass(
    device: vk::Device,
    p_create_info: *const vk::RenderPassCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_render_pass: *mut vk::RenderPass,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_render_pass as u64];
    Device::enter(&info::VK_CREATE_RENDER_PASS, &words, &mut |this| {
        *p_render_pass = Default::default();
        *p_render_pass = this.backend().create_render_pass(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_sampler(
    device: vk::Device,
    p_create_info: *const vk::SamplerCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_sampler: *mut vk::Sampler,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_sampler as u64];
    Device::enter(&info::VK_CREATE_SAMPLER, &words, &mut |this| {
        *p_sampler = Default::default();
        *p_sampler = this.backend().create_sampler(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_semaphore(
    device: vk::Device,
    p_create_info: *const vk::SemaphoreCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_semaphore: *mut vk::Semaphore,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_semaphore as u64];
    Device::enter(&info::VK_CREATE_SEMAPHORE, &words, &mut |this| {
        *p_semaphore = Default::default();
        *p_semaphore = this.backend().create_semaphore(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_shader_module(
    device: vk::Device,
    p_create_info: *const vk::ShaderModuleCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_shader_module: *mut vk::ShaderModule,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_shader_module as u64];
    Device::enter(&info::VK_CREATE_SHADER_MODULE, &words, &mut |this| {
        *p_shader_module = Default::default();
        *p_shader_module = this.backend().create_shader_module(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn destroy_buffer(
    device: vk::Device,
    buffer: vk::Buffer,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), buffer.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_BUFFER, &words, &mut |this| {
        this.backend().destroy_buffer(buffer, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_buffer_view(
    device: vk::Device,
    buffer_view: vk::BufferView,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), buffer_view.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_BUFFER_VIEW, &words, &mut |this| {
        this.backend().destroy_buffer_view(buffer_view, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_command_pool(
    device: vk::Device,
    command_pool: vk::CommandPool,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), command_pool.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_COMMAND_POOL, &words, &mut |this| {
        this.destroy_command_pool(command_pool, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_descriptor_pool(
    device: vk::Device,
    descriptor_pool: vk::DescriptorPool,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), descriptor_pool.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_DESCRIPTOR_POOL, &words, &mut |this| {
        this.backend().destroy_descriptor_pool(descriptor_pool, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_descriptor_set_layout(
    device: vk::Device,
    descriptor_set_layout: vk::DescriptorSetLayout,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), descriptor_set_layout.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_DESCRIPTOR_SET_LAYOUT, &words, &mut |this| {
        this.backend().destroy_descriptor_set_layout(descriptor_set_layout, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_event(
    device: vk::Device,
    event: vk::Event,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), event.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_EVENT, &words, &mut |this| {
        this.backend().destroy_event(event, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_fence(
    device: vk::Device,
    fence: vk::Fence,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), fence.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_FENCE, &words, &mut |this| {
        this.backend().destroy_fence(fence, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_framebuffer(
    device: vk::Device,
    framebuffer: vk::Framebuffer,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), framebuffer.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_FRAMEBUFFER, &words, &mut |this| {
        this.backend().destroy_framebuffer(framebuffer, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_image(
    device: vk::Device,
    image: vk::Image,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), image.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_IMAGE, &words, &mut |this| {
        this.backend().destroy_image(image, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_image_view(
    device: vk::Device,
    image_view: vk::ImageView,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), image_view.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_IMAGE_VIEW, &words, &mut |this| {
        this.backend().destroy_image_view(image_view, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_pipeline(
    device: vk::Device,
    pipeline: vk::Pipeline,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), pipeline.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_PIPELINE, &words, &mut |this| {
        this.backend().destroy_pipeline(pipeline, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_pipeline_cache(
    device: vk::Device,
    pipeline_cache: vk::PipelineCache,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), pipeline_cache.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_PIPELINE_CACHE, &words, &mut |this| {
        this.backend().destroy_pipeline_cache(pipeline_cache, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_pipeline_layout(
    device: vk::Device,
    pipeline_layout: vk::PipelineLayout,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), pipeline_layout.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_PIPELINE_LAYOUT, &words, &mut |this| {
        this.backend().destroy_pipeline_layout(pipeline_layout, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_query_pool(
    device: vk::Device,
    query_pool: vk::QueryPool,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), query_pool.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_QUERY_POOL, &words, &mut |this| {
        this.backend().destroy_query_pool(query_pool, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_render_pass(
    device: vk::Device,
    render_pass: vk::RenderPass,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), render_pass.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_RENDER_PASS, &words, &mut |this| {
        this.backend().destroy_render_pass(render_pass, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_sampler(
    device: vk::Device,
    sampler: vk::Sampler,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), sampler.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_SAMPLER, &words, &mut |this| {
        this.backend().destroy_sampler(sampler, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_semaphore(
    device: vk::Device,
    semaphore: vk::Semaphore,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), semaphore.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_SEMAPHORE, &words, &mut |this| {
        this.backend().destroy_semaphore(semaphore, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_shader_module(
    device: vk::Device,
    shader_module: vk::ShaderModule,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), shader_module.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_SHADER_MODULE, &words, &mut |this| {
        this.backend().destroy_shader_module(shader_module, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn device_wait_idle(device: vk::Device) -> vk::Result {
    let words = [device.word()];
    Device::enter(&info::VK_DEVICE_WAIT_IDLE, &words, &mut |this| {
        this.device_wait_idle()?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn end_command_buffer(command_buffer: vk::CommandBuffer) -> vk::Result {
    let words = [command_buffer.word()];
    CommandBuffer::enter(&info::VK_END_COMMAND_BUFFER, &words, &mut |this| {
        this.end_command_buffer()?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn enumerate_device_extension_properties(
    physical_device: vk::PhysicalDevice,
    p_layer_name: *const c_char,
    p_property_count: *mut u32,
    p_properties: *mut vk::ExtensionProperties,
) -> vk::Result {
    let words = [physical_device.word(), p_layer_name as u64, p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_ENUMERATE_DEVICE_EXTENSION_PROPERTIES, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.enumerate_device_extension_properties(
            if p_layer_name.is_null() { None } else { Some(CStr::from_ptr(p_layer_name)) },
            &mut properties,
        )?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn enumerate_device_layer_properties(
    physical_device: vk::PhysicalDevice,
    p_property_count: *mut u32,
    p_properties: *mut vk::LayerProperties,
) -> vk::Result {
    let words = [physical_device.word(), p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_ENUMERATE_DEVICE_LAYER_PROPERTIES, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.enumerate_device_layer_properties(&mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn enumerate_instance_layer_properties(
    p_property_count: *mut u32,
    p_properties: *mut vk::LayerProperties,
) -> vk::Result {
    let words = [p_property_count as u64, p_properties as u64];
    enter_global(&info::VK_ENUMERATE_INSTANCE_LAYER_PROPERTIES, &words, &mut || {
        let mut properties = OutArray::new(p_properties, p_property_count);
        global::enumerate_instance_layer_properties(&mut properties)?;
        Ok(finish(p_property_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn enumerate_physical_devices(
    instance: vk::Instance,
    p_physical_device_count: *mut u32,
    p_physical_devices: *mut vk::PhysicalDevice,
) -> vk::Result {
    let words = [instance.word(), p_physical_device_count as u64, p_physical_devices as u64];
    Instance::enter(&info::VK_ENUMERATE_PHYSICAL_DEVICES, &words, &mut |this| {
        let mut physical_devices = OutArray::new(p_physical_devices, p_physical_device_count);
        this.enumerate_physical_devices(&mut physical_devices)?;
        Ok(finish(p_physical_device_count, &[physical_devices.tally()]))
    })
}

pub unsafe extern "system" fn flush_mapped_memory_ranges(
    device: vk::Device,
    memory_range_count: u32,
    p_memory_ranges: *const vk::MappedMemoryRange,
) -> vk::Result {
    let words = [device.word(), memory_range_count as _, p_memory_ranges as u64];
    Device::enter(&info::VK_FLUSH_MAPPED_MEMORY_RANGES, &words, &mut |this| {
        this.backend().flush_mapped_memory_ranges(slice(p_memory_ranges, memory_range_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn free_command_buffers(
    device: vk::Device,
    command_pool: vk::CommandPool,
    command_buffer_count: u32,
    p_command_buffers: *const vk::CommandBuffer,
) {
    let words = [device.word(), command_pool.word(), command_buffer_count as _, p_command_buffers as u64];
    Device::enter(&info::VK_FREE_COMMAND_BUFFERS, &words, &mut |this| {
        this.free_command_buffers(command_pool, slice(p_command_buffers, command_buffer_count as usize));
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn free_descriptor_sets(
    device: vk::Device,
    descriptor_pool: vk::DescriptorPool,
    descriptor_set_count: u32,
    p_descriptor_sets: *const vk::DescriptorSet,
) -> vk::Result {
    let words = [device.word(), descriptor_pool.word(), descriptor_set_count as _, p_descriptor_sets as u64];
    Device::enter(&info::VK_FREE_DESCRIPTOR_SETS, &words, &mut |this| {
        this.backend()
            .free_descriptor_sets(descriptor_pool, slice(p_descriptor_sets, descriptor_set_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn free_memory(
    device: vk::Device,
    memory: vk::DeviceMemory,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), memory.word(), p_allocator as u64];
    Device::enter(&info::VK_FREE_MEMORY, &words, &mut |this| {
        this.backend().free_memory(memory, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_buffer_memory_requirements(
    device: vk::Device,
    buffer: vk::Buffer,
    p_memory_requirements: *mut vk::MemoryRequirements,
) {
    let words = [device.word(), buffer.word(), p_memory_requirements as u64];
    Device::enter(&info::VK_GET_BUFFER_MEMORY_REQUIREMENTS, &words, &mut |this| {
        *p_memory_requirements = this.backend().get_buffer_memory_requirements(buffer);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_memory_commitment(
    device: vk::Device,
    memory: vk::DeviceMemory,
    p_committed_memory_in_bytes: *mut vk::DeviceSize,
) {
    let words = [device.word(), memory.word(), p_committed_memory_in_bytes as u64];
    Device::enter(&info::VK_GET_DEVICE_MEMORY_COMMITMENT, &words, &mut |this| {
        *p_committed_memory_in_bytes = this.backend().get_device_memory_commitment(memory);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_queue(
    device: vk::Device,
    queue_family_index: u32,
    queue_index: u32,
    p_queue: *mut vk::Queue,
) {
    let words = [device.word(), queue_family_index as _, queue_index as _, p_queue as u64];
    Device::enter(&info::VK_GET_DEVICE_QUEUE, &words, &mut |this| {
        *p_queue = this.get_device_queue(queue_family_index, queue_index);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_event_status(device: vk::Device, event: vk::Event) -> vk::Result {
    let words = [device.word(), event.word()];
    Device::enter(&info::VK_GET_EVENT_STATUS, &words, &mut |this| {
        let status = this.backend().get_event_status(event)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_fence_status(device: vk::Device, fence: vk::Fence) -> vk::Result {
    let words = [device.word(), fence.word()];
    Device::enter(&info::VK_GET_FENCE_STATUS, &words, &mut |this| {
        let status = this.backend().get_fence_status(fence)?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_image_memory_requirements(
    device: vk::Device,
    image: vk::Image,
    p_memory_requirements: *mut vk::MemoryRequirements,
) {
    let words = [device.word(), image.word(), p_memory_requirements as u64];
    Device::enter(&info::VK_GET_IMAGE_MEMORY_REQUIREMENTS, &words, &mut |this| {
        *p_memory_requirements = this.backend().get_image_memory_requirements(image);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_image_sparse_memory_requirements(
    device: vk::Device,
    image: vk::Image,
    p_sparse_memory_requirement_count: *mut u32,
    p_sparse_memory_requirements: *mut vk::SparseImageMemoryRequirements,
) {
    let words =
        [device.word(), image.word(), p_sparse_memory_requirement_count as u64, p_sparse_memory_requirements as u64];
    Device::enter(&info::VK_GET_IMAGE_SPARSE_MEMORY_REQUIREMENTS, &words, &mut |this| {
        let mut sparse_memory_requirements =
            OutArray::new(p_sparse_memory_requirements, p_sparse_memory_requirement_count);
        this.backend().get_image_sparse_memory_requirements(image, &mut sparse_memory_requirements);
        Ok(finish(p_sparse_memory_requirement_count, &[sparse_memory_requirements.tally()]))
    });
}

pub unsafe extern "system" fn get_image_subresource_layout(
    device: vk::Device,
    image: vk::Image,
    p_subresource: *const vk::ImageSubresource,
    p_layout: *mut vk::SubresourceLayout,
) {
    let words = [device.word(), image.word(), p_subresource as u64, p_layout as u64];
    Device::enter(&info::VK_GET_IMAGE_SUBRESOURCE_LAYOUT, &words, &mut |this| {
        *p_layout = this.backend().get_image_subresource_layout(image, &*p_subresource);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_features(
    physical_device: vk::PhysicalDevice,
    p_features: *mut vk::PhysicalDeviceFeatures,
) {
    let words = [physical_device.word(), p_features as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_FEATURES, &words, &mut |this| {
        *p_features = this.backend().get_physical_device_features();
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_format_properties(
    physical_device: vk::PhysicalDevice,
    format: vk::Format,
    p_format_properties: *mut vk::FormatProperties,
) {
    let words = [physical_device.word(), format.word(), p_format_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_FORMAT_PROPERTIES, &words, &mut |this| {
        *p_format_properties = this.backend().get_physical_device_format_properties(format);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_image_format_properties(
    physical_device: vk::PhysicalDevice,
    format: vk::Format,
    ty: vk::ImageType,
    tiling: vk::ImageTiling,
    usage: vk::ImageUsageFlags,
    flags: vk::ImageCreateFlags,
    p_image_format_properties: *mut vk::ImageFormatProperties,
) -> vk::Result {
    let words = [
        physical_device.word(),
        format.word(),
        ty.word(),
        tiling.word(),
        usage.word(),
        flags.word(),
        p_image_format_properties as u64,
    ];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_IMAGE_FORMAT_PROPERTIES, &words, &mut |this| {
        *p_image_format_properties = Default::default();
        *p_image_format_properties =
            this.backend().get_physical_device_image_format_properties(format, ty, tiling, usage, flags)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_memory_properties(
    physical_device: vk::PhysicalDevice,
    p_memory_properties: *mut vk::PhysicalDeviceMemoryProperties,
) {
    let words = [physical_device.word(), p_memory_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_MEMORY_PROPERTIES, &words, &mut |this| {
        *p_memory_properties = this.backend().get_physical_device_memory_properties();
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_properties(
    physical_device: vk::PhysicalDevice,
    p_properties: *mut vk::PhysicalDeviceProperties,
) {
    let words = [physical_device.word(), p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_PROPERTIES, &words, &mut |this| {
        *p_properties = this.backend().get_physical_device_properties();
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_queue_family_properties(
    physical_device: vk::PhysicalDevice,
    p_queue_family_property_count: *mut u32,
    p_queue_family_properties: *mut vk::QueueFamilyProperties,
) {
    let words = [physical_device.word(), p_queue_family_property_count as u64, p_queue_family_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PROPERTIES, &words, &mut |this| {
        let mut queue_family_properties = OutArray::new(p_queue_family_properties, p_queue_family_property_count);
        this.backend().get_physical_device_queue_family_properties(&mut queue_family_properties);
        Ok(finish(p_queue_family_property_count, &[queue_family_properties.tally()]))
    });
}

pub unsafe extern "system" fn get_physical_device_sparse_image_format_properties(
    physical_device: vk::PhysicalDevice,
    format: vk::Format,
    ty: vk::ImageType,
    samples: vk::SampleCountFlags,
    usage: vk::ImageUsageFlags,
    tiling: vk::ImageTiling,
    p_property_count: *mut u32,
    p_properties: *mut vk::SparseImageFormatProperties,
) {
    let words = [
        physical_device.word(),
        format.word(),
        ty.word(),
        samples.word(),
        usage.word(),
        tiling.word(),
        p_property_count as u64,
        p_properties as u64,
    ];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_PROPERTIES, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_physical_device_sparse_image_format_properties(
            format,
            ty,
            samples,
            usage,
            tiling,
            &mut properties,
        );
        Ok(finish(p_property_count, &[properties.tally()]))
    });
}

pub unsafe extern "system" fn get_pipeline_cache_data(
    device: vk::Device,
    pipeline_cache: vk::PipelineCache,
    p_data_size: *mut usize,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), pipeline_cache.word(), p_data_size as u64, p_data as u64];
    Device::enter(&info::VK_GET_PIPELINE_CACHE_DATA, &words, &mut |this| {
        let mut data = OutArray::new(p_data.cast(), p_data_size);
        this.backend().get_pipeline_cache_data(pipeline_cache, &mut data)?;
        Ok(finish(p_data_size, &[data.tally()]))
    })
}

pub unsafe extern "system" fn get_query_pool_results(
    device: vk::Device,
    query_pool: vk::QueryPool,
    first_query: u32,
    query_count: u32,
    data_size: usize,
    p_data: *mut c_void,
    stride: vk::DeviceSize,
    flags: vk::QueryResultFlags,
) -> vk::Result {
    let words = [
        device.word(),
        query_pool.word(),
        first_query as _,
        query_count as _,
        data_size as _,
        p_data as u64,
        stride,
        flags.word(),
    ];
    Device::enter(&info::VK_GET_QUERY_POOL_RESULTS, &words, &mut |this| {
        let status = this.backend().get_query_pool_results(
            query_pool,
            first_query,
            query_count,
            slice_mut(p_data.cast(), data_size),
            stride,
            flags,
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_render_area_granularity(
    device: vk::Device,
    render_pass: vk::RenderPass,
    p_granularity: *mut vk::Extent2D,
) {
    let words = [device.word(), render_pass.word(), p_granularity as u64];
    Device::enter(&info::VK_GET_RENDER_AREA_GRANULARITY, &words, &mut |this| {
        *p_granularity = this.backend().get_render_area_granularity(render_pass);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn invalidate_mapped_memory_ranges(
    device: vk::Device,
    memory_range_count: u32,
    p_memory_ranges: *const vk::MappedMemoryRange,
) -> vk::Result {
    let words = [device.word(), memory_range_count as _, p_memory_ranges as u64];
    Device::enter(&info::VK_INVALIDATE_MAPPED_MEMORY_RANGES, &words, &mut |this| {
        this.backend().invalidate_mapped_memory_ranges(slice(p_memory_ranges, memory_range_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn map_memory(
    device: vk::Device,
    memory: vk::DeviceMemory,
    offset: vk::DeviceSize,
    size: vk::DeviceSize,
    flags: vk::MemoryMapFlags,
    pp_data: *mut *mut c_void,
) -> vk::Result {
    let words = [device.word(), memory.word(), offset, size, flags.word(), pp_data as u64];
    Device::enter(&info::VK_MAP_MEMORY, &words, &mut |this| {
        *pp_data = this.backend().map_memory(memory, offset, size, flags)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn merge_pipeline_caches(
    device: vk::Device,
    dst_cache: vk::PipelineCache,
    src_cache_count: u32,
    p_src_caches: *const vk::PipelineCache,
) -> vk::Result {
    let words = [device.word(), dst_cache.word(), src_cache_count as _, p_src_caches as u64];
    Device::enter(&info::VK_MERGE_PIPELINE_CACHES, &words, &mut |this| {
        this.backend().merge_pipeline_caches(dst_cache, slice(p_src_caches, src_cache_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn queue_bind_sparse(
    queue: vk::Queue,
    bind_info_count: u32,
    p_bind_info: *const vk::BindSparseInfo,
    fence: vk::Fence,
) -> vk::Result {
    let words = [queue.word(), bind_info_count as _, p_bind_info as u64, fence.word()];
    Queue::enter(&info::VK_QUEUE_BIND_SPARSE, &words, &mut |this| {
        this.backend().queue_bind_sparse(slice(p_bind_info, bind_info_count as usize), fence)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn queue_submit(
    queue: vk::Queue,
    submit_count: u32,
    p_submits: *const vk::SubmitInfo,
    fence: vk::Fence,
) -> vk::Result {
    let words = [queue.word(), submit_count as _, p_submits as u64, fence.word()];
    Queue::enter(&info::VK_QUEUE_SUBMIT, &words, &mut |this| {
        this.backend().queue_submit(slice(p_submits, submit_count as usize), fence)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn queue_wait_idle(queue: vk::Queue) -> vk::Result {
    let words = [queue.word()];
    Queue::enter(&info::VK_QUEUE_WAIT_IDLE, &words, &mut |this| {
        this.backend().queue_wait_idle()?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn reset_command_buffer(
    command_buffer: vk::CommandBuffer,
    flags: vk::CommandBufferResetFlags,
) -> vk::Result {
    let words = [command_buffer.word(), flags.word()];
    CommandBuffer::enter(&info::VK_RESET_COMMAND_BUFFER, &words, &mut |this| {
        this.reset_command_buffer(flags)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn reset_command_pool(
    device: vk::Device,
    command_pool: vk::CommandPool,
    flags: vk::CommandPoolResetFlags,
) -> vk::Result {
    let words = [device.word(), command_pool.word(), flags.word()];
    Device::enter(&info::VK_RESET_COMMAND_POOL, &words, &mut |this| {
        this.reset_command_pool(command_pool, flags)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn reset_descriptor_pool(
    device: vk::Device,
    descriptor_pool: vk::DescriptorPool,
    flags: vk::DescriptorPoolResetFlags,
) -> vk::Result {
    let words = [device.word(), descriptor_pool.word(), flags.word()];
    Device::enter(&info::VK_RESET_DESCRIPTOR_POOL, &words, &mut |this| {
        this.backend().reset_descriptor_pool(descriptor_pool, flags)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn reset_event(device: vk::Device, event: vk::Event) -> vk::Result {
    let words = [device.word(), event.word()];
    Device::enter(&info::VK_RESET_EVENT, &words, &mut |this| {
        this.backend().reset_event(event)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn reset_fences(
    device: vk::Device,
    fence_count: u32,
    p_fences: *const vk::Fence,
) -> vk::Result {
    let words = [device.word(), fence_count as _, p_fences as u64];
    Device::enter(&info::VK_RESET_FENCES, &words, &mut |this| {
        this.backend().reset_fences(slice(p_fences, fence_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn set_event(device: vk::Device, event: vk::Event) -> vk::Result {
    let words = [device.word(), event.word()];
    Device::enter(&info::VK_SET_EVENT, &words, &mut |this| {
        this.backend().set_event(event)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn unmap_memory(device: vk::Device, memory: vk::DeviceMemory) {
    let words = [device.word(), memory.word()];
    Device::enter(&info::VK_UNMAP_MEMORY, &words, &mut |this| {
        this.backend().unmap_memory(memory);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn update_descriptor_sets(
    device: vk::Device,
    descriptor_write_count: u32,
    p_descriptor_writes: *const vk::WriteDescriptorSet,
    descriptor_copy_count: u32,
    p_descriptor_copies: *const vk::CopyDescriptorSet,
) {
    let words = [
        device.word(),
        descriptor_write_count as _,
        p_descriptor_writes as u64,
        descriptor_copy_count as _,
        p_descriptor_copies as u64,
    ];
    Device::enter(&info::VK_UPDATE_DESCRIPTOR_SETS, &words, &mut |this| {
        this.backend().update_descriptor_sets(
            slice(p_descriptor_writes, descriptor_write_count as usize),
            slice(p_descriptor_copies, descriptor_copy_count as usize),
        );
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn wait_for_fences(
    device: vk::Device,
    fence_count: u32,
    p_fences: *const vk::Fence,
    wait_all: vk::Bool32,
    timeout: u64,
) -> vk::Result {
    let words = [device.word(), fence_count as _, p_fences as u64, wait_all as _, timeout];
    Device::enter(&info::VK_WAIT_FOR_FENCES, &words, &mut |this| {
        let status = this.backend().wait_for_fences(slice(p_fences, fence_count as usize), wait_all, timeout)?;
        Ok(status)
    })
}
