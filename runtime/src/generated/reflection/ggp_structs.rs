//! Descriptions of the structs of the GGP extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static PRESENT_FRAME_TOKEN_GGP: StructInfo = StructInfo {
    name: "VkPresentFrameTokenGGP",
    size: size_of::<vk::PresentFrameTokenGGP>(),
    align: align_of::<vk::PresentFrameTokenGGP>(),
    structure_type: Some(vk::StructureType::PRESENT_FRAME_TOKEN_GGP),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::GgpFrameToken)],
    fields: &[member("frameToken", offset_of!(vk::PresentFrameTokenGGP, frame_token), U64, Value, NONE)],
};

pub static STREAM_DESCRIPTOR_SURFACE_CREATE_INFO_GGP: StructInfo = StructInfo {
    name: "VkStreamDescriptorSurfaceCreateInfoGGP",
    size: size_of::<vk::StreamDescriptorSurfaceCreateInfoGGP>(),
    align: align_of::<vk::StreamDescriptorSurfaceCreateInfoGGP>(),
    structure_type: Some(vk::StructureType::STREAM_DESCRIPTOR_SURFACE_CREATE_INFO_GGP),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::GgpStreamDescriptorSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::StreamDescriptorSurfaceCreateInfoGGP, flags),
            Flags(&STREAM_DESCRIPTOR_SURFACE_CREATE_FLAGS_GGP),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "streamDescriptor",
            offset_of!(vk::StreamDescriptorSurfaceCreateInfoGGP, stream_descriptor),
            U32,
            Value,
            NONE,
        ),
    ],
};
