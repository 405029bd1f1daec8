//! Reads a graphics pipeline's create info. Vulkan lets a pointer to state that is ignored hold anything.

use std::sync::Arc;

use tachylite_runtime::vk::{
    self, Chained, DynamicState as Dynamic, GraphicsPipelineLibraryFlagsEXT as Parts, ImageAspectFlags as Aspect,
};
use tachylite_runtime::{Object, RenderPass, Result};
use tachylite_shader::graphics::state::Rate;

use super::{Pipeline, Recipe, invalid, recipe_of};
use crate::descriptor::PipelineLayout;
use crate::format;
use crate::graphics::keys::Formats;
use crate::graphics::state::{Setting, indexed};
use crate::graphics::translate;

/// What a pipeline or a library says, with all that it takes from libraries.
#[derive(Default)]
pub struct Description {
    /// Only what is not dynamic.
    pub settings: Vec<Setting>,
    /// They have no bindings yet, since those depend on all layouts together.
    pub(super) shaders: Vec<(vk::ShaderStageFlags, Recipe)>,
    pub layouts: Vec<Arc<PipelineLayout>>,
    pub formats: Formats,
    /// 0 without sample shading.
    pub min_sample_shading: f32,
    pub never_rasterises: bool,
    parts: Parts,
}

fn is_set(value: vk::Bool32) -> bool {
    value != vk::FALSE
}

/// Colour, depth and stencil.
fn attachment_formats(info: &vk::GraphicsPipelineCreateInfo) -> Result<(&[vk::Format], [vk::Format; 2])> {
    if let Some(pass) = RenderPass::try_of(&info.render_pass) {
        let formats = pass
            .formats(info.subpass)
            .ok_or_else(|| invalid(format!("the render pass has no subpass {}", info.subpass)))?;
        return Ok((&formats.colours, [formats.depth, formats.stencil]));
    }
    Ok(info.find::<vk::PipelineRenderingCreateInfo>().map_or((&[], [vk::Format::UNDEFINED; 2]), |rendering| {
        // SAFETY: only a pipeline that may rasterise gets here, and its formats are not ignored.
        let colours = unsafe { rendering.color_attachment_formats_unchecked() };
        (colours, [rendering.depth_attachment_format, rendering.stencil_attachment_format])
    }))
}

struct Reader<'a> {
    info: &'a vk::GraphicsPipelineCreateInfo,
    dynamic: &'a [Dynamic],
    description: Description,
}

impl Reader<'_> {
    fn is_dynamic(&self, states: &[Dynamic]) -> bool {
        states.iter().any(|state| self.dynamic.contains(state))
    }

    fn add(&mut self, settings: impl IntoIterator<Item = Setting>) {
        for setting in settings {
            if !self.is_dynamic(setting.dynamic_states()) {
                self.description.settings.push(setting);
            }
        }
    }

    fn vertex_input(&mut self) {
        let info = self.info;
        // SAFETY: the state is ignored only where it is dynamic.
        let given =
            (!self.is_dynamic(&[Dynamic::VERTEX_INPUT_EXT])).then(|| unsafe { info.vertex_input_state_unchecked() });
        if let Some(input) = given.flatten() {
            let divisors = input.find::<vk::PipelineVertexInputDivisorStateCreateInfo>();
            let divisors = divisors.map_or(&[][..], |divisors| divisors.vertex_binding_divisors());
            let bindings = input.vertex_binding_descriptions();
            let rate = |buffer: u32| match bindings.iter().find(|binding| binding.binding == buffer) {
                Some(binding) if binding.input_rate == vk::VertexInputRate::INSTANCE => Rate::Instances(
                    divisors.iter().find(|given| given.binding == buffer).map_or(1, |given| given.divisor),
                ),
                _ => Rate::Vertex,
            };
            let attributes = input.vertex_attribute_descriptions().iter();
            self.add([Setting::Attributes(
                attributes.flat_map(|&it| translate::attributes(it, rate(it.binding))).collect(),
            )]);
            self.add(bindings.iter().flat_map(|binding| indexed(binding.binding, [binding.stride], Setting::Stride)));
        }
        // SAFETY: this part has that state, or a null pointer.
        if let Some(assembly) = unsafe { info.input_assembly_state_unchecked() } {
            let restarts = is_set(assembly.primitive_restart_enable);
            self.add([Setting::Topology(translate::topology(assembly.topology)), Setting::Restarts(restarts)]);
        }
    }

    fn rasterisation(&mut self, state: &vk::PipelineRasterizationStateCreateInfo) {
        let provoking = state.find::<vk::PipelineRasterizationProvokingVertexStateCreateInfoEXT>();
        let clip = state.find::<vk::PipelineRasterizationDepthClipStateCreateInfoEXT>();
        let lines = state.find::<vk::PipelineRasterizationLineStateCreateInfo>().copied().unwrap_or_default();
        let stream = state.find::<vk::PipelineRasterizationStateStreamCreateInfoEXT>();
        self.add([
            Setting::Stream(stream.map_or(0, |stream| stream.rasterization_stream)),
            Setting::LineMode(translate::line_mode(lines.line_rasterization_mode)),
            Setting::Stipples(is_set(lines.stippled_line_enable)),
            Setting::Stipple((lines.line_stipple_factor, lines.line_stipple_pattern)),
            Setting::Discards(is_set(state.rasterizer_discard_enable)),
            Setting::ClampsDepth(is_set(state.depth_clamp_enable)),
            Setting::ClipsDepth(clip.map(|clip| is_set(clip.depth_clip_enable))),
            Setting::Provoking(
                provoking.map(|given| translate::provoking(given.provoking_vertex_mode)).unwrap_or_default(),
            ),
            Setting::PolygonMode(translate::polygon_mode(state.polygon_mode)),
            Setting::CullMode(state.cull_mode),
            Setting::FrontFace(state.front_face),
            Setting::LineWidth(state.line_width),
            Setting::HasDepthBias(is_set(state.depth_bias_enable)),
            Setting::DepthBias([
                state.depth_bias_constant_factor,
                state.depth_bias_clamp,
                state.depth_bias_slope_factor,
            ]),
        ]);
    }

    fn viewports(&mut self, state: Option<&vk::PipelineViewportStateCreateInfo>) {
        let control = state.and_then(|state| state.find::<vk::PipelineViewportDepthClipControlCreateInfoEXT>());
        self.add([Setting::DepthFromMinusOne(control.is_some_and(|control| is_set(control.negative_one_to_one)))]);
        let Some(state) = state else { return };
        if !self.is_dynamic(&[Dynamic::VIEWPORT, Dynamic::VIEWPORT_WITH_COUNT]) {
            // SAFETY: they are ignored only where they are dynamic.
            self.add(indexed(0, unsafe { state.viewports_unchecked() }.iter().copied(), Setting::Viewport));
        }
        if !self.is_dynamic(&[Dynamic::SCISSOR, Dynamic::SCISSOR_WITH_COUNT]) {
            // SAFETY: as for the viewports.
            self.add(indexed(0, unsafe { state.scissors_unchecked() }.iter().copied(), Setting::Scissor));
        }
    }

    fn multisampling(&mut self, state: &vk::PipelineMultisampleStateCreateInfo) {
        if !self.is_dynamic(&[Dynamic::SAMPLE_MASK_EXT]) {
            // SAFETY: a mask that is not dynamic is null or valid.
            self.add([Setting::SampleMask(
                unsafe { state.sample_mask_unchecked() }.first().copied().unwrap_or(u32::MAX),
            )]);
        }
        self.add([
            Setting::Samples(translate::samples(state.rasterization_samples.0)),
            Setting::AlphaToCoverage(is_set(state.alpha_to_coverage_enable)),
            Setting::AlphaToOne(is_set(state.alpha_to_one_enable)),
        ]);
        self.sample_shading(state);
    }

    fn sample_shading(&mut self, state: &vk::PipelineMultisampleStateCreateInfo) {
        if is_set(state.sample_shading_enable) {
            self.description.min_sample_shading = state.min_sample_shading;
        }
    }

    fn tests(&mut self, state: &vk::PipelineDepthStencilStateCreateInfo) {
        self.add([
            Setting::TestsDepth(is_set(state.depth_test_enable)),
            Setting::WritesDepth(is_set(state.depth_write_enable)),
            Setting::DepthComparison(translate::comparison(state.depth_compare_op)),
            Setting::TestsBounds(is_set(state.depth_bounds_test_enable)),
            Setting::DepthBounds([state.min_depth_bounds, state.max_depth_bounds]),
            Setting::TestsStencil(is_set(state.stencil_test_enable)),
        ]);
        for (index, face) in (0..).zip([state.back, state.front]) {
            self.add([
                Setting::StencilFace(
                    index,
                    translate::stencil_face([face.fail_op, face.pass_op, face.depth_fail_op], face.compare_op),
                ),
                Setting::StencilCompareMask(index, face.compare_mask),
                Setting::StencilWriteMask(index, face.write_mask),
                Setting::StencilReference(index, face.reference),
            ]);
        }
    }

    fn blending(&mut self, state: &vk::PipelineColorBlendStateCreateInfo) {
        let enables = state
            .find::<vk::PipelineColorWriteCreateInfoEXT>()
            .filter(|_| !self.is_dynamic(&[Dynamic::COLOR_WRITE_ENABLE_EXT]));
        self.add([
            Setting::HasLogicOp(is_set(state.logic_op_enable)),
            Setting::LogicOp(translate::logic_op(state.logic_op)),
            Setting::BlendConstants(state.blend_constants),
            Setting::MutedColors(enables.map_or(0, |enables| translate::muted_colors(enables.color_write_enables()))),
        ]);
        let parts = [Dynamic::COLOR_BLEND_ENABLE_EXT, Dynamic::COLOR_BLEND_EQUATION_EXT, Dynamic::COLOR_WRITE_MASK_EXT];
        if parts.iter().all(|part| self.dynamic.contains(part)) {
            return;
        }
        for (index, target) in (0..u8::MAX).zip(state.attachments()) {
            let color = translate::equation(
                target.src_color_blend_factor,
                target.dst_color_blend_factor,
                target.color_blend_op,
            );
            let alpha = translate::equation(
                target.src_alpha_blend_factor,
                target.dst_alpha_blend_factor,
                target.alpha_blend_op,
            );
            self.add([
                Setting::Blends(index, is_set(target.blend_enable)),
                Setting::Equations(index, [color, alpha]),
                Setting::WriteMask(index, target.color_write_mask),
            ]);
        }
    }
}

/// The four parts of a pipeline. Each is read only if the create info defines it, and it is not ignored.
impl Reader<'_> {
    fn shaders(&mut self, wanted: vk::ShaderStageFlags) -> Result<()> {
        // SAFETY: the stages count for both parts that have shaders.
        for stage in unsafe { self.info.stages_unchecked() } {
            if !vk::ShaderStageFlags::ALL_GRAPHICS.contains(stage.stage) {
                return Err(invalid(format!("the stage {:?} is not supported", stage.stage)));
            }
            if wanted.contains(stage.stage) {
                self.description.shaders.push((stage.stage, recipe_of(stage, Vec::new())?));
            }
        }
        Ok(())
    }

    fn before_rasterisation(&mut self) -> Result<()> {
        self.shaders(vk::ShaderStageFlags(vk::ShaderStageFlags::ALL_GRAPHICS.0 & !vk::ShaderStageFlags::FRAGMENT.0))?;
        let info = self.info;
        if self.description.shaders.iter().any(|(stage, _)| *stage == vk::ShaderStageFlags::TESSELLATION_CONTROL) {
            // SAFETY: it is ignored only without tessellation shaders.
            let state = unsafe { info.tessellation_state_unchecked() }.copied().unwrap_or_default();
            let origin =
                state.find::<vk::PipelineTessellationDomainOriginStateCreateInfo>().map(|given| given.domain_origin);
            self.add([
                Setting::PatchVertices(state.patch_control_points),
                Setting::OriginIsLowerLeft(origin == Some(vk::TessellationDomainOrigin::LOWER_LEFT)),
            ]);
        }
        // SAFETY: this part has that state, or a null pointer.
        let state = unsafe { info.rasterization_state_unchecked() }.copied().unwrap_or_default();
        self.rasterisation(&state);
        self.description.never_rasterises =
            is_set(state.rasterizer_discard_enable) && !self.is_dynamic(&[Dynamic::RASTERIZER_DISCARD_ENABLE]);
        if !self.description.never_rasterises {
            // SAFETY: it is ignored only where nothing is rasterised.
            self.viewports(unsafe { info.viewport_state_unchecked() });
        }
        Ok(())
    }

    fn fragment_shading(&mut self, knows_formats: bool) -> Result<()> {
        self.shaders(vk::ShaderStageFlags::FRAGMENT)?;
        let has_tests = !knows_formats || attachment_formats(self.info)?.1 != [vk::Format::UNDEFINED; 2];
        // SAFETY: the tests are ignored only where the pass is known to have no attachment for them.
        let (tests, sampling) = unsafe {
            (
                has_tests.then(|| self.info.depth_stencil_state_unchecked()).flatten(),
                self.info.multisample_state_unchecked(),
            )
        };
        self.tests(&tests.copied().unwrap_or_default());
        sampling.inspect(|state| self.sample_shading(state));
        Ok(())
    }

    fn fragment_output(&mut self) -> Result<()> {
        let (info, (colours, [depth, stencil])) = (self.info, attachment_formats(self.info)?);
        let has_colours = colours.iter().any(|&format| format != vk::Format::UNDEFINED || info.render_pass.word() == 0);
        // SAFETY: blending is ignored only where the pass has no colour attachment.
        let (blending, sampling) = unsafe {
            (has_colours.then(|| info.color_blend_state_unchecked()).flatten(), info.multisample_state_unchecked())
        };
        self.multisampling(&sampling.copied().unwrap_or_default());
        self.blending(&blending.copied().unwrap_or_default());
        let locations = info.find::<vk::RenderingAttachmentLocationInfo>().filter(|_| info.render_pass.word() == 0);
        // SAFETY: the array is null, or has its count.
        let locations = locations
            .map(|given| unsafe { given.color_attachment_locations_unchecked() })
            .filter(|all| !all.is_empty());
        let location =
            |all: &[u32], index: usize| all.get(index).map_or(u8::MAX, |&location| location.min(u8::MAX.into()) as u8);
        self.add([Setting::Locations(locations.map(|all| std::array::from_fn(|index| location(all, index))))]);
        self.description.formats = Formats {
            colors: std::array::from_fn(|index| format::texel(*colours.get(index)?, Aspect::COLOR)),
            depth: format::texel(depth, Aspect::DEPTH),
            has_stencil: stencil != vk::Format::UNDEFINED,
            samples: None,
        };
        Ok(())
    }
}

impl Description {
    fn link(&mut self, library: &Self) {
        self.settings.extend_from_slice(&library.settings);
        self.shaders.extend_from_slice(&library.shaders);
        self.layouts.extend_from_slice(&library.layouts);
        self.min_sample_shading = self.min_sample_shading.max(library.min_sample_shading);
        self.never_rasterises |= library.never_rasterises;
        self.parts |= library.parts;
        if library.parts.contains(Parts::FRAGMENT_OUTPUT_INTERFACE) {
            self.formats = library.formats;
        }
    }

    pub fn new(info: &vk::GraphicsPipelineCreateInfo, is_library: bool) -> Result<Self> {
        let libraries = info.find::<vk::PipelineLibraryCreateInfoKHR>().map_or(&[][..], |list| list.libraries());
        let shading = Parts::PRE_RASTERIZATION_SHADERS | Parts::FRAGMENT_SHADER;
        let parts = match info.find::<vk::GraphicsPipelineLibraryCreateInfoEXT>() {
            Some(given) => given.flags,
            None if is_library || !libraries.is_empty() => Parts::empty(),
            None => Parts::VERTEX_INPUT_INTERFACE | shading | Parts::FRAGMENT_OUTPUT_INTERFACE,
        };
        let layouts =
            (parts.intersects(shading) || !is_library).then(|| PipelineLayout::try_of(&info.layout).cloned()).flatten();
        let dynamic = info.dynamic_state().map_or(&[][..], |state| state.dynamic_states());
        let mut reader = Reader {
            info,
            dynamic,
            description: Self { parts, layouts: layouts.into_iter().collect(), ..Self::default() },
        };
        for library in libraries {
            let Pipeline::Library(library) = &**Pipeline::of(library) else {
                return Err(invalid("a pipeline to link is no library"));
            };
            reader.description.link(library);
        }
        if parts.contains(Parts::VERTEX_INPUT_INTERFACE) {
            reader.vertex_input();
        }
        if parts.contains(Parts::PRE_RASTERIZATION_SHADERS) {
            reader.before_rasterisation()?;
        }
        if parts.contains(Parts::FRAGMENT_SHADER) && !reader.description.never_rasterises {
            reader
                .fragment_shading(parts.contains(Parts::FRAGMENT_OUTPUT_INTERFACE) || info.render_pass.word() != 0)?;
        }
        if parts.contains(Parts::FRAGMENT_OUTPUT_INTERFACE) && !reader.description.never_rasterises {
            reader.fragment_output()?;
        }
        Ok(reader.description)
    }
}
