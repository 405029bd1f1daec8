//! The formats that a shader can declare for a storage image.

use crate::texel::{Channel, Numeric, TexelFormat};
use spirv::ImageFormat;

/// What a shader declares for a view of `format`, or `Unknown`.
pub fn declaration_of(format: TexelFormat) -> ImageFormat {
    let mut all = (0..).map_while(ImageFormat::from_u32);
    all.find(|&declared| declared_format(declared) == Some(format)).unwrap_or(ImageFormat::Unknown)
}

/// `None` for a format that is left to the view.
pub fn declared_format(format: ImageFormat) -> Option<TexelFormat> {
    use {ImageFormat::*, Numeric::*};
    let numeric = match format {
        Rgba32f | Rg32f | R32f | Rgba16f | Rg16f | R16f => Sfloat,
        Rgba16 | Rg16 | R16 | Rgba8 | Rg8 | R8 | Rgb10A2 => Unorm,
        Rgba16Snorm | Rg16Snorm | R16Snorm | Rgba8Snorm | Rg8Snorm | R8Snorm => Snorm,
        Rgba32i | Rg32i | R32i | Rgba16i | Rg16i | R16i | Rgba8i | Rg8i | R8i => Sint,
        Rgba32ui | Rg32ui | R32ui | Rgba16ui | Rg16ui | R16ui | Rgba8ui | Rg8ui | R8ui | Rgb10a2ui => Uint,
        R11fG11fB10f => Ufloat,
        Unknown | R64ui | R64i => return None,
    };
    let widths: &[u8] = match format {
        Rgba32f | Rgba32i | Rgba32ui => &[32; 4],
        Rg32f | Rg32i | Rg32ui => &[32; 2],
        R32f | R32i | R32ui => &[32],
        Rgba16f | Rgba16 | Rgba16Snorm | Rgba16i | Rgba16ui => &[16; 4],
        Rg16f | Rg16 | Rg16Snorm | Rg16i | Rg16ui => &[16; 2],
        R16f | R16 | R16Snorm | R16i | R16ui => &[16],
        Rgba8 | Rgba8Snorm | Rgba8i | Rgba8ui => &[8; 4],
        Rg8 | Rg8Snorm | Rg8i | Rg8ui => &[8; 2],
        Rgb10A2 | Rgb10a2ui => &[10, 10, 10, 2],
        R11fG11fB10f => &[11, 11, 10],
        _ => &[8],
    };
    let (mut channels, mut offset) = ([Channel::default(); 4], 0);
    for (channel, &bits) in channels.iter_mut().zip(widths) {
        *channel = Channel { offset, bits };
        offset += bits;
    }
    Some(TexelFormat { bytes: offset / 8, numeric, channels })
}
