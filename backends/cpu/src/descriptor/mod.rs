//! Descriptor sets, with their layouts and pools.
//!
//! A set is the very bytes that shaders read. It holds addresses and keeps nothing alive, as Vulkan has it.

mod layout;
mod pool;
mod set;

pub use layout::{PipelineLayout, SetLayout};
pub use pool::DescriptorPool;
pub use set::DescriptorSet;
