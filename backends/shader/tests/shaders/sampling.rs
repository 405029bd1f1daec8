//! Sampling, on images whose texels tell where they are.

use super::{compile, glsl, run_with_image};
use tachylite_shader::abi::{ImageDescriptor, ImageRecord, LevelRecord, SamplerRecord, SamplerValues, Span};
use tachylite_shader::texel::*;

const LINEAR: SamplerState = SamplerState {
    mag_filter: Filter::Linear,
    min_filter: Filter::Linear,
    mip_filter: Filter::Linear,
    address: [AddressMode::ClampToEdge; 3],
    comparison: Comparison::Less,
    reduction: Reduction::WeightedAverage,
    unnormalized: false,
    is_anisotropic: false,
    keeps_to_face: false,
};

/// Four invocations that have derivatives. `PIXEL` is zero in the last of them, whose stores are the ones that stay.
const QUAD: &str =
    "layout(local_size_x = 4, derivative_group_linearNV) in;\n#define PIXEL (vec2(ID & 1, ID >> 1) - 1)\n";

/// The values of `expressions`, on an `image` of `kind` with three levels of 4, 2 and 1 texels across and 12 slices or
/// layers. The texel at x, y, z of a level holds `x + 10 y + 100 z + 10000 level`, and the border holds -8.
fn sample(kind: &str, state: SamplerState, expressions: &[&str]) -> Vec<f32> {
    let (mut texels, mut levels) = (Vec::new(), [LevelRecord::default(); 3]);
    for (level, side) in [4_u32, 2, 1].into_iter().enumerate() {
        let (offset, row_pitch, slice_pitch) = (4 * texels.len() as u32, 4 * side, 4 * side * side);
        levels[level] =
            LevelRecord { offset, row_pitch, slice_pitch, sample_pitch: 0, width: side, height: side, depth: 12 };
        let value = |at: u32| at % side + 10 * (at / side % side) + 100 * (at / side / side) + 10_000 * level as u32;
        texels.extend((0..12 * side * side).map(|at| value(at) as f32));
    }
    let channels = [Channel { offset: 0, bits: 32 }, Channel::default(), Channel::default(), Channel::default()];
    let memory = Span { address: texels.as_ptr() as usize, size: size_of_val(&texels[..]) as u64 };
    let format = TexelFormat { bytes: 4, numeric: Numeric::Sfloat, channels };
    let image = ImageRecord::new(memory, &levels, 1, ViewState { format, swizzle: Swizzle::IDENTITY, ycbcr: None });
    let border = [(-8.0_f32).to_bits(); 4];
    let values = SamplerValues { max_lod: 9.0, max_anisotropy: 4.0, border, ..Default::default() };
    let sampler = SamplerRecord::new(state, values);
    let stores =
        expressions.iter().enumerate().map(|(at, expression)| format!("data[{at}] = floatBitsToUint({expression});"));
    let source = format!(
        "{QUAD} layout(binding = 2) uniform sampler{kind} image; void main() {{ {} }}",
        stores.collect::<String>()
    );
    // Lanes are in quads in every stage, but only fragment shaders may say so: the execution mode has to go.
    let mut source = glsl(&source);
    let mode = source.windows(3).position(|words| matches!(words, [0x3_0010, _, 5290])).unwrap();
    source.drain(mode..mode + 3);
    let descriptor = ImageDescriptor { image: &raw const image as usize, sampler: &raw const sampler as usize };
    let results =
        run_with_image(&compile(&source).unwrap(), 1, &vec![0; expressions.len()], descriptor, &Default::default());
    results.unwrap().into_iter().map(f32::from_bits).collect()
}

#[test]
fn each_address_mode_finds_its_texels() {
    let taps = ["textureLod(image, -0.375, 0).x", "textureLod(image, 1.375, 0).x", "textureLod(image, 1.0, 0).x"];
    let taps = [&taps[..], &["textureLodOffset(image, 0.125, 0, -7).x"]].concat();
    let modes = [
        (AddressMode::Repeat, [2.0, 1.0, 1.5, 1.0]),
        (AddressMode::MirroredRepeat, [1.0, 2.0, 3.0, 1.0]),
        (AddressMode::ClampToEdge, [0.0, 3.0, 3.0, 0.0]),
        (AddressMode::ClampToBorder, [-8.0, -8.0, -2.5, -8.0]),
        (AddressMode::MirrorClampToEdge, [1.0, 3.0, 3.0, 3.0]),
    ];
    for (mode, expected) in modes {
        assert_eq!(sample("1D", SamplerState { address: [mode; 3], ..LINEAR }, &taps), expected, "{mode:?}");
    }
}

#[test]
fn filters_blend_texels_and_levels() {
    let taps = [
        "textureLod(image, vec2(0.3125, 0.5), 0).x",
        "textureLod(image, vec2(0.5), 1.25 + data[1]).x",
        "textureGrad(image, vec2(0.25, 0.75), vec2(0.5, 0), vec2(0, 0.1)).x",
        "textureProjLod(image, vec3(0.75, 1.25, 2), 0).x",
        "textureLod(image, vec2(0.5), 7).w",
    ];
    assert_eq!(sample("2D", LINEAR, &taps), [15.75, 12_504.125, 10_010.0, 21.0, 1.0]);
    let mixed = SamplerState { min_filter: Filter::Nearest, mip_filter: Filter::Nearest, ..LINEAR };
    assert_eq!(sample("2D", mixed, &taps[..2]), [15.75, 10_011.0]);
    assert_eq!(sample("2D", SamplerState { reduction: Reduction::Min, ..LINEAR }, &taps[..2]), [10.0, 10_000.0]);
    assert_eq!(sample("2D", SamplerState { reduction: Reduction::Max, ..LINEAR }, &taps[..2]), [21.0, 20_000.0]);
    assert_eq!(sample("3D", LINEAR, &["textureLod(image, vec3(0.5), 0).x"]), [566.5]);
    assert_eq!(
        sample(
            "2DArray",
            LINEAR,
            &["textureLod(image, vec3(0, 0, 2.5), 0).x", "textureLod(image, vec3(0, 0, 99), 0).x"]
        ),
        [200.0, 1100.0]
    );
}

#[test]
fn gathers_and_comparisons_take_the_four_texels_in_order() {
    let gathered = ["x", "y", "z", "w"].map(|part| format!("textureGather(image, vec2(0.5, 0.25)).{part}"));
    assert_eq!(sample("2D", LINEAR, &gathered.each_ref().map(String::as_str)), [11.0, 12.0, 2.0, 1.0]);
    let apart = "textureGatherOffsets(image, vec2(0.5, 0.25), ivec2[](ivec2(0), ivec2(2, 3), ivec2(0), ivec2(0))).y";
    assert_eq!(sample("2D", LINEAR, &[apart]), [33.0]);
    let compared = ["textureLod(image, vec3(0.5, 0.25, 1.5), 0)", "textureGather(image, vec2(0.5, 0.25), 1.5).w"];
    assert_eq!(sample("2DShadow", LINEAR, &compared), [0.75, 0.0]);
}

#[test]
fn a_cube_has_six_faces_and_no_seams() {
    // Each direction meets its face in column 3 and row 0.
    let directions = ["4, 3, -3", "-4, 3, 3", "3, 4, -3", "3, -4, 3", "3, 3, 4", "-3, 3, -4"];
    let taps = directions.map(|direction| format!("textureLod(image, vec4({direction}, 1), 0).x"));
    assert_eq!(
        sample("CubeArray", LINEAR, &taps.each_ref().map(String::as_str)),
        [603.0, 703.0, 803.0, 903.0, 1003.0, 1103.0]
    );
    // On the edges from +Z to +X and from +Y to -Z, half of each face shows.
    let edges = ["textureLod(image, vec3(4, 1, 4), 0).x", "textureLod(image, vec3(1, 4, -4), 0).x"];
    assert_eq!(sample("Cube", LINEAR, &edges), [(413.0 + 10.0) / 2.0, (202.0 + 501.0) / 2.0]);
    assert_eq!(sample("Cube", SamplerState { keeps_to_face: true, ..LINEAR }, &edges), [413.0, 501.0]);
}

#[test]
fn the_level_follows_the_differences_within_a_quad() {
    let taps = [
        "texture(image, 0.25 + PIXEL * vec2(0.5, 0.1)).x",
        "texture(image, 0.25 + PIXEL.yx * vec2(0.1, 1)).x",
        "texture(image, 0.25 + PIXEL * 0.125, 2).x",
        "textureProj(image, vec3(0.5 + PIXEL, 2)).x",
        "textureClampARB(image, vec2(0.25), 1.5).x",
        "textureQueryLod(image, PIXEL * 4).x",
        "textureQueryLod(image, PIXEL * 4).y",
    ];
    assert_eq!(sample("2D", LINEAR, &taps), [10_000.0, 20_000.0, 10_000.0, 10_000.0, 15_000.0, 2.0, 4.0]);
}

#[test]
fn an_anisotropic_filter_averages_along_the_long_axis_of_a_finer_level() {
    let taps = [
        "texture(image, vec2(0.5, 0.375) + PIXEL * vec2(1, 0.25)).x",
        "textureGrad(image, vec2(0.125, 0.25), vec2(0.25, 0), vec2(0, 1)).x",
        "textureGrad(image, vec2(0.125), vec2(0.25, 0), vec2(0, 0.25)).x",
        "textureGrad(image, vec2(0.25, 0.5), vec2(0, 2), vec2(0)).x",
    ];
    let means = sample("2D", SamplerState { is_anisotropic: true, ..LINEAR }, &taps);
    assert_eq!(Vec::from_iter(means.iter().map(|mean| (10.0 * mean).round())), [115.0, 78.0, 0.0, 100_050.0]);
    assert_eq!(sample("2D", LINEAR, &taps[..1]), [20_000.0]);
}

#[test]
fn a_cubic_filter_weighs_sixteen_texels() {
    let state = SamplerState { mag_filter: Filter::Cubic, ..LINEAR };
    let taps = ["textureLod(image, vec2(0.4375, 0.5), 0).x", "textureLod(image, vec2(0.25, 0.375), 0).x"];
    assert_eq!(sample("2D", state, &taps), [16.25, 10.4375]);
}
