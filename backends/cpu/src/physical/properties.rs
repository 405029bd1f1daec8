//! The property structs and the queue families.

use tachylite_runtime::vk::{self, TRUE};
use tachylite_runtime::{QueueFamily, StructSet};
use tachylite_shader::abi;
use tachylite_shader::graphics::MAX_LOCATIONS;
use tachylite_shader::graphics::records::SUBPIXEL_BITS;
use tachylite_shader::graphics::state::{MAX_CAPTURE_BUFFERS, MAX_STREAMS};

use super::identity::{self, Subject};
use super::limits::{self, ALL_DESCRIPTORS, BUFFER_ALIGNMENT, DESCRIPTORS, DYNAMIC_BUFFERS, INLINE_BLOCKS};
use crate::host::mapping::page_size;
use crate::queue::{CHECKPOINT_STAGES, GLOBAL_PRIORITIES};

const LANES: u32 = abi::LANES as u32;

/// What differs from one CPU device to another.
pub struct Description {
    pub index: u32,
    pub of: u32,
    pub threads: u32,
    pub heap_size: u64,
}

impl Description {
    pub fn properties(&self) -> vk::PhysicalDeviceProperties {
        let number = if self.of > 1 { format!(" {}", self.index) } else { String::new() };
        vk::PhysicalDeviceProperties {
            api_version: vk::Version::new(1, 4).pack(),
            driver_version: identity::driver_version(),
            vendor_id: identity::VENDOR_ID,
            device_id: identity::DEVICE_ID,
            device_type: vk::PhysicalDeviceType::CPU,
            device_name: vk::fixed_string(&format!("Tachylite CPU{number}")),
            pipeline_cache_uuid: identity::PIPELINE_CACHE_UUID,
            limits: limits::core(),
            sparse_properties: Default::default(),
        }
    }

    pub fn extended_properties(&self) -> StructSet {
        StructSet::default()
            .with(self.vulkan_1_1())
            .with(self.vulkan_1_2())
            .with(self.vulkan_1_3())
            .with(vk::PhysicalDevicePushDescriptorProperties {
                max_push_descriptors: limits::PUSH_DESCRIPTORS,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceCustomBorderColorPropertiesEXT {
                max_custom_border_color_samplers: limits::SAMPLERS,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceCooperativeMatrixPropertiesKHR {
                cooperative_matrix_supported_stages: vk::ShaderStageFlags::COMPUTE,
                ..Default::default()
            })
            .with(host_image_copy())
            .with(vk::PhysicalDeviceMaintenance5Properties {
                early_fragment_sample_mask_test_before_sample_counting: TRUE,
                depth_stencil_swizzle_one_support: TRUE,
                polygon_mode_point_size: TRUE,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceMaintenance6Properties {
                block_texel_view_compatible_multiple_layers: TRUE,
                max_combined_image_sampler_descriptor_count: 1,
                ..Default::default()
            })
            .with(vk::PhysicalDevicePipelineRobustnessProperties {
                default_robustness_storage_buffers: vk::PipelineRobustnessBufferBehavior::ROBUST_BUFFER_ACCESS_2,
                default_robustness_uniform_buffers: vk::PipelineRobustnessBufferBehavior::ROBUST_BUFFER_ACCESS_2,
                default_robustness_vertex_inputs: vk::PipelineRobustnessBufferBehavior::ROBUST_BUFFER_ACCESS_2,
                default_robustness_images: vk::PipelineRobustnessImageBehavior::ROBUST_IMAGE_ACCESS_2,
                ..Default::default()
            })
            .with(transform_feedback())
            .with(vk::PhysicalDeviceLineRasterizationProperties {
                line_sub_pixel_precision_bits: SUBPIXEL_BITS,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceGraphicsPipelineLibraryPropertiesEXT {
                graphics_pipeline_library_independent_interpolation_decoration: TRUE,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceNestedCommandBufferPropertiesEXT {
                max_command_buffer_nesting_level: limits::NESTING,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceShaderTileImagePropertiesEXT {
                shader_tile_image_coherent_read_accelerated: TRUE,
                shader_tile_image_read_sample_from_pixel_rate_invocation: TRUE,
                shader_tile_image_read_from_helper_invocation: TRUE,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceVertexAttributeDivisorProperties {
                max_vertex_attrib_divisor: u32::MAX,
                supports_non_zero_first_instance: TRUE,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceVertexAttributeDivisorPropertiesEXT {
                max_vertex_attrib_divisor: u32::MAX,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceMultiDrawPropertiesEXT {
                max_multi_draw_count: limits::MULTI_DRAWS,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceProvokingVertexPropertiesEXT {
                provoking_vertex_mode_per_pipeline: TRUE,
                transform_feedback_preserves_triangle_fan_provoking_vertex: TRUE,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceExtendedDynamicState3PropertiesEXT {
                dynamic_primitive_topology_unrestricted: TRUE,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceRobustness2PropertiesKHR {
                robust_storage_buffer_access_size_alignment: 1,
                robust_uniform_buffer_access_size_alignment: 1,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceExternalMemoryHostPropertiesEXT {
                min_imported_host_pointer_alignment: page_size() as u64,
                ..Default::default()
            })
            .with(vk::PhysicalDevicePerformanceQueryPropertiesKHR {
                allow_command_buffer_query_copies: TRUE,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceSchedulingControlsPropertiesARM {
                scheduling_controls_flags: vk::PhysicalDeviceSchedulingControlsFlagsARM::SHADER_CORE_COUNT,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceShaderCoreBuiltinsPropertiesARM {
                shader_core_mask: u64::MAX >> 64u32.saturating_sub(self.threads),
                shader_core_count: self.threads,
                shader_warps_per_core: 1,
                ..Default::default()
            })
    }

    fn vulkan_1_1(&self) -> vk::PhysicalDeviceVulkan11Properties {
        use vk::SubgroupFeatureFlags as Operations;
        vk::PhysicalDeviceVulkan11Properties {
            device_uuid: identity::uuid(Subject::Device, self.index as u16),
            driver_uuid: identity::DRIVER_UUID,
            subgroup_size: LANES,
            subgroup_supported_stages: vk::ShaderStageFlags::COMPUTE | vk::ShaderStageFlags::ALL_GRAPHICS,
            subgroup_quad_operations_in_all_stages: TRUE,
            subgroup_supported_operations: Operations::BASIC
                | Operations::VOTE
                | Operations::ARITHMETIC
                | Operations::BALLOT
                | Operations::SHUFFLE
                | Operations::SHUFFLE_RELATIVE
                | Operations::CLUSTERED
                | Operations::QUAD
                | Operations::ROTATE
                | Operations::ROTATE_CLUSTERED,
            max_multiview_view_count: u32::BITS,
            max_multiview_instance_index: u32::MAX,
            max_per_set_descriptors: ALL_DESCRIPTORS,
            max_memory_allocation_size: self.heap_size,
            ..Default::default()
        }
    }

    fn vulkan_1_2(&self) -> vk::PhysicalDeviceVulkan12Properties {
        let threads = if self.threads == 1 { "thread" } else { "threads" };
        let picking_modes = vk::ResolveModeFlags::SAMPLE_ZERO | vk::ResolveModeFlags::MIN | vk::ResolveModeFlags::MAX;
        // `driverID` and `conformanceVersion` stay zero: both are Khronos's to give.
        vk::PhysicalDeviceVulkan12Properties {
            driver_name: vk::fixed_string("Tachylite"),
            driver_info: vk::fixed_string(&format!(
                "version {}, {} {threads}",
                env!("CARGO_PKG_VERSION"),
                self.threads
            )),
            denorm_behavior_independence: vk::ShaderFloatControlsIndependence::ALL,
            rounding_mode_independence: vk::ShaderFloatControlsIndependence::ALL,
            shader_signed_zero_inf_nan_preserve_float16: TRUE,
            shader_signed_zero_inf_nan_preserve_float32: TRUE,
            shader_signed_zero_inf_nan_preserve_float64: TRUE,
            shader_denorm_preserve_float16: TRUE,
            shader_denorm_preserve_float32: TRUE,
            shader_denorm_preserve_float64: TRUE,
            shader_rounding_mode_rte_float16: TRUE,
            shader_rounding_mode_rte_float32: TRUE,
            shader_rounding_mode_rte_float64: TRUE,
            max_update_after_bind_descriptors_in_all_pools: u32::MAX,
            robust_buffer_access_update_after_bind: TRUE,
            max_per_stage_descriptor_update_after_bind_samplers: DESCRIPTORS,
            max_per_stage_descriptor_update_after_bind_uniform_buffers: DESCRIPTORS,
            max_per_stage_descriptor_update_after_bind_storage_buffers: DESCRIPTORS,
            max_per_stage_descriptor_update_after_bind_sampled_images: DESCRIPTORS,
            max_per_stage_descriptor_update_after_bind_storage_images: DESCRIPTORS,
            max_per_stage_descriptor_update_after_bind_input_attachments: DESCRIPTORS,
            max_per_stage_update_after_bind_resources: ALL_DESCRIPTORS,
            max_descriptor_set_update_after_bind_samplers: DESCRIPTORS,
            max_descriptor_set_update_after_bind_uniform_buffers: DESCRIPTORS,
            max_descriptor_set_update_after_bind_uniform_buffers_dynamic: DYNAMIC_BUFFERS,
            max_descriptor_set_update_after_bind_storage_buffers: DESCRIPTORS,
            max_descriptor_set_update_after_bind_storage_buffers_dynamic: DYNAMIC_BUFFERS,
            max_descriptor_set_update_after_bind_sampled_images: DESCRIPTORS,
            max_descriptor_set_update_after_bind_storage_images: DESCRIPTORS,
            max_descriptor_set_update_after_bind_input_attachments: DESCRIPTORS,
            supported_depth_resolve_modes: picking_modes | vk::ResolveModeFlags::AVERAGE,
            supported_stencil_resolve_modes: picking_modes,
            independent_resolve_none: TRUE,
            independent_resolve: TRUE,
            filter_minmax_single_component_formats: TRUE,
            filter_minmax_image_component_mapping: TRUE,
            max_timeline_semaphore_value_difference: u64::MAX,
            framebuffer_integer_color_sample_counts: limits::SAMPLE_COUNTS,
            ..Default::default()
        }
    }

    /// No dot product is marked as accelerated: each compiles to the multiplications that a shader could write itself.
    fn vulkan_1_3(&self) -> vk::PhysicalDeviceVulkan13Properties {
        vk::PhysicalDeviceVulkan13Properties {
            min_subgroup_size: LANES,
            max_subgroup_size: LANES,
            max_compute_workgroup_subgroups: abi::MAX_WORKGROUP_INVOCATIONS / LANES,
            required_subgroup_size_stages: vk::ShaderStageFlags::COMPUTE,
            max_inline_uniform_block_size: limits::INLINE_BLOCK_BYTES,
            max_per_stage_descriptor_inline_uniform_blocks: INLINE_BLOCKS,
            max_per_stage_descriptor_update_after_bind_inline_uniform_blocks: INLINE_BLOCKS,
            max_descriptor_set_inline_uniform_blocks: INLINE_BLOCKS,
            max_descriptor_set_update_after_bind_inline_uniform_blocks: INLINE_BLOCKS,
            max_inline_uniform_total_size: INLINE_BLOCKS * limits::INLINE_BLOCK_BYTES,
            storage_texel_buffer_offset_alignment_bytes: BUFFER_ALIGNMENT,
            storage_texel_buffer_offset_single_texel_alignment: TRUE,
            uniform_texel_buffer_offset_alignment_bytes: BUFFER_ALIGNMENT,
            uniform_texel_buffer_offset_single_texel_alignment: TRUE,
            max_buffer_size: self.heap_size.max(1 << 30),
            ..Default::default()
        }
    }
}

fn transform_feedback() -> vk::PhysicalDeviceTransformFeedbackPropertiesEXT {
    let vertex_bytes = 16 * MAX_LOCATIONS;
    vk::PhysicalDeviceTransformFeedbackPropertiesEXT {
        max_transform_feedback_streams: MAX_STREAMS,
        max_transform_feedback_buffers: MAX_CAPTURE_BUFFERS as u32,
        max_transform_feedback_buffer_size: u32::MAX.into(),
        max_transform_feedback_stream_data_size: MAX_CAPTURE_BUFFERS as u32 * vertex_bytes,
        max_transform_feedback_buffer_data_size: vertex_bytes,
        max_transform_feedback_buffer_data_stride: 4 * vertex_bytes,
        transform_feedback_queries: TRUE,
        transform_feedback_rasterization_stream_select: TRUE,
        transform_feedback_draw: TRUE,
        ..Default::default()
    }
}

fn host_image_copy() -> vk::PhysicalDeviceHostImageCopyProperties {
    use vk::ImageLayout as Layout;
    #[rustfmt::skip]
    static LAYOUTS: [Layout; 16] = [
        Layout::GENERAL, Layout::COLOR_ATTACHMENT_OPTIMAL, Layout::DEPTH_STENCIL_ATTACHMENT_OPTIMAL,
        Layout::DEPTH_STENCIL_READ_ONLY_OPTIMAL, Layout::SHADER_READ_ONLY_OPTIMAL, Layout::TRANSFER_SRC_OPTIMAL,
        Layout::TRANSFER_DST_OPTIMAL, Layout::PREINITIALIZED, Layout::DEPTH_READ_ONLY_STENCIL_ATTACHMENT_OPTIMAL,
        Layout::DEPTH_ATTACHMENT_STENCIL_READ_ONLY_OPTIMAL, Layout::DEPTH_ATTACHMENT_OPTIMAL,
        Layout::DEPTH_READ_ONLY_OPTIMAL, Layout::STENCIL_ATTACHMENT_OPTIMAL, Layout::STENCIL_READ_ONLY_OPTIMAL,
        Layout::READ_ONLY_OPTIMAL, Layout::ATTACHMENT_OPTIMAL,
    ];
    // SAFETY: the array is static, and the runtime only copies out of it.
    let (count, layouts) = (LAYOUTS.len() as u32, unsafe { vk::PtrMut::new(LAYOUTS.as_ptr().cast_mut()) });
    vk::PhysicalDeviceHostImageCopyProperties {
        copy_src_layout_count: count,
        p_copy_src_layouts: layouts,
        copy_dst_layout_count: count,
        p_copy_dst_layouts: layouts,
        optimal_tiling_layout_uuid: identity::DRIVER_UUID,
        identical_memory_type_requirements: TRUE,
        ..Default::default()
    }
}

/// The universal family, one for compute, and one for transfer alone.
pub fn queue_families() -> Vec<QueueFamily> {
    let transfer = vk::QueueFlags::TRANSFER | vk::QueueFlags::SPARSE_BINDING;
    let compute = transfer | vk::QueueFlags::COMPUTE;
    let stages = CHECKPOINT_STAGES[0] | CHECKPOINT_STAGES[1];
    let family = |queue_flags| QueueFamily {
        properties: vk::QueueFamilyProperties {
            queue_flags,
            queue_count: limits::QUEUES_IN_FAMILY,
            timestamp_valid_bits: u64::BITS,
            min_image_transfer_granularity: vk::Extent3D { width: 1, height: 1, depth: 1 },
        },
        global_priorities: GLOBAL_PRIORITIES.map(|(priority, _)| priority).to_vec(),
        extended_properties: StructSet::default()
            .with(vk::QueueFamilyCheckpointPropertiesNV {
                checkpoint_execution_stage_mask: stages,
                ..Default::default()
            })
            .with(vk::QueueFamilyCheckpointProperties2NV {
                checkpoint_execution_stage_mask: vk::PipelineStageFlags2(stages.word()),
                ..Default::default()
            }),
    };
    [compute | vk::QueueFlags::GRAPHICS, compute, transfer].map(family).to_vec()
}
