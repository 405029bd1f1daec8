//! The structs of the MESA extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static MESA: &[Pair] = &[
    pair!(ImageAlignmentControlCreateInfoMESA, s_type, p_next, maximum_requested_alignment),
    pair!(PhysicalDeviceImageAlignmentControlFeaturesMESA, s_type, p_next, image_alignment_control),
    pair!(PhysicalDeviceImageAlignmentControlPropertiesMESA, s_type, p_next, supported_image_alignment_mask),
];
