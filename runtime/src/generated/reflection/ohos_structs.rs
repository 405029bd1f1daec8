//! Descriptions of the structs of the OHOS extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static EXTERNAL_FORMAT_OHOS: StructInfo = StructInfo {
    name: "VkExternalFormatOHOS",
    size: size_of::<vk::ExternalFormatOHOS>(),
    align: align_of::<vk::ExternalFormatOHOS>(),
    structure_type: Some(vk::StructureType::EXTERNAL_FORMAT_OHOS),
    extends: &[
        &IMAGE_CREATE_INFO,
        &SAMPLER_YCBCR_CONVERSION_CREATE_INFO,
        &ATTACHMENT_DESCRIPTION2,
        &GRAPHICS_PIPELINE_CREATE_INFO,
        &COMMAND_BUFFER_INHERITANCE_INFO,
    ],
    traits: NONE,
    condition: &[Ext(Extension::OhosExternalMemory)],
    fields: &[member("externalFormat", offset_of!(vk::ExternalFormatOHOS, external_format), U64, Value, NONE)],
};

pub static IMPORT_NATIVE_BUFFER_INFO_OHOS: StructInfo = StructInfo {
    name: "VkImportNativeBufferInfoOHOS",
    size: size_of::<vk::ImportNativeBufferInfoOHOS>(),
    align: align_of::<vk::ImportNativeBufferInfoOHOS>(),
    structure_type: Some(vk::StructureType::IMPORT_NATIVE_BUFFER_INFO_OHOS),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::OhosExternalMemory)],
    fields: &[member("buffer", offset_of!(vk::ImportNativeBufferInfoOHOS, buffer), Opaque, Pointer, OUTPUT | VALID)],
};

pub static MEMORY_GET_NATIVE_BUFFER_INFO_OHOS: StructInfo = StructInfo {
    name: "VkMemoryGetNativeBufferInfoOHOS",
    size: size_of::<vk::MemoryGetNativeBufferInfoOHOS>(),
    align: align_of::<vk::MemoryGetNativeBufferInfoOHOS>(),
    structure_type: Some(vk::StructureType::MEMORY_GET_NATIVE_BUFFER_INFO_OHOS),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::OhosExternalMemory)],
    fields: &[member(
        "memory",
        offset_of!(vk::MemoryGetNativeBufferInfoOHOS, memory),
        Handle(vk::ObjectType::DEVICE_MEMORY),
        Value,
        VALID,
    )],
};

pub static NATIVE_BUFFER_FORMAT_PROPERTIES_OHOS: StructInfo = StructInfo {
    name: "VkNativeBufferFormatPropertiesOHOS",
    size: size_of::<vk::NativeBufferFormatPropertiesOHOS>(),
    align: align_of::<vk::NativeBufferFormatPropertiesOHOS>(),
    structure_type: Some(vk::StructureType::NATIVE_BUFFER_FORMAT_PROPERTIES_OHOS),
    extends: &[&NATIVE_BUFFER_PROPERTIES_OHOS],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::OhosExternalMemory)],
    fields: &[
        member("format", offset_of!(vk::NativeBufferFormatPropertiesOHOS, format), Enum(&FORMAT), Value, NONE),
        member("externalFormat", offset_of!(vk::NativeBufferFormatPropertiesOHOS, external_format), U64, Value, NONE),
        member(
            "formatFeatures",
            offset_of!(vk::NativeBufferFormatPropertiesOHOS, format_features),
            Flags(&FORMAT_FEATURE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "samplerYcbcrConversionComponents",
            offset_of!(vk::NativeBufferFormatPropertiesOHOS, sampler_ycbcr_conversion_components),
            Struct(&COMPONENT_MAPPING),
            Value,
            NONE,
        ),
        member(
            "suggestedYcbcrModel",
            offset_of!(vk::NativeBufferFormatPropertiesOHOS, suggested_ycbcr_model),
            Enum(&SAMPLER_YCBCR_MODEL_CONVERSION),
            Value,
            NONE,
        ),
        member(
            "suggestedYcbcrRange",
            offset_of!(vk::NativeBufferFormatPropertiesOHOS, suggested_ycbcr_range),
            Enum(&SAMPLER_YCBCR_RANGE),
            Value,
            NONE,
        ),
        member(
            "suggestedXChromaOffset",
            offset_of!(vk::NativeBufferFormatPropertiesOHOS, suggested_x_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
        member(
            "suggestedYChromaOffset",
            offset_of!(vk::NativeBufferFormatPropertiesOHOS, suggested_y_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
    ],
};

pub static NATIVE_BUFFER_PROPERTIES_OHOS: StructInfo = StructInfo {
    name: "VkNativeBufferPropertiesOHOS",
    size: size_of::<vk::NativeBufferPropertiesOHOS>(),
    align: align_of::<vk::NativeBufferPropertiesOHOS>(),
    structure_type: Some(vk::StructureType::NATIVE_BUFFER_PROPERTIES_OHOS),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::OhosExternalMemory)],
    fields: &[
        member("allocationSize", offset_of!(vk::NativeBufferPropertiesOHOS, allocation_size), U64, Value, NONE),
        member("memoryTypeBits", offset_of!(vk::NativeBufferPropertiesOHOS, memory_type_bits), U32, Value, NONE),
    ],
};

pub static NATIVE_BUFFER_USAGE_OHOS: StructInfo = StructInfo {
    name: "VkNativeBufferUsageOHOS",
    size: size_of::<vk::NativeBufferUsageOHOS>(),
    align: align_of::<vk::NativeBufferUsageOHOS>(),
    structure_type: Some(vk::StructureType::NATIVE_BUFFER_USAGE_OHOS),
    extends: &[&IMAGE_FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::OhosExternalMemory)],
    fields: &[member(
        "OHOSNativeBufferUsage",
        offset_of!(vk::NativeBufferUsageOHOS, ohos_native_buffer_usage),
        U64,
        Value,
        NONE,
    )],
};

pub static SURFACE_CREATE_INFO_OHOS: StructInfo = StructInfo {
    name: "VkSurfaceCreateInfoOHOS",
    size: size_of::<vk::SurfaceCreateInfoOHOS>(),
    align: align_of::<vk::SurfaceCreateInfoOHOS>(),
    structure_type: Some(vk::StructureType::SURFACE_CREATE_INFO_OHOS),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::OhosSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::SurfaceCreateInfoOHOS, flags),
            Flags(&SURFACE_CREATE_FLAGS_OHOS),
            Value,
            OPTIONAL | ZERO,
        ),
        member("window", offset_of!(vk::SurfaceCreateInfoOHOS, window), Opaque, Pointer, OUTPUT),
    ],
};
