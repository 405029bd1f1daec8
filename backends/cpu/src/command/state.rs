//! The commands that set dynamic state.

/// Defines each command from its parameters and the settings that it makes.
macro_rules! setters {
    ($($name:ident($($parameter:ident: $ty:ty),*) => $settings:expr;)*) => {$(
        fn $name(&mut self, $($parameter: $ty),*) {
            #[allow(unused_imports, reason = "not every command needs all")]
            use crate::graphics::{state::Setting::*, state::indexed, state::on_faces, translate};
            self.extend($settings.into_iter().map(Command::Set));
        }
    )*};
}

/// These methods of `CommandBufferCommands`.
macro_rules! state_commands {
    () => {
        state::setters! {
            cmd_set_primitive_topology(topology: vk::PrimitiveTopology) => [Topology(translate::topology(topology))];
            cmd_set_primitive_restart_enable(on: vk::Bool32) => [Restarts(on != 0)];
            cmd_set_patch_control_points_ext(count: u32) => [PatchVertices(count)];
            cmd_set_tessellation_domain_origin_ext(origin: vk::TessellationDomainOrigin)
                => [OriginIsLowerLeft(origin == vk::TessellationDomainOrigin::LOWER_LEFT)];
            cmd_set_rasterization_stream_ext(stream: u32) => [Stream(stream)];
            cmd_set_viewport(first: u32, all: &[vk::Viewport]) => indexed(first, all.iter().copied(), Viewport);
            cmd_set_viewport_with_count(all: &[vk::Viewport]) => indexed(0, all.iter().copied(), Viewport);
            cmd_set_scissor(first: u32, all: &[vk::Rect2D]) => indexed(first, all.iter().copied(), Scissor);
            cmd_set_scissor_with_count(all: &[vk::Rect2D]) => indexed(0, all.iter().copied(), Scissor);
            cmd_set_depth_clamp_enable_ext(on: vk::Bool32) => [ClampsDepth(on != 0)];
            cmd_set_depth_clip_enable_ext(on: vk::Bool32) => [ClipsDepth(Some(on != 0))];
            cmd_set_depth_clip_negative_one_to_one_ext(on: vk::Bool32) => [DepthFromMinusOne(on != 0)];

            cmd_set_rasterizer_discard_enable(on: vk::Bool32) => [Discards(on != 0)];
            cmd_set_provoking_vertex_mode_ext(mode: vk::ProvokingVertexModeEXT) => [Provoking(translate::provoking(mode))];
            cmd_set_polygon_mode_ext(mode: vk::PolygonMode) => [PolygonMode(translate::polygon_mode(mode))];
            cmd_set_cull_mode(mode: vk::CullModeFlags) => [CullMode(mode)];
            cmd_set_front_face(face: vk::FrontFace) => [FrontFace(face)];
            cmd_set_line_width(width: f32) => [LineWidth(width)];
            cmd_set_line_rasterization_mode_ext(mode: vk::LineRasterizationMode) => [LineMode(translate::line_mode(mode))];
            cmd_set_line_stipple_enable_ext(on: vk::Bool32) => [Stipples(on != 0)];
            cmd_set_line_stipple(factor: u32, pattern: u16) => [Stipple((factor, pattern))];
            cmd_set_depth_bias_enable(on: vk::Bool32) => [HasDepthBias(on != 0)];
            cmd_set_depth_bias(constant: f32, clamp: f32, slope: f32) => [DepthBias([constant, clamp, slope])];

            cmd_set_rasterization_samples_ext(count: vk::SampleCountFlags) => [Samples(translate::samples(count.0))];
            cmd_set_sample_mask_ext(_count: vk::SampleCountFlags, mask: Option<&[vk::SampleMask]>)
                => [SampleMask(mask.and_then(<[_]>::first).copied().unwrap_or(u32::MAX))];
            cmd_set_alpha_to_coverage_enable_ext(on: vk::Bool32) => [AlphaToCoverage(on != 0)];
            cmd_set_alpha_to_one_enable_ext(on: vk::Bool32) => [AlphaToOne(on != 0)];

            cmd_set_depth_test_enable(on: vk::Bool32) => [TestsDepth(on != 0)];
            cmd_set_depth_write_enable(on: vk::Bool32) => [WritesDepth(on != 0)];
            cmd_set_depth_compare_op(op: vk::CompareOp) => [DepthComparison(translate::comparison(op))];
            cmd_set_depth_bounds_test_enable(on: vk::Bool32) => [TestsBounds(on != 0)];
            cmd_set_depth_bounds(least: f32, greatest: f32) => [DepthBounds([least, greatest])];
            cmd_set_stencil_test_enable(on: vk::Bool32) => [TestsStencil(on != 0)];
            cmd_set_stencil_compare_mask(faces: vk::StencilFaceFlags, mask: u32) => on_faces(faces, mask, StencilCompareMask);
            cmd_set_stencil_write_mask(faces: vk::StencilFaceFlags, mask: u32) => on_faces(faces, mask, StencilWriteMask);
            cmd_set_stencil_reference(faces: vk::StencilFaceFlags, value: u32) => on_faces(faces, value, StencilReference);
            cmd_set_stencil_op(
                faces: vk::StencilFaceFlags, fail: vk::StencilOp, pass: vk::StencilOp, depth_fail: vk::StencilOp, op: vk::CompareOp
            ) => on_faces(faces, translate::stencil_face([fail, pass, depth_fail], op), StencilFace);

            cmd_set_logic_op_enable_ext(on: vk::Bool32) => [HasLogicOp(on != 0)];
            cmd_set_logic_op_ext(op: vk::LogicOp) => [LogicOp(translate::logic_op(op))];
            cmd_set_blend_constants(constants: &[f32; 4]) => [BlendConstants(*constants)];
            cmd_set_color_write_enable_ext(enables: &[vk::Bool32]) => [MutedColors(translate::muted_colors(enables))];
            cmd_set_color_blend_enable_ext(first: u32, all: &[vk::Bool32]) => indexed(first, all.iter().map(|&on| on != 0), Blends);
            cmd_set_color_write_mask_ext(first: u32, all: &[vk::ColorComponentFlags]) => indexed(first, all.iter().copied(), WriteMask);
            cmd_set_color_blend_equation_ext(first: u32, all: &[vk::ColorBlendEquationEXT])
                => indexed(first, all.iter().map(translate::equations), Equations);
            cmd_set_vertex_input_ext(
                bindings: &[vk::VertexInputBindingDescription2EXT], attributes: &[vk::VertexInputAttributeDescription2EXT]
            ) => translate::vertex_input(bindings, attributes);
        }

        /// The pipeline of each draw says the same.
        fn cmd_set_rendering_attachment_locations(&mut self, _: &vk::RenderingAttachmentLocationInfo) {}

        /// Input attachments are read through their descriptors.
        fn cmd_set_rendering_input_attachment_indices(&mut self, _: &vk::RenderingInputAttachmentIndexInfo) {}

        /// Any attachment may be read where a barrier has flushed it.
        fn cmd_set_attachment_feedback_loop_enable_ext(&mut self, _: vk::ImageAspectFlags) {}
    };
}

pub(super) use {setters, state_commands};
