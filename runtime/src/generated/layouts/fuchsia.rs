//! The structs of the FUCHSIA extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static FUCHSIA: &[Pair] = &[
    pair!(BufferCollectionBufferCreateInfoFUCHSIA, s_type, p_next, collection, index),
    pair!(
        BufferCollectionConstraintsInfoFUCHSIA,
        s_type,
        p_next,
        min_buffer_count,
        max_buffer_count,
        min_buffer_count_for_camping,
        min_buffer_count_for_dedicated_slack,
        min_buffer_count_for_shared_slack
    ),
    pair!(BufferCollectionCreateInfoFUCHSIA, s_type, p_next, collection_token),
    pair!(BufferCollectionImageCreateInfoFUCHSIA, s_type, p_next, collection, index),
    pair!(
        BufferCollectionPropertiesFUCHSIA,
        s_type,
        p_next,
        memory_type_bits,
        buffer_count,
        create_info_index,
        sysmem_pixel_format,
        format_features,
        sysmem_color_space_index,
        sampler_ycbcr_conversion_components,
        suggested_ycbcr_model,
        suggested_ycbcr_range,
        suggested_x_chroma_offset,
        suggested_y_chroma_offset
    ),
    pair!(
        BufferConstraintsInfoFUCHSIA,
        s_type,
        p_next,
        create_info,
        required_format_features,
        buffer_collection_constraints
    ),
    pair!(
        ImageConstraintsInfoFUCHSIA,
        s_type,
        p_next,
        format_constraints_count,
        p_format_constraints,
        buffer_collection_constraints,
        flags
    ),
    pair!(
        ImageFormatConstraintsInfoFUCHSIA,
        s_type,
        p_next,
        image_create_info,
        required_format_features,
        flags,
        sysmem_pixel_format,
        color_space_count,
        p_color_spaces
    ),
    pair!(ImagePipeSurfaceCreateInfoFUCHSIA, s_type, p_next, flags, image_pipe_handle),
    pair!(ImportMemoryBufferCollectionFUCHSIA, s_type, p_next, collection, index),
    pair!(ImportMemoryZirconHandleInfoFUCHSIA, s_type, p_next, handle_type, handle),
    pair!(ImportSemaphoreZirconHandleInfoFUCHSIA, s_type, p_next, semaphore, flags, handle_type, zircon_handle),
    pair!(MemoryGetZirconHandleInfoFUCHSIA, s_type, p_next, memory, handle_type),
    pair!(MemoryZirconHandlePropertiesFUCHSIA, s_type, p_next, memory_type_bits),
    pair!(SemaphoreGetZirconHandleInfoFUCHSIA, s_type, p_next, semaphore, handle_type),
    pair!(SysmemColorSpaceFUCHSIA, s_type, p_next, color_space),
];
