//! Tachylite's CPU device: Vulkan 1.4 on the host's processor. It is an internal crate: applications use `tachylite`.
//!
//! - `physical` says what the device supports, and `device` routes each command to its object's module.
//! - `command` records command buffers, `queue` takes them in, and `execute` runs them, one command after another. So
//!   barriers and layouts have nothing to do.
//! - `graphics` holds the state of draws, and `render` is the rasteriser. Only draws within a pass wait, for its end.
//! - `pool` shares one dispatch or transfer among threads. It and `host` know nothing of Vulkan.
//!
//! A logical device may span several physical ones. Whatever holds a host address holds one for each: `PerDevice`.

mod buffer;
mod command;
mod descriptor;
mod device;
mod execute;
mod format;
mod graphics;
mod host;
mod image;
mod isa;
mod memory;
mod physical;
mod pipeline;
mod pool;
mod query;
mod queue;
mod render;
mod resource;
mod sampler;
mod sparse;
mod texel;

pub use physical::open;

/// The instruction set that shaders are compiled for under these settings, as `TACHYLITE_ISA` names it.
pub fn instruction_set(settings: &tachylite_runtime::settings::Settings) -> tachylite_runtime::Result<String> {
    isa::chosen(settings).map(isa::keyword)
}

/// One value for each physical device of a logical device, by device index.
type PerDevice<T> = smallvec::SmallVec<[T; 1]>;
