//! The structs of the AMD extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkAntiLagDataAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AntiLagDataAMD {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub mode: AntiLagModeAMD,
    pub max_fps: u32,
    pub p_presentation_info: Ptr<AntiLagPresentationInfoAMD>,
}

structure!(AntiLagDataAMD, ANTI_LAG_DATA_AMD);

impl AntiLagDataAMD {
    #[inline]
    pub fn presentation_info(&self) -> Option<&AntiLagPresentationInfoAMD> {
        self.p_presentation_info.get()
    }
}

/// `VkAntiLagPresentationInfoAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AntiLagPresentationInfoAMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub stage: AntiLagStageAMD,
    pub frame_index: u64,
}

structure!(AntiLagPresentationInfoAMD, ANTI_LAG_PRESENTATION_INFO_AMD);

/// `VkAttachmentSampleCountInfoAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AttachmentSampleCountInfoAMD {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub color_attachment_count: u32,
    pub p_color_attachment_samples: Ptr<SampleCountFlags>,
    pub depth_stencil_attachment_samples: SampleCountFlags,
}

structure!(AttachmentSampleCountInfoAMD, ATTACHMENT_SAMPLE_COUNT_INFO_AMD);
impl Extends<CommandBufferInheritanceInfo> for AttachmentSampleCountInfoAMD {}
impl Extends<GraphicsPipelineCreateInfo> for AttachmentSampleCountInfoAMD {}

impl AttachmentSampleCountInfoAMD {
    /// # Safety
    /// The specification must not say that `pColorAttachmentSamples` is ignored here.
    #[inline]
    pub unsafe fn color_attachment_samples_unchecked(&self) -> &[SampleCountFlags] {
        self.p_color_attachment_samples.slice(self.color_attachment_count as usize)
    }
}

/// `VkDeviceMemoryOverallocationCreateInfoAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceMemoryOverallocationCreateInfoAMD {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub overallocation_behavior: MemoryOverallocationBehaviorAMD,
}

structure!(DeviceMemoryOverallocationCreateInfoAMD, DEVICE_MEMORY_OVERALLOCATION_CREATE_INFO_AMD);

impl Extends<DeviceCreateInfo> for DeviceMemoryOverallocationCreateInfoAMD {}

/// `VkDisplayNativeHdrSurfaceCapabilitiesAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayNativeHdrSurfaceCapabilitiesAMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub local_dimming_support: Bool32,
}

structure!(DisplayNativeHdrSurfaceCapabilitiesAMD, DISPLAY_NATIVE_HDR_SURFACE_CAPABILITIES_AMD);

impl Extends<SurfaceCapabilities2KHR> for DisplayNativeHdrSurfaceCapabilitiesAMD {}

/// `VkGpaDeviceClockModeInfoAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GpaDeviceClockModeInfoAMD {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub clock_mode: GpaDeviceClockModeAMD,
    pub memory_clock_ratio_to_peak: f32,
    pub engine_clock_ratio_to_peak: f32,
}

structure!(GpaDeviceClockModeInfoAMD, GPA_DEVICE_CLOCK_MODE_INFO_AMD);

/// `VkGpaDeviceGetClockInfoAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GpaDeviceGetClockInfoAMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_clock_ratio_to_peak: f32,
    pub engine_clock_ratio_to_peak: f32,
    pub memory_clock_frequency: u32,
    pub engine_clock_frequency: u32,
}

structure!(GpaDeviceGetClockInfoAMD, GPA_DEVICE_GET_CLOCK_INFO_AMD);

/// `VkGpaPerfBlockPropertiesAMD`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GpaPerfBlockPropertiesAMD {
    pub block_type: GpaPerfBlockAMD,
    pub flags: GpaPerfBlockPropertiesFlagsAMD,
    pub instance_count: u32,
    pub max_event_id: u32,
    pub max_global_only_counters: u32,
    pub max_global_shared_counters: u32,
    pub max_streaming_counters: u32,
}

plain!(GpaPerfBlockPropertiesAMD);

/// `VkGpaPerfCounterAMD`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GpaPerfCounterAMD {
    pub block_type: GpaPerfBlockAMD,
    pub block_instance: u32,
    pub event_id: u32,
}

plain!(GpaPerfCounterAMD);

/// `VkGpaSampleBeginInfoAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GpaSampleBeginInfoAMD {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub sample_type: GpaSampleTypeAMD,
    pub sample_internal_operations: Bool32,
    pub cache_flush_on_counter_collection: Bool32,
    pub sq_shader_mask_enable: Bool32,
    pub sq_shader_mask: GpaSqShaderStageFlagsAMD,
    pub perf_counter_count: u32,
    pub p_perf_counters: Ptr<GpaPerfCounterAMD>,
    pub streaming_perf_trace_sample_interval: u32,
    pub perf_counter_device_memory_limit: DeviceSize,
    pub sq_thread_trace_enable: Bool32,
    pub sq_thread_trace_suppress_instruction_tokens: Bool32,
    pub sq_thread_trace_device_memory_limit: DeviceSize,
    pub timing_pre_sample: PipelineStageFlags,
    pub timing_post_sample: PipelineStageFlags,
}

structure!(GpaSampleBeginInfoAMD, GPA_SAMPLE_BEGIN_INFO_AMD);

impl GpaSampleBeginInfoAMD {
    #[inline]
    pub fn perf_counters(&self) -> &[GpaPerfCounterAMD] {
        self.p_perf_counters.slice(self.perf_counter_count as usize)
    }
}

/// `VkGpaSessionCreateInfoAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GpaSessionCreateInfoAMD {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub secondary_copy_source: GpaSessionAMD,
}

structure!(GpaSessionCreateInfoAMD, GPA_SESSION_CREATE_INFO_AMD);

/// `VkMemoryMarkerInfoAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryMarkerInfoAMD {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stage: PipelineStageFlags2,
    pub dst_range: DeviceAddressRangeKHR,
    pub dst_flags: AddressCommandFlagsKHR,
    pub marker: u32,
}

structure!(MemoryMarkerInfoAMD, MEMORY_MARKER_INFO_AMD);

/// `VkPhysicalDeviceAntiLagFeaturesAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceAntiLagFeaturesAMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub anti_lag: Bool32,
}

structure!(PhysicalDeviceAntiLagFeaturesAMD, PHYSICAL_DEVICE_ANTI_LAG_FEATURES_AMD);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceAntiLagFeaturesAMD {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceAntiLagFeaturesAMD {}

/// `VkPhysicalDeviceCoherentMemoryFeaturesAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCoherentMemoryFeaturesAMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_coherent_memory: Bool32,
}

structure!(PhysicalDeviceCoherentMemoryFeaturesAMD, PHYSICAL_DEVICE_COHERENT_MEMORY_FEATURES_AMD);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCoherentMemoryFeaturesAMD {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCoherentMemoryFeaturesAMD {}

/// `VkPhysicalDeviceGpaFeaturesAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceGpaFeaturesAMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub perf_counters: Bool32,
    pub streaming_perf_counters: Bool32,
    pub sq_thread_tracing: Bool32,
    pub clock_modes: Bool32,
}

structure!(PhysicalDeviceGpaFeaturesAMD, PHYSICAL_DEVICE_GPA_FEATURES_AMD);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceGpaFeaturesAMD {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceGpaFeaturesAMD {}

/// `VkPhysicalDeviceGpaProperties2AMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceGpaProperties2AMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub revision_id: u32,
}

structure!(PhysicalDeviceGpaProperties2AMD, PHYSICAL_DEVICE_GPA_PROPERTIES_2_AMD);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceGpaProperties2AMD {}

/// `VkPhysicalDeviceGpaPropertiesAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceGpaPropertiesAMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: PhysicalDeviceGpaPropertiesFlagsAMD,
    pub max_sqtt_se_buffer_size: DeviceSize,
    pub shader_engine_count: u32,
    pub perf_block_count: u32,
    pub p_perf_blocks: PtrMut<GpaPerfBlockPropertiesAMD>,
}

structure!(PhysicalDeviceGpaPropertiesAMD, PHYSICAL_DEVICE_GPA_PROPERTIES_AMD);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceGpaPropertiesAMD {}

impl PhysicalDeviceGpaPropertiesAMD {
    #[inline]
    pub fn perf_blocks_mut(&mut self) -> &mut [GpaPerfBlockPropertiesAMD] {
        self.p_perf_blocks.slice(self.perf_block_count as usize)
    }
}

/// `VkPhysicalDeviceShaderCoreProperties2AMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderCoreProperties2AMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_core_features: ShaderCorePropertiesFlagsAMD,
    pub active_compute_unit_count: u32,
}

structure!(PhysicalDeviceShaderCoreProperties2AMD, PHYSICAL_DEVICE_SHADER_CORE_PROPERTIES_2_AMD);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderCoreProperties2AMD {}

/// `VkPhysicalDeviceShaderCorePropertiesAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderCorePropertiesAMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_engine_count: u32,
    pub shader_arrays_per_engine_count: u32,
    pub compute_units_per_shader_array: u32,
    pub simd_per_compute_unit: u32,
    pub wavefronts_per_simd: u32,
    pub wavefront_size: u32,
    pub sgprs_per_simd: u32,
    pub min_sgpr_allocation: u32,
    pub max_sgpr_allocation: u32,
    pub sgpr_allocation_granularity: u32,
    pub vgprs_per_simd: u32,
    pub min_vgpr_allocation: u32,
    pub max_vgpr_allocation: u32,
    pub vgpr_allocation_granularity: u32,
}

structure!(PhysicalDeviceShaderCorePropertiesAMD, PHYSICAL_DEVICE_SHADER_CORE_PROPERTIES_AMD);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderCorePropertiesAMD {}

/// `VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_early_and_late_fragment_tests: Bool32,
}

structure!(
    PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD,
    PHYSICAL_DEVICE_SHADER_EARLY_AND_LATE_FRAGMENT_TESTS_FEATURES_AMD
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD {}

/// `VkPipelineCompilerControlCreateInfoAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineCompilerControlCreateInfoAMD {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub compiler_control_flags: PipelineCompilerControlFlagsAMD,
}

structure!(PipelineCompilerControlCreateInfoAMD, PIPELINE_COMPILER_CONTROL_CREATE_INFO_AMD);

impl Extends<GraphicsPipelineCreateInfo> for PipelineCompilerControlCreateInfoAMD {}
impl Extends<ComputePipelineCreateInfo> for PipelineCompilerControlCreateInfoAMD {}

impl Extends<ExecutionGraphPipelineCreateInfoAMDX> for PipelineCompilerControlCreateInfoAMD {}

/// `VkPipelineRasterizationStateRasterizationOrderAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineRasterizationStateRasterizationOrderAMD {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub rasterization_order: RasterizationOrderAMD,
}

structure!(PipelineRasterizationStateRasterizationOrderAMD, PIPELINE_RASTERIZATION_STATE_RASTERIZATION_ORDER_AMD);

impl Extends<PipelineRasterizationStateCreateInfo> for PipelineRasterizationStateRasterizationOrderAMD {}

/// `VkShaderResourceUsageAMD`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShaderResourceUsageAMD {
    pub num_used_vgprs: u32,
    pub num_used_sgprs: u32,
    pub lds_size_per_local_work_group: u32,
    pub lds_usage_size_in_bytes: usize,
    pub scratch_mem_usage_in_bytes: usize,
}

plain!(ShaderResourceUsageAMD);

/// `VkShaderStatisticsInfoAMD`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ShaderStatisticsInfoAMD {
    pub shader_stage_mask: ShaderStageFlags,
    pub resource_usage: ShaderResourceUsageAMD,
    pub num_physical_vgprs: u32,
    pub num_physical_sgprs: u32,
    pub num_available_vgprs: u32,
    pub num_available_sgprs: u32,
    pub compute_work_group_size: [u32; 3],
}

plain!(ShaderStatisticsInfoAMD);

/// `VkSwapchainDisplayNativeHdrCreateInfoAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainDisplayNativeHdrCreateInfoAMD {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub local_dimming_enable: Bool32,
}

structure!(SwapchainDisplayNativeHdrCreateInfoAMD, SWAPCHAIN_DISPLAY_NATIVE_HDR_CREATE_INFO_AMD);

impl Extends<SwapchainCreateInfoKHR> for SwapchainDisplayNativeHdrCreateInfoAMD {}

/// `VkTextureLODGatherFormatPropertiesAMD`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TextureLODGatherFormatPropertiesAMD {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub supports_texture_gather_lod_bias_amd: Bool32,
}

structure!(TextureLODGatherFormatPropertiesAMD, TEXTURE_LOD_GATHER_FORMAT_PROPERTIES_AMD);

impl Extends<ImageFormatProperties2> for TextureLODGatherFormatPropertiesAMD {}
