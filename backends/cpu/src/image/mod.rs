//! Images.

pub mod layout;
pub mod support;
mod view;

use std::ops::Range;

use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Error, Object, Result};
use tachylite_shader::abi::Surface;

use crate::device::Shared;
use crate::format::{self, Planes};
use crate::host::mapping::page_size;
use crate::memory::{Memory, Needs, Placement};
use crate::physical::limits::IMAGE_BYTES;
use layout::{IMAGE_ALIGNMENT, Layout, Level, ROW_ALIGNMENT, Rows, Shape};
pub use view::ImageView;

/// All that follows from a `VkImageCreateInfo`.
pub struct Blueprint {
    pub planes: Planes,
    pub layout: Layout,
    pub needs: Needs,
    pub has_sparse_residency: bool,
}

pub struct Image {
    pub blueprint: Blueprint,
    pub placement: Placement,
}

impl Object for Image {
    type Handle = vk::Image;
}

pub fn extent_of(extent: vk::Extent3D) -> [u32; 3] {
    [extent.width, extent.height, extent.depth]
}

/// `count` of `all` from `first` on, where a huge count means the rest.
fn clip(first: u32, count: u32, all: u32) -> Range<u32> {
    first.min(all)..first.saturating_add(count).min(all)
}

impl Blueprint {
    pub fn new(info: &vk::ImageCreateInfo) -> Result<Self> {
        let planes = format::planes(info.format)?;
        let shape = Shape {
            extent: extent_of(info.extent),
            levels: info.mip_levels,
            layers: info.array_layers,
            samples: info.samples.0,
        };
        let has_sparse_residency = info.flags.contains(vk::ImageCreateFlags::SPARSE_RESIDENCY);
        let rows = match info.tiling {
            _ if has_sparse_residency => Rows::Aligned(page_size() as u64),
            vk::ImageTiling::OPTIMAL => Rows::Staggered,
            _ => Rows::Aligned(ROW_ALIGNMENT),
        };
        let layout = Layout::new(shape, planes.iter().map(|plane| plane.texel.bytes.into()), rows);
        let needs = Needs {
            size: layout.size,
            alignment: IMAGE_ALIGNMENT,
            is_sparse: info.flags.contains(vk::ImageCreateFlags::SPARSE_BINDING),
            is_external: info
                .find::<vk::ExternalMemoryImageCreateInfo>()
                .is_some_and(|external| !external.handle_types.is_empty()),
        };
        Ok(Self { planes, layout, needs, has_sparse_residency })
    }

    pub fn level(&self, aspect: vk::ImageAspectFlags, level: u32) -> &Level {
        self.layout.level(format::plane_index(&self.planes, aspect), level)
    }

    pub fn levels_in(&self, range: &vk::ImageSubresourceRange) -> Range<u32> {
        clip(range.base_mip_level, range.level_count, self.layout.shape.levels)
    }

    pub fn layers_in(&self, first: u32, count: u32) -> Range<u32> {
        clip(first, count, self.layout.shape.layers)
    }

    /// As many of these layers as a level has, or of these slices if the image is 3D.
    pub fn slices_in(&self, level: u32, first: u32, count: u32) -> Range<u32> {
        clip(first, count, self.layout.level(0, level).extent[2] * self.layout.shape.layers)
    }

    pub fn subresource_layout(&self, subresource: &vk::ImageSubresource) -> vk::SubresourceLayout {
        let level = self.level(subresource.aspect_mask, subresource.mip_level);
        vk::SubresourceLayout {
            offset: level.offset_of([0, 0, subresource.array_layer]),
            size: level.slice_pitch * u64::from(level.extent[2]),
            row_pitch: level.row_pitch,
            array_pitch: level.slice_pitch,
            depth_pitch: level.slice_pitch,
        }
    }
}

impl Image {
    pub fn new(device: &Shared, info: &vk::ImageCreateInfo) -> Result<Self> {
        let blueprint = Blueprint::new(info)?;
        if blueprint.needs.size > IMAGE_BYTES {
            let reason = format!("an image of {} bytes is beyond maxResourceSize, {IMAGE_BYTES}", blueprint.needs.size);
            return Err(Error::new(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY, reason));
        }
        Ok(Self { placement: Placement::new(blueprint.needs, device.count())?, blueprint })
    }

    /// Some slices or layers of a level, in the image's own format.
    pub fn surface(&self, aspect: vk::ImageAspectFlags, level: u32, slices: Range<u32>, device: usize) -> Surface {
        let Blueprint { planes, layout, .. } = &self.blueprint;
        let plane = format::plane_index(planes, aspect);
        Surface {
            format: planes[plane].texel,
            memory: self.placement.span(device),
            level: layout.level(plane, level).record(slices),
            samples: layout.shape.samples,
        }
    }

    pub fn bind(device: &Shared, info: &vk::BindImageMemoryInfo) -> Result<()> {
        let instances =
            info.find::<vk::BindImageMemoryDeviceGroupInfo>().map_or(&[][..], |group| group.device_indices());
        Self::of(&info.image).placement.bind(Memory::of(&info.memory), info.memory_offset, device.count(), instances)
    }
}
