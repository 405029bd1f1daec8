//! The enums and masks of the VALVE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

flags!(VideoEncodeRgbChromaOffsetFlagsVALVE, u32, VIDEO_ENCODE_RGB_CHROMA_OFFSET_FLAGS_VALVE);

impl VideoEncodeRgbChromaOffsetFlagsVALVE {
    pub const COSITED_EVEN: Self = Self(0x1);
    pub const MIDPOINT: Self = Self(0x2);
}

flags!(VideoEncodeRgbModelConversionFlagsVALVE, u32, VIDEO_ENCODE_RGB_MODEL_CONVERSION_FLAGS_VALVE);

impl VideoEncodeRgbModelConversionFlagsVALVE {
    pub const RGB_IDENTITY: Self = Self(0x1);
    pub const YCBCR_IDENTITY: Self = Self(0x2);
    pub const YCBCR_709: Self = Self(0x4);
    pub const YCBCR_601: Self = Self(0x8);
    pub const YCBCR_2020: Self = Self(0x10);
}

flags!(VideoEncodeRgbRangeCompressionFlagsVALVE, u32, VIDEO_ENCODE_RGB_RANGE_COMPRESSION_FLAGS_VALVE);

impl VideoEncodeRgbRangeCompressionFlagsVALVE {
    pub const FULL_RANGE: Self = Self(0x1);
    pub const NARROW_RANGE: Self = Self(0x2);
}
