//! Which formats the device has, and the planes in which an image stores each.

mod features;

use tachylite_runtime::format::{Channel as Name, FormatInfo, NumericFormat};
use tachylite_runtime::vk::{self, Format, ImageAspectFlags as Aspect};
use tachylite_runtime::{Error, Result};
use tachylite_shader::texel::{Channel, Numeric, TexelFormat};

use crate::image::compressed::Codec;
pub use features::{LINEAR_MODIFIER, describe, image_features};

const COLOURS: [Name; 4] = [Name::R, Name::G, Name::B, Name::A];
const PLANES: [Aspect; 3] = [Aspect::PLANE_0, Aspect::PLANE_1, Aspect::PLANE_2];
pub const ALL_PLANES: Aspect = Aspect(PLANES[0].0 | PLANES[1].0 | PLANES[2].0);
const MEMORY_PLANES: [Aspect; 3] = [Aspect::MEMORY_PLANE_0_EXT, Aspect::MEMORY_PLANE_1_EXT, Aspect::MEMORY_PLANE_2_EXT];

/// What a plane holds. Applications see only the first kind.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Aspect,
    /// The texels of a compressed image's blocks.
    Decoded(Codec),
    /// A compressed image's blocks as they were last decoded.
    SeenBlocks,
}

/// A part of a format that an image stores on its own.
#[derive(Clone, Copy, Debug)]
pub struct Plane {
    pub aspect: Aspect,
    pub content: Content,
    /// Of a whole block.
    pub texel: TexelFormat,
    /// The plane's texels in a block, across and down.
    pub block: [u32; 2],
    /// The image's texels for each of the plane's.
    pub subsampling: [u32; 2],
}

pub type Planes = smallvec::SmallVec<[Plane; 2]>;

impl Content {
    pub fn codec(self) -> Option<Codec> {
        if let Self::Decoded(codec) = self { Some(codec) } else { None }
    }
}

impl Plane {
    fn new(aspect: Aspect, texel: TexelFormat) -> Self {
        Self { aspect, content: Content::Aspect, texel, block: [1; 2], subsampling: [1; 2] }
    }
}

fn numeric(format: NumericFormat) -> Option<Numeric> {
    Some(match format {
        NumericFormat::Unorm => Numeric::Unorm,
        NumericFormat::Snorm => Numeric::Snorm,
        NumericFormat::Uscaled => Numeric::Uscaled,
        NumericFormat::Sscaled => Numeric::Sscaled,
        NumericFormat::Uint => Numeric::Uint,
        NumericFormat::Sint => Numeric::Sint,
        NumericFormat::Sfloat => Numeric::Sfloat,
        NumericFormat::Ufloat => Numeric::Ufloat,
        NumericFormat::Srgb => Numeric::Srgb,
        _ => return None,
    })
}

/// Whether a sampler needs a Y'CbCr conversion for it.
pub fn is_ycbcr(info: &FormatInfo) -> bool {
    let padded = [Format::R10X6G10X6B10X6A10X6_UNORM_4PACK16, Format::R12X4G12X4B12X4A12X4_UNORM_4PACK16];
    info.chroma.is_some() || padded.contains(&info.format)
}

fn is_supported(info: &FormatInfo) -> bool {
    let ranges = [
        Format::R4G4_UNORM_PACK8..=Format::ASTC_12X12_SRGB_BLOCK,
        Format::G8B8G8R8_422_UNORM..=Format::G16_B16_R16_3PLANE_444_UNORM,
        Format::G8_B8R8_2PLANE_444_UNORM..=Format::G16_B16R16_2PLANE_444_UNORM,
        Format::A4R4G4B4_UNORM_PACK16..=Format::A4B4G4R4_UNORM_PACK16,
        Format::A1B5G5R5_UNORM_PACK16..=Format::A8_UNORM,
    ];
    ranges.iter().any(|range| range.contains(&info.format)) && info.components.iter().all(|part| part.bits <= 32)
}

fn colour_texel(info: &FormatInfo) -> Option<TexelFormat> {
    // The registry does not list the exponent among this format's components, and may call an sRGB format's alpha UNORM.
    let numeric = match info.format {
        Format::E5B9G9R9_UFLOAT_PACK32 => Numeric::SharedExponent,
        _ => numeric(info.component(Name::R).or(info.components.first())?.numeric)?,
    };
    let mut channels = [Channel::default(); 4];
    // Where two texels share a block, the first one's luma is kept.
    for (index, component) in info.components.iter().enumerate().rev() {
        let offset = match (info.packed, component.bits) {
            (Some(16), bits @ (10 | 12)) => 16 * index as u8 + 16 - bits,
            (Some(_), _) => info.components[index + 1..].iter().map(|other| other.bits).sum(),
            (None, _) => info.components[..index].iter().map(|other| other.bits).sum(),
        };
        channels[COLOURS.iter().position(|&name| name == component.channel)?] =
            Channel { offset, bits: component.bits };
    }
    Some(TexelFormat { bytes: info.block_size, numeric, channels })
}

/// A texel whose first `count` channels are equally wide and in order.
fn even_texel(bytes: u8, numeric: Numeric, count: usize, bits: u8) -> TexelFormat {
    let channel = |index| if index < count { Channel { offset: index as u8 * bits, bits } } else { Channel::default() };
    TexelFormat { bytes, numeric, channels: std::array::from_fn(channel) }
}

/// The blocks, and then their texels.
fn compressed_planes(info: &FormatInfo, block: [u32; 2]) -> Option<Planes> {
    let (codec, words) = (Codec::of(info)?, usize::from(info.block_size / 4));
    let (bits, bytes) = codec.decoded_size();
    let numeric = if codec.gives_floats() { Numeric::Sfloat } else { numeric(info.component(Name::R)?.numeric)? };
    let decoded = Plane::new(Aspect::empty(), even_texel(bytes, numeric, info.components.len(), bits));
    let blocks = Plane::new(Aspect::COLOR, even_texel(info.block_size, Numeric::Uint, words, 32));
    Some([Plane { block, ..blocks }, Plane { content: Content::Decoded(codec), ..decoded }].into())
}

/// None for a format that the device lacks.
fn planes_of(format: Format) -> Option<Planes> {
    let info = format.info().filter(|info| is_supported(info))?;
    let block = [info.block_extent[0], info.block_extent[1]].map(u32::from);
    if info.compression.is_some() {
        return compressed_planes(info, block);
    }
    let planar = info.planes.iter().zip(PLANES).filter_map(|(plane, aspect)| {
        let subsampling = [plane.width_divisor, plane.height_divisor].map(u32::from);
        Some(Plane { subsampling, ..Plane::new(aspect, colour_texel(plane.compatible.info()?)?) })
    });
    let separate = [(Name::D, Aspect::DEPTH), (Name::S, Aspect::STENCIL)].into_iter().filter_map(|(name, aspect)| {
        let part = info.component(name)?;
        Some(Plane::new(aspect, even_texel(part.bits.next_power_of_two() / 8, numeric(part.numeric)?, 1, part.bits)))
    });
    let mut planes: Planes = planar.chain(separate).collect();
    if planes.is_empty() {
        planes.push(Plane { block, ..Plane::new(Aspect::COLOR, colour_texel(info)?) });
    }
    Some(planes)
}

pub fn planes(format: vk::Format) -> Result<Planes> {
    planes_of(format)
        .ok_or_else(|| Error::new(vk::Result::ERROR_FORMAT_NOT_SUPPORTED, format!("{format:?} is not supported")))
}

/// None if the device lacks the format, or the format the aspect.
pub fn texel(format: vk::Format, aspect: Aspect) -> Option<TexelFormat> {
    planes_of(format)?.iter().find(|plane| aspect.intersects(plane.aspect)).map(|plane| plane.texel)
}

/// The index of the plane that holds `aspect`.
pub fn plane_index(planes: &[Plane], aspect: Aspect) -> usize {
    let is_asked = |(plane, memory): (&Plane, Aspect)| aspect.intersects(plane.aspect | memory);
    planes.iter().zip(MEMORY_PLANES).position(is_asked).unwrap_or(0)
}

/// The index of the plane whose texels are read for `aspect`.
pub fn texel_plane_index(planes: &[Plane], aspect: Aspect) -> usize {
    planes.iter().position(|plane| plane.content.codec().is_some()).unwrap_or_else(|| plane_index(planes, aspect))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn channels_lie_where_the_formats_name_says() {
        let offsets = |format| planes(format).unwrap()[0].texel.channels.map(|channel| channel.offset);
        assert_eq!(offsets(vk::Format::B8G8R8A8_SRGB), [16, 8, 0, 24]);
        assert_eq!(offsets(vk::Format::R5G5B5A1_UNORM_PACK16), [11, 6, 1, 0]);
        assert_eq!(offsets(vk::Format::E5B9G9R9_UFLOAT_PACK32), [0, 9, 18, 0]);
        assert_eq!(offsets(vk::Format::B10X6G10X6R10X6G10X6_422_UNORM_4PACK16), [38, 22, 6, 0]);
        let sizes: Vec<_> =
            planes(vk::Format::D24_UNORM_S8_UINT).unwrap().iter().map(|plane| plane.texel.bytes).collect();
        assert_eq!(sizes, [4, 1]);
    }

    #[test]
    fn every_format_keeps_to_what_shaders_can_decode() {
        for plane in FormatInfo::all().iter().filter_map(|info| planes_of(info.format)).flatten() {
            for Channel { offset, bits } in plane.texel.channels {
                assert!(offset % 32 + bits <= 32 && offset + bits <= 8 * plane.texel.bytes, "{plane:?}");
            }
        }
    }
}
