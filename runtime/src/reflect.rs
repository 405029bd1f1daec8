//! Descriptions of the API's enums, structs and commands, which generated tables fill in.
//!
//! A command is described like a struct whose members are its parameters, each in the low bytes of
//! a 64-bit word.

use std::fmt;

pub use crate::condition::{Condition, Term};
pub use crate::generated::reflection::Command;
use crate::generated::reflection::{COMMANDS, DEVICE_OBJECTS, STRUCTS};
use crate::vk;

const _: () = assert!(cfg!(target_endian = "little"), "parameters are read from the start of their words");

pub(crate) fn is_device_object(object_type: vk::ObjectType) -> bool {
    DEVICE_OBJECTS.contains(&object_type)
}

pub struct EnumInfo {
    pub name: &'static str,
    /// In bytes.
    pub size: u8,
    /// In ascending order, with one name for each value.
    pub values: &'static [EnumValue],
    /// Of the values that need no version or extension: each below 64 as the bit of that number.
    always_values: u64,
    /// Of the same: those that are one bit.
    pub(crate) always_bits: u64,
}

pub struct EnumValue {
    pub value: i128,
    pub name: &'static str,
    pub condition: Condition,
}

impl EnumInfo {
    pub(crate) const fn new(name: &'static str, size: u8, values: &'static [EnumValue]) -> Self {
        let mut info = Self { name, size, values, always_values: 0, always_bits: 0 };
        let mut rest = values;
        while let [EnumValue { value, condition, .. }, others @ ..] = rest {
            if condition.is_empty() && matches!(*value, 0..64) {
                info.always_values |= 1 << *value;
            }
            if condition.is_empty() && value.count_ones() == 1 {
                info.always_bits |= *value as u64;
            }
            rest = others;
        }
        info
    }

    #[inline]
    pub(crate) fn is_always_value(&self, value: u64) -> bool {
        value < 64 && self.always_values >> value & 1 != 0
    }

    pub fn find(&self, value: i128) -> Option<&'static EnumValue> {
        self.values.binary_search_by_key(&value, |known| known.value).ok().map(|index| &self.values[index])
    }

    pub(crate) fn write_value(&self, value: i128, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.find(value) {
            Some(known) => formatter.write_str(known.name),
            None => write!(formatter, "{value}"),
        }
    }

    pub(crate) fn write_mask(&self, mask: u64, formatter: &mut fmt::Formatter) -> fmt::Result {
        if mask == 0 {
            return formatter.write_str("0");
        }
        for (index, bit) in bits(mask).enumerate() {
            formatter.write_str(if index == 0 { "" } else { " | " })?;
            match self.find(bit.into()) {
                Some(known) => formatter.write_str(known.name)?,
                None => write!(formatter, "{bit:#x}")?,
            }
        }
        Ok(())
    }
}

/// Each bit of `mask` by itself, from the lowest.
pub(crate) fn bits(mask: u64) -> impl Iterator<Item = u64> {
    let rests = std::iter::successors(Some(mask), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|rest| *rest != 0).map(|rest| rest & rest.wrapping_neg())
}

pub struct StructInfo {
    pub name: &'static str,
    pub size: usize,
    pub align: usize,
    pub structure_type: Option<vk::StructureType>,
    pub extends: &'static [&'static StructInfo],
    pub traits: u16,
    pub condition: Condition,
    /// Without `sType` and `pNext`.
    pub fields: &'static [Field],
}

impl StructInfo {
    pub const UNION: u16 = 1;
    /// Only the implementation fills it in.
    pub const RETURNED_ONLY: u16 = 1 << 1;
    /// It may stand in a chain more than once.
    pub const REPEATABLE: u16 = 1 << 2;
    /// It heads a chain, so the `pNext` and `unique` rules are its own.
    pub const CHAIN_RULES: u16 = 1 << 3;

    pub fn all() -> &'static [&'static Self] {
        STRUCTS
    }

    pub fn of(structure_type: vk::StructureType) -> Option<&'static Self> {
        STRUCTS.binary_search_by_key(&Some(structure_type), |info| info.structure_type).ok().map(|index| STRUCTS[index])
    }

    pub fn has(&self, traits: u16) -> bool {
        self.traits & traits != 0
    }
}

pub struct CommandInfo {
    pub name: &'static str,
    pub command: Command,
    pub level: Level,
    /// The queue must have one of these, unless this is empty.
    pub queues: vk::QueueFlags,
    pub render_pass: Scope,
    pub video_coding: Scope,
    pub traits: u16,
    pub fields: &'static [Field],
}

impl CommandInfo {
    /// A `vkCmd*` command.
    pub const RECORDED: u16 = 1;
    pub const PRIMARY_ONLY: u16 = 1 << 1;
    /// Not allowed between suspended render pass instances.
    pub const NOT_SUSPENDED: u16 = 1 << 3;
    /// Not allowed on a device with no queue.
    pub const NEEDS_QUEUE: u16 = 1 << 4;
    /// Its output handles are new objects, and not ones that it retrieves.
    pub const CREATES: u16 = 1 << 5;
    /// It returns a `VkResult`.
    pub const FALLIBLE: u16 = 1 << 6;
    /// `VK_ERROR_DEVICE_LOST` is among its results.
    pub const REPORTS_LOSS: u16 = 1 << 7;
    pub const BEGINS_RENDER_PASS: u16 = 1 << 8;
    pub const ENDS_RENDER_PASS: u16 = 1 << 9;

    pub fn all() -> &'static [&'static Self] {
        COMMANDS
    }

    pub fn has(&self, traits: u16) -> bool {
        self.traits & traits != 0
    }
}

/// The object that a command is called on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Level {
    Global,
    Instance,
    PhysicalDevice,
    Device,
    Queue,
    CommandBuffer,
    /// A dispatchable handle that the runtime never makes.
    Foreign,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Inside,
    Outside,
    Both,
}

pub struct Field {
    pub name: &'static str,
    pub offset: u32,
    pub rules: u16,
    pub kind: Kind,
    pub shape: Shape,
}

impl Field {
    /// The implementation writes through it.
    pub const OUTPUT: u16 = 1;
    /// It may be null or zero.
    pub const OPTIONAL: u16 = 1 << 1;
    pub const OPTIONAL_ELEMENTS: u16 = 1 << 2;
    /// The `parameter` rule applies. Without it, a pointer or handle may be garbage.
    pub const VALID: u16 = 1 << 3;
    /// The `zerobitmask` rule.
    pub const ZERO: u16 = 1 << 4;
    /// The `requiredbitmask` rule.
    pub const NOT_ZERO: u16 = 1 << 5;
    /// The `arraylength` rule.
    pub const LENGTH: u16 = 1 << 6;
    /// The `parent` rule.
    pub const PARENT: u16 = 1 << 7;
    /// The `commonparent` rule.
    pub const COMMON_PARENT: u16 = 1 << 8;
    /// The command ends the life of these handles.
    pub const DESTROYED: u16 = 1 << 9;

    pub fn has(&self, rules: u16) -> bool {
        self.rules & rules != 0
    }
}

/// The type of a field, under all pointers and arrays.
#[derive(Clone, Copy)]
pub enum Kind {
    /// `void`, or a type that only its platform knows.
    Opaque,
    Char,
    U8,
    U16,
    U32,
    U64,
    I8,
    I16,
    I32,
    I64,
    Usize,
    F32,
    F64,
    Bool,
    Address,
    Function,
    /// One value of an enum, or one bit of a mask.
    Enum(&'static EnumInfo),
    Flags(&'static EnumInfo),
    Handle(vk::ObjectType),
    Dispatchable(vk::ObjectType),
    Struct(&'static StructInfo),
}

impl Kind {
    /// In bytes; an opaque type counts as one.
    #[inline]
    pub fn size(self) -> usize {
        match self {
            Self::Opaque | Self::Char | Self::U8 | Self::I8 => 1,
            Self::U16 | Self::I16 => 2,
            Self::U32 | Self::I32 | Self::F32 | Self::Bool => 4,
            Self::U64 | Self::I64 | Self::F64 | Self::Address | Self::Handle(_) => 8,
            Self::Usize | Self::Function | Self::Dispatchable(_) => size_of::<usize>(),
            Self::Enum(info) | Self::Flags(info) => info.size.into(),
            Self::Struct(info) => info.size,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Shape {
    Value,
    /// A union: the index of the field that selects, and the member that each of its values chooses.
    Selected(u8, &'static [(i32, u8)]),
    /// An array in place: its size, and how much of it is in use.
    Inline(u32, Count),
    Pointer,
    PointerToPointer,
    Array(Count),
    /// An array of pointers.
    Pointers(Count),
    Text,
    Texts(Count),
}

/// The number of elements. Neighbouring fields are named by their index.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Count {
    Fixed(u32),
    /// In that field, or where it points.
    In(u8),
    /// `(field + addend) / divisor`
    Scaled(u8, u8, u8),
    /// In a member of the struct that the field points to.
    Through(u8, u8),
}

impl Field {
    /// The bytes that the field takes in its struct.
    pub fn size(&self) -> usize {
        match self.shape {
            Shape::Value | Shape::Selected(..) => self.kind.size(),
            Shape::Inline(count, _) => count as usize * self.kind.size(),
            _ => size_of::<usize>(),
        }
    }
}

/// The short names that keep the generated tables readable.
pub(crate) mod prelude {
    pub use super::{CommandInfo, Count::*, EnumInfo, Kind::*, Level, Scope, Shape::*, StructInfo};
    use super::{Condition, EnumValue, Field, Kind, Shape};

    macro_rules! short_names {
        ($($owner:ident: $($name:ident)*;)*) => { $($(pub const $name: u16 = $owner::$name;)*)* };
    }

    short_names! {
        StructInfo: UNION RETURNED_ONLY REPEATABLE CHAIN_RULES;
        CommandInfo: RECORDED PRIMARY_ONLY NOT_SUSPENDED NEEDS_QUEUE CREATES FALLIBLE REPORTS_LOSS;
        CommandInfo: BEGINS_RENDER_PASS ENDS_RENDER_PASS;
        Field: OUTPUT OPTIONAL OPTIONAL_ELEMENTS VALID ZERO NOT_ZERO LENGTH PARENT COMMON_PARENT DESTROYED;
    }

    pub const NONE: u16 = 0;

    pub const fn value(value: i128, name: &'static str, condition: Condition) -> EnumValue {
        EnumValue { value, name, condition }
    }

    pub const fn member(name: &'static str, offset: usize, kind: Kind, shape: Shape, rules: u16) -> Field {
        Field { name, offset: offset as u32, rules, kind, shape }
    }

    pub const fn parameter(name: &'static str, index: usize, kind: Kind, shape: Shape, rules: u16) -> Field {
        member(name, index * size_of::<u64>(), kind, shape, rules)
    }
}
