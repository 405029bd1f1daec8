//! The application's allocation callbacks.
//!
//! They hold the record behind each handle. What a backend keeps in an object may outlive the
//! handle and be freed on another thread, which callbacks do not allow, so that is Rust's to hold.

use std::alloc::Layout;
use std::ptr::NonNull;

use crate::{Result, vk};

/// Callbacks, or Rust's allocator where the application gave none.
#[derive(Clone, Copy, Default)]
pub struct Allocator {
    /// All null if there are none.
    callbacks: vk::AllocationCallbacks,
}

impl Allocator {
    /// The callbacks that a command was given, or else these.
    pub fn or_given(&self, given: Option<&vk::AllocationCallbacks>) -> Self {
        given.map_or(*self, |callbacks| Self { callbacks: *callbacks })
    }

    /// The application's callbacks, if it gave any.
    pub fn callbacks(&self) -> Option<&vk::AllocationCallbacks> {
        self.has_callbacks().then_some(&self.callbacks)
    }

    pub(crate) fn has_callbacks(&self) -> bool {
        self.callbacks.pfn_allocation.is_some()
    }

    pub(crate) fn allocate<T>(&self, scope: vk::SystemAllocationScope) -> Result<NonNull<T>> {
        const { assert!(size_of::<T>() > 0) };
        let layout = Layout::new::<T>();
        // SAFETY: the size is not zero, and the application vouches for its callbacks.
        let memory = unsafe {
            match self.callbacks.pfn_allocation {
                Some(allocate) => {
                    allocate(self.callbacks.p_user_data.as_ptr(), layout.size(), layout.align(), scope).cast()
                }
                None => std::alloc::alloc(layout).cast(),
            }
        };
        NonNull::new(memory).ok_or(vk::Result::ERROR_OUT_OF_HOST_MEMORY.into())
    }

    /// # Safety
    /// `memory` must come from `allocate` of a compatible allocator, and not be used again.
    pub(crate) unsafe fn free<T>(&self, memory: NonNull<T>) {
        // SAFETY: the caller's duty.
        unsafe {
            if !self.has_callbacks() {
                std::alloc::dealloc(memory.as_ptr().cast(), Layout::new::<T>());
            } else if let Some(free) = self.callbacks.pfn_free {
                free(self.callbacks.p_user_data.as_ptr(), memory.as_ptr().cast());
            }
        }
    }
}
