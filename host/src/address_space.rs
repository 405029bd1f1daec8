//! Living under a cap on address space.
//!
//! Rust ends the process when a small allocation fails. So work begins, and large allocations are made, only while a
//! reserve would be left for the small ones.

use std::io;

use rustix::mm::{self, MapFlags, ProtFlags};
use rustix::process::{Resource, getrlimit};

const RESERVE: usize = 32 << 20;

/// What a new thread may take: its stack, and the arena that glibc maps at twice its size in order to align it.
pub const THREAD_BYTES: usize = (2 + 128) << 20;

/// Fails if the process's limits would not leave the reserve after `bytes` more.
pub fn ensure_room(bytes: usize) -> io::Result<()> {
    let Some(cap) = [Resource::As, Resource::Data].into_iter().filter_map(|kind| getrlimit(kind).current).min() else {
        return Ok(());
    };
    let (size, flags) = (bytes.saturating_add(RESERVE), MapFlags::PRIVATE | MapFlags::NORESERVE);
    // SAFETY: the kernel picks an unused range, which is given back untouched.
    let probe = unsafe {
        mm::mmap_anonymous(std::ptr::null_mut(), size, ProtFlags::READ | ProtFlags::WRITE, flags)
            .and_then(|start| mm::munmap(start, size))
    };
    probe.map_err(|_| {
        let reason =
            format!("fewer than {} MiB are left under the cap of {} MiB on address space", size >> 20, cap >> 20);
        io::Error::new(io::ErrorKind::OutOfMemory, reason)
    })
}

/// The same for memory whose size the application chose. It leaves more, so that after a refusal other work goes on.
pub fn ensure_room_for_application(bytes: usize) -> io::Result<()> {
    ensure_room(bytes.saturating_add(RESERVE / 2))
}
