//! Descriptions of the structs of Vulkan 1.1.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static BIND_BUFFER_MEMORY_DEVICE_GROUP_INFO: StructInfo = StructInfo {
    name: "VkBindBufferMemoryDeviceGroupInfo",
    size: size_of::<vk::BindBufferMemoryDeviceGroupInfo>(),
    align: align_of::<vk::BindBufferMemoryDeviceGroupInfo>(),
    structure_type: Some(vk::StructureType::BIND_BUFFER_MEMORY_DEVICE_GROUP_INFO),
    extends: &[&BIND_BUFFER_MEMORY_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrBindMemory2), Ext(Extension::KhrDeviceGroup)],
    fields: &[
        member(
            "deviceIndexCount",
            offset_of!(vk::BindBufferMemoryDeviceGroupInfo, device_index_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pDeviceIndices",
            offset_of!(vk::BindBufferMemoryDeviceGroupInfo, p_device_indices),
            U32,
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static BIND_BUFFER_MEMORY_INFO: StructInfo = StructInfo {
    name: "VkBindBufferMemoryInfo",
    size: size_of::<vk::BindBufferMemoryInfo>(),
    align: align_of::<vk::BindBufferMemoryInfo>(),
    structure_type: Some(vk::StructureType::BIND_BUFFER_MEMORY_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrBindMemory2)],
    fields: &[
        member(
            "buffer",
            offset_of!(vk::BindBufferMemoryInfo, buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "memory",
            offset_of!(vk::BindBufferMemoryInfo, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            VALID | COMMON_PARENT,
        ),
        member("memoryOffset", offset_of!(vk::BindBufferMemoryInfo, memory_offset), U64, Value, NONE),
    ],
};

pub static BIND_IMAGE_MEMORY_DEVICE_GROUP_INFO: StructInfo = StructInfo {
    name: "VkBindImageMemoryDeviceGroupInfo",
    size: size_of::<vk::BindImageMemoryDeviceGroupInfo>(),
    align: align_of::<vk::BindImageMemoryDeviceGroupInfo>(),
    structure_type: Some(vk::StructureType::BIND_IMAGE_MEMORY_DEVICE_GROUP_INFO),
    extends: &[&BIND_IMAGE_MEMORY_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrBindMemory2), Ext(Extension::KhrDeviceGroup)],
    fields: &[
        member(
            "deviceIndexCount",
            offset_of!(vk::BindImageMemoryDeviceGroupInfo, device_index_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pDeviceIndices",
            offset_of!(vk::BindImageMemoryDeviceGroupInfo, p_device_indices),
            U32,
            Array(In(0)),
            VALID,
        ),
        member(
            "splitInstanceBindRegionCount",
            offset_of!(vk::BindImageMemoryDeviceGroupInfo, split_instance_bind_region_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pSplitInstanceBindRegions",
            offset_of!(vk::BindImageMemoryDeviceGroupInfo, p_split_instance_bind_regions),
            Struct(&RECT2_D),
            Array(In(2)),
            VALID,
        ),
    ],
};

pub static BIND_IMAGE_MEMORY_INFO: StructInfo = StructInfo {
    name: "VkBindImageMemoryInfo",
    size: size_of::<vk::BindImageMemoryInfo>(),
    align: align_of::<vk::BindImageMemoryInfo>(),
    structure_type: Some(vk::StructureType::BIND_IMAGE_MEMORY_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrBindMemory2)],
    fields: &[
        member(
            "image",
            offset_of!(vk::BindImageMemoryInfo, image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "memory",
            offset_of!(vk::BindImageMemoryInfo, memory),
            Handle(vk::ObjectType::DEVICE_MEMORY),
            Value,
            COMMON_PARENT,
        ),
        member("memoryOffset", offset_of!(vk::BindImageMemoryInfo, memory_offset), U64, Value, NONE),
    ],
};

pub static BIND_IMAGE_PLANE_MEMORY_INFO: StructInfo = StructInfo {
    name: "VkBindImagePlaneMemoryInfo",
    size: size_of::<vk::BindImagePlaneMemoryInfo>(),
    align: align_of::<vk::BindImagePlaneMemoryInfo>(),
    structure_type: Some(vk::StructureType::BIND_IMAGE_PLANE_MEMORY_INFO),
    extends: &[&BIND_IMAGE_MEMORY_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrSamplerYcbcrConversion)],
    fields: &[member(
        "planeAspect",
        offset_of!(vk::BindImagePlaneMemoryInfo, plane_aspect),
        Enum(&IMAGE_ASPECT_FLAGS),
        Value,
        VALID,
    )],
};

pub static BUFFER_MEMORY_REQUIREMENTS_INFO2: StructInfo = StructInfo {
    name: "VkBufferMemoryRequirementsInfo2",
    size: size_of::<vk::BufferMemoryRequirementsInfo2>(),
    align: align_of::<vk::BufferMemoryRequirementsInfo2>(),
    structure_type: Some(vk::StructureType::BUFFER_MEMORY_REQUIREMENTS_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetMemoryRequirements2)],
    fields: &[member(
        "buffer",
        offset_of!(vk::BufferMemoryRequirementsInfo2, buffer),
        Handle(vk::ObjectType::BUFFER),
        Value,
        VALID,
    )],
};

pub static DESCRIPTOR_SET_LAYOUT_SUPPORT: StructInfo = StructInfo {
    name: "VkDescriptorSetLayoutSupport",
    size: size_of::<vk::DescriptorSetLayoutSupport>(),
    align: align_of::<vk::DescriptorSetLayoutSupport>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_SET_LAYOUT_SUPPORT),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrMaintenance3)],
    fields: &[member("supported", offset_of!(vk::DescriptorSetLayoutSupport, supported), Bool, Value, NONE)],
};

pub static DESCRIPTOR_UPDATE_TEMPLATE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkDescriptorUpdateTemplateCreateInfo",
    size: size_of::<vk::DescriptorUpdateTemplateCreateInfo>(),
    align: align_of::<vk::DescriptorUpdateTemplateCreateInfo>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_UPDATE_TEMPLATE_CREATE_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDescriptorUpdateTemplate)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DescriptorUpdateTemplateCreateInfo, flags),
            Flags(&DESCRIPTOR_UPDATE_TEMPLATE_CREATE_FLAGS),
            Value,
            OPTIONAL | ZERO,
        ),
        member(
            "descriptorUpdateEntryCount",
            offset_of!(vk::DescriptorUpdateTemplateCreateInfo, descriptor_update_entry_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pDescriptorUpdateEntries",
            offset_of!(vk::DescriptorUpdateTemplateCreateInfo, p_descriptor_update_entries),
            Struct(&DESCRIPTOR_UPDATE_TEMPLATE_ENTRY),
            Array(In(1)),
            VALID,
        ),
        member(
            "templateType",
            offset_of!(vk::DescriptorUpdateTemplateCreateInfo, template_type),
            Enum(&DESCRIPTOR_UPDATE_TEMPLATE_TYPE),
            Value,
            VALID,
        ),
        member(
            "descriptorSetLayout",
            offset_of!(vk::DescriptorUpdateTemplateCreateInfo, descriptor_set_layout),
            Handle(vk::ObjectType::DESCRIPTOR_SET_LAYOUT),
            Value,
            COMMON_PARENT,
        ),
        member(
            "pipelineBindPoint",
            offset_of!(vk::DescriptorUpdateTemplateCreateInfo, pipeline_bind_point),
            Enum(&PIPELINE_BIND_POINT),
            Value,
            NONE,
        ),
        member(
            "pipelineLayout",
            offset_of!(vk::DescriptorUpdateTemplateCreateInfo, pipeline_layout),
            Handle(vk::ObjectType::PIPELINE_LAYOUT),
            Value,
            COMMON_PARENT,
        ),
        member("set", offset_of!(vk::DescriptorUpdateTemplateCreateInfo, set), U32, Value, NONE),
    ],
};

pub static DESCRIPTOR_UPDATE_TEMPLATE_ENTRY: StructInfo = StructInfo {
    name: "VkDescriptorUpdateTemplateEntry",
    size: size_of::<vk::DescriptorUpdateTemplateEntry>(),
    align: align_of::<vk::DescriptorUpdateTemplateEntry>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDescriptorUpdateTemplate)],
    fields: &[
        member("dstBinding", offset_of!(vk::DescriptorUpdateTemplateEntry, dst_binding), U32, Value, NONE),
        member("dstArrayElement", offset_of!(vk::DescriptorUpdateTemplateEntry, dst_array_element), U32, Value, NONE),
        member("descriptorCount", offset_of!(vk::DescriptorUpdateTemplateEntry, descriptor_count), U32, Value, NONE),
        member(
            "descriptorType",
            offset_of!(vk::DescriptorUpdateTemplateEntry, descriptor_type),
            Enum(&DESCRIPTOR_TYPE),
            Value,
            VALID,
        ),
        member("offset", offset_of!(vk::DescriptorUpdateTemplateEntry, offset), Usize, Value, NONE),
        member("stride", offset_of!(vk::DescriptorUpdateTemplateEntry, stride), Usize, Value, NONE),
    ],
};

pub static DEVICE_GROUP_BIND_SPARSE_INFO: StructInfo = StructInfo {
    name: "VkDeviceGroupBindSparseInfo",
    size: size_of::<vk::DeviceGroupBindSparseInfo>(),
    align: align_of::<vk::DeviceGroupBindSparseInfo>(),
    structure_type: Some(vk::StructureType::DEVICE_GROUP_BIND_SPARSE_INFO),
    extends: &[&BIND_SPARSE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDeviceGroup)],
    fields: &[
        member(
            "resourceDeviceIndex",
            offset_of!(vk::DeviceGroupBindSparseInfo, resource_device_index),
            U32,
            Value,
            NONE,
        ),
        member("memoryDeviceIndex", offset_of!(vk::DeviceGroupBindSparseInfo, memory_device_index), U32, Value, NONE),
    ],
};

pub static DEVICE_GROUP_COMMAND_BUFFER_BEGIN_INFO: StructInfo = StructInfo {
    name: "VkDeviceGroupCommandBufferBeginInfo",
    size: size_of::<vk::DeviceGroupCommandBufferBeginInfo>(),
    align: align_of::<vk::DeviceGroupCommandBufferBeginInfo>(),
    structure_type: Some(vk::StructureType::DEVICE_GROUP_COMMAND_BUFFER_BEGIN_INFO),
    extends: &[&COMMAND_BUFFER_BEGIN_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDeviceGroup)],
    fields: &[member("deviceMask", offset_of!(vk::DeviceGroupCommandBufferBeginInfo, device_mask), U32, Value, NONE)],
};

pub static DEVICE_GROUP_DEVICE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkDeviceGroupDeviceCreateInfo",
    size: size_of::<vk::DeviceGroupDeviceCreateInfo>(),
    align: align_of::<vk::DeviceGroupDeviceCreateInfo>(),
    structure_type: Some(vk::StructureType::DEVICE_GROUP_DEVICE_CREATE_INFO),
    extends: &[&DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDeviceGroupCreation)],
    fields: &[
        member(
            "physicalDeviceCount",
            offset_of!(vk::DeviceGroupDeviceCreateInfo, physical_device_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pPhysicalDevices",
            offset_of!(vk::DeviceGroupDeviceCreateInfo, p_physical_devices),
            Dispatchable(vk::ObjectType::PHYSICAL_DEVICE),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static DEVICE_GROUP_RENDER_PASS_BEGIN_INFO: StructInfo = StructInfo {
    name: "VkDeviceGroupRenderPassBeginInfo",
    size: size_of::<vk::DeviceGroupRenderPassBeginInfo>(),
    align: align_of::<vk::DeviceGroupRenderPassBeginInfo>(),
    structure_type: Some(vk::StructureType::DEVICE_GROUP_RENDER_PASS_BEGIN_INFO),
    extends: &[&RENDER_PASS_BEGIN_INFO, &RENDERING_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDeviceGroup)],
    fields: &[
        member("deviceMask", offset_of!(vk::DeviceGroupRenderPassBeginInfo, device_mask), U32, Value, NONE),
        member(
            "deviceRenderAreaCount",
            offset_of!(vk::DeviceGroupRenderPassBeginInfo, device_render_area_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pDeviceRenderAreas",
            offset_of!(vk::DeviceGroupRenderPassBeginInfo, p_device_render_areas),
            Struct(&RECT2_D),
            Array(In(1)),
            VALID,
        ),
    ],
};

pub static DEVICE_GROUP_SUBMIT_INFO: StructInfo = StructInfo {
    name: "VkDeviceGroupSubmitInfo",
    size: size_of::<vk::DeviceGroupSubmitInfo>(),
    align: align_of::<vk::DeviceGroupSubmitInfo>(),
    structure_type: Some(vk::StructureType::DEVICE_GROUP_SUBMIT_INFO),
    extends: &[&SUBMIT_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDeviceGroup)],
    fields: &[
        member("waitSemaphoreCount", offset_of!(vk::DeviceGroupSubmitInfo, wait_semaphore_count), U32, Value, OPTIONAL),
        member(
            "pWaitSemaphoreDeviceIndices",
            offset_of!(vk::DeviceGroupSubmitInfo, p_wait_semaphore_device_indices),
            U32,
            Array(In(0)),
            VALID,
        ),
        member("commandBufferCount", offset_of!(vk::DeviceGroupSubmitInfo, command_buffer_count), U32, Value, OPTIONAL),
        member(
            "pCommandBufferDeviceMasks",
            offset_of!(vk::DeviceGroupSubmitInfo, p_command_buffer_device_masks),
            U32,
            Array(In(2)),
            VALID,
        ),
        member(
            "signalSemaphoreCount",
            offset_of!(vk::DeviceGroupSubmitInfo, signal_semaphore_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pSignalSemaphoreDeviceIndices",
            offset_of!(vk::DeviceGroupSubmitInfo, p_signal_semaphore_device_indices),
            U32,
            Array(In(4)),
            VALID,
        ),
    ],
};

pub static DEVICE_QUEUE_INFO2: StructInfo = StructInfo {
    name: "VkDeviceQueueInfo2",
    size: size_of::<vk::DeviceQueueInfo2>(),
    align: align_of::<vk::DeviceQueueInfo2>(),
    structure_type: Some(vk::StructureType::DEVICE_QUEUE_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DeviceQueueInfo2, flags),
            Flags(&DEVICE_QUEUE_CREATE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("queueFamilyIndex", offset_of!(vk::DeviceQueueInfo2, queue_family_index), U32, Value, NONE),
        member("queueIndex", offset_of!(vk::DeviceQueueInfo2, queue_index), U32, Value, NONE),
    ],
};

pub static EXPORT_FENCE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkExportFenceCreateInfo",
    size: size_of::<vk::ExportFenceCreateInfo>(),
    align: align_of::<vk::ExportFenceCreateInfo>(),
    structure_type: Some(vk::StructureType::EXPORT_FENCE_CREATE_INFO),
    extends: &[&FENCE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalFence)],
    fields: &[member(
        "handleTypes",
        offset_of!(vk::ExportFenceCreateInfo, handle_types),
        Flags(&EXTERNAL_FENCE_HANDLE_TYPE_FLAGS),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static EXPORT_MEMORY_ALLOCATE_INFO: StructInfo = StructInfo {
    name: "VkExportMemoryAllocateInfo",
    size: size_of::<vk::ExportMemoryAllocateInfo>(),
    align: align_of::<vk::ExportMemoryAllocateInfo>(),
    structure_type: Some(vk::StructureType::EXPORT_MEMORY_ALLOCATE_INFO),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalMemory)],
    fields: &[member(
        "handleTypes",
        offset_of!(vk::ExportMemoryAllocateInfo, handle_types),
        Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static EXPORT_SEMAPHORE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkExportSemaphoreCreateInfo",
    size: size_of::<vk::ExportSemaphoreCreateInfo>(),
    align: align_of::<vk::ExportSemaphoreCreateInfo>(),
    structure_type: Some(vk::StructureType::EXPORT_SEMAPHORE_CREATE_INFO),
    extends: &[&SEMAPHORE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalSemaphore)],
    fields: &[member(
        "handleTypes",
        offset_of!(vk::ExportSemaphoreCreateInfo, handle_types),
        Flags(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static EXTERNAL_BUFFER_PROPERTIES: StructInfo = StructInfo {
    name: "VkExternalBufferProperties",
    size: size_of::<vk::ExternalBufferProperties>(),
    align: align_of::<vk::ExternalBufferProperties>(),
    structure_type: Some(vk::StructureType::EXTERNAL_BUFFER_PROPERTIES),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalMemoryCapabilities)],
    fields: &[member(
        "externalMemoryProperties",
        offset_of!(vk::ExternalBufferProperties, external_memory_properties),
        Struct(&EXTERNAL_MEMORY_PROPERTIES),
        Value,
        NONE,
    )],
};

pub static EXTERNAL_FENCE_PROPERTIES: StructInfo = StructInfo {
    name: "VkExternalFenceProperties",
    size: size_of::<vk::ExternalFenceProperties>(),
    align: align_of::<vk::ExternalFenceProperties>(),
    structure_type: Some(vk::StructureType::EXTERNAL_FENCE_PROPERTIES),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalFenceCapabilities)],
    fields: &[
        member(
            "exportFromImportedHandleTypes",
            offset_of!(vk::ExternalFenceProperties, export_from_imported_handle_types),
            Flags(&EXTERNAL_FENCE_HANDLE_TYPE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "compatibleHandleTypes",
            offset_of!(vk::ExternalFenceProperties, compatible_handle_types),
            Flags(&EXTERNAL_FENCE_HANDLE_TYPE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "externalFenceFeatures",
            offset_of!(vk::ExternalFenceProperties, external_fence_features),
            Flags(&EXTERNAL_FENCE_FEATURE_FLAGS),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static EXTERNAL_IMAGE_FORMAT_PROPERTIES: StructInfo = StructInfo {
    name: "VkExternalImageFormatProperties",
    size: size_of::<vk::ExternalImageFormatProperties>(),
    align: align_of::<vk::ExternalImageFormatProperties>(),
    structure_type: Some(vk::StructureType::EXTERNAL_IMAGE_FORMAT_PROPERTIES),
    extends: &[&IMAGE_FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalMemoryCapabilities)],
    fields: &[member(
        "externalMemoryProperties",
        offset_of!(vk::ExternalImageFormatProperties, external_memory_properties),
        Struct(&EXTERNAL_MEMORY_PROPERTIES),
        Value,
        NONE,
    )],
};

pub static EXTERNAL_MEMORY_BUFFER_CREATE_INFO: StructInfo = StructInfo {
    name: "VkExternalMemoryBufferCreateInfo",
    size: size_of::<vk::ExternalMemoryBufferCreateInfo>(),
    align: align_of::<vk::ExternalMemoryBufferCreateInfo>(),
    structure_type: Some(vk::StructureType::EXTERNAL_MEMORY_BUFFER_CREATE_INFO),
    extends: &[&BUFFER_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalMemory)],
    fields: &[member(
        "handleTypes",
        offset_of!(vk::ExternalMemoryBufferCreateInfo, handle_types),
        Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static EXTERNAL_MEMORY_IMAGE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkExternalMemoryImageCreateInfo",
    size: size_of::<vk::ExternalMemoryImageCreateInfo>(),
    align: align_of::<vk::ExternalMemoryImageCreateInfo>(),
    structure_type: Some(vk::StructureType::EXTERNAL_MEMORY_IMAGE_CREATE_INFO),
    extends: &[&IMAGE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalMemory)],
    fields: &[member(
        "handleTypes",
        offset_of!(vk::ExternalMemoryImageCreateInfo, handle_types),
        Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static EXTERNAL_MEMORY_PROPERTIES: StructInfo = StructInfo {
    name: "VkExternalMemoryProperties",
    size: size_of::<vk::ExternalMemoryProperties>(),
    align: align_of::<vk::ExternalMemoryProperties>(),
    structure_type: None,
    extends: &[],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalMemoryCapabilities)],
    fields: &[
        member(
            "externalMemoryFeatures",
            offset_of!(vk::ExternalMemoryProperties, external_memory_features),
            Flags(&EXTERNAL_MEMORY_FEATURE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "exportFromImportedHandleTypes",
            offset_of!(vk::ExternalMemoryProperties, export_from_imported_handle_types),
            Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            OPTIONAL,
        ),
        member(
            "compatibleHandleTypes",
            offset_of!(vk::ExternalMemoryProperties, compatible_handle_types),
            Flags(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            NONE,
        ),
    ],
};

pub static EXTERNAL_SEMAPHORE_PROPERTIES: StructInfo = StructInfo {
    name: "VkExternalSemaphoreProperties",
    size: size_of::<vk::ExternalSemaphoreProperties>(),
    align: align_of::<vk::ExternalSemaphoreProperties>(),
    structure_type: Some(vk::StructureType::EXTERNAL_SEMAPHORE_PROPERTIES),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalSemaphoreCapabilities)],
    fields: &[
        member(
            "exportFromImportedHandleTypes",
            offset_of!(vk::ExternalSemaphoreProperties, export_from_imported_handle_types),
            Flags(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "compatibleHandleTypes",
            offset_of!(vk::ExternalSemaphoreProperties, compatible_handle_types),
            Flags(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "externalSemaphoreFeatures",
            offset_of!(vk::ExternalSemaphoreProperties, external_semaphore_features),
            Flags(&EXTERNAL_SEMAPHORE_FEATURE_FLAGS),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static FORMAT_PROPERTIES2: StructInfo = StructInfo {
    name: "VkFormatProperties2",
    size: size_of::<vk::FormatProperties2>(),
    align: align_of::<vk::FormatProperties2>(),
    structure_type: Some(vk::StructureType::FORMAT_PROPERTIES_2),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetPhysicalDeviceProperties2)],
    fields: &[member(
        "formatProperties",
        offset_of!(vk::FormatProperties2, format_properties),
        Struct(&FORMAT_PROPERTIES),
        Value,
        NONE,
    )],
};

pub static IMAGE_FORMAT_PROPERTIES2: StructInfo = StructInfo {
    name: "VkImageFormatProperties2",
    size: size_of::<vk::ImageFormatProperties2>(),
    align: align_of::<vk::ImageFormatProperties2>(),
    structure_type: Some(vk::StructureType::IMAGE_FORMAT_PROPERTIES_2),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetPhysicalDeviceProperties2)],
    fields: &[member(
        "imageFormatProperties",
        offset_of!(vk::ImageFormatProperties2, image_format_properties),
        Struct(&IMAGE_FORMAT_PROPERTIES),
        Value,
        NONE,
    )],
};

pub static IMAGE_MEMORY_REQUIREMENTS_INFO2: StructInfo = StructInfo {
    name: "VkImageMemoryRequirementsInfo2",
    size: size_of::<vk::ImageMemoryRequirementsInfo2>(),
    align: align_of::<vk::ImageMemoryRequirementsInfo2>(),
    structure_type: Some(vk::StructureType::IMAGE_MEMORY_REQUIREMENTS_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetMemoryRequirements2)],
    fields: &[member(
        "image",
        offset_of!(vk::ImageMemoryRequirementsInfo2, image),
        Handle(vk::ObjectType::IMAGE),
        Value,
        VALID,
    )],
};

pub static IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO: StructInfo = StructInfo {
    name: "VkImagePlaneMemoryRequirementsInfo",
    size: size_of::<vk::ImagePlaneMemoryRequirementsInfo>(),
    align: align_of::<vk::ImagePlaneMemoryRequirementsInfo>(),
    structure_type: Some(vk::StructureType::IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO),
    extends: &[&IMAGE_MEMORY_REQUIREMENTS_INFO2],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrSamplerYcbcrConversion)],
    fields: &[member(
        "planeAspect",
        offset_of!(vk::ImagePlaneMemoryRequirementsInfo, plane_aspect),
        Enum(&IMAGE_ASPECT_FLAGS),
        Value,
        VALID,
    )],
};

pub static IMAGE_SPARSE_MEMORY_REQUIREMENTS_INFO2: StructInfo = StructInfo {
    name: "VkImageSparseMemoryRequirementsInfo2",
    size: size_of::<vk::ImageSparseMemoryRequirementsInfo2>(),
    align: align_of::<vk::ImageSparseMemoryRequirementsInfo2>(),
    structure_type: Some(vk::StructureType::IMAGE_SPARSE_MEMORY_REQUIREMENTS_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetMemoryRequirements2)],
    fields: &[member(
        "image",
        offset_of!(vk::ImageSparseMemoryRequirementsInfo2, image),
        Handle(vk::ObjectType::IMAGE),
        Value,
        VALID,
    )],
};

pub static IMAGE_VIEW_USAGE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkImageViewUsageCreateInfo",
    size: size_of::<vk::ImageViewUsageCreateInfo>(),
    align: align_of::<vk::ImageViewUsageCreateInfo>(),
    structure_type: Some(vk::StructureType::IMAGE_VIEW_USAGE_CREATE_INFO),
    extends: &[&IMAGE_VIEW_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrMaintenance2)],
    fields: &[member(
        "usage",
        offset_of!(vk::ImageViewUsageCreateInfo, usage),
        Flags(&IMAGE_USAGE_FLAGS),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static INPUT_ATTACHMENT_ASPECT_REFERENCE: StructInfo = StructInfo {
    name: "VkInputAttachmentAspectReference",
    size: size_of::<vk::InputAttachmentAspectReference>(),
    align: align_of::<vk::InputAttachmentAspectReference>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrMaintenance2)],
    fields: &[
        member("subpass", offset_of!(vk::InputAttachmentAspectReference, subpass), U32, Value, NONE),
        member(
            "inputAttachmentIndex",
            offset_of!(vk::InputAttachmentAspectReference, input_attachment_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "aspectMask",
            offset_of!(vk::InputAttachmentAspectReference, aspect_mask),
            Flags(&IMAGE_ASPECT_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
    ],
};

pub static MEMORY_ALLOCATE_FLAGS_INFO: StructInfo = StructInfo {
    name: "VkMemoryAllocateFlagsInfo",
    size: size_of::<vk::MemoryAllocateFlagsInfo>(),
    align: align_of::<vk::MemoryAllocateFlagsInfo>(),
    structure_type: Some(vk::StructureType::MEMORY_ALLOCATE_FLAGS_INFO),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDeviceGroup)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::MemoryAllocateFlagsInfo, flags),
            Flags(&MEMORY_ALLOCATE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("deviceMask", offset_of!(vk::MemoryAllocateFlagsInfo, device_mask), U32, Value, NONE),
    ],
};

pub static MEMORY_DEDICATED_ALLOCATE_INFO: StructInfo = StructInfo {
    name: "VkMemoryDedicatedAllocateInfo",
    size: size_of::<vk::MemoryDedicatedAllocateInfo>(),
    align: align_of::<vk::MemoryDedicatedAllocateInfo>(),
    structure_type: Some(vk::StructureType::MEMORY_DEDICATED_ALLOCATE_INFO),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDedicatedAllocation)],
    fields: &[
        member(
            "image",
            offset_of!(vk::MemoryDedicatedAllocateInfo, image),
            Handle(vk::ObjectType::IMAGE),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
        member(
            "buffer",
            offset_of!(vk::MemoryDedicatedAllocateInfo, buffer),
            Handle(vk::ObjectType::BUFFER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
    ],
};

pub static MEMORY_DEDICATED_REQUIREMENTS: StructInfo = StructInfo {
    name: "VkMemoryDedicatedRequirements",
    size: size_of::<vk::MemoryDedicatedRequirements>(),
    align: align_of::<vk::MemoryDedicatedRequirements>(),
    structure_type: Some(vk::StructureType::MEMORY_DEDICATED_REQUIREMENTS),
    extends: &[&MEMORY_REQUIREMENTS2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDedicatedAllocation)],
    fields: &[
        member(
            "prefersDedicatedAllocation",
            offset_of!(vk::MemoryDedicatedRequirements, prefers_dedicated_allocation),
            Bool,
            Value,
            NONE,
        ),
        member(
            "requiresDedicatedAllocation",
            offset_of!(vk::MemoryDedicatedRequirements, requires_dedicated_allocation),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static MEMORY_REQUIREMENTS2: StructInfo = StructInfo {
    name: "VkMemoryRequirements2",
    size: size_of::<vk::MemoryRequirements2>(),
    align: align_of::<vk::MemoryRequirements2>(),
    structure_type: Some(vk::StructureType::MEMORY_REQUIREMENTS_2),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetMemoryRequirements2)],
    fields: &[member(
        "memoryRequirements",
        offset_of!(vk::MemoryRequirements2, memory_requirements),
        Struct(&MEMORY_REQUIREMENTS),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE16_BIT_STORAGE_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDevice16BitStorageFeatures",
    size: size_of::<vk::PhysicalDevice16BitStorageFeatures>(),
    align: align_of::<vk::PhysicalDevice16BitStorageFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_16BIT_STORAGE_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::Khr16bitStorage)],
    fields: &[
        member(
            "storageBuffer16BitAccess",
            offset_of!(vk::PhysicalDevice16BitStorageFeatures, storage_buffer16_bit_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "uniformAndStorageBuffer16BitAccess",
            offset_of!(vk::PhysicalDevice16BitStorageFeatures, uniform_and_storage_buffer16_bit_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "storagePushConstant16",
            offset_of!(vk::PhysicalDevice16BitStorageFeatures, storage_push_constant16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "storageInputOutput16",
            offset_of!(vk::PhysicalDevice16BitStorageFeatures, storage_input_output16),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_EXTERNAL_BUFFER_INFO: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalBufferInfo",
    size: size_of::<vk::PhysicalDeviceExternalBufferInfo>(),
    align: align_of::<vk::PhysicalDeviceExternalBufferInfo>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_BUFFER_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalMemoryCapabilities)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::PhysicalDeviceExternalBufferInfo, flags),
            Flags(&BUFFER_CREATE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "usage",
            offset_of!(vk::PhysicalDeviceExternalBufferInfo, usage),
            Flags(&BUFFER_USAGE_FLAGS),
            Value,
            OPTIONAL,
        ),
        member(
            "handleType",
            offset_of!(vk::PhysicalDeviceExternalBufferInfo, handle_type),
            Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
            Value,
            VALID,
        ),
    ],
};

pub static PHYSICAL_DEVICE_EXTERNAL_FENCE_INFO: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalFenceInfo",
    size: size_of::<vk::PhysicalDeviceExternalFenceInfo>(),
    align: align_of::<vk::PhysicalDeviceExternalFenceInfo>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_FENCE_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalFenceCapabilities)],
    fields: &[member(
        "handleType",
        offset_of!(vk::PhysicalDeviceExternalFenceInfo, handle_type),
        Enum(&EXTERNAL_FENCE_HANDLE_TYPE_FLAGS),
        Value,
        VALID,
    )],
};

pub static PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_INFO: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalImageFormatInfo",
    size: size_of::<vk::PhysicalDeviceExternalImageFormatInfo>(),
    align: align_of::<vk::PhysicalDeviceExternalImageFormatInfo>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_INFO),
    extends: &[&PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalMemoryCapabilities)],
    fields: &[member(
        "handleType",
        offset_of!(vk::PhysicalDeviceExternalImageFormatInfo, handle_type),
        Enum(&EXTERNAL_MEMORY_HANDLE_TYPE_FLAGS),
        Value,
        OPTIONAL | VALID,
    )],
};

pub static PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_INFO: StructInfo = StructInfo {
    name: "VkPhysicalDeviceExternalSemaphoreInfo",
    size: size_of::<vk::PhysicalDeviceExternalSemaphoreInfo>(),
    align: align_of::<vk::PhysicalDeviceExternalSemaphoreInfo>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrExternalSemaphoreCapabilities)],
    fields: &[member(
        "handleType",
        offset_of!(vk::PhysicalDeviceExternalSemaphoreInfo, handle_type),
        Enum(&EXTERNAL_SEMAPHORE_HANDLE_TYPE_FLAGS),
        Value,
        VALID,
    )],
};

pub static PHYSICAL_DEVICE_FEATURES2: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFeatures2",
    size: size_of::<vk::PhysicalDeviceFeatures2>(),
    align: align_of::<vk::PhysicalDeviceFeatures2>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FEATURES_2),
    extends: &[&DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetPhysicalDeviceProperties2)],
    fields: &[member(
        "features",
        offset_of!(vk::PhysicalDeviceFeatures2, features),
        Struct(&PHYSICAL_DEVICE_FEATURES),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_GROUP_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceGroupProperties",
    size: size_of::<vk::PhysicalDeviceGroupProperties>(),
    align: align_of::<vk::PhysicalDeviceGroupProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_GROUP_PROPERTIES),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrDeviceGroupCreation)],
    fields: &[
        member(
            "physicalDeviceCount",
            offset_of!(vk::PhysicalDeviceGroupProperties, physical_device_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "physicalDevices",
            offset_of!(vk::PhysicalDeviceGroupProperties, physical_devices),
            Dispatchable(vk::ObjectType::PHYSICAL_DEVICE),
            Inline(32, In(0)),
            NONE,
        ),
        member("subsetAllocation", offset_of!(vk::PhysicalDeviceGroupProperties, subset_allocation), Bool, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_ID_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceIDProperties",
    size: size_of::<vk::PhysicalDeviceIDProperties>(),
    align: align_of::<vk::PhysicalDeviceIDProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_ID_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[
        Core(1, 1),
        Or,
        Ext(Extension::KhrExternalFenceCapabilities),
        Or,
        Ext(Extension::KhrExternalMemoryCapabilities),
        Or,
        Ext(Extension::KhrExternalSemaphoreCapabilities),
    ],
    fields: &[
        member("deviceUUID", offset_of!(vk::PhysicalDeviceIDProperties, device_uuid), U8, Inline(16, Fixed(16)), NONE),
        member("driverUUID", offset_of!(vk::PhysicalDeviceIDProperties, driver_uuid), U8, Inline(16, Fixed(16)), NONE),
        member("deviceLUID", offset_of!(vk::PhysicalDeviceIDProperties, device_luid), U8, Inline(8, Fixed(8)), NONE),
        member("deviceNodeMask", offset_of!(vk::PhysicalDeviceIDProperties, device_node_mask), U32, Value, NONE),
        member("deviceLUIDValid", offset_of!(vk::PhysicalDeviceIDProperties, device_luid_valid), Bool, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImageFormatInfo2",
    size: size_of::<vk::PhysicalDeviceImageFormatInfo2>(),
    align: align_of::<vk::PhysicalDeviceImageFormatInfo2>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGE_FORMAT_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetPhysicalDeviceProperties2)],
    fields: &[
        member("format", offset_of!(vk::PhysicalDeviceImageFormatInfo2, format), Enum(&FORMAT), Value, VALID),
        member("type", offset_of!(vk::PhysicalDeviceImageFormatInfo2, ty), Enum(&IMAGE_TYPE), Value, VALID),
        member("tiling", offset_of!(vk::PhysicalDeviceImageFormatInfo2, tiling), Enum(&IMAGE_TILING), Value, VALID),
        member(
            "usage",
            offset_of!(vk::PhysicalDeviceImageFormatInfo2, usage),
            Flags(&IMAGE_USAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "flags",
            offset_of!(vk::PhysicalDeviceImageFormatInfo2, flags),
            Flags(&IMAGE_CREATE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MAINTENANCE3_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMaintenance3Properties",
    size: size_of::<vk::PhysicalDeviceMaintenance3Properties>(),
    align: align_of::<vk::PhysicalDeviceMaintenance3Properties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MAINTENANCE_3_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrMaintenance3)],
    fields: &[
        member(
            "maxPerSetDescriptors",
            offset_of!(vk::PhysicalDeviceMaintenance3Properties, max_per_set_descriptors),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMemoryAllocationSize",
            offset_of!(vk::PhysicalDeviceMaintenance3Properties, max_memory_allocation_size),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MEMORY_PROPERTIES2: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMemoryProperties2",
    size: size_of::<vk::PhysicalDeviceMemoryProperties2>(),
    align: align_of::<vk::PhysicalDeviceMemoryProperties2>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MEMORY_PROPERTIES_2),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetPhysicalDeviceProperties2)],
    fields: &[member(
        "memoryProperties",
        offset_of!(vk::PhysicalDeviceMemoryProperties2, memory_properties),
        Struct(&PHYSICAL_DEVICE_MEMORY_PROPERTIES),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_MULTIVIEW_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMultiviewFeatures",
    size: size_of::<vk::PhysicalDeviceMultiviewFeatures>(),
    align: align_of::<vk::PhysicalDeviceMultiviewFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MULTIVIEW_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrMultiview)],
    fields: &[
        member("multiview", offset_of!(vk::PhysicalDeviceMultiviewFeatures, multiview), Bool, Value, NONE),
        member(
            "multiviewGeometryShader",
            offset_of!(vk::PhysicalDeviceMultiviewFeatures, multiview_geometry_shader),
            Bool,
            Value,
            NONE,
        ),
        member(
            "multiviewTessellationShader",
            offset_of!(vk::PhysicalDeviceMultiviewFeatures, multiview_tessellation_shader),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MULTIVIEW_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMultiviewProperties",
    size: size_of::<vk::PhysicalDeviceMultiviewProperties>(),
    align: align_of::<vk::PhysicalDeviceMultiviewProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MULTIVIEW_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrMultiview)],
    fields: &[
        member(
            "maxMultiviewViewCount",
            offset_of!(vk::PhysicalDeviceMultiviewProperties, max_multiview_view_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMultiviewInstanceIndex",
            offset_of!(vk::PhysicalDeviceMultiviewProperties, max_multiview_instance_index),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_POINT_CLIPPING_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDevicePointClippingProperties",
    size: size_of::<vk::PhysicalDevicePointClippingProperties>(),
    align: align_of::<vk::PhysicalDevicePointClippingProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_POINT_CLIPPING_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrMaintenance2)],
    fields: &[member(
        "pointClippingBehavior",
        offset_of!(vk::PhysicalDevicePointClippingProperties, point_clipping_behavior),
        Enum(&POINT_CLIPPING_BEHAVIOR),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PROPERTIES2: StructInfo = StructInfo {
    name: "VkPhysicalDeviceProperties2",
    size: size_of::<vk::PhysicalDeviceProperties2>(),
    align: align_of::<vk::PhysicalDeviceProperties2>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PROPERTIES_2),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetPhysicalDeviceProperties2)],
    fields: &[member(
        "properties",
        offset_of!(vk::PhysicalDeviceProperties2, properties),
        Struct(&PHYSICAL_DEVICE_PROPERTIES),
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PROTECTED_MEMORY_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceProtectedMemoryFeatures",
    size: size_of::<vk::PhysicalDeviceProtectedMemoryFeatures>(),
    align: align_of::<vk::PhysicalDeviceProtectedMemoryFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PROTECTED_MEMORY_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1)],
    fields: &[member(
        "protectedMemory",
        offset_of!(vk::PhysicalDeviceProtectedMemoryFeatures, protected_memory),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_PROTECTED_MEMORY_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceProtectedMemoryProperties",
    size: size_of::<vk::PhysicalDeviceProtectedMemoryProperties>(),
    align: align_of::<vk::PhysicalDeviceProtectedMemoryProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_PROTECTED_MEMORY_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 1)],
    fields: &[member(
        "protectedNoFault",
        offset_of!(vk::PhysicalDeviceProtectedMemoryProperties, protected_no_fault),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SAMPLER_YCBCR_CONVERSION_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSamplerYcbcrConversionFeatures",
    size: size_of::<vk::PhysicalDeviceSamplerYcbcrConversionFeatures>(),
    align: align_of::<vk::PhysicalDeviceSamplerYcbcrConversionFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SAMPLER_YCBCR_CONVERSION_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrSamplerYcbcrConversion)],
    fields: &[member(
        "samplerYcbcrConversion",
        offset_of!(vk::PhysicalDeviceSamplerYcbcrConversionFeatures, sampler_ycbcr_conversion),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_DRAW_PARAMETERS_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderDrawParametersFeatures",
    size: size_of::<vk::PhysicalDeviceShaderDrawParametersFeatures>(),
    align: align_of::<vk::PhysicalDeviceShaderDrawParametersFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_DRAW_PARAMETERS_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1)],
    fields: &[member(
        "shaderDrawParameters",
        offset_of!(vk::PhysicalDeviceShaderDrawParametersFeatures, shader_draw_parameters),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_INFO2: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSparseImageFormatInfo2",
    size: size_of::<vk::PhysicalDeviceSparseImageFormatInfo2>(),
    align: align_of::<vk::PhysicalDeviceSparseImageFormatInfo2>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetPhysicalDeviceProperties2)],
    fields: &[
        member("format", offset_of!(vk::PhysicalDeviceSparseImageFormatInfo2, format), Enum(&FORMAT), Value, VALID),
        member("type", offset_of!(vk::PhysicalDeviceSparseImageFormatInfo2, ty), Enum(&IMAGE_TYPE), Value, VALID),
        member(
            "samples",
            offset_of!(vk::PhysicalDeviceSparseImageFormatInfo2, samples),
            Enum(&SAMPLE_COUNT_FLAGS),
            Value,
            VALID,
        ),
        member(
            "usage",
            offset_of!(vk::PhysicalDeviceSparseImageFormatInfo2, usage),
            Flags(&IMAGE_USAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member(
            "tiling",
            offset_of!(vk::PhysicalDeviceSparseImageFormatInfo2, tiling),
            Enum(&IMAGE_TILING),
            Value,
            VALID,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SUBGROUP_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSubgroupProperties",
    size: size_of::<vk::PhysicalDeviceSubgroupProperties>(),
    align: align_of::<vk::PhysicalDeviceSubgroupProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SUBGROUP_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 1)],
    fields: &[
        member("subgroupSize", offset_of!(vk::PhysicalDeviceSubgroupProperties, subgroup_size), U32, Value, NONE),
        member(
            "supportedStages",
            offset_of!(vk::PhysicalDeviceSubgroupProperties, supported_stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "supportedOperations",
            offset_of!(vk::PhysicalDeviceSubgroupProperties, supported_operations),
            Flags(&SUBGROUP_FEATURE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "quadOperationsInAllStages",
            offset_of!(vk::PhysicalDeviceSubgroupProperties, quad_operations_in_all_stages),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VARIABLE_POINTERS_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVariablePointersFeatures",
    size: size_of::<vk::PhysicalDeviceVariablePointersFeatures>(),
    align: align_of::<vk::PhysicalDeviceVariablePointersFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VARIABLE_POINTERS_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrVariablePointers)],
    fields: &[
        member(
            "variablePointersStorageBuffer",
            offset_of!(vk::PhysicalDeviceVariablePointersFeatures, variable_pointers_storage_buffer),
            Bool,
            Value,
            NONE,
        ),
        member(
            "variablePointers",
            offset_of!(vk::PhysicalDeviceVariablePointersFeatures, variable_pointers),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PIPELINE_TESSELLATION_DOMAIN_ORIGIN_STATE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkPipelineTessellationDomainOriginStateCreateInfo",
    size: size_of::<vk::PipelineTessellationDomainOriginStateCreateInfo>(),
    align: align_of::<vk::PipelineTessellationDomainOriginStateCreateInfo>(),
    structure_type: Some(vk::StructureType::PIPELINE_TESSELLATION_DOMAIN_ORIGIN_STATE_CREATE_INFO),
    extends: &[&PIPELINE_TESSELLATION_STATE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrMaintenance2)],
    fields: &[member(
        "domainOrigin",
        offset_of!(vk::PipelineTessellationDomainOriginStateCreateInfo, domain_origin),
        Enum(&TESSELLATION_DOMAIN_ORIGIN),
        Value,
        VALID,
    )],
};

pub static PROTECTED_SUBMIT_INFO: StructInfo = StructInfo {
    name: "VkProtectedSubmitInfo",
    size: size_of::<vk::ProtectedSubmitInfo>(),
    align: align_of::<vk::ProtectedSubmitInfo>(),
    structure_type: Some(vk::StructureType::PROTECTED_SUBMIT_INFO),
    extends: &[&SUBMIT_INFO],
    traits: NONE,
    condition: &[Core(1, 1)],
    fields: &[member("protectedSubmit", offset_of!(vk::ProtectedSubmitInfo, protected_submit), Bool, Value, NONE)],
};

pub static QUEUE_FAMILY_PROPERTIES2: StructInfo = StructInfo {
    name: "VkQueueFamilyProperties2",
    size: size_of::<vk::QueueFamilyProperties2>(),
    align: align_of::<vk::QueueFamilyProperties2>(),
    structure_type: Some(vk::StructureType::QUEUE_FAMILY_PROPERTIES_2),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetPhysicalDeviceProperties2)],
    fields: &[member(
        "queueFamilyProperties",
        offset_of!(vk::QueueFamilyProperties2, queue_family_properties),
        Struct(&QUEUE_FAMILY_PROPERTIES),
        Value,
        NONE,
    )],
};

pub static RENDER_PASS_INPUT_ATTACHMENT_ASPECT_CREATE_INFO: StructInfo = StructInfo {
    name: "VkRenderPassInputAttachmentAspectCreateInfo",
    size: size_of::<vk::RenderPassInputAttachmentAspectCreateInfo>(),
    align: align_of::<vk::RenderPassInputAttachmentAspectCreateInfo>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_INPUT_ATTACHMENT_ASPECT_CREATE_INFO),
    extends: &[&RENDER_PASS_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrMaintenance2)],
    fields: &[
        member(
            "aspectReferenceCount",
            offset_of!(vk::RenderPassInputAttachmentAspectCreateInfo, aspect_reference_count),
            U32,
            Value,
            LENGTH,
        ),
        member(
            "pAspectReferences",
            offset_of!(vk::RenderPassInputAttachmentAspectCreateInfo, p_aspect_references),
            Struct(&INPUT_ATTACHMENT_ASPECT_REFERENCE),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static RENDER_PASS_MULTIVIEW_CREATE_INFO: StructInfo = StructInfo {
    name: "VkRenderPassMultiviewCreateInfo",
    size: size_of::<vk::RenderPassMultiviewCreateInfo>(),
    align: align_of::<vk::RenderPassMultiviewCreateInfo>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_MULTIVIEW_CREATE_INFO),
    extends: &[&RENDER_PASS_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrMultiview)],
    fields: &[
        member("subpassCount", offset_of!(vk::RenderPassMultiviewCreateInfo, subpass_count), U32, Value, OPTIONAL),
        member("pViewMasks", offset_of!(vk::RenderPassMultiviewCreateInfo, p_view_masks), U32, Array(In(0)), VALID),
        member(
            "dependencyCount",
            offset_of!(vk::RenderPassMultiviewCreateInfo, dependency_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member("pViewOffsets", offset_of!(vk::RenderPassMultiviewCreateInfo, p_view_offsets), I32, Array(In(2)), VALID),
        member(
            "correlationMaskCount",
            offset_of!(vk::RenderPassMultiviewCreateInfo, correlation_mask_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pCorrelationMasks",
            offset_of!(vk::RenderPassMultiviewCreateInfo, p_correlation_masks),
            U32,
            Array(In(4)),
            VALID,
        ),
    ],
};

pub static SAMPLER_YCBCR_CONVERSION_CREATE_INFO: StructInfo = StructInfo {
    name: "VkSamplerYcbcrConversionCreateInfo",
    size: size_of::<vk::SamplerYcbcrConversionCreateInfo>(),
    align: align_of::<vk::SamplerYcbcrConversionCreateInfo>(),
    structure_type: Some(vk::StructureType::SAMPLER_YCBCR_CONVERSION_CREATE_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrSamplerYcbcrConversion)],
    fields: &[
        member("format", offset_of!(vk::SamplerYcbcrConversionCreateInfo, format), Enum(&FORMAT), Value, VALID),
        member(
            "ycbcrModel",
            offset_of!(vk::SamplerYcbcrConversionCreateInfo, ycbcr_model),
            Enum(&SAMPLER_YCBCR_MODEL_CONVERSION),
            Value,
            VALID,
        ),
        member(
            "ycbcrRange",
            offset_of!(vk::SamplerYcbcrConversionCreateInfo, ycbcr_range),
            Enum(&SAMPLER_YCBCR_RANGE),
            Value,
            VALID,
        ),
        member(
            "components",
            offset_of!(vk::SamplerYcbcrConversionCreateInfo, components),
            Struct(&COMPONENT_MAPPING),
            Value,
            VALID,
        ),
        member(
            "xChromaOffset",
            offset_of!(vk::SamplerYcbcrConversionCreateInfo, x_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            VALID,
        ),
        member(
            "yChromaOffset",
            offset_of!(vk::SamplerYcbcrConversionCreateInfo, y_chroma_offset),
            Enum(&CHROMA_LOCATION),
            Value,
            VALID,
        ),
        member(
            "chromaFilter",
            offset_of!(vk::SamplerYcbcrConversionCreateInfo, chroma_filter),
            Enum(&FILTER),
            Value,
            VALID,
        ),
        member(
            "forceExplicitReconstruction",
            offset_of!(vk::SamplerYcbcrConversionCreateInfo, force_explicit_reconstruction),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static SAMPLER_YCBCR_CONVERSION_IMAGE_FORMAT_PROPERTIES: StructInfo = StructInfo {
    name: "VkSamplerYcbcrConversionImageFormatProperties",
    size: size_of::<vk::SamplerYcbcrConversionImageFormatProperties>(),
    align: align_of::<vk::SamplerYcbcrConversionImageFormatProperties>(),
    structure_type: Some(vk::StructureType::SAMPLER_YCBCR_CONVERSION_IMAGE_FORMAT_PROPERTIES),
    extends: &[&IMAGE_FORMAT_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrSamplerYcbcrConversion)],
    fields: &[member(
        "combinedImageSamplerDescriptorCount",
        offset_of!(vk::SamplerYcbcrConversionImageFormatProperties, combined_image_sampler_descriptor_count),
        U32,
        Value,
        NONE,
    )],
};

pub static SAMPLER_YCBCR_CONVERSION_INFO: StructInfo = StructInfo {
    name: "VkSamplerYcbcrConversionInfo",
    size: size_of::<vk::SamplerYcbcrConversionInfo>(),
    align: align_of::<vk::SamplerYcbcrConversionInfo>(),
    structure_type: Some(vk::StructureType::SAMPLER_YCBCR_CONVERSION_INFO),
    extends: &[&SAMPLER_CREATE_INFO, &IMAGE_VIEW_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrSamplerYcbcrConversion)],
    fields: &[member(
        "conversion",
        offset_of!(vk::SamplerYcbcrConversionInfo, conversion),
        Handle(vk::ObjectType::SAMPLER_YCBCR_CONVERSION),
        Value,
        VALID,
    )],
};

pub static SPARSE_IMAGE_FORMAT_PROPERTIES2: StructInfo = StructInfo {
    name: "VkSparseImageFormatProperties2",
    size: size_of::<vk::SparseImageFormatProperties2>(),
    align: align_of::<vk::SparseImageFormatProperties2>(),
    structure_type: Some(vk::StructureType::SPARSE_IMAGE_FORMAT_PROPERTIES_2),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetPhysicalDeviceProperties2)],
    fields: &[member(
        "properties",
        offset_of!(vk::SparseImageFormatProperties2, properties),
        Struct(&SPARSE_IMAGE_FORMAT_PROPERTIES),
        Value,
        NONE,
    )],
};

pub static SPARSE_IMAGE_MEMORY_REQUIREMENTS2: StructInfo = StructInfo {
    name: "VkSparseImageMemoryRequirements2",
    size: size_of::<vk::SparseImageMemoryRequirements2>(),
    align: align_of::<vk::SparseImageMemoryRequirements2>(),
    structure_type: Some(vk::StructureType::SPARSE_IMAGE_MEMORY_REQUIREMENTS_2),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Core(1, 1), Or, Ext(Extension::KhrGetMemoryRequirements2)],
    fields: &[member(
        "memoryRequirements",
        offset_of!(vk::SparseImageMemoryRequirements2, memory_requirements),
        Struct(&SPARSE_IMAGE_MEMORY_REQUIREMENTS),
        Value,
        NONE,
    )],
};
