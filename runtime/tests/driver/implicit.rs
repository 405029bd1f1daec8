//! Implicit valid usage through real calls. The runtime's unit test covers each rule of the tables.

use std::ffi::{CStr, c_char, c_void};
use std::sync::Mutex;

use ash::vk::{self, Handle};

use crate::backend::{self, SETUP, Setup};
use crate::client::{Instance, Messages, REFUSED, messenger_info, queues};

#[test]
fn a_message_has_the_vuid_the_path_and_the_value() {
    let instance = Instance::validating();
    let mut infos = [queues(0, &[1.0]), queues(1, &[])];
    assert_eq!(instance.try_device(&vk::DeviceCreateInfo::default().queue_create_infos(&infos)), Err(REFUSED));
    let vuid = "VUID-VkDeviceQueueCreateInfo-queueCount-arraylength";
    let text =
        format!("{vuid}: vkCreateDevice: pCreateInfo->pQueueCreateInfos[1].queueCount is 0, but must be greater");
    assert_eq!(instance.take_messages(), [(vuid.to_owned(), text)]);

    let mut priority =
        vk::DeviceQueueGlobalPriorityCreateInfoKHR::default().global_priority(vk::QueueGlobalPriorityKHR::from_raw(3));
    infos[1] = queues(1, &[1.0]).push_next(&mut priority);
    assert_eq!(instance.try_device(&vk::DeviceCreateInfo::default().queue_create_infos(&infos)), Err(REFUSED));
    instance.expect(
        "VUID-VkDeviceQueueGlobalPriorityCreateInfo-globalPriority-parameter",
        "pQueueCreateInfos[1].pNext<VkDeviceQueueGlobalPriorityCreateInfo>.globalPriority is 3",
    );
}

#[test]
fn a_chain_may_hold_unknown_structs_but_no_repeat_stranger_or_loop() {
    let instance = Instance::validating();
    let queues = [queues(0, &[1.0])];
    let create = |types: &[vk::StructureType], back_to: Option<usize>| {
        // Each link has room for a whole struct of zeros.
        let mut links = vec![[0usize; 64]; types.len()];
        let first = links.as_mut_ptr();
        for (index, structure_type) in types.iter().enumerate() {
            let next = if index + 1 < types.len() { Some(index + 1) } else { back_to };
            let next = next.map_or(0, |next| first.wrapping_add(next) as usize);
            unsafe { first.add(index).cast::<[usize; 2]>().write([structure_type.as_raw() as usize, next]) };
        }
        instance.try_device(
            &vk::DeviceCreateInfo { p_next: first.cast(), ..Default::default() }.queue_create_infos(&queues),
        )
    };
    let (unknown, features) =
        (vk::StructureType::from_raw(999_999), vk::StructureType::PHYSICAL_DEVICE_VULKAN_1_2_FEATURES);
    let repeatable = vk::StructureType::DEVICE_PRIVATE_DATA_CREATE_INFO;
    assert_eq!(create(&[unknown, repeatable, unknown, features, repeatable], None), Ok(()));
    assert_eq!(create(&[features, unknown, features], None), Err(REFUSED));
    instance.expect(
        "VUID-VkDeviceCreateInfo-sType-unique",
        "pCreateInfo->pNext has VkPhysicalDeviceVulkan12Features twice",
    );
    assert_eq!(create(&[unknown, vk::StructureType::FENCE_CREATE_INFO], None), Err(REFUSED));
    instance.expect("VUID-VkDeviceCreateInfo-pNext-pNext", "has a VkFenceCreateInfo");
    for (length, back_to) in [(1, 0), (2, 0), (7, 3), (40, 39)] {
        assert_eq!(create(&vec![unknown; length], Some(back_to)), Err(REFUSED));
        instance.expect("VUID-VkDeviceCreateInfo-sType-unique", "loops");
    }
}

#[test]
fn the_chain_of_an_output_is_checked_too() {
    let instance = Instance::validating();
    let mut link = vk::PhysicalDeviceVulkan12Features::default();
    link.p_next = (&raw mut link).cast();
    let mut features = vk::PhysicalDeviceFeatures2 { p_next: link.p_next, ..Default::default() };
    unsafe { instance.get_physical_device_features2(instance.physical[0], &mut features) };
    instance.expect("VUID-vkGetPhysicalDeviceFeatures2-pFeatures-parameter", "pFeatures->pNext is a chain that loops");
    assert_eq!(features.features.shader_int64, vk::FALSE, "a refused call changes nothing");
}

#[test]
fn instance_creation_is_checked_even_if_its_chain_loops() {
    SETUP.with_borrow_mut(|setup| setup.variables = vec![("TACHYLITE_VALIDATE", "1"), ("TACHYLITE_LOG", "off")]);
    let messages = Messages::default();
    let mut messenger = messenger_info(&messages);
    let mut info = vk::InstanceCreateInfo::default().flags(vk::InstanceCreateFlags::from_raw(1 << 30));
    info.p_next = (&raw const messenger).cast();
    assert_eq!(unsafe { backend::entry().create_instance(&info, None) }.err(), Some(REFUSED));
    assert_eq!(messages.lock().unwrap()[0].0, "VUID-VkInstanceCreateInfo-flags-parameter");
    messenger.p_next = info.p_next;
    info.p_next = (&raw const messenger).cast();
    assert_eq!(unsafe { backend::entry().create_instance(&info.flags(Default::default()), None) }.err(), Some(REFUSED));
}

#[test]
fn values_and_structs_need_their_extension_on_a_device() {
    let instance = Instance::validating();
    let device = instance.device();
    let info = vk::BufferCreateInfo::default();
    assert_eq!(
        unsafe { device.create_buffer(&info.flags(vk::BufferCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT), None) },
        Err(REFUSED)
    );
    instance.expect("VUID-VkBufferCreateInfo-flags-parameter", "VK_EXT_descriptor_buffer");
    assert_eq!(
        unsafe {
            device.create_buffer(&info.push_next(&mut vk::DedicatedAllocationBufferCreateInfoNV::default()), None)
        },
        Err(REFUSED)
    );
    instance.expect("VUID-VkBufferCreateInfo-pNext-pNext", "needs VK_NV_dedicated_allocation");
}

#[test]
fn a_pointer_that_is_ignored_may_be_garbage() {
    let instance = Instance::validating();
    let device = instance.device();
    let info = vk::BufferCreateInfo {
        queue_family_index_count: 3,
        p_queue_family_indices: std::ptr::dangling(),
        ..Default::default()
    };
    assert!(!device.own(unsafe { device.create_buffer(&info, None) }, ash::Device::destroy_buffer).is_null());
    let write = vk::WriteDescriptorSet {
        p_image_info: std::ptr::dangling(),
        p_texel_buffer_view: std::ptr::dangling(),
        ..Default::default()
    };
    let buffers = [vk::DescriptorBufferInfo::default().offset(8)];
    unsafe {
        device.update_descriptor_sets(
            &[write.descriptor_type(vk::DescriptorType::STORAGE_BUFFER).buffer_info(&buffers)],
            &[],
        )
    };
    assert_eq!(instance.take_journal(), ["write 0[0] [8]"]);
}

#[test]
fn a_handle_must_be_alive_and_of_the_right_parent() {
    let instance = Instance::validating();
    let (device, other) = (instance.device(), instance.device());
    assert_eq!(device.wait(other.fence()), Err(REFUSED));
    instance.expect("VUID-vkWaitForFences-pFences-parent", "does not come from device");
    assert_eq!(device.submit(0, &[], &[], &[], other.fence()), Err(REFUSED));
    instance.expect("VUID-vkQueueSubmit-commonparent", "not that of queue");
    // This value was never a handle, so following it would crash.
    assert_eq!(device.wait(vk::Fence::from_raw(8)), Err(REFUSED));
    instance.expect("VUID-vkWaitForFences-pFences-parameter", "pFences[0] is 0x8");

    let (pool, wrong_pool) =
        (unsafe { device.create_command_pool(&Default::default(), None) }.unwrap(), device.pool(0));
    let buffer = device.begin(pool);
    unsafe { device.free_command_buffers(wrong_pool, &[buffer]) };
    instance.expect("VUID-vkFreeCommandBuffers-pCommandBuffers-parent", "commandPool");
    unsafe { device.destroy_command_pool(pool, None) };
    assert_eq!(device.submit(0, &[], &[buffer], &[], vk::Fence::null()), Err(REFUSED));
    instance.expect("VUID-VkSubmitInfo-pCommandBuffers-parameter", "pSubmits[0].pCommandBuffers[0]");
    unsafe { device.destroy_command_pool(pool, None) };
    instance.expect("VUID-vkDestroyCommandPool-commandPool-parameter", "not a live object");
}

#[test]
fn a_command_buffer_does_not_go_on_trusting_a_handle() {
    let instance = Instance::validating();
    let (device, other) = (instance.device(), instance.device());
    let (ours, theirs) = (unsafe { device.create_buffer(&Default::default(), None) }.unwrap(), other.buffer());
    let commands = device.begin(device.pool(0));
    let copy = |source, target| unsafe { device.cmd_copy_buffer(commands, source, target, &[Default::default()]) };
    for _ in 0..2 {
        copy(ours, ours);
        copy(ours, theirs);
        instance.expect("VUID-vkCmdCopyBuffer-commonparent", "dstBuffer");
        unsafe { device.cmd_set_event(commands, vk::Event::from_raw(ours.as_raw()), vk::PipelineStageFlags::HOST) };
        instance.expect("VUID-vkCmdSetEvent-event-parameter", "not a live object");
    }
    unsafe { device.destroy_buffer(ours, None) };
    copy(ours, ours);
    instance.expect("VUID-vkCmdCopyBuffer-srcBuffer-parameter", "not a live object");
    assert_eq!(instance.take_journal().len(), 2);
}

#[test]
fn a_bad_command_is_not_recorded_and_fails_the_end() {
    let instance = Instance::validating();
    let device = instance.device();
    let (pool, buffer) = (device.pool(1), device.buffer());
    let commands = device.begin(pool);
    unsafe {
        device.cmd_dispatch(commands, 1, 1, 1);
        instance.expect("VUID-vkCmdDispatch-commandBuffer-cmdpool", "VK_QUEUE_TRANSFER_BIT");
        device.cmd_copy_buffer(commands, buffer, buffer, &[]);
        instance.expect("VUID-vkCmdCopyBuffer-regionCount-arraylength", "regionCount is 0");
        assert_eq!(device.end_command_buffer(commands), Err(REFUSED));
        device.begin_command_buffer(commands, &Default::default()).unwrap();
        device.reset_command_pool(pool, Default::default()).unwrap();
        device.cmd_copy_buffer(commands, buffer, buffer, &[Default::default()]);
        instance.expect("VUID-vkCmdCopyBuffer-commandBuffer-recording", "not in the recording state");
        device.begin_command_buffer(commands, &Default::default()).unwrap();
        assert_eq!(device.end_command_buffer(commands), Ok(()));
    }
    assert_eq!(instance.take_journal(), [""; 0]);
}

#[test]
fn a_queue_or_device_that_cannot_do_it_is_refused() {
    let mut setup = Setup::default();
    setup.capabilities.features.insert(tachylite_runtime::Feature::Maintenance9);
    let instance = Instance::validating_on(setup);
    let device = instance.device();
    assert_eq!(unsafe { device.queue_bind_sparse(device.queues[0], &[], vk::Fence::null()) }, Err(REFUSED));
    instance.expect("VUID-vkQueueBindSparse-queuetype", "SPARSE_BINDING");
    let bare = unsafe { instance.create_device(instance.physical[0], &Default::default(), None) }.unwrap();
    assert_eq!(unsafe { bare.create_fence(&Default::default(), None) }, Err(REFUSED));
    instance.expect("VUID-vkCreateFence-device-queuecount", "no queue");
    unsafe { bare.destroy_device(None) };
}

#[test]
#[allow(deprecated)]
fn a_report_callback_hears_it_too() {
    unsafe extern "system" fn collect(
        _: vk::DebugReportFlagsEXT,
        _: vk::DebugReportObjectTypeEXT,
        _: u64,
        _: usize,
        _: i32,
        _: *const c_char,
        text: *const c_char,
        heard: *mut c_void,
    ) -> vk::Bool32 {
        unsafe { (*heard.cast::<Mutex<String>>()).lock().unwrap().push_str(&CStr::from_ptr(text).to_string_lossy()) };
        vk::FALSE
    }
    let setup = Setup { variables: vec![("TACHYLITE_VALIDATE", "1")], ..Setup::default() };
    let (instance, heard) =
        (Instance::new(setup, vk::API_VERSION_1_3, &[ash::ext::debug_report::NAME]), Mutex::<String>::default());
    let report = ash::ext::debug_report::Instance::new(&instance.entry, &instance);
    let info = vk::DebugReportCallbackCreateInfoEXT::default()
        .flags(vk::DebugReportFlagsEXT::ERROR)
        .pfn_callback(Some(collect));
    let callback =
        unsafe { report.create_debug_report_callback(&info.user_data((&raw const heard).cast_mut().cast()), None) }
            .unwrap();
    for _ in 0..2 {
        assert_eq!(instance.try_device(&Default::default()), Err(REFUSED));
        unsafe { report.destroy_debug_report_callback(callback, None) };
    }
    instance.expect("VUID-vkDestroyDebugReportCallbackEXT-callback-parameter", "not a live object");
    assert_eq!(heard.lock().unwrap().matches("VUID-VkDeviceCreateInfo-None-10778").count(), 1);
}
