//! Stops a thread that spends too much processor time on one item.
//!
//! Working threads only count their progress. A thread of its own looks at the counts a few times in each period, and
//! reads the clock of a thread that has not moved. Time during which a thread was not scheduled never counts.

use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, OnceLock, Weak};
use std::thread::JoinHandle;
use std::time::Duration;

use parking_lot::{Condvar, Mutex};
use tachylite_shader::Progress;

use super::Client;
use crate::host::clock::ThreadClock;

/// The meeting point of one working thread and the watchdog. It has cache lines to itself, as the flag is hot.
#[derive(Default)]
#[repr(align(128))]
pub struct Monitor {
    /// Shaders poll this in their loops, and return once it is not zero.
    pub stop: AtomicU32,
    progress: Arc<Progress>,
    activity: Mutex<Option<Activity>>,
}

struct Activity {
    client: Client,
    clock: ThreadClock,
    /// The progress at the watchdog's last look, and the thread's time when it first saw that value.
    standstill: Option<(u64, Duration)>,
    exceeded_limit: Option<Duration>,
}

impl Monitor {
    pub(super) fn begin(&self, client: Client, clock: ThreadClock) {
        let mut activity = self.activity.lock();
        self.stop.store(0, Ordering::Relaxed);
        *activity = Some(Activity { client, clock, standstill: None, exceeded_limit: None });
    }

    /// Returns the limit if the watchdog stopped the thread.
    pub(super) fn end(&self) -> Option<Duration> {
        self.activity.lock().take()?.exceeded_limit
    }

    fn inspect(&self, limit: Duration) {
        let Some(activity) = &mut *self.activity.lock() else { return };
        let (progress, now) = (self.progress.read(), activity.clock.read());
        match activity.standstill {
            Some((earlier, since)) if earlier == progress => {
                if now.saturating_sub(since) >= limit {
                    activity.exceeded_limit = Some(limit);
                    self.stop.store(1, Ordering::Relaxed);
                }
            }
            _ => activity.standstill = Some((progress, now)),
        }
    }
}

#[derive(Default)]
struct Roster {
    monitors: Vec<Weak<Monitor>>,
    closing: bool,
}

pub(super) struct Watchdog {
    limit: Option<Duration>,
    shared: Arc<(Mutex<Roster>, Condvar)>,
    thread: OnceLock<JoinHandle<()>>,
}

impl Watchdog {
    pub fn new(limit: Option<Duration>) -> Self {
        Self { limit, shared: Arc::default(), thread: OnceLock::new() }
    }

    pub fn new_monitor(&self, progress: Arc<Progress>) -> Arc<Monitor> {
        let (monitor, mut roster) = (Arc::new(Monitor { progress, ..Monitor::default() }), self.shared.0.lock());
        roster.monitors.retain(|monitor| monitor.strong_count() > 0);
        roster.monitors.push(Arc::downgrade(&monitor));
        monitor
    }

    /// Starts the thread unless it runs already. If the system refuses, the next job tries again.
    pub fn start(&self) {
        let (Some(limit), None) = (self.limit, self.thread.get()) else { return };
        let _only_starter = self.shared.0.lock();
        let shared = self.shared.clone();
        let watch = move || {
            let period = (limit / 8).clamp(Duration::from_millis(1), Duration::from_secs(1));
            let mut roster = shared.0.lock();
            while !roster.closing {
                roster.monitors.iter().filter_map(Weak::upgrade).for_each(|monitor| monitor.inspect(limit));
                shared.1.wait_for(&mut roster, period);
            }
        };
        if self.thread.get().is_none()
            && let Ok(thread) = std::thread::Builder::new().name("tachylite-watch".into()).spawn(watch)
        {
            self.thread.get_or_init(|| thread);
        }
    }

    pub fn interrupt(&self, client: Client) {
        for monitor in self.shared.0.lock().monitors.iter().filter_map(Weak::upgrade) {
            let activity = monitor.activity.lock();
            if activity.as_ref().is_some_and(|activity| activity.client == client) {
                monitor.stop.store(1, Ordering::Relaxed);
            }
        }
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        self.shared.0.lock().closing = true;
        self.shared.1.notify_all();
        if let Some(thread) = self.thread.take() {
            // It has nothing to report.
            let _ = thread.join();
        }
    }
}
