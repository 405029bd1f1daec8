//! Queues as the application sees them. `queue_thread` has the machinery that a backend may use.

use std::any::Any;
use std::sync::Arc;

use crate::backend::{QueueCommands, QueueRequest};
use crate::boundary::Enter;
use crate::object::invalid_handle;
use crate::record::{Boxed, Record};
use crate::validation::Subject;
use crate::{DeviceContext, InstanceContext, Result, vk};

pub(crate) struct Queue {
    pub family: u32,
    pub flags: vk::DeviceQueueCreateFlags,
    pub index: u32,
    backend: Box<dyn QueueCommands>,
    pub context: Arc<DeviceContext>,
}

impl Queue {
    pub fn create(
        context: &Arc<DeviceContext>,
        request: &QueueRequest,
        backend: Box<dyn QueueCommands>,
    ) -> Result<Boxed<Self>> {
        let (family, flags) = (request.info.queue_family_index, request.info.flags);
        let queue = Self { family, flags, index: request.index, backend, context: context.clone() };
        Boxed::new(queue, &context.allocator(None), vk::SystemAllocationScope::DEVICE)
    }

    pub fn backend(&self) -> &dyn QueueCommands {
        &*self.backend
    }
}

impl Enter for Queue {
    fn subject(&self) -> Subject<'_> {
        Subject::Queue(self)
    }

    fn instance(&self) -> &InstanceContext {
        self.context.instance()
    }

    fn device(&self) -> Option<&DeviceContext> {
        Some(&self.context)
    }
}

impl vk::Queue {
    /// The backend's object. Fails the command if it is not a `T`.
    pub fn backend<T: QueueCommands>(&self) -> &T {
        // SAFETY: valid usage makes it a live handle of ours.
        let queue = unsafe { Record::<Queue>::value_of(self.word()) };
        let found = queue.and_then(|queue| (queue.backend() as &dyn Any).downcast_ref());
        found.unwrap_or_else(|| invalid_handle(vk::ObjectType::QUEUE, self.word()))
    }
}
