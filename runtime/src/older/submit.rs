//! `vkQueueSubmit` in terms of `vkQueueSubmit2`.

use super::barriers::stages;
use super::{Few, parts};
use crate::Result;
use crate::backend::QueueCommands;
use crate::vk::{self, Chained, Ptr};

/// The arrays that one newer submission points to.
struct Batch {
    flags: vk::SubmitFlags,
    waits: Few<vk::SemaphoreSubmitInfo>,
    buffers: Few<vk::CommandBufferSubmitInfo>,
    signals: Few<vk::SemaphoreSubmitInfo>,
    performance: Option<vk::PerformanceQuerySubmitInfoKHR>,
}

fn semaphores(
    handles: &[vk::Semaphore],
    values: Option<&[u64]>,
    device_indices: Option<&[u32]>,
    stage_masks: &[vk::PipelineStageFlags],
) -> Few<vk::SemaphoreSubmitInfo> {
    let upgrade = |(index, semaphore): (usize, &vk::Semaphore)| vk::SemaphoreSubmitInfo {
        semaphore: *semaphore,
        value: values.and_then(|values| values.get(index)).copied().unwrap_or(0),
        stage_mask: stage_masks.get(index).map_or(vk::PipelineStageFlags2::ALL_COMMANDS, |mask| stages(*mask)),
        device_index: device_indices.and_then(|indices| indices.get(index)).copied().unwrap_or(0),
        ..Default::default()
    };
    handles.iter().enumerate().map(upgrade).collect()
}

impl Batch {
    fn new(old: &vk::SubmitInfo) -> Self {
        let timeline = old.find::<vk::TimelineSemaphoreSubmitInfo>();
        let group = old.find::<vk::DeviceGroupSubmitInfo>();
        let is_protected = old.find::<vk::ProtectedSubmitInfo>().is_some_and(|info| info.protected_submit != vk::FALSE);
        let masks = group.map_or(&[][..], |group| group.command_buffer_device_masks());
        // A mask of zero meant no device, and now means all of them.
        let buffers = old.command_buffers().iter().enumerate().filter(|(index, _)| masks.get(*index) != Some(&0));
        let buffers = buffers.map(|(index, buffer)| vk::CommandBufferSubmitInfo {
            command_buffer: *buffer,
            device_mask: masks.get(index).copied().unwrap_or(0),
            ..Default::default()
        });
        let performance = old.find::<vk::PerformanceQuerySubmitInfoKHR>();
        Self {
            flags: if is_protected { vk::SubmitFlags::PROTECTED } else { vk::SubmitFlags::empty() },
            waits: semaphores(
                old.wait_semaphores(),
                timeline.map(|timeline| timeline.wait_semaphore_values()),
                group.map(|group| group.wait_semaphore_device_indices()),
                old.wait_dst_stage_mask(),
            ),
            buffers: buffers.collect(),
            signals: semaphores(
                old.signal_semaphores(),
                timeline.map(|timeline| timeline.signal_semaphore_values()),
                group.map(|group| group.signal_semaphore_device_indices()),
                &[],
            ),
            performance: performance.map(|info| vk::PerformanceQuerySubmitInfoKHR { p_next: Ptr::NULL, ..*info }),
        }
    }

    fn info(&self) -> vk::SubmitInfo2 {
        let (wait_semaphore_info_count, p_wait_semaphore_infos) = parts(&self.waits);
        let (command_buffer_info_count, p_command_buffer_infos) = parts(&self.buffers);
        let (signal_semaphore_info_count, p_signal_semaphore_infos) = parts(&self.signals);
        vk::SubmitInfo2 {
            p_next: self.performance.as_ref().map_or(Ptr::NULL, |info| parts(std::slice::from_ref(info)).1.cast()),
            flags: self.flags,
            wait_semaphore_info_count,
            p_wait_semaphore_infos,
            command_buffer_info_count,
            p_command_buffer_infos,
            signal_semaphore_info_count,
            p_signal_semaphore_infos,
            ..Default::default()
        }
    }
}

pub(crate) fn queue_submit(
    queue: &(impl QueueCommands + ?Sized),
    submits: &[vk::SubmitInfo],
    fence: vk::Fence,
) -> Result<()> {
    match submits {
        [] => queue.queue_submit2(&[], fence),
        [only] => queue.queue_submit2(&[Batch::new(only).info()], fence),
        _ => {
            let batches: Vec<Batch> = submits.iter().map(Batch::new).collect();
            queue.queue_submit2(&batches.iter().map(Batch::info).collect::<Vec<_>>(), fence)
        }
    }
}
