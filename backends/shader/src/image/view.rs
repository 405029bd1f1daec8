//! Finding, reading and writing the texels of an [`ImageRecord`].

use super::codec::{self, Texel};
use super::records::{ImageRecord, LevelTable};
use crate::ir::typed::{Bool, Int, Region};
use crate::ir::{Memory, Op, Type, UNBOUNDED, Value};
use crate::texel::TexelFormat;
use std::mem::offset_of;

/// The bits of one texel. Any above its size are arbitrary.
pub type Words<'b> = Vec<Int<'b>>;

/// The record of type `T` at `address`, which is not null.
pub fn live_record<T>(address: Int) -> Region {
    Region { base: address, limit: address.builder.u32(size_of::<T>() as u32), memory: Memory::Constant }
}

#[derive(Clone, Copy)]
pub struct View<'b> {
    record: Region<'b>,
}

#[derive(Clone, Copy)]
pub struct Level<'b> {
    view: View<'b>,
    index: Int<'b>,
    is_shuffled: bool,
}

/// Where a texel lies.
#[derive(Clone, Copy)]
pub struct Location<'b> {
    pub memory: Region<'b>,
    pub offset: Int<'b>,
    pub exists: Bool<'b>,
}

impl<'b> View<'b> {
    /// The view reads as zeros where `address` is null.
    pub fn at(address: Int<'b>) -> Self {
        let record = live_record::<ImageRecord>(address);
        Self { record: Region { limit: address.ne(0).select(record.limit, 0), ..record } }
    }

    /// `address` is not null.
    pub fn live(address: Int<'b>) -> Self {
        Self { record: live_record::<ImageRecord>(address) }
    }

    pub fn level_count(self) -> Int<'b> {
        self.record.load(Type::I32, offset_of!(ImageRecord, level_count) as u32)
    }

    pub fn samples(self) -> Int<'b> {
        self.record.load(Type::I32, offset_of!(ImageRecord, samples) as u32)
    }

    pub fn is_declared_as(self, format: spirv::ImageFormat) -> Bool<'b> {
        self.record.load::<Int>(Type::I32, offset_of!(ImageRecord, declaration) as u32).eq(format as u32)
    }

    /// Whether no memory is bound at an offset.
    pub fn is_absent(self, offset: Int<'b>) -> Bool<'b> {
        let page = offset >> self.record.load::<Int>(Type::I32, offset_of!(ImageRecord, page_bits) as u32);
        let table = self.record.load_span(offset_of!(ImageRecord, absent_pages) as u32, Memory::Device);
        Location::known(table, page).words(1)[0].ne(0)
    }

    pub fn memory(self) -> Region<'b> {
        self.record.load_span(offset_of!(ImageRecord, memory) as u32, Memory::Device)
    }

    /// Where one texel or two are read, with a clamp that is cheaper than a bounds check. The record must have room.
    pub fn clamped(self, offset: Int<'b>, texels: usize) -> Location<'b> {
        let last: Int = self.record.load(Type::I32, (offset_of!(ImageRecord, last_offsets) + 4 * (texels - 1)) as u32);
        Location::known(Region { limit: last.constant(UNBOUNDED.into()), ..self.memory() }, offset.min(last))
    }

    pub fn level(self, index: Int<'b>) -> Level<'b> {
        Level { view: self, index, is_shuffled: false }
    }

    /// For lanes that share the view but not the level. It shuffles where [`Self::level`] would gather.
    pub fn level_by_lane(self, index: Int<'b>) -> Level<'b> {
        Level { view: self, index, is_shuffled: true }
    }
}

impl<'b> Level<'b> {
    fn field(self, column: usize) -> Int<'b> {
        let (b, start) = (self.index.builder, (offset_of!(ImageRecord, levels) + column) as u32);
        let entry = |index: Int<'b>| self.view.record.load::<Int>(Type::I32, index * 4 + start);
        match self.is_shuffled {
            true => b.int(b.shuffle(entry(b.lane_index()).value, self.index.value)),
            false => entry(self.index),
        }
    }

    /// The width, the height, or the slices or layers.
    pub fn size(self, axis: usize) -> Int<'b> {
        self.field([offset_of!(LevelTable, width), offset_of!(LevelTable, height), offset_of!(LevelTable, depth)][axis])
    }

    pub fn start(self) -> Int<'b> {
        self.field(offset_of!(LevelTable, offset))
    }

    /// The bytes from one column, row, or slice or layer to the next.
    pub fn pitches(self, texel_bytes: u8) -> [Int<'b>; 3] {
        let [row, slice] =
            [offset_of!(LevelTable, row_pitch), offset_of!(LevelTable, slice_pitch)].map(|at| self.field(at));
        [row.constant(texel_bytes.into()), row, slice]
    }

    /// `position` is x, y, and the slice or layer.
    pub fn locate(self, position: [Int<'b>; 3], sample: Int<'b>, texel_bytes: u8) -> Location<'b> {
        let [x, y, z] = position;
        let [across, down, deep] = self.pitches(texel_bytes);
        let offset =
            self.start() + z * deep + sample * self.field(offset_of!(LevelTable, sample_pitch)) + y * down + x * across;
        let exists = self.index.lt(self.view.level_count()) & sample.lt(self.view.samples());
        let exists = exists & z.lt(self.size(2)) & y.lt(self.size(1)) & x.lt(self.size(0));
        Location { memory: self.view.memory(), offset, exists }
    }
}

/// The offset and size of the pieces in which a texel is accessed: whole words, and then what is left.
fn pieces(bytes: u8) -> impl Iterator<Item = (u32, u32)> {
    let bytes = u32::from(bytes);
    [(0, bytes & !3), (bytes & !3, bytes & 2), (bytes & !1, bytes & 1)].into_iter().filter(|&(_, size)| size > 0)
}

/// Whether two neighbouring texels of this size take no more loads than one.
pub fn can_pair(texel_bytes: u8) -> bool {
    texel_bytes.is_power_of_two() && texel_bytes <= 8
}

impl<'b> Location<'b> {
    /// A texel that is known to exist, or whose value will not be used.
    pub fn known(memory: Region<'b>, offset: Int<'b>) -> Self {
        Self { memory, offset, exists: offset.builder.truth(true) }
    }

    /// Reads zeros where there is no texel.
    pub fn read(self, format: TexelFormat) -> Texel<'b> {
        let words: Words = self.words(format.bytes).into_iter().map(|word| self.exists.select(word, 0)).collect();
        codec::decode(format, &words)
    }

    /// Reads whether or not the texel exists.
    pub fn words(self, texel_bytes: u8) -> Words<'b> {
        let b = self.offset.builder;
        let mut words = vec![b.u32(0); usize::from(texel_bytes).div_ceil(4)];
        for (start, size) in pieces(texel_bytes) {
            let (access, place) = (self.memory.access(size.min(4)), self.memory.place(self.offset + start));
            let loaded = b.emit(Op::Load(access), &place, &[Type::I32; 4][..size.div_ceil(4) as usize]);
            for (word, value) in words[start as usize / 4..].iter_mut().zip(loaded) {
                *word = *word | (b.int(value) << (start % 4 * 8));
            }
        }
        words
    }

    /// This texel and the next in its row, for a size that [`can_pair`].
    pub fn pair(self, texel_bytes: u8) -> [Words<'b>; 2] {
        let mut first = self.words(2 * texel_bytes);
        let second = match first.len() {
            1 => vec![first[0] >> (8 * u32::from(texel_bytes))],
            count => first.split_off(count / 2),
        };
        [first, second]
    }

    pub fn write(self, format: TexelFormat, texel: Texel<'b>, lanes: Bool<'b>) {
        self.write_words(format.bytes, &codec::encode(format, texel), lanes);
    }

    pub fn write_words(self, texel_bytes: u8, words: &[Int<'b>], lanes: Bool<'b>) {
        for (start, size) in pieces(texel_bytes) {
            let piece = words[start as usize / 4..].iter().take(size.div_ceil(4) as usize);
            let piece: Vec<Value> = piece.map(|&word| (word >> (start % 4 * 8)).value).collect();
            let (access, place) = (self.memory.access(size.min(4)), self.memory.place(self.offset + start));
            lanes.builder.store(access, place, (lanes & self.exists).value, &piece);
        }
    }
}
