//! The runtime as an application sees it, over a small backend of the tests' own.

#![allow(clippy::undocumented_unsafe_blocks, reason = "each is a Vulkan call on the handles that its test has made")]

mod allocation;
mod backend;
mod client;
mod device_creation;
mod enumeration;
mod explicit_capabilities;
mod explicit_device;
mod external_sync;
mod failures;
mod implicit;
mod lookup;
mod older_commands;
mod private_data;
mod queues;
mod settings;
