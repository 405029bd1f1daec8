//! What the device needs from the operating system. Nothing here knows Vulkan.

pub mod capacity;
pub mod clock;
pub mod mapping;
