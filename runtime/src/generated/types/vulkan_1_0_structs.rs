//! The structs of Vulkan 1.0.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkAllocationCallbacks`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AllocationCallbacks {
    pub p_user_data: PtrMut<c_void>,
    pub pfn_allocation: PFN_vkAllocationFunction,
    pub pfn_reallocation: PFN_vkReallocationFunction,
    pub pfn_free: PFN_vkFreeFunction,
    pub pfn_internal_allocation: PFN_vkInternalAllocationNotification,
    pub pfn_internal_free: PFN_vkInternalFreeNotification,
}

plain!(AllocationCallbacks);

/// `VkApplicationInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ApplicationInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_application_name: Ptr<c_char>,
    pub application_version: u32,
    pub p_engine_name: Ptr<c_char>,
    pub engine_version: u32,
    pub api_version: u32,
}

structure!(ApplicationInfo, APPLICATION_INFO);

impl ApplicationInfo {
    #[inline]
    pub fn application_name(&self) -> Option<&CStr> {
        self.p_application_name.string()
    }
    #[inline]
    pub fn engine_name(&self) -> Option<&CStr> {
        self.p_engine_name.string()
    }
}

/// `VkAttachmentDescription`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AttachmentDescription {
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

plain!(AttachmentDescription);

/// `VkAttachmentReference`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AttachmentReference {
    pub attachment: u32,
    pub layout: ImageLayout,
}

plain!(AttachmentReference);

/// `VkBaseInStructure`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BaseInStructure {
    pub s_type: StructureType,
    pub p_next: Ptr<BaseInStructure>,
}

plain!(BaseInStructure);

/// `VkBaseOutStructure`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BaseOutStructure {
    pub s_type: StructureType,
    pub p_next: PtrMut<BaseOutStructure>,
}

plain!(BaseOutStructure);

/// `VkBindSparseInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindSparseInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub wait_semaphore_count: u32,
    pub p_wait_semaphores: Ptr<Semaphore>,
    pub buffer_bind_count: u32,
    pub p_buffer_binds: Ptr<SparseBufferMemoryBindInfo>,
    pub image_opaque_bind_count: u32,
    pub p_image_opaque_binds: Ptr<SparseImageOpaqueMemoryBindInfo>,
    pub image_bind_count: u32,
    pub p_image_binds: Ptr<SparseImageMemoryBindInfo>,
    pub signal_semaphore_count: u32,
    pub p_signal_semaphores: Ptr<Semaphore>,
}

structure!(BindSparseInfo, BIND_SPARSE_INFO);

impl BindSparseInfo {
    #[inline]
    pub fn wait_semaphores(&self) -> &[Semaphore] {
        self.p_wait_semaphores.slice(self.wait_semaphore_count as usize)
    }
    #[inline]
    pub fn buffer_binds(&self) -> &[SparseBufferMemoryBindInfo] {
        self.p_buffer_binds.slice(self.buffer_bind_count as usize)
    }
    #[inline]
    pub fn image_opaque_binds(&self) -> &[SparseImageOpaqueMemoryBindInfo] {
        self.p_image_opaque_binds.slice(self.image_opaque_bind_count as usize)
    }
    #[inline]
    pub fn image_binds(&self) -> &[SparseImageMemoryBindInfo] {
        self.p_image_binds.slice(self.image_bind_count as usize)
    }
    #[inline]
    pub fn signal_semaphores(&self) -> &[Semaphore] {
        self.p_signal_semaphores.slice(self.signal_semaphore_count as usize)
    }
}

/// `VkBufferCopy`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BufferCopy {
    pub src_offset: DeviceSize,
    pub dst_offset: DeviceSize,
    pub size: DeviceSize,
}

plain!(BufferCopy);

/// `VkBufferCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: BufferCreateFlags,
    pub size: DeviceSize,
    pub usage: BufferUsageFlags,
    pub sharing_mode: SharingMode,
    pub queue_family_index_count: u32,
    pub p_queue_family_indices: Ptr<u32>,
}

structure!(BufferCreateInfo, BUFFER_CREATE_INFO);

impl BufferCreateInfo {
    /// # Safety
    /// The specification must not say that `pQueueFamilyIndices` is ignored here.
    #[inline]
    pub unsafe fn queue_family_indices_unchecked(&self) -> &[u32] {
        self.p_queue_family_indices.slice(self.queue_family_index_count as usize)
    }
}

/// `VkBufferImageCopy`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BufferImageCopy {
    pub buffer_offset: DeviceSize,
    pub buffer_row_length: u32,
    pub buffer_image_height: u32,
    pub image_subresource: ImageSubresourceLayers,
    pub image_offset: Offset3D,
    pub image_extent: Extent3D,
}

plain!(BufferImageCopy);

/// `VkBufferMemoryBarrier`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferMemoryBarrier {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_access_mask: AccessFlags,
    pub dst_access_mask: AccessFlags,
    pub src_queue_family_index: u32,
    pub dst_queue_family_index: u32,
    pub buffer: Buffer,
    pub offset: DeviceSize,
    pub size: DeviceSize,
}

structure!(BufferMemoryBarrier, BUFFER_MEMORY_BARRIER);

/// `VkBufferViewCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferViewCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: BufferViewCreateFlags,
    pub buffer: Buffer,
    pub format: Format,
    pub offset: DeviceSize,
    pub range: DeviceSize,
}

structure!(BufferViewCreateInfo, BUFFER_VIEW_CREATE_INFO);

/// `VkClearAttachment`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ClearAttachment {
    pub aspect_mask: ImageAspectFlags,
    pub color_attachment: u32,
    pub clear_value: ClearValue,
}

plain!(ClearAttachment);

/// `VkClearColorValue`
#[repr(C)]
#[derive(Clone, Copy)]
pub union ClearColorValue {
    pub float32: [f32; 4],
    pub int32: [i32; 4],
    pub uint32: [u32; 4],
}

plain!(ClearColorValue);

/// `VkClearDepthStencilValue`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClearDepthStencilValue {
    pub depth: f32,
    pub stencil: u32,
}

plain!(ClearDepthStencilValue);

/// `VkClearRect`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ClearRect {
    pub rect: Rect2D,
    pub base_array_layer: u32,
    pub layer_count: u32,
}

plain!(ClearRect);

/// `VkClearValue`
#[repr(C)]
#[derive(Clone, Copy)]
pub union ClearValue {
    pub color: ClearColorValue,
    pub depth_stencil: ClearDepthStencilValue,
}

plain!(ClearValue);

/// `VkCommandBufferAllocateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CommandBufferAllocateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub command_pool: CommandPool,
    pub level: CommandBufferLevel,
    pub command_buffer_count: u32,
}

structure!(CommandBufferAllocateInfo, COMMAND_BUFFER_ALLOCATE_INFO);

/// `VkCommandBufferBeginInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CommandBufferBeginInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: CommandBufferUsageFlags,
    pub p_inheritance_info: Ptr<CommandBufferInheritanceInfo>,
}

structure!(CommandBufferBeginInfo, COMMAND_BUFFER_BEGIN_INFO);

impl CommandBufferBeginInfo {
    /// # Safety
    /// The specification must not say that `pInheritanceInfo` is ignored here.
    #[inline]
    pub unsafe fn inheritance_info_unchecked(&self) -> Option<&CommandBufferInheritanceInfo> {
        self.p_inheritance_info.get()
    }
}

/// `VkCommandBufferInheritanceInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CommandBufferInheritanceInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub render_pass: RenderPass,
    pub subpass: u32,
    pub framebuffer: Framebuffer,
    pub occlusion_query_enable: Bool32,
    pub query_flags: QueryControlFlags,
    pub pipeline_statistics: QueryPipelineStatisticFlags,
}

structure!(CommandBufferInheritanceInfo, COMMAND_BUFFER_INHERITANCE_INFO);

/// `VkCommandPoolCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CommandPoolCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: CommandPoolCreateFlags,
    pub queue_family_index: u32,
}

structure!(CommandPoolCreateInfo, COMMAND_POOL_CREATE_INFO);

/// `VkComponentMapping`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ComponentMapping {
    pub r: ComponentSwizzle,
    pub g: ComponentSwizzle,
    pub b: ComponentSwizzle,
    pub a: ComponentSwizzle,
}

plain!(ComponentMapping);

/// `VkComputePipelineCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ComputePipelineCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCreateFlags,
    pub stage: PipelineShaderStageCreateInfo,
    pub layout: PipelineLayout,
    pub base_pipeline_handle: Pipeline,
    pub base_pipeline_index: i32,
}

structure!(ComputePipelineCreateInfo, COMPUTE_PIPELINE_CREATE_INFO);
impl Extends<PipelineCreateInfoKHR> for ComputePipelineCreateInfo {}

/// `VkCopyDescriptorSet`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyDescriptorSet {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_set: DescriptorSet,
    pub src_binding: u32,
    pub src_array_element: u32,
    pub dst_set: DescriptorSet,
    pub dst_binding: u32,
    pub dst_array_element: u32,
    pub descriptor_count: u32,
}

structure!(CopyDescriptorSet, COPY_DESCRIPTOR_SET);

/// `VkDescriptorBufferInfo`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DescriptorBufferInfo {
    pub buffer: Buffer,
    pub offset: DeviceSize,
    pub range: DeviceSize,
}

plain!(DescriptorBufferInfo);

/// `VkDescriptorImageInfo`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DescriptorImageInfo {
    pub sampler: Sampler,
    pub image_view: ImageView,
    pub image_layout: ImageLayout,
}

plain!(DescriptorImageInfo);

/// `VkDescriptorPoolCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorPoolCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DescriptorPoolCreateFlags,
    pub max_sets: u32,
    pub pool_size_count: u32,
    pub p_pool_sizes: Ptr<DescriptorPoolSize>,
}

structure!(DescriptorPoolCreateInfo, DESCRIPTOR_POOL_CREATE_INFO);

impl DescriptorPoolCreateInfo {
    #[inline]
    pub fn pool_sizes(&self) -> &[DescriptorPoolSize] {
        self.p_pool_sizes.slice(self.pool_size_count as usize)
    }
}

/// `VkDescriptorPoolSize`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DescriptorPoolSize {
    pub ty: DescriptorType,
    pub descriptor_count: u32,
}

plain!(DescriptorPoolSize);

/// `VkDescriptorSetAllocateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorSetAllocateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub descriptor_pool: DescriptorPool,
    pub descriptor_set_count: u32,
    pub p_set_layouts: Ptr<DescriptorSetLayout>,
}

structure!(DescriptorSetAllocateInfo, DESCRIPTOR_SET_ALLOCATE_INFO);

impl DescriptorSetAllocateInfo {
    #[inline]
    pub fn set_layouts(&self) -> &[DescriptorSetLayout] {
        self.p_set_layouts.slice(self.descriptor_set_count as usize)
    }
}

/// `VkDescriptorSetLayoutBinding`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorSetLayoutBinding {
    pub binding: u32,
    pub descriptor_type: DescriptorType,
    pub descriptor_count: u32,
    pub stage_flags: ShaderStageFlags,
    pub p_immutable_samplers: Ptr<Sampler>,
}

plain!(DescriptorSetLayoutBinding);

impl DescriptorSetLayoutBinding {
    /// # Safety
    /// The specification must not say that `pImmutableSamplers` is ignored here.
    #[inline]
    pub unsafe fn immutable_samplers_unchecked(&self) -> &[Sampler] {
        self.p_immutable_samplers.slice(self.descriptor_count as usize)
    }
}

/// `VkDescriptorSetLayoutCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorSetLayoutCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DescriptorSetLayoutCreateFlags,
    pub binding_count: u32,
    pub p_bindings: Ptr<DescriptorSetLayoutBinding>,
}

structure!(DescriptorSetLayoutCreateInfo, DESCRIPTOR_SET_LAYOUT_CREATE_INFO);

impl DescriptorSetLayoutCreateInfo {
    #[inline]
    pub fn bindings(&self) -> &[DescriptorSetLayoutBinding] {
        self.p_bindings.slice(self.binding_count as usize)
    }
}

/// `VkDeviceCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DeviceCreateFlags,
    pub queue_create_info_count: u32,
    pub p_queue_create_infos: Ptr<DeviceQueueCreateInfo>,
    pub enabled_layer_count: u32,
    pub pp_enabled_layer_names: Ptr<Ptr<c_char>>,
    pub enabled_extension_count: u32,
    pub pp_enabled_extension_names: Ptr<Ptr<c_char>>,
    pub p_enabled_features: Ptr<PhysicalDeviceFeatures>,
}

structure!(DeviceCreateInfo, DEVICE_CREATE_INFO);

impl DeviceCreateInfo {
    #[inline]
    pub fn queue_create_infos(&self) -> &[DeviceQueueCreateInfo] {
        self.p_queue_create_infos.slice(self.queue_create_info_count as usize)
    }
    /// # Safety
    /// The specification must not say that `ppEnabledLayerNames` is ignored here.
    #[inline]
    pub unsafe fn enabled_layer_names_unchecked(&self) -> impl Iterator<Item = &CStr> {
        self.pp_enabled_layer_names.strings(self.enabled_layer_count as usize)
    }
    #[inline]
    pub fn enabled_extension_names(&self) -> impl Iterator<Item = &CStr> {
        self.pp_enabled_extension_names.strings(self.enabled_extension_count as usize)
    }
    #[inline]
    pub fn enabled_features(&self) -> Option<&PhysicalDeviceFeatures> {
        self.p_enabled_features.get()
    }
}

/// `VkDeviceQueueCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceQueueCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DeviceQueueCreateFlags,
    pub queue_family_index: u32,
    pub queue_count: u32,
    pub p_queue_priorities: Ptr<f32>,
}

structure!(DeviceQueueCreateInfo, DEVICE_QUEUE_CREATE_INFO);

impl DeviceQueueCreateInfo {
    #[inline]
    pub fn queue_priorities(&self) -> &[f32] {
        self.p_queue_priorities.slice(self.queue_count as usize)
    }
}

/// `VkDispatchIndirectCommand`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DispatchIndirectCommand {
    pub x: u32,
    pub y: u32,
    pub z: u32,
}

plain!(DispatchIndirectCommand);

/// `VkDrawIndexedIndirectCommand`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DrawIndexedIndirectCommand {
    pub index_count: u32,
    pub instance_count: u32,
    pub first_index: u32,
    pub vertex_offset: i32,
    pub first_instance: u32,
}

plain!(DrawIndexedIndirectCommand);

/// `VkDrawIndirectCommand`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DrawIndirectCommand {
    pub vertex_count: u32,
    pub instance_count: u32,
    pub first_vertex: u32,
    pub first_instance: u32,
}

plain!(DrawIndirectCommand);

/// `VkEventCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct EventCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: EventCreateFlags,
}

structure!(EventCreateInfo, EVENT_CREATE_INFO);

/// `VkExtensionProperties`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExtensionProperties {
    pub extension_name: [c_char; 256],
    pub spec_version: u32,
}

plain!(ExtensionProperties);

/// `VkExtent2D`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent2D {
    pub width: u32,
    pub height: u32,
}

plain!(Extent2D);

/// `VkExtent3D`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extent3D {
    pub width: u32,
    pub height: u32,
    pub depth: u32,
}

plain!(Extent3D);

/// `VkFenceCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FenceCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: FenceCreateFlags,
}

structure!(FenceCreateInfo, FENCE_CREATE_INFO);

/// `VkFormatProperties`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FormatProperties {
    pub linear_tiling_features: FormatFeatureFlags,
    pub optimal_tiling_features: FormatFeatureFlags,
    pub buffer_features: FormatFeatureFlags,
}

plain!(FormatProperties);

/// `VkFramebufferCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FramebufferCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: FramebufferCreateFlags,
    pub render_pass: RenderPass,
    pub attachment_count: u32,
    pub p_attachments: Ptr<ImageView>,
    pub width: u32,
    pub height: u32,
    pub layers: u32,
}

structure!(FramebufferCreateInfo, FRAMEBUFFER_CREATE_INFO);

impl FramebufferCreateInfo {
    /// # Safety
    /// The specification must not say that `pAttachments` is ignored here.
    #[inline]
    pub unsafe fn attachments_unchecked(&self) -> &[ImageView] {
        self.p_attachments.slice(self.attachment_count as usize)
    }
}

/// `VkGraphicsPipelineCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GraphicsPipelineCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCreateFlags,
    pub stage_count: u32,
    pub p_stages: Ptr<PipelineShaderStageCreateInfo>,
    pub p_vertex_input_state: Ptr<PipelineVertexInputStateCreateInfo>,
    pub p_input_assembly_state: Ptr<PipelineInputAssemblyStateCreateInfo>,
    pub p_tessellation_state: Ptr<PipelineTessellationStateCreateInfo>,
    pub p_viewport_state: Ptr<PipelineViewportStateCreateInfo>,
    pub p_rasterization_state: Ptr<PipelineRasterizationStateCreateInfo>,
    pub p_multisample_state: Ptr<PipelineMultisampleStateCreateInfo>,
    pub p_depth_stencil_state: Ptr<PipelineDepthStencilStateCreateInfo>,
    pub p_color_blend_state: Ptr<PipelineColorBlendStateCreateInfo>,
    pub p_dynamic_state: Ptr<PipelineDynamicStateCreateInfo>,
    pub layout: PipelineLayout,
    pub render_pass: RenderPass,
    pub subpass: u32,
    pub base_pipeline_handle: Pipeline,
    pub base_pipeline_index: i32,
}

structure!(GraphicsPipelineCreateInfo, GRAPHICS_PIPELINE_CREATE_INFO);
impl Extends<PipelineCreateInfoKHR> for GraphicsPipelineCreateInfo {}

impl GraphicsPipelineCreateInfo {
    /// # Safety
    /// The specification must not say that `pStages` is ignored here.
    #[inline]
    pub unsafe fn stages_unchecked(&self) -> &[PipelineShaderStageCreateInfo] {
        self.p_stages.slice(self.stage_count as usize)
    }
    /// # Safety
    /// The specification must not say that `pVertexInputState` is ignored here.
    #[inline]
    pub unsafe fn vertex_input_state_unchecked(&self) -> Option<&PipelineVertexInputStateCreateInfo> {
        self.p_vertex_input_state.get()
    }
    /// # Safety
    /// The specification must not say that `pInputAssemblyState` is ignored here.
    #[inline]
    pub unsafe fn input_assembly_state_unchecked(&self) -> Option<&PipelineInputAssemblyStateCreateInfo> {
        self.p_input_assembly_state.get()
    }
    /// # Safety
    /// The specification must not say that `pTessellationState` is ignored here.
    #[inline]
    pub unsafe fn tessellation_state_unchecked(&self) -> Option<&PipelineTessellationStateCreateInfo> {
        self.p_tessellation_state.get()
    }
    /// # Safety
    /// The specification must not say that `pViewportState` is ignored here.
    #[inline]
    pub unsafe fn viewport_state_unchecked(&self) -> Option<&PipelineViewportStateCreateInfo> {
        self.p_viewport_state.get()
    }
    /// # Safety
    /// The specification must not say that `pRasterizationState` is ignored here.
    #[inline]
    pub unsafe fn rasterization_state_unchecked(&self) -> Option<&PipelineRasterizationStateCreateInfo> {
        self.p_rasterization_state.get()
    }
    /// # Safety
    /// The specification must not say that `pMultisampleState` is ignored here.
    #[inline]
    pub unsafe fn multisample_state_unchecked(&self) -> Option<&PipelineMultisampleStateCreateInfo> {
        self.p_multisample_state.get()
    }
    /// # Safety
    /// The specification must not say that `pDepthStencilState` is ignored here.
    #[inline]
    pub unsafe fn depth_stencil_state_unchecked(&self) -> Option<&PipelineDepthStencilStateCreateInfo> {
        self.p_depth_stencil_state.get()
    }
    /// # Safety
    /// The specification must not say that `pColorBlendState` is ignored here.
    #[inline]
    pub unsafe fn color_blend_state_unchecked(&self) -> Option<&PipelineColorBlendStateCreateInfo> {
        self.p_color_blend_state.get()
    }
    #[inline]
    pub fn dynamic_state(&self) -> Option<&PipelineDynamicStateCreateInfo> {
        self.p_dynamic_state.get()
    }
}

/// `VkImageBlit`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageBlit {
    pub src_subresource: ImageSubresourceLayers,
    pub src_offsets: [Offset3D; 2],
    pub dst_subresource: ImageSubresourceLayers,
    pub dst_offsets: [Offset3D; 2],
}

plain!(ImageBlit);

/// `VkImageCopy`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageCopy {
    pub src_subresource: ImageSubresourceLayers,
    pub src_offset: Offset3D,
    pub dst_subresource: ImageSubresourceLayers,
    pub dst_offset: Offset3D,
    pub extent: Extent3D,
}

plain!(ImageCopy);

/// `VkImageCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ImageCreateFlags,
    pub image_type: ImageType,
    pub format: Format,
    pub extent: Extent3D,
    pub mip_levels: u32,
    pub array_layers: u32,
    pub samples: SampleCountFlags,
    pub tiling: ImageTiling,
    pub usage: ImageUsageFlags,
    pub sharing_mode: SharingMode,
    pub queue_family_index_count: u32,
    pub p_queue_family_indices: Ptr<u32>,
    pub initial_layout: ImageLayout,
}

structure!(ImageCreateInfo, IMAGE_CREATE_INFO);

impl ImageCreateInfo {
    /// # Safety
    /// The specification must not say that `pQueueFamilyIndices` is ignored here.
    #[inline]
    pub unsafe fn queue_family_indices_unchecked(&self) -> &[u32] {
        self.p_queue_family_indices.slice(self.queue_family_index_count as usize)
    }
}

/// `VkImageFormatProperties`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageFormatProperties {
    pub max_extent: Extent3D,
    pub max_mip_levels: u32,
    pub max_array_layers: u32,
    pub sample_counts: SampleCountFlags,
    pub max_resource_size: DeviceSize,
}

plain!(ImageFormatProperties);

/// `VkImageMemoryBarrier`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageMemoryBarrier {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_access_mask: AccessFlags,
    pub dst_access_mask: AccessFlags,
    pub old_layout: ImageLayout,
    pub new_layout: ImageLayout,
    pub src_queue_family_index: u32,
    pub dst_queue_family_index: u32,
    pub image: Image,
    pub subresource_range: ImageSubresourceRange,
}

structure!(ImageMemoryBarrier, IMAGE_MEMORY_BARRIER);

/// `VkImageResolve`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageResolve {
    pub src_subresource: ImageSubresourceLayers,
    pub src_offset: Offset3D,
    pub dst_subresource: ImageSubresourceLayers,
    pub dst_offset: Offset3D,
    pub extent: Extent3D,
}

plain!(ImageResolve);

/// `VkImageSubresource`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageSubresource {
    pub aspect_mask: ImageAspectFlags,
    pub mip_level: u32,
    pub array_layer: u32,
}

plain!(ImageSubresource);

/// `VkImageSubresourceLayers`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageSubresourceLayers {
    pub aspect_mask: ImageAspectFlags,
    pub mip_level: u32,
    pub base_array_layer: u32,
    pub layer_count: u32,
}

plain!(ImageSubresourceLayers);

/// `VkImageSubresourceRange`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImageSubresourceRange {
    pub aspect_mask: ImageAspectFlags,
    pub base_mip_level: u32,
    pub level_count: u32,
    pub base_array_layer: u32,
    pub layer_count: u32,
}

plain!(ImageSubresourceRange);

/// `VkImageViewCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageViewCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ImageViewCreateFlags,
    pub image: Image,
    pub view_type: ImageViewType,
    pub format: Format,
    pub components: ComponentMapping,
    pub subresource_range: ImageSubresourceRange,
}

structure!(ImageViewCreateInfo, IMAGE_VIEW_CREATE_INFO);

/// `VkInstanceCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct InstanceCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: InstanceCreateFlags,
    pub p_application_info: Ptr<ApplicationInfo>,
    pub enabled_layer_count: u32,
    pub pp_enabled_layer_names: Ptr<Ptr<c_char>>,
    pub enabled_extension_count: u32,
    pub pp_enabled_extension_names: Ptr<Ptr<c_char>>,
}

structure!(InstanceCreateInfo, INSTANCE_CREATE_INFO);

impl InstanceCreateInfo {
    #[inline]
    pub fn application_info(&self) -> Option<&ApplicationInfo> {
        self.p_application_info.get()
    }
    #[inline]
    pub fn enabled_layer_names(&self) -> impl Iterator<Item = &CStr> {
        self.pp_enabled_layer_names.strings(self.enabled_layer_count as usize)
    }
    #[inline]
    pub fn enabled_extension_names(&self) -> impl Iterator<Item = &CStr> {
        self.pp_enabled_extension_names.strings(self.enabled_extension_count as usize)
    }
}

/// `VkLayerProperties`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LayerProperties {
    pub layer_name: [c_char; 256],
    pub spec_version: u32,
    pub implementation_version: u32,
    pub description: [c_char; 256],
}

plain!(LayerProperties);

/// `VkMappedMemoryRange`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MappedMemoryRange {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
    pub offset: DeviceSize,
    pub size: DeviceSize,
}

structure!(MappedMemoryRange, MAPPED_MEMORY_RANGE);

/// `VkMemoryAllocateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryAllocateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub allocation_size: DeviceSize,
    pub memory_type_index: u32,
}

structure!(MemoryAllocateInfo, MEMORY_ALLOCATE_INFO);

/// `VkMemoryBarrier`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryBarrier {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_access_mask: AccessFlags,
    pub dst_access_mask: AccessFlags,
}

structure!(MemoryBarrier, MEMORY_BARRIER);

/// `VkMemoryHeap`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MemoryHeap {
    pub size: DeviceSize,
    pub flags: MemoryHeapFlags,
}

plain!(MemoryHeap);

/// `VkMemoryRequirements`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MemoryRequirements {
    pub size: DeviceSize,
    pub alignment: DeviceSize,
    pub memory_type_bits: u32,
}

plain!(MemoryRequirements);

/// `VkMemoryType`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MemoryType {
    pub property_flags: MemoryPropertyFlags,
    pub heap_index: u32,
}

plain!(MemoryType);

/// `VkOffset2D`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Offset2D {
    pub x: i32,
    pub y: i32,
}

plain!(Offset2D);

/// `VkOffset3D`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Offset3D {
    pub x: i32,
    pub y: i32,
    pub z: i32,
}

plain!(Offset3D);

/// `VkPhysicalDeviceFeatures`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PhysicalDeviceFeatures {
    pub robust_buffer_access: Bool32,
    pub full_draw_index_uint32: Bool32,
    pub image_cube_array: Bool32,
    pub independent_blend: Bool32,
    pub geometry_shader: Bool32,
    pub tessellation_shader: Bool32,
    pub sample_rate_shading: Bool32,
    pub dual_src_blend: Bool32,
    pub logic_op: Bool32,
    pub multi_draw_indirect: Bool32,
    pub draw_indirect_first_instance: Bool32,
    pub depth_clamp: Bool32,
    pub depth_bias_clamp: Bool32,
    pub fill_mode_non_solid: Bool32,
    pub depth_bounds: Bool32,
    pub wide_lines: Bool32,
    pub large_points: Bool32,
    pub alpha_to_one: Bool32,
    pub multi_viewport: Bool32,
    pub sampler_anisotropy: Bool32,
    pub texture_compression_etc2: Bool32,
    pub texture_compression_astc_ldr: Bool32,
    pub texture_compression_bc: Bool32,
    pub occlusion_query_precise: Bool32,
    pub pipeline_statistics_query: Bool32,
    pub vertex_pipeline_stores_and_atomics: Bool32,
    pub fragment_stores_and_atomics: Bool32,
    pub shader_tessellation_and_geometry_point_size: Bool32,
    pub shader_image_gather_extended: Bool32,
    pub shader_storage_image_extended_formats: Bool32,
    pub shader_storage_image_multisample: Bool32,
    pub shader_storage_image_read_without_format: Bool32,
    pub shader_storage_image_write_without_format: Bool32,
    pub shader_uniform_buffer_array_dynamic_indexing: Bool32,
    pub shader_sampled_image_array_dynamic_indexing: Bool32,
    pub shader_storage_buffer_array_dynamic_indexing: Bool32,
    pub shader_storage_image_array_dynamic_indexing: Bool32,
    pub shader_clip_distance: Bool32,
    pub shader_cull_distance: Bool32,
    pub shader_float64: Bool32,
    pub shader_int64: Bool32,
    pub shader_int16: Bool32,
    pub shader_resource_residency: Bool32,
    pub shader_resource_min_lod: Bool32,
    pub sparse_binding: Bool32,
    pub sparse_residency_buffer: Bool32,
    pub sparse_residency_image2_d: Bool32,
    pub sparse_residency_image3_d: Bool32,
    pub sparse_residency2_samples: Bool32,
    pub sparse_residency4_samples: Bool32,
    pub sparse_residency8_samples: Bool32,
    pub sparse_residency16_samples: Bool32,
    pub sparse_residency_aliased: Bool32,
    pub variable_multisample_rate: Bool32,
    pub inherited_queries: Bool32,
}

plain!(PhysicalDeviceFeatures);

/// `VkPhysicalDeviceLimits`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PhysicalDeviceLimits {
    pub max_image_dimension1_d: u32,
    pub max_image_dimension2_d: u32,
    pub max_image_dimension3_d: u32,
    pub max_image_dimension_cube: u32,
    pub max_image_array_layers: u32,
    pub max_texel_buffer_elements: u32,
    pub max_uniform_buffer_range: u32,
    pub max_storage_buffer_range: u32,
    pub max_push_constants_size: u32,
    pub max_memory_allocation_count: u32,
    pub max_sampler_allocation_count: u32,
    pub buffer_image_granularity: DeviceSize,
    pub sparse_address_space_size: DeviceSize,
    pub max_bound_descriptor_sets: u32,
    pub max_per_stage_descriptor_samplers: u32,
    pub max_per_stage_descriptor_uniform_buffers: u32,
    pub max_per_stage_descriptor_storage_buffers: u32,
    pub max_per_stage_descriptor_sampled_images: u32,
    pub max_per_stage_descriptor_storage_images: u32,
    pub max_per_stage_descriptor_input_attachments: u32,
    pub max_per_stage_resources: u32,
    pub max_descriptor_set_samplers: u32,
    pub max_descriptor_set_uniform_buffers: u32,
    pub max_descriptor_set_uniform_buffers_dynamic: u32,
    pub max_descriptor_set_storage_buffers: u32,
    pub max_descriptor_set_storage_buffers_dynamic: u32,
    pub max_descriptor_set_sampled_images: u32,
    pub max_descriptor_set_storage_images: u32,
    pub max_descriptor_set_input_attachments: u32,
    pub max_vertex_input_attributes: u32,
    pub max_vertex_input_bindings: u32,
    pub max_vertex_input_attribute_offset: u32,
    pub max_vertex_input_binding_stride: u32,
    pub max_vertex_output_components: u32,
    pub max_tessellation_generation_level: u32,
    pub max_tessellation_patch_size: u32,
    pub max_tessellation_control_per_vertex_input_components: u32,
    pub max_tessellation_control_per_vertex_output_components: u32,
    pub max_tessellation_control_per_patch_output_components: u32,
    pub max_tessellation_control_total_output_components: u32,
    pub max_tessellation_evaluation_input_components: u32,
    pub max_tessellation_evaluation_output_components: u32,
    pub max_geometry_shader_invocations: u32,
    pub max_geometry_input_components: u32,
    pub max_geometry_output_components: u32,
    pub max_geometry_output_vertices: u32,
    pub max_geometry_total_output_components: u32,
    pub max_fragment_input_components: u32,
    pub max_fragment_output_attachments: u32,
    pub max_fragment_dual_src_attachments: u32,
    pub max_fragment_combined_output_resources: u32,
    pub max_compute_shared_memory_size: u32,
    pub max_compute_work_group_count: [u32; 3],
    pub max_compute_work_group_invocations: u32,
    pub max_compute_work_group_size: [u32; 3],
    pub sub_pixel_precision_bits: u32,
    pub sub_texel_precision_bits: u32,
    pub mipmap_precision_bits: u32,
    pub max_draw_indexed_index_value: u32,
    pub max_draw_indirect_count: u32,
    pub max_sampler_lod_bias: f32,
    pub max_sampler_anisotropy: f32,
    pub max_viewports: u32,
    pub max_viewport_dimensions: [u32; 2],
    pub viewport_bounds_range: [f32; 2],
    pub viewport_sub_pixel_bits: u32,
    pub min_memory_map_alignment: usize,
    pub min_texel_buffer_offset_alignment: DeviceSize,
    pub min_uniform_buffer_offset_alignment: DeviceSize,
    pub min_storage_buffer_offset_alignment: DeviceSize,
    pub min_texel_offset: i32,
    pub max_texel_offset: u32,
    pub min_texel_gather_offset: i32,
    pub max_texel_gather_offset: u32,
    pub min_interpolation_offset: f32,
    pub max_interpolation_offset: f32,
    pub sub_pixel_interpolation_offset_bits: u32,
    pub max_framebuffer_width: u32,
    pub max_framebuffer_height: u32,
    pub max_framebuffer_layers: u32,
    pub framebuffer_color_sample_counts: SampleCountFlags,
    pub framebuffer_depth_sample_counts: SampleCountFlags,
    pub framebuffer_stencil_sample_counts: SampleCountFlags,
    pub framebuffer_no_attachments_sample_counts: SampleCountFlags,
    pub max_color_attachments: u32,
    pub sampled_image_color_sample_counts: SampleCountFlags,
    pub sampled_image_integer_sample_counts: SampleCountFlags,
    pub sampled_image_depth_sample_counts: SampleCountFlags,
    pub sampled_image_stencil_sample_counts: SampleCountFlags,
    pub storage_image_sample_counts: SampleCountFlags,
    pub max_sample_mask_words: u32,
    pub timestamp_compute_and_graphics: Bool32,
    pub timestamp_period: f32,
    pub max_clip_distances: u32,
    pub max_cull_distances: u32,
    pub max_combined_clip_and_cull_distances: u32,
    pub discrete_queue_priorities: u32,
    pub point_size_range: [f32; 2],
    pub line_width_range: [f32; 2],
    pub point_size_granularity: f32,
    pub line_width_granularity: f32,
    pub strict_lines: Bool32,
    pub standard_sample_locations: Bool32,
    pub optimal_buffer_copy_offset_alignment: DeviceSize,
    pub optimal_buffer_copy_row_pitch_alignment: DeviceSize,
    pub non_coherent_atom_size: DeviceSize,
}

plain!(PhysicalDeviceLimits);

/// `VkPhysicalDeviceMemoryProperties`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PhysicalDeviceMemoryProperties {
    pub memory_type_count: u32,
    pub memory_types: [MemoryType; 32],
    pub memory_heap_count: u32,
    pub memory_heaps: [MemoryHeap; 16],
}

plain!(PhysicalDeviceMemoryProperties);

/// `VkPhysicalDeviceProperties`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PhysicalDeviceProperties {
    pub api_version: u32,
    pub driver_version: u32,
    pub vendor_id: u32,
    pub device_id: u32,
    pub device_type: PhysicalDeviceType,
    pub device_name: [c_char; 256],
    pub pipeline_cache_uuid: [u8; 16],
    pub limits: PhysicalDeviceLimits,
    pub sparse_properties: PhysicalDeviceSparseProperties,
}

plain!(PhysicalDeviceProperties);

/// `VkPhysicalDeviceSparseProperties`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PhysicalDeviceSparseProperties {
    pub residency_standard2_d_block_shape: Bool32,
    pub residency_standard2_d_multisample_block_shape: Bool32,
    pub residency_standard3_d_block_shape: Bool32,
    pub residency_aligned_mip_size: Bool32,
    pub residency_non_resident_strict: Bool32,
}

plain!(PhysicalDeviceSparseProperties);

/// `VkPipelineCacheCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineCacheCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCacheCreateFlags,
    pub initial_data_size: usize,
    pub p_initial_data: Ptr<c_void>,
}

structure!(PipelineCacheCreateInfo, PIPELINE_CACHE_CREATE_INFO);

impl PipelineCacheCreateInfo {
    #[inline]
    pub fn initial_data(&self) -> &[u8] {
        self.p_initial_data.cast().slice(self.initial_data_size)
    }
}

/// `VkPipelineCacheHeaderVersionOne`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PipelineCacheHeaderVersionOne {
    pub header_size: u32,
    pub header_version: PipelineCacheHeaderVersion,
    pub vendor_id: u32,
    pub device_id: u32,
    pub pipeline_cache_uuid: [u8; 16],
}

plain!(PipelineCacheHeaderVersionOne);

/// `VkPipelineColorBlendAttachmentState`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PipelineColorBlendAttachmentState {
    pub blend_enable: Bool32,
    pub src_color_blend_factor: BlendFactor,
    pub dst_color_blend_factor: BlendFactor,
    pub color_blend_op: BlendOp,
    pub src_alpha_blend_factor: BlendFactor,
    pub dst_alpha_blend_factor: BlendFactor,
    pub alpha_blend_op: BlendOp,
    pub color_write_mask: ColorComponentFlags,
}

plain!(PipelineColorBlendAttachmentState);

/// `VkPipelineColorBlendStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineColorBlendStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineColorBlendStateCreateFlags,
    pub logic_op_enable: Bool32,
    pub logic_op: LogicOp,
    pub attachment_count: u32,
    pub p_attachments: Ptr<PipelineColorBlendAttachmentState>,
    pub blend_constants: [f32; 4],
}

structure!(PipelineColorBlendStateCreateInfo, PIPELINE_COLOR_BLEND_STATE_CREATE_INFO);

impl PipelineColorBlendStateCreateInfo {
    #[inline]
    pub fn attachments(&self) -> &[PipelineColorBlendAttachmentState] {
        self.p_attachments.slice(self.attachment_count as usize)
    }
}

/// `VkPipelineDepthStencilStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineDepthStencilStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineDepthStencilStateCreateFlags,
    pub depth_test_enable: Bool32,
    pub depth_write_enable: Bool32,
    pub depth_compare_op: CompareOp,
    pub depth_bounds_test_enable: Bool32,
    pub stencil_test_enable: Bool32,
    pub front: StencilOpState,
    pub back: StencilOpState,
    pub min_depth_bounds: f32,
    pub max_depth_bounds: f32,
}

structure!(PipelineDepthStencilStateCreateInfo, PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO);

/// `VkPipelineDynamicStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineDynamicStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineDynamicStateCreateFlags,
    pub dynamic_state_count: u32,
    pub p_dynamic_states: Ptr<DynamicState>,
}

structure!(PipelineDynamicStateCreateInfo, PIPELINE_DYNAMIC_STATE_CREATE_INFO);

impl PipelineDynamicStateCreateInfo {
    #[inline]
    pub fn dynamic_states(&self) -> &[DynamicState] {
        self.p_dynamic_states.slice(self.dynamic_state_count as usize)
    }
}

/// `VkPipelineInputAssemblyStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineInputAssemblyStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineInputAssemblyStateCreateFlags,
    pub topology: PrimitiveTopology,
    pub primitive_restart_enable: Bool32,
}

structure!(PipelineInputAssemblyStateCreateInfo, PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO);

/// `VkPipelineLayoutCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineLayoutCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineLayoutCreateFlags,
    pub set_layout_count: u32,
    pub p_set_layouts: Ptr<DescriptorSetLayout>,
    pub push_constant_range_count: u32,
    pub p_push_constant_ranges: Ptr<PushConstantRange>,
}

structure!(PipelineLayoutCreateInfo, PIPELINE_LAYOUT_CREATE_INFO);
impl Extends<BindDescriptorSetsInfo> for PipelineLayoutCreateInfo {}
impl Extends<PushConstantsInfo> for PipelineLayoutCreateInfo {}
impl Extends<PushDescriptorSetInfo> for PipelineLayoutCreateInfo {}
impl Extends<PushDescriptorSetWithTemplateInfo> for PipelineLayoutCreateInfo {}
impl Extends<SetDescriptorBufferOffsetsInfoEXT> for PipelineLayoutCreateInfo {}
impl Extends<BindDescriptorBufferEmbeddedSamplersInfoEXT> for PipelineLayoutCreateInfo {}
impl Extends<IndirectCommandsLayoutCreateInfoEXT> for PipelineLayoutCreateInfo {}

impl PipelineLayoutCreateInfo {
    #[inline]
    pub fn set_layouts(&self) -> &[DescriptorSetLayout] {
        self.p_set_layouts.slice(self.set_layout_count as usize)
    }
    #[inline]
    pub fn push_constant_ranges(&self) -> &[PushConstantRange] {
        self.p_push_constant_ranges.slice(self.push_constant_range_count as usize)
    }
}

/// `VkPipelineMultisampleStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineMultisampleStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineMultisampleStateCreateFlags,
    pub rasterization_samples: SampleCountFlags,
    pub sample_shading_enable: Bool32,
    pub min_sample_shading: f32,
    pub p_sample_mask: Ptr<SampleMask>,
    pub alpha_to_coverage_enable: Bool32,
    pub alpha_to_one_enable: Bool32,
}

structure!(PipelineMultisampleStateCreateInfo, PIPELINE_MULTISAMPLE_STATE_CREATE_INFO);

impl PipelineMultisampleStateCreateInfo {
    /// # Safety
    /// The specification must not say that `pSampleMask` is ignored here.
    #[inline]
    pub unsafe fn sample_mask_unchecked(&self) -> &[SampleMask] {
        self.p_sample_mask.slice((self.rasterization_samples.0 as usize).div_ceil(32))
    }
}

/// `VkPipelineRasterizationStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineRasterizationStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineRasterizationStateCreateFlags,
    pub depth_clamp_enable: Bool32,
    pub rasterizer_discard_enable: Bool32,
    pub polygon_mode: PolygonMode,
    pub cull_mode: CullModeFlags,
    pub front_face: FrontFace,
    pub depth_bias_enable: Bool32,
    pub depth_bias_constant_factor: f32,
    pub depth_bias_clamp: f32,
    pub depth_bias_slope_factor: f32,
    pub line_width: f32,
}

structure!(PipelineRasterizationStateCreateInfo, PIPELINE_RASTERIZATION_STATE_CREATE_INFO);

/// `VkPipelineShaderStageCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineShaderStageCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineShaderStageCreateFlags,
    pub stage: ShaderStageFlags,
    pub module: ShaderModule,
    pub p_name: Ptr<c_char>,
    pub p_specialization_info: Ptr<SpecializationInfo>,
}

structure!(PipelineShaderStageCreateInfo, PIPELINE_SHADER_STAGE_CREATE_INFO);

impl PipelineShaderStageCreateInfo {
    #[inline]
    pub fn name(&self) -> Option<&CStr> {
        self.p_name.string()
    }
    #[inline]
    pub fn specialization_info(&self) -> Option<&SpecializationInfo> {
        self.p_specialization_info.get()
    }
}

/// `VkPipelineTessellationStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineTessellationStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineTessellationStateCreateFlags,
    pub patch_control_points: u32,
}

structure!(PipelineTessellationStateCreateInfo, PIPELINE_TESSELLATION_STATE_CREATE_INFO);

/// `VkPipelineVertexInputStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineVertexInputStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineVertexInputStateCreateFlags,
    pub vertex_binding_description_count: u32,
    pub p_vertex_binding_descriptions: Ptr<VertexInputBindingDescription>,
    pub vertex_attribute_description_count: u32,
    pub p_vertex_attribute_descriptions: Ptr<VertexInputAttributeDescription>,
}

structure!(PipelineVertexInputStateCreateInfo, PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO);

impl PipelineVertexInputStateCreateInfo {
    #[inline]
    pub fn vertex_binding_descriptions(&self) -> &[VertexInputBindingDescription] {
        self.p_vertex_binding_descriptions.slice(self.vertex_binding_description_count as usize)
    }
    #[inline]
    pub fn vertex_attribute_descriptions(&self) -> &[VertexInputAttributeDescription] {
        self.p_vertex_attribute_descriptions.slice(self.vertex_attribute_description_count as usize)
    }
}

/// `VkPipelineViewportStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineViewportStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineViewportStateCreateFlags,
    pub viewport_count: u32,
    pub p_viewports: Ptr<Viewport>,
    pub scissor_count: u32,
    pub p_scissors: Ptr<Rect2D>,
}

structure!(PipelineViewportStateCreateInfo, PIPELINE_VIEWPORT_STATE_CREATE_INFO);

impl PipelineViewportStateCreateInfo {
    /// # Safety
    /// The specification must not say that `pViewports` is ignored here.
    #[inline]
    pub unsafe fn viewports_unchecked(&self) -> &[Viewport] {
        self.p_viewports.slice(self.viewport_count as usize)
    }
    /// # Safety
    /// The specification must not say that `pScissors` is ignored here.
    #[inline]
    pub unsafe fn scissors_unchecked(&self) -> &[Rect2D] {
        self.p_scissors.slice(self.scissor_count as usize)
    }
}

/// `VkPushConstantRange`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PushConstantRange {
    pub stage_flags: ShaderStageFlags,
    pub offset: u32,
    pub size: u32,
}

plain!(PushConstantRange);

/// `VkQueryPoolCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueryPoolCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: QueryPoolCreateFlags,
    pub query_type: QueryType,
    pub query_count: u32,
    pub pipeline_statistics: QueryPipelineStatisticFlags,
}

structure!(QueryPoolCreateInfo, QUERY_POOL_CREATE_INFO);

/// `VkQueueFamilyProperties`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct QueueFamilyProperties {
    pub queue_flags: QueueFlags,
    pub queue_count: u32,
    pub timestamp_valid_bits: u32,
    pub min_image_transfer_granularity: Extent3D,
}

plain!(QueueFamilyProperties);

/// `VkRect2D`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect2D {
    pub offset: Offset2D,
    pub extent: Extent2D,
}

plain!(Rect2D);

/// `VkRenderPassBeginInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassBeginInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub render_pass: RenderPass,
    pub framebuffer: Framebuffer,
    pub render_area: Rect2D,
    pub clear_value_count: u32,
    pub p_clear_values: Ptr<ClearValue>,
}

structure!(RenderPassBeginInfo, RENDER_PASS_BEGIN_INFO);

impl RenderPassBeginInfo {
    /// # Safety
    /// The specification must not say that `pClearValues` is ignored here.
    #[inline]
    pub unsafe fn clear_values_unchecked(&self) -> &[ClearValue] {
        self.p_clear_values.slice(self.clear_value_count as usize)
    }
}

/// `VkRenderPassCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: RenderPassCreateFlags,
    pub attachment_count: u32,
    pub p_attachments: Ptr<AttachmentDescription>,
    pub subpass_count: u32,
    pub p_subpasses: Ptr<SubpassDescription>,
    pub dependency_count: u32,
    pub p_dependencies: Ptr<SubpassDependency>,
}

structure!(RenderPassCreateInfo, RENDER_PASS_CREATE_INFO);

impl RenderPassCreateInfo {
    #[inline]
    pub fn attachments(&self) -> &[AttachmentDescription] {
        self.p_attachments.slice(self.attachment_count as usize)
    }
    #[inline]
    pub fn subpasses(&self) -> &[SubpassDescription] {
        self.p_subpasses.slice(self.subpass_count as usize)
    }
    #[inline]
    pub fn dependencies(&self) -> &[SubpassDependency] {
        self.p_dependencies.slice(self.dependency_count as usize)
    }
}

/// `VkSamplerCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: SamplerCreateFlags,
    pub mag_filter: Filter,
    pub min_filter: Filter,
    pub mipmap_mode: SamplerMipmapMode,
    pub address_mode_u: SamplerAddressMode,
    pub address_mode_v: SamplerAddressMode,
    pub address_mode_w: SamplerAddressMode,
    pub mip_lod_bias: f32,
    pub anisotropy_enable: Bool32,
    pub max_anisotropy: f32,
    pub compare_enable: Bool32,
    pub compare_op: CompareOp,
    pub min_lod: f32,
    pub max_lod: f32,
    pub border_color: BorderColor,
    pub unnormalized_coordinates: Bool32,
}

structure!(SamplerCreateInfo, SAMPLER_CREATE_INFO);

/// `VkSemaphoreCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SemaphoreCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: SemaphoreCreateFlags,
}

structure!(SemaphoreCreateInfo, SEMAPHORE_CREATE_INFO);

/// `VkShaderModuleCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ShaderModuleCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ShaderModuleCreateFlags,
    pub code_size: usize,
    pub p_code: Ptr<u32>,
}

structure!(ShaderModuleCreateInfo, SHADER_MODULE_CREATE_INFO);
impl Extends<PipelineShaderStageCreateInfo> for ShaderModuleCreateInfo {}
impl Extends<DataGraphPipelineCreateInfoARM> for ShaderModuleCreateInfo {}

impl ShaderModuleCreateInfo {
    #[inline]
    pub fn code(&self) -> &[u32] {
        self.p_code.slice(self.code_size / 4)
    }
}

/// `VkSparseBufferMemoryBindInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SparseBufferMemoryBindInfo {
    pub buffer: Buffer,
    pub bind_count: u32,
    pub p_binds: Ptr<SparseMemoryBind>,
}

plain!(SparseBufferMemoryBindInfo);

impl SparseBufferMemoryBindInfo {
    #[inline]
    pub fn binds(&self) -> &[SparseMemoryBind] {
        self.p_binds.slice(self.bind_count as usize)
    }
}

/// `VkSparseImageFormatProperties`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SparseImageFormatProperties {
    pub aspect_mask: ImageAspectFlags,
    pub image_granularity: Extent3D,
    pub flags: SparseImageFormatFlags,
}

plain!(SparseImageFormatProperties);

/// `VkSparseImageMemoryBind`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SparseImageMemoryBind {
    pub subresource: ImageSubresource,
    pub offset: Offset3D,
    pub extent: Extent3D,
    pub memory: DeviceMemory,
    pub memory_offset: DeviceSize,
    pub flags: SparseMemoryBindFlags,
}

plain!(SparseImageMemoryBind);

/// `VkSparseImageMemoryBindInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SparseImageMemoryBindInfo {
    pub image: Image,
    pub bind_count: u32,
    pub p_binds: Ptr<SparseImageMemoryBind>,
}

plain!(SparseImageMemoryBindInfo);

impl SparseImageMemoryBindInfo {
    #[inline]
    pub fn binds(&self) -> &[SparseImageMemoryBind] {
        self.p_binds.slice(self.bind_count as usize)
    }
}

/// `VkSparseImageMemoryRequirements`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SparseImageMemoryRequirements {
    pub format_properties: SparseImageFormatProperties,
    pub image_mip_tail_first_lod: u32,
    pub image_mip_tail_size: DeviceSize,
    pub image_mip_tail_offset: DeviceSize,
    pub image_mip_tail_stride: DeviceSize,
}

plain!(SparseImageMemoryRequirements);

/// `VkSparseImageOpaqueMemoryBindInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SparseImageOpaqueMemoryBindInfo {
    pub image: Image,
    pub bind_count: u32,
    pub p_binds: Ptr<SparseMemoryBind>,
}

plain!(SparseImageOpaqueMemoryBindInfo);

impl SparseImageOpaqueMemoryBindInfo {
    #[inline]
    pub fn binds(&self) -> &[SparseMemoryBind] {
        self.p_binds.slice(self.bind_count as usize)
    }
}

/// `VkSparseMemoryBind`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SparseMemoryBind {
    pub resource_offset: DeviceSize,
    pub size: DeviceSize,
    pub memory: DeviceMemory,
    pub memory_offset: DeviceSize,
    pub flags: SparseMemoryBindFlags,
}

plain!(SparseMemoryBind);

/// `VkSpecializationInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SpecializationInfo {
    pub map_entry_count: u32,
    pub p_map_entries: Ptr<SpecializationMapEntry>,
    pub data_size: usize,
    pub p_data: Ptr<c_void>,
}

plain!(SpecializationInfo);

impl SpecializationInfo {
    #[inline]
    pub fn map_entries(&self) -> &[SpecializationMapEntry] {
        self.p_map_entries.slice(self.map_entry_count as usize)
    }
    #[inline]
    pub fn data(&self) -> &[u8] {
        self.p_data.cast().slice(self.data_size)
    }
}

/// `VkSpecializationMapEntry`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SpecializationMapEntry {
    pub constant_id: u32,
    pub offset: u32,
    pub size: usize,
}

plain!(SpecializationMapEntry);

/// `VkStencilOpState`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StencilOpState {
    pub fail_op: StencilOp,
    pub pass_op: StencilOp,
    pub depth_fail_op: StencilOp,
    pub compare_op: CompareOp,
    pub compare_mask: u32,
    pub write_mask: u32,
    pub reference: u32,
}

plain!(StencilOpState);

/// `VkSubmitInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubmitInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub wait_semaphore_count: u32,
    pub p_wait_semaphores: Ptr<Semaphore>,
    pub p_wait_dst_stage_mask: Ptr<PipelineStageFlags>,
    pub command_buffer_count: u32,
    pub p_command_buffers: Ptr<CommandBuffer>,
    pub signal_semaphore_count: u32,
    pub p_signal_semaphores: Ptr<Semaphore>,
}

structure!(SubmitInfo, SUBMIT_INFO);

impl SubmitInfo {
    #[inline]
    pub fn wait_semaphores(&self) -> &[Semaphore] {
        self.p_wait_semaphores.slice(self.wait_semaphore_count as usize)
    }
    #[inline]
    pub fn wait_dst_stage_mask(&self) -> &[PipelineStageFlags] {
        self.p_wait_dst_stage_mask.slice(self.wait_semaphore_count as usize)
    }
    #[inline]
    pub fn command_buffers(&self) -> &[CommandBuffer] {
        self.p_command_buffers.slice(self.command_buffer_count as usize)
    }
    #[inline]
    pub fn signal_semaphores(&self) -> &[Semaphore] {
        self.p_signal_semaphores.slice(self.signal_semaphore_count as usize)
    }
}

/// `VkSubpassDependency`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SubpassDependency {
    pub src_subpass: u32,
    pub dst_subpass: u32,
    pub src_stage_mask: PipelineStageFlags,
    pub dst_stage_mask: PipelineStageFlags,
    pub src_access_mask: AccessFlags,
    pub dst_access_mask: AccessFlags,
    pub dependency_flags: DependencyFlags,
}

plain!(SubpassDependency);

/// `VkSubpassDescription`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubpassDescription {
    pub flags: SubpassDescriptionFlags,
    pub pipeline_bind_point: PipelineBindPoint,
    pub input_attachment_count: u32,
    pub p_input_attachments: Ptr<AttachmentReference>,
    pub color_attachment_count: u32,
    pub p_color_attachments: Ptr<AttachmentReference>,
    pub p_resolve_attachments: Ptr<AttachmentReference>,
    pub p_depth_stencil_attachment: Ptr<AttachmentReference>,
    pub preserve_attachment_count: u32,
    pub p_preserve_attachments: Ptr<u32>,
}

plain!(SubpassDescription);

impl SubpassDescription {
    #[inline]
    pub fn input_attachments(&self) -> &[AttachmentReference] {
        self.p_input_attachments.slice(self.input_attachment_count as usize)
    }
    #[inline]
    pub fn color_attachments(&self) -> &[AttachmentReference] {
        self.p_color_attachments.slice(self.color_attachment_count as usize)
    }
    #[inline]
    pub fn resolve_attachments(&self) -> &[AttachmentReference] {
        self.p_resolve_attachments.slice(self.color_attachment_count as usize)
    }
    #[inline]
    pub fn depth_stencil_attachment(&self) -> Option<&AttachmentReference> {
        self.p_depth_stencil_attachment.get()
    }
    #[inline]
    pub fn preserve_attachments(&self) -> &[u32] {
        self.p_preserve_attachments.slice(self.preserve_attachment_count as usize)
    }
}

/// `VkSubresourceLayout`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SubresourceLayout {
    pub offset: DeviceSize,
    pub size: DeviceSize,
    pub row_pitch: DeviceSize,
    pub array_pitch: DeviceSize,
    pub depth_pitch: DeviceSize,
}

plain!(SubresourceLayout);

/// `VkVertexInputAttributeDescription`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VertexInputAttributeDescription {
    pub location: u32,
    pub binding: u32,
    pub format: Format,
    pub offset: u32,
}

plain!(VertexInputAttributeDescription);

/// `VkVertexInputBindingDescription`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VertexInputBindingDescription {
    pub binding: u32,
    pub stride: u32,
    pub input_rate: VertexInputRate,
}

plain!(VertexInputBindingDescription);

/// `VkViewport`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    pub x: f32,
    pub y: f32,
    pub width: f32,
    pub height: f32,
    pub min_depth: f32,
    pub max_depth: f32,
}

plain!(Viewport);

/// `VkWriteDescriptorSet`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WriteDescriptorSet {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub dst_set: DescriptorSet,
    pub dst_binding: u32,
    pub dst_array_element: u32,
    pub descriptor_count: u32,
    pub descriptor_type: DescriptorType,
    pub p_image_info: Ptr<DescriptorImageInfo>,
    pub p_buffer_info: Ptr<DescriptorBufferInfo>,
    pub p_texel_buffer_view: Ptr<BufferView>,
}

structure!(WriteDescriptorSet, WRITE_DESCRIPTOR_SET);

impl WriteDescriptorSet {
    /// # Safety
    /// The specification must not say that `pImageInfo` is ignored here.
    #[inline]
    pub unsafe fn image_info_unchecked(&self) -> &[DescriptorImageInfo] {
        self.p_image_info.slice(self.descriptor_count as usize)
    }
    /// # Safety
    /// The specification must not say that `pBufferInfo` is ignored here.
    #[inline]
    pub unsafe fn buffer_info_unchecked(&self) -> &[DescriptorBufferInfo] {
        self.p_buffer_info.slice(self.descriptor_count as usize)
    }
    /// # Safety
    /// The specification must not say that `pTexelBufferView` is ignored here.
    #[inline]
    pub unsafe fn texel_buffer_view_unchecked(&self) -> &[BufferView] {
        self.p_texel_buffer_view.slice(self.descriptor_count as usize)
    }
}
