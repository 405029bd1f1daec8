//! Vulkan's types and constants, with the ABI of the C headers and the names of ash.
//!
//! A struct that reaches a backend obeys valid usage for as long as the command runs. Its methods
//! rely on that: do not follow the pointers of a copy after the command, or with changed counts.

mod chain;
mod guarded;
#[cfg(test)]
pub(crate) mod layout_tests;
pub(crate) mod macros;
mod pointer;
mod text;
mod version;

pub use crate::generated::types::*;
pub use chain::{Chained, Extends};
pub(crate) use chain::{links, links_mut};
pub use guarded::Descriptors;
pub use pointer::{Ptr, PtrMut};
pub use text::fixed_string;
pub use version::Version;

/// A handle to any kind of object.
pub trait Handle: Copy {
    const TYPE: ObjectType;

    fn from_word(word: u64) -> Self;

    /// The handle as `VkDebugUtilsObjectNameInfoEXT` and the like hold it.
    fn word(self) -> u64;
}
