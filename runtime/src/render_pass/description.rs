//! The one form that both of Vulkan's descriptions of a render pass are read into.

use crate::format::{Channel, NumericFormat};
use crate::vk::{self, Chained};
use crate::{Error, Result};

pub struct Description {
    pub attachments: Vec<Attachment>,
    pub subpasses: Vec<References>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aspect {
    Colour,
    Depth,
    Stencil,
}

#[derive(Clone, Copy)]
pub struct Attachment {
    pub format: vk::Format,
    pub may_alias: bool,
    pub operations: (vk::AttachmentLoadOp, vk::AttachmentStoreOp),
    pub stencil_operations: (vk::AttachmentLoadOp, vk::AttachmentStoreOp),
}

/// The attachments of one subpass, by their index in the pass.
#[derive(Clone, Default)]
pub struct References {
    pub view_mask: u32,
    pub inputs: Vec<Option<usize>>,
    pub colours: Vec<Option<usize>>,
    /// Empty, or one for each colour.
    pub resolves: Vec<Option<usize>>,
    pub depth_stencil: Option<usize>,
    pub depth_stencil_resolve: Option<usize>,
    pub depth_resolve_mode: vk::ResolveModeFlags,
    pub stencil_resolve_mode: vk::ResolveModeFlags,
}

impl Attachment {
    pub fn has(&self, aspect: Aspect) -> bool {
        let has = |channel| self.format.info().is_some_and(|info| info.component(channel).is_some());
        match aspect {
            Aspect::Colour => !has(Channel::D) && !has(Channel::S),
            Aspect::Depth => has(Channel::D),
            Aspect::Stencil => has(Channel::S),
        }
    }

    pub fn operations(&self, aspect: Aspect) -> (vk::AttachmentLoadOp, vk::AttachmentStoreOp) {
        if aspect == Aspect::Stencil { self.stencil_operations } else { self.operations }
    }

    pub fn colour_resolve_mode(&self) -> vk::ResolveModeFlags {
        match self.format.info().and_then(|info| info.components.first()).map(|component| component.numeric) {
            Some(NumericFormat::Uint | NumericFormat::Sint) => vk::ResolveModeFlags::SAMPLE_ZERO,
            _ => vk::ResolveModeFlags::AVERAGE,
        }
    }
}

impl References {
    /// Every attachment that the subpass uses, once for each use.
    pub fn all(&self) -> impl Iterator<Item = usize> {
        let lists = self.inputs.iter().chain(&self.colours).chain(&self.resolves);
        lists.chain([&self.depth_stencil, &self.depth_stencil_resolve]).flatten().copied()
    }
}

impl Description {
    pub fn check(&self) -> Result<()> {
        let refuse = |reason: String| Err(Error::new(vk::Result::ERROR_UNKNOWN, reason));
        if self.subpasses.is_empty() {
            return refuse("a render pass needs at least one subpass".to_owned());
        }
        let count = self.attachments.len();
        for (index, subpass) in self.subpasses.iter().enumerate() {
            if let Some(attachment) = subpass.all().find(|&attachment| attachment >= count) {
                return refuse(format!("subpass {index} uses attachment {attachment}, but the pass has only {count}"));
            }
        }
        Ok(())
    }
}

fn used(attachment: u32) -> Option<usize> {
    (attachment != vk::ATTACHMENT_UNUSED).then_some(attachment as usize)
}

/// The two forms have these members in common, and no trait.
macro_rules! attachments {
    ($info:expr) => {
        Vec::from_iter($info.attachments().iter().map(|attachment| Attachment {
            format: attachment.format,
            may_alias: attachment.flags.contains(vk::AttachmentDescriptionFlags::MAY_ALIAS),
            operations: (attachment.load_op, attachment.store_op),
            stencil_operations: (attachment.stencil_load_op, attachment.stencil_store_op),
        }))
    };
}

macro_rules! references {
    ($subpass:expr) => {
        References {
            inputs: $subpass.input_attachments().iter().map(|input| used(input.attachment)).collect(),
            colours: $subpass.color_attachments().iter().map(|colour| used(colour.attachment)).collect(),
            resolves: $subpass.resolve_attachments().iter().map(|resolve| used(resolve.attachment)).collect(),
            depth_stencil: $subpass.depth_stencil_attachment().and_then(|reference| used(reference.attachment)),
            ..Default::default()
        }
    };
}

impl From<&vk::RenderPassCreateInfo> for Description {
    fn from(info: &vk::RenderPassCreateInfo) -> Self {
        let masks = info.find::<vk::RenderPassMultiviewCreateInfo>().map_or(&[][..], |views| views.view_masks());
        let masks = masks.iter().copied().chain(std::iter::repeat(0));
        let subpasses = info.subpasses().iter().zip(masks);
        Self {
            attachments: attachments!(info),
            subpasses: subpasses.map(|(subpass, view_mask)| References { view_mask, ..references!(subpass) }).collect(),
        }
    }
}

impl From<&vk::RenderPassCreateInfo2> for Description {
    fn from(info: &vk::RenderPassCreateInfo2) -> Self {
        let read = |subpass: &vk::SubpassDescription2| {
            let resolve = subpass.find::<vk::SubpassDescriptionDepthStencilResolve>().copied().unwrap_or_default();
            References {
                view_mask: subpass.view_mask,
                depth_stencil_resolve: resolve.depth_stencil_resolve_attachment().and_then(|to| used(to.attachment)),
                depth_resolve_mode: resolve.depth_resolve_mode,
                stencil_resolve_mode: resolve.stencil_resolve_mode,
                ..references!(subpass)
            }
        };
        Self { attachments: attachments!(info), subpasses: info.subpasses().iter().map(read).collect() }
    }
}
