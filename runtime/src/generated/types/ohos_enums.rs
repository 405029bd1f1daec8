//! The enums and masks of the OHOS extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(SurfaceCreateFlagsOHOS, u32, SURFACE_CREATE_FLAGS_OHOS);
