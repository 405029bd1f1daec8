//! Images in the general layout, their views, and samplers.

use anyhow::{Context, Result};
use ash::vk;

use crate::Device;

/// A bound image in the general layout.
#[derive(Clone, Copy)]
pub struct Image {
    pub raw: vk::Image,
    pub format: vk::Format,
    pub extent: vk::Extent3D,
    /// All of the image.
    pub range: vk::ImageSubresourceRange,
}

impl Image {
    /// The description of a plain 2D image that can be copied and has the further `usage`.
    pub fn info_2d(format: vk::Format, size: [u32; 2], usage: vk::ImageUsageFlags) -> vk::ImageCreateInfo<'static> {
        vk::ImageCreateInfo::default()
            .image_type(vk::ImageType::TYPE_2D)
            .format(format)
            .extent(vk::Extent3D { width: size[0], height: size[1], depth: 1 })
            .mip_levels(1)
            .array_layers(1)
            .samples(vk::SampleCountFlags::TYPE_1)
            .usage(usage | vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST)
    }

    /// Describes `raw`, which was created from `info`.
    pub fn describe(raw: vk::Image, info: &vk::ImageCreateInfo<'_>) -> Self {
        use vk::{Format, ImageAspectFlags as Aspect};
        let aspects = match info.format {
            Format::D16_UNORM | Format::X8_D24_UNORM_PACK32 | Format::D32_SFLOAT => Aspect::DEPTH,
            Format::S8_UINT => Aspect::STENCIL,
            Format::D24_UNORM_S8_UINT | Format::D32_SFLOAT_S8_UINT => Aspect::DEPTH | Aspect::STENCIL,
            _ => Aspect::COLOR,
        };
        let range = vk::ImageSubresourceRange::default()
            .aspect_mask(aspects)
            .level_count(info.mip_levels)
            .layer_count(info.array_layers);
        Self { raw, format: info.format, extent: info.extent, range }
    }

    /// The copy between all layers of one level and a tightly packed buffer.
    pub fn level_region(&self, level: u32) -> vk::BufferImageCopy {
        let reduce = |size: u32| (size >> level).max(1);
        let vk::Extent3D { width, height, depth } = self.extent;
        let layers = vk::ImageSubresourceLayers::default()
            .aspect_mask(self.range.aspect_mask)
            .mip_level(level)
            .layer_count(self.range.layer_count);
        let extent = vk::Extent3D { width: reduce(width), height: reduce(height), depth: reduce(depth) };
        vk::BufferImageCopy::default().image_subresource(layers).image_extent(extent)
    }
}

impl Device {
    pub fn image(&self, info: &vk::ImageCreateInfo<'_>) -> Result<Image> {
        // SAFETY: the image is bound to the start of memory that was allocated to its requirements.
        let raw = unsafe {
            let raw = self.own(self.raw.create_image(info, None).context("vkCreateImage")?);
            self.raw.bind_image_memory(raw, self.allocate(self.raw.get_image_memory_requirements(raw))?, 0)?;
            raw
        };
        let image = Image::describe(raw, info);
        self.run(|commands| commands.make_general(&image))?;
        Ok(image)
    }

    /// A view of all of `image`.
    pub fn image_view(&self, image: &Image, kind: vk::ImageViewType) -> Result<vk::ImageView> {
        let info = vk::ImageViewCreateInfo::default()
            .image(image.raw)
            .view_type(kind)
            .format(image.format)
            .subresource_range(image.range);
        // SAFETY: the range and the format are the image's own.
        Ok(self.own(unsafe { self.raw.create_image_view(&info, None) }?))
    }

    /// A sampler that repeats, over all levels.
    pub fn sampler(&self, filter: vk::Filter) -> Result<vk::Sampler> {
        let info = vk::SamplerCreateInfo::default().mag_filter(filter).min_filter(filter).max_lod(vk::LOD_CLAMP_NONE);
        // SAFETY: the description needs no feature.
        Ok(self.own(unsafe { self.raw.create_sampler(&info, None) }?))
    }
}
