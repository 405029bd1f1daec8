//! Old commands and templates, as the backend gets them.

use ash::vk;

use crate::client::Instance;

#[test]
fn copies_and_barriers_arrive_in_their_newer_forms() {
    let instance = Instance::validating();
    let device = instance.device();
    let buffer = device.buffer();
    let (source, target) = (vk::PipelineStageFlags::HOST, vk::PipelineStageFlags::COMPUTE_SHADER);
    let barrier =
        vk::BufferMemoryBarrier::default().buffer(buffer).dst_access_mask(vk::AccessFlags::SHADER_READ).size(64);
    let regions = [1, 4].map(|first| vk::BufferCopy { src_offset: first, dst_offset: first + 1, size: first + 2 });
    device.record(|commands| unsafe {
        device.cmd_copy_buffer(commands, buffer, buffer, &regions);
        device.cmd_pipeline_barrier(commands, source, target, Default::default(), &[], &[], &[]);
        device.cmd_pipeline_barrier(commands, source, target, Default::default(), &[], &[barrier], &[]);
    });
    let expected = [
        "copy [[1, 2, 3], [4, 5, 6]]",
        "memory VK_PIPELINE_STAGE_2_HOST_BIT to VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT",
        "buffer VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT VK_ACCESS_2_SHADER_READ_BIT 64",
    ];
    assert_eq!(instance.take_journal(), expected);
}

#[test]
fn an_old_device_mask_of_zero_runs_nothing() {
    let instance = Instance::plain();
    let device = instance.device();
    let (buffers, fence) = ([device.dispatch(1), device.dispatch(2)], device.fence());
    let mut group = vk::DeviceGroupSubmitInfo::default().command_buffer_device_masks(&[0, 1]);
    unsafe {
        device.queue_submit(
            device.queues[0],
            &[vk::SubmitInfo::default().command_buffers(&buffers).push_next(&mut group)],
            fence,
        )
    }
    .unwrap();
    device.wait(fence).unwrap();
    assert_eq!(instance.take_journal(), ["ran 2"]);
}

#[test]
fn a_template_gathers_by_offset_and_stride() {
    let instance = Instance::plain();
    let device = instance.device();
    // Each descriptor is three words, of which the second is its offset.
    let data: [u64; 12] = std::array::from_fn(|index| index as u64);
    let entry = |dst_binding, descriptor_type, descriptor_count, offset, stride| vk::DescriptorUpdateTemplateEntry {
        dst_binding,
        dst_array_element: 4,
        descriptor_count,
        descriptor_type,
        offset,
        stride,
    };
    let entries = [
        entry(0, vk::DescriptorType::STORAGE_BUFFER, 2, 0, 24),
        entry(1, vk::DescriptorType::UNIFORM_BUFFER, 3, 8, 32),
        entry(2, vk::DescriptorType::INLINE_UNIFORM_BLOCK, 4, 56, 999),
    ];
    let info = vk::DescriptorUpdateTemplateCreateInfo::default().descriptor_update_entries(&entries);
    let template = device.own(
        unsafe { device.create_descriptor_update_template(&info, None) },
        ash::Device::destroy_descriptor_update_template,
    );
    unsafe { device.update_descriptor_set_with_template(vk::DescriptorSet::null(), template, data.as_ptr().cast()) };
    assert_eq!(instance.take_journal(), ["write 0[4] [1, 4]", "write 1[4] [2, 6, 10]", "write 2[4] [7, 0, 0, 0]"]);
}
