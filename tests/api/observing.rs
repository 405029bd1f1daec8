//! The trace, and the callbacks for messages and calls.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use tachylite::ash::{self, vk};
use tachylite::{Builder, LogLevel};

/// Runs `work` on a device with one queue, and destroys everything.
fn with_device(builder: &Builder, work: impl FnOnce(&ash::Device)) {
    let queues = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[0.5])];
    let names = [ash::khr::push_descriptor::NAME.as_ptr()];
    let mut features = vk::PhysicalDeviceTimelineSemaphoreFeatures::default().timeline_semaphore(true);
    let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues).enabled_extension_names(&names);
    let application = vk::ApplicationInfo::default().api_version(vk::API_VERSION_1_3);
    unsafe {
        let instance = builder
            .entry()
            .unwrap()
            .create_instance(&vk::InstanceCreateInfo::default().application_info(&application), None)
            .unwrap();
        let physical = instance.enumerate_physical_devices().unwrap()[0];
        assert_eq!(instance.get_physical_device_properties(physical).device_type, vk::PhysicalDeviceType::CPU);
        let device = instance.create_device(physical, &info.push_next(&mut features), None).unwrap();
        work(&device);
        device.destroy_device(None);
        instance.destroy_instance(None);
    }
}

fn record(device: &ash::Device, commands: impl FnOnce(vk::CommandBuffer)) {
    unsafe {
        let pool = device.create_command_pool(&Default::default(), None).unwrap();
        let info = vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
        let buffer = device.allocate_command_buffers(&info).unwrap()[0];
        // A primary buffer ignores this pointer, so nothing may follow it.
        let begin = vk::CommandBufferBeginInfo { p_inheritance_info: std::ptr::dangling(), ..Default::default() };
        device.begin_command_buffer(buffer, &begin).unwrap();
        commands(buffer);
        device.destroy_command_pool(pool, None);
    }
}

type Heard = Arc<Mutex<Vec<(LogLevel, Option<String>, String)>>>;

fn listening(builder: Builder) -> (Builder, Heard) {
    let heard = Heard::default();
    let sink = heard.clone();
    let hear = move |message: &tachylite::Message| {
        sink.lock().unwrap().push((message.level, message.vuid.map(str::to_owned), message.text.to_owned()));
    };
    (builder.on_message(hear), heard)
}

#[test]
fn the_trace_has_arguments_chains_outputs_and_results() {
    let (builder, heard) = listening(Builder::new().validate(false).log(LogLevel::Trace));
    with_device(&builder, |device| record(device, |buffer| unsafe { device.cmd_set_device_mask(buffer, 1) }));
    let lines: Vec<String> = heard.lock().unwrap().iter().map(|(.., text)| text.clone()).collect();
    for (command, detail) in [
        ("vkCreateInstance(", "pApplicationName: NULL"),
        ("vkGetPhysicalDeviceProperties(", "deviceType: VK_PHYSICAL_DEVICE_TYPE_CPU, deviceName: \"Tachylite"),
        ("vkGetPhysicalDeviceProperties(", "minTexelOffset: -"),
        (
            "vkCreateDevice(",
            "[VkDeviceQueueCreateInfo { flags: 0, queueFamilyIndex: 0, queueCount: 1, pQueuePriorities: [0.5] }]",
        ),
        ("vkCreateDevice(", "ppEnabledExtensionNames: [\"VK_KHR_push_descriptor\"]"),
        (
            "vkCreateDevice(",
            "} -> VkPhysicalDeviceTimelineSemaphoreFeatures { timelineSemaphore: 1 }, pAllocator: NULL",
        ),
        ("vkBeginCommandBuffer(", "pInheritanceInfo: 0x8 }) = VK_SUCCESS"),
        ("vkCmdSetDeviceMask(", "deviceMask: 1)"),
        ("vkDestroyInstance(", "pAllocator: NULL)"),
    ] {
        assert!(lines.iter().any(|line| line.starts_with(command) && line.contains(detail)), "{detail} in {lines:#?}");
    }
}

#[test]
fn a_refused_call_is_heard_by_its_vuid_and_traced_without_following_its_pointers() {
    let (builder, heard) = listening(Builder::new().validate(true).log(LogLevel::Trace));
    with_device(&builder, |device| {
        heard.lock().unwrap().clear();
        let misaligned = std::ptr::without_provenance(1);
        let result = unsafe {
            (device.fp_v1_0().create_fence)(device.handle(), misaligned, std::ptr::null(), &mut vk::Fence::null())
        };
        assert_eq!(result, vk::Result::ERROR_VALIDATION_FAILED_EXT);
    });
    let heard = heard.lock().unwrap();
    assert_eq!(
        (heard[0].0, heard[0].1.as_deref()),
        (LogLevel::Error, Some("VUID-vkCreateFence-pCreateInfo-parameter"))
    );
    assert!(
        heard[1].2.contains("pCreateInfo: 0x1, ") && heard[1].2.contains(") = VK_ERROR_VALIDATION_FAILED"),
        "{}",
        heard[1].2
    );
}

#[test]
fn calls_are_observed_with_their_results_and_an_observer_may_panic() {
    let calls = Arc::new(Mutex::new(Vec::new()));
    let sink = calls.clone();
    let (builder, heard) = listening(Builder::new().validate(false).log(LogLevel::Warning));
    let builder = builder.on_call(move |call| {
        sink.lock().unwrap().push(*call);
        assert_ne!(call.name, "vkCreateFence", "a panic that must not reach the caller");
    });
    with_device(&builder, |device| unsafe {
        record(device, |buffer| device.cmd_set_device_mask(buffer, 1));
        let fence = device.create_fence(&Default::default(), None).unwrap();
        assert_eq!(device.wait_for_fences(&[fence], true, 1_000_000), Err(vk::Result::TIMEOUT));
        device.destroy_fence(fence, None);
    });
    let calls = calls.lock().unwrap();
    let find = |name| calls.iter().find(|call| call.name == name).unwrap();
    assert_eq!([calls[0].name, calls[calls.len() - 1].name], ["vkCreateInstance", "vkDestroyInstance"]);
    assert_eq!(
        [find("vkCmdSetDeviceMask").result, find("vkWaitForFences").result],
        [vk::Result::SUCCESS, vk::Result::TIMEOUT]
    );
    assert!(find("vkWaitForFences").duration >= Duration::from_millis(1), "a wait never ends before its timeout");
    assert_eq!(*heard.lock().unwrap(), [], "the trace is below the log level");
}
