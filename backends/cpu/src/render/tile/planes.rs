//! Moves texels between an attachment's rows and a tile's planes, in which each texel is whole words.

use std::ops::Range;

use tachylite_shader::abi::Surface;
use tachylite_shader::graphics::records::{BLOCK_SIDE, PLANE_BYTES, TILE_SIDE};

use crate::render::Rect;
use crate::render::pass::Texel;

pub const PLANE_WORDS: usize = PLANE_BYTES as usize / 4;
const BLOCK: usize = BLOCK_SIDE as usize;
const SIDE: usize = TILE_SIDE as usize;

/// The index in a plane of a pixel of the framebuffer.
fn index(x: usize, y: usize) -> usize {
    let (x, y) = (x % SIDE, y % SIDE);
    y / BLOCK * SIDE * BLOCK + x / BLOCK * BLOCK * BLOCK + (y & 2) * 4 + (x & 2) * 2 + (y & 1) * 2 + (x & 1)
}

/// A rectangle, within one tile, of one sample of one layer of a surface.
pub struct Rows {
    /// Of the surface's first pixel.
    address: usize,
    pitch: usize,
    texel_bytes: u8,
    columns: Range<usize>,
    rows: Range<usize>,
}

/// Calls a method whose first generic argument is the size of a texel.
macro_rules! sized {
    ($rows:ident.$method:ident($($argument:expr),*)) => {
        match $rows.texel_bytes {
            1 => $rows.$method::<1>($($argument),*),
            2 => $rows.$method::<2>($($argument),*),
            4 => $rows.$method::<4>($($argument),*),
            8 => $rows.$method::<8>($($argument),*),
            _ => $rows.$method::<16>($($argument),*),
        }
    };
}

fn word_of<const BYTES: usize>(texel: &[u8; BYTES], word: usize) -> u32 {
    let mut bytes = [0; 4];
    bytes[..BYTES.min(4)].copy_from_slice(&texel[4 * word..][..BYTES.min(4)]);
    u32::from_le_bytes(bytes)
}

fn texel_of<const BYTES: usize>(word: impl Fn(usize) -> u32) -> [u8; BYTES] {
    let mut texel = [0; BYTES];
    for (index, bytes) in texel.chunks_mut(4).enumerate() {
        bytes.copy_from_slice(&word(index).to_le_bytes()[..BYTES.min(4)]);
    }
    texel
}

/// Of a strip of four by two pixels, which are two quads: the row and the column of each word.
const STRIP: [(usize, usize); 8] = [(0, 0), (0, 1), (1, 0), (1, 1), (0, 2), (0, 3), (1, 2), (1, 3)];

impl Rows {
    /// # Safety
    /// The surface must be mapped and hold these texels, whose size is a power of two, for as long as this lives.
    pub unsafe fn new(surface: &Surface, layer: u32, sample: u32, rect: Rect) -> Self {
        let level = &surface.level;
        let offset = level.offset as usize
            + layer as usize * level.slice_pitch as usize
            + sample as usize * level.sample_pitch as usize;
        let along = |axis| rect.start[axis] as usize..rect.end[axis] as usize;
        Self {
            address: surface.memory.address + offset,
            pitch: level.row_pitch as usize,
            texel_bytes: surface.format.bytes,
            columns: along(0),
            rows: along(1),
        }
    }

    fn pointer<T>(&self, x: usize, y: usize, texel_bytes: usize) -> *mut T {
        std::ptr::with_exposed_provenance_mut(self.address + y * self.pitch + x * texel_bytes)
    }

    /// Visits the first pixel of each whole strip, and each pixel that is left over.
    #[inline(always)]
    fn walk(&self, mut visit: impl FnMut(usize, usize, bool)) {
        let inner = |range: &Range<usize>, step: usize| {
            let start = range.start.next_multiple_of(step).min(range.end);
            start..(range.end / step * step).max(start)
        };
        let (columns, rows) = (inner(&self.columns, BLOCK), inner(&self.rows, 2));
        for y in rows.clone().step_by(2) {
            for x in columns.clone().step_by(BLOCK) {
                visit(x, y, true);
            }
        }
        if columns != self.columns || rows != self.rows {
            for y in self.rows.clone() {
                let done = if rows.contains(&y) { columns.clone() } else { self.columns.end..self.columns.end };
                (self.columns.start..done.start).chain(done.end..self.columns.end).for_each(|x| visit(x, y, false));
            }
        }
    }

    fn load_sized<const BYTES: usize>(&self, planes: &mut [u32]) {
        self.walk(|x, y, is_strip| {
            for word in 0..BYTES.div_ceil(4) {
                let place = word * PLANE_WORDS + index(x, y);
                // SAFETY: the pixels lie in the rectangle, which `new` was promised is mapped.
                unsafe {
                    if is_strip {
                        let rows = [0, 1].map(|row| self.pointer::<[[u8; BYTES]; BLOCK]>(x, y + row, BYTES).read());
                        planes[place..][..STRIP.len()]
                            .copy_from_slice(&STRIP.map(|(row, column)| word_of(&rows[row][column], word)));
                    } else {
                        planes[place] = word_of(&self.pointer::<[u8; BYTES]>(x, y, BYTES).read(), word);
                    }
                }
            }
        });
    }

    fn store_sized<const BYTES: usize>(&self, planes: &[u32]) {
        self.walk(|x, y, is_strip| {
            let start = index(x, y);
            // SAFETY: the pixels lie in the rectangle, which `new` was promised is mapped.
            unsafe {
                if !is_strip {
                    return self
                        .pointer::<[u8; BYTES]>(x, y, BYTES)
                        .write(texel_of(|word| planes[word * PLANE_WORDS + start]));
                }
                let strip = |word: usize| &planes[word * PLANE_WORDS + start..][..STRIP.len()];
                let row = |row: usize| [0, 1, 4, 5].map(|at| texel_of::<BYTES>(|word| strip(word)[at + 2 * row]));
                let rows = [row(0), row(1)];
                self.pointer::<[[u8; BYTES]; BLOCK]>(x, y, BYTES).write(rows[0]);
                self.pointer::<[[u8; BYTES]; BLOCK]>(x, y + 1, BYTES).write(rows[1]);
            }
        });
    }

    fn fill_sized<const BYTES: usize>(&self, texel: Texel) {
        let texel = texel_of::<BYTES>(|word| texel[word]);
        for y in self.rows.clone() {
            for x in self.columns.clone() {
                // SAFETY: the pixel lies in the rectangle, which `new` was promised is mapped.
                unsafe { self.pointer::<[u8; BYTES]>(x, y, BYTES).write(texel) };
            }
        }
    }

    /// `planes` starts with the first plane of the sample.
    pub fn load(&self, planes: &mut [u32]) {
        sized!(self.load_sized(planes))
    }

    pub fn store(&self, planes: &[u32]) {
        sized!(self.store_sized(planes))
    }

    pub fn fill(&self, texel: Texel) {
        sized!(self.fill_sized(texel))
    }
}

/// Sets the pixels of a rectangle in one plane.
pub fn fill(plane: &mut [u32], rect: Rect, word: u32) {
    rect.along(1).for_each(|y| rect.along(0).for_each(|x| plane[index(x as usize, y as usize)] = word));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rectangle_goes_through_the_planes_and_nothing_beside_it() {
        let mut random = fastrand::Rng::with_seed(1);
        for texel_bytes in [1, 2, 4, 8, 16].repeat(12) {
            let (bytes, pitch) = (usize::from(texel_bytes), SIDE * usize::from(texel_bytes) + 4);
            let source: Vec<u8> = (0..SIDE * pitch).map(|_| random.u8(1..)).collect();
            let (mut target, mut planes) = (vec![0_u8; source.len()], vec![0; 4 * PLANE_WORDS]);
            let [columns, rows] = [(); 2].map(|()| random.usize(..9)).map(|start| start..random.usize(start..=SIDE));
            let at =
                |address: usize| Rows { address, pitch, texel_bytes, columns: columns.clone(), rows: rows.clone() };
            at(source.as_ptr().expose_provenance()).load(&mut planes);
            at(target.as_mut_ptr().expose_provenance()).store(&planes);
            for (place, (&given, &copied)) in source.iter().zip(&target).enumerate() {
                let (x, y, byte) = (place % pitch / bytes, place / pitch, place % pitch % bytes);
                let is_inside = columns.contains(&x) && rows.contains(&y);
                assert_eq!(copied, if is_inside { given } else { 0 });
                assert!(!is_inside || planes[byte / 4 * PLANE_WORDS + index(x, y)].to_le_bytes()[byte % 4] == given);
            }
        }
    }
}
