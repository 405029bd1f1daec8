//! The commands that are called on a `VkDevice`.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

impl DeviceCommands for Device {
    fn acquire_full_screen_exclusive_mode_ext(&self, swapchain: vk::SwapchainKHR) -> Result<()> {
        let callee = self.functions().get::<AcquireFullScreenExclusiveModeEXT>();
        self.check(unsafe { callee(self.handle(), swapchain) })?;
        Ok(())
    }
    fn acquire_next_image2_khr(
        &self,
        acquire_info: &vk::AcquireNextImageInfoKHR,
        image_index: &mut u32,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<AcquireNextImage2KHR>();
        self.check(unsafe { callee(self.handle(), acquire_info, image_index) })
    }
    fn acquire_next_image_khr(
        &self,
        swapchain: vk::SwapchainKHR,
        timeout: u64,
        semaphore: vk::Semaphore,
        fence: vk::Fence,
        image_index: &mut u32,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<AcquireNextImageKHR>();
        self.check(unsafe { callee(self.handle(), swapchain, timeout, semaphore, fence, image_index) })
    }
    fn acquire_performance_configuration_intel(
        &self,
        acquire_info: &vk::PerformanceConfigurationAcquireInfoINTEL,
    ) -> Result<vk::PerformanceConfigurationINTEL> {
        let callee = self.functions().get::<AcquirePerformanceConfigurationINTEL>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), acquire_info, &raw mut output) })?;
        Ok(output)
    }
    fn acquire_profiling_lock_khr(&self, info: &vk::AcquireProfilingLockInfoKHR) -> Result<()> {
        let callee = self.functions().get::<AcquireProfilingLockKHR>();
        self.check(unsafe { callee(self.handle(), info) })?;
        Ok(())
    }
    fn allocate_descriptor_sets(
        &self,
        allocate_info: &vk::DescriptorSetAllocateInfo,
        descriptor_sets: &mut [vk::DescriptorSet],
    ) -> Result<()> {
        let callee = self.functions().get::<AllocateDescriptorSets>();
        self.check(unsafe { callee(self.handle(), allocate_info, descriptor_sets.as_mut_ptr()) })?;
        Ok(())
    }
    fn allocate_memory(
        &self,
        allocate_info: &vk::MemoryAllocateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DeviceMemory> {
        let callee = self.functions().get::<AllocateMemory>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe {
            callee(self.handle(), allocate_info, allocator.map_or(null(), from_ref), &raw mut output)
        })?;
        Ok(output)
    }
    fn anti_lag_update_amd(&self, data: &vk::AntiLagDataAMD) {
        let callee = self.functions().get::<AntiLagUpdateAMD>();
        unsafe { callee(self.handle(), data) };
    }
    fn bind_acceleration_structure_memory_nv(
        &self,
        bind_infos: &[vk::BindAccelerationStructureMemoryInfoNV],
    ) -> Result<()> {
        let callee = self.functions().get::<BindAccelerationStructureMemoryNV>();
        self.check(unsafe { callee(self.handle(), bind_infos.len() as _, bind_infos.as_ptr()) })?;
        Ok(())
    }
    fn bind_buffer_memory(
        &self,
        buffer: vk::Buffer,
        memory: vk::DeviceMemory,
        memory_offset: vk::DeviceSize,
    ) -> Result<()> {
        let callee = self.functions().get::<BindBufferMemory>();
        self.check(unsafe { callee(self.handle(), buffer, memory, memory_offset) })?;
        Ok(())
    }
    fn bind_buffer_memory2(&self, bind_infos: &[vk::BindBufferMemoryInfo]) -> Result<()> {
        let callee = self.functions().get::<BindBufferMemory2>();
        self.check(unsafe { callee(self.handle(), bind_infos.len() as _, bind_infos.as_ptr()) })?;
        Ok(())
    }
    fn bind_data_graph_pipeline_session_memory_arm(
        &self,
        bind_infos: &[vk::BindDataGraphPipelineSessionMemoryInfoARM],
    ) -> Result<()> {
        let callee = self.functions().get::<BindDataGraphPipelineSessionMemoryARM>();
        self.check(unsafe { callee(self.handle(), bind_infos.len() as _, bind_infos.as_ptr()) })?;
        Ok(())
    }
    fn bind_image_memory(
        &self,
        image: vk::Image,
        memory: vk::DeviceMemory,
        memory_offset: vk::DeviceSize,
    ) -> Result<()> {
        let callee = self.functions().get::<BindImageMemory>();
        self.check(unsafe { callee(self.handle(), image, memory, memory_offset) })?;
        Ok(())
    }
    fn bind_image_memory2(&self, bind_infos: &[vk::BindImageMemoryInfo]) -> Result<()> {
        let callee = self.functions().get::<BindImageMemory2>();
        self.check(unsafe { callee(self.handle(), bind_infos.len() as _, bind_infos.as_ptr()) })?;
        Ok(())
    }
    fn bind_optical_flow_session_image_nv(
        &self,
        session: vk::OpticalFlowSessionNV,
        binding_point: vk::OpticalFlowSessionBindingPointNV,
        view: vk::ImageView,
        layout: vk::ImageLayout,
    ) -> Result<()> {
        let callee = self.functions().get::<BindOpticalFlowSessionImageNV>();
        self.check(unsafe { callee(self.handle(), session, binding_point, view, layout) })?;
        Ok(())
    }
    fn bind_tensor_memory_arm(&self, bind_infos: &[vk::BindTensorMemoryInfoARM]) -> Result<()> {
        let callee = self.functions().get::<BindTensorMemoryARM>();
        self.check(unsafe { callee(self.handle(), bind_infos.len() as _, bind_infos.as_ptr()) })?;
        Ok(())
    }
    fn bind_video_session_memory_khr(
        &self,
        video_session: vk::VideoSessionKHR,
        bind_session_memory_infos: &[vk::BindVideoSessionMemoryInfoKHR],
    ) -> Result<()> {
        let callee = self.functions().get::<BindVideoSessionMemoryKHR>();
        self.check(unsafe {
            callee(
                self.handle(),
                video_session,
                bind_session_memory_infos.len() as _,
                bind_session_memory_infos.as_ptr(),
            )
        })?;
        Ok(())
    }
    fn build_acceleration_structures_khr(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        infos: &[vk::AccelerationStructureBuildGeometryInfoKHR],
        build_range_infos: vk::Ptr<*const vk::AccelerationStructureBuildRangeInfoKHR>,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<BuildAccelerationStructuresKHR>();
        self.check(unsafe {
            callee(self.handle(), deferred_operation, infos.len() as _, infos.as_ptr(), build_range_infos.as_ptr())
        })
    }
    fn build_micromaps_ext(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        infos: &[vk::MicromapBuildInfoEXT],
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<BuildMicromapsEXT>();
        self.check(unsafe { callee(self.handle(), deferred_operation, infos.len() as _, infos.as_ptr()) })
    }
    fn clear_shader_instrumentation_metrics_arm(&self, instrumentation: vk::ShaderInstrumentationARM) {
        let callee = self.functions().get::<ClearShaderInstrumentationMetricsARM>();
        unsafe { callee(self.handle(), instrumentation) };
    }
    fn compile_deferred_nv(&self, pipeline: vk::Pipeline, shader: u32) -> Result<()> {
        let callee = self.functions().get::<CompileDeferredNV>();
        self.check(unsafe { callee(self.handle(), pipeline, shader) })?;
        Ok(())
    }
    fn convert_cooperative_vector_matrix_nv(
        &self,
        info: &vk::ConvertCooperativeVectorMatrixInfoNV,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<ConvertCooperativeVectorMatrixNV>();
        self.check(unsafe { callee(self.handle(), info) })
    }
    fn copy_acceleration_structure_khr(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyAccelerationStructureInfoKHR,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CopyAccelerationStructureKHR>();
        self.check(unsafe { callee(self.handle(), deferred_operation, info) })
    }
    fn copy_acceleration_structure_to_memory_khr(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyAccelerationStructureToMemoryInfoKHR,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CopyAccelerationStructureToMemoryKHR>();
        self.check(unsafe { callee(self.handle(), deferred_operation, info) })
    }
    fn copy_image_to_image(&self, copy_image_to_image_info: &vk::CopyImageToImageInfo) -> Result<()> {
        let callee = self.functions().get::<CopyImageToImage>();
        self.check(unsafe { callee(self.handle(), copy_image_to_image_info) })?;
        Ok(())
    }
    fn copy_image_to_memory(&self, copy_image_to_memory_info: &vk::CopyImageToMemoryInfo) -> Result<()> {
        let callee = self.functions().get::<CopyImageToMemory>();
        self.check(unsafe { callee(self.handle(), copy_image_to_memory_info) })?;
        Ok(())
    }
    fn copy_memory_to_acceleration_structure_khr(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyMemoryToAccelerationStructureInfoKHR,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CopyMemoryToAccelerationStructureKHR>();
        self.check(unsafe { callee(self.handle(), deferred_operation, info) })
    }
    fn copy_memory_to_image(&self, copy_memory_to_image_info: &vk::CopyMemoryToImageInfo) -> Result<()> {
        let callee = self.functions().get::<CopyMemoryToImage>();
        self.check(unsafe { callee(self.handle(), copy_memory_to_image_info) })?;
        Ok(())
    }
    fn copy_memory_to_micromap_ext(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyMemoryToMicromapInfoEXT,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CopyMemoryToMicromapEXT>();
        self.check(unsafe { callee(self.handle(), deferred_operation, info) })
    }
    fn copy_micromap_ext(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyMicromapInfoEXT,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CopyMicromapEXT>();
        self.check(unsafe { callee(self.handle(), deferred_operation, info) })
    }
    fn copy_micromap_to_memory_ext(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        info: &vk::CopyMicromapToMemoryInfoEXT,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CopyMicromapToMemoryEXT>();
        self.check(unsafe { callee(self.handle(), deferred_operation, info) })
    }
    fn create_acceleration_structure2_khr(
        &self,
        create_info: &vk::AccelerationStructureCreateInfo2KHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::AccelerationStructureKHR> {
        let callee = self.functions().get::<CreateAccelerationStructure2KHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_acceleration_structure_khr(
        &self,
        create_info: &vk::AccelerationStructureCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::AccelerationStructureKHR> {
        let callee = self.functions().get::<CreateAccelerationStructureKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_acceleration_structure_nv(
        &self,
        create_info: &vk::AccelerationStructureCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::AccelerationStructureNV> {
        let callee = self.functions().get::<CreateAccelerationStructureNV>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_buffer(
        &self,
        create_info: &vk::BufferCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Buffer> {
        let callee = self.functions().get::<CreateBuffer>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_buffer_collection_fuchsia(
        &self,
        create_info: &vk::BufferCollectionCreateInfoFUCHSIA,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::BufferCollectionFUCHSIA> {
        let callee = self.functions().get::<CreateBufferCollectionFUCHSIA>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_buffer_view(
        &self,
        create_info: &vk::BufferViewCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::BufferView> {
        let callee = self.functions().get::<CreateBufferView>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_command_pool(
        &self,
        create_info: &vk::CommandPoolCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CommandPool> {
        let callee = self.functions().get::<CreateCommandPool>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_compute_pipelines(
        &self,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::ComputePipelineCreateInfo],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CreateComputePipelines>();
        self.check(unsafe {
            callee(
                self.handle(),
                pipeline_cache,
                create_infos.len() as _,
                create_infos.as_ptr(),
                allocator.map_or(null(), from_ref),
                pipelines.as_mut_ptr(),
            )
        })
    }
    fn create_cu_function_nvx(
        &self,
        create_info: &vk::CuFunctionCreateInfoNVX,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CuFunctionNVX> {
        let callee = self.functions().get::<CreateCuFunctionNVX>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_cu_module_nvx(
        &self,
        create_info: &vk::CuModuleCreateInfoNVX,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CuModuleNVX> {
        let callee = self.functions().get::<CreateCuModuleNVX>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_cuda_function_nv(
        &self,
        create_info: &vk::CudaFunctionCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CudaFunctionNV> {
        let callee = self.functions().get::<CreateCudaFunctionNV>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_cuda_module_nv(
        &self,
        create_info: &vk::CudaModuleCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CudaModuleNV> {
        let callee = self.functions().get::<CreateCudaModuleNV>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_data_graph_pipeline_session_arm(
        &self,
        create_info: &vk::DataGraphPipelineSessionCreateInfoARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DataGraphPipelineSessionARM> {
        let callee = self.functions().get::<CreateDataGraphPipelineSessionARM>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_data_graph_pipelines_arm(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::DataGraphPipelineCreateInfoARM],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CreateDataGraphPipelinesARM>();
        self.check(unsafe {
            callee(
                self.handle(),
                deferred_operation,
                pipeline_cache,
                create_infos.len() as _,
                create_infos.as_ptr(),
                allocator.map_or(null(), from_ref),
                pipelines.as_mut_ptr(),
            )
        })
    }
    fn create_deferred_operation_khr(
        &self,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DeferredOperationKHR> {
        let callee = self.functions().get::<CreateDeferredOperationKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_descriptor_pool(
        &self,
        create_info: &vk::DescriptorPoolCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DescriptorPool> {
        let callee = self.functions().get::<CreateDescriptorPool>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_descriptor_set_layout(
        &self,
        create_info: &vk::DescriptorSetLayoutCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DescriptorSetLayout> {
        let callee = self.functions().get::<CreateDescriptorSetLayout>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_descriptor_update_template(
        &self,
        create_info: &vk::DescriptorUpdateTemplateCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DescriptorUpdateTemplate> {
        let callee = self.functions().get::<CreateDescriptorUpdateTemplate>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_event(
        &self,
        create_info: &vk::EventCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Event> {
        let callee = self.functions().get::<CreateEvent>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_execution_graph_pipelines_amdx(
        &self,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::ExecutionGraphPipelineCreateInfoAMDX],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CreateExecutionGraphPipelinesAMDX>();
        self.check(unsafe {
            callee(
                self.handle(),
                pipeline_cache,
                create_infos.len() as _,
                create_infos.as_ptr(),
                allocator.map_or(null(), from_ref),
                pipelines.as_mut_ptr(),
            )
        })
    }
    fn create_external_compute_queue_nv(
        &self,
        create_info: &vk::ExternalComputeQueueCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::ExternalComputeQueueNV> {
        let callee = self.functions().get::<CreateExternalComputeQueueNV>();
        let translator = Translator::new(self.instance());
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe {
            callee(self.handle(), translator.array(create_info, 1), allocator.map_or(null(), from_ref), &raw mut output)
        })?;
        Ok(output)
    }
    fn create_fence(
        &self,
        create_info: &vk::FenceCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Fence> {
        let callee = self.functions().get::<CreateFence>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_framebuffer(
        &self,
        create_info: &vk::FramebufferCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Framebuffer> {
        let callee = self.functions().get::<CreateFramebuffer>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_gpa_session_amd(
        &self,
        create_info: &vk::GpaSessionCreateInfoAMD,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::GpaSessionAMD> {
        let callee = self.functions().get::<CreateGpaSessionAMD>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_graphics_pipelines(
        &self,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::GraphicsPipelineCreateInfo],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CreateGraphicsPipelines>();
        self.check(unsafe {
            callee(
                self.handle(),
                pipeline_cache,
                create_infos.len() as _,
                create_infos.as_ptr(),
                allocator.map_or(null(), from_ref),
                pipelines.as_mut_ptr(),
            )
        })
    }
    fn create_image(
        &self,
        create_info: &vk::ImageCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Image> {
        let callee = self.functions().get::<CreateImage>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_image_view(
        &self,
        create_info: &vk::ImageViewCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::ImageView> {
        let callee = self.functions().get::<CreateImageView>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_indirect_commands_layout_ext(
        &self,
        create_info: &vk::IndirectCommandsLayoutCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::IndirectCommandsLayoutEXT> {
        let callee = self.functions().get::<CreateIndirectCommandsLayoutEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_indirect_commands_layout_nv(
        &self,
        create_info: &vk::IndirectCommandsLayoutCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::IndirectCommandsLayoutNV> {
        let callee = self.functions().get::<CreateIndirectCommandsLayoutNV>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_indirect_execution_set_ext(
        &self,
        create_info: &vk::IndirectExecutionSetCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::IndirectExecutionSetEXT> {
        let callee = self.functions().get::<CreateIndirectExecutionSetEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_micromap_ext(
        &self,
        create_info: &vk::MicromapCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::MicromapEXT> {
        let callee = self.functions().get::<CreateMicromapEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_optical_flow_session_nv(
        &self,
        create_info: &vk::OpticalFlowSessionCreateInfoNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::OpticalFlowSessionNV> {
        let callee = self.functions().get::<CreateOpticalFlowSessionNV>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_pipeline_binaries_khr(
        &self,
        create_info: &vk::PipelineBinaryCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
        binaries: &mut vk::PipelineBinaryHandlesInfoKHR,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CreatePipelineBinariesKHR>();
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), binaries) })
    }
    fn create_pipeline_cache(
        &self,
        create_info: &vk::PipelineCacheCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::PipelineCache> {
        let callee = self.functions().get::<CreatePipelineCache>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_pipeline_layout(
        &self,
        create_info: &vk::PipelineLayoutCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::PipelineLayout> {
        let callee = self.functions().get::<CreatePipelineLayout>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_private_data_slot(
        &self,
        create_info: &vk::PrivateDataSlotCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::PrivateDataSlot> {
        let callee = self.functions().get::<CreatePrivateDataSlot>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_query_pool(
        &self,
        create_info: &vk::QueryPoolCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::QueryPool> {
        let callee = self.functions().get::<CreateQueryPool>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_ray_tracing_pipelines_khr(
        &self,
        deferred_operation: vk::DeferredOperationKHR,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::RayTracingPipelineCreateInfoKHR],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CreateRayTracingPipelinesKHR>();
        self.check(unsafe {
            callee(
                self.handle(),
                deferred_operation,
                pipeline_cache,
                create_infos.len() as _,
                create_infos.as_ptr(),
                allocator.map_or(null(), from_ref),
                pipelines.as_mut_ptr(),
            )
        })
    }
    fn create_ray_tracing_pipelines_nv(
        &self,
        pipeline_cache: vk::PipelineCache,
        create_infos: &[vk::RayTracingPipelineCreateInfoNV],
        allocator: Option<&vk::AllocationCallbacks>,
        pipelines: &mut [vk::Pipeline],
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CreateRayTracingPipelinesNV>();
        self.check(unsafe {
            callee(
                self.handle(),
                pipeline_cache,
                create_infos.len() as _,
                create_infos.as_ptr(),
                allocator.map_or(null(), from_ref),
                pipelines.as_mut_ptr(),
            )
        })
    }
    fn create_render_pass(
        &self,
        create_info: &vk::RenderPassCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::RenderPass> {
        let callee = self.functions().get::<CreateRenderPass>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_render_pass2(
        &self,
        create_info: &vk::RenderPassCreateInfo2,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::RenderPass> {
        let callee = self.functions().get::<CreateRenderPass2>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_sampler(
        &self,
        create_info: &vk::SamplerCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Sampler> {
        let callee = self.functions().get::<CreateSampler>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_sampler_ycbcr_conversion(
        &self,
        create_info: &vk::SamplerYcbcrConversionCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SamplerYcbcrConversion> {
        let callee = self.functions().get::<CreateSamplerYcbcrConversion>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_semaphore(
        &self,
        create_info: &vk::SemaphoreCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Semaphore> {
        let callee = self.functions().get::<CreateSemaphore>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_shader_instrumentation_arm(
        &self,
        create_info: &vk::ShaderInstrumentationCreateInfoARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::ShaderInstrumentationARM> {
        let callee = self.functions().get::<CreateShaderInstrumentationARM>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_shader_module(
        &self,
        create_info: &vk::ShaderModuleCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::ShaderModule> {
        let callee = self.functions().get::<CreateShaderModule>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_shaders_ext(
        &self,
        create_infos: &[vk::ShaderCreateInfoEXT],
        allocator: Option<&vk::AllocationCallbacks>,
        shaders: &mut [vk::ShaderEXT],
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<CreateShadersEXT>();
        self.check(unsafe {
            callee(
                self.handle(),
                create_infos.len() as _,
                create_infos.as_ptr(),
                allocator.map_or(null(), from_ref),
                shaders.as_mut_ptr(),
            )
        })
    }
    fn create_shared_swapchains_khr(
        &self,
        create_infos: &[vk::SwapchainCreateInfoKHR],
        allocator: Option<&vk::AllocationCallbacks>,
        swapchains: &mut [vk::SwapchainKHR],
    ) -> Result<()> {
        let callee = self.functions().get::<CreateSharedSwapchainsKHR>();
        let translator = Translator::new(self.instance());
        self.check(unsafe {
            callee(
                self.handle(),
                create_infos.len() as _,
                translator.array(create_infos.as_ptr(), create_infos.len() as _),
                allocator.map_or(null(), from_ref),
                swapchains.as_mut_ptr(),
            )
        })?;
        Ok(())
    }
    fn create_swapchain_khr(
        &self,
        create_info: &vk::SwapchainCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SwapchainKHR> {
        let callee = self.functions().get::<CreateSwapchainKHR>();
        let translator = Translator::new(self.instance());
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe {
            callee(self.handle(), translator.array(create_info, 1), allocator.map_or(null(), from_ref), &raw mut output)
        })?;
        Ok(output)
    }
    fn create_tensor_arm(
        &self,
        create_info: &vk::TensorCreateInfoARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::TensorARM> {
        let callee = self.functions().get::<CreateTensorARM>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_tensor_view_arm(
        &self,
        create_info: &vk::TensorViewCreateInfoARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::TensorViewARM> {
        let callee = self.functions().get::<CreateTensorViewARM>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_validation_cache_ext(
        &self,
        create_info: &vk::ValidationCacheCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::ValidationCacheEXT> {
        let callee = self.functions().get::<CreateValidationCacheEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_video_session_khr(
        &self,
        create_info: &vk::VideoSessionCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::VideoSessionKHR> {
        let callee = self.functions().get::<CreateVideoSessionKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn create_video_session_parameters_khr(
        &self,
        create_info: &vk::VideoSessionParametersCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::VideoSessionParametersKHR> {
        let callee = self.functions().get::<CreateVideoSessionParametersKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), create_info, allocator.map_or(null(), from_ref), &raw mut output) })?;
        Ok(output)
    }
    fn debug_marker_set_object_name_ext(&self, name_info: &vk::DebugMarkerObjectNameInfoEXT) -> Result<()> {
        let callee = self.functions().get::<DebugMarkerSetObjectNameEXT>();
        let translator = Translator::new(self.instance());
        self.check(unsafe { callee(self.handle(), translator.array(name_info, 1)) })?;
        Ok(())
    }
    fn debug_marker_set_object_tag_ext(&self, tag_info: &vk::DebugMarkerObjectTagInfoEXT) -> Result<()> {
        let callee = self.functions().get::<DebugMarkerSetObjectTagEXT>();
        let translator = Translator::new(self.instance());
        self.check(unsafe { callee(self.handle(), translator.array(tag_info, 1)) })?;
        Ok(())
    }
    fn deferred_operation_join_khr(&self, operation: vk::DeferredOperationKHR) -> Result<vk::Result> {
        let callee = self.functions().get::<DeferredOperationJoinKHR>();
        self.check(unsafe { callee(self.handle(), operation) })
    }
    fn destroy_acceleration_structure_khr(
        &self,
        acceleration_structure: vk::AccelerationStructureKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyAccelerationStructureKHR>();
        unsafe { callee(self.handle(), acceleration_structure, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_acceleration_structure_nv(
        &self,
        acceleration_structure: vk::AccelerationStructureNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyAccelerationStructureNV>();
        unsafe { callee(self.handle(), acceleration_structure, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_buffer(&self, buffer: vk::Buffer, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyBuffer>();
        unsafe { callee(self.handle(), buffer, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_buffer_collection_fuchsia(
        &self,
        collection: vk::BufferCollectionFUCHSIA,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyBufferCollectionFUCHSIA>();
        unsafe { callee(self.handle(), collection, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_buffer_view(&self, buffer_view: vk::BufferView, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyBufferView>();
        unsafe { callee(self.handle(), buffer_view, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_command_pool(&self, command_pool: vk::CommandPool, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyCommandPool>();
        unsafe { callee(self.handle(), command_pool, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_cu_function_nvx(&self, function: vk::CuFunctionNVX, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyCuFunctionNVX>();
        unsafe { callee(self.handle(), function, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_cu_module_nvx(&self, module: vk::CuModuleNVX, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyCuModuleNVX>();
        unsafe { callee(self.handle(), module, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_cuda_function_nv(&self, function: vk::CudaFunctionNV, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyCudaFunctionNV>();
        unsafe { callee(self.handle(), function, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_cuda_module_nv(&self, module: vk::CudaModuleNV, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyCudaModuleNV>();
        unsafe { callee(self.handle(), module, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_data_graph_pipeline_session_arm(
        &self,
        session: vk::DataGraphPipelineSessionARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyDataGraphPipelineSessionARM>();
        unsafe { callee(self.handle(), session, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_deferred_operation_khr(
        &self,
        operation: vk::DeferredOperationKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyDeferredOperationKHR>();
        unsafe { callee(self.handle(), operation, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_descriptor_pool(
        &self,
        descriptor_pool: vk::DescriptorPool,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyDescriptorPool>();
        unsafe { callee(self.handle(), descriptor_pool, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_descriptor_set_layout(
        &self,
        descriptor_set_layout: vk::DescriptorSetLayout,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyDescriptorSetLayout>();
        unsafe { callee(self.handle(), descriptor_set_layout, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_descriptor_update_template(
        &self,
        descriptor_update_template: vk::DescriptorUpdateTemplate,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyDescriptorUpdateTemplate>();
        unsafe { callee(self.handle(), descriptor_update_template, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_event(&self, event: vk::Event, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyEvent>();
        unsafe { callee(self.handle(), event, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_external_compute_queue_nv(
        &self,
        external_queue: vk::ExternalComputeQueueNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyExternalComputeQueueNV>();
        unsafe { callee(self.handle(), external_queue, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_fence(&self, fence: vk::Fence, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyFence>();
        unsafe { callee(self.handle(), fence, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_framebuffer(&self, framebuffer: vk::Framebuffer, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyFramebuffer>();
        unsafe { callee(self.handle(), framebuffer, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_gpa_session_amd(&self, gpa_session: vk::GpaSessionAMD, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyGpaSessionAMD>();
        unsafe { callee(self.handle(), gpa_session, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_image(&self, image: vk::Image, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyImage>();
        unsafe { callee(self.handle(), image, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_image_view(&self, image_view: vk::ImageView, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyImageView>();
        unsafe { callee(self.handle(), image_view, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_indirect_commands_layout_ext(
        &self,
        indirect_commands_layout: vk::IndirectCommandsLayoutEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyIndirectCommandsLayoutEXT>();
        unsafe { callee(self.handle(), indirect_commands_layout, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_indirect_commands_layout_nv(
        &self,
        indirect_commands_layout: vk::IndirectCommandsLayoutNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyIndirectCommandsLayoutNV>();
        unsafe { callee(self.handle(), indirect_commands_layout, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_indirect_execution_set_ext(
        &self,
        indirect_execution_set: vk::IndirectExecutionSetEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyIndirectExecutionSetEXT>();
        unsafe { callee(self.handle(), indirect_execution_set, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_micromap_ext(&self, micromap: vk::MicromapEXT, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyMicromapEXT>();
        unsafe { callee(self.handle(), micromap, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_optical_flow_session_nv(
        &self,
        session: vk::OpticalFlowSessionNV,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyOpticalFlowSessionNV>();
        unsafe { callee(self.handle(), session, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_pipeline(&self, pipeline: vk::Pipeline, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyPipeline>();
        unsafe { callee(self.handle(), pipeline, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_pipeline_binary_khr(
        &self,
        pipeline_binary: vk::PipelineBinaryKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyPipelineBinaryKHR>();
        unsafe { callee(self.handle(), pipeline_binary, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_pipeline_cache(&self, pipeline_cache: vk::PipelineCache, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyPipelineCache>();
        unsafe { callee(self.handle(), pipeline_cache, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_pipeline_layout(
        &self,
        pipeline_layout: vk::PipelineLayout,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyPipelineLayout>();
        unsafe { callee(self.handle(), pipeline_layout, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_private_data_slot(
        &self,
        private_data_slot: vk::PrivateDataSlot,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyPrivateDataSlot>();
        unsafe { callee(self.handle(), private_data_slot, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_query_pool(&self, query_pool: vk::QueryPool, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyQueryPool>();
        unsafe { callee(self.handle(), query_pool, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_render_pass(&self, render_pass: vk::RenderPass, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyRenderPass>();
        unsafe { callee(self.handle(), render_pass, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_sampler(&self, sampler: vk::Sampler, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroySampler>();
        unsafe { callee(self.handle(), sampler, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_sampler_ycbcr_conversion(
        &self,
        ycbcr_conversion: vk::SamplerYcbcrConversion,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroySamplerYcbcrConversion>();
        unsafe { callee(self.handle(), ycbcr_conversion, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_semaphore(&self, semaphore: vk::Semaphore, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroySemaphore>();
        unsafe { callee(self.handle(), semaphore, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_shader_ext(&self, shader: vk::ShaderEXT, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyShaderEXT>();
        unsafe { callee(self.handle(), shader, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_shader_instrumentation_arm(
        &self,
        instrumentation: vk::ShaderInstrumentationARM,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyShaderInstrumentationARM>();
        unsafe { callee(self.handle(), instrumentation, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_shader_module(&self, shader_module: vk::ShaderModule, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyShaderModule>();
        unsafe { callee(self.handle(), shader_module, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_swapchain_khr(&self, swapchain: vk::SwapchainKHR, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroySwapchainKHR>();
        unsafe { callee(self.handle(), swapchain, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_tensor_arm(&self, tensor: vk::TensorARM, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyTensorARM>();
        unsafe { callee(self.handle(), tensor, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_tensor_view_arm(&self, tensor_view: vk::TensorViewARM, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<DestroyTensorViewARM>();
        unsafe { callee(self.handle(), tensor_view, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_validation_cache_ext(
        &self,
        validation_cache: vk::ValidationCacheEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyValidationCacheEXT>();
        unsafe { callee(self.handle(), validation_cache, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_video_session_khr(
        &self,
        video_session: vk::VideoSessionKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyVideoSessionKHR>();
        unsafe { callee(self.handle(), video_session, allocator.map_or(null(), from_ref)) };
    }
    fn destroy_video_session_parameters_khr(
        &self,
        video_session_parameters: vk::VideoSessionParametersKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        let callee = self.functions().get::<DestroyVideoSessionParametersKHR>();
        unsafe { callee(self.handle(), video_session_parameters, allocator.map_or(null(), from_ref)) };
    }
    fn display_power_control_ext(
        &self,
        display: vk::DisplayKHR,
        display_power_info: &vk::DisplayPowerInfoEXT,
    ) -> Result<()> {
        let callee = self.functions().get::<DisplayPowerControlEXT>();
        self.check(unsafe { callee(self.handle(), display, display_power_info) })?;
        Ok(())
    }
    fn export_metal_objects_ext(&self, metal_objects_info: &mut vk::ExportMetalObjectsInfoEXT) {
        let callee = self.functions().get::<ExportMetalObjectsEXT>();
        unsafe { callee(self.handle(), metal_objects_info) };
    }
    fn flush_mapped_memory_ranges(&self, memory_ranges: &[vk::MappedMemoryRange]) -> Result<()> {
        let callee = self.functions().get::<FlushMappedMemoryRanges>();
        self.check(unsafe { callee(self.handle(), memory_ranges.len() as _, memory_ranges.as_ptr()) })?;
        Ok(())
    }
    fn free_descriptor_sets(
        &self,
        descriptor_pool: vk::DescriptorPool,
        descriptor_sets: &[vk::DescriptorSet],
    ) -> Result<()> {
        let callee = self.functions().get::<FreeDescriptorSets>();
        self.check(unsafe {
            callee(self.handle(), descriptor_pool, descriptor_sets.len() as _, descriptor_sets.as_ptr())
        })?;
        Ok(())
    }
    fn free_memory(&self, memory: vk::DeviceMemory, allocator: Option<&vk::AllocationCallbacks>) {
        let callee = self.functions().get::<FreeMemory>();
        unsafe { callee(self.handle(), memory, allocator.map_or(null(), from_ref)) };
    }
    fn get_acceleration_structure_build_sizes_khr(
        &self,
        build_type: vk::AccelerationStructureBuildTypeKHR,
        build_info: &vk::AccelerationStructureBuildGeometryInfoKHR,
        max_primitive_counts: Option<&[u32]>,
        size_info: &mut vk::AccelerationStructureBuildSizesInfoKHR,
    ) {
        let callee = self.functions().get::<GetAccelerationStructureBuildSizesKHR>();
        unsafe {
            callee(
                self.handle(),
                build_type,
                build_info,
                max_primitive_counts.map_or(null(), |max_primitive_counts| max_primitive_counts.as_ptr()),
                size_info,
            )
        };
    }
    fn get_acceleration_structure_device_address_khr(
        &self,
        info: &vk::AccelerationStructureDeviceAddressInfoKHR,
    ) -> vk::DeviceAddress {
        let callee = self.functions().get::<GetAccelerationStructureDeviceAddressKHR>();
        unsafe { callee(self.handle(), info) }
    }
    fn get_acceleration_structure_handle_nv(
        &self,
        acceleration_structure: vk::AccelerationStructureNV,
        data: &mut [u8],
    ) -> Result<()> {
        let callee = self.functions().get::<GetAccelerationStructureHandleNV>();
        self.check(unsafe {
            callee(self.handle(), acceleration_structure, data.len() as _, data.as_mut_ptr().cast())
        })?;
        Ok(())
    }
    fn get_acceleration_structure_memory_requirements_nv(
        &self,
        info: &vk::AccelerationStructureMemoryRequirementsInfoNV,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetAccelerationStructureMemoryRequirementsNV>();
        unsafe { callee(self.handle(), info, memory_requirements) };
    }
    fn get_acceleration_structure_opaque_capture_descriptor_data_ext(
        &self,
        info: &vk::AccelerationStructureCaptureDescriptorDataInfoEXT,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetAccelerationStructureOpaqueCaptureDescriptorDataEXT>();
        self.check(unsafe { callee(self.handle(), info, data.as_ptr()) })?;
        Ok(())
    }
    fn get_android_hardware_buffer_properties_android(
        &self,
        buffer: vk::Ptr<vk::AHardwareBuffer>,
        properties: &mut vk::AndroidHardwareBufferPropertiesANDROID,
    ) -> Result<()> {
        let callee = self.functions().get::<GetAndroidHardwareBufferPropertiesANDROID>();
        self.check(unsafe { callee(self.handle(), buffer.as_ptr(), properties) })?;
        Ok(())
    }
    fn get_buffer_collection_properties_fuchsia(
        &self,
        collection: vk::BufferCollectionFUCHSIA,
        properties: &mut vk::BufferCollectionPropertiesFUCHSIA,
    ) -> Result<()> {
        let callee = self.functions().get::<GetBufferCollectionPropertiesFUCHSIA>();
        self.check(unsafe { callee(self.handle(), collection, properties) })?;
        Ok(())
    }
    fn get_buffer_device_address(&self, info: &vk::BufferDeviceAddressInfo) -> vk::DeviceAddress {
        let callee = self.functions().get::<GetBufferDeviceAddress>();
        unsafe { callee(self.handle(), info) }
    }
    fn get_buffer_memory_requirements(&self, buffer: vk::Buffer) -> vk::MemoryRequirements {
        let callee = self.functions().get::<GetBufferMemoryRequirements>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), buffer, &raw mut output) };
        output
    }
    fn get_buffer_memory_requirements2(
        &self,
        info: &vk::BufferMemoryRequirementsInfo2,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetBufferMemoryRequirements2>();
        unsafe { callee(self.handle(), info, memory_requirements) };
    }
    fn get_buffer_opaque_capture_address(&self, info: &vk::BufferDeviceAddressInfo) -> u64 {
        let callee = self.functions().get::<GetBufferOpaqueCaptureAddress>();
        unsafe { callee(self.handle(), info) }
    }
    fn get_buffer_opaque_capture_descriptor_data_ext(
        &self,
        info: &vk::BufferCaptureDescriptorDataInfoEXT,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetBufferOpaqueCaptureDescriptorDataEXT>();
        self.check(unsafe { callee(self.handle(), info, data.as_ptr()) })?;
        Ok(())
    }
    fn get_calibrated_timestamps_khr(
        &self,
        timestamp_infos: &[vk::CalibratedTimestampInfoKHR],
        timestamps: &mut [u64],
        max_deviation: &mut u64,
    ) -> Result<()> {
        let callee = self.functions().get::<GetCalibratedTimestampsKHR>();
        self.check(unsafe {
            callee(
                self.handle(),
                timestamp_infos.len() as _,
                timestamp_infos.as_ptr(),
                timestamps.as_mut_ptr(),
                max_deviation,
            )
        })?;
        Ok(())
    }
    fn get_cluster_acceleration_structure_build_sizes_nv(
        &self,
        info: &vk::ClusterAccelerationStructureInputInfoNV,
        size_info: &mut vk::AccelerationStructureBuildSizesInfoKHR,
    ) {
        let callee = self.functions().get::<GetClusterAccelerationStructureBuildSizesNV>();
        unsafe { callee(self.handle(), info, size_info) };
    }
    fn get_cuda_module_cache_nv(&self, module: vk::CudaModuleNV, cache_data: &mut OutArray<u8>) -> Result<()> {
        let callee = self.functions().get::<GetCudaModuleCacheNV>();
        let mut p_cache_size = 0;
        p_cache_size = cache_data.room().map_or(p_cache_size, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), module, &raw mut p_cache_size, cache_data.spare().cast()) })?;
        cache_data.advance(p_cache_size as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_data_graph_pipeline_available_properties_arm(
        &self,
        pipeline_info: &vk::DataGraphPipelineInfoARM,
        properties: &mut OutArray<vk::DataGraphPipelinePropertyARM>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetDataGraphPipelineAvailablePropertiesARM>();
        let mut p_properties_count = 0;
        p_properties_count = properties.room().map_or(p_properties_count, |room| room as _);
        let status = self
            .check(unsafe { callee(self.handle(), pipeline_info, &raw mut p_properties_count, properties.spare()) })?;
        properties.advance(p_properties_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_data_graph_pipeline_properties_arm(
        &self,
        pipeline_info: &vk::DataGraphPipelineInfoARM,
        properties: &mut [vk::DataGraphPipelinePropertyQueryResultARM],
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<GetDataGraphPipelinePropertiesARM>();
        self.check(unsafe { callee(self.handle(), pipeline_info, properties.len() as _, properties.as_mut_ptr()) })
    }
    fn get_data_graph_pipeline_session_bind_point_requirements_arm(
        &self,
        info: &vk::DataGraphPipelineSessionBindPointRequirementsInfoARM,
        bind_point_requirements: &mut OutArray<vk::DataGraphPipelineSessionBindPointRequirementARM>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetDataGraphPipelineSessionBindPointRequirementsARM>();
        let mut p_bind_point_requirement_count = 0;
        p_bind_point_requirement_count =
            bind_point_requirements.room().map_or(p_bind_point_requirement_count, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), info, &raw mut p_bind_point_requirement_count, bind_point_requirements.spare())
        })?;
        bind_point_requirements.advance(p_bind_point_requirement_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_data_graph_pipeline_session_memory_requirements_arm(
        &self,
        info: &vk::DataGraphPipelineSessionMemoryRequirementsInfoARM,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetDataGraphPipelineSessionMemoryRequirementsARM>();
        unsafe { callee(self.handle(), info, memory_requirements) };
    }
    fn get_deferred_operation_max_concurrency_khr(&self, operation: vk::DeferredOperationKHR) -> u32 {
        let callee = self.functions().get::<GetDeferredOperationMaxConcurrencyKHR>();
        unsafe { callee(self.handle(), operation) }
    }
    fn get_deferred_operation_result_khr(&self, operation: vk::DeferredOperationKHR) -> Result<vk::Result> {
        let callee = self.functions().get::<GetDeferredOperationResultKHR>();
        self.check(unsafe { callee(self.handle(), operation) })
    }
    fn get_descriptor_ext(&self, descriptor_info: &vk::DescriptorGetInfoEXT, descriptor: &mut [u8]) {
        let callee = self.functions().get::<GetDescriptorEXT>();
        unsafe { callee(self.handle(), descriptor_info, descriptor.len() as _, descriptor.as_mut_ptr().cast()) };
    }
    fn get_descriptor_set_host_mapping_valve(&self, descriptor_set: vk::DescriptorSet) -> *mut c_void {
        let callee = self.functions().get::<GetDescriptorSetHostMappingVALVE>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), descriptor_set, &raw mut output) };
        output
    }
    fn get_descriptor_set_layout_binding_offset_ext(
        &self,
        layout: vk::DescriptorSetLayout,
        binding: u32,
    ) -> vk::DeviceSize {
        let callee = self.functions().get::<GetDescriptorSetLayoutBindingOffsetEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), layout, binding, &raw mut output) };
        output
    }
    fn get_descriptor_set_layout_host_mapping_info_valve(
        &self,
        binding_reference: &vk::DescriptorSetBindingReferenceVALVE,
        host_mapping: &mut vk::DescriptorSetLayoutHostMappingInfoVALVE,
    ) {
        let callee = self.functions().get::<GetDescriptorSetLayoutHostMappingInfoVALVE>();
        unsafe { callee(self.handle(), binding_reference, host_mapping) };
    }
    fn get_descriptor_set_layout_size_ext(&self, layout: vk::DescriptorSetLayout) -> vk::DeviceSize {
        let callee = self.functions().get::<GetDescriptorSetLayoutSizeEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), layout, &raw mut output) };
        output
    }
    fn get_descriptor_set_layout_support(
        &self,
        create_info: &vk::DescriptorSetLayoutCreateInfo,
        support: &mut vk::DescriptorSetLayoutSupport,
    ) {
        let callee = self.functions().get::<GetDescriptorSetLayoutSupport>();
        unsafe { callee(self.handle(), create_info, support) };
    }
    fn get_device_acceleration_structure_compatibility_khr(
        &self,
        version_info: &vk::AccelerationStructureVersionInfoKHR,
    ) -> vk::AccelerationStructureCompatibilityKHR {
        let callee = self.functions().get::<GetDeviceAccelerationStructureCompatibilityKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), version_info, &raw mut output) };
        output
    }
    fn get_device_buffer_memory_requirements(
        &self,
        info: &vk::DeviceBufferMemoryRequirements,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetDeviceBufferMemoryRequirements>();
        unsafe { callee(self.handle(), info, memory_requirements) };
    }
    fn get_device_combined_image_sampler_index_nvx(&self, image_view_index: u64, sampler_index: u64) -> u64 {
        let callee = self.functions().get::<GetDeviceCombinedImageSamplerIndexNVX>();
        unsafe { callee(self.handle(), image_view_index, sampler_index) }
    }
    fn get_device_fault_debug_info_khr(&self, debug_info: &mut vk::DeviceFaultDebugInfoKHR) -> Result<vk::Result> {
        let callee = self.functions().get::<GetDeviceFaultDebugInfoKHR>();
        self.check(unsafe { callee(self.handle(), debug_info) })
    }
    fn get_device_fault_info_ext(
        &self,
        fault_counts: &mut vk::DeviceFaultCountsEXT,
        fault_info: Option<&mut vk::DeviceFaultInfoEXT>,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<GetDeviceFaultInfoEXT>();
        self.check(unsafe { callee(self.handle(), fault_counts, fault_info.map_or(null_mut(), from_mut)) })
    }
    fn get_device_fault_reports_khr(
        &self,
        timeout: u64,
        fault_info: &mut OutArray<vk::DeviceFaultInfoKHR>,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<GetDeviceFaultReportsKHR>();
        let mut p_fault_counts = 0;
        p_fault_counts = fault_info.room().map_or(p_fault_counts, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), timeout, &raw mut p_fault_counts, fault_info.spare()) })?;
        fault_info.advance(p_fault_counts as _, status == vk::Result::INCOMPLETE);
        Ok(status)
    }
    fn get_device_group_peer_memory_features(
        &self,
        heap_index: u32,
        local_device_index: u32,
        remote_device_index: u32,
    ) -> vk::PeerMemoryFeatureFlags {
        let callee = self.functions().get::<GetDeviceGroupPeerMemoryFeatures>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), heap_index, local_device_index, remote_device_index, &raw mut output) };
        output
    }
    fn get_device_group_present_capabilities_khr(
        &self,
        device_group_present_capabilities: &mut vk::DeviceGroupPresentCapabilitiesKHR,
    ) -> Result<()> {
        let callee = self.functions().get::<GetDeviceGroupPresentCapabilitiesKHR>();
        self.check(unsafe { callee(self.handle(), device_group_present_capabilities) })?;
        Ok(())
    }
    fn get_device_group_surface_present_modes2_ext(
        &self,
        surface_info: &vk::PhysicalDeviceSurfaceInfo2KHR,
    ) -> Result<vk::DeviceGroupPresentModeFlagsKHR> {
        let callee = self.functions().get::<GetDeviceGroupSurfacePresentModes2EXT>();
        let translator = Translator::new(self.instance());
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), translator.array(surface_info, 1), &raw mut output) })?;
        Ok(output)
    }
    fn get_device_group_surface_present_modes_khr(
        &self,
        surface: vk::SurfaceKHR,
    ) -> Result<vk::DeviceGroupPresentModeFlagsKHR> {
        let callee = self.functions().get::<GetDeviceGroupSurfacePresentModesKHR>();
        let translator = Translator::new(self.instance());
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), translator.value(&surface), &raw mut output) })?;
        Ok(output)
    }
    fn get_device_image_memory_requirements(
        &self,
        info: &vk::DeviceImageMemoryRequirements,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetDeviceImageMemoryRequirements>();
        unsafe { callee(self.handle(), info, memory_requirements) };
    }
    fn get_device_image_sparse_memory_requirements(
        &self,
        info: &vk::DeviceImageMemoryRequirements,
        sparse_memory_requirements: &mut OutArray<vk::SparseImageMemoryRequirements2>,
    ) {
        let callee = self.functions().get::<GetDeviceImageSparseMemoryRequirements>();
        let mut p_sparse_memory_requirement_count = 0;
        p_sparse_memory_requirement_count =
            sparse_memory_requirements.room().map_or(p_sparse_memory_requirement_count, |room| room as _);
        unsafe {
            callee(self.handle(), info, &raw mut p_sparse_memory_requirement_count, sparse_memory_requirements.spare())
        };
        sparse_memory_requirements.advance(p_sparse_memory_requirement_count as _, false);
    }
    fn get_device_image_subresource_layout(
        &self,
        info: &vk::DeviceImageSubresourceInfo,
        layout: &mut vk::SubresourceLayout2,
    ) {
        let callee = self.functions().get::<GetDeviceImageSubresourceLayout>();
        unsafe { callee(self.handle(), info, layout) };
    }
    fn get_device_memory_commitment(&self, memory: vk::DeviceMemory) -> vk::DeviceSize {
        let callee = self.functions().get::<GetDeviceMemoryCommitment>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), memory, &raw mut output) };
        output
    }
    fn get_device_memory_opaque_capture_address(&self, info: &vk::DeviceMemoryOpaqueCaptureAddressInfo) -> u64 {
        let callee = self.functions().get::<GetDeviceMemoryOpaqueCaptureAddress>();
        unsafe { callee(self.handle(), info) }
    }
    fn get_device_micromap_compatibility_ext(
        &self,
        version_info: &vk::MicromapVersionInfoEXT,
    ) -> vk::AccelerationStructureCompatibilityKHR {
        let callee = self.functions().get::<GetDeviceMicromapCompatibilityEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), version_info, &raw mut output) };
        output
    }
    fn get_device_subpass_shading_max_workgroup_size_huawei(&self, renderpass: vk::RenderPass) -> Result<vk::Extent2D> {
        let callee = self.functions().get::<GetDeviceSubpassShadingMaxWorkgroupSizeHUAWEI>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), renderpass, &raw mut output) })?;
        Ok(output)
    }
    fn get_device_tensor_memory_requirements_arm(
        &self,
        info: &vk::DeviceTensorMemoryRequirementsARM,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetDeviceTensorMemoryRequirementsARM>();
        unsafe { callee(self.handle(), info, memory_requirements) };
    }
    fn get_dynamic_rendering_tile_properties_qcom(
        &self,
        rendering_info: &vk::RenderingInfo,
        properties: &mut vk::TilePropertiesQCOM,
    ) -> Result<()> {
        let callee = self.functions().get::<GetDynamicRenderingTilePropertiesQCOM>();
        self.check(unsafe { callee(self.handle(), rendering_info, properties) })?;
        Ok(())
    }
    fn get_encoded_video_session_parameters_khr(
        &self,
        video_session_parameters_info: &vk::VideoEncodeSessionParametersGetInfoKHR,
        feedback_info: Option<&mut vk::VideoEncodeSessionParametersFeedbackInfoKHR>,
        data: &mut OutArray<u8>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetEncodedVideoSessionParametersKHR>();
        let mut p_data_size = 0;
        p_data_size = data.room().map_or(p_data_size, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                video_session_parameters_info,
                feedback_info.map_or(null_mut(), from_mut),
                &raw mut p_data_size,
                data.spare().cast(),
            )
        })?;
        data.advance(p_data_size as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_event_status(&self, event: vk::Event) -> Result<vk::Result> {
        let callee = self.functions().get::<GetEventStatus>();
        self.check(unsafe { callee(self.handle(), event) })
    }
    fn get_execution_graph_pipeline_node_index_amdx(
        &self,
        execution_graph: vk::Pipeline,
        node_info: &vk::PipelineShaderStageNodeCreateInfoAMDX,
    ) -> Result<u32> {
        let callee = self.functions().get::<GetExecutionGraphPipelineNodeIndexAMDX>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), execution_graph, node_info, &raw mut output) })?;
        Ok(output)
    }
    fn get_execution_graph_pipeline_scratch_size_amdx(
        &self,
        execution_graph: vk::Pipeline,
        size_info: &mut vk::ExecutionGraphPipelineScratchSizeAMDX,
    ) -> Result<()> {
        let callee = self.functions().get::<GetExecutionGraphPipelineScratchSizeAMDX>();
        self.check(unsafe { callee(self.handle(), execution_graph, size_info) })?;
        Ok(())
    }
    fn get_fence_fd_khr(&self, get_fd_info: &vk::FenceGetFdInfoKHR) -> Result<c_int> {
        let callee = self.functions().get::<GetFenceFdKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), get_fd_info, &raw mut output) })?;
        Ok(output)
    }
    fn get_fence_status(&self, fence: vk::Fence) -> Result<vk::Result> {
        let callee = self.functions().get::<GetFenceStatus>();
        self.check(unsafe { callee(self.handle(), fence) })
    }
    fn get_fence_win32_handle_khr(&self, get_win32_handle_info: &vk::FenceGetWin32HandleInfoKHR) -> Result<usize> {
        let callee = self.functions().get::<GetFenceWin32HandleKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), get_win32_handle_info, &raw mut output) })?;
        Ok(output)
    }
    fn get_framebuffer_tile_properties_qcom(
        &self,
        framebuffer: vk::Framebuffer,
        properties: &mut OutArray<vk::TilePropertiesQCOM>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetFramebufferTilePropertiesQCOM>();
        let mut p_properties_count = 0;
        p_properties_count = properties.room().map_or(p_properties_count, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), framebuffer, &raw mut p_properties_count, properties.spare()) })?;
        properties.advance(p_properties_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_generated_commands_memory_requirements_ext(
        &self,
        info: &vk::GeneratedCommandsMemoryRequirementsInfoEXT,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetGeneratedCommandsMemoryRequirementsEXT>();
        unsafe { callee(self.handle(), info, memory_requirements) };
    }
    fn get_generated_commands_memory_requirements_nv(
        &self,
        info: &vk::GeneratedCommandsMemoryRequirementsInfoNV,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetGeneratedCommandsMemoryRequirementsNV>();
        unsafe { callee(self.handle(), info, memory_requirements) };
    }
    fn get_gpa_device_clock_info_amd(&self, info: &mut vk::GpaDeviceGetClockInfoAMD) -> Result<()> {
        let callee = self.functions().get::<GetGpaDeviceClockInfoAMD>();
        self.check(unsafe { callee(self.handle(), info) })?;
        Ok(())
    }
    fn get_gpa_session_results_amd(
        &self,
        gpa_session: vk::GpaSessionAMD,
        sample_id: u32,
        data: &mut OutArray<u8>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetGpaSessionResultsAMD>();
        let mut p_size_in_bytes = 0;
        p_size_in_bytes = data.room().map_or(p_size_in_bytes, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), gpa_session, sample_id, &raw mut p_size_in_bytes, data.spare().cast())
        })?;
        data.advance(p_size_in_bytes as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_gpa_session_status_amd(&self, gpa_session: vk::GpaSessionAMD) -> Result<()> {
        let callee = self.functions().get::<GetGpaSessionStatusAMD>();
        self.check(unsafe { callee(self.handle(), gpa_session) })?;
        Ok(())
    }
    fn get_image_drm_format_modifier_properties_ext(
        &self,
        image: vk::Image,
        properties: &mut vk::ImageDrmFormatModifierPropertiesEXT,
    ) -> Result<()> {
        let callee = self.functions().get::<GetImageDrmFormatModifierPropertiesEXT>();
        self.check(unsafe { callee(self.handle(), image, properties) })?;
        Ok(())
    }
    fn get_image_memory_requirements(&self, image: vk::Image) -> vk::MemoryRequirements {
        let callee = self.functions().get::<GetImageMemoryRequirements>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), image, &raw mut output) };
        output
    }
    fn get_image_memory_requirements2(
        &self,
        info: &vk::ImageMemoryRequirementsInfo2,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetImageMemoryRequirements2>();
        unsafe { callee(self.handle(), info, memory_requirements) };
    }
    fn get_image_opaque_capture_data_ext(
        &self,
        images: &[vk::Image],
        datas: &mut [vk::HostAddressRangeEXT],
    ) -> Result<()> {
        let callee = self.functions().get::<GetImageOpaqueCaptureDataEXT>();
        self.check(unsafe { callee(self.handle(), images.len() as _, images.as_ptr(), datas.as_mut_ptr()) })?;
        Ok(())
    }
    fn get_image_opaque_capture_descriptor_data_ext(
        &self,
        info: &vk::ImageCaptureDescriptorDataInfoEXT,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetImageOpaqueCaptureDescriptorDataEXT>();
        self.check(unsafe { callee(self.handle(), info, data.as_ptr()) })?;
        Ok(())
    }
    fn get_image_sparse_memory_requirements(
        &self,
        image: vk::Image,
        sparse_memory_requirements: &mut OutArray<vk::SparseImageMemoryRequirements>,
    ) {
        let callee = self.functions().get::<GetImageSparseMemoryRequirements>();
        let mut p_sparse_memory_requirement_count = 0;
        p_sparse_memory_requirement_count =
            sparse_memory_requirements.room().map_or(p_sparse_memory_requirement_count, |room| room as _);
        unsafe {
            callee(self.handle(), image, &raw mut p_sparse_memory_requirement_count, sparse_memory_requirements.spare())
        };
        sparse_memory_requirements.advance(p_sparse_memory_requirement_count as _, false);
    }
    fn get_image_sparse_memory_requirements2(
        &self,
        info: &vk::ImageSparseMemoryRequirementsInfo2,
        sparse_memory_requirements: &mut OutArray<vk::SparseImageMemoryRequirements2>,
    ) {
        let callee = self.functions().get::<GetImageSparseMemoryRequirements2>();
        let mut p_sparse_memory_requirement_count = 0;
        p_sparse_memory_requirement_count =
            sparse_memory_requirements.room().map_or(p_sparse_memory_requirement_count, |room| room as _);
        unsafe {
            callee(self.handle(), info, &raw mut p_sparse_memory_requirement_count, sparse_memory_requirements.spare())
        };
        sparse_memory_requirements.advance(p_sparse_memory_requirement_count as _, false);
    }
    fn get_image_subresource_layout(
        &self,
        image: vk::Image,
        subresource: &vk::ImageSubresource,
    ) -> vk::SubresourceLayout {
        let callee = self.functions().get::<GetImageSubresourceLayout>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), image, subresource, &raw mut output) };
        output
    }
    fn get_image_subresource_layout2(
        &self,
        image: vk::Image,
        subresource: &vk::ImageSubresource2,
        layout: &mut vk::SubresourceLayout2,
    ) {
        let callee = self.functions().get::<GetImageSubresourceLayout2>();
        unsafe { callee(self.handle(), image, subresource, layout) };
    }
    fn get_image_view_address_nvx(
        &self,
        image_view: vk::ImageView,
        properties: &mut vk::ImageViewAddressPropertiesNVX,
    ) -> Result<()> {
        let callee = self.functions().get::<GetImageViewAddressNVX>();
        self.check(unsafe { callee(self.handle(), image_view, properties) })?;
        Ok(())
    }
    fn get_image_view_handle64_nvx(&self, info: &vk::ImageViewHandleInfoNVX) -> u64 {
        let callee = self.functions().get::<GetImageViewHandle64NVX>();
        unsafe { callee(self.handle(), info) }
    }
    fn get_image_view_handle_nvx(&self, info: &vk::ImageViewHandleInfoNVX) -> u32 {
        let callee = self.functions().get::<GetImageViewHandleNVX>();
        unsafe { callee(self.handle(), info) }
    }
    fn get_image_view_opaque_capture_descriptor_data_ext(
        &self,
        info: &vk::ImageViewCaptureDescriptorDataInfoEXT,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetImageViewOpaqueCaptureDescriptorDataEXT>();
        self.check(unsafe { callee(self.handle(), info, data.as_ptr()) })?;
        Ok(())
    }
    fn get_latency_timings_legacy_nv(&self, timings: vk::PtrMut<c_void>) {
        let callee = self.functions().get::<GetLatencyTimingsLegacyNV>();
        unsafe { callee(self.handle(), timings.as_ptr()) };
    }
    fn get_latency_timings_nv(
        &self,
        swapchain: vk::SwapchainKHR,
        latency_marker_info: &mut vk::GetLatencyMarkerInfoNV,
    ) {
        let callee = self.functions().get::<GetLatencyTimingsNV>();
        unsafe { callee(self.handle(), swapchain, latency_marker_info) };
    }
    fn get_memory_android_hardware_buffer_android(
        &self,
        info: &vk::MemoryGetAndroidHardwareBufferInfoANDROID,
    ) -> Result<*mut vk::AHardwareBuffer> {
        let callee = self.functions().get::<GetMemoryAndroidHardwareBufferANDROID>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), info, &raw mut output) })?;
        Ok(output)
    }
    fn get_memory_fd_khr(&self, get_fd_info: &vk::MemoryGetFdInfoKHR) -> Result<c_int> {
        let callee = self.functions().get::<GetMemoryFdKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), get_fd_info, &raw mut output) })?;
        Ok(output)
    }
    fn get_memory_fd_properties_khr(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        fd: c_int,
        memory_fd_properties: &mut vk::MemoryFdPropertiesKHR,
    ) -> Result<()> {
        let callee = self.functions().get::<GetMemoryFdPropertiesKHR>();
        self.check(unsafe { callee(self.handle(), handle_type, fd, memory_fd_properties) })?;
        Ok(())
    }
    fn get_memory_host_pointer_properties_ext(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        host_pointer: vk::Ptr<c_void>,
        memory_host_pointer_properties: &mut vk::MemoryHostPointerPropertiesEXT,
    ) -> Result<()> {
        let callee = self.functions().get::<GetMemoryHostPointerPropertiesEXT>();
        self.check(unsafe {
            callee(self.handle(), handle_type, host_pointer.as_ptr(), memory_host_pointer_properties)
        })?;
        Ok(())
    }
    fn get_memory_metal_handle_ext(
        &self,
        get_metal_handle_info: &vk::MemoryGetMetalHandleInfoEXT,
    ) -> Result<*mut c_void> {
        let callee = self.functions().get::<GetMemoryMetalHandleEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), get_metal_handle_info, &raw mut output) })?;
        Ok(output)
    }
    fn get_memory_metal_handle_properties_ext(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        handle: vk::Ptr<c_void>,
        memory_metal_handle_properties: &mut vk::MemoryMetalHandlePropertiesEXT,
    ) -> Result<()> {
        let callee = self.functions().get::<GetMemoryMetalHandlePropertiesEXT>();
        self.check(unsafe { callee(self.handle(), handle_type, handle.as_ptr(), memory_metal_handle_properties) })?;
        Ok(())
    }
    fn get_memory_native_buffer_ohos(
        &self,
        info: &vk::MemoryGetNativeBufferInfoOHOS,
    ) -> Result<*mut vk::OH_NativeBuffer> {
        let callee = self.functions().get::<GetMemoryNativeBufferOHOS>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), info, &raw mut output) })?;
        Ok(output)
    }
    fn get_memory_remote_address_nv(
        &self,
        memory_get_remote_address_info: &vk::MemoryGetRemoteAddressInfoNV,
        address: &mut vk::RemoteAddressNV,
    ) -> Result<()> {
        let callee = self.functions().get::<GetMemoryRemoteAddressNV>();
        self.check(unsafe { callee(self.handle(), memory_get_remote_address_info, address) })?;
        Ok(())
    }
    fn get_memory_win32_handle_khr(&self, get_win32_handle_info: &vk::MemoryGetWin32HandleInfoKHR) -> Result<usize> {
        let callee = self.functions().get::<GetMemoryWin32HandleKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), get_win32_handle_info, &raw mut output) })?;
        Ok(output)
    }
    fn get_memory_win32_handle_nv(
        &self,
        memory: vk::DeviceMemory,
        handle_type: vk::ExternalMemoryHandleTypeFlagsNV,
    ) -> Result<usize> {
        let callee = self.functions().get::<GetMemoryWin32HandleNV>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), memory, handle_type, &raw mut output) })?;
        Ok(output)
    }
    fn get_memory_win32_handle_properties_khr(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        handle: usize,
        memory_win32_handle_properties: &mut vk::MemoryWin32HandlePropertiesKHR,
    ) -> Result<()> {
        let callee = self.functions().get::<GetMemoryWin32HandlePropertiesKHR>();
        self.check(unsafe { callee(self.handle(), handle_type, handle, memory_win32_handle_properties) })?;
        Ok(())
    }
    fn get_memory_zircon_handle_fuchsia(
        &self,
        get_zircon_handle_info: &vk::MemoryGetZirconHandleInfoFUCHSIA,
    ) -> Result<u32> {
        let callee = self.functions().get::<GetMemoryZirconHandleFUCHSIA>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), get_zircon_handle_info, &raw mut output) })?;
        Ok(output)
    }
    fn get_memory_zircon_handle_properties_fuchsia(
        &self,
        handle_type: vk::ExternalMemoryHandleTypeFlags,
        zircon_handle: u32,
        memory_zircon_handle_properties: &mut vk::MemoryZirconHandlePropertiesFUCHSIA,
    ) -> Result<()> {
        let callee = self.functions().get::<GetMemoryZirconHandlePropertiesFUCHSIA>();
        self.check(unsafe { callee(self.handle(), handle_type, zircon_handle, memory_zircon_handle_properties) })?;
        Ok(())
    }
    fn get_micromap_build_sizes_ext(
        &self,
        build_type: vk::AccelerationStructureBuildTypeKHR,
        build_info: &vk::MicromapBuildInfoEXT,
        size_info: &mut vk::MicromapBuildSizesInfoEXT,
    ) {
        let callee = self.functions().get::<GetMicromapBuildSizesEXT>();
        unsafe { callee(self.handle(), build_type, build_info, size_info) };
    }
    fn get_native_buffer_properties_ohos(
        &self,
        buffer: vk::Ptr<vk::OH_NativeBuffer>,
        properties: &mut vk::NativeBufferPropertiesOHOS,
    ) -> Result<()> {
        let callee = self.functions().get::<GetNativeBufferPropertiesOHOS>();
        self.check(unsafe { callee(self.handle(), buffer.as_ptr(), properties) })?;
        Ok(())
    }
    fn get_partitioned_acceleration_structures_build_sizes_nv(
        &self,
        info: &vk::PartitionedAccelerationStructureInstancesInputNV,
        size_info: &mut vk::AccelerationStructureBuildSizesInfoKHR,
    ) {
        let callee = self.functions().get::<GetPartitionedAccelerationStructuresBuildSizesNV>();
        unsafe { callee(self.handle(), info, size_info) };
    }
    fn get_past_presentation_timing_ext(
        &self,
        past_presentation_timing_info: &vk::PastPresentationTimingInfoEXT,
        past_presentation_timing_properties: &mut vk::PastPresentationTimingPropertiesEXT,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<GetPastPresentationTimingEXT>();
        self.check(unsafe { callee(self.handle(), past_presentation_timing_info, past_presentation_timing_properties) })
    }
    fn get_past_presentation_timing_google(
        &self,
        swapchain: vk::SwapchainKHR,
        presentation_timings: &mut OutArray<vk::PastPresentationTimingGOOGLE>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPastPresentationTimingGOOGLE>();
        let mut p_presentation_timing_count = 0;
        p_presentation_timing_count = presentation_timings.room().map_or(p_presentation_timing_count, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), swapchain, &raw mut p_presentation_timing_count, presentation_timings.spare())
        })?;
        presentation_timings.advance(p_presentation_timing_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_performance_parameter_intel(
        &self,
        parameter: vk::PerformanceParameterTypeINTEL,
        value: &mut vk::PerformanceValueINTEL,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPerformanceParameterINTEL>();
        self.check(unsafe { callee(self.handle(), parameter, value) })?;
        Ok(())
    }
    fn get_pipeline_binary_data_khr(
        &self,
        info: &vk::PipelineBinaryDataInfoKHR,
        pipeline_binary_key: &mut vk::PipelineBinaryKeyKHR,
        pipeline_binary_data: &mut OutArray<u8>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPipelineBinaryDataKHR>();
        let mut p_pipeline_binary_data_size = 0;
        p_pipeline_binary_data_size = pipeline_binary_data.room().map_or(p_pipeline_binary_data_size, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                info,
                pipeline_binary_key,
                &raw mut p_pipeline_binary_data_size,
                pipeline_binary_data.spare().cast(),
            )
        })?;
        pipeline_binary_data.advance(p_pipeline_binary_data_size as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_pipeline_cache_data(&self, pipeline_cache: vk::PipelineCache, data: &mut OutArray<u8>) -> Result<()> {
        let callee = self.functions().get::<GetPipelineCacheData>();
        let mut p_data_size = 0;
        p_data_size = data.room().map_or(p_data_size, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), pipeline_cache, &raw mut p_data_size, data.spare().cast()) })?;
        data.advance(p_data_size as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_pipeline_executable_internal_representations_khr(
        &self,
        executable_info: &vk::PipelineExecutableInfoKHR,
        internal_representations: &mut OutArray<vk::PipelineExecutableInternalRepresentationKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPipelineExecutableInternalRepresentationsKHR>();
        let mut p_internal_representation_count = 0;
        p_internal_representation_count =
            internal_representations.room().map_or(p_internal_representation_count, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                executable_info,
                &raw mut p_internal_representation_count,
                internal_representations.spare(),
            )
        })?;
        internal_representations.advance(p_internal_representation_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_pipeline_executable_properties_khr(
        &self,
        pipeline_info: &vk::PipelineInfoKHR,
        properties: &mut OutArray<vk::PipelineExecutablePropertiesKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPipelineExecutablePropertiesKHR>();
        let mut p_executable_count = 0;
        p_executable_count = properties.room().map_or(p_executable_count, |room| room as _);
        let status = self
            .check(unsafe { callee(self.handle(), pipeline_info, &raw mut p_executable_count, properties.spare()) })?;
        properties.advance(p_executable_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_pipeline_executable_statistics_khr(
        &self,
        executable_info: &vk::PipelineExecutableInfoKHR,
        statistics: &mut OutArray<vk::PipelineExecutableStatisticKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPipelineExecutableStatisticsKHR>();
        let mut p_statistic_count = 0;
        p_statistic_count = statistics.room().map_or(p_statistic_count, |room| room as _);
        let status = self
            .check(unsafe { callee(self.handle(), executable_info, &raw mut p_statistic_count, statistics.spare()) })?;
        statistics.advance(p_statistic_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_pipeline_indirect_device_address_nv(
        &self,
        info: &vk::PipelineIndirectDeviceAddressInfoNV,
    ) -> vk::DeviceAddress {
        let callee = self.functions().get::<GetPipelineIndirectDeviceAddressNV>();
        unsafe { callee(self.handle(), info) }
    }
    fn get_pipeline_indirect_memory_requirements_nv(
        &self,
        create_info: &vk::ComputePipelineCreateInfo,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetPipelineIndirectMemoryRequirementsNV>();
        unsafe { callee(self.handle(), create_info, memory_requirements) };
    }
    fn get_pipeline_key_khr(
        &self,
        pipeline_create_info: Option<&vk::PipelineCreateInfoKHR>,
        pipeline_key: &mut vk::PipelineBinaryKeyKHR,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPipelineKeyKHR>();
        self.check(unsafe { callee(self.handle(), pipeline_create_info.map_or(null(), from_ref), pipeline_key) })?;
        Ok(())
    }
    fn get_pipeline_properties_ext(
        &self,
        pipeline_info: &vk::PipelineInfoKHR,
        pipeline_properties: &mut vk::BaseOutStructure,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPipelinePropertiesEXT>();
        self.check(unsafe { callee(self.handle(), pipeline_info, pipeline_properties) })?;
        Ok(())
    }
    fn get_private_data(
        &self,
        object_type: vk::ObjectType,
        object_handle: u64,
        private_data_slot: vk::PrivateDataSlot,
    ) -> u64 {
        let callee = self.functions().get::<GetPrivateData>();
        let translator = Translator::new(self.instance());
        let mut output = unsafe { std::mem::zeroed() };
        unsafe {
            callee(
                self.handle(),
                object_type,
                translator.typed_handle(object_type, object_handle),
                private_data_slot,
                &raw mut output,
            )
        };
        output
    }
    fn get_query_pool_results(
        &self,
        query_pool: vk::QueryPool,
        first_query: u32,
        query_count: u32,
        data: &mut [u8],
        stride: vk::DeviceSize,
        flags: vk::QueryResultFlags,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<GetQueryPoolResults>();
        self.check(unsafe {
            callee(
                self.handle(),
                query_pool,
                first_query,
                query_count,
                data.len() as _,
                data.as_mut_ptr().cast(),
                stride,
                flags,
            )
        })
    }
    fn get_ray_tracing_capture_replay_shader_group_handles_khr(
        &self,
        pipeline: vk::Pipeline,
        first_group: u32,
        group_count: u32,
        data: &mut [u8],
    ) -> Result<()> {
        let callee = self.functions().get::<GetRayTracingCaptureReplayShaderGroupHandlesKHR>();
        self.check(unsafe {
            callee(self.handle(), pipeline, first_group, group_count, data.len() as _, data.as_mut_ptr().cast())
        })?;
        Ok(())
    }
    fn get_ray_tracing_shader_group_handles_khr(
        &self,
        pipeline: vk::Pipeline,
        first_group: u32,
        group_count: u32,
        data: &mut [u8],
    ) -> Result<()> {
        let callee = self.functions().get::<GetRayTracingShaderGroupHandlesKHR>();
        self.check(unsafe {
            callee(self.handle(), pipeline, first_group, group_count, data.len() as _, data.as_mut_ptr().cast())
        })?;
        Ok(())
    }
    fn get_ray_tracing_shader_group_stack_size_khr(
        &self,
        pipeline: vk::Pipeline,
        group: u32,
        group_shader: vk::ShaderGroupShaderKHR,
    ) -> vk::DeviceSize {
        let callee = self.functions().get::<GetRayTracingShaderGroupStackSizeKHR>();
        unsafe { callee(self.handle(), pipeline, group, group_shader) }
    }
    fn get_refresh_cycle_duration_google(&self, swapchain: vk::SwapchainKHR) -> Result<vk::RefreshCycleDurationGOOGLE> {
        let callee = self.functions().get::<GetRefreshCycleDurationGOOGLE>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), swapchain, &raw mut output) })?;
        Ok(output)
    }
    fn get_render_area_granularity(&self, render_pass: vk::RenderPass) -> vk::Extent2D {
        let callee = self.functions().get::<GetRenderAreaGranularity>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), render_pass, &raw mut output) };
        output
    }
    fn get_rendering_area_granularity(&self, rendering_area_info: &vk::RenderingAreaInfo) -> vk::Extent2D {
        let callee = self.functions().get::<GetRenderingAreaGranularity>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), rendering_area_info, &raw mut output) };
        output
    }
    fn get_sampler_opaque_capture_descriptor_data_ext(
        &self,
        info: &vk::SamplerCaptureDescriptorDataInfoEXT,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetSamplerOpaqueCaptureDescriptorDataEXT>();
        self.check(unsafe { callee(self.handle(), info, data.as_ptr()) })?;
        Ok(())
    }
    fn get_screen_buffer_properties_qnx(
        &self,
        buffer: vk::Ptr<c_void>,
        properties: &mut vk::ScreenBufferPropertiesQNX,
    ) -> Result<()> {
        let callee = self.functions().get::<GetScreenBufferPropertiesQNX>();
        self.check(unsafe { callee(self.handle(), buffer.as_ptr(), properties) })?;
        Ok(())
    }
    fn get_semaphore_counter_value(&self, semaphore: vk::Semaphore) -> Result<u64> {
        let callee = self.functions().get::<GetSemaphoreCounterValue>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), semaphore, &raw mut output) })?;
        Ok(output)
    }
    fn get_semaphore_fd_khr(&self, get_fd_info: &vk::SemaphoreGetFdInfoKHR) -> Result<c_int> {
        let callee = self.functions().get::<GetSemaphoreFdKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), get_fd_info, &raw mut output) })?;
        Ok(output)
    }
    fn get_semaphore_win32_handle_khr(
        &self,
        get_win32_handle_info: &vk::SemaphoreGetWin32HandleInfoKHR,
    ) -> Result<usize> {
        let callee = self.functions().get::<GetSemaphoreWin32HandleKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), get_win32_handle_info, &raw mut output) })?;
        Ok(output)
    }
    fn get_semaphore_zircon_handle_fuchsia(
        &self,
        get_zircon_handle_info: &vk::SemaphoreGetZirconHandleInfoFUCHSIA,
    ) -> Result<u32> {
        let callee = self.functions().get::<GetSemaphoreZirconHandleFUCHSIA>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), get_zircon_handle_info, &raw mut output) })?;
        Ok(output)
    }
    fn get_shader_binary_data_ext(&self, shader: vk::ShaderEXT, data: &mut OutArray<u8>) -> Result<()> {
        let callee = self.functions().get::<GetShaderBinaryDataEXT>();
        let mut p_data_size = 0;
        p_data_size = data.room().map_or(p_data_size, |room| room as _);
        let status = self.check(unsafe { callee(self.handle(), shader, &raw mut p_data_size, data.spare().cast()) })?;
        data.advance(p_data_size as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_shader_info_amd(
        &self,
        pipeline: vk::Pipeline,
        shader_stage: vk::ShaderStageFlags,
        info_type: vk::ShaderInfoTypeAMD,
        info: &mut OutArray<u8>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetShaderInfoAMD>();
        let mut p_info_size = 0;
        p_info_size = info.room().map_or(p_info_size, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), pipeline, shader_stage, info_type, &raw mut p_info_size, info.spare().cast())
        })?;
        info.advance(p_info_size as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_shader_instrumentation_values_arm(
        &self,
        instrumentation: vk::ShaderInstrumentationARM,
        metric_block_count: &mut u32,
        metric_values: vk::PtrMut<c_void>,
        flags: vk::ShaderInstrumentationValuesFlagsARM,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<GetShaderInstrumentationValuesARM>();
        self.check(unsafe { callee(self.handle(), instrumentation, metric_block_count, metric_values.as_ptr(), flags) })
    }
    fn get_shader_module_create_info_identifier_ext(
        &self,
        create_info: &vk::ShaderModuleCreateInfo,
        identifier: &mut vk::ShaderModuleIdentifierEXT,
    ) {
        let callee = self.functions().get::<GetShaderModuleCreateInfoIdentifierEXT>();
        unsafe { callee(self.handle(), create_info, identifier) };
    }
    fn get_shader_module_identifier_ext(
        &self,
        shader_module: vk::ShaderModule,
        identifier: &mut vk::ShaderModuleIdentifierEXT,
    ) {
        let callee = self.functions().get::<GetShaderModuleIdentifierEXT>();
        unsafe { callee(self.handle(), shader_module, identifier) };
    }
    fn get_sleep_status_legacy_nv(&self) -> vk::Bool32 {
        let callee = self.functions().get::<GetSleepStatusLegacyNV>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), &raw mut output) };
        output
    }
    fn get_swapchain_counter_ext(
        &self,
        swapchain: vk::SwapchainKHR,
        counter: vk::SurfaceCounterFlagsEXT,
    ) -> Result<u64> {
        let callee = self.functions().get::<GetSwapchainCounterEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), swapchain, counter, &raw mut output) })?;
        Ok(output)
    }
    fn get_swapchain_images_khr(
        &self,
        swapchain: vk::SwapchainKHR,
        swapchain_images: &mut OutArray<vk::Image>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetSwapchainImagesKHR>();
        let mut p_swapchain_image_count = 0;
        p_swapchain_image_count = swapchain_images.room().map_or(p_swapchain_image_count, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), swapchain, &raw mut p_swapchain_image_count, swapchain_images.spare())
        })?;
        swapchain_images.advance(p_swapchain_image_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_swapchain_status_khr(&self, swapchain: vk::SwapchainKHR) -> Result<vk::Result> {
        let callee = self.functions().get::<GetSwapchainStatusKHR>();
        self.check(unsafe { callee(self.handle(), swapchain) })
    }
    fn get_swapchain_time_domain_properties_ext(
        &self,
        swapchain: vk::SwapchainKHR,
        swapchain_time_domain_properties: &mut vk::SwapchainTimeDomainPropertiesEXT,
        time_domains_counter: Option<&mut u64>,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<GetSwapchainTimeDomainPropertiesEXT>();
        self.check(unsafe {
            callee(
                self.handle(),
                swapchain,
                swapchain_time_domain_properties,
                time_domains_counter.map_or(null_mut(), from_mut),
            )
        })
    }
    fn get_swapchain_timing_properties_ext(
        &self,
        swapchain: vk::SwapchainKHR,
        swapchain_timing_properties: &mut vk::SwapchainTimingPropertiesEXT,
        swapchain_timing_properties_counter: Option<&mut u64>,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<GetSwapchainTimingPropertiesEXT>();
        self.check(unsafe {
            callee(
                self.handle(),
                swapchain,
                swapchain_timing_properties,
                swapchain_timing_properties_counter.map_or(null_mut(), from_mut),
            )
        })
    }
    fn get_tensor_memory_requirements_arm(
        &self,
        info: &vk::TensorMemoryRequirementsInfoARM,
        memory_requirements: &mut vk::MemoryRequirements2,
    ) {
        let callee = self.functions().get::<GetTensorMemoryRequirementsARM>();
        unsafe { callee(self.handle(), info, memory_requirements) };
    }
    fn get_tensor_opaque_capture_data_arm(
        &self,
        tensors: &[vk::TensorARM],
        datas: &mut [vk::HostAddressRangeEXT],
    ) -> Result<()> {
        let callee = self.functions().get::<GetTensorOpaqueCaptureDataARM>();
        self.check(unsafe { callee(self.handle(), tensors.len() as _, tensors.as_ptr(), datas.as_mut_ptr()) })?;
        Ok(())
    }
    fn get_tensor_opaque_capture_descriptor_data_arm(
        &self,
        info: &vk::TensorCaptureDescriptorDataInfoARM,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetTensorOpaqueCaptureDescriptorDataARM>();
        self.check(unsafe { callee(self.handle(), info, data.as_ptr()) })?;
        Ok(())
    }
    fn get_tensor_view_opaque_capture_descriptor_data_arm(
        &self,
        info: &vk::TensorViewCaptureDescriptorDataInfoARM,
        data: vk::PtrMut<c_void>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetTensorViewOpaqueCaptureDescriptorDataARM>();
        self.check(unsafe { callee(self.handle(), info, data.as_ptr()) })?;
        Ok(())
    }
    fn get_validation_cache_data_ext(
        &self,
        validation_cache: vk::ValidationCacheEXT,
        data: &mut OutArray<u8>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetValidationCacheDataEXT>();
        let mut p_data_size = 0;
        p_data_size = data.room().map_or(p_data_size, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), validation_cache, &raw mut p_data_size, data.spare().cast()) })?;
        data.advance(p_data_size as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_video_session_memory_requirements_khr(
        &self,
        video_session: vk::VideoSessionKHR,
        memory_requirements: &mut OutArray<vk::VideoSessionMemoryRequirementsKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetVideoSessionMemoryRequirementsKHR>();
        let mut p_memory_requirements_count = 0;
        p_memory_requirements_count = memory_requirements.room().map_or(p_memory_requirements_count, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), video_session, &raw mut p_memory_requirements_count, memory_requirements.spare())
        })?;
        memory_requirements.advance(p_memory_requirements_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn import_fence_fd_khr(&self, import_fence_fd_info: &vk::ImportFenceFdInfoKHR) -> Result<()> {
        let callee = self.functions().get::<ImportFenceFdKHR>();
        self.check(unsafe { callee(self.handle(), import_fence_fd_info) })?;
        Ok(())
    }
    fn import_fence_win32_handle_khr(
        &self,
        import_fence_win32_handle_info: &vk::ImportFenceWin32HandleInfoKHR,
    ) -> Result<()> {
        let callee = self.functions().get::<ImportFenceWin32HandleKHR>();
        self.check(unsafe { callee(self.handle(), import_fence_win32_handle_info) })?;
        Ok(())
    }
    fn import_semaphore_fd_khr(&self, import_semaphore_fd_info: &vk::ImportSemaphoreFdInfoKHR) -> Result<()> {
        let callee = self.functions().get::<ImportSemaphoreFdKHR>();
        self.check(unsafe { callee(self.handle(), import_semaphore_fd_info) })?;
        Ok(())
    }
    fn import_semaphore_win32_handle_khr(
        &self,
        import_semaphore_win32_handle_info: &vk::ImportSemaphoreWin32HandleInfoKHR,
    ) -> Result<()> {
        let callee = self.functions().get::<ImportSemaphoreWin32HandleKHR>();
        self.check(unsafe { callee(self.handle(), import_semaphore_win32_handle_info) })?;
        Ok(())
    }
    fn import_semaphore_zircon_handle_fuchsia(
        &self,
        import_semaphore_zircon_handle_info: &vk::ImportSemaphoreZirconHandleInfoFUCHSIA,
    ) -> Result<()> {
        let callee = self.functions().get::<ImportSemaphoreZirconHandleFUCHSIA>();
        self.check(unsafe { callee(self.handle(), import_semaphore_zircon_handle_info) })?;
        Ok(())
    }
    fn initialize_performance_api_intel(&self, initialize_info: &vk::InitializePerformanceApiInfoINTEL) -> Result<()> {
        let callee = self.functions().get::<InitializePerformanceApiINTEL>();
        self.check(unsafe { callee(self.handle(), initialize_info) })?;
        Ok(())
    }
    fn invalidate_mapped_memory_ranges(&self, memory_ranges: &[vk::MappedMemoryRange]) -> Result<()> {
        let callee = self.functions().get::<InvalidateMappedMemoryRanges>();
        self.check(unsafe { callee(self.handle(), memory_ranges.len() as _, memory_ranges.as_ptr()) })?;
        Ok(())
    }
    fn latency_sleep_legacy_nv(&self, signal_semaphore: vk::Semaphore, value: u64) {
        let callee = self.functions().get::<LatencySleepLegacyNV>();
        unsafe { callee(self.handle(), signal_semaphore, value) };
    }
    fn latency_sleep_nv(&self, swapchain: vk::SwapchainKHR, sleep_info: &vk::LatencySleepInfoNV) -> Result<()> {
        let callee = self.functions().get::<LatencySleepNV>();
        self.check(unsafe { callee(self.handle(), swapchain, sleep_info) })?;
        Ok(())
    }
    fn map_memory(
        &self,
        memory: vk::DeviceMemory,
        offset: vk::DeviceSize,
        size: vk::DeviceSize,
        flags: vk::MemoryMapFlags,
    ) -> Result<*mut c_void> {
        let callee = self.functions().get::<MapMemory>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), memory, offset, size, flags, &raw mut output) })?;
        Ok(output)
    }
    fn map_memory2(&self, memory_map_info: &vk::MemoryMapInfo) -> Result<*mut c_void> {
        let callee = self.functions().get::<MapMemory2>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), memory_map_info, &raw mut output) })?;
        Ok(output)
    }
    fn merge_pipeline_caches(&self, dst_cache: vk::PipelineCache, src_caches: &[vk::PipelineCache]) -> Result<()> {
        let callee = self.functions().get::<MergePipelineCaches>();
        self.check(unsafe { callee(self.handle(), dst_cache, src_caches.len() as _, src_caches.as_ptr()) })?;
        Ok(())
    }
    fn merge_validation_caches_ext(
        &self,
        dst_cache: vk::ValidationCacheEXT,
        src_caches: &[vk::ValidationCacheEXT],
    ) -> Result<()> {
        let callee = self.functions().get::<MergeValidationCachesEXT>();
        self.check(unsafe { callee(self.handle(), dst_cache, src_caches.len() as _, src_caches.as_ptr()) })?;
        Ok(())
    }
    fn register_custom_border_color_ext(
        &self,
        border_color: &vk::SamplerCustomBorderColorCreateInfoEXT,
        request_index: vk::Bool32,
    ) -> Result<u32> {
        let callee = self.functions().get::<RegisterCustomBorderColorEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), border_color, request_index, &raw mut output) })?;
        Ok(output)
    }
    fn register_device_event_ext(
        &self,
        device_event_info: &vk::DeviceEventInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Fence> {
        let callee = self.functions().get::<RegisterDeviceEventEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe {
            callee(self.handle(), device_event_info, allocator.map_or(null(), from_ref), &raw mut output)
        })?;
        Ok(output)
    }
    fn register_display_event_ext(
        &self,
        display: vk::DisplayKHR,
        display_event_info: &vk::DisplayEventInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Fence> {
        let callee = self.functions().get::<RegisterDisplayEventEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe {
            callee(self.handle(), display, display_event_info, allocator.map_or(null(), from_ref), &raw mut output)
        })?;
        Ok(output)
    }
    fn release_captured_pipeline_data_khr(
        &self,
        info: &vk::ReleaseCapturedPipelineDataInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<()> {
        let callee = self.functions().get::<ReleaseCapturedPipelineDataKHR>();
        self.check(unsafe { callee(self.handle(), info, allocator.map_or(null(), from_ref)) })?;
        Ok(())
    }
    fn release_full_screen_exclusive_mode_ext(&self, swapchain: vk::SwapchainKHR) -> Result<()> {
        let callee = self.functions().get::<ReleaseFullScreenExclusiveModeEXT>();
        self.check(unsafe { callee(self.handle(), swapchain) })?;
        Ok(())
    }
    fn release_performance_configuration_intel(&self, configuration: vk::PerformanceConfigurationINTEL) -> Result<()> {
        let callee = self.functions().get::<ReleasePerformanceConfigurationINTEL>();
        self.check(unsafe { callee(self.handle(), configuration) })?;
        Ok(())
    }
    fn release_profiling_lock_khr(&self) {
        let callee = self.functions().get::<ReleaseProfilingLockKHR>();
        unsafe { callee(self.handle()) };
    }
    fn release_swapchain_images_khr(&self, release_info: &vk::ReleaseSwapchainImagesInfoKHR) -> Result<()> {
        let callee = self.functions().get::<ReleaseSwapchainImagesKHR>();
        self.check(unsafe { callee(self.handle(), release_info) })?;
        Ok(())
    }
    fn reset_command_pool(&self, command_pool: vk::CommandPool, flags: vk::CommandPoolResetFlags) -> Result<()> {
        let callee = self.functions().get::<ResetCommandPool>();
        self.check(unsafe { callee(self.handle(), command_pool, flags) })?;
        Ok(())
    }
    fn reset_descriptor_pool(
        &self,
        descriptor_pool: vk::DescriptorPool,
        flags: vk::DescriptorPoolResetFlags,
    ) -> Result<()> {
        let callee = self.functions().get::<ResetDescriptorPool>();
        self.check(unsafe { callee(self.handle(), descriptor_pool, flags) })?;
        Ok(())
    }
    fn reset_event(&self, event: vk::Event) -> Result<()> {
        let callee = self.functions().get::<ResetEvent>();
        self.check(unsafe { callee(self.handle(), event) })?;
        Ok(())
    }
    fn reset_fences(&self, fences: &[vk::Fence]) -> Result<()> {
        let callee = self.functions().get::<ResetFences>();
        self.check(unsafe { callee(self.handle(), fences.len() as _, fences.as_ptr()) })?;
        Ok(())
    }
    fn reset_gpa_session_amd(&self, gpa_session: vk::GpaSessionAMD) -> Result<()> {
        let callee = self.functions().get::<ResetGpaSessionAMD>();
        self.check(unsafe { callee(self.handle(), gpa_session) })?;
        Ok(())
    }
    fn reset_query_pool(&self, query_pool: vk::QueryPool, first_query: u32, query_count: u32) {
        let callee = self.functions().get::<ResetQueryPool>();
        unsafe { callee(self.handle(), query_pool, first_query, query_count) };
    }
    fn set_buffer_collection_buffer_constraints_fuchsia(
        &self,
        collection: vk::BufferCollectionFUCHSIA,
        buffer_constraints_info: &vk::BufferConstraintsInfoFUCHSIA,
    ) -> Result<()> {
        let callee = self.functions().get::<SetBufferCollectionBufferConstraintsFUCHSIA>();
        self.check(unsafe { callee(self.handle(), collection, buffer_constraints_info) })?;
        Ok(())
    }
    fn set_buffer_collection_image_constraints_fuchsia(
        &self,
        collection: vk::BufferCollectionFUCHSIA,
        image_constraints_info: &vk::ImageConstraintsInfoFUCHSIA,
    ) -> Result<()> {
        let callee = self.functions().get::<SetBufferCollectionImageConstraintsFUCHSIA>();
        self.check(unsafe { callee(self.handle(), collection, image_constraints_info) })?;
        Ok(())
    }
    fn set_debug_utils_object_name_ext(&self, name_info: &vk::DebugUtilsObjectNameInfoEXT) -> Result<()> {
        let Some(callee) = self.functions().find::<SetDebugUtilsObjectNameEXT>() else { return Ok(()) };
        let translator = Translator::new(self.instance());
        self.check(unsafe { callee(self.handle(), translator.array(name_info, 1)) })?;
        Ok(())
    }
    fn set_debug_utils_object_tag_ext(&self, tag_info: &vk::DebugUtilsObjectTagInfoEXT) -> Result<()> {
        let Some(callee) = self.functions().find::<SetDebugUtilsObjectTagEXT>() else { return Ok(()) };
        let translator = Translator::new(self.instance());
        self.check(unsafe { callee(self.handle(), translator.array(tag_info, 1)) })?;
        Ok(())
    }
    fn set_device_memory_priority_ext(&self, memory: vk::DeviceMemory, priority: f32) {
        let callee = self.functions().get::<SetDeviceMemoryPriorityEXT>();
        unsafe { callee(self.handle(), memory, priority) };
    }
    fn set_event(&self, event: vk::Event) -> Result<()> {
        let callee = self.functions().get::<SetEvent>();
        self.check(unsafe { callee(self.handle(), event) })?;
        Ok(())
    }
    fn set_gpa_device_clock_mode_amd(&self, info: &mut vk::GpaDeviceClockModeInfoAMD) -> Result<()> {
        let callee = self.functions().get::<SetGpaDeviceClockModeAMD>();
        self.check(unsafe { callee(self.handle(), info) })?;
        Ok(())
    }
    fn set_hdr_metadata_ext(&self, swapchains: &[vk::SwapchainKHR], metadata: &[vk::HdrMetadataEXT]) {
        let callee = self.functions().get::<SetHdrMetadataEXT>();
        unsafe { callee(self.handle(), swapchains.len() as _, swapchains.as_ptr(), metadata.as_ptr()) };
    }
    fn set_latency_marker_legacy_nv(&self, frame_id: u64, marker: u32) {
        let callee = self.functions().get::<SetLatencyMarkerLegacyNV>();
        unsafe { callee(self.handle(), frame_id, marker) };
    }
    fn set_latency_marker_nv(&self, swapchain: vk::SwapchainKHR, latency_marker_info: &vk::SetLatencyMarkerInfoNV) {
        let callee = self.functions().get::<SetLatencyMarkerNV>();
        unsafe { callee(self.handle(), swapchain, latency_marker_info) };
    }
    fn set_latency_sleep_mode_legacy_nv(
        &self,
        low_latency_mode: vk::Bool32,
        low_latency_boost: vk::Bool32,
        minimum_interval_us: u32,
    ) {
        let callee = self.functions().get::<SetLatencySleepModeLegacyNV>();
        unsafe { callee(self.handle(), low_latency_mode, low_latency_boost, minimum_interval_us) };
    }
    fn set_latency_sleep_mode_nv(
        &self,
        swapchain: vk::SwapchainKHR,
        sleep_mode_info: &vk::LatencySleepModeInfoNV,
    ) -> Result<()> {
        let callee = self.functions().get::<SetLatencySleepModeNV>();
        self.check(unsafe { callee(self.handle(), swapchain, sleep_mode_info) })?;
        Ok(())
    }
    fn set_local_dimming_amd(&self, swap_chain: vk::SwapchainKHR, local_dimming_enable: vk::Bool32) {
        let callee = self.functions().get::<SetLocalDimmingAMD>();
        unsafe { callee(self.handle(), swap_chain, local_dimming_enable) };
    }
    fn set_private_data(
        &self,
        object_type: vk::ObjectType,
        object_handle: u64,
        private_data_slot: vk::PrivateDataSlot,
        data: u64,
    ) -> Result<()> {
        let callee = self.functions().get::<SetPrivateData>();
        let translator = Translator::new(self.instance());
        self.check(unsafe {
            callee(
                self.handle(),
                object_type,
                translator.typed_handle(object_type, object_handle),
                private_data_slot,
                data,
            )
        })?;
        Ok(())
    }
    fn set_swapchain_present_timing_queue_size_ext(
        &self,
        swapchain: vk::SwapchainKHR,
        size: u32,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<SetSwapchainPresentTimingQueueSizeEXT>();
        self.check(unsafe { callee(self.handle(), swapchain, size) })
    }
    fn shutdown_latency_device_legacy_nv(&self) {
        let callee = self.functions().get::<ShutdownLatencyDeviceLegacyNV>();
        unsafe { callee(self.handle()) };
    }
    fn signal_semaphore(&self, signal_info: &vk::SemaphoreSignalInfo) -> Result<()> {
        let callee = self.functions().get::<SignalSemaphore>();
        self.check(unsafe { callee(self.handle(), signal_info) })?;
        Ok(())
    }
    fn transition_image_layout(&self, transitions: &[vk::HostImageLayoutTransitionInfo]) -> Result<()> {
        let callee = self.functions().get::<TransitionImageLayout>();
        self.check(unsafe { callee(self.handle(), transitions.len() as _, transitions.as_ptr()) })?;
        Ok(())
    }
    fn trim_command_pool(&self, command_pool: vk::CommandPool, flags: vk::CommandPoolTrimFlags) {
        let Some(callee) = self.functions().find::<TrimCommandPool>() else { return };
        unsafe { callee(self.handle(), command_pool, flags) };
    }
    fn uninitialize_performance_api_intel(&self) {
        let callee = self.functions().get::<UninitializePerformanceApiINTEL>();
        unsafe { callee(self.handle()) };
    }
    fn unmap_memory(&self, memory: vk::DeviceMemory) {
        let callee = self.functions().get::<UnmapMemory>();
        unsafe { callee(self.handle(), memory) };
    }
    fn unmap_memory2(&self, memory_unmap_info: &vk::MemoryUnmapInfo) -> Result<()> {
        let callee = self.functions().get::<UnmapMemory2>();
        self.check(unsafe { callee(self.handle(), memory_unmap_info) })?;
        Ok(())
    }
    fn unregister_custom_border_color_ext(&self, index: u32) {
        let callee = self.functions().get::<UnregisterCustomBorderColorEXT>();
        unsafe { callee(self.handle(), index) };
    }
    fn update_descriptor_set_with_template(
        &self,
        descriptor_set: vk::DescriptorSet,
        descriptor_update_template: vk::DescriptorUpdateTemplate,
        data: vk::Ptr<c_void>,
    ) {
        let callee = self.functions().get::<UpdateDescriptorSetWithTemplate>();
        unsafe { callee(self.handle(), descriptor_set, descriptor_update_template, data.as_ptr()) };
    }
    fn update_descriptor_sets(
        &self,
        descriptor_writes: &[vk::WriteDescriptorSet],
        descriptor_copies: &[vk::CopyDescriptorSet],
    ) {
        let callee = self.functions().get::<UpdateDescriptorSets>();
        unsafe {
            callee(
                self.handle(),
                descriptor_writes.len() as _,
                descriptor_writes.as_ptr(),
                descriptor_copies.len() as _,
                descriptor_copies.as_ptr(),
            )
        };
    }
    fn update_indirect_execution_set_pipeline_ext(
        &self,
        indirect_execution_set: vk::IndirectExecutionSetEXT,
        execution_set_writes: &[vk::WriteIndirectExecutionSetPipelineEXT],
    ) {
        let callee = self.functions().get::<UpdateIndirectExecutionSetPipelineEXT>();
        unsafe {
            callee(
                self.handle(),
                indirect_execution_set,
                execution_set_writes.len() as _,
                execution_set_writes.as_ptr(),
            )
        };
    }
    fn update_indirect_execution_set_shader_ext(
        &self,
        indirect_execution_set: vk::IndirectExecutionSetEXT,
        execution_set_writes: &[vk::WriteIndirectExecutionSetShaderEXT],
    ) {
        let callee = self.functions().get::<UpdateIndirectExecutionSetShaderEXT>();
        unsafe {
            callee(
                self.handle(),
                indirect_execution_set,
                execution_set_writes.len() as _,
                execution_set_writes.as_ptr(),
            )
        };
    }
    fn update_video_session_parameters_khr(
        &self,
        video_session_parameters: vk::VideoSessionParametersKHR,
        update_info: &vk::VideoSessionParametersUpdateInfoKHR,
    ) -> Result<()> {
        let callee = self.functions().get::<UpdateVideoSessionParametersKHR>();
        self.check(unsafe { callee(self.handle(), video_session_parameters, update_info) })?;
        Ok(())
    }
    fn wait_for_fences(&self, fences: &[vk::Fence], wait_all: vk::Bool32, timeout: u64) -> Result<vk::Result> {
        let callee = self.functions().get::<WaitForFences>();
        self.check(unsafe { callee(self.handle(), fences.len() as _, fences.as_ptr(), wait_all, timeout) })
    }
    fn wait_for_present2_khr(
        &self,
        swapchain: vk::SwapchainKHR,
        present_wait2_info: &vk::PresentWait2InfoKHR,
    ) -> Result<vk::Result> {
        let callee = self.functions().get::<WaitForPresent2KHR>();
        self.check(unsafe { callee(self.handle(), swapchain, present_wait2_info) })
    }
    fn wait_for_present_khr(&self, swapchain: vk::SwapchainKHR, present_id: u64, timeout: u64) -> Result<vk::Result> {
        let callee = self.functions().get::<WaitForPresentKHR>();
        self.check(unsafe { callee(self.handle(), swapchain, present_id, timeout) })
    }
    fn wait_semaphores(&self, wait_info: &vk::SemaphoreWaitInfo, timeout: u64) -> Result<vk::Result> {
        let callee = self.functions().get::<WaitSemaphores>();
        self.check(unsafe { callee(self.handle(), wait_info, timeout) })
    }
    fn write_acceleration_structures_properties_khr(
        &self,
        acceleration_structures: &[vk::AccelerationStructureKHR],
        query_type: vk::QueryType,
        data: &mut [u8],
        stride: usize,
    ) -> Result<()> {
        let callee = self.functions().get::<WriteAccelerationStructuresPropertiesKHR>();
        self.check(unsafe {
            callee(
                self.handle(),
                acceleration_structures.len() as _,
                acceleration_structures.as_ptr(),
                query_type,
                data.len() as _,
                data.as_mut_ptr().cast(),
                stride,
            )
        })?;
        Ok(())
    }
    fn write_micromaps_properties_ext(
        &self,
        micromaps: &[vk::MicromapEXT],
        query_type: vk::QueryType,
        data: &mut [u8],
        stride: usize,
    ) -> Result<()> {
        let callee = self.functions().get::<WriteMicromapsPropertiesEXT>();
        self.check(unsafe {
            callee(
                self.handle(),
                micromaps.len() as _,
                micromaps.as_ptr(),
                query_type,
                data.len() as _,
                data.as_mut_ptr().cast(),
                stride,
            )
        })?;
        Ok(())
    }
    fn write_resource_descriptors_ext(
        &self,
        resources: &[vk::ResourceDescriptorInfoEXT],
        descriptors: &[vk::HostAddressRangeEXT],
    ) -> Result<()> {
        let callee = self.functions().get::<WriteResourceDescriptorsEXT>();
        self.check(unsafe { callee(self.handle(), resources.len() as _, resources.as_ptr(), descriptors.as_ptr()) })?;
        Ok(())
    }
    fn write_sampler_descriptors_ext(
        &self,
        samplers: &[vk::SamplerCreateInfo],
        descriptors: &[vk::HostAddressRangeEXT],
    ) -> Result<()> {
        let callee = self.functions().get::<WriteSamplerDescriptorsEXT>();
        self.check(unsafe { callee(self.handle(), samplers.len() as _, samplers.as_ptr(), descriptors.as_ptr()) })?;
        Ok(())
    }
}
