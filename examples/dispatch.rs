//! Squares some numbers on the linked driver. Only the first line differs from a program that uses the loader.

use tachylite::ash::{self, khr::push_descriptor, vk};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn square(numbers: [u32; 8]) -> Result<[u32; 8]> {
    let entry = tachylite::entry();
    let code = ash::util::read_spv(&mut std::io::Cursor::new(include_bytes!("square.spv")))?;
    // SAFETY: every call follows Vulkan's valid usage.
    unsafe {
        let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_3);
        let instance =
            entry.create_instance(&vk::InstanceCreateInfo::default().application_info(&application), None)?;
        let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[1.0])];
        let extensions = [push_descriptor::NAME.as_ptr()];
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues).enabled_extension_names(&extensions);
        let device = instance.create_device(instance.enumerate_physical_devices()?[0], &info, None)?;

        let info = vk::BufferCreateInfo::default().size(size_of_val(&numbers) as u64);
        let buffer = device.create_buffer(&info.usage(vk::BufferUsageFlags::STORAGE_BUFFER), None)?;
        // On a single CPU device, the host can map every type of memory.
        let size = device.get_buffer_memory_requirements(buffer).size;
        let memory = device.allocate_memory(&vk::MemoryAllocateInfo::default().allocation_size(size), None)?;
        device.bind_buffer_memory(buffer, memory, 0)?;
        let mapped = device.map_memory(memory, 0, size, Default::default())?.cast::<[u32; 8]>();
        mapped.write(numbers);

        let (kind, stage) = (vk::DescriptorType::STORAGE_BUFFER, vk::ShaderStageFlags::COMPUTE);
        let bindings =
            [vk::DescriptorSetLayoutBinding::default().descriptor_type(kind).descriptor_count(1).stage_flags(stage)];
        let info =
            vk::DescriptorSetLayoutCreateInfo::default().flags(vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR);
        let set_layout = device.create_descriptor_set_layout(&info.bindings(&bindings), None)?;
        let layout =
            device.create_pipeline_layout(&vk::PipelineLayoutCreateInfo::default().set_layouts(&[set_layout]), None)?;
        let module = device.create_shader_module(&vk::ShaderModuleCreateInfo::default().code(&code), None)?;
        let shader = vk::PipelineShaderStageCreateInfo::default().stage(stage).module(module).name(c"main");
        let info = vk::ComputePipelineCreateInfo::default().stage(shader).layout(layout);
        let pipeline =
            device.create_compute_pipelines(Default::default(), &[info], None).map_err(|(_, error)| error)?[0];

        let pool = device.create_command_pool(&Default::default(), None)?;
        let info = vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
        let (commands, point) = (device.allocate_command_buffers(&info)?[0], vk::PipelineBindPoint::COMPUTE);
        let range = [vk::DescriptorBufferInfo { buffer, offset: 0, range: vk::WHOLE_SIZE }];
        let write = vk::WriteDescriptorSet::default().descriptor_type(kind).buffer_info(&range);
        let to_host = vk::MemoryBarrier::default()
            .src_access_mask(vk::AccessFlags::SHADER_WRITE)
            .dst_access_mask(vk::AccessFlags::HOST_READ);
        let (before, after) = (vk::PipelineStageFlags::COMPUTE_SHADER, vk::PipelineStageFlags::HOST);
        device.begin_command_buffer(commands, &Default::default())?;
        device.cmd_bind_pipeline(commands, point, pipeline);
        push_descriptor::Device::new(&instance, &device).cmd_push_descriptor_set(commands, point, layout, 0, &[write]);
        device.cmd_dispatch(commands, 1, 1, 1);
        device.cmd_pipeline_barrier(commands, before, after, Default::default(), &[to_host], &[], &[]);
        device.end_command_buffer(commands)?;
        device.queue_submit(
            device.get_device_queue(0, 0),
            &[vk::SubmitInfo::default().command_buffers(&[commands])],
            Default::default(),
        )?;
        device.device_wait_idle()?;
        let squares = mapped.read();

        device.destroy_command_pool(pool, None);
        device.destroy_pipeline(pipeline, None);
        device.destroy_shader_module(module, None);
        device.destroy_pipeline_layout(layout, None);
        device.destroy_descriptor_set_layout(set_layout, None);
        device.destroy_buffer(buffer, None);
        device.free_memory(memory, None);
        device.destroy_device(None);
        instance.destroy_instance(None);
        Ok(squares)
    }
}

fn main() -> Result<()> {
    println!("{:?}", square([1, 2, 3, 4, 5, 6, 7, 8])?);
    Ok(())
}

#[test]
fn the_numbers_are_squared() {
    assert_eq!(square([0, 1, 2, 3, 10, 20, 300, 4000]).unwrap(), [0, 1, 4, 9, 100, 400, 90_000, 16_000_000]);
}
