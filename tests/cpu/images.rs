//! Images as shaders and the host see them.

use anyhow::Result;
use ash::vk::{self, Format, ImageUsageFlags as Usage, ImageViewType as ViewType};
use tachylite_harness::{Image, Resource};

use crate::support::{compute, embedded_device, on_device};
use crate::transfer::{download, upload};

#[test]
fn a_view_selects_levels_layers_and_components() -> Result<()> {
    let source = "layout(binding = 0) buffer Words { uvec4 texel; ivec3 size; int levels; };
        layout(binding = 1) uniform utexture2DArray picture;
        void main() {
            texel = texelFetch(picture, ivec3(1, 1, 0), 0);
            size = textureSize(picture, 1);
            levels = textureQueryLevels(picture);
        }";
    on_device(|device| {
        let image =
            device.image(&Image::info_2d(Format::R8G8_UINT, [8, 4], Usage::SAMPLED).mip_levels(4).array_layers(3))?;
        upload(device, &image, image.level_region(1), &Vec::from_iter(0..48))?;
        use vk::ComponentSwizzle as Swizzle;
        let range =
            image.range.base_mip_level(1).level_count(vk::REMAINING_MIP_LEVELS).base_array_layer(1).layer_count(2);
        let info = vk::ImageViewCreateInfo::default()
            .image(image.raw)
            .view_type(ViewType::TYPE_2D_ARRAY)
            .format(image.format)
            .components(vk::ComponentMapping { r: Swizzle::G, g: Swizzle::ZERO, b: Swizzle::R, a: Swizzle::IDENTITY })
            .subresource_range(range);
        // SAFETY: the range lies in the image.
        let view = device.own(unsafe { device.raw.create_image_view(&info, None) }?);
        assert_eq!(compute(device, source, &[Resource::SampledImage(view)], [1, 1, 1], 8)?, [27, 0, 26, 1, 2, 1, 2, 3]);
        Ok(())
    })
}

#[test]
fn samplers_filter_whether_combined_or_separate() -> Result<()> {
    let source = "layout(binding = 0) buffer Values { float values[]; };
        layout(binding = 1) uniform sampler2D combined;
        layout(binding = 2) uniform texture2D picture;
        layout(binding = 3) uniform sampler nearest;
        void main() {
            values[0] = textureLod(combined, vec2(0.5, 0.25), 0.0).r;
            values[1] = textureLod(sampler2D(picture, nearest), vec2(1.3, 0.6), 0.0).r;
        }";
    on_device(|device| {
        let image = device.image(&Image::info_2d(Format::R32_SFLOAT, [2, 2], Usage::SAMPLED))?;
        upload(device, &image, image.level_region(0), &[1f32, 2.0, 4.0, 8.0].map(f32::to_ne_bytes).concat())?;
        let view = device.image_view(&image, ViewType::TYPE_2D)?;
        let inputs = [
            Resource::Texture(view, device.sampler(vk::Filter::LINEAR)?),
            Resource::SampledImage(view),
            Resource::Sampler(device.sampler(vk::Filter::NEAREST)?),
        ];
        assert_eq!(compute(device, source, &inputs, [1, 1, 1], 2)?, [1.5, 4.0].map(f32::to_bits));
        Ok(())
    })
}

#[test]
fn what_a_shader_stores_is_copied_out_and_seen_through_the_linear_layout() -> Result<()> {
    let source = "layout(binding = 0) buffer Unused { uint unused; };
        layout(binding = 1, r8ui) uniform uimage2D picture;
        void main() { imageStore(picture, ivec2(gl_WorkGroupID), uvec4(10 * gl_WorkGroupID.y + gl_WorkGroupID.x)); }";
    on_device(|device| {
        let info = Image::info_2d(Format::R8_UINT, [3, 2], Usage::STORAGE).tiling(vk::ImageTiling::LINEAR);
        let backing = device.buffer(4096)?;
        let first = vk::ImageSubresource::default().aspect_mask(vk::ImageAspectFlags::COLOR);
        // SAFETY: the image is linear, and far smaller than the memory behind the offset.
        let (image, layout) = unsafe {
            let raw = device.own(device.raw.create_image(&info, None)?);
            assert!(device.raw.get_image_memory_requirements(raw).size <= 2048);
            device.raw.bind_image_memory(raw, backing.memory, 2048)?;
            (Image::describe(raw, &info), device.raw.get_image_subresource_layout(raw, first))
        };
        device.run(|commands| commands.make_general(&image))?;
        compute(
            device,
            source,
            &[Resource::StorageImage(device.image_view(&image, ViewType::TYPE_2D)?)],
            [3, 2, 1],
            1,
        )?;
        assert_eq!(download(device, &image, image.level_region(0), 6)?, [0, 1, 2, 10, 11, 12]);
        assert_eq!(backing.read_at::<u8>((2048 + layout.offset + layout.row_pitch) as usize, 3), [10, 11, 12]);
        Ok(())
    })
}

#[test]
fn a_storage_image_goes_by_its_views_format_where_the_shader_declares_another() -> Result<()> {
    let source = "layout(binding = 0) buffer Read { vec4 texel; };
        layout(binding = 1, rgba8) uniform image2D picture;
        void main() {
            texel = imageLoad(picture, ivec2(1, 0)) * 255;
            imageStore(picture, ivec2(2, 0), vec4(1, 0, 1, 1));
        }";
    let device = embedded_device(Default::default())?;
    let image = device.image(&Image::info_2d(Format::R8G8_UNORM, [4, 1], Usage::STORAGE))?;
    upload(&device, &image, image.level_region(0), &[1, 2, 4, 8, 16, 32, 64, 128])?;
    let inputs = [Resource::StorageImage(device.image_view(&image, ViewType::TYPE_2D)?)];
    assert_eq!(compute(&device, source, &inputs, [1, 1, 1], 4)?, [4.0, 8.0, 0.0, 255.0].map(f32::to_bits));
    assert_eq!(download(&device, &image, image.level_region(0), 8)?, [1, 2, 4, 8, 255, 0, 64, 128]);
    Ok(())
}
