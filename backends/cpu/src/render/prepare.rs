//! Turns the graphics state into the code and the records that draws run with.

use std::sync::Arc;

use smallvec::SmallVec;
use tachylite_runtime::vk;
use tachylite_shader::graphics::records::{
    CullRules, DepthBias, DrawRecord, SUBPIXELS, StencilValues, TileJob, Viewport,
};
use tachylite_shader::graphics::state::{OwnTests, Samples, Shape};
use tachylite_shader::graphics::{GeometryStages, Routine};
use tachylite_shader::texel::Numeric;

use super::pass::Pass;
use super::{Fault, Rect};
use crate::device::Shared;
use crate::graphics::keys::{Lines, PixelPlan};
use crate::graphics::state::{GraphicsState, LineMode, PolygonMode};
use crate::graphics::topology::{Provoking, Topology};
use crate::physical::limits::{LINE_WIDTHS, VIEWPORTS};
use crate::pipeline::GraphicsPipeline;

/// A viewport with its scissor.
pub struct Window {
    pub viewport: Viewport,
    pub rules: CullRules,
}

/// What happens to the primitives of a draw once they are set up.
pub struct Pixels {
    pub plan: PixelPlan,
    pub raster: Routine<TileJob>,
    pub fragment: Option<Routine<TileJob>>,
    pub own_tests: OwnTests,
    pub has_shader: bool,
    pub reads_attachments: bool,
}

pub struct DrawState {
    pub pipeline: vk::Pipeline,
    pub stages: Arc<GeometryStages>,
    /// The primitives that reach the rasteriser, and whether they come in strips.
    pub shape: Shape,
    pub has_strips: bool,
    pub origin_is_lower_left: bool,
    /// The one that is rasterised.
    pub stream: u32,
    pub provoking: Provoking,
    pub polygon_mode: PolygonMode,
    pub lines: Lines,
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
    // Two steps, the most that Vulkan allows: rounding in floats could swallow one.
    let unit = fixed_point.map_or(0.0, |format| 2.0 / (1_u64 << format.channels[0].bits) as f32);
    let rules = CullRules {
        scissor: scissor.within(inside).bounds(),
        sample_reach: [places().min(), places().max()].map(Option::unwrap_or_default),
        front_sign: if state.front_face == vk::FrontFace::CLOCKWISE { 1.0 } else { -1.0 },
        culls: [vk::CullModeFlags::BACK, vk::CullModeFlags::FRONT].map(|face| state.cull_mode.contains(face).into()),
        has_bias: (state.has_depth_bias && pass.formats.depth.is_some()).into(),
        bias: DepthBias { constant, slope, clamp, unit },
    };
    Window { viewport, rules }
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
        line_width: state.line_width.clamp(LINE_WIDTHS[0], LINE_WIDTHS[1]),
        stipple_factor: state.stipple.0.max(1) as f32,
        stipple_pattern: state.stipple.1.into(),
    }
}

impl DrawState {
    /// Compiles what has not been needed before.
    pub fn new(
        device: &Shared,
        (pipeline, handle): (&GraphicsPipeline, vk::Pipeline),
        state: &GraphicsState,
        pass: &Pass,
    ) -> Result<Self, Fault> {
        let (shaders, samples) = (&pipeline.shaders, pass.formats.samples.unwrap_or(state.samples));
        let (stages, topology, lines) = (
            shaders.geometry(&device.compiler, state.vertex_key(shaders))?,
            state.input_topology(),
            state.lines(shaders),
        );
        let given = stages.tessellation.as_ref().map_or(topology.vertices(), |stage| stage.subdivision.shape() as u32);
        if matches!(topology, Topology::Patches(_)) != stages.tessellation.is_some()
            || stages.geometry.as_ref().is_some_and(|(_, modes)| modes.input_vertices != given)
        {
            return Err(format!("the shaders do not take primitives of the topology {topology:?}").into());
        }
        // Lines that are not rectangular cover all samples of a pixel whose centre they cover.
        let covering = if lines.mode == LineMode::Rectangular { samples } else { Samples::One };
        let is_drawn = !state.discards && state.sample_mask & ((1 << samples.count()) - 1) != 0;
        let pixels = || -> Result<_, Fault> {
            let traits = shaders.linkage.fragment;
            let plan = state.pixel_plan(&pass.formats, shaders, pipeline.min_sample_shading);
            Ok(Pixels {
                raster: device.fixed_functions.raster(plan.raster)?,
                fragment: plan.fragment.map(|key| shaders.fragment(&device.compiler, key)).transpose()?,
                own_tests: plan.fragment.map_or(OwnTests::None, |key| key.tests),
                has_shader: traits.is_some(),
                reads_attachments: traits.is_some_and(|traits| traits.reads_attachments),

                plan,
            })
        };
        let viewports = if stages.layout().viewport.is_some() { VIEWPORTS } else { 1 };
        Ok(Self {
            pipeline: handle,
            shape: state.shape(shaders),
            has_strips: stages.geometry.is_some()
                || matches!(topology, Topology::LineStrip | Topology::LineStripWithAdjacency),
            origin_is_lower_left: state.origin_is_lower_left,
            stream: state.stream,
            provoking: state.provoking,
            polygon_mode: state.polygon_mode,
            lines,
            record: record(state),
            windows: (0..viewports).map(|index| window(state, pass, covering, index)).collect(),
            pixels: is_drawn.then(pixels).transpose()?,
            stages,
        })
    }
}
