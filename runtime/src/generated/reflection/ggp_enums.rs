//! Descriptions of the enums of the GGP extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static STREAM_DESCRIPTOR_SURFACE_CREATE_FLAGS_GGP: EnumInfo =
    EnumInfo::new("VkStreamDescriptorSurfaceCreateFlagsGGP", 4, &[]);
