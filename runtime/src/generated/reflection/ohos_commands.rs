//! Descriptions of the commands of the OHOS extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CREATE_SURFACE_OHOS: CommandInfo = CommandInfo {
    name: "vkCreateSurfaceOHOS",
    command: Command::CreateSurfaceOHOS,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&SURFACE_CREATE_INFO_OHOS), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_NATIVE_BUFFER_OHOS: CommandInfo = CommandInfo {
    name: "vkGetMemoryNativeBufferOHOS",
    command: Command::GetMemoryNativeBufferOHOS,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&MEMORY_GET_NATIVE_BUFFER_INFO_OHOS), Pointer, VALID),
        parameter("pBuffer", 2, Opaque, PointerToPointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_NATIVE_BUFFER_PROPERTIES_OHOS: CommandInfo = CommandInfo {
    name: "vkGetNativeBufferPropertiesOHOS",
    command: Command::GetNativeBufferPropertiesOHOS,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("buffer", 1, Opaque, Pointer, VALID),
        parameter("pProperties", 2, Struct(&NATIVE_BUFFER_PROPERTIES_OHOS), Pointer, OUTPUT | VALID),
    ],
};
