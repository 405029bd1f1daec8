//! Lets the workgroups of one dispatch compute side by side, and still write one after another.

use super::Context;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Condvar, Mutex, PoisonError};

/// Workgroups tend to end together, so most waits are shorter than going to sleep.
const SPINS: u32 = 2000;

/// What the threads that run one dispatch share. Each dispatch needs a new one.
#[derive(Default)]
pub struct Turns {
    begun: AtomicU64,
    ended: AtomicU64,
    sleepers: Mutex<u32>,
    advanced: Condvar,
}

impl Turns {
    /// The first workgroup that has not begun. All before it are running or done, so its turn is sure to come.
    pub(crate) fn take(&self) -> Turn<'_> {
        Turn { turns: self, group: self.begun.fetch_add(1, Ordering::Relaxed) }
    }
}

/// A running workgroup. Dropping it lets the next one write, however this one ended.
pub struct Turn<'a> {
    turns: &'a Turns,
    pub group: u64,
}

impl Turn<'_> {
    /// Returns once all earlier workgroups have ended.
    fn wait(&self) {
        let has_come = || self.turns.ended.load(Ordering::Acquire) == self.group;
        for _ in 0..SPINS {
            if has_come() {
                return;
            }
            std::hint::spin_loop();
        }
        let mut sleepers = self.turns.sleepers.lock().unwrap_or_else(PoisonError::into_inner);
        *sleepers += 1;
        *self.turns.advanced.wait_while(sleepers, |_| !has_come()).unwrap_or_else(PoisonError::into_inner) -= 1;
    }
}

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        self.wait();
        self.turns.ended.store(self.group + 1, Ordering::Release);
        if *self.turns.sleepers.lock().unwrap_or_else(PoisonError::into_inner) > 0 {
            self.turns.advanced.notify_all();
        }
    }
}

/// What `Op::AwaitTurn` calls. Outside a dispatch there is no turn to wait for.
///
/// # Safety
///
/// The context must be that of the code that calls.
pub unsafe extern "C" fn await_turn(context: *mut Context) {
    // SAFETY: whoever runs the code keeps the context's turn alive meanwhile.
    if let Some(turn) = unsafe { (*context).turn.as_ref() } {
        turn.wait();
    }
}
