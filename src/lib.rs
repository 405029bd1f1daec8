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
mod icd;

/// The release of ash that this crate's API uses.
pub use ash;
pub use backends::Backend;
pub use builder::{Builder, Error};
pub use tachylite_runtime::settings::{Isa, LogLevel};

/// The linked driver. Each instance takes its settings from the `TACHYLITE_*` variables.
pub fn entry() -> ash::Entry {
    entry_points::entry(entry_points::FROM_ENVIRONMENT)
}
