//! Descriptions of the commands of the NV extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_ACQUIRE_WINRT_DISPLAY_NV: CommandInfo = CommandInfo {
    name: "vkAcquireWinrtDisplayNV",
    command: Command::AcquireWinrtDisplayNV,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("display", 1, Handle(vk::ObjectType::DISPLAY_KHR), Value, VALID | PARENT),
    ],
};

pub static VK_BIND_ACCELERATION_STRUCTURE_MEMORY_NV: CommandInfo = CommandInfo {
    name: "vkBindAccelerationStructureMemoryNV",
    command: Command::BindAccelerationStructureMemoryNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("bindInfoCount", 1, U32, Value, LENGTH),
        parameter("pBindInfos", 2, Struct(&BIND_ACCELERATION_STRUCTURE_MEMORY_INFO_NV), Array(In(1)), VALID),
    ],
};

pub static VK_BIND_OPTICAL_FLOW_SESSION_IMAGE_NV: CommandInfo = CommandInfo {
    name: "vkBindOpticalFlowSessionImageNV",
    command: Command::BindOpticalFlowSessionImageNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("session", 1, Handle(vk::ObjectType::OPTICAL_FLOW_SESSION_NV), Value, VALID | PARENT),
        parameter("bindingPoint", 2, Enum(&OPTICAL_FLOW_SESSION_BINDING_POINT_NV), Value, VALID),
        parameter("view", 3, Handle(vk::ObjectType::IMAGE_VIEW), Value, OPTIONAL | VALID | PARENT),
        parameter("layout", 4, Enum(&IMAGE_LAYOUT), Value, VALID),
    ],
};

pub static VK_CMD_BIND_PIPELINE_SHADER_GROUP_NV: CommandInfo = CommandInfo {
    name: "vkCmdBindPipelineShaderGroupNV",
    command: Command::CmdBindPipelineShaderGroupNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("pipelineBindPoint", 1, Enum(&PIPELINE_BIND_POINT), Value, VALID),
        parameter("pipeline", 2, Handle(vk::ObjectType::PIPELINE), Value, VALID | COMMON_PARENT),
        parameter("groupIndex", 3, U32, Value, NONE),
    ],
};

pub static VK_CMD_BIND_SHADING_RATE_IMAGE_NV: CommandInfo = CommandInfo {
    name: "vkCmdBindShadingRateImageNV",
    command: Command::CmdBindShadingRateImageNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("imageView", 1, Handle(vk::ObjectType::IMAGE_VIEW), Value, OPTIONAL | VALID | COMMON_PARENT),
        parameter("imageLayout", 2, Enum(&IMAGE_LAYOUT), Value, VALID),
    ],
};

pub static VK_CMD_BUILD_ACCELERATION_STRUCTURE_NV: CommandInfo = CommandInfo {
    name: "vkCmdBuildAccelerationStructureNV",
    command: Command::CmdBuildAccelerationStructureNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("pInfo", 1, Struct(&ACCELERATION_STRUCTURE_INFO_NV), Pointer, VALID),
        parameter("instanceData", 2, Handle(vk::ObjectType::BUFFER), Value, OPTIONAL | VALID | COMMON_PARENT),
        parameter("instanceOffset", 3, U64, Value, NONE),
        parameter("update", 4, Bool, Value, NONE),
        parameter("dst", 5, Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV), Value, VALID | COMMON_PARENT),
        parameter("src", 6, Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV), Value, OPTIONAL | VALID | COMMON_PARENT),
        parameter("scratch", 7, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("scratchOffset", 8, U64, Value, NONE),
    ],
};

pub static VK_CMD_BUILD_CLUSTER_ACCELERATION_STRUCTURE_INDIRECT_NV: CommandInfo = CommandInfo {
    name: "vkCmdBuildClusterAccelerationStructureIndirectNV",
    command: Command::CmdBuildClusterAccelerationStructureIndirectNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCommandInfos", 1, Struct(&CLUSTER_ACCELERATION_STRUCTURE_COMMANDS_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_CMD_BUILD_PARTITIONED_ACCELERATION_STRUCTURES_NV: CommandInfo = CommandInfo {
    name: "vkCmdBuildPartitionedAccelerationStructuresNV",
    command: Command::CmdBuildPartitionedAccelerationStructuresNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pBuildInfo", 1, Struct(&BUILD_PARTITIONED_ACCELERATION_STRUCTURE_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_CMD_CONVERT_COOPERATIVE_VECTOR_MATRIX_NV: CommandInfo = CommandInfo {
    name: "vkCmdConvertCooperativeVectorMatrixNV",
    command: Command::CmdConvertCooperativeVectorMatrixNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("infoCount", 1, U32, Value, LENGTH),
        parameter("pInfos", 2, Struct(&CONVERT_COOPERATIVE_VECTOR_MATRIX_INFO_NV), Array(In(1)), VALID),
    ],
};

pub static VK_CMD_COPY_ACCELERATION_STRUCTURE_NV: CommandInfo = CommandInfo {
    name: "vkCmdCopyAccelerationStructureNV",
    command: Command::CmdCopyAccelerationStructureNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("dst", 1, Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV), Value, VALID | COMMON_PARENT),
        parameter("src", 2, Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV), Value, VALID | COMMON_PARENT),
        parameter("mode", 3, Enum(&COPY_ACCELERATION_STRUCTURE_MODE_KHR), Value, VALID),
    ],
};

pub static VK_CMD_COPY_MEMORY_INDIRECT_NV: CommandInfo = CommandInfo {
    name: "vkCmdCopyMemoryIndirectNV",
    command: Command::CmdCopyMemoryIndirectNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("copyBufferAddress", 1, Address, Value, VALID),
        parameter("copyCount", 2, U32, Value, NONE),
        parameter("stride", 3, U32, Value, NONE),
    ],
};

pub static VK_CMD_COPY_MEMORY_TO_IMAGE_INDIRECT_NV: CommandInfo = CommandInfo {
    name: "vkCmdCopyMemoryToImageIndirectNV",
    command: Command::CmdCopyMemoryToImageIndirectNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("copyBufferAddress", 1, Address, Value, VALID),
        parameter("copyCount", 2, U32, Value, LENGTH),
        parameter("stride", 3, U32, Value, NONE),
        parameter("dstImage", 4, Handle(vk::ObjectType::IMAGE), Value, VALID | COMMON_PARENT),
        parameter("dstImageLayout", 5, Enum(&IMAGE_LAYOUT), Value, VALID),
        parameter("pImageSubresources", 6, Struct(&IMAGE_SUBRESOURCE_LAYERS), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_CUDA_LAUNCH_KERNEL_NV: CommandInfo = CommandInfo {
    name: "vkCmdCudaLaunchKernelNV",
    command: Command::CmdCudaLaunchKernelNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pLaunchInfo", 1, Struct(&CUDA_LAUNCH_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_CMD_DECOMPRESS_MEMORY_INDIRECT_COUNT_NV: CommandInfo = CommandInfo {
    name: "vkCmdDecompressMemoryIndirectCountNV",
    command: Command::CmdDecompressMemoryIndirectCountNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("indirectCommandsAddress", 1, Address, Value, VALID),
        parameter("indirectCommandsCountAddress", 2, Address, Value, VALID),
        parameter("stride", 3, U32, Value, NONE),
    ],
};

pub static VK_CMD_DECOMPRESS_MEMORY_NV: CommandInfo = CommandInfo {
    name: "vkCmdDecompressMemoryNV",
    command: Command::CmdDecompressMemoryNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("decompressRegionCount", 1, U32, Value, LENGTH),
        parameter("pDecompressMemoryRegions", 2, Struct(&DECOMPRESS_MEMORY_REGION_NV), Array(In(1)), VALID),
    ],
};

pub static VK_CMD_DRAW_MESH_TASKS_INDIRECT_COUNT_NV: CommandInfo = CommandInfo {
    name: "vkCmdDrawMeshTasksIndirectCountNV",
    command: Command::CmdDrawMeshTasksIndirectCountNV,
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

pub static VK_CMD_DRAW_MESH_TASKS_INDIRECT_NV: CommandInfo = CommandInfo {
    name: "vkCmdDrawMeshTasksIndirectNV",
    command: Command::CmdDrawMeshTasksIndirectNV,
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

pub static VK_CMD_DRAW_MESH_TASKS_NV: CommandInfo = CommandInfo {
    name: "vkCmdDrawMeshTasksNV",
    command: Command::CmdDrawMeshTasksNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("taskCount", 1, U32, Value, NONE),
        parameter("firstTask", 2, U32, Value, NONE),
    ],
};

pub static VK_CMD_EXECUTE_GENERATED_COMMANDS_NV: CommandInfo = CommandInfo {
    name: "vkCmdExecuteGeneratedCommandsNV",
    command: Command::CmdExecuteGeneratedCommandsNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("isPreprocessed", 1, Bool, Value, NONE),
        parameter("pGeneratedCommandsInfo", 2, Struct(&GENERATED_COMMANDS_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_CMD_OPTICAL_FLOW_EXECUTE_NV: CommandInfo = CommandInfo {
    name: "vkCmdOpticalFlowExecuteNV",
    command: Command::CmdOpticalFlowExecuteNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x100),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("session", 1, Handle(vk::ObjectType::OPTICAL_FLOW_SESSION_NV), Value, VALID | COMMON_PARENT),
        parameter("pExecuteInfo", 2, Struct(&OPTICAL_FLOW_EXECUTE_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_CMD_PREPROCESS_GENERATED_COMMANDS_NV: CommandInfo = CommandInfo {
    name: "vkCmdPreprocessGeneratedCommandsNV",
    command: Command::CmdPreprocessGeneratedCommandsNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pGeneratedCommandsInfo", 1, Struct(&GENERATED_COMMANDS_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_CMD_SET_CHECKPOINT_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetCheckpointNV",
    command: Command::CmdSetCheckpointNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCheckpointMarker", 1, Opaque, Pointer, NONE),
    ],
};

pub static VK_CMD_SET_COARSE_SAMPLE_ORDER_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetCoarseSampleOrderNV",
    command: Command::CmdSetCoarseSampleOrderNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("sampleOrderType", 1, Enum(&COARSE_SAMPLE_ORDER_TYPE_NV), Value, VALID),
        parameter("customSampleOrderCount", 2, U32, Value, OPTIONAL),
        parameter("pCustomSampleOrders", 3, Struct(&COARSE_SAMPLE_ORDER_CUSTOM_NV), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_SET_COMPUTE_OCCUPANCY_PRIORITY_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetComputeOccupancyPriorityNV",
    command: Command::CmdSetComputeOccupancyPriorityNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pParameters", 1, Struct(&COMPUTE_OCCUPANCY_PRIORITY_PARAMETERS_NV), Pointer, VALID),
    ],
};

pub static VK_CMD_SET_COVERAGE_MODULATION_MODE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetCoverageModulationModeNV",
    command: Command::CmdSetCoverageModulationModeNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("coverageModulationMode", 1, Enum(&COVERAGE_MODULATION_MODE_NV), Value, VALID),
    ],
};

pub static VK_CMD_SET_COVERAGE_MODULATION_TABLE_ENABLE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetCoverageModulationTableEnableNV",
    command: Command::CmdSetCoverageModulationTableEnableNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("coverageModulationTableEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_COVERAGE_MODULATION_TABLE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetCoverageModulationTableNV",
    command: Command::CmdSetCoverageModulationTableNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("coverageModulationTableCount", 1, U32, Value, LENGTH),
        parameter("pCoverageModulationTable", 2, F32, Array(In(1)), VALID),
    ],
};

pub static VK_CMD_SET_COVERAGE_REDUCTION_MODE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetCoverageReductionModeNV",
    command: Command::CmdSetCoverageReductionModeNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("coverageReductionMode", 1, Enum(&COVERAGE_REDUCTION_MODE_NV), Value, VALID),
    ],
};

pub static VK_CMD_SET_COVERAGE_TO_COLOR_ENABLE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetCoverageToColorEnableNV",
    command: Command::CmdSetCoverageToColorEnableNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("coverageToColorEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_COVERAGE_TO_COLOR_LOCATION_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetCoverageToColorLocationNV",
    command: Command::CmdSetCoverageToColorLocationNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("coverageToColorLocation", 1, U32, Value, NONE),
    ],
};

pub static VK_CMD_SET_EXCLUSIVE_SCISSOR_ENABLE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetExclusiveScissorEnableNV",
    command: Command::CmdSetExclusiveScissorEnableNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstExclusiveScissor", 1, U32, Value, NONE),
        parameter("exclusiveScissorCount", 2, U32, Value, LENGTH),
        parameter("pExclusiveScissorEnables", 3, Bool, Array(In(2)), VALID),
    ],
};

pub static VK_CMD_SET_EXCLUSIVE_SCISSOR_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetExclusiveScissorNV",
    command: Command::CmdSetExclusiveScissorNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstExclusiveScissor", 1, U32, Value, NONE),
        parameter("exclusiveScissorCount", 2, U32, Value, LENGTH),
        parameter("pExclusiveScissors", 3, Struct(&RECT2_D), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_SET_FRAGMENT_SHADING_RATE_ENUM_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetFragmentShadingRateEnumNV",
    command: Command::CmdSetFragmentShadingRateEnumNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("shadingRate", 1, Enum(&FRAGMENT_SHADING_RATE_NV), Value, VALID),
        parameter("combinerOps", 2, Enum(&FRAGMENT_SHADING_RATE_COMBINER_OP_KHR), Array(Fixed(2)), VALID),
    ],
};

pub static VK_CMD_SET_REPRESENTATIVE_FRAGMENT_TEST_ENABLE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetRepresentativeFragmentTestEnableNV",
    command: Command::CmdSetRepresentativeFragmentTestEnableNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("representativeFragmentTestEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_SHADING_RATE_IMAGE_ENABLE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetShadingRateImageEnableNV",
    command: Command::CmdSetShadingRateImageEnableNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("shadingRateImageEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_VIEWPORT_SHADING_RATE_PALETTE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetViewportShadingRatePaletteNV",
    command: Command::CmdSetViewportShadingRatePaletteNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstViewport", 1, U32, Value, NONE),
        parameter("viewportCount", 2, U32, Value, LENGTH),
        parameter("pShadingRatePalettes", 3, Struct(&SHADING_RATE_PALETTE_NV), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_SET_VIEWPORT_SWIZZLE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetViewportSwizzleNV",
    command: Command::CmdSetViewportSwizzleNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstViewport", 1, U32, Value, NONE),
        parameter("viewportCount", 2, U32, Value, LENGTH),
        parameter("pViewportSwizzles", 3, Struct(&VIEWPORT_SWIZZLE_NV), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_SET_VIEWPORT_W_SCALING_ENABLE_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetViewportWScalingEnableNV",
    command: Command::CmdSetViewportWScalingEnableNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("viewportWScalingEnable", 1, Bool, Value, NONE),
    ],
};

pub static VK_CMD_SET_VIEWPORT_W_SCALING_NV: CommandInfo = CommandInfo {
    name: "vkCmdSetViewportWScalingNV",
    command: Command::CmdSetViewportWScalingNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("firstViewport", 1, U32, Value, NONE),
        parameter("viewportCount", 2, U32, Value, LENGTH),
        parameter("pViewportWScalings", 3, Struct(&VIEWPORT_W_SCALING_NV), Array(In(2)), VALID),
    ],
};

pub static VK_CMD_TRACE_RAYS_NV: CommandInfo = CommandInfo {
    name: "vkCmdTraceRaysNV",
    command: Command::CmdTraceRaysNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("raygenShaderBindingTableBuffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("raygenShaderBindingOffset", 2, U64, Value, NONE),
        parameter(
            "missShaderBindingTableBuffer",
            3,
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        parameter("missShaderBindingOffset", 4, U64, Value, NONE),
        parameter("missShaderBindingStride", 5, U64, Value, NONE),
        parameter(
            "hitShaderBindingTableBuffer",
            6,
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        parameter("hitShaderBindingOffset", 7, U64, Value, NONE),
        parameter("hitShaderBindingStride", 8, U64, Value, NONE),
        parameter(
            "callableShaderBindingTableBuffer",
            9,
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        parameter("callableShaderBindingOffset", 10, U64, Value, NONE),
        parameter("callableShaderBindingStride", 11, U64, Value, NONE),
        parameter("width", 12, U32, Value, NONE),
        parameter("height", 13, U32, Value, NONE),
        parameter("depth", 14, U32, Value, NONE),
    ],
};

pub static VK_CMD_UPDATE_PIPELINE_INDIRECT_BUFFER_NV: CommandInfo = CommandInfo {
    name: "vkCmdUpdatePipelineIndirectBufferNV",
    command: Command::CmdUpdatePipelineIndirectBufferNV,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("pipelineBindPoint", 1, Enum(&PIPELINE_BIND_POINT), Value, VALID),
        parameter("pipeline", 2, Handle(vk::ObjectType::PIPELINE), Value, VALID | COMMON_PARENT),
    ],
};

pub static VK_CMD_WRITE_ACCELERATION_STRUCTURES_PROPERTIES_NV: CommandInfo = CommandInfo {
    name: "vkCmdWriteAccelerationStructuresPropertiesNV",
    command: Command::CmdWriteAccelerationStructuresPropertiesNV,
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
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV),
            Array(In(1)),
            VALID | COMMON_PARENT,
        ),
        parameter("queryType", 3, Enum(&QUERY_TYPE), Value, VALID),
        parameter("queryPool", 4, Handle(vk::ObjectType::QUERY_POOL), Value, VALID | COMMON_PARENT),
        parameter("firstQuery", 5, U32, Value, NONE),
    ],
};

pub static VK_COMPILE_DEFERRED_NV: CommandInfo = CommandInfo {
    name: "vkCompileDeferredNV",
    command: Command::CompileDeferredNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipeline", 1, Handle(vk::ObjectType::PIPELINE), Value, VALID | PARENT),
        parameter("shader", 2, U32, Value, NONE),
    ],
};

pub static VK_CONVERT_COOPERATIVE_VECTOR_MATRIX_NV: CommandInfo = CommandInfo {
    name: "vkConvertCooperativeVectorMatrixNV",
    command: Command::ConvertCooperativeVectorMatrixNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&CONVERT_COOPERATIVE_VECTOR_MATRIX_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_CREATE_ACCELERATION_STRUCTURE_NV: CommandInfo = CommandInfo {
    name: "vkCreateAccelerationStructureNV",
    command: Command::CreateAccelerationStructureNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&ACCELERATION_STRUCTURE_CREATE_INFO_NV), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter(
            "pAccelerationStructure",
            3,
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_CREATE_CUDA_FUNCTION_NV: CommandInfo = CommandInfo {
    name: "vkCreateCudaFunctionNV",
    command: Command::CreateCudaFunctionNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&CUDA_FUNCTION_CREATE_INFO_NV), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pFunction", 3, Handle(vk::ObjectType::CUDA_FUNCTION_NV), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_CUDA_MODULE_NV: CommandInfo = CommandInfo {
    name: "vkCreateCudaModuleNV",
    command: Command::CreateCudaModuleNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&CUDA_MODULE_CREATE_INFO_NV), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pModule", 3, Handle(vk::ObjectType::CUDA_MODULE_NV), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_EXTERNAL_COMPUTE_QUEUE_NV: CommandInfo = CommandInfo {
    name: "vkCreateExternalComputeQueueNV",
    command: Command::CreateExternalComputeQueueNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&EXTERNAL_COMPUTE_QUEUE_CREATE_INFO_NV), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter(
            "pExternalQueue",
            3,
            Dispatchable(vk::ObjectType::EXTERNAL_COMPUTE_QUEUE_NV),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_CREATE_INDIRECT_COMMANDS_LAYOUT_NV: CommandInfo = CommandInfo {
    name: "vkCreateIndirectCommandsLayoutNV",
    command: Command::CreateIndirectCommandsLayoutNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&INDIRECT_COMMANDS_LAYOUT_CREATE_INFO_NV), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter(
            "pIndirectCommandsLayout",
            3,
            Handle(vk::ObjectType::INDIRECT_COMMANDS_LAYOUT_NV),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_CREATE_OPTICAL_FLOW_SESSION_NV: CommandInfo = CommandInfo {
    name: "vkCreateOpticalFlowSessionNV",
    command: Command::CreateOpticalFlowSessionNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&OPTICAL_FLOW_SESSION_CREATE_INFO_NV), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSession", 3, Handle(vk::ObjectType::OPTICAL_FLOW_SESSION_NV), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_RAY_TRACING_PIPELINES_NV: CommandInfo = CommandInfo {
    name: "vkCreateRayTracingPipelinesNV",
    command: Command::CreateRayTracingPipelinesNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pipelineCache", 1, Handle(vk::ObjectType::PIPELINE_CACHE), Value, OPTIONAL | VALID | PARENT),
        parameter("createInfoCount", 2, U32, Value, LENGTH),
        parameter("pCreateInfos", 3, Struct(&RAY_TRACING_PIPELINE_CREATE_INFO_NV), Array(In(2)), VALID),
        parameter("pAllocator", 4, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pPipelines", 5, Handle(vk::ObjectType::PIPELINE), Array(In(2)), OUTPUT | VALID),
    ],
};

pub static VK_DESTROY_ACCELERATION_STRUCTURE_NV: CommandInfo = CommandInfo {
    name: "vkDestroyAccelerationStructureNV",
    command: Command::DestroyAccelerationStructureNV,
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
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_CUDA_FUNCTION_NV: CommandInfo = CommandInfo {
    name: "vkDestroyCudaFunctionNV",
    command: Command::DestroyCudaFunctionNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("function", 1, Handle(vk::ObjectType::CUDA_FUNCTION_NV), Value, VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_CUDA_MODULE_NV: CommandInfo = CommandInfo {
    name: "vkDestroyCudaModuleNV",
    command: Command::DestroyCudaModuleNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("module", 1, Handle(vk::ObjectType::CUDA_MODULE_NV), Value, VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_EXTERNAL_COMPUTE_QUEUE_NV: CommandInfo = CommandInfo {
    name: "vkDestroyExternalComputeQueueNV",
    command: Command::DestroyExternalComputeQueueNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "externalQueue",
            1,
            Dispatchable(vk::ObjectType::EXTERNAL_COMPUTE_QUEUE_NV),
            Value,
            VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_INDIRECT_COMMANDS_LAYOUT_NV: CommandInfo = CommandInfo {
    name: "vkDestroyIndirectCommandsLayoutNV",
    command: Command::DestroyIndirectCommandsLayoutNV,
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
            Handle(vk::ObjectType::INDIRECT_COMMANDS_LAYOUT_NV),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_OPTICAL_FLOW_SESSION_NV: CommandInfo = CommandInfo {
    name: "vkDestroyOpticalFlowSessionNV",
    command: Command::DestroyOpticalFlowSessionNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("session", 1, Handle(vk::ObjectType::OPTICAL_FLOW_SESSION_NV), Value, VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_GET_ACCELERATION_STRUCTURE_HANDLE_NV: CommandInfo = CommandInfo {
    name: "vkGetAccelerationStructureHandleNV",
    command: Command::GetAccelerationStructureHandleNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("accelerationStructure", 1, Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV), Value, VALID | PARENT),
        parameter("dataSize", 2, Usize, Value, LENGTH),
        parameter("pData", 3, Opaque, Array(In(2)), OUTPUT | VALID),
    ],
};

pub static VK_GET_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_NV: CommandInfo = CommandInfo {
    name: "vkGetAccelerationStructureMemoryRequirementsNV",
    command: Command::GetAccelerationStructureMemoryRequirementsNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_INFO_NV), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_CLUSTER_ACCELERATION_STRUCTURE_BUILD_SIZES_NV: CommandInfo = CommandInfo {
    name: "vkGetClusterAccelerationStructureBuildSizesNV",
    command: Command::GetClusterAccelerationStructureBuildSizesNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&CLUSTER_ACCELERATION_STRUCTURE_INPUT_INFO_NV), Pointer, VALID),
        parameter("pSizeInfo", 2, Struct(&ACCELERATION_STRUCTURE_BUILD_SIZES_INFO_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_CUDA_MODULE_CACHE_NV: CommandInfo = CommandInfo {
    name: "vkGetCudaModuleCacheNV",
    command: Command::GetCudaModuleCacheNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("module", 1, Handle(vk::ObjectType::CUDA_MODULE_NV), Value, VALID | PARENT),
        parameter("pCacheSize", 2, Usize, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pCacheData", 3, Opaque, Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_EXTERNAL_COMPUTE_QUEUE_DATA_NV: CommandInfo = CommandInfo {
    name: "vkGetExternalComputeQueueDataNV",
    command: Command::GetExternalComputeQueueDataNV,
    level: Level::Foreign,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("externalQueue", 0, Dispatchable(vk::ObjectType::EXTERNAL_COMPUTE_QUEUE_NV), Value, VALID),
        parameter("params", 1, Struct(&EXTERNAL_COMPUTE_QUEUE_DATA_PARAMS_NV), Pointer, OUTPUT | VALID),
        parameter("pData", 2, Opaque, Pointer, OUTPUT),
    ],
};

pub static VK_GET_GENERATED_COMMANDS_MEMORY_REQUIREMENTS_NV: CommandInfo = CommandInfo {
    name: "vkGetGeneratedCommandsMemoryRequirementsNV",
    command: Command::GetGeneratedCommandsMemoryRequirementsNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&GENERATED_COMMANDS_MEMORY_REQUIREMENTS_INFO_NV), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_LATENCY_TIMINGS_LEGACY_NV: CommandInfo = CommandInfo {
    name: "vkGetLatencyTimingsLegacyNV",
    command: Command::GetLatencyTimingsLegacyNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pTimings", 1, Opaque, Pointer, OUTPUT),
    ],
};

pub static VK_GET_LATENCY_TIMINGS_NV: CommandInfo = CommandInfo {
    name: "vkGetLatencyTimingsNV",
    command: Command::GetLatencyTimingsNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("pLatencyMarkerInfo", 2, Struct(&GET_LATENCY_MARKER_INFO_NV), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_REMOTE_ADDRESS_NV: CommandInfo = CommandInfo {
    name: "vkGetMemoryRemoteAddressNV",
    command: Command::GetMemoryRemoteAddressNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pMemoryGetRemoteAddressInfo", 1, Struct(&MEMORY_GET_REMOTE_ADDRESS_INFO_NV), Pointer, VALID),
        parameter("pAddress", 2, Usize, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_WIN32_HANDLE_NV: CommandInfo = CommandInfo {
    name: "vkGetMemoryWin32HandleNV",
    command: Command::GetMemoryWin32HandleNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("memory", 1, Handle(vk::ObjectType::DEVICE_MEMORY), Value, VALID | PARENT),
        parameter("handleType", 2, Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS_NV), Value, VALID | NOT_ZERO),
        parameter("pHandle", 3, Usize, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PARTITIONED_ACCELERATION_STRUCTURES_BUILD_SIZES_NV: CommandInfo = CommandInfo {
    name: "vkGetPartitionedAccelerationStructuresBuildSizesNV",
    command: Command::GetPartitionedAccelerationStructuresBuildSizesNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&PARTITIONED_ACCELERATION_STRUCTURE_INSTANCES_INPUT_NV), Pointer, VALID),
        parameter("pSizeInfo", 2, Struct(&ACCELERATION_STRUCTURE_BUILD_SIZES_INFO_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FLEXIBLE_DIMENSIONS_PROPERTIES_NV: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV",
    command: Command::GetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV,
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
            Struct(&COOPERATIVE_MATRIX_FLEXIBLE_DIMENSIONS_PROPERTIES_NV),
            Array(In(1)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_NV: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceCooperativeMatrixPropertiesNV",
    command: Command::GetPhysicalDeviceCooperativeMatrixPropertiesNV,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 2, Struct(&COOPERATIVE_MATRIX_PROPERTIES_NV), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_COOPERATIVE_VECTOR_PROPERTIES_NV: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceCooperativeVectorPropertiesNV",
    command: Command::GetPhysicalDeviceCooperativeVectorPropertiesNV,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 2, Struct(&COOPERATIVE_VECTOR_PROPERTIES_NV), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_PROPERTIES_NV: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceExternalImageFormatPropertiesNV",
    command: Command::GetPhysicalDeviceExternalImageFormatPropertiesNV,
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
        parameter("externalHandleType", 6, Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS_NV), Value, OPTIONAL | VALID),
        parameter(
            "pExternalImageFormatProperties",
            7,
            Struct(&EXTERNAL_IMAGE_FORMAT_PROPERTIES_NV),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_OPTICAL_FLOW_IMAGE_FORMATS_NV: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceOpticalFlowImageFormatsNV",
    command: Command::GetPhysicalDeviceOpticalFlowImageFormatsNV,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pOpticalFlowImageFormatInfo", 1, Struct(&OPTICAL_FLOW_IMAGE_FORMAT_INFO_NV), Pointer, VALID),
        parameter("pFormatCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pImageFormatProperties",
            3,
            Struct(&OPTICAL_FLOW_IMAGE_FORMAT_PROPERTIES_NV),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SUPPORTED_FRAMEBUFFER_MIXED_SAMPLES_COMBINATIONS_NV: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV",
    command: Command::GetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pCombinationCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pCombinations",
            2,
            Struct(&FRAMEBUFFER_MIXED_SAMPLES_COMBINATION_NV),
            Array(In(1)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PIPELINE_INDIRECT_DEVICE_ADDRESS_NV: CommandInfo = CommandInfo {
    name: "vkGetPipelineIndirectDeviceAddressNV",
    command: Command::GetPipelineIndirectDeviceAddressNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&PIPELINE_INDIRECT_DEVICE_ADDRESS_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_GET_PIPELINE_INDIRECT_MEMORY_REQUIREMENTS_NV: CommandInfo = CommandInfo {
    name: "vkGetPipelineIndirectMemoryRequirementsNV",
    command: Command::GetPipelineIndirectMemoryRequirementsNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&COMPUTE_PIPELINE_CREATE_INFO), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_QUEUE_CHECKPOINT_DATA2_NV: CommandInfo = CommandInfo {
    name: "vkGetQueueCheckpointData2NV",
    command: Command::GetQueueCheckpointData2NV,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID),
        parameter("pCheckpointDataCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pCheckpointData", 2, Struct(&CHECKPOINT_DATA2_NV), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_QUEUE_CHECKPOINT_DATA_NV: CommandInfo = CommandInfo {
    name: "vkGetQueueCheckpointDataNV",
    command: Command::GetQueueCheckpointDataNV,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID),
        parameter("pCheckpointDataCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pCheckpointData", 2, Struct(&CHECKPOINT_DATA_NV), Array(In(1)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_SLEEP_STATUS_LEGACY_NV: CommandInfo = CommandInfo {
    name: "vkGetSleepStatusLegacyNV",
    command: Command::GetSleepStatusLegacyNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pLowLatencyMode", 1, Bool, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_WINRT_DISPLAY_NV: CommandInfo = CommandInfo {
    name: "vkGetWinrtDisplayNV",
    command: Command::GetWinrtDisplayNV,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("deviceRelativeId", 1, U32, Value, NONE),
        parameter("pDisplay", 2, Handle(vk::ObjectType::DISPLAY_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_LATENCY_SLEEP_LEGACY_NV: CommandInfo = CommandInfo {
    name: "vkLatencySleepLegacyNV",
    command: Command::LatencySleepLegacyNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("signalSemaphore", 1, Handle(vk::ObjectType::SEMAPHORE), Value, VALID | PARENT),
        parameter("value", 2, U64, Value, NONE),
    ],
};

pub static VK_LATENCY_SLEEP_NV: CommandInfo = CommandInfo {
    name: "vkLatencySleepNV",
    command: Command::LatencySleepNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("pSleepInfo", 2, Struct(&LATENCY_SLEEP_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_QUEUE_NOTIFY_OUT_OF_BAND_LEGACY_NV: CommandInfo = CommandInfo {
    name: "vkQueueNotifyOutOfBandLegacyNV",
    command: Command::QueueNotifyOutOfBandLegacyNV,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID),
        parameter("queueType", 1, U32, Value, NONE),
    ],
};

pub static VK_QUEUE_NOTIFY_OUT_OF_BAND_NV: CommandInfo = CommandInfo {
    name: "vkQueueNotifyOutOfBandNV",
    command: Command::QueueNotifyOutOfBandNV,
    level: Level::Queue,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("queue", 0, Dispatchable(vk::ObjectType::QUEUE), Value, VALID),
        parameter("pQueueTypeInfo", 1, Struct(&OUT_OF_BAND_QUEUE_TYPE_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_SET_LATENCY_MARKER_LEGACY_NV: CommandInfo = CommandInfo {
    name: "vkSetLatencyMarkerLegacyNV",
    command: Command::SetLatencyMarkerLegacyNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("frameID", 1, U64, Value, NONE),
        parameter("marker", 2, U32, Value, NONE),
    ],
};

pub static VK_SET_LATENCY_MARKER_NV: CommandInfo = CommandInfo {
    name: "vkSetLatencyMarkerNV",
    command: Command::SetLatencyMarkerNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("pLatencyMarkerInfo", 2, Struct(&SET_LATENCY_MARKER_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_SET_LATENCY_SLEEP_MODE_LEGACY_NV: CommandInfo = CommandInfo {
    name: "vkSetLatencySleepModeLegacyNV",
    command: Command::SetLatencySleepModeLegacyNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("lowLatencyMode", 1, Bool, Value, NONE),
        parameter("lowLatencyBoost", 2, Bool, Value, NONE),
        parameter("minimumIntervalUs", 3, U32, Value, NONE),
    ],
};

pub static VK_SET_LATENCY_SLEEP_MODE_NV: CommandInfo = CommandInfo {
    name: "vkSetLatencySleepModeNV",
    command: Command::SetLatencySleepModeNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("pSleepModeInfo", 2, Struct(&LATENCY_SLEEP_MODE_INFO_NV), Pointer, VALID),
    ],
};

pub static VK_SHUTDOWN_LATENCY_DEVICE_LEGACY_NV: CommandInfo = CommandInfo {
    name: "vkShutdownLatencyDeviceLegacyNV",
    command: Command::ShutdownLatencyDeviceLegacyNV,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID)],
};
