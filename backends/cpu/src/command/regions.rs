//! Turns the regions of copies and clears into boxes of bytes, and those of blits into boxes of texels.

use std::sync::Arc;

use tachylite_runtime::vk;

use super::list::{Command, Source, TransferCommand};
use crate::buffer::Buffer;
use crate::execute::image::{BlitEnd, ImageCommand};
use crate::execute::transfer::{Pattern, Size, Window};
use crate::format::Plane;
use crate::image::boxes::{ImageBox, image_copies};
use crate::image::layout::Level;
use crate::image::{Image, extent_of};
use crate::resource::Resource;
use crate::{sampler, texel};

type End = (Resource, Window);

pub fn buffer_end(buffer: &Arc<Buffer>, offset: u64) -> End {
    (Resource::Buffer(buffer.clone()), Window::at(offset))
}

fn image_end(image: &Arc<Image>, level: &Level, corner: [u32; 3], sample: u32) -> End {
    let offset = level.offset_of(corner) + u64::from(sample) * level.sample_pitch;
    let window = Window { offset, row_pitch: level.row_pitch, slice_pitch: level.slice_pitch };
    (Resource::Image(image.clone()), window)
}

fn box_end(part: &ImageBox) -> End {
    (Resource::Image(part.image.clone()), part.window)
}

pub fn copy((resource, window): End, target: End, size: Size) -> TransferCommand {
    TransferCommand { source: Source::Resource(resource, window), target, size }
}

pub fn fill(buffer: &Arc<Buffer>, offset: u64, size: u64, word: u32) -> TransferCommand {
    let size = if size == vk::WHOLE_SIZE { buffer.size().saturating_sub(offset) / 4 * 4 } else { size };
    let pattern = Pattern { bytes: u128::from(word).to_le_bytes(), length: 4 };
    TransferCommand { source: Source::Pattern(pattern), target: buffer_end(buffer, offset), size: [size, 1, 1] }
}

/// A copy, and for a compressed image the decoding of what it wrote.
fn copy_into(source: End, target: &ImageBox) -> impl Iterator<Item = Command> + use<> {
    let decode =
        target.blocks().map(|region| Command::Image(ImageCommand::Decode(target.image.clone(), region).into()));
    [Command::Transfer(copy(source, box_end(target), target.size).into())].into_iter().chain(decode)
}

fn buffer_and_image<'a>(
    buffer: &Arc<Buffer>,
    image: &'a Arc<Image>,
    region: &vk::BufferImageCopy2,
) -> (End, ImageBox<'a>) {
    let part = ImageBox::new(image, &region.image_subresource, region.image_offset, region.image_extent);
    let window = part.packed(region.buffer_offset, [region.buffer_row_length, region.buffer_image_height]);
    ((Resource::Buffer(buffer.clone()), window), part)
}

pub fn buffer_to_image(
    buffer: &Arc<Buffer>,
    image: &Arc<Image>,
    region: &vk::BufferImageCopy2,
) -> impl Iterator<Item = Command> {
    let (buffer, part) = buffer_and_image(buffer, image, region);
    copy_into(buffer, &part)
}

pub fn image_to_buffer(image: &Arc<Image>, buffer: &Arc<Buffer>, region: &vk::BufferImageCopy2) -> TransferCommand {
    let (buffer, part) = buffer_and_image(buffer, image, region);
    copy(box_end(&part), buffer, part.size)
}

pub fn between_images<'a>(
    source: &'a Arc<Image>,
    target: &'a Arc<Image>,
    region: &'a vk::ImageCopy2,
) -> impl Iterator<Item = Command> {
    image_copies(source, target, region).flat_map(|(from, to)| copy_into(box_end(&from), &to))
}

/// One fill for each aspect, level and sample of the range. `value` gives an aspect's components.
fn fills(
    image: &Arc<Image>,
    range: &vk::ImageSubresourceRange,
    value: impl Fn(vk::ImageAspectFlags) -> [u32; 4],
) -> Vec<TransferCommand> {
    let (blueprint, mut fills) = (&image.blueprint, Vec::new());
    let layers = blueprint.layers_in(range.base_array_layer, range.layer_count);
    for Plane { aspect, texel, .. } in blueprint.planes_in(range.aspect_mask) {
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
    source.blueprint.planes_in(region.src_subresource.aspect_mask).map(move |&Plane { aspect, .. }| {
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
            filter: sampler::filter(filter),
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
