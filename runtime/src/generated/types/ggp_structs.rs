//! The structs of the GGP extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkPresentFrameTokenGGP`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentFrameTokenGGP {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub frame_token: u64,
}

structure!(PresentFrameTokenGGP, PRESENT_FRAME_TOKEN_GGP);
impl Extends<PresentInfoKHR> for PresentFrameTokenGGP {}

/// `VkStreamDescriptorSurfaceCreateInfoGGP`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct StreamDescriptorSurfaceCreateInfoGGP {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: StreamDescriptorSurfaceCreateFlagsGGP,
    pub stream_descriptor: u32,
}

structure!(StreamDescriptorSurfaceCreateInfoGGP, STREAM_DESCRIPTOR_SURFACE_CREATE_INFO_GGP);
