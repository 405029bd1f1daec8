//! The enums and masks of the NV extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(AccelerationStructureMemoryRequirementsTypeNV, ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_NV);

impl AccelerationStructureMemoryRequirementsTypeNV {
    pub const OBJECT: Self = Self(0);
    pub const BUILD_SCRATCH: Self = Self(1);
    pub const UPDATE_SCRATCH: Self = Self(2);
}

flags!(AccelerationStructureMotionInfoFlagsNV, u32, ACCELERATION_STRUCTURE_MOTION_INFO_FLAGS_NV);

flags!(AccelerationStructureMotionInstanceFlagsNV, u32, ACCELERATION_STRUCTURE_MOTION_INSTANCE_FLAGS_NV);

enumeration!(AccelerationStructureMotionInstanceTypeNV, ACCELERATION_STRUCTURE_MOTION_INSTANCE_TYPE_NV);

impl AccelerationStructureMotionInstanceTypeNV {
    pub const STATIC: Self = Self(0);
    pub const MATRIX_MOTION: Self = Self(1);
    pub const SRT_MOTION: Self = Self(2);
}

flags!(
    ClusterAccelerationStructureAddressResolutionFlagsNV,
    u32,
    CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_FLAGS_NV
);

impl ClusterAccelerationStructureAddressResolutionFlagsNV {
    pub const NONE: Self = Self(0x0);
    pub const INDIRECTED_DST_IMPLICIT_DATA: Self = Self(0x1);
    pub const INDIRECTED_SCRATCH_DATA: Self = Self(0x2);
    pub const INDIRECTED_DST_ADDRESS_ARRAY: Self = Self(0x4);
    pub const INDIRECTED_DST_SIZES_ARRAY: Self = Self(0x8);
    pub const INDIRECTED_SRC_INFOS_ARRAY: Self = Self(0x10);
    pub const INDIRECTED_SRC_INFOS_COUNT: Self = Self(0x20);
}

flags!(ClusterAccelerationStructureClusterFlagsNV, u32, CLUSTER_ACCELERATION_STRUCTURE_CLUSTER_FLAGS_NV);

impl ClusterAccelerationStructureClusterFlagsNV {
    pub const ALLOW_DISABLE_OPACITY_MICROMAPS: Self = Self(0x1);
}

flags!(ClusterAccelerationStructureGeometryFlagsNV, u32, CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_FLAGS_NV);

impl ClusterAccelerationStructureGeometryFlagsNV {
    pub const CULL_DISABLE: Self = Self(0x1);
    pub const NO_DUPLICATE_ANYHIT_INVOCATION: Self = Self(0x2);
    pub const OPAQUE: Self = Self(0x4);
}

flags!(ClusterAccelerationStructureIndexFormatFlagsNV, u32, CLUSTER_ACCELERATION_STRUCTURE_INDEX_FORMAT_FLAGS_NV);

impl ClusterAccelerationStructureIndexFormatFlagsNV {
    pub const TYPE_8BIT: Self = Self(0x1);
    pub const TYPE_16BIT: Self = Self(0x2);
    pub const TYPE_32BIT: Self = Self(0x4);
}

enumeration!(ClusterAccelerationStructureOpModeNV, CLUSTER_ACCELERATION_STRUCTURE_OP_MODE_NV);

impl ClusterAccelerationStructureOpModeNV {
    pub const IMPLICIT_DESTINATIONS: Self = Self(0);
    pub const EXPLICIT_DESTINATIONS: Self = Self(1);
    pub const COMPUTE_SIZES: Self = Self(2);
}

enumeration!(ClusterAccelerationStructureOpTypeNV, CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_NV);

impl ClusterAccelerationStructureOpTypeNV {
    pub const MOVE_OBJECTS: Self = Self(0);
    pub const BUILD_CLUSTERS_BOTTOM_LEVEL: Self = Self(1);
    pub const BUILD_TRIANGLE_CLUSTER: Self = Self(2);
    pub const BUILD_TRIANGLE_CLUSTER_TEMPLATE: Self = Self(3);
    pub const INSTANTIATE_TRIANGLE_CLUSTER: Self = Self(4);
    pub const GET_CLUSTER_TEMPLATE_INDICES: Self = Self(5);
}

enumeration!(ClusterAccelerationStructureTypeNV, CLUSTER_ACCELERATION_STRUCTURE_TYPE_NV);

impl ClusterAccelerationStructureTypeNV {
    pub const CLUSTERS_BOTTOM_LEVEL: Self = Self(0);
    pub const TRIANGLE_CLUSTER: Self = Self(1);
    pub const TRIANGLE_CLUSTER_TEMPLATE: Self = Self(2);
}

enumeration!(CoarseSampleOrderTypeNV, COARSE_SAMPLE_ORDER_TYPE_NV);

impl CoarseSampleOrderTypeNV {
    pub const DEFAULT: Self = Self(0);
    pub const CUSTOM: Self = Self(1);
    pub const PIXEL_MAJOR: Self = Self(2);
    pub const SAMPLE_MAJOR: Self = Self(3);
}

enumeration!(CooperativeVectorMatrixLayoutNV, COOPERATIVE_VECTOR_MATRIX_LAYOUT_NV);

impl CooperativeVectorMatrixLayoutNV {
    pub const ROW_MAJOR: Self = Self(0);
    pub const COLUMN_MAJOR: Self = Self(1);
    pub const INFERENCING_OPTIMAL: Self = Self(2);
    pub const TRAINING_OPTIMAL: Self = Self(3);
}

enumeration!(CoverageModulationModeNV, COVERAGE_MODULATION_MODE_NV);

impl CoverageModulationModeNV {
    pub const NONE: Self = Self(0);
    pub const RGB: Self = Self(1);
    pub const ALPHA: Self = Self(2);
    pub const RGBA: Self = Self(3);
}

enumeration!(CoverageReductionModeNV, COVERAGE_REDUCTION_MODE_NV);

impl CoverageReductionModeNV {
    pub const MERGE: Self = Self(0);
    pub const TRUNCATE: Self = Self(1);
}

flags!(DeviceDiagnosticsConfigFlagsNV, u32, DEVICE_DIAGNOSTICS_CONFIG_FLAGS_NV);

impl DeviceDiagnosticsConfigFlagsNV {
    pub const ENABLE_SHADER_DEBUG_INFO: Self = Self(0x1);
    pub const ENABLE_RESOURCE_TRACKING: Self = Self(0x2);
    pub const ENABLE_AUTOMATIC_CHECKPOINTS: Self = Self(0x4);
    pub const ENABLE_SHADER_ERROR_REPORTING: Self = Self(0x8);
}

enumeration!(DisplacementMicromapFormatNV, DISPLACEMENT_MICROMAP_FORMAT_NV);

impl DisplacementMicromapFormatNV {
    pub const TYPE_64_TRIANGLES_64_BYTES: Self = Self(1);
    pub const TYPE_256_TRIANGLES_128_BYTES: Self = Self(2);
    pub const TYPE_1024_TRIANGLES_128_BYTES: Self = Self(3);
}

enumeration!(DisplaySurfaceStereoTypeNV, DISPLAY_SURFACE_STEREO_TYPE_NV);

impl DisplaySurfaceStereoTypeNV {
    pub const NONE: Self = Self(0);
    pub const ONBOARD_DIN: Self = Self(1);
    pub const HDMI_3D: Self = Self(2);
    pub const INBAND_DISPLAYPORT: Self = Self(3);
}

flags!(ExternalMemoryFeatureFlagsNV, u32, EXTERNAL_MEMORY_FEATURE_FLAGS_NV);

impl ExternalMemoryFeatureFlagsNV {
    pub const DEDICATED_ONLY: Self = Self(0x1);
    pub const EXPORTABLE: Self = Self(0x2);
    pub const IMPORTABLE: Self = Self(0x4);
}

flags!(ExternalMemoryHandleTypeFlagsNV, u32, EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS_NV);

impl ExternalMemoryHandleTypeFlagsNV {
    pub const OPAQUE_WIN32: Self = Self(0x1);
    pub const OPAQUE_WIN32_KMT: Self = Self(0x2);
    pub const D3D11_IMAGE: Self = Self(0x4);
    pub const D3D11_IMAGE_KMT: Self = Self(0x8);
}

enumeration!(FragmentShadingRateNV, FRAGMENT_SHADING_RATE_NV);

impl FragmentShadingRateNV {
    pub const TYPE_1_INVOCATION_PER_PIXEL: Self = Self(0);
    pub const TYPE_1_INVOCATION_PER_1X2_PIXELS: Self = Self(1);
    pub const TYPE_1_INVOCATION_PER_2X1_PIXELS: Self = Self(4);
    pub const TYPE_1_INVOCATION_PER_2X2_PIXELS: Self = Self(5);
    pub const TYPE_1_INVOCATION_PER_2X4_PIXELS: Self = Self(6);
    pub const TYPE_1_INVOCATION_PER_4X2_PIXELS: Self = Self(9);
    pub const TYPE_1_INVOCATION_PER_4X4_PIXELS: Self = Self(10);
    pub const TYPE_2_INVOCATIONS_PER_PIXEL: Self = Self(11);
    pub const TYPE_4_INVOCATIONS_PER_PIXEL: Self = Self(12);
    pub const TYPE_8_INVOCATIONS_PER_PIXEL: Self = Self(13);
    pub const TYPE_16_INVOCATIONS_PER_PIXEL: Self = Self(14);
    pub const NO_INVOCATIONS: Self = Self(15);
}

enumeration!(FragmentShadingRateTypeNV, FRAGMENT_SHADING_RATE_TYPE_NV);

impl FragmentShadingRateTypeNV {
    pub const FRAGMENT_SIZE: Self = Self(0);
    pub const ENUMS: Self = Self(1);
}

flags!(IndirectCommandsLayoutUsageFlagsNV, u32, INDIRECT_COMMANDS_LAYOUT_USAGE_FLAGS_NV);

impl IndirectCommandsLayoutUsageFlagsNV {
    pub const EXPLICIT_PREPROCESS: Self = Self(0x1);
    pub const INDEXED_SEQUENCES: Self = Self(0x2);
    pub const UNORDERED_SEQUENCES: Self = Self(0x4);
}

enumeration!(IndirectCommandsTokenTypeNV, INDIRECT_COMMANDS_TOKEN_TYPE_NV);

impl IndirectCommandsTokenTypeNV {
    pub const SHADER_GROUP: Self = Self(0);
    pub const STATE_FLAGS: Self = Self(1);
    pub const INDEX_BUFFER: Self = Self(2);
    pub const VERTEX_BUFFER: Self = Self(3);
    pub const PUSH_CONSTANT: Self = Self(4);
    pub const DRAW_INDEXED: Self = Self(5);
    pub const DRAW: Self = Self(6);
    pub const DRAW_TASKS: Self = Self(7);
    pub const PUSH_DATA: Self = Self(1000135000);
    pub const DRAW_MESH_TASKS: Self = Self(1000328000);
    pub const PIPELINE: Self = Self(1000428003);
    pub const DISPATCH: Self = Self(1000428004);
}

flags!(IndirectStateFlagsNV, u32, INDIRECT_STATE_FLAGS_NV);

impl IndirectStateFlagsNV {
    pub const FLAG_FRONTFACE: Self = Self(0x1);
}

enumeration!(LatencyMarkerNV, LATENCY_MARKER_NV);

impl LatencyMarkerNV {
    pub const SIMULATION_START: Self = Self(0);
    pub const SIMULATION_END: Self = Self(1);
    pub const RENDERSUBMIT_START: Self = Self(2);
    pub const RENDERSUBMIT_END: Self = Self(3);
    pub const PRESENT_START: Self = Self(4);
    pub const PRESENT_END: Self = Self(5);
    pub const INPUT_SAMPLE: Self = Self(6);
    pub const TRIGGER_FLASH: Self = Self(7);
    pub const OUT_OF_BAND_RENDERSUBMIT_START: Self = Self(8);
    pub const OUT_OF_BAND_RENDERSUBMIT_END: Self = Self(9);
    pub const OUT_OF_BAND_PRESENT_START: Self = Self(10);
    pub const OUT_OF_BAND_PRESENT_END: Self = Self(11);
}

flags!(OpticalFlowExecuteFlagsNV, u32, OPTICAL_FLOW_EXECUTE_FLAGS_NV);

impl OpticalFlowExecuteFlagsNV {
    pub const DISABLE_TEMPORAL_HINTS: Self = Self(0x1);
}

flags!(OpticalFlowGridSizeFlagsNV, u32, OPTICAL_FLOW_GRID_SIZE_FLAGS_NV);

impl OpticalFlowGridSizeFlagsNV {
    pub const UNKNOWN: Self = Self(0x0);
    pub const TYPE_1X1: Self = Self(0x1);
    pub const TYPE_2X2: Self = Self(0x2);
    pub const TYPE_4X4: Self = Self(0x4);
    pub const TYPE_8X8: Self = Self(0x8);
}

enumeration!(OpticalFlowPerformanceLevelNV, OPTICAL_FLOW_PERFORMANCE_LEVEL_NV);

impl OpticalFlowPerformanceLevelNV {
    pub const UNKNOWN: Self = Self(0);
    pub const SLOW: Self = Self(1);
    pub const MEDIUM: Self = Self(2);
    pub const FAST: Self = Self(3);
}

enumeration!(OpticalFlowSessionBindingPointNV, OPTICAL_FLOW_SESSION_BINDING_POINT_NV);

impl OpticalFlowSessionBindingPointNV {
    pub const UNKNOWN: Self = Self(0);
    pub const INPUT: Self = Self(1);
    pub const REFERENCE: Self = Self(2);
    pub const HINT: Self = Self(3);
    pub const FLOW_VECTOR: Self = Self(4);
    pub const BACKWARD_FLOW_VECTOR: Self = Self(5);
    pub const COST: Self = Self(6);
    pub const BACKWARD_COST: Self = Self(7);
    pub const GLOBAL_FLOW: Self = Self(8);
}

flags!(OpticalFlowSessionCreateFlagsNV, u32, OPTICAL_FLOW_SESSION_CREATE_FLAGS_NV);

impl OpticalFlowSessionCreateFlagsNV {
    pub const ENABLE_HINT: Self = Self(0x1);
    pub const ENABLE_COST: Self = Self(0x2);
    pub const ENABLE_GLOBAL_FLOW: Self = Self(0x4);
    pub const ALLOW_REGIONS: Self = Self(0x8);
    pub const BOTH_DIRECTIONS: Self = Self(0x10);
}

flags!(OpticalFlowUsageFlagsNV, u32, OPTICAL_FLOW_USAGE_FLAGS_NV);

impl OpticalFlowUsageFlagsNV {
    pub const UNKNOWN: Self = Self(0x0);
    pub const INPUT: Self = Self(0x1);
    pub const OUTPUT: Self = Self(0x2);
    pub const HINT: Self = Self(0x4);
    pub const COST: Self = Self(0x8);
    pub const GLOBAL_FLOW: Self = Self(0x10);
}

enumeration!(OutOfBandQueueTypeNV, OUT_OF_BAND_QUEUE_TYPE_NV);

impl OutOfBandQueueTypeNV {
    pub const RENDER: Self = Self(0);
    pub const PRESENT: Self = Self(1);
}

flags!(PartitionedAccelerationStructureInstanceFlagsNV, u32, PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAGS_NV);

impl PartitionedAccelerationStructureInstanceFlagsNV {
    pub const FLAG_TRIANGLE_FACING_CULL_DISABLE: Self = Self(0x1);
    pub const FLAG_TRIANGLE_FLIP_FACING: Self = Self(0x2);
    pub const FLAG_FORCE_OPAQUE: Self = Self(0x4);
    pub const FLAG_FORCE_NO_OPAQUE: Self = Self(0x8);
    pub const FLAG_ENABLE_EXPLICIT_BOUNDING_BOX: Self = Self(0x10);
}

enumeration!(PartitionedAccelerationStructureOpTypeNV, PARTITIONED_ACCELERATION_STRUCTURE_OP_TYPE_NV);

impl PartitionedAccelerationStructureOpTypeNV {
    pub const WRITE_INSTANCE: Self = Self(0);
    pub const UPDATE_INSTANCE: Self = Self(1);
    pub const WRITE_PARTITION_TRANSLATION: Self = Self(2);
}

flags!(PipelineCoverageModulationStateCreateFlagsNV, u32, PIPELINE_COVERAGE_MODULATION_STATE_CREATE_FLAGS_NV);

flags!(PipelineCoverageReductionStateCreateFlagsNV, u32, PIPELINE_COVERAGE_REDUCTION_STATE_CREATE_FLAGS_NV);

flags!(PipelineCoverageToColorStateCreateFlagsNV, u32, PIPELINE_COVERAGE_TO_COLOR_STATE_CREATE_FLAGS_NV);

flags!(PipelineViewportSwizzleStateCreateFlagsNV, u32, PIPELINE_VIEWPORT_SWIZZLE_STATE_CREATE_FLAGS_NV);

enumeration!(RayTracingLssIndexingModeNV, RAY_TRACING_LSS_INDEXING_MODE_NV);

impl RayTracingLssIndexingModeNV {
    pub const LIST: Self = Self(0);
    pub const SUCCESSIVE: Self = Self(1);
}

enumeration!(RayTracingLssPrimitiveEndCapsModeNV, RAY_TRACING_LSS_PRIMITIVE_END_CAPS_MODE_NV);

impl RayTracingLssPrimitiveEndCapsModeNV {
    pub const NONE: Self = Self(0);
    pub const CHAINED: Self = Self(1);
}

enumeration!(ShadingRatePaletteEntryNV, SHADING_RATE_PALETTE_ENTRY_NV);

impl ShadingRatePaletteEntryNV {
    pub const NO_INVOCATIONS: Self = Self(0);
    pub const TYPE_16_INVOCATIONS_PER_PIXEL: Self = Self(1);
    pub const TYPE_8_INVOCATIONS_PER_PIXEL: Self = Self(2);
    pub const TYPE_4_INVOCATIONS_PER_PIXEL: Self = Self(3);
    pub const TYPE_2_INVOCATIONS_PER_PIXEL: Self = Self(4);
    pub const TYPE_1_INVOCATION_PER_PIXEL: Self = Self(5);
    pub const TYPE_1_INVOCATION_PER_2X1_PIXELS: Self = Self(6);
    pub const TYPE_1_INVOCATION_PER_1X2_PIXELS: Self = Self(7);
    pub const TYPE_1_INVOCATION_PER_2X2_PIXELS: Self = Self(8);
    pub const TYPE_1_INVOCATION_PER_4X2_PIXELS: Self = Self(9);
    pub const TYPE_1_INVOCATION_PER_2X4_PIXELS: Self = Self(10);
    pub const TYPE_1_INVOCATION_PER_4X4_PIXELS: Self = Self(11);
}

enumeration!(ViewportCoordinateSwizzleNV, VIEWPORT_COORDINATE_SWIZZLE_NV);

impl ViewportCoordinateSwizzleNV {
    pub const POSITIVE_X: Self = Self(0);
    pub const NEGATIVE_X: Self = Self(1);
    pub const POSITIVE_Y: Self = Self(2);
    pub const NEGATIVE_Y: Self = Self(3);
    pub const POSITIVE_Z: Self = Self(4);
    pub const NEGATIVE_Z: Self = Self(5);
    pub const POSITIVE_W: Self = Self(6);
    pub const NEGATIVE_W: Self = Self(7);
}
