//! Every limit of the device.

use tachylite_runtime::vk;
use tachylite_shader::abi;
use tachylite_shader::graphics::MAX_LOCATIONS;
use tachylite_shader::graphics::records::{GUARD_BAND, GUARD_MARGIN, SUBPIXEL_BITS, SUBPIXELS};
use tachylite_shader::graphics::state::{MAX_COLOR_TARGETS, MAX_DISTANCES, MAX_VERTEX_BUFFERS};
use tachylite_shader::graphics::state::{MAX_GEOMETRY_INVOCATIONS, MAX_GEOMETRY_VERTICES, MAX_PATCH_VERTICES};

use crate::host::mapping::page_size;

pub const IMAGE_SIDE: u32 = 16384;
pub const IMAGE_SIDE_3D: u32 = 2048;
pub const IMAGE_LAYERS: u32 = 2048;
/// Shaders find texels by 32-bit offsets.
pub const IMAGE_BYTES: u64 = u32::MAX as u64;
pub const SAMPLE_COUNTS: vk::SampleCountFlags = vk::SampleCountFlags(
    vk::SampleCountFlags::TYPE_1.0 | vk::SampleCountFlags::TYPE_4.0 | vk::SampleCountFlags::TYPE_8.0,
);
pub const TEXEL_BUFFER_ELEMENTS: u32 = 1 << 27;
/// The alignment of buffers and of the ranges that descriptors take from them: that of the widest scalar or texel.
pub const BUFFER_ALIGNMENT: u64 = 16;

/// Descriptors of one type in a pipeline layout.
pub const DESCRIPTORS: u32 = 1 << 20;
/// Descriptors of all types in a set or a stage.
pub const ALL_DESCRIPTORS: u32 = 8 * DESCRIPTORS;
pub const PUSH_DESCRIPTORS: u32 = 64;
pub const INLINE_BLOCKS: u32 = 32;
pub const INLINE_BLOCK_BYTES: u32 = 4096;
/// Dynamic buffers of each of the two types.
pub const DYNAMIC_BUFFERS: u32 = abi::MAX_DYNAMIC_BUFFERS as u32 / 2;
pub const SAMPLERS: u32 = 1 << 20;
/// Buffers with a device address that can exist at once.
pub const ADDRESSED_BUFFERS: usize = 1 << 20;

pub const VIEWPORTS: usize = 16;
pub const TESSELLATION_LEVEL: u32 = 64;
/// Command buffers that execute each other.
pub const NESTING: u32 = 32;
pub const POINT_SIZES: [f32; 2] = [1.0, 1024.0];
pub const LINE_WIDTHS: [f32; 2] = [1.0, 256.0];
/// Draws in one multi-draw command.
pub const MULTI_DRAWS: u32 = 1 << u16::BITS;

pub const QUEUES_IN_FAMILY: u32 = 8;
/// Priorities are compared as they are given; this many are certainly told apart.
const QUEUE_PRIORITIES: u32 = 256;
/// Each allocation is a mapping, of which Linux gives a process 65530 unless it is told otherwise.
const ALLOCATIONS: u32 = 1 << 15;
const WORKGROUPS: u32 = 65535;

const _: () = assert!(IMAGE_SIDE as i32 + 2 * GUARD_MARGIN <= GUARD_BAND[1] && POINT_SIZES[1] <= GUARD_MARGIN as f32);
const _: () = assert!(IMAGE_SIDE.ilog2() < abi::MAX_LEVELS as u32);
const _: () = assert!(16 * TEXEL_BUFFER_ELEMENTS as u64 <= IMAGE_BYTES);
const _: () = assert!(ADDRESSED_BUFFERS as u64 <= 1 << (u64::BITS - abi::ADDRESS_OFFSET_BITS));

pub fn core() -> vk::PhysicalDeviceLimits {
    vk::PhysicalDeviceLimits {
        max_image_dimension1_d: IMAGE_SIDE,
        max_image_dimension2_d: IMAGE_SIDE,
        max_image_dimension3_d: IMAGE_SIDE_3D,
        max_image_dimension_cube: IMAGE_SIDE,
        max_image_array_layers: IMAGE_LAYERS,
        max_texel_buffer_elements: TEXEL_BUFFER_ELEMENTS,
        max_uniform_buffer_range: 1 << 30,
        max_storage_buffer_range: u32::MAX,
        max_push_constants_size: abi::PUSH_CONSTANT_BYTES as u32,
        max_memory_allocation_count: ALLOCATIONS,
        max_sampler_allocation_count: SAMPLERS,
        buffer_image_granularity: 1,
        sparse_address_space_size: 1 << abi::ADDRESS_OFFSET_BITS,
        max_bound_descriptor_sets: abi::MAX_SETS as u32,
        max_per_stage_descriptor_samplers: DESCRIPTORS,
        max_per_stage_descriptor_uniform_buffers: DESCRIPTORS,
        max_per_stage_descriptor_storage_buffers: DESCRIPTORS,
        max_per_stage_descriptor_sampled_images: DESCRIPTORS,
        max_per_stage_descriptor_storage_images: DESCRIPTORS,
        max_per_stage_descriptor_input_attachments: DESCRIPTORS,
        max_per_stage_resources: ALL_DESCRIPTORS,
        max_descriptor_set_samplers: DESCRIPTORS,
        max_descriptor_set_uniform_buffers: DESCRIPTORS,
        max_descriptor_set_uniform_buffers_dynamic: DYNAMIC_BUFFERS,
        max_descriptor_set_storage_buffers: DESCRIPTORS,
        max_descriptor_set_storage_buffers_dynamic: DYNAMIC_BUFFERS,
        max_descriptor_set_sampled_images: DESCRIPTORS,
        max_descriptor_set_storage_images: DESCRIPTORS,
        max_descriptor_set_input_attachments: DESCRIPTORS,
        max_compute_shared_memory_size: abi::MAX_SHARED_BYTES,
        max_compute_work_group_count: [WORKGROUPS; 3],
        max_compute_work_group_invocations: abi::MAX_WORKGROUP_INVOCATIONS,
        max_compute_work_group_size: [abi::MAX_WORKGROUP_INVOCATIONS; 3],
        sub_texel_precision_bits: abi::WEIGHT_BITS,
        mipmap_precision_bits: abi::WEIGHT_BITS,
        max_sampler_lod_bias: abi::MAX_LOD_BIAS,
        max_sampler_anisotropy: abi::MAX_ANISOTROPY,
        min_memory_map_alignment: page_size(),
        min_texel_buffer_offset_alignment: BUFFER_ALIGNMENT,
        min_uniform_buffer_offset_alignment: BUFFER_ALIGNMENT,
        min_storage_buffer_offset_alignment: BUFFER_ALIGNMENT,
        min_texel_offset: -32,
        max_texel_offset: 31,
        min_texel_gather_offset: -32,
        max_texel_gather_offset: 31,
        sampled_image_color_sample_counts: SAMPLE_COUNTS,
        sampled_image_integer_sample_counts: SAMPLE_COUNTS,
        sampled_image_depth_sample_counts: SAMPLE_COUNTS,
        sampled_image_stencil_sample_counts: SAMPLE_COUNTS,
        storage_image_sample_counts: SAMPLE_COUNTS,
        timestamp_compute_and_graphics: vk::TRUE,
        timestamp_period: 1.0,
        discrete_queue_priorities: QUEUE_PRIORITIES,
        optimal_buffer_copy_offset_alignment: 1,
        optimal_buffer_copy_row_pitch_alignment: 1,
        non_coherent_atom_size: 1,
        ..graphics()
    }
}

fn graphics() -> vk::PhysicalDeviceLimits {
    let subpixel = (SUBPIXELS as f32).recip();
    vk::PhysicalDeviceLimits {
        max_vertex_input_attributes: MAX_LOCATIONS,
        max_vertex_input_bindings: MAX_VERTEX_BUFFERS as u32,
        max_vertex_input_attribute_offset: 4095,
        max_vertex_input_binding_stride: 4096,
        max_vertex_output_components: 4 * MAX_LOCATIONS,
        max_tessellation_generation_level: TESSELLATION_LEVEL,
        max_tessellation_patch_size: MAX_PATCH_VERTICES,
        max_tessellation_control_per_vertex_input_components: 4 * MAX_LOCATIONS,
        max_tessellation_control_per_vertex_output_components: 4 * MAX_LOCATIONS,
        max_tessellation_control_per_patch_output_components: 4 * MAX_LOCATIONS,
        max_tessellation_control_total_output_components: 4 * MAX_LOCATIONS * MAX_PATCH_VERTICES,
        max_tessellation_evaluation_input_components: 4 * MAX_LOCATIONS,
        max_tessellation_evaluation_output_components: 4 * MAX_LOCATIONS,
        max_geometry_shader_invocations: MAX_GEOMETRY_INVOCATIONS,
        max_geometry_input_components: 4 * MAX_LOCATIONS,
        max_geometry_output_components: 4 * MAX_LOCATIONS,
        max_geometry_output_vertices: MAX_GEOMETRY_VERTICES,
        max_geometry_total_output_components: 4 * MAX_GEOMETRY_VERTICES,
        max_fragment_input_components: 4 * MAX_LOCATIONS,
        max_fragment_output_attachments: MAX_COLOR_TARGETS as u32,
        max_fragment_dual_src_attachments: 1,
        max_fragment_combined_output_resources: 2 * DESCRIPTORS + MAX_COLOR_TARGETS as u32,
        sub_pixel_precision_bits: SUBPIXEL_BITS,
        max_draw_indexed_index_value: u32::MAX,
        max_draw_indirect_count: u32::MAX,
        max_viewports: VIEWPORTS as u32,
        max_viewport_dimensions: [IMAGE_SIDE; 2],
        viewport_bounds_range: [-2.0 * IMAGE_SIDE as f32, 2.0 * IMAGE_SIDE as f32],
        viewport_sub_pixel_bits: SUBPIXEL_BITS,
        min_interpolation_offset: -2.0,
        max_interpolation_offset: 2.0,
        sub_pixel_interpolation_offset_bits: SUBPIXEL_BITS,
        max_framebuffer_width: IMAGE_SIDE,
        max_framebuffer_height: IMAGE_SIDE,
        max_framebuffer_layers: IMAGE_LAYERS,
        framebuffer_color_sample_counts: SAMPLE_COUNTS,
        framebuffer_depth_sample_counts: SAMPLE_COUNTS,
        framebuffer_stencil_sample_counts: SAMPLE_COUNTS,
        framebuffer_no_attachments_sample_counts: SAMPLE_COUNTS,
        max_color_attachments: MAX_COLOR_TARGETS as u32,
        max_sample_mask_words: 1,
        max_clip_distances: MAX_DISTANCES as u32,
        max_cull_distances: MAX_DISTANCES as u32,
        max_combined_clip_and_cull_distances: MAX_DISTANCES as u32,
        point_size_range: POINT_SIZES,
        line_width_range: LINE_WIDTHS,
        point_size_granularity: 2.0 * subpixel,
        line_width_granularity: 2.0 * subpixel,
        strict_lines: vk::TRUE,
        standard_sample_locations: vk::TRUE,
        ..Default::default()
    }
}
