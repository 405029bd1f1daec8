//! Copies, fills and clears.

use anyhow::Result;
use ash::vk::{self, Format, ImageLayout};
use tachylite_harness::{Device, Image, Recorder};

use crate::support::{on_device, random_bytes};

pub fn download(device: &Device, image: &Image, region: vk::BufferImageCopy, bytes: usize) -> Result<Vec<u8>> {
    let buffer = device.buffer(bytes)?;
    device.run(|commands| commands.download(image, &buffer, region))?;
    Ok(buffer.read())
}

pub fn upload(device: &Device, image: &Image, region: vk::BufferImageCopy, bytes: &[u8]) -> Result<()> {
    let buffer = device.buffer_with(bytes)?;
    device.run(|commands| commands.upload(&buffer, image, region))
}

/// Records a transfer with both images in their best layouts.
pub fn between(commands: &Recorder<'_>, source: &Image, target: &Image, record: impl FnOnce(ImageLayout, ImageLayout)) {
    commands.in_layout(source, ImageLayout::TRANSFER_SRC_OPTIMAL, |from| {
        commands.in_layout(target, ImageLayout::TRANSFER_DST_OPTIMAL, |to| record(from, to));
    });
}

#[test]
fn buffer_commands_touch_exactly_their_ranges() -> Result<()> {
    // The larger size is shared out among the workers.
    on_device(|device| {
        for size in [103, 5_000_003] {
            let mut expected = random_bytes(size);
            let (source, target) = (device.buffer_with(&expected)?, device.buffer_with(&expected)?);
            let half = size / 8 * 4;
            // SAFETY: the ranges lie in the buffer, and their offsets are multiples of four.
            device.run(|commands| unsafe {
                commands.copy(source.raw, target.raw, [7, 9, half as u64 - 10]);
                device.raw.cmd_fill_buffer(commands.raw, target.raw, half as u64, vk::WHOLE_SIZE, 0x0403_0201);
                device.raw.cmd_update_buffer(commands.raw, target.raw, 4, &[9, 8, 7, 6]);
            })?;
            expected.copy_within(7..half - 3, 9);
            expected[4..8].copy_from_slice(&[9, 8, 7, 6]);
            expected[half..].as_chunks_mut().0.fill([1, 2, 3, 4]);
            assert!(target.read::<u8>() == expected, "{size} bytes");
        }
        Ok(())
    })
}

#[test]
fn every_level_and_layer_keeps_its_own_texels() -> Result<()> {
    on_device(|device| {
        for (format, texel) in [(Format::R8_UINT, 1), (Format::R8G8B8_UNORM, 3), (Format::R32G32B32A32_SFLOAT, 16)] {
            let flat = Image::info_2d(format, [301, 210], Default::default()).mip_levels(9);
            let deep = flat.image_type(vk::ImageType::TYPE_3D).extent(vk::Extent3D { depth: 5, ..flat.extent });
            for image in [device.image(&flat.array_layers(3))?, device.image(&deep)?] {
                let regions = (0..9).map(|level| image.level_region(level));
                let texels =
                    |size: vk::Extent3D| (size.width * size.height * size.depth * image.range.layer_count) as usize;
                let levels: Vec<_> =
                    regions.map(|region| (region, random_bytes(texel * texels(region.image_extent)))).collect();
                levels.iter().try_for_each(|(region, bytes)| upload(device, &image, *region, bytes))?;
                for (region, bytes) in &levels {
                    assert!(
                        download(device, &image, *region, bytes.len())? == *bytes,
                        "{format:?} {:?}",
                        region.image_extent
                    );
                }
            }
        }
        Ok(())
    })
}

#[test]
fn regions_honour_offsets_pitches_and_slices() -> Result<()> {
    on_device(|device| {
        let info = Image::info_2d(Format::R8_UINT, [4, 3], Default::default());
        let layers = device.image(&info.array_layers(2))?;
        let volume =
            device.image(&info.image_type(vk::ImageType::TYPE_3D).extent(vk::Extent3D { depth: 3, ..info.extent }))?;
        let padded = layers.level_region(0).buffer_offset(100).buffer_row_length(10).buffer_image_height(5);
        upload(device, &layers, padded, &Vec::from_iter(0..200))?;
        let copy = vk::ImageCopy::default()
            .src_subresource(padded.image_subresource)
            .src_offset(vk::Offset3D { x: 1, y: 2, z: 0 })
            .dst_subresource(volume.level_region(0).image_subresource)
            .dst_offset(vk::Offset3D { x: 2, y: 0, z: 1 })
            .extent(vk::Extent3D { width: 2, height: 1, depth: 2 });
        device.run(|commands| {
            commands.in_layout(&layers, ImageLayout::TRANSFER_SRC_OPTIMAL, |from| {
                // SAFETY: the region lies in both images, and two layers meet two slices.
                commands.in_layout(&volume, ImageLayout::TRANSFER_DST_OPTIMAL, |to| unsafe {
                    device.raw.cmd_copy_image(commands.raw, layers.raw, from, volume.raw, to, &[copy]);
                });
            })
        })?;
        let part = volume.level_region(0).image_offset(copy.dst_offset).image_extent(copy.extent);
        assert_eq!(download(device, &volume, part, 4)?, [121, 122, 171, 172]);
        Ok(())
    })
}

#[test]
fn a_clear_writes_the_colour_in_the_formats_own_bits() -> Result<()> {
    let cases: [(Format, &[u8]); 7] = [
        (Format::B8G8R8A8_UNORM, &[0, 51, 255, 128]),
        (Format::R8G8B8_SRGB, &[255, 124, 0]),
        (Format::R5G6B5_UNORM_PACK16, &0xf9a0u16.to_le_bytes()),
        (Format::A2B10G10R10_UNORM_PACK32, &0x8003_37ffu32.to_le_bytes()),
        (Format::B10G11R11_UFLOAT_PACK32, &0x0019_33c0u32.to_le_bytes()),
        (Format::E5B9G9R9_UFLOAT_PACK32, &0x8000_6700u32.to_le_bytes()),
        (Format::R16G16_SFLOAT, &[0x00, 0x3c, 0x66, 0x32]),
    ];
    on_device(|device| {
        for (format, texel) in cases {
            let image =
                device.image(&Image::info_2d(format, [10, 6], Default::default()).mip_levels(2).array_layers(2))?;
            let rest = image.range.base_mip_level(1).level_count(vk::REMAINING_MIP_LEVELS);
            device.run(|commands| {
                for (float32, range) in
                    [([0.0; 4], image.range), ([1.0, 0.2, 0.0, 0.5], rest.base_array_layer(1).layer_count(1))]
                {
                    let colour = vk::ClearColorValue { float32 };
                    // SAFETY: the range lies in the image.
                    commands.in_layout(&image, ImageLayout::TRANSFER_DST_OPTIMAL, |layout| unsafe {
                        device.raw.cmd_clear_color_image(commands.raw, image.raw, layout, &colour, &[range]);
                    });
                }
            })?;
            let expected = [vec![0; 15 * texel.len()], texel.repeat(15)].concat();
            assert_eq!(download(device, &image, image.level_region(1), expected.len())?, expected, "{format:?}");
        }
        Ok(())
    })
}

#[test]
fn a_blit_fills_the_next_level_of_just_its_layers() -> Result<()> {
    on_device(|device| {
        let info = Image::info_2d(Format::R8_UNORM, [4, 2], vk::ImageUsageFlags::empty()).mip_levels(2).array_layers(3);
        let image = device.image(&info)?;
        upload(device, &image, image.level_region(0), &Vec::from_iter((0..24).map(|index| 10 * index)))?;
        upload(device, &image, image.level_region(1), &[1; 6])?;
        let layers = |level, first| image.level_region(level).image_subresource.base_array_layer(first).layer_count(2);
        let corner = |x, y, z| vk::Offset3D { x, y, z };
        let region = vk::ImageBlit {
            src_subresource: layers(0, 0),
            src_offsets: [corner(0, 0, 0), corner(4, 2, 1)],
            dst_subresource: layers(1, 1),
            dst_offsets: [corner(2, 0, 0), corner(0, 1, 1)],
        };
        let level = |index| Image { range: image.range.base_mip_level(index).level_count(1), ..image };
        // SAFETY: both regions lie in the image, and in different levels.
        device.run(|commands| unsafe {
            between(commands, &level(0), &level(1), |from, to| {
                device.raw.cmd_blit_image(commands.raw, image.raw, from, image.raw, to, &[region], vk::Filter::LINEAR)
            });
        })?;
        assert_eq!(download(device, &image, image.level_region(1), 6)?, [1, 1, 45, 25, 125, 105]);
        Ok(())
    })
}

#[test]
fn clears_and_copies_reach_every_sample() -> Result<()> {
    on_device(|device| {
        let info = Image::info_2d(Format::R16_UNORM, [3, 2], vk::ImageUsageFlags::COLOR_ATTACHMENT);
        let many = info.samples(vk::SampleCountFlags::TYPE_8);
        let (cleared, copied, resolved) = (device.image(&many)?, device.image(&many)?, device.image(&info)?);
        let (layers, general) = (resolved.level_region(0).image_subresource, ImageLayout::GENERAL);
        let copy = vk::ImageCopy::default().src_subresource(layers).dst_subresource(layers).extent(info.extent);
        let resolve = vk::ImageResolve::default().src_subresource(layers).dst_subresource(layers).extent(info.extent);
        // SAFETY: the images are of one size and format.
        device.run(|commands| unsafe {
            let colour = vk::ClearColorValue { float32: [0.2; 4] };
            device.raw.cmd_clear_color_image(commands.raw, cleared.raw, general, &colour, &[cleared.range]);
            commands.barrier();
            between(commands, &cleared, &copied, |from, to| {
                device.raw.cmd_copy_image(commands.raw, cleared.raw, from, copied.raw, to, &[copy])
            });
            between(commands, &copied, &resolved, |from, to| {
                device.raw.cmd_resolve_image(commands.raw, copied.raw, from, resolved.raw, to, &[resolve])
            });
        })?;
        assert_eq!(download(device, &resolved, resolved.level_region(0), 12)?, [0x33; 12]);
        Ok(())
    })
}

#[test]
fn depth_and_stencil_are_cleared_apart() -> Result<()> {
    use vk::ImageAspectFlags as Aspect;
    on_device(|device| {
        let image = device.image(&Image::info_2d(Format::D24_UNORM_S8_UINT, [1, 1], vk::ImageUsageFlags::empty()))?;
        for (aspects, depth, stencil) in [(image.range.aspect_mask, 0.2, 7), (Aspect::STENCIL, 1.0, 0x109)] {
            let (value, range) = (vk::ClearDepthStencilValue { depth, stencil }, image.range.aspect_mask(aspects));
            // SAFETY: the format has both aspects.
            device.run(|commands| unsafe {
                device.raw.cmd_clear_depth_stencil_image(
                    commands.raw,
                    image.raw,
                    ImageLayout::GENERAL,
                    &value,
                    &[range],
                );
            })?;
        }
        let read = |aspect, bytes| {
            let region = image.level_region(0);
            download(device, &image, region.image_subresource(region.image_subresource.aspect_mask(aspect)), bytes)
        };
        assert_eq!(read(Aspect::DEPTH, 4)?[..3], [0x33; 3]);
        assert_eq!(read(Aspect::STENCIL, 1)?, [9]);
        Ok(())
    })
}
