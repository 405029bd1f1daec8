//! Shorthand for building the graphics routines.

use super::records::BLOCK_SIDE;
use crate::abi::LANES;
use crate::host::Context;
use crate::ir::typed::{Bool, Float, Handle, Int, Region};
use crate::ir::{Builder, Label, Memory, Op, Type, UNBOUNDED, Value};
use std::array;

/// The offset of a field.
macro_rules! at {
    ($record:ty, $($field:tt)+) => { std::mem::offset_of!($record, $($field)+) as u32 };
}
pub(super) use at;

pub const WIDTH: u32 = LANES as u32;
/// Bytes of one word in all lanes.
pub const VECTOR_BYTES: u32 = 4 * WIDTH;

/// A place in one of the driver's own records.
#[derive(Clone, Copy)]
pub struct Record<'b> {
    region: Region<'b>,
    offset: Int<'b>,
}

impl<'b> Record<'b> {
    fn at_address(base: Int<'b>, memory: Memory) -> Self {
        Self { region: Region { base, limit: base.builder.u32(UNBOUNDED), memory }, offset: base.builder.u32(0) }
    }

    /// The job that the program was called with.
    pub fn job(b: &'b Builder) -> Self {
        Self::at_address(b.context(Memory::Constant).load(Type::I64, at!(Context, dispatch)), Memory::Constant)
    }

    pub fn builder(self) -> &'b Builder {
        self.offset.builder
    }

    /// The same place, for fields that the program changes.
    pub fn changing(self) -> Self {
        Self { region: Region { memory: Memory::Exclusive, ..self.region }, ..self }
    }

    /// The same place, where other threads write the bytes beside it.
    pub fn shared(self) -> Self {
        Self { region: Region { memory: Memory::Device, ..self.region }, ..self }
    }

    pub fn plus(self, offset: Int<'b>) -> Self {
        Self { offset: self.offset + offset, ..self }
    }

    /// The element of an array of `T`.
    pub fn element<T>(self, index: Int<'b>) -> Self {
        self.plus(index * size_of::<T>() as u32)
    }

    pub fn address(self, field: u32) -> Int<'b> {
        self.region.load(Type::I64, self.offset + field)
    }

    /// What a pointer field points to.
    pub fn follow(self, field: u32) -> Self {
        Self::at_address(self.address(field), Memory::Constant)
    }

    pub fn word(self, field: u32) -> Int<'b> {
        self.region.load(Type::I32, self.offset + field)
    }

    pub fn float(self, field: u32) -> Float<'b> {
        self.region.load(Type::F32, self.offset + field)
    }

    /// Neighbouring fields, each with a load of its own.
    pub fn floats<const N: usize>(self, field: u32) -> [Float<'b>; N] {
        array::from_fn(|index| self.float(field + 4 * index as u32))
    }

    pub fn half_word(self, field: u32) -> Int<'b> {
        let b = self.builder();
        b.int(b.emit(Op::Load(self.region.access(2)), &self.region.place(self.offset + field), &[Type::I32])[0])
    }

    /// Up to four neighbouring words in one load.
    pub fn vector<const N: usize>(self, field: u32) -> [Int<'b>; N] {
        let b = self.builder();
        let words = b.emit(Op::Load(self.region.access(4)), &self.region.place(self.offset + field), &[Type::I32; N]);
        array::from_fn(|index| b.int(words[index]))
    }

    pub fn store_where(self, lanes: Bool<'b>, field: u32, words: &[Value]) {
        self.builder().store(self.region.access(4), self.region.place(self.offset + field), lanes.value, words);
    }

    pub fn store<T: Handle<'b>>(self, field: u32, words: &[T]) {
        let words: Vec<_> = words.iter().map(|word| word.value()).collect();
        self.store_where(self.builder().truth(true), field, &words);
    }

    pub fn store_half_word(self, field: u32, value: Int<'b>) {
        let b = self.builder();
        b.store(self.region.access(2), self.region.place(self.offset + field), b.truth(true).value, &[value.value]);
    }
}

/// Runs `body` for each index of a range that is the same in all lanes. A jump to its label goes on to the next.
pub fn for_each<'b, T>(first: Int<'b>, end: Int<'b>, step: u32, body: impl FnOnce(Int<'b>, Label) -> T) -> T {
    let b = first.builder;
    let (counter, mut result) = (b.variable(first.value), None);
    b.repeat(|done| {
        let index = b.int(counter.get());
        b.jump_if(index.ge(end).value, done);
        let next = b.begin_scope();
        result = Some(body(index, next));
        b.jump(next, &[]);
        b.end();
        counter.set((index + step).value);
    });
    result.expect("the body was built")
}

/// The values of `side(true)` where `condition` holds, and else those of `side(false)`.
pub fn choose(condition: Bool, mut side: impl FnMut(bool) -> Vec<Value>) -> Vec<Value> {
    let b = condition.builder;
    let merge = b.begin_scope();
    b.begin_if(condition.value);
    b.jump(merge, &side(true));
    b.end();
    b.jump(merge, &side(false));
    b.end().to_vec()
}

pub fn per_lane(b: &Builder, value: impl Fn(u32) -> u32) -> Int<'_> {
    b.int(b.lanes(Type::I32, array::from_fn(|lane| value(lane as u32))))
}

/// Each lane's bit of a mask.
pub fn lanes_of(mask: Int) -> Bool {
    (mask & per_lane(mask.builder, |lane| 1 << lane)).ne(0)
}

/// The x and y within its block of the pixel that has this index there.
pub fn pixel_in_block(index: Int) -> [Int; 2] {
    const _: () = assert!(BLOCK_SIDE == 4);
    [(index & 1) | (index >> 1 & 2), (index >> 1 & 1) | (index >> 2 & 2)]
}

pub fn is_negative(value: Int) -> Bool {
    value.signed_lt(0)
}

pub fn to_float(value: Int) -> Float {
    value.signed_to_float(Type::F32)
}
