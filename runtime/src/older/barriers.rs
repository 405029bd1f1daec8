//! The barriers, events and timestamps of Vulkan 1.0, in terms of synchronization2.

use super::{Few, parts, upgrade};
use crate::backend::CommandBufferCommands as Commands;
use crate::vk;

/// The old bits have the same places in the wider masks.
pub(super) fn stages(old: vk::PipelineStageFlags) -> vk::PipelineStageFlags2 {
    vk::PipelineStageFlags2(old.word())
}

fn access(old: vk::AccessFlags) -> vk::AccessFlags2 {
    vk::AccessFlags2(old.word())
}

fn execution_barrier(source: vk::PipelineStageFlags, target: vk::PipelineStageFlags) -> [vk::MemoryBarrier2; 1] {
    [vk::MemoryBarrier2 { src_stage_mask: stages(source), dst_stage_mask: stages(target), ..Default::default() }]
}

fn dependency(barriers: &[vk::MemoryBarrier2]) -> vk::DependencyInfo {
    let (memory_barrier_count, p_memory_barriers) = parts(barriers);
    vk::DependencyInfo { memory_barrier_count, p_memory_barriers, ..Default::default() }
}

pub(crate) fn cmd_pipeline_barrier(
    buffer: &mut (impl Commands + ?Sized),
    source: vk::PipelineStageFlags,
    target: vk::PipelineStageFlags,
    dependency_flags: vk::DependencyFlags,
    memory: &[vk::MemoryBarrier],
    buffers: &[vk::BufferMemoryBarrier],
    images: &[vk::ImageMemoryBarrier],
) {
    macro_rules! upgrade_all {
        ($barriers:ident => $target:path { $($same:ident),* }) => {
            $barriers.iter().map(|old| upgrade!(old => $target {
                p_next $(, $same)*;
                src_stage_mask: stages(source), src_access_mask: access(old.src_access_mask),
                dst_stage_mask: stages(target), dst_access_mask: access(old.dst_access_mask)
            })).collect::<Few<_>>()
        };
    }
    let mut memory = upgrade_all!(memory => vk::MemoryBarrier2 {});
    let buffers = upgrade_all!(buffers => vk::BufferMemoryBarrier2 {
        src_queue_family_index, dst_queue_family_index, buffer, offset, size
    });
    let images = upgrade_all!(images => vk::ImageMemoryBarrier2 {
        old_layout, new_layout, src_queue_family_index, dst_queue_family_index, image, subresource_range
    });
    if memory.is_empty() && buffers.is_empty() && images.is_empty() {
        // In the newer form only a barrier can carry the stages.
        memory.extend(execution_barrier(source, target));
    }
    let (buffer_memory_barrier_count, p_buffer_memory_barriers) = parts(&buffers);
    let (image_memory_barrier_count, p_image_memory_barriers) = parts(&images);
    buffer.cmd_pipeline_barrier2(&vk::DependencyInfo {
        dependency_flags,
        buffer_memory_barrier_count,
        p_buffer_memory_barriers,
        image_memory_barrier_count,
        p_image_memory_barriers,
        ..dependency(&memory)
    });
}

pub(crate) fn cmd_set_event(
    buffer: &mut (impl Commands + ?Sized),
    event: vk::Event,
    stage_mask: vk::PipelineStageFlags,
) {
    buffer.cmd_set_event2(event, &dependency(&execution_barrier(stage_mask, stage_mask)));
}

pub(crate) fn cmd_reset_event(
    buffer: &mut (impl Commands + ?Sized),
    event: vk::Event,
    stage_mask: vk::PipelineStageFlags,
) {
    buffer.cmd_reset_event2(event, stages(stage_mask));
}

/// The newer form repeats its barriers for each event, so they follow the wait, once.
pub(crate) fn cmd_wait_events(
    buffer: &mut (impl Commands + ?Sized),
    events: &[vk::Event],
    source: vk::PipelineStageFlags,
    target: vk::PipelineStageFlags,
    memory: &[vk::MemoryBarrier],
    buffers: &[vk::BufferMemoryBarrier],
    images: &[vk::ImageMemoryBarrier],
) {
    let barrier = execution_barrier(source, source);
    buffer.cmd_wait_events2(events, &Few::from_elem(dependency(&barrier), events.len()));
    cmd_pipeline_barrier(buffer, source, target, vk::DependencyFlags::empty(), memory, buffers, images);
}

pub(crate) fn cmd_write_timestamp(
    buffer: &mut (impl Commands + ?Sized),
    stage: vk::PipelineStageFlags,
    pool: vk::QueryPool,
    query: u32,
) {
    buffer.cmd_write_timestamp2(stages(stage), pool, query);
}
