//! Turns the graphics state into the code and the records that draws run with.

use std::sync::Arc;

use smallvec::SmallVec;
use tachylite_runtime::vk;
use tachylite_shader::CompileError;
use tachylite_shader::graphics::records::{
    CullRules, DepthBias, DrawRecord, SUBPIXELS, StencilValues, TileJob, Viewport,
};
use tachylite_shader::graphics::state::{OwnTests, Samples};
use tachylite_shader::graphics::{Routine, VertexProgram};
use tachylite_shader::texel::Numeric;

use super::Rect;
use super::pass::Pass;
use crate::device::Shared;
use crate::graphics::keys::PixelPlan;
use crate::graphics::state::{GraphicsState, PolygonMode};
use crate::graphics::topology::{Provoking, Topology};
use crate::physical::limits::{LINE_WIDTHS, VIEWPORTS};
use crate::pipeline::GraphicsPipeline;

/// A viewport with its scissor.
pub struct Window {
    pub viewport: Viewport,
    /// For triangles, which must also stay within the viewport.
    pub rules: CullRules,
    pub scissor: Rect,
}

/// What happens to the primitives of a draw once they are set up.
pub struct Pixels {
    pub plan: PixelPlan,
    pub raster: Routine<TileJob>,
    pub fragment: Option<Routine<TileJob>>,
    pub own_tests: OwnTests,
    pub has_shader: bool,
}

pub struct DrawState {
    pub pipeline: vk::Pipeline,
    pub vertex: Arc<VertexProgram>,
    pub topology: Topology,
    pub provoking: Provoking,
    pub polygon_mode: PolygonMode,
    pub line_width: f32,
    pub record: DrawRecord,
    /// Just the first, unless a shader picks one.
    pub windows: SmallVec<[Window; 1]>,
    /// None where no sample can be covered.
    pub pixels: Option<Pixels>,
}

fn window(state: &GraphicsState, pass: &Pass, samples: Samples, index: usize) -> Window {
    let vk::Viewport { x, y, width, height, min_depth, max_depth } = state.viewports[index];
    let (subpixels, depth) = (SUBPIXELS as f32, max_depth - min_depth);
    let (depth_scale, depth_offset) =
        if state.depth_from_minus_one { (depth / 2.0, (min_depth + max_depth) / 2.0) } else { (depth, min_depth) };
    let viewport = Viewport {
        scale: [width / 2.0 * subpixels, height / 2.0 * subpixels, depth_scale],
        offset: [(x + width / 2.0) * subpixels, (y + height / 2.0) * subpixels, depth_offset],
        depth_range: if state.clamps_depth { [min_depth.min(max_depth), min_depth.max(max_depth)] } else { [0.0, 1.0] },
    };
    let scissor = Rect::of(state.scissors[index]).within(pass.area);
    let next_centre = |edge: f32| (edge - 0.5).ceil() as u32;
    let inside = Rect {
        start: [x.min(x + width), y.min(y + height)].map(next_centre),
        end: [x.max(x + width), y.max(y + height)].map(next_centre),
    };
    let places = || samples.positions().iter().flatten().map(|&sixteenths| sixteenths as i32 * SUBPIXELS / 16);
    let [constant, clamp, slope] = state.depth_bias;
    let fixed_point = pass.formats.depth.filter(|format| format.numeric == Numeric::Unorm);
    let unit = fixed_point.map_or(0.0, |format| ((1_u64 << format.channels[0].bits) as f32 - 1.0).recip());
    let rules = CullRules {
        scissor: scissor.within(inside).bounds(),
        sample_reach: [places().min(), places().max()].map(Option::unwrap_or_default),
        front_sign: if state.front_face == vk::FrontFace::CLOCKWISE { 1.0 } else { -1.0 },
        culls: [vk::CullModeFlags::BACK, vk::CullModeFlags::FRONT].map(|face| state.cull_mode.contains(face).into()),
        has_bias: (state.has_depth_bias && pass.formats.depth.is_some()).into(),
        bias: DepthBias { constant, slope, clamp, unit },
    };
    Window { viewport, rules, scissor }
}

fn record(state: &GraphicsState) -> DrawRecord {
    let near = if state.depth_from_minus_one { -1.0 } else { 0.0 };
    let clips_depth = state.clips_depth.unwrap_or(!state.clamps_depth);
    DrawRecord {
        depth_clip: if clips_depth { [near, 1.0] } else { [f32::NEG_INFINITY, f32::INFINITY] },
        stencil: [0, 1].map(|face| StencilValues {
            compare_mask: state.stencil_compare_masks[face],
            write_mask: state.stencil_write_masks[face],
            reference: state.stencil_references[face],
        }),
        depth_bounds: state.depth_bounds,
        blend_constants: state.blend_constants,
        sample_mask: state.sample_mask,
    }
}

impl DrawState {
    /// Compiles what has not been needed before.
    pub fn new(
        device: &Shared,
        (pipeline, handle): (&GraphicsPipeline, vk::Pipeline),
        state: &GraphicsState,
        pass: &Pass,
    ) -> Result<Self, CompileError> {
        let (shaders, samples) = (&pipeline.shaders, pass.formats.samples.unwrap_or(state.samples));
        let vertex = shaders.vertex(&device.compiler, state.vertex_key())?;
        let is_drawn = !state.discards && state.sample_mask & ((1 << samples.count()) - 1) != 0;
        let pixels = || {
            let traits = shaders.linkage.fragment;
            let plan = state.pixel_plan(&pass.formats, traits, pipeline.min_sample_shading);
            Ok(Pixels {
                raster: device.fixed_functions.raster(plan.raster)?,
                fragment: plan.fragment.map(|key| shaders.fragment(&device.compiler, key)).transpose()?.flatten(),
                own_tests: plan.fragment.map_or(OwnTests::None, |key| key.tests),
                has_shader: traits.is_some(),

                plan,
            })
        };
        let viewports = if vertex.layout.viewport.is_some() { VIEWPORTS } else { 1 };
        Ok(Self {
            pipeline: handle,
            topology: state.topology,
            provoking: state.provoking,
            polygon_mode: state.polygon_mode,
            line_width: state.line_width.max(LINE_WIDTHS[0]).min(LINE_WIDTHS[1]),
            record: record(state),
            windows: (0..viewports).map(|index| window(state, pass, samples, index)).collect(),
            pixels: is_drawn.then(pixels).transpose()?,
            vertex,
        })
    }
}
