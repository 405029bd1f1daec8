//! The structs of the QCOM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static QCOM: &[Pair] = &[
    pair!(BlitImageCubicWeightsInfoQCOM, s_type, p_next, cubic_weights),
    pair!(CommandBufferInheritanceRenderPassTransformInfoQCOM, s_type, p_next, transform, render_area),
    pair!(CopyCommandTransformInfoQCOM, s_type, p_next, transform),
    pair!(DataGraphPipelineBuiltinModelCreateInfoQCOM, s_type, p_next, p_operation),
    pair!(DispatchTileInfoQCOM, s_type, p_next),
    pair!(ImageViewSampleWeightCreateInfoQCOM, s_type, p_next, filter_center, filter_size, num_phases),
    pair!(
        MultiviewPerViewRenderAreasRenderPassBeginInfoQCOM,
        s_type,
        p_next,
        per_view_render_area_count,
        p_per_view_render_areas
    ),
    pair!(PerTileBeginInfoQCOM, s_type, p_next),
    pair!(PerTileEndInfoQCOM, s_type, p_next),
    pair!(PerfHintInfoQCOM, s_type, p_next, ty, scale),
    pair!(PhysicalDeviceCooperativeMatrixConversionFeaturesQCOM, s_type, p_next, cooperative_matrix_conversion),
    pair!(PhysicalDeviceCubicClampFeaturesQCOM, s_type, p_next, cubic_range_clamp),
    pair!(PhysicalDeviceCubicWeightsFeaturesQCOM, s_type, p_next, selectable_cubic_weights),
    pair!(PhysicalDeviceDataGraphModelFeaturesQCOM, s_type, p_next, data_graph_model),
    pair!(PhysicalDeviceElapsedTimerQueryFeaturesQCOM, s_type, p_next, elapsed_timer_query),
    pair!(PhysicalDeviceImageProcessing2FeaturesQCOM, s_type, p_next, texture_block_match2),
    pair!(PhysicalDeviceImageProcessing2PropertiesQCOM, s_type, p_next, max_block_match_window),
    pair!(
        PhysicalDeviceImageProcessing3FeaturesQCOM,
        s_type,
        p_next,
        image_gather_linear,
        image_gather_extended_modes,
        block_match_extended_clamp_to_edge
    ),
    pair!(
        PhysicalDeviceImageProcessingFeaturesQCOM,
        s_type,
        p_next,
        texture_sample_weighted,
        texture_box_filter,
        texture_block_match
    ),
    pair!(
        PhysicalDeviceImageProcessingPropertiesQCOM,
        s_type,
        p_next,
        max_weight_filter_phases,
        max_weight_filter_dimension,
        max_block_match_region,
        max_box_filter_block_size
    ),
    pair!(PhysicalDeviceMultiviewPerViewRenderAreasFeaturesQCOM, s_type, p_next, multiview_per_view_render_areas),
    pair!(PhysicalDeviceMultiviewPerViewViewportsFeaturesQCOM, s_type, p_next, multiview_per_view_viewports),
    pair!(PhysicalDeviceQueuePerfHintFeaturesQCOM, s_type, p_next, queue_perf_hint),
    pair!(PhysicalDeviceQueuePerfHintPropertiesQCOM, s_type, p_next, supported_queues),
    pair!(PhysicalDeviceShaderMultipleWaitQueuesFeaturesQCOM, s_type, p_next, shader_multiple_wait_queues),
    pair!(PhysicalDeviceShaderMultipleWaitQueuesPropertiesQCOM, s_type, p_next, max_shader_wait_queues),
    pair!(PhysicalDeviceTileMemoryHeapFeaturesQCOM, s_type, p_next, tile_memory_heap),
    pair!(PhysicalDeviceTileMemoryHeapPropertiesQCOM, s_type, p_next, queue_submit_boundary, tile_buffer_transfers),
    pair!(PhysicalDeviceTilePropertiesFeaturesQCOM, s_type, p_next, tile_properties),
    pair!(
        PhysicalDeviceTileShadingFeaturesQCOM,
        s_type,
        p_next,
        tile_shading,
        tile_shading_fragment_stage,
        tile_shading_color_attachments,
        tile_shading_depth_attachments,
        tile_shading_stencil_attachments,
        tile_shading_input_attachments,
        tile_shading_sampled_attachments,
        tile_shading_per_tile_draw,
        tile_shading_per_tile_dispatch,
        tile_shading_dispatch_tile,
        tile_shading_apron,
        tile_shading_anisotropic_apron,
        tile_shading_atomic_ops,
        tile_shading_image_processing
    ),
    pair!(
        PhysicalDeviceTileShadingPropertiesQCOM,
        s_type,
        p_next,
        max_apron_size,
        prefer_non_coherent,
        tile_granularity,
        max_tile_shading_rate
    ),
    pair!(PhysicalDeviceYcbcrDegammaFeaturesQCOM, s_type, p_next, ycbcr_degamma),
    pair!(
        PipelineCacheHeaderVersionDataGraphQCOM,
        header_size,
        header_version,
        cache_type,
        cache_version,
        toolchain_version
    ),
    pair!(RenderPassTileShadingCreateInfoQCOM, s_type, p_next, flags, tile_apron_size),
    pair!(RenderPassTransformBeginInfoQCOM, s_type, p_next, transform),
    pair!(SamplerBlockMatchWindowCreateInfoQCOM, s_type, p_next, window_extent, window_compare_mode),
    pair!(SamplerCubicWeightsCreateInfoQCOM, s_type, p_next, cubic_weights),
    pair!(SamplerYcbcrConversionYcbcrDegammaCreateInfoQCOM, s_type, p_next, enable_y_degamma, enable_cb_cr_degamma),
    pair!(TileMemoryBindInfoQCOM, s_type, p_next, memory),
    pair!(TileMemoryRequirementsQCOM, s_type, p_next, size, alignment),
    pair!(TileMemorySizeInfoQCOM, s_type, p_next, size),
    pair!(TilePropertiesQCOM, s_type, p_next, tile_size, apron_size, origin),
];
