//! Tachylite's passthrough: the machine's native Vulkan drivers as a backend. It is an internal crate: applications
//! use `tachylite`.
//!
//! It opens each driver's library as the loader would, and never calls the loader. Handles that are not dispatchable
//! are the native driver's own, but for surfaces; `translate` swaps the others. `generated` forwards every command.

mod amend;
mod capabilities;
mod discovery;
mod driver;
mod functions;
mod generated;
mod instance;
mod manifest;
mod objects;
mod surface;
mod translate;

use std::sync::Arc;

use driver::Driver;
use instance::Instance;
use tachylite_runtime::backend::DeviceGroup;
use tachylite_runtime::settings::{LogLevel, Settings};
use tachylite_runtime::{ExtensionSet, InstanceContext, Result, vk};

/// The drivers that `settings` leads to, each once. `complain` hears of the manifests that lead to none.
fn drivers(
    settings: &Settings,
    complain: impl Fn(&std::path::Path, String),
) -> Vec<(std::path::PathBuf, &'static Driver)> {
    let mut drivers: Vec<(_, &Driver)> = Vec::new();
    for manifest in discovery::manifests(settings) {
        match manifest::library_of(&manifest).and_then(|library| Driver::open(&library)) {
            Ok(Some(driver)) if !drivers.iter().any(|(_, known)| known.is(driver)) => drivers.push((manifest, driver)),
            Ok(_) => {}
            Err(problem) => complain(&manifest, problem),
        }
    }
    drivers
}

/// The instance extensions that some native driver has, and that can be forwarded.
pub fn instance_extensions(settings: &Settings) -> ExtensionSet {
    let drivers = drivers(settings, |_, _| {});
    surface::EXTENSIONS
        .into_iter()
        .filter(|&wanted| drivers.iter().any(|(_, driver)| driver.extensions.contains(wanted)))
        .collect()
}

/// The device groups of all native drivers. One that does not work is left out, with a warning.
pub fn open(context: &Arc<InstanceContext>) -> Result<Vec<DeviceGroup>> {
    let complain = |manifest: &std::path::Path, problem: String| {
        context
            .log(LogLevel::Warning, format_args!("the native driver of {} is left out: {problem}", manifest.display()));
    };
    let mut groups = Vec::new();
    for (manifest, driver) in drivers(context.settings(), complain) {
        match Instance::create(driver, context).and_then(|instance| instance.device_groups()) {
            Ok(found) => groups.extend(found),
            Err(error) if error.code() == vk::Result::ERROR_OUT_OF_HOST_MEMORY => return Err(error),
            // That is how a driver says that the machine has none of its hardware.
            Err(error) if error.code() == vk::Result::ERROR_INITIALIZATION_FAILED => {
                context.log(LogLevel::Info, format_args!("the native driver of {} has no device", manifest.display()));
            }
            Err(error) => complain(&manifest, error.to_string()),
        }
    }
    Ok(groups)
}
