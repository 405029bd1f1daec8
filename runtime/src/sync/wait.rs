//! Waiting for timelines. Every wait ends when its device is lost.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst, fence};
use std::thread::{self, Thread};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use super::Point;
use crate::{DeviceContext, Result, vk};

/// A few microseconds: short work ends within it, and a sleep and a wake-up cost more.
const SPINS: u32 = 128;
/// How often a thread that sleeps on another process's timeline looks whether its device is lost.
const EXTERNAL_SLICE: Duration = Duration::from_millis(50);
/// How often it looks at several such timelines, since it can sleep on only one.
const POLL_SLICE: Duration = Duration::from_micros(500);

/// The threads to wake when something changes.
#[derive(Default)]
pub(crate) struct Sleepers {
    count: AtomicUsize,
    threads: Mutex<Vec<Thread>>,
}

impl Sleepers {
    /// Call after the change. Either it sees the sleeper, or the sleeper sees the change.
    #[inline]
    pub fn wake(&self) {
        fence(SeqCst);
        if self.count.load(SeqCst) != 0 {
            self.threads.lock().iter().for_each(Thread::unpark);
        }
    }

    fn join(&self) -> Membership<'_> {
        self.threads.lock().push(thread::current());
        self.count.fetch_add(1, SeqCst);
        fence(SeqCst);
        Membership(self)
    }
}

struct Membership<'a>(&'a Sleepers);

impl Drop for Membership<'_> {
    fn drop(&mut self) {
        let (mut threads, me) = (self.0.threads.lock(), thread::current().id());
        if let Some(index) = threads.iter().position(|thread| thread.id() == me) {
            threads.swap_remove(index);
        }
        self.0.count.fetch_sub(1, SeqCst);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Until {
    All,
    Any,
}

pub(crate) struct Wait<'a> {
    pub points: &'a [Point],
    pub until: Until,
    /// In nanoseconds.
    pub timeout: u64,
    /// Ends the wait like a timeout. Whoever sets it must unpark the thread.
    pub cancelled: Option<&'a AtomicBool>,
}

impl<'a> Wait<'a> {
    pub fn forever(points: &'a [Point]) -> Self {
        Self { points, until: Until::All, timeout: u64::MAX, cancelled: None }
    }

    /// Looks at the loss second: work that fails loses the device, and only then signals.
    fn is_over(&self, device: &DeviceContext) -> Result<bool> {
        let is_reached = match self.until {
            Until::All => self.points.iter().all(Point::is_reached),
            Until::Any => self.points.iter().any(Point::is_reached),
        };
        device.check().map(|()| is_reached)
    }

    /// Gives `VK_SUCCESS` or `VK_TIMEOUT`.
    pub fn run(&self, device: &DeviceContext) -> Result<vk::Result> {
        let is_external = self.points.iter().any(|point| point.timeline.is_external());
        for _ in 0..if self.timeout == 0 || is_external { 1 } else { SPINS } {
            if self.is_over(device)? {
                return Ok(vk::Result::SUCCESS);
            }
            std::hint::spin_loop();
        }
        if self.timeout == 0 { Ok(vk::Result::TIMEOUT) } else { self.sleep_until_over(device) }
    }

    fn sleep_until_over(&self, device: &DeviceContext) -> Result<vk::Result> {
        let (start, timeout) = (Instant::now(), Duration::from_nanos(self.timeout));
        let lists = self.points.iter().map(|point| &point.timeline.sleepers).chain([&device.sleepers]);
        let _memberships: smallvec::SmallVec<[_; 4]> = lists.map(Sleepers::join).collect();
        while !self.is_over(device)? {
            let left = timeout.saturating_sub(start.elapsed());
            if left.is_zero() || self.cancelled.is_some_and(|flag| flag.load(SeqCst)) {
                return Ok(vk::Result::TIMEOUT);
            }
            self.sleep(left);
        }
        Ok(vk::Result::SUCCESS)
    }

    fn sleep(&self, at_most: Duration) {
        let mut external = self.points.iter().filter(|point| point.timeline.is_external());
        if self.until == Until::Any && self.points.len() > 1 {
            return thread::park_timeout(if external.next().is_some() { at_most.min(POLL_SLICE) } else { at_most });
        }
        match self.points.iter().find(|point| !point.is_reached()) {
            Some(point) if point.timeline.is_external() => {
                point.timeline.sleep_external(point.value, at_most.min(EXTERNAL_SLICE))
            }
            Some(_) if self.timeout == u64::MAX => thread::park(),
            Some(_) => thread::park_timeout(at_most),
            None => {}
        }
    }
}
