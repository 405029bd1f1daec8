//! Descriptions of the structs of the QNX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static EXTERNAL_FORMAT_QNX: StructInfo = StructInfo {
    name: "VkExternalFormatQNX",
    size: size_of::<vk::ExternalFormatQNX>(),
    align: align_of::<vk::ExternalFormatQNX>(),
    structure_type: Some(vk::StructureType::EXTERNAL_FORMAT_QNX),
    extends: &[&IMAGE_CREATE_INFO, &SAMPLER_YCBCR_CONVERSION_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QnxExternalMemoryScreenBuffer)],
    fields: &[member("externalFormat", offset_of!(vk::ExternalFormatQNX, external_format), U64, Value, NONE)],
};

pub static IMPORT_SCREEN_BUFFER_INFO_QNX: StructInfo = StructInfo {
    name: "VkImportScreenBufferInfoQNX",
    size: size_of::<vk::ImportScreenBufferInfoQNX>(),
    align: align_of::<vk::ImportScreenBufferInfoQNX>(),
    structure_type: Some(vk::StructureType::IMPORT_SCREEN_BUFFER_INFO_QNX),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QnxExternalMemoryScreenBuffer)],
    fields: &[member("buffer", offset_of!(vk::ImportScreenBufferInfoQNX, buffer), Opaque, Pointer, OUTPUT)],
};

pub static PHYSICAL_DEVICE_EXTERNAL_MEMORY_SCREEN_BUFFER_FEATURES_QNX: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX",
    size: size_of::<vk::PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX>(),
    align: align_of::<vk::PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_MEMORY_SCREEN_BUFFER_FEATURES_QNX),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QnxExternalMemoryScreenBuffer)],
    fields: &[member(
        "screenBufferImport",
        offset_of!(vk::PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX, screen_buffer_import),
        Bool,
        Value,
        NONE,
    )],
};

pub static SCREEN_BUFFER_FORMAT_PROPERTIES_QNX: StructInfo = StructInfo {
    name: "VkScreenBufferFormatPropertiesQNX",
    size: size_of::<vk::ScreenBufferFormatPropertiesQNX>(),
    align: align_of::<vk::ScreenBufferFormatPropertiesQNX>(),
    structure_type: Some(vk::StructureType::SCREEN_BUFFER_FORMAT_PROPERTIES_QNX),
    extends: &[&SCREEN_BUFFER_PROPERTIES_QNX],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::QnxExternalMemoryScreenBuffer)],
    fields: &[
        member("format", offset_of!(vk::ScreenBufferFormatPropertiesQNX, format), Enum(&FORMAT), Value, NONE),
        member("externalFormat", offset_of!(vk::ScreenBufferFormatPropertiesQNX, external_format), U64, Value, NONE),
        member("screenUsage", offset_of!(vk::ScreenBufferFormatPropertiesQNX, screen_usage), U64, Value, NONE),
        member(
            "formatFeatures",
            offset_of!(vk::ScreenBufferFormatPropertiesQNX, format_features),
            Flags(&FORMAT_FEATURE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "samplerYcbcrConversionComponents",
            offset_of!(vk::ScreenBufferFormatPropertiesQNX, sampler_ycbcr_conversion_components),
            Struct(&COMPONENT_MAPPING),
            Value,
            NONE,
        ),
        member(
            "suggestedYcbcrModel",
            offset_of!(vk::ScreenBufferFormatPropertiesQNX, suggested_ycbcr_model),
            Enum(&SAMPLER_YCBCR_MODEL_CONVERSION),
            Value,
            NONE,
        ),
        member(
            "suggestedYcbcrRange",
            offset_of!(vk::ScreenBufferFormatPropertiesQNX, suggested_ycbcr_range),
            Enum(&SAMPLER_YCBCR_RANGE),
            Value,
            NONE,
        ),
        member(
            "suggestedXChromaOffset",
            offset_of!(vk::ScreenBufferFormatPropertiesQNX, suggested_x_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
        member(
            "suggestedYChromaOffset",
            offset_of!(vk::ScreenBufferFormatPropertiesQNX, suggested_y_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
    ],
};

pub static SCREEN_BUFFER_PROPERTIES_QNX: StructInfo = StructInfo {
    name: "VkScreenBufferPropertiesQNX",
    size: size_of::<vk::ScreenBufferPropertiesQNX>(),
    align: align_of::<vk::ScreenBufferPropertiesQNX>(),
    structure_type: Some(vk::StructureType::SCREEN_BUFFER_PROPERTIES_QNX),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::QnxExternalMemoryScreenBuffer)],
    fields: &[
        member("allocationSize", offset_of!(vk::ScreenBufferPropertiesQNX, allocation_size), U64, Value, NONE),
        member("memoryTypeBits", offset_of!(vk::ScreenBufferPropertiesQNX, memory_type_bits), U32, Value, NONE),
    ],
};

pub static SCREEN_SURFACE_CREATE_INFO_QNX: StructInfo = StructInfo {
    name: "VkScreenSurfaceCreateInfoQNX",
    size: size_of::<vk::ScreenSurfaceCreateInfoQNX>(),
    align: align_of::<vk::ScreenSurfaceCreateInfoQNX>(),
    structure_type: Some(vk::StructureType::SCREEN_SURFACE_CREATE_INFO_QNX),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::QnxScreenSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::ScreenSurfaceCreateInfoQNX, flags),
            Flags(&SCREEN_SURFACE_CREATE_FLAGS_QNX),
            Value,
            OPTIONAL | ZERO,
        ),
        member("context", offset_of!(vk::ScreenSurfaceCreateInfoQNX, context), Opaque, Pointer, OUTPUT),
        member("window", offset_of!(vk::ScreenSurfaceCreateInfoQNX, window), Opaque, Pointer, OUTPUT),
    ],
};
