//! Copies and fills of boxes of bytes, cut into pieces that threads can share.

use std::ops::Range;

use tachylite_shader::abi::Span;

/// About this much is one item of a job: enough to be worth another thread's attention.
const PIECE_BYTES: u64 = 256 << 10;
/// The length of a fill's tile, a multiple of every texel size.
const TILE_BYTES: usize = 192;

/// Bytes in a row, rows in a slice, and slices.
pub type Size = [u64; 3];

/// Where a box of bytes lies within a resource.
#[derive(Clone, Copy, Debug, Default)]
pub struct Window {
    pub offset: u64,
    pub row_pitch: u64,
    pub slice_pitch: u64,
}

impl Window {
    pub fn at(offset: u64) -> Self {
        Self { offset, ..Self::default() }
    }

    /// The window with the address of `memory` added, if a box of `size` ends within it.
    fn within(self, memory: Span, [row_bytes, rows, slices]: Size) -> Result<Self, String> {
        let last_row = (rows.saturating_sub(1).saturating_mul(self.row_pitch))
            .saturating_add(slices.saturating_sub(1).saturating_mul(self.slice_pitch));
        let end = self.offset.saturating_add(last_row).saturating_add(row_bytes);
        if end > memory.size {
            return Err(format!("a transfer reaches byte {end} of a resource that has {} bytes bound", memory.size));
        }
        Ok(Self { offset: memory.address as u64 + self.offset, ..self })
    }

    fn pointer(&self, [x, y, z]: Size) -> *mut u8 {
        std::ptr::with_exposed_provenance_mut((self.offset + x + y * self.row_pitch + z * self.slice_pitch) as usize)
    }
}

/// The bytes that a fill repeats.
#[derive(Clone, Copy, Debug)]
pub struct Pattern {
    pub bytes: [u8; 16],
    pub length: u8,
}

enum Source {
    Copy(Window),
    Fill([u8; TILE_BYTES]),
}

/// A copy or a fill whose bounds have been checked.
pub struct Transfer {
    source: Source,
    target: Window,
    size: Size,
    /// The bytes of a row, and the rows, of one piece. One of the two is whole.
    piece: [u64; 2],
}

impl Transfer {
    pub fn copy(source: (Span, Window), target: (Span, Window), size: Size) -> Result<Self, String> {
        Ok(Self::new(Source::Copy(source.1.within(source.0, size)?), target.1.within(target.0, size)?, size))
    }

    /// A fill whose rows are whole repeats of `pattern`.
    pub fn fill(pattern: Pattern, target: (Span, Window), size: Size) -> Result<Self, String> {
        let tile = std::array::from_fn(|index| pattern.bytes[index % usize::from(pattern.length)]);
        Ok(Self::new(Source::Fill(tile), target.1.within(target.0, size)?, size))
    }

    fn new(source: Source, target: Window, [mut row_bytes, rows, slices]: Size) -> Self {
        let windows = [target, if let Source::Copy(window) = source { window } else { target }];
        let mut size = [row_bytes, rows, slices];
        if windows.iter().all(|window| window.row_pitch == row_bytes) {
            row_bytes *= rows;
            size = [row_bytes, 1, slices];
        }
        let longest = PIECE_BYTES.next_multiple_of(TILE_BYTES as u64);
        Self { source, target, size, piece: [row_bytes.clamp(1, longest), (PIECE_BYTES / row_bytes.max(1)).max(1)] }
    }

    pub fn bytes(&self) -> u64 {
        self.size.iter().product()
    }

    fn pieces_in_row(&self) -> u64 {
        self.size[0].div_ceil(self.piece[0])
    }

    pub fn pieces(&self) -> u64 {
        self.pieces_in_row() * (self.size[1] * self.size[2]).div_ceil(self.piece[1])
    }

    /// # Safety
    /// The spans that the transfer was made from are mapped, and no reference to their bytes exists.
    pub unsafe fn run(&self, pieces: Range<u64>) {
        let [row_bytes, rows, slices] = self.size;
        for piece in pieces {
            let (x, first_row) =
                (piece % self.pieces_in_row() * self.piece[0], piece / self.pieces_in_row() * self.piece[1]);
            let length = self.piece[0].min(row_bytes - x) as usize;
            for row in first_row..(first_row + self.piece[1]).min(rows * slices) {
                let place = [x, row % rows, row / rows];
                let target = self.target.pointer(place);
                // SAFETY: the constructors checked that the whole box lies within the spans.
                unsafe {
                    match &self.source {
                        Source::Copy(source) => target.copy_from(source.pointer(place), length),
                        Source::Fill(tile) => {
                            let whole = length - length % TILE_BYTES;
                            (0..whole)
                                .step_by(TILE_BYTES)
                                .for_each(|at| target.add(at).cast::<[u8; TILE_BYTES]>().write(*tile));
                            target.add(whole).copy_from_nonoverlapping(tile.as_ptr(), length - whole);
                        }
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn span(bytes: &mut [u8]) -> Span {
        Span { address: bytes.as_mut_ptr().expose_provenance(), size: bytes.len() as u64 }
    }

    #[test]
    fn transfers_agree_with_a_byte_by_byte_model() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..300 {
            let pattern =
                Pattern { bytes: random.u128(..).to_le_bytes(), length: random.choice([1, 3, 4, 6, 16]).unwrap() };
            let texels = random.u64(1..if round % 50 == 0 { 50_000 } else { 80 });
            let size = [texels * u64::from(pattern.length), random.u64(1..4), random.u64(1..3)];
            let [from, to] = [(); 2].map(|()| {
                let row_pitch = size[0] + random.u64(..2);
                Window { offset: random.u64(..5), row_pitch, slice_pitch: row_pitch * size[1] + random.u64(..2) }
            });
            let index = |window: Window, place: Size| window.pointer(place).addr();
            let last = size.map(|count| count - 1);
            let mut source: Vec<u8> = (0..=index(from, last)).map(|_| random.u8(..)).collect();
            let (mut target, is_copy) = (vec![0; index(to, last) + 1], random.bool());
            let mut expected = target.clone();
            for place in
                (0..size.iter().product()).map(|n: u64| [n % size[0], n / size[0] % size[1], n / size[0] / size[1]])
            {
                let filler = pattern.bytes[place[0] as usize % usize::from(pattern.length)];
                expected[index(to, place)] = if is_copy { source[index(from, place)] } else { filler };
            }

            assert!(Transfer::fill(pattern, (span(&mut target[1..]), to), size).is_err());
            let end = (span(&mut target), to);
            let transfer = if is_copy {
                Transfer::copy((span(&mut source), from), end, size)
            } else {
                Transfer::fill(pattern, end, size)
            };
            let transfer = transfer.unwrap();
            // SAFETY: both vectors are alive and not borrowed.
            unsafe { transfer.run(0..transfer.pieces()) };
            assert!(target == expected, "{size:?} from {from:?} to {to:?}");
        }
    }
}
