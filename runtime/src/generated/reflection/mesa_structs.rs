//! Descriptions of the structs of the MESA extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static IMAGE_ALIGNMENT_CONTROL_CREATE_INFO_MESA: StructInfo = StructInfo {
    name: "VkImageAlignmentControlCreateInfoMESA",
    size: size_of::<vk::ImageAlignmentControlCreateInfoMESA>(),
    align: align_of::<vk::ImageAlignmentControlCreateInfoMESA>(),
    structure_type: Some(vk::StructureType::IMAGE_ALIGNMENT_CONTROL_CREATE_INFO_MESA),
    extends: &[&IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::MesaImageAlignmentControl)],
    fields: &[member(
        "maximumRequestedAlignment",
        offset_of!(vk::ImageAlignmentControlCreateInfoMESA, maximum_requested_alignment),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_ALIGNMENT_CONTROL_FEATURES_MESA: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageAlignmentControlFeaturesMESA",
    size: size_of::<vk::PhysicalDeviceImageAlignmentControlFeaturesMESA>(),
    align: align_of::<vk::PhysicalDeviceImageAlignmentControlFeaturesMESA>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_ALIGNMENT_CONTROL_FEATURES_MESA),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::MesaImageAlignmentControl)],
    fields: &[member(
        "imageAlignmentControl",
        offset_of!(vk::PhysicalDeviceImageAlignmentControlFeaturesMESA, image_alignment_control),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_ALIGNMENT_CONTROL_PROPERTIES_MESA: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageAlignmentControlPropertiesMESA",
    size: size_of::<vk::PhysicalDeviceImageAlignmentControlPropertiesMESA>(),
    align: align_of::<vk::PhysicalDeviceImageAlignmentControlPropertiesMESA>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_ALIGNMENT_CONTROL_PROPERTIES_MESA),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::MesaImageAlignmentControl)],
    fields: &[member(
        "supportedImageAlignmentMask",
        offset_of!(vk::PhysicalDeviceImageAlignmentControlPropertiesMESA, supported_image_alignment_mask),
        U32,
        Value,
        NONE,
    )],
};
