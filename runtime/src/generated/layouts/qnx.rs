//! The structs of the QNX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static QNX: &[Pair] = &[
    pair!(ExternalFormatQNX, s_type, p_next, external_format),
    pair!(ImportScreenBufferInfoQNX, s_type, p_next, buffer),
    pair!(PhysicalDeviceExternalMemoryScreenBufferFeaturesQNX, s_type, p_next, screen_buffer_import),
    pair!(
        ScreenBufferFormatPropertiesQNX,
        s_type,
        p_next,
        format,
        external_format,
        screen_usage,
        format_features,
        sampler_ycbcr_conversion_components,
        suggested_ycbcr_model,
        suggested_ycbcr_range,
        suggested_x_chroma_offset,
        suggested_y_chroma_offset
    ),
    pair!(ScreenBufferPropertiesQNX, s_type, p_next, allocation_size, memory_type_bits),
    pair!(ScreenSurfaceCreateInfoQNX, s_type, p_next, flags, context, window),
];
