//! Which names give an entry point.

use std::ffi::{CStr, CString};

use ash::{khr, vk};
use tachylite_runtime::reflect::{CommandInfo, Level};

use crate::backend::{self, Setup};
use crate::client::{Instance, queues};

fn on_instance(instance: &Instance, name: &CStr) -> Option<usize> {
    unsafe { instance.entry.get_instance_proc_addr(instance.handle(), name.as_ptr()) }.map(|function| function as usize)
}

fn on_device(instance: &Instance, extensions: &[&CStr], name: &CStr) -> Option<usize> {
    let (queues, names) = ([queues(0, &[1.0])], extensions.iter().map(|name| name.as_ptr()).collect::<Vec<_>>());
    let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues).enabled_extension_names(&names);
    unsafe {
        let device = instance.create_device(instance.physical[0], &info, None).unwrap();
        let function = instance.get_device_proc_addr(device.handle(), name.as_ptr());
        device.destroy_device(None);
        function.map(|function| function as usize)
    }
}

#[test]
fn with_no_instance_only_the_global_commands_are_found() {
    let entry = backend::entry();
    for command in CommandInfo::all() {
        let name = CString::new(command.name).unwrap();
        let found = unsafe { entry.get_instance_proc_addr(vk::Instance::null(), name.as_ptr()) };
        assert_eq!(
            found.is_some(),
            command.level == Level::Global || command.name == "vkGetInstanceProcAddr",
            "{name:?}"
        );
    }
}

#[test]
fn an_instance_obeys_its_version_and_extensions() {
    let old = Instance::new(Setup::default(), vk::API_VERSION_1_0, &[khr::get_physical_device_properties2::NAME]);
    let new = Instance::plain();
    assert_eq!(on_instance(&old, c"vkGetPhysicalDeviceFeatures2"), None);
    assert_eq!(on_instance(&new, c"vkGetPhysicalDeviceFeatures2KHR"), None);
    assert!(on_instance(&new, c"vkGetPhysicalDeviceFeatures2").is_some());
    assert_eq!(
        on_instance(&old, c"vkGetPhysicalDeviceFeatures2KHR"),
        on_instance(&new, c"vkGetPhysicalDeviceFeatures2")
    );
    assert!(on_instance(&new, c"vkGetFenceFdKHR").is_some(), "a device could enable it");
    for missing in [c"vkCreateSwapchainKHR", c"vkCreateInstance", c"vkcreatedevice", c"vkCreateDevice2", c""] {
        assert_eq!(on_instance(&new, missing), None, "{missing:?}");
    }
}

#[test]
fn a_device_obeys_the_lower_version_its_extensions_and_the_level() {
    let old = Instance::new(Setup::default(), vk::API_VERSION_1_2, &[]);
    let new = Instance::new(Setup::default(), vk::make_api_version(0, 1, 4, 0), &[]);
    assert_eq!(on_device(&old, &[], c"vkQueueSubmit2"), None);
    assert_eq!(on_device(&old, &[], c"vkQueueSubmit2KHR"), None);
    assert!(on_device(&new, &[], c"vkQueueSubmit2").is_some());
    assert_eq!(
        on_device(&old, &[khr::synchronization2::NAME], c"vkQueueSubmit2KHR"),
        on_device(&new, &[], c"vkQueueSubmit2")
    );
    assert_eq!(on_device(&new, &[], c"vkCmdPushDescriptorSet"), None, "the device is of 1.3");
    assert!(on_device(&new, &[], c"vkSetDebugUtilsObjectNameEXT").is_some(), "its extension is the instance's");
    for other_level in [c"vkCreateDevice", c"vkDestroyInstance", c"vkEnumerateInstanceVersion"] {
        assert_eq!(on_device(&new, &[], other_level), None);
    }
}
