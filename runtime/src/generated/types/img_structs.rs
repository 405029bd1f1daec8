//! The structs of the IMG extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkPhysicalDeviceRelaxedLineRasterizationFeaturesIMG`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRelaxedLineRasterizationFeaturesIMG {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub relaxed_line_rasterization: Bool32,
}

structure!(PhysicalDeviceRelaxedLineRasterizationFeaturesIMG, PHYSICAL_DEVICE_RELAXED_LINE_RASTERIZATION_FEATURES_IMG);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRelaxedLineRasterizationFeaturesIMG {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceRelaxedLineRasterizationFeaturesIMG {}
