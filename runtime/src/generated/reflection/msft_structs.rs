//! Descriptions of the structs of the MSFT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static PHYSICAL_DEVICE_LAYERED_DRIVER_PROPERTIES_MSFT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceLayeredDriverPropertiesMSFT",
    size: size_of::<vk::PhysicalDeviceLayeredDriverPropertiesMSFT>(),
    align: align_of::<vk::PhysicalDeviceLayeredDriverPropertiesMSFT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_LAYERED_DRIVER_PROPERTIES_MSFT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::MsftLayeredDriver)],
    fields: &[member(
        "underlyingAPI",
        offset_of!(vk::PhysicalDeviceLayeredDriverPropertiesMSFT, underlying_api),
        Enum(&LAYERED_DRIVER_UNDERLYING_API_MSFT),
        Value,
        NONE,
    )],
};
