//! The structs of the FUCHSIA extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkBufferCollectionBufferCreateInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferCollectionBufferCreateInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub collection: BufferCollectionFUCHSIA,
    pub index: u32,
}

structure!(BufferCollectionBufferCreateInfoFUCHSIA, BUFFER_COLLECTION_BUFFER_CREATE_INFO_FUCHSIA);

impl Extends<BufferCreateInfo> for BufferCollectionBufferCreateInfoFUCHSIA {}

/// `VkBufferCollectionConstraintsInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferCollectionConstraintsInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub min_buffer_count: u32,
    pub max_buffer_count: u32,
    pub min_buffer_count_for_camping: u32,
    pub min_buffer_count_for_dedicated_slack: u32,
    pub min_buffer_count_for_shared_slack: u32,
}

structure!(BufferCollectionConstraintsInfoFUCHSIA, BUFFER_COLLECTION_CONSTRAINTS_INFO_FUCHSIA);

/// `VkBufferCollectionCreateInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferCollectionCreateInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub collection_token: u32,
}

structure!(BufferCollectionCreateInfoFUCHSIA, BUFFER_COLLECTION_CREATE_INFO_FUCHSIA);

/// `VkBufferCollectionImageCreateInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferCollectionImageCreateInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub collection: BufferCollectionFUCHSIA,
    pub index: u32,
}

structure!(BufferCollectionImageCreateInfoFUCHSIA, BUFFER_COLLECTION_IMAGE_CREATE_INFO_FUCHSIA);

impl Extends<ImageCreateInfo> for BufferCollectionImageCreateInfoFUCHSIA {}

/// `VkBufferCollectionPropertiesFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferCollectionPropertiesFUCHSIA {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_type_bits: u32,
    pub buffer_count: u32,
    pub create_info_index: u32,
    pub sysmem_pixel_format: u64,
    pub format_features: FormatFeatureFlags,
    pub sysmem_color_space_index: SysmemColorSpaceFUCHSIA,
    pub sampler_ycbcr_conversion_components: ComponentMapping,
    pub suggested_ycbcr_model: SamplerYcbcrModelConversion,
    pub suggested_ycbcr_range: SamplerYcbcrRange,
    pub suggested_x_chroma_offset: ChromaLocation,
    pub suggested_y_chroma_offset: ChromaLocation,
}

structure!(BufferCollectionPropertiesFUCHSIA, BUFFER_COLLECTION_PROPERTIES_FUCHSIA);

/// `VkBufferConstraintsInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferConstraintsInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub create_info: BufferCreateInfo,
    pub required_format_features: FormatFeatureFlags,
    pub buffer_collection_constraints: BufferCollectionConstraintsInfoFUCHSIA,
}

structure!(BufferConstraintsInfoFUCHSIA, BUFFER_CONSTRAINTS_INFO_FUCHSIA);

/// `VkImageConstraintsInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageConstraintsInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub format_constraints_count: u32,
    pub p_format_constraints: Ptr<ImageFormatConstraintsInfoFUCHSIA>,
    pub buffer_collection_constraints: BufferCollectionConstraintsInfoFUCHSIA,
    pub flags: ImageConstraintsInfoFlagsFUCHSIA,
}

structure!(ImageConstraintsInfoFUCHSIA, IMAGE_CONSTRAINTS_INFO_FUCHSIA);

impl ImageConstraintsInfoFUCHSIA {
    #[inline]
    pub fn format_constraints(&self) -> &[ImageFormatConstraintsInfoFUCHSIA] {
        self.p_format_constraints.slice(self.format_constraints_count as usize)
    }
}

/// `VkImageFormatConstraintsInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageFormatConstraintsInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image_create_info: ImageCreateInfo,
    pub required_format_features: FormatFeatureFlags,
    pub flags: ImageFormatConstraintsFlagsFUCHSIA,
    pub sysmem_pixel_format: u64,
    pub color_space_count: u32,
    pub p_color_spaces: Ptr<SysmemColorSpaceFUCHSIA>,
}

structure!(ImageFormatConstraintsInfoFUCHSIA, IMAGE_FORMAT_CONSTRAINTS_INFO_FUCHSIA);

impl ImageFormatConstraintsInfoFUCHSIA {
    #[inline]
    pub fn color_spaces(&self) -> &[SysmemColorSpaceFUCHSIA] {
        self.p_color_spaces.slice(self.color_space_count as usize)
    }
}

/// `VkImagePipeSurfaceCreateInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImagePipeSurfaceCreateInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ImagePipeSurfaceCreateFlagsFUCHSIA,
    pub image_pipe_handle: u32,
}

structure!(ImagePipeSurfaceCreateInfoFUCHSIA, IMAGEPIPE_SURFACE_CREATE_INFO_FUCHSIA);

/// `VkImportMemoryBufferCollectionFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMemoryBufferCollectionFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub collection: BufferCollectionFUCHSIA,
    pub index: u32,
}

structure!(ImportMemoryBufferCollectionFUCHSIA, IMPORT_MEMORY_BUFFER_COLLECTION_FUCHSIA);
impl Extends<MemoryAllocateInfo> for ImportMemoryBufferCollectionFUCHSIA {}

/// `VkImportMemoryZirconHandleInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMemoryZirconHandleInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_type: ExternalMemoryHandleTypeFlags,
    pub handle: u32,
}

structure!(ImportMemoryZirconHandleInfoFUCHSIA, IMPORT_MEMORY_ZIRCON_HANDLE_INFO_FUCHSIA);

impl Extends<MemoryAllocateInfo> for ImportMemoryZirconHandleInfoFUCHSIA {}

/// `VkImportSemaphoreZirconHandleInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportSemaphoreZirconHandleInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub semaphore: Semaphore,
    pub flags: SemaphoreImportFlags,
    pub handle_type: ExternalSemaphoreHandleTypeFlags,
    pub zircon_handle: u32,
}

structure!(ImportSemaphoreZirconHandleInfoFUCHSIA, IMPORT_SEMAPHORE_ZIRCON_HANDLE_INFO_FUCHSIA);

/// `VkMemoryGetZirconHandleInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryGetZirconHandleInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
    pub handle_type: ExternalMemoryHandleTypeFlags,
}

structure!(MemoryGetZirconHandleInfoFUCHSIA, MEMORY_GET_ZIRCON_HANDLE_INFO_FUCHSIA);

/// `VkMemoryZirconHandlePropertiesFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryZirconHandlePropertiesFUCHSIA {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_type_bits: u32,
}

structure!(MemoryZirconHandlePropertiesFUCHSIA, MEMORY_ZIRCON_HANDLE_PROPERTIES_FUCHSIA);

/// `VkSemaphoreGetZirconHandleInfoFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SemaphoreGetZirconHandleInfoFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub semaphore: Semaphore,
    pub handle_type: ExternalSemaphoreHandleTypeFlags,
}

structure!(SemaphoreGetZirconHandleInfoFUCHSIA, SEMAPHORE_GET_ZIRCON_HANDLE_INFO_FUCHSIA);

/// `VkSysmemColorSpaceFUCHSIA`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SysmemColorSpaceFUCHSIA {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub color_space: u32,
}

structure!(SysmemColorSpaceFUCHSIA, SYSMEM_COLOR_SPACE_FUCHSIA);
