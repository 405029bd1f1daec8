//! The entry points of the QCOM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn cmd_begin_per_tile_execution_qcom(
    command_buffer: vk::CommandBuffer,
    p_per_tile_begin_info: *const vk::PerTileBeginInfoQCOM,
) {
    let words = [command_buffer.word(), p_per_tile_begin_info as u64];
    CommandBuffer::record(&info::VK_CMD_BEGIN_PER_TILE_EXECUTION_QCOM, &words, &mut |this| {
        this.cmd_begin_per_tile_execution_qcom(&*p_per_tile_begin_info)
    });
}

pub unsafe extern "system" fn cmd_bind_tile_memory_qcom(
    command_buffer: vk::CommandBuffer,
    p_tile_memory_bind_info: *const vk::TileMemoryBindInfoQCOM,
) {
    let words = [command_buffer.word(), p_tile_memory_bind_info as u64];
    CommandBuffer::record(&info::VK_CMD_BIND_TILE_MEMORY_QCOM, &words, &mut |this| {
        this.cmd_bind_tile_memory_qcom(p_tile_memory_bind_info.as_ref())
    });
}

pub unsafe extern "system" fn cmd_dispatch_tile_qcom(
    command_buffer: vk::CommandBuffer,
    p_dispatch_tile_info: *const vk::DispatchTileInfoQCOM,
) {
    let words = [command_buffer.word(), p_dispatch_tile_info as u64];
    CommandBuffer::record(&info::VK_CMD_DISPATCH_TILE_QCOM, &words, &mut |this| {
        this.cmd_dispatch_tile_qcom(&*p_dispatch_tile_info)
    });
}

pub unsafe extern "system" fn cmd_end_per_tile_execution_qcom(
    command_buffer: vk::CommandBuffer,
    p_per_tile_end_info: *const vk::PerTileEndInfoQCOM,
) {
    let words = [command_buffer.word(), p_per_tile_end_info as u64];
    CommandBuffer::record(&info::VK_CMD_END_PER_TILE_EXECUTION_QCOM, &words, &mut |this| {
        this.cmd_end_per_tile_execution_qcom(&*p_per_tile_end_info)
    });
}

pub unsafe extern "system" fn get_dynamic_rendering_tile_properties_qcom(
    device: vk::Device,
    p_rendering_info: *const vk::RenderingInfo,
    p_properties: *mut vk::TilePropertiesQCOM,
) -> vk::Result {
    let words = [device.word(), p_rendering_info as u64, p_properties as u64];
    Device::enter(&info::VK_GET_DYNAMIC_RENDERING_TILE_PROPERTIES_QCOM, &words, &mut |this| {
        this.backend().get_dynamic_rendering_tile_properties_qcom(&*p_rendering_info, &mut *p_properties)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_framebuffer_tile_properties_qcom(
    device: vk::Device,
    framebuffer: vk::Framebuffer,
    p_properties_count: *mut u32,
    p_properties: *mut vk::TilePropertiesQCOM,
) -> vk::Result {
    let words = [device.word(), framebuffer.word(), p_properties_count as u64, p_properties as u64];
    Device::enter(&info::VK_GET_FRAMEBUFFER_TILE_PROPERTIES_QCOM, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_properties_count);
        this.backend().get_framebuffer_tile_properties_qcom(framebuffer, &mut properties)?;
        Ok(finish(p_properties_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn queue_set_perf_hint_qcom(
    queue: vk::Queue,
    p_perf_hint_info: *const vk::PerfHintInfoQCOM,
) -> vk::Result {
    let words = [queue.word(), p_perf_hint_info as u64];
    Queue::enter(&info::VK_QUEUE_SET_PERF_HINT_QCOM, &words, &mut |this| {
        this.backend().queue_set_perf_hint_qcom(&*p_perf_hint_info)?;
        Ok(vk::Result::SUCCESS)
    })
}
