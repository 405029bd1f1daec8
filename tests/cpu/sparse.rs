//! Sparse binding and residency.

use anyhow::Result;
use ash::vk;
use tachylite_harness::{Device, Image, Resource};

use crate::support::{compute, embedded_device, on_device, random_bytes, word_kernel, zeros};
use crate::transfer::{download, upload};

fn bind(device: &Device, info: vk::BindSparseInfo<'_>) -> Result<()> {
    let fence = device.fence()?;
    // SAFETY: the tests bind whole blocks within their resources and their memory.
    unsafe { device.raw.queue_bind_sparse(device.queue, &[info], fence) }?;
    device.wait(fence)
}

fn sparse_buffer(device: &Device) -> Result<(vk::Buffer, vk::MemoryRequirements)> {
    use vk::{BufferCreateFlags as Flags, BufferUsageFlags as Usage};
    let flags = Flags::SPARSE_BINDING | Flags::SPARSE_RESIDENCY | Flags::SPARSE_ALIASED;
    let info =
        vk::BufferCreateInfo::default().flags(flags).size(1 << 20).usage(Usage::STORAGE_BUFFER | Usage::TRANSFER_SRC);
    // SAFETY: the sparse features are enabled.
    unsafe {
        let buffer = device.own(device.raw.create_buffer(&info, None)?);
        Ok((buffer, device.raw.get_buffer_memory_requirements(buffer)))
    }
}

/// Each pair is a block of the buffer, and the block of the memory that it is to show.
fn place(device: &Device, buffer: vk::Buffer, memory: vk::DeviceMemory, block: u64, pairs: &[[u64; 2]]) -> Result<()> {
    let whole = vk::SparseMemoryBind::default().size(block).memory(memory);
    let binds: Vec<_> =
        pairs.iter().map(|[at, from]| whole.resource_offset(at * block).memory_offset(from * block)).collect();
    let buffers = [vk::SparseBufferMemoryBindInfo::default().buffer(buffer).binds(&binds)];
    bind(device, vk::BindSparseInfo::default().buffer_binds(&buffers))
}

/// Writes 10, 11 and 12 to the starts of the first three blocks.
fn number_blocks(device: &Device, buffer: vk::Buffer, block: u64) -> Result<()> {
    let kernel = word_kernel(device, buffer, "words[gl_WorkGroupID.x * value] = 10 + gl_WorkGroupID.x;")?;
    device.run(|commands| {
        commands.bind(&kernel);
        commands.push(&kernel.0, &[block as u32 / 4]);
        commands.dispatch([3, 1, 1]);
    })
}

fn starts_of_blocks(device: &Device, buffer: vk::Buffer, block: u64) -> Result<Vec<u32>> {
    let seen = zeros(device, 3)?;
    device.run(|commands| (0..3).for_each(|index| commands.copy(buffer, seen.raw, [index * block, 4 * index, 4])))?;
    Ok(seen.read())
}

#[test]
fn blocks_of_a_buffer_are_bound_aliased_and_moved() -> Result<()> {
    on_device(|device| {
        let (buffer, needs) = sparse_buffer(device)?;
        let (block, memory) = (needs.alignment, device.allocate(needs)?);
        place(device, buffer, memory, block, &[[0, 1], [2, 0]])?;
        // Block 1 has no memory: writing to it must be harmless.
        number_blocks(device, buffer, block)?;
        place(device, buffer, memory, block, &[[0, 0], [1, 1]])?;
        assert_eq!(starts_of_blocks(device, buffer, block)?, [12, 10, 12]);
        Ok(())
    })
}

#[test]
fn memory_of_a_type_that_was_not_offered_binds_and_keeps_its_contents() -> Result<()> {
    let device = &embedded_device(Default::default())?;
    let (buffer, needs) = sparse_buffer(device)?;
    let block = needs.alignment;
    let memory = device.allocate(vk::MemoryRequirements { memory_type_bits: !needs.memory_type_bits, ..needs })?;
    // SAFETY: the memory is visible to the host, and not yet mapped.
    let mapped = unsafe { device.raw.map_memory(memory, 0, vk::WHOLE_SIZE, Default::default()) }?;
    // SAFETY: the memory has more than four blocks, and the device is idle.
    let swap =
        |index: u32| unsafe { mapped.byte_add(index as usize * block as usize).cast::<u32>().replace(index + 1) };
    assert_eq!([0, 1, 2, 3].map(swap), [0; 4]);
    place(device, buffer, memory, block, &[[0, 2], [1, 0], [2, 2]])?;
    assert_eq!(starts_of_blocks(device, buffer, block)?, [3, 1, 3]);
    place(device, buffer, memory, block, &[[2, 1]])?;
    number_blocks(device, buffer, block)?;
    assert_eq!([0, 1, 2, 3].map(swap), [11, 12, 10, 4]);
    Ok(())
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
