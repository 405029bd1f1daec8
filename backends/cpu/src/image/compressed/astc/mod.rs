//! ASTC in two dimensions and low dynamic range, decoded to 8 bits a channel for sRGB, and otherwise to half floats.

mod endpoints;
mod grid;
mod integers;
mod partition;

use std::array;

use super::field;
use endpoints::Endpoints;
use grid::Grid;
use integers::{COLOUR_RANGES, Sequence};
use partition::Partitioning;

/// What a block that breaks the format's rules decodes to.
const ERROR_COLOUR: [u16; 4] = [u16::MAX, 0, u16::MAX, u16::MAX];
const CONSTANT_MODE: u32 = 0x1fc;
const MAX_PARTITIONS: usize = 4;
const MAX_COLOUR_VALUES: u32 = 18;

pub fn decode(block: [u8; 16], size: [usize; 2], is_srgb: bool, bytes: &mut [u8]) {
    let (block, texels) = (u128::from_le_bytes(block), &mut [[0; 4]; 12 * 12][..size[0] * size[1]]);
    if field(block, 0, 9) == CONSTANT_MODE {
        texels.fill(constant_colour(block).unwrap_or(ERROR_COLOUR));
    } else if interpolate(block, size, is_srgb, texels).is_none() {
        texels.fill(ERROR_COLOUR);
    }
    let channels = texels.as_flattened();
    match is_srgb {
        true => bytes.iter_mut().zip(channels).for_each(|(byte, channel)| *byte = (channel >> 8) as u8),
        false => bytes
            .as_chunks_mut()
            .0
            .iter_mut()
            .zip(channels)
            .for_each(|(half, &wide)| *half = to_half(wide).to_le_bytes()),
    }
}

/// The bits of a half float for `channel / 65536`, rounded toward zero. The highest value stands for 1.
fn to_half(channel: u16) -> u16 {
    match channel {
        u16::MAX => 0x3c00,
        0..4 => channel << 8,
        _ => ((f32::from(channel).to_bits() >> 13) - ((127 + 16 - 15) << 10)) as u16,
    }
}

fn constant_colour(block: u128) -> Option<[u16; 4]> {
    let bounds = [12, 25, 38, 51].map(|lowest| field(block, lowest, 13));
    let has_sound_bounds = bounds == [0x1fff; 4] || bounds[0] < bounds[1] && bounds[2] < bounds[3];
    let is_low_range = field(block, 9, 3) == 0b110;
    (is_low_range && has_sound_bounds).then(|| [64, 80, 96, 112].map(|lowest| field(block, lowest, 16) as u16))
}

/// The endpoint mode of each partition. Some of their bits may lie below `end`, which then moves down.
fn endpoint_modes(block: u128, partitions: u32, end: &mut u32) -> [u32; MAX_PARTITIONS] {
    if partitions == 1 {
        return [field(block, 13, 4); _];
    }
    let Some(lower_class) = field(block, 23, 2).checked_sub(1) else { return [field(block, 25, 4); _] };
    let more = 3 * partitions - 4;
    *end -= more;
    let bits = field(block, 25, 4) | field(block, *end, more) << 4;
    array::from_fn(|index| {
        (lower_class + field(bits, index as u32, 1)) << 2 | field(bits, partitions + 2 * index as u32, 2)
    })
}

/// The endpoints of each partition, from the bits in `start..end`.
fn read_endpoints(block: u128, modes: &[u32], start: u32, end: u32) -> Option<[Option<Endpoints>; MAX_PARTITIONS]> {
    let (count, room) = (modes.iter().map(|&mode| endpoints::value_count(mode)).sum(), end.checked_sub(start)?);
    let range = COLOUR_RANGES.iter().rev().find(|range| count <= MAX_COLOUR_VALUES && range.bits(count) <= room)?;
    let mut values = Sequence::new(block >> start, *range, count).map(|integer| range.colour(integer));
    Some(array::from_fn(|partition| endpoints::read(*modes.get(partition)?, &mut values)))
}

fn interpolate(block: u128, size: [usize; 2], is_srgb: bool, texels: &mut [[u16; 4]]) -> Option<()> {
    let (grid, partitions) = (Grid::read(block, size)?, field(block, 11, 2) + 1);
    let mut end = u128::BITS - grid.bits;
    let modes = endpoint_modes(block, partitions, &mut end);
    let mut second_plane_channel = None;
    if grid.planes == 2 {
        end -= 2;
        second_plane_channel = Some((partitions < 4).then(|| field(block, end, 2) as usize)?);
    }
    let endpoints = read_endpoints(block, &modes[..partitions as usize], if partitions == 1 { 17 } else { 29 }, end)?;
    let partitioning = Partitioning::new(field(block, 13, 10), partitions, texels.len());
    let wide = |value: u8| u32::from(value) << 8 | if is_srgb { 0x80 } else { value.into() };
    for (y, row) in texels.chunks_mut(size[0]).enumerate() {
        for (x, texel) in row.iter_mut().enumerate() {
            let weights = grid.weights_at([x, y]);
            *texel = endpoints[partitioning.at([x, y])].map_or(ERROR_COLOUR, |[low, high]| {
                array::from_fn(|channel| {
                    let weight = weights[usize::from(second_plane_channel == Some(channel))];
                    ((wide(low[channel]) * (64 - weight) + wide(high[channel]) * weight + 32) >> 6) as u16
                })
            });
        }
    }
    Some(())
}
