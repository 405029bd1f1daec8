//! Descriptions of the enums of the LUNARG extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static DIRECT_DRIVER_LOADING_FLAGS_LUNARG: EnumInfo = EnumInfo::new("VkDirectDriverLoadingFlagsLUNARG", 4, &[]);

pub static DIRECT_DRIVER_LOADING_MODE_LUNARG: EnumInfo = EnumInfo::new(
    "VkDirectDriverLoadingModeLUNARG",
    4,
    &[
        value(0, "VK_DIRECT_DRIVER_LOADING_MODE_EXCLUSIVE_LUNARG", &[]),
        value(1, "VK_DIRECT_DRIVER_LOADING_MODE_INCLUSIVE_LUNARG", &[]),
    ],
);
