//! The two colours between which the texels of an ASTC partition lie.

use std::array;

pub type Endpoints = [[u8; 4]; 2];
type Colour = [i32; 4];

pub fn value_count(mode: u32) -> u32 {
    2 * (mode / 4 + 1)
}

/// A base, and the sum of it and a signed offset that has lent it its top bit.
fn base_and_offset([base, offset]: [i32; 2]) -> [i32; 2] {
    let base = base >> 1 | offset & 0x80;
    [base, base + ((offset >> 1 & 0x3f) ^ 0x20) - 0x20]
}

fn from_channels(channels: [[i32; 2]; 4]) -> [Colour; 2] {
    array::from_fn(|end| channels.map(|channel| channel[end]))
}

/// Colours that come in falling order are swapped, and store red and green relative to blue.
fn ordered(channels: [[i32; 2]; 4]) -> [Colour; 2] {
    let [first, second] = from_channels(channels);
    if second[..3].iter().sum::<i32>() >= first[..3].iter().sum() {
        return [first, second];
    }
    [second, first].map(|[red, green, blue, alpha]| [(red + blue) >> 1, (green + blue) >> 1, blue, alpha])
}

/// Takes the mode's values. None for a mode of high dynamic range.
pub fn read(mode: u32, values: &mut impl Iterator<Item = i32>) -> Option<Endpoints> {
    const OPAQUE: [i32; 2] = [255; 2];
    let mut pairs = [OPAQUE; 4];
    pairs.as_flattened_mut()[..value_count(mode) as usize].fill_with(|| values.next().unwrap_or(0));
    if matches!(mode, 5 | 9 | 13) {
        pairs[..value_count(mode) as usize / 2].iter_mut().for_each(|pair| *pair = base_and_offset(*pair));
    }
    let grey = |level, alpha| from_channels([level, level, level, alpha]);
    let colours = match (mode, pairs) {
        (0 | 4 | 5, [level, alpha, ..]) => grey(level, alpha),
        (1, [[low, high], ..]) => grey([0, high & 0x3f].map(|offset| (low >> 2 | high & 0xc0) + offset), OPAQUE),
        (6 | 10, [[red, green], [blue, scale], alpha, _]) => {
            let [red, green, blue] = [red, green, blue].map(|channel| [(channel * scale) >> 8, channel]);
            from_channels([red, green, blue, alpha])
        }
        (8 | 9 | 12 | 13, _) => ordered(pairs),
        _ => return None,
    };
    Some(colours.map(|colour| colour.map(|channel| channel.clamp(0, 255) as u8)))
}
