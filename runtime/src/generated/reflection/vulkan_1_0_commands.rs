//! Descriptions of the commands of Vulkan 1.0.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_ALLOCATE_COMMAND_BUFFERS: CommandInfo = CommandInfo {
    name: "vkAllocateCommandBuffers",
    command: Command::AllocateCommandBuffers,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pAllocateInfo", 1, Struct(&COMMAND_BUFFER_ALLOCATE_INFO), Pointer, VALID | LENGTH),
        parameter(
            "pCommandBuffers",
            2,
            Dispatchable(vk::ObjectType::COMMAND_BUFFER),
            Array(Through(1, 2)),
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_ALLOCATE_DESCRIPTOR_SETS: CommandInfo = CommandInfo {
    name: "vkAllocateDescriptorSets",
    command: Command::AllocateDescriptorSets,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pAllocateInfo", 1, Struct(&DESCRIPTOR_SET_ALLOCATE_INFO), Pointer, VALID | LENGTH),
        parameter("pDescriptorSets", 2, Handle(vk::ObjectType::DESCRIPTOR_SET), Array(Through(1, 1)), OUTPUT | VALID),
    ],
};

pub static VK_ALLOCATE_MEMORY: CommandInfo = CommandInfo {
    name: "vkAllocateMemory",
    command: Command::AllocateMemory,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pAllocateInfo", 1, Struct(&MEMORY_ALLOCATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pMemory", 3, Handle(vk::ObjectType::DEVICE_MEMORY), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_BEGIN_COMMAND_BUFFER: CommandInfo = CommandInfo {
    name: "vkBeginCommandBuffer",
    command: Command::BeginCommandBuffer,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pBeginInfo", 1, Struct(&COMMAND_BUFFER_BEGIN_INFO), Pointer, VALID),
    ],
};

pub static VK_BIND_BUFFER_MEMORY: CommandInfo = CommandInfo {
    name: "vkBindBufferMemory",
    command: Command::BindBufferMemory,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | PARENT),
        parameter("memory", 2, Handle(vk::ObjectType::DEVICE_MEMORY), Value, VALID | PARENT),
        parameter("memoryOffset", 3, U64, Value, NONE),
    ],
};

pub static VK_BIND_IMAGE_MEMORY: CommandInfo = CommandInfo {
    name: "vkBindImageMemory",
    command: Command::BindImageMemory,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("image", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | PARENT),
        parameter("memory", 2, Handle(vk::ObjectType::DEVICE_MEMORY), Value, VALID | PARENT),
        parameter("memoryOffset", 3, U64, Value, NONE),
    ],
};

pub static VK_CMD_BEGIN_QUERY: CommandInfo = CommandInfo {
    name: "vkCmdBeginQuery",
    command: Command::CmdBeginQuery,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x63),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("queryPool", 1, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("query", 2, U32, Value, NONE),
        parameter("flags", 3, Flags(&QUERY_CONTROL_FLAGS), Value, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_BEGIN_RENDER_PASS: CommandInfo = CommandInfo {
    name: "vkCmdBeginRenderPass",
    command: Command::CmdBeginRenderPass,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED | BEGINS_RENDER_PASS,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pRenderPassBegin", 1, Struct(&RENDER_PASS_BEGIN_INFO), Pointer, VALID),
        parameter("contents", 2, Enum(&SUBPASS_CONTENTS), Value, VALID),
    ],
};

pub static VK_CMD_BIND_DESCRIPTOR_SETS: CommandInfo = CommandInfo {
    name: "vkCmdBindDescriptorSets",
    command: Command::CmdBindDescriptorSets,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x403),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("pipelineBindPoint", 1, Enum(&PIPELINE_BIND_POINT), Value, VALID),
        parameter("layout", 2, Handle(vk::ObjectType::PIPELINE_LAYOUT), Value, VALID | COMMON_PARENT),
        parameter("firstSet", 3, U32, Value, NONE),
        parameter("descriptorSetCount", 4, U32, Value, LENGTH),
        parameter(
            "pDescriptorSets",
            5,
            Handle(vk::ObjectType::DESCRIPTOR_SET),
            Array(In(4)),
            OPTIONAL_ELEMENTS | VALID | COMMON_PARENT,
        ),
        parameter("dynamicOffsetCount", 6, U32, Value, OPTIONAL),
        parameter("pDynamicOffsets", 7, U32, Array(In(6)), VALID),
    ],
};

pub static VK_CMD_BIND_INDEX_BUFFER: CommandInfo = CommandInfo {
    name: "vkCmdBindIndexBuffer",
    command: Command::CmdBindIndexBuffer,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, OPTIONAL | VALID | COMMON_PARENT),
        parameter("offset", 2, U64, Value, NONE),
        parameter("indexType", 3, Enum(&INDEX_TYPE), Value, VALID),
    ],
};

pub static VK_CMD_BIND_PIPELINE: CommandInfo = CommandInfo {
    name: "vkCmdBindPipeline",
    command: Command::CmdBindPipeline,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x403),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("pipelineBindPoint", 1, Enum(&PIPELINE_BIND_POINT), Value, VALID),
        parameter("pipeline", 2, Handle(vk::ObjectType::PIPELINE), Value, VALID | COMMON_PARENT),
    ],
};

pub static VK_CMD_BIND_VERTEX_BUFFERS: CommandInfo = CommandInfo {
    name: "vkCmdBindVertexBuffers",
    command: Command::CmdBindVertexBuffers,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("firstBinding", 1, U32, Value, NONE),
        parameter("bindingCount", 2, U32, Value, LENGTH),
        parameter(
            "pBuffers",
            3,
            Handle(vk::ObjectType::BUFFER),
            Array(In(2)),
            OPTIONAL_ELEMENTS | VALID | COMMON_PARENT,
        ),
        parameter("pOffsets", 4, U64, Array(In(2)), VALID),
    ],
};

pub static VK_CMD_BLIT_IMAGE: CommandInfo = CommandInfo {
    name: "vkCmdBlitImage",
    command: Command::CmdBlitImage,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("srcImage", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("srcImageLayout", 2, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("dstImage", 3, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("dstImageLayout", 4, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("regionCount", 5, U32, Value, LENGTH),
        parameter("pRegions", 6, Struct(&IMAGE_BLIT), Array(In(5)), VALID),
        parameter("filter", 7, Enum(&FILTER), Value, VALID),
    ],
};

pub static VK_CMD_CLEAR_ATTACHMENTS: CommandInfo = CommandInfo {
    name: "vkCmdClearAttachments",
    command: Command::CmdClearAttachments,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("attachmentCount", 1, U32, Value, LENGTH),
        parameter("pAttachments", 2, Struct(&CLEAR_ATTACHMENT), Array(In(1)), VALID),
        parameter("rectCount", 3, U32, Value, LENGTH),
        parameter("pRects", 4, Struct(&CLEAR_RECT), Array(In(3)), VALID),
    ],
};

pub static VK_CMD_CLEAR_COLOR_IMAGE: CommandInfo = CommandInfo {
    name: "vkCmdClearColorImage",
    command: Command::CmdClearColorImage,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("image", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("imageLayout", 2, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("pColor", 3, Struct(&CLEAR_COLOR_VALUE), Pointer, NONE),
        parameter("rangeCount", 4, U32, Value, LENGTH),
        parameter("pRanges", 5, Struct(&IMAGE_SUBRESOURCE_RANGE), Array(In(4)), VALID),
    ],
};

pub static VK_CMD_CLEAR_DEPTH_STENCIL_IMAGE: CommandInfo = CommandInfo {
    name: "vkCmdClearDepthStencilImage",
    command: Command::CmdClearDepthStencilImage,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("image", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("imageLayout", 2, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("pDepthStencil", 3, Struct(&CLEAR_DEPTH_STENCIL_VALUE), Pointer, VALID),
        parameter("rangeCount", 4, U32, Value, LENGTH),
        parameter("pRanges", 5, Struct(&IMAGE_SUBRESOURCE_RANGE), Array(In(4)), VALID),
    ],
};

pub static VK_CMD_COPY_BUFFER: CommandInfo = CommandInfo {
    name: "vkCmdCopyBuffer",
    command: Command::CmdCopyBuffer,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("srcBuffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("dstBuffer", 2, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("regionCount", 3, U32, Value, LENGTH),
        parameter("pRegions", 4, Struct(&BUFFER_COPY), Array(In(3)), VALID),
    ],
};

pub static VK_CMD_COPY_BUFFER_TO_IMAGE: CommandInfo = CommandInfo {
    name: "vkCmdCopyBufferToImage",
    command: Command::CmdCopyBufferToImage,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("srcBuffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("dstImage", 2, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("dstImageLayout", 3, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("regionCount", 4, U32, Value, LENGTH),
        parameter("pRegions", 5, Struct(&BUFFER_IMAGE_COPY), Array(In(4)), VALID),
    ],
};

pub static VK_CMD_COPY_IMAGE: CommandInfo = CommandInfo {
    name: "vkCmdCopyImage",
    command: Command::CmdCopyImage,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("srcImage", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("srcImageLayout", 2, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("dstImage", 3, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("dstImageLayout", 4, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("regionCount", 5, U32, Value, LENGTH),
        parameter("pRegions", 6, Struct(&IMAGE_COPY), Array(In(5)), VALID),
    ],
};

pub static VK_CMD_COPY_IMAGE_TO_BUFFER: CommandInfo = CommandInfo {
    name: "vkCmdCopyImageToBuffer",
    command: Command::CmdCopyImageToBuffer,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("srcImage", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("srcImageLayout", 2, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("dstBuffer", 3, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("regionCount", 4, U32, Value, LENGTH),
        parameter("pRegions", 5, Struct(&BUFFER_IMAGE_COPY), Array(In(4)), VALID),
    ],
};

pub static VK_CMD_COPY_QUERY_POOL_RESULTS: CommandInfo = CommandInfo {
    name: "vkCmdCopyQueryPoolResults",
    command: Command::CmdCopyQueryPoolResults,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("queryPool", 1, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("firstQuery", 2, U32, Value, NONE),
        parameter("queryCount", 3, U32, Value, NONE),
        parameter("dstBuffer", 4, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("dstOffset", 5, U64, Value, NONE),
        parameter("stride", 6, U64, Value, NONE),
        parameter("flags", 7, Flags(&QUERY_RESULT_FLAGS), Value, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_DISPATCH: CommandInfo = CommandInfo {
    name: "vkCmdDispatch",
    command: Command::CmdDispatch,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("groupCountX", 1, U32, Value, NONE),
        parameter("groupCountY", 2, U32, Value, NONE),
        parameter("groupCountZ", 3, U32, Value, NONE),
    ],
};

pub static VK_CMD_DISPATCH_INDIRECT: CommandInfo = CommandInfo {
    name: "vkCmdDispatchIndirect",
    command: Command::CmdDispatchIndirect,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("offset", 2, U64, Value, NONE),
    ],
};

pub static VK_CMD_DRAW: CommandInfo = CommandInfo {
    name: "vkCmdDraw",
    command: Command::CmdDraw,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("vertexCount", 1, U32, Value, NONE),
        parameter("instanceCount", 2, U32, Value, NONE),
        parameter("firstVertex", 3, U32, Value, NONE),
        parameter("firstInstance", 4, U32, Value, NONE),
    ],
};

pub static VK_CMD_DRAW_INDEXED: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndexed",
    command: Command::CmdDrawIndexed,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("indexCount", 1, U32, Value, NONE),
        parameter("instanceCount", 2, U32, Value, NONE),
        parameter("firstIndex", 3, U32, Value, NONE),
        parameter("vertexOffset", 4, I32, Value, NONE),
        parameter("firstInstance", 5, U32, Value, NONE),
    ],
};

pub static VK_CMD_DRAW_INDEXED_INDIRECT: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndexedIndirect",
    command: Command::CmdDrawIndexedIndirect,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("offset", 2, U64, Value, NONE),
        parameter("drawCount", 3, U32, Value, NONE),
        parameter("stride", 4, U32, Value, NONE),
    ],
};

pub static VK_CMD_DRAW_INDIRECT: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndirect",
    command: Command::CmdDrawIndirect,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("offset", 2, U64, Value, NONE),
        parameter("drawCount", 3, U32, Value, NONE),
        parameter("stride", 4, U32, Value, NONE),
    ],
};

pub static VK_CMD_END_QUERY: CommandInfo = CommandInfo {
    name: "vkCmdEndQuery",
    command: Command::CmdEndQuery,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x63),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("queryPool", 1, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("query", 2, U32, Value, NONE),
    ],
};

pub static VK_CMD_END_RENDER_PASS: CommandInfo = CommandInfo {
    name: "vkCmdEndRenderPass",
    command: Command::CmdEndRenderPass,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED | ENDS_RENDER_PASS,
    fields: &[parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID)],
};

pub static VK_CMD_EXECUTE_COMMANDS: CommandInfo = CommandInfo {
    name: "vkCmdExecuteCommands",
    command: Command::CmdExecuteCommands,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("commandBufferCount", 1, U32, Value, LENGTH),
        parameter(
            "pCommandBuffers",
            2,
            Dispatchable(vk::ObjectType::COMMAND_BUFFER),
            Array(In(1)),
            VALID | COMMON_PARENT,
        ),
    ],
};

pub static VK_CMD_FILL_BUFFER: CommandInfo = CommandInfo {
    name: "vkCmdFillBuffer",
    command: Command::CmdFillBuffer,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("dstBuffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("dstOffset", 2, U64, Value, NONE),
        parameter("size", 3, U64, Value, NONE),
        parameter("data", 4, U32, Value, NONE),
    ],
};

pub static VK_CMD_NEXT_SUBPASS: CommandInfo = CommandInfo {
    name: "vkCmdNextSubpass",
    command: Command::CmdNextSubpass,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("contents", 1, Enum(&SUBPASS_CONTENTS), Value, VALID),
    ],
};

pub static VK_CMD_PIPELINE_BARRIER: CommandInfo = CommandInfo {
    name: "vkCmdPipelineBarrier",
    command: Command::CmdPipelineBarrier,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x67),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("srcStageMask", 1, Flags(&PIPELINE_STAGE_FLAGS), Value, OPTIONAL | VALID),
        parameter("dstStageMask", 2, Flags(&PIPELINE_STAGE_FLAGS), Value, OPTIONAL | VALID),
        parameter("dependencyFlags", 3, Flags(&DEPENDENCY_FLAGS), Value, OPTIONAL | VALID),
        parameter("memoryBarrierCount", 4, U32, Value, OPTIONAL),
        parameter("pMemoryBarriers", 5, Struct(&MEMORY_BARRIER), Array(In(4)), VALID),
        parameter("bufferMemoryBarrierCount", 6, U32, Value, OPTIONAL),
        parameter("pBufferMemoryBarriers", 7, Struct(&BUFFER_MEMORY_BARRIER), Array(In(6)), VALID),
        parameter("imageMemoryBarrierCount", 8, U32, Value, OPTIONAL),
        parameter("pImageMemoryBarriers", 9, Struct(&IMAGE_MEMORY_BARRIER), Array(In(8)), VALID),
    ],
};

pub static VK_CMD_PUSH_CONSTANTS: CommandInfo = CommandInfo {
    name: "vkCmdPushConstants",
    command: Command::CmdPushConstants,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("layout", 1, Handle(vk::ObjectType::PIPELINE_LAYOUT), Value, VALID | COMMON_PARENT),
        parameter("stageFlags", 2, Flags(&SHADER_STAGE_FLAGS), Value, VALID | NOT_ZERO),
        parameter("offset", 3, U32, Value, NONE),
        parameter("size", 4, U32, Value, LENGTH),
        parameter("pValues", 5, Opaque, Array(In(4)), VALID),
    ],
};

pub static VK_CMD_RESET_EVENT: CommandInfo = CommandInfo {
    name: "vkCmdResetEvent",
    command: Command::CmdResetEvent,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x63),
    render_pass: Scope::Outside,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("event", 1, Handle(vk::ObjectType::EVENT), Value, VALID | COMMON_PARENT),
        parameter("stageMask", 2, Flags(&PIPELINE_STAGE_FLAGS), Value, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_RESET_QUERY_POOL: CommandInfo = CommandInfo {
    name: "vkCmdResetQueryPool",
    command: Command::CmdResetQueryPool,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x163),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("queryPool", 1, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("firstQuery", 2, U32, Value, NONE),
        parameter("queryCount", 3, U32, Value, NONE),
    ],
};

pub static VK_CMD_RESOLVE_IMAGE: CommandInfo = CommandInfo {
    name: "vkCmdResolveImage",
    command: Command::CmdResolveImage,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("srcImage", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("srcImageLayout", 2, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("dstImage", 3, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("dstImageLayout", 4, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("regionCount", 5, U32, Value, LENGTH),
        parameter("pRegions", 6, Struct(&IMAGE_RESOLVE), Array(In(5)), VALID),
    ],
};

pub static VK_CMD_SET_BLEND_CONSTANTS: CommandInfo = CommandInfo {
    name: "vkCmdSetBlendConstants",
    command: Command::CmdSetBlendConstants,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("blendConstants", 1, F32, Array(Fixed(4)), NONE),
    ],
};

pub static VK_CMD_SET_DEPTH_BIAS: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthBias",
    command: Command::CmdSetDepthBias,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("depthBiasConstantFactor", 1, F32, Value, NONE),
        parameter("depthBiasClamp", 2, F32, Value, NONE),
        parameter("depthBiasSlopeFactor", 3, F32, Value, NONE),
    ],
};

pub static VK_CMD_SET_DEPTH_BOUNDS: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthBounds",
    command: Command::CmdSetDepthBounds,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("minDepthBounds", 1, F32, Value, NONE),
        parameter("maxDepthBounds", 2, F32, Value, NONE),
    ],
};

pub static VK_CMD_SET_EVENT: CommandInfo = CommandInfo {
    name: "vkCmdSetEvent",
    command: Command::CmdSetEvent,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x63),
    render_pass: Scope::Outside,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("event", 1, Handle(vk::ObjectType::EVENT), Value, VALID | COMMON_PARENT),
        parameter("stageMask", 2, Flags(&PIPELINE_STAGE_FLAGS), Value, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_SET_LINE_WIDTH: CommandInfo = CommandInfo {
    name: "vkCmdSetLineWidth",
    command: Command::CmdSetLineWidth,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("lineWidth", 1, F32, Value, NONE),
    ],
};

pub static VK_CMD_SET_SCISSOR: CommandInfo = CommandInfo {
    name: "vkCmdSetScissor",
    command: Command::CmdSetScissor,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstScissor", 1, U32, Value, NONE),
        parameter("scissorCount", 2, U32, Value, LENGTH),
        parameter("pScissors", 3, Struct(&RECT2_D), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_SET_STENCIL_COMPARE_MASK: CommandInfo = CommandInfo {
    name: "vkCmdSetStencilCompareMask",
    command: Command::CmdSetStencilCompareMask,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("faceMask", 1, Flags(&STENCIL_FACE_FLAGS), Value, VALID | NOT_ZERO),
        parameter("compareMask", 2, U32, Value, NONE),
    ],
};

pub static VK_CMD_SET_STENCIL_REFERENCE: CommandInfo = CommandInfo {
    name: "vkCmdSetStencilReference",
    command: Command::CmdSetStencilReference,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("faceMask", 1, Flags(&STENCIL_FACE_FLAGS), Value, VALID | NOT_ZERO),
        parameter("reference", 2, U32, Value, NONE),
    ],
};

pub static VK_CMD_SET_STENCIL_WRITE_MASK: CommandInfo = CommandInfo {
    name: "vkCmdSetStencilWriteMask",
    command: Command::CmdSetStencilWriteMask,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("faceMask", 1, Flags(&STENCIL_FACE_FLAGS), Value, VALID | NOT_ZERO),
        parameter("writeMask", 2, U32, Value, NONE),
    ],
};

pub static VK_CMD_SET_VIEWPORT: CommandInfo = CommandInfo {
    name: "vkCmdSetViewport",
    command: Command::CmdSetViewport,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstViewport", 1, U32, Value, NONE),
        parameter("viewportCount", 2, U32, Value, LENGTH),
        parameter("pViewports", 3, Struct(&VIEWPORT), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_UPDATE_BUFFER: CommandInfo = CommandInfo {
    name: "vkCmdUpdateBuffer",
    command: Command::CmdUpdateBuffer,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("dstBuffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("dstOffset", 2, U64, Value, NONE),
        parameter("dataSize", 3, U64, Value, LENGTH),
        parameter("pData", 4, Opaque, Array(In(3)), VALID),
    ],
};

pub static VK_CMD_WAIT_EVENTS: CommandInfo = CommandInfo {
    name: "vkCmdWaitEvents",
    command: Command::CmdWaitEvents,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x63),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("eventCount", 1, U32, Value, LENGTH),
        parameter("pEvents", 2, Handle(vk::ObjectType::EVENT), Array(In(1)), VALID | COMMON_PARENT),
        parameter("srcStageMask", 3, Flags(&PIPELINE_STAGE_FLAGS), Value, OPTIONAL | VALID),
        parameter("dstStageMask", 4, Flags(&PIPELINE_STAGE_FLAGS), Value, OPTIONAL | VALID),
        parameter("memoryBarrierCount", 5, U32, Value, OPTIONAL),
        parameter("pMemoryBarriers", 6, Struct(&MEMORY_BARRIER), Array(In(5)), VALID),
        parameter("bufferMemoryBarrierCount", 7, U32, Value, OPTIONAL),
        parameter("pBufferMemoryBarriers", 8, Struct(&BUFFER_MEMORY_BARRIER), Array(In(7)), VALID),
        parameter("imageMemoryBarrierCount", 9, U32, Value, OPTIONAL),
        parameter("pImageMemoryBarriers", 10, Struct(&IMAGE_MEMORY_BARRIER), Array(In(9)), VALID),
    ],
};

pub static VK_CMD_WRITE_TIMESTAMP: CommandInfo = CommandInfo {
    name: "vkCmdWriteTimestamp",
    command: Command::CmdWriteTimestamp,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x167),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("pipelineStage", 1, Enum(&PIPELINE_STAGE_FLAGS), Value, VALID),
        parameter("queryPool", 2, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("query", 3, U32, Value, NONE),
    ],
};

pub static VK_CREATE_BUFFER: CommandInfo = CommandInfo {
    name: "vkCreateBuffer",
    command: Command::CreateBuffer,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&BUFFER_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pBuffer", 3, Handle(vk::ObjectType::BUFFER), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_BUFFER_VIEW: CommandInfo = CommandInfo {
    name: "vkCreateBufferView",
    command: Command::CreateBufferView,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&BUFFER_VIEW_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pView", 3, Handle(vk::ObjectType::BUFFER_VIEW), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_COMMAND_POOL: CommandInfo = CommandInfo {
    name: "vkCreateCommandPool",
    command: Command::CreateCommandPool,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&COMMAND_POOL_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pCommandPool", 3, Handle(vk::ObjectType::COMMAND_POOL), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_COMPUTE_PIPELINES: CommandInfo = CommandInfo {
    name: "vkCreateComputePipelines",
    command: Command::CreateComputePipelines,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipelineCache", 1, Handle(vk::ObjectType::PIPELINE_CACHE), Value, OPTIONAL | VALID | PARENT),
        parameter("createInfoCount", 2, U32, Value, LENGTH),
        parameter("pCreateInfos", 3, Struct(&COMPUTE_PIPELINE_CREATE_INFO), Array(In(2)), VALID),
        parameter("pAllocator", 4, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pPipelines", 5, Handle(vk::ObjectType::PIPELINE), Array(In(2)), OUTPUT | VALID),
    ],
};

pub static VK_CREATE_DESCRIPTOR_POOL: CommandInfo = CommandInfo {
    name: "vkCreateDescriptorPool",
    command: Command::CreateDescriptorPool,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&DESCRIPTOR_POOL_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pDescriptorPool", 3, Handle(vk::ObjectType::DESCRIPTOR_POOL), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_DESCRIPTOR_SET_LAYOUT: CommandInfo = CommandInfo {
    name: "vkCreateDescriptorSetLayout",
    command: Command::CreateDescriptorSetLayout,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&DESCRIPTOR_SET_LAYOUT_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSetLayout", 3, Handle(vk::ObjectType::DESCRIPTOR_SET_LAYOUT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_DEVICE: CommandInfo = CommandInfo {
    name: "vkCreateDevice",
    command: Command::CreateDevice,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&DEVICE_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pDevice", 3, Dispatchable(vk::ObjectType::DEVICE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_EVENT: CommandInfo = CommandInfo {
    name: "vkCreateEvent",
    command: Command::CreateEvent,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&EVENT_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pEvent", 3, Handle(vk::ObjectType::EVENT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_FENCE: CommandInfo = CommandInfo {
    name: "vkCreateFence",
    command: Command::CreateFence,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&FENCE_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pFence", 3, Handle(vk::ObjectType::FENCE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_FRAMEBUFFER: CommandInfo = CommandInfo {
    name: "vkCreateFramebuffer",
    command: Command::CreateFramebuffer,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&FRAMEBUFFER_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pFramebuffer", 3, Handle(vk::ObjectType::FRAMEBUFFER), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_GRAPHICS_PIPELINES: CommandInfo = CommandInfo {
    name: "vkCreateGraphicsPipelines",
    command: Command::CreateGraphicsPipelines,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipelineCache", 1, Handle(vk::ObjectType::PIPELINE_CACHE), Value, OPTIONAL | VALID | PARENT),
        parameter("createInfoCount", 2, U32, Value, LENGTH),
        parameter("pCreateInfos", 3, Struct(&GRAPHICS_PIPELINE_CREATE_INFO), Array(In(2)), VALID),
        parameter("pAllocator", 4, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pPipelines", 5, Handle(vk::ObjectType::PIPELINE), Array(In(2)), OUTPUT | VALID),
    ],
};

pub static VK_CREATE_IMAGE: CommandInfo = CommandInfo {
    name: "vkCreateImage",
    command: Command::CreateImage,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&IMAGE_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pImage", 3, Handle(vk::ObjectType::IMAGE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_IMAGE_VIEW: CommandInfo = CommandInfo {
    name: "vkCreateImageView",
    command: Command::CreateImageView,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&IMAGE_VIEW_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pView", 3, Handle(vk::ObjectType::IMAGE_VIEW), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_INSTANCE: CommandInfo = CommandInfo {
    name: "vkCreateInstance",
    command: Command::CreateInstance,
    level: Level::Global,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("pCreateInfo", 0, Struct(&INSTANCE_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 1, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pInstance", 2, Dispatchable(vk::ObjectType::INSTANCE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_PIPELINE_CACHE: CommandInfo = CommandInfo {
    name: "vkCreatePipelineCache",
    command: Command::CreatePipelineCache,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&PIPELINE_CACHE_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pPipelineCache", 3, Handle(vk::ObjectType::PIPELINE_CACHE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_PIPELINE_LAYOUT: CommandInfo = CommandInfo {
    name: "vkCreatePipelineLayout",
    command: Command::CreatePipelineLayout,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&PIPELINE_LAYOUT_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pPipelineLayout", 3, Handle(vk::ObjectType::PIPELINE_LAYOUT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_QUERY_POOL: CommandInfo = CommandInfo {
    name: "vkCreateQueryPool",
    command: Command::CreateQueryPool,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&QUERY_POOL_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pQueryPool", 3, Handle(vk::ObjectType::QUERY_POOL), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_RENDER_PASS: CommandInfo = CommandInfo {
    name: "vkCreateRenderPass",
    command: Command::CreateRenderPass,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&RENDER_PASS_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pRenderPass", 3, Handle(vk::ObjectType::RENDER_PASS), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_SAMPLER: CommandInfo = CommandInfo {
    name: "vkCreateSampler",
    command: Command::CreateSampler,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&SAMPLER_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSampler", 3, Handle(vk::ObjectType::SAMPLER), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_SEMAPHORE: CommandInfo = CommandInfo {
    name: "vkCreateSemaphore",
    command: Command::CreateSemaphore,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&SEMAPHORE_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSemaphore", 3, Handle(vk::ObjectType::SEMAPHORE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_SHADER_MODULE: CommandInfo = CommandInfo {
    name: "vkCreateShaderModule",
    command: Command::CreateShaderModule,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&SHADER_MODULE_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pShaderModule", 3, Handle(vk::ObjectType::SHADER_MODULE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_DESTROY_BUFFER: CommandInfo = CommandInfo {
    name: "vkDestroyBuffer",
    command: Command::DestroyBuffer,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_BUFFER_VIEW: CommandInfo = CommandInfo {
    name: "vkDestroyBufferView",
    command: Command::DestroyBufferView,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("bufferView", 1, Handle(vk::ObjectType::BUFFER_VIEW), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_COMMAND_POOL: CommandInfo = CommandInfo {
    name: "vkDestroyCommandPool",
    command: Command::DestroyCommandPool,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("commandPool", 1, Handle(vk::ObjectType::COMMAND_POOL), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_DESCRIPTOR_POOL: CommandInfo = CommandInfo {
    name: "vkDestroyDescriptorPool",
    command: Command::DestroyDescriptorPool,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "descriptorPool",
            1,
            Handle(vk::ObjectType::DESCRIPTOR_POOL),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_DESCRIPTOR_SET_LAYOUT: CommandInfo = CommandInfo {
    name: "vkDestroyDescriptorSetLayout",
    command: Command::DestroyDescriptorSetLayout,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "descriptorSetLayout",
            1,
            Handle(vk::ObjectType::DESCRIPTOR_SET_LAYOUT),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_DEVICE: CommandInfo = CommandInfo {
    name: "vkDestroyDevice",
    command: Command::DestroyDevice,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, OPTIONAL | VALID | DESTROYED),
        parameter("pAllocator", 1, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_EVENT: CommandInfo = CommandInfo {
    name: "vkDestroyEvent",
    command: Command::DestroyEvent,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("event", 1, Handle(vk::ObjectType::EVENT), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_FENCE: CommandInfo = CommandInfo {
    name: "vkDestroyFence",
    command: Command::DestroyFence,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("fence", 1, Handle(vk::ObjectType::FENCE), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_FRAMEBUFFER: CommandInfo = CommandInfo {
    name: "vkDestroyFramebuffer",
    command: Command::DestroyFramebuffer,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("framebuffer", 1, Handle(vk::ObjectType::FRAMEBUFFER), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_IMAGE: CommandInfo = CommandInfo {
    name: "vkDestroyImage",
    command: Command::DestroyImage,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("image", 1, Handle(vk::ObjectType::IMAGE), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_IMAGE_VIEW: CommandInfo = CommandInfo {
    name: "vkDestroyImageView",
    command: Command::DestroyImageView,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("imageView", 1, Handle(vk::ObjectType::IMAGE_VIEW), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_INSTANCE: CommandInfo = CommandInfo {
    name: "vkDestroyInstance",
    command: Command::DestroyInstance,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, OPTIONAL | VALID | DESTROYED),
        parameter("pAllocator", 1, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_PIPELINE: CommandInfo = CommandInfo {
    name: "vkDestroyPipeline",
    command: Command::DestroyPipeline,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipeline", 1, Handle(vk::ObjectType::PIPELINE), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_PIPELINE_CACHE: CommandInfo = CommandInfo {
    name: "vkDestroyPipelineCache",
    command: Command::DestroyPipelineCache,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "pipelineCache",
            1,
            Handle(vk::ObjectType::PIPELINE_CACHE),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_PIPELINE_LAYOUT: CommandInfo = CommandInfo {
    name: "vkDestroyPipelineLayout",
    command: Command::DestroyPipelineLayout,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "pipelineLayout",
            1,
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_QUERY_POOL: CommandInfo = CommandInfo {
    name: "vkDestroyQueryPool",
    command: Command::DestroyQueryPool,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("queryPool", 1, Handle(vk::ObjectType::QUERY_POOL), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_RENDER_PASS: CommandInfo = CommandInfo {
    name: "vkDestroyRenderPass",
    command: Command::DestroyRenderPass,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("renderPass", 1, Handle(vk::ObjectType::RENDER_PASS), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_SAMPLER: CommandInfo = CommandInfo {
    name: "vkDestroySampler",
    command: Command::DestroySampler,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("sampler", 1, Handle(vk::ObjectType::SAMPLER), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_SEMAPHORE: CommandInfo = CommandInfo {
    name: "vkDestroySemaphore",
    command: Command::DestroySemaphore,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("semaphore", 1, Handle(vk::ObjectType::SEMAPHORE), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_SHADER_MODULE: CommandInfo = CommandInfo {
    name: "vkDestroyShaderModule",
    command: Command::DestroyShaderModule,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "shaderModule",
            1,
            Handle(vk::ObjectType::SHADER_MODULE),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DEVICE_WAIT_IDLE: CommandInfo = CommandInfo {
    name: "vkDeviceWaitIdle",
    command: Command::DeviceWaitIdle,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID)],
};

pub static VK_END_COMMAND_BUFFER: CommandInfo = CommandInfo {
    name: "vkEndCommandBuffer",
    command: Command::EndCommandBuffer,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID)],
};

pub static VK_ENUMERATE_DEVICE_EXTENSION_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkEnumerateDeviceExtensionProperties",
    command: Command::EnumerateDeviceExtensionProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pLayerName", 1, Char, Text, OPTIONAL | VALID),
        parameter("pPropertyCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 3, Struct(&EXTENSION_PROPERTIES), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_ENUMERATE_DEVICE_LAYER_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkEnumerateDeviceLayerProperties",
    command: Command::EnumerateDeviceLayerProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 2, Struct(&LAYER_PROPERTIES), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_ENUMERATE_INSTANCE_EXTENSION_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkEnumerateInstanceExtensionProperties",
    command: Command::EnumerateInstanceExtensionProperties,
    level: Level::Global,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("pLayerName", 0, Char, Text, OPTIONAL | VALID),
        parameter("pPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 2, Struct(&EXTENSION_PROPERTIES), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_ENUMERATE_INSTANCE_LAYER_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkEnumerateInstanceLayerProperties",
    command: Command::EnumerateInstanceLayerProperties,
    level: Level::Global,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("pPropertyCount", 0, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 1, Struct(&LAYER_PROPERTIES), Array(In(0)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_ENUMERATE_PHYSICAL_DEVICES: CommandInfo = CommandInfo {
    name: "vkEnumeratePhysicalDevices",
    command: Command::EnumeratePhysicalDevices,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pPhysicalDeviceCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pPhysicalDevices",
            2,
            Dispatchable(vk::ObjectType::PHYSICAL_DEVICE),
            Array(In(1)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_FLUSH_MAPPED_MEMORY_RANGES: CommandInfo = CommandInfo {
    name: "vkFlushMappedMemoryRanges",
    command: Command::FlushMappedMemoryRanges,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("memoryRangeCount", 1, U32, Value, LENGTH),
        parameter("pMemoryRanges", 2, Struct(&MAPPED_MEMORY_RANGE), Array(In(1)), VALID),
    ],
};

pub static VK_FREE_COMMAND_BUFFERS: CommandInfo = CommandInfo {
    name: "vkFreeCommandBuffers",
    command: Command::FreeCommandBuffers,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("commandPool", 1, Handle(vk::ObjectType::COMMAND_POOL), Value, VALID | PARENT),
        parameter("commandBufferCount", 2, U32, Value, LENGTH),
        parameter("pCommandBuffers", 3, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Array(In(2)), PARENT | DESTROYED),
    ],
};

pub static VK_FREE_DESCRIPTOR_SETS: CommandInfo = CommandInfo {
    name: "vkFreeDescriptorSets",
    command: Command::FreeDescriptorSets,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("descriptorPool", 1, Handle(vk::ObjectType::DESCRIPTOR_POOL), Value, VALID | PARENT),
        parameter("descriptorSetCount", 2, U32, Value, LENGTH),
        parameter("pDescriptorSets", 3, Handle(vk::ObjectType::DESCRIPTOR_SET), Array(In(2)), PARENT | DESTROYED),
    ],
};

pub static VK_FREE_MEMORY: CommandInfo = CommandInfo {
    name: "vkFreeMemory",
    command: Command::FreeMemory,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("memory", 1, Handle(vk::ObjectType::DEVICE_MEMORY), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_GET_BUFFER_MEMORY_REQUIREMENTS: CommandInfo = CommandInfo {
    name: "vkGetBufferMemoryRequirements",
    command: Command::GetBufferMemoryRequirements,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | PARENT),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEVICE_MEMORY_COMMITMENT: CommandInfo = CommandInfo {
    name: "vkGetDeviceMemoryCommitment",
    command: Command::GetDeviceMemoryCommitment,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("memory", 1, Handle(vk::ObjectType::DEVICE_MEMORY), Value, VALID | PARENT),
        parameter("pCommittedMemoryInBytes", 2, U64, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEVICE_PROC_ADDR: CommandInfo = CommandInfo {
    name: "vkGetDeviceProcAddr",
    command: Command::GetDeviceProcAddr,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pName", 1, Char, Text, VALID),
    ],
};

pub static VK_GET_DEVICE_QUEUE: CommandInfo = CommandInfo {
    name: "vkGetDeviceQueue",
    command: Command::GetDeviceQueue,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("queueIndex", 2, U32, Value, NONE),
        parameter("pQueue", 3, Dispatchable(vk::ObjectType::QUEUE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_EVENT_STATUS: CommandInfo = CommandInfo {
    name: "vkGetEventStatus",
    command: Command::GetEventStatus,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("event", 1, Handle(vk::ObjectType::EVENT), Value, VALID | PARENT),
    ],
};

pub static VK_GET_FENCE_STATUS: CommandInfo = CommandInfo {
    name: "vkGetFenceStatus",
    command: Command::GetFenceStatus,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("fence", 1, Handle(vk::ObjectType::FENCE), Value, VALID | PARENT),
    ],
};

pub static VK_GET_IMAGE_MEMORY_REQUIREMENTS: CommandInfo = CommandInfo {
    name: "vkGetImageMemoryRequirements",
    command: Command::GetImageMemoryRequirements,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("image", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | PARENT),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_IMAGE_SPARSE_MEMORY_REQUIREMENTS: CommandInfo = CommandInfo {
    name: "vkGetImageSparseMemoryRequirements",
    command: Command::GetImageSparseMemoryRequirements,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("image", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | PARENT),
        parameter("pSparseMemoryRequirementCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pSparseMemoryRequirements",
            3,
            Struct(&SPARSE_IMAGE_MEMORY_REQUIREMENTS),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_IMAGE_SUBRESOURCE_LAYOUT: CommandInfo = CommandInfo {
    name: "vkGetImageSubresourceLayout",
    command: Command::GetImageSubresourceLayout,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("image", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | PARENT),
        parameter("pSubresource", 2, Struct(&IMAGE_SUBRESOURCE), Pointer, VALID),
        parameter("pLayout", 3, Struct(&SUBRESOURCE_LAYOUT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_INSTANCE_PROC_ADDR: CommandInfo = CommandInfo {
    name: "vkGetInstanceProcAddr",
    command: Command::GetInstanceProcAddr,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, OPTIONAL | VALID),
        parameter("pName", 1, Char, Text, VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_FEATURES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceFeatures",
    command: Command::GetPhysicalDeviceFeatures,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pFeatures", 1, Struct(&PHYSICAL_DEVICE_FEATURES), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_FORMAT_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceFormatProperties",
    command: Command::GetPhysicalDeviceFormatProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("format", 1, Enum(&FORMAT), Value, VALID),
        parameter("pFormatProperties", 2, Struct(&FORMAT_PROPERTIES), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_IMAGE_FORMAT_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceImageFormatProperties",
    command: Command::GetPhysicalDeviceImageFormatProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("format", 1, Enum(&FORMAT), Value, VALID),
        parameter("type", 2, Enum(&IMAGE_TYPE), Value, VALID),
        parameter("tiling", 3, Enum(&IMAGE_TILING), Value, VALID),
        parameter("usage", 4, Flags(&IMAGE_USAGE_FLAGS), Value, VALID | NOT_ZERO),
        parameter("flags", 5, Flags(&IMAGE_CREATE_FLAGS), Value, OPTIONAL | VALID),
        parameter("pImageFormatProperties", 6, Struct(&IMAGE_FORMAT_PROPERTIES), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_MEMORY_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceMemoryProperties",
    command: Command::GetPhysicalDeviceMemoryProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pMemoryProperties", 1, Struct(&PHYSICAL_DEVICE_MEMORY_PROPERTIES), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceProperties",
    command: Command::GetPhysicalDeviceProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pProperties", 1, Struct(&PHYSICAL_DEVICE_PROPERTIES), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceQueueFamilyProperties",
    command: Command::GetPhysicalDeviceQueueFamilyProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pQueueFamilyPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pQueueFamilyProperties",
            2,
            Struct(&QUEUE_FAMILY_PROPERTIES),
            Array(In(1)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSparseImageFormatProperties",
    command: Command::GetPhysicalDeviceSparseImageFormatProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("format", 1, Enum(&FORMAT), Value, VALID),
        parameter("type", 2, Enum(&IMAGE_TYPE), Value, VALID),
        parameter("samples", 3, Enum(&SAMPLE_COUNT_FLAGS), Value, VALID),
        parameter("usage", 4, Flags(&IMAGE_USAGE_FLAGS), Value, VALID | NOT_ZERO),
        parameter("tiling", 5, Enum(&IMAGE_TILING), Value, VALID),
        parameter("pPropertyCount", 6, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 7, Struct(&SPARSE_IMAGE_FORMAT_PROPERTIES), Array(In(6)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PIPELINE_CACHE_DATA: CommandInfo = CommandInfo {
    name: "vkGetPipelineCacheData",
    command: Command::GetPipelineCacheData,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipelineCache", 1, Handle(vk::ObjectType::PIPELINE_CACHE), Value, VALID | PARENT),
        parameter("pDataSize", 2, Usize, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pData", 3, Opaque, Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_QUERY_POOL_RESULTS: CommandInfo = CommandInfo {
    name: "vkGetQueryPoolResults",
    command: Command::GetQueryPoolResults,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("queryPool", 1, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | PARENT),
        parameter("firstQuery", 2, U32, Value, NONE),
        parameter("queryCount", 3, U32, Value, NONE),
        parameter("dataSize", 4, Usize, Value, LENGTH),
        parameter("pData", 5, Opaque, Array(In(4)), OUTPUT | VALID),
        parameter("stride", 6, U64, Value, NONE),
        parameter("flags", 7, Flags(&QUERY_RESULT_FLAGS), Value, OPTIONAL | VALID),
    ],
};

pub static VK_GET_RENDER_AREA_GRANULARITY: CommandInfo = CommandInfo {
    name: "vkGetRenderAreaGranularity",
    command: Command::GetRenderAreaGranularity,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("renderPass", 1, Handle(vk::ObjectType::RENDER_PASS), Value, VALID | PARENT),
        parameter("pGranularity", 2, Struct(&EXTENT2_D), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_INVALIDATE_MAPPED_MEMORY_RANGES: CommandInfo = CommandInfo {
    name: "vkInvalidateMappedMemoryRanges",
    command: Command::InvalidateMappedMemoryRanges,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("memoryRangeCount", 1, U32, Value, LENGTH),
        parameter("pMemoryRanges", 2, Struct(&MAPPED_MEMORY_RANGE), Array(In(1)), VALID),
    ],
};

pub static VK_MAP_MEMORY: CommandInfo = CommandInfo {
    name: "vkMapMemory",
    command: Command::MapMemory,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("memory", 1, Handle(vk::ObjectType::DEVICE_MEMORY), Value, VALID | PARENT),
        parameter("offset", 2, U64, Value, NONE),
        parameter("size", 3, U64, Value, NONE),
        parameter("flags", 4, Flags(&MEMORY_MAP_FLAGS), Value, OPTIONAL | VALID),
        parameter("ppData", 5, Opaque, PointerToPointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
    ],
};

pub static VK_MERGE_PIPELINE_CACHES: CommandInfo = CommandInfo {
    name: "vkMergePipelineCaches",
    command: Command::MergePipelineCaches,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("dstCache", 1, Handle(vk::ObjectType::PIPELINE_CACHE), Value, VALID | PARENT),
        parameter("srcCacheCount", 2, U32, Value, LENGTH),
        parameter("pSrcCaches", 3, Handle(vk::ObjectType::PIPELINE_CACHE), Array(In(2)), VALID | PARENT),
    ],
};

pub static VK_QUEUE_BIND_SPARSE: CommandInfo = CommandInfo {
    name: "vkQueueBindSparse",
    command: Command::QueueBindSparse,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x8),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID | COMMON_PARENT),
        parameter("bindInfoCount", 1, U32, Value, OPTIONAL),
        parameter("pBindInfo", 2, Struct(&BIND_SPARSE_INFO), Array(In(1)), VALID),
        parameter("fence", 3, Handle(vk::ObjectType::FENCE), Value, OPTIONAL | VALID | COMMON_PARENT),
    ],
};

pub static VK_QUEUE_SUBMIT: CommandInfo = CommandInfo {
    name: "vkQueueSubmit",
    command: Command::QueueSubmit,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID | COMMON_PARENT),
        parameter("submitCount", 1, U32, Value, OPTIONAL),
        parameter("pSubmits", 2, Struct(&SUBMIT_INFO), Array(In(1)), VALID),
        parameter("fence", 3, Handle(vk::ObjectType::FENCE), Value, OPTIONAL | VALID | COMMON_PARENT),
    ],
};

pub static VK_QUEUE_WAIT_IDLE: CommandInfo = CommandInfo {
    name: "vkQueueWaitIdle",
    command: Command::QueueWaitIdle,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID)],
};

pub static VK_RESET_COMMAND_BUFFER: CommandInfo = CommandInfo {
    name: "vkResetCommandBuffer",
    command: Command::ResetCommandBuffer,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("flags", 1, Flags(&COMMAND_BUFFER_RESET_FLAGS), Value, OPTIONAL | VALID),
    ],
};

pub static VK_RESET_COMMAND_POOL: CommandInfo = CommandInfo {
    name: "vkResetCommandPool",
    command: Command::ResetCommandPool,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("commandPool", 1, Handle(vk::ObjectType::COMMAND_POOL), Value, VALID | PARENT),
        parameter("flags", 2, Flags(&COMMAND_POOL_RESET_FLAGS), Value, OPTIONAL | VALID),
    ],
};

pub static VK_RESET_DESCRIPTOR_POOL: CommandInfo = CommandInfo {
    name: "vkResetDescriptorPool",
    command: Command::ResetDescriptorPool,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("descriptorPool", 1, Handle(vk::ObjectType::DESCRIPTOR_POOL), Value, VALID | PARENT),
        parameter("flags", 2, Flags(&DESCRIPTOR_POOL_RESET_FLAGS), Value, OPTIONAL | ZERO),
    ],
};

pub static VK_RESET_EVENT: CommandInfo = CommandInfo {
    name: "vkResetEvent",
    command: Command::ResetEvent,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("event", 1, Handle(vk::ObjectType::EVENT), Value, VALID | PARENT),
    ],
};

pub static VK_RESET_FENCES: CommandInfo = CommandInfo {
    name: "vkResetFences",
    command: Command::ResetFences,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("fenceCount", 1, U32, Value, LENGTH),
        parameter("pFences", 2, Handle(vk::ObjectType::FENCE), Array(In(1)), VALID | PARENT),
    ],
};

pub static VK_SET_EVENT: CommandInfo = CommandInfo {
    name: "vkSetEvent",
    command: Command::SetEvent,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("event", 1, Handle(vk::ObjectType::EVENT), Value, VALID | PARENT),
    ],
};

pub static VK_UNMAP_MEMORY: CommandInfo = CommandInfo {
    name: "vkUnmapMemory",
    command: Command::UnmapMemory,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("memory", 1, Handle(vk::ObjectType::DEVICE_MEMORY), Value, VALID | PARENT),
    ],
};

pub static VK_UPDATE_DESCRIPTOR_SETS: CommandInfo = CommandInfo {
    name: "vkUpdateDescriptorSets",
    command: Command::UpdateDescriptorSets,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("descriptorWriteCount", 1, U32, Value, OPTIONAL),
        parameter("pDescriptorWrites", 2, Struct(&WRITE_DESCRIPTOR_SET), Array(In(1)), VALID),
        parameter("descriptorCopyCount", 3, U32, Value, OPTIONAL),
        parameter("pDescriptorCopies", 4, Struct(&COPY_DESCRIPTOR_SET), Array(In(3)), VALID),
    ],
};

pub static VK_WAIT_FOR_FENCES: CommandInfo = CommandInfo {
    name: "vkWaitForFences",
    command: Command::WaitForFences,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("fenceCount", 1, U32, Value, LENGTH),
        parameter("pFences", 2, Handle(vk::ObjectType::FENCE), Array(In(1)), VALID | PARENT),
        parameter("waitAll", 3, Bool, Value, NONE),
        parameter("timeout", 4, U64, Value, NONE),
    ],
};
