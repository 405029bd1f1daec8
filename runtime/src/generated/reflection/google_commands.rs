//! Descriptions of the commands of the GOOGLE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub static VK_GET_PAST_PRESENTATION_TIMING_GOOGLE: CommandInfo = CommandInfo {
    name: "vkGetPastPresentationTimingGOOGLE",
    command: Command::GetPastPresentationTimingGOOGLE,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("pPresentationTimingCount", 2, U32, Pointer, OUTPUT | OPTIONAL_ELEMENTS | VALID),
        parameter(
            "pPresentationTimings",
            3,
            Struct(&PAST_PRESENTATION_TIMING_GOOGLE),
            Array(In(2)),
            OUTPUT | OPTIONAL | VALID,
        ),
    ],
};

pub static VK_GET_REFRESH_CYCLE_DURATION_GOOGLE: CommandInfo = CommandInfo {
    name: "vkGetRefreshCycleDurationGOOGLE",
    command: Command::GetRefreshCycleDurationGOOGLE,
    level: Level::Device,
    queues: vk::QueueFlags::from_raw(0x0),
    render_pass: Scope::Both,
    video_coding: Scope::Both,
    traits: REPORTS_LOSS | FALLIBLE,
    fields: &[
        parameter("device", 0, Dispatchable(vk::ObjectType::DEVICE), Value, VALID),
        parameter("swapchain", 1, Handle(vk::ObjectType::SWAPCHAIN_KHR), Value, VALID | PARENT),
        parameter("pDisplayTimingProperties", 2, Struct(&REFRESH_CYCLE_DURATION_GOOGLE), Pointer, OUTPUT | VALID),
    ],
};
