//! The enums and masks of the NN extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(ViSurfaceCreateFlagsNN, u32, VI_SURFACE_CREATE_FLAGS_NN);
