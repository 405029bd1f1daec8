//! The commands that begin, advance and end a render pass.

use std::sync::Arc;

use smallvec::SmallVec;

use super::RenderPass;
use super::framebuffer::Framebuffer;
use super::plan::{Rendering, Subpass, Target};
use crate::backend::{CommandBufferCommands as Commands, fail};
use crate::older::parts;
use crate::vk::{self, Chained, Ptr};
use crate::{Error, Object};

/// Where a command buffer stands in a render pass, if it is in one.
#[derive(Default)]
pub struct PassProgress(Option<Box<Instance>>);

struct Instance {
    subpasses: Arc<[Subpass]>,
    current: usize,
    views: SmallVec<[vk::ImageView; 4]>,
    clear_values: SmallVec<[vk::ClearValue; 4]>,
    area: vk::Rect2D,
    layers: u32,
    /// The mask, and the area of each device.
    devices: Option<(u32, Vec<vk::Rect2D>)>,
}

fn misuse(reason: impl std::fmt::Display) -> ! {
    fail(Error::new(vk::Result::ERROR_UNKNOWN, reason))
}

impl Instance {
    fn new(info: &vk::RenderPassBeginInfo) -> Self {
        let framebuffer = Framebuffer::of(&info.framebuffer);
        let given = info.find::<vk::RenderPassAttachmentBeginInfo>().map_or(&[][..], |given| given.attachments());
        let group = info.find::<vk::DeviceGroupRenderPassBeginInfo>();
        Self {
            subpasses: RenderPass::of(&info.render_pass).subpasses.clone(),
            current: 0,
            views: SmallVec::from_slice(if framebuffer.views.is_empty() { given } else { &framebuffer.views }),
            clear_values: SmallVec::from_slice(info.clear_values()),
            area: info.render_area,
            layers: framebuffer.layers,
            devices: group.map(|group| (group.device_mask, group.device_render_areas().to_vec())),
        }
    }

    fn view(&self, attachment: usize) -> vk::ImageView {
        let lacking = || misuse(format_args!("the framebuffer has no view for attachment {attachment}"));
        self.views.get(attachment).copied().unwrap_or_else(lacking)
    }

    fn attachment(&self, target: &Option<Target>) -> vk::RenderingAttachmentInfo {
        let Some(Target { attachment, load, store, resolve }) = *target else { return Default::default() };
        let clear_value = self.clear_values.get(attachment).copied();
        if load == vk::AttachmentLoadOp::CLEAR && clear_value.is_none() {
            misuse(format_args!("attachment {attachment} is to be cleared, but has no clear value"));
        }
        vk::RenderingAttachmentInfo {
            image_view: self.view(attachment),
            image_layout: vk::ImageLayout::GENERAL,
            resolve_mode: resolve.map(|(_, mode)| mode).unwrap_or_default(),
            resolve_image_view: resolve.map(|(to, _)| self.view(to)).unwrap_or_default(),
            resolve_image_layout: vk::ImageLayout::GENERAL,
            load_op: load,
            store_op: store,
            clear_value: clear_value.unwrap_or_default(),
            ..Default::default()
        }
    }

    fn begin_rendering(&self, buffer: &mut (impl Commands + ?Sized), plan: &Rendering, flags: vk::RenderingFlags) {
        fn optional<T>(value: &Option<T>) -> Ptr<T> {
            value.as_ref().map_or(Ptr::NULL, |value| parts(std::slice::from_ref(value)).1)
        }
        let colours: SmallVec<[_; 4]> = plan.colours.iter().map(|colour| self.attachment(colour)).collect();
        let [depth, stencil] = [plan.depth, plan.stencil].map(|target| target.map(|_| self.attachment(&target)));
        let group = self.devices.as_ref().map(|&(device_mask, ref areas)| {
            let (device_render_area_count, p_device_render_areas) = parts(areas);
            vk::DeviceGroupRenderPassBeginInfo {
                device_mask,
                device_render_area_count,
                p_device_render_areas,
                ..Default::default()
            }
        });
        let (color_attachment_count, p_color_attachments) = parts(&colours);
        buffer.cmd_begin_rendering(&vk::RenderingInfo {
            p_next: optional(&group).cast(),
            flags,
            render_area: self.area,
            layer_count: self.layers,
            view_mask: plan.view_mask,
            color_attachment_count,
            p_color_attachments,
            p_depth_attachment: optional(&depth),
            p_stencil_attachment: optional(&stencil),
            ..Default::default()
        });
    }

    fn begin_subpass(self: Box<Self>, buffer: &mut (impl Commands + ?Sized), contents: vk::SubpassContents) {
        let Some(subpass) = self.subpasses.get(self.current) else {
            misuse(format_args!("the render pass has no subpass {}", self.current))
        };
        for clear in &subpass.clears {
            self.begin_rendering(buffer, clear, vk::RenderingFlags::default());
            buffer.cmd_end_rendering();
        }
        let flags = match contents {
            vk::SubpassContents::INLINE => vk::RenderingFlags::default(),
            _ => vk::RenderingFlags::CONTENTS_SECONDARY_COMMAND_BUFFERS,
        };
        self.begin_rendering(buffer, &subpass.rendering, flags);
        buffer.pass_progress().0 = Some(self);
    }
}

fn end_subpass(buffer: &mut (impl Commands + ?Sized)) -> Box<Instance> {
    let instance = buffer.pass_progress().0.take().unwrap_or_else(|| misuse("no render pass has begun"));
    buffer.cmd_end_rendering();
    instance
}

pub(crate) fn cmd_begin_render_pass(
    buffer: &mut (impl Commands + ?Sized),
    info: &vk::RenderPassBeginInfo,
    contents: vk::SubpassContents,
) {
    Box::new(Instance::new(info)).begin_subpass(buffer, contents);
}

pub(crate) fn cmd_next_subpass(buffer: &mut (impl Commands + ?Sized), contents: vk::SubpassContents) {
    let mut instance = end_subpass(buffer);
    instance.current += 1;
    instance.begin_subpass(buffer, contents);
}

pub(crate) fn cmd_end_render_pass(buffer: &mut (impl Commands + ?Sized)) {
    end_subpass(buffer);
}

pub(crate) fn cmd_begin_render_pass2(
    buffer: &mut (impl Commands + ?Sized),
    info: &vk::RenderPassBeginInfo,
    begin: &vk::SubpassBeginInfo,
) {
    cmd_begin_render_pass(buffer, info, begin.contents);
}

pub(crate) fn cmd_next_subpass2(
    buffer: &mut (impl Commands + ?Sized),
    begin: &vk::SubpassBeginInfo,
    _: &vk::SubpassEndInfo,
) {
    cmd_next_subpass(buffer, begin.contents);
}

pub(crate) fn cmd_end_render_pass2(buffer: &mut (impl Commands + ?Sized), _: &vk::SubpassEndInfo) {
    cmd_end_render_pass(buffer);
}
