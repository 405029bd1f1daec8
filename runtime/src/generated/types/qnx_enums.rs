//! The enums and masks of the QNX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(ScreenSurfaceCreateFlagsQNX, u32, SCREEN_SURFACE_CREATE_FLAGS_QNX);
