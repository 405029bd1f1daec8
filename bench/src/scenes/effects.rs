//! Scenes of a game's effects.

use anyhow::Result;
use ash::vk;
use glam::{Vec2, Vec3, vec3, vec4};
use tachylite_harness::{Attachment, GraphicsOptions, Mesh, Resource};

use super::objects::NO_LIGHTS;
use super::{Frame, Stage, colour};

/// 100,000 small translucent discs in a spiral, in one draw without vertex buffers.
pub fn particles(stage: &Stage<'_>) -> Result<Frame> {
    let (device, screen, count) = (stage.device, stage.screen, stage.scaled(stage.scaled(100_000)));
    let random = &mut fastrand::Rng::with_seed(1);
    let particle = |index: u32| {
        let (reach, scatter) = (random.f32().sqrt(), vec3(random.f32(), random.f32(), random.f32()) - 0.5);
        let arm = 9.0 * reach * Vec2::from_angle(5.0 * reach + 2.094 * (index % 3) as f32);
        [(vec3(arm.x, 0.0, arm.y) + 2.5 * scatter).extend(0.02 + 0.08 * random.f32()), colour(random).with_w(0.4)]
    };
    let particles = Resource::Storage(device.buffer_with(&Vec::from_iter((0..count).map(particle)))?.raw);
    let (layout, set) = device.descriptor_set(&[stage.view(vec3(0.0, 10.0, 12.0), NO_LIGHTS)?, particles])?;
    let pipeline = device.graphics_pipeline(GraphicsOptions {
        vertex: &stage.shaders["spark.vert"],
        fragment: &stage.shaders["spark.frag"],
        set_layouts: &[layout],
        attachments: &[screen],
        blends: true,
        ..Default::default()
    })?;
    Ok(Box::new(move |commands| {
        commands.render(&[screen], || {
            commands.bind_graphics(&pipeline);
            commands.bind_graphics_set(&pipeline, set);
            commands.draw(6 * count);
        })
    }))
}

/// 6,000 instances of a two-sided strip, most of whose fragments are discarded or hidden.
pub fn foliage(stage: &Stage<'_>) -> Result<Frame> {
    let (device, count, attachments) = (stage.device, stage.scaled(6000), [stage.screen, stage.depth(1)?]);
    let leaf = device.texture(256, |at| {
        let (across, ribs) = ((2.0 * at.x - 1.0).abs(), (40.0 * at.y - 8.0 * (at.x - 0.5).abs()).sin());
        Vec3::splat(0.8 + 0.15 * ribs).extend(0.5 + (1.0 - at.y).sqrt() * (0.65 + 0.25 * ribs) - across)
    })?;
    let resources =
        [stage.view(vec3(0.0, 6.0, 11.0), NO_LIGHTS)?, Resource::Texture(leaf, device.mipmap_sampler(1.0)?)];
    let (layout, set) = device.descriptor_set(&resources)?;
    let strip = device.geometry(&Mesh::surface([1, 4], |at| at.extend(0.0)))?;
    let pipeline = device.graphics_pipeline(GraphicsOptions {
        vertex: &stage.shaders["frond.vert"],
        fragment: &stage.shaders["frond.frag"],
        set_layouts: &[layout],
        attachments: &attachments,
        has_vertices: true,
        ..Default::default()
    })?;
    Ok(Box::new(move |commands| {
        commands.render(&attachments, || {
            commands.bind_graphics(&pipeline);
            commands.bind_graphics_set(&pipeline, set);
            commands.push_graphics(&pipeline, &count);
            commands.bind_geometry(&strip);
            commands.draw_geometry(&strip, count);
        })
    }))
}

/// Ten passes that blur a picture down through five sizes of half floats, and add them up again.
pub fn bloom(stage: &Stage<'_>) -> Result<Frame> {
    let (device, sampler) = (stage.device, stage.device.clamping_sampler()?);
    let layer =
        |level: u32| device.attachment(vk::Format::R16G16B16A16_SFLOAT, stage.size.map(|side| side >> level), 1);
    let picture = stage.tiles(1024)?;
    // Each step: its target, the view that it blurs, the view that it adds, and its weights.
    let mut steps: Vec<(Attachment, _, _, _)> = Vec::new();
    for level in 1..=5 {
        let source = steps.last().map_or(picture, |(target, ..)| target.view);
        steps.push((layer(level)?, source, source, vec4(if level == 1 { 0.6 } else { 0.0 }, 1.0, 0.0, 0.0)));
    }
    for level in (1..5).rev() {
        let (smaller, same_size) = (steps[steps.len() - 1].0.view, steps[level as usize - 1].0.view);
        steps.push((layer(level)?, smaller, same_size, vec4(0.0, 1.0, 1.0, 0.0)));
    }
    steps.push((stage.screen, steps[steps.len() - 1].0.view, picture, vec4(0.0, 0.5, 0.5, 0.0)));
    let pass = |(target, blurred, base, weights)| {
        let (layout, set) = device.descriptor_set(&[blurred, base].map(|view| Resource::Texture(view, sampler)))?;
        let pipeline = device.graphics_pipeline(GraphicsOptions {
            vertex: &stage.shaders["screen.vert"],
            fragment: &stage.shaders["glow.frag"],
            set_layouts: &[layout],
            attachments: &[target],
            ..Default::default()
        })?;
        Ok((target, pipeline, set, weights))
    };
    let passes = steps.into_iter().map(pass).collect::<Result<Vec<_>>>()?;
    Ok(Box::new(move |commands| {
        for (target, pipeline, set, weights) in &passes {
            commands.render(&[*target], || {
                commands.bind_graphics(pipeline);
                commands.bind_graphics_set(pipeline, *set);
                commands.push_graphics(pipeline, weights);
                commands.draw(3);
            });
        }
    }))
}
