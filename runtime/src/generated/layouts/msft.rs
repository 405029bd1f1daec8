//! The structs of the MSFT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static MSFT: &[Pair] = &[pair!(PhysicalDeviceLayeredDriverPropertiesMSFT, s_type, p_next, underlying_api)];
