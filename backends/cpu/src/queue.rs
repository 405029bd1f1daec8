//! Queues. The runtime orders their submissions; this says what each one does.

use std::ffi::c_void;
use std::num::NonZero;
use std::sync::Arc;

use parking_lot::Mutex;
use smallvec::SmallVec;
use tachylite_runtime::backend::{QueueBase, QueueCommands, QueueRequest};
use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Job, OutArray, QueueThread, Result};

use crate::command::CommandBuffer;
use crate::device::Shared;
use crate::execute::{Checkpoint, Executor};
use crate::pool::{Claim, GlobalPriority};
use crate::sparse;

/// Real time is not among them: the pool's threads have no such standing with the kernel.
pub const GLOBAL_PRIORITIES: [(vk::QueueGlobalPriority, GlobalPriority); 3] = [
    (vk::QueueGlobalPriority::LOW, GlobalPriority::Low),
    (vk::QueueGlobalPriority::MEDIUM, GlobalPriority::Medium),
    (vk::QueueGlobalPriority::HIGH, GlobalPriority::High),
];

/// Commands do not overlap, so a checkpoint passes both ends of the pipeline at once.
pub const CHECKPOINT_STAGES: [vk::PipelineStageFlags; 2] =
    [vk::PipelineStageFlags::TOP_OF_PIPE, vk::PipelineStageFlags::BOTTOM_OF_PIPE];

pub struct Queue {
    device: Arc<Shared>,
    thread: QueueThread,
    /// Only the queue's thread locks it.
    executor: Arc<Mutex<Executor>>,
    checkpoint: Checkpoint,
}

pub fn core_limit(control: Option<&vk::DeviceQueueShaderCoreControlCreateInfoARM>) -> Option<NonZero<usize>> {
    NonZero::new(control?.shader_core_count as usize)
}

impl Queue {
    pub fn new(device: &Arc<Shared>, request: &QueueRequest) -> Self {
        let global = GLOBAL_PRIORITIES.iter().find(|(priority, _)| *priority == request.global_priority);
        let claim = Claim {
            client: device.client,
            global_priority: global.map_or(GlobalPriority::Medium, |&(_, rank)| rank),
            priority: request.priority,
            max_threads: core_limit(request.info.find()).or(device.core_limit).unwrap_or(NonZero::<usize>::MAX),
            timed: false,
        };
        let checkpoint = Checkpoint::default();
        let executor = Arc::new(Mutex::new(Executor::new(device, claim, checkpoint.clone())));
        Self { device: device.clone(), thread: QueueThread::new(&device.context), executor, checkpoint }
    }

    /// None if the command buffers hold nothing to run.
    fn job(&self, submit: &vk::SubmitInfo2) -> Result<Option<Job>> {
        let mut lists = SmallVec::<[_; 2]>::new();
        for info in submit.command_buffer_infos() {
            let list = CommandBuffer::list_of(&info.command_buffer)?;
            if !list.commands.is_empty() {
                lists.push((list.clone(), if info.device_mask == 0 { u32::MAX } else { info.device_mask }));
            }
        }
        Ok((!lists.is_empty()).then(|| -> Job {
            let executor = self.executor.clone();
            Box::new(move || lists.iter().try_for_each(|(list, mask)| executor.lock().run_primary(list, *mask)))
        }))
    }

    fn checkpoints(&self) -> impl Iterator<Item = (vk::PipelineStageFlags, vk::PtrMut<c_void>)> {
        // SAFETY: a marker is the application's own value, which the driver never follows.
        let marker = self.checkpoint.lock().map(|marker| unsafe { vk::PtrMut::new(marker.as_ptr().cast_mut()) });
        marker.into_iter().flat_map(|marker| CHECKPOINT_STAGES.map(|stage| (stage, marker)))
    }
}

impl QueueBase for Queue {}

impl QueueCommands for Queue {
    fn queue_submit2(&self, submits: &[vk::SubmitInfo2], fence: vk::Fence) -> Result<()> {
        self.thread.submit(submits, fence, |submit| self.job(submit))
    }

    fn queue_bind_sparse(&self, batches: &[vk::BindSparseInfo], fence: vk::Fence) -> Result<()> {
        self.thread.bind_sparse(batches, fence, |info| {
            let (batch, device) = (sparse::Batch::new(info), self.device.clone());
            Ok(Box::new(move || batch.apply().map_err(|reason| device.halt(reason))))
        })
    }

    fn queue_present_khr(&self, info: &vk::PresentInfoKHR) -> Result<vk::Result> {
        self.thread.present(info)
    }

    fn queue_wait_idle(&self) -> Result<()> {
        self.thread.wait_idle()
    }

    fn get_queue_checkpoint_data_nv(&self, out: &mut OutArray<vk::CheckpointDataNV>) {
        for (stage, marker) in self.checkpoints() {
            out.push_with(|out| (out.stage, out.p_checkpoint_marker) = (stage, marker));
        }
    }

    fn get_queue_checkpoint_data2_nv(&self, out: &mut OutArray<vk::CheckpointData2NV>) {
        for (stage, marker) in self.checkpoints() {
            out.push_with(|out| (out.stage, out.p_checkpoint_marker) = (vk::PipelineStageFlags2(stage.word()), marker));
        }
    }
}
