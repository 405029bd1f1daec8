//! Descriptions of the commands of the MVK extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CREATE_IOS_SURFACE_MVK: CommandInfo = CommandInfo {
    name: "vkCreateIOSSurfaceMVK",
    command: Command::CreateIOSSurfaceMVK,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&IOS_SURFACE_CREATE_INFO_MVK), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_MAC_OS_SURFACE_MVK: CommandInfo = CommandInfo {
    name: "vkCreateMacOSSurfaceMVK",
    command: Command::CreateMacOSSurfaceMVK,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&MAC_OS_SURFACE_CREATE_INFO_MVK), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};
