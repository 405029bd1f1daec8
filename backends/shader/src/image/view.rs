//! Finding, reading and writing the texels of an [`ImageRecord`].

use super::codec::{self, Texel};
use crate::abi::{ImageRecord, LevelRecord};
use crate::ir::typed::{Bool, Int, Operand, Region};
use crate::ir::{Memory, Op, Type, Value};
use crate::texel::TexelFormat;
use std::mem::offset_of;

/// The record of type `T` at `address`, which reads as zeros where that is null.
pub fn record<T>(address: Int) -> Region {
    let limit = address.ne(0).select(address.builder.u32(size_of::<T>() as u32), 0);
    Region { base: address, limit, memory: Memory::Constant }
}

#[derive(Clone, Copy)]
pub struct View<'b> {
    record: Region<'b>,
}

#[derive(Clone, Copy)]
pub struct Level<'b> {
    view: View<'b>,
    start: Int<'b>,
    pub size: [Int<'b>; 3],
    exists: Bool<'b>,
}

/// Where a texel lies.
#[derive(Clone, Copy)]
pub struct Location<'b> {
    pub memory: Region<'b>,
    pub offset: Int<'b>,
    pub exists: Bool<'b>,
}

impl<'b> View<'b> {
    pub fn at(address: Int<'b>) -> Self {
        Self { record: record::<ImageRecord>(address) }
    }

    fn word(self, offset: impl Operand<Int<'b>>) -> Int<'b> {
        self.record.load(Type::I32, offset)
    }

    pub fn level_count(self) -> Int<'b> {
        self.word(offset_of!(ImageRecord, level_count) as u32)
    }

    pub fn samples(self) -> Int<'b> {
        self.word(offset_of!(ImageRecord, samples) as u32)
    }

    pub fn level(self, index: Int<'b>) -> Level<'b> {
        let start = index * size_of::<LevelRecord>() as u32 + offset_of!(ImageRecord, levels) as u32;
        let size = [offset_of!(LevelRecord, width), offset_of!(LevelRecord, height), offset_of!(LevelRecord, depth)];
        let size = size.map(|field| self.word(start + field as u32));
        Level { view: self, start, size, exists: index.lt(self.level_count()) }
    }
}

impl<'b> Level<'b> {
    fn field(self, offset: usize) -> Int<'b> {
        self.view.word(self.start + offset as u32)
    }

    /// `position` is x, y, and the slice or layer.
    pub fn locate(self, position: [Int<'b>; 3], sample: Int<'b>, texel_bytes: u8) -> Location<'b> {
        let [x, y, z] = position;
        let offset = self.field(offset_of!(LevelRecord, offset))
            + z * self.field(offset_of!(LevelRecord, slice_pitch))
            + sample * self.field(offset_of!(LevelRecord, sample_pitch))
            + y * self.field(offset_of!(LevelRecord, row_pitch))
            + x * u32::from(texel_bytes);
        let exists =
            self.exists & sample.lt(self.view.samples()) & z.lt(self.size[2]) & y.lt(self.size[1]) & x.lt(self.size[0]);
        let memory = self.view.record.load_span(offset_of!(ImageRecord, memory) as u32, Memory::Device);
        Location { memory, offset, exists }
    }
}

/// The offset and size of the pieces in which a texel is accessed: whole words, and then what is left.
fn pieces(format: TexelFormat) -> impl Iterator<Item = (u32, u32)> {
    let bytes = u32::from(format.bytes);
    [(0, bytes & !3), (bytes & !3, bytes & 2), (bytes & !1, bytes & 1)].into_iter().filter(|&(_, size)| size > 0)
}

impl<'b> Location<'b> {
    /// Reads a texel that is known to exist, or whose value will not be used.
    pub fn read_unchecked(self, format: TexelFormat) -> Texel<'b> {
        codec::decode(format, &self.words(format))
    }

    /// Reads zeros where there is no texel.
    pub fn read(self, format: TexelFormat) -> Texel<'b> {
        let words: Vec<_> = self.words(format).into_iter().map(|word| self.exists.select(word, 0)).collect();
        codec::decode(format, &words)
    }

    fn words(self, format: TexelFormat) -> Vec<Int<'b>> {
        let b = self.offset.builder;
        let mut words = vec![b.u32(0); usize::from(format.bytes).div_ceil(4)];
        for (start, size) in pieces(format) {
            let (access, place) = (self.memory.access(size.min(4)), self.memory.place(self.offset + start));
            let loaded = b.emit(Op::Load(access), &place, &[Type::I32; 4][..size.div_ceil(4) as usize]);
            for (word, value) in words[start as usize / 4..].iter_mut().zip(loaded) {
                *word = *word | (b.int(value) << (start % 4 * 8));
            }
        }
        words
    }

    pub fn write(self, format: TexelFormat, texel: Texel<'b>, lanes: Bool<'b>) {
        let words = codec::encode(format, texel);
        for (start, size) in pieces(format) {
            let piece = words[start as usize / 4..].iter().take(size.div_ceil(4) as usize);
            let piece: Vec<Value> = piece.map(|&word| (word >> (start % 4 * 8)).value).collect();
            let (access, place) = (self.memory.access(size.min(4)), self.memory.place(self.offset + start));
            lanes.builder.store(access, place, (lanes & self.exists).value, &piece);
        }
    }
}
