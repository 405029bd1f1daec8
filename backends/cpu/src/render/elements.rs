//! The elements of a draw, and how they split into runs of a bounded number of primitives.

use std::ops::Range;

use tachylite_runtime::vk;
use tachylite_shader::abi::Span;

use crate::graphics::topology::Topology;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum IndexWidth {
    Byte = 1,
    #[default]
    Half = 2,
    Word = 4,
}

impl IndexWidth {
    pub fn of(ty: vk::IndexType) -> Self {
        match ty {
            vk::IndexType::UINT8 => Self::Byte,
            vk::IndexType::UINT16 => Self::Half,
            _ => Self::Word,
        }
    }

    fn restart(self) -> u32 {
        u32::MAX >> (32 - 8 * self as u32)
    }
}

/// An index buffer, from some index on. Beyond its end it holds zeros.
#[derive(Clone, Copy, Debug, Default)]
pub struct Indices {
    address: usize,
    count: u32,
    width: IndexWidth,
}

impl Indices {
    /// # Safety
    /// The memory must stay mapped for as long as this or a copy is used.
    pub unsafe fn new(memory: Span, width: IndexWidth) -> Self {
        Self { address: memory.address, count: (memory.size / width as u64).min(u32::MAX.into()) as u32, width }
    }

    pub fn from(self, first: u32) -> Self {
        let skipped = first.min(self.count);
        Self { address: self.address + skipped as usize * self.width as usize, count: self.count - skipped, ..self }
    }

    #[inline(always)]
    fn read<T: Into<u32>>(self, element: u32) -> u32 {
        let first = std::ptr::with_exposed_provenance::<T>(self.address);
        // SAFETY: `T` has the width of an index, the element exists, and `new` was promised that it is mapped.
        if element < self.count { unsafe { first.add(element as usize).read_unaligned() }.into() } else { 0 }
    }

    #[inline(always)]
    pub fn get(self, element: u32) -> u32 {
        match self.width {
            IndexWidth::Byte => self.read::<u8>(element),
            IndexWidth::Half => self.read::<u16>(element),
            IndexWidth::Word => self.read::<u32>(element),
        }
    }

    /// The first restart within `elements`, or else their end.
    fn next_restart(self, elements: Range<u32>) -> u32 {
        let restart = self.width.restart();
        (elements.start..elements.end.min(self.count))
            .find(|&element| self.get(element) == restart)
            .unwrap_or(elements.end)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Elements {
    pub count: u32,
    /// Without them, each element is its own index.
    pub indices: Option<Indices>,
    /// What is added to each index.
    pub base: u32,
    pub topology: Topology,
    pub restarts: bool,
}

/// A place between two primitives of a draw.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cursor {
    /// The element after the last restart.
    pub strip: u32,
    /// The primitives since then.
    pub in_strip: u32,
    /// The primitives since the draw began.
    pub id: u32,
}

impl Elements {
    /// Before the base is added.
    #[inline(always)]
    pub fn index(&self, element: u32) -> u32 {
        self.indices.map_or(element, |indices| indices.get(element))
    }

    /// Whether another primitive follows this one in the strip that starts at `strip`.
    pub fn has_next(&self, strip: u32, primitive: u32) -> bool {
        let [start, end] = [1, 2].map(|more| strip.saturating_add(self.topology.elements(primitive + more)));
        end <= self.count
            && self.indices.filter(|_| self.restarts).is_none_or(|indices| indices.next_restart(start..end) == end)
    }

    /// Gives `visit` the next `most` primitives, or as many as are left, strip by strip: where each strip starts, and
    /// which of its primitives these are. Returns the place after them.
    #[inline]
    pub fn walk(&self, mut at: Cursor, most: u32, mut visit: impl FnMut(Cursor, u32)) -> Cursor {
        let (last_id, restarting) = (at.id.saturating_add(most), self.indices.filter(|_| self.restarts));
        while at.id < last_id && at.strip < self.count {
            let wanted = self.topology.elements(at.in_strip.saturating_add(last_id - at.id));
            let limit = at.strip.saturating_add(wanted).min(self.count);
            let unseen = at.strip + self.topology.elements(at.in_strip);
            let end = restarting.map_or(limit, |indices| indices.next_restart(unseen..limit));
            let count = self.topology.primitives(end - at.strip) - at.in_strip;
            visit(at, count);
            at.id += count;
            if at.id == last_id {
                at.in_strip += count;
            } else {
                (at.strip, at.in_strip) = (end.saturating_add(1), 0);
            }
        }
        at
    }

    /// Where each run starts, and at most how many primitives it has, which is no more than `most`.
    pub fn runs(self, most: u32) -> impl Iterator<Item = (Cursor, u32)> {
        let bound = self.topology.primitives(self.count);
        let mut next = Some(Cursor::default());
        std::iter::from_fn(move || {
            let start = next.take()?;
            // A short draw is one run, and need not be searched for restarts twice.
            let count =
                if bound <= most { bound } else { next.insert(self.walk(start, most, |_, _| {})).id - start.id };
            (count > 0).then_some((start, count))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graphics::topology::Provoking;

    #[test]
    fn runs_of_any_length_give_the_primitives_of_the_strips_between_restarts() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..3000 {
            let topology = crate::graphics::translate::topology(vk::PrimitiveTopology(random.i32(0..10)));
            let bytes: Vec<u8> =
                (0..random.usize(..60)).map(|at| if random.u8(..9) == 0 { 255 } else { at as u8 }).collect();
            let corners =
                |strip: &[u8], index| topology.corners(index, Provoking::First).map(|at| u32::from(strip[at as usize]));
            let of_strip =
                |strip| (0..topology.primitives(<[u8]>::len(strip) as u32)).map(move |index| corners(strip, index));
            let expected: Vec<_> = bytes.split(|&byte| byte == 255).flat_map(of_strip).collect();

            let memory = Span { address: bytes.as_ptr().expose_provenance(), size: bytes.len() as u64 };
            // SAFETY: the bytes outlive the loop's body.
            let indices = Some(unsafe { Indices::new(memory, IndexWidth::Byte) });
            let elements = Elements { count: bytes.len() as u32, indices, base: 0, topology, restarts: true };
            let mut found = Vec::new();
            for (start, most) in elements.runs(random.u32(1..20)) {
                elements.walk(start, most, |at, count| {
                    assert_eq!(at.id as usize, found.len());
                    found.extend(
                        (at.in_strip..at.in_strip + count).map(|index| corners(&bytes[at.strip as usize..], index)),
                    );
                });
            }
            assert_eq!(found, expected, "{topology:?} of {bytes:?}");
        }
    }
}
