//! The structs of the ANDROID extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkAndroidHardwareBufferFormatProperties2ANDROID`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AndroidHardwareBufferFormatProperties2ANDROID {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub format: Format,
    pub external_format: u64,
    pub format_features: FormatFeatureFlags2,
    pub sampler_ycbcr_conversion_components: ComponentMapping,
    pub suggested_ycbcr_model: SamplerYcbcrModelConversion,
    pub suggested_ycbcr_range: SamplerYcbcrRange,
    pub suggested_x_chroma_offset: ChromaLocation,
    pub suggested_y_chroma_offset: ChromaLocation,
}

structure!(AndroidHardwareBufferFormatProperties2ANDROID, ANDROID_HARDWARE_BUFFER_FORMAT_PROPERTIES_2_ANDROID);

impl Extends<AndroidHardwareBufferPropertiesANDROID> for AndroidHardwareBufferFormatProperties2ANDROID {}

/// `VkAndroidHardwareBufferFormatPropertiesANDROID`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AndroidHardwareBufferFormatPropertiesANDROID {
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

structure!(AndroidHardwareBufferFormatPropertiesANDROID, ANDROID_HARDWARE_BUFFER_FORMAT_PROPERTIES_ANDROID);

impl Extends<AndroidHardwareBufferPropertiesANDROID> for AndroidHardwareBufferFormatPropertiesANDROID {}

/// `VkAndroidHardwareBufferFormatResolvePropertiesANDROID`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AndroidHardwareBufferFormatResolvePropertiesANDROID {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub color_attachment_format: Format,
}

structure!(
    AndroidHardwareBufferFormatResolvePropertiesANDROID,
    ANDROID_HARDWARE_BUFFER_FORMAT_RESOLVE_PROPERTIES_ANDROID
);

impl Extends<AndroidHardwareBufferPropertiesANDROID> for AndroidHardwareBufferFormatResolvePropertiesANDROID {}

/// `VkAndroidHardwareBufferPropertiesANDROID`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AndroidHardwareBufferPropertiesANDROID {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub allocation_size: DeviceSize,
    pub memory_type_bits: u32,
}

structure!(AndroidHardwareBufferPropertiesANDROID, ANDROID_HARDWARE_BUFFER_PROPERTIES_ANDROID);

/// `VkAndroidHardwareBufferUsageANDROID`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AndroidHardwareBufferUsageANDROID {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub android_hardware_buffer_usage: u64,
}

structure!(AndroidHardwareBufferUsageANDROID, ANDROID_HARDWARE_BUFFER_USAGE_ANDROID);
impl Extends<ImageFormatProperties2> for AndroidHardwareBufferUsageANDROID {}

/// `VkExternalFormatANDROID`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalFormatANDROID {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub external_format: u64,
}

structure!(ExternalFormatANDROID, EXTERNAL_FORMAT_ANDROID);
impl Extends<ImageCreateInfo> for ExternalFormatANDROID {}
impl Extends<SamplerYcbcrConversionCreateInfo> for ExternalFormatANDROID {}
impl Extends<AttachmentDescription2> for ExternalFormatANDROID {}
impl Extends<GraphicsPipelineCreateInfo> for ExternalFormatANDROID {}
impl Extends<CommandBufferInheritanceInfo> for ExternalFormatANDROID {}

/// `VkImportAndroidHardwareBufferInfoANDROID`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportAndroidHardwareBufferInfoANDROID {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub buffer: PtrMut<AHardwareBuffer>,
}

structure!(ImportAndroidHardwareBufferInfoANDROID, IMPORT_ANDROID_HARDWARE_BUFFER_INFO_ANDROID);

impl Extends<MemoryAllocateInfo> for ImportAndroidHardwareBufferInfoANDROID {}

/// `VkMemoryGetAndroidHardwareBufferInfoANDROID`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryGetAndroidHardwareBufferInfoANDROID {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
}

structure!(MemoryGetAndroidHardwareBufferInfoANDROID, MEMORY_GET_ANDROID_HARDWARE_BUFFER_INFO_ANDROID);

/// `VkPhysicalDeviceExternalFormatResolveFeaturesANDROID`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalFormatResolveFeaturesANDROID {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub external_format_resolve: Bool32,
}

structure!(
    PhysicalDeviceExternalFormatResolveFeaturesANDROID,
    PHYSICAL_DEVICE_EXTERNAL_FORMAT_RESOLVE_FEATURES_ANDROID
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceExternalFormatResolveFeaturesANDROID {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceExternalFormatResolveFeaturesANDROID {}

/// `VkPhysicalDeviceExternalFormatResolvePropertiesANDROID`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalFormatResolvePropertiesANDROID {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub null_color_attachment_with_external_format_resolve: Bool32,
    pub external_format_resolve_chroma_offset_x: ChromaLocation,
    pub external_format_resolve_chroma_offset_y: ChromaLocation,
}

structure!(
    PhysicalDeviceExternalFormatResolvePropertiesANDROID,
    PHYSICAL_DEVICE_EXTERNAL_FORMAT_RESOLVE_PROPERTIES_ANDROID
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceExternalFormatResolvePropertiesANDROID {}
