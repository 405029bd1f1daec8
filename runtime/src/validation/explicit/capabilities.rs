//! The queries of "Additional Capabilities".

use super::{Findings, first_repeat};
use crate::generated::reflection::BUFFER_USAGE_FLAGS;
use crate::vk::{self, Chained};
use crate::{Capabilities, Feature, reflect};

const MODIFIER_TILING: vk::ImageTiling = vk::ImageTiling::DRM_FORMAT_MODIFIER_EXT;

pub(super) fn image_format(tiling: vk::ImageTiling, out: &mut Findings) {
    out.add_if(
        tiling == MODIFIER_TILING,
        "vkGetPhysicalDeviceImageFormatProperties-tiling-02248",
        format_args!("tiling is {tiling:?}, which needs vkGetPhysicalDeviceImageFormatProperties2"),
    );
}

pub(super) fn image_format2(
    capabilities: &Capabilities,
    info: &vk::PhysicalDeviceImageFormatInfo2,
    properties: &vk::ImageFormatProperties2,
    out: &mut Findings,
) {
    let (tiling, modifier) = (info.tiling, info.find::<vk::PhysicalDeviceImageDrmFormatModifierInfoEXT>());
    let presence = if modifier.is_some() { "has" } else { "lacks" };
    out.add_if(
        (tiling == MODIFIER_TILING) != modifier.is_some(),
        "VkPhysicalDeviceImageFormatInfo2-tiling-02249",
        format_args!("pImageFormatInfo->tiling is {tiling:?}, but pNext {presence} a VkPhysicalDeviceImageDrmFormatModifierInfoEXT"),
    );
    let has_view_formats = info.find::<vk::ImageFormatListCreateInfo>().is_some_and(|list| list.view_format_count > 0);
    out.add_if(
        tiling == MODIFIER_TILING && info.flags.contains(vk::ImageCreateFlags::MUTABLE_FORMAT) && !has_view_formats,
        "VkPhysicalDeviceImageFormatInfo2-tiling-02313",
        format_args!("pImageFormatInfo->flags is {:?}, with {tiling:?}, but pNext lists no view formats", info.flags),
    );
    if let Some(modifier) = modifier.filter(|modifier| modifier.sharing_mode == vk::SharingMode::CONCURRENT) {
        concurrent_families(capabilities, modifier, out);
    }
    image_format_outputs(info, properties, out);
}

fn concurrent_families(
    capabilities: &Capabilities,
    modifier: &vk::PhysicalDeviceImageDrmFormatModifierInfoEXT,
    out: &mut Findings,
) {
    const PATH: &str = "pImageFormatInfo->pNext<VkPhysicalDeviceImageDrmFormatModifierInfoEXT>";
    let rule = |rest| format!("VkPhysicalDeviceImageDrmFormatModifierInfoEXT-{rest}");
    let (count, pointer) = (modifier.queue_family_index_count, modifier.p_queue_family_indices.as_ptr());
    // By name, because older releases of the registry lack the feature.
    let allows_one = capabilities.features.iter().any(|feature: Feature| feature.name() == "maintenance11");
    let (least, count_rule) = if allows_one { (1, "maintenance11-13351") } else { (2, "sharingMode-02315") };
    let text = format_args!("{PATH}.queueFamilyIndexCount is {count}, but concurrent sharing needs {least} or more");
    out.add_if(count < least, &rule(count_rule), text);
    if pointer.is_null() || !pointer.is_aligned() {
        return out.add(
            &rule("sharingMode-02314"),
            format_args!("{PATH}.pQueueFamilyIndices is {pointer:p}, but sharing is concurrent"),
        );
    }
    // SAFETY: with concurrent sharing the array is not ignored.
    let families = unsafe { modifier.queue_family_indices_unchecked() };
    let missing = families.iter().position(|family| *family as usize >= capabilities.queue_families.len());
    if let Some(index) = missing.or(first_repeat(families).map(|(_, later)| later)) {
        let text = format_args!(
            "{PATH}.pQueueFamilyIndices[{index}] is {}, which is no family or a repeated one",
            families[index]
        );
        out.add(&rule("sharingMode-02316"), text);
    }
}

/// The structs in the output's chain that can be answered only for some inputs.
fn image_format_outputs(
    info: &vk::PhysicalDeviceImageFormatInfo2,
    properties: &vk::ImageFormatProperties2,
    out: &mut Findings,
) {
    let handle_type = info
        .find::<vk::PhysicalDeviceExternalImageFormatInfo>()
        .map(|external| external.handle_type)
        .unwrap_or_default();
    out.add_if(
        properties.find::<vk::AndroidHardwareBufferUsageANDROID>().is_some()
            && handle_type != vk::ExternalMemoryHandleTypeFlags::ANDROID_HARDWARE_BUFFER_ANDROID,
        "vkGetPhysicalDeviceImageFormatProperties2-pNext-01868",
        format_args!("pImageFormatProperties->pNext has a VkAndroidHardwareBufferUsageANDROID, but the handle type is {handle_type:?}"),
    );
    out.add_if(
        properties.find::<vk::HostImageCopyDevicePerformanceQuery>().is_some()
            && !info.usage.contains(vk::ImageUsageFlags::HOST_TRANSFER),
        "vkGetPhysicalDeviceImageFormatProperties2-pNext-09004",
        format_args!(
            "pImageFormatInfo->usage is {:?}, but a VkHostImageCopyDevicePerformanceQuery needs host transfers",
            info.usage
        ),
    );
    let view_type = info.find::<vk::PhysicalDeviceImageViewImageFormatInfoEXT>().map(|view| view.image_view_type);
    out.add_if(
        properties.find::<vk::FilterCubicImageViewImageFormatPropertiesEXT>().is_some()
            && !view_type.is_some_and(|view_type| can_view(info.ty, view_type)),
        "VkFilterCubicImageViewImageFormatPropertiesEXT-pNext-02627",
        format_args!(
            "pImageFormatInfo->pNext gives no view type that suits {:?}, which a query for cubic filters needs",
            info.ty
        ),
    );
}

fn can_view(image: vk::ImageType, view: vk::ImageViewType) -> bool {
    use vk::ImageViewType as View;
    match view {
        View::TYPE_1D | View::TYPE_1D_ARRAY => image == vk::ImageType::TYPE_1D,
        View::TYPE_2D | View::TYPE_2D_ARRAY => image != vk::ImageType::TYPE_1D,
        View::TYPE_3D => image == vk::ImageType::TYPE_3D,
        _ => image == vk::ImageType::TYPE_2D,
    }
}

pub(super) fn external_buffer(info: &vk::PhysicalDeviceExternalBufferInfo, out: &mut Findings) {
    if info.find::<vk::BufferUsageFlags2CreateInfo>().is_some() {
        return;
    }
    out.add_if(
        reflect::bits(info.usage.word()).any(|bit| BUFFER_USAGE_FLAGS.find(bit.into()).is_none()),
        "VkPhysicalDeviceExternalBufferInfo-None-09499",
        format_args!(
            "pExternalBufferInfo->usage is {:?}, which has a bit that is not in VkBufferUsageFlags",
            info.usage
        ),
    );
    out.add_if(
        info.usage.is_empty(),
        "VkPhysicalDeviceExternalBufferInfo-None-09500",
        format_args!("pExternalBufferInfo->usage is 0, but must have a bit set"),
    );
}
