//! Descriptions of the structs of Vulkan 1.2.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static ATTACHMENT_DESCRIPTION2: StructInfo = StructInfo {
    name: "VkAttachmentDescription2",
    size: size_of::<vk::AttachmentDescription2>(),
    align: align_of::<vk::AttachmentDescription2>(),
    structure_type: Some(vk::StructureType::ATTACHMENT_DESCRIPTION_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrCreateRenderpass2)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::AttachmentDescription2, flags),
            Flags(&ATTACHMENT_DESCRIPTION_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("format", offset_of!(vk::AttachmentDescription2, format), Enum(&FORMAT), Value, VALID),
        member("samples", offset_of!(vk::AttachmentDescription2, samples), Enum(&SAMPLE_COUNT_FLAGS), Value, VALID),
        member("loadOp", offset_of!(vk::AttachmentDescription2, load_op), Enum(&ATTACHMENT_LOAD_OP), Value, VALID),
        member("storeOp", offset_of!(vk::AttachmentDescription2, store_op), Enum(&ATTACHMENT_STORE_OP), Value, VALID),
        member(
            "stencilLoadOp",
            offset_of!(vk::AttachmentDescription2, stencil_load_op),
            Enum(&ATTACHMENT_LOAD_OP),
            Value,
            VALID,
        ),
        member(
            "stencilStoreOp",
            offset_of!(vk::AttachmentDescription2, stencil_store_op),
            Enum(&ATTACHMENT_STORE_OP),
            Value,
            VALID,
        ),
        member(
            "initialLayout",
            offset_of!(vk::AttachmentDescription2, initial_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member("finalLayout", offset_of!(vk::AttachmentDescription2, final_layout), Enum(&IMAGE_LAYOUT), Value, VALID),
    ],
};

pub static ATTACHMENT_DESCRIPTION_STENCIL_LAYOUT: StructInfo = StructInfo {
    name: "VkAttachmentDescriptionStencilLayout",
    size: size_of::<vk::AttachmentDescriptionStencilLayout>(),
    align: align_of::<vk::AttachmentDescriptionStencilLayout>(),
    structure_type: Some(vk::StructureType::ATTACHMENT_DESCRIPTION_STENCIL_LAYOUT),
    extends: &[&ATTACHMENT_DESCRIPTION2],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrSeparateDepthStencilLayouts)],
    fields: &[
        member(
            "stencilInitialLayout",
            offset_of!(vk::AttachmentDescriptionStencilLayout, stencil_initial_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
        member(
            "stencilFinalLayout",
            offset_of!(vk::AttachmentDescriptionStencilLayout, stencil_final_layout),
            Enum(&IMAGE_LAYOUT),
            Value,
            VALID,
        ),
    ],
};

pub static ATTACHMENT_REFERENCE2: StructInfo = StructInfo {
    name: "VkAttachmentReference2",
    size: size_of::<vk::AttachmentReference2>(),
    align: align_of::<vk::AttachmentReference2>(),
    structure_type: Some(vk::StructureType::ATTACHMENT_REFERENCE_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrCreateRenderpass2)],
    fields: &[
        member("attachment", offset_of!(vk::AttachmentReference2, attachment), U32, Value, NONE),
        member("layout", offset_of!(vk::AttachmentReference2, layout), Enum(&IMAGE_LAYOUT), Value, VALID),
        member(
            "aspectMask",
            offset_of!(vk::AttachmentReference2, aspect_mask),
            Flags(&IMAGE_ASPECT_FLAGS),
            Value,
            NONE,
        ),
    ],
};

pub static ATTACHMENT_REFERENCE_STENCIL_LAYOUT: StructInfo = StructInfo {
    name: "VkAttachmentReferenceStencilLayout",
    size: size_of::<vk::AttachmentReferenceStencilLayout>(),
    align: align_of::<vk::AttachmentReferenceStencilLayout>(),
    structure_type: Some(vk::StructureType::ATTACHMENT_REFERENCE_STENCIL_LAYOUT),
    extends: &[&ATTACHMENT_REFERENCE2],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrSeparateDepthStencilLayouts)],
    fields: &[member(
        "stencilLayout",
        offset_of!(vk::AttachmentReferenceStencilLayout, stencil_layout),
        Enum(&IMAGE_LAYOUT),
        Value,
        VALID,
    )],
};

pub static BUFFER_DEVICE_ADDRESS_INFO: StructInfo = StructInfo {
    name: "VkBufferDeviceAddressInfo",
    size: size_of::<vk::BufferDeviceAddressInfo>(),
    align: align_of::<vk::BufferDeviceAddressInfo>(),
    structure_type: Some(vk::StructureType::BUFFER_DEVICE_ADDRESS_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtBufferDeviceAddress), Or, Ext(Extension::KhrBufferDeviceAddress)],
    fields: &[member(
        "buffer",
        offset_of!(vk::BufferDeviceAddressInfo, buffer),
        Handle(vk::ObjectType::BUFFER),
        Value,
        VALID,
    )],
};

pub static BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO: StructInfo = StructInfo {
    name: "VkBufferOpaqueCaptureAddressCreateInfo",
    size: size_of::<vk::BufferOpaqueCaptureAddressCreateInfo>(),
    align: align_of::<vk::BufferOpaqueCaptureAddressCreateInfo>(),
    structure_type: Some(vk::StructureType::BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO),
    extends: &[&BUFFER_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrBufferDeviceAddress)],
    fields: &[member(
        "opaqueCaptureAddress",
        offset_of!(vk::BufferOpaqueCaptureAddressCreateInfo, opaque_capture_address),
        U64,
        Value,
        NONE,
    )],
};

pub static CONFORMANCE_VERSION: StructInfo = StructInfo {
    name: "VkConformanceVersion",
    size: size_of::<vk::ConformanceVersion>(),
    align: align_of::<vk::ConformanceVersion>(),
    structure_type: None,
    extends: &[],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrDriverProperties)],
    fields: &[
        member("major", offset_of!(vk::ConformanceVersion, major), U8, Value, NONE),
        member("minor", offset_of!(vk::ConformanceVersion, minor), U8, Value, NONE),
        member("subminor", offset_of!(vk::ConformanceVersion, subminor), U8, Value, NONE),
        member("patch", offset_of!(vk::ConformanceVersion, patch), U8, Value, NONE),
    ],
};

pub static DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO: StructInfo = StructInfo {
    name: "VkDescriptorSetLayoutBindingFlagsCreateInfo",
    size: size_of::<vk::DescriptorSetLayoutBindingFlagsCreateInfo>(),
    align: align_of::<vk::DescriptorSetLayoutBindingFlagsCreateInfo>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO),
    extends: &[&DESCRIPTOR_SET_LAYOUT_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtDescriptorIndexing)],
    fields: &[
        member(
            "bindingCount",
            offset_of!(vk::DescriptorSetLayoutBindingFlagsCreateInfo, binding_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pBindingFlags",
            offset_of!(vk::DescriptorSetLayoutBindingFlagsCreateInfo, p_binding_flags),
            Flags(&DESCRIPTOR_BINDING_FLAGS),
            Array(In(0)),
            OPTIONAL_ELEMENTS | VALID,
        ),
    ],
};

pub static DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO: StructInfo = StructInfo {
    name: "VkDescriptorSetVariableDescriptorCountAllocateInfo",
    size: size_of::<vk::DescriptorSetVariableDescriptorCountAllocateInfo>(),
    align: align_of::<vk::DescriptorSetVariableDescriptorCountAllocateInfo>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO),
    extends: &[&DESCRIPTOR_SET_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtDescriptorIndexing)],
    fields: &[
        member(
            "descriptorSetCount",
            offset_of!(vk::DescriptorSetVariableDescriptorCountAllocateInfo, descriptor_set_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pDescriptorCounts",
            offset_of!(vk::DescriptorSetVariableDescriptorCountAllocateInfo, p_descriptor_counts),
            U32,
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_LAYOUT_SUPPORT: StructInfo = StructInfo {
    name: "VkDescriptorSetVariableDescriptorCountLayoutSupport",
    size: size_of::<vk::DescriptorSetVariableDescriptorCountLayoutSupport>(),
    align: align_of::<vk::DescriptorSetVariableDescriptorCountLayoutSupport>(),
    structure_type: Some(vk::StructureType::DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_LAYOUT_SUPPORT),
    extends: &[&DESCRIPTOR_SET_LAYOUT_SUPPORT],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtDescriptorIndexing)],
    fields: &[member(
        "maxVariableDescriptorCount",
        offset_of!(vk::DescriptorSetVariableDescriptorCountLayoutSupport, max_variable_descriptor_count),
        U32,
        Value,
        NONE,
    )],
};

pub static DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS_INFO: StructInfo = StructInfo {
    name: "VkDeviceMemoryOpaqueCaptureAddressInfo",
    size: size_of::<vk::DeviceMemoryOpaqueCaptureAddressInfo>(),
    align: align_of::<vk::DeviceMemoryOpaqueCaptureAddressInfo>(),
    structure_type: Some(vk::StructureType::DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrBufferDeviceAddress)],
    fields: &[member(
        "memory",
        offset_of!(vk::DeviceMemoryOpaqueCaptureAddressInfo, memory),
        Handle(vk::ObjectType::DEVICE_MEMORY),
        Value,
        VALID,
    )],
};

pub static FRAMEBUFFER_ATTACHMENT_IMAGE_INFO: StructInfo = StructInfo {
    name: "VkFramebufferAttachmentImageInfo",
    size: size_of::<vk::FramebufferAttachmentImageInfo>(),
    align: align_of::<vk::FramebufferAttachmentImageInfo>(),
    structure_type: Some(vk::StructureType::FRAMEBUFFER_ATTACHMENT_IMAGE_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrImagelessFramebuffer)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::FramebufferAttachmentImageInfo, flags),
            Flags(&IMAGE_CREATE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "usage",
            offset_of!(vk::FramebufferAttachmentImageInfo, usage),
            Flags(&IMAGE_USAGE_FLAGS),
            Value,
            VALID | NOT_ZERO,
        ),
        member("width", offset_of!(vk::FramebufferAttachmentImageInfo, width), U32, Value, NONE),
        member("height", offset_of!(vk::FramebufferAttachmentImageInfo, height), U32, Value, NONE),
        member("layerCount", offset_of!(vk::FramebufferAttachmentImageInfo, layer_count), U32, Value, NONE),
        member(
            "viewFormatCount",
            offset_of!(vk::FramebufferAttachmentImageInfo, view_format_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pViewFormats",
            offset_of!(vk::FramebufferAttachmentImageInfo, p_view_formats),
            Enum(&FORMAT),
            Array(In(5)),
            VALID,
        ),
    ],
};

pub static FRAMEBUFFER_ATTACHMENTS_CREATE_INFO: StructInfo = StructInfo {
    name: "VkFramebufferAttachmentsCreateInfo",
    size: size_of::<vk::FramebufferAttachmentsCreateInfo>(),
    align: align_of::<vk::FramebufferAttachmentsCreateInfo>(),
    structure_type: Some(vk::StructureType::FRAMEBUFFER_ATTACHMENTS_CREATE_INFO),
    extends: &[&FRAMEBUFFER_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrImagelessFramebuffer)],
    fields: &[
        member(
            "attachmentImageInfoCount",
            offset_of!(vk::FramebufferAttachmentsCreateInfo, attachment_image_info_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pAttachmentImageInfos",
            offset_of!(vk::FramebufferAttachmentsCreateInfo, p_attachment_image_infos),
            Struct(&FRAMEBUFFER_ATTACHMENT_IMAGE_INFO),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static IMAGE_FORMAT_LIST_CREATE_INFO: StructInfo = StructInfo {
    name: "VkImageFormatListCreateInfo",
    size: size_of::<vk::ImageFormatListCreateInfo>(),
    align: align_of::<vk::ImageFormatListCreateInfo>(),
    structure_type: Some(vk::StructureType::IMAGE_FORMAT_LIST_CREATE_INFO),
    extends: &[&IMAGE_CREATE_INFO, &SWAPCHAIN_CREATE_INFO_KHR, &PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrImageFormatList)],
    fields: &[
        member("viewFormatCount", offset_of!(vk::ImageFormatListCreateInfo, view_format_count), U32, Value, OPTIONAL),
        member(
            "pViewFormats",
            offset_of!(vk::ImageFormatListCreateInfo, p_view_formats),
            Enum(&FORMAT),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static IMAGE_STENCIL_USAGE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkImageStencilUsageCreateInfo",
    size: size_of::<vk::ImageStencilUsageCreateInfo>(),
    align: align_of::<vk::ImageStencilUsageCreateInfo>(),
    structure_type: Some(vk::StructureType::IMAGE_STENCIL_USAGE_CREATE_INFO),
    extends: &[&IMAGE_CREATE_INFO, &PHYSICAL_DEVICE_IMAGE_FORMAT_INFO2],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtSeparateStencilUsage)],
    fields: &[member(
        "stencilUsage",
        offset_of!(vk::ImageStencilUsageCreateInfo, stencil_usage),
        Flags(&IMAGE_USAGE_FLAGS),
        Value,
        VALID | NOT_ZERO,
    )],
};

pub static MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO: StructInfo = StructInfo {
    name: "VkMemoryOpaqueCaptureAddressAllocateInfo",
    size: size_of::<vk::MemoryOpaqueCaptureAddressAllocateInfo>(),
    align: align_of::<vk::MemoryOpaqueCaptureAddressAllocateInfo>(),
    structure_type: Some(vk::StructureType::MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO),
    extends: &[&MEMORY_ALLOCATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrBufferDeviceAddress)],
    fields: &[member(
        "opaqueCaptureAddress",
        offset_of!(vk::MemoryOpaqueCaptureAddressAllocateInfo, opaque_capture_address),
        U64,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE8_BIT_STORAGE_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDevice8BitStorageFeatures",
    size: size_of::<vk::PhysicalDevice8BitStorageFeatures>(),
    align: align_of::<vk::PhysicalDevice8BitStorageFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_8BIT_STORAGE_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::Khr8bitStorage)],
    fields: &[
        member(
            "storageBuffer8BitAccess",
            offset_of!(vk::PhysicalDevice8BitStorageFeatures, storage_buffer8_bit_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "uniformAndStorageBuffer8BitAccess",
            offset_of!(vk::PhysicalDevice8BitStorageFeatures, uniform_and_storage_buffer8_bit_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "storagePushConstant8",
            offset_of!(vk::PhysicalDevice8BitStorageFeatures, storage_push_constant8),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceBufferDeviceAddressFeatures",
    size: size_of::<vk::PhysicalDeviceBufferDeviceAddressFeatures>(),
    align: align_of::<vk::PhysicalDeviceBufferDeviceAddressFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrBufferDeviceAddress)],
    fields: &[
        member(
            "bufferDeviceAddress",
            offset_of!(vk::PhysicalDeviceBufferDeviceAddressFeatures, buffer_device_address),
            Bool,
            Value,
            NONE,
        ),
        member(
            "bufferDeviceAddressCaptureReplay",
            offset_of!(vk::PhysicalDeviceBufferDeviceAddressFeatures, buffer_device_address_capture_replay),
            Bool,
            Value,
            NONE,
        ),
        member(
            "bufferDeviceAddressMultiDevice",
            offset_of!(vk::PhysicalDeviceBufferDeviceAddressFeatures, buffer_device_address_multi_device),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DEPTH_STENCIL_RESOLVE_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDepthStencilResolveProperties",
    size: size_of::<vk::PhysicalDeviceDepthStencilResolveProperties>(),
    align: align_of::<vk::PhysicalDeviceDepthStencilResolveProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DEPTH_STENCIL_RESOLVE_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrDepthStencilResolve)],
    fields: &[
        member(
            "supportedDepthResolveModes",
            offset_of!(vk::PhysicalDeviceDepthStencilResolveProperties, supported_depth_resolve_modes),
            Flags(&RESOLVE_MODE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "supportedStencilResolveModes",
            offset_of!(vk::PhysicalDeviceDepthStencilResolveProperties, supported_stencil_resolve_modes),
            Flags(&RESOLVE_MODE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "independentResolveNone",
            offset_of!(vk::PhysicalDeviceDepthStencilResolveProperties, independent_resolve_none),
            Bool,
            Value,
            NONE,
        ),
        member(
            "independentResolve",
            offset_of!(vk::PhysicalDeviceDepthStencilResolveProperties, independent_resolve),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorIndexingFeatures",
    size: size_of::<vk::PhysicalDeviceDescriptorIndexingFeatures>(),
    align: align_of::<vk::PhysicalDeviceDescriptorIndexingFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtDescriptorIndexing)],
    fields: &[
        member(
            "shaderInputAttachmentArrayDynamicIndexing",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingFeatures, shader_input_attachment_array_dynamic_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderUniformTexelBufferArrayDynamicIndexing",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                shader_uniform_texel_buffer_array_dynamic_indexing
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageTexelBufferArrayDynamicIndexing",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                shader_storage_texel_buffer_array_dynamic_indexing
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderUniformBufferArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingFeatures, shader_uniform_buffer_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSampledImageArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingFeatures, shader_sampled_image_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageBufferArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingFeatures, shader_storage_buffer_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageImageArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingFeatures, shader_storage_image_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderInputAttachmentArrayNonUniformIndexing",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                shader_input_attachment_array_non_uniform_indexing
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderUniformTexelBufferArrayNonUniformIndexing",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                shader_uniform_texel_buffer_array_non_uniform_indexing
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageTexelBufferArrayNonUniformIndexing",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                shader_storage_texel_buffer_array_non_uniform_indexing
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingUniformBufferUpdateAfterBind",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                descriptor_binding_uniform_buffer_update_after_bind
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingSampledImageUpdateAfterBind",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                descriptor_binding_sampled_image_update_after_bind
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingStorageImageUpdateAfterBind",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                descriptor_binding_storage_image_update_after_bind
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingStorageBufferUpdateAfterBind",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                descriptor_binding_storage_buffer_update_after_bind
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingUniformTexelBufferUpdateAfterBind",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                descriptor_binding_uniform_texel_buffer_update_after_bind
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingStorageTexelBufferUpdateAfterBind",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingFeatures,
                descriptor_binding_storage_texel_buffer_update_after_bind
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingUpdateUnusedWhilePending",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingFeatures, descriptor_binding_update_unused_while_pending),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingPartiallyBound",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingFeatures, descriptor_binding_partially_bound),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingVariableDescriptorCount",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingFeatures, descriptor_binding_variable_descriptor_count),
            Bool,
            Value,
            NONE,
        ),
        member(
            "runtimeDescriptorArray",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingFeatures, runtime_descriptor_array),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDescriptorIndexingProperties",
    size: size_of::<vk::PhysicalDeviceDescriptorIndexingProperties>(),
    align: align_of::<vk::PhysicalDeviceDescriptorIndexingProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtDescriptorIndexing)],
    fields: &[
        member(
            "maxUpdateAfterBindDescriptorsInAllPools",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingProperties, max_update_after_bind_descriptors_in_all_pools),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderUniformBufferArrayNonUniformIndexingNative",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                shader_uniform_buffer_array_non_uniform_indexing_native
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSampledImageArrayNonUniformIndexingNative",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                shader_sampled_image_array_non_uniform_indexing_native
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageBufferArrayNonUniformIndexingNative",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                shader_storage_buffer_array_non_uniform_indexing_native
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageImageArrayNonUniformIndexingNative",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                shader_storage_image_array_non_uniform_indexing_native
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderInputAttachmentArrayNonUniformIndexingNative",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                shader_input_attachment_array_non_uniform_indexing_native
            ),
            Bool,
            Value,
            NONE,
        ),
        member(
            "robustBufferAccessUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingProperties, robust_buffer_access_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member(
            "quadDivergentImplicitLod",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingProperties, quad_divergent_implicit_lod),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindSamplers",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_per_stage_descriptor_update_after_bind_samplers
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindUniformBuffers",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_per_stage_descriptor_update_after_bind_uniform_buffers
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindStorageBuffers",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_per_stage_descriptor_update_after_bind_storage_buffers
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindSampledImages",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_per_stage_descriptor_update_after_bind_sampled_images
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindStorageImages",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_per_stage_descriptor_update_after_bind_storage_images
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindInputAttachments",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_per_stage_descriptor_update_after_bind_input_attachments
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageUpdateAfterBindResources",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingProperties, max_per_stage_update_after_bind_resources),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindSamplers",
            offset_of!(vk::PhysicalDeviceDescriptorIndexingProperties, max_descriptor_set_update_after_bind_samplers),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindUniformBuffers",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_descriptor_set_update_after_bind_uniform_buffers
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindUniformBuffersDynamic",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_descriptor_set_update_after_bind_uniform_buffers_dynamic
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindStorageBuffers",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_descriptor_set_update_after_bind_storage_buffers
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindStorageBuffersDynamic",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_descriptor_set_update_after_bind_storage_buffers_dynamic
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindSampledImages",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_descriptor_set_update_after_bind_sampled_images
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindStorageImages",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_descriptor_set_update_after_bind_storage_images
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindInputAttachments",
            offset_of!(
                vk::PhysicalDeviceDescriptorIndexingProperties,
                max_descriptor_set_update_after_bind_input_attachments
            ),
            U32,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_DRIVER_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceDriverProperties",
    size: size_of::<vk::PhysicalDeviceDriverProperties>(),
    align: align_of::<vk::PhysicalDeviceDriverProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_DRIVER_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrDriverProperties)],
    fields: &[
        member("driverID", offset_of!(vk::PhysicalDeviceDriverProperties, driver_id), Enum(&DRIVER_ID), Value, NONE),
        member(
            "driverName",
            offset_of!(vk::PhysicalDeviceDriverProperties, driver_name),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member(
            "driverInfo",
            offset_of!(vk::PhysicalDeviceDriverProperties, driver_info),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member(
            "conformanceVersion",
            offset_of!(vk::PhysicalDeviceDriverProperties, conformance_version),
            Struct(&CONFORMANCE_VERSION),
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_FLOAT_CONTROLS_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceFloatControlsProperties",
    size: size_of::<vk::PhysicalDeviceFloatControlsProperties>(),
    align: align_of::<vk::PhysicalDeviceFloatControlsProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_FLOAT_CONTROLS_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrShaderFloatControls)],
    fields: &[
        member(
            "denormBehaviorIndependence",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, denorm_behavior_independence),
            Enum(&SHADER_FLOAT_CONTROLS_INDEPENDENCE),
            Value,
            NONE,
        ),
        member(
            "roundingModeIndependence",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, rounding_mode_independence),
            Enum(&SHADER_FLOAT_CONTROLS_INDEPENDENCE),
            Value,
            NONE,
        ),
        member(
            "shaderSignedZeroInfNanPreserveFloat16",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_signed_zero_inf_nan_preserve_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSignedZeroInfNanPreserveFloat32",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_signed_zero_inf_nan_preserve_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSignedZeroInfNanPreserveFloat64",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_signed_zero_inf_nan_preserve_float64),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormPreserveFloat16",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_denorm_preserve_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormPreserveFloat32",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_denorm_preserve_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormPreserveFloat64",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_denorm_preserve_float64),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormFlushToZeroFloat16",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_denorm_flush_to_zero_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormFlushToZeroFloat32",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_denorm_flush_to_zero_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormFlushToZeroFloat64",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_denorm_flush_to_zero_float64),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTEFloat16",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_rounding_mode_rte_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTEFloat32",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_rounding_mode_rte_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTEFloat64",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_rounding_mode_rte_float64),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTZFloat16",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_rounding_mode_rtz_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTZFloat32",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_rounding_mode_rtz_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTZFloat64",
            offset_of!(vk::PhysicalDeviceFloatControlsProperties, shader_rounding_mode_rtz_float64),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_HOST_QUERY_RESET_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceHostQueryResetFeatures",
    size: size_of::<vk::PhysicalDeviceHostQueryResetFeatures>(),
    align: align_of::<vk::PhysicalDeviceHostQueryResetFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_HOST_QUERY_RESET_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtHostQueryReset)],
    fields: &[member(
        "hostQueryReset",
        offset_of!(vk::PhysicalDeviceHostQueryResetFeatures, host_query_reset),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_IMAGELESS_FRAMEBUFFER_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceImagelessFramebufferFeatures",
    size: size_of::<vk::PhysicalDeviceImagelessFramebufferFeatures>(),
    align: align_of::<vk::PhysicalDeviceImagelessFramebufferFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_IMAGELESS_FRAMEBUFFER_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrImagelessFramebuffer)],
    fields: &[member(
        "imagelessFramebuffer",
        offset_of!(vk::PhysicalDeviceImagelessFramebufferFeatures, imageless_framebuffer),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SAMPLER_FILTER_MINMAX_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSamplerFilterMinmaxProperties",
    size: size_of::<vk::PhysicalDeviceSamplerFilterMinmaxProperties>(),
    align: align_of::<vk::PhysicalDeviceSamplerFilterMinmaxProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SAMPLER_FILTER_MINMAX_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtSamplerFilterMinmax)],
    fields: &[
        member(
            "filterMinmaxSingleComponentFormats",
            offset_of!(vk::PhysicalDeviceSamplerFilterMinmaxProperties, filter_minmax_single_component_formats),
            Bool,
            Value,
            NONE,
        ),
        member(
            "filterMinmaxImageComponentMapping",
            offset_of!(vk::PhysicalDeviceSamplerFilterMinmaxProperties, filter_minmax_image_component_mapping),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SCALAR_BLOCK_LAYOUT_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceScalarBlockLayoutFeatures",
    size: size_of::<vk::PhysicalDeviceScalarBlockLayoutFeatures>(),
    align: align_of::<vk::PhysicalDeviceScalarBlockLayoutFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SCALAR_BLOCK_LAYOUT_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtScalarBlockLayout)],
    fields: &[member(
        "scalarBlockLayout",
        offset_of!(vk::PhysicalDeviceScalarBlockLayoutFeatures, scalar_block_layout),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SEPARATE_DEPTH_STENCIL_LAYOUTS_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures",
    size: size_of::<vk::PhysicalDeviceSeparateDepthStencilLayoutsFeatures>(),
    align: align_of::<vk::PhysicalDeviceSeparateDepthStencilLayoutsFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SEPARATE_DEPTH_STENCIL_LAYOUTS_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrSeparateDepthStencilLayouts)],
    fields: &[member(
        "separateDepthStencilLayouts",
        offset_of!(vk::PhysicalDeviceSeparateDepthStencilLayoutsFeatures, separate_depth_stencil_layouts),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_SHADER_ATOMIC_INT64_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderAtomicInt64Features",
    size: size_of::<vk::PhysicalDeviceShaderAtomicInt64Features>(),
    align: align_of::<vk::PhysicalDeviceShaderAtomicInt64Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_ATOMIC_INT64_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrShaderAtomicInt64)],
    fields: &[
        member(
            "shaderBufferInt64Atomics",
            offset_of!(vk::PhysicalDeviceShaderAtomicInt64Features, shader_buffer_int64_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedInt64Atomics",
            offset_of!(vk::PhysicalDeviceShaderAtomicInt64Features, shader_shared_int64_atomics),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_FLOAT16_INT8_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderFloat16Int8Features",
    size: size_of::<vk::PhysicalDeviceShaderFloat16Int8Features>(),
    align: align_of::<vk::PhysicalDeviceShaderFloat16Int8Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_FLOAT16_INT8_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrShaderFloat16Int8)],
    fields: &[
        member(
            "shaderFloat16",
            offset_of!(vk::PhysicalDeviceShaderFloat16Int8Features, shader_float16),
            Bool,
            Value,
            NONE,
        ),
        member("shaderInt8", offset_of!(vk::PhysicalDeviceShaderFloat16Int8Features, shader_int8), Bool, Value, NONE),
    ],
};

pub static PHYSICAL_DEVICE_SHADER_SUBGROUP_EXTENDED_TYPES_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures",
    size: size_of::<vk::PhysicalDeviceShaderSubgroupExtendedTypesFeatures>(),
    align: align_of::<vk::PhysicalDeviceShaderSubgroupExtendedTypesFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_SHADER_SUBGROUP_EXTENDED_TYPES_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrShaderSubgroupExtendedTypes)],
    fields: &[member(
        "shaderSubgroupExtendedTypes",
        offset_of!(vk::PhysicalDeviceShaderSubgroupExtendedTypesFeatures, shader_subgroup_extended_types),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTimelineSemaphoreFeatures",
    size: size_of::<vk::PhysicalDeviceTimelineSemaphoreFeatures>(),
    align: align_of::<vk::PhysicalDeviceTimelineSemaphoreFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrTimelineSemaphore)],
    fields: &[member(
        "timelineSemaphore",
        offset_of!(vk::PhysicalDeviceTimelineSemaphoreFeatures, timeline_semaphore),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceTimelineSemaphoreProperties",
    size: size_of::<vk::PhysicalDeviceTimelineSemaphoreProperties>(),
    align: align_of::<vk::PhysicalDeviceTimelineSemaphoreProperties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrTimelineSemaphore)],
    fields: &[member(
        "maxTimelineSemaphoreValueDifference",
        offset_of!(vk::PhysicalDeviceTimelineSemaphoreProperties, max_timeline_semaphore_value_difference),
        U64,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_UNIFORM_BUFFER_STANDARD_LAYOUT_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceUniformBufferStandardLayoutFeatures",
    size: size_of::<vk::PhysicalDeviceUniformBufferStandardLayoutFeatures>(),
    align: align_of::<vk::PhysicalDeviceUniformBufferStandardLayoutFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_UNIFORM_BUFFER_STANDARD_LAYOUT_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrUniformBufferStandardLayout)],
    fields: &[member(
        "uniformBufferStandardLayout",
        offset_of!(vk::PhysicalDeviceUniformBufferStandardLayoutFeatures, uniform_buffer_standard_layout),
        Bool,
        Value,
        NONE,
    )],
};

pub static PHYSICAL_DEVICE_VULKAN11_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVulkan11Features",
    size: size_of::<vk::PhysicalDeviceVulkan11Features>(),
    align: align_of::<vk::PhysicalDeviceVulkan11Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VULKAN_1_1_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2)],
    fields: &[
        member(
            "storageBuffer16BitAccess",
            offset_of!(vk::PhysicalDeviceVulkan11Features, storage_buffer16_bit_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "uniformAndStorageBuffer16BitAccess",
            offset_of!(vk::PhysicalDeviceVulkan11Features, uniform_and_storage_buffer16_bit_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "storagePushConstant16",
            offset_of!(vk::PhysicalDeviceVulkan11Features, storage_push_constant16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "storageInputOutput16",
            offset_of!(vk::PhysicalDeviceVulkan11Features, storage_input_output16),
            Bool,
            Value,
            NONE,
        ),
        member("multiview", offset_of!(vk::PhysicalDeviceVulkan11Features, multiview), Bool, Value, NONE),
        member(
            "multiviewGeometryShader",
            offset_of!(vk::PhysicalDeviceVulkan11Features, multiview_geometry_shader),
            Bool,
            Value,
            NONE,
        ),
        member(
            "multiviewTessellationShader",
            offset_of!(vk::PhysicalDeviceVulkan11Features, multiview_tessellation_shader),
            Bool,
            Value,
            NONE,
        ),
        member(
            "variablePointersStorageBuffer",
            offset_of!(vk::PhysicalDeviceVulkan11Features, variable_pointers_storage_buffer),
            Bool,
            Value,
            NONE,
        ),
        member(
            "variablePointers",
            offset_of!(vk::PhysicalDeviceVulkan11Features, variable_pointers),
            Bool,
            Value,
            NONE,
        ),
        member("protectedMemory", offset_of!(vk::PhysicalDeviceVulkan11Features, protected_memory), Bool, Value, NONE),
        member(
            "samplerYcbcrConversion",
            offset_of!(vk::PhysicalDeviceVulkan11Features, sampler_ycbcr_conversion),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDrawParameters",
            offset_of!(vk::PhysicalDeviceVulkan11Features, shader_draw_parameters),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VULKAN11_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVulkan11Properties",
    size: size_of::<vk::PhysicalDeviceVulkan11Properties>(),
    align: align_of::<vk::PhysicalDeviceVulkan11Properties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VULKAN_1_1_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 2)],
    fields: &[
        member(
            "deviceUUID",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, device_uuid),
            U8,
            Inline(16, Fixed(16)),
            NONE,
        ),
        member(
            "driverUUID",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, driver_uuid),
            U8,
            Inline(16, Fixed(16)),
            NONE,
        ),
        member(
            "deviceLUID",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, device_luid),
            U8,
            Inline(8, Fixed(8)),
            NONE,
        ),
        member("deviceNodeMask", offset_of!(vk::PhysicalDeviceVulkan11Properties, device_node_mask), U32, Value, NONE),
        member(
            "deviceLUIDValid",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, device_luid_valid),
            Bool,
            Value,
            NONE,
        ),
        member("subgroupSize", offset_of!(vk::PhysicalDeviceVulkan11Properties, subgroup_size), U32, Value, NONE),
        member(
            "subgroupSupportedStages",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, subgroup_supported_stages),
            Flags(&SHADER_STAGE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "subgroupSupportedOperations",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, subgroup_supported_operations),
            Flags(&SUBGROUP_FEATURE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "subgroupQuadOperationsInAllStages",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, subgroup_quad_operations_in_all_stages),
            Bool,
            Value,
            NONE,
        ),
        member(
            "pointClippingBehavior",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, point_clipping_behavior),
            Enum(&POINT_CLIPPING_BEHAVIOR),
            Value,
            NONE,
        ),
        member(
            "maxMultiviewViewCount",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, max_multiview_view_count),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMultiviewInstanceIndex",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, max_multiview_instance_index),
            U32,
            Value,
            NONE,
        ),
        member(
            "protectedNoFault",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, protected_no_fault),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxPerSetDescriptors",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, max_per_set_descriptors),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxMemoryAllocationSize",
            offset_of!(vk::PhysicalDeviceVulkan11Properties, max_memory_allocation_size),
            U64,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VULKAN12_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVulkan12Features",
    size: size_of::<vk::PhysicalDeviceVulkan12Features>(),
    align: align_of::<vk::PhysicalDeviceVulkan12Features>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VULKAN_1_2_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2)],
    fields: &[
        member(
            "samplerMirrorClampToEdge",
            offset_of!(vk::PhysicalDeviceVulkan12Features, sampler_mirror_clamp_to_edge),
            Bool,
            Value,
            NONE,
        ),
        member(
            "drawIndirectCount",
            offset_of!(vk::PhysicalDeviceVulkan12Features, draw_indirect_count),
            Bool,
            Value,
            NONE,
        ),
        member(
            "storageBuffer8BitAccess",
            offset_of!(vk::PhysicalDeviceVulkan12Features, storage_buffer8_bit_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "uniformAndStorageBuffer8BitAccess",
            offset_of!(vk::PhysicalDeviceVulkan12Features, uniform_and_storage_buffer8_bit_access),
            Bool,
            Value,
            NONE,
        ),
        member(
            "storagePushConstant8",
            offset_of!(vk::PhysicalDeviceVulkan12Features, storage_push_constant8),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderBufferInt64Atomics",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_buffer_int64_atomics),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSharedInt64Atomics",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_shared_int64_atomics),
            Bool,
            Value,
            NONE,
        ),
        member("shaderFloat16", offset_of!(vk::PhysicalDeviceVulkan12Features, shader_float16), Bool, Value, NONE),
        member("shaderInt8", offset_of!(vk::PhysicalDeviceVulkan12Features, shader_int8), Bool, Value, NONE),
        member(
            "descriptorIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, descriptor_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderInputAttachmentArrayDynamicIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_input_attachment_array_dynamic_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderUniformTexelBufferArrayDynamicIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_uniform_texel_buffer_array_dynamic_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageTexelBufferArrayDynamicIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_storage_texel_buffer_array_dynamic_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderUniformBufferArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_uniform_buffer_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSampledImageArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_sampled_image_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageBufferArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_storage_buffer_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageImageArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_storage_image_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderInputAttachmentArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_input_attachment_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderUniformTexelBufferArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_uniform_texel_buffer_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageTexelBufferArrayNonUniformIndexing",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_storage_texel_buffer_array_non_uniform_indexing),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingUniformBufferUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceVulkan12Features, descriptor_binding_uniform_buffer_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingSampledImageUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceVulkan12Features, descriptor_binding_sampled_image_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingStorageImageUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceVulkan12Features, descriptor_binding_storage_image_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingStorageBufferUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceVulkan12Features, descriptor_binding_storage_buffer_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingUniformTexelBufferUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceVulkan12Features, descriptor_binding_uniform_texel_buffer_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingStorageTexelBufferUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceVulkan12Features, descriptor_binding_storage_texel_buffer_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingUpdateUnusedWhilePending",
            offset_of!(vk::PhysicalDeviceVulkan12Features, descriptor_binding_update_unused_while_pending),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingPartiallyBound",
            offset_of!(vk::PhysicalDeviceVulkan12Features, descriptor_binding_partially_bound),
            Bool,
            Value,
            NONE,
        ),
        member(
            "descriptorBindingVariableDescriptorCount",
            offset_of!(vk::PhysicalDeviceVulkan12Features, descriptor_binding_variable_descriptor_count),
            Bool,
            Value,
            NONE,
        ),
        member(
            "runtimeDescriptorArray",
            offset_of!(vk::PhysicalDeviceVulkan12Features, runtime_descriptor_array),
            Bool,
            Value,
            NONE,
        ),
        member(
            "samplerFilterMinmax",
            offset_of!(vk::PhysicalDeviceVulkan12Features, sampler_filter_minmax),
            Bool,
            Value,
            NONE,
        ),
        member(
            "scalarBlockLayout",
            offset_of!(vk::PhysicalDeviceVulkan12Features, scalar_block_layout),
            Bool,
            Value,
            NONE,
        ),
        member(
            "imagelessFramebuffer",
            offset_of!(vk::PhysicalDeviceVulkan12Features, imageless_framebuffer),
            Bool,
            Value,
            NONE,
        ),
        member(
            "uniformBufferStandardLayout",
            offset_of!(vk::PhysicalDeviceVulkan12Features, uniform_buffer_standard_layout),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSubgroupExtendedTypes",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_subgroup_extended_types),
            Bool,
            Value,
            NONE,
        ),
        member(
            "separateDepthStencilLayouts",
            offset_of!(vk::PhysicalDeviceVulkan12Features, separate_depth_stencil_layouts),
            Bool,
            Value,
            NONE,
        ),
        member("hostQueryReset", offset_of!(vk::PhysicalDeviceVulkan12Features, host_query_reset), Bool, Value, NONE),
        member(
            "timelineSemaphore",
            offset_of!(vk::PhysicalDeviceVulkan12Features, timeline_semaphore),
            Bool,
            Value,
            NONE,
        ),
        member(
            "bufferDeviceAddress",
            offset_of!(vk::PhysicalDeviceVulkan12Features, buffer_device_address),
            Bool,
            Value,
            NONE,
        ),
        member(
            "bufferDeviceAddressCaptureReplay",
            offset_of!(vk::PhysicalDeviceVulkan12Features, buffer_device_address_capture_replay),
            Bool,
            Value,
            NONE,
        ),
        member(
            "bufferDeviceAddressMultiDevice",
            offset_of!(vk::PhysicalDeviceVulkan12Features, buffer_device_address_multi_device),
            Bool,
            Value,
            NONE,
        ),
        member(
            "vulkanMemoryModel",
            offset_of!(vk::PhysicalDeviceVulkan12Features, vulkan_memory_model),
            Bool,
            Value,
            NONE,
        ),
        member(
            "vulkanMemoryModelDeviceScope",
            offset_of!(vk::PhysicalDeviceVulkan12Features, vulkan_memory_model_device_scope),
            Bool,
            Value,
            NONE,
        ),
        member(
            "vulkanMemoryModelAvailabilityVisibilityChains",
            offset_of!(vk::PhysicalDeviceVulkan12Features, vulkan_memory_model_availability_visibility_chains),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderOutputViewportIndex",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_output_viewport_index),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderOutputLayer",
            offset_of!(vk::PhysicalDeviceVulkan12Features, shader_output_layer),
            Bool,
            Value,
            NONE,
        ),
        member(
            "subgroupBroadcastDynamicId",
            offset_of!(vk::PhysicalDeviceVulkan12Features, subgroup_broadcast_dynamic_id),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VULKAN12_PROPERTIES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVulkan12Properties",
    size: size_of::<vk::PhysicalDeviceVulkan12Properties>(),
    align: align_of::<vk::PhysicalDeviceVulkan12Properties>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Core(1, 2)],
    fields: &[
        member("driverID", offset_of!(vk::PhysicalDeviceVulkan12Properties, driver_id), Enum(&DRIVER_ID), Value, NONE),
        member(
            "driverName",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, driver_name),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member(
            "driverInfo",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, driver_info),
            Char,
            Inline(256, Fixed(256)),
            NONE,
        ),
        member(
            "conformanceVersion",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, conformance_version),
            Struct(&CONFORMANCE_VERSION),
            Value,
            NONE,
        ),
        member(
            "denormBehaviorIndependence",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, denorm_behavior_independence),
            Enum(&SHADER_FLOAT_CONTROLS_INDEPENDENCE),
            Value,
            NONE,
        ),
        member(
            "roundingModeIndependence",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, rounding_mode_independence),
            Enum(&SHADER_FLOAT_CONTROLS_INDEPENDENCE),
            Value,
            NONE,
        ),
        member(
            "shaderSignedZeroInfNanPreserveFloat16",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_signed_zero_inf_nan_preserve_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSignedZeroInfNanPreserveFloat32",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_signed_zero_inf_nan_preserve_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSignedZeroInfNanPreserveFloat64",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_signed_zero_inf_nan_preserve_float64),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormPreserveFloat16",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_denorm_preserve_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormPreserveFloat32",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_denorm_preserve_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormPreserveFloat64",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_denorm_preserve_float64),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormFlushToZeroFloat16",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_denorm_flush_to_zero_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormFlushToZeroFloat32",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_denorm_flush_to_zero_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderDenormFlushToZeroFloat64",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_denorm_flush_to_zero_float64),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTEFloat16",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_rounding_mode_rte_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTEFloat32",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_rounding_mode_rte_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTEFloat64",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_rounding_mode_rte_float64),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTZFloat16",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_rounding_mode_rtz_float16),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTZFloat32",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_rounding_mode_rtz_float32),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderRoundingModeRTZFloat64",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_rounding_mode_rtz_float64),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxUpdateAfterBindDescriptorsInAllPools",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_update_after_bind_descriptors_in_all_pools),
            U32,
            Value,
            NONE,
        ),
        member(
            "shaderUniformBufferArrayNonUniformIndexingNative",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_uniform_buffer_array_non_uniform_indexing_native),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderSampledImageArrayNonUniformIndexingNative",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_sampled_image_array_non_uniform_indexing_native),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageBufferArrayNonUniformIndexingNative",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_storage_buffer_array_non_uniform_indexing_native),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderStorageImageArrayNonUniformIndexingNative",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_storage_image_array_non_uniform_indexing_native),
            Bool,
            Value,
            NONE,
        ),
        member(
            "shaderInputAttachmentArrayNonUniformIndexingNative",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, shader_input_attachment_array_non_uniform_indexing_native),
            Bool,
            Value,
            NONE,
        ),
        member(
            "robustBufferAccessUpdateAfterBind",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, robust_buffer_access_update_after_bind),
            Bool,
            Value,
            NONE,
        ),
        member(
            "quadDivergentImplicitLod",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, quad_divergent_implicit_lod),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindSamplers",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_per_stage_descriptor_update_after_bind_samplers),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindUniformBuffers",
            offset_of!(
                vk::PhysicalDeviceVulkan12Properties,
                max_per_stage_descriptor_update_after_bind_uniform_buffers
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindStorageBuffers",
            offset_of!(
                vk::PhysicalDeviceVulkan12Properties,
                max_per_stage_descriptor_update_after_bind_storage_buffers
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindSampledImages",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_per_stage_descriptor_update_after_bind_sampled_images),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindStorageImages",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_per_stage_descriptor_update_after_bind_storage_images),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageDescriptorUpdateAfterBindInputAttachments",
            offset_of!(
                vk::PhysicalDeviceVulkan12Properties,
                max_per_stage_descriptor_update_after_bind_input_attachments
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxPerStageUpdateAfterBindResources",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_per_stage_update_after_bind_resources),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindSamplers",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_descriptor_set_update_after_bind_samplers),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindUniformBuffers",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_descriptor_set_update_after_bind_uniform_buffers),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindUniformBuffersDynamic",
            offset_of!(
                vk::PhysicalDeviceVulkan12Properties,
                max_descriptor_set_update_after_bind_uniform_buffers_dynamic
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindStorageBuffers",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_descriptor_set_update_after_bind_storage_buffers),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindStorageBuffersDynamic",
            offset_of!(
                vk::PhysicalDeviceVulkan12Properties,
                max_descriptor_set_update_after_bind_storage_buffers_dynamic
            ),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindSampledImages",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_descriptor_set_update_after_bind_sampled_images),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindStorageImages",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_descriptor_set_update_after_bind_storage_images),
            U32,
            Value,
            NONE,
        ),
        member(
            "maxDescriptorSetUpdateAfterBindInputAttachments",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_descriptor_set_update_after_bind_input_attachments),
            U32,
            Value,
            NONE,
        ),
        member(
            "supportedDepthResolveModes",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, supported_depth_resolve_modes),
            Flags(&RESOLVE_MODE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "supportedStencilResolveModes",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, supported_stencil_resolve_modes),
            Flags(&RESOLVE_MODE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "independentResolveNone",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, independent_resolve_none),
            Bool,
            Value,
            NONE,
        ),
        member(
            "independentResolve",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, independent_resolve),
            Bool,
            Value,
            NONE,
        ),
        member(
            "filterMinmaxSingleComponentFormats",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, filter_minmax_single_component_formats),
            Bool,
            Value,
            NONE,
        ),
        member(
            "filterMinmaxImageComponentMapping",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, filter_minmax_image_component_mapping),
            Bool,
            Value,
            NONE,
        ),
        member(
            "maxTimelineSemaphoreValueDifference",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, max_timeline_semaphore_value_difference),
            U64,
            Value,
            NONE,
        ),
        member(
            "framebufferIntegerColorSampleCounts",
            offset_of!(vk::PhysicalDeviceVulkan12Properties, framebuffer_integer_color_sample_counts),
            Flags(&SAMPLE_COUNT_FLAGS),
            Value,
            OPTIONAL,
        ),
    ],
};

pub static PHYSICAL_DEVICE_VULKAN_MEMORY_MODEL_FEATURES: StructInfo = StructInfo {
    name: "VkPhysicalDeviceVulkanMemoryModelFeatures",
    size: size_of::<vk::PhysicalDeviceVulkanMemoryModelFeatures>(),
    align: align_of::<vk::PhysicalDeviceVulkanMemoryModelFeatures>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_VULKAN_MEMORY_MODEL_FEATURES),
    extends: &[&PHYSICAL_DEVICE_FEATURES2, &DEVICE_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrVulkanMemoryModel)],
    fields: &[
        member(
            "vulkanMemoryModel",
            offset_of!(vk::PhysicalDeviceVulkanMemoryModelFeatures, vulkan_memory_model),
            Bool,
            Value,
            NONE,
        ),
        member(
            "vulkanMemoryModelDeviceScope",
            offset_of!(vk::PhysicalDeviceVulkanMemoryModelFeatures, vulkan_memory_model_device_scope),
            Bool,
            Value,
            NONE,
        ),
        member(
            "vulkanMemoryModelAvailabilityVisibilityChains",
            offset_of!(vk::PhysicalDeviceVulkanMemoryModelFeatures, vulkan_memory_model_availability_visibility_chains),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static RENDER_PASS_ATTACHMENT_BEGIN_INFO: StructInfo = StructInfo {
    name: "VkRenderPassAttachmentBeginInfo",
    size: size_of::<vk::RenderPassAttachmentBeginInfo>(),
    align: align_of::<vk::RenderPassAttachmentBeginInfo>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_ATTACHMENT_BEGIN_INFO),
    extends: &[&RENDER_PASS_BEGIN_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrImagelessFramebuffer)],
    fields: &[
        member(
            "attachmentCount",
            offset_of!(vk::RenderPassAttachmentBeginInfo, attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pAttachments",
            offset_of!(vk::RenderPassAttachmentBeginInfo, p_attachments),
            Handle(vk::ObjectType::IMAGE_VIEW),
            Array(In(0)),
            VALID,
        ),
    ],
};

pub static RENDER_PASS_CREATE_INFO2: StructInfo = StructInfo {
    name: "VkRenderPassCreateInfo2",
    size: size_of::<vk::RenderPassCreateInfo2>(),
    align: align_of::<vk::RenderPassCreateInfo2>(),
    structure_type: Some(vk::StructureType::RENDER_PASS_CREATE_INFO_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrCreateRenderpass2)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::RenderPassCreateInfo2, flags),
            Flags(&RENDER_PASS_CREATE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("attachmentCount", offset_of!(vk::RenderPassCreateInfo2, attachment_count), U32, Value, OPTIONAL),
        member(
            "pAttachments",
            offset_of!(vk::RenderPassCreateInfo2, p_attachments),
            Struct(&ATTACHMENT_DESCRIPTION2),
            Array(In(1)),
            VALID,
        ),
        member("subpassCount", offset_of!(vk::RenderPassCreateInfo2, subpass_count), U32, Value, LENGTH),
        member(
            "pSubpasses",
            offset_of!(vk::RenderPassCreateInfo2, p_subpasses),
            Struct(&SUBPASS_DESCRIPTION2),
            Array(In(3)),
            VALID,
        ),
        member("dependencyCount", offset_of!(vk::RenderPassCreateInfo2, dependency_count), U32, Value, OPTIONAL),
        member(
            "pDependencies",
            offset_of!(vk::RenderPassCreateInfo2, p_dependencies),
            Struct(&SUBPASS_DEPENDENCY2),
            Array(In(5)),
            VALID,
        ),
        member(
            "correlatedViewMaskCount",
            offset_of!(vk::RenderPassCreateInfo2, correlated_view_mask_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pCorrelatedViewMasks",
            offset_of!(vk::RenderPassCreateInfo2, p_correlated_view_masks),
            U32,
            Array(In(7)),
            VALID,
        ),
    ],
};

pub static SAMPLER_REDUCTION_MODE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkSamplerReductionModeCreateInfo",
    size: size_of::<vk::SamplerReductionModeCreateInfo>(),
    align: align_of::<vk::SamplerReductionModeCreateInfo>(),
    structure_type: Some(vk::StructureType::SAMPLER_REDUCTION_MODE_CREATE_INFO),
    extends: &[&SAMPLER_CREATE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::ExtSamplerFilterMinmax)],
    fields: &[member(
        "reductionMode",
        offset_of!(vk::SamplerReductionModeCreateInfo, reduction_mode),
        Enum(&SAMPLER_REDUCTION_MODE),
        Value,
        VALID,
    )],
};

pub static SEMAPHORE_SIGNAL_INFO: StructInfo = StructInfo {
    name: "VkSemaphoreSignalInfo",
    size: size_of::<vk::SemaphoreSignalInfo>(),
    align: align_of::<vk::SemaphoreSignalInfo>(),
    structure_type: Some(vk::StructureType::SEMAPHORE_SIGNAL_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrTimelineSemaphore)],
    fields: &[
        member(
            "semaphore",
            offset_of!(vk::SemaphoreSignalInfo, semaphore),
            Handle(vk::ObjectType::SEMAPHORE),
            Value,
            VALID,
        ),
        member("value", offset_of!(vk::SemaphoreSignalInfo, value), U64, Value, NONE),
    ],
};

pub static SEMAPHORE_TYPE_CREATE_INFO: StructInfo = StructInfo {
    name: "VkSemaphoreTypeCreateInfo",
    size: size_of::<vk::SemaphoreTypeCreateInfo>(),
    align: align_of::<vk::SemaphoreTypeCreateInfo>(),
    structure_type: Some(vk::StructureType::SEMAPHORE_TYPE_CREATE_INFO),
    extends: &[&SEMAPHORE_CREATE_INFO, &PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrTimelineSemaphore)],
    fields: &[
        member(
            "semaphoreType",
            offset_of!(vk::SemaphoreTypeCreateInfo, semaphore_type),
            Enum(&SEMAPHORE_TYPE),
            Value,
            VALID,
        ),
        member("initialValue", offset_of!(vk::SemaphoreTypeCreateInfo, initial_value), U64, Value, NONE),
    ],
};

pub static SEMAPHORE_WAIT_INFO: StructInfo = StructInfo {
    name: "VkSemaphoreWaitInfo",
    size: size_of::<vk::SemaphoreWaitInfo>(),
    align: align_of::<vk::SemaphoreWaitInfo>(),
    structure_type: Some(vk::StructureType::SEMAPHORE_WAIT_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrTimelineSemaphore)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::SemaphoreWaitInfo, flags),
            Flags(&SEMAPHORE_WAIT_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("semaphoreCount", offset_of!(vk::SemaphoreWaitInfo, semaphore_count), U32, Value, LENGTH),
        member(
            "pSemaphores",
            offset_of!(vk::SemaphoreWaitInfo, p_semaphores),
            Handle(vk::ObjectType::SEMAPHORE),
            Array(In(1)),
            VALID,
        ),
        member("pValues", offset_of!(vk::SemaphoreWaitInfo, p_values), U64, Array(In(1)), VALID),
    ],
};

pub static SUBPASS_BEGIN_INFO: StructInfo = StructInfo {
    name: "VkSubpassBeginInfo",
    size: size_of::<vk::SubpassBeginInfo>(),
    align: align_of::<vk::SubpassBeginInfo>(),
    structure_type: Some(vk::StructureType::SUBPASS_BEGIN_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrCreateRenderpass2)],
    fields: &[member("contents", offset_of!(vk::SubpassBeginInfo, contents), Enum(&SUBPASS_CONTENTS), Value, VALID)],
};

pub static SUBPASS_DEPENDENCY2: StructInfo = StructInfo {
    name: "VkSubpassDependency2",
    size: size_of::<vk::SubpassDependency2>(),
    align: align_of::<vk::SubpassDependency2>(),
    structure_type: Some(vk::StructureType::SUBPASS_DEPENDENCY_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrCreateRenderpass2)],
    fields: &[
        member("srcSubpass", offset_of!(vk::SubpassDependency2, src_subpass), U32, Value, NONE),
        member("dstSubpass", offset_of!(vk::SubpassDependency2, dst_subpass), U32, Value, NONE),
        member(
            "srcStageMask",
            offset_of!(vk::SubpassDependency2, src_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstStageMask",
            offset_of!(vk::SubpassDependency2, dst_stage_mask),
            Flags(&PIPELINE_STAGE_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "srcAccessMask",
            offset_of!(vk::SubpassDependency2, src_access_mask),
            Flags(&ACCESS_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dstAccessMask",
            offset_of!(vk::SubpassDependency2, dst_access_mask),
            Flags(&ACCESS_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "dependencyFlags",
            offset_of!(vk::SubpassDependency2, dependency_flags),
            Flags(&DEPENDENCY_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member("viewOffset", offset_of!(vk::SubpassDependency2, view_offset), I32, Value, NONE),
    ],
};

pub static SUBPASS_DESCRIPTION2: StructInfo = StructInfo {
    name: "VkSubpassDescription2",
    size: size_of::<vk::SubpassDescription2>(),
    align: align_of::<vk::SubpassDescription2>(),
    structure_type: Some(vk::StructureType::SUBPASS_DESCRIPTION_2),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrCreateRenderpass2)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::SubpassDescription2, flags),
            Flags(&SUBPASS_DESCRIPTION_FLAGS),
            Value,
            OPTIONAL | VALID,
        ),
        member(
            "pipelineBindPoint",
            offset_of!(vk::SubpassDescription2, pipeline_bind_point),
            Enum(&PIPELINE_BIND_POINT),
            Value,
            VALID,
        ),
        member("viewMask", offset_of!(vk::SubpassDescription2, view_mask), U32, Value, NONE),
        member(
            "inputAttachmentCount",
            offset_of!(vk::SubpassDescription2, input_attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pInputAttachments",
            offset_of!(vk::SubpassDescription2, p_input_attachments),
            Struct(&ATTACHMENT_REFERENCE2),
            Array(In(3)),
            VALID,
        ),
        member(
            "colorAttachmentCount",
            offset_of!(vk::SubpassDescription2, color_attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pColorAttachments",
            offset_of!(vk::SubpassDescription2, p_color_attachments),
            Struct(&ATTACHMENT_REFERENCE2),
            Array(In(5)),
            VALID,
        ),
        member(
            "pResolveAttachments",
            offset_of!(vk::SubpassDescription2, p_resolve_attachments),
            Struct(&ATTACHMENT_REFERENCE2),
            Array(In(5)),
            OPTIONAL | VALID,
        ),
        member(
            "pDepthStencilAttachment",
            offset_of!(vk::SubpassDescription2, p_depth_stencil_attachment),
            Struct(&ATTACHMENT_REFERENCE2),
            Pointer,
            OPTIONAL | VALID,
        ),
        member(
            "preserveAttachmentCount",
            offset_of!(vk::SubpassDescription2, preserve_attachment_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pPreserveAttachments",
            offset_of!(vk::SubpassDescription2, p_preserve_attachments),
            U32,
            Array(In(9)),
            VALID,
        ),
    ],
};

pub static SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE: StructInfo = StructInfo {
    name: "VkSubpassDescriptionDepthStencilResolve",
    size: size_of::<vk::SubpassDescriptionDepthStencilResolve>(),
    align: align_of::<vk::SubpassDescriptionDepthStencilResolve>(),
    structure_type: Some(vk::StructureType::SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE),
    extends: &[&SUBPASS_DESCRIPTION2],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrDepthStencilResolve)],
    fields: &[
        member(
            "depthResolveMode",
            offset_of!(vk::SubpassDescriptionDepthStencilResolve, depth_resolve_mode),
            Enum(&RESOLVE_MODE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "stencilResolveMode",
            offset_of!(vk::SubpassDescriptionDepthStencilResolve, stencil_resolve_mode),
            Enum(&RESOLVE_MODE_FLAGS),
            Value,
            NONE,
        ),
        member(
            "pDepthStencilResolveAttachment",
            offset_of!(vk::SubpassDescriptionDepthStencilResolve, p_depth_stencil_resolve_attachment),
            Struct(&ATTACHMENT_REFERENCE2),
            Pointer,
            OPTIONAL | VALID,
        ),
    ],
};

pub static SUBPASS_END_INFO: StructInfo = StructInfo {
    name: "VkSubpassEndInfo",
    size: size_of::<vk::SubpassEndInfo>(),
    align: align_of::<vk::SubpassEndInfo>(),
    structure_type: Some(vk::StructureType::SUBPASS_END_INFO),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrCreateRenderpass2)],
    fields: &[],
};

pub static TIMELINE_SEMAPHORE_SUBMIT_INFO: StructInfo = StructInfo {
    name: "VkTimelineSemaphoreSubmitInfo",
    size: size_of::<vk::TimelineSemaphoreSubmitInfo>(),
    align: align_of::<vk::TimelineSemaphoreSubmitInfo>(),
    structure_type: Some(vk::StructureType::TIMELINE_SEMAPHORE_SUBMIT_INFO),
    extends: &[&SUBMIT_INFO, &BIND_SPARSE_INFO],
    traits: NONE,
    condition: &[Core(1, 2), Or, Ext(Extension::KhrTimelineSemaphore)],
    fields: &[
        member(
            "waitSemaphoreValueCount",
            offset_of!(vk::TimelineSemaphoreSubmitInfo, wait_semaphore_value_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pWaitSemaphoreValues",
            offset_of!(vk::TimelineSemaphoreSubmitInfo, p_wait_semaphore_values),
            U64,
            Array(In(0)),
            VALID,
        ),
        member(
            "signalSemaphoreValueCount",
            offset_of!(vk::TimelineSemaphoreSubmitInfo, signal_semaphore_value_count),
            U32,
            Value,
            OPTIONAL,
        ),
        member(
            "pSignalSemaphoreValues",
            offset_of!(vk::TimelineSemaphoreSubmitInfo, p_signal_semaphore_values),
            U64,
            Array(In(2)),
            VALID,
        ),
    ],
};
