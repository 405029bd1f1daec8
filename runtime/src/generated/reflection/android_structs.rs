//! Descriptions of the structs of the ANDROID extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static ANDROID_HARDWARE_BUFFER_FORMAT_PROPERTIES2_ANDROID: StructInfo = StructInfo {
    name: "VkAndroidHardwareBufferFormatProperties2ANDROID",
    size: size_of::<vk::AndroidHardwareBufferFormatProperties2ANDROID>(),
    align: align_of::<vk::AndroidHardwareBufferFormatProperties2ANDROID>(),
    structure_type: Some(vk::StructureType::ANDROID_HARDWARE_BUFFER_FORMAT_PROPERTIES_2_ANDROID),
    extends: &[&ANDROID_HARDWARE_BUFFER_PROPERTIES_ANDROID],
    traits: RETURNED_ONLY,
    condition: &[
        Core(1, 3),
        Ext(Extension::AndroidExternalMemoryAndroidHardwareBuffer),
        Or,
        Ext(Extension::AndroidExternalMemoryAndroidHardwareBuffer),
        Ext(Extension::KhrFormatFeatureFlags2),
    ],
    fields: &[
        member(
            "format",
            offset_of!(vk::AndroidHardwareBufferFormatProperties2ANDROID, format),
            Enum(&FORMAT),
            Value,
            NONE,
        ),
        member(
            "externalFormat",
            offset_of!(vk::AndroidHardwareBufferFormatProperties2ANDROID, external_format),
            U64,
            Value,
            NONE,
        ),
        member(
            "formatFeatures",
            offset_of!(vk::AndroidHardwareBufferFormatProperties2ANDROID, format_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            NONE,
        ),
        member(
            "samplerYcbcrConversionComponents",
            offset_of!(vk::AndroidHardwareBufferFormatProperties2ANDROID, sampler_ycbcr_conversion_components),
            Struct(&COMPONENT_MAPPING),
            Value,
            NONE,
        ),
        member(
            "suggestedYcbcrModel",
            offset_of!(vk::AndroidHardwareBufferFormatProperties2ANDROID, suggested_ycbcr_model),
            Enum(&SAMPLER_YCBCR_MODEL_CONVERSION),
            Value,
            NONE,
        ),
        member(
            "suggestedYcbcrRange",
            offset_of!(vk::AndroidHardwareBufferFormatProperties2ANDROID, suggested_ycbcr_range),
            Enum(&SAMPLER_YCBCR_RANGE),
            Value,
            NONE,
        ),
        member(
            "suggestedXChromaOffset",
            offset_of!(vk::AndroidHardwareBufferFormatProperties2ANDROID, suggested_x_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
        member(
            "suggestedYChromaOffset",
            offset_of!(vk::AndroidHardwareBufferFormatProperties2ANDROID, suggested_y_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
    ],
};

pub static ANDROID_HARDWARE_BUFFER_FORMAT_PROPERTIES_ANDROID: StructInfo = StructInfo {
    name: "VkAndroidHardwareBufferFormatPropertiesANDROID",
    size: size_of::<vk::AndroidHardwareBufferFormatPropertiesANDROID>(),
    align: align_of::<vk::AndroidHardwareBufferFormatPropertiesANDROID>(),
    structure_type: Some(vk::StructureType::ANDROID_HARDWARE_BUFFER_FORMAT_PROPERTIES_ANDROID),
    extends: &[&ANDROID_HARDWARE_BUFFER_PROPERTIES_ANDROID],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AndroidExternalMemoryAndroidHardwareBuffer)],
    fields: &[
        member(
            "format",
            offset_of!(vk::AndroidHardwareBufferFormatPropertiesANDROID, format),
            Enum(&FORMAT),
            Value,
            NONE,
        ),
        member(
            "externalFormat",
            offset_of!(vk::AndroidHardwareBufferFormatPropertiesANDROID, external_format),
            U64,
            Value,
            NONE,
        ),
        member(
            "formatFeatures",
            offset_of!(vk::AndroidHardwareBufferFormatPropertiesANDROID, format_features),
            Flags(&FORMAT_FEATURE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "samplerYcbcrConversionComponents",
            offset_of!(vk::AndroidHardwareBufferFormatPropertiesANDROID, sampler_ycbcr_conversion_components),
            Struct(&COMPONENT_MAPPING),
            Value,
            NONE,
        ),
        member(
            "suggestedYcbcrModel",
            offset_of!(vk::AndroidHardwareBufferFormatPropertiesANDROID, suggested_ycbcr_model),
            Enum(&SAMPLER_YCBCR_MODEL_CONVERSION),
            Value,
            NONE,
        ),
        member(
            "suggestedYcbcrRange",
            offset_of!(vk::AndroidHardwareBufferFormatPropertiesANDROID, suggested_ycbcr_range),
            Enum(&SAMPLER_YCBCR_RANGE),
            Value,
            NONE,
        ),
        member(
            "suggestedXChromaOffset",
            offset_of!(vk::AndroidHardwareBufferFormatPropertiesANDROID, suggested_x_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
        member(
            "suggestedYChromaOffset",
            offset_of!(vk::AndroidHardwareBufferFormatPropertiesANDROID, suggested_y_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
    ],
};

pub static ANDROID_HARDWARE_BUFFER_FORMAT_RESOLVE_PROPERTIES_ANDROID: StructInfo = StructInfo {
    name: "VkAndroidHardwareBufferFormatResolvePropertiesANDROID",
    size: size_of::<vk::AndroidHardwareBufferFormatResolvePropertiesANDROID>(),
    align: align_of::<vk::AndroidHardwareBufferFormatResolvePropertiesANDROID>(),
    structure_type: Some(vk::StructureType::ANDROID_HARDWARE_BUFFER_FORMAT_RESOLVE_PROPERTIES_ANDROID),
    extends: &[&ANDROID_HARDWARE_BUFFER_PROPERTIES_ANDROID],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AndroidExternalFormatResolve)],
    fields: &[member(
        "colorAttachmentFormat",
        offset_of!(vk::AndroidHardwareBufferFormatResolvePropertiesANDROID, color_attachment_format),
        Enum(&FORMAT),
        Value,
        NONE,
    )],
};

pub static ANDROID_HARDWARE_BUFFER_PROPERTIES_ANDROID: StructInfo = StructInfo {
    name: "VkAndroidHardwareBufferPropertiesANDROID",
    size: size_of::<vk::AndroidHardwareBufferPropertiesANDROID>(),
    align: align_of::<vk::AndroidHardwareBufferPropertiesANDROID>(),
    structure_type: Some(vk::StructureType::ANDROID_HARDWARE_BUFFER_PROPERTIES_ANDROID),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::AndroidExternalMemoryAndroidHardwareBuffer)],
    fields: &[
        member(
            "allocationSize",
            offset_of!(vk::AndroidHardwareBufferPropertiesANDROID, allocation_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "memoryTypeBits",
            offset_of!(vk::AndroidHardwareBufferPropertiesANDROID, memory_type_bits),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static ANDROID_HARDWARE_BUFFER_USAGE_ANDROID: StructInfo = StructInfo {
    name: "VkAndroidHardwareBufferUsageANDROID",
    size: size_of::<vk::AndroidHardwareBufferUsageANDROID>(),
    align: align_of::<vk::AndroidHardwareBufferUsageANDROID>(),
    structure_type: Some(vk::StructureType::ANDROID_HARDWARE_BUFFER_USAGE_ANDROID),
    extends: &[&IMAGE_FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AndroidExternalMemoryAndroidHardwareBuffer)],
    fields: &[member(
        "androidHardwareBufferUsage",
        offset_of!(vk::AndroidHardwareBufferUsageANDROID, android_hardware_buffer_usage),
        U64,
        Value,
        NONE,
    )],
};

pub static EXTERNAL_FORMAT_ANDROID: StructInfo = StructInfo {
    name: "VkExternalFormatANDROID",
    size: size_of::<vk::ExternalFormatANDROID>(),
    align: align_of::<vk::ExternalFormatANDROID>(),
    structure_type: Some(vk::StructureType::EXTERNAL_FORMAT_ANDROID),
    extends: &[
        &IMAGE_CREATE_INFO,
        &SAMPLER_YCBCR_CONVERSION_CREATE_INFO,
        &ATTACHMENT_DESCRIPTION2,
        &GRAPHICS_PIPELINE_CREATE_INFO,
        &COMMAND_BUFFER_INHERITANCE_INFO,
    ],
    traits: NONE,
    condition: &[Ext(Extension::AndroidExternalMemoryAndroidHardwareBuffer)],
    fields: &[member("externalFormat", offset_of!(vk::ExternalFormatANDROID, external_format), U64, Value, NONE)],
};

pub static IMPORT_ANDROID_HARDWARE_BUFFER_INFO_ANDROID: StructInfo = StructInfo {
    name: "VkImportAndroidHardwareBufferInfoANDROID",
    size: size_of::<vk::ImportAndroidHardwareBufferInfoANDROID>(),
    align: align_of::<vk::ImportAndroidHardwareBufferInfoANDROID>(),
    structure_type: Some(vk::StructureType::IMPORT_ANDROID_HARDWARE_BUFFER_INFO_ANDROID),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AndroidExternalMemoryAndroidHardwareBuffer)],
    fields: &[member(
        "buffer",
        offset_of!(vk::ImportAndroidHardwareBufferInfoANDROID, buffer),
        Opaque,
        Pointer,
        OUTPUT | VALID,
    )],
};

pub static MEMORY_GET_ANDROID_HARDWARE_BUFFER_INFO_ANDROID: StructInfo = StructInfo {
    name: "VkMemoryGetAndroidHardwareBufferInfoANDROID",
    size: size_of::<vk::MemoryGetAndroidHardwareBufferInfoANDROID>(),
    align: align_of::<vk::MemoryGetAndroidHardwareBufferInfoANDROID>(),
    structure_type: Some(vk::StructureType::MEMORY_GET_ANDROID_HARDWARE_BUFFER_INFO_ANDROID),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::AndroidExternalMemoryAndroidHardwareBuffer)],
    fields: &[member(
        "memory",
        offset_of!(vk::MemoryGetAndroidHardwareBufferInfoANDROID, memory),
        Handle(vk::ObjectType::DEVICE_MEMORY),
        Value,
        VALID,
    )],
};

pub static PHYSICAL_DEVICE_EXTERNAL_FORMAT_RESOLVE_FEATURES_ANDROID: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalFormatResolveFeaturesANDROID",
    size: size_of::<vk::PhysicalDeviceExternalFormatResolveFeaturesANDROID>(),
    align: align_of::<vk::PhysicalDeviceExternalFormatResolveFeaturesANDROID>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_FORMAT_RESOLVE_FEATURES_ANDROID),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AndroidExternalFormatResolve)],
    fields: &[member(
        "externalFormatResolve",
        offset_of!(vk::PhysicalDeviceExternalFormatResolveFeaturesANDROID, external_format_resolve),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_EXTERNAL_FORMAT_RESOLVE_PROPERTIES_ANDROID: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalFormatResolvePropertiesANDROID",
    size: size_of::<vk::PhysicalDeviceExternalFormatResolvePropertiesANDROID>(),
    align: align_of::<vk::PhysicalDeviceExternalFormatResolvePropertiesANDROID>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_FORMAT_RESOLVE_PROPERTIES_ANDROID),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AndroidExternalFormatResolve)],
    fields: &[
        member(
            "nullColorAttachmentWithExternalFormatResolve",
            offset_of!(
                vk::PhysicalDeviceExternalFormatResolvePropertiesANDROID,
                null_color_attachment_with_external_format_resolve
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "externalFormatResolveChromaOffsetX",
            offset_of!(
                vk::PhysicalDeviceExternalFormatResolvePropertiesANDROID,
                external_format_resolve_chroma_offset_x
            ),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
        member(
            "externalFormatResolveChromaOffsetY",
            offset_of!(
                vk::PhysicalDeviceExternalFormatResolvePropertiesANDROID,
                external_format_resolve_chroma_offset_y
            ),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
    ],
};
