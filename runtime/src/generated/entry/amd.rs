//! The entry points of the AMD extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn anti_lag_update_amd(device: vk::Device, p_data: *const vk::AntiLagDataAMD) {
    let words = [device.word(), p_data as u64];
    Device::enter(&info::VK_ANTI_LAG_UPDATE_AMD, &words, &mut |this| {
        this.backend().anti_lag_update_amd(&*p_data);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn cmd_begin_gpa_sample_amd(
    command_buffer: vk::CommandBuffer,
    gpa_session: vk::GpaSessionAMD,
    p_gpa_sample_begin_info: *const vk::GpaSampleBeginInfoAMD,
    p_sample_id: *mut u32,
) -> vk::Result {
    let words = [command_buffer.word(), gpa_session.word(), p_gpa_sample_begin_info as u64, p_sample_id as u64];
    CommandBuffer::enter(&info::VK_CMD_BEGIN_GPA_SAMPLE_AMD, &words, &mut |this| {
        *p_sample_id = this.backend().cmd_begin_gpa_sample_amd(gpa_session, &*p_gpa_sample_begin_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn cmd_begin_gpa_session_amd(
    command_buffer: vk::CommandBuffer,
    gpa_session: vk::GpaSessionAMD,
) -> vk::Result {
    let words = [command_buffer.word(), gpa_session.word()];
    CommandBuffer::enter(&info::VK_CMD_BEGIN_GPA_SESSION_AMD, &words, &mut |this| {
        this.backend().cmd_begin_gpa_session_amd(gpa_session)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn cmd_copy_gpa_session_results_amd(
    command_buffer: vk::CommandBuffer,
    gpa_session: vk::GpaSessionAMD,
) {
    let words = [command_buffer.word(), gpa_session.word()];
    CommandBuffer::record(&info::VK_CMD_COPY_GPA_SESSION_RESULTS_AMD, &words, &mut |this| {
        this.cmd_copy_gpa_session_results_amd(gpa_session)
    });
}

pub unsafe extern "system" fn cmd_end_gpa_sample_amd(
    command_buffer: vk::CommandBuffer,
    gpa_session: vk::GpaSessionAMD,
    sample_id: u32,
) {
    let words = [command_buffer.word(), gpa_session.word(), sample_id as _];
    CommandBuffer::record(&info::VK_CMD_END_GPA_SAMPLE_AMD, &words, &mut |this| {
        this.cmd_end_gpa_sample_amd(gpa_session, sample_id)
    });
}

pub unsafe extern "system" fn cmd_end_gpa_session_amd(
    command_buffer: vk::CommandBuffer,
    gpa_session: vk::GpaSessionAMD,
) -> vk::Result {
    let words = [command_buffer.word(), gpa_session.word()];
    CommandBuffer::enter(&info::VK_CMD_END_GPA_SESSION_AMD, &words, &mut |this| {
        this.backend().cmd_end_gpa_session_amd(gpa_session)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn cmd_write_buffer_marker2_amd(
    command_buffer: vk::CommandBuffer,
    stage: vk::PipelineStageFlags2,
    dst_buffer: vk::Buffer,
    dst_offset: vk::DeviceSize,
    marker: u32,
) {
    let words = [command_buffer.word(), stage.word(), dst_buffer.word(), dst_offset, marker as _];
    CommandBuffer::record(&info::VK_CMD_WRITE_BUFFER_MARKER2_AMD, &words, &mut |this| {
        this.cmd_write_buffer_marker2_amd(stage, dst_buffer, dst_offset, marker)
    });
}

pub unsafe extern "system" fn cmd_write_buffer_marker_amd(
    command_buffer: vk::CommandBuffer,
    pipeline_stage: vk::PipelineStageFlags,
    dst_buffer: vk::Buffer,
    dst_offset: vk::DeviceSize,
    marker: u32,
) {
    let words = [command_buffer.word(), pipeline_stage.word(), dst_buffer.word(), dst_offset, marker as _];
    CommandBuffer::record(&info::VK_CMD_WRITE_BUFFER_MARKER_AMD, &words, &mut |this| {
        this.cmd_write_buffer_marker_amd(pipeline_stage, dst_buffer, dst_offset, marker)
    });
}

pub unsafe extern "system" fn cmd_write_marker_to_memory_amd(
    command_buffer: vk::CommandBuffer,
    p_info: *const vk::MemoryMarkerInfoAMD,
) {
    let words = [command_buffer.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_WRITE_MARKER_TO_MEMORY_AMD, &words, &mut |this| {
        this.cmd_write_marker_to_memory_amd(&*p_info)
    });
}

pub unsafe extern "system" fn create_gpa_session_amd(
    device: vk::Device,
    p_create_info: *const vk::GpaSessionCreateInfoAMD,
    p_allocator: *const vk::AllocationCallbacks,
    p_gpa_session: *mut vk::GpaSessionAMD,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_gpa_session as u64];
    Device::enter(&info::VK_CREATE_GPA_SESSION_AMD, &words, &mut |this| {
        *p_gpa_session = Default::default();
        *p_gpa_session = this.backend().create_gpa_session_amd(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn destroy_gpa_session_amd(
    device: vk::Device,
    gpa_session: vk::GpaSessionAMD,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), gpa_session.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_GPA_SESSION_AMD, &words, &mut |this| {
        this.backend().destroy_gpa_session_amd(gpa_session, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_gpa_device_clock_info_amd(
    device: vk::Device,
    p_info: *mut vk::GpaDeviceGetClockInfoAMD,
) -> vk::Result {
    let words = [device.word(), p_info as u64];
    Device::enter(&info::VK_GET_GPA_DEVICE_CLOCK_INFO_AMD, &words, &mut |this| {
        this.backend().get_gpa_device_clock_info_amd(&mut *p_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_gpa_session_results_amd(
    device: vk::Device,
    gpa_session: vk::GpaSessionAMD,
    sample_id: u32,
    p_size_in_bytes: *mut usize,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), gpa_session.word(), sample_id as _, p_size_in_bytes as u64, p_data as u64];
    Device::enter(&info::VK_GET_GPA_SESSION_RESULTS_AMD, &words, &mut |this| {
        let mut data = OutArray::new(p_data.cast(), p_size_in_bytes);
        this.backend().get_gpa_session_results_amd(gpa_session, sample_id, &mut data)?;
        Ok(finish(p_size_in_bytes, &[data.tally()]))
    })
}

pub unsafe extern "system" fn get_gpa_session_status_amd(
    device: vk::Device,
    gpa_session: vk::GpaSessionAMD,
) -> vk::Result {
    let words = [device.word(), gpa_session.word()];
    Device::enter(&info::VK_GET_GPA_SESSION_STATUS_AMD, &words, &mut |this| {
        this.backend().get_gpa_session_status_amd(gpa_session)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_shader_info_amd(
    device: vk::Device,
    pipeline: vk::Pipeline,
    shader_stage: vk::ShaderStageFlags,
    info_type: vk::ShaderInfoTypeAMD,
    p_info_size: *mut usize,
    p_info: *mut c_void,
) -> vk::Result {
    let words =
        [device.word(), pipeline.word(), shader_stage.word(), info_type.word(), p_info_size as u64, p_info as u64];
    Device::enter(&info::VK_GET_SHADER_INFO_AMD, &words, &mut |this| {
        let mut info = OutArray::new(p_info.cast(), p_info_size);
        this.backend().get_shader_info_amd(pipeline, shader_stage, info_type, &mut info)?;
        Ok(finish(p_info_size, &[info.tally()]))
    })
}

pub unsafe extern "system" fn reset_gpa_session_amd(device: vk::Device, gpa_session: vk::GpaSessionAMD) -> vk::Result {
    let words = [device.word(), gpa_session.word()];
    Device::enter(&info::VK_RESET_GPA_SESSION_AMD, &words, &mut |this| {
        this.backend().reset_gpa_session_amd(gpa_session)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn set_gpa_device_clock_mode_amd(
    device: vk::Device,
    p_info: *mut vk::GpaDeviceClockModeInfoAMD,
) -> vk::Result {
    let words = [device.word(), p_info as u64];
    Device::enter(&info::VK_SET_GPA_DEVICE_CLOCK_MODE_AMD, &words, &mut |this| {
        this.backend().set_gpa_device_clock_mode_amd(&mut *p_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn set_local_dimming_amd(
    device: vk::Device,
    swap_chain: vk::SwapchainKHR,
    local_dimming_enable: vk::Bool32,
) {
    let words = [device.word(), swap_chain.word(), local_dimming_enable as _];
    Device::enter(&info::VK_SET_LOCAL_DIMMING_AMD, &words, &mut |this| {
        this.backend().set_local_dimming_amd(swap_chain, local_dimming_enable);
        Ok(vk::Result::SUCCESS)
    });
}
