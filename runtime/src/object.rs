//! A backend's objects behind non-dispatchable handles.

use std::ops::Deref;
use std::sync::Arc;

use crate::record::{Boxed, Header, Record};
use crate::vk::{self, Handle};
use crate::{Allocator, Result};

/// The type that stands behind one kind of handle.
///
/// Valid usage promises that a handle lives while the command that was given it runs. To keep the
/// object for longer, clone its `Arc`; do not keep the handle.
pub trait Object: Sized + Send + Sync + 'static {
    type Handle: Handle;

    /// None for a null handle.
    #[inline]
    fn try_of(handle: &Self::Handle) -> Option<&Arc<Self>> {
        (handle.word() != 0).then(|| Self::of(handle))
    }

    /// Panics, and so fails the command, if the handle is null or of another type.
    #[inline]
    fn of(handle: &Self::Handle) -> &Arc<Self> {
        // SAFETY: valid usage makes it a live handle of ours.
        unsafe { Record::value_of(handle.word()) }.unwrap_or_else(|| invalid_handle(Self::Handle::TYPE, handle.word()))
    }

    /// The name that the application has given the handle so far.
    fn debug_name(handle: &Self::Handle) -> Option<String> {
        // SAFETY: valid usage makes it a live handle of ours.
        unsafe { Header::of(handle.word()) }?.annotations.name()
    }
}

#[cold]
pub(crate) fn invalid_handle(object_type: vk::ObjectType, handle: u64) -> ! {
    let reason = format!("{handle:#x} is not a valid handle of {object_type:?}; TACHYLITE_VALIDATE=1 tells more");
    crate::boundary::fail(crate::Error::new(vk::Result::ERROR_UNKNOWN, reason))
}

/// A handle that dies with this value, for objects that belong to a pool.
pub struct Owned<T: Object>(Boxed<Arc<T>>);

impl<T: Object> Owned<T> {
    pub fn new(object: impl Into<Arc<T>>, allocator: &Allocator) -> Result<Self> {
        Boxed::new(object.into(), allocator, scope_of(T::Handle::TYPE)).map(Self)
    }

    pub fn handle(&self) -> T::Handle {
        self.0.handle()
    }

    /// Hands the object to the application, which must destroy it.
    pub fn into_handle(self) -> T::Handle {
        self.0.into_handle()
    }
}

impl<T: Object> Deref for Owned<T> {
    type Target = Arc<T>;

    fn deref(&self) -> &Arc<T> {
        &self.0
    }
}

fn scope_of(object_type: vk::ObjectType) -> vk::SystemAllocationScope {
    match object_type {
        vk::ObjectType::PIPELINE_CACHE => vk::SystemAllocationScope::CACHE,
        _ => vk::SystemAllocationScope::OBJECT,
    }
}
