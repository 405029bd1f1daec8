//! Descriptions of the structs of Vulkan 1.4.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static BIND_DESCRIPTOR_SETS_INFO: StructInfo = StructInfo {
    name: "VkBindDescriptorSetsInfo",
    size: size_of::<vk::BindDescriptorSetsInfo>(),
    align: align_of::<vk::BindDescriptorSetsInfo>(),
    structure_type: Some(vk::StructureType::BIND_DESCRIPTOR_SETS_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance6)],
    fields: &[
        member(
            "stageFlags",
            offset_of!(vk::BindDescriptorSetsInfo, stage_flags),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "layout",
            offset_of!(vk::BindDescriptorSetsInfo, layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("firstSet", offset_of!(vk::BindDescriptorSetsInfo, first_set), U32, Value, OPTIONAL),
        member("descriptorSetCount", offset_of!(vk::BindDescriptorSetsInfo, descriptor_set_count), U32, Value, LENGTH),
        member(
            "pDescriptorSets",
            offset_of!(vk::BindDescriptorSetsInfo, p_descriptor_sets),
            Handle(vk::ObjectType::DESCRIPTOR_SET),
            Array(In(3)),
            VALID | COMMON_PARENT,
        ),
        member(
            "dynamicOffsetCount",
            offset_of!(vk::BindDescriptorSetsInfo, dynamic_offset_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member("pDynamicOffsets", offset_of!(vk::BindDescriptorSetsInfo, p_dynamic_offsets), U32, Array(In(5)), VALID),
    ],
};

pub static BIND_MEMORY_STATUS: StructInfo = StructInfo {
    name: "VkBindMemoryStatus",
    size: size_of::<vk::BindMemoryStatus>(),
    align: align_of::<vk::BindMemoryStatus>(),
    structure_type: Some(vk::StructureType::BIND_MEMORY_STATUS),
    extends: &[&BIND_BUFFER_MEMORY_INFO, &BIND_IMAGE_MEMORY_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance6)],
    fields: &[member("pResult", offset_of!(vk::BindMemoryStatus, p_result), Enum(&RESULT), Pointer, OUTPUT | VALID)],
};

pub static BUFFER_USAGE_FLAGS2_CREATE_INFO: StructInfo = StructInfo {
    name: "VkBufferUsageFlags2CreateInfo",
    size: size_of::<vk::BufferUsageFlags2CreateInfo>(),
    align: align_of::<vk::BufferUsageFlags2CreateInfo>(),
    structure_type: Some(vk::StructureType::BUFFER_USAGE_FLAGS_2_CREATE_INFO),
    extends: &[
        &BUFFER_VIEW_CREATE_INFO,
        &BUFFER_CREATE_INFO,
        &PHYSICAL_DEVICE_EXTERNAL_BUFFER_INFO,
        &DESCRIPTOR_BUFFER_BINDING_INFO_EXT,
    ],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrExtendedFlags), Or, Ext(Extension::KhrMaintenance5)],
    fields: &[member(
        "usage",
        offset_of!(vk::BufferUsageFlags2CreateInfo, usage),
        Flags(&BUFFER_USAGE_FLAGS2),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static COPY_IMAGE_TO_IMAGE_INFO: StructInfo = StructInfo {
    name: "VkCopyImageToImageInfo",
    size: size_of::<vk::CopyImageToImageInfo>(),
    align: align_of::<vk::CopyImageToImageInfo>(),
    structure_type: Some(vk::StructureType::COPY_IMAGE_TO_IMAGE_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtHostImageCopy)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::CopyImageToImageInfo, flags),
            Flags(&HOST_IMAGE_COPY_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "srcImage",
            offset_of!(vk::CopyImageToImageInfo, src_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "srcImageLayout",
            offset_of!(vk::CopyImageToImageInfo, src_image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member(
            "dstImage",
            offset_of!(vk::CopyImageToImageInfo, dst_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "dstImageLayout",
            offset_of!(vk::CopyImageToImageInfo, dst_image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member("regionCount", offset_of!(vk::CopyImageToImageInfo, region_count), U32, Value, LENGTH),
        member("pRegions", offset_of!(vk::CopyImageToImageInfo, p_regions), Struct(&IMAGE_COPY2), Array(In(5)), VALID),
    ],
};

pub static COPY_IMAGE_TO_MEMORY_INFO: StructInfo = StructInfo {
    name: "VkCopyImageToMemoryInfo",
    size: size_of::<vk::CopyImageToMemoryInfo>(),
    align: align_of::<vk::CopyImageToMemoryInfo>(),
    structure_type: Some(vk::StructureType::COPY_IMAGE_TO_MEMORY_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtHostImageCopy)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::CopyImageToMemoryInfo, flags),
            Flags(&HOST_IMAGE_COPY_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "srcImage",
            offset_of!(vk::CopyImageToMemoryInfo, src_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID,
        ),
        member(
            "srcImageLayout",
            offset_of!(vk::CopyImageToMemoryInfo, src_image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member("regionCount", offset_of!(vk::CopyImageToMemoryInfo, region_count), U32, Value, LENGTH),
        member(
            "pRegions",
            offset_of!(vk::CopyImageToMemoryInfo, p_regions),
            Struct(&IMAGE_TO_MEMORY_COPY),
            Array(In(3)),
            VALID,
        ),
    ],
};

pub static COPY_MEMORY_TO_IMAGE_INFO: StructInfo = StructInfo {
    name: "VkCopyMemoryToImageInfo",
    size: size_of::<vk::CopyMemoryToImageInfo>(),
    align: align_of::<vk::CopyMemoryToImageInfo>(),
    structure_type: Some(vk::StructureType::COPY_MEMORY_TO_IMAGE_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtHostImageCopy)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::CopyMemoryToImageInfo, flags),
            Flags(&HOST_IMAGE_COPY_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstImage",
            offset_of!(vk::CopyMemoryToImageInfo, dst_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID,
        ),
        member(
            "dstImageLayout",
            offset_of!(vk::CopyMemoryToImageInfo, dst_image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member("regionCount", offset_of!(vk::CopyMemoryToImageInfo, region_count), U32, Value, LENGTH),
        member(
            "pRegions",
            offset_of!(vk::CopyMemoryToImageInfo, p_regions),
            Struct(&MEMORY_TO_IMAGE_COPY),
            Array(In(3)),
            VALID,
        ),
    ],
};

pub static DEVICE_IMAGE_SUBRESOURCE_INFO: StructInfo = StructInfo {
    name: "VkDeviceImageSubresourceInfo",
    size: size_of::<vk::DeviceImageSubresourceInfo>(),
    align: align_of::<vk::DeviceImageSubresourceInfo>(),
    structure_type: Some(vk::StructureType::DEVICE_IMAGE_SUBRESOURCE_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance5)],
    fields: &[
        member(
            "pCreateInfo",
            offset_of!(vk::DeviceImageSubresourceInfo, p_create_info),
            Struct(&IMAGE_CREATE_INFO),
            Pointer,
            VALID,
        ),
        member(
            "pSubresource",
            offset_of!(vk::DeviceImageSubresourceInfo, p_subresource),
            Struct(&IMAGE_SUBRESOURCE2),
            Pointer,
            VALID,
        ),
    ],
};

pub static DEVICE_QUEUE_GLOBAL_PRIORITY_CREATE_INFO: StructInfo = StructInfo {
    name: "VkDeviceQueueGlobalPriorityCreateInfo",
    size: size_of::<vk::DeviceQueueGlobalPriorityCreateInfo>(),
    align: align_of::<vk::DeviceQueueGlobalPriorityCreateInfo>(),
    structure_type: Some(vk::StructureType::DEVICE_QUEUE_GLOBAL_PRIORITY_CREATE_INFO),
    extends: &[&DEVICE_QUEUE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtGlobalPriority), Or, Ext(Extension::KhrGlobalPriority)],
    fields: &[member(
        "globalPriority",
        offset_of!(vk::DeviceQueueGlobalPriorityCreateInfo, global_priority),
        Enum(&QUEUE_GLOBAL_PRIORITY),
        Value,
        VALID,
    )],
};

pub static HOST_IMAGE_COPY_DEVICE_PERFORMANCE_QUERY: StructInfo = StructInfo {
    name: "VkHostImageCopyDevicePerformanceQuery",
    size: size_of::<vk::HostImageCopyDevicePerformanceQuery>(),
    align: align_of::<vk::HostImageCopyDevicePerformanceQuery>(),
    structure_type: Some(vk::StructureType::HOST_IMAGE_COPY_DEVICE_PERFORMANCE_QUERY),
    extends: &[&IMAGE_FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtHostImageCopy)],
    fields: &[
        member(
            "optimalDeviceAccess",
            offset_of!(vk::HostImageCopyDevicePerformanceQuery, optimal_device_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "identicalMemoryLayout",
            offset_of!(vk::HostImageCopyDevicePerformanceQuery, identical_memory_layout),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static HOST_IMAGE_LAYOUT_TRANSITION_INFO: StructInfo = StructInfo {
    name: "VkHostImageLayoutTransitionInfo",
    size: size_of::<vk::HostImageLayoutTransitionInfo>(),
    align: align_of::<vk::HostImageLayoutTransitionInfo>(),
    structure_type: Some(vk::StructureType::HOST_IMAGE_LAYOUT_TRANSITION_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtHostImageCopy)],
    fields: &[
        member(
            "image",
            offset_of!(vk::HostImageLayoutTransitionInfo, image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID,
        ),
        member(
            "oldLayout",
            offset_of!(vk::HostImageLayoutTransitionInfo, old_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member(
            "newLayout",
            offset_of!(vk::HostImageLayoutTransitionInfo, new_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member(
            "subresourceRange",
            offset_of!(vk::HostImageLayoutTransitionInfo, subresource_range),
            Struct(&IMAGE_SUBRESOURCE_RANGE),
            Value,
            VALID,
        ),
    ],
};

pub static IMAGE_SUBRESOURCE2: StructInfo = StructInfo {
    name: "VkImageSubresource2",
    size: size_of::<vk::ImageSubresource2>(),
    align: align_of::<vk::ImageSubresource2>(),
    structure_type: Some(vk::StructureType::IMAGE_SUBRESOURCE_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[
        Core(1, 4),
        Or,
        Ext(Extension::ExtHostImageCopy),
        Or,
        Ext(Extension::ExtImageCompressionControl),
        Or,
        Ext(Extension::KhrMaintenance5),
    ],
    fields: &[member(
        "imageSubresource",
        offset_of!(vk::ImageSubresource2, image_subresource),
        Struct(&IMAGE_SUBRESOURCE),
        Value,
        VALID,
    )],
};

pub static IMAGE_TO_MEMORY_COPY: StructInfo = StructInfo {
    name: "VkImageToMemoryCopy",
    size: size_of::<vk::ImageToMemoryCopy>(),
    align: align_of::<vk::ImageToMemoryCopy>(),
    structure_type: Some(vk::StructureType::IMAGE_TO_MEMORY_COPY),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtHostImageCopy)],
    fields: &[
        member("pHostPointer", offset_of!(vk::ImageToMemoryCopy, p_host_pointer), Opaque, Pointer, OUTPUT),
        member("memoryRowLength", offset_of!(vk::ImageToMemoryCopy, memory_row_length), U32, Value, NONE),
        member("memoryImageHeight", offset_of!(vk::ImageToMemoryCopy, memory_image_height), U32, Value, NONE),
        member(
            "imageSubresource",
            offset_of!(vk::ImageToMemoryCopy, image_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member("imageOffset", offset_of!(vk::ImageToMemoryCopy, image_offset), Struct(&OFFSET3_D), Value, NONE),
        member("imageExtent", offset_of!(vk::ImageToMemoryCopy, image_extent), Struct(&EXTENT3_D), Value, NONE),
    ],
};

pub static MEMORY_MAP_INFO: StructInfo = StructInfo {
    name: "VkMemoryMapInfo",
    size: size_of::<vk::MemoryMapInfo>(),
    align: align_of::<vk::MemoryMapInfo>(),
    structure_type: Some(vk::StructureType::MEMORY_MAP_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMapMemory2)],
    fields: &[
        member("flags", offset_of!(vk::MemoryMapInfo, flags), Flags(&MEMORY_MAP_FLAGS), Value, OPTIONAL | VALID),
        member("memory", offset_of!(vk::MemoryMapInfo, memory), Handle(vk::ObjectType::DEVICE_MEMORY), Value, VALID),
        member("offset", offset_of!(vk::MemoryMapInfo, offset), U64, Value, NONE),
        member("size", offset_of!(vk::MemoryMapInfo, size), U64, Value, NONE),
    ],
};

pub static MEMORY_TO_IMAGE_COPY: StructInfo = StructInfo {
    name: "VkMemoryToImageCopy",
    size: size_of::<vk::MemoryToImageCopy>(),
    align: align_of::<vk::MemoryToImageCopy>(),
    structure_type: Some(vk::StructureType::MEMORY_TO_IMAGE_COPY),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtHostImageCopy)],
    fields: &[
        member("pHostPointer", offset_of!(vk::MemoryToImageCopy, p_host_pointer), Opaque, Pointer, NONE),
        member("memoryRowLength", offset_of!(vk::MemoryToImageCopy, memory_row_length), U32, Value, NONE),
        member("memoryImageHeight", offset_of!(vk::MemoryToImageCopy, memory_image_height), U32, Value, NONE),
        member(
            "imageSubresource",
            offset_of!(vk::MemoryToImageCopy, image_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member("imageOffset", offset_of!(vk::MemoryToImageCopy, image_offset), Struct(&OFFSET3_D), Value, NONE),
        member("imageExtent", offset_of!(vk::MemoryToImageCopy, image_extent), Struct(&EXTENT3_D), Value, NONE),
    ],
};

pub static MEMORY_UNMAP_INFO: StructInfo = StructInfo {
    name: "VkMemoryUnmapInfo",
    size: size_of::<vk::MemoryUnmapInfo>(),
    align: align_of::<vk::MemoryUnmapInfo>(),
    structure_type: Some(vk::StructureType::MEMORY_UNMAP_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMapMemory2)],
    fields: &[
        member("flags", offset_of!(vk::MemoryUnmapInfo, flags), Flags(&MEMORY_UNMAP_FLAGS), Value, OPTIONAL | VALID),
        member("memory", offset_of!(vk::MemoryUnmapInfo, memory), Handle(vk::ObjectType::DEVICE_MEMORY), Value, VALID),
    ],
};

pub static PHYSICAL_DEVICE_DYNAMIC_RENDERING_LOCAL_READ_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDynamicRenderingLocalReadFeatures",
    size: size_of::<vk::PhysicalDeviceDynamicRenderingLocalReadFeatures>(),
    align: align_of::<vk::PhysicalDeviceDynamicRenderingLocalReadFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DYNAMIC_RENDERING_LOCAL_READ_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrDynamicRenderingLocalRead)],
    fields: &[member(
        "dynamicRenderingLocalRead",
        offset_of!(vk::PhysicalDeviceDynamicRenderingLocalReadFeatures, dynamic_rendering_local_read),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_GLOBAL_PRIORITY_QUERY_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceGlobalPriorityQueryFeatures",
    size: size_of::<vk::PhysicalDeviceGlobalPriorityQueryFeatures>(),
    align: align_of::<vk::PhysicalDeviceGlobalPriorityQueryFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_GLOBAL_PRIORITY_QUERY_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtGlobalPriorityQuery), Or, Ext(Extension::KhrGlobalPriority)],
    fields: &[member(
        "globalPriorityQuery",
        offset_of!(vk::PhysicalDeviceGlobalPriorityQueryFeatures, global_priority_query),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_HOST_IMAGE_COPY_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceHostImageCopyFeatures",
    size: size_of::<vk::PhysicalDeviceHostImageCopyFeatures>(),
    align: align_of::<vk::PhysicalDeviceHostImageCopyFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_HOST_IMAGE_COPY_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtHostImageCopy)],
    fields: &[member(
        "hostImageCopy",
        offset_of!(vk::PhysicalDeviceHostImageCopyFeatures, host_image_copy),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_HOST_IMAGE_COPY_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceHostImageCopyProperties",
    size: size_of::<vk::PhysicalDeviceHostImageCopyProperties>(),
    align: align_of::<vk::PhysicalDeviceHostImageCopyProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_HOST_IMAGE_COPY_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtHostImageCopy)],
    fields: &[
        member(
            "copySrcLayoutCount",
            offset_of!(vk::PhysicalDeviceHostImageCopyProperties, copy_src_layout_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pCopySrcLayouts",
            offset_of!(vk::PhysicalDeviceHostImageCopyProperties, p_copy_src_layouts),
            Enum(&IMAGE_LAYOUT),
            Array(In(0)),
            OUTPUT | OPTIONAL | VALID,
        ),
        member(
            "copyDstLayoutCount",
            offset_of!(vk::PhysicalDeviceHostImageCopyProperties, copy_dst_layout_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pCopyDstLayouts",
            offset_of!(vk::PhysicalDeviceHostImageCopyProperties, p_copy_dst_layouts),
            Enum(&IMAGE_LAYOUT),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
        member(
            "optimalTilingLayoutUUID",
            offset_of!(vk::PhysicalDeviceHostImageCopyProperties, optimal_tiling_layout_uuid),
            U8,
            Inline(16, Fixed(16)),
            OPTIONAL,
        ),
        member(
            "identicalMemoryTypeRequirements",
            offset_of!(vk::PhysicalDeviceHostImageCopyProperties, identical_memory_type_requirements),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_INDEX_TYPE_UINT8_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceIndexTypeUint8Features",
    size: size_of::<vk::PhysicalDeviceIndexTypeUint8Features>(),
    align: align_of::<vk::PhysicalDeviceIndexTypeUint8Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_INDEX_TYPE_UINT8_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtIndexTypeUint8), Or, Ext(Extension::KhrIndexTypeUint8)],
    fields: &[member(
        "indexTypeUint8",
        offset_of!(vk::PhysicalDeviceIndexTypeUint8Features, index_type_uint8),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceLineRasterizationFeatures",
    size: size_of::<vk::PhysicalDeviceLineRasterizationFeatures>(),
    align: align_of::<vk::PhysicalDeviceLineRasterizationFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtLineRasterization), Or, Ext(Extension::KhrLineRasterization)],
    fields: &[
        member(
            "rectangularLines",
            offset_of!(vk::PhysicalDeviceLineRasterizationFeatures, rectangular_lines),
            Bool,
            Value,
            NONE,
        ),
        member(
            "bresenhamLines",
            offset_of!(vk::PhysicalDeviceLineRasterizationFeatures, bresenham_lines),
            Bool,
            Value,
            NONE,
        ),
        member("smoothLines", offset_of!(vk::PhysicalDeviceLineRasterizationFeatures, smooth_lines), Bool, Value, NONE),
        member(
            "stippledRectangularLines",
            offset_of!(vk::PhysicalDeviceLineRasterizationFeatures, stippled_rectangular_lines),
            Bool,
            Value,
            NONE,
        ),
        member(
            "stippledBresenhamLines",
            offset_of!(vk::PhysicalDeviceLineRasterizationFeatures, stippled_bresenham_lines),
            Bool,
            Value,
            NONE,
        ),
        member(
            "stippledSmoothLines",
            offset_of!(vk::PhysicalDeviceLineRasterizationFeatures, stippled_smooth_lines),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_LINE_RASTERIZATION_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceLineRasterizationProperties",
    size: size_of::<vk::PhysicalDeviceLineRasterizationProperties>(),
    align: align_of::<vk::PhysicalDeviceLineRasterizationProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_LINE_RASTERIZATION_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtLineRasterization), Or, Ext(Extension::KhrLineRasterization)],
    fields: &[member(
        "lineSubPixelPrecisionBits",
        offset_of!(vk::PhysicalDeviceLineRasterizationProperties, line_sub_pixel_precision_bits),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAINTENANCE5_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance5Features",
    size: size_of::<vk::PhysicalDeviceMaintenance5Features>(),
    align: align_of::<vk::PhysicalDeviceMaintenance5Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_5_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance5)],
    fields: &[member(
        "maintenance5",
        offset_of!(vk::PhysicalDeviceMaintenance5Features, maintenance5),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAINTENANCE5_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance5Properties",
    size: size_of::<vk::PhysicalDeviceMaintenance5Properties>(),
    align: align_of::<vk::PhysicalDeviceMaintenance5Properties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_5_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance5)],
    fields: &[
        member(
            "earlyFragmentMultisampleCoverageAfterSampleCounting",
            offset_of!(
                vk::PhysicalDeviceMaintenance5Properties,
                early_fragment_multisample_coverage_after_sample_counting
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "earlyFragmentSampleMaskTestBeforeSampleCounting",
            offset_of!(
                vk::PhysicalDeviceMaintenance5Properties,
                early_fragment_sample_mask_test_before_sample_counting
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "depthStencilSwizzleOneSupport",
            offset_of!(vk::PhysicalDeviceMaintenance5Properties, depth_stencil_swizzle_one_support),
            Bool,
            Value,
            NONE,
        ),
        member(
            "polygonModePointSize",
            offset_of!(vk::PhysicalDeviceMaintenance5Properties, polygon_mode_point_size),
            Bool,
            Value,
            NONE,
        ),
        member(
            "nonStrictSinglePixelWideLinesUseParallelogram",
            offset_of!(vk::PhysicalDeviceMaintenance5Properties, non_strict_single_pixel_wide_lines_use_parallelogram),
            Bool,
            Value,
            NONE,
        ),
        member(
            "nonStrictWideLinesUseParallelogram",
            offset_of!(vk::PhysicalDeviceMaintenance5Properties, non_strict_wide_lines_use_parallelogram),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MAINTENANCE6_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance6Features",
    size: size_of::<vk::PhysicalDeviceMaintenance6Features>(),
    align: align_of::<vk::PhysicalDeviceMaintenance6Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_6_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance6)],
    fields: &[member(
        "maintenance6",
        offset_of!(vk::PhysicalDeviceMaintenance6Features, maintenance6),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAINTENANCE6_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance6Properties",
    size: size_of::<vk::PhysicalDeviceMaintenance6Properties>(),
    align: align_of::<vk::PhysicalDeviceMaintenance6Properties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_6_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance6)],
    fields: &[
        member(
            "blockTexelViewCompatibleMultipleLayers",
            offset_of!(vk::PhysicalDeviceMaintenance6Properties, block_texel_view_compatible_multiple_layers),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxCombinedImageSamplerDescriptorCount",
            offset_of!(vk::PhysicalDeviceMaintenance6Properties, max_combined_image_sampler_descriptor_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "fragmentShadingRateClampCombinerInputs",
            offset_of!(vk::PhysicalDeviceMaintenance6Properties, fragment_shading_rate_clamp_combiner_inputs),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PIPELINE_PROTECTED_ACCESS_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelineProtectedAccessFeatures",
    size: size_of::<vk::PhysicalDevicePipelineProtectedAccessFeatures>(),
    align: align_of::<vk::PhysicalDevicePipelineProtectedAccessFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_PROTECTED_ACCESS_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtPipelineProtectedAccess)],
    fields: &[member(
        "pipelineProtectedAccess",
        offset_of!(vk::PhysicalDevicePipelineProtectedAccessFeatures, pipeline_protected_access),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PIPELINE_ROBUSTNESS_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelineRobustnessFeatures",
    size: size_of::<vk::PhysicalDevicePipelineRobustnessFeatures>(),
    align: align_of::<vk::PhysicalDevicePipelineRobustnessFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_ROBUSTNESS_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtPipelineRobustness)],
    fields: &[member(
        "pipelineRobustness",
        offset_of!(vk::PhysicalDevicePipelineRobustnessFeatures, pipeline_robustness),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PIPELINE_ROBUSTNESS_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelineRobustnessProperties",
    size: size_of::<vk::PhysicalDevicePipelineRobustnessProperties>(),
    align: align_of::<vk::PhysicalDevicePipelineRobustnessProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_ROBUSTNESS_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtPipelineRobustness)],
    fields: &[
        member(
            "defaultRobustnessStorageBuffers",
            offset_of!(vk::PhysicalDevicePipelineRobustnessProperties, default_robustness_storage_buffers),
            Enum(&PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR),
            Value,
            NONE,
        ),
        member(
            "defaultRobustnessUniformBuffers",
            offset_of!(vk::PhysicalDevicePipelineRobustnessProperties, default_robustness_uniform_buffers),
            Enum(&PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR),
            Value,
            NONE,
        ),
        member(
            "defaultRobustnessVertexInputs",
            offset_of!(vk::PhysicalDevicePipelineRobustnessProperties, default_robustness_vertex_inputs),
            Enum(&PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR),
            Value,
            NONE,
        ),
        member(
            "defaultRobustnessImages",
            offset_of!(vk::PhysicalDevicePipelineRobustnessProperties, default_robustness_images),
            Enum(&PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR),
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDevicePushDescriptorProperties",
    size: size_of::<vk::PhysicalDevicePushDescriptorProperties>(),
    align: align_of::<vk::PhysicalDevicePushDescriptorProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrPushDescriptor)],
    fields: &[member(
        "maxPushDescriptors",
        offset_of!(vk::PhysicalDevicePushDescriptorProperties, max_push_descriptors),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_EXPECT_ASSUME_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderExpectAssumeFeatures",
    size: size_of::<vk::PhysicalDeviceShaderExpectAssumeFeatures>(),
    align: align_of::<vk::PhysicalDeviceShaderExpectAssumeFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_EXPECT_ASSUME_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrShaderExpectAssume)],
    fields: &[member(
        "shaderExpectAssume",
        offset_of!(vk::PhysicalDeviceShaderExpectAssumeFeatures, shader_expect_assume),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_FLOAT_CONTROLS2_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderFloatControls2Features",
    size: size_of::<vk::PhysicalDeviceShaderFloatControls2Features>(),
    align: align_of::<vk::PhysicalDeviceShaderFloatControls2Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_FLOAT_CONTROLS_2_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrShaderFloatControls2)],
    fields: &[member(
        "shaderFloatControls2",
        offset_of!(vk::PhysicalDeviceShaderFloatControls2Features, shader_float_controls2),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_SUBGROUP_ROTATE_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderSubgroupRotateFeatures",
    size: size_of::<vk::PhysicalDeviceShaderSubgroupRotateFeatures>(),
    align: align_of::<vk::PhysicalDeviceShaderSubgroupRotateFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_SUBGROUP_ROTATE_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrShaderSubgroupRotate)],
    fields: &[
        member(
            "shaderSubgroupRotate",
            offset_of!(vk::PhysicalDeviceShaderSubgroupRotateFeatures, shader_subgroup_rotate),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSubgroupRotateClustered",
            offset_of!(vk::PhysicalDeviceShaderSubgroupRotateFeatures, shader_subgroup_rotate_clustered),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVertexAttributeDivisorFeatures",
    size: size_of::<vk::PhysicalDeviceVertexAttributeDivisorFeatures>(),
    align: align_of::<vk::PhysicalDeviceVertexAttributeDivisorFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[
        Core(1, 4),
        Or,
        Ext(Extension::ExtVertexAttributeDivisor),
        Or,
        Ext(Extension::KhrVertexAttributeDivisor),
    ],
    fields: &[
        member(
            "vertexAttributeInstanceRateDivisor",
            offset_of!(vk::PhysicalDeviceVertexAttributeDivisorFeatures, vertex_attribute_instance_rate_divisor),
            Bool,
            Value,
            NONE,
        ),
        member(
            "vertexAttributeInstanceRateZeroDivisor",
            offset_of!(vk::PhysicalDeviceVertexAttributeDivisorFeatures, vertex_attribute_instance_rate_zero_divisor),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVertexAttributeDivisorProperties",
    size: size_of::<vk::PhysicalDeviceVertexAttributeDivisorProperties>(),
    align: align_of::<vk::PhysicalDeviceVertexAttributeDivisorProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrVertexAttributeDivisor)],
    fields: &[
        member(
            "maxVertexAttribDivisor",
            offset_of!(vk::PhysicalDeviceVertexAttributeDivisorProperties, max_vertex_attrib_divisor),
            U32,
            Value,
            NONE,
        ),
        member(
            "supportsNonZeroFirstInstance",
            offset_of!(vk::PhysicalDeviceVertexAttributeDivisorProperties, supports_non_zero_first_instance),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VULKAN14_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVulkan14Features",
    size: size_of::<vk::PhysicalDeviceVulkan14Features>(),
    align: align_of::<vk::PhysicalDeviceVulkan14Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VULKAN_1_4_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4)],
    fields: &[
        member(
            "globalPriorityQuery",
            offset_of!(vk::PhysicalDeviceVulkan14Features, global_priority_query),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSubgroupRotate",
            offset_of!(vk::PhysicalDeviceVulkan14Features, shader_subgroup_rotate),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSubgroupRotateClustered",
            offset_of!(vk::PhysicalDeviceVulkan14Features, shader_subgroup_rotate_clustered),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderFloatControls2",
            offset_of!(vk::PhysicalDeviceVulkan14Features, shader_float_controls2),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderExpectAssume",
            offset_of!(vk::PhysicalDeviceVulkan14Features, shader_expect_assume),
            Bool,
            Value,
            NONE,
        ),
        member(
            "rectangularLines",
            offset_of!(vk::PhysicalDeviceVulkan14Features, rectangular_lines),
            Bool,
            Value,
            NONE,
        ),
        member("bresenhamLines", offset_of!(vk::PhysicalDeviceVulkan14Features, bresenham_lines), Bool, Value, NONE),
        member("smoothLines", offset_of!(vk::PhysicalDeviceVulkan14Features, smooth_lines), Bool, Value, NONE),
        member(
            "stippledRectangularLines",
            offset_of!(vk::PhysicalDeviceVulkan14Features, stippled_rectangular_lines),
            Bool,
            Value,
            NONE,
        ),
        member(
            "stippledBresenhamLines",
            offset_of!(vk::PhysicalDeviceVulkan14Features, stippled_bresenham_lines),
            Bool,
            Value,
            NONE,
        ),
        member(
            "stippledSmoothLines",
            offset_of!(vk::PhysicalDeviceVulkan14Features, stippled_smooth_lines),
            Bool,
            Value,
            NONE,
        ),
        member(
            "vertexAttributeInstanceRateDivisor",
            offset_of!(vk::PhysicalDeviceVulkan14Features, vertex_attribute_instance_rate_divisor),
            Bool,
            Value,
            NONE,
        ),
        member(
            "vertexAttributeInstanceRateZeroDivisor",
            offset_of!(vk::PhysicalDeviceVulkan14Features, vertex_attribute_instance_rate_zero_divisor),
            Bool,
            Value,
            NONE,
        ),
        member("indexTypeUint8", offset_of!(vk::PhysicalDeviceVulkan14Features, index_type_uint8), Bool, Value, NONE),
        member(
            "dynamicRenderingLocalRead",
            offset_of!(vk::PhysicalDeviceVulkan14Features, dynamic_rendering_local_read),
            Bool,
            Value,
            NONE,
        ),
        member("maintenance5", offset_of!(vk::PhysicalDeviceVulkan14Features, maintenance5), Bool, Value, NONE),
        member("maintenance6", offset_of!(vk::PhysicalDeviceVulkan14Features, maintenance6), Bool, Value, NONE),
        member(
            "pipelineProtectedAccess",
            offset_of!(vk::PhysicalDeviceVulkan14Features, pipeline_protected_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "pipelineRobustness",
            offset_of!(vk::PhysicalDeviceVulkan14Features, pipeline_robustness),
            Bool,
            Value,
            NONE,
        ),
        member("hostImageCopy", offset_of!(vk::PhysicalDeviceVulkan14Features, host_image_copy), Bool, Value, NONE),
        member("pushDescriptor", offset_of!(vk::PhysicalDeviceVulkan14Features, push_descriptor), Bool, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_VULKAN14_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVulkan14Properties",
    size: size_of::<vk::PhysicalDeviceVulkan14Properties>(),
    align: align_of::<vk::PhysicalDeviceVulkan14Properties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VULKAN_1_4_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 4)],
    fields: &[
        member(
            "lineSubPixelPrecisionBits",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, line_sub_pixel_precision_bits),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxVertexAttribDivisor",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, max_vertex_attrib_divisor),
            U32,
            Value,
            NONE,
        ),
        member(
            "supportsNonZeroFirstInstance",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, supports_non_zero_first_instance),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxPushDescriptors",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, max_push_descriptors),
            U32,
            Value,
            NONE,
        ),
        member(
            "dynamicRenderingLocalReadDepthStencilAttachments",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, dynamic_rendering_local_read_depth_stencil_attachments),
            Bool,
            Value,
            NONE,
        ),
        member(
            "dynamicRenderingLocalReadMultisampledAttachments",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, dynamic_rendering_local_read_multisampled_attachments),
            Bool,
            Value,
            NONE,
        ),
        member(
            "earlyFragmentMultisampleCoverageAfterSampleCounting",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, early_fragment_multisample_coverage_after_sample_counting),
            Bool,
            Value,
            NONE,
        ),
        member(
            "earlyFragmentSampleMaskTestBeforeSampleCounting",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, early_fragment_sample_mask_test_before_sample_counting),
            Bool,
            Value,
            NONE,
        ),
        member(
            "depthStencilSwizzleOneSupport",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, depth_stencil_swizzle_one_support),
            Bool,
            Value,
            NONE,
        ),
        member(
            "polygonModePointSize",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, polygon_mode_point_size),
            Bool,
            Value,
            NONE,
        ),
        member(
            "nonStrictSinglePixelWideLinesUseParallelogram",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, non_strict_single_pixel_wide_lines_use_parallelogram),
            Bool,
            Value,
            NONE,
        ),
        member(
            "nonStrictWideLinesUseParallelogram",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, non_strict_wide_lines_use_parallelogram),
            Bool,
            Value,
            NONE,
        ),
        member(
            "blockTexelViewCompatibleMultipleLayers",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, block_texel_view_compatible_multiple_layers),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxCombinedImageSamplerDescriptorCount",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, max_combined_image_sampler_descriptor_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "fragmentShadingRateClampCombinerInputs",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, fragment_shading_rate_clamp_combiner_inputs),
            Bool,
            Value,
            NONE,
        ),
        member(
            "defaultRobustnessStorageBuffers",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, default_robustness_storage_buffers),
            Enum(&PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR),
            Value,
            NONE,
        ),
        member(
            "defaultRobustnessUniformBuffers",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, default_robustness_uniform_buffers),
            Enum(&PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR),
            Value,
            NONE,
        ),
        member(
            "defaultRobustnessVertexInputs",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, default_robustness_vertex_inputs),
            Enum(&PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR),
            Value,
            NONE,
        ),
        member(
            "defaultRobustnessImages",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, default_robustness_images),
            Enum(&PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR),
            Value,
            NONE,
        ),
        member(
            "copySrcLayoutCount",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, copy_src_layout_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pCopySrcLayouts",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, p_copy_src_layouts),
            Enum(&IMAGE_LAYOUT),
            Array(In(19)),
            OUTPUT | OPTIONAL,
        ),
        member(
            "copyDstLayoutCount",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, copy_dst_layout_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pCopyDstLayouts",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, p_copy_dst_layouts),
            Enum(&IMAGE_LAYOUT),
            Array(In(21)),
            OUTPUT | OPTIONAL,
        ),
        member(
            "optimalTilingLayoutUUID",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, optimal_tiling_layout_uuid),
            U8,
            Inline(16, Fixed(16)),
            OPTIONAL,
        ),
        member(
            "identicalMemoryTypeRequirements",
            offset_of!(vk::PhysicalDeviceVulkan14Properties, identical_memory_type_requirements),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PIPELINE_CREATE_FLAGS2_CREATE_INFO: StructInfo = StructInfo {
    name: "VkPipelineCreateFlags2CreateInfo",
    size: size_of::<vk::PipelineCreateFlags2CreateInfo>(),
    align: align_of::<vk::PipelineCreateFlags2CreateInfo>(),
    structure_type: Some(vk::StructureType::PIPELINE_CREATE_FLAGS_2_CREATE_INFO),
    extends: &[
        &COMPUTE_PIPELINE_CREATE_INFO,
        &GRAPHICS_PIPELINE_CREATE_INFO,
        &RAY_TRACING_PIPELINE_CREATE_INFO_NV,
        &RAY_TRACING_PIPELINE_CREATE_INFO_KHR,
    ],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrExtendedFlags), Or, Ext(Extension::KhrMaintenance5)],
    fields: &[member(
        "flags",
        offset_of!(vk::PipelineCreateFlags2CreateInfo, flags),
        Flags(&PIPELINE_CREATE_FLAGS2),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static PIPELINE_RASTERIZATION_LINE_STATE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkPipelineRasterizationLineStateCreateInfo",
    size: size_of::<vk::PipelineRasterizationLineStateCreateInfo>(),
    align: align_of::<vk::PipelineRasterizationLineStateCreateInfo>(),
    structure_type: Some(vk::StructureType::PIPELINE_RASTERIZATION_LINE_STATE_CREATE_INFO),
    extends: &[&PIPELINE_RASTERIZATION_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtLineRasterization), Or, Ext(Extension::KhrLineRasterization)],
    fields: &[
        member(
            "lineRasterizationMode",
            offset_of!(vk::PipelineRasterizationLineStateCreateInfo, line_rasterization_mode),
            Enum(&LINE_RASTERIZATION_MODE),
            Value,
            VALID,
        ),
        member(
            "stippledLineEnable",
            offset_of!(vk::PipelineRasterizationLineStateCreateInfo, stippled_line_enable),
            Bool,
            Value,
            NONE,
        ),
        member(
            "lineStippleFactor",
            offset_of!(vk::PipelineRasterizationLineStateCreateInfo, line_stipple_factor),
            U32,
            Value,
            NONE,
        ),
        member(
            "lineStipplePattern",
            offset_of!(vk::PipelineRasterizationLineStateCreateInfo, line_stipple_pattern),
            U16,
            Value,
            NONE,
        ),
    ],
};

pub static PIPELINE_ROBUSTNESS_CREATE_INFO: StructInfo = StructInfo {
    name: "VkPipelineRobustnessCreateInfo",
    size: size_of::<vk::PipelineRobustnessCreateInfo>(),
    align: align_of::<vk::PipelineRobustnessCreateInfo>(),
    structure_type: Some(vk::StructureType::PIPELINE_ROBUSTNESS_CREATE_INFO),
    extends: &[
        &GRAPHICS_PIPELINE_CREATE_INFO,
        &COMPUTE_PIPELINE_CREATE_INFO,
        &PIPELINE_SHADER_STAGE_CREATE_INFO,
        &RAY_TRACING_PIPELINE_CREATE_INFO_KHR,
    ],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtPipelineRobustness)],
    fields: &[
        member(
            "storageBuffers",
            offset_of!(vk::PipelineRobustnessCreateInfo, storage_buffers),
            Enum(&PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR),
            Value,
            VALID,
        ),
        member(
            "uniformBuffers",
            offset_of!(vk::PipelineRobustnessCreateInfo, uniform_buffers),
            Enum(&PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR),
            Value,
            VALID,
        ),
        member(
            "vertexInputs",
            offset_of!(vk::PipelineRobustnessCreateInfo, vertex_inputs),
            Enum(&PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR),
            Value,
            VALID,
        ),
        member(
            "images",
            offset_of!(vk::PipelineRobustnessCreateInfo, images),
            Enum(&PIPELINE_ROBUSTNESS_IMAGE_BEHAVIOR),
            Value,
            VALID,
        ),
    ],
};

pub static PIPELINE_VERTEX_INPUT_DIVISOR_STATE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkPipelineVertexInputDivisorStateCreateInfo",
    size: size_of::<vk::PipelineVertexInputDivisorStateCreateInfo>(),
    align: align_of::<vk::PipelineVertexInputDivisorStateCreateInfo>(),
    structure_type: Some(vk::StructureType::PIPELINE_VERTEX_INPUT_DIVISOR_STATE_CREATE_INFO),
    extends: &[&PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[
        Core(1, 4),
        Or,
        Ext(Extension::ExtVertexAttributeDivisor),
        Or,
        Ext(Extension::KhrVertexAttributeDivisor),
    ],
    fields: &[
        member(
            "vertexBindingDivisorCount",
            offset_of!(vk::PipelineVertexInputDivisorStateCreateInfo, vertex_binding_divisor_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pVertexBindingDivisors",
            offset_of!(vk::PipelineVertexInputDivisorStateCreateInfo, p_vertex_binding_divisors),
            Struct(&VERTEX_INPUT_BINDING_DIVISOR_DESCRIPTION),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static PUSH_CONSTANTS_INFO: StructInfo = StructInfo {
    name: "VkPushConstantsInfo",
    size: size_of::<vk::PushConstantsInfo>(),
    align: align_of::<vk::PushConstantsInfo>(),
    structure_type: Some(vk::StructureType::PUSH_CONSTANTS_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance6)],
    fields: &[
        member(
            "layout",
            offset_of!(vk::PushConstantsInfo, layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "stageFlags",
            offset_of!(vk::PushConstantsInfo, stage_flags),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member("offset", offset_of!(vk::PushConstantsInfo, offset), U32, Value, OPTIONAL),
        member("size", offset_of!(vk::PushConstantsInfo, size), U32, Value, LENGTH),
        member("pValues", offset_of!(vk::PushConstantsInfo, p_values), Opaque, Array(In(3)), VALID),
    ],
};

pub static PUSH_DESCRIPTOR_SET_INFO: StructInfo = StructInfo {
    name: "VkPushDescriptorSetInfo",
    size: size_of::<vk::PushDescriptorSetInfo>(),
    align: align_of::<vk::PushDescriptorSetInfo>(),
    structure_type: Some(vk::StructureType::PUSH_DESCRIPTOR_SET_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance6), Ext(Extension::KhrPushDescriptor)],
    fields: &[
        member(
            "stageFlags",
            offset_of!(vk::PushDescriptorSetInfo, stage_flags),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "layout",
            offset_of!(vk::PushDescriptorSetInfo, layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID,
        ),
        member("set", offset_of!(vk::PushDescriptorSetInfo, set), U32, Value, OPTIONAL),
        member(
            "descriptorWriteCount",
            offset_of!(vk::PushDescriptorSetInfo, descriptor_write_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pDescriptorWrites",
            offset_of!(vk::PushDescriptorSetInfo, p_descriptor_writes),
            Struct(&WRITE_DESCRIPTOR_SET),
            Array(In(3)),
            VALID,
        ),
    ],
};

pub static PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_INFO: StructInfo = StructInfo {
    name: "VkPushDescriptorSetWithTemplateInfo",
    size: size_of::<vk::PushDescriptorSetWithTemplateInfo>(),
    align: align_of::<vk::PushDescriptorSetWithTemplateInfo>(),
    structure_type: Some(vk::StructureType::PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance6), Ext(Extension::KhrPushDescriptor)],
    fields: &[
        member(
            "descriptorUpdateTemplate",
            offset_of!(vk::PushDescriptorSetWithTemplateInfo, descriptor_update_template),
            Handle(vk::ObjectType::DESCRIPTOR_UPDATE_TEMPLATE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "layout",
            offset_of!(vk::PushDescriptorSetWithTemplateInfo, layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("set", offset_of!(vk::PushDescriptorSetWithTemplateInfo, set), U32, Value, OPTIONAL),
        member("pData", offset_of!(vk::PushDescriptorSetWithTemplateInfo, p_data), Opaque, Pointer, NONE),
    ],
};

pub static QUEUE_FAMILY_GLOBAL_PRIORITY_PROPERTIES: StructInfo = StructInfo {
    name: "VkQueueFamilyGlobalPriorityProperties",
    size: size_of::<vk::QueueFamilyGlobalPriorityProperties>(),
    align: align_of::<vk::QueueFamilyGlobalPriorityProperties>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_GLOBAL_PRIORITY_PROPERTIES),
    extends: &[&QUEUE_FAMILY_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtGlobalPriorityQuery), Or, Ext(Extension::KhrGlobalPriority)],
    fields: &[
        member("priorityCount", offset_of!(vk::QueueFamilyGlobalPriorityProperties, priority_count), U32, Value, NONE),
        member(
            "priorities",
            offset_of!(vk::QueueFamilyGlobalPriorityProperties, priorities),
            Enum(&QUEUE_GLOBAL_PRIORITY),
            Inline(16, In(0)),
            NONE,
        ),
    ],
};

pub static RENDERING_AREA_INFO: StructInfo = StructInfo {
    name: "VkRenderingAreaInfo",
    size: size_of::<vk::RenderingAreaInfo>(),
    align: align_of::<vk::RenderingAreaInfo>(),
    structure_type: Some(vk::StructureType::RENDERING_AREA_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrMaintenance5)],
    fields: &[
        member("viewMask", offset_of!(vk::RenderingAreaInfo, view_mask), U32, Value, NONE),
        member("colorAttachmentCount", offset_of!(vk::RenderingAreaInfo, color_attachment_count), U32, Value, OPTIONAL),
        member(
            "pColorAttachmentFormats",
            offset_of!(vk::RenderingAreaInfo, p_color_attachment_formats),
            Enum(&FORMAT),
            Array(In(1)),
            NONE,
        ),
        member(
            "depthAttachmentFormat",
            offset_of!(vk::RenderingAreaInfo, depth_attachment_format),
            Enum(&FORMAT),
            Value,
            NONE,
        ),
        member(
            "stencilAttachmentFormat",
            offset_of!(vk::RenderingAreaInfo, stencil_attachment_format),
            Enum(&FORMAT),
            Value,
            NONE,
        ),
    ],
};

pub static RENDERING_ATTACHMENT_LOCATION_INFO: StructInfo = StructInfo {
    name: "VkRenderingAttachmentLocationInfo",
    size: size_of::<vk::RenderingAttachmentLocationInfo>(),
    align: align_of::<vk::RenderingAttachmentLocationInfo>(),
    structure_type: Some(vk::StructureType::RENDERING_ATTACHMENT_LOCATION_INFO),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO, &COMMAND_BUFFER_INHERITANCE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrDynamicRenderingLocalRead)],
    fields: &[
        member(
            "colorAttachmentCount",
            offset_of!(vk::RenderingAttachmentLocationInfo, color_attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pColorAttachmentLocations",
            offset_of!(vk::RenderingAttachmentLocationInfo, p_color_attachment_locations),
            U32,
            Array(In(0)),
            NONE,
        ),
    ],
};

pub static RENDERING_INPUT_ATTACHMENT_INDEX_INFO: StructInfo = StructInfo {
    name: "VkRenderingInputAttachmentIndexInfo",
    size: size_of::<vk::RenderingInputAttachmentIndexInfo>(),
    align: align_of::<vk::RenderingInputAttachmentIndexInfo>(),
    structure_type: Some(vk::StructureType::RENDERING_INPUT_ATTACHMENT_INDEX_INFO),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO, &COMMAND_BUFFER_INHERITANCE_INFO],
    traits: NONE,
    condition: &[Core(1, 4), Or, Ext(Extension::KhrDynamicRenderingLocalRead)],
    fields: &[
        member(
            "colorAttachmentCount",
            offset_of!(vk::RenderingInputAttachmentIndexInfo, color_attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pColorAttachmentInputIndices",
            offset_of!(vk::RenderingInputAttachmentIndexInfo, p_color_attachment_input_indices),
            U32,
            Array(In(0)),
            OPTIONAL | VALID,
        ),
        member(
            "pDepthInputAttachmentIndex",
            offset_of!(vk::RenderingInputAttachmentIndexInfo, p_depth_input_attachment_index),
            U32,
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pStencilInputAttachmentIndex",
            offset_of!(vk::RenderingInputAttachmentIndexInfo, p_stencil_input_attachment_index),
            U32,
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static SUBRESOURCE_HOST_MEMCPY_SIZE: StructInfo = StructInfo {
    name: "VkSubresourceHostMemcpySize",
    size: size_of::<vk::SubresourceHostMemcpySize>(),
    align: align_of::<vk::SubresourceHostMemcpySize>(),
    structure_type: Some(vk::StructureType::SUBRESOURCE_HOST_MEMCPY_SIZE),
    extends: &[&SUBRESOURCE_LAYOUT2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 4), Or, Ext(Extension::ExtHostImageCopy)],
    fields: &[member("size", offset_of!(vk::SubresourceHostMemcpySize, size), U64, Value, NONE)],
};

pub static SUBRESOURCE_LAYOUT2: StructInfo = StructInfo {
    name: "VkSubresourceLayout2",
    size: size_of::<vk::SubresourceLayout2>(),
    align: align_of::<vk::SubresourceLayout2>(),
    structure_type: Some(vk::StructureType::SUBRESOURCE_LAYOUT_2),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[
        Core(1, 4),
        Or,
        Ext(Extension::ExtHostImageCopy),
        Or,
        Ext(Extension::ExtImageCompressionControl),
        Or,
        Ext(Extension::KhrMaintenance5),
    ],
    fields: &[member(
        "subresourceLayout",
        offset_of!(vk::SubresourceLayout2, subresource_layout),
        Struct(&SUBRESOURCE_LAYOUT),
        Value,
        NONE,
    )],
};

pub static VERTEX_INPUT_BINDING_DIVISOR_DESCRIPTION: StructInfo = StructInfo {
    name: "VkVertexInputBindingDivisorDescription",
    size: size_of::<vk::VertexInputBindingDivisorDescription>(),
    align: align_of::<vk::VertexInputBindingDivisorDescription>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[
        Core(1, 4),
        Or,
        Ext(Extension::ExtVertexAttributeDivisor),
        Or,
        Ext(Extension::KhrVertexAttributeDivisor),
    ],
    fields: &[
        member("binding", offset_of!(vk::VertexInputBindingDivisorDescription, binding), U32, Value, NONE),
        member("divisor", offset_of!(vk::VertexInputBindingDivisorDescription, divisor), U32, Value, NONE),
    ],
};
