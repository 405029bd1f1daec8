//! Turns the regions of copies and clears into boxes of bytes.

use std::sync::Arc;

use tachylite_runtime::vk;

use super::list::{Source, TransferCommand};
use crate::buffer::Buffer;
use crate::execute::transfer::{Pattern, Size, Window};
use crate::image::Image;
use crate::image::layout::Level;
use crate::resource::Resource;
use crate::texel;

type End = (Resource, Window);

pub fn buffer_end(buffer: &Arc<Buffer>, offset: u64) -> End {
    (Resource::Buffer(buffer.clone()), Window::at(offset))
}

fn image_end(image: &Arc<Image>, level: &Level, corner: [u32; 3]) -> End {
    let window = Window { offset: level.offset_of(corner), row_pitch: level.row_pitch, slice_pitch: level.slice_pitch };
    (Resource::Image(image.clone()), window)
}

/// One aspect of a region. An image has either layers or slices, so their product counts both.
fn image_box(
    image: &Arc<Image>,
    layers: &vk::ImageSubresourceLayers,
    offset: vk::Offset3D,
    extent: vk::Extent3D,
) -> (End, Size) {
    let level = image.blueprint.level(layers.aspect_mask, layers.mip_level);
    let slices = image.blueprint.layers_in(layers.base_array_layer, layers.layer_count);
    let depth = if image.blueprint.layout.shape.extent[2] > 1 { extent.depth } else { slices.len() as u32 };
    let corner = [offset.x as u32, offset.y as u32, offset.z as u32 + slices.start];
    (image_end(image, level, corner), [u64::from(extent.width) * level.texel_bytes, extent.height.into(), depth.into()])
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
    let (image_end, size) = image_box(image, layers, region.image_offset, extent);
    let row_pitch = u64::from(region.buffer_row_length.max(extent.width))
        * image.blueprint.level(layers.aspect_mask, layers.mip_level).texel_bytes;
    let slice_pitch = row_pitch.saturating_mul(region.buffer_image_height.max(extent.height).into());
    (
        (Resource::Buffer(buffer.clone()), Window { offset: region.buffer_offset, row_pitch, slice_pitch }),
        image_end,
        size,
    )
}

/// One copy for each aspect of the region.
pub fn between_images(
    source: &Arc<Image>,
    target: &Arc<Image>,
    region: &vk::ImageCopy2,
) -> impl Iterator<Item = TransferCommand> {
    let aspects = source
        .blueprint
        .planes
        .iter()
        .map(|plane| plane.aspect)
        .filter(|&aspect| region.src_subresource.aspect_mask.contains(aspect));
    aspects.map(|aspect_mask| {
        let layers = |layers| vk::ImageSubresourceLayers { aspect_mask, ..layers };
        let (from, size) = image_box(source, &layers(region.src_subresource), region.src_offset, region.extent);
        copy(from, image_box(target, &layers(region.dst_subresource), region.dst_offset, region.extent).0, size)
    })
}

/// One fill for each level of the range.
pub fn clear(
    image: &Arc<Image>,
    colour: [u32; 4],
    range: &vk::ImageSubresourceRange,
) -> impl Iterator<Item = TransferCommand> {
    let format = &image.blueprint.planes[0].texel;
    let pattern = Pattern { bytes: texel::encode(format, colour).to_le_bytes(), length: format.bytes };
    let layers = image.blueprint.layers_in(range.base_array_layer, range.layer_count);
    image.blueprint.levels_in(range).map(move |number| {
        let level = image.blueprint.level(range.aspect_mask, number);
        let [width, height, depth] = level.extent.map(u64::from);
        let size = [width * level.texel_bytes, height, depth * layers.len() as u64];
        TransferCommand {
            source: Source::Pattern(pattern),
            target: image_end(image, level, [0, 0, layers.start]),
            size,
        }
    })
}
