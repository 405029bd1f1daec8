//! Descriptions of the commands of Vulkan 1.1.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_BIND_BUFFER_MEMORY2: CommandInfo = CommandInfo {
    name: "vkBindBufferMemory2",
    command: Command::BindBufferMemory2,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("bindInfoCount", 1, U32, Value, LENGTH),
        parameter("pBindInfos", 2, Struct(&BIND_BUFFER_MEMORY_INFO), Array(In(1)), VALID),
    ],
};

pub static VK_BIND_IMAGE_MEMORY2: CommandInfo = CommandInfo {
    name: "vkBindImageMemory2",
    command: Command::BindImageMemory2,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("bindInfoCount", 1, U32, Value, LENGTH),
        parameter("pBindInfos", 2, Struct(&BIND_IMAGE_MEMORY_INFO), Array(In(1)), VALID),
    ],
};

pub static VK_CMD_DISPATCH_BASE: CommandInfo = CommandInfo {
    name: "vkCmdDispatchBase",
    command: Command::CmdDispatchBase,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("baseGroupX", 1, U32, Value, NONE),
        parameter("baseGroupY", 2, U32, Value, NONE),
        parameter("baseGroupZ", 3, U32, Value, NONE),
        parameter("groupCountX", 4, U32, Value, NONE),
        parameter("groupCountY", 5, U32, Value, NONE),
        parameter("groupCountZ", 6, U32, Value, NONE),
    ],
};

pub static VK_CMD_SET_DEVICE_MASK: CommandInfo = CommandInfo {
    name: "vkCmdSetDeviceMask",
    command: Command::CmdSetDeviceMask,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x7),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("deviceMask", 1, U32, Value, NONE),
    ],
};

pub static VK_CREATE_DESCRIPTOR_UPDATE_TEMPLATE: CommandInfo = CommandInfo {
    name: "vkCreateDescriptorUpdateTemplate",
    command: Command::CreateDescriptorUpdateTemplate,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NEEDS_QUEUE | CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&DESCRIPTOR_UPDATE_TEMPLATE_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter(
            "pDescriptorUpdateTemplate",
            3,
            Handle(vk::ObjectType::DESCRIPTOR_UPDATE_TEMPLATE),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static VK_CREATE_SAMPLER_YCBCR_CONVERSION: CommandInfo = CommandInfo {
    name: "vkCreateSamplerYcbcrConversion",
    command: Command::CreateSamplerYcbcrConversion,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: CREATES | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&SAMPLER_YCBCR_CONVERSION_CREATE_INFO), Pointer, VALID),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
        parameter("pYcbcrConversion", 3, Handle(vk::ObjectType::SAMPLER_YCBCR_CONVERSION), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_DESTROY_DESCRIPTOR_UPDATE_TEMPLATE: CommandInfo = CommandInfo {
    name: "vkDestroyDescriptorUpdateTemplate",
    command: Command::DestroyDescriptorUpdateTemplate,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "descriptorUpdateTemplate",
            1,
            Handle(vk::ObjectType::DESCRIPTOR_UPDATE_TEMPLATE),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_DESTROY_SAMPLER_YCBCR_CONVERSION: CommandInfo = CommandInfo {
    name: "vkDestroySamplerYcbcrConversion",
    command: Command::DestroySamplerYcbcrConversion,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter(
            "ycbcrConversion",
            1,
            Handle(vk::ObjectType::SAMPLER_YCBCR_CONVERSION),
            Value,
            OPTIONAL | VALID | PARENT | DESTROYED,
        ),
        parameter("pAllocator", 2, Struct(&ALLOCATION_CALLBACKS), Pointer, OPTIONAL | VALID),
    ],
};

pub static VK_ENUMERATE_INSTANCE_VERSION: CommandInfo = CommandInfo {
    name: "vkEnumerateInstanceVersion",
    command: Command::EnumerateInstanceVersion,
    level: Level::Global,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[parameter("pApiVersion", 0, U32, Pointer, OUTPUT | VALID)],
};

pub static VK_ENUMERATE_PHYSICAL_DEVICE_GROUPS: CommandInfo = CommandInfo {
    name: "vkEnumeratePhysicalDeviceGroups",
    command: Command::EnumeratePhysicalDeviceGroups,
    level: Level::Instance,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("instance", 0, Dispatchable(vk::ObjectType::INSTANCE), Value, VALID),
        parameter("pPhysicalDeviceGroupCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pPhysicalDeviceGroupProperties",
            2,
            Struct(&PHYSICAL_DEVICE_GROUP_PROPERTIES),
            Array(In(1)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_BUFFER_MEMORY_REQUIREMENTS2: CommandInfo = CommandInfo {
    name: "vkGetBufferMemoryRequirements2",
    command: Command::GetBufferMemoryRequirements2,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&BUFFER_MEMORY_REQUIREMENTS_INFO2), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DESCRIPTOR_SET_LAYOUT_SUPPORT: CommandInfo = CommandInfo {
    name: "vkGetDescriptorSetLayoutSupport",
    command: Command::GetDescriptorSetLayoutSupport,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCreateInfo", 1, Struct(&DESCRIPTOR_SET_LAYOUT_CREATE_INFO), Pointer, VALID),
        parameter("pSupport", 2, Struct(&DESCRIPTOR_SET_LAYOUT_SUPPORT), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEVICE_GROUP_PEER_MEMORY_FEATURES: CommandInfo = CommandInfo {
    name: "vkGetDeviceGroupPeerMemoryFeatures",
    command: Command::GetDeviceGroupPeerMemoryFeatures,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("heapIndex", 1, U32, Value, NONE),
        parameter("localDeviceIndex", 2, U32, Value, NONE),
        parameter("remoteDeviceIndex", 3, U32, Value, NONE),
        parameter("pPeerMemoryFeatures", 4, Flags(&PEER_MEMORY_FEATURE_FLAGS), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DEVICE_QUEUE2: CommandInfo = CommandInfo {
    name: "vkGetDeviceQueue2",
    command: Command::GetDeviceQueue2,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pQueueInfo", 1, Struct(&DEVICE_QUEUE_INFO2), Pointer, VALID),
        parameter("pQueue", 2, Dispatchable(vk::ObjectType::QUEUE), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_IMAGE_MEMORY_REQUIREMENTS2: CommandInfo = CommandInfo {
    name: "vkGetImageMemoryRequirements2",
    command: Command::GetImageMemoryRequirements2,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&IMAGE_MEMORY_REQUIREMENTS_INFO2), Pointer, VALID),
        parameter("pMemoryRequirements", 2, Struct(&MEMORY_REQUIREMENTS2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_IMAGE_SPARSE_MEMORY_REQUIREMENTS2: CommandInfo = CommandInfo {
    name: "vkGetImageSparseMemoryRequirements2",
    command: Command::GetImageSparseMemoryRequirements2,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&IMAGE_SPARSE_MEMORY_REQUIREMENTS_INFO2), Pointer, VALID),
        parameter("pSparseMemoryRequirementCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pSparseMemoryRequirements",
            3,
            Struct(&SPARSE_IMAGE_MEMORY_REQUIREMENTS2),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_EXTERNAL_BUFFER_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceExternalBufferProperties",
    command: Command::GetPhysicalDeviceExternalBufferProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pExternalBufferInfo", 1, Struct(&PHYSICAL_DEVICE_EXTERNAL_BUFFER_INFO), Pointer, VALID),
        parameter("pExternalBufferProperties", 2, Struct(&EXTERNAL_BUFFER_PROPERTIES), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_EXTERNAL_FENCE_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceExternalFenceProperties",
    command: Command::GetPhysicalDeviceExternalFenceProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pExternalFenceInfo", 1, Struct(&PHYSICAL_DEVICE_EXTERNAL_FENCE_INFO), Pointer, VALID),
        parameter("pExternalFenceProperties", 2, Struct(&EXTERNAL_FENCE_PROPERTIES), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_PROPERTIES: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceExternalSemaphoreProperties",
    command: Command::GetPhysicalDeviceExternalSemaphoreProperties,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pExternalSemaphoreInfo", 1, Struct(&PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_INFO), Pointer, VALID),
        parameter("pExternalSemaphoreProperties", 2, Struct(&EXTERNAL_SEMAPHORE_PROPERTIES), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_FEATURES2: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceFeatures2",
    command: Command::GetPhysicalDeviceFeatures2,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pFeatures", 1, Struct(&PHYSICAL_DEVICE_FEATURES2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_FORMAT_PROPERTIES2: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceFormatProperties2",
    command: Command::GetPhysicalDeviceFormatProperties2,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("format", 1, Enum(&FORMAT), Value, VALID),
        parameter("pFormatProperties", 2, Struct(&FORMAT_PROPERTIES2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_IMAGE_FORMAT_PROPERTIES2: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceImageFormatProperties2",
    command: Command::GetPhysicalDeviceImageFormatProperties2,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pImageFormatInfo", 1, Struct(&PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2), Pointer, VALID),
        parameter("pImageFormatProperties", 2, Struct(&IMAGE_FORMAT_PROPERTIES2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_MEMORY_PROPERTIES2: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceMemoryProperties2",
    command: Command::GetPhysicalDeviceMemoryProperties2,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pMemoryProperties", 1, Struct(&PHYSICAL_DEVICE_MEMORY_PROPERTIES2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_PROPERTIES2: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceProperties2",
    command: Command::GetPhysicalDeviceProperties2,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pProperties", 1, Struct(&PHYSICAL_DEVICE_PROPERTIES2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PROPERTIES2: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceQueueFamilyProperties2",
    command: Command::GetPhysicalDeviceQueueFamilyProperties2,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pQueueFamilyPropertyCount", 1, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pQueueFamilyProperties",
            2,
            Struct(&QUEUE_FAMILY_PROPERTIES2),
            Array(In(1)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_PROPERTIES2: CommandInfo = CommandInfo {
    name: "vkGetPhysicalDeviceSparseImageFormatProperties2",
    command: Command::GetPhysicalDeviceSparseImageFormatProperties2,
    level: Level::PhysicalDevice,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("physicalDevice", 0, Dispatchable(vk::ObjectType::PHYSICAL_DEVICE), Value, VALID),
        parameter("pFormatInfo", 1, Struct(&PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_INFO2), Pointer, VALID),
        parameter("pPropertyCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter("pProperties", 3, Struct(&SPARSE_IMAGE_FORMAT_PROPERTIES2), Array(In(2)), OUTPUT | OPTIONAL | VALID),
    ],
};

pub static VK_TRIM_COMMAND_POOL: CommandInfo = CommandInfo {
    name: "vkTrimCommandPool",
    command: Command::TrimCommandPool,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("commandPool", 1, Handle(vk::ObjectType::COMMAND_POOL), Value, VALID | PARENT),
        parameter("flags", 2, Flags(&COMMAND_POOL_TRIM_FLAGS), Value, OPTIONAL | ZERO),
    ],
};

pub static VK_UPDATE_DESCRIPTOR_SET_WITH_TEMPLATE: CommandInfo = CommandInfo {
    name: "vkUpdateDescriptorSetWithTemplate",
    command: Command::UpdateDescriptorSetWithTemplate,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("descriptorSet", 1, Handle(vk::ObjectType::DESCRIPTOR_SET), Value, VALID | PARENT),
        parameter(
            "descriptorUpdateTemplate",
            2,
            Handle(vk::ObjectType::DESCRIPTOR_UPDATE_TEMPLATE),
            Value,
            VALID | PARENT,
        ),
        parameter("pData", 3, Opaque, Pointer, NONE),
    ],
};
