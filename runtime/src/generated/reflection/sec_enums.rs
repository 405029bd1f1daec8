//! Descriptions of the enums of the SEC extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static THROTTLE_HINT_TYPE_SEC: EnumInfo = EnumInfo::new(
    "VkThrottleHintTypeSEC",
    4,
    &[
        value(0, "VK_THROTTLE_HINT_TYPE_DEFAULT_SEC", &[]),
        value(1, "VK_THROTTLE_HINT_TYPE_LOW_SEC", &[]),
        value(2, "VK_THROTTLE_HINT_TYPE_HIGH_SEC", &[]),
    ],
);

pub static UBM_SURFACE_CREATE_FLAGS_SEC: EnumInfo = EnumInfo::new("VkUbmSurfaceCreateFlagsSEC", 4, &[]);
