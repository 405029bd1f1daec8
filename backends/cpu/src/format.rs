//! Which formats the device has, what it can do with each, and their description for shaders.

use tachylite_runtime::format::{Channel as Name, FormatInfo, NumericFormat};
use tachylite_runtime::vk::{self, Chained, FormatFeatureFlags2 as Features, ImageAspectFlags as Aspect};
use tachylite_runtime::{Error, Result};
use tachylite_shader::texel::{Channel, Numeric, TexelFormat};

/// One aspect of a format, which an image stores on its own.
#[derive(Clone, Copy, Debug)]
pub struct Plane {
    pub aspect: Aspect,
    pub texel: TexelFormat,
}

pub type Planes = smallvec::SmallVec<[Plane; 2]>;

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

fn colour_plane(info: &FormatInfo) -> Option<Plane> {
    // The registry does not list the exponent among this format's components.
    let is_shared = info.format == vk::Format::E5B9G9R9_UFLOAT_PACK32;
    let numeric = if is_shared {
        Numeric::SharedExponent
    } else {
        numeric(info.components.iter().find(|part| part.channel == Name::R)?.numeric)?
    };
    let mut channels = [Channel::default(); 4];
    for (index, component) in info.components.iter().enumerate() {
        let below = if info.packed.is_some() { &info.components[index + 1..] } else { &info.components[..index] };
        let place = [Name::R, Name::G, Name::B, Name::A].iter().position(|&name| name == component.channel)?;
        channels[place] = Channel { offset: below.iter().map(|other| other.bits).sum(), bits: component.bits };
    }
    Some(Plane { aspect: Aspect::COLOR, texel: TexelFormat { bytes: info.block_size, numeric, channels } })
}

/// None for a format that the device lacks.
fn planes_of(format: vk::Format) -> Option<Planes> {
    let is_core = format <= vk::Format::D32_SFLOAT_S8_UINT
        || [vk::Format::A4R4G4B4_UNORM_PACK16, vk::Format::A4B4G4R4_UNORM_PACK16].contains(&format);
    let info = format.info().filter(|info| is_core && info.components.iter().all(|component| component.bits <= 32))?;
    let aspects = [(Name::D, Aspect::DEPTH), (Name::S, Aspect::STENCIL)];
    let separate = aspects.into_iter().filter_map(|(name, aspect)| {
        let component = info.component(name)?;
        let mut channels = [Channel::default(); 4];
        channels[0].bits = component.bits;
        let bytes = component.bits.next_power_of_two() / 8;
        Some(Plane { aspect, texel: TexelFormat { bytes, numeric: numeric(component.numeric)?, channels } })
    });
    Some(separate.chain(colour_plane(info)).collect())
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
    planes.iter().position(|plane| aspect.intersects(plane.aspect)).unwrap_or(0)
}

fn is_writable(texel: &TexelFormat) -> bool {
    use Numeric::*;
    texel.bytes.is_power_of_two() && matches!(texel.numeric, Unorm | Snorm | Uint | Sint | Sfloat | Ufloat)
}

fn colour_features(texel: &TexelFormat) -> (Features, Features) {
    let (mut image, mut buffer) = (Features::empty(), Features::UNIFORM_TEXEL_BUFFER);
    if texel.numeric == Numeric::SharedExponent {
        return (image, buffer);
    }
    image |= Features::BLIT_DST;
    if texel.numeric != Numeric::Srgb {
        buffer |= Features::VERTEX_BUFFER;
    }
    if texel.bytes.is_power_of_two() {
        image |= Features::COLOR_ATTACHMENT;
        if !texel.numeric.is_integer() {
            image |= Features::COLOR_ATTACHMENT_BLEND;
        }
    }
    if is_writable(texel) {
        let without_format = Features::STORAGE_READ_WITHOUT_FORMAT | Features::STORAGE_WRITE_WITHOUT_FORMAT;
        image |= Features::STORAGE_IMAGE | without_format;
        buffer |= Features::STORAGE_TEXEL_BUFFER | without_format;
    }
    if texel.bytes == 4 && texel.channels[0].bits == 32 {
        image |= Features::STORAGE_IMAGE_ATOMIC;
        buffer |= Features::STORAGE_TEXEL_BUFFER_ATOMIC;
    }
    (image, buffer)
}

/// What images of each tiling, and buffers, can do with a format.
pub fn features(format: vk::Format) -> vk::FormatProperties3 {
    let Some(&[Plane { aspect, texel }, ..]) = planes_of(format).as_deref() else { return Default::default() };
    let (mut image, buffer) = match aspect {
        Aspect::COLOR => colour_features(&texel),
        _ => (Features::DEPTH_STENCIL_ATTACHMENT | Features::BLIT_DST, Features::empty()),
    };
    image |= Features::TRANSFER_SRC | Features::TRANSFER_DST | Features::SAMPLED_IMAGE | Features::BLIT_SRC;
    if !texel.numeric.is_integer() {
        image |= Features::SAMPLED_IMAGE_FILTER_LINEAR | Features::SAMPLED_IMAGE_FILTER_MINMAX;
    }
    if aspect == Aspect::DEPTH {
        image |= Features::SAMPLED_IMAGE_DEPTH_COMPARISON;
    }
    // These are for vertices. Clients do not agree on whether their clear colours are floats or integers.
    if matches!(texel.numeric, Numeric::Uscaled | Numeric::Sscaled) {
        image = Features::empty();
    }
    vk::FormatProperties3 {
        linear_tiling_features: image,
        optimal_tiling_features: image,
        buffer_features: buffer,
        ..Default::default()
    }
}

pub fn describe(format: vk::Format, out: &mut vk::FormatProperties2) {
    let wide = features(format);
    // The older mask ends below its sign bit.
    let narrow = |features: Features| vk::FormatFeatureFlags(features.0 as u32 & i32::MAX as u32);
    out.format_properties = vk::FormatProperties {
        linear_tiling_features: narrow(wide.linear_tiling_features),
        optimal_tiling_features: narrow(wide.optimal_tiling_features),
        buffer_features: narrow(wide.buffer_features),
    };
    out.fill(wide);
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
