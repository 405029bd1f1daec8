//! Descriptions of the commands of the AMD extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_ANTI_LAG_UPDATE_AMD: CommandInfo = CommandInfo {
    name: "vkAntiLagUpdateAMD",
    command: Command::AntiLagUpdateAMD,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pData", 1, Struct(&ANTI_LAG_DATA_AMD), Pointer, VALID),
    ],
};

pub static VK_CMD_BEGIN_GPA_SAMPLE_AMD: CommandInfo = CommandInfo {
    name: "vkCmdBeginGpaSampleAMD",
    command: Command::CmdBeginGpaSampleAMD,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED | FALLIBLE,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("gpaSession", 1, Handle(vk::ObjectType::GPA_SESSION_AMD), Value, VALID | COMMON_PARENT),
        parameter("pGpaSampleBeginInfo", 2, Struct(&GPA_SAMPLE_BEGIN_INFO_AMD), Pointer, VALID),
        parameter("pSampleID", 3, U32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CMD_BEGIN_GPA_SESSION_AMD: CommandInfo = CommandInfo {
    name: "vkCmdBeginGpaSessionAMD",
    command: Command::CmdBeginGpaSessionAMD,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED | FALLIBLE,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("gpaSession", 1, Handle(vk::ObjectType::GPA_SESSION_AMD), Value, VALID | COMMON_PARENT),
    ],
};

pub static VK_CMD_COPY_GPA_SESSION_RESULTS_AMD: CommandInfo = CommandInfo {
    name: "vkCmdCopyGpaSessionResultsAMD",
    command: Command::CmdCopyGpaSessionResultsAMD,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("gpaSession", 1, Handle(vk::ObjectType::GPA_SESSION_AMD), Value, VALID | COMMON_PARENT),
    ],
};

pub static VK_CMD_END_GPA_SAMPLE_AMD: CommandInfo = CommandInfo {
    name: "vkCmdEndGpaSampleAMD",
    command: Command::CmdEndGpaSampleAMD,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("gpaSession", 1, Handle(vk::ObjectType::GPA_SESSION_AMD), Value, VALID | COMMON_PARENT),
        parameter("sampleID", 2, U32, Value, NONE),
    ],
};

pub static VK_CMD_END_GPA_SESSION_AMD: CommandInfo = CommandInfo {
    name: "vkCmdEndGpaSessionAMD",
    command: Command::CmdEndGpaSessionAMD,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED | FALLIBLE,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("gpaSession", 1, Handle(vk::ObjectType::GPA_SESSION_AMD), Value, VALID | COMMON_PARENT),
    ],
};

pub static VK_CMD_WRITE_BUFFER_MARKER2_AMD: CommandInfo = CommandInfo {
    name: "vkCmdWriteBufferMarker2AMD",
    command: Command::CmdWriteBufferMarker2AMD,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("stage", 1, Flags(&PIPELINE_STAGE_FLAGS2), Value, OPTIONAL | VALID),
        parameter("dstBuffer", 2, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("dstOffset", 3, U64, Value, NONE),
        parameter("marker", 4, U32, Value, NONE),
    ],
};

pub static VK_CMD_WRITE_BUFFER_MARKER_AMD: CommandInfo = CommandInfo {
    name: "vkCmdWriteBufferMarkerAMD",
    command: Command::CmdWriteBufferMarkerAMD,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("pipelineStage", 1, Enum(&PIPELINE_STAGE_FLAGS), Value, OPTIONAL | VALID),
        parameter("dstBuffer", 2, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("dstOffset", 3, U64, Value, NONE),
        parameter("marker", 4, U32, Value, NONE),
    ],
};

pub static VK_CMD_WRITE_MARKER_TO_MEMORY_AMD: CommandInfo = CommandInfo {
    name: "vkCmdWriteMarkerToMemoryAMD",
    command: Command::CmdWriteMarkerToMemoryAMD,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&MEMORY_MARKER_INFO_AMD), Pointer, VALID),
    ],
};

pub static VK_CREATE_GPA_SESSION_AMD: CommandInfo = CommandInfo {
    name: "vkCreateGpaSessionAMD",
    command: Command::CreateGpaSessionAMD,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&GPA_SESSION_CREATE_INFO_AMD), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pGpaSession", 3, Handle(vk::ObjectType::GPA_SESSION_AMD), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_DESTROY_GPA_SESSION_AMD: CommandInfo = CommandInfo {
    name: "vkDestroyGpaSessionAMD",
    command: Command::DestroyGpaSessionAMD,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "gpaSession",
            1,
            Handle(vk::ObjectType::GPA_SESSION_AMD),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_GET_GPA_DEVICE_CLOCK_INFO_AMD: CommandInfo = CommandInfo {
    name: "vkGetGpaDeviceClockInfoAMD",
    command: Command::GetGpaDeviceClockInfoAMD,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&GPA_DEVICE_GET_CLOCK_INFO_AMD), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_GPA_SESSION_RESULTS_AMD: CommandInfo = CommandInfo {
    name: "vkGetGpaSessionResultsAMD",
    command: Command::GetGpaSessionResultsAMD,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("gpaSession", 1, Handle(vk::ObjectType::GPA_SESSION_AMD), Value, VALID | PARENT),
        parameter("sampleID", 2, U32, Value, NONE),
        parameter("pSizeInBytes", 3, Usize, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pData", 4, Opaque, Array(In(3)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_GPA_SESSION_STATUS_AMD: CommandInfo = CommandInfo {
    name: "vkGetGpaSessionStatusAMD",
    command: Command::GetGpaSessionStatusAMD,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("gpaSession", 1, Handle(vk::ObjectType::GPA_SESSION_AMD), Value, VALID | PARENT),
    ],
};

pub static VK_GET_SHADER_INFO_AMD: CommandInfo = CommandInfo {
    name: "vkGetShaderInfoAMD",
    command: Command::GetShaderInfoAMD,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipeline", 1, Handle(vk::ObjectType::PIPELINE), Value, VALID | PARENT),
        parameter("shaderStage", 2, Enum(&SHADER_STAGE_FLAGS), Value, VALID),
        parameter("infoType", 3, Enum(&SHADER_INFO_TYPE_AMD), Value, VALID),
        parameter("pInfoSize", 4, Usize, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pInfo", 5, Opaque, Array(In(4)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_RESET_GPA_SESSION_AMD: CommandInfo = CommandInfo {
    name: "vkResetGpaSessionAMD",
    command: Command::ResetGpaSessionAMD,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("gpaSession", 1, Handle(vk::ObjectType::GPA_SESSION_AMD), Value, VALID | PARENT),
    ],
};

pub static VK_SET_GPA_DEVICE_CLOCK_MODE_AMD: CommandInfo = CommandInfo {
    name: "vkSetGpaDeviceClockModeAMD",
    command: Command::SetGpaDeviceClockModeAMD,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&GPA_DEVICE_CLOCK_MODE_INFO_AMD), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_SET_LOCAL_DIMMING_AMD: CommandInfo = CommandInfo {
    name: "vkSetLocalDimmingAMD",
    command: Command::SetLocalDimmingAMD,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapChain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("localDimmingEnable", 2, Bool, Value, NONE),
    ],
};
