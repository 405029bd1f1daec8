//! Which images can be created: `vkGetPhysicalDeviceImageFormatProperties2`.

use tachylite_runtime::Result;
use tachylite_runtime::format::FormatInfo;
use tachylite_runtime::vk::{
    self, Chained, FormatFeatureFlags2 as Features, ImageCreateFlags as Flags, ImageType, ImageUsageFlags as Usage,
};

use crate::memory::external;
use crate::physical::limits::{IMAGE_BYTES, IMAGE_LAYERS, IMAGE_SIDE, IMAGE_SIDE_3D, SAMPLE_COUNTS};
use crate::{format, sparse};

const ATTACHMENT: Features = Features(Features::COLOR_ATTACHMENT.0 | Features::DEPTH_STENCIL_ATTACHMENT.0);

fn usages_of(format: vk::Format, tiling: vk::ImageTiling) -> Usage {
    let features = format::image_features(format, tiling);
    let needs = [
        (Usage::TRANSFER_SRC, Features::TRANSFER_SRC),
        (Usage::TRANSFER_DST, Features::TRANSFER_DST),
        (Usage::HOST_TRANSFER, Features::HOST_IMAGE_TRANSFER),
        (Usage::SAMPLED, Features::SAMPLED_IMAGE),
        (Usage::STORAGE, Features::STORAGE_IMAGE),
        (Usage::COLOR_ATTACHMENT, Features::COLOR_ATTACHMENT),
        (Usage::DEPTH_STENCIL_ATTACHMENT, Features::DEPTH_STENCIL_ATTACHMENT),
        (Usage::INPUT_ATTACHMENT | Usage::TRANSIENT_ATTACHMENT | Usage::ATTACHMENT_FEEDBACK_LOOP_EXT, ATTACHMENT),
    ];
    needs
        .into_iter()
        .filter(|&(_, feature)| features.intersects(feature))
        .fold(Usage::empty(), |all, (usage, _)| all | usage)
}

/// Whether a mutable image of the format `own` can have a view of `other`.
fn is_viewable(own: &FormatInfo, other: &FormatInfo, flags: Flags) -> bool {
    let is_block = other.compression.is_none() && other.block_size == own.block_size && other.planes.is_empty();
    let mut planes = own.planes.iter().filter_map(|plane| plane.compatible.info());
    other.class == own.class
        || is_block && flags.contains(Flags::BLOCK_TEXEL_VIEW_COMPATIBLE) && other.class.ends_with("-bit")
        || planes.any(|plane| plane.class == other.class)
}

fn allows_usage(info: &vk::PhysicalDeviceImageFormatInfo2, own: &FormatInfo) -> bool {
    let stencil =
        info.find::<vk::ImageStencilUsageCreateInfo>().map_or(Usage::empty(), |stencil| stencil.stencil_usage);
    let mut possible = usages_of(info.format, info.tiling);
    if !possible.is_empty() && info.flags.contains(Flags::EXTENDED_USAGE) {
        let others = FormatInfo::all().iter().filter(|other| is_viewable(own, other, info.flags));
        others.for_each(|other| possible |= usages_of(other.format, info.tiling));
    }
    !possible.is_empty() && possible.contains(info.usage | stencil)
}

/// Whether the image must be 2D, with one level and one layer.
fn is_one_picture(info: &vk::PhysicalDeviceImageFormatInfo2, own: &FormatInfo) -> bool {
    format::is_ycbcr(own) || info.tiling == vk::ImageTiling::DRM_FORMAT_MODIFIER_EXT
}

fn allows_flags(info: &vk::PhysicalDeviceImageFormatInfo2, own: &FormatInfo) -> bool {
    let mut possible = Flags::MUTABLE_FORMAT | Flags::EXTENDED_USAGE | Flags::ALIAS;
    if info.tiling == vk::ImageTiling::OPTIMAL {
        possible |= Flags::SPARSE_BINDING | Flags::SPARSE_ALIASED;
        if info.ty != ImageType::TYPE_1D && sparse::block_of(info.format).is_some() {
            possible |= Flags::SPARSE_RESIDENCY;
        }
    }
    if own.compression.is_some() {
        possible |= Flags::BLOCK_TEXEL_VIEW_COMPATIBLE;
    }
    match info.ty {
        _ if is_one_picture(info, own) => {}
        ImageType::TYPE_2D => possible |= Flags::CUBE_COMPATIBLE,
        ImageType::TYPE_3D if !info.flags.contains(Flags::SPARSE_BINDING) => {
            possible |= Flags::TYPE_2D_ARRAY_COMPATIBLE | Flags::TYPE_2D_VIEW_COMPATIBLE_EXT
        }
        _ => {}
    }
    possible.contains(info.flags)
}

/// Vulkan allows more than one only for images that could be attachments.
fn sample_counts(info: &vk::PhysicalDeviceImageFormatInfo2) -> vk::SampleCountFlags {
    let is_plain = (info.ty, info.tiling) == (ImageType::TYPE_2D, vk::ImageTiling::OPTIMAL)
        && !info.flags.contains(Flags::CUBE_COMPATIBLE);
    match is_plain && format::image_features(info.format, info.tiling).intersects(ATTACHMENT) {
        true => SAMPLE_COUNTS,
        false => vk::SampleCountFlags::TYPE_1,
    }
}

/// None for an image that cannot be created.
pub fn limits(info: &vk::PhysicalDeviceImageFormatInfo2) -> Option<vk::ImageFormatProperties> {
    let own = info.format.info()?;
    let ([width, height, depth], max_array_layers) = match info.ty {
        ImageType::TYPE_2D if is_one_picture(info, own) => ([IMAGE_SIDE, IMAGE_SIDE, 1], 1),
        _ if is_one_picture(info, own) => return None,
        ImageType::TYPE_1D => ([IMAGE_SIDE, 1, 1], IMAGE_LAYERS),
        ImageType::TYPE_2D => ([IMAGE_SIDE, IMAGE_SIDE, 1], IMAGE_LAYERS),
        ImageType::TYPE_3D => ([IMAGE_SIDE_3D; 3], 1),
        _ => return None,
    };
    let modifier = info.find::<vk::PhysicalDeviceImageDrmFormatModifierInfoEXT>().map(|info| info.drm_format_modifier);
    let is_linear = modifier.is_none_or(|modifier| modifier == format::LINEAR_MODIFIER);
    (is_linear && allows_usage(info, own) && allows_flags(info, own)).then_some(vk::ImageFormatProperties {
        max_extent: vk::Extent3D { width, height, depth },
        max_mip_levels: if is_one_picture(info, own) { 1 } else { width.ilog2() + 1 },
        max_array_layers,
        sample_counts: sample_counts(info),
        max_resource_size: IMAGE_BYTES,
    })
}

fn has_cubic_filter(info: &vk::PhysicalDeviceImageFormatInfo2) -> bool {
    use vk::ImageViewType as View;
    let view = info.find::<vk::PhysicalDeviceImageViewImageFormatInfoEXT>().map(|view| view.image_view_type);
    matches!(view, Some(View::TYPE_1D | View::TYPE_1D_ARRAY | View::TYPE_2D | View::TYPE_2D_ARRAY))
        && format::image_features(info.format, info.tiling).contains(Features::SAMPLED_IMAGE_FILTER_CUBIC)
}

pub fn describe(info: &vk::PhysicalDeviceImageFormatInfo2, out: &mut vk::ImageFormatProperties2) -> Result<()> {
    const UNSUPPORTED: vk::Result = vk::Result::ERROR_FORMAT_NOT_SUPPORTED;
    out.image_format_properties = Default::default();
    let limits = limits(info).ok_or(UNSUPPORTED)?;
    if let Some(external) =
        info.find::<vk::PhysicalDeviceExternalImageFormatInfo>().filter(|external| !external.handle_type.is_empty())
    {
        let properties = external::properties(external.handle_type, info.flags.contains(Flags::SPARSE_BINDING));
        out.fill(vk::ExternalImageFormatProperties {
            external_memory_properties: properties.ok_or(UNSUPPORTED)?,
            ..Default::default()
        });
    }
    out.image_format_properties = limits;
    out.fill(vk::SamplerYcbcrConversionImageFormatProperties {
        combined_image_sampler_descriptor_count: 1,
        ..Default::default()
    });
    out.fill(vk::HostImageCopyDevicePerformanceQuery {
        optimal_device_access: vk::TRUE,
        identical_memory_layout: vk::TRUE,
        ..Default::default()
    });
    out.fill(vk::TextureLODGatherFormatPropertiesAMD {
        supports_texture_gather_lod_bias_amd: vk::TRUE,
        ..Default::default()
    });
    out.fill(vk::FilterCubicImageViewImageFormatPropertiesEXT {
        filter_cubic: has_cubic_filter(info).into(),
        ..Default::default()
    });
    Ok(())
}
