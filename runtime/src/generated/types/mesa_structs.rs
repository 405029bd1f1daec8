//! The structs of the MESA extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkImageAlignmentControlCreateInfoMESA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageAlignmentControlCreateInfoMESA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub maximum_requested_alignment: u32,
}

structure!(ImageAlignmentControlCreateInfoMESA, IMAGE_ALIGNMENT_CONTROL_CREATE_INFO_MESA);

impl Extends<ImageCreateInfo> for ImageAlignmentControlCreateInfoMESA {}

/// `VkPhysicalDeviceImageAlignmentControlFeaturesMESA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageAlignmentControlFeaturesMESA {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_alignment_control: Bool32,
}

structure!(PhysicalDeviceImageAlignmentControlFeaturesMESA, PHYSICAL_DEVICE_IMAGE_ALIGNMENT_CONTROL_FEATURES_MESA);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImageAlignmentControlFeaturesMESA {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceImageAlignmentControlFeaturesMESA {}

/// `VkPhysicalDeviceImageAlignmentControlPropertiesMESA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageAlignmentControlPropertiesMESA {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub supported_image_alignment_mask: u32,
}

structure!(PhysicalDeviceImageAlignmentControlPropertiesMESA, PHYSICAL_DEVICE_IMAGE_ALIGNMENT_CONTROL_PROPERTIES_MESA);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceImageAlignmentControlPropertiesMESA {}
