//! Which code a state calls for, and in particular where the depth and stencil tests run.

use tachylite_runtime::vk::ColorComponentFlags as Component;
use tachylite_shader::graphics::FragmentTraits;
use tachylite_shader::graphics::state::{ColorTarget, DepthTest, FragmentKey, MAX_COLOR_TARGETS, Merge, OwnTests};
use tachylite_shader::graphics::state::{MAX_PATCH_VERTICES, RasterKey, Readable, Samples, Shape, Tests, VertexKey};
use tachylite_shader::texel::{Comparison, Numeric, TexelFormat};

use super::state::{GraphicsState, LineMode, PolygonMode};
use super::topology::Topology;
use crate::pipeline::Shaders;

/// The attachments of a pass.
#[derive(Clone, Copy, Debug, Default)]
pub struct Formats {
    pub colors: [Option<TexelFormat>; MAX_COLOR_TARGETS],
    pub depth: Option<TexelFormat>,
    pub has_stencil: bool,
    /// Unless there is no attachment.
    pub samples: Option<Samples>,
}

/// The default where no lines are drawn.
#[derive(Clone, Copy, Debug, Default)]
pub struct Lines {
    pub mode: LineMode,
    pub stipples: bool,
}

/// How the fragments of a draw are made and shaded.
#[derive(Clone, Copy, Debug)]
pub struct PixelPlan {
    pub raster: RasterKey,
    /// None where the shader would change nothing.
    pub fragment: Option<FragmentKey>,
    /// All tests, wherever they run.
    pub tests: Tests,
    /// Its fragments leave nothing of the colours under them.
    pub occludes: bool,
    /// Its fragments need no shading where a later one occludes them.
    pub may_be_hidden: bool,
    /// Its shader reads the tile, so nothing before it may be hidden by what comes after.
    pub reads_tile: bool,
    pub orders_pixels: bool,
}

impl PixelPlan {
    /// Whether depth is tested early, but written only after the shader.
    pub fn has_foretaste(&self) -> bool {
        self.tests.writes_depth() && self.raster.tests.depth.is_some_and(|depth| !depth.writes)
    }
}

impl GraphicsState {
    pub fn input_topology(&self) -> Topology {
        match self.topology {
            Topology::Patches(_) => Topology::Patches(self.patch_vertices.clamp(1, MAX_PATCH_VERTICES) as u8),
            other => other,
        }
    }

    /// The primitives that reach the rasteriser.
    pub fn shape(&self, shaders: &Shaders) -> Shape {
        shaders.shape.unwrap_or(self.topology.shape())
    }

    /// What they are drawn as.
    fn drawn_shape(&self, shaders: &Shaders) -> Shape {
        match (self.shape(shaders), self.polygon_mode) {
            (Shape::Triangle, PolygonMode::Line) => Shape::Line,
            (Shape::Triangle, PolygonMode::Point) => Shape::Point,
            (shape, _) => shape,
        }
    }

    pub fn lines(&self, shaders: &Shaders) -> Lines {
        let lines = Lines { mode: self.line_mode, stipples: self.stipples };
        if self.drawn_shape(shaders) == Shape::Line { lines } else { Lines::default() }
    }

    pub fn vertex_key(&self, shaders: &Shaders) -> VertexKey {
        VertexKey {
            attributes: self.attributes.clone(),
            keeps_point_size: self.drawn_shape(shaders) == Shape::Point,
            patch_vertices: if shaders.stages.tessellation.is_some() {
                self.patch_vertices.clamp(1, MAX_PATCH_VERTICES)
            } else {
                0
            },
        }
    }

    fn tests(&self, formats: &Formats) -> Tests {
        let comparison = if self.tests_depth { self.depth_comparison } else { Comparison::Always };
        let (writes, has_bounds) = (self.tests_depth && self.writes_depth, self.tests_bounds);
        let depth = formats.depth.filter(|_| comparison != Comparison::Always || writes || has_bounds);
        Tests {
            depth: depth.map(|format| DepthTest { format, comparison, writes, has_bounds }),
            stencil: (self.tests_stencil && formats.has_stencil).then_some(self.stencil_faces),
        }
    }

    fn target(&self, index: usize, format: TexelFormat, written_locations: u32) -> Option<ColorTarget> {
        let writes =
            [Component::R, Component::G, Component::B, Component::A].map(|bit| self.write_masks[index].contains(bit));
        let merge = match format.numeric {
            Numeric::Sfloat | Numeric::Ufloat | Numeric::Srgb if self.has_logic_op => Merge::Replace,
            _ if self.has_logic_op => Merge::Logic(self.logic_op),
            numeric if self.blends[index] && !numeric.is_integer() => Merge::Blend(self.equations[index]),
            _ => Merge::Replace,
        };
        let location = self.locations.map_or(index as u8, |locations| locations[index]);
        let is_written = written_locations.unbounded_shr(location.into()) & 1 == 1
            && self.muted_colors >> index & 1 == 0
            && writes.contains(&true);
        is_written.then_some(ColorTarget { format, location, writes, merge })
    }

    /// `min_sample_shading` is 0 without sample shading.
    pub fn pixel_plan(&self, formats: &Formats, shaders: &Shaders, min_sample_shading: f32) -> PixelPlan {
        let (samples, tests, traits) = (
            formats.samples.unwrap_or(self.samples),
            self.tests(formats),
            shaders.linkage.fragment.unwrap_or_default(),
        );
        let lines = self.lines(shaders);
        let targets = std::array::from_fn(|index| self.target(index, formats.colors[index]?, traits.colors));
        let alpha_to_coverage = self.alpha_to_coverage && traits.colors & 1 == 1;
        let changes_coverage = traits.changes_coverage || alpha_to_coverage || lines.stipples;
        let needs_raw_coverage = traits.reads_coverage && samples != Samples::One && tests != Tests::default();
        let (early, own) = match traits {
            FragmentTraits { demands_early_tests: true, .. } if needs_raw_coverage || lines.stipples => {
                (Tests::default(), OwnTests::BeforeShader(tests))
            }
            FragmentTraits { demands_early_tests: true, .. } => (tests, OwnTests::None),
            _ if traits.changes_tests || traits.reads_tile || traits.writes_memory || needs_raw_coverage => {
                (Tests::default(), OwnTests::AfterShader(tests))
            }
            _ if !changes_coverage => (tests, OwnTests::None),
            _ if tests.writes_depth() || tests.writes_stencil() => (foretaste(tests), OwnTests::AfterShader(tests)),
            // The shader's own tests are then only there to count what is left.
            _ => (tests, OwnTests::AfterShader(Tests::default())),
        };
        let has_effect = traits.writes_memory || own != OwnTests::None || targets.iter().any(Option::is_some);
        let wants_each_sample = traits.demands_each_sample || min_sample_shading * samples.count() as f32 > 1.0;
        let fragment = has_effect.then_some(FragmentKey {
            samples,
            shades_each_sample: wants_each_sample && samples != Samples::One,
            alpha_to_coverage,
            alpha_to_one: self.alpha_to_one,
            stipples: lines.stipples,
            smooths_lines: lines.mode == LineMode::Smooth,
            tests: own,
            readable: if traits.reads_tile {
                Readable { colors: formats.colors, depth: formats.depth, has_stencil: formats.has_stencil }
            } else {
                Readable::default()
            },
            targets,
        });
        let is_overwritten =
            |index: usize| formats.colors[index].is_none() || targets[index].is_some_and(|target| target.overwrites());
        PixelPlan {
            raster: RasterKey { samples, tests: early, emits: has_effect },
            fragment,
            tests,
            reads_tile: traits.reads_tile,
            orders_pixels: traits.orders_pixels,
            occludes: own == OwnTests::None
                && !traits.reads_tile
                && !changes_coverage
                && (0..MAX_COLOR_TARGETS).all(is_overwritten),
            may_be_hidden: own == OwnTests::None && !traits.writes_memory,
        }
    }
}

/// Tests that write nothing, and drop only fragments that `tests` would drop after any number of its own writes.
fn foretaste(tests: Tests) -> Tests {
    let only_tightens = |depth: &DepthTest| !matches!(depth.comparison, Comparison::NotEqual | Comparison::Always);
    let depth = tests.depth.filter(only_tightens).map(|depth| DepthTest { writes: false, has_bounds: false, ..depth });
    if tests.writes_stencil() { Tests::default() } else { Tests { depth, ..tests } }
}
