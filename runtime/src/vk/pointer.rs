//! The application's pointers. Safe code can make none but null, so the views that follow them need
//! no `unsafe` of their callers.

use std::ffi::{CStr, c_char};

use crate::boundary::{slice, slice_mut};

macro_rules! pointer {
    ($(#[$doc:meta])* $name:ident, $raw:ty) => {
        $(#[$doc])*
        #[repr(transparent)]
        pub struct $name<T>($raw);

        impl<T> $name<T> {
            pub const NULL: Self = Self(std::ptr::null_mut());

            /// # Safety
            /// Wherever the result is put, `pointer` must be valid as the specification demands for
            /// that place, for as long as it is read there.
            pub const unsafe fn new(pointer: $raw) -> Self {
                Self(pointer)
            }

            pub const fn as_ptr(self) -> $raw {
                self.0
            }

            pub const fn is_null(self) -> bool {
                self.0.is_null()
            }

            pub(crate) const fn cast<U>(self) -> $name<U> {
                $name(self.0.cast())
            }
        }

        impl<T> Clone for $name<T> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<T> Copy for $name<T> {}

        impl<T> Default for $name<T> {
            fn default() -> Self {
                Self::NULL
            }
        }

        // SAFETY: it is only an address; the application keeps what it points to unchanged during a call.
        unsafe impl<T> Send for $name<T> {}
        // SAFETY: as above.
        unsafe impl<T> Sync for $name<T> {}
    };
}

pointer!(
    /// `const T*`
    Ptr, *const T
);
pointer!(
    /// `T*`
    PtrMut, *mut T
);

// The generated views tie `'a` to the struct that holds the pointer.
impl<T> Ptr<T> {
    pub(crate) fn get<'a>(self) -> Option<&'a T> {
        // SAFETY: valid by the contract of `new`.
        unsafe { self.0.as_ref() }
    }

    pub(crate) fn slice<'a>(self, count: usize) -> &'a [T] {
        // SAFETY: valid by the contract of `new`, for the count that the registry names.
        unsafe { slice(self.0, count) }
    }
}

impl<T> PtrMut<T> {
    pub(crate) fn slice<'a>(self, count: usize) -> &'a mut [T] {
        // SAFETY: valid by the contract of `new`, for the count that the registry names.
        unsafe { slice_mut(self.0, count) }
    }
}

impl Ptr<c_char> {
    pub(crate) fn string<'a>(self) -> Option<&'a CStr> {
        // SAFETY: valid by the contract of `new`, where the registry says that a zero ends it.
        (!self.is_null()).then(|| unsafe { CStr::from_ptr(self.0) })
    }
}

impl Ptr<Ptr<c_char>> {
    pub(crate) fn strings<'a>(self, count: usize) -> impl Iterator<Item = &'a CStr> {
        self.slice(count).iter().map(|string| string.string().unwrap_or_default())
    }
}
