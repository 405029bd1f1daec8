//! A device that owns the objects made from it.

use std::ffi::CStr;
use std::sync::{Arc, Mutex};

use anyhow::{Context, Result, ensure};
use ash::vk;

use crate::instance::{Instance, name_pointers};

/// What to ask of a [`Device`], beyond every core feature that it has.
#[derive(Default)]
pub struct DeviceOptions<'a> {
    pub extensions: &'a [&'a CStr],
    /// Empty means one queue of family 0.
    pub queues: &'a [vk::DeviceQueueCreateInfo<'a>],
    /// Further structs for the chain of `VkDeviceCreateInfo`.
    pub chain: Vec<&'a mut dyn vk::ExtendsDeviceCreateInfo>,
    /// Robust access is off unless asked for, since it slows most drivers.
    pub robust: bool,
    /// Which of the instance's physical devices to use.
    pub index: usize,
}

/// A handle that a [`Device`] can destroy.
pub trait Owned: Copy + Send + 'static {
    /// # Safety
    /// The handle comes from `device` and is not in use.
    unsafe fn destroy(self, device: &ash::Device);
}

macro_rules! owned {
    ($($handle:ident: $destroy:ident,)*) => {$(
        impl Owned for vk::$handle {
            unsafe fn destroy(self, device: &ash::Device) {
                // SAFETY: the caller's duty.
                unsafe { device.$destroy(self, None) }
            }
        }
    )*};
}

owned! {
    Buffer: destroy_buffer,
    BufferView: destroy_buffer_view,
    CommandPool: destroy_command_pool,
    DescriptorPool: destroy_descriptor_pool,
    DescriptorSetLayout: destroy_descriptor_set_layout,
    DescriptorUpdateTemplate: destroy_descriptor_update_template,
    DeviceMemory: free_memory,
    Event: destroy_event,
    Fence: destroy_fence,
    Framebuffer: destroy_framebuffer,
    Image: destroy_image,
    ImageView: destroy_image_view,
    Pipeline: destroy_pipeline,
    PipelineCache: destroy_pipeline_cache,
    PipelineLayout: destroy_pipeline_layout,
    QueryPool: destroy_query_pool,
    RenderPass: destroy_render_pass,
    Sampler: destroy_sampler,
    Semaphore: destroy_semaphore,
    ShaderModule: destroy_shader_module,
}

type Destructor = Box<dyn FnOnce(&ash::Device) + Send>;

/// A logical device on one of an instance's physical devices.
pub struct Device {
    pub instance: Arc<Instance>,
    pub physical: vk::PhysicalDevice,
    pub raw: ash::Device,
    /// The first queue that was asked for, and its family.
    pub queue: vk::Queue,
    pub family: u32,
    /// Lets threads share `queue` through [`Self::run`].
    pub(crate) queue_turn: Mutex<()>,
    destructors: Mutex<Vec<Destructor>>,
}

impl Device {
    pub fn new(instance: &Arc<Instance>, options: DeviceOptions<'_>) -> Result<Self> {
        let physical = *instance.physical_devices()?.get(options.index).context("the driver has no such device")?;
        let mut features11 = vk::PhysicalDeviceVulkan11Features::default();
        let mut features12 = vk::PhysicalDeviceVulkan12Features::default();
        let mut features13 = vk::PhysicalDeviceVulkan13Features::default();
        let mut query = vk::PhysicalDeviceFeatures2::default()
            .push_next(&mut features11)
            .push_next(&mut features12)
            .push_next(&mut features13);
        // SAFETY: the physical device is this instance's, and the chain is well formed.
        unsafe { instance.raw.get_physical_device_features2(physical, &mut query) };
        let mut features = query.features;
        features.robust_buffer_access &= vk::Bool32::from(options.robust);
        features13.robust_image_access &= vk::Bool32::from(options.robust);
        (features11.p_next, features12.p_next, features13.p_next) = Default::default();

        let one_queue = [vk::DeviceQueueCreateInfo::default().queue_priorities(&[0.5])];
        let queues = if options.queues.is_empty() { &one_queue } else { options.queues };
        // SAFETY: the physical device is this instance's.
        let families = unsafe { instance.raw.get_physical_device_queue_family_properties(physical) }.len() as u32;
        ensure!(
            queues.iter().all(|queue| queue.queue_family_index < families),
            "the device has {families} queue families"
        );
        let extensions = name_pointers(options.extensions);
        let mut info = vk::DeviceCreateInfo::default()
            .queue_create_infos(queues)
            .enabled_extension_names(&extensions)
            .enabled_features(&features)
            .push_next(&mut features11)
            .push_next(&mut features12)
            .push_next(&mut features13);
        for link in options.chain {
            info = info.push_next(link);
        }
        let family = queues[0].queue_family_index;
        // SAFETY: `info` points at values that outlive the call, and asks for the queue that is fetched.
        let (queue, raw) = unsafe {
            let raw = instance.raw.create_device(physical, &info, None).context("vkCreateDevice")?;
            (raw.get_device_queue(family, 0), raw)
        };
        Ok(Self {
            instance: instance.clone(),
            physical,
            raw,
            queue,
            family,
            queue_turn: Mutex::default(),
            destructors: Mutex::default(),
        })
    }

    /// Has `handle`, which was made from this device, destroyed with it.
    pub fn own<T: Owned>(&self, handle: T) -> T {
        // SAFETY: destructors run once, after the device has gone idle.
        let destructor = Box::new(move |device: &ash::Device| unsafe { handle.destroy(device) });
        self.destructors.lock().expect("pushing does not panic").push(destructor);
        handle
    }

    pub fn properties(&self) -> vk::PhysicalDeviceProperties {
        // SAFETY: the physical device is this instance's.
        unsafe { self.instance.raw.get_physical_device_properties(self.physical) }
    }

    /// One struct of the chain of `vkGetPhysicalDeviceProperties2`.
    pub fn extended_properties<T: vk::ExtendsPhysicalDeviceProperties2 + Default>(&self) -> T {
        let mut link = T::default();
        let mut properties = vk::PhysicalDeviceProperties2::default().push_next(&mut link);
        // SAFETY: the physical device is this instance's, and the chain is well formed.
        unsafe { self.instance.raw.get_physical_device_properties2(self.physical, &mut properties) };
        link
    }

    /// The device's name and its driver's description of itself.
    pub fn description(&self) -> String {
        let driver: vk::PhysicalDeviceDriverProperties<'_> = self.extended_properties();
        let text = |name: Result<&CStr, _>| name.unwrap_or_default().to_string_lossy().into_owned();
        format!("{}, {}", text(self.properties().device_name_as_c_str()), text(driver.driver_info_as_c_str()))
    }

    /// Host-visible, coherent memory that meets `requirements`, and whose buffers have addresses.
    pub fn allocate(&self, requirements: vk::MemoryRequirements) -> Result<vk::DeviceMemory> {
        // SAFETY: the physical device is this instance's.
        let memory = unsafe { self.instance.raw.get_physical_device_memory_properties(self.physical) };
        let wanted = vk::MemoryPropertyFlags::HOST_VISIBLE | vk::MemoryPropertyFlags::HOST_COHERENT;
        let (index, _) = (0..)
            .zip(memory.memory_types_as_slice())
            .find(|(index, kind)| {
                requirements.memory_type_bits >> index & 1 == 1 && kind.property_flags.contains(wanted)
            })
            .context("the device has no coherent memory for this resource")?;
        let mut flags = vk::MemoryAllocateFlagsInfo::default().flags(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let info = vk::MemoryAllocateInfo::default()
            .allocation_size(requirements.size)
            .memory_type_index(index)
            .push_next(&mut flags);
        // SAFETY: the type exists, and Vulkan 1.3 has buffer device addresses.
        Ok(self.own(unsafe { self.raw.allocate_memory(&info, None) }.context("vkAllocateMemory")?))
    }

    pub fn fence(&self) -> Result<vk::Fence> {
        // SAFETY: the default description is valid.
        Ok(self.own(unsafe { self.raw.create_fence(&Default::default(), None) }?))
    }

    /// A timeline semaphore at zero.
    pub fn timeline(&self) -> Result<vk::Semaphore> {
        let mut kind = vk::SemaphoreTypeCreateInfo::default().semaphore_type(vk::SemaphoreType::TIMELINE);
        let info = vk::SemaphoreCreateInfo::default().push_next(&mut kind);
        // SAFETY: Vulkan 1.3 has timeline semaphores, and every core feature is enabled.
        Ok(self.own(unsafe { self.raw.create_semaphore(&info, None) }?))
    }
}

impl Drop for Device {
    fn drop(&mut self) {
        let destructors = std::mem::take(self.destructors.get_mut().expect("pushing does not panic"));
        // SAFETY: nothing is in use once the device is idle, or lost, which is the only way that the wait fails.
        unsafe {
            let _ = self.raw.device_wait_idle();
            destructors.into_iter().rev().for_each(|destroy| destroy(&self.raw));
            self.raw.destroy_device(None);
        }
    }
}
