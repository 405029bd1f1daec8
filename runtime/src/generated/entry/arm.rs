//! The entry points of the ARM extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn bind_data_graph_pipeline_session_memory_arm(
    device: vk::Device,
    bind_info_count: u32,
    p_bind_infos: *const vk::BindDataGraphPipelineSessionMemoryInfoARM,
) -> vk::Result {
    let words = [device.word(), bind_info_count as _, p_bind_infos as u64];
    Device::enter(&info::VK_BIND_DATA_GRAPH_PIPELINE_SESSION_MEMORY_ARM, &words, &mut |this| {
        this.backend().bind_data_graph_pipeline_session_memory_arm(slice(p_bind_infos, bind_info_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn bind_tensor_memory_arm(
    device: vk::Device,
    bind_info_count: u32,
    p_bind_infos: *const vk::BindTensorMemoryInfoARM,
) -> vk::Result {
    let words = [device.word(), bind_info_count as _, p_bind_infos as u64];
    Device::enter(&info::VK_BIND_TENSOR_MEMORY_ARM, &words, &mut |this| {
        this.backend().bind_tensor_memory_arm(slice(p_bind_infos, bind_info_count as usize))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn clear_shader_instrumentation_metrics_arm(
    device: vk::Device,
    instrumentation: vk::ShaderInstrumentationARM,
) {
    let words = [device.word(), instrumentation.word()];
    Device::enter(&info::VK_CLEAR_SHADER_INSTRUMENTATION_METRICS_ARM, &words, &mut |this| {
        this.backend().clear_shader_instrumentation_metrics_arm(instrumentation);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn cmd_begin_shader_instrumentation_arm(
    command_buffer: vk::CommandBuffer,
    instrumentation: vk::ShaderInstrumentationARM,
) {
    let words = [command_buffer.word(), instrumentation.word()];
    CommandBuffer::record(&info::VK_CMD_BEGIN_SHADER_INSTRUMENTATION_ARM, &words, &mut |this| {
        this.cmd_begin_shader_instrumentation_arm(instrumentation)
    });
}

pub unsafe extern "system" fn cmd_copy_tensor_arm(
    command_buffer: vk::CommandBuffer,
    p_copy_tensor_info: *const vk::CopyTensorInfoARM,
) {
    let words = [command_buffer.word(), p_copy_tensor_info as u64];
    CommandBuffer::record(&info::VK_CMD_COPY_TENSOR_ARM, &words, &mut |this| {
        this.cmd_copy_tensor_arm(&*p_copy_tensor_info)
    });
}

pub unsafe extern "system" fn cmd_dispatch_data_graph_arm(
    command_buffer: vk::CommandBuffer,
    session: vk::DataGraphPipelineSessionARM,
    p_info: *const vk::DataGraphPipelineDispatchInfoARM,
) {
    let words = [command_buffer.word(), session.word(), p_info as u64];
    CommandBuffer::record(&info::VK_CMD_DISPATCH_DATA_GRAPH_ARM, &words, &mut |this| {
        this.cmd_dispatch_data_graph_arm(session, p_info.as_ref())
    });
}

pub unsafe extern "system" fn cmd_end_shader_instrumentation_arm(command_buffer: vk::CommandBuffer) {
    let words = [command_buffer.word()];
    CommandBuffer::record(&info::VK_CMD_END_SHADER_INSTRUMENTATION_ARM, &words, &mut |this| {
        this.cmd_end_shader_instrumentation_arm()
    });
}

pub unsafe extern "system" fn cmd_set_dispatch_parameters_arm(
    command_buffer: vk::CommandBuffer,
    p_dispatch_parameters: *const vk::DispatchParametersARM,
) {
    let words = [command_buffer.word(), p_dispatch_parameters as u64];
    CommandBuffer::record(&info::VK_CMD_SET_DISPATCH_PARAMETERS_ARM, &words, &mut |this| {
        this.cmd_set_dispatch_parameters_arm(&*p_dispatch_parameters)
    });
}

pub unsafe extern "system" fn create_data_graph_pipeline_session_arm(
    device: vk::Device,
    p_create_info: *const vk::DataGraphPipelineSessionCreateInfoARM,
    p_allocator: *const vk::AllocationCallbacks,
    p_session: *mut vk::DataGraphPipelineSessionARM,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_session as u64];
    Device::enter(&info::VK_CREATE_DATA_GRAPH_PIPELINE_SESSION_ARM, &words, &mut |this| {
        *p_session = Default::default();
        *p_session = this.backend().create_data_graph_pipeline_session_arm(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_data_graph_pipelines_arm(
    device: vk::Device,
    deferred_operation: vk::DeferredOperationKHR,
    pipeline_cache: vk::PipelineCache,
    create_info_count: u32,
    p_create_infos: *const vk::DataGraphPipelineCreateInfoARM,
    p_allocator: *const vk::AllocationCallbacks,
    p_pipelines: *mut vk::Pipeline,
) -> vk::Result {
    let words = [
        device.word(),
        deferred_operation.word(),
        pipeline_cache.word(),
        create_info_count as _,
        p_create_infos as u64,
        p_allocator as u64,
        p_pipelines as u64,
    ];
    Device::enter(&info::VK_CREATE_DATA_GRAPH_PIPELINES_ARM, &words, &mut |this| {
        let status = this.backend().create_data_graph_pipelines_arm(
            deferred_operation,
            pipeline_cache,
            slice(p_create_infos, create_info_count as usize),
            p_allocator.as_ref(),
            null_handles(p_pipelines, create_info_count as usize),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn create_shader_instrumentation_arm(
    device: vk::Device,
    p_create_info: *const vk::ShaderInstrumentationCreateInfoARM,
    p_allocator: *const vk::AllocationCallbacks,
    p_instrumentation: *mut vk::ShaderInstrumentationARM,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_instrumentation as u64];
    Device::enter(&info::VK_CREATE_SHADER_INSTRUMENTATION_ARM, &words, &mut |this| {
        *p_instrumentation = Default::default();
        *p_instrumentation = this.backend().create_shader_instrumentation_arm(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_tensor_arm(
    device: vk::Device,
    p_create_info: *const vk::TensorCreateInfoARM,
    p_allocator: *const vk::AllocationCallbacks,
    p_tensor: *mut vk::TensorARM,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_tensor as u64];
    Device::enter(&info::VK_CREATE_TENSOR_ARM, &words, &mut |this| {
        *p_tensor = Default::default();
        *p_tensor = this.backend().create_tensor_arm(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn create_tensor_view_arm(
    device: vk::Device,
    p_create_info: *const vk::TensorViewCreateInfoARM,
    p_allocator: *const vk::AllocationCallbacks,
    p_view: *mut vk::TensorViewARM,
) -> vk::Result {
    let words = [device.word(), p_create_info as u64, p_allocator as u64, p_view as u64];
    Device::enter(&info::VK_CREATE_TENSOR_VIEW_ARM, &words, &mut |this| {
        *p_view = Default::default();
        *p_view = this.backend().create_tensor_view_arm(&*p_create_info, p_allocator.as_ref())?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn destroy_data_graph_pipeline_session_arm(
    device: vk::Device,
    session: vk::DataGraphPipelineSessionARM,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), session.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_DATA_GRAPH_PIPELINE_SESSION_ARM, &words, &mut |this| {
        this.backend().destroy_data_graph_pipeline_session_arm(session, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_shader_instrumentation_arm(
    device: vk::Device,
    instrumentation: vk::ShaderInstrumentationARM,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), instrumentation.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_SHADER_INSTRUMENTATION_ARM, &words, &mut |this| {
        this.backend().destroy_shader_instrumentation_arm(instrumentation, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_tensor_arm(
    device: vk::Device,
    tensor: vk::TensorARM,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), tensor.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_TENSOR_ARM, &words, &mut |this| {
        this.backend().destroy_tensor_arm(tensor, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn destroy_tensor_view_arm(
    device: vk::Device,
    tensor_view: vk::TensorViewARM,
    p_allocator: *const vk::AllocationCallbacks,
) {
    let words = [device.word(), tensor_view.word(), p_allocator as u64];
    Device::enter(&info::VK_DESTROY_TENSOR_VIEW_ARM, &words, &mut |this| {
        this.backend().destroy_tensor_view_arm(tensor_view, p_allocator.as_ref());
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn enumerate_physical_device_queue_family_performance_counters_by_region_arm(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    p_counter_count: *mut u32,
    p_counters: *mut vk::PerformanceCounterARM,
    p_counter_descriptions: *mut vk::PerformanceCounterDescriptionARM,
) -> vk::Result {
    let words = [
        physical_device.word(),
        queue_family_index as _,
        p_counter_count as u64,
        p_counters as u64,
        p_counter_descriptions as u64,
    ];
    PhysicalDevice::enter(
        &info::VK_ENUMERATE_PHYSICAL_DEVICE_QUEUE_FAMILY_PERFORMANCE_COUNTERS_BY_REGION_ARM,
        &words,
        &mut |this| {
            let mut counters = OutArray::new(p_counters, p_counter_count);
            let mut counter_descriptions = OutArray::new(p_counter_descriptions, p_counter_count);
            this.backend().enumerate_physical_device_queue_family_performance_counters_by_region_arm(
                queue_family_index,
                &mut counters,
                &mut counter_descriptions,
            )?;
            Ok(finish(p_counter_count, &[counters.tally(), counter_descriptions.tally()]))
        },
    )
}

pub unsafe extern "system" fn enumerate_physical_device_shader_instrumentation_metrics_arm(
    physical_device: vk::PhysicalDevice,
    p_description_count: *mut u32,
    p_descriptions: *mut vk::ShaderInstrumentationMetricDescriptionARM,
) -> vk::Result {
    let words = [physical_device.word(), p_description_count as u64, p_descriptions as u64];
    PhysicalDevice::enter(&info::VK_ENUMERATE_PHYSICAL_DEVICE_SHADER_INSTRUMENTATION_METRICS_ARM, &words, &mut |this| {
        let mut descriptions = OutArray::new(p_descriptions, p_description_count);
        this.backend().enumerate_physical_device_shader_instrumentation_metrics_arm(&mut descriptions)?;
        Ok(finish(p_description_count, &[descriptions.tally()]))
    })
}

pub unsafe extern "system" fn get_data_graph_pipeline_available_properties_arm(
    device: vk::Device,
    p_pipeline_info: *const vk::DataGraphPipelineInfoARM,
    p_properties_count: *mut u32,
    p_properties: *mut vk::DataGraphPipelinePropertyARM,
) -> vk::Result {
    let words = [device.word(), p_pipeline_info as u64, p_properties_count as u64, p_properties as u64];
    Device::enter(&info::VK_GET_DATA_GRAPH_PIPELINE_AVAILABLE_PROPERTIES_ARM, &words, &mut |this| {
        let mut properties = OutArray::new(p_properties, p_properties_count);
        this.backend().get_data_graph_pipeline_available_properties_arm(&*p_pipeline_info, &mut properties)?;
        Ok(finish(p_properties_count, &[properties.tally()]))
    })
}

pub unsafe extern "system" fn get_data_graph_pipeline_properties_arm(
    device: vk::Device,
    p_pipeline_info: *const vk::DataGraphPipelineInfoARM,
    properties_count: u32,
    p_properties: *mut vk::DataGraphPipelinePropertyQueryResultARM,
) -> vk::Result {
    let words = [device.word(), p_pipeline_info as u64, properties_count as _, p_properties as u64];
    Device::enter(&info::VK_GET_DATA_GRAPH_PIPELINE_PROPERTIES_ARM, &words, &mut |this| {
        let status = this.backend().get_data_graph_pipeline_properties_arm(
            &*p_pipeline_info,
            slice_mut(p_properties, properties_count as usize),
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_data_graph_pipeline_session_bind_point_requirements_arm(
    device: vk::Device,
    p_info: *const vk::DataGraphPipelineSessionBindPointRequirementsInfoARM,
    p_bind_point_requirement_count: *mut u32,
    p_bind_point_requirements: *mut vk::DataGraphPipelineSessionBindPointRequirementARM,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_bind_point_requirement_count as u64, p_bind_point_requirements as u64];
    Device::enter(&info::VK_GET_DATA_GRAPH_PIPELINE_SESSION_BIND_POINT_REQUIREMENTS_ARM, &words, &mut |this| {
        let mut bind_point_requirements = OutArray::new(p_bind_point_requirements, p_bind_point_requirement_count);
        this.backend()
            .get_data_graph_pipeline_session_bind_point_requirements_arm(&*p_info, &mut bind_point_requirements)?;
        Ok(finish(p_bind_point_requirement_count, &[bind_point_requirements.tally()]))
    })
}

pub unsafe extern "system" fn get_data_graph_pipeline_session_memory_requirements_arm(
    device: vk::Device,
    p_info: *const vk::DataGraphPipelineSessionMemoryRequirementsInfoARM,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_DATA_GRAPH_PIPELINE_SESSION_MEMORY_REQUIREMENTS_ARM, &words, &mut |this| {
        this.backend().get_data_graph_pipeline_session_memory_requirements_arm(&*p_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_device_tensor_memory_requirements_arm(
    device: vk::Device,
    p_info: *const vk::DeviceTensorMemoryRequirementsARM,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_DEVICE_TENSOR_MEMORY_REQUIREMENTS_ARM, &words, &mut |this| {
        this.backend().get_device_tensor_memory_requirements_arm(&*p_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_external_tensor_properties_arm(
    physical_device: vk::PhysicalDevice,
    p_external_tensor_info: *const vk::PhysicalDeviceExternalTensorInfoARM,
    p_external_tensor_properties: *mut vk::ExternalTensorPropertiesARM,
) {
    let words = [physical_device.word(), p_external_tensor_info as u64, p_external_tensor_properties as u64];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_EXTERNAL_TENSOR_PROPERTIES_ARM, &words, &mut |this| {
        this.backend().get_physical_device_external_tensor_properties_arm(
            &*p_external_tensor_info,
            &mut *p_external_tensor_properties,
        );
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_physical_device_queue_family_data_graph_engine_operation_properties_arm(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    p_queue_family_data_graph_properties: *const vk::QueueFamilyDataGraphPropertiesARM,
    p_properties: *mut vk::BaseOutStructure,
) -> vk::Result {
    let words = [
        physical_device.word(),
        queue_family_index as _,
        p_queue_family_data_graph_properties as u64,
        p_properties as u64,
    ];
    PhysicalDevice::enter(
        &info::VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_ENGINE_OPERATION_PROPERTIES_ARM,
        &words,
        &mut |this| {
            this.backend().get_physical_device_queue_family_data_graph_engine_operation_properties_arm(
                queue_family_index,
                &*p_queue_family_data_graph_properties,
                &mut *p_properties,
            )?;
            Ok(vk::Result::SUCCESS)
        },
    )
}

pub unsafe extern "system" fn get_physical_device_queue_family_data_graph_optical_flow_image_formats_arm(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    p_queue_family_data_graph_properties: *const vk::QueueFamilyDataGraphPropertiesARM,
    p_optical_flow_image_format_info: *const vk::DataGraphOpticalFlowImageFormatInfoARM,
    p_format_count: *mut u32,
    p_image_format_properties: *mut vk::DataGraphOpticalFlowImageFormatPropertiesARM,
) -> vk::Result {
    let words = [
        physical_device.word(),
        queue_family_index as _,
        p_queue_family_data_graph_properties as u64,
        p_optical_flow_image_format_info as u64,
        p_format_count as u64,
        p_image_format_properties as u64,
    ];
    PhysicalDevice::enter(
        &info::VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_OPTICAL_FLOW_IMAGE_FORMATS_ARM,
        &words,
        &mut |this| {
            let mut image_format_properties = OutArray::new(p_image_format_properties, p_format_count);
            this.backend().get_physical_device_queue_family_data_graph_optical_flow_image_formats_arm(
                queue_family_index,
                &*p_queue_family_data_graph_properties,
                &*p_optical_flow_image_format_info,
                &mut image_format_properties,
            )?;
            Ok(finish(p_format_count, &[image_format_properties.tally()]))
        },
    )
}

pub unsafe extern "system" fn get_physical_device_queue_family_data_graph_processing_engine_properties_arm(
    physical_device: vk::PhysicalDevice,
    p_queue_family_data_graph_processing_engine_info: *const vk::PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM,
    p_queue_family_data_graph_processing_engine_properties: *mut vk::QueueFamilyDataGraphProcessingEnginePropertiesARM,
) {
    let words = [
        physical_device.word(),
        p_queue_family_data_graph_processing_engine_info as u64,
        p_queue_family_data_graph_processing_engine_properties as u64,
    ];
    PhysicalDevice::enter(
        &info::VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_PROCESSING_ENGINE_PROPERTIES_ARM,
        &words,
        &mut |this| {
            this.backend().get_physical_device_queue_family_data_graph_processing_engine_properties_arm(
                &*p_queue_family_data_graph_processing_engine_info,
                &mut *p_queue_family_data_graph_processing_engine_properties,
            );
            Ok(vk::Result::SUCCESS)
        },
    );
}

pub unsafe extern "system" fn get_physical_device_queue_family_data_graph_properties_arm(
    physical_device: vk::PhysicalDevice,
    queue_family_index: u32,
    p_queue_family_data_graph_property_count: *mut u32,
    p_queue_family_data_graph_properties: *mut vk::QueueFamilyDataGraphPropertiesARM,
) -> vk::Result {
    let words = [
        physical_device.word(),
        queue_family_index as _,
        p_queue_family_data_graph_property_count as u64,
        p_queue_family_data_graph_properties as u64,
    ];
    PhysicalDevice::enter(&info::VK_GET_PHYSICAL_DEVICE_QUEUE_FAMILY_DATA_GRAPH_PROPERTIES_ARM, &words, &mut |this| {
        let mut queue_family_data_graph_properties =
            OutArray::new(p_queue_family_data_graph_properties, p_queue_family_data_graph_property_count);
        this.backend().get_physical_device_queue_family_data_graph_properties_arm(
            queue_family_index,
            &mut queue_family_data_graph_properties,
        )?;
        Ok(finish(p_queue_family_data_graph_property_count, &[queue_family_data_graph_properties.tally()]))
    })
}

pub unsafe extern "system" fn get_shader_instrumentation_values_arm(
    device: vk::Device,
    instrumentation: vk::ShaderInstrumentationARM,
    p_metric_block_count: *mut u32,
    p_metric_values: *mut c_void,
    flags: vk::ShaderInstrumentationValuesFlagsARM,
) -> vk::Result {
    let words =
        [device.word(), instrumentation.word(), p_metric_block_count as u64, p_metric_values as u64, flags.word()];
    Device::enter(&info::VK_GET_SHADER_INSTRUMENTATION_VALUES_ARM, &words, &mut |this| {
        let status = this.backend().get_shader_instrumentation_values_arm(
            instrumentation,
            &mut *p_metric_block_count,
            vk::PtrMut::new(p_metric_values),
            flags,
        )?;
        Ok(status)
    })
}

pub unsafe extern "system" fn get_tensor_memory_requirements_arm(
    device: vk::Device,
    p_info: *const vk::TensorMemoryRequirementsInfoARM,
    p_memory_requirements: *mut vk::MemoryRequirements2,
) {
    let words = [device.word(), p_info as u64, p_memory_requirements as u64];
    Device::enter(&info::VK_GET_TENSOR_MEMORY_REQUIREMENTS_ARM, &words, &mut |this| {
        this.backend().get_tensor_memory_requirements_arm(&*p_info, &mut *p_memory_requirements);
        Ok(vk::Result::SUCCESS)
    });
}

pub unsafe extern "system" fn get_tensor_opaque_capture_data_arm(
    device: vk::Device,
    tensor_count: u32,
    p_tensors: *const vk::TensorARM,
    p_datas: *mut vk::HostAddressRangeEXT,
) -> vk::Result {
    let words = [device.word(), tensor_count as _, p_tensors as u64, p_datas as u64];
    Device::enter(&info::VK_GET_TENSOR_OPAQUE_CAPTURE_DATA_ARM, &words, &mut |this| {
        this.backend().get_tensor_opaque_capture_data_arm(
            slice(p_tensors, tensor_count as usize),
            slice_mut(p_datas, tensor_count as usize),
        )?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_tensor_opaque_capture_descriptor_data_arm(
    device: vk::Device,
    p_info: *const vk::TensorCaptureDescriptorDataInfoARM,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_data as u64];
    Device::enter(&info::VK_GET_TENSOR_OPAQUE_CAPTURE_DESCRIPTOR_DATA_ARM, &words, &mut |this| {
        this.backend().get_tensor_opaque_capture_descriptor_data_arm(&*p_info, vk::PtrMut::new(p_data))?;
        Ok(vk::Result::SUCCESS)
    })
}

pub unsafe extern "system" fn get_tensor_view_opaque_capture_descriptor_data_arm(
    device: vk::Device,
    p_info: *const vk::TensorViewCaptureDescriptorDataInfoARM,
    p_data: *mut c_void,
) -> vk::Result {
    let words = [device.word(), p_info as u64, p_data as u64];
    Device::enter(&info::VK_GET_TENSOR_VIEW_OPAQUE_CAPTURE_DESCRIPTOR_DATA_ARM, &words, &mut |this| {
        this.backend().get_tensor_view_opaque_capture_descriptor_data_arm(&*p_info, vk::PtrMut::new(p_data))?;
        Ok(vk::Result::SUCCESS)
    })
}
