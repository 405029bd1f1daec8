//! The commands of transform feedback and of conditional rendering.

use tachylite_runtime::vk;

use super::draw;
use super::list::Counters;

pub fn counters(first: u32, buffers: &[vk::Buffer], offsets: Option<&[u64]>) -> Box<Counters> {
    Box::new(std::array::from_fn(|index| {
        let at = index.checked_sub(first as usize)?;
        let counter = draw::range(buffers.get(at)?, offsets.map_or(0, |offsets| offsets[at]), vk::WHOLE_SIZE);
        Some((counter.buffer?, counter.offset))
    }))
}

/// These methods of `CommandBufferCommands`.
macro_rules! feedback_commands {
    () => {
        fn cmd_bind_transform_feedback_buffers_ext(
            &mut self,
            first: u32,
            buffers: &[vk::Buffer],
            offsets: &[u64],
            sizes: Option<&[u64]>,
        ) {
            for (at, (index, buffer)) in (first.min(255) as u8..u8::MAX).zip(buffers).enumerate() {
                let size = sizes.map_or(vk::WHOLE_SIZE, |sizes| sizes[at]);
                self.push(Command::BindFeedback(index, draw::range(buffer, offsets[at], size)));
            }
        }

        fn cmd_begin_transform_feedback_ext(&mut self, first: u32, buffers: &[vk::Buffer], offsets: Option<&[u64]>) {
            self.push(Command::BeginFeedback(feedback::counters(first, buffers, offsets)));
        }

        fn cmd_end_transform_feedback_ext(&mut self, first: u32, buffers: &[vk::Buffer], offsets: Option<&[u64]>) {
            self.push(Command::EndFeedback(feedback::counters(first, buffers, offsets)));
        }

        fn cmd_draw_indirect_byte_count_ext(
            &mut self,
            instances: u32,
            first_instance: u32,
            counter: vk::Buffer,
            offset: u64,
            skipped: u32,
            stride: u32,
        ) {
            let kind = Indirect::ByteCount { instances, first_instance, skipped };
            self.draw_indirectly(kind, (counter, offset), None, 1, stride);
        }

        fn cmd_begin_query_indexed_ext(
            &mut self,
            pool: vk::QueryPool,
            query: u32,
            _: vk::QueryControlFlags,
            stream: u32,
        ) {
            self.push(Command::BeginQuery(QueryPool::of(&pool).clone(), query, stream as u8));
        }

        fn cmd_end_query_indexed_ext(&mut self, pool: vk::QueryPool, query: u32, _: u32) {
            self.cmd_end_query(pool, query);
        }

        fn cmd_begin_conditional_rendering_ext(&mut self, info: &vk::ConditionalRenderingBeginInfoEXT) {
            let is_inverted = info.flags.contains(vk::ConditionalRenderingFlagsEXT::INVERTED);
            self.push(Command::BeginCondition {
                buffer: Buffer::of(&info.buffer).clone(),
                offset: info.offset,
                is_inverted,
            });
        }

        fn cmd_end_conditional_rendering_ext(&mut self) {
            self.push(Command::EndCondition);
        }
    };
}

pub(super) use feedback_commands;
