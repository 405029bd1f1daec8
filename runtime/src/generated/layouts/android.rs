//! The structs of the ANDROID extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static ANDROID: &[Pair] = &[
    pair!(
        AndroidHardwareBufferFormatProperties2ANDROID,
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
    pair!(
        AndroidHardwareBufferFormatPropertiesANDROID,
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
    pair!(AndroidHardwareBufferFormatResolvePropertiesANDROID, s_type, p_next, color_attachment_format),
    pair!(AndroidHardwareBufferPropertiesANDROID, s_type, p_next, allocation_size, memory_type_bits),
    pair!(AndroidHardwareBufferUsageANDROID, s_type, p_next, android_hardware_buffer_usage),
    pair!(ExternalFormatANDROID, s_type, p_next, external_format),
    pair!(ImportAndroidHardwareBufferInfoANDROID, s_type, p_next, buffer),
    pair!(MemoryGetAndroidHardwareBufferInfoANDROID, s_type, p_next, memory),
    pair!(PhysicalDeviceExternalFormatResolveFeaturesANDROID, s_type, p_next, external_format_resolve),
    pair!(
        PhysicalDeviceExternalFormatResolvePropertiesANDROID,
        s_type,
        p_next,
        null_color_attachment_with_external_format_resolve,
        external_format_resolve_chroma_offset_x,
        external_format_resolve_chroma_offset_y
    ),
];
