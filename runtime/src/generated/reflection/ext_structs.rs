//! Descriptions of the structs of the EXT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static ACCELERATION_STRUCTURE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT: StructInfo = StructInfo {
    name: "VkAccelerationStructureCaptureDescriptorDataInfoEXT",
    size: size_of::<vk::AccelerationStructureCaptureDescriptorDataInfoEXT>(),
    align: align_of::<vk::AccelerationStructureCaptureDescriptorDataInfoEXT>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[
        Ext(Extension::ExtDescriptorBuffer),
        Ext(Extension::KhrAccelerationStructure),
        Or,
        Ext(Extension::ExtDescriptorBuffer),
        Ext(Extension::NvRayTracing),
    ],
    fields: &[
        member(
            "accelerationStructure",
            offset_of!(vk::AccelerationStructureCaptureDescriptorDataInfoEXT, acceleration_structure),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "accelerationStructureNV",
            offset_of!(vk::AccelerationStructureCaptureDescriptorDataInfoEXT, acceleration_structure_nv),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_NV),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_TRIANGLES_OPACITY_MICROMAP_EXT: StructInfo = StructInfo {
    name: "VkAccelerationStructureTrianglesOpacityMicromapEXT",
    size: size_of::<vk::AccelerationStructureTrianglesOpacityMicromapEXT>(),
    align: align_of::<vk::AccelerationStructureTrianglesOpacityMicromapEXT>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_TRIANGLES_OPACITY_MICROMAP_EXT),
    extends: &[
        &ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR,
        &ACCELERATION_STRUCTURE_DENSE_GEOMETRY_FORMAT_TRIANGLES_DATA_AMDX,
    ],
    traits: NONE,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[
        member(
            "indexType",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapEXT, index_type),
            Enum(&INDEX_TYPE),
            Value,
            VALID,
        ),
        member(
            "indexBuffer",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapEXT, index_buffer),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member(
            "indexStride",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapEXT, index_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "baseTriangle",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapEXT, base_triangle),
            U32,
            Value,
            NONE,
        ),
        member(
            "usageCountsCount",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapEXT, usage_counts_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pUsageCounts",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapEXT, p_usage_counts),
            Struct(&MICROMAP_USAGE_EXT),
            Array(In(4)),
            OPTIONAL | VALID,
        ),
        member(
            "ppUsageCounts",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapEXT, pp_usage_counts),
            Struct(&MICROMAP_USAGE_EXT),
            Pointers(In(4)),
            OPTIONAL | VALID,
        ),
        member(
            "micromap",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapEXT, micromap),
            Handle(vk::ObjectType::MICROMAP_EXT),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static ATTACHMENT_FEEDBACK_LOOP_INFO_EXT: StructInfo = StructInfo {
    name: "VkAttachmentFeedbackLoopInfoEXT",
    size: size_of::<vk::AttachmentFeedbackLoopInfoEXT>(),
    align: align_of::<vk::AttachmentFeedbackLoopInfoEXT>(),
    structure_type: Some(vk::StructureType::ATTACHMENT_FEEDBACK_LOOP_INFO_EXT),
    extends: &[&RENDERING_ATTACHMENT_INFO],
    traits: NONE,
    condition: &[
        Core(1, 3),
        Ext(Extension::ExtAttachmentFeedbackLoopLayout),
        Ext(Extension::KhrUnifiedImageLayouts),
        Or,
        Ext(Extension::ExtAttachmentFeedbackLoopLayout),
        Ext(Extension::KhrDynamicRendering),
        Ext(Extension::KhrUnifiedImageLayouts),
    ],
    fields: &[member(
        "feedbackLoopEnable",
        offset_of!(vk::AttachmentFeedbackLoopInfoEXT, feedback_loop_enable),
        Bool,
        Value,
        NONE,
    )],
};

pub static ATTACHMENT_SAMPLE_LOCATIONS_EXT: StructInfo = StructInfo {
    name: "VkAttachmentSampleLocationsEXT",
    size: size_of::<vk::AttachmentSampleLocationsEXT>(),
    align: align_of::<vk::AttachmentSampleLocationsEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtSampleLocations)],
    fields: &[
        member("attachmentIndex", offset_of!(vk::AttachmentSampleLocationsEXT, attachment_index), U32, Value, NONE),
        member(
            "sampleLocationsInfo",
            offset_of!(vk::AttachmentSampleLocationsEXT, sample_locations_info),
            Struct(&SAMPLE_LOCATIONS_INFO_EXT),
            Value,
            VALID,
        ),
    ],
};

pub static BEGIN_CUSTOM_RESOLVE_INFO_EXT: StructInfo = StructInfo {
    name: "VkBeginCustomResolveInfoEXT",
    size: size_of::<vk::BeginCustomResolveInfoEXT>(),
    align: align_of::<vk::BeginCustomResolveInfoEXT>(),
    structure_type: Some(vk::StructureType::BEGIN_CUSTOM_RESOLVE_INFO_EXT),
    extends: &[],
    traits: NONE,
    condition: &[
        Core(1, 3),
        Ext(Extension::ExtCustomResolve),
        Or,
        Ext(Extension::ExtCustomResolve),
        Ext(Extension::KhrDynamicRendering),
    ],
    fields: &[],
};

pub static BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS_INFO_EXT: StructInfo = StructInfo {
    name: "VkBindDescriptorBufferEmbeddedSamplersInfoEXT",
    size: size_of::<vk::BindDescriptorBufferEmbeddedSamplersInfoEXT>(),
    align: align_of::<vk::BindDescriptorBufferEmbeddedSamplersInfoEXT>(),
    structure_type: Some(vk::StructureType::BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorBuffer), Ext(Extension::KhrMaintenance6)],
    fields: &[
        member(
            "stageFlags",
            offset_of!(vk::BindDescriptorBufferEmbeddedSamplersInfoEXT, stage_flags),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "layout",
            offset_of!(vk::BindDescriptorBufferEmbeddedSamplersInfoEXT, layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID,
        ),
        member("set", offset_of!(vk::BindDescriptorBufferEmbeddedSamplersInfoEXT, set), U32, Value, OPTIONAL),
    ],
};

pub static BIND_HEAP_INFO_EXT: StructInfo = StructInfo {
    name: "VkBindHeapInfoEXT",
    size: size_of::<vk::BindHeapInfoEXT>(),
    align: align_of::<vk::BindHeapInfoEXT>(),
    structure_type: Some(vk::StructureType::BIND_HEAP_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "heapRange",
            offset_of!(vk::BindHeapInfoEXT, heap_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member("reservedRangeOffset", offset_of!(vk::BindHeapInfoEXT, reserved_range_offset), U64, Value, NONE),
        member("reservedRangeSize", offset_of!(vk::BindHeapInfoEXT, reserved_range_size), U64, Value, NONE),
    ],
};

pub static BIND_INDEX_BUFFER_INDIRECT_COMMAND_EXT: StructInfo = StructInfo {
    name: "VkBindIndexBufferIndirectCommandEXT",
    size: size_of::<vk::BindIndexBufferIndirectCommandEXT>(),
    align: align_of::<vk::BindIndexBufferIndirectCommandEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "bufferAddress",
            offset_of!(vk::BindIndexBufferIndirectCommandEXT, buffer_address),
            Address,
            Value,
            VALID,
        ),
        member("size", offset_of!(vk::BindIndexBufferIndirectCommandEXT, size), U32, Value, NONE),
        member(
            "indexType",
            offset_of!(vk::BindIndexBufferIndirectCommandEXT, index_type),
            Enum(&INDEX_TYPE),
            Value,
            VALID,
        ),
    ],
};

pub static BIND_TRANSFORM_FEEDBACK_BUFFER2_INFO_EXT: StructInfo = StructInfo {
    name: "VkBindTransformFeedbackBuffer2InfoEXT",
    size: size_of::<vk::BindTransformFeedbackBuffer2InfoEXT>(),
    align: align_of::<vk::BindTransformFeedbackBuffer2InfoEXT>(),
    structure_type: Some(vk::StructureType::BIND_TRANSFORM_FEEDBACK_BUFFER_2_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtTransformFeedback), Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "addressRange",
            offset_of!(vk::BindTransformFeedbackBuffer2InfoEXT, address_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "addressFlags",
            offset_of!(vk::BindTransformFeedbackBuffer2InfoEXT, address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static BIND_VERTEX_BUFFER_INDIRECT_COMMAND_EXT: StructInfo = StructInfo {
    name: "VkBindVertexBufferIndirectCommandEXT",
    size: size_of::<vk::BindVertexBufferIndirectCommandEXT>(),
    align: align_of::<vk::BindVertexBufferIndirectCommandEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "bufferAddress",
            offset_of!(vk::BindVertexBufferIndirectCommandEXT, buffer_address),
            Address,
            Value,
            VALID,
        ),
        member("size", offset_of!(vk::BindVertexBufferIndirectCommandEXT, size), U32, Value, NONE),
        member("stride", offset_of!(vk::BindVertexBufferIndirectCommandEXT, stride), U32, Value, NONE),
    ],
};

pub static BUFFER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT: StructInfo = StructInfo {
    name: "VkBufferCaptureDescriptorDataInfoEXT",
    size: size_of::<vk::BufferCaptureDescriptorDataInfoEXT>(),
    align: align_of::<vk::BufferCaptureDescriptorDataInfoEXT>(),
    structure_type: Some(vk::StructureType::BUFFER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[member(
        "buffer",
        offset_of!(vk::BufferCaptureDescriptorDataInfoEXT, buffer),
        Handle(vk::ObjectType::BUFFER),
        Value,
        VALID,
    )],
};

pub static BUFFER_DEVICE_ADDRESS_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkBufferDeviceAddressCreateInfoEXT",
    size: size_of::<vk::BufferDeviceAddressCreateInfoEXT>(),
    align: align_of::<vk::BufferDeviceAddressCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::BUFFER_DEVICE_ADDRESS_CREATE_INFO_EXT),
    extends: &[&BUFFER_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtBufferDeviceAddress)],
    fields: &[member(
        "deviceAddress",
        offset_of!(vk::BufferDeviceAddressCreateInfoEXT, device_address),
        Address,
        Value,
        OPTIONAL | VALID,
    )],
};

pub static COLOR_BLEND_ADVANCED_EXT: StructInfo = StructInfo {
    name: "VkColorBlendAdvancedEXT",
    size: size_of::<vk::ColorBlendAdvancedEXT>(),
    align: align_of::<vk::ColorBlendAdvancedEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtExtendedDynamicState3), Or, Ext(Extension::ExtShaderObject)],
    fields: &[
        member(
            "advancedBlendOp",
            offset_of!(vk::ColorBlendAdvancedEXT, advanced_blend_op),
            Enum(&BLEND_OP),
            Value,
            VALID,
        ),
        member("srcPremultiplied", offset_of!(vk::ColorBlendAdvancedEXT, src_premultiplied), Bool, Value, NONE),
        member("dstPremultiplied", offset_of!(vk::ColorBlendAdvancedEXT, dst_premultiplied), Bool, Value, NONE),
        member(
            "blendOverlap",
            offset_of!(vk::ColorBlendAdvancedEXT, blend_overlap),
            Enum(&BLEND_OVERLAP_EXT),
            Value,
            VALID,
        ),
        member("clampResults", offset_of!(vk::ColorBlendAdvancedEXT, clamp_results), Bool, Value, NONE),
    ],
};

pub static COLOR_BLEND_EQUATION_EXT: StructInfo = StructInfo {
    name: "VkColorBlendEquationEXT",
    size: size_of::<vk::ColorBlendEquationEXT>(),
    align: align_of::<vk::ColorBlendEquationEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtExtendedDynamicState3), Or, Ext(Extension::ExtShaderObject)],
    fields: &[
        member(
            "srcColorBlendFactor",
            offset_of!(vk::ColorBlendEquationEXT, src_color_blend_factor),
            Enum(&BLEND_FACTOR),
            Value,
            VALID,
        ),
        member(
            "dstColorBlendFactor",
            offset_of!(vk::ColorBlendEquationEXT, dst_color_blend_factor),
            Enum(&BLEND_FACTOR),
            Value,
            VALID,
        ),
        member("colorBlendOp", offset_of!(vk::ColorBlendEquationEXT, color_blend_op), Enum(&BLEND_OP), Value, VALID),
        member(
            "srcAlphaBlendFactor",
            offset_of!(vk::ColorBlendEquationEXT, src_alpha_blend_factor),
            Enum(&BLEND_FACTOR),
            Value,
            VALID,
        ),
        member(
            "dstAlphaBlendFactor",
            offset_of!(vk::ColorBlendEquationEXT, dst_alpha_blend_factor),
            Enum(&BLEND_FACTOR),
            Value,
            VALID,
        ),
        member("alphaBlendOp", offset_of!(vk::ColorBlendEquationEXT, alpha_blend_op), Enum(&BLEND_OP), Value, VALID),
    ],
};

pub static COMMAND_BUFFER_INHERITANCE_CONDITIONAL_RENDERING_INFO_EXT: StructInfo = StructInfo {
    name: "VkCommandBufferInheritanceConditionalRenderingInfoEXT",
    size: size_of::<vk::CommandBufferInheritanceConditionalRenderingInfoEXT>(),
    align: align_of::<vk::CommandBufferInheritanceConditionalRenderingInfoEXT>(),
    structure_type: Some(vk::StructureType::COMMAND_BUFFER_INHERITANCE_CONDITIONAL_RENDERING_INFO_EXT),
    extends: &[&COMMAND_BUFFER_INHERITANCE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtConditionalRendering)],
    fields: &[member(
        "conditionalRenderingEnable",
        offset_of!(vk::CommandBufferInheritanceConditionalRenderingInfoEXT, conditional_rendering_enable),
        Bool,
        Value,
        NONE,
    )],
};

pub static COMMAND_BUFFER_INHERITANCE_DESCRIPTOR_HEAP_INFO_EXT: StructInfo = StructInfo {
    name: "VkCommandBufferInheritanceDescriptorHeapInfoEXT",
    size: size_of::<vk::CommandBufferInheritanceDescriptorHeapInfoEXT>(),
    align: align_of::<vk::CommandBufferInheritanceDescriptorHeapInfoEXT>(),
    structure_type: Some(vk::StructureType::COMMAND_BUFFER_INHERITANCE_DESCRIPTOR_HEAP_INFO_EXT),
    extends: &[&COMMAND_BUFFER_INHERITANCE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "pSamplerHeapBindInfo",
            offset_of!(vk::CommandBufferInheritanceDescriptorHeapInfoEXT, p_sampler_heap_bind_info),
            Struct(&BIND_HEAP_INFO_EXT),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pResourceHeapBindInfo",
            offset_of!(vk::CommandBufferInheritanceDescriptorHeapInfoEXT, p_resource_heap_bind_info),
            Struct(&BIND_HEAP_INFO_EXT),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static CONDITIONAL_RENDERING_BEGIN_INFO2_EXT: StructInfo = StructInfo {
    name: "VkConditionalRenderingBeginInfo2EXT",
    size: size_of::<vk::ConditionalRenderingBeginInfo2EXT>(),
    align: align_of::<vk::ConditionalRenderingBeginInfo2EXT>(),
    structure_type: Some(vk::StructureType::CONDITIONAL_RENDERING_BEGIN_INFO_2_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtConditionalRendering), Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "addressRange",
            offset_of!(vk::ConditionalRenderingBeginInfo2EXT, address_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "addressFlags",
            offset_of!(vk::ConditionalRenderingBeginInfo2EXT, address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "flags",
            offset_of!(vk::ConditionalRenderingBeginInfo2EXT, flags),
            Flags(&CONDITIONAL_RENDERING_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static CONDITIONAL_RENDERING_BEGIN_INFO_EXT: StructInfo = StructInfo {
    name: "VkConditionalRenderingBeginInfoEXT",
    size: size_of::<vk::ConditionalRenderingBeginInfoEXT>(),
    align: align_of::<vk::ConditionalRenderingBeginInfoEXT>(),
    structure_type: Some(vk::StructureType::CONDITIONAL_RENDERING_BEGIN_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtConditionalRendering)],
    fields: &[
        member(
            "buffer",
            offset_of!(vk::ConditionalRenderingBeginInfoEXT, buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID,
        ),
        member("offset", offset_of!(vk::ConditionalRenderingBeginInfoEXT, offset), U64, Value, NONE),
        member(
            "flags",
            offset_of!(vk::ConditionalRenderingBeginInfoEXT, flags),
            Flags(&CONDITIONAL_RENDERING_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static COOPERATIVE_MATRIX_PROPERTIES2_EXT: StructInfo = StructInfo {
    name: "VkCooperativeMatrixProperties2EXT",
    size: size_of::<vk::CooperativeMatrixProperties2EXT>(),
    align: align_of::<vk::CooperativeMatrixProperties2EXT>(),
    structure_type: Some(vk::StructureType::COOPERATIVE_MATRIX_PROPERTIES_2_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtCooperativeMatrixMaintenance1)],
    fields: &[
        member("MGranularity", offset_of!(vk::CooperativeMatrixProperties2EXT, m_granularity), U32, Value, NONE),
        member("NGranularity", offset_of!(vk::CooperativeMatrixProperties2EXT, n_granularity), U32, Value, NONE),
        member("KGranularity", offset_of!(vk::CooperativeMatrixProperties2EXT, k_granularity), U32, Value, NONE),
        member(
            "AType",
            offset_of!(vk::CooperativeMatrixProperties2EXT, a_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            NONE,
        ),
        member(
            "BType",
            offset_of!(vk::CooperativeMatrixProperties2EXT, b_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            NONE,
        ),
        member(
            "CType",
            offset_of!(vk::CooperativeMatrixProperties2EXT, c_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            NONE,
        ),
        member(
            "ResultType",
            offset_of!(vk::CooperativeMatrixProperties2EXT, result_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static COPY_MEMORY_TO_MICROMAP_INFO_EXT: StructInfo = StructInfo {
    name: "VkCopyMemoryToMicromapInfoEXT",
    size: size_of::<vk::CopyMemoryToMicromapInfoEXT>(),
    align: align_of::<vk::CopyMemoryToMicromapInfoEXT>(),
    structure_type: Some(vk::StructureType::COPY_MEMORY_TO_MICROMAP_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[
        member(
            "src",
            offset_of!(vk::CopyMemoryToMicromapInfoEXT, src),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member(
            "dst",
            offset_of!(vk::CopyMemoryToMicromapInfoEXT, dst),
            Handle(vk::ObjectType::MICROMAP_EXT),
            Value,
            VALID,
        ),
        member("mode", offset_of!(vk::CopyMemoryToMicromapInfoEXT, mode), Enum(&COPY_MICROMAP_MODE_EXT), Value, VALID),
    ],
};

pub static COPY_MICROMAP_INFO_EXT: StructInfo = StructInfo {
    name: "VkCopyMicromapInfoEXT",
    size: size_of::<vk::CopyMicromapInfoEXT>(),
    align: align_of::<vk::CopyMicromapInfoEXT>(),
    structure_type: Some(vk::StructureType::COPY_MICROMAP_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[
        member(
            "src",
            offset_of!(vk::CopyMicromapInfoEXT, src),
            Handle(vk::ObjectType::MICROMAP_EXT),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "dst",
            offset_of!(vk::CopyMicromapInfoEXT, dst),
            Handle(vk::ObjectType::MICROMAP_EXT),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("mode", offset_of!(vk::CopyMicromapInfoEXT, mode), Enum(&COPY_MICROMAP_MODE_EXT), Value, NONE),
    ],
};

pub static COPY_MICROMAP_TO_MEMORY_INFO_EXT: StructInfo = StructInfo {
    name: "VkCopyMicromapToMemoryInfoEXT",
    size: size_of::<vk::CopyMicromapToMemoryInfoEXT>(),
    align: align_of::<vk::CopyMicromapToMemoryInfoEXT>(),
    structure_type: Some(vk::StructureType::COPY_MICROMAP_TO_MEMORY_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[
        member(
            "src",
            offset_of!(vk::CopyMicromapToMemoryInfoEXT, src),
            Handle(vk::ObjectType::MICROMAP_EXT),
            Value,
            VALID,
        ),
        member(
            "dst",
            offset_of!(vk::CopyMicromapToMemoryInfoEXT, dst),
            Struct(&DEVICE_OR_HOST_ADDRESS_KHR),
            Value,
            NONE,
        ),
        member("mode", offset_of!(vk::CopyMicromapToMemoryInfoEXT, mode), Enum(&COPY_MICROMAP_MODE_EXT), Value, VALID),
    ],
};

pub static CUSTOM_RESOLVE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkCustomResolveCreateInfoEXT",
    size: size_of::<vk::CustomResolveCreateInfoEXT>(),
    align: align_of::<vk::CustomResolveCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::CUSTOM_RESOLVE_CREATE_INFO_EXT),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO, &COMMAND_BUFFER_INHERITANCE_INFO, &SHADER_CREATE_INFO_EXT],
    traits: NONE,
    condition: &[
        Core(1, 3),
        Ext(Extension::ExtCustomResolve),
        Or,
        Ext(Extension::ExtCustomResolve),
        Ext(Extension::KhrDynamicRendering),
    ],
    fields: &[
        member("customResolve", offset_of!(vk::CustomResolveCreateInfoEXT, custom_resolve), Bool, Value, NONE),
        member(
            "colorAttachmentCount",
            offset_of!(vk::CustomResolveCreateInfoEXT, color_attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pColorAttachmentFormats",
            offset_of!(vk::CustomResolveCreateInfoEXT, p_color_attachment_formats),
            Enum(&FORMAT),
            Array(In(1)),
            NONE,
        ),
        member(
            "depthAttachmentFormat",
            offset_of!(vk::CustomResolveCreateInfoEXT, depth_attachment_format),
            Enum(&FORMAT),
            Value,
            NONE,
        ),
        member(
            "stencilAttachmentFormat",
            offset_of!(vk::CustomResolveCreateInfoEXT, stencil_attachment_format),
            Enum(&FORMAT),
            Value,
            NONE,
        ),
    ],
};

pub static DEBUG_MARKER_MARKER_INFO_EXT: StructInfo = StructInfo {
    name: "VkDebugMarkerMarkerInfoEXT",
    size: size_of::<vk::DebugMarkerMarkerInfoEXT>(),
    align: align_of::<vk::DebugMarkerMarkerInfoEXT>(),
    structure_type: Some(vk::StructureType::DEBUG_MARKER_MARKER_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDebugMarker)],
    fields: &[
        member("pMarkerName", offset_of!(vk::DebugMarkerMarkerInfoEXT, p_marker_name), Char, Text, VALID),
        member("color", offset_of!(vk::DebugMarkerMarkerInfoEXT, color), F32, Inline(4, Fixed(4)), NONE),
    ],
};

pub static DEBUG_MARKER_OBJECT_NAME_INFO_EXT: StructInfo = StructInfo {
    name: "VkDebugMarkerObjectNameInfoEXT",
    size: size_of::<vk::DebugMarkerObjectNameInfoEXT>(),
    align: align_of::<vk::DebugMarkerObjectNameInfoEXT>(),
    structure_type: Some(vk::StructureType::DEBUG_MARKER_OBJECT_NAME_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDebugMarker)],
    fields: &[
        member(
            "objectType",
            offset_of!(vk::DebugMarkerObjectNameInfoEXT, object_type),
            Enum(&DEBUG_REPORT_OBJECT_TYPE_EXT),
            Value,
            VALID,
        ),
        member("object", offset_of!(vk::DebugMarkerObjectNameInfoEXT, object), U64, Value, NONE),
        member("pObjectName", offset_of!(vk::DebugMarkerObjectNameInfoEXT, p_object_name), Char, Text, VALID),
    ],
};

pub static DEBUG_MARKER_OBJECT_TAG_INFO_EXT: StructInfo = StructInfo {
    name: "VkDebugMarkerObjectTagInfoEXT",
    size: size_of::<vk::DebugMarkerObjectTagInfoEXT>(),
    align: align_of::<vk::DebugMarkerObjectTagInfoEXT>(),
    structure_type: Some(vk::StructureType::DEBUG_MARKER_OBJECT_TAG_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDebugMarker)],
    fields: &[
        member(
            "objectType",
            offset_of!(vk::DebugMarkerObjectTagInfoEXT, object_type),
            Enum(&DEBUG_REPORT_OBJECT_TYPE_EXT),
            Value,
            VALID,
        ),
        member("object", offset_of!(vk::DebugMarkerObjectTagInfoEXT, object), U64, Value, NONE),
        member("tagName", offset_of!(vk::DebugMarkerObjectTagInfoEXT, tag_name), U64, Value, NONE),
        member("tagSize", offset_of!(vk::DebugMarkerObjectTagInfoEXT, tag_size), Usize, Value, LENGTH),
        member("pTag", offset_of!(vk::DebugMarkerObjectTagInfoEXT, p_tag), Opaque, Array(In(3)), VALID),
    ],
};

pub static DEBUG_REPORT_CALLBACK_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkDebugReportCallbackCreateInfoEXT",
    size: size_of::<vk::DebugReportCallbackCreateInfoEXT>(),
    align: align_of::<vk::DebugReportCallbackCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::DEBUG_REPORT_CALLBACK_CREATE_INFO_EXT),
    extends: &[&INSTANCE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDebugReport)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DebugReportCallbackCreateInfoEXT, flags),
            Flags(&DEBUG_REPORT_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member("pfnCallback", offset_of!(vk::DebugReportCallbackCreateInfoEXT, pfn_callback), Function, Value, VALID),
        member(
            "pUserData",
            offset_of!(vk::DebugReportCallbackCreateInfoEXT, p_user_data),
            Opaque,
            Pointer,
            OUTPUT | OPTIONAL,
        ),
    ],
};

pub static DEBUG_UTILS_LABEL_EXT: StructInfo = StructInfo {
    name: "VkDebugUtilsLabelEXT",
    size: size_of::<vk::DebugUtilsLabelEXT>(),
    align: align_of::<vk::DebugUtilsLabelEXT>(),
    structure_type: Some(vk::StructureType::DEBUG_UTILS_LABEL_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDebugUtils)],
    fields: &[
        member("pLabelName", offset_of!(vk::DebugUtilsLabelEXT, p_label_name), Char, Text, VALID),
        member("color", offset_of!(vk::DebugUtilsLabelEXT, color), F32, Inline(4, Fixed(4)), NONE),
    ],
};

pub static DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT: StructInfo = StructInfo {
    name: "VkDebugUtilsMessengerCallbackDataEXT",
    size: size_of::<vk::DebugUtilsMessengerCallbackDataEXT>(),
    align: align_of::<vk::DebugUtilsMessengerCallbackDataEXT>(),
    structure_type: Some(vk::StructureType::DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDebugUtils)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DebugUtilsMessengerCallbackDataEXT, flags),
            Flags(&DEBUG_UTILS_MESSENGER_CALLBACK_DATA_FLAGS_EXT),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "pMessageIdName",
            offset_of!(vk::DebugUtilsMessengerCallbackDataEXT, p_message_id_name),
            Char,
            Text,
            OPTIONAL | VALID,
        ),
        member(
            "messageIdNumber",
            offset_of!(vk::DebugUtilsMessengerCallbackDataEXT, message_id_number),
            I32,
            Value,
            NONE,
        ),
        member("pMessage", offset_of!(vk::DebugUtilsMessengerCallbackDataEXT, p_message), Char, Text, OPTIONAL | VALID),
        member(
            "queueLabelCount",
            offset_of!(vk::DebugUtilsMessengerCallbackDataEXT, queue_label_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pQueueLabels",
            offset_of!(vk::DebugUtilsMessengerCallbackDataEXT, p_queue_labels),
            Struct(&DEBUG_UTILS_LABEL_EXT),
            Array(In(4)),
            VALID,
        ),
        member(
            "cmdBufLabelCount",
            offset_of!(vk::DebugUtilsMessengerCallbackDataEXT, cmd_buf_label_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pCmdBufLabels",
            offset_of!(vk::DebugUtilsMessengerCallbackDataEXT, p_cmd_buf_labels),
            Struct(&DEBUG_UTILS_LABEL_EXT),
            Array(In(6)),
            VALID,
        ),
        member("objectCount", offset_of!(vk::DebugUtilsMessengerCallbackDataEXT, object_count), U32, Value, OPTIONAL),
        member(
            "pObjects",
            offset_of!(vk::DebugUtilsMessengerCallbackDataEXT, p_objects),
            Struct(&DEBUG_UTILS_OBJECT_NAME_INFO_EXT),
            Array(In(8)),
            VALID,
        ),
    ],
};

pub static DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkDebugUtilsMessengerCreateInfoEXT",
    size: size_of::<vk::DebugUtilsMessengerCreateInfoEXT>(),
    align: align_of::<vk::DebugUtilsMessengerCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT),
    extends: &[&INSTANCE_CREATE_INFO],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ExtDebugUtils)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DebugUtilsMessengerCreateInfoEXT, flags),
            Flags(&DEBUG_UTILS_MESSENGER_CREATE_FLAGS_EXT),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "messageSeverity",
            offset_of!(vk::DebugUtilsMessengerCreateInfoEXT, message_severity),
            Flags(&DEBUG_UTILS_MESSAGE_SEVERITY_FLAGS_EXT),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "messageType",
            offset_of!(vk::DebugUtilsMessengerCreateInfoEXT, message_type),
            Flags(&DEBUG_UTILS_MESSAGE_TYPE_FLAGS_EXT),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "pfnUserCallback",
            offset_of!(vk::DebugUtilsMessengerCreateInfoEXT, pfn_user_callback),
            Function,
            Value,
            VALID,
        ),
        member(
            "pUserData",
            offset_of!(vk::DebugUtilsMessengerCreateInfoEXT, p_user_data),
            Opaque,
            Pointer,
            OUTPUT | OPTIONAL,
        ),
    ],
};

pub static DEBUG_UTILS_OBJECT_NAME_INFO_EXT: StructInfo = StructInfo {
    name: "VkDebugUtilsObjectNameInfoEXT",
    size: size_of::<vk::DebugUtilsObjectNameInfoEXT>(),
    align: align_of::<vk::DebugUtilsObjectNameInfoEXT>(),
    structure_type: Some(vk::StructureType::DEBUG_UTILS_OBJECT_NAME_INFO_EXT),
    extends: &[&PIPELINE_SHADER_STAGE_CREATE_INFO, &RESOURCE_DESCRIPTOR_INFO_EXT, &SAMPLER_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDebugUtils)],
    fields: &[
        member(
            "objectType",
            offset_of!(vk::DebugUtilsObjectNameInfoEXT, object_type),
            Enum(&OBJECT_TYPE),
            Value,
            VALID,
        ),
        member("objectHandle", offset_of!(vk::DebugUtilsObjectNameInfoEXT, object_handle), U64, Value, NONE),
        member("pObjectName", offset_of!(vk::DebugUtilsObjectNameInfoEXT, p_object_name), Char, Text, OPTIONAL | VALID),
    ],
};

pub static DEBUG_UTILS_OBJECT_TAG_INFO_EXT: StructInfo = StructInfo {
    name: "VkDebugUtilsObjectTagInfoEXT",
    size: size_of::<vk::DebugUtilsObjectTagInfoEXT>(),
    align: align_of::<vk::DebugUtilsObjectTagInfoEXT>(),
    structure_type: Some(vk::StructureType::DEBUG_UTILS_OBJECT_TAG_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDebugUtils)],
    fields: &[
        member("objectType", offset_of!(vk::DebugUtilsObjectTagInfoEXT, object_type), Enum(&OBJECT_TYPE), Value, VALID),
        member("objectHandle", offset_of!(vk::DebugUtilsObjectTagInfoEXT, object_handle), U64, Value, NONE),
        member("tagName", offset_of!(vk::DebugUtilsObjectTagInfoEXT, tag_name), U64, Value, NONE),
        member("tagSize", offset_of!(vk::DebugUtilsObjectTagInfoEXT, tag_size), Usize, Value, LENGTH),
        member("pTag", offset_of!(vk::DebugUtilsObjectTagInfoEXT, p_tag), Opaque, Array(In(3)), VALID),
    ],
};

pub static DECOMPRESS_MEMORY_INFO_EXT: StructInfo = StructInfo {
    name: "VkDecompressMemoryInfoEXT",
    size: size_of::<vk::DecompressMemoryInfoEXT>(),
    align: align_of::<vk::DecompressMemoryInfoEXT>(),
    structure_type: Some(vk::StructureType::DECOMPRESS_MEMORY_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtMemoryDecompression)],
    fields: &[
        member(
            "decompressionMethod",
            offset_of!(vk::DecompressMemoryInfoEXT, decompression_method),
            Flags(&MEMORY_DECOMPRESSION_METHOD_FLAGS_EXT),
            Value,
            VALID | NOT_ZERO,
        ),
        member("regionCount", offset_of!(vk::DecompressMemoryInfoEXT, region_count), U32, Value, LENGTH),
        member(
            "pRegions",
            offset_of!(vk::DecompressMemoryInfoEXT, p_regions),
            Struct(&DECOMPRESS_MEMORY_REGION_EXT),
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static DECOMPRESS_MEMORY_REGION_EXT: StructInfo = StructInfo {
    name: "VkDecompressMemoryRegionEXT",
    size: size_of::<vk::DecompressMemoryRegionEXT>(),
    align: align_of::<vk::DecompressMemoryRegionEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtMemoryDecompression)],
    fields: &[
        member("srcAddress", offset_of!(vk::DecompressMemoryRegionEXT, src_address), Address, Value, VALID),
        member("dstAddress", offset_of!(vk::DecompressMemoryRegionEXT, dst_address), Address, Value, VALID),
        member("compressedSize", offset_of!(vk::DecompressMemoryRegionEXT, compressed_size), U64, Value, NONE),
        member("decompressedSize", offset_of!(vk::DecompressMemoryRegionEXT, decompressed_size), U64, Value, NONE),
    ],
};

pub static DEPTH_BIAS_INFO_EXT: StructInfo = StructInfo {
    name: "VkDepthBiasInfoEXT",
    size: size_of::<vk::DepthBiasInfoEXT>(),
    align: align_of::<vk::DepthBiasInfoEXT>(),
    structure_type: Some(vk::StructureType::DEPTH_BIAS_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDepthBiasControl)],
    fields: &[
        member(
            "depthBiasConstantFactor",
            offset_of!(vk::DepthBiasInfoEXT, depth_bias_constant_factor),
            F32,
            Value,
            NONE,
        ),
        member("depthBiasClamp", offset_of!(vk::DepthBiasInfoEXT, depth_bias_clamp), F32, Value, NONE),
        member("depthBiasSlopeFactor", offset_of!(vk::DepthBiasInfoEXT, depth_bias_slope_factor), F32, Value, NONE),
    ],
};

pub static DEPTH_BIAS_REPRESENTATION_INFO_EXT: StructInfo = StructInfo {
    name: "VkDepthBiasRepresentationInfoEXT",
    size: size_of::<vk::DepthBiasRepresentationInfoEXT>(),
    align: align_of::<vk::DepthBiasRepresentationInfoEXT>(),
    structure_type: Some(vk::StructureType::DEPTH_BIAS_REPRESENTATION_INFO_EXT),
    extends: &[&DEPTH_BIAS_INFO_EXT, &PIPELINE_RASTERIZATION_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDepthBiasControl)],
    fields: &[
        member(
            "depthBiasRepresentation",
            offset_of!(vk::DepthBiasRepresentationInfoEXT, depth_bias_representation),
            Enum(&DEPTH_BIAS_REPRESENTATION_EXT),
            Value,
            VALID,
        ),
        member("depthBiasExact", offset_of!(vk::DepthBiasRepresentationInfoEXT, depth_bias_exact), Bool, Value, NONE),
    ],
};

pub static DEPTH_CLAMP_RANGE_EXT: StructInfo = StructInfo {
    name: "VkDepthClampRangeEXT",
    size: size_of::<vk::DepthClampRangeEXT>(),
    align: align_of::<vk::DepthClampRangeEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDepthClampControl)],
    fields: &[
        member("minDepthClamp", offset_of!(vk::DepthClampRangeEXT, min_depth_clamp), F32, Value, NONE),
        member("maxDepthClamp", offset_of!(vk::DepthClampRangeEXT, max_depth_clamp), F32, Value, NONE),
    ],
};

pub static DESCRIPTOR_ADDRESS_INFO_EXT: StructInfo = StructInfo {
    name: "VkDescriptorAddressInfoEXT",
    size: size_of::<vk::DescriptorAddressInfoEXT>(),
    align: align_of::<vk::DescriptorAddressInfoEXT>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_ADDRESS_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[
        member("address", offset_of!(vk::DescriptorAddressInfoEXT, address), Address, Value, OPTIONAL | VALID),
        member("range", offset_of!(vk::DescriptorAddressInfoEXT, range), U64, Value, NONE),
        member("format", offset_of!(vk::DescriptorAddressInfoEXT, format), Enum(&FORMAT), Value, VALID),
    ],
};

pub static DESCRIPTOR_BUFFER_BINDING_INFO_EXT: StructInfo = StructInfo {
    name: "VkDescriptorBufferBindingInfoEXT",
    size: size_of::<vk::DescriptorBufferBindingInfoEXT>(),
    align: align_of::<vk::DescriptorBufferBindingInfoEXT>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_BUFFER_BINDING_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[
        member("address", offset_of!(vk::DescriptorBufferBindingInfoEXT, address), Address, Value, VALID),
        member(
            "usage",
            offset_of!(vk::DescriptorBufferBindingInfoEXT, usage),
            Flags(&BUFFER_USAGE_FLAGS),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static DESCRIPTOR_BUFFER_BINDING_PUSH_DESCRIPTOR_BUFFER_HANDLE_EXT: StructInfo = StructInfo {
    name: "VkDescriptorBufferBindingPushDescriptorBufferHandleEXT",
    size: size_of::<vk::DescriptorBufferBindingPushDescriptorBufferHandleEXT>(),
    align: align_of::<vk::DescriptorBufferBindingPushDescriptorBufferHandleEXT>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_BUFFER_BINDING_PUSH_DESCRIPTOR_BUFFER_HANDLE_EXT),
    extends: &[&DESCRIPTOR_BUFFER_BINDING_INFO_EXT],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[member(
        "buffer",
        offset_of!(vk::DescriptorBufferBindingPushDescriptorBufferHandleEXT, buffer),
        Handle(vk::ObjectType::BUFFER),
        Value,
        VALID,
    )],
};

pub static DESCRIPTOR_DATA_EXT: StructInfo = StructInfo {
    name: "VkDescriptorDataEXT",
    size: size_of::<vk::DescriptorDataEXT>(),
    align: align_of::<vk::DescriptorDataEXT>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[
        member(
            "pSampler",
            offset_of!(vk::DescriptorDataEXT, p_sampler),
            Handle(vk::ObjectType::SAMPLER),
            Pointer,
            VALID,
        ),
        member(
            "pCombinedImageSampler",
            offset_of!(vk::DescriptorDataEXT, p_combined_image_sampler),
            Struct(&DESCRIPTOR_IMAGE_INFO),
            Pointer,
            VALID,
        ),
        member(
            "pInputAttachmentImage",
            offset_of!(vk::DescriptorDataEXT, p_input_attachment_image),
            Struct(&DESCRIPTOR_IMAGE_INFO),
            Pointer,
            VALID,
        ),
        member(
            "pSampledImage",
            offset_of!(vk::DescriptorDataEXT, p_sampled_image),
            Struct(&DESCRIPTOR_IMAGE_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pStorageImage",
            offset_of!(vk::DescriptorDataEXT, p_storage_image),
            Struct(&DESCRIPTOR_IMAGE_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pUniformTexelBuffer",
            offset_of!(vk::DescriptorDataEXT, p_uniform_texel_buffer),
            Struct(&DESCRIPTOR_ADDRESS_INFO_EXT),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pStorageTexelBuffer",
            offset_of!(vk::DescriptorDataEXT, p_storage_texel_buffer),
            Struct(&DESCRIPTOR_ADDRESS_INFO_EXT),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pUniformBuffer",
            offset_of!(vk::DescriptorDataEXT, p_uniform_buffer),
            Struct(&DESCRIPTOR_ADDRESS_INFO_EXT),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pStorageBuffer",
            offset_of!(vk::DescriptorDataEXT, p_storage_buffer),
            Struct(&DESCRIPTOR_ADDRESS_INFO_EXT),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "accelerationStructure",
            offset_of!(vk::DescriptorDataEXT, acceleration_structure),
            Address,
            Value,
            VALID,
        ),
    ],
};

pub static DESCRIPTOR_GET_INFO_EXT: StructInfo = StructInfo {
    name: "VkDescriptorGetInfoEXT",
    size: size_of::<vk::DescriptorGetInfoEXT>(),
    align: align_of::<vk::DescriptorGetInfoEXT>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_GET_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[
        member("type", offset_of!(vk::DescriptorGetInfoEXT, ty), Enum(&DESCRIPTOR_TYPE), Value, VALID),
        member(
            "data",
            offset_of!(vk::DescriptorGetInfoEXT, data),
            Struct(&DESCRIPTOR_DATA_EXT),
            Selected(
                0,
                &[
                    (0, 0),
                    (1, 1),
                    (10, 2),
                    (2, 3),
                    (3, 4),
                    (4, 5),
                    (5, 6),
                    (6, 7),
                    (7, 8),
                    (1000150000, 9),
                    (1000165000, 9),
                ],
            ),
            VALID,
        ),
    ],
};

pub static DESCRIPTOR_MAPPING_SOURCE_CONSTANT_OFFSET_EXT: StructInfo = StructInfo {
    name: "VkDescriptorMappingSourceConstantOffsetEXT",
    size: size_of::<vk::DescriptorMappingSourceConstantOffsetEXT>(),
    align: align_of::<vk::DescriptorMappingSourceConstantOffsetEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("heapOffset", offset_of!(vk::DescriptorMappingSourceConstantOffsetEXT, heap_offset), U32, Value, NONE),
        member(
            "heapArrayStride",
            offset_of!(vk::DescriptorMappingSourceConstantOffsetEXT, heap_array_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "pEmbeddedSampler",
            offset_of!(vk::DescriptorMappingSourceConstantOffsetEXT, p_embedded_sampler),
            Struct(&SAMPLER_CREATE_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "samplerHeapOffset",
            offset_of!(vk::DescriptorMappingSourceConstantOffsetEXT, sampler_heap_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerHeapArrayStride",
            offset_of!(vk::DescriptorMappingSourceConstantOffsetEXT, sampler_heap_array_stride),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static DESCRIPTOR_MAPPING_SOURCE_DATA_EXT: StructInfo = StructInfo {
    name: "VkDescriptorMappingSourceDataEXT",
    size: size_of::<vk::DescriptorMappingSourceDataEXT>(),
    align: align_of::<vk::DescriptorMappingSourceDataEXT>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "constantOffset",
            offset_of!(vk::DescriptorMappingSourceDataEXT, constant_offset),
            Struct(&DESCRIPTOR_MAPPING_SOURCE_CONSTANT_OFFSET_EXT),
            Value,
            VALID,
        ),
        member(
            "pushIndex",
            offset_of!(vk::DescriptorMappingSourceDataEXT, push_index),
            Struct(&DESCRIPTOR_MAPPING_SOURCE_PUSH_INDEX_EXT),
            Value,
            VALID,
        ),
        member(
            "indirectIndex",
            offset_of!(vk::DescriptorMappingSourceDataEXT, indirect_index),
            Struct(&DESCRIPTOR_MAPPING_SOURCE_INDIRECT_INDEX_EXT),
            Value,
            VALID,
        ),
        member(
            "indirectIndexArray",
            offset_of!(vk::DescriptorMappingSourceDataEXT, indirect_index_array),
            Struct(&DESCRIPTOR_MAPPING_SOURCE_INDIRECT_INDEX_ARRAY_EXT),
            Value,
            VALID,
        ),
        member(
            "heapData",
            offset_of!(vk::DescriptorMappingSourceDataEXT, heap_data),
            Struct(&DESCRIPTOR_MAPPING_SOURCE_HEAP_DATA_EXT),
            Value,
            NONE,
        ),
        member("pushDataOffset", offset_of!(vk::DescriptorMappingSourceDataEXT, push_data_offset), U32, Value, NONE),
        member(
            "pushAddressOffset",
            offset_of!(vk::DescriptorMappingSourceDataEXT, push_address_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "indirectAddress",
            offset_of!(vk::DescriptorMappingSourceDataEXT, indirect_address),
            Struct(&DESCRIPTOR_MAPPING_SOURCE_INDIRECT_ADDRESS_EXT),
            Value,
            NONE,
        ),
        member(
            "shaderRecordIndex",
            offset_of!(vk::DescriptorMappingSourceDataEXT, shader_record_index),
            Struct(&DESCRIPTOR_MAPPING_SOURCE_SHADER_RECORD_INDEX_EXT),
            Value,
            VALID,
        ),
        member(
            "shaderRecordDataOffset",
            offset_of!(vk::DescriptorMappingSourceDataEXT, shader_record_data_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderRecordAddressOffset",
            offset_of!(vk::DescriptorMappingSourceDataEXT, shader_record_address_offset),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static DESCRIPTOR_MAPPING_SOURCE_HEAP_DATA_EXT: StructInfo = StructInfo {
    name: "VkDescriptorMappingSourceHeapDataEXT",
    size: size_of::<vk::DescriptorMappingSourceHeapDataEXT>(),
    align: align_of::<vk::DescriptorMappingSourceHeapDataEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("heapOffset", offset_of!(vk::DescriptorMappingSourceHeapDataEXT, heap_offset), U32, Value, NONE),
        member("pushOffset", offset_of!(vk::DescriptorMappingSourceHeapDataEXT, push_offset), U32, Value, NONE),
    ],
};

pub static DESCRIPTOR_MAPPING_SOURCE_INDIRECT_ADDRESS_EXT: StructInfo = StructInfo {
    name: "VkDescriptorMappingSourceIndirectAddressEXT",
    size: size_of::<vk::DescriptorMappingSourceIndirectAddressEXT>(),
    align: align_of::<vk::DescriptorMappingSourceIndirectAddressEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("pushOffset", offset_of!(vk::DescriptorMappingSourceIndirectAddressEXT, push_offset), U32, Value, NONE),
        member(
            "addressOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectAddressEXT, address_offset),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static DESCRIPTOR_MAPPING_SOURCE_INDIRECT_INDEX_ARRAY_EXT: StructInfo = StructInfo {
    name: "VkDescriptorMappingSourceIndirectIndexArrayEXT",
    size: size_of::<vk::DescriptorMappingSourceIndirectIndexArrayEXT>(),
    align: align_of::<vk::DescriptorMappingSourceIndirectIndexArrayEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "heapOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexArrayEXT, heap_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "pushOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexArrayEXT, push_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "addressOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexArrayEXT, address_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "heapIndexStride",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexArrayEXT, heap_index_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "pEmbeddedSampler",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexArrayEXT, p_embedded_sampler),
            Struct(&SAMPLER_CREATE_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "useCombinedImageSamplerIndex",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexArrayEXT, use_combined_image_sampler_index),
            Bool,
            Value,
            NONE,
        ),
        member(
            "samplerHeapOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexArrayEXT, sampler_heap_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerPushOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexArrayEXT, sampler_push_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerAddressOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexArrayEXT, sampler_address_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerHeapIndexStride",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexArrayEXT, sampler_heap_index_stride),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static DESCRIPTOR_MAPPING_SOURCE_INDIRECT_INDEX_EXT: StructInfo = StructInfo {
    name: "VkDescriptorMappingSourceIndirectIndexEXT",
    size: size_of::<vk::DescriptorMappingSourceIndirectIndexEXT>(),
    align: align_of::<vk::DescriptorMappingSourceIndirectIndexEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("heapOffset", offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, heap_offset), U32, Value, NONE),
        member("pushOffset", offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, push_offset), U32, Value, NONE),
        member(
            "addressOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, address_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "heapIndexStride",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, heap_index_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "heapArrayStride",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, heap_array_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "pEmbeddedSampler",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, p_embedded_sampler),
            Struct(&SAMPLER_CREATE_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "useCombinedImageSamplerIndex",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, use_combined_image_sampler_index),
            Bool,
            Value,
            NONE,
        ),
        member(
            "samplerHeapOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, sampler_heap_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerPushOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, sampler_push_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerAddressOffset",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, sampler_address_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerHeapIndexStride",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, sampler_heap_index_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerHeapArrayStride",
            offset_of!(vk::DescriptorMappingSourceIndirectIndexEXT, sampler_heap_array_stride),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static DESCRIPTOR_MAPPING_SOURCE_PUSH_INDEX_EXT: StructInfo = StructInfo {
    name: "VkDescriptorMappingSourcePushIndexEXT",
    size: size_of::<vk::DescriptorMappingSourcePushIndexEXT>(),
    align: align_of::<vk::DescriptorMappingSourcePushIndexEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("heapOffset", offset_of!(vk::DescriptorMappingSourcePushIndexEXT, heap_offset), U32, Value, NONE),
        member("pushOffset", offset_of!(vk::DescriptorMappingSourcePushIndexEXT, push_offset), U32, Value, NONE),
        member(
            "heapIndexStride",
            offset_of!(vk::DescriptorMappingSourcePushIndexEXT, heap_index_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "heapArrayStride",
            offset_of!(vk::DescriptorMappingSourcePushIndexEXT, heap_array_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "pEmbeddedSampler",
            offset_of!(vk::DescriptorMappingSourcePushIndexEXT, p_embedded_sampler),
            Struct(&SAMPLER_CREATE_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "useCombinedImageSamplerIndex",
            offset_of!(vk::DescriptorMappingSourcePushIndexEXT, use_combined_image_sampler_index),
            Bool,
            Value,
            NONE,
        ),
        member(
            "samplerHeapOffset",
            offset_of!(vk::DescriptorMappingSourcePushIndexEXT, sampler_heap_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerPushOffset",
            offset_of!(vk::DescriptorMappingSourcePushIndexEXT, sampler_push_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerHeapIndexStride",
            offset_of!(vk::DescriptorMappingSourcePushIndexEXT, sampler_heap_index_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerHeapArrayStride",
            offset_of!(vk::DescriptorMappingSourcePushIndexEXT, sampler_heap_array_stride),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static DESCRIPTOR_MAPPING_SOURCE_SHADER_RECORD_INDEX_EXT: StructInfo = StructInfo {
    name: "VkDescriptorMappingSourceShaderRecordIndexEXT",
    size: size_of::<vk::DescriptorMappingSourceShaderRecordIndexEXT>(),
    align: align_of::<vk::DescriptorMappingSourceShaderRecordIndexEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "heapOffset",
            offset_of!(vk::DescriptorMappingSourceShaderRecordIndexEXT, heap_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderRecordOffset",
            offset_of!(vk::DescriptorMappingSourceShaderRecordIndexEXT, shader_record_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "heapIndexStride",
            offset_of!(vk::DescriptorMappingSourceShaderRecordIndexEXT, heap_index_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "heapArrayStride",
            offset_of!(vk::DescriptorMappingSourceShaderRecordIndexEXT, heap_array_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "pEmbeddedSampler",
            offset_of!(vk::DescriptorMappingSourceShaderRecordIndexEXT, p_embedded_sampler),
            Struct(&SAMPLER_CREATE_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "useCombinedImageSamplerIndex",
            offset_of!(vk::DescriptorMappingSourceShaderRecordIndexEXT, use_combined_image_sampler_index),
            Bool,
            Value,
            NONE,
        ),
        member(
            "samplerHeapOffset",
            offset_of!(vk::DescriptorMappingSourceShaderRecordIndexEXT, sampler_heap_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerShaderRecordOffset",
            offset_of!(vk::DescriptorMappingSourceShaderRecordIndexEXT, sampler_shader_record_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerHeapIndexStride",
            offset_of!(vk::DescriptorMappingSourceShaderRecordIndexEXT, sampler_heap_index_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerHeapArrayStride",
            offset_of!(vk::DescriptorMappingSourceShaderRecordIndexEXT, sampler_heap_array_stride),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static DESCRIPTOR_SET_AND_BINDING_MAPPING_EXT: StructInfo = StructInfo {
    name: "VkDescriptorSetAndBindingMappingEXT",
    size: size_of::<vk::DescriptorSetAndBindingMappingEXT>(),
    align: align_of::<vk::DescriptorSetAndBindingMappingEXT>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_SET_AND_BINDING_MAPPING_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("descriptorSet", offset_of!(vk::DescriptorSetAndBindingMappingEXT, descriptor_set), U32, Value, NONE),
        member("firstBinding", offset_of!(vk::DescriptorSetAndBindingMappingEXT, first_binding), U32, Value, NONE),
        member("bindingCount", offset_of!(vk::DescriptorSetAndBindingMappingEXT, binding_count), U32, Value, NONE),
        member(
            "resourceMask",
            offset_of!(vk::DescriptorSetAndBindingMappingEXT, resource_mask),
            Flags(&SPIRV_RESOURCE_TYPE_FLAGS_EXT),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "source",
            offset_of!(vk::DescriptorSetAndBindingMappingEXT, source),
            Enum(&DESCRIPTOR_MAPPING_SOURCE_EXT),
            Value,
            VALID,
        ),
        member(
            "sourceData",
            offset_of!(vk::DescriptorSetAndBindingMappingEXT, source_data),
            Struct(&DESCRIPTOR_MAPPING_SOURCE_DATA_EXT),
            Selected(4, &[(0, 0), (1, 1), (2, 2), (3, 3), (4, 4), (5, 5), (6, 6), (7, 7), (8, 8), (9, 9), (10, 10)]),
            VALID,
        ),
    ],
};

pub static DEVICE_ADDRESS_BINDING_CALLBACK_DATA_EXT: StructInfo = StructInfo {
    name: "VkDeviceAddressBindingCallbackDataEXT",
    size: size_of::<vk::DeviceAddressBindingCallbackDataEXT>(),
    align: align_of::<vk::DeviceAddressBindingCallbackDataEXT>(),
    structure_type: Some(vk::StructureType::DEVICE_ADDRESS_BINDING_CALLBACK_DATA_EXT),
    extends: &[&DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceAddressBindingReport)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DeviceAddressBindingCallbackDataEXT, flags),
            Flags(&DEVICE_ADDRESS_BINDING_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member("baseAddress", offset_of!(vk::DeviceAddressBindingCallbackDataEXT, base_address), Address, Value, VALID),
        member("size", offset_of!(vk::DeviceAddressBindingCallbackDataEXT, size), U64, Value, NONE),
        member(
            "bindingType",
            offset_of!(vk::DeviceAddressBindingCallbackDataEXT, binding_type),
            Enum(&DEVICE_ADDRESS_BINDING_TYPE_EXT),
            Value,
            VALID,
        ),
    ],
};

pub static DEVICE_DEVICE_MEMORY_REPORT_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkDeviceDeviceMemoryReportCreateInfoEXT",
    size: size_of::<vk::DeviceDeviceMemoryReportCreateInfoEXT>(),
    align: align_of::<vk::DeviceDeviceMemoryReportCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::DEVICE_DEVICE_MEMORY_REPORT_CREATE_INFO_EXT),
    extends: &[&DEVICE_CREATE_INFO],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ExtDeviceMemoryReport)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DeviceDeviceMemoryReportCreateInfoEXT, flags),
            Flags(&DEVICE_MEMORY_REPORT_FLAGS_EXT),
            Value,
            ZERO,
        ),
        member(
            "pfnUserCallback",
            offset_of!(vk::DeviceDeviceMemoryReportCreateInfoEXT, pfn_user_callback),
            Function,
            Value,
            VALID,
        ),
        member(
            "pUserData",
            offset_of!(vk::DeviceDeviceMemoryReportCreateInfoEXT, p_user_data),
            Opaque,
            Pointer,
            OUTPUT | OPTIONAL,
        ),
    ],
};

pub static DEVICE_EVENT_INFO_EXT: StructInfo = StructInfo {
    name: "VkDeviceEventInfoEXT",
    size: size_of::<vk::DeviceEventInfoEXT>(),
    align: align_of::<vk::DeviceEventInfoEXT>(),
    structure_type: Some(vk::StructureType::DEVICE_EVENT_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDisplayControl)],
    fields: &[member(
        "deviceEvent",
        offset_of!(vk::DeviceEventInfoEXT, device_event),
        Enum(&DEVICE_EVENT_TYPE_EXT),
        Value,
        VALID,
    )],
};

pub static DEVICE_FAULT_COUNTS_EXT: StructInfo = StructInfo {
    name: "VkDeviceFaultCountsEXT",
    size: size_of::<vk::DeviceFaultCountsEXT>(),
    align: align_of::<vk::DeviceFaultCountsEXT>(),
    structure_type: Some(vk::StructureType::DEVICE_FAULT_COUNTS_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDeviceFault)],
    fields: &[
        member("addressInfoCount", offset_of!(vk::DeviceFaultCountsEXT, address_info_count), U32, Value, OPTIONAL),
        member("vendorInfoCount", offset_of!(vk::DeviceFaultCountsEXT, vendor_info_count), U32, Value, OPTIONAL),
        member("vendorBinarySize", offset_of!(vk::DeviceFaultCountsEXT, vendor_binary_size), U64, Value, OPTIONAL),
    ],
};

pub static DEVICE_FAULT_INFO_EXT: StructInfo = StructInfo {
    name: "VkDeviceFaultInfoEXT",
    size: size_of::<vk::DeviceFaultInfoEXT>(),
    align: align_of::<vk::DeviceFaultInfoEXT>(),
    structure_type: Some(vk::StructureType::DEVICE_FAULT_INFO_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtDeviceFault)],
    fields: &[
        member("description", offset_of!(vk::DeviceFaultInfoEXT, description), Char, Inline(256, Fixed(256)), NONE),
        member(
            "pAddressInfos",
            offset_of!(vk::DeviceFaultInfoEXT, p_address_infos),
            Struct(&DEVICE_FAULT_ADDRESS_INFO_KHR),
            Pointer,
            OUTPUT | OPTIONAL,
        ),
        member(
            "pVendorInfos",
            offset_of!(vk::DeviceFaultInfoEXT, p_vendor_infos),
            Struct(&DEVICE_FAULT_VENDOR_INFO_KHR),
            Pointer,
            OUTPUT | OPTIONAL,
        ),
        member(
            "pVendorBinaryData",
            offset_of!(vk::DeviceFaultInfoEXT, p_vendor_binary_data),
            Opaque,
            Pointer,
            OUTPUT | OPTIONAL,
        ),
    ],
};

pub static DEVICE_MEMORY_REPORT_CALLBACK_DATA_EXT: StructInfo = StructInfo {
    name: "VkDeviceMemoryReportCallbackDataEXT",
    size: size_of::<vk::DeviceMemoryReportCallbackDataEXT>(),
    align: align_of::<vk::DeviceMemoryReportCallbackDataEXT>(),
    structure_type: Some(vk::StructureType::DEVICE_MEMORY_REPORT_CALLBACK_DATA_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtDeviceMemoryReport)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DeviceMemoryReportCallbackDataEXT, flags),
            Flags(&DEVICE_MEMORY_REPORT_FLAGS_EXT),
            Value,
            NONE,
        ),
        member(
            "type",
            offset_of!(vk::DeviceMemoryReportCallbackDataEXT, ty),
            Enum(&DEVICE_MEMORY_REPORT_EVENT_TYPE_EXT),
            Value,
            NONE,
        ),
        member("memoryObjectId", offset_of!(vk::DeviceMemoryReportCallbackDataEXT, memory_object_id), U64, Value, NONE),
        member("size", offset_of!(vk::DeviceMemoryReportCallbackDataEXT, size), U64, Value, NONE),
        member(
            "objectType",
            offset_of!(vk::DeviceMemoryReportCallbackDataEXT, object_type),
            Enum(&OBJECT_TYPE),
            Value,
            NONE,
        ),
        member("objectHandle", offset_of!(vk::DeviceMemoryReportCallbackDataEXT, object_handle), U64, Value, NONE),
        member("heapIndex", offset_of!(vk::DeviceMemoryReportCallbackDataEXT, heap_index), U32, Value, NONE),
    ],
};

pub static DIRECT_FB_SURFACE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkDirectFBSurfaceCreateInfoEXT",
    size: size_of::<vk::DirectFBSurfaceCreateInfoEXT>(),
    align: align_of::<vk::DirectFBSurfaceCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::DIRECTFB_SURFACE_CREATE_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDirectfbSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DirectFBSurfaceCreateInfoEXT, flags),
            Flags(&DIRECT_FB_SURFACE_CREATE_FLAGS_EXT),
            Value,
            OPTIONAL | ZERO,
        ),
        member("dfb", offset_of!(vk::DirectFBSurfaceCreateInfoEXT, dfb), Opaque, Pointer, OUTPUT),
        member("surface", offset_of!(vk::DirectFBSurfaceCreateInfoEXT, surface), Opaque, Pointer, OUTPUT),
    ],
};

pub static DISPLAY_EVENT_INFO_EXT: StructInfo = StructInfo {
    name: "VkDisplayEventInfoEXT",
    size: size_of::<vk::DisplayEventInfoEXT>(),
    align: align_of::<vk::DisplayEventInfoEXT>(),
    structure_type: Some(vk::StructureType::DISPLAY_EVENT_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDisplayControl)],
    fields: &[member(
        "displayEvent",
        offset_of!(vk::DisplayEventInfoEXT, display_event),
        Enum(&DISPLAY_EVENT_TYPE_EXT),
        Value,
        VALID,
    )],
};

pub static DISPLAY_POWER_INFO_EXT: StructInfo = StructInfo {
    name: "VkDisplayPowerInfoEXT",
    size: size_of::<vk::DisplayPowerInfoEXT>(),
    align: align_of::<vk::DisplayPowerInfoEXT>(),
    structure_type: Some(vk::StructureType::DISPLAY_POWER_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDisplayControl)],
    fields: &[member(
        "powerState",
        offset_of!(vk::DisplayPowerInfoEXT, power_state),
        Enum(&DISPLAY_POWER_STATE_EXT),
        Value,
        VALID,
    )],
};

pub static DRAW_INDIRECT_COUNT_INDIRECT_COMMAND_EXT: StructInfo = StructInfo {
    name: "VkDrawIndirectCountIndirectCommandEXT",
    size: size_of::<vk::DrawIndirectCountIndirectCommandEXT>(),
    align: align_of::<vk::DrawIndirectCountIndirectCommandEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "bufferAddress",
            offset_of!(vk::DrawIndirectCountIndirectCommandEXT, buffer_address),
            Address,
            Value,
            VALID,
        ),
        member("stride", offset_of!(vk::DrawIndirectCountIndirectCommandEXT, stride), U32, Value, NONE),
        member("commandCount", offset_of!(vk::DrawIndirectCountIndirectCommandEXT, command_count), U32, Value, NONE),
    ],
};

pub static DRAW_MESH_TASKS_INDIRECT_COMMAND_EXT: StructInfo = StructInfo {
    name: "VkDrawMeshTasksIndirectCommandEXT",
    size: size_of::<vk::DrawMeshTasksIndirectCommandEXT>(),
    align: align_of::<vk::DrawMeshTasksIndirectCommandEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtMeshShader)],
    fields: &[
        member("groupCountX", offset_of!(vk::DrawMeshTasksIndirectCommandEXT, group_count_x), U32, Value, NONE),
        member("groupCountY", offset_of!(vk::DrawMeshTasksIndirectCommandEXT, group_count_y), U32, Value, NONE),
        member("groupCountZ", offset_of!(vk::DrawMeshTasksIndirectCommandEXT, group_count_z), U32, Value, NONE),
    ],
};

pub static DRM_FORMAT_MODIFIER_PROPERTIES2_EXT: StructInfo = StructInfo {
    name: "VkDrmFormatModifierProperties2EXT",
    size: size_of::<vk::DrmFormatModifierProperties2EXT>(),
    align: align_of::<vk::DrmFormatModifierProperties2EXT>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[
        Core(1, 3),
        Ext(Extension::ExtImageDrmFormatModifier),
        Or,
        Ext(Extension::ExtImageDrmFormatModifier),
        Ext(Extension::KhrFormatFeatureFlags2),
    ],
    fields: &[
        member(
            "drmFormatModifier",
            offset_of!(vk::DrmFormatModifierProperties2EXT, drm_format_modifier),
            U64,
            Value,
            NONE,
        ),
        member(
            "drmFormatModifierPlaneCount",
            offset_of!(vk::DrmFormatModifierProperties2EXT, drm_format_modifier_plane_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "drmFormatModifierTilingFeatures",
            offset_of!(vk::DrmFormatModifierProperties2EXT, drm_format_modifier_tiling_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            NONE,
        ),
    ],
};

pub static DRM_FORMAT_MODIFIER_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkDrmFormatModifierPropertiesEXT",
    size: size_of::<vk::DrmFormatModifierPropertiesEXT>(),
    align: align_of::<vk::DrmFormatModifierPropertiesEXT>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtImageDrmFormatModifier)],
    fields: &[
        member(
            "drmFormatModifier",
            offset_of!(vk::DrmFormatModifierPropertiesEXT, drm_format_modifier),
            U64,
            Value,
            NONE,
        ),
        member(
            "drmFormatModifierPlaneCount",
            offset_of!(vk::DrmFormatModifierPropertiesEXT, drm_format_modifier_plane_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "drmFormatModifierTilingFeatures",
            offset_of!(vk::DrmFormatModifierPropertiesEXT, drm_format_modifier_tiling_features),
            Flags(&FORMAT_FEATURE_FLAGS),
            Value,
            NONE,
        ),
    ],
};

pub static DRM_FORMAT_MODIFIER_PROPERTIES_LIST2_EXT: StructInfo = StructInfo {
    name: "VkDrmFormatModifierPropertiesList2EXT",
    size: size_of::<vk::DrmFormatModifierPropertiesList2EXT>(),
    align: align_of::<vk::DrmFormatModifierPropertiesList2EXT>(),
    structure_type: Some(vk::StructureType::DRM_FORMAT_MODIFIER_PROPERTIES_LIST_2_EXT),
    extends: &[&FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[
        Core(1, 3),
        Ext(Extension::ExtImageDrmFormatModifier),
        Or,
        Ext(Extension::ExtImageDrmFormatModifier),
        Ext(Extension::KhrFormatFeatureFlags2),
    ],
    fields: &[
        member(
            "drmFormatModifierCount",
            offset_of!(vk::DrmFormatModifierPropertiesList2EXT, drm_format_modifier_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pDrmFormatModifierProperties",
            offset_of!(vk::DrmFormatModifierPropertiesList2EXT, p_drm_format_modifier_properties),
            Struct(&DRM_FORMAT_MODIFIER_PROPERTIES2_EXT),
            Array(In(0)),
            OUTPUT | OPTIONAL,
        ),
    ],
};

pub static DRM_FORMAT_MODIFIER_PROPERTIES_LIST_EXT: StructInfo = StructInfo {
    name: "VkDrmFormatModifierPropertiesListEXT",
    size: size_of::<vk::DrmFormatModifierPropertiesListEXT>(),
    align: align_of::<vk::DrmFormatModifierPropertiesListEXT>(),
    structure_type: Some(vk::StructureType::DRM_FORMAT_MODIFIER_PROPERTIES_LIST_EXT),
    extends: &[&FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtImageDrmFormatModifier)],
    fields: &[
        member(
            "drmFormatModifierCount",
            offset_of!(vk::DrmFormatModifierPropertiesListEXT, drm_format_modifier_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pDrmFormatModifierProperties",
            offset_of!(vk::DrmFormatModifierPropertiesListEXT, p_drm_format_modifier_properties),
            Struct(&DRM_FORMAT_MODIFIER_PROPERTIES_EXT),
            Array(In(0)),
            OUTPUT | OPTIONAL,
        ),
    ],
};

pub static EXPORT_METAL_BUFFER_INFO_EXT: StructInfo = StructInfo {
    name: "VkExportMetalBufferInfoEXT",
    size: size_of::<vk::ExportMetalBufferInfoEXT>(),
    align: align_of::<vk::ExportMetalBufferInfoEXT>(),
    structure_type: Some(vk::StructureType::EXPORT_METAL_BUFFER_INFO_EXT),
    extends: &[&EXPORT_METAL_OBJECTS_INFO_EXT],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[
        member(
            "memory",
            offset_of!(vk::ExportMetalBufferInfoEXT, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID,
        ),
        member("mtlBuffer", offset_of!(vk::ExportMetalBufferInfoEXT, mtl_buffer), Usize, Value, NONE),
    ],
};

pub static EXPORT_METAL_COMMAND_QUEUE_INFO_EXT: StructInfo = StructInfo {
    name: "VkExportMetalCommandQueueInfoEXT",
    size: size_of::<vk::ExportMetalCommandQueueInfoEXT>(),
    align: align_of::<vk::ExportMetalCommandQueueInfoEXT>(),
    structure_type: Some(vk::StructureType::EXPORT_METAL_COMMAND_QUEUE_INFO_EXT),
    extends: &[&EXPORT_METAL_OBJECTS_INFO_EXT],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[
        member(
            "queue",
            offset_of!(vk::ExportMetalCommandQueueInfoEXT, queue),
            Dispatchable(vk::ObjectType::QUEUE),
            Value,
            VALID,
        ),
        member(
            "mtlCommandQueue",
            offset_of!(vk::ExportMetalCommandQueueInfoEXT, mtl_command_queue),
            Usize,
            Value,
            NONE,
        ),
    ],
};

pub static EXPORT_METAL_DEVICE_INFO_EXT: StructInfo = StructInfo {
    name: "VkExportMetalDeviceInfoEXT",
    size: size_of::<vk::ExportMetalDeviceInfoEXT>(),
    align: align_of::<vk::ExportMetalDeviceInfoEXT>(),
    structure_type: Some(vk::StructureType::EXPORT_METAL_DEVICE_INFO_EXT),
    extends: &[&EXPORT_METAL_OBJECTS_INFO_EXT],
    traits: NONE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[member("mtlDevice", offset_of!(vk::ExportMetalDeviceInfoEXT, mtl_device), Usize, Value, NONE)],
};

pub static EXPORT_METAL_IO_SURFACE_INFO_EXT: StructInfo = StructInfo {
    name: "VkExportMetalIOSurfaceInfoEXT",
    size: size_of::<vk::ExportMetalIOSurfaceInfoEXT>(),
    align: align_of::<vk::ExportMetalIOSurfaceInfoEXT>(),
    structure_type: Some(vk::StructureType::EXPORT_METAL_IO_SURFACE_INFO_EXT),
    extends: &[&EXPORT_METAL_OBJECTS_INFO_EXT],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[
        member(
            "image",
            offset_of!(vk::ExportMetalIOSurfaceInfoEXT, image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID,
        ),
        member("ioSurface", offset_of!(vk::ExportMetalIOSurfaceInfoEXT, io_surface), Usize, Value, NONE),
    ],
};

pub static EXPORT_METAL_OBJECT_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkExportMetalObjectCreateInfoEXT",
    size: size_of::<vk::ExportMetalObjectCreateInfoEXT>(),
    align: align_of::<vk::ExportMetalObjectCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::EXPORT_METAL_OBJECT_CREATE_INFO_EXT),
    extends: &[
        &INSTANCE_CREATE_INFO,
        &MEMORY_ALLOCATE_INFO,
        &IMAGE_CREATE_INFO,
        &IMAGE_VIEW_CREATE_INFO,
        &BUFFER_VIEW_CREATE_INFO,
        &SEMAPHORE_CREATE_INFO,
        &EVENT_CREATE_INFO,
    ],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[member(
        "exportObjectType",
        offset_of!(vk::ExportMetalObjectCreateInfoEXT, export_object_type),
        Enum(&EXPORT_METAL_OBJECT_TYPE_FLAGS_EXT),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static EXPORT_METAL_OBJECTS_INFO_EXT: StructInfo = StructInfo {
    name: "VkExportMetalObjectsInfoEXT",
    size: size_of::<vk::ExportMetalObjectsInfoEXT>(),
    align: align_of::<vk::ExportMetalObjectsInfoEXT>(),
    structure_type: Some(vk::StructureType::EXPORT_METAL_OBJECTS_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[],
};

pub static EXPORT_METAL_SHARED_EVENT_INFO_EXT: StructInfo = StructInfo {
    name: "VkExportMetalSharedEventInfoEXT",
    size: size_of::<vk::ExportMetalSharedEventInfoEXT>(),
    align: align_of::<vk::ExportMetalSharedEventInfoEXT>(),
    structure_type: Some(vk::StructureType::EXPORT_METAL_SHARED_EVENT_INFO_EXT),
    extends: &[&EXPORT_METAL_OBJECTS_INFO_EXT],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[
        member(
            "semaphore",
            offset_of!(vk::ExportMetalSharedEventInfoEXT, semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "event",
            offset_of!(vk::ExportMetalSharedEventInfoEXT, event),
            Handle(vk::ObjectType::EVENT),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("mtlSharedEvent", offset_of!(vk::ExportMetalSharedEventInfoEXT, mtl_shared_event), Usize, Value, NONE),
    ],
};

pub static EXPORT_METAL_TEXTURE_INFO_EXT: StructInfo = StructInfo {
    name: "VkExportMetalTextureInfoEXT",
    size: size_of::<vk::ExportMetalTextureInfoEXT>(),
    align: align_of::<vk::ExportMetalTextureInfoEXT>(),
    structure_type: Some(vk::StructureType::EXPORT_METAL_TEXTURE_INFO_EXT),
    extends: &[&EXPORT_METAL_OBJECTS_INFO_EXT],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[
        member(
            "image",
            offset_of!(vk::ExportMetalTextureInfoEXT, image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "imageView",
            offset_of!(vk::ExportMetalTextureInfoEXT, image_view),
            Handle(vk::ObjectType::IMAGE_VIEW),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "bufferView",
            offset_of!(vk::ExportMetalTextureInfoEXT, buffer_view),
            Handle(vk::ObjectType::BUFFER_VIEW),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("plane", offset_of!(vk::ExportMetalTextureInfoEXT, plane), Enum(&IMAGE_ASPECT_FLAGS), Value, VALID),
        member("mtlTexture", offset_of!(vk::ExportMetalTextureInfoEXT, mtl_texture), Usize, Value, NONE),
    ],
};

pub static EXTERNAL_MEMORY_ACQUIRE_UNMODIFIED_EXT: StructInfo = StructInfo {
    name: "VkExternalMemoryAcquireUnmodifiedEXT",
    size: size_of::<vk::ExternalMemoryAcquireUnmodifiedEXT>(),
    align: align_of::<vk::ExternalMemoryAcquireUnmodifiedEXT>(),
    structure_type: Some(vk::StructureType::EXTERNAL_MEMORY_ACQUIRE_UNMODIFIED_EXT),
    extends: &[&BUFFER_MEMORY_BARRIER, &BUFFER_MEMORY_BARRIER2, &IMAGE_MEMORY_BARRIER, &IMAGE_MEMORY_BARRIER2],
    traits: NONE,
    condition: &[Ext(Extension::ExtExternalMemoryAcquireUnmodified)],
    fields: &[member(
        "acquireUnmodifiedMemory",
        offset_of!(vk::ExternalMemoryAcquireUnmodifiedEXT, acquire_unmodified_memory),
        Bool,
        Value,
        NONE,
    )],
};

pub static FILTER_CUBIC_IMAGE_VIEW_IMAGE_FORMAT_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkFilterCubicImageViewImageFormatPropertiesEXT",
    size: size_of::<vk::FilterCubicImageViewImageFormatPropertiesEXT>(),
    align: align_of::<vk::FilterCubicImageViewImageFormatPropertiesEXT>(),
    structure_type: Some(vk::StructureType::FILTER_CUBIC_IMAGE_VIEW_IMAGE_FORMAT_PROPERTIES_EXT),
    extends: &[&IMAGE_FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtFilterCubic)],
    fields: &[
        member(
            "filterCubic",
            offset_of!(vk::FilterCubicImageViewImageFormatPropertiesEXT, filter_cubic),
            Bool,
            Value,
            NONE,
        ),
        member(
            "filterCubicMinmax",
            offset_of!(vk::FilterCubicImageViewImageFormatPropertiesEXT, filter_cubic_minmax),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static FRAME_BOUNDARY_EXT: StructInfo = StructInfo {
    name: "VkFrameBoundaryEXT",
    size: size_of::<vk::FrameBoundaryEXT>(),
    align: align_of::<vk::FrameBoundaryEXT>(),
    structure_type: Some(vk::StructureType::FRAME_BOUNDARY_EXT),
    extends: &[&SUBMIT_INFO, &SUBMIT_INFO2, &PRESENT_INFO_KHR, &BIND_SPARSE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtFrameBoundary)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::FrameBoundaryEXT, flags),
            Flags(&FRAME_BOUNDARY_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member("frameID", offset_of!(vk::FrameBoundaryEXT, frame_id), U64, Value, NONE),
        member("imageCount", offset_of!(vk::FrameBoundaryEXT, image_count), U32, Value, OPTIONAL),
        member(
            "pImages",
            offset_of!(vk::FrameBoundaryEXT, p_images),
            Handle(vk::ObjectType::IMAGE),
            Array(In(2)),
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("bufferCount", offset_of!(vk::FrameBoundaryEXT, buffer_count), U32, Value, OPTIONAL),
        member(
            "pBuffers",
            offset_of!(vk::FrameBoundaryEXT, p_buffers),
            Handle(vk::ObjectType::BUFFER),
            Array(In(4)),
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("tagName", offset_of!(vk::FrameBoundaryEXT, tag_name), U64, Value, OPTIONAL),
        member("tagSize", offset_of!(vk::FrameBoundaryEXT, tag_size), Usize, Value, OPTIONAL),
        member("pTag", offset_of!(vk::FrameBoundaryEXT, p_tag), Opaque, Array(In(7)), OPTIONAL | VALID),
    ],
};

pub static GENERATED_COMMANDS_INFO_EXT: StructInfo = StructInfo {
    name: "VkGeneratedCommandsInfoEXT",
    size: size_of::<vk::GeneratedCommandsInfoEXT>(),
    align: align_of::<vk::GeneratedCommandsInfoEXT>(),
    structure_type: Some(vk::StructureType::GENERATED_COMMANDS_INFO_EXT),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "shaderStages",
            offset_of!(vk::GeneratedCommandsInfoEXT, shader_stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "indirectExecutionSet",
            offset_of!(vk::GeneratedCommandsInfoEXT, indirect_execution_set),
            Handle(vk::ObjectType::INDIRECT_EXECUTION_SET_EXT),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "indirectCommandsLayout",
            offset_of!(vk::GeneratedCommandsInfoEXT, indirect_commands_layout),
            Handle(vk::ObjectType::INDIRECT_COMMANDS_LAYOUT_EXT),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("indirectAddress", offset_of!(vk::GeneratedCommandsInfoEXT, indirect_address), Address, Value, VALID),
        member(
            "indirectAddressSize",
            offset_of!(vk::GeneratedCommandsInfoEXT, indirect_address_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "preprocessAddress",
            offset_of!(vk::GeneratedCommandsInfoEXT, preprocess_address),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member("preprocessSize", offset_of!(vk::GeneratedCommandsInfoEXT, preprocess_size), U64, Value, NONE),
        member("maxSequenceCount", offset_of!(vk::GeneratedCommandsInfoEXT, max_sequence_count), U32, Value, NONE),
        member(
            "sequenceCountAddress",
            offset_of!(vk::GeneratedCommandsInfoEXT, sequence_count_address),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member("maxDrawCount", offset_of!(vk::GeneratedCommandsInfoEXT, max_draw_count), U32, Value, NONE),
    ],
};

pub static GENERATED_COMMANDS_MEMORY_REQUIREMENTS_INFO_EXT: StructInfo = StructInfo {
    name: "VkGeneratedCommandsMemoryRequirementsInfoEXT",
    size: size_of::<vk::GeneratedCommandsMemoryRequirementsInfoEXT>(),
    align: align_of::<vk::GeneratedCommandsMemoryRequirementsInfoEXT>(),
    structure_type: Some(vk::StructureType::GENERATED_COMMANDS_MEMORY_REQUIREMENTS_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "indirectExecutionSet",
            offset_of!(vk::GeneratedCommandsMemoryRequirementsInfoEXT, indirect_execution_set),
            Handle(vk::ObjectType::INDIRECT_EXECUTION_SET_EXT),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "indirectCommandsLayout",
            offset_of!(vk::GeneratedCommandsMemoryRequirementsInfoEXT, indirect_commands_layout),
            Handle(vk::ObjectType::INDIRECT_COMMANDS_LAYOUT_EXT),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "maxSequenceCount",
            offset_of!(vk::GeneratedCommandsMemoryRequirementsInfoEXT, max_sequence_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDrawCount",
            offset_of!(vk::GeneratedCommandsMemoryRequirementsInfoEXT, max_draw_count),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static GENERATED_COMMANDS_PIPELINE_INFO_EXT: StructInfo = StructInfo {
    name: "VkGeneratedCommandsPipelineInfoEXT",
    size: size_of::<vk::GeneratedCommandsPipelineInfoEXT>(),
    align: align_of::<vk::GeneratedCommandsPipelineInfoEXT>(),
    structure_type: Some(vk::StructureType::GENERATED_COMMANDS_PIPELINE_INFO_EXT),
    extends: &[&GENERATED_COMMANDS_INFO_EXT, &GENERATED_COMMANDS_MEMORY_REQUIREMENTS_INFO_EXT],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[member(
        "pipeline",
        offset_of!(vk::GeneratedCommandsPipelineInfoEXT, pipeline),
        Handle(vk::ObjectType::PIPELINE),
        Value,
        VALID,
    )],
};

pub static GENERATED_COMMANDS_SHADER_INFO_EXT: StructInfo = StructInfo {
    name: "VkGeneratedCommandsShaderInfoEXT",
    size: size_of::<vk::GeneratedCommandsShaderInfoEXT>(),
    align: align_of::<vk::GeneratedCommandsShaderInfoEXT>(),
    structure_type: Some(vk::StructureType::GENERATED_COMMANDS_SHADER_INFO_EXT),
    extends: &[&GENERATED_COMMANDS_INFO_EXT, &GENERATED_COMMANDS_MEMORY_REQUIREMENTS_INFO_EXT],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member("shaderCount", offset_of!(vk::GeneratedCommandsShaderInfoEXT, shader_count), U32, Value, LENGTH),
        member(
            "pShaders",
            offset_of!(vk::GeneratedCommandsShaderInfoEXT, p_shaders),
            Handle(vk::ObjectType::SHADER_EXT),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkGraphicsPipelineLibraryCreateInfoEXT",
    size: size_of::<vk::GraphicsPipelineLibraryCreateInfoEXT>(),
    align: align_of::<vk::GraphicsPipelineLibraryCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtGraphicsPipelineLibrary)],
    fields: &[member(
        "flags",
        offset_of!(vk::GraphicsPipelineLibraryCreateInfoEXT, flags),
        Flags(&GRAPHICS_PIPELINE_LIBRARY_FLAGS_EXT),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static HDR_METADATA_EXT: StructInfo = StructInfo {
    name: "VkHdrMetadataEXT",
    size: size_of::<vk::HdrMetadataEXT>(),
    align: align_of::<vk::HdrMetadataEXT>(),
    structure_type: Some(vk::StructureType::HDR_METADATA_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtHdrMetadata)],
    fields: &[
        member(
            "displayPrimaryRed",
            offset_of!(vk::HdrMetadataEXT, display_primary_red),
            Struct(&XY_COLOR_EXT),
            Value,
            NONE,
        ),
        member(
            "displayPrimaryGreen",
            offset_of!(vk::HdrMetadataEXT, display_primary_green),
            Struct(&XY_COLOR_EXT),
            Value,
            NONE,
        ),
        member(
            "displayPrimaryBlue",
            offset_of!(vk::HdrMetadataEXT, display_primary_blue),
            Struct(&XY_COLOR_EXT),
            Value,
            NONE,
        ),
        member("whitePoint", offset_of!(vk::HdrMetadataEXT, white_point), Struct(&XY_COLOR_EXT), Value, NONE),
        member("maxLuminance", offset_of!(vk::HdrMetadataEXT, max_luminance), F32, Value, NONE),
        member("minLuminance", offset_of!(vk::HdrMetadataEXT, min_luminance), F32, Value, NONE),
        member("maxContentLightLevel", offset_of!(vk::HdrMetadataEXT, max_content_light_level), F32, Value, NONE),
        member(
            "maxFrameAverageLightLevel",
            offset_of!(vk::HdrMetadataEXT, max_frame_average_light_level),
            F32,
            Value,
            NONE,
        ),
    ],
};

pub static HEADLESS_SURFACE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkHeadlessSurfaceCreateInfoEXT",
    size: size_of::<vk::HeadlessSurfaceCreateInfoEXT>(),
    align: align_of::<vk::HeadlessSurfaceCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::HEADLESS_SURFACE_CREATE_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtHeadlessSurface)],
    fields: &[member(
        "flags",
        offset_of!(vk::HeadlessSurfaceCreateInfoEXT, flags),
        Flags(&HEADLESS_SURFACE_CREATE_FLAGS_EXT),
        Value,
        OPTIONAL | ZERO,
    )],
};

pub static HOST_ADDRESS_RANGE_CONST_EXT: StructInfo = StructInfo {
    name: "VkHostAddressRangeConstEXT",
    size: size_of::<vk::HostAddressRangeConstEXT>(),
    align: align_of::<vk::HostAddressRangeConstEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("address", offset_of!(vk::HostAddressRangeConstEXT, address), Opaque, Array(In(1)), VALID),
        member("size", offset_of!(vk::HostAddressRangeConstEXT, size), Usize, Value, LENGTH),
    ],
};

pub static HOST_ADDRESS_RANGE_EXT: StructInfo = StructInfo {
    name: "VkHostAddressRangeEXT",
    size: size_of::<vk::HostAddressRangeEXT>(),
    align: align_of::<vk::HostAddressRangeEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("address", offset_of!(vk::HostAddressRangeEXT, address), Opaque, Array(In(1)), OUTPUT | VALID),
        member("size", offset_of!(vk::HostAddressRangeEXT, size), Usize, Value, LENGTH),
    ],
};

pub static IMAGE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT: StructInfo = StructInfo {
    name: "VkImageCaptureDescriptorDataInfoEXT",
    size: size_of::<vk::ImageCaptureDescriptorDataInfoEXT>(),
    align: align_of::<vk::ImageCaptureDescriptorDataInfoEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[member(
        "image",
        offset_of!(vk::ImageCaptureDescriptorDataInfoEXT, image),
        Handle(vk::ObjectType::IMAGE),
        Value,
        VALID,
    )],
};

pub static IMAGE_COMPRESSION_CONTROL_EXT: StructInfo = StructInfo {
    name: "VkImageCompressionControlEXT",
    size: size_of::<vk::ImageCompressionControlEXT>(),
    align: align_of::<vk::ImageCompressionControlEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_COMPRESSION_CONTROL_EXT),
    extends: &[&IMAGE_CREATE_INFO, &SWAPCHAIN_CREATE_INFO_KHR, &PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageCompressionControl)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::ImageCompressionControlEXT, flags),
            Flags(&IMAGE_COMPRESSION_FLAGS_EXT),
            Value,
            NONE,
        ),
        member(
            "compressionControlPlaneCount",
            offset_of!(vk::ImageCompressionControlEXT, compression_control_plane_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pFixedRateFlags",
            offset_of!(vk::ImageCompressionControlEXT, p_fixed_rate_flags),
            Flags(&IMAGE_COMPRESSION_FIXED_RATE_FLAGS_EXT),
            Array(In(1)),
            OUTPUT,
        ),
    ],
};

pub static IMAGE_COMPRESSION_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkImageCompressionPropertiesEXT",
    size: size_of::<vk::ImageCompressionPropertiesEXT>(),
    align: align_of::<vk::ImageCompressionPropertiesEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_COMPRESSION_PROPERTIES_EXT),
    extends: &[&IMAGE_FORMAT_PROPERTIES2, &SURFACE_FORMAT2_KHR, &SUBRESOURCE_LAYOUT2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtImageCompressionControl)],
    fields: &[
        member(
            "imageCompressionFlags",
            offset_of!(vk::ImageCompressionPropertiesEXT, image_compression_flags),
            Flags(&IMAGE_COMPRESSION_FLAGS_EXT),
            Value,
            NONE,
        ),
        member(
            "imageCompressionFixedRateFlags",
            offset_of!(vk::ImageCompressionPropertiesEXT, image_compression_fixed_rate_flags),
            Flags(&IMAGE_COMPRESSION_FIXED_RATE_FLAGS_EXT),
            Value,
            NONE,
        ),
    ],
};

pub static IMAGE_DESCRIPTOR_INFO_EXT: StructInfo = StructInfo {
    name: "VkImageDescriptorInfoEXT",
    size: size_of::<vk::ImageDescriptorInfoEXT>(),
    align: align_of::<vk::ImageDescriptorInfoEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_DESCRIPTOR_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "pView",
            offset_of!(vk::ImageDescriptorInfoEXT, p_view),
            Struct(&IMAGE_VIEW_CREATE_INFO),
            Pointer,
            VALID,
        ),
        member("layout", offset_of!(vk::ImageDescriptorInfoEXT, layout), Enum(&IMAGE_LAYOUT), Value, VALID),
    ],
};

pub static IMAGE_DRM_FORMAT_MODIFIER_EXPLICIT_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkImageDrmFormatModifierExplicitCreateInfoEXT",
    size: size_of::<vk::ImageDrmFormatModifierExplicitCreateInfoEXT>(),
    align: align_of::<vk::ImageDrmFormatModifierExplicitCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_DRM_FORMAT_MODIFIER_EXPLICIT_CREATE_INFO_EXT),
    extends: &[&IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageDrmFormatModifier)],
    fields: &[
        member(
            "drmFormatModifier",
            offset_of!(vk::ImageDrmFormatModifierExplicitCreateInfoEXT, drm_format_modifier),
            U64,
            Value,
            NONE,
        ),
        member(
            "drmFormatModifierPlaneCount",
            offset_of!(vk::ImageDrmFormatModifierExplicitCreateInfoEXT, drm_format_modifier_plane_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pPlaneLayouts",
            offset_of!(vk::ImageDrmFormatModifierExplicitCreateInfoEXT, p_plane_layouts),
            Struct(&SUBRESOURCE_LAYOUT),
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static IMAGE_DRM_FORMAT_MODIFIER_LIST_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkImageDrmFormatModifierListCreateInfoEXT",
    size: size_of::<vk::ImageDrmFormatModifierListCreateInfoEXT>(),
    align: align_of::<vk::ImageDrmFormatModifierListCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_DRM_FORMAT_MODIFIER_LIST_CREATE_INFO_EXT),
    extends: &[&IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageDrmFormatModifier)],
    fields: &[
        member(
            "drmFormatModifierCount",
            offset_of!(vk::ImageDrmFormatModifierListCreateInfoEXT, drm_format_modifier_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pDrmFormatModifiers",
            offset_of!(vk::ImageDrmFormatModifierListCreateInfoEXT, p_drm_format_modifiers),
            U64,
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static IMAGE_DRM_FORMAT_MODIFIER_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkImageDrmFormatModifierPropertiesEXT",
    size: size_of::<vk::ImageDrmFormatModifierPropertiesEXT>(),
    align: align_of::<vk::ImageDrmFormatModifierPropertiesEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_DRM_FORMAT_MODIFIER_PROPERTIES_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtImageDrmFormatModifier)],
    fields: &[member(
        "drmFormatModifier",
        offset_of!(vk::ImageDrmFormatModifierPropertiesEXT, drm_format_modifier),
        U64,
        Value,
        NONE,
    )],
};

pub static IMAGE_TILING_CONTROL_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkImageTilingControlCreateInfoEXT",
    size: size_of::<vk::ImageTilingControlCreateInfoEXT>(),
    align: align_of::<vk::ImageTilingControlCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_TILING_CONTROL_CREATE_INFO_EXT),
    extends: &[&IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageTilingControl)],
    fields: &[member(
        "tilingControl",
        offset_of!(vk::ImageTilingControlCreateInfoEXT, tiling_control),
        Enum(&IMAGE_TILING_CONTROL_EXT),
        Value,
        VALID,
    )],
};

pub static IMAGE_VIEW_ASTC_DECODE_MODE_EXT: StructInfo = StructInfo {
    name: "VkImageViewASTCDecodeModeEXT",
    size: size_of::<vk::ImageViewASTCDecodeModeEXT>(),
    align: align_of::<vk::ImageViewASTCDecodeModeEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_VIEW_ASTC_DECODE_MODE_EXT),
    extends: &[&IMAGE_VIEW_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtAstcDecodeMode)],
    fields: &[member(
        "decodeMode",
        offset_of!(vk::ImageViewASTCDecodeModeEXT, decode_mode),
        Enum(&FORMAT),
        Value,
        VALID,
    )],
};

pub static IMAGE_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_EXT: StructInfo = StructInfo {
    name: "VkImageViewCaptureDescriptorDataInfoEXT",
    size: size_of::<vk::ImageViewCaptureDescriptorDataInfoEXT>(),
    align: align_of::<vk::ImageViewCaptureDescriptorDataInfoEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[member(
        "imageView",
        offset_of!(vk::ImageViewCaptureDescriptorDataInfoEXT, image_view),
        Handle(vk::ObjectType::IMAGE_VIEW),
        Value,
        VALID,
    )],
};

pub static IMAGE_VIEW_MIN_LOD_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkImageViewMinLodCreateInfoEXT",
    size: size_of::<vk::ImageViewMinLodCreateInfoEXT>(),
    align: align_of::<vk::ImageViewMinLodCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_VIEW_MIN_LOD_CREATE_INFO_EXT),
    extends: &[&IMAGE_VIEW_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageViewMinLod)],
    fields: &[member("minLod", offset_of!(vk::ImageViewMinLodCreateInfoEXT, min_lod), F32, Value, NONE)],
};

pub static IMAGE_VIEW_SLICED_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkImageViewSlicedCreateInfoEXT",
    size: size_of::<vk::ImageViewSlicedCreateInfoEXT>(),
    align: align_of::<vk::ImageViewSlicedCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::IMAGE_VIEW_SLICED_CREATE_INFO_EXT),
    extends: &[&IMAGE_VIEW_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageSlicedViewOf3d)],
    fields: &[
        member("sliceOffset", offset_of!(vk::ImageViewSlicedCreateInfoEXT, slice_offset), U32, Value, NONE),
        member("sliceCount", offset_of!(vk::ImageViewSlicedCreateInfoEXT, slice_count), U32, Value, NONE),
    ],
};

pub static IMPORT_MEMORY_HOST_POINTER_INFO_EXT: StructInfo = StructInfo {
    name: "VkImportMemoryHostPointerInfoEXT",
    size: size_of::<vk::ImportMemoryHostPointerInfoEXT>(),
    align: align_of::<vk::ImportMemoryHostPointerInfoEXT>(),
    structure_type: Some(vk::StructureType::IMPORT_MEMORY_HOST_POINTER_INFO_EXT),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtExternalMemoryHost)],
    fields: &[
        member(
            "handleType",
            offset_of!(vk::ImportMemoryHostPointerInfoEXT, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
        member("pHostPointer", offset_of!(vk::ImportMemoryHostPointerInfoEXT, p_host_pointer), Opaque, Pointer, OUTPUT),
    ],
};

pub static IMPORT_MEMORY_METAL_HANDLE_INFO_EXT: StructInfo = StructInfo {
    name: "VkImportMemoryMetalHandleInfoEXT",
    size: size_of::<vk::ImportMemoryMetalHandleInfoEXT>(),
    align: align_of::<vk::ImportMemoryMetalHandleInfoEXT>(),
    structure_type: Some(vk::StructureType::IMPORT_MEMORY_METAL_HANDLE_INFO_EXT),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtExternalMemoryMetal)],
    fields: &[
        member(
            "handleType",
            offset_of!(vk::ImportMemoryMetalHandleInfoEXT, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("handle", offset_of!(vk::ImportMemoryMetalHandleInfoEXT, handle), Opaque, Pointer, OUTPUT | OPTIONAL),
    ],
};

pub static IMPORT_METAL_BUFFER_INFO_EXT: StructInfo = StructInfo {
    name: "VkImportMetalBufferInfoEXT",
    size: size_of::<vk::ImportMetalBufferInfoEXT>(),
    align: align_of::<vk::ImportMetalBufferInfoEXT>(),
    structure_type: Some(vk::StructureType::IMPORT_METAL_BUFFER_INFO_EXT),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[member("mtlBuffer", offset_of!(vk::ImportMetalBufferInfoEXT, mtl_buffer), Usize, Value, NONE)],
};

pub static IMPORT_METAL_IO_SURFACE_INFO_EXT: StructInfo = StructInfo {
    name: "VkImportMetalIOSurfaceInfoEXT",
    size: size_of::<vk::ImportMetalIOSurfaceInfoEXT>(),
    align: align_of::<vk::ImportMetalIOSurfaceInfoEXT>(),
    structure_type: Some(vk::StructureType::IMPORT_METAL_IO_SURFACE_INFO_EXT),
    extends: &[&IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[member("ioSurface", offset_of!(vk::ImportMetalIOSurfaceInfoEXT, io_surface), Usize, Value, OPTIONAL)],
};

pub static IMPORT_METAL_SHARED_EVENT_INFO_EXT: StructInfo = StructInfo {
    name: "VkImportMetalSharedEventInfoEXT",
    size: size_of::<vk::ImportMetalSharedEventInfoEXT>(),
    align: align_of::<vk::ImportMetalSharedEventInfoEXT>(),
    structure_type: Some(vk::StructureType::IMPORT_METAL_SHARED_EVENT_INFO_EXT),
    extends: &[&SEMAPHORE_CREATE_INFO, &EVENT_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[member(
        "mtlSharedEvent",
        offset_of!(vk::ImportMetalSharedEventInfoEXT, mtl_shared_event),
        Usize,
        Value,
        NONE,
    )],
};

pub static IMPORT_METAL_TEXTURE_INFO_EXT: StructInfo = StructInfo {
    name: "VkImportMetalTextureInfoEXT",
    size: size_of::<vk::ImportMetalTextureInfoEXT>(),
    align: align_of::<vk::ImportMetalTextureInfoEXT>(),
    structure_type: Some(vk::StructureType::IMPORT_METAL_TEXTURE_INFO_EXT),
    extends: &[&IMAGE_CREATE_INFO],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ExtMetalObjects)],
    fields: &[
        member("plane", offset_of!(vk::ImportMetalTextureInfoEXT, plane), Enum(&IMAGE_ASPECT_FLAGS), Value, VALID),
        member("mtlTexture", offset_of!(vk::ImportMetalTextureInfoEXT, mtl_texture), Usize, Value, NONE),
    ],
};

pub static INDIRECT_COMMANDS_EXECUTION_SET_TOKEN_EXT: StructInfo = StructInfo {
    name: "VkIndirectCommandsExecutionSetTokenEXT",
    size: size_of::<vk::IndirectCommandsExecutionSetTokenEXT>(),
    align: align_of::<vk::IndirectCommandsExecutionSetTokenEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "type",
            offset_of!(vk::IndirectCommandsExecutionSetTokenEXT, ty),
            Enum(&INDIRECT_EXECUTION_SET_INFO_TYPE_EXT),
            Value,
            VALID,
        ),
        member(
            "shaderStages",
            offset_of!(vk::IndirectCommandsExecutionSetTokenEXT, shader_stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
    ],
};

pub static INDIRECT_COMMANDS_INDEX_BUFFER_TOKEN_EXT: StructInfo = StructInfo {
    name: "VkIndirectCommandsIndexBufferTokenEXT",
    size: size_of::<vk::IndirectCommandsIndexBufferTokenEXT>(),
    align: align_of::<vk::IndirectCommandsIndexBufferTokenEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[member(
        "mode",
        offset_of!(vk::IndirectCommandsIndexBufferTokenEXT, mode),
        Enum(&INDIRECT_COMMANDS_INPUT_MODE_FLAGS_EXT),
        Value,
        VALID,
    )],
};

pub static INDIRECT_COMMANDS_LAYOUT_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkIndirectCommandsLayoutCreateInfoEXT",
    size: size_of::<vk::IndirectCommandsLayoutCreateInfoEXT>(),
    align: align_of::<vk::IndirectCommandsLayoutCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::INDIRECT_COMMANDS_LAYOUT_CREATE_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::IndirectCommandsLayoutCreateInfoEXT, flags),
            Flags(&INDIRECT_COMMANDS_LAYOUT_USAGE_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "shaderStages",
            offset_of!(vk::IndirectCommandsLayoutCreateInfoEXT, shader_stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "indirectStride",
            offset_of!(vk::IndirectCommandsLayoutCreateInfoEXT, indirect_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "pipelineLayout",
            offset_of!(vk::IndirectCommandsLayoutCreateInfoEXT, pipeline_layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID,
        ),
        member("tokenCount", offset_of!(vk::IndirectCommandsLayoutCreateInfoEXT, token_count), U32, Value, LENGTH),
        member(
            "pTokens",
            offset_of!(vk::IndirectCommandsLayoutCreateInfoEXT, p_tokens),
            Struct(&INDIRECT_COMMANDS_LAYOUT_TOKEN_EXT),
            Array(In(4)),
            VALID,
        ),
    ],
};

pub static INDIRECT_COMMANDS_LAYOUT_TOKEN_EXT: StructInfo = StructInfo {
    name: "VkIndirectCommandsLayoutTokenEXT",
    size: size_of::<vk::IndirectCommandsLayoutTokenEXT>(),
    align: align_of::<vk::IndirectCommandsLayoutTokenEXT>(),
    structure_type: Some(vk::StructureType::INDIRECT_COMMANDS_LAYOUT_TOKEN_EXT),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "type",
            offset_of!(vk::IndirectCommandsLayoutTokenEXT, ty),
            Enum(&INDIRECT_COMMANDS_TOKEN_TYPE_EXT),
            Value,
            VALID,
        ),
        member(
            "data",
            offset_of!(vk::IndirectCommandsLayoutTokenEXT, data),
            Struct(&INDIRECT_COMMANDS_TOKEN_DATA_EXT),
            Selected(0, &[(1, 0), (2, 0), (1000135000, 0), (1000135001, 0), (4, 1), (3, 2), (0, 3)]),
            VALID,
        ),
        member("offset", offset_of!(vk::IndirectCommandsLayoutTokenEXT, offset), U32, Value, NONE),
    ],
};

pub static INDIRECT_COMMANDS_PUSH_CONSTANT_TOKEN_EXT: StructInfo = StructInfo {
    name: "VkIndirectCommandsPushConstantTokenEXT",
    size: size_of::<vk::IndirectCommandsPushConstantTokenEXT>(),
    align: align_of::<vk::IndirectCommandsPushConstantTokenEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[member(
        "updateRange",
        offset_of!(vk::IndirectCommandsPushConstantTokenEXT, update_range),
        Struct(&PUSH_CONSTANT_RANGE),
        Value,
        VALID,
    )],
};

pub static INDIRECT_COMMANDS_TOKEN_DATA_EXT: StructInfo = StructInfo {
    name: "VkIndirectCommandsTokenDataEXT",
    size: size_of::<vk::IndirectCommandsTokenDataEXT>(),
    align: align_of::<vk::IndirectCommandsTokenDataEXT>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "pPushConstant",
            offset_of!(vk::IndirectCommandsTokenDataEXT, p_push_constant),
            Struct(&INDIRECT_COMMANDS_PUSH_CONSTANT_TOKEN_EXT),
            Pointer,
            VALID,
        ),
        member(
            "pVertexBuffer",
            offset_of!(vk::IndirectCommandsTokenDataEXT, p_vertex_buffer),
            Struct(&INDIRECT_COMMANDS_VERTEX_BUFFER_TOKEN_EXT),
            Pointer,
            VALID,
        ),
        member(
            "pIndexBuffer",
            offset_of!(vk::IndirectCommandsTokenDataEXT, p_index_buffer),
            Struct(&INDIRECT_COMMANDS_INDEX_BUFFER_TOKEN_EXT),
            Pointer,
            VALID,
        ),
        member(
            "pExecutionSet",
            offset_of!(vk::IndirectCommandsTokenDataEXT, p_execution_set),
            Struct(&INDIRECT_COMMANDS_EXECUTION_SET_TOKEN_EXT),
            Pointer,
            VALID,
        ),
    ],
};

pub static INDIRECT_COMMANDS_VERTEX_BUFFER_TOKEN_EXT: StructInfo = StructInfo {
    name: "VkIndirectCommandsVertexBufferTokenEXT",
    size: size_of::<vk::IndirectCommandsVertexBufferTokenEXT>(),
    align: align_of::<vk::IndirectCommandsVertexBufferTokenEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[member(
        "vertexBindingUnit",
        offset_of!(vk::IndirectCommandsVertexBufferTokenEXT, vertex_binding_unit),
        U32,
        Value,
        NONE,
    )],
};

pub static INDIRECT_EXECUTION_SET_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkIndirectExecutionSetCreateInfoEXT",
    size: size_of::<vk::IndirectExecutionSetCreateInfoEXT>(),
    align: align_of::<vk::IndirectExecutionSetCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::INDIRECT_EXECUTION_SET_CREATE_INFO_EXT),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "type",
            offset_of!(vk::IndirectExecutionSetCreateInfoEXT, ty),
            Enum(&INDIRECT_EXECUTION_SET_INFO_TYPE_EXT),
            Value,
            VALID,
        ),
        member(
            "info",
            offset_of!(vk::IndirectExecutionSetCreateInfoEXT, info),
            Struct(&INDIRECT_EXECUTION_SET_INFO_EXT),
            Selected(0, &[(0, 0), (1, 1)]),
            VALID,
        ),
    ],
};

pub static INDIRECT_EXECUTION_SET_INFO_EXT: StructInfo = StructInfo {
    name: "VkIndirectExecutionSetInfoEXT",
    size: size_of::<vk::IndirectExecutionSetInfoEXT>(),
    align: align_of::<vk::IndirectExecutionSetInfoEXT>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "pPipelineInfo",
            offset_of!(vk::IndirectExecutionSetInfoEXT, p_pipeline_info),
            Struct(&INDIRECT_EXECUTION_SET_PIPELINE_INFO_EXT),
            Pointer,
            VALID,
        ),
        member(
            "pShaderInfo",
            offset_of!(vk::IndirectExecutionSetInfoEXT, p_shader_info),
            Struct(&INDIRECT_EXECUTION_SET_SHADER_INFO_EXT),
            Pointer,
            VALID,
        ),
    ],
};

pub static INDIRECT_EXECUTION_SET_PIPELINE_INFO_EXT: StructInfo = StructInfo {
    name: "VkIndirectExecutionSetPipelineInfoEXT",
    size: size_of::<vk::IndirectExecutionSetPipelineInfoEXT>(),
    align: align_of::<vk::IndirectExecutionSetPipelineInfoEXT>(),
    structure_type: Some(vk::StructureType::INDIRECT_EXECUTION_SET_PIPELINE_INFO_EXT),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "initialPipeline",
            offset_of!(vk::IndirectExecutionSetPipelineInfoEXT, initial_pipeline),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            VALID,
        ),
        member(
            "maxPipelineCount",
            offset_of!(vk::IndirectExecutionSetPipelineInfoEXT, max_pipeline_count),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static INDIRECT_EXECUTION_SET_SHADER_INFO_EXT: StructInfo = StructInfo {
    name: "VkIndirectExecutionSetShaderInfoEXT",
    size: size_of::<vk::IndirectExecutionSetShaderInfoEXT>(),
    align: align_of::<vk::IndirectExecutionSetShaderInfoEXT>(),
    structure_type: Some(vk::StructureType::INDIRECT_EXECUTION_SET_SHADER_INFO_EXT),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member("shaderCount", offset_of!(vk::IndirectExecutionSetShaderInfoEXT, shader_count), U32, Value, LENGTH),
        member(
            "pInitialShaders",
            offset_of!(vk::IndirectExecutionSetShaderInfoEXT, p_initial_shaders),
            Handle(vk::ObjectType::SHADER_EXT),
            Array(In(0)),
            VALID,
        ),
        member(
            "pSetLayoutInfos",
            offset_of!(vk::IndirectExecutionSetShaderInfoEXT, p_set_layout_infos),
            Struct(&INDIRECT_EXECUTION_SET_SHADER_LAYOUT_INFO_EXT),
            Array(In(0)),
            OPTIONAL | VALID,
        ),
        member("maxShaderCount", offset_of!(vk::IndirectExecutionSetShaderInfoEXT, max_shader_count), U32, Value, NONE),
        member(
            "pushConstantRangeCount",
            offset_of!(vk::IndirectExecutionSetShaderInfoEXT, push_constant_range_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pPushConstantRanges",
            offset_of!(vk::IndirectExecutionSetShaderInfoEXT, p_push_constant_ranges),
            Struct(&PUSH_CONSTANT_RANGE),
            Array(In(4)),
            VALID,
        ),
    ],
};

pub static INDIRECT_EXECUTION_SET_SHADER_LAYOUT_INFO_EXT: StructInfo = StructInfo {
    name: "VkIndirectExecutionSetShaderLayoutInfoEXT",
    size: size_of::<vk::IndirectExecutionSetShaderLayoutInfoEXT>(),
    align: align_of::<vk::IndirectExecutionSetShaderLayoutInfoEXT>(),
    structure_type: Some(vk::StructureType::INDIRECT_EXECUTION_SET_SHADER_LAYOUT_INFO_EXT),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "setLayoutCount",
            offset_of!(vk::IndirectExecutionSetShaderLayoutInfoEXT, set_layout_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pSetLayouts",
            offset_of!(vk::IndirectExecutionSetShaderLayoutInfoEXT, p_set_layouts),
            Handle(vk::ObjectType::DESCRIPTOR_SET_LAYOUT),
            Array(In(0)),
            OPTIONAL_ELEMENTS | VALID,
        ),
    ],
};

pub static LAYER_SETTING_EXT: StructInfo = StructInfo {
    name: "VkLayerSettingEXT",
    size: size_of::<vk::LayerSettingEXT>(),
    align: align_of::<vk::LayerSettingEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtLayerSettings)],
    fields: &[
        member("pLayerName", offset_of!(vk::LayerSettingEXT, p_layer_name), Char, Text, VALID),
        member("pSettingName", offset_of!(vk::LayerSettingEXT, p_setting_name), Char, Text, VALID),
        member("type", offset_of!(vk::LayerSettingEXT, ty), Enum(&LAYER_SETTING_TYPE_EXT), Value, VALID),
        member("valueCount", offset_of!(vk::LayerSettingEXT, value_count), U32, Value, OPTIONAL),
        member("pValues", offset_of!(vk::LayerSettingEXT, p_values), Opaque, Array(In(3)), NONE),
    ],
};

pub static LAYER_SETTINGS_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkLayerSettingsCreateInfoEXT",
    size: size_of::<vk::LayerSettingsCreateInfoEXT>(),
    align: align_of::<vk::LayerSettingsCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::LAYER_SETTINGS_CREATE_INFO_EXT),
    extends: &[&INSTANCE_CREATE_INFO],
    traits: REPEATABLE,
    condition: &[Ext(Extension::ExtLayerSettings)],
    fields: &[
        member("settingCount", offset_of!(vk::LayerSettingsCreateInfoEXT, setting_count), U32, Value, OPTIONAL),
        member(
            "pSettings",
            offset_of!(vk::LayerSettingsCreateInfoEXT, p_settings),
            Struct(&LAYER_SETTING_EXT),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static MEMORY_GET_METAL_HANDLE_INFO_EXT: StructInfo = StructInfo {
    name: "VkMemoryGetMetalHandleInfoEXT",
    size: size_of::<vk::MemoryGetMetalHandleInfoEXT>(),
    align: align_of::<vk::MemoryGetMetalHandleInfoEXT>(),
    structure_type: Some(vk::StructureType::MEMORY_GET_METAL_HANDLE_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtExternalMemoryMetal)],
    fields: &[
        member(
            "memory",
            offset_of!(vk::MemoryGetMetalHandleInfoEXT, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::MemoryGetMetalHandleInfoEXT, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static MEMORY_HOST_POINTER_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkMemoryHostPointerPropertiesEXT",
    size: size_of::<vk::MemoryHostPointerPropertiesEXT>(),
    align: align_of::<vk::MemoryHostPointerPropertiesEXT>(),
    structure_type: Some(vk::StructureType::MEMORY_HOST_POINTER_PROPERTIES_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtExternalMemoryHost)],
    fields: &[member(
        "memoryTypeBits",
        offset_of!(vk::MemoryHostPointerPropertiesEXT, memory_type_bits),
        U32,
        Value,
        NONE,
    )],
};

pub static MEMORY_MAP_PLACED_INFO_EXT: StructInfo = StructInfo {
    name: "VkMemoryMapPlacedInfoEXT",
    size: size_of::<vk::MemoryMapPlacedInfoEXT>(),
    align: align_of::<vk::MemoryMapPlacedInfoEXT>(),
    structure_type: Some(vk::StructureType::MEMORY_MAP_PLACED_INFO_EXT),
    extends: &[&MEMORY_MAP_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMapMemoryPlaced)],
    fields: &[member(
        "pPlacedAddress",
        offset_of!(vk::MemoryMapPlacedInfoEXT, p_placed_address),
        Opaque,
        Pointer,
        OUTPUT,
    )],
};

pub static MEMORY_METAL_HANDLE_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkMemoryMetalHandlePropertiesEXT",
    size: size_of::<vk::MemoryMetalHandlePropertiesEXT>(),
    align: align_of::<vk::MemoryMetalHandlePropertiesEXT>(),
    structure_type: Some(vk::StructureType::MEMORY_METAL_HANDLE_PROPERTIES_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtExternalMemoryMetal)],
    fields: &[member(
        "memoryTypeBits",
        offset_of!(vk::MemoryMetalHandlePropertiesEXT, memory_type_bits),
        U32,
        Value,
        NONE,
    )],
};

pub static MEMORY_PRIORITY_ALLOCATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkMemoryPriorityAllocateInfoEXT",
    size: size_of::<vk::MemoryPriorityAllocateInfoEXT>(),
    align: align_of::<vk::MemoryPriorityAllocateInfoEXT>(),
    structure_type: Some(vk::StructureType::MEMORY_PRIORITY_ALLOCATE_INFO_EXT),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMemoryPriority)],
    fields: &[member("priority", offset_of!(vk::MemoryPriorityAllocateInfoEXT, priority), F32, Value, NONE)],
};

pub static METAL_SURFACE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkMetalSurfaceCreateInfoEXT",
    size: size_of::<vk::MetalSurfaceCreateInfoEXT>(),
    align: align_of::<vk::MetalSurfaceCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::METAL_SURFACE_CREATE_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtMetalSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::MetalSurfaceCreateInfoEXT, flags),
            Flags(&METAL_SURFACE_CREATE_FLAGS_EXT),
            Value,
            OPTIONAL | ZERO,
        ),
        member("pLayer", offset_of!(vk::MetalSurfaceCreateInfoEXT, p_layer), Opaque, Pointer, NONE),
    ],
};

pub static MICROMAP_BUILD_INFO_EXT: StructInfo = StructInfo {
    name: "VkMicromapBuildInfoEXT",
    size: size_of::<vk::MicromapBuildInfoEXT>(),
    align: align_of::<vk::MicromapBuildInfoEXT>(),
    structure_type: Some(vk::StructureType::MICROMAP_BUILD_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[
        member("type", offset_of!(vk::MicromapBuildInfoEXT, ty), Enum(&MICROMAP_TYPE_EXT), Value, VALID),
        member(
            "flags",
            offset_of!(vk::MicromapBuildInfoEXT, flags),
            Flags(&BUILD_MICROMAP_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member("mode", offset_of!(vk::MicromapBuildInfoEXT, mode), Enum(&BUILD_MICROMAP_MODE_EXT), Value, NONE),
        member(
            "dstMicromap",
            offset_of!(vk::MicromapBuildInfoEXT, dst_micromap),
            Handle(vk::ObjectType::MICROMAP_EXT),
            Value,
            OPTIONAL,
        ),
        member("usageCountsCount", offset_of!(vk::MicromapBuildInfoEXT, usage_counts_count), U32, Value, OPTIONAL),
        member(
            "pUsageCounts",
            offset_of!(vk::MicromapBuildInfoEXT, p_usage_counts),
            Struct(&MICROMAP_USAGE_EXT),
            Array(In(4)),
            OPTIONAL | VALID,
        ),
        member(
            "ppUsageCounts",
            offset_of!(vk::MicromapBuildInfoEXT, pp_usage_counts),
            Struct(&MICROMAP_USAGE_EXT),
            Pointers(In(4)),
            OPTIONAL | VALID,
        ),
        member(
            "data",
            offset_of!(vk::MicromapBuildInfoEXT, data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member(
            "scratchData",
            offset_of!(vk::MicromapBuildInfoEXT, scratch_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_KHR),
            Value,
            NONE,
        ),
        member(
            "triangleArray",
            offset_of!(vk::MicromapBuildInfoEXT, triangle_array),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member("triangleArrayStride", offset_of!(vk::MicromapBuildInfoEXT, triangle_array_stride), U64, Value, NONE),
    ],
};

pub static MICROMAP_BUILD_SIZES_INFO_EXT: StructInfo = StructInfo {
    name: "VkMicromapBuildSizesInfoEXT",
    size: size_of::<vk::MicromapBuildSizesInfoEXT>(),
    align: align_of::<vk::MicromapBuildSizesInfoEXT>(),
    structure_type: Some(vk::StructureType::MICROMAP_BUILD_SIZES_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[
        member("micromapSize", offset_of!(vk::MicromapBuildSizesInfoEXT, micromap_size), U64, Value, NONE),
        member("buildScratchSize", offset_of!(vk::MicromapBuildSizesInfoEXT, build_scratch_size), U64, Value, NONE),
        member("discardable", offset_of!(vk::MicromapBuildSizesInfoEXT, discardable), Bool, Value, NONE),
    ],
};

pub static MICROMAP_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkMicromapCreateInfoEXT",
    size: size_of::<vk::MicromapCreateInfoEXT>(),
    align: align_of::<vk::MicromapCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::MICROMAP_CREATE_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[
        member(
            "createFlags",
            offset_of!(vk::MicromapCreateInfoEXT, create_flags),
            Flags(&MICROMAP_CREATE_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member("buffer", offset_of!(vk::MicromapCreateInfoEXT, buffer), Handle(vk::ObjectType::BUFFER), Value, VALID),
        member("offset", offset_of!(vk::MicromapCreateInfoEXT, offset), U64, Value, NONE),
        member("size", offset_of!(vk::MicromapCreateInfoEXT, size), U64, Value, NONE),
        member("type", offset_of!(vk::MicromapCreateInfoEXT, ty), Enum(&MICROMAP_TYPE_EXT), Value, VALID),
        member(
            "deviceAddress",
            offset_of!(vk::MicromapCreateInfoEXT, device_address),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static MICROMAP_USAGE_EXT: StructInfo = StructInfo {
    name: "VkMicromapUsageEXT",
    size: size_of::<vk::MicromapUsageEXT>(),
    align: align_of::<vk::MicromapUsageEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[
        member("count", offset_of!(vk::MicromapUsageEXT, count), U32, Value, NONE),
        member("subdivisionLevel", offset_of!(vk::MicromapUsageEXT, subdivision_level), U32, Value, NONE),
        member("format", offset_of!(vk::MicromapUsageEXT, format), U32, Value, NONE),
    ],
};

pub static MICROMAP_VERSION_INFO_EXT: StructInfo = StructInfo {
    name: "VkMicromapVersionInfoEXT",
    size: size_of::<vk::MicromapVersionInfoEXT>(),
    align: align_of::<vk::MicromapVersionInfoEXT>(),
    structure_type: Some(vk::StructureType::MICROMAP_VERSION_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[member(
        "pVersionData",
        offset_of!(vk::MicromapVersionInfoEXT, p_version_data),
        U8,
        Array(Fixed(32)),
        VALID,
    )],
};

pub static MULTI_DRAW_INDEXED_INFO_EXT: StructInfo = StructInfo {
    name: "VkMultiDrawIndexedInfoEXT",
    size: size_of::<vk::MultiDrawIndexedInfoEXT>(),
    align: align_of::<vk::MultiDrawIndexedInfoEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtMultiDraw)],
    fields: &[
        member("firstIndex", offset_of!(vk::MultiDrawIndexedInfoEXT, first_index), U32, Value, NONE),
        member("indexCount", offset_of!(vk::MultiDrawIndexedInfoEXT, index_count), U32, Value, NONE),
        member("vertexOffset", offset_of!(vk::MultiDrawIndexedInfoEXT, vertex_offset), I32, Value, NONE),
    ],
};

pub static MULTI_DRAW_INFO_EXT: StructInfo = StructInfo {
    name: "VkMultiDrawInfoEXT",
    size: size_of::<vk::MultiDrawInfoEXT>(),
    align: align_of::<vk::MultiDrawInfoEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtMultiDraw)],
    fields: &[
        member("firstVertex", offset_of!(vk::MultiDrawInfoEXT, first_vertex), U32, Value, NONE),
        member("vertexCount", offset_of!(vk::MultiDrawInfoEXT, vertex_count), U32, Value, NONE),
    ],
};

pub static MULTISAMPLE_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkMultisamplePropertiesEXT",
    size: size_of::<vk::MultisamplePropertiesEXT>(),
    align: align_of::<vk::MultisamplePropertiesEXT>(),
    structure_type: Some(vk::StructureType::MULTISAMPLE_PROPERTIES_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtSampleLocations)],
    fields: &[member(
        "maxSampleLocationGridSize",
        offset_of!(vk::MultisamplePropertiesEXT, max_sample_location_grid_size),
        Struct(&EXTENT2_D),
        Value,
        NONE,
    )],
};

pub static MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_INFO_EXT: StructInfo = StructInfo {
    name: "VkMultisampledRenderToSingleSampledInfoEXT",
    size: size_of::<vk::MultisampledRenderToSingleSampledInfoEXT>(),
    align: align_of::<vk::MultisampledRenderToSingleSampledInfoEXT>(),
    structure_type: Some(vk::StructureType::MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_INFO_EXT),
    extends: &[&SUBPASS_DESCRIPTION2, &RENDERING_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMultisampledRenderToSingleSampled)],
    fields: &[
        member(
            "multisampledRenderToSingleSampledEnable",
            offset_of!(vk::MultisampledRenderToSingleSampledInfoEXT, multisampled_render_to_single_sampled_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "rasterizationSamples",
            offset_of!(vk::MultisampledRenderToSingleSampledInfoEXT, rasterization_samples),
            Enum(&SAMPLE_COUNT_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkMutableDescriptorTypeCreateInfoEXT",
    size: size_of::<vk::MutableDescriptorTypeCreateInfoEXT>(),
    align: align_of::<vk::MutableDescriptorTypeCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT),
    extends: &[&DESCRIPTOR_SET_LAYOUT_CREATE_INFO, &DESCRIPTOR_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMutableDescriptorType), Or, Ext(Extension::ValveMutableDescriptorType)],
    fields: &[
        member(
            "mutableDescriptorTypeListCount",
            offset_of!(vk::MutableDescriptorTypeCreateInfoEXT, mutable_descriptor_type_list_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pMutableDescriptorTypeLists",
            offset_of!(vk::MutableDescriptorTypeCreateInfoEXT, p_mutable_descriptor_type_lists),
            Struct(&MUTABLE_DESCRIPTOR_TYPE_LIST_EXT),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static MUTABLE_DESCRIPTOR_TYPE_LIST_EXT: StructInfo = StructInfo {
    name: "VkMutableDescriptorTypeListEXT",
    size: size_of::<vk::MutableDescriptorTypeListEXT>(),
    align: align_of::<vk::MutableDescriptorTypeListEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtMutableDescriptorType), Or, Ext(Extension::ValveMutableDescriptorType)],
    fields: &[
        member(
            "descriptorTypeCount",
            offset_of!(vk::MutableDescriptorTypeListEXT, descriptor_type_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pDescriptorTypes",
            offset_of!(vk::MutableDescriptorTypeListEXT, p_descriptor_types),
            Enum(&DESCRIPTOR_TYPE),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static OPAQUE_CAPTURE_DATA_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkOpaqueCaptureDataCreateInfoEXT",
    size: size_of::<vk::OpaqueCaptureDataCreateInfoEXT>(),
    align: align_of::<vk::OpaqueCaptureDataCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::OPAQUE_CAPTURE_DATA_CREATE_INFO_EXT),
    extends: &[&IMAGE_CREATE_INFO, &TENSOR_CREATE_INFO_ARM],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[member(
        "pData",
        offset_of!(vk::OpaqueCaptureDataCreateInfoEXT, p_data),
        Struct(&HOST_ADDRESS_RANGE_CONST_EXT),
        Pointer,
        OPTIONAL | VALID,
    )],
};

pub static OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkOpaqueCaptureDescriptorDataCreateInfoEXT",
    size: size_of::<vk::OpaqueCaptureDescriptorDataCreateInfoEXT>(),
    align: align_of::<vk::OpaqueCaptureDescriptorDataCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT),
    extends: &[
        &BUFFER_CREATE_INFO,
        &IMAGE_CREATE_INFO,
        &IMAGE_VIEW_CREATE_INFO,
        &SAMPLER_CREATE_INFO,
        &ACCELERATION_STRUCTURE_CREATE_INFO_KHR,
        &ACCELERATION_STRUCTURE_CREATE_INFO_NV,
        &TENSOR_CREATE_INFO_ARM,
        &TENSOR_VIEW_CREATE_INFO_ARM,
        &ACCELERATION_STRUCTURE_CREATE_INFO2_KHR,
    ],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[member(
        "opaqueCaptureDescriptorData",
        offset_of!(vk::OpaqueCaptureDescriptorDataCreateInfoEXT, opaque_capture_descriptor_data),
        Opaque,
        Pointer,
        NONE,
    )],
};

pub static PAST_PRESENTATION_TIMING_EXT: StructInfo = StructInfo {
    name: "VkPastPresentationTimingEXT",
    size: size_of::<vk::PastPresentationTimingEXT>(),
    align: align_of::<vk::PastPresentationTimingEXT>(),
    structure_type: Some(vk::StructureType::PAST_PRESENTATION_TIMING_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member("presentId", offset_of!(vk::PastPresentationTimingEXT, present_id), U64, Value, NONE),
        member("targetTime", offset_of!(vk::PastPresentationTimingEXT, target_time), U64, Value, NONE),
        member("presentStageCount", offset_of!(vk::PastPresentationTimingEXT, present_stage_count), U32, Value, NONE),
        member(
            "pPresentStages",
            offset_of!(vk::PastPresentationTimingEXT, p_present_stages),
            Struct(&PRESENT_STAGE_TIME_EXT),
            Array(In(2)),
            OUTPUT,
        ),
        member(
            "timeDomain",
            offset_of!(vk::PastPresentationTimingEXT, time_domain),
            Enum(&TIME_DOMAIN_KHR),
            Value,
            NONE,
        ),
        member("timeDomainId", offset_of!(vk::PastPresentationTimingEXT, time_domain_id), U64, Value, NONE),
        member("reportComplete", offset_of!(vk::PastPresentationTimingEXT, report_complete), Bool, Value, NONE),
    ],
};

pub static PAST_PRESENTATION_TIMING_INFO_EXT: StructInfo = StructInfo {
    name: "VkPastPresentationTimingInfoEXT",
    size: size_of::<vk::PastPresentationTimingInfoEXT>(),
    align: align_of::<vk::PastPresentationTimingInfoEXT>(),
    structure_type: Some(vk::StructureType::PAST_PRESENTATION_TIMING_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PastPresentationTimingInfoEXT, flags),
            Flags(&PAST_PRESENTATION_TIMING_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "swapchain",
            offset_of!(vk::PastPresentationTimingInfoEXT, swapchain),
            Handle(vk::ObjectType::SWAPCHAIN_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static PAST_PRESENTATION_TIMING_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPastPresentationTimingPropertiesEXT",
    size: size_of::<vk::PastPresentationTimingPropertiesEXT>(),
    align: align_of::<vk::PastPresentationTimingPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PAST_PRESENTATION_TIMING_PROPERTIES_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member(
            "timingPropertiesCounter",
            offset_of!(vk::PastPresentationTimingPropertiesEXT, timing_properties_counter),
            U64,
            Value,
            NONE,
        ),
        member(
            "timeDomainsCounter",
            offset_of!(vk::PastPresentationTimingPropertiesEXT, time_domains_counter),
            U64,
            Value,
            NONE,
        ),
        member(
            "presentationTimingCount",
            offset_of!(vk::PastPresentationTimingPropertiesEXT, presentation_timing_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "pPresentationTimings",
            offset_of!(vk::PastPresentationTimingPropertiesEXT, p_presentation_timings),
            Struct(&PAST_PRESENTATION_TIMING_EXT),
            Array(In(2)),
            OUTPUT,
        ),
    ],
};

pub static PHYSICAL_DEVICE4444_FORMATS_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDevice4444FormatsFeaturesEXT",
    size: size_of::<vk::PhysicalDevice4444FormatsFeaturesEXT>(),
    align: align_of::<vk::PhysicalDevice4444FormatsFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_4444_FORMATS_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::Ext4444Formats)],
    fields: &[
        member(
            "formatA4R4G4B4",
            offset_of!(vk::PhysicalDevice4444FormatsFeaturesEXT, format_a4r4g4b4),
            Bool,
            Value,
            NONE,
        ),
        member(
            "formatA4B4G4R4",
            offset_of!(vk::PhysicalDevice4444FormatsFeaturesEXT, format_a4b4g4r4),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_ASTC_DECODE_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceASTCDecodeFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceASTCDecodeFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceASTCDecodeFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ASTC_DECODE_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtAstcDecodeMode)],
    fields: &[member(
        "decodeModeSharedExponent",
        offset_of!(vk::PhysicalDeviceASTCDecodeFeaturesEXT, decode_mode_shared_exponent),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_ADDRESS_BINDING_REPORT_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceAddressBindingReportFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceAddressBindingReportFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceAddressBindingReportFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ADDRESS_BINDING_REPORT_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceAddressBindingReport)],
    fields: &[member(
        "reportAddressBinding",
        offset_of!(vk::PhysicalDeviceAddressBindingReportFeaturesEXT, report_address_binding),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_DYNAMIC_STATE_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_DYNAMIC_STATE_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtAttachmentFeedbackLoopDynamicState)],
    fields: &[member(
        "attachmentFeedbackLoopDynamicState",
        offset_of!(
            vk::PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT,
            attachment_feedback_loop_dynamic_state
        ),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_LAYOUT_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_LAYOUT_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtAttachmentFeedbackLoopLayout)],
    fields: &[member(
        "attachmentFeedbackLoopLayout",
        offset_of!(vk::PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT, attachment_feedback_loop_layout),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_BLEND_OPERATION_ADVANCED_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceBlendOperationAdvancedFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceBlendOperationAdvancedFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_BLEND_OPERATION_ADVANCED_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtBlendOperationAdvanced)],
    fields: &[member(
        "advancedBlendCoherentOperations",
        offset_of!(vk::PhysicalDeviceBlendOperationAdvancedFeaturesEXT, advanced_blend_coherent_operations),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_BLEND_OPERATION_ADVANCED_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_BLEND_OPERATION_ADVANCED_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtBlendOperationAdvanced)],
    fields: &[
        member(
            "advancedBlendMaxColorAttachments",
            offset_of!(vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT, advanced_blend_max_color_attachments),
            U32,
            Value,
            NONE,
        ),
        member(
            "advancedBlendIndependentBlend",
            offset_of!(vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT, advanced_blend_independent_blend),
            Bool,
            Value,
            NONE,
        ),
        member(
            "advancedBlendNonPremultipliedSrcColor",
            offset_of!(
                vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT,
                advanced_blend_non_premultiplied_src_color
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "advancedBlendNonPremultipliedDstColor",
            offset_of!(
                vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT,
                advanced_blend_non_premultiplied_dst_color
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "advancedBlendCorrelatedOverlap",
            offset_of!(vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT, advanced_blend_correlated_overlap),
            Bool,
            Value,
            NONE,
        ),
        member(
            "advancedBlendAllOperations",
            offset_of!(vk::PhysicalDeviceBlendOperationAdvancedPropertiesEXT, advanced_blend_all_operations),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_BORDER_COLOR_SWIZZLE_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceBorderColorSwizzleFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceBorderColorSwizzleFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceBorderColorSwizzleFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_BORDER_COLOR_SWIZZLE_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtBorderColorSwizzle)],
    fields: &[
        member(
            "borderColorSwizzle",
            offset_of!(vk::PhysicalDeviceBorderColorSwizzleFeaturesEXT, border_color_swizzle),
            Bool,
            Value,
            NONE,
        ),
        member(
            "borderColorSwizzleFromImage",
            offset_of!(vk::PhysicalDeviceBorderColorSwizzleFeaturesEXT, border_color_swizzle_from_image),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceBufferDeviceAddressFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtBufferDeviceAddress)],
    fields: &[
        member(
            "bufferDeviceAddress",
            offset_of!(vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT, buffer_device_address),
            Bool,
            Value,
            NONE,
        ),
        member(
            "bufferDeviceAddressCaptureReplay",
            offset_of!(vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT, buffer_device_address_capture_replay),
            Bool,
            Value,
            NONE,
        ),
        member(
            "bufferDeviceAddressMultiDevice",
            offset_of!(vk::PhysicalDeviceBufferDeviceAddressFeaturesEXT, buffer_device_address_multi_device),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COLOR_WRITE_ENABLE_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceColorWriteEnableFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceColorWriteEnableFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceColorWriteEnableFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COLOR_WRITE_ENABLE_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtColorWriteEnable)],
    fields: &[member(
        "colorWriteEnable",
        offset_of!(vk::PhysicalDeviceColorWriteEnableFeaturesEXT, color_write_enable),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_CONDITIONAL_RENDERING_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceConditionalRenderingFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceConditionalRenderingFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceConditionalRenderingFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CONDITIONAL_RENDERING_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtConditionalRendering)],
    fields: &[
        member(
            "conditionalRendering",
            offset_of!(vk::PhysicalDeviceConditionalRenderingFeaturesEXT, conditional_rendering),
            Bool,
            Value,
            NONE,
        ),
        member(
            "inheritedConditionalRendering",
            offset_of!(vk::PhysicalDeviceConditionalRenderingFeaturesEXT, inherited_conditional_rendering),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_CONSERVATIVE_RASTERIZATION_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceConservativeRasterizationPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceConservativeRasterizationPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceConservativeRasterizationPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CONSERVATIVE_RASTERIZATION_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtConservativeRasterization)],
    fields: &[
        member(
            "primitiveOverestimationSize",
            offset_of!(vk::PhysicalDeviceConservativeRasterizationPropertiesEXT, primitive_overestimation_size),
            F32,
            Value,
            NONE,
        ),
        member(
            "maxExtraPrimitiveOverestimationSize",
            offset_of!(
                vk::PhysicalDeviceConservativeRasterizationPropertiesEXT,
                max_extra_primitive_overestimation_size
            ),
            F32,
            Value,
            NONE,
        ),
        member(
            "extraPrimitiveOverestimationSizeGranularity",
            offset_of!(
                vk::PhysicalDeviceConservativeRasterizationPropertiesEXT,
                extra_primitive_overestimation_size_granularity
            ),
            F32,
            Value,
            NONE,
        ),
        member(
            "primitiveUnderestimation",
            offset_of!(vk::PhysicalDeviceConservativeRasterizationPropertiesEXT, primitive_underestimation),
            Bool,
            Value,
            NONE,
        ),
        member(
            "conservativePointAndLineRasterization",
            offset_of!(
                vk::PhysicalDeviceConservativeRasterizationPropertiesEXT,
                conservative_point_and_line_rasterization
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "degenerateTrianglesRasterized",
            offset_of!(vk::PhysicalDeviceConservativeRasterizationPropertiesEXT, degenerate_triangles_rasterized),
            Bool,
            Value,
            NONE,
        ),
        member(
            "degenerateLinesRasterized",
            offset_of!(vk::PhysicalDeviceConservativeRasterizationPropertiesEXT, degenerate_lines_rasterized),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fullyCoveredFragmentShaderInputVariable",
            offset_of!(
                vk::PhysicalDeviceConservativeRasterizationPropertiesEXT,
                fully_covered_fragment_shader_input_variable
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "conservativeRasterizationPostDepthCoverage",
            offset_of!(
                vk::PhysicalDeviceConservativeRasterizationPropertiesEXT,
                conservative_rasterization_post_depth_coverage
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX_INFO2_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrixInfo2EXT",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrixInfo2EXT>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrixInfo2EXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_INFO_2_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtCooperativeMatrixMaintenance1)],
    fields: &[
        member("scope", offset_of!(vk::PhysicalDeviceCooperativeMatrixInfo2EXT, scope), Enum(&SCOPE_KHR), Value, VALID),
        member(
            "invocations",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixInfo2EXT, invocations),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "subgroupSize",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixInfo2EXT, subgroup_size),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "flags",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixInfo2EXT, flags),
            Flags(&COOPERATIVE_MATRIX_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX_MAINTENANCE1_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_MAINTENANCE_1_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtCooperativeMatrixMaintenance1)],
    fields: &[
        member(
            "cooperativeMatrixProperties2",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT, cooperative_matrix_properties2),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixReductions",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT, cooperative_matrix_reductions),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixConversions",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT, cooperative_matrix_conversions),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixPerElementOperations",
            offset_of!(
                vk::PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT,
                cooperative_matrix_per_element_operations
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixGetCoordinate",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT, cooperative_matrix_get_coordinate),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCustomBorderColorFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceCustomBorderColorFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceCustomBorderColorFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtCustomBorderColor)],
    fields: &[
        member(
            "customBorderColors",
            offset_of!(vk::PhysicalDeviceCustomBorderColorFeaturesEXT, custom_border_colors),
            Bool,
            Value,
            NONE,
        ),
        member(
            "customBorderColorWithoutFormat",
            offset_of!(vk::PhysicalDeviceCustomBorderColorFeaturesEXT, custom_border_color_without_format),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCustomBorderColorPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceCustomBorderColorPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceCustomBorderColorPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtCustomBorderColor)],
    fields: &[member(
        "maxCustomBorderColorSamplers",
        offset_of!(vk::PhysicalDeviceCustomBorderColorPropertiesEXT, max_custom_border_color_samplers),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_CUSTOM_RESOLVE_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCustomResolveFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceCustomResolveFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceCustomResolveFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_CUSTOM_RESOLVE_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtCustomResolve)],
    fields: &[member(
        "customResolve",
        offset_of!(vk::PhysicalDeviceCustomResolveFeaturesEXT, custom_resolve),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DEPTH_BIAS_CONTROL_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDepthBiasControlFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceDepthBiasControlFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceDepthBiasControlFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEPTH_BIAS_CONTROL_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDepthBiasControl)],
    fields: &[
        member(
            "depthBiasControl",
            offset_of!(vk::PhysicalDeviceDepthBiasControlFeaturesEXT, depth_bias_control),
            Bool,
            Value,
            NONE,
        ),
        member(
            "leastRepresentableValueForceUnormRepresentation",
            offset_of!(
                vk::PhysicalDeviceDepthBiasControlFeaturesEXT,
                least_representable_value_force_unorm_representation
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "floatRepresentation",
            offset_of!(vk::PhysicalDeviceDepthBiasControlFeaturesEXT, float_representation),
            Bool,
            Value,
            NONE,
        ),
        member(
            "depthBiasExact",
            offset_of!(vk::PhysicalDeviceDepthBiasControlFeaturesEXT, depth_bias_exact),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DEPTH_CLAMP_CONTROL_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDepthClampControlFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceDepthClampControlFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceDepthClampControlFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEPTH_CLAMP_CONTROL_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDepthClampControl)],
    fields: &[member(
        "depthClampControl",
        offset_of!(vk::PhysicalDeviceDepthClampControlFeaturesEXT, depth_clamp_control),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DEPTH_CLIP_CONTROL_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDepthClipControlFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceDepthClipControlFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceDepthClipControlFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEPTH_CLIP_CONTROL_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDepthClipControl)],
    fields: &[member(
        "depthClipControl",
        offset_of!(vk::PhysicalDeviceDepthClipControlFeaturesEXT, depth_clip_control),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DEPTH_CLIP_ENABLE_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDepthClipEnableFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceDepthClipEnableFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceDepthClipEnableFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEPTH_CLIP_ENABLE_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDepthClipEnable)],
    fields: &[member(
        "depthClipEnable",
        offset_of!(vk::PhysicalDeviceDepthClipEnableFeaturesEXT, depth_clip_enable),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_DENSITY_MAP_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_DENSITY_MAP_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtDescriptorBuffer), Ext(Extension::ExtFragmentDensityMap)],
    fields: &[member(
        "combinedImageSamplerDensityMapDescriptorSize",
        offset_of!(
            vk::PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT,
            combined_image_sampler_density_map_descriptor_size
        ),
        Usize,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorBufferFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceDescriptorBufferFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceDescriptorBufferFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[
        member(
            "descriptorBuffer",
            offset_of!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT, descriptor_buffer),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBufferCaptureReplay",
            offset_of!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT, descriptor_buffer_capture_replay),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBufferImageLayoutIgnored",
            offset_of!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT, descriptor_buffer_image_layout_ignored),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBufferPushDescriptors",
            offset_of!(vk::PhysicalDeviceDescriptorBufferFeaturesEXT, descriptor_buffer_push_descriptors),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorBufferPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceDescriptorBufferPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceDescriptorBufferPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[
        member(
            "combinedImageSamplerDescriptorSingleArray",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, combined_image_sampler_descriptor_single_array),
            Bool,
            Value,
            NONE,
        ),
        member(
            "bufferlessPushDescriptors",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, bufferless_push_descriptors),
            Bool,
            Value,
            NONE,
        ),
        member(
            "allowSamplerImageViewPostSubmitCreation",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, allow_sampler_image_view_post_submit_creation),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBufferOffsetAlignment",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, descriptor_buffer_offset_alignment),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorBufferBindings",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, max_descriptor_buffer_bindings),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxResourceDescriptorBufferBindings",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, max_resource_descriptor_buffer_bindings),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxSamplerDescriptorBufferBindings",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, max_sampler_descriptor_buffer_bindings),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxEmbeddedImmutableSamplerBindings",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, max_embedded_immutable_sampler_bindings),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxEmbeddedImmutableSamplers",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, max_embedded_immutable_samplers),
            U32,
            Value,
            NONE,
        ),
        member(
            "bufferCaptureReplayDescriptorDataSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, buffer_capture_replay_descriptor_data_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "imageCaptureReplayDescriptorDataSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, image_capture_replay_descriptor_data_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "imageViewCaptureReplayDescriptorDataSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, image_view_capture_replay_descriptor_data_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "samplerCaptureReplayDescriptorDataSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, sampler_capture_replay_descriptor_data_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "accelerationStructureCaptureReplayDescriptorDataSize",
            offset_of!(
                vk::PhysicalDeviceDescriptorBufferPropertiesEXT,
                acceleration_structure_capture_replay_descriptor_data_size
            ),
            Usize,
            Value,
            NONE,
        ),
        member(
            "samplerDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, sampler_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "combinedImageSamplerDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, combined_image_sampler_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "sampledImageDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, sampled_image_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "storageImageDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, storage_image_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "uniformTexelBufferDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, uniform_texel_buffer_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "robustUniformTexelBufferDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, robust_uniform_texel_buffer_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "storageTexelBufferDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, storage_texel_buffer_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "robustStorageTexelBufferDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, robust_storage_texel_buffer_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "uniformBufferDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, uniform_buffer_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "robustUniformBufferDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, robust_uniform_buffer_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "storageBufferDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, storage_buffer_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "robustStorageBufferDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, robust_storage_buffer_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "inputAttachmentDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, input_attachment_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "accelerationStructureDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, acceleration_structure_descriptor_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "maxSamplerDescriptorBufferRange",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, max_sampler_descriptor_buffer_range),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxResourceDescriptorBufferRange",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, max_resource_descriptor_buffer_range),
            U64,
            Value,
            NONE,
        ),
        member(
            "samplerDescriptorBufferAddressSpaceSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, sampler_descriptor_buffer_address_space_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "resourceDescriptorBufferAddressSpaceSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, resource_descriptor_buffer_address_space_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "descriptorBufferAddressSpaceSize",
            offset_of!(vk::PhysicalDeviceDescriptorBufferPropertiesEXT, descriptor_buffer_address_space_size),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_HEAP_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorHeapFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceDescriptorHeapFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceDescriptorHeapFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_HEAP_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "descriptorHeap",
            offset_of!(vk::PhysicalDeviceDescriptorHeapFeaturesEXT, descriptor_heap),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorHeapCaptureReplay",
            offset_of!(vk::PhysicalDeviceDescriptorHeapFeaturesEXT, descriptor_heap_capture_replay),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_HEAP_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorHeapPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceDescriptorHeapPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceDescriptorHeapPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_HEAP_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "samplerHeapAlignment",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, sampler_heap_alignment),
            U64,
            Value,
            NONE,
        ),
        member(
            "resourceHeapAlignment",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, resource_heap_alignment),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxSamplerHeapSize",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, max_sampler_heap_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxResourceHeapSize",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, max_resource_heap_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "minSamplerHeapReservedRange",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, min_sampler_heap_reserved_range),
            U64,
            Value,
            NONE,
        ),
        member(
            "minSamplerHeapReservedRangeWithEmbedded",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, min_sampler_heap_reserved_range_with_embedded),
            U64,
            Value,
            NONE,
        ),
        member(
            "minResourceHeapReservedRange",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, min_resource_heap_reserved_range),
            U64,
            Value,
            NONE,
        ),
        member(
            "samplerDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, sampler_descriptor_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "imageDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, image_descriptor_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "bufferDescriptorSize",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, buffer_descriptor_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "samplerDescriptorAlignment",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, sampler_descriptor_alignment),
            U64,
            Value,
            NONE,
        ),
        member(
            "imageDescriptorAlignment",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, image_descriptor_alignment),
            U64,
            Value,
            NONE,
        ),
        member(
            "bufferDescriptorAlignment",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, buffer_descriptor_alignment),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxPushDataSize",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, max_push_data_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "imageCaptureReplayOpaqueDataSize",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, image_capture_replay_opaque_data_size),
            Usize,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorHeapEmbeddedSamplers",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, max_descriptor_heap_embedded_samplers),
            U32,
            Value,
            NONE,
        ),
        member(
            "samplerYcbcrConversionCount",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, sampler_ycbcr_conversion_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "sparseDescriptorHeaps",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, sparse_descriptor_heaps),
            Bool,
            Value,
            NONE,
        ),
        member(
            "protectedDescriptorHeaps",
            offset_of!(vk::PhysicalDeviceDescriptorHeapPropertiesEXT, protected_descriptor_heaps),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "deviceGeneratedCommands",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT, device_generated_commands),
            Bool,
            Value,
            NONE,
        ),
        member(
            "dynamicGeneratedPipelineLayout",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT, dynamic_generated_pipeline_layout),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member(
            "maxIndirectPipelineCount",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT, max_indirect_pipeline_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIndirectShaderObjectCount",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT, max_indirect_shader_object_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIndirectSequenceCount",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT, max_indirect_sequence_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIndirectCommandsTokenCount",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT, max_indirect_commands_token_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIndirectCommandsTokenOffset",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT, max_indirect_commands_token_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIndirectCommandsIndirectStride",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT, max_indirect_commands_indirect_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "supportedIndirectCommandsInputModes",
            offset_of!(vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT, supported_indirect_commands_input_modes),
            Flags(&INDIRECT_COMMANDS_INPUT_MODE_FLAGS_EXT),
            Value,
            NONE,
        ),
        member(
            "supportedIndirectCommandsShaderStages",
            offset_of!(
                vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT,
                supported_indirect_commands_shader_stages
            ),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "supportedIndirectCommandsShaderStagesPipelineBinding",
            offset_of!(
                vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT,
                supported_indirect_commands_shader_stages_pipeline_binding
            ),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "supportedIndirectCommandsShaderStagesShaderBinding",
            offset_of!(
                vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT,
                supported_indirect_commands_shader_stages_shader_binding
            ),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "deviceGeneratedCommandsTransformFeedback",
            offset_of!(
                vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT,
                device_generated_commands_transform_feedback
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "deviceGeneratedCommandsMultiDrawIndirectCount",
            offset_of!(
                vk::PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT,
                device_generated_commands_multi_draw_indirect_count
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DEVICE_MEMORY_REPORT_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDeviceMemoryReportFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceDeviceMemoryReportFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceDeviceMemoryReportFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEVICE_MEMORY_REPORT_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceMemoryReport)],
    fields: &[member(
        "deviceMemoryReport",
        offset_of!(vk::PhysicalDeviceDeviceMemoryReportFeaturesEXT, device_memory_report),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DISCARD_RECTANGLE_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDiscardRectanglePropertiesEXT",
    size: size_of::<vk::PhysicalDeviceDiscardRectanglePropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceDiscardRectanglePropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DISCARD_RECTANGLE_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtDiscardRectangles)],
    fields: &[member(
        "maxDiscardRectangles",
        offset_of!(vk::PhysicalDeviceDiscardRectanglePropertiesEXT, max_discard_rectangles),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DRM_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDrmPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceDrmPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceDrmPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DRM_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtPhysicalDeviceDrm)],
    fields: &[
        member("hasPrimary", offset_of!(vk::PhysicalDeviceDrmPropertiesEXT, has_primary), Bool, Value, NONE),
        member("hasRender", offset_of!(vk::PhysicalDeviceDrmPropertiesEXT, has_render), Bool, Value, NONE),
        member("primaryMajor", offset_of!(vk::PhysicalDeviceDrmPropertiesEXT, primary_major), I64, Value, NONE),
        member("primaryMinor", offset_of!(vk::PhysicalDeviceDrmPropertiesEXT, primary_minor), I64, Value, NONE),
        member("renderMajor", offset_of!(vk::PhysicalDeviceDrmPropertiesEXT, render_major), I64, Value, NONE),
        member("renderMinor", offset_of!(vk::PhysicalDeviceDrmPropertiesEXT, render_minor), I64, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_DYNAMIC_RENDERING_UNUSED_ATTACHMENTS_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DYNAMIC_RENDERING_UNUSED_ATTACHMENTS_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDynamicRenderingUnusedAttachments)],
    fields: &[member(
        "dynamicRenderingUnusedAttachments",
        offset_of!(
            vk::PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT,
            dynamic_rendering_unused_attachments
        ),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE2_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExtendedDynamicState2FeaturesEXT",
    size: size_of::<vk::PhysicalDeviceExtendedDynamicState2FeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceExtendedDynamicState2FeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_2_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtExtendedDynamicState2)],
    fields: &[
        member(
            "extendedDynamicState2",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState2FeaturesEXT, extended_dynamic_state2),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState2LogicOp",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState2FeaturesEXT, extended_dynamic_state2_logic_op),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState2PatchControlPoints",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState2FeaturesEXT,
                extended_dynamic_state2_patch_control_points
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE3_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExtendedDynamicState3FeaturesEXT",
    size: size_of::<vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_3_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtExtendedDynamicState3)],
    fields: &[
        member(
            "extendedDynamicState3TessellationDomainOrigin",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_tessellation_domain_origin
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3DepthClampEnable",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT, extended_dynamic_state3_depth_clamp_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3PolygonMode",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT, extended_dynamic_state3_polygon_mode),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3RasterizationSamples",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_rasterization_samples
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3SampleMask",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT, extended_dynamic_state3_sample_mask),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3AlphaToCoverageEnable",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_alpha_to_coverage_enable
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3AlphaToOneEnable",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT, extended_dynamic_state3_alpha_to_one_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3LogicOpEnable",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT, extended_dynamic_state3_logic_op_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3ColorBlendEnable",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT, extended_dynamic_state3_color_blend_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3ColorBlendEquation",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_color_blend_equation
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3ColorWriteMask",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT, extended_dynamic_state3_color_write_mask),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3RasterizationStream",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_rasterization_stream
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3ConservativeRasterizationMode",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_conservative_rasterization_mode
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3ExtraPrimitiveOverestimationSize",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_extra_primitive_overestimation_size
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3DepthClipEnable",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT, extended_dynamic_state3_depth_clip_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3SampleLocationsEnable",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_sample_locations_enable
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3ColorBlendAdvanced",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_color_blend_advanced
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3ProvokingVertexMode",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_provoking_vertex_mode
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3LineRasterizationMode",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_line_rasterization_mode
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3LineStippleEnable",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT, extended_dynamic_state3_line_stipple_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3DepthClipNegativeOneToOne",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_depth_clip_negative_one_to_one
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3ViewportWScalingEnable",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_viewport_w_scaling_enable
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3ViewportSwizzle",
            offset_of!(vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT, extended_dynamic_state3_viewport_swizzle),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3CoverageToColorEnable",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_coverage_to_color_enable
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3CoverageToColorLocation",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_coverage_to_color_location
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3CoverageModulationMode",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_coverage_modulation_mode
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3CoverageModulationTableEnable",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_coverage_modulation_table_enable
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3CoverageModulationTable",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_coverage_modulation_table
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3CoverageReductionMode",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_coverage_reduction_mode
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3RepresentativeFragmentTestEnable",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_representative_fragment_test_enable
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "extendedDynamicState3ShadingRateImageEnable",
            offset_of!(
                vk::PhysicalDeviceExtendedDynamicState3FeaturesEXT,
                extended_dynamic_state3_shading_rate_image_enable
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE3_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExtendedDynamicState3PropertiesEXT",
    size: size_of::<vk::PhysicalDeviceExtendedDynamicState3PropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceExtendedDynamicState3PropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_3_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtExtendedDynamicState3)],
    fields: &[member(
        "dynamicPrimitiveTopologyUnrestricted",
        offset_of!(vk::PhysicalDeviceExtendedDynamicState3PropertiesEXT, dynamic_primitive_topology_unrestricted),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExtendedDynamicStateFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceExtendedDynamicStateFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceExtendedDynamicStateFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtExtendedDynamicState)],
    fields: &[member(
        "extendedDynamicState",
        offset_of!(vk::PhysicalDeviceExtendedDynamicStateFeaturesEXT, extended_dynamic_state),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_EXTERNAL_MEMORY_HOST_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalMemoryHostPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceExternalMemoryHostPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceExternalMemoryHostPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_MEMORY_HOST_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtExternalMemoryHost)],
    fields: &[member(
        "minImportedHostPointerAlignment",
        offset_of!(vk::PhysicalDeviceExternalMemoryHostPropertiesEXT, min_imported_host_pointer_alignment),
        U64,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FAULT_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFaultFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceFaultFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceFaultFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FAULT_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceFault)],
    fields: &[
        member("deviceFault", offset_of!(vk::PhysicalDeviceFaultFeaturesEXT, device_fault), Bool, Value, NONE),
        member(
            "deviceFaultVendorBinary",
            offset_of!(vk::PhysicalDeviceFaultFeaturesEXT, device_fault_vendor_binary),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP2_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentDensityMap2FeaturesEXT",
    size: size_of::<vk::PhysicalDeviceFragmentDensityMap2FeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceFragmentDensityMap2FeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_2_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtFragmentDensityMap2)],
    fields: &[member(
        "fragmentDensityMapDeferred",
        offset_of!(vk::PhysicalDeviceFragmentDensityMap2FeaturesEXT, fragment_density_map_deferred),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP2_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentDensityMap2PropertiesEXT",
    size: size_of::<vk::PhysicalDeviceFragmentDensityMap2PropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceFragmentDensityMap2PropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_2_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtFragmentDensityMap2)],
    fields: &[
        member(
            "subsampledLoads",
            offset_of!(vk::PhysicalDeviceFragmentDensityMap2PropertiesEXT, subsampled_loads),
            Bool,
            Value,
            NONE,
        ),
        member(
            "subsampledCoarseReconstructionEarlyAccess",
            offset_of!(
                vk::PhysicalDeviceFragmentDensityMap2PropertiesEXT,
                subsampled_coarse_reconstruction_early_access
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxSubsampledArrayLayers",
            offset_of!(vk::PhysicalDeviceFragmentDensityMap2PropertiesEXT, max_subsampled_array_layers),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetSubsampledSamplers",
            offset_of!(vk::PhysicalDeviceFragmentDensityMap2PropertiesEXT, max_descriptor_set_subsampled_samplers),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentDensityMapFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceFragmentDensityMapFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceFragmentDensityMapFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtFragmentDensityMap)],
    fields: &[
        member(
            "fragmentDensityMap",
            offset_of!(vk::PhysicalDeviceFragmentDensityMapFeaturesEXT, fragment_density_map),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentDensityMapDynamic",
            offset_of!(vk::PhysicalDeviceFragmentDensityMapFeaturesEXT, fragment_density_map_dynamic),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentDensityMapNonSubsampledImages",
            offset_of!(vk::PhysicalDeviceFragmentDensityMapFeaturesEXT, fragment_density_map_non_subsampled_images),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_OFFSET_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_OFFSET_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtFragmentDensityMapOffset), Or, Ext(Extension::QcomFragmentDensityMapOffset)],
    fields: &[member(
        "fragmentDensityMapOffset",
        offset_of!(vk::PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT, fragment_density_map_offset),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_OFFSET_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_OFFSET_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtFragmentDensityMapOffset), Or, Ext(Extension::QcomFragmentDensityMapOffset)],
    fields: &[member(
        "fragmentDensityOffsetGranularity",
        offset_of!(vk::PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT, fragment_density_offset_granularity),
        Struct(&EXTENT2_D),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentDensityMapPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceFragmentDensityMapPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceFragmentDensityMapPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtFragmentDensityMap)],
    fields: &[
        member(
            "minFragmentDensityTexelSize",
            offset_of!(vk::PhysicalDeviceFragmentDensityMapPropertiesEXT, min_fragment_density_texel_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxFragmentDensityTexelSize",
            offset_of!(vk::PhysicalDeviceFragmentDensityMapPropertiesEXT, max_fragment_density_texel_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "fragmentDensityInvocations",
            offset_of!(vk::PhysicalDeviceFragmentDensityMapPropertiesEXT, fragment_density_invocations),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FRAGMENT_SHADER_INTERLOCK_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceFragmentShaderInterlockFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceFragmentShaderInterlockFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_SHADER_INTERLOCK_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtFragmentShaderInterlock)],
    fields: &[
        member(
            "fragmentShaderSampleInterlock",
            offset_of!(vk::PhysicalDeviceFragmentShaderInterlockFeaturesEXT, fragment_shader_sample_interlock),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentShaderPixelInterlock",
            offset_of!(vk::PhysicalDeviceFragmentShaderInterlockFeaturesEXT, fragment_shader_pixel_interlock),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentShaderShadingRateInterlock",
            offset_of!(vk::PhysicalDeviceFragmentShaderInterlockFeaturesEXT, fragment_shader_shading_rate_interlock),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FRAME_BOUNDARY_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFrameBoundaryFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceFrameBoundaryFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceFrameBoundaryFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAME_BOUNDARY_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtFrameBoundary)],
    fields: &[member(
        "frameBoundary",
        offset_of!(vk::PhysicalDeviceFrameBoundaryFeaturesEXT, frame_boundary),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtGraphicsPipelineLibrary)],
    fields: &[member(
        "graphicsPipelineLibrary",
        offset_of!(vk::PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT, graphics_pipeline_library),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtGraphicsPipelineLibrary)],
    fields: &[
        member(
            "graphicsPipelineLibraryFastLinking",
            offset_of!(vk::PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT, graphics_pipeline_library_fast_linking),
            Bool,
            Value,
            NONE,
        ),
        member(
            "graphicsPipelineLibraryIndependentInterpolationDecoration",
            offset_of!(
                vk::PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT,
                graphics_pipeline_library_independent_interpolation_decoration
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_IMAGE2_D_VIEW_OF3_D_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImage2DViewOf3DFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceImage2DViewOf3DFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceImage2DViewOf3DFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_2D_VIEW_OF_3D_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImage2dViewOf3d)],
    fields: &[
        member(
            "image2DViewOf3D",
            offset_of!(vk::PhysicalDeviceImage2DViewOf3DFeaturesEXT, image2_d_view_of3_d),
            Bool,
            Value,
            NONE,
        ),
        member(
            "sampler2DViewOf3D",
            offset_of!(vk::PhysicalDeviceImage2DViewOf3DFeaturesEXT, sampler2_d_view_of3_d),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageCompressionControlFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceImageCompressionControlFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceImageCompressionControlFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageCompressionControl)],
    fields: &[member(
        "imageCompressionControl",
        offset_of!(vk::PhysicalDeviceImageCompressionControlFeaturesEXT, image_compression_control),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_SWAPCHAIN_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_SWAPCHAIN_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageCompressionControlSwapchain)],
    fields: &[member(
        "imageCompressionControlSwapchain",
        offset_of!(vk::PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT, image_compression_control_swapchain),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_DRM_FORMAT_MODIFIER_INFO_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageDrmFormatModifierInfoEXT",
    size: size_of::<vk::PhysicalDeviceImageDrmFormatModifierInfoEXT>(),
    align: align_of::<vk::PhysicalDeviceImageDrmFormatModifierInfoEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_DRM_FORMAT_MODIFIER_INFO_EXT),
    extends: &[&PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageDrmFormatModifier)],
    fields: &[
        member(
            "drmFormatModifier",
            offset_of!(vk::PhysicalDeviceImageDrmFormatModifierInfoEXT, drm_format_modifier),
            U64,
            Value,
            NONE,
        ),
        member(
            "sharingMode",
            offset_of!(vk::PhysicalDeviceImageDrmFormatModifierInfoEXT, sharing_mode),
            Enum(&SHARING_MODE),
            Value,
            VALID,
        ),
        member(
            "queueFamilyIndexCount",
            offset_of!(vk::PhysicalDeviceImageDrmFormatModifierInfoEXT, queue_family_index_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pQueueFamilyIndices",
            offset_of!(vk::PhysicalDeviceImageDrmFormatModifierInfoEXT, p_queue_family_indices),
            U32,
            Array(In(2)),
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_IMAGE_SLICED_VIEW_OF3_D_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceImageSlicedViewOf3DFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceImageSlicedViewOf3DFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_SLICED_VIEW_OF_3D_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageSlicedViewOf3d)],
    fields: &[member(
        "imageSlicedViewOf3D",
        offset_of!(vk::PhysicalDeviceImageSlicedViewOf3DFeaturesEXT, image_sliced_view_of3_d),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_TILING_CONTROL_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageTilingControlFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceImageTilingControlFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceImageTilingControlFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_TILING_CONTROL_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageTilingControl)],
    fields: &[member(
        "imageTilingControl",
        offset_of!(vk::PhysicalDeviceImageTilingControlFeaturesEXT, image_tiling_control),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_VIEW_IMAGE_FORMAT_INFO_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageViewImageFormatInfoEXT",
    size: size_of::<vk::PhysicalDeviceImageViewImageFormatInfoEXT>(),
    align: align_of::<vk::PhysicalDeviceImageViewImageFormatInfoEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_VIEW_IMAGE_FORMAT_INFO_EXT),
    extends: &[&PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::ExtFilterCubic)],
    fields: &[member(
        "imageViewType",
        offset_of!(vk::PhysicalDeviceImageViewImageFormatInfoEXT, image_view_type),
        Enum(&IMAGE_VIEW_TYPE),
        Value,
        VALID,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_VIEW_MIN_LOD_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageViewMinLodFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceImageViewMinLodFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceImageViewMinLodFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_VIEW_MIN_LOD_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtImageViewMinLod)],
    fields: &[member("minLod", offset_of!(vk::PhysicalDeviceImageViewMinLodFeaturesEXT, min_lod), Bool, Value, NONE)],
};

pub static PHYSICAL_DEVICE_LEGACY_DITHERING_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceLegacyDitheringFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceLegacyDitheringFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceLegacyDitheringFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_LEGACY_DITHERING_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtLegacyDithering)],
    fields: &[member(
        "legacyDithering",
        offset_of!(vk::PhysicalDeviceLegacyDitheringFeaturesEXT, legacy_dithering),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_LEGACY_VERTEX_ATTRIBUTES_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceLegacyVertexAttributesFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceLegacyVertexAttributesFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_LEGACY_VERTEX_ATTRIBUTES_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtLegacyVertexAttributes)],
    fields: &[member(
        "legacyVertexAttributes",
        offset_of!(vk::PhysicalDeviceLegacyVertexAttributesFeaturesEXT, legacy_vertex_attributes),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_LEGACY_VERTEX_ATTRIBUTES_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceLegacyVertexAttributesPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceLegacyVertexAttributesPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_LEGACY_VERTEX_ATTRIBUTES_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtLegacyVertexAttributes)],
    fields: &[member(
        "nativeUnalignedPerformance",
        offset_of!(vk::PhysicalDeviceLegacyVertexAttributesPropertiesEXT, native_unaligned_performance),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAP_MEMORY_PLACED_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMapMemoryPlacedFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceMapMemoryPlacedFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceMapMemoryPlacedFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAP_MEMORY_PLACED_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMapMemoryPlaced)],
    fields: &[
        member(
            "memoryMapPlaced",
            offset_of!(vk::PhysicalDeviceMapMemoryPlacedFeaturesEXT, memory_map_placed),
            Bool,
            Value,
            NONE,
        ),
        member(
            "memoryMapRangePlaced",
            offset_of!(vk::PhysicalDeviceMapMemoryPlacedFeaturesEXT, memory_map_range_placed),
            Bool,
            Value,
            NONE,
        ),
        member(
            "memoryUnmapReserve",
            offset_of!(vk::PhysicalDeviceMapMemoryPlacedFeaturesEXT, memory_unmap_reserve),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MAP_MEMORY_PLACED_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMapMemoryPlacedPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceMapMemoryPlacedPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceMapMemoryPlacedPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAP_MEMORY_PLACED_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtMapMemoryPlaced)],
    fields: &[member(
        "minPlacedMemoryMapAlignment",
        offset_of!(vk::PhysicalDeviceMapMemoryPlacedPropertiesEXT, min_placed_memory_map_alignment),
        U64,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MEMORY_BUDGET_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMemoryBudgetPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceMemoryBudgetPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceMemoryBudgetPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MEMORY_BUDGET_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_MEMORY_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtMemoryBudget)],
    fields: &[
        member(
            "heapBudget",
            offset_of!(vk::PhysicalDeviceMemoryBudgetPropertiesEXT, heap_budget),
            U64,
            Inline(16, Fixed(16)),
            NONE,
        ),
        member(
            "heapUsage",
            offset_of!(vk::PhysicalDeviceMemoryBudgetPropertiesEXT, heap_usage),
            U64,
            Inline(16, Fixed(16)),
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MEMORY_DECOMPRESSION_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMemoryDecompressionFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceMemoryDecompressionFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceMemoryDecompressionFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MEMORY_DECOMPRESSION_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMemoryDecompression), Or, Ext(Extension::NvMemoryDecompression)],
    fields: &[member(
        "memoryDecompression",
        offset_of!(vk::PhysicalDeviceMemoryDecompressionFeaturesEXT, memory_decompression),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MEMORY_DECOMPRESSION_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMemoryDecompressionPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceMemoryDecompressionPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceMemoryDecompressionPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MEMORY_DECOMPRESSION_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtMemoryDecompression), Or, Ext(Extension::NvMemoryDecompression)],
    fields: &[
        member(
            "decompressionMethods",
            offset_of!(vk::PhysicalDeviceMemoryDecompressionPropertiesEXT, decompression_methods),
            Flags(&MEMORY_DECOMPRESSION_METHOD_FLAGS_EXT),
            Value,
            NONE,
        ),
        member(
            "maxDecompressionIndirectCount",
            offset_of!(vk::PhysicalDeviceMemoryDecompressionPropertiesEXT, max_decompression_indirect_count),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MEMORY_PRIORITY_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMemoryPriorityFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceMemoryPriorityFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceMemoryPriorityFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MEMORY_PRIORITY_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMemoryPriority)],
    fields: &[member(
        "memoryPriority",
        offset_of!(vk::PhysicalDeviceMemoryPriorityFeaturesEXT, memory_priority),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMeshShaderFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceMeshShaderFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceMeshShaderFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMeshShader)],
    fields: &[
        member("taskShader", offset_of!(vk::PhysicalDeviceMeshShaderFeaturesEXT, task_shader), Bool, Value, NONE),
        member("meshShader", offset_of!(vk::PhysicalDeviceMeshShaderFeaturesEXT, mesh_shader), Bool, Value, NONE),
        member(
            "multiviewMeshShader",
            offset_of!(vk::PhysicalDeviceMeshShaderFeaturesEXT, multiview_mesh_shader),
            Bool,
            Value,
            NONE,
        ),
        member(
            "primitiveFragmentShadingRateMeshShader",
            offset_of!(vk::PhysicalDeviceMeshShaderFeaturesEXT, primitive_fragment_shading_rate_mesh_shader),
            Bool,
            Value,
            NONE,
        ),
        member(
            "meshShaderQueries",
            offset_of!(vk::PhysicalDeviceMeshShaderFeaturesEXT, mesh_shader_queries),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MESH_SHADER_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMeshShaderPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceMeshShaderPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceMeshShaderPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MESH_SHADER_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtMeshShader)],
    fields: &[
        member(
            "maxTaskWorkGroupTotalCount",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_task_work_group_total_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTaskWorkGroupCount",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_task_work_group_count),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
        member(
            "maxTaskWorkGroupInvocations",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_task_work_group_invocations),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTaskWorkGroupSize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_task_work_group_size),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
        member(
            "maxTaskPayloadSize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_task_payload_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTaskSharedMemorySize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_task_shared_memory_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTaskPayloadAndSharedMemorySize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_task_payload_and_shared_memory_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshWorkGroupTotalCount",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_work_group_total_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshWorkGroupCount",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_work_group_count),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
        member(
            "maxMeshWorkGroupInvocations",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_work_group_invocations),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshWorkGroupSize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_work_group_size),
            U32,
            Inline(3, Fixed(3)),
            NONE,
        ),
        member(
            "maxMeshSharedMemorySize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_shared_memory_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshPayloadAndSharedMemorySize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_payload_and_shared_memory_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshOutputMemorySize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_output_memory_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshPayloadAndOutputMemorySize",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_payload_and_output_memory_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshOutputComponents",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_output_components),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshOutputVertices",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_output_vertices),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshOutputPrimitives",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_output_primitives),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshOutputLayers",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_output_layers),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMeshMultiviewViewCount",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_mesh_multiview_view_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "meshOutputPerVertexGranularity",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, mesh_output_per_vertex_granularity),
            U32,
            Value,
            NONE,
        ),
        member(
            "meshOutputPerPrimitiveGranularity",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, mesh_output_per_primitive_granularity),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPreferredTaskWorkGroupInvocations",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_preferred_task_work_group_invocations),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPreferredMeshWorkGroupInvocations",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, max_preferred_mesh_work_group_invocations),
            U32,
            Value,
            NONE,
        ),
        member(
            "prefersLocalInvocationVertexOutput",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, prefers_local_invocation_vertex_output),
            Bool,
            Value,
            NONE,
        ),
        member(
            "prefersLocalInvocationPrimitiveOutput",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, prefers_local_invocation_primitive_output),
            Bool,
            Value,
            NONE,
        ),
        member(
            "prefersCompactVertexOutput",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, prefers_compact_vertex_output),
            Bool,
            Value,
            NONE,
        ),
        member(
            "prefersCompactPrimitiveOutput",
            offset_of!(vk::PhysicalDeviceMeshShaderPropertiesEXT, prefers_compact_primitive_output),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MULTI_DRAW_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMultiDrawFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceMultiDrawFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceMultiDrawFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MULTI_DRAW_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMultiDraw)],
    fields: &[member("multiDraw", offset_of!(vk::PhysicalDeviceMultiDrawFeaturesEXT, multi_draw), Bool, Value, NONE)],
};

pub static PHYSICAL_DEVICE_MULTI_DRAW_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMultiDrawPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceMultiDrawPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceMultiDrawPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MULTI_DRAW_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtMultiDraw)],
    fields: &[member(
        "maxMultiDrawCount",
        offset_of!(vk::PhysicalDeviceMultiDrawPropertiesEXT, max_multi_draw_count),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMultisampledRenderToSingleSampled)],
    fields: &[member(
        "multisampledRenderToSingleSampled",
        offset_of!(
            vk::PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT,
            multisampled_render_to_single_sampled
        ),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SWAPCHAIN_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SWAPCHAIN_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMultisampledRenderToSwapchain)],
    fields: &[member(
        "multisampledRenderToSwapchain",
        offset_of!(vk::PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT, multisampled_render_to_swapchain),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MUTABLE_DESCRIPTOR_TYPE_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceMutableDescriptorTypeFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceMutableDescriptorTypeFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MUTABLE_DESCRIPTOR_TYPE_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtMutableDescriptorType), Or, Ext(Extension::ValveMutableDescriptorType)],
    fields: &[member(
        "mutableDescriptorType",
        offset_of!(vk::PhysicalDeviceMutableDescriptorTypeFeaturesEXT, mutable_descriptor_type),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceNestedCommandBufferFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceNestedCommandBufferFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceNestedCommandBufferFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtNestedCommandBuffer)],
    fields: &[
        member(
            "nestedCommandBuffer",
            offset_of!(vk::PhysicalDeviceNestedCommandBufferFeaturesEXT, nested_command_buffer),
            Bool,
            Value,
            NONE,
        ),
        member(
            "nestedCommandBufferRendering",
            offset_of!(vk::PhysicalDeviceNestedCommandBufferFeaturesEXT, nested_command_buffer_rendering),
            Bool,
            Value,
            NONE,
        ),
        member(
            "nestedCommandBufferSimultaneousUse",
            offset_of!(vk::PhysicalDeviceNestedCommandBufferFeaturesEXT, nested_command_buffer_simultaneous_use),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceNestedCommandBufferPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceNestedCommandBufferPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceNestedCommandBufferPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtNestedCommandBuffer)],
    fields: &[member(
        "maxCommandBufferNestingLevel",
        offset_of!(vk::PhysicalDeviceNestedCommandBufferPropertiesEXT, max_command_buffer_nesting_level),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_NON_SEAMLESS_CUBE_MAP_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceNonSeamlessCubeMapFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceNonSeamlessCubeMapFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_NON_SEAMLESS_CUBE_MAP_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtNonSeamlessCubeMap)],
    fields: &[member(
        "nonSeamlessCubeMap",
        offset_of!(vk::PhysicalDeviceNonSeamlessCubeMapFeaturesEXT, non_seamless_cube_map),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceOpacityMicromapFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceOpacityMicromapFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceOpacityMicromapFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[
        member("micromap", offset_of!(vk::PhysicalDeviceOpacityMicromapFeaturesEXT, micromap), Bool, Value, NONE),
        member(
            "micromapCaptureReplay",
            offset_of!(vk::PhysicalDeviceOpacityMicromapFeaturesEXT, micromap_capture_replay),
            Bool,
            Value,
            NONE,
        ),
        member(
            "micromapHostCommands",
            offset_of!(vk::PhysicalDeviceOpacityMicromapFeaturesEXT, micromap_host_commands),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_OPACITY_MICROMAP_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceOpacityMicromapPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceOpacityMicromapPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceOpacityMicromapPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_OPACITY_MICROMAP_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtOpacityMicromap)],
    fields: &[
        member(
            "maxOpacity2StateSubdivisionLevel",
            offset_of!(vk::PhysicalDeviceOpacityMicromapPropertiesEXT, max_opacity2_state_subdivision_level),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxOpacity4StateSubdivisionLevel",
            offset_of!(vk::PhysicalDeviceOpacityMicromapPropertiesEXT, max_opacity4_state_subdivision_level),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PCI_BUS_INFO_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDevicePCIBusInfoPropertiesEXT",
    size: size_of::<vk::PhysicalDevicePCIBusInfoPropertiesEXT>(),
    align: align_of::<vk::PhysicalDevicePCIBusInfoPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PCI_BUS_INFO_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtPciBusInfo)],
    fields: &[
        member("pciDomain", offset_of!(vk::PhysicalDevicePCIBusInfoPropertiesEXT, pci_domain), U32, Value, NONE),
        member("pciBus", offset_of!(vk::PhysicalDevicePCIBusInfoPropertiesEXT, pci_bus), U32, Value, NONE),
        member("pciDevice", offset_of!(vk::PhysicalDevicePCIBusInfoPropertiesEXT, pci_device), U32, Value, NONE),
        member("pciFunction", offset_of!(vk::PhysicalDevicePCIBusInfoPropertiesEXT, pci_function), U32, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_PAGEABLE_DEVICE_LOCAL_MEMORY_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT",
    size: size_of::<vk::PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT>(),
    align: align_of::<vk::PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PAGEABLE_DEVICE_LOCAL_MEMORY_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtPageableDeviceLocalMemory)],
    fields: &[member(
        "pageableDeviceLocalMemory",
        offset_of!(vk::PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT, pageable_device_local_memory),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PIPELINE_PROPERTIES_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelinePropertiesFeaturesEXT",
    size: size_of::<vk::PhysicalDevicePipelinePropertiesFeaturesEXT>(),
    align: align_of::<vk::PhysicalDevicePipelinePropertiesFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_PROPERTIES_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtPipelineProperties)],
    fields: &[member(
        "pipelinePropertiesIdentifier",
        offset_of!(vk::PhysicalDevicePipelinePropertiesFeaturesEXT, pipeline_properties_identifier),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PRESENT_TIMING_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDevicePresentTimingFeaturesEXT",
    size: size_of::<vk::PhysicalDevicePresentTimingFeaturesEXT>(),
    align: align_of::<vk::PhysicalDevicePresentTimingFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRESENT_TIMING_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member(
            "presentTiming",
            offset_of!(vk::PhysicalDevicePresentTimingFeaturesEXT, present_timing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "presentAtAbsoluteTime",
            offset_of!(vk::PhysicalDevicePresentTimingFeaturesEXT, present_at_absolute_time),
            Bool,
            Value,
            NONE,
        ),
        member(
            "presentAtRelativeTime",
            offset_of!(vk::PhysicalDevicePresentTimingFeaturesEXT, present_at_relative_time),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PRIMITIVE_RESTART_INDEX_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT",
    size: size_of::<vk::PhysicalDevicePrimitiveRestartIndexFeaturesEXT>(),
    align: align_of::<vk::PhysicalDevicePrimitiveRestartIndexFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRIMITIVE_RESTART_INDEX_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtPrimitiveRestartIndex)],
    fields: &[member(
        "primitiveRestartIndex",
        offset_of!(vk::PhysicalDevicePrimitiveRestartIndexFeaturesEXT, primitive_restart_index),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PRIMITIVE_TOPOLOGY_LIST_RESTART_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT",
    size: size_of::<vk::PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT>(),
    align: align_of::<vk::PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRIMITIVE_TOPOLOGY_LIST_RESTART_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtPrimitiveTopologyListRestart)],
    fields: &[
        member(
            "primitiveTopologyListRestart",
            offset_of!(vk::PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT, primitive_topology_list_restart),
            Bool,
            Value,
            NONE,
        ),
        member(
            "primitiveTopologyPatchListRestart",
            offset_of!(
                vk::PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT,
                primitive_topology_patch_list_restart
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PRIMITIVES_GENERATED_QUERY_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT",
    size: size_of::<vk::PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT>(),
    align: align_of::<vk::PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRIMITIVES_GENERATED_QUERY_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtPrimitivesGeneratedQuery)],
    fields: &[
        member(
            "primitivesGeneratedQuery",
            offset_of!(vk::PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT, primitives_generated_query),
            Bool,
            Value,
            NONE,
        ),
        member(
            "primitivesGeneratedQueryWithRasterizerDiscard",
            offset_of!(
                vk::PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT,
                primitives_generated_query_with_rasterizer_discard
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "primitivesGeneratedQueryWithNonZeroStreams",
            offset_of!(
                vk::PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT,
                primitives_generated_query_with_non_zero_streams
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PROVOKING_VERTEX_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceProvokingVertexFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceProvokingVertexFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceProvokingVertexFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PROVOKING_VERTEX_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtProvokingVertex)],
    fields: &[
        member(
            "provokingVertexLast",
            offset_of!(vk::PhysicalDeviceProvokingVertexFeaturesEXT, provoking_vertex_last),
            Bool,
            Value,
            NONE,
        ),
        member(
            "transformFeedbackPreservesProvokingVertex",
            offset_of!(vk::PhysicalDeviceProvokingVertexFeaturesEXT, transform_feedback_preserves_provoking_vertex),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PROVOKING_VERTEX_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceProvokingVertexPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceProvokingVertexPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceProvokingVertexPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PROVOKING_VERTEX_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtProvokingVertex)],
    fields: &[
        member(
            "provokingVertexModePerPipeline",
            offset_of!(vk::PhysicalDeviceProvokingVertexPropertiesEXT, provoking_vertex_mode_per_pipeline),
            Bool,
            Value,
            NONE,
        ),
        member(
            "transformFeedbackPreservesTriangleFanProvokingVertex",
            offset_of!(
                vk::PhysicalDeviceProvokingVertexPropertiesEXT,
                transform_feedback_preserves_triangle_fan_provoking_vertex
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_RGBA10X6_FORMATS_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceRGBA10X6FormatsFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceRGBA10X6FormatsFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RGBA10X6_FORMATS_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtRgba10x6Formats)],
    fields: &[member(
        "formatRgba10x6WithoutYCbCrSampler",
        offset_of!(vk::PhysicalDeviceRGBA10X6FormatsFeaturesEXT, format_rgba10x6_without_y_cb_cr_sampler),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[
        Ext(Extension::ArmRasterizationOrderAttachmentAccess),
        Or,
        Ext(Extension::ExtRasterizationOrderAttachmentAccess),
    ],
    fields: &[
        member(
            "rasterizationOrderColorAttachmentAccess",
            offset_of!(
                vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT,
                rasterization_order_color_attachment_access
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "rasterizationOrderDepthAttachmentAccess",
            offset_of!(
                vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT,
                rasterization_order_depth_attachment_access
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "rasterizationOrderStencilAttachmentAccess",
            offset_of!(
                vk::PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT,
                rasterization_order_stencil_attachment_access
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceRayTracingInvocationReorderFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceRayTracingInvocationReorderFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtRayTracingInvocationReorder)],
    fields: &[member(
        "rayTracingInvocationReorder",
        offset_of!(vk::PhysicalDeviceRayTracingInvocationReorderFeaturesEXT, ray_tracing_invocation_reorder),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceRayTracingInvocationReorderPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceRayTracingInvocationReorderPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtRayTracingInvocationReorder)],
    fields: &[
        member(
            "rayTracingInvocationReorderReorderingHint",
            offset_of!(
                vk::PhysicalDeviceRayTracingInvocationReorderPropertiesEXT,
                ray_tracing_invocation_reorder_reordering_hint
            ),
            Enum(&RAY_TRACING_INVOCATION_REORDER_MODE_EXT),
            Value,
            NONE,
        ),
        member(
            "maxShaderBindingTableRecordIndex",
            offset_of!(
                vk::PhysicalDeviceRayTracingInvocationReorderPropertiesEXT,
                max_shader_binding_table_record_index
            ),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SAMPLE_LOCATIONS_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSampleLocationsPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceSampleLocationsPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceSampleLocationsPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SAMPLE_LOCATIONS_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtSampleLocations)],
    fields: &[
        member(
            "sampleLocationSampleCounts",
            offset_of!(vk::PhysicalDeviceSampleLocationsPropertiesEXT, sample_location_sample_counts),
            Flags(&SAMPLE_COUNT_FLAGS),
            Value,
            NONE,
        ),
        member(
            "maxSampleLocationGridSize",
            offset_of!(vk::PhysicalDeviceSampleLocationsPropertiesEXT, max_sample_location_grid_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "sampleLocationCoordinateRange",
            offset_of!(vk::PhysicalDeviceSampleLocationsPropertiesEXT, sample_location_coordinate_range),
            F32,
            Inline(2, Fixed(2)),
            NONE,
        ),
        member(
            "sampleLocationSubPixelBits",
            offset_of!(vk::PhysicalDeviceSampleLocationsPropertiesEXT, sample_location_sub_pixel_bits),
            U32,
            Value,
            NONE,
        ),
        member(
            "variableSampleLocations",
            offset_of!(vk::PhysicalDeviceSampleLocationsPropertiesEXT, variable_sample_locations),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER64_BIT_INDEXING_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShader64BitIndexingFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShader64BitIndexingFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShader64BitIndexingFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_64_BIT_INDEXING_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShader64bitIndexing)],
    fields: &[member(
        "shader64BitIndexing",
        offset_of!(vk::PhysicalDeviceShader64BitIndexingFeaturesEXT, shader64_bit_indexing),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT2_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT_2_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderAtomicFloat2)],
    fields: &[
        member(
            "shaderBufferFloat16Atomics",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_buffer_float16_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderBufferFloat16AtomicAdd",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_buffer_float16_atomic_add),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderBufferFloat16AtomicMinMax",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_buffer_float16_atomic_min_max),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderBufferFloat32AtomicMinMax",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_buffer_float32_atomic_min_max),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderBufferFloat64AtomicMinMax",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_buffer_float64_atomic_min_max),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedFloat16Atomics",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_shared_float16_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedFloat16AtomicAdd",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_shared_float16_atomic_add),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedFloat16AtomicMinMax",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_shared_float16_atomic_min_max),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedFloat32AtomicMinMax",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_shared_float32_atomic_min_max),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedFloat64AtomicMinMax",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_shared_float64_atomic_min_max),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderImageFloat32AtomicMinMax",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, shader_image_float32_atomic_min_max),
            Bool,
            Value,
            NONE,
        ),
        member(
            "sparseImageFloat32AtomicMinMax",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloat2FeaturesEXT, sparse_image_float32_atomic_min_max),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderAtomicFloatFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderAtomicFloat)],
    fields: &[
        member(
            "shaderBufferFloat32Atomics",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, shader_buffer_float32_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderBufferFloat32AtomicAdd",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, shader_buffer_float32_atomic_add),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderBufferFloat64Atomics",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, shader_buffer_float64_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderBufferFloat64AtomicAdd",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, shader_buffer_float64_atomic_add),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedFloat32Atomics",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, shader_shared_float32_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedFloat32AtomicAdd",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, shader_shared_float32_atomic_add),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedFloat64Atomics",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, shader_shared_float64_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedFloat64AtomicAdd",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, shader_shared_float64_atomic_add),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderImageFloat32Atomics",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, shader_image_float32_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderImageFloat32AtomicAdd",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, shader_image_float32_atomic_add),
            Bool,
            Value,
            NONE,
        ),
        member(
            "sparseImageFloat32Atomics",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, sparse_image_float32_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "sparseImageFloat32AtomicAdd",
            offset_of!(vk::PhysicalDeviceShaderAtomicFloatFeaturesEXT, sparse_image_float32_atomic_add),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_FLOAT8_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderFloat8FeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderFloat8FeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderFloat8FeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_FLOAT8_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderFloat8)],
    fields: &[
        member("shaderFloat8", offset_of!(vk::PhysicalDeviceShaderFloat8FeaturesEXT, shader_float8), Bool, Value, NONE),
        member(
            "shaderFloat8CooperativeMatrix",
            offset_of!(vk::PhysicalDeviceShaderFloat8FeaturesEXT, shader_float8_cooperative_matrix),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_IMAGE_ATOMIC_INT64_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderImageAtomicInt64FeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderImageAtomicInt64FeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_IMAGE_ATOMIC_INT64_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderImageAtomicInt64)],
    fields: &[
        member(
            "shaderImageInt64Atomics",
            offset_of!(vk::PhysicalDeviceShaderImageAtomicInt64FeaturesEXT, shader_image_int64_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "sparseImageInt64Atomics",
            offset_of!(vk::PhysicalDeviceShaderImageAtomicInt64FeaturesEXT, sparse_image_int64_atomics),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_LONG_VECTOR_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderLongVectorFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderLongVectorFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderLongVectorFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_LONG_VECTOR_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderLongVector)],
    fields: &[member(
        "longVector",
        offset_of!(vk::PhysicalDeviceShaderLongVectorFeaturesEXT, long_vector),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_LONG_VECTOR_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderLongVectorPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceShaderLongVectorPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderLongVectorPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_LONG_VECTOR_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtShaderLongVector)],
    fields: &[member(
        "maxVectorComponents",
        offset_of!(vk::PhysicalDeviceShaderLongVectorPropertiesEXT, max_vector_components),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_MODULE_IDENTIFIER_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderModuleIdentifierFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderModuleIdentifierFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_MODULE_IDENTIFIER_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderModuleIdentifier)],
    fields: &[member(
        "shaderModuleIdentifier",
        offset_of!(vk::PhysicalDeviceShaderModuleIdentifierFeaturesEXT, shader_module_identifier),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_MODULE_IDENTIFIER_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceShaderModuleIdentifierPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderModuleIdentifierPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_MODULE_IDENTIFIER_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtShaderModuleIdentifier)],
    fields: &[member(
        "shaderModuleIdentifierAlgorithmUUID",
        offset_of!(vk::PhysicalDeviceShaderModuleIdentifierPropertiesEXT, shader_module_identifier_algorithm_uuid),
        U8,
        Inline(16, Fixed(16)),
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_OCP_MICROSCALING_TYPES_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_OCP_MICROSCALING_TYPES_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderOcpMicroscalingTypes)],
    fields: &[
        member(
            "shaderFloat4",
            offset_of!(vk::PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT, shader_float4),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderFloat6",
            offset_of!(vk::PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT, shader_float6),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderFloat8UnsignedE8M0",
            offset_of!(vk::PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT, shader_float8_unsigned_e8m0),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderMXInt8",
            offset_of!(vk::PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT, shader_mx_int8),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_OBJECT_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderObjectFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderObjectFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderObjectFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_OBJECT_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderObject)],
    fields: &[member(
        "shaderObject",
        offset_of!(vk::PhysicalDeviceShaderObjectFeaturesEXT, shader_object),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_OBJECT_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderObjectPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceShaderObjectPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderObjectPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_OBJECT_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtShaderObject)],
    fields: &[
        member(
            "shaderBinaryUUID",
            offset_of!(vk::PhysicalDeviceShaderObjectPropertiesEXT, shader_binary_uuid),
            U8,
            Inline(16, Fixed(16)),
            NONE,
        ),
        member(
            "shaderBinaryVersion",
            offset_of!(vk::PhysicalDeviceShaderObjectPropertiesEXT, shader_binary_version),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_REPLICATED_COMPOSITES_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderReplicatedCompositesFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderReplicatedCompositesFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_REPLICATED_COMPOSITES_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderReplicatedComposites)],
    fields: &[member(
        "shaderReplicatedComposites",
        offset_of!(vk::PhysicalDeviceShaderReplicatedCompositesFeaturesEXT, shader_replicated_composites),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_SPLIT_BARRIER_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderSplitBarrierFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderSplitBarrierFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderSplitBarrierFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_SPLIT_BARRIER_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderSplitBarrier)],
    fields: &[member(
        "shaderSplitBarrier",
        offset_of!(vk::PhysicalDeviceShaderSplitBarrierFeaturesEXT, shader_split_barrier),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_SPLIT_BARRIER_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderSplitBarrierPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceShaderSplitBarrierPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderSplitBarrierPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_SPLIT_BARRIER_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtShaderSplitBarrier)],
    fields: &[member(
        "splitBarrierReservedSharedMemory",
        offset_of!(vk::PhysicalDeviceShaderSplitBarrierPropertiesEXT, split_barrier_reserved_shared_memory),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_SUBGROUP_PARTITIONED_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_SUBGROUP_PARTITIONED_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderSubgroupPartitioned)],
    fields: &[member(
        "shaderSubgroupPartitioned",
        offset_of!(vk::PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT, shader_subgroup_partitioned),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_TILE_IMAGE_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderTileImageFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderTileImageFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderTileImageFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_TILE_IMAGE_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderTileImage)],
    fields: &[
        member(
            "shaderTileImageColorReadAccess",
            offset_of!(vk::PhysicalDeviceShaderTileImageFeaturesEXT, shader_tile_image_color_read_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderTileImageDepthReadAccess",
            offset_of!(vk::PhysicalDeviceShaderTileImageFeaturesEXT, shader_tile_image_depth_read_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderTileImageStencilReadAccess",
            offset_of!(vk::PhysicalDeviceShaderTileImageFeaturesEXT, shader_tile_image_stencil_read_access),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_TILE_IMAGE_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderTileImagePropertiesEXT",
    size: size_of::<vk::PhysicalDeviceShaderTileImagePropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderTileImagePropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_TILE_IMAGE_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtShaderTileImage)],
    fields: &[
        member(
            "shaderTileImageCoherentReadAccelerated",
            offset_of!(vk::PhysicalDeviceShaderTileImagePropertiesEXT, shader_tile_image_coherent_read_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderTileImageReadSampleFromPixelRateInvocation",
            offset_of!(
                vk::PhysicalDeviceShaderTileImagePropertiesEXT,
                shader_tile_image_read_sample_from_pixel_rate_invocation
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderTileImageReadFromHelperInvocation",
            offset_of!(vk::PhysicalDeviceShaderTileImagePropertiesEXT, shader_tile_image_read_from_helper_invocation),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_UNIFORM_BUFFER_UNSIZED_ARRAY_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_UNIFORM_BUFFER_UNSIZED_ARRAY_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderUniformBufferUnsizedArray)],
    fields: &[member(
        "shaderUniformBufferUnsizedArray",
        offset_of!(vk::PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT, shader_uniform_buffer_unsized_array),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SUBPASS_MERGE_FEEDBACK_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceSubpassMergeFeedbackFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceSubpassMergeFeedbackFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SUBPASS_MERGE_FEEDBACK_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtSubpassMergeFeedback)],
    fields: &[member(
        "subpassMergeFeedback",
        offset_of!(vk::PhysicalDeviceSubpassMergeFeedbackFeaturesEXT, subpass_merge_feedback),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceTexelBufferAlignmentFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceTexelBufferAlignmentFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtTexelBufferAlignment)],
    fields: &[member(
        "texelBufferAlignment",
        offset_of!(vk::PhysicalDeviceTexelBufferAlignmentFeaturesEXT, texel_buffer_alignment),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC3D_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceTextureCompressionASTC3DFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceTextureCompressionASTC3DFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC_3D_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtTextureCompressionAstc3d)],
    fields: &[member(
        "textureCompressionASTC_3D",
        offset_of!(vk::PhysicalDeviceTextureCompressionASTC3DFeaturesEXT, texture_compression_astc_3d),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTransformFeedbackFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceTransformFeedbackFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceTransformFeedbackFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtTransformFeedback)],
    fields: &[
        member(
            "transformFeedback",
            offset_of!(vk::PhysicalDeviceTransformFeedbackFeaturesEXT, transform_feedback),
            Bool,
            Value,
            NONE,
        ),
        member(
            "geometryStreams",
            offset_of!(vk::PhysicalDeviceTransformFeedbackFeaturesEXT, geometry_streams),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTransformFeedbackPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceTransformFeedbackPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceTransformFeedbackPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtTransformFeedback)],
    fields: &[
        member(
            "maxTransformFeedbackStreams",
            offset_of!(vk::PhysicalDeviceTransformFeedbackPropertiesEXT, max_transform_feedback_streams),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTransformFeedbackBuffers",
            offset_of!(vk::PhysicalDeviceTransformFeedbackPropertiesEXT, max_transform_feedback_buffers),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTransformFeedbackBufferSize",
            offset_of!(vk::PhysicalDeviceTransformFeedbackPropertiesEXT, max_transform_feedback_buffer_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxTransformFeedbackStreamDataSize",
            offset_of!(vk::PhysicalDeviceTransformFeedbackPropertiesEXT, max_transform_feedback_stream_data_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTransformFeedbackBufferDataSize",
            offset_of!(vk::PhysicalDeviceTransformFeedbackPropertiesEXT, max_transform_feedback_buffer_data_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTransformFeedbackBufferDataStride",
            offset_of!(vk::PhysicalDeviceTransformFeedbackPropertiesEXT, max_transform_feedback_buffer_data_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "transformFeedbackQueries",
            offset_of!(vk::PhysicalDeviceTransformFeedbackPropertiesEXT, transform_feedback_queries),
            Bool,
            Value,
            NONE,
        ),
        member(
            "transformFeedbackStreamsLinesTriangles",
            offset_of!(vk::PhysicalDeviceTransformFeedbackPropertiesEXT, transform_feedback_streams_lines_triangles),
            Bool,
            Value,
            NONE,
        ),
        member(
            "transformFeedbackRasterizationStreamSelect",
            offset_of!(
                vk::PhysicalDeviceTransformFeedbackPropertiesEXT,
                transform_feedback_rasterization_stream_select
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "transformFeedbackDraw",
            offset_of!(vk::PhysicalDeviceTransformFeedbackPropertiesEXT, transform_feedback_draw),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT",
    size: size_of::<vk::PhysicalDeviceVertexAttributeDivisorPropertiesEXT>(),
    align: align_of::<vk::PhysicalDeviceVertexAttributeDivisorPropertiesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_PROPERTIES_EXT),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtVertexAttributeDivisor)],
    fields: &[member(
        "maxVertexAttribDivisor",
        offset_of!(vk::PhysicalDeviceVertexAttributeDivisorPropertiesEXT, max_vertex_attrib_divisor),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_ROBUSTNESS_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceVertexAttributeRobustnessFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceVertexAttributeRobustnessFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_ROBUSTNESS_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtVertexAttributeRobustness)],
    fields: &[member(
        "vertexAttributeRobustness",
        offset_of!(vk::PhysicalDeviceVertexAttributeRobustnessFeaturesEXT, vertex_attribute_robustness),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_VERTEX_INPUT_DYNAMIC_STATE_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceVertexInputDynamicStateFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceVertexInputDynamicStateFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VERTEX_INPUT_DYNAMIC_STATE_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtVertexInputDynamicState)],
    fields: &[member(
        "vertexInputDynamicState",
        offset_of!(vk::PhysicalDeviceVertexInputDynamicStateFeaturesEXT, vertex_input_dynamic_state),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_YCBCR2_PLANE444_FORMATS_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_YCBCR_2_PLANE_444_FORMATS_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtYcbcr2plane444Formats)],
    fields: &[member(
        "ycbcr2plane444Formats",
        offset_of!(vk::PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT, ycbcr2plane444_formats),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_YCBCR_IMAGE_ARRAYS_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceYcbcrImageArraysFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceYcbcrImageArraysFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceYcbcrImageArraysFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_YCBCR_IMAGE_ARRAYS_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtYcbcrImageArrays)],
    fields: &[member(
        "ycbcrImageArrays",
        offset_of!(vk::PhysicalDeviceYcbcrImageArraysFeaturesEXT, ycbcr_image_arrays),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_ZERO_INITIALIZE_DEVICE_MEMORY_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT",
    size: size_of::<vk::PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT>(),
    align: align_of::<vk::PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ZERO_INITIALIZE_DEVICE_MEMORY_FEATURES_EXT),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtZeroInitializeDeviceMemory)],
    fields: &[member(
        "zeroInitializeDeviceMemory",
        offset_of!(vk::PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT, zero_initialize_device_memory),
        Bool,
        Value,
        NONE,
    )],
};

pub static PIPELINE_COLOR_BLEND_ADVANCED_STATE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineColorBlendAdvancedStateCreateInfoEXT",
    size: size_of::<vk::PipelineColorBlendAdvancedStateCreateInfoEXT>(),
    align: align_of::<vk::PipelineColorBlendAdvancedStateCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_COLOR_BLEND_ADVANCED_STATE_CREATE_INFO_EXT),
    extends: &[&PIPELINE_COLOR_BLEND_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtBlendOperationAdvanced)],
    fields: &[
        member(
            "srcPremultiplied",
            offset_of!(vk::PipelineColorBlendAdvancedStateCreateInfoEXT, src_premultiplied),
            Bool,
            Value,
            NONE,
        ),
        member(
            "dstPremultiplied",
            offset_of!(vk::PipelineColorBlendAdvancedStateCreateInfoEXT, dst_premultiplied),
            Bool,
            Value,
            NONE,
        ),
        member(
            "blendOverlap",
            offset_of!(vk::PipelineColorBlendAdvancedStateCreateInfoEXT, blend_overlap),
            Enum(&BLEND_OVERLAP_EXT),
            Value,
            VALID,
        ),
    ],
};

pub static PIPELINE_COLOR_WRITE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineColorWriteCreateInfoEXT",
    size: size_of::<vk::PipelineColorWriteCreateInfoEXT>(),
    align: align_of::<vk::PipelineColorWriteCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_COLOR_WRITE_CREATE_INFO_EXT),
    extends: &[&PIPELINE_COLOR_BLEND_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtColorWriteEnable)],
    fields: &[
        member(
            "attachmentCount",
            offset_of!(vk::PipelineColorWriteCreateInfoEXT, attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pColorWriteEnables",
            offset_of!(vk::PipelineColorWriteCreateInfoEXT, p_color_write_enables),
            Bool,
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static PIPELINE_DISCARD_RECTANGLE_STATE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineDiscardRectangleStateCreateInfoEXT",
    size: size_of::<vk::PipelineDiscardRectangleStateCreateInfoEXT>(),
    align: align_of::<vk::PipelineDiscardRectangleStateCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_DISCARD_RECTANGLE_STATE_CREATE_INFO_EXT),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDiscardRectangles)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PipelineDiscardRectangleStateCreateInfoEXT, flags),
            Flags(&PIPELINE_DISCARD_RECTANGLE_STATE_CREATE_FLAGS_EXT),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "discardRectangleMode",
            offset_of!(vk::PipelineDiscardRectangleStateCreateInfoEXT, discard_rectangle_mode),
            Enum(&DISCARD_RECTANGLE_MODE_EXT),
            Value,
            VALID,
        ),
        member(
            "discardRectangleCount",
            offset_of!(vk::PipelineDiscardRectangleStateCreateInfoEXT, discard_rectangle_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pDiscardRectangles",
            offset_of!(vk::PipelineDiscardRectangleStateCreateInfoEXT, p_discard_rectangles),
            Struct(&RECT2_D),
            Array(In(2)),
            NONE,
        ),
    ],
};

pub static PIPELINE_PROPERTIES_IDENTIFIER_EXT: StructInfo = StructInfo {
    name: "VkPipelinePropertiesIdentifierEXT",
    size: size_of::<vk::PipelinePropertiesIdentifierEXT>(),
    align: align_of::<vk::PipelinePropertiesIdentifierEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_PROPERTIES_IDENTIFIER_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtPipelineProperties)],
    fields: &[member(
        "pipelineIdentifier",
        offset_of!(vk::PipelinePropertiesIdentifierEXT, pipeline_identifier),
        U8,
        Inline(16, Fixed(16)),
        NONE,
    )],
};

pub static PIPELINE_RASTERIZATION_CONSERVATIVE_STATE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineRasterizationConservativeStateCreateInfoEXT",
    size: size_of::<vk::PipelineRasterizationConservativeStateCreateInfoEXT>(),
    align: align_of::<vk::PipelineRasterizationConservativeStateCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_RASTERIZATION_CONSERVATIVE_STATE_CREATE_INFO_EXT),
    extends: &[&PIPELINE_RASTERIZATION_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtConservativeRasterization)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PipelineRasterizationConservativeStateCreateInfoEXT, flags),
            Flags(&PIPELINE_RASTERIZATION_CONSERVATIVE_STATE_CREATE_FLAGS_EXT),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "conservativeRasterizationMode",
            offset_of!(vk::PipelineRasterizationConservativeStateCreateInfoEXT, conservative_rasterization_mode),
            Enum(&CONSERVATIVE_RASTERIZATION_MODE_EXT),
            Value,
            VALID,
        ),
        member(
            "extraPrimitiveOverestimationSize",
            offset_of!(vk::PipelineRasterizationConservativeStateCreateInfoEXT, extra_primitive_overestimation_size),
            F32,
            Value,
            NONE,
        ),
    ],
};

pub static PIPELINE_RASTERIZATION_DEPTH_CLIP_STATE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineRasterizationDepthClipStateCreateInfoEXT",
    size: size_of::<vk::PipelineRasterizationDepthClipStateCreateInfoEXT>(),
    align: align_of::<vk::PipelineRasterizationDepthClipStateCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_RASTERIZATION_DEPTH_CLIP_STATE_CREATE_INFO_EXT),
    extends: &[&PIPELINE_RASTERIZATION_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDepthClipEnable)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PipelineRasterizationDepthClipStateCreateInfoEXT, flags),
            Flags(&PIPELINE_RASTERIZATION_DEPTH_CLIP_STATE_CREATE_FLAGS_EXT),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "depthClipEnable",
            offset_of!(vk::PipelineRasterizationDepthClipStateCreateInfoEXT, depth_clip_enable),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PIPELINE_RASTERIZATION_PROVOKING_VERTEX_STATE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineRasterizationProvokingVertexStateCreateInfoEXT",
    size: size_of::<vk::PipelineRasterizationProvokingVertexStateCreateInfoEXT>(),
    align: align_of::<vk::PipelineRasterizationProvokingVertexStateCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_RASTERIZATION_PROVOKING_VERTEX_STATE_CREATE_INFO_EXT),
    extends: &[&PIPELINE_RASTERIZATION_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtProvokingVertex)],
    fields: &[member(
        "provokingVertexMode",
        offset_of!(vk::PipelineRasterizationProvokingVertexStateCreateInfoEXT, provoking_vertex_mode),
        Enum(&PROVOKING_VERTEX_MODE_EXT),
        Value,
        VALID,
    )],
};

pub static PIPELINE_RASTERIZATION_STATE_STREAM_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineRasterizationStateStreamCreateInfoEXT",
    size: size_of::<vk::PipelineRasterizationStateStreamCreateInfoEXT>(),
    align: align_of::<vk::PipelineRasterizationStateStreamCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_RASTERIZATION_STATE_STREAM_CREATE_INFO_EXT),
    extends: &[&PIPELINE_RASTERIZATION_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtTransformFeedback)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PipelineRasterizationStateStreamCreateInfoEXT, flags),
            Flags(&PIPELINE_RASTERIZATION_STATE_STREAM_CREATE_FLAGS_EXT),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "rasterizationStream",
            offset_of!(vk::PipelineRasterizationStateStreamCreateInfoEXT, rasterization_stream),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PIPELINE_SAMPLE_LOCATIONS_STATE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineSampleLocationsStateCreateInfoEXT",
    size: size_of::<vk::PipelineSampleLocationsStateCreateInfoEXT>(),
    align: align_of::<vk::PipelineSampleLocationsStateCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_SAMPLE_LOCATIONS_STATE_CREATE_INFO_EXT),
    extends: &[&PIPELINE_MULTISAMPLE_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtSampleLocations)],
    fields: &[
        member(
            "sampleLocationsEnable",
            offset_of!(vk::PipelineSampleLocationsStateCreateInfoEXT, sample_locations_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "sampleLocationsInfo",
            offset_of!(vk::PipelineSampleLocationsStateCreateInfoEXT, sample_locations_info),
            Struct(&SAMPLE_LOCATIONS_INFO_EXT),
            Value,
            VALID,
        ),
    ],
};

pub static PIPELINE_SHADER_STAGE_MODULE_IDENTIFIER_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineShaderStageModuleIdentifierCreateInfoEXT",
    size: size_of::<vk::PipelineShaderStageModuleIdentifierCreateInfoEXT>(),
    align: align_of::<vk::PipelineShaderStageModuleIdentifierCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_SHADER_STAGE_MODULE_IDENTIFIER_CREATE_INFO_EXT),
    extends: &[&PIPELINE_SHADER_STAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderModuleIdentifier)],
    fields: &[
        member(
            "identifierSize",
            offset_of!(vk::PipelineShaderStageModuleIdentifierCreateInfoEXT, identifier_size),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pIdentifier",
            offset_of!(vk::PipelineShaderStageModuleIdentifierCreateInfoEXT, p_identifier),
            U8,
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static PIPELINE_VIEWPORT_DEPTH_CLAMP_CONTROL_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineViewportDepthClampControlCreateInfoEXT",
    size: size_of::<vk::PipelineViewportDepthClampControlCreateInfoEXT>(),
    align: align_of::<vk::PipelineViewportDepthClampControlCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_VIEWPORT_DEPTH_CLAMP_CONTROL_CREATE_INFO_EXT),
    extends: &[&PIPELINE_VIEWPORT_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDepthClampControl)],
    fields: &[
        member(
            "depthClampMode",
            offset_of!(vk::PipelineViewportDepthClampControlCreateInfoEXT, depth_clamp_mode),
            Enum(&DEPTH_CLAMP_MODE_EXT),
            Value,
            VALID,
        ),
        member(
            "pDepthClampRange",
            offset_of!(vk::PipelineViewportDepthClampControlCreateInfoEXT, p_depth_clamp_range),
            Struct(&DEPTH_CLAMP_RANGE_EXT),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static PIPELINE_VIEWPORT_DEPTH_CLIP_CONTROL_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkPipelineViewportDepthClipControlCreateInfoEXT",
    size: size_of::<vk::PipelineViewportDepthClipControlCreateInfoEXT>(),
    align: align_of::<vk::PipelineViewportDepthClipControlCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::PIPELINE_VIEWPORT_DEPTH_CLIP_CONTROL_CREATE_INFO_EXT),
    extends: &[&PIPELINE_VIEWPORT_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDepthClipControl)],
    fields: &[member(
        "negativeOneToOne",
        offset_of!(vk::PipelineViewportDepthClipControlCreateInfoEXT, negative_one_to_one),
        Bool,
        Value,
        NONE,
    )],
};

pub static PRESENT_STAGE_TIME_EXT: StructInfo = StructInfo {
    name: "VkPresentStageTimeEXT",
    size: size_of::<vk::PresentStageTimeEXT>(),
    align: align_of::<vk::PresentStageTimeEXT>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member("stage", offset_of!(vk::PresentStageTimeEXT, stage), Flags(&PRESENT_STAGE_FLAGS_EXT), Value, NONE),
        member("time", offset_of!(vk::PresentStageTimeEXT, time), U64, Value, NONE),
    ],
};

pub static PRESENT_TIMING_INFO_EXT: StructInfo = StructInfo {
    name: "VkPresentTimingInfoEXT",
    size: size_of::<vk::PresentTimingInfoEXT>(),
    align: align_of::<vk::PresentTimingInfoEXT>(),
    structure_type: Some(vk::StructureType::PRESENT_TIMING_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PresentTimingInfoEXT, flags),
            Flags(&PRESENT_TIMING_INFO_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member("targetTime", offset_of!(vk::PresentTimingInfoEXT, target_time), U64, Value, NONE),
        member("timeDomainId", offset_of!(vk::PresentTimingInfoEXT, time_domain_id), U64, Value, NONE),
        member(
            "presentStageQueries",
            offset_of!(vk::PresentTimingInfoEXT, present_stage_queries),
            Flags(&PRESENT_STAGE_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "targetTimeDomainPresentStage",
            offset_of!(vk::PresentTimingInfoEXT, target_time_domain_present_stage),
            Flags(&PRESENT_STAGE_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static PRESENT_TIMING_SURFACE_CAPABILITIES_EXT: StructInfo = StructInfo {
    name: "VkPresentTimingSurfaceCapabilitiesEXT",
    size: size_of::<vk::PresentTimingSurfaceCapabilitiesEXT>(),
    align: align_of::<vk::PresentTimingSurfaceCapabilitiesEXT>(),
    structure_type: Some(vk::StructureType::PRESENT_TIMING_SURFACE_CAPABILITIES_EXT),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member(
            "presentTimingSupported",
            offset_of!(vk::PresentTimingSurfaceCapabilitiesEXT, present_timing_supported),
            Bool,
            Value,
            NONE,
        ),
        member(
            "presentAtAbsoluteTimeSupported",
            offset_of!(vk::PresentTimingSurfaceCapabilitiesEXT, present_at_absolute_time_supported),
            Bool,
            Value,
            NONE,
        ),
        member(
            "presentAtRelativeTimeSupported",
            offset_of!(vk::PresentTimingSurfaceCapabilitiesEXT, present_at_relative_time_supported),
            Bool,
            Value,
            NONE,
        ),
        member(
            "presentStageQueries",
            offset_of!(vk::PresentTimingSurfaceCapabilitiesEXT, present_stage_queries),
            Flags(&PRESENT_STAGE_FLAGS_EXT),
            Value,
            NONE,
        ),
    ],
};

pub static PRESENT_TIMINGS_INFO_EXT: StructInfo = StructInfo {
    name: "VkPresentTimingsInfoEXT",
    size: size_of::<vk::PresentTimingsInfoEXT>(),
    align: align_of::<vk::PresentTimingsInfoEXT>(),
    structure_type: Some(vk::StructureType::PRESENT_TIMINGS_INFO_EXT),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member("swapchainCount", offset_of!(vk::PresentTimingsInfoEXT, swapchain_count), U32, Value, LENGTH),
        member(
            "pTimingInfos",
            offset_of!(vk::PresentTimingsInfoEXT, p_timing_infos),
            Struct(&PRESENT_TIMING_INFO_EXT),
            Array(In(0)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static PUSH_DATA_INFO_EXT: StructInfo = StructInfo {
    name: "VkPushDataInfoEXT",
    size: size_of::<vk::PushDataInfoEXT>(),
    align: align_of::<vk::PushDataInfoEXT>(),
    structure_type: Some(vk::StructureType::PUSH_DATA_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("offset", offset_of!(vk::PushDataInfoEXT, offset), U32, Value, NONE),
        member("data", offset_of!(vk::PushDataInfoEXT, data), Struct(&HOST_ADDRESS_RANGE_CONST_EXT), Value, VALID),
    ],
};

pub static RENDER_PASS_CREATION_CONTROL_EXT: StructInfo = StructInfo {
    name: "VkRenderPassCreationControlEXT",
    size: size_of::<vk::RenderPassCreationControlEXT>(),
    align: align_of::<vk::RenderPassCreationControlEXT>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_CREATION_CONTROL_EXT),
    extends: &[&RENDER_PASS_CREATE_INFO2, &SUBPASS_DESCRIPTION2],
    traits: NONE,
    condition: &[Ext(Extension::ExtSubpassMergeFeedback)],
    fields: &[member(
        "disallowMerging",
        offset_of!(vk::RenderPassCreationControlEXT, disallow_merging),
        Bool,
        Value,
        NONE,
    )],
};

pub static RENDER_PASS_CREATION_FEEDBACK_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkRenderPassCreationFeedbackCreateInfoEXT",
    size: size_of::<vk::RenderPassCreationFeedbackCreateInfoEXT>(),
    align: align_of::<vk::RenderPassCreationFeedbackCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_CREATION_FEEDBACK_CREATE_INFO_EXT),
    extends: &[&RENDER_PASS_CREATE_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::ExtSubpassMergeFeedback)],
    fields: &[member(
        "pRenderPassFeedback",
        offset_of!(vk::RenderPassCreationFeedbackCreateInfoEXT, p_render_pass_feedback),
        Struct(&RENDER_PASS_CREATION_FEEDBACK_INFO_EXT),
        Pointer,
        OUTPUT | VALID,
    )],
};

pub static RENDER_PASS_CREATION_FEEDBACK_INFO_EXT: StructInfo = StructInfo {
    name: "VkRenderPassCreationFeedbackInfoEXT",
    size: size_of::<vk::RenderPassCreationFeedbackInfoEXT>(),
    align: align_of::<vk::RenderPassCreationFeedbackInfoEXT>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtSubpassMergeFeedback)],
    fields: &[member(
        "postMergeSubpassCount",
        offset_of!(vk::RenderPassCreationFeedbackInfoEXT, post_merge_subpass_count),
        U32,
        Value,
        NONE,
    )],
};

pub static RENDER_PASS_FRAGMENT_DENSITY_MAP_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkRenderPassFragmentDensityMapCreateInfoEXT",
    size: size_of::<vk::RenderPassFragmentDensityMapCreateInfoEXT>(),
    align: align_of::<vk::RenderPassFragmentDensityMapCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_FRAGMENT_DENSITY_MAP_CREATE_INFO_EXT),
    extends: &[&RENDER_PASS_CREATE_INFO, &RENDER_PASS_CREATE_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::ExtFragmentDensityMap)],
    fields: &[member(
        "fragmentDensityMapAttachment",
        offset_of!(vk::RenderPassFragmentDensityMapCreateInfoEXT, fragment_density_map_attachment),
        Struct(&ATTACHMENT_REFERENCE),
        Value,
        VALID,
    )],
};

pub static RENDER_PASS_FRAGMENT_DENSITY_MAP_OFFSET_END_INFO_EXT: StructInfo = StructInfo {
    name: "VkRenderPassFragmentDensityMapOffsetEndInfoEXT",
    size: size_of::<vk::RenderPassFragmentDensityMapOffsetEndInfoEXT>(),
    align: align_of::<vk::RenderPassFragmentDensityMapOffsetEndInfoEXT>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_FRAGMENT_DENSITY_MAP_OFFSET_END_INFO_EXT),
    extends: &[&SUBPASS_END_INFO, &RENDERING_END_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtFragmentDensityMapOffset), Or, Ext(Extension::QcomFragmentDensityMapOffset)],
    fields: &[
        member(
            "fragmentDensityOffsetCount",
            offset_of!(vk::RenderPassFragmentDensityMapOffsetEndInfoEXT, fragment_density_offset_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pFragmentDensityOffsets",
            offset_of!(vk::RenderPassFragmentDensityMapOffsetEndInfoEXT, p_fragment_density_offsets),
            Struct(&OFFSET2_D),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static RENDER_PASS_SAMPLE_LOCATIONS_BEGIN_INFO_EXT: StructInfo = StructInfo {
    name: "VkRenderPassSampleLocationsBeginInfoEXT",
    size: size_of::<vk::RenderPassSampleLocationsBeginInfoEXT>(),
    align: align_of::<vk::RenderPassSampleLocationsBeginInfoEXT>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_SAMPLE_LOCATIONS_BEGIN_INFO_EXT),
    extends: &[&RENDER_PASS_BEGIN_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtSampleLocations)],
    fields: &[
        member(
            "attachmentInitialSampleLocationsCount",
            offset_of!(vk::RenderPassSampleLocationsBeginInfoEXT, attachment_initial_sample_locations_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pAttachmentInitialSampleLocations",
            offset_of!(vk::RenderPassSampleLocationsBeginInfoEXT, p_attachment_initial_sample_locations),
            Struct(&ATTACHMENT_SAMPLE_LOCATIONS_EXT),
            Array(In(0)),
            VALID,
        ),
        member(
            "postSubpassSampleLocationsCount",
            offset_of!(vk::RenderPassSampleLocationsBeginInfoEXT, post_subpass_sample_locations_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pPostSubpassSampleLocations",
            offset_of!(vk::RenderPassSampleLocationsBeginInfoEXT, p_post_subpass_sample_locations),
            Struct(&SUBPASS_SAMPLE_LOCATIONS_EXT),
            Array(In(2)),
            VALID,
        ),
    ],
};

pub static RENDER_PASS_SUBPASS_FEEDBACK_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkRenderPassSubpassFeedbackCreateInfoEXT",
    size: size_of::<vk::RenderPassSubpassFeedbackCreateInfoEXT>(),
    align: align_of::<vk::RenderPassSubpassFeedbackCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_SUBPASS_FEEDBACK_CREATE_INFO_EXT),
    extends: &[&SUBPASS_DESCRIPTION2],
    traits: NONE,
    condition: &[Ext(Extension::ExtSubpassMergeFeedback)],
    fields: &[member(
        "pSubpassFeedback",
        offset_of!(vk::RenderPassSubpassFeedbackCreateInfoEXT, p_subpass_feedback),
        Struct(&RENDER_PASS_SUBPASS_FEEDBACK_INFO_EXT),
        Pointer,
        OUTPUT | VALID,
    )],
};

pub static RENDER_PASS_SUBPASS_FEEDBACK_INFO_EXT: StructInfo = StructInfo {
    name: "VkRenderPassSubpassFeedbackInfoEXT",
    size: size_of::<vk::RenderPassSubpassFeedbackInfoEXT>(),
    align: align_of::<vk::RenderPassSubpassFeedbackInfoEXT>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtSubpassMergeFeedback)],
    fields: &[
        member(
            "subpassMergeStatus",
            offset_of!(vk::RenderPassSubpassFeedbackInfoEXT, subpass_merge_status),
            Enum(&SUBPASS_MERGE_STATUS_EXT),
            Value,
            NONE,
        ),
        member(
            "description",
            offset_of!(vk::RenderPassSubpassFeedbackInfoEXT, description),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member("postMergeIndex", offset_of!(vk::RenderPassSubpassFeedbackInfoEXT, post_merge_index), U32, Value, NONE),
    ],
};

pub static RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_INFO_EXT: StructInfo = StructInfo {
    name: "VkRenderingFragmentDensityMapAttachmentInfoEXT",
    size: size_of::<vk::RenderingFragmentDensityMapAttachmentInfoEXT>(),
    align: align_of::<vk::RenderingFragmentDensityMapAttachmentInfoEXT>(),
    structure_type: Some(vk::StructureType::RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_INFO_EXT),
    extends: &[&RENDERING_INFO],
    traits: NONE,
    condition: &[
        Core(1, 3),
        Ext(Extension::ExtFragmentDensityMap),
        Or,
        Ext(Extension::ExtFragmentDensityMap),
        Ext(Extension::KhrDynamicRendering),
    ],
    fields: &[
        member(
            "imageView",
            offset_of!(vk::RenderingFragmentDensityMapAttachmentInfoEXT, image_view),
            Handle(vk::ObjectType::IMAGE_VIEW),
            Value,
            VALID,
        ),
        member(
            "imageLayout",
            offset_of!(vk::RenderingFragmentDensityMapAttachmentInfoEXT, image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
    ],
};

pub static RESOURCE_DESCRIPTOR_DATA_EXT: StructInfo = StructInfo {
    name: "VkResourceDescriptorDataEXT",
    size: size_of::<vk::ResourceDescriptorDataEXT>(),
    align: align_of::<vk::ResourceDescriptorDataEXT>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "pImage",
            offset_of!(vk::ResourceDescriptorDataEXT, p_image),
            Struct(&IMAGE_DESCRIPTOR_INFO_EXT),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pTexelBuffer",
            offset_of!(vk::ResourceDescriptorDataEXT, p_texel_buffer),
            Struct(&TEXEL_BUFFER_DESCRIPTOR_INFO_EXT),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pAddressRange",
            offset_of!(vk::ResourceDescriptorDataEXT, p_address_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pTensorARM",
            offset_of!(vk::ResourceDescriptorDataEXT, p_tensor_arm),
            Struct(&TENSOR_VIEW_CREATE_INFO_ARM),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static RESOURCE_DESCRIPTOR_INFO_EXT: StructInfo = StructInfo {
    name: "VkResourceDescriptorInfoEXT",
    size: size_of::<vk::ResourceDescriptorInfoEXT>(),
    align: align_of::<vk::ResourceDescriptorInfoEXT>(),
    structure_type: Some(vk::StructureType::RESOURCE_DESCRIPTOR_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("type", offset_of!(vk::ResourceDescriptorInfoEXT, ty), Enum(&DESCRIPTOR_TYPE), Value, VALID),
        member(
            "data",
            offset_of!(vk::ResourceDescriptorInfoEXT, data),
            Struct(&RESOURCE_DESCRIPTOR_DATA_EXT),
            Selected(
                0,
                &[
                    (2, 0),
                    (3, 0),
                    (10, 0),
                    (1000440001, 0),
                    (1000440000, 0),
                    (4, 1),
                    (5, 1),
                    (1000150000, 2),
                    (6, 2),
                    (7, 2),
                    (1000460000, 3),
                ],
            ),
            VALID,
        ),
    ],
};

pub static SAMPLE_LOCATION_EXT: StructInfo = StructInfo {
    name: "VkSampleLocationEXT",
    size: size_of::<vk::SampleLocationEXT>(),
    align: align_of::<vk::SampleLocationEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtSampleLocations)],
    fields: &[
        member("x", offset_of!(vk::SampleLocationEXT, x), F32, Value, NONE),
        member("y", offset_of!(vk::SampleLocationEXT, y), F32, Value, NONE),
    ],
};

pub static SAMPLE_LOCATIONS_INFO_EXT: StructInfo = StructInfo {
    name: "VkSampleLocationsInfoEXT",
    size: size_of::<vk::SampleLocationsInfoEXT>(),
    align: align_of::<vk::SampleLocationsInfoEXT>(),
    structure_type: Some(vk::StructureType::SAMPLE_LOCATIONS_INFO_EXT),
    extends: &[&IMAGE_MEMORY_BARRIER, &IMAGE_MEMORY_BARRIER2],
    traits: NONE,
    condition: &[Ext(Extension::ExtSampleLocations)],
    fields: &[
        member(
            "sampleLocationsPerPixel",
            offset_of!(vk::SampleLocationsInfoEXT, sample_locations_per_pixel),
            Enum(&SAMPLE_COUNT_FLAGS),
            Value,
            NONE,
        ),
        member(
            "sampleLocationGridSize",
            offset_of!(vk::SampleLocationsInfoEXT, sample_location_grid_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "sampleLocationsCount",
            offset_of!(vk::SampleLocationsInfoEXT, sample_locations_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pSampleLocations",
            offset_of!(vk::SampleLocationsInfoEXT, p_sample_locations),
            Struct(&SAMPLE_LOCATION_EXT),
            Array(In(2)),
            VALID,
        ),
    ],
};

pub static SAMPLER_BORDER_COLOR_COMPONENT_MAPPING_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkSamplerBorderColorComponentMappingCreateInfoEXT",
    size: size_of::<vk::SamplerBorderColorComponentMappingCreateInfoEXT>(),
    align: align_of::<vk::SamplerBorderColorComponentMappingCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::SAMPLER_BORDER_COLOR_COMPONENT_MAPPING_CREATE_INFO_EXT),
    extends: &[&SAMPLER_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtBorderColorSwizzle)],
    fields: &[
        member(
            "components",
            offset_of!(vk::SamplerBorderColorComponentMappingCreateInfoEXT, components),
            Struct(&COMPONENT_MAPPING),
            Value,
            VALID,
        ),
        member("srgb", offset_of!(vk::SamplerBorderColorComponentMappingCreateInfoEXT, srgb), Bool, Value, NONE),
    ],
};

pub static SAMPLER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT: StructInfo = StructInfo {
    name: "VkSamplerCaptureDescriptorDataInfoEXT",
    size: size_of::<vk::SamplerCaptureDescriptorDataInfoEXT>(),
    align: align_of::<vk::SamplerCaptureDescriptorDataInfoEXT>(),
    structure_type: Some(vk::StructureType::SAMPLER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorBuffer)],
    fields: &[member(
        "sampler",
        offset_of!(vk::SamplerCaptureDescriptorDataInfoEXT, sampler),
        Handle(vk::ObjectType::SAMPLER),
        Value,
        VALID,
    )],
};

pub static SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkSamplerCustomBorderColorCreateInfoEXT",
    size: size_of::<vk::SamplerCustomBorderColorCreateInfoEXT>(),
    align: align_of::<vk::SamplerCustomBorderColorCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT),
    extends: &[&SAMPLER_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtCustomBorderColor)],
    fields: &[
        member(
            "customBorderColor",
            offset_of!(vk::SamplerCustomBorderColorCreateInfoEXT, custom_border_color),
            Struct(&CLEAR_COLOR_VALUE),
            Value,
            NONE,
        ),
        member("format", offset_of!(vk::SamplerCustomBorderColorCreateInfoEXT, format), Enum(&FORMAT), Value, VALID),
    ],
};

pub static SAMPLER_CUSTOM_BORDER_COLOR_INDEX_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkSamplerCustomBorderColorIndexCreateInfoEXT",
    size: size_of::<vk::SamplerCustomBorderColorIndexCreateInfoEXT>(),
    align: align_of::<vk::SamplerCustomBorderColorIndexCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::SAMPLER_CUSTOM_BORDER_COLOR_INDEX_CREATE_INFO_EXT),
    extends: &[&SAMPLER_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtCustomBorderColor), Ext(Extension::ExtDescriptorHeap)],
    fields: &[member("index", offset_of!(vk::SamplerCustomBorderColorIndexCreateInfoEXT, index), U32, Value, NONE)],
};

pub static SET_DESCRIPTOR_BUFFER_OFFSETS_INFO_EXT: StructInfo = StructInfo {
    name: "VkSetDescriptorBufferOffsetsInfoEXT",
    size: size_of::<vk::SetDescriptorBufferOffsetsInfoEXT>(),
    align: align_of::<vk::SetDescriptorBufferOffsetsInfoEXT>(),
    structure_type: Some(vk::StructureType::SET_DESCRIPTOR_BUFFER_OFFSETS_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorBuffer), Ext(Extension::KhrMaintenance6)],
    fields: &[
        member(
            "stageFlags",
            offset_of!(vk::SetDescriptorBufferOffsetsInfoEXT, stage_flags),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "layout",
            offset_of!(vk::SetDescriptorBufferOffsetsInfoEXT, layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID,
        ),
        member("firstSet", offset_of!(vk::SetDescriptorBufferOffsetsInfoEXT, first_set), U32, Value, OPTIONAL),
        member("setCount", offset_of!(vk::SetDescriptorBufferOffsetsInfoEXT, set_count), U32, Value, LENGTH),
        member(
            "pBufferIndices",
            offset_of!(vk::SetDescriptorBufferOffsetsInfoEXT, p_buffer_indices),
            U32,
            Array(In(3)),
            VALID,
        ),
        member("pOffsets", offset_of!(vk::SetDescriptorBufferOffsetsInfoEXT, p_offsets), U64, Array(In(3)), VALID),
    ],
};

pub static SHADER_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkShaderCreateInfoEXT",
    size: size_of::<vk::ShaderCreateInfoEXT>(),
    align: align_of::<vk::ShaderCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::SHADER_CREATE_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtShaderObject)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::ShaderCreateInfoEXT, flags),
            Flags(&SHADER_CREATE_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member("stage", offset_of!(vk::ShaderCreateInfoEXT, stage), Enum(&SHADER_STAGE_FLAGS), Value, VALID),
        member(
            "nextStage",
            offset_of!(vk::ShaderCreateInfoEXT, next_stage),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("codeType", offset_of!(vk::ShaderCreateInfoEXT, code_type), Enum(&SHADER_CODE_TYPE_EXT), Value, VALID),
        member("codeSize", offset_of!(vk::ShaderCreateInfoEXT, code_size), Usize, Value, LENGTH),
        member("pCode", offset_of!(vk::ShaderCreateInfoEXT, p_code), Opaque, Array(In(4)), VALID),
        member("pName", offset_of!(vk::ShaderCreateInfoEXT, p_name), Char, Text, OPTIONAL | VALID),
        member("setLayoutCount", offset_of!(vk::ShaderCreateInfoEXT, set_layout_count), U32, Value, OPTIONAL),
        member(
            "pSetLayouts",
            offset_of!(vk::ShaderCreateInfoEXT, p_set_layouts),
            Handle(vk::ObjectType::DESCRIPTOR_SET_LAYOUT),
            Array(In(7)),
            NONE,
        ),
        member(
            "pushConstantRangeCount",
            offset_of!(vk::ShaderCreateInfoEXT, push_constant_range_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pPushConstantRanges",
            offset_of!(vk::ShaderCreateInfoEXT, p_push_constant_ranges),
            Struct(&PUSH_CONSTANT_RANGE),
            Array(In(9)),
            VALID,
        ),
        member(
            "pSpecializationInfo",
            offset_of!(vk::ShaderCreateInfoEXT, p_specialization_info),
            Struct(&SPECIALIZATION_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static SHADER_DESCRIPTOR_SET_AND_BINDING_MAPPING_INFO_EXT: StructInfo = StructInfo {
    name: "VkShaderDescriptorSetAndBindingMappingInfoEXT",
    size: size_of::<vk::ShaderDescriptorSetAndBindingMappingInfoEXT>(),
    align: align_of::<vk::ShaderDescriptorSetAndBindingMappingInfoEXT>(),
    structure_type: Some(vk::StructureType::SHADER_DESCRIPTOR_SET_AND_BINDING_MAPPING_INFO_EXT),
    extends: &[&PIPELINE_SHADER_STAGE_CREATE_INFO, &SHADER_CREATE_INFO_EXT],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member(
            "mappingCount",
            offset_of!(vk::ShaderDescriptorSetAndBindingMappingInfoEXT, mapping_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pMappings",
            offset_of!(vk::ShaderDescriptorSetAndBindingMappingInfoEXT, p_mappings),
            Struct(&DESCRIPTOR_SET_AND_BINDING_MAPPING_EXT),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static SHADER_MODULE_IDENTIFIER_EXT: StructInfo = StructInfo {
    name: "VkShaderModuleIdentifierEXT",
    size: size_of::<vk::ShaderModuleIdentifierEXT>(),
    align: align_of::<vk::ShaderModuleIdentifierEXT>(),
    structure_type: Some(vk::StructureType::SHADER_MODULE_IDENTIFIER_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtShaderModuleIdentifier)],
    fields: &[
        member("identifierSize", offset_of!(vk::ShaderModuleIdentifierEXT, identifier_size), U32, Value, NONE),
        member("identifier", offset_of!(vk::ShaderModuleIdentifierEXT, identifier), U8, Inline(32, In(0)), NONE),
    ],
};

pub static SHADER_MODULE_VALIDATION_CACHE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkShaderModuleValidationCacheCreateInfoEXT",
    size: size_of::<vk::ShaderModuleValidationCacheCreateInfoEXT>(),
    align: align_of::<vk::ShaderModuleValidationCacheCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::SHADER_MODULE_VALIDATION_CACHE_CREATE_INFO_EXT),
    extends: &[&SHADER_MODULE_CREATE_INFO, &PIPELINE_SHADER_STAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtValidationCache)],
    fields: &[member(
        "validationCache",
        offset_of!(vk::ShaderModuleValidationCacheCreateInfoEXT, validation_cache),
        Handle(vk::ObjectType::VALIDATION_CACHE_EXT),
        Value,
        VALID,
    )],
};

pub static SUBPASS_RESOLVE_PERFORMANCE_QUERY_EXT: StructInfo = StructInfo {
    name: "VkSubpassResolvePerformanceQueryEXT",
    size: size_of::<vk::SubpassResolvePerformanceQueryEXT>(),
    align: align_of::<vk::SubpassResolvePerformanceQueryEXT>(),
    structure_type: Some(vk::StructureType::SUBPASS_RESOLVE_PERFORMANCE_QUERY_EXT),
    extends: &[&FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtMultisampledRenderToSingleSampled)],
    fields: &[member("optimal", offset_of!(vk::SubpassResolvePerformanceQueryEXT, optimal), Bool, Value, NONE)],
};

pub static SUBPASS_SAMPLE_LOCATIONS_EXT: StructInfo = StructInfo {
    name: "VkSubpassSampleLocationsEXT",
    size: size_of::<vk::SubpassSampleLocationsEXT>(),
    align: align_of::<vk::SubpassSampleLocationsEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtSampleLocations)],
    fields: &[
        member("subpassIndex", offset_of!(vk::SubpassSampleLocationsEXT, subpass_index), U32, Value, NONE),
        member(
            "sampleLocationsInfo",
            offset_of!(vk::SubpassSampleLocationsEXT, sample_locations_info),
            Struct(&SAMPLE_LOCATIONS_INFO_EXT),
            Value,
            VALID,
        ),
    ],
};

pub static SUBSAMPLED_IMAGE_FORMAT_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkSubsampledImageFormatPropertiesEXT",
    size: size_of::<vk::SubsampledImageFormatPropertiesEXT>(),
    align: align_of::<vk::SubsampledImageFormatPropertiesEXT>(),
    structure_type: Some(vk::StructureType::SUBSAMPLED_IMAGE_FORMAT_PROPERTIES_EXT),
    extends: &[&IMAGE_FORMAT_PROPERTIES2],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap), Ext(Extension::ExtFragmentDensityMap)],
    fields: &[member(
        "subsampledImageDescriptorCount",
        offset_of!(vk::SubsampledImageFormatPropertiesEXT, subsampled_image_descriptor_count),
        U32,
        Value,
        NONE,
    )],
};

pub static SURFACE_CAPABILITIES2_EXT: StructInfo = StructInfo {
    name: "VkSurfaceCapabilities2EXT",
    size: size_of::<vk::SurfaceCapabilities2EXT>(),
    align: align_of::<vk::SurfaceCapabilities2EXT>(),
    structure_type: Some(vk::StructureType::SURFACE_CAPABILITIES_2_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtDisplaySurfaceCounter)],
    fields: &[
        member("minImageCount", offset_of!(vk::SurfaceCapabilities2EXT, min_image_count), U32, Value, NONE),
        member("maxImageCount", offset_of!(vk::SurfaceCapabilities2EXT, max_image_count), U32, Value, NONE),
        member(
            "currentExtent",
            offset_of!(vk::SurfaceCapabilities2EXT, current_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "minImageExtent",
            offset_of!(vk::SurfaceCapabilities2EXT, min_image_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxImageExtent",
            offset_of!(vk::SurfaceCapabilities2EXT, max_image_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxImageArrayLayers",
            offset_of!(vk::SurfaceCapabilities2EXT, max_image_array_layers),
            U32,
            Value,
            NONE,
        ),
        member(
            "supportedTransforms",
            offset_of!(vk::SurfaceCapabilities2EXT, supported_transforms),
            Flags(&SURFACE_TRANSFORM_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "currentTransform",
            offset_of!(vk::SurfaceCapabilities2EXT, current_transform),
            Enum(&SURFACE_TRANSFORM_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "supportedCompositeAlpha",
            offset_of!(vk::SurfaceCapabilities2EXT, supported_composite_alpha),
            Flags(&COMPOSITE_ALPHA_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "supportedUsageFlags",
            offset_of!(vk::SurfaceCapabilities2EXT, supported_usage_flags),
            Flags(&IMAGE_USAGE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "supportedSurfaceCounters",
            offset_of!(vk::SurfaceCapabilities2EXT, supported_surface_counters),
            Flags(&SURFACE_COUNTER_FLAGS_EXT),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static SURFACE_CAPABILITIES_FULL_SCREEN_EXCLUSIVE_EXT: StructInfo = StructInfo {
    name: "VkSurfaceCapabilitiesFullScreenExclusiveEXT",
    size: size_of::<vk::SurfaceCapabilitiesFullScreenExclusiveEXT>(),
    align: align_of::<vk::SurfaceCapabilitiesFullScreenExclusiveEXT>(),
    structure_type: Some(vk::StructureType::SURFACE_CAPABILITIES_FULL_SCREEN_EXCLUSIVE_EXT),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtFullScreenExclusive)],
    fields: &[member(
        "fullScreenExclusiveSupported",
        offset_of!(vk::SurfaceCapabilitiesFullScreenExclusiveEXT, full_screen_exclusive_supported),
        Bool,
        Value,
        NONE,
    )],
};

pub static SURFACE_FULL_SCREEN_EXCLUSIVE_INFO_EXT: StructInfo = StructInfo {
    name: "VkSurfaceFullScreenExclusiveInfoEXT",
    size: size_of::<vk::SurfaceFullScreenExclusiveInfoEXT>(),
    align: align_of::<vk::SurfaceFullScreenExclusiveInfoEXT>(),
    structure_type: Some(vk::StructureType::SURFACE_FULL_SCREEN_EXCLUSIVE_INFO_EXT),
    extends: &[&PHYSICAL_DEVICE_SURFACE_INFO2_KHR, &SWAPCHAIN_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtFullScreenExclusive)],
    fields: &[member(
        "fullScreenExclusive",
        offset_of!(vk::SurfaceFullScreenExclusiveInfoEXT, full_screen_exclusive),
        Enum(&FULL_SCREEN_EXCLUSIVE_EXT),
        Value,
        VALID,
    )],
};

pub static SURFACE_FULL_SCREEN_EXCLUSIVE_WIN32_INFO_EXT: StructInfo = StructInfo {
    name: "VkSurfaceFullScreenExclusiveWin32InfoEXT",
    size: size_of::<vk::SurfaceFullScreenExclusiveWin32InfoEXT>(),
    align: align_of::<vk::SurfaceFullScreenExclusiveWin32InfoEXT>(),
    structure_type: Some(vk::StructureType::SURFACE_FULL_SCREEN_EXCLUSIVE_WIN32_INFO_EXT),
    extends: &[&PHYSICAL_DEVICE_SURFACE_INFO2_KHR, &SWAPCHAIN_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtFullScreenExclusive), Ext(Extension::KhrWin32Surface)],
    fields: &[member("hmonitor", offset_of!(vk::SurfaceFullScreenExclusiveWin32InfoEXT, hmonitor), Usize, Value, NONE)],
};

pub static SWAPCHAIN_CALIBRATED_TIMESTAMP_INFO_EXT: StructInfo = StructInfo {
    name: "VkSwapchainCalibratedTimestampInfoEXT",
    size: size_of::<vk::SwapchainCalibratedTimestampInfoEXT>(),
    align: align_of::<vk::SwapchainCalibratedTimestampInfoEXT>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_CALIBRATED_TIMESTAMP_INFO_EXT),
    extends: &[&CALIBRATED_TIMESTAMP_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member(
            "swapchain",
            offset_of!(vk::SwapchainCalibratedTimestampInfoEXT, swapchain),
            Handle(vk::ObjectType::SWAPCHAIN_KHR),
            Value,
            VALID,
        ),
        member(
            "presentStage",
            offset_of!(vk::SwapchainCalibratedTimestampInfoEXT, present_stage),
            Flags(&PRESENT_STAGE_FLAGS_EXT),
            Value,
            OPTIONAL | VALID,
        ),
        member("timeDomainId", offset_of!(vk::SwapchainCalibratedTimestampInfoEXT, time_domain_id), U64, Value, NONE),
    ],
};

pub static SWAPCHAIN_COUNTER_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkSwapchainCounterCreateInfoEXT",
    size: size_of::<vk::SwapchainCounterCreateInfoEXT>(),
    align: align_of::<vk::SwapchainCounterCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_COUNTER_CREATE_INFO_EXT),
    extends: &[&SWAPCHAIN_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtDisplayControl)],
    fields: &[member(
        "surfaceCounters",
        offset_of!(vk::SwapchainCounterCreateInfoEXT, surface_counters),
        Flags(&SURFACE_COUNTER_FLAGS_EXT),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static SWAPCHAIN_FLAGS_SURFACE_CAPABILITIES_EXT: StructInfo = StructInfo {
    name: "VkSwapchainFlagsSurfaceCapabilitiesEXT",
    size: size_of::<vk::SwapchainFlagsSurfaceCapabilitiesEXT>(),
    align: align_of::<vk::SwapchainFlagsSurfaceCapabilitiesEXT>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_FLAGS_SURFACE_CAPABILITIES_EXT),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtMultisampledRenderToSwapchain)],
    fields: &[member(
        "swapchainSupportedFlags",
        offset_of!(vk::SwapchainFlagsSurfaceCapabilitiesEXT, swapchain_supported_flags),
        Flags(&SWAPCHAIN_CREATE_FLAGS_KHR),
        Value,
        OPTIONAL,
    )],
};

pub static SWAPCHAIN_TIME_DOMAIN_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkSwapchainTimeDomainPropertiesEXT",
    size: size_of::<vk::SwapchainTimeDomainPropertiesEXT>(),
    align: align_of::<vk::SwapchainTimeDomainPropertiesEXT>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_TIME_DOMAIN_PROPERTIES_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member(
            "timeDomainCount",
            offset_of!(vk::SwapchainTimeDomainPropertiesEXT, time_domain_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "pTimeDomains",
            offset_of!(vk::SwapchainTimeDomainPropertiesEXT, p_time_domains),
            Enum(&TIME_DOMAIN_KHR),
            Array(In(0)),
            OUTPUT | OPTIONAL,
        ),
        member(
            "pTimeDomainIds",
            offset_of!(vk::SwapchainTimeDomainPropertiesEXT, p_time_domain_ids),
            U64,
            Array(In(0)),
            OUTPUT | OPTIONAL,
        ),
    ],
};

pub static SWAPCHAIN_TIMING_PROPERTIES_EXT: StructInfo = StructInfo {
    name: "VkSwapchainTimingPropertiesEXT",
    size: size_of::<vk::SwapchainTimingPropertiesEXT>(),
    align: align_of::<vk::SwapchainTimingPropertiesEXT>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_TIMING_PROPERTIES_EXT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::ExtPresentTiming)],
    fields: &[
        member("refreshDuration", offset_of!(vk::SwapchainTimingPropertiesEXT, refresh_duration), U64, Value, NONE),
        member("refreshInterval", offset_of!(vk::SwapchainTimingPropertiesEXT, refresh_interval), U64, Value, NONE),
    ],
};

pub static TEXEL_BUFFER_DESCRIPTOR_INFO_EXT: StructInfo = StructInfo {
    name: "VkTexelBufferDescriptorInfoEXT",
    size: size_of::<vk::TexelBufferDescriptorInfoEXT>(),
    align: align_of::<vk::TexelBufferDescriptorInfoEXT>(),
    structure_type: Some(vk::StructureType::TEXEL_BUFFER_DESCRIPTOR_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtDescriptorHeap)],
    fields: &[
        member("format", offset_of!(vk::TexelBufferDescriptorInfoEXT, format), Enum(&FORMAT), Value, VALID),
        member(
            "addressRange",
            offset_of!(vk::TexelBufferDescriptorInfoEXT, address_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static VALIDATION_CACHE_CREATE_INFO_EXT: StructInfo = StructInfo {
    name: "VkValidationCacheCreateInfoEXT",
    size: size_of::<vk::ValidationCacheCreateInfoEXT>(),
    align: align_of::<vk::ValidationCacheCreateInfoEXT>(),
    structure_type: Some(vk::StructureType::VALIDATION_CACHE_CREATE_INFO_EXT),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtValidationCache)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::ValidationCacheCreateInfoEXT, flags),
            Flags(&VALIDATION_CACHE_CREATE_FLAGS_EXT),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "initialDataSize",
            offset_of!(vk::ValidationCacheCreateInfoEXT, initial_data_size),
            Usize,
            Value,
            OPTIONAL,
        ),
        member(
            "pInitialData",
            offset_of!(vk::ValidationCacheCreateInfoEXT, p_initial_data),
            Opaque,
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static VALIDATION_FEATURES_EXT: StructInfo = StructInfo {
    name: "VkValidationFeaturesEXT",
    size: size_of::<vk::ValidationFeaturesEXT>(),
    align: align_of::<vk::ValidationFeaturesEXT>(),
    structure_type: Some(vk::StructureType::VALIDATION_FEATURES_EXT),
    extends: &[
        &INSTANCE_CREATE_INFO,
        &SHADER_MODULE_CREATE_INFO,
        &SHADER_CREATE_INFO_EXT,
        &PIPELINE_SHADER_STAGE_CREATE_INFO,
        &GRAPHICS_PIPELINE_CREATE_INFO,
        &COMPUTE_PIPELINE_CREATE_INFO,
        &RAY_TRACING_PIPELINE_CREATE_INFO_KHR,
    ],
    traits: NONE,
    condition: &[Ext(Extension::ExtValidationFeatures)],
    fields: &[
        member(
            "enabledValidationFeatureCount",
            offset_of!(vk::ValidationFeaturesEXT, enabled_validation_feature_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pEnabledValidationFeatures",
            offset_of!(vk::ValidationFeaturesEXT, p_enabled_validation_features),
            Enum(&VALIDATION_FEATURE_ENABLE_EXT),
            Array(In(0)),
            VALID,
        ),
        member(
            "disabledValidationFeatureCount",
            offset_of!(vk::ValidationFeaturesEXT, disabled_validation_feature_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pDisabledValidationFeatures",
            offset_of!(vk::ValidationFeaturesEXT, p_disabled_validation_features),
            Enum(&VALIDATION_FEATURE_DISABLE_EXT),
            Array(In(2)),
            VALID,
        ),
    ],
};

pub static VALIDATION_FLAGS_EXT: StructInfo = StructInfo {
    name: "VkValidationFlagsEXT",
    size: size_of::<vk::ValidationFlagsEXT>(),
    align: align_of::<vk::ValidationFlagsEXT>(),
    structure_type: Some(vk::StructureType::VALIDATION_FLAGS_EXT),
    extends: &[&INSTANCE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtValidationFlags)],
    fields: &[
        member(
            "disabledValidationCheckCount",
            offset_of!(vk::ValidationFlagsEXT, disabled_validation_check_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pDisabledValidationChecks",
            offset_of!(vk::ValidationFlagsEXT, p_disabled_validation_checks),
            Enum(&VALIDATION_CHECK_EXT),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static VERTEX_INPUT_ATTRIBUTE_DESCRIPTION2_EXT: StructInfo = StructInfo {
    name: "VkVertexInputAttributeDescription2EXT",
    size: size_of::<vk::VertexInputAttributeDescription2EXT>(),
    align: align_of::<vk::VertexInputAttributeDescription2EXT>(),
    structure_type: Some(vk::StructureType::VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderObject), Or, Ext(Extension::ExtVertexInputDynamicState)],
    fields: &[
        member("location", offset_of!(vk::VertexInputAttributeDescription2EXT, location), U32, Value, NONE),
        member("binding", offset_of!(vk::VertexInputAttributeDescription2EXT, binding), U32, Value, NONE),
        member("format", offset_of!(vk::VertexInputAttributeDescription2EXT, format), Enum(&FORMAT), Value, VALID),
        member("offset", offset_of!(vk::VertexInputAttributeDescription2EXT, offset), U32, Value, NONE),
    ],
};

pub static VERTEX_INPUT_BINDING_DESCRIPTION2_EXT: StructInfo = StructInfo {
    name: "VkVertexInputBindingDescription2EXT",
    size: size_of::<vk::VertexInputBindingDescription2EXT>(),
    align: align_of::<vk::VertexInputBindingDescription2EXT>(),
    structure_type: Some(vk::StructureType::VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtShaderObject), Or, Ext(Extension::ExtVertexInputDynamicState)],
    fields: &[
        member("binding", offset_of!(vk::VertexInputBindingDescription2EXT, binding), U32, Value, NONE),
        member("stride", offset_of!(vk::VertexInputBindingDescription2EXT, stride), U32, Value, NONE),
        member(
            "inputRate",
            offset_of!(vk::VertexInputBindingDescription2EXT, input_rate),
            Enum(&VERTEX_INPUT_RATE),
            Value,
            VALID,
        ),
        member("divisor", offset_of!(vk::VertexInputBindingDescription2EXT, divisor), U32, Value, NONE),
    ],
};

pub static WRITE_INDIRECT_EXECUTION_SET_PIPELINE_EXT: StructInfo = StructInfo {
    name: "VkWriteIndirectExecutionSetPipelineEXT",
    size: size_of::<vk::WriteIndirectExecutionSetPipelineEXT>(),
    align: align_of::<vk::WriteIndirectExecutionSetPipelineEXT>(),
    structure_type: Some(vk::StructureType::WRITE_INDIRECT_EXECUTION_SET_PIPELINE_EXT),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands)],
    fields: &[
        member("index", offset_of!(vk::WriteIndirectExecutionSetPipelineEXT, index), U32, Value, NONE),
        member(
            "pipeline",
            offset_of!(vk::WriteIndirectExecutionSetPipelineEXT, pipeline),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            VALID,
        ),
    ],
};

pub static WRITE_INDIRECT_EXECUTION_SET_SHADER_EXT: StructInfo = StructInfo {
    name: "VkWriteIndirectExecutionSetShaderEXT",
    size: size_of::<vk::WriteIndirectExecutionSetShaderEXT>(),
    align: align_of::<vk::WriteIndirectExecutionSetShaderEXT>(),
    structure_type: Some(vk::StructureType::WRITE_INDIRECT_EXECUTION_SET_SHADER_EXT),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceGeneratedCommands), Ext(Extension::ExtShaderObject)],
    fields: &[
        member("index", offset_of!(vk::WriteIndirectExecutionSetShaderEXT, index), U32, Value, NONE),
        member(
            "shader",
            offset_of!(vk::WriteIndirectExecutionSetShaderEXT, shader),
            Handle(vk::ObjectType::SHADER_EXT),
            Value,
            VALID,
        ),
    ],
};

pub static XY_COLOR_EXT: StructInfo = StructInfo {
    name: "VkXYColorEXT",
    size: size_of::<vk::XYColorEXT>(),
    align: align_of::<vk::XYColorEXT>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtHdrMetadata)],
    fields: &[
        member("x", offset_of!(vk::XYColorEXT, x), F32, Value, NONE),
        member("y", offset_of!(vk::XYColorEXT, y), F32, Value, NONE),
    ],
};
