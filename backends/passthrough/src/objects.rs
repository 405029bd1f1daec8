//! The native dispatchable objects behind the runtime's.

use std::sync::Arc;

use tachylite_runtime::backend::{
    CommandBufferBase, CommandBufferCommands, DeviceBase, DeviceCommands, PhysicalDeviceBase, QueueBase, QueueCommands,
    QueueRequest,
};
use tachylite_runtime::{Capabilities, DeviceContext, Result, vk};

use crate::capabilities;
use crate::functions::{Functions, check};
use crate::generated::functions::{
    AllocateCommandBuffers, CreateDevice, DestroyDevice, FreeCommandBuffers, GetDeviceProcAddr, GetDeviceQueue,
    GetDeviceQueue2,
};
use crate::instance::{Instance, callbacks};
use crate::translate::Translator;

/// What generated code needs to forward a command.
pub trait Native {
    type Handle;

    fn handle(&self) -> Self::Handle;

    fn functions(&self) -> &Functions;

    fn instance(&self) -> &Arc<Instance>;

    fn check(&self, status: vk::Result) -> Result<vk::Result> {
        check(status)
    }
}

pub struct PhysicalDevice {
    handle: vk::PhysicalDevice,
    instance: Arc<Instance>,
    capabilities: Arc<Capabilities>,
}

impl PhysicalDevice {
    /// `handle` comes from the instance's own list.
    pub fn new(instance: &Arc<Instance>, handle: vk::PhysicalDevice) -> Result<Self> {
        // SAFETY: the instance has just listed it.
        let capabilities = unsafe { capabilities::ask(instance, handle) }?.into();
        Ok(Self { handle, instance: instance.clone(), capabilities })
    }
}

impl Native for PhysicalDevice {
    type Handle = vk::PhysicalDevice;

    fn handle(&self) -> Self::Handle {
        self.handle
    }

    fn functions(&self) -> &Functions {
        &self.instance.functions
    }

    fn instance(&self) -> &Arc<Instance> {
        &self.instance
    }
}

impl PhysicalDeviceBase for PhysicalDevice {
    fn capabilities(&self) -> &Arc<Capabilities> {
        &self.capabilities
    }

    fn create_device(
        &self,
        info: &vk::DeviceCreateInfo,
        context: Arc<DeviceContext>,
    ) -> Result<Box<dyn DeviceCommands>> {
        let (translator, allocator, mut handle) =
            (Translator::new(&self.instance), context.allocator(None), vk::Device::default());
        let info = vk::DeviceCreateInfo { p_next: translator.device_chain(info), ..*info };
        let look_up = self.functions().get::<GetDeviceProcAddr>();
        // SAFETY: the copy obeys valid usage as the original does, and the names are looked up on the new device.
        let functions = unsafe {
            check(self.functions().get::<CreateDevice>()(self.handle, &info, callbacks(&allocator), &mut handle))?;
            Functions::load(|name| look_up(handle, name.as_ptr()))
        };
        let shared = Arc::new(Shared { handle, functions, instance: self.instance.clone(), context });
        Ok(Box::new(Device { handle, shared }))
    }
}

/// A native device, which its queues and command buffers share.
struct Shared {
    handle: vk::Device,
    functions: Functions,
    instance: Arc<Instance>,
    context: Arc<DeviceContext>,
}

impl Drop for Shared {
    fn drop(&mut self) {
        // SAFETY: the application has destroyed the device, and its queues and command buffers are gone.
        unsafe { self.functions.get::<DestroyDevice>()(self.handle, callbacks(&self.context.allocator(None))) };
    }
}

pub struct Device {
    handle: vk::Device,
    shared: Arc<Shared>,
}

pub struct Queue {
    handle: vk::Queue,
    shared: Arc<Shared>,
}

pub struct CommandBuffer {
    handle: vk::CommandBuffer,
    shared: Arc<Shared>,
    pool: vk::CommandPool,
}

macro_rules! native_of_device {
    ($($name:ident)*) => {$(
        impl Native for $name {
            type Handle = vk::$name;

            fn handle(&self) -> Self::Handle {
                self.handle
            }

            fn functions(&self) -> &Functions {
                &self.shared.functions
            }

            fn instance(&self) -> &Arc<Instance> {
                &self.shared.instance
            }

            fn check(&self, status: vk::Result) -> Result<vk::Result> {
                if status == vk::Result::ERROR_DEVICE_LOST {
                    self.shared.context.lose("the native driver has lost it");
                }
                check(status)
            }
        }
    )*};
}

native_of_device!(Device Queue CommandBuffer);

impl DeviceBase for Device {
    fn context(&self) -> &Arc<DeviceContext> {
        &self.shared.context
    }

    fn create_queue(&self, request: &QueueRequest) -> Result<Box<dyn QueueCommands>> {
        let vk::DeviceQueueCreateInfo { flags, queue_family_index, .. } = *request.info;
        let info = vk::DeviceQueueInfo2 { flags, queue_family_index, queue_index: request.index, ..Default::default() };
        let mut handle = vk::Queue::default();
        // SAFETY: the device was created with this queue.
        unsafe {
            match flags == Default::default() {
                true => self.functions().get::<GetDeviceQueue>()(
                    self.handle,
                    queue_family_index,
                    request.index,
                    &mut handle,
                ),
                false => self.functions().get::<GetDeviceQueue2>()(self.handle, &info, &mut handle),
            }
        }
        Ok(Box::new(Queue { handle, shared: self.shared.clone() }))
    }

    fn create_command_buffer(
        &self,
        info: &vk::CommandBufferAllocateInfo,
        _: u32,
    ) -> Result<Box<dyn CommandBufferCommands>> {
        let (one, mut handle) =
            (vk::CommandBufferAllocateInfo { command_buffer_count: 1, ..*info }, Default::default());
        // SAFETY: the application synchronises the pool, and there is room for one.
        self.check(unsafe { self.functions().get::<AllocateCommandBuffers>()(self.handle, &one, &mut handle) })?;
        Ok(Box::new(CommandBuffer { handle, shared: self.shared.clone(), pool: info.command_pool }))
    }
}

impl QueueBase for Queue {}

impl CommandBufferBase for CommandBuffer {
    /// The native pool has reset it.
    fn reset_with_pool(&mut self, _: vk::CommandPoolResetFlags) {}
}

impl Drop for CommandBuffer {
    fn drop(&mut self) {
        // SAFETY: the runtime drops a pool's buffers before it destroys the pool.
        unsafe { self.functions().get::<FreeCommandBuffers>()(self.shared.handle, self.pool, 1, &self.handle) };
    }
}
