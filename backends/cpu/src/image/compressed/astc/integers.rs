//! ASTC's sequences of integers, each of which is some bits under an optional digit of base 3 or 5.

use crate::image::compressed::{field, widen};

#[derive(Clone, Copy, PartialEq)]
enum Digit {
    None,
    Trit,
    Quint,
}

/// The values that an integer can take.
#[derive(Clone, Copy)]
pub struct Range {
    digit: Digit,
    low_bits: u32,
}

#[derive(Clone, Copy)]
pub struct Integer {
    digit: u32,
    low: u32,
}

const fn ranges<const COUNT: usize>(levels: [u32; COUNT]) -> [Range; COUNT] {
    let (mut ranges, mut index) = ([Range { digit: Digit::None, low_bits: 0 }; COUNT], 0);
    while index < COUNT {
        let low_bits = levels[index].trailing_zeros();
        let digit = [Digit::None, Digit::Trit, Digit::Quint][(levels[index] >> low_bits) as usize / 2];
        (ranges[index], index) = (Range { digit, low_bits }, index + 1);
    }
    ranges
}

pub const WEIGHT_RANGES: [Range; 12] = ranges([2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32]);
pub const COLOUR_RANGES: [Range; 17] = ranges([6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 80, 96, 128, 160, 192, 256]);

impl Range {
    /// The length of a sequence of `count`.
    pub fn bits(self, count: u32) -> u32 {
        count * self.low_bits
            + match self.digit {
                Digit::None => 0,
                Digit::Trit => (8 * count).div_ceil(5),
                Digit::Quint => (7 * count).div_ceil(3),
            }
    }

    /// Spreads the values over `bits` bits. The lowest bit mirrors, and `fine` is made from the other low bits.
    fn spread(integer: Integer, digit_step: u32, fine: u32, bits: u32) -> u32 {
        let mirror = (integer.low & 1) * ((2 << bits) - 1);
        mirror & 1 << (bits - 1) | ((integer.digit * digit_step + fine) ^ mirror) >> 2
    }

    /// From 0 to 255.
    pub fn colour(self, integer: Integer) -> i32 {
        let rest = integer.low >> 1;
        let (digit_step, fine) = match (self.digit, self.low_bits) {
            (Digit::None, bits) => return widen(integer.low, bits, 8) as i32,
            (Digit::Trit, 1) => (204, 0),
            (Digit::Trit, 2) => (93, rest * 0b1_0001_0110),
            (Digit::Trit, 3) => (44, rest * 0b1000_0101),
            (Digit::Trit, 4) => (22, rest << 6 | rest),
            (Digit::Trit, 5) => (11, rest << 5 | rest >> 2),
            (Digit::Trit, _) => (5, rest << 4 | rest >> 4),
            (Digit::Quint, 1) => (113, 0),
            (Digit::Quint, 2) => (54, rest * 0b1_0000_1100),
            (Digit::Quint, 3) => (26, rest << 7 | rest << 1 | rest >> 1),
            (Digit::Quint, 4) => (13, rest << 6 | rest >> 1),
            (Digit::Quint, _) => (6, rest << 5 | rest >> 3),
        };
        Self::spread(integer, digit_step, fine, 8) as i32
    }

    /// From 0 to 64.
    pub fn weight(self, integer: Integer) -> u8 {
        let (rest, spread) = (integer.low >> 1, |digit_step, fine| Self::spread(integer, digit_step, fine, 6));
        let weight = match (self.digit, self.low_bits) {
            (Digit::None, bits) => widen(integer.low, bits, 6),
            (Digit::Trit, 0) => return 32 * integer.digit as u8,
            (Digit::Trit, 1) => spread(50, 0),
            (Digit::Trit, 2) => spread(23, rest * 0b100_0101),
            (Digit::Trit, _) => spread(11, rest << 5 | rest),
            (Digit::Quint, 0) => return 16 * integer.digit as u8,
            (Digit::Quint, 1) => spread(28, 0),
            (Digit::Quint, _) => spread(13, rest * 0b100_0010),
        };
        weight as u8 + u8::from(weight > 32)
    }
}

/// Five digits of base 3, from 8 bits.
fn trits(packed: u32) -> [u32; 5] {
    let part = |lowest, count| field(packed, lowest, count);
    let (rest, fourth, fifth) = match (part(2, 3), part(5, 2)) {
        (7, _) => (part(5, 3) << 2 | part(0, 2), 2, 2),
        (_, 3) => (part(0, 5), part(7, 1), 2),
        (_, fourth) => (part(0, 5), fourth, part(7, 1)),
    };
    match (rest & 3, rest >> 2 & 3, rest >> 4) {
        (3, middle, top) => [middle.min(2), top, 2, fourth, fifth],
        (first, 3, _) => [first, 2, 2, fourth, fifth],
        (first, second, third) => [first, second, third, fourth, fifth],
    }
}

/// Three digits of base 5, from 7 bits.
fn quints(packed: u32) -> [u32; 5] {
    let part = |lowest, count| field(packed, lowest, count);
    let (first, second, third) = match (part(1, 2), part(5, 2)) {
        (3, 0) => return [4, 4, if part(0, 1) == 1 { 4 } else { part(3, 2) }, 0, 0],
        (3, top) => ((top ^ 3) << 1 | part(0, 1), part(3, 2), 4),
        (_, top) => (part(0, 3), part(3, 2), top),
    };
    if first == 5 { [second, 4, third, 0, 0] } else { [first, second, third, 0, 0] }
}

/// Gives integers without end: zeros after the last.
pub struct Sequence {
    bits: u128,
    range: Range,
    /// What is left of the latest group that shares the bits of its digits.
    group: std::iter::Take<std::array::IntoIter<Integer, 5>>,
}

impl Sequence {
    pub fn new(bits: u128, range: Range, count: u32) -> Self {
        let group = [Integer { digit: 0, low: 0 }; 5].into_iter().take(0);
        Self { bits: bits & ((1 << range.bits(count)) - 1), range, group }
    }

    fn take_bits(&mut self, count: u32) -> u32 {
        let value = field(self.bits, 0, count);
        self.bits >>= count;
        value
    }

    fn read_group(&mut self) {
        let digit_bits: &[u32] = match self.range.digit {
            Digit::None => &[0; 5],
            Digit::Trit => &[2, 2, 1, 2, 1],
            Digit::Quint => &[3, 2, 2],
        };
        let (mut lows, mut packed, mut length) = ([0; 5], 0, 0);
        for (low, &count) in lows.iter_mut().zip(digit_bits) {
            *low = self.take_bits(self.range.low_bits);
            (packed, length) = (packed | self.take_bits(count) << length, length + count);
        }
        let digits = if self.range.digit == Digit::Quint { quints(packed) } else { trits(packed) };
        let group = std::array::from_fn(|index| Integer { digit: digits[index], low: lows[index] });
        self.group = group.into_iter().take(digit_bits.len());
    }
}

impl Iterator for Sequence {
    type Item = Integer;

    fn next(&mut self) -> Option<Integer> {
        if self.group.len() == 0 {
            self.read_group();
        }
        self.group.next()
    }
}
