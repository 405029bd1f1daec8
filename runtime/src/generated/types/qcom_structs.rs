//! The structs of the QCOM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkBlitImageCubicWeightsInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BlitImageCubicWeightsInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub cubic_weights: CubicFilterWeightsQCOM,
}

structure!(BlitImageCubicWeightsInfoQCOM, BLIT_IMAGE_CUBIC_WEIGHTS_INFO_QCOM);
impl Extends<BlitImageInfo2> for BlitImageCubicWeightsInfoQCOM {}

/// `VkCommandBufferInheritanceRenderPassTransformInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CommandBufferInheritanceRenderPassTransformInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub transform: SurfaceTransformFlagsKHR,
    pub render_area: Rect2D,
}

structure!(
    CommandBufferInheritanceRenderPassTransformInfoQCOM,
    COMMAND_BUFFER_INHERITANCE_RENDER_PASS_TRANSFORM_INFO_QCOM
);

impl Extends<CommandBufferInheritanceInfo> for CommandBufferInheritanceRenderPassTransformInfoQCOM {}

/// `VkCopyCommandTransformInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyCommandTransformInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub transform: SurfaceTransformFlagsKHR,
}

structure!(CopyCommandTransformInfoQCOM, COPY_COMMAND_TRANSFORM_INFO_QCOM);
impl Extends<BufferImageCopy2> for CopyCommandTransformInfoQCOM {}
impl Extends<ImageBlit2> for CopyCommandTransformInfoQCOM {}
impl Extends<DeviceMemoryImageCopyKHR> for CopyCommandTransformInfoQCOM {}

/// `VkDataGraphPipelineBuiltinModelCreateInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DataGraphPipelineBuiltinModelCreateInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_operation: Ptr<PhysicalDeviceDataGraphOperationSupportARM>,
}

structure!(DataGraphPipelineBuiltinModelCreateInfoQCOM, DATA_GRAPH_PIPELINE_BUILTIN_MODEL_CREATE_INFO_QCOM);

impl Extends<DataGraphPipelineCreateInfoARM> for DataGraphPipelineBuiltinModelCreateInfoQCOM {}

impl DataGraphPipelineBuiltinModelCreateInfoQCOM {
    #[inline]
    pub fn operation(&self) -> Option<&PhysicalDeviceDataGraphOperationSupportARM> {
        self.p_operation.get()
    }
}

/// `VkDispatchTileInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DispatchTileInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
}

structure!(DispatchTileInfoQCOM, DISPATCH_TILE_INFO_QCOM);

/// `VkImageViewSampleWeightCreateInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageViewSampleWeightCreateInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub filter_center: Offset2D,
    pub filter_size: Extent2D,
    pub num_phases: u32,
}

structure!(ImageViewSampleWeightCreateInfoQCOM, IMAGE_VIEW_SAMPLE_WEIGHT_CREATE_INFO_QCOM);

impl Extends<ImageViewCreateInfo> for ImageViewSampleWeightCreateInfoQCOM {}

/// `VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub per_view_render_area_count: u32,
    pub p_per_view_render_areas: Ptr<Rect2D>,
}

structure!(
    MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM,
    MULTIVIEW_PER_VIEW_RENDER_AREAS_RENDER_PASS_BEGIN_INFO_QCOM
);

impl Extends<RenderPassBeginInfo> for MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM {}

impl Extends<RenderingInfo> for MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM {}

impl MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM {
    #[inline]
    pub fn per_view_render_areas(&self) -> &[Rect2D] {
        self.p_per_view_render_areas.slice(self.per_view_render_area_count as usize)
    }
}

/// `VkPerTileBeginInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerTileBeginInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
}

structure!(PerTileBeginInfoQCOM, PER_TILE_BEGIN_INFO_QCOM);

/// `VkPerTileEndInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerTileEndInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
}

structure!(PerTileEndInfoQCOM, PER_TILE_END_INFO_QCOM);

/// `VkPerfHintInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PerfHintInfoQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ty: PerfHintTypeQCOM,
    pub scale: u32,
}

structure!(PerfHintInfoQCOM, PERF_HINT_INFO_QCOM);

/// `VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_matrix_conversion: Bool32,
}

structure!(
    PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM,
    PHYSICAL_DEVICE_COOPERATIVE_MATRIX_CONVERSION_FEATURES_QCOM
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM {}

/// `VkPhysicalDeviceCubicClampFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCubicClampFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cubic_range_clamp: Bool32,
}

structure!(PhysicalDeviceCubicClampFeaturesQCOM, PHYSICAL_DEVICE_CUBIC_CLAMP_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCubicClampFeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCubicClampFeaturesQCOM {}

/// `VkPhysicalDeviceCubicWeightsFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCubicWeightsFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub selectable_cubic_weights: Bool32,
}

structure!(PhysicalDeviceCubicWeightsFeaturesQCOM, PHYSICAL_DEVICE_CUBIC_WEIGHTS_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCubicWeightsFeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCubicWeightsFeaturesQCOM {}

/// `VkPhysicalDeviceDataGraphModelFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDataGraphModelFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub data_graph_model: Bool32,
}

structure!(PhysicalDeviceDataGraphModelFeaturesQCOM, PHYSICAL_DEVICE_DATA_GRAPH_MODEL_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDataGraphModelFeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDataGraphModelFeaturesQCOM {}

/// `VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceElapsedTimerQueryFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub elapsed_timer_query: Bool32,
}

structure!(PhysicalDeviceElapsedTimerQueryFeaturesQCOM, PHYSICAL_DEVICE_ELAPSED_TIMER_QUERY_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceElapsedTimerQueryFeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceElapsedTimerQueryFeaturesQCOM {}

/// `VkPhysicalDeviceImageProcessing2FeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageProcessing2FeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub texture_block_match2: Bool32,
}

structure!(PhysicalDeviceImageProcessing2FeaturesQCOM, PHYSICAL_DEVICE_IMAGE_PROCESSING_2_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImageProcessing2FeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceImageProcessing2FeaturesQCOM {}

/// `VkPhysicalDeviceImageProcessing2PropertiesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageProcessing2PropertiesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_block_match_window: Extent2D,
}

structure!(PhysicalDeviceImageProcessing2PropertiesQCOM, PHYSICAL_DEVICE_IMAGE_PROCESSING_2_PROPERTIES_QCOM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceImageProcessing2PropertiesQCOM {}

/// `VkPhysicalDeviceImageProcessing3FeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageProcessing3FeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_gather_linear: Bool32,
    pub image_gather_extended_modes: Bool32,
    pub block_match_extended_clamp_to_edge: Bool32,
}

structure!(PhysicalDeviceImageProcessing3FeaturesQCOM, PHYSICAL_DEVICE_IMAGE_PROCESSING_3_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImageProcessing3FeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceImageProcessing3FeaturesQCOM {}

/// `VkPhysicalDeviceImageProcessingFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageProcessingFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub texture_sample_weighted: Bool32,
    pub texture_box_filter: Bool32,
    pub texture_block_match: Bool32,
}

structure!(PhysicalDeviceImageProcessingFeaturesQCOM, PHYSICAL_DEVICE_IMAGE_PROCESSING_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImageProcessingFeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceImageProcessingFeaturesQCOM {}

/// `VkPhysicalDeviceImageProcessingPropertiesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageProcessingPropertiesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_weight_filter_phases: u32,
    pub max_weight_filter_dimension: Extent2D,
    pub max_block_match_region: Extent2D,
    pub max_box_filter_block_size: Extent2D,
}

structure!(PhysicalDeviceImageProcessingPropertiesQCOM, PHYSICAL_DEVICE_IMAGE_PROCESSING_PROPERTIES_QCOM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceImageProcessingPropertiesQCOM {}

/// `VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub multiview_per_view_render_areas: Bool32,
}

structure!(
    PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM,
    PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_RENDER_AREAS_FEATURES_QCOM
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM {}

/// `VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub multiview_per_view_viewports: Bool32,
}

structure!(
    PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM,
    PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_VIEWPORTS_FEATURES_QCOM
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM {}

/// `VkPhysicalDeviceQueuePerfHintFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceQueuePerfHintFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub queue_perf_hint: Bool32,
}

structure!(PhysicalDeviceQueuePerfHintFeaturesQCOM, PHYSICAL_DEVICE_QUEUE_PERF_HINT_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceQueuePerfHintFeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceQueuePerfHintFeaturesQCOM {}

/// `VkPhysicalDeviceQueuePerfHintPropertiesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceQueuePerfHintPropertiesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub supported_queues: QueueFlags,
}

structure!(PhysicalDeviceQueuePerfHintPropertiesQCOM, PHYSICAL_DEVICE_QUEUE_PERF_HINT_PROPERTIES_QCOM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceQueuePerfHintPropertiesQCOM {}

/// `VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_multiple_wait_queues: Bool32,
}

structure!(
    PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM,
    PHYSICAL_DEVICE_SHADER_MULTIPLE_WAIT_QUEUES_FEATURES_QCOM
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM {}

/// `VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_shader_wait_queues: u32,
}

structure!(
    PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM,
    PHYSICAL_DEVICE_SHADER_MULTIPLE_WAIT_QUEUES_PROPERTIES_QCOM
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM {}

/// `VkPhysicalDeviceTileMemoryHeapFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTileMemoryHeapFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub tile_memory_heap: Bool32,
}

structure!(PhysicalDeviceTileMemoryHeapFeaturesQCOM, PHYSICAL_DEVICE_TILE_MEMORY_HEAP_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceTileMemoryHeapFeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceTileMemoryHeapFeaturesQCOM {}

/// `VkPhysicalDeviceTileMemoryHeapPropertiesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTileMemoryHeapPropertiesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub queue_submit_boundary: Bool32,
    pub tile_buffer_transfers: Bool32,
}

structure!(PhysicalDeviceTileMemoryHeapPropertiesQCOM, PHYSICAL_DEVICE_TILE_MEMORY_HEAP_PROPERTIES_QCOM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceTileMemoryHeapPropertiesQCOM {}

/// `VkPhysicalDeviceTilePropertiesFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTilePropertiesFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub tile_properties: Bool32,
}

structure!(PhysicalDeviceTilePropertiesFeaturesQCOM, PHYSICAL_DEVICE_TILE_PROPERTIES_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceTilePropertiesFeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceTilePropertiesFeaturesQCOM {}

/// `VkPhysicalDeviceTileShadingFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTileShadingFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub tile_shading: Bool32,
    pub tile_shading_fragment_stage: Bool32,
    pub tile_shading_color_attachments: Bool32,
    pub tile_shading_depth_attachments: Bool32,
    pub tile_shading_stencil_attachments: Bool32,
    pub tile_shading_input_attachments: Bool32,
    pub tile_shading_sampled_attachments: Bool32,
    pub tile_shading_per_tile_draw: Bool32,
    pub tile_shading_per_tile_dispatch: Bool32,
    pub tile_shading_dispatch_tile: Bool32,
    pub tile_shading_apron: Bool32,
    pub tile_shading_anisotropic_apron: Bool32,
    pub tile_shading_atomic_ops: Bool32,
    pub tile_shading_image_processing: Bool32,
}

structure!(PhysicalDeviceTileShadingFeaturesQCOM, PHYSICAL_DEVICE_TILE_SHADING_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceTileShadingFeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceTileShadingFeaturesQCOM {}

/// `VkPhysicalDeviceTileShadingPropertiesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTileShadingPropertiesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_apron_size: u32,
    pub prefer_non_coherent: Bool32,
    pub tile_granularity: Extent2D,
    pub max_tile_shading_rate: Extent2D,
}

structure!(PhysicalDeviceTileShadingPropertiesQCOM, PHYSICAL_DEVICE_TILE_SHADING_PROPERTIES_QCOM);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceTileShadingPropertiesQCOM {}

/// `VkPhysicalDeviceYcbcrDegammaFeaturesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceYcbcrDegammaFeaturesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ycbcr_degamma: Bool32,
}

structure!(PhysicalDeviceYcbcrDegammaFeaturesQCOM, PHYSICAL_DEVICE_YCBCR_DEGAMMA_FEATURES_QCOM);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceYcbcrDegammaFeaturesQCOM {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceYcbcrDegammaFeaturesQCOM {}

/// `VkPipelineCacheHeaderVersionDataGraphQCOM`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PipelineCacheHeaderVersionDataGraphQCOM {
    pub header_size: u32,
    pub header_version: PipelineCacheHeaderVersion,
    pub cache_type: DataGraphModelCacheTypeQCOM,
    pub cache_version: u32,
    pub toolchain_version: [u32; 3],
}

plain!(PipelineCacheHeaderVersionDataGraphQCOM);

/// `VkRenderPassTileShadingCreateInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassTileShadingCreateInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: TileShadingRenderPassFlagsQCOM,
    pub tile_apron_size: Extent2D,
}

structure!(RenderPassTileShadingCreateInfoQCOM, RENDER_PASS_TILE_SHADING_CREATE_INFO_QCOM);

impl Extends<RenderPassCreateInfo> for RenderPassTileShadingCreateInfoQCOM {}
impl Extends<RenderPassCreateInfo2> for RenderPassTileShadingCreateInfoQCOM {}
impl Extends<RenderingInfo> for RenderPassTileShadingCreateInfoQCOM {}
impl Extends<CommandBufferInheritanceInfo> for RenderPassTileShadingCreateInfoQCOM {}

/// `VkRenderPassTransformBeginInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassTransformBeginInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub transform: SurfaceTransformFlagsKHR,
}

structure!(RenderPassTransformBeginInfoQCOM, RENDER_PASS_TRANSFORM_BEGIN_INFO_QCOM);
impl Extends<RenderPassBeginInfo> for RenderPassTransformBeginInfoQCOM {}

/// `VkSamplerBlockMatchWindowCreateInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerBlockMatchWindowCreateInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub window_extent: Extent2D,
    pub window_compare_mode: BlockMatchWindowCompareModeQCOM,
}

structure!(SamplerBlockMatchWindowCreateInfoQCOM, SAMPLER_BLOCK_MATCH_WINDOW_CREATE_INFO_QCOM);

impl Extends<SamplerCreateInfo> for SamplerBlockMatchWindowCreateInfoQCOM {}

/// `VkSamplerCubicWeightsCreateInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerCubicWeightsCreateInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub cubic_weights: CubicFilterWeightsQCOM,
}

structure!(SamplerCubicWeightsCreateInfoQCOM, SAMPLER_CUBIC_WEIGHTS_CREATE_INFO_QCOM);
impl Extends<SamplerCreateInfo> for SamplerCubicWeightsCreateInfoQCOM {}

/// `VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub enable_y_degamma: Bool32,
    pub enable_cb_cr_degamma: Bool32,
}

structure!(SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM, SAMPLER_YCBCR_CONVERSION_YCBCR_DEGAMMA_CREATE_INFO_QCOM);

impl Extends<SamplerYcbcrConversionCreateInfo> for SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM {}

/// `VkTileMemoryBindInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TileMemoryBindInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
}

structure!(TileMemoryBindInfoQCOM, TILE_MEMORY_BIND_INFO_QCOM);
impl Extends<CommandBufferInheritanceInfo> for TileMemoryBindInfoQCOM {}

/// `VkTileMemoryRequirementsQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TileMemoryRequirementsQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub size: DeviceSize,
    pub alignment: DeviceSize,
}

structure!(TileMemoryRequirementsQCOM, TILE_MEMORY_REQUIREMENTS_QCOM);
impl Extends<MemoryRequirements2> for TileMemoryRequirementsQCOM {}

/// `VkTileMemorySizeInfoQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TileMemorySizeInfoQCOM {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub size: DeviceSize,
}

structure!(TileMemorySizeInfoQCOM, TILE_MEMORY_SIZE_INFO_QCOM);
impl Extends<RenderPassCreateInfo> for TileMemorySizeInfoQCOM {}
impl Extends<RenderPassCreateInfo2> for TileMemorySizeInfoQCOM {}
impl Extends<RenderingInfo> for TileMemorySizeInfoQCOM {}

/// `VkTilePropertiesQCOM`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TilePropertiesQCOM {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub tile_size: Extent3D,
    pub apron_size: Extent2D,
    pub origin: Offset2D,
}

structure!(TilePropertiesQCOM, TILE_PROPERTIES_QCOM);
