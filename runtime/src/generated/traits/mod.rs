//! The commands that a backend may implement.
//!
//! Written by `cargo xtask regenerate`; do not edit.

#![allow(unused_variables, clippy::too_many_arguments)]
mod command_buffer;
mod device;
mod instance;
mod physical_device;
mod queue;

use crate::backend::{CommandBufferBase, DeviceBase, PhysicalDeviceBase, QueueBase};
use crate::boundary::{refuse, unsupported};
use crate::{OutArray, Result, vk};
pub use command_buffer::*;
pub use device::*;
pub use instance::*;
pub use physical_device::*;
pub use queue::*;
use std::ffi::{CStr, c_int, c_ulong, c_void};
