//! Descriptions of the structs of the HUAWEI extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static HDR_VIVID_DYNAMIC_METADATA_HUAWEI: StructInfo = StructInfo {
    name: "VkHdrVividDynamicMetadataHUAWEI",
    size: size_of::<vk::HdrVividDynamicMetadataHUAWEI>(),
    align: align_of::<vk::HdrVividDynamicMetadataHUAWEI>(),
    structure_type: Some(vk::StructureType::HDR_VIVID_DYNAMIC_METADATA_HUAWEI),
    extends: &[&HDR_METADATA_EXT],
    traits: NONE,
    condition: &[Ext(Extension::HuaweiHdrVivid)],
    fields: &[
        member(
            "dynamicMetadataSize",
            offset_of!(vk::HdrVividDynamicMetadataHUAWEI, dynamic_metadata_size),
            Usize,
            Value,
            LENGTH,
        ),
        member(
            "pDynamicMetadata",
            offset_of!(vk::HdrVividDynamicMetadataHUAWEI, p_dynamic_metadata),
            Opaque,
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_FEATURES_HUAWEI: StructInfo = StructInfo {
    name: "VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI",
    size: size_of::<vk::PhysicalDeviceClusterCullingShaderFeaturesHUAWEI>(),
    align: align_of::<vk::PhysicalDeviceClusterCullingShaderFeaturesHUAWEI>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_FEATURES_HUAWEI),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::HuaweiClusterCullingShader)],
    fields: &[
        member(
            "clustercullingShader",
            offset_of!(vk::PhysicalDeviceClusterCullingShaderFeaturesHUAWEI, clusterculling_shader),
            Bool,
            Value,
            NONE,
        ),
        member(
            "multiviewClusterCullingShader",
            offset_of!(vk::PhysicalDeviceClusterCullingShaderFeaturesHUAWEI, multiview_cluster_culling_shader),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_PROPERTIES_HUAWEI: StructInfo = StructInfo {
    name: "VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI",
    size: size_of::<vk::PhysicalDeviceClusterCullingShaderPropertiesHUAWEI>(),
    align: align_of::<vk::PhysicalDeviceClusterCullingShaderPropertiesHUAWEI>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_PROPERTIES_HUAWEI),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::HuaweiClusterCullingShader)],
    fields: &[
        member(
            "maxWorkGroupCount",
            offset_of!(vk::PhysicalDeviceClusterCullingShaderPropertiesHUAWEI, max_work_group_count),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
        member(
            "maxWorkGroupSize",
            offset_of!(vk::PhysicalDeviceClusterCullingShaderPropertiesHUAWEI, max_work_group_size),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
        member(
            "maxOutputClusterCount",
            offset_of!(vk::PhysicalDeviceClusterCullingShaderPropertiesHUAWEI, max_output_cluster_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "indirectBufferOffsetAlignment",
            offset_of!(vk::PhysicalDeviceClusterCullingShaderPropertiesHUAWEI, indirect_buffer_offset_alignment),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_VRS_FEATURES_HUAWEI: StructInfo = StructInfo {
    name: "VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI",
    size: size_of::<vk::PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI>(),
    align: align_of::<vk::PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_VRS_FEATURES_HUAWEI),
    extends: &[&PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_FEATURES_HUAWEI],
    traits: NONE,
    condition: &[Ext(Extension::HuaweiClusterCullingShader)],
    fields: &[member(
        "clusterShadingRate",
        offset_of!(vk::PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI, cluster_shading_rate),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_HDR_VIVID_FEATURES_HUAWEI: StructInfo = StructInfo {
    name: "VkPhysicalDeviceHdrVividFeaturesHUAWEI",
    size: size_of::<vk::PhysicalDeviceHdrVividFeaturesHUAWEI>(),
    align: align_of::<vk::PhysicalDeviceHdrVividFeaturesHUAWEI>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_HDR_VIVID_FEATURES_HUAWEI),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::HuaweiHdrVivid)],
    fields: &[member("hdrVivid", offset_of!(vk::PhysicalDeviceHdrVividFeaturesHUAWEI, hdr_vivid), Bool, Value, NONE)],
};

pub static PHYSICAL_DEVICE_INVOCATION_MASK_FEATURES_HUAWEI: StructInfo = StructInfo {
    name: "VkPhysicalDeviceInvocationMaskFeaturesHUAWEI",
    size: size_of::<vk::PhysicalDeviceInvocationMaskFeaturesHUAWEI>(),
    align: align_of::<vk::PhysicalDeviceInvocationMaskFeaturesHUAWEI>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_INVOCATION_MASK_FEATURES_HUAWEI),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::HuaweiInvocationMask)],
    fields: &[member(
        "invocationMask",
        offset_of!(vk::PhysicalDeviceInvocationMaskFeaturesHUAWEI, invocation_mask),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SUBPASS_SHADING_FEATURES_HUAWEI: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSubpassShadingFeaturesHUAWEI",
    size: size_of::<vk::PhysicalDeviceSubpassShadingFeaturesHUAWEI>(),
    align: align_of::<vk::PhysicalDeviceSubpassShadingFeaturesHUAWEI>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SUBPASS_SHADING_FEATURES_HUAWEI),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::HuaweiSubpassShading)],
    fields: &[member(
        "subpassShading",
        offset_of!(vk::PhysicalDeviceSubpassShadingFeaturesHUAWEI, subpass_shading),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SUBPASS_SHADING_PROPERTIES_HUAWEI: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSubpassShadingPropertiesHUAWEI",
    size: size_of::<vk::PhysicalDeviceSubpassShadingPropertiesHUAWEI>(),
    align: align_of::<vk::PhysicalDeviceSubpassShadingPropertiesHUAWEI>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SUBPASS_SHADING_PROPERTIES_HUAWEI),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::HuaweiSubpassShading)],
    fields: &[member(
        "maxSubpassShadingWorkgroupSizeAspectRatio",
        offset_of!(vk::PhysicalDeviceSubpassShadingPropertiesHUAWEI, max_subpass_shading_workgroup_size_aspect_ratio),
        U32,
        Value,
        NONE,
    )],
};

pub static SUBPASS_SHADING_PIPELINE_CREATE_INFO_HUAWEI: StructInfo = StructInfo {
    name: "VkSubpassShadingPipelineCreateInfoHUAWEI",
    size: size_of::<vk::SubpassShadingPipelineCreateInfoHUAWEI>(),
    align: align_of::<vk::SubpassShadingPipelineCreateInfoHUAWEI>(),
    structure_type: Some(vk::StructureType::SUBPASS_SHADING_PIPELINE_CREATE_INFO_HUAWEI),
    extends: &[&COMPUTE_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::HuaweiSubpassShading)],
    fields: &[
        member(
            "renderPass",
            offset_of!(vk::SubpassShadingPipelineCreateInfoHUAWEI, render_pass),
            Handle(vk::ObjectType::RENDER_PASS),
            Value,
            VALID,
        ),
        member("subpass", offset_of!(vk::SubpassShadingPipelineCreateInfoHUAWEI, subpass), U32, Value, NONE),
    ],
};
