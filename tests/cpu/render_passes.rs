//! Render passes, which the runtime turns into renderings.

use anyhow::Result;
use ash::vk::{self, AttachmentLoadOp as Load, AttachmentStoreOp as Store};
use tachylite_harness::{GraphicsOptions, Resource, spirv};

use crate::support::on_device;

/// Covers the left half of the picture.
const LEFT_HALF: &str = "#version 450
    void main() { gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * vec2(-9, 9) - vec2(0, 1), 0, 1); }";
const ORANGE: &str = "#version 450
    layout(location = 0) out vec4 colour;
    void main() { colour = vec4(1, 0.4, 0, 1); }";
const SWAPPING: &str = "#version 450
    layout(binding = 0, input_attachment_index = 0) uniform subpassInput earlier;
    layout(location = 0) out vec4 colour;
    void main() { colour = subpassLoad(earlier).bgra; }";

#[test]
fn a_subpass_reads_what_the_one_before_resolved_and_an_unused_attachment_is_kept() -> Result<()> {
    on_device(|device| {
        let (format, general) = (vk::Format::R8G8B8A8_UNORM, vk::ImageLayout::GENERAL);
        let attachments = [4, 1, 1, 1].map(|samples| device.attachment(format, [2, 1], samples).unwrap());
        let [samples, resolved, result, unused] = attachments;
        let stores = [Store::DONT_CARE, Store::DONT_CARE, Store::STORE, Store::STORE];
        let descriptions = Vec::from_iter(attachments.iter().zip(stores).map(|(attachment, store)| {
            let description = vk::AttachmentDescription::default().format(format).samples(attachment.samples);
            // The resolve writes all of its target.
            let load = if attachment.view == resolved.view { Load::DONT_CARE } else { Load::CLEAR };
            description.load_op(load).store_op(store).initial_layout(general).final_layout(general)
        }));
        let references = [0, 1, 2].map(|attachment| [vk::AttachmentReference { attachment, layout: general }]);
        let subpasses = [
            vk::SubpassDescription::default().color_attachments(&references[0]).resolve_attachments(&references[1]),
            vk::SubpassDescription::default().input_attachments(&references[1]).color_attachments(&references[2]),
        ];
        let dependencies = [vk::SubpassDependency::default()
            .dst_subpass(1)
            .src_stage_mask(vk::PipelineStageFlags::COLOR_ATTACHMENT_OUTPUT)
            .src_access_mask(vk::AccessFlags::COLOR_ATTACHMENT_WRITE)
            .dst_stage_mask(vk::PipelineStageFlags::FRAGMENT_SHADER)
            .dst_access_mask(vk::AccessFlags::INPUT_ATTACHMENT_READ)];
        let info = vk::RenderPassCreateInfo::default().attachments(&descriptions).subpasses(&subpasses);
        let views = attachments.map(|attachment| attachment.view);
        // SAFETY: the descriptions point at locals that outlive the calls.
        let (render_pass, framebuffer) = unsafe {
            let pass = device.own(device.raw.create_render_pass(&info.dependencies(&dependencies), None)?);
            let info = vk::FramebufferCreateInfo::default().render_pass(pass).attachments(&views);
            (pass, device.own(device.raw.create_framebuffer(&info.width(2).height(1).layers(1), None)?))
        };

        let (layout, set) = device.descriptor_set(&[Resource::InputAttachment(resolved.view)])?;
        let vertex = &spirv::from_glsl_file("a.vert", LEFT_HALF)?;
        let pipeline = |subpass, source, target| {
            let (fragment, set_layouts) = (&spirv::from_glsl_file("a.frag", source)?, &[layout]);
            let options = GraphicsOptions { vertex, fragment, set_layouts, render_pass, subpass, ..Default::default() };
            device.graphics_pipeline(GraphicsOptions { attachments: &[target], ..options })
        };
        let (first, second) = (pipeline(0, ORANGE, samples)?, pipeline(1, SWAPPING, result)?);
        let green = [vk::ClearValue { color: vk::ClearColorValue { float32: [0.0, 1.0, 0.0, 1.0] } }; 4];
        let begin = vk::RenderPassBeginInfo::default().render_pass(render_pass).framebuffer(framebuffer);
        // SAFETY: the buffer is recording, and the device keeps all that the commands use alive.
        device.run(|commands| unsafe {
            commands.render(&[unused], || {});
            let begin = begin.clear_values(&green).render_area(commands.cover(&result.image));
            device.raw.cmd_begin_render_pass(commands.raw, &begin, vk::SubpassContents::INLINE);
            commands.bind_graphics(&first);
            commands.draw(3);
            device.raw.cmd_next_subpass(commands.raw, vk::SubpassContents::INLINE);
            commands.bind_graphics(&second);
            commands.bind_graphics_set(&second, set);
            commands.draw(3);
            device.raw.cmd_end_render_pass(commands.raw);
        })?;
        assert_eq!(device.read_pixels(&result.image)?, [0, 102, 255, 255, 0, 255, 0, 255]);
        assert_eq!(device.read_pixels(&unused.image)?, [0, 0, 0, 255, 0, 0, 0, 255]);
        Ok(())
    })
}
