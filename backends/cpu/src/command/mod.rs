//! Command buffers: the recording of each command.

mod draw;
mod feedback;
pub mod list;
mod regions;
mod state;

use std::ffi::c_void;
use std::sync::Arc;

use tachylite_runtime::backend::{CommandBufferBase, CommandBufferCommands};
use tachylite_runtime::sync::Event;
use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Error, Object, PassProgress, Result};
use tachylite_shader::abi::MAX_SETS;

use crate::buffer::Buffer;
use crate::descriptor::{DescriptorSet, PipelineLayout};
use crate::graphics::state::Setting;
use crate::image::Image;
use crate::pipeline::Pipeline;
use crate::query::QueryPool;
use crate::render::Call;
use crate::render::elements::IndexWidth;
use crate::render::pass::PassInfo;
use list::{BindPoint, Command, CommandList, Data, Indirect, QueryCopy, Source, TransferCommand};

pub struct CommandBuffer {
    devices: usize,
    /// What is being recorded, or the room left by the last recording.
    open: CommandList,
    finished: Option<Arc<CommandList>>,
    /// The latest set that descriptors were pushed to, for each bind point and index.
    pushed: [[Option<Arc<DescriptorSet>>; MAX_SETS]; 2],
    is_in_pass: bool,
    is_out_of_memory: bool,
    pass: PassProgress,
}

impl CommandBuffer {
    pub fn new(devices: usize) -> Self {
        Self {
            devices,
            open: CommandList::default(),
            finished: None,
            pushed: Default::default(),
            is_in_pass: false,
            is_out_of_memory: false,
            pass: PassProgress::default(),
        }
    }

    /// The commands of a buffer that is submitted or executed.
    pub fn list_of(handle: &vk::CommandBuffer) -> Result<&Arc<CommandList>> {
        let unfinished =
            || Error::new(vk::Result::ERROR_UNKNOWN, format!("command buffer {:#x} has not been ended", handle.word()));
        handle.backend::<Self>().finished.as_ref().ok_or_else(unfinished)
    }

    fn reset(&mut self, release_memory: bool) {
        let mut room = self.finished.take().and_then(Arc::into_inner).unwrap_or_else(|| std::mem::take(&mut self.open));
        room.commands.clear();
        room.bytes.clear();
        *self = Self { open: if release_memory { CommandList::default() } else { room }, ..Self::new(self.devices) };
    }

    #[inline]
    fn push(&mut self, command: Command) {
        match self.open.commands.try_reserve(1) {
            Ok(()) => self.open.commands.push(command),
            Err(_) => self.is_out_of_memory = true,
        }
    }

    #[inline]
    fn keep(&mut self, bytes: &[u8]) -> Data {
        let start = self.open.bytes.len();
        match self.open.bytes.try_reserve(bytes.len()) {
            Ok(()) => self.open.bytes.extend_from_slice(bytes),
            Err(_) => self.is_out_of_memory = true,
        }
        Data { start, length: bytes.len() as u32 }
    }

    fn extend(&mut self, commands: impl IntoIterator<Item = Command>) {
        commands.into_iter().for_each(|command| self.push(command));
    }

    /// Outside a pass, each command ends before the next begins. All layouts are the same.
    fn barrier(&mut self) {
        if self.is_in_pass {
            self.push(Command::Flush);
        }
    }

    fn transfer(&mut self, transfers: impl IntoIterator<Item = TransferCommand>) {
        transfers.into_iter().for_each(|transfer| self.push(Command::Transfer(transfer.into())));
    }
}

fn bind_points(stages: vk::ShaderStageFlags) -> impl Iterator<Item = vk::PipelineBindPoint> {
    BindPoint::with(stages).map(|point| match point {
        BindPoint::Compute => vk::PipelineBindPoint::COMPUTE,
        BindPoint::Graphics => vk::PipelineBindPoint::GRAPHICS,
    })
}

impl CommandBufferBase for CommandBuffer {
    fn reset_with_pool(&mut self, flags: vk::CommandPoolResetFlags) {
        self.reset(flags.contains(vk::CommandPoolResetFlags::RELEASE_RESOURCES));
    }

    fn pass_progress(&mut self) -> &mut PassProgress {
        &mut self.pass
    }
}

impl CommandBufferCommands for CommandBuffer {
    state::state_commands!();
    draw::draw_commands!();
    feedback::feedback_commands!();

    fn begin_command_buffer(&mut self, info: &vk::CommandBufferBeginInfo) -> Result<()> {
        self.reset(false);
        self.is_in_pass = info.flags.contains(vk::CommandBufferUsageFlags::RENDER_PASS_CONTINUE);
        if let Some(group) = info.find::<vk::DeviceGroupCommandBufferBeginInfo>() {
            self.cmd_set_device_mask(group.device_mask);
        }
        Ok(())
    }

    fn end_command_buffer(&mut self) -> Result<()> {
        if self.is_out_of_memory {
            return Err(vk::Result::ERROR_OUT_OF_HOST_MEMORY.into());
        }
        self.finished = Some(std::mem::take(&mut self.open).into());
        Ok(())
    }

    fn reset_command_buffer(&mut self, flags: vk::CommandBufferResetFlags) -> Result<()> {
        self.reset(flags.contains(vk::CommandBufferResetFlags::RELEASE_RESOURCES));
        Ok(())
    }

    fn cmd_bind_pipeline(&mut self, _: vk::PipelineBindPoint, pipeline: vk::Pipeline) {
        self.push(match &**Pipeline::of(&pipeline) {
            Pipeline::Compute(program) => Command::BindPipeline(program.clone(), pipeline),
            Pipeline::Graphics(graphics) => Command::BindGraphics(graphics.clone(), pipeline),
            Pipeline::Library(_) => panic!("a pipeline library cannot be bound"),
        });
    }

    fn cmd_bind_descriptor_sets(
        &mut self,
        point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        first_set: u32,
        sets: &[vk::DescriptorSet],
        mut dynamic_offsets: &[u32],
    ) {
        let (point, layout) = (BindPoint::of(point), PipelineLayout::of(&layout));
        for (index, set) in (first_set as usize..).zip(sets) {
            let Some(set) = DescriptorSet::try_of(set).cloned() else { continue };
            let own = dynamic_offsets.split_off(..set.layout.dynamic_offsets.len()).expect("too few dynamic offsets");
            let offsets = if own.is_empty() { 0 } else { self.keep(bytemuck::cast_slice(own)).start };
            self.push(Command::BindSet {
                point,
                index: index as u8,
                first_dynamic: layout.sets[index].1,
                set,
                offsets,
            });
        }
    }

    /// Earlier dispatches keep the set that they were recorded with, so each push makes a new one.
    fn cmd_push_descriptor_set(
        &mut self,
        point: vk::PipelineBindPoint,
        layout: vk::PipelineLayout,
        index: u32,
        writes: &[vk::WriteDescriptorSet],
    ) {
        let point = BindPoint::of(point);
        let (layout, pushed) =
            (&PipelineLayout::of(&layout).sets[index as usize].0, &mut self.pushed[point as usize][index as usize]);
        let Ok(set) = DescriptorSet::succeeding(pushed.as_deref(), layout, self.devices) else {
            self.is_out_of_memory = true;
            return;
        };
        writes.iter().for_each(|write| set.write(write));
        let set = pushed.insert(set.into()).clone();
        self.push(Command::BindSet { point, index: index as u8, first_dynamic: 0, set, offsets: 0 });
    }

    fn cmd_push_constants(&mut self, _: vk::PipelineLayout, stages: vk::ShaderStageFlags, offset: u32, values: &[u8]) {
        let data = self.keep(values);
        self.extend(BindPoint::with(stages).map(|point| Command::PushConstants { point, offset, data }));
    }

    fn cmd_bind_descriptor_sets2(&mut self, info: &vk::BindDescriptorSetsInfo) {
        for point in bind_points(info.stage_flags) {
            self.cmd_bind_descriptor_sets(
                point,
                info.layout,
                info.first_set,
                info.descriptor_sets(),
                info.dynamic_offsets(),
            );
        }
    }

    fn cmd_push_descriptor_set2(&mut self, info: &vk::PushDescriptorSetInfo) {
        for point in bind_points(info.stage_flags) {
            self.cmd_push_descriptor_set(point, info.layout, info.set, info.descriptor_writes());
        }
    }

    fn cmd_push_descriptor_set_with_template2(&mut self, info: &vk::PushDescriptorSetWithTemplateInfo) {
        self.cmd_push_descriptor_set_with_template(info.descriptor_update_template, info.layout, info.set, info.p_data);
    }

    fn cmd_push_constants2(&mut self, info: &vk::PushConstantsInfo) {
        self.cmd_push_constants(info.layout, info.stage_flags, info.offset, info.values());
    }

    fn cmd_dispatch_base(&mut self, base_x: u32, base_y: u32, base_z: u32, x: u32, y: u32, z: u32) {
        self.push(Command::Dispatch { base: [base_x, base_y, base_z], count: [x, y, z] });
    }

    fn cmd_dispatch_indirect(&mut self, buffer: vk::Buffer, offset: u64) {
        self.push(Command::DispatchIndirect(Buffer::of(&buffer).clone(), offset));
    }

    fn cmd_copy_buffer2(&mut self, info: &vk::CopyBufferInfo2) {
        let (source, target) = (Buffer::of(&info.src_buffer), Buffer::of(&info.dst_buffer));
        self.transfer(info.regions().iter().map(|region| {
            regions::copy(
                regions::buffer_end(source, region.src_offset),
                regions::buffer_end(target, region.dst_offset),
                [region.size, 1, 1],
            )
        }));
    }

    fn cmd_copy_buffer_to_image2(&mut self, info: &vk::CopyBufferToImageInfo2) {
        let (source, target) = (Buffer::of(&info.src_buffer), Image::of(&info.dst_image));
        self.extend(info.regions().iter().flat_map(|region| regions::buffer_to_image(source, target, region)));
    }

    fn cmd_copy_image_to_buffer2(&mut self, info: &vk::CopyImageToBufferInfo2) {
        let (source, target) = (Image::of(&info.src_image), Buffer::of(&info.dst_buffer));
        self.transfer(info.regions().iter().map(|region| regions::image_to_buffer(source, target, region)));
    }

    fn cmd_copy_image2(&mut self, info: &vk::CopyImageInfo2) {
        let (source, target) = (Image::of(&info.src_image), Image::of(&info.dst_image));
        self.extend(info.regions().iter().flat_map(|region| regions::between_images(source, target, region)));
    }

    fn cmd_update_buffer(&mut self, buffer: vk::Buffer, offset: u64, data: &[u8]) {
        let (source, target) = (Source::Data(self.keep(data)), regions::buffer_end(Buffer::of(&buffer), offset));
        self.transfer([TransferCommand { source, target, size: [data.len() as u64, 1, 1] }]);
    }

    fn cmd_fill_buffer(&mut self, buffer: vk::Buffer, offset: u64, size: u64, word: u32) {
        self.transfer([regions::fill(Buffer::of(&buffer), offset, size, word)]);
    }

    fn cmd_clear_color_image(
        &mut self,
        image: vk::Image,
        _: vk::ImageLayout,
        colour: &vk::ClearColorValue,
        ranges: &[vk::ImageSubresourceRange],
    ) {
        self.transfer(ranges.iter().flat_map(|range| regions::clear(Image::of(&image), colour.bits(), range)));
    }

    fn cmd_clear_depth_stencil_image(
        &mut self,
        image: vk::Image,
        _: vk::ImageLayout,
        value: &vk::ClearDepthStencilValue,
        ranges: &[vk::ImageSubresourceRange],
    ) {
        self.transfer(ranges.iter().flat_map(|range| regions::clear_depth_stencil(Image::of(&image), value, range)));
    }

    fn cmd_blit_image2(&mut self, info: &vk::BlitImageInfo2) {
        let (source, target) = (Image::of(&info.src_image), Image::of(&info.dst_image));
        self.extend(info.regions().iter().flat_map(|region| regions::blit(source, target, *region, info.filter)));
    }

    fn cmd_resolve_image2(&mut self, info: &vk::ResolveImageInfo2) {
        let (source, target) = (Image::of(&info.src_image), Image::of(&info.dst_image));
        self.extend(info.regions().iter().flat_map(|region| regions::resolve(source, target, region)));
    }

    fn cmd_pipeline_barrier2(&mut self, _: &vk::DependencyInfo) {
        self.barrier();
    }

    /// Spares the conversion to the newer form.
    fn cmd_pipeline_barrier(
        &mut self,
        _: vk::PipelineStageFlags,
        _: vk::PipelineStageFlags,
        _: vk::DependencyFlags,
        _: &[vk::MemoryBarrier],
        _: &[vk::BufferMemoryBarrier],
        _: &[vk::ImageMemoryBarrier],
    ) {
        self.barrier();
    }

    fn cmd_set_event2(&mut self, event: vk::Event, _: &vk::DependencyInfo) {
        self.push(Command::SetEvent(Event::of(&event).clone()));
    }

    fn cmd_reset_event2(&mut self, event: vk::Event, _: vk::PipelineStageFlags2) {
        self.push(Command::ResetEvent(Event::of(&event).clone()));
    }

    fn cmd_wait_events2(&mut self, events: &[vk::Event], _: &[vk::DependencyInfo]) {
        events.iter().for_each(|event| self.push(Command::WaitEvent(Event::of(event).clone())));
    }

    fn cmd_reset_query_pool(&mut self, pool: vk::QueryPool, first: u32, count: u32) {
        self.push(Command::ResetQueries(QueryPool::of(&pool).clone(), first..first + count));
    }

    fn cmd_write_timestamp2(&mut self, _: vk::PipelineStageFlags2, pool: vk::QueryPool, query: u32) {
        self.push(Command::WriteTimestamp(QueryPool::of(&pool).clone(), query));
    }

    /// Occlusion is always counted precisely.
    fn cmd_begin_query(&mut self, pool: vk::QueryPool, query: u32, _: vk::QueryControlFlags) {
        self.push(Command::BeginQuery(QueryPool::of(&pool).clone(), query, 0));
    }

    fn cmd_end_query(&mut self, pool: vk::QueryPool, query: u32) {
        self.push(Command::EndQuery(QueryPool::of(&pool).clone(), query));
    }

    fn cmd_copy_query_pool_results(
        &mut self,
        pool: vk::QueryPool,
        first: u32,
        count: u32,
        buffer: vk::Buffer,
        offset: u64,
        stride: u64,
        flags: vk::QueryResultFlags,
    ) {
        let (pool, buffer) = (QueryPool::of(&pool).clone(), Buffer::of(&buffer).clone());
        self.push(Command::CopyQueries(
            QueryCopy { pool, queries: first..first + count, buffer, offset, form: (stride, flags) }.into(),
        ));
    }

    fn cmd_execute_commands(&mut self, buffers: &[vk::CommandBuffer]) {
        for buffer in buffers {
            self.push(Command::Execute(
                Self::list_of(buffer).expect("a secondary command buffer must be ended").clone(),
            ));
        }
    }

    fn cmd_set_device_mask(&mut self, mask: u32) {
        self.push(Command::SetDeviceMask(mask));
    }

    fn cmd_set_checkpoint_nv(&mut self, marker: vk::Ptr<c_void>) {
        self.push(Command::Checkpoint(marker));
    }
}
