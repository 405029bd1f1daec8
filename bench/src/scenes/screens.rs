//! Scenes of triangles that cover the screen.

use anyhow::Result;
use ash::vk;
use glam::{Vec2, vec4};
use tachylite_harness::{GraphicsOptions, GraphicsPipeline, Resource};

use super::{Frame, Stage, colour};

impl Stage<'_> {
    pub(super) fn screen_pipeline(
        &self,
        fragment: &str,
        set_layouts: &[vk::DescriptorSetLayout],
        blends: bool,
    ) -> Result<GraphicsPipeline> {
        self.device.graphics_pipeline(GraphicsOptions {
            vertex: &self.shaders["screen.vert"],
            fragment: &self.shaders[fragment],
            attachments: &[self.screen],
            set_layouts,
            blends,
            ..Default::default()
        })
    }
}

/// 24 translucent gradients.
pub fn blended_layers(stage: &Stage<'_>) -> Result<Frame> {
    let (pipeline, screen) = (stage.screen_pipeline("gradient.frag", &[], true)?, stage.screen);
    Ok(Box::new(move |commands| {
        commands.render(&[screen], || {
            commands.bind_graphics(&pipeline);
            let random = &mut fastrand::Rng::with_seed(1);
            for layer in 0..24 {
                let direction = Vec2::from_angle(layer as f32).extend(0.0).extend(0.0);
                commands
                    .push_graphics(&pipeline, &[colour(random).with_w(0.5), colour(random).with_w(0.05), direction]);
                commands.draw(3);
            }
        })
    }))
}

/// Eight translucent pictures, a little magnified, as a compositor would stack them.
pub fn textured_layers(stage: &Stage<'_>) -> Result<Frame> {
    let picture = Resource::Texture(stage.tiles(1024)?, stage.device.sampler(vk::Filter::LINEAR)?);
    let (layout, set) = stage.device.descriptor_set(&[picture])?;
    let (pipeline, screen) = (stage.screen_pipeline("picture.frag", &[layout], true)?, stage.screen);
    Ok(Box::new(move |commands| {
        commands.render(&[screen], || {
            commands.bind_graphics(&pipeline);
            commands.bind_graphics_set(&pipeline, set);
            let random = &mut fastrand::Rng::with_seed(1);
            for layer in 0..8 {
                let across = Vec2::from_angle(0.1 * layer as f32);
                let turn = vec4(1.6 * across.x, 1.6 * across.y, -0.9 * across.y, 0.9 * across.x);
                commands.push_graphics(&pipeline, &[colour(random), colour(random), turn]);
                commands.draw(3);
            }
        })
    }))
}

/// A ray-marched landscape.
pub fn heavy_shader(stage: &Stage<'_>) -> Result<Frame> {
    let (pipeline, screen) = (stage.screen_pipeline("landscape.frag", &[], false)?, stage.screen);
    let aspect = stage.size[0] as f32 / stage.size[1] as f32;
    Ok(Box::new(move |commands| {
        commands.render(&[screen], || {
            commands.bind_graphics(&pipeline);
            commands.push_graphics(&pipeline, &aspect);
            commands.draw(3);
        })
    }))
}
