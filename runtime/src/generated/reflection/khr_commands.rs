//! Descriptions of the commands of the KHR extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_ACQUIRE_NEXT_IMAGE2_KHR: CommandInfo = CommandInfo {
    name: "vkAcquireNextImage2KHR",
    command: Command::AcquireNextImage2KHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pAcquireInfo", 1, Struct(&ACQUIRE_NEXT_IMAGE_INFO_KHR), Pointer, VALID),
        parameter("pImageIndex", 2, U32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_ACQUIRE_NEXT_IMAGE_KHR: CommandInfo = CommandInfo {
    name: "vkAcquireNextImageKHR",
    command: Command::AcquireNextImageKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("timeout", 2, U64, Value, NONE),
        parameter("semaphore", 3, Handle(vk::ObjectType::SEMAPHORE), Value, OPTIONAL | VALID | PARENT),
        parameter("fence", 4, Handle(vk::ObjectType::FENCE), Value, OPTIONAL | VALID | PARENT),
        parameter("pImageIndex", 5, U32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_ACQUIRE_PROFILING_LOCK_KHR: CommandInfo = CommandInfo {
    name: "vkAcquireProfilingLockKHR",
    command: Command::AcquireProfilingLockKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&ACQUIRE_PROFILING_LOCK_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_BIND_VIDEO_SESSION_MEMORY_KHR: CommandInfo = CommandInfo {
    name: "vkBindVideoSessionMemoryKHR",
    command: Command::BindVideoSessionMemoryKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("videoSession", 1, Handle(vk::ObjectType::VIDEO_SESSION_KHR), Value, VALID | PARENT),
        parameter("bindSessionMemoryInfoCount", 2, U32, Value, LENGTH),
        parameter("pBindSessionMemoryInfos", 3, Struct(&BIND_VIDEO_SESSION_MEMORY_INFO_KHR), Array(In(2)), VALID),
    ],
};

pub static VK_BUILD_ACCELERATION_STRUCTURES_KHR: CommandInfo = CommandInfo {
    name: "vkBuildAccelerationStructuresKHR",
    command: Command::BuildAccelerationStructuresKHR,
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
        parameter("pInfos", 3, Struct(&ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR), Array(In(2)), VALID),
        parameter("ppBuildRangeInfos", 4, Struct(&ACCELERATION_STRUCTURE_BUILD_RANGE_INFO_KHR), Pointers(In(2)), VALID),
    ],
};

pub static VK_CMD_BEGIN_VIDEO_CODING_KHR: CommandInfo = CommandInfo {
    name: "vkCmdBeginVideoCodingKHR",
    command: Command::CmdBeginVideoCodingKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x60),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pBeginInfo", 1, Struct(&VIDEO_BEGIN_CODING_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_BIND_INDEX_BUFFER3_KHR: CommandInfo = CommandInfo {
    name: "vkCmdBindIndexBuffer3KHR",
    command: Command::CmdBindIndexBuffer3KHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&BIND_INDEX_BUFFER3_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_BIND_VERTEX_BUFFERS3_KHR: CommandInfo = CommandInfo {
    name: "vkCmdBindVertexBuffers3KHR",
    command: Command::CmdBindVertexBuffers3KHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstBinding", 1, U32, Value, NONE),
        parameter("bindingCount", 2, U32, Value, LENGTH),
        parameter("pBindingInfos", 3, Struct(&BIND_VERTEX_BUFFER3_INFO_KHR), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_BUILD_ACCELERATION_STRUCTURES_INDIRECT_KHR: CommandInfo = CommandInfo {
    name: "vkCmdBuildAccelerationStructuresIndirectKHR",
    command: Command::CmdBuildAccelerationStructuresIndirectKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("infoCount", 1, U32, Value, LENGTH),
        parameter("pInfos", 2, Struct(&ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR), Array(In(1)), VALID),
        parameter("pIndirectDeviceAddresses", 3, Address, Array(In(1)), VALID),
        parameter("pIndirectStrides", 4, U32, Array(In(1)), VALID),
        parameter("ppMaxPrimitiveCounts", 5, U32, Pointers(In(1)), VALID),
    ],
};

pub static VK_CMD_BUILD_ACCELERATION_STRUCTURES_KHR: CommandInfo = CommandInfo {
    name: "vkCmdBuildAccelerationStructuresKHR",
    command: Command::CmdBuildAccelerationStructuresKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("infoCount", 1, U32, Value, LENGTH),
        parameter("pInfos", 2, Struct(&ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR), Array(In(1)), VALID),
        parameter("ppBuildRangeInfos", 3, Struct(&ACCELERATION_STRUCTURE_BUILD_RANGE_INFO_KHR), Pointers(In(1)), VALID),
    ],
};

pub static VK_CMD_CONTROL_VIDEO_CODING_KHR: CommandInfo = CommandInfo {
    name: "vkCmdControlVideoCodingKHR",
    command: Command::CmdControlVideoCodingKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x60),
    render_pass: Scope::Outside,
    video_coding: Scope::Inside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCodingControlInfo", 1, Struct(&VIDEO_CODING_CONTROL_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_ACCELERATION_STRUCTURE_KHR: CommandInfo = CommandInfo {
    name: "vkCmdCopyAccelerationStructureKHR",
    command: Command::CmdCopyAccelerationStructureKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&COPY_ACCELERATION_STRUCTURE_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR: CommandInfo = CommandInfo {
    name: "vkCmdCopyAccelerationStructureToMemoryKHR",
    command: Command::CmdCopyAccelerationStructureToMemoryKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&COPY_ACCELERATION_STRUCTURE_TO_MEMORY_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_IMAGE_TO_MEMORY_KHR: CommandInfo = CommandInfo {
    name: "vkCmdCopyImageToMemoryKHR",
    command: Command::CmdCopyImageToMemoryKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x4),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCopyMemoryInfo", 1, Struct(&COPY_DEVICE_MEMORY_IMAGE_INFO_KHR), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_COPY_MEMORY_INDIRECT_KHR: CommandInfo = CommandInfo {
    name: "vkCmdCopyMemoryIndirectKHR",
    command: Command::CmdCopyMemoryIndirectKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCopyMemoryIndirectInfo", 1, Struct(&COPY_MEMORY_INDIRECT_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_MEMORY_KHR: CommandInfo = CommandInfo {
    name: "vkCmdCopyMemoryKHR",
    command: Command::CmdCopyMemoryKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x4),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCopyMemoryInfo", 1, Struct(&COPY_DEVICE_MEMORY_INFO_KHR), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_COPY_MEMORY_TO_ACCELERATION_STRUCTURE_KHR: CommandInfo = CommandInfo {
    name: "vkCmdCopyMemoryToAccelerationStructureKHR",
    command: Command::CmdCopyMemoryToAccelerationStructureKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&COPY_MEMORY_TO_ACCELERATION_STRUCTURE_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_MEMORY_TO_IMAGE_INDIRECT_KHR: CommandInfo = CommandInfo {
    name: "vkCmdCopyMemoryToImageIndirectKHR",
    command: Command::CmdCopyMemoryToImageIndirectKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCopyMemoryToImageIndirectInfo", 1, Struct(&COPY_MEMORY_TO_IMAGE_INDIRECT_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_COPY_MEMORY_TO_IMAGE_KHR: CommandInfo = CommandInfo {
    name: "vkCmdCopyMemoryToImageKHR",
    command: Command::CmdCopyMemoryToImageKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x4),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCopyMemoryInfo", 1, Struct(&COPY_DEVICE_MEMORY_IMAGE_INFO_KHR), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_COPY_QUERY_POOL_RESULTS_TO_MEMORY_KHR: CommandInfo = CommandInfo {
    name: "vkCmdCopyQueryPoolResultsToMemoryKHR",
    command: Command::CmdCopyQueryPoolResultsToMemoryKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x4),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("queryPool", 1, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("firstQuery", 2, U32, Value, NONE),
        parameter("queryCount", 3, U32, Value, NONE),
        parameter("pDstRange", 4, Struct(&STRIDED_DEVICE_ADDRESS_RANGE_KHR), Pointer, VALID),
        parameter("dstFlags", 5, Flags(&ADDRESS_COMMAND_FLAGS_KHR), Value, OPTIONAL | VALID),
        parameter("queryResultFlags", 6, Flags(&QUERY_RESULT_FLAGS), Value, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_DECODE_VIDEO_KHR: CommandInfo = CommandInfo {
    name: "vkCmdDecodeVideoKHR",
    command: Command::CmdDecodeVideoKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x20),
    render_pass: Scope::Outside,
    video_coding: Scope::Inside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pDecodeInfo", 1, Struct(&VIDEO_DECODE_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_DISPATCH_INDIRECT2_KHR: CommandInfo = CommandInfo {
    name: "vkCmdDispatchIndirect2KHR",
    command: Command::CmdDispatchIndirect2KHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInfo", 1, Struct(&DISPATCH_INDIRECT2_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_DRAW_INDEXED_INDIRECT2_KHR: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndexedIndirect2KHR",
    command: Command::CmdDrawIndexedIndirect2KHR,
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

pub static VK_CMD_DRAW_INDEXED_INDIRECT_COUNT2_KHR: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndexedIndirectCount2KHR",
    command: Command::CmdDrawIndexedIndirectCount2KHR,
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

pub static VK_CMD_DRAW_INDIRECT2_KHR: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndirect2KHR",
    command: Command::CmdDrawIndirect2KHR,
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

pub static VK_CMD_DRAW_INDIRECT_COUNT2_KHR: CommandInfo = CommandInfo {
    name: "vkCmdDrawIndirectCount2KHR",
    command: Command::CmdDrawIndirectCount2KHR,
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

pub static VK_CMD_ENCODE_VIDEO_KHR: CommandInfo = CommandInfo {
    name: "vkCmdEncodeVideoKHR",
    command: Command::CmdEncodeVideoKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x40),
    render_pass: Scope::Outside,
    video_coding: Scope::Inside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pEncodeInfo", 1, Struct(&VIDEO_ENCODE_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_END_RENDERING2_KHR: CommandInfo = CommandInfo {
    name: "vkCmdEndRendering2KHR",
    command: Command::CmdEndRendering2KHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED | ENDS_RENDER_PASS,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pRenderingEndInfo", 1, Struct(&RENDERING_END_INFO_KHR), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_END_VIDEO_CODING_KHR: CommandInfo = CommandInfo {
    name: "vkCmdEndVideoCodingKHR",
    command: Command::CmdEndVideoCodingKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x60),
    render_pass: Scope::Outside,
    video_coding: Scope::Inside,
    traits: RECORDED | PRIMARY_ONLY | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pEndCodingInfo", 1, Struct(&VIDEO_END_CODING_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CMD_FILL_MEMORY_KHR: CommandInfo = CommandInfo {
    name: "vkCmdFillMemoryKHR",
    command: Command::CmdFillMemoryKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x4),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pDstRange", 1, Struct(&DEVICE_ADDRESS_RANGE_KHR), Pointer, VALID),
        parameter("dstFlags", 2, Flags(&ADDRESS_COMMAND_FLAGS_KHR), Value, OPTIONAL | VALID),
        parameter("data", 3, U32, Value, NONE),
    ],
};

pub static VK_CMD_SET_FRAGMENT_SHADING_RATE_KHR: CommandInfo = CommandInfo {
    name: "vkCmdSetFragmentShadingRateKHR",
    command: Command::CmdSetFragmentShadingRateKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pFragmentSize", 1, Struct(&EXTENT2_D), Pointer, VALID),
        parameter("combinerOps", 2, Enum(&FRAGMENT_SHADING_RATE_COMBINER_OP_KHR), Array(Fixed(2)), VALID),
    ],
};

pub static VK_CMD_SET_RAY_TRACING_PIPELINE_STACK_SIZE_KHR: CommandInfo = CommandInfo {
    name: "vkCmdSetRayTracingPipelineStackSizeKHR",
    command: Command::CmdSetRayTracingPipelineStackSizeKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pipelineStackSize", 1, U32, Value, NONE),
    ],
};

pub static VK_CMD_TRACE_RAYS_INDIRECT2_KHR: CommandInfo = CommandInfo {
    name: "vkCmdTraceRaysIndirect2KHR",
    command: Command::CmdTraceRaysIndirect2KHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("indirectDeviceAddress", 1, Address, Value, VALID),
    ],
};

pub static VK_CMD_TRACE_RAYS_INDIRECT_KHR: CommandInfo = CommandInfo {
    name: "vkCmdTraceRaysIndirectKHR",
    command: Command::CmdTraceRaysIndirectKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pRaygenShaderBindingTable", 1, Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR), Pointer, VALID),
        parameter("pMissShaderBindingTable", 2, Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR), Pointer, VALID),
        parameter("pHitShaderBindingTable", 3, Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR), Pointer, VALID),
        parameter("pCallableShaderBindingTable", 4, Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR), Pointer, VALID),
        parameter("indirectDeviceAddress", 5, Address, Value, VALID),
    ],
};

pub static VK_CMD_TRACE_RAYS_KHR: CommandInfo = CommandInfo {
    name: "vkCmdTraceRaysKHR",
    command: Command::CmdTraceRaysKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pRaygenShaderBindingTable", 1, Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR), Pointer, VALID),
        parameter("pMissShaderBindingTable", 2, Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR), Pointer, VALID),
        parameter("pHitShaderBindingTable", 3, Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR), Pointer, VALID),
        parameter("pCallableShaderBindingTable", 4, Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR), Pointer, VALID),
        parameter("width", 5, U32, Value, NONE),
        parameter("height", 6, U32, Value, NONE),
        parameter("depth", 7, U32, Value, NONE),
    ],
};

pub static VK_CMD_UPDATE_MEMORY_KHR: CommandInfo = CommandInfo {
    name: "vkCmdUpdateMemoryKHR",
    command: Command::CmdUpdateMemoryKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x4),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pDstRange", 1, Struct(&DEVICE_ADDRESS_RANGE_KHR), Pointer, VALID),
        parameter("dstFlags", 2, Flags(&ADDRESS_COMMAND_FLAGS_KHR), Value, OPTIONAL | VALID),
        parameter("dataSize", 3, U64, Value, LENGTH),
        parameter("pData", 4, Opaque, Array(In(3)), VALID),
    ],
};

pub static VK_CMD_WRITE_ACCELERATION_STRUCTURES_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkCmdWriteAccelerationStructuresPropertiesKHR",
    command: Command::CmdWriteAccelerationStructuresPropertiesKHR,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("accelerationStructureCount", 1, U32, Value, LENGTH),
        parameter(
            "pAccelerationStructures",
            2,
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Array(In(1)),
            VALID | COMMON_PARENT,
        ),
        parameter("queryType", 3, Enum(&QUERY_TYPE), Value, VALID),
        parameter("queryPool", 4, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("firstQuery", 5, U32, Value, NONE),
    ],
};

pub static VK_COPY_ACCELERATION_STRUCTURE_KHR: CommandInfo = CommandInfo {
    name: "vkCopyAccelerationStructureKHR",
    command: Command::CopyAccelerationStructureKHR,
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
        parameter("pInfo", 2, Struct(&COPY_ACCELERATION_STRUCTURE_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR: CommandInfo = CommandInfo {
    name: "vkCopyAccelerationStructureToMemoryKHR",
    command: Command::CopyAccelerationStructureToMemoryKHR,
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
        parameter("pInfo", 2, Struct(&COPY_ACCELERATION_STRUCTURE_TO_MEMORY_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_COPY_MEMORY_TO_ACCELERATION_STRUCTURE_KHR: CommandInfo = CommandInfo {
    name: "vkCopyMemoryToAccelerationStructureKHR",
    command: Command::CopyMemoryToAccelerationStructureKHR,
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
        parameter("pInfo", 2, Struct(&COPY_MEMORY_TO_ACCELERATION_STRUCTURE_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_CREATE_ACCELERATION_STRUCTURE2_KHR: CommandInfo = CommandInfo {
    name: "vkCreateAccelerationStructure2KHR",
    command: Command::CreateAccelerationStructure2KHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&ACCELERATION_STRUCTURE_CREATE_INFO2_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter(
            "pAccelerationStructure",
            3,
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_CREATE_ACCELERATION_STRUCTURE_KHR: CommandInfo = CommandInfo {
    name: "vkCreateAccelerationStructureKHR",
    command: Command::CreateAccelerationStructureKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&ACCELERATION_STRUCTURE_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter(
            "pAccelerationStructure",
            3,
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_CREATE_ANDROID_SURFACE_KHR: CommandInfo = CommandInfo {
    name: "vkCreateAndroidSurfaceKHR",
    command: Command::CreateAndroidSurfaceKHR,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&ANDROID_SURFACE_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_DEFERRED_OPERATION_KHR: CommandInfo = CommandInfo {
    name: "vkCreateDeferredOperationKHR",
    command: Command::CreateDeferredOperationKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pAllocator", 1, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pDeferredOperation", 2, Handle(vk::ObjectType::DEFERRED_OPERATION_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_DISPLAY_MODE_KHR: CommandInfo = CommandInfo {
    name: "vkCreateDisplayModeKHR",
    command: Command::CreateDisplayModeKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("display", 1, Handle(vk::ObjectType::DISPLAY_KHR), Value, VALID | PARENT),
        parameter("pCreateInfo", 2, Struct(&DISPLAY_MODE_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 3, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pMode", 4, Handle(vk::ObjectType::DISPLAY_MODE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_DISPLAY_PLANE_SURFACE_KHR: CommandInfo = CommandInfo {
    name: "vkCreateDisplayPlaneSurfaceKHR",
    command: Command::CreateDisplayPlaneSurfaceKHR,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&DISPLAY_SURFACE_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_PIPELINE_BINARIES_KHR: CommandInfo = CommandInfo {
    name: "vkCreatePipelineBinariesKHR",
    command: Command::CreatePipelineBinariesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&PIPELINE_BINARY_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pBinaries", 3, Struct(&PIPELINE_BINARY_HANDLES_INFO_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_RAY_TRACING_PIPELINES_KHR: CommandInfo = CommandInfo {
    name: "vkCreateRayTracingPipelinesKHR",
    command: Command::CreateRayTracingPipelinesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "deferredOperation",
            1,
            Handle(vk::ObjectType::DEFERRED_OPERATION_KHR),
            Value,
            OPTIONAL | VALID | PARENT,
        ),
        parameter("pipelineCache", 2, Handle(vk::ObjectType::PIPELINE_CACHE), Value, OPTIONAL | VALID | PARENT),
        parameter("createInfoCount", 3, U32, Value, LENGTH),
        parameter("pCreateInfos", 4, Struct(&RAY_TRACING_PIPELINE_CREATE_INFO_KHR), Array(In(3)), VALID),
        parameter("pAllocator", 5, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pPipelines", 6, Handle(vk::ObjectType::PIPELINE), Array(In(3)), OUTPUT | VALID),
    ],
};

pub static VK_CREATE_SHARED_SWAPCHAINS_KHR: CommandInfo = CommandInfo {
    name: "vkCreateSharedSwapchainsKHR",
    command: Command::CreateSharedSwapchainsKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchainCount", 1, U32, Value, LENGTH),
        parameter("pCreateInfos", 2, Struct(&SWAPCHAIN_CREATE_INFO_KHR), Array(In(1)), VALID),
        parameter("pAllocator", 3, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSwapchains", 4, Handle(vk::ObjectType::SWAPCHAIN_KHR), Array(In(1)), OUTPUT | VALID),
    ],
};

pub static VK_CREATE_SWAPCHAIN_KHR: CommandInfo = CommandInfo {
    name: "vkCreateSwapchainKHR",
    command: Command::CreateSwapchainKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&SWAPCHAIN_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSwapchain", 3, Handle(vk::ObjectType::SWAPCHAIN_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_VIDEO_SESSION_KHR: CommandInfo = CommandInfo {
    name: "vkCreateVideoSessionKHR",
    command: Command::CreateVideoSessionKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&VIDEO_SESSION_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pVideoSession", 3, Handle(vk::ObjectType::VIDEO_SESSION_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_VIDEO_SESSION_PARAMETERS_KHR: CommandInfo = CommandInfo {
    name: "vkCreateVideoSessionParametersKHR",
    command: Command::CreateVideoSessionParametersKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter(
            "pVideoSessionParameters",
            3,
            Handle(vk::ObjectType::VIDEO_SESSION_PARAMETERS_KHR),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_CREATE_WAYLAND_SURFACE_KHR: CommandInfo = CommandInfo {
    name: "vkCreateWaylandSurfaceKHR",
    command: Command::CreateWaylandSurfaceKHR,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&WAYLAND_SURFACE_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_WIN32_SURFACE_KHR: CommandInfo = CommandInfo {
    name: "vkCreateWin32SurfaceKHR",
    command: Command::CreateWin32SurfaceKHR,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&WIN32_SURFACE_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_XCB_SURFACE_KHR: CommandInfo = CommandInfo {
    name: "vkCreateXcbSurfaceKHR",
    command: Command::CreateXcbSurfaceKHR,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&XCB_SURFACE_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_XLIB_SURFACE_KHR: CommandInfo = CommandInfo {
    name: "vkCreateXlibSurfaceKHR",
    command: Command::CreateXlibSurfaceKHR,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&XLIB_SURFACE_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_DEFERRED_OPERATION_JOIN_KHR: CommandInfo = CommandInfo {
    name: "vkDeferredOperationJoinKHR",
    command: Command::DeferredOperationJoinKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("operation", 1, Handle(vk::ObjectType::DEFERRED_OPERATION_KHR), Value, VALID | PARENT),
    ],
};

pub static VK_DESTROY_ACCELERATION_STRUCTURE_KHR: CommandInfo = CommandInfo {
    name: "vkDestroyAccelerationStructureKHR",
    command: Command::DestroyAccelerationStructureKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "accelerationStructure",
            1,
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_DEFERRED_OPERATION_KHR: CommandInfo = CommandInfo {
    name: "vkDestroyDeferredOperationKHR",
    command: Command::DestroyDeferredOperationKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "operation",
            1,
            Handle(vk::ObjectType::DEFERRED_OPERATION_KHR),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_PIPELINE_BINARY_KHR: CommandInfo = CommandInfo {
    name: "vkDestroyPipelineBinaryKHR",
    command: Command::DestroyPipelineBinaryKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "pipelineBinary",
            1,
            Handle(vk::ObjectType::PIPELINE_BINARY_KHR),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_SURFACE_KHR: CommandInfo = CommandInfo {
    name: "vkDestroySurfaceKHR",
    command: Command::DestroySurfaceKHR,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("surface", 1, Handle(vk::ObjectType::SURFACE_KHR), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_SWAPCHAIN_KHR: CommandInfo = CommandInfo {
    name: "vkDestroySwapchainKHR",
    command: Command::DestroySwapchainKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_VIDEO_SESSION_KHR: CommandInfo = CommandInfo {
    name: "vkDestroyVideoSessionKHR",
    command: Command::DestroyVideoSessionKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "videoSession",
            1,
            Handle(vk::ObjectType::VIDEO_SESSION_KHR),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_VIDEO_SESSION_PARAMETERS_KHR: CommandInfo = CommandInfo {
    name: "vkDestroyVideoSessionParametersKHR",
    command: Command::DestroyVideoSessionParametersKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "videoSessionParameters",
            1,
            Handle(vk::ObjectType::VIDEO_SESSION_PARAMETERS_KHR),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_ENUMERATE_PHYSICAL_DEVICE_QUEUE_FAMILY_PERFORMANCE_QUERY_COUNTERS_KHR: CommandInfo = CommandInfo {
    name: "vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR",
    command: Command::EnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("pCounterCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pCounters", 3, Struct(&PERFORMANCE_COUNTER_KHR), Array(In(2)), OUTPUT | OPTIONAL | VALID),
        parameter(
            "pCounterDescriptions",
            4,
            Struct(&PERFORMANCE_COUNTER_DESCRIPTION_KHR),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_ACCELERATION_STRUCTURE_BUILD_SIZES_KHR: CommandInfo = CommandInfo {
    name: "vkGetAccelerationStructureBuildSizesKHR",
    command: Command::GetAccelerationStructureBuildSizesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("buildType", 1, Enum(&ACCELERATION_STRUCTURE_BUILD_TYPE_KHR), Value, VALID),
        parameter("pBuildInfo", 2, Struct(&ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR), Pointer, VALID),
        parameter("pMaxPrimitiveCounts", 3, U32, Array(Through(2, 5)), OPTIONAL | VALID),
        parameter("pSizeInfo", 4, Struct(&ACCELERATION_STRUCTURE_BUILD_SIZES_INFO_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR: CommandInfo = CommandInfo {
    name: "vkGetAccelerationStructureDeviceAddressKHR",
    command: Command::GetAccelerationStructureDeviceAddressKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&ACCELERATION_STRUCTURE_DEVICE_ADDRESS_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_GET_CALIBRATED_TIMESTAMPS_KHR: CommandInfo = CommandInfo {
    name: "vkGetCalibratedTimestampsKHR",
    command: Command::GetCalibratedTimestampsKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("timestampCount", 1, U32, Value, LENGTH),
        parameter("pTimestampInfos", 2, Struct(&CALIBRATED_TIMESTAMP_INFO_KHR), Array(In(1)), VALID),
        parameter("pTimestamps", 3, U64, Array(In(1)), OUTPUT | VALID),
        parameter("pMaxDeviation", 4, U64, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEFERRED_OPERATION_MAX_CONCURRENCY_KHR: CommandInfo = CommandInfo {
    name: "vkGetDeferredOperationMaxConcurrencyKHR",
    command: Command::GetDeferredOperationMaxConcurrencyKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("operation", 1, Handle(vk::ObjectType::DEFERRED_OPERATION_KHR), Value, VALID | PARENT),
    ],
};

pub static VK_GET_DEFERRED_OPERATION_RESULT_KHR: CommandInfo = CommandInfo {
    name: "vkGetDeferredOperationResultKHR",
    command: Command::GetDeferredOperationResultKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("operation", 1, Handle(vk::ObjectType::DEFERRED_OPERATION_KHR), Value, VALID | PARENT),
    ],
};

pub static VK_GET_DEVICE_ACCELERATION_STRUCTURE_COMPATIBILITY_KHR: CommandInfo = CommandInfo {
    name: "vkGetDeviceAccelerationStructureCompatibilityKHR",
    command: Command::GetDeviceAccelerationStructureCompatibilityKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pVersionInfo", 1, Struct(&ACCELERATION_STRUCTURE_VERSION_INFO_KHR), Pointer, VALID),
        parameter("pCompatibility", 2, Enum(&ACCELERATION_STRUCTURE_COMPATIBILITY_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEVICE_FAULT_DEBUG_INFO_KHR: CommandInfo = CommandInfo {
    name: "vkGetDeviceFaultDebugInfoKHR",
    command: Command::GetDeviceFaultDebugInfoKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pDebugInfo", 1, Struct(&DEVICE_FAULT_DEBUG_INFO_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEVICE_FAULT_REPORTS_KHR: CommandInfo = CommandInfo {
    name: "vkGetDeviceFaultReportsKHR",
    command: Command::GetDeviceFaultReportsKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("timeout", 1, U64, Value, NONE),
        parameter("pFaultCounts", 2, U32, Pointer, OUTPUT | VALID | LENGTH),
        parameter("pFaultInfo", 3, Struct(&DEVICE_FAULT_INFO_KHR), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_DEVICE_GROUP_PRESENT_CAPABILITIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetDeviceGroupPresentCapabilitiesKHR",
    command: Command::GetDeviceGroupPresentCapabilitiesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "pDeviceGroupPresentCapabilities",
            1,
            Struct(&DEVICE_GROUP_PRESENT_CAPABILITIES_KHR),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_GET_DEVICE_GROUP_SURFACE_PRESENT_MODES_KHR: CommandInfo = CommandInfo {
    name: "vkGetDeviceGroupSurfacePresentModesKHR",
    command: Command::GetDeviceGroupSurfacePresentModesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID | COMMON_PARENT),
        parameter("surface", 1, Handle(vk::ObjectType::SURFACE_KHR), Value, VALID | COMMON_PARENT),
        parameter(
            "pModes",
            2,
            Flags(&DEVICE_GROUP_PRESENT_MODE_FLAGS_KHR),
            Pointer,
            OUTPUT | OPTIONAL_ELEMENTS | VALID,
        ),
    ],
};

pub static VK_GET_DISPLAY_MODE_PROPERTIES2_KHR: CommandInfo = CommandInfo {
    name: "vkGetDisplayModeProperties2KHR",
    command: Command::GetDisplayModeProperties2KHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("display", 1, Handle(vk::ObjectType::DISPLAY_KHR), Value, VALID | PARENT),
        parameter("pPropertyCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 3, Struct(&DISPLAY_MODE_PROPERTIES2_KHR), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_DISPLAY_MODE_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetDisplayModePropertiesKHR",
    command: Command::GetDisplayModePropertiesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("display", 1, Handle(vk::ObjectType::DISPLAY_KHR), Value, VALID | PARENT),
        parameter("pPropertyCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 3, Struct(&DISPLAY_MODE_PROPERTIES_KHR), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_DISPLAY_PLANE_CAPABILITIES2_KHR: CommandInfo = CommandInfo {
    name: "vkGetDisplayPlaneCapabilities2KHR",
    command: Command::GetDisplayPlaneCapabilities2KHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pDisplayPlaneInfo", 1, Struct(&DISPLAY_PLANE_INFO2_KHR), Pointer, VALID),
        parameter("pCapabilities", 2, Struct(&DISPLAY_PLANE_CAPABILITIES2_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DISPLAY_PLANE_CAPABILITIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetDisplayPlaneCapabilitiesKHR",
    command: Command::GetDisplayPlaneCapabilitiesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("mode", 1, Handle(vk::ObjectType::DISPLAY_MODE_KHR), Value, VALID | PARENT),
        parameter("planeIndex", 2, U32, Value, NONE),
        parameter("pCapabilities", 3, Struct(&DISPLAY_PLANE_CAPABILITIES_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DISPLAY_PLANE_SUPPORTED_DISPLAYS_KHR: CommandInfo = CommandInfo {
    name: "vkGetDisplayPlaneSupportedDisplaysKHR",
    command: Command::GetDisplayPlaneSupportedDisplaysKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("planeIndex", 1, U32, Value, NONE),
        parameter("pDisplayCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pDisplays", 3, Handle(vk::ObjectType::DISPLAY_KHR), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_ENCODED_VIDEO_SESSION_PARAMETERS_KHR: CommandInfo = CommandInfo {
    name: "vkGetEncodedVideoSessionParametersKHR",
    command: Command::GetEncodedVideoSessionParametersKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "pVideoSessionParametersInfo",
            1,
            Struct(&VIDEO_ENCODE_SESSION_PARAMETERS_GET_INFO_KHR),
            Pointer,
            VALID,
        ),
        parameter(
            "pFeedbackInfo",
            2,
            Struct(&VIDEO_ENCODE_SESSION_PARAMETERS_FEEDBACK_INFO_KHR),
            Pointer,
            OUTPUT | OPTIONAL | VALID,
        ),
        parameter("pDataSize", 3, Usize, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pData", 4, Opaque, Array(In(3)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_FENCE_FD_KHR: CommandInfo = CommandInfo {
    name: "vkGetFenceFdKHR",
    command: Command::GetFenceFdKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pGetFdInfo", 1, Struct(&FENCE_GET_FD_INFO_KHR), Pointer, VALID),
        parameter("pFd", 2, I32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_FENCE_WIN32_HANDLE_KHR: CommandInfo = CommandInfo {
    name: "vkGetFenceWin32HandleKHR",
    command: Command::GetFenceWin32HandleKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pGetWin32HandleInfo", 1, Struct(&FENCE_GET_WIN32_HANDLE_INFO_KHR), Pointer, VALID),
        parameter("pHandle", 2, Usize, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_FD_KHR: CommandInfo = CommandInfo {
    name: "vkGetMemoryFdKHR",
    command: Command::GetMemoryFdKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pGetFdInfo", 1, Struct(&MEMORY_GET_FD_INFO_KHR), Pointer, VALID),
        parameter("pFd", 2, I32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_FD_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetMemoryFdPropertiesKHR",
    command: Command::GetMemoryFdPropertiesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("handleType", 1, Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS), Value, VALID),
        parameter("fd", 2, I32, Value, NONE),
        parameter("pMemoryFdProperties", 3, Struct(&MEMORY_FD_PROPERTIES_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_WIN32_HANDLE_KHR: CommandInfo = CommandInfo {
    name: "vkGetMemoryWin32HandleKHR",
    command: Command::GetMemoryWin32HandleKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pGetWin32HandleInfo", 1, Struct(&MEMORY_GET_WIN32_HANDLE_INFO_KHR), Pointer, VALID),
        parameter("pHandle", 2, Usize, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_WIN32_HANDLE_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetMemoryWin32HandlePropertiesKHR",
    command: Command::GetMemoryWin32HandlePropertiesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("handleType", 1, Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS), Value, VALID),
        parameter("handle", 2, Usize, Value, NONE),
        parameter(
            "pMemoryWin32HandleProperties",
            3,
            Struct(&MEMORY_WIN32_HANDLE_PROPERTIES_KHR),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_CALIBRATEABLE_TIME_DOMAINS_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceCalibrateableTimeDomainsKHR",
    command: Command::GetPhysicalDeviceCalibrateableTimeDomainsKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pTimeDomainCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pTimeDomains", 2, Enum(&TIME_DOMAIN_KHR), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR",
    command: Command::GetPhysicalDeviceCooperativeMatrixPropertiesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pProperties",
            2,
            Struct(&COOPERATIVE_MATRIX_PROPERTIES_KHR),
            Array(In(1)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_DISPLAY_PLANE_PROPERTIES2_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceDisplayPlaneProperties2KHR",
    command: Command::GetPhysicalDeviceDisplayPlaneProperties2KHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 2, Struct(&DISPLAY_PLANE_PROPERTIES2_KHR), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_DISPLAY_PLANE_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceDisplayPlanePropertiesKHR",
    command: Command::GetPhysicalDeviceDisplayPlanePropertiesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 2, Struct(&DISPLAY_PLANE_PROPERTIES_KHR), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_DISPLAY_PROPERTIES2_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceDisplayProperties2KHR",
    command: Command::GetPhysicalDeviceDisplayProperties2KHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 2, Struct(&DISPLAY_PROPERTIES2_KHR), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_DISPLAY_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceDisplayPropertiesKHR",
    command: Command::GetPhysicalDeviceDisplayPropertiesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 2, Struct(&DISPLAY_PROPERTIES_KHR), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_FRAGMENT_SHADING_RATES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceFragmentShadingRatesKHR",
    command: Command::GetPhysicalDeviceFragmentShadingRatesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pFragmentShadingRateCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pFragmentShadingRates",
            2,
            Struct(&PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_KHR),
            Array(In(1)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_PRESENT_RECTANGLES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDevicePresentRectanglesKHR",
    command: Command::GetPhysicalDevicePresentRectanglesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID | COMMON_PARENT),
        parameter("surface", 1, Handle(vk::ObjectType::SURFACE_KHR), Value, VALID | COMMON_PARENT),
        parameter("pRectCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pRects", 3, Struct(&RECT2_D), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PERFORMANCE_QUERY_PASSES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR",
    command: Command::GetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pPerformanceQueryCreateInfo", 1, Struct(&QUERY_POOL_PERFORMANCE_CREATE_INFO_KHR), Pointer, VALID),
        parameter("pNumPasses", 2, U32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES2_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSurfaceCapabilities2KHR",
    command: Command::GetPhysicalDeviceSurfaceCapabilities2KHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pSurfaceInfo", 1, Struct(&PHYSICAL_DEVICE_SURFACE_INFO2_KHR), Pointer, VALID),
        parameter("pSurfaceCapabilities", 2, Struct(&SURFACE_CAPABILITIES2_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SURFACE_CAPABILITIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSurfaceCapabilitiesKHR",
    command: Command::GetPhysicalDeviceSurfaceCapabilitiesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID | COMMON_PARENT),
        parameter("surface", 1, Handle(vk::ObjectType::SURFACE_KHR), Value, VALID | COMMON_PARENT),
        parameter("pSurfaceCapabilities", 2, Struct(&SURFACE_CAPABILITIES_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SURFACE_FORMATS2_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSurfaceFormats2KHR",
    command: Command::GetPhysicalDeviceSurfaceFormats2KHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pSurfaceInfo", 1, Struct(&PHYSICAL_DEVICE_SURFACE_INFO2_KHR), Pointer, VALID),
        parameter("pSurfaceFormatCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pSurfaceFormats", 3, Struct(&SURFACE_FORMAT2_KHR), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SURFACE_FORMATS_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSurfaceFormatsKHR",
    command: Command::GetPhysicalDeviceSurfaceFormatsKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID | COMMON_PARENT),
        parameter("surface", 1, Handle(vk::ObjectType::SURFACE_KHR), Value, OPTIONAL | VALID | COMMON_PARENT),
        parameter("pSurfaceFormatCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pSurfaceFormats", 3, Struct(&SURFACE_FORMAT_KHR), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SURFACE_PRESENT_MODES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSurfacePresentModesKHR",
    command: Command::GetPhysicalDeviceSurfacePresentModesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID | COMMON_PARENT),
        parameter("surface", 1, Handle(vk::ObjectType::SURFACE_KHR), Value, OPTIONAL | VALID | COMMON_PARENT),
        parameter("pPresentModeCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pPresentModes", 3, Enum(&PRESENT_MODE_KHR), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SURFACE_SUPPORT_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSurfaceSupportKHR",
    command: Command::GetPhysicalDeviceSurfaceSupportKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID | COMMON_PARENT),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("surface", 2, Handle(vk::ObjectType::SURFACE_KHR), Value, VALID | COMMON_PARENT),
        parameter("pSupported", 3, Bool, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_VIDEO_CAPABILITIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceVideoCapabilitiesKHR",
    command: Command::GetPhysicalDeviceVideoCapabilitiesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pVideoProfile", 1, Struct(&VIDEO_PROFILE_INFO_KHR), Pointer, VALID),
        parameter("pCapabilities", 2, Struct(&VIDEO_CAPABILITIES_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_VIDEO_ENCODE_QUALITY_LEVEL_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR",
    command: Command::GetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pQualityLevelInfo", 1, Struct(&PHYSICAL_DEVICE_VIDEO_ENCODE_QUALITY_LEVEL_INFO_KHR), Pointer, VALID),
        parameter(
            "pQualityLevelProperties",
            2,
            Struct(&VIDEO_ENCODE_QUALITY_LEVEL_PROPERTIES_KHR),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_VIDEO_FORMAT_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceVideoFormatPropertiesKHR",
    command: Command::GetPhysicalDeviceVideoFormatPropertiesKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pVideoFormatInfo", 1, Struct(&PHYSICAL_DEVICE_VIDEO_FORMAT_INFO_KHR), Pointer, VALID),
        parameter("pVideoFormatPropertyCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pVideoFormatProperties",
            3,
            Struct(&VIDEO_FORMAT_PROPERTIES_KHR),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_WAYLAND_PRESENTATION_SUPPORT_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceWaylandPresentationSupportKHR",
    command: Command::GetPhysicalDeviceWaylandPresentationSupportKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("display", 2, Opaque, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_WIN32_PRESENTATION_SUPPORT_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceWin32PresentationSupportKHR",
    command: Command::GetPhysicalDeviceWin32PresentationSupportKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_XCB_PRESENTATION_SUPPORT_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceXcbPresentationSupportKHR",
    command: Command::GetPhysicalDeviceXcbPresentationSupportKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("connection", 2, Opaque, Pointer, OUTPUT | VALID),
        parameter("visual_id", 3, U32, Value, NONE),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_XLIB_PRESENTATION_SUPPORT_KHR: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceXlibPresentationSupportKHR",
    command: Command::GetPhysicalDeviceXlibPresentationSupportKHR,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("dpy", 2, Opaque, Pointer, OUTPUT | VALID),
        parameter("visualID", 3, Usize, Value, NONE),
    ],
};

pub static VK_GET_PIPELINE_BINARY_DATA_KHR: CommandInfo = CommandInfo {
    name: "vkGetPipelineBinaryDataKHR",
    command: Command::GetPipelineBinaryDataKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&PIPELINE_BINARY_DATA_INFO_KHR), Pointer, VALID),
        parameter("pPipelineBinaryKey", 2, Struct(&PIPELINE_BINARY_KEY_KHR), Pointer, OUTPUT | VALID),
        parameter("pPipelineBinaryDataSize", 3, Usize, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pPipelineBinaryData", 4, Opaque, Array(In(3)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATIONS_KHR: CommandInfo = CommandInfo {
    name: "vkGetPipelineExecutableInternalRepresentationsKHR",
    command: Command::GetPipelineExecutableInternalRepresentationsKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pExecutableInfo", 1, Struct(&PIPELINE_EXECUTABLE_INFO_KHR), Pointer, VALID),
        parameter("pInternalRepresentationCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pInternalRepresentations",
            3,
            Struct(&PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATION_KHR),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PIPELINE_EXECUTABLE_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkGetPipelineExecutablePropertiesKHR",
    command: Command::GetPipelineExecutablePropertiesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pPipelineInfo", 1, Struct(&PIPELINE_INFO_KHR), Pointer, VALID),
        parameter("pExecutableCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pProperties",
            3,
            Struct(&PIPELINE_EXECUTABLE_PROPERTIES_KHR),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PIPELINE_EXECUTABLE_STATISTICS_KHR: CommandInfo = CommandInfo {
    name: "vkGetPipelineExecutableStatisticsKHR",
    command: Command::GetPipelineExecutableStatisticsKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pExecutableInfo", 1, Struct(&PIPELINE_EXECUTABLE_INFO_KHR), Pointer, VALID),
        parameter("pStatisticCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pStatistics",
            3,
            Struct(&PIPELINE_EXECUTABLE_STATISTIC_KHR),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PIPELINE_KEY_KHR: CommandInfo = CommandInfo {
    name: "vkGetPipelineKeyKHR",
    command: Command::GetPipelineKeyKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pPipelineCreateInfo", 1, Struct(&PIPELINE_CREATE_INFO_KHR), Pointer, OPTIONAL | VALID),
        parameter("pPipelineKey", 2, Struct(&PIPELINE_BINARY_KEY_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_RAY_TRACING_CAPTURE_REPLAY_SHADER_GROUP_HANDLES_KHR: CommandInfo = CommandInfo {
    name: "vkGetRayTracingCaptureReplayShaderGroupHandlesKHR",
    command: Command::GetRayTracingCaptureReplayShaderGroupHandlesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipeline", 1, Handle(vk::ObjectType::PIPELINE), Value, VALID | PARENT),
        parameter("firstGroup", 2, U32, Value, NONE),
        parameter("groupCount", 3, U32, Value, NONE),
        parameter("dataSize", 4, Usize, Value, LENGTH),
        parameter("pData", 5, Opaque, Array(In(4)), OUTPUT | VALID),
    ],
};

pub static VK_GET_RAY_TRACING_SHADER_GROUP_HANDLES_KHR: CommandInfo = CommandInfo {
    name: "vkGetRayTracingShaderGroupHandlesKHR",
    command: Command::GetRayTracingShaderGroupHandlesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipeline", 1, Handle(vk::ObjectType::PIPELINE), Value, VALID | PARENT),
        parameter("firstGroup", 2, U32, Value, NONE),
        parameter("groupCount", 3, U32, Value, NONE),
        parameter("dataSize", 4, Usize, Value, LENGTH),
        parameter("pData", 5, Opaque, Array(In(4)), OUTPUT | VALID),
    ],
};

pub static VK_GET_RAY_TRACING_SHADER_GROUP_STACK_SIZE_KHR: CommandInfo = CommandInfo {
    name: "vkGetRayTracingShaderGroupStackSizeKHR",
    command: Command::GetRayTracingShaderGroupStackSizeKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipeline", 1, Handle(vk::ObjectType::PIPELINE), Value, VALID | PARENT),
        parameter("group", 2, U32, Value, NONE),
        parameter("groupShader", 3, Enum(&SHADER_GROUP_SHADER_KHR), Value, VALID),
    ],
};

pub static VK_GET_SEMAPHORE_FD_KHR: CommandInfo = CommandInfo {
    name: "vkGetSemaphoreFdKHR",
    command: Command::GetSemaphoreFdKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pGetFdInfo", 1, Struct(&SEMAPHORE_GET_FD_INFO_KHR), Pointer, VALID),
        parameter("pFd", 2, I32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_SEMAPHORE_WIN32_HANDLE_KHR: CommandInfo = CommandInfo {
    name: "vkGetSemaphoreWin32HandleKHR",
    command: Command::GetSemaphoreWin32HandleKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pGetWin32HandleInfo", 1, Struct(&SEMAPHORE_GET_WIN32_HANDLE_INFO_KHR), Pointer, VALID),
        parameter("pHandle", 2, Usize, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_SWAPCHAIN_IMAGES_KHR: CommandInfo = CommandInfo {
    name: "vkGetSwapchainImagesKHR",
    command: Command::GetSwapchainImagesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("pSwapchainImageCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pSwapchainImages", 3, Handle(vk::ObjectType::IMAGE), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_SWAPCHAIN_STATUS_KHR: CommandInfo = CommandInfo {
    name: "vkGetSwapchainStatusKHR",
    command: Command::GetSwapchainStatusKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
    ],
};

pub static VK_GET_VIDEO_SESSION_MEMORY_REQUIREMENTS_KHR: CommandInfo = CommandInfo {
    name: "vkGetVideoSessionMemoryRequirementsKHR",
    command: Command::GetVideoSessionMemoryRequirementsKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("videoSession", 1, Handle(vk::ObjectType::VIDEO_SESSION_KHR), Value, VALID | PARENT),
        parameter("pMemoryRequirementsCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pMemoryRequirements",
            3,
            Struct(&VIDEO_SESSION_MEMORY_REQUIREMENTS_KHR),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_IMPORT_FENCE_FD_KHR: CommandInfo = CommandInfo {
    name: "vkImportFenceFdKHR",
    command: Command::ImportFenceFdKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pImportFenceFdInfo", 1, Struct(&IMPORT_FENCE_FD_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_IMPORT_FENCE_WIN32_HANDLE_KHR: CommandInfo = CommandInfo {
    name: "vkImportFenceWin32HandleKHR",
    command: Command::ImportFenceWin32HandleKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pImportFenceWin32HandleInfo", 1, Struct(&IMPORT_FENCE_WIN32_HANDLE_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_IMPORT_SEMAPHORE_FD_KHR: CommandInfo = CommandInfo {
    name: "vkImportSemaphoreFdKHR",
    command: Command::ImportSemaphoreFdKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pImportSemaphoreFdInfo", 1, Struct(&IMPORT_SEMAPHORE_FD_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_IMPORT_SEMAPHORE_WIN32_HANDLE_KHR: CommandInfo = CommandInfo {
    name: "vkImportSemaphoreWin32HandleKHR",
    command: Command::ImportSemaphoreWin32HandleKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "pImportSemaphoreWin32HandleInfo",
            1,
            Struct(&IMPORT_SEMAPHORE_WIN32_HANDLE_INFO_KHR),
            Pointer,
            VALID,
        ),
    ],
};

pub static VK_QUEUE_PRESENT_KHR: CommandInfo = CommandInfo {
    name: "vkQueuePresentKHR",
    command: Command::QueuePresentKHR,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID),
        parameter("pPresentInfo", 1, Struct(&PRESENT_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_RELEASE_CAPTURED_PIPELINE_DATA_KHR: CommandInfo = CommandInfo {
    name: "vkReleaseCapturedPipelineDataKHR",
    command: Command::ReleaseCapturedPipelineDataKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&RELEASE_CAPTURED_PIPELINE_DATA_INFO_KHR), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_RELEASE_PROFILING_LOCK_KHR: CommandInfo = CommandInfo {
    name: "vkReleaseProfilingLockKHR",
    command: Command::ReleaseProfilingLockKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID)],
};

pub static VK_RELEASE_SWAPCHAIN_IMAGES_KHR: CommandInfo = CommandInfo {
    name: "vkReleaseSwapchainImagesKHR",
    command: Command::ReleaseSwapchainImagesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pReleaseInfo", 1, Struct(&RELEASE_SWAPCHAIN_IMAGES_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_UPDATE_VIDEO_SESSION_PARAMETERS_KHR: CommandInfo = CommandInfo {
    name: "vkUpdateVideoSessionParametersKHR",
    command: Command::UpdateVideoSessionParametersKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "videoSessionParameters",
            1,
            Handle(vk::ObjectType::VIDEO_SESSION_PARAMETERS_KHR),
            Value,
            VALID | PARENT,
        ),
        parameter("pUpdateInfo", 2, Struct(&VIDEO_SESSION_PARAMETERS_UPDATE_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_WAIT_FOR_PRESENT2_KHR: CommandInfo = CommandInfo {
    name: "vkWaitForPresent2KHR",
    command: Command::WaitForPresent2KHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("pPresentWait2Info", 2, Struct(&PRESENT_WAIT2_INFO_KHR), Pointer, VALID),
    ],
};

pub static VK_WAIT_FOR_PRESENT_KHR: CommandInfo = CommandInfo {
    name: "vkWaitForPresentKHR",
    command: Command::WaitForPresentKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("presentId", 2, U64, Value, NONE),
        parameter("timeout", 3, U64, Value, NONE),
    ],
};

pub static VK_WRITE_ACCELERATION_STRUCTURES_PROPERTIES_KHR: CommandInfo = CommandInfo {
    name: "vkWriteAccelerationStructuresPropertiesKHR",
    command: Command::WriteAccelerationStructuresPropertiesKHR,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("accelerationStructureCount", 1, U32, Value, LENGTH),
        parameter(
            "pAccelerationStructures",
            2,
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Array(In(1)),
            VALID | PARENT,
        ),
        parameter("queryType", 3, Enum(&QUERY_TYPE), Value, VALID),
        parameter("dataSize", 4, Usize, Value, LENGTH),
        parameter("pData", 5, Opaque, Array(In(4)), OUTPUT | VALID),
        parameter("stride", 6, Usize, Value, NONE),
    ],
};
