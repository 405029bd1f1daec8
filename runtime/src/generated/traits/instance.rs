//! The commands that are called on a `VkInstance`.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// The commands that are called on a `VkInstance`.
pub trait InstanceCommands {
    /// `vkCreateAndroidSurfaceKHR`
    fn create_android_surface_khr(
        &self,
        create_info: &vk::AndroidSurfaceCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateAndroidSurfaceKHR"))
    }
    /// `vkCreateDebugReportCallbackEXT`
    fn create_debug_report_callback_ext(
        &self,
        create_info: &vk::DebugReportCallbackCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DebugReportCallbackEXT> {
        Err(refuse("vkCreateDebugReportCallbackEXT"))
    }
    /// `vkCreateDebugUtilsMessengerEXT`
    fn create_debug_utils_messenger_ext(
        &self,
        create_info: &vk::DebugUtilsMessengerCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::DebugUtilsMessengerEXT> {
        Err(refuse("vkCreateDebugUtilsMessengerEXT"))
    }
    /// `vkCreateDirectFBSurfaceEXT`
    fn create_direct_fb_surface_ext(
        &self,
        create_info: &vk::DirectFBSurfaceCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateDirectFBSurfaceEXT"))
    }
    /// `vkCreateDisplayPlaneSurfaceKHR`
    fn create_display_plane_surface_khr(
        &self,
        create_info: &vk::DisplaySurfaceCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateDisplayPlaneSurfaceKHR"))
    }
    /// `vkCreateHeadlessSurfaceEXT`
    fn create_headless_surface_ext(
        &self,
        create_info: &vk::HeadlessSurfaceCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateHeadlessSurfaceEXT"))
    }
    /// `vkCreateIOSSurfaceMVK`
    fn create_ios_surface_mvk(
        &self,
        create_info: &vk::IOSSurfaceCreateInfoMVK,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateIOSSurfaceMVK"))
    }
    /// `vkCreateImagePipeSurfaceFUCHSIA`
    fn create_image_pipe_surface_fuchsia(
        &self,
        create_info: &vk::ImagePipeSurfaceCreateInfoFUCHSIA,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateImagePipeSurfaceFUCHSIA"))
    }
    /// `vkCreateMacOSSurfaceMVK`
    fn create_mac_os_surface_mvk(
        &self,
        create_info: &vk::MacOSSurfaceCreateInfoMVK,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateMacOSSurfaceMVK"))
    }
    /// `vkCreateMetalSurfaceEXT`
    fn create_metal_surface_ext(
        &self,
        create_info: &vk::MetalSurfaceCreateInfoEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateMetalSurfaceEXT"))
    }
    /// `vkCreateScreenSurfaceQNX`
    fn create_screen_surface_qnx(
        &self,
        create_info: &vk::ScreenSurfaceCreateInfoQNX,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateScreenSurfaceQNX"))
    }
    /// `vkCreateStreamDescriptorSurfaceGGP`
    fn create_stream_descriptor_surface_ggp(
        &self,
        create_info: &vk::StreamDescriptorSurfaceCreateInfoGGP,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateStreamDescriptorSurfaceGGP"))
    }
    /// `vkCreateSurfaceOHOS`
    fn create_surface_ohos(
        &self,
        create_info: &vk::SurfaceCreateInfoOHOS,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateSurfaceOHOS"))
    }
    /// `vkCreateUbmSurfaceSEC`
    fn create_ubm_surface_sec(
        &self,
        create_info: &vk::UbmSurfaceCreateInfoSEC,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateUbmSurfaceSEC"))
    }
    /// `vkCreateViSurfaceNN`
    fn create_vi_surface_nn(
        &self,
        create_info: &vk::ViSurfaceCreateInfoNN,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateViSurfaceNN"))
    }
    /// `vkCreateWaylandSurfaceKHR`
    fn create_wayland_surface_khr(
        &self,
        create_info: &vk::WaylandSurfaceCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateWaylandSurfaceKHR"))
    }
    /// `vkCreateWin32SurfaceKHR`
    fn create_win32_surface_khr(
        &self,
        create_info: &vk::Win32SurfaceCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateWin32SurfaceKHR"))
    }
    /// `vkCreateXcbSurfaceKHR`
    fn create_xcb_surface_khr(
        &self,
        create_info: &vk::XcbSurfaceCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateXcbSurfaceKHR"))
    }
    /// `vkCreateXlibSurfaceKHR`
    fn create_xlib_surface_khr(
        &self,
        create_info: &vk::XlibSurfaceCreateInfoKHR,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::SurfaceKHR> {
        Err(refuse("vkCreateXlibSurfaceKHR"))
    }
    /// `vkDebugReportMessageEXT`
    fn debug_report_message_ext(
        &self,
        flags: vk::DebugReportFlagsEXT,
        object_type: vk::DebugReportObjectTypeEXT,
        object: u64,
        location: usize,
        message_code: i32,
        layer_prefix: &CStr,
        message: &CStr,
    ) {
        unsupported("vkDebugReportMessageEXT")
    }
    /// `vkDestroyDebugReportCallbackEXT`
    fn destroy_debug_report_callback_ext(
        &self,
        callback: vk::DebugReportCallbackEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        unsupported("vkDestroyDebugReportCallbackEXT")
    }
    /// `vkDestroyDebugUtilsMessengerEXT`
    fn destroy_debug_utils_messenger_ext(
        &self,
        messenger: vk::DebugUtilsMessengerEXT,
        allocator: Option<&vk::AllocationCallbacks>,
    ) {
        unsupported("vkDestroyDebugUtilsMessengerEXT")
    }
    /// `vkDestroySurfaceKHR`
    fn destroy_surface_khr(&self, surface: vk::SurfaceKHR, allocator: Option<&vk::AllocationCallbacks>) {
        unsupported("vkDestroySurfaceKHR")
    }
    /// `vkEnumeratePhysicalDeviceGroups`
    fn enumerate_physical_device_groups(
        &self,
        physical_device_group_properties: &mut OutArray<vk::PhysicalDeviceGroupProperties>,
    ) -> Result<()> {
        Err(refuse("vkEnumeratePhysicalDeviceGroups"))
    }
    /// `vkEnumeratePhysicalDevices`
    fn enumerate_physical_devices(&self, physical_devices: &mut OutArray<vk::PhysicalDevice>) -> Result<()> {
        Err(refuse("vkEnumeratePhysicalDevices"))
    }
    /// `vkSubmitDebugUtilsMessageEXT`
    fn submit_debug_utils_message_ext(
        &self,
        message_severity: vk::DebugUtilsMessageSeverityFlagsEXT,
        message_types: vk::DebugUtilsMessageTypeFlagsEXT,
        callback_data: &vk::DebugUtilsMessengerCallbackDataEXT,
    ) {
        unsupported("vkSubmitDebugUtilsMessageEXT")
    }
}
