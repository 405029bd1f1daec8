//! What a device shares with its backend, queues and command buffers.

use std::fmt;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use parking_lot::RwLock;

use crate::boundary::guard;
use crate::record::Header;
use crate::settings::{LogLevel, Settings};
use crate::sync::Sleepers;
use crate::{Allocator, Capabilities, Enabled, InstanceContext, Job, Object, Owned, Result, vk};

pub struct DeviceContext {
    pub(super) instance: Arc<InstanceContext>,
    pub(super) capabilities: Arc<Capabilities>,
    pub(super) enabled: Enabled,
    pub(super) allocator: Allocator,
    pub(super) reserved_private_slots: usize,
    pub(super) loss: OnceLock<Loss>,
    /// Every thread that waits for something of this device, to be woken by its loss.
    pub(crate) sleepers: Sleepers,
    /// Held for reading while a job runs.
    pub(super) running_jobs: RwLock<()>,
}

pub(super) struct Loss {
    reason: String,
    time: Instant,
}

/// How long after a loss the running jobs are waited for. A backend stops them in far less.
const GRACE: Duration = Duration::from_secs(5);

impl DeviceContext {
    pub fn instance(&self) -> &Arc<InstanceContext> {
        &self.instance
    }

    pub fn settings(&self) -> &Settings {
        self.instance.settings()
    }

    /// Those of the physical device.
    pub fn capabilities(&self) -> &Capabilities {
        &self.capabilities
    }

    pub fn enabled(&self) -> &Enabled {
        &self.enabled
    }

    /// See [`InstanceContext::log`].
    pub fn log(&self, level: LogLevel, text: fmt::Arguments) {
        self.instance.log(level, text);
    }

    /// The callbacks that a command was given, or else the device's, or else the instance's.
    pub fn allocator(&self, given: Option<&vk::AllocationCallbacks>) -> Allocator {
        self.allocator.or_given(given)
    }

    /// Makes a handle for `object`.
    pub fn create<T: Object>(&self, object: T, callbacks: Option<&vk::AllocationCallbacks>) -> Result<T::Handle> {
        Owned::<T>::new(object, &self.allocator(callbacks)).map(Owned::into_handle)
    }

    /// Ends a handle from [`Self::create`] or [`Owned::into_handle`]; a null one is ignored.
    pub fn destroy(&self, handle: impl vk::Handle, callbacks: Option<&vk::AllocationCallbacks>) {
        // SAFETY: valid usage makes it null or a live handle that the application gives up.
        unsafe { Header::destroy(handle.word(), callbacks) }
    }

    /// Loses the device, for good. Only the first reason is kept and logged.
    #[cold]
    pub fn lose(&self, reason: impl fmt::Display) {
        // The message goes out first, so it is there when a wait returns and the application exits.
        self.loss.get_or_init(|| {
            self.log(LogLevel::Error, format_args!("the device is lost: {reason}"));
            Loss { reason: reason.to_string(), time: Instant::now() }
        });
        self.sleepers.wake();
    }

    /// Why the device is lost, if it is.
    pub fn loss(&self) -> Option<&str> {
        self.loss.get().map(|loss| loss.reason.as_str())
    }

    /// Fails with `VK_ERROR_DEVICE_LOST` if it is.
    #[inline]
    pub fn check(&self) -> Result<()> {
        if self.loss.get().is_some() { Err(vk::Result::ERROR_DEVICE_LOST.into()) } else { Ok(()) }
    }

    /// Runs a queue's job, unless the device is lost. A failure or a panic loses it.
    pub(crate) fn run_job(&self, job: Job) {
        let _running = self.running_jobs.read_recursive();
        if self.check().is_ok()
            && let Err(error) = guard(job).flatten()
        {
            self.lose(error.reason().unwrap_or(&error.to_string()));
        }
    }

    /// An application that is told of the loss may free what its work used, so that must have ended.
    #[cold]
    pub(crate) fn await_running_jobs(&self) {
        if let Some(loss) = self.loss.get() {
            drop(self.running_jobs.try_write_until(loss.time + GRACE));
        }
    }

    pub(crate) fn family_flags(&self, family: u32) -> vk::QueueFlags {
        self.capabilities
            .queue_families
            .get(family as usize)
            .map(|family| family.properties.queue_flags)
            .unwrap_or_default()
    }

    pub(crate) fn reserved_private_slots(&self) -> usize {
        self.reserved_private_slots
    }
}
