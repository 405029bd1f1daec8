//! Descriptions of the structs of the FUCHSIA extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static BUFFER_COLLECTION_BUFFER_CREATE_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkBufferCollectionBufferCreateInfoFUCHSIA",
    size: size_of::<vk::BufferCollectionBufferCreateInfoFUCHSIA>(),
    align: align_of::<vk::BufferCollectionBufferCreateInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::BUFFER_COLLECTION_BUFFER_CREATE_INFO_FUCHSIA),
    extends: &[&BUFFER_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::FuchsiaBufferCollection)],
    fields: &[
        member(
            "collection",
            offset_of!(vk::BufferCollectionBufferCreateInfoFUCHSIA, collection),
            Handle(vk::ObjectType::BUFFER_COLLECTION_FUCHSIA),
            Value,
            VALID,
        ),
        member("index", offset_of!(vk::BufferCollectionBufferCreateInfoFUCHSIA, index), U32, Value, NONE),
    ],
};

pub static BUFFER_COLLECTION_CONSTRAINTS_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkBufferCollectionConstraintsInfoFUCHSIA",
    size: size_of::<vk::BufferCollectionConstraintsInfoFUCHSIA>(),
    align: align_of::<vk::BufferCollectionConstraintsInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::BUFFER_COLLECTION_CONSTRAINTS_INFO_FUCHSIA),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaBufferCollection)],
    fields: &[
        member(
            "minBufferCount",
            offset_of!(vk::BufferCollectionConstraintsInfoFUCHSIA, min_buffer_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxBufferCount",
            offset_of!(vk::BufferCollectionConstraintsInfoFUCHSIA, max_buffer_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "minBufferCountForCamping",
            offset_of!(vk::BufferCollectionConstraintsInfoFUCHSIA, min_buffer_count_for_camping),
            U32,
            Value,
            NONE,
        ),
        member(
            "minBufferCountForDedicatedSlack",
            offset_of!(vk::BufferCollectionConstraintsInfoFUCHSIA, min_buffer_count_for_dedicated_slack),
            U32,
            Value,
            NONE,
        ),
        member(
            "minBufferCountForSharedSlack",
            offset_of!(vk::BufferCollectionConstraintsInfoFUCHSIA, min_buffer_count_for_shared_slack),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static BUFFER_COLLECTION_CREATE_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkBufferCollectionCreateInfoFUCHSIA",
    size: size_of::<vk::BufferCollectionCreateInfoFUCHSIA>(),
    align: align_of::<vk::BufferCollectionCreateInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::BUFFER_COLLECTION_CREATE_INFO_FUCHSIA),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaBufferCollection)],
    fields: &[member(
        "collectionToken",
        offset_of!(vk::BufferCollectionCreateInfoFUCHSIA, collection_token),
        U32,
        Value,
        NONE,
    )],
};

pub static BUFFER_COLLECTION_IMAGE_CREATE_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkBufferCollectionImageCreateInfoFUCHSIA",
    size: size_of::<vk::BufferCollectionImageCreateInfoFUCHSIA>(),
    align: align_of::<vk::BufferCollectionImageCreateInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::BUFFER_COLLECTION_IMAGE_CREATE_INFO_FUCHSIA),
    extends: &[&IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::FuchsiaBufferCollection)],
    fields: &[
        member(
            "collection",
            offset_of!(vk::BufferCollectionImageCreateInfoFUCHSIA, collection),
            Handle(vk::ObjectType::BUFFER_COLLECTION_FUCHSIA),
            Value,
            VALID,
        ),
        member("index", offset_of!(vk::BufferCollectionImageCreateInfoFUCHSIA, index), U32, Value, NONE),
    ],
};

pub static BUFFER_COLLECTION_PROPERTIES_FUCHSIA: StructInfo = StructInfo {
    name: "VkBufferCollectionPropertiesFUCHSIA",
    size: size_of::<vk::BufferCollectionPropertiesFUCHSIA>(),
    align: align_of::<vk::BufferCollectionPropertiesFUCHSIA>(),
    structure_type: Some(vk::StructureType::BUFFER_COLLECTION_PROPERTIES_FUCHSIA),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaBufferCollection)],
    fields: &[
        member("memoryTypeBits", offset_of!(vk::BufferCollectionPropertiesFUCHSIA, memory_type_bits), U32, Value, NONE),
        member("bufferCount", offset_of!(vk::BufferCollectionPropertiesFUCHSIA, buffer_count), U32, Value, NONE),
        member(
            "createInfoIndex",
            offset_of!(vk::BufferCollectionPropertiesFUCHSIA, create_info_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "sysmemPixelFormat",
            offset_of!(vk::BufferCollectionPropertiesFUCHSIA, sysmem_pixel_format),
            U64,
            Value,
            NONE,
        ),
        member(
            "formatFeatures",
            offset_of!(vk::BufferCollectionPropertiesFUCHSIA, format_features),
            Flags(&FORMAT_FEATURE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "sysmemColorSpaceIndex",
            offset_of!(vk::BufferCollectionPropertiesFUCHSIA, sysmem_color_space_index),
            Struct(&SYSMEM_COLOR_SPACE_FUCHSIA),
            Value,
            NONE,
        ),
        member(
            "samplerYcbcrConversionComponents",
            offset_of!(vk::BufferCollectionPropertiesFUCHSIA, sampler_ycbcr_conversion_components),
            Struct(&COMPONENT_MAPPING),
            Value,
            NONE,
        ),
        member(
            "suggestedYcbcrModel",
            offset_of!(vk::BufferCollectionPropertiesFUCHSIA, suggested_ycbcr_model),
            Enum(&SAMPLER_YCBCR_MODEL_CONVERSION),
            Value,
            NONE,
        ),
        member(
            "suggestedYcbcrRange",
            offset_of!(vk::BufferCollectionPropertiesFUCHSIA, suggested_ycbcr_range),
            Enum(&SAMPLER_YCBCR_RANGE),
            Value,
            NONE,
        ),
        member(
            "suggestedXChromaOffset",
            offset_of!(vk::BufferCollectionPropertiesFUCHSIA, suggested_x_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
        member(
            "suggestedYChromaOffset",
            offset_of!(vk::BufferCollectionPropertiesFUCHSIA, suggested_y_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            NONE,
        ),
    ],
};

pub static BUFFER_CONSTRAINTS_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkBufferConstraintsInfoFUCHSIA",
    size: size_of::<vk::BufferConstraintsInfoFUCHSIA>(),
    align: align_of::<vk::BufferConstraintsInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::BUFFER_CONSTRAINTS_INFO_FUCHSIA),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaBufferCollection)],
    fields: &[
        member(
            "createInfo",
            offset_of!(vk::BufferConstraintsInfoFUCHSIA, create_info),
            Struct(&BUFFER_CREATE_INFO),
            Value,
            VALID,
        ),
        member(
            "requiredFormatFeatures",
            offset_of!(vk::BufferConstraintsInfoFUCHSIA, required_format_features),
            Flags(&FORMAT_FEATURE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "bufferCollectionConstraints",
            offset_of!(vk::BufferConstraintsInfoFUCHSIA, buffer_collection_constraints),
            Struct(&BUFFER_COLLECTION_CONSTRAINTS_INFO_FUCHSIA),
            Value,
            VALID,
        ),
    ],
};

pub static IMAGE_CONSTRAINTS_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkImageConstraintsInfoFUCHSIA",
    size: size_of::<vk::ImageConstraintsInfoFUCHSIA>(),
    align: align_of::<vk::ImageConstraintsInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::IMAGE_CONSTRAINTS_INFO_FUCHSIA),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaBufferCollection)],
    fields: &[
        member(
            "formatConstraintsCount",
            offset_of!(vk::ImageConstraintsInfoFUCHSIA, format_constraints_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pFormatConstraints",
            offset_of!(vk::ImageConstraintsInfoFUCHSIA, p_format_constraints),
            Struct(&IMAGE_FORMAT_CONSTRAINTS_INFO_FUCHSIA),
            Array(In(0)),
            VALID,
        ),
        member(
            "bufferCollectionConstraints",
            offset_of!(vk::ImageConstraintsInfoFUCHSIA, buffer_collection_constraints),
            Struct(&BUFFER_COLLECTION_CONSTRAINTS_INFO_FUCHSIA),
            Value,
            VALID,
        ),
        member(
            "flags",
            offset_of!(vk::ImageConstraintsInfoFUCHSIA, flags),
            Flags(&IMAGE_CONSTRAINTS_INFO_FLAGS_FUCHSIA),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static IMAGE_FORMAT_CONSTRAINTS_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkImageFormatConstraintsInfoFUCHSIA",
    size: size_of::<vk::ImageFormatConstraintsInfoFUCHSIA>(),
    align: align_of::<vk::ImageFormatConstraintsInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::IMAGE_FORMAT_CONSTRAINTS_INFO_FUCHSIA),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaBufferCollection)],
    fields: &[
        member(
            "imageCreateInfo",
            offset_of!(vk::ImageFormatConstraintsInfoFUCHSIA, image_create_info),
            Struct(&IMAGE_CREATE_INFO),
            Value,
            VALID,
        ),
        member(
            "requiredFormatFeatures",
            offset_of!(vk::ImageFormatConstraintsInfoFUCHSIA, required_format_features),
            Flags(&FORMAT_FEATURE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "flags",
            offset_of!(vk::ImageFormatConstraintsInfoFUCHSIA, flags),
            Flags(&IMAGE_FORMAT_CONSTRAINTS_FLAGS_FUCHSIA),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "sysmemPixelFormat",
            offset_of!(vk::ImageFormatConstraintsInfoFUCHSIA, sysmem_pixel_format),
            U64,
            Value,
            OPTIONAL,
        ),
        member(
            "colorSpaceCount",
            offset_of!(vk::ImageFormatConstraintsInfoFUCHSIA, color_space_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pColorSpaces",
            offset_of!(vk::ImageFormatConstraintsInfoFUCHSIA, p_color_spaces),
            Struct(&SYSMEM_COLOR_SPACE_FUCHSIA),
            Array(In(4)),
            VALID,
        ),
    ],
};

pub static IMAGE_PIPE_SURFACE_CREATE_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkImagePipeSurfaceCreateInfoFUCHSIA",
    size: size_of::<vk::ImagePipeSurfaceCreateInfoFUCHSIA>(),
    align: align_of::<vk::ImagePipeSurfaceCreateInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::IMAGEPIPE_SURFACE_CREATE_INFO_FUCHSIA),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaImagepipeSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::ImagePipeSurfaceCreateInfoFUCHSIA, flags),
            Flags(&IMAGE_PIPE_SURFACE_CREATE_FLAGS_FUCHSIA),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "imagePipeHandle",
            offset_of!(vk::ImagePipeSurfaceCreateInfoFUCHSIA, image_pipe_handle),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static IMPORT_MEMORY_BUFFER_COLLECTION_FUCHSIA: StructInfo = StructInfo {
    name: "VkImportMemoryBufferCollectionFUCHSIA",
    size: size_of::<vk::ImportMemoryBufferCollectionFUCHSIA>(),
    align: align_of::<vk::ImportMemoryBufferCollectionFUCHSIA>(),
    structure_type: Some(vk::StructureType::IMPORT_MEMORY_BUFFER_COLLECTION_FUCHSIA),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::FuchsiaBufferCollection)],
    fields: &[
        member(
            "collection",
            offset_of!(vk::ImportMemoryBufferCollectionFUCHSIA, collection),
            Handle(vk::ObjectType::BUFFER_COLLECTION_FUCHSIA),
            Value,
            VALID,
        ),
        member("index", offset_of!(vk::ImportMemoryBufferCollectionFUCHSIA, index), U32, Value, NONE),
    ],
};

pub static IMPORT_MEMORY_ZIRCON_HANDLE_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkImportMemoryZirconHandleInfoFUCHSIA",
    size: size_of::<vk::ImportMemoryZirconHandleInfoFUCHSIA>(),
    align: align_of::<vk::ImportMemoryZirconHandleInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::IMPORT_MEMORY_ZIRCON_HANDLE_INFO_FUCHSIA),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::FuchsiaExternalMemory)],
    fields: &[
        member(
            "handleType",
            offset_of!(vk::ImportMemoryZirconHandleInfoFUCHSIA, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("handle", offset_of!(vk::ImportMemoryZirconHandleInfoFUCHSIA, handle), U32, Value, OPTIONAL),
    ],
};

pub static IMPORT_SEMAPHORE_ZIRCON_HANDLE_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkImportSemaphoreZirconHandleInfoFUCHSIA",
    size: size_of::<vk::ImportSemaphoreZirconHandleInfoFUCHSIA>(),
    align: align_of::<vk::ImportSemaphoreZirconHandleInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::IMPORT_SEMAPHORE_ZIRCON_HANDLE_INFO_FUCHSIA),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaExternalSemaphore)],
    fields: &[
        member(
            "semaphore",
            offset_of!(vk::ImportSemaphoreZirconHandleInfoFUCHSIA, semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            VALID,
        ),
        member(
            "flags",
            offset_of!(vk::ImportSemaphoreZirconHandleInfoFUCHSIA, flags),
            Flags(&SEMAPHORE_IMPORT_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::ImportSemaphoreZirconHandleInfoFUCHSIA, handle_type),
            Enum(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
        member("zirconHandle", offset_of!(vk::ImportSemaphoreZirconHandleInfoFUCHSIA, zircon_handle), U32, Value, NONE),
    ],
};

pub static MEMORY_GET_ZIRCON_HANDLE_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkMemoryGetZirconHandleInfoFUCHSIA",
    size: size_of::<vk::MemoryGetZirconHandleInfoFUCHSIA>(),
    align: align_of::<vk::MemoryGetZirconHandleInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::MEMORY_GET_ZIRCON_HANDLE_INFO_FUCHSIA),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaExternalMemory)],
    fields: &[
        member(
            "memory",
            offset_of!(vk::MemoryGetZirconHandleInfoFUCHSIA, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::MemoryGetZirconHandleInfoFUCHSIA, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static MEMORY_ZIRCON_HANDLE_PROPERTIES_FUCHSIA: StructInfo = StructInfo {
    name: "VkMemoryZirconHandlePropertiesFUCHSIA",
    size: size_of::<vk::MemoryZirconHandlePropertiesFUCHSIA>(),
    align: align_of::<vk::MemoryZirconHandlePropertiesFUCHSIA>(),
    structure_type: Some(vk::StructureType::MEMORY_ZIRCON_HANDLE_PROPERTIES_FUCHSIA),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaExternalMemory)],
    fields: &[member(
        "memoryTypeBits",
        offset_of!(vk::MemoryZirconHandlePropertiesFUCHSIA, memory_type_bits),
        U32,
        Value,
        NONE,
    )],
};

pub static SEMAPHORE_GET_ZIRCON_HANDLE_INFO_FUCHSIA: StructInfo = StructInfo {
    name: "VkSemaphoreGetZirconHandleInfoFUCHSIA",
    size: size_of::<vk::SemaphoreGetZirconHandleInfoFUCHSIA>(),
    align: align_of::<vk::SemaphoreGetZirconHandleInfoFUCHSIA>(),
    structure_type: Some(vk::StructureType::SEMAPHORE_GET_ZIRCON_HANDLE_INFO_FUCHSIA),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaExternalSemaphore)],
    fields: &[
        member(
            "semaphore",
            offset_of!(vk::SemaphoreGetZirconHandleInfoFUCHSIA, semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::SemaphoreGetZirconHandleInfoFUCHSIA, handle_type),
            Enum(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static SYSMEM_COLOR_SPACE_FUCHSIA: StructInfo = StructInfo {
    name: "VkSysmemColorSpaceFUCHSIA",
    size: size_of::<vk::SysmemColorSpaceFUCHSIA>(),
    align: align_of::<vk::SysmemColorSpaceFUCHSIA>(),
    structure_type: Some(vk::StructureType::SYSMEM_COLOR_SPACE_FUCHSIA),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::FuchsiaBufferCollection)],
    fields: &[member("colorSpace", offset_of!(vk::SysmemColorSpaceFUCHSIA, color_space), U32, Value, NONE)],
};
