//! What the device can do with each format.

use tachylite_runtime::format::FormatInfo;
use tachylite_runtime::vk::{self, Chained, FormatFeatureFlags2 as Features, ImageAspectFlags as Aspect};
use tachylite_shader::texel::{Numeric, TexelFormat};

use super::{Plane, is_ycbcr, planes_of};

/// `DRM_FORMAT_MOD_LINEAR`, the only modifier.
pub const LINEAR_MODIFIER: u64 = 0;

fn is_writable(texel: &TexelFormat) -> bool {
    use Numeric::*;
    texel.bytes.is_power_of_two() && matches!(texel.numeric, Unorm | Snorm | Uint | Sint | Sfloat | Ufloat)
}

/// For images, and for buffers.
fn colour_features(texel: &TexelFormat) -> (Features, Features) {
    let (mut image, mut buffer) = (Features::BLIT_SRC, Features::UNIFORM_TEXEL_BUFFER);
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

/// For images with optimal tiling, and for buffers.
fn features_of(info: &FormatInfo, planes: &[Plane]) -> (Features, Features) {
    let (aspect, texel) = (planes[0].aspect, planes[planes.len() - 1].texel);
    let mut common =
        Features::TRANSFER_SRC | Features::TRANSFER_DST | Features::HOST_IMAGE_TRANSFER | Features::SAMPLED_IMAGE;
    if is_ycbcr(info) {
        let chroma = Features::MIDPOINT_CHROMA_SAMPLES | Features::COSITED_CHROMA_SAMPLES;
        let linear = Features::SAMPLED_IMAGE_FILTER_LINEAR | Features::SAMPLED_IMAGE_YCBCR_CONVERSION_LINEAR_FILTER;
        return (common | chroma | linear, Features::empty());
    }
    if aspect == Aspect::DEPTH || !texel.numeric.is_integer() {
        common |= Features::SAMPLED_IMAGE_FILTER_LINEAR | Features::SAMPLED_IMAGE_FILTER_MINMAX;
    }
    if aspect == Aspect::COLOR && !texel.numeric.is_integer() {
        common |= Features::SAMPLED_IMAGE_FILTER_CUBIC;
    }
    if aspect == Aspect::DEPTH {
        common |= Features::SAMPLED_IMAGE_DEPTH_COMPARISON;
    }
    let (image, buffer) = match aspect {
        _ if info.compression.is_some() => (Features::BLIT_SRC, Features::empty()),
        Aspect::COLOR => colour_features(&texel),
        _ => (Features::DEPTH_STENCIL_ATTACHMENT | Features::BLIT_SRC | Features::BLIT_DST, Features::empty()),
    };
    // These are for vertices. Clients do not agree on whether their clear colours are floats or integers.
    let is_scaled = matches!(texel.numeric, Numeric::Uscaled | Numeric::Sscaled);
    (if is_scaled { Features::empty() } else { common | image }, buffer)
}

/// What images of a tiling can do with a format.
pub fn image_features(format: vk::Format, tiling: vk::ImageTiling) -> Features {
    let Some((info, planes)) = format.info().zip(planes_of(format)) else { return Features::empty() };
    // The host could write the blocks of a linear image, and nothing would decode them.
    let has_tiling = match tiling {
        vk::ImageTiling::OPTIMAL => true,
        vk::ImageTiling::LINEAR => info.compression.is_none(),
        vk::ImageTiling::DRM_FORMAT_MODIFIER_EXT => {
            info.compression.is_none() && !planes[0].aspect.intersects(Aspect::DEPTH | Aspect::STENCIL)
        }
        _ => false,
    };
    if has_tiling { features_of(info, &planes).0 } else { Features::empty() }
}

/// The older mask ends below its sign bit.
fn narrow(features: Features) -> vk::FormatFeatureFlags {
    vk::FormatFeatureFlags(features.0 as u32 & i32::MAX as u32)
}

/// Answers a query for an array of at most one, and gives the count.
fn answer<T>(room: &mut [T], is_counting: bool, value: Option<T>) -> u32 {
    match (room.first_mut(), value) {
        (Some(place), Some(value)) => *place = value,
        (None, Some(_)) if is_counting => {}
        _ => return 0,
    }
    1
}

fn describe_modifiers(format: vk::Format, out: &mut vk::FormatProperties2) {
    let features = image_features(format, vk::ImageTiling::DRM_FORMAT_MODIFIER_EXT);
    let planes = planes_of(format).filter(|_| !features.is_empty()).map(|planes| planes.len() as u32);
    if let Some(list) = out.find_mut::<vk::DrmFormatModifierPropertiesListEXT>() {
        let modifier = planes.map(|drm_format_modifier_plane_count| vk::DrmFormatModifierPropertiesEXT {
            drm_format_modifier: LINEAR_MODIFIER,
            drm_format_modifier_plane_count,
            drm_format_modifier_tiling_features: narrow(features),
        });
        let is_counting = list.p_drm_format_modifier_properties.is_null();
        list.drm_format_modifier_count = answer(list.drm_format_modifier_properties_mut(), is_counting, modifier);
    }
    if let Some(list) = out.find_mut::<vk::DrmFormatModifierPropertiesList2EXT>() {
        let modifier = planes.map(|drm_format_modifier_plane_count| vk::DrmFormatModifierProperties2EXT {
            drm_format_modifier: LINEAR_MODIFIER,
            drm_format_modifier_plane_count,
            drm_format_modifier_tiling_features: features,
        });
        let is_counting = list.p_drm_format_modifier_properties.is_null();
        list.drm_format_modifier_count = answer(list.drm_format_modifier_properties_mut(), is_counting, modifier);
    }
}

pub fn describe(format: vk::Format, out: &mut vk::FormatProperties2) {
    let buffer = format.info().zip(planes_of(format)).map(|(info, planes)| features_of(info, &planes).1);
    let is_wide = (vk::Format::R64_UINT..=vk::Format::R64G64B64A64_SFLOAT).contains(&format);
    let wide = vk::FormatProperties3 {
        linear_tiling_features: image_features(format, vk::ImageTiling::LINEAR),
        optimal_tiling_features: image_features(format, vk::ImageTiling::OPTIMAL),
        buffer_features: if is_wide { Features::VERTEX_BUFFER } else { buffer.unwrap_or_default() },
        ..Default::default()
    };
    out.format_properties = vk::FormatProperties {
        linear_tiling_features: narrow(wide.linear_tiling_features),
        optimal_tiling_features: narrow(wide.optimal_tiling_features),
        buffer_features: narrow(wide.buffer_features),
    };
    out.fill(wide);
    describe_modifiers(format, out);
}
