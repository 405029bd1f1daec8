//! Mipmapped textures made from formulas, and the samplers that drawing needs.

use anyhow::Result;
use ash::vk;
use glam::{IVec2, Vec2, Vec4, vec2};

use crate::{Device, Image};

/// Smooth noise from 0 to 1 that repeats over the unit square. Each octave has twice the cells of the last.
pub fn noise(at: Vec2, cells: i32, octaves: i32) -> f32 {
    let octave = |cells: i32| {
        let random = |corner: IVec2| {
            let [x, y] = corner.rem_euclid(IVec2::splat(cells)).to_array().map(|index| index as u32);
            let mixed =
                (x.wrapping_mul(0x9e37_79b1) ^ (y + cells as u32).wrapping_mul(0x85eb_ca6b)).wrapping_mul(0x27d4_eb2f);
            ((mixed ^ mixed >> 15).wrapping_mul(0x2c1b_3c6d) >> 8) as f32 / (1 << 24) as f32
        };
        let (cell, within) = ((at * cells as f32).floor().as_ivec2(), (at * cells as f32).fract_gl());
        let weight = within * within * (3.0 - 2.0 * within);
        let row = |start: IVec2| random(start) * (1.0 - weight.x) + random(start + IVec2::X) * weight.x;
        row(cell) * (1.0 - weight.y) + row(cell + IVec2::Y) * weight.y
    };
    let sum: f32 = (0..octaves).map(|index| octave(cells << index) / (2 << index) as f32).sum();
    sum / (1.0 - 1.0 / (1 << octaves) as f32)
}

impl Device {
    /// A square RGBA texture of `colour` over the unit square, with its smaller levels blitted from the first.
    pub fn texture(&self, side: u32, colour: impl Fn(Vec2) -> Vec4) -> Result<vk::ImageView> {
        let texel = |index: u32| {
            let at = (vec2((index % side) as f32, (index / side) as f32) + 0.5) / side as f32;
            colour(at).to_array().map(|channel| (channel * 255.0 + 0.5) as u8)
        };
        let texels = self.buffer_with(&Vec::from_iter((0..side * side).map(texel)))?;
        let info = Image::info_2d(vk::Format::R8G8B8A8_UNORM, [side; 2], vk::ImageUsageFlags::SAMPLED);
        let image = self.image(&info.mip_levels(side.ilog2() + 1))?;
        self.run(|commands| {
            commands.upload(&texels, &image, image.level_region(0));
            for level in 1..image.range.level_count {
                let [from, to] = [level - 1, level].map(|level| image.level_region(level));
                let corners = |size: vk::Extent3D| {
                    [vk::Offset3D::default(), vk::Offset3D { x: size.width as i32, y: size.height as i32, z: 1 }]
                };
                let blit = vk::ImageBlit {
                    src_subresource: from.image_subresource,
                    src_offsets: corners(from.image_extent),
                    dst_subresource: to.image_subresource,
                    dst_offsets: corners(to.image_extent),
                };
                let layout = vk::ImageLayout::GENERAL;
                // SAFETY: the buffer is recording, and both levels are the image's.
                unsafe {
                    self.raw.cmd_blit_image(
                        commands.raw,
                        image.raw,
                        layout,
                        image.raw,
                        layout,
                        &[blit],
                        vk::Filter::LINEAR,
                    )
                };
                commands.barrier();
            }
        })?;
        self.image_view(&image, vk::ImageViewType::TYPE_2D)
    }

    /// A trilinear sampler that repeats. An `anisotropy` of 1 is none.
    pub fn mipmap_sampler(&self, anisotropy: f32) -> Result<vk::Sampler> {
        let info = linear().mipmap_mode(vk::SamplerMipmapMode::LINEAR).max_lod(vk::LOD_CLAMP_NONE);
        self.sampler_from(&info.anisotropy_enable(anisotropy > 1.0).max_anisotropy(anisotropy))
    }

    /// A bilinear sampler that clamps to the edge.
    pub fn clamping_sampler(&self) -> Result<vk::Sampler> {
        self.sampler_from(&clamping())
    }

    /// A bilinear sampler that gives 1 where a depth is no farther than the map's.
    pub fn shadow_sampler(&self) -> Result<vk::Sampler> {
        self.sampler_from(&clamping().compare_enable(true).compare_op(vk::CompareOp::LESS_OR_EQUAL))
    }

    fn sampler_from(&self, info: &vk::SamplerCreateInfo<'_>) -> Result<vk::Sampler> {
        // SAFETY: every core feature is enabled.
        Ok(self.own(unsafe { self.raw.create_sampler(info, None) }?))
    }
}

fn linear() -> vk::SamplerCreateInfo<'static> {
    vk::SamplerCreateInfo::default().mag_filter(vk::Filter::LINEAR).min_filter(vk::Filter::LINEAR)
}

fn clamping() -> vk::SamplerCreateInfo<'static> {
    let edge = vk::SamplerAddressMode::CLAMP_TO_EDGE;
    linear().address_mode_u(edge).address_mode_v(edge)
}
