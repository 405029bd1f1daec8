//! Descriptions of the enums of the MSFT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static LAYERED_DRIVER_UNDERLYING_API_MSFT: EnumInfo = EnumInfo::new(
    "VkLayeredDriverUnderlyingApiMSFT",
    4,
    &[
        value(0, "VK_LAYERED_DRIVER_UNDERLYING_API_NONE_MSFT", &[]),
        value(1, "VK_LAYERED_DRIVER_UNDERLYING_API_D3D12_MSFT", &[]),
    ],
);
