//! The structs of the GOOGLE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkHdrSmpteSt209450GOOGLE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct HdrSmpteSt209450GOOGLE {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub metadata_size: usize,
    pub p_metadata: Ptr<c_void>,
    pub power_preference: HdrSmpteSt209450PowerPreferenceGOOGLE,
}

structure!(HdrSmpteSt209450GOOGLE, HDR_SMPTE_ST_209450_GOOGLE);
impl Extends<HdrMetadataEXT> for HdrSmpteSt209450GOOGLE {}

impl HdrSmpteSt209450GOOGLE {
    #[inline]
    pub fn metadata(&self) -> &[u8] {
        self.p_metadata.cast().slice(self.metadata_size)
    }
}

/// `VkPastPresentationTimingGOOGLE`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PastPresentationTimingGOOGLE {
    pub present_id: u32,
    pub desired_present_time: u64,
    pub actual_present_time: u64,
    pub earliest_present_time: u64,
    pub present_margin: u64,
}

plain!(PastPresentationTimingGOOGLE);

/// `VkPhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub hdr_smpte_st209450: Bool32,
}

structure!(PhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE, PHYSICAL_DEVICE_HDR_SMPTE_ST_209450_FEATURES_GOOGLE);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE {}

/// `VkPresentTimeGOOGLE`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PresentTimeGOOGLE {
    pub present_id: u32,
    pub desired_present_time: u64,
}

plain!(PresentTimeGOOGLE);

/// `VkPresentTimesInfoGOOGLE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentTimesInfoGOOGLE {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain_count: u32,
    pub p_times: Ptr<PresentTimeGOOGLE>,
}

structure!(PresentTimesInfoGOOGLE, PRESENT_TIMES_INFO_GOOGLE);
impl Extends<PresentInfoKHR> for PresentTimesInfoGOOGLE {}

impl PresentTimesInfoGOOGLE {
    #[inline]
    pub fn times(&self) -> &[PresentTimeGOOGLE] {
        self.p_times.slice(self.swapchain_count as usize)
    }
}

/// `VkRefreshCycleDurationGOOGLE`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RefreshCycleDurationGOOGLE {
    pub refresh_duration: u64,
}

plain!(RefreshCycleDurationGOOGLE);

/// `VkSurfaceCapabilitiesHdrSmpteSt209450GOOGLE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceCapabilitiesHdrSmpteSt209450GOOGLE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub hdr_smpte_st209450_supported: Bool32,
}

structure!(SurfaceCapabilitiesHdrSmpteSt209450GOOGLE, SURFACE_CAPABILITIES_HDR_SMPTE_ST_209450_GOOGLE);

impl Extends<SurfaceCapabilities2KHR> for SurfaceCapabilitiesHdrSmpteSt209450GOOGLE {}
