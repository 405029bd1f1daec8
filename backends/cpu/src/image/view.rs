//! Image views.

use std::ops::Range;
use std::sync::Arc;

use smallvec::SmallVec;
use tachylite_runtime::{Object, Result, vk};
use tachylite_shader::abi::{ImageRecord, MAX_LEVELS, Surface};
use tachylite_shader::texel::{Swizzle, ViewState};

use super::Image;
use crate::device::Shared;
use crate::{PerDevice, format};

pub struct ImageView {
    pub records: PerDevice<ImageRecord>,
    pub image: Arc<Image>,
    pub format: vk::Format,
    first_level: u32,
    slices: Range<u32>,
}

impl Object for ImageView {
    type Handle = vk::ImageView;
}

fn swizzle(mapping: vk::ComponentMapping) -> [Swizzle; 4] {
    std::array::from_fn(|index| match [mapping.r, mapping.g, mapping.b, mapping.a][index] {
        vk::ComponentSwizzle::R => Swizzle::R,
        vk::ComponentSwizzle::G => Swizzle::G,
        vk::ComponentSwizzle::B => Swizzle::B,
        vk::ComponentSwizzle::A => Swizzle::A,
        vk::ComponentSwizzle::ZERO => Swizzle::Zero,
        vk::ComponentSwizzle::ONE => Swizzle::One,
        _ => Swizzle::IDENTITY[index],
    })
}

impl ImageView {
    pub fn new(device: &Shared, info: &vk::ImageViewCreateInfo) -> Result<Self> {
        let (image, range, planes) = (Image::of(&info.image), &info.subresource_range, format::planes(info.format)?);
        let blueprint = &image.blueprint;
        // A flat view of a 3D image takes its slices for layers.
        let (first, count) = match info.view_type {
            vk::ImageViewType::TYPE_3D => (0, u32::MAX),
            _ => (range.base_array_layer, range.layer_count),
        };
        let record = |level| blueprint.level(range.aspect_mask, level).record(blueprint.slices_in(level, first, count));
        let levels: SmallVec<[_; MAX_LEVELS]> = blueprint.levels_in(range).map(record).collect();
        let format = planes[format::plane_index(&planes, range.aspect_mask)].texel;
        let (samples, state) =
            (blueprint.layout.shape.samples, ViewState { format, swizzle: swizzle(info.components) });
        let record = |device| ImageRecord::new(image.placement.span(device), &levels, samples, state);
        Ok(Self {
            records: (0..device.count()).map(record).collect(),
            image: image.clone(),
            format: info.format,
            first_level: range.base_mip_level,
            slices: blueprint.slices_in(range.base_mip_level, first, count),
        })
    }

    /// The view's first level, as an attachment. An attachment has every aspect of its format, whatever its view says.
    #[allow(dead_code)]
    pub fn surface(&self, aspect: vk::ImageAspectFlags, device: usize) -> Option<Surface> {
        let format = format::texel(self.format, aspect)?;
        Some(Surface { format, ..self.image.surface(aspect, self.first_level, self.slices.clone(), device) })
    }
}
