//! Descriptions of the commands of the FUCHSIA extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CREATE_BUFFER_COLLECTION_FUCHSIA: CommandInfo = CommandInfo {
    name: "vkCreateBufferCollectionFUCHSIA",
    command: Command::CreateBufferCollectionFUCHSIA,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&BUFFER_COLLECTION_CREATE_INFO_FUCHSIA), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pCollection", 3, Handle(vk::ObjectType::BUFFER_COLLECTION_FUCHSIA), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_IMAGE_PIPE_SURFACE_FUCHSIA: CommandInfo = CommandInfo {
    name: "vkCreateImagePipeSurfaceFUCHSIA",
    command: Command::CreateImagePipeSurfaceFUCHSIA,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&IMAGE_PIPE_SURFACE_CREATE_INFO_FUCHSIA), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pSurface", 3, Handle(vk::ObjectType::SURFACE_KHR), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_DESTROY_BUFFER_COLLECTION_FUCHSIA: CommandInfo = CommandInfo {
    name: "vkDestroyBufferCollectionFUCHSIA",
    command: Command::DestroyBufferCollectionFUCHSIA,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "collection",
            1,
            Handle(vk::ObjectType::BUFFER_COLLECTION_FUCHSIA),
            Value,
            VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_GET_BUFFER_COLLECTION_PROPERTIES_FUCHSIA: CommandInfo = CommandInfo {
    name: "vkGetBufferCollectionPropertiesFUCHSIA",
    command: Command::GetBufferCollectionPropertiesFUCHSIA,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("collection", 1, Handle(vk::ObjectType::BUFFER_COLLECTION_FUCHSIA), Value, VALID | PARENT),
        parameter("pProperties", 2, Struct(&BUFFER_COLLECTION_PROPERTIES_FUCHSIA), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_ZIRCON_HANDLE_FUCHSIA: CommandInfo = CommandInfo {
    name: "vkGetMemoryZirconHandleFUCHSIA",
    command: Command::GetMemoryZirconHandleFUCHSIA,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pGetZirconHandleInfo", 1, Struct(&MEMORY_GET_ZIRCON_HANDLE_INFO_FUCHSIA), Pointer, VALID),
        parameter("pZirconHandle", 2, U32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_MEMORY_ZIRCON_HANDLE_PROPERTIES_FUCHSIA: CommandInfo = CommandInfo {
    name: "vkGetMemoryZirconHandlePropertiesFUCHSIA",
    command: Command::GetMemoryZirconHandlePropertiesFUCHSIA,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("handleType", 1, Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS), Value, VALID),
        parameter("zirconHandle", 2, U32, Value, NONE),
        parameter(
            "pMemoryZirconHandleProperties",
            3,
            Struct(&MEMORY_ZIRCON_HANDLE_PROPERTIES_FUCHSIA),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_GET_SEMAPHORE_ZIRCON_HANDLE_FUCHSIA: CommandInfo = CommandInfo {
    name: "vkGetSemaphoreZirconHandleFUCHSIA",
    command: Command::GetSemaphoreZirconHandleFUCHSIA,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pGetZirconHandleInfo", 1, Struct(&SEMAPHORE_GET_ZIRCON_HANDLE_INFO_FUCHSIA), Pointer, VALID),
        parameter("pZirconHandle", 2, U32, Pointer, OUTPUT | VALID),
    ],
};

pub static VK_IMPORT_SEMAPHORE_ZIRCON_HANDLE_FUCHSIA: CommandInfo = CommandInfo {
    name: "vkImportSemaphoreZirconHandleFUCHSIA",
    command: Command::ImportSemaphoreZirconHandleFUCHSIA,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "pImportSemaphoreZirconHandleInfo",
            1,
            Struct(&IMPORT_SEMAPHORE_ZIRCON_HANDLE_INFO_FUCHSIA),
            Pointer,
            VALID,
        ),
    ],
};

pub static VK_SET_BUFFER_COLLECTION_BUFFER_CONSTRAINTS_FUCHSIA: CommandInfo = CommandInfo {
    name: "vkSetBufferCollectionBufferConstraintsFUCHSIA",
    command: Command::SetBufferCollectionBufferConstraintsFUCHSIA,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("collection", 1, Handle(vk::ObjectType::BUFFER_COLLECTION_FUCHSIA), Value, VALID | PARENT),
        parameter("pBufferConstraintsInfo", 2, Struct(&BUFFER_CONSTRAINTS_INFO_FUCHSIA), Pointer, VALID),
    ],
};

pub static VK_SET_BUFFER_COLLECTION_IMAGE_CONSTRAINTS_FUCHSIA: CommandInfo = CommandInfo {
    name: "vkSetBufferCollectionImageConstraintsFUCHSIA",
    command: Command::SetBufferCollectionImageConstraintsFUCHSIA,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("collection", 1, Handle(vk::ObjectType::BUFFER_COLLECTION_FUCHSIA), Value, VALID | PARENT),
        parameter("pImageConstraintsInfo", 2, Struct(&IMAGE_CONSTRAINTS_INFO_FUCHSIA), Pointer, VALID),
    ],
};
