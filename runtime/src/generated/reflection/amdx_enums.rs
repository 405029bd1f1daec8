//! Descriptions of the enums of the AMDX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static COMPRESSED_TRIANGLE_FORMAT_AMDX: EnumInfo =
    EnumInfo::new("VkCompressedTriangleFormatAMDX", 4, &[value(0, "VK_COMPRESSED_TRIANGLE_FORMAT_DGF1_AMDX", &[])]);
