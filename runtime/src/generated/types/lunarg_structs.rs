//! The structs of the LUNARG extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkDirectDriverLoadingInfoLUNARG`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DirectDriverLoadingInfoLUNARG {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: DirectDriverLoadingFlagsLUNARG,
    pub pfn_get_instance_proc_addr: PFN_vkGetInstanceProcAddrLUNARG,
}

structure!(DirectDriverLoadingInfoLUNARG, DIRECT_DRIVER_LOADING_INFO_LUNARG);

/// `VkDirectDriverLoadingListLUNARG`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DirectDriverLoadingListLUNARG {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub mode: DirectDriverLoadingModeLUNARG,
    pub driver_count: u32,
    pub p_drivers: Ptr<DirectDriverLoadingInfoLUNARG>,
}

structure!(DirectDriverLoadingListLUNARG, DIRECT_DRIVER_LOADING_LIST_LUNARG);
impl Extends<InstanceCreateInfo> for DirectDriverLoadingListLUNARG {}

impl DirectDriverLoadingListLUNARG {
    #[inline]
    pub fn drivers(&self) -> &[DirectDriverLoadingInfoLUNARG] {
        self.p_drivers.slice(self.driver_count as usize)
    }
}
