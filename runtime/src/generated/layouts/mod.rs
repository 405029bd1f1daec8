//! Every struct, under each of its names, for the comparison with ash.
//!
//! Written by `cargo xtask regenerate`; do not edit.

mod amd;
mod amdx;
mod android;
mod arm;
mod ext;
mod fuchsia;
mod ggp;
mod google;
mod huawei;
mod img;
mod intel;
mod khr;
mod lunarg;
mod mesa;
mod msft;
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

use crate::vk::layout_tests::{Pair, pair};
use crate::vk::*;
pub use amd::*;
pub use amdx::*;
pub use android::*;
pub use arm::*;
pub use ext::*;
pub use fuchsia::*;
pub use ggp::*;
pub use google::*;
pub use huawei::*;
pub use img::*;
pub use intel::*;
pub use khr::*;
pub use lunarg::*;
pub use mesa::*;
pub use msft::*;
pub use mvk::*;
pub use nn::*;
pub use nv::*;
pub use nvx::*;
pub use ohos::*;
pub use qcom::*;
pub use qnx::*;
pub use sec::*;
pub use valve::*;
pub use vulkan_1_0::*;
pub use vulkan_1_1::*;
pub use vulkan_1_2::*;
pub use vulkan_1_3::*;
pub use vulkan_1_4::*;

pub static ALL: &[&[Pair]] = &[
    AMD, AMDX, ANDROID, ARM, EXT, FUCHSIA, GGP, GOOGLE, HUAWEI, IMG, INTEL, KHR, LUNARG, MESA, MSFT, MVK, NN, NV, NVX,
    OHOS, QCOM, QNX, SEC, VALVE, VULKAN_1_0, VULKAN_1_1, VULKAN_1_2, VULKAN_1_3, VULKAN_1_4,
];
