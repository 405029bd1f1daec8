//! Descriptions of the commands of the QNX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CREATE_SCREEN_SURFACE_QNX: CommandInfo = CommandInfo {
    name: "vkCreateScreenSurfaceQNX",
    command: Command::CreateScreenSurfaceQNX,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&SCREEN_SURFACE_CREATE_INFO_QNX), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SCREEN_PRESENTATION_SUPPORT_QNX: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceScreenPresentationSupportQNX",
    command: Command::GetPhysicalDeviceScreenPresentationSupportQNX,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("queueFamilyIndex", 1, U32, Value, NONE),
        parameter("window", 2, Opaque, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_SCREEN_BUFFER_PROPERTIES_QNX: CommandInfo = CommandInfo {
    name: "vkGetScreenBufferPropertiesQNX",
    command: Command::GetScreenBufferPropertiesQNX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("buffer", 1, Opaque, Pointer, VALID),
        parameter("pProperties", 2, Struct(&SCREEN_BUFFER_PROPERTIES_QNX), Pointer, OUTPUT | VALID),
    ],
};
