//! Each explicit rule of the chapter "Devices and Queues".

use std::ffi::CStr;

use ash::{amd, ext, khr, vk};
use tachylite_runtime::{Extension, StructSet, vk as ours};

use crate::allocation::Heap;
use crate::backend::Setup;
use crate::client::{Instance, REFUSED, queues};

/// Gives `info` a queue if it has none, and asserts that it breaks `rule`.
#[track_caller]
fn breaks(instance: &Instance, info: vk::DeviceCreateInfo, rule: &str, detail: &str) {
    let one = [queues(0, &[1.0])];
    let info = if info.queue_create_info_count == 0 { info.queue_create_infos(&one) } else { info };
    assert_eq!(instance.try_device(&info), Err(REFUSED), "{rule}");
    instance.expect(&format!("VUID-{rule}"), detail);
}

#[track_caller]
fn breaks_with(instance: &Instance, info: vk::DeviceCreateInfo, extensions: &[&CStr], rule: &str) {
    let names: Vec<_> = extensions.iter().map(|name| name.as_ptr()).collect();
    breaks(instance, info.enabled_extension_names(&names), rule, extensions[0].to_str().unwrap());
}

fn info<'a>() -> vk::DeviceCreateInfo<'a> {
    vk::DeviceCreateInfo::default()
}

#[test]
fn queues_must_exist_and_have_sound_priorities() {
    let instance = Instance::validating();
    let check = |infos: &[_], rule, detail| breaks(&instance, info().queue_create_infos(infos), rule, detail);
    let good = queues(0, &[0.0, 1.0]);
    check(
        &[good, queues(2, &[1.0])],
        "VkDeviceQueueCreateInfo-queueFamilyIndex-00381",
        "pQueueCreateInfos[1].queueFamilyIndex is 2",
    );
    check(
        &[good, queues(1, &[1.0; 3])],
        "VkDeviceQueueCreateInfo-queueCount-00382",
        "pCreateInfo->pQueueCreateInfos[1].queueCount is 3",
    );
    check(&[good, good], "VkDeviceCreateInfo-queueFamilyIndex-02802", "[1].queueFamilyIndex is 0");
    for bad in [-0.5, 1.5, f32::NAN] {
        let (rule, detail) =
            ("VkDeviceQueueCreateInfo-pQueuePriorities-00383", format!("[0].pQueuePriorities[1] is {bad}"));
        breaks(&instance, info().queue_create_infos(&[queues(0, &[1.0, bad])]), rule, &detail);
    }
    let protected = queues(0, &[1.0; 3]).flags(vk::DeviceQueueCreateFlags::PROTECTED);
    check(&[protected], "VkDeviceQueueCreateInfo-flags-02861", "protectedMemory");
    check(&[protected], "VkDeviceQueueCreateInfo-flags-06449", "family 0 is not protected");
    check(&[good, protected], "VkDeviceCreateInfo-pQueueCreateInfos-06755", "makes 5 queues");
    let mut low =
        vk::DeviceQueueGlobalPriorityCreateInfoKHR::default().global_priority(vk::QueueGlobalPriorityKHR::LOW);
    let infos = [good, protected.push_next(&mut low)];
    breaks(&instance, info().queue_create_infos(&infos), "VkDeviceCreateInfo-pQueueCreateInfos-06654", "PRIORITY_LOW");
    assert_eq!(instance.try_device(&info()), Err(REFUSED));
    instance.expect("VUID-VkDeviceCreateInfo-None-10778", "queueCreateInfoCount is 0");
}

#[test]
fn a_core_count_needs_support_and_one_place() {
    let control = |count| vk::DeviceQueueShaderCoreControlCreateInfoARM::default().shader_core_count(count);
    let mut on_queue = control(2);
    let controlled = [queues(0, &[1.0]).push_next(&mut on_queue)];
    let instance = Instance::validating();
    breaks(&instance, info().push_next(&mut control(1)), "VkDeviceCreateInfo-pNext-09397", "cannot control");
    breaks(&instance, info().queue_create_infos(&controlled), "VkDeviceQueueCreateInfo-pNext-09398", "cannot control");

    let mut setup = Setup::default();
    let scheduling_controls_flags = ours::PhysicalDeviceSchedulingControlsFlagsARM::SHADER_CORE_COUNT;
    setup.capabilities.extended_properties = StructSet::default()
        .with(ours::PhysicalDeviceSchedulingControlsPropertiesARM { scheduling_controls_flags, ..Default::default() })
        .with(ours::PhysicalDeviceShaderCoreBuiltinsPropertiesARM { shader_core_count: 2, ..Default::default() });
    let instance = Instance::validating_on(setup);
    assert_eq!(instance.try_device(&info().queue_create_infos(&controlled)), Ok(()));
    breaks(
        &instance,
        info().queue_create_infos(&controlled).push_next(&mut control(1)),
        "VkDeviceCreateInfo-pNext-09396",
        "both",
    );
    for count in [0, 3] {
        let rule = "VkDeviceQueueShaderCoreControlCreateInfoARM-shaderCoreCount-09399";
        breaks(&instance, info().push_next(&mut control(count)), rule, &format!("shaderCoreCount is {count}"));
    }
}

#[test]
fn extensions_need_and_exclude_others() {
    let instance = Instance::validating();
    let check = |extensions: &[_], rule| breaks_with(&instance, info(), extensions, rule);
    check(&[ext::hdr_metadata::NAME], "vkCreateDevice-ppEnabledExtensionNames-01387");
    check(&[amd::negative_viewport_height::NAME], "VkDeviceCreateInfo-ppEnabledExtensionNames-01840");
    check(
        &[amd::negative_viewport_height::NAME, khr::maintenance1::NAME],
        "VkDeviceCreateInfo-ppEnabledExtensionNames-00374",
    );
    check(
        &[khr::buffer_device_address::NAME, ext::buffer_device_address::NAME],
        "VkDeviceCreateInfo-ppEnabledExtensionNames-03328",
    );
    let mut addresses = vk::PhysicalDeviceVulkan12Features::default().buffer_device_address(true);
    breaks_with(
        &instance,
        info().push_next(&mut addresses),
        &[ext::buffer_device_address::NAME],
        "VkDeviceCreateInfo-pNext-04748",
    );
    let mut buffers = vk::PhysicalDeviceDescriptorBufferFeaturesEXT::default().descriptor_buffer(true);
    breaks_with(
        &instance,
        info().push_next(&mut buffers),
        &[amd::shader_fragment_mask::NAME],
        "VkDeviceCreateInfo-None-08095",
    );

    let mut setup = Setup::default();
    setup.capabilities.extensions.insert(Extension::KhrPortabilitySubset);
    breaks(
        &Instance::validating_on(setup),
        info(),
        "VkDeviceCreateInfo-pProperties-04451",
        "VK_KHR_portability_subset",
    );
}

#[test]
fn a_promoted_extension_needs_its_feature_in_the_struct_of_its_version() {
    let instance = Instance::validating();
    let rule = |number| format!("VkDeviceCreateInfo-ppEnabledExtensionNames-{number}");
    let mut of_1_1 = vk::PhysicalDeviceVulkan11Features::default();
    breaks_with(&instance, info().push_next(&mut of_1_1), &[khr::shader_draw_parameters::NAME], &rule("04476"));
    for (name, number) in [
        (khr::draw_indirect_count::NAME, "02831"),
        (khr::sampler_mirror_clamp_to_edge::NAME, "02832"),
        (ext::descriptor_indexing::NAME, "02833"),
        (ext::sampler_filter_minmax::NAME, "02834"),
        (ext::shader_viewport_index_layer::NAME, "02835"),
    ] {
        let mut of_1_2 = vk::PhysicalDeviceVulkan12Features::default().shader_output_viewport_index(true);
        breaks_with(&instance, info().push_next(&mut of_1_2), &[name], &rule(number));
    }
    let of_1_4 = ours::PhysicalDeviceVulkan14Features::default();
    breaks_with(
        &instance,
        vk::DeviceCreateInfo { p_next: (&raw const of_1_4).cast(), ..info() },
        &[khr::push_descriptor::NAME],
        &rule("10858"),
    );
}

/// Breaks `$rule` with a chain of structs, each with the listed features on.
macro_rules! chain_breaks {
    ($instance:ident, $rule:literal, $detail:literal, $($structure:ident { $($feature:ident),* }),+) => {
        let rule = concat!("VkDeviceCreateInfo-", $rule);
        breaks(&$instance, info()$(.push_next(&mut vk::$structure::default()$(.$feature(true))*))+, rule, $detail);
    };
}

#[test]
fn the_struct_of_a_version_excludes_those_that_it_gathers() {
    let instance = Instance::validating();
    chain_breaks!(
        instance,
        "pNext-02829",
        "Multiview",
        PhysicalDeviceVulkan11Features {},
        PhysicalDeviceMultiviewFeatures {}
    );
    chain_breaks!(
        instance,
        "pNext-02830",
        "8BitStorage",
        PhysicalDeviceVulkan12Features {},
        PhysicalDevice8BitStorageFeatures {}
    );
    chain_breaks!(
        instance,
        "pNext-06532",
        "PrivateData",
        PhysicalDevicePrivateDataFeatures {},
        PhysicalDeviceVulkan13Features {}
    );
    let mut of_1_4 = ours::PhysicalDeviceVulkan14Features::default();
    let mut gathered =
        vk::PhysicalDeviceMaintenance5FeaturesKHR { p_next: (&raw mut of_1_4).cast(), ..Default::default() };
    breaks(&instance, info().push_next(&mut gathered), "VkDeviceCreateInfo-pNext-10360", "Maintenance5");
    let (first, mut second) = (Default::default(), vk::PhysicalDeviceFeatures2::default());
    breaks(
        &instance,
        info().enabled_features(&first).push_next(&mut second),
        "VkDeviceCreateInfo-pNext-00373",
        "pEnabledFeatures",
    );

    let (mut summary, mut apart) =
        (vk::PhysicalDeviceVulkan12Features::default(), vk::PhysicalDeviceMultiviewFeatures::default());
    assert_eq!(
        instance
            .try_device(&info().queue_create_infos(&[queues(0, &[1.0])]).push_next(&mut summary).push_next(&mut apart)),
        Ok(())
    );
}

#[test]
fn features_need_and_exclude_others() {
    let instance = Instance::validating();
    macro_rules! excludes_rate {
        ($structure:ident::$feature:ident: $($rule:literal $rate:ident),*) => {$(
            chain_breaks!(instance, $rule, "ShadingRate", $structure { $feature }, PhysicalDeviceFragmentShadingRateFeaturesKHR { $rate });
        )*};
    }
    excludes_rate!(PhysicalDeviceShadingRateImageFeaturesNV::shading_rate_image:
        "shadingRateImage-04478" pipeline_fragment_shading_rate,
        "shadingRateImage-04479" primitive_fragment_shading_rate,
        "shadingRateImage-04480" attachment_fragment_shading_rate);
    excludes_rate!(PhysicalDeviceFragmentDensityMapFeaturesEXT::fragment_density_map:
        "fragmentDensityMap-04481" pipeline_fragment_shading_rate,
        "fragmentDensityMap-04482" primitive_fragment_shading_rate,
        "fragmentDensityMap-04483" attachment_fragment_shading_rate);
    chain_breaks!(
        instance,
        "None-04896",
        "but not",
        PhysicalDeviceShaderImageAtomicInt64FeaturesEXT { sparse_image_int64_atomics }
    );
    chain_breaks!(
        instance,
        "None-04897",
        "but not",
        PhysicalDeviceShaderAtomicFloatFeaturesEXT { sparse_image_float32_atomics }
    );
    chain_breaks!(
        instance,
        "None-04898",
        "but not",
        PhysicalDeviceShaderAtomicFloatFeaturesEXT { sparse_image_float32_atomic_add }
    );
    chain_breaks!(
        instance,
        "sparseImageFloat32AtomicMinMax-04975",
        "but not",
        PhysicalDeviceShaderAtomicFloat2FeaturesEXT { sparse_image_float32_atomic_min_max }
    );
    let robust = vk::PhysicalDeviceFeatures::default().robust_buffer_access(true);
    let mut updates =
        vk::PhysicalDeviceVulkan12Features::default().descriptor_binding_storage_buffer_update_after_bind(true);
    breaks(
        &instance,
        info().enabled_features(&robust).push_next(&mut updates),
        "VkDeviceCreateInfo-robustBufferAccess-10247",
        "StorageBuffer",
    );
}

#[test]
fn layers_and_cache_control_are_refused() {
    let instance = Instance::validating();
    let names = [c"VK_LAYER_old".as_ptr()];
    let layered = vk::DeviceCreateInfo::default();
    #[allow(deprecated)]
    let layered = layered.enabled_layer_names(&names);
    breaks(&instance, layered, "VkDeviceCreateInfo-enabledLayerCount-12384", "enabledLayerCount is 1");
    breaks(&instance, layered, "VkDeviceCreateInfo-ppEnabledLayerNames-12385", "must be NULL");
    let control =
        ours::DevicePipelineBinaryInternalCacheControlKHR { disable_internal_cache: vk::TRUE, ..Default::default() };
    let rule = "VkDevicePipelineBinaryInternalCacheControlKHR-disableInternalCache-09602";
    breaks(&instance, vk::DeviceCreateInfo { p_next: (&raw const control).cast(), ..info() }, rule, "VK_TRUE");
}

#[test]
fn a_group_must_be_one_that_exists_and_hold_the_device() {
    let instance = Instance::validating();
    for (members, rule) in [
        (&[0, 0][..], "pPhysicalDevices-00375"),
        (&[0, 2], "pPhysicalDevices-00376"),
        (&[1], "physicalDeviceCount-00377"),
    ] {
        let members: Vec<_> = members.iter().map(|index| instance.physical[*index]).collect();
        let mut group = vk::DeviceGroupDeviceCreateInfo::default().physical_devices(&members);
        breaks(
            &instance,
            info().push_next(&mut group),
            &format!("VkDeviceGroupDeviceCreateInfo-{rule}"),
            "pPhysicalDevices",
        );
    }
    let mut group = vk::DeviceGroupDeviceCreateInfo::default().physical_devices(&instance.physical[..2]);
    assert_eq!(instance.try_device(&info().queue_create_infos(&[queues(0, &[1.0])]).push_next(&mut group)), Ok(()));
}

#[test]
fn only_a_queue_that_was_created_can_be_had() {
    let mut setup = Setup::default();
    setup.capabilities.features.insert(tachylite_runtime::Feature::ProtectedMemory);
    setup.capabilities.queue_families[1].properties.queue_flags |= ours::QueueFlags::PROTECTED;
    let instance = Instance::validating_on(setup);
    let protected = vk::DeviceQueueCreateFlags::PROTECTED;
    let (queues, mut feature) = (
        [queues(0, &[1.0]), queues(1, &[1.0]).flags(protected)],
        vk::PhysicalDeviceVulkan11Features::default().protected_memory(true),
    );
    let device = unsafe {
        instance.create_device(instance.physical[0], &info().queue_create_infos(&queues).push_next(&mut feature), None)
    }
    .unwrap();
    for (family, index, old_rule, new_rule) in [
        (2, 0, "queueFamilyIndex-00384", "queueFamilyIndex-01842"),
        (0, 1, "queueIndex-00385", "queueIndex-01843"),
        (1, 0, "flags-01841", "flags-06225"),
    ] {
        assert_eq!(unsafe { device.get_device_queue(family, index) }, vk::Queue::null());
        instance.expect(&format!("VUID-vkGetDeviceQueue-{old_rule}"), "queue");
        let info = vk::DeviceQueueInfo2::default().queue_family_index(family).queue_index(index);
        assert_eq!(unsafe { device.get_device_queue2(&info) }, vk::Queue::null());
        instance.expect(&format!("VUID-VkDeviceQueueInfo2-{new_rule}"), "pQueueInfo->queue");
    }
    assert_ne!(
        unsafe { device.get_device_queue2(&vk::DeviceQueueInfo2::default().queue_family_index(1).flags(protected)) },
        vk::Queue::null()
    );
    unsafe { device.destroy_device(None) };
}

#[test]
fn a_device_stays_until_it_is_destroyed_rightly() {
    let (instance, heap) = (Instance::validating(), Heap::default());
    let (callbacks, queues) = (heap.callbacks(), [queues(0, &[1.0])]);
    for (right, wrong, rule) in [(Some(&callbacks), None, "00379"), (None, Some(&callbacks), "00380")] {
        unsafe {
            let device =
                instance.create_device(instance.physical[0], &info().queue_create_infos(&queues), right).unwrap();
            device.destroy_device(wrong);
            instance.expect(&format!("VUID-vkDestroyDevice-device-{rule}"), "pAllocator");
            let fence = device.create_fence(&Default::default(), None).unwrap();
            device.destroy_device(right);
            instance.expect("VUID-vkDestroyDevice-device-05137", "VK_OBJECT_TYPE_FENCE");
            device.destroy_fence(fence, None);
            device.destroy_device(right);
        }
    }
}
