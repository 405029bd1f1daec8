//! What a shader asks of an image routine, and where it leaves the arguments.

use crate::abi::LANES;
use crate::host::{Context, TEXEL_SLOTS};
use crate::ir::typed::Handle;
use crate::ir::{Builder, Memory, Type, Value};
use std::mem::offset_of;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dimension {
    /// Texel buffers too.
    One,
    Two,
    Three,
    Cube,
}

impl Dimension {
    /// The coordinates of a sample, not counting the layer.
    pub fn coordinates(self) -> usize {
        match self {
            Self::One => 1,
            Self::Two => 2,
            Self::Three | Self::Cube => 3,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    Fetch,
    Write,
    SampleAtLevel,
    SampleWithGradients,
    Gather,
    /// A gather with its own offset for each of the four texels.
    GatherApart,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Request {
    pub operation: Operation,
    pub dimension: Dimension,
    pub is_arrayed: bool,
    pub compares: bool,
    pub has_offset: bool,
    /// Whether all lanes pass the same level, so that its size and pitches are scalars.
    pub has_uniform_level: bool,
    /// The component that a gather returns.
    pub component: u8,
}

impl Request {
    pub fn new(operation: Operation, dimension: Dimension, is_arrayed: bool) -> Self {
        Self {
            operation,
            dimension,
            is_arrayed,
            compares: false,
            has_offset: false,
            has_uniform_level: false,
            component: 0,
        }
    }

    pub fn uses_sampler(self) -> bool {
        !matches!(self.operation, Operation::Fetch | Operation::Write)
    }

    pub fn to_bits(self) -> u32 {
        let flags = [self.is_arrayed, self.compares, self.has_offset, self.has_uniform_level];
        let flags = flags.into_iter().rev().fold(0, |bits, flag| bits << 1 | u8::from(flag));
        u32::from_le_bytes([self.operation as u8, self.dimension as u8, flags, self.component])
    }

    pub fn from_bits(bits: u32) -> Self {
        use {Dimension::*, Operation::*};
        let [operation, dimension, flags, component] = bits.to_le_bytes();
        let [is_arrayed, compares, has_offset, has_uniform_level] = [1, 2, 4, 8].map(|flag| flags & flag != 0);
        let operation = [Fetch, Write, SampleAtLevel, SampleWithGradients, Gather, GatherApart][usize::from(operation)];
        let dimension = [One, Two, Three, Cube][usize::from(dimension)];
        Self { operation, dimension, is_arrayed, compares, has_offset, has_uniform_level, component }
    }
}

/// A place in the context's texel area.
#[derive(Clone, Copy)]
pub enum Argument {
    /// Floats for a sample, with the layer last. Integers for a fetch or a write: x, y, and the slice or layer.
    Coordinate(usize),
    Level,
    /// Non-zero in the lanes that write.
    Writes,
    Reference,
    Sample,
    /// Up to three axes, or two for each of four texels.
    Offset(usize),
    /// Three for x, then three for y.
    Gradient(usize),
    /// What is written, and the result.
    Texel(usize),
}

impl Argument {
    pub fn slot(self) -> usize {
        const { assert!(TEXEL_SLOTS == 24) };
        match self {
            Self::Coordinate(axis) => axis,
            Self::Level | Self::Writes => 4,
            Self::Reference | Self::Sample => 5,
            Self::Offset(index) => 6 + index,
            Self::Gradient(index) => 14 + index,
            Self::Texel(component) => 20 + component,
        }
    }

    fn start(self) -> u32 {
        (offset_of!(Context, scratch.texels) + self.slot() * size_of::<[u32; LANES]>()) as u32
    }

    pub fn read<'b, T: Handle<'b>>(self, b: &'b Builder, ty: Type) -> T {
        b.context(Memory::Exclusive).load(ty, b.lane_index() * 4 + self.start())
    }

    /// Reads an argument that all lanes share.
    pub fn read_first<'b, T: Handle<'b>>(self, b: &'b Builder, ty: Type) -> T {
        b.context(Memory::Exclusive).load(ty, self.start())
    }

    /// Writes all lanes, active or not.
    pub fn write(self, b: &Builder, value: Value) {
        let area = b.context(Memory::Exclusive);
        b.store(area.access(4), area.place(b.lane_index() * 4 + self.start()), b.truth(true).value, &[value]);
    }
}
