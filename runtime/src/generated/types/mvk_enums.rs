//! The enums and masks of the MVK extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(IOSSurfaceCreateFlagsMVK, u32, IOS_SURFACE_CREATE_FLAGS_MVK);
flags!(MacOSSurfaceCreateFlagsMVK, u32, MAC_OS_SURFACE_CREATE_FLAGS_MVK);
