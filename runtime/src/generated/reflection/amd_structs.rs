//! Descriptions of the structs of the AMD extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static ANTI_LAG_DATA_AMD: StructInfo = StructInfo {
    name: "VkAntiLagDataAMD",
    size: size_of::<vk::AntiLagDataAMD>(),
    align: align_of::<vk::AntiLagDataAMD>(),
    structure_type: Some(vk::StructureType::ANTI_LAG_DATA_AMD),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::AmdAntiLag)],
    fields: &[
        member("mode", offset_of!(vk::AntiLagDataAMD, mode), Enum(&ANTI_LAG_MODE_AMD), Value, VALID),
        member("maxFPS", offset_of!(vk::AntiLagDataAMD, max_fps), U32, Value, NONE),
        member(
            "pPresentationInfo",
            offset_of!(vk::AntiLagDataAMD, p_presentation_info),
            Struct(&ANTI_LAG_PRESENTATION_INFO_AMD),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static ANTI_LAG_PRESENTATION_INFO_AMD: StructInfo = StructInfo {
    name: "VkAntiLagPresentationInfoAMD",
    size: size_of::<vk::AntiLagPresentationInfoAMD>(),
    align: align_of::<vk::AntiLagPresentationInfoAMD>(),
    structure_type: Some(vk::StructureType::ANTI_LAG_PRESENTATION_INFO_AMD),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::AmdAntiLag)],
    fields: &[
        member("stage", offset_of!(vk::AntiLagPresentationInfoAMD, stage), Enum(&ANTI_LAG_STAGE_AMD), Value, VALID),
        member("frameIndex", offset_of!(vk::AntiLagPresentationInfoAMD, frame_index), U64, Value, NONE),
    ],
};

pub static ATTACHMENT_SAMPLE_COUNT_INFO_AMD: StructInfo = StructInfo {
    name: "VkAttachmentSampleCountInfoAMD",
    size: size_of::<vk::AttachmentSampleCountInfoAMD>(),
    align: align_of::<vk::AttachmentSampleCountInfoAMD>(),
    structure_type: Some(vk::StructureType::ATTACHMENT_SAMPLE_COUNT_INFO_AMD),
    extends: &[&COMMAND_BUFFER_INHERITANCE_INFO, &GRAPHICS_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[
        Core(1, 3),
        Ext(Extension::AmdMixedAttachmentSamples),
        Or,
        Core(1, 3),
        Ext(Extension::NvFramebufferMixedSamples),
        Or,
        Ext(Extension::AmdMixedAttachmentSamples),
        Ext(Extension::KhrDynamicRendering),
        Or,
        Ext(Extension::KhrDynamicRendering),
        Ext(Extension::NvFramebufferMixedSamples),
    ],
    fields: &[
        member(
            "colorAttachmentCount",
            offset_of!(vk::AttachmentSampleCountInfoAMD, color_attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pColorAttachmentSamples",
            offset_of!(vk::AttachmentSampleCountInfoAMD, p_color_attachment_samples),
            Enum(&SAMPLE_COUNT_FLAGS),
            Array(In(0)),
            NONE,
        ),
        member(
            "depthStencilAttachmentSamples",
            offset_of!(vk::AttachmentSampleCountInfoAMD, depth_stencil_attachment_samples),
            Enum(&SAMPLE_COUNT_FLAGS),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static DEVICE_MEMORY_OVERALLOCATION_CREATE_INFO_AMD: StructInfo = StructInfo {
    name: "VkDeviceMemoryOverallocationCreateInfoAMD",
    size: size_of::<vk::DeviceMemoryOverallocationCreateInfoAMD>(),
    align: align_of::<vk::DeviceMemoryOverallocationCreateInfoAMD>(),
    structure_type: Some(vk::StructureType::DEVICE_MEMORY_OVERALLOCATION_CREATE_INFO_AMD),
    extends: &[&DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AmdMemoryOverallocationBehavior)],
    fields: &[member(
        "overallocationBehavior",
        offset_of!(vk::DeviceMemoryOverallocationCreateInfoAMD, overallocation_behavior),
        Enum(&MEMORY_OVERALLOCATION_BEHAVIOR_AMD),
        Value,
        VALID,
    )],
};

pub static DISPLAY_NATIVE_HDR_SURFACE_CAPABILITIES_AMD: StructInfo = StructInfo {
    name: "VkDisplayNativeHdrSurfaceCapabilitiesAMD",
    size: size_of::<vk::DisplayNativeHdrSurfaceCapabilitiesAMD>(),
    align: align_of::<vk::DisplayNativeHdrSurfaceCapabilitiesAMD>(),
    structure_type: Some(vk::StructureType::DISPLAY_NATIVE_HDR_SURFACE_CAPABILITIES_AMD),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AmdDisplayNativeHdr)],
    fields: &[member(
        "localDimmingSupport",
        offset_of!(vk::DisplayNativeHdrSurfaceCapabilitiesAMD, local_dimming_support),
        Bool,
        Value,
        NONE,
    )],
};

pub static GPA_DEVICE_CLOCK_MODE_INFO_AMD: StructInfo = StructInfo {
    name: "VkGpaDeviceClockModeInfoAMD",
    size: size_of::<vk::GpaDeviceClockModeInfoAMD>(),
    align: align_of::<vk::GpaDeviceClockModeInfoAMD>(),
    structure_type: Some(vk::StructureType::GPA_DEVICE_CLOCK_MODE_INFO_AMD),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::AmdGpaInterface)],
    fields: &[
        member(
            "clockMode",
            offset_of!(vk::GpaDeviceClockModeInfoAMD, clock_mode),
            Enum(&GPA_DEVICE_CLOCK_MODE_AMD),
            Value,
            VALID,
        ),
        member(
            "memoryClockRatioToPeak",
            offset_of!(vk::GpaDeviceClockModeInfoAMD, memory_clock_ratio_to_peak),
            F32,
            Value,
            NONE,
        ),
        member(
            "engineClockRatioToPeak",
            offset_of!(vk::GpaDeviceClockModeInfoAMD, engine_clock_ratio_to_peak),
            F32,
            Value,
            NONE,
        ),
    ],
};

pub static GPA_DEVICE_GET_CLOCK_INFO_AMD: StructInfo = StructInfo {
    name: "VkGpaDeviceGetClockInfoAMD",
    size: size_of::<vk::GpaDeviceGetClockInfoAMD>(),
    align: align_of::<vk::GpaDeviceGetClockInfoAMD>(),
    structure_type: Some(vk::StructureType::GPA_DEVICE_GET_CLOCK_INFO_AMD),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::AmdGpaInterface)],
    fields: &[
        member(
            "memoryClockRatioToPeak",
            offset_of!(vk::GpaDeviceGetClockInfoAMD, memory_clock_ratio_to_peak),
            F32,
            Value,
            NONE,
        ),
        member(
            "engineClockRatioToPeak",
            offset_of!(vk::GpaDeviceGetClockInfoAMD, engine_clock_ratio_to_peak),
            F32,
            Value,
            NONE,
        ),
        member(
            "memoryClockFrequency",
            offset_of!(vk::GpaDeviceGetClockInfoAMD, memory_clock_frequency),
            U32,
            Value,
            NONE,
        ),
        member(
            "engineClockFrequency",
            offset_of!(vk::GpaDeviceGetClockInfoAMD, engine_clock_frequency),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static GPA_PERF_BLOCK_PROPERTIES_AMD: StructInfo = StructInfo {
    name: "VkGpaPerfBlockPropertiesAMD",
    size: size_of::<vk::GpaPerfBlockPropertiesAMD>(),
    align: align_of::<vk::GpaPerfBlockPropertiesAMD>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::AmdGpaInterface)],
    fields: &[
        member(
            "blockType",
            offset_of!(vk::GpaPerfBlockPropertiesAMD, block_type),
            Enum(&GPA_PERF_BLOCK_AMD),
            Value,
            VALID,
        ),
        member(
            "flags",
            offset_of!(vk::GpaPerfBlockPropertiesAMD, flags),
            Flags(&GPA_PERF_BLOCK_PROPERTIES_FLAGS_AMD),
            Value,
            ZERO,
        ),
        member("instanceCount", offset_of!(vk::GpaPerfBlockPropertiesAMD, instance_count), U32, Value, NONE),
        member("maxEventID", offset_of!(vk::GpaPerfBlockPropertiesAMD, max_event_id), U32, Value, NONE),
        member(
            "maxGlobalOnlyCounters",
            offset_of!(vk::GpaPerfBlockPropertiesAMD, max_global_only_counters),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxGlobalSharedCounters",
            offset_of!(vk::GpaPerfBlockPropertiesAMD, max_global_shared_counters),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxStreamingCounters",
            offset_of!(vk::GpaPerfBlockPropertiesAMD, max_streaming_counters),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static GPA_PERF_COUNTER_AMD: StructInfo = StructInfo {
    name: "VkGpaPerfCounterAMD",
    size: size_of::<vk::GpaPerfCounterAMD>(),
    align: align_of::<vk::GpaPerfCounterAMD>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::AmdGpaInterface)],
    fields: &[
        member("blockType", offset_of!(vk::GpaPerfCounterAMD, block_type), Enum(&GPA_PERF_BLOCK_AMD), Value, VALID),
        member("blockInstance", offset_of!(vk::GpaPerfCounterAMD, block_instance), U32, Value, NONE),
        member("eventID", offset_of!(vk::GpaPerfCounterAMD, event_id), U32, Value, NONE),
    ],
};

pub static GPA_SAMPLE_BEGIN_INFO_AMD: StructInfo = StructInfo {
    name: "VkGpaSampleBeginInfoAMD",
    size: size_of::<vk::GpaSampleBeginInfoAMD>(),
    align: align_of::<vk::GpaSampleBeginInfoAMD>(),
    structure_type: Some(vk::StructureType::GPA_SAMPLE_BEGIN_INFO_AMD),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::AmdGpaInterface)],
    fields: &[
        member(
            "sampleType",
            offset_of!(vk::GpaSampleBeginInfoAMD, sample_type),
            Enum(&GPA_SAMPLE_TYPE_AMD),
            Value,
            VALID,
        ),
        member(
            "sampleInternalOperations",
            offset_of!(vk::GpaSampleBeginInfoAMD, sample_internal_operations),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cacheFlushOnCounterCollection",
            offset_of!(vk::GpaSampleBeginInfoAMD, cache_flush_on_counter_collection),
            Bool,
            Value,
            NONE,
        ),
        member("sqShaderMaskEnable", offset_of!(vk::GpaSampleBeginInfoAMD, sq_shader_mask_enable), Bool, Value, NONE),
        member(
            "sqShaderMask",
            offset_of!(vk::GpaSampleBeginInfoAMD, sq_shader_mask),
            Flags(&GPA_SQ_SHADER_STAGE_FLAGS_AMD),
            Value,
            OPTIONAL | VALID,
        ),
        member("perfCounterCount", offset_of!(vk::GpaSampleBeginInfoAMD, perf_counter_count), U32, Value, LENGTH),
        member(
            "pPerfCounters",
            offset_of!(vk::GpaSampleBeginInfoAMD, p_perf_counters),
            Struct(&GPA_PERF_COUNTER_AMD),
            Array(In(5)),
            VALID,
        ),
        member(
            "streamingPerfTraceSampleInterval",
            offset_of!(vk::GpaSampleBeginInfoAMD, streaming_perf_trace_sample_interval),
            U32,
            Value,
            NONE,
        ),
        member(
            "perfCounterDeviceMemoryLimit",
            offset_of!(vk::GpaSampleBeginInfoAMD, perf_counter_device_memory_limit),
            U64,
            Value,
            NONE,
        ),
        member("sqThreadTraceEnable", offset_of!(vk::GpaSampleBeginInfoAMD, sq_thread_trace_enable), Bool, Value, NONE),
        member(
            "sqThreadTraceSuppressInstructionTokens",
            offset_of!(vk::GpaSampleBeginInfoAMD, sq_thread_trace_suppress_instruction_tokens),
            Bool,
            Value,
            NONE,
        ),
        member(
            "sqThreadTraceDeviceMemoryLimit",
            offset_of!(vk::GpaSampleBeginInfoAMD, sq_thread_trace_device_memory_limit),
            U64,
            Value,
            NONE,
        ),
        member(
            "timingPreSample",
            offset_of!(vk::GpaSampleBeginInfoAMD, timing_pre_sample),
            Flags(&PIPELINE_STAGE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "timingPostSample",
            offset_of!(vk::GpaSampleBeginInfoAMD, timing_post_sample),
            Flags(&PIPELINE_STAGE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static GPA_SESSION_CREATE_INFO_AMD: StructInfo = StructInfo {
    name: "VkGpaSessionCreateInfoAMD",
    size: size_of::<vk::GpaSessionCreateInfoAMD>(),
    align: align_of::<vk::GpaSessionCreateInfoAMD>(),
    structure_type: Some(vk::StructureType::GPA_SESSION_CREATE_INFO_AMD),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::AmdGpaInterface)],
    fields: &[member(
        "secondaryCopySource",
        offset_of!(vk::GpaSessionCreateInfoAMD, secondary_copy_source),
        Handle(vk::ObjectType::GPA_SESSION_AMD),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static MEMORY_MARKER_INFO_AMD: StructInfo = StructInfo {
    name: "VkMemoryMarkerInfoAMD",
    size: size_of::<vk::MemoryMarkerInfoAMD>(),
    align: align_of::<vk::MemoryMarkerInfoAMD>(),
    structure_type: Some(vk::StructureType::MEMORY_MARKER_INFO_AMD),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::AmdBufferMarker), Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "stage",
            offset_of!(vk::MemoryMarkerInfoAMD, stage),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "dstRange",
            offset_of!(vk::MemoryMarkerInfoAMD, dst_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "dstFlags",
            offset_of!(vk::MemoryMarkerInfoAMD, dst_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("marker", offset_of!(vk::MemoryMarkerInfoAMD, marker), U32, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_ANTI_LAG_FEATURES_AMD: StructInfo = StructInfo {
    name: "VkPhysicalDeviceAntiLagFeaturesAMD",
    size: size_of::<vk::PhysicalDeviceAntiLagFeaturesAMD>(),
    align: align_of::<vk::PhysicalDeviceAntiLagFeaturesAMD>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ANTI_LAG_FEATURES_AMD),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AmdAntiLag)],
    fields: &[member("antiLag", offset_of!(vk::PhysicalDeviceAntiLagFeaturesAMD, anti_lag), Bool, Value, NONE)],
};

pub static PHYSICAL_DEVICE_COHERENT_MEMORY_FEATURES_AMD: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCoherentMemoryFeaturesAMD",
    size: size_of::<vk::PhysicalDeviceCoherentMemoryFeaturesAMD>(),
    align: align_of::<vk::PhysicalDeviceCoherentMemoryFeaturesAMD>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COHERENT_MEMORY_FEATURES_AMD),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AmdDeviceCoherentMemory)],
    fields: &[member(
        "deviceCoherentMemory",
        offset_of!(vk::PhysicalDeviceCoherentMemoryFeaturesAMD, device_coherent_memory),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_GPA_FEATURES_AMD: StructInfo = StructInfo {
    name: "VkPhysicalDeviceGpaFeaturesAMD",
    size: size_of::<vk::PhysicalDeviceGpaFeaturesAMD>(),
    align: align_of::<vk::PhysicalDeviceGpaFeaturesAMD>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_GPA_FEATURES_AMD),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AmdGpaInterface)],
    fields: &[
        member("perfCounters", offset_of!(vk::PhysicalDeviceGpaFeaturesAMD, perf_counters), Bool, Value, NONE),
        member(
            "streamingPerfCounters",
            offset_of!(vk::PhysicalDeviceGpaFeaturesAMD, streaming_perf_counters),
            Bool,
            Value,
            NONE,
        ),
        member("sqThreadTracing", offset_of!(vk::PhysicalDeviceGpaFeaturesAMD, sq_thread_tracing), Bool, Value, NONE),
        member("clockModes", offset_of!(vk::PhysicalDeviceGpaFeaturesAMD, clock_modes), Bool, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_GPA_PROPERTIES2_AMD: StructInfo = StructInfo {
    name: "VkPhysicalDeviceGpaProperties2AMD",
    size: size_of::<vk::PhysicalDeviceGpaProperties2AMD>(),
    align: align_of::<vk::PhysicalDeviceGpaProperties2AMD>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_GPA_PROPERTIES_2_AMD),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AmdGpaInterface)],
    fields: &[member("revisionId", offset_of!(vk::PhysicalDeviceGpaProperties2AMD, revision_id), U32, Value, NONE)],
};

pub static PHYSICAL_DEVICE_GPA_PROPERTIES_AMD: StructInfo = StructInfo {
    name: "VkPhysicalDeviceGpaPropertiesAMD",
    size: size_of::<vk::PhysicalDeviceGpaPropertiesAMD>(),
    align: align_of::<vk::PhysicalDeviceGpaPropertiesAMD>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_GPA_PROPERTIES_AMD),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AmdGpaInterface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PhysicalDeviceGpaPropertiesAMD, flags),
            Flags(&PHYSICAL_DEVICE_GPA_PROPERTIES_FLAGS_AMD),
            Value,
            NONE,
        ),
        member(
            "maxSqttSeBufferSize",
            offset_of!(vk::PhysicalDeviceGpaPropertiesAMD, max_sqtt_se_buffer_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "shaderEngineCount",
            offset_of!(vk::PhysicalDeviceGpaPropertiesAMD, shader_engine_count),
            U32,
            Value,
            NONE,
        ),
        member("perfBlockCount", offset_of!(vk::PhysicalDeviceGpaPropertiesAMD, perf_block_count), U32, Value, NONE),
        member(
            "pPerfBlocks",
            offset_of!(vk::PhysicalDeviceGpaPropertiesAMD, p_perf_blocks),
            Struct(&GPA_PERF_BLOCK_PROPERTIES_AMD),
            Array(In(3)),
            OUTPUT,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_CORE_PROPERTIES2_AMD: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderCoreProperties2AMD",
    size: size_of::<vk::PhysicalDeviceShaderCoreProperties2AMD>(),
    align: align_of::<vk::PhysicalDeviceShaderCoreProperties2AMD>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_CORE_PROPERTIES_2_AMD),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AmdShaderCoreProperties2)],
    fields: &[
        member(
            "shaderCoreFeatures",
            offset_of!(vk::PhysicalDeviceShaderCoreProperties2AMD, shader_core_features),
            Flags(&SHADER_CORE_PROPERTIES_FLAGS_AMD),
            Value,
            NONE,
        ),
        member(
            "activeComputeUnitCount",
            offset_of!(vk::PhysicalDeviceShaderCoreProperties2AMD, active_compute_unit_count),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_CORE_PROPERTIES_AMD: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderCorePropertiesAMD",
    size: size_of::<vk::PhysicalDeviceShaderCorePropertiesAMD>(),
    align: align_of::<vk::PhysicalDeviceShaderCorePropertiesAMD>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_CORE_PROPERTIES_AMD),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AmdShaderCoreProperties)],
    fields: &[
        member(
            "shaderEngineCount",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, shader_engine_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderArraysPerEngineCount",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, shader_arrays_per_engine_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "computeUnitsPerShaderArray",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, compute_units_per_shader_array),
            U32,
            Value,
            NONE,
        ),
        member(
            "simdPerComputeUnit",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, simd_per_compute_unit),
            U32,
            Value,
            NONE,
        ),
        member(
            "wavefrontsPerSimd",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, wavefronts_per_simd),
            U32,
            Value,
            NONE,
        ),
        member(
            "wavefrontSize",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, wavefront_size),
            U32,
            Value,
            NONE,
        ),
        member("sgprsPerSimd", offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, sgprs_per_simd), U32, Value, NONE),
        member(
            "minSgprAllocation",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, min_sgpr_allocation),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxSgprAllocation",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, max_sgpr_allocation),
            U32,
            Value,
            NONE,
        ),
        member(
            "sgprAllocationGranularity",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, sgpr_allocation_granularity),
            U32,
            Value,
            NONE,
        ),
        member("vgprsPerSimd", offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, vgprs_per_simd), U32, Value, NONE),
        member(
            "minVgprAllocation",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, min_vgpr_allocation),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxVgprAllocation",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, max_vgpr_allocation),
            U32,
            Value,
            NONE,
        ),
        member(
            "vgprAllocationGranularity",
            offset_of!(vk::PhysicalDeviceShaderCorePropertiesAMD, vgpr_allocation_granularity),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_EARLY_AND_LATE_FRAGMENT_TESTS_FEATURES_AMD: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD",
    size: size_of::<vk::PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD>(),
    align: align_of::<vk::PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_EARLY_AND_LATE_FRAGMENT_TESTS_FEATURES_AMD),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AmdShaderEarlyAndLateFragmentTests)],
    fields: &[member(
        "shaderEarlyAndLateFragmentTests",
        offset_of!(vk::PhysicalDeviceShaderEarlyAndLateFragmentTestsFeaturesAMD, shader_early_and_late_fragment_tests),
        Bool,
        Value,
        NONE,
    )],
};

pub static PIPELINE_COMPILER_CONTROL_CREATE_INFO_AMD: StructInfo = StructInfo {
    name: "VkPipelineCompilerControlCreateInfoAMD",
    size: size_of::<vk::PipelineCompilerControlCreateInfoAMD>(),
    align: align_of::<vk::PipelineCompilerControlCreateInfoAMD>(),
    structure_type: Some(vk::StructureType::PIPELINE_COMPILER_CONTROL_CREATE_INFO_AMD),
    extends: &[
        &GRAPHICS_PIPELINE_CREATE_INFO,
        &COMPUTE_PIPELINE_CREATE_INFO,
        &EXECUTION_GRAPH_PIPELINE_CREATE_INFO_AMDX,
    ],
    traits: NONE,
    condition: &[Ext(Extension::AmdPipelineCompilerControl)],
    fields: &[member(
        "compilerControlFlags",
        offset_of!(vk::PipelineCompilerControlCreateInfoAMD, compiler_control_flags),
        Flags(&PIPELINE_COMPILER_CONTROL_FLAGS_AMD),
        Value,
        OPTIONAL | ZERO,
    )],
};

pub static PIPELINE_RASTERIZATION_STATE_RASTERIZATION_ORDER_AMD: StructInfo = StructInfo {
    name: "VkPipelineRasterizationStateRasterizationOrderAMD",
    size: size_of::<vk::PipelineRasterizationStateRasterizationOrderAMD>(),
    align: align_of::<vk::PipelineRasterizationStateRasterizationOrderAMD>(),
    structure_type: Some(vk::StructureType::PIPELINE_RASTERIZATION_STATE_RASTERIZATION_ORDER_AMD),
    extends: &[&PIPELINE_RASTERIZATION_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AmdRasterizationOrder)],
    fields: &[member(
        "rasterizationOrder",
        offset_of!(vk::PipelineRasterizationStateRasterizationOrderAMD, rasterization_order),
        Enum(&RASTERIZATION_ORDER_AMD),
        Value,
        VALID,
    )],
};

pub static SHADER_RESOURCE_USAGE_AMD: StructInfo = StructInfo {
    name: "VkShaderResourceUsageAMD",
    size: size_of::<vk::ShaderResourceUsageAMD>(),
    align: align_of::<vk::ShaderResourceUsageAMD>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AmdShaderInfo)],
    fields: &[
        member("numUsedVgprs", offset_of!(vk::ShaderResourceUsageAMD, num_used_vgprs), U32, Value, NONE),
        member("numUsedSgprs", offset_of!(vk::ShaderResourceUsageAMD, num_used_sgprs), U32, Value, NONE),
        member(
            "ldsSizePerLocalWorkGroup",
            offset_of!(vk::ShaderResourceUsageAMD, lds_size_per_local_work_group),
            U32,
            Value,
            NONE,
        ),
        member(
            "ldsUsageSizeInBytes",
            offset_of!(vk::ShaderResourceUsageAMD, lds_usage_size_in_bytes),
            Usize,
            Value,
            NONE,
        ),
        member(
            "scratchMemUsageInBytes",
            offset_of!(vk::ShaderResourceUsageAMD, scratch_mem_usage_in_bytes),
            Usize,
            Value,
            NONE,
        ),
    ],
};

pub static SHADER_STATISTICS_INFO_AMD: StructInfo = StructInfo {
    name: "VkShaderStatisticsInfoAMD",
    size: size_of::<vk::ShaderStatisticsInfoAMD>(),
    align: align_of::<vk::ShaderStatisticsInfoAMD>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AmdShaderInfo)],
    fields: &[
        member(
            "shaderStageMask",
            offset_of!(vk::ShaderStatisticsInfoAMD, shader_stage_mask),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "resourceUsage",
            offset_of!(vk::ShaderStatisticsInfoAMD, resource_usage),
            Struct(&SHADER_RESOURCE_USAGE_AMD),
            Value,
            NONE,
        ),
        member("numPhysicalVgprs", offset_of!(vk::ShaderStatisticsInfoAMD, num_physical_vgprs), U32, Value, NONE),
        member("numPhysicalSgprs", offset_of!(vk::ShaderStatisticsInfoAMD, num_physical_sgprs), U32, Value, NONE),
        member("numAvailableVgprs", offset_of!(vk::ShaderStatisticsInfoAMD, num_available_vgprs), U32, Value, NONE),
        member("numAvailableSgprs", offset_of!(vk::ShaderStatisticsInfoAMD, num_available_sgprs), U32, Value, NONE),
        member(
            "computeWorkGroupSize",
            offset_of!(vk::ShaderStatisticsInfoAMD, compute_work_group_size),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
    ],
};

pub static SWAPCHAIN_DISPLAY_NATIVE_HDR_CREATE_INFO_AMD: StructInfo = StructInfo {
    name: "VkSwapchainDisplayNativeHdrCreateInfoAMD",
    size: size_of::<vk::SwapchainDisplayNativeHdrCreateInfoAMD>(),
    align: align_of::<vk::SwapchainDisplayNativeHdrCreateInfoAMD>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_DISPLAY_NATIVE_HDR_CREATE_INFO_AMD),
    extends: &[&SWAPCHAIN_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::AmdDisplayNativeHdr)],
    fields: &[member(
        "localDimmingEnable",
        offset_of!(vk::SwapchainDisplayNativeHdrCreateInfoAMD, local_dimming_enable),
        Bool,
        Value,
        NONE,
    )],
};

pub static TEXTURE_LOD_GATHER_FORMAT_PROPERTIES_AMD: StructInfo = StructInfo {
    name: "VkTextureLODGatherFormatPropertiesAMD",
    size: size_of::<vk::TextureLODGatherFormatPropertiesAMD>(),
    align: align_of::<vk::TextureLODGatherFormatPropertiesAMD>(),
    structure_type: Some(vk::StructureType::TEXTURE_LOD_GATHER_FORMAT_PROPERTIES_AMD),
    extends: &[&IMAGE_FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AmdTextureGatherBiasLod)],
    fields: &[member(
        "supportsTextureGatherLODBiasAMD",
        offset_of!(vk::TextureLODGatherFormatPropertiesAMD, supports_texture_gather_lod_bias_amd),
        Bool,
        Value,
        NONE,
    )],
};
