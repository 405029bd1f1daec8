//! Descriptions of the structs of the AMDX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static ACCELERATION_STRUCTURE_DENSE_GEOMETRY_FORMAT_TRIANGLES_DATA_AMDX: StructInfo = StructInfo {
    name: "VkAccelerationStructureDenseGeometryFormatTrianglesDataAMDX",
    size: size_of::<vk::AccelerationStructureDenseGeometryFormatTrianglesDataAMDX>(),
    align: align_of::<vk::AccelerationStructureDenseGeometryFormatTrianglesDataAMDX>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_DENSE_GEOMETRY_FORMAT_TRIANGLES_DATA_AMDX),
    extends: &[&ACCELERATION_STRUCTURE_GEOMETRY_KHR],
    traits: NONE,
    condition: &[Ext(Extension::AmdxDenseGeometryFormat)],
    fields: &[
        member(
            "compressedData",
            offset_of!(vk::AccelerationStructureDenseGeometryFormatTrianglesDataAMDX, compressed_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            VALID,
        ),
        member(
            "dataSize",
            offset_of!(vk::AccelerationStructureDenseGeometryFormatTrianglesDataAMDX, data_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "numTriangles",
            offset_of!(vk::AccelerationStructureDenseGeometryFormatTrianglesDataAMDX, num_triangles),
            U32,
            Value,
            NONE,
        ),
        member(
            "numVertices",
            offset_of!(vk::AccelerationStructureDenseGeometryFormatTrianglesDataAMDX, num_vertices),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPrimitiveIndex",
            offset_of!(vk::AccelerationStructureDenseGeometryFormatTrianglesDataAMDX, max_primitive_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxGeometryIndex",
            offset_of!(vk::AccelerationStructureDenseGeometryFormatTrianglesDataAMDX, max_geometry_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "format",
            offset_of!(vk::AccelerationStructureDenseGeometryFormatTrianglesDataAMDX, format),
            Enum(&COMPRESSED_TRIANGLE_FORMAT_AMDX),
            Value,
            VALID,
        ),
    ],
};

pub static DEVICE_OR_HOST_ADDRESS_CONST_AMDX: StructInfo = StructInfo {
    name: "VkDeviceOrHostAddressConstAMDX",
    size: size_of::<vk::DeviceOrHostAddressConstAMDX>(),
    align: align_of::<vk::DeviceOrHostAddressConstAMDX>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::AmdxShaderEnqueue)],
    fields: &[
        member("deviceAddress", offset_of!(vk::DeviceOrHostAddressConstAMDX, device_address), Address, Value, NONE),
        member("hostAddress", offset_of!(vk::DeviceOrHostAddressConstAMDX, host_address), Opaque, Pointer, NONE),
    ],
};

pub static DISPATCH_GRAPH_COUNT_INFO_AMDX: StructInfo = StructInfo {
    name: "VkDispatchGraphCountInfoAMDX",
    size: size_of::<vk::DispatchGraphCountInfoAMDX>(),
    align: align_of::<vk::DispatchGraphCountInfoAMDX>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::AmdxShaderEnqueue)],
    fields: &[
        member("count", offset_of!(vk::DispatchGraphCountInfoAMDX, count), U32, Value, OPTIONAL),
        member(
            "infos",
            offset_of!(vk::DispatchGraphCountInfoAMDX, infos),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_AMDX),
            Value,
            NONE,
        ),
        member("stride", offset_of!(vk::DispatchGraphCountInfoAMDX, stride), U64, Value, NONE),
    ],
};

pub static DISPATCH_GRAPH_INFO_AMDX: StructInfo = StructInfo {
    name: "VkDispatchGraphInfoAMDX",
    size: size_of::<vk::DispatchGraphInfoAMDX>(),
    align: align_of::<vk::DispatchGraphInfoAMDX>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::AmdxShaderEnqueue)],
    fields: &[
        member("nodeIndex", offset_of!(vk::DispatchGraphInfoAMDX, node_index), U32, Value, NONE),
        member("payloadCount", offset_of!(vk::DispatchGraphInfoAMDX, payload_count), U32, Value, OPTIONAL),
        member(
            "payloads",
            offset_of!(vk::DispatchGraphInfoAMDX, payloads),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_AMDX),
            Value,
            NONE,
        ),
        member("payloadStride", offset_of!(vk::DispatchGraphInfoAMDX, payload_stride), U64, Value, NONE),
    ],
};

pub static EXECUTION_GRAPH_PIPELINE_CREATE_INFO_AMDX: StructInfo = StructInfo {
    name: "VkExecutionGraphPipelineCreateInfoAMDX",
    size: size_of::<vk::ExecutionGraphPipelineCreateInfoAMDX>(),
    align: align_of::<vk::ExecutionGraphPipelineCreateInfoAMDX>(),
    structure_type: Some(vk::StructureType::EXECUTION_GRAPH_PIPELINE_CREATE_INFO_AMDX),
    extends: &[&PIPELINE_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::AmdxShaderEnqueue)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::ExecutionGraphPipelineCreateInfoAMDX, flags),
            Flags(&PIPELINE_CREATE_FLAGS),
            Value,
            OPTIONAL,
        ),
        member("stageCount", offset_of!(vk::ExecutionGraphPipelineCreateInfoAMDX, stage_count), U32, Value, OPTIONAL),
        member(
            "pStages",
            offset_of!(vk::ExecutionGraphPipelineCreateInfoAMDX, p_stages),
            Struct(&PIPELINE_SHADER_STAGE_CREATE_INFO),
            Array(In(1)),
            OPTIONAL | VALID,
        ),
        member(
            "pLibraryInfo",
            offset_of!(vk::ExecutionGraphPipelineCreateInfoAMDX, p_library_info),
            Struct(&PIPELINE_LIBRARY_CREATE_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "layout",
            offset_of!(vk::ExecutionGraphPipelineCreateInfoAMDX, layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "basePipelineHandle",
            offset_of!(vk::ExecutionGraphPipelineCreateInfoAMDX, base_pipeline_handle),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            OPTIONAL | COMMON_PARENT,
        ),
        member(
            "basePipelineIndex",
            offset_of!(vk::ExecutionGraphPipelineCreateInfoAMDX, base_pipeline_index),
            I32,
            Value,
            NONE,
        ),
    ],
};

pub static EXECUTION_GRAPH_PIPELINE_SCRATCH_SIZE_AMDX: StructInfo = StructInfo {
    name: "VkExecutionGraphPipelineScratchSizeAMDX",
    size: size_of::<vk::ExecutionGraphPipelineScratchSizeAMDX>(),
    align: align_of::<vk::ExecutionGraphPipelineScratchSizeAMDX>(),
    structure_type: Some(vk::StructureType::EXECUTION_GRAPH_PIPELINE_SCRATCH_SIZE_AMDX),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::AmdxShaderEnqueue)],
    fields: &[
        member("minSize", offset_of!(vk::ExecutionGraphPipelineScratchSizeAMDX, min_size), U64, Value, NONE),
        member("maxSize", offset_of!(vk::ExecutionGraphPipelineScratchSizeAMDX, max_size), U64, Value, NONE),
        member(
            "sizeGranularity",
            offset_of!(vk::ExecutionGraphPipelineScratchSizeAMDX, size_granularity),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DENSE_GEOMETRY_FORMAT_FEATURES_AMDX: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDenseGeometryFormatFeaturesAMDX",
    size: size_of::<vk::PhysicalDeviceDenseGeometryFormatFeaturesAMDX>(),
    align: align_of::<vk::PhysicalDeviceDenseGeometryFormatFeaturesAMDX>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DENSE_GEOMETRY_FORMAT_FEATURES_AMDX),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AmdxDenseGeometryFormat)],
    fields: &[member(
        "denseGeometryFormat",
        offset_of!(vk::PhysicalDeviceDenseGeometryFormatFeaturesAMDX, dense_geometry_format),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_ENQUEUE_FEATURES_AMDX: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderEnqueueFeaturesAMDX",
    size: size_of::<vk::PhysicalDeviceShaderEnqueueFeaturesAMDX>(),
    align: align_of::<vk::PhysicalDeviceShaderEnqueueFeaturesAMDX>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_ENQUEUE_FEATURES_AMDX),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AmdxShaderEnqueue)],
    fields: &[
        member(
            "shaderEnqueue",
            offset_of!(vk::PhysicalDeviceShaderEnqueueFeaturesAMDX, shader_enqueue),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderMeshEnqueue",
            offset_of!(vk::PhysicalDeviceShaderEnqueueFeaturesAMDX, shader_mesh_enqueue),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_ENQUEUE_PROPERTIES_AMDX: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderEnqueuePropertiesAMDX",
    size: size_of::<vk::PhysicalDeviceShaderEnqueuePropertiesAMDX>(),
    align: align_of::<vk::PhysicalDeviceShaderEnqueuePropertiesAMDX>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_ENQUEUE_PROPERTIES_AMDX),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::AmdxShaderEnqueue)],
    fields: &[
        member(
            "maxExecutionGraphDepth",
            offset_of!(vk::PhysicalDeviceShaderEnqueuePropertiesAMDX, max_execution_graph_depth),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxExecutionGraphShaderOutputNodes",
            offset_of!(vk::PhysicalDeviceShaderEnqueuePropertiesAMDX, max_execution_graph_shader_output_nodes),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxExecutionGraphShaderPayloadSize",
            offset_of!(vk::PhysicalDeviceShaderEnqueuePropertiesAMDX, max_execution_graph_shader_payload_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxExecutionGraphShaderPayloadCount",
            offset_of!(vk::PhysicalDeviceShaderEnqueuePropertiesAMDX, max_execution_graph_shader_payload_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "executionGraphDispatchAddressAlignment",
            offset_of!(vk::PhysicalDeviceShaderEnqueuePropertiesAMDX, execution_graph_dispatch_address_alignment),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxExecutionGraphWorkgroupCount",
            offset_of!(vk::PhysicalDeviceShaderEnqueuePropertiesAMDX, max_execution_graph_workgroup_count),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
        member(
            "maxExecutionGraphWorkgroups",
            offset_of!(vk::PhysicalDeviceShaderEnqueuePropertiesAMDX, max_execution_graph_workgroups),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PIPELINE_SHADER_STAGE_NODE_CREATE_INFO_AMDX: StructInfo = StructInfo {
    name: "VkPipelineShaderStageNodeCreateInfoAMDX",
    size: size_of::<vk::PipelineShaderStageNodeCreateInfoAMDX>(),
    align: align_of::<vk::PipelineShaderStageNodeCreateInfoAMDX>(),
    structure_type: Some(vk::StructureType::PIPELINE_SHADER_STAGE_NODE_CREATE_INFO_AMDX),
    extends: &[&PIPELINE_SHADER_STAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::AmdxShaderEnqueue)],
    fields: &[
        member("pName", offset_of!(vk::PipelineShaderStageNodeCreateInfoAMDX, p_name), Char, Text, OPTIONAL | VALID),
        member("index", offset_of!(vk::PipelineShaderStageNodeCreateInfoAMDX, index), U32, Value, NONE),
    ],
};
