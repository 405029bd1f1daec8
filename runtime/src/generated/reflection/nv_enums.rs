//! Descriptions of the enums of the NV extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_NV: EnumInfo = EnumInfo::new(
    "VkAccelerationStructureMemoryRequirementsTypeNV",
    4,
    &[
        value(0, "VK_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_OBJECT_NV", &[]),
        value(1, "VK_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_BUILD_SCRATCH_NV", &[]),
        value(2, "VK_ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_UPDATE_SCRATCH_NV", &[]),
    ],
);

pub static ACCELERATION_STRUCTURE_MOTION_INFO_FLAGS_NV: EnumInfo =
    EnumInfo::new("VkAccelerationStructureMotionInfoFlagsNV", 4, &[]);

pub static ACCELERATION_STRUCTURE_MOTION_INSTANCE_FLAGS_NV: EnumInfo =
    EnumInfo::new("VkAccelerationStructureMotionInstanceFlagsNV", 4, &[]);

pub static ACCELERATION_STRUCTURE_MOTION_INSTANCE_TYPE_NV: EnumInfo = EnumInfo::new(
    "VkAccelerationStructureMotionInstanceTypeNV",
    4,
    &[
        value(0, "VK_ACCELERATION_STRUCTURE_MOTION_INSTANCE_TYPE_STATIC_NV", &[]),
        value(1, "VK_ACCELERATION_STRUCTURE_MOTION_INSTANCE_TYPE_MATRIX_MOTION_NV", &[]),
        value(2, "VK_ACCELERATION_STRUCTURE_MOTION_INSTANCE_TYPE_SRT_MOTION_NV", &[]),
    ],
);

pub static CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkClusterAccelerationStructureAddressResolutionFlagsNV",
    4,
    &[
        value(0x0, "VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_NONE_NV", &[]),
        value(0x1, "VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_DST_IMPLICIT_DATA_BIT_NV", &[]),
        value(0x2, "VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_SCRATCH_DATA_BIT_NV", &[]),
        value(0x4, "VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_DST_ADDRESS_ARRAY_BIT_NV", &[]),
        value(0x8, "VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_DST_SIZES_ARRAY_BIT_NV", &[]),
        value(0x10, "VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_SRC_INFOS_ARRAY_BIT_NV", &[]),
        value(0x20, "VK_CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_INDIRECTED_SRC_INFOS_COUNT_BIT_NV", &[]),
    ],
);

pub static CLUSTER_ACCELERATION_STRUCTURE_CLUSTER_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkClusterAccelerationStructureClusterFlagsNV",
    4,
    &[value(0x1, "VK_CLUSTER_ACCELERATION_STRUCTURE_CLUSTER_ALLOW_DISABLE_OPACITY_MICROMAPS_NV", &[])],
);

pub static CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkClusterAccelerationStructureGeometryFlagsNV",
    4,
    &[
        value(0x1, "VK_CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_CULL_DISABLE_BIT_NV", &[]),
        value(0x2, "VK_CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_NO_DUPLICATE_ANYHIT_INVOCATION_BIT_NV", &[]),
        value(0x4, "VK_CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_OPAQUE_BIT_NV", &[]),
    ],
);

pub static CLUSTER_ACCELERATION_STRUCTURE_INDEX_FORMAT_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkClusterAccelerationStructureIndexFormatFlagsNV",
    4,
    &[
        value(0x1, "VK_CLUSTER_ACCELERATION_STRUCTURE_INDEX_FORMAT_8BIT_NV", &[]),
        value(0x2, "VK_CLUSTER_ACCELERATION_STRUCTURE_INDEX_FORMAT_16BIT_NV", &[]),
        value(0x4, "VK_CLUSTER_ACCELERATION_STRUCTURE_INDEX_FORMAT_32BIT_NV", &[]),
    ],
);

pub static CLUSTER_ACCELERATION_STRUCTURE_OP_MODE_NV: EnumInfo = EnumInfo::new(
    "VkClusterAccelerationStructureOpModeNV",
    4,
    &[
        value(0, "VK_CLUSTER_ACCELERATION_STRUCTURE_OP_MODE_IMPLICIT_DESTINATIONS_NV", &[]),
        value(1, "VK_CLUSTER_ACCELERATION_STRUCTURE_OP_MODE_EXPLICIT_DESTINATIONS_NV", &[]),
        value(2, "VK_CLUSTER_ACCELERATION_STRUCTURE_OP_MODE_COMPUTE_SIZES_NV", &[]),
    ],
);

pub static CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_NV: EnumInfo = EnumInfo::new(
    "VkClusterAccelerationStructureOpTypeNV",
    4,
    &[
        value(0, "VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_MOVE_OBJECTS_NV", &[]),
        value(1, "VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_BUILD_CLUSTERS_BOTTOM_LEVEL_NV", &[]),
        value(2, "VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_BUILD_TRIANGLE_CLUSTER_NV", &[]),
        value(3, "VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_BUILD_TRIANGLE_CLUSTER_TEMPLATE_NV", &[]),
        value(4, "VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_INSTANTIATE_TRIANGLE_CLUSTER_NV", &[]),
        value(5, "VK_CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_GET_CLUSTER_TEMPLATE_INDICES_NV", &[]),
    ],
);

pub static CLUSTER_ACCELERATION_STRUCTURE_TYPE_NV: EnumInfo = EnumInfo::new(
    "VkClusterAccelerationStructureTypeNV",
    4,
    &[
        value(0, "VK_CLUSTER_ACCELERATION_STRUCTURE_TYPE_CLUSTERS_BOTTOM_LEVEL_NV", &[]),
        value(1, "VK_CLUSTER_ACCELERATION_STRUCTURE_TYPE_TRIANGLE_CLUSTER_NV", &[]),
        value(2, "VK_CLUSTER_ACCELERATION_STRUCTURE_TYPE_TRIANGLE_CLUSTER_TEMPLATE_NV", &[]),
    ],
);

pub static COARSE_SAMPLE_ORDER_TYPE_NV: EnumInfo = EnumInfo::new(
    "VkCoarseSampleOrderTypeNV",
    4,
    &[
        value(0, "VK_COARSE_SAMPLE_ORDER_TYPE_DEFAULT_NV", &[]),
        value(1, "VK_COARSE_SAMPLE_ORDER_TYPE_CUSTOM_NV", &[]),
        value(2, "VK_COARSE_SAMPLE_ORDER_TYPE_PIXEL_MAJOR_NV", &[]),
        value(3, "VK_COARSE_SAMPLE_ORDER_TYPE_SAMPLE_MAJOR_NV", &[]),
    ],
);

pub static COOPERATIVE_VECTOR_MATRIX_LAYOUT_NV: EnumInfo = EnumInfo::new(
    "VkCooperativeVectorMatrixLayoutNV",
    4,
    &[
        value(0, "VK_COOPERATIVE_VECTOR_MATRIX_LAYOUT_ROW_MAJOR_NV", &[]),
        value(1, "VK_COOPERATIVE_VECTOR_MATRIX_LAYOUT_COLUMN_MAJOR_NV", &[]),
        value(2, "VK_COOPERATIVE_VECTOR_MATRIX_LAYOUT_INFERENCING_OPTIMAL_NV", &[]),
        value(3, "VK_COOPERATIVE_VECTOR_MATRIX_LAYOUT_TRAINING_OPTIMAL_NV", &[]),
    ],
);

pub static COVERAGE_MODULATION_MODE_NV: EnumInfo = EnumInfo::new(
    "VkCoverageModulationModeNV",
    4,
    &[
        value(0, "VK_COVERAGE_MODULATION_MODE_NONE_NV", &[]),
        value(1, "VK_COVERAGE_MODULATION_MODE_RGB_NV", &[]),
        value(2, "VK_COVERAGE_MODULATION_MODE_ALPHA_NV", &[]),
        value(3, "VK_COVERAGE_MODULATION_MODE_RGBA_NV", &[]),
    ],
);

pub static COVERAGE_REDUCTION_MODE_NV: EnumInfo = EnumInfo::new(
    "VkCoverageReductionModeNV",
    4,
    &[value(0, "VK_COVERAGE_REDUCTION_MODE_MERGE_NV", &[]), value(1, "VK_COVERAGE_REDUCTION_MODE_TRUNCATE_NV", &[])],
);

pub static DEVICE_DIAGNOSTICS_CONFIG_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkDeviceDiagnosticsConfigFlagsNV",
    4,
    &[
        value(0x1, "VK_DEVICE_DIAGNOSTICS_CONFIG_ENABLE_SHADER_DEBUG_INFO_BIT_NV", &[]),
        value(0x2, "VK_DEVICE_DIAGNOSTICS_CONFIG_ENABLE_RESOURCE_TRACKING_BIT_NV", &[]),
        value(0x4, "VK_DEVICE_DIAGNOSTICS_CONFIG_ENABLE_AUTOMATIC_CHECKPOINTS_BIT_NV", &[]),
        value(0x8, "VK_DEVICE_DIAGNOSTICS_CONFIG_ENABLE_SHADER_ERROR_REPORTING_BIT_NV", &[]),
    ],
);

pub static DISPLACEMENT_MICROMAP_FORMAT_NV: EnumInfo = EnumInfo::new(
    "VkDisplacementMicromapFormatNV",
    4,
    &[
        value(1, "VK_DISPLACEMENT_MICROMAP_FORMAT_64_TRIANGLES_64_BYTES_NV", &[]),
        value(2, "VK_DISPLACEMENT_MICROMAP_FORMAT_256_TRIANGLES_128_BYTES_NV", &[]),
        value(3, "VK_DISPLACEMENT_MICROMAP_FORMAT_1024_TRIANGLES_128_BYTES_NV", &[]),
    ],
);

pub static DISPLAY_SURFACE_STEREO_TYPE_NV: EnumInfo = EnumInfo::new(
    "VkDisplaySurfaceStereoTypeNV",
    4,
    &[
        value(0, "VK_DISPLAY_SURFACE_STEREO_TYPE_NONE_NV", &[]),
        value(1, "VK_DISPLAY_SURFACE_STEREO_TYPE_ONBOARD_DIN_NV", &[]),
        value(2, "VK_DISPLAY_SURFACE_STEREO_TYPE_HDMI_3D_NV", &[]),
        value(3, "VK_DISPLAY_SURFACE_STEREO_TYPE_INBAND_DISPLAYPORT_NV", &[]),
    ],
);

pub static EXTERNAL_MEMORY_FEATURE_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkExternalMemoryFeatureFlagsNV",
    4,
    &[
        value(0x1, "VK_EXTERNAL_MEMORY_FEATURE_DEDICATED_ONLY_BIT_NV", &[]),
        value(0x2, "VK_EXTERNAL_MEMORY_FEATURE_EXPORTABLE_BIT_NV", &[]),
        value(0x4, "VK_EXTERNAL_MEMORY_FEATURE_IMPORTABLE_BIT_NV", &[]),
    ],
);

pub static EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkExternalMemoryHandleTypeFlagsNV",
    4,
    &[
        value(0x1, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT_NV", &[]),
        value(0x2, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT_NV", &[]),
        value(0x4, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_IMAGE_BIT_NV", &[]),
        value(0x8, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_IMAGE_KMT_BIT_NV", &[]),
    ],
);

pub static FRAGMENT_SHADING_RATE_NV: EnumInfo = EnumInfo::new(
    "VkFragmentShadingRateNV",
    4,
    &[
        value(0, "VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_PIXEL_NV", &[]),
        value(1, "VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_1X2_PIXELS_NV", &[]),
        value(4, "VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_2X1_PIXELS_NV", &[]),
        value(5, "VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_2X2_PIXELS_NV", &[]),
        value(6, "VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_2X4_PIXELS_NV", &[]),
        value(9, "VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_4X2_PIXELS_NV", &[]),
        value(10, "VK_FRAGMENT_SHADING_RATE_1_INVOCATION_PER_4X4_PIXELS_NV", &[]),
        value(11, "VK_FRAGMENT_SHADING_RATE_2_INVOCATIONS_PER_PIXEL_NV", &[]),
        value(12, "VK_FRAGMENT_SHADING_RATE_4_INVOCATIONS_PER_PIXEL_NV", &[]),
        value(13, "VK_FRAGMENT_SHADING_RATE_8_INVOCATIONS_PER_PIXEL_NV", &[]),
        value(14, "VK_FRAGMENT_SHADING_RATE_16_INVOCATIONS_PER_PIXEL_NV", &[]),
        value(15, "VK_FRAGMENT_SHADING_RATE_NO_INVOCATIONS_NV", &[]),
    ],
);

pub static FRAGMENT_SHADING_RATE_TYPE_NV: EnumInfo = EnumInfo::new(
    "VkFragmentShadingRateTypeNV",
    4,
    &[
        value(0, "VK_FRAGMENT_SHADING_RATE_TYPE_FRAGMENT_SIZE_NV", &[]),
        value(1, "VK_FRAGMENT_SHADING_RATE_TYPE_ENUMS_NV", &[]),
    ],
);

pub static INDIRECT_COMMANDS_LAYOUT_USAGE_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkIndirectCommandsLayoutUsageFlagsNV",
    4,
    &[
        value(0x1, "VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_NV", &[]),
        value(0x2, "VK_INDIRECT_COMMANDS_LAYOUT_USAGE_INDEXED_SEQUENCES_BIT_NV", &[]),
        value(0x4, "VK_INDIRECT_COMMANDS_LAYOUT_USAGE_UNORDERED_SEQUENCES_BIT_NV", &[]),
    ],
);

pub static INDIRECT_COMMANDS_TOKEN_TYPE_NV: EnumInfo = EnumInfo::new(
    "VkIndirectCommandsTokenTypeNV",
    4,
    &[
        value(0, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_SHADER_GROUP_NV", &[]),
        value(1, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_STATE_FLAGS_NV", &[]),
        value(2, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_NV", &[]),
        value(3, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_VERTEX_BUFFER_NV", &[]),
        value(4, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_NV", &[]),
        value(5, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_NV", &[]),
        value(6, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_NV", &[]),
        value(7, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_TASKS_NV", &[]),
        value(
            1000135000,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_NV",
            &[Ext(Extension::ExtDescriptorHeap), Ext(Extension::NvDeviceGeneratedCommands)],
        ),
        value(
            1000328000,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_NV",
            &[Ext(Extension::ExtMeshShader), Ext(Extension::NvDeviceGeneratedCommands)],
        ),
        value(
            1000428003,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_PIPELINE_NV",
            &[Ext(Extension::NvDeviceGeneratedCommandsCompute)],
        ),
        value(
            1000428004,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DISPATCH_NV",
            &[Ext(Extension::NvDeviceGeneratedCommandsCompute)],
        ),
    ],
);

pub static INDIRECT_STATE_FLAGS_NV: EnumInfo =
    EnumInfo::new("VkIndirectStateFlagsNV", 4, &[value(0x1, "VK_INDIRECT_STATE_FLAG_FRONTFACE_BIT_NV", &[])]);

pub static LATENCY_MARKER_NV: EnumInfo = EnumInfo::new(
    "VkLatencyMarkerNV",
    4,
    &[
        value(0, "VK_LATENCY_MARKER_SIMULATION_START_NV", &[]),
        value(1, "VK_LATENCY_MARKER_SIMULATION_END_NV", &[]),
        value(2, "VK_LATENCY_MARKER_RENDERSUBMIT_START_NV", &[]),
        value(3, "VK_LATENCY_MARKER_RENDERSUBMIT_END_NV", &[]),
        value(4, "VK_LATENCY_MARKER_PRESENT_START_NV", &[]),
        value(5, "VK_LATENCY_MARKER_PRESENT_END_NV", &[]),
        value(6, "VK_LATENCY_MARKER_INPUT_SAMPLE_NV", &[]),
        value(7, "VK_LATENCY_MARKER_TRIGGER_FLASH_NV", &[]),
        value(8, "VK_LATENCY_MARKER_OUT_OF_BAND_RENDERSUBMIT_START_NV", &[]),
        value(9, "VK_LATENCY_MARKER_OUT_OF_BAND_RENDERSUBMIT_END_NV", &[]),
        value(10, "VK_LATENCY_MARKER_OUT_OF_BAND_PRESENT_START_NV", &[]),
        value(11, "VK_LATENCY_MARKER_OUT_OF_BAND_PRESENT_END_NV", &[]),
    ],
);

pub static OPTICAL_FLOW_EXECUTE_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkOpticalFlowExecuteFlagsNV",
    4,
    &[value(0x1, "VK_OPTICAL_FLOW_EXECUTE_DISABLE_TEMPORAL_HINTS_BIT_NV", &[])],
);

pub static OPTICAL_FLOW_GRID_SIZE_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkOpticalFlowGridSizeFlagsNV",
    4,
    &[
        value(0x0, "VK_OPTICAL_FLOW_GRID_SIZE_UNKNOWN_NV", &[]),
        value(0x1, "VK_OPTICAL_FLOW_GRID_SIZE_1X1_BIT_NV", &[]),
        value(0x2, "VK_OPTICAL_FLOW_GRID_SIZE_2X2_BIT_NV", &[]),
        value(0x4, "VK_OPTICAL_FLOW_GRID_SIZE_4X4_BIT_NV", &[]),
        value(0x8, "VK_OPTICAL_FLOW_GRID_SIZE_8X8_BIT_NV", &[]),
    ],
);

pub static OPTICAL_FLOW_PERFORMANCE_LEVEL_NV: EnumInfo = EnumInfo::new(
    "VkOpticalFlowPerformanceLevelNV",
    4,
    &[
        value(0, "VK_OPTICAL_FLOW_PERFORMANCE_LEVEL_UNKNOWN_NV", &[]),
        value(1, "VK_OPTICAL_FLOW_PERFORMANCE_LEVEL_SLOW_NV", &[]),
        value(2, "VK_OPTICAL_FLOW_PERFORMANCE_LEVEL_MEDIUM_NV", &[]),
        value(3, "VK_OPTICAL_FLOW_PERFORMANCE_LEVEL_FAST_NV", &[]),
    ],
);

pub static OPTICAL_FLOW_SESSION_BINDING_POINT_NV: EnumInfo = EnumInfo::new(
    "VkOpticalFlowSessionBindingPointNV",
    4,
    &[
        value(0, "VK_OPTICAL_FLOW_SESSION_BINDING_POINT_UNKNOWN_NV", &[]),
        value(1, "VK_OPTICAL_FLOW_SESSION_BINDING_POINT_INPUT_NV", &[]),
        value(2, "VK_OPTICAL_FLOW_SESSION_BINDING_POINT_REFERENCE_NV", &[]),
        value(3, "VK_OPTICAL_FLOW_SESSION_BINDING_POINT_HINT_NV", &[]),
        value(4, "VK_OPTICAL_FLOW_SESSION_BINDING_POINT_FLOW_VECTOR_NV", &[]),
        value(5, "VK_OPTICAL_FLOW_SESSION_BINDING_POINT_BACKWARD_FLOW_VECTOR_NV", &[]),
        value(6, "VK_OPTICAL_FLOW_SESSION_BINDING_POINT_COST_NV", &[]),
        value(7, "VK_OPTICAL_FLOW_SESSION_BINDING_POINT_BACKWARD_COST_NV", &[]),
        value(8, "VK_OPTICAL_FLOW_SESSION_BINDING_POINT_GLOBAL_FLOW_NV", &[]),
    ],
);

pub static OPTICAL_FLOW_SESSION_CREATE_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkOpticalFlowSessionCreateFlagsNV",
    4,
    &[
        value(0x1, "VK_OPTICAL_FLOW_SESSION_CREATE_ENABLE_HINT_BIT_NV", &[]),
        value(0x2, "VK_OPTICAL_FLOW_SESSION_CREATE_ENABLE_COST_BIT_NV", &[]),
        value(0x4, "VK_OPTICAL_FLOW_SESSION_CREATE_ENABLE_GLOBAL_FLOW_BIT_NV", &[]),
        value(0x8, "VK_OPTICAL_FLOW_SESSION_CREATE_ALLOW_REGIONS_BIT_NV", &[]),
        value(0x10, "VK_OPTICAL_FLOW_SESSION_CREATE_BOTH_DIRECTIONS_BIT_NV", &[]),
    ],
);

pub static OPTICAL_FLOW_USAGE_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkOpticalFlowUsageFlagsNV",
    4,
    &[
        value(0x0, "VK_OPTICAL_FLOW_USAGE_UNKNOWN_NV", &[]),
        value(0x1, "VK_OPTICAL_FLOW_USAGE_INPUT_BIT_NV", &[]),
        value(0x2, "VK_OPTICAL_FLOW_USAGE_OUTPUT_BIT_NV", &[]),
        value(0x4, "VK_OPTICAL_FLOW_USAGE_HINT_BIT_NV", &[]),
        value(0x8, "VK_OPTICAL_FLOW_USAGE_COST_BIT_NV", &[]),
        value(0x10, "VK_OPTICAL_FLOW_USAGE_GLOBAL_FLOW_BIT_NV", &[]),
    ],
);

pub static OUT_OF_BAND_QUEUE_TYPE_NV: EnumInfo = EnumInfo::new(
    "VkOutOfBandQueueTypeNV",
    4,
    &[value(0, "VK_OUT_OF_BAND_QUEUE_TYPE_RENDER_NV", &[]), value(1, "VK_OUT_OF_BAND_QUEUE_TYPE_PRESENT_NV", &[])],
);

pub static PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAGS_NV: EnumInfo = EnumInfo::new(
    "VkPartitionedAccelerationStructureInstanceFlagsNV",
    4,
    &[
        value(0x1, "VK_PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAG_TRIANGLE_FACING_CULL_DISABLE_BIT_NV", &[]),
        value(0x2, "VK_PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAG_TRIANGLE_FLIP_FACING_BIT_NV", &[]),
        value(0x4, "VK_PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAG_FORCE_OPAQUE_BIT_NV", &[]),
        value(0x8, "VK_PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAG_FORCE_NO_OPAQUE_BIT_NV", &[]),
        value(0x10, "VK_PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAG_ENABLE_EXPLICIT_BOUNDING_BOX_NV", &[]),
    ],
);

pub static PARTITIONED_ACCELERATION_STRUCTURE_OP_TYPE_NV: EnumInfo = EnumInfo::new(
    "VkPartitionedAccelerationStructureOpTypeNV",
    4,
    &[
        value(0, "VK_PARTITIONED_ACCELERATION_STRUCTURE_OP_TYPE_WRITE_INSTANCE_NV", &[]),
        value(1, "VK_PARTITIONED_ACCELERATION_STRUCTURE_OP_TYPE_UPDATE_INSTANCE_NV", &[]),
        value(2, "VK_PARTITIONED_ACCELERATION_STRUCTURE_OP_TYPE_WRITE_PARTITION_TRANSLATION_NV", &[]),
    ],
);

pub static PIPELINE_COVERAGE_MODULATION_STATE_CREATE_FLAGS_NV: EnumInfo =
    EnumInfo::new("VkPipelineCoverageModulationStateCreateFlagsNV", 4, &[]);

pub static PIPELINE_COVERAGE_REDUCTION_STATE_CREATE_FLAGS_NV: EnumInfo =
    EnumInfo::new("VkPipelineCoverageReductionStateCreateFlagsNV", 4, &[]);

pub static PIPELINE_COVERAGE_TO_COLOR_STATE_CREATE_FLAGS_NV: EnumInfo =
    EnumInfo::new("VkPipelineCoverageToColorStateCreateFlagsNV", 4, &[]);

pub static PIPELINE_VIEWPORT_SWIZZLE_STATE_CREATE_FLAGS_NV: EnumInfo =
    EnumInfo::new("VkPipelineViewportSwizzleStateCreateFlagsNV", 4, &[]);

pub static RAY_TRACING_LSS_INDEXING_MODE_NV: EnumInfo = EnumInfo::new(
    "VkRayTracingLssIndexingModeNV",
    4,
    &[
        value(0, "VK_RAY_TRACING_LSS_INDEXING_MODE_LIST_NV", &[]),
        value(1, "VK_RAY_TRACING_LSS_INDEXING_MODE_SUCCESSIVE_NV", &[]),
    ],
);

pub static RAY_TRACING_LSS_PRIMITIVE_END_CAPS_MODE_NV: EnumInfo = EnumInfo::new(
    "VkRayTracingLssPrimitiveEndCapsModeNV",
    4,
    &[
        value(0, "VK_RAY_TRACING_LSS_PRIMITIVE_END_CAPS_MODE_NONE_NV", &[]),
        value(1, "VK_RAY_TRACING_LSS_PRIMITIVE_END_CAPS_MODE_CHAINED_NV", &[]),
    ],
);

pub static SHADING_RATE_PALETTE_ENTRY_NV: EnumInfo = EnumInfo::new(
    "VkShadingRatePaletteEntryNV",
    4,
    &[
        value(0, "VK_SHADING_RATE_PALETTE_ENTRY_NO_INVOCATIONS_NV", &[]),
        value(1, "VK_SHADING_RATE_PALETTE_ENTRY_16_INVOCATIONS_PER_PIXEL_NV", &[]),
        value(2, "VK_SHADING_RATE_PALETTE_ENTRY_8_INVOCATIONS_PER_PIXEL_NV", &[]),
        value(3, "VK_SHADING_RATE_PALETTE_ENTRY_4_INVOCATIONS_PER_PIXEL_NV", &[]),
        value(4, "VK_SHADING_RATE_PALETTE_ENTRY_2_INVOCATIONS_PER_PIXEL_NV", &[]),
        value(5, "VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_PIXEL_NV", &[]),
        value(6, "VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_2X1_PIXELS_NV", &[]),
        value(7, "VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_1X2_PIXELS_NV", &[]),
        value(8, "VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_2X2_PIXELS_NV", &[]),
        value(9, "VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_4X2_PIXELS_NV", &[]),
        value(10, "VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_2X4_PIXELS_NV", &[]),
        value(11, "VK_SHADING_RATE_PALETTE_ENTRY_1_INVOCATION_PER_4X4_PIXELS_NV", &[]),
    ],
);

pub static VIEWPORT_COORDINATE_SWIZZLE_NV: EnumInfo = EnumInfo::new(
    "VkViewportCoordinateSwizzleNV",
    4,
    &[
        value(0, "VK_VIEWPORT_COORDINATE_SWIZZLE_POSITIVE_X_NV", &[]),
        value(1, "VK_VIEWPORT_COORDINATE_SWIZZLE_NEGATIVE_X_NV", &[]),
        value(2, "VK_VIEWPORT_COORDINATE_SWIZZLE_POSITIVE_Y_NV", &[]),
        value(3, "VK_VIEWPORT_COORDINATE_SWIZZLE_NEGATIVE_Y_NV", &[]),
        value(4, "VK_VIEWPORT_COORDINATE_SWIZZLE_POSITIVE_Z_NV", &[]),
        value(5, "VK_VIEWPORT_COORDINATE_SWIZZLE_NEGATIVE_Z_NV", &[]),
        value(6, "VK_VIEWPORT_COORDINATE_SWIZZLE_POSITIVE_W_NV", &[]),
        value(7, "VK_VIEWPORT_COORDINATE_SWIZZLE_NEGATIVE_W_NV", &[]),
    ],
);
