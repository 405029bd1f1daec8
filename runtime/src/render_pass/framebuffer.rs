//! Framebuffers.

use crate::backend::DeviceCommands;
use crate::{Object, Result, vk};

pub struct Framebuffer {
    /// Empty if it is imageless. Valid usage keeps these alive whenever the framebuffer is used.
    pub views: Vec<vk::ImageView>,
    pub layers: u32,
}

impl Object for Framebuffer {
    type Handle = vk::Framebuffer;
}

pub(crate) fn create_framebuffer(
    device: &(impl DeviceCommands + ?Sized),
    info: &vk::FramebufferCreateInfo,
    callbacks: Option<&vk::AllocationCallbacks>,
) -> Result<vk::Framebuffer> {
    device.context().create(Framebuffer { views: info.attachments().to_vec(), layers: info.layers }, callbacks)
}
