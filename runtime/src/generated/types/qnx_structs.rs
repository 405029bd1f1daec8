//! The structs of the QNX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkExternalFormatQNX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalFormatQNX {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub external_format: u64,
}

structure!(ExternalFormatQNX, EXTERNAL_FORMAT_QNX);
impl Extends<ImageCreateInfo> for ExternalFormatQNX {}
impl Extends<SamplerYcbcrConversionCreateInfo> for ExternalFormatQNX {}

/// `VkImportScreenBufferInfoQNX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportScreenBufferInfoQNX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub buffer: PtrMut<c_void>,
}

structure!(ImportScreenBufferInfoQNX, IMPORT_SCREEN_BUFFER_INFO_QNX);
impl Extends<MemoryAllocateInfo> for ImportScreenBufferInfoQNX {}

/// `VkPhysicalDeviceExternalMemoryScreenBufferFeaturesQNX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub screen_buffer_import: Bool32,
}

structure!(
    PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX,
    PHYSICAL_DEVICE_EXTERNAL_MEMORY_SCREEN_BUFFER_FEATURES_QNX
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX {}

/// `VkScreenBufferFormatPropertiesQNX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ScreenBufferFormatPropertiesQNX {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub format: Format,
    pub external_format: u64,
    pub screen_usage: u64,
    pub format_features: FormatFeatureFlags,
    pub sampler_ycbcr_conversion_components: ComponentMapping,
    pub suggested_ycbcr_model: SamplerYcbcrModelConversion,
    pub suggested_ycbcr_range: SamplerYcbcrRange,
    pub suggested_x_chroma_offset: ChromaLocation,
    pub suggested_y_chroma_offset: ChromaLocation,
}

structure!(ScreenBufferFormatPropertiesQNX, SCREEN_BUFFER_FORMAT_PROPERTIES_QNX);
impl Extends<ScreenBufferPropertiesQNX> for ScreenBufferFormatPropertiesQNX {}

/// `VkScreenBufferPropertiesQNX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ScreenBufferPropertiesQNX {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub allocation_size: DeviceSize,
    pub memory_type_bits: u32,
}

structure!(ScreenBufferPropertiesQNX, SCREEN_BUFFER_PROPERTIES_QNX);

/// `VkScreenSurfaceCreateInfoQNX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ScreenSurfaceCreateInfoQNX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ScreenSurfaceCreateFlagsQNX,
    pub context: PtrMut<c_void>,
    pub window: PtrMut<c_void>,
}

structure!(ScreenSurfaceCreateInfoQNX, SCREEN_SURFACE_CREATE_INFO_QNX);
