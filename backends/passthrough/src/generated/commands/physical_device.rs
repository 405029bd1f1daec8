//! The commands that are called on a `VkPhysicalDevice`.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

impl PhysicalDeviceCommands for PhysicalDevice {
    fn acquire_drm_display_ext(&self, drm_fd: i32, display: vk::DisplayKHR) -> Result<()> {
        let callee = self.functions().get::<AcquireDrmDisplayEXT>();
        self.check(unsafe { callee(self.handle(), drm_fd, display) })?;
        Ok(())
    }
    fn acquire_winrt_display_nv(&self, display: vk::DisplayKHR) -> Result<()> {
        let callee = self.functions().get::<AcquireWinrtDisplayNV>();
        self.check(unsafe { callee(self.handle(), display) })?;
        Ok(())
    }
    fn acquire_xlib_display_ext(&self, dpy: vk::PtrMut<c_void>, display: vk::DisplayKHR) -> Result<()> {
        let callee = self.functions().get::<AcquireXlibDisplayEXT>();
        self.check(unsafe { callee(self.handle(), dpy.as_ptr(), display) })?;
        Ok(())
    }
    fn create_display_mode_khr(
        &self,
        display: vk::DisplayKHR,
        create_info: &vk::DisplayModeCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DisplayModeKHR> {
        let callee = self.functions().get::<CreateDisplayModeKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe {
            callee(self.handle(), display, create_info, allocator.map_or(null(), from_ref), &raw mut output)
        })?;
        Ok(output)
    }
    fn enumerate_physical_device_queue_family_performance_counters_by_region_arm(
        &self,
        queue_family_index: u32,
        counters: &mut OutArray<vk::PerformanceCounterARM>,
        counter_descriptions: &mut OutArray<vk::PerformanceCounterDescriptionARM>,
    ) -> Result<()> {
        let callee = self.functions().get::<EnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM>();
        let mut p_counter_count = 0;
        p_counter_count = counters.room().map_or(p_counter_count, |room| room as _);
        p_counter_count = counter_descriptions.room().map_or(p_counter_count, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                queue_family_index,
                &raw mut p_counter_count,
                counters.spare(),
                counter_descriptions.spare(),
            )
        })?;
        counters.advance(p_counter_count as _, status == vk::Result::INCOMPLETE);
        counter_descriptions.advance(p_counter_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn enumerate_physical_device_queue_family_performance_query_counters_khr(
        &self,
        queue_family_index: u32,
        counters: &mut OutArray<vk::PerformanceCounterKHR>,
        counter_descriptions: &mut OutArray<vk::PerformanceCounterDescriptionKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<EnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR>();
        let mut p_counter_count = 0;
        p_counter_count = counters.room().map_or(p_counter_count, |room| room as _);
        p_counter_count = counter_descriptions.room().map_or(p_counter_count, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                queue_family_index,
                &raw mut p_counter_count,
                counters.spare(),
                counter_descriptions.spare(),
            )
        })?;
        counters.advance(p_counter_count as _, status == vk::Result::INCOMPLETE);
        counter_descriptions.advance(p_counter_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn enumerate_physical_device_shader_instrumentation_metrics_arm(
        &self,
        descriptions: &mut OutArray<vk::ShaderInstrumentationMetricDescriptionARM>,
    ) -> Result<()> {
        let callee = self.functions().get::<EnumeratePhysicalDeviceShaderInstrumentationMetricsARM>();
        let mut p_description_count = 0;
        p_description_count = descriptions.room().map_or(p_description_count, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), &raw mut p_description_count, descriptions.spare()) })?;
        descriptions.advance(p_description_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_display_mode_properties2_khr(
        &self,
        display: vk::DisplayKHR,
        properties: &mut OutArray<vk::DisplayModeProperties2KHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetDisplayModeProperties2KHR>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), display, &raw mut p_property_count, properties.spare()) })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_display_mode_properties_khr(
        &self,
        display: vk::DisplayKHR,
        properties: &mut OutArray<vk::DisplayModePropertiesKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetDisplayModePropertiesKHR>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), display, &raw mut p_property_count, properties.spare()) })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_display_plane_capabilities2_khr(
        &self,
        display_plane_info: &vk::DisplayPlaneInfo2KHR,
        capabilities: &mut vk::DisplayPlaneCapabilities2KHR,
    ) -> Result<()> {
        let callee = self.functions().get::<GetDisplayPlaneCapabilities2KHR>();
        self.check(unsafe { callee(self.handle(), display_plane_info, capabilities) })?;
        Ok(())
    }
    fn get_display_plane_capabilities_khr(
        &self,
        mode: vk::DisplayModeKHR,
        plane_index: u32,
    ) -> Result<vk::DisplayPlaneCapabilitiesKHR> {
        let callee = self.functions().get::<GetDisplayPlaneCapabilitiesKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), mode, plane_index, &raw mut output) })?;
        Ok(output)
    }
    fn get_display_plane_supported_displays_khr(
        &self,
        plane_index: u32,
        displays: &mut OutArray<vk::DisplayKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetDisplayPlaneSupportedDisplaysKHR>();
        let mut p_display_count = 0;
        p_display_count = displays.room().map_or(p_display_count, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), plane_index, &raw mut p_display_count, displays.spare()) })?;
        displays.advance(p_display_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_drm_display_ext(&self, drm_fd: i32, connector_id: u32) -> Result<vk::DisplayKHR> {
        let callee = self.functions().get::<GetDrmDisplayEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), drm_fd, connector_id, &raw mut output) })?;
        Ok(output)
    }
    fn get_physical_device_calibrateable_time_domains_khr(
        &self,
        time_domains: &mut OutArray<vk::TimeDomainKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceCalibrateableTimeDomainsKHR>();
        let mut p_time_domain_count = 0;
        p_time_domain_count = time_domains.room().map_or(p_time_domain_count, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), &raw mut p_time_domain_count, time_domains.spare()) })?;
        time_domains.advance(p_time_domain_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_cooperative_matrix_flexible_dimensions_properties_nv(
        &self,
        properties: &mut OutArray<vk::CooperativeMatrixFlexibleDimensionsPropertiesNV>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status = self.check(unsafe { callee(self.handle(), &raw mut p_property_count, properties.spare()) })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_cooperative_matrix_properties2_ext(
        &self,
        cooperative_matrix_info: &vk::PhysicalDeviceCooperativeMatrixInfo2EXT,
        properties: &mut OutArray<vk::CooperativeMatrixProperties2EXT>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceCooperativeMatrixProperties2EXT>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), cooperative_matrix_info, &raw mut p_property_count, properties.spare())
        })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_cooperative_matrix_properties_khr(
        &self,
        properties: &mut OutArray<vk::CooperativeMatrixPropertiesKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceCooperativeMatrixPropertiesKHR>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status = self.check(unsafe { callee(self.handle(), &raw mut p_property_count, properties.spare()) })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_cooperative_matrix_properties_nv(
        &self,
        properties: &mut OutArray<vk::CooperativeMatrixPropertiesNV>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceCooperativeMatrixPropertiesNV>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status = self.check(unsafe { callee(self.handle(), &raw mut p_property_count, properties.spare()) })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_cooperative_vector_properties_nv(
        &self,
        properties: &mut OutArray<vk::CooperativeVectorPropertiesNV>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceCooperativeVectorPropertiesNV>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status = self.check(unsafe { callee(self.handle(), &raw mut p_property_count, properties.spare()) })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_descriptor_size_ext(&self, descriptor_type: vk::DescriptorType) -> vk::DeviceSize {
        let callee = self.functions().get::<GetPhysicalDeviceDescriptorSizeEXT>();
        unsafe { callee(self.handle(), descriptor_type) }
    }
    fn get_physical_device_direct_fb_presentation_support_ext(
        &self,
        queue_family_index: u32,
        dfb: vk::PtrMut<c_void>,
    ) -> vk::Bool32 {
        let callee = self.functions().get::<GetPhysicalDeviceDirectFBPresentationSupportEXT>();
        unsafe { callee(self.handle(), queue_family_index, dfb.as_ptr()) }
    }
    fn get_physical_device_display_plane_properties2_khr(
        &self,
        properties: &mut OutArray<vk::DisplayPlaneProperties2KHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceDisplayPlaneProperties2KHR>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status = self.check(unsafe { callee(self.handle(), &raw mut p_property_count, properties.spare()) })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_display_plane_properties_khr(
        &self,
        properties: &mut OutArray<vk::DisplayPlanePropertiesKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceDisplayPlanePropertiesKHR>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status = self.check(unsafe { callee(self.handle(), &raw mut p_property_count, properties.spare()) })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_display_properties2_khr(
        &self,
        properties: &mut OutArray<vk::DisplayProperties2KHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceDisplayProperties2KHR>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status = self.check(unsafe { callee(self.handle(), &raw mut p_property_count, properties.spare()) })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_display_properties_khr(
        &self,
        properties: &mut OutArray<vk::DisplayPropertiesKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceDisplayPropertiesKHR>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        let status = self.check(unsafe { callee(self.handle(), &raw mut p_property_count, properties.spare()) })?;
        properties.advance(p_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_external_buffer_properties(
        &self,
        external_buffer_info: &vk::PhysicalDeviceExternalBufferInfo,
        external_buffer_properties: &mut vk::ExternalBufferProperties,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceExternalBufferProperties>();
        unsafe { callee(self.handle(), external_buffer_info, external_buffer_properties) };
    }
    fn get_physical_device_external_fence_properties(
        &self,
        external_fence_info: &vk::PhysicalDeviceExternalFenceInfo,
        external_fence_properties: &mut vk::ExternalFenceProperties,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceExternalFenceProperties>();
        unsafe { callee(self.handle(), external_fence_info, external_fence_properties) };
    }
    fn get_physical_device_external_image_format_properties_nv(
        &self,
        format: vk::Format,
        ty: vk::ImageType,
        tiling: vk::ImageTiling,
        usage: vk::ImageUsageFlags,
        flags: vk::ImageCreateFlags,
        external_handle_type: vk::ExternalMemoryHandleTypeFlagsNV,
    ) -> Result<vk::ExternalImageFormatPropertiesNV> {
        let callee = self.functions().get::<GetPhysicalDeviceExternalImageFormatPropertiesNV>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe {
            callee(self.handle(), format, ty, tiling, usage, flags, external_handle_type, &raw mut output)
        })?;
        Ok(output)
    }
    fn get_physical_device_external_semaphore_properties(
        &self,
        external_semaphore_info: &vk::PhysicalDeviceExternalSemaphoreInfo,
        external_semaphore_properties: &mut vk::ExternalSemaphoreProperties,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceExternalSemaphoreProperties>();
        unsafe { callee(self.handle(), external_semaphore_info, external_semaphore_properties) };
    }
    fn get_physical_device_external_tensor_properties_arm(
        &self,
        external_tensor_info: &vk::PhysicalDeviceExternalTensorInfoARM,
        external_tensor_properties: &mut vk::ExternalTensorPropertiesARM,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceExternalTensorPropertiesARM>();
        unsafe { callee(self.handle(), external_tensor_info, external_tensor_properties) };
    }
    fn get_physical_device_features(&self) -> vk::PhysicalDeviceFeatures {
        let callee = self.functions().get::<GetPhysicalDeviceFeatures>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), &raw mut output) };
        output
    }
    fn get_physical_device_features2(&self, features: &mut vk::PhysicalDeviceFeatures2) {
        let callee = self.functions().get::<GetPhysicalDeviceFeatures2>();
        unsafe { callee(self.handle(), features) };
    }
    fn get_physical_device_format_properties(&self, format: vk::Format) -> vk::FormatProperties {
        let callee = self.functions().get::<GetPhysicalDeviceFormatProperties>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), format, &raw mut output) };
        output
    }
    fn get_physical_device_format_properties2(
        &self,
        format: vk::Format,
        format_properties: &mut vk::FormatProperties2,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceFormatProperties2>();
        unsafe { callee(self.handle(), format, format_properties) };
    }
    fn get_physical_device_fragment_shading_rates_khr(
        &self,
        fragment_shading_rates: &mut OutArray<vk::PhysicalDeviceFragmentShadingRateKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceFragmentShadingRatesKHR>();
        let mut p_fragment_shading_rate_count = 0;
        p_fragment_shading_rate_count =
            fragment_shading_rates.room().map_or(p_fragment_shading_rate_count, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), &raw mut p_fragment_shading_rate_count, fragment_shading_rates.spare())
        })?;
        fragment_shading_rates.advance(p_fragment_shading_rate_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_image_format_properties(
        &self,
        format: vk::Format,
        ty: vk::ImageType,
        tiling: vk::ImageTiling,
        usage: vk::ImageUsageFlags,
        flags: vk::ImageCreateFlags,
    ) -> Result<vk::ImageFormatProperties> {
        let callee = self.functions().get::<GetPhysicalDeviceImageFormatProperties>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), format, ty, tiling, usage, flags, &raw mut output) })?;
        Ok(output)
    }
    fn get_physical_device_image_format_properties2(
        &self,
        image_format_info: &vk::PhysicalDeviceImageFormatInfo2,
        image_format_properties: &mut vk::ImageFormatProperties2,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceImageFormatProperties2>();
        self.check(unsafe { callee(self.handle(), image_format_info, image_format_properties) })?;
        Ok(())
    }
    fn get_physical_device_memory_properties(&self) -> vk::PhysicalDeviceMemoryProperties {
        let callee = self.functions().get::<GetPhysicalDeviceMemoryProperties>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), &raw mut output) };
        output
    }
    fn get_physical_device_memory_properties2(&self, memory_properties: &mut vk::PhysicalDeviceMemoryProperties2) {
        let callee = self.functions().get::<GetPhysicalDeviceMemoryProperties2>();
        unsafe { callee(self.handle(), memory_properties) };
    }
    fn get_physical_device_multisample_properties_ext(
        &self,
        samples: vk::SampleCountFlags,
        multisample_properties: &mut vk::MultisamplePropertiesEXT,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceMultisamplePropertiesEXT>();
        unsafe { callee(self.handle(), samples, multisample_properties) };
    }
    fn get_physical_device_optical_flow_image_formats_nv(
        &self,
        optical_flow_image_format_info: &vk::OpticalFlowImageFormatInfoNV,
        image_format_properties: &mut OutArray<vk::OpticalFlowImageFormatPropertiesNV>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceOpticalFlowImageFormatsNV>();
        let mut p_format_count = 0;
        p_format_count = image_format_properties.room().map_or(p_format_count, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                optical_flow_image_format_info,
                &raw mut p_format_count,
                image_format_properties.spare(),
            )
        })?;
        image_format_properties.advance(p_format_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_present_rectangles_khr(
        &self,
        surface: vk::SurfaceKHR,
        rects: &mut OutArray<vk::Rect2D>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDevicePresentRectanglesKHR>();
        let translator = Translator::new(self.instance());
        let mut p_rect_count = 0;
        p_rect_count = rects.room().map_or(p_rect_count, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), translator.value(&surface), &raw mut p_rect_count, rects.spare())
        })?;
        rects.advance(p_rect_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_properties(&self) -> vk::PhysicalDeviceProperties {
        let callee = self.functions().get::<GetPhysicalDeviceProperties>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), &raw mut output) };
        output
    }
    fn get_physical_device_properties2(&self, properties: &mut vk::PhysicalDeviceProperties2) {
        crate::amend::get_physical_device_properties2(self, properties)
    }
    fn get_physical_device_queue_family_data_graph_engine_operation_properties_arm(
        &self,
        queue_family_index: u32,
        queue_family_data_graph_properties: &vk::QueueFamilyDataGraphPropertiesARM,
        properties: &mut vk::BaseOutStructure,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM>();
        self.check(unsafe {
            callee(self.handle(), queue_family_index, queue_family_data_graph_properties, properties)
        })?;
        Ok(())
    }
    fn get_physical_device_queue_family_data_graph_optical_flow_image_formats_arm(
        &self,
        queue_family_index: u32,
        queue_family_data_graph_properties: &vk::QueueFamilyDataGraphPropertiesARM,
        optical_flow_image_format_info: &vk::DataGraphOpticalFlowImageFormatInfoARM,
        image_format_properties: &mut OutArray<vk::DataGraphOpticalFlowImageFormatPropertiesARM>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM>();
        let mut p_format_count = 0;
        p_format_count = image_format_properties.room().map_or(p_format_count, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                queue_family_index,
                queue_family_data_graph_properties,
                optical_flow_image_format_info,
                &raw mut p_format_count,
                image_format_properties.spare(),
            )
        })?;
        image_format_properties.advance(p_format_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_queue_family_data_graph_processing_engine_properties_arm(
        &self,
        queue_family_data_graph_processing_engine_info: &vk::PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM,
        queue_family_data_graph_processing_engine_properties: &mut vk::QueueFamilyDataGraphProcessingEnginePropertiesARM,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM>();
        unsafe {
            callee(
                self.handle(),
                queue_family_data_graph_processing_engine_info,
                queue_family_data_graph_processing_engine_properties,
            )
        };
    }
    fn get_physical_device_queue_family_data_graph_properties_arm(
        &self,
        queue_family_index: u32,
        queue_family_data_graph_properties: &mut OutArray<vk::QueueFamilyDataGraphPropertiesARM>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceQueueFamilyDataGraphPropertiesARM>();
        let mut p_queue_family_data_graph_property_count = 0;
        p_queue_family_data_graph_property_count = queue_family_data_graph_properties
            .room()
            .map_or(p_queue_family_data_graph_property_count, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                queue_family_index,
                &raw mut p_queue_family_data_graph_property_count,
                queue_family_data_graph_properties.spare(),
            )
        })?;
        queue_family_data_graph_properties
            .advance(p_queue_family_data_graph_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_queue_family_performance_query_passes_khr(
        &self,
        performance_query_create_info: &vk::QueryPoolPerformanceCreateInfoKHR,
    ) -> u32 {
        let callee = self.functions().get::<GetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR>();
        let mut output = unsafe { std::mem::zeroed() };
        unsafe { callee(self.handle(), performance_query_create_info, &raw mut output) };
        output
    }
    fn get_physical_device_queue_family_properties(
        &self,
        queue_family_properties: &mut OutArray<vk::QueueFamilyProperties>,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceQueueFamilyProperties>();
        let mut p_queue_family_property_count = 0;
        p_queue_family_property_count =
            queue_family_properties.room().map_or(p_queue_family_property_count, |room| room as _);
        unsafe { callee(self.handle(), &raw mut p_queue_family_property_count, queue_family_properties.spare()) };
        queue_family_properties.advance(p_queue_family_property_count as _, false);
    }
    fn get_physical_device_queue_family_properties2(
        &self,
        queue_family_properties: &mut OutArray<vk::QueueFamilyProperties2>,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceQueueFamilyProperties2>();
        let mut p_queue_family_property_count = 0;
        p_queue_family_property_count =
            queue_family_properties.room().map_or(p_queue_family_property_count, |room| room as _);
        unsafe { callee(self.handle(), &raw mut p_queue_family_property_count, queue_family_properties.spare()) };
        queue_family_properties.advance(p_queue_family_property_count as _, false);
    }
    fn get_physical_device_screen_presentation_support_qnx(
        &self,
        queue_family_index: u32,
        window: vk::PtrMut<c_void>,
    ) -> vk::Bool32 {
        let callee = self.functions().get::<GetPhysicalDeviceScreenPresentationSupportQNX>();
        unsafe { callee(self.handle(), queue_family_index, window.as_ptr()) }
    }
    fn get_physical_device_sparse_image_format_properties(
        &self,
        format: vk::Format,
        ty: vk::ImageType,
        samples: vk::SampleCountFlags,
        usage: vk::ImageUsageFlags,
        tiling: vk::ImageTiling,
        properties: &mut OutArray<vk::SparseImageFormatProperties>,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceSparseImageFormatProperties>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        unsafe {
            callee(self.handle(), format, ty, samples, usage, tiling, &raw mut p_property_count, properties.spare())
        };
        properties.advance(p_property_count as _, false);
    }
    fn get_physical_device_sparse_image_format_properties2(
        &self,
        format_info: &vk::PhysicalDeviceSparseImageFormatInfo2,
        properties: &mut OutArray<vk::SparseImageFormatProperties2>,
    ) {
        let callee = self.functions().get::<GetPhysicalDeviceSparseImageFormatProperties2>();
        let mut p_property_count = 0;
        p_property_count = properties.room().map_or(p_property_count, |room| room as _);
        unsafe { callee(self.handle(), format_info, &raw mut p_property_count, properties.spare()) };
        properties.advance(p_property_count as _, false);
    }
    fn get_physical_device_supported_framebuffer_mixed_samples_combinations_nv(
        &self,
        combinations: &mut OutArray<vk::FramebufferMixedSamplesCombinationNV>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV>();
        let mut p_combination_count = 0;
        p_combination_count = combinations.room().map_or(p_combination_count, |room| room as _);
        let status =
            self.check(unsafe { callee(self.handle(), &raw mut p_combination_count, combinations.spare()) })?;
        combinations.advance(p_combination_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_surface_capabilities2_ext(
        &self,
        surface: vk::SurfaceKHR,
        surface_capabilities: &mut vk::SurfaceCapabilities2EXT,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceSurfaceCapabilities2EXT>();
        let translator = Translator::new(self.instance());
        self.check(unsafe { callee(self.handle(), translator.value(&surface), surface_capabilities) })?;
        Ok(())
    }
    fn get_physical_device_surface_capabilities2_khr(
        &self,
        surface_info: &vk::PhysicalDeviceSurfaceInfo2KHR,
        surface_capabilities: &mut vk::SurfaceCapabilities2KHR,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceSurfaceCapabilities2KHR>();
        let translator = Translator::new(self.instance());
        self.check(unsafe { callee(self.handle(), translator.array(surface_info, 1), surface_capabilities) })?;
        Ok(())
    }
    fn get_physical_device_surface_capabilities_khr(
        &self,
        surface: vk::SurfaceKHR,
    ) -> Result<vk::SurfaceCapabilitiesKHR> {
        let callee = self.functions().get::<GetPhysicalDeviceSurfaceCapabilitiesKHR>();
        let translator = Translator::new(self.instance());
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), translator.value(&surface), &raw mut output) })?;
        Ok(output)
    }
    fn get_physical_device_surface_formats2_khr(
        &self,
        surface_info: &vk::PhysicalDeviceSurfaceInfo2KHR,
        surface_formats: &mut OutArray<vk::SurfaceFormat2KHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceSurfaceFormats2KHR>();
        let translator = Translator::new(self.instance());
        let mut p_surface_format_count = 0;
        p_surface_format_count = surface_formats.room().map_or(p_surface_format_count, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                translator.array(surface_info, 1),
                &raw mut p_surface_format_count,
                surface_formats.spare(),
            )
        })?;
        surface_formats.advance(p_surface_format_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_surface_formats_khr(
        &self,
        surface: vk::SurfaceKHR,
        surface_formats: &mut OutArray<vk::SurfaceFormatKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceSurfaceFormatsKHR>();
        let translator = Translator::new(self.instance());
        let mut p_surface_format_count = 0;
        p_surface_format_count = surface_formats.room().map_or(p_surface_format_count, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), translator.value(&surface), &raw mut p_surface_format_count, surface_formats.spare())
        })?;
        surface_formats.advance(p_surface_format_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_surface_present_modes2_ext(
        &self,
        surface_info: &vk::PhysicalDeviceSurfaceInfo2KHR,
        present_modes: &mut OutArray<vk::PresentModeKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceSurfacePresentModes2EXT>();
        let translator = Translator::new(self.instance());
        let mut p_present_mode_count = 0;
        p_present_mode_count = present_modes.room().map_or(p_present_mode_count, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                translator.array(surface_info, 1),
                &raw mut p_present_mode_count,
                present_modes.spare(),
            )
        })?;
        present_modes.advance(p_present_mode_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_surface_present_modes_khr(
        &self,
        surface: vk::SurfaceKHR,
        present_modes: &mut OutArray<vk::PresentModeKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceSurfacePresentModesKHR>();
        let translator = Translator::new(self.instance());
        let mut p_present_mode_count = 0;
        p_present_mode_count = present_modes.room().map_or(p_present_mode_count, |room| room as _);
        let status = self.check(unsafe {
            callee(self.handle(), translator.value(&surface), &raw mut p_present_mode_count, present_modes.spare())
        })?;
        present_modes.advance(p_present_mode_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_surface_support_khr(
        &self,
        queue_family_index: u32,
        surface: vk::SurfaceKHR,
    ) -> Result<vk::Bool32> {
        crate::amend::get_physical_device_surface_support_khr(self, queue_family_index, surface)
    }
    fn get_physical_device_tool_properties(
        &self,
        tool_properties: &mut OutArray<vk::PhysicalDeviceToolProperties>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceToolProperties>();
        let mut p_tool_count = 0;
        p_tool_count = tool_properties.room().map_or(p_tool_count, |room| room as _);
        let status = self.check(unsafe { callee(self.handle(), &raw mut p_tool_count, tool_properties.spare()) })?;
        tool_properties.advance(p_tool_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_ubm_presentation_support_sec(
        &self,
        queue_family_index: u32,
        device: vk::PtrMut<c_void>,
    ) -> vk::Bool32 {
        let callee = self.functions().get::<GetPhysicalDeviceUbmPresentationSupportSEC>();
        unsafe { callee(self.handle(), queue_family_index, device.as_ptr()) }
    }
    fn get_physical_device_video_capabilities_khr(
        &self,
        video_profile: &vk::VideoProfileInfoKHR,
        capabilities: &mut vk::VideoCapabilitiesKHR,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceVideoCapabilitiesKHR>();
        self.check(unsafe { callee(self.handle(), video_profile, capabilities) })?;
        Ok(())
    }
    fn get_physical_device_video_encode_quality_level_properties_khr(
        &self,
        quality_level_info: &vk::PhysicalDeviceVideoEncodeQualityLevelInfoKHR,
        quality_level_properties: &mut vk::VideoEncodeQualityLevelPropertiesKHR,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR>();
        self.check(unsafe { callee(self.handle(), quality_level_info, quality_level_properties) })?;
        Ok(())
    }
    fn get_physical_device_video_format_properties_khr(
        &self,
        video_format_info: &vk::PhysicalDeviceVideoFormatInfoKHR,
        video_format_properties: &mut OutArray<vk::VideoFormatPropertiesKHR>,
    ) -> Result<()> {
        let callee = self.functions().get::<GetPhysicalDeviceVideoFormatPropertiesKHR>();
        let mut p_video_format_property_count = 0;
        p_video_format_property_count =
            video_format_properties.room().map_or(p_video_format_property_count, |room| room as _);
        let status = self.check(unsafe {
            callee(
                self.handle(),
                video_format_info,
                &raw mut p_video_format_property_count,
                video_format_properties.spare(),
            )
        })?;
        video_format_properties.advance(p_video_format_property_count as _, status == vk::Result::INCOMPLETE);
        Ok(())
    }
    fn get_physical_device_wayland_presentation_support_khr(
        &self,
        queue_family_index: u32,
        display: vk::PtrMut<c_void>,
    ) -> vk::Bool32 {
        let callee = self.functions().get::<GetPhysicalDeviceWaylandPresentationSupportKHR>();
        unsafe { callee(self.handle(), queue_family_index, display.as_ptr()) }
    }
    fn get_physical_device_win32_presentation_support_khr(&self, queue_family_index: u32) -> vk::Bool32 {
        let callee = self.functions().get::<GetPhysicalDeviceWin32PresentationSupportKHR>();
        unsafe { callee(self.handle(), queue_family_index) }
    }
    fn get_physical_device_xcb_presentation_support_khr(
        &self,
        queue_family_index: u32,
        connection: vk::PtrMut<c_void>,
        visual_id: u32,
    ) -> vk::Bool32 {
        let callee = self.functions().get::<GetPhysicalDeviceXcbPresentationSupportKHR>();
        unsafe { callee(self.handle(), queue_family_index, connection.as_ptr(), visual_id) }
    }
    fn get_physical_device_xlib_presentation_support_khr(
        &self,
        queue_family_index: u32,
        dpy: vk::PtrMut<c_void>,
        visual_id: c_ulong,
    ) -> vk::Bool32 {
        let callee = self.functions().get::<GetPhysicalDeviceXlibPresentationSupportKHR>();
        unsafe { callee(self.handle(), queue_family_index, dpy.as_ptr(), visual_id) }
    }
    fn get_rand_r_output_display_ext(&self, dpy: vk::PtrMut<c_void>, rr_output: c_ulong) -> Result<vk::DisplayKHR> {
        let callee = self.functions().get::<GetRandROutputDisplayEXT>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), dpy.as_ptr(), rr_output, &raw mut output) })?;
        Ok(output)
    }
    fn get_winrt_display_nv(&self, device_relative_id: u32) -> Result<vk::DisplayKHR> {
        let callee = self.functions().get::<GetWinrtDisplayNV>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), device_relative_id, &raw mut output) })?;
        Ok(output)
    }
    fn release_display_ext(&self, display: vk::DisplayKHR) -> Result<()> {
        let callee = self.functions().get::<ReleaseDisplayEXT>();
        self.check(unsafe { callee(self.handle(), display) })?;
        Ok(())
    }
}
