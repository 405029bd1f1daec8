//! Descriptions of the enums of the MVK extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static IOS_SURFACE_CREATE_FLAGS_MVK: EnumInfo = EnumInfo::new("VkIOSSurfaceCreateFlagsMVK", 4, &[]);

pub static MAC_OS_SURFACE_CREATE_FLAGS_MVK: EnumInfo = EnumInfo::new("VkMacOSSurfaceCreateFlagsMVK", 4, &[]);
