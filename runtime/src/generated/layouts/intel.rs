//! The structs of the INTEL extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static INTEL: &[Pair] = &[
    pair!(InitializePerformanceApiInfoINTEL, s_type, p_next, p_user_data),
    pair!(PerformanceConfigurationAcquireInfoINTEL, s_type, p_next, ty),
    pair!(PerformanceMarkerInfoINTEL, s_type, p_next, marker),
    pair!(PerformanceOverrideInfoINTEL, s_type, p_next, ty, enable, parameter),
    pair!(PerformanceStreamMarkerInfoINTEL, s_type, p_next, marker),
    pair!(PerformanceValueDataINTEL, value32, value64, value_float, value_bool, value_string),
    pair!(PerformanceValueINTEL, ty, data),
    pair!(
        PhysicalDeviceInfoPropertiesINTEL,
        s_type,
        p_next,
        device_ip_version_arch,
        device_ip_version_release,
        device_ip_version_revision
    ),
    pair!(PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL, s_type, p_next, shader_integer_functions2),
    pair!(QueryPoolCreateInfoINTEL, s_type, p_next, performance_counters_sampling),
    pair!(QueryPoolPerformanceQueryCreateInfoINTEL, s_type, p_next, performance_counters_sampling),
];
