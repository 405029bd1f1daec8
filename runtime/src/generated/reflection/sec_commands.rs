//! Descriptions of the commands of the SEC extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CREATE_UBM_SURFACE_SEC: CommandInfo = CommandInfo {
    name: "vkCreateUbmSurfaceSEC",
    command: Command::CreateUbmSurfaceSEC,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&UBM_SURFACE_CREATE_INFO_SEC), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_UBM_PRESENTATION_SUPPORT_SEC: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceUbmPresentationSupportSEC",
    command: Command::GetPhysicalDeviceUbmPresentationSupportSEC,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("device", 2, Opaque, Pointer, OUTPUT | VALID),
    ],
};
