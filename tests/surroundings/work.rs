//! A little of everything that the driver does, with known results.

use std::sync::{Arc, Mutex};

use anyhow::Result;
use ash::vk;
use tachylite::Builder;
use tachylite_harness::{Device, DeviceOptions, Instance, InstanceOptions, Resource, spirv};

/// A subnormal product, and a sum that rounds up.
const KERNEL: &str = "#version 450
    layout(local_size_x = 64) in;
    layout(binding = 0) buffer Numbers { vec2 numbers[]; };
    void main() { numbers[gl_GlobalInvocationID.x] = numbers[gl_GlobalInvocationID.x] * vec2(0.5, 1) + vec2(0, 1e-7); }";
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
}

impl Work {
    pub fn prepare() -> Result<Self> {
        Ok(Self { kernel: spirv::from_glsl(KERNEL)? })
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
        let numbers = device.buffer_with(&vec![INPUT; 64 * GROUPS as usize])?;
        let kernel = device.kernel(&self.kernel, &[Resource::Storage(numbers.raw)])?;
        device.run(|commands| {
            commands.bind(&kernel);
            commands.dispatch([GROUPS, 1, 1]);
        })?;
        assert!(numbers.read::<[u32; 2]>().iter().all(|&pair| pair == OUTPUT));
        Ok(())
    }
}
