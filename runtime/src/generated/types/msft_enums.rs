//! The enums and masks of the MSFT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(LayeredDriverUnderlyingApiMSFT, LAYERED_DRIVER_UNDERLYING_API_MSFT);

impl LayeredDriverUnderlyingApiMSFT {
    pub const NONE: Self = Self(0);
    pub const D3D12: Self = Self(1);
}
