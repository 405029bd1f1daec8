//! Sparse binding and residency.

use anyhow::Result;
use ash::vk;
use tachylite_harness::{Device, Image, Resource};

use crate::support::{compute, on_device, random_bytes, word_kernel, zeros};
use crate::transfer::{download, upload};

fn bind(device: &Device, info: vk::BindSparseInfo<'_>) -> Result<()> {
    let fence = device.fence()?;
    // SAFETY: the tests bind whole blocks within their resources and their memory.
    unsafe { device.raw.queue_bind_sparse(device.queue, &[info], fence) }?;
    device.wait(fence)
}

#[test]
fn blocks_of_a_buffer_are_bound_aliased_and_moved() -> Result<()> {
    use vk::{BufferCreateFlags as Flags, BufferUsageFlags as Usage};
    on_device(|device| {
        let flags = Flags::SPARSE_BINDING | Flags::SPARSE_RESIDENCY | Flags::SPARSE_ALIASED;
        let info = vk::BufferCreateInfo::default()
            .flags(flags)
            .size(1 << 20)
            .usage(Usage::STORAGE_BUFFER | Usage::TRANSFER_SRC);
        // SAFETY: the sparse features are enabled.
        let (buffer, needs) = unsafe {
            let buffer = device.own(device.raw.create_buffer(&info, None)?);
            (buffer, device.raw.get_buffer_memory_requirements(buffer))
        };
        let (block, memory) = (needs.alignment, device.allocate(needs)?);
        let place = |pairs: &[[u64; 2]]| {
            let whole = vk::SparseMemoryBind::default().size(block).memory(memory);
            let binds: Vec<_> =
                pairs.iter().map(|[at, from]| whole.resource_offset(at * block).memory_offset(from * block)).collect();
            bind(
                device,
                vk::BindSparseInfo::default()
                    .buffer_binds(&[vk::SparseBufferMemoryBindInfo::default().buffer(buffer).binds(&binds)]),
            )
        };
        place(&[[0, 1], [2, 0]])?;
        // Block 1 has no memory: writing to it must be harmless.
        let kernel = word_kernel(device, buffer, "words[gl_WorkGroupID.x * value] = 10 + gl_WorkGroupID.x;")?;
        device.run(|commands| {
            commands.bind(&kernel);
            commands.push(&kernel.0, &[block as u32 / 4]);
            commands.dispatch([3, 1, 1]);
        })?;
        place(&[[0, 0], [1, 1]])?;
        let seen = zeros(device, 3)?;
        device
            .run(|commands| (0..3).for_each(|index| commands.copy(buffer, seen.raw, [index * block, 4 * index, 4])))?;
        assert_eq!(seen.read::<u32>(), [12, 10, 12]);
        Ok(())
    })
}

#[test]
fn a_resident_region_of_an_image_lives_in_the_memory_bound_to_it() -> Result<()> {
    use vk::ImageCreateFlags as Flags;
    on_device(|device| {
        let flags = Flags::SPARSE_BINDING | Flags::SPARSE_RESIDENCY | Flags::SPARSE_ALIASED;
        let info = Image::info_2d(vk::Format::R32_UINT, [8192, 1024], vk::ImageUsageFlags::STORAGE)
            .flags(flags)
            .mip_levels(2)
            .array_layers(2);
        // SAFETY: the sparse features are enabled.
        let (image, needs, block) = unsafe {
            let raw = device.own(device.raw.create_image(&info, None)?);
            let block = device.raw.get_image_sparse_memory_requirements(raw)[0].format_properties.image_granularity;
            (Image::describe(raw, &info), device.raw.get_image_memory_requirements(raw), block)
        };
        let memory = device.allocate(vk::MemoryRequirements { size: 6 * needs.alignment, ..needs })?;
        let extent = vk::Extent3D { width: 2 * block.width, height: 3 * block.height, depth: 1 };
        let place = |level, layer, blocks: u32| -> Result<_> {
            let offset = vk::Offset3D { x: (blocks * block.width) as i32, y: (blocks * block.height) as i32, z: 0 };
            let subresource =
                vk::ImageSubresource { aspect_mask: image.range.aspect_mask, mip_level: level, array_layer: layer };
            let binds = [vk::SparseImageMemoryBind::default()
                .subresource(subresource)
                .offset(offset)
                .extent(extent)
                .memory(memory)];
            bind(
                device,
                vk::BindSparseInfo::default()
                    .image_binds(&[vk::SparseImageMemoryBindInfo::default().image(image.raw).binds(&binds)]),
            )?;
            let region = image.level_region(level).image_offset(offset).image_extent(extent);
            Ok(region.image_subresource(region.image_subresource.base_array_layer(layer).layer_count(1)))
        };
        let (first, second) = (place(0, 0, 0)?, place(1, 1, 1)?);
        device.run(|commands| commands.make_general(&image))?;
        let texels = random_bytes((4 * extent.width * extent.height) as usize);
        upload(device, &image, first, &texels)?;
        assert!(download(device, &image, second, texels.len())? == texels);
        Ok(())
    })
}

#[test]
fn a_sample_is_resident_if_every_texel_that_counts_is() -> Result<()> {
    let source = "#extension GL_ARB_sparse_texture2 : require
        layout(binding = 0) buffer Answers { bool answers[]; };
        layout(binding = 1) uniform sampler2D picture;
        void main() {
            vec4 texel;
            for (int i = 0; i < 4; i++) {
                vec2 place = vec2(0.001, (0.5 + 0.5 * i) / 4);
                answers[i] = sparseTexelsResidentARB(sparseTextureLodARB(picture, place, 0, texel));
                answers[4 + i] = sparseTexelsResidentARB(sparseTexelFetchARB(picture, ivec2(0, i), 0, texel));
            }
        }";
    on_device(|device| {
        let flags = vk::ImageCreateFlags::SPARSE_BINDING | vk::ImageCreateFlags::SPARSE_RESIDENCY;
        let info = Image::info_2d(vk::Format::R8G8B8A8_UNORM, [1024, 4], vk::ImageUsageFlags::SAMPLED).flags(flags);
        // SAFETY: the sparse features are enabled.
        let (image, needs) = unsafe {
            let raw = device.own(device.raw.create_image(&info, None)?);
            assert_eq!(
                device.raw.get_image_sparse_memory_requirements(raw)[0].format_properties.image_granularity.height,
                1
            );
            (Image::describe(raw, &info), device.raw.get_image_memory_requirements(raw))
        };
        let rows = |y, height, memory| {
            let subresource = vk::ImageSubresource::default().aspect_mask(image.range.aspect_mask);
            let (offset, extent) = (vk::Offset3D { x: 0, y, z: 0 }, vk::Extent3D { height, ..image.extent });
            vk::SparseImageMemoryBind { subresource, offset, extent, memory, ..Default::default() }
        };
        let binds = [rows(0, 3, device.allocate(needs)?), rows(2, 1, vk::DeviceMemory::null())];
        let binds = [vk::SparseImageMemoryBindInfo::default().image(image.raw).binds(&binds)];
        bind(device, vk::BindSparseInfo::default().image_binds(&binds))?;
        device.run(|commands| commands.make_general(&image))?;
        let view = device.image_view(&image, vk::ImageViewType::TYPE_2D)?;
        let inputs = [Resource::Texture(view, device.sampler(vk::Filter::LINEAR)?)];
        assert_eq!(compute(device, source, &inputs, [1, 1, 1], 8)?, [1, 1, 1, 0, 1, 1, 0, 0]);
        Ok(())
    })
}
