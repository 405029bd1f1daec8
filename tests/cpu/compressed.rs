//! A compressed image shows its blocks to samplers, whichever way they were written.

use anyhow::Result;
use ash::vk::{self, Format, ImageCreateFlags as Flags, ImageUsageFlags as Usage};
use tachylite_harness::{Device, DeviceOptions, Image, Resource};

use crate::support::{compute, embedded_device, on_device};
use crate::transfer::{between, download, upload};

const RED: u32 = 0xff00_00ff;
const GREEN: u32 = 0xff00_ff00;
const BLUE: u32 = 0xffff_0000;
const BLACK: u32 = 0xff00_0000;

/// BC1 blocks that are each of one colour.
fn blocks(colours: &[u16]) -> Vec<u8> {
    colours.iter().flat_map(|&colour| u64::from(colour).to_le_bytes()).collect()
}

fn view(device: &Device, image: &Image, format: Format, usage: Usage) -> Result<vk::ImageView> {
    let mut usage = vk::ImageViewUsageCreateInfo::default().usage(usage);
    let info = vk::ImageViewCreateInfo::default().image(image.raw).view_type(vk::ImageViewType::TYPE_2D).format(format);
    // SAFETY: the tests create their images for these formats and usages.
    Ok(device.own(unsafe {
        device.raw.create_image_view(&info.subresource_range(image.range).push_next(&mut usage), None)
    }?))
}

/// One texel of each block of an image of 6 by 5.
fn corners(device: &Device, image: &Image, format: Format) -> Result<Vec<u32>> {
    let source = "layout(binding = 0) buffer Texels { uint texels[]; };
        layout(binding = 1) uniform texture2D picture;
        void main() {
            for (int i = 0; i < 4; i++) texels[i] = packUnorm4x8(texelFetch(picture, ivec2(i % 2 * 5, i / 2 * 4), 0));
        }";
    compute(device, source, &[Resource::SampledImage(view(device, image, format, Usage::SAMPLED)?)], [1, 1, 1], 4)
}

#[test]
fn copies_are_decoded_up_to_the_edge_of_partial_blocks() -> Result<()> {
    on_device(|device| {
        let image = device.image(&Image::info_2d(Format::BC1_RGB_UNORM_BLOCK, [6, 5], Usage::SAMPLED))?;
        upload(device, &image, image.level_region(0), &blocks(&[0xf800, 0x07e0, 0x001f, 0]))?;
        assert_eq!(corners(device, &image, image.format)?, [RED, GREEN, BLUE, BLACK]);

        let plain = device.image(&Image::info_2d(Format::R32G32_UINT, [1, 1], Usage::empty()))?;
        upload(device, &plain, plain.level_region(0), &blocks(&[0x001f]))?;
        let layers = plain.level_region(0).image_subresource;
        let region = vk::ImageCopy::default().src_subresource(layers).dst_subresource(layers).extent(plain.extent);
        // SAFETY: a texel of the one image is as large as a block of the other.
        device.run(|commands| unsafe {
            between(commands, &plain, &image, |from, to| {
                device.raw.cmd_copy_image(commands.raw, plain.raw, from, image.raw, to, &[region])
            });
        })?;
        assert_eq!(corners(device, &image, image.format)?, [BLUE, GREEN, BLUE, BLACK]);
        assert_eq!(download(device, &image, image.level_region(0), 32)?, blocks(&[0x001f, 0x07e0, 0x001f, 0]));
        Ok(())
    })
}

#[test]
fn what_a_shader_writes_through_a_block_view_is_decoded() -> Result<()> {
    let source = "layout(binding = 0) buffer Unused { uint unused; };
        layout(binding = 1, rg32ui) uniform writeonly uimage2D blocks;
        void main() { imageStore(blocks, ivec2(gl_WorkGroupID), uvec4(0xf800 * gl_WorkGroupID.x, 0, 0, 0)); }";
    on_device(|device| {
        let flags = Flags::MUTABLE_FORMAT | Flags::BLOCK_TEXEL_VIEW_COMPATIBLE | Flags::EXTENDED_USAGE;
        let info = Image::info_2d(Format::BC1_RGBA_UNORM_BLOCK, [6, 5], Usage::SAMPLED | Usage::STORAGE);
        let image = device.image(&info.flags(flags))?;
        let target = [Resource::StorageImage(view(device, &image, Format::R32G32_UINT, Usage::STORAGE)?)];
        for _ in 0..2 {
            compute(device, source, &target, [2, 2, 1], 1)?;
            assert_eq!(corners(device, &image, image.format)?, [BLACK, RED, BLACK, RED]);
            upload(device, &image, image.level_region(0), &blocks(&[0x07e0; 4]))?;
            assert_eq!(corners(device, &image, image.format)?, [GREEN; 4]);
        }
        Ok(())
    })
}

#[test]
fn each_format_of_a_mutable_image_decodes_in_its_own_way() -> Result<()> {
    on_device(|device| {
        let info = Image::info_2d(Format::BC4_UNORM_BLOCK, [6, 5], Usage::SAMPLED).flags(Flags::MUTABLE_FORMAT);
        let image = device.image(&info)?;
        upload(device, &image, image.level_region(0), &blocks(&[0x7f; 4]))?;
        assert_eq!(corners(device, &image, Format::BC4_UNORM_BLOCK)?, [BLACK | 0x7f; 4]);
        assert_eq!(corners(device, &image, Format::BC4_SNORM_BLOCK)?, [RED; 4]);
        Ok(())
    })
}

#[test]
fn the_host_copies_blocks_in_and_out() -> Result<()> {
    let mut feature = vk::PhysicalDeviceHostImageCopyFeaturesEXT::default().host_image_copy(true);
    let extensions = &[ash::ext::host_image_copy::NAME];
    let device = embedded_device(DeviceOptions { extensions, chain: vec![&mut feature], ..Default::default() })?;
    let host = ash::ext::host_image_copy::Device::new(&device.instance.raw, &device.raw);
    let usage = Usage::SAMPLED | Usage::HOST_TRANSFER_EXT;
    let image = device.image(&Image::info_2d(Format::BC1_RGB_UNORM_BLOCK, [6, 5], usage))?;
    let (written, mut read) = (blocks(&[0xf800, 0x07e0, 1, 0x001f, 0, 1]), [0_u8; 32]);
    let (layers, general) = (image.level_region(0).image_subresource, vk::ImageLayout::GENERAL);
    let into = vk::MemoryToImageCopyEXT::default().host_pointer(written.as_ptr().cast()).memory_row_length(12);
    let into = [into.image_subresource(layers).image_extent(image.extent)];
    let out = vk::ImageToMemoryCopyEXT::default().host_pointer(read.as_mut_ptr().cast());
    let out = [out.image_subresource(layers).image_extent(image.extent)];
    // SAFETY: both arrays hold the image's four blocks, in rows of three and of two.
    unsafe {
        let info = vk::CopyMemoryToImageInfoEXT::default().dst_image(image.raw).dst_image_layout(general);
        host.copy_memory_to_image(&info.regions(&into))?;
        let info = vk::CopyImageToMemoryInfoEXT::default().src_image(image.raw).src_image_layout(general);
        host.copy_image_to_memory(&info.regions(&out))?;
    }
    assert_eq!(corners(&device, &image, image.format)?, [RED, GREEN, BLUE, BLACK]);
    assert_eq!(read[..], blocks(&[0xf800, 0x07e0, 0x001f, 0]));
    Ok(())
}
