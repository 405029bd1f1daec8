//! Descriptions of the structs of the MVK extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static IOS_SURFACE_CREATE_INFO_MVK: StructInfo = StructInfo {
    name: "VkIOSSurfaceCreateInfoMVK",
    size: size_of::<vk::IOSSurfaceCreateInfoMVK>(),
    align: align_of::<vk::IOSSurfaceCreateInfoMVK>(),
    structure_type: Some(vk::StructureType::IOS_SURFACE_CREATE_INFO_MVK),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::MvkIosSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::IOSSurfaceCreateInfoMVK, flags),
            Flags(&IOS_SURFACE_CREATE_FLAGS_MVK),
            Value,
            OPTIONAL | ZERO,
        ),
        member("pView", offset_of!(vk::IOSSurfaceCreateInfoMVK, p_view), Opaque, Pointer, NONE),
    ],
};

pub static MAC_OS_SURFACE_CREATE_INFO_MVK: StructInfo = StructInfo {
    name: "VkMacOSSurfaceCreateInfoMVK",
    size: size_of::<vk::MacOSSurfaceCreateInfoMVK>(),
    align: align_of::<vk::MacOSSurfaceCreateInfoMVK>(),
    structure_type: Some(vk::StructureType::MACOS_SURFACE_CREATE_INFO_MVK),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::MvkMacosSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::MacOSSurfaceCreateInfoMVK, flags),
            Flags(&MAC_OS_SURFACE_CREATE_FLAGS_MVK),
            Value,
            OPTIONAL | ZERO,
        ),
        member("pView", offset_of!(vk::MacOSSurfaceCreateInfoMVK, p_view), Opaque, Pointer, NONE),
    ],
};
