//! Descriptions of the structs of the SEC extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static AMIGO_PROFILING_SUBMIT_INFO_SEC: StructInfo = StructInfo {
    name: "VkAmigoProfilingSubmitInfoSEC",
    size: size_of::<vk::AmigoProfilingSubmitInfoSEC>(),
    align: align_of::<vk::AmigoProfilingSubmitInfoSEC>(),
    structure_type: Some(vk::StructureType::AMIGO_PROFILING_SUBMIT_INFO_SEC),
    extends: &[&SUBMIT_INFO],
    traits: NONE,
    condition: &[Ext(Extension::SecAmigoProfiling)],
    fields: &[
        member(
            "firstDrawTimestamp",
            offset_of!(vk::AmigoProfilingSubmitInfoSEC, first_draw_timestamp),
            U64,
            Value,
            NONE,
        ),
        member(
            "swapBufferTimestamp",
            offset_of!(vk::AmigoProfilingSubmitInfoSEC, swap_buffer_timestamp),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_AMIGO_PROFILING_FEATURES_SEC: StructInfo = StructInfo {
    name: "VkPhysicalDeviceAmigoProfilingFeaturesSEC",
    size: size_of::<vk::PhysicalDeviceAmigoProfilingFeaturesSEC>(),
    align: align_of::<vk::PhysicalDeviceAmigoProfilingFeaturesSEC>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_AMIGO_PROFILING_FEATURES_SEC),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::SecAmigoProfiling)],
    fields: &[member(
        "amigoProfiling",
        offset_of!(vk::PhysicalDeviceAmigoProfilingFeaturesSEC, amigo_profiling),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PIPELINE_CACHE_INCREMENTAL_MODE_FEATURES_SEC: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelineCacheIncrementalModeFeaturesSEC",
    size: size_of::<vk::PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC>(),
    align: align_of::<vk::PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_CACHE_INCREMENTAL_MODE_FEATURES_SEC),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::SecPipelineCacheIncrementalMode)],
    fields: &[member(
        "pipelineCacheIncrementalMode",
        offset_of!(vk::PhysicalDevicePipelineCacheIncrementalModeFeaturesSEC, pipeline_cache_incremental_mode),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_THROTTLE_HINT_FEATURES_SEC: StructInfo = StructInfo {
    name: "VkPhysicalDeviceThrottleHintFeaturesSEC",
    size: size_of::<vk::PhysicalDeviceThrottleHintFeaturesSEC>(),
    align: align_of::<vk::PhysicalDeviceThrottleHintFeaturesSEC>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_THROTTLE_HINT_FEATURES_SEC),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::SecThrottleHint)],
    fields: &[member(
        "throttleHint",
        offset_of!(vk::PhysicalDeviceThrottleHintFeaturesSEC, throttle_hint),
        Bool,
        Value,
        NONE,
    )],
};

pub static THROTTLE_HINT_SUBMIT_INFO_SEC: StructInfo = StructInfo {
    name: "VkThrottleHintSubmitInfoSEC",
    size: size_of::<vk::ThrottleHintSubmitInfoSEC>(),
    align: align_of::<vk::ThrottleHintSubmitInfoSEC>(),
    structure_type: Some(vk::StructureType::THROTTLE_HINT_SUBMIT_INFO_SEC),
    extends: &[&SUBMIT_INFO],
    traits: NONE,
    condition: &[Ext(Extension::SecThrottleHint)],
    fields: &[member(
        "throttleHint",
        offset_of!(vk::ThrottleHintSubmitInfoSEC, throttle_hint),
        Enum(&THROTTLE_HINT_TYPE_SEC),
        Value,
        VALID,
    )],
};

pub static UBM_SURFACE_CREATE_INFO_SEC: StructInfo = StructInfo {
    name: "VkUbmSurfaceCreateInfoSEC",
    size: size_of::<vk::UbmSurfaceCreateInfoSEC>(),
    align: align_of::<vk::UbmSurfaceCreateInfoSEC>(),
    structure_type: Some(vk::StructureType::UBM_SURFACE_CREATE_INFO_SEC),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::SecUbmSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::UbmSurfaceCreateInfoSEC, flags),
            Flags(&UBM_SURFACE_CREATE_FLAGS_SEC),
            Value,
            OPTIONAL | ZERO,
        ),
        member("device", offset_of!(vk::UbmSurfaceCreateInfoSEC, device), Opaque, Pointer, OUTPUT),
        member("surface", offset_of!(vk::UbmSurfaceCreateInfoSEC, surface), Opaque, Pointer, OUTPUT),
    ],
};
