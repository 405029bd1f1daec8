//! The structs of the NN extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkViSurfaceCreateInfoNN`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ViSurfaceCreateInfoNN {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ViSurfaceCreateFlagsNN,
    pub window: PtrMut<c_void>,
}

structure!(ViSurfaceCreateInfoNN, VI_SURFACE_CREATE_INFO_NN);
