//! Descriptions of the enums of Vulkan 1.1.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static CHROMA_LOCATION: EnumInfo = EnumInfo::new(
    "VkChromaLocation",
    4,
    &[value(0, "VK_CHROMA_LOCATION_COSITED_EVEN", &[]), value(1, "VK_CHROMA_LOCATION_MIDPOINT", &[])],
);

pub static COMMAND_POOL_TRIM_FLAGS: EnumInfo = EnumInfo::new("VkCommandPoolTrimFlags", 4, &[]);

pub static DESCRIPTOR_UPDATE_TEMPLATE_CREATE_FLAGS: EnumInfo =
    EnumInfo::new("VkDescriptorUpdateTemplateCreateFlags", 4, &[]);

pub static DESCRIPTOR_UPDATE_TEMPLATE_TYPE: EnumInfo = EnumInfo::new(
    "VkDescriptorUpdateTemplateType",
    4,
    &[
        value(0, "VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_DESCRIPTOR_SET", &[]),
        value(
            1,
            "VK_DESCRIPTOR_UPDATE_TEMPLATE_TYPE_PUSH_DESCRIPTORS",
            &[
                Core(1, 1),
                Ext(Extension::KhrPushDescriptor),
                Or,
                Core(1, 4),
                Or,
                Ext(Extension::KhrDescriptorUpdateTemplate),
                Ext(Extension::KhrPushDescriptor),
            ],
        ),
    ],
);

pub static EXTERNAL_FENCE_FEATURE_FLAGS: EnumInfo = EnumInfo::new(
    "VkExternalFenceFeatureFlags",
    4,
    &[
        value(0x1, "VK_EXTERNAL_FENCE_FEATURE_EXPORTABLE_BIT", &[]),
        value(0x2, "VK_EXTERNAL_FENCE_FEATURE_IMPORTABLE_BIT", &[]),
    ],
);

pub static EXTERNAL_FENCE_HANDLE_TYPE_FLAGS: EnumInfo = EnumInfo::new(
    "VkExternalFenceHandleTypeFlags",
    4,
    &[
        value(0x1, "VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_FD_BIT", &[]),
        value(0x2, "VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_BIT", &[]),
        value(0x4, "VK_EXTERNAL_FENCE_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT", &[]),
        value(0x8, "VK_EXTERNAL_FENCE_HANDLE_TYPE_SYNC_FD_BIT", &[]),
    ],
);

pub static EXTERNAL_MEMORY_FEATURE_FLAGS: EnumInfo = EnumInfo::new(
    "VkExternalMemoryFeatureFlags",
    4,
    &[
        value(0x1, "VK_EXTERNAL_MEMORY_FEATURE_DEDICATED_ONLY_BIT", &[]),
        value(0x2, "VK_EXTERNAL_MEMORY_FEATURE_EXPORTABLE_BIT", &[]),
        value(0x4, "VK_EXTERNAL_MEMORY_FEATURE_IMPORTABLE_BIT", &[]),
    ],
);

pub static EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS: EnumInfo = EnumInfo::new(
    "VkExternalMemoryHandleTypeFlags",
    4,
    &[
        value(0x1, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_FD_BIT", &[]),
        value(0x2, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_BIT", &[]),
        value(0x4, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT", &[]),
        value(0x8, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_BIT", &[]),
        value(0x10, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D11_TEXTURE_KMT_BIT", &[]),
        value(0x20, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_HEAP_BIT", &[]),
        value(0x40, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_D3D12_RESOURCE_BIT", &[]),
        value(0x80, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_ALLOCATION_BIT_EXT", &[Ext(Extension::ExtExternalMemoryHost)]),
        value(
            0x100,
            "VK_EXTERNAL_MEMORY_HANDLE_TYPE_HOST_MAPPED_FOREIGN_MEMORY_BIT_EXT",
            &[Ext(Extension::ExtExternalMemoryHost)],
        ),
        value(0x200, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_DMA_BUF_BIT_EXT", &[Ext(Extension::ExtExternalMemoryDmaBuf)]),
        value(
            0x400,
            "VK_EXTERNAL_MEMORY_HANDLE_TYPE_ANDROID_HARDWARE_BUFFER_BIT_ANDROID",
            &[Ext(Extension::AndroidExternalMemoryAndroidHardwareBuffer)],
        ),
        value(0x800, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_ZIRCON_VMO_BIT_FUCHSIA", &[Ext(Extension::FuchsiaExternalMemory)]),
        value(0x1000, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_RDMA_ADDRESS_BIT_NV", &[Ext(Extension::NvExternalMemoryRdma)]),
        value(
            0x4000,
            "VK_EXTERNAL_MEMORY_HANDLE_TYPE_SCREEN_BUFFER_BIT_QNX",
            &[Ext(Extension::QnxExternalMemoryScreenBuffer)],
        ),
        value(
            0x8000,
            "VK_EXTERNAL_MEMORY_HANDLE_TYPE_OH_NATIVE_BUFFER_BIT_OHOS",
            &[Ext(Extension::OhosExternalMemory)],
        ),
        value(0x10000, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLBUFFER_BIT_EXT", &[Ext(Extension::ExtExternalMemoryMetal)]),
        value(0x20000, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLTEXTURE_BIT_EXT", &[Ext(Extension::ExtExternalMemoryMetal)]),
        value(0x40000, "VK_EXTERNAL_MEMORY_HANDLE_TYPE_MTLHEAP_BIT_EXT", &[Ext(Extension::ExtExternalMemoryMetal)]),
    ],
);

pub static EXTERNAL_SEMAPHORE_FEATURE_FLAGS: EnumInfo = EnumInfo::new(
    "VkExternalSemaphoreFeatureFlags",
    4,
    &[
        value(0x1, "VK_EXTERNAL_SEMAPHORE_FEATURE_EXPORTABLE_BIT", &[]),
        value(0x2, "VK_EXTERNAL_SEMAPHORE_FEATURE_IMPORTABLE_BIT", &[]),
    ],
);

pub static EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS: EnumInfo = EnumInfo::new(
    "VkExternalSemaphoreHandleTypeFlags",
    4,
    &[
        value(0x1, "VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_FD_BIT", &[]),
        value(0x2, "VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_BIT", &[]),
        value(0x4, "VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_OPAQUE_WIN32_KMT_BIT", &[]),
        value(0x8, "VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_D3D12_FENCE_BIT", &[]),
        value(0x10, "VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_SYNC_FD_BIT", &[]),
        value(
            0x80,
            "VK_EXTERNAL_SEMAPHORE_HANDLE_TYPE_ZIRCON_EVENT_BIT_FUCHSIA",
            &[Ext(Extension::FuchsiaExternalSemaphore)],
        ),
    ],
);

pub static FENCE_IMPORT_FLAGS: EnumInfo =
    EnumInfo::new("VkFenceImportFlags", 4, &[value(0x1, "VK_FENCE_IMPORT_TEMPORARY_BIT", &[])]);

pub static MEMORY_ALLOCATE_FLAGS: EnumInfo = EnumInfo::new(
    "VkMemoryAllocateFlags",
    4,
    &[
        value(0x1, "VK_MEMORY_ALLOCATE_DEVICE_MASK_BIT", &[]),
        value(0x2, "VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_BIT", &[Core(1, 2), Or, Ext(Extension::KhrBufferDeviceAddress)]),
        value(
            0x4,
            "VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT",
            &[Core(1, 2), Or, Ext(Extension::KhrBufferDeviceAddress)],
        ),
        value(0x8, "VK_MEMORY_ALLOCATE_ZERO_INITIALIZE_BIT_EXT", &[Ext(Extension::ExtZeroInitializeDeviceMemory)]),
    ],
);

pub static PEER_MEMORY_FEATURE_FLAGS: EnumInfo = EnumInfo::new(
    "VkPeerMemoryFeatureFlags",
    4,
    &[
        value(0x1, "VK_PEER_MEMORY_FEATURE_COPY_SRC_BIT", &[]),
        value(0x2, "VK_PEER_MEMORY_FEATURE_COPY_DST_BIT", &[]),
        value(0x4, "VK_PEER_MEMORY_FEATURE_GENERIC_SRC_BIT", &[]),
        value(0x8, "VK_PEER_MEMORY_FEATURE_GENERIC_DST_BIT", &[]),
    ],
);

pub static POINT_CLIPPING_BEHAVIOR: EnumInfo = EnumInfo::new(
    "VkPointClippingBehavior",
    4,
    &[
        value(0, "VK_POINT_CLIPPING_BEHAVIOR_ALL_CLIP_PLANES", &[]),
        value(1, "VK_POINT_CLIPPING_BEHAVIOR_USER_CLIP_PLANES_ONLY", &[]),
    ],
);

pub static SAMPLER_YCBCR_MODEL_CONVERSION: EnumInfo = EnumInfo::new(
    "VkSamplerYcbcrModelConversion",
    4,
    &[
        value(0, "VK_SAMPLER_YCBCR_MODEL_CONVERSION_RGB_IDENTITY", &[]),
        value(1, "VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_IDENTITY", &[]),
        value(2, "VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_709", &[]),
        value(3, "VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_601", &[]),
        value(4, "VK_SAMPLER_YCBCR_MODEL_CONVERSION_YCBCR_2020", &[]),
    ],
);

pub static SAMPLER_YCBCR_RANGE: EnumInfo = EnumInfo::new(
    "VkSamplerYcbcrRange",
    4,
    &[value(0, "VK_SAMPLER_YCBCR_RANGE_ITU_FULL", &[]), value(1, "VK_SAMPLER_YCBCR_RANGE_ITU_NARROW", &[])],
);

pub static SEMAPHORE_IMPORT_FLAGS: EnumInfo =
    EnumInfo::new("VkSemaphoreImportFlags", 4, &[value(0x1, "VK_SEMAPHORE_IMPORT_TEMPORARY_BIT", &[])]);

pub static SUBGROUP_FEATURE_FLAGS: EnumInfo = EnumInfo::new(
    "VkSubgroupFeatureFlags",
    4,
    &[
        value(0x1, "VK_SUBGROUP_FEATURE_BASIC_BIT", &[]),
        value(0x2, "VK_SUBGROUP_FEATURE_VOTE_BIT", &[]),
        value(0x4, "VK_SUBGROUP_FEATURE_ARITHMETIC_BIT", &[]),
        value(0x8, "VK_SUBGROUP_FEATURE_BALLOT_BIT", &[]),
        value(0x10, "VK_SUBGROUP_FEATURE_SHUFFLE_BIT", &[]),
        value(0x20, "VK_SUBGROUP_FEATURE_SHUFFLE_RELATIVE_BIT", &[]),
        value(0x40, "VK_SUBGROUP_FEATURE_CLUSTERED_BIT", &[]),
        value(0x80, "VK_SUBGROUP_FEATURE_QUAD_BIT", &[]),
        value(
            0x100,
            "VK_SUBGROUP_FEATURE_PARTITIONED_BIT_EXT",
            &[Ext(Extension::ExtShaderSubgroupPartitioned), Or, Ext(Extension::NvShaderSubgroupPartitioned)],
        ),
        value(0x200, "VK_SUBGROUP_FEATURE_ROTATE_BIT", &[Core(1, 4), Or, Ext(Extension::KhrShaderSubgroupRotate)]),
        value(
            0x400,
            "VK_SUBGROUP_FEATURE_ROTATE_CLUSTERED_BIT",
            &[Core(1, 4), Or, Ext(Extension::KhrShaderSubgroupRotate)],
        ),
    ],
);

pub static TESSELLATION_DOMAIN_ORIGIN: EnumInfo = EnumInfo::new(
    "VkTessellationDomainOrigin",
    4,
    &[
        value(0, "VK_TESSELLATION_DOMAIN_ORIGIN_UPPER_LEFT", &[]),
        value(1, "VK_TESSELLATION_DOMAIN_ORIGIN_LOWER_LEFT", &[]),
    ],
);
