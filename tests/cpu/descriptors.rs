//! Descriptor types, arrays, copies, templates and push descriptors.

use anyhow::Result;
use ash::khr::push_descriptor;
use ash::vk::{self, DescriptorType as Type};
use tachylite_harness::{Device, DeviceOptions, PipelineOptions, Resource};

use crate::support::{code, compute, embedded_device, glsl, on_device, on_device_with, zeros};

fn pool(device: &Device, sets: u32, sizes: &[(Type, u32)]) -> Result<vk::DescriptorPool> {
    let sizes: Vec<_> =
        sizes.iter().map(|&(ty, descriptor_count)| vk::DescriptorPoolSize { ty, descriptor_count }).collect();
    let flags = vk::DescriptorPoolCreateFlags::FREE_DESCRIPTOR_SET | vk::DescriptorPoolCreateFlags::UPDATE_AFTER_BIND;
    let mut inline = vk::DescriptorPoolInlineUniformBlockCreateInfo::default().max_inline_uniform_block_bindings(sets);
    let info =
        vk::DescriptorPoolCreateInfo::default().flags(flags).max_sets(sets).pool_sizes(&sizes).push_next(&mut inline);
    // SAFETY: the description points at locals.
    Ok(device.own(unsafe { device.raw.create_descriptor_pool(&info, None) }?))
}

fn allocate(
    device: &Device,
    pool: vk::DescriptorPool,
    layout: vk::DescriptorSetLayout,
    variable: u32,
) -> Result<vk::DescriptorSet> {
    let (layouts, counts) = ([layout], [variable]);
    let mut counts = vk::DescriptorSetVariableDescriptorCountAllocateInfo::default().descriptor_counts(&counts);
    let info =
        vk::DescriptorSetAllocateInfo::default().descriptor_pool(pool).set_layouts(&layouts).push_next(&mut counts);
    // SAFETY: the description points at locals.
    Ok(unsafe { device.raw.allocate_descriptor_sets(&info) }?[0])
}

fn layout(
    device: &Device,
    flags: vk::DescriptorSetLayoutCreateFlags,
    bindings: &[(u32, Type, u32)],
) -> Result<vk::DescriptorSetLayout> {
    let bindings: Vec<_> = bindings.iter().map(|&(number, kind, count)| Device::binding(number, kind, count)).collect();
    device.set_layout(&vk::DescriptorSetLayoutCreateInfo::default().flags(flags).bindings(&bindings))
}

fn range(buffer: vk::Buffer, offset: u64, range: u64) -> vk::DescriptorBufferInfo {
    vk::DescriptorBufferInfo { buffer, offset, range }
}

fn write(
    set: vk::DescriptorSet,
    binding: u32,
    kind: Type,
    buffers: &[vk::DescriptorBufferInfo],
) -> vk::WriteDescriptorSet<'_> {
    vk::WriteDescriptorSet::default().dst_set(set).dst_binding(binding).descriptor_type(kind).buffer_info(buffers)
}

#[test]
fn uniform_and_texel_buffers_are_read_and_written() -> Result<()> {
    let source = "layout(binding = 0) buffer Words { uint words[]; };
        layout(binding = 1) uniform Block { uvec4 block; };
        layout(binding = 2) uniform utextureBuffer bytes;
        layout(binding = 3, rgba8) uniform imageBuffer colours;
        void main() {
            words[0] = block.z;
            words[1] = texelFetch(bytes, 1).g;
            words[2] = textureSize(bytes);
            imageStore(colours, 1, vec4(1.0, 0.0, 0.2, 0.4));
        }";
    on_device(|device| {
        let colours = zeros(device, 2)?;
        let inputs = [
            Resource::Uniform(device.buffer_with(&[1, 2, 3, 4])?.raw),
            Resource::UniformTexels(device.buffer_with(&[10u8, 11, 12, 13, 14, 15, 16])?.view(vk::Format::R8G8_UINT)?),
            Resource::StorageTexels(colours.view(vk::Format::R8G8B8A8_UNORM)?),
        ];
        assert_eq!(compute(device, source, &inputs, [1, 1, 1], 3)?, [3, 13, 3]);
        assert_eq!(colours.read::<u8>(), [0, 0, 0, 0, 255, 0, 51, 102]);
        Ok(())
    })
}

#[test]
fn dynamic_offsets_follow_binding_order_and_inline_blocks_hold_their_bytes() -> Result<()> {
    let source = "layout(binding = 7) buffer Words { uint words[]; };
        layout(binding = 2) uniform Moving { uint moving; };
        layout(binding = 4) uniform Inline { uvec4 inlined; };
        void main() { words[0] = moving + inlined.y; words[1] = words.length(); }";
    on_device(|device| {
        let bindings = [
            (7, Type::STORAGE_BUFFER_DYNAMIC, 1),
            (4, Type::INLINE_UNIFORM_BLOCK, 16),
            (2, Type::UNIFORM_BUFFER_DYNAMIC, 1),
        ];
        let layout = layout(device, Default::default(), &bindings)?;
        let set = allocate(device, pool(device, 1, &bindings.map(|(_, kind, count)| (kind, count)))?, layout, 0)?;
        let (input, output) = (device.buffer_with(&Vec::from_iter(0..256u32))?, zeros(device, 256)?);
        let (from, to, bytes) = ([range(input.raw, 256, 4)], [range(output.raw, 0, 12)], 1000u32.to_ne_bytes());
        let mut data = vk::WriteDescriptorSetInlineUniformBlock::default().data(&bytes);
        let inline = write(set, 4, Type::INLINE_UNIFORM_BLOCK, &[])
            .dst_array_element(4)
            .descriptor_count(4)
            .push_next(&mut data);
        let writes = [
            write(set, 2, Type::UNIFORM_BUFFER_DYNAMIC, &from),
            write(set, 7, Type::STORAGE_BUFFER_DYNAMIC, &to),
            inline,
        ];
        // SAFETY: each write matches its binding.
        unsafe { device.raw.update_descriptor_sets(&writes, &[]) };
        let pipeline = device.pipeline(&glsl(source)?, &[layout], PipelineOptions::default())?;
        device.run(|commands| {
            commands.bind_pipeline(&pipeline);
            for offsets in [[0, 512], [256, 0]] {
                commands.bind_set(&pipeline, set, &offsets);
                commands.dispatch([1, 1, 1]);
            }
        })?;
        assert_eq!([output.read_at::<u32>(128, 2), output.read_at(0, 2)], [[1064, 3], [1128, 3]]);
        Ok(())
    })
}

#[test]
fn a_large_array_is_indexed_freely_and_updated_after_binding() -> Result<()> {
    const COUNT: u32 = 1 << 16;
    let source = "layout(local_size_x = 3) in;
        layout(binding = 0) buffer Words { uint word; } buffers[];
        void main() { buffers[nonuniformEXT(gl_LocalInvocationIndex * 30000)].word = gl_LocalInvocationIndex + 1; }";
    on_device(|device| {
        use vk::DescriptorBindingFlags as Flags;
        let flags = [Flags::UPDATE_AFTER_BIND | Flags::PARTIALLY_BOUND | Flags::VARIABLE_DESCRIPTOR_COUNT];
        let mut flags = vk::DescriptorSetLayoutBindingFlagsCreateInfo::default().binding_flags(&flags);
        let bindings = [Device::binding(0, Type::STORAGE_BUFFER, 1 << 20)];
        let info = vk::DescriptorSetLayoutCreateInfo::default()
            .flags(vk::DescriptorSetLayoutCreateFlags::UPDATE_AFTER_BIND_POOL);
        let layout = device.set_layout(&info.bindings(&bindings).push_next(&mut flags))?;
        let set = allocate(device, pool(device, 1, &[(Type::STORAGE_BUFFER, 1 << 20)])?, layout, COUNT)?;
        let pipeline = device.pipeline(&glsl(source)?, &[layout], PipelineOptions::default())?;
        let commands = device.record(|commands| {
            commands.bind(&(pipeline, set));
            commands.dispatch([1, 1, 1]);
        })?;
        let buffers = [zeros(device, 1)?, zeros(device, 1)?, zeros(device, 1)?];
        (0..)
            .zip(&buffers)
            .for_each(|(index, buffer)| device.write_descriptor(set, 0, index * 30_000, Resource::Storage(buffer.raw)));
        let fence = device.fence()?;
        device.submit(device.queue, &[commands], fence)?;
        device.wait(fence)?;
        assert_eq!(buffers.map(|buffer| buffer.read::<u32>()[0]), [1, 2, 3]);
        Ok(())
    })
}

const THREE_BUFFERS: [(u32, Type, u32); 3] =
    [(0, Type::STORAGE_BUFFER, 2), (1, Type::STORAGE_BUFFER, 0), (2, Type::STORAGE_BUFFER, 1)];
const DIFFERENCE: &str = "layout(binding = 0) buffer Inputs { uint word; } inputs[2];
    layout(binding = 2) buffer Output { uint result; };
    void main() { result = inputs[0].word - inputs[1].word; }";

#[test]
fn templates_and_copies_run_on_into_the_next_binding() -> Result<()> {
    on_device(|device| {
        let layout = layout(device, Default::default(), &[THREE_BUFFERS[0], (1, Type::STORAGE_BUFFER, 1)])?;
        let pool = pool(device, 2, &[(Type::STORAGE_BUFFER, 6)])?;
        let (original, copy) = (allocate(device, pool, layout, 0)?, allocate(device, pool, layout, 0)?);
        let buffers = [device.buffer_with(&[50])?, device.buffer_with(&[8])?, zeros(device, 1)?];
        let ranges = buffers.each_ref().map(|buffer| range(buffer.raw, 0, 4));
        let entry = vk::DescriptorUpdateTemplateEntry::default().descriptor_type(Type::STORAGE_BUFFER);
        let entries = [entry.descriptor_count(3).stride(size_of_val(&ranges[0]))];
        let info = vk::DescriptorUpdateTemplateCreateInfo::default()
            .descriptor_update_entries(&entries)
            .descriptor_set_layout(layout);
        // SAFETY: the template describes `ranges`, and both sets hold three storage buffers.
        unsafe {
            let template = device.own(device.raw.create_descriptor_update_template(&info, None)?);
            device.raw.update_descriptor_set_with_template(original, template, ranges.as_ptr().cast());
            device.raw.update_descriptor_sets(
                &[],
                &[vk::CopyDescriptorSet::default().src_set(original).dst_set(copy).descriptor_count(3)],
            );
        }
        let pipeline = device.pipeline(
            &glsl(&DIFFERENCE.replace("binding = 2", "binding = 1"))?,
            &[layout],
            Default::default(),
        )?;
        device.run(|commands| {
            commands.bind(&(pipeline, copy));
            commands.dispatch([1, 1, 1]);
        })?;
        assert_eq!(buffers[2].read::<u32>(), [42]);
        Ok(())
    })
}

#[test]
fn each_dispatch_sees_the_descriptors_pushed_before_it() -> Result<()> {
    on_device_with(DeviceOptions { extensions: &[push_descriptor::NAME], ..Default::default() }, |device| {
        let layout = layout(device, vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR, &THREE_BUFFERS)?;
        let pipeline = device.pipeline(&glsl(DIFFERENCE)?, &[layout], PipelineOptions::default())?;
        let buffers = [device.buffer_with(&[50])?, device.buffer_with(&[8])?, zeros(device, 1)?, zeros(device, 1)?];
        let ranges = buffers.each_ref().map(|buffer| range(buffer.raw, 0, 4));
        let extension = push_descriptor::Device::new(&device.instance.raw, &device.raw);
        device.run(|commands| {
            commands.bind_pipeline(&pipeline);
            let push = |binding, ranges| {
                let writes = [write(vk::DescriptorSet::null(), binding, Type::STORAGE_BUFFER, ranges)];
                // SAFETY: set 0 of the layout is for push descriptors, and the write matches it.
                unsafe {
                    extension.cmd_push_descriptor_set(
                        commands.raw,
                        vk::PipelineBindPoint::COMPUTE,
                        pipeline.layout,
                        0,
                        &writes,
                    )
                };
            };
            push(0, &ranges[..2]);
            for output in [&ranges[2..3], &ranges[3..]] {
                push(2, output);
                commands.dispatch([1, 1, 1]);
            }
        })?;
        assert_eq!([buffers[2].read::<u32>(), buffers[3].read()], [[42], [42]]);
        Ok(())
    })
}

#[test]
fn a_full_pool_says_so_and_takes_freed_sets_back() -> Result<()> {
    let device = &embedded_device(DeviceOptions::default())?;
    let layout = layout(device, Default::default(), &THREE_BUFFERS)?;
    let pool = pool(device, 2, &[(Type::STORAGE_BUFFER, 6)])?;
    let one = || allocate(device, pool, layout, 0);
    let first = one().and(one())?;
    assert_eq!(code(one()), Some(vk::Result::ERROR_OUT_OF_POOL_MEMORY));
    // SAFETY: the sets are not in use, and the pool lets them be freed.
    unsafe {
        device.raw.free_descriptor_sets(pool, &[first])?;
        one()?;
        device.raw.reset_descriptor_pool(pool, Default::default())?;
    }
    one().and(one())?;
    Ok(())
}
