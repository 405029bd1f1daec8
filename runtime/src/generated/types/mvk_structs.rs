//! The structs of the MVK extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkIOSSurfaceCreateInfoMVK`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IOSSurfaceCreateInfoMVK {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: IOSSurfaceCreateFlagsMVK,
    pub p_view: Ptr<c_void>,
}

structure!(IOSSurfaceCreateInfoMVK, IOS_SURFACE_CREATE_INFO_MVK);

/// `VkMacOSSurfaceCreateInfoMVK`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MacOSSurfaceCreateInfoMVK {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: MacOSSurfaceCreateFlagsMVK,
    pub p_view: Ptr<c_void>,
}

structure!(MacOSSurfaceCreateInfoMVK, MACOS_SURFACE_CREATE_INFO_MVK);
