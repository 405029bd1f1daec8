//! ETC2 and EAC. A block is a big-endian number, and counts its texels down each column.

use std::array;

use super::{field, widen};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alpha {
    Opaque,
    OneBit,
    /// An EAC block before the colours.
    Separate,
}

type Colour = [i32; 3];

const MODIFIERS: [[i32; 2]; 8] = [[2, 8], [5, 17], [9, 29], [13, 42], [18, 60], [24, 80], [33, 106], [47, 183]];
const DISTANCES: [i32; 8] = [3, 6, 11, 16, 23, 32, 41, 64];
/// The modifiers that are not negative. The others are their complements.
#[rustfmt::skip]
const EAC_MODIFIERS: [[i32; 4]; 16] = [
    [2, 5, 8, 14], [2, 6, 9, 12], [1, 4, 7, 12], [1, 3, 5, 12], [2, 5, 7, 11], [2, 6, 8, 10], [3, 6, 7, 10],
    [2, 4, 7, 10], [1, 5, 7, 9], [1, 4, 7, 9], [1, 3, 7, 9], [1, 4, 6, 9], [2, 3, 6, 9], [0, 1, 2, 9], [3, 5, 7, 8],
    [2, 4, 6, 8],
];

/// The place in a block's own order of a texel that is counted along the rows.
fn column_order(texel: usize) -> u32 {
    (texel % 4 * 4 + texel / 4) as u32
}

/// The bits of a block that `mask` picks, side by side.
fn extract(block: u64, mut mask: u64) -> u32 {
    let mut value = 0;
    while let Some(bit) = mask.checked_ilog2() {
        (value, mask) = (value << 1 | field(block, bit, 1), mask ^ 1 << bit);
    }
    value
}

/// The colour whose channels lie at `masks`, widened to 8 bits.
fn colour_at(block: u64, masks: [u64; 3]) -> Colour {
    masks.map(|mask| widen(extract(block, mask), mask.count_ones(), 8) as i32)
}

fn shade(colour: Colour, amount: i32) -> Colour {
    colour.map(|channel| channel + amount)
}

enum Mode {
    /// Four colours for each half of the block.
    Palettes([[Colour; 4]; 2]),
    /// The colours at the origin, four texels across, and four down.
    Planar([Colour; 3]),
}

impl Mode {
    fn of(block: u64, is_differential: bool, is_opaque: bool) -> Self {
        let halves = |bases: [Colour; 2]| {
            Self::Palettes(array::from_fn(|half| {
                let [small, large] = MODIFIERS[field(block, 37 - 3 * half as u32, 3) as usize];
                [if is_opaque { small } else { 0 }, large, -small, -large].map(|amount| shade(bases[half], amount))
            }))
        };
        if !is_differential {
            return halves([4, 0].map(|shift| colour_at(block, [56, 48, 40].map(|byte| 0xf << (byte + shift)))));
        }
        let first = [59, 51, 43].map(|lowest| field(block, lowest, 5));
        let deltas = [56, 48, 40].map(|lowest| (field(block, lowest, 3) ^ 4).wrapping_sub(4));
        let second: [u32; 3] = array::from_fn(|channel| first[channel].wrapping_add(deltas[channel]));
        // The other modes hide in blocks whose second colour overflows.
        match second.iter().position(|&channel| channel > 31) {
            None => halves([first, second].map(|base| base.map(|channel| widen(channel, 5, 8) as i32))),
            Some(0) => {
                let [a, b] = [[0x1b << 56, 0xf << 52, 0xf << 48], [0xf << 44, 0xf << 40, 0xf << 36]];
                let [a, b] = [a, b].map(|masks| colour_at(block, masks));
                let distance = DISTANCES[extract(block, 0b1101 << 32) as usize];
                Self::Palettes([[a, shade(b, distance), b, shade(b, -distance)]; 2])
            }
            Some(1) => {
                let [a, b] = [[0xf << 59, 0x71 << 52, 0x17 << 47], [0xf << 43, 0xf << 39, 0xf << 35]];
                let [a, b] = [a, b].map(|masks| colour_at(block, masks));
                let distance = DISTANCES[2 * extract(block, 0b101 << 32) as usize + usize::from(a >= b)];
                Self::Palettes([[shade(a, distance), shade(a, -distance), shade(b, distance), shade(b, -distance)]; 2])
            }
            Some(_) => {
                let origin = [0x3f << 57, 0xbf << 49, 0x237 << 39];
                let [across, down] = [[0x7d << 32, 0x7f << 25, 0x3f << 19], [0x3f << 13, 0x7f << 6, 0x3f]];
                Self::Planar([origin, across, down].map(|masks| colour_at(block, masks)))
            }
        }
    }
}

pub fn colours(halves: [[u8; 8]; 2], alpha: Alpha, texels: &mut [[u8; 4]]) {
    let block = u64::from_be_bytes(halves[usize::from(alpha == Alpha::Separate)]);
    let [is_flipped, flag] = [32, 33].map(|bit| field(block, bit, 1) == 1);
    let (is_differential, is_opaque) = if alpha == Alpha::OneBit { (true, flag) } else { (flag, true) };
    let mode = Mode::of(block, is_differential, is_opaque);
    let alphas = match alpha {
        Alpha::Separate => eac(halves[0], |base, multiplier, modifier| i32::from(base) + multiplier * modifier),
        _ => [255; 16],
    };
    for (texel, out) in texels[..16].iter_mut().enumerate() {
        let (x, y) = (texel % 4, texel / 4);
        let index = 2 * field(block, 16 + column_order(texel), 1) + field(block, column_order(texel), 1);
        let [red, green, blue] = match &mode {
            Mode::Palettes(_) if index == 2 && !is_opaque => {
                *out = [0; 4];
                continue;
            }
            Mode::Palettes(palettes) => palettes[if is_flipped { y } else { x } / 2][index as usize],
            Mode::Planar([origin, across, down]) => array::from_fn(|channel| {
                let slopes =
                    x as i32 * (across[channel] - origin[channel]) + y as i32 * (down[channel] - origin[channel]);
                (slopes + 4 * origin[channel] + 2) >> 2
            }),
        };
        *out = [red, green, blue, alphas[texel]].map(|channel| channel.clamp(0, 255) as u8);
    }
}

/// `value` takes the block's base and multiplier, and a texel's modifier.
fn eac(bytes: [u8; 8], value: impl Fn(u8, i32, i32) -> i32) -> [i32; 16] {
    let (block, modifiers) = (u64::from_be_bytes(bytes), EAC_MODIFIERS[usize::from(bytes[1] & 0xf)]);
    array::from_fn(|texel| {
        let index = field(block, 45 - 3 * column_order(texel), 3) as usize;
        value(bytes[0], (bytes[1] >> 4).into(), if index < 4 { !modifiers[index] } else { modifiers[index - 4] })
    })
}

/// One channel of 11 bits, in 16 normalised bits.
pub fn channel(block: [u8; 8], is_signed: bool) -> [u16; 16] {
    let value = |base: u8, multiplier: i32, modifier: i32| {
        let step = modifier * (8 * multiplier).max(1);
        if is_signed {
            let value = (8 * i32::from(base.cast_signed().max(-127)) + step).clamp(-1023, 1023);
            value.signum() * widen(value.unsigned_abs(), 10, 15) as i32
        } else {
            widen((8 * i32::from(base) + 4 + step).clamp(0, 2047) as u32, 11, 16) as i32
        }
    };
    eac(block, value).map(|value| value as u16)
}
