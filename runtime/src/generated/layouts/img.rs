//! The structs of the IMG extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static IMG: &[Pair] =
    &[pair!(PhysicalDeviceRelaxedLineRasterizationFeaturesIMG, s_type, p_next, relaxed_line_rasterization)];
