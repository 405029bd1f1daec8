//! Descriptions of the structs of the ARM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static BIND_DATA_GRAPH_PIPELINE_SESSION_MEMORY_INFO_ARM: StructInfo = StructInfo {
    name: "VkBindDataGraphPipelineSessionMemoryInfoARM",
    size: size_of::<vk::BindDataGraphPipelineSessionMemoryInfoARM>(),
    align: align_of::<vk::BindDataGraphPipelineSessionMemoryInfoARM>(),
    structure_type: Some(vk::StructureType::BIND_DATA_GRAPH_PIPELINE_SESSION_MEMORY_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "session",
            offset_of!(vk::BindDataGraphPipelineSessionMemoryInfoARM, session),
            Handle(vk::ObjectType::DATA_GRAPH_PIPELINE_SESSION_ARM),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "bindPoint",
            offset_of!(vk::BindDataGraphPipelineSessionMemoryInfoARM, bind_point),
            Enum(&DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_ARM),
            Value,
            VALID,
        ),
        member(
            "objectIndex",
            offset_of!(vk::BindDataGraphPipelineSessionMemoryInfoARM, object_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "memory",
            offset_of!(vk::BindDataGraphPipelineSessionMemoryInfoARM, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "memoryOffset",
            offset_of!(vk::BindDataGraphPipelineSessionMemoryInfoARM, memory_offset),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static BIND_TENSOR_MEMORY_INFO_ARM: StructInfo = StructInfo {
    name: "VkBindTensorMemoryInfoARM",
    size: size_of::<vk::BindTensorMemoryInfoARM>(),
    align: align_of::<vk::BindTensorMemoryInfoARM>(),
    structure_type: Some(vk::StructureType::BIND_TENSOR_MEMORY_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member(
            "tensor",
            offset_of!(vk::BindTensorMemoryInfoARM, tensor),
            Handle(vk::ObjectType::TENSOR_ARM),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "memory",
            offset_of!(vk::BindTensorMemoryInfoARM, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("memoryOffset", offset_of!(vk::BindTensorMemoryInfoARM, memory_offset), U64, Value, NONE),
    ],
};

pub static COPY_TENSOR_INFO_ARM: StructInfo = StructInfo {
    name: "VkCopyTensorInfoARM",
    size: size_of::<vk::CopyTensorInfoARM>(),
    align: align_of::<vk::CopyTensorInfoARM>(),
    structure_type: Some(vk::StructureType::COPY_TENSOR_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member(
            "srcTensor",
            offset_of!(vk::CopyTensorInfoARM, src_tensor),
            Handle(vk::ObjectType::TENSOR_ARM),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "dstTensor",
            offset_of!(vk::CopyTensorInfoARM, dst_tensor),
            Handle(vk::ObjectType::TENSOR_ARM),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("regionCount", offset_of!(vk::CopyTensorInfoARM, region_count), U32, Value, LENGTH),
        member("pRegions", offset_of!(vk::CopyTensorInfoARM, p_regions), Struct(&TENSOR_COPY_ARM), Array(In(2)), VALID),
    ],
};

pub static DATA_GRAPH_OPTICAL_FLOW_IMAGE_FORMAT_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphOpticalFlowImageFormatInfoARM",
    size: size_of::<vk::DataGraphOpticalFlowImageFormatInfoARM>(),
    align: align_of::<vk::DataGraphOpticalFlowImageFormatInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_OPTICAL_FLOW_IMAGE_FORMAT_INFO_ARM),
    extends: &[&PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2, &IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraphOpticalFlow)],
    fields: &[member(
        "usage",
        offset_of!(vk::DataGraphOpticalFlowImageFormatInfoARM, usage),
        Flags(&DATA_GRAPH_OPTICAL_FLOW_IMAGE_USAGE_FLAGS_ARM),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static DATA_GRAPH_OPTICAL_FLOW_IMAGE_FORMAT_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkDataGraphOpticalFlowImageFormatPropertiesARM",
    size: size_of::<vk::DataGraphOpticalFlowImageFormatPropertiesARM>(),
    align: align_of::<vk::DataGraphOpticalFlowImageFormatPropertiesARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_OPTICAL_FLOW_IMAGE_FORMAT_PROPERTIES_ARM),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraphOpticalFlow)],
    fields: &[member(
        "format",
        offset_of!(vk::DataGraphOpticalFlowImageFormatPropertiesARM, format),
        Enum(&FORMAT),
        Value,
        NONE,
    )],
};

pub static DATA_GRAPH_PIPELINE_COMPILER_CONTROL_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineCompilerControlCreateInfoARM",
    size: size_of::<vk::DataGraphPipelineCompilerControlCreateInfoARM>(),
    align: align_of::<vk::DataGraphPipelineCompilerControlCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_COMPILER_CONTROL_CREATE_INFO_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[member(
        "pVendorOptions",
        offset_of!(vk::DataGraphPipelineCompilerControlCreateInfoARM, p_vendor_options),
        Char,
        Text,
        VALID,
    )],
};

pub static DATA_GRAPH_PIPELINE_CONSTANT_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineConstantARM",
    size: size_of::<vk::DataGraphPipelineConstantARM>(),
    align: align_of::<vk::DataGraphPipelineConstantARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_CONSTANT_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member("id", offset_of!(vk::DataGraphPipelineConstantARM, id), U32, Value, NONE),
        member("pConstantData", offset_of!(vk::DataGraphPipelineConstantARM, p_constant_data), Opaque, Pointer, NONE),
    ],
};

pub static DATA_GRAPH_PIPELINE_CONSTANT_TENSOR_SEMI_STRUCTURED_SPARSITY_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM",
    size: size_of::<vk::DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM>(),
    align: align_of::<vk::DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_CONSTANT_TENSOR_SEMI_STRUCTURED_SPARSITY_INFO_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_CONSTANT_ARM],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ArmDataGraph), Ext(Extension::ArmTensors)],
    fields: &[
        member(
            "dimension",
            offset_of!(vk::DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM, dimension),
            U32,
            Value,
            NONE,
        ),
        member(
            "zeroCount",
            offset_of!(vk::DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM, zero_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "groupSize",
            offset_of!(vk::DataGraphPipelineConstantTensorSemiStructuredSparsityInfoARM, group_size),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineCreateInfoARM",
    size: size_of::<vk::DataGraphPipelineCreateInfoARM>(),
    align: align_of::<vk::DataGraphPipelineCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_CREATE_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DataGraphPipelineCreateInfoARM, flags),
            Flags(&PIPELINE_CREATE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "layout",
            offset_of!(vk::DataGraphPipelineCreateInfoARM, layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            VALID,
        ),
        member(
            "resourceInfoCount",
            offset_of!(vk::DataGraphPipelineCreateInfoARM, resource_info_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pResourceInfos",
            offset_of!(vk::DataGraphPipelineCreateInfoARM, p_resource_infos),
            Struct(&DATA_GRAPH_PIPELINE_RESOURCE_INFO_ARM),
            Array(In(2)),
            VALID,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_DISPATCH_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineDispatchInfoARM",
    size: size_of::<vk::DataGraphPipelineDispatchInfoARM>(),
    align: align_of::<vk::DataGraphPipelineDispatchInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_DISPATCH_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[member(
        "flags",
        offset_of!(vk::DataGraphPipelineDispatchInfoARM, flags),
        Flags(&DATA_GRAPH_PIPELINE_DISPATCH_FLAGS_ARM),
        Value,
        OPTIONAL | ZERO,
    )],
};

pub static DATA_GRAPH_PIPELINE_IDENTIFIER_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineIdentifierCreateInfoARM",
    size: size_of::<vk::DataGraphPipelineIdentifierCreateInfoARM>(),
    align: align_of::<vk::DataGraphPipelineIdentifierCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_IDENTIFIER_CREATE_INFO_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "identifierSize",
            offset_of!(vk::DataGraphPipelineIdentifierCreateInfoARM, identifier_size),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pIdentifier",
            offset_of!(vk::DataGraphPipelineIdentifierCreateInfoARM, p_identifier),
            U8,
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineInfoARM",
    size: size_of::<vk::DataGraphPipelineInfoARM>(),
    align: align_of::<vk::DataGraphPipelineInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[member(
        "dataGraphPipeline",
        offset_of!(vk::DataGraphPipelineInfoARM, data_graph_pipeline),
        Handle(vk::ObjectType::PIPELINE),
        Value,
        VALID,
    )],
};

pub static DATA_GRAPH_PIPELINE_NEURAL_STATISTICS_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineNeuralStatisticsCreateInfoARM",
    size: size_of::<vk::DataGraphPipelineNeuralStatisticsCreateInfoARM>(),
    align: align_of::<vk::DataGraphPipelineNeuralStatisticsCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_NEURAL_STATISTICS_CREATE_INFO_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraphNeuralAcceleratorStatistics)],
    fields: &[member(
        "allowNeuralStatistics",
        offset_of!(vk::DataGraphPipelineNeuralStatisticsCreateInfoARM, allow_neural_statistics),
        Bool,
        Value,
        NONE,
    )],
};

pub static DATA_GRAPH_PIPELINE_OPTICAL_FLOW_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineOpticalFlowCreateInfoARM",
    size: size_of::<vk::DataGraphPipelineOpticalFlowCreateInfoARM>(),
    align: align_of::<vk::DataGraphPipelineOpticalFlowCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_OPTICAL_FLOW_CREATE_INFO_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraphOpticalFlow)],
    fields: &[
        member("width", offset_of!(vk::DataGraphPipelineOpticalFlowCreateInfoARM, width), U32, Value, NONE),
        member("height", offset_of!(vk::DataGraphPipelineOpticalFlowCreateInfoARM, height), U32, Value, NONE),
        member(
            "imageFormat",
            offset_of!(vk::DataGraphPipelineOpticalFlowCreateInfoARM, image_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "flowVectorFormat",
            offset_of!(vk::DataGraphPipelineOpticalFlowCreateInfoARM, flow_vector_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "costFormat",
            offset_of!(vk::DataGraphPipelineOpticalFlowCreateInfoARM, cost_format),
            Enum(&FORMAT),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "outputGridSize",
            offset_of!(vk::DataGraphPipelineOpticalFlowCreateInfoARM, output_grid_size),
            Flags(&DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_FLAGS_ARM),
            Value,
            NONE,
        ),
        member(
            "hintGridSize",
            offset_of!(vk::DataGraphPipelineOpticalFlowCreateInfoARM, hint_grid_size),
            Flags(&DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_FLAGS_ARM),
            Value,
            NONE,
        ),
        member(
            "performanceLevel",
            offset_of!(vk::DataGraphPipelineOpticalFlowCreateInfoARM, performance_level),
            Enum(&DATA_GRAPH_OPTICAL_FLOW_PERFORMANCE_LEVEL_ARM),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "flags",
            offset_of!(vk::DataGraphPipelineOpticalFlowCreateInfoARM, flags),
            Flags(&DATA_GRAPH_OPTICAL_FLOW_CREATE_FLAGS_ARM),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_OPTICAL_FLOW_DISPATCH_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineOpticalFlowDispatchInfoARM",
    size: size_of::<vk::DataGraphPipelineOpticalFlowDispatchInfoARM>(),
    align: align_of::<vk::DataGraphPipelineOpticalFlowDispatchInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_OPTICAL_FLOW_DISPATCH_INFO_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_DISPATCH_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraphOpticalFlow)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DataGraphPipelineOpticalFlowDispatchInfoARM, flags),
            Flags(&DATA_GRAPH_OPTICAL_FLOW_EXECUTE_FLAGS_ARM),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "meanFlowL1NormHint",
            offset_of!(vk::DataGraphPipelineOpticalFlowDispatchInfoARM, mean_flow_l1_norm_hint),
            U32,
            Value,
            OPTIONAL,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_PROPERTY_QUERY_RESULT_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelinePropertyQueryResultARM",
    size: size_of::<vk::DataGraphPipelinePropertyQueryResultARM>(),
    align: align_of::<vk::DataGraphPipelinePropertyQueryResultARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_PROPERTY_QUERY_RESULT_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "property",
            offset_of!(vk::DataGraphPipelinePropertyQueryResultARM, property),
            Enum(&DATA_GRAPH_PIPELINE_PROPERTY_ARM),
            Value,
            VALID,
        ),
        member("isText", offset_of!(vk::DataGraphPipelinePropertyQueryResultARM, is_text), Bool, Value, NONE),
        member("dataSize", offset_of!(vk::DataGraphPipelinePropertyQueryResultARM, data_size), Usize, Value, OPTIONAL),
        member(
            "pData",
            offset_of!(vk::DataGraphPipelinePropertyQueryResultARM, p_data),
            Opaque,
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_RESOURCE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineResourceInfoARM",
    size: size_of::<vk::DataGraphPipelineResourceInfoARM>(),
    align: align_of::<vk::DataGraphPipelineResourceInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_RESOURCE_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member("descriptorSet", offset_of!(vk::DataGraphPipelineResourceInfoARM, descriptor_set), U32, Value, NONE),
        member("binding", offset_of!(vk::DataGraphPipelineResourceInfoARM, binding), U32, Value, NONE),
        member("arrayElement", offset_of!(vk::DataGraphPipelineResourceInfoARM, array_element), U32, Value, OPTIONAL),
    ],
};

pub static DATA_GRAPH_PIPELINE_RESOURCE_INFO_IMAGE_LAYOUT_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineResourceInfoImageLayoutARM",
    size: size_of::<vk::DataGraphPipelineResourceInfoImageLayoutARM>(),
    align: align_of::<vk::DataGraphPipelineResourceInfoImageLayoutARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_RESOURCE_INFO_IMAGE_LAYOUT_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_RESOURCE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraphOpticalFlow)],
    fields: &[member(
        "layout",
        offset_of!(vk::DataGraphPipelineResourceInfoImageLayoutARM, layout),
        Enum(&IMAGE_LAYOUT),
        Value,
        VALID,
    )],
};

pub static DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_REQUIREMENT_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineSessionBindPointRequirementARM",
    size: size_of::<vk::DataGraphPipelineSessionBindPointRequirementARM>(),
    align: align_of::<vk::DataGraphPipelineSessionBindPointRequirementARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_REQUIREMENT_ARM),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "bindPoint",
            offset_of!(vk::DataGraphPipelineSessionBindPointRequirementARM, bind_point),
            Enum(&DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_ARM),
            Value,
            NONE,
        ),
        member(
            "bindPointType",
            offset_of!(vk::DataGraphPipelineSessionBindPointRequirementARM, bind_point_type),
            Enum(&DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_TYPE_ARM),
            Value,
            NONE,
        ),
        member(
            "numObjects",
            offset_of!(vk::DataGraphPipelineSessionBindPointRequirementARM, num_objects),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_REQUIREMENTS_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineSessionBindPointRequirementsInfoARM",
    size: size_of::<vk::DataGraphPipelineSessionBindPointRequirementsInfoARM>(),
    align: align_of::<vk::DataGraphPipelineSessionBindPointRequirementsInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_REQUIREMENTS_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[member(
        "session",
        offset_of!(vk::DataGraphPipelineSessionBindPointRequirementsInfoARM, session),
        Handle(vk::ObjectType::DATA_GRAPH_PIPELINE_SESSION_ARM),
        Value,
        VALID,
    )],
};

pub static DATA_GRAPH_PIPELINE_SESSION_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineSessionCreateInfoARM",
    size: size_of::<vk::DataGraphPipelineSessionCreateInfoARM>(),
    align: align_of::<vk::DataGraphPipelineSessionCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_SESSION_CREATE_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DataGraphPipelineSessionCreateInfoARM, flags),
            Flags(&DATA_GRAPH_PIPELINE_SESSION_CREATE_FLAGS_ARM),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dataGraphPipeline",
            offset_of!(vk::DataGraphPipelineSessionCreateInfoARM, data_graph_pipeline),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            VALID,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_SESSION_MEMORY_REQUIREMENTS_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineSessionMemoryRequirementsInfoARM",
    size: size_of::<vk::DataGraphPipelineSessionMemoryRequirementsInfoARM>(),
    align: align_of::<vk::DataGraphPipelineSessionMemoryRequirementsInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_SESSION_MEMORY_REQUIREMENTS_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "session",
            offset_of!(vk::DataGraphPipelineSessionMemoryRequirementsInfoARM, session),
            Handle(vk::ObjectType::DATA_GRAPH_PIPELINE_SESSION_ARM),
            Value,
            VALID,
        ),
        member(
            "bindPoint",
            offset_of!(vk::DataGraphPipelineSessionMemoryRequirementsInfoARM, bind_point),
            Enum(&DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_ARM),
            Value,
            VALID,
        ),
        member(
            "objectIndex",
            offset_of!(vk::DataGraphPipelineSessionMemoryRequirementsInfoARM, object_index),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_SESSION_NEURAL_STATISTICS_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineSessionNeuralStatisticsCreateInfoARM",
    size: size_of::<vk::DataGraphPipelineSessionNeuralStatisticsCreateInfoARM>(),
    align: align_of::<vk::DataGraphPipelineSessionNeuralStatisticsCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_SESSION_NEURAL_STATISTICS_CREATE_INFO_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_SESSION_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraphNeuralAcceleratorStatistics)],
    fields: &[member(
        "mode",
        offset_of!(vk::DataGraphPipelineSessionNeuralStatisticsCreateInfoARM, mode),
        Enum(&NEURAL_ACCELERATOR_STATISTICS_MODE_ARM),
        Value,
        VALID,
    )],
};

pub static DATA_GRAPH_PIPELINE_SHADER_MODULE_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineShaderModuleCreateInfoARM",
    size: size_of::<vk::DataGraphPipelineShaderModuleCreateInfoARM>(),
    align: align_of::<vk::DataGraphPipelineShaderModuleCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_SHADER_MODULE_CREATE_INFO_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "module",
            offset_of!(vk::DataGraphPipelineShaderModuleCreateInfoARM, module),
            Handle(vk::ObjectType::SHADER_MODULE),
            Value,
            OPTIONAL | VALID,
        ),
        member("pName", offset_of!(vk::DataGraphPipelineShaderModuleCreateInfoARM, p_name), Char, Text, VALID),
        member(
            "pSpecializationInfo",
            offset_of!(vk::DataGraphPipelineShaderModuleCreateInfoARM, p_specialization_info),
            Struct(&SPECIALIZATION_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "constantCount",
            offset_of!(vk::DataGraphPipelineShaderModuleCreateInfoARM, constant_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pConstants",
            offset_of!(vk::DataGraphPipelineShaderModuleCreateInfoARM, p_constants),
            Struct(&DATA_GRAPH_PIPELINE_CONSTANT_ARM),
            Array(In(3)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_SINGLE_NODE_CONNECTION_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineSingleNodeConnectionARM",
    size: size_of::<vk::DataGraphPipelineSingleNodeConnectionARM>(),
    align: align_of::<vk::DataGraphPipelineSingleNodeConnectionARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_SINGLE_NODE_CONNECTION_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraphOpticalFlow)],
    fields: &[
        member("set", offset_of!(vk::DataGraphPipelineSingleNodeConnectionARM, set), U32, Value, NONE),
        member("binding", offset_of!(vk::DataGraphPipelineSingleNodeConnectionARM, binding), U32, Value, NONE),
        member(
            "connection",
            offset_of!(vk::DataGraphPipelineSingleNodeConnectionARM, connection),
            Enum(&DATA_GRAPH_PIPELINE_NODE_CONNECTION_TYPE_ARM),
            Value,
            VALID,
        ),
    ],
};

pub static DATA_GRAPH_PIPELINE_SINGLE_NODE_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphPipelineSingleNodeCreateInfoARM",
    size: size_of::<vk::DataGraphPipelineSingleNodeCreateInfoARM>(),
    align: align_of::<vk::DataGraphPipelineSingleNodeCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PIPELINE_SINGLE_NODE_CREATE_INFO_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraphOpticalFlow)],
    fields: &[
        member(
            "nodeType",
            offset_of!(vk::DataGraphPipelineSingleNodeCreateInfoARM, node_type),
            Enum(&DATA_GRAPH_PIPELINE_NODE_TYPE_ARM),
            Value,
            VALID,
        ),
        member(
            "connectionCount",
            offset_of!(vk::DataGraphPipelineSingleNodeCreateInfoARM, connection_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pConnections",
            offset_of!(vk::DataGraphPipelineSingleNodeCreateInfoARM, p_connections),
            Struct(&DATA_GRAPH_PIPELINE_SINGLE_NODE_CONNECTION_ARM),
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static DATA_GRAPH_PROCESSING_ENGINE_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDataGraphProcessingEngineCreateInfoARM",
    size: size_of::<vk::DataGraphProcessingEngineCreateInfoARM>(),
    align: align_of::<vk::DataGraphProcessingEngineCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DATA_GRAPH_PROCESSING_ENGINE_CREATE_INFO_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_CREATE_INFO_ARM, &DESCRIPTOR_POOL_CREATE_INFO, &COMMAND_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "processingEngineCount",
            offset_of!(vk::DataGraphProcessingEngineCreateInfoARM, processing_engine_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pProcessingEngines",
            offset_of!(vk::DataGraphProcessingEngineCreateInfoARM, p_processing_engines),
            Struct(&PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_ARM),
            Array(In(0)),
            OUTPUT | VALID,
        ),
    ],
};

pub static DATA_GRAPH_TOSA_NAME_QUALITY_ARM: StructInfo = StructInfo {
    name: "VkDataGraphTOSANameQualityARM",
    size: size_of::<vk::DataGraphTOSANameQualityARM>(),
    align: align_of::<vk::DataGraphTOSANameQualityARM>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmDataGraphInstructionSetTosa)],
    fields: &[
        member("name", offset_of!(vk::DataGraphTOSANameQualityARM, name), Char, Inline(128, Fixed(128)), NONE),
        member(
            "qualityFlags",
            offset_of!(vk::DataGraphTOSANameQualityARM, quality_flags),
            Flags(&DATA_GRAPH_TOSA_QUALITY_FLAGS_ARM),
            Value,
            NONE,
        ),
    ],
};

pub static DESCRIPTOR_GET_TENSOR_INFO_ARM: StructInfo = StructInfo {
    name: "VkDescriptorGetTensorInfoARM",
    size: size_of::<vk::DescriptorGetTensorInfoARM>(),
    align: align_of::<vk::DescriptorGetTensorInfoARM>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_GET_TENSOR_INFO_ARM),
    extends: &[&DESCRIPTOR_GET_INFO_EXT],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors), Ext(Extension::ExtDescriptorBuffer)],
    fields: &[member(
        "tensorView",
        offset_of!(vk::DescriptorGetTensorInfoARM, tensor_view),
        Handle(vk::ObjectType::TENSOR_VIEW_ARM),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static DEVICE_QUEUE_SHADER_CORE_CONTROL_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkDeviceQueueShaderCoreControlCreateInfoARM",
    size: size_of::<vk::DeviceQueueShaderCoreControlCreateInfoARM>(),
    align: align_of::<vk::DeviceQueueShaderCoreControlCreateInfoARM>(),
    structure_type: Some(vk::StructureType::DEVICE_QUEUE_SHADER_CORE_CONTROL_CREATE_INFO_ARM),
    extends: &[&DEVICE_QUEUE_CREATE_INFO, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmSchedulingControls)],
    fields: &[member(
        "shaderCoreCount",
        offset_of!(vk::DeviceQueueShaderCoreControlCreateInfoARM, shader_core_count),
        U32,
        Value,
        NONE,
    )],
};

pub static DEVICE_TENSOR_MEMORY_REQUIREMENTS_ARM: StructInfo = StructInfo {
    name: "VkDeviceTensorMemoryRequirementsARM",
    size: size_of::<vk::DeviceTensorMemoryRequirementsARM>(),
    align: align_of::<vk::DeviceTensorMemoryRequirementsARM>(),
    structure_type: Some(vk::StructureType::DEVICE_TENSOR_MEMORY_REQUIREMENTS_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[member(
        "pCreateInfo",
        offset_of!(vk::DeviceTensorMemoryRequirementsARM, p_create_info),
        Struct(&TENSOR_CREATE_INFO_ARM),
        Pointer,
        VALID,
    )],
};

pub static DISPATCH_PARAMETERS_ARM: StructInfo = StructInfo {
    name: "VkDispatchParametersARM",
    size: size_of::<vk::DispatchParametersARM>(),
    align: align_of::<vk::DispatchParametersARM>(),
    structure_type: Some(vk::StructureType::DISPATCH_PARAMETERS_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmSchedulingControls)],
    fields: &[
        member(
            "workGroupBatchSize",
            offset_of!(vk::DispatchParametersARM, work_group_batch_size),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "maxQueuedWorkGroupBatches",
            offset_of!(vk::DispatchParametersARM, max_queued_work_group_batches),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "maxWarpsPerShaderCore",
            offset_of!(vk::DispatchParametersARM, max_warps_per_shader_core),
            U32,
            Value,
            OPTIONAL,
        ),
    ],
};

pub static EXTERNAL_MEMORY_TENSOR_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkExternalMemoryTensorCreateInfoARM",
    size: size_of::<vk::ExternalMemoryTensorCreateInfoARM>(),
    align: align_of::<vk::ExternalMemoryTensorCreateInfoARM>(),
    structure_type: Some(vk::StructureType::EXTERNAL_MEMORY_TENSOR_CREATE_INFO_ARM),
    extends: &[&TENSOR_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[member(
        "handleTypes",
        offset_of!(vk::ExternalMemoryTensorCreateInfoARM, handle_types),
        Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static EXTERNAL_TENSOR_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkExternalTensorPropertiesARM",
    size: size_of::<vk::ExternalTensorPropertiesARM>(),
    align: align_of::<vk::ExternalTensorPropertiesARM>(),
    structure_type: Some(vk::StructureType::EXTERNAL_TENSOR_PROPERTIES_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[member(
        "externalMemoryProperties",
        offset_of!(vk::ExternalTensorPropertiesARM, external_memory_properties),
        Struct(&EXTERNAL_MEMORY_PROPERTIES),
        Value,
        NONE,
    )],
};

pub static FRAME_BOUNDARY_TENSORS_ARM: StructInfo = StructInfo {
    name: "VkFrameBoundaryTensorsARM",
    size: size_of::<vk::FrameBoundaryTensorsARM>(),
    align: align_of::<vk::FrameBoundaryTensorsARM>(),
    structure_type: Some(vk::StructureType::FRAME_BOUNDARY_TENSORS_ARM),
    extends: &[&SUBMIT_INFO, &SUBMIT_INFO2, &PRESENT_INFO_KHR, &BIND_SPARSE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors), Ext(Extension::ExtFrameBoundary)],
    fields: &[
        member("tensorCount", offset_of!(vk::FrameBoundaryTensorsARM, tensor_count), U32, Value, LENGTH),
        member(
            "pTensors",
            offset_of!(vk::FrameBoundaryTensorsARM, p_tensors),
            Handle(vk::ObjectType::TENSOR_ARM),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM: StructInfo = StructInfo {
    name: "VkMemoryDedicatedAllocateInfoTensorARM",
    size: size_of::<vk::MemoryDedicatedAllocateInfoTensorARM>(),
    align: align_of::<vk::MemoryDedicatedAllocateInfoTensorARM>(),
    structure_type: Some(vk::StructureType::MEMORY_DEDICATED_ALLOCATE_INFO_TENSOR_ARM),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[member(
        "tensor",
        offset_of!(vk::MemoryDedicatedAllocateInfoTensorARM, tensor),
        Handle(vk::ObjectType::TENSOR_ARM),
        Value,
        VALID,
    )],
};

pub static PERFORMANCE_COUNTER_ARM: StructInfo = StructInfo {
    name: "VkPerformanceCounterARM",
    size: size_of::<vk::PerformanceCounterARM>(),
    align: align_of::<vk::PerformanceCounterARM>(),
    structure_type: Some(vk::StructureType::PERFORMANCE_COUNTER_ARM),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ArmPerformanceCountersByRegion)],
    fields: &[member("counterID", offset_of!(vk::PerformanceCounterARM, counter_id), U32, Value, NONE)],
};

pub static PERFORMANCE_COUNTER_DESCRIPTION_ARM: StructInfo = StructInfo {
    name: "VkPerformanceCounterDescriptionARM",
    size: size_of::<vk::PerformanceCounterDescriptionARM>(),
    align: align_of::<vk::PerformanceCounterDescriptionARM>(),
    structure_type: Some(vk::StructureType::PERFORMANCE_COUNTER_DESCRIPTION_ARM),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ArmPerformanceCountersByRegion)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PerformanceCounterDescriptionARM, flags),
            Flags(&PERFORMANCE_COUNTER_DESCRIPTION_FLAGS_ARM),
            Value,
            OPTIONAL,
        ),
        member("name", offset_of!(vk::PerformanceCounterDescriptionARM, name), Char, Inline(256, Fixed(256)), NONE),
    ],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX_LAYOUTS_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrixLayoutsFeaturesARM",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrixLayoutsFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrixLayoutsFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_LAYOUTS_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmCooperativeMatrixLayouts)],
    fields: &[member(
        "cooperativeMatrixArmLayouts",
        offset_of!(vk::PhysicalDeviceCooperativeMatrixLayoutsFeaturesARM, cooperative_matrix_arm_layouts),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DATA_GRAPH_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDataGraphFeaturesARM",
    size: size_of::<vk::PhysicalDeviceDataGraphFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceDataGraphFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DATA_GRAPH_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member("dataGraph", offset_of!(vk::PhysicalDeviceDataGraphFeaturesARM, data_graph), Bool, Value, NONE),
        member(
            "dataGraphUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceDataGraphFeaturesARM, data_graph_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member(
            "dataGraphSpecializationConstants",
            offset_of!(vk::PhysicalDeviceDataGraphFeaturesARM, data_graph_specialization_constants),
            Bool,
            Value,
            NONE,
        ),
        member(
            "dataGraphDescriptorBuffer",
            offset_of!(vk::PhysicalDeviceDataGraphFeaturesARM, data_graph_descriptor_buffer),
            Bool,
            Value,
            NONE,
        ),
        member(
            "dataGraphShaderModule",
            offset_of!(vk::PhysicalDeviceDataGraphFeaturesARM, data_graph_shader_module),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DATA_GRAPH_NEURAL_ACCELERATOR_STATISTICS_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM",
    size: size_of::<vk::PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DATA_GRAPH_NEURAL_ACCELERATOR_STATISTICS_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraphNeuralAcceleratorStatistics)],
    fields: &[member(
        "dataGraphNeuralAcceleratorStatistics",
        offset_of!(
            vk::PhysicalDeviceDataGraphNeuralAcceleratorStatisticsFeaturesARM,
            data_graph_neural_accelerator_statistics
        ),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_SUPPORT_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDataGraphOperationSupportARM",
    size: size_of::<vk::PhysicalDeviceDataGraphOperationSupportARM>(),
    align: align_of::<vk::PhysicalDeviceDataGraphOperationSupportARM>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "operationType",
            offset_of!(vk::PhysicalDeviceDataGraphOperationSupportARM, operation_type),
            Enum(&PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_TYPE_ARM),
            Value,
            NONE,
        ),
        member(
            "name",
            offset_of!(vk::PhysicalDeviceDataGraphOperationSupportARM, name),
            Char,
            Inline(128, Fixed(128)),
            NONE,
        ),
        member("version", offset_of!(vk::PhysicalDeviceDataGraphOperationSupportARM, version), U32, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_DATA_GRAPH_OPTICAL_FLOW_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDataGraphOpticalFlowFeaturesARM",
    size: size_of::<vk::PhysicalDeviceDataGraphOpticalFlowFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceDataGraphOpticalFlowFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DATA_GRAPH_OPTICAL_FLOW_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraphOpticalFlow)],
    fields: &[member(
        "dataGraphOpticalFlow",
        offset_of!(vk::PhysicalDeviceDataGraphOpticalFlowFeaturesARM, data_graph_optical_flow),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDataGraphProcessingEngineARM",
    size: size_of::<vk::PhysicalDeviceDataGraphProcessingEngineARM>(),
    align: align_of::<vk::PhysicalDeviceDataGraphProcessingEngineARM>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "type",
            offset_of!(vk::PhysicalDeviceDataGraphProcessingEngineARM, ty),
            Enum(&PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_ARM),
            Value,
            NONE,
        ),
        member("isForeign", offset_of!(vk::PhysicalDeviceDataGraphProcessingEngineARM, is_foreign), Bool, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorBufferTensorFeaturesARM",
    size: size_of::<vk::PhysicalDeviceDescriptorBufferTensorFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceDescriptorBufferTensorFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors), Ext(Extension::ExtDescriptorBuffer)],
    fields: &[member(
        "descriptorBufferTensorDescriptors",
        offset_of!(vk::PhysicalDeviceDescriptorBufferTensorFeaturesARM, descriptor_buffer_tensor_descriptors),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorBufferTensorPropertiesARM",
    size: size_of::<vk::PhysicalDeviceDescriptorBufferTensorPropertiesARM>(),
    align: align_of::<vk::PhysicalDeviceDescriptorBufferTensorPropertiesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_TENSOR_PROPERTIES_ARM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors), Ext(Extension::ExtDescriptorBuffer)],
    fields: &[
        member(
            "tensorCaptureReplayDescriptorDataSize",
            offset_of!(
                vk::PhysicalDeviceDescriptorBufferTensorPropertiesARM,
                tensor_capture_replay_descriptor_data_size
            ),
            Usize,
            Value,
            NONE,
        ),
        member(
            "tensorViewCaptureReplayDescriptorDataSize",
            offset_of!(
                vk::PhysicalDeviceDescriptorBufferTensorPropertiesARM,
                tensor_view_capture_replay_descriptor_data_size
            ),
            Usize,
            Value,
            NONE,
        ),
        member(
            "tensorDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferTensorPropertiesARM, tensor_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_HEAP_TENSOR_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorHeapTensorPropertiesARM",
    size: size_of::<vk::PhysicalDeviceDescriptorHeapTensorPropertiesARM>(),
    align: align_of::<vk::PhysicalDeviceDescriptorHeapTensorPropertiesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_HEAP_TENSOR_PROPERTIES_ARM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmTensors), Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "tensorDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorHeapTensorPropertiesARM, tensor_descriptor_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "tensorDescriptorAlignment",
            offset_of!(vk::PhysicalDeviceDescriptorHeapTensorPropertiesARM, tensor_descriptor_alignment),
            U64,
            Value,
            NONE,
        ),
        member(
            "tensorCaptureReplayOpaqueDataSize",
            offset_of!(vk::PhysicalDeviceDescriptorHeapTensorPropertiesARM, tensor_capture_replay_opaque_data_size),
            Usize,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_EXTERNAL_TENSOR_INFO_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalTensorInfoARM",
    size: size_of::<vk::PhysicalDeviceExternalTensorInfoARM>(),
    align: align_of::<vk::PhysicalDeviceExternalTensorInfoARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_TENSOR_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PhysicalDeviceExternalTensorInfoARM, flags),
            Flags(&TENSOR_CREATE_FLAGS_ARM),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "pDescription",
            offset_of!(vk::PhysicalDeviceExternalTensorInfoARM, p_description),
            Struct(&TENSOR_DESCRIPTION_ARM),
            Pointer,
            VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::PhysicalDeviceExternalTensorInfoARM, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FORMAT_PACK_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFormatPackFeaturesARM",
    size: size_of::<vk::PhysicalDeviceFormatPackFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceFormatPackFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FORMAT_PACK_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmFormatPack)],
    fields: &[member(
        "formatPack",
        offset_of!(vk::PhysicalDeviceFormatPackFeaturesARM, format_pack),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PERFORMANCE_COUNTERS_BY_REGION_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDevicePerformanceCountersByRegionFeaturesARM",
    size: size_of::<vk::PhysicalDevicePerformanceCountersByRegionFeaturesARM>(),
    align: align_of::<vk::PhysicalDevicePerformanceCountersByRegionFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PERFORMANCE_COUNTERS_BY_REGION_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmPerformanceCountersByRegion)],
    fields: &[member(
        "performanceCountersByRegion",
        offset_of!(vk::PhysicalDevicePerformanceCountersByRegionFeaturesARM, performance_counters_by_region),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PERFORMANCE_COUNTERS_BY_REGION_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDevicePerformanceCountersByRegionPropertiesARM",
    size: size_of::<vk::PhysicalDevicePerformanceCountersByRegionPropertiesARM>(),
    align: align_of::<vk::PhysicalDevicePerformanceCountersByRegionPropertiesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PERFORMANCE_COUNTERS_BY_REGION_PROPERTIES_ARM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmPerformanceCountersByRegion)],
    fields: &[
        member(
            "maxPerRegionPerformanceCounters",
            offset_of!(vk::PhysicalDevicePerformanceCountersByRegionPropertiesARM, max_per_region_performance_counters),
            U32,
            Value,
            NONE,
        ),
        member(
            "performanceCounterRegionSize",
            offset_of!(vk::PhysicalDevicePerformanceCountersByRegionPropertiesARM, performance_counter_region_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "rowStrideAlignment",
            offset_of!(vk::PhysicalDevicePerformanceCountersByRegionPropertiesARM, row_stride_alignment),
            U32,
            Value,
            NONE,
        ),
        member(
            "regionAlignment",
            offset_of!(vk::PhysicalDevicePerformanceCountersByRegionPropertiesARM, region_alignment),
            U32,
            Value,
            NONE,
        ),
        member(
            "identityTransformOrder",
            offset_of!(vk::PhysicalDevicePerformanceCountersByRegionPropertiesARM, identity_transform_order),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PIPELINE_OPACITY_MICROMAP_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelineOpacityMicromapFeaturesARM",
    size: size_of::<vk::PhysicalDevicePipelineOpacityMicromapFeaturesARM>(),
    align: align_of::<vk::PhysicalDevicePipelineOpacityMicromapFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_OPACITY_MICROMAP_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmPipelineOpacityMicromap)],
    fields: &[member(
        "pipelineOpacityMicromap",
        offset_of!(vk::PhysicalDevicePipelineOpacityMicromapFeaturesARM, pipeline_opacity_micromap),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_PROCESSING_ENGINE_INFO_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM",
    size: size_of::<vk::PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM>(),
    align: align_of::<vk::PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_PROCESSING_ENGINE_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "queueFamilyIndex",
            offset_of!(vk::PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM, queue_family_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "engineType",
            offset_of!(vk::PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM, engine_type),
            Enum(&PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_TYPE_ARM),
            Value,
            VALID,
        ),
    ],
};

pub static PHYSICAL_DEVICE_RENDER_PASS_STRIPED_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRenderPassStripedFeaturesARM",
    size: size_of::<vk::PhysicalDeviceRenderPassStripedFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceRenderPassStripedFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RENDER_PASS_STRIPED_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmRenderPassStriped)],
    fields: &[member(
        "renderPassStriped",
        offset_of!(vk::PhysicalDeviceRenderPassStripedFeaturesARM, render_pass_striped),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_RENDER_PASS_STRIPED_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRenderPassStripedPropertiesARM",
    size: size_of::<vk::PhysicalDeviceRenderPassStripedPropertiesARM>(),
    align: align_of::<vk::PhysicalDeviceRenderPassStripedPropertiesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RENDER_PASS_STRIPED_PROPERTIES_ARM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmRenderPassStriped)],
    fields: &[
        member(
            "renderPassStripeGranularity",
            offset_of!(vk::PhysicalDeviceRenderPassStripedPropertiesARM, render_pass_stripe_granularity),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxRenderPassStripes",
            offset_of!(vk::PhysicalDeviceRenderPassStripedPropertiesARM, max_render_pass_stripes),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SCHEDULING_CONTROLS_DISPATCH_PARAMETERS_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM",
    size: size_of::<vk::PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM>(),
    align: align_of::<vk::PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SCHEDULING_CONTROLS_DISPATCH_PARAMETERS_PROPERTIES_ARM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmSchedulingControls)],
    fields: &[
        member(
            "schedulingControlsMaxWarpsCount",
            offset_of!(
                vk::PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM,
                scheduling_controls_max_warps_count
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "schedulingControlsMaxQueuedBatchesCount",
            offset_of!(
                vk::PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM,
                scheduling_controls_max_queued_batches_count
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "schedulingControlsMaxWorkGroupBatchSize",
            offset_of!(
                vk::PhysicalDeviceSchedulingControlsDispatchParametersPropertiesARM,
                scheduling_controls_max_work_group_batch_size
            ),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SCHEDULING_CONTROLS_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSchedulingControlsFeaturesARM",
    size: size_of::<vk::PhysicalDeviceSchedulingControlsFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceSchedulingControlsFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SCHEDULING_CONTROLS_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmSchedulingControls)],
    fields: &[member(
        "schedulingControls",
        offset_of!(vk::PhysicalDeviceSchedulingControlsFeaturesARM, scheduling_controls),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SCHEDULING_CONTROLS_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSchedulingControlsPropertiesARM",
    size: size_of::<vk::PhysicalDeviceSchedulingControlsPropertiesARM>(),
    align: align_of::<vk::PhysicalDeviceSchedulingControlsPropertiesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SCHEDULING_CONTROLS_PROPERTIES_ARM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmSchedulingControls)],
    fields: &[member(
        "schedulingControlsFlags",
        offset_of!(vk::PhysicalDeviceSchedulingControlsPropertiesARM, scheduling_controls_flags),
        Flags(&PHYSICAL_DEVICE_SCHEDULING_CONTROLS_FLAGS_ARM),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_CORE_BUILTINS_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderCoreBuiltinsFeaturesARM",
    size: size_of::<vk::PhysicalDeviceShaderCoreBuiltinsFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceShaderCoreBuiltinsFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_CORE_BUILTINS_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmShaderCoreBuiltins)],
    fields: &[member(
        "shaderCoreBuiltins",
        offset_of!(vk::PhysicalDeviceShaderCoreBuiltinsFeaturesARM, shader_core_builtins),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_CORE_BUILTINS_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderCoreBuiltinsPropertiesARM",
    size: size_of::<vk::PhysicalDeviceShaderCoreBuiltinsPropertiesARM>(),
    align: align_of::<vk::PhysicalDeviceShaderCoreBuiltinsPropertiesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_CORE_BUILTINS_PROPERTIES_ARM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmShaderCoreBuiltins)],
    fields: &[
        member(
            "shaderCoreMask",
            offset_of!(vk::PhysicalDeviceShaderCoreBuiltinsPropertiesARM, shader_core_mask),
            U64,
            Value,
            NONE,
        ),
        member(
            "shaderCoreCount",
            offset_of!(vk::PhysicalDeviceShaderCoreBuiltinsPropertiesARM, shader_core_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderWarpsPerCore",
            offset_of!(vk::PhysicalDeviceShaderCoreBuiltinsPropertiesARM, shader_warps_per_core),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_CORE_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderCorePropertiesARM",
    size: size_of::<vk::PhysicalDeviceShaderCorePropertiesARM>(),
    align: align_of::<vk::PhysicalDeviceShaderCorePropertiesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_CORE_PROPERTIES_ARM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmShaderCoreProperties)],
    fields: &[
        member("pixelRate", offset_of!(vk::PhysicalDeviceShaderCorePropertiesARM, pixel_rate), U32, Value, NONE),
        member("texelRate", offset_of!(vk::PhysicalDeviceShaderCorePropertiesARM, texel_rate), U32, Value, NONE),
        member("fmaRate", offset_of!(vk::PhysicalDeviceShaderCorePropertiesARM, fma_rate), U32, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderInstrumentationFeaturesARM",
    size: size_of::<vk::PhysicalDeviceShaderInstrumentationFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceShaderInstrumentationFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmShaderInstrumentation)],
    fields: &[member(
        "shaderInstrumentation",
        offset_of!(vk::PhysicalDeviceShaderInstrumentationFeaturesARM, shader_instrumentation),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderInstrumentationPropertiesARM",
    size: size_of::<vk::PhysicalDeviceShaderInstrumentationPropertiesARM>(),
    align: align_of::<vk::PhysicalDeviceShaderInstrumentationPropertiesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_PROPERTIES_ARM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmShaderInstrumentation)],
    fields: &[
        member(
            "numMetrics",
            offset_of!(vk::PhysicalDeviceShaderInstrumentationPropertiesARM, num_metrics),
            U32,
            Value,
            NONE,
        ),
        member(
            "perBasicBlockGranularity",
            offset_of!(vk::PhysicalDeviceShaderInstrumentationPropertiesARM, per_basic_block_granularity),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_TENSOR_FEATURES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTensorFeaturesARM",
    size: size_of::<vk::PhysicalDeviceTensorFeaturesARM>(),
    align: align_of::<vk::PhysicalDeviceTensorFeaturesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TENSOR_FEATURES_ARM),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member(
            "tensorNonPacked",
            offset_of!(vk::PhysicalDeviceTensorFeaturesARM, tensor_non_packed),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderTensorAccess",
            offset_of!(vk::PhysicalDeviceTensorFeaturesARM, shader_tensor_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageTensorArrayDynamicIndexing",
            offset_of!(vk::PhysicalDeviceTensorFeaturesARM, shader_storage_tensor_array_dynamic_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageTensorArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceTensorFeaturesARM, shader_storage_tensor_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingStorageTensorUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceTensorFeaturesARM, descriptor_binding_storage_tensor_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member("tensors", offset_of!(vk::PhysicalDeviceTensorFeaturesARM, tensors), Bool, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_TENSOR_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTensorPropertiesARM",
    size: size_of::<vk::PhysicalDeviceTensorPropertiesARM>(),
    align: align_of::<vk::PhysicalDeviceTensorPropertiesARM>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TENSOR_PROPERTIES_ARM),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member(
            "maxTensorDimensionCount",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, max_tensor_dimension_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTensorElements",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, max_tensor_elements),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxPerDimensionTensorElements",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, max_per_dimension_tensor_elements),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxTensorStride",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, max_tensor_stride),
            I64,
            Value,
            NONE,
        ),
        member("maxTensorSize", offset_of!(vk::PhysicalDeviceTensorPropertiesARM, max_tensor_size), U64, Value, NONE),
        member(
            "maxTensorShaderAccessArrayLength",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, max_tensor_shader_access_array_length),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTensorShaderAccessSize",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, max_tensor_shader_access_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetStorageTensors",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, max_descriptor_set_storage_tensors),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorSetStorageTensors",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, max_per_stage_descriptor_set_storage_tensors),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindStorageTensors",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, max_descriptor_set_update_after_bind_storage_tensors),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindStorageTensors",
            offset_of!(
                vk::PhysicalDeviceTensorPropertiesARM,
                max_per_stage_descriptor_update_after_bind_storage_tensors
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderStorageTensorArrayNonUniformIndexingNative",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, shader_storage_tensor_array_non_uniform_indexing_native),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderTensorSupportedStages",
            offset_of!(vk::PhysicalDeviceTensorPropertiesARM, shader_tensor_supported_stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
    ],
};

pub static QUEUE_FAMILY_DATA_GRAPH_OPTICAL_FLOW_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkQueueFamilyDataGraphOpticalFlowPropertiesARM",
    size: size_of::<vk::QueueFamilyDataGraphOpticalFlowPropertiesARM>(),
    align: align_of::<vk::QueueFamilyDataGraphOpticalFlowPropertiesARM>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_DATA_GRAPH_OPTICAL_FLOW_PROPERTIES_ARM),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraphOpticalFlow)],
    fields: &[
        member(
            "supportedOutputGridSizes",
            offset_of!(vk::QueueFamilyDataGraphOpticalFlowPropertiesARM, supported_output_grid_sizes),
            Flags(&DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_FLAGS_ARM),
            Value,
            NONE,
        ),
        member(
            "supportedHintGridSizes",
            offset_of!(vk::QueueFamilyDataGraphOpticalFlowPropertiesARM, supported_hint_grid_sizes),
            Flags(&DATA_GRAPH_OPTICAL_FLOW_GRID_SIZE_FLAGS_ARM),
            Value,
            NONE,
        ),
        member(
            "hintSupported",
            offset_of!(vk::QueueFamilyDataGraphOpticalFlowPropertiesARM, hint_supported),
            Bool,
            Value,
            NONE,
        ),
        member(
            "costSupported",
            offset_of!(vk::QueueFamilyDataGraphOpticalFlowPropertiesARM, cost_supported),
            Bool,
            Value,
            NONE,
        ),
        member("minWidth", offset_of!(vk::QueueFamilyDataGraphOpticalFlowPropertiesARM, min_width), U32, Value, NONE),
        member("minHeight", offset_of!(vk::QueueFamilyDataGraphOpticalFlowPropertiesARM, min_height), U32, Value, NONE),
        member("maxWidth", offset_of!(vk::QueueFamilyDataGraphOpticalFlowPropertiesARM, max_width), U32, Value, NONE),
        member("maxHeight", offset_of!(vk::QueueFamilyDataGraphOpticalFlowPropertiesARM, max_height), U32, Value, NONE),
    ],
};

pub static QUEUE_FAMILY_DATA_GRAPH_PROCESSING_ENGINE_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkQueueFamilyDataGraphProcessingEnginePropertiesARM",
    size: size_of::<vk::QueueFamilyDataGraphProcessingEnginePropertiesARM>(),
    align: align_of::<vk::QueueFamilyDataGraphProcessingEnginePropertiesARM>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_DATA_GRAPH_PROCESSING_ENGINE_PROPERTIES_ARM),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "foreignSemaphoreHandleTypes",
            offset_of!(vk::QueueFamilyDataGraphProcessingEnginePropertiesARM, foreign_semaphore_handle_types),
            Flags(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "foreignMemoryHandleTypes",
            offset_of!(vk::QueueFamilyDataGraphProcessingEnginePropertiesARM, foreign_memory_handle_types),
            Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            NONE,
        ),
    ],
};

pub static QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkQueueFamilyDataGraphPropertiesARM",
    size: size_of::<vk::QueueFamilyDataGraphPropertiesARM>(),
    align: align_of::<vk::QueueFamilyDataGraphPropertiesARM>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraph)],
    fields: &[
        member(
            "engine",
            offset_of!(vk::QueueFamilyDataGraphPropertiesARM, engine),
            Struct(&PHYSICAL_DEVICE_DATA_GRAPH_PROCESSING_ENGINE_ARM),
            Value,
            VALID,
        ),
        member(
            "operation",
            offset_of!(vk::QueueFamilyDataGraphPropertiesARM, operation),
            Struct(&PHYSICAL_DEVICE_DATA_GRAPH_OPERATION_SUPPORT_ARM),
            Value,
            VALID,
        ),
    ],
};

pub static QUEUE_FAMILY_DATA_GRAPH_TOSA_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkQueueFamilyDataGraphTOSAPropertiesARM",
    size: size_of::<vk::QueueFamilyDataGraphTOSAPropertiesARM>(),
    align: align_of::<vk::QueueFamilyDataGraphTOSAPropertiesARM>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_DATA_GRAPH_TOSA_PROPERTIES_ARM),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ArmDataGraphInstructionSetTosa)],
    fields: &[
        member("profileCount", offset_of!(vk::QueueFamilyDataGraphTOSAPropertiesARM, profile_count), U32, Value, NONE),
        member(
            "pProfiles",
            offset_of!(vk::QueueFamilyDataGraphTOSAPropertiesARM, p_profiles),
            Struct(&DATA_GRAPH_TOSA_NAME_QUALITY_ARM),
            Array(In(0)),
            NONE,
        ),
        member(
            "extensionCount",
            offset_of!(vk::QueueFamilyDataGraphTOSAPropertiesARM, extension_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "pExtensions",
            offset_of!(vk::QueueFamilyDataGraphTOSAPropertiesARM, p_extensions),
            Struct(&DATA_GRAPH_TOSA_NAME_QUALITY_ARM),
            Array(In(2)),
            NONE,
        ),
        member(
            "level",
            offset_of!(vk::QueueFamilyDataGraphTOSAPropertiesARM, level),
            Enum(&DATA_GRAPH_TOSA_LEVEL_ARM),
            Value,
            NONE,
        ),
    ],
};

pub static RENDER_PASS_PERFORMANCE_COUNTERS_BY_REGION_BEGIN_INFO_ARM: StructInfo = StructInfo {
    name: "VkRenderPassPerformanceCountersByRegionBeginInfoARM",
    size: size_of::<vk::RenderPassPerformanceCountersByRegionBeginInfoARM>(),
    align: align_of::<vk::RenderPassPerformanceCountersByRegionBeginInfoARM>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_PERFORMANCE_COUNTERS_BY_REGION_BEGIN_INFO_ARM),
    extends: &[&RENDER_PASS_BEGIN_INFO, &RENDERING_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmPerformanceCountersByRegion)],
    fields: &[
        member(
            "counterAddressCount",
            offset_of!(vk::RenderPassPerformanceCountersByRegionBeginInfoARM, counter_address_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pCounterAddresses",
            offset_of!(vk::RenderPassPerformanceCountersByRegionBeginInfoARM, p_counter_addresses),
            Address,
            Array(In(0)),
            VALID,
        ),
        member(
            "serializeRegions",
            offset_of!(vk::RenderPassPerformanceCountersByRegionBeginInfoARM, serialize_regions),
            Bool,
            Value,
            NONE,
        ),
        member(
            "counterIndexCount",
            offset_of!(vk::RenderPassPerformanceCountersByRegionBeginInfoARM, counter_index_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pCounterIndices",
            offset_of!(vk::RenderPassPerformanceCountersByRegionBeginInfoARM, p_counter_indices),
            U32,
            Array(In(3)),
            OUTPUT | VALID,
        ),
    ],
};

pub static RENDER_PASS_STRIPE_BEGIN_INFO_ARM: StructInfo = StructInfo {
    name: "VkRenderPassStripeBeginInfoARM",
    size: size_of::<vk::RenderPassStripeBeginInfoARM>(),
    align: align_of::<vk::RenderPassStripeBeginInfoARM>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_STRIPE_BEGIN_INFO_ARM),
    extends: &[&RENDERING_INFO, &RENDER_PASS_BEGIN_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmRenderPassStriped)],
    fields: &[
        member("stripeInfoCount", offset_of!(vk::RenderPassStripeBeginInfoARM, stripe_info_count), U32, Value, LENGTH),
        member(
            "pStripeInfos",
            offset_of!(vk::RenderPassStripeBeginInfoARM, p_stripe_infos),
            Struct(&RENDER_PASS_STRIPE_INFO_ARM),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static RENDER_PASS_STRIPE_INFO_ARM: StructInfo = StructInfo {
    name: "VkRenderPassStripeInfoARM",
    size: size_of::<vk::RenderPassStripeInfoARM>(),
    align: align_of::<vk::RenderPassStripeInfoARM>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_STRIPE_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmRenderPassStriped)],
    fields: &[member(
        "stripeArea",
        offset_of!(vk::RenderPassStripeInfoARM, stripe_area),
        Struct(&RECT2_D),
        Value,
        NONE,
    )],
};

pub static RENDER_PASS_STRIPE_SUBMIT_INFO_ARM: StructInfo = StructInfo {
    name: "VkRenderPassStripeSubmitInfoARM",
    size: size_of::<vk::RenderPassStripeSubmitInfoARM>(),
    align: align_of::<vk::RenderPassStripeSubmitInfoARM>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_STRIPE_SUBMIT_INFO_ARM),
    extends: &[&COMMAND_BUFFER_SUBMIT_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmRenderPassStriped)],
    fields: &[
        member(
            "stripeSemaphoreInfoCount",
            offset_of!(vk::RenderPassStripeSubmitInfoARM, stripe_semaphore_info_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pStripeSemaphoreInfos",
            offset_of!(vk::RenderPassStripeSubmitInfoARM, p_stripe_semaphore_infos),
            Struct(&SEMAPHORE_SUBMIT_INFO),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static SHADER_INSTRUMENTATION_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkShaderInstrumentationCreateInfoARM",
    size: size_of::<vk::ShaderInstrumentationCreateInfoARM>(),
    align: align_of::<vk::ShaderInstrumentationCreateInfoARM>(),
    structure_type: Some(vk::StructureType::SHADER_INSTRUMENTATION_CREATE_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmShaderInstrumentation)],
    fields: &[],
};

pub static SHADER_INSTRUMENTATION_METRIC_DATA_HEADER_ARM: StructInfo = StructInfo {
    name: "VkShaderInstrumentationMetricDataHeaderARM",
    size: size_of::<vk::ShaderInstrumentationMetricDataHeaderARM>(),
    align: align_of::<vk::ShaderInstrumentationMetricDataHeaderARM>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ArmShaderInstrumentation)],
    fields: &[
        member("resultIndex", offset_of!(vk::ShaderInstrumentationMetricDataHeaderARM, result_index), U32, Value, NONE),
        member(
            "resultSubIndex",
            offset_of!(vk::ShaderInstrumentationMetricDataHeaderARM, result_sub_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "stages",
            offset_of!(vk::ShaderInstrumentationMetricDataHeaderARM, stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "basicBlockIndex",
            offset_of!(vk::ShaderInstrumentationMetricDataHeaderARM, basic_block_index),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static SHADER_INSTRUMENTATION_METRIC_DESCRIPTION_ARM: StructInfo = StructInfo {
    name: "VkShaderInstrumentationMetricDescriptionARM",
    size: size_of::<vk::ShaderInstrumentationMetricDescriptionARM>(),
    align: align_of::<vk::ShaderInstrumentationMetricDescriptionARM>(),
    structure_type: Some(vk::StructureType::SHADER_INSTRUMENTATION_METRIC_DESCRIPTION_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmShaderInstrumentation)],
    fields: &[
        member(
            "name",
            offset_of!(vk::ShaderInstrumentationMetricDescriptionARM, name),
            Char,
            Inline(256, Fixed(256)),
            VALID,
        ),
        member(
            "description",
            offset_of!(vk::ShaderInstrumentationMetricDescriptionARM, description),
            Char,
            Inline(256, Fixed(256)),
            VALID,
        ),
    ],
};

pub static TENSOR_CAPTURE_DESCRIPTOR_DATA_INFO_ARM: StructInfo = StructInfo {
    name: "VkTensorCaptureDescriptorDataInfoARM",
    size: size_of::<vk::TensorCaptureDescriptorDataInfoARM>(),
    align: align_of::<vk::TensorCaptureDescriptorDataInfoARM>(),
    structure_type: Some(vk::StructureType::TENSOR_CAPTURE_DESCRIPTOR_DATA_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors), Ext(Extension::ExtDescriptorBuffer)],
    fields: &[member(
        "tensor",
        offset_of!(vk::TensorCaptureDescriptorDataInfoARM, tensor),
        Handle(vk::ObjectType::TENSOR_ARM),
        Value,
        VALID,
    )],
};

pub static TENSOR_COPY_ARM: StructInfo = StructInfo {
    name: "VkTensorCopyARM",
    size: size_of::<vk::TensorCopyARM>(),
    align: align_of::<vk::TensorCopyARM>(),
    structure_type: Some(vk::StructureType::TENSOR_COPY_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member("dimensionCount", offset_of!(vk::TensorCopyARM, dimension_count), U32, Value, OPTIONAL),
        member("pSrcOffset", offset_of!(vk::TensorCopyARM, p_src_offset), U64, Array(In(0)), OPTIONAL | VALID),
        member("pDstOffset", offset_of!(vk::TensorCopyARM, p_dst_offset), U64, Array(In(0)), OPTIONAL | VALID),
        member("pExtent", offset_of!(vk::TensorCopyARM, p_extent), U64, Array(In(0)), OPTIONAL | VALID),
    ],
};

pub static TENSOR_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkTensorCreateInfoARM",
    size: size_of::<vk::TensorCreateInfoARM>(),
    align: align_of::<vk::TensorCreateInfoARM>(),
    structure_type: Some(vk::StructureType::TENSOR_CREATE_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::TensorCreateInfoARM, flags),
            Flags(&TENSOR_CREATE_FLAGS_ARM),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "pDescription",
            offset_of!(vk::TensorCreateInfoARM, p_description),
            Struct(&TENSOR_DESCRIPTION_ARM),
            Pointer,
            VALID,
        ),
        member("sharingMode", offset_of!(vk::TensorCreateInfoARM, sharing_mode), Enum(&SHARING_MODE), Value, VALID),
        member(
            "queueFamilyIndexCount",
            offset_of!(vk::TensorCreateInfoARM, queue_family_index_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pQueueFamilyIndices",
            offset_of!(vk::TensorCreateInfoARM, p_queue_family_indices),
            U32,
            Array(In(3)),
            NONE,
        ),
    ],
};

pub static TENSOR_DEPENDENCY_INFO_ARM: StructInfo = StructInfo {
    name: "VkTensorDependencyInfoARM",
    size: size_of::<vk::TensorDependencyInfoARM>(),
    align: align_of::<vk::TensorDependencyInfoARM>(),
    structure_type: Some(vk::StructureType::TENSOR_DEPENDENCY_INFO_ARM),
    extends: &[&DEPENDENCY_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member(
            "tensorMemoryBarrierCount",
            offset_of!(vk::TensorDependencyInfoARM, tensor_memory_barrier_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pTensorMemoryBarriers",
            offset_of!(vk::TensorDependencyInfoARM, p_tensor_memory_barriers),
            Struct(&TENSOR_MEMORY_BARRIER_ARM),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static TENSOR_DESCRIPTION_ARM: StructInfo = StructInfo {
    name: "VkTensorDescriptionARM",
    size: size_of::<vk::TensorDescriptionARM>(),
    align: align_of::<vk::TensorDescriptionARM>(),
    structure_type: Some(vk::StructureType::TENSOR_DESCRIPTION_ARM),
    extends: &[&DATA_GRAPH_PIPELINE_RESOURCE_INFO_ARM, &DATA_GRAPH_PIPELINE_CONSTANT_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member("tiling", offset_of!(vk::TensorDescriptionARM, tiling), Enum(&TENSOR_TILING_ARM), Value, VALID),
        member("format", offset_of!(vk::TensorDescriptionARM, format), Enum(&FORMAT), Value, VALID),
        member("dimensionCount", offset_of!(vk::TensorDescriptionARM, dimension_count), U32, Value, LENGTH),
        member("pDimensions", offset_of!(vk::TensorDescriptionARM, p_dimensions), I64, Array(In(2)), VALID),
        member("pStrides", offset_of!(vk::TensorDescriptionARM, p_strides), I64, Array(In(2)), OPTIONAL | VALID),
        member(
            "usage",
            offset_of!(vk::TensorDescriptionARM, usage),
            Flags(&TENSOR_USAGE_FLAGS_ARM),
            Value,
            VALID | NOT_ZERO,
        ),
    ],
};

pub static TENSOR_EXPLICIT_TILING_FORMAT_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkTensorExplicitTilingFormatPropertiesARM",
    size: size_of::<vk::TensorExplicitTilingFormatPropertiesARM>(),
    align: align_of::<vk::TensorExplicitTilingFormatPropertiesARM>(),
    structure_type: Some(vk::StructureType::TENSOR_EXPLICIT_TILING_FORMAT_PROPERTIES_ARM),
    extends: &[&FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmTensorControls)],
    fields: &[
        member(
            "brick16TilingTensorFeatures",
            offset_of!(vk::TensorExplicitTilingFormatPropertiesARM, brick16_tiling_tensor_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            NONE,
        ),
        member(
            "brick8TilingTensorFeatures",
            offset_of!(vk::TensorExplicitTilingFormatPropertiesARM, brick8_tiling_tensor_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            NONE,
        ),
        member(
            "brick4TilingTensorFeatures",
            offset_of!(vk::TensorExplicitTilingFormatPropertiesARM, brick4_tiling_tensor_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            NONE,
        ),
        member(
            "blockUTilingTensorFeatures",
            offset_of!(vk::TensorExplicitTilingFormatPropertiesARM, block_u_tiling_tensor_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            NONE,
        ),
        member(
            "blockU64kTilingTensorFeatures",
            offset_of!(vk::TensorExplicitTilingFormatPropertiesARM, block_u64k_tiling_tensor_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            NONE,
        ),
    ],
};

pub static TENSOR_FORMAT_PROPERTIES_ARM: StructInfo = StructInfo {
    name: "VkTensorFormatPropertiesARM",
    size: size_of::<vk::TensorFormatPropertiesARM>(),
    align: align_of::<vk::TensorFormatPropertiesARM>(),
    structure_type: Some(vk::StructureType::TENSOR_FORMAT_PROPERTIES_ARM),
    extends: &[&FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member(
            "optimalTilingTensorFeatures",
            offset_of!(vk::TensorFormatPropertiesARM, optimal_tiling_tensor_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            NONE,
        ),
        member(
            "linearTilingTensorFeatures",
            offset_of!(vk::TensorFormatPropertiesARM, linear_tiling_tensor_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            NONE,
        ),
    ],
};

pub static TENSOR_MEMORY_BARRIER_ARM: StructInfo = StructInfo {
    name: "VkTensorMemoryBarrierARM",
    size: size_of::<vk::TensorMemoryBarrierARM>(),
    align: align_of::<vk::TensorMemoryBarrierARM>(),
    structure_type: Some(vk::StructureType::TENSOR_MEMORY_BARRIER_ARM),
    extends: &[&DEPENDENCY_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member(
            "srcStageMask",
            offset_of!(vk::TensorMemoryBarrierARM, src_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "srcAccessMask",
            offset_of!(vk::TensorMemoryBarrierARM, src_access_mask),
            Flags(&ACCESS_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstStageMask",
            offset_of!(vk::TensorMemoryBarrierARM, dst_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstAccessMask",
            offset_of!(vk::TensorMemoryBarrierARM, dst_access_mask),
            Flags(&ACCESS_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member("srcQueueFamilyIndex", offset_of!(vk::TensorMemoryBarrierARM, src_queue_family_index), U32, Value, NONE),
        member("dstQueueFamilyIndex", offset_of!(vk::TensorMemoryBarrierARM, dst_queue_family_index), U32, Value, NONE),
        member(
            "tensor",
            offset_of!(vk::TensorMemoryBarrierARM, tensor),
            Handle(vk::ObjectType::TENSOR_ARM),
            Value,
            VALID,
        ),
    ],
};

pub static TENSOR_MEMORY_REQUIREMENTS_INFO_ARM: StructInfo = StructInfo {
    name: "VkTensorMemoryRequirementsInfoARM",
    size: size_of::<vk::TensorMemoryRequirementsInfoARM>(),
    align: align_of::<vk::TensorMemoryRequirementsInfoARM>(),
    structure_type: Some(vk::StructureType::TENSOR_MEMORY_REQUIREMENTS_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[member(
        "tensor",
        offset_of!(vk::TensorMemoryRequirementsInfoARM, tensor),
        Handle(vk::ObjectType::TENSOR_ARM),
        Value,
        VALID,
    )],
};

pub static TENSOR_ROLLING_BACKING_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkTensorRollingBackingCreateInfoARM",
    size: size_of::<vk::TensorRollingBackingCreateInfoARM>(),
    align: align_of::<vk::TensorRollingBackingCreateInfoARM>(),
    structure_type: Some(vk::StructureType::TENSOR_ROLLING_BACKING_CREATE_INFO_ARM),
    extends: &[&TENSOR_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensorControls)],
    fields: &[member(
        "wraps",
        offset_of!(vk::TensorRollingBackingCreateInfoARM, wraps),
        U32,
        Inline(4, Fixed(4)),
        NONE,
    )],
};

pub static TENSOR_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_ARM: StructInfo = StructInfo {
    name: "VkTensorViewCaptureDescriptorDataInfoARM",
    size: size_of::<vk::TensorViewCaptureDescriptorDataInfoARM>(),
    align: align_of::<vk::TensorViewCaptureDescriptorDataInfoARM>(),
    structure_type: Some(vk::StructureType::TENSOR_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors), Ext(Extension::ExtDescriptorBuffer)],
    fields: &[member(
        "tensorView",
        offset_of!(vk::TensorViewCaptureDescriptorDataInfoARM, tensor_view),
        Handle(vk::ObjectType::TENSOR_VIEW_ARM),
        Value,
        VALID,
    )],
};

pub static TENSOR_VIEW_CREATE_INFO_ARM: StructInfo = StructInfo {
    name: "VkTensorViewCreateInfoARM",
    size: size_of::<vk::TensorViewCreateInfoARM>(),
    align: align_of::<vk::TensorViewCreateInfoARM>(),
    structure_type: Some(vk::StructureType::TENSOR_VIEW_CREATE_INFO_ARM),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ArmTensors), Or, Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::TensorViewCreateInfoARM, flags),
            Flags(&TENSOR_VIEW_CREATE_FLAGS_ARM),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "tensor",
            offset_of!(vk::TensorViewCreateInfoARM, tensor),
            Handle(vk::ObjectType::TENSOR_ARM),
            Value,
            VALID,
        ),
        member("format", offset_of!(vk::TensorViewCreateInfoARM, format), Enum(&FORMAT), Value, VALID),
    ],
};

pub static WRITE_DESCRIPTOR_SET_TENSOR_ARM: StructInfo = StructInfo {
    name: "VkWriteDescriptorSetTensorARM",
    size: size_of::<vk::WriteDescriptorSetTensorARM>(),
    align: align_of::<vk::WriteDescriptorSetTensorARM>(),
    structure_type: Some(vk::StructureType::WRITE_DESCRIPTOR_SET_TENSOR_ARM),
    extends: &[&WRITE_DESCRIPTOR_SET],
    traits: NONE,
    condition: &[Ext(Extension::ArmTensors)],
    fields: &[
        member("tensorViewCount", offset_of!(vk::WriteDescriptorSetTensorARM, tensor_view_count), U32, Value, LENGTH),
        member(
            "pTensorViews",
            offset_of!(vk::WriteDescriptorSetTensorARM, p_tensor_views),
            Handle(vk::ObjectType::TENSOR_VIEW_ARM),
            Array(In(0)),
            OPTIONAL_ELEMENTS | VALID,
        ),
    ],
};
