//! The plain state that graphics code is specialised on. What code reads as it runs is in [`records`](super::records).

use crate::texel::{Comparison, TexelFormat};
use std::sync::Arc;

pub const MAX_COLOR_TARGETS: usize = 8;
pub const MAX_VERTEX_BUFFERS: usize = 32;
/// Clip distances of a vertex, and cull distances too.
pub const MAX_DISTANCES: usize = 8;

pub const MAX_PATCH_VERTICES: u32 = 32;
pub const MAX_GEOMETRY_INVOCATIONS: u32 = 32;
/// That one invocation of a geometry shader emits.
pub const MAX_GEOMETRY_VERTICES: u32 = 1024;
pub const MAX_STREAMS: u32 = 4;
pub const MAX_CAPTURE_BUFFERS: usize = 4;

/// A kind of primitive, as its number of vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    Point = 1,
    Line = 2,
    Triangle = 3,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Domain {
    Triangle,
    Quad,
    Isolines,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Spacing {
    Equal,
    FractionalEven,
    FractionalOdd,
}

/// How patches are cut up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Subdivision {
    pub domain: Domain,
    pub spacing: Spacing,
    pub is_clockwise: bool,
    pub makes_points: bool,
}

impl Subdivision {
    pub fn shape(self) -> Shape {
        match self.domain {
            _ if self.makes_points => Shape::Point,
            Domain::Isolines => Shape::Line,
            Domain::Triangle | Domain::Quad => Shape::Triangle,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Samples {
    #[default]
    One = 1,
    Four = 4,
    Eight = 8,
}

impl Samples {
    pub fn count(self) -> u32 {
        self as u32
    }

    /// Vulkan's standard places, in sixteenths of a pixel.
    pub fn positions(self) -> &'static [[u32; 2]] {
        match self {
            Self::One => &[[8, 8]],
            Self::Four => &[[6, 2], [14, 6], [2, 10], [10, 14]],
            Self::Eight => &[[9, 5], [7, 11], [13, 9], [5, 3], [3, 13], [1, 7], [11, 15], [15, 1]],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Rate {
    Vertex,
    /// That many instances share an element. With 0, all do.
    Instances(u32),
}

/// The source of one location of a vertex shader's inputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Attribute {
    pub location: u32,
    pub buffer: u32,
    pub offset: u32,
    pub format: TexelFormat,
    pub rate: Rate,
}

/// All that the programs before the rasteriser are specialised on.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct VertexKey {
    pub attributes: Arc<[Attribute]>,
    pub keeps_point_size: bool,
    /// 0 without tessellation.
    pub patch_vertices: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum StencilOp {
    #[default]
    Keep,
    Zero,
    Replace,
    IncrementAndClamp,
    DecrementAndClamp,
    Invert,
    IncrementAndWrap,
    DecrementAndWrap,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct StencilFace {
    pub comparison: Comparison,
    pub on_fail: StencilOp,
    pub on_depth_fail: StencilOp,
    pub on_pass: StencilOp,
}

impl StencilFace {
    pub fn writes(self) -> bool {
        [self.on_fail, self.on_depth_fail, self.on_pass] != [StencilOp::Keep; 3]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DepthTest {
    pub format: TexelFormat,
    pub comparison: Comparison,
    pub writes: bool,
    pub has_bounds: bool,
}

/// The tests that are on, and have an attachment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Tests {
    pub depth: Option<DepthTest>,
    /// For back faces, and then front faces.
    pub stencil: Option<[StencilFace; 2]>,
}

impl Tests {
    pub fn writes_depth(&self) -> bool {
        self.depth.is_some_and(|depth| depth.writes)
    }

    pub fn writes_stencil(&self) -> bool {
        self.stencil.is_some_and(|faces| faces.iter().any(|face| face.writes()))
    }
}

/// All that the routine which turns triangles into fragments is specialised on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RasterKey {
    pub samples: Samples,
    pub tests: Tests,
    /// Whether there is a fragment program to take the fragments.
    pub emits: bool,
}

/// What a blend factor is made from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Term {
    #[default]
    Zero,
    SourceColor,
    SourceAlpha,
    SecondColor,
    SecondAlpha,
    TargetColor,
    TargetAlpha,
    ConstantColor,
    ConstantAlpha,
    SaturatedAlpha,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Factor {
    pub term: Term,
    /// Whether it is one minus the term.
    pub is_complement: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum BlendOp {
    #[default]
    Add,
    Subtract,
    ReverseSubtract,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Equation {
    pub source: Factor,
    pub target: Factor,
    pub op: BlendOp,
}

/// A function of two bits, as its results for a source and a target of 11, 10, 01 and 00, from bit 0 up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LogicOp(pub u8);

/// How a fragment's colour meets the one in its target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Merge {
    Replace,
    /// For the colour, and for alpha.
    Blend([Equation; 2]),
    Logic(LogicOp),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ColorTarget {
    pub format: TexelFormat,
    /// The location of the output that goes here.
    pub location: u8,
    pub writes: [bool; 4],
    pub merge: Merge,
}

impl ColorTarget {
    /// Whether nothing of the old texel is left.
    pub fn overwrites(&self) -> bool {
        let is_written = |index: usize| self.writes[index] || self.format.channels[index].bits == 0;
        self.merge == Merge::Replace && (0..4).all(is_written)
    }
}

/// Tests that the fragment program runs itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum OwnTests {
    #[default]
    None,
    BeforeShader(Tests),
    AfterShader(Tests),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Readable {
    pub colors: [Option<TexelFormat>; MAX_COLOR_TARGETS],
    pub depth: Option<TexelFormat>,
    pub has_stencil: bool,
}

/// All that a fragment program is specialised on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct FragmentKey {
    pub samples: Samples,
    pub shades_each_sample: bool,
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    pub stipples: bool,
    pub smooths_lines: bool,
    pub tests: OwnTests,
    /// Only for a shader that reads the tile.
    pub readable: Readable,
    pub targets: [Option<ColorTarget>; MAX_COLOR_TARGETS],
}

/// How the samples of a pixel become one value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ResolveMode {
    Average,
    Min,
    Max,
}
