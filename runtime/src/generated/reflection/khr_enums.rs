//! Descriptions of the enums of the KHR extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static ACCELERATION_STRUCTURE_BUILD_TYPE_KHR: EnumInfo = EnumInfo::new(
    "VkAccelerationStructureBuildTypeKHR",
    4,
    &[
        value(0, "VK_ACCELERATION_STRUCTURE_BUILD_TYPE_HOST_KHR", &[]),
        value(1, "VK_ACCELERATION_STRUCTURE_BUILD_TYPE_DEVICE_KHR", &[]),
        value(2, "VK_ACCELERATION_STRUCTURE_BUILD_TYPE_HOST_OR_DEVICE_KHR", &[]),
    ],
);

pub static ACCELERATION_STRUCTURE_COMPATIBILITY_KHR: EnumInfo = EnumInfo::new(
    "VkAccelerationStructureCompatibilityKHR",
    4,
    &[
        value(0, "VK_ACCELERATION_STRUCTURE_COMPATIBILITY_COMPATIBLE_KHR", &[]),
        value(1, "VK_ACCELERATION_STRUCTURE_COMPATIBILITY_INCOMPATIBLE_KHR", &[]),
    ],
);

pub static ACCELERATION_STRUCTURE_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkAccelerationStructureCreateFlagsKHR",
    4,
    &[
        value(0x1, "VK_ACCELERATION_STRUCTURE_CREATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT_KHR", &[]),
        value(0x4, "VK_ACCELERATION_STRUCTURE_CREATE_MOTION_BIT_NV", &[Ext(Extension::NvRayTracingMotionBlur)]),
        value(
            0x8,
            "VK_ACCELERATION_STRUCTURE_CREATE_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT",
            &[Ext(Extension::ExtDescriptorBuffer)],
        ),
    ],
);

pub static ACCELERATION_STRUCTURE_SERIALIZED_BLOCK_TYPE_KHR: EnumInfo = EnumInfo::new(
    "VkAccelerationStructureSerializedBlockTypeKHR",
    4,
    &[value(0, "VK_ACCELERATION_STRUCTURE_SERIALIZED_BLOCK_TYPE_OPACITY_MICROMAP_KHR", &[])],
);

pub static ACCELERATION_STRUCTURE_TYPE_KHR: EnumInfo = EnumInfo::new(
    "VkAccelerationStructureTypeKHR",
    4,
    &[
        value(0, "VK_ACCELERATION_STRUCTURE_TYPE_TOP_LEVEL_KHR", &[]),
        value(1, "VK_ACCELERATION_STRUCTURE_TYPE_BOTTOM_LEVEL_KHR", &[]),
        value(2, "VK_ACCELERATION_STRUCTURE_TYPE_GENERIC_KHR", &[]),
        value(1000623000, "VK_ACCELERATION_STRUCTURE_TYPE_OPACITY_MICROMAP_KHR", &[Ext(Extension::KhrOpacityMicromap)]),
    ],
);

pub static ACCESS_FLAGS3_KHR: EnumInfo =
    EnumInfo::new("VkAccessFlags3KHR", 8, &[value(0x0, "VK_ACCESS_3_NONE_KHR", &[])]);

pub static ACQUIRE_PROFILING_LOCK_FLAGS_KHR: EnumInfo = EnumInfo::new("VkAcquireProfilingLockFlagsKHR", 4, &[]);

pub static ADDRESS_COMMAND_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkAddressCommandFlagsKHR",
    4,
    &[
        value(0x1, "VK_ADDRESS_COMMAND_PROTECTED_BIT_KHR", &[]),
        value(0x2, "VK_ADDRESS_COMMAND_FULLY_BOUND_BIT_KHR", &[]),
        value(0x4, "VK_ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR", &[]),
        value(0x8, "VK_ADDRESS_COMMAND_UNKNOWN_STORAGE_BUFFER_USAGE_BIT_KHR", &[]),
        value(
            0x10,
            "VK_ADDRESS_COMMAND_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR",
            &[Ext(Extension::ExtTransformFeedback), Ext(Extension::KhrDeviceAddressCommands)],
        ),
        value(
            0x20,
            "VK_ADDRESS_COMMAND_UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE_BIT_KHR",
            &[Ext(Extension::ExtTransformFeedback), Ext(Extension::KhrDeviceAddressCommands)],
        ),
    ],
);

pub static ADDRESS_COPY_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkAddressCopyFlagsKHR",
    4,
    &[
        value(0x1, "VK_ADDRESS_COPY_DEVICE_LOCAL_BIT_KHR", &[]),
        value(0x2, "VK_ADDRESS_COPY_SPARSE_BIT_KHR", &[]),
        value(0x4, "VK_ADDRESS_COPY_PROTECTED_BIT_KHR", &[]),
    ],
);

pub static ANDROID_SURFACE_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new("VkAndroidSurfaceCreateFlagsKHR", 4, &[]);

pub static BUILD_ACCELERATION_STRUCTURE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkBuildAccelerationStructureFlagsKHR",
    4,
    &[
        value(0x1, "VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_UPDATE_BIT_KHR", &[]),
        value(0x2, "VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_COMPACTION_BIT_KHR", &[]),
        value(0x4, "VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_TRACE_BIT_KHR", &[]),
        value(0x8, "VK_BUILD_ACCELERATION_STRUCTURE_PREFER_FAST_BUILD_BIT_KHR", &[]),
        value(0x10, "VK_BUILD_ACCELERATION_STRUCTURE_LOW_MEMORY_BIT_KHR", &[]),
        value(0x20, "VK_BUILD_ACCELERATION_STRUCTURE_MOTION_BIT_NV", &[Ext(Extension::NvRayTracingMotionBlur)]),
        value(
            0x40,
            "VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_UPDATE_BIT_KHR",
            &[Ext(Extension::ExtOpacityMicromap), Or, Ext(Extension::KhrOpacityMicromap)],
        ),
        value(
            0x80,
            "VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DISABLE_OPACITY_MICROMAPS_BIT_KHR",
            &[Ext(Extension::ExtOpacityMicromap), Or, Ext(Extension::KhrOpacityMicromap)],
        ),
        value(
            0x100,
            "VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_DATA_UPDATE_BIT_EXT",
            &[Ext(Extension::ExtOpacityMicromap)],
        ),
        value(
            0x200,
            "VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DISPLACEMENT_MICROMAP_UPDATE_BIT_NV",
            &[Ext(Extension::NvDisplacementMicromap)],
        ),
        value(0x400, "VK_BUILD_ACCELERATION_STRUCTURE_MICROMAP_LOSSY_BIT_KHR", &[Ext(Extension::KhrOpacityMicromap)]),
        value(
            0x800,
            "VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DATA_ACCESS_BIT_KHR",
            &[Ext(Extension::KhrRayTracingPositionFetch)],
        ),
        value(
            0x1000,
            "VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_CLUSTER_OPACITY_MICROMAPS_BIT_NV",
            &[Ext(Extension::NvClusterAccelerationStructure)],
        ),
    ],
);

pub static BUILD_ACCELERATION_STRUCTURE_MODE_KHR: EnumInfo = EnumInfo::new(
    "VkBuildAccelerationStructureModeKHR",
    4,
    &[
        value(0, "VK_BUILD_ACCELERATION_STRUCTURE_MODE_BUILD_KHR", &[]),
        value(1, "VK_BUILD_ACCELERATION_STRUCTURE_MODE_UPDATE_KHR", &[]),
    ],
);

pub static COLOR_SPACE_KHR: EnumInfo = EnumInfo::new(
    "VkColorSpaceKHR",
    4,
    &[
        value(0, "VK_COLOR_SPACE_SRGB_NONLINEAR_KHR", &[]),
        value(1000104001, "VK_COLOR_SPACE_DISPLAY_P3_NONLINEAR_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104002, "VK_COLOR_SPACE_EXTENDED_SRGB_LINEAR_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104003, "VK_COLOR_SPACE_DISPLAY_P3_LINEAR_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104004, "VK_COLOR_SPACE_DCI_P3_NONLINEAR_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104005, "VK_COLOR_SPACE_BT709_LINEAR_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104006, "VK_COLOR_SPACE_BT709_NONLINEAR_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104007, "VK_COLOR_SPACE_BT2020_LINEAR_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104008, "VK_COLOR_SPACE_HDR10_ST2084_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104009, "VK_COLOR_SPACE_DOLBYVISION_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104010, "VK_COLOR_SPACE_HDR10_HLG_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104011, "VK_COLOR_SPACE_ADOBERGB_LINEAR_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104012, "VK_COLOR_SPACE_ADOBERGB_NONLINEAR_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104013, "VK_COLOR_SPACE_PASS_THROUGH_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000104014, "VK_COLOR_SPACE_EXTENDED_SRGB_NONLINEAR_EXT", &[Ext(Extension::ExtSwapchainColorspace)]),
        value(1000213000, "VK_COLOR_SPACE_DISPLAY_NATIVE_AMD", &[Ext(Extension::AmdDisplayNativeHdr)]),
    ],
);

pub static COMPONENT_TYPE_KHR: EnumInfo = EnumInfo::new(
    "VkComponentTypeKHR",
    4,
    &[
        value(0, "VK_COMPONENT_TYPE_FLOAT16_KHR", &[]),
        value(1, "VK_COMPONENT_TYPE_FLOAT32_KHR", &[]),
        value(2, "VK_COMPONENT_TYPE_FLOAT64_KHR", &[]),
        value(3, "VK_COMPONENT_TYPE_SINT8_KHR", &[]),
        value(4, "VK_COMPONENT_TYPE_SINT16_KHR", &[]),
        value(5, "VK_COMPONENT_TYPE_SINT32_KHR", &[]),
        value(6, "VK_COMPONENT_TYPE_SINT64_KHR", &[]),
        value(7, "VK_COMPONENT_TYPE_UINT8_KHR", &[]),
        value(8, "VK_COMPONENT_TYPE_UINT16_KHR", &[]),
        value(9, "VK_COMPONENT_TYPE_UINT32_KHR", &[]),
        value(10, "VK_COMPONENT_TYPE_UINT64_KHR", &[]),
        value(
            1000141000,
            "VK_COMPONENT_TYPE_BFLOAT16_KHR",
            &[Ext(Extension::KhrCooperativeMatrix), Ext(Extension::KhrShaderBfloat16)],
        ),
        value(1000491000, "VK_COMPONENT_TYPE_SINT8_PACKED_NV", &[Ext(Extension::NvCooperativeVector)]),
        value(1000491001, "VK_COMPONENT_TYPE_UINT8_PACKED_NV", &[Ext(Extension::NvCooperativeVector)]),
        value(
            1000491002,
            "VK_COMPONENT_TYPE_FLOAT8_E4M3_EXT",
            &[
                Ext(Extension::ExtShaderFloat8),
                Ext(Extension::KhrCooperativeMatrix),
                Or,
                Ext(Extension::NvCooperativeVector),
            ],
        ),
        value(
            1000491003,
            "VK_COMPONENT_TYPE_FLOAT8_E5M2_EXT",
            &[
                Ext(Extension::ExtShaderFloat8),
                Ext(Extension::KhrCooperativeMatrix),
                Or,
                Ext(Extension::NvCooperativeVector),
            ],
        ),
        value(
            1000672000,
            "VK_COMPONENT_TYPE_FLOAT6_E2M3_EXT",
            &[Ext(Extension::ExtShaderOcpMicroscalingTypes), Ext(Extension::KhrCooperativeMatrix)],
        ),
        value(
            1000672001,
            "VK_COMPONENT_TYPE_FLOAT6_E3M2_EXT",
            &[Ext(Extension::ExtShaderOcpMicroscalingTypes), Ext(Extension::KhrCooperativeMatrix)],
        ),
        value(
            1000672002,
            "VK_COMPONENT_TYPE_FLOAT4_E2M1_EXT",
            &[Ext(Extension::ExtShaderOcpMicroscalingTypes), Ext(Extension::KhrCooperativeMatrix)],
        ),
        value(
            1000672003,
            "VK_COMPONENT_TYPE_FLOAT8_UNSIGNED_E8M0_EXT",
            &[Ext(Extension::ExtShaderOcpMicroscalingTypes), Ext(Extension::KhrCooperativeMatrix)],
        ),
        value(
            1000672004,
            "VK_COMPONENT_TYPE_MXINT8_EXT",
            &[Ext(Extension::ExtShaderOcpMicroscalingTypes), Ext(Extension::KhrCooperativeMatrix)],
        ),
    ],
);

pub static COMPOSITE_ALPHA_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkCompositeAlphaFlagsKHR",
    4,
    &[
        value(0x1, "VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR", &[]),
        value(0x2, "VK_COMPOSITE_ALPHA_PRE_MULTIPLIED_BIT_KHR", &[]),
        value(0x4, "VK_COMPOSITE_ALPHA_POST_MULTIPLIED_BIT_KHR", &[]),
        value(0x8, "VK_COMPOSITE_ALPHA_INHERIT_BIT_KHR", &[]),
    ],
);

pub static COPY_ACCELERATION_STRUCTURE_MODE_KHR: EnumInfo = EnumInfo::new(
    "VkCopyAccelerationStructureModeKHR",
    4,
    &[
        value(0, "VK_COPY_ACCELERATION_STRUCTURE_MODE_CLONE_KHR", &[]),
        value(1, "VK_COPY_ACCELERATION_STRUCTURE_MODE_COMPACT_KHR", &[]),
        value(2, "VK_COPY_ACCELERATION_STRUCTURE_MODE_SERIALIZE_KHR", &[Ext(Extension::KhrAccelerationStructure)]),
        value(3, "VK_COPY_ACCELERATION_STRUCTURE_MODE_DESERIALIZE_KHR", &[Ext(Extension::KhrAccelerationStructure)]),
    ],
);

pub static DEFAULT_VERTEX_ATTRIBUTE_VALUE_KHR: EnumInfo = EnumInfo::new(
    "VkDefaultVertexAttributeValueKHR",
    4,
    &[
        value(0, "VK_DEFAULT_VERTEX_ATTRIBUTE_VALUE_ZERO_ZERO_ZERO_ZERO_KHR", &[]),
        value(1, "VK_DEFAULT_VERTEX_ATTRIBUTE_VALUE_ZERO_ZERO_ZERO_ONE_KHR", &[]),
    ],
);

pub static DEVICE_FAULT_ADDRESS_TYPE_KHR: EnumInfo = EnumInfo::new(
    "VkDeviceFaultAddressTypeKHR",
    4,
    &[
        value(0, "VK_DEVICE_FAULT_ADDRESS_TYPE_NONE_KHR", &[]),
        value(1, "VK_DEVICE_FAULT_ADDRESS_TYPE_READ_INVALID_KHR", &[]),
        value(2, "VK_DEVICE_FAULT_ADDRESS_TYPE_WRITE_INVALID_KHR", &[]),
        value(3, "VK_DEVICE_FAULT_ADDRESS_TYPE_EXECUTE_INVALID_KHR", &[]),
        value(4, "VK_DEVICE_FAULT_ADDRESS_TYPE_INSTRUCTION_POINTER_UNKNOWN_KHR", &[]),
        value(5, "VK_DEVICE_FAULT_ADDRESS_TYPE_INSTRUCTION_POINTER_INVALID_KHR", &[]),
        value(6, "VK_DEVICE_FAULT_ADDRESS_TYPE_INSTRUCTION_POINTER_FAULT_KHR", &[]),
    ],
);

pub static DEVICE_FAULT_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkDeviceFaultFlagsKHR",
    4,
    &[
        value(0x1, "VK_DEVICE_FAULT_FLAG_DEVICE_LOST_KHR", &[]),
        value(0x2, "VK_DEVICE_FAULT_FLAG_MEMORY_ADDRESS_KHR", &[]),
        value(0x4, "VK_DEVICE_FAULT_FLAG_INSTRUCTION_ADDRESS_KHR", &[]),
        value(0x8, "VK_DEVICE_FAULT_FLAG_VENDOR_KHR", &[]),
        value(0x10, "VK_DEVICE_FAULT_FLAG_WATCHDOG_TIMEOUT_KHR", &[]),
        value(0x20, "VK_DEVICE_FAULT_FLAG_OVERFLOW_KHR", &[]),
    ],
);

pub static DEVICE_FAULT_VENDOR_BINARY_HEADER_VERSION_KHR: EnumInfo = EnumInfo::new(
    "VkDeviceFaultVendorBinaryHeaderVersionKHR",
    4,
    &[value(1, "VK_DEVICE_FAULT_VENDOR_BINARY_HEADER_VERSION_ONE_KHR", &[])],
);

pub static DEVICE_GROUP_PRESENT_MODE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkDeviceGroupPresentModeFlagsKHR",
    4,
    &[
        value(0x1, "VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_BIT_KHR", &[]),
        value(0x2, "VK_DEVICE_GROUP_PRESENT_MODE_REMOTE_BIT_KHR", &[]),
        value(0x4, "VK_DEVICE_GROUP_PRESENT_MODE_SUM_BIT_KHR", &[]),
        value(0x8, "VK_DEVICE_GROUP_PRESENT_MODE_LOCAL_MULTI_DEVICE_BIT_KHR", &[]),
    ],
);

pub static DISPLAY_MODE_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new("VkDisplayModeCreateFlagsKHR", 4, &[]);

pub static DISPLAY_PLANE_ALPHA_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkDisplayPlaneAlphaFlagsKHR",
    4,
    &[
        value(0x1, "VK_DISPLAY_PLANE_ALPHA_OPAQUE_BIT_KHR", &[]),
        value(0x2, "VK_DISPLAY_PLANE_ALPHA_GLOBAL_BIT_KHR", &[]),
        value(0x4, "VK_DISPLAY_PLANE_ALPHA_PER_PIXEL_BIT_KHR", &[]),
        value(0x8, "VK_DISPLAY_PLANE_ALPHA_PER_PIXEL_PREMULTIPLIED_BIT_KHR", &[]),
    ],
);

pub static DISPLAY_SURFACE_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new("VkDisplaySurfaceCreateFlagsKHR", 4, &[]);

pub static FORMAT_FEATURE_FLAGS4_KHR: EnumInfo = EnumInfo::new("VkFormatFeatureFlags4KHR", 8, &[]);

pub static FRAGMENT_SHADING_RATE_COMBINER_OP_KHR: EnumInfo = EnumInfo::new(
    "VkFragmentShadingRateCombinerOpKHR",
    4,
    &[
        value(0, "VK_FRAGMENT_SHADING_RATE_COMBINER_OP_KEEP_KHR", &[]),
        value(1, "VK_FRAGMENT_SHADING_RATE_COMBINER_OP_REPLACE_KHR", &[]),
        value(2, "VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MIN_KHR", &[]),
        value(3, "VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MAX_KHR", &[]),
        value(4, "VK_FRAGMENT_SHADING_RATE_COMBINER_OP_MUL_KHR", &[]),
    ],
);

pub static GEOMETRY_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkGeometryFlagsKHR",
    4,
    &[
        value(0x1, "VK_GEOMETRY_OPAQUE_BIT_KHR", &[]),
        value(0x2, "VK_GEOMETRY_NO_DUPLICATE_ANY_HIT_INVOCATION_BIT_KHR", &[]),
    ],
);

pub static GEOMETRY_INSTANCE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkGeometryInstanceFlagsKHR",
    4,
    &[
        value(0x1, "VK_GEOMETRY_INSTANCE_TRIANGLE_FACING_CULL_DISABLE_BIT_KHR", &[]),
        value(0x2, "VK_GEOMETRY_INSTANCE_TRIANGLE_FLIP_FACING_BIT_KHR", &[]),
        value(0x4, "VK_GEOMETRY_INSTANCE_FORCE_OPAQUE_BIT_KHR", &[]),
        value(0x8, "VK_GEOMETRY_INSTANCE_FORCE_NO_OPAQUE_BIT_KHR", &[]),
        value(
            0x10,
            "VK_GEOMETRY_INSTANCE_FORCE_OPACITY_MICROMAP_2_STATE_BIT_KHR",
            &[Ext(Extension::ExtOpacityMicromap), Or, Ext(Extension::KhrOpacityMicromap)],
        ),
        value(
            0x20,
            "VK_GEOMETRY_INSTANCE_DISABLE_OPACITY_MICROMAPS_BIT_KHR",
            &[Ext(Extension::ExtOpacityMicromap), Or, Ext(Extension::KhrOpacityMicromap)],
        ),
    ],
);

pub static GEOMETRY_TYPE_KHR: EnumInfo = EnumInfo::new(
    "VkGeometryTypeKHR",
    4,
    &[
        value(0, "VK_GEOMETRY_TYPE_TRIANGLES_KHR", &[]),
        value(1, "VK_GEOMETRY_TYPE_AABBS_KHR", &[]),
        value(2, "VK_GEOMETRY_TYPE_INSTANCES_KHR", &[]),
        value(1000429004, "VK_GEOMETRY_TYPE_SPHERES_NV", &[Ext(Extension::NvRayTracingLinearSweptSpheres)]),
        value(
            1000429005,
            "VK_GEOMETRY_TYPE_LINEAR_SWEPT_SPHERES_NV",
            &[Ext(Extension::NvRayTracingLinearSweptSpheres)],
        ),
        value(
            1000478000,
            "VK_GEOMETRY_TYPE_DENSE_GEOMETRY_FORMAT_TRIANGLES_AMDX",
            &[Ext(Extension::AmdxDenseGeometryFormat)],
        ),
        value(1000623000, "VK_GEOMETRY_TYPE_MICROMAP_KHR", &[Ext(Extension::KhrOpacityMicromap)]),
    ],
);

pub static IMAGE_CREATE_FLAGS2_KHR: EnumInfo = EnumInfo::new(
    "VkImageCreateFlags2KHR",
    8,
    &[
        value(0x1, "VK_IMAGE_CREATE_2_SPARSE_BINDING_BIT_KHR", &[]),
        value(0x2, "VK_IMAGE_CREATE_2_SPARSE_RESIDENCY_BIT_KHR", &[]),
        value(0x4, "VK_IMAGE_CREATE_2_SPARSE_ALIASED_BIT_KHR", &[]),
        value(0x8, "VK_IMAGE_CREATE_2_MUTABLE_FORMAT_BIT_KHR", &[]),
        value(0x10, "VK_IMAGE_CREATE_2_CUBE_COMPATIBLE_BIT_KHR", &[]),
        value(0x20, "VK_IMAGE_CREATE_2_2D_ARRAY_COMPATIBLE_BIT_KHR", &[Core(1, 0), Ext(Extension::KhrExtendedFlags)]),
        value(
            0x40,
            "VK_IMAGE_CREATE_2_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR",
            &[Core(1, 0), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x80,
            "VK_IMAGE_CREATE_2_BLOCK_TEXEL_VIEW_COMPATIBLE_BIT_KHR",
            &[Core(1, 0), Ext(Extension::KhrExtendedFlags)],
        ),
        value(0x100, "VK_IMAGE_CREATE_2_EXTENDED_USAGE_BIT_KHR", &[Core(1, 0), Ext(Extension::KhrExtendedFlags)]),
        value(0x200, "VK_IMAGE_CREATE_2_DISJOINT_BIT_KHR", &[Core(1, 0), Ext(Extension::KhrExtendedFlags)]),
        value(0x400, "VK_IMAGE_CREATE_2_ALIAS_BIT_KHR", &[Core(1, 0), Ext(Extension::KhrExtendedFlags)]),
        value(0x800, "VK_IMAGE_CREATE_2_PROTECTED_BIT_KHR", &[Core(1, 0), Ext(Extension::KhrExtendedFlags)]),
        value(
            0x1000,
            "VK_IMAGE_CREATE_2_SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_BIT_EXT",
            &[Ext(Extension::ExtSampleLocations), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x2000,
            "VK_IMAGE_CREATE_2_CORNER_SAMPLED_BIT_NV",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::NvCornerSampledImage)],
        ),
        value(
            0x4000,
            "VK_IMAGE_CREATE_2_SUBSAMPLED_BIT_EXT",
            &[Ext(Extension::ExtFragmentDensityMap), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x8000,
            "VK_IMAGE_CREATE_2_FRAGMENT_DENSITY_MAP_OFFSET_BIT_EXT",
            &[Ext(Extension::ExtFragmentDensityMapOffset), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x10000,
            "VK_IMAGE_CREATE_2_DESCRIPTOR_BUFFER_CAPTURE_REPLAY_BIT_EXT",
            &[Ext(Extension::ExtDescriptorBuffer), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x20000,
            "VK_IMAGE_CREATE_2_2D_VIEW_COMPATIBLE_BIT_EXT",
            &[Ext(Extension::ExtImage2dViewOf3d), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x40000,
            "VK_IMAGE_CREATE_2_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT",
            &[Ext(Extension::ExtMultisampledRenderToSingleSampled), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x100000,
            "VK_IMAGE_CREATE_2_VIDEO_PROFILE_INDEPENDENT_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrVideoMaintenance1)],
        ),
        value(
            0x400000,
            "VK_IMAGE_CREATE_2_ALIAS_SINGLE_LAYER_DESCRIPTOR_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrMaintenance11)],
        ),
    ],
);

pub static IMAGE_USAGE_FLAGS2_KHR: EnumInfo = EnumInfo::new(
    "VkImageUsageFlags2KHR",
    8,
    &[
        value(0x1, "VK_IMAGE_USAGE_2_TRANSFER_SRC_BIT_KHR", &[]),
        value(0x2, "VK_IMAGE_USAGE_2_TRANSFER_DST_BIT_KHR", &[]),
        value(0x4, "VK_IMAGE_USAGE_2_SAMPLED_BIT_KHR", &[]),
        value(0x8, "VK_IMAGE_USAGE_2_STORAGE_BIT_KHR", &[]),
        value(0x10, "VK_IMAGE_USAGE_2_COLOR_ATTACHMENT_BIT_KHR", &[]),
        value(0x20, "VK_IMAGE_USAGE_2_DEPTH_STENCIL_ATTACHMENT_BIT_KHR", &[]),
        value(0x40, "VK_IMAGE_USAGE_2_TRANSIENT_ATTACHMENT_BIT_KHR", &[]),
        value(0x80, "VK_IMAGE_USAGE_2_INPUT_ATTACHMENT_BIT_KHR", &[]),
        value(
            0x100,
            "VK_IMAGE_USAGE_2_FRAGMENT_SHADING_RATE_ATTACHMENT_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrFragmentShadingRate)],
        ),
        value(
            0x200,
            "VK_IMAGE_USAGE_2_FRAGMENT_DENSITY_MAP_BIT_EXT",
            &[Ext(Extension::ExtFragmentDensityMap), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x400,
            "VK_IMAGE_USAGE_2_VIDEO_DECODE_DST_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrVideoDecodeQueue)],
        ),
        value(
            0x800,
            "VK_IMAGE_USAGE_2_VIDEO_DECODE_SRC_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrVideoDecodeQueue)],
        ),
        value(
            0x1000,
            "VK_IMAGE_USAGE_2_VIDEO_DECODE_DPB_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrVideoDecodeQueue)],
        ),
        value(
            0x2000,
            "VK_IMAGE_USAGE_2_VIDEO_ENCODE_DST_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrVideoEncodeQueue)],
        ),
        value(
            0x4000,
            "VK_IMAGE_USAGE_2_VIDEO_ENCODE_SRC_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrVideoEncodeQueue)],
        ),
        value(
            0x8000,
            "VK_IMAGE_USAGE_2_VIDEO_ENCODE_DPB_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrVideoEncodeQueue)],
        ),
        value(
            0x40000,
            "VK_IMAGE_USAGE_2_INVOCATION_MASK_BIT_HUAWEI",
            &[Ext(Extension::HuaweiInvocationMask), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x80000,
            "VK_IMAGE_USAGE_2_ATTACHMENT_FEEDBACK_LOOP_BIT_EXT",
            &[Ext(Extension::ExtAttachmentFeedbackLoopLayout), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x100000,
            "VK_IMAGE_USAGE_2_SAMPLE_WEIGHT_BIT_QCOM",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::QcomImageProcessing)],
        ),
        value(
            0x200000,
            "VK_IMAGE_USAGE_2_SAMPLE_BLOCK_MATCH_BIT_QCOM",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::QcomImageProcessing)],
        ),
        value(0x400000, "VK_IMAGE_USAGE_2_HOST_TRANSFER_BIT_KHR", &[Core(1, 4), Ext(Extension::KhrExtendedFlags)]),
        value(
            0x800000,
            "VK_IMAGE_USAGE_2_TENSOR_ALIASING_BIT_ARM",
            &[Ext(Extension::ArmTensors), Ext(Extension::KhrExtendedFlags)],
        ),
        value(
            0x2000000,
            "VK_IMAGE_USAGE_2_VIDEO_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrVideoEncodeQuantizationMap)],
        ),
        value(
            0x4000000,
            "VK_IMAGE_USAGE_2_VIDEO_ENCODE_EMPHASIS_MAP_BIT_KHR",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrVideoEncodeQuantizationMap)],
        ),
        value(
            0x8000000,
            "VK_IMAGE_USAGE_2_TILE_MEMORY_BIT_QCOM",
            &[Ext(Extension::KhrExtendedFlags), Ext(Extension::QcomTileMemoryHeap)],
        ),
    ],
);

pub static OPACITY_MICROMAP_FORMAT_KHR: EnumInfo = EnumInfo::new(
    "VkOpacityMicromapFormatKHR",
    4,
    &[value(1, "VK_OPACITY_MICROMAP_FORMAT_2_STATE_KHR", &[]), value(2, "VK_OPACITY_MICROMAP_FORMAT_4_STATE_KHR", &[])],
);

pub static OPACITY_MICROMAP_SPECIAL_INDEX_KHR: EnumInfo = EnumInfo::new(
    "VkOpacityMicromapSpecialIndexKHR",
    4,
    &[
        value(
            -5,
            "VK_OPACITY_MICROMAP_SPECIAL_INDEX_CLUSTER_GEOMETRY_DISABLE_OPACITY_MICROMAP_NV",
            &[Ext(Extension::ExtOpacityMicromap), Ext(Extension::NvClusterAccelerationStructure)],
        ),
        value(-4, "VK_OPACITY_MICROMAP_SPECIAL_INDEX_FULLY_UNKNOWN_OPAQUE_KHR", &[]),
        value(-3, "VK_OPACITY_MICROMAP_SPECIAL_INDEX_FULLY_UNKNOWN_TRANSPARENT_KHR", &[]),
        value(-2, "VK_OPACITY_MICROMAP_SPECIAL_INDEX_FULLY_OPAQUE_KHR", &[]),
        value(-1, "VK_OPACITY_MICROMAP_SPECIAL_INDEX_FULLY_TRANSPARENT_KHR", &[]),
    ],
);

pub static PERFORMANCE_COUNTER_DESCRIPTION_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkPerformanceCounterDescriptionFlagsKHR",
    4,
    &[
        value(0x1, "VK_PERFORMANCE_COUNTER_DESCRIPTION_PERFORMANCE_IMPACTING_BIT_KHR", &[]),
        value(0x2, "VK_PERFORMANCE_COUNTER_DESCRIPTION_CONCURRENTLY_IMPACTED_BIT_KHR", &[]),
    ],
);

pub static PERFORMANCE_COUNTER_SCOPE_KHR: EnumInfo = EnumInfo::new(
    "VkPerformanceCounterScopeKHR",
    4,
    &[
        value(0, "VK_PERFORMANCE_COUNTER_SCOPE_COMMAND_BUFFER_KHR", &[]),
        value(1, "VK_PERFORMANCE_COUNTER_SCOPE_RENDER_PASS_KHR", &[]),
        value(2, "VK_PERFORMANCE_COUNTER_SCOPE_COMMAND_KHR", &[]),
    ],
);

pub static PERFORMANCE_COUNTER_STORAGE_KHR: EnumInfo = EnumInfo::new(
    "VkPerformanceCounterStorageKHR",
    4,
    &[
        value(0, "VK_PERFORMANCE_COUNTER_STORAGE_INT32_KHR", &[]),
        value(1, "VK_PERFORMANCE_COUNTER_STORAGE_INT64_KHR", &[]),
        value(2, "VK_PERFORMANCE_COUNTER_STORAGE_UINT32_KHR", &[]),
        value(3, "VK_PERFORMANCE_COUNTER_STORAGE_UINT64_KHR", &[]),
        value(4, "VK_PERFORMANCE_COUNTER_STORAGE_FLOAT32_KHR", &[]),
        value(5, "VK_PERFORMANCE_COUNTER_STORAGE_FLOAT64_KHR", &[]),
    ],
);

pub static PERFORMANCE_COUNTER_UNIT_KHR: EnumInfo = EnumInfo::new(
    "VkPerformanceCounterUnitKHR",
    4,
    &[
        value(0, "VK_PERFORMANCE_COUNTER_UNIT_GENERIC_KHR", &[]),
        value(1, "VK_PERFORMANCE_COUNTER_UNIT_PERCENTAGE_KHR", &[]),
        value(2, "VK_PERFORMANCE_COUNTER_UNIT_NANOSECONDS_KHR", &[]),
        value(3, "VK_PERFORMANCE_COUNTER_UNIT_BYTES_KHR", &[]),
        value(4, "VK_PERFORMANCE_COUNTER_UNIT_BYTES_PER_SECOND_KHR", &[]),
        value(5, "VK_PERFORMANCE_COUNTER_UNIT_KELVIN_KHR", &[]),
        value(6, "VK_PERFORMANCE_COUNTER_UNIT_WATTS_KHR", &[]),
        value(7, "VK_PERFORMANCE_COUNTER_UNIT_VOLTS_KHR", &[]),
        value(8, "VK_PERFORMANCE_COUNTER_UNIT_AMPS_KHR", &[]),
        value(9, "VK_PERFORMANCE_COUNTER_UNIT_HERTZ_KHR", &[]),
        value(10, "VK_PERFORMANCE_COUNTER_UNIT_CYCLES_KHR", &[]),
    ],
);

pub static PHYSICAL_DEVICE_LAYERED_API_KHR: EnumInfo = EnumInfo::new(
    "VkPhysicalDeviceLayeredApiKHR",
    4,
    &[
        value(0, "VK_PHYSICAL_DEVICE_LAYERED_API_VULKAN_KHR", &[]),
        value(1, "VK_PHYSICAL_DEVICE_LAYERED_API_D3D12_KHR", &[]),
        value(2, "VK_PHYSICAL_DEVICE_LAYERED_API_METAL_KHR", &[]),
        value(3, "VK_PHYSICAL_DEVICE_LAYERED_API_OPENGL_KHR", &[]),
        value(4, "VK_PHYSICAL_DEVICE_LAYERED_API_OPENGLES_KHR", &[]),
    ],
);

pub static PIPELINE_EXECUTABLE_STATISTIC_FORMAT_KHR: EnumInfo = EnumInfo::new(
    "VkPipelineExecutableStatisticFormatKHR",
    4,
    &[
        value(0, "VK_PIPELINE_EXECUTABLE_STATISTIC_FORMAT_BOOL32_KHR", &[]),
        value(1, "VK_PIPELINE_EXECUTABLE_STATISTIC_FORMAT_INT64_KHR", &[]),
        value(2, "VK_PIPELINE_EXECUTABLE_STATISTIC_FORMAT_UINT64_KHR", &[]),
        value(3, "VK_PIPELINE_EXECUTABLE_STATISTIC_FORMAT_FLOAT64_KHR", &[]),
    ],
);

pub static PRESENT_GRAVITY_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkPresentGravityFlagsKHR",
    4,
    &[
        value(0x1, "VK_PRESENT_GRAVITY_MIN_BIT_KHR", &[]),
        value(0x2, "VK_PRESENT_GRAVITY_MAX_BIT_KHR", &[]),
        value(0x4, "VK_PRESENT_GRAVITY_CENTERED_BIT_KHR", &[]),
    ],
);

pub static PRESENT_MODE_KHR: EnumInfo = EnumInfo::new(
    "VkPresentModeKHR",
    4,
    &[
        value(0, "VK_PRESENT_MODE_IMMEDIATE_KHR", &[]),
        value(1, "VK_PRESENT_MODE_MAILBOX_KHR", &[]),
        value(2, "VK_PRESENT_MODE_FIFO_KHR", &[]),
        value(3, "VK_PRESENT_MODE_FIFO_RELAXED_KHR", &[]),
        value(1000111000, "VK_PRESENT_MODE_SHARED_DEMAND_REFRESH_KHR", &[Ext(Extension::KhrSharedPresentableImage)]),
        value(
            1000111001,
            "VK_PRESENT_MODE_SHARED_CONTINUOUS_REFRESH_KHR",
            &[Ext(Extension::KhrSharedPresentableImage)],
        ),
        value(
            1000361000,
            "VK_PRESENT_MODE_FIFO_LATEST_READY_KHR",
            &[Ext(Extension::ExtPresentModeFifoLatestReady), Or, Ext(Extension::KhrPresentModeFifoLatestReady)],
        ),
    ],
);

pub static PRESENT_SCALING_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkPresentScalingFlagsKHR",
    4,
    &[
        value(0x1, "VK_PRESENT_SCALING_ONE_TO_ONE_BIT_KHR", &[]),
        value(0x2, "VK_PRESENT_SCALING_ASPECT_RATIO_STRETCH_BIT_KHR", &[]),
        value(0x4, "VK_PRESENT_SCALING_STRETCH_BIT_KHR", &[]),
    ],
);

pub static QUERY_RESULT_STATUS_KHR: EnumInfo = EnumInfo::new(
    "VkQueryResultStatusKHR",
    4,
    &[
        value(
            -1000299000,
            "VK_QUERY_RESULT_STATUS_INSUFFICIENT_BITSTREAM_BUFFER_RANGE_KHR",
            &[Ext(Extension::KhrVideoEncodeQueue)],
        ),
        value(-1, "VK_QUERY_RESULT_STATUS_ERROR_KHR", &[]),
        value(0, "VK_QUERY_RESULT_STATUS_NOT_READY_KHR", &[]),
        value(1, "VK_QUERY_RESULT_STATUS_COMPLETE_KHR", &[]),
    ],
);

pub static RAY_TRACING_SHADER_GROUP_TYPE_KHR: EnumInfo = EnumInfo::new(
    "VkRayTracingShaderGroupTypeKHR",
    4,
    &[
        value(0, "VK_RAY_TRACING_SHADER_GROUP_TYPE_GENERAL_KHR", &[]),
        value(1, "VK_RAY_TRACING_SHADER_GROUP_TYPE_TRIANGLES_HIT_GROUP_KHR", &[]),
        value(2, "VK_RAY_TRACING_SHADER_GROUP_TYPE_PROCEDURAL_HIT_GROUP_KHR", &[]),
    ],
);

pub static RENDERING_ATTACHMENT_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkRenderingAttachmentFlagsKHR",
    4,
    &[
        value(
            0x1,
            "VK_RENDERING_ATTACHMENT_INPUT_ATTACHMENT_FEEDBACK_BIT_KHR",
            &[
                Core(1, 3),
                Core(1, 4),
                Ext(Extension::KhrMaintenance10),
                Or,
                Core(1, 3),
                Ext(Extension::KhrDynamicRenderingLocalRead),
                Ext(Extension::KhrMaintenance10),
                Or,
                Core(1, 4),
                Ext(Extension::KhrDynamicRendering),
                Ext(Extension::KhrMaintenance10),
                Or,
                Ext(Extension::KhrDynamicRendering),
                Ext(Extension::KhrDynamicRenderingLocalRead),
                Ext(Extension::KhrMaintenance10),
            ],
        ),
        value(
            0x2,
            "VK_RENDERING_ATTACHMENT_RESOLVE_SKIP_TRANSFER_FUNCTION_BIT_KHR",
            &[
                Core(1, 3),
                Ext(Extension::KhrMaintenance10),
                Or,
                Ext(Extension::KhrDynamicRendering),
                Ext(Extension::KhrMaintenance10),
            ],
        ),
        value(
            0x4,
            "VK_RENDERING_ATTACHMENT_RESOLVE_ENABLE_TRANSFER_FUNCTION_BIT_KHR",
            &[
                Core(1, 3),
                Ext(Extension::KhrMaintenance10),
                Or,
                Ext(Extension::KhrDynamicRendering),
                Ext(Extension::KhrMaintenance10),
            ],
        ),
    ],
);

pub static RESOLVE_IMAGE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkResolveImageFlagsKHR",
    4,
    &[
        value(
            0x1,
            "VK_RESOLVE_IMAGE_SKIP_TRANSFER_FUNCTION_BIT_KHR",
            &[
                Core(1, 3),
                Ext(Extension::KhrMaintenance10),
                Or,
                Ext(Extension::KhrCopyCommands2),
                Ext(Extension::KhrMaintenance10),
            ],
        ),
        value(
            0x2,
            "VK_RESOLVE_IMAGE_ENABLE_TRANSFER_FUNCTION_BIT_KHR",
            &[
                Core(1, 3),
                Ext(Extension::KhrMaintenance10),
                Or,
                Ext(Extension::KhrCopyCommands2),
                Ext(Extension::KhrMaintenance10),
            ],
        ),
    ],
);

pub static SCOPE_KHR: EnumInfo = EnumInfo::new(
    "VkScopeKHR",
    4,
    &[
        value(1, "VK_SCOPE_DEVICE_KHR", &[]),
        value(2, "VK_SCOPE_WORKGROUP_KHR", &[]),
        value(3, "VK_SCOPE_SUBGROUP_KHR", &[]),
        value(5, "VK_SCOPE_QUEUE_FAMILY_KHR", &[]),
    ],
);

pub static SHADER_GROUP_SHADER_KHR: EnumInfo = EnumInfo::new(
    "VkShaderGroupShaderKHR",
    4,
    &[
        value(0, "VK_SHADER_GROUP_SHADER_GENERAL_KHR", &[]),
        value(1, "VK_SHADER_GROUP_SHADER_CLOSEST_HIT_KHR", &[]),
        value(2, "VK_SHADER_GROUP_SHADER_ANY_HIT_KHR", &[]),
        value(3, "VK_SHADER_GROUP_SHADER_INTERSECTION_KHR", &[]),
    ],
);

pub static SURFACE_TRANSFORM_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkSurfaceTransformFlagsKHR",
    4,
    &[
        value(0x1, "VK_SURFACE_TRANSFORM_IDENTITY_BIT_KHR", &[]),
        value(0x2, "VK_SURFACE_TRANSFORM_ROTATE_90_BIT_KHR", &[]),
        value(0x4, "VK_SURFACE_TRANSFORM_ROTATE_180_BIT_KHR", &[]),
        value(0x8, "VK_SURFACE_TRANSFORM_ROTATE_270_BIT_KHR", &[]),
        value(0x10, "VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_BIT_KHR", &[]),
        value(0x20, "VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_90_BIT_KHR", &[]),
        value(0x40, "VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_180_BIT_KHR", &[]),
        value(0x80, "VK_SURFACE_TRANSFORM_HORIZONTAL_MIRROR_ROTATE_270_BIT_KHR", &[]),
        value(0x100, "VK_SURFACE_TRANSFORM_INHERIT_BIT_KHR", &[]),
    ],
);

pub static SWAPCHAIN_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkSwapchainCreateFlagsKHR",
    4,
    &[
        value(
            0x1,
            "VK_SWAPCHAIN_CREATE_SPLIT_INSTANCE_BIND_REGIONS_BIT_KHR",
            &[
                Core(1, 1),
                Ext(Extension::KhrSwapchain),
                Or,
                Ext(Extension::KhrDeviceGroup),
                Ext(Extension::KhrSwapchain),
            ],
        ),
        value(0x2, "VK_SWAPCHAIN_CREATE_PROTECTED_BIT_KHR", &[Core(1, 1), Ext(Extension::KhrSwapchain)]),
        value(0x4, "VK_SWAPCHAIN_CREATE_MUTABLE_FORMAT_BIT_KHR", &[Ext(Extension::KhrSwapchainMutableFormat)]),
        value(
            0x8,
            "VK_SWAPCHAIN_CREATE_DEFERRED_MEMORY_ALLOCATION_BIT_KHR",
            &[Ext(Extension::ExtSwapchainMaintenance1), Or, Ext(Extension::KhrSwapchainMaintenance1)],
        ),
        value(0x40, "VK_SWAPCHAIN_CREATE_PRESENT_ID_2_BIT_KHR", &[Ext(Extension::KhrPresentId2)]),
        value(0x80, "VK_SWAPCHAIN_CREATE_PRESENT_WAIT_2_BIT_KHR", &[Ext(Extension::KhrPresentWait2)]),
        value(
            0x100,
            "VK_SWAPCHAIN_CREATE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_BIT_EXT",
            &[Ext(Extension::ExtMultisampledRenderToSwapchain)],
        ),
        value(0x200, "VK_SWAPCHAIN_CREATE_PRESENT_TIMING_BIT_EXT", &[Ext(Extension::ExtPresentTiming)]),
    ],
);

pub static TIME_DOMAIN_KHR: EnumInfo = EnumInfo::new(
    "VkTimeDomainKHR",
    4,
    &[
        value(0, "VK_TIME_DOMAIN_DEVICE_KHR", &[]),
        value(1, "VK_TIME_DOMAIN_CLOCK_MONOTONIC_KHR", &[]),
        value(2, "VK_TIME_DOMAIN_CLOCK_MONOTONIC_RAW_KHR", &[]),
        value(3, "VK_TIME_DOMAIN_QUERY_PERFORMANCE_COUNTER_KHR", &[]),
        value(1000208000, "VK_TIME_DOMAIN_PRESENT_STAGE_LOCAL_EXT", &[Ext(Extension::ExtPresentTiming)]),
        value(1000208001, "VK_TIME_DOMAIN_SWAPCHAIN_LOCAL_EXT", &[Ext(Extension::ExtPresentTiming)]),
    ],
);

pub static VIDEO_BEGIN_CODING_FLAGS_KHR: EnumInfo = EnumInfo::new("VkVideoBeginCodingFlagsKHR", 4, &[]);

pub static VIDEO_CAPABILITY_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoCapabilityFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_CAPABILITY_PROTECTED_CONTENT_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_CAPABILITY_SEPARATE_REFERENCE_IMAGES_BIT_KHR", &[]),
    ],
);

pub static VIDEO_CHROMA_SUBSAMPLING_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoChromaSubsamplingFlagsKHR",
    4,
    &[
        value(0x0, "VK_VIDEO_CHROMA_SUBSAMPLING_INVALID_KHR", &[]),
        value(0x1, "VK_VIDEO_CHROMA_SUBSAMPLING_MONOCHROME_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_CHROMA_SUBSAMPLING_420_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_CHROMA_SUBSAMPLING_422_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_CHROMA_SUBSAMPLING_444_BIT_KHR", &[]),
    ],
);

pub static VIDEO_CODEC_OPERATION_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoCodecOperationFlagsKHR",
    4,
    &[
        value(0x0, "VK_VIDEO_CODEC_OPERATION_NONE_KHR", &[]),
        value(0x1, "VK_VIDEO_CODEC_OPERATION_DECODE_H264_BIT_KHR", &[Ext(Extension::KhrVideoDecodeH264)]),
        value(0x2, "VK_VIDEO_CODEC_OPERATION_DECODE_H265_BIT_KHR", &[Ext(Extension::KhrVideoDecodeH265)]),
        value(0x4, "VK_VIDEO_CODEC_OPERATION_DECODE_AV1_BIT_KHR", &[Ext(Extension::KhrVideoDecodeAv1)]),
        value(0x8, "VK_VIDEO_CODEC_OPERATION_DECODE_VP9_BIT_KHR", &[Ext(Extension::KhrVideoDecodeVp9)]),
        value(0x10000, "VK_VIDEO_CODEC_OPERATION_ENCODE_H264_BIT_KHR", &[Ext(Extension::KhrVideoEncodeH264)]),
        value(0x20000, "VK_VIDEO_CODEC_OPERATION_ENCODE_H265_BIT_KHR", &[Ext(Extension::KhrVideoEncodeH265)]),
        value(0x40000, "VK_VIDEO_CODEC_OPERATION_ENCODE_AV1_BIT_KHR", &[Ext(Extension::KhrVideoEncodeAv1)]),
    ],
);

pub static VIDEO_CODING_CONTROL_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoCodingControlFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_CODING_CONTROL_RESET_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_CODING_CONTROL_ENCODE_RATE_CONTROL_BIT_KHR", &[Ext(Extension::KhrVideoEncodeQueue)]),
        value(0x4, "VK_VIDEO_CODING_CONTROL_ENCODE_QUALITY_LEVEL_BIT_KHR", &[Ext(Extension::KhrVideoEncodeQueue)]),
    ],
);

pub static VIDEO_COMPONENT_BIT_DEPTH_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoComponentBitDepthFlagsKHR",
    4,
    &[
        value(0x0, "VK_VIDEO_COMPONENT_BIT_DEPTH_INVALID_KHR", &[]),
        value(0x1, "VK_VIDEO_COMPONENT_BIT_DEPTH_8_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_COMPONENT_BIT_DEPTH_10_BIT_KHR", &[]),
        value(0x10, "VK_VIDEO_COMPONENT_BIT_DEPTH_12_BIT_KHR", &[]),
    ],
);

pub static VIDEO_DECODE_CAPABILITY_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoDecodeCapabilityFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_DECODE_CAPABILITY_DPB_AND_OUTPUT_COINCIDE_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_DECODE_CAPABILITY_DPB_AND_OUTPUT_DISTINCT_BIT_KHR", &[]),
    ],
);

pub static VIDEO_DECODE_FLAGS_KHR: EnumInfo = EnumInfo::new("VkVideoDecodeFlagsKHR", 4, &[]);

pub static VIDEO_DECODE_H264_PICTURE_LAYOUT_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoDecodeH264PictureLayoutFlagsKHR",
    4,
    &[
        value(0x0, "VK_VIDEO_DECODE_H264_PICTURE_LAYOUT_PROGRESSIVE_KHR", &[]),
        value(0x1, "VK_VIDEO_DECODE_H264_PICTURE_LAYOUT_INTERLACED_INTERLEAVED_LINES_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_DECODE_H264_PICTURE_LAYOUT_INTERLACED_SEPARATE_PLANES_BIT_KHR", &[]),
    ],
);

pub static VIDEO_DECODE_USAGE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoDecodeUsageFlagsKHR",
    4,
    &[
        value(0x0, "VK_VIDEO_DECODE_USAGE_DEFAULT_KHR", &[]),
        value(0x1, "VK_VIDEO_DECODE_USAGE_TRANSCODING_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_DECODE_USAGE_OFFLINE_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_DECODE_USAGE_STREAMING_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_AV1_CAPABILITY_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeAV1CapabilityFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_AV1_CAPABILITY_PER_RATE_CONTROL_GROUP_MIN_MAX_Q_INDEX_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_AV1_CAPABILITY_GENERATE_OBU_EXTENSION_HEADER_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_AV1_CAPABILITY_PRIMARY_REFERENCE_CDF_ONLY_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_AV1_CAPABILITY_FRAME_SIZE_OVERRIDE_BIT_KHR", &[]),
        value(0x10, "VK_VIDEO_ENCODE_AV1_CAPABILITY_MOTION_VECTOR_SCALING_BIT_KHR", &[]),
        value(
            0x20,
            "VK_VIDEO_ENCODE_AV1_CAPABILITY_COMPOUND_PREDICTION_INTRA_REFRESH_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeAv1), Ext(Extension::KhrVideoEncodeIntraRefresh)],
        ),
    ],
);

pub static VIDEO_ENCODE_AV1_PREDICTION_MODE_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeAV1PredictionModeKHR",
    4,
    &[
        value(0, "VK_VIDEO_ENCODE_AV1_PREDICTION_MODE_INTRA_ONLY_KHR", &[]),
        value(1, "VK_VIDEO_ENCODE_AV1_PREDICTION_MODE_SINGLE_REFERENCE_KHR", &[]),
        value(2, "VK_VIDEO_ENCODE_AV1_PREDICTION_MODE_UNIDIRECTIONAL_COMPOUND_KHR", &[]),
        value(3, "VK_VIDEO_ENCODE_AV1_PREDICTION_MODE_BIDIRECTIONAL_COMPOUND_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_AV1_RATE_CONTROL_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeAV1RateControlFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_AV1_RATE_CONTROL_REGULAR_GOP_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_AV1_RATE_CONTROL_TEMPORAL_LAYER_PATTERN_DYADIC_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_AV1_RATE_CONTROL_REFERENCE_PATTERN_FLAT_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_AV1_RATE_CONTROL_REFERENCE_PATTERN_DYADIC_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_AV1_RATE_CONTROL_GROUP_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeAV1RateControlGroupKHR",
    4,
    &[
        value(0, "VK_VIDEO_ENCODE_AV1_RATE_CONTROL_GROUP_INTRA_KHR", &[]),
        value(1, "VK_VIDEO_ENCODE_AV1_RATE_CONTROL_GROUP_PREDICTIVE_KHR", &[]),
        value(2, "VK_VIDEO_ENCODE_AV1_RATE_CONTROL_GROUP_BIPREDICTIVE_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_AV1_STD_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeAV1StdFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_AV1_STD_UNIFORM_TILE_SPACING_FLAG_SET_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_AV1_STD_SKIP_MODE_PRESENT_UNSET_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_AV1_STD_PRIMARY_REF_FRAME_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_AV1_STD_DELTA_Q_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_AV1_SUPERBLOCK_SIZE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeAV1SuperblockSizeFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_AV1_SUPERBLOCK_SIZE_64_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_AV1_SUPERBLOCK_SIZE_128_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_CAPABILITY_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeCapabilityFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_CAPABILITY_PRECEDING_EXTERNALLY_ENCODED_BYTES_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_CAPABILITY_INSUFFICIENT_BITSTREAM_BUFFER_RANGE_DETECTION_BIT_KHR", &[]),
        value(
            0x4,
            "VK_VIDEO_ENCODE_CAPABILITY_QUANTIZATION_DELTA_MAP_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeQuantizationMap)],
        ),
        value(0x8, "VK_VIDEO_ENCODE_CAPABILITY_EMPHASIS_MAP_BIT_KHR", &[Ext(Extension::KhrVideoEncodeQuantizationMap)]),
    ],
);

pub static VIDEO_ENCODE_CONTENT_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeContentFlagsKHR",
    4,
    &[
        value(0x0, "VK_VIDEO_ENCODE_CONTENT_DEFAULT_KHR", &[]),
        value(0x1, "VK_VIDEO_ENCODE_CONTENT_CAMERA_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_CONTENT_DESKTOP_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_CONTENT_RENDERED_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_FEEDBACK_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeFeedbackFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BUFFER_OFFSET_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_BYTES_WRITTEN_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_FEEDBACK_BITSTREAM_HAS_OVERRIDES_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_FEEDBACK_AVERAGE_QUANTIZATION_BIT_KHR", &[Ext(Extension::KhrVideoEncodeFeedback2)]),
        value(0x10, "VK_VIDEO_ENCODE_FEEDBACK_MIN_QUANTIZATION_BIT_KHR", &[Ext(Extension::KhrVideoEncodeFeedback2)]),
        value(0x20, "VK_VIDEO_ENCODE_FEEDBACK_MAX_QUANTIZATION_BIT_KHR", &[Ext(Extension::KhrVideoEncodeFeedback2)]),
        value(0x40, "VK_VIDEO_ENCODE_FEEDBACK_INTRA_PIXELS_BIT_KHR", &[Ext(Extension::KhrVideoEncodeFeedback2)]),
        value(0x80, "VK_VIDEO_ENCODE_FEEDBACK_INTER_PIXELS_BIT_KHR", &[Ext(Extension::KhrVideoEncodeFeedback2)]),
        value(0x100, "VK_VIDEO_ENCODE_FEEDBACK_SKIPPED_PIXELS_BIT_KHR", &[Ext(Extension::KhrVideoEncodeFeedback2)]),
        value(
            0x200,
            "VK_VIDEO_ENCODE_FEEDBACK_PICTURE_PARTITION_COUNT_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeFeedback2)],
        ),
    ],
);

pub static VIDEO_ENCODE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeFlagsKHR",
    4,
    &[
        value(
            0x1,
            "VK_VIDEO_ENCODE_WITH_QUANTIZATION_DELTA_MAP_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeQuantizationMap)],
        ),
        value(0x2, "VK_VIDEO_ENCODE_WITH_EMPHASIS_MAP_BIT_KHR", &[Ext(Extension::KhrVideoEncodeQuantizationMap)]),
        value(0x4, "VK_VIDEO_ENCODE_INTRA_REFRESH_BIT_KHR", &[Ext(Extension::KhrVideoEncodeIntraRefresh)]),
    ],
);

pub static VIDEO_ENCODE_H264_CAPABILITY_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeH264CapabilityFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_H264_CAPABILITY_HRD_COMPLIANCE_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_H264_CAPABILITY_PREDICTION_WEIGHT_TABLE_GENERATED_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_H264_CAPABILITY_ROW_UNALIGNED_SLICE_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_H264_CAPABILITY_DIFFERENT_SLICE_TYPE_BIT_KHR", &[]),
        value(0x10, "VK_VIDEO_ENCODE_H264_CAPABILITY_B_FRAME_IN_L0_LIST_BIT_KHR", &[]),
        value(0x20, "VK_VIDEO_ENCODE_H264_CAPABILITY_B_FRAME_IN_L1_LIST_BIT_KHR", &[]),
        value(0x40, "VK_VIDEO_ENCODE_H264_CAPABILITY_PER_PICTURE_TYPE_MIN_MAX_QP_BIT_KHR", &[]),
        value(0x80, "VK_VIDEO_ENCODE_H264_CAPABILITY_PER_SLICE_CONSTANT_QP_BIT_KHR", &[]),
        value(0x100, "VK_VIDEO_ENCODE_H264_CAPABILITY_GENERATE_PREFIX_NALU_BIT_KHR", &[]),
        value(
            0x200,
            "VK_VIDEO_ENCODE_H264_CAPABILITY_MB_QP_DIFF_WRAPAROUND_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeH264), Ext(Extension::KhrVideoEncodeQuantizationMap)],
        ),
        value(
            0x400,
            "VK_VIDEO_ENCODE_H264_CAPABILITY_B_PICTURE_INTRA_REFRESH_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeH264), Ext(Extension::KhrVideoEncodeIntraRefresh)],
        ),
    ],
);

pub static VIDEO_ENCODE_H264_RATE_CONTROL_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeH264RateControlFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_H264_RATE_CONTROL_ATTEMPT_HRD_COMPLIANCE_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_H264_RATE_CONTROL_REGULAR_GOP_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_H264_RATE_CONTROL_REFERENCE_PATTERN_FLAT_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_H264_RATE_CONTROL_REFERENCE_PATTERN_DYADIC_BIT_KHR", &[]),
        value(0x10, "VK_VIDEO_ENCODE_H264_RATE_CONTROL_TEMPORAL_LAYER_PATTERN_DYADIC_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_H264_STD_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeH264StdFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_H264_STD_SEPARATE_COLOR_PLANE_FLAG_SET_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_H264_STD_QPPRIME_Y_ZERO_TRANSFORM_BYPASS_FLAG_SET_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_H264_STD_SCALING_MATRIX_PRESENT_FLAG_SET_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_H264_STD_CHROMA_QP_INDEX_OFFSET_BIT_KHR", &[]),
        value(0x10, "VK_VIDEO_ENCODE_H264_STD_SECOND_CHROMA_QP_INDEX_OFFSET_BIT_KHR", &[]),
        value(0x20, "VK_VIDEO_ENCODE_H264_STD_PIC_INIT_QP_MINUS26_BIT_KHR", &[]),
        value(0x40, "VK_VIDEO_ENCODE_H264_STD_WEIGHTED_PRED_FLAG_SET_BIT_KHR", &[]),
        value(0x80, "VK_VIDEO_ENCODE_H264_STD_WEIGHTED_BIPRED_IDC_EXPLICIT_BIT_KHR", &[]),
        value(0x100, "VK_VIDEO_ENCODE_H264_STD_WEIGHTED_BIPRED_IDC_IMPLICIT_BIT_KHR", &[]),
        value(0x200, "VK_VIDEO_ENCODE_H264_STD_TRANSFORM_8X8_MODE_FLAG_SET_BIT_KHR", &[]),
        value(0x400, "VK_VIDEO_ENCODE_H264_STD_DIRECT_SPATIAL_MV_PRED_FLAG_UNSET_BIT_KHR", &[]),
        value(0x800, "VK_VIDEO_ENCODE_H264_STD_ENTROPY_CODING_MODE_FLAG_UNSET_BIT_KHR", &[]),
        value(0x1000, "VK_VIDEO_ENCODE_H264_STD_ENTROPY_CODING_MODE_FLAG_SET_BIT_KHR", &[]),
        value(0x2000, "VK_VIDEO_ENCODE_H264_STD_DIRECT_8X8_INFERENCE_FLAG_UNSET_BIT_KHR", &[]),
        value(0x4000, "VK_VIDEO_ENCODE_H264_STD_CONSTRAINED_INTRA_PRED_FLAG_SET_BIT_KHR", &[]),
        value(0x8000, "VK_VIDEO_ENCODE_H264_STD_DEBLOCKING_FILTER_DISABLED_BIT_KHR", &[]),
        value(0x10000, "VK_VIDEO_ENCODE_H264_STD_DEBLOCKING_FILTER_ENABLED_BIT_KHR", &[]),
        value(0x20000, "VK_VIDEO_ENCODE_H264_STD_DEBLOCKING_FILTER_PARTIAL_BIT_KHR", &[]),
        value(0x80000, "VK_VIDEO_ENCODE_H264_STD_SLICE_QP_DELTA_BIT_KHR", &[]),
        value(0x100000, "VK_VIDEO_ENCODE_H264_STD_DIFFERENT_SLICE_QP_DELTA_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_H265_CAPABILITY_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeH265CapabilityFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_H265_CAPABILITY_HRD_COMPLIANCE_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_H265_CAPABILITY_PREDICTION_WEIGHT_TABLE_GENERATED_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_H265_CAPABILITY_ROW_UNALIGNED_SLICE_SEGMENT_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_H265_CAPABILITY_DIFFERENT_SLICE_SEGMENT_TYPE_BIT_KHR", &[]),
        value(0x10, "VK_VIDEO_ENCODE_H265_CAPABILITY_B_FRAME_IN_L0_LIST_BIT_KHR", &[]),
        value(0x20, "VK_VIDEO_ENCODE_H265_CAPABILITY_B_FRAME_IN_L1_LIST_BIT_KHR", &[]),
        value(0x40, "VK_VIDEO_ENCODE_H265_CAPABILITY_PER_PICTURE_TYPE_MIN_MAX_QP_BIT_KHR", &[]),
        value(0x80, "VK_VIDEO_ENCODE_H265_CAPABILITY_PER_SLICE_SEGMENT_CONSTANT_QP_BIT_KHR", &[]),
        value(0x100, "VK_VIDEO_ENCODE_H265_CAPABILITY_MULTIPLE_TILES_PER_SLICE_SEGMENT_BIT_KHR", &[]),
        value(0x200, "VK_VIDEO_ENCODE_H265_CAPABILITY_MULTIPLE_SLICE_SEGMENTS_PER_TILE_BIT_KHR", &[]),
        value(
            0x400,
            "VK_VIDEO_ENCODE_H265_CAPABILITY_CU_QP_DIFF_WRAPAROUND_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeH265), Ext(Extension::KhrVideoEncodeQuantizationMap)],
        ),
        value(
            0x800,
            "VK_VIDEO_ENCODE_H265_CAPABILITY_B_PICTURE_INTRA_REFRESH_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeH265), Ext(Extension::KhrVideoEncodeIntraRefresh)],
        ),
    ],
);

pub static VIDEO_ENCODE_H265_CTB_SIZE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeH265CtbSizeFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_H265_CTB_SIZE_16_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_H265_CTB_SIZE_32_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_H265_CTB_SIZE_64_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_H265_RATE_CONTROL_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeH265RateControlFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_H265_RATE_CONTROL_ATTEMPT_HRD_COMPLIANCE_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_H265_RATE_CONTROL_REGULAR_GOP_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_H265_RATE_CONTROL_REFERENCE_PATTERN_FLAT_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_H265_RATE_CONTROL_REFERENCE_PATTERN_DYADIC_BIT_KHR", &[]),
        value(0x10, "VK_VIDEO_ENCODE_H265_RATE_CONTROL_TEMPORAL_SUB_LAYER_PATTERN_DYADIC_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_H265_STD_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeH265StdFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_H265_STD_SEPARATE_COLOR_PLANE_FLAG_SET_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_H265_STD_SAMPLE_ADAPTIVE_OFFSET_ENABLED_FLAG_SET_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_H265_STD_SCALING_LIST_DATA_PRESENT_FLAG_SET_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_H265_STD_PCM_ENABLED_FLAG_SET_BIT_KHR", &[]),
        value(0x10, "VK_VIDEO_ENCODE_H265_STD_SPS_TEMPORAL_MVP_ENABLED_FLAG_SET_BIT_KHR", &[]),
        value(0x20, "VK_VIDEO_ENCODE_H265_STD_INIT_QP_MINUS26_BIT_KHR", &[]),
        value(0x40, "VK_VIDEO_ENCODE_H265_STD_WEIGHTED_PRED_FLAG_SET_BIT_KHR", &[]),
        value(0x80, "VK_VIDEO_ENCODE_H265_STD_WEIGHTED_BIPRED_FLAG_SET_BIT_KHR", &[]),
        value(0x100, "VK_VIDEO_ENCODE_H265_STD_LOG2_PARALLEL_MERGE_LEVEL_MINUS2_BIT_KHR", &[]),
        value(0x200, "VK_VIDEO_ENCODE_H265_STD_SIGN_DATA_HIDING_ENABLED_FLAG_SET_BIT_KHR", &[]),
        value(0x400, "VK_VIDEO_ENCODE_H265_STD_TRANSFORM_SKIP_ENABLED_FLAG_SET_BIT_KHR", &[]),
        value(0x800, "VK_VIDEO_ENCODE_H265_STD_TRANSFORM_SKIP_ENABLED_FLAG_UNSET_BIT_KHR", &[]),
        value(0x1000, "VK_VIDEO_ENCODE_H265_STD_PPS_SLICE_CHROMA_QP_OFFSETS_PRESENT_FLAG_SET_BIT_KHR", &[]),
        value(0x2000, "VK_VIDEO_ENCODE_H265_STD_TRANSQUANT_BYPASS_ENABLED_FLAG_SET_BIT_KHR", &[]),
        value(0x4000, "VK_VIDEO_ENCODE_H265_STD_CONSTRAINED_INTRA_PRED_FLAG_SET_BIT_KHR", &[]),
        value(0x8000, "VK_VIDEO_ENCODE_H265_STD_ENTROPY_CODING_SYNC_ENABLED_FLAG_SET_BIT_KHR", &[]),
        value(0x10000, "VK_VIDEO_ENCODE_H265_STD_DEBLOCKING_FILTER_OVERRIDE_ENABLED_FLAG_SET_BIT_KHR", &[]),
        value(0x20000, "VK_VIDEO_ENCODE_H265_STD_DEPENDENT_SLICE_SEGMENTS_ENABLED_FLAG_SET_BIT_KHR", &[]),
        value(0x40000, "VK_VIDEO_ENCODE_H265_STD_DEPENDENT_SLICE_SEGMENT_FLAG_SET_BIT_KHR", &[]),
        value(0x80000, "VK_VIDEO_ENCODE_H265_STD_SLICE_QP_DELTA_BIT_KHR", &[]),
        value(0x100000, "VK_VIDEO_ENCODE_H265_STD_DIFFERENT_SLICE_QP_DELTA_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeH265TransformBlockSizeFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_4_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_8_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_16_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_32_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_INTRA_REFRESH_MODE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeIntraRefreshModeFlagsKHR",
    4,
    &[
        value(0x0, "VK_VIDEO_ENCODE_INTRA_REFRESH_MODE_NONE_KHR", &[]),
        value(0x1, "VK_VIDEO_ENCODE_INTRA_REFRESH_MODE_PER_PICTURE_PARTITION_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_INTRA_REFRESH_MODE_BLOCK_BASED_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_INTRA_REFRESH_MODE_BLOCK_ROW_BASED_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_INTRA_REFRESH_MODE_BLOCK_COLUMN_BASED_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_PER_PARTITION_FEEDBACK_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodePerPartitionFeedbackFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_STATUS_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_BITSTREAM_BUFFER_OFFSET_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_BITSTREAM_BYTES_WRITTEN_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_RATE_CONTROL_FLAGS_KHR: EnumInfo = EnumInfo::new("VkVideoEncodeRateControlFlagsKHR", 4, &[]);

pub static VIDEO_ENCODE_RATE_CONTROL_MODE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeRateControlModeFlagsKHR",
    4,
    &[
        value(0x0, "VK_VIDEO_ENCODE_RATE_CONTROL_MODE_DEFAULT_KHR", &[]),
        value(0x1, "VK_VIDEO_ENCODE_RATE_CONTROL_MODE_DISABLED_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_RATE_CONTROL_MODE_CBR_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_RATE_CONTROL_MODE_VBR_BIT_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_TUNING_MODE_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeTuningModeKHR",
    4,
    &[
        value(0, "VK_VIDEO_ENCODE_TUNING_MODE_DEFAULT_KHR", &[]),
        value(1, "VK_VIDEO_ENCODE_TUNING_MODE_HIGH_QUALITY_KHR", &[]),
        value(2, "VK_VIDEO_ENCODE_TUNING_MODE_LOW_LATENCY_KHR", &[]),
        value(3, "VK_VIDEO_ENCODE_TUNING_MODE_ULTRA_LOW_LATENCY_KHR", &[]),
        value(4, "VK_VIDEO_ENCODE_TUNING_MODE_LOSSLESS_KHR", &[]),
    ],
);

pub static VIDEO_ENCODE_USAGE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoEncodeUsageFlagsKHR",
    4,
    &[
        value(0x0, "VK_VIDEO_ENCODE_USAGE_DEFAULT_KHR", &[]),
        value(0x1, "VK_VIDEO_ENCODE_USAGE_TRANSCODING_BIT_KHR", &[]),
        value(0x2, "VK_VIDEO_ENCODE_USAGE_STREAMING_BIT_KHR", &[]),
        value(0x4, "VK_VIDEO_ENCODE_USAGE_RECORDING_BIT_KHR", &[]),
        value(0x8, "VK_VIDEO_ENCODE_USAGE_CONFERENCING_BIT_KHR", &[]),
    ],
);

pub static VIDEO_END_CODING_FLAGS_KHR: EnumInfo = EnumInfo::new("VkVideoEndCodingFlagsKHR", 4, &[]);

pub static VIDEO_SESSION_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoSessionCreateFlagsKHR",
    4,
    &[
        value(0x1, "VK_VIDEO_SESSION_CREATE_PROTECTED_CONTENT_BIT_KHR", &[]),
        value(
            0x2,
            "VK_VIDEO_SESSION_CREATE_ALLOW_ENCODE_PARAMETER_OPTIMIZATIONS_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeQueue)],
        ),
        value(0x4, "VK_VIDEO_SESSION_CREATE_INLINE_QUERIES_BIT_KHR", &[Ext(Extension::KhrVideoMaintenance1)]),
        value(
            0x8,
            "VK_VIDEO_SESSION_CREATE_ALLOW_ENCODE_QUANTIZATION_DELTA_MAP_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeQuantizationMap)],
        ),
        value(
            0x10,
            "VK_VIDEO_SESSION_CREATE_ALLOW_ENCODE_EMPHASIS_MAP_BIT_KHR",
            &[Ext(Extension::KhrVideoEncodeQuantizationMap)],
        ),
        value(
            0x20,
            "VK_VIDEO_SESSION_CREATE_INLINE_SESSION_PARAMETERS_BIT_KHR",
            &[Ext(Extension::KhrVideoDecodeQueue), Ext(Extension::KhrVideoMaintenance2)],
        ),
    ],
);

pub static VIDEO_SESSION_PARAMETERS_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new(
    "VkVideoSessionParametersCreateFlagsKHR",
    4,
    &[value(
        0x1,
        "VK_VIDEO_SESSION_PARAMETERS_CREATE_QUANTIZATION_MAP_COMPATIBLE_BIT_KHR",
        &[Ext(Extension::KhrVideoEncodeQuantizationMap)],
    )],
);

pub static WAYLAND_SURFACE_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new("VkWaylandSurfaceCreateFlagsKHR", 4, &[]);

pub static WIN32_SURFACE_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new("VkWin32SurfaceCreateFlagsKHR", 4, &[]);

pub static XCB_SURFACE_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new("VkXcbSurfaceCreateFlagsKHR", 4, &[]);

pub static XLIB_SURFACE_CREATE_FLAGS_KHR: EnumInfo = EnumInfo::new("VkXlibSurfaceCreateFlagsKHR", 4, &[]);
