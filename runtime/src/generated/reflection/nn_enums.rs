//! Descriptions of the enums of the NN extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VI_SURFACE_CREATE_FLAGS_NN: EnumInfo = EnumInfo::new("VkViSurfaceCreateFlagsNN", 4, &[]);
