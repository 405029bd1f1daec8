//! The enums and masks of Vulkan 1.2.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(DescriptorBindingFlags, u32, DESCRIPTOR_BINDING_FLAGS);

impl DescriptorBindingFlags {
    pub const UPDATE_AFTER_BIND: Self = Self(0x1);
    pub const UPDATE_AFTER_BIND_EXT: Self = Self(0x1);
    pub const UPDATE_UNUSED_WHILE_PENDING: Self = Self(0x2);
    pub const UPDATE_UNUSED_WHILE_PENDING_EXT: Self = Self(0x2);
    pub const PARTIALLY_BOUND: Self = Self(0x4);
    pub const PARTIALLY_BOUND_EXT: Self = Self(0x4);
    pub const VARIABLE_DESCRIPTOR_COUNT: Self = Self(0x8);
    pub const VARIABLE_DESCRIPTOR_COUNT_EXT: Self = Self(0x8);
}

enumeration!(DriverId, DRIVER_ID);

impl DriverId {
    pub const AMD_PROPRIETARY: Self = Self(1);
    pub const AMD_PROPRIETARY_KHR: Self = Self(1);
    pub const AMD_OPEN_SOURCE: Self = Self(2);
    pub const AMD_OPEN_SOURCE_KHR: Self = Self(2);
    pub const MESA_RADV: Self = Self(3);
    pub const MESA_RADV_KHR: Self = Self(3);
    pub const NVIDIA_PROPRIETARY: Self = Self(4);
    pub const NVIDIA_PROPRIETARY_KHR: Self = Self(4);
    pub const INTEL_PROPRIETARY_WINDOWS: Self = Self(5);
    pub const INTEL_PROPRIETARY_WINDOWS_KHR: Self = Self(5);
    pub const INTEL_OPEN_SOURCE_MESA: Self = Self(6);
    pub const INTEL_OPEN_SOURCE_MESA_KHR: Self = Self(6);
    pub const IMAGINATION_PROPRIETARY: Self = Self(7);
    pub const IMAGINATION_PROPRIETARY_KHR: Self = Self(7);
    pub const QUALCOMM_PROPRIETARY: Self = Self(8);
    pub const QUALCOMM_PROPRIETARY_KHR: Self = Self(8);
    pub const ARM_PROPRIETARY: Self = Self(9);
    pub const ARM_PROPRIETARY_KHR: Self = Self(9);
    pub const GOOGLE_SWIFTSHADER: Self = Self(10);
    pub const GOOGLE_SWIFTSHADER_KHR: Self = Self(10);
    pub const GGP_PROPRIETARY: Self = Self(11);
    pub const GGP_PROPRIETARY_KHR: Self = Self(11);
    pub const BROADCOM_PROPRIETARY: Self = Self(12);
    pub const BROADCOM_PROPRIETARY_KHR: Self = Self(12);
    pub const MESA_LLVMPIPE: Self = Self(13);
    pub const MOLTENVK: Self = Self(14);
    pub const COREAVI_PROPRIETARY: Self = Self(15);
    pub const JUICE_PROPRIETARY: Self = Self(16);
    pub const VERISILICON_PROPRIETARY: Self = Self(17);
    pub const MESA_TURNIP: Self = Self(18);
    pub const MESA_V3DV: Self = Self(19);
    pub const MESA_PANVK: Self = Self(20);
    pub const SAMSUNG_PROPRIETARY: Self = Self(21);
    pub const MESA_VENUS: Self = Self(22);
    pub const MESA_DOZEN: Self = Self(23);
    pub const MESA_NVK: Self = Self(24);
    pub const IMAGINATION_OPEN_SOURCE_MESA: Self = Self(25);
    pub const MESA_HONEYKRISP: Self = Self(26);
    pub const VULKAN_SC_EMULATION_ON_VULKAN: Self = Self(27);
    pub const MESA_KOSMICKRISP: Self = Self(28);
    pub const MESA_GFXSTREAM: Self = Self(29);
    pub const APE_SOFT: Self = Self(30);
    pub const RESERVED_31: Self = Self(31);
    pub const APEX: Self = Self(32);
    pub const NIKKI: Self = Self(33);
    pub const MOMOTEN: Self = Self(34);
}

flags!(ResolveModeFlags, u32, RESOLVE_MODE_FLAGS);

impl ResolveModeFlags {
    pub const NONE: Self = Self(0x0);
    pub const NONE_KHR: Self = Self(0x0);
    pub const SAMPLE_ZERO: Self = Self(0x1);
    pub const SAMPLE_ZERO_KHR: Self = Self(0x1);
    pub const AVERAGE: Self = Self(0x2);
    pub const AVERAGE_KHR: Self = Self(0x2);
    pub const MIN: Self = Self(0x4);
    pub const MIN_KHR: Self = Self(0x4);
    pub const MAX: Self = Self(0x8);
    pub const MAX_KHR: Self = Self(0x8);
    pub const EXTERNAL_FORMAT_DOWNSAMPLE_ANDROID: Self = Self(0x10);
    pub const VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_ANDROID: Self = Self(0x10);
    pub const CUSTOM_EXT: Self = Self(0x20);
}

enumeration!(SamplerReductionMode, SAMPLER_REDUCTION_MODE);

impl SamplerReductionMode {
    pub const WEIGHTED_AVERAGE: Self = Self(0);
    pub const WEIGHTED_AVERAGE_EXT: Self = Self(0);
    pub const MIN: Self = Self(1);
    pub const MIN_EXT: Self = Self(1);
    pub const MAX: Self = Self(2);
    pub const MAX_EXT: Self = Self(2);
    pub const WEIGHTED_AVERAGE_RANGECLAMP_QCOM: Self = Self(1000521000);
}

enumeration!(SemaphoreType, SEMAPHORE_TYPE);

impl SemaphoreType {
    pub const BINARY: Self = Self(0);
    pub const BINARY_KHR: Self = Self(0);
    pub const TIMELINE: Self = Self(1);
    pub const TIMELINE_KHR: Self = Self(1);
}

flags!(SemaphoreWaitFlags, u32, SEMAPHORE_WAIT_FLAGS);

impl SemaphoreWaitFlags {
    pub const ANY: Self = Self(0x1);
    pub const ANY_KHR: Self = Self(0x1);
}

enumeration!(ShaderFloatControlsIndependence, SHADER_FLOAT_CONTROLS_INDEPENDENCE);

impl ShaderFloatControlsIndependence {
    pub const TYPE_32_BIT_ONLY: Self = Self(0);
    pub const TYPE_32_BIT_ONLY_KHR: Self = Self(0);
    pub const ALL: Self = Self(1);
    pub const ALL_KHR: Self = Self(1);
    pub const NONE: Self = Self(2);
    pub const NONE_KHR: Self = Self(2);
}
