//! A native instance. Each of Tachylite's has one for each native driver.

use std::ffi::{CStr, CString};
use std::ptr::{from_ref, null};
use std::sync::Arc;

use tachylite_runtime::backend::{DeviceGroup, PhysicalDeviceCommands};
use tachylite_runtime::{Allocator, Extension, ExtensionSet, InstanceContext, Result, vk};

use crate::driver::Driver;
use crate::functions::{Functions, check, enumerate};
use crate::generated::functions::{
    CreateInstance, DestroyInstance, EnumeratePhysicalDeviceGroups, EnumeratePhysicalDevices,
};
use crate::objects::PhysicalDevice;

/// What the passthrough itself asks of a driver, whatever the application's version.
const OWN_NEEDS: [Extension; 2] = [Extension::KhrGetPhysicalDeviceProperties2, Extension::KhrDeviceGroupCreation];

pub struct Instance {
    pub handle: vk::Instance,
    pub functions: Functions,
    pub extensions: ExtensionSet,
    pub allocator: Allocator,
}

pub fn callbacks(allocator: &Allocator) -> *const vk::AllocationCallbacks {
    allocator.callbacks().map_or(null(), from_ref)
}

impl Instance {
    pub fn create(driver: &Driver, context: &InstanceContext) -> Result<Arc<Self>> {
        let wanted = context.enabled().extensions.iter().chain(OWN_NEEDS);
        let extensions: ExtensionSet = wanted.filter(|&extension| driver.extensions.contains(extension)).collect();
        let names: Vec<_> = extensions.iter().filter_map(|extension| CString::new(extension.name()).ok()).collect();
        let (application, allocator) = (context.application(), *context.allocator());
        // A driver of Vulkan 1.0 refuses any later version.
        let version = if driver.version < vk::Version::new(1, 1) { driver.version } else { context.enabled().version };
        let mut handle = vk::Instance::default();
        // SAFETY: all that the pointers lead to outlives the call.
        unsafe {
            let text = |text: Option<&CStr>| vk::Ptr::new(text.map_or(null(), CStr::as_ptr));
            let pointers: Vec<_> = names.iter().map(|name| text(Some(name))).collect();
            let application = vk::ApplicationInfo {
                p_application_name: text(application.name.as_deref()),
                application_version: application.version,
                p_engine_name: text(application.engine_name.as_deref()),
                engine_version: application.engine_version,
                api_version: version.pack(),
                ..Default::default()
            };
            let info = vk::InstanceCreateInfo {
                p_application_info: vk::Ptr::new(&application),
                enabled_extension_count: pointers.len() as u32,
                pp_enabled_extension_names: vk::Ptr::new(pointers.as_ptr()),
                ..Default::default()
            };
            check(driver.functions.get::<CreateInstance>()(&info, callbacks(&allocator), &mut handle))?;
            Ok(Arc::new(Self { handle, functions: driver.instance_functions(handle), extensions, allocator }))
        }
    }

    pub fn device_groups(self: &Arc<Self>) -> Result<Vec<DeviceGroup>> {
        let group = |handles: &[vk::PhysicalDevice], subset_allocation| {
            let wrap = |&handle| Ok(Box::new(PhysicalDevice::new(self, handle)?) as Box<dyn PhysicalDeviceCommands>);
            Ok(DeviceGroup { devices: handles.iter().map(wrap).collect::<Result<_>>()?, subset_allocation })
        };
        let Some(list) = self.functions.find::<EnumeratePhysicalDeviceGroups>() else {
            // SAFETY: the instance is live, and `enumerate` passes an array of the size that it says.
            let devices = enumerate(|count, out| unsafe {
                self.functions.get::<EnumeratePhysicalDevices>()(self.handle, count, out)
            })?;
            return devices.chunks(1).map(|alone| group(alone, false)).collect();
        };
        // SAFETY: as above.
        let groups = enumerate(|count, out| unsafe { list(self.handle, count, out) })?;
        let convert = |native: &vk::PhysicalDeviceGroupProperties| {
            group(
                &native.physical_devices[..native.physical_device_count as usize],
                native.subset_allocation != vk::FALSE,
            )
        };
        groups.iter().map(convert).collect()
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        // SAFETY: all that was made from the instance holds a reference to it, and so is gone.
        unsafe { self.functions.get::<DestroyInstance>()(self.handle, callbacks(&self.allocator)) };
    }
}
