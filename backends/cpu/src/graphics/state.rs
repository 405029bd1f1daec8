//! Every piece of state that can be dynamic. Binding a pipeline applies its static ones as if commands had set them.

use std::sync::Arc;

use tachylite_runtime::vk::{self, DynamicState as Dynamic};
use tachylite_shader::graphics::state::{Attribute, Equation, LogicOp, Samples, StencilFace};
use tachylite_shader::graphics::state::{MAX_COLOR_TARGETS, MAX_VERTEX_BUFFERS};
use tachylite_shader::texel::Comparison;

use super::topology::{Provoking, Topology};
use crate::physical::limits::VIEWPORTS;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PolygonMode {
    #[default]
    Fill,
    Line,
    Point,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LineMode {
    #[default]
    Rectangular,
    Bresenham,
    Smooth,
}

/// Back faces have index 0, and front faces 1.
const FACES: usize = 2;

macro_rules! settings {
    (
        { $($(#[$doc:meta])* $single:ident $field:ident: $ty:ty $(= $dynamic:ident)?,)* }
        { $($(#[$array_doc:meta])* $indexed:ident $array:ident: [$element:ty; $count:expr] = $($array_dynamic:ident)|+,)* }
    ) => {
        #[derive(Clone, Default)]
        pub struct GraphicsState {
            $($(#[$doc])* pub $field: $ty,)*
            $($(#[$array_doc])* pub $array: [$element; $count],)*
        }

        #[derive(Clone)]
        pub enum Setting {
            $($single($ty),)*
            $($indexed(u8, $element),)*
        }

        impl Setting {
            /// The dynamic states that take this out of a pipeline's hands.
            pub fn dynamic_states(&self) -> &'static [Dynamic] {
                match self {
                    $(Self::$single(_) => &[$(Dynamic::$dynamic)?],)*
                    $(Self::$indexed(..) => &[$(Dynamic::$array_dynamic),+],)*
                }
            }
        }

        impl GraphicsState {
            /// An index beyond the device's limits changes nothing.
            #[inline]
            pub fn apply(&mut self, setting: &Setting) {
                match setting {
                    $(Setting::$single(value) => self.$field.clone_from(value),)*
                    $(Setting::$indexed(index, value) => {
                        self.$array.get_mut(usize::from(*index)).into_iter().for_each(|place| *place = *value)
                    })*
                }
            }
        }
    };
}

settings! {
    {
        Attributes attributes: Arc<[Attribute]> = VERTEX_INPUT_EXT,
        Topology topology: Topology = PRIMITIVE_TOPOLOGY,
        PatchVertices patch_vertices: u32 = PATCH_CONTROL_POINTS_EXT,
        OriginIsLowerLeft origin_is_lower_left: bool = TESSELLATION_DOMAIN_ORIGIN_EXT,
        Stream stream: u32 = RASTERIZATION_STREAM_EXT,
        Restarts restarts: bool = PRIMITIVE_RESTART_ENABLE,
        Provoking provoking: Provoking = PROVOKING_VERTEX_MODE_EXT,
        Discards discards: bool = RASTERIZER_DISCARD_ENABLE,
        ClampsDepth clamps_depth: bool = DEPTH_CLAMP_ENABLE_EXT,
        /// Without a word on it, depth is clipped unless it is clamped.
        ClipsDepth clips_depth: Option<bool> = DEPTH_CLIP_ENABLE_EXT,
        DepthFromMinusOne depth_from_minus_one: bool = DEPTH_CLIP_NEGATIVE_ONE_TO_ONE_EXT,
        PolygonMode polygon_mode: PolygonMode = POLYGON_MODE_EXT,
        CullMode cull_mode: vk::CullModeFlags = CULL_MODE,
        FrontFace front_face: vk::FrontFace = FRONT_FACE,
        LineWidth line_width: f32 = LINE_WIDTH,
        LineMode line_mode: LineMode = LINE_RASTERIZATION_MODE_EXT,
        Stipples stipples: bool = LINE_STIPPLE_ENABLE_EXT,
        /// The factor, and the pattern.
        Stipple stipple: (u32, u16) = LINE_STIPPLE,
        HasDepthBias has_depth_bias: bool = DEPTH_BIAS_ENABLE,
        /// The constant factor, the clamp and the slope factor.
        DepthBias depth_bias: [f32; 3] = DEPTH_BIAS,
        Samples samples: Samples = RASTERIZATION_SAMPLES_EXT,
        SampleMask sample_mask: u32 = SAMPLE_MASK_EXT,
        AlphaToCoverage alpha_to_coverage: bool = ALPHA_TO_COVERAGE_ENABLE_EXT,
        AlphaToOne alpha_to_one: bool = ALPHA_TO_ONE_ENABLE_EXT,
        TestsDepth tests_depth: bool = DEPTH_TEST_ENABLE,
        WritesDepth writes_depth: bool = DEPTH_WRITE_ENABLE,
        DepthComparison depth_comparison: Comparison = DEPTH_COMPARE_OP,
        TestsBounds tests_bounds: bool = DEPTH_BOUNDS_TEST_ENABLE,
        DepthBounds depth_bounds: [f32; 2] = DEPTH_BOUNDS,
        TestsStencil tests_stencil: bool = STENCIL_TEST_ENABLE,
        HasLogicOp has_logic_op: bool = LOGIC_OP_ENABLE_EXT,
        LogicOp logic_op: LogicOp = LOGIC_OP_EXT,
        BlendConstants blend_constants: [f32; 4] = BLEND_CONSTANTS,
        /// The location of the output that goes to each colour attachment, where that is not its index. A pipeline's
        /// must agree with the command buffer's, so it is never dynamic.
        Locations locations: Option<[u8; MAX_COLOR_TARGETS]>,
        /// One bit for each colour attachment that is not written at all.
        MutedColors muted_colors: u8 = COLOR_WRITE_ENABLE_EXT,
    }
    {
        Stride strides: [u32; MAX_VERTEX_BUFFERS] = VERTEX_INPUT_BINDING_STRIDE | VERTEX_INPUT_EXT,
        Viewport viewports: [vk::Viewport; VIEWPORTS] = VIEWPORT | VIEWPORT_WITH_COUNT,
        Scissor scissors: [vk::Rect2D; VIEWPORTS] = SCISSOR | SCISSOR_WITH_COUNT,
        StencilFace stencil_faces: [StencilFace; FACES] = STENCIL_OP,
        StencilCompareMask stencil_compare_masks: [u32; FACES] = STENCIL_COMPARE_MASK,
        StencilWriteMask stencil_write_masks: [u32; FACES] = STENCIL_WRITE_MASK,
        StencilReference stencil_references: [u32; FACES] = STENCIL_REFERENCE,
        Blends blends: [bool; MAX_COLOR_TARGETS] = COLOR_BLEND_ENABLE_EXT,
        Equations equations: [[Equation; 2]; MAX_COLOR_TARGETS] = COLOR_BLEND_EQUATION_EXT,
        WriteMask write_masks: [vk::ColorComponentFlags; MAX_COLOR_TARGETS] = COLOR_WRITE_MASK_EXT,
    }
}

/// One setting for each of `values`, from an index on.
pub fn indexed<T>(
    first: u32,
    values: impl IntoIterator<Item = T>,
    setting: fn(u8, T) -> Setting,
) -> impl Iterator<Item = Setting> {
    (first.min(u8::MAX.into()) as u8..u8::MAX).zip(values).map(move |(index, value)| setting(index, value))
}

/// One setting for each face of a mask.
pub fn on_faces<T: Copy>(
    faces: vk::StencilFaceFlags,
    value: T,
    setting: fn(u8, T) -> Setting,
) -> impl Iterator<Item = Setting> {
    let all = (0..).zip([vk::StencilFaceFlags::BACK, vk::StencilFaceFlags::FRONT]);
    all.filter(move |&(_, face)| faces.contains(face)).map(move |(index, _)| setting(index, value))
}
