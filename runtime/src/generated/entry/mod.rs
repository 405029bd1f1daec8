//! The C entry points. Each is unsafe for one reason: it trusts its caller to obey valid usage.
//!
//! Written by `cargo xtask regenerate`; do not edit.

#![allow(unsafe_op_in_unsafe_fn, clippy::missing_safety_doc, clippy::too_many_arguments)]

mod amd;
mod amdx;
mod android;
mod arm;
mod ext;
mod fuchsia;
mod ggp;
mod google;
mod huawei;
mod intel;
mod khr;
mod mvk;
mod nn;
mod nv;
mod nvx;
mod ohos;
mod qcom;
mod qnx;
mod sec;
mod valve;
mod vulkan_1_0;
mod vulkan_1_1;
mod vulkan_1_2;
mod vulkan_1_3;
mod vulkan_1_4;

use super::reflection as info;
use super::traits::InstanceCommands;
use crate::boundary::{Enter, enter_global, null_handles, slice, slice_mut};
use crate::command_buffer::CommandBuffer;
use crate::device::Device;
use crate::instance::{Instance, global};
use crate::out_array::{OutArray, finish};
use crate::physical_device::PhysicalDevice;
use crate::queue::Queue;
use crate::vk;
pub use amd::*;
pub use amdx::*;
pub use android::*;
pub use arm::*;
pub use ext::*;
pub use fuchsia::*;
pub use ggp::*;
pub use google::*;
pub use huawei::*;
pub use intel::*;
pub use khr::*;
pub use mvk::*;
pub use nn::*;
pub use nv::*;
pub use nvx::*;
pub use ohos::*;
pub use qcom::*;
pub use qnx::*;
pub use sec::*;
use std::ffi::{CStr, c_char, c_int, c_ulong, c_void};
pub use valve::*;
pub use vulkan_1_0::*;
pub use vulkan_1_1::*;
pub use vulkan_1_2::*;
pub use vulkan_1_3::*;
pub use vulkan_1_4::*;
