//! The commands that need no instance.

use crate::backend::Backends;
use crate::settings::Settings;
use crate::{Extension, ExtensionSet, OutArray, Result, vk};

/// The newest version whose instance-level commands the runtime has.
pub(crate) const VERSION: vk::Version = vk::Version::new(1, 4);

pub(crate) fn supported_extensions(settings: &Settings, backends: Backends) -> ExtensionSet {
    let own = [
        Extension::ExtDebugReport,
        Extension::ExtDebugUtils,
        Extension::KhrDeviceGroupCreation,
        Extension::KhrExternalFenceCapabilities,
        Extension::KhrExternalMemoryCapabilities,
        Extension::KhrExternalSemaphoreCapabilities,
        Extension::KhrGetPhysicalDeviceProperties2,
    ];
    own.into_iter().chain((backends.instance_extensions)(settings).iter()).collect()
}

pub(crate) fn enumerate_instance_version() -> Result<u32> {
    Ok(VERSION.pack())
}

/// Layers are the loader's; a driver has none.
pub(crate) fn enumerate_instance_layer_properties(_: &mut OutArray<vk::LayerProperties>) -> Result<()> {
    Ok(())
}
