//! The structs of the MSFT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkPhysicalDeviceLayeredDriverPropertiesMSFT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceLayeredDriverPropertiesMSFT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub underlying_api: LayeredDriverUnderlyingApiMSFT,
}

structure!(PhysicalDeviceLayeredDriverPropertiesMSFT, PHYSICAL_DEVICE_LAYERED_DRIVER_PROPERTIES_MSFT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceLayeredDriverPropertiesMSFT {}
