//! Lane IR: a small SSA form with structured control flow, in which one program runs 16 invocations.
//!
//! A program is a flat list of instructions. `Scope`, `Loop` and `If` open a construct and `End` closes it, so no
//! pass needs recursion. [`verify`] lists the invariants, and [`Op`] says what each instruction means.

mod algebra;
mod builder;
#[cfg(any(test, fuzzing))]
pub mod eval;
pub mod fold;
mod op;
#[cfg(test)]
pub mod parse;
mod print;
pub mod typed;
pub mod verify;

pub use builder::Builder;
pub use op::{Access, Atomic, Binary, Compare, Memory, Op, Unary};

use crate::abi::LANES;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

macro_rules! index_type {
    ($(#[$doc:meta] $name:ident;)*) => {$(
        #[$doc]
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub struct $name(pub u32);

        impl $name {
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

index_type! {
    /// One number or truth value for each lane.
    Value;
    /// The name of a `Scope` or a `Loop`, which jumps refer to.
    Label;
    /// A mutable array of slots that each lane has for itself.
    Local;
}

/// A memory operation whose limit is this constant has no bounds check. It is for the driver's own records, and never for
/// what a shader addresses. The offset of every lane, idle or not, must lie in the record. A load of
/// [`Memory::Constant`] may move out of a loop, and so out of the branches within that loop.
pub const UNBOUNDED: u32 = u32::MAX;

pub type Values = SmallVec<[Value; 4]>;

/// Narrower integers live zero-extended in `I32`, and half floats live as the `F32` of the same value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Type {
    Bool,
    I32,
    I64,
    F32,
    F64,
}

impl Type {
    pub fn bits(self) -> u32 {
        match self {
            Self::Bool => 1,
            Self::I32 | Self::F32 => 32,
            Self::I64 | Self::F64 => 64,
        }
    }

    /// Bytes that one lane takes in memory.
    pub fn bytes(self) -> u32 {
        self.bits().max(32) / 8
    }

    pub fn all_ones(self) -> u64 {
        u64::MAX >> (64 - self.bits())
    }

    pub fn is_int(self) -> bool {
        matches!(self, Self::I32 | Self::I64)
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }
}

/// What the code generator hands to a program. Each is the same in all lanes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    /// The address of the worker's [`Context`](crate::host::Context).
    Context,
    /// The address of this subgroup's private memory.
    Frame,
    /// The index of this subgroup in its workgroup.
    Subgroup,
}

impl Input {
    pub fn ty(self) -> Type {
        match self {
            Self::Context | Self::Frame => Type::I64,
            Self::Subgroup => Type::I32,
        }
    }
}

/// Where a value comes from. All but `Computed` values are visible everywhere.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Origin {
    Computed,
    Constant(u64),
    /// A constant of at most 32 bits that differs between lanes.
    Lanes(Box<[u32; LANES]>),
    Input(Input),
    /// A value that no lane will use.
    Undefined,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ValueInfo {
    pub ty: Type,
    pub origin: Origin,
}

#[derive(Clone, Debug, Hash)]
pub struct Inst {
    pub op: Op,
    pub args: Values,
    pub results: Values,
}

impl Inst {
    pub fn new(op: Op, args: &[Value], results: &[Value]) -> Self {
        Self { op, args: args.into(), results: results.into() }
    }
}

#[derive(Clone, Debug, Default, Hash)]
pub struct Program {
    pub insts: Vec<Inst>,
    pub values: Vec<ValueInfo>,
    /// The type of each slot of each local.
    pub locals: Vec<Vec<Type>>,
    /// Constant words, which the program finds through its context.
    pub tables: Vec<u32>,
    pub label_count: u32,
    /// Subgroups in a workgroup.
    pub subgroups: u32,
    /// Bytes that the program uses at [`Input::Frame`].
    pub private_bytes: u32,
}

impl Program {
    pub fn ty(&self, value: Value) -> Type {
        self.values[value.index()].ty
    }

    pub fn origin(&self, value: Value) -> &Origin {
        &self.values[value.index()].origin
    }

    pub fn is_computed(&self, value: Value) -> bool {
        matches!(self.origin(value), Origin::Computed)
    }

    pub fn constant(&self, value: Value) -> Option<u64> {
        match self.origin(value) {
            Origin::Constant(bits) => Some(*bits),
            _ => None,
        }
    }

    pub fn is_unbounded(&self, limit: Value) -> bool {
        self.constant(limit) == Some(UNBOUNDED.into())
    }

    pub fn has(&self, op: Op) -> bool {
        self.insts.iter().any(|inst| inst.op == op)
    }

    pub fn add_value(&mut self, ty: Type, origin: Origin) -> Value {
        self.values.push(ValueInfo { ty, origin });
        Value(self.values.len() as u32 - 1)
    }

    pub fn add_local(&mut self, slots: Vec<Type>) -> Local {
        self.locals.push(slots);
        Local(self.locals.len() as u32 - 1)
    }
}
