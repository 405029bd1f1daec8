//! Typedefs, handles and function pointers.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub type AHardwareBuffer = c_void;
pub type ANativeWindow = c_void;
pub type CAMetalLayer = c_void;
pub type IOSurfaceRef = PtrMut<c_void>;
pub type MTLBuffer_id = PtrMut<c_void>;
pub type MTLCommandQueue_id = PtrMut<c_void>;
pub type MTLDevice_id = PtrMut<c_void>;
pub type MTLSharedEvent_id = PtrMut<c_void>;
pub type MTLTexture_id = PtrMut<c_void>;
pub type OHNativeWindow = c_void;
pub type OH_NativeBuffer = c_void;

/// `PFN_vkAllocationFunction`
pub type PFN_vkAllocationFunction = Option<
    unsafe extern "system" fn(
        p_user_data: *mut c_void,
        size: usize,
        alignment: usize,
        allocation_scope: SystemAllocationScope,
    ) -> *mut c_void,
>;

/// `PFN_vkDebugReportCallbackEXT`
pub type PFN_vkDebugReportCallbackEXT = Option<
    unsafe extern "system" fn(
        flags: DebugReportFlagsEXT,
        object_type: DebugReportObjectTypeEXT,
        object: u64,
        location: usize,
        message_code: i32,
        p_layer_prefix: *const c_char,
        p_message: *const c_char,
        p_user_data: *mut c_void,
    ) -> Bool32,
>;

/// `PFN_vkDebugUtilsMessengerCallbackEXT`
pub type PFN_vkDebugUtilsMessengerCallbackEXT = Option<
    unsafe extern "system" fn(
        message_severity: DebugUtilsMessageSeverityFlagsEXT,
        message_types: DebugUtilsMessageTypeFlagsEXT,
        p_callback_data: *const DebugUtilsMessengerCallbackDataEXT,
        p_user_data: *mut c_void,
    ) -> Bool32,
>;

/// `PFN_vkDeviceMemoryReportCallbackEXT`
pub type PFN_vkDeviceMemoryReportCallbackEXT = Option<
    unsafe extern "system" fn(p_callback_data: *const DeviceMemoryReportCallbackDataEXT, p_user_data: *mut c_void),
>;

/// `PFN_vkFreeFunction`
pub type PFN_vkFreeFunction = Option<unsafe extern "system" fn(p_user_data: *mut c_void, p_memory: *mut c_void)>;

/// `PFN_vkGetInstanceProcAddrLUNARG`
pub type PFN_vkGetInstanceProcAddrLUNARG =
    Option<unsafe extern "system" fn(instance: Instance, p_name: *const c_char) -> PFN_vkVoidFunction>;

/// `PFN_vkInternalAllocationNotification`
pub type PFN_vkInternalAllocationNotification = Option<
    unsafe extern "system" fn(
        p_user_data: *mut c_void,
        size: usize,
        allocation_type: InternalAllocationType,
        allocation_scope: SystemAllocationScope,
    ),
>;

/// `PFN_vkInternalFreeNotification`
pub type PFN_vkInternalFreeNotification = Option<
    unsafe extern "system" fn(
        p_user_data: *mut c_void,
        size: usize,
        allocation_type: InternalAllocationType,
        allocation_scope: SystemAllocationScope,
    ),
>;

/// `PFN_vkReallocationFunction`
pub type PFN_vkReallocationFunction = Option<
    unsafe extern "system" fn(
        p_user_data: *mut c_void,
        p_original: *mut c_void,
        size: usize,
        alignment: usize,
        allocation_scope: SystemAllocationScope,
    ) -> *mut c_void,
>;

/// `PFN_vkVoidFunction`
pub type PFN_vkVoidFunction = Option<unsafe extern "system" fn()>;

handle!(AccelerationStructureKHR, u64, ACCELERATION_STRUCTURE_KHR);
handle!(AccelerationStructureNV, u64, ACCELERATION_STRUCTURE_NV);
pub type Bool32 = u32;
handle!(Buffer, u64, BUFFER);
handle!(BufferCollectionFUCHSIA, u64, BUFFER_COLLECTION_FUCHSIA);
handle!(BufferView, u64, BUFFER_VIEW);
handle!(CommandBuffer, usize, COMMAND_BUFFER);
handle!(CommandPool, u64, COMMAND_POOL);
handle!(CuFunctionNVX, u64, CU_FUNCTION_NVX);
handle!(CuModuleNVX, u64, CU_MODULE_NVX);
handle!(CudaFunctionNV, u64, CUDA_FUNCTION_NV);
handle!(CudaModuleNV, u64, CUDA_MODULE_NV);
handle!(DataGraphPipelineSessionARM, u64, DATA_GRAPH_PIPELINE_SESSION_ARM);
handle!(DebugReportCallbackEXT, u64, DEBUG_REPORT_CALLBACK_EXT);
handle!(DebugUtilsMessengerEXT, u64, DEBUG_UTILS_MESSENGER_EXT);
handle!(DeferredOperationKHR, u64, DEFERRED_OPERATION_KHR);
handle!(DescriptorPool, u64, DESCRIPTOR_POOL);
handle!(DescriptorSet, u64, DESCRIPTOR_SET);
handle!(DescriptorSetLayout, u64, DESCRIPTOR_SET_LAYOUT);
handle!(DescriptorUpdateTemplate, u64, DESCRIPTOR_UPDATE_TEMPLATE);
handle!(Device, usize, DEVICE);
pub type DeviceAddress = u64;
handle!(DeviceMemory, u64, DEVICE_MEMORY);
pub type DeviceSize = u64;
handle!(DisplayKHR, u64, DISPLAY_KHR);
handle!(DisplayModeKHR, u64, DISPLAY_MODE_KHR);
handle!(Event, u64, EVENT);
handle!(ExternalComputeQueueNV, usize, EXTERNAL_COMPUTE_QUEUE_NV);
handle!(Fence, u64, FENCE);
pub type Flags = u32;
pub type Flags64 = u64;
handle!(Framebuffer, u64, FRAMEBUFFER);
handle!(GpaSessionAMD, u64, GPA_SESSION_AMD);
handle!(Image, u64, IMAGE);
handle!(ImageView, u64, IMAGE_VIEW);
handle!(IndirectCommandsLayoutEXT, u64, INDIRECT_COMMANDS_LAYOUT_EXT);
handle!(IndirectCommandsLayoutNV, u64, INDIRECT_COMMANDS_LAYOUT_NV);
handle!(IndirectExecutionSetEXT, u64, INDIRECT_EXECUTION_SET_EXT);
handle!(Instance, usize, INSTANCE);
handle!(MicromapEXT, u64, MICROMAP_EXT);
handle!(OpticalFlowSessionNV, u64, OPTICAL_FLOW_SESSION_NV);
handle!(PerformanceConfigurationINTEL, u64, PERFORMANCE_CONFIGURATION_INTEL);
handle!(PhysicalDevice, usize, PHYSICAL_DEVICE);
handle!(Pipeline, u64, PIPELINE);
handle!(PipelineBinaryKHR, u64, PIPELINE_BINARY_KHR);
handle!(PipelineCache, u64, PIPELINE_CACHE);
handle!(PipelineLayout, u64, PIPELINE_LAYOUT);
handle!(PrivateDataSlot, u64, PRIVATE_DATA_SLOT);
handle!(QueryPool, u64, QUERY_POOL);
handle!(Queue, usize, QUEUE);
pub type RemoteAddressNV = PtrMut<c_void>;
handle!(RenderPass, u64, RENDER_PASS);
pub type SampleMask = u32;
handle!(Sampler, u64, SAMPLER);
handle!(SamplerYcbcrConversion, u64, SAMPLER_YCBCR_CONVERSION);
handle!(Semaphore, u64, SEMAPHORE);
handle!(ShaderEXT, u64, SHADER_EXT);
handle!(ShaderInstrumentationARM, u64, SHADER_INSTRUMENTATION_ARM);
handle!(ShaderModule, u64, SHADER_MODULE);
handle!(SurfaceKHR, u64, SURFACE_KHR);
handle!(SwapchainKHR, u64, SWAPCHAIN_KHR);
handle!(TensorARM, u64, TENSOR_ARM);
handle!(TensorViewARM, u64, TENSOR_VIEW_ARM);
handle!(ValidationCacheEXT, u64, VALIDATION_CACHE_EXT);
handle!(VideoSessionKHR, u64, VIDEO_SESSION_KHR);
handle!(VideoSessionParametersKHR, u64, VIDEO_SESSION_PARAMETERS_KHR);
