//! The commands that need no instance.

use std::ffi::CStr;

use crate::{Extension, ExtensionSet, OutArray, Result, vk};

/// The newest version whose instance-level commands the runtime has.
pub(crate) const VERSION: vk::Version = vk::Version::new(1, 4);

pub(crate) fn supported_extensions() -> ExtensionSet {
    ExtensionSet::from_iter([
        Extension::ExtDebugReport,
        Extension::ExtDebugUtils,
        Extension::KhrDeviceGroupCreation,
        Extension::KhrExternalFenceCapabilities,
        Extension::KhrExternalMemoryCapabilities,
        Extension::KhrExternalSemaphoreCapabilities,
        Extension::KhrGetPhysicalDeviceProperties2,
    ])
}

pub(crate) fn enumerate_instance_version() -> Result<u32> {
    Ok(VERSION.pack())
}

pub(crate) fn enumerate_instance_extension_properties(
    layer: Option<&CStr>,
    properties: &mut OutArray<vk::ExtensionProperties>,
) -> Result<()> {
    supported_extensions().enumerate(layer, properties)
}

/// Layers are the loader's; a driver has none.
pub(crate) fn enumerate_instance_layer_properties(_: &mut OutArray<vk::LayerProperties>) -> Result<()> {
    Ok(())
}
