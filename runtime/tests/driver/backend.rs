//! A backend that does nothing but write down what it is asked, and fail on request.

use std::cell::RefCell;
use std::ffi::{CStr, OsString, c_char};
use std::sync::{Arc, Mutex};

use tachylite_runtime::backend::Backends;
use tachylite_runtime::backend::*;
use tachylite_runtime::icd::{self, DriverEntryPoints};
use tachylite_runtime::sync::Event;
use tachylite_runtime::vk::{self, Descriptors};
use tachylite_runtime::*;

/// Group counts of a dispatch that mean something to this backend.
pub const PANIC_WHILE_RECORDING: u32 = 1001;
pub const PANIC_WHILE_RUNNING: u32 = 1002;
pub const FAIL_WHILE_RUNNING: u32 = 1003;
/// A buffer of this size panics when it is created.
pub const PANICKING_SIZE: u64 = 1004;

pub type Journal = Arc<Mutex<Vec<String>>>;

#[derive(Clone)]
pub struct Setup {
    pub variables: Vec<(&'static str, &'static str)>,
    pub capabilities: Capabilities,
    pub journal: Journal,
}

thread_local! {
    /// What the next instance that this thread creates is made from.
    pub static SETUP: RefCell<Setup> = RefCell::default();
}

static COPY_LAYOUTS: [vk::ImageLayout; 2] = [vk::ImageLayout::GENERAL, vk::ImageLayout::TRANSFER_SRC_OPTIMAL];

impl Default for Setup {
    fn default() -> Self {
        use Extension::*;
        use vk::QueueGlobalPriority as Priority;
        let family = |queue_flags, queue_count| QueueFamily {
            properties: vk::QueueFamilyProperties { queue_flags, queue_count, ..Default::default() },
            global_priorities: vec![Priority::LOW, Priority::MEDIUM, Priority::HIGH],
            ..Default::default()
        };
        let extended_properties = StructSet::default()
            .with(vk::PhysicalDeviceVulkan11Properties {
                subgroup_size: 16,
                subgroup_supported_operations: vk::SubgroupFeatureFlags::BASIC,
                ..Default::default()
            })
            .with(vk::PhysicalDeviceMaintenance4Properties { max_buffer_size: 1 << 40, ..Default::default() })
            .with(vk::PhysicalDeviceHostImageCopyProperties {
                copy_src_layout_count: 2,
                p_copy_src_layouts: unsafe { vk::PtrMut::new(COPY_LAYOUTS.as_ptr().cast_mut()) },
                ..Default::default()
            });
        let capabilities = Capabilities {
            extension_revisions: Vec::new(),
            extensions: ExtensionSet::from_iter([
                KhrExternalFenceFd,
                KhrExternalSemaphoreFd,
                KhrGlobalPriority,
                KhrPushDescriptor,
                KhrSynchronization2,
            ]),
            features: FeatureSet::from_iter([
                Feature::GlobalPriorityQuery,
                Feature::ShaderInt64,
                Feature::Synchronization2,
                Feature::TimelineSemaphore,
            ]),
            properties: vk::PhysicalDeviceProperties {
                api_version: vk::Version::new(1, 3).pack(),
                ..Default::default()
            },
            extended_properties,
            queue_families: vec![family(vk::QueueFlags::COMPUTE, 4), family(vk::QueueFlags::TRANSFER, 2)],
        };
        Self { variables: Vec::new(), capabilities, journal: Journal::default() }
    }
}

pub fn entry() -> ash::Entry {
    type Lookup = unsafe extern "system" fn(vk::Instance, *const c_char) -> vk::PFN_vkVoidFunction;
    let get_instance_proc_addr = unsafe { std::mem::transmute::<Lookup, ash::vk::PFN_vkGetInstanceProcAddr>(look_up) };
    unsafe { ash::Entry::from_static_fn(ash::StaticFn { get_instance_proc_addr }) }
}

unsafe extern "system" fn look_up(instance: vk::Instance, name: *const c_char) -> vk::PFN_vkVoidFunction {
    let erase = |function| unsafe { std::mem::transmute::<*const (), vk::PFN_vkVoidFunction>(function) };
    let driver = DriverEntryPoints {
        create_instance: erase(create_instance as _),
        enumerate_instance_extensions: erase(enumerate_instance_extensions as _),
        get_instance_proc_addr: erase(look_up as _),
    };
    unsafe { icd::instance_proc_addr(instance, CStr::from_ptr(name), &driver) }
}

const BACKENDS: Backends = Backends { instance_extensions: |_| Default::default(), open };

unsafe extern "system" fn enumerate_instance_extensions(
    layer: *const c_char,
    count: *mut u32,
    properties: *mut vk::ExtensionProperties,
) -> vk::Result {
    // SAFETY: the tests obey valid usage.
    unsafe { icd::enumerate_instance_extensions(layer, count, properties, &|_| None, BACKENDS) }
}

unsafe extern "system" fn create_instance(
    info: *const vk::InstanceCreateInfo,
    callbacks: *const vk::AllocationCallbacks,
    instance: *mut vk::Instance,
) -> vk::Result {
    let variables = SETUP.with_borrow(|setup| setup.variables.clone());
    let lookup =
        |name: &str| variables.iter().find(|(other, _)| *other == name).map(|(_, value)| OsString::from(value));
    unsafe { icd::create_instance(info, callbacks, instance, &lookup, Default::default(), BACKENDS) }
}

/// A group of two devices, and one of one.
fn open(_: &Arc<InstanceContext>) -> Result<Vec<DeviceGroup>> {
    let setup = SETUP.with_borrow(Setup::clone);
    let capabilities = Arc::new(setup.capabilities);
    let device =
        |_| Box::new(PhysicalDevice { capabilities: capabilities.clone(), journal: setup.journal.clone() }) as _;
    Ok([2, 1].map(|count| DeviceGroup { devices: (0..count).map(device).collect(), subset_allocation: true }).into())
}

struct PhysicalDevice {
    capabilities: Arc<Capabilities>,
    journal: Journal,
}

impl PhysicalDeviceBase for PhysicalDevice {
    fn capabilities(&self) -> &Arc<Capabilities> {
        &self.capabilities
    }

    fn create_device(&self, _: &vk::DeviceCreateInfo, context: Arc<DeviceContext>) -> Result<Box<dyn DeviceCommands>> {
        Ok(Box::new(Device { context, journal: self.journal.clone() }))
    }
}

impl PhysicalDeviceCommands for PhysicalDevice {
    fn get_physical_device_image_format_properties2(
        &self,
        _: &vk::PhysicalDeviceImageFormatInfo2,
        _: &mut vk::ImageFormatProperties2,
    ) -> Result<()> {
        Err(vk::Result::ERROR_FORMAT_NOT_SUPPORTED.into())
    }
}

struct Device {
    context: Arc<DeviceContext>,
    journal: Journal,
}

struct Buffer;

impl Object for Buffer {
    type Handle = vk::Buffer;
}

fn note(journal: &Journal, line: String) {
    journal.lock().unwrap().push(line);
}

impl DeviceBase for Device {
    fn context(&self) -> &Arc<DeviceContext> {
        &self.context
    }

    fn create_queue(&self, request: &QueueRequest) -> Result<Box<dyn QueueCommands>> {
        let thread = QueueThread::new(&self.context);
        if request.global_priority != vk::QueueGlobalPriority::MEDIUM {
            note(
                &self.journal,
                format!("queue {} at {} and {:?}", request.index, request.priority, request.global_priority),
            );
        }
        Ok(Box::new(Queue { thread, context: self.context.clone(), journal: self.journal.clone() }))
    }

    fn create_command_buffer(
        &self,
        _: &vk::CommandBufferAllocateInfo,
        _: u32,
    ) -> Result<Box<dyn CommandBufferCommands>> {
        Ok(Box::new(CommandBuffer { steps: Vec::new(), journal: self.journal.clone() }))
    }
}

impl DeviceCommands for Device {
    fn create_buffer(
        &self,
        info: &vk::BufferCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Buffer> {
        assert_ne!(info.size, PANICKING_SIZE, "a buffer of the forbidden size");
        self.context.create(Buffer, allocator)
    }

    fn update_descriptor_sets(&self, writes: &[vk::WriteDescriptorSet], _: &[vk::CopyDescriptorSet]) {
        for write in writes {
            let contents: Vec<u64> = match write.descriptors() {
                Descriptors::Buffers(buffers) => buffers.iter().map(|buffer| buffer.offset).collect(),
                Descriptors::InlineBytes(bytes) => bytes.iter().map(|byte| u64::from(*byte)).collect(),
                _ => Vec::new(),
            };
            note(&self.journal, format!("write {}[{}] {contents:?}", write.dst_binding, write.dst_array_element));
        }
    }
}

#[derive(Clone)]
enum Step {
    Dispatch(u32),
    Wait(Arc<Event>),
}

struct CommandBuffer {
    steps: Vec<Step>,
    journal: Journal,
}

impl CommandBufferBase for CommandBuffer {
    fn reset_with_pool(&mut self, _: vk::CommandPoolResetFlags) {
        self.steps.clear();
    }
}

impl CommandBufferCommands for CommandBuffer {
    fn begin_command_buffer(&mut self, _: &vk::CommandBufferBeginInfo) -> Result<()> {
        self.steps.clear();
        Ok(())
    }

    fn end_command_buffer(&mut self) -> Result<()> {
        Ok(())
    }

    fn cmd_dispatch_base(&mut self, _: u32, _: u32, _: u32, x: u32, _: u32, _: u32) {
        assert_ne!(x, PANIC_WHILE_RECORDING, "a dispatch of the forbidden size");
        self.steps.push(Step::Dispatch(x));
    }

    fn cmd_wait_events2(&mut self, events: &[vk::Event], _: &[vk::DependencyInfo]) {
        self.steps.extend(events.iter().map(|event| Step::Wait(Event::of(event).clone())));
    }

    fn cmd_copy_buffer2(&mut self, info: &vk::CopyBufferInfo2) {
        let regions: Vec<_> =
            info.regions().iter().map(|region| [region.src_offset, region.dst_offset, region.size]).collect();
        note(&self.journal, format!("copy {regions:?}"));
    }

    fn cmd_pipeline_barrier2(&mut self, info: &vk::DependencyInfo) {
        for barrier in info.memory_barriers() {
            note(&self.journal, format!("memory {:?} to {:?}", barrier.src_stage_mask, barrier.dst_stage_mask));
        }
        for barrier in info.buffer_memory_barriers() {
            note(
                &self.journal,
                format!("buffer {:?} {:?} {}", barrier.dst_stage_mask, barrier.dst_access_mask, barrier.size),
            );
        }
    }
}

struct Queue {
    thread: QueueThread,
    context: Arc<DeviceContext>,
    journal: Journal,
}

impl QueueBase for Queue {}

impl QueueCommands for Queue {
    fn queue_submit2(&self, submits: &[vk::SubmitInfo2], fence: vk::Fence) -> Result<()> {
        self.thread.submit(submits, fence, |submit| {
            let buffers =
                submit.command_buffer_infos().iter().map(|info| info.command_buffer.backend::<CommandBuffer>());
            let steps: Vec<Step> = buffers.flat_map(|buffer| buffer.steps.clone()).collect();
            let (context, journal) = (self.context.clone(), self.journal.clone());
            Ok((!steps.is_empty())
                .then(|| Box::new(move || steps.iter().try_for_each(|step| run(step, &context, &journal))) as Job))
        })
    }

    fn queue_wait_idle(&self) -> Result<()> {
        self.thread.wait_idle()
    }
}

fn run(step: &Step, context: &DeviceContext, journal: &Journal) -> Result<()> {
    match step {
        Step::Wait(event) => {
            note(journal, "waits".to_owned());
            let waited = event.wait(context);
            // Leaves time for an application that was told of a loss too early to show it.
            (0..1000).for_each(|_| std::thread::yield_now());
            note(journal, "has waited".to_owned());
            waited
        }
        Step::Dispatch(PANIC_WHILE_RUNNING) => panic!("the job broke"),
        Step::Dispatch(FAIL_WHILE_RUNNING) => Err(Error::new(vk::Result::ERROR_DEVICE_LOST, "the job gave up")),
        Step::Dispatch(x) => {
            note(journal, format!("ran {x}"));
            Ok(())
        }
    }
}
