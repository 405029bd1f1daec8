//! Pages of machine code. They are written first and made executable after, never both at once.

use memmap2::{Mmap, MmapMut};
use std::io;

pub struct Executable(Mmap);

impl Executable {
    pub fn new(code: &[u8]) -> io::Result<Self> {
        let mut pages = MmapMut::map_anon(code.len())?;
        pages.copy_from_slice(code);
        // Linux brings the instruction cache up to date when a page first becomes executable.
        pages.make_exec().map(Self)
    }

    pub fn address(&self) -> *const u8 {
        self.0.as_ptr()
    }
}
