//! The structs of the OHOS extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static OHOS: &[Pair] = &[
    pair!(ExternalFormatOHOS, s_type, p_next, external_format),
    pair!(ImportNativeBufferInfoOHOS, s_type, p_next, buffer),
    pair!(MemoryGetNativeBufferInfoOHOS, s_type, p_next, memory),
    pair!(
        NativeBufferFormatPropertiesOHOS,
        s_type,
        p_next,
        format,
        external_format,
        format_features,
        sampler_ycbcr_conversion_components,
        suggested_ycbcr_model,
        suggested_ycbcr_range,
        suggested_x_chroma_offset,
        suggested_y_chroma_offset
    ),
    pair!(NativeBufferPropertiesOHOS, s_type, p_next, allocation_size, memory_type_bits),
    pair!(NativeBufferUsageOHOS, s_type, p_next, ohos_native_buffer_usage),
    pair!(SurfaceCreateInfoOHOS, s_type, p_next, flags, window),
];
