//! The structs of the EXT extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkAccelerationStructureCaptureDescriptorDataInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureCaptureDescriptorDataInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub acceleration_structure: AccelerationStructureKHR,
    pub acceleration_structure_nv: AccelerationStructureNV,
}

structure!(AccelerationStructureCaptureDescriptorDataInfoEXT, ACCELERATION_STRUCTURE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT);

/// `VkAccelerationStructureTrianglesOpacityMicromapEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AccelerationStructureTrianglesOpacityMicromapEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub index_type: IndexType,
    pub index_buffer: DeviceOrHostAddressConstKHR,
    pub index_stride: DeviceSize,
    pub base_triangle: u32,
    pub usage_counts_count: u32,
    pub p_usage_counts: Ptr<MicromapUsageEXT>,
    pub pp_usage_counts: Ptr<Ptr<MicromapUsageEXT>>,
    pub micromap: MicromapEXT,
}

structure!(AccelerationStructureTrianglesOpacityMicromapEXT, ACCELERATION_STRUCTURE_TRIANGLES_OPACITY_MICROMAP_EXT);

impl Extends<AccelerationStructureGeometryTrianglesDataKHR> for AccelerationStructureTrianglesOpacityMicromapEXT {}

impl Extends<AccelerationStructureDenseGeometryFormatTrianglesDataAMDX>
    for AccelerationStructureTrianglesOpacityMicromapEXT
{
}

impl AccelerationStructureTrianglesOpacityMicromapEXT {
    #[inline]
    pub fn usage_counts(&self) -> &[MicromapUsageEXT] {
        self.p_usage_counts.slice(self.usage_counts_count as usize)
    }
}

/// `VkAttachmentFeedbackLoopInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AttachmentFeedbackLoopInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub feedback_loop_enable: Bool32,
}

structure!(AttachmentFeedbackLoopInfoEXT, ATTACHMENT_FEEDBACK_LOOP_INFO_EXT);
impl Extends<RenderingAttachmentInfo> for AttachmentFeedbackLoopInfoEXT {}

/// `VkAttachmentSampleLocationsEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct AttachmentSampleLocationsEXT {
    pub attachment_index: u32,
    pub sample_locations_info: SampleLocationsInfoEXT,
}

plain!(AttachmentSampleLocationsEXT);

/// `VkBeginCustomResolveInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BeginCustomResolveInfoEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
}

structure!(BeginCustomResolveInfoEXT, BEGIN_CUSTOM_RESOLVE_INFO_EXT);

/// `VkBindDescriptorBufferEmbeddedSamplersInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindDescriptorBufferEmbeddedSamplersInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stage_flags: ShaderStageFlags,
    pub layout: PipelineLayout,
    pub set: u32,
}

structure!(BindDescriptorBufferEmbeddedSamplersInfoEXT, BIND_DESCRIPTOR_BUFFER_EMBEDDED_SAMPLERS_INFO_EXT);

/// `VkBindHeapInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindHeapInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub heap_range: DeviceAddressRangeKHR,
    pub reserved_range_offset: DeviceSize,
    pub reserved_range_size: DeviceSize,
}

structure!(BindHeapInfoEXT, BIND_HEAP_INFO_EXT);

/// `VkBindIndexBufferIndirectCommandEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BindIndexBufferIndirectCommandEXT {
    pub buffer_address: DeviceAddress,
    pub size: u32,
    pub index_type: IndexType,
}

plain!(BindIndexBufferIndirectCommandEXT);

/// `VkBindTransformFeedbackBuffer2InfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindTransformFeedbackBuffer2InfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub address_range: DeviceAddressRangeKHR,
    pub address_flags: AddressCommandFlagsKHR,
}

structure!(BindTransformFeedbackBuffer2InfoEXT, BIND_TRANSFORM_FEEDBACK_BUFFER_2_INFO_EXT);

/// `VkBindVertexBufferIndirectCommandEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BindVertexBufferIndirectCommandEXT {
    pub buffer_address: DeviceAddress,
    pub size: u32,
    pub stride: u32,
}

plain!(BindVertexBufferIndirectCommandEXT);

/// `VkBufferCaptureDescriptorDataInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferCaptureDescriptorDataInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub buffer: Buffer,
}

structure!(BufferCaptureDescriptorDataInfoEXT, BUFFER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT);

/// `VkBufferDeviceAddressCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferDeviceAddressCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub device_address: DeviceAddress,
}

structure!(BufferDeviceAddressCreateInfoEXT, BUFFER_DEVICE_ADDRESS_CREATE_INFO_EXT);
impl Extends<BufferCreateInfo> for BufferDeviceAddressCreateInfoEXT {}

/// `VkColorBlendAdvancedEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ColorBlendAdvancedEXT {
    pub advanced_blend_op: BlendOp,
    pub src_premultiplied: Bool32,
    pub dst_premultiplied: Bool32,
    pub blend_overlap: BlendOverlapEXT,
    pub clamp_results: Bool32,
}

plain!(ColorBlendAdvancedEXT);

/// `VkColorBlendEquationEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ColorBlendEquationEXT {
    pub src_color_blend_factor: BlendFactor,
    pub dst_color_blend_factor: BlendFactor,
    pub color_blend_op: BlendOp,
    pub src_alpha_blend_factor: BlendFactor,
    pub dst_alpha_blend_factor: BlendFactor,
    pub alpha_blend_op: BlendOp,
}

plain!(ColorBlendEquationEXT);

/// `VkCommandBufferInheritanceConditionalRenderingInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CommandBufferInheritanceConditionalRenderingInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub conditional_rendering_enable: Bool32,
}

structure!(
    CommandBufferInheritanceConditionalRenderingInfoEXT,
    COMMAND_BUFFER_INHERITANCE_CONDITIONAL_RENDERING_INFO_EXT
);

impl Extends<CommandBufferInheritanceInfo> for CommandBufferInheritanceConditionalRenderingInfoEXT {}

/// `VkCommandBufferInheritanceDescriptorHeapInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CommandBufferInheritanceDescriptorHeapInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_sampler_heap_bind_info: Ptr<BindHeapInfoEXT>,
    pub p_resource_heap_bind_info: Ptr<BindHeapInfoEXT>,
}

structure!(CommandBufferInheritanceDescriptorHeapInfoEXT, COMMAND_BUFFER_INHERITANCE_DESCRIPTOR_HEAP_INFO_EXT);

impl Extends<CommandBufferInheritanceInfo> for CommandBufferInheritanceDescriptorHeapInfoEXT {}

impl CommandBufferInheritanceDescriptorHeapInfoEXT {
    #[inline]
    pub fn sampler_heap_bind_info(&self) -> Option<&BindHeapInfoEXT> {
        self.p_sampler_heap_bind_info.get()
    }
    #[inline]
    pub fn resource_heap_bind_info(&self) -> Option<&BindHeapInfoEXT> {
        self.p_resource_heap_bind_info.get()
    }
}

/// `VkConditionalRenderingBeginInfo2EXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ConditionalRenderingBeginInfo2EXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub address_range: DeviceAddressRangeKHR,
    pub address_flags: AddressCommandFlagsKHR,
    pub flags: ConditionalRenderingFlagsEXT,
}

structure!(ConditionalRenderingBeginInfo2EXT, CONDITIONAL_RENDERING_BEGIN_INFO_2_EXT);

/// `VkConditionalRenderingBeginInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ConditionalRenderingBeginInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub buffer: Buffer,
    pub offset: DeviceSize,
    pub flags: ConditionalRenderingFlagsEXT,
}

structure!(ConditionalRenderingBeginInfoEXT, CONDITIONAL_RENDERING_BEGIN_INFO_EXT);

/// `VkCooperativeMatrixProperties2EXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CooperativeMatrixProperties2EXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub m_granularity: u32,
    pub n_granularity: u32,
    pub k_granularity: u32,
    pub a_type: ComponentTypeKHR,
    pub b_type: ComponentTypeKHR,
    pub c_type: ComponentTypeKHR,
    pub result_type: ComponentTypeKHR,
}

structure!(CooperativeMatrixProperties2EXT, COOPERATIVE_MATRIX_PROPERTIES_2_EXT);

/// `VkCopyMemoryToMicromapInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyMemoryToMicromapInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src: DeviceOrHostAddressConstKHR,
    pub dst: MicromapEXT,
    pub mode: CopyMicromapModeEXT,
}

structure!(CopyMemoryToMicromapInfoEXT, COPY_MEMORY_TO_MICROMAP_INFO_EXT);

/// `VkCopyMicromapInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyMicromapInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src: MicromapEXT,
    pub dst: MicromapEXT,
    pub mode: CopyMicromapModeEXT,
}

structure!(CopyMicromapInfoEXT, COPY_MICROMAP_INFO_EXT);

/// `VkCopyMicromapToMemoryInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyMicromapToMemoryInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src: MicromapEXT,
    pub dst: DeviceOrHostAddressKHR,
    pub mode: CopyMicromapModeEXT,
}

structure!(CopyMicromapToMemoryInfoEXT, COPY_MICROMAP_TO_MEMORY_INFO_EXT);

/// `VkCustomResolveCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CustomResolveCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub custom_resolve: Bool32,
    pub color_attachment_count: u32,
    pub p_color_attachment_formats: Ptr<Format>,
    pub depth_attachment_format: Format,
    pub stencil_attachment_format: Format,
}

structure!(CustomResolveCreateInfoEXT, CUSTOM_RESOLVE_CREATE_INFO_EXT);
impl Extends<GraphicsPipelineCreateInfo> for CustomResolveCreateInfoEXT {}
impl Extends<CommandBufferInheritanceInfo> for CustomResolveCreateInfoEXT {}
impl Extends<ShaderCreateInfoEXT> for CustomResolveCreateInfoEXT {}

impl CustomResolveCreateInfoEXT {
    /// # Safety
    /// The specification must not say that `pColorAttachmentFormats` is ignored here.
    #[inline]
    pub unsafe fn color_attachment_formats_unchecked(&self) -> &[Format] {
        self.p_color_attachment_formats.slice(self.color_attachment_count as usize)
    }
}

/// `VkDebugMarkerMarkerInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DebugMarkerMarkerInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_marker_name: Ptr<c_char>,
    pub color: [f32; 4],
}

structure!(DebugMarkerMarkerInfoEXT, DEBUG_MARKER_MARKER_INFO_EXT);

impl DebugMarkerMarkerInfoEXT {
    #[inline]
    pub fn marker_name(&self) -> Option<&CStr> {
        self.p_marker_name.string()
    }
}

/// `VkDebugMarkerObjectNameInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DebugMarkerObjectNameInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub object_type: DebugReportObjectTypeEXT,
    pub object: u64,
    pub p_object_name: Ptr<c_char>,
}

structure!(DebugMarkerObjectNameInfoEXT, DEBUG_MARKER_OBJECT_NAME_INFO_EXT);

impl DebugMarkerObjectNameInfoEXT {
    #[inline]
    pub fn object_name(&self) -> Option<&CStr> {
        self.p_object_name.string()
    }
}

/// `VkDebugMarkerObjectTagInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DebugMarkerObjectTagInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub object_type: DebugReportObjectTypeEXT,
    pub object: u64,
    pub tag_name: u64,
    pub tag_size: usize,
    pub p_tag: Ptr<c_void>,
}

structure!(DebugMarkerObjectTagInfoEXT, DEBUG_MARKER_OBJECT_TAG_INFO_EXT);

impl DebugMarkerObjectTagInfoEXT {
    #[inline]
    pub fn tag(&self) -> &[u8] {
        self.p_tag.cast().slice(self.tag_size)
    }
}

/// `VkDebugReportCallbackCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DebugReportCallbackCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DebugReportFlagsEXT,
    pub pfn_callback: PFN_vkDebugReportCallbackEXT,
    pub p_user_data: PtrMut<c_void>,
}

structure!(DebugReportCallbackCreateInfoEXT, DEBUG_REPORT_CALLBACK_CREATE_INFO_EXT);
impl Extends<InstanceCreateInfo> for DebugReportCallbackCreateInfoEXT {}

/// `VkDebugUtilsLabelEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DebugUtilsLabelEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_label_name: Ptr<c_char>,
    pub color: [f32; 4],
}

structure!(DebugUtilsLabelEXT, DEBUG_UTILS_LABEL_EXT);

impl DebugUtilsLabelEXT {
    #[inline]
    pub fn label_name(&self) -> Option<&CStr> {
        self.p_label_name.string()
    }
}

/// `VkDebugUtilsMessengerCallbackDataEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DebugUtilsMessengerCallbackDataEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DebugUtilsMessengerCallbackDataFlagsEXT,
    pub p_message_id_name: Ptr<c_char>,
    pub message_id_number: i32,
    pub p_message: Ptr<c_char>,
    pub queue_label_count: u32,
    pub p_queue_labels: Ptr<DebugUtilsLabelEXT>,
    pub cmd_buf_label_count: u32,
    pub p_cmd_buf_labels: Ptr<DebugUtilsLabelEXT>,
    pub object_count: u32,
    pub p_objects: Ptr<DebugUtilsObjectNameInfoEXT>,
}

structure!(DebugUtilsMessengerCallbackDataEXT, DEBUG_UTILS_MESSENGER_CALLBACK_DATA_EXT);

impl DebugUtilsMessengerCallbackDataEXT {
    #[inline]
    pub fn message_id_name(&self) -> Option<&CStr> {
        self.p_message_id_name.string()
    }
    #[inline]
    pub fn message(&self) -> Option<&CStr> {
        self.p_message.string()
    }
    #[inline]
    pub fn queue_labels(&self) -> &[DebugUtilsLabelEXT] {
        self.p_queue_labels.slice(self.queue_label_count as usize)
    }
    #[inline]
    pub fn cmd_buf_labels(&self) -> &[DebugUtilsLabelEXT] {
        self.p_cmd_buf_labels.slice(self.cmd_buf_label_count as usize)
    }
    #[inline]
    pub fn objects(&self) -> &[DebugUtilsObjectNameInfoEXT] {
        self.p_objects.slice(self.object_count as usize)
    }
}

/// `VkDebugUtilsMessengerCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DebugUtilsMessengerCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DebugUtilsMessengerCreateFlagsEXT,
    pub message_severity: DebugUtilsMessageSeverityFlagsEXT,
    pub message_type: DebugUtilsMessageTypeFlagsEXT,
    pub pfn_user_callback: PFN_vkDebugUtilsMessengerCallbackEXT,
    pub p_user_data: PtrMut<c_void>,
}

structure!(DebugUtilsMessengerCreateInfoEXT, DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT);
impl Extends<InstanceCreateInfo> for DebugUtilsMessengerCreateInfoEXT {}

/// `VkDebugUtilsObjectNameInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DebugUtilsObjectNameInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub object_type: ObjectType,
    pub object_handle: u64,
    pub p_object_name: Ptr<c_char>,
}

structure!(DebugUtilsObjectNameInfoEXT, DEBUG_UTILS_OBJECT_NAME_INFO_EXT);
impl Extends<PipelineShaderStageCreateInfo> for DebugUtilsObjectNameInfoEXT {}
impl Extends<ResourceDescriptorInfoEXT> for DebugUtilsObjectNameInfoEXT {}
impl Extends<SamplerCreateInfo> for DebugUtilsObjectNameInfoEXT {}

impl DebugUtilsObjectNameInfoEXT {
    #[inline]
    pub fn object_name(&self) -> Option<&CStr> {
        self.p_object_name.string()
    }
}

/// `VkDebugUtilsObjectTagInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DebugUtilsObjectTagInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub object_type: ObjectType,
    pub object_handle: u64,
    pub tag_name: u64,
    pub tag_size: usize,
    pub p_tag: Ptr<c_void>,
}

structure!(DebugUtilsObjectTagInfoEXT, DEBUG_UTILS_OBJECT_TAG_INFO_EXT);

impl DebugUtilsObjectTagInfoEXT {
    #[inline]
    pub fn tag(&self) -> &[u8] {
        self.p_tag.cast().slice(self.tag_size)
    }
}

/// `VkDecompressMemoryInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DecompressMemoryInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub decompression_method: MemoryDecompressionMethodFlagsEXT,
    pub region_count: u32,
    pub p_regions: Ptr<DecompressMemoryRegionEXT>,
}

structure!(DecompressMemoryInfoEXT, DECOMPRESS_MEMORY_INFO_EXT);

impl DecompressMemoryInfoEXT {
    #[inline]
    pub fn regions(&self) -> &[DecompressMemoryRegionEXT] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkDecompressMemoryRegionEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DecompressMemoryRegionEXT {
    pub src_address: DeviceAddress,
    pub dst_address: DeviceAddress,
    pub compressed_size: DeviceSize,
    pub decompressed_size: DeviceSize,
}

plain!(DecompressMemoryRegionEXT);

/// `VkDepthBiasInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DepthBiasInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub depth_bias_constant_factor: f32,
    pub depth_bias_clamp: f32,
    pub depth_bias_slope_factor: f32,
}

structure!(DepthBiasInfoEXT, DEPTH_BIAS_INFO_EXT);

/// `VkDepthBiasRepresentationInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DepthBiasRepresentationInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub depth_bias_representation: DepthBiasRepresentationEXT,
    pub depth_bias_exact: Bool32,
}

structure!(DepthBiasRepresentationInfoEXT, DEPTH_BIAS_REPRESENTATION_INFO_EXT);
impl Extends<DepthBiasInfoEXT> for DepthBiasRepresentationInfoEXT {}
impl Extends<PipelineRasterizationStateCreateInfo> for DepthBiasRepresentationInfoEXT {}

/// `VkDepthClampRangeEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DepthClampRangeEXT {
    pub min_depth_clamp: f32,
    pub max_depth_clamp: f32,
}

plain!(DepthClampRangeEXT);

/// `VkDescriptorAddressInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorAddressInfoEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub address: DeviceAddress,
    pub range: DeviceSize,
    pub format: Format,
}

structure!(DescriptorAddressInfoEXT, DESCRIPTOR_ADDRESS_INFO_EXT);

/// `VkDescriptorBufferBindingInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorBufferBindingInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub address: DeviceAddress,
    pub usage: BufferUsageFlags,
}

structure!(DescriptorBufferBindingInfoEXT, DESCRIPTOR_BUFFER_BINDING_INFO_EXT);

/// `VkDescriptorBufferBindingPushDescriptorBufferHandleEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorBufferBindingPushDescriptorBufferHandleEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub buffer: Buffer,
}

structure!(
    DescriptorBufferBindingPushDescriptorBufferHandleEXT,
    DESCRIPTOR_BUFFER_BINDING_PUSH_DESCRIPTOR_BUFFER_HANDLE_EXT
);

impl Extends<DescriptorBufferBindingInfoEXT> for DescriptorBufferBindingPushDescriptorBufferHandleEXT {}

/// `VkDescriptorDataEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub union DescriptorDataEXT {
    pub p_sampler: Ptr<Sampler>,
    pub p_combined_image_sampler: Ptr<DescriptorImageInfo>,
    pub p_input_attachment_image: Ptr<DescriptorImageInfo>,
    pub p_sampled_image: Ptr<DescriptorImageInfo>,
    pub p_storage_image: Ptr<DescriptorImageInfo>,
    pub p_uniform_texel_buffer: Ptr<DescriptorAddressInfoEXT>,
    pub p_storage_texel_buffer: Ptr<DescriptorAddressInfoEXT>,
    pub p_uniform_buffer: Ptr<DescriptorAddressInfoEXT>,
    pub p_storage_buffer: Ptr<DescriptorAddressInfoEXT>,
    pub acceleration_structure: DeviceAddress,
}

plain!(DescriptorDataEXT);

/// `VkDescriptorGetInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorGetInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: DescriptorType,
    pub data: DescriptorDataEXT,
}

structure!(DescriptorGetInfoEXT, DESCRIPTOR_GET_INFO_EXT);

/// `VkDescriptorMappingSourceConstantOffsetEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorMappingSourceConstantOffsetEXT {
    pub heap_offset: u32,
    pub heap_array_stride: u32,
    pub p_embedded_sampler: Ptr<SamplerCreateInfo>,
    pub sampler_heap_offset: u32,
    pub sampler_heap_array_stride: u32,
}

plain!(DescriptorMappingSourceConstantOffsetEXT);

impl DescriptorMappingSourceConstantOffsetEXT {
    #[inline]
    pub fn embedded_sampler(&self) -> Option<&SamplerCreateInfo> {
        self.p_embedded_sampler.get()
    }
}

/// `VkDescriptorMappingSourceDataEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub union DescriptorMappingSourceDataEXT {
    pub constant_offset: DescriptorMappingSourceConstantOffsetEXT,
    pub push_index: DescriptorMappingSourcePushIndexEXT,
    pub indirect_index: DescriptorMappingSourceIndirectIndexEXT,
    pub indirect_index_array: DescriptorMappingSourceIndirectIndexArrayEXT,
    pub heap_data: DescriptorMappingSourceHeapDataEXT,
    pub push_data_offset: u32,
    pub push_address_offset: u32,
    pub indirect_address: DescriptorMappingSourceIndirectAddressEXT,
    pub shader_record_index: DescriptorMappingSourceShaderRecordIndexEXT,
    pub shader_record_data_offset: u32,
    pub shader_record_address_offset: u32,
}

plain!(DescriptorMappingSourceDataEXT);

/// `VkDescriptorMappingSourceHeapDataEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DescriptorMappingSourceHeapDataEXT {
    pub heap_offset: u32,
    pub push_offset: u32,
}

plain!(DescriptorMappingSourceHeapDataEXT);

/// `VkDescriptorMappingSourceIndirectAddressEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DescriptorMappingSourceIndirectAddressEXT {
    pub push_offset: u32,
    pub address_offset: u32,
}

plain!(DescriptorMappingSourceIndirectAddressEXT);

/// `VkDescriptorMappingSourceIndirectIndexArrayEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorMappingSourceIndirectIndexArrayEXT {
    pub heap_offset: u32,
    pub push_offset: u32,
    pub address_offset: u32,
    pub heap_index_stride: u32,
    pub p_embedded_sampler: Ptr<SamplerCreateInfo>,
    pub use_combined_image_sampler_index: Bool32,
    pub sampler_heap_offset: u32,
    pub sampler_push_offset: u32,
    pub sampler_address_offset: u32,
    pub sampler_heap_index_stride: u32,
}

plain!(DescriptorMappingSourceIndirectIndexArrayEXT);

impl DescriptorMappingSourceIndirectIndexArrayEXT {
    #[inline]
    pub fn embedded_sampler(&self) -> Option<&SamplerCreateInfo> {
        self.p_embedded_sampler.get()
    }
}

/// `VkDescriptorMappingSourceIndirectIndexEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorMappingSourceIndirectIndexEXT {
    pub heap_offset: u32,
    pub push_offset: u32,
    pub address_offset: u32,
    pub heap_index_stride: u32,
    pub heap_array_stride: u32,
    pub p_embedded_sampler: Ptr<SamplerCreateInfo>,
    pub use_combined_image_sampler_index: Bool32,
    pub sampler_heap_offset: u32,
    pub sampler_push_offset: u32,
    pub sampler_address_offset: u32,
    pub sampler_heap_index_stride: u32,
    pub sampler_heap_array_stride: u32,
}

plain!(DescriptorMappingSourceIndirectIndexEXT);

impl DescriptorMappingSourceIndirectIndexEXT {
    #[inline]
    pub fn embedded_sampler(&self) -> Option<&SamplerCreateInfo> {
        self.p_embedded_sampler.get()
    }
}

/// `VkDescriptorMappingSourcePushIndexEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorMappingSourcePushIndexEXT {
    pub heap_offset: u32,
    pub push_offset: u32,
    pub heap_index_stride: u32,
    pub heap_array_stride: u32,
    pub p_embedded_sampler: Ptr<SamplerCreateInfo>,
    pub use_combined_image_sampler_index: Bool32,
    pub sampler_heap_offset: u32,
    pub sampler_push_offset: u32,
    pub sampler_heap_index_stride: u32,
    pub sampler_heap_array_stride: u32,
}

plain!(DescriptorMappingSourcePushIndexEXT);

impl DescriptorMappingSourcePushIndexEXT {
    #[inline]
    pub fn embedded_sampler(&self) -> Option<&SamplerCreateInfo> {
        self.p_embedded_sampler.get()
    }
}

/// `VkDescriptorMappingSourceShaderRecordIndexEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorMappingSourceShaderRecordIndexEXT {
    pub heap_offset: u32,
    pub shader_record_offset: u32,
    pub heap_index_stride: u32,
    pub heap_array_stride: u32,
    pub p_embedded_sampler: Ptr<SamplerCreateInfo>,
    pub use_combined_image_sampler_index: Bool32,
    pub sampler_heap_offset: u32,
    pub sampler_shader_record_offset: u32,
    pub sampler_heap_index_stride: u32,
    pub sampler_heap_array_stride: u32,
}

plain!(DescriptorMappingSourceShaderRecordIndexEXT);

impl DescriptorMappingSourceShaderRecordIndexEXT {
    #[inline]
    pub fn embedded_sampler(&self) -> Option<&SamplerCreateInfo> {
        self.p_embedded_sampler.get()
    }
}

/// `VkDescriptorSetAndBindingMappingEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DescriptorSetAndBindingMappingEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub descriptor_set: u32,
    pub first_binding: u32,
    pub binding_count: u32,
    pub resource_mask: SpirvResourceTypeFlagsEXT,
    pub source: DescriptorMappingSourceEXT,
    pub source_data: DescriptorMappingSourceDataEXT,
}

structure!(DescriptorSetAndBindingMappingEXT, DESCRIPTOR_SET_AND_BINDING_MAPPING_EXT);

/// `VkDeviceAddressBindingCallbackDataEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceAddressBindingCallbackDataEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: DeviceAddressBindingFlagsEXT,
    pub base_address: DeviceAddress,
    pub size: DeviceSize,
    pub binding_type: DeviceAddressBindingTypeEXT,
}

structure!(DeviceAddressBindingCallbackDataEXT, DEVICE_ADDRESS_BINDING_CALLBACK_DATA_EXT);

impl Extends<DebugUtilsMessengerCallbackDataEXT> for DeviceAddressBindingCallbackDataEXT {}

/// `VkDeviceDeviceMemoryReportCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceDeviceMemoryReportCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DeviceMemoryReportFlagsEXT,
    pub pfn_user_callback: PFN_vkDeviceMemoryReportCallbackEXT,
    pub p_user_data: PtrMut<c_void>,
}

structure!(DeviceDeviceMemoryReportCreateInfoEXT, DEVICE_DEVICE_MEMORY_REPORT_CREATE_INFO_EXT);

impl Extends<DeviceCreateInfo> for DeviceDeviceMemoryReportCreateInfoEXT {}

/// `VkDeviceEventInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceEventInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub device_event: DeviceEventTypeEXT,
}

structure!(DeviceEventInfoEXT, DEVICE_EVENT_INFO_EXT);

/// `VkDeviceFaultCountsEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceFaultCountsEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub address_info_count: u32,
    pub vendor_info_count: u32,
    pub vendor_binary_size: DeviceSize,
}

structure!(DeviceFaultCountsEXT, DEVICE_FAULT_COUNTS_EXT);

/// `VkDeviceFaultInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceFaultInfoEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub description: [c_char; 256],
    pub p_address_infos: PtrMut<DeviceFaultAddressInfoKHR>,
    pub p_vendor_infos: PtrMut<DeviceFaultVendorInfoKHR>,
    pub p_vendor_binary_data: PtrMut<c_void>,
}

structure!(DeviceFaultInfoEXT, DEVICE_FAULT_INFO_EXT);

/// `VkDeviceMemoryReportCallbackDataEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceMemoryReportCallbackDataEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub flags: DeviceMemoryReportFlagsEXT,
    pub ty: DeviceMemoryReportEventTypeEXT,
    pub memory_object_id: u64,
    pub size: DeviceSize,
    pub object_type: ObjectType,
    pub object_handle: u64,
    pub heap_index: u32,
}

structure!(DeviceMemoryReportCallbackDataEXT, DEVICE_MEMORY_REPORT_CALLBACK_DATA_EXT);

/// `VkDirectFBSurfaceCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DirectFBSurfaceCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: DirectFBSurfaceCreateFlagsEXT,
    pub dfb: PtrMut<c_void>,
    pub surface: PtrMut<c_void>,
}

structure!(DirectFBSurfaceCreateInfoEXT, DIRECTFB_SURFACE_CREATE_INFO_EXT);

/// `VkDisplayEventInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayEventInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub display_event: DisplayEventTypeEXT,
}

structure!(DisplayEventInfoEXT, DISPLAY_EVENT_INFO_EXT);

/// `VkDisplayPowerInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DisplayPowerInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub power_state: DisplayPowerStateEXT,
}

structure!(DisplayPowerInfoEXT, DISPLAY_POWER_INFO_EXT);

/// `VkDrawIndirectCountIndirectCommandEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DrawIndirectCountIndirectCommandEXT {
    pub buffer_address: DeviceAddress,
    pub stride: u32,
    pub command_count: u32,
}

plain!(DrawIndirectCountIndirectCommandEXT);

/// `VkDrawMeshTasksIndirectCommandEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DrawMeshTasksIndirectCommandEXT {
    pub group_count_x: u32,
    pub group_count_y: u32,
    pub group_count_z: u32,
}

plain!(DrawMeshTasksIndirectCommandEXT);

/// `VkDrmFormatModifierProperties2EXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DrmFormatModifierProperties2EXT {
    pub drm_format_modifier: u64,
    pub drm_format_modifier_plane_count: u32,
    pub drm_format_modifier_tiling_features: FormatFeatureFlags2,
}

plain!(DrmFormatModifierProperties2EXT);

/// `VkDrmFormatModifierPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DrmFormatModifierPropertiesEXT {
    pub drm_format_modifier: u64,
    pub drm_format_modifier_plane_count: u32,
    pub drm_format_modifier_tiling_features: FormatFeatureFlags,
}

plain!(DrmFormatModifierPropertiesEXT);

/// `VkDrmFormatModifierPropertiesList2EXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DrmFormatModifierPropertiesList2EXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub drm_format_modifier_count: u32,
    pub p_drm_format_modifier_properties: PtrMut<DrmFormatModifierProperties2EXT>,
}

structure!(DrmFormatModifierPropertiesList2EXT, DRM_FORMAT_MODIFIER_PROPERTIES_LIST_2_EXT);

impl Extends<FormatProperties2> for DrmFormatModifierPropertiesList2EXT {}

impl DrmFormatModifierPropertiesList2EXT {
    #[inline]
    pub fn drm_format_modifier_properties_mut(&mut self) -> &mut [DrmFormatModifierProperties2EXT] {
        self.p_drm_format_modifier_properties.slice(self.drm_format_modifier_count as usize)
    }
}

/// `VkDrmFormatModifierPropertiesListEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DrmFormatModifierPropertiesListEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub drm_format_modifier_count: u32,
    pub p_drm_format_modifier_properties: PtrMut<DrmFormatModifierPropertiesEXT>,
}

structure!(DrmFormatModifierPropertiesListEXT, DRM_FORMAT_MODIFIER_PROPERTIES_LIST_EXT);
impl Extends<FormatProperties2> for DrmFormatModifierPropertiesListEXT {}

impl DrmFormatModifierPropertiesListEXT {
    #[inline]
    pub fn drm_format_modifier_properties_mut(&mut self) -> &mut [DrmFormatModifierPropertiesEXT] {
        self.p_drm_format_modifier_properties.slice(self.drm_format_modifier_count as usize)
    }
}

/// `VkExportMetalBufferInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMetalBufferInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
    pub mtl_buffer: MTLBuffer_id,
}

structure!(ExportMetalBufferInfoEXT, EXPORT_METAL_BUFFER_INFO_EXT);
impl Extends<ExportMetalObjectsInfoEXT> for ExportMetalBufferInfoEXT {}

/// `VkExportMetalCommandQueueInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMetalCommandQueueInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub queue: Queue,
    pub mtl_command_queue: MTLCommandQueue_id,
}

structure!(ExportMetalCommandQueueInfoEXT, EXPORT_METAL_COMMAND_QUEUE_INFO_EXT);
impl Extends<ExportMetalObjectsInfoEXT> for ExportMetalCommandQueueInfoEXT {}

/// `VkExportMetalDeviceInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMetalDeviceInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub mtl_device: MTLDevice_id,
}

structure!(ExportMetalDeviceInfoEXT, EXPORT_METAL_DEVICE_INFO_EXT);
impl Extends<ExportMetalObjectsInfoEXT> for ExportMetalDeviceInfoEXT {}

/// `VkExportMetalIOSurfaceInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMetalIOSurfaceInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image: Image,
    pub io_surface: IOSurfaceRef,
}

structure!(ExportMetalIOSurfaceInfoEXT, EXPORT_METAL_IO_SURFACE_INFO_EXT);
impl Extends<ExportMetalObjectsInfoEXT> for ExportMetalIOSurfaceInfoEXT {}

/// `VkExportMetalObjectCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMetalObjectCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub export_object_type: ExportMetalObjectTypeFlagsEXT,
}

structure!(ExportMetalObjectCreateInfoEXT, EXPORT_METAL_OBJECT_CREATE_INFO_EXT);
impl Extends<InstanceCreateInfo> for ExportMetalObjectCreateInfoEXT {}
impl Extends<MemoryAllocateInfo> for ExportMetalObjectCreateInfoEXT {}
impl Extends<ImageCreateInfo> for ExportMetalObjectCreateInfoEXT {}
impl Extends<ImageViewCreateInfo> for ExportMetalObjectCreateInfoEXT {}
impl Extends<BufferViewCreateInfo> for ExportMetalObjectCreateInfoEXT {}
impl Extends<SemaphoreCreateInfo> for ExportMetalObjectCreateInfoEXT {}
impl Extends<EventCreateInfo> for ExportMetalObjectCreateInfoEXT {}

/// `VkExportMetalObjectsInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMetalObjectsInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
}

structure!(ExportMetalObjectsInfoEXT, EXPORT_METAL_OBJECTS_INFO_EXT);

/// `VkExportMetalSharedEventInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMetalSharedEventInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub semaphore: Semaphore,
    pub event: Event,
    pub mtl_shared_event: MTLSharedEvent_id,
}

structure!(ExportMetalSharedEventInfoEXT, EXPORT_METAL_SHARED_EVENT_INFO_EXT);
impl Extends<ExportMetalObjectsInfoEXT> for ExportMetalSharedEventInfoEXT {}

/// `VkExportMetalTextureInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExportMetalTextureInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image: Image,
    pub image_view: ImageView,
    pub buffer_view: BufferView,
    pub plane: ImageAspectFlags,
    pub mtl_texture: MTLTexture_id,
}

structure!(ExportMetalTextureInfoEXT, EXPORT_METAL_TEXTURE_INFO_EXT);
impl Extends<ExportMetalObjectsInfoEXT> for ExportMetalTextureInfoEXT {}

/// `VkExternalMemoryAcquireUnmodifiedEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ExternalMemoryAcquireUnmodifiedEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub acquire_unmodified_memory: Bool32,
}

structure!(ExternalMemoryAcquireUnmodifiedEXT, EXTERNAL_MEMORY_ACQUIRE_UNMODIFIED_EXT);
impl Extends<BufferMemoryBarrier> for ExternalMemoryAcquireUnmodifiedEXT {}
impl Extends<BufferMemoryBarrier2> for ExternalMemoryAcquireUnmodifiedEXT {}
impl Extends<ImageMemoryBarrier> for ExternalMemoryAcquireUnmodifiedEXT {}
impl Extends<ImageMemoryBarrier2> for ExternalMemoryAcquireUnmodifiedEXT {}

/// `VkFilterCubicImageViewImageFormatPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FilterCubicImageViewImageFormatPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub filter_cubic: Bool32,
    pub filter_cubic_minmax: Bool32,
}

structure!(FilterCubicImageViewImageFormatPropertiesEXT, FILTER_CUBIC_IMAGE_VIEW_IMAGE_FORMAT_PROPERTIES_EXT);

impl Extends<ImageFormatProperties2> for FilterCubicImageViewImageFormatPropertiesEXT {}

/// `VkFrameBoundaryEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct FrameBoundaryEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: FrameBoundaryFlagsEXT,
    pub frame_id: u64,
    pub image_count: u32,
    pub p_images: Ptr<Image>,
    pub buffer_count: u32,
    pub p_buffers: Ptr<Buffer>,
    pub tag_name: u64,
    pub tag_size: usize,
    pub p_tag: Ptr<c_void>,
}

structure!(FrameBoundaryEXT, FRAME_BOUNDARY_EXT);
impl Extends<SubmitInfo> for FrameBoundaryEXT {}
impl Extends<SubmitInfo2> for FrameBoundaryEXT {}
impl Extends<PresentInfoKHR> for FrameBoundaryEXT {}
impl Extends<BindSparseInfo> for FrameBoundaryEXT {}

impl FrameBoundaryEXT {
    #[inline]
    pub fn images(&self) -> &[Image] {
        self.p_images.slice(self.image_count as usize)
    }
    #[inline]
    pub fn buffers(&self) -> &[Buffer] {
        self.p_buffers.slice(self.buffer_count as usize)
    }
    #[inline]
    pub fn tag(&self) -> &[u8] {
        self.p_tag.cast().slice(self.tag_size)
    }
}

/// `VkGeneratedCommandsInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GeneratedCommandsInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub shader_stages: ShaderStageFlags,
    pub indirect_execution_set: IndirectExecutionSetEXT,
    pub indirect_commands_layout: IndirectCommandsLayoutEXT,
    pub indirect_address: DeviceAddress,
    pub indirect_address_size: DeviceSize,
    pub preprocess_address: DeviceAddress,
    pub preprocess_size: DeviceSize,
    pub max_sequence_count: u32,
    pub sequence_count_address: DeviceAddress,
    pub max_draw_count: u32,
}

structure!(GeneratedCommandsInfoEXT, GENERATED_COMMANDS_INFO_EXT);

/// `VkGeneratedCommandsMemoryRequirementsInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GeneratedCommandsMemoryRequirementsInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub indirect_execution_set: IndirectExecutionSetEXT,
    pub indirect_commands_layout: IndirectCommandsLayoutEXT,
    pub max_sequence_count: u32,
    pub max_draw_count: u32,
}

structure!(GeneratedCommandsMemoryRequirementsInfoEXT, GENERATED_COMMANDS_MEMORY_REQUIREMENTS_INFO_EXT);

/// `VkGeneratedCommandsPipelineInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GeneratedCommandsPipelineInfoEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline: Pipeline,
}

structure!(GeneratedCommandsPipelineInfoEXT, GENERATED_COMMANDS_PIPELINE_INFO_EXT);
impl Extends<GeneratedCommandsInfoEXT> for GeneratedCommandsPipelineInfoEXT {}

impl Extends<GeneratedCommandsMemoryRequirementsInfoEXT> for GeneratedCommandsPipelineInfoEXT {}

/// `VkGeneratedCommandsShaderInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GeneratedCommandsShaderInfoEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_count: u32,
    pub p_shaders: Ptr<ShaderEXT>,
}

structure!(GeneratedCommandsShaderInfoEXT, GENERATED_COMMANDS_SHADER_INFO_EXT);
impl Extends<GeneratedCommandsInfoEXT> for GeneratedCommandsShaderInfoEXT {}

impl Extends<GeneratedCommandsMemoryRequirementsInfoEXT> for GeneratedCommandsShaderInfoEXT {}

impl GeneratedCommandsShaderInfoEXT {
    #[inline]
    pub fn shaders(&self) -> &[ShaderEXT] {
        self.p_shaders.slice(self.shader_count as usize)
    }
}

/// `VkGraphicsPipelineLibraryCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct GraphicsPipelineLibraryCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: GraphicsPipelineLibraryFlagsEXT,
}

structure!(GraphicsPipelineLibraryCreateInfoEXT, GRAPHICS_PIPELINE_LIBRARY_CREATE_INFO_EXT);

impl Extends<GraphicsPipelineCreateInfo> for GraphicsPipelineLibraryCreateInfoEXT {}

/// `VkHdrMetadataEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct HdrMetadataEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub display_primary_red: XYColorEXT,
    pub display_primary_green: XYColorEXT,
    pub display_primary_blue: XYColorEXT,
    pub white_point: XYColorEXT,
    pub max_luminance: f32,
    pub min_luminance: f32,
    pub max_content_light_level: f32,
    pub max_frame_average_light_level: f32,
}

structure!(HdrMetadataEXT, HDR_METADATA_EXT);

/// `VkHeadlessSurfaceCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct HeadlessSurfaceCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: HeadlessSurfaceCreateFlagsEXT,
}

structure!(HeadlessSurfaceCreateInfoEXT, HEADLESS_SURFACE_CREATE_INFO_EXT);

/// `VkHostAddressRangeConstEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct HostAddressRangeConstEXT {
    pub address: Ptr<c_void>,
    pub size: usize,
}

plain!(HostAddressRangeConstEXT);

impl HostAddressRangeConstEXT {
    #[inline]
    pub fn address(&self) -> &[u8] {
        self.address.cast().slice(self.size)
    }
}

/// `VkHostAddressRangeEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct HostAddressRangeEXT {
    pub address: PtrMut<c_void>,
    pub size: usize,
}

plain!(HostAddressRangeEXT);

impl HostAddressRangeEXT {
    #[inline]
    pub fn address_mut(&mut self) -> &mut [u8] {
        self.address.cast().slice(self.size)
    }
}

/// `VkImageCaptureDescriptorDataInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageCaptureDescriptorDataInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image: Image,
}

structure!(ImageCaptureDescriptorDataInfoEXT, IMAGE_CAPTURE_DESCRIPTOR_DATA_INFO_EXT);

/// `VkImageCompressionControlEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageCompressionControlEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ImageCompressionFlagsEXT,
    pub compression_control_plane_count: u32,
    pub p_fixed_rate_flags: PtrMut<ImageCompressionFixedRateFlagsEXT>,
}

structure!(ImageCompressionControlEXT, IMAGE_COMPRESSION_CONTROL_EXT);
impl Extends<ImageCreateInfo> for ImageCompressionControlEXT {}
impl Extends<SwapchainCreateInfoKHR> for ImageCompressionControlEXT {}
impl Extends<PhysicalDeviceImageFormatInfo2> for ImageCompressionControlEXT {}

impl ImageCompressionControlEXT {
    /// # Safety
    /// The specification must not say that `pFixedRateFlags` is ignored here.
    #[inline]
    pub unsafe fn fixed_rate_flags_mut_unchecked(&mut self) -> &mut [ImageCompressionFixedRateFlagsEXT] {
        self.p_fixed_rate_flags.slice(self.compression_control_plane_count as usize)
    }
}

/// `VkImageCompressionPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageCompressionPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_compression_flags: ImageCompressionFlagsEXT,
    pub image_compression_fixed_rate_flags: ImageCompressionFixedRateFlagsEXT,
}

structure!(ImageCompressionPropertiesEXT, IMAGE_COMPRESSION_PROPERTIES_EXT);
impl Extends<ImageFormatProperties2> for ImageCompressionPropertiesEXT {}
impl Extends<SurfaceFormat2KHR> for ImageCompressionPropertiesEXT {}
impl Extends<SubresourceLayout2> for ImageCompressionPropertiesEXT {}

/// `VkImageDescriptorInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageDescriptorInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_view: Ptr<ImageViewCreateInfo>,
    pub layout: ImageLayout,
}

structure!(ImageDescriptorInfoEXT, IMAGE_DESCRIPTOR_INFO_EXT);

impl ImageDescriptorInfoEXT {
    #[inline]
    pub fn view(&self) -> Option<&ImageViewCreateInfo> {
        self.p_view.get()
    }
}

/// `VkImageDrmFormatModifierExplicitCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageDrmFormatModifierExplicitCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub drm_format_modifier: u64,
    pub drm_format_modifier_plane_count: u32,
    pub p_plane_layouts: Ptr<SubresourceLayout>,
}

structure!(ImageDrmFormatModifierExplicitCreateInfoEXT, IMAGE_DRM_FORMAT_MODIFIER_EXPLICIT_CREATE_INFO_EXT);

impl Extends<ImageCreateInfo> for ImageDrmFormatModifierExplicitCreateInfoEXT {}

impl ImageDrmFormatModifierExplicitCreateInfoEXT {
    #[inline]
    pub fn plane_layouts(&self) -> &[SubresourceLayout] {
        self.p_plane_layouts.slice(self.drm_format_modifier_plane_count as usize)
    }
}

/// `VkImageDrmFormatModifierListCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageDrmFormatModifierListCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub drm_format_modifier_count: u32,
    pub p_drm_format_modifiers: Ptr<u64>,
}

structure!(ImageDrmFormatModifierListCreateInfoEXT, IMAGE_DRM_FORMAT_MODIFIER_LIST_CREATE_INFO_EXT);

impl Extends<ImageCreateInfo> for ImageDrmFormatModifierListCreateInfoEXT {}

impl ImageDrmFormatModifierListCreateInfoEXT {
    #[inline]
    pub fn drm_format_modifiers(&self) -> &[u64] {
        self.p_drm_format_modifiers.slice(self.drm_format_modifier_count as usize)
    }
}

/// `VkImageDrmFormatModifierPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageDrmFormatModifierPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub drm_format_modifier: u64,
}

structure!(ImageDrmFormatModifierPropertiesEXT, IMAGE_DRM_FORMAT_MODIFIER_PROPERTIES_EXT);

/// `VkImageTilingControlCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageTilingControlCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub tiling_control: ImageTilingControlEXT,
}

structure!(ImageTilingControlCreateInfoEXT, IMAGE_TILING_CONTROL_CREATE_INFO_EXT);
impl Extends<ImageCreateInfo> for ImageTilingControlCreateInfoEXT {}

/// `VkImageViewASTCDecodeModeEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageViewASTCDecodeModeEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub decode_mode: Format,
}

structure!(ImageViewASTCDecodeModeEXT, IMAGE_VIEW_ASTC_DECODE_MODE_EXT);
impl Extends<ImageViewCreateInfo> for ImageViewASTCDecodeModeEXT {}

/// `VkImageViewCaptureDescriptorDataInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageViewCaptureDescriptorDataInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image_view: ImageView,
}

structure!(ImageViewCaptureDescriptorDataInfoEXT, IMAGE_VIEW_CAPTURE_DESCRIPTOR_DATA_INFO_EXT);

/// `VkImageViewMinLodCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageViewMinLodCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub min_lod: f32,
}

structure!(ImageViewMinLodCreateInfoEXT, IMAGE_VIEW_MIN_LOD_CREATE_INFO_EXT);
impl Extends<ImageViewCreateInfo> for ImageViewMinLodCreateInfoEXT {}

/// `VkImageViewSlicedCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageViewSlicedCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub slice_offset: u32,
    pub slice_count: u32,
}

structure!(ImageViewSlicedCreateInfoEXT, IMAGE_VIEW_SLICED_CREATE_INFO_EXT);
impl Extends<ImageViewCreateInfo> for ImageViewSlicedCreateInfoEXT {}

/// `VkImportMemoryHostPointerInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMemoryHostPointerInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_type: ExternalMemoryHandleTypeFlags,
    pub p_host_pointer: PtrMut<c_void>,
}

structure!(ImportMemoryHostPointerInfoEXT, IMPORT_MEMORY_HOST_POINTER_INFO_EXT);
impl Extends<MemoryAllocateInfo> for ImportMemoryHostPointerInfoEXT {}

/// `VkImportMemoryMetalHandleInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMemoryMetalHandleInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub handle_type: ExternalMemoryHandleTypeFlags,
    pub handle: PtrMut<c_void>,
}

structure!(ImportMemoryMetalHandleInfoEXT, IMPORT_MEMORY_METAL_HANDLE_INFO_EXT);
impl Extends<MemoryAllocateInfo> for ImportMemoryMetalHandleInfoEXT {}

/// `VkImportMetalBufferInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMetalBufferInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub mtl_buffer: MTLBuffer_id,
}

structure!(ImportMetalBufferInfoEXT, IMPORT_METAL_BUFFER_INFO_EXT);
impl Extends<MemoryAllocateInfo> for ImportMetalBufferInfoEXT {}

/// `VkImportMetalIOSurfaceInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMetalIOSurfaceInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub io_surface: IOSurfaceRef,
}

structure!(ImportMetalIOSurfaceInfoEXT, IMPORT_METAL_IO_SURFACE_INFO_EXT);
impl Extends<ImageCreateInfo> for ImportMetalIOSurfaceInfoEXT {}

/// `VkImportMetalSharedEventInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMetalSharedEventInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub mtl_shared_event: MTLSharedEvent_id,
}

structure!(ImportMetalSharedEventInfoEXT, IMPORT_METAL_SHARED_EVENT_INFO_EXT);
impl Extends<SemaphoreCreateInfo> for ImportMetalSharedEventInfoEXT {}
impl Extends<EventCreateInfo> for ImportMetalSharedEventInfoEXT {}

/// `VkImportMetalTextureInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImportMetalTextureInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub plane: ImageAspectFlags,
    pub mtl_texture: MTLTexture_id,
}

structure!(ImportMetalTextureInfoEXT, IMPORT_METAL_TEXTURE_INFO_EXT);
impl Extends<ImageCreateInfo> for ImportMetalTextureInfoEXT {}

/// `VkIndirectCommandsExecutionSetTokenEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IndirectCommandsExecutionSetTokenEXT {
    pub ty: IndirectExecutionSetInfoTypeEXT,
    pub shader_stages: ShaderStageFlags,
}

plain!(IndirectCommandsExecutionSetTokenEXT);

/// `VkIndirectCommandsIndexBufferTokenEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IndirectCommandsIndexBufferTokenEXT {
    pub mode: IndirectCommandsInputModeFlagsEXT,
}

plain!(IndirectCommandsIndexBufferTokenEXT);

/// `VkIndirectCommandsLayoutCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IndirectCommandsLayoutCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: IndirectCommandsLayoutUsageFlagsEXT,
    pub shader_stages: ShaderStageFlags,
    pub indirect_stride: u32,
    pub pipeline_layout: PipelineLayout,
    pub token_count: u32,
    pub p_tokens: Ptr<IndirectCommandsLayoutTokenEXT>,
}

structure!(IndirectCommandsLayoutCreateInfoEXT, INDIRECT_COMMANDS_LAYOUT_CREATE_INFO_EXT);

impl IndirectCommandsLayoutCreateInfoEXT {
    #[inline]
    pub fn tokens(&self) -> &[IndirectCommandsLayoutTokenEXT] {
        self.p_tokens.slice(self.token_count as usize)
    }
}

/// `VkIndirectCommandsLayoutTokenEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IndirectCommandsLayoutTokenEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: IndirectCommandsTokenTypeEXT,
    pub data: IndirectCommandsTokenDataEXT,
    pub offset: u32,
}

structure!(IndirectCommandsLayoutTokenEXT, INDIRECT_COMMANDS_LAYOUT_TOKEN_EXT);

/// `VkIndirectCommandsPushConstantTokenEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IndirectCommandsPushConstantTokenEXT {
    pub update_range: PushConstantRange,
}

plain!(IndirectCommandsPushConstantTokenEXT);

/// `VkIndirectCommandsTokenDataEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub union IndirectCommandsTokenDataEXT {
    pub p_push_constant: Ptr<IndirectCommandsPushConstantTokenEXT>,
    pub p_vertex_buffer: Ptr<IndirectCommandsVertexBufferTokenEXT>,
    pub p_index_buffer: Ptr<IndirectCommandsIndexBufferTokenEXT>,
    pub p_execution_set: Ptr<IndirectCommandsExecutionSetTokenEXT>,
}

plain!(IndirectCommandsTokenDataEXT);

/// `VkIndirectCommandsVertexBufferTokenEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct IndirectCommandsVertexBufferTokenEXT {
    pub vertex_binding_unit: u32,
}

plain!(IndirectCommandsVertexBufferTokenEXT);

/// `VkIndirectExecutionSetCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IndirectExecutionSetCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: IndirectExecutionSetInfoTypeEXT,
    pub info: IndirectExecutionSetInfoEXT,
}

structure!(IndirectExecutionSetCreateInfoEXT, INDIRECT_EXECUTION_SET_CREATE_INFO_EXT);

/// `VkIndirectExecutionSetInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub union IndirectExecutionSetInfoEXT {
    pub p_pipeline_info: Ptr<IndirectExecutionSetPipelineInfoEXT>,
    pub p_shader_info: Ptr<IndirectExecutionSetShaderInfoEXT>,
}

plain!(IndirectExecutionSetInfoEXT);

/// `VkIndirectExecutionSetPipelineInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IndirectExecutionSetPipelineInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub initial_pipeline: Pipeline,
    pub max_pipeline_count: u32,
}

structure!(IndirectExecutionSetPipelineInfoEXT, INDIRECT_EXECUTION_SET_PIPELINE_INFO_EXT);

/// `VkIndirectExecutionSetShaderInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IndirectExecutionSetShaderInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub shader_count: u32,
    pub p_initial_shaders: Ptr<ShaderEXT>,
    pub p_set_layout_infos: Ptr<IndirectExecutionSetShaderLayoutInfoEXT>,
    pub max_shader_count: u32,
    pub push_constant_range_count: u32,
    pub p_push_constant_ranges: Ptr<PushConstantRange>,
}

structure!(IndirectExecutionSetShaderInfoEXT, INDIRECT_EXECUTION_SET_SHADER_INFO_EXT);

impl IndirectExecutionSetShaderInfoEXT {
    #[inline]
    pub fn initial_shaders(&self) -> &[ShaderEXT] {
        self.p_initial_shaders.slice(self.shader_count as usize)
    }
    #[inline]
    pub fn set_layout_infos(&self) -> &[IndirectExecutionSetShaderLayoutInfoEXT] {
        self.p_set_layout_infos.slice(self.shader_count as usize)
    }
    #[inline]
    pub fn push_constant_ranges(&self) -> &[PushConstantRange] {
        self.p_push_constant_ranges.slice(self.push_constant_range_count as usize)
    }
}

/// `VkIndirectExecutionSetShaderLayoutInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IndirectExecutionSetShaderLayoutInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub set_layout_count: u32,
    pub p_set_layouts: Ptr<DescriptorSetLayout>,
}

structure!(IndirectExecutionSetShaderLayoutInfoEXT, INDIRECT_EXECUTION_SET_SHADER_LAYOUT_INFO_EXT);

impl IndirectExecutionSetShaderLayoutInfoEXT {
    #[inline]
    pub fn set_layouts(&self) -> &[DescriptorSetLayout] {
        self.p_set_layouts.slice(self.set_layout_count as usize)
    }
}

/// `VkLayerSettingEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct LayerSettingEXT {
    pub p_layer_name: Ptr<c_char>,
    pub p_setting_name: Ptr<c_char>,
    pub ty: LayerSettingTypeEXT,
    pub value_count: u32,
    pub p_values: Ptr<c_void>,
}

plain!(LayerSettingEXT);

impl LayerSettingEXT {
    #[inline]
    pub fn layer_name(&self) -> Option<&CStr> {
        self.p_layer_name.string()
    }
    #[inline]
    pub fn setting_name(&self) -> Option<&CStr> {
        self.p_setting_name.string()
    }
    /// # Safety
    /// The specification must not say that `pValues` is ignored here.
    #[inline]
    pub unsafe fn values_unchecked(&self) -> &[u8] {
        self.p_values.cast().slice(self.value_count as usize)
    }
}

/// `VkLayerSettingsCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct LayerSettingsCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub setting_count: u32,
    pub p_settings: Ptr<LayerSettingEXT>,
}

structure!(LayerSettingsCreateInfoEXT, LAYER_SETTINGS_CREATE_INFO_EXT);
impl Extends<InstanceCreateInfo> for LayerSettingsCreateInfoEXT {}

impl LayerSettingsCreateInfoEXT {
    #[inline]
    pub fn settings(&self) -> &[LayerSettingEXT] {
        self.p_settings.slice(self.setting_count as usize)
    }
}

/// `VkMemoryGetMetalHandleInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryGetMetalHandleInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub memory: DeviceMemory,
    pub handle_type: ExternalMemoryHandleTypeFlags,
}

structure!(MemoryGetMetalHandleInfoEXT, MEMORY_GET_METAL_HANDLE_INFO_EXT);

/// `VkMemoryHostPointerPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryHostPointerPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_type_bits: u32,
}

structure!(MemoryHostPointerPropertiesEXT, MEMORY_HOST_POINTER_PROPERTIES_EXT);

/// `VkMemoryMapPlacedInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryMapPlacedInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_placed_address: PtrMut<c_void>,
}

structure!(MemoryMapPlacedInfoEXT, MEMORY_MAP_PLACED_INFO_EXT);
impl Extends<MemoryMapInfo> for MemoryMapPlacedInfoEXT {}

/// `VkMemoryMetalHandlePropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryMetalHandlePropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_type_bits: u32,
}

structure!(MemoryMetalHandlePropertiesEXT, MEMORY_METAL_HANDLE_PROPERTIES_EXT);

/// `VkMemoryPriorityAllocateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryPriorityAllocateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub priority: f32,
}

structure!(MemoryPriorityAllocateInfoEXT, MEMORY_PRIORITY_ALLOCATE_INFO_EXT);
impl Extends<MemoryAllocateInfo> for MemoryPriorityAllocateInfoEXT {}

/// `VkMetalSurfaceCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MetalSurfaceCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: MetalSurfaceCreateFlagsEXT,
    pub p_layer: Ptr<CAMetalLayer>,
}

structure!(MetalSurfaceCreateInfoEXT, METAL_SURFACE_CREATE_INFO_EXT);

/// `VkMicromapBuildInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MicromapBuildInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: MicromapTypeEXT,
    pub flags: BuildMicromapFlagsEXT,
    pub mode: BuildMicromapModeEXT,
    pub dst_micromap: MicromapEXT,
    pub usage_counts_count: u32,
    pub p_usage_counts: Ptr<MicromapUsageEXT>,
    pub pp_usage_counts: Ptr<Ptr<MicromapUsageEXT>>,
    pub data: DeviceOrHostAddressConstKHR,
    pub scratch_data: DeviceOrHostAddressKHR,
    pub triangle_array: DeviceOrHostAddressConstKHR,
    pub triangle_array_stride: DeviceSize,
}

structure!(MicromapBuildInfoEXT, MICROMAP_BUILD_INFO_EXT);

impl MicromapBuildInfoEXT {
    #[inline]
    pub fn usage_counts(&self) -> &[MicromapUsageEXT] {
        self.p_usage_counts.slice(self.usage_counts_count as usize)
    }
}

/// `VkMicromapBuildSizesInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MicromapBuildSizesInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub micromap_size: DeviceSize,
    pub build_scratch_size: DeviceSize,
    pub discardable: Bool32,
}

structure!(MicromapBuildSizesInfoEXT, MICROMAP_BUILD_SIZES_INFO_EXT);

/// `VkMicromapCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MicromapCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub create_flags: MicromapCreateFlagsEXT,
    pub buffer: Buffer,
    pub offset: DeviceSize,
    pub size: DeviceSize,
    pub ty: MicromapTypeEXT,
    pub device_address: DeviceAddress,
}

structure!(MicromapCreateInfoEXT, MICROMAP_CREATE_INFO_EXT);

/// `VkMicromapUsageEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MicromapUsageEXT {
    pub count: u32,
    pub subdivision_level: u32,
    pub format: u32,
}

plain!(MicromapUsageEXT);

/// `VkMicromapVersionInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MicromapVersionInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_version_data: Ptr<u8>,
}

structure!(MicromapVersionInfoEXT, MICROMAP_VERSION_INFO_EXT);

impl MicromapVersionInfoEXT {
    #[inline]
    pub fn version_data(&self) -> &[u8] {
        self.p_version_data.slice(32)
    }
}

/// `VkMultiDrawIndexedInfoEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MultiDrawIndexedInfoEXT {
    pub first_index: u32,
    pub index_count: u32,
    pub vertex_offset: i32,
}

plain!(MultiDrawIndexedInfoEXT);

/// `VkMultiDrawInfoEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MultiDrawInfoEXT {
    pub first_vertex: u32,
    pub vertex_count: u32,
}

plain!(MultiDrawInfoEXT);

/// `VkMultisamplePropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MultisamplePropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_sample_location_grid_size: Extent2D,
}

structure!(MultisamplePropertiesEXT, MULTISAMPLE_PROPERTIES_EXT);

/// `VkMultisampledRenderToSingleSampledInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MultisampledRenderToSingleSampledInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub multisampled_render_to_single_sampled_enable: Bool32,
    pub rasterization_samples: SampleCountFlags,
}

structure!(MultisampledRenderToSingleSampledInfoEXT, MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_INFO_EXT);

impl Extends<SubpassDescription2> for MultisampledRenderToSingleSampledInfoEXT {}
impl Extends<RenderingInfo> for MultisampledRenderToSingleSampledInfoEXT {}

/// `VkMutableDescriptorTypeCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MutableDescriptorTypeCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub mutable_descriptor_type_list_count: u32,
    pub p_mutable_descriptor_type_lists: Ptr<MutableDescriptorTypeListEXT>,
}

structure!(MutableDescriptorTypeCreateInfoEXT, MUTABLE_DESCRIPTOR_TYPE_CREATE_INFO_EXT);
impl Extends<DescriptorSetLayoutCreateInfo> for MutableDescriptorTypeCreateInfoEXT {}
impl Extends<DescriptorPoolCreateInfo> for MutableDescriptorTypeCreateInfoEXT {}

impl MutableDescriptorTypeCreateInfoEXT {
    #[inline]
    pub fn mutable_descriptor_type_lists(&self) -> &[MutableDescriptorTypeListEXT] {
        self.p_mutable_descriptor_type_lists.slice(self.mutable_descriptor_type_list_count as usize)
    }
}

/// `VkMutableDescriptorTypeListEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MutableDescriptorTypeListEXT {
    pub descriptor_type_count: u32,
    pub p_descriptor_types: Ptr<DescriptorType>,
}

plain!(MutableDescriptorTypeListEXT);

impl MutableDescriptorTypeListEXT {
    #[inline]
    pub fn descriptor_types(&self) -> &[DescriptorType] {
        self.p_descriptor_types.slice(self.descriptor_type_count as usize)
    }
}

/// `VkOpaqueCaptureDataCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct OpaqueCaptureDataCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_data: Ptr<HostAddressRangeConstEXT>,
}

structure!(OpaqueCaptureDataCreateInfoEXT, OPAQUE_CAPTURE_DATA_CREATE_INFO_EXT);
impl Extends<ImageCreateInfo> for OpaqueCaptureDataCreateInfoEXT {}
impl Extends<TensorCreateInfoARM> for OpaqueCaptureDataCreateInfoEXT {}

impl OpaqueCaptureDataCreateInfoEXT {
    #[inline]
    pub fn data(&self) -> Option<&HostAddressRangeConstEXT> {
        self.p_data.get()
    }
}

/// `VkOpaqueCaptureDescriptorDataCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct OpaqueCaptureDescriptorDataCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub opaque_capture_descriptor_data: Ptr<c_void>,
}

structure!(OpaqueCaptureDescriptorDataCreateInfoEXT, OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT);

impl Extends<BufferCreateInfo> for OpaqueCaptureDescriptorDataCreateInfoEXT {}
impl Extends<ImageCreateInfo> for OpaqueCaptureDescriptorDataCreateInfoEXT {}
impl Extends<ImageViewCreateInfo> for OpaqueCaptureDescriptorDataCreateInfoEXT {}
impl Extends<SamplerCreateInfo> for OpaqueCaptureDescriptorDataCreateInfoEXT {}

impl Extends<AccelerationStructureCreateInfoKHR> for OpaqueCaptureDescriptorDataCreateInfoEXT {}

impl Extends<AccelerationStructureCreateInfoNV> for OpaqueCaptureDescriptorDataCreateInfoEXT {}

impl Extends<TensorCreateInfoARM> for OpaqueCaptureDescriptorDataCreateInfoEXT {}
impl Extends<TensorViewCreateInfoARM> for OpaqueCaptureDescriptorDataCreateInfoEXT {}

impl Extends<AccelerationStructureCreateInfo2KHR> for OpaqueCaptureDescriptorDataCreateInfoEXT {}

/// `VkPastPresentationTimingEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PastPresentationTimingEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_id: u64,
    pub target_time: u64,
    pub present_stage_count: u32,
    pub p_present_stages: PtrMut<PresentStageTimeEXT>,
    pub time_domain: TimeDomainKHR,
    pub time_domain_id: u64,
    pub report_complete: Bool32,
}

structure!(PastPresentationTimingEXT, PAST_PRESENTATION_TIMING_EXT);

impl PastPresentationTimingEXT {
    #[inline]
    pub fn present_stages_mut(&mut self) -> &mut [PresentStageTimeEXT] {
        self.p_present_stages.slice(self.present_stage_count as usize)
    }
}

/// `VkPastPresentationTimingInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PastPresentationTimingInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PastPresentationTimingFlagsEXT,
    pub swapchain: SwapchainKHR,
}

structure!(PastPresentationTimingInfoEXT, PAST_PRESENTATION_TIMING_INFO_EXT);

/// `VkPastPresentationTimingPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PastPresentationTimingPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub timing_properties_counter: u64,
    pub time_domains_counter: u64,
    pub presentation_timing_count: u32,
    pub p_presentation_timings: PtrMut<PastPresentationTimingEXT>,
}

structure!(PastPresentationTimingPropertiesEXT, PAST_PRESENTATION_TIMING_PROPERTIES_EXT);

impl PastPresentationTimingPropertiesEXT {
    #[inline]
    pub fn presentation_timings_mut(&mut self) -> &mut [PastPresentationTimingEXT] {
        self.p_presentation_timings.slice(self.presentation_timing_count as usize)
    }
}

/// `VkPhysicalDevice4444FormatsFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevice4444FormatsFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub format_a4r4g4b4: Bool32,
    pub format_a4b4g4r4: Bool32,
}

structure!(PhysicalDevice4444FormatsFeaturesEXT, PHYSICAL_DEVICE_4444_FORMATS_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevice4444FormatsFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDevice4444FormatsFeaturesEXT {}

/// `VkPhysicalDeviceASTCDecodeFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceASTCDecodeFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub decode_mode_shared_exponent: Bool32,
}

structure!(PhysicalDeviceASTCDecodeFeaturesEXT, PHYSICAL_DEVICE_ASTC_DECODE_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceASTCDecodeFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceASTCDecodeFeaturesEXT {}

/// `VkPhysicalDeviceAddressBindingReportFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceAddressBindingReportFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub report_address_binding: Bool32,
}

structure!(PhysicalDeviceAddressBindingReportFeaturesEXT, PHYSICAL_DEVICE_ADDRESS_BINDING_REPORT_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceAddressBindingReportFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceAddressBindingReportFeaturesEXT {}

/// `VkPhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub attachment_feedback_loop_dynamic_state: Bool32,
}

structure!(
    PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT,
    PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_DYNAMIC_STATE_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceAttachmentFeedbackLoopDynamicStateFeaturesEXT {}

/// `VkPhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub attachment_feedback_loop_layout: Bool32,
}

structure!(
    PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT,
    PHYSICAL_DEVICE_ATTACHMENT_FEEDBACK_LOOP_LAYOUT_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceAttachmentFeedbackLoopLayoutFeaturesEXT {}

/// `VkPhysicalDeviceBlendOperationAdvancedFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceBlendOperationAdvancedFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub advanced_blend_coherent_operations: Bool32,
}

structure!(PhysicalDeviceBlendOperationAdvancedFeaturesEXT, PHYSICAL_DEVICE_BLEND_OPERATION_ADVANCED_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceBlendOperationAdvancedFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceBlendOperationAdvancedFeaturesEXT {}

/// `VkPhysicalDeviceBlendOperationAdvancedPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceBlendOperationAdvancedPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub advanced_blend_max_color_attachments: u32,
    pub advanced_blend_independent_blend: Bool32,
    pub advanced_blend_non_premultiplied_src_color: Bool32,
    pub advanced_blend_non_premultiplied_dst_color: Bool32,
    pub advanced_blend_correlated_overlap: Bool32,
    pub advanced_blend_all_operations: Bool32,
}

structure!(PhysicalDeviceBlendOperationAdvancedPropertiesEXT, PHYSICAL_DEVICE_BLEND_OPERATION_ADVANCED_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceBlendOperationAdvancedPropertiesEXT {}

/// `VkPhysicalDeviceBorderColorSwizzleFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceBorderColorSwizzleFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub border_color_swizzle: Bool32,
    pub border_color_swizzle_from_image: Bool32,
}

structure!(PhysicalDeviceBorderColorSwizzleFeaturesEXT, PHYSICAL_DEVICE_BORDER_COLOR_SWIZZLE_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceBorderColorSwizzleFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceBorderColorSwizzleFeaturesEXT {}

/// `VkPhysicalDeviceBufferDeviceAddressFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceBufferDeviceAddressFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub buffer_device_address: Bool32,
    pub buffer_device_address_capture_replay: Bool32,
    pub buffer_device_address_multi_device: Bool32,
}

structure!(PhysicalDeviceBufferDeviceAddressFeaturesEXT, PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceBufferDeviceAddressFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceBufferDeviceAddressFeaturesEXT {}

/// `VkPhysicalDeviceColorWriteEnableFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceColorWriteEnableFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub color_write_enable: Bool32,
}

structure!(PhysicalDeviceColorWriteEnableFeaturesEXT, PHYSICAL_DEVICE_COLOR_WRITE_ENABLE_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceColorWriteEnableFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceColorWriteEnableFeaturesEXT {}

/// `VkPhysicalDeviceConditionalRenderingFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceConditionalRenderingFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub conditional_rendering: Bool32,
    pub inherited_conditional_rendering: Bool32,
}

structure!(PhysicalDeviceConditionalRenderingFeaturesEXT, PHYSICAL_DEVICE_CONDITIONAL_RENDERING_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceConditionalRenderingFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceConditionalRenderingFeaturesEXT {}

/// `VkPhysicalDeviceConservativeRasterizationPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceConservativeRasterizationPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub primitive_overestimation_size: f32,
    pub max_extra_primitive_overestimation_size: f32,
    pub extra_primitive_overestimation_size_granularity: f32,
    pub primitive_underestimation: Bool32,
    pub conservative_point_and_line_rasterization: Bool32,
    pub degenerate_triangles_rasterized: Bool32,
    pub degenerate_lines_rasterized: Bool32,
    pub fully_covered_fragment_shader_input_variable: Bool32,
    pub conservative_rasterization_post_depth_coverage: Bool32,
}

structure!(
    PhysicalDeviceConservativeRasterizationPropertiesEXT,
    PHYSICAL_DEVICE_CONSERVATIVE_RASTERIZATION_PROPERTIES_EXT
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceConservativeRasterizationPropertiesEXT {}

/// `VkPhysicalDeviceCooperativeMatrixInfo2EXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrixInfo2EXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub scope: ScopeKHR,
    pub invocations: u32,
    pub subgroup_size: u32,
    pub flags: CooperativeMatrixFlagsEXT,
}

structure!(PhysicalDeviceCooperativeMatrixInfo2EXT, PHYSICAL_DEVICE_COOPERATIVE_MATRIX_INFO_2_EXT);

/// `VkPhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub cooperative_matrix_properties2: Bool32,
    pub cooperative_matrix_reductions: Bool32,
    pub cooperative_matrix_conversions: Bool32,
    pub cooperative_matrix_per_element_operations: Bool32,
    pub cooperative_matrix_get_coordinate: Bool32,
}

structure!(
    PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT,
    PHYSICAL_DEVICE_COOPERATIVE_MATRIX_MAINTENANCE_1_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceCooperativeMatrixMaintenance1FeaturesEXT {}

/// `VkPhysicalDeviceCustomBorderColorFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCustomBorderColorFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub custom_border_colors: Bool32,
    pub custom_border_color_without_format: Bool32,
}

structure!(PhysicalDeviceCustomBorderColorFeaturesEXT, PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCustomBorderColorFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCustomBorderColorFeaturesEXT {}

/// `VkPhysicalDeviceCustomBorderColorPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCustomBorderColorPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_custom_border_color_samplers: u32,
}

structure!(PhysicalDeviceCustomBorderColorPropertiesEXT, PHYSICAL_DEVICE_CUSTOM_BORDER_COLOR_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceCustomBorderColorPropertiesEXT {}

/// `VkPhysicalDeviceCustomResolveFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceCustomResolveFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub custom_resolve: Bool32,
}

structure!(PhysicalDeviceCustomResolveFeaturesEXT, PHYSICAL_DEVICE_CUSTOM_RESOLVE_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceCustomResolveFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceCustomResolveFeaturesEXT {}

/// `VkPhysicalDeviceDepthBiasControlFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDepthBiasControlFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub depth_bias_control: Bool32,
    pub least_representable_value_force_unorm_representation: Bool32,
    pub float_representation: Bool32,
    pub depth_bias_exact: Bool32,
}

structure!(PhysicalDeviceDepthBiasControlFeaturesEXT, PHYSICAL_DEVICE_DEPTH_BIAS_CONTROL_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDepthBiasControlFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDepthBiasControlFeaturesEXT {}

/// `VkPhysicalDeviceDepthClampControlFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDepthClampControlFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub depth_clamp_control: Bool32,
}

structure!(PhysicalDeviceDepthClampControlFeaturesEXT, PHYSICAL_DEVICE_DEPTH_CLAMP_CONTROL_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDepthClampControlFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDepthClampControlFeaturesEXT {}

/// `VkPhysicalDeviceDepthClipControlFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDepthClipControlFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub depth_clip_control: Bool32,
}

structure!(PhysicalDeviceDepthClipControlFeaturesEXT, PHYSICAL_DEVICE_DEPTH_CLIP_CONTROL_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDepthClipControlFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDepthClipControlFeaturesEXT {}

/// `VkPhysicalDeviceDepthClipEnableFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDepthClipEnableFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub depth_clip_enable: Bool32,
}

structure!(PhysicalDeviceDepthClipEnableFeaturesEXT, PHYSICAL_DEVICE_DEPTH_CLIP_ENABLE_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDepthClipEnableFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDepthClipEnableFeaturesEXT {}

/// `VkPhysicalDeviceDescriptorBufferDensityMapPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub combined_image_sampler_density_map_descriptor_size: usize,
}

structure!(
    PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT,
    PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_DENSITY_MAP_PROPERTIES_EXT
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDescriptorBufferDensityMapPropertiesEXT {}

/// `VkPhysicalDeviceDescriptorBufferFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorBufferFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub descriptor_buffer: Bool32,
    pub descriptor_buffer_capture_replay: Bool32,
    pub descriptor_buffer_image_layout_ignored: Bool32,
    pub descriptor_buffer_push_descriptors: Bool32,
}

structure!(PhysicalDeviceDescriptorBufferFeaturesEXT, PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDescriptorBufferFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDescriptorBufferFeaturesEXT {}

/// `VkPhysicalDeviceDescriptorBufferPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorBufferPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub combined_image_sampler_descriptor_single_array: Bool32,
    pub bufferless_push_descriptors: Bool32,
    pub allow_sampler_image_view_post_submit_creation: Bool32,
    pub descriptor_buffer_offset_alignment: DeviceSize,
    pub max_descriptor_buffer_bindings: u32,
    pub max_resource_descriptor_buffer_bindings: u32,
    pub max_sampler_descriptor_buffer_bindings: u32,
    pub max_embedded_immutable_sampler_bindings: u32,
    pub max_embedded_immutable_samplers: u32,
    pub buffer_capture_replay_descriptor_data_size: usize,
    pub image_capture_replay_descriptor_data_size: usize,
    pub image_view_capture_replay_descriptor_data_size: usize,
    pub sampler_capture_replay_descriptor_data_size: usize,
    pub acceleration_structure_capture_replay_descriptor_data_size: usize,
    pub sampler_descriptor_size: usize,
    pub combined_image_sampler_descriptor_size: usize,
    pub sampled_image_descriptor_size: usize,
    pub storage_image_descriptor_size: usize,
    pub uniform_texel_buffer_descriptor_size: usize,
    pub robust_uniform_texel_buffer_descriptor_size: usize,
    pub storage_texel_buffer_descriptor_size: usize,
    pub robust_storage_texel_buffer_descriptor_size: usize,
    pub uniform_buffer_descriptor_size: usize,
    pub robust_uniform_buffer_descriptor_size: usize,
    pub storage_buffer_descriptor_size: usize,
    pub robust_storage_buffer_descriptor_size: usize,
    pub input_attachment_descriptor_size: usize,
    pub acceleration_structure_descriptor_size: usize,
    pub max_sampler_descriptor_buffer_range: DeviceSize,
    pub max_resource_descriptor_buffer_range: DeviceSize,
    pub sampler_descriptor_buffer_address_space_size: DeviceSize,
    pub resource_descriptor_buffer_address_space_size: DeviceSize,
    pub descriptor_buffer_address_space_size: DeviceSize,
}

structure!(PhysicalDeviceDescriptorBufferPropertiesEXT, PHYSICAL_DEVICE_DESCRIPTOR_BUFFER_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDescriptorBufferPropertiesEXT {}

/// `VkPhysicalDeviceDescriptorHeapFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorHeapFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub descriptor_heap: Bool32,
    pub descriptor_heap_capture_replay: Bool32,
}

structure!(PhysicalDeviceDescriptorHeapFeaturesEXT, PHYSICAL_DEVICE_DESCRIPTOR_HEAP_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDescriptorHeapFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDescriptorHeapFeaturesEXT {}

/// `VkPhysicalDeviceDescriptorHeapPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDescriptorHeapPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub sampler_heap_alignment: DeviceSize,
    pub resource_heap_alignment: DeviceSize,
    pub max_sampler_heap_size: DeviceSize,
    pub max_resource_heap_size: DeviceSize,
    pub min_sampler_heap_reserved_range: DeviceSize,
    pub min_sampler_heap_reserved_range_with_embedded: DeviceSize,
    pub min_resource_heap_reserved_range: DeviceSize,
    pub sampler_descriptor_size: DeviceSize,
    pub image_descriptor_size: DeviceSize,
    pub buffer_descriptor_size: DeviceSize,
    pub sampler_descriptor_alignment: DeviceSize,
    pub image_descriptor_alignment: DeviceSize,
    pub buffer_descriptor_alignment: DeviceSize,
    pub max_push_data_size: DeviceSize,
    pub image_capture_replay_opaque_data_size: usize,
    pub max_descriptor_heap_embedded_samplers: u32,
    pub sampler_ycbcr_conversion_count: u32,
    pub sparse_descriptor_heaps: Bool32,
    pub protected_descriptor_heaps: Bool32,
}

structure!(PhysicalDeviceDescriptorHeapPropertiesEXT, PHYSICAL_DEVICE_DESCRIPTOR_HEAP_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDescriptorHeapPropertiesEXT {}

/// `VkPhysicalDeviceDeviceGeneratedCommandsFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_generated_commands: Bool32,
    pub dynamic_generated_pipeline_layout: Bool32,
}

structure!(PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT, PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDeviceGeneratedCommandsFeaturesEXT {}

/// `VkPhysicalDeviceDeviceGeneratedCommandsPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_indirect_pipeline_count: u32,
    pub max_indirect_shader_object_count: u32,
    pub max_indirect_sequence_count: u32,
    pub max_indirect_commands_token_count: u32,
    pub max_indirect_commands_token_offset: u32,
    pub max_indirect_commands_indirect_stride: u32,
    pub supported_indirect_commands_input_modes: IndirectCommandsInputModeFlagsEXT,
    pub supported_indirect_commands_shader_stages: ShaderStageFlags,
    pub supported_indirect_commands_shader_stages_pipeline_binding: ShaderStageFlags,
    pub supported_indirect_commands_shader_stages_shader_binding: ShaderStageFlags,
    pub device_generated_commands_transform_feedback: Bool32,
    pub device_generated_commands_multi_draw_indirect_count: Bool32,
}

structure!(
    PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT,
    PHYSICAL_DEVICE_DEVICE_GENERATED_COMMANDS_PROPERTIES_EXT
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDeviceGeneratedCommandsPropertiesEXT {}

/// `VkPhysicalDeviceDeviceMemoryReportFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDeviceMemoryReportFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_memory_report: Bool32,
}

structure!(PhysicalDeviceDeviceMemoryReportFeaturesEXT, PHYSICAL_DEVICE_DEVICE_MEMORY_REPORT_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDeviceMemoryReportFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceDeviceMemoryReportFeaturesEXT {}

/// `VkPhysicalDeviceDiscardRectanglePropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDiscardRectanglePropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_discard_rectangles: u32,
}

structure!(PhysicalDeviceDiscardRectanglePropertiesEXT, PHYSICAL_DEVICE_DISCARD_RECTANGLE_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDiscardRectanglePropertiesEXT {}

/// `VkPhysicalDeviceDrmPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDrmPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub has_primary: Bool32,
    pub has_render: Bool32,
    pub primary_major: i64,
    pub primary_minor: i64,
    pub render_major: i64,
    pub render_minor: i64,
}

structure!(PhysicalDeviceDrmPropertiesEXT, PHYSICAL_DEVICE_DRM_PROPERTIES_EXT);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceDrmPropertiesEXT {}

/// `VkPhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub dynamic_rendering_unused_attachments: Bool32,
}

structure!(
    PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT,
    PHYSICAL_DEVICE_DYNAMIC_RENDERING_UNUSED_ATTACHMENTS_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDynamicRenderingUnusedAttachmentsFeaturesEXT {}

/// `VkPhysicalDeviceExtendedDynamicState2FeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExtendedDynamicState2FeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub extended_dynamic_state2: Bool32,
    pub extended_dynamic_state2_logic_op: Bool32,
    pub extended_dynamic_state2_patch_control_points: Bool32,
}

structure!(PhysicalDeviceExtendedDynamicState2FeaturesEXT, PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_2_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceExtendedDynamicState2FeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceExtendedDynamicState2FeaturesEXT {}

/// `VkPhysicalDeviceExtendedDynamicState3FeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExtendedDynamicState3FeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub extended_dynamic_state3_tessellation_domain_origin: Bool32,
    pub extended_dynamic_state3_depth_clamp_enable: Bool32,
    pub extended_dynamic_state3_polygon_mode: Bool32,
    pub extended_dynamic_state3_rasterization_samples: Bool32,
    pub extended_dynamic_state3_sample_mask: Bool32,
    pub extended_dynamic_state3_alpha_to_coverage_enable: Bool32,
    pub extended_dynamic_state3_alpha_to_one_enable: Bool32,
    pub extended_dynamic_state3_logic_op_enable: Bool32,
    pub extended_dynamic_state3_color_blend_enable: Bool32,
    pub extended_dynamic_state3_color_blend_equation: Bool32,
    pub extended_dynamic_state3_color_write_mask: Bool32,
    pub extended_dynamic_state3_rasterization_stream: Bool32,
    pub extended_dynamic_state3_conservative_rasterization_mode: Bool32,
    pub extended_dynamic_state3_extra_primitive_overestimation_size: Bool32,
    pub extended_dynamic_state3_depth_clip_enable: Bool32,
    pub extended_dynamic_state3_sample_locations_enable: Bool32,
    pub extended_dynamic_state3_color_blend_advanced: Bool32,
    pub extended_dynamic_state3_provoking_vertex_mode: Bool32,
    pub extended_dynamic_state3_line_rasterization_mode: Bool32,
    pub extended_dynamic_state3_line_stipple_enable: Bool32,
    pub extended_dynamic_state3_depth_clip_negative_one_to_one: Bool32,
    pub extended_dynamic_state3_viewport_w_scaling_enable: Bool32,
    pub extended_dynamic_state3_viewport_swizzle: Bool32,
    pub extended_dynamic_state3_coverage_to_color_enable: Bool32,
    pub extended_dynamic_state3_coverage_to_color_location: Bool32,
    pub extended_dynamic_state3_coverage_modulation_mode: Bool32,
    pub extended_dynamic_state3_coverage_modulation_table_enable: Bool32,
    pub extended_dynamic_state3_coverage_modulation_table: Bool32,
    pub extended_dynamic_state3_coverage_reduction_mode: Bool32,
    pub extended_dynamic_state3_representative_fragment_test_enable: Bool32,
    pub extended_dynamic_state3_shading_rate_image_enable: Bool32,
}

structure!(PhysicalDeviceExtendedDynamicState3FeaturesEXT, PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_3_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceExtendedDynamicState3FeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceExtendedDynamicState3FeaturesEXT {}

/// `VkPhysicalDeviceExtendedDynamicState3PropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExtendedDynamicState3PropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub dynamic_primitive_topology_unrestricted: Bool32,
}

structure!(PhysicalDeviceExtendedDynamicState3PropertiesEXT, PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_3_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceExtendedDynamicState3PropertiesEXT {}

/// `VkPhysicalDeviceExtendedDynamicStateFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExtendedDynamicStateFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub extended_dynamic_state: Bool32,
}

structure!(PhysicalDeviceExtendedDynamicStateFeaturesEXT, PHYSICAL_DEVICE_EXTENDED_DYNAMIC_STATE_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceExtendedDynamicStateFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceExtendedDynamicStateFeaturesEXT {}

/// `VkPhysicalDeviceExternalMemoryHostPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceExternalMemoryHostPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_imported_host_pointer_alignment: DeviceSize,
}

structure!(PhysicalDeviceExternalMemoryHostPropertiesEXT, PHYSICAL_DEVICE_EXTERNAL_MEMORY_HOST_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceExternalMemoryHostPropertiesEXT {}

/// `VkPhysicalDeviceFaultFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFaultFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub device_fault: Bool32,
    pub device_fault_vendor_binary: Bool32,
}

structure!(PhysicalDeviceFaultFeaturesEXT, PHYSICAL_DEVICE_FAULT_FEATURES_EXT);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFaultFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceFaultFeaturesEXT {}

/// `VkPhysicalDeviceFragmentDensityMap2FeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentDensityMap2FeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub fragment_density_map_deferred: Bool32,
}

structure!(PhysicalDeviceFragmentDensityMap2FeaturesEXT, PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_2_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFragmentDensityMap2FeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceFragmentDensityMap2FeaturesEXT {}

/// `VkPhysicalDeviceFragmentDensityMap2PropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentDensityMap2PropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub subsampled_loads: Bool32,
    pub subsampled_coarse_reconstruction_early_access: Bool32,
    pub max_subsampled_array_layers: u32,
    pub max_descriptor_set_subsampled_samplers: u32,
}

structure!(PhysicalDeviceFragmentDensityMap2PropertiesEXT, PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_2_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceFragmentDensityMap2PropertiesEXT {}

/// `VkPhysicalDeviceFragmentDensityMapFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentDensityMapFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub fragment_density_map: Bool32,
    pub fragment_density_map_dynamic: Bool32,
    pub fragment_density_map_non_subsampled_images: Bool32,
}

structure!(PhysicalDeviceFragmentDensityMapFeaturesEXT, PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFragmentDensityMapFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceFragmentDensityMapFeaturesEXT {}

/// `VkPhysicalDeviceFragmentDensityMapOffsetFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub fragment_density_map_offset: Bool32,
}

structure!(PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT, PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_OFFSET_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceFragmentDensityMapOffsetFeaturesEXT {}

/// `VkPhysicalDeviceFragmentDensityMapOffsetPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub fragment_density_offset_granularity: Extent2D,
}

structure!(
    PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT,
    PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_OFFSET_PROPERTIES_EXT
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceFragmentDensityMapOffsetPropertiesEXT {}

/// `VkPhysicalDeviceFragmentDensityMapPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentDensityMapPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_fragment_density_texel_size: Extent2D,
    pub max_fragment_density_texel_size: Extent2D,
    pub fragment_density_invocations: Bool32,
}

structure!(PhysicalDeviceFragmentDensityMapPropertiesEXT, PHYSICAL_DEVICE_FRAGMENT_DENSITY_MAP_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceFragmentDensityMapPropertiesEXT {}

/// `VkPhysicalDeviceFragmentShaderInterlockFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFragmentShaderInterlockFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub fragment_shader_sample_interlock: Bool32,
    pub fragment_shader_pixel_interlock: Bool32,
    pub fragment_shader_shading_rate_interlock: Bool32,
}

structure!(PhysicalDeviceFragmentShaderInterlockFeaturesEXT, PHYSICAL_DEVICE_FRAGMENT_SHADER_INTERLOCK_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFragmentShaderInterlockFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceFragmentShaderInterlockFeaturesEXT {}

/// `VkPhysicalDeviceFrameBoundaryFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceFrameBoundaryFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub frame_boundary: Bool32,
}

structure!(PhysicalDeviceFrameBoundaryFeaturesEXT, PHYSICAL_DEVICE_FRAME_BOUNDARY_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceFrameBoundaryFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceFrameBoundaryFeaturesEXT {}

/// `VkPhysicalDeviceGraphicsPipelineLibraryFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub graphics_pipeline_library: Bool32,
}

structure!(PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT, PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceGraphicsPipelineLibraryFeaturesEXT {}

/// `VkPhysicalDeviceGraphicsPipelineLibraryPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub graphics_pipeline_library_fast_linking: Bool32,
    pub graphics_pipeline_library_independent_interpolation_decoration: Bool32,
}

structure!(
    PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT,
    PHYSICAL_DEVICE_GRAPHICS_PIPELINE_LIBRARY_PROPERTIES_EXT
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT {}

/// `VkPhysicalDeviceImage2DViewOf3DFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImage2DViewOf3DFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image2_d_view_of3_d: Bool32,
    pub sampler2_d_view_of3_d: Bool32,
}

structure!(PhysicalDeviceImage2DViewOf3DFeaturesEXT, PHYSICAL_DEVICE_IMAGE_2D_VIEW_OF_3D_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImage2DViewOf3DFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceImage2DViewOf3DFeaturesEXT {}

/// `VkPhysicalDeviceImageCompressionControlFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageCompressionControlFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_compression_control: Bool32,
}

structure!(PhysicalDeviceImageCompressionControlFeaturesEXT, PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImageCompressionControlFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceImageCompressionControlFeaturesEXT {}

/// `VkPhysicalDeviceImageCompressionControlSwapchainFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_compression_control_swapchain: Bool32,
}

structure!(
    PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT,
    PHYSICAL_DEVICE_IMAGE_COMPRESSION_CONTROL_SWAPCHAIN_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceImageCompressionControlSwapchainFeaturesEXT {}

/// `VkPhysicalDeviceImageDrmFormatModifierInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageDrmFormatModifierInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub drm_format_modifier: u64,
    pub sharing_mode: SharingMode,
    pub queue_family_index_count: u32,
    pub p_queue_family_indices: Ptr<u32>,
}

structure!(PhysicalDeviceImageDrmFormatModifierInfoEXT, PHYSICAL_DEVICE_IMAGE_DRM_FORMAT_MODIFIER_INFO_EXT);

impl Extends<PhysicalDeviceImageFormatInfo2> for PhysicalDeviceImageDrmFormatModifierInfoEXT {}

impl PhysicalDeviceImageDrmFormatModifierInfoEXT {
    /// # Safety
    /// The specification must not say that `pQueueFamilyIndices` is ignored here.
    #[inline]
    pub unsafe fn queue_family_indices_unchecked(&self) -> &[u32] {
        self.p_queue_family_indices.slice(self.queue_family_index_count as usize)
    }
}

/// `VkPhysicalDeviceImageSlicedViewOf3DFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageSlicedViewOf3DFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_sliced_view_of3_d: Bool32,
}

structure!(PhysicalDeviceImageSlicedViewOf3DFeaturesEXT, PHYSICAL_DEVICE_IMAGE_SLICED_VIEW_OF_3D_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImageSlicedViewOf3DFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceImageSlicedViewOf3DFeaturesEXT {}

/// `VkPhysicalDeviceImageTilingControlFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageTilingControlFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_tiling_control: Bool32,
}

structure!(PhysicalDeviceImageTilingControlFeaturesEXT, PHYSICAL_DEVICE_IMAGE_TILING_CONTROL_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImageTilingControlFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceImageTilingControlFeaturesEXT {}

/// `VkPhysicalDeviceImageViewImageFormatInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageViewImageFormatInfoEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_view_type: ImageViewType,
}

structure!(PhysicalDeviceImageViewImageFormatInfoEXT, PHYSICAL_DEVICE_IMAGE_VIEW_IMAGE_FORMAT_INFO_EXT);

impl Extends<PhysicalDeviceImageFormatInfo2> for PhysicalDeviceImageViewImageFormatInfoEXT {}

/// `VkPhysicalDeviceImageViewMinLodFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceImageViewMinLodFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_lod: Bool32,
}

structure!(PhysicalDeviceImageViewMinLodFeaturesEXT, PHYSICAL_DEVICE_IMAGE_VIEW_MIN_LOD_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceImageViewMinLodFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceImageViewMinLodFeaturesEXT {}

/// `VkPhysicalDeviceLegacyDitheringFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceLegacyDitheringFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub legacy_dithering: Bool32,
}

structure!(PhysicalDeviceLegacyDitheringFeaturesEXT, PHYSICAL_DEVICE_LEGACY_DITHERING_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceLegacyDitheringFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceLegacyDitheringFeaturesEXT {}

/// `VkPhysicalDeviceLegacyVertexAttributesFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceLegacyVertexAttributesFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub legacy_vertex_attributes: Bool32,
}

structure!(PhysicalDeviceLegacyVertexAttributesFeaturesEXT, PHYSICAL_DEVICE_LEGACY_VERTEX_ATTRIBUTES_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceLegacyVertexAttributesFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceLegacyVertexAttributesFeaturesEXT {}

/// `VkPhysicalDeviceLegacyVertexAttributesPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceLegacyVertexAttributesPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub native_unaligned_performance: Bool32,
}

structure!(PhysicalDeviceLegacyVertexAttributesPropertiesEXT, PHYSICAL_DEVICE_LEGACY_VERTEX_ATTRIBUTES_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceLegacyVertexAttributesPropertiesEXT {}

/// `VkPhysicalDeviceMapMemoryPlacedFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMapMemoryPlacedFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_map_placed: Bool32,
    pub memory_map_range_placed: Bool32,
    pub memory_unmap_reserve: Bool32,
}

structure!(PhysicalDeviceMapMemoryPlacedFeaturesEXT, PHYSICAL_DEVICE_MAP_MEMORY_PLACED_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMapMemoryPlacedFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMapMemoryPlacedFeaturesEXT {}

/// `VkPhysicalDeviceMapMemoryPlacedPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMapMemoryPlacedPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_placed_memory_map_alignment: DeviceSize,
}

structure!(PhysicalDeviceMapMemoryPlacedPropertiesEXT, PHYSICAL_DEVICE_MAP_MEMORY_PLACED_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMapMemoryPlacedPropertiesEXT {}

/// `VkPhysicalDeviceMemoryBudgetPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMemoryBudgetPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub heap_budget: [DeviceSize; 16],
    pub heap_usage: [DeviceSize; 16],
}

structure!(PhysicalDeviceMemoryBudgetPropertiesEXT, PHYSICAL_DEVICE_MEMORY_BUDGET_PROPERTIES_EXT);

impl Extends<PhysicalDeviceMemoryProperties2> for PhysicalDeviceMemoryBudgetPropertiesEXT {}

/// `VkPhysicalDeviceMemoryDecompressionFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMemoryDecompressionFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_decompression: Bool32,
}

structure!(PhysicalDeviceMemoryDecompressionFeaturesEXT, PHYSICAL_DEVICE_MEMORY_DECOMPRESSION_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMemoryDecompressionFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMemoryDecompressionFeaturesEXT {}

/// `VkPhysicalDeviceMemoryDecompressionPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMemoryDecompressionPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub decompression_methods: MemoryDecompressionMethodFlagsEXT,
    pub max_decompression_indirect_count: u64,
}

structure!(PhysicalDeviceMemoryDecompressionPropertiesEXT, PHYSICAL_DEVICE_MEMORY_DECOMPRESSION_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMemoryDecompressionPropertiesEXT {}

/// `VkPhysicalDeviceMemoryPriorityFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMemoryPriorityFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub memory_priority: Bool32,
}

structure!(PhysicalDeviceMemoryPriorityFeaturesEXT, PHYSICAL_DEVICE_MEMORY_PRIORITY_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMemoryPriorityFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMemoryPriorityFeaturesEXT {}

/// `VkPhysicalDeviceMeshShaderFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMeshShaderFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub task_shader: Bool32,
    pub mesh_shader: Bool32,
    pub multiview_mesh_shader: Bool32,
    pub primitive_fragment_shading_rate_mesh_shader: Bool32,
    pub mesh_shader_queries: Bool32,
}

structure!(PhysicalDeviceMeshShaderFeaturesEXT, PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMeshShaderFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMeshShaderFeaturesEXT {}

/// `VkPhysicalDeviceMeshShaderPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMeshShaderPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_task_work_group_total_count: u32,
    pub max_task_work_group_count: [u32; 3],
    pub max_task_work_group_invocations: u32,
    pub max_task_work_group_size: [u32; 3],
    pub max_task_payload_size: u32,
    pub max_task_shared_memory_size: u32,
    pub max_task_payload_and_shared_memory_size: u32,
    pub max_mesh_work_group_total_count: u32,
    pub max_mesh_work_group_count: [u32; 3],
    pub max_mesh_work_group_invocations: u32,
    pub max_mesh_work_group_size: [u32; 3],
    pub max_mesh_shared_memory_size: u32,
    pub max_mesh_payload_and_shared_memory_size: u32,
    pub max_mesh_output_memory_size: u32,
    pub max_mesh_payload_and_output_memory_size: u32,
    pub max_mesh_output_components: u32,
    pub max_mesh_output_vertices: u32,
    pub max_mesh_output_primitives: u32,
    pub max_mesh_output_layers: u32,
    pub max_mesh_multiview_view_count: u32,
    pub mesh_output_per_vertex_granularity: u32,
    pub mesh_output_per_primitive_granularity: u32,
    pub max_preferred_task_work_group_invocations: u32,
    pub max_preferred_mesh_work_group_invocations: u32,
    pub prefers_local_invocation_vertex_output: Bool32,
    pub prefers_local_invocation_primitive_output: Bool32,
    pub prefers_compact_vertex_output: Bool32,
    pub prefers_compact_primitive_output: Bool32,
}

structure!(PhysicalDeviceMeshShaderPropertiesEXT, PHYSICAL_DEVICE_MESH_SHADER_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMeshShaderPropertiesEXT {}

/// `VkPhysicalDeviceMultiDrawFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMultiDrawFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub multi_draw: Bool32,
}

structure!(PhysicalDeviceMultiDrawFeaturesEXT, PHYSICAL_DEVICE_MULTI_DRAW_FEATURES_EXT);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMultiDrawFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMultiDrawFeaturesEXT {}

/// `VkPhysicalDeviceMultiDrawPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMultiDrawPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_multi_draw_count: u32,
}

structure!(PhysicalDeviceMultiDrawPropertiesEXT, PHYSICAL_DEVICE_MULTI_DRAW_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMultiDrawPropertiesEXT {}

/// `VkPhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub multisampled_render_to_single_sampled: Bool32,
}

structure!(
    PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT,
    PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SINGLE_SAMPLED_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceMultisampledRenderToSingleSampledFeaturesEXT {}

/// `VkPhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub multisampled_render_to_swapchain: Bool32,
}

structure!(
    PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT,
    PHYSICAL_DEVICE_MULTISAMPLED_RENDER_TO_SWAPCHAIN_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceMultisampledRenderToSwapchainFeaturesEXT {}

/// `VkPhysicalDeviceMutableDescriptorTypeFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMutableDescriptorTypeFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub mutable_descriptor_type: Bool32,
}

structure!(PhysicalDeviceMutableDescriptorTypeFeaturesEXT, PHYSICAL_DEVICE_MUTABLE_DESCRIPTOR_TYPE_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMutableDescriptorTypeFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceMutableDescriptorTypeFeaturesEXT {}

/// `VkPhysicalDeviceNestedCommandBufferFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceNestedCommandBufferFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub nested_command_buffer: Bool32,
    pub nested_command_buffer_rendering: Bool32,
    pub nested_command_buffer_simultaneous_use: Bool32,
}

structure!(PhysicalDeviceNestedCommandBufferFeaturesEXT, PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceNestedCommandBufferFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceNestedCommandBufferFeaturesEXT {}

/// `VkPhysicalDeviceNestedCommandBufferPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceNestedCommandBufferPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_command_buffer_nesting_level: u32,
}

structure!(PhysicalDeviceNestedCommandBufferPropertiesEXT, PHYSICAL_DEVICE_NESTED_COMMAND_BUFFER_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceNestedCommandBufferPropertiesEXT {}

/// `VkPhysicalDeviceNonSeamlessCubeMapFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceNonSeamlessCubeMapFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub non_seamless_cube_map: Bool32,
}

structure!(PhysicalDeviceNonSeamlessCubeMapFeaturesEXT, PHYSICAL_DEVICE_NON_SEAMLESS_CUBE_MAP_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceNonSeamlessCubeMapFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceNonSeamlessCubeMapFeaturesEXT {}

/// `VkPhysicalDeviceOpacityMicromapFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceOpacityMicromapFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub micromap: Bool32,
    pub micromap_capture_replay: Bool32,
    pub micromap_host_commands: Bool32,
}

structure!(PhysicalDeviceOpacityMicromapFeaturesEXT, PHYSICAL_DEVICE_OPACITY_MICROMAP_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceOpacityMicromapFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceOpacityMicromapFeaturesEXT {}

/// `VkPhysicalDeviceOpacityMicromapPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceOpacityMicromapPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_opacity2_state_subdivision_level: u32,
    pub max_opacity4_state_subdivision_level: u32,
}

structure!(PhysicalDeviceOpacityMicromapPropertiesEXT, PHYSICAL_DEVICE_OPACITY_MICROMAP_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceOpacityMicromapPropertiesEXT {}

/// `VkPhysicalDevicePCIBusInfoPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePCIBusInfoPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pci_domain: u32,
    pub pci_bus: u32,
    pub pci_device: u32,
    pub pci_function: u32,
}

structure!(PhysicalDevicePCIBusInfoPropertiesEXT, PHYSICAL_DEVICE_PCI_BUS_INFO_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDevicePCIBusInfoPropertiesEXT {}

/// `VkPhysicalDevicePageableDeviceLocalMemoryFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pageable_device_local_memory: Bool32,
}

structure!(
    PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT,
    PHYSICAL_DEVICE_PAGEABLE_DEVICE_LOCAL_MEMORY_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePageableDeviceLocalMemoryFeaturesEXT {}

/// `VkPhysicalDevicePipelinePropertiesFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelinePropertiesFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_properties_identifier: Bool32,
}

structure!(PhysicalDevicePipelinePropertiesFeaturesEXT, PHYSICAL_DEVICE_PIPELINE_PROPERTIES_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePipelinePropertiesFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePipelinePropertiesFeaturesEXT {}

/// `VkPhysicalDevicePresentTimingFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePresentTimingFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_timing: Bool32,
    pub present_at_absolute_time: Bool32,
    pub present_at_relative_time: Bool32,
}

structure!(PhysicalDevicePresentTimingFeaturesEXT, PHYSICAL_DEVICE_PRESENT_TIMING_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePresentTimingFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePresentTimingFeaturesEXT {}

/// `VkPhysicalDevicePrimitiveRestartIndexFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePrimitiveRestartIndexFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub primitive_restart_index: Bool32,
}

structure!(PhysicalDevicePrimitiveRestartIndexFeaturesEXT, PHYSICAL_DEVICE_PRIMITIVE_RESTART_INDEX_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePrimitiveRestartIndexFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePrimitiveRestartIndexFeaturesEXT {}

/// `VkPhysicalDevicePrimitiveTopologyListRestartFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub primitive_topology_list_restart: Bool32,
    pub primitive_topology_patch_list_restart: Bool32,
}

structure!(
    PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT,
    PHYSICAL_DEVICE_PRIMITIVE_TOPOLOGY_LIST_RESTART_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePrimitiveTopologyListRestartFeaturesEXT {}

/// `VkPhysicalDevicePrimitivesGeneratedQueryFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub primitives_generated_query: Bool32,
    pub primitives_generated_query_with_rasterizer_discard: Bool32,
    pub primitives_generated_query_with_non_zero_streams: Bool32,
}

structure!(PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT, PHYSICAL_DEVICE_PRIMITIVES_GENERATED_QUERY_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDevicePrimitivesGeneratedQueryFeaturesEXT {}

/// `VkPhysicalDeviceProvokingVertexFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceProvokingVertexFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub provoking_vertex_last: Bool32,
    pub transform_feedback_preserves_provoking_vertex: Bool32,
}

structure!(PhysicalDeviceProvokingVertexFeaturesEXT, PHYSICAL_DEVICE_PROVOKING_VERTEX_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceProvokingVertexFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceProvokingVertexFeaturesEXT {}

/// `VkPhysicalDeviceProvokingVertexPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceProvokingVertexPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub provoking_vertex_mode_per_pipeline: Bool32,
    pub transform_feedback_preserves_triangle_fan_provoking_vertex: Bool32,
}

structure!(PhysicalDeviceProvokingVertexPropertiesEXT, PHYSICAL_DEVICE_PROVOKING_VERTEX_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceProvokingVertexPropertiesEXT {}

/// `VkPhysicalDeviceRGBA10X6FormatsFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRGBA10X6FormatsFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub format_rgba10x6_without_y_cb_cr_sampler: Bool32,
}

structure!(PhysicalDeviceRGBA10X6FormatsFeaturesEXT, PHYSICAL_DEVICE_RGBA10X6_FORMATS_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRGBA10X6FormatsFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceRGBA10X6FormatsFeaturesEXT {}

/// `VkPhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub rasterization_order_color_attachment_access: Bool32,
    pub rasterization_order_depth_attachment_access: Bool32,
    pub rasterization_order_stencil_attachment_access: Bool32,
}

structure!(
    PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT,
    PHYSICAL_DEVICE_RASTERIZATION_ORDER_ATTACHMENT_ACCESS_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceRasterizationOrderAttachmentAccessFeaturesEXT {}

/// `VkPhysicalDeviceRayTracingInvocationReorderFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingInvocationReorderFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ray_tracing_invocation_reorder: Bool32,
}

structure!(
    PhysicalDeviceRayTracingInvocationReorderFeaturesEXT,
    PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceRayTracingInvocationReorderFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceRayTracingInvocationReorderFeaturesEXT {}

/// `VkPhysicalDeviceRayTracingInvocationReorderPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceRayTracingInvocationReorderPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ray_tracing_invocation_reorder_reordering_hint: RayTracingInvocationReorderModeEXT,
    pub max_shader_binding_table_record_index: u32,
}

structure!(
    PhysicalDeviceRayTracingInvocationReorderPropertiesEXT,
    PHYSICAL_DEVICE_RAY_TRACING_INVOCATION_REORDER_PROPERTIES_EXT
);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceRayTracingInvocationReorderPropertiesEXT {}

/// `VkPhysicalDeviceSampleLocationsPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSampleLocationsPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub sample_location_sample_counts: SampleCountFlags,
    pub max_sample_location_grid_size: Extent2D,
    pub sample_location_coordinate_range: [f32; 2],
    pub sample_location_sub_pixel_bits: u32,
    pub variable_sample_locations: Bool32,
}

structure!(PhysicalDeviceSampleLocationsPropertiesEXT, PHYSICAL_DEVICE_SAMPLE_LOCATIONS_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceSampleLocationsPropertiesEXT {}

/// `VkPhysicalDeviceShader64BitIndexingFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShader64BitIndexingFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader64_bit_indexing: Bool32,
}

structure!(PhysicalDeviceShader64BitIndexingFeaturesEXT, PHYSICAL_DEVICE_SHADER_64_BIT_INDEXING_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShader64BitIndexingFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShader64BitIndexingFeaturesEXT {}

/// `VkPhysicalDeviceShaderAtomicFloat2FeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderAtomicFloat2FeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_buffer_float16_atomics: Bool32,
    pub shader_buffer_float16_atomic_add: Bool32,
    pub shader_buffer_float16_atomic_min_max: Bool32,
    pub shader_buffer_float32_atomic_min_max: Bool32,
    pub shader_buffer_float64_atomic_min_max: Bool32,
    pub shader_shared_float16_atomics: Bool32,
    pub shader_shared_float16_atomic_add: Bool32,
    pub shader_shared_float16_atomic_min_max: Bool32,
    pub shader_shared_float32_atomic_min_max: Bool32,
    pub shader_shared_float64_atomic_min_max: Bool32,
    pub shader_image_float32_atomic_min_max: Bool32,
    pub sparse_image_float32_atomic_min_max: Bool32,
}

structure!(PhysicalDeviceShaderAtomicFloat2FeaturesEXT, PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT_2_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderAtomicFloat2FeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderAtomicFloat2FeaturesEXT {}

/// `VkPhysicalDeviceShaderAtomicFloatFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderAtomicFloatFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_buffer_float32_atomics: Bool32,
    pub shader_buffer_float32_atomic_add: Bool32,
    pub shader_buffer_float64_atomics: Bool32,
    pub shader_buffer_float64_atomic_add: Bool32,
    pub shader_shared_float32_atomics: Bool32,
    pub shader_shared_float32_atomic_add: Bool32,
    pub shader_shared_float64_atomics: Bool32,
    pub shader_shared_float64_atomic_add: Bool32,
    pub shader_image_float32_atomics: Bool32,
    pub shader_image_float32_atomic_add: Bool32,
    pub sparse_image_float32_atomics: Bool32,
    pub sparse_image_float32_atomic_add: Bool32,
}

structure!(PhysicalDeviceShaderAtomicFloatFeaturesEXT, PHYSICAL_DEVICE_SHADER_ATOMIC_FLOAT_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderAtomicFloatFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderAtomicFloatFeaturesEXT {}

/// `VkPhysicalDeviceShaderFloat8FeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderFloat8FeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_float8: Bool32,
    pub shader_float8_cooperative_matrix: Bool32,
}

structure!(PhysicalDeviceShaderFloat8FeaturesEXT, PHYSICAL_DEVICE_SHADER_FLOAT8_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderFloat8FeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderFloat8FeaturesEXT {}

/// `VkPhysicalDeviceShaderImageAtomicInt64FeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderImageAtomicInt64FeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_image_int64_atomics: Bool32,
    pub sparse_image_int64_atomics: Bool32,
}

structure!(PhysicalDeviceShaderImageAtomicInt64FeaturesEXT, PHYSICAL_DEVICE_SHADER_IMAGE_ATOMIC_INT64_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderImageAtomicInt64FeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderImageAtomicInt64FeaturesEXT {}

/// `VkPhysicalDeviceShaderLongVectorFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderLongVectorFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub long_vector: Bool32,
}

structure!(PhysicalDeviceShaderLongVectorFeaturesEXT, PHYSICAL_DEVICE_SHADER_LONG_VECTOR_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderLongVectorFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderLongVectorFeaturesEXT {}

/// `VkPhysicalDeviceShaderLongVectorPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderLongVectorPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_vector_components: u32,
}

structure!(PhysicalDeviceShaderLongVectorPropertiesEXT, PHYSICAL_DEVICE_SHADER_LONG_VECTOR_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderLongVectorPropertiesEXT {}

/// `VkPhysicalDeviceShaderModuleIdentifierFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderModuleIdentifierFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_module_identifier: Bool32,
}

structure!(PhysicalDeviceShaderModuleIdentifierFeaturesEXT, PHYSICAL_DEVICE_SHADER_MODULE_IDENTIFIER_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderModuleIdentifierFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderModuleIdentifierFeaturesEXT {}

/// `VkPhysicalDeviceShaderModuleIdentifierPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderModuleIdentifierPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_module_identifier_algorithm_uuid: [u8; 16],
}

structure!(PhysicalDeviceShaderModuleIdentifierPropertiesEXT, PHYSICAL_DEVICE_SHADER_MODULE_IDENTIFIER_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderModuleIdentifierPropertiesEXT {}

/// `VkPhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_float4: Bool32,
    pub shader_float6: Bool32,
    pub shader_float8_unsigned_e8m0: Bool32,
    pub shader_mx_int8: Bool32,
}

structure!(
    PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT,
    PHYSICAL_DEVICE_SHADER_OCP_MICROSCALING_TYPES_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderOCPMicroscalingTypesFeaturesEXT {}

/// `VkPhysicalDeviceShaderObjectFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderObjectFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_object: Bool32,
}

structure!(PhysicalDeviceShaderObjectFeaturesEXT, PHYSICAL_DEVICE_SHADER_OBJECT_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderObjectFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderObjectFeaturesEXT {}

/// `VkPhysicalDeviceShaderObjectPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderObjectPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_binary_uuid: [u8; 16],
    pub shader_binary_version: u32,
}

structure!(PhysicalDeviceShaderObjectPropertiesEXT, PHYSICAL_DEVICE_SHADER_OBJECT_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderObjectPropertiesEXT {}

/// `VkPhysicalDeviceShaderReplicatedCompositesFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderReplicatedCompositesFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_replicated_composites: Bool32,
}

structure!(
    PhysicalDeviceShaderReplicatedCompositesFeaturesEXT,
    PHYSICAL_DEVICE_SHADER_REPLICATED_COMPOSITES_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderReplicatedCompositesFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderReplicatedCompositesFeaturesEXT {}

/// `VkPhysicalDeviceShaderSplitBarrierFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderSplitBarrierFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_split_barrier: Bool32,
}

structure!(PhysicalDeviceShaderSplitBarrierFeaturesEXT, PHYSICAL_DEVICE_SHADER_SPLIT_BARRIER_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderSplitBarrierFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderSplitBarrierFeaturesEXT {}

/// `VkPhysicalDeviceShaderSplitBarrierPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderSplitBarrierPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub split_barrier_reserved_shared_memory: u32,
}

structure!(PhysicalDeviceShaderSplitBarrierPropertiesEXT, PHYSICAL_DEVICE_SHADER_SPLIT_BARRIER_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderSplitBarrierPropertiesEXT {}

/// `VkPhysicalDeviceShaderSubgroupPartitionedFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_subgroup_partitioned: Bool32,
}

structure!(
    PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT,
    PHYSICAL_DEVICE_SHADER_SUBGROUP_PARTITIONED_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderSubgroupPartitionedFeaturesEXT {}

/// `VkPhysicalDeviceShaderTileImageFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderTileImageFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_tile_image_color_read_access: Bool32,
    pub shader_tile_image_depth_read_access: Bool32,
    pub shader_tile_image_stencil_read_access: Bool32,
}

structure!(PhysicalDeviceShaderTileImageFeaturesEXT, PHYSICAL_DEVICE_SHADER_TILE_IMAGE_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderTileImageFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderTileImageFeaturesEXT {}

/// `VkPhysicalDeviceShaderTileImagePropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderTileImagePropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_tile_image_coherent_read_accelerated: Bool32,
    pub shader_tile_image_read_sample_from_pixel_rate_invocation: Bool32,
    pub shader_tile_image_read_from_helper_invocation: Bool32,
}

structure!(PhysicalDeviceShaderTileImagePropertiesEXT, PHYSICAL_DEVICE_SHADER_TILE_IMAGE_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceShaderTileImagePropertiesEXT {}

/// `VkPhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_uniform_buffer_unsized_array: Bool32,
}

structure!(
    PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT,
    PHYSICAL_DEVICE_SHADER_UNIFORM_BUFFER_UNSIZED_ARRAY_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderUniformBufferUnsizedArrayFeaturesEXT {}

/// `VkPhysicalDeviceSubpassMergeFeedbackFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceSubpassMergeFeedbackFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub subpass_merge_feedback: Bool32,
}

structure!(PhysicalDeviceSubpassMergeFeedbackFeaturesEXT, PHYSICAL_DEVICE_SUBPASS_MERGE_FEEDBACK_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceSubpassMergeFeedbackFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceSubpassMergeFeedbackFeaturesEXT {}

/// `VkPhysicalDeviceTexelBufferAlignmentFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTexelBufferAlignmentFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub texel_buffer_alignment: Bool32,
}

structure!(PhysicalDeviceTexelBufferAlignmentFeaturesEXT, PHYSICAL_DEVICE_TEXEL_BUFFER_ALIGNMENT_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceTexelBufferAlignmentFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceTexelBufferAlignmentFeaturesEXT {}

/// `VkPhysicalDeviceTextureCompressionASTC3DFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTextureCompressionASTC3DFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub texture_compression_astc_3d: Bool32,
}

structure!(PhysicalDeviceTextureCompressionASTC3DFeaturesEXT, PHYSICAL_DEVICE_TEXTURE_COMPRESSION_ASTC_3D_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceTextureCompressionASTC3DFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceTextureCompressionASTC3DFeaturesEXT {}

/// `VkPhysicalDeviceTransformFeedbackFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTransformFeedbackFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub transform_feedback: Bool32,
    pub geometry_streams: Bool32,
}

structure!(PhysicalDeviceTransformFeedbackFeaturesEXT, PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceTransformFeedbackFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceTransformFeedbackFeaturesEXT {}

/// `VkPhysicalDeviceTransformFeedbackPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceTransformFeedbackPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_transform_feedback_streams: u32,
    pub max_transform_feedback_buffers: u32,
    pub max_transform_feedback_buffer_size: DeviceSize,
    pub max_transform_feedback_stream_data_size: u32,
    pub max_transform_feedback_buffer_data_size: u32,
    pub max_transform_feedback_buffer_data_stride: u32,
    pub transform_feedback_queries: Bool32,
    pub transform_feedback_streams_lines_triangles: Bool32,
    pub transform_feedback_rasterization_stream_select: Bool32,
    pub transform_feedback_draw: Bool32,
}

structure!(PhysicalDeviceTransformFeedbackPropertiesEXT, PHYSICAL_DEVICE_TRANSFORM_FEEDBACK_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceTransformFeedbackPropertiesEXT {}

/// `VkPhysicalDeviceVertexAttributeDivisorPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVertexAttributeDivisorPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_vertex_attrib_divisor: u32,
}

structure!(PhysicalDeviceVertexAttributeDivisorPropertiesEXT, PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_PROPERTIES_EXT);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceVertexAttributeDivisorPropertiesEXT {}

/// `VkPhysicalDeviceVertexAttributeRobustnessFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVertexAttributeRobustnessFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub vertex_attribute_robustness: Bool32,
}

structure!(
    PhysicalDeviceVertexAttributeRobustnessFeaturesEXT,
    PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_ROBUSTNESS_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVertexAttributeRobustnessFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceVertexAttributeRobustnessFeaturesEXT {}

/// `VkPhysicalDeviceVertexInputDynamicStateFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVertexInputDynamicStateFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub vertex_input_dynamic_state: Bool32,
}

structure!(PhysicalDeviceVertexInputDynamicStateFeaturesEXT, PHYSICAL_DEVICE_VERTEX_INPUT_DYNAMIC_STATE_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVertexInputDynamicStateFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceVertexInputDynamicStateFeaturesEXT {}

/// `VkPhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ycbcr2plane444_formats: Bool32,
}

structure!(PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT, PHYSICAL_DEVICE_YCBCR_2_PLANE_444_FORMATS_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceYcbcr2Plane444FormatsFeaturesEXT {}

/// `VkPhysicalDeviceYcbcrImageArraysFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceYcbcrImageArraysFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub ycbcr_image_arrays: Bool32,
}

structure!(PhysicalDeviceYcbcrImageArraysFeaturesEXT, PHYSICAL_DEVICE_YCBCR_IMAGE_ARRAYS_FEATURES_EXT);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceYcbcrImageArraysFeaturesEXT {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceYcbcrImageArraysFeaturesEXT {}

/// `VkPhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub zero_initialize_device_memory: Bool32,
}

structure!(
    PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT,
    PHYSICAL_DEVICE_ZERO_INITIALIZE_DEVICE_MEMORY_FEATURES_EXT
);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceZeroInitializeDeviceMemoryFeaturesEXT {}

/// `VkPipelineColorBlendAdvancedStateCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineColorBlendAdvancedStateCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub src_premultiplied: Bool32,
    pub dst_premultiplied: Bool32,
    pub blend_overlap: BlendOverlapEXT,
}

structure!(PipelineColorBlendAdvancedStateCreateInfoEXT, PIPELINE_COLOR_BLEND_ADVANCED_STATE_CREATE_INFO_EXT);

impl Extends<PipelineColorBlendStateCreateInfo> for PipelineColorBlendAdvancedStateCreateInfoEXT {}

/// `VkPipelineColorWriteCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineColorWriteCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub attachment_count: u32,
    pub p_color_write_enables: Ptr<Bool32>,
}

structure!(PipelineColorWriteCreateInfoEXT, PIPELINE_COLOR_WRITE_CREATE_INFO_EXT);
impl Extends<PipelineColorBlendStateCreateInfo> for PipelineColorWriteCreateInfoEXT {}

impl PipelineColorWriteCreateInfoEXT {
    #[inline]
    pub fn color_write_enables(&self) -> &[Bool32] {
        self.p_color_write_enables.slice(self.attachment_count as usize)
    }
}

/// `VkPipelineDiscardRectangleStateCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineDiscardRectangleStateCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineDiscardRectangleStateCreateFlagsEXT,
    pub discard_rectangle_mode: DiscardRectangleModeEXT,
    pub discard_rectangle_count: u32,
    pub p_discard_rectangles: Ptr<Rect2D>,
}

structure!(PipelineDiscardRectangleStateCreateInfoEXT, PIPELINE_DISCARD_RECTANGLE_STATE_CREATE_INFO_EXT);

impl Extends<GraphicsPipelineCreateInfo> for PipelineDiscardRectangleStateCreateInfoEXT {}

impl PipelineDiscardRectangleStateCreateInfoEXT {
    /// # Safety
    /// The specification must not say that `pDiscardRectangles` is ignored here.
    #[inline]
    pub unsafe fn discard_rectangles_unchecked(&self) -> &[Rect2D] {
        self.p_discard_rectangles.slice(self.discard_rectangle_count as usize)
    }
}

/// `VkPipelinePropertiesIdentifierEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelinePropertiesIdentifierEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_identifier: [u8; 16],
}

structure!(PipelinePropertiesIdentifierEXT, PIPELINE_PROPERTIES_IDENTIFIER_EXT);

/// `VkPipelineRasterizationConservativeStateCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineRasterizationConservativeStateCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineRasterizationConservativeStateCreateFlagsEXT,
    pub conservative_rasterization_mode: ConservativeRasterizationModeEXT,
    pub extra_primitive_overestimation_size: f32,
}

structure!(
    PipelineRasterizationConservativeStateCreateInfoEXT,
    PIPELINE_RASTERIZATION_CONSERVATIVE_STATE_CREATE_INFO_EXT
);

impl Extends<PipelineRasterizationStateCreateInfo> for PipelineRasterizationConservativeStateCreateInfoEXT {}

/// `VkPipelineRasterizationDepthClipStateCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineRasterizationDepthClipStateCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineRasterizationDepthClipStateCreateFlagsEXT,
    pub depth_clip_enable: Bool32,
}

structure!(PipelineRasterizationDepthClipStateCreateInfoEXT, PIPELINE_RASTERIZATION_DEPTH_CLIP_STATE_CREATE_INFO_EXT);

impl Extends<PipelineRasterizationStateCreateInfo> for PipelineRasterizationDepthClipStateCreateInfoEXT {}

/// `VkPipelineRasterizationProvokingVertexStateCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineRasterizationProvokingVertexStateCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub provoking_vertex_mode: ProvokingVertexModeEXT,
}

structure!(
    PipelineRasterizationProvokingVertexStateCreateInfoEXT,
    PIPELINE_RASTERIZATION_PROVOKING_VERTEX_STATE_CREATE_INFO_EXT
);

impl Extends<PipelineRasterizationStateCreateInfo> for PipelineRasterizationProvokingVertexStateCreateInfoEXT {}

/// `VkPipelineRasterizationStateStreamCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineRasterizationStateStreamCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineRasterizationStateStreamCreateFlagsEXT,
    pub rasterization_stream: u32,
}

structure!(PipelineRasterizationStateStreamCreateInfoEXT, PIPELINE_RASTERIZATION_STATE_STREAM_CREATE_INFO_EXT);

impl Extends<PipelineRasterizationStateCreateInfo> for PipelineRasterizationStateStreamCreateInfoEXT {}

/// `VkPipelineSampleLocationsStateCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineSampleLocationsStateCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub sample_locations_enable: Bool32,
    pub sample_locations_info: SampleLocationsInfoEXT,
}

structure!(PipelineSampleLocationsStateCreateInfoEXT, PIPELINE_SAMPLE_LOCATIONS_STATE_CREATE_INFO_EXT);

impl Extends<PipelineMultisampleStateCreateInfo> for PipelineSampleLocationsStateCreateInfoEXT {}

/// `VkPipelineShaderStageModuleIdentifierCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineShaderStageModuleIdentifierCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub identifier_size: u32,
    pub p_identifier: Ptr<u8>,
}

structure!(PipelineShaderStageModuleIdentifierCreateInfoEXT, PIPELINE_SHADER_STAGE_MODULE_IDENTIFIER_CREATE_INFO_EXT);

impl Extends<PipelineShaderStageCreateInfo> for PipelineShaderStageModuleIdentifierCreateInfoEXT {}

impl PipelineShaderStageModuleIdentifierCreateInfoEXT {
    #[inline]
    pub fn identifier(&self) -> &[u8] {
        self.p_identifier.slice(self.identifier_size as usize)
    }
}

/// `VkPipelineViewportDepthClampControlCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineViewportDepthClampControlCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub depth_clamp_mode: DepthClampModeEXT,
    pub p_depth_clamp_range: Ptr<DepthClampRangeEXT>,
}

structure!(PipelineViewportDepthClampControlCreateInfoEXT, PIPELINE_VIEWPORT_DEPTH_CLAMP_CONTROL_CREATE_INFO_EXT);

impl Extends<PipelineViewportStateCreateInfo> for PipelineViewportDepthClampControlCreateInfoEXT {}

impl PipelineViewportDepthClampControlCreateInfoEXT {
    #[inline]
    pub fn depth_clamp_range(&self) -> Option<&DepthClampRangeEXT> {
        self.p_depth_clamp_range.get()
    }
}

/// `VkPipelineViewportDepthClipControlCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineViewportDepthClipControlCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub negative_one_to_one: Bool32,
}

structure!(PipelineViewportDepthClipControlCreateInfoEXT, PIPELINE_VIEWPORT_DEPTH_CLIP_CONTROL_CREATE_INFO_EXT);

impl Extends<PipelineViewportStateCreateInfo> for PipelineViewportDepthClipControlCreateInfoEXT {}

/// `VkPresentStageTimeEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PresentStageTimeEXT {
    pub stage: PresentStageFlagsEXT,
    pub time: u64,
}

plain!(PresentStageTimeEXT);

/// `VkPresentTimingInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentTimingInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PresentTimingInfoFlagsEXT,
    pub target_time: u64,
    pub time_domain_id: u64,
    pub present_stage_queries: PresentStageFlagsEXT,
    pub target_time_domain_present_stage: PresentStageFlagsEXT,
}

structure!(PresentTimingInfoEXT, PRESENT_TIMING_INFO_EXT);

/// `VkPresentTimingSurfaceCapabilitiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentTimingSurfaceCapabilitiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub present_timing_supported: Bool32,
    pub present_at_absolute_time_supported: Bool32,
    pub present_at_relative_time_supported: Bool32,
    pub present_stage_queries: PresentStageFlagsEXT,
}

structure!(PresentTimingSurfaceCapabilitiesEXT, PRESENT_TIMING_SURFACE_CAPABILITIES_EXT);
impl Extends<SurfaceCapabilities2KHR> for PresentTimingSurfaceCapabilitiesEXT {}

/// `VkPresentTimingsInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PresentTimingsInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain_count: u32,
    pub p_timing_infos: Ptr<PresentTimingInfoEXT>,
}

structure!(PresentTimingsInfoEXT, PRESENT_TIMINGS_INFO_EXT);
impl Extends<PresentInfoKHR> for PresentTimingsInfoEXT {}

impl PresentTimingsInfoEXT {
    #[inline]
    pub fn timing_infos(&self) -> &[PresentTimingInfoEXT] {
        self.p_timing_infos.slice(self.swapchain_count as usize)
    }
}

/// `VkPushDataInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PushDataInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub offset: u32,
    pub data: HostAddressRangeConstEXT,
}

structure!(PushDataInfoEXT, PUSH_DATA_INFO_EXT);

/// `VkRenderPassCreationControlEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassCreationControlEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub disallow_merging: Bool32,
}

structure!(RenderPassCreationControlEXT, RENDER_PASS_CREATION_CONTROL_EXT);
impl Extends<RenderPassCreateInfo2> for RenderPassCreationControlEXT {}
impl Extends<SubpassDescription2> for RenderPassCreationControlEXT {}

/// `VkRenderPassCreationFeedbackCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassCreationFeedbackCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_render_pass_feedback: PtrMut<RenderPassCreationFeedbackInfoEXT>,
}

structure!(RenderPassCreationFeedbackCreateInfoEXT, RENDER_PASS_CREATION_FEEDBACK_CREATE_INFO_EXT);

impl Extends<RenderPassCreateInfo2> for RenderPassCreationFeedbackCreateInfoEXT {}

/// `VkRenderPassCreationFeedbackInfoEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RenderPassCreationFeedbackInfoEXT {
    pub post_merge_subpass_count: u32,
}

plain!(RenderPassCreationFeedbackInfoEXT);

/// `VkRenderPassFragmentDensityMapCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassFragmentDensityMapCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub fragment_density_map_attachment: AttachmentReference,
}

structure!(RenderPassFragmentDensityMapCreateInfoEXT, RENDER_PASS_FRAGMENT_DENSITY_MAP_CREATE_INFO_EXT);

impl Extends<RenderPassCreateInfo> for RenderPassFragmentDensityMapCreateInfoEXT {}
impl Extends<RenderPassCreateInfo2> for RenderPassFragmentDensityMapCreateInfoEXT {}

/// `VkRenderPassFragmentDensityMapOffsetEndInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassFragmentDensityMapOffsetEndInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub fragment_density_offset_count: u32,
    pub p_fragment_density_offsets: Ptr<Offset2D>,
}

structure!(RenderPassFragmentDensityMapOffsetEndInfoEXT, RENDER_PASS_FRAGMENT_DENSITY_MAP_OFFSET_END_INFO_EXT);

impl Extends<SubpassEndInfo> for RenderPassFragmentDensityMapOffsetEndInfoEXT {}
impl Extends<RenderingEndInfoKHR> for RenderPassFragmentDensityMapOffsetEndInfoEXT {}

impl RenderPassFragmentDensityMapOffsetEndInfoEXT {
    #[inline]
    pub fn fragment_density_offsets(&self) -> &[Offset2D] {
        self.p_fragment_density_offsets.slice(self.fragment_density_offset_count as usize)
    }
}

/// `VkRenderPassSampleLocationsBeginInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassSampleLocationsBeginInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub attachment_initial_sample_locations_count: u32,
    pub p_attachment_initial_sample_locations: Ptr<AttachmentSampleLocationsEXT>,
    pub post_subpass_sample_locations_count: u32,
    pub p_post_subpass_sample_locations: Ptr<SubpassSampleLocationsEXT>,
}

structure!(RenderPassSampleLocationsBeginInfoEXT, RENDER_PASS_SAMPLE_LOCATIONS_BEGIN_INFO_EXT);

impl Extends<RenderPassBeginInfo> for RenderPassSampleLocationsBeginInfoEXT {}

impl RenderPassSampleLocationsBeginInfoEXT {
    #[inline]
    pub fn attachment_initial_sample_locations(&self) -> &[AttachmentSampleLocationsEXT] {
        self.p_attachment_initial_sample_locations.slice(self.attachment_initial_sample_locations_count as usize)
    }
    #[inline]
    pub fn post_subpass_sample_locations(&self) -> &[SubpassSampleLocationsEXT] {
        self.p_post_subpass_sample_locations.slice(self.post_subpass_sample_locations_count as usize)
    }
}

/// `VkRenderPassSubpassFeedbackCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderPassSubpassFeedbackCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_subpass_feedback: PtrMut<RenderPassSubpassFeedbackInfoEXT>,
}

structure!(RenderPassSubpassFeedbackCreateInfoEXT, RENDER_PASS_SUBPASS_FEEDBACK_CREATE_INFO_EXT);

impl Extends<SubpassDescription2> for RenderPassSubpassFeedbackCreateInfoEXT {}

/// `VkRenderPassSubpassFeedbackInfoEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RenderPassSubpassFeedbackInfoEXT {
    pub subpass_merge_status: SubpassMergeStatusEXT,
    pub description: [c_char; 256],
    pub post_merge_index: u32,
}

plain!(RenderPassSubpassFeedbackInfoEXT);

/// `VkRenderingFragmentDensityMapAttachmentInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderingFragmentDensityMapAttachmentInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image_view: ImageView,
    pub image_layout: ImageLayout,
}

structure!(RenderingFragmentDensityMapAttachmentInfoEXT, RENDERING_FRAGMENT_DENSITY_MAP_ATTACHMENT_INFO_EXT);

impl Extends<RenderingInfo> for RenderingFragmentDensityMapAttachmentInfoEXT {}

/// `VkResourceDescriptorDataEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub union ResourceDescriptorDataEXT {
    pub p_image: Ptr<ImageDescriptorInfoEXT>,
    pub p_texel_buffer: Ptr<TexelBufferDescriptorInfoEXT>,
    pub p_address_range: Ptr<DeviceAddressRangeKHR>,
    pub p_tensor_arm: Ptr<TensorViewCreateInfoARM>,
}

plain!(ResourceDescriptorDataEXT);

/// `VkResourceDescriptorInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ResourceDescriptorInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub ty: DescriptorType,
    pub data: ResourceDescriptorDataEXT,
}

structure!(ResourceDescriptorInfoEXT, RESOURCE_DESCRIPTOR_INFO_EXT);

/// `VkSampleLocationEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SampleLocationEXT {
    pub x: f32,
    pub y: f32,
}

plain!(SampleLocationEXT);

/// `VkSampleLocationsInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SampleLocationsInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub sample_locations_per_pixel: SampleCountFlags,
    pub sample_location_grid_size: Extent2D,
    pub sample_locations_count: u32,
    pub p_sample_locations: Ptr<SampleLocationEXT>,
}

structure!(SampleLocationsInfoEXT, SAMPLE_LOCATIONS_INFO_EXT);
impl Extends<ImageMemoryBarrier> for SampleLocationsInfoEXT {}
impl Extends<ImageMemoryBarrier2> for SampleLocationsInfoEXT {}

impl SampleLocationsInfoEXT {
    #[inline]
    pub fn sample_locations(&self) -> &[SampleLocationEXT] {
        self.p_sample_locations.slice(self.sample_locations_count as usize)
    }
}

/// `VkSamplerBorderColorComponentMappingCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerBorderColorComponentMappingCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub components: ComponentMapping,
    pub srgb: Bool32,
}

structure!(SamplerBorderColorComponentMappingCreateInfoEXT, SAMPLER_BORDER_COLOR_COMPONENT_MAPPING_CREATE_INFO_EXT);

impl Extends<SamplerCreateInfo> for SamplerBorderColorComponentMappingCreateInfoEXT {}

/// `VkSamplerCaptureDescriptorDataInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerCaptureDescriptorDataInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub sampler: Sampler,
}

structure!(SamplerCaptureDescriptorDataInfoEXT, SAMPLER_CAPTURE_DESCRIPTOR_DATA_INFO_EXT);

/// `VkSamplerCustomBorderColorCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerCustomBorderColorCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub custom_border_color: ClearColorValue,
    pub format: Format,
}

structure!(SamplerCustomBorderColorCreateInfoEXT, SAMPLER_CUSTOM_BORDER_COLOR_CREATE_INFO_EXT);

impl Extends<SamplerCreateInfo> for SamplerCustomBorderColorCreateInfoEXT {}

/// `VkSamplerCustomBorderColorIndexCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SamplerCustomBorderColorIndexCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub index: u32,
}

structure!(SamplerCustomBorderColorIndexCreateInfoEXT, SAMPLER_CUSTOM_BORDER_COLOR_INDEX_CREATE_INFO_EXT);

impl Extends<SamplerCreateInfo> for SamplerCustomBorderColorIndexCreateInfoEXT {}

/// `VkSetDescriptorBufferOffsetsInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SetDescriptorBufferOffsetsInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stage_flags: ShaderStageFlags,
    pub layout: PipelineLayout,
    pub first_set: u32,
    pub set_count: u32,
    pub p_buffer_indices: Ptr<u32>,
    pub p_offsets: Ptr<DeviceSize>,
}

structure!(SetDescriptorBufferOffsetsInfoEXT, SET_DESCRIPTOR_BUFFER_OFFSETS_INFO_EXT);

impl SetDescriptorBufferOffsetsInfoEXT {
    #[inline]
    pub fn buffer_indices(&self) -> &[u32] {
        self.p_buffer_indices.slice(self.set_count as usize)
    }
    #[inline]
    pub fn offsets(&self) -> &[DeviceSize] {
        self.p_offsets.slice(self.set_count as usize)
    }
}

/// `VkShaderCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ShaderCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ShaderCreateFlagsEXT,
    pub stage: ShaderStageFlags,
    pub next_stage: ShaderStageFlags,
    pub code_type: ShaderCodeTypeEXT,
    pub code_size: usize,
    pub p_code: Ptr<c_void>,
    pub p_name: Ptr<c_char>,
    pub set_layout_count: u32,
    pub p_set_layouts: Ptr<DescriptorSetLayout>,
    pub push_constant_range_count: u32,
    pub p_push_constant_ranges: Ptr<PushConstantRange>,
    pub p_specialization_info: Ptr<SpecializationInfo>,
}

structure!(ShaderCreateInfoEXT, SHADER_CREATE_INFO_EXT);

impl ShaderCreateInfoEXT {
    #[inline]
    pub fn code(&self) -> &[u8] {
        self.p_code.cast().slice(self.code_size)
    }
    #[inline]
    pub fn name(&self) -> Option<&CStr> {
        self.p_name.string()
    }
    /// # Safety
    /// The specification must not say that `pSetLayouts` is ignored here.
    #[inline]
    pub unsafe fn set_layouts_unchecked(&self) -> &[DescriptorSetLayout] {
        self.p_set_layouts.slice(self.set_layout_count as usize)
    }
    #[inline]
    pub fn push_constant_ranges(&self) -> &[PushConstantRange] {
        self.p_push_constant_ranges.slice(self.push_constant_range_count as usize)
    }
    #[inline]
    pub fn specialization_info(&self) -> Option<&SpecializationInfo> {
        self.p_specialization_info.get()
    }
}

/// `VkShaderDescriptorSetAndBindingMappingInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ShaderDescriptorSetAndBindingMappingInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub mapping_count: u32,
    pub p_mappings: Ptr<DescriptorSetAndBindingMappingEXT>,
}

structure!(ShaderDescriptorSetAndBindingMappingInfoEXT, SHADER_DESCRIPTOR_SET_AND_BINDING_MAPPING_INFO_EXT);

impl Extends<PipelineShaderStageCreateInfo> for ShaderDescriptorSetAndBindingMappingInfoEXT {}

impl Extends<ShaderCreateInfoEXT> for ShaderDescriptorSetAndBindingMappingInfoEXT {}

impl ShaderDescriptorSetAndBindingMappingInfoEXT {
    #[inline]
    pub fn mappings(&self) -> &[DescriptorSetAndBindingMappingEXT] {
        self.p_mappings.slice(self.mapping_count as usize)
    }
}

/// `VkShaderModuleIdentifierEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ShaderModuleIdentifierEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub identifier_size: u32,
    pub identifier: [u8; 32],
}

structure!(ShaderModuleIdentifierEXT, SHADER_MODULE_IDENTIFIER_EXT);

/// `VkShaderModuleValidationCacheCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ShaderModuleValidationCacheCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub validation_cache: ValidationCacheEXT,
}

structure!(ShaderModuleValidationCacheCreateInfoEXT, SHADER_MODULE_VALIDATION_CACHE_CREATE_INFO_EXT);

impl Extends<ShaderModuleCreateInfo> for ShaderModuleValidationCacheCreateInfoEXT {}

impl Extends<PipelineShaderStageCreateInfo> for ShaderModuleValidationCacheCreateInfoEXT {}

/// `VkSubpassResolvePerformanceQueryEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubpassResolvePerformanceQueryEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub optimal: Bool32,
}

structure!(SubpassResolvePerformanceQueryEXT, SUBPASS_RESOLVE_PERFORMANCE_QUERY_EXT);
impl Extends<FormatProperties2> for SubpassResolvePerformanceQueryEXT {}

/// `VkSubpassSampleLocationsEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubpassSampleLocationsEXT {
    pub subpass_index: u32,
    pub sample_locations_info: SampleLocationsInfoEXT,
}

plain!(SubpassSampleLocationsEXT);

/// `VkSubsampledImageFormatPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubsampledImageFormatPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub subsampled_image_descriptor_count: u32,
}

structure!(SubsampledImageFormatPropertiesEXT, SUBSAMPLED_IMAGE_FORMAT_PROPERTIES_EXT);
impl Extends<ImageFormatProperties2> for SubsampledImageFormatPropertiesEXT {}

/// `VkSurfaceCapabilities2EXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceCapabilities2EXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub min_image_count: u32,
    pub max_image_count: u32,
    pub current_extent: Extent2D,
    pub min_image_extent: Extent2D,
    pub max_image_extent: Extent2D,
    pub max_image_array_layers: u32,
    pub supported_transforms: SurfaceTransformFlagsKHR,
    pub current_transform: SurfaceTransformFlagsKHR,
    pub supported_composite_alpha: CompositeAlphaFlagsKHR,
    pub supported_usage_flags: ImageUsageFlags,
    pub supported_surface_counters: SurfaceCounterFlagsEXT,
}

structure!(SurfaceCapabilities2EXT, SURFACE_CAPABILITIES_2_EXT);

/// `VkSurfaceCapabilitiesFullScreenExclusiveEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceCapabilitiesFullScreenExclusiveEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub full_screen_exclusive_supported: Bool32,
}

structure!(SurfaceCapabilitiesFullScreenExclusiveEXT, SURFACE_CAPABILITIES_FULL_SCREEN_EXCLUSIVE_EXT);

impl Extends<SurfaceCapabilities2KHR> for SurfaceCapabilitiesFullScreenExclusiveEXT {}

/// `VkSurfaceFullScreenExclusiveInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceFullScreenExclusiveInfoEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub full_screen_exclusive: FullScreenExclusiveEXT,
}

structure!(SurfaceFullScreenExclusiveInfoEXT, SURFACE_FULL_SCREEN_EXCLUSIVE_INFO_EXT);
impl Extends<PhysicalDeviceSurfaceInfo2KHR> for SurfaceFullScreenExclusiveInfoEXT {}
impl Extends<SwapchainCreateInfoKHR> for SurfaceFullScreenExclusiveInfoEXT {}

/// `VkSurfaceFullScreenExclusiveWin32InfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SurfaceFullScreenExclusiveWin32InfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub hmonitor: usize,
}

structure!(SurfaceFullScreenExclusiveWin32InfoEXT, SURFACE_FULL_SCREEN_EXCLUSIVE_WIN32_INFO_EXT);

impl Extends<PhysicalDeviceSurfaceInfo2KHR> for SurfaceFullScreenExclusiveWin32InfoEXT {}
impl Extends<SwapchainCreateInfoKHR> for SurfaceFullScreenExclusiveWin32InfoEXT {}

/// `VkSwapchainCalibratedTimestampInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainCalibratedTimestampInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub swapchain: SwapchainKHR,
    pub present_stage: PresentStageFlagsEXT,
    pub time_domain_id: u64,
}

structure!(SwapchainCalibratedTimestampInfoEXT, SWAPCHAIN_CALIBRATED_TIMESTAMP_INFO_EXT);
impl Extends<CalibratedTimestampInfoKHR> for SwapchainCalibratedTimestampInfoEXT {}

/// `VkSwapchainCounterCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainCounterCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub surface_counters: SurfaceCounterFlagsEXT,
}

structure!(SwapchainCounterCreateInfoEXT, SWAPCHAIN_COUNTER_CREATE_INFO_EXT);
impl Extends<SwapchainCreateInfoKHR> for SwapchainCounterCreateInfoEXT {}

/// `VkSwapchainFlagsSurfaceCapabilitiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainFlagsSurfaceCapabilitiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub swapchain_supported_flags: SwapchainCreateFlagsKHR,
}

structure!(SwapchainFlagsSurfaceCapabilitiesEXT, SWAPCHAIN_FLAGS_SURFACE_CAPABILITIES_EXT);

impl Extends<SurfaceCapabilities2KHR> for SwapchainFlagsSurfaceCapabilitiesEXT {}

/// `VkSwapchainTimeDomainPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainTimeDomainPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub time_domain_count: u32,
    pub p_time_domains: PtrMut<TimeDomainKHR>,
    pub p_time_domain_ids: PtrMut<u64>,
}

structure!(SwapchainTimeDomainPropertiesEXT, SWAPCHAIN_TIME_DOMAIN_PROPERTIES_EXT);

impl SwapchainTimeDomainPropertiesEXT {
    #[inline]
    pub fn time_domains_mut(&mut self) -> &mut [TimeDomainKHR] {
        self.p_time_domains.slice(self.time_domain_count as usize)
    }
    #[inline]
    pub fn time_domain_ids_mut(&mut self) -> &mut [u64] {
        self.p_time_domain_ids.slice(self.time_domain_count as usize)
    }
}

/// `VkSwapchainTimingPropertiesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SwapchainTimingPropertiesEXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub refresh_duration: u64,
    pub refresh_interval: u64,
}

structure!(SwapchainTimingPropertiesEXT, SWAPCHAIN_TIMING_PROPERTIES_EXT);

/// `VkTexelBufferDescriptorInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct TexelBufferDescriptorInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub format: Format,
    pub address_range: DeviceAddressRangeKHR,
}

structure!(TexelBufferDescriptorInfoEXT, TEXEL_BUFFER_DESCRIPTOR_INFO_EXT);

/// `VkValidationCacheCreateInfoEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ValidationCacheCreateInfoEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: ValidationCacheCreateFlagsEXT,
    pub initial_data_size: usize,
    pub p_initial_data: Ptr<c_void>,
}

structure!(ValidationCacheCreateInfoEXT, VALIDATION_CACHE_CREATE_INFO_EXT);

impl ValidationCacheCreateInfoEXT {
    #[inline]
    pub fn initial_data(&self) -> &[u8] {
        self.p_initial_data.cast().slice(self.initial_data_size)
    }
}

/// `VkValidationFeaturesEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ValidationFeaturesEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub enabled_validation_feature_count: u32,
    pub p_enabled_validation_features: Ptr<ValidationFeatureEnableEXT>,
    pub disabled_validation_feature_count: u32,
    pub p_disabled_validation_features: Ptr<ValidationFeatureDisableEXT>,
}

structure!(ValidationFeaturesEXT, VALIDATION_FEATURES_EXT);
impl Extends<InstanceCreateInfo> for ValidationFeaturesEXT {}
impl Extends<ShaderModuleCreateInfo> for ValidationFeaturesEXT {}
impl Extends<ShaderCreateInfoEXT> for ValidationFeaturesEXT {}
impl Extends<PipelineShaderStageCreateInfo> for ValidationFeaturesEXT {}
impl Extends<GraphicsPipelineCreateInfo> for ValidationFeaturesEXT {}
impl Extends<ComputePipelineCreateInfo> for ValidationFeaturesEXT {}
impl Extends<RayTracingPipelineCreateInfoKHR> for ValidationFeaturesEXT {}

impl ValidationFeaturesEXT {
    #[inline]
    pub fn enabled_validation_features(&self) -> &[ValidationFeatureEnableEXT] {
        self.p_enabled_validation_features.slice(self.enabled_validation_feature_count as usize)
    }
    #[inline]
    pub fn disabled_validation_features(&self) -> &[ValidationFeatureDisableEXT] {
        self.p_disabled_validation_features.slice(self.disabled_validation_feature_count as usize)
    }
}

/// `VkValidationFlagsEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ValidationFlagsEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub disabled_validation_check_count: u32,
    pub p_disabled_validation_checks: Ptr<ValidationCheckEXT>,
}

structure!(ValidationFlagsEXT, VALIDATION_FLAGS_EXT);
impl Extends<InstanceCreateInfo> for ValidationFlagsEXT {}

impl ValidationFlagsEXT {
    #[inline]
    pub fn disabled_validation_checks(&self) -> &[ValidationCheckEXT] {
        self.p_disabled_validation_checks.slice(self.disabled_validation_check_count as usize)
    }
}

/// `VkVertexInputAttributeDescription2EXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VertexInputAttributeDescription2EXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub location: u32,
    pub binding: u32,
    pub format: Format,
    pub offset: u32,
}

structure!(VertexInputAttributeDescription2EXT, VERTEX_INPUT_ATTRIBUTE_DESCRIPTION_2_EXT);

/// `VkVertexInputBindingDescription2EXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct VertexInputBindingDescription2EXT {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub binding: u32,
    pub stride: u32,
    pub input_rate: VertexInputRate,
    pub divisor: u32,
}

structure!(VertexInputBindingDescription2EXT, VERTEX_INPUT_BINDING_DESCRIPTION_2_EXT);

/// `VkWriteIndirectExecutionSetPipelineEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WriteIndirectExecutionSetPipelineEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub index: u32,
    pub pipeline: Pipeline,
}

structure!(WriteIndirectExecutionSetPipelineEXT, WRITE_INDIRECT_EXECUTION_SET_PIPELINE_EXT);

/// `VkWriteIndirectExecutionSetShaderEXT`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct WriteIndirectExecutionSetShaderEXT {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub index: u32,
    pub shader: ShaderEXT,
}

structure!(WriteIndirectExecutionSetShaderEXT, WRITE_INDIRECT_EXECUTION_SET_SHADER_EXT);

/// `VkXYColorEXT`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct XYColorEXT {
    pub x: f32,
    pub y: f32,
}

plain!(XYColorEXT);
