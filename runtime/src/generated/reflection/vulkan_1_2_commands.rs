//! Descriptions of the commands of Vulkan 1.2.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CMD_BEGIN_RENDER_PASS2: CommandInfo = CommandInfo {
    name: "vkCmdBeginRenderPass2",
    command: Command::CmdBeginRenderPass2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED | BEGINS_RENDER_PASS,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pRenderPassBegin", 1, Struct(&RENDER_PASS_BEGIN_INFO), Pointer, VALID),
        parameter("pSubpassBeginInfo", 2, Struct(&SUBPASS_BEGIN_INFO), Pointer, VALID),
    ],
};

pub static VK_CMD_DRAW_INDEXED_INDIRECT_COUNT: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndexedIndirectCount",
    command: Command::CmdDrawIndexedIndirectCount,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("offset", 2, U64, Value, NONE),
        parameter("countBuffer", 3, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("countBufferOffset", 4, U64, Value, NONE),
        parameter("maxDrawCount", 5, U32, Value, NONE),
        parameter("stride", 6, U32, Value, NONE),
    ],
};

pub static VK_CMD_DRAW_INDIRECT_COUNT: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndirectCount",
    command: Command::CmdDrawIndirectCount,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("offset", 2, U64, Value, NONE),
        parameter("countBuffer", 3, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("countBufferOffset", 4, U64, Value, NONE),
        parameter("maxDrawCount", 5, U32, Value, NONE),
        parameter("stride", 6, U32, Value, NONE),
    ],
};

pub static VK_CMD_END_RENDER_PASS2: CommandInfo = CommandInfo {
    name: "vkCmdEndRenderPass2",
    command: Command::CmdEndRenderPass2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED | ENDS_RENDER_PASS,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pSubpassEndInfo", 1, Struct(&SUBPASS_END_INFO), Pointer, VALID),
    ],
};

pub static VK_CMD_NEXT_SUBPASS2: CommandInfo = CommandInfo {
    name: "vkCmdNextSubpass2",
    command: Command::CmdNextSubpass2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pSubpassBeginInfo", 1, Struct(&SUBPASS_BEGIN_INFO), Pointer, VALID),
        parameter("pSubpassEndInfo", 2, Struct(&SUBPASS_END_INFO), Pointer, VALID),
    ],
};

pub static VK_CREATE_RENDER_PASS2: CommandInfo = CommandInfo {
    name: "vkCreateRenderPass2",
    command: Command::CreateRenderPass2,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&RENDER_PASS_CREATE_INFO2), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pRenderPass", 3, Handle(vk::ObjectType::RENDER_PASS), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_BUFFER_DEVICE_ADDRESS: CommandInfo = CommandInfo {
    name: "vkGetBufferDeviceAddress",
    command: Command::GetBufferDeviceAddress,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&BUFFER_DEVICE_ADDRESS_INFO), Pointer, VALID),
    ],
};

pub static VK_GET_BUFFER_OPAQUE_CAPTURE_ADDRESS: CommandInfo = CommandInfo {
    name: "vkGetBufferOpaqueCaptureAddress",
    command: Command::GetBufferOpaqueCaptureAddress,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&BUFFER_DEVICE_ADDRESS_INFO), Pointer, VALID),
    ],
};

pub static VK_GET_DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS: CommandInfo = CommandInfo {
    name: "vkGetDeviceMemoryOpaqueCaptureAddress",
    command: Command::GetDeviceMemoryOpaqueCaptureAddress,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS_INFO), Pointer, VALID),
    ],
};

pub static VK_GET_SEMAPHORE_COUNTER_VALUE: CommandInfo = CommandInfo {
    name: "vkGetSemaphoreCounterValue",
    command: Command::GetSemaphoreCounterValue,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("semaphore", 1, Handle(vk::ObjectType::SEMAPHORE), Value, VALID | PARENT),
        parameter("pValue", 2, U64, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_RESET_QUERY_POOL: CommandInfo = CommandInfo {
    name: "vkResetQueryPool",
    command: Command::ResetQueryPool,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("queryPool", 1, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | PARENT),
        parameter("firstQuery", 2, U32, Value, NONE),
        parameter("queryCount", 3, U32, Value, NONE),
    ],
};

pub static VK_SIGNAL_SEMAPHORE: CommandInfo = CommandInfo {
    name: "vkSignalSemaphore",
    command: Command::SignalSemaphore,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pSignalInfo", 1, Struct(&SEMAPHORE_SIGNAL_INFO), Pointer, VALID),
    ],
};

pub static VK_WAIT_SEMAPHORES: CommandInfo = CommandInfo {
    name: "vkWaitSemaphores",
    command: Command::WaitSemaphores,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pWaitInfo", 1, Struct(&SEMAPHORE_WAIT_INFO), Pointer, VALID),
        parameter("timeout", 2, U64, Value, NONE),
    ],
};
