//! The structs of the VALVE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VALVE: &[Pair] = &[
    pair!(BufferDeviceAddressAlignmentAllocateInfoVALVE, s_type, p_next, alignment),
    pair!(DescriptorSetBindingReferenceVALVE, s_type, p_next, descriptor_set_layout, binding),
    pair!(DescriptorSetLayoutHostMappingInfoVALVE, s_type, p_next, descriptor_offset, descriptor_size),
    pair!(
        PhysicalDeviceBufferDeviceAddressAllocationAlignmentFeaturesVALVE,
        s_type,
        p_next,
        buffer_device_address_allocation_alignment
    ),
    pair!(
        PhysicalDeviceBufferDeviceAddressAllocationAlignmentPropertiesVALVE,
        s_type,
        p_next,
        max_buffer_device_address_allocation_alignment
    ),
    pair!(PhysicalDeviceDescriptorSetHostMappingFeaturesVALVE, s_type, p_next, descriptor_set_host_mapping),
    pair!(PhysicalDeviceFragmentDensityMapLayeredFeaturesVALVE, s_type, p_next, fragment_density_map_layered),
    pair!(PhysicalDeviceFragmentDensityMapLayeredPropertiesVALVE, s_type, p_next, max_fragment_density_map_layers),
    pair!(
        PhysicalDeviceShaderMixedFloatDotProductFeaturesVALVE,
        s_type,
        p_next,
        shader_mixed_float_dot_product_float16_acc_float32,
        shader_mixed_float_dot_product_float16_acc_float16,
        shader_mixed_float_dot_product_b_float16_acc,
        shader_mixed_float_dot_product_float8_acc_float32
    ),
    pair!(PhysicalDeviceVideoEncodeRgbConversionFeaturesVALVE, s_type, p_next, video_encode_rgb_conversion),
    pair!(PipelineFragmentDensityMapLayeredCreateInfoVALVE, s_type, p_next, max_fragment_density_map_layers),
    pair!(VideoEncodeProfileRgbConversionInfoVALVE, s_type, p_next, perform_encode_rgb_conversion),
    pair!(
        VideoEncodeRgbConversionCapabilitiesVALVE,
        s_type,
        p_next,
        rgb_models,
        rgb_ranges,
        x_chroma_offsets,
        y_chroma_offsets
    ),
    pair!(
        VideoEncodeSessionRgbConversionCreateInfoVALVE,
        s_type,
        p_next,
        rgb_model,
        rgb_range,
        x_chroma_offset,
        y_chroma_offset
    ),
];
