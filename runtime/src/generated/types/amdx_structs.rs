//! The structs of the AMDX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureDenseGeometryFormatTrianglesDataAMDX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub compressed_data: DeviceOrHostAddressConstKHR,
    pub data_size: DeviceSize,
    pub num_triangles: u32,
    pub num_vertices: u32,
    pub max_primitive_index: u32,
    pub max_geometry_index: u32,
    pub format: CompressedTriangleFormatAMDX,
}

structure!(
    AccelerationStructureDenseGeometryFormatTrianglesDataAMDX,
    ACCELERATION_STRUCTURE_DENSE_GEOMETRY_FORMAT_TRIANGLES_DATA_AMDX
);

impl Extends<AccelerationStructureGeometryKHR> for AccelerationStructureDenseGeometryFormatTrianglesDataAMDX {}

/// `VkDeviceOrHostAddressConstAMDX`
#[repr(C)]
#[derive(Clone, Copy)]
pub union DeviceOrHostAddressConstAMDX {
    pub device_address: DeviceAddress,
    pub host_address: Ptr<c_void>,
}

plain!(DeviceOrHostAddressConstAMDX);

/// `VkDispatchGraphCountInfoAMDX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DispatchGraphCountInfoAMDX {
    pub count: u32,
    pub infos: DeviceOrHostAddressConstAMDX,
    pub stride: u64,
}

plain!(DispatchGraphCountInfoAMDX);

/// `VkDispatchGraphInfoAMDX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DispatchGraphInfoAMDX {
    pub node_index: u32,
    pub payload_count: u32,
    pub payloads: DeviceOrHostAddressConstAMDX,
    pub payload_stride: u64,
}

plain!(DispatchGraphInfoAMDX);

/// `VkExecutionGraphPipelineCreateInfoAMDX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExecutionGraphPipelineCreateInfoAMDX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCreateFlags,
    pub stage_count: u32,
    pub p_stages: Ptr<PipelineShaderStageCreateInfo>,
    pub p_library_info: Ptr<PipelineLibraryCreateInfoKHR>,
    pub layout: PipelineLayout,
    pub base_pipeline_handle: Pipeline,
    pub base_pipeline_index: i32,
}

structure!(ExecutionGraphPipelineCreateInfoAMDX, EXECUTION_GRAPH_PIPELINE_CREATE_INFO_AMDX);

impl Extends<PipelineCreateInfoKHR> for ExecutionGraphPipelineCreateInfoAMDX {}

impl ExecutionGraphPipelineCreateInfoAMDX {
    #[inline]
    pub fn stages(&self) -> &[PipelineShaderStageCreateInfo] {
        self.p_stages.slice(self.stage_count as usize)
    }
    #[inline]
    pub fn library_info(&self) -> Option<&PipelineLibraryCreateInfoKHR> {
        self.p_library_info.get()
    }
}

/// `VkExecutionGraphPipelineScratchSizeAMDX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExecutionGraphPipelineScratchSizeAMDX {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_size: DeviceSize,
    pub max_size: DeviceSize,
    pub size_granularity: DeviceSize,
}

structure!(ExecutionGraphPipelineScratchSizeAMDX, EXECUTION_GRAPH_PIPELINE_SCRATCH_SIZE_AMDX);

/// `VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDenseGeometryFormatFeaturesAMDX {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub dense_geometry_format: Bool32,
}

structure!(PhysicalDeviceDenseGeometryFormatFeaturesAMDX, PHYSICAL_DEVICE_DENSE_GEOMETRY_FORMAT_FEATURES_AMDX);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDenseGeometryFormatFeaturesAMDX {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDenseGeometryFormatFeaturesAMDX {}

/// `VkPhysicalDeviceShaderEnqueueFeaturesAMDX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderEnqueueFeaturesAMDX {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_enqueue: Bool32,
    pub shader_mesh_enqueue: Bool32,
}

structure!(PhysicalDeviceShaderEnqueueFeaturesAMDX, PHYSICAL_DEVICE_SHADER_ENQUEUE_FEATURES_AMDX);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderEnqueueFeaturesAMDX {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderEnqueueFeaturesAMDX {}

/// `VkPhysicalDeviceShaderEnqueuePropertiesAMDX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderEnqueuePropertiesAMDX {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_execution_graph_depth: u32,
    pub max_execution_graph_shader_output_nodes: u32,
    pub max_execution_graph_shader_payload_size: u32,
    pub max_execution_graph_shader_payload_count: u32,
    pub execution_graph_dispatch_address_alignment: u32,
    pub max_execution_graph_workgroup_count: [u32; 3],
    pub max_execution_graph_workgroups: u32,
}

structure!(PhysicalDeviceShaderEnqueuePropertiesAMDX, PHYSICAL_DEVICE_SHADER_ENQUEUE_PROPERTIES_AMDX);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderEnqueuePropertiesAMDX {}

/// `VkPipelineShaderStageNodeCreateInfoAMDX`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineShaderStageNodeCreateInfoAMDX {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_name: Ptr<c_char>,
    pub index: u32,
}

structure!(PipelineShaderStageNodeCreateInfoAMDX, PIPELINE_SHADER_STAGE_NODE_CREATE_INFO_AMDX);

impl Extends<PipelineShaderStageCreateInfo> for PipelineShaderStageNodeCreateInfoAMDX {}

impl PipelineShaderStageNodeCreateInfoAMDX {
    #[inline]
    pub fn name(&self) -> Option<&CStr> {
        self.p_name.string()
    }
}
