//! The enums and masks of the QCOM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

enumeration!(BlockMatchWindowCompareModeQCOM, BLOCK_MATCH_WINDOW_COMPARE_MODE_QCOM);

impl BlockMatchWindowCompareModeQCOM {
    pub const MIN: Self = Self(0);
    pub const MAX: Self = Self(1);
}

enumeration!(CubicFilterWeightsQCOM, CUBIC_FILTER_WEIGHTS_QCOM);

impl CubicFilterWeightsQCOM {
    pub const CATMULL_ROM: Self = Self(0);
    pub const ZERO_TANGENT_CARDINAL: Self = Self(1);
    pub const B_SPLINE: Self = Self(2);
    pub const MITCHELL_NETRAVALI: Self = Self(3);
}

enumeration!(DataGraphModelCacheTypeQCOM, DATA_GRAPH_MODEL_CACHE_TYPE_QCOM);

impl DataGraphModelCacheTypeQCOM {
    pub const GENERIC_BINARY: Self = Self(0);
}

enumeration!(PerfHintTypeQCOM, PERF_HINT_TYPE_QCOM);

impl PerfHintTypeQCOM {
    pub const DEFAULT: Self = Self(0);
    pub const FREQUENCY_MIN: Self = Self(1);
    pub const FREQUENCY_MAX: Self = Self(2);
    pub const FREQUENCY_SCALED: Self = Self(3);
}

flags!(TileShadingRenderPassFlagsQCOM, u32, TILE_SHADING_RENDER_PASS_FLAGS_QCOM);

impl TileShadingRenderPassFlagsQCOM {
    pub const ENABLE: Self = Self(0x1);
    pub const PER_TILE_EXECUTION: Self = Self(0x2);
}
