//! Descriptions of the enums of the MVK extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static IOS_SURFACE_CREATE_FLAGS_MVK: EnumInfo =
    EnumInfo { name: "VkIOSSurfaceCreateFlagsMVK", size: 4, values: &[] };

pub static MAC_OS_SURFACE_CREATE_FLAGS_MVK: EnumInfo =
    EnumInfo { name: "VkMacOSSurfaceCreateFlagsMVK", size: 4, values: &[] };
