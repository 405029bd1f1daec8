//! Ranges of the address space. All of them start as zeros, and cost nothing until they are touched.

use std::ffi::c_void;
use std::io;
use std::ops::Range;
use std::os::fd::{AsFd, BorrowedFd, OwnedFd};
use std::ptr::null_mut;

use rustix::fs::{MemfdFlags, SealFlags};
use rustix::mm::{self, Advice, MapFlags, MremapFlags, ProtFlags};
use tachylite_host::address_space::ensure_room_for_application;

const READ_WRITE: ProtFlags = ProtFlags::READ.union(ProtFlags::WRITE);
const UNRESERVED: MapFlags = MapFlags::PRIVATE.union(MapFlags::NORESERVE);
/// From this size on, a mapping is worth huge pages.
const HUGE_PAGE_BYTES: usize = 2 << 20;

pub fn page_size() -> usize {
    rustix::param::page_size()
}

/// A readable and writable range of pages. It hands out only addresses, never references.
#[derive(Debug)]
pub struct Mapping {
    address: usize,
    size: usize,
}

impl Mapping {
    fn adopt(pointer: *mut c_void, size: usize) -> Self {
        Self { address: pointer.expose_provenance(), size }
    }

    fn anonymous(size: usize, flags: MapFlags) -> io::Result<Self> {
        ensure_room_for_application(size)?;
        // SAFETY: the kernel picks an unused range.
        Ok(Self::adopt(unsafe { mm::mmap_anonymous(null_mut(), size, READ_WRITE, flags) }?, size))
    }

    /// Pages of this process alone.
    pub fn private(size: usize) -> io::Result<Self> {
        Self::anonymous(size, UNRESERVED)
    }

    /// Like [`Self::private`], for data that is likely to be used from end to end.
    pub fn dense(size: usize) -> io::Result<Self> {
        let mapping = Self::private(size)?;
        if size >= HUGE_PAGE_BYTES {
            // SAFETY: this advice changes no contents. A kernel without huge pages refuses it, which is harmless.
            let _ = unsafe { mm::madvise(mapping.pointer(0), size, Advice::LinuxHugepage) };
        }
        Ok(mapping)
    }

    /// Pages that [`Self::alias`] can show in a second place.
    pub fn aliasable(size: usize) -> io::Result<Self> {
        Self::anonymous(size, MapFlags::SHARED | MapFlags::NORESERVE)
    }

    /// Pages in a new file that other processes can map. Its size is sealed: none of them can make the rest fault.
    pub fn exportable(size: usize) -> io::Result<(Self, OwnedFd)> {
        let file = rustix::fs::memfd_create("tachylite-memory", MemfdFlags::CLOEXEC | MemfdFlags::ALLOW_SEALING)?;
        // Importers such as Zink round the size up to whole pages.
        rustix::fs::ftruncate(&file, size.next_multiple_of(page_size()) as u64)?;
        rustix::fs::fcntl_add_seals(&file, SealFlags::SHRINK | SealFlags::GROW | SealFlags::SEAL)?;
        Ok((Self::of_file(file.as_fd(), size)?, file))
    }

    /// The first `size` bytes of `file`.
    pub fn of_file(file: BorrowedFd<'_>, size: usize) -> io::Result<Self> {
        let length = rustix::fs::fstat(file)?.st_size as u64;
        if length < size as u64 {
            return Err(io::Error::other(format!("it holds {length} bytes, not {size}")));
        }
        ensure_room_for_application(size)?;
        // SAFETY: the kernel picks an unused range.
        Ok(Self::adopt(unsafe { mm::mmap(null_mut(), size, READ_WRITE, MapFlags::SHARED, file, 0) }?, size))
    }

    pub fn address(&self) -> usize {
        self.address
    }

    pub fn size(&self) -> usize {
        self.size
    }

    fn pointer(&self, offset: usize) -> *mut c_void {
        std::ptr::with_exposed_provenance_mut(self.address + offset)
    }

    /// The start of `range`, whose last page may be partial as the mapping's own may.
    fn pages(&self, range: &Range<usize>) -> io::Result<*mut c_void> {
        let fits = range.start < range.end && range.end <= self.size.next_multiple_of(page_size());
        if !fits || !range.start.is_multiple_of(page_size()) {
            return Err(io::Error::other(format!("bytes {range:?} are not whole pages within {} bytes", self.size)));
        }
        Ok(self.pointer(range.start))
    }

    /// Makes `range` show the pages of `source` from `source_offset` on. Those may not be private.
    pub fn alias(&self, range: Range<usize>, source: &Self, source_offset: usize) -> io::Result<()> {
        let (from, to) =
            (source.pages(&(source_offset..source_offset.saturating_add(range.len())))?, self.pages(&range)?);
        // SAFETY: both ranges lie in their mappings. An old size of zero copies a mapping instead of moving it.
        unsafe { mm::mremap_fixed(from, 0, range.len(), MremapFlags::MAYMOVE, to) }?;
        Ok(())
    }

    /// Copies `range` to the same place in `aliasable`, and shows that copy from then on.
    pub fn move_into(&self, aliasable: &Self, range: Range<usize>) -> io::Result<()> {
        // SAFETY: the range lies in both mappings, and `copy` lets them be the same.
        unsafe { std::ptr::copy(self.pages(&range)?.cast::<u8>(), aliasable.pages(&range)?.cast(), range.len()) };
        self.alias(range.clone(), aliasable, range.start)
    }

    /// Gives up the pages behind `range`, and puts private zeros in their place.
    pub fn discard(&self, range: Range<usize>) -> io::Result<()> {
        // SAFETY: the range lies in this mapping, and stays readable and writable.
        unsafe { mm::mmap_anonymous(self.pages(&range)?, range.len(), READ_WRITE, UNRESERVED | MapFlags::FIXED) }?;
        Ok(())
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: the range is this mapping's own. If the kernel refuses, it merely stays mapped.
        let _ = unsafe { mm::munmap(self.pointer(0), self.size) };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn swap(mapping: &Mapping, offset: usize, value: u8) -> u8 {
        // SAFETY: the tests stay within their mappings.
        unsafe { mapping.pointer(offset).cast::<u8>().replace(value) }
    }

    #[test]
    fn an_alias_shows_its_source_until_it_is_discarded() {
        let page = page_size();
        let (source, window) = (Mapping::aliasable(2 * page).unwrap(), Mapping::private(4 * page).unwrap());
        swap(&source, page, 5);
        window.alias(2 * page..3 * page, &source, page).unwrap();
        assert_eq!(swap(&window, 2 * page, 6), 5);
        window.discard(2 * page..3 * page).unwrap();
        assert_eq!((swap(&window, 2 * page, 7), swap(&source, page, 0)), (0, 6));
        for (range, offset) in [(3 * page..5 * page, 0), (0..2 * page, page), (1..page, 0)] {
            assert!(window.alias(range, &source, offset).is_err());
        }
    }

    #[test]
    fn an_exported_file_maps_only_as_far_as_it_reaches() {
        let (first, file) = Mapping::exportable(100).unwrap();
        swap(&first, 99, 3);
        assert_eq!(swap(&Mapping::of_file(file.as_fd(), 100).unwrap(), 99, 0), 3);
        let (page, beyond) = (page_size(), page_size() + 1);
        let error = Mapping::of_file(file.as_fd(), beyond).unwrap_err();
        assert_eq!(error.to_string(), format!("it holds {page} bytes, not {beyond}"));
        assert!(rustix::fs::ftruncate(&file, 0).is_err());
    }
}
