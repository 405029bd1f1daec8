//! Descriptions of the enums of the QCOM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static BLOCK_MATCH_WINDOW_COMPARE_MODE_QCOM: EnumInfo = EnumInfo::new(
    "VkBlockMatchWindowCompareModeQCOM",
    4,
    &[
        value(0, "VK_BLOCK_MATCH_WINDOW_COMPARE_MODE_MIN_QCOM", &[]),
        value(1, "VK_BLOCK_MATCH_WINDOW_COMPARE_MODE_MAX_QCOM", &[]),
    ],
);

pub static CUBIC_FILTER_WEIGHTS_QCOM: EnumInfo = EnumInfo::new(
    "VkCubicFilterWeightsQCOM",
    4,
    &[
        value(0, "VK_CUBIC_FILTER_WEIGHTS_CATMULL_ROM_QCOM", &[]),
        value(1, "VK_CUBIC_FILTER_WEIGHTS_ZERO_TANGENT_CARDINAL_QCOM", &[]),
        value(2, "VK_CUBIC_FILTER_WEIGHTS_B_SPLINE_QCOM", &[]),
        value(3, "VK_CUBIC_FILTER_WEIGHTS_MITCHELL_NETRAVALI_QCOM", &[]),
    ],
);

pub static DATA_GRAPH_MODEL_CACHE_TYPE_QCOM: EnumInfo = EnumInfo::new(
    "VkDataGraphModelCacheTypeQCOM",
    4,
    &[value(0, "VK_DATA_GRAPH_MODEL_CACHE_TYPE_GENERIC_BINARY_QCOM", &[])],
);

pub static PERF_HINT_TYPE_QCOM: EnumInfo = EnumInfo::new(
    "VkPerfHintTypeQCOM",
    4,
    &[
        value(0, "VK_PERF_HINT_TYPE_DEFAULT_QCOM", &[]),
        value(1, "VK_PERF_HINT_TYPE_FREQUENCY_MIN_QCOM", &[]),
        value(2, "VK_PERF_HINT_TYPE_FREQUENCY_MAX_QCOM", &[]),
        value(3, "VK_PERF_HINT_TYPE_FREQUENCY_SCALED_QCOM", &[]),
    ],
);

pub static TILE_SHADING_RENDER_PASS_FLAGS_QCOM: EnumInfo = EnumInfo::new(
    "VkTileShadingRenderPassFlagsQCOM",
    4,
    &[
        value(0x1, "VK_TILE_SHADING_RENDER_PASS_ENABLE_BIT_QCOM", &[]),
        value(0x2, "VK_TILE_SHADING_RENDER_PASS_PER_TILE_EXECUTION_BIT_QCOM", &[]),
    ],
);
