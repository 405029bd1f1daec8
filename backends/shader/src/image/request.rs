//! What a shader asks of an image routine, and where it leaves the arguments.

use crate::abi::LANES;
use crate::host::{Context, TEXEL_SLOTS};
use crate::ir::typed::{Handle, Int};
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
    Sample,
    Gather,
    /// A gather with its own offset for each of the four texels.
    GatherApart,
    /// Gives the level that a sample would use, and its level of detail before any clamp.
    QueryLevel,
}

/// Where the level of detail comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Detail {
    /// The view's first level, whatever the sampler says.
    FirstLevel,
    /// All lanes pass the same level, so that its size and pitches are scalars.
    UniformLevel,
    Level,
    Gradients,
    /// The differences between the coordinates within each quad.
    Implicit,
    /// As `Implicit`, with the level argument added.
    Biased,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Request {
    pub operation: Operation,
    pub dimension: Dimension,
    pub detail: Detail,
    pub is_arrayed: bool,
    pub compares: bool,
    pub has_offset: bool,
    pub has_least_level: bool,
    pub reports_residency: bool,
    /// The component that a gather returns, from 0 to 3.
    pub component: u8,
    /// A bit for each component of the result that the caller does not read.
    pub unread: u8,
}

impl Request {
    pub fn new(operation: Operation, dimension: Dimension, is_arrayed: bool) -> Self {
        Self {
            operation,
            dimension,
            detail: Detail::FirstLevel,
            is_arrayed,
            compares: false,
            has_offset: false,
            has_least_level: false,
            reports_residency: false,
            component: 0,
            unread: 0,
        }
    }

    pub fn uses_sampler(self) -> bool {
        !matches!(self.operation, Operation::Fetch | Operation::Write)
    }

    /// How many components the routine gives.
    pub fn results(self) -> usize {
        match self.operation {
            Operation::Write => 0,
            Operation::Sample if self.compares => 1,
            Operation::QueryLevel => 2,
            _ => 4,
        }
    }

    pub fn to_bits(self) -> u32 {
        let flags = [self.is_arrayed, self.compares, self.has_offset, self.has_least_level, self.reports_residency];
        let flags = flags.into_iter().rev().fold(self.component, |bits, flag| bits << 1 | u8::from(flag));
        u32::from_le_bytes([self.operation as u8, self.dimension as u8 | self.unread << 4, self.detail as u8, flags])
    }

    pub fn from_bits(bits: u32) -> Self {
        use {Detail::*, Dimension::*, Operation::*};
        let [operation, dimension, detail, flags] = bits.to_le_bytes().map(usize::from);
        let [is_arrayed, compares, has_offset, has_least_level, reports_residency] =
            [1, 2, 4, 8, 16].map(|flag| flags & flag != 0);
        Self {
            operation: [Fetch, Write, Sample, Gather, GatherApart, QueryLevel][operation],
            dimension: [One, Two, Three, Cube][dimension & 15],
            unread: dimension as u8 >> 4,
            detail: [FirstLevel, UniformLevel, Level, Gradients, Implicit, Biased][detail],
            is_arrayed,
            compares,
            has_offset,
            has_least_level,
            reports_residency,
            component: flags as u8 >> 5,
        }
    }
}

/// A place in the context's texel area.
#[derive(Clone, Copy)]
pub enum Argument {
    /// Floats for a sample, with the layer last. Integers for a fetch or a write: x, y, and the slice or layer.
    Coordinate(usize),
    /// The level, or its bias.
    Level,
    LeastLevel,
    /// A bit for each lane that the call is for. All lanes share it.
    Active,
    Reference,
    Sample,
    /// Up to three axes, or two for each of four texels.
    Offset(usize),
    /// Three for x, then three for y.
    Gradient(usize),
    /// What is written, and the result.
    Texel(usize),
    /// A result: zero where all texels that count are resident. It takes the place of what each call passes anew.
    Residency,
}

impl Argument {
    pub fn slot(self) -> usize {
        const { assert!(TEXEL_SLOTS == 26) };
        match self {
            Self::Coordinate(axis) => axis,
            Self::Level => 4,
            Self::LeastLevel => 5,
            Self::Reference | Self::Sample => 6,
            Self::Offset(index) => 7 + index,
            Self::Gradient(index) => 15 + index,
            Self::Texel(component) => 21 + component,
            Self::Active | Self::Residency => 25,
        }
    }

    /// Its offset in the context.
    pub fn start(self) -> u32 {
        (offset_of!(Context, scratch.texels) + self.slot() * size_of::<[u32; LANES]>()) as u32
    }

    /// For a routine, which writes only once it has read all.
    pub fn read<'b, T: Handle<'b>>(self, b: &'b Builder, ty: Type) -> T {
        b.context(Memory::Constant).load(ty, b.lane_index() * 4 + self.start())
    }

    /// Reads an argument that all lanes share.
    pub fn read_first<'b, T: Handle<'b>>(self, b: &'b Builder, ty: Type) -> T {
        b.context(Memory::Constant).load(ty, self.start())
    }

    /// For the caller of a routine.
    pub fn read_result(self, b: &Builder) -> Int<'_> {
        b.context(Memory::Exclusive).load(Type::I32, b.lane_index() * 4 + self.start())
    }

    /// Writes an argument that all lanes share.
    pub fn write_first(self, b: &Builder, value: Value) {
        let area = b.context(Memory::Exclusive);
        b.store(area.access(4), area.place(self.start()), b.truth(true).value, &[value]);
    }

    /// Writes all lanes, active or not.
    pub fn write(self, b: &Builder, value: Value) {
        let area = b.context(Memory::Exclusive);
        b.store(area.access(4), area.place(b.lane_index() * 4 + self.start()), b.truth(true).value, &[value]);
    }
}
