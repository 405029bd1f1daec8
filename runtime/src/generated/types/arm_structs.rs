//! The structs of the ARM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkBindDataGraphPipelineSessionMemoryInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindDataGraphPipelineSessionMemoryInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub session: DataGraphPipelineSessionARM,
    pub bind_point: DataGraphPipelineSessionBindPointARM,
    pub object_index: u32,
    pub memory: DeviceMemory,
    pub memory_offset: DeviceSize,
}

structure!(BindDataGraphPipelineSessionMemoryInfoARM, BIND_DATA_GRAPH_PIPELINE_SESSION_MEMORY_INFO_ARM);

/// `VkBindTensorMemoryInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindTensorMemoryInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tensor: TensorARM,
    pub memory: DeviceMemory,
    pub memory_offset: DeviceSize,
}

structure!(BindTensorMemoryInfoARM, BIND_TENSOR_MEMORY_INFO_ARM);

/// `VkCopyTensorInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyTensorInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_tensor: TensorARM,
    pub dst_tensor: TensorARM,
    pub region_count: u32,
    pub p_regions: Ptr<TensorCopyARM>,
}

structure!(CopyTensorInfoARM, COPY_TENSOR_INFO_ARM);

impl CopyTensorInfoARM {
    #[inline]
    pub fn regions(&self) -> &[TensorCopyARM] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkDataGraphOpticalFlowImageFormatInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphOpticalFlowImageFormatInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub usage: DataGraphOpticalFlowImageUsageFlagsARM,
}

structure!(DataGraphOpticalFlowImageFormatInfoARM, DATA_GRAPH_OPTICAL_FLOW_IMAGE_FORMAT_INFO_ARM);

impl Extends<PhysicalDeviceImageFormatInfo2> for DataGraphOpticalFlowImageFormatInfoARM {}
impl Extends<ImageCreateInfo> for DataGraphOpticalFlowImageFormatInfoARM {}

/// `VkDataGraphOpticalFlowImageFormatPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphOpticalFlowImageFormatPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub format: Format,
}

structure!(DataGraphOpticalFlowImageFormatPropertiesARM, DATA_GRAPH_OPTICAL_FLOW_IMAGE_FORMAT_PROPERTIES_ARM);

/// `VkDataGraphPipelineCompilerControlCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineCompilerControlCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_vendor_options: Ptr<c_char>,
}

structure!(DataGraphPipelineCompilerControlCreateInfoARM, DATA_GRAPH_PIPELINE_COMPILER_CONTROL_CREATE_INFO_ARM);

impl Extends<DataGraphPipelineCreateInfoARM> for DataGraphPipelineCompilerControlCreateInfoARM {}

impl DataGraphPipelineCompilerControlCreateInfoARM {
    #[inline]
    pub fn vendor_options(&self) -> Option<&CStr> {
        self.p_vendor_options.string()
    }
}

/// `VkDataGraphPipelineConstantARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineConstantARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub id: u32,
    pub p_constant_data: Ptr<c_void>,
}

structure!(DataGraphPipelineConstantARM, DATA_GRAPH_PIPELINE_CONSTANT_ARM);

/// `VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub dimension: u32,
    pub zero_count: u32,
    pub group_size: u32,
}

structure!(
    DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM,
    DATA_GRAPH_PIPELINE_CONSTANT_TENSOR_SEMI_STRUCTURED_SPARSITY_INFO_ARM
);

impl Extends<DataGraphPipelineConstantARM> for DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM {}

/// `VkDataGraphPipelineCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCreateFlags2,
    pub layout: PipelineLayout,
    pub resource_info_count: u32,
    pub p_resource_infos: Ptr<DataGraphPipelineResourceInfoARM>,
}

structure!(DataGraphPipelineCreateInfoARM, DATA_GRAPH_PIPELINE_CREATE_INFO_ARM);

impl DataGraphPipelineCreateInfoARM {
    #[inline]
    pub fn resource_infos(&self) -> &[DataGraphPipelineResourceInfoARM] {
        self.p_resource_infos.slice(self.resource_info_count as usize)
    }
}

/// `VkDataGraphPipelineDispatchInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineDispatchInfoARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: DataGraphPipelineDispatchFlagsARM,
}

structure!(DataGraphPipelineDispatchInfoARM, DATA_GRAPH_PIPELINE_DISPATCH_INFO_ARM);

/// `VkDataGraphPipelineIdentifierCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineIdentifierCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub identifier_size: u32,
    pub p_identifier: Ptr<u8>,
}

structure!(DataGraphPipelineIdentifierCreateInfoARM, DATA_GRAPH_PIPELINE_IDENTIFIER_CREATE_INFO_ARM);

impl Extends<DataGraphPipelineCreateInfoARM> for DataGraphPipelineIdentifierCreateInfoARM {}

impl DataGraphPipelineIdentifierCreateInfoARM {
    #[inline]
    pub fn identifier(&self) -> &[u8] {
        self.p_identifier.slice(self.identifier_size as usize)
    }
}

/// `VkDataGraphPipelineInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub data_graph_pipeline: Pipeline,
}

structure!(DataGraphPipelineInfoARM, DATA_GRAPH_PIPELINE_INFO_ARM);

/// `VkDataGraphPipelineNeuralStatisticsCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineNeuralStatisticsCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub allow_neural_statistics: Bool32,
}

structure!(DataGraphPipelineNeuralStatisticsCreateInfoARM, DATA_GRAPH_PIPELINE_NEURAL_STATISTICS_CREATE_INFO_ARM);

impl Extends<DataGraphPipelineCreateInfoARM> for DataGraphPipelineNeuralStatisticsCreateInfoARM {}

/// `VkDataGraphPipelineOpticalFlowCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineOpticalFlowCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub width: u32,
    pub height: u32,
    pub image_format: Format,
    pub flow_vector_format: Format,
    pub cost_format: Format,
    pub output_grid_size: DataGraphOpticalFlowGridSizeFlagsARM,
    pub hint_grid_size: DataGraphOpticalFlowGridSizeFlagsARM,
    pub performance_level: DataGraphOpticalFlowPerformanceLevelARM,
    pub flags: DataGraphOpticalFlowCreateFlagsARM,
}

structure!(DataGraphPipelineOpticalFlowCreateInfoARM, DATA_GRAPH_PIPELINE_OPTICAL_FLOW_CREATE_INFO_ARM);

impl Extends<DataGraphPipelineCreateInfoARM> for DataGraphPipelineOpticalFlowCreateInfoARM {}

/// `VkDataGraphPipelineOpticalFlowDispatchInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineOpticalFlowDispatchInfoARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: DataGraphOpticalFlowExecuteFlagsARM,
    pub mean_flow_l1_norm_hint: u32,
}

structure!(DataGraphPipelineOpticalFlowDispatchInfoARM, DATA_GRAPH_PIPELINE_OPTICAL_FLOW_DISPATCH_INFO_ARM);

impl Extends<DataGraphPipelineDispatchInfoARM> for DataGraphPipelineOpticalFlowDispatchInfoARM {}

/// `VkDataGraphPipelinePropertyQueryResultARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelinePropertyQueryResultARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub property: DataGraphPipelinePropertyARM,
    pub is_text: Bool32,
    pub data_size: usize,
    pub p_data: PtrMut<c_void>,
}

structure!(DataGraphPipelinePropertyQueryResultARM, DATA_GRAPH_PIPELINE_PROPERTY_QUERY_RESULT_ARM);

impl DataGraphPipelinePropertyQueryResultARM {
    #[inline]
    pub fn data_mut(&mut self) -> &mut [u8] {
        self.p_data.cast().slice(self.data_size)
    }
}

/// `VkDataGraphPipelineResourceInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineResourceInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub descriptor_set: u32,
    pub binding: u32,
    pub array_element: u32,
}

structure!(DataGraphPipelineResourceInfoARM, DATA_GRAPH_PIPELINE_RESOURCE_INFO_ARM);

/// `VkDataGraphPipelineResourceInfoImageLayoutARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineResourceInfoImageLayoutARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub layout: ImageLayout,
}

structure!(DataGraphPipelineResourceInfoImageLayoutARM, DATA_GRAPH_PIPELINE_RESOURCE_INFO_IMAGE_LAYOUT_ARM);

impl Extends<DataGraphPipelineResourceInfoARM> for DataGraphPipelineResourceInfoImageLayoutARM {}

/// `VkDataGraphPipelineSessionBindPointRequirementARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineSessionBindPointRequirementARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub bind_point: DataGraphPipelineSessionBindPointARM,
    pub bind_point_type: DataGraphPipelineSessionBindPointTypeARM,
    pub num_objects: u32,
}

structure!(DataGraphPipelineSessionBindPointRequirementARM, DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_REQUIREMENT_ARM);

/// `VkDataGraphPipelineSessionBindPointRequirementsInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineSessionBindPointRequirementsInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub session: DataGraphPipelineSessionARM,
}

structure!(
    DataGraphPipelineSessionBindPointRequirementsInfoARM,
    DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_REQUIREMENTS_INFO_ARM
);

/// `VkDataGraphPipelineSessionCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineSessionCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DataGraphPipelineSessionCreateFlagsARM,
    pub data_graph_pipeline: Pipeline,
}

structure!(DataGraphPipelineSessionCreateInfoARM, DATA_GRAPH_PIPELINE_SESSION_CREATE_INFO_ARM);

/// `VkDataGraphPipelineSessionMemoryRequirementsInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineSessionMemoryRequirementsInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub session: DataGraphPipelineSessionARM,
    pub bind_point: DataGraphPipelineSessionBindPointARM,
    pub object_index: u32,
}

structure!(DataGraphPipelineSessionMemoryRequirementsInfoARM, DATA_GRAPH_PIPELINE_SESSION_MEMORY_REQUIREMENTS_INFO_ARM);

/// `VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineSessionNeuralStatisticsCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub mode: NeuralAcceleratorStatisticsModeARM,
}

structure!(
    DataGraphPipelineSessionNeuralStatisticsCreateInfoARM,
    DATA_GRAPH_PIPELINE_SESSION_NEURAL_STATISTICS_CREATE_INFO_ARM
);

impl Extends<DataGraphPipelineSessionCreateInfoARM> for DataGraphPipelineSessionNeuralStatisticsCreateInfoARM {}

/// `VkDataGraphPipelineShaderModuleCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineShaderModuleCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub module: ShaderModule,
    pub p_name: Ptr<c_char>,
    pub p_specialization_info: Ptr<SpecializationInfo>,
    pub constant_count: u32,
    pub p_constants: Ptr<DataGraphPipelineConstantARM>,
}

structure!(DataGraphPipelineShaderModuleCreateInfoARM, DATA_GRAPH_PIPELINE_SHADER_MODULE_CREATE_INFO_ARM);

impl Extends<DataGraphPipelineCreateInfoARM> for DataGraphPipelineShaderModuleCreateInfoARM {}

impl DataGraphPipelineShaderModuleCreateInfoARM {
    #[inline]
    pub fn name(&self) -> Option<&CStr> {
        self.p_name.string()
    }
    #[inline]
    pub fn specialization_info(&self) -> Option<&SpecializationInfo> {
        self.p_specialization_info.get()
    }
    #[inline]
    pub fn constants(&self) -> &[DataGraphPipelineConstantARM] {
        self.p_constants.slice(self.constant_count as usize)
    }
}

/// `VkDataGraphPipelineSingleNodeConnectionARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineSingleNodeConnectionARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub set: u32,
    pub binding: u32,
    pub connection: DataGraphPipelineNodeConnectionTypeARM,
}

structure!(DataGraphPipelineSingleNodeConnectionARM, DATA_GRAPH_PIPELINE_SINGLE_NODE_CONNECTION_ARM);

/// `VkDataGraphPipelineSingleNodeCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineSingleNodeCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub node_type: DataGraphPipelineNodeTypeARM,
    pub connection_count: u32,
    pub p_connections: Ptr<DataGraphPipelineSingleNodeConnectionARM>,
}

structure!(DataGraphPipelineSingleNodeCreateInfoARM, DATA_GRAPH_PIPELINE_SINGLE_NODE_CREATE_INFO_ARM);

impl Extends<DataGraphPipelineCreateInfoARM> for DataGraphPipelineSingleNodeCreateInfoARM {}

impl DataGraphPipelineSingleNodeCreateInfoARM {
    #[inline]
    pub fn connections(&self) -> &[DataGraphPipelineSingleNodeConnectionARM] {
        self.p_connections.slice(self.connection_count as usize)
    }
}

/// `VkDataGraphProcessingEngineCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphProcessingEngineCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub processing_engine_count: u32,
    pub p_processing_engines: PtrMut<PhysicalDeviceDataGraphProcessingEngineARM>,
}

structure!(DataGraphProcessingEngineCreateInfoARM, DATA_GRAPH_PROCESSING_ENGINE_CREATE_INFO_ARM);

impl Extends<DataGraphPipelineCreateInfoARM> for DataGraphProcessingEngineCreateInfoARM {}
impl Extends<DescriptorPoolCreateInfo> for DataGraphProcessingEngineCreateInfoARM {}
impl Extends<CommandPoolCreateInfo> for DataGraphProcessingEngineCreateInfoARM {}

impl DataGraphProcessingEngineCreateInfoARM {
    #[inline]
    pub fn processing_engines_mut(&mut self) -> &mut [PhysicalDeviceDataGraphProcessingEngineARM] {
        self.p_processing_engines.slice(self.processing_engine_count as usize)
    }
}

/// `VkDataGraphTOSANameQualityARM`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DataGraphTOSANameQualityARM {
    pub name: [c_char; 128],
    pub quality_flags: DataGraphTOSAQualityFlagsARM,
}

plain!(DataGraphTOSANameQualityARM);

/// `VkDescriptorGetTensorInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorGetTensorInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tensor_view: TensorViewARM,
}

structure!(DescriptorGetTensorInfoARM, DESCRIPTOR_GET_TENSOR_INFO_ARM);
impl Extends<DescriptorGetInfoEXT> for DescriptorGetTensorInfoARM {}

/// `VkDeviceQueueShaderCoreControlCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceQueueShaderCoreControlCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_core_count: u32,
}

structure!(DeviceQueueShaderCoreControlCreateInfoARM, DEVICE_QUEUE_SHADER_CORE_CONTROL_CREATE_INFO_ARM);

impl Extends<DeviceQueueCreateInfo> for DeviceQueueShaderCoreControlCreateInfoARM {}
impl Extends<DeviceCreateInfo> for DeviceQueueShaderCoreControlCreateInfoARM {}

/// `VkDeviceTensorMemoryRequirementsARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceTensorMemoryRequirementsARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_create_info: Ptr<TensorCreateInfoARM>,
}

structure!(DeviceTensorMemoryRequirementsARM, DEVICE_TENSOR_MEMORY_REQUIREMENTS_ARM);

impl DeviceTensorMemoryRequirementsARM {
    #[inline]
    pub fn create_info(&self) -> Option<&TensorCreateInfoARM> {
        self.p_create_info.get()
    }
}

/// `VkDispatchParametersARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DispatchParametersARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub work_group_batch_size: u32,
    pub max_queued_work_group_batches: u32,
    pub max_warps_per_shader_core: u32,
}

structure!(DispatchParametersARM, DISPATCH_PARAMETERS_ARM);

/// `VkExternalMemoryTensorCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalMemoryTensorCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_types: ExternalMemoryHandleTypeFlags,
}

structure!(ExternalMemoryTensorCreateInfoARM, EXTERNAL_MEMORY_TENSOR_CREATE_INFO_ARM);
impl Extends<TensorCreateInfoARM> for ExternalMemoryTensorCreateInfoARM {}

/// `VkExternalTensorPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalTensorPropertiesARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub external_memory_properties: ExternalMemoryProperties,
}

structure!(ExternalTensorPropertiesARM, EXTERNAL_TENSOR_PROPERTIES_ARM);

/// `VkFrameBoundaryTensorsARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FrameBoundaryTensorsARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tensor_count: u32,
    pub p_tensors: Ptr<TensorARM>,
}

structure!(FrameBoundaryTensorsARM, FRAME_BOUNDARY_TENSORS_ARM);
impl Extends<SubmitInfo> for FrameBoundaryTensorsARM {}
impl Extends<SubmitInfo2> for FrameBoundaryTensorsARM {}
impl Extends<PresentInfoKHR> for FrameBoundaryTensorsARM {}
impl Extends<BindSparseInfo> for FrameBoundaryTensorsARM {}

impl FrameBoundaryTensorsARM {
    #[inline]
    pub fn tensors(&self) -> &[TensorARM] {
        self.p_tensors.slice(self.tensor_count as usize)
    }
}

/// `VkMemoryDedicatedAllocateInfoTensorARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryDedicatedAllocateInfoTensorARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tensor: TensorARM,
}

structure!(MemoryDedicatedAllocateInfoTensorARM, MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM);

impl Extends<MemoryAllocateInfo> for MemoryDedicatedAllocateInfoTensorARM {}

/// `VkPerformanceCounterARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerformanceCounterARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub counter_id: u32,
}

structure!(PerformanceCounterARM, PERFORMANCE_COUNTER_ARM);

/// `VkPerformanceCounterDescriptionARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerformanceCounterDescriptionARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: PerformanceCounterDescriptionFlagsARM,
    pub name: [c_char; 256],
}

structure!(PerformanceCounterDescriptionARM, PERFORMANCE_COUNTER_DESCRIPTION_ARM);

/// `VkPhysicalDeviceCooperativeMatrixLayoutsFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrixLayoutsFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_matrix_arm_layouts: Bool32,
}

structure!(PhysicalDeviceCooperativeMatrixLayoutsFeaturesARM, PHYSICAL_DEVICE_COOPERATIVE_MATRIX_LAYOUTS_FEATURES_ARM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCooperativeMatrixLayoutsFeaturesARM {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceCooperativeMatrixLayoutsFeaturesARM {}

/// `VkPhysicalDeviceDataGraphFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDataGraphFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub data_graph: Bool32,
    pub data_graph_update_after_bind: Bool32,
    pub data_graph_specialization_constants: Bool32,
    pub data_graph_descriptor_buffer: Bool32,
    pub data_graph_shader_module: Bool32,
}

structure!(PhysicalDeviceDataGraphFeaturesARM, PHYSICAL_DEVICE_DATA_GRAPH_FEATURES_ARM);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDataGraphFeaturesARM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDataGraphFeaturesARM {}

/// `VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub data_graph_neural_accelerator_statistics: Bool32,
}

structure!(
    PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM,
    PHYSICAL_DEVICE_DATA_GRAPH_NEURAL_ACCELERATOR_STATISTICS_FEATURES_ARM
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM {}

/// `VkPhysicalDeviceDataGraphOperationSupportARM`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PhysicalDeviceDataGraphOperationSupportARM {
    pub operation_type: PhysicalDeviceDataGraphOperationTypeARM,
    pub name: [c_char; 128],
    pub version: u32,
}

plain!(PhysicalDeviceDataGraphOperationSupportARM);

/// `VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDataGraphOpticalFlowFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub data_graph_optical_flow: Bool32,
}

structure!(PhysicalDeviceDataGraphOpticalFlowFeaturesARM, PHYSICAL_DEVICE_DATA_GRAPH_OPTICAL_FLOW_FEATURES_ARM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDataGraphOpticalFlowFeaturesARM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDataGraphOpticalFlowFeaturesARM {}

/// `VkPhysicalDeviceDataGraphProcessingEngineARM`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PhysicalDeviceDataGraphProcessingEngineARM {
    pub ty: PhysicalDeviceDataGraphProcessingEngineTypeARM,
    pub is_foreign: Bool32,
}

plain!(PhysicalDeviceDataGraphProcessingEngineARM);

/// `VkPhysicalDeviceDescriptorBufferTensorFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorBufferTensorFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub descriptor_buffer_tensor_descriptors: Bool32,
}

structure!(PhysicalDeviceDescriptorBufferTensorFeaturesARM, PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_FEATURES_ARM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDescriptorBufferTensorFeaturesARM {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDescriptorBufferTensorFeaturesARM {}

/// `VkPhysicalDeviceDescriptorBufferTensorPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorBufferTensorPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub tensor_capture_replay_descriptor_data_size: usize,
    pub tensor_view_capture_replay_descriptor_data_size: usize,
    pub tensor_descriptor_size: usize,
}

structure!(PhysicalDeviceDescriptorBufferTensorPropertiesARM, PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_PROPERTIES_ARM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDescriptorBufferTensorPropertiesARM {}

/// `VkPhysicalDeviceDescriptorHeapTensorPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorHeapTensorPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub tensor_descriptor_size: DeviceSize,
    pub tensor_descriptor_alignment: DeviceSize,
    pub tensor_capture_replay_opaque_data_size: usize,
}

structure!(PhysicalDeviceDescriptorHeapTensorPropertiesARM, PHYSICAL_DEVICE_DESCRIPTOR_HEAP_TENSOR_PROPERTIES_ARM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDescriptorHeapTensorPropertiesARM {}

/// `VkPhysicalDeviceExternalTensorInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalTensorInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: TensorCreateFlagsARM,
    pub p_description: Ptr<TensorDescriptionARM>,
    pub handle_type: ExternalMemoryHandleTypeFlags,
}

structure!(PhysicalDeviceExternalTensorInfoARM, PHYSICAL_DEVICE_EXTERNAL_TENSOR_INFO_ARM);

impl PhysicalDeviceExternalTensorInfoARM {
    #[inline]
    pub fn description(&self) -> Option<&TensorDescriptionARM> {
        self.p_description.get()
    }
}

/// `VkPhysicalDeviceFormatPackFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFormatPackFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub format_pack: Bool32,
}

structure!(PhysicalDeviceFormatPackFeaturesARM, PHYSICAL_DEVICE_FORMAT_PACK_FEATURES_ARM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFormatPackFeaturesARM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceFormatPackFeaturesARM {}

/// `VkPhysicalDevicePerformanceCountersByRegionFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePerformanceCountersByRegionFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub performance_counters_by_region: Bool32,
}

structure!(
    PhysicalDevicePerformanceCountersByRegionFeaturesARM,
    PHYSICAL_DEVICE_PERFORMANCE_COUNTERS_BY_REGION_FEATURES_ARM
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePerformanceCountersByRegionFeaturesARM {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePerformanceCountersByRegionFeaturesARM {}

/// `VkPhysicalDevicePerformanceCountersByRegionPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePerformanceCountersByRegionPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_per_region_performance_counters: u32,
    pub performance_counter_region_size: Extent2D,
    pub row_stride_alignment: u32,
    pub region_alignment: u32,
    pub identity_transform_order: Bool32,
}

structure!(
    PhysicalDevicePerformanceCountersByRegionPropertiesARM,
    PHYSICAL_DEVICE_PERFORMANCE_COUNTERS_BY_REGION_PROPERTIES_ARM
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDevicePerformanceCountersByRegionPropertiesARM {}

/// `VkPhysicalDevicePipelineOpacityMicromapFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelineOpacityMicromapFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_opacity_micromap: Bool32,
}

structure!(PhysicalDevicePipelineOpacityMicromapFeaturesARM, PHYSICAL_DEVICE_PIPELINE_OPACITY_MICROMAP_FEATURES_ARM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePipelineOpacityMicromapFeaturesARM {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePipelineOpacityMicromapFeaturesARM {}

/// `VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub queue_family_index: u32,
    pub engine_type: PhysicalDeviceDataGraphProcessingEngineTypeARM,
}

structure!(
    PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM,
    PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_PROCESSING_ENGINE_INFO_ARM
);

/// `VkPhysicalDeviceRenderPassStripedFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRenderPassStripedFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub render_pass_striped: Bool32,
}

structure!(PhysicalDeviceRenderPassStripedFeaturesARM, PHYSICAL_DEVICE_RENDER_PASS_STRIPED_FEATURES_ARM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRenderPassStripedFeaturesARM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceRenderPassStripedFeaturesARM {}

/// `VkPhysicalDeviceRenderPassStripedPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRenderPassStripedPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub render_pass_stripe_granularity: Extent2D,
    pub max_render_pass_stripes: u32,
}

structure!(PhysicalDeviceRenderPassStripedPropertiesARM, PHYSICAL_DEVICE_RENDER_PASS_STRIPED_PROPERTIES_ARM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceRenderPassStripedPropertiesARM {}

/// `VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub scheduling_controls_max_warps_count: u32,
    pub scheduling_controls_max_queued_batches_count: u32,
    pub scheduling_controls_max_work_group_batch_size: u32,
}

structure!(
    PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM,
    PHYSICAL_DEVICE_SCHEDULING_CONTROLS_DISPATCH_PARAMETERS_PROPERTIES_ARM
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM {}

/// `VkPhysicalDeviceSchedulingControlsFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSchedulingControlsFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub scheduling_controls: Bool32,
}

structure!(PhysicalDeviceSchedulingControlsFeaturesARM, PHYSICAL_DEVICE_SCHEDULING_CONTROLS_FEATURES_ARM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceSchedulingControlsFeaturesARM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceSchedulingControlsFeaturesARM {}

/// `VkPhysicalDeviceSchedulingControlsPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSchedulingControlsPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub scheduling_controls_flags: PhysicalDeviceSchedulingControlsFlagsARM,
}

structure!(PhysicalDeviceSchedulingControlsPropertiesARM, PHYSICAL_DEVICE_SCHEDULING_CONTROLS_PROPERTIES_ARM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceSchedulingControlsPropertiesARM {}

/// `VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderCoreBuiltinsFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_core_builtins: Bool32,
}

structure!(PhysicalDeviceShaderCoreBuiltinsFeaturesARM, PHYSICAL_DEVICE_SHADER_CORE_BUILTINS_FEATURES_ARM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderCoreBuiltinsFeaturesARM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderCoreBuiltinsFeaturesARM {}

/// `VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderCoreBuiltinsPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_core_mask: u64,
    pub shader_core_count: u32,
    pub shader_warps_per_core: u32,
}

structure!(PhysicalDeviceShaderCoreBuiltinsPropertiesARM, PHYSICAL_DEVICE_SHADER_CORE_BUILTINS_PROPERTIES_ARM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderCoreBuiltinsPropertiesARM {}

/// `VkPhysicalDeviceShaderCorePropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderCorePropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pixel_rate: u32,
    pub texel_rate: u32,
    pub fma_rate: u32,
}

structure!(PhysicalDeviceShaderCorePropertiesARM, PHYSICAL_DEVICE_SHADER_CORE_PROPERTIES_ARM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderCorePropertiesARM {}

/// `VkPhysicalDeviceShaderInstrumentationFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderInstrumentationFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_instrumentation: Bool32,
}

structure!(PhysicalDeviceShaderInstrumentationFeaturesARM, PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_FEATURES_ARM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderInstrumentationFeaturesARM {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderInstrumentationFeaturesARM {}

/// `VkPhysicalDeviceShaderInstrumentationPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderInstrumentationPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub num_metrics: u32,
    pub per_basic_block_granularity: Bool32,
}

structure!(PhysicalDeviceShaderInstrumentationPropertiesARM, PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_PROPERTIES_ARM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderInstrumentationPropertiesARM {}

/// `VkPhysicalDeviceTensorFeaturesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTensorFeaturesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub tensor_non_packed: Bool32,
    pub shader_tensor_access: Bool32,
    pub shader_storage_tensor_array_dynamic_indexing: Bool32,
    pub shader_storage_tensor_array_non_uniform_indexing: Bool32,
    pub descriptor_binding_storage_tensor_update_after_bind: Bool32,
    pub tensors: Bool32,
}

structure!(PhysicalDeviceTensorFeaturesARM, PHYSICAL_DEVICE_TENSOR_FEATURES_ARM);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceTensorFeaturesARM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceTensorFeaturesARM {}

/// `VkPhysicalDeviceTensorPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTensorPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_tensor_dimension_count: u32,
    pub max_tensor_elements: u64,
    pub max_per_dimension_tensor_elements: u64,
    pub max_tensor_stride: i64,
    pub max_tensor_size: u64,
    pub max_tensor_shader_access_array_length: u32,
    pub max_tensor_shader_access_size: u32,
    pub max_descriptor_set_storage_tensors: u32,
    pub max_per_stage_descriptor_set_storage_tensors: u32,
    pub max_descriptor_set_update_after_bind_storage_tensors: u32,
    pub max_per_stage_descriptor_update_after_bind_storage_tensors: u32,
    pub shader_storage_tensor_array_non_uniform_indexing_native: Bool32,
    pub shader_tensor_supported_stages: ShaderStageFlags,
}

structure!(PhysicalDeviceTensorPropertiesARM, PHYSICAL_DEVICE_TENSOR_PROPERTIES_ARM);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceTensorPropertiesARM {}

/// `VkQueueFamilyDataGraphOpticalFlowPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyDataGraphOpticalFlowPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub supported_output_grid_sizes: DataGraphOpticalFlowGridSizeFlagsARM,
    pub supported_hint_grid_sizes: DataGraphOpticalFlowGridSizeFlagsARM,
    pub hint_supported: Bool32,
    pub cost_supported: Bool32,
    pub min_width: u32,
    pub min_height: u32,
    pub max_width: u32,
    pub max_height: u32,
}

structure!(QueueFamilyDataGraphOpticalFlowPropertiesARM, QUEUE_FAMILY_DATA_GRAPH_OPTICAL_FLOW_PROPERTIES_ARM);

/// `VkQueueFamilyDataGraphProcessingEnginePropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyDataGraphProcessingEnginePropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub foreign_semaphore_handle_types: ExternalSemaphoreHandleTypeFlags,
    pub foreign_memory_handle_types: ExternalMemoryHandleTypeFlags,
}

structure!(QueueFamilyDataGraphProcessingEnginePropertiesARM, QUEUE_FAMILY_DATA_GRAPH_PROCESSING_ENGINE_PROPERTIES_ARM);

/// `VkQueueFamilyDataGraphPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyDataGraphPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub engine: PhysicalDeviceDataGraphProcessingEngineARM,
    pub operation: PhysicalDeviceDataGraphOperationSupportARM,
}

structure!(QueueFamilyDataGraphPropertiesARM, QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM);

/// `VkQueueFamilyDataGraphTOSAPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyDataGraphTOSAPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub profile_count: u32,
    pub p_profiles: Ptr<DataGraphTOSANameQualityARM>,
    pub extension_count: u32,
    pub p_extensions: Ptr<DataGraphTOSANameQualityARM>,
    pub level: DataGraphTOSALevelARM,
}

structure!(QueueFamilyDataGraphTOSAPropertiesARM, QUEUE_FAMILY_DATA_GRAPH_TOSA_PROPERTIES_ARM);

impl QueueFamilyDataGraphTOSAPropertiesARM {
    #[inline]
    pub fn profiles(&self) -> &[DataGraphTOSANameQualityARM] {
        self.p_profiles.slice(self.profile_count as usize)
    }
    #[inline]
    pub fn extensions(&self) -> &[DataGraphTOSANameQualityARM] {
        self.p_extensions.slice(self.extension_count as usize)
    }
}

/// `VkRenderPassPerformanceCountersByRegionBeginInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassPerformanceCountersByRegionBeginInfoARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub counter_address_count: u32,
    pub p_counter_addresses: Ptr<DeviceAddress>,
    pub serialize_regions: Bool32,
    pub counter_index_count: u32,
    pub p_counter_indices: PtrMut<u32>,
}

structure!(
    RenderPassPerformanceCountersByRegionBeginInfoARM,
    RENDER_PASS_PERFORMANCE_COUNTERS_BY_REGION_BEGIN_INFO_ARM
);

impl Extends<RenderPassBeginInfo> for RenderPassPerformanceCountersByRegionBeginInfoARM {}
impl Extends<RenderingInfo> for RenderPassPerformanceCountersByRegionBeginInfoARM {}

impl RenderPassPerformanceCountersByRegionBeginInfoARM {
    #[inline]
    pub fn counter_addresses(&self) -> &[DeviceAddress] {
        self.p_counter_addresses.slice(self.counter_address_count as usize)
    }
    #[inline]
    pub fn counter_indices_mut(&mut self) -> &mut [u32] {
        self.p_counter_indices.slice(self.counter_index_count as usize)
    }
}

/// `VkRenderPassStripeBeginInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassStripeBeginInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stripe_info_count: u32,
    pub p_stripe_infos: Ptr<RenderPassStripeInfoARM>,
}

structure!(RenderPassStripeBeginInfoARM, RENDER_PASS_STRIPE_BEGIN_INFO_ARM);
impl Extends<RenderingInfo> for RenderPassStripeBeginInfoARM {}
impl Extends<RenderPassBeginInfo> for RenderPassStripeBeginInfoARM {}

impl RenderPassStripeBeginInfoARM {
    #[inline]
    pub fn stripe_infos(&self) -> &[RenderPassStripeInfoARM] {
        self.p_stripe_infos.slice(self.stripe_info_count as usize)
    }
}

/// `VkRenderPassStripeInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassStripeInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stripe_area: Rect2D,
}

structure!(RenderPassStripeInfoARM, RENDER_PASS_STRIPE_INFO_ARM);

/// `VkRenderPassStripeSubmitInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassStripeSubmitInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stripe_semaphore_info_count: u32,
    pub p_stripe_semaphore_infos: Ptr<SemaphoreSubmitInfo>,
}

structure!(RenderPassStripeSubmitInfoARM, RENDER_PASS_STRIPE_SUBMIT_INFO_ARM);
impl Extends<CommandBufferSubmitInfo> for RenderPassStripeSubmitInfoARM {}

impl RenderPassStripeSubmitInfoARM {
    #[inline]
    pub fn stripe_semaphore_infos(&self) -> &[SemaphoreSubmitInfo] {
        self.p_stripe_semaphore_infos.slice(self.stripe_semaphore_info_count as usize)
    }
}

/// `VkShaderInstrumentationCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ShaderInstrumentationCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
}

structure!(ShaderInstrumentationCreateInfoARM, SHADER_INSTRUMENTATION_CREATE_INFO_ARM);

/// `VkShaderInstrumentationMetricDataHeaderARM`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShaderInstrumentationMetricDataHeaderARM {
    pub result_index: u32,
    pub result_sub_index: u32,
    pub stages: ShaderStageFlags,
    pub basic_block_index: u32,
}

plain!(ShaderInstrumentationMetricDataHeaderARM);

/// `VkShaderInstrumentationMetricDescriptionARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ShaderInstrumentationMetricDescriptionARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub name: [c_char; 256],
    pub description: [c_char; 256],
}

structure!(ShaderInstrumentationMetricDescriptionARM, SHADER_INSTRUMENTATION_METRIC_DESCRIPTION_ARM);

/// `VkTensorCaptureDescriptorDataInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorCaptureDescriptorDataInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tensor: TensorARM,
}

structure!(TensorCaptureDescriptorDataInfoARM, TENSOR_CAPTURE_DESCRIPTOR_DATA_INFO_ARM);

/// `VkTensorCopyARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorCopyARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub dimension_count: u32,
    pub p_src_offset: Ptr<u64>,
    pub p_dst_offset: Ptr<u64>,
    pub p_extent: Ptr<u64>,
}

structure!(TensorCopyARM, TENSOR_COPY_ARM);

impl TensorCopyARM {
    #[inline]
    pub fn src_offset(&self) -> &[u64] {
        self.p_src_offset.slice(self.dimension_count as usize)
    }
    #[inline]
    pub fn dst_offset(&self) -> &[u64] {
        self.p_dst_offset.slice(self.dimension_count as usize)
    }
    #[inline]
    pub fn extent(&self) -> &[u64] {
        self.p_extent.slice(self.dimension_count as usize)
    }
}

/// `VkTensorCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: TensorCreateFlagsARM,
    pub p_description: Ptr<TensorDescriptionARM>,
    pub sharing_mode: SharingMode,
    pub queue_family_index_count: u32,
    pub p_queue_family_indices: Ptr<u32>,
}

structure!(TensorCreateInfoARM, TENSOR_CREATE_INFO_ARM);

impl TensorCreateInfoARM {
    #[inline]
    pub fn description(&self) -> Option<&TensorDescriptionARM> {
        self.p_description.get()
    }
    /// # Safety
    /// The specification must not say that `pQueueFamilyIndices` is ignored here.
    #[inline]
    pub unsafe fn queue_family_indices_unchecked(&self) -> &[u32] {
        self.p_queue_family_indices.slice(self.queue_family_index_count as usize)
    }
}

/// `VkTensorDependencyInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorDependencyInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tensor_memory_barrier_count: u32,
    pub p_tensor_memory_barriers: Ptr<TensorMemoryBarrierARM>,
}

structure!(TensorDependencyInfoARM, TENSOR_DEPENDENCY_INFO_ARM);
impl Extends<DependencyInfo> for TensorDependencyInfoARM {}

impl TensorDependencyInfoARM {
    #[inline]
    pub fn tensor_memory_barriers(&self) -> &[TensorMemoryBarrierARM] {
        self.p_tensor_memory_barriers.slice(self.tensor_memory_barrier_count as usize)
    }
}

/// `VkTensorDescriptionARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorDescriptionARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tiling: TensorTilingARM,
    pub format: Format,
    pub dimension_count: u32,
    pub p_dimensions: Ptr<i64>,
    pub p_strides: Ptr<i64>,
    pub usage: TensorUsageFlagsARM,
}

structure!(TensorDescriptionARM, TENSOR_DESCRIPTION_ARM);
impl Extends<DataGraphPipelineResourceInfoARM> for TensorDescriptionARM {}
impl Extends<DataGraphPipelineConstantARM> for TensorDescriptionARM {}

impl TensorDescriptionARM {
    #[inline]
    pub fn dimensions(&self) -> &[i64] {
        self.p_dimensions.slice(self.dimension_count as usize)
    }
    #[inline]
    pub fn strides(&self) -> &[i64] {
        self.p_strides.slice(self.dimension_count as usize)
    }
}

/// `VkTensorExplicitTilingFormatPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorExplicitTilingFormatPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub brick16_tiling_tensor_features: FormatFeatureFlags2,
    pub brick8_tiling_tensor_features: FormatFeatureFlags2,
    pub brick4_tiling_tensor_features: FormatFeatureFlags2,
    pub block_u_tiling_tensor_features: FormatFeatureFlags2,
    pub block_u64k_tiling_tensor_features: FormatFeatureFlags2,
}

structure!(TensorExplicitTilingFormatPropertiesARM, TENSOR_EXPLICIT_TILING_FORMAT_PROPERTIES_ARM);

impl Extends<FormatProperties2> for TensorExplicitTilingFormatPropertiesARM {}

/// `VkTensorFormatPropertiesARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorFormatPropertiesARM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub optimal_tiling_tensor_features: FormatFeatureFlags2,
    pub linear_tiling_tensor_features: FormatFeatureFlags2,
}

structure!(TensorFormatPropertiesARM, TENSOR_FORMAT_PROPERTIES_ARM);
impl Extends<FormatProperties2> for TensorFormatPropertiesARM {}

/// `VkTensorMemoryBarrierARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorMemoryBarrierARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_stage_mask: PipelineStageFlags2,
    pub src_access_mask: AccessFlags2,
    pub dst_stage_mask: PipelineStageFlags2,
    pub dst_access_mask: AccessFlags2,
    pub src_queue_family_index: u32,
    pub dst_queue_family_index: u32,
    pub tensor: TensorARM,
}

structure!(TensorMemoryBarrierARM, TENSOR_MEMORY_BARRIER_ARM);
impl Extends<DependencyInfo> for TensorMemoryBarrierARM {}

/// `VkTensorMemoryRequirementsInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorMemoryRequirementsInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tensor: TensorARM,
}

structure!(TensorMemoryRequirementsInfoARM, TENSOR_MEMORY_REQUIREMENTS_INFO_ARM);

/// `VkTensorRollingBackingCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorRollingBackingCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub wraps: [u32; 4],
}

structure!(TensorRollingBackingCreateInfoARM, TENSOR_ROLLING_BACKING_CREATE_INFO_ARM);
impl Extends<TensorCreateInfoARM> for TensorRollingBackingCreateInfoARM {}

/// `VkTensorViewCaptureDescriptorDataInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorViewCaptureDescriptorDataInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tensor_view: TensorViewARM,
}

structure!(TensorViewCaptureDescriptorDataInfoARM, TENSOR_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_ARM);

/// `VkTensorViewCreateInfoARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TensorViewCreateInfoARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: TensorViewCreateFlagsARM,
    pub tensor: TensorARM,
    pub format: Format,
}

structure!(TensorViewCreateInfoARM, TENSOR_VIEW_CREATE_INFO_ARM);

/// `VkWriteDescriptorSetTensorARM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WriteDescriptorSetTensorARM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tensor_view_count: u32,
    pub p_tensor_views: Ptr<TensorViewARM>,
}

structure!(WriteDescriptorSetTensorARM, WRITE_DESCRIPTOR_SET_TENSOR_ARM);
impl Extends<WriteDescriptorSet> for WriteDescriptorSetTensorARM {}

impl WriteDescriptorSetTensorARM {
    #[inline]
    pub fn tensor_views(&self) -> &[TensorViewARM] {
        self.p_tensor_views.slice(self.tensor_view_count as usize)
    }
}
