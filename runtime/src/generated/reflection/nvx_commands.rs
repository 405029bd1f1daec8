//! Descriptions of the commands of the NVX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CMD_CU_LAUNCH_KERNEL_NVX: CommandInfo = CommandInfo {
    name: "vkCmdCuLaunchKernelNVX",
    command: Command::CmdCuLaunchKernelNVX,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pLaunchInfo", 1, Struct(&CU_LAUNCH_INFO_NVX), Pointer, VALID),
    ],
};

pub static VK_CREATE_CU_FUNCTION_NVX: CommandInfo = CommandInfo {
    name: "vkCreateCuFunctionNVX",
    command: Command::CreateCuFunctionNVX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&CU_FUNCTION_CREATE_INFO_NVX), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pFunction", 3, Handle(vk::ObjectType::CU_FUNCTION_NVX), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_CREATE_CU_MODULE_NVX: CommandInfo = CommandInfo {
    name: "vkCreateCuModuleNVX",
    command: Command::CreateCuModuleNVX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&CU_MODULE_CREATE_INFO_NVX), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pModule", 3, Handle(vk::ObjectType::CU_MODULE_NVX), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_DESTROY_CU_FUNCTION_NVX: CommandInfo = CommandInfo {
    name: "vkDestroyCuFunctionNVX",
    command: Command::DestroyCuFunctionNVX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("function", 1, Handle(vk::ObjectType::CU_FUNCTION_NVX), Value, VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_CU_MODULE_NVX: CommandInfo = CommandInfo {
    name: "vkDestroyCuModuleNVX",
    command: Command::DestroyCuModuleNVX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("module", 1, Handle(vk::ObjectType::CU_MODULE_NVX), Value, VALID | PARENT | DESTROYED),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_GET_DEVICE_COMBINED_IMAGE_SAMPLER_INDEX_NVX: CommandInfo = CommandInfo {
    name: "vkGetDeviceCombinedImageSamplerIndexNVX",
    command: Command::GetDeviceCombinedImageSamplerIndexNVX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("imageViewIndex", 1, U64, Value, NONE),
        parameter("samplerIndex", 2, U64, Value, NONE),
    ],
};

pub static VK_GET_IMAGE_VIEW_ADDRESS_NVX: CommandInfo = CommandInfo {
    name: "vkGetImageViewAddressNVX",
    command: Command::GetImageViewAddressNVX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("imageView", 1, Handle(vk::ObjectType::IMAGE_VIEW), Value, VALID | PARENT),
        parameter("pProperties", 2, Struct(&IMAGE_VIEW_ADDRESS_PROPERTIES_NVX), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_IMAGE_VIEW_HANDLE64_NVX: CommandInfo = CommandInfo {
    name: "vkGetImageViewHandle64NVX",
    command: Command::GetImageViewHandle64NVX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&IMAGE_VIEW_HANDLE_INFO_NVX), Pointer, VALID),
    ],
};

pub static VK_GET_IMAGE_VIEW_HANDLE_NVX: CommandInfo = CommandInfo {
    name: "vkGetImageViewHandleNVX",
    command: Command::GetImageViewHandleNVX,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&IMAGE_VIEW_HANDLE_INFO_NVX), Pointer, VALID),
    ],
};
