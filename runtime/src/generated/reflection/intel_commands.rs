//! Descriptions of the commands of the INTEL extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_ACQUIRE_PERFORMANCE_CONFIGURATION_INTEL: CommandInfo = CommandInfo {
    name: "vkAcquirePerformanceConfigurationINTEL",
    command: Command::AcquirePerformanceConfigurationINTEL,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pAcquireInfo", 1, Struct(&PERFORMANCE_CONFIGURATION_ACQUIRE_INFO_INTEL), Pointer, VALID),
        parameter(
            "pConfiguration",
            2,
            Handle(vk::ObjectType::PERFORMANCE_CONFIGURATION_INTEL),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_CMD_SET_PERFORMANCE_MARKER_INTEL: CommandInfo = CommandInfo {
    name: "vkCmdSetPerformanceMarkerINTEL",
    command: Command::CmdSetPerformanceMarkerINTEL,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED | FALLIBLE,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pMarkerInfo", 1, Struct(&PERFORMANCE_MARKER_INFO_INTEL), Pointer, VALID),
    ],
};

pub static VK_CMD_SET_PERFORMANCE_OVERRIDE_INTEL: CommandInfo = CommandInfo {
    name: "vkCmdSetPerformanceOverrideINTEL",
    command: Command::CmdSetPerformanceOverrideINTEL,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | FALLIBLE,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pOverrideInfo", 1, Struct(&PERFORMANCE_OVERRIDE_INFO_INTEL), Pointer, VALID),
    ],
};

pub static VK_CMD_SET_PERFORMANCE_STREAM_MARKER_INTEL: CommandInfo = CommandInfo {
    name: "vkCmdSetPerformanceStreamMarkerINTEL",
    command: Command::CmdSetPerformanceStreamMarkerINTEL,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED | FALLIBLE,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pMarkerInfo", 1, Struct(&PERFORMANCE_STREAM_MARKER_INFO_INTEL), Pointer, VALID),
    ],
};

pub static VK_GET_PERFORMANCE_PARAMETER_INTEL: CommandInfo = CommandInfo {
    name: "vkGetPerformanceParameterINTEL",
    command: Command::GetPerformanceParameterINTEL,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("parameter", 1, Enum(&PERFORMANCE_PARAMETER_TYPE_INTEL), Value, VALID),
        parameter("pValue", 2, Struct(&PERFORMANCE_VALUE_INTEL), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_INITIALIZE_PERFORMANCE_API_INTEL: CommandInfo = CommandInfo {
    name: "vkInitializePerformanceApiINTEL",
    command: Command::InitializePerformanceApiINTEL,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInitializeInfo", 1, Struct(&INITIALIZE_PERFORMANCE_API_INFO_INTEL), Pointer, VALID),
    ],
};

pub static VK_QUEUE_SET_PERFORMANCE_CONFIGURATION_INTEL: CommandInfo = CommandInfo {
    name: "vkQueueSetPerformanceConfigurationINTEL",
    command: Command::QueueSetPerformanceConfigurationINTEL,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID | COMMON_PARENT),
        parameter(
            "configuration",
            1,
            Handle(vk::ObjectType::PERFORMANCE_CONFIGURATION_INTEL),
            Value,
            VALID | COMMON_PARENT,
        ),
    ],
};

pub static VK_RELEASE_PERFORMANCE_CONFIGURATION_INTEL: CommandInfo = CommandInfo {
    name: "vkReleasePerformanceConfigurationINTEL",
    command: Command::ReleasePerformanceConfigurationINTEL,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "configuration",
            1,
            Handle(vk::ObjectType::PERFORMANCE_CONFIGURATION_INTEL),
            Value,
            OPTIONAL | VALID | PARENT,
        ),
    ],
};

pub static VK_UNINITIALIZE_PERFORMANCE_API_INTEL: CommandInfo = CommandInfo {
    name: "vkUninitializePerformanceApiINTEL",
    command: Command::UninitializePerformanceApiINTEL,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID)],
};
