//! The entry points of the GOOGLE extensions.
//!
//! Written by `cargo xtask regenerate`; do not edit.

use super::*;

pub unsafe extern "system" fn get_past_presentation_timing_google(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_presentation_timing_count: *mut u32,
    p_presentation_timings: *mut vk::PastPresentationTimingGOOGLE,
) -> vk::Result {
    let words = [device.word(), swapchain.word(), p_presentation_timing_count as u64, p_presentation_timings as u64];
    Device::enter(&info::VK_GET_PAST_PRESENTATION_TIMING_GOOGLE, &words, &mut |this| {
        let mut presentation_timings = OutArray::new(p_presentation_timings, p_presentation_timing_count);
        this.backend().get_past_presentation_timing_google(swapchain, &mut presentation_timings)?;
        Ok(finish(p_presentation_timing_count, &[presentation_timings.tally()]))
    })
}

pub unsafe extern "system" fn get_refresh_cycle_duration_google(
    device: vk::Device,
    swapchain: vk::SwapchainKHR,
    p_display_timing_properties: *mut vk::RefreshCycleDurationGOOGLE,
) -> vk::Result {
    let words = [device.word(), swapchain.word(), p_display_timing_properties as u64];
    Device::enter(&info::VK_GET_REFRESH_CYCLE_DURATION_GOOGLE, &words, &mut |this| {
        *p_display_timing_properties = Default::default();
        *p_display_timing_properties = this.backend().get_refresh_cycle_duration_google(swapchain)?;
        Ok(vk::Result::SUCCESS)
    })
}
