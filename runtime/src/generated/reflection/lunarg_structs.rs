//! Descriptions of the structs of the LUNARG extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static DIRECT_DRIVER_LOADING_INFO_LUNARG: StructInfo = StructInfo {
    name: "VkDirectDriverLoadingInfoLUNARG",
    size: size_of::<vk::DirectDriverLoadingInfoLUNARG>(),
    align: align_of::<vk::DirectDriverLoadingInfoLUNARG>(),
    structure_type: Some(vk::StructureType::DIRECT_DRIVER_LOADING_INFO_LUNARG),
    extends: &[],
    traits: NONE,
    condition: &[Ext(Extension::LunargDirectDriverLoading)],
    fields: &[
        member(
            "flags",
            offset_of!(vk::DirectDriverLoadingInfoLUNARG, flags),
            Flags(&DIRECT_DRIVER_LOADING_FLAGS_LUNARG),
            Value,
            ZERO,
        ),
        member(
            "pfnGetInstanceProcAddr",
            offset_of!(vk::DirectDriverLoadingInfoLUNARG, pfn_get_instance_proc_addr),
            Function,
            Value,
            NONE,
        ),
    ],
};

pub static DIRECT_DRIVER_LOADING_LIST_LUNARG: StructInfo = StructInfo {
    name: "VkDirectDriverLoadingListLUNARG",
    size: size_of::<vk::DirectDriverLoadingListLUNARG>(),
    align: align_of::<vk::DirectDriverLoadingListLUNARG>(),
    structure_type: Some(vk::StructureType::DIRECT_DRIVER_LOADING_LIST_LUNARG),
    extends: &[&INSTANCE_CREATE_INFO],
    traits: NONE,
    condition: &[Ext(Extension::LunargDirectDriverLoading)],
    fields: &[
        member(
            "mode",
            offset_of!(vk::DirectDriverLoadingListLUNARG, mode),
            Enum(&DIRECT_DRIVER_LOADING_MODE_LUNARG),
            Value,
            VALID,
        ),
        member("driverCount", offset_of!(vk::DirectDriverLoadingListLUNARG, driver_count), U32, Value, LENGTH),
        member(
            "pDrivers",
            offset_of!(vk::DirectDriverLoadingListLUNARG, p_drivers),
            Struct(&DIRECT_DRIVER_LOADING_INFO_LUNARG),
            Array(In(1)),
            VALID,
        ),
    ],
};
