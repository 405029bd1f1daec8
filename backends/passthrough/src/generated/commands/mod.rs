//! Each call is safe for one reason: the runtime's arguments obey the valid usage of the same command.
//!
//! Written by `cargo xtask regenerate`; do not edit.

mod command_buffer;
mod device;
mod physical_device;
mod queue;

use std::ffi::{CStr, c_int, c_ulong, c_void};
use std::ptr::{from_mut, from_ref, null, null_mut};

use tachylite_runtime::backend::{CommandBufferCommands, DeviceCommands, PhysicalDeviceCommands, QueueCommands};

use super::functions::*;
use crate::objects::{CommandBuffer, Device, Native, PhysicalDevice, Queue};
use crate::translate::Translator;
use tachylite_runtime::{OutArray, Result, vk};
