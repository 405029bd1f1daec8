//! Descriptions of the structs of the GOOGLE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static HDR_SMPTE_ST209450_GOOGLE: StructInfo = StructInfo {
    name: "VkHdrSmpteSt209450GOOGLE",
    size: size_of::<vk::HdrSmpteSt209450GOOGLE>(),
    align: align_of::<vk::HdrSmpteSt209450GOOGLE>(),
    structure_type: Some(vk::StructureType::HDR_SMPTE_ST_209450_GOOGLE),
    extends: &[&HDR_METADATA_EXT],
    traits: NONE,
    condition: &[Ext(Extension::GoogleHdrSmpteSt209450Metadata)],
    fields: &[
        member("metadataSize", offset_of!(vk::HdrSmpteSt209450GOOGLE, metadata_size), Usize, Value, LENGTH),
        member("pMetadata", offset_of!(vk::HdrSmpteSt209450GOOGLE, p_metadata), Opaque, Array(In(0)), VALID),
        member(
            "powerPreference",
            offset_of!(vk::HdrSmpteSt209450GOOGLE, power_preference),
            Enum(&HDR_SMPTE_ST209450_POWER_PREFERENCE_GOOGLE),
            Value,
            VALID,
        ),
    ],
};

pub static PAST_PRESENTATION_TIMING_GOOGLE: StructInfo = StructInfo {
    name: "VkPastPresentationTimingGOOGLE",
    size: size_of::<vk::PastPresentationTimingGOOGLE>(),
    align: align_of::<vk::PastPresentationTimingGOOGLE>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::GoogleDisplayTiming)],
    fields: &[
        member("presentID", offset_of!(vk::PastPresentationTimingGOOGLE, present_id), U32, Value, NONE),
        member(
            "desiredPresentTime",
            offset_of!(vk::PastPresentationTimingGOOGLE, desired_present_time),
            U64,
            Value,
            NONE,
        ),
        member(
            "actualPresentTime",
            offset_of!(vk::PastPresentationTimingGOOGLE, actual_present_time),
            U64,
            Value,
            NONE,
        ),
        member(
            "earliestPresentTime",
            offset_of!(vk::PastPresentationTimingGOOGLE, earliest_present_time),
            U64,
            Value,
            NONE,
        ),
        member("presentMargin", offset_of!(vk::PastPresentationTimingGOOGLE, present_margin), U64, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_HDR_SMPTE_ST209450_FEATURES_GOOGLE: StructInfo = StructInfo {
    name: "VkPhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE",
    size: size_of::<vk::PhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE>(),
    align: align_of::<vk::PhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_HDR_SMPTE_ST_209450_FEATURES_GOOGLE),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::GoogleHdrSmpteSt209450Metadata)],
    fields: &[member(
        "hdrSmpteSt209450",
        offset_of!(vk::PhysicalDeviceHdrSmpteSt209450FeaturesGOOGLE, hdr_smpte_st209450),
        Bool,
        Value,
        NONE,
    )],
};

pub static PRESENT_TIME_GOOGLE: StructInfo = StructInfo {
    name: "VkPresentTimeGOOGLE",
    size: size_of::<vk::PresentTimeGOOGLE>(),
    align: align_of::<vk::PresentTimeGOOGLE>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::GoogleDisplayTiming)],
    fields: &[
        member("presentID", offset_of!(vk::PresentTimeGOOGLE, present_id), U32, Value, NONE),
        member("desiredPresentTime", offset_of!(vk::PresentTimeGOOGLE, desired_present_time), U64, Value, NONE),
    ],
};

pub static PRESENT_TIMES_INFO_GOOGLE: StructInfo = StructInfo {
    name: "VkPresentTimesInfoGOOGLE",
    size: size_of::<vk::PresentTimesInfoGOOGLE>(),
    align: align_of::<vk::PresentTimesInfoGOOGLE>(),
    structure_type: Some(vk::StructureType::PRESENT_TIMES_INFO_GOOGLE),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::GoogleDisplayTiming)],
    fields: &[
        member("swapchainCount", offset_of!(vk::PresentTimesInfoGOOGLE, swapchain_count), U32, Value, LENGTH),
        member(
            "pTimes",
            offset_of!(vk::PresentTimesInfoGOOGLE, p_times),
            Struct(&PRESENT_TIME_GOOGLE),
            Array(In(0)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static REFRESH_CYCLE_DURATION_GOOGLE: StructInfo = StructInfo {
    name: "VkRefreshCycleDurationGOOGLE",
    size: size_of::<vk::RefreshCycleDurationGOOGLE>(),
    align: align_of::<vk::RefreshCycleDurationGOOGLE>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::GoogleDisplayTiming)],
    fields: &[member(
        "refreshDuration",
        offset_of!(vk::RefreshCycleDurationGOOGLE, refresh_duration),
        U64,
        Value,
        NONE,
    )],
};

pub static SURFACE_CAPABILITIES_HDR_SMPTE_ST209450_GOOGLE: StructInfo = StructInfo {
    name: "VkSurfaceCapabilitiesHdrSmpteSt209450GOOGLE",
    size: size_of::<vk::SurfaceCapabilitiesHdrSmpteSt209450GOOGLE>(),
    align: align_of::<vk::SurfaceCapabilitiesHdrSmpteSt209450GOOGLE>(),
    structure_type: Some(vk::StructureType::SURFACE_CAPABILITIES_HDR_SMPTE_ST_209450_GOOGLE),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::GoogleHdrSmpteSt209450Metadata)],
    fields: &[member(
        "hdrSmpteSt209450Supported",
        offset_of!(vk::SurfaceCapabilitiesHdrSmpteSt209450GOOGLE, hdr_smpte_st209450_supported),
        Bool,
        Value,
        NONE,
    )],
};
