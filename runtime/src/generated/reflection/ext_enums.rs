//! Descriptions of the enums of the EXT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static BLEND_OVERLAP_EXT: EnumInfo = EnumInfo::new(
    "VkBlendOverlapEXT",
    4,
    &[
        value(0, "VK_BLEND_OVERLAP_UNCORRELATED_EXT", &[]),
        value(1, "VK_BLEND_OVERLAP_DISJOINT_EXT", &[]),
        value(2, "VK_BLEND_OVERLAP_CONJOINT_EXT", &[]),
    ],
);

pub static BUILD_MICROMAP_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkBuildMicromapFlagsEXT",
    4,
    &[
        value(0x1, "VK_BUILD_MICROMAP_PREFER_FAST_TRACE_BIT_EXT", &[]),
        value(0x2, "VK_BUILD_MICROMAP_PREFER_FAST_BUILD_BIT_EXT", &[]),
        value(0x4, "VK_BUILD_MICROMAP_ALLOW_COMPACTION_BIT_EXT", &[]),
    ],
);

pub static BUILD_MICROMAP_MODE_EXT: EnumInfo =
    EnumInfo::new("VkBuildMicromapModeEXT", 4, &[value(0, "VK_BUILD_MICROMAP_MODE_BUILD_EXT", &[])]);

pub static CONDITIONAL_RENDERING_FLAGS_EXT: EnumInfo =
    EnumInfo::new("VkConditionalRenderingFlagsEXT", 4, &[value(0x1, "VK_CONDITIONAL_RENDERING_INVERTED_BIT_EXT", &[])]);

pub static CONSERVATIVE_RASTERIZATION_MODE_EXT: EnumInfo = EnumInfo::new(
    "VkConservativeRasterizationModeEXT",
    4,
    &[
        value(0, "VK_CONSERVATIVE_RASTERIZATION_MODE_DISABLED_EXT", &[]),
        value(1, "VK_CONSERVATIVE_RASTERIZATION_MODE_OVERESTIMATE_EXT", &[]),
        value(2, "VK_CONSERVATIVE_RASTERIZATION_MODE_UNDERESTIMATE_EXT", &[]),
    ],
);

pub static COOPERATIVE_MATRIX_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkCooperativeMatrixFlagsEXT",
    4,
    &[value(
        0x1,
        "VK_COOPERATIVE_MATRIX_SATURATING_ACCUMULATION_BIT_EXT",
        &[Ext(Extension::ExtCooperativeMatrixMaintenance1)],
    )],
);

pub static COPY_MICROMAP_MODE_EXT: EnumInfo = EnumInfo::new(
    "VkCopyMicromapModeEXT",
    4,
    &[
        value(0, "VK_COPY_MICROMAP_MODE_CLONE_EXT", &[]),
        value(1, "VK_COPY_MICROMAP_MODE_SERIALIZE_EXT", &[]),
        value(2, "VK_COPY_MICROMAP_MODE_DESERIALIZE_EXT", &[]),
        value(3, "VK_COPY_MICROMAP_MODE_COMPACT_EXT", &[]),
    ],
);

pub static DEBUG_REPORT_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkDebugReportFlagsEXT",
    4,
    &[
        value(0x1, "VK_DEBUG_REPORT_INFORMATION_BIT_EXT", &[]),
        value(0x2, "VK_DEBUG_REPORT_WARNING_BIT_EXT", &[]),
        value(0x4, "VK_DEBUG_REPORT_PERFORMANCE_WARNING_BIT_EXT", &[]),
        value(0x8, "VK_DEBUG_REPORT_ERROR_BIT_EXT", &[]),
        value(0x10, "VK_DEBUG_REPORT_DEBUG_BIT_EXT", &[]),
    ],
);

pub static DEBUG_REPORT_OBJECT_TYPE_EXT: EnumInfo = EnumInfo::new(
    "VkDebugReportObjectTypeEXT",
    4,
    &[
        value(0, "VK_DEBUG_REPORT_OBJECT_TYPE_UNKNOWN_EXT", &[]),
        value(1, "VK_DEBUG_REPORT_OBJECT_TYPE_INSTANCE_EXT", &[]),
        value(2, "VK_DEBUG_REPORT_OBJECT_TYPE_PHYSICAL_DEVICE_EXT", &[]),
        value(3, "VK_DEBUG_REPORT_OBJECT_TYPE_DEVICE_EXT", &[]),
        value(4, "VK_DEBUG_REPORT_OBJECT_TYPE_QUEUE_EXT", &[]),
        value(5, "VK_DEBUG_REPORT_OBJECT_TYPE_SEMAPHORE_EXT", &[]),
        value(6, "VK_DEBUG_REPORT_OBJECT_TYPE_COMMAND_BUFFER_EXT", &[]),
        value(7, "VK_DEBUG_REPORT_OBJECT_TYPE_FENCE_EXT", &[]),
        value(8, "VK_DEBUG_REPORT_OBJECT_TYPE_DEVICE_MEMORY_EXT", &[]),
        value(9, "VK_DEBUG_REPORT_OBJECT_TYPE_BUFFER_EXT", &[]),
        value(10, "VK_DEBUG_REPORT_OBJECT_TYPE_IMAGE_EXT", &[]),
        value(11, "VK_DEBUG_REPORT_OBJECT_TYPE_EVENT_EXT", &[]),
        value(12, "VK_DEBUG_REPORT_OBJECT_TYPE_QUERY_POOL_EXT", &[]),
        value(13, "VK_DEBUG_REPORT_OBJECT_TYPE_BUFFER_VIEW_EXT", &[]),
        value(14, "VK_DEBUG_REPORT_OBJECT_TYPE_IMAGE_VIEW_EXT", &[]),
        value(15, "VK_DEBUG_REPORT_OBJECT_TYPE_SHADER_MODULE_EXT", &[]),
        value(16, "VK_DEBUG_REPORT_OBJECT_TYPE_PIPELINE_CACHE_EXT", &[]),
        value(17, "VK_DEBUG_REPORT_OBJECT_TYPE_PIPELINE_LAYOUT_EXT", &[]),
        value(18, "VK_DEBUG_REPORT_OBJECT_TYPE_RENDER_PASS_EXT", &[]),
        value(19, "VK_DEBUG_REPORT_OBJECT_TYPE_PIPELINE_EXT", &[]),
        value(20, "VK_DEBUG_REPORT_OBJECT_TYPE_DESCRIPTOR_SET_LAYOUT_EXT", &[]),
        value(21, "VK_DEBUG_REPORT_OBJECT_TYPE_SAMPLER_EXT", &[]),
        value(22, "VK_DEBUG_REPORT_OBJECT_TYPE_DESCRIPTOR_POOL_EXT", &[]),
        value(23, "VK_DEBUG_REPORT_OBJECT_TYPE_DESCRIPTOR_SET_EXT", &[]),
        value(24, "VK_DEBUG_REPORT_OBJECT_TYPE_FRAMEBUFFER_EXT", &[]),
        value(25, "VK_DEBUG_REPORT_OBJECT_TYPE_COMMAND_POOL_EXT", &[]),
        value(26, "VK_DEBUG_REPORT_OBJECT_TYPE_SURFACE_KHR_EXT", &[]),
        value(27, "VK_DEBUG_REPORT_OBJECT_TYPE_SWAPCHAIN_KHR_EXT", &[]),
        value(28, "VK_DEBUG_REPORT_OBJECT_TYPE_DEBUG_REPORT_CALLBACK_EXT_EXT", &[]),
        value(29, "VK_DEBUG_REPORT_OBJECT_TYPE_DISPLAY_KHR_EXT", &[]),
        value(30, "VK_DEBUG_REPORT_OBJECT_TYPE_DISPLAY_MODE_KHR_EXT", &[]),
        value(33, "VK_DEBUG_REPORT_OBJECT_TYPE_VALIDATION_CACHE_EXT_EXT", &[]),
        value(
            1000029000,
            "VK_DEBUG_REPORT_OBJECT_TYPE_CU_MODULE_NVX_EXT",
            &[Ext(Extension::ExtDebugReport), Ext(Extension::NvxBinaryImport)],
        ),
        value(
            1000029001,
            "VK_DEBUG_REPORT_OBJECT_TYPE_CU_FUNCTION_NVX_EXT",
            &[Ext(Extension::ExtDebugReport), Ext(Extension::NvxBinaryImport)],
        ),
        value(
            1000085000,
            "VK_DEBUG_REPORT_OBJECT_TYPE_DESCRIPTOR_UPDATE_TEMPLATE_EXT",
            &[
                Core(1, 1),
                Ext(Extension::ExtDebugReport),
                Or,
                Ext(Extension::ExtDebugReport),
                Ext(Extension::KhrDescriptorUpdateTemplate),
            ],
        ),
        value(
            1000150000,
            "VK_DEBUG_REPORT_OBJECT_TYPE_ACCELERATION_STRUCTURE_KHR_EXT",
            &[Ext(Extension::ExtDebugReport), Ext(Extension::KhrAccelerationStructure)],
        ),
        value(
            1000156000,
            "VK_DEBUG_REPORT_OBJECT_TYPE_SAMPLER_YCBCR_CONVERSION_EXT",
            &[
                Core(1, 1),
                Ext(Extension::ExtDebugReport),
                Or,
                Ext(Extension::ExtDebugReport),
                Ext(Extension::KhrSamplerYcbcrConversion),
            ],
        ),
        value(
            1000165000,
            "VK_DEBUG_REPORT_OBJECT_TYPE_ACCELERATION_STRUCTURE_NV_EXT",
            &[Ext(Extension::ExtDebugReport), Ext(Extension::NvRayTracing)],
        ),
        value(
            1000307000,
            "VK_DEBUG_REPORT_OBJECT_TYPE_CUDA_MODULE_NV_EXT",
            &[Ext(Extension::ExtDebugReport), Ext(Extension::NvCudaKernelLaunch)],
        ),
        value(
            1000307001,
            "VK_DEBUG_REPORT_OBJECT_TYPE_CUDA_FUNCTION_NV_EXT",
            &[Ext(Extension::ExtDebugReport), Ext(Extension::NvCudaKernelLaunch)],
        ),
        value(
            1000366000,
            "VK_DEBUG_REPORT_OBJECT_TYPE_BUFFER_COLLECTION_FUCHSIA_EXT",
            &[Ext(Extension::ExtDebugReport), Ext(Extension::FuchsiaBufferCollection)],
        ),
    ],
);

pub static DEBUG_UTILS_MESSAGE_SEVERITY_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkDebugUtilsMessageSeverityFlagsEXT",
    4,
    &[
        value(0x1, "VK_DEBUG_UTILS_MESSAGE_SEVERITY_VERBOSE_BIT_EXT", &[]),
        value(0x10, "VK_DEBUG_UTILS_MESSAGE_SEVERITY_INFO_BIT_EXT", &[]),
        value(0x100, "VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT", &[]),
        value(0x1000, "VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT", &[]),
    ],
);

pub static DEBUG_UTILS_MESSAGE_TYPE_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkDebugUtilsMessageTypeFlagsEXT",
    4,
    &[
        value(0x1, "VK_DEBUG_UTILS_MESSAGE_TYPE_GENERAL_BIT_EXT", &[]),
        value(0x2, "VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT", &[]),
        value(0x4, "VK_DEBUG_UTILS_MESSAGE_TYPE_PERFORMANCE_BIT_EXT", &[]),
        value(
            0x8,
            "VK_DEBUG_UTILS_MESSAGE_TYPE_DEVICE_ADDRESS_BINDING_BIT_EXT",
            &[Ext(Extension::ExtDeviceAddressBindingReport)],
        ),
    ],
);

pub static DEBUG_UTILS_MESSENGER_CALLBACK_DATA_FLAGS_EXT: EnumInfo =
    EnumInfo::new("VkDebugUtilsMessengerCallbackDataFlagsEXT", 4, &[]);

pub static DEBUG_UTILS_MESSENGER_CREATE_FLAGS_EXT: EnumInfo =
    EnumInfo::new("VkDebugUtilsMessengerCreateFlagsEXT", 4, &[]);

pub static DEPTH_BIAS_REPRESENTATION_EXT: EnumInfo = EnumInfo::new(
    "VkDepthBiasRepresentationEXT",
    4,
    &[
        value(0, "VK_DEPTH_BIAS_REPRESENTATION_LEAST_REPRESENTABLE_VALUE_FORMAT_EXT", &[]),
        value(1, "VK_DEPTH_BIAS_REPRESENTATION_LEAST_REPRESENTABLE_VALUE_FORCE_UNORM_EXT", &[]),
        value(2, "VK_DEPTH_BIAS_REPRESENTATION_FLOAT_EXT", &[]),
    ],
);

pub static DEPTH_CLAMP_MODE_EXT: EnumInfo = EnumInfo::new(
    "VkDepthClampModeEXT",
    4,
    &[
        value(0, "VK_DEPTH_CLAMP_MODE_VIEWPORT_RANGE_EXT", &[]),
        value(1, "VK_DEPTH_CLAMP_MODE_USER_DEFINED_RANGE_EXT", &[]),
    ],
);

pub static DESCRIPTOR_MAPPING_SOURCE_EXT: EnumInfo = EnumInfo::new(
    "VkDescriptorMappingSourceEXT",
    4,
    &[
        value(0, "VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_CONSTANT_OFFSET_EXT", &[]),
        value(1, "VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_PUSH_INDEX_EXT", &[]),
        value(2, "VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_INDIRECT_INDEX_EXT", &[]),
        value(3, "VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_INDIRECT_INDEX_ARRAY_EXT", &[]),
        value(4, "VK_DESCRIPTOR_MAPPING_SOURCE_RESOURCE_HEAP_DATA_EXT", &[]),
        value(5, "VK_DESCRIPTOR_MAPPING_SOURCE_PUSH_DATA_EXT", &[]),
        value(6, "VK_DESCRIPTOR_MAPPING_SOURCE_PUSH_ADDRESS_EXT", &[]),
        value(7, "VK_DESCRIPTOR_MAPPING_SOURCE_INDIRECT_ADDRESS_EXT", &[]),
        value(
            8,
            "VK_DESCRIPTOR_MAPPING_SOURCE_HEAP_WITH_SHADER_RECORD_INDEX_EXT",
            &[
                Ext(Extension::ExtDescriptorHeap),
                Ext(Extension::KhrRayTracingPipeline),
                Or,
                Ext(Extension::ExtDescriptorHeap),
                Ext(Extension::NvRayTracing),
            ],
        ),
        value(
            9,
            "VK_DESCRIPTOR_MAPPING_SOURCE_SHADER_RECORD_DATA_EXT",
            &[
                Ext(Extension::ExtDescriptorHeap),
                Ext(Extension::KhrRayTracingPipeline),
                Or,
                Ext(Extension::ExtDescriptorHeap),
                Ext(Extension::NvRayTracing),
            ],
        ),
        value(
            10,
            "VK_DESCRIPTOR_MAPPING_SOURCE_SHADER_RECORD_ADDRESS_EXT",
            &[
                Ext(Extension::ExtDescriptorHeap),
                Ext(Extension::KhrRayTracingPipeline),
                Or,
                Ext(Extension::ExtDescriptorHeap),
                Ext(Extension::NvRayTracing),
            ],
        ),
    ],
);

pub static DEVICE_ADDRESS_BINDING_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkDeviceAddressBindingFlagsEXT",
    4,
    &[value(0x1, "VK_DEVICE_ADDRESS_BINDING_INTERNAL_OBJECT_BIT_EXT", &[])],
);

pub static DEVICE_ADDRESS_BINDING_TYPE_EXT: EnumInfo = EnumInfo::new(
    "VkDeviceAddressBindingTypeEXT",
    4,
    &[
        value(0, "VK_DEVICE_ADDRESS_BINDING_TYPE_BIND_EXT", &[]),
        value(1, "VK_DEVICE_ADDRESS_BINDING_TYPE_UNBIND_EXT", &[]),
    ],
);

pub static DEVICE_EVENT_TYPE_EXT: EnumInfo =
    EnumInfo::new("VkDeviceEventTypeEXT", 4, &[value(0, "VK_DEVICE_EVENT_TYPE_DISPLAY_HOTPLUG_EXT", &[])]);

pub static DEVICE_MEMORY_REPORT_EVENT_TYPE_EXT: EnumInfo = EnumInfo::new(
    "VkDeviceMemoryReportEventTypeEXT",
    4,
    &[
        value(0, "VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_ALLOCATE_EXT", &[]),
        value(1, "VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_FREE_EXT", &[]),
        value(2, "VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_IMPORT_EXT", &[]),
        value(3, "VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_UNIMPORT_EXT", &[]),
        value(4, "VK_DEVICE_MEMORY_REPORT_EVENT_TYPE_ALLOCATION_FAILED_EXT", &[]),
    ],
);

pub static DEVICE_MEMORY_REPORT_FLAGS_EXT: EnumInfo = EnumInfo::new("VkDeviceMemoryReportFlagsEXT", 4, &[]);

pub static DIRECT_FB_SURFACE_CREATE_FLAGS_EXT: EnumInfo = EnumInfo::new("VkDirectFBSurfaceCreateFlagsEXT", 4, &[]);

pub static DISCARD_RECTANGLE_MODE_EXT: EnumInfo = EnumInfo::new(
    "VkDiscardRectangleModeEXT",
    4,
    &[
        value(0, "VK_DISCARD_RECTANGLE_MODE_INCLUSIVE_EXT", &[]),
        value(1, "VK_DISCARD_RECTANGLE_MODE_EXCLUSIVE_EXT", &[]),
    ],
);

pub static DISPLAY_EVENT_TYPE_EXT: EnumInfo =
    EnumInfo::new("VkDisplayEventTypeEXT", 4, &[value(0, "VK_DISPLAY_EVENT_TYPE_FIRST_PIXEL_OUT_EXT", &[])]);

pub static DISPLAY_POWER_STATE_EXT: EnumInfo = EnumInfo::new(
    "VkDisplayPowerStateEXT",
    4,
    &[
        value(0, "VK_DISPLAY_POWER_STATE_OFF_EXT", &[]),
        value(1, "VK_DISPLAY_POWER_STATE_SUSPEND_EXT", &[]),
        value(2, "VK_DISPLAY_POWER_STATE_ON_EXT", &[]),
    ],
);

pub static EXPORT_METAL_OBJECT_TYPE_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkExportMetalObjectTypeFlagsEXT",
    4,
    &[
        value(0x1, "VK_EXPORT_METAL_OBJECT_TYPE_METAL_DEVICE_BIT_EXT", &[]),
        value(0x2, "VK_EXPORT_METAL_OBJECT_TYPE_METAL_COMMAND_QUEUE_BIT_EXT", &[]),
        value(0x4, "VK_EXPORT_METAL_OBJECT_TYPE_METAL_BUFFER_BIT_EXT", &[]),
        value(0x8, "VK_EXPORT_METAL_OBJECT_TYPE_METAL_TEXTURE_BIT_EXT", &[]),
        value(0x10, "VK_EXPORT_METAL_OBJECT_TYPE_METAL_IOSURFACE_BIT_EXT", &[]),
        value(0x20, "VK_EXPORT_METAL_OBJECT_TYPE_METAL_SHARED_EVENT_BIT_EXT", &[]),
    ],
);

pub static FRAME_BOUNDARY_FLAGS_EXT: EnumInfo =
    EnumInfo::new("VkFrameBoundaryFlagsEXT", 4, &[value(0x1, "VK_FRAME_BOUNDARY_FRAME_END_BIT_EXT", &[])]);

pub static FULL_SCREEN_EXCLUSIVE_EXT: EnumInfo = EnumInfo::new(
    "VkFullScreenExclusiveEXT",
    4,
    &[
        value(0, "VK_FULL_SCREEN_EXCLUSIVE_DEFAULT_EXT", &[]),
        value(1, "VK_FULL_SCREEN_EXCLUSIVE_ALLOWED_EXT", &[]),
        value(2, "VK_FULL_SCREEN_EXCLUSIVE_DISALLOWED_EXT", &[]),
        value(3, "VK_FULL_SCREEN_EXCLUSIVE_APPLICATION_CONTROLLED_EXT", &[]),
    ],
);

pub static GRAPHICS_PIPELINE_LIBRARY_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkGraphicsPipelineLibraryFlagsEXT",
    4,
    &[
        value(0x1, "VK_GRAPHICS_PIPELINE_LIBRARY_VERTEX_INPUT_INTERFACE_BIT_EXT", &[]),
        value(0x2, "VK_GRAPHICS_PIPELINE_LIBRARY_PRE_RASTERIZATION_SHADERS_BIT_EXT", &[]),
        value(0x4, "VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_SHADER_BIT_EXT", &[]),
        value(0x8, "VK_GRAPHICS_PIPELINE_LIBRARY_FRAGMENT_OUTPUT_INTERFACE_BIT_EXT", &[]),
    ],
);

pub static HEADLESS_SURFACE_CREATE_FLAGS_EXT: EnumInfo = EnumInfo::new("VkHeadlessSurfaceCreateFlagsEXT", 4, &[]);

pub static IMAGE_COMPRESSION_FIXED_RATE_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkImageCompressionFixedRateFlagsEXT",
    4,
    &[
        value(0x0, "VK_IMAGE_COMPRESSION_FIXED_RATE_NONE_EXT", &[]),
        value(0x1, "VK_IMAGE_COMPRESSION_FIXED_RATE_1BPC_BIT_EXT", &[]),
        value(0x2, "VK_IMAGE_COMPRESSION_FIXED_RATE_2BPC_BIT_EXT", &[]),
        value(0x4, "VK_IMAGE_COMPRESSION_FIXED_RATE_3BPC_BIT_EXT", &[]),
        value(0x8, "VK_IMAGE_COMPRESSION_FIXED_RATE_4BPC_BIT_EXT", &[]),
        value(0x10, "VK_IMAGE_COMPRESSION_FIXED_RATE_5BPC_BIT_EXT", &[]),
        value(0x20, "VK_IMAGE_COMPRESSION_FIXED_RATE_6BPC_BIT_EXT", &[]),
        value(0x40, "VK_IMAGE_COMPRESSION_FIXED_RATE_7BPC_BIT_EXT", &[]),
        value(0x80, "VK_IMAGE_COMPRESSION_FIXED_RATE_8BPC_BIT_EXT", &[]),
        value(0x100, "VK_IMAGE_COMPRESSION_FIXED_RATE_9BPC_BIT_EXT", &[]),
        value(0x200, "VK_IMAGE_COMPRESSION_FIXED_RATE_10BPC_BIT_EXT", &[]),
        value(0x400, "VK_IMAGE_COMPRESSION_FIXED_RATE_11BPC_BIT_EXT", &[]),
        value(0x800, "VK_IMAGE_COMPRESSION_FIXED_RATE_12BPC_BIT_EXT", &[]),
        value(0x1000, "VK_IMAGE_COMPRESSION_FIXED_RATE_13BPC_BIT_EXT", &[]),
        value(0x2000, "VK_IMAGE_COMPRESSION_FIXED_RATE_14BPC_BIT_EXT", &[]),
        value(0x4000, "VK_IMAGE_COMPRESSION_FIXED_RATE_15BPC_BIT_EXT", &[]),
        value(0x8000, "VK_IMAGE_COMPRESSION_FIXED_RATE_16BPC_BIT_EXT", &[]),
        value(0x10000, "VK_IMAGE_COMPRESSION_FIXED_RATE_17BPC_BIT_EXT", &[]),
        value(0x20000, "VK_IMAGE_COMPRESSION_FIXED_RATE_18BPC_BIT_EXT", &[]),
        value(0x40000, "VK_IMAGE_COMPRESSION_FIXED_RATE_19BPC_BIT_EXT", &[]),
        value(0x80000, "VK_IMAGE_COMPRESSION_FIXED_RATE_20BPC_BIT_EXT", &[]),
        value(0x100000, "VK_IMAGE_COMPRESSION_FIXED_RATE_21BPC_BIT_EXT", &[]),
        value(0x200000, "VK_IMAGE_COMPRESSION_FIXED_RATE_22BPC_BIT_EXT", &[]),
        value(0x400000, "VK_IMAGE_COMPRESSION_FIXED_RATE_23BPC_BIT_EXT", &[]),
        value(0x800000, "VK_IMAGE_COMPRESSION_FIXED_RATE_24BPC_BIT_EXT", &[]),
    ],
);

pub static IMAGE_COMPRESSION_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkImageCompressionFlagsEXT",
    4,
    &[
        value(0x0, "VK_IMAGE_COMPRESSION_DEFAULT_EXT", &[]),
        value(0x1, "VK_IMAGE_COMPRESSION_FIXED_RATE_DEFAULT_EXT", &[]),
        value(0x2, "VK_IMAGE_COMPRESSION_FIXED_RATE_EXPLICIT_EXT", &[]),
        value(0x4, "VK_IMAGE_COMPRESSION_DISABLED_EXT", &[]),
    ],
);

pub static IMAGE_TILING_CONTROL_EXT: EnumInfo = EnumInfo::new(
    "VkImageTilingControlEXT",
    4,
    &[
        value(0, "VK_IMAGE_TILING_CONTROL_DEFAULT_EXT", &[]),
        value(1, "VK_IMAGE_TILING_CONTROL_MIN_SIZE_EXT", &[]),
        value(2, "VK_IMAGE_TILING_CONTROL_MAX_PERFORMANCE_EXT", &[]),
    ],
);

pub static INDIRECT_COMMANDS_INPUT_MODE_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkIndirectCommandsInputModeFlagsEXT",
    4,
    &[
        value(0x1, "VK_INDIRECT_COMMANDS_INPUT_MODE_VULKAN_INDEX_BUFFER_EXT", &[]),
        value(0x2, "VK_INDIRECT_COMMANDS_INPUT_MODE_DXGI_INDEX_BUFFER_EXT", &[]),
    ],
);

pub static INDIRECT_COMMANDS_LAYOUT_USAGE_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkIndirectCommandsLayoutUsageFlagsEXT",
    4,
    &[
        value(0x1, "VK_INDIRECT_COMMANDS_LAYOUT_USAGE_EXPLICIT_PREPROCESS_BIT_EXT", &[]),
        value(0x2, "VK_INDIRECT_COMMANDS_LAYOUT_USAGE_UNORDERED_SEQUENCES_BIT_EXT", &[]),
    ],
);

pub static INDIRECT_COMMANDS_TOKEN_TYPE_EXT: EnumInfo = EnumInfo::new(
    "VkIndirectCommandsTokenTypeEXT",
    4,
    &[
        value(0, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_EXECUTION_SET_EXT", &[]),
        value(1, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_CONSTANT_EXT", &[]),
        value(2, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_SEQUENCE_INDEX_EXT", &[]),
        value(3, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_INDEX_BUFFER_EXT", &[]),
        value(4, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_VERTEX_BUFFER_EXT", &[]),
        value(5, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_EXT", &[]),
        value(6, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_EXT", &[]),
        value(7, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_INDEXED_COUNT_EXT", &[]),
        value(8, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_COUNT_EXT", &[]),
        value(9, "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DISPATCH_EXT", &[]),
        value(
            1000135000,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_EXT",
            &[Ext(Extension::ExtDescriptorHeap), Ext(Extension::ExtDeviceGeneratedCommands)],
        ),
        value(
            1000135001,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_PUSH_DATA_SEQUENCE_INDEX_EXT",
            &[Ext(Extension::ExtDescriptorHeap), Ext(Extension::ExtDeviceGeneratedCommands)],
        ),
        value(
            1000202002,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_NV_EXT",
            &[Ext(Extension::ExtDeviceGeneratedCommands), Ext(Extension::NvMeshShader)],
        ),
        value(
            1000202003,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_COUNT_NV_EXT",
            &[Ext(Extension::ExtDeviceGeneratedCommands), Ext(Extension::NvMeshShader)],
        ),
        value(
            1000328000,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_EXT",
            &[Ext(Extension::ExtDeviceGeneratedCommands), Ext(Extension::ExtMeshShader)],
        ),
        value(
            1000328001,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_DRAW_MESH_TASKS_COUNT_EXT",
            &[Ext(Extension::ExtDeviceGeneratedCommands), Ext(Extension::ExtMeshShader)],
        ),
        value(
            1000386004,
            "VK_INDIRECT_COMMANDS_TOKEN_TYPE_TRACE_RAYS2_EXT",
            &[Ext(Extension::ExtDeviceGeneratedCommands), Ext(Extension::KhrRayTracingMaintenance1)],
        ),
    ],
);

pub static INDIRECT_EXECUTION_SET_INFO_TYPE_EXT: EnumInfo = EnumInfo::new(
    "VkIndirectExecutionSetInfoTypeEXT",
    4,
    &[
        value(0, "VK_INDIRECT_EXECUTION_SET_INFO_TYPE_PIPELINES_EXT", &[]),
        value(1, "VK_INDIRECT_EXECUTION_SET_INFO_TYPE_SHADER_OBJECTS_EXT", &[]),
    ],
);

pub static LAYER_SETTING_TYPE_EXT: EnumInfo = EnumInfo::new(
    "VkLayerSettingTypeEXT",
    4,
    &[
        value(0, "VK_LAYER_SETTING_TYPE_BOOL32_EXT", &[]),
        value(1, "VK_LAYER_SETTING_TYPE_INT32_EXT", &[]),
        value(2, "VK_LAYER_SETTING_TYPE_INT64_EXT", &[]),
        value(3, "VK_LAYER_SETTING_TYPE_UINT32_EXT", &[]),
        value(4, "VK_LAYER_SETTING_TYPE_UINT64_EXT", &[]),
        value(5, "VK_LAYER_SETTING_TYPE_FLOAT32_EXT", &[]),
        value(6, "VK_LAYER_SETTING_TYPE_FLOAT64_EXT", &[]),
        value(7, "VK_LAYER_SETTING_TYPE_STRING_EXT", &[]),
    ],
);

pub static MEMORY_DECOMPRESSION_METHOD_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkMemoryDecompressionMethodFlagsEXT",
    8,
    &[value(0x1, "VK_MEMORY_DECOMPRESSION_METHOD_GDEFLATE_1_0_BIT_EXT", &[])],
);

pub static METAL_SURFACE_CREATE_FLAGS_EXT: EnumInfo = EnumInfo::new("VkMetalSurfaceCreateFlagsEXT", 4, &[]);

pub static MICROMAP_CREATE_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkMicromapCreateFlagsEXT",
    4,
    &[value(0x1, "VK_MICROMAP_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_EXT", &[])],
);

pub static MICROMAP_TYPE_EXT: EnumInfo = EnumInfo::new(
    "VkMicromapTypeEXT",
    4,
    &[
        value(0, "VK_MICROMAP_TYPE_OPACITY_MICROMAP_EXT", &[]),
        value(1000397000, "VK_MICROMAP_TYPE_DISPLACEMENT_MICROMAP_NV", &[Ext(Extension::NvDisplacementMicromap)]),
    ],
);

pub static PAST_PRESENTATION_TIMING_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkPastPresentationTimingFlagsEXT",
    4,
    &[
        value(0x1, "VK_PAST_PRESENTATION_TIMING_ALLOW_PARTIAL_RESULTS_BIT_EXT", &[]),
        value(0x2, "VK_PAST_PRESENTATION_TIMING_ALLOW_OUT_OF_ORDER_RESULTS_BIT_EXT", &[]),
    ],
);

pub static PIPELINE_DISCARD_RECTANGLE_STATE_CREATE_FLAGS_EXT: EnumInfo =
    EnumInfo::new("VkPipelineDiscardRectangleStateCreateFlagsEXT", 4, &[]);

pub static PIPELINE_RASTERIZATION_CONSERVATIVE_STATE_CREATE_FLAGS_EXT: EnumInfo =
    EnumInfo::new("VkPipelineRasterizationConservativeStateCreateFlagsEXT", 4, &[]);

pub static PIPELINE_RASTERIZATION_DEPTH_CLIP_STATE_CREATE_FLAGS_EXT: EnumInfo =
    EnumInfo::new("VkPipelineRasterizationDepthClipStateCreateFlagsEXT", 4, &[]);

pub static PIPELINE_RASTERIZATION_STATE_STREAM_CREATE_FLAGS_EXT: EnumInfo =
    EnumInfo::new("VkPipelineRasterizationStateStreamCreateFlagsEXT", 4, &[]);

pub static PRESENT_STAGE_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkPresentStageFlagsEXT",
    4,
    &[
        value(0x1, "VK_PRESENT_STAGE_QUEUE_OPERATIONS_END_BIT_EXT", &[]),
        value(0x2, "VK_PRESENT_STAGE_REQUEST_DEQUEUED_BIT_EXT", &[]),
        value(0x4, "VK_PRESENT_STAGE_IMAGE_FIRST_PIXEL_OUT_BIT_EXT", &[]),
        value(0x8, "VK_PRESENT_STAGE_IMAGE_FIRST_PIXEL_VISIBLE_BIT_EXT", &[]),
    ],
);

pub static PRESENT_TIMING_INFO_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkPresentTimingInfoFlagsEXT",
    4,
    &[
        value(0x1, "VK_PRESENT_TIMING_INFO_PRESENT_AT_RELATIVE_TIME_BIT_EXT", &[]),
        value(0x2, "VK_PRESENT_TIMING_INFO_PRESENT_AT_NEAREST_REFRESH_CYCLE_BIT_EXT", &[]),
    ],
);

pub static PROVOKING_VERTEX_MODE_EXT: EnumInfo = EnumInfo::new(
    "VkProvokingVertexModeEXT",
    4,
    &[
        value(0, "VK_PROVOKING_VERTEX_MODE_FIRST_VERTEX_EXT", &[]),
        value(1, "VK_PROVOKING_VERTEX_MODE_LAST_VERTEX_EXT", &[]),
    ],
);

pub static RAY_TRACING_INVOCATION_REORDER_MODE_EXT: EnumInfo = EnumInfo::new(
    "VkRayTracingInvocationReorderModeEXT",
    4,
    &[
        value(0, "VK_RAY_TRACING_INVOCATION_REORDER_MODE_NONE_EXT", &[]),
        value(1, "VK_RAY_TRACING_INVOCATION_REORDER_MODE_REORDER_EXT", &[]),
    ],
);

pub static SHADER_CODE_TYPE_EXT: EnumInfo = EnumInfo::new(
    "VkShaderCodeTypeEXT",
    4,
    &[value(0, "VK_SHADER_CODE_TYPE_BINARY_EXT", &[]), value(1, "VK_SHADER_CODE_TYPE_SPIRV_EXT", &[])],
);

pub static SHADER_CREATE_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkShaderCreateFlagsEXT",
    4,
    &[
        value(0x1, "VK_SHADER_CREATE_LINK_STAGE_BIT_EXT", &[]),
        value(
            0x2,
            "VK_SHADER_CREATE_ALLOW_VARYING_SUBGROUP_SIZE_BIT_EXT",
            &[
                Core(1, 3),
                Ext(Extension::ExtShaderObject),
                Or,
                Ext(Extension::ExtShaderObject),
                Ext(Extension::ExtSubgroupSizeControl),
            ],
        ),
        value(
            0x4,
            "VK_SHADER_CREATE_REQUIRE_FULL_SUBGROUPS_BIT_EXT",
            &[
                Core(1, 3),
                Ext(Extension::ExtShaderObject),
                Or,
                Ext(Extension::ExtShaderObject),
                Ext(Extension::ExtSubgroupSizeControl),
            ],
        ),
        value(
            0x8,
            "VK_SHADER_CREATE_NO_TASK_SHADER_BIT_EXT",
            &[
                Ext(Extension::ExtMeshShader),
                Ext(Extension::ExtShaderObject),
                Or,
                Ext(Extension::ExtShaderObject),
                Ext(Extension::NvMeshShader),
            ],
        ),
        value(
            0x10,
            "VK_SHADER_CREATE_DISPATCH_BASE_BIT_EXT",
            &[
                Core(1, 1),
                Ext(Extension::ExtShaderObject),
                Or,
                Ext(Extension::ExtShaderObject),
                Ext(Extension::KhrDeviceGroup),
            ],
        ),
        value(
            0x20,
            "VK_SHADER_CREATE_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_EXT",
            &[Ext(Extension::ExtShaderObject), Ext(Extension::KhrFragmentShadingRate)],
        ),
        value(
            0x40,
            "VK_SHADER_CREATE_FRAGMENT_DENSITY_MAP_ATTACHMENT_BIT_EXT",
            &[Ext(Extension::ExtFragmentDensityMap), Ext(Extension::ExtShaderObject)],
        ),
        value(0x80, "VK_SHADER_CREATE_INDIRECT_BINDABLE_BIT_EXT", &[Ext(Extension::ExtDeviceGeneratedCommands)]),
        value(
            0x400,
            "VK_SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT",
            &[Ext(Extension::ExtDescriptorHeap), Ext(Extension::ExtShaderObject)],
        ),
        value(
            0x800,
            "VK_SHADER_CREATE_INSTRUMENT_SHADER_BIT_ARM",
            &[
                Ext(Extension::ArmShaderInstrumentation),
                Ext(Extension::ExtShaderObject),
                Or,
                Ext(Extension::ArmShaderInstrumentation),
                Ext(Extension::KhrMaintenance5),
            ],
        ),
        value(
            0x1000,
            "VK_SHADER_CREATE_OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_BIT_EXT",
            &[Ext(Extension::ExtShaderObject), Ext(Extension::KhrOpacityMicromap)],
        ),
        value(0x8000, "VK_SHADER_CREATE_64_BIT_INDEXING_BIT_EXT", &[Ext(Extension::ExtShader64bitIndexing)]),
        value(
            0x40000,
            "VK_SHADER_CREATE_INDEPENDENT_SETS_BIT_KHR",
            &[Ext(Extension::ExtShaderObject), Ext(Extension::KhrMaintenance11)],
        ),
    ],
);

pub static SPIRV_RESOURCE_TYPE_FLAGS_EXT: EnumInfo = EnumInfo::new(
    "VkSpirvResourceTypeFlagsEXT",
    4,
    &[
        value(0x1, "VK_SPIRV_RESOURCE_TYPE_SAMPLER_BIT_EXT", &[]),
        value(0x2, "VK_SPIRV_RESOURCE_TYPE_SAMPLED_IMAGE_BIT_EXT", &[]),
        value(0x4, "VK_SPIRV_RESOURCE_TYPE_READ_ONLY_IMAGE_BIT_EXT", &[]),
        value(0x8, "VK_SPIRV_RESOURCE_TYPE_READ_WRITE_IMAGE_BIT_EXT", &[]),
        value(0x10, "VK_SPIRV_RESOURCE_TYPE_COMBINED_SAMPLED_IMAGE_BIT_EXT", &[]),
        value(0x20, "VK_SPIRV_RESOURCE_TYPE_UNIFORM_BUFFER_BIT_EXT", &[]),
        value(0x40, "VK_SPIRV_RESOURCE_TYPE_READ_ONLY_STORAGE_BUFFER_BIT_EXT", &[]),
        value(0x80, "VK_SPIRV_RESOURCE_TYPE_READ_WRITE_STORAGE_BUFFER_BIT_EXT", &[]),
        value(
            0x100,
            "VK_SPIRV_RESOURCE_TYPE_ACCELERATION_STRUCTURE_BIT_EXT",
            &[
                Ext(Extension::ExtDescriptorHeap),
                Ext(Extension::KhrRayTracingPipeline),
                Or,
                Ext(Extension::ExtDescriptorHeap),
                Ext(Extension::NvRayTracing),
            ],
        ),
        value(
            0x200,
            "VK_SPIRV_RESOURCE_TYPE_TENSOR_BIT_ARM",
            &[Ext(Extension::ArmTensors), Ext(Extension::ExtDescriptorHeap)],
        ),
        value(0x7fffffff, "VK_SPIRV_RESOURCE_TYPE_ALL_EXT", &[]),
    ],
);

pub static SUBPASS_MERGE_STATUS_EXT: EnumInfo = EnumInfo::new(
    "VkSubpassMergeStatusEXT",
    4,
    &[
        value(0, "VK_SUBPASS_MERGE_STATUS_MERGED_EXT", &[]),
        value(1, "VK_SUBPASS_MERGE_STATUS_DISALLOWED_EXT", &[]),
        value(2, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_SIDE_EFFECTS_EXT", &[]),
        value(3, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_SAMPLES_MISMATCH_EXT", &[]),
        value(4, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_VIEWS_MISMATCH_EXT", &[]),
        value(5, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_ALIASING_EXT", &[]),
        value(6, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_DEPENDENCIES_EXT", &[]),
        value(7, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_INCOMPATIBLE_INPUT_ATTACHMENT_EXT", &[]),
        value(8, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_TOO_MANY_ATTACHMENTS_EXT", &[]),
        value(9, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_INSUFFICIENT_STORAGE_EXT", &[]),
        value(10, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_DEPTH_STENCIL_COUNT_EXT", &[]),
        value(11, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_RESOLVE_ATTACHMENT_REUSE_EXT", &[]),
        value(12, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_SINGLE_SUBPASS_EXT", &[]),
        value(13, "VK_SUBPASS_MERGE_STATUS_NOT_MERGED_UNSPECIFIED_EXT", &[]),
    ],
);

pub static SURFACE_COUNTER_FLAGS_EXT: EnumInfo =
    EnumInfo::new("VkSurfaceCounterFlagsEXT", 4, &[value(0x1, "VK_SURFACE_COUNTER_VBLANK_BIT_EXT", &[])]);

pub static VALIDATION_CACHE_CREATE_FLAGS_EXT: EnumInfo = EnumInfo::new("VkValidationCacheCreateFlagsEXT", 4, &[]);

pub static VALIDATION_CACHE_HEADER_VERSION_EXT: EnumInfo = EnumInfo::new(
    "VkValidationCacheHeaderVersionEXT",
    4,
    &[value(1, "VK_VALIDATION_CACHE_HEADER_VERSION_ONE_EXT", &[])],
);

pub static VALIDATION_CHECK_EXT: EnumInfo = EnumInfo::new(
    "VkValidationCheckEXT",
    4,
    &[value(0, "VK_VALIDATION_CHECK_ALL_EXT", &[]), value(1, "VK_VALIDATION_CHECK_SHADERS_EXT", &[])],
);

pub static VALIDATION_FEATURE_DISABLE_EXT: EnumInfo = EnumInfo::new(
    "VkValidationFeatureDisableEXT",
    4,
    &[
        value(0, "VK_VALIDATION_FEATURE_DISABLE_ALL_EXT", &[]),
        value(1, "VK_VALIDATION_FEATURE_DISABLE_SHADERS_EXT", &[]),
        value(2, "VK_VALIDATION_FEATURE_DISABLE_THREAD_SAFETY_EXT", &[]),
        value(3, "VK_VALIDATION_FEATURE_DISABLE_API_PARAMETERS_EXT", &[]),
        value(4, "VK_VALIDATION_FEATURE_DISABLE_OBJECT_LIFETIMES_EXT", &[]),
        value(5, "VK_VALIDATION_FEATURE_DISABLE_CORE_CHECKS_EXT", &[]),
        value(6, "VK_VALIDATION_FEATURE_DISABLE_UNIQUE_HANDLES_EXT", &[]),
        value(7, "VK_VALIDATION_FEATURE_DISABLE_SHADER_VALIDATION_CACHE_EXT", &[]),
    ],
);

pub static VALIDATION_FEATURE_ENABLE_EXT: EnumInfo = EnumInfo::new(
    "VkValidationFeatureEnableEXT",
    4,
    &[
        value(0, "VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT", &[]),
        value(1, "VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_RESERVE_BINDING_SLOT_EXT", &[]),
        value(2, "VK_VALIDATION_FEATURE_ENABLE_BEST_PRACTICES_EXT", &[]),
        value(3, "VK_VALIDATION_FEATURE_ENABLE_DEBUG_PRINTF_EXT", &[]),
        value(4, "VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT", &[]),
    ],
);
