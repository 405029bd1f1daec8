//! The structs of the HUAWEI extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static HUAWEI: &[Pair] = &[
    pair!(HdrVividDynamicMetadataHUAWEI, s_type, p_next, dynamic_metadata_size, p_dynamic_metadata),
    pair!(
        PhysicalDeviceClusterCullingShaderFeaturesHUAWEI,
        s_type,
        p_next,
        clusterculling_shader,
        multiview_cluster_culling_shader
    ),
    pair!(
        PhysicalDeviceClusterCullingShaderPropertiesHUAWEI,
        s_type,
        p_next,
        max_work_group_count,
        max_work_group_size,
        max_output_cluster_count,
        indirect_buffer_offset_alignment
    ),
    pair!(PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI, s_type, p_next, cluster_shading_rate),
    pair!(PhysicalDeviceHdrVividFeaturesHUAWEI, s_type, p_next, hdr_vivid),
    pair!(PhysicalDeviceInvocationMaskFeaturesHUAWEI, s_type, p_next, invocation_mask),
    pair!(PhysicalDeviceSubpassShadingFeaturesHUAWEI, s_type, p_next, subpass_shading),
    pair!(
        PhysicalDeviceSubpassShadingPropertiesHUAWEI,
        s_type,
        p_next,
        max_subpass_shading_workgroup_size_aspect_ratio
    ),
    pair!(SubpassShadingPipelineCreateInfoHUAWEI, s_type, p_next, render_pass, subpass),
];
