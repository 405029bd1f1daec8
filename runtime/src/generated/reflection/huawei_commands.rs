//! Descriptions of the commands of the HUAWEI extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_CMD_BIND_INVOCATION_MASK_HUAWEI: CommandInfo = CommandInfo {
    name: "vkCmdBindInvocationMaskHUAWEI",
    command: Command::CmdBindInvocationMaskHUAWEI,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x2),
    render_pass: Scope::Outside,
    video_coding: Scope::Outside,
    traits: RECORDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("imageView", 1, Handle(vk::ObjectType::IMAGE_VIEW), Value, OPTIONAL | VALID | COMMON_PARENT),
        parameter("imageLayout", 2, Enum(&IMAGE_LAYOUT), Value, VALID),
    ],
};

pub static VK_CMD_DRAW_CLUSTER_HUAWEI: CommandInfo = CommandInfo {
    name: "vkCmdDrawClusterHUAWEI",
    command: Command::CmdDrawClusterHUAWEI,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID),
        parameter("groupCountX", 1, U32, Value, NONE),
        parameter("groupCountY", 2, U32, Value, NONE),
        parameter("groupCountZ", 3, U32, Value, NONE),
    ],
};

pub static VK_CMD_DRAW_CLUSTER_INDIRECT_HUAWEI: CommandInfo = CommandInfo {
    name: "vkCmdDrawClusterIndirectHUAWEI",
    command: Command::CmdDrawClusterIndirectHUAWEI,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[
        parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID | COMMON_PARENT),
        parameter("buffer", 1, Handle(vk::ObjectType::BUFFER), Value, VALID | COMMON_PARENT),
        parameter("offset", 2, U64, Value, NONE),
    ],
};

pub static VK_CMD_SUBPASS_SHADING_HUAWEI: CommandInfo = CommandInfo {
    name: "vkCmdSubpassShadingHUAWEI",
    command: Command::CmdSubpassShadingHUAWEI,
    level: Level::CommandBuffer,
    queues: vk::QueueFlags::from_raw(0x1),
    render_pass: Scope::Inside,
    video_coding: Scope::Outside,
    traits: RECORDED | NOT_SUSPENDED,
    fields: &[parameter("commandBuffer", 0, Dispatchable(vk::ObjectType::COMMAND_BUFFER), Value, VALID)],
};

pub static VK_GET_DEVICE_SUBPASS_SHADING_MAX_WORKGROUP_SIZE_HUAWEI: CommandInfo = CommandInfo {
    name: "vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI",
    command: Command::GetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("renderpass", 1, Handle(vk::ObjectType::RENDER_PASS), Value, VALID | PARENT),
        parameter("pMaxWorkgroupSize", 2, Struct(&EXTENT2_D), Pointer, OUTPUT | VALID),
    ],
};
