//! Render passes in terms of dynamic rendering: each subpass becomes one rendering.
//!
//! It suits a backend to which layouts and dependencies mean nothing, and which reads an input
//! attachment through its descriptor. Such a backend keeps a [`PassProgress`] in each command
//! buffer, and asks [`RenderPass::formats`] what a pipeline draws to.

mod description;
mod framebuffer;
mod plan;
mod recording;

use std::sync::Arc;

pub(crate) use framebuffer::create_framebuffer;
pub use recording::PassProgress;
pub(crate) use recording::{
    cmd_begin_render_pass, cmd_begin_render_pass2, cmd_end_render_pass, cmd_end_render_pass2, cmd_next_subpass,
    cmd_next_subpass2,
};

use crate::backend::DeviceCommands;
use crate::{Object, Result, vk};
use description::Description;
use plan::Subpass;

pub struct RenderPass {
    subpasses: Arc<[Subpass]>,
}

impl Object for RenderPass {
    type Handle = vk::RenderPass;
}

/// What `VkPipelineRenderingCreateInfo` would say of a subpass. An absent attachment is `UNDEFINED`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SubpassFormats {
    pub colours: Vec<vk::Format>,
    pub depth: vk::Format,
    pub stencil: vk::Format,
    pub view_mask: u32,
}

impl RenderPass {
    fn new(description: &Description) -> Result<Self> {
        description.check()?;
        Ok(Self { subpasses: plan::subpasses(description).into() })
    }

    /// None if the pass has no such subpass.
    pub fn formats(&self, subpass: u32) -> Option<&SubpassFormats> {
        self.subpasses.get(subpass as usize).map(|subpass| &subpass.formats)
    }
}

pub(crate) fn create_render_pass(
    device: &(impl DeviceCommands + ?Sized),
    info: &vk::RenderPassCreateInfo,
    callbacks: Option<&vk::AllocationCallbacks>,
) -> Result<vk::RenderPass> {
    device.context().create(RenderPass::new(&info.into())?, callbacks)
}

pub(crate) fn create_render_pass2(
    device: &(impl DeviceCommands + ?Sized),
    info: &vk::RenderPassCreateInfo2,
    callbacks: Option<&vk::AllocationCallbacks>,
) -> Result<vk::RenderPass> {
    device.context().create(RenderPass::new(&info.into())?, callbacks)
}

const ANY_AREA: vk::Extent2D = vk::Extent2D { width: 1, height: 1 };

pub(crate) fn get_render_area_granularity(_: &(impl DeviceCommands + ?Sized), _: vk::RenderPass) -> vk::Extent2D {
    ANY_AREA
}

pub(crate) fn get_rendering_area_granularity(
    _: &(impl DeviceCommands + ?Sized),
    _: &vk::RenderingAreaInfo,
) -> vk::Extent2D {
    ANY_AREA
}
