//! Sparse resources. Each has a range of addresses, and binding makes the kernel show pages of an allocation there, so
//! shaders and copies treat it like any other resource.
//!
//! A block is one page. In an image with sparse residency that is a piece of one row, and every row starts on a page.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Object, OutArray};
use tachylite_shader::abi::Span;

use crate::buffer::Buffer;
use crate::format::{self, Plane};
use crate::host::mapping::page_size;
use crate::image::{Blueprint, Image, support};
use crate::memory::Memory;
use crate::resource::Resource;

/// None for a format whose images cannot be partly resident.
pub fn block_of(format: vk::Format) -> Option<vk::SparseImageFormatProperties> {
    block_of_planes(&format::planes(format).ok()?)
}

fn block_of_planes(planes: &[Plane]) -> Option<vk::SparseImageFormatProperties> {
    let &[Plane { aspect, texel, block: [1, 1], .. }] = planes else { return None };
    texel.bytes.is_power_of_two().then(|| vk::SparseImageFormatProperties {
        aspect_mask: aspect,
        image_granularity: vk::Extent3D { width: page_size() as u32 / u32::from(texel.bytes), height: 1, depth: 1 },
        flags: vk::SparseImageFormatFlags::NONSTANDARD_BLOCK_SIZE,
    })
}

pub fn describe_format(
    info: &vk::PhysicalDeviceSparseImageFormatInfo2,
    out: &mut OutArray<vk::SparseImageFormatProperties2>,
) {
    let &vk::PhysicalDeviceSparseImageFormatInfo2 { format, ty, tiling, usage, samples, .. } = info;
    let flags = vk::ImageCreateFlags::SPARSE_BINDING | vk::ImageCreateFlags::SPARSE_RESIDENCY;
    let limits =
        support::limits(&vk::PhysicalDeviceImageFormatInfo2 { format, ty, tiling, usage, flags, ..Default::default() });
    if let Some(block) = block_of(format).filter(|_| limits.is_some() && samples == vk::SampleCountFlags::TYPE_1) {
        out.push_with(|out| out.properties = block);
    }
}

/// Even the smallest level has blocks of its own, so there is no mip tail.
pub fn describe_image(image: &Blueprint, out: &mut OutArray<vk::SparseImageMemoryRequirements2>) {
    if let Some(format_properties) = block_of_planes(&image.planes).filter(|_| image.has_sparse_residency) {
        let image_mip_tail_first_lod = image.layout.shape.levels;
        let requirements =
            vk::SparseImageMemoryRequirements { format_properties, image_mip_tail_first_lod, ..Default::default() };
        out.push_with(|out| out.memory_requirements = requirements);
    }
}

/// Which pages of an image have no memory, for shaders that ask.
pub struct Residency(Box<[AtomicBool]>);

impl Residency {
    pub fn new(bytes: u64) -> Self {
        Self((0..bytes.div_ceil(page_size() as u64)).map(|_| AtomicBool::new(true)).collect())
    }

    pub fn table(&self) -> Span {
        Span { address: self.0.as_ptr().expose_provenance(), size: self.0.len() as u64 }
    }

    fn set_absent(&self, bytes: &Range<usize>, is_absent: bool) {
        let pages = self.0.iter().take(bytes.end.div_ceil(page_size())).skip(bytes.start / page_size());
        pages.for_each(|page| page.store(is_absent, Relaxed));
    }
}

/// Ranges of a resource that take consecutive bytes of one allocation, or that lose their memory.
struct Bind {
    resource: Resource,
    ranges: Vec<Range<usize>>,
    memory: Option<Arc<Memory>>,
    memory_offset: usize,
}

/// The work of one `VkBindSparseInfo`.
pub struct Batch {
    binds: Vec<Bind>,
    resource_device: usize,
    memory_device: usize,
}

impl Bind {
    fn new(resource: Resource, ranges: Vec<Range<usize>>, memory: &vk::DeviceMemory, memory_offset: u64) -> Self {
        Self { resource, ranges, memory: Memory::try_of(memory).cloned(), memory_offset: memory_offset as usize }
    }

    fn opaque(resource: &Resource, bind: &vk::SparseMemoryBind) -> Self {
        let range = bind.resource_offset as usize..bind.resource_offset.saturating_add(bind.size) as usize;
        Self::new(resource.clone(), Vec::from([range]), &bind.memory, bind.memory_offset)
    }

    fn region(image: &Arc<Image>, bind: &vk::SparseImageMemoryBind) -> Self {
        let level = image.blueprint.level(bind.subresource.aspect_mask, bind.subresource.mip_level);
        let [x, y, z] = [bind.offset.x, bind.offset.y, bind.offset.z].map(i32::cast_unsigned);
        let row_bytes = (bind.extent.width as usize * level.texel_bytes as usize).next_multiple_of(page_size());
        let mut ranges: Vec<Range<usize>> = Vec::new();
        for slice in (z + bind.subresource.array_layer..).take(bind.extent.depth.min(level.extent[2]) as usize) {
            for row in (y..level.extent[1]).take(bind.extent.height as usize) {
                let start = level.offset_of([x, row, slice]) as usize;
                match ranges.last_mut() {
                    Some(last) if last.end == start => last.end += row_bytes,
                    _ => ranges.push(start..start + row_bytes),
                }
            }
        }
        Self::new(Resource::Image(image.clone()), ranges, &bind.memory, bind.memory_offset)
    }
}

impl Batch {
    pub fn new(info: &vk::BindSparseInfo) -> Self {
        let mut binds = Vec::new();
        for buffer in info.buffer_binds() {
            let resource = Resource::Buffer(Buffer::of(&buffer.buffer).clone());
            binds.extend(buffer.binds().iter().map(|bind| Bind::opaque(&resource, bind)));
        }
        for image in info.image_opaque_binds() {
            let resource = Resource::Image(Image::of(&image.image).clone());
            binds.extend(image.binds().iter().map(|bind| Bind::opaque(&resource, bind)));
        }
        for image in info.image_binds() {
            binds.extend(image.binds().iter().map(|bind| Bind::region(Image::of(&image.image), bind)));
        }
        let group = info.find::<vk::DeviceGroupBindSparseInfo>().copied().unwrap_or_default();
        Self {
            binds,
            resource_device: group.resource_device_index as usize,
            memory_device: group.memory_device_index as usize,
        }
    }

    pub fn apply(&self) -> Result<(), String> {
        self.binds.iter().try_for_each(|bind| self.apply_one(bind)).map_err(|error| {
            let hint = if error.kind() == std::io::ErrorKind::OutOfMemory {
                "; vm.max_map_count limits the bound ranges"
            } else {
                ""
            };
            format!("sparse binding failed: {error}{hint}")
        })
    }

    fn apply_one(&self, bind: &Bind) -> std::io::Result<()> {
        use std::io::Error;
        let target = bind
            .resource
            .placement()
            .sparse_range(self.resource_device)
            .ok_or_else(|| Error::other("the resource is not sparse"))?;
        if let Resource::Image(image) = &bind.resource
            && let Some(residency) = image.residency.get(self.resource_device)
        {
            bind.ranges.iter().for_each(|range| residency.set_absent(range, bind.memory.is_none()));
        }
        let Some(memory) = &bind.memory else {
            return bind.ranges.iter().try_for_each(|range| target.discard(range.clone()));
        };
        let mut offset = bind.memory_offset;
        for range in &bind.ranges {
            memory.show(self.memory_device, offset, target, range.clone())?;
            offset += range.len();
        }
        Ok(())
    }
}
