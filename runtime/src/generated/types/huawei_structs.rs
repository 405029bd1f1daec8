//! The structs of the HUAWEI extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkHdrVividDynamicMetadataHUAWEI`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct HdrVividDynamicMetadataHUAWEI {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub dynamic_metadata_size: usize,
    pub p_dynamic_metadata: Ptr<c_void>,
}

structure!(HdrVividDynamicMetadataHUAWEI, HDR_VIVID_DYNAMIC_METADATA_HUAWEI);
impl Extends<HdrMetadataEXT> for HdrVividDynamicMetadataHUAWEI {}

impl HdrVividDynamicMetadataHUAWEI {
    #[inline]
    pub fn dynamic_metadata(&self) -> &[u8] {
        self.p_dynamic_metadata.cast().slice(self.dynamic_metadata_size)
    }
}

/// `VkPhysicalDeviceClusterCullingShaderFeaturesHUAWEI`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceClusterCullingShaderFeaturesHUAWEI {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub clusterculling_shader: Bool32,
    pub multiview_cluster_culling_shader: Bool32,
}

structure!(PhysicalDeviceClusterCullingShaderFeaturesHUAWEI, PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_FEATURES_HUAWEI);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceClusterCullingShaderFeaturesHUAWEI {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceClusterCullingShaderFeaturesHUAWEI {}

/// `VkPhysicalDeviceClusterCullingShaderPropertiesHUAWEI`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceClusterCullingShaderPropertiesHUAWEI {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_work_group_count: [u32; 3],
    pub max_work_group_size: [u32; 3],
    pub max_output_cluster_count: u32,
    pub indirect_buffer_offset_alignment: DeviceSize,
}

structure!(
    PhysicalDeviceClusterCullingShaderPropertiesHUAWEI,
    PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_PROPERTIES_HUAWEI
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceClusterCullingShaderPropertiesHUAWEI {}

/// `VkPhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cluster_shading_rate: Bool32,
}

structure!(
    PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI,
    PHYSICAL_DEVICE_CLUSTER_CULLING_SHADER_VRS_FEATURES_HUAWEI
);

impl Extends<PhysicalDeviceClusterCullingShaderFeaturesHUAWEI> for PhysicalDeviceClusterCullingShaderVrsFeaturesHUAWEI {}

/// `VkPhysicalDeviceHdrVividFeaturesHUAWEI`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceHdrVividFeaturesHUAWEI {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub hdr_vivid: Bool32,
}

structure!(PhysicalDeviceHdrVividFeaturesHUAWEI, PHYSICAL_DEVICE_HDR_VIVID_FEATURES_HUAWEI);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceHdrVividFeaturesHUAWEI {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceHdrVividFeaturesHUAWEI {}

/// `VkPhysicalDeviceInvocationMaskFeaturesHUAWEI`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceInvocationMaskFeaturesHUAWEI {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub invocation_mask: Bool32,
}

structure!(PhysicalDeviceInvocationMaskFeaturesHUAWEI, PHYSICAL_DEVICE_INVOCATION_MASK_FEATURES_HUAWEI);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceInvocationMaskFeaturesHUAWEI {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceInvocationMaskFeaturesHUAWEI {}

/// `VkPhysicalDeviceSubpassShadingFeaturesHUAWEI`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSubpassShadingFeaturesHUAWEI {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub subpass_shading: Bool32,
}

structure!(PhysicalDeviceSubpassShadingFeaturesHUAWEI, PHYSICAL_DEVICE_SUBPASS_SHADING_FEATURES_HUAWEI);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceSubpassShadingFeaturesHUAWEI {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceSubpassShadingFeaturesHUAWEI {}

/// `VkPhysicalDeviceSubpassShadingPropertiesHUAWEI`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSubpassShadingPropertiesHUAWEI {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_subpass_shading_workgroup_size_aspect_ratio: u32,
}

structure!(PhysicalDeviceSubpassShadingPropertiesHUAWEI, PHYSICAL_DEVICE_SUBPASS_SHADING_PROPERTIES_HUAWEI);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceSubpassShadingPropertiesHUAWEI {}

/// `VkSubpassShadingPipelineCreateInfoHUAWEI`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubpassShadingPipelineCreateInfoHUAWEI {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub render_pass: RenderPass,
    pub subpass: u32,
}

structure!(SubpassShadingPipelineCreateInfoHUAWEI, SUBPASS_SHADING_PIPELINE_CREATE_INFO_HUAWEI);

impl Extends<ComputePipelineCreateInfo> for SubpassShadingPipelineCreateInfoHUAWEI {}
