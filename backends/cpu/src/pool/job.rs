//! One job: a range of items that threads take in chunks.

use std::num::NonZero;
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use tachylite_shader::RunError;

use super::Worker;
use crate::host::clock::ThreadClock;

/// Chunks grow until one takes about this long: taking one then costs nothing, and a thread still soon notices a job
/// of higher rank.
const CHUNK_TIME: Duration = Duration::from_micros(100);
const MAX_CHUNK_ITEMS: u64 = 1 << 16;

/// A logical device, as far as the pool cares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Client(u64);

impl Client {
    pub fn unique() -> Self {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// A rank that holds among all clients of a pool.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum GlobalPriority {
    Low,
    Medium,
    High,
}

/// A queue's claim on the pool.
#[derive(Clone, Copy, Debug)]
pub struct Claim {
    pub client: Client,
    pub global_priority: GlobalPriority,
    /// Counts only among the queues of one client.
    pub priority: f32,
    pub max_threads: NonZero<usize>,
    /// Measure processor time, which costs two system calls for each thread.
    pub timed: bool,
}

impl Claim {
    pub(super) fn outranks(&self, other: &Self) -> bool {
        let is_peer = self.global_priority == other.global_priority && self.client == other.client;
        self.global_priority > other.global_priority || is_peer && self.priority > other.priority
    }
}

/// Why a job did not end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Failure {
    /// One item used more processor time than this.
    TimedOut(Duration),
    /// The client asked for the stop.
    Interrupted,
    Panicked(String),
    Other(String),
}

impl From<RunError> for Failure {
    fn from(error: RunError) -> Self {
        match error {
            RunError::Stopped => Self::Interrupted,
            other => Self::Other(other.to_string()),
        }
    }
}

impl std::fmt::Display for Failure {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::TimedOut(limit) => {
                write!(
                    formatter,
                    "a workgroup or a batch ran for more than {} ms (TACHYLITE_TIMEOUT_MS)",
                    limit.as_millis()
                )
            }
            Self::Interrupted => formatter.write_str("the device was lost on another queue"),
            Self::Panicked(message) => write!(formatter, "a worker panicked: {message}"),
            Self::Other(message) => formatter.write_str(message),
        }
    }
}

/// What a job does with one chunk of its items.
pub type Work<'a> = &'a (dyn Fn(Range<u64>, &mut Worker) -> Result<(), Failure> + Sync);

pub(super) struct Job<'a> {
    pub claim: Claim,
    /// How many threads may work on it at once, its owner included.
    pub threads: usize,
    pub helpers: AtomicUsize,
    items: u64,
    next: AtomicU64,
    nanoseconds: AtomicU64,
    failure: OnceLock<Failure>,
    work: Work<'a>,
}

impl<'a> Job<'a> {
    pub fn new(claim: Claim, items: u64, threads: usize, work: Work<'a>) -> Self {
        let (helpers, next, nanoseconds, failure) = Default::default();
        Self { claim, threads, helpers, items, next, nanoseconds, failure, work }
    }

    pub fn has_items(&self) -> bool {
        self.next.load(Ordering::Relaxed) < self.items
    }

    /// Takes up to `wanted` items, but fewer towards the end, so that all threads finish together.
    fn take(&self, wanted: u64) -> Option<Range<u64>> {
        let end_from = |start: u64| start + wanted.min((self.items - start).div_ceil(2 * self.threads as u64));
        let advance = |start| (start < self.items).then(|| end_from(start));
        let start = self.next.fetch_update(Ordering::Relaxed, Ordering::Relaxed, advance).ok()?;
        Some(start..end_from(start))
    }

    /// Works on chunks until none is left, or `go_on` says to leave.
    pub fn work(&self, worker: &mut Worker, mut go_on: impl FnMut() -> bool) {
        let clock = ThreadClock::current();
        let time_before = self.claim.timed.then(|| clock.read());
        worker.monitor.begin(self.claim.client, clock);
        let outcome = catch_unwind(AssertUnwindSafe(|| {
            let mut wanted = 1u64;
            while go_on()
                && let Some(chunk) = self.take(wanted)
            {
                let (start, length) = ((chunk.end < self.items).then(Instant::now), chunk.end - chunk.start);
                (self.work)(chunk, worker)?;
                worker.workspace.progress.advance();
                let Some(start) = start else { break };
                let fitting = CHUNK_TIME.as_nanos() as u64 * length / (start.elapsed().as_nanos() as u64).max(1);
                wanted = fitting.clamp(1, (8 * length).min(MAX_CHUNK_ITEMS));
            }
            Ok(())
        }));
        let exceeded_limit = worker.monitor.end();
        if let Some(before) = time_before {
            self.nanoseconds.fetch_add(clock.read().saturating_sub(before).as_nanos() as u64, Ordering::Relaxed);
        }
        let failure = match outcome {
            Ok(Ok(())) => return,
            Ok(Err(failure)) => exceeded_limit.map_or(failure, Failure::TimedOut),
            Err(payload) => {
                let text =
                    payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
                Failure::Panicked(text.unwrap_or("no message").to_owned())
            }
        };
        self.failure.get_or_init(|| failure);
        self.next.store(self.items, Ordering::Relaxed);
    }

    pub fn finish(self) -> Result<Duration, Failure> {
        self.failure.into_inner().map_or(Ok(Duration::from_nanos(self.nanoseconds.into_inner())), Err)
    }
}
