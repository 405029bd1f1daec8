//! A little of everything that the driver does, with known results.

use std::sync::{Arc, Mutex};

use anyhow::Result;
use ash::vk;
use tachylite::Builder;
use tachylite_harness::{Device, DeviceOptions, GraphicsOptions, Instance, InstanceOptions, Resource, spirv};

/// A subnormal product, and a sum that rounds up.
const KERNEL: &str = "#version 450
    layout(local_size_x = 64) in;
    layout(binding = 0) buffer Numbers { vec2 numbers[]; };
    void main() { numbers[gl_GlobalInvocationID.x] = numbers[gl_GlobalInvocationID.x] * vec2(0.5, 1) + vec2(0, 1e-7); }";
const COVERING: &str = "#version 450
    void main() { gl_Position = vec4(vec2(gl_VertexIndex & 1, gl_VertexIndex >> 1) * 4 - 1, 0.3, 1); }";
const SAMPLING: &str = "#version 450
    layout(binding = 0) uniform sampler2D picture;
    layout(location = 0) out vec4 colour;
    void main() { colour = texture(picture, gl_FragCoord.xy / 7); }";
const TEXEL: [u8; 4] = [200, 100, 50, 255];
const INPUT: [u32; 2] = [0x0080_0000, 0x3f80_0000];
const OUTPUT: [u32; 2] = [0x0040_0000, 0x3f80_0001];
const GROUPS: u32 = 256;

#[derive(Debug, PartialEq)]
pub enum Outcome {
    Right,
    /// A call failed, with these messages.
    Refused(vk::Result, Vec<String>),
}

impl Outcome {
    pub fn says(&self, cause: &str) -> bool {
        matches!(self, Self::Refused(_, messages) if messages.iter().any(|message| message.contains(cause)))
    }
}

/// The shaders, which are compiled before the process is constrained.
pub struct Work {
    kernel: Vec<u32>,
    vertex: Vec<u32>,
    fragment: Vec<u32>,
}

impl Work {
    pub fn prepare() -> Result<Self> {
        Ok(Self {
            kernel: spirv::from_glsl(KERNEL)?,
            vertex: spirv::from_glsl_file("a.vert", COVERING)?,
            fragment: spirv::from_glsl_file("a.frag", SAMPLING)?,
        })
    }

    pub fn run(&self, builder: Builder) -> Result<Outcome> {
        let messages = Arc::new(Mutex::new(Vec::new()));
        let sink = messages.clone();
        let entry = builder.on_message(move |message| sink.lock().unwrap().push(message.text.to_owned())).entry()?;
        let attempt =
            || self.run_on(&Device::new(&Instance::new(entry, InstanceOptions::default())?, DeviceOptions::default())?);
        match attempt() {
            Ok(()) => Ok(Outcome::Right),
            Err(error) => Ok(Outcome::Refused(error.downcast()?, messages.lock().unwrap().clone())),
        }
    }

    /// Panics on a wrong result.
    pub fn run_on(&self, device: &Device) -> Result<()> {
        self.compute(device).and_then(|()| self.draw(device))
    }

    fn compute(&self, device: &Device) -> Result<()> {
        let numbers = device.buffer_with(&vec![INPUT; 64 * GROUPS as usize])?;
        let kernel = device.kernel(&self.kernel, &[Resource::Storage(numbers.raw)])?;
        device.run(|commands| {
            commands.bind(&kernel);
            commands.dispatch([GROUPS, 1, 1]);
        })?;
        assert!(numbers.read::<[u32; 2]>().iter().all(|&pair| pair == OUTPUT));
        Ok(())
    }

    fn draw(&self, device: &Device) -> Result<()> {
        let format = vk::Format::R8G8B8A8_UNORM;
        let (picture, texels) = (device.attachment(format, [1, 1], 1)?, device.buffer_with(&TEXEL)?);
        let (layout, set) =
            device.descriptor_set(&[Resource::Texture(picture.view, device.sampler(vk::Filter::LINEAR)?)])?;
        let (Self { vertex, fragment, .. }, attachments) = (self, &[device.attachment(format, [256, 128], 1)?]);
        let pipeline = device.graphics_pipeline(GraphicsOptions {
            vertex,
            fragment,
            set_layouts: &[layout],
            attachments,
            ..Default::default()
        })?;
        device.run(|commands| {
            commands.upload(&texels, &picture.image, picture.image.level_region(0));
            commands.render(attachments, || {
                commands.bind_graphics(&pipeline);
                commands.bind_graphics_set(&pipeline, set);
                commands.draw(3);
            });
        })?;
        assert!(device.read_pixels(&attachments[0].image)?.chunks(4).all(|pixel| pixel == TEXEL));
        Ok(())
    }
}
