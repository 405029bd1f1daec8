//! The seam between the runtime and a backend. The crate's documentation is the guide to it.

use std::any::Any;
use std::sync::Arc;

pub use crate::boundary::{fail, unsupported};
pub use crate::generated::traits::{CommandBufferCommands, DeviceCommands, PhysicalDeviceCommands, QueueCommands};
use crate::settings::Settings;
use crate::{Capabilities, DeviceContext, ExtensionSet, InstanceContext, PassProgress, Result, vk};

/// Physical devices that can form one logical device.
pub struct DeviceGroup {
    pub devices: Vec<Box<dyn PhysicalDeviceCommands>>,
    /// Whether memory can be allocated on only some of them.
    pub subset_allocation: bool,
}

/// The way to the backends that settings ask for.
#[derive(Clone, Copy)]
pub struct Backends {
    /// The instance extensions that they add to the runtime's.
    pub instance_extensions: fn(&Settings) -> ExtensionSet,
    /// Opens them for a new instance, and lists their devices in order.
    pub open: fn(&Arc<InstanceContext>) -> Result<Vec<DeviceGroup>>,
}

pub trait PhysicalDeviceBase: Any + Send + Sync {
    fn capabilities(&self) -> &Arc<Capabilities>;

    /// The runtime has checked the extensions, features and queues against the capabilities.
    fn create_device(
        &self,
        info: &vk::DeviceCreateInfo,
        context: Arc<DeviceContext>,
    ) -> Result<Box<dyn DeviceCommands>>;
}

/// One of the queues that a device is created with.
pub struct QueueRequest<'a> {
    pub info: &'a vk::DeviceQueueCreateInfo,
    /// Among the queues of `info`.
    pub index: u32,
    pub priority: f32,
    pub global_priority: vk::QueueGlobalPriority,
}

/// A device is dropped after its queues and command buffers.
pub trait DeviceBase: Any + Send + Sync {
    fn context(&self) -> &Arc<DeviceContext>;

    /// Called for each queue while the device is created.
    fn create_queue(&self, request: &QueueRequest) -> Result<Box<dyn QueueCommands>>;

    /// Makes one of the buffers that `info` asks for; `family` is that of its pool.
    fn create_command_buffer(
        &self,
        info: &vk::CommandBufferAllocateInfo,
        family: u32,
    ) -> Result<Box<dyn CommandBufferCommands>>;
}

pub trait QueueBase: Any + Send + Sync {}

pub trait CommandBufferBase: Any + Send {
    /// Goes back to the initial state, because its pool was reset.
    fn reset_with_pool(&mut self, flags: vk::CommandPoolResetFlags);

    /// Room for the runtime's render passes. A backend that has its own, or none, needs none.
    fn pass_progress(&mut self) -> &mut PassProgress {
        unsupported("vkCmdBeginRenderPass")
    }
}
