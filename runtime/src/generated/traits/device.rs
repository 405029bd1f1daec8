//! The commands that are called on a `VkDevice`.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// The commands that are called on a `VkDevice`.
pub trait DeviceCommands: DeviceBase {
    /// `vkAcquireFullScreenExclusiveModeEXT`
    fn acquire_full_screen_exclusive_mode_ext(&self, swapchain: vk::SwapchainKHR) -> Result<()> {
        Err(refuse("vkAcquireFullScreenExclusiveModeEXT"))
    }
    /// `vkAcquireNextImage2KHR`: the runtime has a default.
    fn acquire_next_image2_khr(
        &self,
        acquire_info: &vk::AcquireNextImageInfoKHR,
        image_index: &mut u32,
    ) -> Result<vk::Result> {
        crate::present::swapchain::acquire_next_image2_khr(self, acquire_info, image_index)
    }
    /// `vkAcquireNextImageKHR`: the runtime has a default.
    fn acquire_next_image_khr(
        &self,
        swapchain: vk::SwapchainKHR,
        timeout: u64,
        semaphore: vk::Semaphore,
        fence: vk::Fence,
        image_index: &mut u32,
    ) -> Result<vk::Result> {
        crate::present::swapchain::acquire_next_image_khr(self, swapchain, timeout, semaphore, fence, image_index)
    }
    /// `vkAcquirePerformanceConfigurationINTEL`
    fn acquire_performance_configuration_intel(
        &self,
        acquire_info: &vk::PerformanceConfigurationAcquireInfoINTEL,
    ) -> Result<vk::PerformanceConfigurationINTEL> {
        Err(refuse("vkAcquirePerformanceConfigurationINTEL"))
    }
    /// `vkAcquireProfilingLockKHR`
    fn acquire_profiling_lock_khr(&self, info: &vk::AcquireProfilingLockInfoKHR) -> Result<()> {
        Err(refuse("vkAcquireProfilingLockKHR"))
    }
    /// `vkAllocateDescriptorSets`
    fn allocate_descriptor_sets(
        &self,
        allocate_info: &vk::DescriptorSetAllocateInfo,
        descriptor_sets: &mut [vk::DescriptorSet],
    ) -> Result<()> {
        Err(refuse("vkAllocateDescriptorSets"))
    }
    /// `vkAllocateMemory`
    fn allocate_memory(
        &self,
        allocate_info: &vk::MemoryAllocateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DeviceMemory> {
        Err(refuse("vkAllocateMemory"))
    }
    /// `vkAntiLagUpdateAMD`
    fn anti_lag_update_amd(&self, data: &vk::AntiLagDataAMD) {
        unsupported("vkAntiLagUpdateAMD")
    }
    /// `vkBindAccelerationStructureMemoryNV`
    fn bind_acceleration_structure_memory_nv(
        &self,
        bind_infos: &[vk::BindAccelerationStructureMemoryInfoNV],
    ) -> Result<()> {
        Err(refuse("vkBindAccelerationStructureMemoryNV"))
    }
    /// `vkBindBufferMemory`: the runtime has a default.
    fn bind_buffer_memory(
        &self,
        buffer: vk::Buffer,
        memory: vk::DeviceMemory,
        memory_offset: vk::DeviceSize,
    ) -> Result<()> {
        crate::older::device::bind_buffer_memory(self, buffer, memory, memory_offset)
    }
    /// `vkBindBufferMemory2`
    fn bind_buffer_memory2(&self, bind_infos: &[vk::BindBufferMemoryInfo]) -> Result<()> {
        Err(refuse("vkBindBufferMemory2"))
    }
    /// `vkBindDataGraphPipelineSessionMemoryARM`
    fn bind_data_graph_pipeline_session_memory_arm(
        &self,
        bind_infos: &[vk::BindDataGraphPipelineSessionMemoryInfoARM],
    ) -> Result<()> {
        Err(refuse("vkBindDataGraphPipelineSessionMemoryARM"))
    }
    /// `vkBindImageMemory`: the runtime has a default.
    fn bind_image_memory(
        &self,
        image: vk::Image,
        memory: vk::DeviceMemory,
        memory_offset: vk::DeviceSize,
    ) -> Result<()> {
        crate::older::device::bind_image_memory(self, image, memory, memory_offset)
    }
    /// `vkBindImageMemory2`
    fn bind_image_memory2(&self, bind_infos: &[vk::BindImageMemoryInfo]) -> Result<()> {
        Err(refuse("vkBindImageMemory2"))
    }
    /// `vkBindOpticalFlowSessionImageNV`
    fn bind_optical_flow_session_image_nv(
        &self,
        session: vk::OpticalFlowSessionNV,
        binding_point: vk::OpticalFlowSessionBindingPointNV,
        view: vk::ImageView,
        layout: vk::ImageLayout,
    ) -> Result<()> {
        Err(refuse("vkBindOpticalFlowSessionImageNV"))
    }
    /// `vkBindTensorMemoryARM`
    fn bind_tensor_memory_arm(&self, bind_infos: &[vk::BindTensorMemoryInfoARM]) -> Result<()> {
        Err(refuse("vkBindTensorMemoryARM"))
    }
    /// `vkBindVideoSessionMemoryKHR`
    fn bind_video_session_memory_khr(
        &self,
        video_session: vk::VideoSessionKHR,
        bind_session_memory_infos: &[vk::BindVideoSessionMemoryInfoKHR],
    ) -> Result<()> {
        Err(refuse("vkBindVideoSessionMemoryKHR"))
    }
    /// `vkBuildAccelerationStructuresKHR`
    fn build_acceleration_structures_khr(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        infos: &[vk::AccelerationStructureBuildGeometryInfoKHR],
        build_range_infos: vk::Ptr<*const vk::AccelerationStructureBuildRangeInfoKHR>,
    ) -> Result<vk::Result> {
        Err(refuse("vkBuildAccelerationStructuresKHR"))
    }
    /// `vkBuildMicromapsEXT`
    fn build_micromaps_ext(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        infos: &[vk::MicromapBuildInfoEXT],
    ) -> Result<vk::Result> {
        Err(refuse("vkBuildMicromapsEXT"))
    }
    /// `vkClearShaderInstrumentationMetricsARM`
    fn clear_shader_instrumentation_metrics_arm(&self, instrumentation: vk::ShaderInstrumentationARM) {
        unsupported("vkClearShaderInstrumentationMetricsARM")
    }
    /// `vkCompileDeferredNV`
    fn compile_deferred_nv(&self, pipeline: vk::Pipeline, shader: u32) -> Result<()> {
        Err(refuse("vkCompileDeferredNV"))
    }
    /// `vkConvertCooperativeVectorMatrixNV`
    fn convert_cooperative_vector_matrix_nv(
        &self,
        info: &vk::ConvertCooperativeVectorMatrixInfoNV,
    ) -> Result<vk::Result> {
        Err(refuse("vkConvertCooperativeVectorMatrixNV"))
    }
    /// `vkCopyAccelerationStructureKHR`
    fn copy_acceleration_structure_khr(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyAccelerationStructureInfoKHR,
    ) -> Result<vk::Result> {
        Err(refuse("vkCopyAccelerationStructureKHR"))
    }
    /// `vkCopyAccelerationStructureToMemoryKHR`
    fn copy_acceleration_structure_to_memory_khr(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyAccelerationStructureToMemoryInfoKHR,
    ) -> Result<vk::Result> {
        Err(refuse("vkCopyAccelerationStructureToMemoryKHR"))
    }
    /// `vkCopyImageToImage`
    fn copy_image_to_image(&self, copy_image_to_image_info: &vk::CopyImageToImageInfo) -> Result<()> {
        Err(refuse("vkCopyImageToImage"))
    }
    /// `vkCopyImageToMemory`
    fn copy_image_to_memory(&self, copy_image_to_memory_info: &vk::CopyImageToMemoryInfo) -> Result<()> {
        Err(refuse("vkCopyImageToMemory"))
    }
    /// `vkCopyMemoryToAccelerationStructureKHR`
    fn copy_memory_to_acceleration_structure_khr(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyMemoryToAccelerationStructureInfoKHR,
    ) -> Result<vk::Result> {
        Err(refuse("vkCopyMemoryToAccelerationStructureKHR"))
    }
    /// `vkCopyMemoryToImage`
    fn copy_memory_to_image(&self, copy_memory_to_image_info: &vk::CopyMemoryToImageInfo) -> Result<()> {
        Err(refuse("vkCopyMemoryToImage"))
    }
    /// `vkCopyMemoryToMicromapEXT`
    fn copy_memory_to_micromap_ext(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyMemoryToMicromapInfoEXT,
    ) -> Result<vk::Result> {
        Err(refuse("vkCopyMemoryToMicromapEXT"))
    }
    /// `vkCopyMicromapEXT`
    fn copy_micromap_ext(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyMicromapInfoEXT,
    ) -> Result<vk::Result> {
        Err(refuse("vkCopyMicromapEXT"))
    }
    /// `vkCopyMicromapToMemoryEXT`
    fn copy_micromap_to_memory_ext(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyMicromapToMemoryInfoEXT,
    ) -> Result<vk::Result> {
        Err(refuse("vkCopyMicromapToMemoryEXT"))
    }
    /// `vkCreateAccelerationStructure2KHR`
    fn create_acceleration_structure2_khr(
        &self,
        create_info: &vk::AccelerationStructureCreateInfo2KHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::AccelerationStructureKHR> {
        Err(refuse("vkCreateAccelerationStructure2KHR"))
    }
    /// `vkCreateAccelerationStructureKHR`
    fn create_acceleration_structure_khr(
        &self,
        create_info: &vk::AccelerationStructureCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::AccelerationStructureKHR> {
        Err(refuse("vkCreateAccelerationStructureKHR"))
    }
    /// `vkCreateAccelerationStructureNV`
    fn create_acceleration_structure_nv(
        &self,
        create_info: &vk::AccelerationStructureCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::AccelerationStructureNV> {
        Err(refuse("vkCreateAccelerationStructureNV"))
    }
    /// `vkCreateBuffer`
    fn create_buffer(
        &self,
        create_info: &vk::BufferCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Buffer> {
        Err(refuse("vkCreateBuffer"))
    }
    /// `vkCreateBufferCollectionFUCHSIA`
    fn create_buffer_collection_fuchsia(
        &self,
        create_info: &vk::BufferCollectionCreateInfoFUCHSIA,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::BufferCollectionFUCHSIA> {
        Err(refuse("vkCreateBufferCollectionFUCHSIA"))
    }
    /// `vkCreateBufferView`
    fn create_buffer_view(
        &self,
        create_info: &vk::BufferViewCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::BufferView> {
        Err(refuse("vkCreateBufferView"))
    }
    /// `vkCreateCommandPool`: the runtime has a default.
    fn create_command_pool(
        &self,
        create_info: &vk::CommandPoolCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CommandPool> {
        crate::command_pool::create_command_pool(self, create_info, allocator)
    }
    /// `vkCreateComputePipelines`
    fn create_compute_pipelines(
        &self,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::ComputePipelineCreateInfo],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        Err(refuse("vkCreateComputePipelines"))
    }
    /// `vkCreateCuFunctionNVX`
    fn create_cu_function_nvx(
        &self,
        create_info: &vk::CuFunctionCreateInfoNVX,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CuFunctionNVX> {
        Err(refuse("vkCreateCuFunctionNVX"))
    }
    /// `vkCreateCuModuleNVX`
    fn create_cu_module_nvx(
        &self,
        create_info: &vk::CuModuleCreateInfoNVX,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CuModuleNVX> {
        Err(refuse("vkCreateCuModuleNVX"))
    }
    /// `vkCreateCudaFunctionNV`
    fn create_cuda_function_nv(
        &self,
        create_info: &vk::CudaFunctionCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CudaFunctionNV> {
        Err(refuse("vkCreateCudaFunctionNV"))
    }
    /// `vkCreateCudaModuleNV`
    fn create_cuda_module_nv(
        &self,
        create_info: &vk::CudaModuleCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CudaModuleNV> {
        Err(refuse("vkCreateCudaModuleNV"))
    }
    /// `vkCreateDataGraphPipelineSessionARM`
    fn create_data_graph_pipeline_session_arm(
        &self,
        create_info: &vk::DataGraphPipelineSessionCreateInfoARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DataGraphPipelineSessionARM> {
        Err(refuse("vkCreateDataGraphPipelineSessionARM"))
    }
    /// `vkCreateDataGraphPipelinesARM`
    fn create_data_graph_pipelines_arm(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::DataGraphPipelineCreateInfoARM],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        Err(refuse("vkCreateDataGraphPipelinesARM"))
    }
    /// `vkCreateDeferredOperationKHR`
    fn create_deferred_operation_khr(
        &self,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DeferredOperationKHR> {
        Err(refuse("vkCreateDeferredOperationKHR"))
    }
    /// `vkCreateDescriptorPool`
    fn create_descriptor_pool(
        &self,
        create_info: &vk::DescriptorPoolCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DescriptorPool> {
        Err(refuse("vkCreateDescriptorPool"))
    }
    /// `vkCreateDescriptorSetLayout`
    fn create_descriptor_set_layout(
        &self,
        create_info: &vk::DescriptorSetLayoutCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DescriptorSetLayout> {
        Err(refuse("vkCreateDescriptorSetLayout"))
    }
    /// `vkCreateDescriptorUpdateTemplate`: the runtime has a default.
    fn create_descriptor_update_template(
        &self,
        create_info: &vk::DescriptorUpdateTemplateCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DescriptorUpdateTemplate> {
        crate::descriptor_template::create_descriptor_update_template(self, create_info, allocator)
    }
    /// `vkCreateEvent`: the runtime has a default.
    fn create_event(
        &self,
        create_info: &vk::EventCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Event> {
        crate::sync::event::create_event(self, create_info, allocator)
    }
    /// `vkCreateExecutionGraphPipelinesAMDX`
    fn create_execution_graph_pipelines_amdx(
        &self,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::ExecutionGraphPipelineCreateInfoAMDX],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        Err(refuse("vkCreateExecutionGraphPipelinesAMDX"))
    }
    /// `vkCreateExternalComputeQueueNV`
    fn create_external_compute_queue_nv(
        &self,
        create_info: &vk::ExternalComputeQueueCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::ExternalComputeQueueNV> {
        Err(refuse("vkCreateExternalComputeQueueNV"))
    }
    /// `vkCreateFence`: the runtime has a default.
    fn create_fence(
        &self,
        create_info: &vk::FenceCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Fence> {
        crate::sync::fence::create_fence(self, create_info, allocator)
    }
    /// `vkCreateFramebuffer`: the runtime has a default.
    fn create_framebuffer(
        &self,
        create_info: &vk::FramebufferCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Framebuffer> {
        crate::render_pass::create_framebuffer(self, create_info, allocator)
    }
    /// `vkCreateGpaSessionAMD`
    fn create_gpa_session_amd(
        &self,
        create_info: &vk::GpaSessionCreateInfoAMD,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::GpaSessionAMD> {
        Err(refuse("vkCreateGpaSessionAMD"))
    }
    /// `vkCreateGraphicsPipelines`
    fn create_graphics_pipelines(
        &self,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::GraphicsPipelineCreateInfo],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        Err(refuse("vkCreateGraphicsPipelines"))
    }
    /// `vkCreateImage`
    fn create_image(
        &self,
        create_info: &vk::ImageCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Image> {
        Err(refuse("vkCreateImage"))
    }
    /// `vkCreateImageView`
    fn create_image_view(
        &self,
        create_info: &vk::ImageViewCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::ImageView> {
        Err(refuse("vkCreateImageView"))
    }
    /// `vkCreateIndirectCommandsLayoutEXT`
    fn create_indirect_commands_layout_ext(
        &self,
        create_info: &vk::IndirectCommandsLayoutCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::IndirectCommandsLayoutEXT> {
        Err(refuse("vkCreateIndirectCommandsLayoutEXT"))
    }
    /// `vkCreateIndirectCommandsLayoutNV`
    fn create_indirect_commands_layout_nv(
        &self,
        create_info: &vk::IndirectCommandsLayoutCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::IndirectCommandsLayoutNV> {
        Err(refuse("vkCreateIndirectCommandsLayoutNV"))
    }
    /// `vkCreateIndirectExecutionSetEXT`
    fn create_indirect_execution_set_ext(
        &self,
        create_info: &vk::IndirectExecutionSetCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::IndirectExecutionSetEXT> {
        Err(refuse("vkCreateIndirectExecutionSetEXT"))
    }
    /// `vkCreateMicromapEXT`
    fn create_micromap_ext(
        &self,
        create_info: &vk::MicromapCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::MicromapEXT> {
        Err(refuse("vkCreateMicromapEXT"))
    }
    /// `vkCreateOpticalFlowSessionNV`
    fn create_optical_flow_session_nv(
        &self,
        create_info: &vk::OpticalFlowSessionCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::OpticalFlowSessionNV> {
        Err(refuse("vkCreateOpticalFlowSessionNV"))
    }
    /// `vkCreatePipelineBinariesKHR`
    fn create_pipeline_binaries_khr(
        &self,
        create_info: &vk::PipelineBinaryCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
        binaries: &mut vk::PipelineBinaryHandlesInfoKHR,
    ) -> Result<vk::Result> {
        Err(refuse("vkCreatePipelineBinariesKHR"))
    }
    /// `vkCreatePipelineCache`
    fn create_pipeline_cache(
        &self,
        create_info: &vk::PipelineCacheCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::PipelineCache> {
        Err(refuse("vkCreatePipelineCache"))
    }
    /// `vkCreatePipelineLayout`
    fn create_pipeline_layout(
        &self,
        create_info: &vk::PipelineLayoutCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::PipelineLayout> {
        Err(refuse("vkCreatePipelineLayout"))
    }
    /// `vkCreatePrivateDataSlot`: the runtime has a default.
    fn create_private_data_slot(
        &self,
        create_info: &vk::PrivateDataSlotCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::PrivateDataSlot> {
        crate::annotations::create_private_data_slot(self, create_info, allocator)
    }
    /// `vkCreateQueryPool`
    fn create_query_pool(
        &self,
        create_info: &vk::QueryPoolCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::QueryPool> {
        Err(refuse("vkCreateQueryPool"))
    }
    /// `vkCreateRayTracingPipelinesKHR`
    fn create_ray_tracing_pipelines_khr(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::RayTracingPipelineCreateInfoKHR],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        Err(refuse("vkCreateRayTracingPipelinesKHR"))
    }
    /// `vkCreateRayTracingPipelinesNV`
    fn create_ray_tracing_pipelines_nv(
        &self,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::RayTracingPipelineCreateInfoNV],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        Err(refuse("vkCreateRayTracingPipelinesNV"))
    }
    /// `vkCreateRenderPass`: the runtime has a default.
    fn create_render_pass(
        &self,
        create_info: &vk::RenderPassCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::RenderPass> {
        crate::render_pass::create_render_pass(self, create_info, allocator)
    }
    /// `vkCreateRenderPass2`: the runtime has a default.
    fn create_render_pass2(
        &self,
        create_info: &vk::RenderPassCreateInfo2,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::RenderPass> {
        crate::render_pass::create_render_pass2(self, create_info, allocator)
    }
    /// `vkCreateSampler`
    fn create_sampler(
        &self,
        create_info: &vk::SamplerCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Sampler> {
        Err(refuse("vkCreateSampler"))
    }
    /// `vkCreateSamplerYcbcrConversion`
    fn create_sampler_ycbcr_conversion(
        &self,
        create_info: &vk::SamplerYcbcrConversionCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SamplerYcbcrConversion> {
        Err(refuse("vkCreateSamplerYcbcrConversion"))
    }
    /// `vkCreateSemaphore`: the runtime has a default.
    fn create_semaphore(
        &self,
        create_info: &vk::SemaphoreCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Semaphore> {
        crate::sync::semaphore::create_semaphore(self, create_info, allocator)
    }
    /// `vkCreateShaderInstrumentationARM`
    fn create_shader_instrumentation_arm(
        &self,
        create_info: &vk::ShaderInstrumentationCreateInfoARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::ShaderInstrumentationARM> {
        Err(refuse("vkCreateShaderInstrumentationARM"))
    }
    /// `vkCreateShaderModule`
    fn create_shader_module(
        &self,
        create_info: &vk::ShaderModuleCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::ShaderModule> {
        Err(refuse("vkCreateShaderModule"))
    }
    /// `vkCreateShadersEXT`
    fn create_shaders_ext(
        &self,
        create_infos: &[vk::ShaderCreateInfoEXT],
        allocator: Option<&vk::AllocationCallbacks>,
        shaders: &mut [vk::ShaderEXT],
    ) -> Result<vk::Result> {
        Err(refuse("vkCreateShadersEXT"))
    }
    /// `vkCreateSharedSwapchainsKHR`
    fn create_shared_swapchains_khr(
        &self,
        create_infos: &[vk::SwapchainCreateInfoKHR],
        allocator: Option<&vk::AllocationCallbacks>,
        swapchains: &mut [vk::SwapchainKHR],
    ) -> Result<()> {
        Err(refuse("vkCreateSharedSwapchainsKHR"))
    }
    /// `vkCreateSwapchainKHR`: the runtime has a default.
    fn create_swapchain_khr(
        &self,
        create_info: &vk::SwapchainCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SwapchainKHR> {
        crate::present::swapchain::create_swapchain_khr(self, create_info, allocator)
    }
    /// `vkCreateTensorARM`
    fn create_tensor_arm(
        &self,
        create_info: &vk::TensorCreateInfoARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::TensorARM> {
        Err(refuse("vkCreateTensorARM"))
    }
    /// `vkCreateTensorViewARM`
    fn create_tensor_view_arm(
        &self,
        create_info: &vk::TensorViewCreateInfoARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::TensorViewARM> {
        Err(refuse("vkCreateTensorViewARM"))
    }
    /// `vkCreateValidationCacheEXT`
    fn create_validation_cache_ext(
        &self,
        create_info: &vk::ValidationCacheCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::ValidationCacheEXT> {
        Err(refuse("vkCreateValidationCacheEXT"))
    }
    /// `vkCreateVideoSessionKHR`
    fn create_video_session_khr(
        &self,
        create_info: &vk::VideoSessionCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::VideoSessionKHR> {
        Err(refuse("vkCreateVideoSessionKHR"))
    }
    /// `vkCreateVideoSessionParametersKHR`
    fn create_video_session_parameters_khr(
        &self,
        create_info: &vk::VideoSessionParametersCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::VideoSessionParametersKHR> {
        Err(refuse("vkCreateVideoSessionParametersKHR"))
    }
    /// `vkDebugMarkerSetObjectNameEXT`
    fn debug_marker_set_object_name_ext(&self, name_info: &vk::DebugMarkerObjectNameInfoEXT) -> Result<()> {
        Err(refuse("vkDebugMarkerSetObjectNameEXT"))
    }
    /// `vkDebugMarkerSetObjectTagEXT`
    fn debug_marker_set_object_tag_ext(&self, tag_info: &vk::DebugMarkerObjectTagInfoEXT) -> Result<()> {
        Err(refuse("vkDebugMarkerSetObjectTagEXT"))
    }
    /// `vkDeferredOperationJoinKHR`
    fn deferred_operation_join_khr(&self, operation: vk::DeferredOperationKHR) -> Result<vk::Result> {
        Err(refuse("vkDeferredOperationJoinKHR"))
    }
    /// `vkDestroyAccelerationStructureKHR`: drops the handle's object by default.
    fn destroy_acceleration_structure_khr(
        &self,
        acceleration_structure: vk::AccelerationStructureKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(acceleration_structure, allocator)
    }
    /// `vkDestroyAccelerationStructureNV`: drops the handle's object by default.
    fn destroy_acceleration_structure_nv(
        &self,
        acceleration_structure: vk::AccelerationStructureNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(acceleration_structure, allocator)
    }
    /// `vkDestroyBuffer`: drops the handle's object by default.
    fn destroy_buffer(&self, buffer: vk::Buffer, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(buffer, allocator)
    }
    /// `vkDestroyBufferCollectionFUCHSIA`: drops the handle's object by default.
    fn destroy_buffer_collection_fuchsia(
        &self,
        collection: vk::BufferCollectionFUCHSIA,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(collection, allocator)
    }
    /// `vkDestroyBufferView`: drops the handle's object by default.
    fn destroy_buffer_view(&self, buffer_view: vk::BufferView, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(buffer_view, allocator)
    }
    /// `vkDestroyCommandPool`: drops the handle's object by default.
    fn destroy_command_pool(&self, command_pool: vk::CommandPool, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(command_pool, allocator)
    }
    /// `vkDestroyCuFunctionNVX`: drops the handle's object by default.
    fn destroy_cu_function_nvx(&self, function: vk::CuFunctionNVX, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(function, allocator)
    }
    /// `vkDestroyCuModuleNVX`: drops the handle's object by default.
    fn destroy_cu_module_nvx(&self, module: vk::CuModuleNVX, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(module, allocator)
    }
    /// `vkDestroyCudaFunctionNV`: drops the handle's object by default.
    fn destroy_cuda_function_nv(&self, function: vk::CudaFunctionNV, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(function, allocator)
    }
    /// `vkDestroyCudaModuleNV`: drops the handle's object by default.
    fn destroy_cuda_module_nv(&self, module: vk::CudaModuleNV, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(module, allocator)
    }
    /// `vkDestroyDataGraphPipelineSessionARM`: drops the handle's object by default.
    fn destroy_data_graph_pipeline_session_arm(
        &self,
        session: vk::DataGraphPipelineSessionARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(session, allocator)
    }
    /// `vkDestroyDeferredOperationKHR`: drops the handle's object by default.
    fn destroy_deferred_operation_khr(
        &self,
        operation: vk::DeferredOperationKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(operation, allocator)
    }
    /// `vkDestroyDescriptorPool`: drops the handle's object by default.
    fn destroy_descriptor_pool(
        &self,
        descriptor_pool: vk::DescriptorPool,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(descriptor_pool, allocator)
    }
    /// `vkDestroyDescriptorSetLayout`: drops the handle's object by default.
    fn destroy_descriptor_set_layout(
        &self,
        descriptor_set_layout: vk::DescriptorSetLayout,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(descriptor_set_layout, allocator)
    }
    /// `vkDestroyDescriptorUpdateTemplate`: drops the handle's object by default.
    fn destroy_descriptor_update_template(
        &self,
        descriptor_update_template: vk::DescriptorUpdateTemplate,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(descriptor_update_template, allocator)
    }
    /// `vkDestroyEvent`: drops the handle's object by default.
    fn destroy_event(&self, event: vk::Event, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(event, allocator)
    }
    /// `vkDestroyExternalComputeQueueNV`: drops the handle's object by default.
    fn destroy_external_compute_queue_nv(
        &self,
        external_queue: vk::ExternalComputeQueueNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(external_queue, allocator)
    }
    /// `vkDestroyFence`: drops the handle's object by default.
    fn destroy_fence(&self, fence: vk::Fence, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(fence, allocator)
    }
    /// `vkDestroyFramebuffer`: drops the handle's object by default.
    fn destroy_framebuffer(&self, framebuffer: vk::Framebuffer, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(framebuffer, allocator)
    }
    /// `vkDestroyGpaSessionAMD`: drops the handle's object by default.
    fn destroy_gpa_session_amd(&self, gpa_session: vk::GpaSessionAMD, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(gpa_session, allocator)
    }
    /// `vkDestroyImage`: drops the handle's object by default.
    fn destroy_image(&self, image: vk::Image, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(image, allocator)
    }
    /// `vkDestroyImageView`: drops the handle's object by default.
    fn destroy_image_view(&self, image_view: vk::ImageView, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(image_view, allocator)
    }
    /// `vkDestroyIndirectCommandsLayoutEXT`: drops the handle's object by default.
    fn destroy_indirect_commands_layout_ext(
        &self,
        indirect_commands_layout: vk::IndirectCommandsLayoutEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(indirect_commands_layout, allocator)
    }
    /// `vkDestroyIndirectCommandsLayoutNV`: drops the handle's object by default.
    fn destroy_indirect_commands_layout_nv(
        &self,
        indirect_commands_layout: vk::IndirectCommandsLayoutNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(indirect_commands_layout, allocator)
    }
    /// `vkDestroyIndirectExecutionSetEXT`: drops the handle's object by default.
    fn destroy_indirect_execution_set_ext(
        &self,
        indirect_execution_set: vk::IndirectExecutionSetEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(indirect_execution_set, allocator)
    }
    /// `vkDestroyMicromapEXT`: drops the handle's object by default.
    fn destroy_micromap_ext(&self, micromap: vk::MicromapEXT, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(micromap, allocator)
    }
    /// `vkDestroyOpticalFlowSessionNV`: drops the handle's object by default.
    fn destroy_optical_flow_session_nv(
        &self,
        session: vk::OpticalFlowSessionNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(session, allocator)
    }
    /// `vkDestroyPipeline`: drops the handle's object by default.
    fn destroy_pipeline(&self, pipeline: vk::Pipeline, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(pipeline, allocator)
    }
    /// `vkDestroyPipelineBinaryKHR`: drops the handle's object by default.
    fn destroy_pipeline_binary_khr(
        &self,
        pipeline_binary: vk::PipelineBinaryKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(pipeline_binary, allocator)
    }
    /// `vkDestroyPipelineCache`: drops the handle's object by default.
    fn destroy_pipeline_cache(&self, pipeline_cache: vk::PipelineCache, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(pipeline_cache, allocator)
    }
    /// `vkDestroyPipelineLayout`: drops the handle's object by default.
    fn destroy_pipeline_layout(
        &self,
        pipeline_layout: vk::PipelineLayout,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(pipeline_layout, allocator)
    }
    /// `vkDestroyPrivateDataSlot`: drops the handle's object by default.
    fn destroy_private_data_slot(
        &self,
        private_data_slot: vk::PrivateDataSlot,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(private_data_slot, allocator)
    }
    /// `vkDestroyQueryPool`: drops the handle's object by default.
    fn destroy_query_pool(&self, query_pool: vk::QueryPool, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(query_pool, allocator)
    }
    /// `vkDestroyRenderPass`: drops the handle's object by default.
    fn destroy_render_pass(&self, render_pass: vk::RenderPass, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(render_pass, allocator)
    }
    /// `vkDestroySampler`: drops the handle's object by default.
    fn destroy_sampler(&self, sampler: vk::Sampler, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(sampler, allocator)
    }
    /// `vkDestroySamplerYcbcrConversion`: drops the handle's object by default.
    fn destroy_sampler_ycbcr_conversion(
        &self,
        ycbcr_conversion: vk::SamplerYcbcrConversion,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(ycbcr_conversion, allocator)
    }
    /// `vkDestroySemaphore`: drops the handle's object by default.
    fn destroy_semaphore(&self, semaphore: vk::Semaphore, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(semaphore, allocator)
    }
    /// `vkDestroyShaderEXT`: drops the handle's object by default.
    fn destroy_shader_ext(&self, shader: vk::ShaderEXT, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(shader, allocator)
    }
    /// `vkDestroyShaderInstrumentationARM`: drops the handle's object by default.
    fn destroy_shader_instrumentation_arm(
        &self,
        instrumentation: vk::ShaderInstrumentationARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(instrumentation, allocator)
    }
    /// `vkDestroyShaderModule`: drops the handle's object by default.
    fn destroy_shader_module(&self, shader_module: vk::ShaderModule, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(shader_module, allocator)
    }
    /// `vkDestroySwapchainKHR`: the runtime has a default.
    fn destroy_swapchain_khr(&self, swapchain: vk::SwapchainKHR, allocator: Option<&vk::AllocationCallbacks>) {
        crate::present::swapchain::destroy_swapchain_khr(self, swapchain, allocator)
    }
    /// `vkDestroyTensorARM`: drops the handle's object by default.
    fn destroy_tensor_arm(&self, tensor: vk::TensorARM, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(tensor, allocator)
    }
    /// `vkDestroyTensorViewARM`: drops the handle's object by default.
    fn destroy_tensor_view_arm(&self, tensor_view: vk::TensorViewARM, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(tensor_view, allocator)
    }
    /// `vkDestroyValidationCacheEXT`: drops the handle's object by default.
    fn destroy_validation_cache_ext(
        &self,
        validation_cache: vk::ValidationCacheEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(validation_cache, allocator)
    }
    /// `vkDestroyVideoSessionKHR`: drops the handle's object by default.
    fn destroy_video_session_khr(
        &self,
        video_session: vk::VideoSessionKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(video_session, allocator)
    }
    /// `vkDestroyVideoSessionParametersKHR`: drops the handle's object by default.
    fn destroy_video_session_parameters_khr(
        &self,
        video_session_parameters: vk::VideoSessionParametersKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        self.context().destroy(video_session_parameters, allocator)
    }
    /// `vkDisplayPowerControlEXT`
    fn display_power_control_ext(
        &self,
        display: vk::DisplayKHR,
        display_power_info: &vk::DisplayPowerInfoEXT,
    ) -> Result<()> {
        Err(refuse("vkDisplayPowerControlEXT"))
    }
    /// `vkExportMetalObjectsEXT`
    fn export_metal_objects_ext(&self, metal_objects_info: &mut vk::ExportMetalObjectsInfoEXT) {
        unsupported("vkExportMetalObjectsEXT")
    }
    /// `vkFlushMappedMemoryRanges`
    fn flush_mapped_memory_ranges(&self, memory_ranges: &[vk::MappedMemoryRange]) -> Result<()> {
        Err(refuse("vkFlushMappedMemoryRanges"))
    }
    /// `vkFreeDescriptorSets`
    fn free_descriptor_sets(
        &self,
        descriptor_pool: vk::DescriptorPool,
        descriptor_sets: &[vk::DescriptorSet],
    ) -> Result<()> {
        Err(refuse("vkFreeDescriptorSets"))
    }
    /// `vkFreeMemory`: drops the handle's object by default.
    fn free_memory(&self, memory: vk::DeviceMemory, allocator: Option<&vk::AllocationCallbacks>) {
        self.context().destroy(memory, allocator)
    }
    /// `vkGetAccelerationStructureBuildSizesKHR`
    fn get_acceleration_structure_build_sizes_khr(
        &self,
        build_type: vk::AccelerationStructureBuildTypeKHR,
        build_info: &vk::AccelerationStructureBuildGeometryInfoKHR,
        max_primitive_counts: Option<&[u32]>,
        size_info: &mut vk::AccelerationStructureBuildSizesInfoKHR,
    ) {
        unsupported("vkGetAccelerationStructureBuildSizesKHR")
    }
    /// `vkGetAccelerationStructureDeviceAddressKHR`
    fn get_acceleration_structure_device_address_khr(
        &self,
        info: &vk::AccelerationStructureDeviceAddressInfoKHR,
    ) -> vk::DeviceAddress {
        unsupported("vkGetAccelerationStructureDeviceAddressKHR")
    }
    /// `vkGetAccelerationStructureHandleNV`
    fn get_acceleration_structure_handle_nv(
        &self,
        acceleration_structure: vk::AccelerationStructureNV,
        data: &mut [u8],
    ) -> Result<()> {
        Err(refuse("vkGetAccelerationStructureHandleNV"))
    }
    /// `vkGetAccelerationStructureMemoryRequirementsNV`
    fn get_acceleration_structure_memory_requirements_nv(
        &self,
        info: &vk::AccelerationStructureMemoryRequirementsInfoNV,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetAccelerationStructureMemoryRequirementsNV")
    }
    /// `vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT`
    fn get_acceleration_structure_opaque_capture_descriptor_data_ext(
        &self,
        info: &vk::AccelerationStructureCaptureDescriptorDataInfoEXT,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        Err(refuse("vkGetAccelerationStructureOpaqueCaptureDescriptorDataEXT"))
    }
    /// `vkGetAndroidHardwareBufferPropertiesANDROID`
    fn get_android_hardware_buffer_properties_android(
        &self,
        buffer: vk::Ptr<vk::AHardwareBuffer>,
        properties: &mut vk::AndroidHardwareBufferPropertiesANDROID,
    ) -> Result<()> {
        Err(refuse("vkGetAndroidHardwareBufferPropertiesANDROID"))
    }
    /// `vkGetBufferCollectionPropertiesFUCHSIA`
    fn get_buffer_collection_properties_fuchsia(
        &self,
        collection: vk::BufferCollectionFUCHSIA,
        properties: &mut vk::BufferCollectionPropertiesFUCHSIA,
    ) -> Result<()> {
        Err(refuse("vkGetBufferCollectionPropertiesFUCHSIA"))
    }
    /// `vkGetBufferDeviceAddress`
    fn get_buffer_device_address(&self, info: &vk::BufferDeviceAddressInfo) -> vk::DeviceAddress {
        unsupported("vkGetBufferDeviceAddress")
    }
    /// `vkGetBufferMemoryRequirements`: the runtime has a default.
    fn get_buffer_memory_requirements(&self, buffer: vk::Buffer) -> vk::MemoryRequirements {
        crate::older::device::get_buffer_memory_requirements(self, buffer)
    }
    /// `vkGetBufferMemoryRequirements2`
    fn get_buffer_memory_requirements2(
        &self,
        info: &vk::BufferMemoryRequirementsInfo2,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetBufferMemoryRequirements2")
    }
    /// `vkGetBufferOpaqueCaptureAddress`
    fn get_buffer_opaque_capture_address(&self, info: &vk::BufferDeviceAddressInfo) -> u64 {
        unsupported("vkGetBufferOpaqueCaptureAddress")
    }
    /// `vkGetBufferOpaqueCaptureDescriptorDataEXT`
    fn get_buffer_opaque_capture_descriptor_data_ext(
        &self,
        info: &vk::BufferCaptureDescriptorDataInfoEXT,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        Err(refuse("vkGetBufferOpaqueCaptureDescriptorDataEXT"))
    }
    /// `vkGetCalibratedTimestampsKHR`
    fn get_calibrated_timestamps_khr(
        &self,
        timestamp_infos: &[vk::CalibratedTimestampInfoKHR],
        timestamps: &mut [u64],
        max_deviation: &mut u64,
    ) -> Result<()> {
        Err(refuse("vkGetCalibratedTimestampsKHR"))
    }
    /// `vkGetClusterAccelerationStructureBuildSizesNV`
    fn get_cluster_acceleration_structure_build_sizes_nv(
        &self,
        info: &vk::ClusterAccelerationStructureInputInfoNV,
        size_info: &mut vk::AccelerationStructureBuildSizesInfoKHR,
    ) {
        unsupported("vkGetClusterAccelerationStructureBuildSizesNV")
    }
    /// `vkGetCudaModuleCacheNV`
    fn get_cuda_module_cache_nv(&self, module: vk::CudaModuleNV, cache_data: &mut OutArray<u8>) -> Result<()> {
        Err(refuse("vkGetCudaModuleCacheNV"))
    }
    /// `vkGetDataGraphPipelineAvailablePropertiesARM`
    fn get_data_graph_pipeline_available_properties_arm(
        &self,
        pipeline_info: &vk::DataGraphPipelineInfoARM,
        properties: &mut OutArray<vk::DataGraphPipelinePropertyARM>,
    ) -> Result<()> {
        Err(refuse("vkGetDataGraphPipelineAvailablePropertiesARM"))
    }
    /// `vkGetDataGraphPipelinePropertiesARM`
    fn get_data_graph_pipeline_properties_arm(
        &self,
        pipeline_info: &vk::DataGraphPipelineInfoARM,
        properties: &mut [vk::DataGraphPipelinePropertyQueryResultARM],
    ) -> Result<vk::Result> {
        Err(refuse("vkGetDataGraphPipelinePropertiesARM"))
    }
    /// `vkGetDataGraphPipelineSessionBindPointRequirementsARM`
    fn get_data_graph_pipeline_session_bind_point_requirements_arm(
        &self,
        info: &vk::DataGraphPipelineSessionBindPointRequirementsInfoARM,
        bind_point_requirements: &mut OutArray<vk::DataGraphPipelineSessionBindPointRequirementARM>,
    ) -> Result<()> {
        Err(refuse("vkGetDataGraphPipelineSessionBindPointRequirementsARM"))
    }
    /// `vkGetDataGraphPipelineSessionMemoryRequirementsARM`
    fn get_data_graph_pipeline_session_memory_requirements_arm(
        &self,
        info: &vk::DataGraphPipelineSessionMemoryRequirementsInfoARM,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetDataGraphPipelineSessionMemoryRequirementsARM")
    }
    /// `vkGetDeferredOperationMaxConcurrencyKHR`
    fn get_deferred_operation_max_concurrency_khr(&self, operation: vk::DeferredOperationKHR) -> u32 {
        unsupported("vkGetDeferredOperationMaxConcurrencyKHR")
    }
    /// `vkGetDeferredOperationResultKHR`
    fn get_deferred_operation_result_khr(&self, operation: vk::DeferredOperationKHR) -> Result<vk::Result> {
        Err(refuse("vkGetDeferredOperationResultKHR"))
    }
    /// `vkGetDescriptorEXT`
    fn get_descriptor_ext(&self, descriptor_info: &vk::DescriptorGetInfoEXT, descriptor: &mut [u8]) {
        unsupported("vkGetDescriptorEXT")
    }
    /// `vkGetDescriptorSetHostMappingVALVE`
    fn get_descriptor_set_host_mapping_valve(&self, descriptor_set: vk::DescriptorSet) -> *mut c_void {
        unsupported("vkGetDescriptorSetHostMappingVALVE")
    }
    /// `vkGetDescriptorSetLayoutBindingOffsetEXT`
    fn get_descriptor_set_layout_binding_offset_ext(
        &self,
        layout: vk::DescriptorSetLayout,
        binding: u32,
    ) -> vk::DeviceSize {
        unsupported("vkGetDescriptorSetLayoutBindingOffsetEXT")
    }
    /// `vkGetDescriptorSetLayoutHostMappingInfoVALVE`
    fn get_descriptor_set_layout_host_mapping_info_valve(
        &self,
        binding_reference: &vk::DescriptorSetBindingReferenceVALVE,
        host_mapping: &mut vk::DescriptorSetLayoutHostMappingInfoVALVE,
    ) {
        unsupported("vkGetDescriptorSetLayoutHostMappingInfoVALVE")
    }
    /// `vkGetDescriptorSetLayoutSizeEXT`
    fn get_descriptor_set_layout_size_ext(&self, layout: vk::DescriptorSetLayout) -> vk::DeviceSize {
        unsupported("vkGetDescriptorSetLayoutSizeEXT")
    }
    /// `vkGetDescriptorSetLayoutSupport`
    fn get_descriptor_set_layout_support(
        &self,
        create_info: &vk::DescriptorSetLayoutCreateInfo,
        support: &mut vk::DescriptorSetLayoutSupport,
    ) {
        unsupported("vkGetDescriptorSetLayoutSupport")
    }
    /// `vkGetDeviceAccelerationStructureCompatibilityKHR`
    fn get_device_acceleration_structure_compatibility_khr(
        &self,
        version_info: &vk::AccelerationStructureVersionInfoKHR,
    ) -> vk::AccelerationStructureCompatibilityKHR {
        unsupported("vkGetDeviceAccelerationStructureCompatibilityKHR")
    }
    /// `vkGetDeviceBufferMemoryRequirements`
    fn get_device_buffer_memory_requirements(
        &self,
        info: &vk::DeviceBufferMemoryRequirements,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetDeviceBufferMemoryRequirements")
    }
    /// `vkGetDeviceCombinedImageSamplerIndexNVX`
    fn get_device_combined_image_sampler_index_nvx(&self, image_view_index: u64, sampler_index: u64) -> u64 {
        unsupported("vkGetDeviceCombinedImageSamplerIndexNVX")
    }
    /// `vkGetDeviceFaultDebugInfoKHR`
    fn get_device_fault_debug_info_khr(&self, debug_info: &mut vk::DeviceFaultDebugInfoKHR) -> Result<vk::Result> {
        Err(refuse("vkGetDeviceFaultDebugInfoKHR"))
    }
    /// `vkGetDeviceFaultInfoEXT`
    fn get_device_fault_info_ext(
        &self,
        fault_counts: &mut vk::DeviceFaultCountsEXT,
        fault_info: Option<&mut vk::DeviceFaultInfoEXT>,
    ) -> Result<vk::Result> {
        Err(refuse("vkGetDeviceFaultInfoEXT"))
    }
    /// `vkGetDeviceFaultReportsKHR`
    fn get_device_fault_reports_khr(
        &self,
        timeout: u64,
        fault_info: &mut OutArray<vk::DeviceFaultInfoKHR>,
    ) -> Result<vk::Result> {
        Err(refuse("vkGetDeviceFaultReportsKHR"))
    }
    /// `vkGetDeviceGroupPeerMemoryFeatures`
    fn get_device_group_peer_memory_features(
        &self,
        heap_index: u32,
        local_device_index: u32,
        remote_device_index: u32,
    ) -> vk::PeerMemoryFeatureFlags {
        unsupported("vkGetDeviceGroupPeerMemoryFeatures")
    }
    /// `vkGetDeviceGroupPresentCapabilitiesKHR`: the runtime has a default.
    fn get_device_group_present_capabilities_khr(
        &self,
        device_group_present_capabilities: &mut vk::DeviceGroupPresentCapabilitiesKHR,
    ) -> Result<()> {
        crate::present::queries::get_device_group_present_capabilities_khr(self, device_group_present_capabilities)
    }
    /// `vkGetDeviceGroupSurfacePresentModes2EXT`
    fn get_device_group_surface_present_modes2_ext(
        &self,
        surface_info: &vk::PhysicalDeviceSurfaceInfo2KHR,
    ) -> Result<vk::DeviceGroupPresentModeFlagsKHR> {
        Err(refuse("vkGetDeviceGroupSurfacePresentModes2EXT"))
    }
    /// `vkGetDeviceGroupSurfacePresentModesKHR`: the runtime has a default.
    fn get_device_group_surface_present_modes_khr(
        &self,
        surface: vk::SurfaceKHR,
    ) -> Result<vk::DeviceGroupPresentModeFlagsKHR> {
        crate::present::queries::get_device_group_surface_present_modes_khr(self, surface)
    }
    /// `vkGetDeviceImageMemoryRequirements`
    fn get_device_image_memory_requirements(
        &self,
        info: &vk::DeviceImageMemoryRequirements,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetDeviceImageMemoryRequirements")
    }
    /// `vkGetDeviceImageSparseMemoryRequirements`
    fn get_device_image_sparse_memory_requirements(
        &self,
        info: &vk::DeviceImageMemoryRequirements,
        sparse_memory_requirements: &mut OutArray<vk::SparseImageMemoryRequirements2>,
    ) {
        unsupported("vkGetDeviceImageSparseMemoryRequirements")
    }
    /// `vkGetDeviceImageSubresourceLayout`
    fn get_device_image_subresource_layout(
        &self,
        info: &vk::DeviceImageSubresourceInfo,
        layout: &mut vk::SubresourceLayout2,
    ) {
        unsupported("vkGetDeviceImageSubresourceLayout")
    }
    /// `vkGetDeviceMemoryCommitment`
    fn get_device_memory_commitment(&self, memory: vk::DeviceMemory) -> vk::DeviceSize {
        unsupported("vkGetDeviceMemoryCommitment")
    }
    /// `vkGetDeviceMemoryOpaqueCaptureAddress`
    fn get_device_memory_opaque_capture_address(&self, info: &vk::DeviceMemoryOpaqueCaptureAddressInfo) -> u64 {
        unsupported("vkGetDeviceMemoryOpaqueCaptureAddress")
    }
    /// `vkGetDeviceMicromapCompatibilityEXT`
    fn get_device_micromap_compatibility_ext(
        &self,
        version_info: &vk::MicromapVersionInfoEXT,
    ) -> vk::AccelerationStructureCompatibilityKHR {
        unsupported("vkGetDeviceMicromapCompatibilityEXT")
    }
    /// `vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI`
    fn get_device_subpass_shading_max_workgroup_size_huawei(&self, renderpass: vk::RenderPass) -> Result<vk::Extent2D> {
        Err(refuse("vkGetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI"))
    }
    /// `vkGetDeviceTensorMemoryRequirementsARM`
    fn get_device_tensor_memory_requirements_arm(
        &self,
        info: &vk::DeviceTensorMemoryRequirementsARM,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetDeviceTensorMemoryRequirementsARM")
    }
    /// `vkGetDynamicRenderingTilePropertiesQCOM`
    fn get_dynamic_rendering_tile_properties_qcom(
        &self,
        rendering_info: &vk::RenderingInfo,
        properties: &mut vk::TilePropertiesQCOM,
    ) -> Result<()> {
        Err(refuse("vkGetDynamicRenderingTilePropertiesQCOM"))
    }
    /// `vkGetEncodedVideoSessionParametersKHR`
    fn get_encoded_video_session_parameters_khr(
        &self,
        video_session_parameters_info: &vk::VideoEncodeSessionParametersGetInfoKHR,
        feedback_info: Option<&mut vk::VideoEncodeSessionParametersFeedbackInfoKHR>,
        data: &mut OutArray<u8>,
    ) -> Result<()> {
        Err(refuse("vkGetEncodedVideoSessionParametersKHR"))
    }
    /// `vkGetEventStatus`: the runtime has a default.
    fn get_event_status(&self, event: vk::Event) -> Result<vk::Result> {
        crate::sync::event::get_event_status(self, event)
    }
    /// `vkGetExecutionGraphPipelineNodeIndexAMDX`
    fn get_execution_graph_pipeline_node_index_amdx(
        &self,
        execution_graph: vk::Pipeline,
        node_info: &vk::PipelineShaderStageNodeCreateInfoAMDX,
    ) -> Result<u32> {
        Err(refuse("vkGetExecutionGraphPipelineNodeIndexAMDX"))
    }
    /// `vkGetExecutionGraphPipelineScratchSizeAMDX`
    fn get_execution_graph_pipeline_scratch_size_amdx(
        &self,
        execution_graph: vk::Pipeline,
        size_info: &mut vk::ExecutionGraphPipelineScratchSizeAMDX,
    ) -> Result<()> {
        Err(refuse("vkGetExecutionGraphPipelineScratchSizeAMDX"))
    }
    /// `vkGetFenceFdKHR`: the runtime has a default.
    fn get_fence_fd_khr(&self, get_fd_info: &vk::FenceGetFdInfoKHR) -> Result<c_int> {
        crate::sync::fence::get_fence_fd_khr(self, get_fd_info)
    }
    /// `vkGetFenceStatus`: the runtime has a default.
    fn get_fence_status(&self, fence: vk::Fence) -> Result<vk::Result> {
        crate::sync::fence::get_fence_status(self, fence)
    }
    /// `vkGetFenceWin32HandleKHR`
    fn get_fence_win32_handle_khr(&self, get_win32_handle_info: &vk::FenceGetWin32HandleInfoKHR) -> Result<usize> {
        Err(refuse("vkGetFenceWin32HandleKHR"))
    }
    /// `vkGetFramebufferTilePropertiesQCOM`
    fn get_framebuffer_tile_properties_qcom(
        &self,
        framebuffer: vk::Framebuffer,
        properties: &mut OutArray<vk::TilePropertiesQCOM>,
    ) -> Result<()> {
        Err(refuse("vkGetFramebufferTilePropertiesQCOM"))
    }
    /// `vkGetGeneratedCommandsMemoryRequirementsEXT`
    fn get_generated_commands_memory_requirements_ext(
        &self,
        info: &vk::GeneratedCommandsMemoryRequirementsInfoEXT,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetGeneratedCommandsMemoryRequirementsEXT")
    }
    /// `vkGetGeneratedCommandsMemoryRequirementsNV`
    fn get_generated_commands_memory_requirements_nv(
        &self,
        info: &vk::GeneratedCommandsMemoryRequirementsInfoNV,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetGeneratedCommandsMemoryRequirementsNV")
    }
    /// `vkGetGpaDeviceClockInfoAMD`
    fn get_gpa_device_clock_info_amd(&self, info: &mut vk::GpaDeviceGetClockInfoAMD) -> Result<()> {
        Err(refuse("vkGetGpaDeviceClockInfoAMD"))
    }
    /// `vkGetGpaSessionResultsAMD`
    fn get_gpa_session_results_amd(
        &self,
        gpa_session: vk::GpaSessionAMD,
        sample_id: u32,
        data: &mut OutArray<u8>,
    ) -> Result<()> {
        Err(refuse("vkGetGpaSessionResultsAMD"))
    }
    /// `vkGetGpaSessionStatusAMD`
    fn get_gpa_session_status_amd(&self, gpa_session: vk::GpaSessionAMD) -> Result<()> {
        Err(refuse("vkGetGpaSessionStatusAMD"))
    }
    /// `vkGetImageDrmFormatModifierPropertiesEXT`
    fn get_image_drm_format_modifier_properties_ext(
        &self,
        image: vk::Image,
        properties: &mut vk::ImageDrmFormatModifierPropertiesEXT,
    ) -> Result<()> {
        Err(refuse("vkGetImageDrmFormatModifierPropertiesEXT"))
    }
    /// `vkGetImageMemoryRequirements`: the runtime has a default.
    fn get_image_memory_requirements(&self, image: vk::Image) -> vk::MemoryRequirements {
        crate::older::device::get_image_memory_requirements(self, image)
    }
    /// `vkGetImageMemoryRequirements2`
    fn get_image_memory_requirements2(
        &self,
        info: &vk::ImageMemoryRequirementsInfo2,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetImageMemoryRequirements2")
    }
    /// `vkGetImageOpaqueCaptureDataEXT`
    fn get_image_opaque_capture_data_ext(
        &self,
        images: &[vk::Image],
        datas: &mut [vk::HostAddressRangeEXT],
    ) -> Result<()> {
        Err(refuse("vkGetImageOpaqueCaptureDataEXT"))
    }
    /// `vkGetImageOpaqueCaptureDescriptorDataEXT`
    fn get_image_opaque_capture_descriptor_data_ext(
        &self,
        info: &vk::ImageCaptureDescriptorDataInfoEXT,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        Err(refuse("vkGetImageOpaqueCaptureDescriptorDataEXT"))
    }
    /// `vkGetImageSparseMemoryRequirements`: the runtime has a default.
    fn get_image_sparse_memory_requirements(
        &self,
        image: vk::Image,
        sparse_memory_requirements: &mut OutArray<vk::SparseImageMemoryRequirements>,
    ) {
        crate::older::device::get_image_sparse_memory_requirements(self, image, sparse_memory_requirements)
    }
    /// `vkGetImageSparseMemoryRequirements2`
    fn get_image_sparse_memory_requirements2(
        &self,
        info: &vk::ImageSparseMemoryRequirementsInfo2,
        sparse_memory_requirements: &mut OutArray<vk::SparseImageMemoryRequirements2>,
    ) {
        unsupported("vkGetImageSparseMemoryRequirements2")
    }
    /// `vkGetImageSubresourceLayout`: the runtime has a default.
    fn get_image_subresource_layout(
        &self,
        image: vk::Image,
        subresource: &vk::ImageSubresource,
    ) -> vk::SubresourceLayout {
        crate::older::device::get_image_subresource_layout(self, image, subresource)
    }
    /// `vkGetImageSubresourceLayout2`
    fn get_image_subresource_layout2(
        &self,
        image: vk::Image,
        subresource: &vk::ImageSubresource2,
        layout: &mut vk::SubresourceLayout2,
    ) {
        unsupported("vkGetImageSubresourceLayout2")
    }
    /// `vkGetImageViewAddressNVX`
    fn get_image_view_address_nvx(
        &self,
        image_view: vk::ImageView,
        properties: &mut vk::ImageViewAddressPropertiesNVX,
    ) -> Result<()> {
        Err(refuse("vkGetImageViewAddressNVX"))
    }
    /// `vkGetImageViewHandle64NVX`
    fn get_image_view_handle64_nvx(&self, info: &vk::ImageViewHandleInfoNVX) -> u64 {
        unsupported("vkGetImageViewHandle64NVX")
    }
    /// `vkGetImageViewHandleNVX`
    fn get_image_view_handle_nvx(&self, info: &vk::ImageViewHandleInfoNVX) -> u32 {
        unsupported("vkGetImageViewHandleNVX")
    }
    /// `vkGetImageViewOpaqueCaptureDescriptorDataEXT`
    fn get_image_view_opaque_capture_descriptor_data_ext(
        &self,
        info: &vk::ImageViewCaptureDescriptorDataInfoEXT,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        Err(refuse("vkGetImageViewOpaqueCaptureDescriptorDataEXT"))
    }
    /// `vkGetLatencyTimingsLegacyNV`
    fn get_latency_timings_legacy_nv(&self, timings: vk::PtrMut<c_void>) {
        unsupported("vkGetLatencyTimingsLegacyNV")
    }
    /// `vkGetLatencyTimingsNV`
    fn get_latency_timings_nv(
        &self,
        swapchain: vk::SwapchainKHR,
        latency_marker_info: &mut vk::GetLatencyMarkerInfoNV,
    ) {
        unsupported("vkGetLatencyTimingsNV")
    }
    /// `vkGetMemoryAndroidHardwareBufferANDROID`
    fn get_memory_android_hardware_buffer_android(
        &self,
        info: &vk::MemoryGetAndroidHardwareBufferInfoANDROID,
    ) -> Result<*mut vk::AHardwareBuffer> {
        Err(refuse("vkGetMemoryAndroidHardwareBufferANDROID"))
    }
    /// `vkGetMemoryFdKHR`
    fn get_memory_fd_khr(&self, get_fd_info: &vk::MemoryGetFdInfoKHR) -> Result<c_int> {
        Err(refuse("vkGetMemoryFdKHR"))
    }
    /// `vkGetMemoryFdPropertiesKHR`
    fn get_memory_fd_properties_khr(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        fd: c_int,
        memory_fd_properties: &mut vk::MemoryFdPropertiesKHR,
    ) -> Result<()> {
        Err(refuse("vkGetMemoryFdPropertiesKHR"))
    }
    /// `vkGetMemoryHostPointerPropertiesEXT`
    fn get_memory_host_pointer_properties_ext(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        host_pointer: vk::Ptr<c_void>,
        memory_host_pointer_properties: &mut vk::MemoryHostPointerPropertiesEXT,
    ) -> Result<()> {
        Err(refuse("vkGetMemoryHostPointerPropertiesEXT"))
    }
    /// `vkGetMemoryMetalHandleEXT`
    fn get_memory_metal_handle_ext(
        &self,
        get_metal_handle_info: &vk::MemoryGetMetalHandleInfoEXT,
    ) -> Result<*mut c_void> {
        Err(refuse("vkGetMemoryMetalHandleEXT"))
    }
    /// `vkGetMemoryMetalHandlePropertiesEXT`
    fn get_memory_metal_handle_properties_ext(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        handle: vk::Ptr<c_void>,
        memory_metal_handle_properties: &mut vk::MemoryMetalHandlePropertiesEXT,
    ) -> Result<()> {
        Err(refuse("vkGetMemoryMetalHandlePropertiesEXT"))
    }
    /// `vkGetMemoryNativeBufferOHOS`
    fn get_memory_native_buffer_ohos(
        &self,
        info: &vk::MemoryGetNativeBufferInfoOHOS,
    ) -> Result<*mut vk::OH_NativeBuffer> {
        Err(refuse("vkGetMemoryNativeBufferOHOS"))
    }
    /// `vkGetMemoryRemoteAddressNV`
    fn get_memory_remote_address_nv(
        &self,
        memory_get_remote_address_info: &vk::MemoryGetRemoteAddressInfoNV,
        address: &mut vk::RemoteAddressNV,
    ) -> Result<()> {
        Err(refuse("vkGetMemoryRemoteAddressNV"))
    }
    /// `vkGetMemoryWin32HandleKHR`
    fn get_memory_win32_handle_khr(&self, get_win32_handle_info: &vk::MemoryGetWin32HandleInfoKHR) -> Result<usize> {
        Err(refuse("vkGetMemoryWin32HandleKHR"))
    }
    /// `vkGetMemoryWin32HandleNV`
    fn get_memory_win32_handle_nv(
        &self,
        memory: vk::DeviceMemory,
        handle_type: vk::ExternalMemoryHandleTypeFlagsNV,
    ) -> Result<usize> {
        Err(refuse("vkGetMemoryWin32HandleNV"))
    }
    /// `vkGetMemoryWin32HandlePropertiesKHR`
    fn get_memory_win32_handle_properties_khr(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        handle: usize,
        memory_win32_handle_properties: &mut vk::MemoryWin32HandlePropertiesKHR,
    ) -> Result<()> {
        Err(refuse("vkGetMemoryWin32HandlePropertiesKHR"))
    }
    /// `vkGetMemoryZirconHandleFUCHSIA`
    fn get_memory_zircon_handle_fuchsia(
        &self,
        get_zircon_handle_info: &vk::MemoryGetZirconHandleInfoFUCHSIA,
    ) -> Result<u32> {
        Err(refuse("vkGetMemoryZirconHandleFUCHSIA"))
    }
    /// `vkGetMemoryZirconHandlePropertiesFUCHSIA`
    fn get_memory_zircon_handle_properties_fuchsia(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        zircon_handle: u32,
        memory_zircon_handle_properties: &mut vk::MemoryZirconHandlePropertiesFUCHSIA,
    ) -> Result<()> {
        Err(refuse("vkGetMemoryZirconHandlePropertiesFUCHSIA"))
    }
    /// `vkGetMicromapBuildSizesEXT`
    fn get_micromap_build_sizes_ext(
        &self,
        build_type: vk::AccelerationStructureBuildTypeKHR,
        build_info: &vk::MicromapBuildInfoEXT,
        size_info: &mut vk::MicromapBuildSizesInfoEXT,
    ) {
        unsupported("vkGetMicromapBuildSizesEXT")
    }
    /// `vkGetNativeBufferPropertiesOHOS`
    fn get_native_buffer_properties_ohos(
        &self,
        buffer: vk::Ptr<vk::OH_NativeBuffer>,
        properties: &mut vk::NativeBufferPropertiesOHOS,
    ) -> Result<()> {
        Err(refuse("vkGetNativeBufferPropertiesOHOS"))
    }
    /// `vkGetPartitionedAccelerationStructuresBuildSizesNV`
    fn get_partitioned_acceleration_structures_build_sizes_nv(
        &self,
        info: &vk::PartitionedAccelerationStructureInstancesInputNV,
        size_info: &mut vk::AccelerationStructureBuildSizesInfoKHR,
    ) {
        unsupported("vkGetPartitionedAccelerationStructuresBuildSizesNV")
    }
    /// `vkGetPastPresentationTimingEXT`
    fn get_past_presentation_timing_ext(
        &self,
        past_presentation_timing_info: &vk::PastPresentationTimingInfoEXT,
        past_presentation_timing_properties: &mut vk::PastPresentationTimingPropertiesEXT,
    ) -> Result<vk::Result> {
        Err(refuse("vkGetPastPresentationTimingEXT"))
    }
    /// `vkGetPastPresentationTimingGOOGLE`
    fn get_past_presentation_timing_google(
        &self,
        swapchain: vk::SwapchainKHR,
        presentation_timings: &mut OutArray<vk::PastPresentationTimingGOOGLE>,
    ) -> Result<()> {
        Err(refuse("vkGetPastPresentationTimingGOOGLE"))
    }
    /// `vkGetPerformanceParameterINTEL`
    fn get_performance_parameter_intel(
        &self,
        parameter: vk::PerformanceParameterTypeINTEL,
        value: &mut vk::PerformanceValueINTEL,
    ) -> Result<()> {
        Err(refuse("vkGetPerformanceParameterINTEL"))
    }
    /// `vkGetPipelineBinaryDataKHR`
    fn get_pipeline_binary_data_khr(
        &self,
        info: &vk::PipelineBinaryDataInfoKHR,
        pipeline_binary_key: &mut vk::PipelineBinaryKeyKHR,
        pipeline_binary_data: &mut OutArray<u8>,
    ) -> Result<()> {
        Err(refuse("vkGetPipelineBinaryDataKHR"))
    }
    /// `vkGetPipelineCacheData`
    fn get_pipeline_cache_data(&self, pipeline_cache: vk::PipelineCache, data: &mut OutArray<u8>) -> Result<()> {
        Err(refuse("vkGetPipelineCacheData"))
    }
    /// `vkGetPipelineExecutableInternalRepresentationsKHR`
    fn get_pipeline_executable_internal_representations_khr(
        &self,
        executable_info: &vk::PipelineExecutableInfoKHR,
        internal_representations: &mut OutArray<vk::PipelineExecutableInternalRepresentationKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPipelineExecutableInternalRepresentationsKHR"))
    }
    /// `vkGetPipelineExecutablePropertiesKHR`
    fn get_pipeline_executable_properties_khr(
        &self,
        pipeline_info: &vk::PipelineInfoKHR,
        properties: &mut OutArray<vk::PipelineExecutablePropertiesKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPipelineExecutablePropertiesKHR"))
    }
    /// `vkGetPipelineExecutableStatisticsKHR`
    fn get_pipeline_executable_statistics_khr(
        &self,
        executable_info: &vk::PipelineExecutableInfoKHR,
        statistics: &mut OutArray<vk::PipelineExecutableStatisticKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPipelineExecutableStatisticsKHR"))
    }
    /// `vkGetPipelineIndirectDeviceAddressNV`
    fn get_pipeline_indirect_device_address_nv(
        &self,
        info: &vk::PipelineIndirectDeviceAddressInfoNV,
    ) -> vk::DeviceAddress {
        unsupported("vkGetPipelineIndirectDeviceAddressNV")
    }
    /// `vkGetPipelineIndirectMemoryRequirementsNV`
    fn get_pipeline_indirect_memory_requirements_nv(
        &self,
        create_info: &vk::ComputePipelineCreateInfo,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetPipelineIndirectMemoryRequirementsNV")
    }
    /// `vkGetPipelineKeyKHR`
    fn get_pipeline_key_khr(
        &self,
        pipeline_create_info: Option<&vk::PipelineCreateInfoKHR>,
        pipeline_key: &mut vk::PipelineBinaryKeyKHR,
    ) -> Result<()> {
        Err(refuse("vkGetPipelineKeyKHR"))
    }
    /// `vkGetPipelinePropertiesEXT`
    fn get_pipeline_properties_ext(
        &self,
        pipeline_info: &vk::PipelineInfoKHR,
        pipeline_properties: &mut vk::BaseOutStructure,
    ) -> Result<()> {
        Err(refuse("vkGetPipelinePropertiesEXT"))
    }
    /// `vkGetPrivateData`: the runtime has a default.
    fn get_private_data(
        &self,
        object_type: vk::ObjectType,
        object_handle: u64,
        private_data_slot: vk::PrivateDataSlot,
    ) -> u64 {
        crate::annotations::get_private_data(self, object_type, object_handle, private_data_slot)
    }
    /// `vkGetQueryPoolResults`
    fn get_query_pool_results(
        &self,
        query_pool: vk::QueryPool,
        first_query: u32,
        query_count: u32,
        data: &mut [u8],
        stride: vk::DeviceSize,
        flags: vk::QueryResultFlags,
    ) -> Result<vk::Result> {
        Err(refuse("vkGetQueryPoolResults"))
    }
    /// `vkGetRayTracingCaptureReplayShaderGroupHandlesKHR`
    fn get_ray_tracing_capture_replay_shader_group_handles_khr(
        &self,
        pipeline: vk::Pipeline,
        first_group: u32,
        group_count: u32,
        data: &mut [u8],
    ) -> Result<()> {
        Err(refuse("vkGetRayTracingCaptureReplayShaderGroupHandlesKHR"))
    }
    /// `vkGetRayTracingShaderGroupHandlesKHR`
    fn get_ray_tracing_shader_group_handles_khr(
        &self,
        pipeline: vk::Pipeline,
        first_group: u32,
        group_count: u32,
        data: &mut [u8],
    ) -> Result<()> {
        Err(refuse("vkGetRayTracingShaderGroupHandlesKHR"))
    }
    /// `vkGetRayTracingShaderGroupStackSizeKHR`
    fn get_ray_tracing_shader_group_stack_size_khr(
        &self,
        pipeline: vk::Pipeline,
        group: u32,
        group_shader: vk::ShaderGroupShaderKHR,
    ) -> vk::DeviceSize {
        unsupported("vkGetRayTracingShaderGroupStackSizeKHR")
    }
    /// `vkGetRefreshCycleDurationGOOGLE`
    fn get_refresh_cycle_duration_google(&self, swapchain: vk::SwapchainKHR) -> Result<vk::RefreshCycleDurationGOOGLE> {
        Err(refuse("vkGetRefreshCycleDurationGOOGLE"))
    }
    /// `vkGetRenderAreaGranularity`: the runtime has a default.
    fn get_render_area_granularity(&self, render_pass: vk::RenderPass) -> vk::Extent2D {
        crate::render_pass::get_render_area_granularity(self, render_pass)
    }
    /// `vkGetRenderingAreaGranularity`: the runtime has a default.
    fn get_rendering_area_granularity(&self, rendering_area_info: &vk::RenderingAreaInfo) -> vk::Extent2D {
        crate::render_pass::get_rendering_area_granularity(self, rendering_area_info)
    }
    /// `vkGetSamplerOpaqueCaptureDescriptorDataEXT`
    fn get_sampler_opaque_capture_descriptor_data_ext(
        &self,
        info: &vk::SamplerCaptureDescriptorDataInfoEXT,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        Err(refuse("vkGetSamplerOpaqueCaptureDescriptorDataEXT"))
    }
    /// `vkGetScreenBufferPropertiesQNX`
    fn get_screen_buffer_properties_qnx(
        &self,
        buffer: vk::Ptr<c_void>,
        properties: &mut vk::ScreenBufferPropertiesQNX,
    ) -> Result<()> {
        Err(refuse("vkGetScreenBufferPropertiesQNX"))
    }
    /// `vkGetSemaphoreCounterValue`: the runtime has a default.
    fn get_semaphore_counter_value(&self, semaphore: vk::Semaphore) -> Result<u64> {
        crate::sync::semaphore::get_semaphore_counter_value(self, semaphore)
    }
    /// `vkGetSemaphoreFdKHR`: the runtime has a default.
    fn get_semaphore_fd_khr(&self, get_fd_info: &vk::SemaphoreGetFdInfoKHR) -> Result<c_int> {
        crate::sync::semaphore::get_semaphore_fd_khr(self, get_fd_info)
    }
    /// `vkGetSemaphoreWin32HandleKHR`
    fn get_semaphore_win32_handle_khr(
        &self,
        get_win32_handle_info: &vk::SemaphoreGetWin32HandleInfoKHR,
    ) -> Result<usize> {
        Err(refuse("vkGetSemaphoreWin32HandleKHR"))
    }
    /// `vkGetSemaphoreZirconHandleFUCHSIA`
    fn get_semaphore_zircon_handle_fuchsia(
        &self,
        get_zircon_handle_info: &vk::SemaphoreGetZirconHandleInfoFUCHSIA,
    ) -> Result<u32> {
        Err(refuse("vkGetSemaphoreZirconHandleFUCHSIA"))
    }
    /// `vkGetShaderBinaryDataEXT`
    fn get_shader_binary_data_ext(&self, shader: vk::ShaderEXT, data: &mut OutArray<u8>) -> Result<()> {
        Err(refuse("vkGetShaderBinaryDataEXT"))
    }
    /// `vkGetShaderInfoAMD`
    fn get_shader_info_amd(
        &self,
        pipeline: vk::Pipeline,
        shader_stage: vk::ShaderStageFlags,
        info_type: vk::ShaderInfoTypeAMD,
        info: &mut OutArray<u8>,
    ) -> Result<()> {
        Err(refuse("vkGetShaderInfoAMD"))
    }
    /// `vkGetShaderInstrumentationValuesARM`
    fn get_shader_instrumentation_values_arm(
        &self,
        instrumentation: vk::ShaderInstrumentationARM,
        metric_block_count: &mut u32,
        metric_values: vk::PtrMut<c_void>,
        flags: vk::ShaderInstrumentationValuesFlagsARM,
    ) -> Result<vk::Result> {
        Err(refuse("vkGetShaderInstrumentationValuesARM"))
    }
    /// `vkGetShaderModuleCreateInfoIdentifierEXT`
    fn get_shader_module_create_info_identifier_ext(
        &self,
        create_info: &vk::ShaderModuleCreateInfo,
        identifier: &mut vk::ShaderModuleIdentifierEXT,
    ) {
        unsupported("vkGetShaderModuleCreateInfoIdentifierEXT")
    }
    /// `vkGetShaderModuleIdentifierEXT`
    fn get_shader_module_identifier_ext(
        &self,
        shader_module: vk::ShaderModule,
        identifier: &mut vk::ShaderModuleIdentifierEXT,
    ) {
        unsupported("vkGetShaderModuleIdentifierEXT")
    }
    /// `vkGetSleepStatusLegacyNV`
    fn get_sleep_status_legacy_nv(&self) -> vk::Bool32 {
        unsupported("vkGetSleepStatusLegacyNV")
    }
    /// `vkGetSwapchainCounterEXT`
    fn get_swapchain_counter_ext(
        &self,
        swapchain: vk::SwapchainKHR,
        counter: vk::SurfaceCounterFlagsEXT,
    ) -> Result<u64> {
        Err(refuse("vkGetSwapchainCounterEXT"))
    }
    /// `vkGetSwapchainImagesKHR`: the runtime has a default.
    fn get_swapchain_images_khr(
        &self,
        swapchain: vk::SwapchainKHR,
        swapchain_images: &mut OutArray<vk::Image>,
    ) -> Result<()> {
        crate::present::swapchain::get_swapchain_images_khr(self, swapchain, swapchain_images)
    }
    /// `vkGetSwapchainStatusKHR`
    fn get_swapchain_status_khr(&self, swapchain: vk::SwapchainKHR) -> Result<vk::Result> {
        Err(refuse("vkGetSwapchainStatusKHR"))
    }
    /// `vkGetSwapchainTimeDomainPropertiesEXT`
    fn get_swapchain_time_domain_properties_ext(
        &self,
        swapchain: vk::SwapchainKHR,
        swapchain_time_domain_properties: &mut vk::SwapchainTimeDomainPropertiesEXT,
        time_domains_counter: Option<&mut u64>,
    ) -> Result<vk::Result> {
        Err(refuse("vkGetSwapchainTimeDomainPropertiesEXT"))
    }
    /// `vkGetSwapchainTimingPropertiesEXT`
    fn get_swapchain_timing_properties_ext(
        &self,
        swapchain: vk::SwapchainKHR,
        swapchain_timing_properties: &mut vk::SwapchainTimingPropertiesEXT,
        swapchain_timing_properties_counter: Option<&mut u64>,
    ) -> Result<vk::Result> {
        Err(refuse("vkGetSwapchainTimingPropertiesEXT"))
    }
    /// `vkGetTensorMemoryRequirementsARM`
    fn get_tensor_memory_requirements_arm(
        &self,
        info: &vk::TensorMemoryRequirementsInfoARM,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        unsupported("vkGetTensorMemoryRequirementsARM")
    }
    /// `vkGetTensorOpaqueCaptureDataARM`
    fn get_tensor_opaque_capture_data_arm(
        &self,
        tensors: &[vk::TensorARM],
        datas: &mut [vk::HostAddressRangeEXT],
    ) -> Result<()> {
        Err(refuse("vkGetTensorOpaqueCaptureDataARM"))
    }
    /// `vkGetTensorOpaqueCaptureDescriptorDataARM`
    fn get_tensor_opaque_capture_descriptor_data_arm(
        &self,
        info: &vk::TensorCaptureDescriptorDataInfoARM,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        Err(refuse("vkGetTensorOpaqueCaptureDescriptorDataARM"))
    }
    /// `vkGetTensorViewOpaqueCaptureDescriptorDataARM`
    fn get_tensor_view_opaque_capture_descriptor_data_arm(
        &self,
        info: &vk::TensorViewCaptureDescriptorDataInfoARM,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        Err(refuse("vkGetTensorViewOpaqueCaptureDescriptorDataARM"))
    }
    /// `vkGetValidationCacheDataEXT`
    fn get_validation_cache_data_ext(
        &self,
        validation_cache: vk::ValidationCacheEXT,
        data: &mut OutArray<u8>,
    ) -> Result<()> {
        Err(refuse("vkGetValidationCacheDataEXT"))
    }
    /// `vkGetVideoSessionMemoryRequirementsKHR`
    fn get_video_session_memory_requirements_khr(
        &self,
        video_session: vk::VideoSessionKHR,
        memory_requirements: &mut OutArray<vk::VideoSessionMemoryRequirementsKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetVideoSessionMemoryRequirementsKHR"))
    }
    /// `vkImportFenceFdKHR`: the runtime has a default.
    fn import_fence_fd_khr(&self, import_fence_fd_info: &vk::ImportFenceFdInfoKHR) -> Result<()> {
        crate::sync::fence::import_fence_fd_khr(self, import_fence_fd_info)
    }
    /// `vkImportFenceWin32HandleKHR`
    fn import_fence_win32_handle_khr(
        &self,
        import_fence_win32_handle_info: &vk::ImportFenceWin32HandleInfoKHR,
    ) -> Result<()> {
        Err(refuse("vkImportFenceWin32HandleKHR"))
    }
    /// `vkImportSemaphoreFdKHR`: the runtime has a default.
    fn import_semaphore_fd_khr(&self, import_semaphore_fd_info: &vk::ImportSemaphoreFdInfoKHR) -> Result<()> {
        crate::sync::semaphore::import_semaphore_fd_khr(self, import_semaphore_fd_info)
    }
    /// `vkImportSemaphoreWin32HandleKHR`
    fn import_semaphore_win32_handle_khr(
        &self,
        import_semaphore_win32_handle_info: &vk::ImportSemaphoreWin32HandleInfoKHR,
    ) -> Result<()> {
        Err(refuse("vkImportSemaphoreWin32HandleKHR"))
    }
    /// `vkImportSemaphoreZirconHandleFUCHSIA`
    fn import_semaphore_zircon_handle_fuchsia(
        &self,
        import_semaphore_zircon_handle_info: &vk::ImportSemaphoreZirconHandleInfoFUCHSIA,
    ) -> Result<()> {
        Err(refuse("vkImportSemaphoreZirconHandleFUCHSIA"))
    }
    /// `vkInitializePerformanceApiINTEL`
    fn initialize_performance_api_intel(&self, initialize_info: &vk::InitializePerformanceApiInfoINTEL) -> Result<()> {
        Err(refuse("vkInitializePerformanceApiINTEL"))
    }
    /// `vkInvalidateMappedMemoryRanges`
    fn invalidate_mapped_memory_ranges(&self, memory_ranges: &[vk::MappedMemoryRange]) -> Result<()> {
        Err(refuse("vkInvalidateMappedMemoryRanges"))
    }
    /// `vkLatencySleepLegacyNV`
    fn latency_sleep_legacy_nv(&self, signal_semaphore: vk::Semaphore, value: u64) {
        unsupported("vkLatencySleepLegacyNV")
    }
    /// `vkLatencySleepNV`
    fn latency_sleep_nv(&self, swapchain: vk::SwapchainKHR, sleep_info: &vk::LatencySleepInfoNV) -> Result<()> {
        Err(refuse("vkLatencySleepNV"))
    }
    /// `vkMapMemory`: the runtime has a default.
    fn map_memory(
        &self,
        memory: vk::DeviceMemory,
        offset: vk::DeviceSize,
        size: vk::DeviceSize,
        flags: vk::MemoryMapFlags,
    ) -> Result<*mut c_void> {
        crate::older::device::map_memory(self, memory, offset, size, flags)
    }
    /// `vkMapMemory2`
    fn map_memory2(&self, memory_map_info: &vk::MemoryMapInfo) -> Result<*mut c_void> {
        Err(refuse("vkMapMemory2"))
    }
    /// `vkMergePipelineCaches`
    fn merge_pipeline_caches(&self, dst_cache: vk::PipelineCache, src_caches: &[vk::PipelineCache]) -> Result<()> {
        Err(refuse("vkMergePipelineCaches"))
    }
    /// `vkMergeValidationCachesEXT`
    fn merge_validation_caches_ext(
        &self,
        dst_cache: vk::ValidationCacheEXT,
        src_caches: &[vk::ValidationCacheEXT],
    ) -> Result<()> {
        Err(refuse("vkMergeValidationCachesEXT"))
    }
    /// `vkRegisterCustomBorderColorEXT`
    fn register_custom_border_color_ext(
        &self,
        border_color: &vk::SamplerCustomBorderColorCreateInfoEXT,
        request_index: vk::Bool32,
    ) -> Result<u32> {
        Err(refuse("vkRegisterCustomBorderColorEXT"))
    }
    /// `vkRegisterDeviceEventEXT`
    fn register_device_event_ext(
        &self,
        device_event_info: &vk::DeviceEventInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Fence> {
        Err(refuse("vkRegisterDeviceEventEXT"))
    }
    /// `vkRegisterDisplayEventEXT`
    fn register_display_event_ext(
        &self,
        display: vk::DisplayKHR,
        display_event_info: &vk::DisplayEventInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Fence> {
        Err(refuse("vkRegisterDisplayEventEXT"))
    }
    /// `vkReleaseCapturedPipelineDataKHR`
    fn release_captured_pipeline_data_khr(
        &self,
        info: &vk::ReleaseCapturedPipelineDataInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<()> {
        Err(refuse("vkReleaseCapturedPipelineDataKHR"))
    }
    /// `vkReleaseFullScreenExclusiveModeEXT`
    fn release_full_screen_exclusive_mode_ext(&self, swapchain: vk::SwapchainKHR) -> Result<()> {
        Err(refuse("vkReleaseFullScreenExclusiveModeEXT"))
    }
    /// `vkReleasePerformanceConfigurationINTEL`
    fn release_performance_configuration_intel(&self, configuration: vk::PerformanceConfigurationINTEL) -> Result<()> {
        Err(refuse("vkReleasePerformanceConfigurationINTEL"))
    }
    /// `vkReleaseProfilingLockKHR`
    fn release_profiling_lock_khr(&self) {
        unsupported("vkReleaseProfilingLockKHR")
    }
    /// `vkReleaseSwapchainImagesKHR`
    fn release_swapchain_images_khr(&self, release_info: &vk::ReleaseSwapchainImagesInfoKHR) -> Result<()> {
        Err(refuse("vkReleaseSwapchainImagesKHR"))
    }
    /// `vkResetCommandPool`: does nothing by default.
    fn reset_command_pool(&self, command_pool: vk::CommandPool, flags: vk::CommandPoolResetFlags) -> Result<()> {
        Ok(())
    }
    /// `vkResetDescriptorPool`
    fn reset_descriptor_pool(
        &self,
        descriptor_pool: vk::DescriptorPool,
        flags: vk::DescriptorPoolResetFlags,
    ) -> Result<()> {
        Err(refuse("vkResetDescriptorPool"))
    }
    /// `vkResetEvent`: the runtime has a default.
    fn reset_event(&self, event: vk::Event) -> Result<()> {
        crate::sync::event::reset_event(self, event)
    }
    /// `vkResetFences`: the runtime has a default.
    fn reset_fences(&self, fences: &[vk::Fence]) -> Result<()> {
        crate::sync::fence::reset_fences(self, fences)
    }
    /// `vkResetGpaSessionAMD`
    fn reset_gpa_session_amd(&self, gpa_session: vk::GpaSessionAMD) -> Result<()> {
        Err(refuse("vkResetGpaSessionAMD"))
    }
    /// `vkResetQueryPool`
    fn reset_query_pool(&self, query_pool: vk::QueryPool, first_query: u32, query_count: u32) {
        unsupported("vkResetQueryPool")
    }
    /// `vkSetBufferCollectionBufferConstraintsFUCHSIA`
    fn set_buffer_collection_buffer_constraints_fuchsia(
        &self,
        collection: vk::BufferCollectionFUCHSIA,
        buffer_constraints_info: &vk::BufferConstraintsInfoFUCHSIA,
    ) -> Result<()> {
        Err(refuse("vkSetBufferCollectionBufferConstraintsFUCHSIA"))
    }
    /// `vkSetBufferCollectionImageConstraintsFUCHSIA`
    fn set_buffer_collection_image_constraints_fuchsia(
        &self,
        collection: vk::BufferCollectionFUCHSIA,
        image_constraints_info: &vk::ImageConstraintsInfoFUCHSIA,
    ) -> Result<()> {
        Err(refuse("vkSetBufferCollectionImageConstraintsFUCHSIA"))
    }
    /// `vkSetDebugUtilsObjectNameEXT`: the runtime has a default.
    fn set_debug_utils_object_name_ext(&self, name_info: &vk::DebugUtilsObjectNameInfoEXT) -> Result<()> {
        crate::annotations::set_debug_utils_object_name_ext(self, name_info)
    }
    /// `vkSetDebugUtilsObjectTagEXT`: does nothing by default.
    fn set_debug_utils_object_tag_ext(&self, tag_info: &vk::DebugUtilsObjectTagInfoEXT) -> Result<()> {
        Ok(())
    }
    /// `vkSetDeviceMemoryPriorityEXT`
    fn set_device_memory_priority_ext(&self, memory: vk::DeviceMemory, priority: f32) {
        unsupported("vkSetDeviceMemoryPriorityEXT")
    }
    /// `vkSetEvent`: the runtime has a default.
    fn set_event(&self, event: vk::Event) -> Result<()> {
        crate::sync::event::set_event(self, event)
    }
    /// `vkSetGpaDeviceClockModeAMD`
    fn set_gpa_device_clock_mode_amd(&self, info: &mut vk::GpaDeviceClockModeInfoAMD) -> Result<()> {
        Err(refuse("vkSetGpaDeviceClockModeAMD"))
    }
    /// `vkSetHdrMetadataEXT`
    fn set_hdr_metadata_ext(&self, swapchains: &[vk::SwapchainKHR], metadata: &[vk::HdrMetadataEXT]) {
        unsupported("vkSetHdrMetadataEXT")
    }
    /// `vkSetLatencyMarkerLegacyNV`
    fn set_latency_marker_legacy_nv(&self, frame_id: u64, marker: u32) {
        unsupported("vkSetLatencyMarkerLegacyNV")
    }
    /// `vkSetLatencyMarkerNV`
    fn set_latency_marker_nv(&self, swapchain: vk::SwapchainKHR, latency_marker_info: &vk::SetLatencyMarkerInfoNV) {
        unsupported("vkSetLatencyMarkerNV")
    }
    /// `vkSetLatencySleepModeLegacyNV`
    fn set_latency_sleep_mode_legacy_nv(
        &self,
        low_latency_mode: vk::Bool32,
        low_latency_boost: vk::Bool32,
        minimum_interval_us: u32,
    ) {
        unsupported("vkSetLatencySleepModeLegacyNV")
    }
    /// `vkSetLatencySleepModeNV`
    fn set_latency_sleep_mode_nv(
        &self,
        swapchain: vk::SwapchainKHR,
        sleep_mode_info: &vk::LatencySleepModeInfoNV,
    ) -> Result<()> {
        Err(refuse("vkSetLatencySleepModeNV"))
    }
    /// `vkSetLocalDimmingAMD`
    fn set_local_dimming_amd(&self, swap_chain: vk::SwapchainKHR, local_dimming_enable: vk::Bool32) {
        unsupported("vkSetLocalDimmingAMD")
    }
    /// `vkSetPrivateData`: the runtime has a default.
    fn set_private_data(
        &self,
        object_type: vk::ObjectType,
        object_handle: u64,
        private_data_slot: vk::PrivateDataSlot,
        data: u64,
    ) -> Result<()> {
        crate::annotations::set_private_data(self, object_type, object_handle, private_data_slot, data)
    }
    /// `vkSetSwapchainPresentTimingQueueSizeEXT`
    fn set_swapchain_present_timing_queue_size_ext(
        &self,
        swapchain: vk::SwapchainKHR,
        size: u32,
    ) -> Result<vk::Result> {
        Err(refuse("vkSetSwapchainPresentTimingQueueSizeEXT"))
    }
    /// `vkShutdownLatencyDeviceLegacyNV`
    fn shutdown_latency_device_legacy_nv(&self) {
        unsupported("vkShutdownLatencyDeviceLegacyNV")
    }
    /// `vkSignalSemaphore`: the runtime has a default.
    fn signal_semaphore(&self, signal_info: &vk::SemaphoreSignalInfo) -> Result<()> {
        crate::sync::semaphore::signal_semaphore(self, signal_info)
    }
    /// `vkTransitionImageLayout`
    fn transition_image_layout(&self, transitions: &[vk::HostImageLayoutTransitionInfo]) -> Result<()> {
        Err(refuse("vkTransitionImageLayout"))
    }
    /// `vkTrimCommandPool`: does nothing by default.
    fn trim_command_pool(&self, command_pool: vk::CommandPool, flags: vk::CommandPoolTrimFlags) {}
    /// `vkUninitializePerformanceApiINTEL`
    fn uninitialize_performance_api_intel(&self) {
        unsupported("vkUninitializePerformanceApiINTEL")
    }
    /// `vkUnmapMemory`: the runtime has a default.
    fn unmap_memory(&self, memory: vk::DeviceMemory) {
        crate::older::device::unmap_memory(self, memory)
    }
    /// `vkUnmapMemory2`
    fn unmap_memory2(&self, memory_unmap_info: &vk::MemoryUnmapInfo) -> Result<()> {
        Err(refuse("vkUnmapMemory2"))
    }
    /// `vkUnregisterCustomBorderColorEXT`
    fn unregister_custom_border_color_ext(&self, index: u32) {
        unsupported("vkUnregisterCustomBorderColorEXT")
    }
    /// `vkUpdateDescriptorSetWithTemplate`: the runtime has a default.
    fn update_descriptor_set_with_template(
        &self,
        descriptor_set: vk::DescriptorSet,
        descriptor_update_template: vk::DescriptorUpdateTemplate,
        data: vk::Ptr<c_void>,
    ) {
        crate::descriptor_template::update_descriptor_set_with_template(
            self,
            descriptor_set,
            descriptor_update_template,
            data,
        )
    }
    /// `vkUpdateDescriptorSets`
    fn update_descriptor_sets(
        &self,
        descriptor_writes: &[vk::WriteDescriptorSet],
        descriptor_copies: &[vk::CopyDescriptorSet],
    ) {
        unsupported("vkUpdateDescriptorSets")
    }
    /// `vkUpdateIndirectExecutionSetPipelineEXT`
    fn update_indirect_execution_set_pipeline_ext(
        &self,
        indirect_execution_set: vk::IndirectExecutionSetEXT,
        execution_set_writes: &[vk::WriteIndirectExecutionSetPipelineEXT],
    ) {
        unsupported("vkUpdateIndirectExecutionSetPipelineEXT")
    }
    /// `vkUpdateIndirectExecutionSetShaderEXT`
    fn update_indirect_execution_set_shader_ext(
        &self,
        indirect_execution_set: vk::IndirectExecutionSetEXT,
        execution_set_writes: &[vk::WriteIndirectExecutionSetShaderEXT],
    ) {
        unsupported("vkUpdateIndirectExecutionSetShaderEXT")
    }
    /// `vkUpdateVideoSessionParametersKHR`
    fn update_video_session_parameters_khr(
        &self,
        video_session_parameters: vk::VideoSessionParametersKHR,
        update_info: &vk::VideoSessionParametersUpdateInfoKHR,
    ) -> Result<()> {
        Err(refuse("vkUpdateVideoSessionParametersKHR"))
    }
    /// `vkWaitForFences`: the runtime has a default.
    fn wait_for_fences(&self, fences: &[vk::Fence], wait_all: vk::Bool32, timeout: u64) -> Result<vk::Result> {
        crate::sync::fence::wait_for_fences(self, fences, wait_all, timeout)
    }
    /// `vkWaitForPresent2KHR`
    fn wait_for_present2_khr(
        &self,
        swapchain: vk::SwapchainKHR,
        present_wait2_info: &vk::PresentWait2InfoKHR,
    ) -> Result<vk::Result> {
        Err(refuse("vkWaitForPresent2KHR"))
    }
    /// `vkWaitForPresentKHR`: the runtime has a default.
    fn wait_for_present_khr(&self, swapchain: vk::SwapchainKHR, present_id: u64, timeout: u64) -> Result<vk::Result> {
        crate::present::swapchain::wait_for_present_khr(self, swapchain, present_id, timeout)
    }
    /// `vkWaitSemaphores`: the runtime has a default.
    fn wait_semaphores(&self, wait_info: &vk::SemaphoreWaitInfo, timeout: u64) -> Result<vk::Result> {
        crate::sync::semaphore::wait_semaphores(self, wait_info, timeout)
    }
    /// `vkWriteAccelerationStructuresPropertiesKHR`
    fn write_acceleration_structures_properties_khr(
        &self,
        acceleration_structures: &[vk::AccelerationStructureKHR],
        query_type: vk::QueryType,
        data: &mut [u8],
        stride: usize,
    ) -> Result<()> {
        Err(refuse("vkWriteAccelerationStructuresPropertiesKHR"))
    }
    /// `vkWriteMicromapsPropertiesEXT`
    fn write_micromaps_properties_ext(
        &self,
        micromaps: &[vk::MicromapEXT],
        query_type: vk::QueryType,
        data: &mut [u8],
        stride: usize,
    ) -> Result<()> {
        Err(refuse("vkWriteMicromapsPropertiesEXT"))
    }
    /// `vkWriteResourceDescriptorsEXT`
    fn write_resource_descriptors_ext(
        &self,
        resources: &[vk::ResourceDescriptorInfoEXT],
        descriptors: &[vk::HostAddressRangeEXT],
    ) -> Result<()> {
        Err(refuse("vkWriteResourceDescriptorsEXT"))
    }
    /// `vkWriteSamplerDescriptorsEXT`
    fn write_sampler_descriptors_ext(
        &self,
        samplers: &[vk::SamplerCreateInfo],
        descriptors: &[vk::HostAddressRangeEXT],
    ) -> Result<()> {
        Err(refuse("vkWriteSamplerDescriptorsEXT"))
    }
}
