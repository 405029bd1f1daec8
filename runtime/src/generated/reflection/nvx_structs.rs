//! Descriptions of the structs of the NVX extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static CU_FUNCTION_CREATE_INFO_NVX: StructInfo = StructInfo {
    name: "VkCuFunctionCreateInfoNVX",
    size: size_of::<vk::CuFunctionCreateInfoNVX>(),
    align: align_of::<vk::CuFunctionCreateInfoNVX>(),
    structure_type: Some(vk::StructureType::CU_FUNCTION_CREATE_INFO_NVX),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvxBinaryImport)],
    fields: &[
        member(
            "module",
            offset_of!(vk::CuFunctionCreateInfoNVX, module),
            Handle(vk::ObjectType::CU_MODULE_NVX),
            Value,
            VALID,
        ),
        member("pName", offset_of!(vk::CuFunctionCreateInfoNVX, p_name), Char, Text, VALID),
    ],
};

pub static CU_LAUNCH_INFO_NVX: StructInfo = StructInfo {
    name: "VkCuLaunchInfoNVX",
    size: size_of::<vk::CuLaunchInfoNVX>(),
    align: align_of::<vk::CuLaunchInfoNVX>(),
    structure_type: Some(vk::StructureType::CU_LAUNCH_INFO_NVX),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvxBinaryImport)],
    fields: &[
        member(
            "function",
            offset_of!(vk::CuLaunchInfoNVX, function),
            Handle(vk::ObjectType::CU_FUNCTION_NVX),
            Value,
            VALID,
        ),
        member("gridDimX", offset_of!(vk::CuLaunchInfoNVX, grid_dim_x), U32, Value, NONE),
        member("gridDimY", offset_of!(vk::CuLaunchInfoNVX, grid_dim_y), U32, Value, NONE),
        member("gridDimZ", offset_of!(vk::CuLaunchInfoNVX, grid_dim_z), U32, Value, NONE),
        member("blockDimX", offset_of!(vk::CuLaunchInfoNVX, block_dim_x), U32, Value, NONE),
        member("blockDimY", offset_of!(vk::CuLaunchInfoNVX, block_dim_y), U32, Value, NONE),
        member("blockDimZ", offset_of!(vk::CuLaunchInfoNVX, block_dim_z), U32, Value, NONE),
        member("sharedMemBytes", offset_of!(vk::CuLaunchInfoNVX, shared_mem_bytes), U32, Value, NONE),
        member("paramCount", offset_of!(vk::CuLaunchInfoNVX, param_count), Usize, Value, OPTIONAL),
        member("pParams", offset_of!(vk::CuLaunchInfoNVX, p_params), Opaque, Pointers(In(8)), VALID),
        member("extraCount", offset_of!(vk::CuLaunchInfoNVX, extra_count), Usize, Value, OPTIONAL),
        member("pExtras", offset_of!(vk::CuLaunchInfoNVX, p_extras), Opaque, Pointers(In(10)), VALID),
    ],
};

pub static CU_MODULE_CREATE_INFO_NVX: StructInfo = StructInfo {
    name: "VkCuModuleCreateInfoNVX",
    size: size_of::<vk::CuModuleCreateInfoNVX>(),
    align: align_of::<vk::CuModuleCreateInfoNVX>(),
    structure_type: Some(vk::StructureType::CU_MODULE_CREATE_INFO_NVX),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvxBinaryImport)],
    fields: &[
        member("dataSize", offset_of!(vk::CuModuleCreateInfoNVX, data_size), Usize, Value, OPTIONAL),
        member("pData", offset_of!(vk::CuModuleCreateInfoNVX, p_data), Opaque, Array(In(0)), VALID),
    ],
};

pub static CU_MODULE_TEXTURING_MODE_CREATE_INFO_NVX: StructInfo = StructInfo {
    name: "VkCuModuleTexturingModeCreateInfoNVX",
    size: size_of::<vk::CuModuleTexturingModeCreateInfoNVX>(),
    align: align_of::<vk::CuModuleTexturingModeCreateInfoNVX>(),
    structure_type: Some(vk::StructureType::CU_MODULE_TEXTURING_MODE_CREATE_INFO_NVX),
    extends: &[&CU_MODULE_CREATE_INFO_NVX],
    traits: NONE,
    condition: &[Ext(Extension::NvxBinaryImport)],
    fields: &[member(
        "use64bitTexturing",
        offset_of!(vk::CuModuleTexturingModeCreateInfoNVX, use64bit_texturing),
        Bool,
        Value,
        NONE,
    )],
};

pub static IMAGE_VIEW_ADDRESS_PROPERTIES_NVX: StructInfo = StructInfo {
    name: "VkImageViewAddressPropertiesNVX",
    size: size_of::<vk::ImageViewAddressPropertiesNVX>(),
    align: align_of::<vk::ImageViewAddressPropertiesNVX>(),
    structure_type: Some(vk::StructureType::IMAGE_VIEW_ADDRESS_PROPERTIES_NVX),
    extends: &[],
    traits: RETURNED_ONLY | CHAIN_RULES,
    condition: &[Ext(Extension::NvxImageViewHandle)],
    fields: &[
        member("deviceAddress", offset_of!(vk::ImageViewAddressPropertiesNVX, device_address), Address, Value, NONE),
        member("size", offset_of!(vk::ImageViewAddressPropertiesNVX, size), U64, Value, NONE),
    ],
};

pub static IMAGE_VIEW_HANDLE_INFO_NVX: StructInfo = StructInfo {
    name: "VkImageViewHandleInfoNVX",
    size: size_of::<vk::ImageViewHandleInfoNVX>(),
    align: align_of::<vk::ImageViewHandleInfoNVX>(),
    structure_type: Some(vk::StructureType::IMAGE_VIEW_HANDLE_INFO_NVX),
    extends: &[],
    traits: CHAIN_RULES,
    condition: &[Ext(Extension::NvxImageViewHandle)],
    fields: &[
        member(
            "imageView",
            offset_of!(vk::ImageViewHandleInfoNVX, image_view),
            Handle(vk::ObjectType::IMAGE_VIEW),
            Value,
            VALID | COMMON_PARENT,
        ),
        member(
            "descriptorType",
            offset_of!(vk::ImageViewHandleInfoNVX, descriptor_type),
            Enum(&DESCRIPTOR_TYPE),
            Value,
            VALID,
        ),
        member(
            "sampler",
            offset_of!(vk::ImageViewHandleInfoNVX, sampler),
            Handle(vk::ObjectType::SAMPLER),
            Value,
            OPTIONAL | VALID | COMMON_PARENT,
        ),
    ],
};

pub static MULTIVIEW_PER_VIEW_ATTRIBUTES_INFO_NVX: StructInfo = StructInfo {
    name: "VkMultiviewPerViewAttributesInfoNVX",
    size: size_of::<vk::MultiviewPerViewAttributesInfoNVX>(),
    align: align_of::<vk::MultiviewPerViewAttributesInfoNVX>(),
    structure_type: Some(vk::StructureType::MULTIVIEW_PER_VIEW_ATTRIBUTES_INFO_NVX),
    extends: &[&COMMAND_BUFFER_INHERITANCE_INFO, &GRAPHICS_PIPELINE_CREATE_INFO, &RENDERING_INFO],
    traits: NONE,
    condition: &[
        Core(1, 3),
        Ext(Extension::NvxMultiviewPerViewAttributes),
        Or,
        Ext(Extension::KhrDynamicRendering),
        Ext(Extension::NvxMultiviewPerViewAttributes),
    ],
    fields: &[
        member(
            "perViewAttributes",
            offset_of!(vk::MultiviewPerViewAttributesInfoNVX, per_view_attributes),
            Bool,
            Value,
            NONE,
        ),
        member(
            "perViewAttributesPositionXOnly",
            offset_of!(vk::MultiviewPerViewAttributesInfoNVX, per_view_attributes_position_x_only),
            Bool,
            Value,
            NONE,
        ),
    ],
};

pub static PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_ATTRIBUTES_PROPERTIES_NVX: StructInfo = StructInfo {
    name: "VkPhysicalDeviceMultiviewPerViewAttributesPropertiesNVX",
    size: size_of::<vk::PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX>(),
    align: align_of::<vk::PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX>(),
    structure_type: Some(vk::StructureType::PHYSICAL_DEVICE_MULTIVIEW_PER_VIEW_ATTRIBUTES_PROPERTIES_NVX),
    extends: &[&PHYSICAL_DEVICE_PROPERTIES2],
    traits: RETURNED_ONLY,
    condition: &[Ext(Extension::NvxMultiviewPerViewAttributes)],
    fields: &[member(
        "perViewPositionAllComponents",
        offset_of!(vk::PhysicalDeviceMultiviewPerViewAttributesPropertiesNVX, per_view_position_all_components),
        Bool,
        Value,
        NONE,
    )],
};
