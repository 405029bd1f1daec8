//! The structs of the NV extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkAccelerationStructureCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub compacted_size: DeviceSize,
    pub info: AccelerationStructureInfoNV,
}

structure!(AccelerationStructureCreateInfoNV, ACCELERATION_STRUCTURE_CREATE_INFO_NV);

/// `VkAccelerationStructureGeometryLinearSweptSpheresDataNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureGeometryLinearSweptSpheresDataNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub vertex_format: Format,
    pub vertex_data: DeviceOrHostAddressConstKHR,
    pub vertex_stride: DeviceSize,
    pub radius_format: Format,
    pub radius_data: DeviceOrHostAddressConstKHR,
    pub radius_stride: DeviceSize,
    pub index_type: IndexType,
    pub index_data: DeviceOrHostAddressConstKHR,
    pub index_stride: DeviceSize,
    pub indexing_mode: RayTracingLssIndexingModeNV,
    pub end_caps_mode: RayTracingLssPrimitiveEndCapsModeNV,
}

structure!(
    AccelerationStructureGeometryLinearSweptSpheresDataNV,
    ACCELERATION_STRUCTURE_GEOMETRY_LINEAR_SWEPT_SPHERES_DATA_NV
);

impl Extends<AccelerationStructureGeometryKHR> for AccelerationStructureGeometryLinearSweptSpheresDataNV {}

/// `VkAccelerationStructureGeometryMotionTrianglesDataNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureGeometryMotionTrianglesDataNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub vertex_data: DeviceOrHostAddressConstKHR,
}

structure!(
    AccelerationStructureGeometryMotionTrianglesDataNV,
    ACCELERATION_STRUCTURE_GEOMETRY_MOTION_TRIANGLES_DATA_NV
);

impl Extends<AccelerationStructureGeometryTrianglesDataKHR> for AccelerationStructureGeometryMotionTrianglesDataNV {}

/// `VkAccelerationStructureGeometrySpheresDataNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureGeometrySpheresDataNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub vertex_format: Format,
    pub vertex_data: DeviceOrHostAddressConstKHR,
    pub vertex_stride: DeviceSize,
    pub radius_format: Format,
    pub radius_data: DeviceOrHostAddressConstKHR,
    pub radius_stride: DeviceSize,
    pub index_type: IndexType,
    pub index_data: DeviceOrHostAddressConstKHR,
    pub index_stride: DeviceSize,
}

structure!(AccelerationStructureGeometrySpheresDataNV, ACCELERATION_STRUCTURE_GEOMETRY_SPHERES_DATA_NV);

impl Extends<AccelerationStructureGeometryKHR> for AccelerationStructureGeometrySpheresDataNV {}

/// `VkAccelerationStructureInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: AccelerationStructureTypeKHR,
    pub flags: BuildAccelerationStructureFlagsKHR,
    pub instance_count: u32,
    pub geometry_count: u32,
    pub p_geometries: Ptr<GeometryNV>,
}

structure!(AccelerationStructureInfoNV, ACCELERATION_STRUCTURE_INFO_NV);

impl AccelerationStructureInfoNV {
    #[inline]
    pub fn geometries(&self) -> &[GeometryNV] {
        self.p_geometries.slice(self.geometry_count as usize)
    }
}

/// `VkAccelerationStructureMatrixMotionInstanceNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AccelerationStructureMatrixMotionInstanceNV {
    pub transform_t0: TransformMatrixKHR,
    pub transform_t1: TransformMatrixKHR,
    pub instance_custom_index_and_mask: u32,
    pub instance_shader_binding_table_record_offset_and_flags: u32,
    pub acceleration_structure_reference: u64,
}

plain!(AccelerationStructureMatrixMotionInstanceNV);

/// `VkAccelerationStructureMemoryRequirementsInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureMemoryRequirementsInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: AccelerationStructureMemoryRequirementsTypeNV,
    pub acceleration_structure: AccelerationStructureNV,
}

structure!(AccelerationStructureMemoryRequirementsInfoNV, ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_INFO_NV);

/// `VkAccelerationStructureMotionInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureMotionInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub max_instances: u32,
    pub flags: AccelerationStructureMotionInfoFlagsNV,
}

structure!(AccelerationStructureMotionInfoNV, ACCELERATION_STRUCTURE_MOTION_INFO_NV);
impl Extends<AccelerationStructureCreateInfoKHR> for AccelerationStructureMotionInfoNV {}

/// `VkAccelerationStructureMotionInstanceDataNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub union AccelerationStructureMotionInstanceDataNV {
    pub static_instance: AccelerationStructureInstanceKHR,
    pub matrix_motion_instance: AccelerationStructureMatrixMotionInstanceNV,
    pub srt_motion_instance: AccelerationStructureSRTMotionInstanceNV,
}

plain!(AccelerationStructureMotionInstanceDataNV);

/// `VkAccelerationStructureMotionInstanceNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureMotionInstanceNV {
    pub ty: AccelerationStructureMotionInstanceTypeNV,
    pub flags: AccelerationStructureMotionInstanceFlagsNV,
    pub data: AccelerationStructureMotionInstanceDataNV,
}

plain!(AccelerationStructureMotionInstanceNV);

/// `VkAccelerationStructureSRTMotionInstanceNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AccelerationStructureSRTMotionInstanceNV {
    pub transform_t0: SRTDataNV,
    pub transform_t1: SRTDataNV,
    pub instance_custom_index_and_mask: u32,
    pub instance_shader_binding_table_record_offset_and_flags: u32,
    pub acceleration_structure_reference: u64,
}

plain!(AccelerationStructureSRTMotionInstanceNV);

/// `VkAccelerationStructureTrianglesDisplacementMicromapNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureTrianglesDisplacementMicromapNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub displacement_bias_and_scale_format: Format,
    pub displacement_vector_format: Format,
    pub displacement_bias_and_scale_buffer: DeviceOrHostAddressConstKHR,
    pub displacement_bias_and_scale_stride: DeviceSize,
    pub displacement_vector_buffer: DeviceOrHostAddressConstKHR,
    pub displacement_vector_stride: DeviceSize,
    pub displaced_micromap_primitive_flags: DeviceOrHostAddressConstKHR,
    pub displaced_micromap_primitive_flags_stride: DeviceSize,
    pub index_type: IndexType,
    pub index_buffer: DeviceOrHostAddressConstKHR,
    pub index_stride: DeviceSize,
    pub base_triangle: u32,
    pub usage_counts_count: u32,
    pub p_usage_counts: Ptr<MicromapUsageEXT>,
    pub pp_usage_counts: Ptr<Ptr<MicromapUsageEXT>>,
    pub micromap: MicromapEXT,
}

structure!(
    AccelerationStructureTrianglesDisplacementMicromapNV,
    ACCELERATION_STRUCTURE_TRIANGLES_DISPLACEMENT_MICROMAP_NV
);

impl Extends<AccelerationStructureGeometryTrianglesDataKHR> for AccelerationStructureTrianglesDisplacementMicromapNV {}

impl AccelerationStructureTrianglesDisplacementMicromapNV {
    #[inline]
    pub fn usage_counts(&self) -> &[MicromapUsageEXT] {
        self.p_usage_counts.slice(self.usage_counts_count as usize)
    }
}

/// `VkBindAccelerationStructureMemoryInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindAccelerationStructureMemoryInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub acceleration_structure: AccelerationStructureNV,
    pub memory: DeviceMemory,
    pub memory_offset: DeviceSize,
    pub device_index_count: u32,
    pub p_device_indices: Ptr<u32>,
}

structure!(BindAccelerationStructureMemoryInfoNV, BIND_ACCELERATION_STRUCTURE_MEMORY_INFO_NV);

impl BindAccelerationStructureMemoryInfoNV {
    #[inline]
    pub fn device_indices(&self) -> &[u32] {
        self.p_device_indices.slice(self.device_index_count as usize)
    }
}

/// `VkBindIndexBufferIndirectCommandNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BindIndexBufferIndirectCommandNV {
    pub buffer_address: DeviceAddress,
    pub size: u32,
    pub index_type: IndexType,
}

plain!(BindIndexBufferIndirectCommandNV);

/// `VkBindPipelineIndirectCommandNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BindPipelineIndirectCommandNV {
    pub pipeline_address: DeviceAddress,
}

plain!(BindPipelineIndirectCommandNV);

/// `VkBindShaderGroupIndirectCommandNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BindShaderGroupIndirectCommandNV {
    pub group_index: u32,
}

plain!(BindShaderGroupIndirectCommandNV);

/// `VkBindVertexBufferIndirectCommandNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BindVertexBufferIndirectCommandNV {
    pub buffer_address: DeviceAddress,
    pub size: u32,
    pub stride: u32,
}

plain!(BindVertexBufferIndirectCommandNV);

/// `VkBuildPartitionedAccelerationStructureIndirectCommandNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BuildPartitionedAccelerationStructureIndirectCommandNV {
    pub op_type: PartitionedAccelerationStructureOpTypeNV,
    pub arg_count: u32,
    pub arg_data: StridedDeviceAddressNV,
}

plain!(BuildPartitionedAccelerationStructureIndirectCommandNV);

/// `VkBuildPartitionedAccelerationStructureInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BuildPartitionedAccelerationStructureInfoNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub input: PartitionedAccelerationStructureInstancesInputNV,
    pub src_acceleration_structure_data: DeviceAddress,
    pub dst_acceleration_structure_data: DeviceAddress,
    pub scratch_data: DeviceAddress,
    pub src_infos: DeviceAddress,
    pub src_infos_count: DeviceAddress,
}

structure!(BuildPartitionedAccelerationStructureInfoNV, BUILD_PARTITIONED_ACCELERATION_STRUCTURE_INFO_NV);

/// `VkCheckpointData2NV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CheckpointData2NV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub stage: PipelineStageFlags2,
    pub p_checkpoint_marker: PtrMut<c_void>,
}

structure!(CheckpointData2NV, CHECKPOINT_DATA_2_NV);

/// `VkCheckpointDataNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CheckpointDataNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub stage: PipelineStageFlags,
    pub p_checkpoint_marker: PtrMut<c_void>,
}

structure!(CheckpointDataNV, CHECKPOINT_DATA_NV);

/// `VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClusterAccelerationStructureBuildClustersBottomLevelInfoNV {
    pub cluster_references_count: u32,
    pub cluster_references_stride: u32,
    pub cluster_references: DeviceAddress,
}

plain!(ClusterAccelerationStructureBuildClustersBottomLevelInfoNV);

/// `VkClusterAccelerationStructureBuildTriangleClusterInfoNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClusterAccelerationStructureBuildTriangleClusterInfoNV {
    pub cluster_id: u32,
    pub cluster_flags: ClusterAccelerationStructureClusterFlagsNV,
    pub triangle_count_and_vertex_count_and_position_truncate_bit_count_and_index_type_and_opacity_micromap_index_type:
        u32,
    pub base_geometry_index_and_geometry_flags: ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV,
    pub index_buffer_stride: u16,
    pub vertex_buffer_stride: u16,
    pub geometry_index_and_flags_buffer_stride: u16,
    pub opacity_micromap_index_buffer_stride: u16,
    pub index_buffer: DeviceAddress,
    pub vertex_buffer: DeviceAddress,
    pub geometry_index_and_flags_buffer: DeviceAddress,
    pub opacity_micromap_array: DeviceAddress,
    pub opacity_micromap_index_buffer: DeviceAddress,
}

plain!(ClusterAccelerationStructureBuildTriangleClusterInfoNV);

/// `VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV {
    pub cluster_id: u32,
    pub cluster_flags: ClusterAccelerationStructureClusterFlagsNV,
    pub triangle_count_and_vertex_count_and_position_truncate_bit_count_and_index_type_and_opacity_micromap_index_type:
        u32,
    pub base_geometry_index_and_geometry_flags: ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV,
    pub index_buffer_stride: u16,
    pub vertex_buffer_stride: u16,
    pub geometry_index_and_flags_buffer_stride: u16,
    pub opacity_micromap_index_buffer_stride: u16,
    pub index_buffer: DeviceAddress,
    pub vertex_buffer: DeviceAddress,
    pub geometry_index_and_flags_buffer: DeviceAddress,
    pub opacity_micromap_array: DeviceAddress,
    pub opacity_micromap_index_buffer: DeviceAddress,
    pub instantiation_bounding_box_limit: DeviceAddress,
}

plain!(ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV);

/// `VkClusterAccelerationStructureClustersBottomLevelInputNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ClusterAccelerationStructureClustersBottomLevelInputNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_total_cluster_count: u32,
    pub max_cluster_count_per_acceleration_structure: u32,
}

structure!(
    ClusterAccelerationStructureClustersBottomLevelInputNV,
    CLUSTER_ACCELERATION_STRUCTURE_CLUSTERS_BOTTOM_LEVEL_INPUT_NV
);

/// `VkClusterAccelerationStructureCommandsInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ClusterAccelerationStructureCommandsInfoNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub input: ClusterAccelerationStructureInputInfoNV,
    pub dst_implicit_data: DeviceAddress,
    pub scratch_data: DeviceAddress,
    pub dst_addresses_array: StridedDeviceAddressRegionKHR,
    pub dst_sizes_array: StridedDeviceAddressRegionKHR,
    pub src_infos_array: StridedDeviceAddressRegionKHR,
    pub src_infos_count: DeviceAddress,
    pub address_resolution_flags: ClusterAccelerationStructureAddressResolutionFlagsNV,
}

structure!(ClusterAccelerationStructureCommandsInfoNV, CLUSTER_ACCELERATION_STRUCTURE_COMMANDS_INFO_NV);

/// `VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV {
    pub geometry_index_and_reserved_and_geometry_flags: u32,
}

plain!(ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV);

/// `VkClusterAccelerationStructureGetTemplateIndicesInfoNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClusterAccelerationStructureGetTemplateIndicesInfoNV {
    pub cluster_template_address: DeviceAddress,
}

plain!(ClusterAccelerationStructureGetTemplateIndicesInfoNV);

/// `VkClusterAccelerationStructureInputInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ClusterAccelerationStructureInputInfoNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_acceleration_structure_count: u32,
    pub flags: BuildAccelerationStructureFlagsKHR,
    pub op_type: ClusterAccelerationStructureOpTypeNV,
    pub op_mode: ClusterAccelerationStructureOpModeNV,
    pub op_input: ClusterAccelerationStructureOpInputNV,
}

structure!(ClusterAccelerationStructureInputInfoNV, CLUSTER_ACCELERATION_STRUCTURE_INPUT_INFO_NV);

/// `VkClusterAccelerationStructureInstantiateClusterInfoNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClusterAccelerationStructureInstantiateClusterInfoNV {
    pub cluster_id_offset: u32,
    pub geometry_index_offset_and_reserved: u32,
    pub cluster_template_address: DeviceAddress,
    pub vertex_buffer: StridedDeviceAddressNV,
}

plain!(ClusterAccelerationStructureInstantiateClusterInfoNV);

/// `VkClusterAccelerationStructureMoveObjectsInfoNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClusterAccelerationStructureMoveObjectsInfoNV {
    pub src_acceleration_structure: DeviceAddress,
}

plain!(ClusterAccelerationStructureMoveObjectsInfoNV);

/// `VkClusterAccelerationStructureMoveObjectsInputNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ClusterAccelerationStructureMoveObjectsInputNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ty: ClusterAccelerationStructureTypeNV,
    pub no_move_overlap: Bool32,
    pub max_moved_bytes: DeviceSize,
}

structure!(ClusterAccelerationStructureMoveObjectsInputNV, CLUSTER_ACCELERATION_STRUCTURE_MOVE_OBJECTS_INPUT_NV);

/// `VkClusterAccelerationStructureOpInputNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub union ClusterAccelerationStructureOpInputNV {
    pub p_clusters_bottom_level: PtrMut<ClusterAccelerationStructureClustersBottomLevelInputNV>,
    pub p_triangle_clusters: PtrMut<ClusterAccelerationStructureTriangleClusterInputNV>,
    pub p_move_objects: PtrMut<ClusterAccelerationStructureMoveObjectsInputNV>,
}

plain!(ClusterAccelerationStructureOpInputNV);

/// `VkClusterAccelerationStructureTriangleClusterInputNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ClusterAccelerationStructureTriangleClusterInputNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub vertex_format: Format,
    pub max_geometry_index_value: u32,
    pub max_cluster_unique_geometry_count: u32,
    pub max_cluster_triangle_count: u32,
    pub max_cluster_vertex_count: u32,
    pub max_total_triangle_count: u32,
    pub max_total_vertex_count: u32,
    pub min_position_truncate_bit_count: u32,
}

structure!(
    ClusterAccelerationStructureTriangleClusterInputNV,
    CLUSTER_ACCELERATION_STRUCTURE_TRIANGLE_CLUSTER_INPUT_NV
);

/// `VkCoarseSampleLocationNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CoarseSampleLocationNV {
    pub pixel_x: u32,
    pub pixel_y: u32,
    pub sample: u32,
}

plain!(CoarseSampleLocationNV);

/// `VkCoarseSampleOrderCustomNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CoarseSampleOrderCustomNV {
    pub shading_rate: ShadingRatePaletteEntryNV,
    pub sample_count: u32,
    pub sample_location_count: u32,
    pub p_sample_locations: Ptr<CoarseSampleLocationNV>,
}

plain!(CoarseSampleOrderCustomNV);

impl CoarseSampleOrderCustomNV {
    #[inline]
    pub fn sample_locations(&self) -> &[CoarseSampleLocationNV] {
        self.p_sample_locations.slice(self.sample_location_count as usize)
    }
}

/// `VkCommandBufferInheritanceViewportScissorInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CommandBufferInheritanceViewportScissorInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub viewport_scissor2_d: Bool32,
    pub viewport_depth_count: u32,
    pub p_viewport_depths: Ptr<Viewport>,
}

structure!(CommandBufferInheritanceViewportScissorInfoNV, COMMAND_BUFFER_INHERITANCE_VIEWPORT_SCISSOR_INFO_NV);

impl Extends<CommandBufferInheritanceInfo> for CommandBufferInheritanceViewportScissorInfoNV {}

impl CommandBufferInheritanceViewportScissorInfoNV {
    /// # Safety
    /// The specification must not say that `pViewportDepths` is ignored here.
    #[inline]
    pub unsafe fn viewport_depths_unchecked(&self) -> Option<&Viewport> {
        self.p_viewport_depths.get()
    }
}

/// `VkComputeOccupancyPriorityParametersNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ComputeOccupancyPriorityParametersNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub occupancy_priority: f32,
    pub occupancy_throttling: f32,
}

structure!(ComputeOccupancyPriorityParametersNV, COMPUTE_OCCUPANCY_PRIORITY_PARAMETERS_NV);

/// `VkComputePipelineIndirectBufferInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ComputePipelineIndirectBufferInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub device_address: DeviceAddress,
    pub size: DeviceSize,
    pub pipeline_device_address_capture_replay: DeviceAddress,
}

structure!(ComputePipelineIndirectBufferInfoNV, COMPUTE_PIPELINE_INDIRECT_BUFFER_INFO_NV);

impl Extends<ComputePipelineCreateInfo> for ComputePipelineIndirectBufferInfoNV {}

/// `VkConvertCooperativeVectorMatrixInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ConvertCooperativeVectorMatrixInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_size: usize,
    pub src_data: DeviceOrHostAddressConstKHR,
    pub p_dst_size: PtrMut<usize>,
    pub dst_data: DeviceOrHostAddressKHR,
    pub src_component_type: ComponentTypeKHR,
    pub dst_component_type: ComponentTypeKHR,
    pub num_rows: u32,
    pub num_columns: u32,
    pub src_layout: CooperativeVectorMatrixLayoutNV,
    pub src_stride: usize,
    pub dst_layout: CooperativeVectorMatrixLayoutNV,
    pub dst_stride: usize,
}

structure!(ConvertCooperativeVectorMatrixInfoNV, CONVERT_COOPERATIVE_VECTOR_MATRIX_INFO_NV);

/// `VkCooperativeMatrixFlexibleDimensionsPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CooperativeMatrixFlexibleDimensionsPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub m_granularity: u32,
    pub n_granularity: u32,
    pub k_granularity: u32,
    pub a_type: ComponentTypeKHR,
    pub b_type: ComponentTypeKHR,
    pub c_type: ComponentTypeKHR,
    pub result_type: ComponentTypeKHR,
    pub saturating_accumulation: Bool32,
    pub scope: ScopeKHR,
    pub workgroup_invocations: u32,
}

structure!(CooperativeMatrixFlexibleDimensionsPropertiesNV, COOPERATIVE_MATRIX_FLEXIBLE_DIMENSIONS_PROPERTIES_NV);

/// `VkCooperativeMatrixPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CooperativeMatrixPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub m_size: u32,
    pub n_size: u32,
    pub k_size: u32,
    pub a_type: ComponentTypeKHR,
    pub b_type: ComponentTypeKHR,
    pub c_type: ComponentTypeKHR,
    pub d_type: ComponentTypeKHR,
    pub scope: ScopeKHR,
}

structure!(CooperativeMatrixPropertiesNV, COOPERATIVE_MATRIX_PROPERTIES_NV);

/// `VkCooperativeVectorPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CooperativeVectorPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub input_type: ComponentTypeKHR,
    pub input_interpretation: ComponentTypeKHR,
    pub matrix_interpretation: ComponentTypeKHR,
    pub bias_interpretation: ComponentTypeKHR,
    pub result_type: ComponentTypeKHR,
    pub transpose: Bool32,
}

structure!(CooperativeVectorPropertiesNV, COOPERATIVE_VECTOR_PROPERTIES_NV);

/// `VkCudaFunctionCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CudaFunctionCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub module: CudaModuleNV,
    pub p_name: Ptr<c_char>,
}

structure!(CudaFunctionCreateInfoNV, CUDA_FUNCTION_CREATE_INFO_NV);

impl CudaFunctionCreateInfoNV {
    #[inline]
    pub fn name(&self) -> Option<&CStr> {
        self.p_name.string()
    }
}

/// `VkCudaLaunchInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CudaLaunchInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub function: CudaFunctionNV,
    pub grid_dim_x: u32,
    pub grid_dim_y: u32,
    pub grid_dim_z: u32,
    pub block_dim_x: u32,
    pub block_dim_y: u32,
    pub block_dim_z: u32,
    pub shared_mem_bytes: u32,
    pub param_count: usize,
    pub p_params: Ptr<Ptr<c_void>>,
    pub extra_count: usize,
    pub p_extras: Ptr<Ptr<c_void>>,
}

structure!(CudaLaunchInfoNV, CUDA_LAUNCH_INFO_NV);

/// `VkCudaModuleCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CudaModuleCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub data_size: usize,
    pub p_data: Ptr<c_void>,
}

structure!(CudaModuleCreateInfoNV, CUDA_MODULE_CREATE_INFO_NV);

impl CudaModuleCreateInfoNV {
    #[inline]
    pub fn data(&self) -> &[u8] {
        self.p_data.cast().slice(self.data_size)
    }
}

/// `VkDecompressMemoryRegionNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DecompressMemoryRegionNV {
    pub src_address: DeviceAddress,
    pub dst_address: DeviceAddress,
    pub compressed_size: DeviceSize,
    pub decompressed_size: DeviceSize,
    pub decompression_method: MemoryDecompressionMethodFlagsEXT,
}

plain!(DecompressMemoryRegionNV);

/// `VkDedicatedAllocationBufferCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DedicatedAllocationBufferCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub dedicated_allocation: Bool32,
}

structure!(DedicatedAllocationBufferCreateInfoNV, DEDICATED_ALLOCATION_BUFFER_CREATE_INFO_NV);

impl Extends<BufferCreateInfo> for DedicatedAllocationBufferCreateInfoNV {}

/// `VkDedicatedAllocationImageCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DedicatedAllocationImageCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub dedicated_allocation: Bool32,
}

structure!(DedicatedAllocationImageCreateInfoNV, DEDICATED_ALLOCATION_IMAGE_CREATE_INFO_NV);

impl Extends<ImageCreateInfo> for DedicatedAllocationImageCreateInfoNV {}

/// `VkDedicatedAllocationMemoryAllocateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DedicatedAllocationMemoryAllocateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image: Image,
    pub buffer: Buffer,
}

structure!(DedicatedAllocationMemoryAllocateInfoNV, DEDICATED_ALLOCATION_MEMORY_ALLOCATE_INFO_NV);

impl Extends<MemoryAllocateInfo> for DedicatedAllocationMemoryAllocateInfoNV {}

/// `VkDeviceDiagnosticsConfigCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceDiagnosticsConfigCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DeviceDiagnosticsConfigFlagsNV,
}

structure!(DeviceDiagnosticsConfigCreateInfoNV, DEVICE_DIAGNOSTICS_CONFIG_CREATE_INFO_NV);

impl Extends<DeviceCreateInfo> for DeviceDiagnosticsConfigCreateInfoNV {}

/// `VkDisplayModeStereoPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayModeStereoPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub hdmi3_d_supported: Bool32,
}

structure!(DisplayModeStereoPropertiesNV, DISPLAY_MODE_STEREO_PROPERTIES_NV);
impl Extends<DisplayModeProperties2KHR> for DisplayModeStereoPropertiesNV {}

/// `VkDisplaySurfaceStereoCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplaySurfaceStereoCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stereo_type: DisplaySurfaceStereoTypeNV,
}

structure!(DisplaySurfaceStereoCreateInfoNV, DISPLAY_SURFACE_STEREO_CREATE_INFO_NV);
impl Extends<DisplaySurfaceCreateInfoKHR> for DisplaySurfaceStereoCreateInfoNV {}

/// `VkDrawMeshTasksIndirectCommandNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DrawMeshTasksIndirectCommandNV {
    pub task_count: u32,
    pub first_task: u32,
}

plain!(DrawMeshTasksIndirectCommandNV);

/// `VkExportMemoryAllocateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMemoryAllocateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_types: ExternalMemoryHandleTypeFlagsNV,
}

structure!(ExportMemoryAllocateInfoNV, EXPORT_MEMORY_ALLOCATE_INFO_NV);
impl Extends<MemoryAllocateInfo> for ExportMemoryAllocateInfoNV {}

/// `VkExportMemoryWin32HandleInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMemoryWin32HandleInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_attributes: Ptr<c_void>,
    pub dw_access: u32,
}

structure!(ExportMemoryWin32HandleInfoNV, EXPORT_MEMORY_WIN32_HANDLE_INFO_NV);
impl Extends<MemoryAllocateInfo> for ExportMemoryWin32HandleInfoNV {}

/// `VkExternalComputeQueueCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalComputeQueueCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub preferred_queue: Queue,
}

structure!(ExternalComputeQueueCreateInfoNV, EXTERNAL_COMPUTE_QUEUE_CREATE_INFO_NV);

/// `VkExternalComputeQueueDataParamsNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalComputeQueueDataParamsNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub device_index: u32,
}

structure!(ExternalComputeQueueDataParamsNV, EXTERNAL_COMPUTE_QUEUE_DATA_PARAMS_NV);

/// `VkExternalComputeQueueDeviceCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalComputeQueueDeviceCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub reserved_external_queues: u32,
}

structure!(ExternalComputeQueueDeviceCreateInfoNV, EXTERNAL_COMPUTE_QUEUE_DEVICE_CREATE_INFO_NV);

impl Extends<DeviceCreateInfo> for ExternalComputeQueueDeviceCreateInfoNV {}

/// `VkExternalImageFormatPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExternalImageFormatPropertiesNV {
    pub image_format_properties: ImageFormatProperties,
    pub external_memory_features: ExternalMemoryFeatureFlagsNV,
    pub export_from_imported_handle_types: ExternalMemoryHandleTypeFlagsNV,
    pub compatible_handle_types: ExternalMemoryHandleTypeFlagsNV,
}

plain!(ExternalImageFormatPropertiesNV);

/// `VkExternalMemoryImageCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalMemoryImageCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_types: ExternalMemoryHandleTypeFlagsNV,
}

structure!(ExternalMemoryImageCreateInfoNV, EXTERNAL_MEMORY_IMAGE_CREATE_INFO_NV);
impl Extends<ImageCreateInfo> for ExternalMemoryImageCreateInfoNV {}

/// `VkFramebufferMixedSamplesCombinationNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FramebufferMixedSamplesCombinationNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub coverage_reduction_mode: CoverageReductionModeNV,
    pub rasterization_samples: SampleCountFlags,
    pub depth_stencil_samples: SampleCountFlags,
    pub color_samples: SampleCountFlags,
}

structure!(FramebufferMixedSamplesCombinationNV, FRAMEBUFFER_MIXED_SAMPLES_COMBINATION_NV);

/// `VkGeneratedCommandsInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GeneratedCommandsInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub pipeline_bind_point: PipelineBindPoint,
    pub pipeline: Pipeline,
    pub indirect_commands_layout: IndirectCommandsLayoutNV,
    pub stream_count: u32,
    pub p_streams: Ptr<IndirectCommandsStreamNV>,
    pub sequences_count: u32,
    pub preprocess_buffer: Buffer,
    pub preprocess_offset: DeviceSize,
    pub preprocess_size: DeviceSize,
    pub sequences_count_buffer: Buffer,
    pub sequences_count_offset: DeviceSize,
    pub sequences_index_buffer: Buffer,
    pub sequences_index_offset: DeviceSize,
}

structure!(GeneratedCommandsInfoNV, GENERATED_COMMANDS_INFO_NV);

impl GeneratedCommandsInfoNV {
    #[inline]
    pub fn streams(&self) -> &[IndirectCommandsStreamNV] {
        self.p_streams.slice(self.stream_count as usize)
    }
}

/// `VkGeneratedCommandsMemoryRequirementsInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GeneratedCommandsMemoryRequirementsInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub pipeline_bind_point: PipelineBindPoint,
    pub pipeline: Pipeline,
    pub indirect_commands_layout: IndirectCommandsLayoutNV,
    pub max_sequences_count: u32,
}

structure!(GeneratedCommandsMemoryRequirementsInfoNV, GENERATED_COMMANDS_MEMORY_REQUIREMENTS_INFO_NV);

/// `VkGeometryAABBNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GeometryAABBNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub aabb_data: Buffer,
    pub num_aab_bs: u32,
    pub stride: u32,
    pub offset: DeviceSize,
}

structure!(GeometryAABBNV, GEOMETRY_AABB_NV);

/// `VkGeometryDataNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GeometryDataNV {
    pub triangles: GeometryTrianglesNV,
    pub aabbs: GeometryAABBNV,
}

plain!(GeometryDataNV);

/// `VkGeometryNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GeometryNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub geometry_type: GeometryTypeKHR,
    pub geometry: GeometryDataNV,
    pub flags: GeometryFlagsKHR,
}

structure!(GeometryNV, GEOMETRY_NV);

/// `VkGeometryTrianglesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GeometryTrianglesNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub vertex_data: Buffer,
    pub vertex_offset: DeviceSize,
    pub vertex_count: u32,
    pub vertex_stride: DeviceSize,
    pub vertex_format: Format,
    pub index_data: Buffer,
    pub index_offset: DeviceSize,
    pub index_count: u32,
    pub index_type: IndexType,
    pub transform_data: Buffer,
    pub transform_offset: DeviceSize,
}

structure!(GeometryTrianglesNV, GEOMETRY_TRIANGLES_NV);

/// `VkGetLatencyMarkerInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GetLatencyMarkerInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub timing_count: u32,
    pub p_timings: PtrMut<LatencyTimingsFrameReportNV>,
}

structure!(GetLatencyMarkerInfoNV, GET_LATENCY_MARKER_INFO_NV);

impl GetLatencyMarkerInfoNV {
    #[inline]
    pub fn timings_mut(&mut self) -> &mut [LatencyTimingsFrameReportNV] {
        self.p_timings.slice(self.timing_count as usize)
    }
}

/// `VkGraphicsPipelineShaderGroupsCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GraphicsPipelineShaderGroupsCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub group_count: u32,
    pub p_groups: Ptr<GraphicsShaderGroupCreateInfoNV>,
    pub pipeline_count: u32,
    pub p_pipelines: Ptr<Pipeline>,
}

structure!(GraphicsPipelineShaderGroupsCreateInfoNV, GRAPHICS_PIPELINE_SHADER_GROUPS_CREATE_INFO_NV);

impl Extends<GraphicsPipelineCreateInfo> for GraphicsPipelineShaderGroupsCreateInfoNV {}

impl GraphicsPipelineShaderGroupsCreateInfoNV {
    #[inline]
    pub fn groups(&self) -> &[GraphicsShaderGroupCreateInfoNV] {
        self.p_groups.slice(self.group_count as usize)
    }
    #[inline]
    pub fn pipelines(&self) -> &[Pipeline] {
        self.p_pipelines.slice(self.pipeline_count as usize)
    }
}

/// `VkGraphicsShaderGroupCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GraphicsShaderGroupCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stage_count: u32,
    pub p_stages: Ptr<PipelineShaderStageCreateInfo>,
    pub p_vertex_input_state: Ptr<PipelineVertexInputStateCreateInfo>,
    pub p_tessellation_state: Ptr<PipelineTessellationStateCreateInfo>,
}

structure!(GraphicsShaderGroupCreateInfoNV, GRAPHICS_SHADER_GROUP_CREATE_INFO_NV);

impl GraphicsShaderGroupCreateInfoNV {
    #[inline]
    pub fn stages(&self) -> &[PipelineShaderStageCreateInfo] {
        self.p_stages.slice(self.stage_count as usize)
    }
    /// # Safety
    /// The specification must not say that `pVertexInputState` is ignored here.
    #[inline]
    pub unsafe fn vertex_input_state_unchecked(&self) -> Option<&PipelineVertexInputStateCreateInfo> {
        self.p_vertex_input_state.get()
    }
    /// # Safety
    /// The specification must not say that `pTessellationState` is ignored here.
    #[inline]
    pub unsafe fn tessellation_state_unchecked(&self) -> Option<&PipelineTessellationStateCreateInfo> {
        self.p_tessellation_state.get()
    }
}

/// `VkImportMemoryWin32HandleInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMemoryWin32HandleInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_type: ExternalMemoryHandleTypeFlagsNV,
    pub handle: usize,
}

structure!(ImportMemoryWin32HandleInfoNV, IMPORT_MEMORY_WIN32_HANDLE_INFO_NV);
impl Extends<MemoryAllocateInfo> for ImportMemoryWin32HandleInfoNV {}

/// `VkIndirectCommandsLayoutCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IndirectCommandsLayoutCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: IndirectCommandsLayoutUsageFlagsNV,
    pub pipeline_bind_point: PipelineBindPoint,
    pub token_count: u32,
    pub p_tokens: Ptr<IndirectCommandsLayoutTokenNV>,
    pub stream_count: u32,
    pub p_stream_strides: Ptr<u32>,
}

structure!(IndirectCommandsLayoutCreateInfoNV, INDIRECT_COMMANDS_LAYOUT_CREATE_INFO_NV);

impl IndirectCommandsLayoutCreateInfoNV {
    #[inline]
    pub fn tokens(&self) -> &[IndirectCommandsLayoutTokenNV] {
        self.p_tokens.slice(self.token_count as usize)
    }
    #[inline]
    pub fn stream_strides(&self) -> &[u32] {
        self.p_stream_strides.slice(self.stream_count as usize)
    }
}

/// `VkIndirectCommandsLayoutPushDataTokenNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IndirectCommandsLayoutPushDataTokenNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub push_data_offset: u32,
    pub push_data_size: u32,
}

structure!(IndirectCommandsLayoutPushDataTokenNV, INDIRECT_COMMANDS_LAYOUT_PUSH_DATA_TOKEN_NV);

impl Extends<IndirectCommandsLayoutTokenNV> for IndirectCommandsLayoutPushDataTokenNV {}

/// `VkIndirectCommandsLayoutTokenNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IndirectCommandsLayoutTokenNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub token_type: IndirectCommandsTokenTypeNV,
    pub stream: u32,
    pub offset: u32,
    pub vertex_binding_unit: u32,
    pub vertex_dynamic_stride: Bool32,
    pub pushconstant_pipeline_layout: PipelineLayout,
    pub pushconstant_shader_stage_flags: ShaderStageFlags,
    pub pushconstant_offset: u32,
    pub pushconstant_size: u32,
    pub indirect_state_flags: IndirectStateFlagsNV,
    pub index_type_count: u32,
    pub p_index_types: Ptr<IndexType>,
    pub p_index_type_values: Ptr<u32>,
}

structure!(IndirectCommandsLayoutTokenNV, INDIRECT_COMMANDS_LAYOUT_TOKEN_NV);

impl IndirectCommandsLayoutTokenNV {
    #[inline]
    pub fn index_types(&self) -> &[IndexType] {
        self.p_index_types.slice(self.index_type_count as usize)
    }
    #[inline]
    pub fn index_type_values(&self) -> &[u32] {
        self.p_index_type_values.slice(self.index_type_count as usize)
    }
}

/// `VkIndirectCommandsStreamNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IndirectCommandsStreamNV {
    pub buffer: Buffer,
    pub offset: DeviceSize,
}

plain!(IndirectCommandsStreamNV);

/// `VkLatencySleepInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct LatencySleepInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub signal_semaphore: Semaphore,
    pub value: u64,
}

structure!(LatencySleepInfoNV, LATENCY_SLEEP_INFO_NV);

/// `VkLatencySleepModeInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct LatencySleepModeInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub low_latency_mode: Bool32,
    pub low_latency_boost: Bool32,
    pub minimum_interval_us: u32,
}

structure!(LatencySleepModeInfoNV, LATENCY_SLEEP_MODE_INFO_NV);

/// `VkLatencySubmissionPresentIdNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct LatencySubmissionPresentIdNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub present_id: u64,
}

structure!(LatencySubmissionPresentIdNV, LATENCY_SUBMISSION_PRESENT_ID_NV);
impl Extends<SubmitInfo> for LatencySubmissionPresentIdNV {}
impl Extends<SubmitInfo2> for LatencySubmissionPresentIdNV {}

/// `VkLatencySurfaceCapabilitiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct LatencySurfaceCapabilitiesNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub present_mode_count: u32,
    pub p_present_modes: PtrMut<PresentModeKHR>,
}

structure!(LatencySurfaceCapabilitiesNV, LATENCY_SURFACE_CAPABILITIES_NV);
impl Extends<SurfaceCapabilities2KHR> for LatencySurfaceCapabilitiesNV {}

impl LatencySurfaceCapabilitiesNV {
    #[inline]
    pub fn present_modes_mut(&mut self) -> &mut [PresentModeKHR] {
        self.p_present_modes.slice(self.present_mode_count as usize)
    }
}

/// `VkLatencyTimingsFrameReportNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct LatencyTimingsFrameReportNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_id: u64,
    pub input_sample_time_us: u64,
    pub sim_start_time_us: u64,
    pub sim_end_time_us: u64,
    pub render_submit_start_time_us: u64,
    pub render_submit_end_time_us: u64,
    pub present_start_time_us: u64,
    pub present_end_time_us: u64,
    pub driver_start_time_us: u64,
    pub driver_end_time_us: u64,
    pub os_render_queue_start_time_us: u64,
    pub os_render_queue_end_time_us: u64,
    pub gpu_render_start_time_us: u64,
    pub gpu_render_end_time_us: u64,
}

structure!(LatencyTimingsFrameReportNV, LATENCY_TIMINGS_FRAME_REPORT_NV);

/// `VkMemoryGetRemoteAddressInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryGetRemoteAddressInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
    pub handle_type: ExternalMemoryHandleTypeFlags,
}

structure!(MemoryGetRemoteAddressInfoNV, MEMORY_GET_REMOTE_ADDRESS_INFO_NV);

/// `VkOpticalFlowExecuteInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct OpticalFlowExecuteInfoNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: OpticalFlowExecuteFlagsNV,
    pub region_count: u32,
    pub p_regions: Ptr<Rect2D>,
}

structure!(OpticalFlowExecuteInfoNV, OPTICAL_FLOW_EXECUTE_INFO_NV);

impl OpticalFlowExecuteInfoNV {
    #[inline]
    pub fn regions(&self) -> &[Rect2D] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkOpticalFlowImageFormatInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct OpticalFlowImageFormatInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub usage: OpticalFlowUsageFlagsNV,
}

structure!(OpticalFlowImageFormatInfoNV, OPTICAL_FLOW_IMAGE_FORMAT_INFO_NV);
impl Extends<PhysicalDeviceImageFormatInfo2> for OpticalFlowImageFormatInfoNV {}
impl Extends<ImageCreateInfo> for OpticalFlowImageFormatInfoNV {}

/// `VkOpticalFlowImageFormatPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct OpticalFlowImageFormatPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub format: Format,
}

structure!(OpticalFlowImageFormatPropertiesNV, OPTICAL_FLOW_IMAGE_FORMAT_PROPERTIES_NV);

/// `VkOpticalFlowSessionCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct OpticalFlowSessionCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub width: u32,
    pub height: u32,
    pub image_format: Format,
    pub flow_vector_format: Format,
    pub cost_format: Format,
    pub output_grid_size: OpticalFlowGridSizeFlagsNV,
    pub hint_grid_size: OpticalFlowGridSizeFlagsNV,
    pub performance_level: OpticalFlowPerformanceLevelNV,
    pub flags: OpticalFlowSessionCreateFlagsNV,
}

structure!(OpticalFlowSessionCreateInfoNV, OPTICAL_FLOW_SESSION_CREATE_INFO_NV);

/// `VkOpticalFlowSessionCreatePrivateDataInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct OpticalFlowSessionCreatePrivateDataInfoNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub id: u32,
    pub size: u32,
    pub p_private_data: Ptr<c_void>,
}

structure!(OpticalFlowSessionCreatePrivateDataInfoNV, OPTICAL_FLOW_SESSION_CREATE_PRIVATE_DATA_INFO_NV);

impl Extends<OpticalFlowSessionCreateInfoNV> for OpticalFlowSessionCreatePrivateDataInfoNV {}

/// `VkOutOfBandQueueTypeInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct OutOfBandQueueTypeInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub queue_type: OutOfBandQueueTypeNV,
}

structure!(OutOfBandQueueTypeInfoNV, OUT_OF_BAND_QUEUE_TYPE_INFO_NV);

/// `VkPartitionedAccelerationStructureFlagsNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PartitionedAccelerationStructureFlagsNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub enable_partition_translation: Bool32,
}

structure!(PartitionedAccelerationStructureFlagsNV, PARTITIONED_ACCELERATION_STRUCTURE_FLAGS_NV);

impl Extends<PartitionedAccelerationStructureInstancesInputNV> for PartitionedAccelerationStructureFlagsNV {}

/// `VkPartitionedAccelerationStructureInstancesInputNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PartitionedAccelerationStructureInstancesInputNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: BuildAccelerationStructureFlagsKHR,
    pub instance_count: u32,
    pub max_instance_per_partition_count: u32,
    pub partition_count: u32,
    pub max_instance_in_global_partition_count: u32,
}

structure!(PartitionedAccelerationStructureInstancesInputNV, PARTITIONED_ACCELERATION_STRUCTURE_INSTANCES_INPUT_NV);

/// `VkPartitionedAccelerationStructureUpdateInstanceDataNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PartitionedAccelerationStructureUpdateInstanceDataNV {
    pub instance_index: u32,
    pub instance_contribution_to_hit_group_index: u32,
    pub acceleration_structure: DeviceAddress,
}

plain!(PartitionedAccelerationStructureUpdateInstanceDataNV);

/// `VkPartitionedAccelerationStructureWriteInstanceDataNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PartitionedAccelerationStructureWriteInstanceDataNV {
    pub transform: TransformMatrixKHR,
    pub explicit_aabb: [f32; 6],
    pub instance_id: u32,
    pub instance_mask: u32,
    pub instance_contribution_to_hit_group_index: u32,
    pub instance_flags: PartitionedAccelerationStructureInstanceFlagsNV,
    pub instance_index: u32,
    pub partition_index: u32,
    pub acceleration_structure: DeviceAddress,
}

plain!(PartitionedAccelerationStructureWriteInstanceDataNV);

/// `VkPartitionedAccelerationStructureWritePartitionTranslationDataNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PartitionedAccelerationStructureWritePartitionTranslationDataNV {
    pub partition_index: u32,
    pub partition_translation: [f32; 3],
}

plain!(PartitionedAccelerationStructureWritePartitionTranslationDataNV);

/// `VkPhysicalDeviceClusterAccelerationStructureFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceClusterAccelerationStructureFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cluster_acceleration_structure: Bool32,
}

structure!(
    PhysicalDeviceClusterAccelerationStructureFeaturesNV,
    PHYSICAL_DEVICE_CLUSTER_ACCELERATION_STRUCTURE_FEATURES_NV
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceClusterAccelerationStructureFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceClusterAccelerationStructureFeaturesNV {}

/// `VkPhysicalDeviceClusterAccelerationStructurePropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceClusterAccelerationStructurePropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_vertices_per_cluster: u32,
    pub max_triangles_per_cluster: u32,
    pub cluster_scratch_byte_alignment: u32,
    pub cluster_byte_alignment: u32,
    pub cluster_template_byte_alignment: u32,
    pub cluster_bottom_level_byte_alignment: u32,
    pub cluster_template_bounds_byte_alignment: u32,
    pub max_cluster_geometry_index: u32,
}

structure!(
    PhysicalDeviceClusterAccelerationStructurePropertiesNV,
    PHYSICAL_DEVICE_CLUSTER_ACCELERATION_STRUCTURE_PROPERTIES_NV
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceClusterAccelerationStructurePropertiesNV {}

/// `VkPhysicalDeviceCommandBufferInheritanceFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCommandBufferInheritanceFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub command_buffer_inheritance: Bool32,
}

structure!(PhysicalDeviceCommandBufferInheritanceFeaturesNV, PHYSICAL_DEVICE_COMMAND_BUFFER_INHERITANCE_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCommandBufferInheritanceFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceCommandBufferInheritanceFeaturesNV {}

/// `VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceComputeOccupancyPriorityFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub compute_occupancy_priority: Bool32,
}

structure!(PhysicalDeviceComputeOccupancyPriorityFeaturesNV, PHYSICAL_DEVICE_COMPUTE_OCCUPANCY_PRIORITY_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceComputeOccupancyPriorityFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceComputeOccupancyPriorityFeaturesNV {}

/// `VkPhysicalDeviceCooperativeMatrix2FeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrix2FeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_matrix_workgroup_scope: Bool32,
    pub cooperative_matrix_flexible_dimensions: Bool32,
    pub cooperative_matrix_reductions: Bool32,
    pub cooperative_matrix_conversions: Bool32,
    pub cooperative_matrix_per_element_operations: Bool32,
    pub cooperative_matrix_tensor_addressing: Bool32,
    pub cooperative_matrix_block_loads: Bool32,
}

structure!(PhysicalDeviceCooperativeMatrix2FeaturesNV, PHYSICAL_DEVICE_COOPERATIVE_MATRIX_2_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCooperativeMatrix2FeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCooperativeMatrix2FeaturesNV {}

/// `VkPhysicalDeviceCooperativeMatrix2PropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrix2PropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_matrix_workgroup_scope_max_workgroup_size: u32,
    pub cooperative_matrix_flexible_dimensions_max_dimension: u32,
    pub cooperative_matrix_workgroup_scope_reserved_shared_memory: u32,
}

structure!(PhysicalDeviceCooperativeMatrix2PropertiesNV, PHYSICAL_DEVICE_COOPERATIVE_MATRIX_2_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceCooperativeMatrix2PropertiesNV {}

/// `VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_matrix_decode_vector: Bool32,
}

structure!(
    PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV,
    PHYSICAL_DEVICE_COOPERATIVE_MATRIX_DECODE_VECTOR_FEATURES_NV
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV {}

/// `VkPhysicalDeviceCooperativeMatrixFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrixFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_matrix: Bool32,
    pub cooperative_matrix_robust_buffer_access: Bool32,
}

structure!(PhysicalDeviceCooperativeMatrixFeaturesNV, PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCooperativeMatrixFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCooperativeMatrixFeaturesNV {}

/// `VkPhysicalDeviceCooperativeMatrixPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrixPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_matrix_supported_stages: ShaderStageFlags,
}

structure!(PhysicalDeviceCooperativeMatrixPropertiesNV, PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceCooperativeMatrixPropertiesNV {}

/// `VkPhysicalDeviceCooperativeVectorFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeVectorFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_vector: Bool32,
    pub cooperative_vector_training: Bool32,
}

structure!(PhysicalDeviceCooperativeVectorFeaturesNV, PHYSICAL_DEVICE_COOPERATIVE_VECTOR_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCooperativeVectorFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCooperativeVectorFeaturesNV {}

/// `VkPhysicalDeviceCooperativeVectorPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeVectorPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_vector_supported_stages: ShaderStageFlags,
    pub cooperative_vector_training_float16_accumulation: Bool32,
    pub cooperative_vector_training_float32_accumulation: Bool32,
    pub max_cooperative_vector_components: u32,
}

structure!(PhysicalDeviceCooperativeVectorPropertiesNV, PHYSICAL_DEVICE_COOPERATIVE_VECTOR_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceCooperativeVectorPropertiesNV {}

/// `VkPhysicalDeviceCopyMemoryIndirectFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCopyMemoryIndirectFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub indirect_copy: Bool32,
}

structure!(PhysicalDeviceCopyMemoryIndirectFeaturesNV, PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCopyMemoryIndirectFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCopyMemoryIndirectFeaturesNV {}

/// `VkPhysicalDeviceCornerSampledImageFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCornerSampledImageFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub corner_sampled_image: Bool32,
}

structure!(PhysicalDeviceCornerSampledImageFeaturesNV, PHYSICAL_DEVICE_CORNER_SAMPLED_IMAGE_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCornerSampledImageFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCornerSampledImageFeaturesNV {}

/// `VkPhysicalDeviceCoverageReductionModeFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCoverageReductionModeFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub coverage_reduction_mode: Bool32,
}

structure!(PhysicalDeviceCoverageReductionModeFeaturesNV, PHYSICAL_DEVICE_COVERAGE_REDUCTION_MODE_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCoverageReductionModeFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCoverageReductionModeFeaturesNV {}

/// `VkPhysicalDeviceCudaKernelLaunchFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCudaKernelLaunchFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cuda_kernel_launch_features: Bool32,
}

structure!(PhysicalDeviceCudaKernelLaunchFeaturesNV, PHYSICAL_DEVICE_CUDA_KERNEL_LAUNCH_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCudaKernelLaunchFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCudaKernelLaunchFeaturesNV {}

/// `VkPhysicalDeviceCudaKernelLaunchPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCudaKernelLaunchPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub compute_capability_minor: u32,
    pub compute_capability_major: u32,
}

structure!(PhysicalDeviceCudaKernelLaunchPropertiesNV, PHYSICAL_DEVICE_CUDA_KERNEL_LAUNCH_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceCudaKernelLaunchPropertiesNV {}

/// `VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub dedicated_allocation_image_aliasing: Bool32,
}

structure!(
    PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV,
    PHYSICAL_DEVICE_DEDICATED_ALLOCATION_IMAGE_ALIASING_FEATURES_NV
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV {}

/// `VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorPoolOverallocationFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub descriptor_pool_overallocation: Bool32,
}

structure!(
    PhysicalDeviceDescriptorPoolOverallocationFeaturesNV,
    PHYSICAL_DEVICE_DESCRIPTOR_POOL_OVERALLOCATION_FEATURES_NV
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDescriptorPoolOverallocationFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDescriptorPoolOverallocationFeaturesNV {}

/// `VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_generated_compute: Bool32,
    pub device_generated_compute_pipelines: Bool32,
    pub device_generated_compute_capture_replay: Bool32,
}

structure!(
    PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV,
    PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_COMPUTE_FEATURES_NV
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV {}

/// `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDeviceGeneratedCommandsFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_generated_commands: Bool32,
}

structure!(PhysicalDeviceDeviceGeneratedCommandsFeaturesNV, PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDeviceGeneratedCommandsFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDeviceGeneratedCommandsFeaturesNV {}

/// `VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDeviceGeneratedCommandsPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_graphics_shader_group_count: u32,
    pub max_indirect_sequence_count: u32,
    pub max_indirect_commands_token_count: u32,
    pub max_indirect_commands_stream_count: u32,
    pub max_indirect_commands_token_offset: u32,
    pub max_indirect_commands_stream_stride: u32,
    pub min_sequences_count_buffer_offset_alignment: u32,
    pub min_sequences_index_buffer_offset_alignment: u32,
    pub min_indirect_commands_buffer_offset_alignment: u32,
}

structure!(PhysicalDeviceDeviceGeneratedCommandsPropertiesNV, PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDeviceGeneratedCommandsPropertiesNV {}

/// `VkPhysicalDeviceDiagnosticsConfigFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDiagnosticsConfigFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub diagnostics_config: Bool32,
}

structure!(PhysicalDeviceDiagnosticsConfigFeaturesNV, PHYSICAL_DEVICE_DIAGNOSTICS_CONFIG_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDiagnosticsConfigFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDiagnosticsConfigFeaturesNV {}

/// `VkPhysicalDeviceDisplacementMicromapFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDisplacementMicromapFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub displacement_micromap: Bool32,
}

structure!(PhysicalDeviceDisplacementMicromapFeaturesNV, PHYSICAL_DEVICE_DISPLACEMENT_MICROMAP_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDisplacementMicromapFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDisplacementMicromapFeaturesNV {}

/// `VkPhysicalDeviceDisplacementMicromapPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDisplacementMicromapPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_displacement_micromap_subdivision_level: u32,
}

structure!(PhysicalDeviceDisplacementMicromapPropertiesNV, PHYSICAL_DEVICE_DISPLACEMENT_MICROMAP_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDisplacementMicromapPropertiesNV {}

/// `VkPhysicalDeviceExclusiveScissorFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExclusiveScissorFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub exclusive_scissor: Bool32,
}

structure!(PhysicalDeviceExclusiveScissorFeaturesNV, PHYSICAL_DEVICE_EXCLUSIVE_SCISSOR_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceExclusiveScissorFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceExclusiveScissorFeaturesNV {}

/// `VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub extended_sparse_address_space: Bool32,
}

structure!(
    PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV,
    PHYSICAL_DEVICE_EXTENDED_SPARSE_ADDRESS_SPACE_FEATURES_NV
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV {}

/// `VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExtendedSparseAddressSpacePropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub extended_sparse_address_space_size: DeviceSize,
    pub extended_sparse_image_usage_flags: ImageUsageFlags,
    pub extended_sparse_buffer_usage_flags: BufferUsageFlags,
}

structure!(
    PhysicalDeviceExtendedSparseAddressSpacePropertiesNV,
    PHYSICAL_DEVICE_EXTENDED_SPARSE_ADDRESS_SPACE_PROPERTIES_NV
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceExtendedSparseAddressSpacePropertiesNV {}

/// `VkPhysicalDeviceExternalComputeQueuePropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalComputeQueuePropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub external_data_size: u32,
    pub max_external_queues: u32,
}

structure!(PhysicalDeviceExternalComputeQueuePropertiesNV, PHYSICAL_DEVICE_EXTERNAL_COMPUTE_QUEUE_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceExternalComputeQueuePropertiesNV {}

/// `VkPhysicalDeviceExternalMemoryRDMAFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalMemoryRDMAFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub external_memory_rdma: Bool32,
}

structure!(PhysicalDeviceExternalMemoryRDMAFeaturesNV, PHYSICAL_DEVICE_EXTERNAL_MEMORY_RDMA_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceExternalMemoryRDMAFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceExternalMemoryRDMAFeaturesNV {}

/// `VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentShadingRateEnumsFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub fragment_shading_rate_enums: Bool32,
    pub supersample_fragment_shading_rates: Bool32,
    pub no_invocation_fragment_shading_rates: Bool32,
}

structure!(PhysicalDeviceFragmentShadingRateEnumsFeaturesNV, PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_ENUMS_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFragmentShadingRateEnumsFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceFragmentShadingRateEnumsFeaturesNV {}

/// `VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentShadingRateEnumsPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_fragment_shading_rate_invocation_count: SampleCountFlags,
}

structure!(
    PhysicalDeviceFragmentShadingRateEnumsPropertiesNV,
    PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_ENUMS_PROPERTIES_NV
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceFragmentShadingRateEnumsPropertiesNV {}

/// `VkPhysicalDeviceInheritedViewportScissorFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceInheritedViewportScissorFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub inherited_viewport_scissor2_d: Bool32,
}

structure!(PhysicalDeviceInheritedViewportScissorFeaturesNV, PHYSICAL_DEVICE_INHERITED_VIEWPORT_SCISSOR_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceInheritedViewportScissorFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceInheritedViewportScissorFeaturesNV {}

/// `VkPhysicalDeviceLinearColorAttachmentFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceLinearColorAttachmentFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub linear_color_attachment: Bool32,
}

structure!(PhysicalDeviceLinearColorAttachmentFeaturesNV, PHYSICAL_DEVICE_LINEAR_COLOR_ATTACHMENT_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceLinearColorAttachmentFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceLinearColorAttachmentFeaturesNV {}

/// `VkPhysicalDeviceMeshShaderFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMeshShaderFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub task_shader: Bool32,
    pub mesh_shader: Bool32,
}

structure!(PhysicalDeviceMeshShaderFeaturesNV, PHYSICAL_DEVICE_MESH_SHADER_FEATURES_NV);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMeshShaderFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMeshShaderFeaturesNV {}

/// `VkPhysicalDeviceMeshShaderPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMeshShaderPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_draw_mesh_tasks_count: u32,
    pub max_task_work_group_invocations: u32,
    pub max_task_work_group_size: [u32; 3],
    pub max_task_total_memory_size: u32,
    pub max_task_output_count: u32,
    pub max_mesh_work_group_invocations: u32,
    pub max_mesh_work_group_size: [u32; 3],
    pub max_mesh_total_memory_size: u32,
    pub max_mesh_output_vertices: u32,
    pub max_mesh_output_primitives: u32,
    pub max_mesh_multiview_view_count: u32,
    pub mesh_output_per_vertex_granularity: u32,
    pub mesh_output_per_primitive_granularity: u32,
}

structure!(PhysicalDeviceMeshShaderPropertiesNV, PHYSICAL_DEVICE_MESH_SHADER_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMeshShaderPropertiesNV {}

/// `VkPhysicalDeviceOpticalFlowFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceOpticalFlowFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub optical_flow: Bool32,
}

structure!(PhysicalDeviceOpticalFlowFeaturesNV, PHYSICAL_DEVICE_OPTICAL_FLOW_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceOpticalFlowFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceOpticalFlowFeaturesNV {}

/// `VkPhysicalDeviceOpticalFlowPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceOpticalFlowPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub supported_output_grid_sizes: OpticalFlowGridSizeFlagsNV,
    pub supported_hint_grid_sizes: OpticalFlowGridSizeFlagsNV,
    pub hint_supported: Bool32,
    pub cost_supported: Bool32,
    pub bidirectional_flow_supported: Bool32,
    pub global_flow_supported: Bool32,
    pub min_width: u32,
    pub min_height: u32,
    pub max_width: u32,
    pub max_height: u32,
    pub max_num_regions_of_interest: u32,
}

structure!(PhysicalDeviceOpticalFlowPropertiesNV, PHYSICAL_DEVICE_OPTICAL_FLOW_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceOpticalFlowPropertiesNV {}

/// `VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePartitionedAccelerationStructureFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub partitioned_acceleration_structure: Bool32,
}

structure!(
    PhysicalDevicePartitionedAccelerationStructureFeaturesNV,
    PHYSICAL_DEVICE_PARTITIONED_ACCELERATION_STRUCTURE_FEATURES_NV
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePartitionedAccelerationStructureFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePartitionedAccelerationStructureFeaturesNV {}

/// `VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePartitionedAccelerationStructurePropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_partition_count: u32,
}

structure!(
    PhysicalDevicePartitionedAccelerationStructurePropertiesNV,
    PHYSICAL_DEVICE_PARTITIONED_ACCELERATION_STRUCTURE_PROPERTIES_NV
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDevicePartitionedAccelerationStructurePropertiesNV {}

/// `VkPhysicalDevicePerStageDescriptorSetFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePerStageDescriptorSetFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub per_stage_descriptor_set: Bool32,
    pub dynamic_pipeline_layout: Bool32,
}

structure!(PhysicalDevicePerStageDescriptorSetFeaturesNV, PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePerStageDescriptorSetFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePerStageDescriptorSetFeaturesNV {}

/// `VkPhysicalDevicePresentBarrierFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePresentBarrierFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_barrier: Bool32,
}

structure!(PhysicalDevicePresentBarrierFeaturesNV, PHYSICAL_DEVICE_PRESENT_BARRIER_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePresentBarrierFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePresentBarrierFeaturesNV {}

/// `VkPhysicalDevicePresentMeteringFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePresentMeteringFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_metering: Bool32,
}

structure!(PhysicalDevicePresentMeteringFeaturesNV, PHYSICAL_DEVICE_PRESENT_METERING_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePresentMeteringFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePresentMeteringFeaturesNV {}

/// `VkPhysicalDevicePrivateDataBaseHandleFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePrivateDataBaseHandleFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub private_data_base_handle: Bool32,
}

structure!(PhysicalDevicePrivateDataBaseHandleFeaturesNV, PHYSICAL_DEVICE_PRIVATE_DATA_BASE_HANDLE_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePrivateDataBaseHandleFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePrivateDataBaseHandleFeaturesNV {}

/// `VkPhysicalDevicePushConstantBankFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePushConstantBankFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub push_constant_bank: Bool32,
}

structure!(PhysicalDevicePushConstantBankFeaturesNV, PHYSICAL_DEVICE_PUSH_CONSTANT_BANK_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePushConstantBankFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePushConstantBankFeaturesNV {}

/// `VkPhysicalDevicePushConstantBankPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePushConstantBankPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_graphics_push_constant_banks: u32,
    pub max_compute_push_constant_banks: u32,
    pub max_graphics_push_data_banks: u32,
    pub max_compute_push_data_banks: u32,
}

structure!(PhysicalDevicePushConstantBankPropertiesNV, PHYSICAL_DEVICE_PUSH_CONSTANT_BANK_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDevicePushConstantBankPropertiesNV {}

/// `VkPhysicalDeviceRawAccessChainsFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRawAccessChainsFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_raw_access_chains: Bool32,
}

structure!(PhysicalDeviceRawAccessChainsFeaturesNV, PHYSICAL_DEVICE_RAW_ACCESS_CHAINS_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRawAccessChainsFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceRawAccessChainsFeaturesNV {}

/// `VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingInvocationReorderFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ray_tracing_invocation_reorder: Bool32,
}

structure!(
    PhysicalDeviceRayTracingInvocationReorderFeaturesNV,
    PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_NV
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRayTracingInvocationReorderFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceRayTracingInvocationReorderFeaturesNV {}

/// `VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingInvocationReorderPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ray_tracing_invocation_reorder_reordering_hint: RayTracingInvocationReorderModeEXT,
}

structure!(
    PhysicalDeviceRayTracingInvocationReorderPropertiesNV,
    PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_PROPERTIES_NV
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceRayTracingInvocationReorderPropertiesNV {}

/// `VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub spheres: Bool32,
    pub linear_swept_spheres: Bool32,
}

structure!(
    PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV,
    PHYSICAL_DEVICE_RAY_TRACING_LINEAR_SWEPT_SPHERES_FEATURES_NV
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV {}

/// `VkPhysicalDeviceRayTracingMotionBlurFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingMotionBlurFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ray_tracing_motion_blur: Bool32,
    pub ray_tracing_motion_blur_pipeline_trace_rays_indirect: Bool32,
}

structure!(PhysicalDeviceRayTracingMotionBlurFeaturesNV, PHYSICAL_DEVICE_RAY_TRACING_MOTION_BLUR_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRayTracingMotionBlurFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceRayTracingMotionBlurFeaturesNV {}

/// `VkPhysicalDeviceRayTracingPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_group_handle_size: u32,
    pub max_recursion_depth: u32,
    pub max_shader_group_stride: u32,
    pub shader_group_base_alignment: u32,
    pub max_geometry_count: u64,
    pub max_instance_count: u64,
    pub max_triangle_count: u64,
    pub max_descriptor_set_acceleration_structures: u32,
}

structure!(PhysicalDeviceRayTracingPropertiesNV, PHYSICAL_DEVICE_RAY_TRACING_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceRayTracingPropertiesNV {}

/// `VkPhysicalDeviceRayTracingValidationFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingValidationFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ray_tracing_validation: Bool32,
}

structure!(PhysicalDeviceRayTracingValidationFeaturesNV, PHYSICAL_DEVICE_RAY_TRACING_VALIDATION_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRayTracingValidationFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceRayTracingValidationFeaturesNV {}

/// `VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRepresentativeFragmentTestFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub representative_fragment_test: Bool32,
}

structure!(
    PhysicalDeviceRepresentativeFragmentTestFeaturesNV,
    PHYSICAL_DEVICE_REPRESENTATIVE_FRAGMENT_TEST_FEATURES_NV
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRepresentativeFragmentTestFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceRepresentativeFragmentTestFeaturesNV {}

/// `VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_float16_vector_atomics: Bool32,
}

structure!(PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV, PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT16_VECTOR_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV {}

/// `VkPhysicalDeviceShaderImageFootprintFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderImageFootprintFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_footprint: Bool32,
}

structure!(PhysicalDeviceShaderImageFootprintFeaturesNV, PHYSICAL_DEVICE_SHADER_IMAGE_FOOTPRINT_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderImageFootprintFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderImageFootprintFeaturesNV {}

/// `VkPhysicalDeviceShaderSMBuiltinsFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderSMBuiltinsFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_sm_builtins: Bool32,
}

structure!(PhysicalDeviceShaderSMBuiltinsFeaturesNV, PHYSICAL_DEVICE_SHADER_SM_BUILTINS_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderSMBuiltinsFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderSMBuiltinsFeaturesNV {}

/// `VkPhysicalDeviceShaderSMBuiltinsPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderSMBuiltinsPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_sm_count: u32,
    pub shader_warps_per_sm: u32,
}

structure!(PhysicalDeviceShaderSMBuiltinsPropertiesNV, PHYSICAL_DEVICE_SHADER_SM_BUILTINS_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderSMBuiltinsPropertiesNV {}

/// `VkPhysicalDeviceShadingRateImageFeaturesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShadingRateImageFeaturesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shading_rate_image: Bool32,
    pub shading_rate_coarse_sample_order: Bool32,
}

structure!(PhysicalDeviceShadingRateImageFeaturesNV, PHYSICAL_DEVICE_SHADING_RATE_IMAGE_FEATURES_NV);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShadingRateImageFeaturesNV {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShadingRateImageFeaturesNV {}

/// `VkPhysicalDeviceShadingRateImagePropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShadingRateImagePropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shading_rate_texel_size: Extent2D,
    pub shading_rate_palette_size: u32,
    pub shading_rate_max_coarse_samples: u32,
}

structure!(PhysicalDeviceShadingRateImagePropertiesNV, PHYSICAL_DEVICE_SHADING_RATE_IMAGE_PROPERTIES_NV);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShadingRateImagePropertiesNV {}

/// `VkPipelineCoverageModulationStateCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineCoverageModulationStateCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCoverageModulationStateCreateFlagsNV,
    pub coverage_modulation_mode: CoverageModulationModeNV,
    pub coverage_modulation_table_enable: Bool32,
    pub coverage_modulation_table_count: u32,
    pub p_coverage_modulation_table: Ptr<f32>,
}

structure!(PipelineCoverageModulationStateCreateInfoNV, PIPELINE_COVERAGE_MODULATION_STATE_CREATE_INFO_NV);

impl Extends<PipelineMultisampleStateCreateInfo> for PipelineCoverageModulationStateCreateInfoNV {}

impl PipelineCoverageModulationStateCreateInfoNV {
    /// # Safety
    /// The specification must not say that `pCoverageModulationTable` is ignored here.
    #[inline]
    pub unsafe fn coverage_modulation_table_unchecked(&self) -> &[f32] {
        self.p_coverage_modulation_table.slice(self.coverage_modulation_table_count as usize)
    }
}

/// `VkPipelineCoverageReductionStateCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineCoverageReductionStateCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCoverageReductionStateCreateFlagsNV,
    pub coverage_reduction_mode: CoverageReductionModeNV,
}

structure!(PipelineCoverageReductionStateCreateInfoNV, PIPELINE_COVERAGE_REDUCTION_STATE_CREATE_INFO_NV);

impl Extends<PipelineMultisampleStateCreateInfo> for PipelineCoverageReductionStateCreateInfoNV {}

/// `VkPipelineCoverageToColorStateCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineCoverageToColorStateCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCoverageToColorStateCreateFlagsNV,
    pub coverage_to_color_enable: Bool32,
    pub coverage_to_color_location: u32,
}

structure!(PipelineCoverageToColorStateCreateInfoNV, PIPELINE_COVERAGE_TO_COLOR_STATE_CREATE_INFO_NV);

impl Extends<PipelineMultisampleStateCreateInfo> for PipelineCoverageToColorStateCreateInfoNV {}

/// `VkPipelineFragmentShadingRateEnumStateCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineFragmentShadingRateEnumStateCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub shading_rate_type: FragmentShadingRateTypeNV,
    pub shading_rate: FragmentShadingRateNV,
    pub combiner_ops: [FragmentShadingRateCombinerOpKHR; 2],
}

structure!(PipelineFragmentShadingRateEnumStateCreateInfoNV, PIPELINE_FRAGMENT_SHADING_RATE_ENUM_STATE_CREATE_INFO_NV);

impl Extends<GraphicsPipelineCreateInfo> for PipelineFragmentShadingRateEnumStateCreateInfoNV {}

/// `VkPipelineIndirectDeviceAddressInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineIndirectDeviceAddressInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub pipeline_bind_point: PipelineBindPoint,
    pub pipeline: Pipeline,
}

structure!(PipelineIndirectDeviceAddressInfoNV, PIPELINE_INDIRECT_DEVICE_ADDRESS_INFO_NV);

/// `VkPipelineRepresentativeFragmentTestStateCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineRepresentativeFragmentTestStateCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub representative_fragment_test_enable: Bool32,
}

structure!(
    PipelineRepresentativeFragmentTestStateCreateInfoNV,
    PIPELINE_REPRESENTATIVE_FRAGMENT_TEST_STATE_CREATE_INFO_NV
);

impl Extends<GraphicsPipelineCreateInfo> for PipelineRepresentativeFragmentTestStateCreateInfoNV {}

/// `VkPipelineViewportCoarseSampleOrderStateCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineViewportCoarseSampleOrderStateCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub sample_order_type: CoarseSampleOrderTypeNV,
    pub custom_sample_order_count: u32,
    pub p_custom_sample_orders: Ptr<CoarseSampleOrderCustomNV>,
}

structure!(
    PipelineViewportCoarseSampleOrderStateCreateInfoNV,
    PIPELINE_VIEWPORT_COARSE_SAMPLE_ORDER_STATE_CREATE_INFO_NV
);

impl Extends<PipelineViewportStateCreateInfo> for PipelineViewportCoarseSampleOrderStateCreateInfoNV {}

impl PipelineViewportCoarseSampleOrderStateCreateInfoNV {
    #[inline]
    pub fn custom_sample_orders(&self) -> &[CoarseSampleOrderCustomNV] {
        self.p_custom_sample_orders.slice(self.custom_sample_order_count as usize)
    }
}

/// `VkPipelineViewportExclusiveScissorStateCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineViewportExclusiveScissorStateCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub exclusive_scissor_count: u32,
    pub p_exclusive_scissors: Ptr<Rect2D>,
}

structure!(PipelineViewportExclusiveScissorStateCreateInfoNV, PIPELINE_VIEWPORT_EXCLUSIVE_SCISSOR_STATE_CREATE_INFO_NV);

impl Extends<PipelineViewportStateCreateInfo> for PipelineViewportExclusiveScissorStateCreateInfoNV {}

impl PipelineViewportExclusiveScissorStateCreateInfoNV {
    /// # Safety
    /// The specification must not say that `pExclusiveScissors` is ignored here.
    #[inline]
    pub unsafe fn exclusive_scissors_unchecked(&self) -> &[Rect2D] {
        self.p_exclusive_scissors.slice(self.exclusive_scissor_count as usize)
    }
}

/// `VkPipelineViewportShadingRateImageStateCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineViewportShadingRateImageStateCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub shading_rate_image_enable: Bool32,
    pub viewport_count: u32,
    pub p_shading_rate_palettes: Ptr<ShadingRatePaletteNV>,
}

structure!(
    PipelineViewportShadingRateImageStateCreateInfoNV,
    PIPELINE_VIEWPORT_SHADING_RATE_IMAGE_STATE_CREATE_INFO_NV
);

impl Extends<PipelineViewportStateCreateInfo> for PipelineViewportShadingRateImageStateCreateInfoNV {}

impl PipelineViewportShadingRateImageStateCreateInfoNV {
    /// # Safety
    /// The specification must not say that `pShadingRatePalettes` is ignored here.
    #[inline]
    pub unsafe fn shading_rate_palettes_unchecked(&self) -> &[ShadingRatePaletteNV] {
        self.p_shading_rate_palettes.slice(self.viewport_count as usize)
    }
}

/// `VkPipelineViewportSwizzleStateCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineViewportSwizzleStateCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineViewportSwizzleStateCreateFlagsNV,
    pub viewport_count: u32,
    pub p_viewport_swizzles: Ptr<ViewportSwizzleNV>,
}

structure!(PipelineViewportSwizzleStateCreateInfoNV, PIPELINE_VIEWPORT_SWIZZLE_STATE_CREATE_INFO_NV);

impl Extends<PipelineViewportStateCreateInfo> for PipelineViewportSwizzleStateCreateInfoNV {}

impl PipelineViewportSwizzleStateCreateInfoNV {
    #[inline]
    pub fn viewport_swizzles(&self) -> &[ViewportSwizzleNV] {
        self.p_viewport_swizzles.slice(self.viewport_count as usize)
    }
}

/// `VkPipelineViewportWScalingStateCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineViewportWScalingStateCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub viewport_w_scaling_enable: Bool32,
    pub viewport_count: u32,
    pub p_viewport_w_scalings: Ptr<ViewportWScalingNV>,
}

structure!(PipelineViewportWScalingStateCreateInfoNV, PIPELINE_VIEWPORT_W_SCALING_STATE_CREATE_INFO_NV);

impl Extends<PipelineViewportStateCreateInfo> for PipelineViewportWScalingStateCreateInfoNV {}

impl PipelineViewportWScalingStateCreateInfoNV {
    /// # Safety
    /// The specification must not say that `pViewportWScalings` is ignored here.
    #[inline]
    pub unsafe fn viewport_w_scalings_unchecked(&self) -> &[ViewportWScalingNV] {
        self.p_viewport_w_scalings.slice(self.viewport_count as usize)
    }
}

/// `VkPushConstantBankInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PushConstantBankInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub bank: u32,
}

structure!(PushConstantBankInfoNV, PUSH_CONSTANT_BANK_INFO_NV);
impl Extends<DescriptorSetAndBindingMappingEXT> for PushConstantBankInfoNV {}
impl Extends<PushDataInfoEXT> for PushConstantBankInfoNV {}
impl Extends<PushConstantsInfo> for PushConstantBankInfoNV {}
impl Extends<IndirectCommandsLayoutTokenEXT> for PushConstantBankInfoNV {}

/// `VkQueryLowLatencySupportNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueryLowLatencySupportNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_queried_low_latency_data: PtrMut<c_void>,
}

structure!(QueryLowLatencySupportNV, QUERY_LOW_LATENCY_SUPPORT_NV);
impl Extends<SemaphoreCreateInfo> for QueryLowLatencySupportNV {}

/// `VkQueueFamilyCheckpointProperties2NV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyCheckpointProperties2NV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub checkpoint_execution_stage_mask: PipelineStageFlags2,
}

structure!(QueueFamilyCheckpointProperties2NV, QUEUE_FAMILY_CHECKPOINT_PROPERTIES_2_NV);
impl Extends<QueueFamilyProperties2> for QueueFamilyCheckpointProperties2NV {}

/// `VkQueueFamilyCheckpointPropertiesNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyCheckpointPropertiesNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub checkpoint_execution_stage_mask: PipelineStageFlags,
}

structure!(QueueFamilyCheckpointPropertiesNV, QUEUE_FAMILY_CHECKPOINT_PROPERTIES_NV);
impl Extends<QueueFamilyProperties2> for QueueFamilyCheckpointPropertiesNV {}

/// `VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RayTracingPipelineClusterAccelerationStructureCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub allow_cluster_acceleration_structure: Bool32,
}

structure!(
    RayTracingPipelineClusterAccelerationStructureCreateInfoNV,
    RAY_TRACING_PIPELINE_CLUSTER_ACCELERATION_STRUCTURE_CREATE_INFO_NV
);

impl Extends<RayTracingPipelineCreateInfoKHR> for RayTracingPipelineClusterAccelerationStructureCreateInfoNV {}

/// `VkRayTracingPipelineCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RayTracingPipelineCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCreateFlags,
    pub stage_count: u32,
    pub p_stages: Ptr<PipelineShaderStageCreateInfo>,
    pub group_count: u32,
    pub p_groups: Ptr<RayTracingShaderGroupCreateInfoNV>,
    pub max_recursion_depth: u32,
    pub layout: PipelineLayout,
    pub base_pipeline_handle: Pipeline,
    pub base_pipeline_index: i32,
}

structure!(RayTracingPipelineCreateInfoNV, RAY_TRACING_PIPELINE_CREATE_INFO_NV);

impl RayTracingPipelineCreateInfoNV {
    #[inline]
    pub fn stages(&self) -> &[PipelineShaderStageCreateInfo] {
        self.p_stages.slice(self.stage_count as usize)
    }
    #[inline]
    pub fn groups(&self) -> &[RayTracingShaderGroupCreateInfoNV] {
        self.p_groups.slice(self.group_count as usize)
    }
}

/// `VkRayTracingShaderGroupCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RayTracingShaderGroupCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: RayTracingShaderGroupTypeKHR,
    pub general_shader: u32,
    pub closest_hit_shader: u32,
    pub any_hit_shader: u32,
    pub intersection_shader: u32,
}

structure!(RayTracingShaderGroupCreateInfoNV, RAY_TRACING_SHADER_GROUP_CREATE_INFO_NV);

/// `VkSRTDataNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SRTDataNV {
    pub sx: f32,
    pub a: f32,
    pub b: f32,
    pub pvx: f32,
    pub sy: f32,
    pub c: f32,
    pub pvy: f32,
    pub sz: f32,
    pub pvz: f32,
    pub qx: f32,
    pub qy: f32,
    pub qz: f32,
    pub qw: f32,
    pub tx: f32,
    pub ty: f32,
    pub tz: f32,
}

plain!(SRTDataNV);

/// `VkSetLatencyMarkerInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SetLatencyMarkerInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub present_id: u64,
    pub marker: LatencyMarkerNV,
}

structure!(SetLatencyMarkerInfoNV, SET_LATENCY_MARKER_INFO_NV);

/// `VkSetPresentConfigNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SetPresentConfigNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub num_frames_per_batch: u32,
    pub present_config_feedback: u32,
}

structure!(SetPresentConfigNV, SET_PRESENT_CONFIG_NV);
impl Extends<PresentInfoKHR> for SetPresentConfigNV {}

/// `VkSetStateFlagsIndirectCommandNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SetStateFlagsIndirectCommandNV {
    pub data: u32,
}

plain!(SetStateFlagsIndirectCommandNV);

/// `VkShadingRatePaletteNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ShadingRatePaletteNV {
    pub shading_rate_palette_entry_count: u32,
    pub p_shading_rate_palette_entries: Ptr<ShadingRatePaletteEntryNV>,
}

plain!(ShadingRatePaletteNV);

impl ShadingRatePaletteNV {
    #[inline]
    pub fn shading_rate_palette_entries(&self) -> &[ShadingRatePaletteEntryNV] {
        self.p_shading_rate_palette_entries.slice(self.shading_rate_palette_entry_count as usize)
    }
}

/// `VkStridedDeviceAddressNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StridedDeviceAddressNV {
    pub start_address: DeviceAddress,
    pub stride_in_bytes: DeviceSize,
}

plain!(StridedDeviceAddressNV);

/// `VkSurfaceCapabilitiesPresentBarrierNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceCapabilitiesPresentBarrierNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_barrier_supported: Bool32,
}

structure!(SurfaceCapabilitiesPresentBarrierNV, SURFACE_CAPABILITIES_PRESENT_BARRIER_NV);
impl Extends<SurfaceCapabilities2KHR> for SurfaceCapabilitiesPresentBarrierNV {}

/// `VkSwapchainLatencyCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainLatencyCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub latency_mode_enable: Bool32,
}

structure!(SwapchainLatencyCreateInfoNV, SWAPCHAIN_LATENCY_CREATE_INFO_NV);
impl Extends<SwapchainCreateInfoKHR> for SwapchainLatencyCreateInfoNV {}

/// `VkSwapchainPresentBarrierCreateInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainPresentBarrierCreateInfoNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_barrier_enable: Bool32,
}

structure!(SwapchainPresentBarrierCreateInfoNV, SWAPCHAIN_PRESENT_BARRIER_CREATE_INFO_NV);

impl Extends<SwapchainCreateInfoKHR> for SwapchainPresentBarrierCreateInfoNV {}

/// `VkViewportSwizzleNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ViewportSwizzleNV {
    pub x: ViewportCoordinateSwizzleNV,
    pub y: ViewportCoordinateSwizzleNV,
    pub z: ViewportCoordinateSwizzleNV,
    pub w: ViewportCoordinateSwizzleNV,
}

plain!(ViewportSwizzleNV);

/// `VkViewportWScalingNV`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ViewportWScalingNV {
    pub xcoeff: f32,
    pub ycoeff: f32,
}

plain!(ViewportWScalingNV);

/// `VkWin32KeyedMutexAcquireReleaseInfoNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Win32KeyedMutexAcquireReleaseInfoNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub acquire_count: u32,
    pub p_acquire_syncs: Ptr<DeviceMemory>,
    pub p_acquire_keys: Ptr<u64>,
    pub p_acquire_timeout_milliseconds: Ptr<u32>,
    pub release_count: u32,
    pub p_release_syncs: Ptr<DeviceMemory>,
    pub p_release_keys: Ptr<u64>,
}

structure!(Win32KeyedMutexAcquireReleaseInfoNV, WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_NV);

impl Extends<SubmitInfo> for Win32KeyedMutexAcquireReleaseInfoNV {}
impl Extends<SubmitInfo2> for Win32KeyedMutexAcquireReleaseInfoNV {}

impl Win32KeyedMutexAcquireReleaseInfoNV {
    #[inline]
    pub fn acquire_syncs(&self) -> &[DeviceMemory] {
        self.p_acquire_syncs.slice(self.acquire_count as usize)
    }
    #[inline]
    pub fn acquire_keys(&self) -> &[u64] {
        self.p_acquire_keys.slice(self.acquire_count as usize)
    }
    #[inline]
    pub fn acquire_timeout_milliseconds(&self) -> &[u32] {
        self.p_acquire_timeout_milliseconds.slice(self.acquire_count as usize)
    }
    #[inline]
    pub fn release_syncs(&self) -> &[DeviceMemory] {
        self.p_release_syncs.slice(self.release_count as usize)
    }
    #[inline]
    pub fn release_keys(&self) -> &[u64] {
        self.p_release_keys.slice(self.release_count as usize)
    }
}

/// `VkWriteDescriptorSetAccelerationStructureNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WriteDescriptorSetAccelerationStructureNV {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub acceleration_structure_count: u32,
    pub p_acceleration_structures: Ptr<AccelerationStructureNV>,
}

structure!(WriteDescriptorSetAccelerationStructureNV, WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_NV);

impl Extends<WriteDescriptorSet> for WriteDescriptorSetAccelerationStructureNV {}

impl WriteDescriptorSetAccelerationStructureNV {
    #[inline]
    pub fn acceleration_structures(&self) -> &[AccelerationStructureNV] {
        self.p_acceleration_structures.slice(self.acceleration_structure_count as usize)
    }
}

/// `VkWriteDescriptorSetPartitionedAccelerationStructureNV`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WriteDescriptorSetPartitionedAccelerationStructureNV {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub acceleration_structure_count: u32,
    pub p_acceleration_structures: Ptr<DeviceAddress>,
}

structure!(
    WriteDescriptorSetPartitionedAccelerationStructureNV,
    WRITE_DESCRIPTOR_SET_PARTITIONED_ACCELERATION_STRUCTURE_NV
);

impl Extends<WriteDescriptorSet> for WriteDescriptorSetPartitionedAccelerationStructureNV {}

impl WriteDescriptorSetPartitionedAccelerationStructureNV {
    #[inline]
    pub fn acceleration_structures(&self) -> &[DeviceAddress] {
        self.p_acceleration_structures.slice(self.acceleration_structure_count as usize)
    }
}
