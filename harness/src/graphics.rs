//! Graphics pipelines, and the commands that draw with them through dynamic rendering.

use anyhow::{Context, Result};
use ash::vk;
use bytemuck::Pod;

use crate::mesh::Vertex;
use crate::pipeline::PUSH_CONSTANT_BYTES;
use crate::{Device, Geometry, Image, Recorder};

const STAGES: vk::ShaderStageFlags = vk::ShaderStageFlags::ALL_GRAPHICS;

/// A pipeline that draws triangles. Its viewport and scissor are dynamic.
#[derive(Clone, Copy, Default)]
pub struct GraphicsOptions<'a> {
    pub vertex: &'a [u32],
    /// Empty for none.
    pub fragment: &'a [u32],
    /// Tessellation and geometry shaders. With the former, it draws patches of three vertices.
    pub between: &'a [(vk::ShaderStageFlags, &'a [u32])],
    pub set_layouts: &'a [vk::DescriptorSetLayout],
    /// Whether it reads a [`Vertex`]: position, normal and texture coordinates at locations 0 to 2.
    pub has_vertices: bool,
    pub cull: vk::CullModeFlags,
    /// The constant and the slope factor.
    pub depth_bias: Option<[f32; 2]>,
    /// Whether colours go over what is there, by their alpha.
    pub blends: bool,
    /// What it draws to. With a depth attachment it keeps the nearest fragment.
    pub attachments: &'a [Attachment],
    /// Null for dynamic rendering.
    pub render_pass: vk::RenderPass,
    pub subpass: u32,
    pub cache: vk::PipelineCache,
}

#[derive(Clone, Copy)]
pub struct GraphicsPipeline {
    pub raw: vk::Pipeline,
    pub layout: vk::PipelineLayout,
}

/// An image to draw to. Each rendering clears it first: colours to `background`, and depth to 1.
#[derive(Clone, Copy)]
pub struct Attachment {
    pub image: Image,
    pub view: vk::ImageView,
    pub samples: vk::SampleCountFlags,
    pub background: [f32; 4],
    pub store: vk::AttachmentStoreOp,
    /// Null, or the view that its samples are averaged into.
    pub resolve: vk::ImageView,
}

impl Attachment {
    fn is_colour(&self) -> bool {
        self.image.range.aspect_mask == vk::ImageAspectFlags::COLOR
    }

    /// The same, but nothing reads it after the rendering.
    pub fn discarded(self) -> Self {
        Self { store: vk::AttachmentStoreOp::DONT_CARE, ..self }
    }

    pub fn resolved_into(self, target: &Self) -> Self {
        Self { resolve: target.view, background: target.background, ..self.discarded() }
    }

    fn describe(&self) -> vk::RenderingAttachmentInfo<'static> {
        let clear = match self.is_colour() {
            true => vk::ClearValue { color: vk::ClearColorValue { float32: self.background } },
            false => vk::ClearValue { depth_stencil: vk::ClearDepthStencilValue { depth: 1.0, stencil: 0 } },
        };
        let resolves = self.resolve != vk::ImageView::null();
        vk::RenderingAttachmentInfo::default()
            .image_view(self.view)
            .image_layout(vk::ImageLayout::GENERAL)
            .resolve_mode(if resolves { vk::ResolveModeFlags::AVERAGE } else { vk::ResolveModeFlags::NONE })
            .resolve_image_view(self.resolve)
            .resolve_image_layout(vk::ImageLayout::GENERAL)
            .load_op(vk::AttachmentLoadOp::CLEAR)
            .store_op(self.store)
            .clear_value(clear)
    }
}

impl Device {
    /// An attachment that later passes can also sample or take as an input.
    pub fn attachment(&self, format: vk::Format, size: [u32; 2], samples: u32) -> Result<Attachment> {
        use vk::ImageUsageFlags as Usage;
        let samples = vk::SampleCountFlags::from_raw(samples);
        let mut info = Image::info_2d(format, size, Usage::SAMPLED | Usage::INPUT_ATTACHMENT).samples(samples);
        info.usage |= match Image::describe(vk::Image::null(), &info).range.aspect_mask {
            vk::ImageAspectFlags::COLOR => Usage::COLOR_ATTACHMENT,
            _ => Usage::DEPTH_STENCIL_ATTACHMENT,
        };
        let image = self.image(&info)?;
        Ok(Attachment {
            view: self.image_view(&image, vk::ImageViewType::TYPE_2D)?,
            background: [0.0, 0.0, 0.0, 1.0],
            store: vk::AttachmentStoreOp::STORE,
            resolve: vk::ImageView::null(),
            image,
            samples,
        })
    }

    /// The bytes of an image whose texels have four.
    pub fn read_pixels(&self, image: &Image) -> Result<Vec<u8>> {
        let pixels = self.buffer(4 * image.extent.width as usize * image.extent.height as usize)?;
        self.run(|commands| commands.download(image, &pixels, image.level_region(0)))?;
        Ok(pixels.read())
    }

    pub fn graphics_pipeline(&self, options: GraphicsOptions<'_>) -> Result<GraphicsPipeline> {
        let ranges = [vk::PushConstantRange { stage_flags: STAGES, offset: 0, size: PUSH_CONSTANT_BYTES }];
        let layout =
            vk::PipelineLayoutCreateInfo::default().set_layouts(options.set_layouts).push_constant_ranges(&ranges);
        // SAFETY: the description points at locals that outlive the call.
        let layout = self.own(unsafe { self.raw.create_pipeline_layout(&layout, None) }?);
        let mut stages = Vec::new();
        let ends = [(vk::ShaderStageFlags::VERTEX, options.vertex), (vk::ShaderStageFlags::FRAGMENT, options.fragment)];
        for &(stage, code) in ends.iter().chain(options.between) {
            if !code.is_empty() {
                let module = self.shader_module(code)?;
                stages.push(vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(c"main"));
            }
        }
        let input = if options.has_vertices { Vertex::input_state() } else { Default::default() };
        let has_patches = stages.iter().any(|stage| stage.stage == vk::ShaderStageFlags::TESSELLATION_CONTROL);
        let topology =
            if has_patches { vk::PrimitiveTopology::PATCH_LIST } else { vk::PrimitiveTopology::TRIANGLE_LIST };
        let assembly = vk::PipelineInputAssemblyStateCreateInfo::default().topology(topology);
        let patches = vk::PipelineTessellationStateCreateInfo::default().patch_control_points(3);
        let viewport = vk::PipelineViewportStateCreateInfo::default().viewport_count(1).scissor_count(1);
        let [constant_bias, slope_bias] = options.depth_bias.unwrap_or_default();
        let raster = vk::PipelineRasterizationStateCreateInfo::default()
            .cull_mode(options.cull)
            .depth_bias_enable(options.depth_bias.is_some())
            .depth_bias_constant_factor(constant_bias)
            .depth_bias_slope_factor(slope_bias)
            .line_width(1.0);
        let samples = options.attachments.first().map_or(vk::SampleCountFlags::TYPE_1, |first| first.samples);
        let multisample = vk::PipelineMultisampleStateCreateInfo::default().rasterization_samples(samples);
        let (colours, depth): (Vec<&Attachment>, Vec<_>) = options.attachments.iter().partition(|it| it.is_colour());
        let depth_test = vk::PipelineDepthStencilStateCreateInfo::default()
            .depth_test_enable(!depth.is_empty())
            .depth_write_enable(!depth.is_empty())
            .depth_compare_op(vk::CompareOp::LESS_OR_EQUAL);
        let over = vk::PipelineColorBlendAttachmentState::default()
            .blend_enable(options.blends)
            .src_color_blend_factor(vk::BlendFactor::SRC_ALPHA)
            .dst_color_blend_factor(vk::BlendFactor::ONE_MINUS_SRC_ALPHA)
            .src_alpha_blend_factor(vk::BlendFactor::ONE)
            .dst_alpha_blend_factor(vk::BlendFactor::ONE_MINUS_SRC_ALPHA)
            .color_write_mask(vk::ColorComponentFlags::RGBA);
        let blends = vec![over; colours.len()];
        let blend = vk::PipelineColorBlendStateCreateInfo::default().attachments(&blends);
        let dynamic = vk::PipelineDynamicStateCreateInfo::default()
            .dynamic_states(&[vk::DynamicState::VIEWPORT, vk::DynamicState::SCISSOR]);
        let formats: Vec<_> = colours.iter().map(|colour| colour.image.format).collect();
        let mut rendering = vk::PipelineRenderingCreateInfo::default()
            .color_attachment_formats(&formats)
            .depth_attachment_format(depth.first().map_or(vk::Format::UNDEFINED, |depth| depth.image.format));
        let info = vk::GraphicsPipelineCreateInfo::default()
            .stages(&stages)
            .vertex_input_state(&input)
            .input_assembly_state(&assembly)
            .tessellation_state(&patches)
            .viewport_state(&viewport)
            .rasterization_state(&raster)
            .multisample_state(&multisample)
            .depth_stencil_state(&depth_test)
            .color_blend_state(&blend)
            .dynamic_state(&dynamic)
            .layout(layout)
            .render_pass(options.render_pass)
            .subpass(options.subpass)
            .push_next(&mut rendering);
        // SAFETY: the description points at locals that outlive the call.
        let created = unsafe { self.raw.create_graphics_pipelines(options.cache, &[info], None) };
        let raw = created.map_err(|(_, result)| result).context("vkCreateGraphicsPipelines")?[0];
        Ok(GraphicsPipeline { raw: self.own(raw), layout })
    }
}

impl Recorder<'_> {
    /// Has the viewport and the scissor cover `image`, and returns that area.
    pub fn cover(&self, image: &Image) -> vk::Rect2D {
        let vk::Extent3D { width, height, .. } = image.extent;
        let area = vk::Rect2D::from(vk::Extent2D { width, height });
        let viewport = vk::Viewport::default().width(width as f32).height(height as f32).max_depth(1.0);
        // SAFETY: the buffer is recording.
        unsafe {
            self.device.cmd_set_viewport(self.raw, 0, &[viewport]);
            self.device.cmd_set_scissor(self.raw, 0, &[area]);
        }
        area
    }

    /// One rendering to all of `attachments`, and a barrier after it.
    pub fn render(&self, attachments: &[Attachment], draw: impl FnOnce()) {
        let colours: Vec<_> = attachments.iter().filter(|it| it.is_colour()).map(Attachment::describe).collect();
        let depth = attachments.iter().find(|it| !it.is_colour()).map(Attachment::describe).unwrap_or_default();
        let info = vk::RenderingInfo::default()
            .render_area(self.cover(&attachments[0].image))
            .layer_count(1)
            .color_attachments(&colours)
            .depth_attachment(&depth);
        // SAFETY: the buffer is recording, and the device keeps the views alive.
        unsafe { self.device.cmd_begin_rendering(self.raw, &info) };
        draw();
        // SAFETY: the rendering has begun.
        unsafe { self.device.cmd_end_rendering(self.raw) };
        self.barrier();
    }

    #[inline]
    pub fn bind_graphics(&self, pipeline: &GraphicsPipeline) {
        // SAFETY: the buffer is recording, and the device keeps the pipeline alive.
        unsafe { self.device.cmd_bind_pipeline(self.raw, vk::PipelineBindPoint::GRAPHICS, pipeline.raw) };
    }

    #[inline]
    pub fn bind_graphics_set(&self, pipeline: &GraphicsPipeline, set: vk::DescriptorSet) {
        let point = vk::PipelineBindPoint::GRAPHICS;
        // SAFETY: the buffer is recording, and the device keeps the set alive.
        unsafe { self.device.cmd_bind_descriptor_sets(self.raw, point, pipeline.layout, 0, &[set], &[]) };
    }

    #[inline]
    pub fn push_graphics<T: Pod>(&self, pipeline: &GraphicsPipeline, value: &T) {
        // SAFETY: the buffer is recording.
        unsafe { self.device.cmd_push_constants(self.raw, pipeline.layout, STAGES, 0, bytemuck::bytes_of(value)) };
    }

    pub fn bind_geometry(&self, geometry: &Geometry) {
        // SAFETY: the buffer is recording, and the device keeps both buffers alive.
        unsafe {
            self.device.cmd_bind_vertex_buffers(self.raw, 0, &[geometry.vertices], &[0]);
            self.device.cmd_bind_index_buffer(self.raw, geometry.indices, 0, vk::IndexType::UINT32);
        }
    }

    /// Draws `geometry`, which is bound.
    #[inline]
    pub fn draw_geometry(&self, geometry: &Geometry, instances: u32) {
        // SAFETY: the buffer is recording.
        unsafe { self.device.cmd_draw_indexed(self.raw, geometry.index_count, instances, 0, 0, 0) };
    }

    #[inline]
    pub fn draw(&self, vertices: u32) {
        // SAFETY: the buffer is recording.
        unsafe { self.device.cmd_draw(self.raw, vertices, 1, 0, 0) };
    }
}
