//! From Vulkan's enums to the shader core's. A value that is not valid gives the first.

use tachylite_runtime::vk;
use tachylite_shader::graphics::state::{Attribute, BlendOp, Equation, Factor, LogicOp, Rate, Samples};
use tachylite_shader::graphics::state::{StencilFace, StencilOp, Term};
use tachylite_shader::texel::{Channel, Comparison, Numeric, TexelFormat};

use super::state::{LineMode, PolygonMode, Setting, indexed};
use super::topology::{Provoking, Topology};
use crate::format;

/// `table` is in the order of Vulkan's values.
fn pick<T: Copy + Default>(table: &[T], value: i32) -> T {
    table.get(value as usize).copied().unwrap_or_default()
}

/// The size of a patch is state of its own.
pub fn topology(topology: vk::PrimitiveTopology) -> Topology {
    use Topology::*;
    let table = [
        Points,
        Lines,
        LineStrip,
        Triangles,
        TriangleStrip,
        TriangleFan,
        LinesWithAdjacency,
        LineStripWithAdjacency,
        TrianglesWithAdjacency,
        TriangleStripWithAdjacency,
        Patches(1),
    ];
    pick(&table, topology.0)
}

pub fn polygon_mode(mode: vk::PolygonMode) -> PolygonMode {
    pick(&[PolygonMode::Fill, PolygonMode::Line, PolygonMode::Point], mode.0)
}

pub fn line_mode(mode: vk::LineRasterizationMode) -> LineMode {
    pick(&[LineMode::Rectangular, LineMode::Rectangular, LineMode::Bresenham, LineMode::Smooth], mode.0)
}

pub fn provoking(mode: vk::ProvokingVertexModeEXT) -> Provoking {
    pick(&[Provoking::First, Provoking::Last], mode.0)
}

pub fn samples(count: u32) -> Samples {
    [Samples::Four, Samples::Eight].into_iter().find(|samples| samples.count() == count).unwrap_or_default()
}

pub fn comparison(op: vk::CompareOp) -> Comparison {
    use Comparison::*;
    pick(&[Never, Less, Equal, LessOrEqual, Greater, NotEqual, GreaterOrEqual, Always], op.0)
}

/// `ops` are for a failure, a pass, and a failure of the depth test.
pub fn stencil_face(ops: [vk::StencilOp; 3], compare: vk::CompareOp) -> StencilFace {
    use StencilOp::*;
    let table = [Keep, Zero, Replace, IncrementAndClamp, DecrementAndClamp, Invert, IncrementAndWrap, DecrementAndWrap];
    let [on_fail, on_pass, on_depth_fail] = ops.map(|op| pick(&table, op.0));
    StencilFace { comparison: comparison(compare), on_fail, on_pass, on_depth_fail }
}

/// Vulkan numbers the operations by their truth tables.
pub fn logic_op(op: vk::LogicOp) -> LogicOp {
    LogicOp(op.0 as u8 & 15)
}

fn factor(factor: vk::BlendFactor) -> Factor {
    use Term::*;
    // Each term but one is followed by its complement.
    let saturated = vk::BlendFactor::SRC_ALPHA_SATURATE.0;
    let terms = [
        Zero,
        SourceColor,
        TargetColor,
        SourceAlpha,
        TargetAlpha,
        ConstantColor,
        ConstantAlpha,
        SecondColor,
        SecondAlpha,
    ];
    let index = factor.0 - i32::from(factor.0 > saturated);
    let term = if factor.0 == saturated { SaturatedAlpha } else { pick(&terms, index / 2) };
    Factor { term, is_complement: index % 2 == 1 }
}

pub fn equation(source: vk::BlendFactor, target: vk::BlendFactor, op: vk::BlendOp) -> Equation {
    use BlendOp::*;
    Equation {
        source: factor(source),
        target: factor(target),
        op: pick(&[Add, Subtract, ReverseSubtract, Min, Max], op.0),
    }
}

pub fn equations(given: &vk::ColorBlendEquationEXT) -> [Equation; 2] {
    [
        equation(given.src_color_blend_factor, given.dst_color_blend_factor, given.color_blend_op),
        equation(given.src_alpha_blend_factor, given.dst_alpha_blend_factor, given.alpha_blend_op),
    ]
}

pub fn muted_colors(enables: &[vk::Bool32]) -> u8 {
    (0..u8::BITS).zip(enables).fold(0, |muted, (index, &is_on)| muted | u8::from(is_on == vk::FALSE) << index)
}

pub fn vertex_input(
    bindings: &[vk::VertexInputBindingDescription2EXT],
    given: &[vk::VertexInputAttributeDescription2EXT],
) -> impl Iterator<Item = Setting> {
    let of_one = |&vk::VertexInputAttributeDescription2EXT { location, binding, format, offset, .. }| {
        let is_instanced = |source: &&vk::VertexInputBindingDescription2EXT| {
            source.binding == binding && source.input_rate == vk::VertexInputRate::INSTANCE
        };
        let rate = bindings.iter().find(is_instanced).map_or(Rate::Vertex, |source| Rate::Instances(source.divisor));
        attributes(vk::VertexInputAttributeDescription { location, binding, format, offset }, rate)
    };
    let strides = bindings.iter().flat_map(|binding| indexed(binding.binding, [binding.stride], Setting::Stride));
    strides.chain([Setting::Attributes(given.iter().flat_map(of_one).collect())])
}

/// What feeds each location of an attribute. Components of 64 bits reach the shader as they are, two to a location.
pub fn attributes(description: vk::VertexInputAttributeDescription, rate: Rate) -> impl Iterator<Item = Attribute> {
    let vk::VertexInputAttributeDescription { location, binding: buffer, format, offset } = description;
    let is_wide = |part: &tachylite_runtime::format::Component| part.bits == 64;
    let wide_bytes = format.info().filter(|info| info.components.iter().all(is_wide)).map_or(0, |info| info.block_size);
    let words = (0..wide_bytes).step_by(16).map(move |start| {
        let bytes = (wide_bytes - start).min(16);
        let word =
            |index: u8| if 4 * index < bytes { Channel { offset: 32 * index, bits: 32 } } else { Channel::default() };
        TexelFormat { bytes, numeric: Numeric::Uint, channels: [0, 1, 2, 3].map(word) }
    });
    let plain = format::texel(format, vk::ImageAspectFlags::COLOR).filter(|_| wide_bytes == 0);
    (0..).zip(plain.into_iter().chain(words)).map(move |(part, format)| Attribute {
        location: location.saturating_add(part),
        buffer,
        offset: offset.saturating_add(16 * part),
        format,
        rate,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blend_factors_keep_their_meaning() {
        let cases = [
            (vk::BlendFactor::ONE, Term::Zero, true),
            (vk::BlendFactor::DST_COLOR, Term::TargetColor, false),
            (vk::BlendFactor::ONE_MINUS_SRC_ALPHA, Term::SourceAlpha, true),
            (vk::BlendFactor::ONE_MINUS_CONSTANT_ALPHA, Term::ConstantAlpha, true),
            (vk::BlendFactor::SRC_ALPHA_SATURATE, Term::SaturatedAlpha, false),
            (vk::BlendFactor::SRC1_COLOR, Term::SecondColor, false),
            (vk::BlendFactor::ONE_MINUS_SRC1_ALPHA, Term::SecondAlpha, true),
        ];
        for (given, term, is_complement) in cases {
            assert_eq!(factor(given), Factor { term, is_complement }, "{given:?}");
        }
    }
}
