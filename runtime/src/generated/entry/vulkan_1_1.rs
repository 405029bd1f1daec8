//! The entry points of Vulkan 1.1.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn bind_buffer_memory2(
    device: vk::Device,
    bind_info_count: u32,
    p_bind_infos: *const vk::BindBufferMemoryInfo,
) -> vk::Result {
    let words = [device.word(), bind_info_count as _, p_bind_infos as u64];
    Device::enter(&info::VK_BIND_BUFFER_MEMORY2, &words, &mut |this| {
        this.backend().bind_buffer_memory2(slice(p_bind_infos, bind_info_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn bind_image_memory2(
    device: vk::Device,
    bind_info_count: u32,
    p_bind_infos: *const vk::BindImageMemoryInfo,
) -> vk::Result {
    let words = [device.word(), bind_info_count as _, p_bind_infos as u64];
    Device::enter(&info::VK_BIND_IMAGE_MEMORY2, &words, &mut |this| {
        this.backend().bind_image_memory2(slice(p_bind_infos, bind_info_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn cmd_dispatch_base(
    command_buffer: vk::CommandBuffer,
    base_group_x: u32,
    base_group_y: u32,
    base_group_z: u32,
    group_count_x: u32,
    group_count_y: u32,
    group_count_z: u32,
) {
    let words = [
        command_buffer.word(),
        base_group_x as _,
        base_group_y as _,
        base_group_z as _,
        group_count_x as _,
        group_count_y as _,
        group_count_z as _,
    ];
    CommandBuffer::record(&info::VK_CMD_DISPATCH_BASE, &words, &mut |this| {
        this.cmd_dispatch_base(base_group_x, base_group_y, base_group_z, group_count_x, group_count_y, group_count_z)
    });
}

pub unsafe extern "system" fn cmd_set_device_mask(command_buffer: vk::CommandBuffer, device_mask: u32) {
    let words = [command_buffer.word(), device_mask as _];
    CommandBuffer::record(&info::VK_CMD_SET_DEVICE_MASK, &words, &mut |this| this.cmd_set_device_mask(device_mask));
}

pub unsafe extern "system" fn create_descriptor_update_template(
    device: vk::Device,
    p_create_info: *const vk::DescriptorUpdateTemplateCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_descriptor_update_template: *mut vk::DescriptorUpdateTemplate,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_descriptor_update_template as u64];
    Device::enter(&info::VK_CREATE_DESCRIPTOR_UPDATE_TEMPLATE, &words, &mut |this| {
        *p_descriptor_update_template = Default::default();
        *p_descriptor_update_template =
            this.backend().create_descriptor_update_template(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_sampler_ycbcr_conversion(
    device: vk::Device,
    p_create_info: *const vk::SamplerYcbcrConversionCreateInfo,
    p_allocator: *const vk::AllocationCallbacks,
    p_ycbcr_conversion: *mut vk::SamplerYcbcrConversion,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_ycbcr_conversion as u64];
    Device::enter(&info::VK_CREATE_SAMPLER_YCBCR_CONVERSION, &words, &mut |this| {
        *p_ycbcr_conversion = Default::default();
        *p_ycbcr_conversion = this.backend().create_sampler_ycbcr_conversion(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn destroy_descriptor_update_template(
    device: vk::Device,
    descriptor_update_template: vk::DescriptorUpdateTemplate,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), descriptor_update_template.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_DESCRIPTOR_UPDATE_TEMPLATE, &words, &mut |this| {
        this.backend().destroy_descriptor_update_template(descriptor_update_template, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_sampler_ycbcr_conversion(
    device: vk::Device,
    ycbcr_conversion: vk::SamplerYcbcrConversion,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), ycbcr_conversion.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_SAMPLER_YCBCR_CONVERSION, &words, &mut |this| {
        this.backend().destroy_sampler_ycbcr_conversion(ycbcr_conversion, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn enumerate_instance_version(p_api_version: *mut u32) -> vk::Result {
    let words = [p_api_version as u64];
    enter_global(&info::VK_ENUMERATE_INSTANCE_VERSION, &words, &mut || {
        *p_api_version = global::enumerate_instance_version()?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn enumerate_physical_device_groups(
    instance: vk::Instance,
    p_physical_device_group_count: *mut u32,
    p_physical_device_group_properties: *mut vk::PhysicalDeviceGroupProperties,
) -> vk::Result {
    let words = [instance.word(), p_physical_device_group_count as u64, p_physical_device_group_properties as u64];
    Instance::enter(&info::VK_ENUMERATE_PHYSICAL_DEVICE_GROUPS, &words, &mut |this| {
        let mut physical_device_group_properties =
            OutArray::new(p_physical_device_group_properties, p_physical_device_group_count);
        this.enumerate_physical_device_groups(&mut physical_device_group_properties)?;
        Ok(finish(p_physical_device_group_count, &[physical_device_group_properties.tally()]))
    })
}

pub unsafe extern "system" fn get_buffer_memory_requirements2(
    device: vk::Device,
    p_info: *const vk::BufferMemoryRequirementsInfo2,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_BUFFER_MEMORY_REQUIREMENTS2, &words, &mut |this| {
        this.backend().get_buffer_memory_requirements2(&*p_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_descriptor_set_layout_support(
    device: vk::Device,
    p_create_info: *const vk::DescriptorSetLayoutCreateInfo,
    p_support: *mut vk::DescriptorSetLayoutSupport,
) {
    let words = [device.word(), p_create_info as u64, p_support as u64];
    Device::enter(&info::VK_GET_DESCRIPTOR_SET_LAYOUT_SUPPORT, &words, &mut |this| {
        this.backend().get_descriptor_set_layout_support(&*p_create_info, &mut *p_support);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_group_peer_memory_features(
    device: vk::Device,
    heap_index: u32,
    local_device_index: u32,
    remote_device_index: u32,
    p_peer_memory_features: *mut vk::PeerMemoryFeatureFlags,
) {
    let words = [
        device.word(),
        heap_index as _,
        local_device_index as _,
        remote_device_index as _,
        p_peer_memory_features as u64,
    ];
    Device::enter(&info::VK_GET_DEVICE_GROUP_PEER_MEMORY_FEATURES, &words, &mut |this| {
        *p_peer_memory_features =
            this.backend().get_device_group_peer_memory_features(heap_index, local_device_index, remote_device_index);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_queue2(
    device: vk::Device,
    p_queue_info: *const vk::DeviceQueueInfo2,
    p_queue: *mut vk::Queue,
) {
    let words = [device.word(), p_queue_info as u64, p_queue as u64];
    Device::enter(&info::VK_GET_DEVICE_QUEUE2, &words, &mut |this| {
        *p_queue = this.get_device_queue2(&*p_queue_info);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_image_memory_requirements2(
    device: vk::Device,
    p_info: *const vk::ImageMemoryRequirementsInfo2,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_IMAGE_MEMORY_REQUIREMENTS2, &words, &mut |this| {
        this.backend().get_image_memory_requirements2(&*p_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_image_sparse_memory_requirements2(
    device: vk::Device,
    p_info: *const vk::ImageSparseMemoryRequirementsInfo2,
    p_sparse_memory_requirement_count: *mut u32,
    p_sparse_memory_requirements: *mut vk::SparseImageMemoryRequirements2,
) {
    let words =
        [device.word(), p_info as u64, p_sparse_memory_requirement_count as u64, p_sparse_memory_requirements as u64];
    Device::enter(&info::VK_GET_IMAGE_SPARSE_MEMORY_REQUIREMENTS2, &words, &mut |this| {
        let mut sparse_memory_requirements =
            OutArray::new(p_sparse_memory_requirements, p_sparse_memory_requirement_count);
        this.backend().get_image_sparse_memory_requirements2(&*p_info, &mut sparse_memory_requirements);
        Ok(finish(p_sparse_memory_requirement_count, &[sparse_memory_requirements.tally()]))
    });
}

pub unsafe extern "system" fn get_physical_device_external_buffer_properties(
    physical_device: vk::PhysicalDevice,
    p_external_buffer_info: *const vk::PhysicalDeviceExternalBufferInfo,
    p_external_buffer_properties: *mut vk::ExternalBufferProperties,
) {
    let words = [physical_device.word(), p_external_buffer_info as u64, p_external_buffer_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_EXTERNAL_BUFFER_PROPERTIES, &words, &mut |this| {
        this.backend().get_physical_device_external_buffer_properties(
            &*p_external_buffer_info,
            &mut *p_external_buffer_properties,
        );
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_external_fence_properties(
    physical_device: vk::PhysicalDevice,
    p_external_fence_info: *const vk::PhysicalDeviceExternalFenceInfo,
    p_external_fence_properties: *mut vk::ExternalFenceProperties,
) {
    let words = [physical_device.word(), p_external_fence_info as u64, p_external_fence_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_EXTERNAL_FENCE_PROPERTIES, &words, &mut |this| {
        this.backend()
            .get_physical_device_external_fence_properties(&*p_external_fence_info, &mut *p_external_fence_properties);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_external_semaphore_properties(
    physical_device: vk::PhysicalDevice,
    p_external_semaphore_info: *const vk::PhysicalDeviceExternalSemaphoreInfo,
    p_external_semaphore_properties: *mut vk::ExternalSemaphoreProperties,
) {
    let words = [physical_device.word(), p_external_semaphore_info as u64, p_external_semaphore_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_PROPERTIES, &words, &mut |this| {
        this.backend().get_physical_device_external_semaphore_properties(
            &*p_external_semaphore_info,
            &mut *p_external_semaphore_properties,
        );
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_features2(
    physical_device: vk::PhysicalDevice,
    p_features: *mut vk::PhysicalDeviceFeatures2,
) {
    let words = [physical_device.word(), p_features as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_FEATURES2, &words, &mut |this| {
        this.backend().get_physical_device_features2(&mut *p_features);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_format_properties2(
    physical_device: vk::PhysicalDevice,
    format: vk::Format,
    p_format_properties: *mut vk::FormatProperties2,
) {
    let words = [physical_device.word(), format.word(), p_format_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_FORMAT_PROPERTIES2, &words, &mut |this| {
        this.backend().get_physical_device_format_properties2(format, &mut *p_format_properties);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_image_format_properties2(
    physical_device: vk::PhysicalDevice,
    p_image_format_info: *const vk::PhysicalDeviceImageFormatInfo2,
    p_image_format_properties: *mut vk::ImageFormatProperties2,
) -> vk::Result {
    let words = [physical_device.word(), p_image_format_info as u64, p_image_format_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_IMAGE_FORMAT_PROPERTIES2, &words, &mut |this| {
        this.backend()
            .get_physical_device_image_format_properties2(&*p_image_format_info, &mut *p_image_format_properties)?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_physical_device_memory_properties2(
    physical_device: vk::PhysicalDevice,
    p_memory_properties: *mut vk::PhysicalDeviceMemoryProperties2,
) {
    let words = [physical_device.word(), p_memory_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_MEMORY_PROPERTIES2, &words, &mut |this| {
        this.backend().get_physical_device_memory_properties2(&mut *p_memory_properties);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_properties2(
    physical_device: vk::PhysicalDevice,
    p_properties: *mut vk::PhysicalDeviceProperties2,
) {
    let words = [physical_device.word(), p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_PROPERTIES2, &words, &mut |this| {
        this.backend().get_physical_device_properties2(&mut *p_properties);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_queue_family_properties2(
    physical_device: vk::PhysicalDevice,
    p_queue_family_property_count: *mut u32,
    p_queue_family_properties: *mut vk::QueueFamilyProperties2,
) {
    let words = [physical_device.word(), p_queue_family_property_count as u64, p_queue_family_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_PROPERTIES2, &words, &mut |this| {
        let mut queue_family_properties = OutArray::new(p_queue_family_properties, p_queue_family_property_count);
        this.backend().get_physical_device_queue_family_properties2(&mut queue_family_properties);
        Ok(finish(p_queue_family_property_count, &[queue_family_properties.tally()]))
    });
}

pub unsafe extern "system" fn get_physical_device_sparse_image_format_properties2(
    physical_device: vk::PhysicalDevice,
    p_format_info: *const vk::PhysicalDeviceSparseImageFormatInfo2,
    p_property_count: *mut u32,
    p_properties: *mut vk::SparseImageFormatProperties2,
) {
    let words = [physical_device.word(), p_format_info as u64, p_property_count as u64, p_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_PROPERTIES2, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_property_count);
        this.backend().get_physical_device_sparse_image_format_properties2(&*p_format_info, &mut properties);
        Ok(finish(p_property_count, &[properties.tally()]))
    });
}

pub unsafe extern "system" fn trim_command_pool(
    device: vk::Device,
    command_pool: vk::CommandPool,
    flags: vk::CommandPoolTrimFlags,
) {
    let words = [device.word(), command_pool.word(), flags.word()];
    Device::enter(&info::VK_TRIM_COMMAND_POOL, &words, &mut |this| {
        this.backend().trim_command_pool(command_pool, flags);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn update_descriptor_set_with_template(
    device: vk::Device,
    descriptor_set: vk::DescriptorSet,
    descriptor_update_template: vk::DescriptorUpdateTemplate,
    p_data: *const c_void,
) {
    let words = [device.word(), descriptor_set.word(), descriptor_update_template.word(), p_data as u64];
    Device::enter(&info::VK_UPDATE_DESCRIPTOR_SET_WITH_TEMPLATE, &words, &mut |this| {
        this.backend().update_descriptor_set_with_template(
            descriptor_set,
            descriptor_update_template,
            vk::Ptr::new(p_data),
        );
        Ok(vk::Result::SUCCESS)
    });
}
