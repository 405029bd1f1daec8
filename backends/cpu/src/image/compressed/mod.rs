//! Compressed formats. An image keeps its decoded texels beside its blocks, in its own memory, and shaders and blits
//! read those: decoding once costs far less than decoding for every sample.

mod astc;
mod bc;
pub mod decoding;
mod etc;
#[cfg(test)]
mod tests;
pub mod watch;

use tachylite_runtime::format::{Compression, FormatInfo, NumericFormat};
use tachylite_runtime::vk::Format;

/// The decoded bytes of the largest block, one of 12 by 12 texels.
const MAX_DECODED_BYTES: usize = 12 * 12 * 8;

/// How a block becomes texels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Codec {
    Bc1,
    Bc2,
    Bc3,
    /// BC4, or BC5, which is two of it.
    Bc4 {
        channels: usize,
        is_signed: bool,
    },
    Bc6 {
        is_signed: bool,
    },
    Bc7,
    Etc2(etc::Alpha),
    Eac {
        channels: usize,
        is_signed: bool,
    },
    Astc {
        size: [usize; 2],
        is_srgb: bool,
    },
}

/// Bits `lowest..lowest + count` of a block.
fn field(block: impl Into<u128>, lowest: u32, count: u32) -> u32 {
    (block.into().unbounded_shr(lowest) & ((1 << count) - 1)) as u32
}

/// Repeats a number of `from` bits until it has `to`.
fn widen(value: u32, from: u32, to: u32) -> u32 {
    (0..to.div_ceil(from)).fold(0, |wide, _| wide << from | value) >> (to.next_multiple_of(from) - to)
}

impl Codec {
    /// None for a format that is not compressed, or not supported.
    pub fn of(info: &FormatInfo) -> Option<Self> {
        let (channels, numeric) = (info.components.len(), info.components.first()?.numeric);
        let is_signed = matches!(numeric, NumericFormat::Snorm | NumericFormat::Sfloat);
        Some(match (info.compression?, info.format) {
            (_, Format::BC2_UNORM_BLOCK | Format::BC2_SRGB_BLOCK) => Self::Bc2,
            (_, Format::BC3_UNORM_BLOCK | Format::BC3_SRGB_BLOCK) => Self::Bc3,
            (_, Format::BC6H_UFLOAT_BLOCK | Format::BC6H_SFLOAT_BLOCK) => Self::Bc6 { is_signed },
            (_, Format::BC7_UNORM_BLOCK | Format::BC7_SRGB_BLOCK) => Self::Bc7,
            (Compression::Bc, _) if channels <= 2 => Self::Bc4 { channels, is_signed },
            (Compression::Bc, _) => Self::Bc1,
            (Compression::Etc2, _) if channels == 3 => Self::Etc2(etc::Alpha::Opaque),
            (Compression::Etc2, _) if info.block_size == 8 => Self::Etc2(etc::Alpha::OneBit),
            (Compression::Etc2, _) => Self::Etc2(etc::Alpha::Separate),
            (Compression::Eac, _) => Self::Eac { channels, is_signed },
            (Compression::AstcLdr, _) if info.block_extent[2] == 1 => {
                let size = [info.block_extent[0], info.block_extent[1]].map(usize::from);
                Self::Astc { size, is_srgb: numeric == NumericFormat::Srgb }
            }
            _ => return None,
        })
    }

    pub fn gives_floats(self) -> bool {
        matches!(self, Self::Bc6 { .. } | Self::Astc { is_srgb: false, .. })
    }

    /// The bits of each channel of a decoded texel, and its bytes.
    pub fn decoded_size(self) -> (u8, u8) {
        match self {
            Self::Bc4 { channels, .. } | Self::Eac { channels, .. } => (16, 2 * channels as u8),
            _ if self.gives_floats() => (16, 8),
            _ => (8, 4),
        }
    }

    /// Gives the texels row by row. A block of 8 bytes is the first half of `block`.
    fn decode(self, block: [u8; 16], texels: &mut [u8; MAX_DECODED_BYTES]) {
        let halves = block.as_chunks::<8>().0;
        match self {
            Self::Bc1 => bcdec_rs::bc1(&block, texels, bc::ROW_BYTES),
            Self::Bc2 => bcdec_rs::bc2(&block, texels, bc::ROW_BYTES),
            Self::Bc3 => bcdec_rs::bc3(&block, texels, bc::ROW_BYTES),
            Self::Bc7 => bcdec_rs::bc7(&block, texels, bc::ROW_BYTES),
            Self::Bc6 { is_signed } => bc::half_floats(block, is_signed, texels.as_chunks_mut().0),
            Self::Bc4 { channels, is_signed } => {
                interleave(&halves[..channels], texels, |half| bc::channel(half, is_signed));
            }
            Self::Eac { channels, is_signed } => {
                interleave(&halves[..channels], texels, |half| etc::channel(half, is_signed));
            }
            Self::Etc2(alpha) => etc::colours([halves[0], halves[1]], alpha, texels.as_chunks_mut().0),
            Self::Astc { size, is_srgb } => astc::decode(block, size, is_srgb, texels),
        }
    }
}

/// For blocks whose halves are one channel each.
fn interleave(halves: &[[u8; 8]], texels: &mut [u8], decode: impl Fn([u8; 8]) -> [u16; 16]) {
    for (channel, &half) in halves.iter().enumerate() {
        let places = texels.as_chunks_mut().0[channel..].iter_mut().step_by(halves.len());
        places.zip(decode(half)).for_each(|(place, value)| *place = value.to_le_bytes());
    }
}
