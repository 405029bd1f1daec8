//! Timelines that other processes can reach: a page of shared memory, or a sync file.

use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::ptr::NonNull;
use std::sync::atomic::{AtomicU64, Ordering::SeqCst};
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec};
use rustix::fs::{self, MemfdFlags, SealFlags};
use rustix::io::Errno;
use rustix::mm::{self, MapFlags, ProtFlags};
use rustix::thread::futex;

use super::timeline::Counters;
use crate::{Error, Result, vk};

/// What a payload belongs to. The value starts its page, and ends in the version of the format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub(super) enum Purpose {
    Fence = u64::from_le_bytes(*b"TLfence1"),
    BinarySemaphore = u64::from_le_bytes(*b"TLbinry1"),
    TimelineSemaphore = u64::from_le_bytes(*b"TLtimln1"),
}

#[repr(C)]
struct Contents {
    purpose: AtomicU64,
    counters: Counters,
}

/// A sealed size keeps another process from making our accesses fault.
const SEALS: SealFlags = SealFlags::SHRINK.union(SealFlags::GROW).union(SealFlags::SEAL);
const SIZE: usize = size_of::<Contents>();

/// The payload behind an opaque file descriptor.
pub(super) struct SharedPage {
    file: OwnedFd,
    contents: NonNull<Contents>,
}

// SAFETY: the mapping holds only atomics.
unsafe impl Send for SharedPage {}
// SAFETY: as above.
unsafe impl Sync for SharedPage {}

pub(super) fn exhausted(errno: Errno) -> Error {
    let is_descriptors = errno == Errno::MFILE || errno == Errno::NFILE;
    let code = if is_descriptors { vk::Result::ERROR_TOO_MANY_OBJECTS } else { vk::Result::ERROR_OUT_OF_HOST_MEMORY };
    Error::new(code, format!("cannot share the payload: {errno}"))
}

pub(super) fn invalid_handle(reason: impl std::fmt::Display) -> Error {
    Error::new(vk::Result::ERROR_INVALID_EXTERNAL_HANDLE, reason)
}

pub(super) fn duplicate(file: impl AsFd) -> Result<OwnedFd> {
    rustix::io::fcntl_dupfd_cloexec(file, 0).map_err(exhausted)
}

impl SharedPage {
    pub fn new(purpose: Purpose, value: u64) -> Result<Self> {
        let create = || {
            let file = fs::memfd_create(c"tachylite-sync", MemfdFlags::CLOEXEC | MemfdFlags::ALLOW_SEALING)?;
            fs::ftruncate(&file, SIZE as u64)?;
            fs::fcntl_add_seals(&file, SEALS)?;
            Self::map(file)
        };
        // Creating a fence or a semaphore has no other error for this.
        let failed =
            |errno| Error::new(vk::Result::ERROR_OUT_OF_HOST_MEMORY, format!("cannot make shared memory: {errno}"));
        let page = create().map_err(failed)?;
        page.contents().purpose.store(purpose as u64, SeqCst);
        page.counters().value.store(value, SeqCst);
        Ok(page)
    }

    /// Maps a page that another object exported. `file` stays the caller's.
    pub fn open(file: BorrowedFd, purpose: Purpose) -> Result<Self> {
        let foreign =
            || invalid_handle(format!("the descriptor is not one that this driver exported from a {purpose:?}"));
        let is_sealed = fs::fcntl_get_seals(file).is_ok_and(|seals| seals.contains(SEALS));
        if !is_sealed || !fs::fstat(file).is_ok_and(|status| status.st_size == SIZE as i64) {
            return Err(foreign());
        }
        let mapped = rustix::io::fcntl_dupfd_cloexec(file, 0).and_then(Self::map);
        let page = mapped.map_err(|errno| invalid_handle(format!("cannot map the descriptor: {errno}")))?;
        if page.contents().purpose.load(SeqCst) == purpose as u64 { Ok(page) } else { Err(foreign()) }
    }

    fn map(file: OwnedFd) -> rustix::io::Result<Self> {
        let access = ProtFlags::READ | ProtFlags::WRITE;
        // SAFETY: a new mapping, wherever the kernel likes.
        let address = unsafe { mm::mmap(std::ptr::null_mut(), SIZE, access, MapFlags::SHARED, &file, 0) }?;
        Ok(Self { file, contents: NonNull::new(address.cast()).ok_or(Errno::NOMEM)? })
    }

    fn contents(&self) -> &Contents {
        // SAFETY: mapped until the drop, of a sealed size, and any bytes are valid atomics.
        unsafe { self.contents.as_ref() }
    }

    pub fn counters(&self) -> &Counters {
        &self.contents().counters
    }

    pub fn export(&self) -> Result<OwnedFd> {
        duplicate(&self.file)
    }

    pub fn wake(&self) {
        self.counters().epoch.fetch_add(1, SeqCst);
        // It fails only for a bad address.
        let _ = futex::wake(&self.counters().epoch, futex::Flags::empty(), i32::MAX as u32);
    }

    pub fn sleep(&self, value: u64, at_most: Duration) {
        let counters = self.counters();
        let epoch = counters.epoch.load(SeqCst);
        if counters.value.load(SeqCst) < value {
            // However it ends, the caller looks again.
            let _ = futex::wait(&counters.epoch, futex::Flags::empty(), epoch, Some(&timespec(at_most)));
        }
    }
}

impl Drop for SharedPage {
    fn drop(&mut self) {
        // SAFETY: our own mapping, and nothing borrows it any more.
        let _ = unsafe { mm::munmap(self.contents.as_ptr().cast(), SIZE) };
    }
}

fn timespec(duration: Duration) -> Timespec {
    Timespec { tv_sec: duration.as_secs() as _, tv_nsec: duration.subsec_nanos() as _ }
}

/// Whether a sync file is signalled, or becomes so in time. One that has failed counts too, so
/// that nothing waits for it for ever.
pub(super) fn poll(file: &OwnedFd, at_most: Duration) -> bool {
    rustix::event::poll(&mut [PollFd::new(file, PollFlags::IN)], Some(&timespec(at_most))) == Ok(1)
}
