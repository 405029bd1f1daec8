//! Turns the regions of copies and clears into boxes of bytes, and those of blits into boxes of texels.

use std::sync::Arc;

use tachylite_runtime::vk;
use tachylite_shader::texel::Filter;

use super::list::{Command, Source, TransferCommand};
use crate::buffer::Buffer;
use crate::execute::image::{BlitEnd, ImageCommand};
use crate::execute::transfer::{Pattern, Size, Window};
use crate::format::Plane;
use crate::image::layout::Level;
use crate::image::{Image, extent_of};
use crate::resource::Resource;
use crate::texel;

type End = (Resource, Window);

pub fn buffer_end(buffer: &Arc<Buffer>, offset: u64) -> End {
    (Resource::Buffer(buffer.clone()), Window::at(offset))
}

fn image_end(image: &Arc<Image>, level: &Level, corner: [u32; 3], sample: u32) -> End {
    let offset = level.offset_of(corner) + u64::from(sample) * level.sample_pitch;
    let window = Window { offset, row_pitch: level.row_pitch, slice_pitch: level.slice_pitch };
    (Resource::Image(image.clone()), window)
}

/// One aspect of a region. An image has either layers or slices, so their product counts both.
fn image_box(
    image: &Arc<Image>,
    layers: &vk::ImageSubresourceLayers,
    sample: u32,
    offset: vk::Offset3D,
    extent: vk::Extent3D,
) -> (End, Size) {
    let level = image.blueprint.level(layers.aspect_mask, layers.mip_level);
    let slices = image.blueprint.layers_in(layers.base_array_layer, layers.layer_count);
    let depth = if image.blueprint.layout.shape.extent[2] > 1 { extent.depth } else { slices.len() as u32 };
    let corner = [offset.x as u32, offset.y as u32, offset.z as u32 + slices.start];
    (
        image_end(image, level, corner, sample),
        [u64::from(extent.width) * level.texel_bytes, extent.height.into(), depth.into()],
    )
}

pub fn copy((resource, window): End, target: End, size: Size) -> TransferCommand {
    TransferCommand { source: Source::Resource(resource, window), target, size }
}

pub fn fill(buffer: &Arc<Buffer>, offset: u64, size: u64, word: u32) -> TransferCommand {
    let size = if size == vk::WHOLE_SIZE { buffer.size().saturating_sub(offset) / 4 * 4 } else { size };
    let pattern = Pattern { bytes: u128::from(word).to_le_bytes(), length: 4 };
    TransferCommand { source: Source::Pattern(pattern), target: buffer_end(buffer, offset), size: [size, 1, 1] }
}

/// The buffer's end, the image's end, and the size.
pub fn buffer_and_image(buffer: &Arc<Buffer>, image: &Arc<Image>, region: &vk::BufferImageCopy2) -> (End, End, Size) {
    let (layers, extent) = (&region.image_subresource, region.image_extent);
    let (image_end, size) = image_box(image, layers, 0, region.image_offset, extent);
    let row_pitch = u64::from(region.buffer_row_length.max(extent.width))
        * image.blueprint.level(layers.aspect_mask, layers.mip_level).texel_bytes;
    let slice_pitch = row_pitch.saturating_mul(region.buffer_image_height.max(extent.height).into());
    (
        (Resource::Buffer(buffer.clone()), Window { offset: region.buffer_offset, row_pitch, slice_pitch }),
        image_end,
        size,
    )
}

/// The aspects of `mask` that the image has, one at a time.
fn aspects(image: &Image, mask: vk::ImageAspectFlags) -> impl Iterator<Item = vk::ImageAspectFlags> {
    image.blueprint.planes.iter().map(|plane| plane.aspect).filter(move |&aspect| mask.intersects(aspect))
}

/// One copy for each aspect and sample of the region.
pub fn between_images(
    source: &Arc<Image>,
    target: &Arc<Image>,
    region: &vk::ImageCopy2,
) -> impl Iterator<Item = TransferCommand> {
    aspects(source, region.src_subresource.aspect_mask).flat_map(move |aspect_mask| {
        let layers = move |layers| vk::ImageSubresourceLayers { aspect_mask, ..layers };
        (0..source.blueprint.layout.shape.samples).map(move |sample| {
            let part =
                |image, subresource, offset| image_box(image, &layers(subresource), sample, offset, region.extent);
            let (from, size) = part(source, region.src_subresource, region.src_offset);
            copy(from, part(target, region.dst_subresource, region.dst_offset).0, size)
        })
    })
}

/// One fill for each aspect, level and sample of the range. `value` gives an aspect's components.
fn fills(
    image: &Arc<Image>,
    range: &vk::ImageSubresourceRange,
    value: impl Fn(vk::ImageAspectFlags) -> [u32; 4],
) -> Vec<TransferCommand> {
    let (blueprint, mut fills) = (&image.blueprint, Vec::new());
    let layers = blueprint.layers_in(range.base_array_layer, range.layer_count);
    for Plane { aspect, texel, .. } in
        blueprint.planes.iter().filter(|plane| range.aspect_mask.intersects(plane.aspect))
    {
        let pattern = Pattern { bytes: texel::encode(texel, value(*aspect)).to_le_bytes(), length: texel.bytes };
        for level in blueprint.levels_in(range).map(|number| blueprint.level(*aspect, number)) {
            let [width, height, depth] = level.extent.map(u64::from);
            fills.extend((0..blueprint.layout.shape.samples).map(|sample| TransferCommand {
                source: Source::Pattern(pattern),
                target: image_end(image, level, [0, 0, layers.start], sample),
                size: [width * level.texel_bytes, height, depth * layers.len() as u64],
            }));
        }
    }
    fills
}

pub fn clear(image: &Arc<Image>, colour: [u32; 4], range: &vk::ImageSubresourceRange) -> Vec<TransferCommand> {
    fills(image, range, |_| colour)
}

pub fn clear_depth_stencil(
    image: &Arc<Image>,
    value: &vk::ClearDepthStencilValue,
    range: &vk::ImageSubresourceRange,
) -> Vec<TransferCommand> {
    fills(image, range, |aspect| {
        [if aspect == vk::ImageAspectFlags::DEPTH { value.depth.to_bits() } else { value.stencil }; 4]
    })
}

/// One blit for each aspect of the region.
pub fn blit(
    source: &Arc<Image>,
    target: &Arc<Image>,
    region: vk::ImageBlit2,
    filter: vk::Filter,
) -> impl Iterator<Item = Command> {
    aspects(source, region.src_subresource.aspect_mask).map(move |aspect| {
        let end = |image: &Arc<Image>, layers: vk::ImageSubresourceLayers, corners: [vk::Offset3D; 2]| {
            let mut region = corners.map(|corner| [corner.x, corner.y, corner.z]);
            if image.blueprint.layout.shape.extent[2] == 1 && layers.layer_count > 1 || layers.base_array_layer > 0 {
                let layers = image.blueprint.layers_in(layers.base_array_layer, layers.layer_count);
                (region[0][2], region[1][2]) = (layers.start as i32, layers.end as i32);
            }
            BlitEnd { image: image.clone(), aspect, level: layers.mip_level, region }
        };
        Command::Image(Box::new(ImageCommand::Blit {
            source: end(source, region.src_subresource, region.src_offsets),
            target: end(target, region.dst_subresource, region.dst_offsets),
            filter: if filter == vk::Filter::LINEAR { Filter::Linear } else { Filter::Nearest },
        }))
    })
}

/// A blit averages samples, so a resolve is one that does not scale.
pub fn resolve(source: &Arc<Image>, target: &Arc<Image>, region: &vk::ImageResolve2) -> impl Iterator<Item = Command> {
    let [width, height, depth] = extent_of(region.extent).map(u32::cast_signed);
    let corners =
        |start: vk::Offset3D| [start, vk::Offset3D { x: start.x + width, y: start.y + height, z: start.z + depth }];
    let region = vk::ImageBlit2 {
        src_subresource: region.src_subresource,
        src_offsets: corners(region.src_offset),
        dst_subresource: region.dst_subresource,
        dst_offsets: corners(region.dst_offset),
        ..Default::default()
    };
    blit(source, target, region, vk::Filter::NEAREST)
}
