//! The structs of the AMD extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static AMD: &[Pair] = &[
    pair!(AntiLagDataAMD, s_type, p_next, mode, max_fps, p_presentation_info),
    pair!(AntiLagPresentationInfoAMD, s_type, p_next, stage, frame_index),
    pair!(
        AttachmentSampleCountInfoNV,
        s_type,
        p_next,
        color_attachment_count,
        p_color_attachment_samples,
        depth_stencil_attachment_samples
    ),
    pair!(
        AttachmentSampleCountInfoAMD,
        s_type,
        p_next,
        color_attachment_count,
        p_color_attachment_samples,
        depth_stencil_attachment_samples
    ),
    pair!(DeviceMemoryOverallocationCreateInfoAMD, s_type, p_next, overallocation_behavior),
    pair!(DisplayNativeHdrSurfaceCapabilitiesAMD, s_type, p_next, local_dimming_support),
    pair!(
        GpaDeviceClockModeInfoAMD,
        s_type,
        p_next,
        clock_mode,
        memory_clock_ratio_to_peak,
        engine_clock_ratio_to_peak
    ),
    pair!(
        GpaDeviceGetClockInfoAMD,
        s_type,
        p_next,
        memory_clock_ratio_to_peak,
        engine_clock_ratio_to_peak,
        memory_clock_frequency,
        engine_clock_frequency
    ),
    pair!(
        GpaPerfBlockPropertiesAMD,
        block_type,
        flags,
        instance_count,
        max_event_id,
        max_global_only_counters,
        max_global_shared_counters,
        max_streaming_counters
    ),
    pair!(GpaPerfCounterAMD, block_type, block_instance, event_id),
    pair!(
        GpaSampleBeginInfoAMD,
        s_type,
        p_next,
        sample_type,
        sample_internal_operations,
        cache_flush_on_counter_collection,
        sq_shader_mask_enable,
        sq_shader_mask,
        perf_counter_count,
        p_perf_counters,
        streaming_perf_trace_sample_interval,
        perf_counter_device_memory_limit,
        sq_thread_trace_enable,
        sq_thread_trace_suppress_instruction_tokens,
        sq_thread_trace_device_memory_limit,
        timing_pre_sample,
        timing_post_sample
    ),
    pair!(GpaSessionCreateInfoAMD, s_type, p_next, secondary_copy_source),
    pair!(MemoryMarkerInfoAMD, s_type, p_next, stage, dst_range, dst_flags, marker),
    pair!(PhysicalDeviceAntiLagFeaturesAMD, s_type, p_next, anti_lag),
    pair!(PhysicalDeviceCoherentMemoryFeaturesAMD, s_type, p_next, device_coherent_memory),
    pair!(
        PhysicalDeviceGpaFeaturesAMD,
        s_type,
        p_next,
        perf_counters,
        streaming_perf_counters,
        sq_thread_tracing,
        clock_modes
    ),
    pair!(PhysicalDeviceGpaProperties2AMD, s_type, p_next, revision_id),
    pair!(
        PhysicalDeviceGpaPropertiesAMD,
        s_type,
        p_next,
        flags,
        max_sqtt_se_buffer_size,
        shader_engine_count,
        perf_block_count,
        p_perf_blocks
    ),
    pair!(PhysicalDeviceShaderCoreProperties2AMD, s_type, p_next, shader_core_features, active_compute_unit_count),
    pair!(
        PhysicalDeviceShaderCorePropertiesAMD,
        s_type,
        p_next,
        shader_engine_count,
        shader_arrays_per_engine_count,
        compute_units_per_shader_array,
        simd_per_compute_unit,
        wavefronts_per_simd,
        wavefront_size,
        sgprs_per_simd,
        min_sgpr_allocation,
        max_sgpr_allocation,
        sgpr_allocation_granularity,
        vgprs_per_simd,
        min_vgpr_allocation,
        max_vgpr_allocation,
        vgpr_allocation_granularity
    ),
    pair!(
        PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD,
        s_type,
        p_next,
        shader_early_and_late_fragment_tests
    ),
    pair!(PipelineCompilerControlCreateInfoAMD, s_type, p_next, compiler_control_flags),
    pair!(PipelineRasterizationStateRasterizationOrderAMD, s_type, p_next, rasterization_order),
    pair!(
        ShaderResourceUsageAMD,
        num_used_vgprs,
        num_used_sgprs,
        lds_size_per_local_work_group,
        lds_usage_size_in_bytes,
        scratch_mem_usage_in_bytes
    ),
    pair!(
        ShaderStatisticsInfoAMD,
        shader_stage_mask,
        resource_usage,
        num_physical_vgprs,
        num_physical_sgprs,
        num_available_vgprs,
        num_available_sgprs,
        compute_work_group_size
    ),
    pair!(SwapchainDisplayNativeHdrCreateInfoAMD, s_type, p_next, local_dimming_enable),
    pair!(TextureLODGatherFormatPropertiesAMD, s_type, p_next, supports_texture_gather_lod_bias_amd),
];
