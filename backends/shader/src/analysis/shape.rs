//! How a value differs from lane to lane.

use crate::abi::LANES;
use crate::ir::{Binary, Type, fold};
use std::array;

/// The sizes of the groups of neighbouring lanes that a shape can relate, best first.
const SPANS: [usize; 3] = [16, 8, 4];

/// Within each group of `span` lanes, the value is `base + offsets[lane]`, where the base is unknown but a multiple of
/// `2^zeros`. So the value in the first lane of a group, its leader, tells the values of the whole group.
///
/// This covers uniform values, consecutive ones, constant strides, and the rows of a 2D workgroup. Only `I32` values
/// are ever more than uniform or varying.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shape {
    span: u8,
    zeros: u8,
    offsets: [u32; LANES],
}

impl Shape {
    pub const UNIFORM: Self = Self::flat(LANES, 0);
    pub const VARYING: Self = Self::flat(1, 0);

    const fn flat(span: usize, zeros: u32) -> Self {
        // A base that is known to be zero is the same for all groups.
        let (span, zeros) = if zeros < 32 { (span, zeros) } else { (LANES, 32) };
        Self { span: span as u8, zeros: zeros as u8, offsets: [0; LANES] }
    }

    pub fn known(offsets: [u32; LANES]) -> Self {
        Self { offsets, ..Self::flat(LANES, 32) }
    }

    pub fn span(&self) -> usize {
        self.span.into()
    }

    pub fn is_varying(&self) -> bool {
        self.span == 1
    }

    pub fn is_uniform(&self) -> bool {
        self.is_flat(LANES)
    }

    /// How far a lane's value lies above its leader's.
    pub fn distance(&self, lane: usize) -> u32 {
        self.offsets[lane].wrapping_sub(self.offsets[lane & !(self.span() - 1)])
    }

    /// The lanes of a value that is known in full.
    pub fn known_lanes(&self) -> Option<[u32; LANES]> {
        (self.zeros == 32).then_some(self.offsets)
    }

    /// Whether the lanes of each group of `span` are equal.
    fn is_flat(&self, span: usize) -> bool {
        span <= self.span() && self.offsets.chunks(span).all(|group| group.iter().all(|&offset| offset == group[0]))
    }

    /// Low bits that are zero in every lane.
    fn trailing_zeros(&self) -> u32 {
        self.offsets.iter().fold(self.zeros.into(), |zeros, offset| zeros.min(offset.trailing_zeros()))
    }

    fn zip(&self, other: &Self, zeros: u32, combine: impl Fn(u32, u32) -> u32) -> Self {
        let offsets = array::from_fn(|lane| combine(self.offsets[lane], other.offsets[lane]));
        Self { offsets, ..Self::flat(self.span().min(other.span()), zeros) }
    }

    /// A shape that holds for both.
    pub fn join(&self, other: &Self) -> Self {
        if self == other {
            return *self;
        }
        let difference = self.zip(other, self.zeros.min(other.zeros).into(), u32::wrapping_sub);
        match SPANS.into_iter().find(|&span| difference.is_flat(span)) {
            Some(span) => Self { offsets: self.offsets, ..Self::flat(span, difference.trailing_zeros()) },
            None => Self::VARYING,
        }
    }

    /// The shape of any function of values that are equal within groups.
    pub fn of_function(operands: &[&Self]) -> Self {
        let span = SPANS.into_iter().find(|&span| operands.iter().all(|operand| operand.is_flat(span)));
        span.map_or(Self::VARYING, |span| Self::flat(span, 0))
    }

    /// The same value with offsets below `2^zeros`, so that they share no bit with the base.
    fn without_carries(&self) -> Option<Self> {
        let low = (u64::MAX << self.zeros) as u32 ^ u32::MAX;
        let high = Self { offsets: self.offsets.map(|offset| offset & !low), ..*self };
        let span = SPANS.into_iter().find(|&span| high.is_flat(span))?;
        Some(Self { offsets: self.offsets.map(|offset| offset & low), ..Self::flat(span, self.zeros.into()) })
    }

    fn scaled(&self, factor: u32) -> Self {
        let offsets = self.offsets.map(|offset| offset.wrapping_mul(factor));
        Self { offsets, ..Self::flat(self.span(), u32::from(self.zeros) + factor.trailing_zeros()) }
    }

    fn bitwise(op: Binary, a: &Self, b: &Self, constant: Option<u32>) -> Option<Self> {
        let zeros = a.zeros.min(b.zeros);
        let (a, b) = (Self { zeros, ..*a }.without_carries()?, Self { zeros, ..*b }.without_carries()?);
        let combine = |a: u32, b: u32| fold::binary(op, Type::I32, a.into(), b.into()) as u32;
        match constant {
            Some(mask) if op == Binary::And && u64::from(mask) >> zeros == 0 => Some(a.zip(&b, 32, combine)),
            _ => Some(a.zip(&b, zeros.into(), combine)),
        }
    }

    fn related(op: Binary, a: &Self, b: &Self) -> Option<Self> {
        let constant = b.known_lanes().filter(|_| b.is_uniform()).map(|lanes| lanes[0]);
        let zeros = a.zeros.min(b.zeros).into();
        match op {
            Binary::Add => Some(a.zip(b, zeros, u32::wrapping_add)),
            Binary::Sub => Some(a.zip(b, zeros, u32::wrapping_sub)),
            Binary::Mul => Some(a.scaled(constant?)),
            Binary::Shl => Some(a.scaled(1 << (constant? % 32))),
            Binary::UShr | Binary::SShr if zeros < 32 => {
                let (a, count) = (a.without_carries()?, constant? % 32);
                let offsets = a.offsets.map(|offset| offset >> count);
                Some(Self { offsets, ..Self::flat(a.span(), zeros.saturating_sub(count)) })
            }
            Binary::And | Binary::Or | Binary::Xor => Self::bitwise(op, a, b, constant),
            _ => None,
        }
    }

    /// What either of two shapes most often is: one that does not hold for both is seldom the uniform one.
    pub fn likely_of(a: &Self, b: &Self) -> Self {
        match a.join(b) {
            _ if a.is_varying() || b.is_varying() => Self::VARYING,
            both if both.span() == a.span().min(b.span()) => both,
            _ if a.is_uniform() => *b,
            _ => *a,
        }
    }

    /// What [`Self::binary`] most often is where it cannot tell: bases are aligned, clamps and masks are idle, a stride
    /// is 1, and a subgroup lies within one row.
    pub fn likely_binary(op: Binary, a: &Self, b: &Self) -> Self {
        let certain = Self::binary(op, a, b);
        if certain.span() == a.span().min(b.span()) {
            return certain;
        }
        let aligned = |shape: &Self| Self { zeros: shape.zeros.max(16), ..*shape };
        let unknown_base = |shape: Self| Self { zeros: 0, ..shape };
        let (a, b) = if op.is_associative() && b.span() == LANES && !b.is_uniform() { (b, a) } else { (a, b) };
        let is_open = b.known_lanes().is_none_or(|lanes| lanes[0] >= 4 * LANES as u32);
        let guess = match op {
            Binary::UMin | Binary::UMax | Binary::SMin | Binary::SMax => Self::likely_of(a, b),
            Binary::UDiv | Binary::SDiv if b.is_uniform() && is_open => Self::flat(a.span(), 0),
            Binary::URem | Binary::SRem | Binary::SMod if b.is_uniform() && is_open => *a,
            Binary::Mul if b.is_uniform() && certain.is_varying() => *a,
            _ => Self::binary(op, &aligned(a), &aligned(b)),
        };
        if guess.span() > certain.span() { unknown_base(guess) } else { certain }
    }

    /// The shape of an operation on two `I32` values.
    pub fn binary(op: Binary, a: &Self, b: &Self) -> Self {
        if a.is_varying() || b.is_varying() {
            return Self::VARYING;
        }
        if a.zeros == 32 && b.zeros == 32 {
            return a.zip(b, 32, |a, b| fold::binary(op, Type::I32, a.into(), b.into()) as u32);
        }
        let general = Self::of_function(&[a, b]);
        match Self::related(op, a, b) {
            Some(shape) if shape.span >= general.span && (shape.is_uniform() || !general.is_uniform()) => shape,
            _ if op == Binary::Mul && !general.is_varying() => {
                Self::flat(general.span(), a.trailing_zeros() + b.trailing_zeros())
            }
            _ => general,
        }
    }
}
