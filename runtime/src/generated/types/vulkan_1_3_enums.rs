//! The enums and masks of Vulkan 1.3.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(AccessFlags2, u64, ACCESS_FLAGS2);

impl AccessFlags2 {
    pub const NONE: Self = Self(0x0);
    pub const NONE_KHR: Self = Self(0x0);
    pub const INDIRECT_COMMAND_READ: Self = Self(0x1);
    pub const INDIRECT_COMMAND_READ_KHR: Self = Self(0x1);
    pub const INDEX_READ: Self = Self(0x2);
    pub const INDEX_READ_KHR: Self = Self(0x2);
    pub const VERTEX_ATTRIBUTE_READ: Self = Self(0x4);
    pub const VERTEX_ATTRIBUTE_READ_KHR: Self = Self(0x4);
    pub const UNIFORM_READ: Self = Self(0x8);
    pub const UNIFORM_READ_KHR: Self = Self(0x8);
    pub const INPUT_ATTACHMENT_READ: Self = Self(0x10);
    pub const INPUT_ATTACHMENT_READ_KHR: Self = Self(0x10);
    pub const SHADER_READ: Self = Self(0x20);
    pub const SHADER_READ_KHR: Self = Self(0x20);
    pub const SHADER_WRITE: Self = Self(0x40);
    pub const SHADER_WRITE_KHR: Self = Self(0x40);
    pub const COLOR_ATTACHMENT_READ: Self = Self(0x80);
    pub const COLOR_ATTACHMENT_READ_KHR: Self = Self(0x80);
    pub const COLOR_ATTACHMENT_WRITE: Self = Self(0x100);
    pub const COLOR_ATTACHMENT_WRITE_KHR: Self = Self(0x100);
    pub const DEPTH_STENCIL_ATTACHMENT_READ: Self = Self(0x200);
    pub const DEPTH_STENCIL_ATTACHMENT_READ_KHR: Self = Self(0x200);
    pub const DEPTH_STENCIL_ATTACHMENT_WRITE: Self = Self(0x400);
    pub const DEPTH_STENCIL_ATTACHMENT_WRITE_KHR: Self = Self(0x400);
    pub const TRANSFER_READ: Self = Self(0x800);
    pub const TRANSFER_READ_KHR: Self = Self(0x800);
    pub const TRANSFER_WRITE: Self = Self(0x1000);
    pub const TRANSFER_WRITE_KHR: Self = Self(0x1000);
    pub const HOST_READ: Self = Self(0x2000);
    pub const HOST_READ_KHR: Self = Self(0x2000);
    pub const HOST_WRITE: Self = Self(0x4000);
    pub const HOST_WRITE_KHR: Self = Self(0x4000);
    pub const MEMORY_READ: Self = Self(0x8000);
    pub const MEMORY_READ_KHR: Self = Self(0x8000);
    pub const MEMORY_WRITE: Self = Self(0x10000);
    pub const MEMORY_WRITE_KHR: Self = Self(0x10000);
    pub const COMMAND_PREPROCESS_READ_EXT: Self = Self(0x20000);
    pub const COMMAND_PREPROCESS_READ_NV: Self = Self(0x20000);
    pub const COMMAND_PREPROCESS_WRITE_EXT: Self = Self(0x40000);
    pub const COMMAND_PREPROCESS_WRITE_NV: Self = Self(0x40000);
    pub const COLOR_ATTACHMENT_READ_NONCOHERENT_EXT: Self = Self(0x80000);
    pub const CONDITIONAL_RENDERING_READ_EXT: Self = Self(0x100000);
    pub const ACCELERATION_STRUCTURE_READ_KHR: Self = Self(0x200000);
    pub const ACCELERATION_STRUCTURE_READ_NV: Self = Self(0x200000);
    pub const ACCELERATION_STRUCTURE_WRITE_KHR: Self = Self(0x400000);
    pub const ACCELERATION_STRUCTURE_WRITE_NV: Self = Self(0x400000);
    pub const FRAGMENT_SHADING_RATE_ATTACHMENT_READ_KHR: Self = Self(0x800000);
    pub const SHADING_RATE_IMAGE_READ_NV: Self = Self(0x800000);
    pub const FRAGMENT_DENSITY_MAP_READ_EXT: Self = Self(0x1000000);
    pub const TRANSFORM_FEEDBACK_WRITE_EXT: Self = Self(0x2000000);
    pub const TRANSFORM_FEEDBACK_COUNTER_READ_EXT: Self = Self(0x4000000);
    pub const TRANSFORM_FEEDBACK_COUNTER_WRITE_EXT: Self = Self(0x8000000);
    pub const SHADER_SAMPLED_READ: Self = Self(0x100000000);
    pub const SHADER_SAMPLED_READ_KHR: Self = Self(0x100000000);
    pub const SHADER_STORAGE_READ: Self = Self(0x200000000);
    pub const SHADER_STORAGE_READ_KHR: Self = Self(0x200000000);
    pub const SHADER_STORAGE_WRITE: Self = Self(0x400000000);
    pub const SHADER_STORAGE_WRITE_KHR: Self = Self(0x400000000);
    pub const VIDEO_DECODE_READ_KHR: Self = Self(0x800000000);
    pub const VIDEO_DECODE_WRITE_KHR: Self = Self(0x1000000000);
    pub const VIDEO_ENCODE_READ_KHR: Self = Self(0x2000000000);
    pub const VIDEO_ENCODE_WRITE_KHR: Self = Self(0x4000000000);
    pub const INVOCATION_MASK_READ_HUAWEI: Self = Self(0x8000000000);
    pub const SHADER_BINDING_TABLE_READ_KHR: Self = Self(0x10000000000);
    pub const DESCRIPTOR_BUFFER_READ_EXT: Self = Self(0x20000000000);
    pub const OPTICAL_FLOW_READ_NV: Self = Self(0x40000000000);
    pub const OPTICAL_FLOW_WRITE_NV: Self = Self(0x80000000000);
    pub const MICROMAP_READ_EXT: Self = Self(0x100000000000);
    pub const MICROMAP_WRITE_EXT: Self = Self(0x200000000000);
    pub const DATA_GRAPH_READ_ARM: Self = Self(0x800000000000);
    pub const DATA_GRAPH_WRITE_ARM: Self = Self(0x1000000000000);
    pub const SHADER_TILE_ATTACHMENT_READ_QCOM: Self = Self(0x8000000000000);
    pub const SHADER_TILE_ATTACHMENT_WRITE_QCOM: Self = Self(0x10000000000000);
    pub const MEMORY_DECOMPRESSION_READ_EXT: Self = Self(0x80000000000000);
    pub const MEMORY_DECOMPRESSION_WRITE_EXT: Self = Self(0x100000000000000);
    pub const SAMPLER_HEAP_READ_EXT: Self = Self(0x200000000000000);
    pub const RESOURCE_HEAP_READ_EXT: Self = Self(0x400000000000000);
}

flags!(FormatFeatureFlags2, u64, FORMAT_FEATURE_FLAGS2);

impl FormatFeatureFlags2 {
    pub const SAMPLED_IMAGE: Self = Self(0x1);
    pub const SAMPLED_IMAGE_KHR: Self = Self(0x1);
    pub const STORAGE_IMAGE: Self = Self(0x2);
    pub const STORAGE_IMAGE_KHR: Self = Self(0x2);
    pub const STORAGE_IMAGE_ATOMIC: Self = Self(0x4);
    pub const STORAGE_IMAGE_ATOMIC_KHR: Self = Self(0x4);
    pub const UNIFORM_TEXEL_BUFFER: Self = Self(0x8);
    pub const UNIFORM_TEXEL_BUFFER_KHR: Self = Self(0x8);
    pub const STORAGE_TEXEL_BUFFER: Self = Self(0x10);
    pub const STORAGE_TEXEL_BUFFER_KHR: Self = Self(0x10);
    pub const STORAGE_TEXEL_BUFFER_ATOMIC: Self = Self(0x20);
    pub const STORAGE_TEXEL_BUFFER_ATOMIC_KHR: Self = Self(0x20);
    pub const VERTEX_BUFFER: Self = Self(0x40);
    pub const VERTEX_BUFFER_KHR: Self = Self(0x40);
    pub const COLOR_ATTACHMENT: Self = Self(0x80);
    pub const COLOR_ATTACHMENT_KHR: Self = Self(0x80);
    pub const COLOR_ATTACHMENT_BLEND: Self = Self(0x100);
    pub const COLOR_ATTACHMENT_BLEND_KHR: Self = Self(0x100);
    pub const DEPTH_STENCIL_ATTACHMENT: Self = Self(0x200);
    pub const DEPTH_STENCIL_ATTACHMENT_KHR: Self = Self(0x200);
    pub const BLIT_SRC: Self = Self(0x400);
    pub const BLIT_SRC_KHR: Self = Self(0x400);
    pub const BLIT_DST: Self = Self(0x800);
    pub const BLIT_DST_KHR: Self = Self(0x800);
    pub const SAMPLED_IMAGE_FILTER_LINEAR: Self = Self(0x1000);
    pub const SAMPLED_IMAGE_FILTER_LINEAR_KHR: Self = Self(0x1000);
    pub const SAMPLED_IMAGE_FILTER_CUBIC: Self = Self(0x2000);
    pub const SAMPLED_IMAGE_FILTER_CUBIC_EXT: Self = Self(0x2000);
    pub const TRANSFER_SRC: Self = Self(0x4000);
    pub const TRANSFER_SRC_KHR: Self = Self(0x4000);
    pub const TRANSFER_DST: Self = Self(0x8000);
    pub const TRANSFER_DST_KHR: Self = Self(0x8000);
    pub const SAMPLED_IMAGE_FILTER_MINMAX: Self = Self(0x10000);
    pub const SAMPLED_IMAGE_FILTER_MINMAX_KHR: Self = Self(0x10000);
    pub const MIDPOINT_CHROMA_SAMPLES: Self = Self(0x20000);
    pub const MIDPOINT_CHROMA_SAMPLES_KHR: Self = Self(0x20000);
    pub const SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER: Self = Self(0x40000);
    pub const SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER_KHR: Self = Self(0x40000);
    pub const SAMPLED_IMAGE_YCBCR_CONVERSION_SEPARATE_RECONSTRUCTION_FILTER: Self = Self(0x80000);
    pub const SAMPLED_IMAGE_YCBCR_CONVERSION_SEPARATE_RECONSTRUCTION_FILTER_KHR: Self = Self(0x80000);
    pub const SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT: Self = Self(0x100000);
    pub const SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_KHR: Self = Self(0x100000);
    pub const SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE: Self = Self(0x200000);
    pub const SAMPLED_IMAGE_YCBCR_CONVERSION_CHROMA_RECONSTRUCTION_EXPLICIT_FORCEABLE_KHR: Self = Self(0x200000);
    pub const DISJOINT: Self = Self(0x400000);
    pub const DISJOINT_KHR: Self = Self(0x400000);
    pub const COSITED_CHROMA_SAMPLES: Self = Self(0x800000);
    pub const COSITED_CHROMA_SAMPLES_KHR: Self = Self(0x800000);
    pub const FRAGMENT_DENSITY_MAP_EXT: Self = Self(0x1000000);
    pub const VIDEO_DECODE_OUTPUT_KHR: Self = Self(0x2000000);
    pub const VIDEO_DECODE_DPB_KHR: Self = Self(0x4000000);
    pub const VIDEO_ENCODE_INPUT_KHR: Self = Self(0x8000000);
    pub const VIDEO_ENCODE_DPB_KHR: Self = Self(0x10000000);
    pub const ACCELERATION_STRUCTURE_VERTEX_BUFFER_KHR: Self = Self(0x20000000);
    pub const FRAGMENT_SHADING_RATE_ATTACHMENT_KHR: Self = Self(0x40000000);
    pub const STORAGE_READ_WITHOUT_FORMAT: Self = Self(0x80000000);
    pub const STORAGE_READ_WITHOUT_FORMAT_KHR: Self = Self(0x80000000);
    pub const STORAGE_WRITE_WITHOUT_FORMAT: Self = Self(0x100000000);
    pub const STORAGE_WRITE_WITHOUT_FORMAT_KHR: Self = Self(0x100000000);
    pub const SAMPLED_IMAGE_DEPTH_COMPARISON: Self = Self(0x200000000);
    pub const SAMPLED_IMAGE_DEPTH_COMPARISON_KHR: Self = Self(0x200000000);
    pub const WEIGHT_IMAGE_QCOM: Self = Self(0x400000000);
    pub const WEIGHT_SAMPLED_IMAGE_QCOM: Self = Self(0x800000000);
    pub const BLOCK_MATCHING_QCOM: Self = Self(0x1000000000);
    pub const BOX_FILTER_SAMPLED_QCOM: Self = Self(0x2000000000);
    pub const LINEAR_COLOR_ATTACHMENT_NV: Self = Self(0x4000000000);
    pub const TENSOR_SHADER_ARM: Self = Self(0x8000000000);
    pub const OPTICAL_FLOW_IMAGE_NV: Self = Self(0x10000000000);
    pub const OPTICAL_FLOW_VECTOR_NV: Self = Self(0x20000000000);
    pub const OPTICAL_FLOW_COST_NV: Self = Self(0x40000000000);
    pub const TENSOR_IMAGE_ALIASING_ARM: Self = Self(0x80000000000);
    pub const BLOCK_MATCHING_SXD_QCOM: Self = Self(0x100000000000);
    pub const SAMPLED_IMAGE_FILTER_LINEAR_2D_IMG: Self = Self(0x200000000000);
    pub const HOST_IMAGE_TRANSFER: Self = Self(0x400000000000);
    pub const HOST_IMAGE_TRANSFER_EXT: Self = Self(0x400000000000);
    pub const TENSOR_DATA_GRAPH_ARM: Self = Self(0x1000000000000);
    pub const VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_KHR: Self = Self(0x2000000000000);
    pub const VIDEO_ENCODE_EMPHASIS_MAP_KHR: Self = Self(0x4000000000000);
    pub const ACCELERATION_STRUCTURE_RADIUS_BUFFER_NV: Self = Self(0x8000000000000);
    pub const DEPTH_COPY_ON_COMPUTE_QUEUE_KHR: Self = Self(0x10000000000000);
    pub const DEPTH_COPY_ON_TRANSFER_QUEUE_KHR: Self = Self(0x20000000000000);
    pub const STENCIL_COPY_ON_COMPUTE_QUEUE_KHR: Self = Self(0x40000000000000);
    pub const STENCIL_COPY_ON_TRANSFER_QUEUE_KHR: Self = Self(0x80000000000000);
    pub const DATA_GRAPH_OPTICAL_FLOW_IMAGE_ARM: Self = Self(0x100000000000000);
    pub const DATA_GRAPH_OPTICAL_FLOW_VECTOR_ARM: Self = Self(0x200000000000000);
    pub const DATA_GRAPH_OPTICAL_FLOW_COST_ARM: Self = Self(0x400000000000000);
    pub const COPY_IMAGE_INDIRECT_DST_KHR: Self = Self(0x800000000000000);
}

flags!(PipelineCreationFeedbackFlags, u32, PIPELINE_CREATION_FEEDBACK_FLAGS);

impl PipelineCreationFeedbackFlags {
    pub const VALID: Self = Self(0x1);
    pub const VALID_EXT: Self = Self(0x1);
    pub const APPLICATION_PIPELINE_CACHE_HIT: Self = Self(0x2);
    pub const APPLICATION_PIPELINE_CACHE_HIT_EXT: Self = Self(0x2);
    pub const BASE_PIPELINE_ACCELERATION: Self = Self(0x4);
    pub const BASE_PIPELINE_ACCELERATION_EXT: Self = Self(0x4);
}

flags!(PipelineStageFlags2, u64, PIPELINE_STAGE_FLAGS2);

impl PipelineStageFlags2 {
    pub const NONE: Self = Self(0x0);
    pub const NONE_KHR: Self = Self(0x0);
    pub const TOP_OF_PIPE: Self = Self(0x1);
    pub const TOP_OF_PIPE_KHR: Self = Self(0x1);
    pub const DRAW_INDIRECT: Self = Self(0x2);
    pub const DRAW_INDIRECT_KHR: Self = Self(0x2);
    pub const VERTEX_INPUT: Self = Self(0x4);
    pub const VERTEX_INPUT_KHR: Self = Self(0x4);
    pub const VERTEX_SHADER: Self = Self(0x8);
    pub const VERTEX_SHADER_KHR: Self = Self(0x8);
    pub const TESSELLATION_CONTROL_SHADER: Self = Self(0x10);
    pub const TESSELLATION_CONTROL_SHADER_KHR: Self = Self(0x10);
    pub const TESSELLATION_EVALUATION_SHADER: Self = Self(0x20);
    pub const TESSELLATION_EVALUATION_SHADER_KHR: Self = Self(0x20);
    pub const GEOMETRY_SHADER: Self = Self(0x40);
    pub const GEOMETRY_SHADER_KHR: Self = Self(0x40);
    pub const FRAGMENT_SHADER: Self = Self(0x80);
    pub const FRAGMENT_SHADER_KHR: Self = Self(0x80);
    pub const EARLY_FRAGMENT_TESTS: Self = Self(0x100);
    pub const EARLY_FRAGMENT_TESTS_KHR: Self = Self(0x100);
    pub const LATE_FRAGMENT_TESTS: Self = Self(0x200);
    pub const LATE_FRAGMENT_TESTS_KHR: Self = Self(0x200);
    pub const COLOR_ATTACHMENT_OUTPUT: Self = Self(0x400);
    pub const COLOR_ATTACHMENT_OUTPUT_KHR: Self = Self(0x400);
    pub const COMPUTE_SHADER: Self = Self(0x800);
    pub const COMPUTE_SHADER_KHR: Self = Self(0x800);
    pub const ALL_TRANSFER: Self = Self(0x1000);
    pub const ALL_TRANSFER_KHR: Self = Self(0x1000);
    pub const TRANSFER: Self = Self(0x1000);
    pub const TRANSFER_KHR: Self = Self(0x1000);
    pub const BOTTOM_OF_PIPE: Self = Self(0x2000);
    pub const BOTTOM_OF_PIPE_KHR: Self = Self(0x2000);
    pub const HOST: Self = Self(0x4000);
    pub const HOST_KHR: Self = Self(0x4000);
    pub const ALL_GRAPHICS: Self = Self(0x8000);
    pub const ALL_GRAPHICS_KHR: Self = Self(0x8000);
    pub const ALL_COMMANDS: Self = Self(0x10000);
    pub const ALL_COMMANDS_KHR: Self = Self(0x10000);
    pub const COMMAND_PREPROCESS_EXT: Self = Self(0x20000);
    pub const COMMAND_PREPROCESS_NV: Self = Self(0x20000);
    pub const CONDITIONAL_RENDERING_EXT: Self = Self(0x40000);
    pub const TASK_SHADER_EXT: Self = Self(0x80000);
    pub const TASK_SHADER_NV: Self = Self(0x80000);
    pub const MESH_SHADER_EXT: Self = Self(0x100000);
    pub const MESH_SHADER_NV: Self = Self(0x100000);
    pub const RAY_TRACING_SHADER_KHR: Self = Self(0x200000);
    pub const RAY_TRACING_SHADER_NV: Self = Self(0x200000);
    pub const FRAGMENT_SHADING_RATE_ATTACHMENT_KHR: Self = Self(0x400000);
    pub const SHADING_RATE_IMAGE_NV: Self = Self(0x400000);
    pub const FRAGMENT_DENSITY_PROCESS_EXT: Self = Self(0x800000);
    pub const TRANSFORM_FEEDBACK_EXT: Self = Self(0x1000000);
    pub const ACCELERATION_STRUCTURE_BUILD_KHR: Self = Self(0x2000000);
    pub const ACCELERATION_STRUCTURE_BUILD_NV: Self = Self(0x2000000);
    pub const VIDEO_DECODE_KHR: Self = Self(0x4000000);
    pub const VIDEO_ENCODE_KHR: Self = Self(0x8000000);
    pub const ACCELERATION_STRUCTURE_COPY_KHR: Self = Self(0x10000000);
    pub const OPTICAL_FLOW_NV: Self = Self(0x20000000);
    pub const MICROMAP_BUILD_EXT: Self = Self(0x40000000);
    pub const COPY: Self = Self(0x100000000);
    pub const COPY_KHR: Self = Self(0x100000000);
    pub const RESOLVE: Self = Self(0x200000000);
    pub const RESOLVE_KHR: Self = Self(0x200000000);
    pub const BLIT: Self = Self(0x400000000);
    pub const BLIT_KHR: Self = Self(0x400000000);
    pub const CLEAR: Self = Self(0x800000000);
    pub const CLEAR_KHR: Self = Self(0x800000000);
    pub const INDEX_INPUT: Self = Self(0x1000000000);
    pub const INDEX_INPUT_KHR: Self = Self(0x1000000000);
    pub const VERTEX_ATTRIBUTE_INPUT: Self = Self(0x2000000000);
    pub const VERTEX_ATTRIBUTE_INPUT_KHR: Self = Self(0x2000000000);
    pub const PRE_RASTERIZATION_SHADERS: Self = Self(0x4000000000);
    pub const PRE_RASTERIZATION_SHADERS_KHR: Self = Self(0x4000000000);
    pub const SUBPASS_SHADER_HUAWEI: Self = Self(0x8000000000);
    pub const SUBPASS_SHADING_HUAWEI: Self = Self(0x8000000000);
    pub const INVOCATION_MASK_HUAWEI: Self = Self(0x10000000000);
    pub const CLUSTER_CULLING_SHADER_HUAWEI: Self = Self(0x20000000000);
    pub const DATA_GRAPH_ARM: Self = Self(0x40000000000);
    pub const CONVERT_COOPERATIVE_VECTOR_MATRIX_NV: Self = Self(0x100000000000);
    pub const MEMORY_DECOMPRESSION_EXT: Self = Self(0x200000000000);
    pub const COPY_INDIRECT_KHR: Self = Self(0x400000000000);
}

flags!(PrivateDataSlotCreateFlags, u32, PRIVATE_DATA_SLOT_CREATE_FLAGS);

impl PrivateDataSlotCreateFlags {
    pub const BASE_OBJECT_HANDLE_NV: Self = Self(0x1);
}

flags!(RenderingFlags, u32, RENDERING_FLAGS);

impl RenderingFlags {
    pub const CONTENTS_SECONDARY_COMMAND_BUFFERS: Self = Self(0x1);
    pub const CONTENTS_SECONDARY_COMMAND_BUFFERS_KHR: Self = Self(0x1);
    pub const SUSPENDING: Self = Self(0x2);
    pub const SUSPENDING_KHR: Self = Self(0x2);
    pub const RESUMING: Self = Self(0x4);
    pub const RESUMING_KHR: Self = Self(0x4);
    pub const ENABLE_LEGACY_DITHERING_EXT: Self = Self(0x8);
    pub const CONTENTS_INLINE_KHR: Self = Self(0x10);
    pub const CONTENTS_INLINE_EXT: Self = Self(0x10);
    pub const PER_LAYER_FRAGMENT_DENSITY_VALVE: Self = Self(0x20);
    pub const FRAGMENT_REGION_EXT: Self = Self(0x40);
    pub const CUSTOM_RESOLVE_EXT: Self = Self(0x80);
    pub const LOCAL_READ_CONCURRENT_ACCESS_CONTROL_KHR: Self = Self(0x100);
}

flags!(SubmitFlags, u32, SUBMIT_FLAGS);

impl SubmitFlags {
    pub const PROTECTED: Self = Self(0x1);
    pub const PROTECTED_KHR: Self = Self(0x1);
}

flags!(ToolPurposeFlags, u32, TOOL_PURPOSE_FLAGS);

impl ToolPurposeFlags {
    pub const VALIDATION: Self = Self(0x1);
    pub const VALIDATION_EXT: Self = Self(0x1);
    pub const PROFILING: Self = Self(0x2);
    pub const PROFILING_EXT: Self = Self(0x2);
    pub const TRACING: Self = Self(0x4);
    pub const TRACING_EXT: Self = Self(0x4);
    pub const ADDITIONAL_FEATURES: Self = Self(0x8);
    pub const ADDITIONAL_FEATURES_EXT: Self = Self(0x8);
    pub const MODIFYING_FEATURES: Self = Self(0x10);
    pub const MODIFYING_FEATURES_EXT: Self = Self(0x10);
    pub const DEBUG_REPORTING_EXT: Self = Self(0x20);
    pub const DEBUG_MARKERS_EXT: Self = Self(0x40);
}
