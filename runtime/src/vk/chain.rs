//! `pNext` chains: walking, typed lookup and filling. A struct that we do not know is stepped over.

use std::iter::successors;
use std::ptr::NonNull;

use super::{BaseInStructure, BaseOutStructure, StructureType};

/// A struct that may stand in the chain of `Root`.
pub trait Extends<Root>: Chained {}

/// A struct that starts with `sType` and `pNext`.
///
/// # Safety
/// It must start so, and be the only struct with its `STRUCTURE_TYPE`.
pub unsafe trait Chained: Copy + Default + 'static {
    const STRUCTURE_TYPE: StructureType;

    fn find<T: Extends<Self>>(&self) -> Option<&T> {
        self.find_all().next()
    }

    /// For the few structs that may repeat.
    fn find_all<T: Extends<Self>>(&self) -> impl Iterator<Item = &T> {
        let matches = links(self).filter(|(structure_type, _)| *structure_type == T::STRUCTURE_TYPE);
        // SAFETY: its `sType` says that the link is a `T`.
        matches.map(|(_, link)| unsafe { link.cast().as_ref() })
    }

    fn find_mut<T: Extends<Self>>(&mut self) -> Option<&mut T> {
        let (_, link) = links_mut(self).find(|(structure_type, _)| *structure_type == T::STRUCTURE_TYPE)?;
        // SAFETY: its `sType` says that the link is a `T`, and the chain of an output is writable.
        Some(unsafe { link.cast().as_mut() })
    }

    /// Takes all of `value` but its `pNext`.
    fn assign(&mut self, value: Self) {
        let header = std::ptr::from_mut(self).cast::<BaseOutStructure>();
        // SAFETY: both start with that header, and `header` points to the whole of `self`.
        unsafe {
            let kept = header.read();
            header.cast::<Self>().write(value);
            header.write(kept);
        }
    }

    /// Answers with `value` if the chain asks for a `T`.
    fn fill<T: Extends<Self>>(&mut self, value: T) {
        if let Some(link) = self.find_mut::<T>() {
            link.assign(value);
        }
    }
}

/// The structs after `root`. They are raw, because a reference to a header would cover only that.
pub(crate) fn links<T: Chained>(root: &T) -> impl Iterator<Item = (StructureType, NonNull<u8>)> {
    // SAFETY: `root` starts with a header, and valid usage says the same of each link.
    let header = |link: NonNull<u8>| unsafe { link.cast::<BaseInStructure>().read() };
    let next = move |link: &NonNull<u8>| NonNull::new(header(*link).p_next.as_ptr().cast_mut().cast());
    successors(next(&NonNull::from(root).cast()), next).map(move |link| (header(link).s_type, link))
}

/// As `links`, for a caller that writes to them.
pub(crate) fn links_mut<T: Chained>(root: &mut T) -> impl Iterator<Item = (StructureType, NonNull<u8>)> {
    links(root)
}
