//! Compiles and runs any words as a shader of whichever stage they claim. The fuzzer shares this file.

use std::time::Duration;

use anyhow::{Result, ensure};
use ash::vk;
use tachylite::Builder;
use tachylite_harness::{
    Attachment, Device, DeviceOptions, Geometry, GraphicsOptions, Instance, InstanceOptions, Mesh, PipelineOptions,
    Resource, spirv,
};

/// Sound shaders that use the resources of a `Victim`, by the names of their files.
pub const SEEDS: [(&str, &str); 3] = [
    ("seed.vert", include_str!("seeds/seed.vert")),
    ("seed.frag", include_str!("seeds/seed.frag")),
    ("seed.comp", include_str!("seeds/seed.comp")),
];

/// It leaves time for an unoptimised build to compile a sampling routine within a batch.
const TIMEOUT: Duration = Duration::from_millis(700);
/// A device keeps all that was made on it, so it is replaced after this many modules.
const MODULES_ON_ONE_DEVICE: u32 = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Refused,
    Ran,
    LostTheDevice,
}

struct Bench {
    layout: vk::DescriptorSetLayout,
    set: vk::DescriptorSet,
    attachments: [Attachment; 2],
    cube: Geometry,
    modules: u32,
    device: Device,
}

pub struct Victim {
    /// `SEEDS`, compiled.
    pub seeds: Vec<Vec<u32>>,
    bench: Bench,
}

impl Bench {
    fn new() -> Result<Self> {
        let entry = Builder::new().no_cache().timeout(TIMEOUT).entry()?;
        let instance = Instance::new(entry, InstanceOptions { collect_messages: true, ..Default::default() })?;
        let device = Device::new(&instance, DeviceOptions::default())?;
        let words = device.buffer_with(&Vec::from_iter(0..64u32))?.raw;
        let texture =
            Resource::Texture(device.texture(8, |at| at.extend(0.5).extend(1.0))?, device.mipmap_sampler(4.0)?);
        let (layout, set) = device.descriptor_set(&[Resource::Storage(words), texture])?;
        let attachment = |format| device.attachment(format, [12, 12], 4);
        let attachments = [attachment(vk::Format::R8G8B8A8_UNORM)?, attachment(vk::Format::D32_SFLOAT)?];
        Ok(Self { layout, set, attachments, cube: device.geometry(&Mesh::cube())?, modules: 0, device })
    }

    /// The outer error is that of creation, and the inner one that of running.
    fn draw(&self, vertex: &[u32], fragment: &[u32]) -> Result<Result<()>> {
        let (set_layouts, attachments) = (&[self.layout], &self.attachments);
        let options =
            GraphicsOptions { vertex, fragment, set_layouts, attachments, has_vertices: true, ..Default::default() };
        let pipeline = self.device.graphics_pipeline(options)?;
        Ok(self.device.run(|commands| {
            commands.render(attachments, || {
                commands.bind_graphics(&pipeline);
                commands.bind_graphics_set(&pipeline, self.set);
                commands.push_graphics(&pipeline, &[0.7f32; 4]);
                commands.bind_geometry(&self.cube);
                commands.draw_geometry(&self.cube, 2);
            })
        }))
    }

    fn dispatch(&self, module: &[u32]) -> Result<Result<()>> {
        let pipeline = self.device.pipeline(module, &[self.layout], PipelineOptions::default())?;
        Ok(self.device.run(|commands| {
            commands.bind(&(pipeline, self.set));
            commands.dispatch([2, 1, 1]);
        }))
    }
}

/// The execution model of the first `OpEntryPoint`.
fn execution_model(module: &[u32]) -> Option<u32> {
    const ENTRY_POINT: u32 = 15;
    let mut rest = module.get(5..)?;
    while rest.first()? & 0xffff != ENTRY_POINT {
        rest = rest.get((rest[0] as usize >> 16).max(1)..)?;
    }
    rest.get(1).copied()
}

impl Victim {
    pub fn new() -> Result<Self> {
        let seeds = SEEDS.iter().map(|(name, source)| spirv::from_glsl_file(name, source)).collect::<Result<_>>()?;
        Ok(Self { seeds, bench: Bench::new()? })
    }

    /// Fails if the driver blames itself, or fails without saying why.
    pub fn suffer(&mut self, module: &[u32]) -> Result<Fate> {
        let outcome = match execution_model(module) {
            Some(0) => self.bench.draw(module, &self.seeds[1]),
            Some(4) => self.bench.draw(&self.seeds[0], module),
            _ => self.bench.dispatch(module),
        };
        let fate = outcome.map_or(Fate::Refused, |run| run.map_or(Fate::LostTheDevice, |()| Fate::Ran));
        let messages = self.bench.device.instance.take_messages().join("\n");
        let blames_itself =
            ["internal error", "code generation failed", "panic"].iter().any(|fault| messages.contains(fault));
        ensure!(!blames_itself && messages.is_empty() == (fate == Fate::Ran), "{fate:?}: {messages}");
        self.bench.modules += 1;
        if fate == Fate::LostTheDevice || self.bench.modules == MODULES_ON_ONE_DEVICE {
            self.bench = Bench::new()?;
        }
        Ok(fate)
    }
}
