//! What every handle of ours points to: a header, and then the object.

use std::any::TypeId;
use std::cell::UnsafeCell;
use std::ops::Deref;
use std::ptr::NonNull;

use crate::annotations::Annotations;
use crate::{Allocator, Result, vk};

/// What the loader expects at the start of a new dispatchable object.
const LOADER_MAGIC: usize = 0x01CD_C0DE;

#[repr(C)]
pub(crate) struct Header {
    /// The loader puts its dispatch table here.
    loader_data: UnsafeCell<usize>,
    type_id: TypeId,
    release: unsafe fn(NonNull<Header>),
    allocator: Allocator,
    pub annotations: Annotations,
}

#[repr(C)]
pub(crate) struct Record<T> {
    header: Header,
    value: T,
}

fn address<T>(handle: u64) -> Option<NonNull<T>> {
    NonNull::new(std::ptr::with_exposed_provenance_mut(handle as usize))
}

impl Header {
    /// # Safety
    /// `handle` must be null, or a handle of ours that lives for `'a`.
    pub unsafe fn of<'a>(handle: u64) -> Option<&'a Self> {
        // SAFETY: the caller's duty.
        address(handle).map(|header| unsafe { header.as_ref() })
    }

    /// Drops the object behind `handle`. The callbacks given now need only be compatible with those
    /// that made it, whose user data may be gone, so they are preferred.
    ///
    /// # Safety
    /// `handle` must be null, or come from `Boxed::into_handle` and not be used again.
    pub unsafe fn destroy(handle: u64, callbacks: Option<&vk::AllocationCallbacks>) {
        let Some(header) = address::<Self>(handle) else { return };
        // SAFETY: the caller owns the record.
        unsafe {
            let allocator = &mut (*header.as_ptr()).allocator;
            if allocator.has_callbacks() {
                *allocator = allocator.or_given(callbacks);
            }
            (header.as_ref().release)(header);
        }
    }
}

impl<T: 'static> Record<T> {
    /// The object, unless `handle` is null or one of another type.
    ///
    /// # Safety
    /// As for `Header::of`.
    #[inline]
    pub unsafe fn value_of<'a>(handle: u64) -> Option<&'a T> {
        let record = address::<Self>(handle).filter(|record| record.is_aligned())?.as_ptr();
        // SAFETY: every record has a header, and this one's says that a `T` follows.
        unsafe { ((*record).header.type_id == TypeId::of::<T>()).then(|| &(*record).value) }
    }

    /// # Safety
    /// `header` must start a `Record<T>` that is not used again.
    unsafe fn release(header: NonNull<Header>) {
        let record = header.cast::<Self>();
        // SAFETY: the caller's duty. The write is volatile so that it is not dropped as dead: it
        // makes most uses of a stale handle fail the check in `value_of`.
        unsafe {
            let allocator = header.as_ref().allocator;
            record.drop_in_place();
            (&raw mut (*header.as_ptr()).type_id).write_volatile(TypeId::of::<Header>());
            allocator.free(record);
        }
    }
}

/// Owns a record.
pub(crate) struct Boxed<T: 'static>(NonNull<Record<T>>);

// SAFETY: it owns its value as a `Box` does, and only the loader touches the header's cell.
unsafe impl<T: Send> Send for Boxed<T> {}
// SAFETY: as above.
unsafe impl<T: Sync> Sync for Boxed<T> {}

impl<T> Boxed<T> {
    pub fn new(value: T, allocator: &Allocator, scope: vk::SystemAllocationScope) -> Result<Self> {
        let record = allocator.allocate::<Record<T>>(scope)?;
        let header = Header {
            loader_data: UnsafeCell::new(LOADER_MAGIC),
            type_id: TypeId::of::<T>(),
            release: Record::<T>::release,
            allocator: *allocator,
            annotations: Annotations::default(),
        };
        // SAFETY: fresh memory of the right layout.
        unsafe { record.write(Record { header, value }) };
        Ok(Self(record))
    }

    pub fn handle<H: vk::Handle>(&self) -> H {
        H::from_word(self.0.as_ptr().expose_provenance() as u64)
    }

    /// Hands the record to the application, until `Header::destroy`.
    pub fn into_handle<H: vk::Handle>(self) -> H {
        std::mem::ManuallyDrop::new(self).handle()
    }
}

impl<T> Deref for Boxed<T> {
    type Target = T;

    fn deref(&self) -> &T {
        // SAFETY: the record lives as long as `self`.
        unsafe { &(*self.0.as_ptr()).value }
    }
}

impl<T> Drop for Boxed<T> {
    fn drop(&mut self) {
        // SAFETY: `self` owns the record.
        unsafe { Record::<T>::release(self.0.cast()) }
    }
}
