//! Descriptions of the enums of the GOOGLE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static HDR_SMPTE_ST209450_POWER_PREFERENCE_GOOGLE: EnumInfo = EnumInfo::new(
    "VkHdrSmpteSt209450PowerPreferenceGOOGLE",
    4,
    &[
        value(0, "VK_HDR_SMPTE_ST_209450_POWER_PREFERENCE_COLOR_ACCURACY_GOOGLE", &[]),
        value(1, "VK_HDR_SMPTE_ST_209450_POWER_PREFERENCE_LOW_POWER_GOOGLE", &[]),
    ],
);
