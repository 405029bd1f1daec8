//! The application's side: an instance that collects its messages, and a device on it.

use std::ffi::{CStr, c_void};
use std::ops::Deref;
use std::sync::Mutex;

use ash::prelude::VkResult;
use ash::{ext, khr, vk};

use crate::backend::{self, Journal, SETUP, Setup};

pub const REFUSED: vk::Result = vk::Result::ERROR_VALIDATION_FAILED_EXT;

/// The identifier and the text of each message.
pub type Messages = Mutex<Vec<(String, String)>>;

unsafe extern "system" fn collect(
    _: vk::DebugUtilsMessageSeverityFlagsEXT,
    _: vk::DebugUtilsMessageTypeFlagsEXT,
    data: *const vk::DebugUtilsMessengerCallbackDataEXT,
    messages: *mut c_void,
) -> vk::Bool32 {
    let text = |pointer| unsafe { CStr::from_ptr(pointer) }.to_string_lossy().into_owned();
    unsafe {
        (*messages.cast::<Messages>()).lock().unwrap().push((text((*data).p_message_id_name), text((*data).p_message)))
    };
    vk::FALSE
}

pub fn messenger_info(messages: &Messages) -> vk::DebugUtilsMessengerCreateInfoEXT<'_> {
    vk::DebugUtilsMessengerCreateInfoEXT::default()
        .message_severity(vk::DebugUtilsMessageSeverityFlagsEXT::ERROR | vk::DebugUtilsMessageSeverityFlagsEXT::WARNING)
        .message_type(vk::DebugUtilsMessageTypeFlagsEXT::GENERAL | vk::DebugUtilsMessageTypeFlagsEXT::VALIDATION)
        .pfn_user_callback(Some(collect))
        .user_data(std::ptr::from_ref(messages).cast_mut().cast())
}

pub struct Instance {
    pub entry: ash::Entry,
    raw: ash::Instance,
    pub physical: Vec<vk::PhysicalDevice>,
    messenger: vk::DebugUtilsMessengerEXT,
    messages: Box<Messages>,
    journal: Journal,
}

impl Instance {
    pub fn plain() -> Self {
        Self::new(Setup::default(), vk::API_VERSION_1_3, &[])
    }

    pub fn validating() -> Self {
        Self::validating_on(Setup::default())
    }

    pub fn validating_on(setup: Setup) -> Self {
        Self::new(Setup { variables: vec![("TACHYLITE_VALIDATE", "1")], ..setup }, vk::API_VERSION_1_3, &[])
    }

    pub fn new(setup: Setup, version: u32, extensions: &[&CStr]) -> Self {
        let (entry, journal, messages) = (backend::entry(), setup.journal.clone(), Box::<Messages>::default());
        SETUP.set(setup);
        let application = vk::ApplicationInfo::default().api_version(version);
        let names: Vec<_> = extensions.iter().chain([&ext::debug_utils::NAME]).map(|name| name.as_ptr()).collect();
        let info = vk::InstanceCreateInfo::default().application_info(&application).enabled_extension_names(&names);
        unsafe {
            let raw = entry.create_instance(&info, None).unwrap();
            let utils = ext::debug_utils::Instance::new(&entry, &raw);
            let messenger = utils.create_debug_utils_messenger(&messenger_info(&messages), None).unwrap();
            Self { physical: raw.enumerate_physical_devices().unwrap(), entry, raw, messenger, messages, journal }
        }
    }

    pub fn take_messages(&self) -> Vec<(String, String)> {
        std::mem::take(&mut self.messages.lock().unwrap())
    }

    pub fn take_journal(&self) -> Vec<String> {
        std::mem::take(&mut self.journal.lock().unwrap())
    }

    /// Asserts that a message with this identifier has come, whose text holds `detail`.
    #[track_caller]
    pub fn expect(&self, id: &str, detail: &str) {
        let messages = self.take_messages();
        assert!(
            messages.iter().any(|(other, text)| other == id && text.contains(detail)),
            "no {id} with {detail:?} in {messages:#?}"
        );
    }

    /// Creates a device and destroys it at once.
    pub fn try_device(&self, info: &vk::DeviceCreateInfo) -> VkResult<()> {
        unsafe { self.create_device(self.physical[0], info, None).map(|device| device.destroy_device(None)) }
    }

    /// With two queues of family 0, one of family 1, and descriptors for fences and semaphores.
    pub fn device(&self) -> Device<'_> {
        let queues = [queues(0, &[1.0, 1.0]), queues(1, &[1.0])];
        let names = [khr::external_fence_fd::NAME.as_ptr(), khr::external_semaphore_fd::NAME.as_ptr()];
        let info = vk::DeviceCreateInfo::default().queue_create_infos(&queues).enabled_extension_names(&names);
        unsafe {
            let raw = self.create_device(self.physical[0], &info, None).unwrap();
            Device {
                queues: [0, 1].map(|index| raw.get_device_queue(0, index)),
                raw,
                instance: self,
                cleanup: Mutex::default(),
            }
        }
    }
}

impl Deref for Instance {
    type Target = ash::Instance;

    fn deref(&self) -> &ash::Instance {
        &self.raw
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        unsafe {
            ext::debug_utils::Instance::new(&self.entry, &self.raw).destroy_debug_utils_messenger(self.messenger, None);
            self.destroy_instance(None);
        }
        if !std::thread::panicking() {
            assert_eq!(self.take_messages(), [], "messages that the test did not expect");
        }
    }
}

pub fn queues(family: u32, priorities: &[f32]) -> vk::DeviceQueueCreateInfo<'_> {
    vk::DeviceQueueCreateInfo::default().queue_family_index(family).queue_priorities(priorities)
}

type Cleanup = Box<dyn FnOnce(&ash::Device) + Send>;

/// Destroys what its methods make.
pub struct Device<'a> {
    raw: ash::Device,
    pub instance: &'a Instance,
    pub queues: [vk::Queue; 2],
    cleanup: Mutex<Vec<Cleanup>>,
}

type Destroy<T> = unsafe fn(&ash::Device, T, Option<&vk::AllocationCallbacks>);

impl Device<'_> {
    pub fn own<T: Copy + Send + 'static>(&self, created: VkResult<T>, destroy: Destroy<T>) -> T {
        let handle = created.unwrap();
        self.cleanup.lock().unwrap().push(Box::new(move |device| unsafe { destroy(device, handle, None) }));
        handle
    }

    pub fn buffer(&self) -> vk::Buffer {
        self.own(unsafe { self.create_buffer(&Default::default(), None) }, ash::Device::destroy_buffer)
    }

    pub fn event(&self) -> vk::Event {
        self.own(unsafe { self.create_event(&Default::default(), None) }, ash::Device::destroy_event)
    }

    /// It can be exported as `types`.
    pub fn fence_for(&self, types: vk::ExternalFenceHandleTypeFlags) -> vk::Fence {
        let mut export = vk::ExportFenceCreateInfo::default().handle_types(types);
        let info = vk::FenceCreateInfo::default().push_next(&mut export);
        self.own(unsafe { self.create_fence(&info, None) }, ash::Device::destroy_fence)
    }

    pub fn fence(&self) -> vk::Fence {
        self.fence_for(Default::default())
    }

    pub fn semaphore_for(&self, kind: vk::SemaphoreType, types: vk::ExternalSemaphoreHandleTypeFlags) -> vk::Semaphore {
        let mut export = vk::ExportSemaphoreCreateInfo::default().handle_types(types);
        let mut kind = vk::SemaphoreTypeCreateInfo::default().semaphore_type(kind);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut export).push_next(&mut kind);
        self.own(unsafe { self.create_semaphore(&info, None) }, ash::Device::destroy_semaphore)
    }

    pub fn semaphore(&self, kind: vk::SemaphoreType) -> vk::Semaphore {
        self.semaphore_for(kind, Default::default())
    }

    pub fn pool(&self, family: u32) -> vk::CommandPool {
        let info = vk::CommandPoolCreateInfo::default().queue_family_index(family);
        self.own(unsafe { self.create_command_pool(&info, None) }, ash::Device::destroy_command_pool)
    }

    /// A primary command buffer in the recording state.
    pub fn begin(&self, pool: vk::CommandPool) -> vk::CommandBuffer {
        let info = vk::CommandBufferAllocateInfo::default().command_pool(pool).command_buffer_count(1);
        let buffer = unsafe { self.allocate_command_buffers(&info) }.unwrap()[0];
        unsafe { self.begin_command_buffer(buffer, &Default::default()) }.unwrap();
        buffer
    }

    pub fn record(&self, commands: impl FnOnce(vk::CommandBuffer)) -> vk::CommandBuffer {
        let buffer = self.begin(self.pool(0));
        commands(buffer);
        unsafe { self.end_command_buffer(buffer) }.unwrap();
        buffer
    }

    pub fn dispatch(&self, groups: u32) -> vk::CommandBuffer {
        self.record(|buffer| unsafe { self.cmd_dispatch(buffer, groups, 1, 1) })
    }

    /// Submits through the command of Vulkan 1.0, so that its translation is tested too.
    pub fn submit(
        &self,
        queue: usize,
        waits: &[(vk::Semaphore, u64)],
        buffers: &[vk::CommandBuffer],
        signals: &[(vk::Semaphore, u64)],
        fence: vk::Fence,
    ) -> VkResult<()> {
        let (waits, wait_values): (Vec<_>, Vec<_>) = waits.iter().copied().unzip();
        let (signals, signal_values): (Vec<_>, Vec<_>) = signals.iter().copied().unzip();
        let stages = vec![vk::PipelineStageFlags::ALL_COMMANDS; waits.len()];
        let mut values = vk::TimelineSemaphoreSubmitInfo::default()
            .wait_semaphore_values(&wait_values)
            .signal_semaphore_values(&signal_values);
        let info =
            vk::SubmitInfo::default().wait_semaphores(&waits).wait_dst_stage_mask(&stages).command_buffers(buffers);
        unsafe {
            self.queue_submit(self.queues[queue], &[info.signal_semaphores(&signals).push_next(&mut values)], fence)
        }
    }

    pub fn wait(&self, fence: vk::Fence) -> VkResult<()> {
        unsafe { self.wait_for_fences(&[fence], true, u64::MAX) }
    }

    pub fn is_signalled(&self, fence: vk::Fence) -> bool {
        unsafe { self.get_fence_status(fence) }.unwrap()
    }

    pub fn signal(&self, semaphore: vk::Semaphore, value: u64) {
        unsafe { self.signal_semaphore(&vk::SemaphoreSignalInfo::default().semaphore(semaphore).value(value)) }
            .unwrap();
    }

    pub fn wait_for(&self, semaphore: vk::Semaphore, value: u64) -> VkResult<()> {
        unsafe {
            self.wait_semaphores(&vk::SemaphoreWaitInfo::default().semaphores(&[semaphore]).values(&[value]), u64::MAX)
        }
    }
}

impl Deref for Device<'_> {
    type Target = ash::Device;

    fn deref(&self) -> &ash::Device {
        &self.raw
    }
}

impl Drop for Device<'_> {
    fn drop(&mut self) {
        self.cleanup.get_mut().unwrap().drain(..).rev().for_each(|destroy| destroy(&self.raw));
        unsafe { self.destroy_device(None) };
    }
}
