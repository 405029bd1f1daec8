//! Recording and submitting.

use anyhow::{Context, Result};
use ash::vk;
use bytemuck::Pod;

use crate::{Buffer, Device, Image, Pipeline};

/// A command buffer that is being recorded.
pub struct Recorder<'device> {
    pub raw: vk::CommandBuffer,
    pub(crate) device: &'device ash::Device,
}

impl Recorder<'_> {
    #[inline]
    pub fn bind_pipeline(&self, pipeline: &Pipeline) {
        // SAFETY: the buffer is recording, and the device keeps the pipeline alive.
        unsafe { self.device.cmd_bind_pipeline(self.raw, vk::PipelineBindPoint::COMPUTE, pipeline.raw) };
    }

    #[inline]
    pub fn bind_set(&self, pipeline: &Pipeline, set: vk::DescriptorSet, dynamic_offsets: &[u32]) {
        let point = vk::PipelineBindPoint::COMPUTE;
        // SAFETY: the buffer is recording, and the device keeps the set alive.
        unsafe { self.device.cmd_bind_descriptor_sets(self.raw, point, pipeline.layout, 0, &[set], dynamic_offsets) };
    }

    /// Binds a pipeline and its only set.
    pub fn bind(&self, (pipeline, set): &(Pipeline, vk::DescriptorSet)) {
        self.bind_pipeline(pipeline);
        self.bind_set(pipeline, *set, &[]);
    }

    #[inline]
    pub fn push<T: Pod>(&self, pipeline: &Pipeline, values: &[T]) {
        let (stages, bytes) = (vk::ShaderStageFlags::COMPUTE, bytemuck::cast_slice(values));
        // SAFETY: the buffer is recording.
        unsafe { self.device.cmd_push_constants(self.raw, pipeline.layout, stages, 0, bytes) };
    }

    #[inline]
    pub fn dispatch(&self, [x, y, z]: [u32; 3]) {
        // SAFETY: the buffer is recording.
        unsafe { self.device.cmd_dispatch(self.raw, x, y, z) };
    }

    /// Orders all earlier commands before all later ones and before the host.
    #[inline]
    pub fn barrier(&self) {
        use vk::{AccessFlags as Access, PipelineStageFlags as Stage};
        let barrier = vk::MemoryBarrier::default()
            .src_access_mask(Access::MEMORY_WRITE)
            .dst_access_mask(Access::MEMORY_READ | Access::MEMORY_WRITE);
        let (before, after) = (Stage::ALL_COMMANDS, Stage::ALL_COMMANDS | Stage::HOST);
        // SAFETY: the buffer is recording.
        unsafe { self.device.cmd_pipeline_barrier(self.raw, before, after, Default::default(), &[barrier], &[], &[]) };
    }

    /// Moves a new image into the general layout.
    pub fn make_general(&self, image: &Image) {
        self.transition(image, vk::ImageLayout::UNDEFINED, vk::ImageLayout::GENERAL);
    }

    /// Has `image` in `layout` for what `record` records, and in the general layout again after it.
    pub fn in_layout(&self, image: &Image, layout: vk::ImageLayout, record: impl FnOnce(vk::ImageLayout)) {
        self.transition(image, vk::ImageLayout::GENERAL, layout);
        record(layout);
        self.transition(image, layout, vk::ImageLayout::GENERAL);
    }

    pub fn transition(&self, image: &Image, old: vk::ImageLayout, new: vk::ImageLayout) {
        let barriers = [vk::ImageMemoryBarrier2::default()
            .src_stage_mask(vk::PipelineStageFlags2::ALL_COMMANDS)
            .src_access_mask(vk::AccessFlags2::MEMORY_WRITE)
            .dst_stage_mask(vk::PipelineStageFlags2::ALL_COMMANDS)
            .dst_access_mask(vk::AccessFlags2::MEMORY_READ | vk::AccessFlags2::MEMORY_WRITE)
            .old_layout(old)
            .new_layout(new)
            .image(image.raw)
            .subresource_range(image.range)];
        let info = vk::DependencyInfo::default().image_memory_barriers(&barriers);
        // SAFETY: the buffer is recording, and the device keeps the image alive.
        unsafe { self.device.cmd_pipeline_barrier2(self.raw, &info) };
    }

    pub fn fill(&self, buffer: vk::Buffer, value: u32) {
        // SAFETY: the buffer is recording, and the range is the whole of the target.
        unsafe { self.device.cmd_fill_buffer(self.raw, buffer, 0, vk::WHOLE_SIZE, value) };
    }

    pub fn copy(&self, from: vk::Buffer, to: vk::Buffer, [src_offset, dst_offset, size]: [u64; 3]) {
        // SAFETY: the buffer is recording, and the device keeps both ends alive.
        unsafe { self.device.cmd_copy_buffer(self.raw, from, to, &[vk::BufferCopy { src_offset, dst_offset, size }]) };
    }

    pub fn upload(&self, from: &Buffer<'_>, to: &Image, region: vk::BufferImageCopy) {
        // SAFETY: the buffer is recording, and the device keeps both ends alive.
        self.in_layout(to, vk::ImageLayout::TRANSFER_DST_OPTIMAL, |layout| unsafe {
            self.device.cmd_copy_buffer_to_image(self.raw, from.raw, to.raw, layout, &[region]);
        });
    }

    pub fn download(&self, from: &Image, to: &Buffer<'_>, region: vk::BufferImageCopy) {
        // SAFETY: the buffer is recording, and the device keeps both ends alive.
        self.in_layout(from, vk::ImageLayout::TRANSFER_SRC_OPTIMAL, |layout| unsafe {
            self.device.cmd_copy_image_to_buffer(self.raw, from.raw, layout, to.raw, &[region]);
        });
    }
}

impl Device {
    /// A command buffer that can be recorded many times, from a pool of its own.
    pub fn command_buffer(&self, family: u32, level: vk::CommandBufferLevel) -> Result<vk::CommandBuffer> {
        let flags = vk::CommandPoolCreateFlags::RESET_COMMAND_BUFFER;
        let info = vk::CommandPoolCreateInfo::default().flags(flags).queue_family_index(family);
        // SAFETY: the pool is new, so no other thread uses it.
        unsafe {
            let pool = self.own(self.raw.create_command_pool(&info, None)?);
            let info = vk::CommandBufferAllocateInfo::default().command_pool(pool).level(level).command_buffer_count(1);
            Ok(self.raw.allocate_command_buffers(&info)?[0])
        }
    }

    /// Records `raw` anew. It must not be pending.
    pub fn record_into(&self, raw: vk::CommandBuffer, record: impl FnOnce(&Recorder<'_>)) -> Result<()> {
        let inheritance = vk::CommandBufferInheritanceInfo::default();
        let info = vk::CommandBufferBeginInfo::default().inheritance_info(&inheritance);
        // SAFETY: the buffer's pool lets it be reset on its own.
        unsafe { self.raw.begin_command_buffer(raw, &info) }?;
        record(&Recorder { raw, device: &self.raw });
        // SAFETY: the buffer is recording.
        unsafe { self.raw.end_command_buffer(raw) }.context("vkEndCommandBuffer")
    }

    /// A new primary command buffer whose results are visible to the host.
    pub fn record(&self, record: impl FnOnce(&Recorder<'_>)) -> Result<vk::CommandBuffer> {
        let raw = self.command_buffer(self.family, vk::CommandBufferLevel::PRIMARY)?;
        self.record_into(raw, |commands| {
            record(commands);
            commands.barrier();
        })?;
        Ok(raw)
    }

    /// Submits to `queue`, which no other thread may be using.
    pub fn submit(&self, queue: vk::Queue, commands: &[vk::CommandBuffer], fence: vk::Fence) -> Result<()> {
        let batch = vk::SubmitInfo::default().command_buffers(commands);
        // SAFETY: the device keeps all that the commands use alive until it is idle.
        unsafe { self.raw.queue_submit(queue, &[batch], fence) }.context("vkQueueSubmit")
    }

    /// Waits for `fence`, and resets it.
    pub fn wait(&self, fence: vk::Fence) -> Result<()> {
        // SAFETY: a signalled fence is no longer in use by a queue.
        unsafe {
            self.raw.wait_for_fences(&[fence], true, u64::MAX).context("vkWaitForFences")?;
            Ok(self.raw.reset_fences(&[fence])?)
        }
    }

    /// Records, submits and waits.
    pub fn run(&self, record: impl FnOnce(&Recorder<'_>)) -> Result<()> {
        let (fence, commands) = (self.fence()?, self.record(record)?);
        let turn = self.queue_turn.lock();
        self.submit(self.queue, &[commands], fence)?;
        drop(turn);
        self.wait(fence)
    }
}
