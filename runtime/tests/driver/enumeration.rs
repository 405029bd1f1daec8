//! The two-call idiom, and features and properties through each struct that carries them.

use ash::vk;
use tachylite_runtime::{Enabled, Feature};

use crate::backend::Setup;
use crate::client::Instance;

#[test]
fn a_short_array_is_filled_and_incomplete() {
    let instance = Instance::validating();
    let enumerate = |room: u32| {
        let (mut count, mut handles) = (room, [vk::PhysicalDevice::null(); 5]);
        let result = unsafe {
            (instance.fp_v1_0().enumerate_physical_devices)(instance.handle(), &mut count, handles.as_mut_ptr())
        };
        assert_eq!(handles[..count as usize], instance.physical[..count as usize]);
        assert!(handles[count as usize..].iter().all(|handle| *handle == vk::PhysicalDevice::null()));
        (result, count)
    };
    assert_eq!(enumerate(0), (vk::Result::INCOMPLETE, 0));
    assert_eq!(enumerate(2), (vk::Result::INCOMPLETE, 2));
    assert_eq!(enumerate(3), (vk::Result::SUCCESS, 3));
    assert_eq!(enumerate(5), (vk::Result::SUCCESS, 3));
}

#[test]
fn groups_hold_each_device_once() {
    let instance = Instance::validating();
    let mut groups = [vk::PhysicalDeviceGroupProperties::default(); 2];
    assert_eq!(unsafe { instance.enumerate_physical_device_groups_len() }, Ok(2));
    unsafe { instance.enumerate_physical_device_groups(&mut groups) }.unwrap();
    assert_eq!(groups.each_ref().map(|group| group.physical_devices_as_slice()).concat(), instance.physical);
    assert_eq!(groups.map(|group| group.subset_allocation), [vk::TRUE, vk::FALSE], "never for a group of one");
}

#[test]
fn queue_families_are_the_same_through_both_commands() {
    let instance = Instance::validating();
    let old = unsafe { instance.get_physical_device_queue_family_properties(instance.physical[0]) };
    assert_eq!(old.iter().map(|family| family.queue_count).collect::<Vec<_>>(), [4, 2]);
    let mut priorities = vk::QueueFamilyGlobalPriorityPropertiesKHR::default();
    let mut new = [vk::QueueFamilyProperties2::default().push_next(&mut priorities)];
    unsafe { instance.get_physical_device_queue_family_properties2(instance.physical[0], &mut new) };
    assert_eq!(new[0].queue_family_properties.queue_flags, old[0].queue_flags);
    use vk::QueueGlobalPriorityKHR as Priority;
    assert_eq!(priorities.priorities_as_slice(), [Priority::LOW, Priority::MEDIUM, Priority::HIGH]);
}

#[test]
fn extensions_come_with_their_versions_and_a_layer_is_not_present() {
    let instance = Instance::validating();
    let extensions = unsafe { instance.enumerate_device_extension_properties(instance.physical[0]) }.unwrap();
    let push =
        extensions.iter().find(|extension| extension.extension_name_as_c_str() == Ok(ash::khr::push_descriptor::NAME));
    assert_eq!((extensions.len(), push.unwrap().spec_version), (5, ash::khr::push_descriptor::SPEC_VERSION));
    let of_layer = unsafe { instance.entry.enumerate_instance_extension_properties(Some(c"VK_LAYER_none")) };
    assert_eq!(of_layer.err(), Some(vk::Result::ERROR_LAYER_NOT_PRESENT));
}

#[test]
fn a_property_is_answered_through_the_struct_that_it_was_not_declared_in() {
    let instance = Instance::validating();
    let (mut subgroup, mut summary) =
        (vk::PhysicalDeviceSubgroupProperties::default(), vk::PhysicalDeviceVulkan13Properties::default());
    let mut undeclared = vk::PhysicalDevicePCIBusInfoPropertiesEXT::default().pci_bus(7);
    let mut all = vk::PhysicalDeviceProperties2::default()
        .push_next(&mut subgroup)
        .push_next(&mut undeclared)
        .push_next(&mut summary);
    let mut unknown = vk::BaseOutStructure {
        s_type: vk::StructureType::from_raw(999_999),
        p_next: all.p_next.cast(),
        ..Default::default()
    };
    all.p_next = (&raw mut unknown).cast();
    unsafe { instance.get_physical_device_properties2(instance.physical[0], &mut all) };
    assert_eq!((subgroup.subgroup_size, subgroup.supported_operations), (16, vk::SubgroupFeatureFlags::BASIC));
    assert_eq!((summary.max_buffer_size, undeclared.pci_bus), (1 << 40, 7));
}

#[test]
fn a_supported_struct_that_was_not_declared_is_all_zeros() {
    let instance = Instance::validating();
    let mut push = vk::PhysicalDevicePushDescriptorPropertiesKHR::default().max_push_descriptors(7);
    let mut all = vk::PhysicalDeviceProperties2::default().push_next(&mut push);
    unsafe { instance.get_physical_device_properties2(instance.physical[0], &mut all) };
    assert_eq!(push.max_push_descriptors, 0);
}

#[test]
fn a_failed_query_leaves_zeros() {
    let instance = Instance::plain();
    let mut out = vk::ImageFormatProperties::default().max_mip_levels(7);
    let vk::PhysicalDeviceImageFormatInfo2 { format, ty, tiling, usage, flags, .. } = Default::default();
    let query = instance.fp_v1_0().get_physical_device_image_format_properties;
    let result = unsafe { query(instance.physical[0], format, ty, tiling, usage, flags, &mut out) };
    assert_eq!((result, out.max_mip_levels), (vk::Result::ERROR_FORMAT_NOT_SUPPORTED, 0));
}

#[test]
fn an_array_of_properties_follows_the_two_call_idiom() {
    let instance = Instance::validating();
    let query = |properties: &mut vk::PhysicalDeviceHostImageCopyPropertiesEXT| unsafe {
        instance.get_physical_device_properties2(
            instance.physical[0],
            &mut vk::PhysicalDeviceProperties2::default().push_next(properties),
        );
    };
    let mut properties = vk::PhysicalDeviceHostImageCopyPropertiesEXT::default();
    query(&mut properties);
    assert_eq!((properties.copy_src_layout_count, properties.p_copy_src_layouts), (2, std::ptr::null_mut()));
    let mut layouts = [vk::ImageLayout::UNDEFINED; 2];
    let mut properties = properties.copy_src_layouts(&mut layouts[..1]);
    query(&mut properties);
    assert_eq!(properties.copy_src_layout_count, 1);
    assert_eq!(layouts, [vk::ImageLayout::GENERAL, vk::ImageLayout::UNDEFINED]);
}

#[test]
fn a_feature_is_answered_through_every_struct_that_carries_it() {
    let instance = Instance::validating();
    let mut own = vk::PhysicalDeviceTimelineSemaphoreFeatures::default();
    let mut summary = vk::PhysicalDeviceVulkan12Features::default().shader_int8(true);
    let mut all = vk::PhysicalDeviceFeatures2::default().push_next(&mut own).push_next(&mut summary);
    unsafe { instance.get_physical_device_features2(instance.physical[0], &mut all) };
    let first = unsafe { instance.get_physical_device_features(instance.physical[0]) };
    assert_eq!(
        [all.features.shader_int64, first.shader_int64, own.timeline_semaphore, summary.timeline_semaphore],
        [vk::TRUE; 4]
    );
    assert_eq!([first.shader_int16, summary.shader_int8], [vk::FALSE; 2]);
}

#[test]
fn spirv_capabilities_follow_from_versions_features_and_properties() {
    let capabilities = Setup::default().capabilities;
    let all = capabilities.supported();
    let none = Enabled { features: Default::default(), version: tachylite_runtime::vk::Version::new(1, 0), ..all };
    assert!(all.features.contains(Feature::ShaderInt64));
    for (name, expected) in [
        ("Shader", [true; 2]),
        ("Int64", [true, false]),
        ("GroupNonUniform", [true, false]),
        ("GroupNonUniformVote", [false; 2]),
    ] {
        assert_eq!([all, none].map(|enabled| enabled.allows_spirv_capability(name, &capabilities)), expected, "{name}");
    }
    assert_eq!(
        [all, none].map(|enabled| enabled.allows_spirv_extension("SPV_KHR_8bit_storage", &capabilities)),
        [true, false]
    );
}

#[test]
fn the_format_table_knows_packed_compressed_and_planar_formats() {
    use tachylite_runtime::format::{Channel, Compression, FormatInfo, NumericFormat};
    use tachylite_runtime::vk::Format;
    let packed = Format::A2B10G10R10_UINT_PACK32.info().unwrap();
    let alpha = packed.component(Channel::A).unwrap();
    assert_eq!((packed.block_size, packed.packed, alpha.bits, alpha.numeric), (4, Some(32), 2, NumericFormat::Uint));
    let compressed = Format::ASTC_10X6_SRGB_BLOCK.info().unwrap();
    assert_eq!((compressed.block_extent, compressed.compression), ([10, 6, 1], Some(Compression::AstcLdr)));
    assert_eq!(Format::G8_B8R8_2PLANE_420_UNORM.info().unwrap().planes[1].compatible, Format::R8G8_UNORM);
    assert!(Format::UNDEFINED.info().is_none());
    assert!(FormatInfo::all().iter().all(|info| info.format.info().is_some_and(|found| std::ptr::eq(found, info))));
}
