//! A queue that runs its submissions in order on a thread of its own.
//!
//! The thread starts with the first submission that needs it. A submission with nothing to run and
//! nothing to wait for, on an idle queue, is finished on the caller's thread.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread::{self, JoinHandle};

use parking_lot::Mutex;
use smallvec::SmallVec;
use tachylite_host::address_space::THREAD_BYTES;

use crate::boundary::ensure_room;
use crate::sync::{Fence, Point, Semaphore, Signal, Timeline, Wait};
use crate::vk::{self, Chained};
use crate::{DeviceContext, Error, Object, Result};

/// The work of one submission. If it fails or panics, the device is lost.
pub type Job = Box<dyn FnOnce() -> Result<()> + Send>;

pub struct QueueThread {
    shared: Arc<Shared>,
}

struct Shared {
    device: Arc<DeviceContext>,
    state: Mutex<State>,
    /// Counts the batches that the thread has finished.
    finished: Arc<Timeline>,
    closing: AtomicBool,
}

#[derive(Default)]
struct State {
    batches: VecDeque<Batch>,
    /// Counts the batches that were handed to the thread.
    queued: u64,
    thread: Option<JoinHandle<()>>,
}

#[derive(Default)]
struct Batch {
    waits: SmallVec<[Point; 1]>,
    job: Option<Job>,
    signals: SmallVec<[Signal; 2]>,
}

/// A semaphore, and the value that counts if it is a timeline.
type Operations<'a> = SmallVec<[(&'a Semaphore, u64); 2]>;

/// A batch that has changed no semaphore yet, so that a failed submission leaves all as it was.
struct Draft<'a> {
    waits: Operations<'a>,
    job: Option<Job>,
    signals: Operations<'a>,
}

impl QueueThread {
    pub fn new(device: &Arc<DeviceContext>) -> Self {
        let finished = Timeline::new(0).into();
        Self {
            shared: Shared { device: device.clone(), state: Mutex::default(), finished, closing: false.into() }.into(),
        }
    }

    /// `vkQueueSubmit2`. `job` is asked, now, for the work of each submission, which may have none.
    pub fn submit(
        &self,
        submits: &[vk::SubmitInfo2],
        fence: vk::Fence,
        mut job: impl FnMut(&vk::SubmitInfo2) -> Result<Option<Job>>,
    ) -> Result<()> {
        fn operations(infos: &[vk::SemaphoreSubmitInfo]) -> Operations<'_> {
            infos.iter().map(|info| (&**Semaphore::of(&info.semaphore), info.value)).collect()
        }
        let mut drafts = SmallVec::new();
        for submit in submits {
            drafts.push(Draft {
                waits: operations(submit.wait_semaphore_infos()),
                job: job(submit)?,
                signals: operations(submit.signal_semaphore_infos()),
            });
        }
        self.commit(drafts, fence)
    }

    /// `vkQueueBindSparse`. `job` is asked, now, for the work of each batch. Binding is quick, so work that has nothing
    /// to wait for is done at once.
    pub fn bind_sparse(
        &self,
        batches: &[vk::BindSparseInfo],
        fence: vk::Fence,
        mut job: impl FnMut(&vk::BindSparseInfo) -> Result<Job>,
    ) -> Result<()> {
        fn operations<'a>(handles: &'a [vk::Semaphore], values: Option<&[u64]>) -> Operations<'a> {
            let values = values.into_iter().flatten().copied().chain(std::iter::repeat(0));
            handles.iter().map(|handle| &**Semaphore::of(handle)).zip(values).collect()
        }
        let mut drafts = SmallVec::new();
        let mut is_idle = self.shared.finished.value() == self.shared.state.lock().queued;
        for batch in batches {
            is_idle &= batch.wait_semaphores().is_empty();
            let job = if is_idle { job(batch)?().map(|()| None)? } else { Some(job(batch)?) };
            let values = batch.find::<vk::TimelineSemaphoreSubmitInfo>();
            drafts.push(Draft {
                waits: operations(batch.wait_semaphores(), values.map(|values| values.wait_semaphore_values())),
                job,
                signals: operations(batch.signal_semaphores(), values.map(|values| values.signal_semaphore_values())),
            });
        }
        self.commit(drafts, fence)
    }

    /// Runs `job` in its turn, once the binary semaphores `waits` are signalled.
    pub(crate) fn run_after(&self, waits: &[vk::Semaphore], job: Option<Job>) -> Result<()> {
        let waits = waits.iter().map(|handle| (&**Semaphore::of(handle), 0)).collect();
        self.commit([Draft { waits, job, signals: Operations::new() }].into(), vk::Fence::NULL)
    }

    /// `vkQueueWaitIdle`.
    pub fn wait_idle(&self) -> Result<()> {
        let idle = Point { timeline: self.shared.finished.clone(), value: self.shared.state.lock().queued };
        Wait::forever(&[idle]).run(&self.shared.device).map(drop)
    }

    fn commit(&self, drafts: SmallVec<[Draft; 1]>, fence: vk::Fence) -> Result<()> {
        self.shared.device.check()?;
        if drafts.iter().any(|draft| draft.job.is_some()) {
            ensure_room(0)?;
        }
        let fence = Fence::try_of(&fence).map(|fence| Signal::RaiseTo(fence.signalled()));
        let mut state = self.shared.state.lock();
        if state.thread.is_none() && drafts.iter().any(|draft| draft.job.is_some() || !draft.waits.is_empty()) {
            state.thread = Some(self.spawn()?);
        }
        let queued_before = state.queued;
        let mut last = None;
        for Draft { waits, job, signals } in drafts {
            let waits = waits.iter().map(|(semaphore, value)| semaphore.submit_wait(*value)).collect();
            let signals = signals.iter().map(|(semaphore, value)| semaphore.submit_signal(*value)).collect();
            if let Some(previous) = last.replace(Batch { waits, job, signals }) {
                self.shared.finish_or_queue(&mut state, previous);
            }
        }
        let mut last = last.unwrap_or_default();
        last.signals.extend(fence);
        self.shared.finish_or_queue(&mut state, last);
        if let Some(thread) = state.thread.as_ref().filter(|_| state.queued != queued_before) {
            let thread = thread.thread().clone();
            // Unlock first, or the thread wakes only to block on the lock.
            drop(state);
            thread.unpark();
        }
        Ok(())
    }

    fn spawn(&self) -> Result<JoinHandle<()>> {
        ensure_room(THREAD_BYTES)?;
        let shared = self.shared.clone();
        let spawned = thread::Builder::new().name("tachylite-queue".to_owned()).spawn(move || shared.serve());
        spawned.map_err(|error| {
            Error::new(vk::Result::ERROR_OUT_OF_HOST_MEMORY, format!("cannot start the queue's thread: {error}"))
        })
    }
}

impl Shared {
    fn finish_or_queue(&self, state: &mut State, batch: Batch) {
        if batch.job.is_none() && self.finished.value() == state.queued && batch.waits.iter().all(Point::is_reached) {
            batch.signals.iter().for_each(Signal::send);
        } else {
            state.batches.push_back(batch);
            state.queued += 1;
        }
    }

    fn serve(&self) {
        loop {
            let is_closing = self.closing.load(SeqCst);
            let next = self.state.lock().batches.pop_front();
            match next {
                Some(batch) => self.run(batch),
                None if is_closing => return,
                None => thread::park(),
            }
        }
    }

    /// On a lost device it skips the job and still signals, for the sake of other devices that wait.
    fn run(&self, Batch { waits, job, signals }: Batch) {
        let waited = Wait { cancelled: Some(&self.closing), ..Wait::forever(&waits) }.run(&self.device);
        if let Some(job) = job.filter(|_| matches!(waited, Ok(vk::Result::SUCCESS))) {
            self.device.run_job(job);
        }
        signals.iter().for_each(Signal::send);
        self.finished.increment();
    }
}

impl Drop for QueueThread {
    /// Finishes what can run. A wait that is not met by now never will be, so it is given up.
    fn drop(&mut self) {
        self.shared.closing.store(true, SeqCst);
        let thread = self.shared.state.lock().thread.take();
        if let Some(thread) = thread {
            thread.thread().unpark();
            // The thread catches the panics of its jobs.
            let _ = thread.join();
        }
    }
}
