//! The enums and masks of the ARM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(DataGraphOpticalFlowCreateFlagsARM, u32, DATA_GRAPH_OPTICAL_FLOW_CREATE_FLAGS_ARM);

impl DataGraphOpticalFlowCreateFlagsARM {
    pub const ENABLE_HINT: Self = Self(0x1);
    pub const ENABLE_COST: Self = Self(0x2);
    pub const RESERVED_30: Self = Self(0x40000000);
}

flags!(DataGraphOpticalFlowExecuteFlagsARM, u32, DATA_GRAPH_OPTICAL_FLOW_EXECUTE_FLAGS_ARM);

impl DataGraphOpticalFlowExecuteFlagsARM {
    pub const DISABLE_TEMPORAL_HINTS: Self = Self(0x1);
    pub const INPUT_UNCHANGED: Self = Self(0x2);
    pub const REFERENCE_UNCHANGED: Self = Self(0x4);
    pub const INPUT_IS_PREVIOUS_REFERENCE: Self = Self(0x8);
    pub const REFERENCE_IS_PREVIOUS_INPUT: Self = Self(0x10);
}

flags!(DataGraphOpticalFlowGridSizeFlagsARM, u32, DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_FLAGS_ARM);

impl DataGraphOpticalFlowGridSizeFlagsARM {
    pub const UNKNOWN: Self = Self(0x0);
    pub const TYPE_1X1: Self = Self(0x1);
    pub const TYPE_2X2: Self = Self(0x2);
    pub const TYPE_4X4: Self = Self(0x4);
    pub const TYPE_8X8: Self = Self(0x8);
}

flags!(DataGraphOpticalFlowImageUsageFlagsARM, u32, DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_FLAGS_ARM);

impl DataGraphOpticalFlowImageUsageFlagsARM {
    pub const UNKNOWN: Self = Self(0x0);
    pub const INPUT: Self = Self(0x1);
    pub const OUTPUT: Self = Self(0x2);
    pub const HINT: Self = Self(0x4);
    pub const COST: Self = Self(0x8);
}

enumeration!(DataGraphOpticalFlowPerformanceLevelARM, DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_ARM);

impl DataGraphOpticalFlowPerformanceLevelARM {
    pub const UNKNOWN: Self = Self(0);
    pub const SLOW: Self = Self(1);
    pub const MEDIUM: Self = Self(2);
    pub const FAST: Self = Self(3);
}

flags!(DataGraphPipelineDispatchFlagsARM, u64, DATA_GRAPH_PIPELINE_DISPATCH_FLAGS_ARM);

enumeration!(DataGraphPipelineNodeConnectionTypeARM, DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_ARM);

impl DataGraphPipelineNodeConnectionTypeARM {
    pub const OPTICAL_FLOW_INPUT: Self = Self(1000631000);
    pub const OPTICAL_FLOW_REFERENCE: Self = Self(1000631001);
    pub const OPTICAL_FLOW_HINT: Self = Self(1000631002);
    pub const OPTICAL_FLOW_FLOW_VECTOR: Self = Self(1000631003);
    pub const OPTICAL_FLOW_COST: Self = Self(1000631004);
}

enumeration!(DataGraphPipelineNodeTypeARM, DATA_GRAPH_PIPELINE_NODE_TYPE_ARM);

impl DataGraphPipelineNodeTypeARM {
    pub const OPTICAL_FLOW: Self = Self(1000631000);
}

enumeration!(DataGraphPipelinePropertyARM, DATA_GRAPH_PIPELINE_PROPERTY_ARM);

impl DataGraphPipelinePropertyARM {
    pub const CREATION_LOG: Self = Self(0);
    pub const IDENTIFIER: Self = Self(1);
    pub const NEURAL_ACCELERATOR_DEBUG_DATABASE: Self = Self(1000676000);
    pub const NEURAL_ACCELERATOR_STATISTICS_INFO: Self = Self(1000676001);
}

enumeration!(DataGraphPipelineSessionBindPointARM, DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_ARM);

impl DataGraphPipelineSessionBindPointARM {
    pub const TRANSIENT: Self = Self(0);
    pub const OPTICAL_FLOW_CACHE: Self = Self(1000631001);
    pub const NEURAL_ACCELERATOR_STATISTICS: Self = Self(1000676000);
}

enumeration!(DataGraphPipelineSessionBindPointTypeARM, DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_TYPE_ARM);

impl DataGraphPipelineSessionBindPointTypeARM {
    pub const MEMORY: Self = Self(0);
}

flags!(DataGraphPipelineSessionCreateFlagsARM, u64, DATA_GRAPH_PIPELINE_SESSION_CREATE_FLAGS_ARM);

impl DataGraphPipelineSessionCreateFlagsARM {
    pub const PROTECTED: Self = Self(0x1);
    pub const OPTICAL_FLOW_CACHE: Self = Self(0x2);
}

enumeration!(DataGraphTOSALevelARM, DATA_GRAPH_TOSA_LEVEL_ARM);

impl DataGraphTOSALevelARM {
    pub const NONE: Self = Self(0);
    pub const TYPE_8K: Self = Self(1);
}

flags!(DataGraphTOSAQualityFlagsARM, u32, DATA_GRAPH_TOSA_QUALITY_FLAGS_ARM);

impl DataGraphTOSAQualityFlagsARM {
    pub const ACCELERATED: Self = Self(0x1);
    pub const CONFORMANT: Self = Self(0x2);
    pub const EXPERIMENTAL: Self = Self(0x4);
    pub const DEPRECATED: Self = Self(0x8);
}

enumeration!(NeuralAcceleratorStatisticsModeARM, NEURAL_ACCELERATOR_STATISTICS_MODE_ARM);

impl NeuralAcceleratorStatisticsModeARM {
    pub const DISABLED: Self = Self(0);
    pub const STATISTICS0: Self = Self(1);
    pub const STATISTICS1: Self = Self(2);
}

flags!(PerformanceCounterDescriptionFlagsARM, u32, PERFORMANCE_COUNTER_DESCRIPTION_FLAGS_ARM);

enumeration!(PhysicalDeviceDataGraphOperationTypeARM, PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_ARM);

impl PhysicalDeviceDataGraphOperationTypeARM {
    pub const SPIRV_EXTENDED_INSTRUCTION_SET: Self = Self(0);
    pub const NEURAL_MODEL_QCOM: Self = Self(1000629000);
    pub const BUILTIN_MODEL_QCOM: Self = Self(1000629001);
    pub const OPTICAL_FLOW: Self = Self(1000631000);
}

enumeration!(PhysicalDeviceDataGraphProcessingEngineTypeARM, PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_ARM);

impl PhysicalDeviceDataGraphProcessingEngineTypeARM {
    pub const DEFAULT: Self = Self(0);
    pub const NEURAL_QCOM: Self = Self(1000629000);
    pub const COMPUTE_QCOM: Self = Self(1000629001);
}

flags!(PhysicalDeviceSchedulingControlsFlagsARM, u64, PHYSICAL_DEVICE_SCHEDULING_CONTROLS_FLAGS_ARM);

impl PhysicalDeviceSchedulingControlsFlagsARM {
    pub const SHADER_CORE_COUNT: Self = Self(0x1);
    pub const DISPATCH_PARAMETERS: Self = Self(0x2);
}

flags!(ShaderInstrumentationValuesFlagsARM, u32, SHADER_INSTRUMENTATION_VALUES_FLAGS_ARM);

flags!(TensorCreateFlagsARM, u64, TENSOR_CREATE_FLAGS_ARM);

impl TensorCreateFlagsARM {
    pub const MUTABLE_FORMAT: Self = Self(0x1);
    pub const PROTECTED: Self = Self(0x2);
    pub const DESCRIPTOR_BUFFER_CAPTURE_REPLAY: Self = Self(0x4);
    pub const DESCRIPTOR_HEAP_CAPTURE_REPLAY: Self = Self(0x8);
}

enumeration!(TensorTilingARM, TENSOR_TILING_ARM);

impl TensorTilingARM {
    pub const OPTIMAL: Self = Self(0);
    pub const LINEAR: Self = Self(1);
    pub const BRICK_16_WIDE: Self = Self(1000565000);
    pub const BRICK_8_WIDE: Self = Self(1000565001);
    pub const BRICK_4_WIDE: Self = Self(1000565002);
    pub const BLOCK_U_INTERLEAVED: Self = Self(1000565003);
    pub const BLOCK_U_INTERLEAVED_64K: Self = Self(1000565004);
}

flags!(TensorUsageFlagsARM, u64, TENSOR_USAGE_FLAGS_ARM);

impl TensorUsageFlagsARM {
    pub const SHADER: Self = Self(0x2);
    pub const TRANSFER_SRC: Self = Self(0x4);
    pub const TRANSFER_DST: Self = Self(0x8);
    pub const IMAGE_ALIASING: Self = Self(0x10);
    pub const DATA_GRAPH: Self = Self(0x20);
}

flags!(TensorViewCreateFlagsARM, u64, TENSOR_VIEW_CREATE_FLAGS_ARM);

impl TensorViewCreateFlagsARM {
    pub const DESCRIPTOR_BUFFER_CAPTURE_REPLAY: Self = Self(0x1);
}
