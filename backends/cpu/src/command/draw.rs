//! The commands of a pass: its ends, its vertex and index buffers, draws and clears.

use std::sync::Arc;

use tachylite_runtime::{Object, vk};

use super::CommandBuffer;
use super::list::{AttachmentClear, BufferRange, Command, Indirect, IndirectDraws};
use crate::buffer::Buffer;
use crate::render::pass::{self, DEPTH, STENCIL};

pub fn range(buffer: &vk::Buffer, offset: u64, size: u64) -> BufferRange {
    // Code reaches no more than 4 GiB from where a buffer is bound.
    BufferRange { buffer: Buffer::try_of(buffer).cloned(), offset, size: size.min(u32::MAX.into()) as u32 }
}

/// The elements of an array with a stride of its own.
///
/// # Safety
/// There must be `count` of them.
pub unsafe fn strided<T>(first: vk::Ptr<T>, count: u32, stride: u32) -> impl Iterator<Item = (u16, T)> {
    // SAFETY: the caller's promise.
    (0..count)
        .map(move |index| (index as u16, unsafe { first.as_ptr().byte_add(index as usize * stride as usize).read() }))
}

impl CommandBuffer {
    pub(super) fn draw_indirectly(
        &mut self,
        kind: Indirect,
        first: (vk::Buffer, u64),
        count: Option<(vk::Buffer, u64)>,
        most: u32,
        stride: u32,
    ) {
        let place = |(buffer, offset)| (Arc::clone(Buffer::of(&buffer)), offset);
        self.push(Command::DrawIndirect(
            IndirectDraws { kind, first: place(first), count: count.map(place), most, stride }.into(),
        ));
    }

    pub(super) fn clear_attachment(&mut self, clear: &vk::ClearAttachment, rects: &[vk::ClearRect]) {
        let indices = [clear.color_attachment.min(pass::ATTACHMENTS as u32) as usize, DEPTH, STENCIL];
        let aspects = [vk::ImageAspectFlags::COLOR, vk::ImageAspectFlags::DEPTH, vk::ImageAspectFlags::STENCIL];
        for (attachment, aspect) in indices.into_iter().zip(aspects) {
            if clear.aspect_mask.contains(aspect) && pass::aspect(attachment) == aspect {
                let components = pass::clear_components(attachment, &clear.clear_value);
                self.extend(
                    rects.iter().map(|&rect| Command::Clear(AttachmentClear { attachment, components, rect }.into())),
                );
            }
        }
    }
}

/// These methods of `CommandBufferCommands`.
macro_rules! draw_commands {
    () => {
        fn cmd_begin_rendering(&mut self, info: &vk::RenderingInfo) {
            self.is_in_pass = true;
            self.push(Command::BeginPass(PassInfo::new(info).into()));
        }

        fn cmd_end_rendering(&mut self) {
            self.is_in_pass = false;
            self.push(Command::EndPass);
        }

        fn cmd_bind_index_buffer2(&mut self, buffer: vk::Buffer, offset: u64, size: u64, ty: vk::IndexType) {
            self.push(Command::BindIndices(IndexWidth::of(ty), draw::range(&buffer, offset, size)));
        }

        fn cmd_bind_vertex_buffers2(
            &mut self,
            first: u32,
            buffers: &[vk::Buffer],
            offsets: &[u64],
            sizes: Option<&[u64]>,
            strides: Option<&[u64]>,
        ) {
            for (at, (index, buffer)) in (first.min(255) as u8..u8::MAX).zip(buffers).enumerate() {
                let size = sizes.map_or(vk::WHOLE_SIZE, |sizes| sizes[at]);
                self.push(Command::BindVertices(index, draw::range(buffer, offsets[at], size)));
                self.extend(strides.map(|strides| Command::Set(Setting::Stride(index, strides[at] as u32))));
            }
        }

        fn cmd_draw(&mut self, count: u32, instances: u32, base: u32, first_instance: u32) {
            self.push(Command::Draw(0, Call { count, instances, first_index: None, base, first_instance }));
        }

        fn cmd_draw_indexed(&mut self, count: u32, instances: u32, first: u32, offset: i32, first_instance: u32) {
            let (first_index, base) = (Some(first), offset.cast_unsigned());
            self.push(Command::Draw(0, Call { count, instances, first_index, base, first_instance }));
        }

        fn cmd_draw_multi_ext(
            &mut self,
            draws: u32,
            infos: vk::Ptr<vk::MultiDrawInfoEXT>,
            instances: u32,
            first_instance: u32,
            stride: u32,
        ) {
            // SAFETY: valid usage gives that many.
            self.extend(unsafe { draw::strided(infos, draws, stride) }.map(|(index, info)| {
                let (count, base) = (info.vertex_count, info.first_vertex);
                Command::Draw(index, Call { count, instances, first_index: None, base, first_instance })
            }));
        }

        fn cmd_draw_multi_indexed_ext(
            &mut self,
            draws: u32,
            infos: vk::Ptr<vk::MultiDrawIndexedInfoEXT>,
            instances: u32,
            first_instance: u32,
            stride: u32,
            offset: Option<&i32>,
        ) {
            // SAFETY: valid usage gives that many.
            self.extend(unsafe { draw::strided(infos, draws, stride) }.map(|(index, info)| {
                let (count, base) = (info.index_count, offset.unwrap_or(&info.vertex_offset).cast_unsigned());
                Command::Draw(
                    index,
                    Call { count, instances, first_index: Some(info.first_index), base, first_instance },
                )
            }));
        }

        fn cmd_draw_indirect(&mut self, buffer: vk::Buffer, offset: u64, count: u32, stride: u32) {
            self.draw_indirectly(Indirect::Plain, (buffer, offset), None, count, stride);
        }

        fn cmd_draw_indexed_indirect(&mut self, buffer: vk::Buffer, offset: u64, count: u32, stride: u32) {
            self.draw_indirectly(Indirect::Indexed, (buffer, offset), None, count, stride);
        }

        fn cmd_draw_indirect_count(
            &mut self,
            buffer: vk::Buffer,
            offset: u64,
            counter: vk::Buffer,
            counter_offset: u64,
            most: u32,
            stride: u32,
        ) {
            self.draw_indirectly(Indirect::Plain, (buffer, offset), Some((counter, counter_offset)), most, stride);
        }

        fn cmd_draw_indexed_indirect_count(
            &mut self,
            buffer: vk::Buffer,
            offset: u64,
            counter: vk::Buffer,
            counter_offset: u64,
            most: u32,
            stride: u32,
        ) {
            self.draw_indirectly(Indirect::Indexed, (buffer, offset), Some((counter, counter_offset)), most, stride);
        }

        fn cmd_clear_attachments(&mut self, clears: &[vk::ClearAttachment], rects: &[vk::ClearRect]) {
            clears.iter().for_each(|clear| self.clear_attachment(clear, rects));
        }
    };
}

pub(super) use draw_commands;
