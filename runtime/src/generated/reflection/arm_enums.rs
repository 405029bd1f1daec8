//! Descriptions of the enums of the ARM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static DATA_GRAPH_OPTICAL_FLOW_CREATE_FLAGS_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphOpticalFlowCreateFlagsARM",
    4,
    &[
        value(0x1, "VK_DATA_GRAPH_OPTICAL_FLOW_CREATE_ENABLE_HINT_BIT_ARM", &[]),
        value(0x2, "VK_DATA_GRAPH_OPTICAL_FLOW_CREATE_ENABLE_COST_BIT_ARM", &[]),
        value(0x40000000, "VK_DATA_GRAPH_OPTICAL_FLOW_CREATE_RESERVED_30_BIT_ARM", &[]),
    ],
);

pub static DATA_GRAPH_OPTICAL_FLOW_EXECUTE_FLAGS_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphOpticalFlowExecuteFlagsARM",
    4,
    &[
        value(0x1, "VK_DATA_GRAPH_OPTICAL_FLOW_EXECUTE_DISABLE_TEMPORAL_HINTS_BIT_ARM", &[]),
        value(0x2, "VK_DATA_GRAPH_OPTICAL_FLOW_EXECUTE_INPUT_UNCHANGED_BIT_ARM", &[]),
        value(0x4, "VK_DATA_GRAPH_OPTICAL_FLOW_EXECUTE_REFERENCE_UNCHANGED_BIT_ARM", &[]),
        value(0x8, "VK_DATA_GRAPH_OPTICAL_FLOW_EXECUTE_INPUT_IS_PREVIOUS_REFERENCE_BIT_ARM", &[]),
        value(0x10, "VK_DATA_GRAPH_OPTICAL_FLOW_EXECUTE_REFERENCE_IS_PREVIOUS_INPUT_BIT_ARM", &[]),
    ],
);

pub static DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_FLAGS_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphOpticalFlowGridSizeFlagsARM",
    4,
    &[
        value(0x0, "VK_DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_UNKNOWN_ARM", &[]),
        value(0x1, "VK_DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_1X1_BIT_ARM", &[]),
        value(0x2, "VK_DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_2X2_BIT_ARM", &[]),
        value(0x4, "VK_DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_4X4_BIT_ARM", &[]),
        value(0x8, "VK_DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_8X8_BIT_ARM", &[]),
    ],
);

pub static DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_FLAGS_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphOpticalFlowImageUsageFlagsARM",
    4,
    &[
        value(0x0, "VK_DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_UNKNOWN_ARM", &[]),
        value(0x1, "VK_DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_INPUT_BIT_ARM", &[]),
        value(0x2, "VK_DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_OUTPUT_BIT_ARM", &[]),
        value(0x4, "VK_DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_HINT_BIT_ARM", &[]),
        value(0x8, "VK_DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_COST_BIT_ARM", &[]),
    ],
);

pub static DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphOpticalFlowPerformanceLevelARM",
    4,
    &[
        value(0, "VK_DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_UNKNOWN_ARM", &[]),
        value(1, "VK_DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_SLOW_ARM", &[]),
        value(2, "VK_DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_MEDIUM_ARM", &[]),
        value(3, "VK_DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_FAST_ARM", &[]),
    ],
);

pub static DATA_GRAPH_PIPELINE_DISPATCH_FLAGS_ARM: EnumInfo =
    EnumInfo::new("VkDataGraphPipelineDispatchFlagsARM", 8, &[]);

pub static DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphPipelineNodeConnectionTypeARM",
    4,
    &[
        value(
            1000631000,
            "VK_DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_OPTICAL_FLOW_INPUT_ARM",
            &[Ext(Extension::ArmDataGraphOpticalFlow)],
        ),
        value(
            1000631001,
            "VK_DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_OPTICAL_FLOW_REFERENCE_ARM",
            &[Ext(Extension::ArmDataGraphOpticalFlow)],
        ),
        value(
            1000631002,
            "VK_DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_OPTICAL_FLOW_HINT_ARM",
            &[Ext(Extension::ArmDataGraphOpticalFlow)],
        ),
        value(
            1000631003,
            "VK_DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_OPTICAL_FLOW_FLOW_VECTOR_ARM",
            &[Ext(Extension::ArmDataGraphOpticalFlow)],
        ),
        value(
            1000631004,
            "VK_DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_OPTICAL_FLOW_COST_ARM",
            &[Ext(Extension::ArmDataGraphOpticalFlow)],
        ),
    ],
);

pub static DATA_GRAPH_PIPELINE_NODE_TYPE_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphPipelineNodeTypeARM",
    4,
    &[value(
        1000631000,
        "VK_DATA_GRAPH_PIPELINE_NODE_TYPE_OPTICAL_FLOW_ARM",
        &[Ext(Extension::ArmDataGraphOpticalFlow)],
    )],
);

pub static DATA_GRAPH_PIPELINE_PROPERTY_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphPipelinePropertyARM",
    4,
    &[
        value(0, "VK_DATA_GRAPH_PIPELINE_PROPERTY_CREATION_LOG_ARM", &[]),
        value(1, "VK_DATA_GRAPH_PIPELINE_PROPERTY_IDENTIFIER_ARM", &[]),
        value(
            1000676000,
            "VK_DATA_GRAPH_PIPELINE_PROPERTY_NEURAL_ACCELERATOR_DEBUG_DATABASE_ARM",
            &[Ext(Extension::ArmDataGraphNeuralAcceleratorStatistics)],
        ),
        value(
            1000676001,
            "VK_DATA_GRAPH_PIPELINE_PROPERTY_NEURAL_ACCELERATOR_STATISTICS_INFO_ARM",
            &[Ext(Extension::ArmDataGraphNeuralAcceleratorStatistics)],
        ),
    ],
);

pub static DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphPipelineSessionBindPointARM",
    4,
    &[
        value(0, "VK_DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_TRANSIENT_ARM", &[]),
        value(
            1000631001,
            "VK_DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_OPTICAL_FLOW_CACHE_ARM",
            &[Ext(Extension::ArmDataGraphOpticalFlow)],
        ),
        value(
            1000676000,
            "VK_DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_NEURAL_ACCELERATOR_STATISTICS_ARM",
            &[Ext(Extension::ArmDataGraphNeuralAcceleratorStatistics)],
        ),
    ],
);

pub static DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_TYPE_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphPipelineSessionBindPointTypeARM",
    4,
    &[value(0, "VK_DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_TYPE_MEMORY_ARM", &[])],
);

pub static DATA_GRAPH_PIPELINE_SESSION_CREATE_FLAGS_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphPipelineSessionCreateFlagsARM",
    8,
    &[
        value(0x1, "VK_DATA_GRAPH_PIPELINE_SESSION_CREATE_PROTECTED_BIT_ARM", &[]),
        value(
            0x2,
            "VK_DATA_GRAPH_PIPELINE_SESSION_CREATE_OPTICAL_FLOW_CACHE_BIT_ARM",
            &[Ext(Extension::ArmDataGraphOpticalFlow)],
        ),
    ],
);

pub static DATA_GRAPH_TOSA_LEVEL_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphTOSALevelARM",
    4,
    &[value(0, "VK_DATA_GRAPH_TOSA_LEVEL_NONE_ARM", &[]), value(1, "VK_DATA_GRAPH_TOSA_LEVEL_8K_ARM", &[])],
);

pub static DATA_GRAPH_TOSA_QUALITY_FLAGS_ARM: EnumInfo = EnumInfo::new(
    "VkDataGraphTOSAQualityFlagsARM",
    4,
    &[
        value(0x1, "VK_DATA_GRAPH_TOSA_QUALITY_ACCELERATED_ARM", &[]),
        value(0x2, "VK_DATA_GRAPH_TOSA_QUALITY_CONFORMANT_ARM", &[]),
        value(0x4, "VK_DATA_GRAPH_TOSA_QUALITY_EXPERIMENTAL_ARM", &[]),
        value(0x8, "VK_DATA_GRAPH_TOSA_QUALITY_DEPRECATED_ARM", &[]),
    ],
);

pub static NEURAL_ACCELERATOR_STATISTICS_MODE_ARM: EnumInfo = EnumInfo::new(
    "VkNeuralAcceleratorStatisticsModeARM",
    4,
    &[
        value(0, "VK_NEURAL_ACCELERATOR_STATISTICS_MODE_DISABLED_ARM", &[]),
        value(1, "VK_NEURAL_ACCELERATOR_STATISTICS_MODE_STATISTICS0_ARM", &[]),
        value(2, "VK_NEURAL_ACCELERATOR_STATISTICS_MODE_STATISTICS1_ARM", &[]),
    ],
);

pub static PERFORMANCE_COUNTER_DESCRIPTION_FLAGS_ARM: EnumInfo =
    EnumInfo::new("VkPerformanceCounterDescriptionFlagsARM", 4, &[]);

pub static PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_ARM: EnumInfo = EnumInfo::new(
    "VkPhysicalDeviceDataGraphOperationTypeARM",
    4,
    &[
        value(0, "VK_PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_SPIRV_EXTENDED_INSTRUCTION_SET_ARM", &[]),
        value(
            1000629000,
            "VK_PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_NEURAL_MODEL_QCOM",
            &[Ext(Extension::QcomDataGraphModel)],
        ),
        value(
            1000629001,
            "VK_PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_BUILTIN_MODEL_QCOM",
            &[Ext(Extension::QcomDataGraphModel)],
        ),
        value(
            1000631000,
            "VK_PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_OPTICAL_FLOW_ARM",
            &[Ext(Extension::ArmDataGraphOpticalFlow)],
        ),
    ],
);

pub static PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_ARM: EnumInfo = EnumInfo::new(
    "VkPhysicalDeviceDataGraphProcessingEngineTypeARM",
    4,
    &[
        value(0, "VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_DEFAULT_ARM", &[]),
        value(
            1000629000,
            "VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_NEURAL_QCOM",
            &[Ext(Extension::QcomDataGraphModel)],
        ),
        value(
            1000629001,
            "VK_PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_COMPUTE_QCOM",
            &[Ext(Extension::QcomDataGraphModel)],
        ),
    ],
);

pub static PHYSICAL_DEVICE_SCHEDULING_CONTROLS_FLAGS_ARM: EnumInfo = EnumInfo::new(
    "VkPhysicalDeviceSchedulingControlsFlagsARM",
    8,
    &[
        value(0x1, "VK_PHYSICAL_DEVICE_SCHEDULING_CONTROLS_SHADER_CORE_COUNT_ARM", &[]),
        value(0x2, "VK_PHYSICAL_DEVICE_SCHEDULING_CONTROLS_DISPATCH_PARAMETERS_ARM", &[]),
    ],
);

pub static SHADER_INSTRUMENTATION_VALUES_FLAGS_ARM: EnumInfo =
    EnumInfo::new("VkShaderInstrumentationValuesFlagsARM", 4, &[]);

pub static TENSOR_CREATE_FLAGS_ARM: EnumInfo = EnumInfo::new(
    "VkTensorCreateFlagsARM",
    8,
    &[
        value(0x1, "VK_TENSOR_CREATE_MUTABLE_FORMAT_BIT_ARM", &[]),
        value(0x2, "VK_TENSOR_CREATE_PROTECTED_BIT_ARM", &[]),
        value(
            0x4,
            "VK_TENSOR_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM",
            &[Ext(Extension::ArmTensors), Ext(Extension::ExtDescriptorBuffer)],
        ),
        value(
            0x8,
            "VK_TENSOR_CREATE_DESCRIPTOR_HEAP_CAPTURE_REPLAY_BIT_ARM",
            &[Ext(Extension::ArmTensors), Ext(Extension::ExtDescriptorHeap)],
        ),
    ],
);

pub static TENSOR_TILING_ARM: EnumInfo = EnumInfo::new(
    "VkTensorTilingARM",
    4,
    &[
        value(0, "VK_TENSOR_TILING_OPTIMAL_ARM", &[]),
        value(1, "VK_TENSOR_TILING_LINEAR_ARM", &[]),
        value(1000565000, "VK_TENSOR_TILING_BRICK_16_WIDE_ARM", &[Ext(Extension::ArmTensorControls)]),
        value(1000565001, "VK_TENSOR_TILING_BRICK_8_WIDE_ARM", &[Ext(Extension::ArmTensorControls)]),
        value(1000565002, "VK_TENSOR_TILING_BRICK_4_WIDE_ARM", &[Ext(Extension::ArmTensorControls)]),
        value(1000565003, "VK_TENSOR_TILING_BLOCK_U_INTERLEAVED_ARM", &[Ext(Extension::ArmTensorControls)]),
        value(1000565004, "VK_TENSOR_TILING_BLOCK_U_INTERLEAVED_64K_ARM", &[Ext(Extension::ArmTensorControls)]),
    ],
);

pub static TENSOR_USAGE_FLAGS_ARM: EnumInfo = EnumInfo::new(
    "VkTensorUsageFlagsARM",
    8,
    &[
        value(0x2, "VK_TENSOR_USAGE_SHADER_BIT_ARM", &[]),
        value(0x4, "VK_TENSOR_USAGE_TRANSFER_SRC_BIT_ARM", &[]),
        value(0x8, "VK_TENSOR_USAGE_TRANSFER_DST_BIT_ARM", &[]),
        value(0x10, "VK_TENSOR_USAGE_IMAGE_ALIASING_BIT_ARM", &[]),
        value(0x20, "VK_TENSOR_USAGE_DATA_GRAPH_BIT_ARM", &[Ext(Extension::ArmDataGraph)]),
    ],
);

pub static TENSOR_VIEW_CREATE_FLAGS_ARM: EnumInfo = EnumInfo::new(
    "VkTensorViewCreateFlagsARM",
    8,
    &[value(
        0x1,
        "VK_TENSOR_VIEW_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_ARM",
        &[Ext(Extension::ArmTensors), Ext(Extension::ExtDescriptorBuffer)],
    )],
);
