//! The enums and masks of the LUNARG extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(DirectDriverLoadingFlagsLUNARG, u32, DIRECT_DRIVER_LOADING_FLAGS_LUNARG);
enumeration!(DirectDriverLoadingModeLUNARG, DIRECT_DRIVER_LOADING_MODE_LUNARG);

impl DirectDriverLoadingModeLUNARG {
    pub const EXCLUSIVE: Self = Self(0);
    pub const INCLUSIVE: Self = Self(1);
}
