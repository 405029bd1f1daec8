//! Images of luma and chroma, as video decoders hand them over.

use anyhow::Result;
use ash::vk::{self, Format, ImageAspectFlags as Aspect, ImageUsageFlags as Usage};
use tachylite_harness::{Device, DeviceOptions, Image, Resource};

use crate::support::{compute, embedded_device};
use crate::transfer::upload;

/// The luma, blue difference and red difference of pure red and of pure blue, in BT.601's narrow range.
const RED: [u8; 3] = [81, 90, 240];
const BLUE: [u8; 3] = [41, 240, 110];

/// Demands that the four columns of `image` are red, red, blue and blue.
fn assert_red_and_blue(device: &Device, image: &Image) -> Result<()> {
    let source = "layout(binding = 0) buffer Texels { vec4 texels[]; };
        layout(binding = 1) uniform sampler2D picture;
        void main() { for (int i = 0; i < 4; i++) texels[i] = textureLod(picture, vec2((i + 0.5) / 4, 0.7), 0); }";
    let info = vk::SamplerYcbcrConversionCreateInfo::default()
        .format(image.format)
        .ycbcr_model(vk::SamplerYcbcrModelConversion::YCBCR_601)
        .ycbcr_range(vk::SamplerYcbcrRange::ITU_NARROW)
        .x_chroma_offset(vk::ChromaLocation::MIDPOINT);
    let edge = vk::SamplerAddressMode::CLAMP_TO_EDGE;
    let sampler = vk::SamplerCreateInfo::default().address_mode_u(edge).address_mode_v(edge).address_mode_w(edge);
    let view = vk::ImageViewCreateInfo::default().image(image.raw).view_type(vk::ImageViewType::TYPE_2D);
    let view = view.format(image.format).subresource_range(image.range);
    // SAFETY: the view and the sampler name one conversion, which is for the image's format.
    let texels = unsafe {
        let conversion = device.raw.create_sampler_ycbcr_conversion(&info, None)?;
        let [mut first, mut second] = [vk::SamplerYcbcrConversionInfo::default().conversion(conversion); 2];
        let view = device.own(device.raw.create_image_view(&view.push_next(&mut first), None)?);
        let sampler = device.own(device.raw.create_sampler(&sampler.push_next(&mut second), None)?);
        let texels = compute(device, source, &[Resource::Texture(view, sampler)], [1, 1, 1], 16);
        device.raw.destroy_sampler_ycbcr_conversion(conversion, None);
        texels?
    };
    let percents: Vec<_> = texels.into_iter().map(|bits| (f32::from_bits(bits) * 100.0).round() as i32).collect();
    assert_eq!(percents, [[100, 0, 0, 100].repeat(2), [0, 0, 100, 100].repeat(2)].concat(), "{:?}", image.format);
    Ok(())
}

#[test]
fn planar_and_packed_images_turn_into_the_same_colours() -> Result<()> {
    let device = embedded_device(DeviceOptions::default())?;
    let planar = device.image(&Image::info_2d(Format::G8_B8_R8_3PLANE_420_UNORM, [4, 2], Usage::SAMPLED))?;
    for (index, aspect) in [Aspect::PLANE_0, Aspect::PLANE_1, Aspect::PLANE_2].into_iter().enumerate() {
        let (mut region, side) = (planar.level_region(0), if index == 0 { 2 } else { 1 });
        region.image_subresource.aspect_mask = aspect;
        region.image_extent = vk::Extent3D { width: 2 * side as u32, height: side as u32, depth: 1 };
        upload(&device, &planar, region, &[RED, BLUE].map(|colour| vec![colour[index]; side]).concat().repeat(side))?;
    }
    assert_red_and_blue(&device, &planar)?;

    let packed = device.image(&Image::info_2d(Format::B8G8R8G8_422_UNORM, [4, 2], Usage::SAMPLED))?;
    let row = [RED, BLUE].map(|[luma, blue, red]| [blue, luma, red, luma]).concat();
    upload(&device, &packed, packed.level_region(0), &row.repeat(2))?;
    assert_red_and_blue(&device, &packed)
}

#[test]
fn a_linear_modifier_puts_planes_where_it_is_told_or_says_why_not() -> Result<()> {
    let extensions = &[ash::ext::image_drm_format_modifier::NAME];
    let device = embedded_device(DeviceOptions { extensions, ..Default::default() })?;
    let info = Image::info_2d(Format::G8_B8R8_2PLANE_420_UNORM, [4, 2], Usage::SAMPLED);
    let info = info.tiling(vk::ImageTiling::DRM_FORMAT_MODIFIER_EXT);
    let create = |row_pitch| {
        let planes = [(6, row_pitch), (2, 4)].map(|(offset, row_pitch)| vk::SubresourceLayout {
            offset,
            row_pitch,
            ..Default::default()
        });
        let mut explicit = vk::ImageDrmFormatModifierExplicitCreateInfoEXT::default().plane_layouts(&planes);
        // SAFETY: the format has two planes, and zero is the linear modifier.
        unsafe { device.raw.create_image(&info.push_next(&mut explicit), None) }
    };
    assert_eq!(create(3), Err(vk::Result::ERROR_INVALID_DRM_FORMAT_MODIFIER_PLANE_LAYOUT_EXT));
    assert!(device.instance.take_messages()[0].contains("rows of at least 4 bytes"));

    let row = [RED[0], RED[0], BLUE[0], BLUE[0], 0];
    let backing = device.buffer_with(&[&[0, 0], &RED[1..], &BLUE[1..], &row, &row].concat())?;
    let image = Image::describe(device.own(create(5)?), &info);
    // SAFETY: the memory reaches to the end of the last row.
    unsafe { device.raw.bind_image_memory(image.raw, backing.memory, 0) }?;
    assert_red_and_blue(&device, &image)
}
