//! Which partition each texel of an ASTC block belongs to: the one whose sawtooth wave is highest there.

use std::array;
use std::cmp::Reverse;

use super::MAX_PARTITIONS;
use crate::image::compressed::field;

/// Blocks with fewer texels than this take steps twice as long.
const SMALL_BLOCK: usize = 31;

pub struct Partitioning {
    count: usize,
    /// Each wave's slope across, its slope down, and its phase.
    waves: [[u32; 3]; MAX_PARTITIONS],
}

fn hash(mut bits: u32) -> u32 {
    bits ^= bits >> 15;
    bits = bits.wrapping_mul(0xeede_0891);
    bits ^= bits >> 5;
    bits = bits.wrapping_mul(0x1_0001);
    bits ^= bits >> 7;
    bits ^= bits >> 3;
    bits ^= bits << 6;
    bits ^ bits >> 17
}

impl Partitioning {
    pub fn new(seed: u32, count: u32, texels: usize) -> Self {
        let random = hash(seed + 1024 * (count - 1));
        let mut shifts = [if count == 3 { 6 } else { 5 }, if seed & 2 == 0 { 5 } else { 4 }];
        shifts.rotate_left(seed as usize & 1);
        let slope = |index: usize| {
            (field(random, 4 * index as u32, 4).pow(2) >> shifts[index % 2]) << u32::from(texels < SMALL_BLOCK)
        };
        let waves = array::from_fn(|wave| [slope(2 * wave), slope(2 * wave + 1), random >> (14 - 4 * wave)]);
        Self { count: count as usize, waves }
    }

    pub fn at(&self, [x, y]: [usize; 2]) -> usize {
        let height = |[across, down, phase]: [u32; 3]| (across * x as u32 + down * y as u32 + phase) % 64;
        (0..self.count).min_by_key(|&wave| Reverse(height(self.waves[wave]))).unwrap_or(0)
    }
}
