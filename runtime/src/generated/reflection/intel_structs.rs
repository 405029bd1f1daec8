//! Descriptions of the structs of the INTEL extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static INITIALIZE_PERFORMANCE_API_INFO_INTEL: StructInfo = StructInfo {
    name: "VkInitializePerformanceApiInfoINTEL",
    size: size_of::<vk::InitializePerformanceApiInfoINTEL>(),
    align: align_of::<vk::InitializePerformanceApiInfoINTEL>(),
    structure_type: Some(vk::StructureType::INITIALIZE_PERFORMANCE_API_INFO_INTEL),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::IntelPerformanceQuery)],
    fields: &[member(
        "pUserData",
        offset_of!(vk::InitializePerformanceApiInfoINTEL, p_user_data),
        Opaque,
        Pointer,
        OUTPUT | OPTIONAL,
    )],
};

pub static PERFORMANCE_CONFIGURATION_ACQUIRE_INFO_INTEL: StructInfo = StructInfo {
    name: "VkPerformanceConfigurationAcquireInfoINTEL",
    size: size_of::<vk::PerformanceConfigurationAcquireInfoINTEL>(),
    align: align_of::<vk::PerformanceConfigurationAcquireInfoINTEL>(),
    structure_type: Some(vk::StructureType::PERFORMANCE_CONFIGURATION_ACQUIRE_INFO_INTEL),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::IntelPerformanceQuery)],
    fields: &[member(
        "type",
        offset_of!(vk::PerformanceConfigurationAcquireInfoINTEL, ty),
        Enum(&PERFORMANCE_CONFIGURATION_TYPE_INTEL),
        Value,
        VALID,
    )],
};

pub static PERFORMANCE_MARKER_INFO_INTEL: StructInfo = StructInfo {
    name: "VkPerformanceMarkerInfoINTEL",
    size: size_of::<vk::PerformanceMarkerInfoINTEL>(),
    align: align_of::<vk::PerformanceMarkerInfoINTEL>(),
    structure_type: Some(vk::StructureType::PERFORMANCE_MARKER_INFO_INTEL),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::IntelPerformanceQuery)],
    fields: &[member("marker", offset_of!(vk::PerformanceMarkerInfoINTEL, marker), U64, Value, NONE)],
};

pub static PERFORMANCE_OVERRIDE_INFO_INTEL: StructInfo = StructInfo {
    name: "VkPerformanceOverrideInfoINTEL",
    size: size_of::<vk::PerformanceOverrideInfoINTEL>(),
    align: align_of::<vk::PerformanceOverrideInfoINTEL>(),
    structure_type: Some(vk::StructureType::PERFORMANCE_OVERRIDE_INFO_INTEL),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::IntelPerformanceQuery)],
    fields: &[
        member(
            "type",
            offset_of!(vk::PerformanceOverrideInfoINTEL, ty),
            Enum(&PERFORMANCE_OVERRIDE_TYPE_INTEL),
            Value,
            VALID,
        ),
        member("enable", offset_of!(vk::PerformanceOverrideInfoINTEL, enable), Bool, Value, NONE),
        member("parameter", offset_of!(vk::PerformanceOverrideInfoINTEL, parameter), U64, Value, NONE),
    ],
};

pub static PERFORMANCE_STREAM_MARKER_INFO_INTEL: StructInfo = StructInfo {
    name: "VkPerformanceStreamMarkerInfoINTEL",
    size: size_of::<vk::PerformanceStreamMarkerInfoINTEL>(),
    align: align_of::<vk::PerformanceStreamMarkerInfoINTEL>(),
    structure_type: Some(vk::StructureType::PERFORMANCE_STREAM_MARKER_INFO_INTEL),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::IntelPerformanceQuery)],
    fields: &[member("marker", offset_of!(vk::PerformanceStreamMarkerInfoINTEL, marker), U32, Value, NONE)],
};

pub static PERFORMANCE_VALUE_DATA_INTEL: StructInfo = StructInfo {
    name: "VkPerformanceValueDataINTEL",
    size: size_of::<vk::PerformanceValueDataINTEL>(),
    align: align_of::<vk::PerformanceValueDataINTEL>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::IntelPerformanceQuery)],
    fields: &[
        member("value32", offset_of!(vk::PerformanceValueDataINTEL, value32), U32, Value, NONE),
        member("value64", offset_of!(vk::PerformanceValueDataINTEL, value64), U64, Value, NONE),
        member("valueFloat", offset_of!(vk::PerformanceValueDataINTEL, value_float), F32, Value, NONE),
        member("valueBool", offset_of!(vk::PerformanceValueDataINTEL, value_bool), Bool, Value, NONE),
        member("valueString", offset_of!(vk::PerformanceValueDataINTEL, value_string), Char, Text, VALID),
    ],
};

pub static PERFORMANCE_VALUE_INTEL: StructInfo = StructInfo {
    name: "VkPerformanceValueINTEL",
    size: size_of::<vk::PerformanceValueINTEL>(),
    align: align_of::<vk::PerformanceValueINTEL>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::IntelPerformanceQuery)],
    fields: &[
        member("type", offset_of!(vk::PerformanceValueINTEL, ty), Enum(&PERFORMANCE_VALUE_TYPE_INTEL), Value, NONE),
        member(
            "data",
            offset_of!(vk::PerformanceValueINTEL, data),
            Struct(&PERFORMANCE_VALUE_DATA_INTEL),
            Selected(0, &[(0, 0), (1, 1), (2, 2), (3, 3), (4, 4)]),
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_INFO_PROPERTIES_INTEL: StructInfo = StructInfo {
    name: "VkPhysicalDeviceInfoPropertiesINTEL",
    size: size_of::<vk::PhysicalDeviceInfoPropertiesINTEL>(),
    align: align_of::<vk::PhysicalDeviceInfoPropertiesINTEL>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_INFO_PROPERTIES_INTEL),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::IntelDeviceInfo)],
    fields: &[
        member(
            "deviceIpVersionArch",
            offset_of!(vk::PhysicalDeviceInfoPropertiesINTEL, device_ip_version_arch),
            U32,
            Value,
            NONE,
        ),
        member(
            "deviceIpVersionRelease",
            offset_of!(vk::PhysicalDeviceInfoPropertiesINTEL, device_ip_version_release),
            U32,
            Value,
            NONE,
        ),
        member(
            "deviceIpVersionRevision",
            offset_of!(vk::PhysicalDeviceInfoPropertiesINTEL, device_ip_version_revision),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_INTEGER_FUNCTIONS2_FEATURES_INTEL: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderIntegerFunctions2FeaturesINTEL",
    size: size_of::<vk::PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL>(),
    align: align_of::<vk::PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_INTEGER_FUNCTIONS_2_FEATURES_INTEL),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::IntelShaderIntegerFunctions2)],
    fields: &[member(
        "shaderIntegerFunctions2",
        offset_of!(vk::PhysicalDeviceShaderIntegerFunctions2FeaturesINTEL, shader_integer_functions2),
        Bool,
        Value,
        NONE,
    )],
};

pub static QUERY_POOL_PERFORMANCE_QUERY_CREATE_INFO_INTEL: StructInfo = StructInfo {
    name: "VkQueryPoolPerformanceQueryCreateInfoINTEL",
    size: size_of::<vk::QueryPoolPerformanceQueryCreateInfoINTEL>(),
    align: align_of::<vk::QueryPoolPerformanceQueryCreateInfoINTEL>(),
    structure_type: Some(vk::StructureType::QUERY_POOL_PERFORMANCE_QUERY_CREATE_INFO_INTEL),
    extends: &[&QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::IntelPerformanceQuery)],
    fields: &[member(
        "performanceCountersSampling",
        offset_of!(vk::QueryPoolPerformanceQueryCreateInfoINTEL, performance_counters_sampling),
        Enum(&QUERY_POOL_SAMPLING_MODE_INTEL),
        Value,
        VALID,
    )],
};
