//! The part of the Tachylite Vulkan driver that is the same for every backend. It is an internal
//! crate: applications use `tachylite`.
//!
//! # Writing a backend
//!
//! A backend is a function that returns its physical devices (see [`backend::Backends`]), and four
//! kinds of object. Each implements a short, hand-written trait of what it must offer, and a
//! generated one with a method for each Vulkan command, all of which have defaults:
//!
//! | object | must offer | commands |
//! |---|---|---|
//! | physical device | [`backend::PhysicalDeviceBase`] | [`backend::PhysicalDeviceCommands`] |
//! | device | [`backend::DeviceBase`] | [`backend::DeviceCommands`] |
//! | queue | [`backend::QueueBase`] | [`backend::QueueCommands`] |
//! | command buffer | [`backend::CommandBufferBase`] | [`backend::CommandBufferCommands`] |
//!
//! **Names** in [`vk`] are ash's. A command has one method, under its newest name. Counts and
//! pointers arrive as slices, one plain output is the return value, and the two-call idiom is an
//! [`OutArray`]. A command with several success codes returns `Result<vk::Result>`. An [`Error`]
//! that has a reason is logged for you. A panic is caught: it fails the call or the command
//! buffer, or loses the device if the call cannot fail.
//!
//! **Structs** have a method for each pointer: `info.bindings()` is a slice, `stage.name()` a
//! string. Where the specification lets a pointer be garbage, the method ends in `_unchecked` and is
//! unsafe; `vk/guarded.rs` has safe forms of those in use. [`vk::Chained`] gives
//! `info.find::<T>()` for inputs, and `out.fill(T { .. })` for outputs. A struct may be copied and
//! kept, but what it points to is the application's, and is gone when the command returns.
//!
//! **Objects.** Implement [`Object`] to tie a type to a handle. [`DeviceContext::create`] makes the
//! handle with the right allocation callbacks, and `Buffer::of(&info.buffer)` gives the
//! `&Arc<Buffer>` back. Every `vkDestroy*`, and `vkFreeMemory`, drops that `Arc` by default. A pool
//! keeps its children as [`Owned`]. For a dispatchable handle, use `handle.backend::<T>()`.
//!
//! ```
//! use tachylite_runtime::{DeviceContext, Object, Result, vk};
//!
//! struct Buffer {
//!     size: u64,
//! }
//!
//! impl Object for Buffer {
//!     type Handle = vk::Buffer;
//! }
//!
//! fn create_buffer(device: &DeviceContext, info: &vk::BufferCreateInfo) -> Result<vk::Buffer> {
//!     device.create(Buffer { size: info.size }, None)
//! }
//!
//! fn size_of_buffer(info: &vk::BufferMemoryRequirementsInfo2) -> u64 {
//!     Buffer::of(&info.buffer).size
//! }
//! ```
//!
//! **Capabilities.** Declare extensions, features, properties and queue families once, in
//! [`Capabilities`]. The runtime answers every query from that, through the promoted structs too, and
//! checks device creation against it. [`DeviceContext::enabled`] says what the application chose.
//!
//! **What you get by default.** A method's documentation says if it has a default.
//!
//! - Old commands in terms of their newer forms, so write only the `2` forms of: memory and format
//!   queries, binding, mapping, subresource layouts, submission, barriers, events, timestamps,
//!   copies, blits, resolves, and vertex and index buffers. `vkCmdDispatch` is `cmd_dispatch_base`.
//! - Descriptor update templates, in terms of `update_descriptor_sets` and `cmd_push_descriptor_set`.
//! - Render passes and framebuffers, in terms of `cmd_begin_rendering` and `cmd_end_rendering`. Keep
//!   a [`PassProgress`] in each command buffer; [`RenderPass::formats`] serves pipelines.
//! - Fences and semaphores (external ones too), [`sync::Event`], command pools, private data and
//!   debug names. Freeing a command buffer drops it; resetting a pool resets its buffers.
//! - Surface queries and swapchains: see [`present`].
//! - [`QueueThread`] is a whole queue but for the work: give it a [`Job`] for each submission.
//!
//! **The lost device.** [`DeviceContext::lose`] logs the reason and ends every wait. A job that
//! fails or panics does the same.

mod allocator;
mod annotations;
pub mod backend;
mod boundary;
mod by_hand;
mod capabilities;
mod command_buffer;
mod command_pool;
mod condition;
mod descriptor_template;
mod device;
mod error;
pub mod format;
mod generated;
mod holder;
mod instance;
mod lookup;
mod messages;
mod object;
mod observers;
mod older;
mod out_array;
mod physical_device;
pub mod present;
mod queue;
mod queue_thread;
mod record;
pub mod reflect;
mod render_pass;
pub mod settings;
mod surface;
pub mod sync;
mod trace;
mod validation;
pub mod vk;

pub use allocator::Allocator;
pub use capabilities::{Capabilities, Enabled, ExtensionSet, FeatureSet, QueueFamily, StructSet};
pub use device::DeviceContext;
pub use error::{Error, Result};
pub use generated::extensions::Extension;
pub use generated::features::Feature;
pub use instance::{Application, InstanceContext};
pub use object::{Object, Owned};
pub use out_array::OutArray;
pub use queue_thread::{Job, QueueThread};
pub use render_pass::{PassProgress, RenderPass, SubpassFormats};
pub use surface::{Surface, Window};

/// What the crate that picks the backends builds its entry points from.
pub mod icd {
    /// A name that only Tachylite's `vk_icdGetInstanceProcAddr` answers.
    pub const MARKER: &std::ffi::CStr = c"vk_icdIsTachylite";

    pub use crate::by_hand::{create_instance, enumerate_instance_extensions};
    pub use crate::lookup::{DriverEntryPoints, instance_proc_addr, physical_device_proc_addr};
    pub use crate::observers::Observers;
}
