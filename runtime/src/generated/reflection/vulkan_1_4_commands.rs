//! Descriptions of the commands of Vulkan 1.4.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CMD_BIND_DESCRIPTOR_SETS2: CommandInfo = CommandInfo {
    name: "vkCmdBindDescriptorSets2",
    command: Command::CmdBindDescriptorSets2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pBindDescriptorSetsInfo", 1, Struct(&BIND_DESCRIPTOR_SETS_INFO), Pointer, VALID),
    ],
};

pub static VK_CMD_BIND_INDEX_BUFFER2: CommandInfo = CommandInfo {
    name: "vkCmdBindIndexBuffer2",
    command: Command::CmdBindIndexBuffer2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, OPTIONAL | VALID | COMMON_PARENT),
        parameter("offset", 2, U64, Value, NONE),
        parameter("size", 3, U64, Value, NONE),
        parameter("indexType", 4, Enum(&INDEX_TYPE), Value, VALID),
    ],
};

pub static VK_CMD_PUSH_CONSTANTS2: CommandInfo = CommandInfo {
    name: "vkCmdPushConstants2",
    command: Command::CmdPushConstants2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pPushConstantsInfo", 1, Struct(&PUSH_CONSTANTS_INFO), Pointer, VALID),
    ],
};

pub static VK_CMD_PUSH_DESCRIPTOR_SET: CommandInfo = CommandInfo {
    name: "vkCmdPushDescriptorSet",
    command: Command::CmdPushDescriptorSet,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("pipelineBindPoint", 1, Enum(&PIPELINE_BIND_POINT), Value, VALID),
        parameter("layout", 2, Handle(vk::ObjectType::PIPELINE_LAYOUT), Value, VALID | COMMON_PARENT),
        parameter("set", 3, U32, Value, NONE),
        parameter("descriptorWriteCount", 4, U32, Value, LENGTH),
        parameter("pDescriptorWrites", 5, Struct(&WRITE_DESCRIPTOR_SET), Array(In(4)), VALID),
    ],
};

pub static VK_CMD_PUSH_DESCRIPTOR_SET2: CommandInfo = CommandInfo {
    name: "vkCmdPushDescriptorSet2",
    command: Command::CmdPushDescriptorSet2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pPushDescriptorSetInfo", 1, Struct(&PUSH_DESCRIPTOR_SET_INFO), Pointer, VALID),
    ],
};

pub static VK_CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE: CommandInfo = CommandInfo {
    name: "vkCmdPushDescriptorSetWithTemplate",
    command: Command::CmdPushDescriptorSetWithTemplate,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter(
            "descriptorUpdateTemplate",
            1,
            Handle(vk::ObjectType::DESCRIPTOR_UPDATE_TEMPLATE),
            Value,
            VALID | COMMON_PARENT,
        ),
        parameter("layout", 2, Handle(vk::ObjectType::PIPELINE_LAYOUT), Value, VALID | COMMON_PARENT),
        parameter("set", 3, U32, Value, NONE),
        parameter("pData", 4, Opaque, Pointer, NONE),
    ],
};

pub static VK_CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE2: CommandInfo = CommandInfo {
    name: "vkCmdPushDescriptorSetWithTemplate2",
    command: Command::CmdPushDescriptorSetWithTemplate2,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x3),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter(
            "pPushDescriptorSetWithTemplateInfo",
            1,
            Struct(&PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_INFO),
            Pointer,
            VALID,
        ),
    ],
};

pub static VK_CMD_SET_LINE_STIPPLE: CommandInfo = CommandInfo {
    name: "vkCmdSetLineStipple",
    command: Command::CmdSetLineStipple,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Both,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("lineStippleFactor", 1, U32, Value, NONE),
        parameter("lineStipplePattern", 2, U16, Value, NONE),
    ],
};

pub static VK_CMD_SET_RENDERING_ATTACHMENT_LOCATIONS: CommandInfo = CommandInfo {
    name: "vkCmdSetRenderingAttachmentLocations",
    command: Command::CmdSetRenderingAttachmentLocations,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pLocationInfo", 1, Struct(&RENDERING_ATTACHMENT_LOCATION_INFO), Pointer, VALID),
    ],
};

pub static VK_CMD_SET_RENDERING_INPUT_ATTACHMENT_INDICES: CommandInfo = CommandInfo {
    name: "vkCmdSetRenderingInputAttachmentIndices",
    command: Command::CmdSetRenderingInputAttachmentIndices,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("pInputAttachmentIndexInfo", 1, Struct(&RENDERING_INPUT_ATTACHMENT_INDEX_INFO), Pointer, VALID),
    ],
};

pub static VK_COPY_IMAGE_TO_IMAGE: CommandInfo = CommandInfo {
    name: "vkCopyImageToImage",
    command: Command::CopyImageToImage,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCopyImageToImageInfo", 1, Struct(&COPY_IMAGE_TO_IMAGE_INFO), Pointer, VALID),
    ],
};

pub static VK_COPY_IMAGE_TO_MEMORY: CommandInfo = CommandInfo {
    name: "vkCopyImageToMemory",
    command: Command::CopyImageToMemory,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCopyImageToMemoryInfo", 1, Struct(&COPY_IMAGE_TO_MEMORY_INFO), Pointer, VALID),
    ],
};

pub static VK_COPY_MEMORY_TO_IMAGE: CommandInfo = CommandInfo {
    name: "vkCopyMemoryToImage",
    command: Command::CopyMemoryToImage,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pCopyMemoryToImageInfo", 1, Struct(&COPY_MEMORY_TO_IMAGE_INFO), Pointer, VALID),
    ],
};

pub static VK_GET_DEVICE_IMAGE_SUBRESOURCE_LAYOUT: CommandInfo = CommandInfo {
    name: "vkGetDeviceImageSubresourceLayout",
    command: Command::GetDeviceImageSubresourceLayout,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pInfo", 1, Struct(&DEVICE_IMAGE_SUBRESOURCE_INFO), Pointer, VALID),
        parameter("pLayout", 2, Struct(&SUBRESOURCE_LAYOUT2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_IMAGE_SUBRESOURCE_LAYOUT2: CommandInfo = CommandInfo {
    name: "vkGetImageSubresourceLayout2",
    command: Command::GetImageSubresourceLayout2,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("image", 1, Handle(vk::ObjectType::IMAGE), Value, VALID | PARENT),
        parameter("pSubresource", 2, Struct(&IMAGE_SUBRESOURCE2), Pointer, VALID),
        parameter("pLayout", 3, Struct(&SUBRESOURCE_LAYOUT2), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_RENDERING_AREA_GRANULARITY: CommandInfo = CommandInfo {
    name: "vkGetRenderingAreaGranularity",
    command: Command::GetRenderingAreaGranularity,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pRenderingAreaInfo", 1, Struct(&RENDERING_AREA_INFO), Pointer, VALID),
        parameter("pGranularity", 2, Struct(&EXTENT2_D), Pointer, OUTPUT | VALID),
    ],
};

pub static VK_MAP_MEMORY2: CommandInfo = CommandInfo {
    name: "vkMapMemory2",
    command: Command::MapMemory2,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pMemoryMapInfo", 1, Struct(&MEMORY_MAP_INFO), Pointer, VALID),
        parameter("ppData", 2, Opaque, PointerToPointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
    ],
};

pub static VK_TRANSITION_IMAGE_LAYOUT: CommandInfo = CommandInfo {
    name: "vkTransitionImageLayout",
    command: Command::TransitionImageLayout,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("transitionCount", 1, U32, Value, LENGTH),
        parameter("pTransitions", 2, Struct(&HOST_IMAGE_LAYOUT_TRANSITION_INFO), Array(In(1)), VALID),
    ],
};

pub static VK_UNMAP_MEMORY2: CommandInfo = CommandInfo {
    name: "vkUnmapMemory2",
    command: Command::UnmapMemory2,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pMemoryUnmapInfo", 1, Struct(&MEMORY_UNMAP_INFO), Pointer, VALID),
    ],
};
