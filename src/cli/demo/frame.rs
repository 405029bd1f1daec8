//! The three passes of a frame: the sun's shadow map, the picture in the water, and the picture itself.

use anyhow::Result;
use ash::vk::{self, CullModeFlags as Cull};
use glam::{Mat4, Vec3, Vec4, vec3};
use tachylite_harness::{
    Attachment, Device, Geometry, GraphicsOptions, GraphicsPipeline, Image, Recorder, Resource, camera, sunlight,
};

use super::landscape::{self, EYE, KNOT, RADIUS, TARGET, TO_SUN};
use super::shaders::Shaders;

const COLOUR: vk::Format = vk::Format::R8G8B8A8_SRGB;
const DEPTH: vk::Format = vk::Format::D32_SFLOAT;
const SAMPLES: u32 = 4;
const SHADOW_MAP_SIDE: u32 = 2048;
const TEXTURE_SIDE: u32 = 512;

/// Copies of a mesh, and where their placements start in the buffer.
#[derive(Clone, Copy)]
struct Copies {
    geometry: Geometry,
    first: u32,
    count: u32,
}

struct Pass {
    attachments: Vec<Attachment>,
    set: vk::DescriptorSet,
    /// A draw without copies is the sky.
    draws: Vec<(GraphicsPipeline, Option<Copies>)>,
}

pub struct Frame {
    passes: [Pass; 3],
    pub picture: Image,
}

/// The `View` block of `world.glsl`.
fn view(device: &Device, camera: Mat4, eye: Vec3) -> Result<Resource> {
    let matrices = [camera, camera.inverse(), sunlight(TO_SUN, RADIUS)].map(|matrix| matrix.to_cols_array_2d());
    let vectors = [eye, TO_SUN.normalize(), KNOT].map(|vector| Vec4::from((vector, 0.0)).to_array());
    Ok(Resource::Uniform(device.buffer_with(&[matrices.as_flattened(), &vectors].concat())?.raw))
}

impl Frame {
    pub fn new(device: &Device, shaders: &Shaders, size: [u32; 2]) -> Result<Self> {
        let mut placements = Vec::new();
        let mut upload = |part: landscape::Part| {
            let (first, count) = (placements.len() as u32, part.placements.len() as u32);
            placements.extend(part.placements);
            device.geometry(&part.mesh).map(|geometry| Some(Copies { geometry, first, count }))
        };
        let [columns, knot, sea] =
            [upload(landscape::columns())?, upload(landscape::knot())?, upload(landscape::sea())?];
        let placements = Resource::Storage(device.buffer_with(&placements)?.raw);
        let noise = Resource::Texture(device.texture(TEXTURE_SIDE, landscape::texel)?, device.mipmap_sampler(8.0)?);

        let shadow_map = device.attachment(DEPTH, [SHADOW_MAP_SIDE; 2], 1)?;
        let (mirrored, picture) = (device.attachment(COLOUR, size, 1)?, device.attachment(COLOUR, size, 1)?);
        let earlier_passes = [
            Resource::Texture(shadow_map.view, device.shadow_sampler()?),
            Resource::Texture(mirrored.view, device.clamping_sampler()?),
        ];
        let pass = |index: usize, view, attachments: Vec<Attachment>, cull, draws: &[(&[u32], Option<Copies>)]| {
            let (layout, set) =
                device.descriptor_set(&[&[view, noise, placements], &earlier_passes[..index]].concat())?;
            let pipeline = |&(fragment, copies): &(&[u32], Option<Copies>)| {
                let options = GraphicsOptions {
                    vertex: if copies.is_some() { &shaders.solid } else { &shaders.backdrop },
                    fragment,
                    set_layouts: &[layout],
                    has_vertices: copies.is_some(),
                    cull: if copies.is_some() { cull } else { Cull::NONE },
                    attachments: &attachments,
                    ..Default::default()
                };
                Ok((device.graphics_pipeline(options)?, copies))
            };
            draws.iter().map(pipeline).collect::<Result<_>>().map(|draws| Pass { attachments, set, draws })
        };

        let (seen, mirror) = (camera(EYE, TARGET, 40.0, size), vec3(1.0, -1.0, 1.0));
        let from_sun = view(device, sunlight(TO_SUN, RADIUS), EYE)?;
        let from_below = view(device, seen * Mat4::from_scale(mirror), EYE * mirror)?;
        let depth = |samples| device.attachment(DEPTH, size, samples).map(Attachment::discarded);
        let multisampled = vec![device.attachment(COLOUR, size, SAMPLES)?.resolved_into(&picture), depth(SAMPLES)?];
        let (glass, basalt, sky) = ((&*shaders.glass, knot), (&*shaders.basalt, columns), (&*shaders.sky, None));
        let passes = [
            pass(0, from_sun, vec![shadow_map], Cull::BACK, &[(&[], columns), (&[], knot)])?,
            pass(1, from_below, vec![mirrored, depth(1)?], Cull::FRONT, &[glass, basalt, sky])?,
            pass(2, view(device, seen, EYE)?, multisampled, Cull::BACK, &[glass, basalt, (&shaders.water, sea), sky])?,
        ];
        Ok(Self { passes, picture: picture.image })
    }

    pub fn record(&self, commands: &Recorder<'_>) {
        for pass in &self.passes {
            commands.render(&pass.attachments, || {
                for (pipeline, copies) in &pass.draws {
                    commands.bind_graphics(pipeline);
                    commands.bind_graphics_set(pipeline, pass.set);
                    let Some(Copies { geometry, first, count }) = copies else {
                        commands.draw(3);
                        continue;
                    };
                    commands.push_graphics(pipeline, first);
                    commands.bind_geometry(geometry);
                    commands.draw_geometry(geometry, *count);
                }
            });
        }
    }
}
