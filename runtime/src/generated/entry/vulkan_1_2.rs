//! The entry points of Vulkan 1.2.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn cmd_begin_render_pass2(
    command_buffer: vk::CommandBuffer,
    p_render_pass_begin: *const vk::RenderPassBeginInfo,
    p_subpass_begin_info: *const vk::SubpassBeginInfo,
) {
    let words = [command_buffer.word(), p_render_pass_begin as u64, p_subpass_begin_info as u64];
    CommandBuffer::record(&info::VK_CMD_BEGIN_RENDER_PASS2, &words, &mut |this| {
        this.cmd_begin_render_pass2(&*p_render_pass_begin, &*p_subpass_begin_info)
    });
}

pub unsafe extern "system" fn cmd_draw_indexed_indirect_count(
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
    CommandBuffer::record(&info::VK_CMD_DRAW_INDEXED_INDIRECT_COUNT, &words, &mut |this| {
        this.cmd_draw_indexed_indirect_count(buffer, offset, count_buffer, count_buffer_offset, max_draw_count, stride)
    });
}

pub unsafe extern "system" fn cmd_draw_indirect_count(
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
    CommandBuffer::record(&info::VK_CMD_DRAW_INDIRECT_COUNT, &words, &mut |this| {
        this.cmd_draw_indirect_count(buffer, offset, count_buffer, count_buffer_offset, max_draw_count, stride)
    });
}

pub unsafe extern "system" fn cmd_end_render_pass2(
    command_buffer: vk::CommandBuffer,
    p_subpass_end_info: *const vk::SubpassEndInfo,
) {
    let words = [command_buffer.word(), p_subpass_end_info as u64];
    CommandBuffer::record(&info::VK_CMD_END_RENDER_PASS2, &words, &mut |this| {
        this.cmd_end_render_pass2(&*p_subpass_end_info)
    });
}

pub unsafe extern "system" fn cmd_next_subpass2(
    command_buffer: vk::CommandBuffer,
    p_subpass_begin_info: *const vk::SubpassBeginInfo,
    p_subpass_end_info: *const vk::SubpassEndInfo,
) {
    let words = [command_buffer.word(), p_subpass_begin_info as u64, p_subpass_end_info as u64];
    CommandBuffer::record(&info::VK_CMD_NEXT_SUBPASS2, &words, &mut |this| {
        this.cmd_next_subpass2(&*p_subpass_begin_info, &*p_subpass_end_info)
    });
}

pub unsafe extern "system" fn create_render_pass2(
    device: vk::Device,
    p_create_info: *const vk::RenderPassCreateInfo2,
    p_allocator: *const vk::AllocationCallbacks,
    p_render_pass: *mut vk::RenderPass,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_render_pass as u64];
    Device::enter(&info::VK_CREATE_RENDER_PASS2, &words, &mut |this| {
        *p_render_pass = Default::default();
        *p_render_pass = this.backend().create_render_pass2(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_buffer_device_address(
    device: vk::Device,
    p_info: *const vk::BufferDeviceAddressInfo,
) -> vk::DeviceAddress {
    let words = [device.word(), p_info as u64];
    let mut returned = Default::default();
    Device::enter(&info::VK_GET_BUFFER_DEVICE_ADDRESS, &words, &mut |this| {
        returned = this.backend().get_buffer_device_address(&*p_info);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_buffer_opaque_capture_address(
    device: vk::Device,
    p_info: *const vk::BufferDeviceAddressInfo,
) -> u64 {
    let words = [device.word(), p_info as u64];
    let mut returned = Default::default();
    Device::enter(&info::VK_GET_BUFFER_OPAQUE_CAPTURE_ADDRESS, &words, &mut |this| {
        returned = this.backend().get_buffer_opaque_capture_address(&*p_info);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_device_memory_opaque_capture_address(
    device: vk::Device,
    p_info: *const vk::DeviceMemoryOpaqueCaptureAddressInfo,
) -> u64 {
    let words = [device.word(), p_info as u64];
    let mut returned = Default::default();
    Device::enter(&info::VK_GET_DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS, &words, &mut |this| {
        returned = this.backend().get_device_memory_opaque_capture_address(&*p_info);
        Ok(vk::Result::SUCCESS)
    });
    returned
}

pub unsafe extern "system" fn get_semaphore_counter_value(
    device: vk::Device,
    semaphore: vk::Semaphore,
    p_value: *mut u64,
) -> vk::Result {
    let words = [device.word(), semaphore.word(), p_value as u64];
    Device::enter(&info::VK_GET_SEMAPHORE_COUNTER_VALUE, &words, &mut |this| {
        *p_value = this.backend().get_semaphore_counter_value(semaphore)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn reset_query_pool(
    device: vk::Device,
    query_pool: vk::QueryPool,
    first_query: u32,
    query_count: u32,
) {
    let words = [device.word(), query_pool.word(), first_query as _, query_count as _];
    Device::enter(&info::VK_RESET_QUERY_POOL, &words, &mut |this| {
        this.backend().reset_query_pool(query_pool, first_query, query_count);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn signal_semaphore(
    device: vk::Device,
    p_signal_info: *const vk::SemaphoreSignalInfo,
) -> vk::Result {
    let words = [device.word(), p_signal_info as u64];
    Device::enter(&info::VK_SIGNAL_SEMAPHORE, &words, &mut |this| {
        this.backend().signal_semaphore(&*p_signal_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn wait_semaphores(
    device: vk::Device,
    p_wait_info: *const vk::SemaphoreWaitInfo,
    timeout: u64,
) -> vk::Result {
    let words = [device.word(), p_wait_info as u64, timeout];
    Device::enter(&info::VK_WAIT_SEMAPHORES, &words, &mut |this| {
        let status = this.backend().wait_semaphores(&*p_wait_info, timeout)?;
        Ok(status)
    })
}
