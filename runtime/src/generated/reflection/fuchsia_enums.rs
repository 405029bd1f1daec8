//! Descriptions of the enums of the FUCHSIA extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static IMAGE_CONSTRAINTS_INFO_FLAGS_FUCHSIA: EnumInfo = EnumInfo::new(
    "VkImageConstraintsInfoFlagsFUCHSIA",
    4,
    &[
        value(0x1, "VK_IMAGE_CONSTRAINTS_INFO_CPU_READ_RARELY_FUCHSIA", &[]),
        value(0x2, "VK_IMAGE_CONSTRAINTS_INFO_CPU_READ_OFTEN_FUCHSIA", &[]),
        value(0x4, "VK_IMAGE_CONSTRAINTS_INFO_CPU_WRITE_RARELY_FUCHSIA", &[]),
        value(0x8, "VK_IMAGE_CONSTRAINTS_INFO_CPU_WRITE_OFTEN_FUCHSIA", &[]),
        value(0x10, "VK_IMAGE_CONSTRAINTS_INFO_PROTECTED_OPTIONAL_FUCHSIA", &[]),
    ],
);

pub static IMAGE_FORMAT_CONSTRAINTS_FLAGS_FUCHSIA: EnumInfo =
    EnumInfo::new("VkImageFormatConstraintsFlagsFUCHSIA", 4, &[]);

pub static IMAGE_PIPE_SURFACE_CREATE_FLAGS_FUCHSIA: EnumInfo =
    EnumInfo::new("VkImagePipeSurfaceCreateFlagsFUCHSIA", 4, &[]);
