//! The scenes: ordinary Vulkan 1.3, each of which leans on another part of a rasteriser.

mod effects;
mod objects;
mod passes;
mod screens;
mod shaders;
#[cfg(test)]
mod tests;

use anyhow::{Context, Result};
use ash::vk;
use glam::{Vec4, vec4};
use tachylite_harness::{Attachment, Device, Recorder, noise};

pub use shaders::Shaders;

use crate::agreement::Agreement;

pub const FULL_SIZE: [u32; 2] = [1920, 1080];

/// Records one frame.
pub type Frame = Box<dyn Fn(&Recorder<'_>)>;

pub struct Scene {
    pub name: &'static str,
    pub build: fn(&Stage<'_>) -> Result<Frame>,
    pub agreement: Agreement,
}

const fn scene(name: &'static str, build: fn(&Stage<'_>) -> Result<Frame>) -> Scene {
    Scene { name, build, agreement: Agreement::Pixels { tolerance: 8, outliers: 0.01 } }
}

pub const SCENES: &[Scene] = &[
    scene("blended_layers", screens::blended_layers),
    scene("textured_layers", screens::textured_layers),
    scene("heavy_shader", screens::heavy_shader),
    scene("small_draws", objects::small_draws),
    scene("mesh", objects::mesh),
    scene("tiny_triangles", objects::tiny_triangles),
    scene("multisampling", objects::multisampling),
    // Vulkan leaves the anisotropic filter to the driver.
    Scene {
        agreement: Agreement::Pixels { tolerance: 24, outliers: 0.05 },
        ..scene("anisotropy", objects::anisotropy)
    },
    scene("shadow_maps", passes::shadow_maps),
    scene("deferred", passes::deferred),
    scene("particles", effects::particles),
    // The last bit of a filtered alpha decides whether a fragment is kept.
    Scene { agreement: Agreement::Pixels { tolerance: 8, outliers: 0.05 }, ..scene("foliage", effects::foliage) },
    scene("bloom", effects::bloom),
];

pub fn find(name: &str) -> Result<&'static Scene> {
    SCENES.iter().find(|scene| scene.name == name).with_context(|| {
        format!(
            "no scene is called `{name}`; there are {}",
            Vec::from_iter(SCENES.iter().map(|scene| scene.name)).join(", ")
        )
    })
}

/// What a scene is built with, and draws to.
pub struct Stage<'a> {
    device: &'a Device,
    shaders: &'a Shaders,
    size: [u32; 2],
    pub screen: Attachment,
}

impl<'a> Stage<'a> {
    pub fn new(device: &'a Device, shaders: &'a Shaders, size: [u32; 2]) -> Result<Self> {
        let screen = device.attachment(vk::Format::R8G8B8A8_UNORM, size, 1)?;
        Ok(Self { device, shaders, size, screen: Attachment { background: [0.1, 0.12, 0.16, 1.0], ..screen } })
    }

    /// A count along one side, for a picture that may be smaller than the full size.
    fn scaled(&self, count: u32) -> u32 {
        (count * self.size[1]).div_ceil(FULL_SIZE[1])
    }

    fn depth(&self, samples: u32) -> Result<Attachment> {
        Ok(self.device.attachment(vk::Format::D32_SFLOAT, self.size, samples)?.discarded())
    }

    /// Mottled tiles, whose alpha is cloudy.
    fn tiles(&self, side: u32) -> Result<vk::ImageView> {
        self.device.texture(self.scaled(side).next_power_of_two(), |at| {
            let (cell, grain) = ((at * 8.0).as_ivec2(), noise(at, 16, 3));
            let base = if (cell.x + cell.y) % 2 == 0 { vec4(1.0, 0.9, 0.75, 0.0) } else { vec4(0.55, 0.6, 0.7, 0.0) };
            (base * (0.6 + 0.4 * grain)).with_w(noise(at, 4, 1))
        })
    }
}

/// A bright colour, whose alpha is 1.
fn colour(random: &mut fastrand::Rng) -> Vec4 {
    vec4(random.f32(), random.f32(), random.f32(), 1.0) * 0.75 + 0.25
}
