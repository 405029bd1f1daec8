//! Descriptions of the commands of the VALVE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_GET_DESCRIPTOR_SET_HOST_MAPPING_VALVE: CommandInfo = CommandInfo {
    name: "vkGetDescriptorSetHostMappingVALVE",
    command: Command::GetDescriptorSetHostMappingVALVE,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("descriptorSet", 1, Handle(vk::ObjectType::DESCRIPTOR_SET), Value, VALID | PARENT),
        parameter("ppData", 2, Opaque, PointerToPointer, OUTPUT | VALID),
    ],
};

pub static VK_GET_DESCRIPTOR_SET_LAYOUT_HOST_MAPPING_INFO_VALVE: CommandInfo = CommandInfo {
    name: "vkGetDescriptorSetLayoutHostMappingInfoVALVE",
    command: Command::GetDescriptorSetLayoutHostMappingInfoVALVE,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: NONE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("pBindingReference", 1, Struct(&DESCRIPTOR_SET_BINDING_REFERENCE_VALVE), Pointer, VALID),
        parameter("pHostMapping", 2, Struct(&DESCRIPTOR_SET_LAYOUT_HOST_MAPPING_INFO_VALVE), Pointer, OUTPUT | VALID),
    ],
};
