//! What the rasteriser promises beyond Vulkan's tolerances.

use std::time::Duration;

use anyhow::Result;
use ash::vk;
use tachylite::Builder;
use tachylite_harness::{Device, DeviceOptions, GraphicsOptions, Recorder, Resource, spirv};

use crate::support::{code, embedded, embedded_device, on_device};

/// Not whole tiles, nor whole blocks.
const SIZE: [u32; 2] = [150, 71];

/// Each blended fragment halves what is left of 255, so a pixel tells how often it was drawn.
const HALF_WHITE: &str = "void main() { colour = vec4(1, 1, 1, 0.5); }";
const ONCE: u8 = 128;

/// `ending` is that of the stage's files.
fn compile(ending: &str, source: &str) -> Result<Vec<u32>> {
    spirv::from_glsl_file(&format!("shader.{ending}"), &format!("#version 460\n{source}"))
}

#[derive(Default)]
struct Picture<'a> {
    positions: &'a [[f32; 4]],
    /// The statements of a vertex shader, after it has taken its position.
    vertex: &'a str,
    /// Each with the ending of its file's name.
    between: &'a [(vk::ShaderStageFlags, &'a str, &'a str)],
    fragment: &'a str,
    samples: u32,
    has_depth: bool,
}

impl Picture<'_> {
    /// The red of each pixel.
    fn draw(&self, device: &Device, draw: impl Fn(&Recorder<'_>)) -> Result<Vec<u8>> {
        let vertex = format!(
            "layout(binding = 0) readonly buffer Positions {{ vec4 positions[]; }};
             void main() {{ gl_Position = positions[gl_VertexIndex]; {} }}",
            self.vertex
        );
        let between: Vec<_> = self
            .between
            .iter()
            .map(|&(stage, ending, source)| Ok((stage, compile(ending, source)?)))
            .collect::<Result<_>>()?;
        let (layout, set) = device.descriptor_set(&[Resource::Storage(device.buffer_with(self.positions)?.raw)])?;
        let (format, samples) = (vk::Format::R8G8B8A8_UNORM, self.samples.max(1));
        let screen = device.attachment(format, SIZE, 1)?;
        let mut attachments =
            vec![if samples > 1 { device.attachment(format, SIZE, samples)?.resolved_into(&screen) } else { screen }];
        if self.has_depth {
            attachments.push(device.attachment(vk::Format::D32_SFLOAT, SIZE, samples)?.discarded());
        }
        let pipeline = device.graphics_pipeline(GraphicsOptions {
            vertex: &compile("vert", &vertex)?,
            fragment: &compile("frag", &format!("layout(location = 0) out vec4 colour;\n{}", self.fragment))?,
            between: &between.iter().map(|(stage, code)| (*stage, &code[..])).collect::<Vec<_>>(),
            set_layouts: &[layout],
            blends: self.fragment == HALF_WHITE,
            attachments: &attachments,
            ..Default::default()
        })?;
        device.run(|commands| {
            commands.render(&attachments, || {
                commands.bind_graphics(&pipeline);
                commands.bind_graphics_set(&pipeline, set);
                draw(commands);
            })
        })?;
        Ok(device.read_pixels(&screen.image)?.into_iter().step_by(4).collect())
    }

    fn draw_all(&self, device: &Device) -> Result<Vec<u8>> {
        self.draw(device, |commands| commands.draw(self.positions.len() as u32))
    }
}

/// Triangles that cover the screen once, from a grid whose lines lie at `lines` and whose points are shaken.
fn mesh(lines: &[f32]) -> Vec<[f32; 4]> {
    let (mut random, side) = (fastrand::Rng::with_seed(1), lines.len());
    let mut point = |index: usize| {
        let w = 0.1 + 4.0 * random.f32();
        let [x, y] = [index % side, index / side].map(|line| (lines[line] + 0.02 * random.f32()) * w);
        [x, y, 0.5 * w, w]
    };
    let points: Vec<_> = (0..side * side).map(&mut point).collect();
    let cells = (0..side * (side - 1)).filter(|cell| cell % side != side - 1);
    cells.flat_map(|cell| [0, 1, side, side + 1, side, 1].map(|step| points[cell + step])).collect()
}

fn fine_lines() -> Vec<f32> {
    (-11..=11).map(|line| line as f32 / 10.0).collect()
}

fn assert_drawn_once(pixels: &[u8]) {
    assert_eq!(pixels.iter().position(|&red| red != ONCE), None);
}

#[test]
fn a_mesh_covers_each_sample_once_even_where_it_is_clipped() -> Result<()> {
    on_device(|device| {
        for (lines, samples) in [(fine_lines(), 1), (fine_lines(), 8), (vec![-900.0, -0.6, 0.1, 0.4, 2000.0], 4)] {
            assert_drawn_once(
                &Picture { positions: &mesh(&lines), fragment: HALF_WHITE, samples, ..Default::default() }
                    .draw_all(device)?,
            );
        }
        Ok(())
    })
}

#[test]
fn patches_and_emitted_strips_meet_without_cracks() -> Result<()> {
    let control = "layout(vertices = 3) out;
        void main() {
            gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;
            vec4 sum = gl_in[(gl_InvocationID + 1) % 3].gl_Position + gl_in[(gl_InvocationID + 2) % 3].gl_Position;
            gl_TessLevelOuter[gl_InvocationID] = 1.0 + sum.w;
            gl_TessLevelInner[0] = 5.5;
        }";
    let evaluation = "layout(triangles, fractional_odd_spacing) in;
        void main() {
            precise vec4 sum = vec4(0);
            for (int i = 0; i < 3; i++) sum += gl_TessCoord[i] * gl_in[i].gl_Position;
            gl_Position = sum;
        }";
    let geometry = "layout(triangles, invocations = 3) in; layout(triangle_strip, max_vertices = 4) out;
        void main() {
            if (gl_InvocationID != gl_PrimitiveIDIn % 3) return;
            for (int i = 0; i < 3; i++) { gl_Position = gl_in[i].gl_Position; EmitVertex(); }
        }";
    let between = &[
        (vk::ShaderStageFlags::TESSELLATION_CONTROL, "tesc", control),
        (vk::ShaderStageFlags::TESSELLATION_EVALUATION, "tese", evaluation),
        (vk::ShaderStageFlags::GEOMETRY, "geom", geometry),
    ];
    on_device(|device| {
        let positions = &mesh(&[-1.2, -0.6, 0.0, 0.5, 1.1]);
        assert_drawn_once(
            &Picture { positions, between, fragment: HALF_WHITE, ..Default::default() }.draw_all(device)?,
        );
        Ok(())
    })
}

#[test]
fn wild_vertices_and_indices_spoil_only_their_own_triangles() -> Result<()> {
    let mut positions = mesh(&fine_lines());
    let sound = positions.len() as u32;
    for wild in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
        for axis in 0..4 {
            let mut triangle = [[-1.0, -1.0, 0.5, 1.0], [1.0, -1.0, 0.5, 1.0], [0.0, 1.0, 0.5, 1.0]];
            triangle[axis % 3][axis] = wild;
            positions.extend(triangle);
        }
    }
    positions.extend([[2.0, -1.0, 0.5, 1.0], [f32::MAX, 0.0, 0.5, 1.0], [2.0, f32::MAX, 0.5, 1e-38]]);
    // Vertices beyond the buffer are all zeros, and so are the indices beyond theirs.
    let indices: Vec<_> =
        (sound..positions.len() as u32).chain([u32::MAX - 1, 1 << 27, 1 << 20]).chain(0..sound).collect();
    let device = crate::support::embedded_device(DeviceOptions::default())?;
    let buffer = device.buffer_with(&indices)?.raw;
    let picture = Picture { positions: &positions, fragment: HALF_WHITE, ..Default::default() };
    // SAFETY: the buffer is recording, and this driver reads beyond a buffer as zeros.
    let pixels = picture.draw(&device, |commands| unsafe {
        device.raw.cmd_bind_index_buffer(commands.raw, buffer, 0, vk::IndexType::UINT32);
        device.raw.cmd_draw_indexed(commands.raw, indices.len() as u32 + 3000, 1, 0, 0, 0);
    })?;
    assert_drawn_once(&pixels);
    Ok(())
}

#[test]
fn a_draw_with_more_vertices_than_may_wait_keeps_its_order_and_its_depths() -> Result<()> {
    // Only the first and the last triangle have an area, and the last lies behind the left half of the first.
    const VERTICES: u32 = 1_800_000;
    let vertex = format!(
        "gl_Position = positions[gl_VertexIndex < 3 ? gl_VertexIndex : max(gl_VertexIndex - {}, 2)];",
        VERTICES - 6
    );
    let positions = &[
        [0.0, -9.0, 0.2, 1.0],
        [0.0, 9.0, 0.2, 1.0],
        [-9.0, 0.0, 0.2, 1.0],
        [-1.0, -1.0, 0.6, 1.0],
        [3.0, -1.0, 0.6, 1.0],
        [-1.0, 3.0, 0.6, 1.0],
    ];
    let picture = Picture {
        positions,
        vertex: &vertex,
        fragment: "void main() { colour = gl_FragCoord.zzzz; }",
        has_depth: true,
        ..Default::default()
    };
    on_device(|device| {
        let pixels = picture.draw(device, |commands| commands.draw(VERTICES))?;
        assert!(pixels.chunks(SIZE[0] as usize).all(|row| row == [[51; 75], [153; 75]].concat()));
        Ok(())
    })
}

#[test]
fn a_discarded_fragment_hides_nothing() -> Result<()> {
    let layer = |depth: f32| [[-1.0, -1.0, depth, 1.0], [3.0, -1.0, depth, 1.0], [-1.0, 3.0, depth, 1.0]];
    let fragment = "void main() {
        if (gl_FragCoord.z < 0.5 && (int(gl_FragCoord.x) & 1) == 1) discard;
        colour = gl_FragCoord.zzzz;
    }";
    on_device(|device| {
        let positions = &[0.8, 0.2, 0.6, 1.0].map(layer).concat();
        let pixels = Picture { positions, fragment, has_depth: true, ..Default::default() }.draw_all(device)?;
        assert!(pixels.chunks(2).all(|pair| pair == [51, 153]));
        Ok(())
    })
}

#[test]
fn an_endless_fragment_shader_loses_the_device() -> Result<()> {
    let instance = embedded(Builder::new().timeout(Duration::from_millis(50)))?;
    let device = Device::new(&instance, DeviceOptions::default())?;
    let fragment = "void main() { colour = gl_FragCoord; while (colour.x > 0) colour.y += 1; }";
    let outcome = Picture { positions: &mesh(&[-2.0, 2.0]), fragment, ..Default::default() }.draw_all(&device);
    assert_eq!(code(outcome), Some(vk::Result::ERROR_DEVICE_LOST));
    let messages = instance.take_messages().concat();
    assert!(messages.contains("TACHYLITE_TIMEOUT_MS") && messages.contains("in pipeline"), "{messages}");
    Ok(())
}

#[test]
fn the_least_depth_bias_brings_every_fragment_to_the_front() -> Result<()> {
    on_device(|device| {
        let vertex = "void main() { vec2 at = vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1);
            gl_Position = vec4(4 * at - 1, 0.1 + 0.8 * at.x + 0.7 * at.y, 1); }";
        let vertex = &compile("vert", vertex)?;
        for format in [vk::Format::D16_UNORM, vk::Format::X8_D24_UNORM_PACK32] {
            let screen = device.attachment(vk::Format::R8G8B8A8_UNORM, SIZE, 1)?;
            let attachments = &[screen, device.attachment(format, SIZE, 1)?];
            let pipeline = |red: f32| {
                let source = format!("layout(location = 0) out vec4 c; void main() {{ c = vec4({red}); }}");
                let (fragment, depth_bias) = (&compile("frag", &source)?, Some([-red, 0.0]));
                device.graphics_pipeline(GraphicsOptions {
                    vertex,
                    fragment,
                    depth_bias,
                    attachments,
                    ..Default::default()
                })
            };
            let pipelines = [pipeline(0.0)?, pipeline(1.0)?];
            device.run(|commands| {
                commands.render(attachments, || {
                    for pipeline in &pipelines {
                        commands.bind_graphics(pipeline);
                        commands.draw(3);
                    }
                })
            })?;
            assert!(device.read_pixels(&screen.image)?.iter().all(|&byte| byte == 255), "{format:?}");
        }
        Ok(())
    })
}

#[test]
fn a_device_address_passes_between_stages() -> Result<()> {
    // Debian 12's validation layer takes the two shaders' equal pointer types for different ones.
    let device = &embedded_device(DeviceOptions::default())?;
    let head = "#extension GL_EXT_buffer_reference : require
        layout(buffer_reference) readonly buffer Shade { float value; };";
    let compile = |ending, source| compile(ending, &format!("{head}{source}"));
    let vertex = "layout(binding = 0) readonly buffer Given { Shade given; }; layout(location = 0) out Shade shade;
            void main() { shade = given; gl_Position = vec4(4 * ivec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) - 1, 0, 1); }";
    let fragment = "layout(location = 0) flat in Shade shade; layout(location = 0) out vec4 colour;
            void main() { colour = vec4(shade.value); }";
    let given = device.buffer_with(&[device.buffer_with(&[0.2_f32])?.address()])?;
    let (layout, set) = device.descriptor_set(&[Resource::Storage(given.raw)])?;
    let attachments = &[device.attachment(vk::Format::R8G8B8A8_UNORM, SIZE, 1)?];
    let (vertex, fragment, set_layouts) = (&compile("vert", vertex)?, &compile("frag", fragment)?, &[layout]);
    let pipeline = device.graphics_pipeline(GraphicsOptions {
        vertex,
        fragment,
        set_layouts,
        attachments,
        ..Default::default()
    })?;
    device.run(|commands| {
        commands.render(attachments, || {
            commands.bind_graphics(&pipeline);
            commands.bind_graphics_set(&pipeline, set);
            commands.draw(3);
        })
    })?;
    assert!(device.read_pixels(&attachments[0].image)?.iter().all(|&byte| byte == 51));
    Ok(())
}
