//! The structs of Vulkan 1.4.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// `VkBindDescriptorSetsInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindDescriptorSetsInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stage_flags: ShaderStageFlags,
    pub layout: PipelineLayout,
    pub first_set: u32,
    pub descriptor_set_count: u32,
    pub p_descriptor_sets: Ptr<DescriptorSet>,
    pub dynamic_offset_count: u32,
    pub p_dynamic_offsets: Ptr<u32>,
}

structure!(BindDescriptorSetsInfo, BIND_DESCRIPTOR_SETS_INFO);

impl BindDescriptorSetsInfo {
    #[inline]
    pub fn descriptor_sets(&self) -> &[DescriptorSet] {
        self.p_descriptor_sets.slice(self.descriptor_set_count as usize)
    }
    #[inline]
    pub fn dynamic_offsets(&self) -> &[u32] {
        self.p_dynamic_offsets.slice(self.dynamic_offset_count as usize)
    }
}

/// `VkBindMemoryStatus`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BindMemoryStatus {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_result: PtrMut<Result>,
}

structure!(BindMemoryStatus, BIND_MEMORY_STATUS);
impl Extends<BindBufferMemoryInfo> for BindMemoryStatus {}
impl Extends<BindImageMemoryInfo> for BindMemoryStatus {}

/// `VkBufferUsageFlags2CreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct BufferUsageFlags2CreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub usage: BufferUsageFlags2,
}

structure!(BufferUsageFlags2CreateInfo, BUFFER_USAGE_FLAGS_2_CREATE_INFO);
impl Extends<BufferViewCreateInfo> for BufferUsageFlags2CreateInfo {}
impl Extends<BufferCreateInfo> for BufferUsageFlags2CreateInfo {}
impl Extends<PhysicalDeviceExternalBufferInfo> for BufferUsageFlags2CreateInfo {}
impl Extends<DescriptorBufferBindingInfoEXT> for BufferUsageFlags2CreateInfo {}

/// `VkCopyImageToImageInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyImageToImageInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: HostImageCopyFlags,
    pub src_image: Image,
    pub src_image_layout: ImageLayout,
    pub dst_image: Image,
    pub dst_image_layout: ImageLayout,
    pub region_count: u32,
    pub p_regions: Ptr<ImageCopy2>,
}

structure!(CopyImageToImageInfo, COPY_IMAGE_TO_IMAGE_INFO);

impl CopyImageToImageInfo {
    #[inline]
    pub fn regions(&self) -> &[ImageCopy2] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkCopyImageToMemoryInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyImageToMemoryInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: HostImageCopyFlags,
    pub src_image: Image,
    pub src_image_layout: ImageLayout,
    pub region_count: u32,
    pub p_regions: Ptr<ImageToMemoryCopy>,
}

structure!(CopyImageToMemoryInfo, COPY_IMAGE_TO_MEMORY_INFO);

impl CopyImageToMemoryInfo {
    #[inline]
    pub fn regions(&self) -> &[ImageToMemoryCopy] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkCopyMemoryToImageInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct CopyMemoryToImageInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: HostImageCopyFlags,
    pub dst_image: Image,
    pub dst_image_layout: ImageLayout,
    pub region_count: u32,
    pub p_regions: Ptr<MemoryToImageCopy>,
}

structure!(CopyMemoryToImageInfo, COPY_MEMORY_TO_IMAGE_INFO);

impl CopyMemoryToImageInfo {
    #[inline]
    pub fn regions(&self) -> &[MemoryToImageCopy] {
        self.p_regions.slice(self.region_count as usize)
    }
}

/// `VkDeviceImageSubresourceInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceImageSubresourceInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_create_info: Ptr<ImageCreateInfo>,
    pub p_subresource: Ptr<ImageSubresource2>,
}

structure!(DeviceImageSubresourceInfo, DEVICE_IMAGE_SUBRESOURCE_INFO);

impl DeviceImageSubresourceInfo {
    #[inline]
    pub fn create_info(&self) -> Option<&ImageCreateInfo> {
        self.p_create_info.get()
    }
    #[inline]
    pub fn subresource(&self) -> Option<&ImageSubresource2> {
        self.p_subresource.get()
    }
}

/// `VkDeviceQueueGlobalPriorityCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct DeviceQueueGlobalPriorityCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub global_priority: QueueGlobalPriority,
}

structure!(DeviceQueueGlobalPriorityCreateInfo, DEVICE_QUEUE_GLOBAL_PRIORITY_CREATE_INFO);

impl Extends<DeviceQueueCreateInfo> for DeviceQueueGlobalPriorityCreateInfo {}

/// `VkHostImageCopyDevicePerformanceQuery`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct HostImageCopyDevicePerformanceQuery {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub optimal_device_access: Bool32,
    pub identical_memory_layout: Bool32,
}

structure!(HostImageCopyDevicePerformanceQuery, HOST_IMAGE_COPY_DEVICE_PERFORMANCE_QUERY);

impl Extends<ImageFormatProperties2> for HostImageCopyDevicePerformanceQuery {}

/// `VkHostImageLayoutTransitionInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct HostImageLayoutTransitionInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub image: Image,
    pub old_layout: ImageLayout,
    pub new_layout: ImageLayout,
    pub subresource_range: ImageSubresourceRange,
}

structure!(HostImageLayoutTransitionInfo, HOST_IMAGE_LAYOUT_TRANSITION_INFO);

/// `VkImageSubresource2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageSubresource2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub image_subresource: ImageSubresource,
}

structure!(ImageSubresource2, IMAGE_SUBRESOURCE_2);

/// `VkImageToMemoryCopy`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct ImageToMemoryCopy {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_host_pointer: PtrMut<c_void>,
    pub memory_row_length: u32,
    pub memory_image_height: u32,
    pub image_subresource: ImageSubresourceLayers,
    pub image_offset: Offset3D,
    pub image_extent: Extent3D,
}

structure!(ImageToMemoryCopy, IMAGE_TO_MEMORY_COPY);

/// `VkMemoryMapInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryMapInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: MemoryMapFlags,
    pub memory: DeviceMemory,
    pub offset: DeviceSize,
    pub size: DeviceSize,
}

structure!(MemoryMapInfo, MEMORY_MAP_INFO);

/// `VkMemoryToImageCopy`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryToImageCopy {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub p_host_pointer: Ptr<c_void>,
    pub memory_row_length: u32,
    pub memory_image_height: u32,
    pub image_subresource: ImageSubresourceLayers,
    pub image_offset: Offset3D,
    pub image_extent: Extent3D,
}

structure!(MemoryToImageCopy, MEMORY_TO_IMAGE_COPY);

/// `VkMemoryUnmapInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct MemoryUnmapInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: MemoryUnmapFlags,
    pub memory: DeviceMemory,
}

structure!(MemoryUnmapInfo, MEMORY_UNMAP_INFO);

/// `VkPhysicalDeviceDynamicRenderingLocalReadFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceDynamicRenderingLocalReadFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub dynamic_rendering_local_read: Bool32,
}

structure!(PhysicalDeviceDynamicRenderingLocalReadFeatures, PHYSICAL_DEVICE_DYNAMIC_RENDERING_LOCAL_READ_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceDynamicRenderingLocalReadFeatures {}

impl Extends<DeviceCreateInfo> for PhysicalDeviceDynamicRenderingLocalReadFeatures {}

/// `VkPhysicalDeviceGlobalPriorityQueryFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceGlobalPriorityQueryFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub global_priority_query: Bool32,
}

structure!(PhysicalDeviceGlobalPriorityQueryFeatures, PHYSICAL_DEVICE_GLOBAL_PRIORITY_QUERY_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceGlobalPriorityQueryFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceGlobalPriorityQueryFeatures {}

/// `VkPhysicalDeviceHostImageCopyFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceHostImageCopyFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub host_image_copy: Bool32,
}

structure!(PhysicalDeviceHostImageCopyFeatures, PHYSICAL_DEVICE_HOST_IMAGE_COPY_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceHostImageCopyFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceHostImageCopyFeatures {}

/// `VkPhysicalDeviceHostImageCopyProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceHostImageCopyProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub copy_src_layout_count: u32,
    pub p_copy_src_layouts: PtrMut<ImageLayout>,
    pub copy_dst_layout_count: u32,
    pub p_copy_dst_layouts: PtrMut<ImageLayout>,
    pub optimal_tiling_layout_uuid: [u8; 16],
    pub identical_memory_type_requirements: Bool32,
}

structure!(PhysicalDeviceHostImageCopyProperties, PHYSICAL_DEVICE_HOST_IMAGE_COPY_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceHostImageCopyProperties {}

impl PhysicalDeviceHostImageCopyProperties {
    #[inline]
    pub fn copy_src_layouts_mut(&mut self) -> &mut [ImageLayout] {
        self.p_copy_src_layouts.slice(self.copy_src_layout_count as usize)
    }
    #[inline]
    pub fn copy_dst_layouts_mut(&mut self) -> &mut [ImageLayout] {
        self.p_copy_dst_layouts.slice(self.copy_dst_layout_count as usize)
    }
}

/// `VkPhysicalDeviceIndexTypeUint8Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceIndexTypeUint8Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub index_type_uint8: Bool32,
}

structure!(PhysicalDeviceIndexTypeUint8Features, PHYSICAL_DEVICE_INDEX_TYPE_UINT8_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceIndexTypeUint8Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceIndexTypeUint8Features {}

/// `VkPhysicalDeviceLineRasterizationFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceLineRasterizationFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub rectangular_lines: Bool32,
    pub bresenham_lines: Bool32,
    pub smooth_lines: Bool32,
    pub stippled_rectangular_lines: Bool32,
    pub stippled_bresenham_lines: Bool32,
    pub stippled_smooth_lines: Bool32,
}

structure!(PhysicalDeviceLineRasterizationFeatures, PHYSICAL_DEVICE_LINE_RASTERIZATION_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceLineRasterizationFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceLineRasterizationFeatures {}

/// `VkPhysicalDeviceLineRasterizationProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceLineRasterizationProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub line_sub_pixel_precision_bits: u32,
}

structure!(PhysicalDeviceLineRasterizationProperties, PHYSICAL_DEVICE_LINE_RASTERIZATION_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceLineRasterizationProperties {}

/// `VkPhysicalDeviceMaintenance5Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance5Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub maintenance5: Bool32,
}

structure!(PhysicalDeviceMaintenance5Features, PHYSICAL_DEVICE_MAINTENANCE_5_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMaintenance5Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMaintenance5Features {}

/// `VkPhysicalDeviceMaintenance5Properties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance5Properties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub early_fragment_multisample_coverage_after_sample_counting: Bool32,
    pub early_fragment_sample_mask_test_before_sample_counting: Bool32,
    pub depth_stencil_swizzle_one_support: Bool32,
    pub polygon_mode_point_size: Bool32,
    pub non_strict_single_pixel_wide_lines_use_parallelogram: Bool32,
    pub non_strict_wide_lines_use_parallelogram: Bool32,
}

structure!(PhysicalDeviceMaintenance5Properties, PHYSICAL_DEVICE_MAINTENANCE_5_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMaintenance5Properties {}

/// `VkPhysicalDeviceMaintenance6Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance6Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub maintenance6: Bool32,
}

structure!(PhysicalDeviceMaintenance6Features, PHYSICAL_DEVICE_MAINTENANCE_6_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceMaintenance6Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceMaintenance6Features {}

/// `VkPhysicalDeviceMaintenance6Properties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceMaintenance6Properties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub block_texel_view_compatible_multiple_layers: Bool32,
    pub max_combined_image_sampler_descriptor_count: u32,
    pub fragment_shading_rate_clamp_combiner_inputs: Bool32,
}

structure!(PhysicalDeviceMaintenance6Properties, PHYSICAL_DEVICE_MAINTENANCE_6_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceMaintenance6Properties {}

/// `VkPhysicalDevicePipelineProtectedAccessFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelineProtectedAccessFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_protected_access: Bool32,
}

structure!(PhysicalDevicePipelineProtectedAccessFeatures, PHYSICAL_DEVICE_PIPELINE_PROTECTED_ACCESS_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePipelineProtectedAccessFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePipelineProtectedAccessFeatures {}

/// `VkPhysicalDevicePipelineRobustnessFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelineRobustnessFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub pipeline_robustness: Bool32,
}

structure!(PhysicalDevicePipelineRobustnessFeatures, PHYSICAL_DEVICE_PIPELINE_ROBUSTNESS_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDevicePipelineRobustnessFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDevicePipelineRobustnessFeatures {}

/// `VkPhysicalDevicePipelineRobustnessProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePipelineRobustnessProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub default_robustness_storage_buffers: PipelineRobustnessBufferBehavior,
    pub default_robustness_uniform_buffers: PipelineRobustnessBufferBehavior,
    pub default_robustness_vertex_inputs: PipelineRobustnessBufferBehavior,
    pub default_robustness_images: PipelineRobustnessImageBehavior,
}

structure!(PhysicalDevicePipelineRobustnessProperties, PHYSICAL_DEVICE_PIPELINE_ROBUSTNESS_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDevicePipelineRobustnessProperties {}

/// `VkPhysicalDevicePushDescriptorProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDevicePushDescriptorProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_push_descriptors: u32,
}

structure!(PhysicalDevicePushDescriptorProperties, PHYSICAL_DEVICE_PUSH_DESCRIPTOR_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDevicePushDescriptorProperties {}

/// `VkPhysicalDeviceShaderExpectAssumeFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderExpectAssumeFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_expect_assume: Bool32,
}

structure!(PhysicalDeviceShaderExpectAssumeFeatures, PHYSICAL_DEVICE_SHADER_EXPECT_ASSUME_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderExpectAssumeFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderExpectAssumeFeatures {}

/// `VkPhysicalDeviceShaderFloatControls2Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderFloatControls2Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_float_controls2: Bool32,
}

structure!(PhysicalDeviceShaderFloatControls2Features, PHYSICAL_DEVICE_SHADER_FLOAT_CONTROLS_2_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderFloatControls2Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderFloatControls2Features {}

/// `VkPhysicalDeviceShaderSubgroupRotateFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceShaderSubgroupRotateFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub shader_subgroup_rotate: Bool32,
    pub shader_subgroup_rotate_clustered: Bool32,
}

structure!(PhysicalDeviceShaderSubgroupRotateFeatures, PHYSICAL_DEVICE_SHADER_SUBGROUP_ROTATE_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceShaderSubgroupRotateFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceShaderSubgroupRotateFeatures {}

/// `VkPhysicalDeviceVertexAttributeDivisorFeatures`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVertexAttributeDivisorFeatures {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub vertex_attribute_instance_rate_divisor: Bool32,
    pub vertex_attribute_instance_rate_zero_divisor: Bool32,
}

structure!(PhysicalDeviceVertexAttributeDivisorFeatures, PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_FEATURES);

impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVertexAttributeDivisorFeatures {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVertexAttributeDivisorFeatures {}

/// `VkPhysicalDeviceVertexAttributeDivisorProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVertexAttributeDivisorProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub max_vertex_attrib_divisor: u32,
    pub supports_non_zero_first_instance: Bool32,
}

structure!(PhysicalDeviceVertexAttributeDivisorProperties, PHYSICAL_DEVICE_VERTEX_ATTRIBUTE_DIVISOR_PROPERTIES);

impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceVertexAttributeDivisorProperties {}

/// `VkPhysicalDeviceVulkan14Features`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVulkan14Features {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub global_priority_query: Bool32,
    pub shader_subgroup_rotate: Bool32,
    pub shader_subgroup_rotate_clustered: Bool32,
    pub shader_float_controls2: Bool32,
    pub shader_expect_assume: Bool32,
    pub rectangular_lines: Bool32,
    pub bresenham_lines: Bool32,
    pub smooth_lines: Bool32,
    pub stippled_rectangular_lines: Bool32,
    pub stippled_bresenham_lines: Bool32,
    pub stippled_smooth_lines: Bool32,
    pub vertex_attribute_instance_rate_divisor: Bool32,
    pub vertex_attribute_instance_rate_zero_divisor: Bool32,
    pub index_type_uint8: Bool32,
    pub dynamic_rendering_local_read: Bool32,
    pub maintenance5: Bool32,
    pub maintenance6: Bool32,
    pub pipeline_protected_access: Bool32,
    pub pipeline_robustness: Bool32,
    pub host_image_copy: Bool32,
    pub push_descriptor: Bool32,
}

structure!(PhysicalDeviceVulkan14Features, PHYSICAL_DEVICE_VULKAN_1_4_FEATURES);
impl Extends<PhysicalDeviceFeatures2> for PhysicalDeviceVulkan14Features {}
impl Extends<DeviceCreateInfo> for PhysicalDeviceVulkan14Features {}

/// `VkPhysicalDeviceVulkan14Properties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PhysicalDeviceVulkan14Properties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub line_sub_pixel_precision_bits: u32,
    pub max_vertex_attrib_divisor: u32,
    pub supports_non_zero_first_instance: Bool32,
    pub max_push_descriptors: u32,
    pub dynamic_rendering_local_read_depth_stencil_attachments: Bool32,
    pub dynamic_rendering_local_read_multisampled_attachments: Bool32,
    pub early_fragment_multisample_coverage_after_sample_counting: Bool32,
    pub early_fragment_sample_mask_test_before_sample_counting: Bool32,
    pub depth_stencil_swizzle_one_support: Bool32,
    pub polygon_mode_point_size: Bool32,
    pub non_strict_single_pixel_wide_lines_use_parallelogram: Bool32,
    pub non_strict_wide_lines_use_parallelogram: Bool32,
    pub block_texel_view_compatible_multiple_layers: Bool32,
    pub max_combined_image_sampler_descriptor_count: u32,
    pub fragment_shading_rate_clamp_combiner_inputs: Bool32,
    pub default_robustness_storage_buffers: PipelineRobustnessBufferBehavior,
    pub default_robustness_uniform_buffers: PipelineRobustnessBufferBehavior,
    pub default_robustness_vertex_inputs: PipelineRobustnessBufferBehavior,
    pub default_robustness_images: PipelineRobustnessImageBehavior,
    pub copy_src_layout_count: u32,
    pub p_copy_src_layouts: PtrMut<ImageLayout>,
    pub copy_dst_layout_count: u32,
    pub p_copy_dst_layouts: PtrMut<ImageLayout>,
    pub optimal_tiling_layout_uuid: [u8; 16],
    pub identical_memory_type_requirements: Bool32,
}

structure!(PhysicalDeviceVulkan14Properties, PHYSICAL_DEVICE_VULKAN_1_4_PROPERTIES);
impl Extends<PhysicalDeviceProperties2> for PhysicalDeviceVulkan14Properties {}

impl PhysicalDeviceVulkan14Properties {
    #[inline]
    pub fn copy_src_layouts_mut(&mut self) -> &mut [ImageLayout] {
        self.p_copy_src_layouts.slice(self.copy_src_layout_count as usize)
    }
    #[inline]
    pub fn copy_dst_layouts_mut(&mut self) -> &mut [ImageLayout] {
        self.p_copy_dst_layouts.slice(self.copy_dst_layout_count as usize)
    }
}

/// `VkPipelineCreateFlags2CreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineCreateFlags2CreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub flags: PipelineCreateFlags2,
}

structure!(PipelineCreateFlags2CreateInfo, PIPELINE_CREATE_FLAGS_2_CREATE_INFO);
impl Extends<ComputePipelineCreateInfo> for PipelineCreateFlags2CreateInfo {}
impl Extends<GraphicsPipelineCreateInfo> for PipelineCreateFlags2CreateInfo {}
impl Extends<RayTracingPipelineCreateInfoNV> for PipelineCreateFlags2CreateInfo {}
impl Extends<RayTracingPipelineCreateInfoKHR> for PipelineCreateFlags2CreateInfo {}

/// `VkPipelineRasterizationLineStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineRasterizationLineStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub line_rasterization_mode: LineRasterizationMode,
    pub stippled_line_enable: Bool32,
    pub line_stipple_factor: u32,
    pub line_stipple_pattern: u16,
}

structure!(PipelineRasterizationLineStateCreateInfo, PIPELINE_RASTERIZATION_LINE_STATE_CREATE_INFO);

impl Extends<PipelineRasterizationStateCreateInfo> for PipelineRasterizationLineStateCreateInfo {}

/// `VkPipelineRobustnessCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineRobustnessCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub storage_buffers: PipelineRobustnessBufferBehavior,
    pub uniform_buffers: PipelineRobustnessBufferBehavior,
    pub vertex_inputs: PipelineRobustnessBufferBehavior,
    pub images: PipelineRobustnessImageBehavior,
}

structure!(PipelineRobustnessCreateInfo, PIPELINE_ROBUSTNESS_CREATE_INFO);
impl Extends<GraphicsPipelineCreateInfo> for PipelineRobustnessCreateInfo {}
impl Extends<ComputePipelineCreateInfo> for PipelineRobustnessCreateInfo {}
impl Extends<PipelineShaderStageCreateInfo> for PipelineRobustnessCreateInfo {}
impl Extends<RayTracingPipelineCreateInfoKHR> for PipelineRobustnessCreateInfo {}

/// `VkPipelineVertexInputDivisorStateCreateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PipelineVertexInputDivisorStateCreateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub vertex_binding_divisor_count: u32,
    pub p_vertex_binding_divisors: Ptr<VertexInputBindingDivisorDescription>,
}

structure!(PipelineVertexInputDivisorStateCreateInfo, PIPELINE_VERTEX_INPUT_DIVISOR_STATE_CREATE_INFO);

impl Extends<PipelineVertexInputStateCreateInfo> for PipelineVertexInputDivisorStateCreateInfo {}

impl PipelineVertexInputDivisorStateCreateInfo {
    #[inline]
    pub fn vertex_binding_divisors(&self) -> &[VertexInputBindingDivisorDescription] {
        self.p_vertex_binding_divisors.slice(self.vertex_binding_divisor_count as usize)
    }
}

/// `VkPushConstantsInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PushConstantsInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub layout: PipelineLayout,
    pub stage_flags: ShaderStageFlags,
    pub offset: u32,
    pub size: u32,
    pub p_values: Ptr<c_void>,
}

structure!(PushConstantsInfo, PUSH_CONSTANTS_INFO);

impl PushConstantsInfo {
    #[inline]
    pub fn values(&self) -> &[u8] {
        self.p_values.cast().slice(self.size as usize)
    }
}

/// `VkPushDescriptorSetInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PushDescriptorSetInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub stage_flags: ShaderStageFlags,
    pub layout: PipelineLayout,
    pub set: u32,
    pub descriptor_write_count: u32,
    pub p_descriptor_writes: Ptr<WriteDescriptorSet>,
}

structure!(PushDescriptorSetInfo, PUSH_DESCRIPTOR_SET_INFO);

impl PushDescriptorSetInfo {
    #[inline]
    pub fn descriptor_writes(&self) -> &[WriteDescriptorSet] {
        self.p_descriptor_writes.slice(self.descriptor_write_count as usize)
    }
}

/// `VkPushDescriptorSetWithTemplateInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct PushDescriptorSetWithTemplateInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub descriptor_update_template: DescriptorUpdateTemplate,
    pub layout: PipelineLayout,
    pub set: u32,
    pub p_data: Ptr<c_void>,
}

structure!(PushDescriptorSetWithTemplateInfo, PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_INFO);

/// `VkQueueFamilyGlobalPriorityProperties`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct QueueFamilyGlobalPriorityProperties {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub priority_count: u32,
    pub priorities: [QueueGlobalPriority; 16],
}

structure!(QueueFamilyGlobalPriorityProperties, QUEUE_FAMILY_GLOBAL_PRIORITY_PROPERTIES);
impl Extends<QueueFamilyProperties2> for QueueFamilyGlobalPriorityProperties {}

/// `VkRenderingAreaInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderingAreaInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub view_mask: u32,
    pub color_attachment_count: u32,
    pub p_color_attachment_formats: Ptr<Format>,
    pub depth_attachment_format: Format,
    pub stencil_attachment_format: Format,
}

structure!(RenderingAreaInfo, RENDERING_AREA_INFO);

impl RenderingAreaInfo {
    /// # Safety
    /// The specification must not say that `pColorAttachmentFormats` is ignored here.
    #[inline]
    pub unsafe fn color_attachment_formats_unchecked(&self) -> &[Format] {
        self.p_color_attachment_formats.slice(self.color_attachment_count as usize)
    }
}

/// `VkRenderingAttachmentLocationInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderingAttachmentLocationInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub color_attachment_count: u32,
    pub p_color_attachment_locations: Ptr<u32>,
}

structure!(RenderingAttachmentLocationInfo, RENDERING_ATTACHMENT_LOCATION_INFO);
impl Extends<GraphicsPipelineCreateInfo> for RenderingAttachmentLocationInfo {}
impl Extends<CommandBufferInheritanceInfo> for RenderingAttachmentLocationInfo {}

impl RenderingAttachmentLocationInfo {
    /// # Safety
    /// The specification must not say that `pColorAttachmentLocations` is ignored here.
    #[inline]
    pub unsafe fn color_attachment_locations_unchecked(&self) -> &[u32] {
        self.p_color_attachment_locations.slice(self.color_attachment_count as usize)
    }
}

/// `VkRenderingInputAttachmentIndexInfo`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct RenderingInputAttachmentIndexInfo {
    pub s_type: StructureType,
    pub p_next: Ptr<c_void>,
    pub color_attachment_count: u32,
    pub p_color_attachment_input_indices: Ptr<u32>,
    pub p_depth_input_attachment_index: Ptr<u32>,
    pub p_stencil_input_attachment_index: Ptr<u32>,
}

structure!(RenderingInputAttachmentIndexInfo, RENDERING_INPUT_ATTACHMENT_INDEX_INFO);
impl Extends<GraphicsPipelineCreateInfo> for RenderingInputAttachmentIndexInfo {}
impl Extends<CommandBufferInheritanceInfo> for RenderingInputAttachmentIndexInfo {}

impl RenderingInputAttachmentIndexInfo {
    #[inline]
    pub fn color_attachment_input_indices(&self) -> &[u32] {
        self.p_color_attachment_input_indices.slice(self.color_attachment_count as usize)
    }
    #[inline]
    pub fn depth_input_attachment_index(&self) -> Option<&u32> {
        self.p_depth_input_attachment_index.get()
    }
    #[inline]
    pub fn stencil_input_attachment_index(&self) -> Option<&u32> {
        self.p_stencil_input_attachment_index.get()
    }
}

/// `VkSubresourceHostMemcpySize`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubresourceHostMemcpySize {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub size: DeviceSize,
}

structure!(SubresourceHostMemcpySize, SUBRESOURCE_HOST_MEMCPY_SIZE);
impl Extends<SubresourceLayout2> for SubresourceHostMemcpySize {}

/// `VkSubresourceLayout2`
#[repr(C)]
#[derive(Clone, Copy)]
pub struct SubresourceLayout2 {
    pub s_type: StructureType,
    pub p_next: PtrMut<c_void>,
    pub subresource_layout: SubresourceLayout,
}

structure!(SubresourceLayout2, SUBRESOURCE_LAYOUT_2);

/// `VkVertexInputBindingDivisorDescription`
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VertexInputBindingDivisorDescription {
    pub binding: u32,
    pub divisor: u32,
}

plain!(VertexInputBindingDivisorDescription);
