//! The entry points of the INTEL extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn acquire_performance_configuration_intel(
    device: vk::Device,
    p_acquire_info: *const vk::PerformanceConfigurationAcquireInfoINTEL,
    p_configuration: *mut vk::PerformanceConfigurationINTEL,
) -> vk::Result {
    let words = [device.word(), p_acquire_info as u64, p_configuration as u64];
    Device::enter(&info::VK_ACQUIRE_PERFORMANCE_CONFIGURATION_INTEL, &words, &mut |this| {
        *p_configuration = Default::default();
        *p_configuration = this.backend().acquire_performance_configuration_intel(&*p_acquire_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn cmd_set_performance_marker_intel(
    command_buffer: vk::CommandBuffer,
    p_marker_info: *const vk::PerformanceMarkerInfoINTEL,
) -> vk::Result {
    let words = [command_buffer.word(), p_marker_info as u64];
    CommandBuffer::enter(&info::VK_CMD_SET_PERFORMANCE_MARKER_INTEL, &words, &mut |this| {
        this.backend().cmd_set_performance_marker_intel(&*p_marker_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn cmd_set_performance_override_intel(
    command_buffer: vk::CommandBuffer,
    p_override_info: *const vk::PerformanceOverrideInfoINTEL,
) -> vk::Result {
    let words = [command_buffer.word(), p_override_info as u64];
    CommandBuffer::enter(&info::VK_CMD_SET_PERFORMANCE_OVERRIDE_INTEL, &words, &mut |this| {
        this.backend().cmd_set_performance_override_intel(&*p_override_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn cmd_set_performance_stream_marker_intel(
    command_buffer: vk::CommandBuffer,
    p_marker_info: *const vk::PerformanceStreamMarkerInfoINTEL,
) -> vk::Result {
    let words = [command_buffer.word(), p_marker_info as u64];
    CommandBuffer::enter(&info::VK_CMD_SET_PERFORMANCE_STREAM_MARKER_INTEL, &words, &mut |this| {
        this.backend().cmd_set_performance_stream_marker_intel(&*p_marker_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_performance_parameter_intel(
    device: vk::Device,
    parameter: vk::PerformanceParameterTypeINTEL,
    p_value: *mut vk::PerformanceValueINTEL,
) -> vk::Result {
    let words = [device.word(), parameter.word(), p_value as u64];
    Device::enter(&info::VK_GET_PERFORMANCE_PARAMETER_INTEL, &words, &mut |this| {
        this.backend().get_performance_parameter_intel(parameter, &mut *p_value)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn initialize_performance_api_intel(
    device: vk::Device,
    p_initialize_info: *const vk::InitializePerformanceApiInfoINTEL,
) -> vk::Result {
    let words = [device.word(), p_initialize_info as u64];
    Device::enter(&info::VK_INITIALIZE_PERFORMANCE_API_INTEL, &words, &mut |this| {
        this.backend().initialize_performance_api_intel(&*p_initialize_info)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn queue_set_performance_configuration_intel(
    queue: vk::Queue,
    configuration: vk::PerformanceConfigurationINTEL,
) -> vk::Result {
    let words = [queue.word(), configuration.word()];
    Queue::enter(&info::VK_QUEUE_SET_PERFORMANCE_CONFIGURATION_INTEL, &words, &mut |this| {
        this.backend().queue_set_performance_configuration_intel(configuration)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn release_performance_configuration_intel(
    device: vk::Device,
    configuration: vk::PerformanceConfigurationINTEL,
) -> vk::Result {
    let words = [device.word(), configuration.word()];
    Device::enter(&info::VK_RELEASE_PERFORMANCE_CONFIGURATION_INTEL, &words, &mut |this| {
        this.backend().release_performance_configuration_intel(configuration)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn uninitialize_performance_api_intel(device: vk::Device) {
    let words = [device.word()];
    Device::enter(&info::VK_UNINITIALIZE_PERFORMANCE_API_INTEL, &words, &mut |this| {
        this.backend().uninitialize_performance_api_intel();
        Ok(vk::Result::SUCCESS)
    });
}
