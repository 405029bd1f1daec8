//! Each error of instance and device creation, for its own cause, with validation off.

use ash::vk;

use crate::backend;
use crate::client::{Instance, Messages, messenger_info, queues};

#[track_caller]
fn expect_error(instance: &Instance, info: vk::DeviceCreateInfo, code: vk::Result, reason: &str) {
    let one = [queues(0, &[1.0])];
    let info = if info.queue_create_info_count == 0 { info.queue_create_infos(&one) } else { info };
    assert_eq!(instance.try_device(&info), Err(code));
    instance.expect("Tachylite", reason);
}

#[test]
fn a_missing_extension_is_named() {
    let instance = Instance::plain();
    // Unknown, known but not supported, and of the wrong level.
    for name in [c"VK_KHR_no_such_thing", ash::khr::swapchain::NAME, ash::ext::debug_utils::NAME] {
        let names = [name.as_ptr()];
        let info = vk::DeviceCreateInfo::default().enabled_extension_names(&names);
        expect_error(&instance, info, vk::Result::ERROR_EXTENSION_NOT_PRESENT, name.to_str().unwrap());
    }
}

#[test]
fn a_missing_feature_is_named_in_whichever_struct() {
    let instance = Instance::plain();
    let (info, missing) = (vk::DeviceCreateInfo::default(), vk::Result::ERROR_FEATURE_NOT_PRESENT);
    let features = vk::PhysicalDeviceFeatures::default().shader_int64(true).wide_lines(true);
    expect_error(&instance, info.enabled_features(&features), missing, "VkPhysicalDeviceFeatures::wideLines");
    expect_error(
        &instance,
        info.push_next(&mut vk::PhysicalDeviceFeatures2::default().features(features)),
        missing,
        "wideLines",
    );
    let mut last = vk::PhysicalDeviceVulkan13Features::default().maintenance4(true);
    let mut fine = vk::PhysicalDeviceVulkan12Features::default().timeline_semaphore(true);
    expect_error(
        &instance,
        info.push_next(&mut last).push_next(&mut fine),
        missing,
        "VkPhysicalDeviceVulkan13Features::maintenance4",
    );
    let mut foreign = vk::PhysicalDeviceMeshShaderFeaturesEXT::default().mesh_shader(true);
    expect_error(&instance, info.push_next(&mut foreign), missing, "VkPhysicalDeviceMeshShaderFeaturesEXT::meshShader");
}

#[test]
fn a_global_priority_reaches_the_backend_or_is_refused() {
    let instance = Instance::plain();
    let priority = |level| vk::DeviceQueueGlobalPriorityCreateInfoKHR::default().global_priority(level);
    let mut high = priority(vk::QueueGlobalPriorityKHR::HIGH);
    instance
        .try_device(
            &vk::DeviceCreateInfo::default().queue_create_infos(&[queues(0, &[0.25, 1.0]).push_next(&mut high)]),
        )
        .unwrap();
    assert_eq!(
        instance.take_journal(),
        ["queue 0 at 0.25 and VK_QUEUE_GLOBAL_PRIORITY_HIGH", "queue 1 at 1 and VK_QUEUE_GLOBAL_PRIORITY_HIGH"]
    );

    let mut realtime = priority(vk::QueueGlobalPriorityKHR::REALTIME);
    let queues = [queues(0, &[1.0]).push_next(&mut realtime)];
    let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues);
    expect_error(&instance, info, vk::Result::ERROR_NOT_PERMITTED_KHR, "REALTIME");
    let mut query = vk::PhysicalDeviceGlobalPriorityQueryFeaturesKHR::default().global_priority_query(true);
    expect_error(&instance, info.push_next(&mut query), vk::Result::ERROR_INITIALIZATION_FAILED, "REALTIME");
}

#[test]
fn queues_and_groups_that_do_not_exist_fail_cleanly() {
    let instance = Instance::plain();
    let (info, failed) = (vk::DeviceCreateInfo::default(), vk::Result::ERROR_INITIALIZATION_FAILED);
    expect_error(&instance, info.queue_create_infos(&[queues(9, &[1.0])]), failed, "no queue family 9");
    expect_error(&instance, info.queue_create_infos(&[queues(1, &[1.0; 3])]), failed, "has 2 queues, not 3");
    let mut group = vk::DeviceGroupDeviceCreateInfo::default().physical_devices(&instance.physical);
    expect_error(&instance, info.push_next(&mut group), failed, "pPhysicalDevices[2]");
}

#[test]
fn an_instance_tells_its_chained_messenger_why_it_fails() {
    let (entry, messages) = (backend::entry(), Messages::default());
    let (names, mut messenger) = ([c"VK_KHR_no_such_thing".as_ptr()], messenger_info(&messages));
    let info = vk::InstanceCreateInfo::default().push_next(&mut messenger);
    let create = |info| unsafe { entry.create_instance(&info, None) }.err();
    assert_eq!(create(info.enabled_extension_names(&names)), Some(vk::Result::ERROR_EXTENSION_NOT_PRESENT));
    assert_eq!(create(info.enabled_layer_names(&names)), Some(vk::Result::ERROR_LAYER_NOT_PRESENT));
    assert_eq!(messages.lock().unwrap().iter().filter(|(_, text)| text.contains("VK_KHR_no_such_thing")).count(), 2);
}
