//! Image views.

use std::ops::Range;
use std::sync::Arc;

use smallvec::SmallVec;
use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Error, Object, Result};
use tachylite_shader::abi::{ImageRecord, LevelRecord, MAX_LEVELS, Surface};
use tachylite_shader::texel::{Swizzle, ViewState};

use super::Image;
use super::compressed::decoding::BlockRegion;
use super::compressed::watch::Watch;
use super::ycbcr::Conversion;
use crate::PerDevice;
use crate::device::Shared;
use crate::execute::image::ImageCommand;
use crate::format::{self, Content};
use crate::host::mapping::page_size;
use crate::sparse::Residency;

pub struct ImageView {
    pub records: PerDevice<ImageRecord>,
    pub image: Arc<Image>,
    pub format: vk::Format,
    /// The plane that it shows of an image that has several.
    planes: vk::ImageAspectFlags,
    first_level: u32,
    slices: Range<u32>,
    _watch: Option<Watch>,
}

impl Object for ImageView {
    type Handle = vk::ImageView;
}

pub type Levels = SmallVec<[LevelRecord; MAX_LEVELS]>;

pub fn swizzle(mapping: vk::ComponentMapping) -> [Swizzle; 4] {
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
        let levels_of = |plane| {
            let record = |level| blueprint.layout.level(plane, level).record(blueprint.slices_in(level, first, count));
            blueprint.levels_in(range).map(record).collect()
        };
        let own = planes[format::texel_plane_index(&planes, range.aspect_mask)];
        let plane = match own.content {
            Content::Aspect => format::plane_index(&blueprint.planes, range.aspect_mask),
            decoded => blueprint.planes.iter().position(|plane| plane.content == decoded).ok_or_else(|| {
                let reason = format!("the image was not created for views of {:?}", info.format);
                Error::new(vk::Result::ERROR_FORMAT_NOT_SUPPORTED, reason)
            })?,
        };
        let conversion =
            info.find::<vk::SamplerYcbcrConversionInfo>().and_then(|info| Conversion::try_of(&info.conversion));
        let (state, levels) = match conversion.zip(info.format.info()).filter(|_| info.format == blueprint.format) {
            Some((conversion, format)) if format.compression.is_none() => conversion.view(format, &planes, levels_of),
            _ => (ViewState { format: own.texel, swizzle: swizzle(info.components), ycbcr: None }, levels_of(plane)),
        };
        let (samples, slices) =
            (blueprint.layout.shape.samples, blueprint.slices_in(range.base_mip_level, first, count));
        let can_write_blocks = plane == 0 && blueprint.planes.iter().any(|plane| plane.content == Content::SeenBlocks);
        let watch = can_write_blocks.then(|| {
            let region =
                BlockRegion { level: range.base_mip_level, blocks: [0..u32::MAX, 0..u32::MAX, slices.clone()] };
            device.watches.add(ImageCommand::Decode(image.clone(), region))
        });
        let record = |device| {
            let absent = image.residency.get(device).map(Residency::table).unwrap_or_default();
            ImageRecord::new(image.placement.span(device), &levels, samples, state)
                .with_absent_pages(absent, page_size())
        };
        Ok(Self {
            records: (0..device.count()).map(record).collect(),
            image: image.clone(),
            format: info.format,
            planes: range.aspect_mask & format::ALL_PLANES,
            first_level: range.base_mip_level,
            slices,
            _watch: watch,
        })
    }

    /// The view's first level, as an attachment. An attachment has every aspect of its format, whatever its view says.
    pub fn surface(&self, aspect: vk::ImageAspectFlags, device: usize) -> Option<Surface> {
        let format = format::texel(self.format, aspect)?;
        let plane = format::plane_index(&self.image.blueprint.planes, aspect | self.planes);
        Some(Surface { format, ..self.image.plane_surface(plane, self.first_level, self.slices.clone(), device) })
    }
}
