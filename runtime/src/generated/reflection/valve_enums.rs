//! Descriptions of the enums of the VALVE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VIDEO_ENCODE_RGB_CHROMA_OFFSET_FLAGS_VALVE: EnumInfo = EnumInfo::new(
    "VkVideoEncodeRgbChromaOffsetFlagsVALVE",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_RGB_CHROMA_OFFSET_COSITED_EVEN_BIT_VALVE", &[]),
        value(0x2, "VK_VIDEO_ENCODE_RGB_CHROMA_OFFSET_MIDPOINT_BIT_VALVE", &[]),
    ],
);

pub static VIDEO_ENCODE_RGB_MODEL_CONVERSION_FLAGS_VALVE: EnumInfo = EnumInfo::new(
    "VkVideoEncodeRgbModelConversionFlagsVALVE",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_RGB_MODEL_CONVERSION_RGB_IDENTITY_BIT_VALVE", &[]),
        value(0x2, "VK_VIDEO_ENCODE_RGB_MODEL_CONVERSION_YCBCR_IDENTITY_BIT_VALVE", &[]),
        value(0x4, "VK_VIDEO_ENCODE_RGB_MODEL_CONVERSION_YCBCR_709_BIT_VALVE", &[]),
        value(0x8, "VK_VIDEO_ENCODE_RGB_MODEL_CONVERSION_YCBCR_601_BIT_VALVE", &[]),
        value(0x10, "VK_VIDEO_ENCODE_RGB_MODEL_CONVERSION_YCBCR_2020_BIT_VALVE", &[]),
    ],
);

pub static VIDEO_ENCODE_RGB_RANGE_COMPRESSION_FLAGS_VALVE: EnumInfo = EnumInfo::new(
    "VkVideoEncodeRgbRangeCompressionFlagsVALVE",
    4,
    &[
        value(0x1, "VK_VIDEO_ENCODE_RGB_RANGE_COMPRESSION_FULL_RANGE_BIT_VALVE", &[]),
        value(0x2, "VK_VIDEO_ENCODE_RGB_RANGE_COMPRESSION_NARROW_RANGE_BIT_VALVE", &[]),
    ],
);
