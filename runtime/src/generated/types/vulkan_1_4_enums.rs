//! The enums and masks of Vulkan 1.4.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(BufferUsageFlags2, u64, BUFFER_USAGE_FLAGS2);

impl BufferUsageFlags2 {
    pub const TRANSFER_SRC: Self = Self(0x1);
    pub const TRANSFER_SRC_KHR: Self = Self(0x1);
    pub const TRANSFER_DST: Self = Self(0x2);
    pub const TRANSFER_DST_KHR: Self = Self(0x2);
    pub const UNIFORM_TEXEL_BUFFER: Self = Self(0x4);
    pub const UNIFORM_TEXEL_BUFFER_KHR: Self = Self(0x4);
    pub const STORAGE_TEXEL_BUFFER: Self = Self(0x8);
    pub const STORAGE_TEXEL_BUFFER_KHR: Self = Self(0x8);
    pub const UNIFORM_BUFFER: Self = Self(0x10);
    pub const UNIFORM_BUFFER_KHR: Self = Self(0x10);
    pub const STORAGE_BUFFER: Self = Self(0x20);
    pub const STORAGE_BUFFER_KHR: Self = Self(0x20);
    pub const INDEX_BUFFER: Self = Self(0x40);
    pub const INDEX_BUFFER_KHR: Self = Self(0x40);
    pub const VERTEX_BUFFER: Self = Self(0x80);
    pub const VERTEX_BUFFER_KHR: Self = Self(0x80);
    pub const INDIRECT_BUFFER: Self = Self(0x100);
    pub const INDIRECT_BUFFER_KHR: Self = Self(0x100);
    pub const CONDITIONAL_RENDERING_EXT: Self = Self(0x200);
    pub const SHADER_BINDING_TABLE_KHR: Self = Self(0x400);
    pub const RAY_TRACING_NV: Self = Self(0x400);
    pub const TRANSFORM_FEEDBACK_BUFFER_EXT: Self = Self(0x800);
    pub const TRANSFORM_FEEDBACK_COUNTER_BUFFER_EXT: Self = Self(0x1000);
    pub const VIDEO_DECODE_SRC_KHR: Self = Self(0x2000);
    pub const VIDEO_DECODE_DST_KHR: Self = Self(0x4000);
    pub const VIDEO_ENCODE_DST_KHR: Self = Self(0x8000);
    pub const VIDEO_ENCODE_SRC_KHR: Self = Self(0x10000);
    pub const SHADER_DEVICE_ADDRESS: Self = Self(0x20000);
    pub const SHADER_DEVICE_ADDRESS_KHR: Self = Self(0x20000);
    pub const ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR: Self = Self(0x80000);
    pub const ACCELERATION_STRUCTURE_STORAGE_KHR: Self = Self(0x100000);
    pub const SAMPLER_DESCRIPTOR_BUFFER_EXT: Self = Self(0x200000);
    pub const RESOURCE_DESCRIPTOR_BUFFER_EXT: Self = Self(0x400000);
    pub const MICROMAP_BUILD_INPUT_READ_ONLY_EXT: Self = Self(0x800000);
    pub const MICROMAP_STORAGE_EXT: Self = Self(0x1000000);
    pub const EXECUTION_GRAPH_SCRATCH_AMDX: Self = Self(0x2000000);
    pub const PUSH_DESCRIPTORS_DESCRIPTOR_BUFFER_EXT: Self = Self(0x4000000);
    pub const TILE_MEMORY_QCOM: Self = Self(0x8000000);
    pub const DESCRIPTOR_HEAP_EXT: Self = Self(0x10000000);
    pub const DATA_GRAPH_FOREIGN_DESCRIPTOR_ARM: Self = Self(0x20000000);
    pub const PREPROCESS_BUFFER_EXT: Self = Self(0x80000000);
    pub const MEMORY_DECOMPRESSION_EXT: Self = Self(0x100000000);
    pub const COMPRESSED_DATA_DGF1_AMDX: Self = Self(0x200000000);
}

flags!(HostImageCopyFlags, u32, HOST_IMAGE_COPY_FLAGS);

impl HostImageCopyFlags {
    pub const MEMCPY: Self = Self(0x1);
    pub const VK_HOST_IMAGE_COPY_MEMCPY: Self = Self(0x1);
    pub const MEMCPY_EXT: Self = Self(0x1);
    pub const VK_HOST_IMAGE_COPY_MEMCPY_EXT: Self = Self(0x1);
}

enumeration!(LineRasterizationMode, LINE_RASTERIZATION_MODE);

impl LineRasterizationMode {
    pub const DEFAULT: Self = Self(0);
    pub const DEFAULT_EXT: Self = Self(0);
    pub const DEFAULT_KHR: Self = Self(0);
    pub const RECTANGULAR: Self = Self(1);
    pub const RECTANGULAR_EXT: Self = Self(1);
    pub const RECTANGULAR_KHR: Self = Self(1);
    pub const BRESENHAM: Self = Self(2);
    pub const BRESENHAM_EXT: Self = Self(2);
    pub const BRESENHAM_KHR: Self = Self(2);
    pub const RECTANGULAR_SMOOTH: Self = Self(3);
    pub const RECTANGULAR_SMOOTH_EXT: Self = Self(3);
    pub const RECTANGULAR_SMOOTH_KHR: Self = Self(3);
}

flags!(MemoryUnmapFlags, u32, MEMORY_UNMAP_FLAGS);

impl MemoryUnmapFlags {
    pub const RESERVE_EXT: Self = Self(0x1);
}

flags!(PipelineCreateFlags2, u64, PIPELINE_CREATE_FLAGS2);

impl PipelineCreateFlags2 {
    pub const DISABLE_OPTIMIZATION: Self = Self(0x1);
    pub const DISABLE_OPTIMIZATION_KHR: Self = Self(0x1);
    pub const ALLOW_DERIVATIVES: Self = Self(0x2);
    pub const ALLOW_DERIVATIVES_KHR: Self = Self(0x2);
    pub const DERIVATIVE: Self = Self(0x4);
    pub const DERIVATIVE_KHR: Self = Self(0x4);
    pub const VIEW_INDEX_FROM_DEVICE_INDEX: Self = Self(0x8);
    pub const VIEW_INDEX_FROM_DEVICE_INDEX_KHR: Self = Self(0x8);
    pub const DISPATCH_BASE: Self = Self(0x10);
    pub const DISPATCH_BASE_KHR: Self = Self(0x10);
    pub const DEFER_COMPILE_NV: Self = Self(0x20);
    pub const CAPTURE_STATISTICS_KHR: Self = Self(0x40);
    pub const CAPTURE_INTERNAL_REPRESENTATIONS_KHR: Self = Self(0x80);
    pub const FAIL_ON_PIPELINE_COMPILE_REQUIRED: Self = Self(0x100);
    pub const FAIL_ON_PIPELINE_COMPILE_REQUIRED_KHR: Self = Self(0x100);
    pub const EARLY_RETURN_ON_FAILURE: Self = Self(0x200);
    pub const EARLY_RETURN_ON_FAILURE_KHR: Self = Self(0x200);
    pub const LINK_TIME_OPTIMIZATION_EXT: Self = Self(0x400);
    pub const LIBRARY_KHR: Self = Self(0x800);
    pub const RAY_TRACING_SKIP_TRIANGLES_KHR: Self = Self(0x1000);
    pub const RAY_TRACING_SKIP_BUILT_IN_PRIMITIVES_KHR: Self = Self(0x1000);
    pub const RAY_TRACING_SKIP_AABBS_KHR: Self = Self(0x2000);
    pub const RAY_TRACING_NO_NULL_ANY_HIT_SHADERS_KHR: Self = Self(0x4000);
    pub const RAY_TRACING_NO_NULL_CLOSEST_HIT_SHADERS_KHR: Self = Self(0x8000);
    pub const RAY_TRACING_NO_NULL_MISS_SHADERS_KHR: Self = Self(0x10000);
    pub const RAY_TRACING_NO_NULL_INTERSECTION_SHADERS_KHR: Self = Self(0x20000);
    pub const INDIRECT_BINDABLE_NV: Self = Self(0x40000);
    pub const RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_KHR: Self = Self(0x80000);
    pub const RAY_TRACING_ALLOW_MOTION_NV: Self = Self(0x100000);
    pub const RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_KHR: Self = Self(0x200000);
    pub const RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_EXT: Self = Self(0x400000);
    pub const RETAIN_LINK_TIME_OPTIMIZATION_INFO_EXT: Self = Self(0x800000);
    pub const RAY_TRACING_OPACITY_MICROMAP_KHR: Self = Self(0x1000000);
    pub const RAY_TRACING_OPACITY_MICROMAP_EXT: Self = Self(0x1000000);
    pub const COLOR_ATTACHMENT_FEEDBACK_LOOP_EXT: Self = Self(0x2000000);
    pub const DEPTH_STENCIL_ATTACHMENT_FEEDBACK_LOOP_EXT: Self = Self(0x4000000);
    pub const NO_PROTECTED_ACCESS: Self = Self(0x8000000);
    pub const NO_PROTECTED_ACCESS_EXT: Self = Self(0x8000000);
    pub const RAY_TRACING_DISPLACEMENT_MICROMAP_NV: Self = Self(0x10000000);
    pub const DESCRIPTOR_BUFFER_EXT: Self = Self(0x20000000);
    pub const PROTECTED_ACCESS_ONLY: Self = Self(0x40000000);
    pub const PROTECTED_ACCESS_ONLY_EXT: Self = Self(0x40000000);
    pub const CAPTURE_DATA_KHR: Self = Self(0x80000000);
    pub const EXECUTION_GRAPH_AMDX: Self = Self(0x100000000);
    pub const RAY_TRACING_ALLOW_SPHERES_AND_LINEAR_SWEPT_SPHERES_NV: Self = Self(0x200000000);
    pub const ENABLE_LEGACY_DITHERING_EXT: Self = Self(0x400000000);
    pub const DESCRIPTOR_HEAP_EXT: Self = Self(0x1000000000);
    pub const DISALLOW_OPACITY_MICROMAP_ARM: Self = Self(0x2000000000);
    pub const INDIRECT_BINDABLE_EXT: Self = Self(0x4000000000);
    pub const INSTRUMENT_SHADERS_ARM: Self = Self(0x8000000000);
    pub const PER_LAYER_FRAGMENT_DENSITY_VALVE: Self = Self(0x10000000000);
    pub const OPACITY_MICROMAP_DISALLOW_MIXED_SPECIAL_INDEX_KHR: Self = Self(0x20000000000);
    pub const TYPE_64_BIT_INDEXING_EXT: Self = Self(0x80000000000);
}

enumeration!(PipelineRobustnessBufferBehavior, PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR);

impl PipelineRobustnessBufferBehavior {
    pub const DEVICE_DEFAULT: Self = Self(0);
    pub const DEVICE_DEFAULT_EXT: Self = Self(0);
    pub const DISABLED: Self = Self(1);
    pub const DISABLED_EXT: Self = Self(1);
    pub const ROBUST_BUFFER_ACCESS: Self = Self(2);
    pub const ROBUST_BUFFER_ACCESS_EXT: Self = Self(2);
    pub const ROBUST_BUFFER_ACCESS_2: Self = Self(3);
    pub const ROBUST_BUFFER_ACCESS_2_EXT: Self = Self(3);
}

enumeration!(PipelineRobustnessImageBehavior, PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR);

impl PipelineRobustnessImageBehavior {
    pub const DEVICE_DEFAULT: Self = Self(0);
    pub const DEVICE_DEFAULT_EXT: Self = Self(0);
    pub const DISABLED: Self = Self(1);
    pub const DISABLED_EXT: Self = Self(1);
    pub const ROBUST_IMAGE_ACCESS: Self = Self(2);
    pub const ROBUST_IMAGE_ACCESS_EXT: Self = Self(2);
    pub const ROBUST_IMAGE_ACCESS_2: Self = Self(3);
    pub const ROBUST_IMAGE_ACCESS_2_EXT: Self = Self(3);
}

enumeration!(QueueGlobalPriority, QUEUE_GLOBAL_PRIORITY);

impl QueueGlobalPriority {
    pub const LOW: Self = Self(128);
    pub const LOW_EXT: Self = Self(128);
    pub const LOW_KHR: Self = Self(128);
    pub const MEDIUM: Self = Self(256);
    pub const MEDIUM_EXT: Self = Self(256);
    pub const MEDIUM_KHR: Self = Self(256);
    pub const HIGH: Self = Self(512);
    pub const HIGH_EXT: Self = Self(512);
    pub const HIGH_KHR: Self = Self(512);
    pub const REALTIME: Self = Self(1024);
    pub const REALTIME_EXT: Self = Self(1024);
    pub const REALTIME_KHR: Self = Self(1024);
}
