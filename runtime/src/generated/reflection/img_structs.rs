//! Descriptions of the structs of the IMG extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static PHYSICAL_DEVICE_RELAXED_LINE_RASTERIZATION_FEATURES_IMG: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG",
    size: size_of::<vk::PhysicalDeviceRelaxedLineRasterizationFeaturesIMG>(),
    align: align_of::<vk::PhysicalDeviceRelaxedLineRasterizationFeaturesIMG>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RELAXED_LINE_RASTERIZATION_FEATURES_IMG),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ImgRelaxedLineRasterization)],
    fields: &[member(
        "relaxedLineRasterization",
        offset_of!(vk::PhysicalDeviceRelaxedLineRasterizationFeaturesIMG, relaxed_line_rasterization),
        Bool,
        Value,
        NONE,
    )],
};
