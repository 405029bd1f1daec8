//! The structs of Vulkan 1.2.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkAttachmentDescription2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AttachmentDescription2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: AttachmentDescriptionFlags,
    pub format: Format,
    pub samples: SampleCountFlags,
    pub load_op: AttachmentLoadOp,
    pub store_op: AttachmentStoreOp,
    pub stencil_load_op: AttachmentLoadOp,
    pub stencil_store_op: AttachmentStoreOp,
    pub initial_layout: ImageLayout,
    pub final_layout: ImageLayout,
}

structure!(AttachmentDescription2, ATTACHMENT_DESCRIPTION_2);

/// `VkAttachmentDescriptionStencilLayout`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AttachmentDescriptionStencilLayout {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub stencil_initial_layout: ImageLayout,
    pub stencil_final_layout: ImageLayout,
}

structure!(AttachmentDescriptionStencilLayout, ATTACHMENT_DESCRIPTION_STENCIL_LAYOUT);
impl Extends<AttachmentDescription2> for AttachmentDescriptionStencilLayout {}

/// `VkAttachmentReference2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AttachmentReference2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub attachment: u32,
    pub layout: ImageLayout,
    pub aspect_mask: ImageAspectFlags,
}

structure!(AttachmentReference2, ATTACHMENT_REFERENCE_2);

/// `VkAttachmentReferenceStencilLayout`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AttachmentReferenceStencilLayout {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub stencil_layout: ImageLayout,
}

structure!(AttachmentReferenceStencilLayout, ATTACHMENT_REFERENCE_STENCIL_LAYOUT);
impl Extends<AttachmentReference2> for AttachmentReferenceStencilLayout {}

/// `VkBufferDeviceAddressInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferDeviceAddressInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub buffer: Buffer,
}

structure!(BufferDeviceAddressInfo, BUFFER_DEVICE_ADDRESS_INFO);

/// `VkBufferOpaqueCaptureAddressCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferOpaqueCaptureAddressCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub opaque_capture_address: u64,
}

structure!(BufferOpaqueCaptureAddressCreateInfo, BUFFER_OPAQUE_CAPTURE_ADDRESS_CREATE_INFO);

impl Extends<BufferCreateInfo> for BufferOpaqueCaptureAddressCreateInfo {}

/// `VkConformanceVersion`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ConformanceVersion {
    pub major: u8,
    pub minor: u8,
    pub subminor: u8,
    pub patch: u8,
}

plain!(ConformanceVersion);

/// `VkDescriptorSetLayoutBindingFlagsCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorSetLayoutBindingFlagsCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub binding_count: u32,
    pub p_binding_flags: Ptr<DescriptorBindingFlags>,
}

structure!(DescriptorSetLayoutBindingFlagsCreateInfo, DESCRIPTOR_SET_LAYOUT_BINDING_FLAGS_CREATE_INFO);

impl Extends<DescriptorSetLayoutCreateInfo> for DescriptorSetLayoutBindingFlagsCreateInfo {}

impl DescriptorSetLayoutBindingFlagsCreateInfo {
    #[inline]
    pub fn binding_flags(&self) -> &[DescriptorBindingFlags] {
        self.p_binding_flags.slice(self.binding_count as usize)
    }
}

/// `VkDescriptorSetVariableDescriptorCountAllocateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorSetVariableDescriptorCountAllocateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub descriptor_set_count: u32,
    pub p_descriptor_counts: Ptr<u32>,
}

structure!(DescriptorSetVariableDescriptorCountAllocateInfo, DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_ALLOCATE_INFO);

impl Extends<DescriptorSetAllocateInfo> for DescriptorSetVariableDescriptorCountAllocateInfo {}

impl DescriptorSetVariableDescriptorCountAllocateInfo {
    #[inline]
    pub fn descriptor_counts(&self) -> &[u32] {
        self.p_descriptor_counts.slice(self.descriptor_set_count as usize)
    }
}

/// `VkDescriptorSetVariableDescriptorCountLayoutSupport`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorSetVariableDescriptorCountLayoutSupport {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_variable_descriptor_count: u32,
}

structure!(DescriptorSetVariableDescriptorCountLayoutSupport, DESCRIPTOR_SET_VARIABLE_DESCRIPTOR_COUNT_LAYOUT_SUPPORT);

impl Extends<DescriptorSetLayoutSupport> for DescriptorSetVariableDescriptorCountLayoutSupport {}

/// `VkDeviceMemoryOpaqueCaptureAddressInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceMemoryOpaqueCaptureAddressInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
}

structure!(DeviceMemoryOpaqueCaptureAddressInfo, DEVICE_MEMORY_OPAQUE_CAPTURE_ADDRESS_INFO);

/// `VkFramebufferAttachmentImageInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FramebufferAttachmentImageInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ImageCreateFlags,
    pub usage: ImageUsageFlags,
    pub width: u32,
    pub height: u32,
    pub layer_count: u32,
    pub view_format_count: u32,
    pub p_view_formats: Ptr<Format>,
}

structure!(FramebufferAttachmentImageInfo, FRAMEBUFFER_ATTACHMENT_IMAGE_INFO);

impl FramebufferAttachmentImageInfo {
    #[inline]
    pub fn view_formats(&self) -> &[Format] {
        self.p_view_formats.slice(self.view_format_count as usize)
    }
}

/// `VkFramebufferAttachmentsCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FramebufferAttachmentsCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub attachment_image_info_count: u32,
    pub p_attachment_image_infos: Ptr<FramebufferAttachmentImageInfo>,
}

structure!(FramebufferAttachmentsCreateInfo, FRAMEBUFFER_ATTACHMENTS_CREATE_INFO);
impl Extends<FramebufferCreateInfo> for FramebufferAttachmentsCreateInfo {}

impl FramebufferAttachmentsCreateInfo {
    #[inline]
    pub fn attachment_image_infos(&self) -> &[FramebufferAttachmentImageInfo] {
        self.p_attachment_image_infos.slice(self.attachment_image_info_count as usize)
    }
}

/// `VkImageFormatListCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageFormatListCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub view_format_count: u32,
    pub p_view_formats: Ptr<Format>,
}

structure!(ImageFormatListCreateInfo, IMAGE_FORMAT_LIST_CREATE_INFO);
impl Extends<ImageCreateInfo> for ImageFormatListCreateInfo {}
impl Extends<SwapchainCreateInfoKHR> for ImageFormatListCreateInfo {}
impl Extends<PhysicalDeviceImageFormatInfo2> for ImageFormatListCreateInfo {}

impl ImageFormatListCreateInfo {
    #[inline]
    pub fn view_formats(&self) -> &[Format] {
        self.p_view_formats.slice(self.view_format_count as usize)
    }
}

/// `VkImageStencilUsageCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageStencilUsageCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stencil_usage: ImageUsageFlags,
}

structure!(ImageStencilUsageCreateInfo, IMAGE_STENCIL_USAGE_CREATE_INFO);
impl Extends<ImageCreateInfo> for ImageStencilUsageCreateInfo {}
impl Extends<PhysicalDeviceImageFormatInfo2> for ImageStencilUsageCreateInfo {}

/// `VkMemoryOpaqueCaptureAddressAllocateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryOpaqueCaptureAddressAllocateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub opaque_capture_address: u64,
}

structure!(MemoryOpaqueCaptureAddressAllocateInfo, MEMORY_OPAQUE_CAPTURE_ADDRESS_ALLOCATE_INFO);

impl Extends<MemoryAllocateInfo> for MemoryOpaqueCaptureAddressAllocateInfo {}

/// `VkPhysicalDevice8BitStorageFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevice8BitStorageFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub storage_buffer8_bit_access: Bool32,
    pub uniform_and_storage_buffer8_bit_access: Bool32,
    pub storage_push_constant8: Bool32,
}

structure!(PhysicalDevice8BitStorageFeatures, PHYSICAL_DEVICE_8BIT_STORAGE_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDevice8BitStorageFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDevice8BitStorageFeatures {}

/// `VkPhysicalDeviceBufferDeviceAddressFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceBufferDeviceAddressFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub buffer_device_address: Bool32,
    pub buffer_device_address_capture_replay: Bool32,
    pub buffer_device_address_multi_device: Bool32,
}

structure!(PhysicalDeviceBufferDeviceAddressFeatures, PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceBufferDeviceAddressFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceBufferDeviceAddressFeatures {}

/// `VkPhysicalDeviceDepthStencilResolveProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDepthStencilResolveProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub supported_depth_resolve_modes: ResolveModeFlags,
    pub supported_stencil_resolve_modes: ResolveModeFlags,
    pub independent_resolve_none: Bool32,
    pub independent_resolve: Bool32,
}

structure!(PhysicalDeviceDepthStencilResolveProperties, PHYSICAL_DEVICE_DEPTH_STENCIL_RESOLVE_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDepthStencilResolveProperties {}

/// `VkPhysicalDeviceDescriptorIndexingFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorIndexingFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_input_attachment_array_dynamic_indexing: Bool32,
    pub shader_uniform_texel_buffer_array_dynamic_indexing: Bool32,
    pub shader_storage_texel_buffer_array_dynamic_indexing: Bool32,
    pub shader_uniform_buffer_array_non_uniform_indexing: Bool32,
    pub shader_sampled_image_array_non_uniform_indexing: Bool32,
    pub shader_storage_buffer_array_non_uniform_indexing: Bool32,
    pub shader_storage_image_array_non_uniform_indexing: Bool32,
    pub shader_input_attachment_array_non_uniform_indexing: Bool32,
    pub shader_uniform_texel_buffer_array_non_uniform_indexing: Bool32,
    pub shader_storage_texel_buffer_array_non_uniform_indexing: Bool32,
    pub descriptor_binding_uniform_buffer_update_after_bind: Bool32,
    pub descriptor_binding_sampled_image_update_after_bind: Bool32,
    pub descriptor_binding_storage_image_update_after_bind: Bool32,
    pub descriptor_binding_storage_buffer_update_after_bind: Bool32,
    pub descriptor_binding_uniform_texel_buffer_update_after_bind: Bool32,
    pub descriptor_binding_storage_texel_buffer_update_after_bind: Bool32,
    pub descriptor_binding_update_unused_while_pending: Bool32,
    pub descriptor_binding_partially_bound: Bool32,
    pub descriptor_binding_variable_descriptor_count: Bool32,
    pub runtime_descriptor_array: Bool32,
}

structure!(PhysicalDeviceDescriptorIndexingFeatures, PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDescriptorIndexingFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDescriptorIndexingFeatures {}

/// `VkPhysicalDeviceDescriptorIndexingProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorIndexingProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_update_after_bind_descriptors_in_all_pools: u32,
    pub shader_uniform_buffer_array_non_uniform_indexing_native: Bool32,
    pub shader_sampled_image_array_non_uniform_indexing_native: Bool32,
    pub shader_storage_buffer_array_non_uniform_indexing_native: Bool32,
    pub shader_storage_image_array_non_uniform_indexing_native: Bool32,
    pub shader_input_attachment_array_non_uniform_indexing_native: Bool32,
    pub robust_buffer_access_update_after_bind: Bool32,
    pub quad_divergent_implicit_lod: Bool32,
    pub max_per_stage_descriptor_update_after_bind_samplers: u32,
    pub max_per_stage_descriptor_update_after_bind_uniform_buffers: u32,
    pub max_per_stage_descriptor_update_after_bind_storage_buffers: u32,
    pub max_per_stage_descriptor_update_after_bind_sampled_images: u32,
    pub max_per_stage_descriptor_update_after_bind_storage_images: u32,
    pub max_per_stage_descriptor_update_after_bind_input_attachments: u32,
    pub max_per_stage_update_after_bind_resources: u32,
    pub max_descriptor_set_update_after_bind_samplers: u32,
    pub max_descriptor_set_update_after_bind_uniform_buffers: u32,
    pub max_descriptor_set_update_after_bind_uniform_buffers_dynamic: u32,
    pub max_descriptor_set_update_after_bind_storage_buffers: u32,
    pub max_descriptor_set_update_after_bind_storage_buffers_dynamic: u32,
    pub max_descriptor_set_update_after_bind_sampled_images: u32,
    pub max_descriptor_set_update_after_bind_storage_images: u32,
    pub max_descriptor_set_update_after_bind_input_attachments: u32,
}

structure!(PhysicalDeviceDescriptorIndexingProperties, PHYSICAL_DEVICE_DESCRIPTOR_INDEXING_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDescriptorIndexingProperties {}

/// `VkPhysicalDeviceDriverProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDriverProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub driver_id: DriverId,
    pub driver_name: [c_char; 256],
    pub driver_info: [c_char; 256],
    pub conformance_version: ConformanceVersion,
}

structure!(PhysicalDeviceDriverProperties, PHYSICAL_DEVICE_DRIVER_PROPERTIES);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDriverProperties {}

/// `VkPhysicalDeviceFloatControlsProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFloatControlsProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub denorm_behavior_independence: ShaderFloatControlsIndependence,
    pub rounding_mode_independence: ShaderFloatControlsIndependence,
    pub shader_signed_zero_inf_nan_preserve_float16: Bool32,
    pub shader_signed_zero_inf_nan_preserve_float32: Bool32,
    pub shader_signed_zero_inf_nan_preserve_float64: Bool32,
    pub shader_denorm_preserve_float16: Bool32,
    pub shader_denorm_preserve_float32: Bool32,
    pub shader_denorm_preserve_float64: Bool32,
    pub shader_denorm_flush_to_zero_float16: Bool32,
    pub shader_denorm_flush_to_zero_float32: Bool32,
    pub shader_denorm_flush_to_zero_float64: Bool32,
    pub shader_rounding_mode_rte_float16: Bool32,
    pub shader_rounding_mode_rte_float32: Bool32,
    pub shader_rounding_mode_rte_float64: Bool32,
    pub shader_rounding_mode_rtz_float16: Bool32,
    pub shader_rounding_mode_rtz_float32: Bool32,
    pub shader_rounding_mode_rtz_float64: Bool32,
}

structure!(PhysicalDeviceFloatControlsProperties, PHYSICAL_DEVICE_FLOAT_CONTROLS_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceFloatControlsProperties {}

/// `VkPhysicalDeviceHostQueryResetFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceHostQueryResetFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub host_query_reset: Bool32,
}

structure!(PhysicalDeviceHostQueryResetFeatures, PHYSICAL_DEVICE_HOST_QUERY_RESET_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceHostQueryResetFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceHostQueryResetFeatures {}

/// `VkPhysicalDeviceImagelessFramebufferFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImagelessFramebufferFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub imageless_framebuffer: Bool32,
}

structure!(PhysicalDeviceImagelessFramebufferFeatures, PHYSICAL_DEVICE_IMAGELESS_FRAMEBUFFER_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImagelessFramebufferFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceImagelessFramebufferFeatures {}

/// `VkPhysicalDeviceSamplerFilterMinmaxProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSamplerFilterMinmaxProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub filter_minmax_single_component_formats: Bool32,
    pub filter_minmax_image_component_mapping: Bool32,
}

structure!(PhysicalDeviceSamplerFilterMinmaxProperties, PHYSICAL_DEVICE_SAMPLER_FILTER_MINMAX_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceSamplerFilterMinmaxProperties {}

/// `VkPhysicalDeviceScalarBlockLayoutFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceScalarBlockLayoutFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub scalar_block_layout: Bool32,
}

structure!(PhysicalDeviceScalarBlockLayoutFeatures, PHYSICAL_DEVICE_SCALAR_BLOCK_LAYOUT_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceScalarBlockLayoutFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceScalarBlockLayoutFeatures {}

/// `VkPhysicalDeviceSeparateDepthStencilLayoutsFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSeparateDepthStencilLayoutsFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub separate_depth_stencil_layouts: Bool32,
}

structure!(PhysicalDeviceSeparateDepthStencilLayoutsFeatures, PHYSICAL_DEVICE_SEPARATE_DEPTH_STENCIL_LAYOUTS_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceSeparateDepthStencilLayoutsFeatures {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceSeparateDepthStencilLayoutsFeatures {}

/// `VkPhysicalDeviceShaderAtomicInt64Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderAtomicInt64Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_buffer_int64_atomics: Bool32,
    pub shader_shared_int64_atomics: Bool32,
}

structure!(PhysicalDeviceShaderAtomicInt64Features, PHYSICAL_DEVICE_SHADER_ATOMIC_INT64_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderAtomicInt64Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderAtomicInt64Features {}

/// `VkPhysicalDeviceShaderFloat16Int8Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderFloat16Int8Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_float16: Bool32,
    pub shader_int8: Bool32,
}

structure!(PhysicalDeviceShaderFloat16Int8Features, PHYSICAL_DEVICE_SHADER_FLOAT16_INT8_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderFloat16Int8Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderFloat16Int8Features {}

/// `VkPhysicalDeviceShaderSubgroupExtendedTypesFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderSubgroupExtendedTypesFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_subgroup_extended_types: Bool32,
}

structure!(PhysicalDeviceShaderSubgroupExtendedTypesFeatures, PHYSICAL_DEVICE_SHADER_SUBGROUP_EXTENDED_TYPES_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderSubgroupExtendedTypesFeatures {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderSubgroupExtendedTypesFeatures {}

/// `VkPhysicalDeviceTimelineSemaphoreFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTimelineSemaphoreFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub timeline_semaphore: Bool32,
}

structure!(PhysicalDeviceTimelineSemaphoreFeatures, PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceTimelineSemaphoreFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceTimelineSemaphoreFeatures {}

/// `VkPhysicalDeviceTimelineSemaphoreProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTimelineSemaphoreProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_timeline_semaphore_value_difference: u64,
}

structure!(PhysicalDeviceTimelineSemaphoreProperties, PHYSICAL_DEVICE_TIMELINE_SEMAPHORE_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceTimelineSemaphoreProperties {}

/// `VkPhysicalDeviceUniformBufferStandardLayoutFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceUniformBufferStandardLayoutFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub uniform_buffer_standard_layout: Bool32,
}

structure!(PhysicalDeviceUniformBufferStandardLayoutFeatures, PHYSICAL_DEVICE_UNIFORM_BUFFER_STANDARD_LAYOUT_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceUniformBufferStandardLayoutFeatures {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceUniformBufferStandardLayoutFeatures {}

/// `VkPhysicalDeviceVulkan11Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVulkan11Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub storage_buffer16_bit_access: Bool32,
    pub uniform_and_storage_buffer16_bit_access: Bool32,
    pub storage_push_constant16: Bool32,
    pub storage_input_output16: Bool32,
    pub multiview: Bool32,
    pub multiview_geometry_shader: Bool32,
    pub multiview_tessellation_shader: Bool32,
    pub variable_pointers_storage_buffer: Bool32,
    pub variable_pointers: Bool32,
    pub protected_memory: Bool32,
    pub sampler_ycbcr_conversion: Bool32,
    pub shader_draw_parameters: Bool32,
}

structure!(PhysicalDeviceVulkan11Features, PHYSICAL_DEVICE_VULKAN_1_1_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVulkan11Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVulkan11Features {}

/// `VkPhysicalDeviceVulkan11Properties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVulkan11Properties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_uuid: [u8; 16],
    pub driver_uuid: [u8; 16],
    pub device_luid: [u8; 8],
    pub device_node_mask: u32,
    pub device_luid_valid: Bool32,
    pub subgroup_size: u32,
    pub subgroup_supported_stages: ShaderStageFlags,
    pub subgroup_supported_operations: SubgroupFeatureFlags,
    pub subgroup_quad_operations_in_all_stages: Bool32,
    pub point_clipping_behavior: PointClippingBehavior,
    pub max_multiview_view_count: u32,
    pub max_multiview_instance_index: u32,
    pub protected_no_fault: Bool32,
    pub max_per_set_descriptors: u32,
    pub max_memory_allocation_size: DeviceSize,
}

structure!(PhysicalDeviceVulkan11Properties, PHYSICAL_DEVICE_VULKAN_1_1_PROPERTIES);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceVulkan11Properties {}

/// `VkPhysicalDeviceVulkan12Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVulkan12Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub sampler_mirror_clamp_to_edge: Bool32,
    pub draw_indirect_count: Bool32,
    pub storage_buffer8_bit_access: Bool32,
    pub uniform_and_storage_buffer8_bit_access: Bool32,
    pub storage_push_constant8: Bool32,
    pub shader_buffer_int64_atomics: Bool32,
    pub shader_shared_int64_atomics: Bool32,
    pub shader_float16: Bool32,
    pub shader_int8: Bool32,
    pub descriptor_indexing: Bool32,
    pub shader_input_attachment_array_dynamic_indexing: Bool32,
    pub shader_uniform_texel_buffer_array_dynamic_indexing: Bool32,
    pub shader_storage_texel_buffer_array_dynamic_indexing: Bool32,
    pub shader_uniform_buffer_array_non_uniform_indexing: Bool32,
    pub shader_sampled_image_array_non_uniform_indexing: Bool32,
    pub shader_storage_buffer_array_non_uniform_indexing: Bool32,
    pub shader_storage_image_array_non_uniform_indexing: Bool32,
    pub shader_input_attachment_array_non_uniform_indexing: Bool32,
    pub shader_uniform_texel_buffer_array_non_uniform_indexing: Bool32,
    pub shader_storage_texel_buffer_array_non_uniform_indexing: Bool32,
    pub descriptor_binding_uniform_buffer_update_after_bind: Bool32,
    pub descriptor_binding_sampled_image_update_after_bind: Bool32,
    pub descriptor_binding_storage_image_update_after_bind: Bool32,
    pub descriptor_binding_storage_buffer_update_after_bind: Bool32,
    pub descriptor_binding_uniform_texel_buffer_update_after_bind: Bool32,
    pub descriptor_binding_storage_texel_buffer_update_after_bind: Bool32,
    pub descriptor_binding_update_unused_while_pending: Bool32,
    pub descriptor_binding_partially_bound: Bool32,
    pub descriptor_binding_variable_descriptor_count: Bool32,
    pub runtime_descriptor_array: Bool32,
    pub sampler_filter_minmax: Bool32,
    pub scalar_block_layout: Bool32,
    pub imageless_framebuffer: Bool32,
    pub uniform_buffer_standard_layout: Bool32,
    pub shader_subgroup_extended_types: Bool32,
    pub separate_depth_stencil_layouts: Bool32,
    pub host_query_reset: Bool32,
    pub timeline_semaphore: Bool32,
    pub buffer_device_address: Bool32,
    pub buffer_device_address_capture_replay: Bool32,
    pub buffer_device_address_multi_device: Bool32,
    pub vulkan_memory_model: Bool32,
    pub vulkan_memory_model_device_scope: Bool32,
    pub vulkan_memory_model_availability_visibility_chains: Bool32,
    pub shader_output_viewport_index: Bool32,
    pub shader_output_layer: Bool32,
    pub subgroup_broadcast_dynamic_id: Bool32,
}

structure!(PhysicalDeviceVulkan12Features, PHYSICAL_DEVICE_VULKAN_1_2_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVulkan12Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVulkan12Features {}

/// `VkPhysicalDeviceVulkan12Properties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVulkan12Properties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub driver_id: DriverId,
    pub driver_name: [c_char; 256],
    pub driver_info: [c_char; 256],
    pub conformance_version: ConformanceVersion,
    pub denorm_behavior_independence: ShaderFloatControlsIndependence,
    pub rounding_mode_independence: ShaderFloatControlsIndependence,
    pub shader_signed_zero_inf_nan_preserve_float16: Bool32,
    pub shader_signed_zero_inf_nan_preserve_float32: Bool32,
    pub shader_signed_zero_inf_nan_preserve_float64: Bool32,
    pub shader_denorm_preserve_float16: Bool32,
    pub shader_denorm_preserve_float32: Bool32,
    pub shader_denorm_preserve_float64: Bool32,
    pub shader_denorm_flush_to_zero_float16: Bool32,
    pub shader_denorm_flush_to_zero_float32: Bool32,
    pub shader_denorm_flush_to_zero_float64: Bool32,
    pub shader_rounding_mode_rte_float16: Bool32,
    pub shader_rounding_mode_rte_float32: Bool32,
    pub shader_rounding_mode_rte_float64: Bool32,
    pub shader_rounding_mode_rtz_float16: Bool32,
    pub shader_rounding_mode_rtz_float32: Bool32,
    pub shader_rounding_mode_rtz_float64: Bool32,
    pub max_update_after_bind_descriptors_in_all_pools: u32,
    pub shader_uniform_buffer_array_non_uniform_indexing_native: Bool32,
    pub shader_sampled_image_array_non_uniform_indexing_native: Bool32,
    pub shader_storage_buffer_array_non_uniform_indexing_native: Bool32,
    pub shader_storage_image_array_non_uniform_indexing_native: Bool32,
    pub shader_input_attachment_array_non_uniform_indexing_native: Bool32,
    pub robust_buffer_access_update_after_bind: Bool32,
    pub quad_divergent_implicit_lod: Bool32,
    pub max_per_stage_descriptor_update_after_bind_samplers: u32,
    pub max_per_stage_descriptor_update_after_bind_uniform_buffers: u32,
    pub max_per_stage_descriptor_update_after_bind_storage_buffers: u32,
    pub max_per_stage_descriptor_update_after_bind_sampled_images: u32,
    pub max_per_stage_descriptor_update_after_bind_storage_images: u32,
    pub max_per_stage_descriptor_update_after_bind_input_attachments: u32,
    pub max_per_stage_update_after_bind_resources: u32,
    pub max_descriptor_set_update_after_bind_samplers: u32,
    pub max_descriptor_set_update_after_bind_uniform_buffers: u32,
    pub max_descriptor_set_update_after_bind_uniform_buffers_dynamic: u32,
    pub max_descriptor_set_update_after_bind_storage_buffers: u32,
    pub max_descriptor_set_update_after_bind_storage_buffers_dynamic: u32,
    pub max_descriptor_set_update_after_bind_sampled_images: u32,
    pub max_descriptor_set_update_after_bind_storage_images: u32,
    pub max_descriptor_set_update_after_bind_input_attachments: u32,
    pub supported_depth_resolve_modes: ResolveModeFlags,
    pub supported_stencil_resolve_modes: ResolveModeFlags,
    pub independent_resolve_none: Bool32,
    pub independent_resolve: Bool32,
    pub filter_minmax_single_component_formats: Bool32,
    pub filter_minmax_image_component_mapping: Bool32,
    pub max_timeline_semaphore_value_difference: u64,
    pub framebuffer_integer_color_sample_counts: SampleCountFlags,
}

structure!(PhysicalDeviceVulkan12Properties, PHYSICAL_DEVICE_VULKAN_1_2_PROPERTIES);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceVulkan12Properties {}

/// `VkPhysicalDeviceVulkanMemoryModelFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVulkanMemoryModelFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub vulkan_memory_model: Bool32,
    pub vulkan_memory_model_device_scope: Bool32,
    pub vulkan_memory_model_availability_visibility_chains: Bool32,
}

structure!(PhysicalDeviceVulkanMemoryModelFeatures, PHYSICAL_DEVICE_VULKAN_MEMORY_MODEL_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVulkanMemoryModelFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVulkanMemoryModelFeatures {}

/// `VkRenderPassAttachmentBeginInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassAttachmentBeginInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub attachment_count: u32,
    pub p_attachments: Ptr<ImageView>,
}

structure!(RenderPassAttachmentBeginInfo, RENDER_PASS_ATTACHMENT_BEGIN_INFO);
impl Extends<RenderPassBeginInfo> for RenderPassAttachmentBeginInfo {}

impl RenderPassAttachmentBeginInfo {
    #[inline]
    pub fn attachments(&self) -> &[ImageView] {
        self.p_attachments.slice(self.attachment_count as usize)
    }
}

/// `VkRenderPassCreateInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassCreateInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: RenderPassCreateFlags,
    pub attachment_count: u32,
    pub p_attachments: Ptr<AttachmentDescription2>,
    pub subpass_count: u32,
    pub p_subpasses: Ptr<SubpassDescription2>,
    pub dependency_count: u32,
    pub p_dependencies: Ptr<SubpassDependency2>,
    pub correlated_view_mask_count: u32,
    pub p_correlated_view_masks: Ptr<u32>,
}

structure!(RenderPassCreateInfo2, RENDER_PASS_CREATE_INFO_2);

impl RenderPassCreateInfo2 {
    #[inline]
    pub fn attachments(&self) -> &[AttachmentDescription2] {
        self.p_attachments.slice(self.attachment_count as usize)
    }
    #[inline]
    pub fn subpasses(&self) -> &[SubpassDescription2] {
        self.p_subpasses.slice(self.subpass_count as usize)
    }
    #[inline]
    pub fn dependencies(&self) -> &[SubpassDependency2] {
        self.p_dependencies.slice(self.dependency_count as usize)
    }
    #[inline]
    pub fn correlated_view_masks(&self) -> &[u32] {
        self.p_correlated_view_masks.slice(self.correlated_view_mask_count as usize)
    }
}

/// `VkSamplerReductionModeCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerReductionModeCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub reduction_mode: SamplerReductionMode,
}

structure!(SamplerReductionModeCreateInfo, SAMPLER_REDUCTION_MODE_CREATE_INFO);
impl Extends<SamplerCreateInfo> for SamplerReductionModeCreateInfo {}

/// `VkSemaphoreSignalInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SemaphoreSignalInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub semaphore: Semaphore,
    pub value: u64,
}

structure!(SemaphoreSignalInfo, SEMAPHORE_SIGNAL_INFO);

/// `VkSemaphoreTypeCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SemaphoreTypeCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub semaphore_type: SemaphoreType,
    pub initial_value: u64,
}

structure!(SemaphoreTypeCreateInfo, SEMAPHORE_TYPE_CREATE_INFO);
impl Extends<SemaphoreCreateInfo> for SemaphoreTypeCreateInfo {}
impl Extends<PhysicalDeviceExternalSemaphoreInfo> for SemaphoreTypeCreateInfo {}

/// `VkSemaphoreWaitInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SemaphoreWaitInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: SemaphoreWaitFlags,
    pub semaphore_count: u32,
    pub p_semaphores: Ptr<Semaphore>,
    pub p_values: Ptr<u64>,
}

structure!(SemaphoreWaitInfo, SEMAPHORE_WAIT_INFO);

impl SemaphoreWaitInfo {
    #[inline]
    pub fn semaphores(&self) -> &[Semaphore] {
        self.p_semaphores.slice(self.semaphore_count as usize)
    }
    #[inline]
    pub fn values(&self) -> &[u64] {
        self.p_values.slice(self.semaphore_count as usize)
    }
}

/// `VkSubpassBeginInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubpassBeginInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub contents: SubpassContents,
}

structure!(SubpassBeginInfo, SUBPASS_BEGIN_INFO);

/// `VkSubpassDependency2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubpassDependency2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_subpass: u32,
    pub dst_subpass: u32,
    pub src_stage_mask: PipelineStageFlags,
    pub dst_stage_mask: PipelineStageFlags,
    pub src_access_mask: AccessFlags,
    pub dst_access_mask: AccessFlags,
    pub dependency_flags: DependencyFlags,
    pub view_offset: i32,
}

structure!(SubpassDependency2, SUBPASS_DEPENDENCY_2);

/// `VkSubpassDescription2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubpassDescription2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: SubpassDescriptionFlags,
    pub pipeline_bind_point: PipelineBindPoint,
    pub view_mask: u32,
    pub input_attachment_count: u32,
    pub p_input_attachments: Ptr<AttachmentReference2>,
    pub color_attachment_count: u32,
    pub p_color_attachments: Ptr<AttachmentReference2>,
    pub p_resolve_attachments: Ptr<AttachmentReference2>,
    pub p_depth_stencil_attachment: Ptr<AttachmentReference2>,
    pub preserve_attachment_count: u32,
    pub p_preserve_attachments: Ptr<u32>,
}

structure!(SubpassDescription2, SUBPASS_DESCRIPTION_2);

impl SubpassDescription2 {
    #[inline]
    pub fn input_attachments(&self) -> &[AttachmentReference2] {
        self.p_input_attachments.slice(self.input_attachment_count as usize)
    }
    #[inline]
    pub fn color_attachments(&self) -> &[AttachmentReference2] {
        self.p_color_attachments.slice(self.color_attachment_count as usize)
    }
    #[inline]
    pub fn resolve_attachments(&self) -> &[AttachmentReference2] {
        self.p_resolve_attachments.slice(self.color_attachment_count as usize)
    }
    #[inline]
    pub fn depth_stencil_attachment(&self) -> Option<&AttachmentReference2> {
        self.p_depth_stencil_attachment.get()
    }
    #[inline]
    pub fn preserve_attachments(&self) -> &[u32] {
        self.p_preserve_attachments.slice(self.preserve_attachment_count as usize)
    }
}

/// `VkSubpassDescriptionDepthStencilResolve`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubpassDescriptionDepthStencilResolve {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub depth_resolve_mode: ResolveModeFlags,
    pub stencil_resolve_mode: ResolveModeFlags,
    pub p_depth_stencil_resolve_attachment: Ptr<AttachmentReference2>,
}

structure!(SubpassDescriptionDepthStencilResolve, SUBPASS_DESCRIPTION_DEPTH_STENCIL_RESOLVE);

impl Extends<SubpassDescription2> for SubpassDescriptionDepthStencilResolve {}

impl SubpassDescriptionDepthStencilResolve {
    #[inline]
    pub fn depth_stencil_resolve_attachment(&self) -> Option<&AttachmentReference2> {
        self.p_depth_stencil_resolve_attachment.get()
    }
}

/// `VkSubpassEndInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubpassEndInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
}

structure!(SubpassEndInfo, SUBPASS_END_INFO);

/// `VkTimelineSemaphoreSubmitInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TimelineSemaphoreSubmitInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub wait_semaphore_value_count: u32,
    pub p_wait_semaphore_values: Ptr<u64>,
    pub signal_semaphore_value_count: u32,
    pub p_signal_semaphore_values: Ptr<u64>,
}

structure!(TimelineSemaphoreSubmitInfo, TIMELINE_SEMAPHORE_SUBMIT_INFO);
impl Extends<SubmitInfo> for TimelineSemaphoreSubmitInfo {}
impl Extends<BindSparseInfo> for TimelineSemaphoreSubmitInfo {}

impl TimelineSemaphoreSubmitInfo {
    #[inline]
    pub fn wait_semaphore_values(&self) -> &[u64] {
        self.p_wait_semaphore_values.slice(self.wait_semaphore_value_count as usize)
    }
    #[inline]
    pub fn signal_semaphore_values(&self) -> &[u64] {
        self.p_signal_semaphore_values.slice(self.signal_semaphore_value_count as usize)
    }
}
