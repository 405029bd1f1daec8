//! The operations of lane IR. [`fold`](super::fold) holds the exact meaning of the arithmetic ones.

use super::{Label, Local};
use serde::{Deserialize, Serialize};

macro_rules! operations {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        pub enum $name { $($(#[$variant_doc])* $variant,)* }

        #[cfg(any(test, fuzzing))]
        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];
        }
    };
}

operations! {
    Unary {
        Not,
        PopCount,
        LeadingZeros,
        FNeg,
        FAbs,
        Sqrt,
        Floor,
        Ceil,
        Trunc,
        Nearest,
        /// Rounds an `F32` to the nearest value that a half float holds.
        RoundHalf,
        /// From the low 16 bits of an `I32` to an `F32`.
        FromHalf,
        /// From an `F32` to the bits of the nearest half float.
        ToHalf,
        Bitcast,
        ZeroExtend,
        SignExtend,
        Narrow,
        SToF,
        UToF,
        /// Saturates, and gives 0 for NaN.
        FToS,
        /// Saturates, and gives 0 for NaN.
        FToU,
        FConvert,
    }
}

operations! {
    /// Shifts take their count modulo the width. Division treats a divisor of 0 as 1, and never traps.
    Binary {
        Add,
        Sub,
        Mul,
        UMulHigh,
        UDiv,
        URem,
        SDiv,
        /// A remainder with the sign of the dividend.
        SRem,
        /// A remainder with the sign of the divisor.
        SMod,
        And,
        Or,
        Xor,
        Shl,
        UShr,
        SShr,
        UMin,
        UMax,
        SMin,
        SMax,
        FAdd,
        FSub,
        FMul,
        FDiv,
        /// `if a < b { a } else { b }`
        FMin,
        /// `if b < a { a } else { b }`
        FMax,
    }
}

impl Binary {
    pub fn is_float(self) -> bool {
        matches!(self, Self::FAdd | Self::FSub | Self::FMul | Self::FDiv | Self::FMin | Self::FMax)
    }

    pub fn is_bitwise(self) -> bool {
        matches!(self, Self::And | Self::Or | Self::Xor)
    }

    pub fn is_division(self) -> bool {
        matches!(self, Self::UDiv | Self::URem | Self::SDiv | Self::SRem | Self::SMod)
    }

    /// Whether the operands may be swapped and regrouped.
    pub fn is_associative(self) -> bool {
        self.is_bitwise() || matches!(self, Self::Add | Self::Mul | Self::UMin | Self::UMax | Self::SMin | Self::SMax)
    }
}

operations! {
    /// Of the float comparisons, only `FNe` holds for NaN.
    Compare {
        Eq,
        Ne,
        ULt,
        ULe,
        SLt,
        SLe,
        FEq,
        FNe,
        FLt,
        FLe,
    }
}

impl Compare {
    pub fn is_float(self) -> bool {
        matches!(self, Self::FEq | Self::FNe | Self::FLt | Self::FLe)
    }
}

operations! {
    /// Who else may touch the bytes behind an access.
    Memory {
        /// Nobody writes them while the program runs, so a load is a pure operation.
        Constant,
        /// Only this worker: shared and private memory.
        Exclusive,
        /// Any thread.
        Device,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Access {
    pub memory: Memory,
    /// Bytes of one element: 1, 2, 4 or 8. Only elements of 4 bytes come several at a time.
    pub bytes: u8,
}

/// What an atomic operation makes of the old value and its operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Atomic {
    Update(Binary),
    Exchange,
    /// Exchanges where the old value equals a second operand.
    CompareExchange,
}

/// Memory operations begin with `base, limit, offset`. A lane whose access does not lie wholly within the `limit`
/// bytes at `base` reads zeros and writes nothing. Lanes write in rising order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Op {
    Unary(Unary),
    Binary(Binary),
    Compare(Compare),
    /// `a * b + c`, rounded once.
    Fma,
    /// `condition, if_true, if_false`
    Select,
    /// A bit for each lane, active or not, in which the operand is true.
    Ballot,
    /// `value, lane`: the value in that lane, modulo 16.
    Shuffle,
    /// True in the lanes that control flow has brought here.
    Active,
    /// `base, limit, offset` give one to four elements, in every lane.
    Load(Access),
    /// `base, limit, offset, mask`, then one to four elements.
    Store(Access),
    /// `base, limit, offset, mask, operand` give the old value, or zero. The address should be aligned: where it is not,
    /// the operation may do nothing.
    Atomic(Atomic, Memory),
    /// `base, offset, lanes`, with a uniform base and a constant bit for each lane: hints that those lanes will soon read
    /// there. Any address is harmless.
    Prefetch,
    /// Orders earlier accesses before later ones, as other threads see them.
    Fence,
    /// Waits for the other subgroups of the workgroup.
    Barrier,
    /// Waits until the earlier workgroups of the dispatch have ended.
    AwaitTurn,
    /// `request, image, sampler`, all uniform: runs an image routine on the context's texel area.
    Call,
    /// `index` gives that slot, which must exist and have the result's type.
    Get(Local),
    /// `index, value`: writes that slot in the active lanes.
    Set(Local),
    /// Zeroes every slot in the active lanes.
    Clear(Local),
    /// Opens a construct that a jump leaves. The jump's operands become the results of the `End`.
    Scope(Label),
    /// Opens a construct that a jump repeats. Its results are its operands at first, and then the jump's.
    Loop(Label),
    /// Opens a construct that lanes enter where the operand is true, and leave only by a jump.
    If,
    Jump(Label),
    End,
    /// What stands before this runs once for a workgroup, and what follows runs for each subgroup.
    EachSubgroup,
}

impl Op {
    /// Whether the results depend on the operands alone, so that the instruction may move, merge or go.
    pub fn is_pure(self) -> bool {
        match self {
            Self::Unary(_) | Self::Binary(_) | Self::Compare(_) => true,
            Self::Fma | Self::Select | Self::Ballot | Self::Shuffle => true,
            Self::Load(access) => access.memory == Memory::Constant,
            _ => false,
        }
    }

    /// Whether the instruction does nothing but give results.
    pub fn is_removable(self) -> bool {
        self.is_pure() || matches!(self, Self::Load(_) | Self::Active | Self::Get(_))
    }

    pub fn opens_construct(self) -> bool {
        matches!(self, Self::Scope(_) | Self::Loop(_) | Self::If)
    }
}
