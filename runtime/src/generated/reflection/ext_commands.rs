//! Descriptions of the commands of the EXT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_ACQUIRE_DRM_DISPLAY_EXT: CommandInfo = CommandInfo {
    name: "vkAcquireDrmDisplayEXT",
    command: Command::AcquireDrmDisplayEXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("drmFd", 1, I32, Value, NONE),
        parameter("display", 2, Handle(vk::ObjectType::DISPLAY_KHR), Value, VALID | PARENT),
    ],
};

pub static VK_ACQUIRE_FULL_SCREEN_EXCLUSIVE_MODE_EXT: CommandInfo = CommandInfo {
    name: "vkAcquireFullScreenExclusiveModeEXT",
    command: Command::AcquireFullScreenExclusiveModeEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
    ],
};

pub static VK_ACQUIRE_XLIB_DISPLAY_EXT: CommandInfo = CommandInfo {
    name: "vkAcquireXlibDisplayEXT",
    command: Command::AcquireXlibDisplayEXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("dpy", 1, Opaque, Pointer, OUTPUT | VALID),
        parameter("display", 2, Handle(vk::ObjectType::DISPLAY_KHR), Value, VALID | PARENT),
    ],
};

pub static VK_BUILD_MICROMAPS_EXT: CommandInfo = CommandInfo {
    name: "vkBuildMicromapsEXT",
    command: Command::BuildMicromapsEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "deferredOperation",
            1,
            Handle(vk::ObjectType::DEFERRED_OPERATION_KHR),
            Value,
            OPTIONAL | VALID | PARENT,
        ),
        parameter("infoCount", 2, U32, Value, LENGTH),
        parameter("pInfos", 3, Struct(&MICROMAP_BUILD_INFO_EXT), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_BEGIN_CONDITIONAL_RENDERING2_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBeginConditionalRendering2EXT",
    command: Command::CmdBeginConditionalRendering2EXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pConditionalRenderingBegin", 1, Struct(&CONDITIONAL_RENDERING_BEGIN_INFO2_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_BEGIN_CONDITIONAL_RENDERING_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBeginConditionalRenderingEXT",
    command: Command::CmdBeginConditionalRenderingEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pConditionalRenderingBegin", 1, Struct(&CONDITIONAL_RENDERING_BEGIN_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_BEGIN_CUSTOM_RESOLVE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBeginCustomResolveEXT",
    command: Command::CmdBeginCustomResolveEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pBeginCustomResolveInfo", 1, Struct(&BEGIN_CUSTOM_RESOLVE_INFO_EXT), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_BEGIN_DEBUG_UTILS_LABEL_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBeginDebugUtilsLabelEXT",
    command: Command::CmdBeginDebugUtilsLabelEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x167),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pLabelInfo", 1, Struct(&DEBUG_UTILS_LABEL_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_BEGIN_QUERY_INDEXED_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBeginQueryIndexedEXT",
    command: Command::CmdBeginQueryIndexedEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x63),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("queryPool", 1, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("query", 2, U32, Value, NONE),
        parameter("flags", 3, Flags(&QUERY_CONTROL_FLAGS), Value, OPTIONAL | VALID),
        parameter("index", 4, U32, Value, NONE),
    ],
};

pub static VK_CMD_BEGIN_TRANSFORM_FEEDBACK2_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBeginTransformFeedback2EXT",
    command: Command::CmdBeginTransformFeedback2EXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstCounterRange", 1, U32, Value, NONE),
        parameter("counterRangeCount", 2, U32, Value, OPTIONAL),
        parameter(
            "pCounterInfos",
            3,
            Struct(&BIND_TRANSFORM_FEEDBACK_BUFFER2_INFO_EXT),
            Array(In(2)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static VK_CMD_BEGIN_TRANSFORM_FEEDBACK_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBeginTransformFeedbackEXT",
    command: Command::CmdBeginTransformFeedbackEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("firstCounterBuffer", 1, U32, Value, NONE),
        parameter("counterBufferCount", 2, U32, Value, OPTIONAL),
        parameter("pCounterBuffers", 3, Handle(vk::ObjectType::BUFFER), Array(In(2)), COMMON_PARENT),
        parameter("pCounterBufferOffsets", 4, U64, Array(In(2)), OPTIONAL | VALID),
    ],
};

pub static VK_CMD_BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS2_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBindDescriptorBufferEmbeddedSamplers2EXT",
    command: Command::CmdBindDescriptorBufferEmbeddedSamplers2EXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter(
            "pBindDescriptorBufferEmbeddedSamplersInfo",
            1,
            Struct(&BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS_INFO_EXT),
            Pointer,
            VALID,
        ),
    ],
};

pub static VK_CMD_BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBindDescriptorBufferEmbeddedSamplersEXT",
    command: Command::CmdBindDescriptorBufferEmbeddedSamplersEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("pipelineBindPoint", 1, Enum(&PIPELINE_BIND_POINT), Value, VALID),
        parameter("layout", 2, Handle(vk::ObjectType::PIPELINE_LAYOUT), Value, VALID | COMMON_PARENT),
        parameter("set", 3, U32, Value, NONE),
    ],
};

pub static VK_CMD_BIND_DESCRIPTOR_BUFFERS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBindDescriptorBuffersEXT",
    command: Command::CmdBindDescriptorBuffersEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x403),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("bufferCount", 1, U32, Value, LENGTH),
        parameter("pBindingInfos", 2, Struct(&DESCRIPTOR_BUFFER_BINDING_INFO_EXT), Array(In(1)), VALID),
    ],
};

pub static VK_CMD_BIND_RESOURCE_HEAP_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBindResourceHeapEXT",
    command: Command::CmdBindResourceHeapEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pBindInfo", 1, Struct(&BIND_HEAP_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_BIND_SAMPLER_HEAP_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBindSamplerHeapEXT",
    command: Command::CmdBindSamplerHeapEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pBindInfo", 1, Struct(&BIND_HEAP_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_BIND_SHADERS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBindShadersEXT",
    command: Command::CmdBindShadersEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("stageCount", 1, U32, Value, LENGTH),
        parameter("pStages", 2, Enum(&SHADER_STAGE_FLAGS), Array(In(1)), VALID),
        parameter(
            "pShaders",
            3,
            Handle(vk::ObjectType::SHADER_EXT),
            Array(In(1)),
            OPTIONAL | OPTIONAL_ELEMENTS | VALID | COMMON_PARENT,
        ),
    ],
};

pub static VK_CMD_BIND_TRANSFORM_FEEDBACK_BUFFERS2_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBindTransformFeedbackBuffers2EXT",
    command: Command::CmdBindTransformFeedbackBuffers2EXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstBinding", 1, U32, Value, NONE),
        parameter("bindingCount", 2, U32, Value, LENGTH),
        parameter(
            "pBindingInfos",
            3,
            Struct(&BIND_TRANSFORM_FEEDBACK_BUFFER2_INFO_EXT),
            Array(In(2)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static VK_CMD_BIND_TRANSFORM_FEEDBACK_BUFFERS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBindTransformFeedbackBuffersEXT",
    command: Command::CmdBindTransformFeedbackBuffersEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("firstBinding", 1, U32, Value, NONE),
        parameter("bindingCount", 2, U32, Value, LENGTH),
        parameter("pBuffers", 3, Handle(vk::ObjectType::BUFFER), Array(In(2)), VALID | COMMON_PARENT),
        parameter("pOffsets", 4, U64, Array(In(2)), VALID),
        parameter("pSizes", 5, U64, Array(In(2)), OPTIONAL),
    ],
};

pub static VK_CMD_BUILD_MICROMAPS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdBuildMicromapsEXT",
    command: Command::CmdBuildMicromapsEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("infoCount", 1, U32, Value, LENGTH),
        parameter("pInfos", 2, Struct(&MICROMAP_BUILD_INFO_EXT), Array(In(1)), VALID),
    ],
};

pub static VK_CMD_COPY_MEMORY_TO_MICROMAP_EXT: CommandInfo = CommandInfo {
    name: "vkCmdCopyMemoryToMicromapEXT",
    command: Command::CmdCopyMemoryToMicromapEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&COPY_MEMORY_TO_MICROMAP_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_MICROMAP_EXT: CommandInfo = CommandInfo {
    name: "vkCmdCopyMicromapEXT",
    command: Command::CmdCopyMicromapEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&COPY_MICROMAP_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_MICROMAP_TO_MEMORY_EXT: CommandInfo = CommandInfo {
    name: "vkCmdCopyMicromapToMemoryEXT",
    command: Command::CmdCopyMicromapToMemoryEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&COPY_MICROMAP_TO_MEMORY_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_DEBUG_MARKER_BEGIN_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDebugMarkerBeginEXT",
    command: Command::CmdDebugMarkerBeginEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x167),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pMarkerInfo", 1, Struct(&DEBUG_MARKER_MARKER_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_DEBUG_MARKER_END_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDebugMarkerEndEXT",
    command: Command::CmdDebugMarkerEndEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x167),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED,
    fields: &[parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID)],
};

pub static VK_CMD_DEBUG_MARKER_INSERT_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDebugMarkerInsertEXT",
    command: Command::CmdDebugMarkerInsertEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x167),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pMarkerInfo", 1, Struct(&DEBUG_MARKER_MARKER_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_DECOMPRESS_MEMORY_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDecompressMemoryEXT",
    command: Command::CmdDecompressMemoryEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pDecompressMemoryInfoEXT", 1, Struct(&DECOMPRESS_MEMORY_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_DECOMPRESS_MEMORY_INDIRECT_COUNT_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDecompressMemoryIndirectCountEXT",
    command: Command::CmdDecompressMemoryIndirectCountEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("decompressionMethod", 1, Flags(&MEMORY_DECOMPRESSION_METHOD_FLAGS_EXT), Value, VALID | NOT_ZERO),
        parameter("indirectCommandsAddress", 2, Address, Value, VALID),
        parameter("indirectCommandsCountAddress", 3, Address, Value, VALID),
        parameter("maxDecompressionCount", 4, U32, Value, NONE),
        parameter("stride", 5, U32, Value, NONE),
    ],
};

pub static VK_CMD_DRAW_INDIRECT_BYTE_COUNT2_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndirectByteCount2EXT",
    command: Command::CmdDrawIndirectByteCount2EXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("instanceCount", 1, U32, Value, NONE),
        parameter("firstInstance", 2, U32, Value, NONE),
        parameter("pCounterInfo", 3, Struct(&BIND_TRANSFORM_FEEDBACK_BUFFER2_INFO_EXT), Pointer, VALID),
        parameter("counterOffset", 4, U32, Value, NONE),
        parameter("vertexStride", 5, U32, Value, NONE),
    ],
};

pub static VK_CMD_DRAW_INDIRECT_BYTE_COUNT_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndirectByteCountEXT",
    command: Command::CmdDrawIndirectByteCountEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("instanceCount", 1, U32, Value, NONE),
        parameter("firstInstance", 2, U32, Value, NONE),
        parameter("counterBuffer", 3, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("counterBufferOffset", 4, U64, Value, NONE),
        parameter("counterOffset", 5, U32, Value, NONE),
        parameter("vertexStride", 6, U32, Value, NONE),
    ],
};

pub static VK_CMD_DRAW_MESH_TASKS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDrawMeshTasksEXT",
    command: Command::CmdDrawMeshTasksEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("groupCountX", 1, U32, Value, NONE),
        parameter("groupCountY", 2, U32, Value, NONE),
        parameter("groupCountZ", 3, U32, Value, NONE),
    ],
};

pub static VK_CMD_DRAW_MESH_TASKS_INDIRECT2_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDrawMeshTasksIndirect2EXT",
    command: Command::CmdDrawMeshTasksIndirect2EXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&DRAW_INDIRECT2_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_DRAW_MESH_TASKS_INDIRECT_COUNT2_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDrawMeshTasksIndirectCount2EXT",
    command: Command::CmdDrawMeshTasksIndirectCount2EXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&DRAW_INDIRECT_COUNT2_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_DRAW_MESH_TASKS_INDIRECT_COUNT_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDrawMeshTasksIndirectCountEXT",
    command: Command::CmdDrawMeshTasksIndirectCountEXT,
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

pub static VK_CMD_DRAW_MESH_TASKS_INDIRECT_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDrawMeshTasksIndirectEXT",
    command: Command::CmdDrawMeshTasksIndirectEXT,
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

pub static VK_CMD_DRAW_MULTI_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDrawMultiEXT",
    command: Command::CmdDrawMultiEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("drawCount", 1, U32, Value, OPTIONAL),
        parameter("pVertexInfo", 2, Struct(&MULTI_DRAW_INFO_EXT), Array(In(1)), NONE),
        parameter("instanceCount", 3, U32, Value, NONE),
        parameter("firstInstance", 4, U32, Value, NONE),
        parameter("stride", 5, U32, Value, NONE),
    ],
};

pub static VK_CMD_DRAW_MULTI_INDEXED_EXT: CommandInfo = CommandInfo {
    name: "vkCmdDrawMultiIndexedEXT",
    command: Command::CmdDrawMultiIndexedEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("drawCount", 1, U32, Value, OPTIONAL),
        parameter("pIndexInfo", 2, Struct(&MULTI_DRAW_INDEXED_INFO_EXT), Array(In(1)), NONE),
        parameter("instanceCount", 3, U32, Value, NONE),
        parameter("firstInstance", 4, U32, Value, NONE),
        parameter("stride", 5, U32, Value, NONE),
        parameter("pVertexOffset", 6, I32, Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_END_CONDITIONAL_RENDERING_EXT: CommandInfo = CommandInfo {
    name: "vkCmdEndConditionalRenderingEXT",
    command: Command::CmdEndConditionalRenderingEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID)],
};

pub static VK_CMD_END_DEBUG_UTILS_LABEL_EXT: CommandInfo = CommandInfo {
    name: "vkCmdEndDebugUtilsLabelEXT",
    command: Command::CmdEndDebugUtilsLabelEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x167),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED,
    fields: &[parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID)],
};

pub static VK_CMD_END_QUERY_INDEXED_EXT: CommandInfo = CommandInfo {
    name: "vkCmdEndQueryIndexedEXT",
    command: Command::CmdEndQueryIndexedEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x63),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("queryPool", 1, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("query", 2, U32, Value, NONE),
        parameter("index", 3, U32, Value, NONE),
    ],
};

pub static VK_CMD_END_TRANSFORM_FEEDBACK2_EXT: CommandInfo = CommandInfo {
    name: "vkCmdEndTransformFeedback2EXT",
    command: Command::CmdEndTransformFeedback2EXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstCounterRange", 1, U32, Value, NONE),
        parameter("counterRangeCount", 2, U32, Value, OPTIONAL),
        parameter(
            "pCounterInfos",
            3,
            Struct(&BIND_TRANSFORM_FEEDBACK_BUFFER2_INFO_EXT),
            Array(In(2)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static VK_CMD_END_TRANSFORM_FEEDBACK_EXT: CommandInfo = CommandInfo {
    name: "vkCmdEndTransformFeedbackEXT",
    command: Command::CmdEndTransformFeedbackEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("firstCounterBuffer", 1, U32, Value, NONE),
        parameter("counterBufferCount", 2, U32, Value, OPTIONAL),
        parameter("pCounterBuffers", 3, Handle(vk::ObjectType::BUFFER), Array(In(2)), COMMON_PARENT),
        parameter("pCounterBufferOffsets", 4, U64, Array(In(2)), OPTIONAL | VALID),
    ],
};

pub static VK_CMD_EXECUTE_GENERATED_COMMANDS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdExecuteGeneratedCommandsEXT",
    command: Command::CmdExecuteGeneratedCommandsEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("isPreprocessed", 1, Bool, Value, NONE),
        parameter("pGeneratedCommandsInfo", 2, Struct(&GENERATED_COMMANDS_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_INSERT_DEBUG_UTILS_LABEL_EXT: CommandInfo = CommandInfo {
    name: "vkCmdInsertDebugUtilsLabelEXT",
    command: Command::CmdInsertDebugUtilsLabelEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x167),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pLabelInfo", 1, Struct(&DEBUG_UTILS_LABEL_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_PREPROCESS_GENERATED_COMMANDS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdPreprocessGeneratedCommandsEXT",
    command: Command::CmdPreprocessGeneratedCommandsEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("pGeneratedCommandsInfo", 1, Struct(&GENERATED_COMMANDS_INFO_EXT), Pointer, VALID),
        parameter("stateCommandBuffer", 2, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
    ],
};

pub static VK_CMD_PUSH_DATA_EXT: CommandInfo = CommandInfo {
    name: "vkCmdPushDataEXT",
    command: Command::CmdPushDataEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pPushDataInfo", 1, Struct(&PUSH_DATA_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_SET_ALPHA_TO_COVERAGE_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetAlphaToCoverageEnableEXT",
    command: Command::CmdSetAlphaToCoverageEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("alphaToCoverageEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_ALPHA_TO_ONE_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetAlphaToOneEnableEXT",
    command: Command::CmdSetAlphaToOneEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("alphaToOneEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_ATTACHMENT_FEEDBACK_LOOP_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetAttachmentFeedbackLoopEnableEXT",
    command: Command::CmdSetAttachmentFeedbackLoopEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("aspectMask", 1, Flags(&IMAGE_ASPECT_FLAGS), Value, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_SET_COLOR_BLEND_ADVANCED_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetColorBlendAdvancedEXT",
    command: Command::CmdSetColorBlendAdvancedEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstAttachment", 1, U32, Value, NONE),
        parameter("attachmentCount", 2, U32, Value, LENGTH),
        parameter("pColorBlendAdvanced", 3, Struct(&COLOR_BLEND_ADVANCED_EXT), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_SET_COLOR_BLEND_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetColorBlendEnableEXT",
    command: Command::CmdSetColorBlendEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstAttachment", 1, U32, Value, NONE),
        parameter("attachmentCount", 2, U32, Value, LENGTH),
        parameter("pColorBlendEnables", 3, Bool, Array(In(2)), VALID),
    ],
};

pub static VK_CMD_SET_COLOR_BLEND_EQUATION_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetColorBlendEquationEXT",
    command: Command::CmdSetColorBlendEquationEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstAttachment", 1, U32, Value, NONE),
        parameter("attachmentCount", 2, U32, Value, LENGTH),
        parameter("pColorBlendEquations", 3, Struct(&COLOR_BLEND_EQUATION_EXT), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_SET_COLOR_WRITE_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetColorWriteEnableEXT",
    command: Command::CmdSetColorWriteEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("attachmentCount", 1, U32, Value, LENGTH),
        parameter("pColorWriteEnables", 2, Bool, Array(In(1)), VALID),
    ],
};

pub static VK_CMD_SET_COLOR_WRITE_MASK_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetColorWriteMaskEXT",
    command: Command::CmdSetColorWriteMaskEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstAttachment", 1, U32, Value, NONE),
        parameter("attachmentCount", 2, U32, Value, LENGTH),
        parameter("pColorWriteMasks", 3, Flags(&COLOR_COMPONENT_FLAGS), Array(In(2)), OPTIONAL_ELEMENTS | VALID),
    ],
};

pub static VK_CMD_SET_CONSERVATIVE_RASTERIZATION_MODE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetConservativeRasterizationModeEXT",
    command: Command::CmdSetConservativeRasterizationModeEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("conservativeRasterizationMode", 1, Enum(&CONSERVATIVE_RASTERIZATION_MODE_EXT), Value, VALID),
    ],
};

pub static VK_CMD_SET_DEPTH_BIAS2_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthBias2EXT",
    command: Command::CmdSetDepthBias2EXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pDepthBiasInfo", 1, Struct(&DEPTH_BIAS_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_SET_DEPTH_CLAMP_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthClampEnableEXT",
    command: Command::CmdSetDepthClampEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("depthClampEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_DEPTH_CLAMP_RANGE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthClampRangeEXT",
    command: Command::CmdSetDepthClampRangeEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("depthClampMode", 1, Enum(&DEPTH_CLAMP_MODE_EXT), Value, VALID),
        parameter("pDepthClampRange", 2, Struct(&DEPTH_CLAMP_RANGE_EXT), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_SET_DEPTH_CLIP_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthClipEnableEXT",
    command: Command::CmdSetDepthClipEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("depthClipEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetDepthClipNegativeOneToOneEXT",
    command: Command::CmdSetDepthClipNegativeOneToOneEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("negativeOneToOne", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_DESCRIPTOR_BUFFER_OFFSETS2_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetDescriptorBufferOffsets2EXT",
    command: Command::CmdSetDescriptorBufferOffsets2EXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x403),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter(
            "pSetDescriptorBufferOffsetsInfo",
            1,
            Struct(&SET_DESCRIPTOR_BUFFER_OFFSETS_INFO_EXT),
            Pointer,
            VALID,
        ),
    ],
};

pub static VK_CMD_SET_DESCRIPTOR_BUFFER_OFFSETS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetDescriptorBufferOffsetsEXT",
    command: Command::CmdSetDescriptorBufferOffsetsEXT,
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
        parameter("setCount", 4, U32, Value, LENGTH),
        parameter("pBufferIndices", 5, U32, Array(In(4)), VALID),
        parameter("pOffsets", 6, U64, Array(In(4)), VALID),
    ],
};

pub static VK_CMD_SET_DISCARD_RECTANGLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetDiscardRectangleEXT",
    command: Command::CmdSetDiscardRectangleEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstDiscardRectangle", 1, U32, Value, NONE),
        parameter("discardRectangleCount", 2, U32, Value, LENGTH),
        parameter("pDiscardRectangles", 3, Struct(&RECT2_D), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_SET_DISCARD_RECTANGLE_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetDiscardRectangleEnableEXT",
    command: Command::CmdSetDiscardRectangleEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("discardRectangleEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_DISCARD_RECTANGLE_MODE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetDiscardRectangleModeEXT",
    command: Command::CmdSetDiscardRectangleModeEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("discardRectangleMode", 1, Enum(&DISCARD_RECTANGLE_MODE_EXT), Value, VALID),
    ],
};

pub static VK_CMD_SET_EXTRA_PRIMITIVE_OVERESTIMATION_SIZE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetExtraPrimitiveOverestimationSizeEXT",
    command: Command::CmdSetExtraPrimitiveOverestimationSizeEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("extraPrimitiveOverestimationSize", 1, F32, Value, NONE),
    ],
};

pub static VK_CMD_SET_LINE_RASTERIZATION_MODE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetLineRasterizationModeEXT",
    command: Command::CmdSetLineRasterizationModeEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("lineRasterizationMode", 1, Enum(&LINE_RASTERIZATION_MODE), Value, VALID),
    ],
};

pub static VK_CMD_SET_LINE_STIPPLE_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetLineStippleEnableEXT",
    command: Command::CmdSetLineStippleEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("stippledLineEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_LOGIC_OP_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetLogicOpEXT",
    command: Command::CmdSetLogicOpEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("logicOp", 1, Enum(&LOGIC_OP), Value, VALID),
    ],
};

pub static VK_CMD_SET_LOGIC_OP_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetLogicOpEnableEXT",
    command: Command::CmdSetLogicOpEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("logicOpEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_PATCH_CONTROL_POINTS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetPatchControlPointsEXT",
    command: Command::CmdSetPatchControlPointsEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("patchControlPoints", 1, U32, Value, NONE),
    ],
};

pub static VK_CMD_SET_POLYGON_MODE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetPolygonModeEXT",
    command: Command::CmdSetPolygonModeEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("polygonMode", 1, Enum(&POLYGON_MODE), Value, VALID),
    ],
};

pub static VK_CMD_SET_PRIMITIVE_RESTART_INDEX_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetPrimitiveRestartIndexEXT",
    command: Command::CmdSetPrimitiveRestartIndexEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("primitiveRestartIndex", 1, U32, Value, OPTIONAL),
    ],
};

pub static VK_CMD_SET_PROVOKING_VERTEX_MODE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetProvokingVertexModeEXT",
    command: Command::CmdSetProvokingVertexModeEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("provokingVertexMode", 1, Enum(&PROVOKING_VERTEX_MODE_EXT), Value, VALID),
    ],
};

pub static VK_CMD_SET_RASTERIZATION_SAMPLES_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetRasterizationSamplesEXT",
    command: Command::CmdSetRasterizationSamplesEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("rasterizationSamples", 1, Enum(&SAMPLE_COUNT_FLAGS), Value, VALID),
    ],
};

pub static VK_CMD_SET_RASTERIZATION_STREAM_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetRasterizationStreamEXT",
    command: Command::CmdSetRasterizationStreamEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("rasterizationStream", 1, U32, Value, NONE),
    ],
};

pub static VK_CMD_SET_SAMPLE_LOCATIONS_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetSampleLocationsEXT",
    command: Command::CmdSetSampleLocationsEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pSampleLocationsInfo", 1, Struct(&SAMPLE_LOCATIONS_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CMD_SET_SAMPLE_LOCATIONS_ENABLE_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetSampleLocationsEnableEXT",
    command: Command::CmdSetSampleLocationsEnableEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("sampleLocationsEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_SAMPLE_MASK_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetSampleMaskEXT",
    command: Command::CmdSetSampleMaskEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("samples", 1, Enum(&SAMPLE_COUNT_FLAGS), Value, VALID),
        parameter("pSampleMask", 2, U32, Array(Scaled(1, 31, 32)), OPTIONAL | VALID),
    ],
};

pub static VK_CMD_SET_TESSELLATION_DOMAIN_ORIGIN_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetTessellationDomainOriginEXT",
    command: Command::CmdSetTessellationDomainOriginEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("domainOrigin", 1, Enum(&TESSELLATION_DOMAIN_ORIGIN), Value, VALID),
    ],
};

pub static VK_CMD_SET_VERTEX_INPUT_EXT: CommandInfo = CommandInfo {
    name: "vkCmdSetVertexInputEXT",
    command: Command::CmdSetVertexInputEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("vertexBindingDescriptionCount", 1, U32, Value, OPTIONAL),
        parameter("pVertexBindingDescriptions", 2, Struct(&VERTEX_INPUT_BINDING_DESCRIPTION2_EXT), Array(In(1)), VALID),
        parameter("vertexAttributeDescriptionCount", 3, U32, Value, OPTIONAL),
        parameter(
            "pVertexAttributeDescriptions",
            4,
            Struct(&VERTEX_INPUT_ATTRIBUTE_DESCRIPTION2_EXT),
            Array(In(3)),
            VALID,
        ),
    ],
};

pub static VK_CMD_WRITE_MICROMAPS_PROPERTIES_EXT: CommandInfo = CommandInfo {
    name: "vkCmdWriteMicromapsPropertiesEXT",
    command: Command::CmdWriteMicromapsPropertiesEXT,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("micromapCount", 1, U32, Value, LENGTH),
        parameter("pMicromaps", 2, Handle(vk::ObjectType::MICROMAP_EXT), Array(In(1)), VALID | COMMON_PARENT),
        parameter("queryType", 3, Enum(&QUERY_TYPE), Value, NONE),
        parameter("queryPool", 4, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("firstQuery", 5, U32, Value, NONE),
    ],
};

pub static VK_COPY_MEMORY_TO_MICROMAP_EXT: CommandInfo = CommandInfo {
    name: "vkCopyMemoryToMicromapEXT",
    command: Command::CopyMemoryToMicromapEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "deferredOperation",
            1,
            Handle(vk::ObjectType::DEFERRED_OPERATION_KHR),
            Value,
            OPTIONAL | VALID | PARENT,
        ),
        parameter("pInfo", 2, Struct(&COPY_MEMORY_TO_MICROMAP_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_COPY_MICROMAP_EXT: CommandInfo = CommandInfo {
    name: "vkCopyMicromapEXT",
    command: Command::CopyMicromapEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "deferredOperation",
            1,
            Handle(vk::ObjectType::DEFERRED_OPERATION_KHR),
            Value,
            OPTIONAL | VALID | PARENT,
        ),
        parameter("pInfo", 2, Struct(&COPY_MICROMAP_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_COPY_MICROMAP_TO_MEMORY_EXT: CommandInfo = CommandInfo {
    name: "vkCopyMicromapToMemoryEXT",
    command: Command::CopyMicromapToMemoryEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "deferredOperation",
            1,
            Handle(vk::ObjectType::DEFERRED_OPERATION_KHR),
            Value,
            OPTIONAL | VALID | PARENT,
        ),
        parameter("pInfo", 2, Struct(&COPY_MICROMAP_TO_MEMORY_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_CREATE_DEBUG_REPORT_CALLBACK_EXT: CommandInfo = CommandInfo {
    name: "vkCreateDebugReportCallbackEXT",
    command: Command::CreateDebugReportCallbackEXT,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&DEBUG_REPORT_CALLBACK_CREATE_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pCallback", 3, Handle(vk::ObjectType::DEBUG_REPORT_CALLBACK_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_DEBUG_UTILS_MESSENGER_EXT: CommandInfo = CommandInfo {
    name: "vkCreateDebugUtilsMessengerEXT",
    command: Command::CreateDebugUtilsMessengerEXT,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pMessenger", 3, Handle(vk::ObjectType::DEBUG_UTILS_MESSENGER_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_DIRECT_FB_SURFACE_EXT: CommandInfo = CommandInfo {
    name: "vkCreateDirectFBSurfaceEXT",
    command: Command::CreateDirectFBSurfaceEXT,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&DIRECT_FB_SURFACE_CREATE_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_HEADLESS_SURFACE_EXT: CommandInfo = CommandInfo {
    name: "vkCreateHeadlessSurfaceEXT",
    command: Command::CreateHeadlessSurfaceEXT,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&HEADLESS_SURFACE_CREATE_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_INDIRECT_COMMANDS_LAYOUT_EXT: CommandInfo = CommandInfo {
    name: "vkCreateIndirectCommandsLayoutEXT",
    command: Command::CreateIndirectCommandsLayoutEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&INDIRECT_COMMANDS_LAYOUT_CREATE_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter(
            "pIndirectCommandsLayout",
            3,
            Handle(vk::ObjectType::INDIRECT_COMMANDS_LAYOUT_EXT),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_CREATE_INDIRECT_EXECUTION_SET_EXT: CommandInfo = CommandInfo {
    name: "vkCreateIndirectExecutionSetEXT",
    command: Command::CreateIndirectExecutionSetEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&INDIRECT_EXECUTION_SET_CREATE_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter(
            "pIndirectExecutionSet",
            3,
            Handle(vk::ObjectType::INDIRECT_EXECUTION_SET_EXT),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_CREATE_METAL_SURFACE_EXT: CommandInfo = CommandInfo {
    name: "vkCreateMetalSurfaceEXT",
    command: Command::CreateMetalSurfaceEXT,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&METAL_SURFACE_CREATE_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_MICROMAP_EXT: CommandInfo = CommandInfo {
    name: "vkCreateMicromapEXT",
    command: Command::CreateMicromapEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&MICROMAP_CREATE_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pMicromap", 3, Handle(vk::ObjectType::MICROMAP_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_SHADERS_EXT: CommandInfo = CommandInfo {
    name: "vkCreateShadersEXT",
    command: Command::CreateShadersEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("createInfoCount", 1, U32, Value, LENGTH),
        parameter("pCreateInfos", 2, Struct(&SHADER_CREATE_INFO_EXT), Array(In(1)), VALID),
        parameter("pAllocator", 3, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pShaders", 4, Handle(vk::ObjectType::SHADER_EXT), Array(In(1)), OUTPUT | VALID),
    ],
};

pub static VK_CREATE_VALIDATION_CACHE_EXT: CommandInfo = CommandInfo {
    name: "vkCreateValidationCacheEXT",
    command: Command::CreateValidationCacheEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&VALIDATION_CACHE_CREATE_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pValidationCache", 3, Handle(vk::ObjectType::VALIDATION_CACHE_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_DEBUG_MARKER_SET_OBJECT_NAME_EXT: CommandInfo = CommandInfo {
    name: "vkDebugMarkerSetObjectNameEXT",
    command: Command::DebugMarkerSetObjectNameEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pNameInfo", 1, Struct(&DEBUG_MARKER_OBJECT_NAME_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_DEBUG_MARKER_SET_OBJECT_TAG_EXT: CommandInfo = CommandInfo {
    name: "vkDebugMarkerSetObjectTagEXT",
    command: Command::DebugMarkerSetObjectTagEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pTagInfo", 1, Struct(&DEBUG_MARKER_OBJECT_TAG_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_DEBUG_REPORT_MESSAGE_EXT: CommandInfo = CommandInfo {
    name: "vkDebugReportMessageEXT",
    command: Command::DebugReportMessageEXT,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("flags", 1, Flags(&DEBUG_REPORT_FLAGS_EXT), Value, VALID | NOT_ZERO),
        parameter("objectType", 2, Enum(&DEBUG_REPORT_OBJECT_TYPE_EXT), Value, VALID),
        parameter("object", 3, U64, Value, NONE),
        parameter("location", 4, Usize, Value, NONE),
        parameter("messageCode", 5, I32, Value, NONE),
        parameter("pLayerPrefix", 6, Char, Text, VALID),
        parameter("pMessage", 7, Char, Text, VALID),
    ],
};

pub static VK_DESTROY_DEBUG_REPORT_CALLBACK_EXT: CommandInfo = CommandInfo {
    name: "vkDestroyDebugReportCallbackEXT",
    command: Command::DestroyDebugReportCallbackEXT,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter(
            "callback",
            1,
            Handle(vk::ObjectType::DEBUG_REPORT_CALLBACK_EXT),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_DEBUG_UTILS_MESSENGER_EXT: CommandInfo = CommandInfo {
    name: "vkDestroyDebugUtilsMessengerEXT",
    command: Command::DestroyDebugUtilsMessengerEXT,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter(
            "messenger",
            1,
            Handle(vk::ObjectType::DEBUG_UTILS_MESSENGER_EXT),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_INDIRECT_COMMANDS_LAYOUT_EXT: CommandInfo = CommandInfo {
    name: "vkDestroyIndirectCommandsLayoutEXT",
    command: Command::DestroyIndirectCommandsLayoutEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "indirectCommandsLayout",
            1,
            Handle(vk::ObjectType::INDIRECT_COMMANDS_LAYOUT_EXT),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_INDIRECT_EXECUTION_SET_EXT: CommandInfo = CommandInfo {
    name: "vkDestroyIndirectExecutionSetEXT",
    command: Command::DestroyIndirectExecutionSetEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "indirectExecutionSet",
            1,
            Handle(vk::ObjectType::INDIRECT_EXECUTION_SET_EXT),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_MICROMAP_EXT: CommandInfo = CommandInfo {
    name: "vkDestroyMicromapEXT",
    command: Command::DestroyMicromapEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("micromap", 1, Handle(vk::ObjectType::MICROMAP_EXT), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_SHADER_EXT: CommandInfo = CommandInfo {
    name: "vkDestroyShaderEXT",
    command: Command::DestroyShaderEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("shader", 1, Handle(vk::ObjectType::SHADER_EXT), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_VALIDATION_CACHE_EXT: CommandInfo = CommandInfo {
    name: "vkDestroyValidationCacheEXT",
    command: Command::DestroyValidationCacheEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "validationCache",
            1,
            Handle(vk::ObjectType::VALIDATION_CACHE_EXT),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DISPLAY_POWER_CONTROL_EXT: CommandInfo = CommandInfo {
    name: "vkDisplayPowerControlEXT",
    command: Command::DisplayPowerControlEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID | COMMON_PARENT),
        parameter("display", 1, Handle(vk::ObjectType::DISPLAY_KHR), Value, VALID | COMMON_PARENT),
        parameter("pDisplayPowerInfo", 2, Struct(&DISPLAY_POWER_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_EXPORT_METAL_OBJECTS_EXT: CommandInfo = CommandInfo {
    name: "vkExportMetalObjectsEXT",
    command: Command::ExportMetalObjectsEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pMetalObjectsInfo", 1, Struct(&EXPORT_METAL_OBJECTS_INFO_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_ACCELERATION_STRUCTURE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT: CommandInfo = CommandInfo {
    name: "vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT",
    command: Command::GetAccelerationStructureOpaqueCaptureDescriptorDataEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&ACCELERATION_STRUCTURE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT), Pointer, VALID),
        parameter("pData", 2, Opaque, Pointer, OUTPUT),
    ],
};

pub static VK_GET_BUFFER_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT: CommandInfo = CommandInfo {
    name: "vkGetBufferOpaqueCaptureDescriptorDataEXT",
    command: Command::GetBufferOpaqueCaptureDescriptorDataEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&BUFFER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT), Pointer, VALID),
        parameter("pData", 2, Opaque, Pointer, OUTPUT),
    ],
};

pub static VK_GET_DESCRIPTOR_EXT: CommandInfo = CommandInfo {
    name: "vkGetDescriptorEXT",
    command: Command::GetDescriptorEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pDescriptorInfo", 1, Struct(&DESCRIPTOR_GET_INFO_EXT), Pointer, VALID),
        parameter("dataSize", 2, Usize, Value, LENGTH),
        parameter("pDescriptor", 3, Opaque, Array(In(2)), OUTPUT | VALID),
    ],
};

pub static VK_GET_DESCRIPTOR_SET_LAYOUT_BINDING_OFFSET_EXT: CommandInfo = CommandInfo {
    name: "vkGetDescriptorSetLayoutBindingOffsetEXT",
    command: Command::GetDescriptorSetLayoutBindingOffsetEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("layout", 1, Handle(vk::ObjectType::DESCRIPTOR_SET_LAYOUT), Value, VALID | PARENT),
        parameter("binding", 2, U32, Value, NONE),
        parameter("pOffset", 3, U64, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DESCRIPTOR_SET_LAYOUT_SIZE_EXT: CommandInfo = CommandInfo {
    name: "vkGetDescriptorSetLayoutSizeEXT",
    command: Command::GetDescriptorSetLayoutSizeEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("layout", 1, Handle(vk::ObjectType::DESCRIPTOR_SET_LAYOUT), Value, VALID | PARENT),
        parameter("pLayoutSizeInBytes", 2, U64, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEVICE_FAULT_INFO_EXT: CommandInfo = CommandInfo {
    name: "vkGetDeviceFaultInfoEXT",
    command: Command::GetDeviceFaultInfoEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pFaultCounts", 1, Struct(&DEVICE_FAULT_COUNTS_EXT), Pointer, OUTPUT | VALID),
        parameter("pFaultInfo", 2, Struct(&DEVICE_FAULT_INFO_EXT), Pointer, OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_DEVICE_GROUP_SURFACE_PRESENT_MODES2_EXT: CommandInfo = CommandInfo {
    name: "vkGetDeviceGroupSurfacePresentModes2EXT",
    command: Command::GetDeviceGroupSurfacePresentModes2EXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pSurfaceInfo", 1, Struct(&PHYSICAL_DEVICE_SURFACE_INFO2_KHR), Pointer, VALID),
        parameter(
            "pModes",
            2,
            Flags(&DEVICE_GROUP_PRESENT_MODE_FLAGS_KHR),
            Pointer,
            OUTPUT | OPTIONAL_ELEMENTS | VALID,
        ),
    ],
};

pub static VK_GET_DEVICE_MICROMAP_COMPATIBILITY_EXT: CommandInfo = CommandInfo {
    name: "vkGetDeviceMicromapCompatibilityEXT",
    command: Command::GetDeviceMicromapCompatibilityEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pVersionInfo", 1, Struct(&MICROMAP_VERSION_INFO_EXT), Pointer, VALID),
        parameter("pCompatibility", 2, Enum(&ACCELERATION_STRUCTURE_COMPATIBILITY_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DRM_DISPLAY_EXT: CommandInfo = CommandInfo {
    name: "vkGetDrmDisplayEXT",
    command: Command::GetDrmDisplayEXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("drmFd", 1, I32, Value, NONE),
        parameter("connectorId", 2, U32, Value, NONE),
        parameter("display", 3, Handle(vk::ObjectType::DISPLAY_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_GENERATED_COMMANDS_MEMORY_REQUIREMENTS_EXT: CommandInfo = CommandInfo {
    name: "vkGetGeneratedCommandsMemoryRequirementsEXT",
    command: Command::GetGeneratedCommandsMemoryRequirementsEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&GENERATED_COMMANDS_MEMORY_REQUIREMENTS_INFO_EXT), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_IMAGE_DRM_FORMAT_MODIFIER_PROPERTIES_EXT: CommandInfo = CommandInfo {
    name: "vkGetImageDrmFormatModifierPropertiesEXT",
    command: Command::GetImageDrmFormatModifierPropertiesEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("image", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | PARENT),
        parameter("pProperties", 2, Struct(&IMAGE_DRM_FORMAT_MODIFIER_PROPERTIES_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_IMAGE_OPAQUE_CAPTURE_DATA_EXT: CommandInfo = CommandInfo {
    name: "vkGetImageOpaqueCaptureDataEXT",
    command: Command::GetImageOpaqueCaptureDataEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("imageCount", 1, U32, Value, LENGTH),
        parameter("pImages", 2, Handle(vk::ObjectType::IMAGE), Array(In(1)), VALID | PARENT),
        parameter("pDatas", 3, Struct(&HOST_ADDRESS_RANGE_EXT), Array(In(1)), OUTPUT | VALID),
    ],
};

pub static VK_GET_IMAGE_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT: CommandInfo = CommandInfo {
    name: "vkGetImageOpaqueCaptureDescriptorDataEXT",
    command: Command::GetImageOpaqueCaptureDescriptorDataEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&IMAGE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT), Pointer, VALID),
        parameter("pData", 2, Opaque, Pointer, OUTPUT),
    ],
};

pub static VK_GET_IMAGE_VIEW_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT: CommandInfo = CommandInfo {
    name: "vkGetImageViewOpaqueCaptureDescriptorDataEXT",
    command: Command::GetImageViewOpaqueCaptureDescriptorDataEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&IMAGE_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_EXT), Pointer, VALID),
        parameter("pData", 2, Opaque, Pointer, OUTPUT),
    ],
};

pub static VK_GET_MEMORY_HOST_POINTER_PROPERTIES_EXT: CommandInfo = CommandInfo {
    name: "vkGetMemoryHostPointerPropertiesEXT",
    command: Command::GetMemoryHostPointerPropertiesEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("handleType", 1, Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS), Value, VALID),
        parameter("pHostPointer", 2, Opaque, Pointer, NONE),
        parameter(
            "pMemoryHostPointerProperties",
            3,
            Struct(&MEMORY_HOST_POINTER_PROPERTIES_EXT),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_GET_MEMORY_METAL_HANDLE_EXT: CommandInfo = CommandInfo {
    name: "vkGetMemoryMetalHandleEXT",
    command: Command::GetMemoryMetalHandleEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pGetMetalHandleInfo", 1, Struct(&MEMORY_GET_METAL_HANDLE_INFO_EXT), Pointer, VALID),
        parameter("pHandle", 2, Opaque, PointerToPointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_METAL_HANDLE_PROPERTIES_EXT: CommandInfo = CommandInfo {
    name: "vkGetMemoryMetalHandlePropertiesEXT",
    command: Command::GetMemoryMetalHandlePropertiesEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("handleType", 1, Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS), Value, VALID),
        parameter("pHandle", 2, Opaque, Pointer, NONE),
        parameter(
            "pMemoryMetalHandleProperties",
            3,
            Struct(&MEMORY_METAL_HANDLE_PROPERTIES_EXT),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_GET_MICROMAP_BUILD_SIZES_EXT: CommandInfo = CommandInfo {
    name: "vkGetMicromapBuildSizesEXT",
    command: Command::GetMicromapBuildSizesEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("buildType", 1, Enum(&ACCELERATION_STRUCTURE_BUILD_TYPE_KHR), Value, VALID),
        parameter("pBuildInfo", 2, Struct(&MICROMAP_BUILD_INFO_EXT), Pointer, VALID),
        parameter("pSizeInfo", 3, Struct(&MICROMAP_BUILD_SIZES_INFO_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PAST_PRESENTATION_TIMING_EXT: CommandInfo = CommandInfo {
    name: "vkGetPastPresentationTimingEXT",
    command: Command::GetPastPresentationTimingEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pPastPresentationTimingInfo", 1, Struct(&PAST_PRESENTATION_TIMING_INFO_EXT), Pointer, VALID),
        parameter(
            "pPastPresentationTimingProperties",
            2,
            Struct(&PAST_PRESENTATION_TIMING_PROPERTIES_EXT),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES2_EXT: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceCooperativeMatrixProperties2EXT",
    command: Command::GetPhysicalDeviceCooperativeMatrixProperties2EXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pCooperativeMatrixInfo", 1, Struct(&PHYSICAL_DEVICE_COOPERATIVE_MATRIX_INFO2_EXT), Pointer, VALID),
        parameter("pPropertyCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pProperties",
            3,
            Struct(&COOPERATIVE_MATRIX_PROPERTIES2_EXT),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_DESCRIPTOR_SIZE_EXT: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceDescriptorSizeEXT",
    command: Command::GetPhysicalDeviceDescriptorSizeEXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("descriptorType", 1, Enum(&DESCRIPTOR_TYPE), Value, VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_DIRECT_FB_PRESENTATION_SUPPORT_EXT: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceDirectFBPresentationSupportEXT",
    command: Command::GetPhysicalDeviceDirectFBPresentationSupportEXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("dfb", 2, Opaque, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_MULTISAMPLE_PROPERTIES_EXT: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceMultisamplePropertiesEXT",
    command: Command::GetPhysicalDeviceMultisamplePropertiesEXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("samples", 1, Enum(&SAMPLE_COUNT_FLAGS), Value, VALID),
        parameter("pMultisampleProperties", 2, Struct(&MULTISAMPLE_PROPERTIES_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES2_EXT: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSurfaceCapabilities2EXT",
    command: Command::GetPhysicalDeviceSurfaceCapabilities2EXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID | COMMON_PARENT),
        parameter("surface", 1, Handle(vk::ObjectType::SURFACE_KHR), Value, VALID | COMMON_PARENT),
        parameter("pSurfaceCapabilities", 2, Struct(&SURFACE_CAPABILITIES2_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SURFACE_PRESENT_MODES2_EXT: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSurfacePresentModes2EXT",
    command: Command::GetPhysicalDeviceSurfacePresentModes2EXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pSurfaceInfo", 1, Struct(&PHYSICAL_DEVICE_SURFACE_INFO2_KHR), Pointer, VALID),
        parameter("pPresentModeCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pPresentModes", 3, Enum(&PRESENT_MODE_KHR), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PIPELINE_PROPERTIES_EXT: CommandInfo = CommandInfo {
    name: "vkGetPipelinePropertiesEXT",
    command: Command::GetPipelinePropertiesEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pPipelineInfo", 1, Struct(&PIPELINE_INFO_KHR), Pointer, VALID),
        parameter("pPipelineProperties", 2, Struct(&BASE_OUT_STRUCTURE), Pointer, OUTPUT),
    ],
};

pub static VK_GET_RAND_R_OUTPUT_DISPLAY_EXT: CommandInfo = CommandInfo {
    name: "vkGetRandROutputDisplayEXT",
    command: Command::GetRandROutputDisplayEXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("dpy", 1, Opaque, Pointer, OUTPUT | VALID),
        parameter("rrOutput", 2, Usize, Value, NONE),
        parameter("pDisplay", 3, Handle(vk::ObjectType::DISPLAY_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_SAMPLER_OPAQUE_CAPTURE_DESCRIPTOR_DATA_EXT: CommandInfo = CommandInfo {
    name: "vkGetSamplerOpaqueCaptureDescriptorDataEXT",
    command: Command::GetSamplerOpaqueCaptureDescriptorDataEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&SAMPLER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT), Pointer, VALID),
        parameter("pData", 2, Opaque, Pointer, OUTPUT),
    ],
};

pub static VK_GET_SHADER_BINARY_DATA_EXT: CommandInfo = CommandInfo {
    name: "vkGetShaderBinaryDataEXT",
    command: Command::GetShaderBinaryDataEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("shader", 1, Handle(vk::ObjectType::SHADER_EXT), Value, VALID | PARENT),
        parameter("pDataSize", 2, Usize, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pData", 3, Opaque, Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_SHADER_MODULE_CREATE_INFO_IDENTIFIER_EXT: CommandInfo = CommandInfo {
    name: "vkGetShaderModuleCreateInfoIdentifierEXT",
    command: Command::GetShaderModuleCreateInfoIdentifierEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&SHADER_MODULE_CREATE_INFO), Pointer, VALID),
        parameter("pIdentifier", 2, Struct(&SHADER_MODULE_IDENTIFIER_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_SHADER_MODULE_IDENTIFIER_EXT: CommandInfo = CommandInfo {
    name: "vkGetShaderModuleIdentifierEXT",
    command: Command::GetShaderModuleIdentifierEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("shaderModule", 1, Handle(vk::ObjectType::SHADER_MODULE), Value, VALID | PARENT),
        parameter("pIdentifier", 2, Struct(&SHADER_MODULE_IDENTIFIER_EXT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_SWAPCHAIN_COUNTER_EXT: CommandInfo = CommandInfo {
    name: "vkGetSwapchainCounterEXT",
    command: Command::GetSwapchainCounterEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("counter", 2, Enum(&SURFACE_COUNTER_FLAGS_EXT), Value, VALID),
        parameter("pCounterValue", 3, U64, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_SWAPCHAIN_TIME_DOMAIN_PROPERTIES_EXT: CommandInfo = CommandInfo {
    name: "vkGetSwapchainTimeDomainPropertiesEXT",
    command: Command::GetSwapchainTimeDomainPropertiesEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter(
            "pSwapchainTimeDomainProperties",
            2,
            Struct(&SWAPCHAIN_TIME_DOMAIN_PROPERTIES_EXT),
            Pointer,
            OUTPUT | VALID,
        ),
        parameter("pTimeDomainsCounter", 3, U64, Pointer, OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_SWAPCHAIN_TIMING_PROPERTIES_EXT: CommandInfo = CommandInfo {
    name: "vkGetSwapchainTimingPropertiesEXT",
    command: Command::GetSwapchainTimingPropertiesEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("pSwapchainTimingProperties", 2, Struct(&SWAPCHAIN_TIMING_PROPERTIES_EXT), Pointer, OUTPUT | VALID),
        parameter("pSwapchainTimingPropertiesCounter", 3, U64, Pointer, OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_VALIDATION_CACHE_DATA_EXT: CommandInfo = CommandInfo {
    name: "vkGetValidationCacheDataEXT",
    command: Command::GetValidationCacheDataEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("validationCache", 1, Handle(vk::ObjectType::VALIDATION_CACHE_EXT), Value, VALID | PARENT),
        parameter("pDataSize", 2, Usize, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pData", 3, Opaque, Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_MERGE_VALIDATION_CACHES_EXT: CommandInfo = CommandInfo {
    name: "vkMergeValidationCachesEXT",
    command: Command::MergeValidationCachesEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("dstCache", 1, Handle(vk::ObjectType::VALIDATION_CACHE_EXT), Value, VALID | PARENT),
        parameter("srcCacheCount", 2, U32, Value, LENGTH),
        parameter("pSrcCaches", 3, Handle(vk::ObjectType::VALIDATION_CACHE_EXT), Array(In(2)), VALID | PARENT),
    ],
};

pub static VK_QUEUE_BEGIN_DEBUG_UTILS_LABEL_EXT: CommandInfo = CommandInfo {
    name: "vkQueueBeginDebugUtilsLabelEXT",
    command: Command::QueueBeginDebugUtilsLabelEXT,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID),
        parameter("pLabelInfo", 1, Struct(&DEBUG_UTILS_LABEL_EXT), Pointer, VALID),
    ],
};

pub static VK_QUEUE_END_DEBUG_UTILS_LABEL_EXT: CommandInfo = CommandInfo {
    name: "vkQueueEndDebugUtilsLabelEXT",
    command: Command::QueueEndDebugUtilsLabelEXT,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID)],
};

pub static VK_QUEUE_INSERT_DEBUG_UTILS_LABEL_EXT: CommandInfo = CommandInfo {
    name: "vkQueueInsertDebugUtilsLabelEXT",
    command: Command::QueueInsertDebugUtilsLabelEXT,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID),
        parameter("pLabelInfo", 1, Struct(&DEBUG_UTILS_LABEL_EXT), Pointer, VALID),
    ],
};

pub static VK_REGISTER_CUSTOM_BORDER_COLOR_EXT: CommandInfo = CommandInfo {
    name: "vkRegisterCustomBorderColorEXT",
    command: Command::RegisterCustomBorderColorEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pBorderColor", 1, Struct(&SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT), Pointer, VALID),
        parameter("requestIndex", 2, Bool, Value, NONE),
        parameter("pIndex", 3, U32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_REGISTER_DEVICE_EVENT_EXT: CommandInfo = CommandInfo {
    name: "vkRegisterDeviceEventEXT",
    command: Command::RegisterDeviceEventEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pDeviceEventInfo", 1, Struct(&DEVICE_EVENT_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pFence", 3, Handle(vk::ObjectType::FENCE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_REGISTER_DISPLAY_EVENT_EXT: CommandInfo = CommandInfo {
    name: "vkRegisterDisplayEventEXT",
    command: Command::RegisterDisplayEventEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID | COMMON_PARENT),
        parameter("display", 1, Handle(vk::ObjectType::DISPLAY_KHR), Value, VALID | COMMON_PARENT),
        parameter("pDisplayEventInfo", 2, Struct(&DISPLAY_EVENT_INFO_EXT), Pointer, VALID),
        parameter("pAllocator", 3, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pFence", 4, Handle(vk::ObjectType::FENCE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_RELEASE_DISPLAY_EXT: CommandInfo = CommandInfo {
    name: "vkReleaseDisplayEXT",
    command: Command::ReleaseDisplayEXT,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("display", 1, Handle(vk::ObjectType::DISPLAY_KHR), Value, VALID | PARENT),
    ],
};

pub static VK_RELEASE_FULL_SCREEN_EXCLUSIVE_MODE_EXT: CommandInfo = CommandInfo {
    name: "vkReleaseFullScreenExclusiveModeEXT",
    command: Command::ReleaseFullScreenExclusiveModeEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
    ],
};

pub static VK_SET_DEBUG_UTILS_OBJECT_NAME_EXT: CommandInfo = CommandInfo {
    name: "vkSetDebugUtilsObjectNameEXT",
    command: Command::SetDebugUtilsObjectNameEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pNameInfo", 1, Struct(&DEBUG_UTILS_OBJECT_NAME_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_SET_DEBUG_UTILS_OBJECT_TAG_EXT: CommandInfo = CommandInfo {
    name: "vkSetDebugUtilsObjectTagEXT",
    command: Command::SetDebugUtilsObjectTagEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pTagInfo", 1, Struct(&DEBUG_UTILS_OBJECT_TAG_INFO_EXT), Pointer, VALID),
    ],
};

pub static VK_SET_DEVICE_MEMORY_PRIORITY_EXT: CommandInfo = CommandInfo {
    name: "vkSetDeviceMemoryPriorityEXT",
    command: Command::SetDeviceMemoryPriorityEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("memory", 1, Handle(vk::ObjectType::DEVICE_MEMORY), Value, VALID | PARENT),
        parameter("priority", 2, F32, Value, NONE),
    ],
};

pub static VK_SET_HDR_METADATA_EXT: CommandInfo = CommandInfo {
    name: "vkSetHdrMetadataEXT",
    command: Command::SetHdrMetadataEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchainCount", 1, U32, Value, LENGTH),
        parameter("pSwapchains", 2, Handle(vk::ObjectType::SWAPCHAIN_KHR), Array(In(1)), VALID | PARENT),
        parameter("pMetadata", 3, Struct(&HDR_METADATA_EXT), Array(In(1)), VALID),
    ],
};

pub static VK_SET_SWAPCHAIN_PRESENT_TIMING_QUEUE_SIZE_EXT: CommandInfo = CommandInfo {
    name: "vkSetSwapchainPresentTimingQueueSizeEXT",
    command: Command::SetSwapchainPresentTimingQueueSizeEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("size", 2, U32, Value, NONE),
    ],
};

pub static VK_SUBMIT_DEBUG_UTILS_MESSAGE_EXT: CommandInfo = CommandInfo {
    name: "vkSubmitDebugUtilsMessageEXT",
    command: Command::SubmitDebugUtilsMessageEXT,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("messageSeverity", 1, Enum(&DEBUG_UTILS_MESSAGE_SEVERITY_FLAGS_EXT), Value, VALID),
        parameter("messageTypes", 2, Flags(&DEBUG_UTILS_MESSAGE_TYPE_FLAGS_EXT), Value, VALID | NOT_ZERO),
        parameter("pCallbackData", 3, Struct(&DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT), Pointer, VALID),
    ],
};

pub static VK_UNREGISTER_CUSTOM_BORDER_COLOR_EXT: CommandInfo = CommandInfo {
    name: "vkUnregisterCustomBorderColorEXT",
    command: Command::UnregisterCustomBorderColorEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("index", 1, U32, Value, NONE),
    ],
};

pub static VK_UPDATE_INDIRECT_EXECUTION_SET_PIPELINE_EXT: CommandInfo = CommandInfo {
    name: "vkUpdateIndirectExecutionSetPipelineEXT",
    command: Command::UpdateIndirectExecutionSetPipelineEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("indirectExecutionSet", 1, Handle(vk::ObjectType::INDIRECT_EXECUTION_SET_EXT), Value, VALID | PARENT),
        parameter("executionSetWriteCount", 2, U32, Value, LENGTH),
        parameter("pExecutionSetWrites", 3, Struct(&WRITE_INDIRECT_EXECUTION_SET_PIPELINE_EXT), Array(In(2)), VALID),
    ],
};

pub static VK_UPDATE_INDIRECT_EXECUTION_SET_SHADER_EXT: CommandInfo = CommandInfo {
    name: "vkUpdateIndirectExecutionSetShaderEXT",
    command: Command::UpdateIndirectExecutionSetShaderEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("indirectExecutionSet", 1, Handle(vk::ObjectType::INDIRECT_EXECUTION_SET_EXT), Value, VALID | PARENT),
        parameter("executionSetWriteCount", 2, U32, Value, LENGTH),
        parameter("pExecutionSetWrites", 3, Struct(&WRITE_INDIRECT_EXECUTION_SET_SHADER_EXT), Array(In(2)), VALID),
    ],
};

pub static VK_WRITE_MICROMAPS_PROPERTIES_EXT: CommandInfo = CommandInfo {
    name: "vkWriteMicromapsPropertiesEXT",
    command: Command::WriteMicromapsPropertiesEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("micromapCount", 1, U32, Value, LENGTH),
        parameter("pMicromaps", 2, Handle(vk::ObjectType::MICROMAP_EXT), Array(In(1)), VALID | PARENT),
        parameter("queryType", 3, Enum(&QUERY_TYPE), Value, VALID),
        parameter("dataSize", 4, Usize, Value, LENGTH),
        parameter("pData", 5, Opaque, Array(In(4)), OUTPUT | VALID),
        parameter("stride", 6, Usize, Value, NONE),
    ],
};

pub static VK_WRITE_RESOURCE_DESCRIPTORS_EXT: CommandInfo = CommandInfo {
    name: "vkWriteResourceDescriptorsEXT",
    command: Command::WriteResourceDescriptorsEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("resourceCount", 1, U32, Value, LENGTH),
        parameter("pResources", 2, Struct(&RESOURCE_DESCRIPTOR_INFO_EXT), Array(In(1)), VALID),
        parameter("pDescriptors", 3, Struct(&HOST_ADDRESS_RANGE_EXT), Array(In(1)), VALID),
    ],
};

pub static VK_WRITE_SAMPLER_DESCRIPTORS_EXT: CommandInfo = CommandInfo {
    name: "vkWriteSamplerDescriptorsEXT",
    command: Command::WriteSamplerDescriptorsEXT,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("samplerCount", 1, U32, Value, LENGTH),
        parameter("pSamplers", 2, Struct(&SAMPLER_CREATE_INFO), Array(In(1)), VALID),
        parameter("pDescriptors", 3, Struct(&HOST_ADDRESS_RANGE_EXT), Array(In(1)), VALID),
    ],
};
