//! `VK_EXT_device_memory_report`.

use tachylite_runtime::vk::{self, Chained};

use super::Kind;

/// The callbacks that a device was created with.
pub struct Reporters(Vec<vk::DeviceDeviceMemoryReportCreateInfoEXT>);

/// The memory that an event is about.
#[derive(Clone, Copy)]
pub struct Subject {
    pub id: u64,
    pub size: u64,
    pub kind: Kind,
}

impl Reporters {
    pub fn new(info: &vk::DeviceCreateInfo) -> Self {
        Self(info.find_all().copied().collect())
    }

    pub fn send(&self, event: vk::DeviceMemoryReportEventTypeEXT, subject: Subject, handle: vk::DeviceMemory) {
        let data = vk::DeviceMemoryReportCallbackDataEXT {
            ty: event,
            memory_object_id: subject.id,
            size: subject.size,
            object_type: vk::ObjectType::DEVICE_MEMORY,
            object_handle: handle.word(),
            heap_index: subject.kind.heap() as u32,
            ..Default::default()
        };
        for reporter in &self.0 {
            if let Some(callback) = reporter.pfn_user_callback {
                // SAFETY: the application vouches for its callback for as long as the device lives.
                unsafe { callback(&data, reporter.p_user_data.as_ptr()) };
            }
        }
    }
}
