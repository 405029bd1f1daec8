//! The structs of Vulkan 1.1.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkBindBufferMemoryDeviceGroupInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindBufferMemoryDeviceGroupInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub device_index_count: u32,
    pub p_device_indices: Ptr<u32>,
}

structure!(BindBufferMemoryDeviceGroupInfo, BIND_BUFFER_MEMORY_DEVICE_GROUP_INFO);
impl Extends<BindBufferMemoryInfo> for BindBufferMemoryDeviceGroupInfo {}

impl BindBufferMemoryDeviceGroupInfo {
    #[inline]
    pub fn device_indices(&self) -> &[u32] {
        self.p_device_indices.slice(self.device_index_count as usize)
    }
}

/// `VkBindBufferMemoryInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindBufferMemoryInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub buffer: Buffer,
    pub memory: DeviceMemory,
    pub memory_offset: DeviceSize,
}

structure!(BindBufferMemoryInfo, BIND_BUFFER_MEMORY_INFO);

/// `VkBindImageMemoryDeviceGroupInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindImageMemoryDeviceGroupInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub device_index_count: u32,
    pub p_device_indices: Ptr<u32>,
    pub split_instance_bind_region_count: u32,
    pub p_split_instance_bind_regions: Ptr<Rect2D>,
}

structure!(BindImageMemoryDeviceGroupInfo, BIND_IMAGE_MEMORY_DEVICE_GROUP_INFO);
impl Extends<BindImageMemoryInfo> for BindImageMemoryDeviceGroupInfo {}

impl BindImageMemoryDeviceGroupInfo {
    #[inline]
    pub fn device_indices(&self) -> &[u32] {
        self.p_device_indices.slice(self.device_index_count as usize)
    }
    #[inline]
    pub fn split_instance_bind_regions(&self) -> &[Rect2D] {
        self.p_split_instance_bind_regions.slice(self.split_instance_bind_region_count as usize)
    }
}

/// `VkBindImageMemoryInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindImageMemoryInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image: Image,
    pub memory: DeviceMemory,
    pub memory_offset: DeviceSize,
}

structure!(BindImageMemoryInfo, BIND_IMAGE_MEMORY_INFO);

/// `VkBindImagePlaneMemoryInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindImagePlaneMemoryInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub plane_aspect: ImageAspectFlags,
}

structure!(BindImagePlaneMemoryInfo, BIND_IMAGE_PLANE_MEMORY_INFO);
impl Extends<BindImageMemoryInfo> for BindImagePlaneMemoryInfo {}

/// `VkBufferMemoryRequirementsInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferMemoryRequirementsInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub buffer: Buffer,
}

structure!(BufferMemoryRequirementsInfo2, BUFFER_MEMORY_REQUIREMENTS_INFO_2);

/// `VkDescriptorSetLayoutSupport`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorSetLayoutSupport {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub supported: Bool32,
}

structure!(DescriptorSetLayoutSupport, DESCRIPTOR_SET_LAYOUT_SUPPORT);

/// `VkDescriptorUpdateTemplateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorUpdateTemplateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DescriptorUpdateTemplateCreateFlags,
    pub descriptor_update_entry_count: u32,
    pub p_descriptor_update_entries: Ptr<DescriptorUpdateTemplateEntry>,
    pub template_type: DescriptorUpdateTemplateType,
    pub descriptor_set_layout: DescriptorSetLayout,
    pub pipeline_bind_point: PipelineBindPoint,
    pub pipeline_layout: PipelineLayout,
    pub set: u32,
}

structure!(DescriptorUpdateTemplateCreateInfo, DESCRIPTOR_UPDATE_TEMPLATE_CREATE_INFO);

impl DescriptorUpdateTemplateCreateInfo {
    #[inline]
    pub fn descriptor_update_entries(&self) -> &[DescriptorUpdateTemplateEntry] {
        self.p_descriptor_update_entries.slice(self.descriptor_update_entry_count as usize)
    }
}

/// `VkDescriptorUpdateTemplateEntry`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DescriptorUpdateTemplateEntry {
    pub dst_binding: u32,
    pub dst_array_element: u32,
    pub descriptor_count: u32,
    pub descriptor_type: DescriptorType,
    pub offset: usize,
    pub stride: usize,
}

plain!(DescriptorUpdateTemplateEntry);

/// `VkDeviceGroupBindSparseInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceGroupBindSparseInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub resource_device_index: u32,
    pub memory_device_index: u32,
}

structure!(DeviceGroupBindSparseInfo, DEVICE_GROUP_BIND_SPARSE_INFO);
impl Extends<BindSparseInfo> for DeviceGroupBindSparseInfo {}

/// `VkDeviceGroupCommandBufferBeginInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceGroupCommandBufferBeginInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub device_mask: u32,
}

structure!(DeviceGroupCommandBufferBeginInfo, DEVICE_GROUP_COMMAND_BUFFER_BEGIN_INFO);
impl Extends<CommandBufferBeginInfo> for DeviceGroupCommandBufferBeginInfo {}

/// `VkDeviceGroupDeviceCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceGroupDeviceCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub physical_device_count: u32,
    pub p_physical_devices: Ptr<PhysicalDevice>,
}

structure!(DeviceGroupDeviceCreateInfo, DEVICE_GROUP_DEVICE_CREATE_INFO);
impl Extends<DeviceCreateInfo> for DeviceGroupDeviceCreateInfo {}

impl DeviceGroupDeviceCreateInfo {
    #[inline]
    pub fn physical_devices(&self) -> &[PhysicalDevice] {
        self.p_physical_devices.slice(self.physical_device_count as usize)
    }
}

/// `VkDeviceGroupRenderPassBeginInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceGroupRenderPassBeginInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub device_mask: u32,
    pub device_render_area_count: u32,
    pub p_device_render_areas: Ptr<Rect2D>,
}

structure!(DeviceGroupRenderPassBeginInfo, DEVICE_GROUP_RENDER_PASS_BEGIN_INFO);
impl Extends<RenderPassBeginInfo> for DeviceGroupRenderPassBeginInfo {}
impl Extends<RenderingInfo> for DeviceGroupRenderPassBeginInfo {}

impl DeviceGroupRenderPassBeginInfo {
    #[inline]
    pub fn device_render_areas(&self) -> &[Rect2D] {
        self.p_device_render_areas.slice(self.device_render_area_count as usize)
    }
}

/// `VkDeviceGroupSubmitInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceGroupSubmitInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub wait_semaphore_count: u32,
    pub p_wait_semaphore_device_indices: Ptr<u32>,
    pub command_buffer_count: u32,
    pub p_command_buffer_device_masks: Ptr<u32>,
    pub signal_semaphore_count: u32,
    pub p_signal_semaphore_device_indices: Ptr<u32>,
}

structure!(DeviceGroupSubmitInfo, DEVICE_GROUP_SUBMIT_INFO);
impl Extends<SubmitInfo> for DeviceGroupSubmitInfo {}

impl DeviceGroupSubmitInfo {
    #[inline]
    pub fn wait_semaphore_device_indices(&self) -> &[u32] {
        self.p_wait_semaphore_device_indices.slice(self.wait_semaphore_count as usize)
    }
    #[inline]
    pub fn command_buffer_device_masks(&self) -> &[u32] {
        self.p_command_buffer_device_masks.slice(self.command_buffer_count as usize)
    }
    #[inline]
    pub fn signal_semaphore_device_indices(&self) -> &[u32] {
        self.p_signal_semaphore_device_indices.slice(self.signal_semaphore_count as usize)
    }
}

/// `VkDeviceQueueInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceQueueInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DeviceQueueCreateFlags,
    pub queue_family_index: u32,
    pub queue_index: u32,
}

structure!(DeviceQueueInfo2, DEVICE_QUEUE_INFO_2);

/// `VkExportFenceCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportFenceCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_types: ExternalFenceHandleTypeFlags,
}

structure!(ExportFenceCreateInfo, EXPORT_FENCE_CREATE_INFO);
impl Extends<FenceCreateInfo> for ExportFenceCreateInfo {}

/// `VkExportMemoryAllocateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMemoryAllocateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_types: ExternalMemoryHandleTypeFlags,
}

structure!(ExportMemoryAllocateInfo, EXPORT_MEMORY_ALLOCATE_INFO);
impl Extends<MemoryAllocateInfo> for ExportMemoryAllocateInfo {}

/// `VkExportSemaphoreCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportSemaphoreCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_types: ExternalSemaphoreHandleTypeFlags,
}

structure!(ExportSemaphoreCreateInfo, EXPORT_SEMAPHORE_CREATE_INFO);
impl Extends<SemaphoreCreateInfo> for ExportSemaphoreCreateInfo {}

/// `VkExternalBufferProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalBufferProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub external_memory_properties: ExternalMemoryProperties,
}

structure!(ExternalBufferProperties, EXTERNAL_BUFFER_PROPERTIES);

/// `VkExternalFenceProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalFenceProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub export_from_imported_handle_types: ExternalFenceHandleTypeFlags,
    pub compatible_handle_types: ExternalFenceHandleTypeFlags,
    pub external_fence_features: ExternalFenceFeatureFlags,
}

structure!(ExternalFenceProperties, EXTERNAL_FENCE_PROPERTIES);

/// `VkExternalImageFormatProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalImageFormatProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub external_memory_properties: ExternalMemoryProperties,
}

structure!(ExternalImageFormatProperties, EXTERNAL_IMAGE_FORMAT_PROPERTIES);
impl Extends<ImageFormatProperties2> for ExternalImageFormatProperties {}

/// `VkExternalMemoryBufferCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalMemoryBufferCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_types: ExternalMemoryHandleTypeFlags,
}

structure!(ExternalMemoryBufferCreateInfo, EXTERNAL_MEMORY_BUFFER_CREATE_INFO);
impl Extends<BufferCreateInfo> for ExternalMemoryBufferCreateInfo {}

/// `VkExternalMemoryImageCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalMemoryImageCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_types: ExternalMemoryHandleTypeFlags,
}

structure!(ExternalMemoryImageCreateInfo, EXTERNAL_MEMORY_IMAGE_CREATE_INFO);
impl Extends<ImageCreateInfo> for ExternalMemoryImageCreateInfo {}

/// `VkExternalMemoryProperties`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExternalMemoryProperties {
    pub external_memory_features: ExternalMemoryFeatureFlags,
    pub export_from_imported_handle_types: ExternalMemoryHandleTypeFlags,
    pub compatible_handle_types: ExternalMemoryHandleTypeFlags,
}

plain!(ExternalMemoryProperties);

/// `VkExternalSemaphoreProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalSemaphoreProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub export_from_imported_handle_types: ExternalSemaphoreHandleTypeFlags,
    pub compatible_handle_types: ExternalSemaphoreHandleTypeFlags,
    pub external_semaphore_features: ExternalSemaphoreFeatureFlags,
}

structure!(ExternalSemaphoreProperties, EXTERNAL_SEMAPHORE_PROPERTIES);

/// `VkFormatProperties2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FormatProperties2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub format_properties: FormatProperties,
}

structure!(FormatProperties2, FORMAT_PROPERTIES_2);

/// `VkImageFormatProperties2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageFormatProperties2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_format_properties: ImageFormatProperties,
}

structure!(ImageFormatProperties2, IMAGE_FORMAT_PROPERTIES_2);

/// `VkImageMemoryRequirementsInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageMemoryRequirementsInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image: Image,
}

structure!(ImageMemoryRequirementsInfo2, IMAGE_MEMORY_REQUIREMENTS_INFO_2);

/// `VkImagePlaneMemoryRequirementsInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImagePlaneMemoryRequirementsInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub plane_aspect: ImageAspectFlags,
}

structure!(ImagePlaneMemoryRequirementsInfo, IMAGE_PLANE_MEMORY_REQUIREMENTS_INFO);
impl Extends<ImageMemoryRequirementsInfo2> for ImagePlaneMemoryRequirementsInfo {}

/// `VkImageSparseMemoryRequirementsInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageSparseMemoryRequirementsInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image: Image,
}

structure!(ImageSparseMemoryRequirementsInfo2, IMAGE_SPARSE_MEMORY_REQUIREMENTS_INFO_2);

/// `VkImageViewUsageCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageViewUsageCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub usage: ImageUsageFlags,
}

structure!(ImageViewUsageCreateInfo, IMAGE_VIEW_USAGE_CREATE_INFO);
impl Extends<ImageViewCreateInfo> for ImageViewUsageCreateInfo {}

/// `VkInputAttachmentAspectReference`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct InputAttachmentAspectReference {
    pub subpass: u32,
    pub input_attachment_index: u32,
    pub aspect_mask: ImageAspectFlags,
}

plain!(InputAttachmentAspectReference);

/// `VkMemoryAllocateFlagsInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryAllocateFlagsInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: MemoryAllocateFlags,
    pub device_mask: u32,
}

structure!(MemoryAllocateFlagsInfo, MEMORY_ALLOCATE_FLAGS_INFO);
impl Extends<MemoryAllocateInfo> for MemoryAllocateFlagsInfo {}

/// `VkMemoryDedicatedAllocateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryDedicatedAllocateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image: Image,
    pub buffer: Buffer,
}

structure!(MemoryDedicatedAllocateInfo, MEMORY_DEDICATED_ALLOCATE_INFO);
impl Extends<MemoryAllocateInfo> for MemoryDedicatedAllocateInfo {}

/// `VkMemoryDedicatedRequirements`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryDedicatedRequirements {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub prefers_dedicated_allocation: Bool32,
    pub requires_dedicated_allocation: Bool32,
}

structure!(MemoryDedicatedRequirements, MEMORY_DEDICATED_REQUIREMENTS);
impl Extends<MemoryRequirements2> for MemoryDedicatedRequirements {}

/// `VkMemoryRequirements2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryRequirements2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_requirements: MemoryRequirements,
}

structure!(MemoryRequirements2, MEMORY_REQUIREMENTS_2);

/// `VkPhysicalDevice16BitStorageFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevice16BitStorageFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub storage_buffer16_bit_access: Bool32,
    pub uniform_and_storage_buffer16_bit_access: Bool32,
    pub storage_push_constant16: Bool32,
    pub storage_input_output16: Bool32,
}

structure!(PhysicalDevice16BitStorageFeatures, PHYSICAL_DEVICE_16BIT_STORAGE_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDevice16BitStorageFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDevice16BitStorageFeatures {}

/// `VkPhysicalDeviceExternalBufferInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalBufferInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: BufferCreateFlags,
    pub usage: BufferUsageFlags,
    pub handle_type: ExternalMemoryHandleTypeFlags,
}

structure!(PhysicalDeviceExternalBufferInfo, PHYSICAL_DEVICE_EXTERNAL_BUFFER_INFO);

/// `VkPhysicalDeviceExternalFenceInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalFenceInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_type: ExternalFenceHandleTypeFlags,
}

structure!(PhysicalDeviceExternalFenceInfo, PHYSICAL_DEVICE_EXTERNAL_FENCE_INFO);

/// `VkPhysicalDeviceExternalImageFormatInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalImageFormatInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_type: ExternalMemoryHandleTypeFlags,
}

structure!(PhysicalDeviceExternalImageFormatInfo, PHYSICAL_DEVICE_EXTERNAL_IMAGE_FORMAT_INFO);

impl Extends<PhysicalDeviceImageFormatInfo2> for PhysicalDeviceExternalImageFormatInfo {}

/// `VkPhysicalDeviceExternalSemaphoreInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalSemaphoreInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_type: ExternalSemaphoreHandleTypeFlags,
}

structure!(PhysicalDeviceExternalSemaphoreInfo, PHYSICAL_DEVICE_EXTERNAL_SEMAPHORE_INFO);

/// `VkPhysicalDeviceFeatures2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFeatures2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub features: PhysicalDeviceFeatures,
}

structure!(PhysicalDeviceFeatures2, PHYSICAL_DEVICE_FEATURES_2);
impl Extends<DeviceCreateInfo> for PhysicalDeviceFeatures2 {}

/// `VkPhysicalDeviceGroupProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceGroupProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub physical_device_count: u32,
    pub physical_devices: [PhysicalDevice; 32],
    pub subset_allocation: Bool32,
}

structure!(PhysicalDeviceGroupProperties, PHYSICAL_DEVICE_GROUP_PROPERTIES);

/// `VkPhysicalDeviceIDProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceIDProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_uuid: [u8; 16],
    pub driver_uuid: [u8; 16],
    pub device_luid: [u8; 8],
    pub device_node_mask: u32,
    pub device_luid_valid: Bool32,
}

structure!(PhysicalDeviceIDProperties, PHYSICAL_DEVICE_ID_PROPERTIES);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceIDProperties {}

/// `VkPhysicalDeviceImageFormatInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageFormatInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub format: Format,
    pub ty: ImageType,
    pub tiling: ImageTiling,
    pub usage: ImageUsageFlags,
    pub flags: ImageCreateFlags,
}

structure!(PhysicalDeviceImageFormatInfo2, PHYSICAL_DEVICE_IMAGE_FORMAT_INFO_2);

/// `VkPhysicalDeviceMaintenance3Properties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance3Properties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_per_set_descriptors: u32,
    pub max_memory_allocation_size: DeviceSize,
}

structure!(PhysicalDeviceMaintenance3Properties, PHYSICAL_DEVICE_MAINTENANCE_3_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMaintenance3Properties {}

/// `VkPhysicalDeviceMemoryProperties2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMemoryProperties2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_properties: PhysicalDeviceMemoryProperties,
}

structure!(PhysicalDeviceMemoryProperties2, PHYSICAL_DEVICE_MEMORY_PROPERTIES_2);

/// `VkPhysicalDeviceMultiviewFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMultiviewFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub multiview: Bool32,
    pub multiview_geometry_shader: Bool32,
    pub multiview_tessellation_shader: Bool32,
}

structure!(PhysicalDeviceMultiviewFeatures, PHYSICAL_DEVICE_MULTIVIEW_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMultiviewFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMultiviewFeatures {}

/// `VkPhysicalDeviceMultiviewProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMultiviewProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_multiview_view_count: u32,
    pub max_multiview_instance_index: u32,
}

structure!(PhysicalDeviceMultiviewProperties, PHYSICAL_DEVICE_MULTIVIEW_PROPERTIES);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMultiviewProperties {}

/// `VkPhysicalDevicePointClippingProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePointClippingProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub point_clipping_behavior: PointClippingBehavior,
}

structure!(PhysicalDevicePointClippingProperties, PHYSICAL_DEVICE_POINT_CLIPPING_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDevicePointClippingProperties {}

/// `VkPhysicalDeviceProperties2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceProperties2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub properties: PhysicalDeviceProperties,
}

structure!(PhysicalDeviceProperties2, PHYSICAL_DEVICE_PROPERTIES_2);

/// `VkPhysicalDeviceProtectedMemoryFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceProtectedMemoryFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub protected_memory: Bool32,
}

structure!(PhysicalDeviceProtectedMemoryFeatures, PHYSICAL_DEVICE_PROTECTED_MEMORY_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceProtectedMemoryFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceProtectedMemoryFeatures {}

/// `VkPhysicalDeviceProtectedMemoryProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceProtectedMemoryProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub protected_no_fault: Bool32,
}

structure!(PhysicalDeviceProtectedMemoryProperties, PHYSICAL_DEVICE_PROTECTED_MEMORY_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceProtectedMemoryProperties {}

/// `VkPhysicalDeviceSamplerYcbcrConversionFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSamplerYcbcrConversionFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub sampler_ycbcr_conversion: Bool32,
}

structure!(PhysicalDeviceSamplerYcbcrConversionFeatures, PHYSICAL_DEVICE_SAMPLER_YCBCR_CONVERSION_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceSamplerYcbcrConversionFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceSamplerYcbcrConversionFeatures {}

/// `VkPhysicalDeviceShaderDrawParametersFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderDrawParametersFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_draw_parameters: Bool32,
}

structure!(PhysicalDeviceShaderDrawParametersFeatures, PHYSICAL_DEVICE_SHADER_DRAW_PARAMETERS_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderDrawParametersFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderDrawParametersFeatures {}

/// `VkPhysicalDeviceSparseImageFormatInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSparseImageFormatInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub format: Format,
    pub ty: ImageType,
    pub samples: SampleCountFlags,
    pub usage: ImageUsageFlags,
    pub tiling: ImageTiling,
}

structure!(PhysicalDeviceSparseImageFormatInfo2, PHYSICAL_DEVICE_SPARSE_IMAGE_FORMAT_INFO_2);

/// `VkPhysicalDeviceSubgroupProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSubgroupProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub subgroup_size: u32,
    pub supported_stages: ShaderStageFlags,
    pub supported_operations: SubgroupFeatureFlags,
    pub quad_operations_in_all_stages: Bool32,
}

structure!(PhysicalDeviceSubgroupProperties, PHYSICAL_DEVICE_SUBGROUP_PROPERTIES);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceSubgroupProperties {}

/// `VkPhysicalDeviceVariablePointersFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVariablePointersFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub variable_pointers_storage_buffer: Bool32,
    pub variable_pointers: Bool32,
}

structure!(PhysicalDeviceVariablePointersFeatures, PHYSICAL_DEVICE_VARIABLE_POINTERS_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVariablePointersFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVariablePointersFeatures {}

/// `VkPipelineTessellationDomainOriginStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineTessellationDomainOriginStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub domain_origin: TessellationDomainOrigin,
}

structure!(PipelineTessellationDomainOriginStateCreateInfo, PIPELINE_TESSELLATION_DOMAIN_ORIGIN_STATE_CREATE_INFO);

impl Extends<PipelineTessellationStateCreateInfo> for PipelineTessellationDomainOriginStateCreateInfo {}

/// `VkProtectedSubmitInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ProtectedSubmitInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub protected_submit: Bool32,
}

structure!(ProtectedSubmitInfo, PROTECTED_SUBMIT_INFO);
impl Extends<SubmitInfo> for ProtectedSubmitInfo {}

/// `VkQueueFamilyProperties2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyProperties2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub queue_family_properties: QueueFamilyProperties,
}

structure!(QueueFamilyProperties2, QUEUE_FAMILY_PROPERTIES_2);

/// `VkRenderPassInputAttachmentAspectCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassInputAttachmentAspectCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub aspect_reference_count: u32,
    pub p_aspect_references: Ptr<InputAttachmentAspectReference>,
}

structure!(RenderPassInputAttachmentAspectCreateInfo, RENDER_PASS_INPUT_ATTACHMENT_ASPECT_CREATE_INFO);

impl Extends<RenderPassCreateInfo> for RenderPassInputAttachmentAspectCreateInfo {}

impl RenderPassInputAttachmentAspectCreateInfo {
    #[inline]
    pub fn aspect_references(&self) -> &[InputAttachmentAspectReference] {
        self.p_aspect_references.slice(self.aspect_reference_count as usize)
    }
}

/// `VkRenderPassMultiviewCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassMultiviewCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub subpass_count: u32,
    pub p_view_masks: Ptr<u32>,
    pub dependency_count: u32,
    pub p_view_offsets: Ptr<i32>,
    pub correlation_mask_count: u32,
    pub p_correlation_masks: Ptr<u32>,
}

structure!(RenderPassMultiviewCreateInfo, RENDER_PASS_MULTIVIEW_CREATE_INFO);
impl Extends<RenderPassCreateInfo> for RenderPassMultiviewCreateInfo {}

impl RenderPassMultiviewCreateInfo {
    #[inline]
    pub fn view_masks(&self) -> &[u32] {
        self.p_view_masks.slice(self.subpass_count as usize)
    }
    #[inline]
    pub fn view_offsets(&self) -> &[i32] {
        self.p_view_offsets.slice(self.dependency_count as usize)
    }
    #[inline]
    pub fn correlation_masks(&self) -> &[u32] {
        self.p_correlation_masks.slice(self.correlation_mask_count as usize)
    }
}

/// `VkSamplerYcbcrConversionCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerYcbcrConversionCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub format: Format,
    pub ycbcr_model: SamplerYcbcrModelConversion,
    pub ycbcr_range: SamplerYcbcrRange,
    pub components: ComponentMapping,
    pub x_chroma_offset: ChromaLocation,
    pub y_chroma_offset: ChromaLocation,
    pub chroma_filter: Filter,
    pub force_explicit_reconstruction: Bool32,
}

structure!(SamplerYcbcrConversionCreateInfo, SAMPLER_YCBCR_CONVERSION_CREATE_INFO);

/// `VkSamplerYcbcrConversionImageFormatProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerYcbcrConversionImageFormatProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub combined_image_sampler_descriptor_count: u32,
}

structure!(SamplerYcbcrConversionImageFormatProperties, SAMPLER_YCBCR_CONVERSION_IMAGE_FORMAT_PROPERTIES);

impl Extends<ImageFormatProperties2> for SamplerYcbcrConversionImageFormatProperties {}

/// `VkSamplerYcbcrConversionInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerYcbcrConversionInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub conversion: SamplerYcbcrConversion,
}

structure!(SamplerYcbcrConversionInfo, SAMPLER_YCBCR_CONVERSION_INFO);
impl Extends<SamplerCreateInfo> for SamplerYcbcrConversionInfo {}
impl Extends<ImageViewCreateInfo> for SamplerYcbcrConversionInfo {}

/// `VkSparseImageFormatProperties2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SparseImageFormatProperties2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub properties: SparseImageFormatProperties,
}

structure!(SparseImageFormatProperties2, SPARSE_IMAGE_FORMAT_PROPERTIES_2);

/// `VkSparseImageMemoryRequirements2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SparseImageMemoryRequirements2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_requirements: SparseImageMemoryRequirements,
}

structure!(SparseImageMemoryRequirements2, SPARSE_IMAGE_MEMORY_REQUIREMENTS_2);
