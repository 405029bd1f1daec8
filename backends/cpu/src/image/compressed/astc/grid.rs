//! An ASTC block's grid of weights, which may be coarser than its texels.

use std::array;

use super::integers::{Sequence, WEIGHT_RANGES};
use crate::image::compressed::field;

const MAX_WEIGHTS: usize = 64;
/// Room beyond the last weight for the neighbours that count for nothing: a row of two planes, and a column.
const MARGIN: usize = 2 * 13;

pub struct Grid {
    /// How many the weights take, at the block's end.
    pub bits: u32,
    pub planes: usize,
    width: usize,
    /// From one texel to the next, in 1024ths of a cell.
    steps: [usize; 2],
    weights: [u8; MAX_WEIGHTS + MARGIN],
}

/// The grid's size, the number of its range from 2 to 7, and the flags for finer ranges and a second plane.
fn shape(mode: u32) -> Option<([u32; 2], u32, u32)> {
    let (a, b, flags) = (field(mode, 5, 2), field(mode, 7, 2), field(mode, 9, 2));
    let range = |upper: u32| upper << 1 | field(mode, 4, 1);
    let (low, middle) = (field(mode, 0, 2), field(mode, 2, 2));
    let size = match (low, middle, b) {
        (0, 0, _) => return None,
        (0, _, 0) => [12, a + 2],
        (0, _, 1) => [a + 2, 12],
        (0, _, 2) => return Some(([a + 6, flags + 6], range(middle), 0)),
        (0, _, _) => *[[6, 10], [10, 6]].get(a as usize)?,
        (_, 0, _) => [b + 4, a + 2],
        (_, 1, _) => [b + 8, a + 2],
        (_, 2, _) => [a + 2, b + 8],
        (_, _, 0 | 1) => [a + 2, b + 6],
        _ => [b, a + 2],
    };
    Some((size, range(if low == 0 { middle } else { low }), flags))
}

impl Grid {
    /// None if it breaks the format's rules.
    pub fn read(block: u128, texels: [usize; 2]) -> Option<Self> {
        let (size, range, flags) = shape(field(block, 0, 11))?;
        let (size, planes) = (size.map(|side| side as usize), 1 + flags as usize / 2);
        let (range, count) = (WEIGHT_RANGES[(range - 2 + 6 * (flags & 1)) as usize], size[0] * size[1] * planes);
        let bits = range.bits(count as u32);
        if count > MAX_WEIGHTS || !(24..=96).contains(&bits) || size[0] > texels[0] || size[1] > texels[1] {
            return None;
        }
        let (mut weights, integers) = ([0; _], Sequence::new(block.reverse_bits(), range, count as u32));
        weights[..count].iter_mut().zip(integers).for_each(|(weight, integer)| *weight = range.weight(integer));
        let steps = array::from_fn(|axis| (1024 + texels[axis] / 2) / (texels[axis] - 1) * (size[axis] - 1));
        Some(Self { bits, planes, width: size[0], steps, weights })
    }

    /// A texel's weight in each plane.
    pub fn weights_at(&self, texel: [usize; 2]) -> [u32; 2] {
        let [x, y] = array::from_fn(|axis| (self.steps[axis] * texel[axis] + 32) >> 6);
        let (cell, across, down) = (x / 16 + y / 16 * self.width, x as u32 % 16, y as u32 % 16);
        let both = (across * down + 8) >> 4;
        let shares =
            [(0, 16 + both - across - down), (1, across - both), (self.width, down - both), (self.width + 1, both)];
        let mut weights = [0; 2];
        for (plane, weight) in weights[..self.planes].iter_mut().enumerate() {
            let part =
                |(skip, share): (usize, u32)| u32::from(self.weights[(cell + skip) * self.planes + plane]) * share;
            *weight = (shares.map(part).iter().sum::<u32>() + 8) >> 4;
        }
        weights
    }
}
