//! Descriptions of the enums of Vulkan 1.2.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static DESCRIPTOR_BINDING_FLAGS: EnumInfo = EnumInfo::new(
    "VkDescriptorBindingFlags",
    4,
    &[
        value(0x1, "VK_DESCRIPTOR_BINDING_UPDATE_AFTER_BIND_BIT", &[]),
        value(0x2, "VK_DESCRIPTOR_BINDING_UPDATE_UNUSED_WHILE_PENDING_BIT", &[]),
        value(0x4, "VK_DESCRIPTOR_BINDING_PARTIALLY_BOUND_BIT", &[]),
        value(0x8, "VK_DESCRIPTOR_BINDING_VARIABLE_DESCRIPTOR_COUNT_BIT", &[]),
    ],
);

pub static DRIVER_ID: EnumInfo = EnumInfo::new(
    "VkDriverId",
    4,
    &[
        value(1, "VK_DRIVER_ID_AMD_PROPRIETARY", &[]),
        value(2, "VK_DRIVER_ID_AMD_OPEN_SOURCE", &[]),
        value(3, "VK_DRIVER_ID_MESA_RADV", &[]),
        value(4, "VK_DRIVER_ID_NVIDIA_PROPRIETARY", &[]),
        value(5, "VK_DRIVER_ID_INTEL_PROPRIETARY_WINDOWS", &[]),
        value(6, "VK_DRIVER_ID_INTEL_OPEN_SOURCE_MESA", &[]),
        value(7, "VK_DRIVER_ID_IMAGINATION_PROPRIETARY", &[]),
        value(8, "VK_DRIVER_ID_QUALCOMM_PROPRIETARY", &[]),
        value(9, "VK_DRIVER_ID_ARM_PROPRIETARY", &[]),
        value(10, "VK_DRIVER_ID_GOOGLE_SWIFTSHADER", &[]),
        value(11, "VK_DRIVER_ID_GGP_PROPRIETARY", &[]),
        value(12, "VK_DRIVER_ID_BROADCOM_PROPRIETARY", &[]),
        value(13, "VK_DRIVER_ID_MESA_LLVMPIPE", &[]),
        value(14, "VK_DRIVER_ID_MOLTENVK", &[]),
        value(15, "VK_DRIVER_ID_COREAVI_PROPRIETARY", &[]),
        value(16, "VK_DRIVER_ID_JUICE_PROPRIETARY", &[]),
        value(17, "VK_DRIVER_ID_VERISILICON_PROPRIETARY", &[]),
        value(18, "VK_DRIVER_ID_MESA_TURNIP", &[]),
        value(19, "VK_DRIVER_ID_MESA_V3DV", &[]),
        value(20, "VK_DRIVER_ID_MESA_PANVK", &[]),
        value(21, "VK_DRIVER_ID_SAMSUNG_PROPRIETARY", &[]),
        value(22, "VK_DRIVER_ID_MESA_VENUS", &[]),
        value(23, "VK_DRIVER_ID_MESA_DOZEN", &[]),
        value(24, "VK_DRIVER_ID_MESA_NVK", &[]),
        value(25, "VK_DRIVER_ID_IMAGINATION_OPEN_SOURCE_MESA", &[]),
        value(26, "VK_DRIVER_ID_MESA_HONEYKRISP", &[]),
        value(27, "VK_DRIVER_ID_VULKAN_SC_EMULATION_ON_VULKAN", &[]),
        value(28, "VK_DRIVER_ID_MESA_KOSMICKRISP", &[]),
        value(29, "VK_DRIVER_ID_MESA_GFXSTREAM", &[]),
        value(30, "VK_DRIVER_ID_APE_SOFT", &[]),
        value(31, "VK_DRIVER_ID_RESERVED_31", &[]),
        value(32, "VK_DRIVER_ID_APEX", &[]),
        value(33, "VK_DRIVER_ID_NIKKI", &[]),
        value(34, "VK_DRIVER_ID_MOMOTEN", &[]),
    ],
);

pub static RESOLVE_MODE_FLAGS: EnumInfo = EnumInfo::new(
    "VkResolveModeFlags",
    4,
    &[
        value(0x0, "VK_RESOLVE_MODE_NONE", &[]),
        value(0x1, "VK_RESOLVE_MODE_SAMPLE_ZERO_BIT", &[]),
        value(0x2, "VK_RESOLVE_MODE_AVERAGE_BIT", &[]),
        value(0x4, "VK_RESOLVE_MODE_MIN_BIT", &[]),
        value(0x8, "VK_RESOLVE_MODE_MAX_BIT", &[]),
        value(
            0x10,
            "VK_RESOLVE_MODE_EXTERNAL_FORMAT_DOWNSAMPLE_BIT_ANDROID",
            &[
                Core(1, 3),
                Ext(Extension::AndroidExternalFormatResolve),
                Or,
                Ext(Extension::AndroidExternalFormatResolve),
                Ext(Extension::KhrDynamicRendering),
            ],
        ),
        value(
            0x20,
            "VK_RESOLVE_MODE_CUSTOM_BIT_EXT",
            &[
                Core(1, 3),
                Ext(Extension::ExtCustomResolve),
                Or,
                Ext(Extension::ExtCustomResolve),
                Ext(Extension::KhrDynamicRendering),
            ],
        ),
    ],
);

pub static SAMPLER_REDUCTION_MODE: EnumInfo = EnumInfo::new(
    "VkSamplerReductionMode",
    4,
    &[
        value(0, "VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE", &[]),
        value(1, "VK_SAMPLER_REDUCTION_MODE_MIN", &[]),
        value(2, "VK_SAMPLER_REDUCTION_MODE_MAX", &[]),
        value(
            1000521000,
            "VK_SAMPLER_REDUCTION_MODE_WEIGHTED_AVERAGE_RANGECLAMP_QCOM",
            &[Ext(Extension::QcomFilterCubicClamp)],
        ),
    ],
);

pub static SEMAPHORE_TYPE: EnumInfo = EnumInfo::new(
    "VkSemaphoreType",
    4,
    &[value(0, "VK_SEMAPHORE_TYPE_BINARY", &[]), value(1, "VK_SEMAPHORE_TYPE_TIMELINE", &[])],
);

pub static SEMAPHORE_WAIT_FLAGS: EnumInfo =
    EnumInfo::new("VkSemaphoreWaitFlags", 4, &[value(0x1, "VK_SEMAPHORE_WAIT_ANY_BIT", &[])]);

pub static SHADER_FLOAT_CONTROLS_INDEPENDENCE: EnumInfo = EnumInfo::new(
    "VkShaderFloatControlsIndependence",
    4,
    &[
        value(0, "VK_SHADER_FLOAT_CONTROLS_INDEPENDENCE_32_BIT_ONLY", &[]),
        value(1, "VK_SHADER_FLOAT_CONTROLS_INDEPENDENCE_ALL", &[]),
        value(2, "VK_SHADER_FLOAT_CONTROLS_INDEPENDENCE_NONE", &[]),
    ],
);
