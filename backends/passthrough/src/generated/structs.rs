//! Copies of structs, with the native driver's handles in place of ours.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use crate::translate::{ToNative, Translator};
use tachylite_runtime::vk;

impl ToNative for vk::CommandBufferSubmitInfo {
    fn to_native(&self, translator: &Translator) -> Self {
        Self { command_buffer: translator.value(&self.command_buffer), ..*self }
    }
}

impl ToNative for vk::DebugMarkerObjectNameInfoEXT {
    fn to_native(&self, translator: &Translator) -> Self {
        Self { object: translator.typed_handle(self.object_type, self.object), ..*self }
    }
}

impl ToNative for vk::DebugMarkerObjectTagInfoEXT {
    fn to_native(&self, translator: &Translator) -> Self {
        Self { object: translator.typed_handle(self.object_type, self.object), ..*self }
    }
}

impl ToNative for vk::DebugUtilsMessengerCallbackDataEXT {
    fn to_native(&self, translator: &Translator) -> Self {
        Self {
            p_objects: unsafe { vk::Ptr::new(translator.array(self.p_objects.as_ptr(), self.object_count)) },
            ..*self
        }
    }
}

impl ToNative for vk::DebugUtilsObjectNameInfoEXT {
    fn to_native(&self, translator: &Translator) -> Self {
        Self { object_handle: translator.typed_handle(self.object_type, self.object_handle), ..*self }
    }
}

impl ToNative for vk::DebugUtilsObjectTagInfoEXT {
    fn to_native(&self, translator: &Translator) -> Self {
        Self { object_handle: translator.typed_handle(self.object_type, self.object_handle), ..*self }
    }
}

impl ToNative for vk::DeviceGroupDeviceCreateInfo {
    fn to_native(&self, translator: &Translator) -> Self {
        Self {
            p_physical_devices: unsafe {
                vk::Ptr::new(translator.array(self.p_physical_devices.as_ptr(), self.physical_device_count))
            },
            ..*self
        }
    }
}

impl ToNative for vk::ExportMetalCommandQueueInfoEXT {
    fn to_native(&self, translator: &Translator) -> Self {
        Self { queue: translator.value(&self.queue), ..*self }
    }
}

impl ToNative for vk::ExternalComputeQueueCreateInfoNV {
    fn to_native(&self, translator: &Translator) -> Self {
        Self { preferred_queue: translator.value(&self.preferred_queue), ..*self }
    }
}

impl ToNative for vk::PhysicalDeviceSurfaceInfo2KHR {
    fn to_native(&self, translator: &Translator) -> Self {
        Self { surface: translator.value(&self.surface), ..*self }
    }
}

impl ToNative for vk::SubmitInfo {
    fn to_native(&self, translator: &Translator) -> Self {
        Self {
            p_command_buffers: unsafe {
                vk::Ptr::new(translator.array(self.p_command_buffers.as_ptr(), self.command_buffer_count))
            },
            ..*self
        }
    }
}

impl ToNative for vk::SubmitInfo2 {
    fn to_native(&self, translator: &Translator) -> Self {
        Self {
            p_command_buffer_infos: unsafe {
                vk::Ptr::new(translator.array(self.p_command_buffer_infos.as_ptr(), self.command_buffer_info_count))
            },
            ..*self
        }
    }
}

impl ToNative for vk::SwapchainCreateInfoKHR {
    fn to_native(&self, translator: &Translator) -> Self {
        Self { surface: translator.value(&self.surface), ..*self }
    }
}
