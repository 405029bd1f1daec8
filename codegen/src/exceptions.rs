//! All that the generator knows and the registry does not state, each with its reason.

/// Who answers a command. Any command not listed goes to the backend, and is unsupported by default.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Route {
    Backend,
    /// The backend, whose method defaults to the function of the same name in this runtime module.
    Shared(&'static str),
    /// The backend, whose method does nothing by default.
    Hint,
    /// The runtime's object, by a method of the same name. The backend has no such method.
    Runtime,
    /// The runtime's object, which keeps its books and calls the backend. See `wrapped_default`.
    Wrapped,
    /// A hand-written entry point in `by_hand`.
    ByHand,
    /// An entry point of the crate that picks the backends.
    Driver,
}

#[rustfmt::skip]
const ROUTES: &[(Route, &[&str])] = &[
    // They run before there is an instance to say which backends and settings apply.
    (Route::Driver, &["vkCreateInstance", "vkGetInstanceProcAddr", "vkEnumerateInstanceExtensionProperties"]),
    // They free the object that they are called on, or are no part of any backend's work.
    (Route::ByHand, &["vkDestroyInstance", "vkDestroyDevice", "vkGetDeviceProcAddr"]),
    // They make, list or free dispatchable handles, which are the runtime's.
    (Route::Runtime, &[
        "vkCreateDevice", "vkGetDeviceQueue", "vkGetDeviceQueue2", "vkDeviceWaitIdle",
        "vkAllocateCommandBuffers", "vkFreeCommandBuffers",
        "vkEnumerateDeviceExtensionProperties", "vkEnumerateDeviceLayerProperties",
    ]),
    // The runtime tracks which command buffers a pool holds, and which of them have failed.
    (Route::Wrapped, &[
        "vkCreateCommandPool", "vkDestroyCommandPool", "vkResetCommandPool",
        "vkBeginCommandBuffer", "vkEndCommandBuffer", "vkResetCommandBuffer",
    ]),
    // The specification lets an implementation ignore them.
    (Route::Hint, &[
        "vkTrimCommandPool", "vkSetDebugUtilsObjectTagEXT",
        "vkQueueBeginDebugUtilsLabelEXT", "vkQueueEndDebugUtilsLabelEXT", "vkQueueInsertDebugUtilsLabelEXT",
        "vkCmdBeginDebugUtilsLabelEXT", "vkCmdEndDebugUtilsLabelEXT", "vkCmdInsertDebugUtilsLabelEXT",
    ]),
    // Answered from what the backend declares once.
    (Route::Shared("capabilities::queries"), &[
        "vkGetPhysicalDeviceFeatures2", "vkGetPhysicalDeviceProperties2", "vkGetPhysicalDeviceQueueFamilyProperties2",
    ]),
    // Old commands in terms of their newer forms.
    (Route::Shared("older::physical_device"), &[
        "vkGetPhysicalDeviceFeatures", "vkGetPhysicalDeviceProperties", "vkGetPhysicalDeviceQueueFamilyProperties",
        "vkGetPhysicalDeviceMemoryProperties", "vkGetPhysicalDeviceFormatProperties",
        "vkGetPhysicalDeviceImageFormatProperties", "vkGetPhysicalDeviceSparseImageFormatProperties",
    ]),
    (Route::Shared("older::device"), &[
        "vkBindBufferMemory", "vkBindImageMemory", "vkGetBufferMemoryRequirements", "vkGetImageMemoryRequirements",
        "vkGetImageSparseMemoryRequirements", "vkGetImageSubresourceLayout", "vkMapMemory", "vkUnmapMemory",
    ]),
    (Route::Shared("older::submit"), &["vkQueueSubmit"]),
    (Route::Shared("older::commands"), &[
        "vkCmdCopyBuffer", "vkCmdCopyImage", "vkCmdBlitImage", "vkCmdResolveImage", "vkCmdCopyBufferToImage",
        "vkCmdCopyImageToBuffer", "vkCmdDispatch", "vkCmdBindIndexBuffer", "vkCmdBindVertexBuffers",
    ]),
    (Route::Shared("older::barriers"), &[
        "vkCmdPipelineBarrier", "vkCmdSetEvent", "vkCmdResetEvent", "vkCmdWaitEvents", "vkCmdWriteTimestamp",
    ]),
    // Objects that are the same for every backend that executes work itself.
    (Route::Shared("descriptor_template"), &[
        "vkCreateDescriptorUpdateTemplate", "vkUpdateDescriptorSetWithTemplate", "vkCmdPushDescriptorSetWithTemplate",
    ]),
    (Route::Shared("render_pass"), &[
        "vkCreateRenderPass", "vkCreateRenderPass2", "vkCreateFramebuffer", "vkGetRenderAreaGranularity",
        "vkGetRenderingAreaGranularity", "vkCmdBeginRenderPass", "vkCmdBeginRenderPass2", "vkCmdNextSubpass",
        "vkCmdNextSubpass2", "vkCmdEndRenderPass", "vkCmdEndRenderPass2",
    ]),
    (Route::Shared("present::queries"), &[
        "vkGetPhysicalDeviceSurfaceSupportKHR", "vkGetPhysicalDeviceWaylandPresentationSupportKHR",
        "vkGetPhysicalDeviceXcbPresentationSupportKHR", "vkGetPhysicalDeviceXlibPresentationSupportKHR",
        "vkGetPhysicalDeviceSurfaceCapabilitiesKHR", "vkGetPhysicalDeviceSurfaceCapabilities2KHR",
        "vkGetPhysicalDeviceSurfaceFormatsKHR", "vkGetPhysicalDeviceSurfaceFormats2KHR",
        "vkGetPhysicalDeviceSurfacePresentModesKHR", "vkGetPhysicalDevicePresentRectanglesKHR",
        "vkGetDeviceGroupPresentCapabilitiesKHR", "vkGetDeviceGroupSurfacePresentModesKHR",
    ]),
    (Route::Shared("present::swapchain"), &[
        "vkCreateSwapchainKHR", "vkDestroySwapchainKHR", "vkGetSwapchainImagesKHR", "vkAcquireNextImageKHR",
        "vkAcquireNextImage2KHR", "vkWaitForPresentKHR",
    ]),
    (Route::Shared("annotations"), &[
        "vkCreatePrivateDataSlot", "vkSetPrivateData", "vkGetPrivateData", "vkSetDebugUtilsObjectNameEXT",
    ]),
    (Route::Shared("sync::fence"), &[
        "vkCreateFence", "vkResetFences", "vkGetFenceStatus", "vkWaitForFences", "vkGetFenceFdKHR",
        "vkImportFenceFdKHR", "vkGetPhysicalDeviceExternalFenceProperties",
    ]),
    (Route::Shared("sync::semaphore"), &[
        "vkCreateSemaphore", "vkGetSemaphoreCounterValue", "vkWaitSemaphores", "vkSignalSemaphore",
        "vkGetSemaphoreFdKHR", "vkImportSemaphoreFdKHR", "vkGetPhysicalDeviceExternalSemaphoreProperties",
    ]),
    (Route::Shared("sync::event"), &["vkCreateEvent", "vkGetEventStatus", "vkSetEvent", "vkResetEvent"]),
];

pub fn route(command: &str) -> Route {
    ROUTES.iter().find(|(_, commands)| commands.contains(&command)).map_or(Route::Backend, |(route, _)| *route)
}

/// What the backend's method of a wrapped command does by default.
pub fn wrapped_default(command: &str) -> Route {
    match command {
        // A pool needs nothing of a backend whose command buffers own their memory.
        "vkCreateCommandPool" => Route::Shared("command_pool"),
        "vkResetCommandPool" => Route::Hint,
        _ => Route::Backend,
    }
}

/// Whether a driver may ignore the command, as one that lacks its extension must.
pub fn is_hint(command: &str) -> bool {
    route(command) == Route::Hint || command == "vkSetDebugUtilsObjectNameEXT"
}

/// Commands whose native answer the passthrough adds to, by the function of the same name in its `amend`.
pub const PASSTHROUGH_AMENDS: &[&str] = &["vkGetPhysicalDeviceProperties2", "vkGetPhysicalDeviceSurfaceSupportKHR"];

/// The handles that the runtime makes for every backend.
pub fn is_runtime_handle(name: &str) -> bool {
    ["VkInstance", "VkPhysicalDevice", "VkDevice", "VkQueue", "VkCommandBuffer", "VkSurfaceKHR"].contains(&name)
}

/// Whether a number is a handle, of the type that stands before it. Older releases have no attribute for that.
pub fn is_typed_handle(all: &[tachylite_registry::Declaration], index: usize) -> bool {
    let is_type = |name: &str| ["VkObjectType", "VkDebugReportObjectTypeEXT"].contains(&name);
    index > 0 && all[index].type_name == "uint64_t" && is_type(&all[index - 1].type_name)
}

/// Types from C's and the platforms' headers, which the registry names and does not define. One
/// that is not here may only be used behind a pointer.
pub fn external_type(name: &str) -> Option<&'static str> {
    Some(match name {
        "void" => "c_void",
        "char" => "c_char",
        "int" => "c_int",
        "float" => "f32",
        "double" => "f64",
        "size_t" => "usize",
        "int8_t" => "i8",
        "int16_t" => "i16",
        "int32_t" => "i32",
        "int64_t" => "i64",
        "uint8_t" => "u8",
        "uint16_t" => "u16",
        "uint32_t" | "DWORD" | "xcb_visualid_t" | "xcb_window_t" | "zx_handle_t" | "GgpStreamDescriptor" => "u32",
        "uint64_t" | "GgpFrameToken" => "u64",
        "VisualID" | "Window" | "RROutput" => "c_ulong",
        // Pointers that only the platform follows.
        "HINSTANCE" | "HWND" | "HMONITOR" | "HANDLE" | "LPCWSTR" => "usize",
        "NvSciSyncAttrList" | "NvSciSyncObj" | "NvSciBufAttrList" | "NvSciBufObj" => "usize",
        // The video headers are another registry. Of their types, only enums are used by value.
        _ if name.starts_with("StdVideo") && ["Idc", "Level", "Profile"].iter().any(|end| name.ends_with(end)) => "i32",
        _ => return None,
    })
}

/// Properties that got another name when they were promoted: struct, member, new name.
pub const RENAMED_PROPERTIES: &[(&str, &str, &str)] = &[
    ("VkPhysicalDeviceSubgroupProperties", "supportedStages", "subgroupSupportedStages"),
    ("VkPhysicalDeviceSubgroupProperties", "supportedOperations", "subgroupSupportedOperations"),
    ("VkPhysicalDeviceSubgroupProperties", "quadOperationsInAllStages", "subgroupQuadOperationsInAllStages"),
];

/// The roots that the specification's text, and no attribute, singles out.
pub const FEATURES_1_0: &str = "VkPhysicalDeviceFeatures";
pub const FEATURES_ROOT: &str = "VkPhysicalDeviceFeatures2";
pub const PROPERTIES_ROOT: &str = "VkPhysicalDeviceProperties2";

/// Whether a struct gathers the features or properties that one version promoted.
pub fn is_version_summary(structure: &str) -> bool {
    structure.strip_prefix("VkPhysicalDeviceVulkan").is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()))
}

/// Whether a command ends the life of the last handles among its parameters.
pub fn destroys(command: &str) -> bool {
    command.starts_with("vkDestroy") || command.starts_with("vkFree")
}

/// By prefix, so that the next numbered form of these commands needs no edit.
pub fn begins_render_pass(command: &str) -> bool {
    command.starts_with("vkCmdBeginRenderPass") || command.starts_with("vkCmdBeginRendering")
}

pub fn ends_render_pass(command: &str) -> bool {
    command.starts_with("vkCmdEndRenderPass") || command.starts_with("vkCmdEndRendering")
}

/// Structs whose members Khronos changed after 1.3.281, which is where ash stops.
pub const CHANGED_SINCE_ASH: &[&str] = &[
    "VkExecutionGraphPipelineScratchSizeAMDX",
    "VkPhysicalDeviceShaderEnqueueFeaturesAMDX",
    "VkPhysicalDeviceShaderEnqueuePropertiesAMDX",
];
