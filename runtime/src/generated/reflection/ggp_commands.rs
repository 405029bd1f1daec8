//! Descriptions of the commands of the GGP extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CREATE_STREAM_DESCRIPTOR_SURFACE_GGP: CommandInfo = CommandInfo {
    name: "vkCreateStreamDescriptorSurfaceGGP",
    command: Command::CreateStreamDescriptorSurfaceGGP,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&STREAM_DESCRIPTOR_SURFACE_CREATE_INFO_GGP), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};
