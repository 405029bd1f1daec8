//! The structs of the SEC extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static SEC: &[Pair] = &[
    pair!(AmigoProfilingSubmitInfoSEC, s_type, p_next, first_draw_timestamp, swap_buffer_timestamp),
    pair!(PhysicalDeviceAmigoProfilingFeaturesSEC, s_type, p_next, amigo_profiling),
    pair!(PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC, s_type, p_next, pipeline_cache_incremental_mode),
    pair!(PhysicalDeviceThrottleHintFeaturesSEC, s_type, p_next, throttle_hint),
    pair!(ThrottleHintSubmitInfoSEC, s_type, p_next, throttle_hint),
    pair!(UbmSurfaceCreateInfoSEC, s_type, p_next, flags, device, surface),
];
