//! Typed handles on values, so that code which builds lane IR reads like the arithmetic that it stands for.
//!
//! A Rust number on the right of an operator becomes a constant as wide as the left side.

use super::{Access, Binary, Builder, Compare, Input, Label, Local, Memory, Op, Type, Unary, Value, fold};
use crate::host::Context;
use std::ops;

/// What the typed handles have in common.
pub trait Handle<'b>: Copy {
    fn wrap(builder: &'b Builder, value: Value) -> Self;
    fn value(self) -> Value;
}

/// A handle, or a Rust number that can stand beside one of type `T`.
pub trait Operand<T>: Copy {
    fn beside(self, other: T) -> T;
}

macro_rules! handles {
    ($(#[$doc:meta] $name:ident $constructor:ident;)*) => {$(
        #[$doc]
        #[derive(Clone, Copy)]
        pub struct $name<'b> {
            pub builder: &'b Builder,
            pub value: Value,
        }

        impl<'b> Handle<'b> for $name<'b> {
            fn wrap(builder: &'b Builder, value: Value) -> Self {
                Self { builder, value }
            }

            fn value(self) -> Value {
                self.value
            }
        }

        impl<'b> Operand<$name<'b>> for $name<'b> {
            fn beside(self, _: Self) -> Self {
                self
            }
        }

        impl Builder {
            pub fn $constructor(&self, value: Value) -> $name<'_> {
                $name { builder: self, value }
            }
        }
    )*};
}

handles! {
    /// A truth value for each lane.
    Bool bool;
    /// An `I32` or an `I64`. Where the sign matters, a plain name means unsigned.
    Int int;
    /// An `F32` or an `F64`.
    Float float;
}

impl<'b> Operand<Int<'b>> for u32 {
    fn beside(self, other: Int<'b>) -> Int<'b> {
        other.constant(self.into())
    }
}

impl<'b> Operand<Float<'b>> for f64 {
    fn beside(self, other: Float<'b>) -> Float<'b> {
        other.constant(self)
    }
}

macro_rules! operators {
    ($name:ident: $($trait:ident $method:ident $op:ident),*) => {$(
        impl<'b, R: Operand<$name<'b>>> ops::$trait<R> for $name<'b> {
            type Output = Self;

            fn $method(self, right: R) -> Self {
                Self::wrap(self.builder, self.builder.binary(Binary::$op, self.value, right.beside(self).value))
            }
        }
    )*};
}

operators!(Bool: BitAnd bitand And, BitOr bitor Or, BitXor bitxor Xor);
operators!(Int: BitAnd bitand And, BitOr bitor Or, BitXor bitxor Xor, Shl shl Shl, Shr shr UShr);
operators!(Int: Add add Add, Sub sub Sub, Mul mul Mul, Div div UDiv, Rem rem URem);
operators!(Float: Add add FAdd, Sub sub FSub, Mul mul FMul, Div div FDiv);

macro_rules! prefix_operators {
    ($($name:ident $trait:ident $method:ident $op:ident),*) => {$(
        impl ops::$trait for $name<'_> {
            type Output = Self;

            fn $method(self) -> Self {
                Self::wrap(self.builder, self.builder.unary(Unary::$op, self.value))
            }
        }
    )*};
}

prefix_operators!(Bool Not not Not, Int Not not Not, Float Neg neg FNeg);

impl ops::Neg for Int<'_> {
    type Output = Self;

    fn neg(self) -> Self {
        self.constant(0) - self
    }
}

macro_rules! methods {
    (unary $($method:ident $op:ident),*) => {$(
        pub fn $method(self) -> Self {
            Self::wrap(self.builder, self.builder.unary(Unary::$op, self.value))
        }
    )*};
    (binary $($method:ident $op:ident),*) => {$(
        pub fn $method(self, right: impl Operand<Self>) -> Self {
            Self::wrap(self.builder, self.builder.binary(Binary::$op, self.value, right.beside(self).value))
        }
    )*};
    (compare $($method:ident $op:ident),*) => {$(
        pub fn $method(self, right: impl Operand<Self>) -> Bool<'b> {
            self.builder.bool(self.builder.compare(Compare::$op, self.value, right.beside(self).value))
        }
    )*};
    (mirrored $($method:ident $mirror:ident),*) => {$(
        pub fn $method(self, right: impl Operand<Self>) -> Bool<'b> {
            right.beside(self).$mirror(self)
        }
    )*};
    (convert $to:ident $($method:ident $op:ident),*) => {$(
        pub fn $method(self, ty: Type) -> $to<'b> {
            $to::wrap(self.builder, self.builder.convert(Unary::$op, self.value, ty))
        }
    )*};
}

impl<'b> Bool<'b> {
    pub fn select<T: Handle<'b>>(self, if_true: T, if_false: impl Operand<T>) -> T {
        T::wrap(self.builder, self.builder.select(self.value, if_true.value(), if_false.beside(if_true).value()))
    }

    /// One bit for each lane, active or not.
    pub fn ballot(self) -> Int<'b> {
        self.builder.int(self.builder.emit(Op::Ballot, &[self.value], &[Type::I32])[0])
    }

    /// 1 where true, and 0 where false.
    pub fn to_int(self) -> Int<'b> {
        self.select(self.builder.u32(1), 0)
    }
}

impl<'b> Int<'b> {
    methods!(unary count_ones PopCount, leading_zeros LeadingZeros);
    methods!(binary min UMin, max UMax, signed_min SMin, signed_max SMax, signed_shr SShr, mul_high UMulHigh);
    methods!(compare eq Eq, ne Ne, lt ULt, le ULe, signed_lt SLt, signed_le SLe);
    methods!(mirrored gt lt, ge le, signed_gt signed_lt);
    methods!(convert Float to_float UToF, signed_to_float SToF);

    pub fn ty(self) -> Type {
        self.builder.ty(self.value)
    }

    /// A constant as wide as this value.
    pub fn constant(self, bits: u64) -> Self {
        self.builder.int(self.builder.constant(self.ty(), bits))
    }

    fn resized(self, ty: Type, widen: Unary) -> Self {
        let op = if ty == Type::I32 { Unary::Narrow } else { widen };
        if self.ty() == ty { self } else { self.builder.int(self.builder.convert(op, self.value, ty)) }
    }

    pub fn resize(self, ty: Type) -> Self {
        self.resized(ty, Unary::ZeroExtend)
    }

    pub fn signed_resize(self, ty: Type) -> Self {
        self.resized(ty, Unary::SignExtend)
    }

    /// Keeps the low `bits` bits.
    pub fn low_bits(self, bits: u32) -> Self {
        self & self.constant(u64::MAX >> (64 - bits))
    }

    /// Copies bit `bits - 1` into all above it.
    pub fn sign_extend(self, bits: u32) -> Self {
        let unused = self.ty().bits() - bits;
        (self << unused).signed_shr(unused)
    }

    /// All ones where the value is negative, and zero elsewhere.
    pub fn sign_mask(self) -> Self {
        self.signed_shr(self.ty().bits() - 1)
    }

    pub fn abs(self) -> Self {
        self.signed_max(-self)
    }

    /// The index of the highest set bit, or -1.
    pub fn highest_bit(self) -> Self {
        self.constant((self.ty().bits() - 1).into()) - self.leading_zeros()
    }

    /// The index of the lowest set bit, or -1.
    pub fn lowest_bit(self) -> Self {
        (self & -self).highest_bit()
    }

    /// The float with these bits.
    pub fn as_float(self) -> Float<'b> {
        let ty = if self.ty() == Type::I32 { Type::F32 } else { Type::F64 };
        self.builder.float(self.builder.convert(Unary::Bitcast, self.value, ty))
    }

    /// The value of the half float in the low 16 bits.
    pub fn as_half(self) -> Float<'b> {
        self.builder.float(self.builder.convert(Unary::FromHalf, self.value, Type::F32))
    }
}

impl<'b> Float<'b> {
    methods!(unary abs FAbs, sqrt Sqrt, floor Floor, ceil Ceil, trunc Trunc, nearest Nearest, round_half RoundHalf);
    methods!(binary min FMin, max FMax);
    methods!(compare eq FEq, ne FNe, lt FLt, le FLe);
    methods!(mirrored gt lt, ge le);
    methods!(convert Int to_int FToU, to_signed_int FToS);

    pub fn ty(self) -> Type {
        self.builder.ty(self.value)
    }

    /// A constant as wide as this value.
    pub fn constant(self, value: f64) -> Self {
        self.builder.float(self.builder.constant(self.ty(), fold::float_bits(self.ty(), value)))
    }

    pub fn resize(self, ty: Type) -> Self {
        if self.ty() == ty { self } else { self.builder.float(self.builder.convert(Unary::FConvert, self.value, ty)) }
    }

    pub fn mul_add(self, factor: impl Operand<Self>, addend: impl Operand<Self>) -> Self {
        let args = [self.value, factor.beside(self).value, addend.beside(self).value];
        self.builder.float(self.builder.emit(Op::Fma, &args, &[self.ty()])[0])
    }

    /// Gives `low` for NaN.
    pub fn clamp(self, low: impl Operand<Self>, high: impl Operand<Self>) -> Self {
        self.max(low).min(high)
    }

    pub fn recip(self) -> Self {
        self.constant(1.0) / self
    }

    pub fn is_nan(self) -> Bool<'b> {
        self.ne(self)
    }

    pub fn bits(self) -> Int<'b> {
        let ty = if self.ty() == Type::F32 { Type::I32 } else { Type::I64 };
        self.builder.int(self.builder.convert(Unary::Bitcast, self.value, ty))
    }

    /// The bits of the nearest half float.
    pub fn half_bits(self) -> Int<'b> {
        self.builder.int(self.builder.convert(Unary::ToHalf, self.value, Type::I32))
    }

    /// The sign bit, in its place.
    pub fn sign_bit(self) -> Int<'b> {
        let bits = self.bits();
        bits & bits.constant(1 << (bits.ty().bits() - 1))
    }

    /// This value, negated where `other` has its sign bit set.
    pub fn times_sign_of(self, other: Self) -> Self {
        (self.bits() ^ other.sign_bit()).as_float()
    }
}

/// A mutable value, which later becomes SSA form.
#[derive(Clone, Copy)]
pub struct Variable<'b> {
    builder: &'b Builder,
    local: Local,
    ty: Type,
}

impl Variable<'_> {
    pub fn get(self) -> Value {
        self.builder.emit(Op::Get(self.local), &[self.builder.u32(0).value], &[self.ty])[0]
    }

    pub fn set(self, value: Value) {
        self.builder.emit(Op::Set(self.local), &[self.builder.u32(0).value, value], &[]);
    }
}

/// Bytes that code may reach, with every access checked against their size.
#[derive(Clone, Copy)]
pub struct Region<'b> {
    pub base: Int<'b>,
    pub limit: Int<'b>,
    pub memory: Memory,
}

impl<'b> Region<'b> {
    pub fn place(self, offset: impl Operand<Int<'b>>) -> [Value; 3] {
        [self.base.value, self.limit.value, offset.beside(self.limit).value]
    }

    pub fn access(self, bytes: u32) -> Access {
        Access { memory: self.memory, bytes: bytes as u8 }
    }

    pub fn load<T: Handle<'b>>(self, ty: Type, offset: impl Operand<Int<'b>>) -> T {
        let b = self.base.builder;
        T::wrap(b, b.emit(Op::Load(self.access(ty.bytes())), &self.place(offset), &[ty])[0])
    }

    pub fn store(self, offset: impl Operand<Int<'b>>, value: Value) {
        let b = self.base.builder;
        b.store(self.access(b.ty(value).bytes()), self.place(offset), b.active().value, &[value]);
    }

    /// The region that the [`Span`](crate::abi::Span) at `offset` describes.
    pub fn load_span(self, offset: impl Operand<Int<'b>>, memory: Memory) -> Self {
        let offset = offset.beside(self.limit);
        let size: Int = self.load(Type::I64, offset + 8);
        Self { base: self.load(Type::I64, offset), limit: size.min(u32::MAX).resize(Type::I32), memory }
    }
}

impl Builder {
    pub fn truth(&self, value: bool) -> Bool<'_> {
        self.bool(self.constant(Type::Bool, value.into()))
    }

    pub fn u32(&self, value: u32) -> Int<'_> {
        self.int(self.constant(Type::I32, value.into()))
    }

    pub fn f32(&self, value: f32) -> Float<'_> {
        self.float(self.constant(Type::F32, value.to_bits().into()))
    }

    /// The worker's [`Context`].
    pub fn context(&self, memory: Memory) -> Region<'_> {
        Region { base: self.int(self.input(Input::Context)), limit: self.u32(size_of::<Context>() as u32), memory }
    }

    /// 0 to 15.
    pub fn lane_index(&self) -> Int<'_> {
        self.int(self.lanes(Type::I32, std::array::from_fn(|lane| lane as u32)))
    }

    pub fn active(&self) -> Bool<'_> {
        self.bool(self.emit(Op::Active, &[], &[Type::Bool])[0])
    }

    pub fn first_active_lane(&self) -> Int<'_> {
        self.active().ballot().lowest_bit()
    }

    /// `value` as the first active lane has it.
    pub fn first_active(&self, value: Value) -> Value {
        self.shuffle(value, self.first_active_lane().value)
    }

    pub fn variable(&self, initial: Value) -> Variable<'_> {
        let ty = self.ty(initial);
        let variable = Variable { builder: self, local: self.local(vec![ty]), ty };
        variable.set(initial);
        variable
    }

    /// Runs `body` in the lanes where `condition` holds.
    pub fn when(&self, condition: Bool, body: impl FnOnce()) {
        let done = self.begin_scope();
        self.begin_if(condition.value);
        body();
        self.jump(done, &[]);
        self.end();
        self.jump(done, &[]);
        self.end();
    }

    /// Runs `body` again and again, until it jumps to the label that it is given.
    pub fn repeat(&self, body: impl FnOnce(Label)) {
        let done = self.begin_scope();
        let (again, _) = self.begin_loop(&[]);
        body(done);
        self.jump(again, &[]);
        self.end();
        self.end();
    }
}
