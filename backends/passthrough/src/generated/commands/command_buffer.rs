//! The commands that are called on a `VkCommandBuffer`.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

impl CommandBufferCommands for CommandBuffer {
    fn begin_command_buffer(&mut self, begin_info: &vk::CommandBufferBeginInfo) -> Result<()> {
        let callee = self.functions().get::<BeginCommandBuffer>();
        self.check(unsafe { callee(self.handle(), begin_info) })?;
        Ok(())
    }
    fn cmd_begin_conditional_rendering2_ext(
        &mut self,
        conditional_rendering_begin: &vk::ConditionalRenderingBeginInfo2EXT,
    ) {
        let callee = self.functions().get::<CmdBeginConditionalRendering2EXT>();
        unsafe { callee(self.handle(), conditional_rendering_begin) };
    }
    fn cmd_begin_conditional_rendering_ext(
        &mut self,
        conditional_rendering_begin: &vk::ConditionalRenderingBeginInfoEXT,
    ) {
        let callee = self.functions().get::<CmdBeginConditionalRenderingEXT>();
        unsafe { callee(self.handle(), conditional_rendering_begin) };
    }
    fn cmd_begin_custom_resolve_ext(&mut self, begin_custom_resolve_info: Option<&vk::BeginCustomResolveInfoEXT>) {
        let callee = self.functions().get::<CmdBeginCustomResolveEXT>();
        unsafe { callee(self.handle(), begin_custom_resolve_info.map_or(null(), from_ref)) };
    }
    fn cmd_begin_debug_utils_label_ext(&mut self, label_info: &vk::DebugUtilsLabelEXT) {
        let Some(callee) = self.functions().find::<CmdBeginDebugUtilsLabelEXT>() else { return };
        unsafe { callee(self.handle(), label_info) };
    }
    fn cmd_begin_gpa_sample_amd(
        &mut self,
        gpa_session: vk::GpaSessionAMD,
        gpa_sample_begin_info: &vk::GpaSampleBeginInfoAMD,
    ) -> Result<u32> {
        let callee = self.functions().get::<CmdBeginGpaSampleAMD>();
        let mut output = unsafe { std::mem::zeroed() };
        self.check(unsafe { callee(self.handle(), gpa_session, gpa_sample_begin_info, &raw mut output) })?;
        Ok(output)
    }
    fn cmd_begin_gpa_session_amd(&mut self, gpa_session: vk::GpaSessionAMD) -> Result<()> {
        let callee = self.functions().get::<CmdBeginGpaSessionAMD>();
        self.check(unsafe { callee(self.handle(), gpa_session) })?;
        Ok(())
    }
    fn cmd_begin_per_tile_execution_qcom(&mut self, per_tile_begin_info: &vk::PerTileBeginInfoQCOM) {
        let callee = self.functions().get::<CmdBeginPerTileExecutionQCOM>();
        unsafe { callee(self.handle(), per_tile_begin_info) };
    }
    fn cmd_begin_query(&mut self, query_pool: vk::QueryPool, query: u32, flags: vk::QueryControlFlags) {
        let callee = self.functions().get::<CmdBeginQuery>();
        unsafe { callee(self.handle(), query_pool, query, flags) };
    }
    fn cmd_begin_query_indexed_ext(
        &mut self,
        query_pool: vk::QueryPool,
        query: u32,
        flags: vk::QueryControlFlags,
        index: u32,
    ) {
        let callee = self.functions().get::<CmdBeginQueryIndexedEXT>();
        unsafe { callee(self.handle(), query_pool, query, flags, index) };
    }
    fn cmd_begin_render_pass(&mut self, render_pass_begin: &vk::RenderPassBeginInfo, contents: vk::SubpassContents) {
        let callee = self.functions().get::<CmdBeginRenderPass>();
        unsafe { callee(self.handle(), render_pass_begin, contents) };
    }
    fn cmd_begin_render_pass2(
        &mut self,
        render_pass_begin: &vk::RenderPassBeginInfo,
        subpass_begin_info: &vk::SubpassBeginInfo,
    ) {
        let callee = self.functions().get::<CmdBeginRenderPass2>();
        unsafe { callee(self.handle(), render_pass_begin, subpass_begin_info) };
    }
    fn cmd_begin_rendering(&mut self, rendering_info: &vk::RenderingInfo) {
        let callee = self.functions().get::<CmdBeginRendering>();
        unsafe { callee(self.handle(), rendering_info) };
    }
    fn cmd_begin_shader_instrumentation_arm(&mut self, instrumentation: vk::ShaderInstrumentationARM) {
        let callee = self.functions().get::<CmdBeginShaderInstrumentationARM>();
        unsafe { callee(self.handle(), instrumentation) };
    }
    fn cmd_begin_transform_feedback2_ext(
        &mut self,
        first_counter_range: u32,
        counter_range_count: u32,
        counter_infos: Option<&[vk::BindTransformFeedbackBuffer2InfoEXT]>,
    ) {
        let callee = self.functions().get::<CmdBeginTransformFeedback2EXT>();
        unsafe {
            callee(
                self.handle(),
                first_counter_range,
                counter_range_count,
                counter_infos.map_or(null(), |counter_infos| counter_infos.as_ptr()),
            )
        };
    }
    fn cmd_begin_transform_feedback_ext(
        &mut self,
        first_counter_buffer: u32,
        counter_buffers: &[vk::Buffer],
        counter_buffer_offsets: Option<&[vk::DeviceSize]>,
    ) {
        let callee = self.functions().get::<CmdBeginTransformFeedbackEXT>();
        unsafe {
            callee(
                self.handle(),
                first_counter_buffer,
                counter_buffers.len() as _,
                counter_buffers.as_ptr(),
                counter_buffer_offsets.map_or(null(), |counter_buffer_offsets| counter_buffer_offsets.as_ptr()),
            )
        };
    }
    fn cmd_begin_video_coding_khr(&mut self, begin_info: &vk::VideoBeginCodingInfoKHR) {
        let callee = self.functions().get::<CmdBeginVideoCodingKHR>();
        unsafe { callee(self.handle(), begin_info) };
    }
    fn cmd_bind_descriptor_buffer_embedded_samplers2_ext(
        &mut self,
        bind_descriptor_buffer_embedded_samplers_info: &vk::BindDescriptorBufferEmbeddedSamplersInfoEXT,
    ) {
        let callee = self.functions().get::<CmdBindDescriptorBufferEmbeddedSamplers2EXT>();
        unsafe { callee(self.handle(), bind_descriptor_buffer_embedded_samplers_info) };
    }
    fn cmd_bind_descriptor_buffer_embedded_samplers_ext(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        set: u32,
    ) {
        let callee = self.functions().get::<CmdBindDescriptorBufferEmbeddedSamplersEXT>();
        unsafe { callee(self.handle(), pipeline_bind_point, layout, set) };
    }
    fn cmd_bind_descriptor_buffers_ext(&mut self, binding_infos: &[vk::DescriptorBufferBindingInfoEXT]) {
        let callee = self.functions().get::<CmdBindDescriptorBuffersEXT>();
        unsafe { callee(self.handle(), binding_infos.len() as _, binding_infos.as_ptr()) };
    }
    fn cmd_bind_descriptor_sets(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        first_set: u32,
        descriptor_sets: &[vk::DescriptorSet],
        dynamic_offsets: &[u32],
    ) {
        let callee = self.functions().get::<CmdBindDescriptorSets>();
        unsafe {
            callee(
                self.handle(),
                pipeline_bind_point,
                layout,
                first_set,
                descriptor_sets.len() as _,
                descriptor_sets.as_ptr(),
                dynamic_offsets.len() as _,
                dynamic_offsets.as_ptr(),
            )
        };
    }
    fn cmd_bind_descriptor_sets2(&mut self, bind_descriptor_sets_info: &vk::BindDescriptorSetsInfo) {
        let callee = self.functions().get::<CmdBindDescriptorSets2>();
        unsafe { callee(self.handle(), bind_descriptor_sets_info) };
    }
    fn cmd_bind_index_buffer(&mut self, buffer: vk::Buffer, offset: vk::DeviceSize, index_type: vk::IndexType) {
        let callee = self.functions().get::<CmdBindIndexBuffer>();
        unsafe { callee(self.handle(), buffer, offset, index_type) };
    }
    fn cmd_bind_index_buffer2(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        size: vk::DeviceSize,
        index_type: vk::IndexType,
    ) {
        let callee = self.functions().get::<CmdBindIndexBuffer2>();
        unsafe { callee(self.handle(), buffer, offset, size, index_type) };
    }
    fn cmd_bind_index_buffer3_khr(&mut self, info: &vk::BindIndexBuffer3InfoKHR) {
        let callee = self.functions().get::<CmdBindIndexBuffer3KHR>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_bind_invocation_mask_huawei(&mut self, image_view: vk::ImageView, image_layout: vk::ImageLayout) {
        let callee = self.functions().get::<CmdBindInvocationMaskHUAWEI>();
        unsafe { callee(self.handle(), image_view, image_layout) };
    }
    fn cmd_bind_pipeline(&mut self, pipeline_bind_point: vk::PipelineBindPoint, pipeline: vk::Pipeline) {
        let callee = self.functions().get::<CmdBindPipeline>();
        unsafe { callee(self.handle(), pipeline_bind_point, pipeline) };
    }
    fn cmd_bind_pipeline_shader_group_nv(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        pipeline: vk::Pipeline,
        group_index: u32,
    ) {
        let callee = self.functions().get::<CmdBindPipelineShaderGroupNV>();
        unsafe { callee(self.handle(), pipeline_bind_point, pipeline, group_index) };
    }
    fn cmd_bind_resource_heap_ext(&mut self, bind_info: &vk::BindHeapInfoEXT) {
        let callee = self.functions().get::<CmdBindResourceHeapEXT>();
        unsafe { callee(self.handle(), bind_info) };
    }
    fn cmd_bind_sampler_heap_ext(&mut self, bind_info: &vk::BindHeapInfoEXT) {
        let callee = self.functions().get::<CmdBindSamplerHeapEXT>();
        unsafe { callee(self.handle(), bind_info) };
    }
    fn cmd_bind_shaders_ext(&mut self, stages: &[vk::ShaderStageFlags], shaders: Option<&[vk::ShaderEXT]>) {
        let callee = self.functions().get::<CmdBindShadersEXT>();
        unsafe {
            callee(
                self.handle(),
                stages.len() as _,
                stages.as_ptr(),
                shaders.map_or(null(), |shaders| shaders.as_ptr()),
            )
        };
    }
    fn cmd_bind_shading_rate_image_nv(&mut self, image_view: vk::ImageView, image_layout: vk::ImageLayout) {
        let callee = self.functions().get::<CmdBindShadingRateImageNV>();
        unsafe { callee(self.handle(), image_view, image_layout) };
    }
    fn cmd_bind_tile_memory_qcom(&mut self, tile_memory_bind_info: Option<&vk::TileMemoryBindInfoQCOM>) {
        let callee = self.functions().get::<CmdBindTileMemoryQCOM>();
        unsafe { callee(self.handle(), tile_memory_bind_info.map_or(null(), from_ref)) };
    }
    fn cmd_bind_transform_feedback_buffers2_ext(
        &mut self,
        first_binding: u32,
        binding_count: u32,
        binding_infos: Option<&[vk::BindTransformFeedbackBuffer2InfoEXT]>,
    ) {
        let callee = self.functions().get::<CmdBindTransformFeedbackBuffers2EXT>();
        unsafe {
            callee(
                self.handle(),
                first_binding,
                binding_count,
                binding_infos.map_or(null(), |binding_infos| binding_infos.as_ptr()),
            )
        };
    }
    fn cmd_bind_transform_feedback_buffers_ext(
        &mut self,
        first_binding: u32,
        buffers: &[vk::Buffer],
        offsets: &[vk::DeviceSize],
        sizes: Option<&[vk::DeviceSize]>,
    ) {
        let callee = self.functions().get::<CmdBindTransformFeedbackBuffersEXT>();
        unsafe {
            callee(
                self.handle(),
                first_binding,
                buffers.len() as _,
                buffers.as_ptr(),
                offsets.as_ptr(),
                sizes.map_or(null(), |sizes| sizes.as_ptr()),
            )
        };
    }
    fn cmd_bind_vertex_buffers(&mut self, first_binding: u32, buffers: &[vk::Buffer], offsets: &[vk::DeviceSize]) {
        let callee = self.functions().get::<CmdBindVertexBuffers>();
        unsafe { callee(self.handle(), first_binding, buffers.len() as _, buffers.as_ptr(), offsets.as_ptr()) };
    }
    fn cmd_bind_vertex_buffers2(
        &mut self,
        first_binding: u32,
        buffers: &[vk::Buffer],
        offsets: &[vk::DeviceSize],
        sizes: Option<&[vk::DeviceSize]>,
        strides: Option<&[vk::DeviceSize]>,
    ) {
        let callee = self.functions().get::<CmdBindVertexBuffers2>();
        unsafe {
            callee(
                self.handle(),
                first_binding,
                buffers.len() as _,
                buffers.as_ptr(),
                offsets.as_ptr(),
                sizes.map_or(null(), |sizes| sizes.as_ptr()),
                strides.map_or(null(), |strides| strides.as_ptr()),
            )
        };
    }
    fn cmd_bind_vertex_buffers3_khr(&mut self, first_binding: u32, binding_infos: &[vk::BindVertexBuffer3InfoKHR]) {
        let callee = self.functions().get::<CmdBindVertexBuffers3KHR>();
        unsafe { callee(self.handle(), first_binding, binding_infos.len() as _, binding_infos.as_ptr()) };
    }
    fn cmd_blit_image(
        &mut self,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::ImageBlit],
        filter: vk::Filter,
    ) {
        let callee = self.functions().get::<CmdBlitImage>();
        unsafe {
            callee(
                self.handle(),
                src_image,
                src_image_layout,
                dst_image,
                dst_image_layout,
                regions.len() as _,
                regions.as_ptr(),
                filter,
            )
        };
    }
    fn cmd_blit_image2(&mut self, blit_image_info: &vk::BlitImageInfo2) {
        let callee = self.functions().get::<CmdBlitImage2>();
        unsafe { callee(self.handle(), blit_image_info) };
    }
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
        let callee = self.functions().get::<CmdBuildAccelerationStructureNV>();
        unsafe {
            callee(self.handle(), info, instance_data, instance_offset, update, dst, src, scratch, scratch_offset)
        };
    }
    fn cmd_build_acceleration_structures_indirect_khr(
        &mut self,
        infos: &[vk::AccelerationStructureBuildGeometryInfoKHR],
        indirect_device_addresses: &[vk::DeviceAddress],
        indirect_strides: &[u32],
        max_primitive_counts: vk::Ptr<*const u32>,
    ) {
        let callee = self.functions().get::<CmdBuildAccelerationStructuresIndirectKHR>();
        unsafe {
            callee(
                self.handle(),
                infos.len() as _,
                infos.as_ptr(),
                indirect_device_addresses.as_ptr(),
                indirect_strides.as_ptr(),
                max_primitive_counts.as_ptr(),
            )
        };
    }
    fn cmd_build_acceleration_structures_khr(
        &mut self,
        infos: &[vk::AccelerationStructureBuildGeometryInfoKHR],
        build_range_infos: vk::Ptr<*const vk::AccelerationStructureBuildRangeInfoKHR>,
    ) {
        let callee = self.functions().get::<CmdBuildAccelerationStructuresKHR>();
        unsafe { callee(self.handle(), infos.len() as _, infos.as_ptr(), build_range_infos.as_ptr()) };
    }
    fn cmd_build_cluster_acceleration_structure_indirect_nv(
        &mut self,
        command_infos: &vk::ClusterAccelerationStructureCommandsInfoNV,
    ) {
        let callee = self.functions().get::<CmdBuildClusterAccelerationStructureIndirectNV>();
        unsafe { callee(self.handle(), command_infos) };
    }
    fn cmd_build_micromaps_ext(&mut self, infos: &[vk::MicromapBuildInfoEXT]) {
        let callee = self.functions().get::<CmdBuildMicromapsEXT>();
        unsafe { callee(self.handle(), infos.len() as _, infos.as_ptr()) };
    }
    fn cmd_build_partitioned_acceleration_structures_nv(
        &mut self,
        build_info: &vk::BuildPartitionedAccelerationStructureInfoNV,
    ) {
        let callee = self.functions().get::<CmdBuildPartitionedAccelerationStructuresNV>();
        unsafe { callee(self.handle(), build_info) };
    }
    fn cmd_clear_attachments(&mut self, attachments: &[vk::ClearAttachment], rects: &[vk::ClearRect]) {
        let callee = self.functions().get::<CmdClearAttachments>();
        unsafe {
            callee(self.handle(), attachments.len() as _, attachments.as_ptr(), rects.len() as _, rects.as_ptr())
        };
    }
    fn cmd_clear_color_image(
        &mut self,
        image: vk::Image,
        image_layout: vk::ImageLayout,
        color: &vk::ClearColorValue,
        ranges: &[vk::ImageSubresourceRange],
    ) {
        let callee = self.functions().get::<CmdClearColorImage>();
        unsafe { callee(self.handle(), image, image_layout, color, ranges.len() as _, ranges.as_ptr()) };
    }
    fn cmd_clear_depth_stencil_image(
        &mut self,
        image: vk::Image,
        image_layout: vk::ImageLayout,
        depth_stencil: &vk::ClearDepthStencilValue,
        ranges: &[vk::ImageSubresourceRange],
    ) {
        let callee = self.functions().get::<CmdClearDepthStencilImage>();
        unsafe { callee(self.handle(), image, image_layout, depth_stencil, ranges.len() as _, ranges.as_ptr()) };
    }
    fn cmd_control_video_coding_khr(&mut self, coding_control_info: &vk::VideoCodingControlInfoKHR) {
        let callee = self.functions().get::<CmdControlVideoCodingKHR>();
        unsafe { callee(self.handle(), coding_control_info) };
    }
    fn cmd_convert_cooperative_vector_matrix_nv(&mut self, infos: &[vk::ConvertCooperativeVectorMatrixInfoNV]) {
        let callee = self.functions().get::<CmdConvertCooperativeVectorMatrixNV>();
        unsafe { callee(self.handle(), infos.len() as _, infos.as_ptr()) };
    }
    fn cmd_copy_acceleration_structure_khr(&mut self, info: &vk::CopyAccelerationStructureInfoKHR) {
        let callee = self.functions().get::<CmdCopyAccelerationStructureKHR>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_copy_acceleration_structure_nv(
        &mut self,
        dst: vk::AccelerationStructureNV,
        src: vk::AccelerationStructureNV,
        mode: vk::CopyAccelerationStructureModeKHR,
    ) {
        let callee = self.functions().get::<CmdCopyAccelerationStructureNV>();
        unsafe { callee(self.handle(), dst, src, mode) };
    }
    fn cmd_copy_acceleration_structure_to_memory_khr(&mut self, info: &vk::CopyAccelerationStructureToMemoryInfoKHR) {
        let callee = self.functions().get::<CmdCopyAccelerationStructureToMemoryKHR>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_copy_buffer(&mut self, src_buffer: vk::Buffer, dst_buffer: vk::Buffer, regions: &[vk::BufferCopy]) {
        let callee = self.functions().get::<CmdCopyBuffer>();
        unsafe { callee(self.handle(), src_buffer, dst_buffer, regions.len() as _, regions.as_ptr()) };
    }
    fn cmd_copy_buffer2(&mut self, copy_buffer_info: &vk::CopyBufferInfo2) {
        let callee = self.functions().get::<CmdCopyBuffer2>();
        unsafe { callee(self.handle(), copy_buffer_info) };
    }
    fn cmd_copy_buffer_to_image(
        &mut self,
        src_buffer: vk::Buffer,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::BufferImageCopy],
    ) {
        let callee = self.functions().get::<CmdCopyBufferToImage>();
        unsafe { callee(self.handle(), src_buffer, dst_image, dst_image_layout, regions.len() as _, regions.as_ptr()) };
    }
    fn cmd_copy_buffer_to_image2(&mut self, copy_buffer_to_image_info: &vk::CopyBufferToImageInfo2) {
        let callee = self.functions().get::<CmdCopyBufferToImage2>();
        unsafe { callee(self.handle(), copy_buffer_to_image_info) };
    }
    fn cmd_copy_gpa_session_results_amd(&mut self, gpa_session: vk::GpaSessionAMD) {
        let callee = self.functions().get::<CmdCopyGpaSessionResultsAMD>();
        unsafe { callee(self.handle(), gpa_session) };
    }
    fn cmd_copy_image(
        &mut self,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::ImageCopy],
    ) {
        let callee = self.functions().get::<CmdCopyImage>();
        unsafe {
            callee(
                self.handle(),
                src_image,
                src_image_layout,
                dst_image,
                dst_image_layout,
                regions.len() as _,
                regions.as_ptr(),
            )
        };
    }
    fn cmd_copy_image2(&mut self, copy_image_info: &vk::CopyImageInfo2) {
        let callee = self.functions().get::<CmdCopyImage2>();
        unsafe { callee(self.handle(), copy_image_info) };
    }
    fn cmd_copy_image_to_buffer(
        &mut self,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_buffer: vk::Buffer,
        regions: &[vk::BufferImageCopy],
    ) {
        let callee = self.functions().get::<CmdCopyImageToBuffer>();
        unsafe { callee(self.handle(), src_image, src_image_layout, dst_buffer, regions.len() as _, regions.as_ptr()) };
    }
    fn cmd_copy_image_to_buffer2(&mut self, copy_image_to_buffer_info: &vk::CopyImageToBufferInfo2) {
        let callee = self.functions().get::<CmdCopyImageToBuffer2>();
        unsafe { callee(self.handle(), copy_image_to_buffer_info) };
    }
    fn cmd_copy_image_to_memory_khr(&mut self, copy_memory_info: Option<&vk::CopyDeviceMemoryImageInfoKHR>) {
        let callee = self.functions().get::<CmdCopyImageToMemoryKHR>();
        unsafe { callee(self.handle(), copy_memory_info.map_or(null(), from_ref)) };
    }
    fn cmd_copy_memory_indirect_khr(&mut self, copy_memory_indirect_info: &vk::CopyMemoryIndirectInfoKHR) {
        let callee = self.functions().get::<CmdCopyMemoryIndirectKHR>();
        unsafe { callee(self.handle(), copy_memory_indirect_info) };
    }
    fn cmd_copy_memory_indirect_nv(&mut self, copy_buffer_address: vk::DeviceAddress, copy_count: u32, stride: u32) {
        let callee = self.functions().get::<CmdCopyMemoryIndirectNV>();
        unsafe { callee(self.handle(), copy_buffer_address, copy_count, stride) };
    }
    fn cmd_copy_memory_khr(&mut self, copy_memory_info: Option<&vk::CopyDeviceMemoryInfoKHR>) {
        let callee = self.functions().get::<CmdCopyMemoryKHR>();
        unsafe { callee(self.handle(), copy_memory_info.map_or(null(), from_ref)) };
    }
    fn cmd_copy_memory_to_acceleration_structure_khr(&mut self, info: &vk::CopyMemoryToAccelerationStructureInfoKHR) {
        let callee = self.functions().get::<CmdCopyMemoryToAccelerationStructureKHR>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_copy_memory_to_image_indirect_khr(
        &mut self,
        copy_memory_to_image_indirect_info: &vk::CopyMemoryToImageIndirectInfoKHR,
    ) {
        let callee = self.functions().get::<CmdCopyMemoryToImageIndirectKHR>();
        unsafe { callee(self.handle(), copy_memory_to_image_indirect_info) };
    }
    fn cmd_copy_memory_to_image_indirect_nv(
        &mut self,
        copy_buffer_address: vk::DeviceAddress,
        stride: u32,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        image_subresources: &[vk::ImageSubresourceLayers],
    ) {
        let callee = self.functions().get::<CmdCopyMemoryToImageIndirectNV>();
        unsafe {
            callee(
                self.handle(),
                copy_buffer_address,
                image_subresources.len() as _,
                stride,
                dst_image,
                dst_image_layout,
                image_subresources.as_ptr(),
            )
        };
    }
    fn cmd_copy_memory_to_image_khr(&mut self, copy_memory_info: Option<&vk::CopyDeviceMemoryImageInfoKHR>) {
        let callee = self.functions().get::<CmdCopyMemoryToImageKHR>();
        unsafe { callee(self.handle(), copy_memory_info.map_or(null(), from_ref)) };
    }
    fn cmd_copy_memory_to_micromap_ext(&mut self, info: &vk::CopyMemoryToMicromapInfoEXT) {
        let callee = self.functions().get::<CmdCopyMemoryToMicromapEXT>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_copy_micromap_ext(&mut self, info: &vk::CopyMicromapInfoEXT) {
        let callee = self.functions().get::<CmdCopyMicromapEXT>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_copy_micromap_to_memory_ext(&mut self, info: &vk::CopyMicromapToMemoryInfoEXT) {
        let callee = self.functions().get::<CmdCopyMicromapToMemoryEXT>();
        unsafe { callee(self.handle(), info) };
    }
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
        let callee = self.functions().get::<CmdCopyQueryPoolResults>();
        unsafe { callee(self.handle(), query_pool, first_query, query_count, dst_buffer, dst_offset, stride, flags) };
    }
    fn cmd_copy_query_pool_results_to_memory_khr(
        &mut self,
        query_pool: vk::QueryPool,
        first_query: u32,
        query_count: u32,
        dst_range: &vk::StridedDeviceAddressRangeKHR,
        dst_flags: vk::AddressCommandFlagsKHR,
        query_result_flags: vk::QueryResultFlags,
    ) {
        let callee = self.functions().get::<CmdCopyQueryPoolResultsToMemoryKHR>();
        unsafe {
            callee(self.handle(), query_pool, first_query, query_count, dst_range, dst_flags, query_result_flags)
        };
    }
    fn cmd_copy_tensor_arm(&mut self, copy_tensor_info: &vk::CopyTensorInfoARM) {
        let callee = self.functions().get::<CmdCopyTensorARM>();
        unsafe { callee(self.handle(), copy_tensor_info) };
    }
    fn cmd_cu_launch_kernel_nvx(&mut self, launch_info: &vk::CuLaunchInfoNVX) {
        let callee = self.functions().get::<CmdCuLaunchKernelNVX>();
        unsafe { callee(self.handle(), launch_info) };
    }
    fn cmd_cuda_launch_kernel_nv(&mut self, launch_info: &vk::CudaLaunchInfoNV) {
        let callee = self.functions().get::<CmdCudaLaunchKernelNV>();
        unsafe { callee(self.handle(), launch_info) };
    }
    fn cmd_debug_marker_begin_ext(&mut self, marker_info: &vk::DebugMarkerMarkerInfoEXT) {
        let callee = self.functions().get::<CmdDebugMarkerBeginEXT>();
        unsafe { callee(self.handle(), marker_info) };
    }
    fn cmd_debug_marker_end_ext(&mut self) {
        let callee = self.functions().get::<CmdDebugMarkerEndEXT>();
        unsafe { callee(self.handle()) };
    }
    fn cmd_debug_marker_insert_ext(&mut self, marker_info: &vk::DebugMarkerMarkerInfoEXT) {
        let callee = self.functions().get::<CmdDebugMarkerInsertEXT>();
        unsafe { callee(self.handle(), marker_info) };
    }
    fn cmd_decode_video_khr(&mut self, decode_info: &vk::VideoDecodeInfoKHR) {
        let callee = self.functions().get::<CmdDecodeVideoKHR>();
        unsafe { callee(self.handle(), decode_info) };
    }
    fn cmd_decompress_memory_ext(&mut self, decompress_memory_info_ext: &vk::DecompressMemoryInfoEXT) {
        let callee = self.functions().get::<CmdDecompressMemoryEXT>();
        unsafe { callee(self.handle(), decompress_memory_info_ext) };
    }
    fn cmd_decompress_memory_indirect_count_ext(
        &mut self,
        decompression_method: vk::MemoryDecompressionMethodFlagsEXT,
        indirect_commands_address: vk::DeviceAddress,
        indirect_commands_count_address: vk::DeviceAddress,
        max_decompression_count: u32,
        stride: u32,
    ) {
        let callee = self.functions().get::<CmdDecompressMemoryIndirectCountEXT>();
        unsafe {
            callee(
                self.handle(),
                decompression_method,
                indirect_commands_address,
                indirect_commands_count_address,
                max_decompression_count,
                stride,
            )
        };
    }
    fn cmd_decompress_memory_indirect_count_nv(
        &mut self,
        indirect_commands_address: vk::DeviceAddress,
        indirect_commands_count_address: vk::DeviceAddress,
        stride: u32,
    ) {
        let callee = self.functions().get::<CmdDecompressMemoryIndirectCountNV>();
        unsafe { callee(self.handle(), indirect_commands_address, indirect_commands_count_address, stride) };
    }
    fn cmd_decompress_memory_nv(&mut self, decompress_memory_regions: &[vk::DecompressMemoryRegionNV]) {
        let callee = self.functions().get::<CmdDecompressMemoryNV>();
        unsafe { callee(self.handle(), decompress_memory_regions.len() as _, decompress_memory_regions.as_ptr()) };
    }
    fn cmd_dispatch(&mut self, group_count_x: u32, group_count_y: u32, group_count_z: u32) {
        let callee = self.functions().get::<CmdDispatch>();
        unsafe { callee(self.handle(), group_count_x, group_count_y, group_count_z) };
    }
    fn cmd_dispatch_base(
        &mut self,
        base_group_x: u32,
        base_group_y: u32,
        base_group_z: u32,
        group_count_x: u32,
        group_count_y: u32,
        group_count_z: u32,
    ) {
        let callee = self.functions().get::<CmdDispatchBase>();
        unsafe {
            callee(self.handle(), base_group_x, base_group_y, base_group_z, group_count_x, group_count_y, group_count_z)
        };
    }
    fn cmd_dispatch_data_graph_arm(
        &mut self,
        session: vk::DataGraphPipelineSessionARM,
        info: Option<&vk::DataGraphPipelineDispatchInfoARM>,
    ) {
        let callee = self.functions().get::<CmdDispatchDataGraphARM>();
        unsafe { callee(self.handle(), session, info.map_or(null(), from_ref)) };
    }
    fn cmd_dispatch_graph_amdx(
        &mut self,
        scratch: vk::DeviceAddress,
        scratch_size: vk::DeviceSize,
        count_info: &vk::DispatchGraphCountInfoAMDX,
    ) {
        let callee = self.functions().get::<CmdDispatchGraphAMDX>();
        unsafe { callee(self.handle(), scratch, scratch_size, count_info) };
    }
    fn cmd_dispatch_graph_indirect_amdx(
        &mut self,
        scratch: vk::DeviceAddress,
        scratch_size: vk::DeviceSize,
        count_info: &vk::DispatchGraphCountInfoAMDX,
    ) {
        let callee = self.functions().get::<CmdDispatchGraphIndirectAMDX>();
        unsafe { callee(self.handle(), scratch, scratch_size, count_info) };
    }
    fn cmd_dispatch_graph_indirect_count_amdx(
        &mut self,
        scratch: vk::DeviceAddress,
        scratch_size: vk::DeviceSize,
        count_info: vk::DeviceAddress,
    ) {
        let callee = self.functions().get::<CmdDispatchGraphIndirectCountAMDX>();
        unsafe { callee(self.handle(), scratch, scratch_size, count_info) };
    }
    fn cmd_dispatch_indirect(&mut self, buffer: vk::Buffer, offset: vk::DeviceSize) {
        let callee = self.functions().get::<CmdDispatchIndirect>();
        unsafe { callee(self.handle(), buffer, offset) };
    }
    fn cmd_dispatch_indirect2_khr(&mut self, info: &vk::DispatchIndirect2InfoKHR) {
        let callee = self.functions().get::<CmdDispatchIndirect2KHR>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_dispatch_tile_qcom(&mut self, dispatch_tile_info: &vk::DispatchTileInfoQCOM) {
        let callee = self.functions().get::<CmdDispatchTileQCOM>();
        unsafe { callee(self.handle(), dispatch_tile_info) };
    }
    fn cmd_draw(&mut self, vertex_count: u32, instance_count: u32, first_vertex: u32, first_instance: u32) {
        let callee = self.functions().get::<CmdDraw>();
        unsafe { callee(self.handle(), vertex_count, instance_count, first_vertex, first_instance) };
    }
    fn cmd_draw_cluster_huawei(&mut self, group_count_x: u32, group_count_y: u32, group_count_z: u32) {
        let callee = self.functions().get::<CmdDrawClusterHUAWEI>();
        unsafe { callee(self.handle(), group_count_x, group_count_y, group_count_z) };
    }
    fn cmd_draw_cluster_indirect_huawei(&mut self, buffer: vk::Buffer, offset: vk::DeviceSize) {
        let callee = self.functions().get::<CmdDrawClusterIndirectHUAWEI>();
        unsafe { callee(self.handle(), buffer, offset) };
    }
    fn cmd_draw_indexed(
        &mut self,
        index_count: u32,
        instance_count: u32,
        first_index: u32,
        vertex_offset: i32,
        first_instance: u32,
    ) {
        let callee = self.functions().get::<CmdDrawIndexed>();
        unsafe { callee(self.handle(), index_count, instance_count, first_index, vertex_offset, first_instance) };
    }
    fn cmd_draw_indexed_indirect(&mut self, buffer: vk::Buffer, offset: vk::DeviceSize, draw_count: u32, stride: u32) {
        let callee = self.functions().get::<CmdDrawIndexedIndirect>();
        unsafe { callee(self.handle(), buffer, offset, draw_count, stride) };
    }
    fn cmd_draw_indexed_indirect2_khr(&mut self, info: &vk::DrawIndirect2InfoKHR) {
        let callee = self.functions().get::<CmdDrawIndexedIndirect2KHR>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_draw_indexed_indirect_count(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        count_buffer: vk::Buffer,
        count_buffer_offset: vk::DeviceSize,
        max_draw_count: u32,
        stride: u32,
    ) {
        let callee = self.functions().get::<CmdDrawIndexedIndirectCount>();
        unsafe { callee(self.handle(), buffer, offset, count_buffer, count_buffer_offset, max_draw_count, stride) };
    }
    fn cmd_draw_indexed_indirect_count2_khr(&mut self, info: &vk::DrawIndirectCount2InfoKHR) {
        let callee = self.functions().get::<CmdDrawIndexedIndirectCount2KHR>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_draw_indirect(&mut self, buffer: vk::Buffer, offset: vk::DeviceSize, draw_count: u32, stride: u32) {
        let callee = self.functions().get::<CmdDrawIndirect>();
        unsafe { callee(self.handle(), buffer, offset, draw_count, stride) };
    }
    fn cmd_draw_indirect2_khr(&mut self, info: &vk::DrawIndirect2InfoKHR) {
        let callee = self.functions().get::<CmdDrawIndirect2KHR>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_draw_indirect_byte_count2_ext(
        &mut self,
        instance_count: u32,
        first_instance: u32,
        counter_info: &vk::BindTransformFeedbackBuffer2InfoEXT,
        counter_offset: u32,
        vertex_stride: u32,
    ) {
        let callee = self.functions().get::<CmdDrawIndirectByteCount2EXT>();
        unsafe { callee(self.handle(), instance_count, first_instance, counter_info, counter_offset, vertex_stride) };
    }
    fn cmd_draw_indirect_byte_count_ext(
        &mut self,
        instance_count: u32,
        first_instance: u32,
        counter_buffer: vk::Buffer,
        counter_buffer_offset: vk::DeviceSize,
        counter_offset: u32,
        vertex_stride: u32,
    ) {
        let callee = self.functions().get::<CmdDrawIndirectByteCountEXT>();
        unsafe {
            callee(
                self.handle(),
                instance_count,
                first_instance,
                counter_buffer,
                counter_buffer_offset,
                counter_offset,
                vertex_stride,
            )
        };
    }
    fn cmd_draw_indirect_count(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        count_buffer: vk::Buffer,
        count_buffer_offset: vk::DeviceSize,
        max_draw_count: u32,
        stride: u32,
    ) {
        let callee = self.functions().get::<CmdDrawIndirectCount>();
        unsafe { callee(self.handle(), buffer, offset, count_buffer, count_buffer_offset, max_draw_count, stride) };
    }
    fn cmd_draw_indirect_count2_khr(&mut self, info: &vk::DrawIndirectCount2InfoKHR) {
        let callee = self.functions().get::<CmdDrawIndirectCount2KHR>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_draw_mesh_tasks_ext(&mut self, group_count_x: u32, group_count_y: u32, group_count_z: u32) {
        let callee = self.functions().get::<CmdDrawMeshTasksEXT>();
        unsafe { callee(self.handle(), group_count_x, group_count_y, group_count_z) };
    }
    fn cmd_draw_mesh_tasks_indirect2_ext(&mut self, info: &vk::DrawIndirect2InfoKHR) {
        let callee = self.functions().get::<CmdDrawMeshTasksIndirect2EXT>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_draw_mesh_tasks_indirect_count2_ext(&mut self, info: &vk::DrawIndirectCount2InfoKHR) {
        let callee = self.functions().get::<CmdDrawMeshTasksIndirectCount2EXT>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_draw_mesh_tasks_indirect_count_ext(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        count_buffer: vk::Buffer,
        count_buffer_offset: vk::DeviceSize,
        max_draw_count: u32,
        stride: u32,
    ) {
        let callee = self.functions().get::<CmdDrawMeshTasksIndirectCountEXT>();
        unsafe { callee(self.handle(), buffer, offset, count_buffer, count_buffer_offset, max_draw_count, stride) };
    }
    fn cmd_draw_mesh_tasks_indirect_count_nv(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        count_buffer: vk::Buffer,
        count_buffer_offset: vk::DeviceSize,
        max_draw_count: u32,
        stride: u32,
    ) {
        let callee = self.functions().get::<CmdDrawMeshTasksIndirectCountNV>();
        unsafe { callee(self.handle(), buffer, offset, count_buffer, count_buffer_offset, max_draw_count, stride) };
    }
    fn cmd_draw_mesh_tasks_indirect_ext(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        draw_count: u32,
        stride: u32,
    ) {
        let callee = self.functions().get::<CmdDrawMeshTasksIndirectEXT>();
        unsafe { callee(self.handle(), buffer, offset, draw_count, stride) };
    }
    fn cmd_draw_mesh_tasks_indirect_nv(
        &mut self,
        buffer: vk::Buffer,
        offset: vk::DeviceSize,
        draw_count: u32,
        stride: u32,
    ) {
        let callee = self.functions().get::<CmdDrawMeshTasksIndirectNV>();
        unsafe { callee(self.handle(), buffer, offset, draw_count, stride) };
    }
    fn cmd_draw_mesh_tasks_nv(&mut self, task_count: u32, first_task: u32) {
        let callee = self.functions().get::<CmdDrawMeshTasksNV>();
        unsafe { callee(self.handle(), task_count, first_task) };
    }
    fn cmd_draw_multi_ext(
        &mut self,
        draw_count: u32,
        vertex_info: vk::Ptr<vk::MultiDrawInfoEXT>,
        instance_count: u32,
        first_instance: u32,
        stride: u32,
    ) {
        let callee = self.functions().get::<CmdDrawMultiEXT>();
        unsafe { callee(self.handle(), draw_count, vertex_info.as_ptr(), instance_count, first_instance, stride) };
    }
    fn cmd_draw_multi_indexed_ext(
        &mut self,
        draw_count: u32,
        index_info: vk::Ptr<vk::MultiDrawIndexedInfoEXT>,
        instance_count: u32,
        first_instance: u32,
        stride: u32,
        vertex_offset: Option<&i32>,
    ) {
        let callee = self.functions().get::<CmdDrawMultiIndexedEXT>();
        unsafe {
            callee(
                self.handle(),
                draw_count,
                index_info.as_ptr(),
                instance_count,
                first_instance,
                stride,
                vertex_offset.map_or(null(), from_ref),
            )
        };
    }
    fn cmd_encode_video_khr(&mut self, encode_info: &vk::VideoEncodeInfoKHR) {
        let callee = self.functions().get::<CmdEncodeVideoKHR>();
        unsafe { callee(self.handle(), encode_info) };
    }
    fn cmd_end_conditional_rendering_ext(&mut self) {
        let callee = self.functions().get::<CmdEndConditionalRenderingEXT>();
        unsafe { callee(self.handle()) };
    }
    fn cmd_end_debug_utils_label_ext(&mut self) {
        let Some(callee) = self.functions().find::<CmdEndDebugUtilsLabelEXT>() else { return };
        unsafe { callee(self.handle()) };
    }
    fn cmd_end_gpa_sample_amd(&mut self, gpa_session: vk::GpaSessionAMD, sample_id: u32) {
        let callee = self.functions().get::<CmdEndGpaSampleAMD>();
        unsafe { callee(self.handle(), gpa_session, sample_id) };
    }
    fn cmd_end_gpa_session_amd(&mut self, gpa_session: vk::GpaSessionAMD) -> Result<()> {
        let callee = self.functions().get::<CmdEndGpaSessionAMD>();
        self.check(unsafe { callee(self.handle(), gpa_session) })?;
        Ok(())
    }
    fn cmd_end_per_tile_execution_qcom(&mut self, per_tile_end_info: &vk::PerTileEndInfoQCOM) {
        let callee = self.functions().get::<CmdEndPerTileExecutionQCOM>();
        unsafe { callee(self.handle(), per_tile_end_info) };
    }
    fn cmd_end_query(&mut self, query_pool: vk::QueryPool, query: u32) {
        let callee = self.functions().get::<CmdEndQuery>();
        unsafe { callee(self.handle(), query_pool, query) };
    }
    fn cmd_end_query_indexed_ext(&mut self, query_pool: vk::QueryPool, query: u32, index: u32) {
        let callee = self.functions().get::<CmdEndQueryIndexedEXT>();
        unsafe { callee(self.handle(), query_pool, query, index) };
    }
    fn cmd_end_render_pass(&mut self) {
        let callee = self.functions().get::<CmdEndRenderPass>();
        unsafe { callee(self.handle()) };
    }
    fn cmd_end_render_pass2(&mut self, subpass_end_info: &vk::SubpassEndInfo) {
        let callee = self.functions().get::<CmdEndRenderPass2>();
        unsafe { callee(self.handle(), subpass_end_info) };
    }
    fn cmd_end_rendering(&mut self) {
        let callee = self.functions().get::<CmdEndRendering>();
        unsafe { callee(self.handle()) };
    }
    fn cmd_end_rendering2_khr(&mut self, rendering_end_info: Option<&vk::RenderingEndInfoKHR>) {
        let callee = self.functions().get::<CmdEndRendering2KHR>();
        unsafe { callee(self.handle(), rendering_end_info.map_or(null(), from_ref)) };
    }
    fn cmd_end_shader_instrumentation_arm(&mut self) {
        let callee = self.functions().get::<CmdEndShaderInstrumentationARM>();
        unsafe { callee(self.handle()) };
    }
    fn cmd_end_transform_feedback2_ext(
        &mut self,
        first_counter_range: u32,
        counter_range_count: u32,
        counter_infos: Option<&[vk::BindTransformFeedbackBuffer2InfoEXT]>,
    ) {
        let callee = self.functions().get::<CmdEndTransformFeedback2EXT>();
        unsafe {
            callee(
                self.handle(),
                first_counter_range,
                counter_range_count,
                counter_infos.map_or(null(), |counter_infos| counter_infos.as_ptr()),
            )
        };
    }
    fn cmd_end_transform_feedback_ext(
        &mut self,
        first_counter_buffer: u32,
        counter_buffers: &[vk::Buffer],
        counter_buffer_offsets: Option<&[vk::DeviceSize]>,
    ) {
        let callee = self.functions().get::<CmdEndTransformFeedbackEXT>();
        unsafe {
            callee(
                self.handle(),
                first_counter_buffer,
                counter_buffers.len() as _,
                counter_buffers.as_ptr(),
                counter_buffer_offsets.map_or(null(), |counter_buffer_offsets| counter_buffer_offsets.as_ptr()),
            )
        };
    }
    fn cmd_end_video_coding_khr(&mut self, end_coding_info: &vk::VideoEndCodingInfoKHR) {
        let callee = self.functions().get::<CmdEndVideoCodingKHR>();
        unsafe { callee(self.handle(), end_coding_info) };
    }
    fn cmd_execute_commands(&mut self, command_buffers: &[vk::CommandBuffer]) {
        let callee = self.functions().get::<CmdExecuteCommands>();
        let translator = Translator::new(self.instance());
        unsafe {
            callee(
                self.handle(),
                command_buffers.len() as _,
                translator.array(command_buffers.as_ptr(), command_buffers.len() as _),
            )
        };
    }
    fn cmd_execute_generated_commands_ext(
        &mut self,
        is_preprocessed: vk::Bool32,
        generated_commands_info: &vk::GeneratedCommandsInfoEXT,
    ) {
        let callee = self.functions().get::<CmdExecuteGeneratedCommandsEXT>();
        unsafe { callee(self.handle(), is_preprocessed, generated_commands_info) };
    }
    fn cmd_execute_generated_commands_nv(
        &mut self,
        is_preprocessed: vk::Bool32,
        generated_commands_info: &vk::GeneratedCommandsInfoNV,
    ) {
        let callee = self.functions().get::<CmdExecuteGeneratedCommandsNV>();
        unsafe { callee(self.handle(), is_preprocessed, generated_commands_info) };
    }
    fn cmd_fill_buffer(&mut self, dst_buffer: vk::Buffer, dst_offset: vk::DeviceSize, size: vk::DeviceSize, data: u32) {
        let callee = self.functions().get::<CmdFillBuffer>();
        unsafe { callee(self.handle(), dst_buffer, dst_offset, size, data) };
    }
    fn cmd_fill_memory_khr(
        &mut self,
        dst_range: &vk::DeviceAddressRangeKHR,
        dst_flags: vk::AddressCommandFlagsKHR,
        data: u32,
    ) {
        let callee = self.functions().get::<CmdFillMemoryKHR>();
        unsafe { callee(self.handle(), dst_range, dst_flags, data) };
    }
    fn cmd_initialize_graph_scratch_memory_amdx(
        &mut self,
        execution_graph: vk::Pipeline,
        scratch: vk::DeviceAddress,
        scratch_size: vk::DeviceSize,
    ) {
        let callee = self.functions().get::<CmdInitializeGraphScratchMemoryAMDX>();
        unsafe { callee(self.handle(), execution_graph, scratch, scratch_size) };
    }
    fn cmd_insert_debug_utils_label_ext(&mut self, label_info: &vk::DebugUtilsLabelEXT) {
        let Some(callee) = self.functions().find::<CmdInsertDebugUtilsLabelEXT>() else { return };
        unsafe { callee(self.handle(), label_info) };
    }
    fn cmd_next_subpass(&mut self, contents: vk::SubpassContents) {
        let callee = self.functions().get::<CmdNextSubpass>();
        unsafe { callee(self.handle(), contents) };
    }
    fn cmd_next_subpass2(&mut self, subpass_begin_info: &vk::SubpassBeginInfo, subpass_end_info: &vk::SubpassEndInfo) {
        let callee = self.functions().get::<CmdNextSubpass2>();
        unsafe { callee(self.handle(), subpass_begin_info, subpass_end_info) };
    }
    fn cmd_optical_flow_execute_nv(
        &mut self,
        session: vk::OpticalFlowSessionNV,
        execute_info: &vk::OpticalFlowExecuteInfoNV,
    ) {
        let callee = self.functions().get::<CmdOpticalFlowExecuteNV>();
        unsafe { callee(self.handle(), session, execute_info) };
    }
    fn cmd_pipeline_barrier(
        &mut self,
        src_stage_mask: vk::PipelineStageFlags,
        dst_stage_mask: vk::PipelineStageFlags,
        dependency_flags: vk::DependencyFlags,
        memory_barriers: &[vk::MemoryBarrier],
        buffer_memory_barriers: &[vk::BufferMemoryBarrier],
        image_memory_barriers: &[vk::ImageMemoryBarrier],
    ) {
        let callee = self.functions().get::<CmdPipelineBarrier>();
        unsafe {
            callee(
                self.handle(),
                src_stage_mask,
                dst_stage_mask,
                dependency_flags,
                memory_barriers.len() as _,
                memory_barriers.as_ptr(),
                buffer_memory_barriers.len() as _,
                buffer_memory_barriers.as_ptr(),
                image_memory_barriers.len() as _,
                image_memory_barriers.as_ptr(),
            )
        };
    }
    fn cmd_pipeline_barrier2(&mut self, dependency_info: &vk::DependencyInfo) {
        let callee = self.functions().get::<CmdPipelineBarrier2>();
        unsafe { callee(self.handle(), dependency_info) };
    }
    fn cmd_preprocess_generated_commands_ext(
        &mut self,
        generated_commands_info: &vk::GeneratedCommandsInfoEXT,
        state_command_buffer: vk::CommandBuffer,
    ) {
        let callee = self.functions().get::<CmdPreprocessGeneratedCommandsEXT>();
        let translator = Translator::new(self.instance());
        unsafe { callee(self.handle(), generated_commands_info, translator.value(&state_command_buffer)) };
    }
    fn cmd_preprocess_generated_commands_nv(&mut self, generated_commands_info: &vk::GeneratedCommandsInfoNV) {
        let callee = self.functions().get::<CmdPreprocessGeneratedCommandsNV>();
        unsafe { callee(self.handle(), generated_commands_info) };
    }
    fn cmd_push_constants(
        &mut self,
        layout: vk::PipelineLayout,
        stage_flags: vk::ShaderStageFlags,
        offset: u32,
        values: &[u8],
    ) {
        let callee = self.functions().get::<CmdPushConstants>();
        unsafe { callee(self.handle(), layout, stage_flags, offset, values.len() as _, values.as_ptr().cast()) };
    }
    fn cmd_push_constants2(&mut self, push_constants_info: &vk::PushConstantsInfo) {
        let callee = self.functions().get::<CmdPushConstants2>();
        unsafe { callee(self.handle(), push_constants_info) };
    }
    fn cmd_push_data_ext(&mut self, push_data_info: &vk::PushDataInfoEXT) {
        let callee = self.functions().get::<CmdPushDataEXT>();
        unsafe { callee(self.handle(), push_data_info) };
    }
    fn cmd_push_descriptor_set(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        set: u32,
        descriptor_writes: &[vk::WriteDescriptorSet],
    ) {
        let callee = self.functions().get::<CmdPushDescriptorSet>();
        unsafe {
            callee(
                self.handle(),
                pipeline_bind_point,
                layout,
                set,
                descriptor_writes.len() as _,
                descriptor_writes.as_ptr(),
            )
        };
    }
    fn cmd_push_descriptor_set2(&mut self, push_descriptor_set_info: &vk::PushDescriptorSetInfo) {
        let callee = self.functions().get::<CmdPushDescriptorSet2>();
        unsafe { callee(self.handle(), push_descriptor_set_info) };
    }
    fn cmd_push_descriptor_set_with_template(
        &mut self,
        descriptor_update_template: vk::DescriptorUpdateTemplate,
        layout: vk::PipelineLayout,
        set: u32,
        data: vk::Ptr<c_void>,
    ) {
        let callee = self.functions().get::<CmdPushDescriptorSetWithTemplate>();
        unsafe { callee(self.handle(), descriptor_update_template, layout, set, data.as_ptr()) };
    }
    fn cmd_push_descriptor_set_with_template2(
        &mut self,
        push_descriptor_set_with_template_info: &vk::PushDescriptorSetWithTemplateInfo,
    ) {
        let callee = self.functions().get::<CmdPushDescriptorSetWithTemplate2>();
        unsafe { callee(self.handle(), push_descriptor_set_with_template_info) };
    }
    fn cmd_reset_event(&mut self, event: vk::Event, stage_mask: vk::PipelineStageFlags) {
        let callee = self.functions().get::<CmdResetEvent>();
        unsafe { callee(self.handle(), event, stage_mask) };
    }
    fn cmd_reset_event2(&mut self, event: vk::Event, stage_mask: vk::PipelineStageFlags2) {
        let callee = self.functions().get::<CmdResetEvent2>();
        unsafe { callee(self.handle(), event, stage_mask) };
    }
    fn cmd_reset_query_pool(&mut self, query_pool: vk::QueryPool, first_query: u32, query_count: u32) {
        let callee = self.functions().get::<CmdResetQueryPool>();
        unsafe { callee(self.handle(), query_pool, first_query, query_count) };
    }
    fn cmd_resolve_image(
        &mut self,
        src_image: vk::Image,
        src_image_layout: vk::ImageLayout,
        dst_image: vk::Image,
        dst_image_layout: vk::ImageLayout,
        regions: &[vk::ImageResolve],
    ) {
        let callee = self.functions().get::<CmdResolveImage>();
        unsafe {
            callee(
                self.handle(),
                src_image,
                src_image_layout,
                dst_image,
                dst_image_layout,
                regions.len() as _,
                regions.as_ptr(),
            )
        };
    }
    fn cmd_resolve_image2(&mut self, resolve_image_info: &vk::ResolveImageInfo2) {
        let callee = self.functions().get::<CmdResolveImage2>();
        unsafe { callee(self.handle(), resolve_image_info) };
    }
    fn cmd_set_alpha_to_coverage_enable_ext(&mut self, alpha_to_coverage_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetAlphaToCoverageEnableEXT>();
        unsafe { callee(self.handle(), alpha_to_coverage_enable) };
    }
    fn cmd_set_alpha_to_one_enable_ext(&mut self, alpha_to_one_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetAlphaToOneEnableEXT>();
        unsafe { callee(self.handle(), alpha_to_one_enable) };
    }
    fn cmd_set_attachment_feedback_loop_enable_ext(&mut self, aspect_mask: vk::ImageAspectFlags) {
        let callee = self.functions().get::<CmdSetAttachmentFeedbackLoopEnableEXT>();
        unsafe { callee(self.handle(), aspect_mask) };
    }
    fn cmd_set_blend_constants(&mut self, blend_constants: &[f32; 4]) {
        let callee = self.functions().get::<CmdSetBlendConstants>();
        unsafe { callee(self.handle(), blend_constants) };
    }
    fn cmd_set_checkpoint_nv(&mut self, checkpoint_marker: vk::Ptr<c_void>) {
        let callee = self.functions().get::<CmdSetCheckpointNV>();
        unsafe { callee(self.handle(), checkpoint_marker.as_ptr()) };
    }
    fn cmd_set_coarse_sample_order_nv(
        &mut self,
        sample_order_type: vk::CoarseSampleOrderTypeNV,
        custom_sample_orders: &[vk::CoarseSampleOrderCustomNV],
    ) {
        let callee = self.functions().get::<CmdSetCoarseSampleOrderNV>();
        unsafe {
            callee(self.handle(), sample_order_type, custom_sample_orders.len() as _, custom_sample_orders.as_ptr())
        };
    }
    fn cmd_set_color_blend_advanced_ext(
        &mut self,
        first_attachment: u32,
        color_blend_advanced: &[vk::ColorBlendAdvancedEXT],
    ) {
        let callee = self.functions().get::<CmdSetColorBlendAdvancedEXT>();
        unsafe {
            callee(self.handle(), first_attachment, color_blend_advanced.len() as _, color_blend_advanced.as_ptr())
        };
    }
    fn cmd_set_color_blend_enable_ext(&mut self, first_attachment: u32, color_blend_enables: &[vk::Bool32]) {
        let callee = self.functions().get::<CmdSetColorBlendEnableEXT>();
        unsafe {
            callee(self.handle(), first_attachment, color_blend_enables.len() as _, color_blend_enables.as_ptr())
        };
    }
    fn cmd_set_color_blend_equation_ext(
        &mut self,
        first_attachment: u32,
        color_blend_equations: &[vk::ColorBlendEquationEXT],
    ) {
        let callee = self.functions().get::<CmdSetColorBlendEquationEXT>();
        unsafe {
            callee(self.handle(), first_attachment, color_blend_equations.len() as _, color_blend_equations.as_ptr())
        };
    }
    fn cmd_set_color_write_enable_ext(&mut self, color_write_enables: &[vk::Bool32]) {
        let callee = self.functions().get::<CmdSetColorWriteEnableEXT>();
        unsafe { callee(self.handle(), color_write_enables.len() as _, color_write_enables.as_ptr()) };
    }
    fn cmd_set_color_write_mask_ext(&mut self, first_attachment: u32, color_write_masks: &[vk::ColorComponentFlags]) {
        let callee = self.functions().get::<CmdSetColorWriteMaskEXT>();
        unsafe { callee(self.handle(), first_attachment, color_write_masks.len() as _, color_write_masks.as_ptr()) };
    }
    fn cmd_set_compute_occupancy_priority_nv(&mut self, parameters: &vk::ComputeOccupancyPriorityParametersNV) {
        let callee = self.functions().get::<CmdSetComputeOccupancyPriorityNV>();
        unsafe { callee(self.handle(), parameters) };
    }
    fn cmd_set_conservative_rasterization_mode_ext(
        &mut self,
        conservative_rasterization_mode: vk::ConservativeRasterizationModeEXT,
    ) {
        let callee = self.functions().get::<CmdSetConservativeRasterizationModeEXT>();
        unsafe { callee(self.handle(), conservative_rasterization_mode) };
    }
    fn cmd_set_coverage_modulation_mode_nv(&mut self, coverage_modulation_mode: vk::CoverageModulationModeNV) {
        let callee = self.functions().get::<CmdSetCoverageModulationModeNV>();
        unsafe { callee(self.handle(), coverage_modulation_mode) };
    }
    fn cmd_set_coverage_modulation_table_enable_nv(&mut self, coverage_modulation_table_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetCoverageModulationTableEnableNV>();
        unsafe { callee(self.handle(), coverage_modulation_table_enable) };
    }
    fn cmd_set_coverage_modulation_table_nv(&mut self, coverage_modulation_table: &[f32]) {
        let callee = self.functions().get::<CmdSetCoverageModulationTableNV>();
        unsafe { callee(self.handle(), coverage_modulation_table.len() as _, coverage_modulation_table.as_ptr()) };
    }
    fn cmd_set_coverage_reduction_mode_nv(&mut self, coverage_reduction_mode: vk::CoverageReductionModeNV) {
        let callee = self.functions().get::<CmdSetCoverageReductionModeNV>();
        unsafe { callee(self.handle(), coverage_reduction_mode) };
    }
    fn cmd_set_coverage_to_color_enable_nv(&mut self, coverage_to_color_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetCoverageToColorEnableNV>();
        unsafe { callee(self.handle(), coverage_to_color_enable) };
    }
    fn cmd_set_coverage_to_color_location_nv(&mut self, coverage_to_color_location: u32) {
        let callee = self.functions().get::<CmdSetCoverageToColorLocationNV>();
        unsafe { callee(self.handle(), coverage_to_color_location) };
    }
    fn cmd_set_cull_mode(&mut self, cull_mode: vk::CullModeFlags) {
        let callee = self.functions().get::<CmdSetCullMode>();
        unsafe { callee(self.handle(), cull_mode) };
    }
    fn cmd_set_depth_bias(
        &mut self,
        depth_bias_constant_factor: f32,
        depth_bias_clamp: f32,
        depth_bias_slope_factor: f32,
    ) {
        let callee = self.functions().get::<CmdSetDepthBias>();
        unsafe { callee(self.handle(), depth_bias_constant_factor, depth_bias_clamp, depth_bias_slope_factor) };
    }
    fn cmd_set_depth_bias2_ext(&mut self, depth_bias_info: &vk::DepthBiasInfoEXT) {
        let callee = self.functions().get::<CmdSetDepthBias2EXT>();
        unsafe { callee(self.handle(), depth_bias_info) };
    }
    fn cmd_set_depth_bias_enable(&mut self, depth_bias_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetDepthBiasEnable>();
        unsafe { callee(self.handle(), depth_bias_enable) };
    }
    fn cmd_set_depth_bounds(&mut self, min_depth_bounds: f32, max_depth_bounds: f32) {
        let callee = self.functions().get::<CmdSetDepthBounds>();
        unsafe { callee(self.handle(), min_depth_bounds, max_depth_bounds) };
    }
    fn cmd_set_depth_bounds_test_enable(&mut self, depth_bounds_test_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetDepthBoundsTestEnable>();
        unsafe { callee(self.handle(), depth_bounds_test_enable) };
    }
    fn cmd_set_depth_clamp_enable_ext(&mut self, depth_clamp_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetDepthClampEnableEXT>();
        unsafe { callee(self.handle(), depth_clamp_enable) };
    }
    fn cmd_set_depth_clamp_range_ext(
        &mut self,
        depth_clamp_mode: vk::DepthClampModeEXT,
        depth_clamp_range: Option<&vk::DepthClampRangeEXT>,
    ) {
        let callee = self.functions().get::<CmdSetDepthClampRangeEXT>();
        unsafe { callee(self.handle(), depth_clamp_mode, depth_clamp_range.map_or(null(), from_ref)) };
    }
    fn cmd_set_depth_clip_enable_ext(&mut self, depth_clip_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetDepthClipEnableEXT>();
        unsafe { callee(self.handle(), depth_clip_enable) };
    }
    fn cmd_set_depth_clip_negative_one_to_one_ext(&mut self, negative_one_to_one: vk::Bool32) {
        let callee = self.functions().get::<CmdSetDepthClipNegativeOneToOneEXT>();
        unsafe { callee(self.handle(), negative_one_to_one) };
    }
    fn cmd_set_depth_compare_op(&mut self, depth_compare_op: vk::CompareOp) {
        let callee = self.functions().get::<CmdSetDepthCompareOp>();
        unsafe { callee(self.handle(), depth_compare_op) };
    }
    fn cmd_set_depth_test_enable(&mut self, depth_test_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetDepthTestEnable>();
        unsafe { callee(self.handle(), depth_test_enable) };
    }
    fn cmd_set_depth_write_enable(&mut self, depth_write_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetDepthWriteEnable>();
        unsafe { callee(self.handle(), depth_write_enable) };
    }
    fn cmd_set_descriptor_buffer_offsets2_ext(
        &mut self,
        set_descriptor_buffer_offsets_info: &vk::SetDescriptorBufferOffsetsInfoEXT,
    ) {
        let callee = self.functions().get::<CmdSetDescriptorBufferOffsets2EXT>();
        unsafe { callee(self.handle(), set_descriptor_buffer_offsets_info) };
    }
    fn cmd_set_descriptor_buffer_offsets_ext(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        first_set: u32,
        buffer_indices: &[u32],
        offsets: &[vk::DeviceSize],
    ) {
        let callee = self.functions().get::<CmdSetDescriptorBufferOffsetsEXT>();
        unsafe {
            callee(
                self.handle(),
                pipeline_bind_point,
                layout,
                first_set,
                buffer_indices.len() as _,
                buffer_indices.as_ptr(),
                offsets.as_ptr(),
            )
        };
    }
    fn cmd_set_device_mask(&mut self, device_mask: u32) {
        let callee = self.functions().get::<CmdSetDeviceMask>();
        unsafe { callee(self.handle(), device_mask) };
    }
    fn cmd_set_discard_rectangle_ext(&mut self, first_discard_rectangle: u32, discard_rectangles: &[vk::Rect2D]) {
        let callee = self.functions().get::<CmdSetDiscardRectangleEXT>();
        unsafe {
            callee(self.handle(), first_discard_rectangle, discard_rectangles.len() as _, discard_rectangles.as_ptr())
        };
    }
    fn cmd_set_discard_rectangle_enable_ext(&mut self, discard_rectangle_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetDiscardRectangleEnableEXT>();
        unsafe { callee(self.handle(), discard_rectangle_enable) };
    }
    fn cmd_set_discard_rectangle_mode_ext(&mut self, discard_rectangle_mode: vk::DiscardRectangleModeEXT) {
        let callee = self.functions().get::<CmdSetDiscardRectangleModeEXT>();
        unsafe { callee(self.handle(), discard_rectangle_mode) };
    }
    fn cmd_set_dispatch_parameters_arm(&mut self, dispatch_parameters: &vk::DispatchParametersARM) {
        let callee = self.functions().get::<CmdSetDispatchParametersARM>();
        unsafe { callee(self.handle(), dispatch_parameters) };
    }
    fn cmd_set_event(&mut self, event: vk::Event, stage_mask: vk::PipelineStageFlags) {
        let callee = self.functions().get::<CmdSetEvent>();
        unsafe { callee(self.handle(), event, stage_mask) };
    }
    fn cmd_set_event2(&mut self, event: vk::Event, dependency_info: &vk::DependencyInfo) {
        let callee = self.functions().get::<CmdSetEvent2>();
        unsafe { callee(self.handle(), event, dependency_info) };
    }
    fn cmd_set_exclusive_scissor_enable_nv(
        &mut self,
        first_exclusive_scissor: u32,
        exclusive_scissor_enables: &[vk::Bool32],
    ) {
        let callee = self.functions().get::<CmdSetExclusiveScissorEnableNV>();
        unsafe {
            callee(
                self.handle(),
                first_exclusive_scissor,
                exclusive_scissor_enables.len() as _,
                exclusive_scissor_enables.as_ptr(),
            )
        };
    }
    fn cmd_set_exclusive_scissor_nv(&mut self, first_exclusive_scissor: u32, exclusive_scissors: &[vk::Rect2D]) {
        let callee = self.functions().get::<CmdSetExclusiveScissorNV>();
        unsafe {
            callee(self.handle(), first_exclusive_scissor, exclusive_scissors.len() as _, exclusive_scissors.as_ptr())
        };
    }
    fn cmd_set_extra_primitive_overestimation_size_ext(&mut self, extra_primitive_overestimation_size: f32) {
        let callee = self.functions().get::<CmdSetExtraPrimitiveOverestimationSizeEXT>();
        unsafe { callee(self.handle(), extra_primitive_overestimation_size) };
    }
    fn cmd_set_fragment_shading_rate_enum_nv(
        &mut self,
        shading_rate: vk::FragmentShadingRateNV,
        combiner_ops: &[vk::FragmentShadingRateCombinerOpKHR; 2],
    ) {
        let callee = self.functions().get::<CmdSetFragmentShadingRateEnumNV>();
        unsafe { callee(self.handle(), shading_rate, combiner_ops) };
    }
    fn cmd_set_fragment_shading_rate_khr(
        &mut self,
        fragment_size: &vk::Extent2D,
        combiner_ops: &[vk::FragmentShadingRateCombinerOpKHR; 2],
    ) {
        let callee = self.functions().get::<CmdSetFragmentShadingRateKHR>();
        unsafe { callee(self.handle(), fragment_size, combiner_ops) };
    }
    fn cmd_set_front_face(&mut self, front_face: vk::FrontFace) {
        let callee = self.functions().get::<CmdSetFrontFace>();
        unsafe { callee(self.handle(), front_face) };
    }
    fn cmd_set_line_rasterization_mode_ext(&mut self, line_rasterization_mode: vk::LineRasterizationMode) {
        let callee = self.functions().get::<CmdSetLineRasterizationModeEXT>();
        unsafe { callee(self.handle(), line_rasterization_mode) };
    }
    fn cmd_set_line_stipple(&mut self, line_stipple_factor: u32, line_stipple_pattern: u16) {
        let callee = self.functions().get::<CmdSetLineStipple>();
        unsafe { callee(self.handle(), line_stipple_factor, line_stipple_pattern) };
    }
    fn cmd_set_line_stipple_enable_ext(&mut self, stippled_line_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetLineStippleEnableEXT>();
        unsafe { callee(self.handle(), stippled_line_enable) };
    }
    fn cmd_set_line_width(&mut self, line_width: f32) {
        let callee = self.functions().get::<CmdSetLineWidth>();
        unsafe { callee(self.handle(), line_width) };
    }
    fn cmd_set_logic_op_ext(&mut self, logic_op: vk::LogicOp) {
        let callee = self.functions().get::<CmdSetLogicOpEXT>();
        unsafe { callee(self.handle(), logic_op) };
    }
    fn cmd_set_logic_op_enable_ext(&mut self, logic_op_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetLogicOpEnableEXT>();
        unsafe { callee(self.handle(), logic_op_enable) };
    }
    fn cmd_set_patch_control_points_ext(&mut self, patch_control_points: u32) {
        let callee = self.functions().get::<CmdSetPatchControlPointsEXT>();
        unsafe { callee(self.handle(), patch_control_points) };
    }
    fn cmd_set_performance_marker_intel(&mut self, marker_info: &vk::PerformanceMarkerInfoINTEL) -> Result<()> {
        let callee = self.functions().get::<CmdSetPerformanceMarkerINTEL>();
        self.check(unsafe { callee(self.handle(), marker_info) })?;
        Ok(())
    }
    fn cmd_set_performance_override_intel(&mut self, override_info: &vk::PerformanceOverrideInfoINTEL) -> Result<()> {
        let callee = self.functions().get::<CmdSetPerformanceOverrideINTEL>();
        self.check(unsafe { callee(self.handle(), override_info) })?;
        Ok(())
    }
    fn cmd_set_performance_stream_marker_intel(
        &mut self,
        marker_info: &vk::PerformanceStreamMarkerInfoINTEL,
    ) -> Result<()> {
        let callee = self.functions().get::<CmdSetPerformanceStreamMarkerINTEL>();
        self.check(unsafe { callee(self.handle(), marker_info) })?;
        Ok(())
    }
    fn cmd_set_polygon_mode_ext(&mut self, polygon_mode: vk::PolygonMode) {
        let callee = self.functions().get::<CmdSetPolygonModeEXT>();
        unsafe { callee(self.handle(), polygon_mode) };
    }
    fn cmd_set_primitive_restart_enable(&mut self, primitive_restart_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetPrimitiveRestartEnable>();
        unsafe { callee(self.handle(), primitive_restart_enable) };
    }
    fn cmd_set_primitive_restart_index_ext(&mut self, primitive_restart_index: u32) {
        let callee = self.functions().get::<CmdSetPrimitiveRestartIndexEXT>();
        unsafe { callee(self.handle(), primitive_restart_index) };
    }
    fn cmd_set_primitive_topology(&mut self, primitive_topology: vk::PrimitiveTopology) {
        let callee = self.functions().get::<CmdSetPrimitiveTopology>();
        unsafe { callee(self.handle(), primitive_topology) };
    }
    fn cmd_set_provoking_vertex_mode_ext(&mut self, provoking_vertex_mode: vk::ProvokingVertexModeEXT) {
        let callee = self.functions().get::<CmdSetProvokingVertexModeEXT>();
        unsafe { callee(self.handle(), provoking_vertex_mode) };
    }
    fn cmd_set_rasterization_samples_ext(&mut self, rasterization_samples: vk::SampleCountFlags) {
        let callee = self.functions().get::<CmdSetRasterizationSamplesEXT>();
        unsafe { callee(self.handle(), rasterization_samples) };
    }
    fn cmd_set_rasterization_stream_ext(&mut self, rasterization_stream: u32) {
        let callee = self.functions().get::<CmdSetRasterizationStreamEXT>();
        unsafe { callee(self.handle(), rasterization_stream) };
    }
    fn cmd_set_rasterizer_discard_enable(&mut self, rasterizer_discard_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetRasterizerDiscardEnable>();
        unsafe { callee(self.handle(), rasterizer_discard_enable) };
    }
    fn cmd_set_ray_tracing_pipeline_stack_size_khr(&mut self, pipeline_stack_size: u32) {
        let callee = self.functions().get::<CmdSetRayTracingPipelineStackSizeKHR>();
        unsafe { callee(self.handle(), pipeline_stack_size) };
    }
    fn cmd_set_rendering_attachment_locations(&mut self, location_info: &vk::RenderingAttachmentLocationInfo) {
        let callee = self.functions().get::<CmdSetRenderingAttachmentLocations>();
        unsafe { callee(self.handle(), location_info) };
    }
    fn cmd_set_rendering_input_attachment_indices(
        &mut self,
        input_attachment_index_info: &vk::RenderingInputAttachmentIndexInfo,
    ) {
        let callee = self.functions().get::<CmdSetRenderingInputAttachmentIndices>();
        unsafe { callee(self.handle(), input_attachment_index_info) };
    }
    fn cmd_set_representative_fragment_test_enable_nv(&mut self, representative_fragment_test_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetRepresentativeFragmentTestEnableNV>();
        unsafe { callee(self.handle(), representative_fragment_test_enable) };
    }
    fn cmd_set_sample_locations_ext(&mut self, sample_locations_info: &vk::SampleLocationsInfoEXT) {
        let callee = self.functions().get::<CmdSetSampleLocationsEXT>();
        unsafe { callee(self.handle(), sample_locations_info) };
    }
    fn cmd_set_sample_locations_enable_ext(&mut self, sample_locations_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetSampleLocationsEnableEXT>();
        unsafe { callee(self.handle(), sample_locations_enable) };
    }
    fn cmd_set_sample_mask_ext(&mut self, samples: vk::SampleCountFlags, sample_mask: Option<&[vk::SampleMask]>) {
        let callee = self.functions().get::<CmdSetSampleMaskEXT>();
        unsafe { callee(self.handle(), samples, sample_mask.map_or(null(), |sample_mask| sample_mask.as_ptr())) };
    }
    fn cmd_set_scissor(&mut self, first_scissor: u32, scissors: &[vk::Rect2D]) {
        let callee = self.functions().get::<CmdSetScissor>();
        unsafe { callee(self.handle(), first_scissor, scissors.len() as _, scissors.as_ptr()) };
    }
    fn cmd_set_scissor_with_count(&mut self, scissors: &[vk::Rect2D]) {
        let callee = self.functions().get::<CmdSetScissorWithCount>();
        unsafe { callee(self.handle(), scissors.len() as _, scissors.as_ptr()) };
    }
    fn cmd_set_shading_rate_image_enable_nv(&mut self, shading_rate_image_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetShadingRateImageEnableNV>();
        unsafe { callee(self.handle(), shading_rate_image_enable) };
    }
    fn cmd_set_stencil_compare_mask(&mut self, face_mask: vk::StencilFaceFlags, compare_mask: u32) {
        let callee = self.functions().get::<CmdSetStencilCompareMask>();
        unsafe { callee(self.handle(), face_mask, compare_mask) };
    }
    fn cmd_set_stencil_op(
        &mut self,
        face_mask: vk::StencilFaceFlags,
        fail_op: vk::StencilOp,
        pass_op: vk::StencilOp,
        depth_fail_op: vk::StencilOp,
        compare_op: vk::CompareOp,
    ) {
        let callee = self.functions().get::<CmdSetStencilOp>();
        unsafe { callee(self.handle(), face_mask, fail_op, pass_op, depth_fail_op, compare_op) };
    }
    fn cmd_set_stencil_reference(&mut self, face_mask: vk::StencilFaceFlags, reference: u32) {
        let callee = self.functions().get::<CmdSetStencilReference>();
        unsafe { callee(self.handle(), face_mask, reference) };
    }
    fn cmd_set_stencil_test_enable(&mut self, stencil_test_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetStencilTestEnable>();
        unsafe { callee(self.handle(), stencil_test_enable) };
    }
    fn cmd_set_stencil_write_mask(&mut self, face_mask: vk::StencilFaceFlags, write_mask: u32) {
        let callee = self.functions().get::<CmdSetStencilWriteMask>();
        unsafe { callee(self.handle(), face_mask, write_mask) };
    }
    fn cmd_set_tessellation_domain_origin_ext(&mut self, domain_origin: vk::TessellationDomainOrigin) {
        let callee = self.functions().get::<CmdSetTessellationDomainOriginEXT>();
        unsafe { callee(self.handle(), domain_origin) };
    }
    fn cmd_set_vertex_input_ext(
        &mut self,
        vertex_binding_descriptions: &[vk::VertexInputBindingDescription2EXT],
        vertex_attribute_descriptions: &[vk::VertexInputAttributeDescription2EXT],
    ) {
        let callee = self.functions().get::<CmdSetVertexInputEXT>();
        unsafe {
            callee(
                self.handle(),
                vertex_binding_descriptions.len() as _,
                vertex_binding_descriptions.as_ptr(),
                vertex_attribute_descriptions.len() as _,
                vertex_attribute_descriptions.as_ptr(),
            )
        };
    }
    fn cmd_set_viewport(&mut self, first_viewport: u32, viewports: &[vk::Viewport]) {
        let callee = self.functions().get::<CmdSetViewport>();
        unsafe { callee(self.handle(), first_viewport, viewports.len() as _, viewports.as_ptr()) };
    }
    fn cmd_set_viewport_shading_rate_palette_nv(
        &mut self,
        first_viewport: u32,
        shading_rate_palettes: &[vk::ShadingRatePaletteNV],
    ) {
        let callee = self.functions().get::<CmdSetViewportShadingRatePaletteNV>();
        unsafe {
            callee(self.handle(), first_viewport, shading_rate_palettes.len() as _, shading_rate_palettes.as_ptr())
        };
    }
    fn cmd_set_viewport_swizzle_nv(&mut self, first_viewport: u32, viewport_swizzles: &[vk::ViewportSwizzleNV]) {
        let callee = self.functions().get::<CmdSetViewportSwizzleNV>();
        unsafe { callee(self.handle(), first_viewport, viewport_swizzles.len() as _, viewport_swizzles.as_ptr()) };
    }
    fn cmd_set_viewport_w_scaling_enable_nv(&mut self, viewport_w_scaling_enable: vk::Bool32) {
        let callee = self.functions().get::<CmdSetViewportWScalingEnableNV>();
        unsafe { callee(self.handle(), viewport_w_scaling_enable) };
    }
    fn cmd_set_viewport_w_scaling_nv(&mut self, first_viewport: u32, viewport_w_scalings: &[vk::ViewportWScalingNV]) {
        let callee = self.functions().get::<CmdSetViewportWScalingNV>();
        unsafe { callee(self.handle(), first_viewport, viewport_w_scalings.len() as _, viewport_w_scalings.as_ptr()) };
    }
    fn cmd_set_viewport_with_count(&mut self, viewports: &[vk::Viewport]) {
        let callee = self.functions().get::<CmdSetViewportWithCount>();
        unsafe { callee(self.handle(), viewports.len() as _, viewports.as_ptr()) };
    }
    fn cmd_subpass_shading_huawei(&mut self) {
        let callee = self.functions().get::<CmdSubpassShadingHUAWEI>();
        unsafe { callee(self.handle()) };
    }
    fn cmd_trace_rays_indirect2_khr(&mut self, indirect_device_address: vk::DeviceAddress) {
        let callee = self.functions().get::<CmdTraceRaysIndirect2KHR>();
        unsafe { callee(self.handle(), indirect_device_address) };
    }
    fn cmd_trace_rays_indirect_khr(
        &mut self,
        raygen_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        miss_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        hit_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        callable_shader_binding_table: &vk::StridedDeviceAddressRegionKHR,
        indirect_device_address: vk::DeviceAddress,
    ) {
        let callee = self.functions().get::<CmdTraceRaysIndirectKHR>();
        unsafe {
            callee(
                self.handle(),
                raygen_shader_binding_table,
                miss_shader_binding_table,
                hit_shader_binding_table,
                callable_shader_binding_table,
                indirect_device_address,
            )
        };
    }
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
        let callee = self.functions().get::<CmdTraceRaysKHR>();
        unsafe {
            callee(
                self.handle(),
                raygen_shader_binding_table,
                miss_shader_binding_table,
                hit_shader_binding_table,
                callable_shader_binding_table,
                width,
                height,
                depth,
            )
        };
    }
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
        let callee = self.functions().get::<CmdTraceRaysNV>();
        unsafe {
            callee(
                self.handle(),
                raygen_shader_binding_table_buffer,
                raygen_shader_binding_offset,
                miss_shader_binding_table_buffer,
                miss_shader_binding_offset,
                miss_shader_binding_stride,
                hit_shader_binding_table_buffer,
                hit_shader_binding_offset,
                hit_shader_binding_stride,
                callable_shader_binding_table_buffer,
                callable_shader_binding_offset,
                callable_shader_binding_stride,
                width,
                height,
                depth,
            )
        };
    }
    fn cmd_update_buffer(&mut self, dst_buffer: vk::Buffer, dst_offset: vk::DeviceSize, data: &[u8]) {
        let callee = self.functions().get::<CmdUpdateBuffer>();
        unsafe { callee(self.handle(), dst_buffer, dst_offset, data.len() as _, data.as_ptr().cast()) };
    }
    fn cmd_update_memory_khr(
        &mut self,
        dst_range: &vk::DeviceAddressRangeKHR,
        dst_flags: vk::AddressCommandFlagsKHR,
        data: &[u8],
    ) {
        let callee = self.functions().get::<CmdUpdateMemoryKHR>();
        unsafe { callee(self.handle(), dst_range, dst_flags, data.len() as _, data.as_ptr().cast()) };
    }
    fn cmd_update_pipeline_indirect_buffer_nv(
        &mut self,
        pipeline_bind_point: vk::PipelineBindPoint,
        pipeline: vk::Pipeline,
    ) {
        let callee = self.functions().get::<CmdUpdatePipelineIndirectBufferNV>();
        unsafe { callee(self.handle(), pipeline_bind_point, pipeline) };
    }
    fn cmd_wait_events(
        &mut self,
        events: &[vk::Event],
        src_stage_mask: vk::PipelineStageFlags,
        dst_stage_mask: vk::PipelineStageFlags,
        memory_barriers: &[vk::MemoryBarrier],
        buffer_memory_barriers: &[vk::BufferMemoryBarrier],
        image_memory_barriers: &[vk::ImageMemoryBarrier],
    ) {
        let callee = self.functions().get::<CmdWaitEvents>();
        unsafe {
            callee(
                self.handle(),
                events.len() as _,
                events.as_ptr(),
                src_stage_mask,
                dst_stage_mask,
                memory_barriers.len() as _,
                memory_barriers.as_ptr(),
                buffer_memory_barriers.len() as _,
                buffer_memory_barriers.as_ptr(),
                image_memory_barriers.len() as _,
                image_memory_barriers.as_ptr(),
            )
        };
    }
    fn cmd_wait_events2(&mut self, events: &[vk::Event], dependency_infos: &[vk::DependencyInfo]) {
        let callee = self.functions().get::<CmdWaitEvents2>();
        unsafe { callee(self.handle(), events.len() as _, events.as_ptr(), dependency_infos.as_ptr()) };
    }
    fn cmd_write_acceleration_structures_properties_khr(
        &mut self,
        acceleration_structures: &[vk::AccelerationStructureKHR],
        query_type: vk::QueryType,
        query_pool: vk::QueryPool,
        first_query: u32,
    ) {
        let callee = self.functions().get::<CmdWriteAccelerationStructuresPropertiesKHR>();
        unsafe {
            callee(
                self.handle(),
                acceleration_structures.len() as _,
                acceleration_structures.as_ptr(),
                query_type,
                query_pool,
                first_query,
            )
        };
    }
    fn cmd_write_acceleration_structures_properties_nv(
        &mut self,
        acceleration_structures: &[vk::AccelerationStructureNV],
        query_type: vk::QueryType,
        query_pool: vk::QueryPool,
        first_query: u32,
    ) {
        let callee = self.functions().get::<CmdWriteAccelerationStructuresPropertiesNV>();
        unsafe {
            callee(
                self.handle(),
                acceleration_structures.len() as _,
                acceleration_structures.as_ptr(),
                query_type,
                query_pool,
                first_query,
            )
        };
    }
    fn cmd_write_buffer_marker2_amd(
        &mut self,
        stage: vk::PipelineStageFlags2,
        dst_buffer: vk::Buffer,
        dst_offset: vk::DeviceSize,
        marker: u32,
    ) {
        let callee = self.functions().get::<CmdWriteBufferMarker2AMD>();
        unsafe { callee(self.handle(), stage, dst_buffer, dst_offset, marker) };
    }
    fn cmd_write_buffer_marker_amd(
        &mut self,
        pipeline_stage: vk::PipelineStageFlags,
        dst_buffer: vk::Buffer,
        dst_offset: vk::DeviceSize,
        marker: u32,
    ) {
        let callee = self.functions().get::<CmdWriteBufferMarkerAMD>();
        unsafe { callee(self.handle(), pipeline_stage, dst_buffer, dst_offset, marker) };
    }
    fn cmd_write_marker_to_memory_amd(&mut self, info: &vk::MemoryMarkerInfoAMD) {
        let callee = self.functions().get::<CmdWriteMarkerToMemoryAMD>();
        unsafe { callee(self.handle(), info) };
    }
    fn cmd_write_micromaps_properties_ext(
        &mut self,
        micromaps: &[vk::MicromapEXT],
        query_type: vk::QueryType,
        query_pool: vk::QueryPool,
        first_query: u32,
    ) {
        let callee = self.functions().get::<CmdWriteMicromapsPropertiesEXT>();
        unsafe { callee(self.handle(), micromaps.len() as _, micromaps.as_ptr(), query_type, query_pool, first_query) };
    }
    fn cmd_write_timestamp(&mut self, pipeline_stage: vk::PipelineStageFlags, query_pool: vk::QueryPool, query: u32) {
        let callee = self.functions().get::<CmdWriteTimestamp>();
        unsafe { callee(self.handle(), pipeline_stage, query_pool, query) };
    }
    fn cmd_write_timestamp2(&mut self, stage: vk::PipelineStageFlags2, query_pool: vk::QueryPool, query: u32) {
        let callee = self.functions().get::<CmdWriteTimestamp2>();
        unsafe { callee(self.handle(), stage, query_pool, query) };
    }
    fn end_command_buffer(&mut self) -> Result<()> {
        let callee = self.functions().get::<EndCommandBuffer>();
        self.check(unsafe { callee(self.handle()) })?;
        Ok(())
    }
    fn reset_command_buffer(&mut self, flags: vk::CommandBufferResetFlags) -> Result<()> {
        let callee = self.functions().get::<ResetCommandBuffer>();
        self.check(unsafe { callee(self.handle(), flags) })?;
        Ok(())
    }
}
