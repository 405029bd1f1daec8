//! Scenes whose later passes read what the earlier ones drew.

use anyhow::Result;
use ash::vk;
use glam::vec3;
use tachylite_harness::{GraphicsOptions, Resource, sunlight};

use super::objects::{KNOTS_EYE, NO_LIGHTS};
use super::{Frame, Stage, colour};

/// Three shadow maps of 2048 by 2048, and the knots under their lights.
pub fn shadow_maps(stage: &Stage<'_>) -> Result<Frame> {
    let (device, groups) = (stage.device, stage.knots()?);
    let lights = [vec3(1.0, 1.2, 0.5), vec3(-1.0, 1.5, 0.8), vec3(0.2, 1.0, -1.0)].map(|from| sunlight(from, 16.0));
    let map = || device.attachment(vk::Format::D32_SFLOAT, [stage.scaled(2048); 2], 1);
    let maps = [map()?, map()?, map()?];
    let caster = device.graphics_pipeline(GraphicsOptions {
        vertex: &stage.shaders["caster.vert"],
        has_vertices: true,
        depth_bias: Some([2.0, 2.0]),
        attachments: &maps[..1],
        ..Default::default()
    })?;
    let sampler = device.shadow_sampler()?;
    let mut resources = vec![stage.view(KNOTS_EYE, lights)?];
    resources.extend(maps.map(|map| Resource::Texture(map.view, sampler)));
    let attachments = [stage.screen, stage.depth(1)?];
    let material = stage.material("shadowed.frag", &resources, &attachments)?;
    Ok(Box::new(move |commands| {
        for (map, light) in maps.into_iter().zip(lights) {
            commands.render(&[map], || {
                commands.bind_graphics(&caster);
                for group in &groups {
                    commands.bind_geometry(&group.geometry);
                    for object in &group.objects {
                        commands.push_graphics(&caster, &(light * object.model));
                        commands.draw_geometry(&group.geometry, 1);
                    }
                }
            });
        }
        commands.render(&attachments, || material.draw(commands, &groups));
    }))
}

/// The knots into three attachments of different formats, and then 16 lamps for each pixel.
pub fn deferred(stage: &Stage<'_>) -> Result<Frame> {
    use vk::Format;
    const LAMPS: u32 = 16;
    let (device, groups, screen) = (stage.device, stage.knots()?, stage.screen);
    let layer = |format| device.attachment(format, stage.size, 1);
    let layers = [
        layer(Format::R8G8B8A8_SRGB)?,
        layer(Format::A2B10G10R10_UNORM_PACK32)?,
        layer(Format::R16G16B16A16_SFLOAT)?,
        layer(Format::D16_UNORM)?.discarded(),
    ];
    let surfaces =
        stage.material("surfaces.frag", &[stage.view(KNOTS_EYE, NO_LIGHTS)?, stage.trilinear_tiles()?], &layers)?;
    let random = &mut fastrand::Rng::with_seed(1);
    let lamp = |_| [vec3(16.0 * random.f32() - 8.0, 2.5, 12.0 * random.f32() - 6.0).extend(1.0), 3.0 * colour(random)];
    let mut resources = vec![Resource::Uniform(device.buffer_with(&Vec::from_iter((0..LAMPS).map(lamp)))?.raw)];
    let sampler = device.sampler(vk::Filter::NEAREST)?;
    resources.extend(layers[..3].iter().map(|layer| Resource::Texture(layer.view, sampler)));
    let (layout, set) = device.descriptor_set(&resources)?;
    let lamps = stage.screen_pipeline("lamps.frag", &[layout], false)?;
    Ok(Box::new(move |commands| {
        commands.render(&layers, || surfaces.draw(commands, &groups));
        commands.render(&[screen], || {
            commands.bind_graphics(&lamps);
            commands.bind_graphics_set(&lamps, set);
            commands.push_graphics(&lamps, &LAMPS);
            commands.draw(3);
        });
    }))
}
