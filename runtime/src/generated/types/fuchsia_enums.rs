//! The enums and masks of the FUCHSIA extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(ImageConstraintsInfoFlagsFUCHSIA, u32, IMAGE_CONSTRAINTS_INFO_FLAGS_FUCHSIA);

impl ImageConstraintsInfoFlagsFUCHSIA {
    pub const CPU_READ_RARELY: Self = Self(0x1);
    pub const CPU_READ_OFTEN: Self = Self(0x2);
    pub const CPU_WRITE_RARELY: Self = Self(0x4);
    pub const CPU_WRITE_OFTEN: Self = Self(0x8);
    pub const PROTECTED_OPTIONAL: Self = Self(0x10);
}

flags!(ImageFormatConstraintsFlagsFUCHSIA, u32, IMAGE_FORMAT_CONSTRAINTS_FLAGS_FUCHSIA);
flags!(ImagePipeSurfaceCreateFlagsFUCHSIA, u32, IMAGE_PIPE_SURFACE_CREATE_FLAGS_FUCHSIA);
