//! The enums and masks of the AMD extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(AntiLagModeAMD, ANTI_LAG_MODE_AMD);

impl AntiLagModeAMD {
    pub const DRIVER_CONTROL: Self = Self(0);
    pub const ON: Self = Self(1);
    pub const OFF: Self = Self(2);
}

enumeration!(AntiLagStageAMD, ANTI_LAG_STAGE_AMD);

impl AntiLagStageAMD {
    pub const INPUT: Self = Self(0);
    pub const PRESENT: Self = Self(1);
}

enumeration!(GpaDeviceClockModeAMD, GPA_DEVICE_CLOCK_MODE_AMD);

impl GpaDeviceClockModeAMD {
    pub const DEFAULT: Self = Self(0);
    pub const QUERY: Self = Self(1);
    pub const PROFILING: Self = Self(2);
    pub const MIN_MEMORY: Self = Self(3);
    pub const MIN_ENGINE: Self = Self(4);
    pub const PEAK: Self = Self(5);
}

enumeration!(GpaPerfBlockAMD, GPA_PERF_BLOCK_AMD);

impl GpaPerfBlockAMD {
    pub const CPF: Self = Self(0);
    pub const IA: Self = Self(1);
    pub const VGT: Self = Self(2);
    pub const PA: Self = Self(3);
    pub const SC: Self = Self(4);
    pub const SPI: Self = Self(5);
    pub const SQ: Self = Self(6);
    pub const SX: Self = Self(7);
    pub const TA: Self = Self(8);
    pub const TD: Self = Self(9);
    pub const TCP: Self = Self(10);
    pub const TCC: Self = Self(11);
    pub const TCA: Self = Self(12);
    pub const DB: Self = Self(13);
    pub const CB: Self = Self(14);
    pub const GDS: Self = Self(15);
    pub const SRBM: Self = Self(16);
    pub const GRBM: Self = Self(17);
    pub const GRBM_SE: Self = Self(18);
    pub const RLC: Self = Self(19);
    pub const DMA: Self = Self(20);
    pub const MC: Self = Self(21);
    pub const CPG: Self = Self(22);
    pub const CPC: Self = Self(23);
    pub const WD: Self = Self(24);
    pub const TCS: Self = Self(25);
    pub const ATC: Self = Self(26);
    pub const ATC_L2: Self = Self(27);
    pub const MC_VM_L2: Self = Self(28);
    pub const EA: Self = Self(29);
    pub const RPB: Self = Self(30);
    pub const RMI: Self = Self(31);
    pub const UMCCH: Self = Self(32);
    pub const GE: Self = Self(33);
    pub const GE1: Self = Self(33);
    pub const GL1A: Self = Self(34);
    pub const GL1C: Self = Self(35);
    pub const GL1CG: Self = Self(36);
    pub const GL2A: Self = Self(37);
    pub const GL2C: Self = Self(38);
    pub const CHA: Self = Self(39);
    pub const CHC: Self = Self(40);
    pub const CHCG: Self = Self(41);
    pub const GUS: Self = Self(42);
    pub const GCR: Self = Self(43);
    pub const PH: Self = Self(44);
    pub const UTCL1: Self = Self(45);
    pub const GE_DIST: Self = Self(46);
    pub const GE_SE: Self = Self(47);
    pub const DF_MALL: Self = Self(48);
    pub const SQ_WGP: Self = Self(49);
    pub const PC: Self = Self(50);
    pub const GL1XA: Self = Self(51);
    pub const GL1XC: Self = Self(52);
    pub const WGS: Self = Self(53);
    pub const EACPWD: Self = Self(54);
    pub const EASE: Self = Self(55);
    pub const RLCUSER: Self = Self(56);
    pub const RLCLOCAL: Self = Self(56);
}

flags!(GpaPerfBlockPropertiesFlagsAMD, u32, GPA_PERF_BLOCK_PROPERTIES_FLAGS_AMD);
enumeration!(GpaSampleTypeAMD, GPA_SAMPLE_TYPE_AMD);

impl GpaSampleTypeAMD {
    pub const CUMULATIVE: Self = Self(0);
    pub const TRACE: Self = Self(1);
    pub const TIMING: Self = Self(2);
}

flags!(GpaSqShaderStageFlagsAMD, u32, GPA_SQ_SHADER_STAGE_FLAGS_AMD);

impl GpaSqShaderStageFlagsAMD {
    pub const PS: Self = Self(0x1);
    pub const VS: Self = Self(0x2);
    pub const GS: Self = Self(0x4);
    pub const ES: Self = Self(0x8);
    pub const HS: Self = Self(0x10);
    pub const LS: Self = Self(0x20);
    pub const CS: Self = Self(0x40);
}

enumeration!(MemoryOverallocationBehaviorAMD, MEMORY_OVERALLOCATION_BEHAVIOR_AMD);

impl MemoryOverallocationBehaviorAMD {
    pub const DEFAULT: Self = Self(0);
    pub const ALLOWED: Self = Self(1);
    pub const DISALLOWED: Self = Self(2);
}

flags!(PhysicalDeviceGpaPropertiesFlagsAMD, u32, PHYSICAL_DEVICE_GPA_PROPERTIES_FLAGS_AMD);

flags!(PipelineCompilerControlFlagsAMD, u32, PIPELINE_COMPILER_CONTROL_FLAGS_AMD);
enumeration!(RasterizationOrderAMD, RASTERIZATION_ORDER_AMD);

impl RasterizationOrderAMD {
    pub const STRICT: Self = Self(0);
    pub const RELAXED: Self = Self(1);
}

flags!(ShaderCorePropertiesFlagsAMD, u32, SHADER_CORE_PROPERTIES_FLAGS_AMD);
enumeration!(ShaderInfoTypeAMD, SHADER_INFO_TYPE_AMD);

impl ShaderInfoTypeAMD {
    pub const STATISTICS: Self = Self(0);
    pub const BINARY: Self = Self(1);
    pub const DISASSEMBLY: Self = Self(2);
}
