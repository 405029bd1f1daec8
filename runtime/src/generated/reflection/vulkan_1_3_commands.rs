//! Descriptions of the commands of Vulkan 1.3.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CMD_BEGIN_RENDERING: CommandInfo = CommandInfo {
    name: "vkCmdBeginRendering",
    command: Command::CmdBeginRendering,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED | BEGINS_RENDER_PASS,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pRenderingInfo", 1, Struct(&RENDERING_INFO), Pointer, VALID),
    ],
};

pub static VK_CMD_BIND_VERTEX_BUFFERS2: CommandInfo = CommandInfo {
    name: "vkCmdBindVertexBuffers2",
    command: Command::CmdBindVertexBuffers2,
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
        parameter("pSizes", 5, U64, Array(In(2)), OPTIONAL | VALID),
        parameter("pStrides", 6, U64, Array(In(2)), OPTIONAL | VALID),
    ],
};

pub static VK_CMD_BLIT_IMAGE2: CommandInfo = CommandInfo {
    name: "vkCmdBlitImage2",
    command: Command::CmdBlitImage2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pBlitImageInfo", 1, Struct(&BLIT_IMAGE_INFO2), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_BUFFER2: CommandInfo = CommandInfo {
    name: "vkCmdCopyBuffer2",
    command: Command::CmdCopyBuffer2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCopyBufferInfo", 1, Struct(&COPY_BUFFER_INFO2), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_BUFFER_TO_IMAGE2: CommandInfo = CommandInfo {
    name: "vkCmdCopyBufferToImage2",
    command: Command::CmdCopyBufferToImage2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCopyBufferToImageInfo", 1, Struct(&COPY_BUFFER_TO_IMAGE_INFO2), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_IMAGE2: CommandInfo = CommandInfo {
    name: "vkCmdCopyImage2",
    command: Command::CmdCopyImage2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCopyImageInfo", 1, Struct(&COPY_IMAGE_INFO2), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_IMAGE_TO_BUFFER2: CommandInfo = CommandInfo {
    name: "vkCmdCopyImageToBuffer2",
    command: Command::CmdCopyImageToBuffer2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCopyImageToBufferInfo", 1, Struct(&COPY_IMAGE_TO_BUFFER_INFO2), Pointer, VALID),
    ],
};

pub static VK_CMD_END_RENDERING: CommandInfo = CommandInfo {
    name: "vkCmdEndRendering",
    command: Command::CmdEndRendering,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED | ENDS_RENDER_PASS,
    fields: &[parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID)],
};

pub static VK_CMD_PIPELINE_BARRIER2: CommandInfo = CommandInfo {
    name: "vkCmdPipelineBarrier2",
    command: Command::CmdPipelineBarrier2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x67),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pDependencyInfo", 1, Struct(&DEPENDENCY_INFO), Pointer, VALID),
    ],
};

pub static VK_CMD_RESET_EVENT2: CommandInfo = CommandInfo {
    name: "vkCmdResetEvent2",
    command: Command::CmdResetEvent2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x63),
    render_pass: Scope::Outside,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("event", 1, Handle(vk::ObjectType::EVENT), Value, VALID | COMMON_PARENT),
        parameter("stageMask", 2, Flags(&PIPELINE_STAGE_FLAGS2), Value, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_RESOLVE_IMAGE2: CommandInfo = CommandInfo {
    name: "vkCmdResolveImage2",
    command: Command::CmdResolveImage2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pResolveImageInfo", 1, Struct(&RESOLVE_IMAGE_INFO2), Pointer, VALID),
    ],
};

pub static VK_CMD_SET_CULL_MODE: CommandInfo = CommandInfo {
    name: "vkCmdSetCullMode",
    command: Command::CmdSetCullMode,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("cullMode", 1, Flags(&CULL_MODE_FLAGS), Value, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_SET_DEPTH_BIAS_ENABLE: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthBiasEnable",
    command: Command::CmdSetDepthBiasEnable,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("depthBiasEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_DEPTH_BOUNDS_TEST_ENABLE: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthBoundsTestEnable",
    command: Command::CmdSetDepthBoundsTestEnable,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("depthBoundsTestEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_DEPTH_COMPARE_OP: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthCompareOp",
    command: Command::CmdSetDepthCompareOp,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("depthCompareOp", 1, Enum(&COMPARE_OP), Value, VALID),
    ],
};

pub static VK_CMD_SET_DEPTH_TEST_ENABLE: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthTestEnable",
    command: Command::CmdSetDepthTestEnable,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("depthTestEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_DEPTH_WRITE_ENABLE: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthWriteEnable",
    command: Command::CmdSetDepthWriteEnable,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("depthWriteEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_EVENT2: CommandInfo = CommandInfo {
    name: "vkCmdSetEvent2",
    command: Command::CmdSetEvent2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x63),
    render_pass: Scope::Outside,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("event", 1, Handle(vk::ObjectType::EVENT), Value, VALID | COMMON_PARENT),
        parameter("pDependencyInfo", 2, Struct(&DEPENDENCY_INFO), Pointer, VALID),
    ],
};

pub static VK_CMD_SET_FRONT_FACE: CommandInfo = CommandInfo {
    name: "vkCmdSetFrontFace",
    command: Command::CmdSetFrontFace,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("frontFace", 1, Enum(&FRONT_FACE), Value, VALID),
    ],
};

pub static VK_CMD_SET_PRIMITIVE_RESTART_ENABLE: CommandInfo = CommandInfo {
    name: "vkCmdSetPrimitiveRestartEnable",
    command: Command::CmdSetPrimitiveRestartEnable,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("primitiveRestartEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_PRIMITIVE_TOPOLOGY: CommandInfo = CommandInfo {
    name: "vkCmdSetPrimitiveTopology",
    command: Command::CmdSetPrimitiveTopology,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("primitiveTopology", 1, Enum(&PRIMITIVE_TOPOLOGY), Value, VALID),
    ],
};

pub static VK_CMD_SET_RASTERIZER_DISCARD_ENABLE: CommandInfo = CommandInfo {
    name: "vkCmdSetRasterizerDiscardEnable",
    command: Command::CmdSetRasterizerDiscardEnable,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("rasterizerDiscardEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_SCISSOR_WITH_COUNT: CommandInfo = CommandInfo {
    name: "vkCmdSetScissorWithCount",
    command: Command::CmdSetScissorWithCount,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("scissorCount", 1, U32, Value, LENGTH),
        parameter("pScissors", 2, Struct(&RECT2_D), Array(In(1)), VALID),
    ],
};

pub static VK_CMD_SET_STENCIL_OP: CommandInfo = CommandInfo {
    name: "vkCmdSetStencilOp",
    command: Command::CmdSetStencilOp,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("faceMask", 1, Flags(&STENCIL_FACE_FLAGS), Value, VALID | NOT_ZERO),
        parameter("failOp", 2, Enum(&STENCIL_OP), Value, VALID),
        parameter("passOp", 3, Enum(&STENCIL_OP), Value, VALID),
        parameter("depthFailOp", 4, Enum(&STENCIL_OP), Value, VALID),
        parameter("compareOp", 5, Enum(&COMPARE_OP), Value, VALID),
    ],
};

pub static VK_CMD_SET_STENCIL_TEST_ENABLE: CommandInfo = CommandInfo {
    name: "vkCmdSetStencilTestEnable",
    command: Command::CmdSetStencilTestEnable,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("stencilTestEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_VIEWPORT_WITH_COUNT: CommandInfo = CommandInfo {
    name: "vkCmdSetViewportWithCount",
    command: Command::CmdSetViewportWithCount,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("viewportCount", 1, U32, Value, LENGTH),
        parameter("pViewports", 2, Struct(&VIEWPORT), Array(In(1)), VALID),
    ],
};

pub static VK_CMD_WAIT_EVENTS2: CommandInfo = CommandInfo {
    name: "vkCmdWaitEvents2",
    command: Command::CmdWaitEvents2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x63),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("eventCount", 1, U32, Value, LENGTH),
        parameter("pEvents", 2, Handle(vk::ObjectType::EVENT), Array(In(1)), VALID | COMMON_PARENT),
        parameter("pDependencyInfos", 3, Struct(&DEPENDENCY_INFO), Array(In(1)), VALID),
    ],
};

pub static VK_CMD_WRITE_TIMESTAMP2: CommandInfo = CommandInfo {
    name: "vkCmdWriteTimestamp2",
    command: Command::CmdWriteTimestamp2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x67),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("stage", 1, Flags(&PIPELINE_STAGE_FLAGS2), Value, OPTIONAL | VALID),
        parameter("queryPool", 2, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("query", 3, U32, Value, NONE),
    ],
};

pub static VK_CREATE_PRIVATE_DATA_SLOT: CommandInfo = CommandInfo {
    name: "vkCreatePrivateDataSlot",
    command: Command::CreatePrivateDataSlot,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&PRIVATE_DATA_SLOT_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pPrivateDataSlot", 3, Handle(vk::ObjectType::PRIVATE_DATA_SLOT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_DESTROY_PRIVATE_DATA_SLOT: CommandInfo = CommandInfo {
    name: "vkDestroyPrivateDataSlot",
    command: Command::DestroyPrivateDataSlot,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "privateDataSlot",
            1,
            Handle(vk::ObjectType::PRIVATE_DATA_SLOT),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_GET_DEVICE_BUFFER_MEMORY_REQUIREMENTS: CommandInfo = CommandInfo {
    name: "vkGetDeviceBufferMemoryRequirements",
    command: Command::GetDeviceBufferMemoryRequirements,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&DEVICE_BUFFER_MEMORY_REQUIREMENTS), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEVICE_IMAGE_MEMORY_REQUIREMENTS: CommandInfo = CommandInfo {
    name: "vkGetDeviceImageMemoryRequirements",
    command: Command::GetDeviceImageMemoryRequirements,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&DEVICE_IMAGE_MEMORY_REQUIREMENTS), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEVICE_IMAGE_SPARSE_MEMORY_REQUIREMENTS: CommandInfo = CommandInfo {
    name: "vkGetDeviceImageSparseMemoryRequirements",
    command: Command::GetDeviceImageSparseMemoryRequirements,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&DEVICE_IMAGE_MEMORY_REQUIREMENTS), Pointer, VALID),
        parameter("pSparseMemoryRequirementCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pSparseMemoryRequirements",
            3,
            Struct(&SPARSE_IMAGE_MEMORY_REQUIREMENTS2),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_TOOL_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceToolProperties",
    command: Command::GetPhysicalDeviceToolProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pToolCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pToolProperties",
            2,
            Struct(&PHYSICAL_DEVICE_TOOL_PROPERTIES),
            Array(In(1)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PRIVATE_DATA: CommandInfo = CommandInfo {
    name: "vkGetPrivateData",
    command: Command::GetPrivateData,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("objectType", 1, Enum(&OBJECT_TYPE), Value, VALID),
        parameter("objectHandle", 2, U64, Value, NONE),
        parameter("privateDataSlot", 3, Handle(vk::ObjectType::PRIVATE_DATA_SLOT), Value, VALID | PARENT),
        parameter("pData", 4, U64, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_QUEUE_SUBMIT2: CommandInfo = CommandInfo {
    name: "vkQueueSubmit2",
    command: Command::QueueSubmit2,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID | COMMON_PARENT),
        parameter("submitCount", 1, U32, Value, OPTIONAL),
        parameter("pSubmits", 2, Struct(&SUBMIT_INFO2), Array(In(1)), VALID),
        parameter("fence", 3, Handle(vk::ObjectType::FENCE), Value, OPTIONAL | VALID | COMMON_PARENT),
    ],
};

pub static VK_SET_PRIVATE_DATA: CommandInfo = CommandInfo {
    name: "vkSetPrivateData",
    command: Command::SetPrivateData,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("objectType", 1, Enum(&OBJECT_TYPE), Value, VALID),
        parameter("objectHandle", 2, U64, Value, NONE),
        parameter("privateDataSlot", 3, Handle(vk::ObjectType::PRIVATE_DATA_SLOT), Value, VALID | PARENT),
        parameter("data", 4, U64, Value, NONE),
    ],
};
