//! Images.

pub mod boxes;
pub mod compressed;
pub mod host_copy;
pub mod layout;
pub mod support;
mod view;
pub mod ycbcr;

use std::ops::Range;

use parking_lot::Mutex;
use tachylite_runtime::format::FormatInfo;
use tachylite_runtime::vk::{self, Chained, ImageCreateFlags as Flags, ImageUsageFlags as Usage};
use tachylite_runtime::{Error, Object, Result};
use tachylite_shader::abi::Surface;

use crate::PerDevice;
use crate::device::Shared;
use crate::format::{self, Content, Plane, Planes};
use crate::host::mapping::page_size;
use crate::memory::{Memory, Needs, Placement};
use crate::physical::limits::IMAGE_BYTES;
use crate::sparse::Residency;
use compressed::decoding::{BlockRegion, Decoding};
use layout::{IMAGE_ALIGNMENT, Layout, Level, ROW_ALIGNMENT, Rows, Shape, Storage};
pub use view::ImageView;

/// All that follows from a `VkImageCreateInfo`.
pub struct Blueprint {
    pub format: vk::Format,
    pub planes: Planes,
    pub layout: Layout,
    pub needs: Needs,
    pub has_sparse_residency: bool,
}

pub struct Image {
    pub blueprint: Blueprint,
    pub placement: Placement,
    /// Empty unless the image can be partly resident.
    pub residency: PerDevice<Residency>,
    /// Whether it can be an input attachment.
    pub may_be_input: bool,
    /// Held while blocks are decoded, since any queue may find that a shader has changed them.
    decoding: Mutex<()>,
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

/// The format's planes, and those that a compressed image needs for its other views.
fn planes(info: &vk::ImageCreateInfo) -> Result<Planes> {
    let mut planes = format::planes(info.format)?;
    let Some(own) = info.format.info().filter(|own| own.compression.is_some()) else { return Ok(planes) };
    if info.flags.contains(Flags::MUTABLE_FORMAT) {
        let listed = info.find::<vk::ImageFormatListCreateInfo>().map_or(&[][..], |list| list.view_formats());
        let is_viewed =
            |other: &&FormatInfo| other.class == own.class && (listed.is_empty() || listed.contains(&other.format));
        for plane in FormatInfo::all().iter().filter(is_viewed).flat_map(|other| format::planes(other.format)).flatten()
        {
            if planes.iter().all(|known| known.content != plane.content) {
                planes.push(plane);
            }
        }
    }
    if info.flags.contains(Flags::BLOCK_TEXEL_VIEW_COMPATIBLE)
        && info.usage.intersects(Usage::STORAGE | Usage::COLOR_ATTACHMENT)
    {
        planes.push(Plane { aspect: vk::ImageAspectFlags::empty(), content: Content::SeenBlocks, ..planes[0] });
    }
    Ok(planes)
}

fn storage(info: &vk::ImageCreateInfo, index: usize, plane: &Plane) -> Result<Storage> {
    let (texel_bytes, span) =
        (plane.texel.bytes.into(), [0, 1].map(|axis| plane.block[axis] * plane.subsampling[axis]));
    let rows = match (info.tiling, info.find::<vk::ImageDrmFormatModifierExplicitCreateInfoEXT>()) {
        _ if info.flags.contains(Flags::SPARSE_RESIDENCY) => Rows::Aligned(page_size() as u64),
        (vk::ImageTiling::OPTIMAL, _) => Rows::Staggered,
        (vk::ImageTiling::DRM_FORMAT_MODIFIER_EXT, Some(explicit)) => {
            let (least, alignment) =
                (u64::from(info.extent.width.div_ceil(span[0])) * texel_bytes, 1 << plane.texel.bytes.trailing_zeros());
            let fits = |given: &&vk::SubresourceLayout| {
                given.row_pitch >= least && (given.offset | given.row_pitch).is_multiple_of(alignment)
            };
            let Some(given) = explicit.plane_layouts().get(index).filter(fits) else {
                let reason = format!("plane {index} needs rows of at least {least} bytes, aligned to {alignment}");
                return Err(Error::new(vk::Result::ERROR_INVALID_DRM_FORMAT_MODIFIER_PLANE_LAYOUT_EXT, reason));
            };
            Rows::Given { offset: given.offset, pitch: given.row_pitch }
        }
        _ => Rows::Aligned(ROW_ALIGNMENT),
    };
    Ok(Storage { texel_bytes, span, rows })
}

impl Blueprint {
    pub fn new(info: &vk::ImageCreateInfo) -> Result<Self> {
        let planes = planes(info)?;
        let shape = Shape {
            extent: extent_of(info.extent),
            levels: info.mip_levels,
            layers: info.array_layers,
            samples: info.samples.0,
        };
        let has_sparse_residency = info.flags.contains(Flags::SPARSE_RESIDENCY);
        let storages = planes.iter().enumerate().map(|(index, plane)| storage(info, index, plane));
        let layout = Layout::new(shape, storages.collect::<Result<Vec<_>>>()?);
        let needs = Needs {
            size: layout.size,
            alignment: IMAGE_ALIGNMENT,
            is_sparse: info.flags.contains(Flags::SPARSE_BINDING),
            is_external: info
                .find::<vk::ExternalMemoryImageCreateInfo>()
                .is_some_and(|external| !external.handle_types.is_empty()),
        };
        Ok(Self { format: info.format, planes, layout, needs, has_sparse_residency })
    }

    pub fn is_compressed(&self) -> bool {
        self.planes.iter().any(|plane| plane.content.codec().is_some())
    }

    pub fn planes_in(&self, aspects: vk::ImageAspectFlags) -> impl Iterator<Item = &Plane> {
        self.planes.iter().filter(move |plane| aspects.intersects(plane.aspect))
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

    pub fn describe_subresource(&self, subresource: &vk::ImageSubresource, out: &mut vk::SubresourceLayout2) {
        let level = self.level(subresource.aspect_mask, subresource.mip_level);
        out.subresource_layout = vk::SubresourceLayout {
            offset: level.offset_of([0, 0, subresource.array_layer]),
            size: level.slice_pitch * u64::from(level.extent[2]),
            row_pitch: level.row_pitch,
            array_pitch: level.slice_pitch,
            depth_pitch: level.slice_pitch,
        };
        let size = level.extent.iter().fold(level.texel_bytes, |size, &side| size.saturating_mul(side.into()));
        out.fill(vk::SubresourceHostMemcpySize { size, ..Default::default() });
    }
}

impl Image {
    pub fn new(device: &Shared, info: &vk::ImageCreateInfo) -> Result<Self> {
        let blueprint = Blueprint::new(info)?;
        if blueprint.needs.size > IMAGE_BYTES {
            let reason = format!("an image of {} bytes is beyond maxResourceSize, {IMAGE_BYTES}", blueprint.needs.size);
            return Err(Error::new(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY, reason));
        }
        let devices = if blueprint.has_sparse_residency { device.count() } else { 0 };
        let residency = (0..devices).map(|_| Residency::new(blueprint.needs.size)).collect();
        Ok(Self {
            residency,
            placement: Placement::new(blueprint.needs, device.count())?,
            blueprint,
            may_be_input: info.usage.contains(vk::ImageUsageFlags::INPUT_ATTACHMENT),
            decoding: Mutex::default(),
        })
    }

    pub fn decoding(&self, region: &BlockRegion, device: usize) -> Decoding<'_> {
        Decoding::new(self, region, device, self.decoding.lock())
    }

    /// Some slices or layers of a level, in the image's own format. Those of a compressed image are the decoded ones.
    pub fn surface(&self, aspect: vk::ImageAspectFlags, level: u32, slices: Range<u32>, device: usize) -> Surface {
        self.plane_surface(format::texel_plane_index(&self.blueprint.planes, aspect), level, slices, device)
    }

    fn plane_surface(&self, plane: usize, level: u32, slices: Range<u32>, device: usize) -> Surface {
        let Blueprint { planes, layout, .. } = &self.blueprint;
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
