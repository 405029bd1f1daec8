//! Descriptions of the structs of the QCOM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static BLIT_IMAGE_CUBIC_WEIGHTS_INFO_QCOM: StructInfo = StructInfo {
    name: "VkBlitImageCubicWeightsInfoQCOM",
    size: size_of::<vk::BlitImageCubicWeightsInfoQCOM>(),
    align: align_of::<vk::BlitImageCubicWeightsInfoQCOM>(),
    structure_type: Some(vk::StructureType::BLIT_IMAGE_CUBIC_WEIGHTS_INFO_QCOM),
    extends: &[&BLIT_IMAGE_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::QcomFilterCubicWeights)],
    fields: &[member(
        "cubicWeights",
        offset_of!(vk::BlitImageCubicWeightsInfoQCOM, cubic_weights),
        Enum(&CUBIC_FILTER_WEIGHTS_QCOM),
        Value,
        VALID,
    )],
};

pub static COMMAND_BUFFER_INHERITANCE_RENDER_PASS_TRANSFORM_INFO_QCOM: StructInfo = StructInfo {
    name: "VkCommandBufferInheritanceRenderPassTransformInfoQCOM",
    size: size_of::<vk::CommandBufferInheritanceRenderPassTransformInfoQCOM>(),
    align: align_of::<vk::CommandBufferInheritanceRenderPassTransformInfoQCOM>(),
    structure_type: Some(vk::StructureType::COMMAND_BUFFER_INHERITANCE_RENDER_PASS_TRANSFORM_INFO_QCOM),
    extends: &[&COMMAND_BUFFER_INHERITANCE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomRenderPassTransform)],
    fields: &[
        member(
            "transform",
            offset_of!(vk::CommandBufferInheritanceRenderPassTransformInfoQCOM, transform),
            Enum(&SURFACE_TRANSFORM_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "renderArea",
            offset_of!(vk::CommandBufferInheritanceRenderPassTransformInfoQCOM, render_area),
            Struct(&RECT2_D),
            Value,
            NONE,
        ),
    ],
};

pub static COPY_COMMAND_TRANSFORM_INFO_QCOM: StructInfo = StructInfo {
    name: "VkCopyCommandTransformInfoQCOM",
    size: size_of::<vk::CopyCommandTransformInfoQCOM>(),
    align: align_of::<vk::CopyCommandTransformInfoQCOM>(),
    structure_type: Some(vk::StructureType::COPY_COMMAND_TRANSFORM_INFO_QCOM),
    extends: &[&BUFFER_IMAGE_COPY2, &IMAGE_BLIT2, &DEVICE_MEMORY_IMAGE_COPY_KHR],
    traits: NONE,
    condition: &[Ext(Extension::QcomRotatedCopyCommands)],
    fields: &[member(
        "transform",
        offset_of!(vk::CopyCommandTransformInfoQCOM, transform),
        Enum(&SURFACE_TRANSFORM_FLAGS_KHR),
        Value,
        NONE,
    )],
};

pub static DATA_GRAPH_PIPELINE_BUILTIN_MODEL_CREATE_INFO_QCOM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineBuiltinModelCreateInfoQCOM",
    size: size_of::<vk::DataGraphPipelineBuiltinModelCreateInfoQCOM>(),
    align: align_of::<vk::DataGraphPipelineBuiltinModelCreateInfoQCOM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_BUILTIN_MODEL_CREATE_INFO_QCOM),
    extends: &[&DATA_GRAPH_PIPELINE_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::QcomDataGraphModel)],
    fields: &[member(
        "pOperation",
        offset_of!(vk::DataGraphPipelineBuiltinModelCreateInfoQCOM, p_operation),
        Struct(&PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_SUPPORT_ARM),
        Pointer,
        VALID,
    )],
};

pub static DISPATCH_TILE_INFO_QCOM: StructInfo = StructInfo {
    name: "VkDispatchTileInfoQCOM",
    size: size_of::<vk::DispatchTileInfoQCOM>(),
    align: align_of::<vk::DispatchTileInfoQCOM>(),
    structure_type: Some(vk::StructureType::DISPATCH_TILE_INFO_QCOM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::QcomTileShading)],
    fields: &[],
};

pub static IMAGE_VIEW_SAMPLE_WEIGHT_CREATE_INFO_QCOM: StructInfo = StructInfo {
    name: "VkImageViewSampleWeightCreateInfoQCOM",
    size: size_of::<vk::ImageViewSampleWeightCreateInfoQCOM>(),
    align: align_of::<vk::ImageViewSampleWeightCreateInfoQCOM>(),
    structure_type: Some(vk::StructureType::IMAGE_VIEW_SAMPLE_WEIGHT_CREATE_INFO_QCOM),
    extends: &[&IMAGE_VIEW_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomImageProcessing)],
    fields: &[
        member(
            "filterCenter",
            offset_of!(vk::ImageViewSampleWeightCreateInfoQCOM, filter_center),
            Struct(&OFFSET2_D),
            Value,
            NONE,
        ),
        member(
            "filterSize",
            offset_of!(vk::ImageViewSampleWeightCreateInfoQCOM, filter_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member("numPhases", offset_of!(vk::ImageViewSampleWeightCreateInfoQCOM, num_phases), U32, Value, NONE),
    ],
};

pub static MULTIVIEW_PER_VIEW_RENDER_AREAS_RENDER_PASS_BEGIN_INFO_QCOM: StructInfo = StructInfo {
    name: "VkMultiviewPerViewRenderAreasRenderPassBeginInfoQCOM",
    size: size_of::<vk::MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>(),
    align: align_of::<vk::MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM>(),
    structure_type: Some(vk::StructureType::MULTIVIEW_PER_VIEW_RENDER_AREAS_RENDER_PASS_BEGIN_INFO_QCOM),
    extends: &[&RENDER_PASS_BEGIN_INFO, &RENDERING_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomMultiviewPerViewRenderAreas)],
    fields: &[
        member(
            "perViewRenderAreaCount",
            offset_of!(vk::MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM, per_view_render_area_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pPerViewRenderAreas",
            offset_of!(vk::MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM, p_per_view_render_areas),
            Struct(&RECT2_D),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static PER_TILE_BEGIN_INFO_QCOM: StructInfo = StructInfo {
    name: "VkPerTileBeginInfoQCOM",
    size: size_of::<vk::PerTileBeginInfoQCOM>(),
    align: align_of::<vk::PerTileBeginInfoQCOM>(),
    structure_type: Some(vk::StructureType::PER_TILE_BEGIN_INFO_QCOM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::QcomTileShading)],
    fields: &[],
};

pub static PER_TILE_END_INFO_QCOM: StructInfo = StructInfo {
    name: "VkPerTileEndInfoQCOM",
    size: size_of::<vk::PerTileEndInfoQCOM>(),
    align: align_of::<vk::PerTileEndInfoQCOM>(),
    structure_type: Some(vk::StructureType::PER_TILE_END_INFO_QCOM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::QcomTileShading)],
    fields: &[],
};

pub static PERF_HINT_INFO_QCOM: StructInfo = StructInfo {
    name: "VkPerfHintInfoQCOM",
    size: size_of::<vk::PerfHintInfoQCOM>(),
    align: align_of::<vk::PerfHintInfoQCOM>(),
    structure_type: Some(vk::StructureType::PERF_HINT_INFO_QCOM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::QcomQueuePerfHint)],
    fields: &[
        member("type", offset_of!(vk::PerfHintInfoQCOM, ty), Enum(&PERF_HINT_TYPE_QCOM), Value, VALID),
        member("scale", offset_of!(vk::PerfHintInfoQCOM, scale), U32, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX_CONVERSION_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrixConversionFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_CONVERSION_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomCooperativeMatrixConversion)],
    fields: &[member(
        "cooperativeMatrixConversion",
        offset_of!(vk::PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM, cooperative_matrix_conversion),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_CUBIC_CLAMP_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCubicClampFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceCubicClampFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceCubicClampFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CUBIC_CLAMP_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomFilterCubicClamp)],
    fields: &[member(
        "cubicRangeClamp",
        offset_of!(vk::PhysicalDeviceCubicClampFeaturesQCOM, cubic_range_clamp),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_CUBIC_WEIGHTS_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCubicWeightsFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceCubicWeightsFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceCubicWeightsFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CUBIC_WEIGHTS_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomFilterCubicWeights)],
    fields: &[member(
        "selectableCubicWeights",
        offset_of!(vk::PhysicalDeviceCubicWeightsFeaturesQCOM, selectable_cubic_weights),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DATA_GRAPH_MODEL_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDataGraphModelFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceDataGraphModelFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceDataGraphModelFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DATA_GRAPH_MODEL_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomDataGraphModel)],
    fields: &[member(
        "dataGraphModel",
        offset_of!(vk::PhysicalDeviceDataGraphModelFeaturesQCOM, data_graph_model),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_ELAPSED_TIMER_QUERY_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceElapsedTimerQueryFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceElapsedTimerQueryFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceElapsedTimerQueryFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ELAPSED_TIMER_QUERY_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomElapsedTimerQuery)],
    fields: &[member(
        "elapsedTimerQuery",
        offset_of!(vk::PhysicalDeviceElapsedTimerQueryFeaturesQCOM, elapsed_timer_query),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_PROCESSING2_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageProcessing2FeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceImageProcessing2FeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceImageProcessing2FeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_PROCESSING_2_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomImageProcessing2)],
    fields: &[member(
        "textureBlockMatch2",
        offset_of!(vk::PhysicalDeviceImageProcessing2FeaturesQCOM, texture_block_match2),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_PROCESSING2_PROPERTIES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageProcessing2PropertiesQCOM",
    size: size_of::<vk::PhysicalDeviceImageProcessing2PropertiesQCOM>(),
    align: align_of::<vk::PhysicalDeviceImageProcessing2PropertiesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_PROCESSING_2_PROPERTIES_QCOM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::QcomImageProcessing2)],
    fields: &[member(
        "maxBlockMatchWindow",
        offset_of!(vk::PhysicalDeviceImageProcessing2PropertiesQCOM, max_block_match_window),
        Struct(&EXTENT2_D),
        Value,
        OPTIONAL,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_PROCESSING3_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageProcessing3FeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceImageProcessing3FeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceImageProcessing3FeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_PROCESSING_3_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomImageProcessing3)],
    fields: &[
        member(
            "imageGatherLinear",
            offset_of!(vk::PhysicalDeviceImageProcessing3FeaturesQCOM, image_gather_linear),
            Bool,
            Value,
            NONE,
        ),
        member(
            "imageGatherExtendedModes",
            offset_of!(vk::PhysicalDeviceImageProcessing3FeaturesQCOM, image_gather_extended_modes),
            Bool,
            Value,
            NONE,
        ),
        member(
            "blockMatchExtendedClampToEdge",
            offset_of!(vk::PhysicalDeviceImageProcessing3FeaturesQCOM, block_match_extended_clamp_to_edge),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_IMAGE_PROCESSING_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageProcessingFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceImageProcessingFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceImageProcessingFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_PROCESSING_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomImageProcessing)],
    fields: &[
        member(
            "textureSampleWeighted",
            offset_of!(vk::PhysicalDeviceImageProcessingFeaturesQCOM, texture_sample_weighted),
            Bool,
            Value,
            NONE,
        ),
        member(
            "textureBoxFilter",
            offset_of!(vk::PhysicalDeviceImageProcessingFeaturesQCOM, texture_box_filter),
            Bool,
            Value,
            NONE,
        ),
        member(
            "textureBlockMatch",
            offset_of!(vk::PhysicalDeviceImageProcessingFeaturesQCOM, texture_block_match),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_IMAGE_PROCESSING_PROPERTIES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageProcessingPropertiesQCOM",
    size: size_of::<vk::PhysicalDeviceImageProcessingPropertiesQCOM>(),
    align: align_of::<vk::PhysicalDeviceImageProcessingPropertiesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_PROCESSING_PROPERTIES_QCOM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::QcomImageProcessing)],
    fields: &[
        member(
            "maxWeightFilterPhases",
            offset_of!(vk::PhysicalDeviceImageProcessingPropertiesQCOM, max_weight_filter_phases),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "maxWeightFilterDimension",
            offset_of!(vk::PhysicalDeviceImageProcessingPropertiesQCOM, max_weight_filter_dimension),
            Struct(&EXTENT2_D),
            Value,
            OPTIONAL,
        ),
        member(
            "maxBlockMatchRegion",
            offset_of!(vk::PhysicalDeviceImageProcessingPropertiesQCOM, max_block_match_region),
            Struct(&EXTENT2_D),
            Value,
            OPTIONAL,
        ),
        member(
            "maxBoxFilterBlockSize",
            offset_of!(vk::PhysicalDeviceImageProcessingPropertiesQCOM, max_box_filter_block_size),
            Struct(&EXTENT2_D),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_RENDER_AREAS_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_RENDER_AREAS_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomMultiviewPerViewRenderAreas)],
    fields: &[member(
        "multiviewPerViewRenderAreas",
        offset_of!(vk::PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM, multiview_per_view_render_areas),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_VIEWPORTS_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_VIEWPORTS_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomMultiviewPerViewViewports)],
    fields: &[member(
        "multiviewPerViewViewports",
        offset_of!(vk::PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM, multiview_per_view_viewports),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_QUEUE_PERF_HINT_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceQueuePerfHintFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceQueuePerfHintFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceQueuePerfHintFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_QUEUE_PERF_HINT_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomQueuePerfHint)],
    fields: &[member(
        "queuePerfHint",
        offset_of!(vk::PhysicalDeviceQueuePerfHintFeaturesQCOM, queue_perf_hint),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_QUEUE_PERF_HINT_PROPERTIES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceQueuePerfHintPropertiesQCOM",
    size: size_of::<vk::PhysicalDeviceQueuePerfHintPropertiesQCOM>(),
    align: align_of::<vk::PhysicalDeviceQueuePerfHintPropertiesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_QUEUE_PERF_HINT_PROPERTIES_QCOM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::QcomQueuePerfHint)],
    fields: &[member(
        "supportedQueues",
        offset_of!(vk::PhysicalDeviceQueuePerfHintPropertiesQCOM, supported_queues),
        Flags(&QUEUE_FLAGS),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_MULTIPLE_WAIT_QUEUES_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_MULTIPLE_WAIT_QUEUES_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomShaderMultipleWaitQueues)],
    fields: &[member(
        "shaderMultipleWaitQueues",
        offset_of!(vk::PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM, shader_multiple_wait_queues),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_MULTIPLE_WAIT_QUEUES_PROPERTIES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM",
    size: size_of::<vk::PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM>(),
    align: align_of::<vk::PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_MULTIPLE_WAIT_QUEUES_PROPERTIES_QCOM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::QcomShaderMultipleWaitQueues)],
    fields: &[member(
        "maxShaderWaitQueues",
        offset_of!(vk::PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM, max_shader_wait_queues),
        U32,
        Value,
        OPTIONAL,
    )],
};

pub static PHYSICAL_DEVICE_TILE_MEMORY_HEAP_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTileMemoryHeapFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceTileMemoryHeapFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceTileMemoryHeapFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TILE_MEMORY_HEAP_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomTileMemoryHeap)],
    fields: &[member(
        "tileMemoryHeap",
        offset_of!(vk::PhysicalDeviceTileMemoryHeapFeaturesQCOM, tile_memory_heap),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_TILE_MEMORY_HEAP_PROPERTIES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTileMemoryHeapPropertiesQCOM",
    size: size_of::<vk::PhysicalDeviceTileMemoryHeapPropertiesQCOM>(),
    align: align_of::<vk::PhysicalDeviceTileMemoryHeapPropertiesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TILE_MEMORY_HEAP_PROPERTIES_QCOM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: NONE,
    condition: &[Ext(Extension::QcomTileMemoryHeap)],
    fields: &[
        member(
            "queueSubmitBoundary",
            offset_of!(vk::PhysicalDeviceTileMemoryHeapPropertiesQCOM, queue_submit_boundary),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileBufferTransfers",
            offset_of!(vk::PhysicalDeviceTileMemoryHeapPropertiesQCOM, tile_buffer_transfers),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_TILE_PROPERTIES_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTilePropertiesFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceTilePropertiesFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceTilePropertiesFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TILE_PROPERTIES_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomTileProperties)],
    fields: &[member(
        "tileProperties",
        offset_of!(vk::PhysicalDeviceTilePropertiesFeaturesQCOM, tile_properties),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_TILE_SHADING_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTileShadingFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceTileShadingFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceTileShadingFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TILE_SHADING_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomTileShading)],
    fields: &[
        member("tileShading", offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading), Bool, Value, NONE),
        member(
            "tileShadingFragmentStage",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_fragment_stage),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingColorAttachments",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_color_attachments),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingDepthAttachments",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_depth_attachments),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingStencilAttachments",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_stencil_attachments),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingInputAttachments",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_input_attachments),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingSampledAttachments",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_sampled_attachments),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingPerTileDraw",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_per_tile_draw),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingPerTileDispatch",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_per_tile_dispatch),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingDispatchTile",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_dispatch_tile),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingApron",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_apron),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingAnisotropicApron",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_anisotropic_apron),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingAtomicOps",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_atomic_ops),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileShadingImageProcessing",
            offset_of!(vk::PhysicalDeviceTileShadingFeaturesQCOM, tile_shading_image_processing),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_TILE_SHADING_PROPERTIES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTileShadingPropertiesQCOM",
    size: size_of::<vk::PhysicalDeviceTileShadingPropertiesQCOM>(),
    align: align_of::<vk::PhysicalDeviceTileShadingPropertiesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TILE_SHADING_PROPERTIES_QCOM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::QcomTileShading)],
    fields: &[
        member(
            "maxApronSize",
            offset_of!(vk::PhysicalDeviceTileShadingPropertiesQCOM, max_apron_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferNonCoherent",
            offset_of!(vk::PhysicalDeviceTileShadingPropertiesQCOM, prefer_non_coherent),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tileGranularity",
            offset_of!(vk::PhysicalDeviceTileShadingPropertiesQCOM, tile_granularity),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxTileShadingRate",
            offset_of!(vk::PhysicalDeviceTileShadingPropertiesQCOM, max_tile_shading_rate),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_YCBCR_DEGAMMA_FEATURES_QCOM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceYcbcrDegammaFeaturesQCOM",
    size: size_of::<vk::PhysicalDeviceYcbcrDegammaFeaturesQCOM>(),
    align: align_of::<vk::PhysicalDeviceYcbcrDegammaFeaturesQCOM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_YCBCR_DEGAMMA_FEATURES_QCOM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomYcbcrDegamma)],
    fields: &[member(
        "ycbcrDegamma",
        offset_of!(vk::PhysicalDeviceYcbcrDegammaFeaturesQCOM, ycbcr_degamma),
        Bool,
        Value,
        NONE,
    )],
};

pub static PIPELINE_CACHE_HEADER_VERSION_DATA_GRAPH_QCOM: StructInfo = StructInfo {
    name: "VkPipelineCacheHeaderVersionDataGraphQCOM",
    size: size_of::<vk::PipelineCacheHeaderVersionDataGraphQCOM>(),
    align: align_of::<vk::PipelineCacheHeaderVersionDataGraphQCOM>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::QcomDataGraphModel)],
    fields: &[
        member("headerSize", offset_of!(vk::PipelineCacheHeaderVersionDataGraphQCOM, header_size), U32, Value, NONE),
        member(
            "headerVersion",
            offset_of!(vk::PipelineCacheHeaderVersionDataGraphQCOM, header_version),
            Enum(&PIPELINE_CACHE_HEADER_VERSION),
            Value,
            VALID,
        ),
        member(
            "cacheType",
            offset_of!(vk::PipelineCacheHeaderVersionDataGraphQCOM, cache_type),
            Enum(&DATA_GRAPH_MODEL_CACHE_TYPE_QCOM),
            Value,
            VALID,
        ),
        member(
            "cacheVersion",
            offset_of!(vk::PipelineCacheHeaderVersionDataGraphQCOM, cache_version),
            U32,
            Value,
            NONE,
        ),
        member(
            "toolchainVersion",
            offset_of!(vk::PipelineCacheHeaderVersionDataGraphQCOM, toolchain_version),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
    ],
};

pub static RENDER_PASS_TILE_SHADING_CREATE_INFO_QCOM: StructInfo = StructInfo {
    name: "VkRenderPassTileShadingCreateInfoQCOM",
    size: size_of::<vk::RenderPassTileShadingCreateInfoQCOM>(),
    align: align_of::<vk::RenderPassTileShadingCreateInfoQCOM>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_TILE_SHADING_CREATE_INFO_QCOM),
    extends: &[&RENDER_PASS_CREATE_INFO, &RENDER_PASS_CREATE_INFO2, &RENDERING_INFO, &COMMAND_BUFFER_INHERITANCE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomTileShading)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::RenderPassTileShadingCreateInfoQCOM, flags),
            Flags(&TILE_SHADING_RENDER_PASS_FLAGS_QCOM),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "tileApronSize",
            offset_of!(vk::RenderPassTileShadingCreateInfoQCOM, tile_apron_size),
            Struct(&EXTENT2_D),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static RENDER_PASS_TRANSFORM_BEGIN_INFO_QCOM: StructInfo = StructInfo {
    name: "VkRenderPassTransformBeginInfoQCOM",
    size: size_of::<vk::RenderPassTransformBeginInfoQCOM>(),
    align: align_of::<vk::RenderPassTransformBeginInfoQCOM>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_TRANSFORM_BEGIN_INFO_QCOM),
    extends: &[&RENDER_PASS_BEGIN_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomRenderPassTransform)],
    fields: &[member(
        "transform",
        offset_of!(vk::RenderPassTransformBeginInfoQCOM, transform),
        Enum(&SURFACE_TRANSFORM_FLAGS_KHR),
        Value,
        NONE,
    )],
};

pub static SAMPLER_BLOCK_MATCH_WINDOW_CREATE_INFO_QCOM: StructInfo = StructInfo {
    name: "VkSamplerBlockMatchWindowCreateInfoQCOM",
    size: size_of::<vk::SamplerBlockMatchWindowCreateInfoQCOM>(),
    align: align_of::<vk::SamplerBlockMatchWindowCreateInfoQCOM>(),
    structure_type: Some(vk::StructureType::SAMPLER_BLOCK_MATCH_WINDOW_CREATE_INFO_QCOM),
    extends: &[&SAMPLER_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomImageProcessing2)],
    fields: &[
        member(
            "windowExtent",
            offset_of!(vk::SamplerBlockMatchWindowCreateInfoQCOM, window_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "windowCompareMode",
            offset_of!(vk::SamplerBlockMatchWindowCreateInfoQCOM, window_compare_mode),
            Enum(&BLOCK_MATCH_WINDOW_COMPARE_MODE_QCOM),
            Value,
            VALID,
        ),
    ],
};

pub static SAMPLER_CUBIC_WEIGHTS_CREATE_INFO_QCOM: StructInfo = StructInfo {
    name: "VkSamplerCubicWeightsCreateInfoQCOM",
    size: size_of::<vk::SamplerCubicWeightsCreateInfoQCOM>(),
    align: align_of::<vk::SamplerCubicWeightsCreateInfoQCOM>(),
    structure_type: Some(vk::StructureType::SAMPLER_CUBIC_WEIGHTS_CREATE_INFO_QCOM),
    extends: &[&SAMPLER_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomFilterCubicWeights)],
    fields: &[member(
        "cubicWeights",
        offset_of!(vk::SamplerCubicWeightsCreateInfoQCOM, cubic_weights),
        Enum(&CUBIC_FILTER_WEIGHTS_QCOM),
        Value,
        VALID,
    )],
};

pub static SAMPLER_YCBCR_CONVERSION_YCBCR_DEGAMMA_CREATE_INFO_QCOM: StructInfo = StructInfo {
    name: "VkSamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM",
    size: size_of::<vk::SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM>(),
    align: align_of::<vk::SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM>(),
    structure_type: Some(vk::StructureType::SAMPLER_YCBCR_CONVERSION_YCBCR_DEGAMMA_CREATE_INFO_QCOM),
    extends: &[&SAMPLER_YCBCR_CONVERSION_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomYcbcrDegamma)],
    fields: &[
        member(
            "enableYDegamma",
            offset_of!(vk::SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM, enable_y_degamma),
            Bool,
            Value,
            NONE,
        ),
        member(
            "enableCbCrDegamma",
            offset_of!(vk::SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM, enable_cb_cr_degamma),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static TILE_MEMORY_BIND_INFO_QCOM: StructInfo = StructInfo {
    name: "VkTileMemoryBindInfoQCOM",
    size: size_of::<vk::TileMemoryBindInfoQCOM>(),
    align: align_of::<vk::TileMemoryBindInfoQCOM>(),
    structure_type: Some(vk::StructureType::TILE_MEMORY_BIND_INFO_QCOM),
    extends: &[&COMMAND_BUFFER_INHERITANCE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomTileMemoryHeap)],
    fields: &[member(
        "memory",
        offset_of!(vk::TileMemoryBindInfoQCOM, memory),
        Handle(vk::ObjectType::DEVICE_MEMORY),
        Value,
        VALID,
    )],
};

pub static TILE_MEMORY_REQUIREMENTS_QCOM: StructInfo = StructInfo {
    name: "VkTileMemoryRequirementsQCOM",
    size: size_of::<vk::TileMemoryRequirementsQCOM>(),
    align: align_of::<vk::TileMemoryRequirementsQCOM>(),
    structure_type: Some(vk::StructureType::TILE_MEMORY_REQUIREMENTS_QCOM),
    extends: &[&MEMORY_REQUIREMENTS2],
    traits: NONE,
    condition: &[Ext(Extension::QcomTileMemoryHeap)],
    fields: &[
        member("size", offset_of!(vk::TileMemoryRequirementsQCOM, size), U64, Value, NONE),
        member("alignment", offset_of!(vk::TileMemoryRequirementsQCOM, alignment), U64, Value, NONE),
    ],
};

pub static TILE_MEMORY_SIZE_INFO_QCOM: StructInfo = StructInfo {
    name: "VkTileMemorySizeInfoQCOM",
    size: size_of::<vk::TileMemorySizeInfoQCOM>(),
    align: align_of::<vk::TileMemorySizeInfoQCOM>(),
    structure_type: Some(vk::StructureType::TILE_MEMORY_SIZE_INFO_QCOM),
    extends: &[&RENDER_PASS_CREATE_INFO, &RENDER_PASS_CREATE_INFO2, &RENDERING_INFO],
    traits: NONE,
    condition: &[Ext(Extension::QcomTileMemoryHeap), Ext(Extension::QcomTileProperties)],
    fields: &[member("size", offset_of!(vk::TileMemorySizeInfoQCOM, size), U64, Value, NONE)],
};

pub static TILE_PROPERTIES_QCOM: StructInfo = StructInfo {
    name: "VkTilePropertiesQCOM",
    size: size_of::<vk::TilePropertiesQCOM>(),
    align: align_of::<vk::TilePropertiesQCOM>(),
    structure_type: Some(vk::StructureType::TILE_PROPERTIES_QCOM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::QcomTileProperties)],
    fields: &[
        member("tileSize", offset_of!(vk::TilePropertiesQCOM, tile_size), Struct(&EXTENT3_D), Value, NONE),
        member("apronSize", offset_of!(vk::TilePropertiesQCOM, apron_size), Struct(&EXTENT2_D), Value, NONE),
        member("origin", offset_of!(vk::TilePropertiesQCOM, origin), Struct(&OFFSET2_D), Value, NONE),
    ],
};
