//! The structs of the NVX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static NVX: &[Pair] = &[
    pair!(CuFunctionCreateInfoNVX, s_type, p_next, module, p_name),
    pair!(
        CuLaunchInfoNVX,
        s_type,
        p_next,
        function,
        grid_dim_x,
        grid_dim_y,
        grid_dim_z,
        block_dim_x,
        block_dim_y,
        block_dim_z,
        shared_mem_bytes,
        param_count,
        p_params,
        extra_count,
        p_extras
    ),
    pair!(CuModuleCreateInfoNVX, s_type, p_next, data_size, p_data),
    pair!(CuModuleTexturingModeCreateInfoNVX, s_type, p_next, use64bit_texturing),
    pair!(ImageViewAddressPropertiesNVX, s_type, p_next, device_address, size),
    pair!(ImageViewHandleInfoNVX, s_type, p_next, image_view, descriptor_type, sampler),
    pair!(MultiviewPerViewAttributesInfoNVX, s_type, p_next, per_view_attributes, per_view_attributes_position_x_only),
    pair!(PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX, s_type, p_next, per_view_position_all_components),
];
