//! Makes pages of private memory aliasable after the fact. Sparse resources do not list that memory type, but Zink binds
//! it to them regardless.

use std::io;
use std::ops::Range;

use crate::host::mapping::{Mapping, page_size};

/// Aliasable pages that take the place of an allocation's own, as far as those have been bound.
pub struct Twin {
    pub pages: Mapping,
    is_in_place: Vec<bool>,
}

impl Twin {
    pub fn of(private: &Mapping) -> io::Result<Self> {
        let is_in_place = vec![false; private.size().div_ceil(page_size())];
        Ok(Self { pages: Mapping::aliasable(private.size())?, is_in_place })
    }

    /// Moves `bytes` of `private` here, where they keep their address and contents. Other pages may be in use meanwhile.
    pub fn take_over(&mut self, private: &Mapping, bytes: Range<usize>) -> io::Result<()> {
        let page = page_size();
        let mut start = bytes.start / page * page;
        let pages = self.is_in_place.get_mut(bytes.start / page..bytes.end.div_ceil(page));
        let pages = pages.ok_or_else(|| io::Error::other(format!("bytes {bytes:?} lie outside the memory")))?;
        for run in pages.chunk_by_mut(|a, b| a == b) {
            let range = start..start + run.len() * page;
            start = range.end;
            if !run[0] {
                private.move_into(&self.pages, range)?;
                run.fill(true);
            }
        }
        Ok(())
    }
}
