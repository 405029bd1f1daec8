//! The worker pool of one physical device, which serves all of its queues.
//!
//! A queue's thread posts a job, a range of independent items, and works on it itself. So a job never waits for a
//! worker to wake, and it ends even if no worker could be started. Workers join whichever posted job ranks highest,
//! and look again after each chunk when the set of jobs has changed.

mod job;
#[cfg(test)]
mod tests;
mod watchdog;

use std::num::NonZero;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use parking_lot::{Condvar, Mutex, MutexGuard};
use tachylite_host::address_space;
use tachylite_shader::Workspace;

use crate::render::Scratch;
use job::Job;
pub use job::{Claim, Client, Failure, GlobalPriority, Work};
pub use watchdog::Monitor;
use watchdog::Watchdog;

/// How long a thread looks for news before it sleeps. Dispatches come in runs, and a wake-up costs about this much.
const SPIN_TIME: Duration = Duration::from_micros(60);
/// An outranked job pauses this long between its chunks: it gives way, but never starves.
const COURTESY_PAUSE: Duration = Duration::from_millis(5);

/// What a thread needs to work on jobs. Each worker has one, and so has each queue.
pub struct Worker {
    pub workspace: Workspace,
    pub monitor: Arc<Monitor>,
    pub render: Scratch,
}

/// A posted job, whose owner keeps it alive while it is on the board or has helpers.
#[derive(Clone, Copy)]
struct Posted(*const Job<'static>);

// SAFETY: this stands for a shared reference, and `Job` is `Sync`.
unsafe impl Send for Posted {}

#[derive(Default)]
struct Board {
    jobs: Vec<Posted>,
    threads: Vec<JoinHandle<()>>,
    closing: bool,
}

impl Board {
    fn open_jobs(&self) -> impl Iterator<Item = &Job<'static>> {
        // SAFETY: a job is alive while it is on the board, which cannot change while it is borrowed.
        self.jobs.iter().map(|posted| unsafe { &*posted.0 }).filter(|job| job.has_items())
    }

    fn best_for_helper(&self) -> Option<&Job<'static>> {
        let candidates = || self.open_jobs().filter(|job| job.helpers.load(Ordering::Relaxed) + 1 < job.threads);
        candidates()
            .filter(|job| !candidates().any(|other| other.claim.outranks(&job.claim)))
            .min_by_key(|job| job.helpers.load(Ordering::Relaxed))
    }
}

struct Shared {
    size: usize,
    board: Mutex<Board>,
    /// Counts the jobs that came and went.
    changes: AtomicU64,
    /// Wakes workers.
    job_posted: Condvar,
    /// Wakes owners: a helper has left a job, or a job the board.
    job_left: Condvar,
    watchdog: Watchdog,
}

/// The pool. It starts no thread before a job can use it.
pub struct Pool(Arc<Shared>);

fn spin_until(condition: impl Fn() -> bool) {
    let start = Instant::now();
    while !condition() && start.elapsed() < SPIN_TIME {
        // Yielding would hand a whole time slice to any other busy process.
        std::hint::spin_loop();
    }
}

impl Pool {
    /// A pool in which `size` threads, the job's owner among them, share a job. `timeout` limits the processor time of
    /// one item.
    pub fn new(size: NonZero<usize>, timeout: Option<Duration>) -> Self {
        Self(Arc::new(Shared {
            size: size.get(),
            board: Mutex::default(),
            changes: AtomicU64::new(0),
            job_posted: Condvar::new(),
            job_left: Condvar::new(),
            watchdog: Watchdog::new(timeout),
        }))
    }

    pub fn size(&self) -> usize {
        self.0.size
    }

    /// For the owner of jobs, which counts as core 0.
    pub fn new_worker(&self) -> Worker {
        self.0.new_worker(0)
    }

    /// Raises the stop flag of every thread that is working for `client`.
    pub fn interrupt(&self, client: Client) {
        self.0.watchdog.interrupt(client);
    }

    /// Calls `work` on chunks that together cover `0..items`, and returns once none is running. After a failure no
    /// further chunk begins. Gives the processor time of all threads if the claim asks for it.
    pub fn run(&self, owner: &mut Worker, claim: Claim, items: u64, work: Work<'_>) -> Result<Duration, Failure> {
        let shared = &self.0;
        shared.watchdog.start();
        let threads = shared.size.min(claim.max_threads.get()).min(items.try_into().unwrap_or(usize::MAX));
        let job = Job::new(claim, items, threads, work);
        if items <= 1 {
            job.work(owner, || true);
            return job.finish();
        }
        let posting = Posting::new(shared, &job);
        let mut seen = None;
        job.work(owner, || {
            let changes = shared.changes.load(Ordering::Relaxed);
            if seen != Some(changes) {
                seen = (!shared.give_way(&job)).then_some(changes);
            }
            true
        });
        drop(posting);
        job.finish()
    }
}

/// Keeps a job on the board. Dropping it waits for the job's helpers.
struct Posting<'a> {
    shared: &'a Shared,
    job: &'a Job<'a>,
}

impl<'a> Posting<'a> {
    fn new(shared: &'a Arc<Shared>, job: &'a Job<'a>) -> Self {
        let mut board = shared.board.lock();
        while board.threads.len() + 1 < shared.size.min(job.threads * (board.jobs.len() + 1)) {
            let (shared, core) = (shared.clone(), board.threads.len() + 1);
            // Without the thread the job is slower, but it still ends. The room is for the earlier threads too, which
            // may not have taken theirs yet.
            if address_space::ensure_room(core * address_space::THREAD_BYTES).is_err() {
                break;
            }
            let Ok(thread) =
                std::thread::Builder::new().name("tachylite-work".into()).spawn(move || shared.serve(core))
            else {
                break;
            };
            board.threads.push(thread);
        }
        board.jobs.push(Posted(std::ptr::from_ref(job).cast()));
        drop(board);
        shared.changes.fetch_add(1, Ordering::Relaxed);
        if job.threads > 1 {
            // Each worker that joins wakes two more, so the owner pays for only one.
            shared.job_posted.notify_one();
        }
        Self { shared, job }
    }
}

impl Drop for Posting<'_> {
    fn drop(&mut self) {
        let Self { shared, job } = *self;
        shared.board.lock().jobs.retain(|posted| !std::ptr::addr_eq(posted.0, job));
        shared.changes.fetch_add(1, Ordering::Relaxed);
        shared.job_left.notify_all();
        let is_alone = || job.helpers.load(Ordering::Acquire) == 0;
        spin_until(is_alone);
        if !is_alone() {
            shared.job_left.wait_while(&mut shared.board.lock(), |_| !is_alone());
        }
    }
}

impl Shared {
    fn new_worker(&self, core: usize) -> Worker {
        let mut workspace = Workspace::default();
        workspace.core = core as u32;
        Worker { monitor: self.watchdog.new_monitor(workspace.progress.clone()), workspace, render: Scratch::default() }
    }

    /// Pauses if jobs that outrank `job` can fill the pool, and says whether it did.
    fn give_way(&self, job: &Job<'_>) -> bool {
        let mut board = self.board.lock();
        let demand: usize =
            board.open_jobs().filter(|other| other.claim.outranks(&job.claim)).map(|other| other.threads).sum();
        if demand >= self.size {
            self.job_left.wait_for(&mut board, COURTESY_PAUSE);
        }
        demand >= self.size
    }

    /// The life of a worker thread.
    fn serve(&self, core: usize) {
        let mut worker = self.new_worker(core);
        let mut board = self.board.lock();
        let mut has_spun = false;
        while !board.closing {
            let seen = self.changes.load(Ordering::Relaxed);
            let is_unchanged = || self.changes.load(Ordering::Relaxed) == seen;
            if let Some(job) = board.best_for_helper() {
                job.helpers.fetch_add(1, Ordering::Relaxed);
                // SAFETY: the owner keeps the job alive until its count of helpers has gone back to zero.
                let job = unsafe { &*std::ptr::from_ref(job) };
                MutexGuard::unlocked(&mut board, || {
                    self.job_posted.notify_one();
                    self.job_posted.notify_one();
                    job.work(&mut worker, is_unchanged);
                });
                job.helpers.fetch_sub(1, Ordering::Release);
                self.job_left.notify_all();
                has_spun = false;
            } else if has_spun {
                self.job_posted.wait(&mut board);
                has_spun = false;
            } else {
                MutexGuard::unlocked(&mut board, || spin_until(|| !is_unchanged()));
                has_spun = is_unchanged();
            }
        }
    }
}

impl Drop for Pool {
    /// Joins every thread, since the library may be unloaded next.
    fn drop(&mut self) {
        let mut board = self.0.board.lock();
        board.closing = true;
        let threads = std::mem::take(&mut board.threads);
        drop(board);
        self.0.job_posted.notify_all();
        for thread in threads {
            // Jobs catch their own panics, so there is nothing to learn here.
            let _ = thread.join();
        }
    }
}
