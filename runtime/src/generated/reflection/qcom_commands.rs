//! Descriptions of the commands of the QCOM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CMD_BEGIN_PER_TILE_EXECUTION_QCOM: CommandInfo = CommandInfo {
    name: "vkCmdBeginPerTileExecutionQCOM",
    command: Command::CmdBeginPerTileExecutionQCOM,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pPerTileBeginInfo", 1, Struct(&PER_TILE_BEGIN_INFO_QCOM), Pointer, VALID),
    ],
};

pub static VK_CMD_BIND_TILE_MEMORY_QCOM: CommandInfo = CommandInfo {
    name: "vkCmdBindTileMemoryQCOM",
    command: Command::CmdBindTileMemoryQCOM,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pTileMemoryBindInfo", 1, Struct(&TILE_MEMORY_BIND_INFO_QCOM), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_DISPATCH_TILE_QCOM: CommandInfo = CommandInfo {
    name: "vkCmdDispatchTileQCOM",
    command: Command::CmdDispatchTileQCOM,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pDispatchTileInfo", 1, Struct(&DISPATCH_TILE_INFO_QCOM), Pointer, VALID),
    ],
};

pub static VK_CMD_END_PER_TILE_EXECUTION_QCOM: CommandInfo = CommandInfo {
    name: "vkCmdEndPerTileExecutionQCOM",
    command: Command::CmdEndPerTileExecutionQCOM,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pPerTileEndInfo", 1, Struct(&PER_TILE_END_INFO_QCOM), Pointer, VALID),
    ],
};

pub static VK_GET_DYNAMIC_RENDERING_TILE_PROPERTIES_QCOM: CommandInfo = CommandInfo {
    name: "vkGetDynamicRenderingTilePropertiesQCOM",
    command: Command::GetDynamicRenderingTilePropertiesQCOM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pRenderingInfo", 1, Struct(&RENDERING_INFO), Pointer, VALID),
        parameter("pProperties", 2, Struct(&TILE_PROPERTIES_QCOM), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_FRAMEBUFFER_TILE_PROPERTIES_QCOM: CommandInfo = CommandInfo {
    name: "vkGetFramebufferTilePropertiesQCOM",
    command: Command::GetFramebufferTilePropertiesQCOM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("framebuffer", 1, Handle(vk::ObjectType::FRAMEBUFFER), Value, VALID | PARENT),
        parameter("pPropertiesCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 3, Struct(&TILE_PROPERTIES_QCOM), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_QUEUE_SET_PERF_HINT_QCOM: CommandInfo = CommandInfo {
    name: "vkQueueSetPerfHintQCOM",
    command: Command::QueueSetPerfHintQCOM,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID),
        parameter("pPerfHintInfo", 1, Struct(&PERF_HINT_INFO_QCOM), Pointer, VALID),
    ],
};
