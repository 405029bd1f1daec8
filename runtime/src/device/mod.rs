//! Logical devices, and the queues that they own.

mod context;
mod creation;

use std::any::Any;
use std::sync::Arc;

pub use context::DeviceContext;

use crate::backend::DeviceCommands;
use crate::boundary::Enter;
use crate::command_pool::Pools;
use crate::object::invalid_handle;
use crate::queue::Queue;
use crate::record::{Boxed, Record};
use crate::validation::Subject;
use crate::{InstanceContext, Result, vk};

/// The fields are dropped in this order: queues and command buffers may still need the backend.
pub(crate) struct Device {
    pub queues: Vec<Boxed<Queue>>,
    pub pools: Pools,
    backend: Box<dyn DeviceCommands>,
    pub context: Arc<DeviceContext>,
    /// Whether it was given allocation callbacks, and does not just use the instance's.
    pub has_own_callbacks: bool,
}

impl Device {
    pub fn backend(&self) -> &dyn DeviceCommands {
        &*self.backend
    }

    pub fn get_device_queue(&self, queue_family_index: u32, queue_index: u32) -> vk::Queue {
        self.get_device_queue2(&vk::DeviceQueueInfo2 { queue_family_index, queue_index, ..Default::default() })
    }

    /// Null if the device has no such queue.
    pub fn get_device_queue2(&self, info: &vk::DeviceQueueInfo2) -> vk::Queue {
        let wanted = (info.queue_family_index, info.flags, info.queue_index);
        let found = self.queues.iter().find(|queue| (queue.family, queue.flags, queue.index) == wanted);
        found.map(Boxed::handle).unwrap_or_default()
    }

    pub fn device_wait_idle(&self) -> Result<()> {
        self.queues.iter().try_for_each(|queue| queue.backend().queue_wait_idle())?;
        self.context.check()
    }
}

impl Enter for Device {
    fn subject(&self) -> Subject<'_> {
        Subject::Device(self)
    }

    fn instance(&self) -> &InstanceContext {
        self.context.instance()
    }

    fn device(&self) -> Option<&DeviceContext> {
        Some(&self.context)
    }
}

impl vk::Device {
    /// The backend's object. Fails the command if it is not a `T`.
    pub fn backend<T: DeviceCommands>(&self) -> &T {
        // SAFETY: valid usage makes it a live handle of ours.
        let device = unsafe { Record::<Device>::value_of(self.word()) };
        let found = device.and_then(|device| (device.backend() as &dyn Any).downcast_ref());
        found.unwrap_or_else(|| invalid_handle(vk::ObjectType::DEVICE, self.word()))
    }
}
