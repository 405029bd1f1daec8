//! Which code a state calls for, and in particular where the depth and stencil tests run.

use tachylite_runtime::vk::ColorComponentFlags as Component;
use tachylite_shader::graphics::FragmentTraits;
use tachylite_shader::graphics::state::{ColorTarget, DepthTest, FragmentKey, MAX_COLOR_TARGETS, Merge, OwnTests};
use tachylite_shader::graphics::state::{RasterKey, Samples, Tests, VertexKey};
use tachylite_shader::texel::{Comparison, Numeric, TexelFormat};

use super::state::{GraphicsState, PolygonMode};
use super::topology::Shape;

/// The attachments of a pass.
#[derive(Clone, Copy, Debug, Default)]
pub struct Formats {
    pub colors: [Option<TexelFormat>; MAX_COLOR_TARGETS],
    pub depth: Option<TexelFormat>,
    pub has_stencil: bool,
    /// Unless there is no attachment.
    pub samples: Option<Samples>,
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
}

impl GraphicsState {
    pub fn vertex_key(&self) -> VertexKey {
        let keeps_point_size = self.topology.shape() == Shape::Point || self.polygon_mode == PolygonMode::Point;
        VertexKey { attributes: self.attributes.clone(), keeps_point_size }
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
        let is_written =
            written_locations >> index & 1 == 1 && self.muted_colors >> index & 1 == 0 && writes.contains(&true);
        is_written.then_some(ColorTarget { format, location: index as u8, writes, merge })
    }

    /// `min_sample_shading` is 0 without sample shading.
    pub fn pixel_plan(&self, formats: &Formats, shader: Option<FragmentTraits>, min_sample_shading: f32) -> PixelPlan {
        let (samples, tests, traits) =
            (formats.samples.unwrap_or(self.samples), self.tests(formats), shader.unwrap_or_default());
        let targets = std::array::from_fn(|index| self.target(index, formats.colors[index]?, traits.colors));
        let alpha_to_coverage = self.alpha_to_coverage && traits.colors & 1 == 1;
        let changes_coverage = traits.changes_coverage || alpha_to_coverage;
        let needs_raw_coverage = traits.reads_coverage && samples != Samples::One && tests != Tests::default();
        let (early, own) = match traits {
            FragmentTraits { demands_early_tests: true, .. } if needs_raw_coverage => {
                (Tests::default(), OwnTests::BeforeShader(tests))
            }
            FragmentTraits { demands_early_tests: true, .. } => (tests, OwnTests::None),
            _ if traits.changes_tests || traits.writes_memory || needs_raw_coverage => {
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
            tests: own,
            targets,
        });
        let is_overwritten =
            |index: usize| formats.colors[index].is_none() || targets[index].is_some_and(|target| target.overwrites());
        PixelPlan {
            raster: RasterKey { samples, tests: early, emits: has_effect },
            fragment,
            tests,
            occludes: own == OwnTests::None && !changes_coverage && (0..MAX_COLOR_TARGETS).all(is_overwritten),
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
