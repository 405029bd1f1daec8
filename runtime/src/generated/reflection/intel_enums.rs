//! Descriptions of the enums of the INTEL extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static PERFORMANCE_CONFIGURATION_TYPE_INTEL: EnumInfo = EnumInfo::new(
    "VkPerformanceConfigurationTypeINTEL",
    4,
    &[value(0, "VK_PERFORMANCE_CONFIGURATION_TYPE_COMMAND_QUEUE_METRICS_DISCOVERY_ACTIVATED_INTEL", &[])],
);

pub static PERFORMANCE_OVERRIDE_TYPE_INTEL: EnumInfo = EnumInfo::new(
    "VkPerformanceOverrideTypeINTEL",
    4,
    &[
        value(0, "VK_PERFORMANCE_OVERRIDE_TYPE_NULL_HARDWARE_INTEL", &[]),
        value(1, "VK_PERFORMANCE_OVERRIDE_TYPE_FLUSH_GPU_CACHES_INTEL", &[]),
    ],
);

pub static PERFORMANCE_PARAMETER_TYPE_INTEL: EnumInfo = EnumInfo::new(
    "VkPerformanceParameterTypeINTEL",
    4,
    &[
        value(0, "VK_PERFORMANCE_PARAMETER_TYPE_HW_COUNTERS_SUPPORTED_INTEL", &[]),
        value(1, "VK_PERFORMANCE_PARAMETER_TYPE_STREAM_MARKER_VALID_BITS_INTEL", &[]),
    ],
);

pub static PERFORMANCE_VALUE_TYPE_INTEL: EnumInfo = EnumInfo::new(
    "VkPerformanceValueTypeINTEL",
    4,
    &[
        value(0, "VK_PERFORMANCE_VALUE_TYPE_UINT32_INTEL", &[]),
        value(1, "VK_PERFORMANCE_VALUE_TYPE_UINT64_INTEL", &[]),
        value(2, "VK_PERFORMANCE_VALUE_TYPE_FLOAT_INTEL", &[]),
        value(3, "VK_PERFORMANCE_VALUE_TYPE_BOOL_INTEL", &[]),
        value(4, "VK_PERFORMANCE_VALUE_TYPE_STRING_INTEL", &[]),
    ],
);

pub static QUERY_POOL_SAMPLING_MODE_INTEL: EnumInfo =
    EnumInfo::new("VkQueryPoolSamplingModeINTEL", 4, &[value(0, "VK_QUERY_POOL_SAMPLING_MODE_MANUAL_INTEL", &[])]);
