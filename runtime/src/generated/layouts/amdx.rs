//! The structs of the AMDX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static AMDX: &[Pair] = &[
    pair!(
        AccelerationStructureDenseGeometryFormatTrianglesDataAMDX,
        s_type,
        p_next,
        compressed_data,
        data_size,
        num_triangles,
        num_vertices,
        max_primitive_index,
        max_geometry_index,
        format
    ),
    pair!(DeviceOrHostAddressConstAMDX, device_address, host_address),
    pair!(DispatchGraphCountInfoAMDX, count, infos, stride),
    pair!(DispatchGraphInfoAMDX, node_index, payload_count, payloads, payload_stride),
    pair!(
        ExecutionGraphPipelineCreateInfoAMDX,
        s_type,
        p_next,
        flags,
        stage_count,
        p_stages,
        p_library_info,
        layout,
        base_pipeline_handle,
        base_pipeline_index
    ),
    pair!(PhysicalDeviceDenseGeometryFormatFeaturesAMDX, s_type, p_next, dense_geometry_format),
    pair!(PipelineShaderStageNodeCreateInfoAMDX, s_type, p_next, p_name, index),
];
