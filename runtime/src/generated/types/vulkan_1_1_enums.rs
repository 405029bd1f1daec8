//! The enums and masks of Vulkan 1.1.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(ChromaLocation, CHROMA_LOCATION);

impl ChromaLocation {
    pub const COSITED_EVEN: Self = Self(0);
    pub const COSITED_EVEN_KHR: Self = Self(0);
    pub const MIDPOINT: Self = Self(1);
    pub const MIDPOINT_KHR: Self = Self(1);
}

flags!(CommandPoolTrimFlags, u32, COMMAND_POOL_TRIM_FLAGS);

flags!(DescriptorUpdateTemplateCreateFlags, u32, DESCRIPTOR_UPDATE_TEMPLATE_CREATE_FLAGS);

enumeration!(DescriptorUpdateTemplateType, DESCRIPTOR_UPDATE_TEMPLATE_TYPE);

impl DescriptorUpdateTemplateType {
    pub const DESCRIPTOR_SET: Self = Self(0);
    pub const DESCRIPTOR_SET_KHR: Self = Self(0);
    pub const PUSH_DESCRIPTORS: Self = Self(1);
    pub const PUSH_DESCRIPTORS_KHR: Self = Self(1);
}

flags!(ExternalFenceFeatureFlags, u32, EXTERNAL_FENCE_FEATURE_FLAGS);

impl ExternalFenceFeatureFlags {
    pub const EXPORTABLE: Self = Self(0x1);
    pub const EXPORTABLE_KHR: Self = Self(0x1);
    pub const IMPORTABLE: Self = Self(0x2);
    pub const IMPORTABLE_KHR: Self = Self(0x2);
}

flags!(ExternalFenceHandleTypeFlags, u32, EXTERNAL_FENCE_HANDLE_TYPE_FLAGS);

impl ExternalFenceHandleTypeFlags {
    pub const OPAQUE_FD: Self = Self(0x1);
    pub const OPAQUE_FD_KHR: Self = Self(0x1);
    pub const OPAQUE_WIN32: Self = Self(0x2);
    pub const OPAQUE_WIN32_KHR: Self = Self(0x2);
    pub const OPAQUE_WIN32_KMT: Self = Self(0x4);
    pub const OPAQUE_WIN32_KMT_KHR: Self = Self(0x4);
    pub const SYNC_FD: Self = Self(0x8);
    pub const SYNC_FD_KHR: Self = Self(0x8);
}

flags!(ExternalMemoryFeatureFlags, u32, EXTERNAL_MEMORY_FEATURE_FLAGS);

impl ExternalMemoryFeatureFlags {
    pub const DEDICATED_ONLY: Self = Self(0x1);
    pub const DEDICATED_ONLY_KHR: Self = Self(0x1);
    pub const EXPORTABLE: Self = Self(0x2);
    pub const EXPORTABLE_KHR: Self = Self(0x2);
    pub const IMPORTABLE: Self = Self(0x4);
    pub const IMPORTABLE_KHR: Self = Self(0x4);
}

flags!(ExternalMemoryHandleTypeFlags, u32, EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS);

impl ExternalMemoryHandleTypeFlags {
    pub const OPAQUE_FD: Self = Self(0x1);
    pub const OPAQUE_FD_KHR: Self = Self(0x1);
    pub const OPAQUE_WIN32: Self = Self(0x2);
    pub const OPAQUE_WIN32_KHR: Self = Self(0x2);
    pub const OPAQUE_WIN32_KMT: Self = Self(0x4);
    pub const OPAQUE_WIN32_KMT_KHR: Self = Self(0x4);
    pub const D3D11_TEXTURE: Self = Self(0x8);
    pub const D3D11_TEXTURE_KHR: Self = Self(0x8);
    pub const D3D11_TEXTURE_KMT: Self = Self(0x10);
    pub const D3D11_TEXTURE_KMT_KHR: Self = Self(0x10);
    pub const D3D12_HEAP: Self = Self(0x20);
    pub const D3D12_HEAP_KHR: Self = Self(0x20);
    pub const D3D12_RESOURCE: Self = Self(0x40);
    pub const D3D12_RESOURCE_KHR: Self = Self(0x40);
    pub const HOST_ALLOCATION_EXT: Self = Self(0x80);
    pub const HOST_MAPPED_FOREIGN_MEMORY_EXT: Self = Self(0x100);
    pub const DMA_BUF_EXT: Self = Self(0x200);
    pub const ANDROID_HARDWARE_BUFFER_ANDROID: Self = Self(0x400);
    pub const ZIRCON_VMO_FUCHSIA: Self = Self(0x800);
    pub const RDMA_ADDRESS_NV: Self = Self(0x1000);
    pub const SCREEN_BUFFER_QNX: Self = Self(0x4000);
    pub const OH_NATIVE_BUFFER_OHOS: Self = Self(0x8000);
    pub const MTLBUFFER_EXT: Self = Self(0x10000);
    pub const MTLTEXTURE_EXT: Self = Self(0x20000);
    pub const MTLHEAP_EXT: Self = Self(0x40000);
}

flags!(ExternalSemaphoreFeatureFlags, u32, EXTERNAL_SEMAPHORE_FEATURE_FLAGS);

impl ExternalSemaphoreFeatureFlags {
    pub const EXPORTABLE: Self = Self(0x1);
    pub const EXPORTABLE_KHR: Self = Self(0x1);
    pub const IMPORTABLE: Self = Self(0x2);
    pub const IMPORTABLE_KHR: Self = Self(0x2);
}

flags!(ExternalSemaphoreHandleTypeFlags, u32, EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS);

impl ExternalSemaphoreHandleTypeFlags {
    pub const OPAQUE_FD: Self = Self(0x1);
    pub const OPAQUE_FD_KHR: Self = Self(0x1);
    pub const OPAQUE_WIN32: Self = Self(0x2);
    pub const OPAQUE_WIN32_KHR: Self = Self(0x2);
    pub const OPAQUE_WIN32_KMT: Self = Self(0x4);
    pub const OPAQUE_WIN32_KMT_KHR: Self = Self(0x4);
    pub const D3D12_FENCE: Self = Self(0x8);
    pub const D3D11_FENCE: Self = Self(0x8);
    pub const D3D12_FENCE_KHR: Self = Self(0x8);
    pub const SYNC_FD: Self = Self(0x10);
    pub const SYNC_FD_KHR: Self = Self(0x10);
    pub const ZIRCON_EVENT_FUCHSIA: Self = Self(0x80);
}

flags!(FenceImportFlags, u32, FENCE_IMPORT_FLAGS);

impl FenceImportFlags {
    pub const TEMPORARY: Self = Self(0x1);
    pub const TEMPORARY_KHR: Self = Self(0x1);
}

flags!(MemoryAllocateFlags, u32, MEMORY_ALLOCATE_FLAGS);

impl MemoryAllocateFlags {
    pub const DEVICE_MASK: Self = Self(0x1);
    pub const DEVICE_MASK_KHR: Self = Self(0x1);
    pub const DEVICE_ADDRESS: Self = Self(0x2);
    pub const DEVICE_ADDRESS_KHR: Self = Self(0x2);
    pub const DEVICE_ADDRESS_CAPTURE_REPLAY: Self = Self(0x4);
    pub const DEVICE_ADDRESS_CAPTURE_REPLAY_KHR: Self = Self(0x4);
    pub const ZERO_INITIALIZE_EXT: Self = Self(0x8);
}

flags!(PeerMemoryFeatureFlags, u32, PEER_MEMORY_FEATURE_FLAGS);

impl PeerMemoryFeatureFlags {
    pub const COPY_SRC: Self = Self(0x1);
    pub const COPY_SRC_KHR: Self = Self(0x1);
    pub const COPY_DST: Self = Self(0x2);
    pub const COPY_DST_KHR: Self = Self(0x2);
    pub const GENERIC_SRC: Self = Self(0x4);
    pub const GENERIC_SRC_KHR: Self = Self(0x4);
    pub const GENERIC_DST: Self = Self(0x8);
    pub const GENERIC_DST_KHR: Self = Self(0x8);
}

enumeration!(PointClippingBehavior, POINT_CLIPPING_BEHAVIOR);

impl PointClippingBehavior {
    pub const ALL_CLIP_PLANES: Self = Self(0);
    pub const ALL_CLIP_PLANES_KHR: Self = Self(0);
    pub const USER_CLIP_PLANES_ONLY: Self = Self(1);
    pub const USER_CLIP_PLANES_ONLY_KHR: Self = Self(1);
}

enumeration!(SamplerYcbcrModelConversion, SAMPLER_YCBCR_MODEL_CONVERSION);

impl SamplerYcbcrModelConversion {
    pub const RGB_IDENTITY: Self = Self(0);
    pub const RGB_IDENTITY_KHR: Self = Self(0);
    pub const YCBCR_IDENTITY: Self = Self(1);
    pub const YCBCR_IDENTITY_KHR: Self = Self(1);
    pub const YCBCR_709: Self = Self(2);
    pub const YCBCR_709_KHR: Self = Self(2);
    pub const YCBCR_601: Self = Self(3);
    pub const YCBCR_601_KHR: Self = Self(3);
    pub const YCBCR_2020: Self = Self(4);
    pub const YCBCR_2020_KHR: Self = Self(4);
}

enumeration!(SamplerYcbcrRange, SAMPLER_YCBCR_RANGE);

impl SamplerYcbcrRange {
    pub const ITU_FULL: Self = Self(0);
    pub const ITU_FULL_KHR: Self = Self(0);
    pub const ITU_NARROW: Self = Self(1);
    pub const ITU_NARROW_KHR: Self = Self(1);
}

flags!(SemaphoreImportFlags, u32, SEMAPHORE_IMPORT_FLAGS);

impl SemaphoreImportFlags {
    pub const TEMPORARY: Self = Self(0x1);
    pub const TEMPORARY_KHR: Self = Self(0x1);
}

flags!(SubgroupFeatureFlags, u32, SUBGROUP_FEATURE_FLAGS);

impl SubgroupFeatureFlags {
    pub const BASIC: Self = Self(0x1);
    pub const VOTE: Self = Self(0x2);
    pub const ARITHMETIC: Self = Self(0x4);
    pub const BALLOT: Self = Self(0x8);
    pub const SHUFFLE: Self = Self(0x10);
    pub const SHUFFLE_RELATIVE: Self = Self(0x20);
    pub const CLUSTERED: Self = Self(0x40);
    pub const QUAD: Self = Self(0x80);
    pub const PARTITIONED_EXT: Self = Self(0x100);
    pub const PARTITIONED_NV: Self = Self(0x100);
    pub const ROTATE: Self = Self(0x200);
    pub const ROTATE_KHR: Self = Self(0x200);
    pub const ROTATE_CLUSTERED: Self = Self(0x400);
    pub const ROTATE_CLUSTERED_KHR: Self = Self(0x400);
}

enumeration!(TessellationDomainOrigin, TESSELLATION_DOMAIN_ORIGIN);

impl TessellationDomainOrigin {
    pub const UPPER_LEFT: Self = Self(0);
    pub const UPPER_LEFT_KHR: Self = Self(0);
    pub const LOWER_LEFT: Self = Self(1);
    pub const LOWER_LEFT_KHR: Self = Self(1);
}
