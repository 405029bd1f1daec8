//! Each explicit rule of the chapter "Additional Capabilities".

use ash::vk;

use crate::client::{Instance, REFUSED};

const MODIFIER_TILING: vk::ImageTiling = vk::ImageTiling::DRM_FORMAT_MODIFIER_EXT;

fn info<'a>() -> vk::PhysicalDeviceImageFormatInfo2<'a> {
    vk::PhysicalDeviceImageFormatInfo2::default().ty(vk::ImageType::TYPE_2D).usage(vk::ImageUsageFlags::SAMPLED)
}

/// With no `rule`, asserts that the query reaches the backend.
#[track_caller]
fn query(
    instance: &Instance,
    info: vk::PhysicalDeviceImageFormatInfo2,
    mut out: vk::ImageFormatProperties2,
    rule: Option<&str>,
) {
    let result =
        unsafe { instance.get_physical_device_image_format_properties2(instance.physical[0], &info, &mut out) };
    assert_eq!(result, Err(rule.map_or(vk::Result::ERROR_FORMAT_NOT_SUPPORTED, |_| REFUSED)));
    rule.inspect(|rule| instance.expect(&format!("VUID-{rule}"), "pImageFormat"));
}

#[test]
fn modifier_tiling_goes_with_its_struct() {
    let instance = Instance::validating();
    let (physical, plain) = (instance.physical[0], info());
    let old = unsafe {
        instance.get_physical_device_image_format_properties(
            physical,
            plain.format,
            plain.ty,
            MODIFIER_TILING,
            plain.usage,
            plain.flags,
        )
    };
    assert_eq!(old.err(), Some(REFUSED));
    instance.expect(
        "VUID-vkGetPhysicalDeviceImageFormatProperties-tiling-02248",
        "VK_IMAGE_TILING_DRM_FORMAT_MODIFIER_EXT",
    );

    let (modifier, out) = (vk::PhysicalDeviceImageDrmFormatModifierInfoEXT::default, Default::default());
    let rule = Some("VkPhysicalDeviceImageFormatInfo2-tiling-02249");
    query(&instance, info().tiling(MODIFIER_TILING), out, rule);
    query(&instance, info().push_next(&mut modifier()), out, rule);
    query(&instance, info().tiling(MODIFIER_TILING).push_next(&mut modifier()), out, None);
    let mutable = info().tiling(MODIFIER_TILING).flags(vk::ImageCreateFlags::MUTABLE_FORMAT);
    query(&instance, mutable.push_next(&mut modifier()), out, Some("VkPhysicalDeviceImageFormatInfo2-tiling-02313"));
}

#[test]
fn concurrent_sharing_needs_different_families_that_exist() {
    let instance = Instance::validating();
    let concurrent =
        vk::PhysicalDeviceImageDrmFormatModifierInfoEXT::default().sharing_mode(vk::SharingMode::CONCURRENT);
    for (mut modifier, number) in [
        (vk::PhysicalDeviceImageDrmFormatModifierInfoEXT { queue_family_index_count: 2, ..concurrent }, Some("02314")),
        (concurrent.queue_family_indices(&[0]), Some("02315")),
        (concurrent.queue_family_indices(&[1, 1]), Some("02316")),
        (concurrent.queue_family_indices(&[0, 2]), Some("02316")),
        (concurrent.queue_family_indices(&[1, 0]), None),
    ] {
        let rule = number.map(|number| format!("VkPhysicalDeviceImageDrmFormatModifierInfoEXT-sharingMode-{number}"));
        query(&instance, info().tiling(MODIFIER_TILING).push_next(&mut modifier), Default::default(), rule.as_deref());
    }
}

#[test]
fn some_outputs_need_their_inputs() {
    let instance = Instance::validating();
    let out = vk::ImageFormatProperties2::default;
    let mut android = vk::AndroidHardwareBufferUsageANDROID::default();
    query(
        &instance,
        info(),
        out().push_next(&mut android),
        Some("vkGetPhysicalDeviceImageFormatProperties2-pNext-01868"),
    );
    let mut host_copy = vk::HostImageCopyDevicePerformanceQueryEXT::default();
    query(
        &instance,
        info(),
        out().push_next(&mut host_copy),
        Some("vkGetPhysicalDeviceImageFormatProperties2-pNext-09004"),
    );
    let cubic_rule = Some("VkFilterCubicImageViewImageFormatPropertiesEXT-pNext-02627");
    for (view_type, rule) in [(vk::ImageViewType::TYPE_3D, cubic_rule), (vk::ImageViewType::CUBE, None)] {
        let mut view = vk::PhysicalDeviceImageViewImageFormatInfoEXT::default().image_view_type(view_type);
        let mut cubic = vk::FilterCubicImageViewImageFormatPropertiesEXT::default();
        query(&instance, info().push_next(&mut view), out().push_next(&mut cubic), rule);
    }
}

#[test]
fn an_external_buffer_needs_a_usage() {
    let instance = Instance::validating();
    for (usage, number) in [(1 << 31, "09499"), (0, "09500")] {
        let info =
            vk::PhysicalDeviceExternalBufferInfo::default().handle_type(vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD);
        let info = info.usage(vk::BufferUsageFlags::from_raw(usage));
        unsafe {
            instance.get_physical_device_external_buffer_properties(
                instance.physical[0],
                &info,
                &mut Default::default(),
            )
        };
        instance
            .expect(&format!("VUID-VkPhysicalDeviceExternalBufferInfo-None-{number}"), "pExternalBufferInfo->usage is");
    }
}
