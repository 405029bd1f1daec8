//! Descriptions of the commands of the AMDX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CMD_DISPATCH_GRAPH_AMDX: CommandInfo = CommandInfo {
    name: "vkCmdDispatchGraphAMDX",
    command: Command::CmdDispatchGraphAMDX,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("scratch", 1, Address, Value, VALID),
        parameter("scratchSize", 2, U64, Value, NONE),
        parameter("pCountInfo", 3, Struct(&DISPATCH_GRAPH_COUNT_INFO_AMDX), Pointer, VALID),
    ],
};

pub static VK_CMD_DISPATCH_GRAPH_INDIRECT_AMDX: CommandInfo = CommandInfo {
    name: "vkCmdDispatchGraphIndirectAMDX",
    command: Command::CmdDispatchGraphIndirectAMDX,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("scratch", 1, Address, Value, VALID),
        parameter("scratchSize", 2, U64, Value, NONE),
        parameter("pCountInfo", 3, Struct(&DISPATCH_GRAPH_COUNT_INFO_AMDX), Pointer, VALID),
    ],
};

pub static VK_CMD_DISPATCH_GRAPH_INDIRECT_COUNT_AMDX: CommandInfo = CommandInfo {
    name: "vkCmdDispatchGraphIndirectCountAMDX",
    command: Command::CmdDispatchGraphIndirectCountAMDX,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("scratch", 1, Address, Value, VALID),
        parameter("scratchSize", 2, U64, Value, NONE),
        parameter("countInfo", 3, Address, Value, VALID),
    ],
};

pub static VK_CMD_INITIALIZE_GRAPH_SCRATCH_MEMORY_AMDX: CommandInfo = CommandInfo {
    name: "vkCmdInitializeGraphScratchMemoryAMDX",
    command: Command::CmdInitializeGraphScratchMemoryAMDX,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("executionGraph", 1, Handle(vk::ObjectType::PIPELINE), Value, VALID | COMMON_PARENT),
        parameter("scratch", 2, Address, Value, VALID),
        parameter("scratchSize", 3, U64, Value, NONE),
    ],
};

pub static VK_CREATE_EXECUTION_GRAPH_PIPELINES_AMDX: CommandInfo = CommandInfo {
    name: "vkCreateExecutionGraphPipelinesAMDX",
    command: Command::CreateExecutionGraphPipelinesAMDX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipelineCache", 1, Handle(vk::ObjectType::PIPELINE_CACHE), Value, OPTIONAL | VALID | PARENT),
        parameter("createInfoCount", 2, U32, Value, LENGTH),
        parameter("pCreateInfos", 3, Struct(&EXECUTION_GRAPH_PIPELINE_CREATE_INFO_AMDX), Array(In(2)), VALID),
        parameter("pAllocator", 4, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pPipelines", 5, Handle(vk::ObjectType::PIPELINE), Array(In(2)), OUTPUT | VALID),
    ],
};

pub static VK_GET_EXECUTION_GRAPH_PIPELINE_NODE_INDEX_AMDX: CommandInfo = CommandInfo {
    name: "vkGetExecutionGraphPipelineNodeIndexAMDX",
    command: Command::GetExecutionGraphPipelineNodeIndexAMDX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("executionGraph", 1, Handle(vk::ObjectType::PIPELINE), Value, VALID | PARENT),
        parameter("pNodeInfo", 2, Struct(&PIPELINE_SHADER_STAGE_NODE_CREATE_INFO_AMDX), Pointer, VALID),
        parameter("pNodeIndex", 3, U32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_EXECUTION_GRAPH_PIPELINE_SCRATCH_SIZE_AMDX: CommandInfo = CommandInfo {
    name: "vkGetExecutionGraphPipelineScratchSizeAMDX",
    command: Command::GetExecutionGraphPipelineScratchSizeAMDX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("executionGraph", 1, Handle(vk::ObjectType::PIPELINE), Value, VALID | PARENT),
        parameter("pSizeInfo", 2, Struct(&EXECUTION_GRAPH_PIPELINE_SCRATCH_SIZE_AMDX), Pointer, OUTPUT | VALID),
    ],
};
