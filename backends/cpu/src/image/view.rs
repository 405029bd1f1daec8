//! Image views.

use std::sync::Arc;

use tachylite_runtime::{Object, Result, vk};
use tachylite_shader::abi::{ImageRecord, LevelRecord, MAX_LEVELS};
use tachylite_shader::texel::{Swizzle, ViewState};

use super::Image;
use crate::device::Shared;
use crate::{PerDevice, format};

pub struct ImageView {
    pub records: PerDevice<ImageRecord>,
    _image: Arc<Image>,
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
        let format = planes[format::plane_index(&planes, range.aspect_mask)].texel;
        let mut levels = [LevelRecord::default(); MAX_LEVELS];
        let numbers = image.blueprint.levels_in(range);
        for (record, number) in levels.iter_mut().zip(numbers.clone()) {
            let level = image.blueprint.level(range.aspect_mask, number);
            // A flat view of a 3D image takes its slices for layers.
            let all = level.extent[2] * image.blueprint.layout.shape.layers;
            let slices = if info.view_type == vk::ImageViewType::TYPE_3D {
                0..all
            } else {
                super::clip(range.base_array_layer, range.layer_count, all)
            };
            // An image is under 4 GiB, so its offsets and pitches fit.
            *record = LevelRecord {
                offset: level.offset_of([0, 0, slices.start]) as u32,
                row_pitch: level.row_pitch as u32,
                slice_pitch: level.slice_pitch as u32,
                sample_pitch: level.sample_pitch as u32,
                width: level.extent[0],
                height: level.extent[1],
                depth: slices.len() as u32,
            };
        }
        let record = |device| ImageRecord {
            memory: image.placement.span(device),
            level_count: numbers.len().min(MAX_LEVELS) as u32,
            samples: image.blueprint.layout.shape.samples,
            levels,
            state: ViewState { format, swizzle: swizzle(info.components) },
        };
        Ok(Self { records: (0..device.count()).map(record).collect(), _image: image.clone() })
    }
}
