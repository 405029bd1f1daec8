//! Descriptions of the commands of the ANDROID extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_GET_ANDROID_HARDWARE_BUFFER_PROPERTIES_ANDROID: CommandInfo = CommandInfo {
    name: "vkGetAndroidHardwareBufferPropertiesANDROID",
    command: Command::GetAndroidHardwareBufferPropertiesANDROID,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("buffer", 1, Opaque, Pointer, VALID),
        parameter("pProperties", 2, Struct(&ANDROID_HARDWARE_BUFFER_PROPERTIES_ANDROID), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_ANDROID_HARDWARE_BUFFER_ANDROID: CommandInfo = CommandInfo {
    name: "vkGetMemoryAndroidHardwareBufferANDROID",
    command: Command::GetMemoryAndroidHardwareBufferANDROID,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&MEMORY_GET_ANDROID_HARDWARE_BUFFER_INFO_ANDROID), Pointer, VALID),
        parameter("pBuffer", 2, Opaque, PointerToPointer, OUTPUT | VALID),
    ],
};
