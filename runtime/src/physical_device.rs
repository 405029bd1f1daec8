//! Physical devices.

use std::any::Any;
use std::ffi::CStr;
use std::sync::Arc;

use crate::backend::PhysicalDeviceCommands;
use crate::boundary::Enter;
use crate::device::Device;
use crate::object::invalid_handle;
use crate::record::{Boxed, Record};
use crate::validation::Subject;
use crate::{InstanceContext, OutArray, Result, vk};

pub(crate) struct PhysicalDevice {
    pub instance: Arc<InstanceContext>,
    /// The index of its device group in the instance.
    group: usize,
    backend: Box<dyn PhysicalDeviceCommands>,
}

impl PhysicalDevice {
    pub fn create(
        instance: &Arc<InstanceContext>,
        group: usize,
        backend: Box<dyn PhysicalDeviceCommands>,
    ) -> Result<Boxed<Self>> {
        let device = Self { instance: instance.clone(), group, backend };
        Boxed::new(device, &instance.allocator, vk::SystemAllocationScope::INSTANCE)
    }

    pub fn of(handle: &vk::PhysicalDevice) -> Option<&Self> {
        // SAFETY: valid usage makes it a live handle of ours.
        unsafe { Record::value_of(handle.word()) }
    }

    pub fn is_in_group_of(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.instance, &other.instance) && self.group == other.group
    }

    pub fn backend(&self) -> &dyn PhysicalDeviceCommands {
        &*self.backend
    }

    pub fn enumerate_device_extension_properties(
        &self,
        layer: Option<&CStr>,
        properties: &mut OutArray<vk::ExtensionProperties>,
    ) -> Result<()> {
        let capabilities = self.backend.capabilities();
        capabilities.extensions.enumerate(layer, &capabilities.extension_revisions, properties)
    }

    /// Layers are the loader's; a driver has none.
    pub fn enumerate_device_layer_properties(&self, _: &mut OutArray<vk::LayerProperties>) -> Result<()> {
        Ok(())
    }

    pub fn create_device(
        &self,
        info: &vk::DeviceCreateInfo,
        allocator: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::Device> {
        Device::create(self, info, allocator).map(Boxed::into_handle)
    }
}

impl Enter for PhysicalDevice {
    fn subject(&self) -> Subject<'_> {
        Subject::PhysicalDevice(self)
    }

    fn instance(&self) -> &InstanceContext {
        &self.instance
    }
}

impl vk::PhysicalDevice {
    /// The backend's object. Fails the command if it is not a `T`.
    pub fn backend<T: PhysicalDeviceCommands>(&self) -> &T {
        let found = PhysicalDevice::of(self).and_then(|device| (device.backend() as &dyn Any).downcast_ref());
        found.unwrap_or_else(|| invalid_handle(vk::ObjectType::PHYSICAL_DEVICE, self.word()))
    }
}
