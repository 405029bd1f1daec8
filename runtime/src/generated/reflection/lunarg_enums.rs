//! Descriptions of the enums of the LUNARG extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static DIRECT_DRIVER_LOADING_FLAGS_LUNARG: EnumInfo =
    EnumInfo { name: "VkDirectDriverLoadingFlagsLUNARG", size: 4, values: &[] };

pub static DIRECT_DRIVER_LOADING_MODE_LUNARG: EnumInfo = EnumInfo {
    name: "VkDirectDriverLoadingModeLUNARG",
    size: 4,
    values: &[
        value(0, "VK_DIRECT_DRIVER_LOADING_MODE_EXCLUSIVE_LUNARG", &[]),
        value(1, "VK_DIRECT_DRIVER_LOADING_MODE_INCLUSIVE_LUNARG", &[]),
    ],
};
