//! Descriptions of the enums of the AMD extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static ANTI_LAG_MODE_AMD: EnumInfo = EnumInfo::new(
    "VkAntiLagModeAMD",
    4,
    &[
        value(0, "VK_ANTI_LAG_MODE_DRIVER_CONTROL_AMD", &[]),
        value(1, "VK_ANTI_LAG_MODE_ON_AMD", &[]),
        value(2, "VK_ANTI_LAG_MODE_OFF_AMD", &[]),
    ],
);

pub static ANTI_LAG_STAGE_AMD: EnumInfo = EnumInfo::new(
    "VkAntiLagStageAMD",
    4,
    &[value(0, "VK_ANTI_LAG_STAGE_INPUT_AMD", &[]), value(1, "VK_ANTI_LAG_STAGE_PRESENT_AMD", &[])],
);

pub static GPA_DEVICE_CLOCK_MODE_AMD: EnumInfo = EnumInfo::new(
    "VkGpaDeviceClockModeAMD",
    4,
    &[
        value(0, "VK_GPA_DEVICE_CLOCK_MODE_DEFAULT_AMD", &[]),
        value(1, "VK_GPA_DEVICE_CLOCK_MODE_QUERY_AMD", &[]),
        value(2, "VK_GPA_DEVICE_CLOCK_MODE_PROFILING_AMD", &[]),
        value(3, "VK_GPA_DEVICE_CLOCK_MODE_MIN_MEMORY_AMD", &[]),
        value(4, "VK_GPA_DEVICE_CLOCK_MODE_MIN_ENGINE_AMD", &[]),
        value(5, "VK_GPA_DEVICE_CLOCK_MODE_PEAK_AMD", &[]),
    ],
);

pub static GPA_PERF_BLOCK_AMD: EnumInfo = EnumInfo::new(
    "VkGpaPerfBlockAMD",
    4,
    &[
        value(0, "VK_GPA_PERF_BLOCK_CPF_AMD", &[]),
        value(1, "VK_GPA_PERF_BLOCK_IA_AMD", &[]),
        value(2, "VK_GPA_PERF_BLOCK_VGT_AMD", &[]),
        value(3, "VK_GPA_PERF_BLOCK_PA_AMD", &[]),
        value(4, "VK_GPA_PERF_BLOCK_SC_AMD", &[]),
        value(5, "VK_GPA_PERF_BLOCK_SPI_AMD", &[]),
        value(6, "VK_GPA_PERF_BLOCK_SQ_AMD", &[]),
        value(7, "VK_GPA_PERF_BLOCK_SX_AMD", &[]),
        value(8, "VK_GPA_PERF_BLOCK_TA_AMD", &[]),
        value(9, "VK_GPA_PERF_BLOCK_TD_AMD", &[]),
        value(10, "VK_GPA_PERF_BLOCK_TCP_AMD", &[]),
        value(11, "VK_GPA_PERF_BLOCK_TCC_AMD", &[]),
        value(12, "VK_GPA_PERF_BLOCK_TCA_AMD", &[]),
        value(13, "VK_GPA_PERF_BLOCK_DB_AMD", &[]),
        value(14, "VK_GPA_PERF_BLOCK_CB_AMD", &[]),
        value(15, "VK_GPA_PERF_BLOCK_GDS_AMD", &[]),
        value(16, "VK_GPA_PERF_BLOCK_SRBM_AMD", &[]),
        value(17, "VK_GPA_PERF_BLOCK_GRBM_AMD", &[]),
        value(18, "VK_GPA_PERF_BLOCK_GRBM_SE_AMD", &[]),
        value(19, "VK_GPA_PERF_BLOCK_RLC_AMD", &[]),
        value(20, "VK_GPA_PERF_BLOCK_DMA_AMD", &[]),
        value(21, "VK_GPA_PERF_BLOCK_MC_AMD", &[]),
        value(22, "VK_GPA_PERF_BLOCK_CPG_AMD", &[]),
        value(23, "VK_GPA_PERF_BLOCK_CPC_AMD", &[]),
        value(24, "VK_GPA_PERF_BLOCK_WD_AMD", &[]),
        value(25, "VK_GPA_PERF_BLOCK_TCS_AMD", &[]),
        value(26, "VK_GPA_PERF_BLOCK_ATC_AMD", &[]),
        value(27, "VK_GPA_PERF_BLOCK_ATC_L2_AMD", &[]),
        value(28, "VK_GPA_PERF_BLOCK_MC_VM_L2_AMD", &[]),
        value(29, "VK_GPA_PERF_BLOCK_EA_AMD", &[]),
        value(30, "VK_GPA_PERF_BLOCK_RPB_AMD", &[]),
        value(31, "VK_GPA_PERF_BLOCK_RMI_AMD", &[]),
        value(32, "VK_GPA_PERF_BLOCK_UMCCH_AMD", &[]),
        value(33, "VK_GPA_PERF_BLOCK_GE_AMD", &[]),
        value(34, "VK_GPA_PERF_BLOCK_GL1A_AMD", &[]),
        value(35, "VK_GPA_PERF_BLOCK_GL1C_AMD", &[]),
        value(36, "VK_GPA_PERF_BLOCK_GL1CG_AMD", &[]),
        value(37, "VK_GPA_PERF_BLOCK_GL2A_AMD", &[]),
        value(38, "VK_GPA_PERF_BLOCK_GL2C_AMD", &[]),
        value(39, "VK_GPA_PERF_BLOCK_CHA_AMD", &[]),
        value(40, "VK_GPA_PERF_BLOCK_CHC_AMD", &[]),
        value(41, "VK_GPA_PERF_BLOCK_CHCG_AMD", &[]),
        value(42, "VK_GPA_PERF_BLOCK_GUS_AMD", &[]),
        value(43, "VK_GPA_PERF_BLOCK_GCR_AMD", &[]),
        value(44, "VK_GPA_PERF_BLOCK_PH_AMD", &[]),
        value(45, "VK_GPA_PERF_BLOCK_UTCL1_AMD", &[]),
        value(46, "VK_GPA_PERF_BLOCK_GE_DIST_AMD", &[]),
        value(47, "VK_GPA_PERF_BLOCK_GE_SE_AMD", &[]),
        value(48, "VK_GPA_PERF_BLOCK_DF_MALL_AMD", &[]),
        value(49, "VK_GPA_PERF_BLOCK_SQ_WGP_AMD", &[]),
        value(50, "VK_GPA_PERF_BLOCK_PC_AMD", &[]),
        value(51, "VK_GPA_PERF_BLOCK_GL1XA_AMD", &[]),
        value(52, "VK_GPA_PERF_BLOCK_GL1XC_AMD", &[]),
        value(53, "VK_GPA_PERF_BLOCK_WGS_AMD", &[]),
        value(54, "VK_GPA_PERF_BLOCK_EACPWD_AMD", &[]),
        value(55, "VK_GPA_PERF_BLOCK_EASE_AMD", &[]),
        value(56, "VK_GPA_PERF_BLOCK_RLCUSER_AMD", &[]),
    ],
);

pub static GPA_PERF_BLOCK_PROPERTIES_FLAGS_AMD: EnumInfo = EnumInfo::new("VkGpaPerfBlockPropertiesFlagsAMD", 4, &[]);

pub static GPA_SAMPLE_TYPE_AMD: EnumInfo = EnumInfo::new(
    "VkGpaSampleTypeAMD",
    4,
    &[
        value(0, "VK_GPA_SAMPLE_TYPE_CUMULATIVE_AMD", &[]),
        value(1, "VK_GPA_SAMPLE_TYPE_TRACE_AMD", &[]),
        value(2, "VK_GPA_SAMPLE_TYPE_TIMING_AMD", &[]),
    ],
);

pub static GPA_SQ_SHADER_STAGE_FLAGS_AMD: EnumInfo = EnumInfo::new(
    "VkGpaSqShaderStageFlagsAMD",
    4,
    &[
        value(0x1, "VK_GPA_SQ_SHADER_STAGE_PS_BIT_AMD", &[]),
        value(0x2, "VK_GPA_SQ_SHADER_STAGE_VS_BIT_AMD", &[]),
        value(0x4, "VK_GPA_SQ_SHADER_STAGE_GS_BIT_AMD", &[]),
        value(0x8, "VK_GPA_SQ_SHADER_STAGE_ES_BIT_AMD", &[]),
        value(0x10, "VK_GPA_SQ_SHADER_STAGE_HS_BIT_AMD", &[]),
        value(0x20, "VK_GPA_SQ_SHADER_STAGE_LS_BIT_AMD", &[]),
        value(0x40, "VK_GPA_SQ_SHADER_STAGE_CS_BIT_AMD", &[]),
    ],
);

pub static MEMORY_OVERALLOCATION_BEHAVIOR_AMD: EnumInfo = EnumInfo::new(
    "VkMemoryOverallocationBehaviorAMD",
    4,
    &[
        value(0, "VK_MEMORY_OVERALLOCATION_BEHAVIOR_DEFAULT_AMD", &[]),
        value(1, "VK_MEMORY_OVERALLOCATION_BEHAVIOR_ALLOWED_AMD", &[]),
        value(2, "VK_MEMORY_OVERALLOCATION_BEHAVIOR_DISALLOWED_AMD", &[]),
    ],
);

pub static PHYSICAL_DEVICE_GPA_PROPERTIES_FLAGS_AMD: EnumInfo =
    EnumInfo::new("VkPhysicalDeviceGpaPropertiesFlagsAMD", 4, &[]);

pub static PIPELINE_COMPILER_CONTROL_FLAGS_AMD: EnumInfo = EnumInfo::new("VkPipelineCompilerControlFlagsAMD", 4, &[]);

pub static RASTERIZATION_ORDER_AMD: EnumInfo = EnumInfo::new(
    "VkRasterizationOrderAMD",
    4,
    &[value(0, "VK_RASTERIZATION_ORDER_STRICT_AMD", &[]), value(1, "VK_RASTERIZATION_ORDER_RELAXED_AMD", &[])],
);

pub static SHADER_CORE_PROPERTIES_FLAGS_AMD: EnumInfo = EnumInfo::new("VkShaderCorePropertiesFlagsAMD", 4, &[]);

pub static SHADER_INFO_TYPE_AMD: EnumInfo = EnumInfo::new(
    "VkShaderInfoTypeAMD",
    4,
    &[
        value(0, "VK_SHADER_INFO_TYPE_STATISTICS_AMD", &[]),
        value(1, "VK_SHADER_INFO_TYPE_BINARY_AMD", &[]),
        value(2, "VK_SHADER_INFO_TYPE_DISASSEMBLY_AMD", &[]),
    ],
);
