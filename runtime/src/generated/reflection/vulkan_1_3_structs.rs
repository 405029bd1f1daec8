//! Descriptions of the structs of Vulkan 1.3.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static BLIT_IMAGE_INFO2: StructInfo = StructInfo {
    name: "VkBlitImageInfo2",
    size: size_of::<vk::BlitImageInfo2>(),
    align: align_of::<vk::BlitImageInfo2>(),
    structure_type: Some(vk::StructureType::BLIT_IMAGE_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member(
            "srcImage",
            offset_of!(vk::BlitImageInfo2, src_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("srcImageLayout", offset_of!(vk::BlitImageInfo2, src_image_layout), Enum(&IMAGE_LAYOUT), Value, VALID),
        member(
            "dstImage",
            offset_of!(vk::BlitImageInfo2, dst_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("dstImageLayout", offset_of!(vk::BlitImageInfo2, dst_image_layout), Enum(&IMAGE_LAYOUT), Value, VALID),
        member("regionCount", offset_of!(vk::BlitImageInfo2, region_count), U32, Value, LENGTH),
        member("pRegions", offset_of!(vk::BlitImageInfo2, p_regions), Struct(&IMAGE_BLIT2), Array(In(4)), VALID),
        member("filter", offset_of!(vk::BlitImageInfo2, filter), Enum(&FILTER), Value, VALID),
    ],
};

pub static BUFFER_COPY2: StructInfo = StructInfo {
    name: "VkBufferCopy2",
    size: size_of::<vk::BufferCopy2>(),
    align: align_of::<vk::BufferCopy2>(),
    structure_type: Some(vk::StructureType::BUFFER_COPY_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member("srcOffset", offset_of!(vk::BufferCopy2, src_offset), U64, Value, NONE),
        member("dstOffset", offset_of!(vk::BufferCopy2, dst_offset), U64, Value, NONE),
        member("size", offset_of!(vk::BufferCopy2, size), U64, Value, NONE),
    ],
};

pub static BUFFER_IMAGE_COPY2: StructInfo = StructInfo {
    name: "VkBufferImageCopy2",
    size: size_of::<vk::BufferImageCopy2>(),
    align: align_of::<vk::BufferImageCopy2>(),
    structure_type: Some(vk::StructureType::BUFFER_IMAGE_COPY_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member("bufferOffset", offset_of!(vk::BufferImageCopy2, buffer_offset), U64, Value, NONE),
        member("bufferRowLength", offset_of!(vk::BufferImageCopy2, buffer_row_length), U32, Value, NONE),
        member("bufferImageHeight", offset_of!(vk::BufferImageCopy2, buffer_image_height), U32, Value, NONE),
        member(
            "imageSubresource",
            offset_of!(vk::BufferImageCopy2, image_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member("imageOffset", offset_of!(vk::BufferImageCopy2, image_offset), Struct(&OFFSET3_D), Value, NONE),
        member("imageExtent", offset_of!(vk::BufferImageCopy2, image_extent), Struct(&EXTENT3_D), Value, NONE),
    ],
};

pub static BUFFER_MEMORY_BARRIER2: StructInfo = StructInfo {
    name: "VkBufferMemoryBarrier2",
    size: size_of::<vk::BufferMemoryBarrier2>(),
    align: align_of::<vk::BufferMemoryBarrier2>(),
    structure_type: Some(vk::StructureType::BUFFER_MEMORY_BARRIER_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrSynchronization2)],
    fields: &[
        member(
            "srcStageMask",
            offset_of!(vk::BufferMemoryBarrier2, src_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "srcAccessMask",
            offset_of!(vk::BufferMemoryBarrier2, src_access_mask),
            Flags(&ACCESS_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstStageMask",
            offset_of!(vk::BufferMemoryBarrier2, dst_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstAccessMask",
            offset_of!(vk::BufferMemoryBarrier2, dst_access_mask),
            Flags(&ACCESS_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member("srcQueueFamilyIndex", offset_of!(vk::BufferMemoryBarrier2, src_queue_family_index), U32, Value, NONE),
        member("dstQueueFamilyIndex", offset_of!(vk::BufferMemoryBarrier2, dst_queue_family_index), U32, Value, NONE),
        member("buffer", offset_of!(vk::BufferMemoryBarrier2, buffer), Handle(vk::ObjectType::BUFFER), Value, VALID),
        member("offset", offset_of!(vk::BufferMemoryBarrier2, offset), U64, Value, NONE),
        member("size", offset_of!(vk::BufferMemoryBarrier2, size), U64, Value, NONE),
    ],
};

pub static COMMAND_BUFFER_INHERITANCE_RENDERING_INFO: StructInfo = StructInfo {
    name: "VkCommandBufferInheritanceRenderingInfo",
    size: size_of::<vk::CommandBufferInheritanceRenderingInfo>(),
    align: align_of::<vk::CommandBufferInheritanceRenderingInfo>(),
    structure_type: Some(vk::StructureType::COMMAND_BUFFER_INHERITANCE_RENDERING_INFO),
    extends: &[&COMMAND_BUFFER_INHERITANCE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrDynamicRendering)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::CommandBufferInheritanceRenderingInfo, flags),
            Flags(&RENDERING_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("viewMask", offset_of!(vk::CommandBufferInheritanceRenderingInfo, view_mask), U32, Value, NONE),
        member(
            "colorAttachmentCount",
            offset_of!(vk::CommandBufferInheritanceRenderingInfo, color_attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pColorAttachmentFormats",
            offset_of!(vk::CommandBufferInheritanceRenderingInfo, p_color_attachment_formats),
            Enum(&FORMAT),
            Array(In(2)),
            VALID,
        ),
        member(
            "depthAttachmentFormat",
            offset_of!(vk::CommandBufferInheritanceRenderingInfo, depth_attachment_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "stencilAttachmentFormat",
            offset_of!(vk::CommandBufferInheritanceRenderingInfo, stencil_attachment_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "rasterizationSamples",
            offset_of!(vk::CommandBufferInheritanceRenderingInfo, rasterization_samples),
            Enum(&SAMPLE_COUNT_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static COMMAND_BUFFER_SUBMIT_INFO: StructInfo = StructInfo {
    name: "VkCommandBufferSubmitInfo",
    size: size_of::<vk::CommandBufferSubmitInfo>(),
    align: align_of::<vk::CommandBufferSubmitInfo>(),
    structure_type: Some(vk::StructureType::COMMAND_BUFFER_SUBMIT_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrSynchronization2)],
    fields: &[
        member(
            "commandBuffer",
            offset_of!(vk::CommandBufferSubmitInfo, command_buffer),
            Dispatchable(vk::ObjectType::COMMAND_BUFFER),
            Value,
            VALID,
        ),
        member("deviceMask", offset_of!(vk::CommandBufferSubmitInfo, device_mask), U32, Value, NONE),
    ],
};

pub static COPY_BUFFER_INFO2: StructInfo = StructInfo {
    name: "VkCopyBufferInfo2",
    size: size_of::<vk::CopyBufferInfo2>(),
    align: align_of::<vk::CopyBufferInfo2>(),
    structure_type: Some(vk::StructureType::COPY_BUFFER_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member(
            "srcBuffer",
            offset_of!(vk::CopyBufferInfo2, src_buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "dstBuffer",
            offset_of!(vk::CopyBufferInfo2, dst_buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("regionCount", offset_of!(vk::CopyBufferInfo2, region_count), U32, Value, LENGTH),
        member("pRegions", offset_of!(vk::CopyBufferInfo2, p_regions), Struct(&BUFFER_COPY2), Array(In(2)), VALID),
    ],
};

pub static COPY_BUFFER_TO_IMAGE_INFO2: StructInfo = StructInfo {
    name: "VkCopyBufferToImageInfo2",
    size: size_of::<vk::CopyBufferToImageInfo2>(),
    align: align_of::<vk::CopyBufferToImageInfo2>(),
    structure_type: Some(vk::StructureType::COPY_BUFFER_TO_IMAGE_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member(
            "srcBuffer",
            offset_of!(vk::CopyBufferToImageInfo2, src_buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "dstImage",
            offset_of!(vk::CopyBufferToImageInfo2, dst_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "dstImageLayout",
            offset_of!(vk::CopyBufferToImageInfo2, dst_image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member("regionCount", offset_of!(vk::CopyBufferToImageInfo2, region_count), U32, Value, LENGTH),
        member(
            "pRegions",
            offset_of!(vk::CopyBufferToImageInfo2, p_regions),
            Struct(&BUFFER_IMAGE_COPY2),
            Array(In(3)),
            VALID,
        ),
    ],
};

pub static COPY_IMAGE_INFO2: StructInfo = StructInfo {
    name: "VkCopyImageInfo2",
    size: size_of::<vk::CopyImageInfo2>(),
    align: align_of::<vk::CopyImageInfo2>(),
    structure_type: Some(vk::StructureType::COPY_IMAGE_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member(
            "srcImage",
            offset_of!(vk::CopyImageInfo2, src_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("srcImageLayout", offset_of!(vk::CopyImageInfo2, src_image_layout), Enum(&IMAGE_LAYOUT), Value, VALID),
        member(
            "dstImage",
            offset_of!(vk::CopyImageInfo2, dst_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("dstImageLayout", offset_of!(vk::CopyImageInfo2, dst_image_layout), Enum(&IMAGE_LAYOUT), Value, VALID),
        member("regionCount", offset_of!(vk::CopyImageInfo2, region_count), U32, Value, LENGTH),
        member("pRegions", offset_of!(vk::CopyImageInfo2, p_regions), Struct(&IMAGE_COPY2), Array(In(4)), VALID),
    ],
};

pub static COPY_IMAGE_TO_BUFFER_INFO2: StructInfo = StructInfo {
    name: "VkCopyImageToBufferInfo2",
    size: size_of::<vk::CopyImageToBufferInfo2>(),
    align: align_of::<vk::CopyImageToBufferInfo2>(),
    structure_type: Some(vk::StructureType::COPY_IMAGE_TO_BUFFER_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member(
            "srcImage",
            offset_of!(vk::CopyImageToBufferInfo2, src_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "srcImageLayout",
            offset_of!(vk::CopyImageToBufferInfo2, src_image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member(
            "dstBuffer",
            offset_of!(vk::CopyImageToBufferInfo2, dst_buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("regionCount", offset_of!(vk::CopyImageToBufferInfo2, region_count), U32, Value, LENGTH),
        member(
            "pRegions",
            offset_of!(vk::CopyImageToBufferInfo2, p_regions),
            Struct(&BUFFER_IMAGE_COPY2),
            Array(In(3)),
            VALID,
        ),
    ],
};

pub static DEPENDENCY_INFO: StructInfo = StructInfo {
    name: "VkDependencyInfo",
    size: size_of::<vk::DependencyInfo>(),
    align: align_of::<vk::DependencyInfo>(),
    structure_type: Some(vk::StructureType::DEPENDENCY_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrSynchronization2)],
    fields: &[
        member(
            "dependencyFlags",
            offset_of!(vk::DependencyInfo, dependency_flags),
            Flags(&DEPENDENCY_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("memoryBarrierCount", offset_of!(vk::DependencyInfo, memory_barrier_count), U32, Value, OPTIONAL),
        member(
            "pMemoryBarriers",
            offset_of!(vk::DependencyInfo, p_memory_barriers),
            Struct(&MEMORY_BARRIER2),
            Array(In(1)),
            VALID,
        ),
        member(
            "bufferMemoryBarrierCount",
            offset_of!(vk::DependencyInfo, buffer_memory_barrier_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pBufferMemoryBarriers",
            offset_of!(vk::DependencyInfo, p_buffer_memory_barriers),
            Struct(&BUFFER_MEMORY_BARRIER2),
            Array(In(3)),
            VALID,
        ),
        member(
            "imageMemoryBarrierCount",
            offset_of!(vk::DependencyInfo, image_memory_barrier_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pImageMemoryBarriers",
            offset_of!(vk::DependencyInfo, p_image_memory_barriers),
            Struct(&IMAGE_MEMORY_BARRIER2),
            Array(In(5)),
            VALID,
        ),
    ],
};

pub static DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO: StructInfo = StructInfo {
    name: "VkDescriptorPoolInlineUniformBlockCreateInfo",
    size: size_of::<vk::DescriptorPoolInlineUniformBlockCreateInfo>(),
    align: align_of::<vk::DescriptorPoolInlineUniformBlockCreateInfo>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO),
    extends: &[&DESCRIPTOR_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtInlineUniformBlock)],
    fields: &[member(
        "maxInlineUniformBlockBindings",
        offset_of!(vk::DescriptorPoolInlineUniformBlockCreateInfo, max_inline_uniform_block_bindings),
        U32,
        Value,
        NONE,
    )],
};

pub static DEVICE_BUFFER_MEMORY_REQUIREMENTS: StructInfo = StructInfo {
    name: "VkDeviceBufferMemoryRequirements",
    size: size_of::<vk::DeviceBufferMemoryRequirements>(),
    align: align_of::<vk::DeviceBufferMemoryRequirements>(),
    structure_type: Some(vk::StructureType::DEVICE_BUFFER_MEMORY_REQUIREMENTS),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrMaintenance4)],
    fields: &[member(
        "pCreateInfo",
        offset_of!(vk::DeviceBufferMemoryRequirements, p_create_info),
        Struct(&BUFFER_CREATE_INFO),
        Pointer,
        VALID,
    )],
};

pub static DEVICE_IMAGE_MEMORY_REQUIREMENTS: StructInfo = StructInfo {
    name: "VkDeviceImageMemoryRequirements",
    size: size_of::<vk::DeviceImageMemoryRequirements>(),
    align: align_of::<vk::DeviceImageMemoryRequirements>(),
    structure_type: Some(vk::StructureType::DEVICE_IMAGE_MEMORY_REQUIREMENTS),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrMaintenance4)],
    fields: &[
        member(
            "pCreateInfo",
            offset_of!(vk::DeviceImageMemoryRequirements, p_create_info),
            Struct(&IMAGE_CREATE_INFO),
            Pointer,
            VALID,
        ),
        member(
            "planeAspect",
            offset_of!(vk::DeviceImageMemoryRequirements, plane_aspect),
            Enum(&IMAGE_ASPECT_FLAGS),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static DEVICE_PRIVATE_DATA_CREATE_INFO: StructInfo = StructInfo {
    name: "VkDevicePrivateDataCreateInfo",
    size: size_of::<vk::DevicePrivateDataCreateInfo>(),
    align: align_of::<vk::DevicePrivateDataCreateInfo>(),
    structure_type: Some(vk::StructureType::DEVICE_PRIVATE_DATA_CREATE_INFO),
    extends: &[&DEVICE_CREATE_INFO],
    traits: REPEATABLE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtPrivateData)],
    fields: &[member(
        "privateDataSlotRequestCount",
        offset_of!(vk::DevicePrivateDataCreateInfo, private_data_slot_request_count),
        U32,
        Value,
        NONE,
    )],
};

pub static FORMAT_PROPERTIES3: StructInfo = StructInfo {
    name: "VkFormatProperties3",
    size: size_of::<vk::FormatProperties3>(),
    align: align_of::<vk::FormatProperties3>(),
    structure_type: Some(vk::StructureType::FORMAT_PROPERTIES_3),
    extends: &[&FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrFormatFeatureFlags2)],
    fields: &[
        member(
            "linearTilingFeatures",
            offset_of!(vk::FormatProperties3, linear_tiling_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            OPTIONAL,
        ),
        member(
            "optimalTilingFeatures",
            offset_of!(vk::FormatProperties3, optimal_tiling_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            OPTIONAL,
        ),
        member(
            "bufferFeatures",
            offset_of!(vk::FormatProperties3, buffer_features),
            Flags(&FORMAT_FEATURE_FLAGS2),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static IMAGE_BLIT2: StructInfo = StructInfo {
    name: "VkImageBlit2",
    size: size_of::<vk::ImageBlit2>(),
    align: align_of::<vk::ImageBlit2>(),
    structure_type: Some(vk::StructureType::IMAGE_BLIT_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member(
            "srcSubresource",
            offset_of!(vk::ImageBlit2, src_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member("srcOffsets", offset_of!(vk::ImageBlit2, src_offsets), Struct(&OFFSET3_D), Inline(2, Fixed(2)), NONE),
        member(
            "dstSubresource",
            offset_of!(vk::ImageBlit2, dst_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member("dstOffsets", offset_of!(vk::ImageBlit2, dst_offsets), Struct(&OFFSET3_D), Inline(2, Fixed(2)), NONE),
    ],
};

pub static IMAGE_COPY2: StructInfo = StructInfo {
    name: "VkImageCopy2",
    size: size_of::<vk::ImageCopy2>(),
    align: align_of::<vk::ImageCopy2>(),
    structure_type: Some(vk::StructureType::IMAGE_COPY_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member(
            "srcSubresource",
            offset_of!(vk::ImageCopy2, src_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member("srcOffset", offset_of!(vk::ImageCopy2, src_offset), Struct(&OFFSET3_D), Value, NONE),
        member(
            "dstSubresource",
            offset_of!(vk::ImageCopy2, dst_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member("dstOffset", offset_of!(vk::ImageCopy2, dst_offset), Struct(&OFFSET3_D), Value, NONE),
        member("extent", offset_of!(vk::ImageCopy2, extent), Struct(&EXTENT3_D), Value, NONE),
    ],
};

pub static IMAGE_MEMORY_BARRIER2: StructInfo = StructInfo {
    name: "VkImageMemoryBarrier2",
    size: size_of::<vk::ImageMemoryBarrier2>(),
    align: align_of::<vk::ImageMemoryBarrier2>(),
    structure_type: Some(vk::StructureType::IMAGE_MEMORY_BARRIER_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrSynchronization2)],
    fields: &[
        member(
            "srcStageMask",
            offset_of!(vk::ImageMemoryBarrier2, src_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "srcAccessMask",
            offset_of!(vk::ImageMemoryBarrier2, src_access_mask),
            Flags(&ACCESS_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstStageMask",
            offset_of!(vk::ImageMemoryBarrier2, dst_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstAccessMask",
            offset_of!(vk::ImageMemoryBarrier2, dst_access_mask),
            Flags(&ACCESS_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member("oldLayout", offset_of!(vk::ImageMemoryBarrier2, old_layout), Enum(&IMAGE_LAYOUT), Value, VALID),
        member("newLayout", offset_of!(vk::ImageMemoryBarrier2, new_layout), Enum(&IMAGE_LAYOUT), Value, VALID),
        member("srcQueueFamilyIndex", offset_of!(vk::ImageMemoryBarrier2, src_queue_family_index), U32, Value, NONE),
        member("dstQueueFamilyIndex", offset_of!(vk::ImageMemoryBarrier2, dst_queue_family_index), U32, Value, NONE),
        member("image", offset_of!(vk::ImageMemoryBarrier2, image), Handle(vk::ObjectType::IMAGE), Value, VALID),
        member(
            "subresourceRange",
            offset_of!(vk::ImageMemoryBarrier2, subresource_range),
            Struct(&IMAGE_SUBRESOURCE_RANGE),
            Value,
            VALID,
        ),
    ],
};

pub static IMAGE_RESOLVE2: StructInfo = StructInfo {
    name: "VkImageResolve2",
    size: size_of::<vk::ImageResolve2>(),
    align: align_of::<vk::ImageResolve2>(),
    structure_type: Some(vk::StructureType::IMAGE_RESOLVE_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member(
            "srcSubresource",
            offset_of!(vk::ImageResolve2, src_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member("srcOffset", offset_of!(vk::ImageResolve2, src_offset), Struct(&OFFSET3_D), Value, NONE),
        member(
            "dstSubresource",
            offset_of!(vk::ImageResolve2, dst_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member("dstOffset", offset_of!(vk::ImageResolve2, dst_offset), Struct(&OFFSET3_D), Value, NONE),
        member("extent", offset_of!(vk::ImageResolve2, extent), Struct(&EXTENT3_D), Value, NONE),
    ],
};

pub static MEMORY_BARRIER2: StructInfo = StructInfo {
    name: "VkMemoryBarrier2",
    size: size_of::<vk::MemoryBarrier2>(),
    align: align_of::<vk::MemoryBarrier2>(),
    structure_type: Some(vk::StructureType::MEMORY_BARRIER_2),
    extends: &[&SUBPASS_DEPENDENCY2],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrSynchronization2)],
    fields: &[
        member(
            "srcStageMask",
            offset_of!(vk::MemoryBarrier2, src_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "srcAccessMask",
            offset_of!(vk::MemoryBarrier2, src_access_mask),
            Flags(&ACCESS_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstStageMask",
            offset_of!(vk::MemoryBarrier2, dst_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstAccessMask",
            offset_of!(vk::MemoryBarrier2, dst_access_mask),
            Flags(&ACCESS_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDynamicRenderingFeatures",
    size: size_of::<vk::PhysicalDeviceDynamicRenderingFeatures>(),
    align: align_of::<vk::PhysicalDeviceDynamicRenderingFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrDynamicRendering)],
    fields: &[member(
        "dynamicRendering",
        offset_of!(vk::PhysicalDeviceDynamicRenderingFeatures, dynamic_rendering),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_IMAGE_ROBUSTNESS_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageRobustnessFeatures",
    size: size_of::<vk::PhysicalDeviceImageRobustnessFeatures>(),
    align: align_of::<vk::PhysicalDeviceImageRobustnessFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_ROBUSTNESS_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtImageRobustness)],
    fields: &[member(
        "robustImageAccess",
        offset_of!(vk::PhysicalDeviceImageRobustnessFeatures, robust_image_access),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceInlineUniformBlockFeatures",
    size: size_of::<vk::PhysicalDeviceInlineUniformBlockFeatures>(),
    align: align_of::<vk::PhysicalDeviceInlineUniformBlockFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtInlineUniformBlock)],
    fields: &[
        member(
            "inlineUniformBlock",
            offset_of!(vk::PhysicalDeviceInlineUniformBlockFeatures, inline_uniform_block),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingInlineUniformBlockUpdateAfterBind",
            offset_of!(
                vk::PhysicalDeviceInlineUniformBlockFeatures,
                descriptor_binding_inline_uniform_block_update_after_bind
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceInlineUniformBlockProperties",
    size: size_of::<vk::PhysicalDeviceInlineUniformBlockProperties>(),
    align: align_of::<vk::PhysicalDeviceInlineUniformBlockProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtInlineUniformBlock)],
    fields: &[
        member(
            "maxInlineUniformBlockSize",
            offset_of!(vk::PhysicalDeviceInlineUniformBlockProperties, max_inline_uniform_block_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorInlineUniformBlocks",
            offset_of!(vk::PhysicalDeviceInlineUniformBlockProperties, max_per_stage_descriptor_inline_uniform_blocks),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks",
            offset_of!(
                vk::PhysicalDeviceInlineUniformBlockProperties,
                max_per_stage_descriptor_update_after_bind_inline_uniform_blocks
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetInlineUniformBlocks",
            offset_of!(vk::PhysicalDeviceInlineUniformBlockProperties, max_descriptor_set_inline_uniform_blocks),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindInlineUniformBlocks",
            offset_of!(
                vk::PhysicalDeviceInlineUniformBlockProperties,
                max_descriptor_set_update_after_bind_inline_uniform_blocks
            ),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MAINTENANCE4_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance4Features",
    size: size_of::<vk::PhysicalDeviceMaintenance4Features>(),
    align: align_of::<vk::PhysicalDeviceMaintenance4Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_4_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrMaintenance4)],
    fields: &[member(
        "maintenance4",
        offset_of!(vk::PhysicalDeviceMaintenance4Features, maintenance4),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAINTENANCE4_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance4Properties",
    size: size_of::<vk::PhysicalDeviceMaintenance4Properties>(),
    align: align_of::<vk::PhysicalDeviceMaintenance4Properties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_4_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrMaintenance4)],
    fields: &[member(
        "maxBufferSize",
        offset_of!(vk::PhysicalDeviceMaintenance4Properties, max_buffer_size),
        U64,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PIPELINE_CREATION_CACHE_CONTROL_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelineCreationCacheControlFeatures",
    size: size_of::<vk::PhysicalDevicePipelineCreationCacheControlFeatures>(),
    align: align_of::<vk::PhysicalDevicePipelineCreationCacheControlFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_CREATION_CACHE_CONTROL_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtPipelineCreationCacheControl)],
    fields: &[member(
        "pipelineCreationCacheControl",
        offset_of!(vk::PhysicalDevicePipelineCreationCacheControlFeatures, pipeline_creation_cache_control),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PRIVATE_DATA_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDevicePrivateDataFeatures",
    size: size_of::<vk::PhysicalDevicePrivateDataFeatures>(),
    align: align_of::<vk::PhysicalDevicePrivateDataFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRIVATE_DATA_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtPrivateData)],
    fields: &[member(
        "privateData",
        offset_of!(vk::PhysicalDevicePrivateDataFeatures, private_data),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_DEMOTE_TO_HELPER_INVOCATION_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures",
    size: size_of::<vk::PhysicalDeviceShaderDemoteToHelperInvocationFeatures>(),
    align: align_of::<vk::PhysicalDeviceShaderDemoteToHelperInvocationFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_DEMOTE_TO_HELPER_INVOCATION_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtShaderDemoteToHelperInvocation)],
    fields: &[member(
        "shaderDemoteToHelperInvocation",
        offset_of!(vk::PhysicalDeviceShaderDemoteToHelperInvocationFeatures, shader_demote_to_helper_invocation),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderIntegerDotProductFeatures",
    size: size_of::<vk::PhysicalDeviceShaderIntegerDotProductFeatures>(),
    align: align_of::<vk::PhysicalDeviceShaderIntegerDotProductFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrShaderIntegerDotProduct)],
    fields: &[member(
        "shaderIntegerDotProduct",
        offset_of!(vk::PhysicalDeviceShaderIntegerDotProductFeatures, shader_integer_dot_product),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderIntegerDotProductProperties",
    size: size_of::<vk::PhysicalDeviceShaderIntegerDotProductProperties>(),
    align: align_of::<vk::PhysicalDeviceShaderIntegerDotProductProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrShaderIntegerDotProduct)],
    fields: &[
        member(
            "integerDotProduct8BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product8_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct8BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product8_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct8BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product8_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct4x8BitPackedUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product4x8_bit_packed_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct4x8BitPackedSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product4x8_bit_packed_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct4x8BitPackedMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product4x8_bit_packed_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct16BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product16_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct16BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product16_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct16BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product16_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct32BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product32_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct32BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product32_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct32BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product32_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct64BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product64_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct64BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product64_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct64BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product64_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating8BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating8_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating8BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating8_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating8_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating4x8_bit_packed_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating4x8_bit_packed_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating4x8_bit_packed_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating16BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating16_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating16BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating16_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating16_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating32BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating32_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating32BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating32_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating32_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating64BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating64_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating64BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating64_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceShaderIntegerDotProductProperties,
                integer_dot_product_accumulating_saturating64_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_TERMINATE_INVOCATION_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderTerminateInvocationFeatures",
    size: size_of::<vk::PhysicalDeviceShaderTerminateInvocationFeatures>(),
    align: align_of::<vk::PhysicalDeviceShaderTerminateInvocationFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_TERMINATE_INVOCATION_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrShaderTerminateInvocation)],
    fields: &[member(
        "shaderTerminateInvocation",
        offset_of!(vk::PhysicalDeviceShaderTerminateInvocationFeatures, shader_terminate_invocation),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSubgroupSizeControlFeatures",
    size: size_of::<vk::PhysicalDeviceSubgroupSizeControlFeatures>(),
    align: align_of::<vk::PhysicalDeviceSubgroupSizeControlFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtSubgroupSizeControl)],
    fields: &[
        member(
            "subgroupSizeControl",
            offset_of!(vk::PhysicalDeviceSubgroupSizeControlFeatures, subgroup_size_control),
            Bool,
            Value,
            NONE,
        ),
        member(
            "computeFullSubgroups",
            offset_of!(vk::PhysicalDeviceSubgroupSizeControlFeatures, compute_full_subgroups),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSubgroupSizeControlProperties",
    size: size_of::<vk::PhysicalDeviceSubgroupSizeControlProperties>(),
    align: align_of::<vk::PhysicalDeviceSubgroupSizeControlProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtSubgroupSizeControl)],
    fields: &[
        member(
            "minSubgroupSize",
            offset_of!(vk::PhysicalDeviceSubgroupSizeControlProperties, min_subgroup_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxSubgroupSize",
            offset_of!(vk::PhysicalDeviceSubgroupSizeControlProperties, max_subgroup_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxComputeWorkgroupSubgroups",
            offset_of!(vk::PhysicalDeviceSubgroupSizeControlProperties, max_compute_workgroup_subgroups),
            U32,
            Value,
            NONE,
        ),
        member(
            "requiredSubgroupSizeStages",
            offset_of!(vk::PhysicalDeviceSubgroupSizeControlProperties, required_subgroup_size_stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SYNCHRONIZATION2_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSynchronization2Features",
    size: size_of::<vk::PhysicalDeviceSynchronization2Features>(),
    align: align_of::<vk::PhysicalDeviceSynchronization2Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrSynchronization2)],
    fields: &[member(
        "synchronization2",
        offset_of!(vk::PhysicalDeviceSynchronization2Features, synchronization2),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTexelBufferAlignmentProperties",
    size: size_of::<vk::PhysicalDeviceTexelBufferAlignmentProperties>(),
    align: align_of::<vk::PhysicalDeviceTexelBufferAlignmentProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtTexelBufferAlignment)],
    fields: &[
        member(
            "storageTexelBufferOffsetAlignmentBytes",
            offset_of!(vk::PhysicalDeviceTexelBufferAlignmentProperties, storage_texel_buffer_offset_alignment_bytes),
            U64,
            Value,
            NONE,
        ),
        member(
            "storageTexelBufferOffsetSingleTexelAlignment",
            offset_of!(
                vk::PhysicalDeviceTexelBufferAlignmentProperties,
                storage_texel_buffer_offset_single_texel_alignment
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "uniformTexelBufferOffsetAlignmentBytes",
            offset_of!(vk::PhysicalDeviceTexelBufferAlignmentProperties, uniform_texel_buffer_offset_alignment_bytes),
            U64,
            Value,
            NONE,
        ),
        member(
            "uniformTexelBufferOffsetSingleTexelAlignment",
            offset_of!(
                vk::PhysicalDeviceTexelBufferAlignmentProperties,
                uniform_texel_buffer_offset_single_texel_alignment
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTCHDR_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTextureCompressionASTCHDRFeatures",
    size: size_of::<vk::PhysicalDeviceTextureCompressionASTCHDRFeatures>(),
    align: align_of::<vk::PhysicalDeviceTextureCompressionASTCHDRFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC_HDR_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtTextureCompressionAstcHdr)],
    fields: &[member(
        "textureCompressionASTC_HDR",
        offset_of!(vk::PhysicalDeviceTextureCompressionASTCHDRFeatures, texture_compression_astc_hdr),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_TOOL_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceToolProperties",
    size: size_of::<vk::PhysicalDeviceToolProperties>(),
    align: align_of::<vk::PhysicalDeviceToolProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TOOL_PROPERTIES),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtToolingInfo)],
    fields: &[
        member("name", offset_of!(vk::PhysicalDeviceToolProperties, name), Char, Inline(256, Fixed(256)), NONE),
        member("version", offset_of!(vk::PhysicalDeviceToolProperties, version), Char, Inline(256, Fixed(256)), NONE),
        member(
            "purposes",
            offset_of!(vk::PhysicalDeviceToolProperties, purposes),
            Flags(&TOOL_PURPOSE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "description",
            offset_of!(vk::PhysicalDeviceToolProperties, description),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member("layer", offset_of!(vk::PhysicalDeviceToolProperties, layer), Char, Inline(256, Fixed(256)), NONE),
    ],
};

pub static PHYSICAL_DEVICE_VULKAN13_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVulkan13Features",
    size: size_of::<vk::PhysicalDeviceVulkan13Features>(),
    align: align_of::<vk::PhysicalDeviceVulkan13Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VULKAN_1_3_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3)],
    fields: &[
        member(
            "robustImageAccess",
            offset_of!(vk::PhysicalDeviceVulkan13Features, robust_image_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "inlineUniformBlock",
            offset_of!(vk::PhysicalDeviceVulkan13Features, inline_uniform_block),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingInlineUniformBlockUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceVulkan13Features, descriptor_binding_inline_uniform_block_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member(
            "pipelineCreationCacheControl",
            offset_of!(vk::PhysicalDeviceVulkan13Features, pipeline_creation_cache_control),
            Bool,
            Value,
            NONE,
        ),
        member("privateData", offset_of!(vk::PhysicalDeviceVulkan13Features, private_data), Bool, Value, NONE),
        member(
            "shaderDemoteToHelperInvocation",
            offset_of!(vk::PhysicalDeviceVulkan13Features, shader_demote_to_helper_invocation),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderTerminateInvocation",
            offset_of!(vk::PhysicalDeviceVulkan13Features, shader_terminate_invocation),
            Bool,
            Value,
            NONE,
        ),
        member(
            "subgroupSizeControl",
            offset_of!(vk::PhysicalDeviceVulkan13Features, subgroup_size_control),
            Bool,
            Value,
            NONE,
        ),
        member(
            "computeFullSubgroups",
            offset_of!(vk::PhysicalDeviceVulkan13Features, compute_full_subgroups),
            Bool,
            Value,
            NONE,
        ),
        member("synchronization2", offset_of!(vk::PhysicalDeviceVulkan13Features, synchronization2), Bool, Value, NONE),
        member(
            "textureCompressionASTC_HDR",
            offset_of!(vk::PhysicalDeviceVulkan13Features, texture_compression_astc_hdr),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderZeroInitializeWorkgroupMemory",
            offset_of!(vk::PhysicalDeviceVulkan13Features, shader_zero_initialize_workgroup_memory),
            Bool,
            Value,
            NONE,
        ),
        member(
            "dynamicRendering",
            offset_of!(vk::PhysicalDeviceVulkan13Features, dynamic_rendering),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderIntegerDotProduct",
            offset_of!(vk::PhysicalDeviceVulkan13Features, shader_integer_dot_product),
            Bool,
            Value,
            NONE,
        ),
        member("maintenance4", offset_of!(vk::PhysicalDeviceVulkan13Features, maintenance4), Bool, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_VULKAN13_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVulkan13Properties",
    size: size_of::<vk::PhysicalDeviceVulkan13Properties>(),
    align: align_of::<vk::PhysicalDeviceVulkan13Properties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VULKAN_1_3_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 3)],
    fields: &[
        member(
            "minSubgroupSize",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, min_subgroup_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxSubgroupSize",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, max_subgroup_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxComputeWorkgroupSubgroups",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, max_compute_workgroup_subgroups),
            U32,
            Value,
            NONE,
        ),
        member(
            "requiredSubgroupSizeStages",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, required_subgroup_size_stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "maxInlineUniformBlockSize",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, max_inline_uniform_block_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorInlineUniformBlocks",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, max_per_stage_descriptor_inline_uniform_blocks),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindInlineUniformBlocks",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                max_per_stage_descriptor_update_after_bind_inline_uniform_blocks
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetInlineUniformBlocks",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, max_descriptor_set_inline_uniform_blocks),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindInlineUniformBlocks",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                max_descriptor_set_update_after_bind_inline_uniform_blocks
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxInlineUniformTotalSize",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, max_inline_uniform_total_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct8BitUnsignedAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product8_bit_unsigned_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct8BitSignedAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product8_bit_signed_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct8BitMixedSignednessAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product8_bit_mixed_signedness_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct4x8BitPackedUnsignedAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product4x8_bit_packed_unsigned_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct4x8BitPackedSignedAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product4x8_bit_packed_signed_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct4x8BitPackedMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product4x8_bit_packed_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct16BitUnsignedAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product16_bit_unsigned_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct16BitSignedAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product16_bit_signed_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct16BitMixedSignednessAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product16_bit_mixed_signedness_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct32BitUnsignedAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product32_bit_unsigned_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct32BitSignedAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product32_bit_signed_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct32BitMixedSignednessAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product32_bit_mixed_signedness_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct64BitUnsignedAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product64_bit_unsigned_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct64BitSignedAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product64_bit_signed_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProduct64BitMixedSignednessAccelerated",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, integer_dot_product64_bit_mixed_signedness_accelerated),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating8BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating8_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating8BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating8_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating8BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating8_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating4x8BitPackedUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating4x8_bit_packed_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating4x8BitPackedSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating4x8_bit_packed_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating4x8BitPackedMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating4x8_bit_packed_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating16BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating16_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating16BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating16_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating16BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating16_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating32BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating32_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating32BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating32_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating32BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating32_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating64BitUnsignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating64_bit_unsigned_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating64BitSignedAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating64_bit_signed_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "integerDotProductAccumulatingSaturating64BitMixedSignednessAccelerated",
            offset_of!(
                vk::PhysicalDeviceVulkan13Properties,
                integer_dot_product_accumulating_saturating64_bit_mixed_signedness_accelerated
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "storageTexelBufferOffsetAlignmentBytes",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, storage_texel_buffer_offset_alignment_bytes),
            U64,
            Value,
            NONE,
        ),
        member(
            "storageTexelBufferOffsetSingleTexelAlignment",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, storage_texel_buffer_offset_single_texel_alignment),
            Bool,
            Value,
            NONE,
        ),
        member(
            "uniformTexelBufferOffsetAlignmentBytes",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, uniform_texel_buffer_offset_alignment_bytes),
            U64,
            Value,
            NONE,
        ),
        member(
            "uniformTexelBufferOffsetSingleTexelAlignment",
            offset_of!(vk::PhysicalDeviceVulkan13Properties, uniform_texel_buffer_offset_single_texel_alignment),
            Bool,
            Value,
            NONE,
        ),
        member("maxBufferSize", offset_of!(vk::PhysicalDeviceVulkan13Properties, max_buffer_size), U64, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_ZERO_INITIALIZE_WORKGROUP_MEMORY_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures",
    size: size_of::<vk::PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures>(),
    align: align_of::<vk::PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ZERO_INITIALIZE_WORKGROUP_MEMORY_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrZeroInitializeWorkgroupMemory)],
    fields: &[member(
        "shaderZeroInitializeWorkgroupMemory",
        offset_of!(vk::PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures, shader_zero_initialize_workgroup_memory),
        Bool,
        Value,
        NONE,
    )],
};

pub static PIPELINE_CREATION_FEEDBACK: StructInfo = StructInfo {
    name: "VkPipelineCreationFeedback",
    size: size_of::<vk::PipelineCreationFeedback>(),
    align: align_of::<vk::PipelineCreationFeedback>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtPipelineCreationFeedback)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PipelineCreationFeedback, flags),
            Flags(&PIPELINE_CREATION_FEEDBACK_FLAGS),
            Value,
            NONE,
        ),
        member("duration", offset_of!(vk::PipelineCreationFeedback, duration), U64, Value, NONE),
    ],
};

pub static PIPELINE_CREATION_FEEDBACK_CREATE_INFO: StructInfo = StructInfo {
    name: "VkPipelineCreationFeedbackCreateInfo",
    size: size_of::<vk::PipelineCreationFeedbackCreateInfo>(),
    align: align_of::<vk::PipelineCreationFeedbackCreateInfo>(),
    structure_type: Some(vk::StructureType::PIPELINE_CREATION_FEEDBACK_CREATE_INFO),
    extends: &[
        &GRAPHICS_PIPELINE_CREATE_INFO,
        &COMPUTE_PIPELINE_CREATE_INFO,
        &RAY_TRACING_PIPELINE_CREATE_INFO_NV,
        &RAY_TRACING_PIPELINE_CREATE_INFO_KHR,
        &EXECUTION_GRAPH_PIPELINE_CREATE_INFO_AMDX,
        &DATA_GRAPH_PIPELINE_CREATE_INFO_ARM,
    ],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtPipelineCreationFeedback)],
    fields: &[
        member(
            "pPipelineCreationFeedback",
            offset_of!(vk::PipelineCreationFeedbackCreateInfo, p_pipeline_creation_feedback),
            Struct(&PIPELINE_CREATION_FEEDBACK),
            Pointer,
            OUTPUT | VALID,
        ),
        member(
            "pipelineStageCreationFeedbackCount",
            offset_of!(vk::PipelineCreationFeedbackCreateInfo, pipeline_stage_creation_feedback_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pPipelineStageCreationFeedbacks",
            offset_of!(vk::PipelineCreationFeedbackCreateInfo, p_pipeline_stage_creation_feedbacks),
            Struct(&PIPELINE_CREATION_FEEDBACK),
            Array(In(1)),
            OUTPUT | VALID,
        ),
    ],
};

pub static PIPELINE_RENDERING_CREATE_INFO: StructInfo = StructInfo {
    name: "VkPipelineRenderingCreateInfo",
    size: size_of::<vk::PipelineRenderingCreateInfo>(),
    align: align_of::<vk::PipelineRenderingCreateInfo>(),
    structure_type: Some(vk::StructureType::PIPELINE_RENDERING_CREATE_INFO),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrDynamicRendering)],
    fields: &[
        member("viewMask", offset_of!(vk::PipelineRenderingCreateInfo, view_mask), U32, Value, NONE),
        member(
            "colorAttachmentCount",
            offset_of!(vk::PipelineRenderingCreateInfo, color_attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pColorAttachmentFormats",
            offset_of!(vk::PipelineRenderingCreateInfo, p_color_attachment_formats),
            Enum(&FORMAT),
            Array(In(1)),
            NONE,
        ),
        member(
            "depthAttachmentFormat",
            offset_of!(vk::PipelineRenderingCreateInfo, depth_attachment_format),
            Enum(&FORMAT),
            Value,
            NONE,
        ),
        member(
            "stencilAttachmentFormat",
            offset_of!(vk::PipelineRenderingCreateInfo, stencil_attachment_format),
            Enum(&FORMAT),
            Value,
            NONE,
        ),
    ],
};

pub static PIPELINE_SHADER_STAGE_REQUIRED_SUBGROUP_SIZE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkPipelineShaderStageRequiredSubgroupSizeCreateInfo",
    size: size_of::<vk::PipelineShaderStageRequiredSubgroupSizeCreateInfo>(),
    align: align_of::<vk::PipelineShaderStageRequiredSubgroupSizeCreateInfo>(),
    structure_type: Some(vk::StructureType::PIPELINE_SHADER_STAGE_REQUIRED_SUBGROUP_SIZE_CREATE_INFO),
    extends: &[&PIPELINE_SHADER_STAGE_CREATE_INFO, &SHADER_CREATE_INFO_EXT],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtShaderObject), Or, Ext(Extension::ExtSubgroupSizeControl)],
    fields: &[member(
        "requiredSubgroupSize",
        offset_of!(vk::PipelineShaderStageRequiredSubgroupSizeCreateInfo, required_subgroup_size),
        U32,
        Value,
        NONE,
    )],
};

pub static PRIVATE_DATA_SLOT_CREATE_INFO: StructInfo = StructInfo {
    name: "VkPrivateDataSlotCreateInfo",
    size: size_of::<vk::PrivateDataSlotCreateInfo>(),
    align: align_of::<vk::PrivateDataSlotCreateInfo>(),
    structure_type: Some(vk::StructureType::PRIVATE_DATA_SLOT_CREATE_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtPrivateData)],
    fields: &[member(
        "flags",
        offset_of!(vk::PrivateDataSlotCreateInfo, flags),
        Flags(&PRIVATE_DATA_SLOT_CREATE_FLAGS),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static RENDERING_ATTACHMENT_INFO: StructInfo = StructInfo {
    name: "VkRenderingAttachmentInfo",
    size: size_of::<vk::RenderingAttachmentInfo>(),
    align: align_of::<vk::RenderingAttachmentInfo>(),
    structure_type: Some(vk::StructureType::RENDERING_ATTACHMENT_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrDynamicRendering)],
    fields: &[
        member(
            "imageView",
            offset_of!(vk::RenderingAttachmentInfo, image_view),
            Handle(vk::ObjectType::IMAGE_VIEW),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("imageLayout", offset_of!(vk::RenderingAttachmentInfo, image_layout), Enum(&IMAGE_LAYOUT), Value, VALID),
        member(
            "resolveMode",
            offset_of!(vk::RenderingAttachmentInfo, resolve_mode),
            Enum(&RESOLVE_MODE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "resolveImageView",
            offset_of!(vk::RenderingAttachmentInfo, resolve_image_view),
            Handle(vk::ObjectType::IMAGE_VIEW),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "resolveImageLayout",
            offset_of!(vk::RenderingAttachmentInfo, resolve_image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member("loadOp", offset_of!(vk::RenderingAttachmentInfo, load_op), Enum(&ATTACHMENT_LOAD_OP), Value, VALID),
        member("storeOp", offset_of!(vk::RenderingAttachmentInfo, store_op), Enum(&ATTACHMENT_STORE_OP), Value, VALID),
        member("clearValue", offset_of!(vk::RenderingAttachmentInfo, clear_value), Struct(&CLEAR_VALUE), Value, VALID),
    ],
};

pub static RENDERING_INFO: StructInfo = StructInfo {
    name: "VkRenderingInfo",
    size: size_of::<vk::RenderingInfo>(),
    align: align_of::<vk::RenderingInfo>(),
    structure_type: Some(vk::StructureType::RENDERING_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrDynamicRendering)],
    fields: &[
        member("flags", offset_of!(vk::RenderingInfo, flags), Flags(&RENDERING_FLAGS), Value, OPTIONAL | VALID),
        member("renderArea", offset_of!(vk::RenderingInfo, render_area), Struct(&RECT2_D), Value, NONE),
        member("layerCount", offset_of!(vk::RenderingInfo, layer_count), U32, Value, NONE),
        member("viewMask", offset_of!(vk::RenderingInfo, view_mask), U32, Value, NONE),
        member("colorAttachmentCount", offset_of!(vk::RenderingInfo, color_attachment_count), U32, Value, OPTIONAL),
        member(
            "pColorAttachments",
            offset_of!(vk::RenderingInfo, p_color_attachments),
            Struct(&RENDERING_ATTACHMENT_INFO),
            Array(In(4)),
            VALID,
        ),
        member(
            "pDepthAttachment",
            offset_of!(vk::RenderingInfo, p_depth_attachment),
            Struct(&RENDERING_ATTACHMENT_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pStencilAttachment",
            offset_of!(vk::RenderingInfo, p_stencil_attachment),
            Struct(&RENDERING_ATTACHMENT_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static RESOLVE_IMAGE_INFO2: StructInfo = StructInfo {
    name: "VkResolveImageInfo2",
    size: size_of::<vk::ResolveImageInfo2>(),
    align: align_of::<vk::ResolveImageInfo2>(),
    structure_type: Some(vk::StructureType::RESOLVE_IMAGE_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrCopyCommands2)],
    fields: &[
        member(
            "srcImage",
            offset_of!(vk::ResolveImageInfo2, src_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "srcImageLayout",
            offset_of!(vk::ResolveImageInfo2, src_image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member(
            "dstImage",
            offset_of!(vk::ResolveImageInfo2, dst_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "dstImageLayout",
            offset_of!(vk::ResolveImageInfo2, dst_image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member("regionCount", offset_of!(vk::ResolveImageInfo2, region_count), U32, Value, LENGTH),
        member("pRegions", offset_of!(vk::ResolveImageInfo2, p_regions), Struct(&IMAGE_RESOLVE2), Array(In(4)), VALID),
    ],
};

pub static SEMAPHORE_SUBMIT_INFO: StructInfo = StructInfo {
    name: "VkSemaphoreSubmitInfo",
    size: size_of::<vk::SemaphoreSubmitInfo>(),
    align: align_of::<vk::SemaphoreSubmitInfo>(),
    structure_type: Some(vk::StructureType::SEMAPHORE_SUBMIT_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrSynchronization2)],
    fields: &[
        member(
            "semaphore",
            offset_of!(vk::SemaphoreSubmitInfo, semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            VALID,
        ),
        member("value", offset_of!(vk::SemaphoreSubmitInfo, value), U64, Value, NONE),
        member(
            "stageMask",
            offset_of!(vk::SemaphoreSubmitInfo, stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member("deviceIndex", offset_of!(vk::SemaphoreSubmitInfo, device_index), U32, Value, NONE),
    ],
};

pub static SUBMIT_INFO2: StructInfo = StructInfo {
    name: "VkSubmitInfo2",
    size: size_of::<vk::SubmitInfo2>(),
    align: align_of::<vk::SubmitInfo2>(),
    structure_type: Some(vk::StructureType::SUBMIT_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 3), Or, Ext(Extension::KhrSynchronization2)],
    fields: &[
        member("flags", offset_of!(vk::SubmitInfo2, flags), Flags(&SUBMIT_FLAGS), Value, OPTIONAL | VALID),
        member("waitSemaphoreInfoCount", offset_of!(vk::SubmitInfo2, wait_semaphore_info_count), U32, Value, OPTIONAL),
        member(
            "pWaitSemaphoreInfos",
            offset_of!(vk::SubmitInfo2, p_wait_semaphore_infos),
            Struct(&SEMAPHORE_SUBMIT_INFO),
            Array(In(1)),
            VALID,
        ),
        member("commandBufferInfoCount", offset_of!(vk::SubmitInfo2, command_buffer_info_count), U32, Value, OPTIONAL),
        member(
            "pCommandBufferInfos",
            offset_of!(vk::SubmitInfo2, p_command_buffer_infos),
            Struct(&COMMAND_BUFFER_SUBMIT_INFO),
            Array(In(3)),
            VALID,
        ),
        member(
            "signalSemaphoreInfoCount",
            offset_of!(vk::SubmitInfo2, signal_semaphore_info_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pSignalSemaphoreInfos",
            offset_of!(vk::SubmitInfo2, p_signal_semaphore_infos),
            Struct(&SEMAPHORE_SUBMIT_INFO),
            Array(In(5)),
            VALID,
        ),
    ],
};

pub static WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK: StructInfo = StructInfo {
    name: "VkWriteDescriptorSetInlineUniformBlock",
    size: size_of::<vk::WriteDescriptorSetInlineUniformBlock>(),
    align: align_of::<vk::WriteDescriptorSetInlineUniformBlock>(),
    structure_type: Some(vk::StructureType::WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK),
    extends: &[&WRITE_DESCRIPTOR_SET],
    traits: NONE,
    condition: &[Core(1, 3), Or, Ext(Extension::ExtInlineUniformBlock)],
    fields: &[
        member("dataSize", offset_of!(vk::WriteDescriptorSetInlineUniformBlock, data_size), U32, Value, LENGTH),
        member("pData", offset_of!(vk::WriteDescriptorSetInlineUniformBlock, p_data), Opaque, Array(In(0)), VALID),
    ],
};
