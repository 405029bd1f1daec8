//! The enums and masks of the AMDX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(CompressedTriangleFormatAMDX, COMPRESSED_TRIANGLE_FORMAT_AMDX);

impl CompressedTriangleFormatAMDX {
    pub const DGF1: Self = Self(0);
}
