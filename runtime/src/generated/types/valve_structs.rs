//! The structs of the VALVE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkBufferDeviceAddressAlignmentAllocateInfoVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferDeviceAddressAlignmentAllocateInfoVALVE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub alignment: u32,
}

structure!(BufferDeviceAddressAlignmentAllocateInfoVALVE, BUFFER_DEVICE_ADDRESS_ALIGNMENT_ALLOCATE_INFO_VALVE);

impl Extends<BufferCreateInfo> for BufferDeviceAddressAlignmentAllocateInfoVALVE {}
impl Extends<MemoryAllocateInfo> for BufferDeviceAddressAlignmentAllocateInfoVALVE {}

/// `VkDescriptorSetBindingReferenceVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorSetBindingReferenceVALVE {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub descriptor_set_layout: DescriptorSetLayout,
    pub binding: u32,
}

structure!(DescriptorSetBindingReferenceVALVE, DESCRIPTOR_SET_BINDING_REFERENCE_VALVE);

/// `VkDescriptorSetLayoutHostMappingInfoVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorSetLayoutHostMappingInfoVALVE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub descriptor_offset: usize,
    pub descriptor_size: u32,
}

structure!(DescriptorSetLayoutHostMappingInfoVALVE, DESCRIPTOR_SET_LAYOUT_HOST_MAPPING_INFO_VALVE);

/// `VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub buffer_device_address_allocation_alignment: Bool32,
}

structure!(
    PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE,
    PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_ALLOCATION_ALIGNMENT_FEATURES_VALVE
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE {}

/// `VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_buffer_device_address_allocation_alignment: u32,
}

structure!(
    PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE,
    PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_ALLOCATION_ALIGNMENT_PROPERTIES_VALVE
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE {}

/// `VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub descriptor_set_host_mapping: Bool32,
}

structure!(
    PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE,
    PHYSICAL_DEVICE_DESCRIPTOR_SET_HOST_MAPPING_FEATURES_VALVE
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE {}

/// `VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub fragment_density_map_layered: Bool32,
}

structure!(
    PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE,
    PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_LAYERED_FEATURES_VALVE
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE {}

/// `VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_fragment_density_map_layers: u32,
}

structure!(
    PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE,
    PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_LAYERED_PROPERTIES_VALVE
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE {}

/// `VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_mixed_float_dot_product_float16_acc_float32: Bool32,
    pub shader_mixed_float_dot_product_float16_acc_float16: Bool32,
    pub shader_mixed_float_dot_product_b_float16_acc: Bool32,
    pub shader_mixed_float_dot_product_float8_acc_float32: Bool32,
}

structure!(
    PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE,
    PHYSICAL_DEVICE_SHADER_MIXED_FLOAT_DOT_PRODUCT_FEATURES_VALVE
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE {}

/// `VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub video_encode_rgb_conversion: Bool32,
}

structure!(
    PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE,
    PHYSICAL_DEVICE_VIDEO_ENCODE_RGB_CONVERSION_FEATURES_VALVE
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE {}

/// `VkPipelineFragmentDensityMapLayeredCreateInfoVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineFragmentDensityMapLayeredCreateInfoVALVE {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub max_fragment_density_map_layers: u32,
}

structure!(PipelineFragmentDensityMapLayeredCreateInfoVALVE, PIPELINE_FRAGMENT_DENSITY_MAP_LAYERED_CREATE_INFO_VALVE);

impl Extends<GraphicsPipelineCreateInfo> for PipelineFragmentDensityMapLayeredCreateInfoVALVE {}

/// `VkVideoEncodeProfileRgbConversionInfoVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeProfileRgbConversionInfoVALVE {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub perform_encode_rgb_conversion: Bool32,
}

structure!(VideoEncodeProfileRgbConversionInfoVALVE, VIDEO_ENCODE_PROFILE_RGB_CONVERSION_INFO_VALVE);

impl Extends<VideoProfileInfoKHR> for VideoEncodeProfileRgbConversionInfoVALVE {}

/// `VkVideoEncodeRgbConversionCapabilitiesVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeRgbConversionCapabilitiesVALVE {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub rgb_models: VideoEncodeRgbModelConversionFlagsVALVE,
    pub rgb_ranges: VideoEncodeRgbRangeCompressionFlagsVALVE,
    pub x_chroma_offsets: VideoEncodeRgbChromaOffsetFlagsVALVE,
    pub y_chroma_offsets: VideoEncodeRgbChromaOffsetFlagsVALVE,
}

structure!(VideoEncodeRgbConversionCapabilitiesVALVE, VIDEO_ENCODE_RGB_CONVERSION_CAPABILITIES_VALVE);

impl Extends<VideoCapabilitiesKHR> for VideoEncodeRgbConversionCapabilitiesVALVE {}

/// `VkVideoEncodeSessionRgbConversionCreateInfoVALVE`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VideoEncodeSessionRgbConversionCreateInfoVALVE {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub rgb_model: VideoEncodeRgbModelConversionFlagsVALVE,
    pub rgb_range: VideoEncodeRgbRangeCompressionFlagsVALVE,
    pub x_chroma_offset: VideoEncodeRgbChromaOffsetFlagsVALVE,
    pub y_chroma_offset: VideoEncodeRgbChromaOffsetFlagsVALVE,
}

structure!(VideoEncodeSessionRgbConversionCreateInfoVALVE, VIDEO_ENCODE_SESSION_RGB_CONVERSION_CREATE_INFO_VALVE);

impl Extends<VideoSessionCreateInfoKHR> for VideoEncodeSessionRgbConversionCreateInfoVALVE {}
