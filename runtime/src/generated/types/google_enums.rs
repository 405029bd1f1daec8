//! The enums and masks of the GOOGLE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(HdrSmpteSt209450PowerPreferenceGOOGLE, HDR_SMPTE_ST209450_POWER_PREFERENCE_GOOGLE);

impl HdrSmpteSt209450PowerPreferenceGOOGLE {
    pub const COLOR_ACCURACY: Self = Self(0);
    pub const LOW_POWER: Self = Self(1);
}
