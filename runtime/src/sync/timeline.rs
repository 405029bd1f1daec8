//! The counter under every fence, semaphore and event.

use std::os::fd::OwnedFd;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, AtomicU64, Ordering::SeqCst};
use std::time::Duration;

use super::Sleepers;
use super::external::{self, SharedPage};

/// The state of a timeline. Other processes map it, so its layout is part of `SharedPage`'s format.
#[repr(C)]
#[derive(Default)]
pub(super) struct Counters {
    pub value: AtomicU64,
    /// For a binary semaphore, the waits submitted so far. The n-th waits for the n-th signal.
    pub waits: AtomicU64,
    /// Changes with each signal of a shared timeline; the futex that other processes sleep on.
    pub epoch: AtomicU32,
}

pub(super) enum Storage {
    Local(Counters),
    Shared(SharedPage),
    /// Counts as 1 once the kernel has signalled the file.
    SyncFile(OwnedFd, Counters),
}

pub(crate) struct Timeline {
    pub(super) storage: Storage,
    pub(super) sleepers: Sleepers,
}

impl Timeline {
    pub fn new(value: u64) -> Self {
        Self::over(Storage::Local(Counters { value: value.into(), ..Counters::default() }))
    }

    pub(super) fn over(storage: Storage) -> Self {
        Self { storage, sleepers: Sleepers::default() }
    }

    #[inline]
    fn counters(&self) -> &Counters {
        match &self.storage {
            Storage::Local(counters) | Storage::SyncFile(_, counters) => counters,
            Storage::Shared(page) => page.counters(),
        }
    }

    #[inline]
    pub fn value(&self) -> u64 {
        match &self.storage {
            Storage::SyncFile(file, _) if external::poll(file, Duration::ZERO) => 1,
            _ => self.counters().value.load(SeqCst),
        }
    }

    /// Never lowers the value.
    #[inline]
    pub fn raise_to(&self, value: u64) {
        self.counters().value.fetch_max(value, SeqCst);
        self.wake();
    }

    pub fn increment(&self) {
        self.counters().value.fetch_add(1, SeqCst);
        self.wake();
    }

    pub fn reset(&self) {
        self.counters().value.store(0, SeqCst);
    }

    /// The value that the next wait on a binary semaphore waits for.
    pub fn next_wait(&self) -> u64 {
        self.counters().waits.fetch_add(1, SeqCst).wrapping_add(1)
    }

    #[inline]
    fn wake(&self) {
        if let Storage::Shared(page) = &self.storage {
            page.wake();
        }
        self.sleepers.wake();
    }

    /// Whether something outside this process, which does not know our sleepers, can signal it.
    pub(super) fn is_external(&self) -> bool {
        !matches!(self.storage, Storage::Local(_))
    }

    /// Sleeps in the kernel until an external timeline may have reached `value`.
    pub(super) fn sleep_external(&self, value: u64, at_most: Duration) {
        match &self.storage {
            Storage::Local(_) => {}
            Storage::Shared(page) => page.sleep(value, at_most),
            Storage::SyncFile(file, _) => drop(external::poll(file, at_most)),
        }
    }
}

/// A value to wait for.
pub(crate) struct Point {
    pub timeline: Arc<Timeline>,
    pub value: u64,
}

impl Point {
    #[inline]
    pub fn is_reached(&self) -> bool {
        self.timeline.value() >= self.value
    }
}

pub(crate) enum Signal {
    RaiseTo(Point),
    Increment(Arc<Timeline>),
}

impl Signal {
    pub fn send(&self) {
        match self {
            Self::RaiseTo(point) => point.timeline.raise_to(point.value),
            Self::Increment(timeline) => timeline.increment(),
        }
    }
}
