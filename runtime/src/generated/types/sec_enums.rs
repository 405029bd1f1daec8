//! The enums and masks of the SEC extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(ThrottleHintTypeSEC, THROTTLE_HINT_TYPE_SEC);

impl ThrottleHintTypeSEC {
    pub const DEFAULT: Self = Self(0);
    pub const LOW: Self = Self(1);
    pub const HIGH: Self = Self(2);
}

flags!(UbmSurfaceCreateFlagsSEC, u32, UBM_SURFACE_CREATE_FLAGS_SEC);
