//! Descriptions of the enums of the OHOS extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static SURFACE_CREATE_FLAGS_OHOS: EnumInfo = EnumInfo::new("VkSurfaceCreateFlagsOHOS", 4, &[]);
