//! The enums and masks of the KHR extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(AccelerationStructureBuildTypeKHR, ACCELERATION_STRUCTURE_BUILD_TYPE_KHR);

impl AccelerationStructureBuildTypeKHR {
    pub const HOST: Self = Self(0);
    pub const DEVICE: Self = Self(1);
    pub const HOST_OR_DEVICE: Self = Self(2);
}

enumeration!(AccelerationStructureCompatibilityKHR, ACCELERATION_STRUCTURE_COMPATIBILITY_KHR);

impl AccelerationStructureCompatibilityKHR {
    pub const COMPATIBLE: Self = Self(0);
    pub const INCOMPATIBLE: Self = Self(1);
}

flags!(AccelerationStructureCreateFlagsKHR, u32, ACCELERATION_STRUCTURE_CREATE_FLAGS_KHR);

impl AccelerationStructureCreateFlagsKHR {
    pub const DEVICE_ADDRESS_CAPTURE_REPLAY: Self = Self(0x1);
    pub const MOTION_NV: Self = Self(0x4);
    pub const DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT: Self = Self(0x8);
}

enumeration!(AccelerationStructureSerializedBlockTypeKHR, ACCELERATION_STRUCTURE_SERIALIZED_BLOCK_TYPE_KHR);

impl AccelerationStructureSerializedBlockTypeKHR {
    pub const OPACITY_MICROMAP: Self = Self(0);
}

enumeration!(AccelerationStructureTypeKHR, ACCELERATION_STRUCTURE_TYPE_KHR);

impl AccelerationStructureTypeKHR {
    pub const TOP_LEVEL: Self = Self(0);
    pub const TOP_LEVEL_NV: Self = Self(0);
    pub const BOTTOM_LEVEL: Self = Self(1);
    pub const BOTTOM_LEVEL_NV: Self = Self(1);
    pub const GENERIC: Self = Self(2);
    pub const OPACITY_MICROMAP: Self = Self(1000623000);
}

flags!(AccessFlags3KHR, u64, ACCESS_FLAGS3_KHR);

impl AccessFlags3KHR {
    pub const NONE: Self = Self(0x0);
}

flags!(AcquireProfilingLockFlagsKHR, u32, ACQUIRE_PROFILING_LOCK_FLAGS_KHR);
flags!(AddressCommandFlagsKHR, u32, ADDRESS_COMMAND_FLAGS_KHR);

impl AddressCommandFlagsKHR {
    pub const PROTECTED: Self = Self(0x1);
    pub const FULLY_BOUND: Self = Self(0x2);
    pub const STORAGE_BUFFER_USAGE: Self = Self(0x4);
    pub const UNKNOWN_STORAGE_BUFFER_USAGE: Self = Self(0x8);
    pub const TRANSFORM_FEEDBACK_BUFFER_USAGE: Self = Self(0x10);
    pub const UNKNOWN_TRANSFORM_FEEDBACK_BUFFER_USAGE: Self = Self(0x20);
}

flags!(AddressCopyFlagsKHR, u32, ADDRESS_COPY_FLAGS_KHR);

impl AddressCopyFlagsKHR {
    pub const DEVICE_LOCAL: Self = Self(0x1);
    pub const SPARSE: Self = Self(0x2);
    pub const PROTECTED: Self = Self(0x4);
}

flags!(AndroidSurfaceCreateFlagsKHR, u32, ANDROID_SURFACE_CREATE_FLAGS_KHR);
flags!(BuildAccelerationStructureFlagsKHR, u32, BUILD_ACCELERATION_STRUCTURE_FLAGS_KHR);

impl BuildAccelerationStructureFlagsKHR {
    pub const ALLOW_UPDATE: Self = Self(0x1);
    pub const ALLOW_UPDATE_NV: Self = Self(0x1);
    pub const ALLOW_COMPACTION: Self = Self(0x2);
    pub const ALLOW_COMPACTION_NV: Self = Self(0x2);
    pub const PREFER_FAST_TRACE: Self = Self(0x4);
    pub const PREFER_FAST_TRACE_NV: Self = Self(0x4);
    pub const PREFER_FAST_BUILD: Self = Self(0x8);
    pub const PREFER_FAST_BUILD_NV: Self = Self(0x8);
    pub const LOW_MEMORY: Self = Self(0x10);
    pub const LOW_MEMORY_NV: Self = Self(0x10);
    pub const MOTION_NV: Self = Self(0x20);
    pub const ALLOW_OPACITY_MICROMAP_UPDATE: Self = Self(0x40);
    pub const ALLOW_OPACITY_MICROMAP_UPDATE_EXT: Self = Self(0x40);
    pub const VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_UPDATE_EXT: Self = Self(0x40);
    pub const ALLOW_DISABLE_OPACITY_MICROMAPS: Self = Self(0x80);
    pub const ALLOW_DISABLE_OPACITY_MICROMAPS_EXT: Self = Self(0x80);
    pub const VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DISABLE_OPACITY_MICROMAPS_EXT: Self = Self(0x80);
    pub const ALLOW_OPACITY_MICROMAP_DATA_UPDATE_EXT: Self = Self(0x100);
    pub const VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_OPACITY_MICROMAP_DATA_UPDATE_EXT: Self = Self(0x100);
    pub const ALLOW_DISPLACEMENT_MICROMAP_UPDATE_NV: Self = Self(0x200);
    pub const VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DISPLACEMENT_MICROMAP_UPDATE_NV: Self = Self(0x200);
    pub const MICROMAP_LOSSY: Self = Self(0x400);
    pub const ALLOW_DATA_ACCESS: Self = Self(0x800);
    pub const VK_BUILD_ACCELERATION_STRUCTURE_ALLOW_DATA_ACCESS_KHR: Self = Self(0x800);
    pub const ALLOW_CLUSTER_OPACITY_MICROMAPS_NV: Self = Self(0x1000);
}

enumeration!(BuildAccelerationStructureModeKHR, BUILD_ACCELERATION_STRUCTURE_MODE_KHR);

impl BuildAccelerationStructureModeKHR {
    pub const BUILD: Self = Self(0);
    pub const UPDATE: Self = Self(1);
}

enumeration!(ColorSpaceKHR, COLOR_SPACE_KHR);

impl ColorSpaceKHR {
    pub const SRGB_NONLINEAR: Self = Self(0);
    pub const VK_COLORSPACE_SRGB_NONLINEAR_KHR: Self = Self(0);
    pub const DISPLAY_P3_NONLINEAR_EXT: Self = Self(1000104001);
    pub const EXTENDED_SRGB_LINEAR_EXT: Self = Self(1000104002);
    pub const DISPLAY_P3_LINEAR_EXT: Self = Self(1000104003);
    pub const DCI_P3_LINEAR_EXT: Self = Self(1000104003);
    pub const DCI_P3_NONLINEAR_EXT: Self = Self(1000104004);
    pub const BT709_LINEAR_EXT: Self = Self(1000104005);
    pub const BT709_NONLINEAR_EXT: Self = Self(1000104006);
    pub const BT2020_LINEAR_EXT: Self = Self(1000104007);
    pub const HDR10_ST2084_EXT: Self = Self(1000104008);
    pub const DOLBYVISION_EXT: Self = Self(1000104009);
    pub const HDR10_HLG_EXT: Self = Self(1000104010);
    pub const ADOBERGB_LINEAR_EXT: Self = Self(1000104011);
    pub const ADOBERGB_NONLINEAR_EXT: Self = Self(1000104012);
    pub const PASS_THROUGH_EXT: Self = Self(1000104013);
    pub const EXTENDED_SRGB_NONLINEAR_EXT: Self = Self(1000104014);
    pub const DISPLAY_NATIVE_AMD: Self = Self(1000213000);
}

enumeration!(ComponentTypeKHR, COMPONENT_TYPE_KHR);

impl ComponentTypeKHR {
    pub const FLOAT16: Self = Self(0);
    pub const FLOAT16_NV: Self = Self(0);
    pub const FLOAT32: Self = Self(1);
    pub const FLOAT32_NV: Self = Self(1);
    pub const FLOAT64: Self = Self(2);
    pub const FLOAT64_NV: Self = Self(2);
    pub const SINT8: Self = Self(3);
    pub const SINT8_NV: Self = Self(3);
    pub const SINT16: Self = Self(4);
    pub const SINT16_NV: Self = Self(4);
    pub const SINT32: Self = Self(5);
    pub const SINT32_NV: Self = Self(5);
    pub const SINT64: Self = Self(6);
    pub const SINT64_NV: Self = Self(6);
    pub const UINT8: Self = Self(7);
    pub const UINT8_NV: Self = Self(7);
    pub const UINT16: Self = Self(8);
    pub const UINT16_NV: Self = Self(8);
    pub const UINT32: Self = Self(9);
    pub const UINT32_NV: Self = Self(9);
    pub const UINT64: Self = Self(10);
    pub const UINT64_NV: Self = Self(10);
    pub const BFLOAT16: Self = Self(1000141000);
    pub const SINT8_PACKED_NV: Self = Self(1000491000);
    pub const UINT8_PACKED_NV: Self = Self(1000491001);
    pub const FLOAT8_E4M3_EXT: Self = Self(1000491002);
    pub const FLOAT_E4M3_NV: Self = Self(1000491002);
    pub const FLOAT8_E5M2_EXT: Self = Self(1000491003);
    pub const FLOAT_E5M2_NV: Self = Self(1000491003);
    pub const FLOAT6_E2M3_EXT: Self = Self(1000672000);
    pub const FLOAT6_E3M2_EXT: Self = Self(1000672001);
    pub const FLOAT4_E2M1_EXT: Self = Self(1000672002);
    pub const FLOAT8_UNSIGNED_E8M0_EXT: Self = Self(1000672003);
    pub const MXINT8_EXT: Self = Self(1000672004);
}

flags!(CompositeAlphaFlagsKHR, u32, COMPOSITE_ALPHA_FLAGS_KHR);

impl CompositeAlphaFlagsKHR {
    pub const OPAQUE: Self = Self(0x1);
    pub const PRE_MULTIPLIED: Self = Self(0x2);
    pub const POST_MULTIPLIED: Self = Self(0x4);
    pub const INHERIT: Self = Self(0x8);
}

enumeration!(CopyAccelerationStructureModeKHR, COPY_ACCELERATION_STRUCTURE_MODE_KHR);

impl CopyAccelerationStructureModeKHR {
    pub const CLONE: Self = Self(0);
    pub const CLONE_NV: Self = Self(0);
    pub const COMPACT: Self = Self(1);
    pub const COMPACT_NV: Self = Self(1);
    pub const SERIALIZE: Self = Self(2);
    pub const DESERIALIZE: Self = Self(3);
}

enumeration!(DefaultVertexAttributeValueKHR, DEFAULT_VERTEX_ATTRIBUTE_VALUE_KHR);

impl DefaultVertexAttributeValueKHR {
    pub const ZERO_ZERO_ZERO_ZERO: Self = Self(0);
    pub const ZERO_ZERO_ZERO_ONE: Self = Self(1);
}

enumeration!(DeviceFaultAddressTypeKHR, DEVICE_FAULT_ADDRESS_TYPE_KHR);

impl DeviceFaultAddressTypeKHR {
    pub const NONE: Self = Self(0);
    pub const NONE_EXT: Self = Self(0);
    pub const READ_INVALID: Self = Self(1);
    pub const READ_INVALID_EXT: Self = Self(1);
    pub const WRITE_INVALID: Self = Self(2);
    pub const WRITE_INVALID_EXT: Self = Self(2);
    pub const EXECUTE_INVALID: Self = Self(3);
    pub const EXECUTE_INVALID_EXT: Self = Self(3);
    pub const INSTRUCTION_POINTER_UNKNOWN: Self = Self(4);
    pub const INSTRUCTION_POINTER_UNKNOWN_EXT: Self = Self(4);
    pub const INSTRUCTION_POINTER_INVALID: Self = Self(5);
    pub const INSTRUCTION_POINTER_INVALID_EXT: Self = Self(5);
    pub const INSTRUCTION_POINTER_FAULT: Self = Self(6);
    pub const INSTRUCTION_POINTER_FAULT_EXT: Self = Self(6);
}

flags!(DeviceFaultFlagsKHR, u32, DEVICE_FAULT_FLAGS_KHR);

impl DeviceFaultFlagsKHR {
    pub const FLAG_DEVICE_LOST: Self = Self(0x1);
    pub const FLAG_MEMORY_ADDRESS: Self = Self(0x2);
    pub const FLAG_INSTRUCTION_ADDRESS: Self = Self(0x4);
    pub const FLAG_VENDOR: Self = Self(0x8);
    pub const FLAG_WATCHDOG_TIMEOUT: Self = Self(0x10);
    pub const FLAG_OVERFLOW: Self = Self(0x20);
}

enumeration!(DeviceFaultVendorBinaryHeaderVersionKHR, DEVICE_FAULT_VENDOR_BINARY_HEADER_VERSION_KHR);

impl DeviceFaultVendorBinaryHeaderVersionKHR {
    pub const ONE: Self = Self(1);
    pub const ONE_EXT: Self = Self(1);
}

flags!(DeviceGroupPresentModeFlagsKHR, u32, DEVICE_GROUP_PRESENT_MODE_FLAGS_KHR);

impl DeviceGroupPresentModeFlagsKHR {
    pub const LOCAL: Self = Self(0x1);
    pub const REMOTE: Self = Self(0x2);
    pub const SUM: Self = Self(0x4);
    pub const LOCAL_MULTI_DEVICE: Self = Self(0x8);
}

flags!(DisplayModeCreateFlagsKHR, u32, DISPLAY_MODE_CREATE_FLAGS_KHR);
flags!(DisplayPlaneAlphaFlagsKHR, u32, DISPLAY_PLANE_ALPHA_FLAGS_KHR);

impl DisplayPlaneAlphaFlagsKHR {
    pub const OPAQUE: Self = Self(0x1);
    pub const GLOBAL: Self = Self(0x2);
    pub const PER_PIXEL: Self = Self(0x4);
    pub const PER_PIXEL_PREMULTIPLIED: Self = Self(0x8);
}

flags!(DisplaySurfaceCreateFlagsKHR, u32, DISPLAY_SURFACE_CREATE_FLAGS_KHR);
flags!(FormatFeatureFlags4KHR, u64, FORMAT_FEATURE_FLAGS4_KHR);
enumeration!(FragmentShadingRateCombinerOpKHR, FRAGMENT_SHADING_RATE_COMBINER_OP_KHR);

impl FragmentShadingRateCombinerOpKHR {
    pub const KEEP: Self = Self(0);
    pub const REPLACE: Self = Self(1);
    pub const MIN: Self = Self(2);
    pub const MAX: Self = Self(3);
    pub const MUL: Self = Self(4);
}

flags!(GeometryFlagsKHR, u32, GEOMETRY_FLAGS_KHR);

impl GeometryFlagsKHR {
    pub const OPAQUE: Self = Self(0x1);
    pub const OPAQUE_NV: Self = Self(0x1);
    pub const NO_DUPLICATE_ANY_HIT_INVOCATION: Self = Self(0x2);
    pub const NO_DUPLICATE_ANY_HIT_INVOCATION_NV: Self = Self(0x2);
}

flags!(GeometryInstanceFlagsKHR, u32, GEOMETRY_INSTANCE_FLAGS_KHR);

impl GeometryInstanceFlagsKHR {
    pub const TRIANGLE_FACING_CULL_DISABLE: Self = Self(0x1);
    pub const TRIANGLE_CULL_DISABLE_NV: Self = Self(0x1);
    pub const TRIANGLE_FLIP_FACING: Self = Self(0x2);
    pub const TRIANGLE_FRONT_COUNTERCLOCKWISE: Self = Self(0x2);
    pub const TRIANGLE_FRONT_COUNTERCLOCKWISE_NV: Self = Self(0x2);
    pub const FORCE_OPAQUE: Self = Self(0x4);
    pub const FORCE_OPAQUE_NV: Self = Self(0x4);
    pub const FORCE_NO_OPAQUE: Self = Self(0x8);
    pub const FORCE_NO_OPAQUE_NV: Self = Self(0x8);
    pub const FORCE_OPACITY_MICROMAP_2_STATE: Self = Self(0x10);
    pub const FORCE_OPACITY_MICROMAP_2_STATE_EXT: Self = Self(0x10);
    pub const VK_GEOMETRY_INSTANCE_FORCE_OPACITY_MICROMAP_2_STATE_EXT: Self = Self(0x10);
    pub const DISABLE_OPACITY_MICROMAPS: Self = Self(0x20);
    pub const DISABLE_OPACITY_MICROMAPS_EXT: Self = Self(0x20);
    pub const VK_GEOMETRY_INSTANCE_DISABLE_OPACITY_MICROMAPS_EXT: Self = Self(0x20);
}

enumeration!(GeometryTypeKHR, GEOMETRY_TYPE_KHR);

impl GeometryTypeKHR {
    pub const TRIANGLES: Self = Self(0);
    pub const TRIANGLES_NV: Self = Self(0);
    pub const AABBS: Self = Self(1);
    pub const AABBS_NV: Self = Self(1);
    pub const INSTANCES: Self = Self(2);
    pub const SPHERES_NV: Self = Self(1000429004);
    pub const LINEAR_SWEPT_SPHERES_NV: Self = Self(1000429005);
    pub const DENSE_GEOMETRY_FORMAT_TRIANGLES_AMDX: Self = Self(1000478000);
    pub const MICROMAP: Self = Self(1000623000);
}

flags!(ImageCreateFlags2KHR, u64, IMAGE_CREATE_FLAGS2_KHR);

impl ImageCreateFlags2KHR {
    pub const SPARSE_BINDING: Self = Self(0x1);
    pub const SPARSE_RESIDENCY: Self = Self(0x2);
    pub const SPARSE_ALIASED: Self = Self(0x4);
    pub const MUTABLE_FORMAT: Self = Self(0x8);
    pub const CUBE_COMPATIBLE: Self = Self(0x10);
    pub const TYPE_2D_ARRAY_COMPATIBLE: Self = Self(0x20);
    pub const SPLIT_INSTANCE_BIND_REGIONS: Self = Self(0x40);
    pub const BLOCK_TEXEL_VIEW_COMPATIBLE: Self = Self(0x80);
    pub const EXTENDED_USAGE: Self = Self(0x100);
    pub const DISJOINT: Self = Self(0x200);
    pub const ALIAS: Self = Self(0x400);
    pub const PROTECTED: Self = Self(0x800);
    pub const SAMPLE_LOCATIONS_COMPATIBLE_DEPTH_EXT: Self = Self(0x1000);
    pub const CORNER_SAMPLED_NV: Self = Self(0x2000);
    pub const SUBSAMPLED_EXT: Self = Self(0x4000);
    pub const FRAGMENT_DENSITY_MAP_OFFSET_EXT: Self = Self(0x8000);
    pub const DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT: Self = Self(0x10000);
    pub const TYPE_2D_VIEW_COMPATIBLE_EXT: Self = Self(0x20000);
    pub const MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT: Self = Self(0x40000);
    pub const VIDEO_PROFILE_INDEPENDENT: Self = Self(0x100000);
    pub const ALIAS_SINGLE_LAYER_DESCRIPTOR: Self = Self(0x400000);
}

flags!(ImageUsageFlags2KHR, u64, IMAGE_USAGE_FLAGS2_KHR);

impl ImageUsageFlags2KHR {
    pub const TRANSFER_SRC: Self = Self(0x1);
    pub const TRANSFER_DST: Self = Self(0x2);
    pub const SAMPLED: Self = Self(0x4);
    pub const STORAGE: Self = Self(0x8);
    pub const COLOR_ATTACHMENT: Self = Self(0x10);
    pub const DEPTH_STENCIL_ATTACHMENT: Self = Self(0x20);
    pub const TRANSIENT_ATTACHMENT: Self = Self(0x40);
    pub const INPUT_ATTACHMENT: Self = Self(0x80);
    pub const FRAGMENT_SHADING_RATE_ATTACHMENT: Self = Self(0x100);
    pub const FRAGMENT_DENSITY_MAP_EXT: Self = Self(0x200);
    pub const VIDEO_DECODE_DST: Self = Self(0x400);
    pub const VIDEO_DECODE_SRC: Self = Self(0x800);
    pub const VIDEO_DECODE_DPB: Self = Self(0x1000);
    pub const VIDEO_ENCODE_DST: Self = Self(0x2000);
    pub const VIDEO_ENCODE_SRC: Self = Self(0x4000);
    pub const VIDEO_ENCODE_DPB: Self = Self(0x8000);
    pub const INVOCATION_MASK_HUAWEI: Self = Self(0x40000);
    pub const ATTACHMENT_FEEDBACK_LOOP_EXT: Self = Self(0x80000);
    pub const SAMPLE_WEIGHT_QCOM: Self = Self(0x100000);
    pub const SAMPLE_BLOCK_MATCH_QCOM: Self = Self(0x200000);
    pub const HOST_TRANSFER: Self = Self(0x400000);
    pub const TENSOR_ALIASING_ARM: Self = Self(0x800000);
    pub const VIDEO_ENCODE_QUANTIZATION_DELTA_MAP: Self = Self(0x2000000);
    pub const VIDEO_ENCODE_EMPHASIS_MAP: Self = Self(0x4000000);
    pub const TILE_MEMORY_QCOM: Self = Self(0x8000000);
}

enumeration!(OpacityMicromapFormatKHR, OPACITY_MICROMAP_FORMAT_KHR);

impl OpacityMicromapFormatKHR {
    pub const TYPE_2_STATE: Self = Self(1);
    pub const TYPE_2_STATE_EXT: Self = Self(1);
    pub const TYPE_4_STATE: Self = Self(2);
    pub const TYPE_4_STATE_EXT: Self = Self(2);
}

enumeration!(OpacityMicromapSpecialIndexKHR, OPACITY_MICROMAP_SPECIAL_INDEX_KHR);

impl OpacityMicromapSpecialIndexKHR {
    pub const CLUSTER_GEOMETRY_DISABLE_OPACITY_MICROMAP_NV: Self = Self(-5);
    pub const FULLY_UNKNOWN_OPAQUE: Self = Self(-4);
    pub const FULLY_UNKNOWN_OPAQUE_EXT: Self = Self(-4);
    pub const FULLY_UNKNOWN_TRANSPARENT: Self = Self(-3);
    pub const FULLY_UNKNOWN_TRANSPARENT_EXT: Self = Self(-3);
    pub const FULLY_OPAQUE: Self = Self(-2);
    pub const FULLY_OPAQUE_EXT: Self = Self(-2);
    pub const FULLY_TRANSPARENT: Self = Self(-1);
    pub const FULLY_TRANSPARENT_EXT: Self = Self(-1);
}

flags!(PerformanceCounterDescriptionFlagsKHR, u32, PERFORMANCE_COUNTER_DESCRIPTION_FLAGS_KHR);

impl PerformanceCounterDescriptionFlagsKHR {
    pub const PERFORMANCE_IMPACTING: Self = Self(0x1);
    pub const VK_PERFORMANCE_COUNTER_DESCRIPTION_PERFORMANCE_IMPACTING_KHR: Self = Self(0x1);
    pub const CONCURRENTLY_IMPACTED: Self = Self(0x2);
    pub const VK_PERFORMANCE_COUNTER_DESCRIPTION_CONCURRENTLY_IMPACTED_KHR: Self = Self(0x2);
}

enumeration!(PerformanceCounterScopeKHR, PERFORMANCE_COUNTER_SCOPE_KHR);

impl PerformanceCounterScopeKHR {
    pub const COMMAND_BUFFER: Self = Self(0);
    pub const QUERY_SCOPE_COMMAND_BUFFER: Self = Self(0);
    pub const RENDER_PASS: Self = Self(1);
    pub const QUERY_SCOPE_RENDER_PASS: Self = Self(1);
    pub const COMMAND: Self = Self(2);
    pub const QUERY_SCOPE_COMMAND: Self = Self(2);
}

enumeration!(PerformanceCounterStorageKHR, PERFORMANCE_COUNTER_STORAGE_KHR);

impl PerformanceCounterStorageKHR {
    pub const INT32: Self = Self(0);
    pub const INT64: Self = Self(1);
    pub const UINT32: Self = Self(2);
    pub const UINT64: Self = Self(3);
    pub const FLOAT32: Self = Self(4);
    pub const FLOAT64: Self = Self(5);
}

enumeration!(PerformanceCounterUnitKHR, PERFORMANCE_COUNTER_UNIT_KHR);

impl PerformanceCounterUnitKHR {
    pub const GENERIC: Self = Self(0);
    pub const PERCENTAGE: Self = Self(1);
    pub const NANOSECONDS: Self = Self(2);
    pub const BYTES: Self = Self(3);
    pub const BYTES_PER_SECOND: Self = Self(4);
    pub const KELVIN: Self = Self(5);
    pub const WATTS: Self = Self(6);
    pub const VOLTS: Self = Self(7);
    pub const AMPS: Self = Self(8);
    pub const HERTZ: Self = Self(9);
    pub const CYCLES: Self = Self(10);
}

enumeration!(PhysicalDeviceLayeredApiKHR, PHYSICAL_DEVICE_LAYERED_API_KHR);

impl PhysicalDeviceLayeredApiKHR {
    pub const VULKAN: Self = Self(0);
    pub const D3D12: Self = Self(1);
    pub const METAL: Self = Self(2);
    pub const OPENGL: Self = Self(3);
    pub const OPENGLES: Self = Self(4);
}

enumeration!(PipelineExecutableStatisticFormatKHR, PIPELINE_EXECUTABLE_STATISTIC_FORMAT_KHR);

impl PipelineExecutableStatisticFormatKHR {
    pub const BOOL32: Self = Self(0);
    pub const INT64: Self = Self(1);
    pub const UINT64: Self = Self(2);
    pub const FLOAT64: Self = Self(3);
}

flags!(PresentGravityFlagsKHR, u32, PRESENT_GRAVITY_FLAGS_KHR);

impl PresentGravityFlagsKHR {
    pub const MIN: Self = Self(0x1);
    pub const MIN_EXT: Self = Self(0x1);
    pub const MAX: Self = Self(0x2);
    pub const MAX_EXT: Self = Self(0x2);
    pub const CENTERED: Self = Self(0x4);
    pub const CENTERED_EXT: Self = Self(0x4);
}

enumeration!(PresentModeKHR, PRESENT_MODE_KHR);

impl PresentModeKHR {
    pub const IMMEDIATE: Self = Self(0);
    pub const MAILBOX: Self = Self(1);
    pub const FIFO: Self = Self(2);
    pub const FIFO_RELAXED: Self = Self(3);
    pub const SHARED_DEMAND_REFRESH: Self = Self(1000111000);
    pub const SHARED_CONTINUOUS_REFRESH: Self = Self(1000111001);
    pub const FIFO_LATEST_READY: Self = Self(1000361000);
    pub const FIFO_LATEST_READY_EXT: Self = Self(1000361000);
}

flags!(PresentScalingFlagsKHR, u32, PRESENT_SCALING_FLAGS_KHR);

impl PresentScalingFlagsKHR {
    pub const ONE_TO_ONE: Self = Self(0x1);
    pub const ONE_TO_ONE_EXT: Self = Self(0x1);
    pub const ASPECT_RATIO_STRETCH: Self = Self(0x2);
    pub const ASPECT_RATIO_STRETCH_EXT: Self = Self(0x2);
    pub const STRETCH: Self = Self(0x4);
    pub const STRETCH_EXT: Self = Self(0x4);
}

enumeration!(QueryResultStatusKHR, QUERY_RESULT_STATUS_KHR);

impl QueryResultStatusKHR {
    pub const INSUFFICIENT_BITSTREAM_BUFFER_RANGE: Self = Self(-1000299000);
    pub const ERROR: Self = Self(-1);
    pub const NOT_READY: Self = Self(0);
    pub const COMPLETE: Self = Self(1);
}

enumeration!(RayTracingShaderGroupTypeKHR, RAY_TRACING_SHADER_GROUP_TYPE_KHR);

impl RayTracingShaderGroupTypeKHR {
    pub const GENERAL: Self = Self(0);
    pub const GENERAL_NV: Self = Self(0);
    pub const TRIANGLES_HIT_GROUP: Self = Self(1);
    pub const TRIANGLES_HIT_GROUP_NV: Self = Self(1);
    pub const PROCEDURAL_HIT_GROUP: Self = Self(2);
    pub const PROCEDURAL_HIT_GROUP_NV: Self = Self(2);
}

flags!(RenderingAttachmentFlagsKHR, u32, RENDERING_ATTACHMENT_FLAGS_KHR);

impl RenderingAttachmentFlagsKHR {
    pub const INPUT_ATTACHMENT_FEEDBACK: Self = Self(0x1);
    pub const RESOLVE_SKIP_TRANSFER_FUNCTION: Self = Self(0x2);
    pub const RESOLVE_ENABLE_TRANSFER_FUNCTION: Self = Self(0x4);
}

flags!(ResolveImageFlagsKHR, u32, RESOLVE_IMAGE_FLAGS_KHR);

impl ResolveImageFlagsKHR {
    pub const SKIP_TRANSFER_FUNCTION: Self = Self(0x1);
    pub const ENABLE_TRANSFER_FUNCTION: Self = Self(0x2);
}

enumeration!(ScopeKHR, SCOPE_KHR);

impl ScopeKHR {
    pub const DEVICE: Self = Self(1);
    pub const DEVICE_NV: Self = Self(1);
    pub const WORKGROUP: Self = Self(2);
    pub const WORKGROUP_NV: Self = Self(2);
    pub const SUBGROUP: Self = Self(3);
    pub const SUBGROUP_NV: Self = Self(3);
    pub const QUEUE_FAMILY: Self = Self(5);
    pub const QUEUE_FAMILY_NV: Self = Self(5);
}

enumeration!(ShaderGroupShaderKHR, SHADER_GROUP_SHADER_KHR);

impl ShaderGroupShaderKHR {
    pub const GENERAL: Self = Self(0);
    pub const CLOSEST_HIT: Self = Self(1);
    pub const ANY_HIT: Self = Self(2);
    pub const INTERSECTION: Self = Self(3);
}

flags!(SurfaceTransformFlagsKHR, u32, SURFACE_TRANSFORM_FLAGS_KHR);

impl SurfaceTransformFlagsKHR {
    pub const IDENTITY: Self = Self(0x1);
    pub const ROTATE_90: Self = Self(0x2);
    pub const ROTATE_180: Self = Self(0x4);
    pub const ROTATE_270: Self = Self(0x8);
    pub const HORIZONTAL_MIRROR: Self = Self(0x10);
    pub const HORIZONTAL_MIRROR_ROTATE_90: Self = Self(0x20);
    pub const HORIZONTAL_MIRROR_ROTATE_180: Self = Self(0x40);
    pub const HORIZONTAL_MIRROR_ROTATE_270: Self = Self(0x80);
    pub const INHERIT: Self = Self(0x100);
}

flags!(SwapchainCreateFlagsKHR, u32, SWAPCHAIN_CREATE_FLAGS_KHR);

impl SwapchainCreateFlagsKHR {
    pub const SPLIT_INSTANCE_BIND_REGIONS: Self = Self(0x1);
    pub const PROTECTED: Self = Self(0x2);
    pub const MUTABLE_FORMAT: Self = Self(0x4);
    pub const DEFERRED_MEMORY_ALLOCATION: Self = Self(0x8);
    pub const DEFERRED_MEMORY_ALLOCATION_EXT: Self = Self(0x8);
    pub const PRESENT_ID_2: Self = Self(0x40);
    pub const PRESENT_WAIT_2: Self = Self(0x80);
    pub const MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_EXT: Self = Self(0x100);
    pub const PRESENT_TIMING_EXT: Self = Self(0x200);
}

enumeration!(TimeDomainKHR, TIME_DOMAIN_KHR);

impl TimeDomainKHR {
    pub const DEVICE: Self = Self(0);
    pub const DEVICE_EXT: Self = Self(0);
    pub const CLOCK_MONOTONIC: Self = Self(1);
    pub const CLOCK_MONOTONIC_EXT: Self = Self(1);
    pub const CLOCK_MONOTONIC_RAW: Self = Self(2);
    pub const CLOCK_MONOTONIC_RAW_EXT: Self = Self(2);
    pub const QUERY_PERFORMANCE_COUNTER: Self = Self(3);
    pub const QUERY_PERFORMANCE_COUNTER_EXT: Self = Self(3);
    pub const PRESENT_STAGE_LOCAL_EXT: Self = Self(1000208000);
    pub const SWAPCHAIN_LOCAL_EXT: Self = Self(1000208001);
}

flags!(VideoBeginCodingFlagsKHR, u32, VIDEO_BEGIN_CODING_FLAGS_KHR);
flags!(VideoCapabilityFlagsKHR, u32, VIDEO_CAPABILITY_FLAGS_KHR);

impl VideoCapabilityFlagsKHR {
    pub const PROTECTED_CONTENT: Self = Self(0x1);
    pub const SEPARATE_REFERENCE_IMAGES: Self = Self(0x2);
}

flags!(VideoChromaSubsamplingFlagsKHR, u32, VIDEO_CHROMA_SUBSAMPLING_FLAGS_KHR);

impl VideoChromaSubsamplingFlagsKHR {
    pub const INVALID: Self = Self(0x0);
    pub const MONOCHROME: Self = Self(0x1);
    pub const TYPE_420: Self = Self(0x2);
    pub const TYPE_422: Self = Self(0x4);
    pub const TYPE_444: Self = Self(0x8);
}

flags!(VideoCodecOperationFlagsKHR, u32, VIDEO_CODEC_OPERATION_FLAGS_KHR);

impl VideoCodecOperationFlagsKHR {
    pub const NONE: Self = Self(0x0);
    pub const DECODE_H264: Self = Self(0x1);
    pub const DECODE_H265: Self = Self(0x2);
    pub const DECODE_AV1: Self = Self(0x4);
    pub const DECODE_VP9: Self = Self(0x8);
    pub const ENCODE_H264: Self = Self(0x10000);
    pub const ENCODE_H265: Self = Self(0x20000);
    pub const ENCODE_AV1: Self = Self(0x40000);
}

flags!(VideoCodingControlFlagsKHR, u32, VIDEO_CODING_CONTROL_FLAGS_KHR);

impl VideoCodingControlFlagsKHR {
    pub const RESET: Self = Self(0x1);
    pub const ENCODE_RATE_CONTROL: Self = Self(0x2);
    pub const ENCODE_QUALITY_LEVEL: Self = Self(0x4);
}

flags!(VideoComponentBitDepthFlagsKHR, u32, VIDEO_COMPONENT_BIT_DEPTH_FLAGS_KHR);

impl VideoComponentBitDepthFlagsKHR {
    pub const INVALID: Self = Self(0x0);
    pub const TYPE_8: Self = Self(0x1);
    pub const TYPE_10: Self = Self(0x4);
    pub const TYPE_12: Self = Self(0x10);
}

flags!(VideoDecodeCapabilityFlagsKHR, u32, VIDEO_DECODE_CAPABILITY_FLAGS_KHR);

impl VideoDecodeCapabilityFlagsKHR {
    pub const DPB_AND_OUTPUT_COINCIDE: Self = Self(0x1);
    pub const DPB_AND_OUTPUT_DISTINCT: Self = Self(0x2);
}

flags!(VideoDecodeFlagsKHR, u32, VIDEO_DECODE_FLAGS_KHR);

flags!(VideoDecodeH264PictureLayoutFlagsKHR, u32, VIDEO_DECODE_H264_PICTURE_LAYOUT_FLAGS_KHR);

impl VideoDecodeH264PictureLayoutFlagsKHR {
    pub const PROGRESSIVE: Self = Self(0x0);
    pub const INTERLACED_INTERLEAVED_LINES: Self = Self(0x1);
    pub const INTERLACED_SEPARATE_PLANES: Self = Self(0x2);
}

flags!(VideoDecodeUsageFlagsKHR, u32, VIDEO_DECODE_USAGE_FLAGS_KHR);

impl VideoDecodeUsageFlagsKHR {
    pub const DEFAULT: Self = Self(0x0);
    pub const TRANSCODING: Self = Self(0x1);
    pub const OFFLINE: Self = Self(0x2);
    pub const STREAMING: Self = Self(0x4);
}

flags!(VideoEncodeAV1CapabilityFlagsKHR, u32, VIDEO_ENCODE_AV1_CAPABILITY_FLAGS_KHR);

impl VideoEncodeAV1CapabilityFlagsKHR {
    pub const PER_RATE_CONTROL_GROUP_MIN_MAX_Q_INDEX: Self = Self(0x1);
    pub const GENERATE_OBU_EXTENSION_HEADER: Self = Self(0x2);
    pub const PRIMARY_REFERENCE_CDF_ONLY: Self = Self(0x4);
    pub const FRAME_SIZE_OVERRIDE: Self = Self(0x8);
    pub const MOTION_VECTOR_SCALING: Self = Self(0x10);
    pub const COMPOUND_PREDICTION_INTRA_REFRESH: Self = Self(0x20);
}

enumeration!(VideoEncodeAV1PredictionModeKHR, VIDEO_ENCODE_AV1_PREDICTION_MODE_KHR);

impl VideoEncodeAV1PredictionModeKHR {
    pub const INTRA_ONLY: Self = Self(0);
    pub const SINGLE_REFERENCE: Self = Self(1);
    pub const UNIDIRECTIONAL_COMPOUND: Self = Self(2);
    pub const BIDIRECTIONAL_COMPOUND: Self = Self(3);
}

flags!(VideoEncodeAV1RateControlFlagsKHR, u32, VIDEO_ENCODE_AV1_RATE_CONTROL_FLAGS_KHR);

impl VideoEncodeAV1RateControlFlagsKHR {
    pub const REGULAR_GOP: Self = Self(0x1);
    pub const TEMPORAL_LAYER_PATTERN_DYADIC: Self = Self(0x2);
    pub const REFERENCE_PATTERN_FLAT: Self = Self(0x4);
    pub const REFERENCE_PATTERN_DYADIC: Self = Self(0x8);
}

enumeration!(VideoEncodeAV1RateControlGroupKHR, VIDEO_ENCODE_AV1_RATE_CONTROL_GROUP_KHR);

impl VideoEncodeAV1RateControlGroupKHR {
    pub const INTRA: Self = Self(0);
    pub const PREDICTIVE: Self = Self(1);
    pub const BIPREDICTIVE: Self = Self(2);
}

flags!(VideoEncodeAV1StdFlagsKHR, u32, VIDEO_ENCODE_AV1_STD_FLAGS_KHR);

impl VideoEncodeAV1StdFlagsKHR {
    pub const UNIFORM_TILE_SPACING_FLAG_SET: Self = Self(0x1);
    pub const SKIP_MODE_PRESENT_UNSET: Self = Self(0x2);
    pub const PRIMARY_REF_FRAME: Self = Self(0x4);
    pub const DELTA_Q: Self = Self(0x8);
}

flags!(VideoEncodeAV1SuperblockSizeFlagsKHR, u32, VIDEO_ENCODE_AV1_SUPERBLOCK_SIZE_FLAGS_KHR);

impl VideoEncodeAV1SuperblockSizeFlagsKHR {
    pub const TYPE_64: Self = Self(0x1);
    pub const TYPE_128: Self = Self(0x2);
}

flags!(VideoEncodeCapabilityFlagsKHR, u32, VIDEO_ENCODE_CAPABILITY_FLAGS_KHR);

impl VideoEncodeCapabilityFlagsKHR {
    pub const PRECEDING_EXTERNALLY_ENCODED_BYTES: Self = Self(0x1);
    pub const INSUFFICIENT_BITSTREAM_BUFFER_RANGE_DETECTION: Self = Self(0x2);
    pub const QUANTIZATION_DELTA_MAP: Self = Self(0x4);
    pub const EMPHASIS_MAP: Self = Self(0x8);
}

flags!(VideoEncodeContentFlagsKHR, u32, VIDEO_ENCODE_CONTENT_FLAGS_KHR);

impl VideoEncodeContentFlagsKHR {
    pub const DEFAULT: Self = Self(0x0);
    pub const CAMERA: Self = Self(0x1);
    pub const DESKTOP: Self = Self(0x2);
    pub const RENDERED: Self = Self(0x4);
}

flags!(VideoEncodeFeedbackFlagsKHR, u32, VIDEO_ENCODE_FEEDBACK_FLAGS_KHR);

impl VideoEncodeFeedbackFlagsKHR {
    pub const BITSTREAM_BUFFER_OFFSET: Self = Self(0x1);
    pub const BITSTREAM_BYTES_WRITTEN: Self = Self(0x2);
    pub const BITSTREAM_HAS_OVERRIDES: Self = Self(0x4);
    pub const AVERAGE_QUANTIZATION: Self = Self(0x8);
    pub const MIN_QUANTIZATION: Self = Self(0x10);
    pub const MAX_QUANTIZATION: Self = Self(0x20);
    pub const INTRA_PIXELS: Self = Self(0x40);
    pub const INTER_PIXELS: Self = Self(0x80);
    pub const SKIPPED_PIXELS: Self = Self(0x100);
    pub const PICTURE_PARTITION_COUNT: Self = Self(0x200);
}

flags!(VideoEncodeFlagsKHR, u32, VIDEO_ENCODE_FLAGS_KHR);

impl VideoEncodeFlagsKHR {
    pub const WITH_QUANTIZATION_DELTA_MAP: Self = Self(0x1);
    pub const WITH_EMPHASIS_MAP: Self = Self(0x2);
    pub const INTRA_REFRESH: Self = Self(0x4);
}

flags!(VideoEncodeH264CapabilityFlagsKHR, u32, VIDEO_ENCODE_H264_CAPABILITY_FLAGS_KHR);

impl VideoEncodeH264CapabilityFlagsKHR {
    pub const HRD_COMPLIANCE: Self = Self(0x1);
    pub const PREDICTION_WEIGHT_TABLE_GENERATED: Self = Self(0x2);
    pub const ROW_UNALIGNED_SLICE: Self = Self(0x4);
    pub const DIFFERENT_SLICE_TYPE: Self = Self(0x8);
    pub const B_FRAME_IN_L0_LIST: Self = Self(0x10);
    pub const B_FRAME_IN_L1_LIST: Self = Self(0x20);
    pub const PER_PICTURE_TYPE_MIN_MAX_QP: Self = Self(0x40);
    pub const PER_SLICE_CONSTANT_QP: Self = Self(0x80);
    pub const GENERATE_PREFIX_NALU: Self = Self(0x100);
    pub const MB_QP_DIFF_WRAPAROUND: Self = Self(0x200);
    pub const B_PICTURE_INTRA_REFRESH: Self = Self(0x400);
}

flags!(VideoEncodeH264RateControlFlagsKHR, u32, VIDEO_ENCODE_H264_RATE_CONTROL_FLAGS_KHR);

impl VideoEncodeH264RateControlFlagsKHR {
    pub const ATTEMPT_HRD_COMPLIANCE: Self = Self(0x1);
    pub const REGULAR_GOP: Self = Self(0x2);
    pub const REFERENCE_PATTERN_FLAT: Self = Self(0x4);
    pub const REFERENCE_PATTERN_DYADIC: Self = Self(0x8);
    pub const TEMPORAL_LAYER_PATTERN_DYADIC: Self = Self(0x10);
}

flags!(VideoEncodeH264StdFlagsKHR, u32, VIDEO_ENCODE_H264_STD_FLAGS_KHR);

impl VideoEncodeH264StdFlagsKHR {
    pub const SEPARATE_COLOR_PLANE_FLAG_SET: Self = Self(0x1);
    pub const QPPRIME_Y_ZERO_TRANSFORM_BYPASS_FLAG_SET: Self = Self(0x2);
    pub const SCALING_MATRIX_PRESENT_FLAG_SET: Self = Self(0x4);
    pub const CHROMA_QP_INDEX_OFFSET: Self = Self(0x8);
    pub const SECOND_CHROMA_QP_INDEX_OFFSET: Self = Self(0x10);
    pub const PIC_INIT_QP_MINUS26: Self = Self(0x20);
    pub const WEIGHTED_PRED_FLAG_SET: Self = Self(0x40);
    pub const WEIGHTED_BIPRED_IDC_EXPLICIT: Self = Self(0x80);
    pub const WEIGHTED_BIPRED_IDC_IMPLICIT: Self = Self(0x100);
    pub const TRANSFORM_8X8_MODE_FLAG_SET: Self = Self(0x200);
    pub const DIRECT_SPATIAL_MV_PRED_FLAG_UNSET: Self = Self(0x400);
    pub const ENTROPY_CODING_MODE_FLAG_UNSET: Self = Self(0x800);
    pub const ENTROPY_CODING_MODE_FLAG_SET: Self = Self(0x1000);
    pub const DIRECT_8X8_INFERENCE_FLAG_UNSET: Self = Self(0x2000);
    pub const CONSTRAINED_INTRA_PRED_FLAG_SET: Self = Self(0x4000);
    pub const DEBLOCKING_FILTER_DISABLED: Self = Self(0x8000);
    pub const DEBLOCKING_FILTER_ENABLED: Self = Self(0x10000);
    pub const DEBLOCKING_FILTER_PARTIAL: Self = Self(0x20000);
    pub const SLICE_QP_DELTA: Self = Self(0x80000);
    pub const DIFFERENT_SLICE_QP_DELTA: Self = Self(0x100000);
}

flags!(VideoEncodeH265CapabilityFlagsKHR, u32, VIDEO_ENCODE_H265_CAPABILITY_FLAGS_KHR);

impl VideoEncodeH265CapabilityFlagsKHR {
    pub const HRD_COMPLIANCE: Self = Self(0x1);
    pub const PREDICTION_WEIGHT_TABLE_GENERATED: Self = Self(0x2);
    pub const ROW_UNALIGNED_SLICE_SEGMENT: Self = Self(0x4);
    pub const DIFFERENT_SLICE_SEGMENT_TYPE: Self = Self(0x8);
    pub const B_FRAME_IN_L0_LIST: Self = Self(0x10);
    pub const B_FRAME_IN_L1_LIST: Self = Self(0x20);
    pub const PER_PICTURE_TYPE_MIN_MAX_QP: Self = Self(0x40);
    pub const PER_SLICE_SEGMENT_CONSTANT_QP: Self = Self(0x80);
    pub const MULTIPLE_TILES_PER_SLICE_SEGMENT: Self = Self(0x100);
    pub const MULTIPLE_SLICE_SEGMENTS_PER_TILE: Self = Self(0x200);
    pub const CU_QP_DIFF_WRAPAROUND: Self = Self(0x400);
    pub const B_PICTURE_INTRA_REFRESH: Self = Self(0x800);
}

flags!(VideoEncodeH265CtbSizeFlagsKHR, u32, VIDEO_ENCODE_H265_CTB_SIZE_FLAGS_KHR);

impl VideoEncodeH265CtbSizeFlagsKHR {
    pub const TYPE_16: Self = Self(0x1);
    pub const TYPE_32: Self = Self(0x2);
    pub const TYPE_64: Self = Self(0x4);
}

flags!(VideoEncodeH265RateControlFlagsKHR, u32, VIDEO_ENCODE_H265_RATE_CONTROL_FLAGS_KHR);

impl VideoEncodeH265RateControlFlagsKHR {
    pub const ATTEMPT_HRD_COMPLIANCE: Self = Self(0x1);
    pub const REGULAR_GOP: Self = Self(0x2);
    pub const REFERENCE_PATTERN_FLAT: Self = Self(0x4);
    pub const REFERENCE_PATTERN_DYADIC: Self = Self(0x8);
    pub const TEMPORAL_SUB_LAYER_PATTERN_DYADIC: Self = Self(0x10);
}

flags!(VideoEncodeH265StdFlagsKHR, u32, VIDEO_ENCODE_H265_STD_FLAGS_KHR);

impl VideoEncodeH265StdFlagsKHR {
    pub const SEPARATE_COLOR_PLANE_FLAG_SET: Self = Self(0x1);
    pub const SAMPLE_ADAPTIVE_OFFSET_ENABLED_FLAG_SET: Self = Self(0x2);
    pub const SCALING_LIST_DATA_PRESENT_FLAG_SET: Self = Self(0x4);
    pub const PCM_ENABLED_FLAG_SET: Self = Self(0x8);
    pub const SPS_TEMPORAL_MVP_ENABLED_FLAG_SET: Self = Self(0x10);
    pub const INIT_QP_MINUS26: Self = Self(0x20);
    pub const WEIGHTED_PRED_FLAG_SET: Self = Self(0x40);
    pub const WEIGHTED_BIPRED_FLAG_SET: Self = Self(0x80);
    pub const LOG2_PARALLEL_MERGE_LEVEL_MINUS2: Self = Self(0x100);
    pub const SIGN_DATA_HIDING_ENABLED_FLAG_SET: Self = Self(0x200);
    pub const TRANSFORM_SKIP_ENABLED_FLAG_SET: Self = Self(0x400);
    pub const TRANSFORM_SKIP_ENABLED_FLAG_UNSET: Self = Self(0x800);
    pub const PPS_SLICE_CHROMA_QP_OFFSETS_PRESENT_FLAG_SET: Self = Self(0x1000);
    pub const TRANSQUANT_BYPASS_ENABLED_FLAG_SET: Self = Self(0x2000);
    pub const CONSTRAINED_INTRA_PRED_FLAG_SET: Self = Self(0x4000);
    pub const ENTROPY_CODING_SYNC_ENABLED_FLAG_SET: Self = Self(0x8000);
    pub const DEBLOCKING_FILTER_OVERRIDE_ENABLED_FLAG_SET: Self = Self(0x10000);
    pub const DEPENDENT_SLICE_SEGMENTS_ENABLED_FLAG_SET: Self = Self(0x20000);
    pub const DEPENDENT_SLICE_SEGMENT_FLAG_SET: Self = Self(0x40000);
    pub const SLICE_QP_DELTA: Self = Self(0x80000);
    pub const DIFFERENT_SLICE_QP_DELTA: Self = Self(0x100000);
}

flags!(VideoEncodeH265TransformBlockSizeFlagsKHR, u32, VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_FLAGS_KHR);

impl VideoEncodeH265TransformBlockSizeFlagsKHR {
    pub const TYPE_4: Self = Self(0x1);
    pub const TYPE_8: Self = Self(0x2);
    pub const TYPE_16: Self = Self(0x4);
    pub const TYPE_32: Self = Self(0x8);
}

flags!(VideoEncodeIntraRefreshModeFlagsKHR, u32, VIDEO_ENCODE_INTRA_REFRESH_MODE_FLAGS_KHR);

impl VideoEncodeIntraRefreshModeFlagsKHR {
    pub const NONE: Self = Self(0x0);
    pub const PER_PICTURE_PARTITION: Self = Self(0x1);
    pub const BLOCK_BASED: Self = Self(0x2);
    pub const BLOCK_ROW_BASED: Self = Self(0x4);
    pub const BLOCK_COLUMN_BASED: Self = Self(0x8);
}

flags!(VideoEncodePerPartitionFeedbackFlagsKHR, u32, VIDEO_ENCODE_PER_PARTITION_FEEDBACK_FLAGS_KHR);

impl VideoEncodePerPartitionFeedbackFlagsKHR {
    pub const STATUS: Self = Self(0x1);
    pub const BITSTREAM_BUFFER_OFFSET: Self = Self(0x2);
    pub const BITSTREAM_BYTES_WRITTEN: Self = Self(0x4);
}

flags!(VideoEncodeRateControlFlagsKHR, u32, VIDEO_ENCODE_RATE_CONTROL_FLAGS_KHR);

flags!(VideoEncodeRateControlModeFlagsKHR, u32, VIDEO_ENCODE_RATE_CONTROL_MODE_FLAGS_KHR);

impl VideoEncodeRateControlModeFlagsKHR {
    pub const DEFAULT: Self = Self(0x0);
    pub const DISABLED: Self = Self(0x1);
    pub const CBR: Self = Self(0x2);
    pub const VBR: Self = Self(0x4);
}

enumeration!(VideoEncodeTuningModeKHR, VIDEO_ENCODE_TUNING_MODE_KHR);

impl VideoEncodeTuningModeKHR {
    pub const DEFAULT: Self = Self(0);
    pub const HIGH_QUALITY: Self = Self(1);
    pub const LOW_LATENCY: Self = Self(2);
    pub const ULTRA_LOW_LATENCY: Self = Self(3);
    pub const LOSSLESS: Self = Self(4);
}

flags!(VideoEncodeUsageFlagsKHR, u32, VIDEO_ENCODE_USAGE_FLAGS_KHR);

impl VideoEncodeUsageFlagsKHR {
    pub const DEFAULT: Self = Self(0x0);
    pub const TRANSCODING: Self = Self(0x1);
    pub const STREAMING: Self = Self(0x2);
    pub const RECORDING: Self = Self(0x4);
    pub const CONFERENCING: Self = Self(0x8);
}

flags!(VideoEndCodingFlagsKHR, u32, VIDEO_END_CODING_FLAGS_KHR);
flags!(VideoSessionCreateFlagsKHR, u32, VIDEO_SESSION_CREATE_FLAGS_KHR);

impl VideoSessionCreateFlagsKHR {
    pub const PROTECTED_CONTENT: Self = Self(0x1);
    pub const ALLOW_ENCODE_PARAMETER_OPTIMIZATIONS: Self = Self(0x2);
    pub const INLINE_QUERIES: Self = Self(0x4);
    pub const ALLOW_ENCODE_QUANTIZATION_DELTA_MAP: Self = Self(0x8);
    pub const ALLOW_ENCODE_EMPHASIS_MAP: Self = Self(0x10);
    pub const INLINE_SESSION_PARAMETERS: Self = Self(0x20);
}

flags!(VideoSessionParametersCreateFlagsKHR, u32, VIDEO_SESSION_PARAMETERS_CREATE_FLAGS_KHR);

impl VideoSessionParametersCreateFlagsKHR {
    pub const QUANTIZATION_MAP_COMPATIBLE: Self = Self(0x1);
}

flags!(WaylandSurfaceCreateFlagsKHR, u32, WAYLAND_SURFACE_CREATE_FLAGS_KHR);
flags!(Win32SurfaceCreateFlagsKHR, u32, WIN32_SURFACE_CREATE_FLAGS_KHR);
flags!(XcbSurfaceCreateFlagsKHR, u32, XCB_SURFACE_CREATE_FLAGS_KHR);
flags!(XlibSurfaceCreateFlagsKHR, u32, XLIB_SURFACE_CREATE_FLAGS_KHR);
