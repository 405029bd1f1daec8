//! Descriptions of the enums of the QNX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static SCREEN_SURFACE_CREATE_FLAGS_QNX: EnumInfo = EnumInfo::new("VkScreenSurfaceCreateFlagsQNX", 4, &[]);
