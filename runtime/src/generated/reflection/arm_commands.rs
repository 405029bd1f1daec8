//! Descriptions of the commands of the ARM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_BIND_DATA_GRAPH_PIPELINE_SESSION_MEMORY_ARM: CommandInfo = CommandInfo {
    name: "vkBindDataGraphPipelineSessionMemoryARM",
    command: Command::BindDataGraphPipelineSessionMemoryARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("bindInfoCount", 1, U32, Value, LENGTH),
        parameter("pBindInfos", 2, Struct(&BIND_DATA_GRAPH_PIPELINE_SESSION_MEMORY_INFO_ARM), Array(In(1)), VALID),
    ],
};

pub static VK_BIND_TENSOR_MEMORY_ARM: CommandInfo = CommandInfo {
    name: "vkBindTensorMemoryARM",
    command: Command::BindTensorMemoryARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("bindInfoCount", 1, U32, Value, LENGTH),
        parameter("pBindInfos", 2, Struct(&BIND_TENSOR_MEMORY_INFO_ARM), Array(In(1)), VALID),
    ],
};

pub static VK_CLEAR_SHADER_INSTRUMENTATION_METRICS_ARM: CommandInfo = CommandInfo {
    name: "vkClearShaderInstrumentationMetricsARM",
    command: Command::ClearShaderInstrumentationMetricsARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("instrumentation", 1, Handle(vk::ObjectType::SHADER_INSTRUMENTATION_ARM), Value, VALID | PARENT),
    ],
};

pub static VK_CMD_BEGIN_SHADER_INSTRUMENTATION_ARM: CommandInfo = CommandInfo {
    name: "vkCmdBeginShaderInstrumentationARM",
    command: Command::CmdBeginShaderInstrumentationARM,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x403),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter(
            "instrumentation",
            1,
            Handle(vk::ObjectType::SHADER_INSTRUMENTATION_ARM),
            Value,
            VALID | COMMON_PARENT,
        ),
    ],
};

pub static VK_CMD_COPY_TENSOR_ARM: CommandInfo = CommandInfo {
    name: "vkCmdCopyTensorARM",
    command: Command::CmdCopyTensorARM,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pCopyTensorInfo", 1, Struct(&COPY_TENSOR_INFO_ARM), Pointer, VALID),
    ],
};

pub static VK_CMD_DISPATCH_DATA_GRAPH_ARM: CommandInfo = CommandInfo {
    name: "vkCmdDispatchDataGraphARM",
    command: Command::CmdDispatchDataGraphARM,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x400),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("session", 1, Handle(vk::ObjectType::DATA_GRAPH_PIPELINE_SESSION_ARM), Value, VALID | COMMON_PARENT),
        parameter("pInfo", 2, Struct(&DATA_GRAPH_PIPELINE_DISPATCH_INFO_ARM), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_CMD_END_SHADER_INSTRUMENTATION_ARM: CommandInfo = CommandInfo {
    name: "vkCmdEndShaderInstrumentationARM",
    command: Command::CmdEndShaderInstrumentationARM,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x403),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID)],
};

pub static VK_CMD_SET_DISPATCH_PARAMETERS_ARM: CommandInfo = CommandInfo {
    name: "vkCmdSetDispatchParametersARM",
    command: Command::CmdSetDispatchParametersARM,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pDispatchParameters", 1, Struct(&DISPATCH_PARAMETERS_ARM), Pointer, VALID),
    ],
};

pub static VK_CREATE_DATA_GRAPH_PIPELINE_SESSION_ARM: CommandInfo = CommandInfo {
    name: "vkCreateDataGraphPipelineSessionARM",
    command: Command::CreateDataGraphPipelineSessionARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&DATA_GRAPH_PIPELINE_SESSION_CREATE_INFO_ARM), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSession", 3, Handle(vk::ObjectType::DATA_GRAPH_PIPELINE_SESSION_ARM), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_DATA_GRAPH_PIPELINES_ARM: CommandInfo = CommandInfo {
    name: "vkCreateDataGraphPipelinesARM",
    command: Command::CreateDataGraphPipelinesARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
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
        parameter("pCreateInfos", 4, Struct(&DATA_GRAPH_PIPELINE_CREATE_INFO_ARM), Array(In(3)), VALID),
        parameter("pAllocator", 5, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pPipelines", 6, Handle(vk::ObjectType::PIPELINE), Array(In(3)), OUTPUT | VALID),
    ],
};

pub static VK_CREATE_SHADER_INSTRUMENTATION_ARM: CommandInfo = CommandInfo {
    name: "vkCreateShaderInstrumentationARM",
    command: Command::CreateShaderInstrumentationARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&SHADER_INSTRUMENTATION_CREATE_INFO_ARM), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pInstrumentation", 3, Handle(vk::ObjectType::SHADER_INSTRUMENTATION_ARM), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_TENSOR_ARM: CommandInfo = CommandInfo {
    name: "vkCreateTensorARM",
    command: Command::CreateTensorARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&TENSOR_CREATE_INFO_ARM), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pTensor", 3, Handle(vk::ObjectType::TENSOR_ARM), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_TENSOR_VIEW_ARM: CommandInfo = CommandInfo {
    name: "vkCreateTensorViewARM",
    command: Command::CreateTensorViewARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&TENSOR_VIEW_CREATE_INFO_ARM), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pView", 3, Handle(vk::ObjectType::TENSOR_VIEW_ARM), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_DESTROY_DATA_GRAPH_PIPELINE_SESSION_ARM: CommandInfo = CommandInfo {
    name: "vkDestroyDataGraphPipelineSessionARM",
    command: Command::DestroyDataGraphPipelineSessionARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "session",
            1,
            Handle(vk::ObjectType::DATA_GRAPH_PIPELINE_SESSION_ARM),
            Value,
            VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_SHADER_INSTRUMENTATION_ARM: CommandInfo = CommandInfo {
    name: "vkDestroyShaderInstrumentationARM",
    command: Command::DestroyShaderInstrumentationARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "instrumentation",
            1,
            Handle(vk::ObjectType::SHADER_INSTRUMENTATION_ARM),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_TENSOR_ARM: CommandInfo = CommandInfo {
    name: "vkDestroyTensorARM",
    command: Command::DestroyTensorARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("tensor", 1, Handle(vk::ObjectType::TENSOR_ARM), Value, OPTIONAL | VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_TENSOR_VIEW_ARM: CommandInfo = CommandInfo {
    name: "vkDestroyTensorViewARM",
    command: Command::DestroyTensorViewARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "tensorView",
            1,
            Handle(vk::ObjectType::TENSOR_VIEW_ARM),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_ENUMERATE_PHYSICAL_DEVICE_QUEUE_FAMILY_PERFORMANCE_COUNTERS_BY_REGION_ARM: CommandInfo = CommandInfo {
    name: "vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM",
    command: Command::EnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("pCounterCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pCounters", 3, Struct(&PERFORMANCE_COUNTER_ARM), Array(In(2)), OUTPUT | OPTIONAL | VALID),
        parameter(
            "pCounterDescriptions",
            4,
            Struct(&PERFORMANCE_COUNTER_DESCRIPTION_ARM),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_ENUMERATE_PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_METRICS_ARM: CommandInfo = CommandInfo {
    name: "vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM",
    command: Command::EnumeratePhysicalDeviceShaderInstrumentationMetricsARM,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pDescriptionCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pDescriptions",
            2,
            Struct(&SHADER_INSTRUMENTATION_METRIC_DESCRIPTION_ARM),
            Array(In(1)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_DATA_GRAPH_PIPELINE_AVAILABLE_PROPERTIES_ARM: CommandInfo = CommandInfo {
    name: "vkGetDataGraphPipelineAvailablePropertiesARM",
    command: Command::GetDataGraphPipelineAvailablePropertiesARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pPipelineInfo", 1, Struct(&DATA_GRAPH_PIPELINE_INFO_ARM), Pointer, VALID),
        parameter("pPropertiesCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 3, Enum(&DATA_GRAPH_PIPELINE_PROPERTY_ARM), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_GET_DATA_GRAPH_PIPELINE_PROPERTIES_ARM: CommandInfo = CommandInfo {
    name: "vkGetDataGraphPipelinePropertiesARM",
    command: Command::GetDataGraphPipelinePropertiesARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pPipelineInfo", 1, Struct(&DATA_GRAPH_PIPELINE_INFO_ARM), Pointer, VALID),
        parameter("propertiesCount", 2, U32, Value, LENGTH),
        parameter(
            "pProperties",
            3,
            Struct(&DATA_GRAPH_PIPELINE_PROPERTY_QUERY_RESULT_ARM),
            Array(In(2)),
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_GET_DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_REQUIREMENTS_ARM: CommandInfo = CommandInfo {
    name: "vkGetDataGraphPipelineSessionBindPointRequirementsARM",
    command: Command::GetDataGraphPipelineSessionBindPointRequirementsARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_REQUIREMENTS_INFO_ARM), Pointer, VALID),
        parameter("pBindPointRequirementCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pBindPointRequirements",
            3,
            Struct(&DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_REQUIREMENT_ARM),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_DATA_GRAPH_PIPELINE_SESSION_MEMORY_REQUIREMENTS_ARM: CommandInfo = CommandInfo {
    name: "vkGetDataGraphPipelineSessionMemoryRequirementsARM",
    command: Command::GetDataGraphPipelineSessionMemoryRequirementsARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&DATA_GRAPH_PIPELINE_SESSION_MEMORY_REQUIREMENTS_INFO_ARM), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEVICE_TENSOR_MEMORY_REQUIREMENTS_ARM: CommandInfo = CommandInfo {
    name: "vkGetDeviceTensorMemoryRequirementsARM",
    command: Command::GetDeviceTensorMemoryRequirementsARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&DEVICE_TENSOR_MEMORY_REQUIREMENTS_ARM), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_EXTERNAL_TENSOR_PROPERTIES_ARM: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceExternalTensorPropertiesARM",
    command: Command::GetPhysicalDeviceExternalTensorPropertiesARM,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pExternalTensorInfo", 1, Struct(&PHYSICAL_DEVICE_EXTERNAL_TENSOR_INFO_ARM), Pointer, VALID),
        parameter("pExternalTensorProperties", 2, Struct(&EXTERNAL_TENSOR_PROPERTIES_ARM), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_ENGINE_OPERATION_PROPERTIES_ARM: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM",
    command: Command::GetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter(
            "pQueueFamilyDataGraphProperties",
            2,
            Struct(&QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM),
            Pointer,
            VALID,
        ),
        parameter("pProperties", 3, Struct(&BASE_OUT_STRUCTURE), Pointer, OUTPUT),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_OPTICAL_FLOW_IMAGE_FORMATS_ARM: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM",
    command: Command::GetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter(
            "pQueueFamilyDataGraphProperties",
            2,
            Struct(&QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM),
            Pointer,
            VALID,
        ),
        parameter(
            "pOpticalFlowImageFormatInfo",
            3,
            Struct(&DATA_GRAPH_OPTICAL_FLOW_IMAGE_FORMAT_INFO_ARM),
            Pointer,
            VALID,
        ),
        parameter("pFormatCount", 4, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pImageFormatProperties",
            5,
            Struct(&DATA_GRAPH_OPTICAL_FLOW_IMAGE_FORMAT_PROPERTIES_ARM),
            Array(In(4)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_PROCESSING_ENGINE_PROPERTIES_ARM: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM",
    command: Command::GetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter(
            "pQueueFamilyDataGraphProcessingEngineInfo",
            1,
            Struct(&PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_PROCESSING_ENGINE_INFO_ARM),
            Pointer,
            VALID,
        ),
        parameter(
            "pQueueFamilyDataGraphProcessingEngineProperties",
            2,
            Struct(&QUEUE_FAMILY_DATA_GRAPH_PROCESSING_ENGINE_PROPERTIES_ARM),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM",
    command: Command::GetPhysicalDeviceQueueFamilyDataGraphPropertiesARM,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("pQueueFamilyDataGraphPropertyCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pQueueFamilyDataGraphProperties",
            3,
            Struct(&QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_SHADER_INSTRUMENTATION_VALUES_ARM: CommandInfo = CommandInfo {
    name: "vkGetShaderInstrumentationValuesARM",
    command: Command::GetShaderInstrumentationValuesARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("instrumentation", 1, Handle(vk::ObjectType::SHADER_INSTRUMENTATION_ARM), Value, VALID | PARENT),
        parameter("pMetricBlockCount", 2, U32, Pointer, OUTPUT | VALID),
        parameter("pMetricValues", 3, Opaque, Pointer, OUTPUT | OPTIONAL),
        parameter("flags", 4, Flags(&SHADER_INSTRUMENTATION_VALUES_FLAGS_ARM), Value, OPTIONAL | ZERO),
    ],
};

pub static VK_GET_TENSOR_MEMORY_REQUIREMENTS_ARM: CommandInfo = CommandInfo {
    name: "vkGetTensorMemoryRequirementsARM",
    command: Command::GetTensorMemoryRequirementsARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&TENSOR_MEMORY_REQUIREMENTS_INFO_ARM), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_TENSOR_OPAQUE_CAPTURE_DATA_ARM: CommandInfo = CommandInfo {
    name: "vkGetTensorOpaqueCaptureDataARM",
    command: Command::GetTensorOpaqueCaptureDataARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("tensorCount", 1, U32, Value, LENGTH),
        parameter("pTensors", 2, Handle(vk::ObjectType::TENSOR_ARM), Array(In(1)), VALID | PARENT),
        parameter("pDatas", 3, Struct(&HOST_ADDRESS_RANGE_EXT), Array(In(1)), OUTPUT | VALID),
    ],
};

pub static VK_GET_TENSOR_OPAQUE_CAPTURE_DESCRIPTOR_DATA_ARM: CommandInfo = CommandInfo {
    name: "vkGetTensorOpaqueCaptureDescriptorDataARM",
    command: Command::GetTensorOpaqueCaptureDescriptorDataARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&TENSOR_CAPTURE_DESCRIPTOR_DATA_INFO_ARM), Pointer, VALID),
        parameter("pData", 2, Opaque, Pointer, OUTPUT),
    ],
};

pub static VK_GET_TENSOR_VIEW_OPAQUE_CAPTURE_DESCRIPTOR_DATA_ARM: CommandInfo = CommandInfo {
    name: "vkGetTensorViewOpaqueCaptureDescriptorDataARM",
    command: Command::GetTensorViewOpaqueCaptureDescriptorDataARM,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&TENSOR_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_ARM), Pointer, VALID),
        parameter("pData", 2, Opaque, Pointer, OUTPUT),
    ],
};
