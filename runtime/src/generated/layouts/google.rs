//! The structs of the GOOGLE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static GOOGLE: &[Pair] = &[
    pair!(HdrSmpteSt209450GOOGLE, s_type, p_next, metadata_size, p_metadata, power_preference),
    pair!(
        PastPresentationTimingGOOGLE,
        present_id,
        desired_present_time,
        actual_present_time,
        earliest_present_time,
        present_margin
    ),
    pair!(PhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE, s_type, p_next, hdr_smpte_st209450),
    pair!(PresentTimeGOOGLE, present_id, desired_present_time),
    pair!(PresentTimesInfoGOOGLE, s_type, p_next, swapchain_count, p_times),
    pair!(RefreshCycleDurationGOOGLE, refresh_duration),
    pair!(SurfaceCapabilitiesHdrSmpteSt209450GOOGLE, s_type, p_next, hdr_smpte_st209450_supported),
];
