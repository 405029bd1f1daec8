//! The enums and masks of the INTEL extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(PerformanceConfigurationTypeINTEL, PERFORMANCE_CONFIGURATION_TYPE_INTEL);

impl PerformanceConfigurationTypeINTEL {
    pub const COMMAND_QUEUE_METRICS_DISCOVERY_ACTIVATED: Self = Self(0);
}

enumeration!(PerformanceOverrideTypeINTEL, PERFORMANCE_OVERRIDE_TYPE_INTEL);

impl PerformanceOverrideTypeINTEL {
    pub const NULL_HARDWARE: Self = Self(0);
    pub const FLUSH_GPU_CACHES: Self = Self(1);
}

enumeration!(PerformanceParameterTypeINTEL, PERFORMANCE_PARAMETER_TYPE_INTEL);

impl PerformanceParameterTypeINTEL {
    pub const HW_COUNTERS_SUPPORTED: Self = Self(0);
    pub const STREAM_MARKER_VALID_BITS: Self = Self(1);
}

enumeration!(PerformanceValueTypeINTEL, PERFORMANCE_VALUE_TYPE_INTEL);

impl PerformanceValueTypeINTEL {
    pub const UINT32: Self = Self(0);
    pub const UINT64: Self = Self(1);
    pub const FLOAT: Self = Self(2);
    pub const BOOL: Self = Self(3);
    pub const STRING: Self = Self(4);
}

enumeration!(QueryPoolSamplingModeINTEL, QUERY_POOL_SAMPLING_MODE_INTEL);

impl QueryPoolSamplingModeINTEL {
    pub const MANUAL: Self = Self(0);
}
