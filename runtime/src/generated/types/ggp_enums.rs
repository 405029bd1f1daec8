//! The enums and masks of the GGP extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(StreamDescriptorSurfaceCreateFlagsGGP, u32, STREAM_DESCRIPTOR_SURFACE_CREATE_FLAGS_GGP);
