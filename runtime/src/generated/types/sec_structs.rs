//! The structs of the SEC extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkAmigoProfilingSubmitInfoSEC`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AmigoProfilingSubmitInfoSEC {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub first_draw_timestamp: u64,
    pub swap_buffer_timestamp: u64,
}

structure!(AmigoProfilingSubmitInfoSEC, AMIGO_PROFILING_SUBMIT_INFO_SEC);
impl Extends<SubmitInfo> for AmigoProfilingSubmitInfoSEC {}

/// `VkPhysicalDeviceAmigoProfilingFeaturesSEC`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceAmigoProfilingFeaturesSEC {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub amigo_profiling: Bool32,
}

structure!(PhysicalDeviceAmigoProfilingFeaturesSEC, PHYSICAL_DEVICE_AMIGO_PROFILING_FEATURES_SEC);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceAmigoProfilingFeaturesSEC {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceAmigoProfilingFeaturesSEC {}

/// `VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_cache_incremental_mode: Bool32,
}

structure!(
    PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC,
    PHYSICAL_DEVICE_PIPELINE_CACHE_INCREMENTAL_MODE_FEATURES_SEC
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC {}

/// `VkPhysicalDeviceThrottleHintFeaturesSEC`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceThrottleHintFeaturesSEC {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub throttle_hint: Bool32,
}

structure!(PhysicalDeviceThrottleHintFeaturesSEC, PHYSICAL_DEVICE_THROTTLE_HINT_FEATURES_SEC);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceThrottleHintFeaturesSEC {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceThrottleHintFeaturesSEC {}

/// `VkThrottleHintSubmitInfoSEC`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ThrottleHintSubmitInfoSEC {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub throttle_hint: ThrottleHintTypeSEC,
}

structure!(ThrottleHintSubmitInfoSEC, THROTTLE_HINT_SUBMIT_INFO_SEC);
impl Extends<SubmitInfo> for ThrottleHintSubmitInfoSEC {}

/// `VkUbmSurfaceCreateInfoSEC`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct UbmSurfaceCreateInfoSEC {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: UbmSurfaceCreateFlagsSEC,
    pub device: PtrMut<c_void>,
    pub surface: PtrMut<c_void>,
}

structure!(UbmSurfaceCreateInfoSEC, UBM_SURFACE_CREATE_INFO_SEC);
