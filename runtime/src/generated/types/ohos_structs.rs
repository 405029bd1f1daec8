//! The structs of the OHOS extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkExternalFormatOHOS`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalFormatOHOS {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub external_format: u64,
}

structure!(ExternalFormatOHOS, EXTERNAL_FORMAT_OHOS);
impl Extends<ImageCreateInfo> for ExternalFormatOHOS {}
impl Extends<SamplerYcbcrConversionCreateInfo> for ExternalFormatOHOS {}
impl Extends<AttachmentDescription2> for ExternalFormatOHOS {}
impl Extends<GraphicsPipelineCreateInfo> for ExternalFormatOHOS {}
impl Extends<CommandBufferInheritanceInfo> for ExternalFormatOHOS {}

/// `VkImportNativeBufferInfoOHOS`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportNativeBufferInfoOHOS {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub buffer: PtrMut<OH_NativeBuffer>,
}

structure!(ImportNativeBufferInfoOHOS, IMPORT_NATIVE_BUFFER_INFO_OHOS);
impl Extends<MemoryAllocateInfo> for ImportNativeBufferInfoOHOS {}

/// `VkMemoryGetNativeBufferInfoOHOS`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryGetNativeBufferInfoOHOS {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
}

structure!(MemoryGetNativeBufferInfoOHOS, MEMORY_GET_NATIVE_BUFFER_INFO_OHOS);

/// `VkNativeBufferFormatPropertiesOHOS`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct NativeBufferFormatPropertiesOHOS {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub format: Format,
    pub external_format: u64,
    pub format_features: FormatFeatureFlags,
    pub sampler_ycbcr_conversion_components: ComponentMapping,
    pub suggested_ycbcr_model: SamplerYcbcrModelConversion,
    pub suggested_ycbcr_range: SamplerYcbcrRange,
    pub suggested_x_chroma_offset: ChromaLocation,
    pub suggested_y_chroma_offset: ChromaLocation,
}

structure!(NativeBufferFormatPropertiesOHOS, NATIVE_BUFFER_FORMAT_PROPERTIES_OHOS);
impl Extends<NativeBufferPropertiesOHOS> for NativeBufferFormatPropertiesOHOS {}

/// `VkNativeBufferPropertiesOHOS`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct NativeBufferPropertiesOHOS {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub allocation_size: DeviceSize,
    pub memory_type_bits: u32,
}

structure!(NativeBufferPropertiesOHOS, NATIVE_BUFFER_PROPERTIES_OHOS);

/// `VkNativeBufferUsageOHOS`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct NativeBufferUsageOHOS {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ohos_native_buffer_usage: u64,
}

structure!(NativeBufferUsageOHOS, NATIVE_BUFFER_USAGE_OHOS);
impl Extends<ImageFormatProperties2> for NativeBufferUsageOHOS {}

/// `VkSurfaceCreateInfoOHOS`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceCreateInfoOHOS {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: SurfaceCreateFlagsOHOS,
    pub window: PtrMut<OHNativeWindow>,
}

structure!(SurfaceCreateInfoOHOS, SURFACE_CREATE_INFO_OHOS);
