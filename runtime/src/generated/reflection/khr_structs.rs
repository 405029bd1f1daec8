//! Descriptions of the structs of the KHR extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static AABB_POSITIONS_KHR: StructInfo = StructInfo {
    name: "VkAabbPositionsKHR",
    size: size_of::<vk::AabbPositionsKHR>(),
    align: align_of::<vk::AabbPositionsKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrAccelerationStructure), Or, Ext(Extension::NvRayTracing)],
    fields: &[
        member("minX", offset_of!(vk::AabbPositionsKHR, min_x), F32, Value, NONE),
        member("minY", offset_of!(vk::AabbPositionsKHR, min_y), F32, Value, NONE),
        member("minZ", offset_of!(vk::AabbPositionsKHR, min_z), F32, Value, NONE),
        member("maxX", offset_of!(vk::AabbPositionsKHR, max_x), F32, Value, NONE),
        member("maxY", offset_of!(vk::AabbPositionsKHR, max_y), F32, Value, NONE),
        member("maxZ", offset_of!(vk::AabbPositionsKHR, max_z), F32, Value, NONE),
    ],
};

pub static ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureBuildGeometryInfoKHR",
    size: size_of::<vk::AccelerationStructureBuildGeometryInfoKHR>(),
    align: align_of::<vk::AccelerationStructureBuildGeometryInfoKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_BUILD_GEOMETRY_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "type",
            offset_of!(vk::AccelerationStructureBuildGeometryInfoKHR, ty),
            Enum(&ACCELERATION_STRUCTURE_TYPE_KHR),
            Value,
            VALID,
        ),
        member(
            "flags",
            offset_of!(vk::AccelerationStructureBuildGeometryInfoKHR, flags),
            Flags(&BUILD_ACCELERATION_STRUCTURE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "mode",
            offset_of!(vk::AccelerationStructureBuildGeometryInfoKHR, mode),
            Enum(&BUILD_ACCELERATION_STRUCTURE_MODE_KHR),
            Value,
            NONE,
        ),
        member(
            "srcAccelerationStructure",
            offset_of!(vk::AccelerationStructureBuildGeometryInfoKHR, src_acceleration_structure),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Value,
            OPTIONAL | COMMON_PARENT,
        ),
        member(
            "dstAccelerationStructure",
            offset_of!(vk::AccelerationStructureBuildGeometryInfoKHR, dst_acceleration_structure),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Value,
            OPTIONAL | COMMON_PARENT,
        ),
        member(
            "geometryCount",
            offset_of!(vk::AccelerationStructureBuildGeometryInfoKHR, geometry_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pGeometries",
            offset_of!(vk::AccelerationStructureBuildGeometryInfoKHR, p_geometries),
            Struct(&ACCELERATION_STRUCTURE_GEOMETRY_KHR),
            Array(In(5)),
            OPTIONAL | VALID,
        ),
        member(
            "ppGeometries",
            offset_of!(vk::AccelerationStructureBuildGeometryInfoKHR, pp_geometries),
            Struct(&ACCELERATION_STRUCTURE_GEOMETRY_KHR),
            Pointers(In(5)),
            OPTIONAL | VALID,
        ),
        member(
            "scratchData",
            offset_of!(vk::AccelerationStructureBuildGeometryInfoKHR, scratch_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_BUILD_RANGE_INFO_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureBuildRangeInfoKHR",
    size: size_of::<vk::AccelerationStructureBuildRangeInfoKHR>(),
    align: align_of::<vk::AccelerationStructureBuildRangeInfoKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "primitiveCount",
            offset_of!(vk::AccelerationStructureBuildRangeInfoKHR, primitive_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "primitiveOffset",
            offset_of!(vk::AccelerationStructureBuildRangeInfoKHR, primitive_offset),
            U32,
            Value,
            NONE,
        ),
        member("firstVertex", offset_of!(vk::AccelerationStructureBuildRangeInfoKHR, first_vertex), U32, Value, NONE),
        member(
            "transformOffset",
            offset_of!(vk::AccelerationStructureBuildRangeInfoKHR, transform_offset),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_BUILD_SIZES_INFO_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureBuildSizesInfoKHR",
    size: size_of::<vk::AccelerationStructureBuildSizesInfoKHR>(),
    align: align_of::<vk::AccelerationStructureBuildSizesInfoKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_BUILD_SIZES_INFO_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "accelerationStructureSize",
            offset_of!(vk::AccelerationStructureBuildSizesInfoKHR, acceleration_structure_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "updateScratchSize",
            offset_of!(vk::AccelerationStructureBuildSizesInfoKHR, update_scratch_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "buildScratchSize",
            offset_of!(vk::AccelerationStructureBuildSizesInfoKHR, build_scratch_size),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_CREATE_INFO2_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureCreateInfo2KHR",
    size: size_of::<vk::AccelerationStructureCreateInfo2KHR>(),
    align: align_of::<vk::AccelerationStructureCreateInfo2KHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_CREATE_INFO_2_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure), Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "createFlags",
            offset_of!(vk::AccelerationStructureCreateInfo2KHR, create_flags),
            Flags(&ACCELERATION_STRUCTURE_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "addressRange",
            offset_of!(vk::AccelerationStructureCreateInfo2KHR, address_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "addressFlags",
            offset_of!(vk::AccelerationStructureCreateInfo2KHR, address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "type",
            offset_of!(vk::AccelerationStructureCreateInfo2KHR, ty),
            Enum(&ACCELERATION_STRUCTURE_TYPE_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureCreateInfoKHR",
    size: size_of::<vk::AccelerationStructureCreateInfoKHR>(),
    align: align_of::<vk::AccelerationStructureCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "createFlags",
            offset_of!(vk::AccelerationStructureCreateInfoKHR, create_flags),
            Flags(&ACCELERATION_STRUCTURE_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "buffer",
            offset_of!(vk::AccelerationStructureCreateInfoKHR, buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID,
        ),
        member("offset", offset_of!(vk::AccelerationStructureCreateInfoKHR, offset), U64, Value, NONE),
        member("size", offset_of!(vk::AccelerationStructureCreateInfoKHR, size), U64, Value, NONE),
        member(
            "type",
            offset_of!(vk::AccelerationStructureCreateInfoKHR, ty),
            Enum(&ACCELERATION_STRUCTURE_TYPE_KHR),
            Value,
            VALID,
        ),
        member(
            "deviceAddress",
            offset_of!(vk::AccelerationStructureCreateInfoKHR, device_address),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_DEVICE_ADDRESS_INFO_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureDeviceAddressInfoKHR",
    size: size_of::<vk::AccelerationStructureDeviceAddressInfoKHR>(),
    align: align_of::<vk::AccelerationStructureDeviceAddressInfoKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_DEVICE_ADDRESS_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[member(
        "accelerationStructure",
        offset_of!(vk::AccelerationStructureDeviceAddressInfoKHR, acceleration_structure),
        Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
        Value,
        VALID,
    )],
};

pub static ACCELERATION_STRUCTURE_GEOMETRY_AABBS_DATA_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureGeometryAabbsDataKHR",
    size: size_of::<vk::AccelerationStructureGeometryAabbsDataKHR>(),
    align: align_of::<vk::AccelerationStructureGeometryAabbsDataKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_GEOMETRY_AABBS_DATA_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "data",
            offset_of!(vk::AccelerationStructureGeometryAabbsDataKHR, data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member("stride", offset_of!(vk::AccelerationStructureGeometryAabbsDataKHR, stride), U64, Value, NONE),
    ],
};

pub static ACCELERATION_STRUCTURE_GEOMETRY_DATA_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureGeometryDataKHR",
    size: size_of::<vk::AccelerationStructureGeometryDataKHR>(),
    align: align_of::<vk::AccelerationStructureGeometryDataKHR>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "triangles",
            offset_of!(vk::AccelerationStructureGeometryDataKHR, triangles),
            Struct(&ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR),
            Value,
            VALID,
        ),
        member(
            "aabbs",
            offset_of!(vk::AccelerationStructureGeometryDataKHR, aabbs),
            Struct(&ACCELERATION_STRUCTURE_GEOMETRY_AABBS_DATA_KHR),
            Value,
            VALID,
        ),
        member(
            "instances",
            offset_of!(vk::AccelerationStructureGeometryDataKHR, instances),
            Struct(&ACCELERATION_STRUCTURE_GEOMETRY_INSTANCES_DATA_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_GEOMETRY_INSTANCES_DATA_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureGeometryInstancesDataKHR",
    size: size_of::<vk::AccelerationStructureGeometryInstancesDataKHR>(),
    align: align_of::<vk::AccelerationStructureGeometryInstancesDataKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_GEOMETRY_INSTANCES_DATA_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "arrayOfPointers",
            offset_of!(vk::AccelerationStructureGeometryInstancesDataKHR, array_of_pointers),
            Bool,
            Value,
            NONE,
        ),
        member(
            "data",
            offset_of!(vk::AccelerationStructureGeometryInstancesDataKHR, data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_GEOMETRY_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureGeometryKHR",
    size: size_of::<vk::AccelerationStructureGeometryKHR>(),
    align: align_of::<vk::AccelerationStructureGeometryKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_GEOMETRY_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "geometryType",
            offset_of!(vk::AccelerationStructureGeometryKHR, geometry_type),
            Enum(&GEOMETRY_TYPE_KHR),
            Value,
            VALID,
        ),
        member(
            "geometry",
            offset_of!(vk::AccelerationStructureGeometryKHR, geometry),
            Struct(&ACCELERATION_STRUCTURE_GEOMETRY_DATA_KHR),
            Selected(0, &[(0, 0), (1, 1), (2, 2)]),
            VALID,
        ),
        member(
            "flags",
            offset_of!(vk::AccelerationStructureGeometryKHR, flags),
            Flags(&GEOMETRY_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_GEOMETRY_MICROMAP_DATA_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureGeometryMicromapDataKHR",
    size: size_of::<vk::AccelerationStructureGeometryMicromapDataKHR>(),
    align: align_of::<vk::AccelerationStructureGeometryMicromapDataKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_GEOMETRY_MICROMAP_DATA_KHR),
    extends: &[&ACCELERATION_STRUCTURE_GEOMETRY_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrOpacityMicromap)],
    fields: &[
        member(
            "usageCountsCount",
            offset_of!(vk::AccelerationStructureGeometryMicromapDataKHR, usage_counts_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pUsageCounts",
            offset_of!(vk::AccelerationStructureGeometryMicromapDataKHR, p_usage_counts),
            Struct(&MICROMAP_USAGE_KHR),
            Array(In(0)),
            OPTIONAL | VALID,
        ),
        member(
            "ppUsageCounts",
            offset_of!(vk::AccelerationStructureGeometryMicromapDataKHR, pp_usage_counts),
            Struct(&MICROMAP_USAGE_KHR),
            Pointers(In(0)),
            OPTIONAL | VALID,
        ),
        member("data", offset_of!(vk::AccelerationStructureGeometryMicromapDataKHR, data), Address, Value, NONE),
        member(
            "triangleArray",
            offset_of!(vk::AccelerationStructureGeometryMicromapDataKHR, triangle_array),
            Address,
            Value,
            NONE,
        ),
        member(
            "triangleArrayStride",
            offset_of!(vk::AccelerationStructureGeometryMicromapDataKHR, triangle_array_stride),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureGeometryTrianglesDataKHR",
    size: size_of::<vk::AccelerationStructureGeometryTrianglesDataKHR>(),
    align: align_of::<vk::AccelerationStructureGeometryTrianglesDataKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "vertexFormat",
            offset_of!(vk::AccelerationStructureGeometryTrianglesDataKHR, vertex_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member(
            "vertexData",
            offset_of!(vk::AccelerationStructureGeometryTrianglesDataKHR, vertex_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member(
            "vertexStride",
            offset_of!(vk::AccelerationStructureGeometryTrianglesDataKHR, vertex_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxVertex",
            offset_of!(vk::AccelerationStructureGeometryTrianglesDataKHR, max_vertex),
            U32,
            Value,
            NONE,
        ),
        member(
            "indexType",
            offset_of!(vk::AccelerationStructureGeometryTrianglesDataKHR, index_type),
            Enum(&INDEX_TYPE),
            Value,
            VALID,
        ),
        member(
            "indexData",
            offset_of!(vk::AccelerationStructureGeometryTrianglesDataKHR, index_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member(
            "transformData",
            offset_of!(vk::AccelerationStructureGeometryTrianglesDataKHR, transform_data),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_INSTANCE_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureInstanceKHR",
    size: size_of::<vk::AccelerationStructureInstanceKHR>(),
    align: align_of::<vk::AccelerationStructureInstanceKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrAccelerationStructure), Or, Ext(Extension::NvRayTracing)],
    fields: &[
        member(
            "transform",
            offset_of!(vk::AccelerationStructureInstanceKHR, transform),
            Struct(&TRANSFORM_MATRIX_KHR),
            Value,
            NONE,
        ),
        member(
            "instanceCustomIndex",
            offset_of!(vk::AccelerationStructureInstanceKHR, instance_custom_index_and_mask),
            U32,
            Value,
            NONE,
        ),
        member(
            "instanceShaderBindingTableRecordOffset",
            offset_of!(vk::AccelerationStructureInstanceKHR, instance_shader_binding_table_record_offset_and_flags),
            U32,
            Value,
            NONE,
        ),
        member(
            "accelerationStructureReference",
            offset_of!(vk::AccelerationStructureInstanceKHR, acceleration_structure_reference),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_TRIANGLES_OPACITY_MICROMAP_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureTrianglesOpacityMicromapKHR",
    size: size_of::<vk::AccelerationStructureTrianglesOpacityMicromapKHR>(),
    align: align_of::<vk::AccelerationStructureTrianglesOpacityMicromapKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_TRIANGLES_OPACITY_MICROMAP_KHR),
    extends: &[
        &ACCELERATION_STRUCTURE_GEOMETRY_TRIANGLES_DATA_KHR,
        &ACCELERATION_STRUCTURE_DENSE_GEOMETRY_FORMAT_TRIANGLES_DATA_AMDX,
    ],
    traits: NONE,
    condition: &[Ext(Extension::KhrOpacityMicromap)],
    fields: &[
        member(
            "indexType",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapKHR, index_type),
            Enum(&INDEX_TYPE),
            Value,
            VALID,
        ),
        member(
            "indexBuffer",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapKHR, index_buffer),
            Address,
            Value,
            NONE,
        ),
        member(
            "indexStride",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapKHR, index_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "baseTriangle",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapKHR, base_triangle),
            U32,
            Value,
            NONE,
        ),
        member(
            "micromap",
            offset_of!(vk::AccelerationStructureTrianglesOpacityMicromapKHR, micromap),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static ACCELERATION_STRUCTURE_VERSION_INFO_KHR: StructInfo = StructInfo {
    name: "VkAccelerationStructureVersionInfoKHR",
    size: size_of::<vk::AccelerationStructureVersionInfoKHR>(),
    align: align_of::<vk::AccelerationStructureVersionInfoKHR>(),
    structure_type: Some(vk::StructureType::ACCELERATION_STRUCTURE_VERSION_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[member(
        "pVersionData",
        offset_of!(vk::AccelerationStructureVersionInfoKHR, p_version_data),
        U8,
        Array(Fixed(32)),
        VALID,
    )],
};

pub static ACQUIRE_NEXT_IMAGE_INFO_KHR: StructInfo = StructInfo {
    name: "VkAcquireNextImageInfoKHR",
    size: size_of::<vk::AcquireNextImageInfoKHR>(),
    align: align_of::<vk::AcquireNextImageInfoKHR>(),
    structure_type: Some(vk::StructureType::ACQUIRE_NEXT_IMAGE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[
        Core(1, 1),
        Ext(Extension::KhrSwapchain),
        Or,
        Ext(Extension::KhrDeviceGroup),
        Ext(Extension::KhrSwapchain),
    ],
    fields: &[
        member(
            "swapchain",
            offset_of!(vk::AcquireNextImageInfoKHR, swapchain),
            Handle(vk::ObjectType::SWAPCHAIN_KHR),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("timeout", offset_of!(vk::AcquireNextImageInfoKHR, timeout), U64, Value, NONE),
        member(
            "semaphore",
            offset_of!(vk::AcquireNextImageInfoKHR, semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "fence",
            offset_of!(vk::AcquireNextImageInfoKHR, fence),
            Handle(vk::ObjectType::FENCE),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member("deviceMask", offset_of!(vk::AcquireNextImageInfoKHR, device_mask), U32, Value, NONE),
    ],
};

pub static ACQUIRE_PROFILING_LOCK_INFO_KHR: StructInfo = StructInfo {
    name: "VkAcquireProfilingLockInfoKHR",
    size: size_of::<vk::AcquireProfilingLockInfoKHR>(),
    align: align_of::<vk::AcquireProfilingLockInfoKHR>(),
    structure_type: Some(vk::StructureType::ACQUIRE_PROFILING_LOCK_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrPerformanceQuery)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::AcquireProfilingLockInfoKHR, flags),
            Flags(&ACQUIRE_PROFILING_LOCK_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member("timeout", offset_of!(vk::AcquireProfilingLockInfoKHR, timeout), U64, Value, NONE),
    ],
};

pub static ANDROID_SURFACE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkAndroidSurfaceCreateInfoKHR",
    size: size_of::<vk::AndroidSurfaceCreateInfoKHR>(),
    align: align_of::<vk::AndroidSurfaceCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::ANDROID_SURFACE_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAndroidSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::AndroidSurfaceCreateInfoKHR, flags),
            Flags(&ANDROID_SURFACE_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member("window", offset_of!(vk::AndroidSurfaceCreateInfoKHR, window), Opaque, Pointer, OUTPUT),
    ],
};

pub static BIND_IMAGE_MEMORY_SWAPCHAIN_INFO_KHR: StructInfo = StructInfo {
    name: "VkBindImageMemorySwapchainInfoKHR",
    size: size_of::<vk::BindImageMemorySwapchainInfoKHR>(),
    align: align_of::<vk::BindImageMemorySwapchainInfoKHR>(),
    structure_type: Some(vk::StructureType::BIND_IMAGE_MEMORY_SWAPCHAIN_INFO_KHR),
    extends: &[&BIND_IMAGE_MEMORY_INFO],
    traits: NONE,
    condition: &[
        Core(1, 1),
        Ext(Extension::KhrSwapchain),
        Or,
        Ext(Extension::KhrDeviceGroup),
        Ext(Extension::KhrSwapchain),
    ],
    fields: &[
        member(
            "swapchain",
            offset_of!(vk::BindImageMemorySwapchainInfoKHR, swapchain),
            Handle(vk::ObjectType::SWAPCHAIN_KHR),
            Value,
            VALID,
        ),
        member("imageIndex", offset_of!(vk::BindImageMemorySwapchainInfoKHR, image_index), U32, Value, NONE),
    ],
};

pub static BIND_INDEX_BUFFER3_INFO_KHR: StructInfo = StructInfo {
    name: "VkBindIndexBuffer3InfoKHR",
    size: size_of::<vk::BindIndexBuffer3InfoKHR>(),
    align: align_of::<vk::BindIndexBuffer3InfoKHR>(),
    structure_type: Some(vk::StructureType::BIND_INDEX_BUFFER_3_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "addressRange",
            offset_of!(vk::BindIndexBuffer3InfoKHR, address_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "addressFlags",
            offset_of!(vk::BindIndexBuffer3InfoKHR, address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("indexType", offset_of!(vk::BindIndexBuffer3InfoKHR, index_type), Enum(&INDEX_TYPE), Value, VALID),
    ],
};

pub static BIND_VERTEX_BUFFER3_INFO_KHR: StructInfo = StructInfo {
    name: "VkBindVertexBuffer3InfoKHR",
    size: size_of::<vk::BindVertexBuffer3InfoKHR>(),
    align: align_of::<vk::BindVertexBuffer3InfoKHR>(),
    structure_type: Some(vk::StructureType::BIND_VERTEX_BUFFER_3_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member("setStride", offset_of!(vk::BindVertexBuffer3InfoKHR, set_stride), Bool, Value, NONE),
        member(
            "addressRange",
            offset_of!(vk::BindVertexBuffer3InfoKHR, address_range),
            Struct(&STRIDED_DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "addressFlags",
            offset_of!(vk::BindVertexBuffer3InfoKHR, address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static BIND_VIDEO_SESSION_MEMORY_INFO_KHR: StructInfo = StructInfo {
    name: "VkBindVideoSessionMemoryInfoKHR",
    size: size_of::<vk::BindVideoSessionMemoryInfoKHR>(),
    align: align_of::<vk::BindVideoSessionMemoryInfoKHR>(),
    structure_type: Some(vk::StructureType::BIND_VIDEO_SESSION_MEMORY_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member("memoryBindIndex", offset_of!(vk::BindVideoSessionMemoryInfoKHR, memory_bind_index), U32, Value, NONE),
        member(
            "memory",
            offset_of!(vk::BindVideoSessionMemoryInfoKHR, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID,
        ),
        member("memoryOffset", offset_of!(vk::BindVideoSessionMemoryInfoKHR, memory_offset), U64, Value, NONE),
        member("memorySize", offset_of!(vk::BindVideoSessionMemoryInfoKHR, memory_size), U64, Value, NONE),
    ],
};

pub static CALIBRATED_TIMESTAMP_INFO_KHR: StructInfo = StructInfo {
    name: "VkCalibratedTimestampInfoKHR",
    size: size_of::<vk::CalibratedTimestampInfoKHR>(),
    align: align_of::<vk::CalibratedTimestampInfoKHR>(),
    structure_type: Some(vk::StructureType::CALIBRATED_TIMESTAMP_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtCalibratedTimestamps), Or, Ext(Extension::KhrCalibratedTimestamps)],
    fields: &[member(
        "timeDomain",
        offset_of!(vk::CalibratedTimestampInfoKHR, time_domain),
        Enum(&TIME_DOMAIN_KHR),
        Value,
        VALID,
    )],
};

pub static COOPERATIVE_MATRIX_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkCooperativeMatrixPropertiesKHR",
    size: size_of::<vk::CooperativeMatrixPropertiesKHR>(),
    align: align_of::<vk::CooperativeMatrixPropertiesKHR>(),
    structure_type: Some(vk::StructureType::COOPERATIVE_MATRIX_PROPERTIES_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrCooperativeMatrix)],
    fields: &[
        member("MSize", offset_of!(vk::CooperativeMatrixPropertiesKHR, m_size), U32, Value, NONE),
        member("NSize", offset_of!(vk::CooperativeMatrixPropertiesKHR, n_size), U32, Value, NONE),
        member("KSize", offset_of!(vk::CooperativeMatrixPropertiesKHR, k_size), U32, Value, NONE),
        member("AType", offset_of!(vk::CooperativeMatrixPropertiesKHR, a_type), Enum(&COMPONENT_TYPE_KHR), Value, NONE),
        member("BType", offset_of!(vk::CooperativeMatrixPropertiesKHR, b_type), Enum(&COMPONENT_TYPE_KHR), Value, NONE),
        member("CType", offset_of!(vk::CooperativeMatrixPropertiesKHR, c_type), Enum(&COMPONENT_TYPE_KHR), Value, NONE),
        member(
            "ResultType",
            offset_of!(vk::CooperativeMatrixPropertiesKHR, result_type),
            Enum(&COMPONENT_TYPE_KHR),
            Value,
            NONE,
        ),
        member(
            "saturatingAccumulation",
            offset_of!(vk::CooperativeMatrixPropertiesKHR, saturating_accumulation),
            Bool,
            Value,
            NONE,
        ),
        member("scope", offset_of!(vk::CooperativeMatrixPropertiesKHR, scope), Enum(&SCOPE_KHR), Value, NONE),
    ],
};

pub static COPY_ACCELERATION_STRUCTURE_INFO_KHR: StructInfo = StructInfo {
    name: "VkCopyAccelerationStructureInfoKHR",
    size: size_of::<vk::CopyAccelerationStructureInfoKHR>(),
    align: align_of::<vk::CopyAccelerationStructureInfoKHR>(),
    structure_type: Some(vk::StructureType::COPY_ACCELERATION_STRUCTURE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "src",
            offset_of!(vk::CopyAccelerationStructureInfoKHR, src),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "dst",
            offset_of!(vk::CopyAccelerationStructureInfoKHR, dst),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "mode",
            offset_of!(vk::CopyAccelerationStructureInfoKHR, mode),
            Enum(&COPY_ACCELERATION_STRUCTURE_MODE_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static COPY_ACCELERATION_STRUCTURE_TO_MEMORY_INFO_KHR: StructInfo = StructInfo {
    name: "VkCopyAccelerationStructureToMemoryInfoKHR",
    size: size_of::<vk::CopyAccelerationStructureToMemoryInfoKHR>(),
    align: align_of::<vk::CopyAccelerationStructureToMemoryInfoKHR>(),
    structure_type: Some(vk::StructureType::COPY_ACCELERATION_STRUCTURE_TO_MEMORY_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "src",
            offset_of!(vk::CopyAccelerationStructureToMemoryInfoKHR, src),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Value,
            VALID,
        ),
        member(
            "dst",
            offset_of!(vk::CopyAccelerationStructureToMemoryInfoKHR, dst),
            Struct(&DEVICE_OR_HOST_ADDRESS_KHR),
            Value,
            NONE,
        ),
        member(
            "mode",
            offset_of!(vk::CopyAccelerationStructureToMemoryInfoKHR, mode),
            Enum(&COPY_ACCELERATION_STRUCTURE_MODE_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static COPY_DEVICE_MEMORY_IMAGE_INFO_KHR: StructInfo = StructInfo {
    name: "VkCopyDeviceMemoryImageInfoKHR",
    size: size_of::<vk::CopyDeviceMemoryImageInfoKHR>(),
    align: align_of::<vk::CopyDeviceMemoryImageInfoKHR>(),
    structure_type: Some(vk::StructureType::COPY_DEVICE_MEMORY_IMAGE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "image",
            offset_of!(vk::CopyDeviceMemoryImageInfoKHR, image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID,
        ),
        member("regionCount", offset_of!(vk::CopyDeviceMemoryImageInfoKHR, region_count), U32, Value, LENGTH),
        member(
            "pRegions",
            offset_of!(vk::CopyDeviceMemoryImageInfoKHR, p_regions),
            Struct(&DEVICE_MEMORY_IMAGE_COPY_KHR),
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static COPY_DEVICE_MEMORY_INFO_KHR: StructInfo = StructInfo {
    name: "VkCopyDeviceMemoryInfoKHR",
    size: size_of::<vk::CopyDeviceMemoryInfoKHR>(),
    align: align_of::<vk::CopyDeviceMemoryInfoKHR>(),
    structure_type: Some(vk::StructureType::COPY_DEVICE_MEMORY_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member("regionCount", offset_of!(vk::CopyDeviceMemoryInfoKHR, region_count), U32, Value, LENGTH),
        member(
            "pRegions",
            offset_of!(vk::CopyDeviceMemoryInfoKHR, p_regions),
            Struct(&DEVICE_MEMORY_COPY_KHR),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static COPY_MEMORY_INDIRECT_COMMAND_KHR: StructInfo = StructInfo {
    name: "VkCopyMemoryIndirectCommandKHR",
    size: size_of::<vk::CopyMemoryIndirectCommandKHR>(),
    align: align_of::<vk::CopyMemoryIndirectCommandKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrCopyMemoryIndirect), Or, Ext(Extension::NvCopyMemoryIndirect)],
    fields: &[
        member("srcAddress", offset_of!(vk::CopyMemoryIndirectCommandKHR, src_address), Address, Value, VALID),
        member("dstAddress", offset_of!(vk::CopyMemoryIndirectCommandKHR, dst_address), Address, Value, VALID),
        member("size", offset_of!(vk::CopyMemoryIndirectCommandKHR, size), U64, Value, NONE),
    ],
};

pub static COPY_MEMORY_INDIRECT_INFO_KHR: StructInfo = StructInfo {
    name: "VkCopyMemoryIndirectInfoKHR",
    size: size_of::<vk::CopyMemoryIndirectInfoKHR>(),
    align: align_of::<vk::CopyMemoryIndirectInfoKHR>(),
    structure_type: Some(vk::StructureType::COPY_MEMORY_INDIRECT_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrCopyMemoryIndirect)],
    fields: &[
        member(
            "srcCopyFlags",
            offset_of!(vk::CopyMemoryIndirectInfoKHR, src_copy_flags),
            Flags(&ADDRESS_COPY_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstCopyFlags",
            offset_of!(vk::CopyMemoryIndirectInfoKHR, dst_copy_flags),
            Flags(&ADDRESS_COPY_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("copyCount", offset_of!(vk::CopyMemoryIndirectInfoKHR, copy_count), U32, Value, NONE),
        member(
            "copyAddressRange",
            offset_of!(vk::CopyMemoryIndirectInfoKHR, copy_address_range),
            Struct(&STRIDED_DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static COPY_MEMORY_TO_ACCELERATION_STRUCTURE_INFO_KHR: StructInfo = StructInfo {
    name: "VkCopyMemoryToAccelerationStructureInfoKHR",
    size: size_of::<vk::CopyMemoryToAccelerationStructureInfoKHR>(),
    align: align_of::<vk::CopyMemoryToAccelerationStructureInfoKHR>(),
    structure_type: Some(vk::StructureType::COPY_MEMORY_TO_ACCELERATION_STRUCTURE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "src",
            offset_of!(vk::CopyMemoryToAccelerationStructureInfoKHR, src),
            Struct(&DEVICE_OR_HOST_ADDRESS_CONST_KHR),
            Value,
            NONE,
        ),
        member(
            "dst",
            offset_of!(vk::CopyMemoryToAccelerationStructureInfoKHR, dst),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Value,
            VALID,
        ),
        member(
            "mode",
            offset_of!(vk::CopyMemoryToAccelerationStructureInfoKHR, mode),
            Enum(&COPY_ACCELERATION_STRUCTURE_MODE_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static COPY_MEMORY_TO_IMAGE_INDIRECT_COMMAND_KHR: StructInfo = StructInfo {
    name: "VkCopyMemoryToImageIndirectCommandKHR",
    size: size_of::<vk::CopyMemoryToImageIndirectCommandKHR>(),
    align: align_of::<vk::CopyMemoryToImageIndirectCommandKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrCopyMemoryIndirect), Or, Ext(Extension::NvCopyMemoryIndirect)],
    fields: &[
        member("srcAddress", offset_of!(vk::CopyMemoryToImageIndirectCommandKHR, src_address), Address, Value, VALID),
        member(
            "bufferRowLength",
            offset_of!(vk::CopyMemoryToImageIndirectCommandKHR, buffer_row_length),
            U32,
            Value,
            NONE,
        ),
        member(
            "bufferImageHeight",
            offset_of!(vk::CopyMemoryToImageIndirectCommandKHR, buffer_image_height),
            U32,
            Value,
            NONE,
        ),
        member(
            "imageSubresource",
            offset_of!(vk::CopyMemoryToImageIndirectCommandKHR, image_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member(
            "imageOffset",
            offset_of!(vk::CopyMemoryToImageIndirectCommandKHR, image_offset),
            Struct(&OFFSET3_D),
            Value,
            NONE,
        ),
        member(
            "imageExtent",
            offset_of!(vk::CopyMemoryToImageIndirectCommandKHR, image_extent),
            Struct(&EXTENT3_D),
            Value,
            NONE,
        ),
    ],
};

pub static COPY_MEMORY_TO_IMAGE_INDIRECT_INFO_KHR: StructInfo = StructInfo {
    name: "VkCopyMemoryToImageIndirectInfoKHR",
    size: size_of::<vk::CopyMemoryToImageIndirectInfoKHR>(),
    align: align_of::<vk::CopyMemoryToImageIndirectInfoKHR>(),
    structure_type: Some(vk::StructureType::COPY_MEMORY_TO_IMAGE_INDIRECT_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrCopyMemoryIndirect)],
    fields: &[
        member(
            "srcCopyFlags",
            offset_of!(vk::CopyMemoryToImageIndirectInfoKHR, src_copy_flags),
            Flags(&ADDRESS_COPY_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("copyCount", offset_of!(vk::CopyMemoryToImageIndirectInfoKHR, copy_count), U32, Value, LENGTH),
        member(
            "copyAddressRange",
            offset_of!(vk::CopyMemoryToImageIndirectInfoKHR, copy_address_range),
            Struct(&STRIDED_DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "dstImage",
            offset_of!(vk::CopyMemoryToImageIndirectInfoKHR, dst_image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID,
        ),
        member(
            "dstImageLayout",
            offset_of!(vk::CopyMemoryToImageIndirectInfoKHR, dst_image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member(
            "pImageSubresources",
            offset_of!(vk::CopyMemoryToImageIndirectInfoKHR, p_image_subresources),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static D3D12_FENCE_SUBMIT_INFO_KHR: StructInfo = StructInfo {
    name: "VkD3D12FenceSubmitInfoKHR",
    size: size_of::<vk::D3D12FenceSubmitInfoKHR>(),
    align: align_of::<vk::D3D12FenceSubmitInfoKHR>(),
    structure_type: Some(vk::StructureType::D3D12_FENCE_SUBMIT_INFO_KHR),
    extends: &[&SUBMIT_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrExternalSemaphoreWin32)],
    fields: &[
        member(
            "waitSemaphoreValuesCount",
            offset_of!(vk::D3D12FenceSubmitInfoKHR, wait_semaphore_values_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pWaitSemaphoreValues",
            offset_of!(vk::D3D12FenceSubmitInfoKHR, p_wait_semaphore_values),
            U64,
            Array(In(0)),
            OPTIONAL | VALID,
        ),
        member(
            "signalSemaphoreValuesCount",
            offset_of!(vk::D3D12FenceSubmitInfoKHR, signal_semaphore_values_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pSignalSemaphoreValues",
            offset_of!(vk::D3D12FenceSubmitInfoKHR, p_signal_semaphore_values),
            U64,
            Array(In(2)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static DEVICE_ADDRESS_RANGE_KHR: StructInfo = StructInfo {
    name: "VkDeviceAddressRangeKHR",
    size: size_of::<vk::DeviceAddressRangeKHR>(),
    align: align_of::<vk::DeviceAddressRangeKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDescriptorHeap), Or, Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member("address", offset_of!(vk::DeviceAddressRangeKHR, address), Address, Value, OPTIONAL | VALID),
        member("size", offset_of!(vk::DeviceAddressRangeKHR, size), U64, Value, NONE),
    ],
};

pub static DEVICE_FAULT_ADDRESS_INFO_KHR: StructInfo = StructInfo {
    name: "VkDeviceFaultAddressInfoKHR",
    size: size_of::<vk::DeviceFaultAddressInfoKHR>(),
    align: align_of::<vk::DeviceFaultAddressInfoKHR>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtDeviceFault), Or, Ext(Extension::KhrDeviceFault)],
    fields: &[
        member(
            "addressType",
            offset_of!(vk::DeviceFaultAddressInfoKHR, address_type),
            Enum(&DEVICE_FAULT_ADDRESS_TYPE_KHR),
            Value,
            NONE,
        ),
        member("reportedAddress", offset_of!(vk::DeviceFaultAddressInfoKHR, reported_address), Address, Value, NONE),
        member("addressPrecision", offset_of!(vk::DeviceFaultAddressInfoKHR, address_precision), U64, Value, NONE),
    ],
};

pub static DEVICE_FAULT_DEBUG_INFO_KHR: StructInfo = StructInfo {
    name: "VkDeviceFaultDebugInfoKHR",
    size: size_of::<vk::DeviceFaultDebugInfoKHR>(),
    align: align_of::<vk::DeviceFaultDebugInfoKHR>(),
    structure_type: Some(vk::StructureType::DEVICE_FAULT_DEBUG_INFO_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceFault)],
    fields: &[
        member("vendorBinarySize", offset_of!(vk::DeviceFaultDebugInfoKHR, vendor_binary_size), U32, Value, NONE),
        member(
            "pVendorBinaryData",
            offset_of!(vk::DeviceFaultDebugInfoKHR, p_vendor_binary_data),
            Opaque,
            Array(In(0)),
            OUTPUT | OPTIONAL,
        ),
    ],
};

pub static DEVICE_FAULT_INFO_KHR: StructInfo = StructInfo {
    name: "VkDeviceFaultInfoKHR",
    size: size_of::<vk::DeviceFaultInfoKHR>(),
    align: align_of::<vk::DeviceFaultInfoKHR>(),
    structure_type: Some(vk::StructureType::DEVICE_FAULT_INFO_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceFault)],
    fields: &[
        member("flags", offset_of!(vk::DeviceFaultInfoKHR, flags), Flags(&DEVICE_FAULT_FLAGS_KHR), Value, NONE),
        member("groupId", offset_of!(vk::DeviceFaultInfoKHR, group_id), U64, Value, NONE),
        member("description", offset_of!(vk::DeviceFaultInfoKHR, description), Char, Inline(256, Fixed(256)), NONE),
        member(
            "faultAddressInfo",
            offset_of!(vk::DeviceFaultInfoKHR, fault_address_info),
            Struct(&DEVICE_FAULT_ADDRESS_INFO_KHR),
            Value,
            OPTIONAL,
        ),
        member(
            "instructionAddressInfo",
            offset_of!(vk::DeviceFaultInfoKHR, instruction_address_info),
            Struct(&DEVICE_FAULT_ADDRESS_INFO_KHR),
            Value,
            OPTIONAL,
        ),
        member(
            "vendorInfo",
            offset_of!(vk::DeviceFaultInfoKHR, vendor_info),
            Struct(&DEVICE_FAULT_VENDOR_INFO_KHR),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static DEVICE_FAULT_SHADER_ABORT_MESSAGE_INFO_KHR: StructInfo = StructInfo {
    name: "VkDeviceFaultShaderAbortMessageInfoKHR",
    size: size_of::<vk::DeviceFaultShaderAbortMessageInfoKHR>(),
    align: align_of::<vk::DeviceFaultShaderAbortMessageInfoKHR>(),
    structure_type: Some(vk::StructureType::DEVICE_FAULT_SHADER_ABORT_MESSAGE_INFO_KHR),
    extends: &[&DEVICE_FAULT_DEBUG_INFO_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrShaderAbort)],
    fields: &[
        member(
            "messageDataSize",
            offset_of!(vk::DeviceFaultShaderAbortMessageInfoKHR, message_data_size),
            U64,
            Value,
            OPTIONAL,
        ),
        member(
            "pMessageData",
            offset_of!(vk::DeviceFaultShaderAbortMessageInfoKHR, p_message_data),
            Opaque,
            Array(In(0)),
            OUTPUT | OPTIONAL,
        ),
    ],
};

pub static DEVICE_FAULT_VENDOR_BINARY_HEADER_VERSION_ONE_KHR: StructInfo = StructInfo {
    name: "VkDeviceFaultVendorBinaryHeaderVersionOneKHR",
    size: size_of::<vk::DeviceFaultVendorBinaryHeaderVersionOneKHR>(),
    align: align_of::<vk::DeviceFaultVendorBinaryHeaderVersionOneKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtDeviceFault), Or, Ext(Extension::KhrDeviceFault)],
    fields: &[
        member("headerSize", offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, header_size), U32, Value, NONE),
        member(
            "headerVersion",
            offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, header_version),
            Enum(&DEVICE_FAULT_VENDOR_BINARY_HEADER_VERSION_KHR),
            Value,
            VALID,
        ),
        member("vendorID", offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, vendor_id), U32, Value, NONE),
        member("deviceID", offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, device_id), U32, Value, NONE),
        member(
            "driverVersion",
            offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, driver_version),
            U32,
            Value,
            NONE,
        ),
        member(
            "pipelineCacheUUID",
            offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, pipeline_cache_uuid),
            U8,
            Inline(16, Fixed(16)),
            NONE,
        ),
        member(
            "applicationNameOffset",
            offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, application_name_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "applicationVersion",
            offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, application_version),
            U32,
            Value,
            NONE,
        ),
        member(
            "engineNameOffset",
            offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, engine_name_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "engineVersion",
            offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, engine_version),
            U32,
            Value,
            NONE,
        ),
        member("apiVersion", offset_of!(vk::DeviceFaultVendorBinaryHeaderVersionOneKHR, api_version), U32, Value, NONE),
    ],
};

pub static DEVICE_FAULT_VENDOR_INFO_KHR: StructInfo = StructInfo {
    name: "VkDeviceFaultVendorInfoKHR",
    size: size_of::<vk::DeviceFaultVendorInfoKHR>(),
    align: align_of::<vk::DeviceFaultVendorInfoKHR>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtDeviceFault), Or, Ext(Extension::KhrDeviceFault)],
    fields: &[
        member(
            "description",
            offset_of!(vk::DeviceFaultVendorInfoKHR, description),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member("vendorFaultCode", offset_of!(vk::DeviceFaultVendorInfoKHR, vendor_fault_code), U64, Value, NONE),
        member("vendorFaultData", offset_of!(vk::DeviceFaultVendorInfoKHR, vendor_fault_data), U64, Value, NONE),
    ],
};

pub static DEVICE_GROUP_PRESENT_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkDeviceGroupPresentCapabilitiesKHR",
    size: size_of::<vk::DeviceGroupPresentCapabilitiesKHR>(),
    align: align_of::<vk::DeviceGroupPresentCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::DEVICE_GROUP_PRESENT_CAPABILITIES_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[
        Core(1, 1),
        Ext(Extension::KhrSwapchain),
        Or,
        Ext(Extension::KhrDeviceGroup),
        Ext(Extension::KhrSurface),
    ],
    fields: &[
        member(
            "presentMask",
            offset_of!(vk::DeviceGroupPresentCapabilitiesKHR, present_mask),
            U32,
            Inline(32, Fixed(32)),
            NONE,
        ),
        member(
            "modes",
            offset_of!(vk::DeviceGroupPresentCapabilitiesKHR, modes),
            Flags(&DEVICE_GROUP_PRESENT_MODE_FLAGS_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static DEVICE_GROUP_PRESENT_INFO_KHR: StructInfo = StructInfo {
    name: "VkDeviceGroupPresentInfoKHR",
    size: size_of::<vk::DeviceGroupPresentInfoKHR>(),
    align: align_of::<vk::DeviceGroupPresentInfoKHR>(),
    structure_type: Some(vk::StructureType::DEVICE_GROUP_PRESENT_INFO_KHR),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[
        Core(1, 1),
        Ext(Extension::KhrSwapchain),
        Or,
        Ext(Extension::KhrDeviceGroup),
        Ext(Extension::KhrSwapchain),
    ],
    fields: &[
        member("swapchainCount", offset_of!(vk::DeviceGroupPresentInfoKHR, swapchain_count), U32, Value, OPTIONAL),
        member("pDeviceMasks", offset_of!(vk::DeviceGroupPresentInfoKHR, p_device_masks), U32, Array(In(0)), VALID),
        member(
            "mode",
            offset_of!(vk::DeviceGroupPresentInfoKHR, mode),
            Enum(&DEVICE_GROUP_PRESENT_MODE_FLAGS_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static DEVICE_GROUP_SWAPCHAIN_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkDeviceGroupSwapchainCreateInfoKHR",
    size: size_of::<vk::DeviceGroupSwapchainCreateInfoKHR>(),
    align: align_of::<vk::DeviceGroupSwapchainCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::DEVICE_GROUP_SWAPCHAIN_CREATE_INFO_KHR),
    extends: &[&SWAPCHAIN_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[
        Core(1, 1),
        Ext(Extension::KhrSwapchain),
        Or,
        Ext(Extension::KhrDeviceGroup),
        Ext(Extension::KhrSwapchain),
    ],
    fields: &[member(
        "modes",
        offset_of!(vk::DeviceGroupSwapchainCreateInfoKHR, modes),
        Flags(&DEVICE_GROUP_PRESENT_MODE_FLAGS_KHR),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static DEVICE_MEMORY_COPY_KHR: StructInfo = StructInfo {
    name: "VkDeviceMemoryCopyKHR",
    size: size_of::<vk::DeviceMemoryCopyKHR>(),
    align: align_of::<vk::DeviceMemoryCopyKHR>(),
    structure_type: Some(vk::StructureType::DEVICE_MEMORY_COPY_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "srcRange",
            offset_of!(vk::DeviceMemoryCopyKHR, src_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "srcFlags",
            offset_of!(vk::DeviceMemoryCopyKHR, src_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstRange",
            offset_of!(vk::DeviceMemoryCopyKHR, dst_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "dstFlags",
            offset_of!(vk::DeviceMemoryCopyKHR, dst_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static DEVICE_MEMORY_IMAGE_COPY_KHR: StructInfo = StructInfo {
    name: "VkDeviceMemoryImageCopyKHR",
    size: size_of::<vk::DeviceMemoryImageCopyKHR>(),
    align: align_of::<vk::DeviceMemoryImageCopyKHR>(),
    structure_type: Some(vk::StructureType::DEVICE_MEMORY_IMAGE_COPY_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "addressRange",
            offset_of!(vk::DeviceMemoryImageCopyKHR, address_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "addressFlags",
            offset_of!(vk::DeviceMemoryImageCopyKHR, address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("addressRowLength", offset_of!(vk::DeviceMemoryImageCopyKHR, address_row_length), U32, Value, NONE),
        member("addressImageHeight", offset_of!(vk::DeviceMemoryImageCopyKHR, address_image_height), U32, Value, NONE),
        member(
            "imageSubresource",
            offset_of!(vk::DeviceMemoryImageCopyKHR, image_subresource),
            Struct(&IMAGE_SUBRESOURCE_LAYERS),
            Value,
            VALID,
        ),
        member(
            "imageLayout",
            offset_of!(vk::DeviceMemoryImageCopyKHR, image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member("imageOffset", offset_of!(vk::DeviceMemoryImageCopyKHR, image_offset), Struct(&OFFSET3_D), Value, NONE),
        member("imageExtent", offset_of!(vk::DeviceMemoryImageCopyKHR, image_extent), Struct(&EXTENT3_D), Value, NONE),
    ],
};

pub static DEVICE_OR_HOST_ADDRESS_CONST_KHR: StructInfo = StructInfo {
    name: "VkDeviceOrHostAddressConstKHR",
    size: size_of::<vk::DeviceOrHostAddressConstKHR>(),
    align: align_of::<vk::DeviceOrHostAddressConstKHR>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::KhrAccelerationStructure), Or, Ext(Extension::NvCooperativeVector)],
    fields: &[
        member("deviceAddress", offset_of!(vk::DeviceOrHostAddressConstKHR, device_address), Address, Value, NONE),
        member("hostAddress", offset_of!(vk::DeviceOrHostAddressConstKHR, host_address), Opaque, Pointer, NONE),
    ],
};

pub static DEVICE_OR_HOST_ADDRESS_KHR: StructInfo = StructInfo {
    name: "VkDeviceOrHostAddressKHR",
    size: size_of::<vk::DeviceOrHostAddressKHR>(),
    align: align_of::<vk::DeviceOrHostAddressKHR>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::KhrAccelerationStructure), Or, Ext(Extension::NvCooperativeVector)],
    fields: &[
        member("deviceAddress", offset_of!(vk::DeviceOrHostAddressKHR, device_address), Address, Value, NONE),
        member("hostAddress", offset_of!(vk::DeviceOrHostAddressKHR, host_address), Opaque, Pointer, OUTPUT),
    ],
};

pub static DEVICE_PIPELINE_BINARY_INTERNAL_CACHE_CONTROL_KHR: StructInfo = StructInfo {
    name: "VkDevicePipelineBinaryInternalCacheControlKHR",
    size: size_of::<vk::DevicePipelineBinaryInternalCacheControlKHR>(),
    align: align_of::<vk::DevicePipelineBinaryInternalCacheControlKHR>(),
    structure_type: Some(vk::StructureType::DEVICE_PIPELINE_BINARY_INTERNAL_CACHE_CONTROL_KHR),
    extends: &[&DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[member(
        "disableInternalCache",
        offset_of!(vk::DevicePipelineBinaryInternalCacheControlKHR, disable_internal_cache),
        Bool,
        Value,
        NONE,
    )],
};

pub static DISPATCH_INDIRECT2_INFO_KHR: StructInfo = StructInfo {
    name: "VkDispatchIndirect2InfoKHR",
    size: size_of::<vk::DispatchIndirect2InfoKHR>(),
    align: align_of::<vk::DispatchIndirect2InfoKHR>(),
    structure_type: Some(vk::StructureType::DISPATCH_INDIRECT_2_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "addressRange",
            offset_of!(vk::DispatchIndirect2InfoKHR, address_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "addressFlags",
            offset_of!(vk::DispatchIndirect2InfoKHR, address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static DISPLAY_MODE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkDisplayModeCreateInfoKHR",
    size: size_of::<vk::DisplayModeCreateInfoKHR>(),
    align: align_of::<vk::DisplayModeCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::DISPLAY_MODE_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDisplay)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DisplayModeCreateInfoKHR, flags),
            Flags(&DISPLAY_MODE_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "parameters",
            offset_of!(vk::DisplayModeCreateInfoKHR, parameters),
            Struct(&DISPLAY_MODE_PARAMETERS_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static DISPLAY_MODE_PARAMETERS_KHR: StructInfo = StructInfo {
    name: "VkDisplayModeParametersKHR",
    size: size_of::<vk::DisplayModeParametersKHR>(),
    align: align_of::<vk::DisplayModeParametersKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrDisplay)],
    fields: &[
        member(
            "visibleRegion",
            offset_of!(vk::DisplayModeParametersKHR, visible_region),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member("refreshRate", offset_of!(vk::DisplayModeParametersKHR, refresh_rate), U32, Value, NONE),
    ],
};

pub static DISPLAY_MODE_PROPERTIES2_KHR: StructInfo = StructInfo {
    name: "VkDisplayModeProperties2KHR",
    size: size_of::<vk::DisplayModeProperties2KHR>(),
    align: align_of::<vk::DisplayModeProperties2KHR>(),
    structure_type: Some(vk::StructureType::DISPLAY_MODE_PROPERTIES_2_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrGetDisplayProperties2)],
    fields: &[member(
        "displayModeProperties",
        offset_of!(vk::DisplayModeProperties2KHR, display_mode_properties),
        Struct(&DISPLAY_MODE_PROPERTIES_KHR),
        Value,
        NONE,
    )],
};

pub static DISPLAY_MODE_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkDisplayModePropertiesKHR",
    size: size_of::<vk::DisplayModePropertiesKHR>(),
    align: align_of::<vk::DisplayModePropertiesKHR>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrDisplay)],
    fields: &[
        member(
            "displayMode",
            offset_of!(vk::DisplayModePropertiesKHR, display_mode),
            Handle(vk::ObjectType::DISPLAY_MODE_KHR),
            Value,
            NONE,
        ),
        member(
            "parameters",
            offset_of!(vk::DisplayModePropertiesKHR, parameters),
            Struct(&DISPLAY_MODE_PARAMETERS_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static DISPLAY_PLANE_CAPABILITIES2_KHR: StructInfo = StructInfo {
    name: "VkDisplayPlaneCapabilities2KHR",
    size: size_of::<vk::DisplayPlaneCapabilities2KHR>(),
    align: align_of::<vk::DisplayPlaneCapabilities2KHR>(),
    structure_type: Some(vk::StructureType::DISPLAY_PLANE_CAPABILITIES_2_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrGetDisplayProperties2)],
    fields: &[member(
        "capabilities",
        offset_of!(vk::DisplayPlaneCapabilities2KHR, capabilities),
        Struct(&DISPLAY_PLANE_CAPABILITIES_KHR),
        Value,
        NONE,
    )],
};

pub static DISPLAY_PLANE_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkDisplayPlaneCapabilitiesKHR",
    size: size_of::<vk::DisplayPlaneCapabilitiesKHR>(),
    align: align_of::<vk::DisplayPlaneCapabilitiesKHR>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrDisplay)],
    fields: &[
        member(
            "supportedAlpha",
            offset_of!(vk::DisplayPlaneCapabilitiesKHR, supported_alpha),
            Flags(&DISPLAY_PLANE_ALPHA_FLAGS_KHR),
            Value,
            OPTIONAL,
        ),
        member(
            "minSrcPosition",
            offset_of!(vk::DisplayPlaneCapabilitiesKHR, min_src_position),
            Struct(&OFFSET2_D),
            Value,
            NONE,
        ),
        member(
            "maxSrcPosition",
            offset_of!(vk::DisplayPlaneCapabilitiesKHR, max_src_position),
            Struct(&OFFSET2_D),
            Value,
            NONE,
        ),
        member(
            "minSrcExtent",
            offset_of!(vk::DisplayPlaneCapabilitiesKHR, min_src_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxSrcExtent",
            offset_of!(vk::DisplayPlaneCapabilitiesKHR, max_src_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "minDstPosition",
            offset_of!(vk::DisplayPlaneCapabilitiesKHR, min_dst_position),
            Struct(&OFFSET2_D),
            Value,
            NONE,
        ),
        member(
            "maxDstPosition",
            offset_of!(vk::DisplayPlaneCapabilitiesKHR, max_dst_position),
            Struct(&OFFSET2_D),
            Value,
            NONE,
        ),
        member(
            "minDstExtent",
            offset_of!(vk::DisplayPlaneCapabilitiesKHR, min_dst_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxDstExtent",
            offset_of!(vk::DisplayPlaneCapabilitiesKHR, max_dst_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
    ],
};

pub static DISPLAY_PLANE_INFO2_KHR: StructInfo = StructInfo {
    name: "VkDisplayPlaneInfo2KHR",
    size: size_of::<vk::DisplayPlaneInfo2KHR>(),
    align: align_of::<vk::DisplayPlaneInfo2KHR>(),
    structure_type: Some(vk::StructureType::DISPLAY_PLANE_INFO_2_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrGetDisplayProperties2)],
    fields: &[
        member(
            "mode",
            offset_of!(vk::DisplayPlaneInfo2KHR, mode),
            Handle(vk::ObjectType::DISPLAY_MODE_KHR),
            Value,
            VALID,
        ),
        member("planeIndex", offset_of!(vk::DisplayPlaneInfo2KHR, plane_index), U32, Value, NONE),
    ],
};

pub static DISPLAY_PLANE_PROPERTIES2_KHR: StructInfo = StructInfo {
    name: "VkDisplayPlaneProperties2KHR",
    size: size_of::<vk::DisplayPlaneProperties2KHR>(),
    align: align_of::<vk::DisplayPlaneProperties2KHR>(),
    structure_type: Some(vk::StructureType::DISPLAY_PLANE_PROPERTIES_2_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrGetDisplayProperties2)],
    fields: &[member(
        "displayPlaneProperties",
        offset_of!(vk::DisplayPlaneProperties2KHR, display_plane_properties),
        Struct(&DISPLAY_PLANE_PROPERTIES_KHR),
        Value,
        NONE,
    )],
};

pub static DISPLAY_PLANE_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkDisplayPlanePropertiesKHR",
    size: size_of::<vk::DisplayPlanePropertiesKHR>(),
    align: align_of::<vk::DisplayPlanePropertiesKHR>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrDisplay)],
    fields: &[
        member(
            "currentDisplay",
            offset_of!(vk::DisplayPlanePropertiesKHR, current_display),
            Handle(vk::ObjectType::DISPLAY_KHR),
            Value,
            NONE,
        ),
        member("currentStackIndex", offset_of!(vk::DisplayPlanePropertiesKHR, current_stack_index), U32, Value, NONE),
    ],
};

pub static DISPLAY_PRESENT_INFO_KHR: StructInfo = StructInfo {
    name: "VkDisplayPresentInfoKHR",
    size: size_of::<vk::DisplayPresentInfoKHR>(),
    align: align_of::<vk::DisplayPresentInfoKHR>(),
    structure_type: Some(vk::StructureType::DISPLAY_PRESENT_INFO_KHR),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrDisplaySwapchain)],
    fields: &[
        member("srcRect", offset_of!(vk::DisplayPresentInfoKHR, src_rect), Struct(&RECT2_D), Value, NONE),
        member("dstRect", offset_of!(vk::DisplayPresentInfoKHR, dst_rect), Struct(&RECT2_D), Value, NONE),
        member("persistent", offset_of!(vk::DisplayPresentInfoKHR, persistent), Bool, Value, NONE),
    ],
};

pub static DISPLAY_PROPERTIES2_KHR: StructInfo = StructInfo {
    name: "VkDisplayProperties2KHR",
    size: size_of::<vk::DisplayProperties2KHR>(),
    align: align_of::<vk::DisplayProperties2KHR>(),
    structure_type: Some(vk::StructureType::DISPLAY_PROPERTIES_2_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrGetDisplayProperties2)],
    fields: &[member(
        "displayProperties",
        offset_of!(vk::DisplayProperties2KHR, display_properties),
        Struct(&DISPLAY_PROPERTIES_KHR),
        Value,
        NONE,
    )],
};

pub static DISPLAY_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkDisplayPropertiesKHR",
    size: size_of::<vk::DisplayPropertiesKHR>(),
    align: align_of::<vk::DisplayPropertiesKHR>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrDisplay)],
    fields: &[
        member(
            "display",
            offset_of!(vk::DisplayPropertiesKHR, display),
            Handle(vk::ObjectType::DISPLAY_KHR),
            Value,
            NONE,
        ),
        member("displayName", offset_of!(vk::DisplayPropertiesKHR, display_name), Char, Text, NONE),
        member(
            "physicalDimensions",
            offset_of!(vk::DisplayPropertiesKHR, physical_dimensions),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "physicalResolution",
            offset_of!(vk::DisplayPropertiesKHR, physical_resolution),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "supportedTransforms",
            offset_of!(vk::DisplayPropertiesKHR, supported_transforms),
            Flags(&SURFACE_TRANSFORM_FLAGS_KHR),
            Value,
            OPTIONAL,
        ),
        member("planeReorderPossible", offset_of!(vk::DisplayPropertiesKHR, plane_reorder_possible), Bool, Value, NONE),
        member("persistentContent", offset_of!(vk::DisplayPropertiesKHR, persistent_content), Bool, Value, NONE),
    ],
};

pub static DISPLAY_SURFACE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkDisplaySurfaceCreateInfoKHR",
    size: size_of::<vk::DisplaySurfaceCreateInfoKHR>(),
    align: align_of::<vk::DisplaySurfaceCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::DISPLAY_SURFACE_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDisplay)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DisplaySurfaceCreateInfoKHR, flags),
            Flags(&DISPLAY_SURFACE_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "displayMode",
            offset_of!(vk::DisplaySurfaceCreateInfoKHR, display_mode),
            Handle(vk::ObjectType::DISPLAY_MODE_KHR),
            Value,
            VALID,
        ),
        member("planeIndex", offset_of!(vk::DisplaySurfaceCreateInfoKHR, plane_index), U32, Value, NONE),
        member("planeStackIndex", offset_of!(vk::DisplaySurfaceCreateInfoKHR, plane_stack_index), U32, Value, NONE),
        member(
            "transform",
            offset_of!(vk::DisplaySurfaceCreateInfoKHR, transform),
            Enum(&SURFACE_TRANSFORM_FLAGS_KHR),
            Value,
            VALID,
        ),
        member("globalAlpha", offset_of!(vk::DisplaySurfaceCreateInfoKHR, global_alpha), F32, Value, NONE),
        member(
            "alphaMode",
            offset_of!(vk::DisplaySurfaceCreateInfoKHR, alpha_mode),
            Enum(&DISPLAY_PLANE_ALPHA_FLAGS_KHR),
            Value,
            VALID,
        ),
        member(
            "imageExtent",
            offset_of!(vk::DisplaySurfaceCreateInfoKHR, image_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
    ],
};

pub static DRAW_INDIRECT2_INFO_KHR: StructInfo = StructInfo {
    name: "VkDrawIndirect2InfoKHR",
    size: size_of::<vk::DrawIndirect2InfoKHR>(),
    align: align_of::<vk::DrawIndirect2InfoKHR>(),
    structure_type: Some(vk::StructureType::DRAW_INDIRECT_2_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "addressRange",
            offset_of!(vk::DrawIndirect2InfoKHR, address_range),
            Struct(&STRIDED_DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "addressFlags",
            offset_of!(vk::DrawIndirect2InfoKHR, address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("drawCount", offset_of!(vk::DrawIndirect2InfoKHR, draw_count), U32, Value, NONE),
    ],
};

pub static DRAW_INDIRECT_COUNT2_INFO_KHR: StructInfo = StructInfo {
    name: "VkDrawIndirectCount2InfoKHR",
    size: size_of::<vk::DrawIndirectCount2InfoKHR>(),
    align: align_of::<vk::DrawIndirectCount2InfoKHR>(),
    structure_type: Some(vk::StructureType::DRAW_INDIRECT_COUNT_2_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "addressRange",
            offset_of!(vk::DrawIndirectCount2InfoKHR, address_range),
            Struct(&STRIDED_DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "addressFlags",
            offset_of!(vk::DrawIndirectCount2InfoKHR, address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "countAddressRange",
            offset_of!(vk::DrawIndirectCount2InfoKHR, count_address_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "countAddressFlags",
            offset_of!(vk::DrawIndirectCount2InfoKHR, count_address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("maxDrawCount", offset_of!(vk::DrawIndirectCount2InfoKHR, max_draw_count), U32, Value, NONE),
    ],
};

pub static EXPORT_FENCE_WIN32_HANDLE_INFO_KHR: StructInfo = StructInfo {
    name: "VkExportFenceWin32HandleInfoKHR",
    size: size_of::<vk::ExportFenceWin32HandleInfoKHR>(),
    align: align_of::<vk::ExportFenceWin32HandleInfoKHR>(),
    structure_type: Some(vk::StructureType::EXPORT_FENCE_WIN32_HANDLE_INFO_KHR),
    extends: &[&FENCE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrExternalFenceWin32)],
    fields: &[
        member(
            "pAttributes",
            offset_of!(vk::ExportFenceWin32HandleInfoKHR, p_attributes),
            Opaque,
            Pointer,
            OPTIONAL | VALID,
        ),
        member("dwAccess", offset_of!(vk::ExportFenceWin32HandleInfoKHR, dw_access), U32, Value, NONE),
        member("name", offset_of!(vk::ExportFenceWin32HandleInfoKHR, name), Usize, Value, NONE),
    ],
};

pub static EXPORT_MEMORY_WIN32_HANDLE_INFO_KHR: StructInfo = StructInfo {
    name: "VkExportMemoryWin32HandleInfoKHR",
    size: size_of::<vk::ExportMemoryWin32HandleInfoKHR>(),
    align: align_of::<vk::ExportMemoryWin32HandleInfoKHR>(),
    structure_type: Some(vk::StructureType::EXPORT_MEMORY_WIN32_HANDLE_INFO_KHR),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrExternalMemoryWin32)],
    fields: &[
        member(
            "pAttributes",
            offset_of!(vk::ExportMemoryWin32HandleInfoKHR, p_attributes),
            Opaque,
            Pointer,
            OPTIONAL | VALID,
        ),
        member("dwAccess", offset_of!(vk::ExportMemoryWin32HandleInfoKHR, dw_access), U32, Value, NONE),
        member("name", offset_of!(vk::ExportMemoryWin32HandleInfoKHR, name), Usize, Value, NONE),
    ],
};

pub static EXPORT_SEMAPHORE_WIN32_HANDLE_INFO_KHR: StructInfo = StructInfo {
    name: "VkExportSemaphoreWin32HandleInfoKHR",
    size: size_of::<vk::ExportSemaphoreWin32HandleInfoKHR>(),
    align: align_of::<vk::ExportSemaphoreWin32HandleInfoKHR>(),
    structure_type: Some(vk::StructureType::EXPORT_SEMAPHORE_WIN32_HANDLE_INFO_KHR),
    extends: &[&SEMAPHORE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrExternalSemaphoreWin32)],
    fields: &[
        member(
            "pAttributes",
            offset_of!(vk::ExportSemaphoreWin32HandleInfoKHR, p_attributes),
            Opaque,
            Pointer,
            OPTIONAL | VALID,
        ),
        member("dwAccess", offset_of!(vk::ExportSemaphoreWin32HandleInfoKHR, dw_access), U32, Value, NONE),
        member("name", offset_of!(vk::ExportSemaphoreWin32HandleInfoKHR, name), Usize, Value, NONE),
    ],
};

pub static FENCE_GET_FD_INFO_KHR: StructInfo = StructInfo {
    name: "VkFenceGetFdInfoKHR",
    size: size_of::<vk::FenceGetFdInfoKHR>(),
    align: align_of::<vk::FenceGetFdInfoKHR>(),
    structure_type: Some(vk::StructureType::FENCE_GET_FD_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalFenceFd)],
    fields: &[
        member("fence", offset_of!(vk::FenceGetFdInfoKHR, fence), Handle(vk::ObjectType::FENCE), Value, VALID),
        member(
            "handleType",
            offset_of!(vk::FenceGetFdInfoKHR, handle_type),
            Enum(&EXTERNAL_FENCE_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static FENCE_GET_WIN32_HANDLE_INFO_KHR: StructInfo = StructInfo {
    name: "VkFenceGetWin32HandleInfoKHR",
    size: size_of::<vk::FenceGetWin32HandleInfoKHR>(),
    align: align_of::<vk::FenceGetWin32HandleInfoKHR>(),
    structure_type: Some(vk::StructureType::FENCE_GET_WIN32_HANDLE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalFenceWin32)],
    fields: &[
        member("fence", offset_of!(vk::FenceGetWin32HandleInfoKHR, fence), Handle(vk::ObjectType::FENCE), Value, VALID),
        member(
            "handleType",
            offset_of!(vk::FenceGetWin32HandleInfoKHR, handle_type),
            Enum(&EXTERNAL_FENCE_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static FORMAT_PROPERTIES4_KHR: StructInfo = StructInfo {
    name: "VkFormatProperties4KHR",
    size: size_of::<vk::FormatProperties4KHR>(),
    align: align_of::<vk::FormatProperties4KHR>(),
    structure_type: Some(vk::StructureType::FORMAT_PROPERTIES_4_KHR),
    extends: &[&FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrExtendedFlags)],
    fields: &[
        member(
            "linearTilingFeatures",
            offset_of!(vk::FormatProperties4KHR, linear_tiling_features),
            Flags(&FORMAT_FEATURE_FLAGS4_KHR),
            Value,
            OPTIONAL,
        ),
        member(
            "optimalTilingFeatures",
            offset_of!(vk::FormatProperties4KHR, optimal_tiling_features),
            Flags(&FORMAT_FEATURE_FLAGS4_KHR),
            Value,
            OPTIONAL,
        ),
        member(
            "bufferFeatures",
            offset_of!(vk::FormatProperties4KHR, buffer_features),
            Flags(&FORMAT_FEATURE_FLAGS4_KHR),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static FRAGMENT_SHADING_RATE_ATTACHMENT_INFO_KHR: StructInfo = StructInfo {
    name: "VkFragmentShadingRateAttachmentInfoKHR",
    size: size_of::<vk::FragmentShadingRateAttachmentInfoKHR>(),
    align: align_of::<vk::FragmentShadingRateAttachmentInfoKHR>(),
    structure_type: Some(vk::StructureType::FRAGMENT_SHADING_RATE_ATTACHMENT_INFO_KHR),
    extends: &[&SUBPASS_DESCRIPTION2],
    traits: NONE,
    condition: &[Ext(Extension::KhrFragmentShadingRate)],
    fields: &[
        member(
            "pFragmentShadingRateAttachment",
            offset_of!(vk::FragmentShadingRateAttachmentInfoKHR, p_fragment_shading_rate_attachment),
            Struct(&ATTACHMENT_REFERENCE2),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "shadingRateAttachmentTexelSize",
            offset_of!(vk::FragmentShadingRateAttachmentInfoKHR, shading_rate_attachment_texel_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
    ],
};

pub static IMAGE_CREATE_FLAGS2_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkImageCreateFlags2CreateInfoKHR",
    size: size_of::<vk::ImageCreateFlags2CreateInfoKHR>(),
    align: align_of::<vk::ImageCreateFlags2CreateInfoKHR>(),
    structure_type: Some(vk::StructureType::IMAGE_CREATE_FLAGS_2_CREATE_INFO_KHR),
    extends: &[
        &IMAGE_CREATE_INFO,
        &PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2,
        &FRAMEBUFFER_ATTACHMENT_IMAGE_INFO,
        &VIDEO_FORMAT_PROPERTIES_KHR,
    ],
    traits: NONE,
    condition: &[Ext(Extension::KhrExtendedFlags)],
    fields: &[member(
        "flags",
        offset_of!(vk::ImageCreateFlags2CreateInfoKHR, flags),
        Flags(&IMAGE_CREATE_FLAGS2_KHR),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static IMAGE_STENCIL_USAGE2_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkImageStencilUsage2CreateInfoKHR",
    size: size_of::<vk::ImageStencilUsage2CreateInfoKHR>(),
    align: align_of::<vk::ImageStencilUsage2CreateInfoKHR>(),
    structure_type: Some(vk::StructureType::IMAGE_STENCIL_USAGE_2_CREATE_INFO_KHR),
    extends: &[&IMAGE_CREATE_INFO, &PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2],
    traits: NONE,
    condition: &[
        Core(1, 2),
        Ext(Extension::KhrExtendedFlags),
        Or,
        Ext(Extension::ExtSeparateStencilUsage),
        Ext(Extension::KhrExtendedFlags),
    ],
    fields: &[member(
        "stencilUsage",
        offset_of!(vk::ImageStencilUsage2CreateInfoKHR, stencil_usage),
        Flags(&IMAGE_USAGE_FLAGS2_KHR),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static IMAGE_SWAPCHAIN_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkImageSwapchainCreateInfoKHR",
    size: size_of::<vk::ImageSwapchainCreateInfoKHR>(),
    align: align_of::<vk::ImageSwapchainCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::IMAGE_SWAPCHAIN_CREATE_INFO_KHR),
    extends: &[&IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[
        Core(1, 1),
        Ext(Extension::KhrSwapchain),
        Or,
        Ext(Extension::KhrDeviceGroup),
        Ext(Extension::KhrSwapchain),
    ],
    fields: &[member(
        "swapchain",
        offset_of!(vk::ImageSwapchainCreateInfoKHR, swapchain),
        Handle(vk::ObjectType::SWAPCHAIN_KHR),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static IMAGE_USAGE_FLAGS2_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkImageUsageFlags2CreateInfoKHR",
    size: size_of::<vk::ImageUsageFlags2CreateInfoKHR>(),
    align: align_of::<vk::ImageUsageFlags2CreateInfoKHR>(),
    structure_type: Some(vk::StructureType::IMAGE_USAGE_FLAGS_2_CREATE_INFO_KHR),
    extends: &[
        &FRAMEBUFFER_ATTACHMENT_IMAGE_INFO,
        &IMAGE_CREATE_INFO,
        &PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2,
        &PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_INFO2,
        &PHYSICAL_DEVICE_VIDEO_FORMAT_INFO_KHR,
        &SURFACE_CAPABILITIES2_KHR,
        &SWAPCHAIN_CREATE_INFO_KHR,
        &VIDEO_FORMAT_PROPERTIES_KHR,
    ],
    traits: NONE,
    condition: &[Ext(Extension::KhrExtendedFlags)],
    fields: &[member(
        "usage",
        offset_of!(vk::ImageUsageFlags2CreateInfoKHR, usage),
        Flags(&IMAGE_USAGE_FLAGS2_KHR),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static IMAGE_VIEW_USAGE2_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkImageViewUsage2CreateInfoKHR",
    size: size_of::<vk::ImageViewUsage2CreateInfoKHR>(),
    align: align_of::<vk::ImageViewUsage2CreateInfoKHR>(),
    structure_type: Some(vk::StructureType::IMAGE_VIEW_USAGE_2_CREATE_INFO_KHR),
    extends: &[&IMAGE_VIEW_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrExtendedFlags)],
    fields: &[member(
        "usage",
        offset_of!(vk::ImageViewUsage2CreateInfoKHR, usage),
        Flags(&IMAGE_USAGE_FLAGS2_KHR),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static IMPORT_FENCE_FD_INFO_KHR: StructInfo = StructInfo {
    name: "VkImportFenceFdInfoKHR",
    size: size_of::<vk::ImportFenceFdInfoKHR>(),
    align: align_of::<vk::ImportFenceFdInfoKHR>(),
    structure_type: Some(vk::StructureType::IMPORT_FENCE_FD_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalFenceFd)],
    fields: &[
        member("fence", offset_of!(vk::ImportFenceFdInfoKHR, fence), Handle(vk::ObjectType::FENCE), Value, VALID),
        member(
            "flags",
            offset_of!(vk::ImportFenceFdInfoKHR, flags),
            Flags(&FENCE_IMPORT_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::ImportFenceFdInfoKHR, handle_type),
            Enum(&EXTERNAL_FENCE_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
        member("fd", offset_of!(vk::ImportFenceFdInfoKHR, fd), I32, Value, NONE),
    ],
};

pub static IMPORT_FENCE_WIN32_HANDLE_INFO_KHR: StructInfo = StructInfo {
    name: "VkImportFenceWin32HandleInfoKHR",
    size: size_of::<vk::ImportFenceWin32HandleInfoKHR>(),
    align: align_of::<vk::ImportFenceWin32HandleInfoKHR>(),
    structure_type: Some(vk::StructureType::IMPORT_FENCE_WIN32_HANDLE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalFenceWin32)],
    fields: &[
        member(
            "fence",
            offset_of!(vk::ImportFenceWin32HandleInfoKHR, fence),
            Handle(vk::ObjectType::FENCE),
            Value,
            VALID,
        ),
        member(
            "flags",
            offset_of!(vk::ImportFenceWin32HandleInfoKHR, flags),
            Flags(&FENCE_IMPORT_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::ImportFenceWin32HandleInfoKHR, handle_type),
            Enum(&EXTERNAL_FENCE_HANDLE_TYPE_FLAGS),
            Value,
            NONE,
        ),
        member("handle", offset_of!(vk::ImportFenceWin32HandleInfoKHR, handle), Usize, Value, OPTIONAL),
        member("name", offset_of!(vk::ImportFenceWin32HandleInfoKHR, name), Usize, Value, OPTIONAL),
    ],
};

pub static IMPORT_MEMORY_FD_INFO_KHR: StructInfo = StructInfo {
    name: "VkImportMemoryFdInfoKHR",
    size: size_of::<vk::ImportMemoryFdInfoKHR>(),
    align: align_of::<vk::ImportMemoryFdInfoKHR>(),
    structure_type: Some(vk::StructureType::IMPORT_MEMORY_FD_INFO_KHR),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrExternalMemoryFd)],
    fields: &[
        member(
            "handleType",
            offset_of!(vk::ImportMemoryFdInfoKHR, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("fd", offset_of!(vk::ImportMemoryFdInfoKHR, fd), I32, Value, NONE),
    ],
};

pub static IMPORT_MEMORY_WIN32_HANDLE_INFO_KHR: StructInfo = StructInfo {
    name: "VkImportMemoryWin32HandleInfoKHR",
    size: size_of::<vk::ImportMemoryWin32HandleInfoKHR>(),
    align: align_of::<vk::ImportMemoryWin32HandleInfoKHR>(),
    structure_type: Some(vk::StructureType::IMPORT_MEMORY_WIN32_HANDLE_INFO_KHR),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrExternalMemoryWin32)],
    fields: &[
        member(
            "handleType",
            offset_of!(vk::ImportMemoryWin32HandleInfoKHR, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("handle", offset_of!(vk::ImportMemoryWin32HandleInfoKHR, handle), Usize, Value, OPTIONAL),
        member("name", offset_of!(vk::ImportMemoryWin32HandleInfoKHR, name), Usize, Value, OPTIONAL),
    ],
};

pub static IMPORT_SEMAPHORE_FD_INFO_KHR: StructInfo = StructInfo {
    name: "VkImportSemaphoreFdInfoKHR",
    size: size_of::<vk::ImportSemaphoreFdInfoKHR>(),
    align: align_of::<vk::ImportSemaphoreFdInfoKHR>(),
    structure_type: Some(vk::StructureType::IMPORT_SEMAPHORE_FD_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalSemaphoreFd)],
    fields: &[
        member(
            "semaphore",
            offset_of!(vk::ImportSemaphoreFdInfoKHR, semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            VALID,
        ),
        member(
            "flags",
            offset_of!(vk::ImportSemaphoreFdInfoKHR, flags),
            Flags(&SEMAPHORE_IMPORT_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::ImportSemaphoreFdInfoKHR, handle_type),
            Enum(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
        member("fd", offset_of!(vk::ImportSemaphoreFdInfoKHR, fd), I32, Value, NONE),
    ],
};

pub static IMPORT_SEMAPHORE_WIN32_HANDLE_INFO_KHR: StructInfo = StructInfo {
    name: "VkImportSemaphoreWin32HandleInfoKHR",
    size: size_of::<vk::ImportSemaphoreWin32HandleInfoKHR>(),
    align: align_of::<vk::ImportSemaphoreWin32HandleInfoKHR>(),
    structure_type: Some(vk::StructureType::IMPORT_SEMAPHORE_WIN32_HANDLE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalSemaphoreWin32)],
    fields: &[
        member(
            "semaphore",
            offset_of!(vk::ImportSemaphoreWin32HandleInfoKHR, semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            VALID,
        ),
        member(
            "flags",
            offset_of!(vk::ImportSemaphoreWin32HandleInfoKHR, flags),
            Flags(&SEMAPHORE_IMPORT_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::ImportSemaphoreWin32HandleInfoKHR, handle_type),
            Enum(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
            Value,
            NONE,
        ),
        member("handle", offset_of!(vk::ImportSemaphoreWin32HandleInfoKHR, handle), Usize, Value, OPTIONAL),
        member("name", offset_of!(vk::ImportSemaphoreWin32HandleInfoKHR, name), Usize, Value, OPTIONAL),
    ],
};

pub static MEMORY_BARRIER_ACCESS_FLAGS3_KHR: StructInfo = StructInfo {
    name: "VkMemoryBarrierAccessFlags3KHR",
    size: size_of::<vk::MemoryBarrierAccessFlags3KHR>(),
    align: align_of::<vk::MemoryBarrierAccessFlags3KHR>(),
    structure_type: Some(vk::StructureType::MEMORY_BARRIER_ACCESS_FLAGS_3_KHR),
    extends: &[
        &SUBPASS_DEPENDENCY2,
        &BUFFER_MEMORY_BARRIER2,
        &IMAGE_MEMORY_BARRIER2,
        &MEMORY_BARRIER2,
        &MEMORY_RANGE_BARRIER_KHR,
    ],
    traits: NONE,
    condition: &[Ext(Extension::KhrMaintenance8)],
    fields: &[
        member(
            "srcAccessMask3",
            offset_of!(vk::MemoryBarrierAccessFlags3KHR, src_access_mask3),
            Flags(&ACCESS_FLAGS3_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstAccessMask3",
            offset_of!(vk::MemoryBarrierAccessFlags3KHR, dst_access_mask3),
            Flags(&ACCESS_FLAGS3_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static MEMORY_FD_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkMemoryFdPropertiesKHR",
    size: size_of::<vk::MemoryFdPropertiesKHR>(),
    align: align_of::<vk::MemoryFdPropertiesKHR>(),
    structure_type: Some(vk::StructureType::MEMORY_FD_PROPERTIES_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalMemoryFd)],
    fields: &[member("memoryTypeBits", offset_of!(vk::MemoryFdPropertiesKHR, memory_type_bits), U32, Value, NONE)],
};

pub static MEMORY_GET_FD_INFO_KHR: StructInfo = StructInfo {
    name: "VkMemoryGetFdInfoKHR",
    size: size_of::<vk::MemoryGetFdInfoKHR>(),
    align: align_of::<vk::MemoryGetFdInfoKHR>(),
    structure_type: Some(vk::StructureType::MEMORY_GET_FD_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalMemoryFd)],
    fields: &[
        member(
            "memory",
            offset_of!(vk::MemoryGetFdInfoKHR, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::MemoryGetFdInfoKHR, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static MEMORY_GET_WIN32_HANDLE_INFO_KHR: StructInfo = StructInfo {
    name: "VkMemoryGetWin32HandleInfoKHR",
    size: size_of::<vk::MemoryGetWin32HandleInfoKHR>(),
    align: align_of::<vk::MemoryGetWin32HandleInfoKHR>(),
    structure_type: Some(vk::StructureType::MEMORY_GET_WIN32_HANDLE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalMemoryWin32)],
    fields: &[
        member(
            "memory",
            offset_of!(vk::MemoryGetWin32HandleInfoKHR, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::MemoryGetWin32HandleInfoKHR, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static MEMORY_RANGE_BARRIER_KHR: StructInfo = StructInfo {
    name: "VkMemoryRangeBarrierKHR",
    size: size_of::<vk::MemoryRangeBarrierKHR>(),
    align: align_of::<vk::MemoryRangeBarrierKHR>(),
    structure_type: Some(vk::StructureType::MEMORY_RANGE_BARRIER_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "srcStageMask",
            offset_of!(vk::MemoryRangeBarrierKHR, src_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "srcAccessMask",
            offset_of!(vk::MemoryRangeBarrierKHR, src_access_mask),
            Flags(&ACCESS_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstStageMask",
            offset_of!(vk::MemoryRangeBarrierKHR, dst_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstAccessMask",
            offset_of!(vk::MemoryRangeBarrierKHR, dst_access_mask),
            Flags(&ACCESS_FLAGS2),
            Value,
            OPTIONAL | VALID,
        ),
        member("srcQueueFamilyIndex", offset_of!(vk::MemoryRangeBarrierKHR, src_queue_family_index), U32, Value, NONE),
        member("dstQueueFamilyIndex", offset_of!(vk::MemoryRangeBarrierKHR, dst_queue_family_index), U32, Value, NONE),
        member(
            "addressRange",
            offset_of!(vk::MemoryRangeBarrierKHR, address_range),
            Struct(&DEVICE_ADDRESS_RANGE_KHR),
            Value,
            VALID,
        ),
        member(
            "addressFlags",
            offset_of!(vk::MemoryRangeBarrierKHR, address_flags),
            Flags(&ADDRESS_COMMAND_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static MEMORY_RANGE_BARRIERS_INFO_KHR: StructInfo = StructInfo {
    name: "VkMemoryRangeBarriersInfoKHR",
    size: size_of::<vk::MemoryRangeBarriersInfoKHR>(),
    align: align_of::<vk::MemoryRangeBarriersInfoKHR>(),
    structure_type: Some(vk::StructureType::MEMORY_RANGE_BARRIERS_INFO_KHR),
    extends: &[&DEPENDENCY_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member(
            "memoryRangeBarrierCount",
            offset_of!(vk::MemoryRangeBarriersInfoKHR, memory_range_barrier_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pMemoryRangeBarriers",
            offset_of!(vk::MemoryRangeBarriersInfoKHR, p_memory_range_barriers),
            Struct(&MEMORY_RANGE_BARRIER_KHR),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static MEMORY_WIN32_HANDLE_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkMemoryWin32HandlePropertiesKHR",
    size: size_of::<vk::MemoryWin32HandlePropertiesKHR>(),
    align: align_of::<vk::MemoryWin32HandlePropertiesKHR>(),
    structure_type: Some(vk::StructureType::MEMORY_WIN32_HANDLE_PROPERTIES_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalMemoryWin32)],
    fields: &[member(
        "memoryTypeBits",
        offset_of!(vk::MemoryWin32HandlePropertiesKHR, memory_type_bits),
        U32,
        Value,
        NONE,
    )],
};

pub static MICROMAP_TRIANGLE_KHR: StructInfo = StructInfo {
    name: "VkMicromapTriangleKHR",
    size: size_of::<vk::MicromapTriangleKHR>(),
    align: align_of::<vk::MicromapTriangleKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::ExtOpacityMicromap), Or, Ext(Extension::KhrOpacityMicromap)],
    fields: &[
        member("dataOffset", offset_of!(vk::MicromapTriangleKHR, data_offset), U32, Value, NONE),
        member("subdivisionLevel", offset_of!(vk::MicromapTriangleKHR, subdivision_level), U16, Value, NONE),
        member("format", offset_of!(vk::MicromapTriangleKHR, format), U16, Value, NONE),
    ],
};

pub static MICROMAP_USAGE_KHR: StructInfo = StructInfo {
    name: "VkMicromapUsageKHR",
    size: size_of::<vk::MicromapUsageKHR>(),
    align: align_of::<vk::MicromapUsageKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrOpacityMicromap)],
    fields: &[
        member("count", offset_of!(vk::MicromapUsageKHR, count), U32, Value, NONE),
        member("subdivisionLevel", offset_of!(vk::MicromapUsageKHR, subdivision_level), U32, Value, NONE),
        member("format", offset_of!(vk::MicromapUsageKHR, format), Enum(&OPACITY_MICROMAP_FORMAT_KHR), Value, VALID),
    ],
};

pub static PERFORMANCE_COUNTER_DESCRIPTION_KHR: StructInfo = StructInfo {
    name: "VkPerformanceCounterDescriptionKHR",
    size: size_of::<vk::PerformanceCounterDescriptionKHR>(),
    align: align_of::<vk::PerformanceCounterDescriptionKHR>(),
    structure_type: Some(vk::StructureType::PERFORMANCE_COUNTER_DESCRIPTION_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrPerformanceQuery)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PerformanceCounterDescriptionKHR, flags),
            Flags(&PERFORMANCE_COUNTER_DESCRIPTION_FLAGS_KHR),
            Value,
            OPTIONAL,
        ),
        member("name", offset_of!(vk::PerformanceCounterDescriptionKHR, name), Char, Inline(256, Fixed(256)), NONE),
        member(
            "category",
            offset_of!(vk::PerformanceCounterDescriptionKHR, category),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member(
            "description",
            offset_of!(vk::PerformanceCounterDescriptionKHR, description),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
    ],
};

pub static PERFORMANCE_COUNTER_KHR: StructInfo = StructInfo {
    name: "VkPerformanceCounterKHR",
    size: size_of::<vk::PerformanceCounterKHR>(),
    align: align_of::<vk::PerformanceCounterKHR>(),
    structure_type: Some(vk::StructureType::PERFORMANCE_COUNTER_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrPerformanceQuery)],
    fields: &[
        member("unit", offset_of!(vk::PerformanceCounterKHR, unit), Enum(&PERFORMANCE_COUNTER_UNIT_KHR), Value, NONE),
        member(
            "scope",
            offset_of!(vk::PerformanceCounterKHR, scope),
            Enum(&PERFORMANCE_COUNTER_SCOPE_KHR),
            Value,
            NONE,
        ),
        member(
            "storage",
            offset_of!(vk::PerformanceCounterKHR, storage),
            Enum(&PERFORMANCE_COUNTER_STORAGE_KHR),
            Value,
            NONE,
        ),
        member("uuid", offset_of!(vk::PerformanceCounterKHR, uuid), U8, Inline(16, Fixed(16)), NONE),
    ],
};

pub static PERFORMANCE_COUNTER_RESULT_KHR: StructInfo = StructInfo {
    name: "VkPerformanceCounterResultKHR",
    size: size_of::<vk::PerformanceCounterResultKHR>(),
    align: align_of::<vk::PerformanceCounterResultKHR>(),
    structure_type: None,
    extends: &[],
    traits: UNION,
    condition: &[Ext(Extension::KhrPerformanceQuery)],
    fields: &[
        member("int32", offset_of!(vk::PerformanceCounterResultKHR, int32), I32, Value, NONE),
        member("int64", offset_of!(vk::PerformanceCounterResultKHR, int64), I64, Value, NONE),
        member("uint32", offset_of!(vk::PerformanceCounterResultKHR, uint32), U32, Value, NONE),
        member("uint64", offset_of!(vk::PerformanceCounterResultKHR, uint64), U64, Value, NONE),
        member("float32", offset_of!(vk::PerformanceCounterResultKHR, float32), F32, Value, NONE),
        member("float64", offset_of!(vk::PerformanceCounterResultKHR, float64), F64, Value, NONE),
    ],
};

pub static PERFORMANCE_QUERY_SUBMIT_INFO_KHR: StructInfo = StructInfo {
    name: "VkPerformanceQuerySubmitInfoKHR",
    size: size_of::<vk::PerformanceQuerySubmitInfoKHR>(),
    align: align_of::<vk::PerformanceQuerySubmitInfoKHR>(),
    structure_type: Some(vk::StructureType::PERFORMANCE_QUERY_SUBMIT_INFO_KHR),
    extends: &[&SUBMIT_INFO, &SUBMIT_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::KhrPerformanceQuery)],
    fields: &[member(
        "counterPassIndex",
        offset_of!(vk::PerformanceQuerySubmitInfoKHR, counter_pass_index),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceAccelerationStructureFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceAccelerationStructureFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceAccelerationStructureFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "accelerationStructure",
            offset_of!(vk::PhysicalDeviceAccelerationStructureFeaturesKHR, acceleration_structure),
            Bool,
            Value,
            NONE,
        ),
        member(
            "accelerationStructureCaptureReplay",
            offset_of!(vk::PhysicalDeviceAccelerationStructureFeaturesKHR, acceleration_structure_capture_replay),
            Bool,
            Value,
            NONE,
        ),
        member(
            "accelerationStructureIndirectBuild",
            offset_of!(vk::PhysicalDeviceAccelerationStructureFeaturesKHR, acceleration_structure_indirect_build),
            Bool,
            Value,
            NONE,
        ),
        member(
            "accelerationStructureHostCommands",
            offset_of!(vk::PhysicalDeviceAccelerationStructureFeaturesKHR, acceleration_structure_host_commands),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingAccelerationStructureUpdateAfterBind",
            offset_of!(
                vk::PhysicalDeviceAccelerationStructureFeaturesKHR,
                descriptor_binding_acceleration_structure_update_after_bind
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceAccelerationStructurePropertiesKHR",
    size: size_of::<vk::PhysicalDeviceAccelerationStructurePropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceAccelerationStructurePropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ACCELERATION_STRUCTURE_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "maxGeometryCount",
            offset_of!(vk::PhysicalDeviceAccelerationStructurePropertiesKHR, max_geometry_count),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxInstanceCount",
            offset_of!(vk::PhysicalDeviceAccelerationStructurePropertiesKHR, max_instance_count),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxPrimitiveCount",
            offset_of!(vk::PhysicalDeviceAccelerationStructurePropertiesKHR, max_primitive_count),
            U64,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorAccelerationStructures",
            offset_of!(
                vk::PhysicalDeviceAccelerationStructurePropertiesKHR,
                max_per_stage_descriptor_acceleration_structures
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindAccelerationStructures",
            offset_of!(
                vk::PhysicalDeviceAccelerationStructurePropertiesKHR,
                max_per_stage_descriptor_update_after_bind_acceleration_structures
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetAccelerationStructures",
            offset_of!(
                vk::PhysicalDeviceAccelerationStructurePropertiesKHR,
                max_descriptor_set_acceleration_structures
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindAccelerationStructures",
            offset_of!(
                vk::PhysicalDeviceAccelerationStructurePropertiesKHR,
                max_descriptor_set_update_after_bind_acceleration_structures
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "minAccelerationStructureScratchOffsetAlignment",
            offset_of!(
                vk::PhysicalDeviceAccelerationStructurePropertiesKHR,
                min_acceleration_structure_scratch_offset_alignment
            ),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COMPUTE_SHADER_DERIVATIVES_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceComputeShaderDerivativesFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceComputeShaderDerivativesFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceComputeShaderDerivativesFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COMPUTE_SHADER_DERIVATIVES_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrComputeShaderDerivatives), Or, Ext(Extension::NvComputeShaderDerivatives)],
    fields: &[
        member(
            "computeDerivativeGroupQuads",
            offset_of!(vk::PhysicalDeviceComputeShaderDerivativesFeaturesKHR, compute_derivative_group_quads),
            Bool,
            Value,
            NONE,
        ),
        member(
            "computeDerivativeGroupLinear",
            offset_of!(vk::PhysicalDeviceComputeShaderDerivativesFeaturesKHR, compute_derivative_group_linear),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COMPUTE_SHADER_DERIVATIVES_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceComputeShaderDerivativesPropertiesKHR",
    size: size_of::<vk::PhysicalDeviceComputeShaderDerivativesPropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceComputeShaderDerivativesPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COMPUTE_SHADER_DERIVATIVES_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrComputeShaderDerivatives)],
    fields: &[member(
        "meshAndTaskShaderDerivatives",
        offset_of!(vk::PhysicalDeviceComputeShaderDerivativesPropertiesKHR, mesh_and_task_shader_derivatives),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrixFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrixFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrixFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrCooperativeMatrix)],
    fields: &[
        member(
            "cooperativeMatrix",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixFeaturesKHR, cooperative_matrix),
            Bool,
            Value,
            NONE,
        ),
        member(
            "cooperativeMatrixRobustBufferAccess",
            offset_of!(vk::PhysicalDeviceCooperativeMatrixFeaturesKHR, cooperative_matrix_robust_buffer_access),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCooperativeMatrixPropertiesKHR",
    size: size_of::<vk::PhysicalDeviceCooperativeMatrixPropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceCooperativeMatrixPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COOPERATIVE_MATRIX_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrCooperativeMatrix)],
    fields: &[member(
        "cooperativeMatrixSupportedStages",
        offset_of!(vk::PhysicalDeviceCooperativeMatrixPropertiesKHR, cooperative_matrix_supported_stages),
        Flags(&SHADER_STAGE_FLAGS),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCopyMemoryIndirectFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceCopyMemoryIndirectFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceCopyMemoryIndirectFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrCopyMemoryIndirect)],
    fields: &[
        member(
            "indirectMemoryCopy",
            offset_of!(vk::PhysicalDeviceCopyMemoryIndirectFeaturesKHR, indirect_memory_copy),
            Bool,
            Value,
            NONE,
        ),
        member(
            "indirectMemoryToImageCopy",
            offset_of!(vk::PhysicalDeviceCopyMemoryIndirectFeaturesKHR, indirect_memory_to_image_copy),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceCopyMemoryIndirectPropertiesKHR",
    size: size_of::<vk::PhysicalDeviceCopyMemoryIndirectPropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceCopyMemoryIndirectPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_COPY_MEMORY_INDIRECT_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrCopyMemoryIndirect), Or, Ext(Extension::NvCopyMemoryIndirect)],
    fields: &[member(
        "supportedQueues",
        offset_of!(vk::PhysicalDeviceCopyMemoryIndirectPropertiesKHR, supported_queues),
        Flags(&QUEUE_FLAGS),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DEPTH_CLAMP_ZERO_ONE_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDepthClampZeroOneFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceDepthClampZeroOneFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceDepthClampZeroOneFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEPTH_CLAMP_ZERO_ONE_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtDepthClampZeroOne), Or, Ext(Extension::KhrDepthClampZeroOne)],
    fields: &[member(
        "depthClampZeroOne",
        offset_of!(vk::PhysicalDeviceDepthClampZeroOneFeaturesKHR, depth_clamp_zero_one),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_DEVICE_ADDRESS_COMMANDS_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDeviceAddressCommandsFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceDeviceAddressCommandsFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceDeviceAddressCommandsFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEVICE_ADDRESS_COMMANDS_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[member(
        "deviceAddressCommands",
        offset_of!(vk::PhysicalDeviceDeviceAddressCommandsFeaturesKHR, device_address_commands),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_EXTENDED_FLAGS_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExtendedFlagsFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceExtendedFlagsFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceExtendedFlagsFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTENDED_FLAGS_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrExtendedFlags)],
    fields: &[member(
        "extendedFlags",
        offset_of!(vk::PhysicalDeviceExtendedFlagsFeaturesKHR, extended_flags),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FAULT_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFaultFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceFaultFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceFaultFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FAULT_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrDeviceFault)],
    fields: &[
        member("deviceFault", offset_of!(vk::PhysicalDeviceFaultFeaturesKHR, device_fault), Bool, Value, NONE),
        member(
            "deviceFaultVendorBinary",
            offset_of!(vk::PhysicalDeviceFaultFeaturesKHR, device_fault_vendor_binary),
            Bool,
            Value,
            NONE,
        ),
        member(
            "deviceFaultReportMasked",
            offset_of!(vk::PhysicalDeviceFaultFeaturesKHR, device_fault_report_masked),
            Bool,
            Value,
            NONE,
        ),
        member(
            "deviceFaultDeviceLostOnMasked",
            offset_of!(vk::PhysicalDeviceFaultFeaturesKHR, device_fault_device_lost_on_masked),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FAULT_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFaultPropertiesKHR",
    size: size_of::<vk::PhysicalDeviceFaultPropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceFaultPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FAULT_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrDeviceFault)],
    fields: &[member(
        "maxDeviceFaultCount",
        offset_of!(vk::PhysicalDeviceFaultPropertiesKHR, max_device_fault_count),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FRAGMENT_SHADER_BARYCENTRIC_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentShaderBarycentricFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceFragmentShaderBarycentricFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceFragmentShaderBarycentricFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_SHADER_BARYCENTRIC_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrFragmentShaderBarycentric), Or, Ext(Extension::NvFragmentShaderBarycentric)],
    fields: &[member(
        "fragmentShaderBarycentric",
        offset_of!(vk::PhysicalDeviceFragmentShaderBarycentricFeaturesKHR, fragment_shader_barycentric),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FRAGMENT_SHADER_BARYCENTRIC_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentShaderBarycentricPropertiesKHR",
    size: size_of::<vk::PhysicalDeviceFragmentShaderBarycentricPropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceFragmentShaderBarycentricPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_SHADER_BARYCENTRIC_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtProvokingVertex), Ext(Extension::KhrFragmentShaderBarycentric)],
    fields: &[member(
        "triStripVertexOrderIndependentOfProvokingVertex",
        offset_of!(
            vk::PhysicalDeviceFragmentShaderBarycentricPropertiesKHR,
            tri_strip_vertex_order_independent_of_provoking_vertex
        ),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentShadingRateFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceFragmentShadingRateFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceFragmentShadingRateFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrFragmentShadingRate)],
    fields: &[
        member(
            "pipelineFragmentShadingRate",
            offset_of!(vk::PhysicalDeviceFragmentShadingRateFeaturesKHR, pipeline_fragment_shading_rate),
            Bool,
            Value,
            NONE,
        ),
        member(
            "primitiveFragmentShadingRate",
            offset_of!(vk::PhysicalDeviceFragmentShadingRateFeaturesKHR, primitive_fragment_shading_rate),
            Bool,
            Value,
            NONE,
        ),
        member(
            "attachmentFragmentShadingRate",
            offset_of!(vk::PhysicalDeviceFragmentShadingRateFeaturesKHR, attachment_fragment_shading_rate),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentShadingRateKHR",
    size: size_of::<vk::PhysicalDeviceFragmentShadingRateKHR>(),
    align: align_of::<vk::PhysicalDeviceFragmentShadingRateKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrFragmentShadingRate)],
    fields: &[
        member(
            "sampleCounts",
            offset_of!(vk::PhysicalDeviceFragmentShadingRateKHR, sample_counts),
            Flags(&SAMPLE_COUNT_FLAGS),
            Value,
            NONE,
        ),
        member(
            "fragmentSize",
            offset_of!(vk::PhysicalDeviceFragmentShadingRateKHR, fragment_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFragmentShadingRatePropertiesKHR",
    size: size_of::<vk::PhysicalDeviceFragmentShadingRatePropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceFragmentShadingRatePropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FRAGMENT_SHADING_RATE_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrFragmentShadingRate)],
    fields: &[
        member(
            "minFragmentShadingRateAttachmentTexelSize",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                min_fragment_shading_rate_attachment_texel_size
            ),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxFragmentShadingRateAttachmentTexelSize",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                max_fragment_shading_rate_attachment_texel_size
            ),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxFragmentShadingRateAttachmentTexelSizeAspectRatio",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                max_fragment_shading_rate_attachment_texel_size_aspect_ratio
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "primitiveFragmentShadingRateWithMultipleViewports",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                primitive_fragment_shading_rate_with_multiple_viewports
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "layeredShadingRateAttachments",
            offset_of!(vk::PhysicalDeviceFragmentShadingRatePropertiesKHR, layered_shading_rate_attachments),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentShadingRateNonTrivialCombinerOps",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                fragment_shading_rate_non_trivial_combiner_ops
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxFragmentSize",
            offset_of!(vk::PhysicalDeviceFragmentShadingRatePropertiesKHR, max_fragment_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxFragmentSizeAspectRatio",
            offset_of!(vk::PhysicalDeviceFragmentShadingRatePropertiesKHR, max_fragment_size_aspect_ratio),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxFragmentShadingRateCoverageSamples",
            offset_of!(vk::PhysicalDeviceFragmentShadingRatePropertiesKHR, max_fragment_shading_rate_coverage_samples),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxFragmentShadingRateRasterizationSamples",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                max_fragment_shading_rate_rasterization_samples
            ),
            Enum(&SAMPLE_COUNT_FLAGS),
            Value,
            NONE,
        ),
        member(
            "fragmentShadingRateWithShaderDepthStencilWrites",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                fragment_shading_rate_with_shader_depth_stencil_writes
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentShadingRateWithSampleMask",
            offset_of!(vk::PhysicalDeviceFragmentShadingRatePropertiesKHR, fragment_shading_rate_with_sample_mask),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentShadingRateWithShaderSampleMask",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                fragment_shading_rate_with_shader_sample_mask
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentShadingRateWithConservativeRasterization",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                fragment_shading_rate_with_conservative_rasterization
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentShadingRateWithFragmentShaderInterlock",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                fragment_shading_rate_with_fragment_shader_interlock
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentShadingRateWithCustomSampleLocations",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                fragment_shading_rate_with_custom_sample_locations
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "fragmentShadingRateStrictMultiplyCombiner",
            offset_of!(
                vk::PhysicalDeviceFragmentShadingRatePropertiesKHR,
                fragment_shading_rate_strict_multiply_combiner
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_INTERNALLY_SYNCHRONIZED_QUEUES_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceInternallySynchronizedQueuesFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_INTERNALLY_SYNCHRONIZED_QUEUES_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrInternallySynchronizedQueues)],
    fields: &[member(
        "internallySynchronizedQueues",
        offset_of!(vk::PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR, internally_synchronized_queues),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_LAYERED_API_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceLayeredApiPropertiesKHR",
    size: size_of::<vk::PhysicalDeviceLayeredApiPropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceLayeredApiPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_LAYERED_API_PROPERTIES_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrMaintenance7)],
    fields: &[
        member("vendorID", offset_of!(vk::PhysicalDeviceLayeredApiPropertiesKHR, vendor_id), U32, Value, NONE),
        member("deviceID", offset_of!(vk::PhysicalDeviceLayeredApiPropertiesKHR, device_id), U32, Value, NONE),
        member(
            "layeredAPI",
            offset_of!(vk::PhysicalDeviceLayeredApiPropertiesKHR, layered_api),
            Enum(&PHYSICAL_DEVICE_LAYERED_API_KHR),
            Value,
            NONE,
        ),
        member(
            "deviceName",
            offset_of!(vk::PhysicalDeviceLayeredApiPropertiesKHR, device_name),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_LAYERED_API_PROPERTIES_LIST_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceLayeredApiPropertiesListKHR",
    size: size_of::<vk::PhysicalDeviceLayeredApiPropertiesListKHR>(),
    align: align_of::<vk::PhysicalDeviceLayeredApiPropertiesListKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_LAYERED_API_PROPERTIES_LIST_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: NONE,
    condition: &[Ext(Extension::KhrMaintenance7)],
    fields: &[
        member(
            "layeredApiCount",
            offset_of!(vk::PhysicalDeviceLayeredApiPropertiesListKHR, layered_api_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pLayeredApis",
            offset_of!(vk::PhysicalDeviceLayeredApiPropertiesListKHR, p_layered_apis),
            Struct(&PHYSICAL_DEVICE_LAYERED_API_PROPERTIES_KHR),
            Array(In(0)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static PHYSICAL_DEVICE_LAYERED_API_VULKAN_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceLayeredApiVulkanPropertiesKHR",
    size: size_of::<vk::PhysicalDeviceLayeredApiVulkanPropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceLayeredApiVulkanPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_LAYERED_API_VULKAN_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_LAYERED_API_PROPERTIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrMaintenance7)],
    fields: &[member(
        "properties",
        offset_of!(vk::PhysicalDeviceLayeredApiVulkanPropertiesKHR, properties),
        Struct(&PHYSICAL_DEVICE_PROPERTIES2),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAINTENANCE10_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance10FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceMaintenance10FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceMaintenance10FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_10_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrMaintenance10)],
    fields: &[member(
        "maintenance10",
        offset_of!(vk::PhysicalDeviceMaintenance10FeaturesKHR, maintenance10),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAINTENANCE10_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance10PropertiesKHR",
    size: size_of::<vk::PhysicalDeviceMaintenance10PropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceMaintenance10PropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_10_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrMaintenance10)],
    fields: &[
        member(
            "rgba4OpaqueBlackSwizzled",
            offset_of!(vk::PhysicalDeviceMaintenance10PropertiesKHR, rgba4_opaque_black_swizzled),
            Bool,
            Value,
            NONE,
        ),
        member(
            "resolveSrgbFormatAppliesTransferFunction",
            offset_of!(vk::PhysicalDeviceMaintenance10PropertiesKHR, resolve_srgb_format_applies_transfer_function),
            Bool,
            Value,
            NONE,
        ),
        member(
            "resolveSrgbFormatSupportsTransferFunctionControl",
            offset_of!(
                vk::PhysicalDeviceMaintenance10PropertiesKHR,
                resolve_srgb_format_supports_transfer_function_control
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MAINTENANCE11_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance11FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceMaintenance11FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceMaintenance11FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_11_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrMaintenance11)],
    fields: &[member(
        "maintenance11",
        offset_of!(vk::PhysicalDeviceMaintenance11FeaturesKHR, maintenance11),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAINTENANCE7_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance7FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceMaintenance7FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceMaintenance7FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_7_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrMaintenance7)],
    fields: &[member(
        "maintenance7",
        offset_of!(vk::PhysicalDeviceMaintenance7FeaturesKHR, maintenance7),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAINTENANCE7_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance7PropertiesKHR",
    size: size_of::<vk::PhysicalDeviceMaintenance7PropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceMaintenance7PropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_7_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrMaintenance7)],
    fields: &[
        member(
            "robustFragmentShadingRateAttachmentAccess",
            offset_of!(vk::PhysicalDeviceMaintenance7PropertiesKHR, robust_fragment_shading_rate_attachment_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "separateDepthStencilAttachmentAccess",
            offset_of!(vk::PhysicalDeviceMaintenance7PropertiesKHR, separate_depth_stencil_attachment_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetTotalUniformBuffersDynamic",
            offset_of!(vk::PhysicalDeviceMaintenance7PropertiesKHR, max_descriptor_set_total_uniform_buffers_dynamic),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetTotalStorageBuffersDynamic",
            offset_of!(vk::PhysicalDeviceMaintenance7PropertiesKHR, max_descriptor_set_total_storage_buffers_dynamic),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetTotalBuffersDynamic",
            offset_of!(vk::PhysicalDeviceMaintenance7PropertiesKHR, max_descriptor_set_total_buffers_dynamic),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindTotalUniformBuffersDynamic",
            offset_of!(
                vk::PhysicalDeviceMaintenance7PropertiesKHR,
                max_descriptor_set_update_after_bind_total_uniform_buffers_dynamic
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindTotalStorageBuffersDynamic",
            offset_of!(
                vk::PhysicalDeviceMaintenance7PropertiesKHR,
                max_descriptor_set_update_after_bind_total_storage_buffers_dynamic
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindTotalBuffersDynamic",
            offset_of!(
                vk::PhysicalDeviceMaintenance7PropertiesKHR,
                max_descriptor_set_update_after_bind_total_buffers_dynamic
            ),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MAINTENANCE8_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance8FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceMaintenance8FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceMaintenance8FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_8_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrMaintenance8)],
    fields: &[member(
        "maintenance8",
        offset_of!(vk::PhysicalDeviceMaintenance8FeaturesKHR, maintenance8),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAINTENANCE9_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance9FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceMaintenance9FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceMaintenance9FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_9_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrMaintenance9)],
    fields: &[member(
        "maintenance9",
        offset_of!(vk::PhysicalDeviceMaintenance9FeaturesKHR, maintenance9),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MAINTENANCE9_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance9PropertiesKHR",
    size: size_of::<vk::PhysicalDeviceMaintenance9PropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceMaintenance9PropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_9_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrMaintenance9)],
    fields: &[
        member(
            "image2DViewOf3DSparse",
            offset_of!(vk::PhysicalDeviceMaintenance9PropertiesKHR, image2_d_view_of3_d_sparse),
            Bool,
            Value,
            NONE,
        ),
        member(
            "defaultVertexAttributeValue",
            offset_of!(vk::PhysicalDeviceMaintenance9PropertiesKHR, default_vertex_attribute_value),
            Enum(&DEFAULT_VERTEX_ATTRIBUTE_VALUE_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceOpacityMicromapFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceOpacityMicromapFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceOpacityMicromapFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrOpacityMicromap)],
    fields: &[member(
        "micromap",
        offset_of!(vk::PhysicalDeviceOpacityMicromapFeaturesKHR, micromap),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_OPACITY_MICROMAP_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceOpacityMicromapPropertiesKHR",
    size: size_of::<vk::PhysicalDeviceOpacityMicromapPropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceOpacityMicromapPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_OPACITY_MICROMAP_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrOpacityMicromap)],
    fields: &[
        member(
            "maxOpacity2StateSubdivisionLevel",
            offset_of!(vk::PhysicalDeviceOpacityMicromapPropertiesKHR, max_opacity2_state_subdivision_level),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxOpacity4StateSubdivisionLevel",
            offset_of!(vk::PhysicalDeviceOpacityMicromapPropertiesKHR, max_opacity4_state_subdivision_level),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxOpacityLossy4StateSubdivisionLevel",
            offset_of!(vk::PhysicalDeviceOpacityMicromapPropertiesKHR, max_opacity_lossy4_state_subdivision_level),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMicromapTriangles",
            offset_of!(vk::PhysicalDeviceOpacityMicromapPropertiesKHR, max_micromap_triangles),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PERFORMANCE_QUERY_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePerformanceQueryFeaturesKHR",
    size: size_of::<vk::PhysicalDevicePerformanceQueryFeaturesKHR>(),
    align: align_of::<vk::PhysicalDevicePerformanceQueryFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PERFORMANCE_QUERY_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPerformanceQuery)],
    fields: &[
        member(
            "performanceCounterQueryPools",
            offset_of!(vk::PhysicalDevicePerformanceQueryFeaturesKHR, performance_counter_query_pools),
            Bool,
            Value,
            NONE,
        ),
        member(
            "performanceCounterMultipleQueryPools",
            offset_of!(vk::PhysicalDevicePerformanceQueryFeaturesKHR, performance_counter_multiple_query_pools),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PERFORMANCE_QUERY_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePerformanceQueryPropertiesKHR",
    size: size_of::<vk::PhysicalDevicePerformanceQueryPropertiesKHR>(),
    align: align_of::<vk::PhysicalDevicePerformanceQueryPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PERFORMANCE_QUERY_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrPerformanceQuery)],
    fields: &[member(
        "allowCommandBufferQueryCopies",
        offset_of!(vk::PhysicalDevicePerformanceQueryPropertiesKHR, allow_command_buffer_query_copies),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PIPELINE_BINARY_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelineBinaryFeaturesKHR",
    size: size_of::<vk::PhysicalDevicePipelineBinaryFeaturesKHR>(),
    align: align_of::<vk::PhysicalDevicePipelineBinaryFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_BINARY_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[member(
        "pipelineBinaries",
        offset_of!(vk::PhysicalDevicePipelineBinaryFeaturesKHR, pipeline_binaries),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PIPELINE_BINARY_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelineBinaryPropertiesKHR",
    size: size_of::<vk::PhysicalDevicePipelineBinaryPropertiesKHR>(),
    align: align_of::<vk::PhysicalDevicePipelineBinaryPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_BINARY_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[
        member(
            "pipelineBinaryInternalCache",
            offset_of!(vk::PhysicalDevicePipelineBinaryPropertiesKHR, pipeline_binary_internal_cache),
            Bool,
            Value,
            NONE,
        ),
        member(
            "pipelineBinaryInternalCacheControl",
            offset_of!(vk::PhysicalDevicePipelineBinaryPropertiesKHR, pipeline_binary_internal_cache_control),
            Bool,
            Value,
            NONE,
        ),
        member(
            "pipelineBinaryPrefersInternalCache",
            offset_of!(vk::PhysicalDevicePipelineBinaryPropertiesKHR, pipeline_binary_prefers_internal_cache),
            Bool,
            Value,
            NONE,
        ),
        member(
            "pipelineBinaryPrecompiledInternalCache",
            offset_of!(vk::PhysicalDevicePipelineBinaryPropertiesKHR, pipeline_binary_precompiled_internal_cache),
            Bool,
            Value,
            NONE,
        ),
        member(
            "pipelineBinaryCompressedData",
            offset_of!(vk::PhysicalDevicePipelineBinaryPropertiesKHR, pipeline_binary_compressed_data),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelineExecutablePropertiesFeaturesKHR",
    size: size_of::<vk::PhysicalDevicePipelineExecutablePropertiesFeaturesKHR>(),
    align: align_of::<vk::PhysicalDevicePipelineExecutablePropertiesFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_EXECUTABLE_PROPERTIES_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPipelineExecutableProperties)],
    fields: &[member(
        "pipelineExecutableInfo",
        offset_of!(vk::PhysicalDevicePipelineExecutablePropertiesFeaturesKHR, pipeline_executable_info),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PIPELINE_LIBRARY_GROUP_HANDLES_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR",
    size: size_of::<vk::PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR>(),
    align: align_of::<vk::PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PIPELINE_LIBRARY_GROUP_HANDLES_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtPipelineLibraryGroupHandles), Or, Ext(Extension::KhrPipelineLibraryGroupHandles)],
    fields: &[member(
        "pipelineLibraryGroupHandles",
        offset_of!(vk::PhysicalDevicePipelineLibraryGroupHandlesFeaturesKHR, pipeline_library_group_handles),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePortabilitySubsetFeaturesKHR",
    size: size_of::<vk::PhysicalDevicePortabilitySubsetFeaturesKHR>(),
    align: align_of::<vk::PhysicalDevicePortabilitySubsetFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PORTABILITY_SUBSET_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPortabilitySubset)],
    fields: &[
        member(
            "constantAlphaColorBlendFactors",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, constant_alpha_color_blend_factors),
            Bool,
            Value,
            NONE,
        ),
        member("events", offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, events), Bool, Value, NONE),
        member(
            "imageViewFormatReinterpretation",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, image_view_format_reinterpretation),
            Bool,
            Value,
            NONE,
        ),
        member(
            "imageViewFormatSwizzle",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, image_view_format_swizzle),
            Bool,
            Value,
            NONE,
        ),
        member(
            "imageView2DOn3DImage",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, image_view2_d_on3_d_image),
            Bool,
            Value,
            NONE,
        ),
        member(
            "multisampleArrayImage",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, multisample_array_image),
            Bool,
            Value,
            NONE,
        ),
        member(
            "mutableComparisonSamplers",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, mutable_comparison_samplers),
            Bool,
            Value,
            NONE,
        ),
        member(
            "pointPolygons",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, point_polygons),
            Bool,
            Value,
            NONE,
        ),
        member(
            "samplerMipLodBias",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, sampler_mip_lod_bias),
            Bool,
            Value,
            NONE,
        ),
        member(
            "separateStencilMaskRef",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, separate_stencil_mask_ref),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSampleRateInterpolationFunctions",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, shader_sample_rate_interpolation_functions),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tessellationIsolines",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, tessellation_isolines),
            Bool,
            Value,
            NONE,
        ),
        member(
            "tessellationPointMode",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, tessellation_point_mode),
            Bool,
            Value,
            NONE,
        ),
        member(
            "triangleFans",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, triangle_fans),
            Bool,
            Value,
            NONE,
        ),
        member(
            "vertexAttributeAccessBeyondStride",
            offset_of!(vk::PhysicalDevicePortabilitySubsetFeaturesKHR, vertex_attribute_access_beyond_stride),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_PORTABILITY_SUBSET_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePortabilitySubsetPropertiesKHR",
    size: size_of::<vk::PhysicalDevicePortabilitySubsetPropertiesKHR>(),
    align: align_of::<vk::PhysicalDevicePortabilitySubsetPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PORTABILITY_SUBSET_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrPortabilitySubset)],
    fields: &[member(
        "minVertexInputBindingStrideAlignment",
        offset_of!(vk::PhysicalDevicePortabilitySubsetPropertiesKHR, min_vertex_input_binding_stride_alignment),
        U32,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PRESENT_ID2_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePresentId2FeaturesKHR",
    size: size_of::<vk::PhysicalDevicePresentId2FeaturesKHR>(),
    align: align_of::<vk::PhysicalDevicePresentId2FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRESENT_ID_2_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPresentId2)],
    fields: &[member(
        "presentId2",
        offset_of!(vk::PhysicalDevicePresentId2FeaturesKHR, present_id2),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PRESENT_ID_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePresentIdFeaturesKHR",
    size: size_of::<vk::PhysicalDevicePresentIdFeaturesKHR>(),
    align: align_of::<vk::PhysicalDevicePresentIdFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRESENT_ID_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPresentId)],
    fields: &[member("presentId", offset_of!(vk::PhysicalDevicePresentIdFeaturesKHR, present_id), Bool, Value, NONE)],
};

pub static PHYSICAL_DEVICE_PRESENT_MODE_FIFO_LATEST_READY_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePresentModeFifoLatestReadyFeaturesKHR",
    size: size_of::<vk::PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR>(),
    align: align_of::<vk::PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRESENT_MODE_FIFO_LATEST_READY_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtPresentModeFifoLatestReady), Or, Ext(Extension::KhrPresentModeFifoLatestReady)],
    fields: &[member(
        "presentModeFifoLatestReady",
        offset_of!(vk::PhysicalDevicePresentModeFifoLatestReadyFeaturesKHR, present_mode_fifo_latest_ready),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PRESENT_WAIT2_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePresentWait2FeaturesKHR",
    size: size_of::<vk::PhysicalDevicePresentWait2FeaturesKHR>(),
    align: align_of::<vk::PhysicalDevicePresentWait2FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRESENT_WAIT_2_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPresentWait2)],
    fields: &[member(
        "presentWait2",
        offset_of!(vk::PhysicalDevicePresentWait2FeaturesKHR, present_wait2),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PRESENT_WAIT_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDevicePresentWaitFeaturesKHR",
    size: size_of::<vk::PhysicalDevicePresentWaitFeaturesKHR>(),
    align: align_of::<vk::PhysicalDevicePresentWaitFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PRESENT_WAIT_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPresentWait)],
    fields: &[member(
        "presentWait",
        offset_of!(vk::PhysicalDevicePresentWaitFeaturesKHR, present_wait),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_RAY_QUERY_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayQueryFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceRayQueryFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceRayQueryFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_QUERY_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrRayQuery)],
    fields: &[member("rayQuery", offset_of!(vk::PhysicalDeviceRayQueryFeaturesKHR, ray_query), Bool, Value, NONE)],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_MAINTENANCE1_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingMaintenance1FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceRayTracingMaintenance1FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceRayTracingMaintenance1FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_MAINTENANCE_1_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrRayTracingMaintenance1)],
    fields: &[
        member(
            "rayTracingMaintenance1",
            offset_of!(vk::PhysicalDeviceRayTracingMaintenance1FeaturesKHR, ray_tracing_maintenance1),
            Bool,
            Value,
            NONE,
        ),
        member(
            "rayTracingPipelineTraceRaysIndirect2",
            offset_of!(vk::PhysicalDeviceRayTracingMaintenance1FeaturesKHR, ray_tracing_pipeline_trace_rays_indirect2),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingPipelineFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceRayTracingPipelineFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceRayTracingPipelineFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrRayTracingPipeline)],
    fields: &[
        member(
            "rayTracingPipeline",
            offset_of!(vk::PhysicalDeviceRayTracingPipelineFeaturesKHR, ray_tracing_pipeline),
            Bool,
            Value,
            NONE,
        ),
        member(
            "rayTracingPipelineShaderGroupHandleCaptureReplay",
            offset_of!(
                vk::PhysicalDeviceRayTracingPipelineFeaturesKHR,
                ray_tracing_pipeline_shader_group_handle_capture_replay
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "rayTracingPipelineShaderGroupHandleCaptureReplayMixed",
            offset_of!(
                vk::PhysicalDeviceRayTracingPipelineFeaturesKHR,
                ray_tracing_pipeline_shader_group_handle_capture_replay_mixed
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "rayTracingPipelineTraceRaysIndirect",
            offset_of!(vk::PhysicalDeviceRayTracingPipelineFeaturesKHR, ray_tracing_pipeline_trace_rays_indirect),
            Bool,
            Value,
            NONE,
        ),
        member(
            "rayTraversalPrimitiveCulling",
            offset_of!(vk::PhysicalDeviceRayTracingPipelineFeaturesKHR, ray_traversal_primitive_culling),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingPipelinePropertiesKHR",
    size: size_of::<vk::PhysicalDeviceRayTracingPipelinePropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceRayTracingPipelinePropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_PIPELINE_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrRayTracingPipeline)],
    fields: &[
        member(
            "shaderGroupHandleSize",
            offset_of!(vk::PhysicalDeviceRayTracingPipelinePropertiesKHR, shader_group_handle_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxRayRecursionDepth",
            offset_of!(vk::PhysicalDeviceRayTracingPipelinePropertiesKHR, max_ray_recursion_depth),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxShaderGroupStride",
            offset_of!(vk::PhysicalDeviceRayTracingPipelinePropertiesKHR, max_shader_group_stride),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderGroupBaseAlignment",
            offset_of!(vk::PhysicalDeviceRayTracingPipelinePropertiesKHR, shader_group_base_alignment),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderGroupHandleCaptureReplaySize",
            offset_of!(vk::PhysicalDeviceRayTracingPipelinePropertiesKHR, shader_group_handle_capture_replay_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxRayDispatchInvocationCount",
            offset_of!(vk::PhysicalDeviceRayTracingPipelinePropertiesKHR, max_ray_dispatch_invocation_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderGroupHandleAlignment",
            offset_of!(vk::PhysicalDeviceRayTracingPipelinePropertiesKHR, shader_group_handle_alignment),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxRayHitAttributeSize",
            offset_of!(vk::PhysicalDeviceRayTracingPipelinePropertiesKHR, max_ray_hit_attribute_size),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_RAY_TRACING_POSITION_FETCH_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRayTracingPositionFetchFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceRayTracingPositionFetchFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceRayTracingPositionFetchFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_RAY_TRACING_POSITION_FETCH_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrRayTracingPositionFetch)],
    fields: &[member(
        "rayTracingPositionFetch",
        offset_of!(vk::PhysicalDeviceRayTracingPositionFetchFeaturesKHR, ray_tracing_position_fetch),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_ROBUSTNESS2_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRobustness2FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceRobustness2FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceRobustness2FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ROBUSTNESS_2_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtRobustness2), Or, Ext(Extension::KhrRobustness2)],
    fields: &[
        member(
            "robustBufferAccess2",
            offset_of!(vk::PhysicalDeviceRobustness2FeaturesKHR, robust_buffer_access2),
            Bool,
            Value,
            NONE,
        ),
        member(
            "robustImageAccess2",
            offset_of!(vk::PhysicalDeviceRobustness2FeaturesKHR, robust_image_access2),
            Bool,
            Value,
            NONE,
        ),
        member(
            "nullDescriptor",
            offset_of!(vk::PhysicalDeviceRobustness2FeaturesKHR, null_descriptor),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_ROBUSTNESS2_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceRobustness2PropertiesKHR",
    size: size_of::<vk::PhysicalDeviceRobustness2PropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceRobustness2PropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ROBUSTNESS_2_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::ExtRobustness2), Or, Ext(Extension::KhrRobustness2)],
    fields: &[
        member(
            "robustStorageBufferAccessSizeAlignment",
            offset_of!(vk::PhysicalDeviceRobustness2PropertiesKHR, robust_storage_buffer_access_size_alignment),
            U64,
            Value,
            NONE,
        ),
        member(
            "robustUniformBufferAccessSizeAlignment",
            offset_of!(vk::PhysicalDeviceRobustness2PropertiesKHR, robust_uniform_buffer_access_size_alignment),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_ABORT_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderAbortFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceShaderAbortFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderAbortFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_ABORT_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderAbort)],
    fields: &[member(
        "shaderAbort",
        offset_of!(vk::PhysicalDeviceShaderAbortFeaturesKHR, shader_abort),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_ABORT_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderAbortPropertiesKHR",
    size: size_of::<vk::PhysicalDeviceShaderAbortPropertiesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderAbortPropertiesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_ABORT_PROPERTIES_KHR),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderAbort)],
    fields: &[member(
        "maxShaderAbortMessageSize",
        offset_of!(vk::PhysicalDeviceShaderAbortPropertiesKHR, max_shader_abort_message_size),
        U64,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_BFLOAT16_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderBfloat16FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceShaderBfloat16FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderBfloat16FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_BFLOAT16_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderBfloat16)],
    fields: &[
        member(
            "shaderBFloat16Type",
            offset_of!(vk::PhysicalDeviceShaderBfloat16FeaturesKHR, shader_b_float16_type),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderBFloat16DotProduct",
            offset_of!(vk::PhysicalDeviceShaderBfloat16FeaturesKHR, shader_b_float16_dot_product),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderBFloat16CooperativeMatrix",
            offset_of!(vk::PhysicalDeviceShaderBfloat16FeaturesKHR, shader_b_float16_cooperative_matrix),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_CLOCK_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderClockFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceShaderClockFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderClockFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_CLOCK_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderClock)],
    fields: &[
        member(
            "shaderSubgroupClock",
            offset_of!(vk::PhysicalDeviceShaderClockFeaturesKHR, shader_subgroup_clock),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDeviceClock",
            offset_of!(vk::PhysicalDeviceShaderClockFeaturesKHR, shader_device_clock),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_CONSTANT_DATA_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderConstantDataFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceShaderConstantDataFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderConstantDataFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_CONSTANT_DATA_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderConstantData)],
    fields: &[member(
        "shaderConstantData",
        offset_of!(vk::PhysicalDeviceShaderConstantDataFeaturesKHR, shader_constant_data),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_FMA_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderFmaFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceShaderFmaFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderFmaFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_FMA_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderFma)],
    fields: &[
        member(
            "shaderFmaFloat16",
            offset_of!(vk::PhysicalDeviceShaderFmaFeaturesKHR, shader_fma_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderFmaFloat32",
            offset_of!(vk::PhysicalDeviceShaderFmaFeaturesKHR, shader_fma_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderFmaFloat64",
            offset_of!(vk::PhysicalDeviceShaderFmaFeaturesKHR, shader_fma_float64),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_MAXIMAL_RECONVERGENCE_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderMaximalReconvergenceFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_MAXIMAL_RECONVERGENCE_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderMaximalReconvergence)],
    fields: &[member(
        "shaderMaximalReconvergence",
        offset_of!(vk::PhysicalDeviceShaderMaximalReconvergenceFeaturesKHR, shader_maximal_reconvergence),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_QUAD_CONTROL_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderQuadControlFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceShaderQuadControlFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderQuadControlFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_QUAD_CONTROL_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderQuadControl)],
    fields: &[member(
        "shaderQuadControl",
        offset_of!(vk::PhysicalDeviceShaderQuadControlFeaturesKHR, shader_quad_control),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_RELAXED_EXTENDED_INSTRUCTION_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_RELAXED_EXTENDED_INSTRUCTION_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderRelaxedExtendedInstruction)],
    fields: &[member(
        "shaderRelaxedExtendedInstruction",
        offset_of!(vk::PhysicalDeviceShaderRelaxedExtendedInstructionFeaturesKHR, shader_relaxed_extended_instruction),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_SUBGROUP_UNIFORM_CONTROL_FLOW_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_SUBGROUP_UNIFORM_CONTROL_FLOW_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderSubgroupUniformControlFlow)],
    fields: &[member(
        "shaderSubgroupUniformControlFlow",
        offset_of!(vk::PhysicalDeviceShaderSubgroupUniformControlFlowFeaturesKHR, shader_subgroup_uniform_control_flow),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_UNTYPED_POINTERS_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderUntypedPointersFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceShaderUntypedPointersFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceShaderUntypedPointersFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_UNTYPED_POINTERS_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrShaderUntypedPointers)],
    fields: &[member(
        "shaderUntypedPointers",
        offset_of!(vk::PhysicalDeviceShaderUntypedPointersFeaturesKHR, shader_untyped_pointers),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SURFACE_INFO2_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSurfaceInfo2KHR",
    size: size_of::<vk::PhysicalDeviceSurfaceInfo2KHR>(),
    align: align_of::<vk::PhysicalDeviceSurfaceInfo2KHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SURFACE_INFO_2_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrGetSurfaceCapabilities2)],
    fields: &[member(
        "surface",
        offset_of!(vk::PhysicalDeviceSurfaceInfo2KHR, surface),
        Handle(vk::ObjectType::SURFACE_KHR),
        Value,
        OPTIONAL,
    )],
};

pub static PHYSICAL_DEVICE_SWAPCHAIN_MAINTENANCE1_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSwapchainMaintenance1FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceSwapchainMaintenance1FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceSwapchainMaintenance1FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SWAPCHAIN_MAINTENANCE_1_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::ExtSwapchainMaintenance1), Or, Ext(Extension::KhrSwapchainMaintenance1)],
    fields: &[member(
        "swapchainMaintenance1",
        offset_of!(vk::PhysicalDeviceSwapchainMaintenance1FeaturesKHR, swapchain_maintenance1),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_UNIFIED_IMAGE_LAYOUTS_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceUnifiedImageLayoutsFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceUnifiedImageLayoutsFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceUnifiedImageLayoutsFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_UNIFIED_IMAGE_LAYOUTS_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrUnifiedImageLayouts)],
    fields: &[
        member(
            "unifiedImageLayouts",
            offset_of!(vk::PhysicalDeviceUnifiedImageLayoutsFeaturesKHR, unified_image_layouts),
            Bool,
            Value,
            NONE,
        ),
        member(
            "unifiedImageLayoutsVideo",
            offset_of!(vk::PhysicalDeviceUnifiedImageLayoutsFeaturesKHR, unified_image_layouts_video),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VIDEO_DECODE_VP9_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVideoDecodeVP9FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceVideoDecodeVP9FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceVideoDecodeVP9FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VIDEO_DECODE_VP9_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeVp9)],
    fields: &[member(
        "videoDecodeVP9",
        offset_of!(vk::PhysicalDeviceVideoDecodeVP9FeaturesKHR, video_decode_vp9),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_VIDEO_ENCODE_AV1_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVideoEncodeAV1FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceVideoEncodeAV1FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceVideoEncodeAV1FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VIDEO_ENCODE_AV1_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[member(
        "videoEncodeAV1",
        offset_of!(vk::PhysicalDeviceVideoEncodeAV1FeaturesKHR, video_encode_av1),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_VIDEO_ENCODE_FEEDBACK2_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVideoEncodeFeedback2FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceVideoEncodeFeedback2FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceVideoEncodeFeedback2FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VIDEO_ENCODE_FEEDBACK_2_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeFeedback2)],
    fields: &[member(
        "videoEncodeFeedback2",
        offset_of!(vk::PhysicalDeviceVideoEncodeFeedback2FeaturesKHR, video_encode_feedback2),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_VIDEO_ENCODE_INTRA_REFRESH_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VIDEO_ENCODE_INTRA_REFRESH_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeIntraRefresh)],
    fields: &[member(
        "videoEncodeIntraRefresh",
        offset_of!(vk::PhysicalDeviceVideoEncodeIntraRefreshFeaturesKHR, video_encode_intra_refresh),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_VIDEO_ENCODE_QUALITY_LEVEL_INFO_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVideoEncodeQualityLevelInfoKHR",
    size: size_of::<vk::PhysicalDeviceVideoEncodeQualityLevelInfoKHR>(),
    align: align_of::<vk::PhysicalDeviceVideoEncodeQualityLevelInfoKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VIDEO_ENCODE_QUALITY_LEVEL_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[
        member(
            "pVideoProfile",
            offset_of!(vk::PhysicalDeviceVideoEncodeQualityLevelInfoKHR, p_video_profile),
            Struct(&VIDEO_PROFILE_INFO_KHR),
            Pointer,
            VALID,
        ),
        member(
            "qualityLevel",
            offset_of!(vk::PhysicalDeviceVideoEncodeQualityLevelInfoKHR, quality_level),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VIDEO_ENCODE_QUANTIZATION_MAP_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VIDEO_ENCODE_QUANTIZATION_MAP_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeQuantizationMap)],
    fields: &[member(
        "videoEncodeQuantizationMap",
        offset_of!(vk::PhysicalDeviceVideoEncodeQuantizationMapFeaturesKHR, video_encode_quantization_map),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_VIDEO_FORMAT_INFO_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVideoFormatInfoKHR",
    size: size_of::<vk::PhysicalDeviceVideoFormatInfoKHR>(),
    align: align_of::<vk::PhysicalDeviceVideoFormatInfoKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VIDEO_FORMAT_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[member(
        "imageUsage",
        offset_of!(vk::PhysicalDeviceVideoFormatInfoKHR, image_usage),
        Flags(&IMAGE_USAGE_FLAGS),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static PHYSICAL_DEVICE_VIDEO_MAINTENANCE1_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVideoMaintenance1FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceVideoMaintenance1FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceVideoMaintenance1FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VIDEO_MAINTENANCE_1_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoMaintenance1)],
    fields: &[member(
        "videoMaintenance1",
        offset_of!(vk::PhysicalDeviceVideoMaintenance1FeaturesKHR, video_maintenance1),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_VIDEO_MAINTENANCE2_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVideoMaintenance2FeaturesKHR",
    size: size_of::<vk::PhysicalDeviceVideoMaintenance2FeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceVideoMaintenance2FeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VIDEO_MAINTENANCE_2_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoMaintenance2)],
    fields: &[member(
        "videoMaintenance2",
        offset_of!(vk::PhysicalDeviceVideoMaintenance2FeaturesKHR, video_maintenance2),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_WORKGROUP_MEMORY_EXPLICIT_LAYOUT_FEATURES_KHR: StructInfo = StructInfo {
    name: "VkPhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR",
    size: size_of::<vk::PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR>(),
    align: align_of::<vk::PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_WORKGROUP_MEMORY_EXPLICIT_LAYOUT_FEATURES_KHR),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrWorkgroupMemoryExplicitLayout)],
    fields: &[
        member(
            "workgroupMemoryExplicitLayout",
            offset_of!(vk::PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR, workgroup_memory_explicit_layout),
            Bool,
            Value,
            NONE,
        ),
        member(
            "workgroupMemoryExplicitLayoutScalarBlockLayout",
            offset_of!(
                vk::PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR,
                workgroup_memory_explicit_layout_scalar_block_layout
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "workgroupMemoryExplicitLayout8BitAccess",
            offset_of!(
                vk::PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR,
                workgroup_memory_explicit_layout8_bit_access
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "workgroupMemoryExplicitLayout16BitAccess",
            offset_of!(
                vk::PhysicalDeviceWorkgroupMemoryExplicitLayoutFeaturesKHR,
                workgroup_memory_explicit_layout16_bit_access
            ),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PIPELINE_BINARY_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkPipelineBinaryCreateInfoKHR",
    size: size_of::<vk::PipelineBinaryCreateInfoKHR>(),
    align: align_of::<vk::PipelineBinaryCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_BINARY_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[
        member(
            "pKeysAndDataInfo",
            offset_of!(vk::PipelineBinaryCreateInfoKHR, p_keys_and_data_info),
            Struct(&PIPELINE_BINARY_KEYS_AND_DATA_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pipeline",
            offset_of!(vk::PipelineBinaryCreateInfoKHR, pipeline),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "pPipelineCreateInfo",
            offset_of!(vk::PipelineBinaryCreateInfoKHR, p_pipeline_create_info),
            Struct(&PIPELINE_CREATE_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static PIPELINE_BINARY_DATA_INFO_KHR: StructInfo = StructInfo {
    name: "VkPipelineBinaryDataInfoKHR",
    size: size_of::<vk::PipelineBinaryDataInfoKHR>(),
    align: align_of::<vk::PipelineBinaryDataInfoKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_BINARY_DATA_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[member(
        "pipelineBinary",
        offset_of!(vk::PipelineBinaryDataInfoKHR, pipeline_binary),
        Handle(vk::ObjectType::PIPELINE_BINARY_KHR),
        Value,
        VALID,
    )],
};

pub static PIPELINE_BINARY_DATA_KHR: StructInfo = StructInfo {
    name: "VkPipelineBinaryDataKHR",
    size: size_of::<vk::PipelineBinaryDataKHR>(),
    align: align_of::<vk::PipelineBinaryDataKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[
        member("dataSize", offset_of!(vk::PipelineBinaryDataKHR, data_size), Usize, Value, LENGTH),
        member("pData", offset_of!(vk::PipelineBinaryDataKHR, p_data), Opaque, Array(In(0)), OUTPUT | VALID),
    ],
};

pub static PIPELINE_BINARY_HANDLES_INFO_KHR: StructInfo = StructInfo {
    name: "VkPipelineBinaryHandlesInfoKHR",
    size: size_of::<vk::PipelineBinaryHandlesInfoKHR>(),
    align: align_of::<vk::PipelineBinaryHandlesInfoKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_BINARY_HANDLES_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[
        member(
            "pipelineBinaryCount",
            offset_of!(vk::PipelineBinaryHandlesInfoKHR, pipeline_binary_count),
            U32,
            Value,
            OPTIONAL_ELEMENTS,
        ),
        member(
            "pPipelineBinaries",
            offset_of!(vk::PipelineBinaryHandlesInfoKHR, p_pipeline_binaries),
            Handle(vk::ObjectType::PIPELINE_BINARY_KHR),
            Array(In(0)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static PIPELINE_BINARY_INFO_KHR: StructInfo = StructInfo {
    name: "VkPipelineBinaryInfoKHR",
    size: size_of::<vk::PipelineBinaryInfoKHR>(),
    align: align_of::<vk::PipelineBinaryInfoKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_BINARY_INFO_KHR),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO, &COMPUTE_PIPELINE_CREATE_INFO, &RAY_TRACING_PIPELINE_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[
        member("binaryCount", offset_of!(vk::PipelineBinaryInfoKHR, binary_count), U32, Value, OPTIONAL),
        member(
            "pPipelineBinaries",
            offset_of!(vk::PipelineBinaryInfoKHR, p_pipeline_binaries),
            Handle(vk::ObjectType::PIPELINE_BINARY_KHR),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static PIPELINE_BINARY_KEY_KHR: StructInfo = StructInfo {
    name: "VkPipelineBinaryKeyKHR",
    size: size_of::<vk::PipelineBinaryKeyKHR>(),
    align: align_of::<vk::PipelineBinaryKeyKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_BINARY_KEY_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[
        member("keySize", offset_of!(vk::PipelineBinaryKeyKHR, key_size), U32, Value, LENGTH),
        member("key", offset_of!(vk::PipelineBinaryKeyKHR, key), U8, Inline(32, In(0)), VALID),
    ],
};

pub static PIPELINE_BINARY_KEYS_AND_DATA_KHR: StructInfo = StructInfo {
    name: "VkPipelineBinaryKeysAndDataKHR",
    size: size_of::<vk::PipelineBinaryKeysAndDataKHR>(),
    align: align_of::<vk::PipelineBinaryKeysAndDataKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[
        member("binaryCount", offset_of!(vk::PipelineBinaryKeysAndDataKHR, binary_count), U32, Value, LENGTH),
        member(
            "pPipelineBinaryKeys",
            offset_of!(vk::PipelineBinaryKeysAndDataKHR, p_pipeline_binary_keys),
            Struct(&PIPELINE_BINARY_KEY_KHR),
            Array(In(0)),
            VALID,
        ),
        member(
            "pPipelineBinaryData",
            offset_of!(vk::PipelineBinaryKeysAndDataKHR, p_pipeline_binary_data),
            Struct(&PIPELINE_BINARY_DATA_KHR),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static PIPELINE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkPipelineCreateInfoKHR",
    size: size_of::<vk::PipelineCreateInfoKHR>(),
    align: align_of::<vk::PipelineCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_CREATE_INFO_KHR),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[],
};

pub static PIPELINE_EXECUTABLE_INFO_KHR: StructInfo = StructInfo {
    name: "VkPipelineExecutableInfoKHR",
    size: size_of::<vk::PipelineExecutableInfoKHR>(),
    align: align_of::<vk::PipelineExecutableInfoKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_EXECUTABLE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrPipelineExecutableProperties)],
    fields: &[
        member(
            "pipeline",
            offset_of!(vk::PipelineExecutableInfoKHR, pipeline),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            VALID,
        ),
        member("executableIndex", offset_of!(vk::PipelineExecutableInfoKHR, executable_index), U32, Value, NONE),
    ],
};

pub static PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATION_KHR: StructInfo = StructInfo {
    name: "VkPipelineExecutableInternalRepresentationKHR",
    size: size_of::<vk::PipelineExecutableInternalRepresentationKHR>(),
    align: align_of::<vk::PipelineExecutableInternalRepresentationKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_EXECUTABLE_INTERNAL_REPRESENTATION_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrPipelineExecutableProperties)],
    fields: &[
        member(
            "name",
            offset_of!(vk::PipelineExecutableInternalRepresentationKHR, name),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member(
            "description",
            offset_of!(vk::PipelineExecutableInternalRepresentationKHR, description),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member("isText", offset_of!(vk::PipelineExecutableInternalRepresentationKHR, is_text), Bool, Value, NONE),
        member("dataSize", offset_of!(vk::PipelineExecutableInternalRepresentationKHR, data_size), Usize, Value, NONE),
        member(
            "pData",
            offset_of!(vk::PipelineExecutableInternalRepresentationKHR, p_data),
            Opaque,
            Array(In(3)),
            OUTPUT | OPTIONAL,
        ),
    ],
};

pub static PIPELINE_EXECUTABLE_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkPipelineExecutablePropertiesKHR",
    size: size_of::<vk::PipelineExecutablePropertiesKHR>(),
    align: align_of::<vk::PipelineExecutablePropertiesKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_EXECUTABLE_PROPERTIES_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrPipelineExecutableProperties)],
    fields: &[
        member(
            "stages",
            offset_of!(vk::PipelineExecutablePropertiesKHR, stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
        member("name", offset_of!(vk::PipelineExecutablePropertiesKHR, name), Char, Inline(256, Fixed(256)), NONE),
        member(
            "description",
            offset_of!(vk::PipelineExecutablePropertiesKHR, description),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member("subgroupSize", offset_of!(vk::PipelineExecutablePropertiesKHR, subgroup_size), U32, Value, NONE),
    ],
};

pub static PIPELINE_EXECUTABLE_STATISTIC_KHR: StructInfo = StructInfo {
    name: "VkPipelineExecutableStatisticKHR",
    size: size_of::<vk::PipelineExecutableStatisticKHR>(),
    align: align_of::<vk::PipelineExecutableStatisticKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_EXECUTABLE_STATISTIC_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrPipelineExecutableProperties)],
    fields: &[
        member("name", offset_of!(vk::PipelineExecutableStatisticKHR, name), Char, Inline(256, Fixed(256)), NONE),
        member(
            "description",
            offset_of!(vk::PipelineExecutableStatisticKHR, description),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member(
            "format",
            offset_of!(vk::PipelineExecutableStatisticKHR, format),
            Enum(&PIPELINE_EXECUTABLE_STATISTIC_FORMAT_KHR),
            Value,
            NONE,
        ),
        member(
            "value",
            offset_of!(vk::PipelineExecutableStatisticKHR, value),
            Struct(&PIPELINE_EXECUTABLE_STATISTIC_VALUE_KHR),
            Selected(2, &[(0, 0), (1, 1), (2, 2), (3, 3)]),
            NONE,
        ),
    ],
};

pub static PIPELINE_EXECUTABLE_STATISTIC_VALUE_KHR: StructInfo = StructInfo {
    name: "VkPipelineExecutableStatisticValueKHR",
    size: size_of::<vk::PipelineExecutableStatisticValueKHR>(),
    align: align_of::<vk::PipelineExecutableStatisticValueKHR>(),
    structure_type: None,
    extends: &[],
    traits: UNION | RETURNED_ONLY,
    condition: &[Ext(Extension::KhrPipelineExecutableProperties)],
    fields: &[
        member("b32", offset_of!(vk::PipelineExecutableStatisticValueKHR, b32), Bool, Value, NONE),
        member("i64", offset_of!(vk::PipelineExecutableStatisticValueKHR, i64), I64, Value, NONE),
        member("u64", offset_of!(vk::PipelineExecutableStatisticValueKHR, u64), U64, Value, NONE),
        member("f64", offset_of!(vk::PipelineExecutableStatisticValueKHR, f64), F64, Value, NONE),
    ],
};

pub static PIPELINE_FRAGMENT_SHADING_RATE_STATE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkPipelineFragmentShadingRateStateCreateInfoKHR",
    size: size_of::<vk::PipelineFragmentShadingRateStateCreateInfoKHR>(),
    align: align_of::<vk::PipelineFragmentShadingRateStateCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_FRAGMENT_SHADING_RATE_STATE_CREATE_INFO_KHR),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrFragmentShadingRate)],
    fields: &[
        member(
            "fragmentSize",
            offset_of!(vk::PipelineFragmentShadingRateStateCreateInfoKHR, fragment_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "combinerOps",
            offset_of!(vk::PipelineFragmentShadingRateStateCreateInfoKHR, combiner_ops),
            Enum(&FRAGMENT_SHADING_RATE_COMBINER_OP_KHR),
            Inline(2, Fixed(2)),
            NONE,
        ),
    ],
};

pub static PIPELINE_INFO_KHR: StructInfo = StructInfo {
    name: "VkPipelineInfoKHR",
    size: size_of::<vk::PipelineInfoKHR>(),
    align: align_of::<vk::PipelineInfoKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtPipelineProperties), Or, Ext(Extension::KhrPipelineExecutableProperties)],
    fields: &[member(
        "pipeline",
        offset_of!(vk::PipelineInfoKHR, pipeline),
        Handle(vk::ObjectType::PIPELINE),
        Value,
        VALID,
    )],
};

pub static PIPELINE_LIBRARY_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkPipelineLibraryCreateInfoKHR",
    size: size_of::<vk::PipelineLibraryCreateInfoKHR>(),
    align: align_of::<vk::PipelineLibraryCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::PIPELINE_LIBRARY_CREATE_INFO_KHR),
    extends: &[&GRAPHICS_PIPELINE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPipelineLibrary)],
    fields: &[
        member("libraryCount", offset_of!(vk::PipelineLibraryCreateInfoKHR, library_count), U32, Value, OPTIONAL),
        member(
            "pLibraries",
            offset_of!(vk::PipelineLibraryCreateInfoKHR, p_libraries),
            Handle(vk::ObjectType::PIPELINE),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static PRESENT_ID2_KHR: StructInfo = StructInfo {
    name: "VkPresentId2KHR",
    size: size_of::<vk::PresentId2KHR>(),
    align: align_of::<vk::PresentId2KHR>(),
    structure_type: Some(vk::StructureType::PRESENT_ID_2_KHR),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrPresentId2)],
    fields: &[
        member("swapchainCount", offset_of!(vk::PresentId2KHR, swapchain_count), U32, Value, LENGTH),
        member("pPresentIds", offset_of!(vk::PresentId2KHR, p_present_ids), U64, Array(In(0)), OPTIONAL | VALID),
    ],
};

pub static PRESENT_ID_KHR: StructInfo = StructInfo {
    name: "VkPresentIdKHR",
    size: size_of::<vk::PresentIdKHR>(),
    align: align_of::<vk::PresentIdKHR>(),
    structure_type: Some(vk::StructureType::PRESENT_ID_KHR),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrPresentId)],
    fields: &[
        member("swapchainCount", offset_of!(vk::PresentIdKHR, swapchain_count), U32, Value, LENGTH),
        member("pPresentIds", offset_of!(vk::PresentIdKHR, p_present_ids), U64, Array(In(0)), OPTIONAL | VALID),
    ],
};

pub static PRESENT_INFO_KHR: StructInfo = StructInfo {
    name: "VkPresentInfoKHR",
    size: size_of::<vk::PresentInfoKHR>(),
    align: align_of::<vk::PresentInfoKHR>(),
    structure_type: Some(vk::StructureType::PRESENT_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrSwapchain)],
    fields: &[
        member("waitSemaphoreCount", offset_of!(vk::PresentInfoKHR, wait_semaphore_count), U32, Value, OPTIONAL),
        member(
            "pWaitSemaphores",
            offset_of!(vk::PresentInfoKHR, p_wait_semaphores),
            Handle(vk::ObjectType::SEMAPHORE),
            Array(In(0)),
            VALID | COMMON_PARENT,
        ),
        member("swapchainCount", offset_of!(vk::PresentInfoKHR, swapchain_count), U32, Value, LENGTH),
        member(
            "pSwapchains",
            offset_of!(vk::PresentInfoKHR, p_swapchains),
            Handle(vk::ObjectType::SWAPCHAIN_KHR),
            Array(In(2)),
            VALID | COMMON_PARENT,
        ),
        member("pImageIndices", offset_of!(vk::PresentInfoKHR, p_image_indices), U32, Array(In(2)), VALID),
        member(
            "pResults",
            offset_of!(vk::PresentInfoKHR, p_results),
            Enum(&RESULT),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static PRESENT_REGION_KHR: StructInfo = StructInfo {
    name: "VkPresentRegionKHR",
    size: size_of::<vk::PresentRegionKHR>(),
    align: align_of::<vk::PresentRegionKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrIncrementalPresent)],
    fields: &[
        member("rectangleCount", offset_of!(vk::PresentRegionKHR, rectangle_count), U32, Value, OPTIONAL),
        member(
            "pRectangles",
            offset_of!(vk::PresentRegionKHR, p_rectangles),
            Struct(&RECT_LAYER_KHR),
            Array(In(0)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static PRESENT_REGIONS_KHR: StructInfo = StructInfo {
    name: "VkPresentRegionsKHR",
    size: size_of::<vk::PresentRegionsKHR>(),
    align: align_of::<vk::PresentRegionsKHR>(),
    structure_type: Some(vk::StructureType::PRESENT_REGIONS_KHR),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrIncrementalPresent)],
    fields: &[
        member("swapchainCount", offset_of!(vk::PresentRegionsKHR, swapchain_count), U32, Value, LENGTH),
        member(
            "pRegions",
            offset_of!(vk::PresentRegionsKHR, p_regions),
            Struct(&PRESENT_REGION_KHR),
            Array(In(0)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static PRESENT_WAIT2_INFO_KHR: StructInfo = StructInfo {
    name: "VkPresentWait2InfoKHR",
    size: size_of::<vk::PresentWait2InfoKHR>(),
    align: align_of::<vk::PresentWait2InfoKHR>(),
    structure_type: Some(vk::StructureType::PRESENT_WAIT_2_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrPresentWait2)],
    fields: &[
        member("presentId", offset_of!(vk::PresentWait2InfoKHR, present_id), U64, Value, NONE),
        member("timeout", offset_of!(vk::PresentWait2InfoKHR, timeout), U64, Value, NONE),
    ],
};

pub static QUERY_POOL_PERFORMANCE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkQueryPoolPerformanceCreateInfoKHR",
    size: size_of::<vk::QueryPoolPerformanceCreateInfoKHR>(),
    align: align_of::<vk::QueryPoolPerformanceCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::QUERY_POOL_PERFORMANCE_CREATE_INFO_KHR),
    extends: &[&QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrPerformanceQuery)],
    fields: &[
        member(
            "queueFamilyIndex",
            offset_of!(vk::QueryPoolPerformanceCreateInfoKHR, queue_family_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "counterIndexCount",
            offset_of!(vk::QueryPoolPerformanceCreateInfoKHR, counter_index_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pCounterIndices",
            offset_of!(vk::QueryPoolPerformanceCreateInfoKHR, p_counter_indices),
            U32,
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static QUERY_POOL_VIDEO_ENCODE_FEEDBACK_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkQueryPoolVideoEncodeFeedbackCreateInfoKHR",
    size: size_of::<vk::QueryPoolVideoEncodeFeedbackCreateInfoKHR>(),
    align: align_of::<vk::QueryPoolVideoEncodeFeedbackCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::QUERY_POOL_VIDEO_ENCODE_FEEDBACK_CREATE_INFO_KHR),
    extends: &[&QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[member(
        "encodeFeedbackFlags",
        offset_of!(vk::QueryPoolVideoEncodeFeedbackCreateInfoKHR, encode_feedback_flags),
        Flags(&VIDEO_ENCODE_FEEDBACK_FLAGS_KHR),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static QUERY_POOL_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkQueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR",
    size: size_of::<vk::QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR>(),
    align: align_of::<vk::QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::QUERY_POOL_VIDEO_ENCODE_PER_PARTITION_FEEDBACK_CREATE_INFO_KHR),
    extends: &[&QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeFeedback2)],
    fields: &[
        member(
            "maxPerPartitionFeedbackEntries",
            offset_of!(vk::QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR, max_per_partition_feedback_entries),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "perPartitionEncodeFeedbackFlags",
            offset_of!(vk::QueryPoolVideoEncodePerPartitionFeedbackCreateInfoKHR, per_partition_encode_feedback_flags),
            Flags(&VIDEO_ENCODE_PER_PARTITION_FEEDBACK_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static QUEUE_FAMILY_OPTIMAL_IMAGE_TRANSFER_GRANULARITY_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkQueueFamilyOptimalImageTransferGranularityPropertiesKHR",
    size: size_of::<vk::QueueFamilyOptimalImageTransferGranularityPropertiesKHR>(),
    align: align_of::<vk::QueueFamilyOptimalImageTransferGranularityPropertiesKHR>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_OPTIMAL_IMAGE_TRANSFER_GRANULARITY_PROPERTIES_KHR),
    extends: &[&QUEUE_FAMILY_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrMaintenance11)],
    fields: &[member(
        "optimalImageTransferGranularity",
        offset_of!(vk::QueueFamilyOptimalImageTransferGranularityPropertiesKHR, optimal_image_transfer_granularity),
        Struct(&EXTENT3_D),
        Value,
        NONE,
    )],
};

pub static QUEUE_FAMILY_OWNERSHIP_TRANSFER_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkQueueFamilyOwnershipTransferPropertiesKHR",
    size: size_of::<vk::QueueFamilyOwnershipTransferPropertiesKHR>(),
    align: align_of::<vk::QueueFamilyOwnershipTransferPropertiesKHR>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_OWNERSHIP_TRANSFER_PROPERTIES_KHR),
    extends: &[&QUEUE_FAMILY_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrMaintenance9)],
    fields: &[member(
        "optimalImageTransferToQueueFamilies",
        offset_of!(vk::QueueFamilyOwnershipTransferPropertiesKHR, optimal_image_transfer_to_queue_families),
        U32,
        Value,
        NONE,
    )],
};

pub static QUEUE_FAMILY_QUERY_RESULT_STATUS_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkQueueFamilyQueryResultStatusPropertiesKHR",
    size: size_of::<vk::QueueFamilyQueryResultStatusPropertiesKHR>(),
    align: align_of::<vk::QueueFamilyQueryResultStatusPropertiesKHR>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_QUERY_RESULT_STATUS_PROPERTIES_KHR),
    extends: &[&QUEUE_FAMILY_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[member(
        "queryResultStatusSupport",
        offset_of!(vk::QueueFamilyQueryResultStatusPropertiesKHR, query_result_status_support),
        Bool,
        Value,
        NONE,
    )],
};

pub static QUEUE_FAMILY_VIDEO_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkQueueFamilyVideoPropertiesKHR",
    size: size_of::<vk::QueueFamilyVideoPropertiesKHR>(),
    align: align_of::<vk::QueueFamilyVideoPropertiesKHR>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_VIDEO_PROPERTIES_KHR),
    extends: &[&QUEUE_FAMILY_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[member(
        "videoCodecOperations",
        offset_of!(vk::QueueFamilyVideoPropertiesKHR, video_codec_operations),
        Flags(&VIDEO_CODEC_OPERATION_FLAGS_KHR),
        Value,
        NONE,
    )],
};

pub static RAY_TRACING_PIPELINE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkRayTracingPipelineCreateInfoKHR",
    size: size_of::<vk::RayTracingPipelineCreateInfoKHR>(),
    align: align_of::<vk::RayTracingPipelineCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::RAY_TRACING_PIPELINE_CREATE_INFO_KHR),
    extends: &[&PIPELINE_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrRayTracingPipeline)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::RayTracingPipelineCreateInfoKHR, flags),
            Flags(&PIPELINE_CREATE_FLAGS),
            Value,
            OPTIONAL,
        ),
        member("stageCount", offset_of!(vk::RayTracingPipelineCreateInfoKHR, stage_count), U32, Value, OPTIONAL),
        member(
            "pStages",
            offset_of!(vk::RayTracingPipelineCreateInfoKHR, p_stages),
            Struct(&PIPELINE_SHADER_STAGE_CREATE_INFO),
            Array(In(1)),
            VALID,
        ),
        member("groupCount", offset_of!(vk::RayTracingPipelineCreateInfoKHR, group_count), U32, Value, OPTIONAL),
        member(
            "pGroups",
            offset_of!(vk::RayTracingPipelineCreateInfoKHR, p_groups),
            Struct(&RAY_TRACING_SHADER_GROUP_CREATE_INFO_KHR),
            Array(In(3)),
            VALID,
        ),
        member(
            "maxPipelineRayRecursionDepth",
            offset_of!(vk::RayTracingPipelineCreateInfoKHR, max_pipeline_ray_recursion_depth),
            U32,
            Value,
            NONE,
        ),
        member(
            "pLibraryInfo",
            offset_of!(vk::RayTracingPipelineCreateInfoKHR, p_library_info),
            Struct(&PIPELINE_LIBRARY_CREATE_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pLibraryInterface",
            offset_of!(vk::RayTracingPipelineCreateInfoKHR, p_library_interface),
            Struct(&RAY_TRACING_PIPELINE_INTERFACE_CREATE_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pDynamicState",
            offset_of!(vk::RayTracingPipelineCreateInfoKHR, p_dynamic_state),
            Struct(&PIPELINE_DYNAMIC_STATE_CREATE_INFO),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "layout",
            offset_of!(vk::RayTracingPipelineCreateInfoKHR, layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "basePipelineHandle",
            offset_of!(vk::RayTracingPipelineCreateInfoKHR, base_pipeline_handle),
            Handle(vk::ObjectType::PIPELINE),
            Value,
            OPTIONAL | COMMON_PARENT,
        ),
        member(
            "basePipelineIndex",
            offset_of!(vk::RayTracingPipelineCreateInfoKHR, base_pipeline_index),
            I32,
            Value,
            NONE,
        ),
    ],
};

pub static RAY_TRACING_PIPELINE_INTERFACE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkRayTracingPipelineInterfaceCreateInfoKHR",
    size: size_of::<vk::RayTracingPipelineInterfaceCreateInfoKHR>(),
    align: align_of::<vk::RayTracingPipelineInterfaceCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::RAY_TRACING_PIPELINE_INTERFACE_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrRayTracingPipeline)],
    fields: &[
        member(
            "maxPipelineRayPayloadSize",
            offset_of!(vk::RayTracingPipelineInterfaceCreateInfoKHR, max_pipeline_ray_payload_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPipelineRayHitAttributeSize",
            offset_of!(vk::RayTracingPipelineInterfaceCreateInfoKHR, max_pipeline_ray_hit_attribute_size),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static RAY_TRACING_SHADER_GROUP_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkRayTracingShaderGroupCreateInfoKHR",
    size: size_of::<vk::RayTracingShaderGroupCreateInfoKHR>(),
    align: align_of::<vk::RayTracingShaderGroupCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::RAY_TRACING_SHADER_GROUP_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrRayTracingPipeline)],
    fields: &[
        member(
            "type",
            offset_of!(vk::RayTracingShaderGroupCreateInfoKHR, ty),
            Enum(&RAY_TRACING_SHADER_GROUP_TYPE_KHR),
            Value,
            VALID,
        ),
        member("generalShader", offset_of!(vk::RayTracingShaderGroupCreateInfoKHR, general_shader), U32, Value, NONE),
        member(
            "closestHitShader",
            offset_of!(vk::RayTracingShaderGroupCreateInfoKHR, closest_hit_shader),
            U32,
            Value,
            NONE,
        ),
        member("anyHitShader", offset_of!(vk::RayTracingShaderGroupCreateInfoKHR, any_hit_shader), U32, Value, NONE),
        member(
            "intersectionShader",
            offset_of!(vk::RayTracingShaderGroupCreateInfoKHR, intersection_shader),
            U32,
            Value,
            NONE,
        ),
        member(
            "pShaderGroupCaptureReplayHandle",
            offset_of!(vk::RayTracingShaderGroupCreateInfoKHR, p_shader_group_capture_replay_handle),
            Opaque,
            Pointer,
            OPTIONAL,
        ),
    ],
};

pub static RECT_LAYER_KHR: StructInfo = StructInfo {
    name: "VkRectLayerKHR",
    size: size_of::<vk::RectLayerKHR>(),
    align: align_of::<vk::RectLayerKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrIncrementalPresent)],
    fields: &[
        member("offset", offset_of!(vk::RectLayerKHR, offset), Struct(&OFFSET2_D), Value, NONE),
        member("extent", offset_of!(vk::RectLayerKHR, extent), Struct(&EXTENT2_D), Value, NONE),
        member("layer", offset_of!(vk::RectLayerKHR, layer), U32, Value, NONE),
    ],
};

pub static RELEASE_CAPTURED_PIPELINE_DATA_INFO_KHR: StructInfo = StructInfo {
    name: "VkReleaseCapturedPipelineDataInfoKHR",
    size: size_of::<vk::ReleaseCapturedPipelineDataInfoKHR>(),
    align: align_of::<vk::ReleaseCapturedPipelineDataInfoKHR>(),
    structure_type: Some(vk::StructureType::RELEASE_CAPTURED_PIPELINE_DATA_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrPipelineBinary)],
    fields: &[member(
        "pipeline",
        offset_of!(vk::ReleaseCapturedPipelineDataInfoKHR, pipeline),
        Handle(vk::ObjectType::PIPELINE),
        Value,
        VALID,
    )],
};

pub static RELEASE_SWAPCHAIN_IMAGES_INFO_KHR: StructInfo = StructInfo {
    name: "VkReleaseSwapchainImagesInfoKHR",
    size: size_of::<vk::ReleaseSwapchainImagesInfoKHR>(),
    align: align_of::<vk::ReleaseSwapchainImagesInfoKHR>(),
    structure_type: Some(vk::StructureType::RELEASE_SWAPCHAIN_IMAGES_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtSwapchainMaintenance1), Or, Ext(Extension::KhrSwapchainMaintenance1)],
    fields: &[
        member(
            "swapchain",
            offset_of!(vk::ReleaseSwapchainImagesInfoKHR, swapchain),
            Handle(vk::ObjectType::SWAPCHAIN_KHR),
            Value,
            VALID,
        ),
        member("imageIndexCount", offset_of!(vk::ReleaseSwapchainImagesInfoKHR, image_index_count), U32, Value, LENGTH),
        member(
            "pImageIndices",
            offset_of!(vk::ReleaseSwapchainImagesInfoKHR, p_image_indices),
            U32,
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static RENDERING_ATTACHMENT_FLAGS_INFO_KHR: StructInfo = StructInfo {
    name: "VkRenderingAttachmentFlagsInfoKHR",
    size: size_of::<vk::RenderingAttachmentFlagsInfoKHR>(),
    align: align_of::<vk::RenderingAttachmentFlagsInfoKHR>(),
    structure_type: Some(vk::StructureType::RENDERING_ATTACHMENT_FLAGS_INFO_KHR),
    extends: &[&RENDERING_ATTACHMENT_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrMaintenance10)],
    fields: &[member(
        "flags",
        offset_of!(vk::RenderingAttachmentFlagsInfoKHR, flags),
        Flags(&RENDERING_ATTACHMENT_FLAGS_KHR),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static RENDERING_END_INFO_KHR: StructInfo = StructInfo {
    name: "VkRenderingEndInfoKHR",
    size: size_of::<vk::RenderingEndInfoKHR>(),
    align: align_of::<vk::RenderingEndInfoKHR>(),
    structure_type: Some(vk::StructureType::RENDERING_END_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::ExtFragmentDensityMapOffset), Or, Ext(Extension::KhrMaintenance10)],
    fields: &[],
};

pub static RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_INFO_KHR: StructInfo = StructInfo {
    name: "VkRenderingFragmentShadingRateAttachmentInfoKHR",
    size: size_of::<vk::RenderingFragmentShadingRateAttachmentInfoKHR>(),
    align: align_of::<vk::RenderingFragmentShadingRateAttachmentInfoKHR>(),
    structure_type: Some(vk::StructureType::RENDERING_FRAGMENT_SHADING_RATE_ATTACHMENT_INFO_KHR),
    extends: &[&RENDERING_INFO],
    traits: NONE,
    condition: &[
        Core(1, 3),
        Ext(Extension::KhrFragmentShadingRate),
        Or,
        Ext(Extension::KhrDynamicRendering),
        Ext(Extension::KhrFragmentShadingRate),
    ],
    fields: &[
        member(
            "imageView",
            offset_of!(vk::RenderingFragmentShadingRateAttachmentInfoKHR, image_view),
            Handle(vk::ObjectType::IMAGE_VIEW),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "imageLayout",
            offset_of!(vk::RenderingFragmentShadingRateAttachmentInfoKHR, image_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member(
            "shadingRateAttachmentTexelSize",
            offset_of!(vk::RenderingFragmentShadingRateAttachmentInfoKHR, shading_rate_attachment_texel_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
    ],
};

pub static RESOLVE_IMAGE_MODE_INFO_KHR: StructInfo = StructInfo {
    name: "VkResolveImageModeInfoKHR",
    size: size_of::<vk::ResolveImageModeInfoKHR>(),
    align: align_of::<vk::ResolveImageModeInfoKHR>(),
    structure_type: Some(vk::StructureType::RESOLVE_IMAGE_MODE_INFO_KHR),
    extends: &[&RESOLVE_IMAGE_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::KhrMaintenance10)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::ResolveImageModeInfoKHR, flags),
            Flags(&RESOLVE_IMAGE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "resolveMode",
            offset_of!(vk::ResolveImageModeInfoKHR, resolve_mode),
            Enum(&RESOLVE_MODE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "stencilResolveMode",
            offset_of!(vk::ResolveImageModeInfoKHR, stencil_resolve_mode),
            Enum(&RESOLVE_MODE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static SEMAPHORE_GET_FD_INFO_KHR: StructInfo = StructInfo {
    name: "VkSemaphoreGetFdInfoKHR",
    size: size_of::<vk::SemaphoreGetFdInfoKHR>(),
    align: align_of::<vk::SemaphoreGetFdInfoKHR>(),
    structure_type: Some(vk::StructureType::SEMAPHORE_GET_FD_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalSemaphoreFd)],
    fields: &[
        member(
            "semaphore",
            offset_of!(vk::SemaphoreGetFdInfoKHR, semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::SemaphoreGetFdInfoKHR, handle_type),
            Enum(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static SEMAPHORE_GET_WIN32_HANDLE_INFO_KHR: StructInfo = StructInfo {
    name: "VkSemaphoreGetWin32HandleInfoKHR",
    size: size_of::<vk::SemaphoreGetWin32HandleInfoKHR>(),
    align: align_of::<vk::SemaphoreGetWin32HandleInfoKHR>(),
    structure_type: Some(vk::StructureType::SEMAPHORE_GET_WIN32_HANDLE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrExternalSemaphoreWin32)],
    fields: &[
        member(
            "semaphore",
            offset_of!(vk::SemaphoreGetWin32HandleInfoKHR, semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            VALID,
        ),
        member(
            "handleType",
            offset_of!(vk::SemaphoreGetWin32HandleInfoKHR, handle_type),
            Enum(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static SHARED_PRESENT_SURFACE_CAPABILITIES2_KHR: StructInfo = StructInfo {
    name: "VkSharedPresentSurfaceCapabilities2KHR",
    size: size_of::<vk::SharedPresentSurfaceCapabilities2KHR>(),
    align: align_of::<vk::SharedPresentSurfaceCapabilities2KHR>(),
    structure_type: Some(vk::StructureType::SHARED_PRESENT_SURFACE_CAPABILITIES_2_KHR),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrExtendedFlags), Ext(Extension::KhrSharedPresentableImage)],
    fields: &[member(
        "sharedPresentSupportedUsageFlags",
        offset_of!(vk::SharedPresentSurfaceCapabilities2KHR, shared_present_supported_usage_flags),
        Flags(&IMAGE_USAGE_FLAGS2_KHR),
        Value,
        OPTIONAL,
    )],
};

pub static SHARED_PRESENT_SURFACE_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkSharedPresentSurfaceCapabilitiesKHR",
    size: size_of::<vk::SharedPresentSurfaceCapabilitiesKHR>(),
    align: align_of::<vk::SharedPresentSurfaceCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::SHARED_PRESENT_SURFACE_CAPABILITIES_KHR),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrSharedPresentableImage)],
    fields: &[member(
        "sharedPresentSupportedUsageFlags",
        offset_of!(vk::SharedPresentSurfaceCapabilitiesKHR, shared_present_supported_usage_flags),
        Flags(&IMAGE_USAGE_FLAGS),
        Value,
        OPTIONAL,
    )],
};

pub static STRIDED_DEVICE_ADDRESS_RANGE_KHR: StructInfo = StructInfo {
    name: "VkStridedDeviceAddressRangeKHR",
    size: size_of::<vk::StridedDeviceAddressRangeKHR>(),
    align: align_of::<vk::StridedDeviceAddressRangeKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrCopyMemoryIndirect), Or, Ext(Extension::KhrDeviceAddressCommands)],
    fields: &[
        member("address", offset_of!(vk::StridedDeviceAddressRangeKHR, address), Address, Value, OPTIONAL | VALID),
        member("size", offset_of!(vk::StridedDeviceAddressRangeKHR, size), U64, Value, NONE),
        member("stride", offset_of!(vk::StridedDeviceAddressRangeKHR, stride), U64, Value, NONE),
    ],
};

pub static STRIDED_DEVICE_ADDRESS_REGION_KHR: StructInfo = StructInfo {
    name: "VkStridedDeviceAddressRegionKHR",
    size: size_of::<vk::StridedDeviceAddressRegionKHR>(),
    align: align_of::<vk::StridedDeviceAddressRegionKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrRayTracingPipeline)],
    fields: &[
        member(
            "deviceAddress",
            offset_of!(vk::StridedDeviceAddressRegionKHR, device_address),
            Address,
            Value,
            OPTIONAL | VALID,
        ),
        member("stride", offset_of!(vk::StridedDeviceAddressRegionKHR, stride), U64, Value, NONE),
        member("size", offset_of!(vk::StridedDeviceAddressRegionKHR, size), U64, Value, NONE),
    ],
};

pub static SURFACE_CAPABILITIES2_KHR: StructInfo = StructInfo {
    name: "VkSurfaceCapabilities2KHR",
    size: size_of::<vk::SurfaceCapabilities2KHR>(),
    align: align_of::<vk::SurfaceCapabilities2KHR>(),
    structure_type: Some(vk::StructureType::SURFACE_CAPABILITIES_2_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrGetSurfaceCapabilities2)],
    fields: &[member(
        "surfaceCapabilities",
        offset_of!(vk::SurfaceCapabilities2KHR, surface_capabilities),
        Struct(&SURFACE_CAPABILITIES_KHR),
        Value,
        NONE,
    )],
};

pub static SURFACE_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkSurfaceCapabilitiesKHR",
    size: size_of::<vk::SurfaceCapabilitiesKHR>(),
    align: align_of::<vk::SurfaceCapabilitiesKHR>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrSurface)],
    fields: &[
        member("minImageCount", offset_of!(vk::SurfaceCapabilitiesKHR, min_image_count), U32, Value, NONE),
        member("maxImageCount", offset_of!(vk::SurfaceCapabilitiesKHR, max_image_count), U32, Value, NONE),
        member(
            "currentExtent",
            offset_of!(vk::SurfaceCapabilitiesKHR, current_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "minImageExtent",
            offset_of!(vk::SurfaceCapabilitiesKHR, min_image_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxImageExtent",
            offset_of!(vk::SurfaceCapabilitiesKHR, max_image_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member("maxImageArrayLayers", offset_of!(vk::SurfaceCapabilitiesKHR, max_image_array_layers), U32, Value, NONE),
        member(
            "supportedTransforms",
            offset_of!(vk::SurfaceCapabilitiesKHR, supported_transforms),
            Flags(&SURFACE_TRANSFORM_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "currentTransform",
            offset_of!(vk::SurfaceCapabilitiesKHR, current_transform),
            Enum(&SURFACE_TRANSFORM_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "supportedCompositeAlpha",
            offset_of!(vk::SurfaceCapabilitiesKHR, supported_composite_alpha),
            Flags(&COMPOSITE_ALPHA_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "supportedUsageFlags",
            offset_of!(vk::SurfaceCapabilitiesKHR, supported_usage_flags),
            Flags(&IMAGE_USAGE_FLAGS),
            Value,
            NONE,
        ),
    ],
};

pub static SURFACE_CAPABILITIES_PRESENT_ID2_KHR: StructInfo = StructInfo {
    name: "VkSurfaceCapabilitiesPresentId2KHR",
    size: size_of::<vk::SurfaceCapabilitiesPresentId2KHR>(),
    align: align_of::<vk::SurfaceCapabilitiesPresentId2KHR>(),
    structure_type: Some(vk::StructureType::SURFACE_CAPABILITIES_PRESENT_ID_2_KHR),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrPresentId2)],
    fields: &[member(
        "presentId2Supported",
        offset_of!(vk::SurfaceCapabilitiesPresentId2KHR, present_id2_supported),
        Bool,
        Value,
        NONE,
    )],
};

pub static SURFACE_CAPABILITIES_PRESENT_WAIT2_KHR: StructInfo = StructInfo {
    name: "VkSurfaceCapabilitiesPresentWait2KHR",
    size: size_of::<vk::SurfaceCapabilitiesPresentWait2KHR>(),
    align: align_of::<vk::SurfaceCapabilitiesPresentWait2KHR>(),
    structure_type: Some(vk::StructureType::SURFACE_CAPABILITIES_PRESENT_WAIT_2_KHR),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrPresentWait2)],
    fields: &[member(
        "presentWait2Supported",
        offset_of!(vk::SurfaceCapabilitiesPresentWait2KHR, present_wait2_supported),
        Bool,
        Value,
        NONE,
    )],
};

pub static SURFACE_FORMAT2_KHR: StructInfo = StructInfo {
    name: "VkSurfaceFormat2KHR",
    size: size_of::<vk::SurfaceFormat2KHR>(),
    align: align_of::<vk::SurfaceFormat2KHR>(),
    structure_type: Some(vk::StructureType::SURFACE_FORMAT_2_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrGetSurfaceCapabilities2)],
    fields: &[member(
        "surfaceFormat",
        offset_of!(vk::SurfaceFormat2KHR, surface_format),
        Struct(&SURFACE_FORMAT_KHR),
        Value,
        NONE,
    )],
};

pub static SURFACE_FORMAT_KHR: StructInfo = StructInfo {
    name: "VkSurfaceFormatKHR",
    size: size_of::<vk::SurfaceFormatKHR>(),
    align: align_of::<vk::SurfaceFormatKHR>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrSurface)],
    fields: &[
        member("format", offset_of!(vk::SurfaceFormatKHR, format), Enum(&FORMAT), Value, NONE),
        member("colorSpace", offset_of!(vk::SurfaceFormatKHR, color_space), Enum(&COLOR_SPACE_KHR), Value, NONE),
    ],
};

pub static SURFACE_PRESENT_MODE_COMPATIBILITY_KHR: StructInfo = StructInfo {
    name: "VkSurfacePresentModeCompatibilityKHR",
    size: size_of::<vk::SurfacePresentModeCompatibilityKHR>(),
    align: align_of::<vk::SurfacePresentModeCompatibilityKHR>(),
    structure_type: Some(vk::StructureType::SURFACE_PRESENT_MODE_COMPATIBILITY_KHR),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtSurfaceMaintenance1), Or, Ext(Extension::KhrSurfaceMaintenance1)],
    fields: &[
        member(
            "presentModeCount",
            offset_of!(vk::SurfacePresentModeCompatibilityKHR, present_mode_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pPresentModes",
            offset_of!(vk::SurfacePresentModeCompatibilityKHR, p_present_modes),
            Enum(&PRESENT_MODE_KHR),
            Array(In(0)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static SURFACE_PRESENT_MODE_KHR: StructInfo = StructInfo {
    name: "VkSurfacePresentModeKHR",
    size: size_of::<vk::SurfacePresentModeKHR>(),
    align: align_of::<vk::SurfacePresentModeKHR>(),
    structure_type: Some(vk::StructureType::SURFACE_PRESENT_MODE_KHR),
    extends: &[&PHYSICAL_DEVICE_SURFACE_INFO2_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtSurfaceMaintenance1), Or, Ext(Extension::KhrSurfaceMaintenance1)],
    fields: &[member(
        "presentMode",
        offset_of!(vk::SurfacePresentModeKHR, present_mode),
        Enum(&PRESENT_MODE_KHR),
        Value,
        VALID,
    )],
};

pub static SURFACE_PRESENT_SCALING_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkSurfacePresentScalingCapabilitiesKHR",
    size: size_of::<vk::SurfacePresentScalingCapabilitiesKHR>(),
    align: align_of::<vk::SurfacePresentScalingCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::SURFACE_PRESENT_SCALING_CAPABILITIES_KHR),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtSurfaceMaintenance1), Or, Ext(Extension::KhrSurfaceMaintenance1)],
    fields: &[
        member(
            "supportedPresentScaling",
            offset_of!(vk::SurfacePresentScalingCapabilitiesKHR, supported_present_scaling),
            Flags(&PRESENT_SCALING_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "supportedPresentGravityX",
            offset_of!(vk::SurfacePresentScalingCapabilitiesKHR, supported_present_gravity_x),
            Flags(&PRESENT_GRAVITY_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "supportedPresentGravityY",
            offset_of!(vk::SurfacePresentScalingCapabilitiesKHR, supported_present_gravity_y),
            Flags(&PRESENT_GRAVITY_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "minScaledImageExtent",
            offset_of!(vk::SurfacePresentScalingCapabilitiesKHR, min_scaled_image_extent),
            Struct(&EXTENT2_D),
            Value,
            OPTIONAL,
        ),
        member(
            "maxScaledImageExtent",
            offset_of!(vk::SurfacePresentScalingCapabilitiesKHR, max_scaled_image_extent),
            Struct(&EXTENT2_D),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static SURFACE_PROTECTED_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkSurfaceProtectedCapabilitiesKHR",
    size: size_of::<vk::SurfaceProtectedCapabilitiesKHR>(),
    align: align_of::<vk::SurfaceProtectedCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::SURFACE_PROTECTED_CAPABILITIES_KHR),
    extends: &[&SURFACE_CAPABILITIES2_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrSurfaceProtectedCapabilities)],
    fields: &[member(
        "supportsProtected",
        offset_of!(vk::SurfaceProtectedCapabilitiesKHR, supports_protected),
        Bool,
        Value,
        NONE,
    )],
};

pub static SWAPCHAIN_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkSwapchainCreateInfoKHR",
    size: size_of::<vk::SwapchainCreateInfoKHR>(),
    align: align_of::<vk::SwapchainCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrSwapchain)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::SwapchainCreateInfoKHR, flags),
            Flags(&SWAPCHAIN_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "surface",
            offset_of!(vk::SwapchainCreateInfoKHR, surface),
            Handle(vk::ObjectType::SURFACE_KHR),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("minImageCount", offset_of!(vk::SwapchainCreateInfoKHR, min_image_count), U32, Value, NONE),
        member("imageFormat", offset_of!(vk::SwapchainCreateInfoKHR, image_format), Enum(&FORMAT), Value, VALID),
        member(
            "imageColorSpace",
            offset_of!(vk::SwapchainCreateInfoKHR, image_color_space),
            Enum(&COLOR_SPACE_KHR),
            Value,
            VALID,
        ),
        member("imageExtent", offset_of!(vk::SwapchainCreateInfoKHR, image_extent), Struct(&EXTENT2_D), Value, NONE),
        member("imageArrayLayers", offset_of!(vk::SwapchainCreateInfoKHR, image_array_layers), U32, Value, NONE),
        member(
            "imageUsage",
            offset_of!(vk::SwapchainCreateInfoKHR, image_usage),
            Flags(&IMAGE_USAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "imageSharingMode",
            offset_of!(vk::SwapchainCreateInfoKHR, image_sharing_mode),
            Enum(&SHARING_MODE),
            Value,
            VALID,
        ),
        member(
            "queueFamilyIndexCount",
            offset_of!(vk::SwapchainCreateInfoKHR, queue_family_index_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pQueueFamilyIndices",
            offset_of!(vk::SwapchainCreateInfoKHR, p_queue_family_indices),
            U32,
            Array(In(9)),
            NONE,
        ),
        member(
            "preTransform",
            offset_of!(vk::SwapchainCreateInfoKHR, pre_transform),
            Enum(&SURFACE_TRANSFORM_FLAGS_KHR),
            Value,
            VALID,
        ),
        member(
            "compositeAlpha",
            offset_of!(vk::SwapchainCreateInfoKHR, composite_alpha),
            Enum(&COMPOSITE_ALPHA_FLAGS_KHR),
            Value,
            VALID,
        ),
        member(
            "presentMode",
            offset_of!(vk::SwapchainCreateInfoKHR, present_mode),
            Enum(&PRESENT_MODE_KHR),
            Value,
            VALID,
        ),
        member("clipped", offset_of!(vk::SwapchainCreateInfoKHR, clipped), Bool, Value, NONE),
        member(
            "oldSwapchain",
            offset_of!(vk::SwapchainCreateInfoKHR, old_swapchain),
            Handle(vk::ObjectType::SWAPCHAIN_KHR),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
    ],
};

pub static SWAPCHAIN_PRESENT_FENCE_INFO_KHR: StructInfo = StructInfo {
    name: "VkSwapchainPresentFenceInfoKHR",
    size: size_of::<vk::SwapchainPresentFenceInfoKHR>(),
    align: align_of::<vk::SwapchainPresentFenceInfoKHR>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_PRESENT_FENCE_INFO_KHR),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtSwapchainMaintenance1), Or, Ext(Extension::KhrSwapchainMaintenance1)],
    fields: &[
        member("swapchainCount", offset_of!(vk::SwapchainPresentFenceInfoKHR, swapchain_count), U32, Value, LENGTH),
        member(
            "pFences",
            offset_of!(vk::SwapchainPresentFenceInfoKHR, p_fences),
            Handle(vk::ObjectType::FENCE),
            Array(In(0)),
            OPTIONAL_ELEMENTS | VALID,
        ),
    ],
};

pub static SWAPCHAIN_PRESENT_MODE_INFO_KHR: StructInfo = StructInfo {
    name: "VkSwapchainPresentModeInfoKHR",
    size: size_of::<vk::SwapchainPresentModeInfoKHR>(),
    align: align_of::<vk::SwapchainPresentModeInfoKHR>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_PRESENT_MODE_INFO_KHR),
    extends: &[&PRESENT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtSwapchainMaintenance1), Or, Ext(Extension::KhrSwapchainMaintenance1)],
    fields: &[
        member("swapchainCount", offset_of!(vk::SwapchainPresentModeInfoKHR, swapchain_count), U32, Value, LENGTH),
        member(
            "pPresentModes",
            offset_of!(vk::SwapchainPresentModeInfoKHR, p_present_modes),
            Enum(&PRESENT_MODE_KHR),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static SWAPCHAIN_PRESENT_MODES_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkSwapchainPresentModesCreateInfoKHR",
    size: size_of::<vk::SwapchainPresentModesCreateInfoKHR>(),
    align: align_of::<vk::SwapchainPresentModesCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_PRESENT_MODES_CREATE_INFO_KHR),
    extends: &[&SWAPCHAIN_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtSwapchainMaintenance1), Or, Ext(Extension::KhrSwapchainMaintenance1)],
    fields: &[
        member(
            "presentModeCount",
            offset_of!(vk::SwapchainPresentModesCreateInfoKHR, present_mode_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pPresentModes",
            offset_of!(vk::SwapchainPresentModesCreateInfoKHR, p_present_modes),
            Enum(&PRESENT_MODE_KHR),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static SWAPCHAIN_PRESENT_SCALING_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkSwapchainPresentScalingCreateInfoKHR",
    size: size_of::<vk::SwapchainPresentScalingCreateInfoKHR>(),
    align: align_of::<vk::SwapchainPresentScalingCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::SWAPCHAIN_PRESENT_SCALING_CREATE_INFO_KHR),
    extends: &[&SWAPCHAIN_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::ExtSwapchainMaintenance1), Or, Ext(Extension::KhrSwapchainMaintenance1)],
    fields: &[
        member(
            "scalingBehavior",
            offset_of!(vk::SwapchainPresentScalingCreateInfoKHR, scaling_behavior),
            Flags(&PRESENT_SCALING_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "presentGravityX",
            offset_of!(vk::SwapchainPresentScalingCreateInfoKHR, present_gravity_x),
            Flags(&PRESENT_GRAVITY_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "presentGravityY",
            offset_of!(vk::SwapchainPresentScalingCreateInfoKHR, present_gravity_y),
            Flags(&PRESENT_GRAVITY_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static TRACE_RAYS_INDIRECT_COMMAND2_KHR: StructInfo = StructInfo {
    name: "VkTraceRaysIndirectCommand2KHR",
    size: size_of::<vk::TraceRaysIndirectCommand2KHR>(),
    align: align_of::<vk::TraceRaysIndirectCommand2KHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrRayTracingMaintenance1), Ext(Extension::KhrRayTracingPipeline)],
    fields: &[
        member(
            "raygenShaderRecordAddress",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, raygen_shader_record_address),
            Address,
            Value,
            VALID,
        ),
        member(
            "raygenShaderRecordSize",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, raygen_shader_record_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "missShaderBindingTableAddress",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, miss_shader_binding_table_address),
            Address,
            Value,
            VALID,
        ),
        member(
            "missShaderBindingTableSize",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, miss_shader_binding_table_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "missShaderBindingTableStride",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, miss_shader_binding_table_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "hitShaderBindingTableAddress",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, hit_shader_binding_table_address),
            Address,
            Value,
            VALID,
        ),
        member(
            "hitShaderBindingTableSize",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, hit_shader_binding_table_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "hitShaderBindingTableStride",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, hit_shader_binding_table_stride),
            U64,
            Value,
            NONE,
        ),
        member(
            "callableShaderBindingTableAddress",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, callable_shader_binding_table_address),
            Address,
            Value,
            VALID,
        ),
        member(
            "callableShaderBindingTableSize",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, callable_shader_binding_table_size),
            U64,
            Value,
            NONE,
        ),
        member(
            "callableShaderBindingTableStride",
            offset_of!(vk::TraceRaysIndirectCommand2KHR, callable_shader_binding_table_stride),
            U64,
            Value,
            NONE,
        ),
        member("width", offset_of!(vk::TraceRaysIndirectCommand2KHR, width), U32, Value, NONE),
        member("height", offset_of!(vk::TraceRaysIndirectCommand2KHR, height), U32, Value, NONE),
        member("depth", offset_of!(vk::TraceRaysIndirectCommand2KHR, depth), U32, Value, NONE),
    ],
};

pub static TRACE_RAYS_INDIRECT_COMMAND_KHR: StructInfo = StructInfo {
    name: "VkTraceRaysIndirectCommandKHR",
    size: size_of::<vk::TraceRaysIndirectCommandKHR>(),
    align: align_of::<vk::TraceRaysIndirectCommandKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrRayTracingPipeline)],
    fields: &[
        member("width", offset_of!(vk::TraceRaysIndirectCommandKHR, width), U32, Value, NONE),
        member("height", offset_of!(vk::TraceRaysIndirectCommandKHR, height), U32, Value, NONE),
        member("depth", offset_of!(vk::TraceRaysIndirectCommandKHR, depth), U32, Value, NONE),
    ],
};

pub static TRANSFORM_MATRIX_KHR: StructInfo = StructInfo {
    name: "VkTransformMatrixKHR",
    size: size_of::<vk::TransformMatrixKHR>(),
    align: align_of::<vk::TransformMatrixKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrAccelerationStructure), Or, Ext(Extension::NvRayTracing)],
    fields: &[member("matrix", offset_of!(vk::TransformMatrixKHR, matrix), F32, Inline(12, Fixed(12)), NONE)],
};

pub static VIDEO_BEGIN_CODING_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoBeginCodingInfoKHR",
    size: size_of::<vk::VideoBeginCodingInfoKHR>(),
    align: align_of::<vk::VideoBeginCodingInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_BEGIN_CODING_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoBeginCodingInfoKHR, flags),
            Flags(&VIDEO_BEGIN_CODING_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "videoSession",
            offset_of!(vk::VideoBeginCodingInfoKHR, video_session),
            Handle(vk::ObjectType::VIDEO_SESSION_KHR),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "videoSessionParameters",
            offset_of!(vk::VideoBeginCodingInfoKHR, video_session_parameters),
            Handle(vk::ObjectType::VIDEO_SESSION_PARAMETERS_KHR),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "referenceSlotCount",
            offset_of!(vk::VideoBeginCodingInfoKHR, reference_slot_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pReferenceSlots",
            offset_of!(vk::VideoBeginCodingInfoKHR, p_reference_slots),
            Struct(&VIDEO_REFERENCE_SLOT_INFO_KHR),
            Array(In(3)),
            VALID,
        ),
    ],
};

pub static VIDEO_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoCapabilitiesKHR",
    size: size_of::<vk::VideoCapabilitiesKHR>(),
    align: align_of::<vk::VideoCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_CAPABILITIES_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member("flags", offset_of!(vk::VideoCapabilitiesKHR, flags), Flags(&VIDEO_CAPABILITY_FLAGS_KHR), Value, NONE),
        member(
            "minBitstreamBufferOffsetAlignment",
            offset_of!(vk::VideoCapabilitiesKHR, min_bitstream_buffer_offset_alignment),
            U64,
            Value,
            NONE,
        ),
        member(
            "minBitstreamBufferSizeAlignment",
            offset_of!(vk::VideoCapabilitiesKHR, min_bitstream_buffer_size_alignment),
            U64,
            Value,
            NONE,
        ),
        member(
            "pictureAccessGranularity",
            offset_of!(vk::VideoCapabilitiesKHR, picture_access_granularity),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "minCodedExtent",
            offset_of!(vk::VideoCapabilitiesKHR, min_coded_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxCodedExtent",
            offset_of!(vk::VideoCapabilitiesKHR, max_coded_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member("maxDpbSlots", offset_of!(vk::VideoCapabilitiesKHR, max_dpb_slots), U32, Value, NONE),
        member(
            "maxActiveReferencePictures",
            offset_of!(vk::VideoCapabilitiesKHR, max_active_reference_pictures),
            U32,
            Value,
            NONE,
        ),
        member(
            "stdHeaderVersion",
            offset_of!(vk::VideoCapabilitiesKHR, std_header_version),
            Struct(&EXTENSION_PROPERTIES),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_CODING_CONTROL_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoCodingControlInfoKHR",
    size: size_of::<vk::VideoCodingControlInfoKHR>(),
    align: align_of::<vk::VideoCodingControlInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_CODING_CONTROL_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[member(
        "flags",
        offset_of!(vk::VideoCodingControlInfoKHR, flags),
        Flags(&VIDEO_CODING_CONTROL_FLAGS_KHR),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static VIDEO_DECODE_AV1_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeAV1CapabilitiesKHR",
    size: size_of::<vk::VideoDecodeAV1CapabilitiesKHR>(),
    align: align_of::<vk::VideoDecodeAV1CapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_AV1_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoDecodeAv1)],
    fields: &[member("maxLevel", offset_of!(vk::VideoDecodeAV1CapabilitiesKHR, max_level), I32, Value, NONE)],
};

pub static VIDEO_DECODE_AV1_DPB_SLOT_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeAV1DpbSlotInfoKHR",
    size: size_of::<vk::VideoDecodeAV1DpbSlotInfoKHR>(),
    align: align_of::<vk::VideoDecodeAV1DpbSlotInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_AV1_DPB_SLOT_INFO_KHR),
    extends: &[&VIDEO_REFERENCE_SLOT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeAv1)],
    fields: &[member(
        "pStdReferenceInfo",
        offset_of!(vk::VideoDecodeAV1DpbSlotInfoKHR, p_std_reference_info),
        Opaque,
        Pointer,
        VALID,
    )],
};

pub static VIDEO_DECODE_AV1_INLINE_SESSION_PARAMETERS_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeAV1InlineSessionParametersInfoKHR",
    size: size_of::<vk::VideoDecodeAV1InlineSessionParametersInfoKHR>(),
    align: align_of::<vk::VideoDecodeAV1InlineSessionParametersInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_AV1_INLINE_SESSION_PARAMETERS_INFO_KHR),
    extends: &[&VIDEO_DECODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeAv1), Ext(Extension::KhrVideoMaintenance2)],
    fields: &[member(
        "pStdSequenceHeader",
        offset_of!(vk::VideoDecodeAV1InlineSessionParametersInfoKHR, p_std_sequence_header),
        Opaque,
        Pointer,
        OPTIONAL | VALID,
    )],
};

pub static VIDEO_DECODE_AV1_PICTURE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeAV1PictureInfoKHR",
    size: size_of::<vk::VideoDecodeAV1PictureInfoKHR>(),
    align: align_of::<vk::VideoDecodeAV1PictureInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_AV1_PICTURE_INFO_KHR),
    extends: &[&VIDEO_DECODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeAv1)],
    fields: &[
        member(
            "pStdPictureInfo",
            offset_of!(vk::VideoDecodeAV1PictureInfoKHR, p_std_picture_info),
            Opaque,
            Pointer,
            VALID,
        ),
        member(
            "referenceNameSlotIndices",
            offset_of!(vk::VideoDecodeAV1PictureInfoKHR, reference_name_slot_indices),
            I32,
            Inline(7, Fixed(7)),
            NONE,
        ),
        member(
            "frameHeaderOffset",
            offset_of!(vk::VideoDecodeAV1PictureInfoKHR, frame_header_offset),
            U32,
            Value,
            NONE,
        ),
        member("tileCount", offset_of!(vk::VideoDecodeAV1PictureInfoKHR, tile_count), U32, Value, LENGTH),
        member("pTileOffsets", offset_of!(vk::VideoDecodeAV1PictureInfoKHR, p_tile_offsets), U32, Array(In(3)), VALID),
        member("pTileSizes", offset_of!(vk::VideoDecodeAV1PictureInfoKHR, p_tile_sizes), U32, Array(In(3)), VALID),
    ],
};

pub static VIDEO_DECODE_AV1_PROFILE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeAV1ProfileInfoKHR",
    size: size_of::<vk::VideoDecodeAV1ProfileInfoKHR>(),
    align: align_of::<vk::VideoDecodeAV1ProfileInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_AV1_PROFILE_INFO_KHR),
    extends: &[&VIDEO_PROFILE_INFO_KHR, &QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeAv1)],
    fields: &[
        member("stdProfile", offset_of!(vk::VideoDecodeAV1ProfileInfoKHR, std_profile), I32, Value, NONE),
        member("filmGrainSupport", offset_of!(vk::VideoDecodeAV1ProfileInfoKHR, film_grain_support), Bool, Value, NONE),
    ],
};

pub static VIDEO_DECODE_AV1_SESSION_PARAMETERS_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeAV1SessionParametersCreateInfoKHR",
    size: size_of::<vk::VideoDecodeAV1SessionParametersCreateInfoKHR>(),
    align: align_of::<vk::VideoDecodeAV1SessionParametersCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_AV1_SESSION_PARAMETERS_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeAv1)],
    fields: &[member(
        "pStdSequenceHeader",
        offset_of!(vk::VideoDecodeAV1SessionParametersCreateInfoKHR, p_std_sequence_header),
        Opaque,
        Pointer,
        VALID,
    )],
};

pub static VIDEO_DECODE_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeCapabilitiesKHR",
    size: size_of::<vk::VideoDecodeCapabilitiesKHR>(),
    align: align_of::<vk::VideoDecodeCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoDecodeQueue)],
    fields: &[member(
        "flags",
        offset_of!(vk::VideoDecodeCapabilitiesKHR, flags),
        Flags(&VIDEO_DECODE_CAPABILITY_FLAGS_KHR),
        Value,
        NONE,
    )],
};

pub static VIDEO_DECODE_H264_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH264CapabilitiesKHR",
    size: size_of::<vk::VideoDecodeH264CapabilitiesKHR>(),
    align: align_of::<vk::VideoDecodeH264CapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H264_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoDecodeH264)],
    fields: &[
        member("maxLevelIdc", offset_of!(vk::VideoDecodeH264CapabilitiesKHR, max_level_idc), I32, Value, NONE),
        member(
            "fieldOffsetGranularity",
            offset_of!(vk::VideoDecodeH264CapabilitiesKHR, field_offset_granularity),
            Struct(&OFFSET2_D),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_DECODE_H264_DPB_SLOT_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH264DpbSlotInfoKHR",
    size: size_of::<vk::VideoDecodeH264DpbSlotInfoKHR>(),
    align: align_of::<vk::VideoDecodeH264DpbSlotInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H264_DPB_SLOT_INFO_KHR),
    extends: &[&VIDEO_REFERENCE_SLOT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH264)],
    fields: &[member(
        "pStdReferenceInfo",
        offset_of!(vk::VideoDecodeH264DpbSlotInfoKHR, p_std_reference_info),
        Opaque,
        Pointer,
        VALID,
    )],
};

pub static VIDEO_DECODE_H264_INLINE_SESSION_PARAMETERS_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH264InlineSessionParametersInfoKHR",
    size: size_of::<vk::VideoDecodeH264InlineSessionParametersInfoKHR>(),
    align: align_of::<vk::VideoDecodeH264InlineSessionParametersInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H264_INLINE_SESSION_PARAMETERS_INFO_KHR),
    extends: &[&VIDEO_DECODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH264), Ext(Extension::KhrVideoMaintenance2)],
    fields: &[
        member(
            "pStdSPS",
            offset_of!(vk::VideoDecodeH264InlineSessionParametersInfoKHR, p_std_sps),
            Opaque,
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pStdPPS",
            offset_of!(vk::VideoDecodeH264InlineSessionParametersInfoKHR, p_std_pps),
            Opaque,
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_DECODE_H264_PICTURE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH264PictureInfoKHR",
    size: size_of::<vk::VideoDecodeH264PictureInfoKHR>(),
    align: align_of::<vk::VideoDecodeH264PictureInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H264_PICTURE_INFO_KHR),
    extends: &[&VIDEO_DECODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH264)],
    fields: &[
        member(
            "pStdPictureInfo",
            offset_of!(vk::VideoDecodeH264PictureInfoKHR, p_std_picture_info),
            Opaque,
            Pointer,
            VALID,
        ),
        member("sliceCount", offset_of!(vk::VideoDecodeH264PictureInfoKHR, slice_count), U32, Value, LENGTH),
        member(
            "pSliceOffsets",
            offset_of!(vk::VideoDecodeH264PictureInfoKHR, p_slice_offsets),
            U32,
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static VIDEO_DECODE_H264_PROFILE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH264ProfileInfoKHR",
    size: size_of::<vk::VideoDecodeH264ProfileInfoKHR>(),
    align: align_of::<vk::VideoDecodeH264ProfileInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H264_PROFILE_INFO_KHR),
    extends: &[&VIDEO_PROFILE_INFO_KHR, &QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH264)],
    fields: &[
        member("stdProfileIdc", offset_of!(vk::VideoDecodeH264ProfileInfoKHR, std_profile_idc), I32, Value, NONE),
        member(
            "pictureLayout",
            offset_of!(vk::VideoDecodeH264ProfileInfoKHR, picture_layout),
            Enum(&VIDEO_DECODE_H264_PICTURE_LAYOUT_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_DECODE_H264_SESSION_PARAMETERS_ADD_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH264SessionParametersAddInfoKHR",
    size: size_of::<vk::VideoDecodeH264SessionParametersAddInfoKHR>(),
    align: align_of::<vk::VideoDecodeH264SessionParametersAddInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H264_SESSION_PARAMETERS_ADD_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_UPDATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH264)],
    fields: &[
        member(
            "stdSPSCount",
            offset_of!(vk::VideoDecodeH264SessionParametersAddInfoKHR, std_sps_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdSPSs",
            offset_of!(vk::VideoDecodeH264SessionParametersAddInfoKHR, p_std_sp_ss),
            Opaque,
            Array(In(0)),
            VALID,
        ),
        member(
            "stdPPSCount",
            offset_of!(vk::VideoDecodeH264SessionParametersAddInfoKHR, std_pps_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdPPSs",
            offset_of!(vk::VideoDecodeH264SessionParametersAddInfoKHR, p_std_pp_ss),
            Opaque,
            Array(In(2)),
            VALID,
        ),
    ],
};

pub static VIDEO_DECODE_H264_SESSION_PARAMETERS_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH264SessionParametersCreateInfoKHR",
    size: size_of::<vk::VideoDecodeH264SessionParametersCreateInfoKHR>(),
    align: align_of::<vk::VideoDecodeH264SessionParametersCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H264_SESSION_PARAMETERS_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH264)],
    fields: &[
        member(
            "maxStdSPSCount",
            offset_of!(vk::VideoDecodeH264SessionParametersCreateInfoKHR, max_std_sps_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxStdPPSCount",
            offset_of!(vk::VideoDecodeH264SessionParametersCreateInfoKHR, max_std_pps_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "pParametersAddInfo",
            offset_of!(vk::VideoDecodeH264SessionParametersCreateInfoKHR, p_parameters_add_info),
            Struct(&VIDEO_DECODE_H264_SESSION_PARAMETERS_ADD_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_DECODE_H265_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH265CapabilitiesKHR",
    size: size_of::<vk::VideoDecodeH265CapabilitiesKHR>(),
    align: align_of::<vk::VideoDecodeH265CapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H265_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoDecodeH265)],
    fields: &[member("maxLevelIdc", offset_of!(vk::VideoDecodeH265CapabilitiesKHR, max_level_idc), I32, Value, NONE)],
};

pub static VIDEO_DECODE_H265_DPB_SLOT_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH265DpbSlotInfoKHR",
    size: size_of::<vk::VideoDecodeH265DpbSlotInfoKHR>(),
    align: align_of::<vk::VideoDecodeH265DpbSlotInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H265_DPB_SLOT_INFO_KHR),
    extends: &[&VIDEO_REFERENCE_SLOT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH265)],
    fields: &[member(
        "pStdReferenceInfo",
        offset_of!(vk::VideoDecodeH265DpbSlotInfoKHR, p_std_reference_info),
        Opaque,
        Pointer,
        VALID,
    )],
};

pub static VIDEO_DECODE_H265_INLINE_SESSION_PARAMETERS_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH265InlineSessionParametersInfoKHR",
    size: size_of::<vk::VideoDecodeH265InlineSessionParametersInfoKHR>(),
    align: align_of::<vk::VideoDecodeH265InlineSessionParametersInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H265_INLINE_SESSION_PARAMETERS_INFO_KHR),
    extends: &[&VIDEO_DECODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH265), Ext(Extension::KhrVideoMaintenance2)],
    fields: &[
        member(
            "pStdVPS",
            offset_of!(vk::VideoDecodeH265InlineSessionParametersInfoKHR, p_std_vps),
            Opaque,
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pStdSPS",
            offset_of!(vk::VideoDecodeH265InlineSessionParametersInfoKHR, p_std_sps),
            Opaque,
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "pStdPPS",
            offset_of!(vk::VideoDecodeH265InlineSessionParametersInfoKHR, p_std_pps),
            Opaque,
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_DECODE_H265_PICTURE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH265PictureInfoKHR",
    size: size_of::<vk::VideoDecodeH265PictureInfoKHR>(),
    align: align_of::<vk::VideoDecodeH265PictureInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H265_PICTURE_INFO_KHR),
    extends: &[&VIDEO_DECODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH265)],
    fields: &[
        member(
            "pStdPictureInfo",
            offset_of!(vk::VideoDecodeH265PictureInfoKHR, p_std_picture_info),
            Opaque,
            Pointer,
            VALID,
        ),
        member(
            "sliceSegmentCount",
            offset_of!(vk::VideoDecodeH265PictureInfoKHR, slice_segment_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pSliceSegmentOffsets",
            offset_of!(vk::VideoDecodeH265PictureInfoKHR, p_slice_segment_offsets),
            U32,
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static VIDEO_DECODE_H265_PROFILE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH265ProfileInfoKHR",
    size: size_of::<vk::VideoDecodeH265ProfileInfoKHR>(),
    align: align_of::<vk::VideoDecodeH265ProfileInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H265_PROFILE_INFO_KHR),
    extends: &[&VIDEO_PROFILE_INFO_KHR, &QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH265)],
    fields: &[member(
        "stdProfileIdc",
        offset_of!(vk::VideoDecodeH265ProfileInfoKHR, std_profile_idc),
        I32,
        Value,
        NONE,
    )],
};

pub static VIDEO_DECODE_H265_SESSION_PARAMETERS_ADD_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH265SessionParametersAddInfoKHR",
    size: size_of::<vk::VideoDecodeH265SessionParametersAddInfoKHR>(),
    align: align_of::<vk::VideoDecodeH265SessionParametersAddInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H265_SESSION_PARAMETERS_ADD_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_UPDATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH265)],
    fields: &[
        member(
            "stdVPSCount",
            offset_of!(vk::VideoDecodeH265SessionParametersAddInfoKHR, std_vps_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdVPSs",
            offset_of!(vk::VideoDecodeH265SessionParametersAddInfoKHR, p_std_vp_ss),
            Opaque,
            Array(In(0)),
            VALID,
        ),
        member(
            "stdSPSCount",
            offset_of!(vk::VideoDecodeH265SessionParametersAddInfoKHR, std_sps_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdSPSs",
            offset_of!(vk::VideoDecodeH265SessionParametersAddInfoKHR, p_std_sp_ss),
            Opaque,
            Array(In(2)),
            VALID,
        ),
        member(
            "stdPPSCount",
            offset_of!(vk::VideoDecodeH265SessionParametersAddInfoKHR, std_pps_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdPPSs",
            offset_of!(vk::VideoDecodeH265SessionParametersAddInfoKHR, p_std_pp_ss),
            Opaque,
            Array(In(4)),
            VALID,
        ),
    ],
};

pub static VIDEO_DECODE_H265_SESSION_PARAMETERS_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeH265SessionParametersCreateInfoKHR",
    size: size_of::<vk::VideoDecodeH265SessionParametersCreateInfoKHR>(),
    align: align_of::<vk::VideoDecodeH265SessionParametersCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_H265_SESSION_PARAMETERS_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeH265)],
    fields: &[
        member(
            "maxStdVPSCount",
            offset_of!(vk::VideoDecodeH265SessionParametersCreateInfoKHR, max_std_vps_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxStdSPSCount",
            offset_of!(vk::VideoDecodeH265SessionParametersCreateInfoKHR, max_std_sps_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxStdPPSCount",
            offset_of!(vk::VideoDecodeH265SessionParametersCreateInfoKHR, max_std_pps_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "pParametersAddInfo",
            offset_of!(vk::VideoDecodeH265SessionParametersCreateInfoKHR, p_parameters_add_info),
            Struct(&VIDEO_DECODE_H265_SESSION_PARAMETERS_ADD_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_DECODE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeInfoKHR",
    size: size_of::<vk::VideoDecodeInfoKHR>(),
    align: align_of::<vk::VideoDecodeInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoDecodeQueue)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoDecodeInfoKHR, flags),
            Flags(&VIDEO_DECODE_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "srcBuffer",
            offset_of!(vk::VideoDecodeInfoKHR, src_buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID,
        ),
        member("srcBufferOffset", offset_of!(vk::VideoDecodeInfoKHR, src_buffer_offset), U64, Value, NONE),
        member("srcBufferRange", offset_of!(vk::VideoDecodeInfoKHR, src_buffer_range), U64, Value, NONE),
        member(
            "dstPictureResource",
            offset_of!(vk::VideoDecodeInfoKHR, dst_picture_resource),
            Struct(&VIDEO_PICTURE_RESOURCE_INFO_KHR),
            Value,
            VALID,
        ),
        member(
            "pSetupReferenceSlot",
            offset_of!(vk::VideoDecodeInfoKHR, p_setup_reference_slot),
            Struct(&VIDEO_REFERENCE_SLOT_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
        member("referenceSlotCount", offset_of!(vk::VideoDecodeInfoKHR, reference_slot_count), U32, Value, OPTIONAL),
        member(
            "pReferenceSlots",
            offset_of!(vk::VideoDecodeInfoKHR, p_reference_slots),
            Struct(&VIDEO_REFERENCE_SLOT_INFO_KHR),
            Array(In(6)),
            VALID,
        ),
    ],
};

pub static VIDEO_DECODE_USAGE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeUsageInfoKHR",
    size: size_of::<vk::VideoDecodeUsageInfoKHR>(),
    align: align_of::<vk::VideoDecodeUsageInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_USAGE_INFO_KHR),
    extends: &[&VIDEO_PROFILE_INFO_KHR, &QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeQueue)],
    fields: &[member(
        "videoUsageHints",
        offset_of!(vk::VideoDecodeUsageInfoKHR, video_usage_hints),
        Flags(&VIDEO_DECODE_USAGE_FLAGS_KHR),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static VIDEO_DECODE_VP9_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeVP9CapabilitiesKHR",
    size: size_of::<vk::VideoDecodeVP9CapabilitiesKHR>(),
    align: align_of::<vk::VideoDecodeVP9CapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_VP9_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoDecodeVp9)],
    fields: &[member("maxLevel", offset_of!(vk::VideoDecodeVP9CapabilitiesKHR, max_level), I32, Value, NONE)],
};

pub static VIDEO_DECODE_VP9_PICTURE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeVP9PictureInfoKHR",
    size: size_of::<vk::VideoDecodeVP9PictureInfoKHR>(),
    align: align_of::<vk::VideoDecodeVP9PictureInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_VP9_PICTURE_INFO_KHR),
    extends: &[&VIDEO_DECODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeVp9)],
    fields: &[
        member(
            "pStdPictureInfo",
            offset_of!(vk::VideoDecodeVP9PictureInfoKHR, p_std_picture_info),
            Opaque,
            Pointer,
            VALID,
        ),
        member(
            "referenceNameSlotIndices",
            offset_of!(vk::VideoDecodeVP9PictureInfoKHR, reference_name_slot_indices),
            I32,
            Inline(3, Fixed(3)),
            NONE,
        ),
        member(
            "uncompressedHeaderOffset",
            offset_of!(vk::VideoDecodeVP9PictureInfoKHR, uncompressed_header_offset),
            U32,
            Value,
            NONE,
        ),
        member(
            "compressedHeaderOffset",
            offset_of!(vk::VideoDecodeVP9PictureInfoKHR, compressed_header_offset),
            U32,
            Value,
            NONE,
        ),
        member("tilesOffset", offset_of!(vk::VideoDecodeVP9PictureInfoKHR, tiles_offset), U32, Value, NONE),
    ],
};

pub static VIDEO_DECODE_VP9_PROFILE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoDecodeVP9ProfileInfoKHR",
    size: size_of::<vk::VideoDecodeVP9ProfileInfoKHR>(),
    align: align_of::<vk::VideoDecodeVP9ProfileInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_DECODE_VP9_PROFILE_INFO_KHR),
    extends: &[&VIDEO_PROFILE_INFO_KHR, &QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoDecodeVp9)],
    fields: &[member("stdProfile", offset_of!(vk::VideoDecodeVP9ProfileInfoKHR, std_profile), I32, Value, NONE)],
};

pub static VIDEO_ENCODE_AV1_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1CapabilitiesKHR",
    size: size_of::<vk::VideoEncodeAV1CapabilitiesKHR>(),
    align: align_of::<vk::VideoEncodeAV1CapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, flags),
            Flags(&VIDEO_ENCODE_AV1_CAPABILITY_FLAGS_KHR),
            Value,
            NONE,
        ),
        member("maxLevel", offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_level), I32, Value, NONE),
        member(
            "codedPictureAlignment",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, coded_picture_alignment),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member("maxTiles", offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_tiles), Struct(&EXTENT2_D), Value, NONE),
        member(
            "minTileSize",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, min_tile_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "maxTileSize",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_tile_size),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "superblockSizes",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, superblock_sizes),
            Flags(&VIDEO_ENCODE_AV1_SUPERBLOCK_SIZE_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "maxSingleReferenceCount",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_single_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "singleReferenceNameMask",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, single_reference_name_mask),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxUnidirectionalCompoundReferenceCount",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_unidirectional_compound_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxUnidirectionalCompoundGroup1ReferenceCount",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_unidirectional_compound_group1_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "unidirectionalCompoundReferenceNameMask",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, unidirectional_compound_reference_name_mask),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxBidirectionalCompoundReferenceCount",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_bidirectional_compound_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxBidirectionalCompoundGroup1ReferenceCount",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_bidirectional_compound_group1_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxBidirectionalCompoundGroup2ReferenceCount",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_bidirectional_compound_group2_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "bidirectionalCompoundReferenceNameMask",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, bidirectional_compound_reference_name_mask),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTemporalLayerCount",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_temporal_layer_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxSpatialLayerCount",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_spatial_layer_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxOperatingPoints",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_operating_points),
            U32,
            Value,
            NONE,
        ),
        member("minQIndex", offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, min_q_index), U32, Value, NONE),
        member("maxQIndex", offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, max_q_index), U32, Value, NONE),
        member(
            "prefersGopRemainingFrames",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, prefers_gop_remaining_frames),
            Bool,
            Value,
            NONE,
        ),
        member(
            "requiresGopRemainingFrames",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, requires_gop_remaining_frames),
            Bool,
            Value,
            NONE,
        ),
        member(
            "stdSyntaxFlags",
            offset_of!(vk::VideoEncodeAV1CapabilitiesKHR, std_syntax_flags),
            Flags(&VIDEO_ENCODE_AV1_STD_FLAGS_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_AV1_DPB_SLOT_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1DpbSlotInfoKHR",
    size: size_of::<vk::VideoEncodeAV1DpbSlotInfoKHR>(),
    align: align_of::<vk::VideoEncodeAV1DpbSlotInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_DPB_SLOT_INFO_KHR),
    extends: &[&VIDEO_REFERENCE_SLOT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[member(
        "pStdReferenceInfo",
        offset_of!(vk::VideoEncodeAV1DpbSlotInfoKHR, p_std_reference_info),
        Opaque,
        Pointer,
        VALID,
    )],
};

pub static VIDEO_ENCODE_AV1_FRAME_SIZE_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1FrameSizeKHR",
    size: size_of::<vk::VideoEncodeAV1FrameSizeKHR>(),
    align: align_of::<vk::VideoEncodeAV1FrameSizeKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[
        member("intraFrameSize", offset_of!(vk::VideoEncodeAV1FrameSizeKHR, intra_frame_size), U32, Value, NONE),
        member(
            "predictiveFrameSize",
            offset_of!(vk::VideoEncodeAV1FrameSizeKHR, predictive_frame_size),
            U32,
            Value,
            NONE,
        ),
        member(
            "bipredictiveFrameSize",
            offset_of!(vk::VideoEncodeAV1FrameSizeKHR, bipredictive_frame_size),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_AV1_GOP_REMAINING_FRAME_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1GopRemainingFrameInfoKHR",
    size: size_of::<vk::VideoEncodeAV1GopRemainingFrameInfoKHR>(),
    align: align_of::<vk::VideoEncodeAV1GopRemainingFrameInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_GOP_REMAINING_FRAME_INFO_KHR),
    extends: &[&VIDEO_BEGIN_CODING_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[
        member(
            "useGopRemainingFrames",
            offset_of!(vk::VideoEncodeAV1GopRemainingFrameInfoKHR, use_gop_remaining_frames),
            Bool,
            Value,
            NONE,
        ),
        member(
            "gopRemainingIntra",
            offset_of!(vk::VideoEncodeAV1GopRemainingFrameInfoKHR, gop_remaining_intra),
            U32,
            Value,
            NONE,
        ),
        member(
            "gopRemainingPredictive",
            offset_of!(vk::VideoEncodeAV1GopRemainingFrameInfoKHR, gop_remaining_predictive),
            U32,
            Value,
            NONE,
        ),
        member(
            "gopRemainingBipredictive",
            offset_of!(vk::VideoEncodeAV1GopRemainingFrameInfoKHR, gop_remaining_bipredictive),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_AV1_PICTURE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1PictureInfoKHR",
    size: size_of::<vk::VideoEncodeAV1PictureInfoKHR>(),
    align: align_of::<vk::VideoEncodeAV1PictureInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_PICTURE_INFO_KHR),
    extends: &[&VIDEO_ENCODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[
        member(
            "predictionMode",
            offset_of!(vk::VideoEncodeAV1PictureInfoKHR, prediction_mode),
            Enum(&VIDEO_ENCODE_AV1_PREDICTION_MODE_KHR),
            Value,
            VALID,
        ),
        member(
            "rateControlGroup",
            offset_of!(vk::VideoEncodeAV1PictureInfoKHR, rate_control_group),
            Enum(&VIDEO_ENCODE_AV1_RATE_CONTROL_GROUP_KHR),
            Value,
            VALID,
        ),
        member("constantQIndex", offset_of!(vk::VideoEncodeAV1PictureInfoKHR, constant_q_index), U32, Value, NONE),
        member(
            "pStdPictureInfo",
            offset_of!(vk::VideoEncodeAV1PictureInfoKHR, p_std_picture_info),
            Opaque,
            Pointer,
            VALID,
        ),
        member(
            "referenceNameSlotIndices",
            offset_of!(vk::VideoEncodeAV1PictureInfoKHR, reference_name_slot_indices),
            I32,
            Inline(7, Fixed(7)),
            NONE,
        ),
        member(
            "primaryReferenceCdfOnly",
            offset_of!(vk::VideoEncodeAV1PictureInfoKHR, primary_reference_cdf_only),
            Bool,
            Value,
            NONE,
        ),
        member(
            "generateObuExtensionHeader",
            offset_of!(vk::VideoEncodeAV1PictureInfoKHR, generate_obu_extension_header),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_AV1_PROFILE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1ProfileInfoKHR",
    size: size_of::<vk::VideoEncodeAV1ProfileInfoKHR>(),
    align: align_of::<vk::VideoEncodeAV1ProfileInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_PROFILE_INFO_KHR),
    extends: &[&VIDEO_PROFILE_INFO_KHR, &QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[member("stdProfile", offset_of!(vk::VideoEncodeAV1ProfileInfoKHR, std_profile), I32, Value, NONE)],
};

pub static VIDEO_ENCODE_AV1Q_INDEX_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1QIndexKHR",
    size: size_of::<vk::VideoEncodeAV1QIndexKHR>(),
    align: align_of::<vk::VideoEncodeAV1QIndexKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[
        member("intraQIndex", offset_of!(vk::VideoEncodeAV1QIndexKHR, intra_q_index), U32, Value, NONE),
        member("predictiveQIndex", offset_of!(vk::VideoEncodeAV1QIndexKHR, predictive_q_index), U32, Value, NONE),
        member("bipredictiveQIndex", offset_of!(vk::VideoEncodeAV1QIndexKHR, bipredictive_q_index), U32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_AV1_QUALITY_LEVEL_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1QualityLevelPropertiesKHR",
    size: size_of::<vk::VideoEncodeAV1QualityLevelPropertiesKHR>(),
    align: align_of::<vk::VideoEncodeAV1QualityLevelPropertiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_QUALITY_LEVEL_PROPERTIES_KHR),
    extends: &[&VIDEO_ENCODE_QUALITY_LEVEL_PROPERTIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[
        member(
            "preferredRateControlFlags",
            offset_of!(vk::VideoEncodeAV1QualityLevelPropertiesKHR, preferred_rate_control_flags),
            Flags(&VIDEO_ENCODE_AV1_RATE_CONTROL_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "preferredGopFrameCount",
            offset_of!(vk::VideoEncodeAV1QualityLevelPropertiesKHR, preferred_gop_frame_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredKeyFramePeriod",
            offset_of!(vk::VideoEncodeAV1QualityLevelPropertiesKHR, preferred_key_frame_period),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredConsecutiveBipredictiveFrameCount",
            offset_of!(vk::VideoEncodeAV1QualityLevelPropertiesKHR, preferred_consecutive_bipredictive_frame_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredTemporalLayerCount",
            offset_of!(vk::VideoEncodeAV1QualityLevelPropertiesKHR, preferred_temporal_layer_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredConstantQIndex",
            offset_of!(vk::VideoEncodeAV1QualityLevelPropertiesKHR, preferred_constant_q_index),
            Struct(&VIDEO_ENCODE_AV1Q_INDEX_KHR),
            Value,
            NONE,
        ),
        member(
            "preferredMaxSingleReferenceCount",
            offset_of!(vk::VideoEncodeAV1QualityLevelPropertiesKHR, preferred_max_single_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredSingleReferenceNameMask",
            offset_of!(vk::VideoEncodeAV1QualityLevelPropertiesKHR, preferred_single_reference_name_mask),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredMaxUnidirectionalCompoundReferenceCount",
            offset_of!(
                vk::VideoEncodeAV1QualityLevelPropertiesKHR,
                preferred_max_unidirectional_compound_reference_count
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredMaxUnidirectionalCompoundGroup1ReferenceCount",
            offset_of!(
                vk::VideoEncodeAV1QualityLevelPropertiesKHR,
                preferred_max_unidirectional_compound_group1_reference_count
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredUnidirectionalCompoundReferenceNameMask",
            offset_of!(
                vk::VideoEncodeAV1QualityLevelPropertiesKHR,
                preferred_unidirectional_compound_reference_name_mask
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredMaxBidirectionalCompoundReferenceCount",
            offset_of!(
                vk::VideoEncodeAV1QualityLevelPropertiesKHR,
                preferred_max_bidirectional_compound_reference_count
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredMaxBidirectionalCompoundGroup1ReferenceCount",
            offset_of!(
                vk::VideoEncodeAV1QualityLevelPropertiesKHR,
                preferred_max_bidirectional_compound_group1_reference_count
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredMaxBidirectionalCompoundGroup2ReferenceCount",
            offset_of!(
                vk::VideoEncodeAV1QualityLevelPropertiesKHR,
                preferred_max_bidirectional_compound_group2_reference_count
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredBidirectionalCompoundReferenceNameMask",
            offset_of!(
                vk::VideoEncodeAV1QualityLevelPropertiesKHR,
                preferred_bidirectional_compound_reference_name_mask
            ),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_AV1_QUANTIZATION_MAP_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1QuantizationMapCapabilitiesKHR",
    size: size_of::<vk::VideoEncodeAV1QuantizationMapCapabilitiesKHR>(),
    align: align_of::<vk::VideoEncodeAV1QuantizationMapCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_QUANTIZATION_MAP_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeAv1), Ext(Extension::KhrVideoEncodeQuantizationMap)],
    fields: &[
        member(
            "minQIndexDelta",
            offset_of!(vk::VideoEncodeAV1QuantizationMapCapabilitiesKHR, min_q_index_delta),
            I32,
            Value,
            NONE,
        ),
        member(
            "maxQIndexDelta",
            offset_of!(vk::VideoEncodeAV1QuantizationMapCapabilitiesKHR, max_q_index_delta),
            I32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_AV1_RATE_CONTROL_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1RateControlInfoKHR",
    size: size_of::<vk::VideoEncodeAV1RateControlInfoKHR>(),
    align: align_of::<vk::VideoEncodeAV1RateControlInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_RATE_CONTROL_INFO_KHR),
    extends: &[&VIDEO_CODING_CONTROL_INFO_KHR, &VIDEO_BEGIN_CODING_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoEncodeAV1RateControlInfoKHR, flags),
            Flags(&VIDEO_ENCODE_AV1_RATE_CONTROL_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("gopFrameCount", offset_of!(vk::VideoEncodeAV1RateControlInfoKHR, gop_frame_count), U32, Value, NONE),
        member("keyFramePeriod", offset_of!(vk::VideoEncodeAV1RateControlInfoKHR, key_frame_period), U32, Value, NONE),
        member(
            "consecutiveBipredictiveFrameCount",
            offset_of!(vk::VideoEncodeAV1RateControlInfoKHR, consecutive_bipredictive_frame_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "temporalLayerCount",
            offset_of!(vk::VideoEncodeAV1RateControlInfoKHR, temporal_layer_count),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_AV1_RATE_CONTROL_LAYER_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1RateControlLayerInfoKHR",
    size: size_of::<vk::VideoEncodeAV1RateControlLayerInfoKHR>(),
    align: align_of::<vk::VideoEncodeAV1RateControlLayerInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_RATE_CONTROL_LAYER_INFO_KHR),
    extends: &[&VIDEO_ENCODE_RATE_CONTROL_LAYER_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[
        member(
            "useMinQIndex",
            offset_of!(vk::VideoEncodeAV1RateControlLayerInfoKHR, use_min_q_index),
            Bool,
            Value,
            NONE,
        ),
        member(
            "minQIndex",
            offset_of!(vk::VideoEncodeAV1RateControlLayerInfoKHR, min_q_index),
            Struct(&VIDEO_ENCODE_AV1Q_INDEX_KHR),
            Value,
            VALID,
        ),
        member(
            "useMaxQIndex",
            offset_of!(vk::VideoEncodeAV1RateControlLayerInfoKHR, use_max_q_index),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxQIndex",
            offset_of!(vk::VideoEncodeAV1RateControlLayerInfoKHR, max_q_index),
            Struct(&VIDEO_ENCODE_AV1Q_INDEX_KHR),
            Value,
            VALID,
        ),
        member(
            "useMaxFrameSize",
            offset_of!(vk::VideoEncodeAV1RateControlLayerInfoKHR, use_max_frame_size),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxFrameSize",
            offset_of!(vk::VideoEncodeAV1RateControlLayerInfoKHR, max_frame_size),
            Struct(&VIDEO_ENCODE_AV1_FRAME_SIZE_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_AV1_SESSION_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1SessionCreateInfoKHR",
    size: size_of::<vk::VideoEncodeAV1SessionCreateInfoKHR>(),
    align: align_of::<vk::VideoEncodeAV1SessionCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_SESSION_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[
        member("useMaxLevel", offset_of!(vk::VideoEncodeAV1SessionCreateInfoKHR, use_max_level), Bool, Value, NONE),
        member("maxLevel", offset_of!(vk::VideoEncodeAV1SessionCreateInfoKHR, max_level), I32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_AV1_SESSION_PARAMETERS_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeAV1SessionParametersCreateInfoKHR",
    size: size_of::<vk::VideoEncodeAV1SessionParametersCreateInfoKHR>(),
    align: align_of::<vk::VideoEncodeAV1SessionParametersCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_AV1_SESSION_PARAMETERS_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeAv1)],
    fields: &[
        member(
            "pStdSequenceHeader",
            offset_of!(vk::VideoEncodeAV1SessionParametersCreateInfoKHR, p_std_sequence_header),
            Opaque,
            Pointer,
            VALID,
        ),
        member(
            "pStdDecoderModelInfo",
            offset_of!(vk::VideoEncodeAV1SessionParametersCreateInfoKHR, p_std_decoder_model_info),
            Opaque,
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "stdOperatingPointCount",
            offset_of!(vk::VideoEncodeAV1SessionParametersCreateInfoKHR, std_operating_point_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdOperatingPoints",
            offset_of!(vk::VideoEncodeAV1SessionParametersCreateInfoKHR, p_std_operating_points),
            Opaque,
            Array(In(2)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeCapabilitiesKHR",
    size: size_of::<vk::VideoEncodeCapabilitiesKHR>(),
    align: align_of::<vk::VideoEncodeCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoEncodeCapabilitiesKHR, flags),
            Flags(&VIDEO_ENCODE_CAPABILITY_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "rateControlModes",
            offset_of!(vk::VideoEncodeCapabilitiesKHR, rate_control_modes),
            Flags(&VIDEO_ENCODE_RATE_CONTROL_MODE_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "maxRateControlLayers",
            offset_of!(vk::VideoEncodeCapabilitiesKHR, max_rate_control_layers),
            U32,
            Value,
            NONE,
        ),
        member("maxBitrate", offset_of!(vk::VideoEncodeCapabilitiesKHR, max_bitrate), U64, Value, NONE),
        member("maxQualityLevels", offset_of!(vk::VideoEncodeCapabilitiesKHR, max_quality_levels), U32, Value, NONE),
        member(
            "encodeInputPictureGranularity",
            offset_of!(vk::VideoEncodeCapabilitiesKHR, encode_input_picture_granularity),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "supportedEncodeFeedbackFlags",
            offset_of!(vk::VideoEncodeCapabilitiesKHR, supported_encode_feedback_flags),
            Flags(&VIDEO_ENCODE_FEEDBACK_FLAGS_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_FEEDBACK2_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeFeedback2CapabilitiesKHR",
    size: size_of::<vk::VideoEncodeFeedback2CapabilitiesKHR>(),
    align: align_of::<vk::VideoEncodeFeedback2CapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_FEEDBACK_2_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeFeedback2)],
    fields: &[
        member(
            "maxPerPartitionFeedbackEntries",
            offset_of!(vk::VideoEncodeFeedback2CapabilitiesKHR, max_per_partition_feedback_entries),
            U32,
            Value,
            NONE,
        ),
        member(
            "supportedPerPartitionEncodeFeedbackFlags",
            offset_of!(vk::VideoEncodeFeedback2CapabilitiesKHR, supported_per_partition_encode_feedback_flags),
            Flags(&VIDEO_ENCODE_PER_PARTITION_FEEDBACK_FLAGS_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264CapabilitiesKHR",
    size: size_of::<vk::VideoEncodeH264CapabilitiesKHR>(),
    align: align_of::<vk::VideoEncodeH264CapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoEncodeH264CapabilitiesKHR, flags),
            Flags(&VIDEO_ENCODE_H264_CAPABILITY_FLAGS_KHR),
            Value,
            NONE,
        ),
        member("maxLevelIdc", offset_of!(vk::VideoEncodeH264CapabilitiesKHR, max_level_idc), I32, Value, NONE),
        member("maxSliceCount", offset_of!(vk::VideoEncodeH264CapabilitiesKHR, max_slice_count), U32, Value, NONE),
        member(
            "maxPPictureL0ReferenceCount",
            offset_of!(vk::VideoEncodeH264CapabilitiesKHR, max_p_picture_l0_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxBPictureL0ReferenceCount",
            offset_of!(vk::VideoEncodeH264CapabilitiesKHR, max_b_picture_l0_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxL1ReferenceCount",
            offset_of!(vk::VideoEncodeH264CapabilitiesKHR, max_l1_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxTemporalLayerCount",
            offset_of!(vk::VideoEncodeH264CapabilitiesKHR, max_temporal_layer_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "expectDyadicTemporalLayerPattern",
            offset_of!(vk::VideoEncodeH264CapabilitiesKHR, expect_dyadic_temporal_layer_pattern),
            Bool,
            Value,
            NONE,
        ),
        member("minQp", offset_of!(vk::VideoEncodeH264CapabilitiesKHR, min_qp), I32, Value, NONE),
        member("maxQp", offset_of!(vk::VideoEncodeH264CapabilitiesKHR, max_qp), I32, Value, NONE),
        member(
            "prefersGopRemainingFrames",
            offset_of!(vk::VideoEncodeH264CapabilitiesKHR, prefers_gop_remaining_frames),
            Bool,
            Value,
            NONE,
        ),
        member(
            "requiresGopRemainingFrames",
            offset_of!(vk::VideoEncodeH264CapabilitiesKHR, requires_gop_remaining_frames),
            Bool,
            Value,
            NONE,
        ),
        member(
            "stdSyntaxFlags",
            offset_of!(vk::VideoEncodeH264CapabilitiesKHR, std_syntax_flags),
            Flags(&VIDEO_ENCODE_H264_STD_FLAGS_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_DPB_SLOT_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264DpbSlotInfoKHR",
    size: size_of::<vk::VideoEncodeH264DpbSlotInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264DpbSlotInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_DPB_SLOT_INFO_KHR),
    extends: &[&VIDEO_REFERENCE_SLOT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[member(
        "pStdReferenceInfo",
        offset_of!(vk::VideoEncodeH264DpbSlotInfoKHR, p_std_reference_info),
        Opaque,
        Pointer,
        VALID,
    )],
};

pub static VIDEO_ENCODE_H264_FRAME_SIZE_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264FrameSizeKHR",
    size: size_of::<vk::VideoEncodeH264FrameSizeKHR>(),
    align: align_of::<vk::VideoEncodeH264FrameSizeKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member("frameISize", offset_of!(vk::VideoEncodeH264FrameSizeKHR, frame_i_size), U32, Value, NONE),
        member("framePSize", offset_of!(vk::VideoEncodeH264FrameSizeKHR, frame_p_size), U32, Value, NONE),
        member("frameBSize", offset_of!(vk::VideoEncodeH264FrameSizeKHR, frame_b_size), U32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_H264_GOP_REMAINING_FRAME_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264GopRemainingFrameInfoKHR",
    size: size_of::<vk::VideoEncodeH264GopRemainingFrameInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264GopRemainingFrameInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_GOP_REMAINING_FRAME_INFO_KHR),
    extends: &[&VIDEO_BEGIN_CODING_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member(
            "useGopRemainingFrames",
            offset_of!(vk::VideoEncodeH264GopRemainingFrameInfoKHR, use_gop_remaining_frames),
            Bool,
            Value,
            NONE,
        ),
        member(
            "gopRemainingI",
            offset_of!(vk::VideoEncodeH264GopRemainingFrameInfoKHR, gop_remaining_i),
            U32,
            Value,
            NONE,
        ),
        member(
            "gopRemainingP",
            offset_of!(vk::VideoEncodeH264GopRemainingFrameInfoKHR, gop_remaining_p),
            U32,
            Value,
            NONE,
        ),
        member(
            "gopRemainingB",
            offset_of!(vk::VideoEncodeH264GopRemainingFrameInfoKHR, gop_remaining_b),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_NALU_SLICE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264NaluSliceInfoKHR",
    size: size_of::<vk::VideoEncodeH264NaluSliceInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264NaluSliceInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_NALU_SLICE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member("constantQp", offset_of!(vk::VideoEncodeH264NaluSliceInfoKHR, constant_qp), I32, Value, NONE),
        member(
            "pStdSliceHeader",
            offset_of!(vk::VideoEncodeH264NaluSliceInfoKHR, p_std_slice_header),
            Opaque,
            Pointer,
            VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_PICTURE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264PictureInfoKHR",
    size: size_of::<vk::VideoEncodeH264PictureInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264PictureInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_PICTURE_INFO_KHR),
    extends: &[&VIDEO_ENCODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member(
            "naluSliceEntryCount",
            offset_of!(vk::VideoEncodeH264PictureInfoKHR, nalu_slice_entry_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pNaluSliceEntries",
            offset_of!(vk::VideoEncodeH264PictureInfoKHR, p_nalu_slice_entries),
            Struct(&VIDEO_ENCODE_H264_NALU_SLICE_INFO_KHR),
            Array(In(0)),
            VALID,
        ),
        member(
            "pStdPictureInfo",
            offset_of!(vk::VideoEncodeH264PictureInfoKHR, p_std_picture_info),
            Opaque,
            Pointer,
            VALID,
        ),
        member(
            "generatePrefixNalu",
            offset_of!(vk::VideoEncodeH264PictureInfoKHR, generate_prefix_nalu),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_PROFILE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264ProfileInfoKHR",
    size: size_of::<vk::VideoEncodeH264ProfileInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264ProfileInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_PROFILE_INFO_KHR),
    extends: &[&VIDEO_PROFILE_INFO_KHR, &QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[member(
        "stdProfileIdc",
        offset_of!(vk::VideoEncodeH264ProfileInfoKHR, std_profile_idc),
        I32,
        Value,
        NONE,
    )],
};

pub static VIDEO_ENCODE_H264_QP_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264QpKHR",
    size: size_of::<vk::VideoEncodeH264QpKHR>(),
    align: align_of::<vk::VideoEncodeH264QpKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member("qpI", offset_of!(vk::VideoEncodeH264QpKHR, qp_i), I32, Value, NONE),
        member("qpP", offset_of!(vk::VideoEncodeH264QpKHR, qp_p), I32, Value, NONE),
        member("qpB", offset_of!(vk::VideoEncodeH264QpKHR, qp_b), I32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_H264_QUALITY_LEVEL_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264QualityLevelPropertiesKHR",
    size: size_of::<vk::VideoEncodeH264QualityLevelPropertiesKHR>(),
    align: align_of::<vk::VideoEncodeH264QualityLevelPropertiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_QUALITY_LEVEL_PROPERTIES_KHR),
    extends: &[&VIDEO_ENCODE_QUALITY_LEVEL_PROPERTIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member(
            "preferredRateControlFlags",
            offset_of!(vk::VideoEncodeH264QualityLevelPropertiesKHR, preferred_rate_control_flags),
            Flags(&VIDEO_ENCODE_H264_RATE_CONTROL_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "preferredGopFrameCount",
            offset_of!(vk::VideoEncodeH264QualityLevelPropertiesKHR, preferred_gop_frame_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredIdrPeriod",
            offset_of!(vk::VideoEncodeH264QualityLevelPropertiesKHR, preferred_idr_period),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredConsecutiveBFrameCount",
            offset_of!(vk::VideoEncodeH264QualityLevelPropertiesKHR, preferred_consecutive_b_frame_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredTemporalLayerCount",
            offset_of!(vk::VideoEncodeH264QualityLevelPropertiesKHR, preferred_temporal_layer_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredConstantQp",
            offset_of!(vk::VideoEncodeH264QualityLevelPropertiesKHR, preferred_constant_qp),
            Struct(&VIDEO_ENCODE_H264_QP_KHR),
            Value,
            NONE,
        ),
        member(
            "preferredMaxL0ReferenceCount",
            offset_of!(vk::VideoEncodeH264QualityLevelPropertiesKHR, preferred_max_l0_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredMaxL1ReferenceCount",
            offset_of!(vk::VideoEncodeH264QualityLevelPropertiesKHR, preferred_max_l1_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredStdEntropyCodingModeFlag",
            offset_of!(vk::VideoEncodeH264QualityLevelPropertiesKHR, preferred_std_entropy_coding_mode_flag),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_QUANTIZATION_MAP_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264QuantizationMapCapabilitiesKHR",
    size: size_of::<vk::VideoEncodeH264QuantizationMapCapabilitiesKHR>(),
    align: align_of::<vk::VideoEncodeH264QuantizationMapCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_QUANTIZATION_MAP_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeH264), Ext(Extension::KhrVideoEncodeQuantizationMap)],
    fields: &[
        member(
            "minQpDelta",
            offset_of!(vk::VideoEncodeH264QuantizationMapCapabilitiesKHR, min_qp_delta),
            I32,
            Value,
            NONE,
        ),
        member(
            "maxQpDelta",
            offset_of!(vk::VideoEncodeH264QuantizationMapCapabilitiesKHR, max_qp_delta),
            I32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_RATE_CONTROL_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264RateControlInfoKHR",
    size: size_of::<vk::VideoEncodeH264RateControlInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264RateControlInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_RATE_CONTROL_INFO_KHR),
    extends: &[&VIDEO_CODING_CONTROL_INFO_KHR, &VIDEO_BEGIN_CODING_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoEncodeH264RateControlInfoKHR, flags),
            Flags(&VIDEO_ENCODE_H264_RATE_CONTROL_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("gopFrameCount", offset_of!(vk::VideoEncodeH264RateControlInfoKHR, gop_frame_count), U32, Value, NONE),
        member("idrPeriod", offset_of!(vk::VideoEncodeH264RateControlInfoKHR, idr_period), U32, Value, NONE),
        member(
            "consecutiveBFrameCount",
            offset_of!(vk::VideoEncodeH264RateControlInfoKHR, consecutive_b_frame_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "temporalLayerCount",
            offset_of!(vk::VideoEncodeH264RateControlInfoKHR, temporal_layer_count),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_RATE_CONTROL_LAYER_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264RateControlLayerInfoKHR",
    size: size_of::<vk::VideoEncodeH264RateControlLayerInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264RateControlLayerInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_RATE_CONTROL_LAYER_INFO_KHR),
    extends: &[&VIDEO_ENCODE_RATE_CONTROL_LAYER_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member("useMinQp", offset_of!(vk::VideoEncodeH264RateControlLayerInfoKHR, use_min_qp), Bool, Value, NONE),
        member(
            "minQp",
            offset_of!(vk::VideoEncodeH264RateControlLayerInfoKHR, min_qp),
            Struct(&VIDEO_ENCODE_H264_QP_KHR),
            Value,
            VALID,
        ),
        member("useMaxQp", offset_of!(vk::VideoEncodeH264RateControlLayerInfoKHR, use_max_qp), Bool, Value, NONE),
        member(
            "maxQp",
            offset_of!(vk::VideoEncodeH264RateControlLayerInfoKHR, max_qp),
            Struct(&VIDEO_ENCODE_H264_QP_KHR),
            Value,
            VALID,
        ),
        member(
            "useMaxFrameSize",
            offset_of!(vk::VideoEncodeH264RateControlLayerInfoKHR, use_max_frame_size),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxFrameSize",
            offset_of!(vk::VideoEncodeH264RateControlLayerInfoKHR, max_frame_size),
            Struct(&VIDEO_ENCODE_H264_FRAME_SIZE_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_SESSION_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264SessionCreateInfoKHR",
    size: size_of::<vk::VideoEncodeH264SessionCreateInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264SessionCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_SESSION_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member(
            "useMaxLevelIdc",
            offset_of!(vk::VideoEncodeH264SessionCreateInfoKHR, use_max_level_idc),
            Bool,
            Value,
            NONE,
        ),
        member("maxLevelIdc", offset_of!(vk::VideoEncodeH264SessionCreateInfoKHR, max_level_idc), I32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_H264_SESSION_PARAMETERS_ADD_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264SessionParametersAddInfoKHR",
    size: size_of::<vk::VideoEncodeH264SessionParametersAddInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264SessionParametersAddInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_SESSION_PARAMETERS_ADD_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_UPDATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member(
            "stdSPSCount",
            offset_of!(vk::VideoEncodeH264SessionParametersAddInfoKHR, std_sps_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdSPSs",
            offset_of!(vk::VideoEncodeH264SessionParametersAddInfoKHR, p_std_sp_ss),
            Opaque,
            Array(In(0)),
            OPTIONAL | VALID,
        ),
        member(
            "stdPPSCount",
            offset_of!(vk::VideoEncodeH264SessionParametersAddInfoKHR, std_pps_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdPPSs",
            offset_of!(vk::VideoEncodeH264SessionParametersAddInfoKHR, p_std_pp_ss),
            Opaque,
            Array(In(2)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_SESSION_PARAMETERS_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264SessionParametersCreateInfoKHR",
    size: size_of::<vk::VideoEncodeH264SessionParametersCreateInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264SessionParametersCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_SESSION_PARAMETERS_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member(
            "maxStdSPSCount",
            offset_of!(vk::VideoEncodeH264SessionParametersCreateInfoKHR, max_std_sps_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxStdPPSCount",
            offset_of!(vk::VideoEncodeH264SessionParametersCreateInfoKHR, max_std_pps_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "pParametersAddInfo",
            offset_of!(vk::VideoEncodeH264SessionParametersCreateInfoKHR, p_parameters_add_info),
            Struct(&VIDEO_ENCODE_H264_SESSION_PARAMETERS_ADD_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_SESSION_PARAMETERS_FEEDBACK_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264SessionParametersFeedbackInfoKHR",
    size: size_of::<vk::VideoEncodeH264SessionParametersFeedbackInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264SessionParametersFeedbackInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_SESSION_PARAMETERS_FEEDBACK_INFO_KHR),
    extends: &[&VIDEO_ENCODE_SESSION_PARAMETERS_FEEDBACK_INFO_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member(
            "hasStdSPSOverrides",
            offset_of!(vk::VideoEncodeH264SessionParametersFeedbackInfoKHR, has_std_sps_overrides),
            Bool,
            Value,
            NONE,
        ),
        member(
            "hasStdPPSOverrides",
            offset_of!(vk::VideoEncodeH264SessionParametersFeedbackInfoKHR, has_std_pps_overrides),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H264_SESSION_PARAMETERS_GET_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH264SessionParametersGetInfoKHR",
    size: size_of::<vk::VideoEncodeH264SessionParametersGetInfoKHR>(),
    align: align_of::<vk::VideoEncodeH264SessionParametersGetInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H264_SESSION_PARAMETERS_GET_INFO_KHR),
    extends: &[&VIDEO_ENCODE_SESSION_PARAMETERS_GET_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH264)],
    fields: &[
        member(
            "writeStdSPS",
            offset_of!(vk::VideoEncodeH264SessionParametersGetInfoKHR, write_std_sps),
            Bool,
            Value,
            NONE,
        ),
        member(
            "writeStdPPS",
            offset_of!(vk::VideoEncodeH264SessionParametersGetInfoKHR, write_std_pps),
            Bool,
            Value,
            NONE,
        ),
        member("stdSPSId", offset_of!(vk::VideoEncodeH264SessionParametersGetInfoKHR, std_sps_id), U32, Value, NONE),
        member("stdPPSId", offset_of!(vk::VideoEncodeH264SessionParametersGetInfoKHR, std_pps_id), U32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_H265_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265CapabilitiesKHR",
    size: size_of::<vk::VideoEncodeH265CapabilitiesKHR>(),
    align: align_of::<vk::VideoEncodeH265CapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, flags),
            Flags(&VIDEO_ENCODE_H265_CAPABILITY_FLAGS_KHR),
            Value,
            NONE,
        ),
        member("maxLevelIdc", offset_of!(vk::VideoEncodeH265CapabilitiesKHR, max_level_idc), I32, Value, NONE),
        member(
            "maxSliceSegmentCount",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, max_slice_segment_count),
            U32,
            Value,
            NONE,
        ),
        member("maxTiles", offset_of!(vk::VideoEncodeH265CapabilitiesKHR, max_tiles), Struct(&EXTENT2_D), Value, NONE),
        member(
            "ctbSizes",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, ctb_sizes),
            Flags(&VIDEO_ENCODE_H265_CTB_SIZE_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "transformBlockSizes",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, transform_block_sizes),
            Flags(&VIDEO_ENCODE_H265_TRANSFORM_BLOCK_SIZE_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "maxPPictureL0ReferenceCount",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, max_p_picture_l0_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxBPictureL0ReferenceCount",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, max_b_picture_l0_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxL1ReferenceCount",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, max_l1_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxSubLayerCount",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, max_sub_layer_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "expectDyadicTemporalSubLayerPattern",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, expect_dyadic_temporal_sub_layer_pattern),
            Bool,
            Value,
            NONE,
        ),
        member("minQp", offset_of!(vk::VideoEncodeH265CapabilitiesKHR, min_qp), I32, Value, NONE),
        member("maxQp", offset_of!(vk::VideoEncodeH265CapabilitiesKHR, max_qp), I32, Value, NONE),
        member(
            "prefersGopRemainingFrames",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, prefers_gop_remaining_frames),
            Bool,
            Value,
            NONE,
        ),
        member(
            "requiresGopRemainingFrames",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, requires_gop_remaining_frames),
            Bool,
            Value,
            NONE,
        ),
        member(
            "stdSyntaxFlags",
            offset_of!(vk::VideoEncodeH265CapabilitiesKHR, std_syntax_flags),
            Flags(&VIDEO_ENCODE_H265_STD_FLAGS_KHR),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H265_DPB_SLOT_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265DpbSlotInfoKHR",
    size: size_of::<vk::VideoEncodeH265DpbSlotInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265DpbSlotInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_DPB_SLOT_INFO_KHR),
    extends: &[&VIDEO_REFERENCE_SLOT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[member(
        "pStdReferenceInfo",
        offset_of!(vk::VideoEncodeH265DpbSlotInfoKHR, p_std_reference_info),
        Opaque,
        Pointer,
        VALID,
    )],
};

pub static VIDEO_ENCODE_H265_FRAME_SIZE_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265FrameSizeKHR",
    size: size_of::<vk::VideoEncodeH265FrameSizeKHR>(),
    align: align_of::<vk::VideoEncodeH265FrameSizeKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member("frameISize", offset_of!(vk::VideoEncodeH265FrameSizeKHR, frame_i_size), U32, Value, NONE),
        member("framePSize", offset_of!(vk::VideoEncodeH265FrameSizeKHR, frame_p_size), U32, Value, NONE),
        member("frameBSize", offset_of!(vk::VideoEncodeH265FrameSizeKHR, frame_b_size), U32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_H265_GOP_REMAINING_FRAME_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265GopRemainingFrameInfoKHR",
    size: size_of::<vk::VideoEncodeH265GopRemainingFrameInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265GopRemainingFrameInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_GOP_REMAINING_FRAME_INFO_KHR),
    extends: &[&VIDEO_BEGIN_CODING_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member(
            "useGopRemainingFrames",
            offset_of!(vk::VideoEncodeH265GopRemainingFrameInfoKHR, use_gop_remaining_frames),
            Bool,
            Value,
            NONE,
        ),
        member(
            "gopRemainingI",
            offset_of!(vk::VideoEncodeH265GopRemainingFrameInfoKHR, gop_remaining_i),
            U32,
            Value,
            NONE,
        ),
        member(
            "gopRemainingP",
            offset_of!(vk::VideoEncodeH265GopRemainingFrameInfoKHR, gop_remaining_p),
            U32,
            Value,
            NONE,
        ),
        member(
            "gopRemainingB",
            offset_of!(vk::VideoEncodeH265GopRemainingFrameInfoKHR, gop_remaining_b),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H265_NALU_SLICE_SEGMENT_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265NaluSliceSegmentInfoKHR",
    size: size_of::<vk::VideoEncodeH265NaluSliceSegmentInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265NaluSliceSegmentInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_NALU_SLICE_SEGMENT_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member("constantQp", offset_of!(vk::VideoEncodeH265NaluSliceSegmentInfoKHR, constant_qp), I32, Value, NONE),
        member(
            "pStdSliceSegmentHeader",
            offset_of!(vk::VideoEncodeH265NaluSliceSegmentInfoKHR, p_std_slice_segment_header),
            Opaque,
            Pointer,
            VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_H265_PICTURE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265PictureInfoKHR",
    size: size_of::<vk::VideoEncodeH265PictureInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265PictureInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_PICTURE_INFO_KHR),
    extends: &[&VIDEO_ENCODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member(
            "naluSliceSegmentEntryCount",
            offset_of!(vk::VideoEncodeH265PictureInfoKHR, nalu_slice_segment_entry_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pNaluSliceSegmentEntries",
            offset_of!(vk::VideoEncodeH265PictureInfoKHR, p_nalu_slice_segment_entries),
            Struct(&VIDEO_ENCODE_H265_NALU_SLICE_SEGMENT_INFO_KHR),
            Array(In(0)),
            VALID,
        ),
        member(
            "pStdPictureInfo",
            offset_of!(vk::VideoEncodeH265PictureInfoKHR, p_std_picture_info),
            Opaque,
            Pointer,
            VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_H265_PROFILE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265ProfileInfoKHR",
    size: size_of::<vk::VideoEncodeH265ProfileInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265ProfileInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_PROFILE_INFO_KHR),
    extends: &[&VIDEO_PROFILE_INFO_KHR, &QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[member(
        "stdProfileIdc",
        offset_of!(vk::VideoEncodeH265ProfileInfoKHR, std_profile_idc),
        I32,
        Value,
        NONE,
    )],
};

pub static VIDEO_ENCODE_H265_QP_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265QpKHR",
    size: size_of::<vk::VideoEncodeH265QpKHR>(),
    align: align_of::<vk::VideoEncodeH265QpKHR>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member("qpI", offset_of!(vk::VideoEncodeH265QpKHR, qp_i), I32, Value, NONE),
        member("qpP", offset_of!(vk::VideoEncodeH265QpKHR, qp_p), I32, Value, NONE),
        member("qpB", offset_of!(vk::VideoEncodeH265QpKHR, qp_b), I32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_H265_QUALITY_LEVEL_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265QualityLevelPropertiesKHR",
    size: size_of::<vk::VideoEncodeH265QualityLevelPropertiesKHR>(),
    align: align_of::<vk::VideoEncodeH265QualityLevelPropertiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_QUALITY_LEVEL_PROPERTIES_KHR),
    extends: &[&VIDEO_ENCODE_QUALITY_LEVEL_PROPERTIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member(
            "preferredRateControlFlags",
            offset_of!(vk::VideoEncodeH265QualityLevelPropertiesKHR, preferred_rate_control_flags),
            Flags(&VIDEO_ENCODE_H265_RATE_CONTROL_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "preferredGopFrameCount",
            offset_of!(vk::VideoEncodeH265QualityLevelPropertiesKHR, preferred_gop_frame_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredIdrPeriod",
            offset_of!(vk::VideoEncodeH265QualityLevelPropertiesKHR, preferred_idr_period),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredConsecutiveBFrameCount",
            offset_of!(vk::VideoEncodeH265QualityLevelPropertiesKHR, preferred_consecutive_b_frame_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredSubLayerCount",
            offset_of!(vk::VideoEncodeH265QualityLevelPropertiesKHR, preferred_sub_layer_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredConstantQp",
            offset_of!(vk::VideoEncodeH265QualityLevelPropertiesKHR, preferred_constant_qp),
            Struct(&VIDEO_ENCODE_H265_QP_KHR),
            Value,
            NONE,
        ),
        member(
            "preferredMaxL0ReferenceCount",
            offset_of!(vk::VideoEncodeH265QualityLevelPropertiesKHR, preferred_max_l0_reference_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "preferredMaxL1ReferenceCount",
            offset_of!(vk::VideoEncodeH265QualityLevelPropertiesKHR, preferred_max_l1_reference_count),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H265_QUANTIZATION_MAP_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265QuantizationMapCapabilitiesKHR",
    size: size_of::<vk::VideoEncodeH265QuantizationMapCapabilitiesKHR>(),
    align: align_of::<vk::VideoEncodeH265QuantizationMapCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_QUANTIZATION_MAP_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeH265), Ext(Extension::KhrVideoEncodeQuantizationMap)],
    fields: &[
        member(
            "minQpDelta",
            offset_of!(vk::VideoEncodeH265QuantizationMapCapabilitiesKHR, min_qp_delta),
            I32,
            Value,
            NONE,
        ),
        member(
            "maxQpDelta",
            offset_of!(vk::VideoEncodeH265QuantizationMapCapabilitiesKHR, max_qp_delta),
            I32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H265_RATE_CONTROL_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265RateControlInfoKHR",
    size: size_of::<vk::VideoEncodeH265RateControlInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265RateControlInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_RATE_CONTROL_INFO_KHR),
    extends: &[&VIDEO_CODING_CONTROL_INFO_KHR, &VIDEO_BEGIN_CODING_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoEncodeH265RateControlInfoKHR, flags),
            Flags(&VIDEO_ENCODE_H265_RATE_CONTROL_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("gopFrameCount", offset_of!(vk::VideoEncodeH265RateControlInfoKHR, gop_frame_count), U32, Value, NONE),
        member("idrPeriod", offset_of!(vk::VideoEncodeH265RateControlInfoKHR, idr_period), U32, Value, NONE),
        member(
            "consecutiveBFrameCount",
            offset_of!(vk::VideoEncodeH265RateControlInfoKHR, consecutive_b_frame_count),
            U32,
            Value,
            NONE,
        ),
        member("subLayerCount", offset_of!(vk::VideoEncodeH265RateControlInfoKHR, sub_layer_count), U32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_H265_RATE_CONTROL_LAYER_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265RateControlLayerInfoKHR",
    size: size_of::<vk::VideoEncodeH265RateControlLayerInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265RateControlLayerInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_RATE_CONTROL_LAYER_INFO_KHR),
    extends: &[&VIDEO_ENCODE_RATE_CONTROL_LAYER_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member("useMinQp", offset_of!(vk::VideoEncodeH265RateControlLayerInfoKHR, use_min_qp), Bool, Value, NONE),
        member(
            "minQp",
            offset_of!(vk::VideoEncodeH265RateControlLayerInfoKHR, min_qp),
            Struct(&VIDEO_ENCODE_H265_QP_KHR),
            Value,
            VALID,
        ),
        member("useMaxQp", offset_of!(vk::VideoEncodeH265RateControlLayerInfoKHR, use_max_qp), Bool, Value, NONE),
        member(
            "maxQp",
            offset_of!(vk::VideoEncodeH265RateControlLayerInfoKHR, max_qp),
            Struct(&VIDEO_ENCODE_H265_QP_KHR),
            Value,
            VALID,
        ),
        member(
            "useMaxFrameSize",
            offset_of!(vk::VideoEncodeH265RateControlLayerInfoKHR, use_max_frame_size),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxFrameSize",
            offset_of!(vk::VideoEncodeH265RateControlLayerInfoKHR, max_frame_size),
            Struct(&VIDEO_ENCODE_H265_FRAME_SIZE_KHR),
            Value,
            VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_H265_SESSION_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265SessionCreateInfoKHR",
    size: size_of::<vk::VideoEncodeH265SessionCreateInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265SessionCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_SESSION_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member(
            "useMaxLevelIdc",
            offset_of!(vk::VideoEncodeH265SessionCreateInfoKHR, use_max_level_idc),
            Bool,
            Value,
            NONE,
        ),
        member("maxLevelIdc", offset_of!(vk::VideoEncodeH265SessionCreateInfoKHR, max_level_idc), I32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_H265_SESSION_PARAMETERS_ADD_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265SessionParametersAddInfoKHR",
    size: size_of::<vk::VideoEncodeH265SessionParametersAddInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265SessionParametersAddInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_SESSION_PARAMETERS_ADD_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_UPDATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member(
            "stdVPSCount",
            offset_of!(vk::VideoEncodeH265SessionParametersAddInfoKHR, std_vps_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdVPSs",
            offset_of!(vk::VideoEncodeH265SessionParametersAddInfoKHR, p_std_vp_ss),
            Opaque,
            Array(In(0)),
            OPTIONAL | VALID,
        ),
        member(
            "stdSPSCount",
            offset_of!(vk::VideoEncodeH265SessionParametersAddInfoKHR, std_sps_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdSPSs",
            offset_of!(vk::VideoEncodeH265SessionParametersAddInfoKHR, p_std_sp_ss),
            Opaque,
            Array(In(2)),
            OPTIONAL | VALID,
        ),
        member(
            "stdPPSCount",
            offset_of!(vk::VideoEncodeH265SessionParametersAddInfoKHR, std_pps_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pStdPPSs",
            offset_of!(vk::VideoEncodeH265SessionParametersAddInfoKHR, p_std_pp_ss),
            Opaque,
            Array(In(4)),
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_H265_SESSION_PARAMETERS_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265SessionParametersCreateInfoKHR",
    size: size_of::<vk::VideoEncodeH265SessionParametersCreateInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265SessionParametersCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_SESSION_PARAMETERS_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member(
            "maxStdVPSCount",
            offset_of!(vk::VideoEncodeH265SessionParametersCreateInfoKHR, max_std_vps_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxStdSPSCount",
            offset_of!(vk::VideoEncodeH265SessionParametersCreateInfoKHR, max_std_sps_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxStdPPSCount",
            offset_of!(vk::VideoEncodeH265SessionParametersCreateInfoKHR, max_std_pps_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "pParametersAddInfo",
            offset_of!(vk::VideoEncodeH265SessionParametersCreateInfoKHR, p_parameters_add_info),
            Struct(&VIDEO_ENCODE_H265_SESSION_PARAMETERS_ADD_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_ENCODE_H265_SESSION_PARAMETERS_FEEDBACK_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265SessionParametersFeedbackInfoKHR",
    size: size_of::<vk::VideoEncodeH265SessionParametersFeedbackInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265SessionParametersFeedbackInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_SESSION_PARAMETERS_FEEDBACK_INFO_KHR),
    extends: &[&VIDEO_ENCODE_SESSION_PARAMETERS_FEEDBACK_INFO_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member(
            "hasStdVPSOverrides",
            offset_of!(vk::VideoEncodeH265SessionParametersFeedbackInfoKHR, has_std_vps_overrides),
            Bool,
            Value,
            NONE,
        ),
        member(
            "hasStdSPSOverrides",
            offset_of!(vk::VideoEncodeH265SessionParametersFeedbackInfoKHR, has_std_sps_overrides),
            Bool,
            Value,
            NONE,
        ),
        member(
            "hasStdPPSOverrides",
            offset_of!(vk::VideoEncodeH265SessionParametersFeedbackInfoKHR, has_std_pps_overrides),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_H265_SESSION_PARAMETERS_GET_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeH265SessionParametersGetInfoKHR",
    size: size_of::<vk::VideoEncodeH265SessionParametersGetInfoKHR>(),
    align: align_of::<vk::VideoEncodeH265SessionParametersGetInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_H265_SESSION_PARAMETERS_GET_INFO_KHR),
    extends: &[&VIDEO_ENCODE_SESSION_PARAMETERS_GET_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeH265)],
    fields: &[
        member(
            "writeStdVPS",
            offset_of!(vk::VideoEncodeH265SessionParametersGetInfoKHR, write_std_vps),
            Bool,
            Value,
            NONE,
        ),
        member(
            "writeStdSPS",
            offset_of!(vk::VideoEncodeH265SessionParametersGetInfoKHR, write_std_sps),
            Bool,
            Value,
            NONE,
        ),
        member(
            "writeStdPPS",
            offset_of!(vk::VideoEncodeH265SessionParametersGetInfoKHR, write_std_pps),
            Bool,
            Value,
            NONE,
        ),
        member("stdVPSId", offset_of!(vk::VideoEncodeH265SessionParametersGetInfoKHR, std_vps_id), U32, Value, NONE),
        member("stdSPSId", offset_of!(vk::VideoEncodeH265SessionParametersGetInfoKHR, std_sps_id), U32, Value, NONE),
        member("stdPPSId", offset_of!(vk::VideoEncodeH265SessionParametersGetInfoKHR, std_pps_id), U32, Value, NONE),
    ],
};

pub static VIDEO_ENCODE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeInfoKHR",
    size: size_of::<vk::VideoEncodeInfoKHR>(),
    align: align_of::<vk::VideoEncodeInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoEncodeInfoKHR, flags),
            Flags(&VIDEO_ENCODE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstBuffer",
            offset_of!(vk::VideoEncodeInfoKHR, dst_buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID,
        ),
        member("dstBufferOffset", offset_of!(vk::VideoEncodeInfoKHR, dst_buffer_offset), U64, Value, NONE),
        member("dstBufferRange", offset_of!(vk::VideoEncodeInfoKHR, dst_buffer_range), U64, Value, NONE),
        member(
            "srcPictureResource",
            offset_of!(vk::VideoEncodeInfoKHR, src_picture_resource),
            Struct(&VIDEO_PICTURE_RESOURCE_INFO_KHR),
            Value,
            VALID,
        ),
        member(
            "pSetupReferenceSlot",
            offset_of!(vk::VideoEncodeInfoKHR, p_setup_reference_slot),
            Struct(&VIDEO_REFERENCE_SLOT_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
        member("referenceSlotCount", offset_of!(vk::VideoEncodeInfoKHR, reference_slot_count), U32, Value, OPTIONAL),
        member(
            "pReferenceSlots",
            offset_of!(vk::VideoEncodeInfoKHR, p_reference_slots),
            Struct(&VIDEO_REFERENCE_SLOT_INFO_KHR),
            Array(In(6)),
            VALID,
        ),
        member(
            "precedingExternallyEncodedBytes",
            offset_of!(vk::VideoEncodeInfoKHR, preceding_externally_encoded_bytes),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_INTRA_REFRESH_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeIntraRefreshCapabilitiesKHR",
    size: size_of::<vk::VideoEncodeIntraRefreshCapabilitiesKHR>(),
    align: align_of::<vk::VideoEncodeIntraRefreshCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_INTRA_REFRESH_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeIntraRefresh)],
    fields: &[
        member(
            "intraRefreshModes",
            offset_of!(vk::VideoEncodeIntraRefreshCapabilitiesKHR, intra_refresh_modes),
            Flags(&VIDEO_ENCODE_INTRA_REFRESH_MODE_FLAGS_KHR),
            Value,
            OPTIONAL,
        ),
        member(
            "maxIntraRefreshCycleDuration",
            offset_of!(vk::VideoEncodeIntraRefreshCapabilitiesKHR, max_intra_refresh_cycle_duration),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxIntraRefreshActiveReferencePictures",
            offset_of!(vk::VideoEncodeIntraRefreshCapabilitiesKHR, max_intra_refresh_active_reference_pictures),
            U32,
            Value,
            NONE,
        ),
        member(
            "partitionIndependentIntraRefreshRegions",
            offset_of!(vk::VideoEncodeIntraRefreshCapabilitiesKHR, partition_independent_intra_refresh_regions),
            Bool,
            Value,
            NONE,
        ),
        member(
            "nonRectangularIntraRefreshRegions",
            offset_of!(vk::VideoEncodeIntraRefreshCapabilitiesKHR, non_rectangular_intra_refresh_regions),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_INTRA_REFRESH_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeIntraRefreshInfoKHR",
    size: size_of::<vk::VideoEncodeIntraRefreshInfoKHR>(),
    align: align_of::<vk::VideoEncodeIntraRefreshInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_INTRA_REFRESH_INFO_KHR),
    extends: &[&VIDEO_ENCODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeIntraRefresh)],
    fields: &[
        member(
            "intraRefreshCycleDuration",
            offset_of!(vk::VideoEncodeIntraRefreshInfoKHR, intra_refresh_cycle_duration),
            U32,
            Value,
            NONE,
        ),
        member(
            "intraRefreshIndex",
            offset_of!(vk::VideoEncodeIntraRefreshInfoKHR, intra_refresh_index),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_QUALITY_LEVEL_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeQualityLevelInfoKHR",
    size: size_of::<vk::VideoEncodeQualityLevelInfoKHR>(),
    align: align_of::<vk::VideoEncodeQualityLevelInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_QUALITY_LEVEL_INFO_KHR),
    extends: &[&VIDEO_CODING_CONTROL_INFO_KHR, &VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[member("qualityLevel", offset_of!(vk::VideoEncodeQualityLevelInfoKHR, quality_level), U32, Value, NONE)],
};

pub static VIDEO_ENCODE_QUALITY_LEVEL_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeQualityLevelPropertiesKHR",
    size: size_of::<vk::VideoEncodeQualityLevelPropertiesKHR>(),
    align: align_of::<vk::VideoEncodeQualityLevelPropertiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_QUALITY_LEVEL_PROPERTIES_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[
        member(
            "preferredRateControlMode",
            offset_of!(vk::VideoEncodeQualityLevelPropertiesKHR, preferred_rate_control_mode),
            Enum(&VIDEO_ENCODE_RATE_CONTROL_MODE_FLAGS_KHR),
            Value,
            NONE,
        ),
        member(
            "preferredRateControlLayerCount",
            offset_of!(vk::VideoEncodeQualityLevelPropertiesKHR, preferred_rate_control_layer_count),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_QUANTIZATION_MAP_CAPABILITIES_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeQuantizationMapCapabilitiesKHR",
    size: size_of::<vk::VideoEncodeQuantizationMapCapabilitiesKHR>(),
    align: align_of::<vk::VideoEncodeQuantizationMapCapabilitiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_QUANTIZATION_MAP_CAPABILITIES_KHR),
    extends: &[&VIDEO_CAPABILITIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeQuantizationMap)],
    fields: &[member(
        "maxQuantizationMapExtent",
        offset_of!(vk::VideoEncodeQuantizationMapCapabilitiesKHR, max_quantization_map_extent),
        Struct(&EXTENT2_D),
        Value,
        NONE,
    )],
};

pub static VIDEO_ENCODE_QUANTIZATION_MAP_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeQuantizationMapInfoKHR",
    size: size_of::<vk::VideoEncodeQuantizationMapInfoKHR>(),
    align: align_of::<vk::VideoEncodeQuantizationMapInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_QUANTIZATION_MAP_INFO_KHR),
    extends: &[&VIDEO_ENCODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeQuantizationMap)],
    fields: &[
        member(
            "quantizationMap",
            offset_of!(vk::VideoEncodeQuantizationMapInfoKHR, quantization_map),
            Handle(vk::ObjectType::IMAGE_VIEW),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "quantizationMapExtent",
            offset_of!(vk::VideoEncodeQuantizationMapInfoKHR, quantization_map_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_QUANTIZATION_MAP_SESSION_PARAMETERS_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeQuantizationMapSessionParametersCreateInfoKHR",
    size: size_of::<vk::VideoEncodeQuantizationMapSessionParametersCreateInfoKHR>(),
    align: align_of::<vk::VideoEncodeQuantizationMapSessionParametersCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_QUANTIZATION_MAP_SESSION_PARAMETERS_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeQuantizationMap)],
    fields: &[member(
        "quantizationMapTexelSize",
        offset_of!(vk::VideoEncodeQuantizationMapSessionParametersCreateInfoKHR, quantization_map_texel_size),
        Struct(&EXTENT2_D),
        Value,
        NONE,
    )],
};

pub static VIDEO_ENCODE_RATE_CONTROL_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeRateControlInfoKHR",
    size: size_of::<vk::VideoEncodeRateControlInfoKHR>(),
    align: align_of::<vk::VideoEncodeRateControlInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_RATE_CONTROL_INFO_KHR),
    extends: &[&VIDEO_CODING_CONTROL_INFO_KHR, &VIDEO_BEGIN_CODING_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoEncodeRateControlInfoKHR, flags),
            Flags(&VIDEO_ENCODE_RATE_CONTROL_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "rateControlMode",
            offset_of!(vk::VideoEncodeRateControlInfoKHR, rate_control_mode),
            Enum(&VIDEO_ENCODE_RATE_CONTROL_MODE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member("layerCount", offset_of!(vk::VideoEncodeRateControlInfoKHR, layer_count), U32, Value, OPTIONAL),
        member(
            "pLayers",
            offset_of!(vk::VideoEncodeRateControlInfoKHR, p_layers),
            Struct(&VIDEO_ENCODE_RATE_CONTROL_LAYER_INFO_KHR),
            Array(In(2)),
            VALID,
        ),
        member(
            "virtualBufferSizeInMs",
            offset_of!(vk::VideoEncodeRateControlInfoKHR, virtual_buffer_size_in_ms),
            U32,
            Value,
            NONE,
        ),
        member(
            "initialVirtualBufferSizeInMs",
            offset_of!(vk::VideoEncodeRateControlInfoKHR, initial_virtual_buffer_size_in_ms),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_RATE_CONTROL_LAYER_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeRateControlLayerInfoKHR",
    size: size_of::<vk::VideoEncodeRateControlLayerInfoKHR>(),
    align: align_of::<vk::VideoEncodeRateControlLayerInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_RATE_CONTROL_LAYER_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[
        member("averageBitrate", offset_of!(vk::VideoEncodeRateControlLayerInfoKHR, average_bitrate), U64, Value, NONE),
        member("maxBitrate", offset_of!(vk::VideoEncodeRateControlLayerInfoKHR, max_bitrate), U64, Value, NONE),
        member(
            "frameRateNumerator",
            offset_of!(vk::VideoEncodeRateControlLayerInfoKHR, frame_rate_numerator),
            U32,
            Value,
            NONE,
        ),
        member(
            "frameRateDenominator",
            offset_of!(vk::VideoEncodeRateControlLayerInfoKHR, frame_rate_denominator),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_ENCODE_SESSION_INTRA_REFRESH_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeSessionIntraRefreshCreateInfoKHR",
    size: size_of::<vk::VideoEncodeSessionIntraRefreshCreateInfoKHR>(),
    align: align_of::<vk::VideoEncodeSessionIntraRefreshCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_SESSION_INTRA_REFRESH_CREATE_INFO_KHR),
    extends: &[&VIDEO_SESSION_CREATE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeIntraRefresh)],
    fields: &[member(
        "intraRefreshMode",
        offset_of!(vk::VideoEncodeSessionIntraRefreshCreateInfoKHR, intra_refresh_mode),
        Enum(&VIDEO_ENCODE_INTRA_REFRESH_MODE_FLAGS_KHR),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static VIDEO_ENCODE_SESSION_PARAMETERS_FEEDBACK_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeSessionParametersFeedbackInfoKHR",
    size: size_of::<vk::VideoEncodeSessionParametersFeedbackInfoKHR>(),
    align: align_of::<vk::VideoEncodeSessionParametersFeedbackInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_SESSION_PARAMETERS_FEEDBACK_INFO_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[member(
        "hasOverrides",
        offset_of!(vk::VideoEncodeSessionParametersFeedbackInfoKHR, has_overrides),
        Bool,
        Value,
        NONE,
    )],
};

pub static VIDEO_ENCODE_SESSION_PARAMETERS_GET_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeSessionParametersGetInfoKHR",
    size: size_of::<vk::VideoEncodeSessionParametersGetInfoKHR>(),
    align: align_of::<vk::VideoEncodeSessionParametersGetInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_SESSION_PARAMETERS_GET_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[member(
        "videoSessionParameters",
        offset_of!(vk::VideoEncodeSessionParametersGetInfoKHR, video_session_parameters),
        Handle(vk::ObjectType::VIDEO_SESSION_PARAMETERS_KHR),
        Value,
        VALID,
    )],
};

pub static VIDEO_ENCODE_USAGE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEncodeUsageInfoKHR",
    size: size_of::<vk::VideoEncodeUsageInfoKHR>(),
    align: align_of::<vk::VideoEncodeUsageInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_ENCODE_USAGE_INFO_KHR),
    extends: &[&VIDEO_PROFILE_INFO_KHR, &QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeQueue)],
    fields: &[
        member(
            "videoUsageHints",
            offset_of!(vk::VideoEncodeUsageInfoKHR, video_usage_hints),
            Flags(&VIDEO_ENCODE_USAGE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "videoContentHints",
            offset_of!(vk::VideoEncodeUsageInfoKHR, video_content_hints),
            Flags(&VIDEO_ENCODE_CONTENT_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "tuningMode",
            offset_of!(vk::VideoEncodeUsageInfoKHR, tuning_mode),
            Enum(&VIDEO_ENCODE_TUNING_MODE_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_END_CODING_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoEndCodingInfoKHR",
    size: size_of::<vk::VideoEndCodingInfoKHR>(),
    align: align_of::<vk::VideoEndCodingInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_END_CODING_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[member(
        "flags",
        offset_of!(vk::VideoEndCodingInfoKHR, flags),
        Flags(&VIDEO_END_CODING_FLAGS_KHR),
        Value,
        OPTIONAL | ZERO,
    )],
};

pub static VIDEO_FORMAT_AV1_QUANTIZATION_MAP_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkVideoFormatAV1QuantizationMapPropertiesKHR",
    size: size_of::<vk::VideoFormatAV1QuantizationMapPropertiesKHR>(),
    align: align_of::<vk::VideoFormatAV1QuantizationMapPropertiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_FORMAT_AV1_QUANTIZATION_MAP_PROPERTIES_KHR),
    extends: &[&VIDEO_FORMAT_PROPERTIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeAv1), Ext(Extension::KhrVideoEncodeQuantizationMap)],
    fields: &[member(
        "compatibleSuperblockSizes",
        offset_of!(vk::VideoFormatAV1QuantizationMapPropertiesKHR, compatible_superblock_sizes),
        Flags(&VIDEO_ENCODE_AV1_SUPERBLOCK_SIZE_FLAGS_KHR),
        Value,
        NONE,
    )],
};

pub static VIDEO_FORMAT_H265_QUANTIZATION_MAP_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkVideoFormatH265QuantizationMapPropertiesKHR",
    size: size_of::<vk::VideoFormatH265QuantizationMapPropertiesKHR>(),
    align: align_of::<vk::VideoFormatH265QuantizationMapPropertiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_FORMAT_H265_QUANTIZATION_MAP_PROPERTIES_KHR),
    extends: &[&VIDEO_FORMAT_PROPERTIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeH265), Ext(Extension::KhrVideoEncodeQuantizationMap)],
    fields: &[member(
        "compatibleCtbSizes",
        offset_of!(vk::VideoFormatH265QuantizationMapPropertiesKHR, compatible_ctb_sizes),
        Flags(&VIDEO_ENCODE_H265_CTB_SIZE_FLAGS_KHR),
        Value,
        NONE,
    )],
};

pub static VIDEO_FORMAT_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkVideoFormatPropertiesKHR",
    size: size_of::<vk::VideoFormatPropertiesKHR>(),
    align: align_of::<vk::VideoFormatPropertiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_FORMAT_PROPERTIES_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member("format", offset_of!(vk::VideoFormatPropertiesKHR, format), Enum(&FORMAT), Value, NONE),
        member(
            "componentMapping",
            offset_of!(vk::VideoFormatPropertiesKHR, component_mapping),
            Struct(&COMPONENT_MAPPING),
            Value,
            NONE,
        ),
        member(
            "imageCreateFlags",
            offset_of!(vk::VideoFormatPropertiesKHR, image_create_flags),
            Flags(&IMAGE_CREATE_FLAGS),
            Value,
            NONE,
        ),
        member("imageType", offset_of!(vk::VideoFormatPropertiesKHR, image_type), Enum(&IMAGE_TYPE), Value, NONE),
        member("imageTiling", offset_of!(vk::VideoFormatPropertiesKHR, image_tiling), Enum(&IMAGE_TILING), Value, NONE),
        member(
            "imageUsageFlags",
            offset_of!(vk::VideoFormatPropertiesKHR, image_usage_flags),
            Flags(&IMAGE_USAGE_FLAGS),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_FORMAT_QUANTIZATION_MAP_PROPERTIES_KHR: StructInfo = StructInfo {
    name: "VkVideoFormatQuantizationMapPropertiesKHR",
    size: size_of::<vk::VideoFormatQuantizationMapPropertiesKHR>(),
    align: align_of::<vk::VideoFormatQuantizationMapPropertiesKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_FORMAT_QUANTIZATION_MAP_PROPERTIES_KHR),
    extends: &[&VIDEO_FORMAT_PROPERTIES_KHR],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::KhrVideoEncodeQuantizationMap)],
    fields: &[member(
        "quantizationMapTexelSize",
        offset_of!(vk::VideoFormatQuantizationMapPropertiesKHR, quantization_map_texel_size),
        Struct(&EXTENT2_D),
        Value,
        NONE,
    )],
};

pub static VIDEO_INLINE_QUERY_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoInlineQueryInfoKHR",
    size: size_of::<vk::VideoInlineQueryInfoKHR>(),
    align: align_of::<vk::VideoInlineQueryInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_INLINE_QUERY_INFO_KHR),
    extends: &[&VIDEO_DECODE_INFO_KHR, &VIDEO_ENCODE_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoMaintenance1)],
    fields: &[
        member(
            "queryPool",
            offset_of!(vk::VideoInlineQueryInfoKHR, query_pool),
            Handle(vk::ObjectType::QUERY_POOL),
            Value,
            OPTIONAL | VALID,
        ),
        member("firstQuery", offset_of!(vk::VideoInlineQueryInfoKHR, first_query), U32, Value, NONE),
        member("queryCount", offset_of!(vk::VideoInlineQueryInfoKHR, query_count), U32, Value, NONE),
    ],
};

pub static VIDEO_PICTURE_RESOURCE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoPictureResourceInfoKHR",
    size: size_of::<vk::VideoPictureResourceInfoKHR>(),
    align: align_of::<vk::VideoPictureResourceInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_PICTURE_RESOURCE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member(
            "codedOffset",
            offset_of!(vk::VideoPictureResourceInfoKHR, coded_offset),
            Struct(&OFFSET2_D),
            Value,
            NONE,
        ),
        member(
            "codedExtent",
            offset_of!(vk::VideoPictureResourceInfoKHR, coded_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member("baseArrayLayer", offset_of!(vk::VideoPictureResourceInfoKHR, base_array_layer), U32, Value, NONE),
        member(
            "imageViewBinding",
            offset_of!(vk::VideoPictureResourceInfoKHR, image_view_binding),
            Handle(vk::ObjectType::IMAGE_VIEW),
            Value,
            VALID,
        ),
    ],
};

pub static VIDEO_PROFILE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoProfileInfoKHR",
    size: size_of::<vk::VideoProfileInfoKHR>(),
    align: align_of::<vk::VideoProfileInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_PROFILE_INFO_KHR),
    extends: &[&QUERY_POOL_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member(
            "videoCodecOperation",
            offset_of!(vk::VideoProfileInfoKHR, video_codec_operation),
            Enum(&VIDEO_CODEC_OPERATION_FLAGS_KHR),
            Value,
            VALID,
        ),
        member(
            "chromaSubsampling",
            offset_of!(vk::VideoProfileInfoKHR, chroma_subsampling),
            Flags(&VIDEO_CHROMA_SUBSAMPLING_FLAGS_KHR),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "lumaBitDepth",
            offset_of!(vk::VideoProfileInfoKHR, luma_bit_depth),
            Flags(&VIDEO_COMPONENT_BIT_DEPTH_FLAGS_KHR),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "chromaBitDepth",
            offset_of!(vk::VideoProfileInfoKHR, chroma_bit_depth),
            Flags(&VIDEO_COMPONENT_BIT_DEPTH_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_PROFILE_LIST_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoProfileListInfoKHR",
    size: size_of::<vk::VideoProfileListInfoKHR>(),
    align: align_of::<vk::VideoProfileListInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_PROFILE_LIST_INFO_KHR),
    extends: &[
        &PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2,
        &PHYSICAL_DEVICE_VIDEO_FORMAT_INFO_KHR,
        &IMAGE_CREATE_INFO,
        &BUFFER_CREATE_INFO,
    ],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member("profileCount", offset_of!(vk::VideoProfileListInfoKHR, profile_count), U32, Value, OPTIONAL),
        member(
            "pProfiles",
            offset_of!(vk::VideoProfileListInfoKHR, p_profiles),
            Struct(&VIDEO_PROFILE_INFO_KHR),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static VIDEO_REFERENCE_INTRA_REFRESH_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoReferenceIntraRefreshInfoKHR",
    size: size_of::<vk::VideoReferenceIntraRefreshInfoKHR>(),
    align: align_of::<vk::VideoReferenceIntraRefreshInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_REFERENCE_INTRA_REFRESH_INFO_KHR),
    extends: &[&VIDEO_REFERENCE_SLOT_INFO_KHR],
    traits: NONE,
    condition: &[Ext(Extension::KhrVideoEncodeIntraRefresh)],
    fields: &[member(
        "dirtyIntraRefreshRegions",
        offset_of!(vk::VideoReferenceIntraRefreshInfoKHR, dirty_intra_refresh_regions),
        U32,
        Value,
        NONE,
    )],
};

pub static VIDEO_REFERENCE_SLOT_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoReferenceSlotInfoKHR",
    size: size_of::<vk::VideoReferenceSlotInfoKHR>(),
    align: align_of::<vk::VideoReferenceSlotInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_REFERENCE_SLOT_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member("slotIndex", offset_of!(vk::VideoReferenceSlotInfoKHR, slot_index), I32, Value, NONE),
        member(
            "pPictureResource",
            offset_of!(vk::VideoReferenceSlotInfoKHR, p_picture_resource),
            Struct(&VIDEO_PICTURE_RESOURCE_INFO_KHR),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static VIDEO_SESSION_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoSessionCreateInfoKHR",
    size: size_of::<vk::VideoSessionCreateInfoKHR>(),
    align: align_of::<vk::VideoSessionCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_SESSION_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member("queueFamilyIndex", offset_of!(vk::VideoSessionCreateInfoKHR, queue_family_index), U32, Value, NONE),
        member(
            "flags",
            offset_of!(vk::VideoSessionCreateInfoKHR, flags),
            Flags(&VIDEO_SESSION_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "pVideoProfile",
            offset_of!(vk::VideoSessionCreateInfoKHR, p_video_profile),
            Struct(&VIDEO_PROFILE_INFO_KHR),
            Pointer,
            VALID,
        ),
        member("pictureFormat", offset_of!(vk::VideoSessionCreateInfoKHR, picture_format), Enum(&FORMAT), Value, VALID),
        member(
            "maxCodedExtent",
            offset_of!(vk::VideoSessionCreateInfoKHR, max_coded_extent),
            Struct(&EXTENT2_D),
            Value,
            NONE,
        ),
        member(
            "referencePictureFormat",
            offset_of!(vk::VideoSessionCreateInfoKHR, reference_picture_format),
            Enum(&FORMAT),
            Value,
            VALID,
        ),
        member("maxDpbSlots", offset_of!(vk::VideoSessionCreateInfoKHR, max_dpb_slots), U32, Value, NONE),
        member(
            "maxActiveReferencePictures",
            offset_of!(vk::VideoSessionCreateInfoKHR, max_active_reference_pictures),
            U32,
            Value,
            NONE,
        ),
        member(
            "pStdHeaderVersion",
            offset_of!(vk::VideoSessionCreateInfoKHR, p_std_header_version),
            Struct(&EXTENSION_PROPERTIES),
            Pointer,
            VALID,
        ),
    ],
};

pub static VIDEO_SESSION_MEMORY_REQUIREMENTS_KHR: StructInfo = StructInfo {
    name: "VkVideoSessionMemoryRequirementsKHR",
    size: size_of::<vk::VideoSessionMemoryRequirementsKHR>(),
    align: align_of::<vk::VideoSessionMemoryRequirementsKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_SESSION_MEMORY_REQUIREMENTS_KHR),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member(
            "memoryBindIndex",
            offset_of!(vk::VideoSessionMemoryRequirementsKHR, memory_bind_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "memoryRequirements",
            offset_of!(vk::VideoSessionMemoryRequirementsKHR, memory_requirements),
            Struct(&MEMORY_REQUIREMENTS),
            Value,
            NONE,
        ),
    ],
};

pub static VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoSessionParametersCreateInfoKHR",
    size: size_of::<vk::VideoSessionParametersCreateInfoKHR>(),
    align: align_of::<vk::VideoSessionParametersCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_SESSION_PARAMETERS_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::VideoSessionParametersCreateInfoKHR, flags),
            Flags(&VIDEO_SESSION_PARAMETERS_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "videoSessionParametersTemplate",
            offset_of!(vk::VideoSessionParametersCreateInfoKHR, video_session_parameters_template),
            Handle(vk::ObjectType::VIDEO_SESSION_PARAMETERS_KHR),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "videoSession",
            offset_of!(vk::VideoSessionParametersCreateInfoKHR, video_session),
            Handle(vk::ObjectType::VIDEO_SESSION_KHR),
            Value,
            VALID | COMMON_PARENT,
        ),
    ],
};

pub static VIDEO_SESSION_PARAMETERS_UPDATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkVideoSessionParametersUpdateInfoKHR",
    size: size_of::<vk::VideoSessionParametersUpdateInfoKHR>(),
    align: align_of::<vk::VideoSessionParametersUpdateInfoKHR>(),
    structure_type: Some(vk::StructureType::VIDEO_SESSION_PARAMETERS_UPDATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrVideoQueue)],
    fields: &[member(
        "updateSequenceCount",
        offset_of!(vk::VideoSessionParametersUpdateInfoKHR, update_sequence_count),
        U32,
        Value,
        NONE,
    )],
};

pub static WAYLAND_SURFACE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkWaylandSurfaceCreateInfoKHR",
    size: size_of::<vk::WaylandSurfaceCreateInfoKHR>(),
    align: align_of::<vk::WaylandSurfaceCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::WAYLAND_SURFACE_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrWaylandSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::WaylandSurfaceCreateInfoKHR, flags),
            Flags(&WAYLAND_SURFACE_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member("display", offset_of!(vk::WaylandSurfaceCreateInfoKHR, display), Opaque, Pointer, OUTPUT),
        member("surface", offset_of!(vk::WaylandSurfaceCreateInfoKHR, surface), Opaque, Pointer, OUTPUT),
    ],
};

pub static WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR: StructInfo = StructInfo {
    name: "VkWin32KeyedMutexAcquireReleaseInfoKHR",
    size: size_of::<vk::Win32KeyedMutexAcquireReleaseInfoKHR>(),
    align: align_of::<vk::Win32KeyedMutexAcquireReleaseInfoKHR>(),
    structure_type: Some(vk::StructureType::WIN32_KEYED_MUTEX_ACQUIRE_RELEASE_INFO_KHR),
    extends: &[&SUBMIT_INFO, &SUBMIT_INFO2],
    traits: NONE,
    condition: &[Ext(Extension::KhrWin32KeyedMutex)],
    fields: &[
        member(
            "acquireCount",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoKHR, acquire_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pAcquireSyncs",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoKHR, p_acquire_syncs),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Array(In(0)),
            VALID | COMMON_PARENT,
        ),
        member(
            "pAcquireKeys",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoKHR, p_acquire_keys),
            U64,
            Array(In(0)),
            VALID,
        ),
        member(
            "pAcquireTimeouts",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoKHR, p_acquire_timeouts),
            U32,
            Array(In(0)),
            VALID,
        ),
        member(
            "releaseCount",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoKHR, release_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pReleaseSyncs",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoKHR, p_release_syncs),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Array(In(4)),
            VALID | COMMON_PARENT,
        ),
        member(
            "pReleaseKeys",
            offset_of!(vk::Win32KeyedMutexAcquireReleaseInfoKHR, p_release_keys),
            U64,
            Array(In(4)),
            VALID,
        ),
    ],
};

pub static WIN32_SURFACE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkWin32SurfaceCreateInfoKHR",
    size: size_of::<vk::Win32SurfaceCreateInfoKHR>(),
    align: align_of::<vk::Win32SurfaceCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::WIN32_SURFACE_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrWin32Surface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::Win32SurfaceCreateInfoKHR, flags),
            Flags(&WIN32_SURFACE_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member("hinstance", offset_of!(vk::Win32SurfaceCreateInfoKHR, hinstance), Usize, Value, NONE),
        member("hwnd", offset_of!(vk::Win32SurfaceCreateInfoKHR, hwnd), Usize, Value, NONE),
    ],
};

pub static WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_KHR: StructInfo = StructInfo {
    name: "VkWriteDescriptorSetAccelerationStructureKHR",
    size: size_of::<vk::WriteDescriptorSetAccelerationStructureKHR>(),
    align: align_of::<vk::WriteDescriptorSetAccelerationStructureKHR>(),
    structure_type: Some(vk::StructureType::WRITE_DESCRIPTOR_SET_ACCELERATION_STRUCTURE_KHR),
    extends: &[&WRITE_DESCRIPTOR_SET],
    traits: NONE,
    condition: &[Ext(Extension::KhrAccelerationStructure)],
    fields: &[
        member(
            "accelerationStructureCount",
            offset_of!(vk::WriteDescriptorSetAccelerationStructureKHR, acceleration_structure_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pAccelerationStructures",
            offset_of!(vk::WriteDescriptorSetAccelerationStructureKHR, p_acceleration_structures),
            Handle(vk::ObjectType::ACCELERATION_STRUCTURE_KHR),
            Array(In(0)),
            OPTIONAL_ELEMENTS | VALID,
        ),
    ],
};

pub static XCB_SURFACE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkXcbSurfaceCreateInfoKHR",
    size: size_of::<vk::XcbSurfaceCreateInfoKHR>(),
    align: align_of::<vk::XcbSurfaceCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::XCB_SURFACE_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrXcbSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::XcbSurfaceCreateInfoKHR, flags),
            Flags(&XCB_SURFACE_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member("connection", offset_of!(vk::XcbSurfaceCreateInfoKHR, connection), Opaque, Pointer, OUTPUT),
        member("window", offset_of!(vk::XcbSurfaceCreateInfoKHR, window), U32, Value, NONE),
    ],
};

pub static XLIB_SURFACE_CREATE_INFO_KHR: StructInfo = StructInfo {
    name: "VkXlibSurfaceCreateInfoKHR",
    size: size_of::<vk::XlibSurfaceCreateInfoKHR>(),
    align: align_of::<vk::XlibSurfaceCreateInfoKHR>(),
    structure_type: Some(vk::StructureType::XLIB_SURFACE_CREATE_INFO_KHR),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::KhrXlibSurface)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::XlibSurfaceCreateInfoKHR, flags),
            Flags(&XLIB_SURFACE_CREATE_FLAGS_KHR),
            Value,
            OPTIONAL | ZERO,
        ),
        member("dpy", offset_of!(vk::XlibSurfaceCreateInfoKHR, dpy), Opaque, Pointer, OUTPUT),
        member("window", offset_of!(vk::XlibSurfaceCreateInfoKHR, window), Usize, Value, NONE),
    ],
};
