//! The structs of Vulkan 1.3.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkBlitImageInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BlitImageInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_image: Image,
    pub src_image_layout: ImageLayout,
    pub dst_image: Image,
    pub dst_image_layout: ImageLayout,
    pub region_count: u32,
    pub p_regions: Ptr<ImageBlit2>,
    pub filter: Filter,
}

structure!(BlitImageInfo2, BLIT_IMAGE_INFO_2);

impl BlitImageInfo2 {
    #[inline]
    pub fn regions(&self) -> &[ImageBlit2] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkBufferCopy2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferCopy2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_offset: DeviceSize,
    pub dst_offset: DeviceSize,
    pub size: DeviceSize,
}

structure!(BufferCopy2, BUFFER_COPY_2);

/// `VkBufferImageCopy2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferImageCopy2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub buffer_offset: DeviceSize,
    pub buffer_row_length: u32,
    pub buffer_image_height: u32,
    pub image_subresource: ImageSubresourceLayers,
    pub image_offset: Offset3D,
    pub image_extent: Extent3D,
}

structure!(BufferImageCopy2, BUFFER_IMAGE_COPY_2);

/// `VkBufferMemoryBarrier2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferMemoryBarrier2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_stage_mask: PipelineStageFlags2,
    pub src_access_mask: AccessFlags2,
    pub dst_stage_mask: PipelineStageFlags2,
    pub dst_access_mask: AccessFlags2,
    pub src_queue_family_index: u32,
    pub dst_queue_family_index: u32,
    pub buffer: Buffer,
    pub offset: DeviceSize,
    pub size: DeviceSize,
}

structure!(BufferMemoryBarrier2, BUFFER_MEMORY_BARRIER_2);

/// `VkCommandBufferInheritanceRenderingInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CommandBufferInheritanceRenderingInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: RenderingFlags,
    pub view_mask: u32,
    pub color_attachment_count: u32,
    pub p_color_attachment_formats: Ptr<Format>,
    pub depth_attachment_format: Format,
    pub stencil_attachment_format: Format,
    pub rasterization_samples: SampleCountFlags,
}

structure!(CommandBufferInheritanceRenderingInfo, COMMAND_BUFFER_INHERITANCE_RENDERING_INFO);

impl Extends<CommandBufferInheritanceInfo> for CommandBufferInheritanceRenderingInfo {}

impl CommandBufferInheritanceRenderingInfo {
    #[inline]
    pub fn color_attachment_formats(&self) -> &[Format] {
        self.p_color_attachment_formats.slice(self.color_attachment_count as usize)
    }
}

/// `VkCommandBufferSubmitInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CommandBufferSubmitInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub command_buffer: CommandBuffer,
    pub device_mask: u32,
}

structure!(CommandBufferSubmitInfo, COMMAND_BUFFER_SUBMIT_INFO);

/// `VkCopyBufferInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyBufferInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_buffer: Buffer,
    pub dst_buffer: Buffer,
    pub region_count: u32,
    pub p_regions: Ptr<BufferCopy2>,
}

structure!(CopyBufferInfo2, COPY_BUFFER_INFO_2);

impl CopyBufferInfo2 {
    #[inline]
    pub fn regions(&self) -> &[BufferCopy2] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkCopyBufferToImageInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyBufferToImageInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_buffer: Buffer,
    pub dst_image: Image,
    pub dst_image_layout: ImageLayout,
    pub region_count: u32,
    pub p_regions: Ptr<BufferImageCopy2>,
}

structure!(CopyBufferToImageInfo2, COPY_BUFFER_TO_IMAGE_INFO_2);

impl CopyBufferToImageInfo2 {
    #[inline]
    pub fn regions(&self) -> &[BufferImageCopy2] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkCopyImageInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyImageInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_image: Image,
    pub src_image_layout: ImageLayout,
    pub dst_image: Image,
    pub dst_image_layout: ImageLayout,
    pub region_count: u32,
    pub p_regions: Ptr<ImageCopy2>,
}

structure!(CopyImageInfo2, COPY_IMAGE_INFO_2);

impl CopyImageInfo2 {
    #[inline]
    pub fn regions(&self) -> &[ImageCopy2] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkCopyImageToBufferInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyImageToBufferInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_image: Image,
    pub src_image_layout: ImageLayout,
    pub dst_buffer: Buffer,
    pub region_count: u32,
    pub p_regions: Ptr<BufferImageCopy2>,
}

structure!(CopyImageToBufferInfo2, COPY_IMAGE_TO_BUFFER_INFO_2);

impl CopyImageToBufferInfo2 {
    #[inline]
    pub fn regions(&self) -> &[BufferImageCopy2] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkDependencyInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DependencyInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub dependency_flags: DependencyFlags,
    pub memory_barrier_count: u32,
    pub p_memory_barriers: Ptr<MemoryBarrier2>,
    pub buffer_memory_barrier_count: u32,
    pub p_buffer_memory_barriers: Ptr<BufferMemoryBarrier2>,
    pub image_memory_barrier_count: u32,
    pub p_image_memory_barriers: Ptr<ImageMemoryBarrier2>,
}

structure!(DependencyInfo, DEPENDENCY_INFO);

impl DependencyInfo {
    #[inline]
    pub fn memory_barriers(&self) -> &[MemoryBarrier2] {
        self.p_memory_barriers.slice(self.memory_barrier_count as usize)
    }
    #[inline]
    pub fn buffer_memory_barriers(&self) -> &[BufferMemoryBarrier2] {
        self.p_buffer_memory_barriers.slice(self.buffer_memory_barrier_count as usize)
    }
    #[inline]
    pub fn image_memory_barriers(&self) -> &[ImageMemoryBarrier2] {
        self.p_image_memory_barriers.slice(self.image_memory_barrier_count as usize)
    }
}

/// `VkDescriptorPoolInlineUniformBlockCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorPoolInlineUniformBlockCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub max_inline_uniform_block_bindings: u32,
}

structure!(DescriptorPoolInlineUniformBlockCreateInfo, DESCRIPTOR_POOL_INLINE_UNIFORM_BLOCK_CREATE_INFO);

impl Extends<DescriptorPoolCreateInfo> for DescriptorPoolInlineUniformBlockCreateInfo {}

/// `VkDeviceBufferMemoryRequirements`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceBufferMemoryRequirements {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_create_info: Ptr<BufferCreateInfo>,
}

structure!(DeviceBufferMemoryRequirements, DEVICE_BUFFER_MEMORY_REQUIREMENTS);

impl DeviceBufferMemoryRequirements {
    #[inline]
    pub fn create_info(&self) -> Option<&BufferCreateInfo> {
        self.p_create_info.get()
    }
}

/// `VkDeviceImageMemoryRequirements`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceImageMemoryRequirements {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_create_info: Ptr<ImageCreateInfo>,
    pub plane_aspect: ImageAspectFlags,
}

structure!(DeviceImageMemoryRequirements, DEVICE_IMAGE_MEMORY_REQUIREMENTS);

impl DeviceImageMemoryRequirements {
    #[inline]
    pub fn create_info(&self) -> Option<&ImageCreateInfo> {
        self.p_create_info.get()
    }
}

/// `VkDevicePrivateDataCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DevicePrivateDataCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub private_data_slot_request_count: u32,
}

structure!(DevicePrivateDataCreateInfo, DEVICE_PRIVATE_DATA_CREATE_INFO);
impl Extends<DeviceCreateInfo> for DevicePrivateDataCreateInfo {}

/// `VkFormatProperties3`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FormatProperties3 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub linear_tiling_features: FormatFeatureFlags2,
    pub optimal_tiling_features: FormatFeatureFlags2,
    pub buffer_features: FormatFeatureFlags2,
}

structure!(FormatProperties3, FORMAT_PROPERTIES_3);
impl Extends<FormatProperties2> for FormatProperties3 {}

/// `VkImageBlit2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageBlit2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_subresource: ImageSubresourceLayers,
    pub src_offsets: [Offset3D; 2],
    pub dst_subresource: ImageSubresourceLayers,
    pub dst_offsets: [Offset3D; 2],
}

structure!(ImageBlit2, IMAGE_BLIT_2);

/// `VkImageCopy2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageCopy2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_subresource: ImageSubresourceLayers,
    pub src_offset: Offset3D,
    pub dst_subresource: ImageSubresourceLayers,
    pub dst_offset: Offset3D,
    pub extent: Extent3D,
}

structure!(ImageCopy2, IMAGE_COPY_2);

/// `VkImageMemoryBarrier2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageMemoryBarrier2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_stage_mask: PipelineStageFlags2,
    pub src_access_mask: AccessFlags2,
    pub dst_stage_mask: PipelineStageFlags2,
    pub dst_access_mask: AccessFlags2,
    pub old_layout: ImageLayout,
    pub new_layout: ImageLayout,
    pub src_queue_family_index: u32,
    pub dst_queue_family_index: u32,
    pub image: Image,
    pub subresource_range: ImageSubresourceRange,
}

structure!(ImageMemoryBarrier2, IMAGE_MEMORY_BARRIER_2);

/// `VkImageResolve2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageResolve2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_subresource: ImageSubresourceLayers,
    pub src_offset: Offset3D,
    pub dst_subresource: ImageSubresourceLayers,
    pub dst_offset: Offset3D,
    pub extent: Extent3D,
}

structure!(ImageResolve2, IMAGE_RESOLVE_2);

/// `VkMemoryBarrier2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryBarrier2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_stage_mask: PipelineStageFlags2,
    pub src_access_mask: AccessFlags2,
    pub dst_stage_mask: PipelineStageFlags2,
    pub dst_access_mask: AccessFlags2,
}

structure!(MemoryBarrier2, MEMORY_BARRIER_2);
impl Extends<SubpassDependency2> for MemoryBarrier2 {}

/// `VkPhysicalDeviceDynamicRenderingFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDynamicRenderingFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub dynamic_rendering: Bool32,
}

structure!(PhysicalDeviceDynamicRenderingFeatures, PHYSICAL_DEVICE_DYNAMIC_RENDERING_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDynamicRenderingFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDynamicRenderingFeatures {}

/// `VkPhysicalDeviceImageRobustnessFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageRobustnessFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub robust_image_access: Bool32,
}

structure!(PhysicalDeviceImageRobustnessFeatures, PHYSICAL_DEVICE_IMAGE_ROBUSTNESS_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImageRobustnessFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceImageRobustnessFeatures {}

/// `VkPhysicalDeviceInlineUniformBlockFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceInlineUniformBlockFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub inline_uniform_block: Bool32,
    pub descriptor_binding_inline_uniform_block_update_after_bind: Bool32,
}

structure!(PhysicalDeviceInlineUniformBlockFeatures, PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceInlineUniformBlockFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceInlineUniformBlockFeatures {}

/// `VkPhysicalDeviceInlineUniformBlockProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceInlineUniformBlockProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_inline_uniform_block_size: u32,
    pub max_per_stage_descriptor_inline_uniform_blocks: u32,
    pub max_per_stage_descriptor_update_after_bind_inline_uniform_blocks: u32,
    pub max_descriptor_set_inline_uniform_blocks: u32,
    pub max_descriptor_set_update_after_bind_inline_uniform_blocks: u32,
}

structure!(PhysicalDeviceInlineUniformBlockProperties, PHYSICAL_DEVICE_INLINE_UNIFORM_BLOCK_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceInlineUniformBlockProperties {}

/// `VkPhysicalDeviceMaintenance4Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance4Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub maintenance4: Bool32,
}

structure!(PhysicalDeviceMaintenance4Features, PHYSICAL_DEVICE_MAINTENANCE_4_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMaintenance4Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMaintenance4Features {}

/// `VkPhysicalDeviceMaintenance4Properties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance4Properties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_buffer_size: DeviceSize,
}

structure!(PhysicalDeviceMaintenance4Properties, PHYSICAL_DEVICE_MAINTENANCE_4_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMaintenance4Properties {}

/// `VkPhysicalDevicePipelineCreationCacheControlFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelineCreationCacheControlFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_creation_cache_control: Bool32,
}

structure!(
    PhysicalDevicePipelineCreationCacheControlFeatures,
    PHYSICAL_DEVICE_PIPELINE_CREATION_CACHE_CONTROL_FEATURES
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePipelineCreationCacheControlFeatures {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePipelineCreationCacheControlFeatures {}

/// `VkPhysicalDevicePrivateDataFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePrivateDataFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub private_data: Bool32,
}

structure!(PhysicalDevicePrivateDataFeatures, PHYSICAL_DEVICE_PRIVATE_DATA_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePrivateDataFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePrivateDataFeatures {}

/// `VkPhysicalDeviceShaderDemoteToHelperInvocationFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderDemoteToHelperInvocationFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_demote_to_helper_invocation: Bool32,
}

structure!(
    PhysicalDeviceShaderDemoteToHelperInvocationFeatures,
    PHYSICAL_DEVICE_SHADER_DEMOTE_TO_HELPER_INVOCATION_FEATURES
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderDemoteToHelperInvocationFeatures {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderDemoteToHelperInvocationFeatures {}

/// `VkPhysicalDeviceShaderIntegerDotProductFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderIntegerDotProductFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_integer_dot_product: Bool32,
}

structure!(PhysicalDeviceShaderIntegerDotProductFeatures, PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderIntegerDotProductFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderIntegerDotProductFeatures {}

/// `VkPhysicalDeviceShaderIntegerDotProductProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderIntegerDotProductProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub integer_dot_product8_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product8_bit_signed_accelerated: Bool32,
    pub integer_dot_product8_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product4x8_bit_packed_unsigned_accelerated: Bool32,
    pub integer_dot_product4x8_bit_packed_signed_accelerated: Bool32,
    pub integer_dot_product4x8_bit_packed_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product16_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product16_bit_signed_accelerated: Bool32,
    pub integer_dot_product16_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product32_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product32_bit_signed_accelerated: Bool32,
    pub integer_dot_product32_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product64_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product64_bit_signed_accelerated: Bool32,
    pub integer_dot_product64_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating8_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating8_bit_signed_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating8_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating4x8_bit_packed_unsigned_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating4x8_bit_packed_signed_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating4x8_bit_packed_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating16_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating16_bit_signed_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating16_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating32_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating32_bit_signed_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating32_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating64_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating64_bit_signed_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating64_bit_mixed_signedness_accelerated: Bool32,
}

structure!(PhysicalDeviceShaderIntegerDotProductProperties, PHYSICAL_DEVICE_SHADER_INTEGER_DOT_PRODUCT_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderIntegerDotProductProperties {}

/// `VkPhysicalDeviceShaderTerminateInvocationFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderTerminateInvocationFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_terminate_invocation: Bool32,
}

structure!(PhysicalDeviceShaderTerminateInvocationFeatures, PHYSICAL_DEVICE_SHADER_TERMINATE_INVOCATION_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderTerminateInvocationFeatures {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderTerminateInvocationFeatures {}

/// `VkPhysicalDeviceSubgroupSizeControlFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSubgroupSizeControlFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub subgroup_size_control: Bool32,
    pub compute_full_subgroups: Bool32,
}

structure!(PhysicalDeviceSubgroupSizeControlFeatures, PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceSubgroupSizeControlFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceSubgroupSizeControlFeatures {}

/// `VkPhysicalDeviceSubgroupSizeControlProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSubgroupSizeControlProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_subgroup_size: u32,
    pub max_subgroup_size: u32,
    pub max_compute_workgroup_subgroups: u32,
    pub required_subgroup_size_stages: ShaderStageFlags,
}

structure!(PhysicalDeviceSubgroupSizeControlProperties, PHYSICAL_DEVICE_SUBGROUP_SIZE_CONTROL_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceSubgroupSizeControlProperties {}

/// `VkPhysicalDeviceSynchronization2Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSynchronization2Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub synchronization2: Bool32,
}

structure!(PhysicalDeviceSynchronization2Features, PHYSICAL_DEVICE_SYNCHRONIZATION_2_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceSynchronization2Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceSynchronization2Features {}

/// `VkPhysicalDeviceTexelBufferAlignmentProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTexelBufferAlignmentProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub storage_texel_buffer_offset_alignment_bytes: DeviceSize,
    pub storage_texel_buffer_offset_single_texel_alignment: Bool32,
    pub uniform_texel_buffer_offset_alignment_bytes: DeviceSize,
    pub uniform_texel_buffer_offset_single_texel_alignment: Bool32,
}

structure!(PhysicalDeviceTexelBufferAlignmentProperties, PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceTexelBufferAlignmentProperties {}

/// `VkPhysicalDeviceTextureCompressionASTCHDRFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTextureCompressionASTCHDRFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub texture_compression_astc_hdr: Bool32,
}

structure!(PhysicalDeviceTextureCompressionASTCHDRFeatures, PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC_HDR_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceTextureCompressionASTCHDRFeatures {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceTextureCompressionASTCHDRFeatures {}

/// `VkPhysicalDeviceToolProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceToolProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub name: [c_char; 256],
    pub version: [c_char; 256],
    pub purposes: ToolPurposeFlags,
    pub description: [c_char; 256],
    pub layer: [c_char; 256],
}

structure!(PhysicalDeviceToolProperties, PHYSICAL_DEVICE_TOOL_PROPERTIES);

/// `VkPhysicalDeviceVulkan13Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVulkan13Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub robust_image_access: Bool32,
    pub inline_uniform_block: Bool32,
    pub descriptor_binding_inline_uniform_block_update_after_bind: Bool32,
    pub pipeline_creation_cache_control: Bool32,
    pub private_data: Bool32,
    pub shader_demote_to_helper_invocation: Bool32,
    pub shader_terminate_invocation: Bool32,
    pub subgroup_size_control: Bool32,
    pub compute_full_subgroups: Bool32,
    pub synchronization2: Bool32,
    pub texture_compression_astc_hdr: Bool32,
    pub shader_zero_initialize_workgroup_memory: Bool32,
    pub dynamic_rendering: Bool32,
    pub shader_integer_dot_product: Bool32,
    pub maintenance4: Bool32,
}

structure!(PhysicalDeviceVulkan13Features, PHYSICAL_DEVICE_VULKAN_1_3_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVulkan13Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVulkan13Features {}

/// `VkPhysicalDeviceVulkan13Properties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVulkan13Properties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_subgroup_size: u32,
    pub max_subgroup_size: u32,
    pub max_compute_workgroup_subgroups: u32,
    pub required_subgroup_size_stages: ShaderStageFlags,
    pub max_inline_uniform_block_size: u32,
    pub max_per_stage_descriptor_inline_uniform_blocks: u32,
    pub max_per_stage_descriptor_update_after_bind_inline_uniform_blocks: u32,
    pub max_descriptor_set_inline_uniform_blocks: u32,
    pub max_descriptor_set_update_after_bind_inline_uniform_blocks: u32,
    pub max_inline_uniform_total_size: u32,
    pub integer_dot_product8_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product8_bit_signed_accelerated: Bool32,
    pub integer_dot_product8_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product4x8_bit_packed_unsigned_accelerated: Bool32,
    pub integer_dot_product4x8_bit_packed_signed_accelerated: Bool32,
    pub integer_dot_product4x8_bit_packed_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product16_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product16_bit_signed_accelerated: Bool32,
    pub integer_dot_product16_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product32_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product32_bit_signed_accelerated: Bool32,
    pub integer_dot_product32_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product64_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product64_bit_signed_accelerated: Bool32,
    pub integer_dot_product64_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating8_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating8_bit_signed_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating8_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating4x8_bit_packed_unsigned_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating4x8_bit_packed_signed_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating4x8_bit_packed_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating16_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating16_bit_signed_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating16_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating32_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating32_bit_signed_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating32_bit_mixed_signedness_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating64_bit_unsigned_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating64_bit_signed_accelerated: Bool32,
    pub integer_dot_product_accumulating_saturating64_bit_mixed_signedness_accelerated: Bool32,
    pub storage_texel_buffer_offset_alignment_bytes: DeviceSize,
    pub storage_texel_buffer_offset_single_texel_alignment: Bool32,
    pub uniform_texel_buffer_offset_alignment_bytes: DeviceSize,
    pub uniform_texel_buffer_offset_single_texel_alignment: Bool32,
    pub max_buffer_size: DeviceSize,
}

structure!(PhysicalDeviceVulkan13Properties, PHYSICAL_DEVICE_VULKAN_1_3_PROPERTIES);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceVulkan13Properties {}

/// `VkPhysicalDeviceZeroInitializeWorkgroupMemoryFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_zero_initialize_workgroup_memory: Bool32,
}

structure!(
    PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures,
    PHYSICAL_DEVICE_ZERO_INITIALIZE_WORKGROUP_MEMORY_FEATURES
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceZeroInitializeWorkgroupMemoryFeatures {}

/// `VkPipelineCreationFeedback`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PipelineCreationFeedback {
    pub flags: PipelineCreationFeedbackFlags,
    pub duration: u64,
}

plain!(PipelineCreationFeedback);

/// `VkPipelineCreationFeedbackCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineCreationFeedbackCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_pipeline_creation_feedback: PtrMut<PipelineCreationFeedback>,
    pub pipeline_stage_creation_feedback_count: u32,
    pub p_pipeline_stage_creation_feedbacks: PtrMut<PipelineCreationFeedback>,
}

structure!(PipelineCreationFeedbackCreateInfo, PIPELINE_CREATION_FEEDBACK_CREATE_INFO);
impl Extends<GraphicsPipelineCreateInfo> for PipelineCreationFeedbackCreateInfo {}
impl Extends<ComputePipelineCreateInfo> for PipelineCreationFeedbackCreateInfo {}
impl Extends<RayTracingPipelineCreateInfoNV> for PipelineCreationFeedbackCreateInfo {}
impl Extends<RayTracingPipelineCreateInfoKHR> for PipelineCreationFeedbackCreateInfo {}

impl Extends<ExecutionGraphPipelineCreateInfoAMDX> for PipelineCreationFeedbackCreateInfo {}

impl Extends<DataGraphPipelineCreateInfoARM> for PipelineCreationFeedbackCreateInfo {}

impl PipelineCreationFeedbackCreateInfo {
    #[inline]
    pub fn pipeline_stage_creation_feedbacks_mut(&mut self) -> &mut [PipelineCreationFeedback] {
        self.p_pipeline_stage_creation_feedbacks.slice(self.pipeline_stage_creation_feedback_count as usize)
    }
}

/// `VkPipelineRenderingCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineRenderingCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub view_mask: u32,
    pub color_attachment_count: u32,
    pub p_color_attachment_formats: Ptr<Format>,
    pub depth_attachment_format: Format,
    pub stencil_attachment_format: Format,
}

structure!(PipelineRenderingCreateInfo, PIPELINE_RENDERING_CREATE_INFO);
impl Extends<GraphicsPipelineCreateInfo> for PipelineRenderingCreateInfo {}

impl PipelineRenderingCreateInfo {
    /// # Safety
    /// The specification must not say that `pColorAttachmentFormats` is ignored here.
    #[inline]
    pub unsafe fn color_attachment_formats_unchecked(&self) -> &[Format] {
        self.p_color_attachment_formats.slice(self.color_attachment_count as usize)
    }
}

/// `VkPipelineShaderStageRequiredSubgroupSizeCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineShaderStageRequiredSubgroupSizeCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub required_subgroup_size: u32,
}

structure!(PipelineShaderStageRequiredSubgroupSizeCreateInfo, PIPELINE_SHADER_STAGE_REQUIRED_SUBGROUP_SIZE_CREATE_INFO);

impl Extends<PipelineShaderStageCreateInfo> for PipelineShaderStageRequiredSubgroupSizeCreateInfo {}

impl Extends<ShaderCreateInfoEXT> for PipelineShaderStageRequiredSubgroupSizeCreateInfo {}

/// `VkPrivateDataSlotCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PrivateDataSlotCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PrivateDataSlotCreateFlags,
}

structure!(PrivateDataSlotCreateInfo, PRIVATE_DATA_SLOT_CREATE_INFO);

/// `VkRenderingAttachmentInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderingAttachmentInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image_view: ImageView,
    pub image_layout: ImageLayout,
    pub resolve_mode: ResolveModeFlags,
    pub resolve_image_view: ImageView,
    pub resolve_image_layout: ImageLayout,
    pub load_op: AttachmentLoadOp,
    pub store_op: AttachmentStoreOp,
    pub clear_value: ClearValue,
}

structure!(RenderingAttachmentInfo, RENDERING_ATTACHMENT_INFO);

/// `VkRenderingInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderingInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: RenderingFlags,
    pub render_area: Rect2D,
    pub layer_count: u32,
    pub view_mask: u32,
    pub color_attachment_count: u32,
    pub p_color_attachments: Ptr<RenderingAttachmentInfo>,
    pub p_depth_attachment: Ptr<RenderingAttachmentInfo>,
    pub p_stencil_attachment: Ptr<RenderingAttachmentInfo>,
}

structure!(RenderingInfo, RENDERING_INFO);

impl RenderingInfo {
    #[inline]
    pub fn color_attachments(&self) -> &[RenderingAttachmentInfo] {
        self.p_color_attachments.slice(self.color_attachment_count as usize)
    }
    #[inline]
    pub fn depth_attachment(&self) -> Option<&RenderingAttachmentInfo> {
        self.p_depth_attachment.get()
    }
    #[inline]
    pub fn stencil_attachment(&self) -> Option<&RenderingAttachmentInfo> {
        self.p_stencil_attachment.get()
    }
}

/// `VkResolveImageInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ResolveImageInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_image: Image,
    pub src_image_layout: ImageLayout,
    pub dst_image: Image,
    pub dst_image_layout: ImageLayout,
    pub region_count: u32,
    pub p_regions: Ptr<ImageResolve2>,
}

structure!(ResolveImageInfo2, RESOLVE_IMAGE_INFO_2);

impl ResolveImageInfo2 {
    #[inline]
    pub fn regions(&self) -> &[ImageResolve2] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkSemaphoreSubmitInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SemaphoreSubmitInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub semaphore: Semaphore,
    pub value: u64,
    pub stage_mask: PipelineStageFlags2,
    pub device_index: u32,
}

structure!(SemaphoreSubmitInfo, SEMAPHORE_SUBMIT_INFO);

/// `VkSubmitInfo2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubmitInfo2 {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: SubmitFlags,
    pub wait_semaphore_info_count: u32,
    pub p_wait_semaphore_infos: Ptr<SemaphoreSubmitInfo>,
    pub command_buffer_info_count: u32,
    pub p_command_buffer_infos: Ptr<CommandBufferSubmitInfo>,
    pub signal_semaphore_info_count: u32,
    pub p_signal_semaphore_infos: Ptr<SemaphoreSubmitInfo>,
}

structure!(SubmitInfo2, SUBMIT_INFO_2);

impl SubmitInfo2 {
    #[inline]
    pub fn wait_semaphore_infos(&self) -> &[SemaphoreSubmitInfo] {
        self.p_wait_semaphore_infos.slice(self.wait_semaphore_info_count as usize)
    }
    #[inline]
    pub fn command_buffer_infos(&self) -> &[CommandBufferSubmitInfo] {
        self.p_command_buffer_infos.slice(self.command_buffer_info_count as usize)
    }
    #[inline]
    pub fn signal_semaphore_infos(&self) -> &[SemaphoreSubmitInfo] {
        self.p_signal_semaphore_infos.slice(self.signal_semaphore_info_count as usize)
    }
}

/// `VkWriteDescriptorSetInlineUniformBlock`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WriteDescriptorSetInlineUniformBlock {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub data_size: u32,
    pub p_data: Ptr<c_void>,
}

structure!(WriteDescriptorSetInlineUniformBlock, WRITE_DESCRIPTOR_SET_INLINE_UNIFORM_BLOCK);

impl Extends<WriteDescriptorSet> for WriteDescriptorSetInlineUniformBlock {}

impl WriteDescriptorSetInlineUniformBlock {
    #[inline]
    pub fn data(&self) -> &[u8] {
        self.p_data.cast().slice(self.data_size as usize)
    }
}
