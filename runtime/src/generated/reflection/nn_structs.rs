//! Descriptions of the structs of the NN extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VI_SURFACE_CREATE_INFO_NN: StructInfo = StructInfo {
    name: "VkViSurfaceCreateInfoNN",
    size: size_of::<vk::ViSurfaceCreateInfoNN>(),
    align: align_of::<vk::ViSurfaceCreateInfoNN>(),
    structure_type: Some(vk::StructureType::VI_SURFACE_CREATE_INFO_NN),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NnViSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::ViSurfaceCreateInfoNN, flags),
            Flags(&VI_SURFACE_CREATE_FLAGS_NN),
            Value,
            OPTIONAL | ZERO,
        ),
        member("window", offset_of!(vk::ViSurfaceCreateInfoNN, window), Opaque, Pointer, OUTPUT),
    ],
};
