//! The commands that are called on a `VkCommandBuffer`.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

/// The commands that are called on a `VkCommandBuffer`.
pub trait CommandBufferCommands: CommandBufferBase {
    /// `vkBeginCommandBuffer`
    fn begin_command_buffer(&mut self, begin_info: &vk::CommandBufferBeginInfo) -> Result<()> {
        Err(refuse("vkBeginCommandBuffer"))
    }
    /// `vkCmdBeginConditionalRendering2EXT`
    fn cmd_begin_conditional_rendering2_ext(
        &mut self,
        conditional_rendering_begin: &vk::ConditionalRenderingBeginInfo2EXT,
    ) {
        unsupported("vkCmdBeginConditionalRendering2EXT")
    }
    /// `vkCmdBeginConditionalRenderingEXT`
    fn cmd_begin_conditional_rendering_ext(
        &mut self,
        conditional_rendering_begin: &vk::ConditionalRenderingBeginInfoEXT,
    ) {
        unsupported("vkCmdBeginConditionalRenderingEXT")
    }
    /// `vkCmdBeginCustomResolveEXT`
    fn cmd_begin_custom_resolve_ext(&mut self, begin_custom_resolve_info: Option<&vk::BeginCustomResolveInfoEXT>) {
        unsupported("vkCmdBeginCustomResolveEXT")
    }
    /// `vkCmdBeginDebugUtilsLabelEXT`: does nothing by default.
    fn cmd_begin_debug_utils_label_ext(&mut self, label_info: &vk::DebugUtilsLabelEXT) {}
    /// `vkCmdBeginGpaSampleAMD`
    fn cmd_begin_gpa_sample_amd(
        &mut self,
        gpa_session: vk::GpaSessionAMD,
        gpa_sample_begin_info: &vk::GpaSampleBeginInfoAMD,
    ) -> Result<u32> {
        Err(refuse("vkCmdBeginGpaSampleAMD"))
    }
    /// `vkCmdBeginGpaSessionAMD`
    fn cmd_begin_gpa_session_amd(&mut self, gpa_session: vk::GpaSessionAMD) -> Result<()> {
        Err(refuse("vkCmdBeginGpaSessionAMD"))
    }
    /// `vkCmdBeginPerTileExecutionQCOM`
    fn cmd_begin_per_tile_execution_qcom(&mut self, per_tile_begin_info: &vk::PerTileBeginInfoQCOM) {
        unsupported("vkCmdBeginPerTileExecutionQCOM")
    }
    /// `vkCmdBeginQuery`
    fn cmd_begin_query(&mut self, query_pool: vk::QueryPool, query: u32, flags: vk::QueryControlFlags) {
        unsupported("vkCmdBeginQuery")
    }
    /// `vkCmdBeginQueryIndexedEXT`
    fn cmd_begin_query_indexed_ext(
        &mut self,
        query_pool: vk::QueryPool,
        query: u32,
        flags: vk::QueryControlFlags,
        index: u32,
    ) {
        unsupported("vkCmdBeginQueryIndexedEXT")
    }
    /// `vkCmdBeginRenderPass`: the runtime has a default.
    fn cmd_begin_render_pass(&mut self, render_pass_begin: &vk::RenderPassBeginInfo, contents: vk::SubpassContents) {
        crate::render_pass::cmd_begin_render_pass(self, render_pass_begin, contents)
    }
    /// `vkCmdBeginRenderPass2`: the runtime has a default.
    fn cmd_begin_render_pass2(
        &mut self,
        render_pass_begin: &vk::RenderPassBeginInfo,
        subpass_begin_info: &vk::SubpassBeginInfo,
    ) {
        crate::render_pass::cmd_begin_render_pass2(self, render_pass_begin, subpass_begin_info)
    }
    /// `vkCmdBeginRendering`
    fn cmd_begin_rendering(&mut self, rendering_info: &vk::RenderingInfo) {
        unsupported("vkCmdBeginRendering")
    }
    /// `vkCmdBeginShaderInstrumentationARM`
    fn cmd_begin_shader_instrumentation_arm(&mut self, instrumentation: vk::ShaderInstrumentationARM) {
        unsupported("vkCmdBeginShaderInstrumentationARM")
    }
    /// `vkCmdBeginTransformFeedback2EXT`
    fn cmd_begin_transform_feedback2_ext(
        &mut self,
        first_counter_range: u32,
        counter_range_count: u32,
        counter_infos: Option<&[vk::BindTransformFeedbackBuffer2InfoEXT]>,
    ) {
        unsupported("vkCmdBeginTransformFeedback2EXT")
    }
    /// `vkCmdBeginTransformFeedbackEXT`
    fn cmd_begin_transform_feedback_ext(
        &mut self,
        first_counter_buffer: u32,
        counter_buffers: &[vk::Buffer],
        counter_buffer_offsets: Option<&[vk::DeviceSize]>,
    ) {
        unsupported("vkCmdBeginTransformFeedbackEXT")
    }
    /// `vkCmdBeginVideoCodingKHR`
    fn cmd_begin_video_coding_khr(&mut self, begin_info: &vk::VideoBeginCodingInfoKHR) {
        unsupported("vkCmdBeginVideoCodingKHR")
    }
    /// `vkCmdBindDescriptorBufferEmbeddedSamplers2EXT`
    fn cmd_bind_descriptor_buffer_embedded_samplers2_ext(
        &mut self,
        bind_descriptor_buffer_embedded_samplers_info: &vk::BindDescriptorBufferEmbeddedSamplersInfoEXT,
    ) {
        unsupported("vkCmdBindDescriptorBufferEmbeddedSamplers2EXT")
    }
    /// `vkCmdBindDescriptorBufferEmbeddedSamplersEXT`
    fn cmd_bind_descriptor_buffer_embedded_samplers_ext(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        set: u32,
    ) {
        unsupported("vkCmdBindDescriptorBufferEmbeddedSamplersEXT")
    }
    /// `vkCmdBindDescriptorBuffersEXT`
    fn cmd_bind_descriptor_buffers_ext(&mut self, binding_infos: &[vk::DescriptorBufferBindingInfoEXT]) {
        unsupported("vkCmdBindDescriptorBuffersEXT")
    }
    /// `vkCmdBindDescriptorSets`
    fn cmd_bind_descriptor_sets(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        first_set: u32,
        descriptor_sets: &[vk::DescriptorSet],
        dynamic_offsets: &[u32],
    ) {
        unsupported("vkCmdBindDescriptorSets")
    }
    /// `vkCmdBindDescriptorSets2`
    fn cmd_bind_descriptor_sets2(&mut self, bind_descriptor_sets_info: &vk::BindDescriptorSetsInfo) {
        unsupported("vkCmdBindDescriptorSets2")
    }
    /// `vkCmdBindIndexBuffer`: the runtime has a default.
    fn cmd_bind_index_buffer(&mut self, buffer: vk::Buffer, offset: vk::DeviceSize, index_type: vk::IndexType) {
        crate::older::commands::cmd_bind_index_buffer(self, buffer, offset, index_type)
    }
    /// `vkCmdBindIndexBuffer2`
    fn cmd_bind_index_buffer2(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        size: vk::DeviceSize,
        index_type: vk::IndexType,
    ) {
        unsupported("vkCmdBindIndexBuffer2")
    }
    /// `vkCmdBindIndexBuffer3KHR`
    fn cmd_bind_index_buffer3_khr(&mut self, info: &vk::BindIndexBuffer3InfoKHR) {
        unsupported("vkCmdBindIndexBuffer3KHR")
    }
    /// `vkCmdBindInvocationMaskHUAWEI`
    fn cmd_bind_invocation_mask_huawei(&mut self, image_view: vk::ImageView, image_layout: vk::ImageLayout) {
        unsupported("vkCmdBindInvocationMaskHUAWEI")
    }
    /// `vkCmdBindPipeline`
    fn cmd_bind_pipeline(&mut self, pipeline_bind_point: vk::PipelineBindPoint, pipeline: vk::Pipeline) {
        unsupported("vkCmdBindPipeline")
    }
    /// `vkCmdBindPipelineShaderGroupNV`
    fn cmd_bind_pipeline_shader_group_nv(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        pipeline: vk::Pipeline,
        group_index: u32,
    ) {
        unsupported("vkCmdBindPipelineShaderGroupNV")
    }
    /// `vkCmdBindResourceHeapEXT`
    fn cmd_bind_resource_heap_ext(&mut self, bind_info: &vk::BindHeapInfoEXT) {
        unsupported("vkCmdBindResourceHeapEXT")
    }
    /// `vkCmdBindSamplerHeapEXT`
    fn cmd_bind_sampler_heap_ext(&mut self, bind_info: &vk::BindHeapInfoEXT) {
        unsupported("vkCmdBindSamplerHeapEXT")
    }
    /// `vkCmdBindShadersEXT`
    fn cmd_bind_shaders_ext(&mut self, stages: &[vk::ShaderStageFlags], shaders: Option<&[vk::ShaderEXT]>) {
        unsupported("vkCmdBindShadersEXT")
    }
    /// `vkCmdBindShadingRateImageNV`
    fn cmd_bind_shading_rate_image_nv(&mut self, image_view: vk::ImageView, image_layout: vk::ImageLayout) {
        unsupported("vkCmdBindShadingRateImageNV")
    }
    /// `vkCmdBindTileMemoryQCOM`
    fn cmd_bind_tile_memory_qcom(&mut self, tile_memory_bind_info: Option<&vk::TileMemoryBindInfoQCOM>) {
        unsupported("vkCmdBindTileMemoryQCOM")
    }
    /// `vkCmdBindTransformFeedbackBuffers2EXT`
    fn cmd_bind_transform_feedback_buffers2_ext(
        &mut self,
        first_binding: u32,
        binding_count: u32,
        binding_infos: Option<&[vk::BindTransformFeedbackBuffer2InfoEXT]>,
    ) {
        unsupported("vkCmdBindTransformFeedbackBuffers2EXT")
    }
    /// `vkCmdBindTransformFeedbackBuffersEXT`
    fn cmd_bind_transform_feedback_buffers_ext(
        &mut self,
        first_binding: u32,
        buffers: &[vk::Buffer],
        offsets: &[vk::DeviceSize],
        sizes: Option<&[vk::DeviceSize]>,
    ) {
        unsupported("vkCmdBindTransformFeedbackBuffersEXT")
    }
    /// `vkCmdBindVertexBuffers`: the runtime has a default.
    fn cmd_bind_vertex_buffers(&mut self, first_binding: u32, buffers: &[vk::Buffer], offsets: &[vk::DeviceSize]) {
        crate::older::commands::cmd_bind_vertex_buffers(self, first_binding, buffers, offsets)
    }
    /// `vkCmdBindVertexBuffers2`
    fn cmd_bind_vertex_buffers2(
        &mut self,
        first_binding: u32,
        buffers: &[vk::Buffer],
        offsets: &[vk::DeviceSize],
        sizes: Option<&[vk::DeviceSize]>,
        strides: Option<&[vk::DeviceSize]>,
    ) {
        unsupported("vkCmdBindVertexBuffers2")
    }
    /// `vkCmdBindVertexBuffers3KHR`
    fn cmd_bind_vertex_buffers3_khr(&mut self, first_binding: u32, binding_infos: &[vk::BindVertexBuffer3InfoKHR]) {
        unsupported("vkCmdBindVertexBuffers3KHR")
    }
    /// `vkCmdBlitImage`: the runtime has a default.
    fn cmd_blit_image(
        &mut self,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::ImageBlit],
        filter: vk::Filter,
    ) {
        crate::older::commands::cmd_blit_image(
            self,
            src_image,
            src_image_layout,
            dst_image,
            dst_image_layout,
            regions,
            filter,
        )
    }
    /// `vkCmdBlitImage2`
    fn cmd_blit_image2(&mut self, blit_image_info: &vk::BlitImageInfo2) {
        unsupported("vkCmdBlitImage2")
    }
    /// `vkCmdBuildAccelerationStructureNV`
    fn cmd_build_acceleration_structure_nv(
        &mut self,
        info: &vk::AccelerationStructureInfoNV,
        instance_data: vk::Buffer,
        instance_offset: vk::DeviceSize,
        update: vk::Bool32,
        dst: vk::AccelerationStructureNV,
        src: vk::AccelerationStructureNV,
        scratch: vk::Buffer,
        scratch_offset: vk::DeviceSize,
    ) {
        unsupported("vkCmdBuildAccelerationStructureNV")
    }
    /// `vkCmdBuildAccelerationStructuresIndirectKHR`
    fn cmd_build_acceleration_structures_indirect_khr(
        &mut self,
        infos: &[vk::AccelerationStructureBuildGeometryInfoKHR],
        indirect_device_addresses: &[vk::DeviceAddress],
        indirect_strides: &[u32],
        max_primitive_counts: vk::Ptr<*const u32>,
    ) {
        unsupported("vkCmdBuildAccelerationStructuresIndirectKHR")
    }
    /// `vkCmdBuildAccelerationStructuresKHR`
    fn cmd_build_acceleration_structures_khr(
        &mut self,
        infos: &[vk::AccelerationStructureBuildGeometryInfoKHR],
        build_range_infos: vk::Ptr<*const vk::AccelerationStructureBuildRangeInfoKHR>,
    ) {
        unsupported("vkCmdBuildAccelerationStructuresKHR")
    }
    /// `vkCmdBuildClusterAccelerationStructureIndirectNV`
    fn cmd_build_cluster_acceleration_structure_indirect_nv(
        &mut self,
        command_infos: &vk::ClusterAccelerationStructureCommandsInfoNV,
    ) {
        unsupported("vkCmdBuildClusterAccelerationStructureIndirectNV")
    }
    /// `vkCmdBuildMicromapsEXT`
    fn cmd_build_micromaps_ext(&mut self, infos: &[vk::MicromapBuildInfoEXT]) {
        unsupported("vkCmdBuildMicromapsEXT")
    }
    /// `vkCmdBuildPartitionedAccelerationStructuresNV`
    fn cmd_build_partitioned_acceleration_structures_nv(
        &mut self,
        build_info: &vk::BuildPartitionedAccelerationStructureInfoNV,
    ) {
        unsupported("vkCmdBuildPartitionedAccelerationStructuresNV")
    }
    /// `vkCmdClearAttachments`
    fn cmd_clear_attachments(&mut self, attachments: &[vk::ClearAttachment], rects: &[vk::ClearRect]) {
        unsupported("vkCmdClearAttachments")
    }
    /// `vkCmdClearColorImage`
    fn cmd_clear_color_image(
        &mut self,
        image: vk::Image,
        image_layout: vk::ImageLayout,
        color: &vk::ClearColorValue,
        ranges: &[vk::ImageSubresourceRange],
    ) {
        unsupported("vkCmdClearColorImage")
    }
    /// `vkCmdClearDepthStencilImage`
    fn cmd_clear_depth_stencil_image(
        &mut self,
        image: vk::Image,
        image_layout: vk::ImageLayout,
        depth_stencil: &vk::ClearDepthStencilValue,
        ranges: &[vk::ImageSubresourceRange],
    ) {
        unsupported("vkCmdClearDepthStencilImage")
    }
    /// `vkCmdControlVideoCodingKHR`
    fn cmd_control_video_coding_khr(&mut self, coding_control_info: &vk::VideoCodingControlInfoKHR) {
        unsupported("vkCmdControlVideoCodingKHR")
    }
    /// `vkCmdConvertCooperativeVectorMatrixNV`
    fn cmd_convert_cooperative_vector_matrix_nv(&mut self, infos: &[vk::ConvertCooperativeVectorMatrixInfoNV]) {
        unsupported("vkCmdConvertCooperativeVectorMatrixNV")
    }
    /// `vkCmdCopyAccelerationStructureKHR`
    fn cmd_copy_acceleration_structure_khr(&mut self, info: &vk::CopyAccelerationStructureInfoKHR) {
        unsupported("vkCmdCopyAccelerationStructureKHR")
    }
    /// `vkCmdCopyAccelerationStructureNV`
    fn cmd_copy_acceleration_structure_nv(
        &mut self,
        dst: vk::AccelerationStructureNV,
        src: vk::AccelerationStructureNV,
        mode: vk::CopyAccelerationStructureModeKHR,
    ) {
        unsupported("vkCmdCopyAccelerationStructureNV")
    }
    /// `vkCmdCopyAccelerationStructureToMemoryKHR`
    fn cmd_copy_acceleration_structure_to_memory_khr(&mut self, info: &vk::CopyAccelerationStructureToMemoryInfoKHR) {
        unsupported("vkCmdCopyAccelerationStructureToMemoryKHR")
    }
    /// `vkCmdCopyBuffer`: the runtime has a default.
    fn cmd_copy_buffer(&mut self, src_buffer: vk::Buffer, dst_buffer: vk::Buffer, regions: &[vk::BufferCopy]) {
        crate::older::commands::cmd_copy_buffer(self, src_buffer, dst_buffer, regions)
    }
    /// `vkCmdCopyBuffer2`
    fn cmd_copy_buffer2(&mut self, copy_buffer_info: &vk::CopyBufferInfo2) {
        unsupported("vkCmdCopyBuffer2")
    }
    /// `vkCmdCopyBufferToImage`: the runtime has a default.
    fn cmd_copy_buffer_to_image(
        &mut self,
        src_buffer: vk::Buffer,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::BufferImageCopy],
    ) {
        crate::older::commands::cmd_copy_buffer_to_image(self, src_buffer, dst_image, dst_image_layout, regions)
    }
    /// `vkCmdCopyBufferToImage2`
    fn cmd_copy_buffer_to_image2(&mut self, copy_buffer_to_image_info: &vk::CopyBufferToImageInfo2) {
        unsupported("vkCmdCopyBufferToImage2")
    }
    /// `vkCmdCopyGpaSessionResultsAMD`
    fn cmd_copy_gpa_session_results_amd(&mut self, gpa_session: vk::GpaSessionAMD) {
        unsupported("vkCmdCopyGpaSessionResultsAMD")
    }
    /// `vkCmdCopyImage`: the runtime has a default.
    fn cmd_copy_image(
        &mut self,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::ImageCopy],
    ) {
        crate::older::commands::cmd_copy_image(self, src_image, src_image_layout, dst_image, dst_image_layout, regions)
    }
    /// `vkCmdCopyImage2`
    fn cmd_copy_image2(&mut self, copy_image_info: &vk::CopyImageInfo2) {
        unsupported("vkCmdCopyImage2")
    }
    /// `vkCmdCopyImageToBuffer`: the runtime has a default.
    fn cmd_copy_image_to_buffer(
        &mut self,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_buffer: vk::Buffer,
        regions: &[vk::BufferImageCopy],
    ) {
        crate::older::commands::cmd_copy_image_to_buffer(self, src_image, src_image_layout, dst_buffer, regions)
    }
    /// `vkCmdCopyImageToBuffer2`
    fn cmd_copy_image_to_buffer2(&mut self, copy_image_to_buffer_info: &vk::CopyImageToBufferInfo2) {
        unsupported("vkCmdCopyImageToBuffer2")
    }
    /// `vkCmdCopyImageToMemoryKHR`
    fn cmd_copy_image_to_memory_khr(&mut self, copy_memory_info: Option<&vk::CopyDeviceMemoryImageInfoKHR>) {
        unsupported("vkCmdCopyImageToMemoryKHR")
    }
    /// `vkCmdCopyMemoryIndirectKHR`
    fn cmd_copy_memory_indirect_khr(&mut self, copy_memory_indirect_info: &vk::CopyMemoryIndirectInfoKHR) {
        unsupported("vkCmdCopyMemoryIndirectKHR")
    }
    /// `vkCmdCopyMemoryIndirectNV`
    fn cmd_copy_memory_indirect_nv(&mut self, copy_buffer_address: vk::DeviceAddress, copy_count: u32, stride: u32) {
        unsupported("vkCmdCopyMemoryIndirectNV")
    }
    /// `vkCmdCopyMemoryKHR`
    fn cmd_copy_memory_khr(&mut self, copy_memory_info: Option<&vk::CopyDeviceMemoryInfoKHR>) {
        unsupported("vkCmdCopyMemoryKHR")
    }
    /// `vkCmdCopyMemoryToAccelerationStructureKHR`
    fn cmd_copy_memory_to_acceleration_structure_khr(&mut self, info: &vk::CopyMemoryToAccelerationStructureInfoKHR) {
        unsupported("vkCmdCopyMemoryToAccelerationStructureKHR")
    }
    /// `vkCmdCopyMemoryToImageIndirectKHR`
    fn cmd_copy_memory_to_image_indirect_khr(
        &mut self,
        copy_memory_to_image_indirect_info: &vk::CopyMemoryToImageIndirectInfoKHR,
    ) {
        unsupported("vkCmdCopyMemoryToImageIndirectKHR")
    }
    /// `vkCmdCopyMemoryToImageIndirectNV`
    fn cmd_copy_memory_to_image_indirect_nv(
        &mut self,
        copy_buffer_address: vk::DeviceAddress,
        stride: u32,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        image_subresources: &[vk::ImageSubresourceLayers],
    ) {
        unsupported("vkCmdCopyMemoryToImageIndirectNV")
    }
    /// `vkCmdCopyMemoryToImageKHR`
    fn cmd_copy_memory_to_image_khr(&mut self, copy_memory_info: Option<&vk::CopyDeviceMemoryImageInfoKHR>) {
        unsupported("vkCmdCopyMemoryToImageKHR")
    }
    /// `vkCmdCopyMemoryToMicromapEXT`
    fn cmd_copy_memory_to_micromap_ext(&mut self, info: &vk::CopyMemoryToMicromapInfoEXT) {
        unsupported("vkCmdCopyMemoryToMicromapEXT")
    }
    /// `vkCmdCopyMicromapEXT`
    fn cmd_copy_micromap_ext(&mut self, info: &vk::CopyMicromapInfoEXT) {
        unsupported("vkCmdCopyMicromapEXT")
    }
    /// `vkCmdCopyMicromapToMemoryEXT`
    fn cmd_copy_micromap_to_memory_ext(&mut self, info: &vk::CopyMicromapToMemoryInfoEXT) {
        unsupported("vkCmdCopyMicromapToMemoryEXT")
    }
    /// `vkCmdCopyQueryPoolResults`
    fn cmd_copy_query_pool_results(
        &mut self,
        query_pool: vk::QueryPool,
        first_query: u32,
        query_count: u32,
        dst_buffer: vk::Buffer,
        dst_offset: vk::DeviceSize,
        stride: vk::DeviceSize,
        flags: vk::QueryResultFlags,
    ) {
        unsupported("vkCmdCopyQueryPoolResults")
    }
    /// `vkCmdCopyQueryPoolResultsToMemoryKHR`
    fn cmd_copy_query_pool_results_to_memory_khr(
        &mut self,
        query_pool: vk::QueryPool,
        first_query: u32,
        query_count: u32,
        dst_range: &vk::StridedDeviceAddressRangeKHR,
        dst_flags: vk::AddressCommandFlagsKHR,
        query_result_flags: vk::QueryResultFlags,
    ) {
        unsupported("vkCmdCopyQueryPoolResultsToMemoryKHR")
    }
    /// `vkCmdCopyTensorARM`
    fn cmd_copy_tensor_arm(&mut self, copy_tensor_info: &vk::CopyTensorInfoARM) {
        unsupported("vkCmdCopyTensorARM")
    }
    /// `vkCmdCuLaunchKernelNVX`
    fn cmd_cu_launch_kernel_nvx(&mut self, launch_info: &vk::CuLaunchInfoNVX) {
        unsupported("vkCmdCuLaunchKernelNVX")
    }
    /// `vkCmdCudaLaunchKernelNV`
    fn cmd_cuda_launch_kernel_nv(&mut self, launch_info: &vk::CudaLaunchInfoNV) {
        unsupported("vkCmdCudaLaunchKernelNV")
    }
    /// `vkCmdDebugMarkerBeginEXT`
    fn cmd_debug_marker_begin_ext(&mut self, marker_info: &vk::DebugMarkerMarkerInfoEXT) {
        unsupported("vkCmdDebugMarkerBeginEXT")
    }
    /// `vkCmdDebugMarkerEndEXT`
    fn cmd_debug_marker_end_ext(&mut self) {
        unsupported("vkCmdDebugMarkerEndEXT")
    }
    /// `vkCmdDebugMarkerInsertEXT`
    fn cmd_debug_marker_insert_ext(&mut self, marker_info: &vk::DebugMarkerMarkerInfoEXT) {
        unsupported("vkCmdDebugMarkerInsertEXT")
    }
    /// `vkCmdDecodeVideoKHR`
    fn cmd_decode_video_khr(&mut self, decode_info: &vk::VideoDecodeInfoKHR) {
        unsupported("vkCmdDecodeVideoKHR")
    }
    /// `vkCmdDecompressMemoryEXT`
    fn cmd_decompress_memory_ext(&mut self, decompress_memory_info_ext: &vk::DecompressMemoryInfoEXT) {
        unsupported("vkCmdDecompressMemoryEXT")
    }
    /// `vkCmdDecompressMemoryIndirectCountEXT`
    fn cmd_decompress_memory_indirect_count_ext(
        &mut self,
        decompression_method: vk::MemoryDecompressionMethodFlagsEXT,
        indirect_commands_address: vk::DeviceAddress,
        indirect_commands_count_address: vk::DeviceAddress,
        max_decompression_count: u32,
        stride: u32,
    ) {
        unsupported("vkCmdDecompressMemoryIndirectCountEXT")
    }
    /// `vkCmdDecompressMemoryIndirectCountNV`
    fn cmd_decompress_memory_indirect_count_nv(
        &mut self,
        indirect_commands_address: vk::DeviceAddress,
        indirect_commands_count_address: vk::DeviceAddress,
        stride: u32,
    ) {
        unsupported("vkCmdDecompressMemoryIndirectCountNV")
    }
    /// `vkCmdDecompressMemoryNV`
    fn cmd_decompress_memory_nv(&mut self, decompress_memory_regions: &[vk::DecompressMemoryRegionNV]) {
        unsupported("vkCmdDecompressMemoryNV")
    }
    /// `vkCmdDispatch`: the runtime has a default.
    fn cmd_dispatch(&mut self, group_count_x: u32, group_count_y: u32, group_count_z: u32) {
        crate::older::commands::cmd_dispatch(self, group_count_x, group_count_y, group_count_z)
    }
    /// `vkCmdDispatchBase`
    fn cmd_dispatch_base(
        &mut self,
        base_group_x: u32,
        base_group_y: u32,
        base_group_z: u32,
        group_count_x: u32,
        group_count_y: u32,
        group_count_z: u32,
    ) {
        unsupported("vkCmdDispatchBase")
    }
    /// `vkCmdDispatchDataGraphARM`
    fn cmd_dispatch_data_graph_arm(
        &mut self,
        session: vk::DataGraphPipelineSessionARM,
        info: Option<&vk::DataGraphPipelineDispatchInfoARM>,
    ) {
        unsupported("vkCmdDispatchDataGraphARM")
    }
    /// `vkCmdDispatchGraphAMDX`
    fn cmd_dispatch_graph_amdx(
        &mut self,
        scratch: vk::DeviceAddress,
        scratch_size: vk::DeviceSize,
        count_info: &vk::DispatchGraphCountInfoAMDX,
    ) {
        unsupported("vkCmdDispatchGraphAMDX")
    }
    /// `vkCmdDispatchGraphIndirectAMDX`
    fn cmd_dispatch_graph_indirect_amdx(
        &mut self,
        scratch: vk::DeviceAddress,
        scratch_size: vk::DeviceSize,
        count_info: &vk::DispatchGraphCountInfoAMDX,
    ) {
        unsupported("vkCmdDispatchGraphIndirectAMDX")
    }
    /// `vkCmdDispatchGraphIndirectCountAMDX`
    fn cmd_dispatch_graph_indirect_count_amdx(
        &mut self,
        scratch: vk::DeviceAddress,
        scratch_size: vk::DeviceSize,
        count_info: vk::DeviceAddress,
    ) {
        unsupported("vkCmdDispatchGraphIndirectCountAMDX")
    }
    /// `vkCmdDispatchIndirect`
    fn cmd_dispatch_indirect(&mut self, buffer: vk::Buffer, offset: vk::DeviceSize) {
        unsupported("vkCmdDispatchIndirect")
    }
    /// `vkCmdDispatchIndirect2KHR`
    fn cmd_dispatch_indirect2_khr(&mut self, info: &vk::DispatchIndirect2InfoKHR) {
        unsupported("vkCmdDispatchIndirect2KHR")
    }
    /// `vkCmdDispatchTileQCOM`
    fn cmd_dispatch_tile_qcom(&mut self, dispatch_tile_info: &vk::DispatchTileInfoQCOM) {
        unsupported("vkCmdDispatchTileQCOM")
    }
    /// `vkCmdDraw`
    fn cmd_draw(&mut self, vertex_count: u32, instance_count: u32, first_vertex: u32, first_instance: u32) {
        unsupported("vkCmdDraw")
    }
    /// `vkCmdDrawClusterHUAWEI`
    fn cmd_draw_cluster_huawei(&mut self, group_count_x: u32, group_count_y: u32, group_count_z: u32) {
        unsupported("vkCmdDrawClusterHUAWEI")
    }
    /// `vkCmdDrawClusterIndirectHUAWEI`
    fn cmd_draw_cluster_indirect_huawei(&mut self, buffer: vk::Buffer, offset: vk::DeviceSize) {
        unsupported("vkCmdDrawClusterIndirectHUAWEI")
    }
    /// `vkCmdDrawIndexed`
    fn cmd_draw_indexed(
        &mut self,
        index_count: u32,
        instance_count: u32,
        first_index: u32,
        vertex_offset: i32,
        first_instance: u32,
    ) {
        unsupported("vkCmdDrawIndexed")
    }
    /// `vkCmdDrawIndexedIndirect`
    fn cmd_draw_indexed_indirect(&mut self, buffer: vk::Buffer, offset: vk::DeviceSize, draw_count: u32, stride: u32) {
        unsupported("vkCmdDrawIndexedIndirect")
    }
    /// `vkCmdDrawIndexedIndirect2KHR`
    fn cmd_draw_indexed_indirect2_khr(&mut self, info: &vk::DrawIndirect2InfoKHR) {
        unsupported("vkCmdDrawIndexedIndirect2KHR")
    }
    /// `vkCmdDrawIndexedIndirectCount`
    fn cmd_draw_indexed_indirect_count(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        count_buffer: vk::Buffer,
        count_buffer_offset: vk::DeviceSize,
        max_draw_count: u32,
        stride: u32,
    ) {
        unsupported("vkCmdDrawIndexedIndirectCount")
    }
    /// `vkCmdDrawIndexedIndirectCount2KHR`
    fn cmd_draw_indexed_indirect_count2_khr(&mut self, info: &vk::DrawIndirectCount2InfoKHR) {
        unsupported("vkCmdDrawIndexedIndirectCount2KHR")
    }
    /// `vkCmdDrawIndirect`
    fn cmd_draw_indirect(&mut self, buffer: vk::Buffer, offset: vk::DeviceSize, draw_count: u32, stride: u32) {
        unsupported("vkCmdDrawIndirect")
    }
    /// `vkCmdDrawIndirect2KHR`
    fn cmd_draw_indirect2_khr(&mut self, info: &vk::DrawIndirect2InfoKHR) {
        unsupported("vkCmdDrawIndirect2KHR")
    }
    /// `vkCmdDrawIndirectByteCount2EXT`
    fn cmd_draw_indirect_byte_count2_ext(
        &mut self,
        instance_count: u32,
        first_instance: u32,
        counter_info: &vk::BindTransformFeedbackBuffer2InfoEXT,
        counter_offset: u32,
        vertex_stride: u32,
    ) {
        unsupported("vkCmdDrawIndirectByteCount2EXT")
    }
    /// `vkCmdDrawIndirectByteCountEXT`
    fn cmd_draw_indirect_byte_count_ext(
        &mut self,
        instance_count: u32,
        first_instance: u32,
        counter_buffer: vk::Buffer,
        counter_buffer_offset: vk::DeviceSize,
        counter_offset: u32,
        vertex_stride: u32,
    ) {
        unsupported("vkCmdDrawIndirectByteCountEXT")
    }
    /// `vkCmdDrawIndirectCount`
    fn cmd_draw_indirect_count(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        count_buffer: vk::Buffer,
        count_buffer_offset: vk::DeviceSize,
        max_draw_count: u32,
        stride: u32,
    ) {
        unsupported("vkCmdDrawIndirectCount")
    }
    /// `vkCmdDrawIndirectCount2KHR`
    fn cmd_draw_indirect_count2_khr(&mut self, info: &vk::DrawIndirectCount2InfoKHR) {
        unsupported("vkCmdDrawIndirectCount2KHR")
    }
    /// `vkCmdDrawMeshTasksEXT`
    fn cmd_draw_mesh_tasks_ext(&mut self, group_count_x: u32, group_count_y: u32, group_count_z: u32) {
        unsupported("vkCmdDrawMeshTasksEXT")
    }
    /// `vkCmdDrawMeshTasksIndirect2EXT`
    fn cmd_draw_mesh_tasks_indirect2_ext(&mut self, info: &vk::DrawIndirect2InfoKHR) {
        unsupported("vkCmdDrawMeshTasksIndirect2EXT")
    }
    /// `vkCmdDrawMeshTasksIndirectCount2EXT`
    fn cmd_draw_mesh_tasks_indirect_count2_ext(&mut self, info: &vk::DrawIndirectCount2InfoKHR) {
        unsupported("vkCmdDrawMeshTasksIndirectCount2EXT")
    }
    /// `vkCmdDrawMeshTasksIndirectCountEXT`
    fn cmd_draw_mesh_tasks_indirect_count_ext(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        count_buffer: vk::Buffer,
        count_buffer_offset: vk::DeviceSize,
        max_draw_count: u32,
        stride: u32,
    ) {
        unsupported("vkCmdDrawMeshTasksIndirectCountEXT")
    }
    /// `vkCmdDrawMeshTasksIndirectCountNV`
    fn cmd_draw_mesh_tasks_indirect_count_nv(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        count_buffer: vk::Buffer,
        count_buffer_offset: vk::DeviceSize,
        max_draw_count: u32,
        stride: u32,
    ) {
        unsupported("vkCmdDrawMeshTasksIndirectCountNV")
    }
    /// `vkCmdDrawMeshTasksIndirectEXT`
    fn cmd_draw_mesh_tasks_indirect_ext(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        draw_count: u32,
        stride: u32,
    ) {
        unsupported("vkCmdDrawMeshTasksIndirectEXT")
    }
    /// `vkCmdDrawMeshTasksIndirectNV`
    fn cmd_draw_mesh_tasks_indirect_nv(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        draw_count: u32,
        stride: u32,
    ) {
        unsupported("vkCmdDrawMeshTasksIndirectNV")
    }
    /// `vkCmdDrawMeshTasksNV`
    fn cmd_draw_mesh_tasks_nv(&mut self, task_count: u32, first_task: u32) {
        unsupported("vkCmdDrawMeshTasksNV")
    }
    /// `vkCmdDrawMultiEXT`
    fn cmd_draw_multi_ext(
        &mut self,
        draw_count: u32,
        vertex_info: vk::Ptr<vk::MultiDrawInfoEXT>,
        instance_count: u32,
        first_instance: u32,
        stride: u32,
    ) {
        unsupported("vkCmdDrawMultiEXT")
    }
    /// `vkCmdDrawMultiIndexedEXT`
    fn cmd_draw_multi_indexed_ext(
        &mut self,
        draw_count: u32,
        index_info: vk::Ptr<vk::MultiDrawIndexedInfoEXT>,
        instance_count: u32,
        first_instance: u32,
        stride: u32,
        vertex_offset: Option<&i32>,
    ) {
        unsupported("vkCmdDrawMultiIndexedEXT")
    }
    /// `vkCmdEncodeVideoKHR`
    fn cmd_encode_video_khr(&mut self, encode_info: &vk::VideoEncodeInfoKHR) {
        unsupported("vkCmdEncodeVideoKHR")
    }
    /// `vkCmdEndConditionalRenderingEXT`
    fn cmd_end_conditional_rendering_ext(&mut self) {
        unsupported("vkCmdEndConditionalRenderingEXT")
    }
    /// `vkCmdEndDebugUtilsLabelEXT`: does nothing by default.
    fn cmd_end_debug_utils_label_ext(&mut self) {}
    /// `vkCmdEndGpaSampleAMD`
    fn cmd_end_gpa_sample_amd(&mut self, gpa_session: vk::GpaSessionAMD, sample_id: u32) {
        unsupported("vkCmdEndGpaSampleAMD")
    }
    /// `vkCmdEndGpaSessionAMD`
    fn cmd_end_gpa_session_amd(&mut self, gpa_session: vk::GpaSessionAMD) -> Result<()> {
        Err(refuse("vkCmdEndGpaSessionAMD"))
    }
    /// `vkCmdEndPerTileExecutionQCOM`
    fn cmd_end_per_tile_execution_qcom(&mut self, per_tile_end_info: &vk::PerTileEndInfoQCOM) {
        unsupported("vkCmdEndPerTileExecutionQCOM")
    }
    /// `vkCmdEndQuery`
    fn cmd_end_query(&mut self, query_pool: vk::QueryPool, query: u32) {
        unsupported("vkCmdEndQuery")
    }
    /// `vkCmdEndQueryIndexedEXT`
    fn cmd_end_query_indexed_ext(&mut self, query_pool: vk::QueryPool, query: u32, index: u32) {
        unsupported("vkCmdEndQueryIndexedEXT")
    }
    /// `vkCmdEndRenderPass`: the runtime has a default.
    fn cmd_end_render_pass(&mut self) {
        crate::render_pass::cmd_end_render_pass(self)
    }
    /// `vkCmdEndRenderPass2`: the runtime has a default.
    fn cmd_end_render_pass2(&mut self, subpass_end_info: &vk::SubpassEndInfo) {
        crate::render_pass::cmd_end_render_pass2(self, subpass_end_info)
    }
    /// `vkCmdEndRendering`
    fn cmd_end_rendering(&mut self) {
        unsupported("vkCmdEndRendering")
    }
    /// `vkCmdEndRendering2KHR`
    fn cmd_end_rendering2_khr(&mut self, rendering_end_info: Option<&vk::RenderingEndInfoKHR>) {
        unsupported("vkCmdEndRendering2KHR")
    }
    /// `vkCmdEndShaderInstrumentationARM`
    fn cmd_end_shader_instrumentation_arm(&mut self) {
        unsupported("vkCmdEndShaderInstrumentationARM")
    }
    /// `vkCmdEndTransformFeedback2EXT`
    fn cmd_end_transform_feedback2_ext(
        &mut self,
        first_counter_range: u32,
        counter_range_count: u32,
        counter_infos: Option<&[vk::BindTransformFeedbackBuffer2InfoEXT]>,
    ) {
        unsupported("vkCmdEndTransformFeedback2EXT")
    }
    /// `vkCmdEndTransformFeedbackEXT`
    fn cmd_end_transform_feedback_ext(
        &mut self,
        first_counter_buffer: u32,
        counter_buffers: &[vk::Buffer],
        counter_buffer_offsets: Option<&[vk::DeviceSize]>,
    ) {
        unsupported("vkCmdEndTransformFeedbackEXT")
    }
    /// `vkCmdEndVideoCodingKHR`
    fn cmd_end_video_coding_khr(&mut self, end_coding_info: &vk::VideoEndCodingInfoKHR) {
        unsupported("vkCmdEndVideoCodingKHR")
    }
    /// `vkCmdExecuteCommands`
    fn cmd_execute_commands(&mut self, command_buffers: &[vk::CommandBuffer]) {
        unsupported("vkCmdExecuteCommands")
    }
    /// `vkCmdExecuteGeneratedCommandsEXT`
    fn cmd_execute_generated_commands_ext(
        &mut self,
        is_preprocessed: vk::Bool32,
        generated_commands_info: &vk::GeneratedCommandsInfoEXT,
    ) {
        unsupported("vkCmdExecuteGeneratedCommandsEXT")
    }
    /// `vkCmdExecuteGeneratedCommandsNV`
    fn cmd_execute_generated_commands_nv(
        &mut self,
        is_preprocessed: vk::Bool32,
        generated_commands_info: &vk::GeneratedCommandsInfoNV,
    ) {
        unsupported("vkCmdExecuteGeneratedCommandsNV")
    }
    /// `vkCmdFillBuffer`
    fn cmd_fill_buffer(&mut self, dst_buffer: vk::Buffer, dst_offset: vk::DeviceSize, size: vk::DeviceSize, data: u32) {
        unsupported("vkCmdFillBuffer")
    }
    /// `vkCmdFillMemoryKHR`
    fn cmd_fill_memory_khr(
        &mut self,
        dst_range: &vk::DeviceAddressRangeKHR,
        dst_flags: vk::AddressCommandFlagsKHR,
        data: u32,
    ) {
        unsupported("vkCmdFillMemoryKHR")
    }
    /// `vkCmdInitializeGraphScratchMemoryAMDX`
    fn cmd_initialize_graph_scratch_memory_amdx(
        &mut self,
        execution_graph: vk::Pipeline,
        scratch: vk::DeviceAddress,
        scratch_size: vk::DeviceSize,
    ) {
        unsupported("vkCmdInitializeGraphScratchMemoryAMDX")
    }
    /// `vkCmdInsertDebugUtilsLabelEXT`: does nothing by default.
    fn cmd_insert_debug_utils_label_ext(&mut self, label_info: &vk::DebugUtilsLabelEXT) {}
    /// `vkCmdNextSubpass`: the runtime has a default.
    fn cmd_next_subpass(&mut self, contents: vk::SubpassContents) {
        crate::render_pass::cmd_next_subpass(self, contents)
    }
    /// `vkCmdNextSubpass2`: the runtime has a default.
    fn cmd_next_subpass2(&mut self, subpass_begin_info: &vk::SubpassBeginInfo, subpass_end_info: &vk::SubpassEndInfo) {
        crate::render_pass::cmd_next_subpass2(self, subpass_begin_info, subpass_end_info)
    }
    /// `vkCmdOpticalFlowExecuteNV`
    fn cmd_optical_flow_execute_nv(
        &mut self,
        session: vk::OpticalFlowSessionNV,
        execute_info: &vk::OpticalFlowExecuteInfoNV,
    ) {
        unsupported("vkCmdOpticalFlowExecuteNV")
    }
    /// `vkCmdPipelineBarrier`: the runtime has a default.
    fn cmd_pipeline_barrier(
        &mut self,
        src_stage_mask: vk::PipelineStageFlags,
        dst_stage_mask: vk::PipelineStageFlags,
        dependency_flags: vk::DependencyFlags,
        memory_barriers: &[vk::MemoryBarrier],
        buffer_memory_barriers: &[vk::BufferMemoryBarrier],
        image_memory_barriers: &[vk::ImageMemoryBarrier],
    ) {
        crate::older::barriers::cmd_pipeline_barrier(
            self,
            src_stage_mask,
            dst_stage_mask,
            dependency_flags,
            memory_barriers,
            buffer_memory_barriers,
            image_memory_barriers,
        )
    }
    /// `vkCmdPipelineBarrier2`
    fn cmd_pipeline_barrier2(&mut self, dependency_info: &vk::DependencyInfo) {
        unsupported("vkCmdPipelineBarrier2")
    }
    /// `vkCmdPreprocessGeneratedCommandsEXT`
    fn cmd_preprocess_generated_commands_ext(
        &mut self,
        generated_commands_info: &vk::GeneratedCommandsInfoEXT,
        state_command_buffer: vk::CommandBuffer,
    ) {
        unsupported("vkCmdPreprocessGeneratedCommandsEXT")
    }
    /// `vkCmdPreprocessGeneratedCommandsNV`
    fn cmd_preprocess_generated_commands_nv(&mut self, generated_commands_info: &vk::GeneratedCommandsInfoNV) {
        unsupported("vkCmdPreprocessGeneratedCommandsNV")
    }
    /// `vkCmdPushConstants`
    fn cmd_push_constants(
        &mut self,
        layout: vk::PipelineLayout,
        stage_flags: vk::ShaderStageFlags,
        offset: u32,
        values: &[u8],
    ) {
        unsupported("vkCmdPushConstants")
    }
    /// `vkCmdPushConstants2`
    fn cmd_push_constants2(&mut self, push_constants_info: &vk::PushConstantsInfo) {
        unsupported("vkCmdPushConstants2")
    }
    /// `vkCmdPushDataEXT`
    fn cmd_push_data_ext(&mut self, push_data_info: &vk::PushDataInfoEXT) {
        unsupported("vkCmdPushDataEXT")
    }
    /// `vkCmdPushDescriptorSet`
    fn cmd_push_descriptor_set(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        set: u32,
        descriptor_writes: &[vk::WriteDescriptorSet],
    ) {
        unsupported("vkCmdPushDescriptorSet")
    }
    /// `vkCmdPushDescriptorSet2`
    fn cmd_push_descriptor_set2(&mut self, push_descriptor_set_info: &vk::PushDescriptorSetInfo) {
        unsupported("vkCmdPushDescriptorSet2")
    }
    /// `vkCmdPushDescriptorSetWithTemplate`: the runtime has a default.
    fn cmd_push_descriptor_set_with_template(
        &mut self,
        descriptor_update_template: vk::DescriptorUpdateTemplate,
        layout: vk::PipelineLayout,
        set: u32,
        data: vk::Ptr<c_void>,
    ) {
        crate::descriptor_template::cmd_push_descriptor_set_with_template(
            self,
            descriptor_update_template,
            layout,
            set,
            data,
        )
    }
    /// `vkCmdPushDescriptorSetWithTemplate2`
    fn cmd_push_descriptor_set_with_template2(
        &mut self,
        push_descriptor_set_with_template_info: &vk::PushDescriptorSetWithTemplateInfo,
    ) {
        unsupported("vkCmdPushDescriptorSetWithTemplate2")
    }
    /// `vkCmdResetEvent`: the runtime has a default.
    fn cmd_reset_event(&mut self, event: vk::Event, stage_mask: vk::PipelineStageFlags) {
        crate::older::barriers::cmd_reset_event(self, event, stage_mask)
    }
    /// `vkCmdResetEvent2`
    fn cmd_reset_event2(&mut self, event: vk::Event, stage_mask: vk::PipelineStageFlags2) {
        unsupported("vkCmdResetEvent2")
    }
    /// `vkCmdResetQueryPool`
    fn cmd_reset_query_pool(&mut self, query_pool: vk::QueryPool, first_query: u32, query_count: u32) {
        unsupported("vkCmdResetQueryPool")
    }
    /// `vkCmdResolveImage`: the runtime has a default.
    fn cmd_resolve_image(
        &mut self,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::ImageResolve],
    ) {
        crate::older::commands::cmd_resolve_image(
            self,
            src_image,
            src_image_layout,
            dst_image,
            dst_image_layout,
            regions,
        )
    }
    /// `vkCmdResolveImage2`
    fn cmd_resolve_image2(&mut self, resolve_image_info: &vk::ResolveImageInfo2) {
        unsupported("vkCmdResolveImage2")
    }
    /// `vkCmdSetAlphaToCoverageEnableEXT`
    fn cmd_set_alpha_to_coverage_enable_ext(&mut self, alpha_to_coverage_enable: vk::Bool32) {
        unsupported("vkCmdSetAlphaToCoverageEnableEXT")
    }
    /// `vkCmdSetAlphaToOneEnableEXT`
    fn cmd_set_alpha_to_one_enable_ext(&mut self, alpha_to_one_enable: vk::Bool32) {
        unsupported("vkCmdSetAlphaToOneEnableEXT")
    }
    /// `vkCmdSetAttachmentFeedbackLoopEnableEXT`
    fn cmd_set_attachment_feedback_loop_enable_ext(&mut self, aspect_mask: vk::ImageAspectFlags) {
        unsupported("vkCmdSetAttachmentFeedbackLoopEnableEXT")
    }
    /// `vkCmdSetBlendConstants`
    fn cmd_set_blend_constants(&mut self, blend_constants: &[f32; 4]) {
        unsupported("vkCmdSetBlendConstants")
    }
    /// `vkCmdSetCheckpointNV`
    fn cmd_set_checkpoint_nv(&mut self, checkpoint_marker: vk::Ptr<c_void>) {
        unsupported("vkCmdSetCheckpointNV")
    }
    /// `vkCmdSetCoarseSampleOrderNV`
    fn cmd_set_coarse_sample_order_nv(
        &mut self,
        sample_order_type: vk::CoarseSampleOrderTypeNV,
        custom_sample_orders: &[vk::CoarseSampleOrderCustomNV],
    ) {
        unsupported("vkCmdSetCoarseSampleOrderNV")
    }
    /// `vkCmdSetColorBlendAdvancedEXT`
    fn cmd_set_color_blend_advanced_ext(
        &mut self,
        first_attachment: u32,
        color_blend_advanced: &[vk::ColorBlendAdvancedEXT],
    ) {
        unsupported("vkCmdSetColorBlendAdvancedEXT")
    }
    /// `vkCmdSetColorBlendEnableEXT`
    fn cmd_set_color_blend_enable_ext(&mut self, first_attachment: u32, color_blend_enables: &[vk::Bool32]) {
        unsupported("vkCmdSetColorBlendEnableEXT")
    }
    /// `vkCmdSetColorBlendEquationEXT`
    fn cmd_set_color_blend_equation_ext(
        &mut self,
        first_attachment: u32,
        color_blend_equations: &[vk::ColorBlendEquationEXT],
    ) {
        unsupported("vkCmdSetColorBlendEquationEXT")
    }
    /// `vkCmdSetColorWriteEnableEXT`
    fn cmd_set_color_write_enable_ext(&mut self, color_write_enables: &[vk::Bool32]) {
        unsupported("vkCmdSetColorWriteEnableEXT")
    }
    /// `vkCmdSetColorWriteMaskEXT`
    fn cmd_set_color_write_mask_ext(&mut self, first_attachment: u32, color_write_masks: &[vk::ColorComponentFlags]) {
        unsupported("vkCmdSetColorWriteMaskEXT")
    }
    /// `vkCmdSetComputeOccupancyPriorityNV`
    fn cmd_set_compute_occupancy_priority_nv(&mut self, parameters: &vk::ComputeOccupancyPriorityParametersNV) {
        unsupported("vkCmdSetComputeOccupancyPriorityNV")
    }
    /// `vkCmdSetConservativeRasterizationModeEXT`
    fn cmd_set_conservative_rasterization_mode_ext(
        &mut self,
        conservative_rasterization_mode: vk::ConservativeRasterizationModeEXT,
    ) {
        unsupported("vkCmdSetConservativeRasterizationModeEXT")
    }
    /// `vkCmdSetCoverageModulationModeNV`
    fn cmd_set_coverage_modulation_mode_nv(&mut self, coverage_modulation_mode: vk::CoverageModulationModeNV) {
        unsupported("vkCmdSetCoverageModulationModeNV")
    }
    /// `vkCmdSetCoverageModulationTableEnableNV`
    fn cmd_set_coverage_modulation_table_enable_nv(&mut self, coverage_modulation_table_enable: vk::Bool32) {
        unsupported("vkCmdSetCoverageModulationTableEnableNV")
    }
    /// `vkCmdSetCoverageModulationTableNV`
    fn cmd_set_coverage_modulation_table_nv(&mut self, coverage_modulation_table: &[f32]) {
        unsupported("vkCmdSetCoverageModulationTableNV")
    }
    /// `vkCmdSetCoverageReductionModeNV`
    fn cmd_set_coverage_reduction_mode_nv(&mut self, coverage_reduction_mode: vk::CoverageReductionModeNV) {
        unsupported("vkCmdSetCoverageReductionModeNV")
    }
    /// `vkCmdSetCoverageToColorEnableNV`
    fn cmd_set_coverage_to_color_enable_nv(&mut self, coverage_to_color_enable: vk::Bool32) {
        unsupported("vkCmdSetCoverageToColorEnableNV")
    }
    /// `vkCmdSetCoverageToColorLocationNV`
    fn cmd_set_coverage_to_color_location_nv(&mut self, coverage_to_color_location: u32) {
        unsupported("vkCmdSetCoverageToColorLocationNV")
    }
    /// `vkCmdSetCullMode`
    fn cmd_set_cull_mode(&mut self, cull_mode: vk::CullModeFlags) {
        unsupported("vkCmdSetCullMode")
    }
    /// `vkCmdSetDepthBias`
    fn cmd_set_depth_bias(
        &mut self,
        depth_bias_constant_factor: f32,
        depth_bias_clamp: f32,
        depth_bias_slope_factor: f32,
    ) {
        unsupported("vkCmdSetDepthBias")
    }
    /// `vkCmdSetDepthBias2EXT`
    fn cmd_set_depth_bias2_ext(&mut self, depth_bias_info: &vk::DepthBiasInfoEXT) {
        unsupported("vkCmdSetDepthBias2EXT")
    }
    /// `vkCmdSetDepthBiasEnable`
    fn cmd_set_depth_bias_enable(&mut self, depth_bias_enable: vk::Bool32) {
        unsupported("vkCmdSetDepthBiasEnable")
    }
    /// `vkCmdSetDepthBounds`
    fn cmd_set_depth_bounds(&mut self, min_depth_bounds: f32, max_depth_bounds: f32) {
        unsupported("vkCmdSetDepthBounds")
    }
    /// `vkCmdSetDepthBoundsTestEnable`
    fn cmd_set_depth_bounds_test_enable(&mut self, depth_bounds_test_enable: vk::Bool32) {
        unsupported("vkCmdSetDepthBoundsTestEnable")
    }
    /// `vkCmdSetDepthClampEnableEXT`
    fn cmd_set_depth_clamp_enable_ext(&mut self, depth_clamp_enable: vk::Bool32) {
        unsupported("vkCmdSetDepthClampEnableEXT")
    }
    /// `vkCmdSetDepthClampRangeEXT`
    fn cmd_set_depth_clamp_range_ext(
        &mut self,
        depth_clamp_mode: vk::DepthClampModeEXT,
        depth_clamp_range: Option<&vk::DepthClampRangeEXT>,
    ) {
        unsupported("vkCmdSetDepthClampRangeEXT")
    }
    /// `vkCmdSetDepthClipEnableEXT`
    fn cmd_set_depth_clip_enable_ext(&mut self, depth_clip_enable: vk::Bool32) {
        unsupported("vkCmdSetDepthClipEnableEXT")
    }
    /// `vkCmdSetDepthClipNegativeOneToOneEXT`
    fn cmd_set_depth_clip_negative_one_to_one_ext(&mut self, negative_one_to_one: vk::Bool32) {
        unsupported("vkCmdSetDepthClipNegativeOneToOneEXT")
    }
    /// `vkCmdSetDepthCompareOp`
    fn cmd_set_depth_compare_op(&mut self, depth_compare_op: vk::CompareOp) {
        unsupported("vkCmdSetDepthCompareOp")
    }
    /// `vkCmdSetDepthTestEnable`
    fn cmd_set_depth_test_enable(&mut self, depth_test_enable: vk::Bool32) {
        unsupported("vkCmdSetDepthTestEnable")
    }
    /// `vkCmdSetDepthWriteEnable`
    fn cmd_set_depth_write_enable(&mut self, depth_write_enable: vk::Bool32) {
        unsupported("vkCmdSetDepthWriteEnable")
    }
    /// `vkCmdSetDescriptorBufferOffsets2EXT`
    fn cmd_set_descriptor_buffer_offsets2_ext(
        &mut self,
        set_descriptor_buffer_offsets_info: &vk::SetDescriptorBufferOffsetsInfoEXT,
    ) {
        unsupported("vkCmdSetDescriptorBufferOffsets2EXT")
    }
    /// `vkCmdSetDescriptorBufferOffsetsEXT`
    fn cmd_set_descriptor_buffer_offsets_ext(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        first_set: u32,
        buffer_indices: &[u32],
        offsets: &[vk::DeviceSize],
    ) {
        unsupported("vkCmdSetDescriptorBufferOffsetsEXT")
    }
    /// `vkCmdSetDeviceMask`
    fn cmd_set_device_mask(&mut self, device_mask: u32) {
        unsupported("vkCmdSetDeviceMask")
    }
    /// `vkCmdSetDiscardRectangleEXT`
    fn cmd_set_discard_rectangle_ext(&mut self, first_discard_rectangle: u32, discard_rectangles: &[vk::Rect2D]) {
        unsupported("vkCmdSetDiscardRectangleEXT")
    }
    /// `vkCmdSetDiscardRectangleEnableEXT`
    fn cmd_set_discard_rectangle_enable_ext(&mut self, discard_rectangle_enable: vk::Bool32) {
        unsupported("vkCmdSetDiscardRectangleEnableEXT")
    }
    /// `vkCmdSetDiscardRectangleModeEXT`
    fn cmd_set_discard_rectangle_mode_ext(&mut self, discard_rectangle_mode: vk::DiscardRectangleModeEXT) {
        unsupported("vkCmdSetDiscardRectangleModeEXT")
    }
    /// `vkCmdSetDispatchParametersARM`
    fn cmd_set_dispatch_parameters_arm(&mut self, dispatch_parameters: &vk::DispatchParametersARM) {
        unsupported("vkCmdSetDispatchParametersARM")
    }
    /// `vkCmdSetEvent`: the runtime has a default.
    fn cmd_set_event(&mut self, event: vk::Event, stage_mask: vk::PipelineStageFlags) {
        crate::older::barriers::cmd_set_event(self, event, stage_mask)
    }
    /// `vkCmdSetEvent2`
    fn cmd_set_event2(&mut self, event: vk::Event, dependency_info: &vk::DependencyInfo) {
        unsupported("vkCmdSetEvent2")
    }
    /// `vkCmdSetExclusiveScissorEnableNV`
    fn cmd_set_exclusive_scissor_enable_nv(
        &mut self,
        first_exclusive_scissor: u32,
        exclusive_scissor_enables: &[vk::Bool32],
    ) {
        unsupported("vkCmdSetExclusiveScissorEnableNV")
    }
    /// `vkCmdSetExclusiveScissorNV`
    fn cmd_set_exclusive_scissor_nv(&mut self, first_exclusive_scissor: u32, exclusive_scissors: &[vk::Rect2D]) {
        unsupported("vkCmdSetExclusiveScissorNV")
    }
    /// `vkCmdSetExtraPrimitiveOverestimationSizeEXT`
    fn cmd_set_extra_primitive_overestimation_size_ext(&mut self, extra_primitive_overestimation_size: f32) {
        unsupported("vkCmdSetExtraPrimitiveOverestimationSizeEXT")
    }
    /// `vkCmdSetFragmentShadingRateEnumNV`
    fn cmd_set_fragment_shading_rate_enum_nv(
        &mut self,
        shading_rate: vk::FragmentShadingRateNV,
        combiner_ops: &[vk::FragmentShadingRateCombinerOpKHR; 2],
    ) {
        unsupported("vkCmdSetFragmentShadingRateEnumNV")
    }
    /// `vkCmdSetFragmentShadingRateKHR`
    fn cmd_set_fragment_shading_rate_khr(
        &mut self,
        fragment_size: &vk::Extent2D,
        combiner_ops: &[vk::FragmentShadingRateCombinerOpKHR; 2],
    ) {
        unsupported("vkCmdSetFragmentShadingRateKHR")
    }
    /// `vkCmdSetFrontFace`
    fn cmd_set_front_face(&mut self, front_face: vk::FrontFace) {
        unsupported("vkCmdSetFrontFace")
    }
    /// `vkCmdSetLineRasterizationModeEXT`
    fn cmd_set_line_rasterization_mode_ext(&mut self, line_rasterization_mode: vk::LineRasterizationMode) {
        unsupported("vkCmdSetLineRasterizationModeEXT")
    }
    /// `vkCmdSetLineStipple`
    fn cmd_set_line_stipple(&mut self, line_stipple_factor: u32, line_stipple_pattern: u16) {
        unsupported("vkCmdSetLineStipple")
    }
    /// `vkCmdSetLineStippleEnableEXT`
    fn cmd_set_line_stipple_enable_ext(&mut self, stippled_line_enable: vk::Bool32) {
        unsupported("vkCmdSetLineStippleEnableEXT")
    }
    /// `vkCmdSetLineWidth`
    fn cmd_set_line_width(&mut self, line_width: f32) {
        unsupported("vkCmdSetLineWidth")
    }
    /// `vkCmdSetLogicOpEXT`
    fn cmd_set_logic_op_ext(&mut self, logic_op: vk::LogicOp) {
        unsupported("vkCmdSetLogicOpEXT")
    }
    /// `vkCmdSetLogicOpEnableEXT`
    fn cmd_set_logic_op_enable_ext(&mut self, logic_op_enable: vk::Bool32) {
        unsupported("vkCmdSetLogicOpEnableEXT")
    }
    /// `vkCmdSetPatchControlPointsEXT`
    fn cmd_set_patch_control_points_ext(&mut self, patch_control_points: u32) {
        unsupported("vkCmdSetPatchControlPointsEXT")
    }
    /// `vkCmdSetPerformanceMarkerINTEL`
    fn cmd_set_performance_marker_intel(&mut self, marker_info: &vk::PerformanceMarkerInfoINTEL) -> Result<()> {
        Err(refuse("vkCmdSetPerformanceMarkerINTEL"))
    }
    /// `vkCmdSetPerformanceOverrideINTEL`
    fn cmd_set_performance_override_intel(&mut self, override_info: &vk::PerformanceOverrideInfoINTEL) -> Result<()> {
        Err(refuse("vkCmdSetPerformanceOverrideINTEL"))
    }
    /// `vkCmdSetPerformanceStreamMarkerINTEL`
    fn cmd_set_performance_stream_marker_intel(
        &mut self,
        marker_info: &vk::PerformanceStreamMarkerInfoINTEL,
    ) -> Result<()> {
        Err(refuse("vkCmdSetPerformanceStreamMarkerINTEL"))
    }
    /// `vkCmdSetPolygonModeEXT`
    fn cmd_set_polygon_mode_ext(&mut self, polygon_mode: vk::PolygonMode) {
        unsupported("vkCmdSetPolygonModeEXT")
    }
    /// `vkCmdSetPrimitiveRestartEnable`
    fn cmd_set_primitive_restart_enable(&mut self, primitive_restart_enable: vk::Bool32) {
        unsupported("vkCmdSetPrimitiveRestartEnable")
    }
    /// `vkCmdSetPrimitiveRestartIndexEXT`
    fn cmd_set_primitive_restart_index_ext(&mut self, primitive_restart_index: u32) {
        unsupported("vkCmdSetPrimitiveRestartIndexEXT")
    }
    /// `vkCmdSetPrimitiveTopology`
    fn cmd_set_primitive_topology(&mut self, primitive_topology: vk::PrimitiveTopology) {
        unsupported("vkCmdSetPrimitiveTopology")
    }
    /// `vkCmdSetProvokingVertexModeEXT`
    fn cmd_set_provoking_vertex_mode_ext(&mut self, provoking_vertex_mode: vk::ProvokingVertexModeEXT) {
        unsupported("vkCmdSetProvokingVertexModeEXT")
    }
    /// `vkCmdSetRasterizationSamplesEXT`
    fn cmd_set_rasterization_samples_ext(&mut self, rasterization_samples: vk::SampleCountFlags) {
        unsupported("vkCmdSetRasterizationSamplesEXT")
    }
    /// `vkCmdSetRasterizationStreamEXT`
    fn cmd_set_rasterization_stream_ext(&mut self, rasterization_stream: u32) {
        unsupported("vkCmdSetRasterizationStreamEXT")
    }
    /// `vkCmdSetRasterizerDiscardEnable`
    fn cmd_set_rasterizer_discard_enable(&mut self, rasterizer_discard_enable: vk::Bool32) {
        unsupported("vkCmdSetRasterizerDiscardEnable")
    }
    /// `vkCmdSetRayTracingPipelineStackSizeKHR`
    fn cmd_set_ray_tracing_pipeline_stack_size_khr(&mut self, pipeline_stack_size: u32) {
        unsupported("vkCmdSetRayTracingPipelineStackSizeKHR")
    }
    /// `vkCmdSetRenderingAttachmentLocations`
    fn cmd_set_rendering_attachment_locations(&mut self, location_info: &vk::RenderingAttachmentLocationInfo) {
        unsupported("vkCmdSetRenderingAttachmentLocations")
    }
    /// `vkCmdSetRenderingInputAttachmentIndices`
    fn cmd_set_rendering_input_attachment_indices(
        &mut self,
        input_attachment_index_info: &vk::RenderingInputAttachmentIndexInfo,
    ) {
        unsupported("vkCmdSetRenderingInputAttachmentIndices")
    }
    /// `vkCmdSetRepresentativeFragmentTestEnableNV`
    fn cmd_set_representative_fragment_test_enable_nv(&mut self, representative_fragment_test_enable: vk::Bool32) {
        unsupported("vkCmdSetRepresentativeFragmentTestEnableNV")
    }
    /// `vkCmdSetSampleLocationsEXT`
    fn cmd_set_sample_locations_ext(&mut self, sample_locations_info: &vk::SampleLocationsInfoEXT) {
        unsupported("vkCmdSetSampleLocationsEXT")
    }
    /// `vkCmdSetSampleLocationsEnableEXT`
    fn cmd_set_sample_locations_enable_ext(&mut self, sample_locations_enable: vk::Bool32) {
        unsupported("vkCmdSetSampleLocationsEnableEXT")
    }
    /// `vkCmdSetSampleMaskEXT`
    fn cmd_set_sample_mask_ext(&mut self, samples: vk::SampleCountFlags, sample_mask: Option<&[vk::SampleMask]>) {
        unsupported("vkCmdSetSampleMaskEXT")
    }
    /// `vkCmdSetScissor`
    fn cmd_set_scissor(&mut self, first_scissor: u32, scissors: &[vk::Rect2D]) {
        unsupported("vkCmdSetScissor")
    }
    /// `vkCmdSetScissorWithCount`
    fn cmd_set_scissor_with_count(&mut self, scissors: &[vk::Rect2D]) {
        unsupported("vkCmdSetScissorWithCount")
    }
    /// `vkCmdSetShadingRateImageEnableNV`
    fn cmd_set_shading_rate_image_enable_nv(&mut self, shading_rate_image_enable: vk::Bool32) {
        unsupported("vkCmdSetShadingRateImageEnableNV")
    }
    /// `vkCmdSetStencilCompareMask`
    fn cmd_set_stencil_compare_mask(&mut self, face_mask: vk::StencilFaceFlags, compare_mask: u32) {
        unsupported("vkCmdSetStencilCompareMask")
    }
    /// `vkCmdSetStencilOp`
    fn cmd_set_stencil_op(
        &mut self,
        face_mask: vk::StencilFaceFlags,
        fail_op: vk::StencilOp,
        pass_op: vk::StencilOp,
        depth_fail_op: vk::StencilOp,
        compare_op: vk::CompareOp,
    ) {
        unsupported("vkCmdSetStencilOp")
    }
    /// `vkCmdSetStencilReference`
    fn cmd_set_stencil_reference(&mut self, face_mask: vk::StencilFaceFlags, reference: u32) {
        unsupported("vkCmdSetStencilReference")
    }
    /// `vkCmdSetStencilTestEnable`
    fn cmd_set_stencil_test_enable(&mut self, stencil_test_enable: vk::Bool32) {
        unsupported("vkCmdSetStencilTestEnable")
    }
    /// `vkCmdSetStencilWriteMask`
    fn cmd_set_stencil_write_mask(&mut self, face_mask: vk::StencilFaceFlags, write_mask: u32) {
        unsupported("vkCmdSetStencilWriteMask")
    }
    /// `vkCmdSetTessellationDomainOriginEXT`
    fn cmd_set_tessellation_domain_origin_ext(&mut self, domain_origin: vk::TessellationDomainOrigin) {
        unsupported("vkCmdSetTessellationDomainOriginEXT")
    }
    /// `vkCmdSetVertexInputEXT`
    fn cmd_set_vertex_input_ext(
        &mut self,
        vertex_binding_descriptions: &[vk::VertexInputBindingDescription2EXT],
        vertex_attribute_descriptions: &[vk::VertexInputAttributeDescription2EXT],
    ) {
        unsupported("vkCmdSetVertexInputEXT")
    }
    /// `vkCmdSetViewport`
    fn cmd_set_viewport(&mut self, first_viewport: u32, viewports: &[vk::Viewport]) {
        unsupported("vkCmdSetViewport")
    }
    /// `vkCmdSetViewportShadingRatePaletteNV`
    fn cmd_set_viewport_shading_rate_palette_nv(
        &mut self,
        first_viewport: u32,
        shading_rate_palettes: &[vk::ShadingRatePaletteNV],
    ) {
        unsupported("vkCmdSetViewportShadingRatePaletteNV")
    }
    /// `vkCmdSetViewportSwizzleNV`
    fn cmd_set_viewport_swizzle_nv(&mut self, first_viewport: u32, viewport_swizzles: &[vk::ViewportSwizzleNV]) {
        unsupported("vkCmdSetViewportSwizzleNV")
    }
    /// `vkCmdSetViewportWScalingEnableNV`
    fn cmd_set_viewport_w_scaling_enable_nv(&mut self, viewport_w_scaling_enable: vk::Bool32) {
        unsupported("vkCmdSetViewportWScalingEnableNV")
    }
    /// `vkCmdSetViewportWScalingNV`
    fn cmd_set_viewport_w_scaling_nv(&mut self, first_viewport: u32, viewport_w_scalings: &[vk::ViewportWScalingNV]) {
        unsupported("vkCmdSetViewportWScalingNV")
    }
    /// `vkCmdSetViewportWithCount`
    fn cmd_set_viewport_with_count(&mut self, viewports: &[vk::Viewport]) {
        unsupported("vkCmdSetViewportWithCount")
    }
    /// `vkCmdSubpassShadingHUAWEI`
    fn cmd_subpass_shading_huawei(&mut self) {
        unsupported("vkCmdSubpassShadingHUAWEI")
    }
    /// `vkCmdTraceRaysIndirect2KHR`
    fn cmd_trace_rays_indirect2_khr(&mut self, indirect_device_address: vk::DeviceAddress) {
        unsupported("vkCmdTraceRaysIndirect2KHR")
    }
    /// `vkCmdTraceRaysIndirectKHR`
    fn cmd_trace_rays_indirect_khr(
        &mut self,
        raygen_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        miss_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        hit_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        callable_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        indirect_device_address: vk::DeviceAddress,
    ) {
        unsupported("vkCmdTraceRaysIndirectKHR")
    }
    /// `vkCmdTraceRaysKHR`
    fn cmd_trace_rays_khr(
        &mut self,
        raygen_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        miss_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        hit_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        callable_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        width: u32,
        height: u32,
        depth: u32,
    ) {
        unsupported("vkCmdTraceRaysKHR")
    }
    /// `vkCmdTraceRaysNV`
    fn cmd_trace_rays_nv(
        &mut self,
        raygen_shader_binding_table_buffer: vk::Buffer,
        raygen_shader_binding_offset: vk::DeviceSize,
        miss_shader_binding_table_buffer: vk::Buffer,
        miss_shader_binding_offset: vk::DeviceSize,
        miss_shader_binding_stride: vk::DeviceSize,
        hit_shader_binding_table_buffer: vk::Buffer,
        hit_shader_binding_offset: vk::DeviceSize,
        hit_shader_binding_stride: vk::DeviceSize,
        callable_shader_binding_table_buffer: vk::Buffer,
        callable_shader_binding_offset: vk::DeviceSize,
        callable_shader_binding_stride: vk::DeviceSize,
        width: u32,
        height: u32,
        depth: u32,
    ) {
        unsupported("vkCmdTraceRaysNV")
    }
    /// `vkCmdUpdateBuffer`
    fn cmd_update_buffer(&mut self, dst_buffer: vk::Buffer, dst_offset: vk::DeviceSize, data: &[u8]) {
        unsupported("vkCmdUpdateBuffer")
    }
    /// `vkCmdUpdateMemoryKHR`
    fn cmd_update_memory_khr(
        &mut self,
        dst_range: &vk::DeviceAddressRangeKHR,
        dst_flags: vk::AddressCommandFlagsKHR,
        data: &[u8],
    ) {
        unsupported("vkCmdUpdateMemoryKHR")
    }
    /// `vkCmdUpdatePipelineIndirectBufferNV`
    fn cmd_update_pipeline_indirect_buffer_nv(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        pipeline: vk::Pipeline,
    ) {
        unsupported("vkCmdUpdatePipelineIndirectBufferNV")
    }
    /// `vkCmdWaitEvents`: the runtime has a default.
    fn cmd_wait_events(
        &mut self,
        events: &[vk::Event],
        src_stage_mask: vk::PipelineStageFlags,
        dst_stage_mask: vk::PipelineStageFlags,
        memory_barriers: &[vk::MemoryBarrier],
        buffer_memory_barriers: &[vk::BufferMemoryBarrier],
        image_memory_barriers: &[vk::ImageMemoryBarrier],
    ) {
        crate::older::barriers::cmd_wait_events(
            self,
            events,
            src_stage_mask,
            dst_stage_mask,
            memory_barriers,
            buffer_memory_barriers,
            image_memory_barriers,
        )
    }
    /// `vkCmdWaitEvents2`
    fn cmd_wait_events2(&mut self, events: &[vk::Event], dependency_infos: &[vk::DependencyInfo]) {
        unsupported("vkCmdWaitEvents2")
    }
    /// `vkCmdWriteAccelerationStructuresPropertiesKHR`
    fn cmd_write_acceleration_structures_properties_khr(
        &mut self,
        acceleration_structures: &[vk::AccelerationStructureKHR],
        query_type: vk::QueryType,
        query_pool: vk::QueryPool,
        first_query: u32,
    ) {
        unsupported("vkCmdWriteAccelerationStructuresPropertiesKHR")
    }
    /// `vkCmdWriteAccelerationStructuresPropertiesNV`
    fn cmd_write_acceleration_structures_properties_nv(
        &mut self,
        acceleration_structures: &[vk::AccelerationStructureNV],
        query_type: vk::QueryType,
        query_pool: vk::QueryPool,
        first_query: u32,
    ) {
        unsupported("vkCmdWriteAccelerationStructuresPropertiesNV")
    }
    /// `vkCmdWriteBufferMarker2AMD`
    fn cmd_write_buffer_marker2_amd(
        &mut self,
        stage: vk::PipelineStageFlags2,
        dst_buffer: vk::Buffer,
        dst_offset: vk::DeviceSize,
        marker: u32,
    ) {
        unsupported("vkCmdWriteBufferMarker2AMD")
    }
    /// `vkCmdWriteBufferMarkerAMD`
    fn cmd_write_buffer_marker_amd(
        &mut self,
        pipeline_stage: vk::PipelineStageFlags,
        dst_buffer: vk::Buffer,
        dst_offset: vk::DeviceSize,
        marker: u32,
    ) {
        unsupported("vkCmdWriteBufferMarkerAMD")
    }
    /// `vkCmdWriteMarkerToMemoryAMD`
    fn cmd_write_marker_to_memory_amd(&mut self, info: &vk::MemoryMarkerInfoAMD) {
        unsupported("vkCmdWriteMarkerToMemoryAMD")
    }
    /// `vkCmdWriteMicromapsPropertiesEXT`
    fn cmd_write_micromaps_properties_ext(
        &mut self,
        micromaps: &[vk::MicromapEXT],
        query_type: vk::QueryType,
        query_pool: vk::QueryPool,
        first_query: u32,
    ) {
        unsupported("vkCmdWriteMicromapsPropertiesEXT")
    }
    /// `vkCmdWriteTimestamp`: the runtime has a default.
    fn cmd_write_timestamp(&mut self, pipeline_stage: vk::PipelineStageFlags, query_pool: vk::QueryPool, query: u32) {
        crate::older::barriers::cmd_write_timestamp(self, pipeline_stage, query_pool, query)
    }
    /// `vkCmdWriteTimestamp2`
    fn cmd_write_timestamp2(&mut self, stage: vk::PipelineStageFlags2, query_pool: vk::QueryPool, query: u32) {
        unsupported("vkCmdWriteTimestamp2")
    }
    /// `vkEndCommandBuffer`
    fn end_command_buffer(&mut self) -> Result<()> {
        Err(refuse("vkEndCommandBuffer"))
    }
    /// `vkResetCommandBuffer`
    fn reset_command_buffer(&mut self, flags: vk::CommandBufferResetFlags) -> Result<()> {
        Err(refuse("vkResetCommandBuffer"))
    }
}
