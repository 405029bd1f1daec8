//! The commands that are called on a `VkPhysicalDevice`.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// The commands that are called on a `VkPhysicalDevice`.
pub trait PhysicalDeviceCommands: PhysicalDeviceBase {
    /// `vkAcquireDrmDisplayEXT`
    fn acquire_drm_display_ext(&self, drm_fd: i32, display: vk::DisplayKHR) -> Result<()> {
        Err(refuse("vkAcquireDrmDisplayEXT"))
    }
    /// `vkAcquireWinrtDisplayNV`
    fn acquire_winrt_display_nv(&self, display: vk::DisplayKHR) -> Result<()> {
        Err(refuse("vkAcquireWinrtDisplayNV"))
    }
    /// `vkAcquireXlibDisplayEXT`
    fn acquire_xlib_display_ext(&self, dpy: vk::PtrMut<c_void>, display: vk::DisplayKHR) -> Result<()> {
        Err(refuse("vkAcquireXlibDisplayEXT"))
    }
    /// `vkCreateDisplayModeKHR`
    fn create_display_mode_khr(
        &self,
        display: vk::DisplayKHR,
        create_info: &vk::DisplayModeCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DisplayModeKHR> {
        Err(refuse("vkCreateDisplayModeKHR"))
    }
    /// `vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM`
    fn enumerate_physical_device_queue_family_performance_counters_by_region_arm(
        &self,
        queue_family_index: u32,
        counters: &mut OutArray<vk::PerformanceCounterARM>,
        counter_descriptions: &mut OutArray<vk::PerformanceCounterDescriptionARM>,
    ) -> Result<()> {
        Err(refuse("vkEnumeratePhysicalDeviceQueueFamilyPerformanceCountersByRegionARM"))
    }
    /// `vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR`
    fn enumerate_physical_device_queue_family_performance_query_counters_khr(
        &self,
        queue_family_index: u32,
        counters: &mut OutArray<vk::PerformanceCounterKHR>,
        counter_descriptions: &mut OutArray<vk::PerformanceCounterDescriptionKHR>,
    ) -> Result<()> {
        Err(refuse("vkEnumeratePhysicalDeviceQueueFamilyPerformanceQueryCountersKHR"))
    }
    /// `vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM`
    fn enumerate_physical_device_shader_instrumentation_metrics_arm(
        &self,
        descriptions: &mut OutArray<vk::ShaderInstrumentationMetricDescriptionARM>,
    ) -> Result<()> {
        Err(refuse("vkEnumeratePhysicalDeviceShaderInstrumentationMetricsARM"))
    }
    /// `vkGetDisplayModeProperties2KHR`
    fn get_display_mode_properties2_khr(
        &self,
        display: vk::DisplayKHR,
        properties: &mut OutArray<vk::DisplayModeProperties2KHR>,
    ) -> Result<()> {
        Err(refuse("vkGetDisplayModeProperties2KHR"))
    }
    /// `vkGetDisplayModePropertiesKHR`
    fn get_display_mode_properties_khr(
        &self,
        display: vk::DisplayKHR,
        properties: &mut OutArray<vk::DisplayModePropertiesKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetDisplayModePropertiesKHR"))
    }
    /// `vkGetDisplayPlaneCapabilities2KHR`
    fn get_display_plane_capabilities2_khr(
        &self,
        display_plane_info: &vk::DisplayPlaneInfo2KHR,
        capabilities: &mut vk::DisplayPlaneCapabilities2KHR,
    ) -> Result<()> {
        Err(refuse("vkGetDisplayPlaneCapabilities2KHR"))
    }
    /// `vkGetDisplayPlaneCapabilitiesKHR`
    fn get_display_plane_capabilities_khr(
        &self,
        mode: vk::DisplayModeKHR,
        plane_index: u32,
    ) -> Result<vk::DisplayPlaneCapabilitiesKHR> {
        Err(refuse("vkGetDisplayPlaneCapabilitiesKHR"))
    }
    /// `vkGetDisplayPlaneSupportedDisplaysKHR`
    fn get_display_plane_supported_displays_khr(
        &self,
        plane_index: u32,
        displays: &mut OutArray<vk::DisplayKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetDisplayPlaneSupportedDisplaysKHR"))
    }
    /// `vkGetDrmDisplayEXT`
    fn get_drm_display_ext(&self, drm_fd: i32, connector_id: u32) -> Result<vk::DisplayKHR> {
        Err(refuse("vkGetDrmDisplayEXT"))
    }
    /// `vkGetPhysicalDeviceCalibrateableTimeDomainsKHR`
    fn get_physical_device_calibrateable_time_domains_khr(
        &self,
        time_domains: &mut OutArray<vk::TimeDomainKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceCalibrateableTimeDomainsKHR"))
    }
    /// `vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV`
    fn get_physical_device_cooperative_matrix_flexible_dimensions_properties_nv(
        &self,
        properties: &mut OutArray<vk::CooperativeMatrixFlexibleDimensionsPropertiesNV>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceCooperativeMatrixFlexibleDimensionsPropertiesNV"))
    }
    /// `vkGetPhysicalDeviceCooperativeMatrixProperties2EXT`
    fn get_physical_device_cooperative_matrix_properties2_ext(
        &self,
        cooperative_matrix_info: &vk::PhysicalDeviceCooperativeMatrixInfo2EXT,
        properties: &mut OutArray<vk::CooperativeMatrixProperties2EXT>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceCooperativeMatrixProperties2EXT"))
    }
    /// `vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR`
    fn get_physical_device_cooperative_matrix_properties_khr(
        &self,
        properties: &mut OutArray<vk::CooperativeMatrixPropertiesKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceCooperativeMatrixPropertiesKHR"))
    }
    /// `vkGetPhysicalDeviceCooperativeMatrixPropertiesNV`
    fn get_physical_device_cooperative_matrix_properties_nv(
        &self,
        properties: &mut OutArray<vk::CooperativeMatrixPropertiesNV>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceCooperativeMatrixPropertiesNV"))
    }
    /// `vkGetPhysicalDeviceCooperativeVectorPropertiesNV`
    fn get_physical_device_cooperative_vector_properties_nv(
        &self,
        properties: &mut OutArray<vk::CooperativeVectorPropertiesNV>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceCooperativeVectorPropertiesNV"))
    }
    /// `vkGetPhysicalDeviceDescriptorSizeEXT`
    fn get_physical_device_descriptor_size_ext(&self, descriptor_type: vk::DescriptorType) -> vk::DeviceSize {
        unsupported("vkGetPhysicalDeviceDescriptorSizeEXT")
    }
    /// `vkGetPhysicalDeviceDirectFBPresentationSupportEXT`
    fn get_physical_device_direct_fb_presentation_support_ext(
        &self,
        queue_family_index: u32,
        dfb: vk::PtrMut<c_void>,
    ) -> vk::Bool32 {
        unsupported("vkGetPhysicalDeviceDirectFBPresentationSupportEXT")
    }
    /// `vkGetPhysicalDeviceDisplayPlaneProperties2KHR`
    fn get_physical_device_display_plane_properties2_khr(
        &self,
        properties: &mut OutArray<vk::DisplayPlaneProperties2KHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceDisplayPlaneProperties2KHR"))
    }
    /// `vkGetPhysicalDeviceDisplayPlanePropertiesKHR`
    fn get_physical_device_display_plane_properties_khr(
        &self,
        properties: &mut OutArray<vk::DisplayPlanePropertiesKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceDisplayPlanePropertiesKHR"))
    }
    /// `vkGetPhysicalDeviceDisplayProperties2KHR`
    fn get_physical_device_display_properties2_khr(
        &self,
        properties: &mut OutArray<vk::DisplayProperties2KHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceDisplayProperties2KHR"))
    }
    /// `vkGetPhysicalDeviceDisplayPropertiesKHR`
    fn get_physical_device_display_properties_khr(
        &self,
        properties: &mut OutArray<vk::DisplayPropertiesKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceDisplayPropertiesKHR"))
    }
    /// `vkGetPhysicalDeviceExternalBufferProperties`
    fn get_physical_device_external_buffer_properties(
        &self,
        external_buffer_info: &vk::PhysicalDeviceExternalBufferInfo,
        external_buffer_properties: &mut vk::ExternalBufferProperties,
    ) {
        unsupported("vkGetPhysicalDeviceExternalBufferProperties")
    }
    /// `vkGetPhysicalDeviceExternalFenceProperties`: the runtime has a default.
    fn get_physical_device_external_fence_properties(
        &self,
        external_fence_info: &vk::PhysicalDeviceExternalFenceInfo,
        external_fence_properties: &mut vk::ExternalFenceProperties,
    ) {
        crate::sync::fence::get_physical_device_external_fence_properties(
            self,
            external_fence_info,
            external_fence_properties,
        )
    }
    /// `vkGetPhysicalDeviceExternalImageFormatPropertiesNV`
    fn get_physical_device_external_image_format_properties_nv(
        &self,
        format: vk::Format,
        ty: vk::ImageType,
        tiling: vk::ImageTiling,
        usage: vk::ImageUsageFlags,
        flags: vk::ImageCreateFlags,
        external_handle_type: vk::ExternalMemoryHandleTypeFlagsNV,
    ) -> Result<vk::ExternalImageFormatPropertiesNV> {
        Err(refuse("vkGetPhysicalDeviceExternalImageFormatPropertiesNV"))
    }
    /// `vkGetPhysicalDeviceExternalSemaphoreProperties`: the runtime has a default.
    fn get_physical_device_external_semaphore_properties(
        &self,
        external_semaphore_info: &vk::PhysicalDeviceExternalSemaphoreInfo,
        external_semaphore_properties: &mut vk::ExternalSemaphoreProperties,
    ) {
        crate::sync::semaphore::get_physical_device_external_semaphore_properties(
            self,
            external_semaphore_info,
            external_semaphore_properties,
        )
    }
    /// `vkGetPhysicalDeviceExternalTensorPropertiesARM`
    fn get_physical_device_external_tensor_properties_arm(
        &self,
        external_tensor_info: &vk::PhysicalDeviceExternalTensorInfoARM,
        external_tensor_properties: &mut vk::ExternalTensorPropertiesARM,
    ) {
        unsupported("vkGetPhysicalDeviceExternalTensorPropertiesARM")
    }
    /// `vkGetPhysicalDeviceFeatures`: the runtime has a default.
    fn get_physical_device_features(&self) -> vk::PhysicalDeviceFeatures {
        crate::older::physical_device::get_physical_device_features(self)
    }
    /// `vkGetPhysicalDeviceFeatures2`: the runtime has a default.
    fn get_physical_device_features2(&self, features: &mut vk::PhysicalDeviceFeatures2) {
        crate::capabilities::queries::get_physical_device_features2(self, features)
    }
    /// `vkGetPhysicalDeviceFormatProperties`: the runtime has a default.
    fn get_physical_device_format_properties(&self, format: vk::Format) -> vk::FormatProperties {
        crate::older::physical_device::get_physical_device_format_properties(self, format)
    }
    /// `vkGetPhysicalDeviceFormatProperties2`
    fn get_physical_device_format_properties2(
        &self,
        format: vk::Format,
        format_properties: &mut vk::FormatProperties2,
    ) {
        unsupported("vkGetPhysicalDeviceFormatProperties2")
    }
    /// `vkGetPhysicalDeviceFragmentShadingRatesKHR`
    fn get_physical_device_fragment_shading_rates_khr(
        &self,
        fragment_shading_rates: &mut OutArray<vk::PhysicalDeviceFragmentShadingRateKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceFragmentShadingRatesKHR"))
    }
    /// `vkGetPhysicalDeviceImageFormatProperties`: the runtime has a default.
    fn get_physical_device_image_format_properties(
        &self,
        format: vk::Format,
        ty: vk::ImageType,
        tiling: vk::ImageTiling,
        usage: vk::ImageUsageFlags,
        flags: vk::ImageCreateFlags,
    ) -> Result<vk::ImageFormatProperties> {
        crate::older::physical_device::get_physical_device_image_format_properties(
            self, format, ty, tiling, usage, flags,
        )
    }
    /// `vkGetPhysicalDeviceImageFormatProperties2`
    fn get_physical_device_image_format_properties2(
        &self,
        image_format_info: &vk::PhysicalDeviceImageFormatInfo2,
        image_format_properties: &mut vk::ImageFormatProperties2,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceImageFormatProperties2"))
    }
    /// `vkGetPhysicalDeviceMemoryProperties`: the runtime has a default.
    fn get_physical_device_memory_properties(&self) -> vk::PhysicalDeviceMemoryProperties {
        crate::older::physical_device::get_physical_device_memory_properties(self)
    }
    /// `vkGetPhysicalDeviceMemoryProperties2`
    fn get_physical_device_memory_properties2(&self, memory_properties: &mut vk::PhysicalDeviceMemoryProperties2) {
        unsupported("vkGetPhysicalDeviceMemoryProperties2")
    }
    /// `vkGetPhysicalDeviceMultisamplePropertiesEXT`
    fn get_physical_device_multisample_properties_ext(
        &self,
        samples: vk::SampleCountFlags,
        multisample_properties: &mut vk::MultisamplePropertiesEXT,
    ) {
        unsupported("vkGetPhysicalDeviceMultisamplePropertiesEXT")
    }
    /// `vkGetPhysicalDeviceOpticalFlowImageFormatsNV`
    fn get_physical_device_optical_flow_image_formats_nv(
        &self,
        optical_flow_image_format_info: &vk::OpticalFlowImageFormatInfoNV,
        image_format_properties: &mut OutArray<vk::OpticalFlowImageFormatPropertiesNV>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceOpticalFlowImageFormatsNV"))
    }
    /// `vkGetPhysicalDevicePresentRectanglesKHR`: the runtime has a default.
    fn get_physical_device_present_rectangles_khr(
        &self,
        surface: vk::SurfaceKHR,
        rects: &mut OutArray<vk::Rect2D>,
    ) -> Result<()> {
        crate::present::queries::get_physical_device_present_rectangles_khr(self, surface, rects)
    }
    /// `vkGetPhysicalDeviceProperties`: the runtime has a default.
    fn get_physical_device_properties(&self) -> vk::PhysicalDeviceProperties {
        crate::older::physical_device::get_physical_device_properties(self)
    }
    /// `vkGetPhysicalDeviceProperties2`: the runtime has a default.
    fn get_physical_device_properties2(&self, properties: &mut vk::PhysicalDeviceProperties2) {
        crate::capabilities::queries::get_physical_device_properties2(self, properties)
    }
    /// `vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM`
    fn get_physical_device_queue_family_data_graph_engine_operation_properties_arm(
        &self,
        queue_family_index: u32,
        queue_family_data_graph_properties: &vk::QueueFamilyDataGraphPropertiesARM,
        properties: &mut vk::BaseOutStructure,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceQueueFamilyDataGraphEngineOperationPropertiesARM"))
    }
    /// `vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM`
    fn get_physical_device_queue_family_data_graph_optical_flow_image_formats_arm(
        &self,
        queue_family_index: u32,
        queue_family_data_graph_properties: &vk::QueueFamilyDataGraphPropertiesARM,
        optical_flow_image_format_info: &vk::DataGraphOpticalFlowImageFormatInfoARM,
        image_format_properties: &mut OutArray<vk::DataGraphOpticalFlowImageFormatPropertiesARM>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceQueueFamilyDataGraphOpticalFlowImageFormatsARM"))
    }
    /// `vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM`
    fn get_physical_device_queue_family_data_graph_processing_engine_properties_arm(
        &self,
        queue_family_data_graph_processing_engine_info: &vk::PhysicalDeviceQueueFamilyDataGraphProcessingEngineInfoARM,
        queue_family_data_graph_processing_engine_properties: &mut vk::QueueFamilyDataGraphProcessingEnginePropertiesARM,
    ) {
        unsupported("vkGetPhysicalDeviceQueueFamilyDataGraphProcessingEnginePropertiesARM")
    }
    /// `vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM`
    fn get_physical_device_queue_family_data_graph_properties_arm(
        &self,
        queue_family_index: u32,
        queue_family_data_graph_properties: &mut OutArray<vk::QueueFamilyDataGraphPropertiesARM>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceQueueFamilyDataGraphPropertiesARM"))
    }
    /// `vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR`
    fn get_physical_device_queue_family_performance_query_passes_khr(
        &self,
        performance_query_create_info: &vk::QueryPoolPerformanceCreateInfoKHR,
    ) -> u32 {
        unsupported("vkGetPhysicalDeviceQueueFamilyPerformanceQueryPassesKHR")
    }
    /// `vkGetPhysicalDeviceQueueFamilyProperties`: the runtime has a default.
    fn get_physical_device_queue_family_properties(
        &self,
        queue_family_properties: &mut OutArray<vk::QueueFamilyProperties>,
    ) {
        crate::older::physical_device::get_physical_device_queue_family_properties(self, queue_family_properties)
    }
    /// `vkGetPhysicalDeviceQueueFamilyProperties2`: the runtime has a default.
    fn get_physical_device_queue_family_properties2(
        &self,
        queue_family_properties: &mut OutArray<vk::QueueFamilyProperties2>,
    ) {
        crate::capabilities::queries::get_physical_device_queue_family_properties2(self, queue_family_properties)
    }
    /// `vkGetPhysicalDeviceScreenPresentationSupportQNX`
    fn get_physical_device_screen_presentation_support_qnx(
        &self,
        queue_family_index: u32,
        window: vk::PtrMut<c_void>,
    ) -> vk::Bool32 {
        unsupported("vkGetPhysicalDeviceScreenPresentationSupportQNX")
    }
    /// `vkGetPhysicalDeviceSparseImageFormatProperties`: the runtime has a default.
    fn get_physical_device_sparse_image_format_properties(
        &self,
        format: vk::Format,
        ty: vk::ImageType,
        samples: vk::SampleCountFlags,
        usage: vk::ImageUsageFlags,
        tiling: vk::ImageTiling,
        properties: &mut OutArray<vk::SparseImageFormatProperties>,
    ) {
        crate::older::physical_device::get_physical_device_sparse_image_format_properties(
            self, format, ty, samples, usage, tiling, properties,
        )
    }
    /// `vkGetPhysicalDeviceSparseImageFormatProperties2`
    fn get_physical_device_sparse_image_format_properties2(
        &self,
        format_info: &vk::PhysicalDeviceSparseImageFormatInfo2,
        properties: &mut OutArray<vk::SparseImageFormatProperties2>,
    ) {
        unsupported("vkGetPhysicalDeviceSparseImageFormatProperties2")
    }
    /// `vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV`
    fn get_physical_device_supported_framebuffer_mixed_samples_combinations_nv(
        &self,
        combinations: &mut OutArray<vk::FramebufferMixedSamplesCombinationNV>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceSupportedFramebufferMixedSamplesCombinationsNV"))
    }
    /// `vkGetPhysicalDeviceSurfaceCapabilities2EXT`
    fn get_physical_device_surface_capabilities2_ext(
        &self,
        surface: vk::SurfaceKHR,
        surface_capabilities: &mut vk::SurfaceCapabilities2EXT,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceSurfaceCapabilities2EXT"))
    }
    /// `vkGetPhysicalDeviceSurfaceCapabilities2KHR`: the runtime has a default.
    fn get_physical_device_surface_capabilities2_khr(
        &self,
        surface_info: &vk::PhysicalDeviceSurfaceInfo2KHR,
        surface_capabilities: &mut vk::SurfaceCapabilities2KHR,
    ) -> Result<()> {
        crate::present::queries::get_physical_device_surface_capabilities2_khr(self, surface_info, surface_capabilities)
    }
    /// `vkGetPhysicalDeviceSurfaceCapabilitiesKHR`: the runtime has a default.
    fn get_physical_device_surface_capabilities_khr(
        &self,
        surface: vk::SurfaceKHR,
    ) -> Result<vk::SurfaceCapabilitiesKHR> {
        crate::present::queries::get_physical_device_surface_capabilities_khr(self, surface)
    }
    /// `vkGetPhysicalDeviceSurfaceFormats2KHR`: the runtime has a default.
    fn get_physical_device_surface_formats2_khr(
        &self,
        surface_info: &vk::PhysicalDeviceSurfaceInfo2KHR,
        surface_formats: &mut OutArray<vk::SurfaceFormat2KHR>,
    ) -> Result<()> {
        crate::present::queries::get_physical_device_surface_formats2_khr(self, surface_info, surface_formats)
    }
    /// `vkGetPhysicalDeviceSurfaceFormatsKHR`: the runtime has a default.
    fn get_physical_device_surface_formats_khr(
        &self,
        surface: vk::SurfaceKHR,
        surface_formats: &mut OutArray<vk::SurfaceFormatKHR>,
    ) -> Result<()> {
        crate::present::queries::get_physical_device_surface_formats_khr(self, surface, surface_formats)
    }
    /// `vkGetPhysicalDeviceSurfacePresentModes2EXT`
    fn get_physical_device_surface_present_modes2_ext(
        &self,
        surface_info: &vk::PhysicalDeviceSurfaceInfo2KHR,
        present_modes: &mut OutArray<vk::PresentModeKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceSurfacePresentModes2EXT"))
    }
    /// `vkGetPhysicalDeviceSurfacePresentModesKHR`: the runtime has a default.
    fn get_physical_device_surface_present_modes_khr(
        &self,
        surface: vk::SurfaceKHR,
        present_modes: &mut OutArray<vk::PresentModeKHR>,
    ) -> Result<()> {
        crate::present::queries::get_physical_device_surface_present_modes_khr(self, surface, present_modes)
    }
    /// `vkGetPhysicalDeviceSurfaceSupportKHR`: the runtime has a default.
    fn get_physical_device_surface_support_khr(
        &self,
        queue_family_index: u32,
        surface: vk::SurfaceKHR,
    ) -> Result<vk::Bool32> {
        crate::present::queries::get_physical_device_surface_support_khr(self, queue_family_index, surface)
    }
    /// `vkGetPhysicalDeviceToolProperties`
    fn get_physical_device_tool_properties(
        &self,
        tool_properties: &mut OutArray<vk::PhysicalDeviceToolProperties>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceToolProperties"))
    }
    /// `vkGetPhysicalDeviceUbmPresentationSupportSEC`
    fn get_physical_device_ubm_presentation_support_sec(
        &self,
        queue_family_index: u32,
        device: vk::PtrMut<c_void>,
    ) -> vk::Bool32 {
        unsupported("vkGetPhysicalDeviceUbmPresentationSupportSEC")
    }
    /// `vkGetPhysicalDeviceVideoCapabilitiesKHR`
    fn get_physical_device_video_capabilities_khr(
        &self,
        video_profile: &vk::VideoProfileInfoKHR,
        capabilities: &mut vk::VideoCapabilitiesKHR,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceVideoCapabilitiesKHR"))
    }
    /// `vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR`
    fn get_physical_device_video_encode_quality_level_properties_khr(
        &self,
        quality_level_info: &vk::PhysicalDeviceVideoEncodeQualityLevelInfoKHR,
        quality_level_properties: &mut vk::VideoEncodeQualityLevelPropertiesKHR,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceVideoEncodeQualityLevelPropertiesKHR"))
    }
    /// `vkGetPhysicalDeviceVideoFormatPropertiesKHR`
    fn get_physical_device_video_format_properties_khr(
        &self,
        video_format_info: &vk::PhysicalDeviceVideoFormatInfoKHR,
        video_format_properties: &mut OutArray<vk::VideoFormatPropertiesKHR>,
    ) -> Result<()> {
        Err(refuse("vkGetPhysicalDeviceVideoFormatPropertiesKHR"))
    }
    /// `vkGetPhysicalDeviceWaylandPresentationSupportKHR`: the runtime has a default.
    fn get_physical_device_wayland_presentation_support_khr(
        &self,
        queue_family_index: u32,
        display: vk::PtrMut<c_void>,
    ) -> vk::Bool32 {
        crate::present::queries::get_physical_device_wayland_presentation_support_khr(self, queue_family_index, display)
    }
    /// `vkGetPhysicalDeviceWin32PresentationSupportKHR`
    fn get_physical_device_win32_presentation_support_khr(&self, queue_family_index: u32) -> vk::Bool32 {
        unsupported("vkGetPhysicalDeviceWin32PresentationSupportKHR")
    }
    /// `vkGetPhysicalDeviceXcbPresentationSupportKHR`: the runtime has a default.
    fn get_physical_device_xcb_presentation_support_khr(
        &self,
        queue_family_index: u32,
        connection: vk::PtrMut<c_void>,
        visual_id: u32,
    ) -> vk::Bool32 {
        crate::present::queries::get_physical_device_xcb_presentation_support_khr(
            self,
            queue_family_index,
            connection,
            visual_id,
        )
    }
    /// `vkGetPhysicalDeviceXlibPresentationSupportKHR`: the runtime has a default.
    fn get_physical_device_xlib_presentation_support_khr(
        &self,
        queue_family_index: u32,
        dpy: vk::PtrMut<c_void>,
        visual_id: c_ulong,
    ) -> vk::Bool32 {
        crate::present::queries::get_physical_device_xlib_presentation_support_khr(
            self,
            queue_family_index,
            dpy,
            visual_id,
        )
    }
    /// `vkGetRandROutputDisplayEXT`
    fn get_rand_r_output_display_ext(&self, dpy: vk::PtrMut<c_void>, rr_output: c_ulong) -> Result<vk::DisplayKHR> {
        Err(refuse("vkGetRandROutputDisplayEXT"))
    }
    /// `vkGetWinrtDisplayNV`
    fn get_winrt_display_nv(&self, device_relative_id: u32) -> Result<vk::DisplayKHR> {
        Err(refuse("vkGetWinrtDisplayNV"))
    }
    /// `vkReleaseDisplayEXT`
    fn release_display_ext(&self, display: vk::DisplayKHR) -> Result<()> {
        Err(refuse("vkReleaseDisplayEXT"))
    }
}
