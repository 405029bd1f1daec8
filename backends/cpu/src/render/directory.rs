//! Which chunks have triangles in each tile.

use super::Rect;
use super::bins::{Bins, Triangle};

/// A chunk's run of narrow triangles in one tile.
#[derive(Clone, Copy, Default)]
struct Entry {
    chunk: u32,
    run: [u32; 2],
}

/// A triangle, and the chunk that it comes from.
pub type Listed = (Triangle, u32);

#[derive(Default)]
pub struct Directory {
    /// The tiles that any triangle touches lie within this.
    pub reach: Rect,
    /// For each of those tiles, where its entries end.
    ends: Vec<u32>,
    entries: Vec<Entry>,
    /// The chunks that have wide triangles.
    wide: Vec<u32>,
}

impl Directory {
    fn index(&self, [x, y]: [u32; 2]) -> usize {
        (y - self.reach.start[1]) as usize * self.reach.along(0).len() + (x - self.reach.start[0]) as usize
    }

    pub fn fill(&mut self, chunks: &[Bins]) {
        self.reach = chunks.iter().fold(Rect::default(), |reach, bins| reach.around(bins.reach));
        self.ends.clear();
        self.ends.resize(self.reach.count(), 0);
        for (tile, _) in chunks.iter().flat_map(Bins::runs) {
            let index = self.index(tile);
            self.ends[index] += 1;
        }
        let total = self.ends.iter_mut().fold(0, |start, count| start + std::mem::replace(count, start));
        self.entries.resize(total as usize, Entry::default());
        self.wide.clear();
        for (chunk, bins) in (0..).zip(chunks) {
            for (tile, run) in bins.runs() {
                let index = self.index(tile);
                self.entries[self.ends[index] as usize] = Entry { chunk, run };
                self.ends[index] += 1;
            }
            self.wide.extend(bins.has_wide().then_some(chunk));
        }
    }

    /// Gives `visit` the triangles that may touch a tile, in their order, about `few` at a time. Copying them first lets
    /// their cache misses overlap.
    pub fn each_in<E>(
        &self,
        chunks: &[Bins],
        tile: [u32; 2],
        (buffer, few): (&mut Vec<Listed>, usize),
        mut visit: impl FnMut(&[Listed]) -> Result<(), E>,
    ) -> Result<(), E> {
        if !self.reach.contains(tile) {
            return Ok(());
        }
        let index = self.index(tile);
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        let mut narrow = self.entries[start as usize..self.ends[index] as usize].iter().peekable();
        let mut wide = self.wide.iter().filter(|&&chunk| chunks[chunk as usize].reach.contains(tile)).peekable();
        buffer.clear();
        while let Some(chunk) =
            narrow.peek().map(|entry| entry.chunk).into_iter().chain(wide.peek().map(|&&chunk| chunk)).min()
        {
            wide.next_if_eq(&&chunk);
            let run = narrow.next_if(|entry| entry.chunk == chunk).map_or([0; 2], |entry| entry.run);
            chunks[chunk as usize].each_in(tile, run, |triangle| buffer.push((*triangle, chunk)));
            if buffer.len() >= few {
                visit(buffer)?;
                buffer.clear();
            }
        }
        visit(buffer)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::render::bins::{Sorter, tiles_of};

    #[test]
    fn each_tile_gets_the_triangles_that_touch_it_in_their_order() {
        let (mut random, mut sorter, mut directory) =
            (fastrand::Rng::with_seed(1), Sorter::default(), Directory::default());
        let mut chunks: [Bins; 4] = Default::default();
        for _ in 0..100 {
            for bins in &mut chunks {
                bins.clear();
                bins.triangles.extend((0..random.u32(..12)).map(|_| {
                    let first = [(); 2].map(|()| random.u16(..400));
                    let last = first.map(|at| at + (random.u16(..500) >> random.u16(..5)));
                    Triangle { bounds: [first, last], id: random.u32(..), ..Default::default() }
                }));
                bins.sort(&mut sorter);
            }
            directory.fill(&chunks);
            for tile in (0..15).flat_map(|x| (0..15).map(move |y| [x, y])) {
                let mut found = Vec::new();
                let note = |listed: &[Listed]| {
                    found.extend(listed.iter().map(|(triangle, _)| triangle.id));
                    Ok(())
                };
                directory.each_in::<()>(&chunks, tile, (&mut Vec::new(), 2), note).unwrap();
                let touching = chunks.iter().flat_map(|bins| &bins.triangles).filter(|it| tiles_of(it).contains(tile));
                assert_eq!(found, touching.map(|triangle| triangle.id).collect::<Vec<_>>());
            }
        }
    }
}
