//! Pages of machine code. They are written first and made executable after, never both at once.

use memmap2::{Mmap, MmapMut};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};
use std::io;

pub struct Executable {
    pages: Mmap,
    /// Whether it holds addresses that only this process has.
    is_tied: bool,
}

impl Executable {
    pub fn new(code: &[u8]) -> io::Result<Self> {
        let mut pages = MmapMut::map_anon(code.len())?;
        pages.copy_from_slice(code);
        // Linux brings the instruction cache up to date when a page first becomes executable.
        pages.make_exec().map(|pages| Self { pages, is_tied: false })
    }

    pub fn tied_to_process(self, is_tied: bool) -> Self {
        Self { is_tied, ..self }
    }

    pub fn bytes(&self) -> usize {
        self.pages.len()
    }

    pub fn address(&self) -> *const u8 {
        self.pages.as_ptr()
    }
}

impl Serialize for Executable {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.is_tied {
            return Err(ser::Error::custom("the code holds addresses of this process"));
        }
        serializer.serialize_bytes(&self.pages)
    }
}

impl<'de> Deserialize<'de> for Executable {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::new(Deserialize::deserialize(deserializer)?).map_err(de::Error::custom)
    }
}
