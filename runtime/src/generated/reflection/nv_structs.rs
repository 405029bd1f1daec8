//! Descriptions of the structs of the NV extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static ACCELERATION_STRUCTURE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureCreateInfoNV",
    size: size_of::<vk::AccelerationStructureCreateInfoNV>(),
    align: align_of::<vk::AccelerationStructureCreateInfoNV>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_CREATE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member("compactedSize", offset_of!(vk::AccelerationStructureCreateInfoNV, compacted_size), U64, Value, NONE),
        member(
            "info",
            offset_of!(vk::AccelerationStructureCreateInfoNV, info),
            Struct(&ACCELERATION_STRUCTURE_INFO_NV),
            Value,
            VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_GEOMETRY_LINEAR_SWEPT_SPHERES_DATA_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureGeometryLinearSweptSpheresDataNV",
    size: size_of::<vk::AccelerationStructureGeometryLinearSweptSpheresDataNV>(),
    align: align_of::<vk::AccelerationStructureGeometryLinearSweptSpheresDataNV>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_GEOMETRY_LINEAR_SWEPT_SPHERES_DATA_NV),
    extends: &[&ACCELERATION_STRUCTURE_GEOMETRY_KHR],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingLinearSweptSpheres)],
    fields: &[
        member(
            "vertexFormat",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, vertex_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "vertexData",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, vertex_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            VALID,
        ),
        member(
            "vertexStride",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, vertex_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "radiusFormat",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, radius_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "radiusData",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, radius_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            VALID,
        ),
        member(
            "radiusStride",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, radius_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "indexType",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, index_type),
            Enum(&INDEX_TYPE),
            Value,
            VALID,
        ),
        member(
            "indexData",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, index_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            VALID,
        ),
        member(
            "indexStride",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, index_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "indexingMode",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, indexing_mode),
            Enum(&RAY_TRACING_LSS_INDEXING_MODE_NV),
            Value,
            VALID,
        ),
        member(
            "endCapsMode",
            offset_of!(vk::AccelerationStructureGeometryLinearSweptSpheresDataNV, end_caps_mode),
            Enum(&RAY_TRACING_LSS_PRIMITIVE_END_CAPS_MODE_NV),
            Value,
            VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_GEOMETRY_MOTION_TRIANGLES_DATA_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureGeometryMotionTrianglesDataNV",
    size: size_of::<vk::AccelerationStructureGeometryMotionTrianglesDataNV>(),
    align: align_of::<vk::AccelerationStructureGeometryMotionTrianglesDataNV>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_GEOMETRY_MOTION_TRIANGLES_DATA_NV),
    extends: &[&ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingMotionBlur)],
    fields: &[member(
        "vertexData",
        offset_of!(vk::AccelerationStructureGeometryMotionTrianglesDataNV, vertex_data),
        Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
        Value,
        NONE,
    )],
};

pub static ACCELERATION_STRUCTURE_GEOMETRY_SPHERES_DATA_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureGeometrySpheresDataNV",
    size: size_of::<vk::AccelerationStructureGeometrySpheresDataNV>(),
    align: align_of::<vk::AccelerationStructureGeometrySpheresDataNV>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_GEOMETRY_SPHERES_DATA_NV),
    extends: &[&ACCELERATION_STRUCTURE_GEOMETRY_KHR],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingLinearSweptSpheres)],
    fields: &[
        member(
            "vertexFormat",
            offset_of!(vk::AccelerationStructureGeometrySpheresDataNV, vertex_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "vertexData",
            offset_of!(vk::AccelerationStructureGeometrySpheresDataNV, vertex_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            VALID,
        ),
        member(
            "vertexStride",
            offset_of!(vk::AccelerationStructureGeometrySpheresDataNV, vertex_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "radiusFormat",
            offset_of!(vk::AccelerationStructureGeometrySpheresDataNV, radius_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "radiusData",
            offset_of!(vk::AccelerationStructureGeometrySpheresDataNV, radius_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            VALID,
        ),
        member(
            "radiusStride",
            offset_of!(vk::AccelerationStructureGeometrySpheresDataNV, radius_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "indexType",
            offset_of!(vk::AccelerationStructureGeometrySpheresDataNV, index_type),
            Enum(&INDEX_TYPE),
            Value,
            VALID,
        ),
        member(
            "indexData",
            offset_of!(vk::AccelerationStructureGeometrySpheresDataNV, index_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            VALID,
        ),
        member(
            "indexStride",
            offset_of!(vk::AccelerationStructureGeometrySpheresDataNV, index_stride),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_INFO_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureInfoNV",
    size: size_of::<vk::AccelerationStructureInfoNV>(),
    align: align_of::<vk::AccelerationStructureInfoNV>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member(
            "type",
            offset_of!(vk::AccelerationStructureInfoNV, ty),
            Enum(&ACCELERATION_STRUCTURE_TYPE_KHR),
            Value,
            VALID,
        ),
        member(
            "flags",
            offset_of!(vk::AccelerationStructureInfoNV, flags),
            Flags(&BUILD_ACCELERATION_STRUCTURE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("instanceCount", offset_of!(vk::AccelerationStructureInfoNV, instance_count), U32, Value, OPTIONAL),
        member("geometryCount", offset_of!(vk::AccelerationStructureInfoNV, geometry_count), U32, Value, OPTIONAL),
        member(
            "pGeometries",
            offset_of!(vk::AccelerationStructureInfoNV, p_geometries),
            Struct(&GEOMETRY_NV),
            Array(In(3)),
            VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_MATRIX_MOTION_INSTANCE_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureMatrixMotionInstanceNV",
    size: size_of::<vk::AccelerationStructureMatrixMotionInstanceNV>(),
    align: align_of::<vk::AccelerationStructureMatrixMotionInstanceNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingMotionBlur)],
    fields: &[
        member(
            "transformT0",
            offset_of!(vk::AccelerationStructureMatrixMotionInstanceNV, transform_t0),
            Struct(&TRANSFORM_MATRIX_KHR),
            Value,
            NONE,
        ),
        member(
            "transformT1",
            offset_of!(vk::AccelerationStructureMatrixMotionInstanceNV, transform_t1),
            Struct(&TRANSFORM_MATRIX_KHR),
            Value,
            NONE,
        ),
        member(
            "instanceCustomIndex",
            offset_of!(vk::AccelerationStructureMatrixMotionInstanceNV, instance_custom_index_and_mask),
            U32,
            Value,
            NONE,
        ),
        member(
            "instanceShaderBindingTableRecordOffset",
            offset_of!(
                vk::AccelerationStructureMatrixMotionInstanceNV,
                instance_shader_binding_table_record_offset_and_flags
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "accelerationStructureReference",
            offset_of!(vk::AccelerationStructureMatrixMotionInstanceNV, acceleration_structure_reference),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_INFO_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureMemoryRequirementsInfoNV",
    size: size_of::<vk::AccelerationStructureMemoryRequirementsInfoNV>(),
    align: align_of::<vk::AccelerationStructureMemoryRequirementsInfoNV>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member(
            "type",
            offset_of!(vk::AccelerationStructureMemoryRequirementsInfoNV, ty),
            Enum(&ACCELERATION_STRUCTURE_MEMORY_REQUIREMENTS_TYPE_NV),
            Value,
            VALID,
        ),
        member(
            "accelerationStructure",
            offset_of!(vk::AccelerationStructureMemoryRequirementsInfoNV, acceleration_structure),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV),
            Value,
            VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_MOTION_INFO_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureMotionInfoNV",
    size: size_of::<vk::AccelerationStructureMotionInfoNV>(),
    align: align_of::<vk::AccelerationStructureMotionInfoNV>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_MOTION_INFO_NV),
    extends: &[&ACCELERATION_STRUCTURE_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingMotionBlur)],
    fields: &[
        member("maxInstances", offset_of!(vk::AccelerationStructureMotionInfoNV, max_instances), U32, Value, NONE),
        member(
            "flags",
            offset_of!(vk::AccelerationStructureMotionInfoNV, flags),
            Flags(&ACCELERATION_STRUCTURE_MOTION_INFO_FLAGS_NV),
            Value,
            OPTIONAL | ZERO,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_MOTION_INSTANCE_DATA_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureMotionInstanceDataNV",
    size: size_of::<vk::AccelerationStructureMotionInstanceDataNV>(),
    align: align_of::<vk::AccelerationStructureMotionInstanceDataNV>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::NvRayTracingMotionBlur)],
    fields: &[
        member(
            "staticInstance",
            offset_of!(vk::AccelerationStructureMotionInstanceDataNV, static_instance),
            Struct(&ACCELERATION_STRUCTURE_INSTANCE_KHR),
            Value,
            VALID,
        ),
        member(
            "matrixMotionInstance",
            offset_of!(vk::AccelerationStructureMotionInstanceDataNV, matrix_motion_instance),
            Struct(&ACCELERATION_STRUCTURE_MATRIX_MOTION_INSTANCE_NV),
            Value,
            VALID,
        ),
        member(
            "srtMotionInstance",
            offset_of!(vk::AccelerationStructureMotionInstanceDataNV, srt_motion_instance),
            Struct(&ACCELERATION_STRUCTURE_SRT_MOTION_INSTANCE_NV),
            Value,
            VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_MOTION_INSTANCE_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureMotionInstanceNV",
    size: size_of::<vk::AccelerationStructureMotionInstanceNV>(),
    align: align_of::<vk::AccelerationStructureMotionInstanceNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingMotionBlur)],
    fields: &[
        member(
            "type",
            offset_of!(vk::AccelerationStructureMotionInstanceNV, ty),
            Enum(&ACCELERATION_STRUCTURE_MOTION_INSTANCE_TYPE_NV),
            Value,
            VALID,
        ),
        member(
            "flags",
            offset_of!(vk::AccelerationStructureMotionInstanceNV, flags),
            Flags(&ACCELERATION_STRUCTURE_MOTION_INSTANCE_FLAGS_NV),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "data",
            offset_of!(vk::AccelerationStructureMotionInstanceNV, data),
            Struct(&ACCELERATION_STRUCTURE_MOTION_INSTANCE_DATA_NV),
            Selected(0, &[(0, 0), (1, 1), (2, 2)]),
            VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_SRT_MOTION_INSTANCE_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureSRTMotionInstanceNV",
    size: size_of::<vk::AccelerationStructureSRTMotionInstanceNV>(),
    align: align_of::<vk::AccelerationStructureSRTMotionInstanceNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingMotionBlur)],
    fields: &[
        member(
            "transformT0",
            offset_of!(vk::AccelerationStructureSRTMotionInstanceNV, transform_t0),
            Struct(&SRT_DATA_NV),
            Value,
            NONE,
        ),
        member(
            "transformT1",
            offset_of!(vk::AccelerationStructureSRTMotionInstanceNV, transform_t1),
            Struct(&SRT_DATA_NV),
            Value,
            NONE,
        ),
        member(
            "instanceCustomIndex",
            offset_of!(vk::AccelerationStructureSRTMotionInstanceNV, instance_custom_index_and_mask),
            U32,
            Value,
            NONE,
        ),
        member(
            "instanceShaderBindingTableRecordOffset",
            offset_of!(
                vk::AccelerationStructureSRTMotionInstanceNV,
                instance_shader_binding_table_record_offset_and_flags
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "accelerationStructureReference",
            offset_of!(vk::AccelerationStructureSRTMotionInstanceNV, acceleration_structure_reference),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_TRIANGLES_DISPLACEMENT_MICROMAP_NV: StructInfo = StructInfo {
    name: "VkAccelerationStructureTrianglesDisplacementMicromapNV",
    size: size_of::<vk::AccelerationStructureTrianglesDisplacementMicromapNV>(),
    align: align_of::<vk::AccelerationStructureTrianglesDisplacementMicromapNV>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_TRIANGLES_DISPLACEMENT_MICROMAP_NV),
    extends: &[&ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR],
    traits: NONE,
    condition: &[Ext(Extension::NvDisplacementMicromap)],
    fields: &[
        member(
            "displacementBiasAndScaleFormat",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, displacement_bias_and_scale_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "displacementVectorFormat",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, displacement_vector_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "displacementBiasAndScaleBuffer",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, displacement_bias_and_scale_buffer),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member(
            "displacementBiasAndScaleStride",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, displacement_bias_and_scale_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "displacementVectorBuffer",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, displacement_vector_buffer),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member(
            "displacementVectorStride",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, displacement_vector_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "displacedMicromapPrimitiveFlags",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, displaced_micromap_primitive_flags),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member(
            "displacedMicromapPrimitiveFlagsStride",
            offset_of!(
                vk::AccelerationStructureTrianglesDisplacementMicromapNV,
                displaced_micromap_primitive_flags_stride
            ),
            U64,
            Value,
            NONE,
        ),
        member(
            "indexType",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, index_type),
            Enum(&INDEX_TYPE),
            Value,
            VALID,
        ),
        member(
            "indexBuffer",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, index_buffer),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member(
            "indexStride",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, index_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "baseTriangle",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, base_triangle),
            U32,
            Value,
            NONE,
        ),
        member(
            "usageCountsCount",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, usage_counts_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pUsageCounts",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, p_usage_counts),
            Struct(&MICROMAP_USAGE_EXT),
            Array(In(12)),
            OPTIONAL | VALID,
        ),
        member(
            "ppUsageCounts",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, pp_usage_counts),
            Struct(&MICROMAP_USAGE_EXT),
            Pointers(In(12)),
            OPTIONAL | VALID,
        ),
        member(
            "micromap",
            offset_of!(vk::AccelerationStructureTrianglesDisplacementMicromapNV, micromap),
            Handle(vk::ObjectType::MICROMAP_EXT),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static BIND_ACCELERATION_STRUCTURE_MEMORY_INFO_NV: StructInfo = StructInfo {
    name: "VkBindAccelerationStructureMemoryInfoNV",
    size: size_of::<vk::BindAccelerationStructureMemoryInfoNV>(),
    align: align_of::<vk::BindAccelerationStructureMemoryInfoNV>(),
    structure_type: Some(vk::StructureType::BIND_ACCELERATION_STRUCTURE_MEMORY_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member(
            "accelerationStructure",
            offset_of!(vk::BindAccelerationStructureMemoryInfoNV, acceleration_structure),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "memory",
            offset_of!(vk::BindAccelerationStructureMemoryInfoNV, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("memoryOffset", offset_of!(vk::BindAccelerationStructureMemoryInfoNV, memory_offset), U64, Value, NONE),
        member(
            "deviceIndexCount",
            offset_of!(vk::BindAccelerationStructureMemoryInfoNV, device_index_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pDeviceIndices",
            offset_of!(vk::BindAccelerationStructureMemoryInfoNV, p_device_indices),
            U32,
            Array(In(3)),
            VALID,
        ),
    ],
};

pub static BIND_INDEX_BUFFER_INDIRECT_COMMAND_NV: StructInfo = StructInfo {
    name: "VkBindIndexBufferIndirectCommandNV",
    size: size_of::<vk::BindIndexBufferIndirectCommandNV>(),
    align: align_of::<vk::BindIndexBufferIndirectCommandNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member(
            "bufferAddress",
            offset_of!(vk::BindIndexBufferIndirectCommandNV, buffer_address),
            Address,
            Value,
            VALID,
        ),
        member("size", offset_of!(vk::BindIndexBufferIndirectCommandNV, size), U32, Value, NONE),
        member(
            "indexType",
            offset_of!(vk::BindIndexBufferIndirectCommandNV, index_type),
            Enum(&INDEX_TYPE),
            Value,
            VALID,
        ),
    ],
};

pub static BIND_PIPELINE_INDIRECT_COMMAND_NV: StructInfo = StructInfo {
    name: "VkBindPipelineIndirectCommandNV",
    size: size_of::<vk::BindPipelineIndirectCommandNV>(),
    align: align_of::<vk::BindPipelineIndirectCommandNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceGeneratedCommandsCompute)],
    fields: &[member(
        "pipelineAddress",
        offset_of!(vk::BindPipelineIndirectCommandNV, pipeline_address),
        Address,
        Value,
        VALID,
    )],
};

pub static BIND_SHADER_GROUP_INDIRECT_COMMAND_NV: StructInfo = StructInfo {
    name: "VkBindShaderGroupIndirectCommandNV",
    size: size_of::<vk::BindShaderGroupIndirectCommandNV>(),
    align: align_of::<vk::BindShaderGroupIndirectCommandNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[member("groupIndex", offset_of!(vk::BindShaderGroupIndirectCommandNV, group_index), U32, Value, NONE)],
};

pub static BIND_VERTEX_BUFFER_INDIRECT_COMMAND_NV: StructInfo = StructInfo {
    name: "VkBindVertexBufferIndirectCommandNV",
    size: size_of::<vk::BindVertexBufferIndirectCommandNV>(),
    align: align_of::<vk::BindVertexBufferIndirectCommandNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member(
            "bufferAddress",
            offset_of!(vk::BindVertexBufferIndirectCommandNV, buffer_address),
            Address,
            Value,
            VALID,
        ),
        member("size", offset_of!(vk::BindVertexBufferIndirectCommandNV, size), U32, Value, NONE),
        member("stride", offset_of!(vk::BindVertexBufferIndirectCommandNV, stride), U32, Value, NONE),
    ],
};

pub static BUILD_PARTITIONED_ACCELERATION_STRUCTURE_INDIRECT_COMMAND_NV: StructInfo = StructInfo {
    name: "VkBuildPartitionedAccelerationStructureIndirectCommandNV",
    size: size_of::<vk::BuildPartitionedAccelerationStructureIndirectCommandNV>(),
    align: align_of::<vk::BuildPartitionedAccelerationStructureIndirectCommandNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvPartitionedAccelerationStructure)],
    fields: &[
        member(
            "opType",
            offset_of!(vk::BuildPartitionedAccelerationStructureIndirectCommandNV, op_type),
            Enum(&PARTITIONED_ACCELERATION_STRUCTURE_OP_TYPE_NV),
            Value,
            VALID,
        ),
        member(
            "argCount",
            offset_of!(vk::BuildPartitionedAccelerationStructureIndirectCommandNV, arg_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "argData",
            offset_of!(vk::BuildPartitionedAccelerationStructureIndirectCommandNV, arg_data),
            Struct(&STRIDED_DEVICE_ADDRESS_NV),
            Value,
            VALID,
        ),
    ],
};

pub static BUILD_PARTITIONED_ACCELERATION_STRUCTURE_INFO_NV: StructInfo = StructInfo {
    name: "VkBuildPartitionedAccelerationStructureInfoNV",
    size: size_of::<vk::BuildPartitionedAccelerationStructureInfoNV>(),
    align: align_of::<vk::BuildPartitionedAccelerationStructureInfoNV>(),
    structure_type: Some(vk::StructureType::BUILD_PARTITIONED_ACCELERATION_STRUCTURE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvPartitionedAccelerationStructure)],
    fields: &[
        member(
            "input",
            offset_of!(vk::BuildPartitionedAccelerationStructureInfoNV, input),
            Struct(&PARTITIONED_ACCELERATION_STRUCTURE_INSTANCES_INPUT_NV),
            Value,
            VALID,
        ),
        member(
            "srcAccelerationStructureData",
            offset_of!(vk::BuildPartitionedAccelerationStructureInfoNV, src_acceleration_structure_data),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstAccelerationStructureData",
            offset_of!(vk::BuildPartitionedAccelerationStructureInfoNV, dst_acceleration_structure_data),
            Address,
            Value,
            VALID,
        ),
        member(
            "scratchData",
            offset_of!(vk::BuildPartitionedAccelerationStructureInfoNV, scratch_data),
            Address,
            Value,
            NONE,
        ),
        member(
            "srcInfos",
            offset_of!(vk::BuildPartitionedAccelerationStructureInfoNV, src_infos),
            Address,
            Value,
            VALID,
        ),
        member(
            "srcInfosCount",
            offset_of!(vk::BuildPartitionedAccelerationStructureInfoNV, src_infos_count),
            Address,
            Value,
            VALID,
        ),
    ],
};

pub static CHECKPOINT_DATA2_NV: StructInfo = StructInfo {
    name: "VkCheckpointData2NV",
    size: size_of::<vk::CheckpointData2NV>(),
    align: align_of::<vk::CheckpointData2NV>(),
    structure_type: Some(vk::StructureType::CHECKPOINT_DATA_2_NV),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[
        Core(1, 3),
        Ext(Extension::NvDeviceDiagnosticCheckpoints),
        Or,
        Ext(Extension::KhrSynchronization2),
        Ext(Extension::NvDeviceDiagnosticCheckpoints),
    ],
    fields: &[
        member("stage", offset_of!(vk::CheckpointData2NV, stage), Flags(&PIPELINE_STAGE_FLAGS2), Value, NONE),
        member("pCheckpointMarker", offset_of!(vk::CheckpointData2NV, p_checkpoint_marker), Opaque, Pointer, OUTPUT),
    ],
};

pub static CHECKPOINT_DATA_NV: StructInfo = StructInfo {
    name: "VkCheckpointDataNV",
    size: size_of::<vk::CheckpointDataNV>(),
    align: align_of::<vk::CheckpointDataNV>(),
    structure_type: Some(vk::StructureType::CHECKPOINT_DATA_NV),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::NvDeviceDiagnosticCheckpoints)],
    fields: &[
        member("stage", offset_of!(vk::CheckpointDataNV, stage), Enum(&PIPELINE_STAGE_FLAGS), Value, NONE),
        member("pCheckpointMarker", offset_of!(vk::CheckpointDataNV, p_checkpoint_marker), Opaque, Pointer, OUTPUT),
    ],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_BUILD_CLUSTERS_BOTTOM_LEVEL_INFO_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureBuildClustersBottomLevelInfoNV",
    size: size_of::<vk::ClusterAccelerationStructureBuildClustersBottomLevelInfoNV>(),
    align: align_of::<vk::ClusterAccelerationStructureBuildClustersBottomLevelInfoNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "clusterReferencesCount",
            offset_of!(vk::ClusterAccelerationStructureBuildClustersBottomLevelInfoNV, cluster_references_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "clusterReferencesStride",
            offset_of!(vk::ClusterAccelerationStructureBuildClustersBottomLevelInfoNV, cluster_references_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "clusterReferences",
            offset_of!(vk::ClusterAccelerationStructureBuildClustersBottomLevelInfoNV, cluster_references),
            Address,
            Value,
            VALID,
        ),
    ],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_BUILD_TRIANGLE_CLUSTER_INFO_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureBuildTriangleClusterInfoNV",
    size: size_of::<vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV>(),
    align: align_of::<vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "clusterID",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV, cluster_id
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "clusterFlags",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV, cluster_flags
            ),
            Flags(&CLUSTER_ACCELERATION_STRUCTURE_CLUSTER_FLAGS_NV),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "triangleCount",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV,
                triangle_count_and_vertex_count_and_position_truncate_bit_count_and_index_type_and_opacity_micromap_index_type
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "baseGeometryIndexAndGeometryFlags",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV,
                base_geometry_index_and_geometry_flags
            ),
            Struct(&CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_INDEX_AND_GEOMETRY_FLAGS_NV),
            Value,
            NONE,
        ),
        member(
            "indexBufferStride",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV,
                index_buffer_stride
            ),
            U16,
            Value,
            NONE,
        ),
        member(
            "vertexBufferStride",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV,
                vertex_buffer_stride
            ),
            U16,
            Value,
            NONE,
        ),
        member(
            "geometryIndexAndFlagsBufferStride",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV,
                geometry_index_and_flags_buffer_stride
            ),
            U16,
            Value,
            NONE,
        ),
        member(
            "opacityMicromapIndexBufferStride",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV,
                opacity_micromap_index_buffer_stride
            ),
            U16,
            Value,
            NONE,
        ),
        member(
            "indexBuffer",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV, index_buffer
            ),
            Address,
            Value,
            VALID,
        ),
        member(
            "vertexBuffer",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV, vertex_buffer
            ),
            Address,
            Value,
            VALID,
        ),
        member(
            "geometryIndexAndFlagsBuffer",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV,
                geometry_index_and_flags_buffer
            ),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "opacityMicromapArray",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV,
                opacity_micromap_array
            ),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "opacityMicromapIndexBuffer",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterInfoNV,
                opacity_micromap_index_buffer
            ),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_BUILD_TRIANGLE_CLUSTER_TEMPLATE_INFO_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV",
    size: size_of::<
        vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
    >(),
    align: align_of::<
        vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
    >(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "clusterID",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                cluster_id
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "clusterFlags",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                cluster_flags
            ),
            Flags(&CLUSTER_ACCELERATION_STRUCTURE_CLUSTER_FLAGS_NV),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "triangleCount",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                triangle_count_and_vertex_count_and_position_truncate_bit_count_and_index_type_and_opacity_micromap_index_type
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "baseGeometryIndexAndGeometryFlags",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                base_geometry_index_and_geometry_flags
            ),
            Struct(&CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_INDEX_AND_GEOMETRY_FLAGS_NV),
            Value,
            NONE,
        ),
        member(
            "indexBufferStride",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                index_buffer_stride
            ),
            U16,
            Value,
            NONE,
        ),
        member(
            "vertexBufferStride",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                vertex_buffer_stride
            ),
            U16,
            Value,
            NONE,
        ),
        member(
            "geometryIndexAndFlagsBufferStride",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                geometry_index_and_flags_buffer_stride
            ),
            U16,
            Value,
            NONE,
        ),
        member(
            "opacityMicromapIndexBufferStride",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                opacity_micromap_index_buffer_stride
            ),
            U16,
            Value,
            NONE,
        ),
        member(
            "indexBuffer",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                index_buffer
            ),
            Address,
            Value,
            VALID,
        ),
        member(
            "vertexBuffer",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                vertex_buffer
            ),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "geometryIndexAndFlagsBuffer",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                geometry_index_and_flags_buffer
            ),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "opacityMicromapArray",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                opacity_micromap_array
            ),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "opacityMicromapIndexBuffer",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                opacity_micromap_index_buffer
            ),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "instantiationBoundingBoxLimit",
            offset_of!(
                vk::ClusterAccelerationStructureBuildTriangleClusterTemplateInfoNV,
                instantiation_bounding_box_limit
            ),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_CLUSTERS_BOTTOM_LEVEL_INPUT_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureClustersBottomLevelInputNV",
    size: size_of::<vk::ClusterAccelerationStructureClustersBottomLevelInputNV>(),
    align: align_of::<vk::ClusterAccelerationStructureClustersBottomLevelInputNV>(),
    structure_type: Some(vk::StructureType::CLUSTER_ACCELERATION_STRUCTURE_CLUSTERS_BOTTOM_LEVEL_INPUT_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "maxTotalClusterCount",
            offset_of!(vk::ClusterAccelerationStructureClustersBottomLevelInputNV, max_total_cluster_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxClusterCountPerAccelerationStructure",
            offset_of!(
                vk::ClusterAccelerationStructureClustersBottomLevelInputNV,
                max_cluster_count_per_acceleration_structure
            ),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_COMMANDS_INFO_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureCommandsInfoNV",
    size: size_of::<vk::ClusterAccelerationStructureCommandsInfoNV>(),
    align: align_of::<vk::ClusterAccelerationStructureCommandsInfoNV>(),
    structure_type: Some(vk::StructureType::CLUSTER_ACCELERATION_STRUCTURE_COMMANDS_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "input",
            offset_of!(vk::ClusterAccelerationStructureCommandsInfoNV, input),
            Struct(&CLUSTER_ACCELERATION_STRUCTURE_INPUT_INFO_NV),
            Value,
            VALID,
        ),
        member(
            "dstImplicitData",
            offset_of!(vk::ClusterAccelerationStructureCommandsInfoNV, dst_implicit_data),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "scratchData",
            offset_of!(vk::ClusterAccelerationStructureCommandsInfoNV, scratch_data),
            Address,
            Value,
            VALID,
        ),
        member(
            "dstAddressesArray",
            offset_of!(vk::ClusterAccelerationStructureCommandsInfoNV, dst_addresses_array),
            Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR),
            Value,
            VALID,
        ),
        member(
            "dstSizesArray",
            offset_of!(vk::ClusterAccelerationStructureCommandsInfoNV, dst_sizes_array),
            Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR),
            Value,
            VALID,
        ),
        member(
            "srcInfosArray",
            offset_of!(vk::ClusterAccelerationStructureCommandsInfoNV, src_infos_array),
            Struct(&STRIDED_DEVICE_ADDRESS_REGION_KHR),
            Value,
            VALID,
        ),
        member(
            "srcInfosCount",
            offset_of!(vk::ClusterAccelerationStructureCommandsInfoNV, src_infos_count),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "addressResolutionFlags",
            offset_of!(vk::ClusterAccelerationStructureCommandsInfoNV, address_resolution_flags),
            Flags(&CLUSTER_ACCELERATION_STRUCTURE_ADDRESS_RESOLUTION_FLAGS_NV),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_GEOMETRY_INDEX_AND_GEOMETRY_FLAGS_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV",
    size: size_of::<vk::ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV>(),
    align: align_of::<vk::ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[member(
        "geometryIndex",
        offset_of!(
            vk::ClusterAccelerationStructureGeometryIndexAndGeometryFlagsNV,
            geometry_index_and_reserved_and_geometry_flags
        ),
        U32,
        Value,
        NONE,
    )],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_GET_TEMPLATE_INDICES_INFO_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureGetTemplateIndicesInfoNV",
    size: size_of::<vk::ClusterAccelerationStructureGetTemplateIndicesInfoNV>(),
    align: align_of::<vk::ClusterAccelerationStructureGetTemplateIndicesInfoNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[member(
        "clusterTemplateAddress",
        offset_of!(vk::ClusterAccelerationStructureGetTemplateIndicesInfoNV, cluster_template_address),
        Address,
        Value,
        VALID,
    )],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_INPUT_INFO_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureInputInfoNV",
    size: size_of::<vk::ClusterAccelerationStructureInputInfoNV>(),
    align: align_of::<vk::ClusterAccelerationStructureInputInfoNV>(),
    structure_type: Some(vk::StructureType::CLUSTER_ACCELERATION_STRUCTURE_INPUT_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "maxAccelerationStructureCount",
            offset_of!(vk::ClusterAccelerationStructureInputInfoNV, max_acceleration_structure_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "flags",
            offset_of!(vk::ClusterAccelerationStructureInputInfoNV, flags),
            Flags(&BUILD_ACCELERATION_STRUCTURE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "opType",
            offset_of!(vk::ClusterAccelerationStructureInputInfoNV, op_type),
            Enum(&CLUSTER_ACCELERATION_STRUCTURE_OP_TYPE_NV),
            Value,
            VALID,
        ),
        member(
            "opMode",
            offset_of!(vk::ClusterAccelerationStructureInputInfoNV, op_mode),
            Enum(&CLUSTER_ACCELERATION_STRUCTURE_OP_MODE_NV),
            Value,
            VALID,
        ),
        member(
            "opInput",
            offset_of!(vk::ClusterAccelerationStructureInputInfoNV, op_input),
            Struct(&CLUSTER_ACCELERATION_STRUCTURE_OP_INPUT_NV),
            Selected(2, &[(1, 0), (2, 1), (3, 1), (4, 1), (5, 1), (0, 2)]),
            VALID,
        ),
    ],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_INSTANTIATE_CLUSTER_INFO_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureInstantiateClusterInfoNV",
    size: size_of::<vk::ClusterAccelerationStructureInstantiateClusterInfoNV>(),
    align: align_of::<vk::ClusterAccelerationStructureInstantiateClusterInfoNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "clusterIdOffset",
            offset_of!(vk::ClusterAccelerationStructureInstantiateClusterInfoNV, cluster_id_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "geometryIndexOffset",
            offset_of!(vk::ClusterAccelerationStructureInstantiateClusterInfoNV, geometry_index_offset_and_reserved),
            U32,
            Value,
            NONE,
        ),
        member(
            "clusterTemplateAddress",
            offset_of!(vk::ClusterAccelerationStructureInstantiateClusterInfoNV, cluster_template_address),
            Address,
            Value,
            VALID,
        ),
        member(
            "vertexBuffer",
            offset_of!(vk::ClusterAccelerationStructureInstantiateClusterInfoNV, vertex_buffer),
            Struct(&STRIDED_DEVICE_ADDRESS_NV),
            Value,
            VALID,
        ),
    ],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_MOVE_OBJECTS_INFO_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureMoveObjectsInfoNV",
    size: size_of::<vk::ClusterAccelerationStructureMoveObjectsInfoNV>(),
    align: align_of::<vk::ClusterAccelerationStructureMoveObjectsInfoNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[member(
        "srcAccelerationStructure",
        offset_of!(vk::ClusterAccelerationStructureMoveObjectsInfoNV, src_acceleration_structure),
        Address,
        Value,
        VALID,
    )],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_MOVE_OBJECTS_INPUT_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureMoveObjectsInputNV",
    size: size_of::<vk::ClusterAccelerationStructureMoveObjectsInputNV>(),
    align: align_of::<vk::ClusterAccelerationStructureMoveObjectsInputNV>(),
    structure_type: Some(vk::StructureType::CLUSTER_ACCELERATION_STRUCTURE_MOVE_OBJECTS_INPUT_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "type",
            offset_of!(vk::ClusterAccelerationStructureMoveObjectsInputNV, ty),
            Enum(&CLUSTER_ACCELERATION_STRUCTURE_TYPE_NV),
            Value,
            VALID,
        ),
        member(
            "noMoveOverlap",
            offset_of!(vk::ClusterAccelerationStructureMoveObjectsInputNV, no_move_overlap),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxMovedBytes",
            offset_of!(vk::ClusterAccelerationStructureMoveObjectsInputNV, max_moved_bytes),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_OP_INPUT_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureOpInputNV",
    size: size_of::<vk::ClusterAccelerationStructureOpInputNV>(),
    align: align_of::<vk::ClusterAccelerationStructureOpInputNV>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "pClustersBottomLevel",
            offset_of!(vk::ClusterAccelerationStructureOpInputNV, p_clusters_bottom_level),
            Struct(&CLUSTER_ACCELERATION_STRUCTURE_CLUSTERS_BOTTOM_LEVEL_INPUT_NV),
            Pointer,
            OUTPUT | VALID,
        ),
        member(
            "pTriangleClusters",
            offset_of!(vk::ClusterAccelerationStructureOpInputNV, p_triangle_clusters),
            Struct(&CLUSTER_ACCELERATION_STRUCTURE_TRIANGLE_CLUSTER_INPUT_NV),
            Pointer,
            OUTPUT | VALID,
        ),
        member(
            "pMoveObjects",
            offset_of!(vk::ClusterAccelerationStructureOpInputNV, p_move_objects),
            Struct(&CLUSTER_ACCELERATION_STRUCTURE_MOVE_OBJECTS_INPUT_NV),
            Pointer,
            OUTPUT | VALID,
        ),
    ],
};

pub static CLUSTER_ACCELERATION_STRUCTURE_TRIANGLE_CLUSTER_INPUT_NV: StructInfo = StructInfo {
    name: "VkClusterAccelerationStructureTriangleClusterInputNV",
    size: size_of::<vk::ClusterAccelerationStructureTriangleClusterInputNV>(),
    align: align_of::<vk::ClusterAccelerationStructureTriangleClusterInputNV>(),
    structure_type: Some(vk::StructureType::CLUSTER_ACCELERATION_STRUCTURE_TRIANGLE_CLUSTER_INPUT_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "vertexFormat",
            offset_of!(vk::ClusterAccelerationStructureTriangleClusterInputNV, vertex_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "maxGeometryIndexValue",
            offset_of!(vk::ClusterAccelerationStructureTriangleClusterInputNV, max_geometry_index_value),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxClusterUniqueGeometryCount",
            offset_of!(vk::ClusterAccelerationStructureTriangleClusterInputNV, max_cluster_unique_geometry_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxClusterTriangleCount",
            offset_of!(vk::ClusterAccelerationStructureTriangleClusterInputNV, max_cluster_triangle_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxClusterVertexCount",
            offset_of!(vk::ClusterAccelerationStructureTriangleClusterInputNV, max_cluster_vertex_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTotalTriangleCount",
            offset_of!(vk::ClusterAccelerationStructureTriangleClusterInputNV, max_total_triangle_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTotalVertexCount",
            offset_of!(vk::ClusterAccelerationStructureTriangleClusterInputNV, max_total_vertex_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "minPositionTruncateBitCount",
            offset_of!(vk::ClusterAccelerationStructureTriangleClusterInputNV, min_position_truncate_bit_count),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static COARSE_SAMPLE_LOCATION_NV: StructInfo = StructInfo {
    name: "VkCoarseSampleLocationNV",
    size: size_of::<vk::CoarseSampleLocationNV>(),
    align: align_of::<vk::CoarseSampleLocationNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvShadingRateImage)],
    fields: &[
        member("pixelX", offset_of!(vk::CoarseSampleLocationNV, pixel_x), U32, Value, NONE),
        member("pixelY", offset_of!(vk::CoarseSampleLocationNV, pixel_y), U32, Value, NONE),
        member("sample", offset_of!(vk::CoarseSampleLocationNV, sample), U32, Value, NONE),
    ],
};

pub static COARSE_SAMPLE_ORDER_CUSTOM_NV: StructInfo = StructInfo {
    name: "VkCoarseSampleOrderCustomNV",
    size: size_of::<vk::CoarseSampleOrderCustomNV>(),
    align: align_of::<vk::CoarseSampleOrderCustomNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvShadingRateImage)],
    fields: &[
        member(
            "shadingRate",
            offset_of!(vk::CoarseSampleOrderCustomNV, shading_rate),
            Enum(&SHADING_RATE_PALETTE_ENTRY_NV),
            Value,
            VALID,
        ),
        member("sampleCount", offset_of!(vk::CoarseSampleOrderCustomNV, sample_count), U32, Value, NONE),
        member(
            "sampleLocationCount",
            offset_of!(vk::CoarseSampleOrderCustomNV, sample_location_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pSampleLocations",
            offset_of!(vk::CoarseSampleOrderCustomNV, p_sample_locations),
            Struct(&COARSE_SAMPLE_LOCATION_NV),
            Array(In(2)),
            VALID,
        ),
    ],
};

pub static COMMAND_BUFFER_INHERITANCE_VIEWPORT_SCISSOR_INFO_NV: StructInfo = StructInfo {
    name: "VkCommandBufferInheritanceViewportScissorInfoNV",
    size: size_of::<vk::CommandBufferInheritanceViewportScissorInfoNV>(),
    align: align_of::<vk::CommandBufferInheritanceViewportScissorInfoNV>(),
    structure_type: Some(vk::StructureType::COMMAND_BUFFER_INHERITANCE_VIEWPORT_SCISSOR_INFO_NV),
    extends: &[&COMMAND_BUFFER_INHERITANCE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvInheritedViewportScissor)],
    fields: &[
        member(
            "viewportScissor2D",
            offset_of!(vk::CommandBufferInheritanceViewportScissorInfoNV, viewport_scissor2_d),
            Bool,
            Value,
            NONE,
        ),
        member(
            "viewportDepthCount",
            offset_of!(vk::CommandBufferInheritanceViewportScissorInfoNV, viewport_depth_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "pViewportDepths",
            offset_of!(vk::CommandBufferInheritanceViewportScissorInfoNV, p_viewport_depths),
            Struct(&VIEWPORT),
            Pointer,
            NONE,
        ),
    ],
};

pub static COMPUTE_OCCUPANCY_PRIORITY_PARAMETERS_NV: StructInfo = StructInfo {
    name: "VkComputeOccupancyPriorityParametersNV",
    size: size_of::<vk::ComputeOccupancyPriorityParametersNV>(),
    align: align_of::<vk::ComputeOccupancyPriorityParametersNV>(),
    structure_type: Some(vk::StructureType::COMPUTE_OCCUPANCY_PRIORITY_PARAMETERS_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvComputeOccupancyPriority)],
    fields: &[
        member(
            "occupancyPriority",
            offset_of!(vk::ComputeOccupancyPriorityParametersNV, occupancy_priority),
            F32,
            Value,
            NONE,
        ),
        member(
            "occupancyThrottling",
            offset_of!(vk::ComputeOccupancyPriorityParametersNV, occupancy_throttling),
            F32,
            Value,
            NONE,
        ),
    ],
};

pub static COMPUTE_PIPELINE_INDIRECT_BUFFER_INFO_NV: StructInfo = StructInfo {
    name: "VkComputePipelineIndirectBufferInfoNV",
    size: size_of::<vk::ComputePipelineIndirectBufferInfoNV>(),
    align: align_of::<vk::ComputePipelineIndirectBufferInfoNV>(),
    structure_type: Some(vk::StructureType::COMPUTE_PIPELINE_INDIRECT_BUFFER_INFO_NV),
    extends: &[&COMPUTE_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceGeneratedCommandsCompute)],
    fields: &[
        member(
            "deviceAddress",
            offset_of!(vk::ComputePipelineIndirectBufferInfoNV, device_address),
            Address,
            Value,
            VALID,
        ),
        member("size", offset_of!(vk::ComputePipelineIndirectBufferInfoNV, size), U64, Value, NONE),
        member(
            "pipelineDeviceAddressCaptureReplay",
            offset_of!(vk::ComputePipelineIndirectBufferInfoNV, pipeline_device_address_capture_replay),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static CONVERT_COOPERATIVE_VECTOR_MATRIX_INFO_NV: StructInfo = StructInfo {
    name: "VkConvertCooperativeVectorMatrixInfoNV",
    size: size_of::<vk::ConvertCooperativeVectorMatrixInfoNV>(),
    align: align_of::<vk::ConvertCooperativeVectorMatrixInfoNV>(),
    structure_type: Some(vk::StructureType::CONVERT_COOPERATIVE_VECTOR_MATRIX_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvCooperativeVector)],
    fields: &[
        member("srcSize", offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, src_size), Usize, Value, NONE),
        member(
            "srcData",
            offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, src_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            VALID,
        ),
        member(
            "pDstSize",
            offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, p_dst_size),
            Usize,
            Pointer,
            OUTPUT | OPTIONAL_ELEMENTS | VALID,
        ),
        member(
            "dstData",
            offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, dst_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_KHR),
            Value,
            VALID,
        ),
        member(
            "srcComponentType",
            offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, src_component_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            VALID,
        ),
        member(
            "dstComponentType",
            offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, dst_component_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            VALID,
        ),
        member("numRows", offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, num_rows), U32, Value, NONE),
        member("numColumns", offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, num_columns), U32, Value, NONE),
        member(
            "srcLayout",
            offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, src_layout),
            Enum(&COOPERATIVE_VECTOR_MATRIX_LAYOUT_NV),
            Value,
            VALID,
        ),
        member("srcStride", offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, src_stride), Usize, Value, NONE),
        member(
            "dstLayout",
            offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, dst_layout),
            Enum(&COOPERATIVE_VECTOR_MATRIX_LAYOUT_NV),
            Value,
            VALID,
        ),
        member("dstStride", offset_of!(vk::ConvertCooperativeVectorMatrixInfoNV, dst_stride), Usize, Value, NONE),
    ],
};

pub static COOPERATIVE_MATRIX_FLEXIBLE_DIMENSIONS_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkCooperativeMatrixFlexibleDimensionsPropertiesNV",
    size: size_of::<vk::CooperativeMatrixFlexibleDimensionsPropertiesNV>(),
    align: align_of::<vk::CooperativeMatrixFlexibleDimensionsPropertiesNV>(),
    structure_type: Some(vk::StructureType::COOPERATIVE_MATRIX_FLEXIBLE_DIMENSIONS_PROPERTIES_NV),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::NvCooperativeMatrix2)],
    fields: &[
        member(
            "MGranularity",
            offset_of!(vk::CooperativeMatrixFlexibleDimensionsPropertiesNV, m_granularity),
            U32,
            Value,
            NONE,
        ),
        member(
            "NGranularity",
            offset_of!(vk::CooperativeMatrixFlexibleDimensionsPropertiesNV, n_granularity),
            U32,
            Value,
            NONE,
        ),
        member(
            "KGranularity",
            offset_of!(vk::CooperativeMatrixFlexibleDimensionsPropertiesNV, k_granularity),
            U32,
            Value,
            NONE,
        ),
        member(
            "AType",
            offset_of!(vk::CooperativeMatrixFlexibleDimensionsPropertiesNV, a_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            NONE,
        ),
        member(
            "BType",
            offset_of!(vk::CooperativeMatrixFlexibleDimensionsPropertiesNV, b_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            NONE,
        ),
        member(
            "CType",
            offset_of!(vk::CooperativeMatrixFlexibleDimensionsPropertiesNV, c_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            NONE,
        ),
        member(
            "ResultType",
            offset_of!(vk::CooperativeMatrixFlexibleDimensionsPropertiesNV, result_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            NONE,
        ),
        member(
            "saturatingAccumulation",
            offset_of!(vk::CooperativeMatrixFlexibleDimensionsPropertiesNV, saturating_accumulation),
            Bool,
            Value,
            NONE,
        ),
        member(
            "scope",
            offset_of!(vk::CooperativeMatrixFlexibleDimensionsPropertiesNV, scope),
            Enum(&SCOPE_KHR),
            Value,
            NONE,
        ),
        member(
            "workgroupInvocations",
            offset_of!(vk::CooperativeMatrixFlexibleDimensionsPropertiesNV, workgroup_invocations),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static COOPERATIVE_MATRIX_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkCooperativeMatrixPropertiesNV",
    size: size_of::<vk::CooperativeMatrixPropertiesNV>(),
    align: align_of::<vk::CooperativeMatrixPropertiesNV>(),
    structure_type: Some(vk::StructureType::COOPERATIVE_MATRIX_PROPERTIES_NV),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::NvCooperativeMatrix)],
    fields: &[
        member("MSize", offset_of!(vk::CooperativeMatrixPropertiesNV, m_size), U32, Value, NONE),
        member("NSize", offset_of!(vk::CooperativeMatrixPropertiesNV, n_size), U32, Value, NONE),
        member("KSize", offset_of!(vk::CooperativeMatrixPropertiesNV, k_size), U32, Value, NONE),
        member("AType", offset_of!(vk::CooperativeMatrixPropertiesNV, a_type), Enum(&COMPONENT_TYPE_KHR), Value, NONE),
        member("BType", offset_of!(vk::CooperativeMatrixPropertiesNV, b_type), Enum(&COMPONENT_TYPE_KHR), Value, NONE),
        member("CType", offset_of!(vk::CooperativeMatrixPropertiesNV, c_type), Enum(&COMPONENT_TYPE_KHR), Value, NONE),
        member("DType", offset_of!(vk::CooperativeMatrixPropertiesNV, d_type), Enum(&COMPONENT_TYPE_KHR), Value, NONE),
        member("scope", offset_of!(vk::CooperativeMatrixPropertiesNV, scope), Enum(&SCOPE_KHR), Value, NONE),
    ],
};

pub static COOPERATIVE_VECTOR_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkCooperativeVectorPropertiesNV",
    size: size_of::<vk::CooperativeVectorPropertiesNV>(),
    align: align_of::<vk::CooperativeVectorPropertiesNV>(),
    structure_type: Some(vk::StructureType::COOPERATIVE_VECTOR_PROPERTIES_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvCooperativeVector)],
    fields: &[
        member(
            "inputType",
            offset_of!(vk::CooperativeVectorPropertiesNV, input_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            VALID,
        ),
        member(
            "inputInterpretation",
            offset_of!(vk::CooperativeVectorPropertiesNV, input_interpretation),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            VALID,
        ),
        member(
            "matrixInterpretation",
            offset_of!(vk::CooperativeVectorPropertiesNV, matrix_interpretation),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            VALID,
        ),
        member(
            "biasInterpretation",
            offset_of!(vk::CooperativeVectorPropertiesNV, bias_interpretation),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            VALID,
        ),
        member(
            "resultType",
            offset_of!(vk::CooperativeVectorPropertiesNV, result_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            VALID,
        ),
        member("transpose", offset_of!(vk::CooperativeVectorPropertiesNV, transpose), Bool, Value, NONE),
    ],
};

pub static CUDA_FUNCTION_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkCudaFunctionCreateInfoNV",
    size: size_of::<vk::CudaFunctionCreateInfoNV>(),
    align: align_of::<vk::CudaFunctionCreateInfoNV>(),
    structure_type: Some(vk::StructureType::CUDA_FUNCTION_CREATE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvCudaKernelLaunch)],
    fields: &[
        member(
            "module",
            offset_of!(vk::CudaFunctionCreateInfoNV, module),
            Handle(vk::ObjectType::CUDA_MODULE_NV),
            Value,
            VALID,
        ),
        member("pName", offset_of!(vk::CudaFunctionCreateInfoNV, p_name), Char, Text, VALID),
    ],
};

pub static CUDA_LAUNCH_INFO_NV: StructInfo = StructInfo {
    name: "VkCudaLaunchInfoNV",
    size: size_of::<vk::CudaLaunchInfoNV>(),
    align: align_of::<vk::CudaLaunchInfoNV>(),
    structure_type: Some(vk::StructureType::CUDA_LAUNCH_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvCudaKernelLaunch)],
    fields: &[
        member(
            "function",
            offset_of!(vk::CudaLaunchInfoNV, function),
            Handle(vk::ObjectType::CUDA_FUNCTION_NV),
            Value,
            VALID,
        ),
        member("gridDimX", offset_of!(vk::CudaLaunchInfoNV, grid_dim_x), U32, Value, NONE),
        member("gridDimY", offset_of!(vk::CudaLaunchInfoNV, grid_dim_y), U32, Value, NONE),
        member("gridDimZ", offset_of!(vk::CudaLaunchInfoNV, grid_dim_z), U32, Value, NONE),
        member("blockDimX", offset_of!(vk::CudaLaunchInfoNV, block_dim_x), U32, Value, NONE),
        member("blockDimY", offset_of!(vk::CudaLaunchInfoNV, block_dim_y), U32, Value, NONE),
        member("blockDimZ", offset_of!(vk::CudaLaunchInfoNV, block_dim_z), U32, Value, NONE),
        member("sharedMemBytes", offset_of!(vk::CudaLaunchInfoNV, shared_mem_bytes), U32, Value, NONE),
        member("paramCount", offset_of!(vk::CudaLaunchInfoNV, param_count), Usize, Value, OPTIONAL),
        member("pParams", offset_of!(vk::CudaLaunchInfoNV, p_params), Opaque, Pointers(In(8)), NONE),
        member("extraCount", offset_of!(vk::CudaLaunchInfoNV, extra_count), Usize, Value, OPTIONAL),
        member("pExtras", offset_of!(vk::CudaLaunchInfoNV, p_extras), Opaque, Pointers(In(10)), NONE),
    ],
};

pub static CUDA_MODULE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkCudaModuleCreateInfoNV",
    size: size_of::<vk::CudaModuleCreateInfoNV>(),
    align: align_of::<vk::CudaModuleCreateInfoNV>(),
    structure_type: Some(vk::StructureType::CUDA_MODULE_CREATE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvCudaKernelLaunch)],
    fields: &[
        member("dataSize", offset_of!(vk::CudaModuleCreateInfoNV, data_size), Usize, Value, LENGTH),
        member("pData", offset_of!(vk::CudaModuleCreateInfoNV, p_data), Opaque, Array(In(0)), VALID),
    ],
};

pub static DECOMPRESS_MEMORY_REGION_NV: StructInfo = StructInfo {
    name: "VkDecompressMemoryRegionNV",
    size: size_of::<vk::DecompressMemoryRegionNV>(),
    align: align_of::<vk::DecompressMemoryRegionNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvMemoryDecompression)],
    fields: &[
        member("srcAddress", offset_of!(vk::DecompressMemoryRegionNV, src_address), Address, Value, VALID),
        member("dstAddress", offset_of!(vk::DecompressMemoryRegionNV, dst_address), Address, Value, VALID),
        member("compressedSize", offset_of!(vk::DecompressMemoryRegionNV, compressed_size), U64, Value, NONE),
        member("decompressedSize", offset_of!(vk::DecompressMemoryRegionNV, decompressed_size), U64, Value, NONE),
        member(
            "decompressionMethod",
            offset_of!(vk::DecompressMemoryRegionNV, decompression_method),
            Flags(&MEMORY_DECOMPRESSION_METHOD_FLAGS_EXT),
            Value,
            VALID | NOT_ZERO,
        ),
    ],
};

pub static DEDICATED_ALLOCATION_BUFFER_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkDedicatedAllocationBufferCreateInfoNV",
    size: size_of::<vk::DedicatedAllocationBufferCreateInfoNV>(),
    align: align_of::<vk::DedicatedAllocationBufferCreateInfoNV>(),
    structure_type: Some(vk::StructureType::DEDICATED_ALLOCATION_BUFFER_CREATE_INFO_NV),
    extends: &[&BUFFER_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDedicatedAllocation)],
    fields: &[member(
        "dedicatedAllocation",
        offset_of!(vk::DedicatedAllocationBufferCreateInfoNV, dedicated_allocation),
        Bool,
        Value,
        NONE,
    )],
};

pub static DEDICATED_ALLOCATION_IMAGE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkDedicatedAllocationImageCreateInfoNV",
    size: size_of::<vk::DedicatedAllocationImageCreateInfoNV>(),
    align: align_of::<vk::DedicatedAllocationImageCreateInfoNV>(),
    structure_type: Some(vk::StructureType::DEDICATED_ALLOCATION_IMAGE_CREATE_INFO_NV),
    extends: &[&IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDedicatedAllocation)],
    fields: &[member(
        "dedicatedAllocation",
        offset_of!(vk::DedicatedAllocationImageCreateInfoNV, dedicated_allocation),
        Bool,
        Value,
        NONE,
    )],
};

pub static DEDICATED_ALLOCATION_MEMORY_ALLOCATE_INFO_NV: StructInfo = StructInfo {
    name: "VkDedicatedAllocationMemoryAllocateInfoNV",
    size: size_of::<vk::DedicatedAllocationMemoryAllocateInfoNV>(),
    align: align_of::<vk::DedicatedAllocationMemoryAllocateInfoNV>(),
    structure_type: Some(vk::StructureType::DEDICATED_ALLOCATION_MEMORY_ALLOCATE_INFO_NV),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDedicatedAllocation)],
    fields: &[
        member(
            "image",
            offset_of!(vk::DedicatedAllocationMemoryAllocateInfoNV, image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "buffer",
            offset_of!(vk::DedicatedAllocationMemoryAllocateInfoNV, buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
    ],
};

pub static DEVICE_DIAGNOSTICS_CONFIG_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkDeviceDiagnosticsConfigCreateInfoNV",
    size: size_of::<vk::DeviceDiagnosticsConfigCreateInfoNV>(),
    align: align_of::<vk::DeviceDiagnosticsConfigCreateInfoNV>(),
    structure_type: Some(vk::StructureType::DEVICE_DIAGNOSTICS_CONFIG_CREATE_INFO_NV),
    extends: &[&DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceDiagnosticsConfig)],
    fields: &[member(
        "flags",
        offset_of!(vk::DeviceDiagnosticsConfigCreateInfoNV, flags),
        Flags(&DEVICE_DIAGNOSTICS_CONFIG_FLAGS_NV),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static DISPLAY_MODE_STEREO_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkDisplayModeStereoPropertiesNV",
    size: size_of::<vk::DisplayModeStereoPropertiesNV>(),
    align: align_of::<vk::DisplayModeStereoPropertiesNV>(),
    structure_type: Some(vk::StructureType::DISPLAY_MODE_STEREO_PROPERTIES_NV),
    extends: &[&DISPLAY_MODE_PROPERTIES2_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvDisplayStereo)],
    fields: &[member(
        "hdmi3DSupported",
        offset_of!(vk::DisplayModeStereoPropertiesNV, hdmi3_d_supported),
        Bool,
        Value,
        NONE,
    )],
};

pub static DISPLAY_SURFACE_STEREO_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkDisplaySurfaceStereoCreateInfoNV",
    size: size_of::<vk::DisplaySurfaceStereoCreateInfoNV>(),
    align: align_of::<vk::DisplaySurfaceStereoCreateInfoNV>(),
    structure_type: Some(vk::StructureType::DISPLAY_SURFACE_STEREO_CREATE_INFO_NV),
    extends: &[&DISPLAY_SURFACE_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::NvDisplayStereo)],
    fields: &[member(
        "stereoType",
        offset_of!(vk::DisplaySurfaceStereoCreateInfoNV, stereo_type),
        Enum(&DISPLAY_SURFACE_STEREO_TYPE_NV),
        Value,
        VALID,
    )],
};

pub static DRAW_MESH_TASKS_INDIRECT_COMMAND_NV: StructInfo = StructInfo {
    name: "VkDrawMeshTasksIndirectCommandNV",
    size: size_of::<vk::DrawMeshTasksIndirectCommandNV>(),
    align: align_of::<vk::DrawMeshTasksIndirectCommandNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvMeshShader)],
    fields: &[
        member("taskCount", offset_of!(vk::DrawMeshTasksIndirectCommandNV, task_count), U32, Value, NONE),
        member("firstTask", offset_of!(vk::DrawMeshTasksIndirectCommandNV, first_task), U32, Value, NONE),
    ],
};

pub static EXPORT_MEMORY_ALLOCATE_INFO_NV: StructInfo = StructInfo {
    name: "VkExportMemoryAllocateInfoNV",
    size: size_of::<vk::ExportMemoryAllocateInfoNV>(),
    align: align_of::<vk::ExportMemoryAllocateInfoNV>(),
    structure_type: Some(vk::StructureType::EXPORT_MEMORY_ALLOCATE_INFO_NV),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvExternalMemory)],
    fields: &[member(
        "handleTypes",
        offset_of!(vk::ExportMemoryAllocateInfoNV, handle_types),
        Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS_NV),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static EXPORT_MEMORY_WIN32_HANDLE_INFO_NV: StructInfo = StructInfo {
    name: "VkExportMemoryWin32HandleInfoNV",
    size: size_of::<vk::ExportMemoryWin32HandleInfoNV>(),
    align: align_of::<vk::ExportMemoryWin32HandleInfoNV>(),
    structure_type: Some(vk::StructureType::EXPORT_MEMORY_WIN32_HANDLE_INFO_NV),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvExternalMemoryWin32)],
    fields: &[
        member(
            "pAttributes",
            offset_of!(vk::ExportMemoryWin32HandleInfoNV, p_attributes),
            Opaque,
            Pointer,
            OPTIONAL | VALID,
        ),
        member("dwAccess", offset_of!(vk::ExportMemoryWin32HandleInfoNV, dw_access), U32, Value, OPTIONAL),
    ],
};

pub static EXTERNAL_COMPUTE_QUEUE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkExternalComputeQueueCreateInfoNV",
    size: size_of::<vk::ExternalComputeQueueCreateInfoNV>(),
    align: align_of::<vk::ExternalComputeQueueCreateInfoNV>(),
    structure_type: Some(vk::StructureType::EXTERNAL_COMPUTE_QUEUE_CREATE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvExternalComputeQueue)],
    fields: &[member(
        "preferredQueue",
        offset_of!(vk::ExternalComputeQueueCreateInfoNV, preferred_queue),
        Dispatchable(vk::ObjectType::QUEUE),
        Value,
        VALID,
    )],
};

pub static EXTERNAL_COMPUTE_QUEUE_DATA_PARAMS_NV: StructInfo = StructInfo {
    name: "VkExternalComputeQueueDataParamsNV",
    size: size_of::<vk::ExternalComputeQueueDataParamsNV>(),
    align: align_of::<vk::ExternalComputeQueueDataParamsNV>(),
    structure_type: Some(vk::StructureType::EXTERNAL_COMPUTE_QUEUE_DATA_PARAMS_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvExternalComputeQueue)],
    fields: &[member("deviceIndex", offset_of!(vk::ExternalComputeQueueDataParamsNV, device_index), U32, Value, NONE)],
};

pub static EXTERNAL_COMPUTE_QUEUE_DEVICE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkExternalComputeQueueDeviceCreateInfoNV",
    size: size_of::<vk::ExternalComputeQueueDeviceCreateInfoNV>(),
    align: align_of::<vk::ExternalComputeQueueDeviceCreateInfoNV>(),
    structure_type: Some(vk::StructureType::EXTERNAL_COMPUTE_QUEUE_DEVICE_CREATE_INFO_NV),
    extends: &[&DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvExternalComputeQueue)],
    fields: &[member(
        "reservedExternalQueues",
        offset_of!(vk::ExternalComputeQueueDeviceCreateInfoNV, reserved_external_queues),
        U32,
        Value,
        NONE,
    )],
};

pub static EXTERNAL_IMAGE_FORMAT_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkExternalImageFormatPropertiesNV",
    size: size_of::<vk::ExternalImageFormatPropertiesNV>(),
    align: align_of::<vk::ExternalImageFormatPropertiesNV>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvExternalMemoryCapabilities)],
    fields: &[
        member(
            "imageFormatProperties",
            offset_of!(vk::ExternalImageFormatPropertiesNV, image_format_properties),
            Struct(&IMAGE_FORMAT_PROPERTIES),
            Value,
            NONE,
        ),
        member(
            "externalMemoryFeatures",
            offset_of!(vk::ExternalImageFormatPropertiesNV, external_memory_features),
            Flags(&EXTERNAL_MEMORY_FEATURE_FLAGS_NV),
            Value,
            OPTIONAL,
        ),
        member(
            "exportFromImportedHandleTypes",
            offset_of!(vk::ExternalImageFormatPropertiesNV, export_from_imported_handle_types),
            Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS_NV),
            Value,
            OPTIONAL,
        ),
        member(
            "compatibleHandleTypes",
            offset_of!(vk::ExternalImageFormatPropertiesNV, compatible_handle_types),
            Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS_NV),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static EXTERNAL_MEMORY_IMAGE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkExternalMemoryImageCreateInfoNV",
    size: size_of::<vk::ExternalMemoryImageCreateInfoNV>(),
    align: align_of::<vk::ExternalMemoryImageCreateInfoNV>(),
    structure_type: Some(vk::StructureType::EXTERNAL_MEMORY_IMAGE_CREATE_INFO_NV),
    extends: &[&IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvExternalMemory)],
    fields: &[member(
        "handleTypes",
        offset_of!(vk::ExternalMemoryImageCreateInfoNV, handle_types),
        Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS_NV),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static FRAMEBUFFER_MIXED_SAMPLES_COMBINATION_NV: StructInfo = StructInfo {
    name: "VkFramebufferMixedSamplesCombinationNV",
    size: size_of::<vk::FramebufferMixedSamplesCombinationNV>(),
    align: align_of::<vk::FramebufferMixedSamplesCombinationNV>(),
    structure_type: Some(vk::StructureType::FRAMEBUFFER_MIXED_SAMPLES_COMBINATION_NV),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::NvCoverageReductionMode)],
    fields: &[
        member(
            "coverageReductionMode",
            offset_of!(vk::FramebufferMixedSamplesCombinationNV, coverage_reduction_mode),
            Enum(&COVERAGE_REDUCTION_MODE_NV),
            Value,
            NONE,
        ),
        member(
            "rasterizationSamples",
            offset_of!(vk::FramebufferMixedSamplesCombinationNV, rasterization_samples),
            Enum(&SAMPLE_COUNT_FLAGS),
            Value,
            NONE,
        ),
        member(
            "depthStencilSamples",
            offset_of!(vk::FramebufferMixedSamplesCombinationNV, depth_stencil_samples),
            Flags(&SAMPLE_COUNT_FLAGS),
            Value,
            NONE,
        ),
        member(
            "colorSamples",
            offset_of!(vk::FramebufferMixedSamplesCombinationNV, color_samples),
            Flags(&SAMPLE_COUNT_FLAGS),
            Value,
            NONE,
        ),
    ],
};

pub static GENERATED_COMMANDS_INFO_NV: StructInfo = StructInfo {
    name: "VkGeneratedCommandsInfoNV",
    size: size_of::<vk::GeneratedCommandsInfoNV>(),
    align: align_of::<vk::GeneratedCommandsInfoNV>(),
    structure_type: Some(vk::StructureType::GENERATED_COMMANDS_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member(
            "pipelineBindPoint",
            offset_of!(vk::GeneratedCommandsInfoNV, pipeline_bind_point),
            Enum(&PIPELINE_BIND_POINT),
            Value,
            VALID,
        ),
        member(
            "pipeline",
            offset_of!(vk::GeneratedCommandsInfoNV, pipeline),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "indirectCommandsLayout",
            offset_of!(vk::GeneratedCommandsInfoNV, indirect_commands_layout),
            Handle(vk::ObjectType::INDIRECT_COMMANDS_LAYOUT_NV),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("streamCount", offset_of!(vk::GeneratedCommandsInfoNV, stream_count), U32, Value, LENGTH),
        member(
            "pStreams",
            offset_of!(vk::GeneratedCommandsInfoNV, p_streams),
            Struct(&INDIRECT_COMMANDS_STREAM_NV),
            Array(In(3)),
            VALID,
        ),
        member("sequencesCount", offset_of!(vk::GeneratedCommandsInfoNV, sequences_count), U32, Value, NONE),
        member(
            "preprocessBuffer",
            offset_of!(vk::GeneratedCommandsInfoNV, preprocess_buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("preprocessOffset", offset_of!(vk::GeneratedCommandsInfoNV, preprocess_offset), U64, Value, NONE),
        member("preprocessSize", offset_of!(vk::GeneratedCommandsInfoNV, preprocess_size), U64, Value, NONE),
        member(
            "sequencesCountBuffer",
            offset_of!(vk::GeneratedCommandsInfoNV, sequences_count_buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "sequencesCountOffset",
            offset_of!(vk::GeneratedCommandsInfoNV, sequences_count_offset),
            U64,
            Value,
            NONE,
        ),
        member(
            "sequencesIndexBuffer",
            offset_of!(vk::GeneratedCommandsInfoNV, sequences_index_buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "sequencesIndexOffset",
            offset_of!(vk::GeneratedCommandsInfoNV, sequences_index_offset),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static GENERATED_COMMANDS_MEMORY_REQUIREMENTS_INFO_NV: StructInfo = StructInfo {
    name: "VkGeneratedCommandsMemoryRequirementsInfoNV",
    size: size_of::<vk::GeneratedCommandsMemoryRequirementsInfoNV>(),
    align: align_of::<vk::GeneratedCommandsMemoryRequirementsInfoNV>(),
    structure_type: Some(vk::StructureType::GENERATED_COMMANDS_MEMORY_REQUIREMENTS_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member(
            "pipelineBindPoint",
            offset_of!(vk::GeneratedCommandsMemoryRequirementsInfoNV, pipeline_bind_point),
            Enum(&PIPELINE_BIND_POINT),
            Value,
            VALID,
        ),
        member(
            "pipeline",
            offset_of!(vk::GeneratedCommandsMemoryRequirementsInfoNV, pipeline),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "indirectCommandsLayout",
            offset_of!(vk::GeneratedCommandsMemoryRequirementsInfoNV, indirect_commands_layout),
            Handle(vk::ObjectType::INDIRECT_COMMANDS_LAYOUT_NV),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "maxSequencesCount",
            offset_of!(vk::GeneratedCommandsMemoryRequirementsInfoNV, max_sequences_count),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static GEOMETRY_AABBNV: StructInfo = StructInfo {
    name: "VkGeometryAABBNV",
    size: size_of::<vk::GeometryAABBNV>(),
    align: align_of::<vk::GeometryAABBNV>(),
    structure_type: Some(vk::StructureType::GEOMETRY_AABB_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member(
            "aabbData",
            offset_of!(vk::GeometryAABBNV, aabb_data),
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID,
        ),
        member("numAABBs", offset_of!(vk::GeometryAABBNV, num_aab_bs), U32, Value, NONE),
        member("stride", offset_of!(vk::GeometryAABBNV, stride), U32, Value, NONE),
        member("offset", offset_of!(vk::GeometryAABBNV, offset), U64, Value, NONE),
    ],
};

pub static GEOMETRY_DATA_NV: StructInfo = StructInfo {
    name: "VkGeometryDataNV",
    size: size_of::<vk::GeometryDataNV>(),
    align: align_of::<vk::GeometryDataNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member("triangles", offset_of!(vk::GeometryDataNV, triangles), Struct(&GEOMETRY_TRIANGLES_NV), Value, VALID),
        member("aabbs", offset_of!(vk::GeometryDataNV, aabbs), Struct(&GEOMETRY_AABBNV), Value, VALID),
    ],
};

pub static GEOMETRY_NV: StructInfo = StructInfo {
    name: "VkGeometryNV",
    size: size_of::<vk::GeometryNV>(),
    align: align_of::<vk::GeometryNV>(),
    structure_type: Some(vk::StructureType::GEOMETRY_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member("geometryType", offset_of!(vk::GeometryNV, geometry_type), Enum(&GEOMETRY_TYPE_KHR), Value, VALID),
        member("geometry", offset_of!(vk::GeometryNV, geometry), Struct(&GEOMETRY_DATA_NV), Value, VALID),
        member("flags", offset_of!(vk::GeometryNV, flags), Flags(&GEOMETRY_FLAGS_KHR), Value, OPTIONAL | VALID),
    ],
};

pub static GEOMETRY_TRIANGLES_NV: StructInfo = StructInfo {
    name: "VkGeometryTrianglesNV",
    size: size_of::<vk::GeometryTrianglesNV>(),
    align: align_of::<vk::GeometryTrianglesNV>(),
    structure_type: Some(vk::StructureType::GEOMETRY_TRIANGLES_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member(
            "vertexData",
            offset_of!(vk::GeometryTrianglesNV, vertex_data),
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("vertexOffset", offset_of!(vk::GeometryTrianglesNV, vertex_offset), U64, Value, NONE),
        member("vertexCount", offset_of!(vk::GeometryTrianglesNV, vertex_count), U32, Value, NONE),
        member("vertexStride", offset_of!(vk::GeometryTrianglesNV, vertex_stride), U64, Value, NONE),
        member("vertexFormat", offset_of!(vk::GeometryTrianglesNV, vertex_format), Enum(&FORMAT), Value, VALID),
        member(
            "indexData",
            offset_of!(vk::GeometryTrianglesNV, index_data),
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("indexOffset", offset_of!(vk::GeometryTrianglesNV, index_offset), U64, Value, NONE),
        member("indexCount", offset_of!(vk::GeometryTrianglesNV, index_count), U32, Value, NONE),
        member("indexType", offset_of!(vk::GeometryTrianglesNV, index_type), Enum(&INDEX_TYPE), Value, VALID),
        member(
            "transformData",
            offset_of!(vk::GeometryTrianglesNV, transform_data),
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("transformOffset", offset_of!(vk::GeometryTrianglesNV, transform_offset), U64, Value, NONE),
    ],
};

pub static GET_LATENCY_MARKER_INFO_NV: StructInfo = StructInfo {
    name: "VkGetLatencyMarkerInfoNV",
    size: size_of::<vk::GetLatencyMarkerInfoNV>(),
    align: align_of::<vk::GetLatencyMarkerInfoNV>(),
    structure_type: Some(vk::StructureType::GET_LATENCY_MARKER_INFO_NV),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvLowLatency2)],
    fields: &[
        member("timingCount", offset_of!(vk::GetLatencyMarkerInfoNV, timing_count), U32, Value, OPTIONAL),
        member(
            "pTimings",
            offset_of!(vk::GetLatencyMarkerInfoNV, p_timings),
            Struct(&LATENCY_TIMINGS_FRAME_REPORT_NV),
            Array(In(0)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static GRAPHICS_PIPELINE_SHADER_GROUPS_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkGraphicsPipelineShaderGroupsCreateInfoNV",
    size: size_of::<vk::GraphicsPipelineShaderGroupsCreateInfoNV>(),
    align: align_of::<vk::GraphicsPipelineShaderGroupsCreateInfoNV>(),
    structure_type: Some(vk::StructureType::GRAPHICS_PIPELINE_SHADER_GROUPS_CREATE_INFO_NV),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member(
            "groupCount",
            offset_of!(vk::GraphicsPipelineShaderGroupsCreateInfoNV, group_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pGroups",
            offset_of!(vk::GraphicsPipelineShaderGroupsCreateInfoNV, p_groups),
            Struct(&GRAPHICS_SHADER_GROUP_CREATE_INFO_NV),
            Array(In(0)),
            VALID,
        ),
        member(
            "pipelineCount",
            offset_of!(vk::GraphicsPipelineShaderGroupsCreateInfoNV, pipeline_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pPipelines",
            offset_of!(vk::GraphicsPipelineShaderGroupsCreateInfoNV, p_pipelines),
            Handle(vk::ObjectType::PIPELINE),
            Array(In(2)),
            VALID,
        ),
    ],
};

pub static GRAPHICS_SHADER_GROUP_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkGraphicsShaderGroupCreateInfoNV",
    size: size_of::<vk::GraphicsShaderGroupCreateInfoNV>(),
    align: align_of::<vk::GraphicsShaderGroupCreateInfoNV>(),
    structure_type: Some(vk::StructureType::GRAPHICS_SHADER_GROUP_CREATE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member("stageCount", offset_of!(vk::GraphicsShaderGroupCreateInfoNV, stage_count), U32, Value, LENGTH),
        member(
            "pStages",
            offset_of!(vk::GraphicsShaderGroupCreateInfoNV, p_stages),
            Struct(&PIPELINE_SHADER_STAGE_CREATE_INFO),
            Array(In(0)),
            VALID,
        ),
        member(
            "pVertexInputState",
            offset_of!(vk::GraphicsShaderGroupCreateInfoNV, p_vertex_input_state),
            Struct(&PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO),
            Pointer,
            OPTIONAL,
        ),
        member(
            "pTessellationState",
            offset_of!(vk::GraphicsShaderGroupCreateInfoNV, p_tessellation_state),
            Struct(&PIPELINE_TESSELLATION_STATE_CREATE_INFO),
            Pointer,
            OPTIONAL,
        ),
    ],
};

pub static IMPORT_MEMORY_WIN32_HANDLE_INFO_NV: StructInfo = StructInfo {
    name: "VkImportMemoryWin32HandleInfoNV",
    size: size_of::<vk::ImportMemoryWin32HandleInfoNV>(),
    align: align_of::<vk::ImportMemoryWin32HandleInfoNV>(),
    structure_type: Some(vk::StructureType::IMPORT_MEMORY_WIN32_HANDLE_INFO_NV),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvExternalMemoryWin32)],
    fields: &[
        member(
            "handleType",
            offset_of!(vk::ImportMemoryWin32HandleInfoNV, handle_type),
            Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS_NV),
            Value,
            OPTIONAL | VALID,
        ),
        member("handle", offset_of!(vk::ImportMemoryWin32HandleInfoNV, handle), Usize, Value, OPTIONAL),
    ],
};

pub static INDIRECT_COMMANDS_LAYOUT_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkIndirectCommandsLayoutCreateInfoNV",
    size: size_of::<vk::IndirectCommandsLayoutCreateInfoNV>(),
    align: align_of::<vk::IndirectCommandsLayoutCreateInfoNV>(),
    structure_type: Some(vk::StructureType::INDIRECT_COMMANDS_LAYOUT_CREATE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::IndirectCommandsLayoutCreateInfoNV, flags),
            Flags(&INDIRECT_COMMANDS_LAYOUT_USAGE_FLAGS_NV),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "pipelineBindPoint",
            offset_of!(vk::IndirectCommandsLayoutCreateInfoNV, pipeline_bind_point),
            Enum(&PIPELINE_BIND_POINT),
            Value,
            VALID,
        ),
        member("tokenCount", offset_of!(vk::IndirectCommandsLayoutCreateInfoNV, token_count), U32, Value, LENGTH),
        member(
            "pTokens",
            offset_of!(vk::IndirectCommandsLayoutCreateInfoNV, p_tokens),
            Struct(&INDIRECT_COMMANDS_LAYOUT_TOKEN_NV),
            Array(In(2)),
            VALID,
        ),
        member("streamCount", offset_of!(vk::IndirectCommandsLayoutCreateInfoNV, stream_count), U32, Value, LENGTH),
        member(
            "pStreamStrides",
            offset_of!(vk::IndirectCommandsLayoutCreateInfoNV, p_stream_strides),
            U32,
            Array(In(4)),
            VALID,
        ),
    ],
};

pub static INDIRECT_COMMANDS_LAYOUT_PUSH_DATA_TOKEN_NV: StructInfo = StructInfo {
    name: "VkIndirectCommandsLayoutPushDataTokenNV",
    size: size_of::<vk::IndirectCommandsLayoutPushDataTokenNV>(),
    align: align_of::<vk::IndirectCommandsLayoutPushDataTokenNV>(),
    structure_type: Some(vk::StructureType::INDIRECT_COMMANDS_LAYOUT_PUSH_DATA_TOKEN_NV),
    extends: &[&INDIRECT_COMMANDS_LAYOUT_TOKEN_NV],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap), Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member(
            "pushDataOffset",
            offset_of!(vk::IndirectCommandsLayoutPushDataTokenNV, push_data_offset),
            U32,
            Value,
            NONE,
        ),
        member("pushDataSize", offset_of!(vk::IndirectCommandsLayoutPushDataTokenNV, push_data_size), U32, Value, NONE),
    ],
};

pub static INDIRECT_COMMANDS_LAYOUT_TOKEN_NV: StructInfo = StructInfo {
    name: "VkIndirectCommandsLayoutTokenNV",
    size: size_of::<vk::IndirectCommandsLayoutTokenNV>(),
    align: align_of::<vk::IndirectCommandsLayoutTokenNV>(),
    structure_type: Some(vk::StructureType::INDIRECT_COMMANDS_LAYOUT_TOKEN_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member(
            "tokenType",
            offset_of!(vk::IndirectCommandsLayoutTokenNV, token_type),
            Enum(&INDIRECT_COMMANDS_TOKEN_TYPE_NV),
            Value,
            VALID,
        ),
        member("stream", offset_of!(vk::IndirectCommandsLayoutTokenNV, stream), U32, Value, NONE),
        member("offset", offset_of!(vk::IndirectCommandsLayoutTokenNV, offset), U32, Value, NONE),
        member(
            "vertexBindingUnit",
            offset_of!(vk::IndirectCommandsLayoutTokenNV, vertex_binding_unit),
            U32,
            Value,
            NONE,
        ),
        member(
            "vertexDynamicStride",
            offset_of!(vk::IndirectCommandsLayoutTokenNV, vertex_dynamic_stride),
            Bool,
            Value,
            NONE,
        ),
        member(
            "pushconstantPipelineLayout",
            offset_of!(vk::IndirectCommandsLayoutTokenNV, pushconstant_pipeline_layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "pushconstantShaderStageFlags",
            offset_of!(vk::IndirectCommandsLayoutTokenNV, pushconstant_shader_stage_flags),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "pushconstantOffset",
            offset_of!(vk::IndirectCommandsLayoutTokenNV, pushconstant_offset),
            U32,
            Value,
            NONE,
        ),
        member("pushconstantSize", offset_of!(vk::IndirectCommandsLayoutTokenNV, pushconstant_size), U32, Value, NONE),
        member(
            "indirectStateFlags",
            offset_of!(vk::IndirectCommandsLayoutTokenNV, indirect_state_flags),
            Flags(&INDIRECT_STATE_FLAGS_NV),
            Value,
            OPTIONAL | VALID,
        ),
        member("indexTypeCount", offset_of!(vk::IndirectCommandsLayoutTokenNV, index_type_count), U32, Value, OPTIONAL),
        member(
            "pIndexTypes",
            offset_of!(vk::IndirectCommandsLayoutTokenNV, p_index_types),
            Enum(&INDEX_TYPE),
            Array(In(10)),
            VALID,
        ),
        member(
            "pIndexTypeValues",
            offset_of!(vk::IndirectCommandsLayoutTokenNV, p_index_type_values),
            U32,
            Array(In(10)),
            VALID,
        ),
    ],
};

pub static INDIRECT_COMMANDS_STREAM_NV: StructInfo = StructInfo {
    name: "VkIndirectCommandsStreamNV",
    size: size_of::<vk::IndirectCommandsStreamNV>(),
    align: align_of::<vk::IndirectCommandsStreamNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member(
            "buffer",
            offset_of!(vk::IndirectCommandsStreamNV, buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID,
        ),
        member("offset", offset_of!(vk::IndirectCommandsStreamNV, offset), U64, Value, NONE),
    ],
};

pub static LATENCY_SLEEP_INFO_NV: StructInfo = StructInfo {
    name: "VkLatencySleepInfoNV",
    size: size_of::<vk::LatencySleepInfoNV>(),
    align: align_of::<vk::LatencySleepInfoNV>(),
    structure_type: Some(vk::StructureType::LATENCY_SLEEP_INFO_NV),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvLowLatency2)],
    fields: &[
        member(
            "signalSemaphore",
            offset_of!(vk::LatencySleepInfoNV, signal_semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            VALID,
        ),
        member("value", offset_of!(vk::LatencySleepInfoNV, value), U64, Value, NONE),
    ],
};

pub static LATENCY_SLEEP_MODE_INFO_NV: StructInfo = StructInfo {
    name: "VkLatencySleepModeInfoNV",
    size: size_of::<vk::LatencySleepModeInfoNV>(),
    align: align_of::<vk::LatencySleepModeInfoNV>(),
    structure_type: Some(vk::StructureType::LATENCY_SLEEP_MODE_INFO_NV),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvLowLatency2)],
    fields: &[
        member("lowLatencyMode", offset_of!(vk::LatencySleepModeInfoNV, low_latency_mode), Bool, Value, NONE),
        member("lowLatencyBoost", offset_of!(vk::LatencySleepModeInfoNV, low_latency_boost), Bool, Value, NONE),
        member("minimumIntervalUs", offset_of!(vk::LatencySleepModeInfoNV, minimum_interval_us), U32, Value, NONE),
    ],
};

pub static LATENCY_SUBMISSION_PRESENT_ID_NV: StructInfo = StructInfo {
    name: "VkLatencySubmissionPresentIdNV",
    size: size_of::<vk::LatencySubmissionPresentIdNV>(),
    align: align_of::<vk::LatencySubmissionPresentIdNV>(),
    structure_type: Some(vk::StructureType::LATENCY_SUBMISSION_PRESENT_ID_NV),
    extends: &[&SUBMIT_INFO, &SUBMIT_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::NvLowLatency2)],
    fields: &[member("presentID", offset_of!(vk::LatencySubmissionPresentIdNV, present_id), U64, Value, NONE)],
};

pub static LATENCY_SURFACE_CAPABILITIES_NV: StructInfo = StructInfo {
    name: "VkLatencySurfaceCapabilitiesNV",
    size: size_of::<vk::LatencySurfaceCapabilitiesNV>(),
    align: align_of::<vk::LatencySurfaceCapabilitiesNV>(),
    structure_type: Some(vk::StructureType::LATENCY_SURFACE_CAPABILITIES_NV),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: NONE,
    condition: &[Ext(Extension::NvLowLatency2)],
    fields: &[
        member(
            "presentModeCount",
            offset_of!(vk::LatencySurfaceCapabilitiesNV, present_mode_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pPresentModes",
            offset_of!(vk::LatencySurfaceCapabilitiesNV, p_present_modes),
            Enum(&PRESENT_MODE_KHR),
            Array(In(0)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static LATENCY_TIMINGS_FRAME_REPORT_NV: StructInfo = StructInfo {
    name: "VkLatencyTimingsFrameReportNV",
    size: size_of::<vk::LatencyTimingsFrameReportNV>(),
    align: align_of::<vk::LatencyTimingsFrameReportNV>(),
    structure_type: Some(vk::StructureType::LATENCY_TIMINGS_FRAME_REPORT_NV),
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvLowLatency2)],
    fields: &[
        member("presentID", offset_of!(vk::LatencyTimingsFrameReportNV, present_id), U64, Value, NONE),
        member(
            "inputSampleTimeUs",
            offset_of!(vk::LatencyTimingsFrameReportNV, input_sample_time_us),
            U64,
            Value,
            NONE,
        ),
        member("simStartTimeUs", offset_of!(vk::LatencyTimingsFrameReportNV, sim_start_time_us), U64, Value, NONE),
        member("simEndTimeUs", offset_of!(vk::LatencyTimingsFrameReportNV, sim_end_time_us), U64, Value, NONE),
        member(
            "renderSubmitStartTimeUs",
            offset_of!(vk::LatencyTimingsFrameReportNV, render_submit_start_time_us),
            U64,
            Value,
            NONE,
        ),
        member(
            "renderSubmitEndTimeUs",
            offset_of!(vk::LatencyTimingsFrameReportNV, render_submit_end_time_us),
            U64,
            Value,
            NONE,
        ),
        member(
            "presentStartTimeUs",
            offset_of!(vk::LatencyTimingsFrameReportNV, present_start_time_us),
            U64,
            Value,
            NONE,
        ),
        member("presentEndTimeUs", offset_of!(vk::LatencyTimingsFrameReportNV, present_end_time_us), U64, Value, NONE),
        member(
            "driverStartTimeUs",
            offset_of!(vk::LatencyTimingsFrameReportNV, driver_start_time_us),
            U64,
            Value,
            NONE,
        ),
        member("driverEndTimeUs", offset_of!(vk::LatencyTimingsFrameReportNV, driver_end_time_us), U64, Value, NONE),
        member(
            "osRenderQueueStartTimeUs",
            offset_of!(vk::LatencyTimingsFrameReportNV, os_render_queue_start_time_us),
            U64,
            Value,
            NONE,
        ),
        member(
            "osRenderQueueEndTimeUs",
            offset_of!(vk::LatencyTimingsFrameReportNV, os_render_queue_end_time_us),
            U64,
            Value,
            NONE,
        ),
        member(
            "gpuRenderStartTimeUs",
            offset_of!(vk::LatencyTimingsFrameReportNV, gpu_render_start_time_us),
            U64,
            Value,
            NONE,
        ),
        member(
            "gpuRenderEndTimeUs",
            offset_of!(vk::LatencyTimingsFrameReportNV, gpu_render_end_time_us),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static MEMORY_GET_REMOTE_ADDRESS_INFO_NV: StructInfo = StructInfo {
    name: "VkMemoryGetRemoteAddressInfoNV",
    size: size_of::<vk::MemoryGetRemoteAddressInfoNV>(),
    align: align_of::<vk::MemoryGetRemoteAddressInfoNV>(),
    structure_type: Some(vk::StructureType::MEMORY_GET_REMOTE_ADDRESS_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvExternalMemoryRdma)],
    fields: &[
        member(
            "memory",
            offset_of!(vk::MemoryGetRemoteAddressInfoNV, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::MemoryGetRemoteAddressInfoNV, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static OPTICAL_FLOW_EXECUTE_INFO_NV: StructInfo = StructInfo {
    name: "VkOpticalFlowExecuteInfoNV",
    size: size_of::<vk::OpticalFlowExecuteInfoNV>(),
    align: align_of::<vk::OpticalFlowExecuteInfoNV>(),
    structure_type: Some(vk::StructureType::OPTICAL_FLOW_EXECUTE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvOpticalFlow)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::OpticalFlowExecuteInfoNV, flags),
            Flags(&OPTICAL_FLOW_EXECUTE_FLAGS_NV),
            Value,
            OPTIONAL | VALID,
        ),
        member("regionCount", offset_of!(vk::OpticalFlowExecuteInfoNV, region_count), U32, Value, OPTIONAL),
        member("pRegions", offset_of!(vk::OpticalFlowExecuteInfoNV, p_regions), Struct(&RECT2_D), Array(In(1)), VALID),
    ],
};

pub static OPTICAL_FLOW_IMAGE_FORMAT_INFO_NV: StructInfo = StructInfo {
    name: "VkOpticalFlowImageFormatInfoNV",
    size: size_of::<vk::OpticalFlowImageFormatInfoNV>(),
    align: align_of::<vk::OpticalFlowImageFormatInfoNV>(),
    structure_type: Some(vk::StructureType::OPTICAL_FLOW_IMAGE_FORMAT_INFO_NV),
    extends: &[&PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2, &IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvOpticalFlow)],
    fields: &[member(
        "usage",
        offset_of!(vk::OpticalFlowImageFormatInfoNV, usage),
        Flags(&OPTICAL_FLOW_USAGE_FLAGS_NV),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static OPTICAL_FLOW_IMAGE_FORMAT_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkOpticalFlowImageFormatPropertiesNV",
    size: size_of::<vk::OpticalFlowImageFormatPropertiesNV>(),
    align: align_of::<vk::OpticalFlowImageFormatPropertiesNV>(),
    structure_type: Some(vk::StructureType::OPTICAL_FLOW_IMAGE_FORMAT_PROPERTIES_NV),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::NvOpticalFlow)],
    fields: &[member("format", offset_of!(vk::OpticalFlowImageFormatPropertiesNV, format), Enum(&FORMAT), Value, NONE)],
};

pub static OPTICAL_FLOW_SESSION_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkOpticalFlowSessionCreateInfoNV",
    size: size_of::<vk::OpticalFlowSessionCreateInfoNV>(),
    align: align_of::<vk::OpticalFlowSessionCreateInfoNV>(),
    structure_type: Some(vk::StructureType::OPTICAL_FLOW_SESSION_CREATE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvOpticalFlow)],
    fields: &[
        member("width", offset_of!(vk::OpticalFlowSessionCreateInfoNV, width), U32, Value, NONE),
        member("height", offset_of!(vk::OpticalFlowSessionCreateInfoNV, height), U32, Value, NONE),
        member(
            "imageFormat",
            offset_of!(vk::OpticalFlowSessionCreateInfoNV, image_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "flowVectorFormat",
            offset_of!(vk::OpticalFlowSessionCreateInfoNV, flow_vector_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "costFormat",
            offset_of!(vk::OpticalFlowSessionCreateInfoNV, cost_format),
            Enum(&FORMAT),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "outputGridSize",
            offset_of!(vk::OpticalFlowSessionCreateInfoNV, output_grid_size),
            Flags(&OPTICAL_FLOW_GRID_SIZE_FLAGS_NV),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "hintGridSize",
            offset_of!(vk::OpticalFlowSessionCreateInfoNV, hint_grid_size),
            Flags(&OPTICAL_FLOW_GRID_SIZE_FLAGS_NV),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "performanceLevel",
            offset_of!(vk::OpticalFlowSessionCreateInfoNV, performance_level),
            Enum(&OPTICAL_FLOW_PERFORMANCE_LEVEL_NV),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "flags",
            offset_of!(vk::OpticalFlowSessionCreateInfoNV, flags),
            Flags(&OPTICAL_FLOW_SESSION_CREATE_FLAGS_NV),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static OPTICAL_FLOW_SESSION_CREATE_PRIVATE_DATA_INFO_NV: StructInfo = StructInfo {
    name: "VkOpticalFlowSessionCreatePrivateDataInfoNV",
    size: size_of::<vk::OpticalFlowSessionCreatePrivateDataInfoNV>(),
    align: align_of::<vk::OpticalFlowSessionCreatePrivateDataInfoNV>(),
    structure_type: Some(vk::StructureType::OPTICAL_FLOW_SESSION_CREATE_PRIVATE_DATA_INFO_NV),
    extends: &[&OPTICAL_FLOW_SESSION_CREATE_INFO_NV],
    traits: NONE,
    condition: &[Ext(Extension::NvOpticalFlow)],
    fields: &[
        member("id", offset_of!(vk::OpticalFlowSessionCreatePrivateDataInfoNV, id), U32, Value, NONE),
        member("size", offset_of!(vk::OpticalFlowSessionCreatePrivateDataInfoNV, size), U32, Value, NONE),
        member(
            "pPrivateData",
            offset_of!(vk::OpticalFlowSessionCreatePrivateDataInfoNV, p_private_data),
            Opaque,
            Pointer,
            NONE,
        ),
    ],
};

pub static OUT_OF_BAND_QUEUE_TYPE_INFO_NV: StructInfo = StructInfo {
    name: "VkOutOfBandQueueTypeInfoNV",
    size: size_of::<vk::OutOfBandQueueTypeInfoNV>(),
    align: align_of::<vk::OutOfBandQueueTypeInfoNV>(),
    structure_type: Some(vk::StructureType::OUT_OF_BAND_QUEUE_TYPE_INFO_NV),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvLowLatency2)],
    fields: &[member(
        "queueType",
        offset_of!(vk::OutOfBandQueueTypeInfoNV, queue_type),
        Enum(&OUT_OF_BAND_QUEUE_TYPE_NV),
        Value,
        VALID,
    )],
};

pub static PARTITIONED_ACCELERATION_STRUCTURE_FLAGS_NV: StructInfo = StructInfo {
    name: "VkPartitionedAccelerationStructureFlagsNV",
    size: size_of::<vk::PartitionedAccelerationStructureFlagsNV>(),
    align: align_of::<vk::PartitionedAccelerationStructureFlagsNV>(),
    structure_type: Some(vk::StructureType::PARTITIONED_ACCELERATION_STRUCTURE_FLAGS_NV),
    extends: &[&PARTITIONED_ACCELERATION_STRUCTURE_INSTANCES_INPUT_NV],
    traits: NONE,
    condition: &[Ext(Extension::NvPartitionedAccelerationStructure)],
    fields: &[member(
        "enablePartitionTranslation",
        offset_of!(vk::PartitionedAccelerationStructureFlagsNV, enable_partition_translation),
        Bool,
        Value,
        NONE,
    )],
};

pub static PARTITIONED_ACCELERATION_STRUCTURE_INSTANCES_INPUT_NV: StructInfo = StructInfo {
    name: "VkPartitionedAccelerationStructureInstancesInputNV",
    size: size_of::<vk::PartitionedAccelerationStructureInstancesInputNV>(),
    align: align_of::<vk::PartitionedAccelerationStructureInstancesInputNV>(),
    structure_type: Some(vk::StructureType::PARTITIONED_ACCELERATION_STRUCTURE_INSTANCES_INPUT_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvPartitionedAccelerationStructure)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PartitionedAccelerationStructureInstancesInputNV, flags),
            Flags(&BUILD_ACCELERATION_STRUCTURE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "instanceCount",
            offset_of!(vk::PartitionedAccelerationStructureInstancesInputNV, instance_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxInstancePerPartitionCount",
            offset_of!(vk::PartitionedAccelerationStructureInstancesInputNV, max_instance_per_partition_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "partitionCount",
            offset_of!(vk::PartitionedAccelerationStructureInstancesInputNV, partition_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxInstanceInGlobalPartitionCount",
            offset_of!(vk::PartitionedAccelerationStructureInstancesInputNV, max_instance_in_global_partition_count),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PARTITIONED_ACCELERATION_STRUCTURE_UPDATE_INSTANCE_DATA_NV: StructInfo = StructInfo {
    name: "VkPartitionedAccelerationStructureUpdateInstanceDataNV",
    size: size_of::<vk::PartitionedAccelerationStructureUpdateInstanceDataNV>(),
    align: align_of::<vk::PartitionedAccelerationStructureUpdateInstanceDataNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvPartitionedAccelerationStructure)],
    fields: &[
        member(
            "instanceIndex",
            offset_of!(vk::PartitionedAccelerationStructureUpdateInstanceDataNV, instance_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "instanceContributionToHitGroupIndex",
            offset_of!(
                vk::PartitionedAccelerationStructureUpdateInstanceDataNV,
                instance_contribution_to_hit_group_index
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "accelerationStructure",
            offset_of!(vk::PartitionedAccelerationStructureUpdateInstanceDataNV, acceleration_structure),
            Address,
            Value,
            VALID,
        ),
    ],
};

pub static PARTITIONED_ACCELERATION_STRUCTURE_WRITE_INSTANCE_DATA_NV: StructInfo = StructInfo {
    name: "VkPartitionedAccelerationStructureWriteInstanceDataNV",
    size: size_of::<vk::PartitionedAccelerationStructureWriteInstanceDataNV>(),
    align: align_of::<vk::PartitionedAccelerationStructureWriteInstanceDataNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvPartitionedAccelerationStructure)],
    fields: &[
        member(
            "transform",
            offset_of!(vk::PartitionedAccelerationStructureWriteInstanceDataNV, transform),
            Struct(&TRANSFORM_MATRIX_KHR),
            Value,
            NONE,
        ),
        member(
            "explicitAABB",
            offset_of!(vk::PartitionedAccelerationStructureWriteInstanceDataNV, explicit_aabb),
            F32,
            Inline(6, Fixed(6)),
            NONE,
        ),
        member(
            "instanceID",
            offset_of!(vk::PartitionedAccelerationStructureWriteInstanceDataNV, instance_id),
            U32,
            Value,
            NONE,
        ),
        member(
            "instanceMask",
            offset_of!(vk::PartitionedAccelerationStructureWriteInstanceDataNV, instance_mask),
            U32,
            Value,
            NONE,
        ),
        member(
            "instanceContributionToHitGroupIndex",
            offset_of!(
                vk::PartitionedAccelerationStructureWriteInstanceDataNV,
                instance_contribution_to_hit_group_index
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "instanceFlags",
            offset_of!(vk::PartitionedAccelerationStructureWriteInstanceDataNV, instance_flags),
            Flags(&PARTITIONED_ACCELERATION_STRUCTURE_INSTANCE_FLAGS_NV),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "instanceIndex",
            offset_of!(vk::PartitionedAccelerationStructureWriteInstanceDataNV, instance_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "partitionIndex",
            offset_of!(vk::PartitionedAccelerationStructureWriteInstanceDataNV, partition_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "accelerationStructure",
            offset_of!(vk::PartitionedAccelerationStructureWriteInstanceDataNV, acceleration_structure),
            Address,
            Value,
            VALID,
        ),
    ],
};

pub static PARTITIONED_ACCELERATION_STRUCTURE_WRITE_PARTITION_TRANSLATION_DATA_NV: StructInfo = StructInfo {
    name: "VkPartitionedAccelerationStructureWritePartitionTranslationDataNV",
    size: size_of::<vk::PartitionedAccelerationStructureWritePartitionTranslationDataNV>(),
    align: align_of::<vk::PartitionedAccelerationStructureWritePartitionTranslationDataNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvPartitionedAccelerationStructure)],
    fields: &[
        member(
            "partitionIndex",
            offset_of!(vk::PartitionedAccelerationStructureWritePartitionTranslationDataNV, partition_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "partitionTranslation",
            offset_of!(vk::PartitionedAccelerationStructureWritePartitionTranslationDataNV, partition_translation),
            F32,
            Inline(3, Fixed(3)),
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_CLUSTER_ACCELERATION_STRUCTURE_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceClusterAccelerationStructureFeaturesNV",
    size: size_of::<vk::PhysicalDeviceClusterAccelerationStructureFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceClusterAccelerationStructureFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CLUSTER_ACCELERATION_STRUCTURE_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[member(
        "clusterAccelerationStructure",
        offset_of!(vk::PhysicalDeviceClusterAccelerationStructureFeaturesNV, cluster_acceleration_structure),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_CLUSTER_ACCELERATION_STRUCTURE_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceClusterAccelerationStructurePropertiesNV",
    size: size_of::<vk::PhysicalDeviceClusterAccelerationStructurePropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceClusterAccelerationStructurePropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CLUSTER_ACCELERATION_STRUCTURE_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member(
            "maxVerticesPerCluster",
            offset_of!(vk::PhysicalDeviceClusterAccelerationStructurePropertiesNV, max_vertices_per_cluster),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTrianglesPerCluster",
            offset_of!(vk::PhysicalDeviceClusterAccelerationStructurePropertiesNV, max_triangles_per_cluster),
            U32,
            Value,
            NONE,
        ),
        member(
            "clusterScratchByteAlignment",
            offset_of!(vk::PhysicalDeviceClusterAccelerationStructurePropertiesNV, cluster_scratch_byte_alignment),
            U32,
            Value,
            NONE,
        ),
        member(
            "clusterByteAlignment",
            offset_of!(vk::PhysicalDeviceClusterAccelerationStructurePropertiesNV, cluster_byte_alignment),
            U32,
            Value,
            NONE,
        ),
        member(
            "clusterTemplateByteAlignment",
            offset_of!(vk::PhysicalDeviceClusterAccelerationStructurePropertiesNV, cluster_template_byte_alignment),
            U32,
            Value,
            NONE,
        ),
        member(
            "clusterBottomLevelByteAlignment",
            offset_of!(vk::PhysicalDeviceClusterAccelerationStructurePropertiesNV, cluster_bottom_level_byte_alignment),
            U32,
            Value,
            NONE,
        ),
        member(
            "clusterTemplateBoundsByteAlignment",
            offset_of!(
                vk::PhysicalDeviceClusterAccelerationStructurePropertiesNV,
                cluster_template_bounds_byte_alignment
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxClusterGeometryIndex",
            offset_of!(vk::PhysicalDeviceClusterAccelerationStructurePropertiesNV, max_cluster_geometry_index),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COMMAND_BUFFER_INHERITANCE_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCommandBufferInheritanceFeaturesNV",
    size: size_of::<vk::PhysicalDeviceCommandBufferInheritanceFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceCommandBufferInheritanceFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COMMAND_BUFFER_INHERITANCE_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvCommandBufferInheritance)],
    fields: &[member(
        "commandBufferInheritance",
        offset_of!(vk::PhysicalDeviceCommandBufferInheritanceFeaturesNV, command_buffer_inheritance),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_COMPUTE_OCCUPANCY_PRIORITY_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceComputeOccupancyPriorityFeaturesNV",
    size: size_of::<vk::PhysicalDeviceComputeOccupancyPriorityFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceComputeOccupancyPriorityFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COMPUTE_OCCUPANCY_PRIORITY_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvComputeOccupancyPriority)],
    fields: &[member(
        "computeOccupancyPriority",
        offset_of!(vk::PhysicalDeviceComputeOccupancyPriorityFeaturesNV, compute_occupancy_priority),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX2_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrix2FeaturesNV",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrix2FeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrix2FeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_2_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvCooperativeMatrix2)],
    fields: &[
        member(
            "cooperativeMatrixWorkgroupScope",
            offset_of!(vk::PhysicalDeviceCooperativeMatrix2FeaturesNV, cooperative_matrix_workgroup_scope),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixFlexibleDimensions",
            offset_of!(vk::PhysicalDeviceCooperativeMatrix2FeaturesNV, cooperative_matrix_flexible_dimensions),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixReductions",
            offset_of!(vk::PhysicalDeviceCooperativeMatrix2FeaturesNV, cooperative_matrix_reductions),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixConversions",
            offset_of!(vk::PhysicalDeviceCooperativeMatrix2FeaturesNV, cooperative_matrix_conversions),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixPerElementOperations",
            offset_of!(vk::PhysicalDeviceCooperativeMatrix2FeaturesNV, cooperative_matrix_per_element_operations),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixTensorAddressing",
            offset_of!(vk::PhysicalDeviceCooperativeMatrix2FeaturesNV, cooperative_matrix_tensor_addressing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixBlockLoads",
            offset_of!(vk::PhysicalDeviceCooperativeMatrix2FeaturesNV, cooperative_matrix_block_loads),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX2_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrix2PropertiesNV",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrix2PropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrix2PropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_2_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvCooperativeMatrix2)],
    fields: &[
        member(
            "cooperativeMatrixWorkgroupScopeMaxWorkgroupSize",
            offset_of!(
                vk::PhysicalDeviceCooperativeMatrix2PropertiesNV,
                cooperative_matrix_workgroup_scope_max_workgroup_size
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixFlexibleDimensionsMaxDimension",
            offset_of!(
                vk::PhysicalDeviceCooperativeMatrix2PropertiesNV,
                cooperative_matrix_flexible_dimensions_max_dimension
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixWorkgroupScopeReservedSharedMemory",
            offset_of!(
                vk::PhysicalDeviceCooperativeMatrix2PropertiesNV,
                cooperative_matrix_workgroup_scope_reserved_shared_memory
            ),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX_DECODE_VECTOR_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_DECODE_VECTOR_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvCooperativeMatrixDecodeVector)],
    fields: &[member(
        "cooperativeMatrixDecodeVector",
        offset_of!(vk::PhysicalDeviceCooperativeMatrixDecodeVectorFeaturesNV, cooperative_matrix_decode_vector),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrixFeaturesNV",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrixFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrixFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvCooperativeMatrix)],
    fields: &[
        member(
            "cooperativeMatrix",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixFeaturesNV, cooperative_matrix),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixRobustBufferAccess",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixFeaturesNV, cooperative_matrix_robust_buffer_access),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrixPropertiesNV",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrixPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrixPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvCooperativeMatrix)],
    fields: &[member(
        "cooperativeMatrixSupportedStages",
        offset_of!(vk::PhysicalDeviceCooperativeMatrixPropertiesNV, cooperative_matrix_supported_stages),
        Flags(&SHADER_STAGE_FLAGS),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_VECTOR_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeVectorFeaturesNV",
    size: size_of::<vk::PhysicalDeviceCooperativeVectorFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceCooperativeVectorFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_VECTOR_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvCooperativeVector)],
    fields: &[
        member(
            "cooperativeVector",
            offset_of!(vk::PhysicalDeviceCooperativeVectorFeaturesNV, cooperative_vector),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeVectorTraining",
            offset_of!(vk::PhysicalDeviceCooperativeVectorFeaturesNV, cooperative_vector_training),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_VECTOR_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeVectorPropertiesNV",
    size: size_of::<vk::PhysicalDeviceCooperativeVectorPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceCooperativeVectorPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_VECTOR_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvCooperativeVector)],
    fields: &[
        member(
            "cooperativeVectorSupportedStages",
            offset_of!(vk::PhysicalDeviceCooperativeVectorPropertiesNV, cooperative_vector_supported_stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "cooperativeVectorTrainingFloat16Accumulation",
            offset_of!(
                vk::PhysicalDeviceCooperativeVectorPropertiesNV,
                cooperative_vector_training_float16_accumulation
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeVectorTrainingFloat32Accumulation",
            offset_of!(
                vk::PhysicalDeviceCooperativeVectorPropertiesNV,
                cooperative_vector_training_float32_accumulation
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxCooperativeVectorComponents",
            offset_of!(vk::PhysicalDeviceCooperativeVectorPropertiesNV, max_cooperative_vector_components),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCopyMemoryIndirectFeaturesNV",
    size: size_of::<vk::PhysicalDeviceCopyMemoryIndirectFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceCopyMemoryIndirectFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvCopyMemoryIndirect)],
    fields: &[member(
        "indirectCopy",
        offset_of!(vk::PhysicalDeviceCopyMemoryIndirectFeaturesNV, indirect_copy),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_CORNER_SAMPLED_IMAGE_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCornerSampledImageFeaturesNV",
    size: size_of::<vk::PhysicalDeviceCornerSampledImageFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceCornerSampledImageFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CORNER_SAMPLED_IMAGE_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvCornerSampledImage)],
    fields: &[member(
        "cornerSampledImage",
        offset_of!(vk::PhysicalDeviceCornerSampledImageFeaturesNV, corner_sampled_image),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_COVERAGE_REDUCTION_MODE_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCoverageReductionModeFeaturesNV",
    size: size_of::<vk::PhysicalDeviceCoverageReductionModeFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceCoverageReductionModeFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COVERAGE_REDUCTION_MODE_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvCoverageReductionMode)],
    fields: &[member(
        "coverageReductionMode",
        offset_of!(vk::PhysicalDeviceCoverageReductionModeFeaturesNV, coverage_reduction_mode),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_CUDA_KERNEL_LAUNCH_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCudaKernelLaunchFeaturesNV",
    size: size_of::<vk::PhysicalDeviceCudaKernelLaunchFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceCudaKernelLaunchFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CUDA_KERNEL_LAUNCH_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvCudaKernelLaunch)],
    fields: &[member(
        "cudaKernelLaunchFeatures",
        offset_of!(vk::PhysicalDeviceCudaKernelLaunchFeaturesNV, cuda_kernel_launch_features),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_CUDA_KERNEL_LAUNCH_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCudaKernelLaunchPropertiesNV",
    size: size_of::<vk::PhysicalDeviceCudaKernelLaunchPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceCudaKernelLaunchPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CUDA_KERNEL_LAUNCH_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvCudaKernelLaunch)],
    fields: &[
        member(
            "computeCapabilityMinor",
            offset_of!(vk::PhysicalDeviceCudaKernelLaunchPropertiesNV, compute_capability_minor),
            U32,
            Value,
            NONE,
        ),
        member(
            "computeCapabilityMajor",
            offset_of!(vk::PhysicalDeviceCudaKernelLaunchPropertiesNV, compute_capability_major),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DEDICATED_ALLOCATION_IMAGE_ALIASING_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV",
    size: size_of::<vk::PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEDICATED_ALLOCATION_IMAGE_ALIASING_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDedicatedAllocationImageAliasing)],
    fields: &[member(
        "dedicatedAllocationImageAliasing",
        offset_of!(vk::PhysicalDeviceDedicatedAllocationImageAliasingFeaturesNV, dedicated_allocation_image_aliasing),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_POOL_OVERALLOCATION_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorPoolOverallocationFeaturesNV",
    size: size_of::<vk::PhysicalDeviceDescriptorPoolOverallocationFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceDescriptorPoolOverallocationFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_POOL_OVERALLOCATION_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDescriptorPoolOverallocation)],
    fields: &[member(
        "descriptorPoolOverallocation",
        offset_of!(vk::PhysicalDeviceDescriptorPoolOverallocationFeaturesNV, descriptor_pool_overallocation),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_COMPUTE_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV",
    size: size_of::<vk::PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_COMPUTE_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceGeneratedCommandsCompute)],
    fields: &[
        member(
            "deviceGeneratedCompute",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV, device_generated_compute),
            Bool,
            Value,
            NONE,
        ),
        member(
            "deviceGeneratedComputePipelines",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV, device_generated_compute_pipelines),
            Bool,
            Value,
            NONE,
        ),
        member(
            "deviceGeneratedComputeCaptureReplay",
            offset_of!(
                vk::PhysicalDeviceDeviceGeneratedCommandsComputeFeaturesNV,
                device_generated_compute_capture_replay
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDeviceGeneratedCommandsFeaturesNV",
    size: size_of::<vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[member(
        "deviceGeneratedCommands",
        offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesNV, device_generated_commands),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDeviceGeneratedCommandsPropertiesNV",
    size: size_of::<vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[
        member(
            "maxGraphicsShaderGroupCount",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV, max_graphics_shader_group_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIndirectSequenceCount",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV, max_indirect_sequence_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIndirectCommandsTokenCount",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV, max_indirect_commands_token_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIndirectCommandsStreamCount",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV, max_indirect_commands_stream_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIndirectCommandsTokenOffset",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV, max_indirect_commands_token_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIndirectCommandsStreamStride",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV, max_indirect_commands_stream_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "minSequencesCountBufferOffsetAlignment",
            offset_of!(
                vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV,
                min_sequences_count_buffer_offset_alignment
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "minSequencesIndexBufferOffsetAlignment",
            offset_of!(
                vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV,
                min_sequences_index_buffer_offset_alignment
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "minIndirectCommandsBufferOffsetAlignment",
            offset_of!(
                vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesNV,
                min_indirect_commands_buffer_offset_alignment
            ),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DIAGNOSTICS_CONFIG_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDiagnosticsConfigFeaturesNV",
    size: size_of::<vk::PhysicalDeviceDiagnosticsConfigFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceDiagnosticsConfigFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DIAGNOSTICS_CONFIG_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceDiagnosticsConfig)],
    fields: &[member(
        "diagnosticsConfig",
        offset_of!(vk::PhysicalDeviceDiagnosticsConfigFeaturesNV, diagnostics_config),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DISPLACEMENT_MICROMAP_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDisplacementMicromapFeaturesNV",
    size: size_of::<vk::PhysicalDeviceDisplacementMicromapFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceDisplacementMicromapFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DISPLACEMENT_MICROMAP_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvDisplacementMicromap)],
    fields: &[member(
        "displacementMicromap",
        offset_of!(vk::PhysicalDeviceDisplacementMicromapFeaturesNV, displacement_micromap),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DISPLACEMENT_MICROMAP_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDisplacementMicromapPropertiesNV",
    size: size_of::<vk::PhysicalDeviceDisplacementMicromapPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceDisplacementMicromapPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DISPLACEMENT_MICROMAP_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvDisplacementMicromap)],
    fields: &[member(
        "maxDisplacementMicromapSubdivisionLevel",
        offset_of!(vk::PhysicalDeviceDisplacementMicromapPropertiesNV, max_displacement_micromap_subdivision_level),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_EXCLUSIVE_SCISSOR_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExclusiveScissorFeaturesNV",
    size: size_of::<vk::PhysicalDeviceExclusiveScissorFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceExclusiveScissorFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXCLUSIVE_SCISSOR_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvScissorExclusive)],
    fields: &[member(
        "exclusiveScissor",
        offset_of!(vk::PhysicalDeviceExclusiveScissorFeaturesNV, exclusive_scissor),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_EXTENDED_SPARSE_ADDRESS_SPACE_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExtendedSparseAddressSpaceFeaturesNV",
    size: size_of::<vk::PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTENDED_SPARSE_ADDRESS_SPACE_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvExtendedSparseAddressSpace)],
    fields: &[member(
        "extendedSparseAddressSpace",
        offset_of!(vk::PhysicalDeviceExtendedSparseAddressSpaceFeaturesNV, extended_sparse_address_space),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_EXTENDED_SPARSE_ADDRESS_SPACE_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExtendedSparseAddressSpacePropertiesNV",
    size: size_of::<vk::PhysicalDeviceExtendedSparseAddressSpacePropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceExtendedSparseAddressSpacePropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTENDED_SPARSE_ADDRESS_SPACE_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvExtendedSparseAddressSpace)],
    fields: &[
        member(
            "extendedSparseAddressSpaceSize",
            offset_of!(vk::PhysicalDeviceExtendedSparseAddressSpacePropertiesNV, extended_sparse_address_space_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "extendedSparseImageUsageFlags",
            offset_of!(vk::PhysicalDeviceExtendedSparseAddressSpacePropertiesNV, extended_sparse_image_usage_flags),
            Flags(&IMAGE_USAGE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "extendedSparseBufferUsageFlags",
            offset_of!(vk::PhysicalDeviceExtendedSparseAddressSpacePropertiesNV, extended_sparse_buffer_usage_flags),
            Flags(&BUFFER_USAGE_FLAGS),
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_EXTERNAL_COMPUTE_QUEUE_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalComputeQueuePropertiesNV",
    size: size_of::<vk::PhysicalDeviceExternalComputeQueuePropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceExternalComputeQueuePropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_COMPUTE_QUEUE_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvExternalComputeQueue)],
    fields: &[
        member(
            "externalDataSize",
            offset_of!(vk::PhysicalDeviceExternalComputeQueuePropertiesNV, external_data_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxExternalQueues",
            offset_of!(vk::PhysicalDeviceExternalComputeQueuePropertiesNV, max_external_queues),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_EXTERNAL_MEMORY_RDMA_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalMemoryRDMAFeaturesNV",
    size: size_of::<vk::PhysicalDeviceExternalMemoryRDMAFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceExternalMemoryRDMAFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_MEMORY_RDMA_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvExternalMemoryRdma)],
    fields: &[member(
        "externalMemoryRDMA",
        offset_of!(vk::PhysicalDeviceExternalMemoryRDMAFeaturesNV, external_memory_rdma),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_ENUMS_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentShadingRateEnumsFeaturesNV",
    size: size_of::<vk::PhysicalDeviceFragmentShadingRateEnumsFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceFragmentShadingRateEnumsFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_ENUMS_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvFragmentShadingRateEnums)],
    fields: &[
        member(
            "fragmentShadingRateEnums",
            offset_of!(vk::PhysicalDeviceFragmentShadingRateEnumsFeaturesNV, fragment_shading_rate_enums),
            Bool,
            Value,
            NONE,
        ),
        member(
            "supersampleFragmentShadingRates",
            offset_of!(vk::PhysicalDeviceFragmentShadingRateEnumsFeaturesNV, supersample_fragment_shading_rates),
            Bool,
            Value,
            NONE,
        ),
        member(
            "noInvocationFragmentShadingRates",
            offset_of!(vk::PhysicalDeviceFragmentShadingRateEnumsFeaturesNV, no_invocation_fragment_shading_rates),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_ENUMS_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentShadingRateEnumsPropertiesNV",
    size: size_of::<vk::PhysicalDeviceFragmentShadingRateEnumsPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceFragmentShadingRateEnumsPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_ENUMS_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvFragmentShadingRateEnums)],
    fields: &[member(
        "maxFragmentShadingRateInvocationCount",
        offset_of!(vk::PhysicalDeviceFragmentShadingRateEnumsPropertiesNV, max_fragment_shading_rate_invocation_count),
        Enum(&SAMPLE_COUNT_FLAGS),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_INHERITED_VIEWPORT_SCISSOR_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceInheritedViewportScissorFeaturesNV",
    size: size_of::<vk::PhysicalDeviceInheritedViewportScissorFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceInheritedViewportScissorFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_INHERITED_VIEWPORT_SCISSOR_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvInheritedViewportScissor)],
    fields: &[member(
        "inheritedViewportScissor2D",
        offset_of!(vk::PhysicalDeviceInheritedViewportScissorFeaturesNV, inherited_viewport_scissor2_d),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_LINEAR_COLOR_ATTACHMENT_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceLinearColorAttachmentFeaturesNV",
    size: size_of::<vk::PhysicalDeviceLinearColorAttachmentFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceLinearColorAttachmentFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_LINEAR_COLOR_ATTACHMENT_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvLinearColorAttachment)],
    fields: &[member(
        "linearColorAttachment",
        offset_of!(vk::PhysicalDeviceLinearColorAttachmentFeaturesNV, linear_color_attachment),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MESH_SHADER_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMeshShaderFeaturesNV",
    size: size_of::<vk::PhysicalDeviceMeshShaderFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceMeshShaderFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MESH_SHADER_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvMeshShader)],
    fields: &[
        member("taskShader", offset_of!(vk::PhysicalDeviceMeshShaderFeaturesNV, task_shader), Bool, Value, NONE),
        member("meshShader", offset_of!(vk::PhysicalDeviceMeshShaderFeaturesNV, mesh_shader), Bool, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_MESH_SHADER_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMeshShaderPropertiesNV",
    size: size_of::<vk::PhysicalDeviceMeshShaderPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceMeshShaderPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MESH_SHADER_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvMeshShader)],
    fields: &[
        member(
            "maxDrawMeshTasksCount",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_draw_mesh_tasks_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTaskWorkGroupInvocations",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_task_work_group_invocations),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTaskWorkGroupSize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_task_work_group_size),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
        member(
            "maxTaskTotalMemorySize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_task_total_memory_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTaskOutputCount",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_task_output_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshWorkGroupInvocations",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_mesh_work_group_invocations),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshWorkGroupSize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_mesh_work_group_size),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
        member(
            "maxMeshTotalMemorySize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_mesh_total_memory_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshOutputVertices",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_mesh_output_vertices),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshOutputPrimitives",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_mesh_output_primitives),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshMultiviewViewCount",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, max_mesh_multiview_view_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "meshOutputPerVertexGranularity",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, mesh_output_per_vertex_granularity),
            U32,
            Value,
            NONE,
        ),
        member(
            "meshOutputPerPrimitiveGranularity",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesNV, mesh_output_per_primitive_granularity),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_OPTICAL_FLOW_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceOpticalFlowFeaturesNV",
    size: size_of::<vk::PhysicalDeviceOpticalFlowFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceOpticalFlowFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_OPTICAL_FLOW_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvOpticalFlow)],
    fields: &[member(
        "opticalFlow",
        offset_of!(vk::PhysicalDeviceOpticalFlowFeaturesNV, optical_flow),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_OPTICAL_FLOW_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceOpticalFlowPropertiesNV",
    size: size_of::<vk::PhysicalDeviceOpticalFlowPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceOpticalFlowPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_OPTICAL_FLOW_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvOpticalFlow)],
    fields: &[
        member(
            "supportedOutputGridSizes",
            offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, supported_output_grid_sizes),
            Flags(&OPTICAL_FLOW_GRID_SIZE_FLAGS_NV),
            Value,
            NONE,
        ),
        member(
            "supportedHintGridSizes",
            offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, supported_hint_grid_sizes),
            Flags(&OPTICAL_FLOW_GRID_SIZE_FLAGS_NV),
            Value,
            NONE,
        ),
        member(
            "hintSupported",
            offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, hint_supported),
            Bool,
            Value,
            NONE,
        ),
        member(
            "costSupported",
            offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, cost_supported),
            Bool,
            Value,
            NONE,
        ),
        member(
            "bidirectionalFlowSupported",
            offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, bidirectional_flow_supported),
            Bool,
            Value,
            NONE,
        ),
        member(
            "globalFlowSupported",
            offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, global_flow_supported),
            Bool,
            Value,
            NONE,
        ),
        member("minWidth", offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, min_width), U32, Value, NONE),
        member("minHeight", offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, min_height), U32, Value, NONE),
        member("maxWidth", offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, max_width), U32, Value, NONE),
        member("maxHeight", offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, max_height), U32, Value, NONE),
        member(
            "maxNumRegionsOfInterest",
            offset_of!(vk::PhysicalDeviceOpticalFlowPropertiesNV, max_num_regions_of_interest),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PARTITIONED_ACCELERATION_STRUCTURE_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDevicePartitionedAccelerationStructureFeaturesNV",
    size: size_of::<vk::PhysicalDevicePartitionedAccelerationStructureFeaturesNV>(),
    align: align_of::<vk::PhysicalDevicePartitionedAccelerationStructureFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PARTITIONED_ACCELERATION_STRUCTURE_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvPartitionedAccelerationStructure)],
    fields: &[member(
        "partitionedAccelerationStructure",
        offset_of!(vk::PhysicalDevicePartitionedAccelerationStructureFeaturesNV, partitioned_acceleration_structure),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PARTITIONED_ACCELERATION_STRUCTURE_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDevicePartitionedAccelerationStructurePropertiesNV",
    size: size_of::<vk::PhysicalDevicePartitionedAccelerationStructurePropertiesNV>(),
    align: align_of::<vk::PhysicalDevicePartitionedAccelerationStructurePropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PARTITIONED_ACCELERATION_STRUCTURE_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvPartitionedAccelerationStructure)],
    fields: &[member(
        "maxPartitionCount",
        offset_of!(vk::PhysicalDevicePartitionedAccelerationStructurePropertiesNV, max_partition_count),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDevicePerStageDescriptorSetFeaturesNV",
    size: size_of::<vk::PhysicalDevicePerStageDescriptorSetFeaturesNV>(),
    align: align_of::<vk::PhysicalDevicePerStageDescriptorSetFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PER_STAGE_DESCRIPTOR_SET_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvPerStageDescriptorSet)],
    fields: &[
        member(
            "perStageDescriptorSet",
            offset_of!(vk::PhysicalDevicePerStageDescriptorSetFeaturesNV, per_stage_descriptor_set),
            Bool,
            Value,
            NONE,
        ),
        member(
            "dynamicPipelineLayout",
            offset_of!(vk::PhysicalDevicePerStageDescriptorSetFeaturesNV, dynamic_pipeline_layout),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PRESENT_BARRIER_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDevicePresentBarrierFeaturesNV",
    size: size_of::<vk::PhysicalDevicePresentBarrierFeaturesNV>(),
    align: align_of::<vk::PhysicalDevicePresentBarrierFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRESENT_BARRIER_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvPresentBarrier)],
    fields: &[member(
        "presentBarrier",
        offset_of!(vk::PhysicalDevicePresentBarrierFeaturesNV, present_barrier),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PRESENT_METERING_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDevicePresentMeteringFeaturesNV",
    size: size_of::<vk::PhysicalDevicePresentMeteringFeaturesNV>(),
    align: align_of::<vk::PhysicalDevicePresentMeteringFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRESENT_METERING_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvPresentMetering)],
    fields: &[member(
        "presentMetering",
        offset_of!(vk::PhysicalDevicePresentMeteringFeaturesNV, present_metering),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PRIVATE_DATA_BASE_HANDLE_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDevicePrivateDataBaseHandleFeaturesNV",
    size: size_of::<vk::PhysicalDevicePrivateDataBaseHandleFeaturesNV>(),
    align: align_of::<vk::PhysicalDevicePrivateDataBaseHandleFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRIVATE_DATA_BASE_HANDLE_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvPrivateDataBaseHandle)],
    fields: &[member(
        "privateDataBaseHandle",
        offset_of!(vk::PhysicalDevicePrivateDataBaseHandleFeaturesNV, private_data_base_handle),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PUSH_CONSTANT_BANK_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDevicePushConstantBankFeaturesNV",
    size: size_of::<vk::PhysicalDevicePushConstantBankFeaturesNV>(),
    align: align_of::<vk::PhysicalDevicePushConstantBankFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PUSH_CONSTANT_BANK_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvPushConstantBank)],
    fields: &[member(
        "pushConstantBank",
        offset_of!(vk::PhysicalDevicePushConstantBankFeaturesNV, push_constant_bank),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PUSH_CONSTANT_BANK_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDevicePushConstantBankPropertiesNV",
    size: size_of::<vk::PhysicalDevicePushConstantBankPropertiesNV>(),
    align: align_of::<vk::PhysicalDevicePushConstantBankPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PUSH_CONSTANT_BANK_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvPushConstantBank)],
    fields: &[
        member(
            "maxGraphicsPushConstantBanks",
            offset_of!(vk::PhysicalDevicePushConstantBankPropertiesNV, max_graphics_push_constant_banks),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxComputePushConstantBanks",
            offset_of!(vk::PhysicalDevicePushConstantBankPropertiesNV, max_compute_push_constant_banks),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxGraphicsPushDataBanks",
            offset_of!(vk::PhysicalDevicePushConstantBankPropertiesNV, max_graphics_push_data_banks),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxComputePushDataBanks",
            offset_of!(vk::PhysicalDevicePushConstantBankPropertiesNV, max_compute_push_data_banks),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_RAW_ACCESS_CHAINS_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRawAccessChainsFeaturesNV",
    size: size_of::<vk::PhysicalDeviceRawAccessChainsFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceRawAccessChainsFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAW_ACCESS_CHAINS_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvRawAccessChains)],
    fields: &[member(
        "shaderRawAccessChains",
        offset_of!(vk::PhysicalDeviceRawAccessChainsFeaturesNV, shader_raw_access_chains),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingInvocationReorderFeaturesNV",
    size: size_of::<vk::PhysicalDeviceRayTracingInvocationReorderFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceRayTracingInvocationReorderFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingInvocationReorder)],
    fields: &[member(
        "rayTracingInvocationReorder",
        offset_of!(vk::PhysicalDeviceRayTracingInvocationReorderFeaturesNV, ray_tracing_invocation_reorder),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingInvocationReorderPropertiesNV",
    size: size_of::<vk::PhysicalDeviceRayTracingInvocationReorderPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceRayTracingInvocationReorderPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvRayTracingInvocationReorder)],
    fields: &[member(
        "rayTracingInvocationReorderReorderingHint",
        offset_of!(
            vk::PhysicalDeviceRayTracingInvocationReorderPropertiesNV,
            ray_tracing_invocation_reorder_reordering_hint
        ),
        Enum(&RAY_TRACING_INVOCATION_REORDER_MODE_EXT),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_LINEAR_SWEPT_SPHERES_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV",
    size: size_of::<vk::PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_LINEAR_SWEPT_SPHERES_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingLinearSweptSpheres)],
    fields: &[
        member(
            "spheres",
            offset_of!(vk::PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV, spheres),
            Bool,
            Value,
            NONE,
        ),
        member(
            "linearSweptSpheres",
            offset_of!(vk::PhysicalDeviceRayTracingLinearSweptSpheresFeaturesNV, linear_swept_spheres),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_MOTION_BLUR_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingMotionBlurFeaturesNV",
    size: size_of::<vk::PhysicalDeviceRayTracingMotionBlurFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceRayTracingMotionBlurFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_MOTION_BLUR_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingMotionBlur)],
    fields: &[
        member(
            "rayTracingMotionBlur",
            offset_of!(vk::PhysicalDeviceRayTracingMotionBlurFeaturesNV, ray_tracing_motion_blur),
            Bool,
            Value,
            NONE,
        ),
        member(
            "rayTracingMotionBlurPipelineTraceRaysIndirect",
            offset_of!(
                vk::PhysicalDeviceRayTracingMotionBlurFeaturesNV,
                ray_tracing_motion_blur_pipeline_trace_rays_indirect
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingPropertiesNV",
    size: size_of::<vk::PhysicalDeviceRayTracingPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceRayTracingPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member(
            "shaderGroupHandleSize",
            offset_of!(vk::PhysicalDeviceRayTracingPropertiesNV, shader_group_handle_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxRecursionDepth",
            offset_of!(vk::PhysicalDeviceRayTracingPropertiesNV, max_recursion_depth),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxShaderGroupStride",
            offset_of!(vk::PhysicalDeviceRayTracingPropertiesNV, max_shader_group_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderGroupBaseAlignment",
            offset_of!(vk::PhysicalDeviceRayTracingPropertiesNV, shader_group_base_alignment),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxGeometryCount",
            offset_of!(vk::PhysicalDeviceRayTracingPropertiesNV, max_geometry_count),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxInstanceCount",
            offset_of!(vk::PhysicalDeviceRayTracingPropertiesNV, max_instance_count),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxTriangleCount",
            offset_of!(vk::PhysicalDeviceRayTracingPropertiesNV, max_triangle_count),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetAccelerationStructures",
            offset_of!(vk::PhysicalDeviceRayTracingPropertiesNV, max_descriptor_set_acceleration_structures),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_VALIDATION_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingValidationFeaturesNV",
    size: size_of::<vk::PhysicalDeviceRayTracingValidationFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceRayTracingValidationFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_VALIDATION_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingValidation)],
    fields: &[member(
        "rayTracingValidation",
        offset_of!(vk::PhysicalDeviceRayTracingValidationFeaturesNV, ray_tracing_validation),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_REPRESENTATIVE_FRAGMENT_TEST_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRepresentativeFragmentTestFeaturesNV",
    size: size_of::<vk::PhysicalDeviceRepresentativeFragmentTestFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceRepresentativeFragmentTestFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_REPRESENTATIVE_FRAGMENT_TEST_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvRepresentativeFragmentTest)],
    fields: &[member(
        "representativeFragmentTest",
        offset_of!(vk::PhysicalDeviceRepresentativeFragmentTestFeaturesNV, representative_fragment_test),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT16_VECTOR_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderAtomicFloat16VectorFeaturesNV",
    size: size_of::<vk::PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT16_VECTOR_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvShaderAtomicFloat16Vector)],
    fields: &[member(
        "shaderFloat16VectorAtomics",
        offset_of!(vk::PhysicalDeviceShaderAtomicFloat16VectorFeaturesNV, shader_float16_vector_atomics),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_IMAGE_FOOTPRINT_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderImageFootprintFeaturesNV",
    size: size_of::<vk::PhysicalDeviceShaderImageFootprintFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceShaderImageFootprintFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_IMAGE_FOOTPRINT_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvShaderImageFootprint)],
    fields: &[member(
        "imageFootprint",
        offset_of!(vk::PhysicalDeviceShaderImageFootprintFeaturesNV, image_footprint),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_SM_BUILTINS_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderSMBuiltinsFeaturesNV",
    size: size_of::<vk::PhysicalDeviceShaderSMBuiltinsFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceShaderSMBuiltinsFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_SM_BUILTINS_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvShaderSmBuiltins)],
    fields: &[member(
        "shaderSMBuiltins",
        offset_of!(vk::PhysicalDeviceShaderSMBuiltinsFeaturesNV, shader_sm_builtins),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_SM_BUILTINS_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderSMBuiltinsPropertiesNV",
    size: size_of::<vk::PhysicalDeviceShaderSMBuiltinsPropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceShaderSMBuiltinsPropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_SM_BUILTINS_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvShaderSmBuiltins)],
    fields: &[
        member(
            "shaderSMCount",
            offset_of!(vk::PhysicalDeviceShaderSMBuiltinsPropertiesNV, shader_sm_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderWarpsPerSM",
            offset_of!(vk::PhysicalDeviceShaderSMBuiltinsPropertiesNV, shader_warps_per_sm),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADING_RATE_IMAGE_FEATURES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShadingRateImageFeaturesNV",
    size: size_of::<vk::PhysicalDeviceShadingRateImageFeaturesNV>(),
    align: align_of::<vk::PhysicalDeviceShadingRateImageFeaturesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADING_RATE_IMAGE_FEATURES_NV),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvShadingRateImage)],
    fields: &[
        member(
            "shadingRateImage",
            offset_of!(vk::PhysicalDeviceShadingRateImageFeaturesNV, shading_rate_image),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shadingRateCoarseSampleOrder",
            offset_of!(vk::PhysicalDeviceShadingRateImageFeaturesNV, shading_rate_coarse_sample_order),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADING_RATE_IMAGE_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShadingRateImagePropertiesNV",
    size: size_of::<vk::PhysicalDeviceShadingRateImagePropertiesNV>(),
    align: align_of::<vk::PhysicalDeviceShadingRateImagePropertiesNV>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADING_RATE_IMAGE_PROPERTIES_NV),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvShadingRateImage)],
    fields: &[
        member(
            "shadingRateTexelSize",
            offset_of!(vk::PhysicalDeviceShadingRateImagePropertiesNV, shading_rate_texel_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "shadingRatePaletteSize",
            offset_of!(vk::PhysicalDeviceShadingRateImagePropertiesNV, shading_rate_palette_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "shadingRateMaxCoarseSamples",
            offset_of!(vk::PhysicalDeviceShadingRateImagePropertiesNV, shading_rate_max_coarse_samples),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PIPELINE_COVERAGE_MODULATION_STATE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineCoverageModulationStateCreateInfoNV",
    size: size_of::<vk::PipelineCoverageModulationStateCreateInfoNV>(),
    align: align_of::<vk::PipelineCoverageModulationStateCreateInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_COVERAGE_MODULATION_STATE_CREATE_INFO_NV),
    extends: &[&PIPELINE_MULTISAMPLE_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvFramebufferMixedSamples)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PipelineCoverageModulationStateCreateInfoNV, flags),
            Flags(&PIPELINE_COVERAGE_MODULATION_STATE_CREATE_FLAGS_NV),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "coverageModulationMode",
            offset_of!(vk::PipelineCoverageModulationStateCreateInfoNV, coverage_modulation_mode),
            Enum(&COVERAGE_MODULATION_MODE_NV),
            Value,
            VALID,
        ),
        member(
            "coverageModulationTableEnable",
            offset_of!(vk::PipelineCoverageModulationStateCreateInfoNV, coverage_modulation_table_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "coverageModulationTableCount",
            offset_of!(vk::PipelineCoverageModulationStateCreateInfoNV, coverage_modulation_table_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pCoverageModulationTable",
            offset_of!(vk::PipelineCoverageModulationStateCreateInfoNV, p_coverage_modulation_table),
            F32,
            Array(In(3)),
            OPTIONAL,
        ),
    ],
};

pub static PIPELINE_COVERAGE_REDUCTION_STATE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineCoverageReductionStateCreateInfoNV",
    size: size_of::<vk::PipelineCoverageReductionStateCreateInfoNV>(),
    align: align_of::<vk::PipelineCoverageReductionStateCreateInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_COVERAGE_REDUCTION_STATE_CREATE_INFO_NV),
    extends: &[&PIPELINE_MULTISAMPLE_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvCoverageReductionMode)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PipelineCoverageReductionStateCreateInfoNV, flags),
            Flags(&PIPELINE_COVERAGE_REDUCTION_STATE_CREATE_FLAGS_NV),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "coverageReductionMode",
            offset_of!(vk::PipelineCoverageReductionStateCreateInfoNV, coverage_reduction_mode),
            Enum(&COVERAGE_REDUCTION_MODE_NV),
            Value,
            VALID,
        ),
    ],
};

pub static PIPELINE_COVERAGE_TO_COLOR_STATE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineCoverageToColorStateCreateInfoNV",
    size: size_of::<vk::PipelineCoverageToColorStateCreateInfoNV>(),
    align: align_of::<vk::PipelineCoverageToColorStateCreateInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_COVERAGE_TO_COLOR_STATE_CREATE_INFO_NV),
    extends: &[&PIPELINE_MULTISAMPLE_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvFragmentCoverageToColor)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PipelineCoverageToColorStateCreateInfoNV, flags),
            Flags(&PIPELINE_COVERAGE_TO_COLOR_STATE_CREATE_FLAGS_NV),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "coverageToColorEnable",
            offset_of!(vk::PipelineCoverageToColorStateCreateInfoNV, coverage_to_color_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "coverageToColorLocation",
            offset_of!(vk::PipelineCoverageToColorStateCreateInfoNV, coverage_to_color_location),
            U32,
            Value,
            OPTIONAL,
        ),
    ],
};

pub static PIPELINE_FRAGMENT_SHADING_RATE_ENUM_STATE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineFragmentShadingRateEnumStateCreateInfoNV",
    size: size_of::<vk::PipelineFragmentShadingRateEnumStateCreateInfoNV>(),
    align: align_of::<vk::PipelineFragmentShadingRateEnumStateCreateInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_FRAGMENT_SHADING_RATE_ENUM_STATE_CREATE_INFO_NV),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvFragmentShadingRateEnums)],
    fields: &[
        member(
            "shadingRateType",
            offset_of!(vk::PipelineFragmentShadingRateEnumStateCreateInfoNV, shading_rate_type),
            Enum(&FRAGMENT_SHADING_RATE_TYPE_NV),
            Value,
            NONE,
        ),
        member(
            "shadingRate",
            offset_of!(vk::PipelineFragmentShadingRateEnumStateCreateInfoNV, shading_rate),
            Enum(&FRAGMENT_SHADING_RATE_NV),
            Value,
            NONE,
        ),
        member(
            "combinerOps",
            offset_of!(vk::PipelineFragmentShadingRateEnumStateCreateInfoNV, combiner_ops),
            Enum(&FRAGMENT_SHADING_RATE_COMBINER_OP_KHR),
            Inline(2, Fixed(2)),
            NONE,
        ),
    ],
};

pub static PIPELINE_INDIRECT_DEVICE_ADDRESS_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineIndirectDeviceAddressInfoNV",
    size: size_of::<vk::PipelineIndirectDeviceAddressInfoNV>(),
    align: align_of::<vk::PipelineIndirectDeviceAddressInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_INDIRECT_DEVICE_ADDRESS_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvDeviceGeneratedCommandsCompute)],
    fields: &[
        member(
            "pipelineBindPoint",
            offset_of!(vk::PipelineIndirectDeviceAddressInfoNV, pipeline_bind_point),
            Enum(&PIPELINE_BIND_POINT),
            Value,
            VALID,
        ),
        member(
            "pipeline",
            offset_of!(vk::PipelineIndirectDeviceAddressInfoNV, pipeline),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            VALID,
        ),
    ],
};

pub static PIPELINE_REPRESENTATIVE_FRAGMENT_TEST_STATE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineRepresentativeFragmentTestStateCreateInfoNV",
    size: size_of::<vk::PipelineRepresentativeFragmentTestStateCreateInfoNV>(),
    align: align_of::<vk::PipelineRepresentativeFragmentTestStateCreateInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_REPRESENTATIVE_FRAGMENT_TEST_STATE_CREATE_INFO_NV),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvRepresentativeFragmentTest)],
    fields: &[member(
        "representativeFragmentTestEnable",
        offset_of!(vk::PipelineRepresentativeFragmentTestStateCreateInfoNV, representative_fragment_test_enable),
        Bool,
        Value,
        NONE,
    )],
};

pub static PIPELINE_VIEWPORT_COARSE_SAMPLE_ORDER_STATE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineViewportCoarseSampleOrderStateCreateInfoNV",
    size: size_of::<vk::PipelineViewportCoarseSampleOrderStateCreateInfoNV>(),
    align: align_of::<vk::PipelineViewportCoarseSampleOrderStateCreateInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_VIEWPORT_COARSE_SAMPLE_ORDER_STATE_CREATE_INFO_NV),
    extends: &[&PIPELINE_VIEWPORT_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvShadingRateImage)],
    fields: &[
        member(
            "sampleOrderType",
            offset_of!(vk::PipelineViewportCoarseSampleOrderStateCreateInfoNV, sample_order_type),
            Enum(&COARSE_SAMPLE_ORDER_TYPE_NV),
            Value,
            VALID,
        ),
        member(
            "customSampleOrderCount",
            offset_of!(vk::PipelineViewportCoarseSampleOrderStateCreateInfoNV, custom_sample_order_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pCustomSampleOrders",
            offset_of!(vk::PipelineViewportCoarseSampleOrderStateCreateInfoNV, p_custom_sample_orders),
            Struct(&COARSE_SAMPLE_ORDER_CUSTOM_NV),
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static PIPELINE_VIEWPORT_EXCLUSIVE_SCISSOR_STATE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineViewportExclusiveScissorStateCreateInfoNV",
    size: size_of::<vk::PipelineViewportExclusiveScissorStateCreateInfoNV>(),
    align: align_of::<vk::PipelineViewportExclusiveScissorStateCreateInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_VIEWPORT_EXCLUSIVE_SCISSOR_STATE_CREATE_INFO_NV),
    extends: &[&PIPELINE_VIEWPORT_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvScissorExclusive)],
    fields: &[
        member(
            "exclusiveScissorCount",
            offset_of!(vk::PipelineViewportExclusiveScissorStateCreateInfoNV, exclusive_scissor_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pExclusiveScissors",
            offset_of!(vk::PipelineViewportExclusiveScissorStateCreateInfoNV, p_exclusive_scissors),
            Struct(&RECT2_D),
            Array(In(0)),
            NONE,
        ),
    ],
};

pub static PIPELINE_VIEWPORT_SHADING_RATE_IMAGE_STATE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineViewportShadingRateImageStateCreateInfoNV",
    size: size_of::<vk::PipelineViewportShadingRateImageStateCreateInfoNV>(),
    align: align_of::<vk::PipelineViewportShadingRateImageStateCreateInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_VIEWPORT_SHADING_RATE_IMAGE_STATE_CREATE_INFO_NV),
    extends: &[&PIPELINE_VIEWPORT_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvShadingRateImage)],
    fields: &[
        member(
            "shadingRateImageEnable",
            offset_of!(vk::PipelineViewportShadingRateImageStateCreateInfoNV, shading_rate_image_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "viewportCount",
            offset_of!(vk::PipelineViewportShadingRateImageStateCreateInfoNV, viewport_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pShadingRatePalettes",
            offset_of!(vk::PipelineViewportShadingRateImageStateCreateInfoNV, p_shading_rate_palettes),
            Struct(&SHADING_RATE_PALETTE_NV),
            Array(In(1)),
            NONE,
        ),
    ],
};

pub static PIPELINE_VIEWPORT_SWIZZLE_STATE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineViewportSwizzleStateCreateInfoNV",
    size: size_of::<vk::PipelineViewportSwizzleStateCreateInfoNV>(),
    align: align_of::<vk::PipelineViewportSwizzleStateCreateInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_VIEWPORT_SWIZZLE_STATE_CREATE_INFO_NV),
    extends: &[&PIPELINE_VIEWPORT_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvViewportSwizzle)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PipelineViewportSwizzleStateCreateInfoNV, flags),
            Flags(&PIPELINE_VIEWPORT_SWIZZLE_STATE_CREATE_FLAGS_NV),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "viewportCount",
            offset_of!(vk::PipelineViewportSwizzleStateCreateInfoNV, viewport_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pViewportSwizzles",
            offset_of!(vk::PipelineViewportSwizzleStateCreateInfoNV, p_viewport_swizzles),
            Struct(&VIEWPORT_SWIZZLE_NV),
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static PIPELINE_VIEWPORT_W_SCALING_STATE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkPipelineViewportWScalingStateCreateInfoNV",
    size: size_of::<vk::PipelineViewportWScalingStateCreateInfoNV>(),
    align: align_of::<vk::PipelineViewportWScalingStateCreateInfoNV>(),
    structure_type: Some(vk::StructureType::PIPELINE_VIEWPORT_W_SCALING_STATE_CREATE_INFO_NV),
    extends: &[&PIPELINE_VIEWPORT_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvClipSpaceWScaling)],
    fields: &[
        member(
            "viewportWScalingEnable",
            offset_of!(vk::PipelineViewportWScalingStateCreateInfoNV, viewport_w_scaling_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "viewportCount",
            offset_of!(vk::PipelineViewportWScalingStateCreateInfoNV, viewport_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pViewportWScalings",
            offset_of!(vk::PipelineViewportWScalingStateCreateInfoNV, p_viewport_w_scalings),
            Struct(&VIEWPORT_W_SCALING_NV),
            Array(In(1)),
            OPTIONAL,
        ),
    ],
};

pub static PUSH_CONSTANT_BANK_INFO_NV: StructInfo = StructInfo {
    name: "VkPushConstantBankInfoNV",
    size: size_of::<vk::PushConstantBankInfoNV>(),
    align: align_of::<vk::PushConstantBankInfoNV>(),
    structure_type: Some(vk::StructureType::PUSH_CONSTANT_BANK_INFO_NV),
    extends: &[
        &DESCRIPTOR_SET_AND_BINDING_MAPPING_EXT,
        &PUSH_DATA_INFO_EXT,
        &PUSH_CONSTANTS_INFO,
        &INDIRECT_COMMANDS_LAYOUT_TOKEN_EXT,
    ],
    traits: NONE,
    condition: &[Ext(Extension::NvPushConstantBank)],
    fields: &[member("bank", offset_of!(vk::PushConstantBankInfoNV, bank), U32, Value, NONE)],
};

pub static QUERY_LOW_LATENCY_SUPPORT_NV: StructInfo = StructInfo {
    name: "VkQueryLowLatencySupportNV",
    size: size_of::<vk::QueryLowLatencySupportNV>(),
    align: align_of::<vk::QueryLowLatencySupportNV>(),
    structure_type: Some(vk::StructureType::QUERY_LOW_LATENCY_SUPPORT_NV),
    extends: &[&SEMAPHORE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::NvLowLatency)],
    fields: &[member(
        "pQueriedLowLatencyData",
        offset_of!(vk::QueryLowLatencySupportNV, p_queried_low_latency_data),
        Opaque,
        Pointer,
        OUTPUT,
    )],
};

pub static QUEUE_FAMILY_CHECKPOINT_PROPERTIES2_NV: StructInfo = StructInfo {
    name: "VkQueueFamilyCheckpointProperties2NV",
    size: size_of::<vk::QueueFamilyCheckpointProperties2NV>(),
    align: align_of::<vk::QueueFamilyCheckpointProperties2NV>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_CHECKPOINT_PROPERTIES_2_NV),
    extends: &[&QUEUE_FAMILY_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[
        Core(1, 3),
        Ext(Extension::NvDeviceDiagnosticCheckpoints),
        Or,
        Ext(Extension::KhrSynchronization2),
        Ext(Extension::NvDeviceDiagnosticCheckpoints),
    ],
    fields: &[member(
        "checkpointExecutionStageMask",
        offset_of!(vk::QueueFamilyCheckpointProperties2NV, checkpoint_execution_stage_mask),
        Flags(&PIPELINE_STAGE_FLAGS2),
        Value,
        NONE,
    )],
};

pub static QUEUE_FAMILY_CHECKPOINT_PROPERTIES_NV: StructInfo = StructInfo {
    name: "VkQueueFamilyCheckpointPropertiesNV",
    size: size_of::<vk::QueueFamilyCheckpointPropertiesNV>(),
    align: align_of::<vk::QueueFamilyCheckpointPropertiesNV>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_CHECKPOINT_PROPERTIES_NV),
    extends: &[&QUEUE_FAMILY_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvDeviceDiagnosticCheckpoints)],
    fields: &[member(
        "checkpointExecutionStageMask",
        offset_of!(vk::QueueFamilyCheckpointPropertiesNV, checkpoint_execution_stage_mask),
        Flags(&PIPELINE_STAGE_FLAGS),
        Value,
        NONE,
    )],
};

pub static RAY_TRACING_PIPELINE_CLUSTER_ACCELERATION_STRUCTURE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkRayTracingPipelineClusterAccelerationStructureCreateInfoNV",
    size: size_of::<vk::RayTracingPipelineClusterAccelerationStructureCreateInfoNV>(),
    align: align_of::<vk::RayTracingPipelineClusterAccelerationStructureCreateInfoNV>(),
    structure_type: Some(vk::StructureType::RAY_TRACING_PIPELINE_CLUSTER_ACCELERATION_STRUCTURE_CREATE_INFO_NV),
    extends: &[&RAY_TRACING_PIPELINE_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrRayTracingPipeline), Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[member(
        "allowClusterAccelerationStructure",
        offset_of!(
            vk::RayTracingPipelineClusterAccelerationStructureCreateInfoNV,
            allow_cluster_acceleration_structure
        ),
        Bool,
        Value,
        NONE,
    )],
};

pub static RAY_TRACING_PIPELINE_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkRayTracingPipelineCreateInfoNV",
    size: size_of::<vk::RayTracingPipelineCreateInfoNV>(),
    align: align_of::<vk::RayTracingPipelineCreateInfoNV>(),
    structure_type: Some(vk::StructureType::RAY_TRACING_PIPELINE_CREATE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::RayTracingPipelineCreateInfoNV, flags),
            Flags(&PIPELINE_CREATE_FLAGS),
            Value,
            OPTIONAL,
        ),
        member("stageCount", offset_of!(vk::RayTracingPipelineCreateInfoNV, stage_count), U32, Value, LENGTH),
        member(
            "pStages",
            offset_of!(vk::RayTracingPipelineCreateInfoNV, p_stages),
            Struct(&PIPELINE_SHADER_STAGE_CREATE_INFO),
            Array(In(1)),
            VALID,
        ),
        member("groupCount", offset_of!(vk::RayTracingPipelineCreateInfoNV, group_count), U32, Value, LENGTH),
        member(
            "pGroups",
            offset_of!(vk::RayTracingPipelineCreateInfoNV, p_groups),
            Struct(&RAY_TRACING_SHADER_GROUP_CREATE_INFO_NV),
            Array(In(3)),
            VALID,
        ),
        member(
            "maxRecursionDepth",
            offset_of!(vk::RayTracingPipelineCreateInfoNV, max_recursion_depth),
            U32,
            Value,
            NONE,
        ),
        member(
            "layout",
            offset_of!(vk::RayTracingPipelineCreateInfoNV, layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "basePipelineHandle",
            offset_of!(vk::RayTracingPipelineCreateInfoNV, base_pipeline_handle),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            OPTIONAL | COMMON_PARENT,
        ),
        member(
            "basePipelineIndex",
            offset_of!(vk::RayTracingPipelineCreateInfoNV, base_pipeline_index),
            I32,
            Value,
            NONE,
        ),
    ],
};

pub static RAY_TRACING_SHADER_GROUP_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkRayTracingShaderGroupCreateInfoNV",
    size: size_of::<vk::RayTracingShaderGroupCreateInfoNV>(),
    align: align_of::<vk::RayTracingShaderGroupCreateInfoNV>(),
    structure_type: Some(vk::StructureType::RAY_TRACING_SHADER_GROUP_CREATE_INFO_NV),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member(
            "type",
            offset_of!(vk::RayTracingShaderGroupCreateInfoNV, ty),
            Enum(&RAY_TRACING_SHADER_GROUP_TYPE_KHR),
            Value,
            VALID,
        ),
        member("generalShader", offset_of!(vk::RayTracingShaderGroupCreateInfoNV, general_shader), U32, Value, NONE),
        member(
            "closestHitShader",
            offset_of!(vk::RayTracingShaderGroupCreateInfoNV, closest_hit_shader),
            U32,
            Value,
            NONE,
        ),
        member("anyHitShader", offset_of!(vk::RayTracingShaderGroupCreateInfoNV, any_hit_shader), U32, Value, NONE),
        member(
            "intersectionShader",
            offset_of!(vk::RayTracingShaderGroupCreateInfoNV, intersection_shader),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static SRT_DATA_NV: StructInfo = StructInfo {
    name: "VkSRTDataNV",
    size: size_of::<vk::SRTDataNV>(),
    align: align_of::<vk::SRTDataNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracingMotionBlur)],
    fields: &[
        member("sx", offset_of!(vk::SRTDataNV, sx), F32, Value, NONE),
        member("a", offset_of!(vk::SRTDataNV, a), F32, Value, NONE),
        member("b", offset_of!(vk::SRTDataNV, b), F32, Value, NONE),
        member("pvx", offset_of!(vk::SRTDataNV, pvx), F32, Value, NONE),
        member("sy", offset_of!(vk::SRTDataNV, sy), F32, Value, NONE),
        member("c", offset_of!(vk::SRTDataNV, c), F32, Value, NONE),
        member("pvy", offset_of!(vk::SRTDataNV, pvy), F32, Value, NONE),
        member("sz", offset_of!(vk::SRTDataNV, sz), F32, Value, NONE),
        member("pvz", offset_of!(vk::SRTDataNV, pvz), F32, Value, NONE),
        member("qx", offset_of!(vk::SRTDataNV, qx), F32, Value, NONE),
        member("qy", offset_of!(vk::SRTDataNV, qy), F32, Value, NONE),
        member("qz", offset_of!(vk::SRTDataNV, qz), F32, Value, NONE),
        member("qw", offset_of!(vk::SRTDataNV, qw), F32, Value, NONE),
        member("tx", offset_of!(vk::SRTDataNV, tx), F32, Value, NONE),
        member("ty", offset_of!(vk::SRTDataNV, ty), F32, Value, NONE),
        member("tz", offset_of!(vk::SRTDataNV, tz), F32, Value, NONE),
    ],
};

pub static SET_LATENCY_MARKER_INFO_NV: StructInfo = StructInfo {
    name: "VkSetLatencyMarkerInfoNV",
    size: size_of::<vk::SetLatencyMarkerInfoNV>(),
    align: align_of::<vk::SetLatencyMarkerInfoNV>(),
    structure_type: Some(vk::StructureType::SET_LATENCY_MARKER_INFO_NV),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvLowLatency2)],
    fields: &[
        member("presentID", offset_of!(vk::SetLatencyMarkerInfoNV, present_id), U64, Value, NONE),
        member("marker", offset_of!(vk::SetLatencyMarkerInfoNV, marker), Enum(&LATENCY_MARKER_NV), Value, VALID),
    ],
};

pub static SET_PRESENT_CONFIG_NV: StructInfo = StructInfo {
    name: "VkSetPresentConfigNV",
    size: size_of::<vk::SetPresentConfigNV>(),
    align: align_of::<vk::SetPresentConfigNV>(),
    structure_type: Some(vk::StructureType::SET_PRESENT_CONFIG_NV),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::NvPresentMetering)],
    fields: &[
        member("numFramesPerBatch", offset_of!(vk::SetPresentConfigNV, num_frames_per_batch), U32, Value, NONE),
        member("presentConfigFeedback", offset_of!(vk::SetPresentConfigNV, present_config_feedback), U32, Value, NONE),
    ],
};

pub static SET_STATE_FLAGS_INDIRECT_COMMAND_NV: StructInfo = StructInfo {
    name: "VkSetStateFlagsIndirectCommandNV",
    size: size_of::<vk::SetStateFlagsIndirectCommandNV>(),
    align: align_of::<vk::SetStateFlagsIndirectCommandNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvDeviceGeneratedCommands)],
    fields: &[member("data", offset_of!(vk::SetStateFlagsIndirectCommandNV, data), U32, Value, NONE)],
};

pub static SHADING_RATE_PALETTE_NV: StructInfo = StructInfo {
    name: "VkShadingRatePaletteNV",
    size: size_of::<vk::ShadingRatePaletteNV>(),
    align: align_of::<vk::ShadingRatePaletteNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvShadingRateImage)],
    fields: &[
        member(
            "shadingRatePaletteEntryCount",
            offset_of!(vk::ShadingRatePaletteNV, shading_rate_palette_entry_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pShadingRatePaletteEntries",
            offset_of!(vk::ShadingRatePaletteNV, p_shading_rate_palette_entries),
            Enum(&SHADING_RATE_PALETTE_ENTRY_NV),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static STRIDED_DEVICE_ADDRESS_NV: StructInfo = StructInfo {
    name: "VkStridedDeviceAddressNV",
    size: size_of::<vk::StridedDeviceAddressNV>(),
    align: align_of::<vk::StridedDeviceAddressNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvClusterAccelerationStructure)],
    fields: &[
        member("startAddress", offset_of!(vk::StridedDeviceAddressNV, start_address), Address, Value, VALID),
        member("strideInBytes", offset_of!(vk::StridedDeviceAddressNV, stride_in_bytes), U64, Value, NONE),
    ],
};

pub static SURFACE_CAPABILITIES_PRESENT_BARRIER_NV: StructInfo = StructInfo {
    name: "VkSurfaceCapabilitiesPresentBarrierNV",
    size: size_of::<vk::SurfaceCapabilitiesPresentBarrierNV>(),
    align: align_of::<vk::SurfaceCapabilitiesPresentBarrierNV>(),
    structure_type: Some(vk::StructureType::SURFACE_CAPABILITIES_PRESENT_BARRIER_NV),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvPresentBarrier)],
    fields: &[member(
        "presentBarrierSupported",
        offset_of!(vk::SurfaceCapabilitiesPresentBarrierNV, present_barrier_supported),
        Bool,
        Value,
        NONE,
    )],
};

pub static SWAPCHAIN_LATENCY_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkSwapchainLatencyCreateInfoNV",
    size: size_of::<vk::SwapchainLatencyCreateInfoNV>(),
    align: align_of::<vk::SwapchainLatencyCreateInfoNV>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_LATENCY_CREATE_INFO_NV),
    extends: &[&SWAPCHAIN_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::NvLowLatency2)],
    fields: &[member(
        "latencyModeEnable",
        offset_of!(vk::SwapchainLatencyCreateInfoNV, latency_mode_enable),
        Bool,
        Value,
        OPTIONAL,
    )],
};

pub static SWAPCHAIN_PRESENT_BARRIER_CREATE_INFO_NV: StructInfo = StructInfo {
    name: "VkSwapchainPresentBarrierCreateInfoNV",
    size: size_of::<vk::SwapchainPresentBarrierCreateInfoNV>(),
    align: align_of::<vk::SwapchainPresentBarrierCreateInfoNV>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_PRESENT_BARRIER_CREATE_INFO_NV),
    extends: &[&SWAPCHAIN_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::NvPresentBarrier)],
    fields: &[member(
        "presentBarrierEnable",
        offset_of!(vk::SwapchainPresentBarrierCreateInfoNV, present_barrier_enable),
        Bool,
        Value,
        NONE,
    )],
};

pub static VIEWPORT_SWIZZLE_NV: StructInfo = StructInfo {
    name: "VkViewportSwizzleNV",
    size: size_of::<vk::ViewportSwizzleNV>(),
    align: align_of::<vk::ViewportSwizzleNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvViewportSwizzle)],
    fields: &[
        member("x", offset_of!(vk::ViewportSwizzleNV, x), Enum(&VIEWPORT_COORDINATE_SWIZZLE_NV), Value, VALID),
        member("y", offset_of!(vk::ViewportSwizzleNV, y), Enum(&VIEWPORT_COORDINATE_SWIZZLE_NV), Value, VALID),
        member("z", offset_of!(vk::ViewportSwizzleNV, z), Enum(&VIEWPORT_COORDINATE_SWIZZLE_NV), Value, VALID),
        member("w", offset_of!(vk::ViewportSwizzleNV, w), Enum(&VIEWPORT_COORDINATE_SWIZZLE_NV), Value, VALID),
    ],
};

pub static VIEWPORT_W_SCALING_NV: StructInfo = StructInfo {
    name: "VkViewportWScalingNV",
    size: size_of::<vk::ViewportWScalingNV>(),
    align: align_of::<vk::ViewportWScalingNV>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::NvClipSpaceWScaling)],
    fields: &[
        member("xcoeff", offset_of!(vk::ViewportWScalingNV, xcoeff), F32, Value, NONE),
        member("ycoeff", offset_of!(vk::ViewportWScalingNV, ycoeff), F32, Value, NONE),
    ],
};

pub static WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_NV: StructInfo = StructInfo {
    name: "VkWin32KeyedMutexAcquireReleaseInfoNV",
    size: size_of::<vk::Win32KeyedMutexAcquireReleaseInfoNV>(),
    align: align_of::<vk::Win32KeyedMutexAcquireReleaseInfoNV>(),
    structure_type: Some(vk::StructureType::WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_NV),
    extends: &[&SUBMIT_INFO, &SUBMIT_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::NvWin32KeyedMutex)],
    fields: &[
        member(
            "acquireCount",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoNV, acquire_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pAcquireSyncs",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoNV, p_acquire_syncs),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Array(In(0)),
            VALID | COMMON_PARENT,
        ),
        member(
            "pAcquireKeys",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoNV, p_acquire_keys),
            U64,
            Array(In(0)),
            VALID,
        ),
        member(
            "pAcquireTimeoutMilliseconds",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoNV, p_acquire_timeout_milliseconds),
            U32,
            Array(In(0)),
            VALID,
        ),
        member(
            "releaseCount",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoNV, release_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pReleaseSyncs",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoNV, p_release_syncs),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Array(In(4)),
            VALID | COMMON_PARENT,
        ),
        member(
            "pReleaseKeys",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoNV, p_release_keys),
            U64,
            Array(In(4)),
            VALID,
        ),
    ],
};

pub static WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_NV: StructInfo = StructInfo {
    name: "VkWriteDescriptorSetAccelerationStructureNV",
    size: size_of::<vk::WriteDescriptorSetAccelerationStructureNV>(),
    align: align_of::<vk::WriteDescriptorSetAccelerationStructureNV>(),
    structure_type: Some(vk::StructureType::WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_NV),
    extends: &[&WRITE_DESCRIPTOR_SET],
    traits: NONE,
    condition: &[Ext(Extension::NvRayTracing)],
    fields: &[
        member(
            "accelerationStructureCount",
            offset_of!(vk::WriteDescriptorSetAccelerationStructureNV, acceleration_structure_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pAccelerationStructures",
            offset_of!(vk::WriteDescriptorSetAccelerationStructureNV, p_acceleration_structures),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV),
            Array(In(0)),
            OPTIONAL_ELEMENTS | VALID,
        ),
    ],
};

pub static WRITE_DESCRIPTOR_SET_PARTITIONED_ACCELERATION_STRUCTURE_NV: StructInfo = StructInfo {
    name: "VkWriteDescriptorSetPartitionedAccelerationStructureNV",
    size: size_of::<vk::WriteDescriptorSetPartitionedAccelerationStructureNV>(),
    align: align_of::<vk::WriteDescriptorSetPartitionedAccelerationStructureNV>(),
    structure_type: Some(vk::StructureType::WRITE_DESCRIPTOR_SET_PARTITIONED_ACCELERATION_STRUCTURE_NV),
    extends: &[&WRITE_DESCRIPTOR_SET],
    traits: NONE,
    condition: &[Ext(Extension::NvPartitionedAccelerationStructure)],
    fields: &[
        member(
            "accelerationStructureCount",
            offset_of!(vk::WriteDescriptorSetPartitionedAccelerationStructureNV, acceleration_structure_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pAccelerationStructures",
            offset_of!(vk::WriteDescriptorSetPartitionedAccelerationStructureNV, p_acceleration_structures),
            Address,
            Array(In(0)),
            OPTIONAL_ELEMENTS | VALID,
        ),
    ],
};
