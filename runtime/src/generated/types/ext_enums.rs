//! The enums and masks of the EXT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(BlendOverlapEXT, BLEND_OVERLAP_EXT);

impl BlendOverlapEXT {
    pub const UNCORRELATED: Self = Self(0);
    pub const DISJOINT: Self = Self(1);
    pub const CONJOINT: Self = Self(2);
}

flags!(BuildMicromapFlagsEXT, u32, BUILD_MICROMAP_FLAGS_EXT);

impl BuildMicromapFlagsEXT {
    pub const PREFER_FAST_TRACE: Self = Self(0x1);
    pub const PREFER_FAST_BUILD: Self = Self(0x2);
    pub const ALLOW_COMPACTION: Self = Self(0x4);
}

enumeration!(BuildMicromapModeEXT, BUILD_MICROMAP_MODE_EXT);

impl BuildMicromapModeEXT {
    pub const BUILD: Self = Self(0);
}

flags!(ConditionalRenderingFlagsEXT, u32, CONDITIONAL_RENDERING_FLAGS_EXT);

impl ConditionalRenderingFlagsEXT {
    pub const INVERTED: Self = Self(0x1);
}

enumeration!(ConservativeRasterizationModeEXT, CONSERVATIVE_RASTERIZATION_MODE_EXT);

impl ConservativeRasterizationModeEXT {
    pub const DISABLED: Self = Self(0);
    pub const OVERESTIMATE: Self = Self(1);
    pub const UNDERESTIMATE: Self = Self(2);
}

flags!(CooperativeMatrixFlagsEXT, u32, COOPERATIVE_MATRIX_FLAGS_EXT);

impl CooperativeMatrixFlagsEXT {
    pub const SATURATING_ACCUMULATION: Self = Self(0x1);
}

enumeration!(CopyMicromapModeEXT, COPY_MICROMAP_MODE_EXT);

impl CopyMicromapModeEXT {
    pub const CLONE: Self = Self(0);
    pub const SERIALIZE: Self = Self(1);
    pub const DESERIALIZE: Self = Self(2);
    pub const COMPACT: Self = Self(3);
}

flags!(DebugReportFlagsEXT, u32, DEBUG_REPORT_FLAGS_EXT);

impl DebugReportFlagsEXT {
    pub const INFORMATION: Self = Self(0x1);
    pub const WARNING: Self = Self(0x2);
    pub const PERFORMANCE_WARNING: Self = Self(0x4);
    pub const ERROR: Self = Self(0x8);
    pub const DEBUG: Self = Self(0x10);
}

enumeration!(DebugReportObjectTypeEXT, DEBUG_REPORT_OBJECT_TYPE_EXT);

impl DebugReportObjectTypeEXT {
    pub const UNKNOWN: Self = Self(0);
    pub const INSTANCE: Self = Self(1);
    pub const PHYSICAL_DEVICE: Self = Self(2);
    pub const DEVICE: Self = Self(3);
    pub const QUEUE: Self = Self(4);
    pub const SEMAPHORE: Self = Self(5);
    pub const COMMAND_BUFFER: Self = Self(6);
    pub const FENCE: Self = Self(7);
    pub const DEVICE_MEMORY: Self = Self(8);
    pub const BUFFER: Self = Self(9);
    pub const IMAGE: Self = Self(10);
    pub const EVENT: Self = Self(11);
    pub const QUERY_POOL: Self = Self(12);
    pub const BUFFER_VIEW: Self = Self(13);
    pub const IMAGE_VIEW: Self = Self(14);
    pub const SHADER_MODULE: Self = Self(15);
    pub const PIPELINE_CACHE: Self = Self(16);
    pub const PIPELINE_LAYOUT: Self = Self(17);
    pub const RENDER_PASS: Self = Self(18);
    pub const PIPELINE: Self = Self(19);
    pub const DESCRIPTOR_SET_LAYOUT: Self = Self(20);
    pub const SAMPLER: Self = Self(21);
    pub const DESCRIPTOR_POOL: Self = Self(22);
    pub const DESCRIPTOR_SET: Self = Self(23);
    pub const FRAMEBUFFER: Self = Self(24);
    pub const COMMAND_POOL: Self = Self(25);
    pub const SURFACE_KHR: Self = Self(26);
    pub const SWAPCHAIN_KHR: Self = Self(27);
    pub const DEBUG_REPORT_CALLBACK_EXT: Self = Self(28);
    pub const DEBUG_REPORT: Self = Self(28);
    pub const DISPLAY_KHR: Self = Self(29);
    pub const DISPLAY_MODE_KHR: Self = Self(30);
    pub const VALIDATION_CACHE_EXT: Self = Self(33);
    pub const VALIDATION_CACHE: Self = Self(33);
    pub const CU_MODULE_NVX: Self = Self(1000029000);
    pub const CU_FUNCTION_NVX: Self = Self(1000029001);
    pub const DESCRIPTOR_UPDATE_TEMPLATE: Self = Self(1000085000);
    pub const DESCRIPTOR_UPDATE_TEMPLATE_KHR: Self = Self(1000085000);
    pub const ACCELERATION_STRUCTURE_KHR: Self = Self(1000150000);
    pub const SAMPLER_YCBCR_CONVERSION: Self = Self(1000156000);
    pub const SAMPLER_YCBCR_CONVERSION_KHR: Self = Self(1000156000);
    pub const ACCELERATION_STRUCTURE_NV: Self = Self(1000165000);
    pub const CUDA_MODULE_NV: Self = Self(1000307000);
    pub const CUDA_FUNCTION_NV: Self = Self(1000307001);
    pub const BUFFER_COLLECTION_FUCHSIA: Self = Self(1000366000);
}

flags!(DebugUtilsMessageSeverityFlagsEXT, u32, DEBUG_UTILS_MESSAGE_SEVERITY_FLAGS_EXT);

impl DebugUtilsMessageSeverityFlagsEXT {
    pub const VERBOSE: Self = Self(0x1);
    pub const INFO: Self = Self(0x10);
    pub const WARNING: Self = Self(0x100);
    pub const ERROR: Self = Self(0x1000);
}

flags!(DebugUtilsMessageTypeFlagsEXT, u32, DEBUG_UTILS_MESSAGE_TYPE_FLAGS_EXT);

impl DebugUtilsMessageTypeFlagsEXT {
    pub const GENERAL: Self = Self(0x1);
    pub const VALIDATION: Self = Self(0x2);
    pub const PERFORMANCE: Self = Self(0x4);
    pub const DEVICE_ADDRESS_BINDING: Self = Self(0x8);
}

flags!(DebugUtilsMessengerCallbackDataFlagsEXT, u32, DEBUG_UTILS_MESSENGER_CALLBACK_DATA_FLAGS_EXT);

flags!(DebugUtilsMessengerCreateFlagsEXT, u32, DEBUG_UTILS_MESSENGER_CREATE_FLAGS_EXT);
enumeration!(DepthBiasRepresentationEXT, DEPTH_BIAS_REPRESENTATION_EXT);

impl DepthBiasRepresentationEXT {
    pub const LEAST_REPRESENTABLE_VALUE_FORMAT: Self = Self(0);
    pub const LEAST_REPRESENTABLE_VALUE_FORCE_UNORM: Self = Self(1);
    pub const FLOAT: Self = Self(2);
}

enumeration!(DepthClampModeEXT, DEPTH_CLAMP_MODE_EXT);

impl DepthClampModeEXT {
    pub const VIEWPORT_RANGE: Self = Self(0);
    pub const USER_DEFINED_RANGE: Self = Self(1);
}

enumeration!(DescriptorMappingSourceEXT, DESCRIPTOR_MAPPING_SOURCE_EXT);

impl DescriptorMappingSourceEXT {
    pub const HEAP_WITH_CONSTANT_OFFSET: Self = Self(0);
    pub const HEAP_WITH_PUSH_INDEX: Self = Self(1);
    pub const HEAP_WITH_INDIRECT_INDEX: Self = Self(2);
    pub const HEAP_WITH_INDIRECT_INDEX_ARRAY: Self = Self(3);
    pub const RESOURCE_HEAP_DATA: Self = Self(4);
    pub const PUSH_DATA: Self = Self(5);
    pub const PUSH_ADDRESS: Self = Self(6);
    pub const INDIRECT_ADDRESS: Self = Self(7);
    pub const HEAP_WITH_SHADER_RECORD_INDEX: Self = Self(8);
    pub const SHADER_RECORD_DATA: Self = Self(9);
    pub const SHADER_RECORD_ADDRESS: Self = Self(10);
}

flags!(DeviceAddressBindingFlagsEXT, u32, DEVICE_ADDRESS_BINDING_FLAGS_EXT);

impl DeviceAddressBindingFlagsEXT {
    pub const INTERNAL_OBJECT: Self = Self(0x1);
}

enumeration!(DeviceAddressBindingTypeEXT, DEVICE_ADDRESS_BINDING_TYPE_EXT);

impl DeviceAddressBindingTypeEXT {
    pub const BIND: Self = Self(0);
    pub const UNBIND: Self = Self(1);
}

enumeration!(DeviceEventTypeEXT, DEVICE_EVENT_TYPE_EXT);

impl DeviceEventTypeEXT {
    pub const DISPLAY_HOTPLUG: Self = Self(0);
}

enumeration!(DeviceMemoryReportEventTypeEXT, DEVICE_MEMORY_REPORT_EVENT_TYPE_EXT);

impl DeviceMemoryReportEventTypeEXT {
    pub const ALLOCATE: Self = Self(0);
    pub const FREE: Self = Self(1);
    pub const IMPORT: Self = Self(2);
    pub const UNIMPORT: Self = Self(3);
    pub const ALLOCATION_FAILED: Self = Self(4);
}

flags!(DeviceMemoryReportFlagsEXT, u32, DEVICE_MEMORY_REPORT_FLAGS_EXT);
flags!(DirectFBSurfaceCreateFlagsEXT, u32, DIRECT_FB_SURFACE_CREATE_FLAGS_EXT);
enumeration!(DiscardRectangleModeEXT, DISCARD_RECTANGLE_MODE_EXT);

impl DiscardRectangleModeEXT {
    pub const INCLUSIVE: Self = Self(0);
    pub const EXCLUSIVE: Self = Self(1);
}

enumeration!(DisplayEventTypeEXT, DISPLAY_EVENT_TYPE_EXT);

impl DisplayEventTypeEXT {
    pub const FIRST_PIXEL_OUT: Self = Self(0);
}

enumeration!(DisplayPowerStateEXT, DISPLAY_POWER_STATE_EXT);

impl DisplayPowerStateEXT {
    pub const OFF: Self = Self(0);
    pub const SUSPEND: Self = Self(1);
    pub const ON: Self = Self(2);
}

flags!(ExportMetalObjectTypeFlagsEXT, u32, EXPORT_METAL_OBJECT_TYPE_FLAGS_EXT);

impl ExportMetalObjectTypeFlagsEXT {
    pub const METAL_DEVICE: Self = Self(0x1);
    pub const METAL_COMMAND_QUEUE: Self = Self(0x2);
    pub const METAL_BUFFER: Self = Self(0x4);
    pub const METAL_TEXTURE: Self = Self(0x8);
    pub const METAL_IOSURFACE: Self = Self(0x10);
    pub const METAL_SHARED_EVENT: Self = Self(0x20);
}

flags!(FrameBoundaryFlagsEXT, u32, FRAME_BOUNDARY_FLAGS_EXT);

impl FrameBoundaryFlagsEXT {
    pub const FRAME_END: Self = Self(0x1);
}

enumeration!(FullScreenExclusiveEXT, FULL_SCREEN_EXCLUSIVE_EXT);

impl FullScreenExclusiveEXT {
    pub const DEFAULT: Self = Self(0);
    pub const ALLOWED: Self = Self(1);
    pub const DISALLOWED: Self = Self(2);
    pub const APPLICATION_CONTROLLED: Self = Self(3);
}

flags!(GraphicsPipelineLibraryFlagsEXT, u32, GRAPHICS_PIPELINE_LIBRARY_FLAGS_EXT);

impl GraphicsPipelineLibraryFlagsEXT {
    pub const VERTEX_INPUT_INTERFACE: Self = Self(0x1);
    pub const PRE_RASTERIZATION_SHADERS: Self = Self(0x2);
    pub const FRAGMENT_SHADER: Self = Self(0x4);
    pub const FRAGMENT_OUTPUT_INTERFACE: Self = Self(0x8);
}

flags!(HeadlessSurfaceCreateFlagsEXT, u32, HEADLESS_SURFACE_CREATE_FLAGS_EXT);
flags!(ImageCompressionFixedRateFlagsEXT, u32, IMAGE_COMPRESSION_FIXED_RATE_FLAGS_EXT);

impl ImageCompressionFixedRateFlagsEXT {
    pub const NONE: Self = Self(0x0);
    pub const TYPE_1BPC: Self = Self(0x1);
    pub const TYPE_2BPC: Self = Self(0x2);
    pub const TYPE_3BPC: Self = Self(0x4);
    pub const TYPE_4BPC: Self = Self(0x8);
    pub const TYPE_5BPC: Self = Self(0x10);
    pub const TYPE_6BPC: Self = Self(0x20);
    pub const TYPE_7BPC: Self = Self(0x40);
    pub const TYPE_8BPC: Self = Self(0x80);
    pub const TYPE_9BPC: Self = Self(0x100);
    pub const TYPE_10BPC: Self = Self(0x200);
    pub const TYPE_11BPC: Self = Self(0x400);
    pub const TYPE_12BPC: Self = Self(0x800);
    pub const TYPE_13BPC: Self = Self(0x1000);
    pub const TYPE_14BPC: Self = Self(0x2000);
    pub const TYPE_15BPC: Self = Self(0x4000);
    pub const TYPE_16BPC: Self = Self(0x8000);
    pub const TYPE_17BPC: Self = Self(0x10000);
    pub const TYPE_18BPC: Self = Self(0x20000);
    pub const TYPE_19BPC: Self = Self(0x40000);
    pub const TYPE_20BPC: Self = Self(0x80000);
    pub const TYPE_21BPC: Self = Self(0x100000);
    pub const TYPE_22BPC: Self = Self(0x200000);
    pub const TYPE_23BPC: Self = Self(0x400000);
    pub const TYPE_24BPC: Self = Self(0x800000);
}

flags!(ImageCompressionFlagsEXT, u32, IMAGE_COMPRESSION_FLAGS_EXT);

impl ImageCompressionFlagsEXT {
    pub const DEFAULT: Self = Self(0x0);
    pub const FIXED_RATE_DEFAULT: Self = Self(0x1);
    pub const FIXED_RATE_EXPLICIT: Self = Self(0x2);
    pub const DISABLED: Self = Self(0x4);
}

enumeration!(ImageTilingControlEXT, IMAGE_TILING_CONTROL_EXT);

impl ImageTilingControlEXT {
    pub const DEFAULT: Self = Self(0);
    pub const MIN_SIZE: Self = Self(1);
    pub const MAX_PERFORMANCE: Self = Self(2);
}

flags!(IndirectCommandsInputModeFlagsEXT, u32, INDIRECT_COMMANDS_INPUT_MODE_FLAGS_EXT);

impl IndirectCommandsInputModeFlagsEXT {
    pub const VULKAN_INDEX_BUFFER: Self = Self(0x1);
    pub const DXGI_INDEX_BUFFER: Self = Self(0x2);
}

flags!(IndirectCommandsLayoutUsageFlagsEXT, u32, INDIRECT_COMMANDS_LAYOUT_USAGE_FLAGS_EXT);

impl IndirectCommandsLayoutUsageFlagsEXT {
    pub const EXPLICIT_PREPROCESS: Self = Self(0x1);
    pub const UNORDERED_SEQUENCES: Self = Self(0x2);
}

enumeration!(IndirectCommandsTokenTypeEXT, INDIRECT_COMMANDS_TOKEN_TYPE_EXT);

impl IndirectCommandsTokenTypeEXT {
    pub const EXECUTION_SET: Self = Self(0);
    pub const PUSH_CONSTANT: Self = Self(1);
    pub const SEQUENCE_INDEX: Self = Self(2);
    pub const INDEX_BUFFER: Self = Self(3);
    pub const VERTEX_BUFFER: Self = Self(4);
    pub const DRAW_INDEXED: Self = Self(5);
    pub const DRAW: Self = Self(6);
    pub const DRAW_INDEXED_COUNT: Self = Self(7);
    pub const DRAW_COUNT: Self = Self(8);
    pub const DISPATCH: Self = Self(9);
    pub const PUSH_DATA: Self = Self(1000135000);
    pub const PUSH_DATA_SEQUENCE_INDEX: Self = Self(1000135001);
    pub const DRAW_MESH_TASKS_NV: Self = Self(1000202002);
    pub const DRAW_MESH_TASKS_COUNT_NV: Self = Self(1000202003);
    pub const DRAW_MESH_TASKS: Self = Self(1000328000);
    pub const DRAW_MESH_TASKS_COUNT: Self = Self(1000328001);
    pub const TRACE_RAYS2: Self = Self(1000386004);
}

enumeration!(IndirectExecutionSetInfoTypeEXT, INDIRECT_EXECUTION_SET_INFO_TYPE_EXT);

impl IndirectExecutionSetInfoTypeEXT {
    pub const PIPELINES: Self = Self(0);
    pub const SHADER_OBJECTS: Self = Self(1);
}

enumeration!(LayerSettingTypeEXT, LAYER_SETTING_TYPE_EXT);

impl LayerSettingTypeEXT {
    pub const BOOL32: Self = Self(0);
    pub const INT32: Self = Self(1);
    pub const INT64: Self = Self(2);
    pub const UINT32: Self = Self(3);
    pub const UINT64: Self = Self(4);
    pub const FLOAT32: Self = Self(5);
    pub const FLOAT64: Self = Self(6);
    pub const STRING: Self = Self(7);
}

flags!(MemoryDecompressionMethodFlagsEXT, u64, MEMORY_DECOMPRESSION_METHOD_FLAGS_EXT);

impl MemoryDecompressionMethodFlagsEXT {
    pub const GDEFLATE_1_0: Self = Self(0x1);
    pub const GDEFLATE_1_0_NV: Self = Self(0x1);
}

flags!(MetalSurfaceCreateFlagsEXT, u32, METAL_SURFACE_CREATE_FLAGS_EXT);
flags!(MicromapCreateFlagsEXT, u32, MICROMAP_CREATE_FLAGS_EXT);

impl MicromapCreateFlagsEXT {
    pub const DEVICE_ADDRESS_CAPTURE_REPLAY: Self = Self(0x1);
}

enumeration!(MicromapTypeEXT, MICROMAP_TYPE_EXT);

impl MicromapTypeEXT {
    pub const OPACITY_MICROMAP: Self = Self(0);
    pub const DISPLACEMENT_MICROMAP_NV: Self = Self(1000397000);
}

flags!(PastPresentationTimingFlagsEXT, u32, PAST_PRESENTATION_TIMING_FLAGS_EXT);

impl PastPresentationTimingFlagsEXT {
    pub const ALLOW_PARTIAL_RESULTS: Self = Self(0x1);
    pub const ALLOW_OUT_OF_ORDER_RESULTS: Self = Self(0x2);
}

flags!(PipelineDiscardRectangleStateCreateFlagsEXT, u32, PIPELINE_DISCARD_RECTANGLE_STATE_CREATE_FLAGS_EXT);

flags!(
    PipelineRasterizationConservativeStateCreateFlagsEXT,
    u32,
    PIPELINE_RASTERIZATION_CONSERVATIVE_STATE_CREATE_FLAGS_EXT
);

flags!(
    PipelineRasterizationDepthClipStateCreateFlagsEXT,
    u32,
    PIPELINE_RASTERIZATION_DEPTH_CLIP_STATE_CREATE_FLAGS_EXT
);

flags!(PipelineRasterizationStateStreamCreateFlagsEXT, u32, PIPELINE_RASTERIZATION_STATE_STREAM_CREATE_FLAGS_EXT);

flags!(PresentStageFlagsEXT, u32, PRESENT_STAGE_FLAGS_EXT);

impl PresentStageFlagsEXT {
    pub const QUEUE_OPERATIONS_END: Self = Self(0x1);
    pub const REQUEST_DEQUEUED: Self = Self(0x2);
    pub const IMAGE_FIRST_PIXEL_OUT: Self = Self(0x4);
    pub const IMAGE_FIRST_PIXEL_VISIBLE: Self = Self(0x8);
}

flags!(PresentTimingInfoFlagsEXT, u32, PRESENT_TIMING_INFO_FLAGS_EXT);

impl PresentTimingInfoFlagsEXT {
    pub const PRESENT_AT_RELATIVE_TIME: Self = Self(0x1);
    pub const PRESENT_AT_NEAREST_REFRESH_CYCLE: Self = Self(0x2);
}

enumeration!(ProvokingVertexModeEXT, PROVOKING_VERTEX_MODE_EXT);

impl ProvokingVertexModeEXT {
    pub const FIRST_VERTEX: Self = Self(0);
    pub const LAST_VERTEX: Self = Self(1);
}

enumeration!(RayTracingInvocationReorderModeEXT, RAY_TRACING_INVOCATION_REORDER_MODE_EXT);

impl RayTracingInvocationReorderModeEXT {
    pub const NONE: Self = Self(0);
    pub const NONE_NV: Self = Self(0);
    pub const REORDER: Self = Self(1);
    pub const REORDER_NV: Self = Self(1);
}

enumeration!(ShaderCodeTypeEXT, SHADER_CODE_TYPE_EXT);

impl ShaderCodeTypeEXT {
    pub const BINARY: Self = Self(0);
    pub const SPIRV: Self = Self(1);
}

flags!(ShaderCreateFlagsEXT, u32, SHADER_CREATE_FLAGS_EXT);

impl ShaderCreateFlagsEXT {
    pub const LINK_STAGE: Self = Self(0x1);
    pub const ALLOW_VARYING_SUBGROUP_SIZE: Self = Self(0x2);
    pub const REQUIRE_FULL_SUBGROUPS: Self = Self(0x4);
    pub const NO_TASK_SHADER: Self = Self(0x8);
    pub const DISPATCH_BASE: Self = Self(0x10);
    pub const FRAGMENT_SHADING_RATE_ATTACHMENT: Self = Self(0x20);
    pub const FRAGMENT_DENSITY_MAP_ATTACHMENT: Self = Self(0x40);
    pub const INDIRECT_BINDABLE: Self = Self(0x80);
    pub const DESCRIPTOR_HEAP: Self = Self(0x400);
    pub const INSTRUMENT_SHADER_ARM: Self = Self(0x800);
    pub const OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX: Self = Self(0x1000);
    pub const TYPE_64_BIT_INDEXING: Self = Self(0x8000);
    pub const INDEPENDENT_SETS_KHR: Self = Self(0x40000);
}

flags!(SpirvResourceTypeFlagsEXT, u32, SPIRV_RESOURCE_TYPE_FLAGS_EXT);

impl SpirvResourceTypeFlagsEXT {
    pub const SAMPLER: Self = Self(0x1);
    pub const SAMPLED_IMAGE: Self = Self(0x2);
    pub const READ_ONLY_IMAGE: Self = Self(0x4);
    pub const READ_WRITE_IMAGE: Self = Self(0x8);
    pub const COMBINED_SAMPLED_IMAGE: Self = Self(0x10);
    pub const UNIFORM_BUFFER: Self = Self(0x20);
    pub const READ_ONLY_STORAGE_BUFFER: Self = Self(0x40);
    pub const READ_WRITE_STORAGE_BUFFER: Self = Self(0x80);
    pub const ACCELERATION_STRUCTURE: Self = Self(0x100);
    pub const TENSOR_ARM: Self = Self(0x200);
    pub const ALL: Self = Self(0x7fffffff);
}

enumeration!(SubpassMergeStatusEXT, SUBPASS_MERGE_STATUS_EXT);

impl SubpassMergeStatusEXT {
    pub const MERGED: Self = Self(0);
    pub const DISALLOWED: Self = Self(1);
    pub const NOT_MERGED_SIDE_EFFECTS: Self = Self(2);
    pub const NOT_MERGED_SAMPLES_MISMATCH: Self = Self(3);
    pub const NOT_MERGED_VIEWS_MISMATCH: Self = Self(4);
    pub const NOT_MERGED_ALIASING: Self = Self(5);
    pub const NOT_MERGED_DEPENDENCIES: Self = Self(6);
    pub const NOT_MERGED_INCOMPATIBLE_INPUT_ATTACHMENT: Self = Self(7);
    pub const NOT_MERGED_TOO_MANY_ATTACHMENTS: Self = Self(8);
    pub const NOT_MERGED_INSUFFICIENT_STORAGE: Self = Self(9);
    pub const NOT_MERGED_DEPTH_STENCIL_COUNT: Self = Self(10);
    pub const NOT_MERGED_RESOLVE_ATTACHMENT_REUSE: Self = Self(11);
    pub const NOT_MERGED_SINGLE_SUBPASS: Self = Self(12);
    pub const NOT_MERGED_UNSPECIFIED: Self = Self(13);
}

flags!(SurfaceCounterFlagsEXT, u32, SURFACE_COUNTER_FLAGS_EXT);

impl SurfaceCounterFlagsEXT {
    pub const VBLANK: Self = Self(0x1);
    pub const VK_SURFACE_COUNTER_VBLANK_EXT: Self = Self(0x1);
}

flags!(ValidationCacheCreateFlagsEXT, u32, VALIDATION_CACHE_CREATE_FLAGS_EXT);
enumeration!(ValidationCacheHeaderVersionEXT, VALIDATION_CACHE_HEADER_VERSION_EXT);

impl ValidationCacheHeaderVersionEXT {
    pub const ONE: Self = Self(1);
}

enumeration!(ValidationCheckEXT, VALIDATION_CHECK_EXT);

impl ValidationCheckEXT {
    pub const ALL: Self = Self(0);
    pub const SHADERS: Self = Self(1);
}

enumeration!(ValidationFeatureDisableEXT, VALIDATION_FEATURE_DISABLE_EXT);

impl ValidationFeatureDisableEXT {
    pub const ALL: Self = Self(0);
    pub const SHADERS: Self = Self(1);
    pub const THREAD_SAFETY: Self = Self(2);
    pub const API_PARAMETERS: Self = Self(3);
    pub const OBJECT_LIFETIMES: Self = Self(4);
    pub const CORE_CHECKS: Self = Self(5);
    pub const UNIQUE_HANDLES: Self = Self(6);
    pub const SHADER_VALIDATION_CACHE: Self = Self(7);
}

enumeration!(ValidationFeatureEnableEXT, VALIDATION_FEATURE_ENABLE_EXT);

impl ValidationFeatureEnableEXT {
    pub const GPU_ASSISTED: Self = Self(0);
    pub const GPU_ASSISTED_RESERVE_BINDING_SLOT: Self = Self(1);
    pub const BEST_PRACTICES: Self = Self(2);
    pub const DEBUG_PRINTF: Self = Self(3);
    pub const SYNCHRONIZATION_VALIDATION: Self = Self(4);
}
