//! Tachylite, a Vulkan driver that can be linked into a program.
//!
//! [`entry`] gives an [`ash::Entry`] on the driver, with no Vulkan loader in between. [`Builder`]
//! does the same with settings of your own.
//!
//! ```
//! let entry = tachylite::entry();
//! let instance = unsafe { entry.create_instance(&Default::default(), None) }?;
//! unsafe { instance.destroy_instance(None) };
//! # Ok::<(), tachylite::ash::vk::Result>(())
//! ```

#![warn(missing_docs)]

mod backends;
mod builder;
mod entry_points;
mod events;
mod icd;

/// The release of ash that this crate's API uses.
pub use ash;
pub use backends::Backend;
pub use builder::{Builder, Error};
pub use events::{Call, Message};
pub use tachylite_runtime::settings::{Isa, LogLevel};

/// The linked driver. Each instance takes its settings from the `TACHYLITE_*` variables.
pub fn entry() -> ash::Entry {
    entry_points::entry(entry_points::FROM_ENVIRONMENT)
}

/// Describes a driver from [`entry`] or [`Builder::entry`] to the system's Vulkan loader, so that
/// layers can stand on top of it. The loader must have `VK_LUNARG_direct_driver_loading`.
///
/// ```no_run
/// use tachylite::ash::{self, vk};
///
/// # fn create(loader: &ash::Entry) -> Result<ash::Instance, vk::Result> {
/// let drivers = [tachylite::direct_driver(&tachylite::entry())];
/// let mut list = vk::DirectDriverLoadingListLUNARG::default().drivers(&drivers);
/// let extensions = [ash::lunarg::direct_driver_loading::NAME.as_ptr()];
/// let info = vk::InstanceCreateInfo::default().enabled_extension_names(&extensions).push_next(&mut list);
/// unsafe { loader.create_instance(&info, None) }
/// # }
/// ```
pub fn direct_driver(driver: &ash::Entry) -> ash::vk::DirectDriverLoadingInfoLUNARG<'static> {
    let lookup = driver.static_fn().get_instance_proc_addr;
    ash::vk::DirectDriverLoadingInfoLUNARG::default().pfn_get_instance_proc_addr(Some(lookup))
}
