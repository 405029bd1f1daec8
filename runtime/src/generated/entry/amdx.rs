//! The entry points of the AMDX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn cmd_dispatch_graph_amdx(
    command_buffer: vk::CommandBuffer,
    scratch: vk::DeviceAddress,
    scratch_size: vk::DeviceSize,
    p_count_info: *const vk::DispatchGraphCountInfoAMDX,
) {
    let words = [command_buffer.word(), scratch, scratch_size, p_count_info as u64];
    CommandBuffer::record(&info::VK_CMD_DISPATCH_GRAPH_AMDX, &words, &mut |this| {
        this.cmd_dispatch_graph_amdx(scratch, scratch_size, &*p_count_info)
    });
}

pub unsafe extern "system" fn cmd_dispatch_graph_indirect_amdx(
    command_buffer: vk::CommandBuffer,
    scratch: vk::DeviceAddress,
    scratch_size: vk::DeviceSize,
    p_count_info: *const vk::DispatchGraphCountInfoAMDX,
) {
    let words = [command_buffer.word(), scratch, scratch_size, p_count_info as u64];
    CommandBuffer::record(&info::VK_CMD_DISPATCH_GRAPH_INDIRECT_AMDX, &words, &mut |this| {
        this.cmd_dispatch_graph_indirect_amdx(scratch, scratch_size, &*p_count_info)
    });
}

pub unsafe extern "system" fn cmd_dispatch_graph_indirect_count_amdx(
    command_buffer: vk::CommandBuffer,
    scratch: vk::DeviceAddress,
    scratch_size: vk::DeviceSize,
    count_info: vk::DeviceAddress,
) {
    let words = [command_buffer.word(), scratch, scratch_size, count_info];
    CommandBuffer::record(&info::VK_CMD_DISPATCH_GRAPH_INDIRECT_COUNT_AMDX, &words, &mut |this| {
        this.cmd_dispatch_graph_indirect_count_amdx(scratch, scratch_size, count_info)
    });
}

pub unsafe extern "system" fn cmd_initialize_graph_scratch_memory_amdx(
    command_buffer: vk::CommandBuffer,
    execution_graph: vk::Pipeline,
    scratch: vk::DeviceAddress,
    scratch_size: vk::DeviceSize,
) {
    let words = [command_buffer.word(), execution_graph.word(), scratch, scratch_size];
    CommandBuffer::record(&info::VK_CMD_INITIALIZE_GRAPH_SCRATCH_MEMORY_AMDX, &words, &mut |this| {
        this.cmd_initialize_graph_scratch_memory_amdx(execution_graph, scratch, scratch_size)
    });
}

pub unsafe extern "system" fn create_execution_graph_pipelines_amdx(
    device: vk::Device,
    pipeline_cache: vk::PipelineCache,
    create_info_count: u32,
    p_create_infos: *const vk::ExecutionGraphPipelineCreateInfoAMDX,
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
    Device::enter(&info::VK_CREATE_EXECUTION_GRAPH_PIPELINES_AMDX, &words, &mut |this| {
        let status = this.backend().create_execution_graph_pipelines_amdx(
            pipeline_cache,
            slice(p_create_infos, create_info_count as usize),
            p_allocator.as_ref(),
            null_handles(p_pipelines, create_info_count as usize),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_execution_graph_pipeline_node_index_amdx(
    device: vk::Device,
    execution_graph: vk::Pipeline,
    p_node_info: *const vk::PipelineShaderStageNodeCreateInfoAMDX,
    p_node_index: *mut u32,
) -> vk::Result {
    let words = [device.word(), execution_graph.word(), p_node_info as u64, p_node_index as u64];
    Device::enter(&info::VK_GET_EXECUTION_GRAPH_PIPELINE_NODE_INDEX_AMDX, &words, &mut |this| {
        *p_node_index = this.backend().get_execution_graph_pipeline_node_index_amdx(execution_graph, &*p_node_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_execution_graph_pipeline_scratch_size_amdx(
    device: vk::Device,
    execution_graph: vk::Pipeline,
    p_size_info: *mut vk::ExecutionGraphPipelineScratchSizeAMDX,
) -> vk::Result {
    let words = [device.word(), execution_graph.word(), p_size_info as u64];
    Device::enter(&info::VK_GET_EXECUTION_GRAPH_PIPELINE_SCRATCH_SIZE_AMDX, &words, &mut |this| {
        this.backend().get_execution_graph_pipeline_scratch_size_amdx(execution_graph, &mut *p_size_info)?;
        Ok(vk::Result::SUCCESS)
    })
}
