//! Descriptions of the structs of the VALVE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static BUFFER_DEVICE_ADDRESS_ALIGNMENT_ALLOCATE_INFO_VALVE: StructInfo = StructInfo {
    name: "VkBufferDeviceAddressAlignmentAllocateInfoVALVE",
    size: size_of::<vk::BufferDeviceAddressAlignmentAllocateInfoVALVE>(),
    align: align_of::<vk::BufferDeviceAddressAlignmentAllocateInfoVALVE>(),
    structure_type: Some(vk::StructureType::BUFFER_DEVICE_ADDRESS_ALIGNMENT_ALLOCATE_INFO_VALVE),
    extends: &[&BUFFER_CREATE_INFO, &MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ValveBufferDeviceAddressAllocationAlignment)],
    fields: &[member(
        "alignment",
        offset_of!(vk::BufferDeviceAddressAlignmentAllocateInfoVALVE, alignment),
        U32,
        Value,
        NONE,
    )],
};

pub static DESCRIPTOR_SET_BINDING_REFERENCE_VALVE: StructInfo = StructInfo {
    name: "VkDescriptorSetBindingReferenceVALVE",
    size: size_of::<vk::DescriptorSetBindingReferenceVALVE>(),
    align: align_of::<vk::DescriptorSetBindingReferenceVALVE>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_SET_BINDING_REFERENCE_VALVE),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ValveDescriptorSetHostMapping)],
    fields: &[
        member(
            "descriptorSetLayout",
            offset_of!(vk::DescriptorSetBindingReferenceVALVE, descriptor_set_layout),
            Handle(vk::ObjectType::DESCRIPTOR_SET_LAYOUT),
            Value,
            VALID,
        ),
        member("binding", offset_of!(vk::DescriptorSetBindingReferenceVALVE, binding), U32, Value, NONE),
    ],
};

pub static DESCRIPTOR_SET_LAYOUT_HOST_MAPPING_INFO_VALVE: StructInfo = StructInfo {
    name: "VkDescriptorSetLayoutHostMappingInfoVALVE",
    size: size_of::<vk::DescriptorSetLayoutHostMappingInfoVALVE>(),
    align: align_of::<vk::DescriptorSetLayoutHostMappingInfoVALVE>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_SET_LAYOUT_HOST_MAPPING_INFO_VALVE),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ValveDescriptorSetHostMapping)],
    fields: &[
        member(
            "descriptorOffset",
            offset_of!(vk::DescriptorSetLayoutHostMappingInfoVALVE, descriptor_offset),
            Usize,
            Value,
            NONE,
        ),
        member(
            "descriptorSize",
            offset_of!(vk::DescriptorSetLayoutHostMappingInfoVALVE, descriptor_size),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_ALLOCATION_ALIGNMENT_FEATURES_VALVE: StructInfo = StructInfo {
    name: "VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE",
    size: size_of::<vk::PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE>(),
    align: align_of::<vk::PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_ALLOCATION_ALIGNMENT_FEATURES_VALVE),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ValveBufferDeviceAddressAllocationAlignment)],
    fields: &[member(
        "bufferDeviceAddressAllocationAlignment",
        offset_of!(
            vk::PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE,
            buffer_device_address_allocation_alignment
        ),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_ALLOCATION_ALIGNMENT_PROPERTIES_VALVE: StructInfo = StructInfo {
    name: "VkPhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE",
    size: size_of::<vk::PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE>(),
    align: align_of::<vk::PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE>(),
    structure_type: Some(
        vk::StructureType::PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_ALLOCATION_ALIGNMENT_PROPERTIES_VALVE,
    ),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: NONE,
    condition: &[Ext(Extension::ValveBufferDeviceAddressAllocationAlignment)],
    fields: &[member(
        "maxBufferDeviceAddressAllocationAlignment",
        offset_of!(
            vk::PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE,
            max_buffer_device_address_allocation_alignment
        ),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_SET_HOST_MAPPING_FEATURES_VALVE: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorSetHostMappingFeaturesVALVE",
    size: size_of::<vk::PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE>(),
    align: align_of::<vk::PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_SET_HOST_MAPPING_FEATURES_VALVE),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ValveDescriptorSetHostMapping)],
    fields: &[member(
        "descriptorSetHostMapping",
        offset_of!(vk::PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE, descriptor_set_host_mapping),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_LAYERED_FEATURES_VALVE: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE",
    size: size_of::<vk::PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE>(),
    align: align_of::<vk::PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_LAYERED_FEATURES_VALVE),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ValveFragmentDensityMapLayered)],
    fields: &[member(
        "fragmentDensityMapLayered",
        offset_of!(vk::PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE, fragment_density_map_layered),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_LAYERED_PROPERTIES_VALVE: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE",
    size: size_of::<vk::PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE>(),
    align: align_of::<vk::PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_LAYERED_PROPERTIES_VALVE),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ValveFragmentDensityMapLayered)],
    fields: &[member(
        "maxFragmentDensityMapLayers",
        offset_of!(vk::PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE, max_fragment_density_map_layers),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_MIXED_FLOAT_DOT_PRODUCT_FEATURES_VALVE: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE",
    size: size_of::<vk::PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE>(),
    align: align_of::<vk::PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_MIXED_FLOAT_DOT_PRODUCT_FEATURES_VALVE),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ValveShaderMixedFloatDotProduct)],
    fields: &[
        member(
            "shaderMixedFloatDotProductFloat16AccFloat32",
            offset_of!(
                vk::PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE,
                shader_mixed_float_dot_product_float16_acc_float32
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderMixedFloatDotProductFloat16AccFloat16",
            offset_of!(
                vk::PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE,
                shader_mixed_float_dot_product_float16_acc_float16
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderMixedFloatDotProductBFloat16Acc",
            offset_of!(
                vk::PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE,
                shader_mixed_float_dot_product_b_float16_acc
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderMixedFloatDotProductFloat8AccFloat32",
            offset_of!(
                vk::PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE,
                shader_mixed_float_dot_product_float8_acc_float32
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VIDEO_ENCODE_RGB_CONVERSION_FEATURES_VALVE: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE",
    size: size_of::<vk::PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE>(),
    align: align_of::<vk::PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VIDEO_ENCODE_RGB_CONVERSION_FEATURES_VALVE),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ValveVideoEncodeRgbConversion)],
    fields: &[member(
        "videoEncodeRgbConversion",
        offset_of!(vk::PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE, video_encode_rgb_conversion),
        Bool,
        Value,
        NONE,
    )],
};

pub static PIPELINE_FRAGMENT_DENSITY_MAP_LAYERED_CREATE_INFO_VALVE: StructInfo = StructInfo {
    name: "VkPipelineFragmentDensityMapLayeredCreateInfoVALVE",
    size: size_of::<vk::PipelineFragmentDensityMapLayeredCreateInfoVALVE>(),
    align: align_of::<vk::PipelineFragmentDensityMapLayeredCreateInfoVALVE>(),
    structure_type: Some(vk::StructureType::PIPELINE_FRAGMENT_DENSITY_MAP_LAYERED_CREATE_INFO_VALVE),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ValveFragmentDensityMapLayered)],
    fields: &[member(
        "maxFragmentDensityMapLayers",
        offset_of!(vk::PipelineFragmentDensityMapLayeredCreateInfoVALVE, max_fragment_density_map_layers),
        U32,
        Value,
        NONE,
    )],
};

pub static VIDEO_ENCODE_PROFILE_RGB_CONVERSION_INFO_VALVE: StructInfo = StructInfo {
    name: "VkVideoEncodeProfileRgbConversionInfoVALVE",
    size: size_of::<vk::VideoEncodeProfileRgbConversionInfoVALVE>(),
    align: align_of::<vk::VideoEncodeProfileRgbConversionInfoVALVE>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_PROFILE_RGB_CONVERSION_INFO_VALVE),
    extends: &[&VIDEO_PROFILE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ValveVideoEncodeRgbConversion)],
    fields: &[member(
        "performEncodeRgbConversion",
        offset_of!(vk::VideoEncodeProfileRgbConversionInfoVALVE, perform_encode_rgb_conversion),
        Bool,
        Value,
        NONE,
    )],
};

pub static VIDEO_ENCODE_RGB_CONVERSION_CAPABILITIES_VALVE: StructInfo = StructInfo {
    name: "VkVideoEncodeRgbConversionCapabilitiesVALVE",
    size: size_of::<vk::VideoEncodeRgbConversionCapabilitiesVALVE>(),
    align: align_of::<vk::VideoEncodeRgbConversionCapabilitiesVALVE>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_RGB_CONVERSION_CAPABILITIES_VALVE),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ValveVideoEncodeRgbConversion)],
    fields: &[
        member(
            "rgbModels",
            offset_of!(vk::VideoEncodeRgbConversionCapabilitiesVALVE, rgb_models),
            Flags(&VIDEO_ENCODE_RGB_MODEL_CONVERSION_FLAGS_VALVE),
            Value,
            NONE,
        ),
        member(
            "rgbRanges",
            offset_of!(vk::VideoEncodeRgbConversionCapabilitiesVALVE, rgb_ranges),
            Flags(&VIDEO_ENCODE_RGB_RANGE_COMPRESSION_FLAGS_VALVE),
            Value,
            NONE,
        ),
        member(
            "xChromaOffsets",
            offset_of!(vk::VideoEncodeRgbConversionCapabilitiesVALVE, x_chroma_offsets),
            Flags(&VIDEO_ENCODE_RGB_CHROMA_OFFSET_FLAGS_VALVE),
            Value,
            NONE,
        ),
        member(
            "yChromaOffsets",
            offset_of!(vk::VideoEncodeRgbConversionCapabilitiesVALVE, y_chroma_offsets),
            Flags(&VIDEO_ENCODE_RGB_CHROMA_OFFSET_FLAGS_VALVE),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_SESSION_RGB_CONVERSION_CREATE_INFO_VALVE: StructInfo = StructInfo {
    name: "VkVideoEncodeSessionRgbConversionCreateInfoVALVE",
    size: size_of::<vk::VideoEncodeSessionRgbConversionCreateInfoVALVE>(),
    align: align_of::<vk::VideoEncodeSessionRgbConversionCreateInfoVALVE>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_SESSION_RGB_CONVERSION_CREATE_INFO_VALVE),
    extends: &[&VIDEO_SESSION_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ValveVideoEncodeRgbConversion)],
    fields: &[
        member(
            "rgbModel",
            offset_of!(vk::VideoEncodeSessionRgbConversionCreateInfoVALVE, rgb_model),
            Enum(&VIDEO_ENCODE_RGB_MODEL_CONVERSION_FLAGS_VALVE),
            Value,
            VALID,
        ),
        member(
            "rgbRange",
            offset_of!(vk::VideoEncodeSessionRgbConversionCreateInfoVALVE, rgb_range),
            Enum(&VIDEO_ENCODE_RGB_RANGE_COMPRESSION_FLAGS_VALVE),
            Value,
            VALID,
        ),
        member(
            "xChromaOffset",
            offset_of!(vk::VideoEncodeSessionRgbConversionCreateInfoVALVE, x_chroma_offset),
            Enum(&VIDEO_ENCODE_RGB_CHROMA_OFFSET_FLAGS_VALVE),
            Value,
            VALID,
        ),
        member(
            "yChromaOffset",
            offset_of!(vk::VideoEncodeSessionRgbConversionCreateInfoVALVE, y_chroma_offset),
            Enum(&VIDEO_ENCODE_RGB_CHROMA_OFFSET_FLAGS_VALVE),
            Value,
            VALID,
        ),
    ],
};
