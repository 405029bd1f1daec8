//! The host's clocks.

use std::time::Duration;

fn read(clock: libc::clockid_t) -> Duration {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the call writes only to `time`, and leaves it alone for a clock that does not exist.
    unsafe { libc::clock_gettime(clock, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

/// Nanoseconds of `CLOCK_MONOTONIC`, which is also the device's clock.
pub fn monotonic() -> u64 {
    read(libc::CLOCK_MONOTONIC).as_nanos() as u64
}

/// Nanoseconds of `CLOCK_MONOTONIC_RAW`.
pub fn monotonic_raw() -> u64 {
    read(libc::CLOCK_MONOTONIC_RAW).as_nanos() as u64
}

/// The processor time of one thread, which any other thread can read.
#[derive(Clone, Copy)]
pub struct ThreadClock(libc::clockid_t);

impl ThreadClock {
    pub fn current() -> Self {
        let mut clock = libc::CLOCK_MONOTONIC;
        // SAFETY: the calling thread is alive, and the call writes only to `clock`.
        unsafe { libc::pthread_getcpuclockid(libc::pthread_self(), &mut clock) };
        Self(clock)
    }

    pub fn read(self) -> Duration {
        read(self.0)
    }
}
