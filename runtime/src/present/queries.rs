//! What a surface supports.

use std::ffi::{c_ulong, c_void};

use super::{WindowFacts, x11};
use crate::backend::{DeviceBase, PhysicalDeviceBase};
use crate::vk::{self, Chained, ImageUsageFlags as Usage, PresentModeKHR as Mode};
use crate::{Extension, Object, OutArray, Result, Surface};

pub(super) const IMAGE_COUNTS: std::ops::RangeInclusive<u32> = 2..=64;

/// Nothing ever tears, which each of them allows.
const MODES: [Mode; 4] = [Mode::FIFO, Mode::MAILBOX, Mode::IMMEDIATE, Mode::FIFO_RELAXED];

const USAGE: Usage = Usage::TRANSFER_SRC
    .union(Usage::TRANSFER_DST)
    .union(Usage::SAMPLED)
    .union(Usage::STORAGE)
    .union(Usage::COLOR_ATTACHMENT)
    .union(Usage::INPUT_ATTACHMENT);

/// How Vulkan says that the swapchain decides the size.
const ANY_SIZE: vk::Extent2D = square(u32::MAX);

const fn square(side: u32) -> vk::Extent2D {
    vk::Extent2D { width: side, height: side }
}

fn facts(surface: vk::SurfaceKHR) -> Result<WindowFacts> {
    Surface::of(&surface).facts()
}

/// Every queue family can, if the device has swapchains at all.
fn can_present(device: &(impl PhysicalDeviceBase + ?Sized)) -> bool {
    device.capabilities().extensions.contains(Extension::KhrSwapchain)
}

fn largest_image(device: &(impl PhysicalDeviceBase + ?Sized)) -> vk::Extent2D {
    square(device.capabilities().properties.limits.max_image_dimension2_d)
}

pub(crate) fn get_physical_device_surface_support_khr(
    device: &(impl PhysicalDeviceBase + ?Sized),
    _: u32,
    surface: vk::SurfaceKHR,
) -> Result<vk::Bool32> {
    Ok((can_present(device) && !facts(surface)?.formats.is_empty()).into())
}

pub(crate) fn get_physical_device_wayland_presentation_support_khr(
    device: &(impl PhysicalDeviceBase + ?Sized),
    _: u32,
    _: vk::PtrMut<c_void>,
) -> vk::Bool32 {
    // Shared memory is part of Wayland's core.
    can_present(device).into()
}

pub(crate) fn get_physical_device_xcb_presentation_support_khr(
    device: &(impl PhysicalDeviceBase + ?Sized),
    _: u32,
    connection: vk::PtrMut<c_void>,
    visual: u32,
) -> vk::Bool32 {
    (can_present(device) && x11::Connection::of_xcb(connection).is_ok_and(|server| x11::can_show(server, visual)))
        .into()
}

pub(crate) fn get_physical_device_xlib_presentation_support_khr(
    device: &(impl PhysicalDeviceBase + ?Sized),
    _: u32,
    display: vk::PtrMut<c_void>,
    visual: c_ulong,
) -> vk::Bool32 {
    let can_show = |server| x11::can_show(server, visual as u32);
    (can_present(device) && x11::Connection::of_xlib(display).is_ok_and(can_show)).into()
}

pub(crate) fn get_physical_device_surface_capabilities_khr(
    device: &(impl PhysicalDeviceBase + ?Sized),
    surface: vk::SurfaceKHR,
) -> Result<vk::SurfaceCapabilitiesKHR> {
    let WindowFacts { size, composite_alpha, .. } = facts(surface)?;
    Ok(vk::SurfaceCapabilitiesKHR {
        min_image_count: *IMAGE_COUNTS.start(),
        max_image_count: *IMAGE_COUNTS.end(),
        current_extent: size.unwrap_or(ANY_SIZE),
        min_image_extent: size.unwrap_or(square(1)),
        max_image_extent: size.unwrap_or(largest_image(device)),
        max_image_array_layers: 1,
        supported_transforms: vk::SurfaceTransformFlagsKHR::IDENTITY,
        current_transform: vk::SurfaceTransformFlagsKHR::IDENTITY,
        supported_composite_alpha: composite_alpha,
        supported_usage_flags: USAGE,
    })
}

pub(crate) fn get_physical_device_surface_capabilities2_khr(
    device: &(impl PhysicalDeviceBase + ?Sized),
    info: &vk::PhysicalDeviceSurfaceInfo2KHR,
    out: &mut vk::SurfaceCapabilities2KHR,
) -> Result<()> {
    let capabilities = get_physical_device_surface_capabilities_khr(device, info.surface)?;
    out.surface_capabilities = capabilities;
    out.fill(vk::SurfaceProtectedCapabilitiesKHR::default());
    // These two are asked for where another backend has brought VK_EXT_surface_maintenance1 to the instance.
    out.fill(vk::SurfacePresentScalingCapabilitiesEXT {
        min_scaled_image_extent: capabilities.min_image_extent,
        max_scaled_image_extent: capabilities.max_image_extent,
        ..Default::default()
    });
    // A swapchain keeps its mode, so each is compatible with itself alone.
    if let Some(asked) = info.find::<vk::SurfacePresentModeEXT>()
        && let Some(compatible) = out.find_mut::<vk::SurfacePresentModeCompatibilityEXT>()
    {
        let is_counting = compatible.p_present_modes.is_null();
        let written = compatible.present_modes_mut().first_mut().map(|first| *first = asked.present_mode);
        compatible.present_mode_count = (is_counting || written.is_some()).into();
    }
    Ok(())
}

fn formats(surface: vk::SurfaceKHR) -> Result<impl Iterator<Item = vk::SurfaceFormatKHR>> {
    let color_space = vk::ColorSpaceKHR::SRGB_NONLINEAR;
    Ok(facts(surface)?.formats.into_iter().map(move |format| vk::SurfaceFormatKHR { format, color_space }))
}

pub(crate) fn get_physical_device_surface_formats_khr(
    _: &(impl PhysicalDeviceBase + ?Sized),
    surface: vk::SurfaceKHR,
    out: &mut OutArray<vk::SurfaceFormatKHR>,
) -> Result<()> {
    formats(surface)?.for_each(|format| out.push(format));
    Ok(())
}

pub(crate) fn get_physical_device_surface_formats2_khr(
    _: &(impl PhysicalDeviceBase + ?Sized),
    info: &vk::PhysicalDeviceSurfaceInfo2KHR,
    out: &mut OutArray<vk::SurfaceFormat2KHR>,
) -> Result<()> {
    formats(info.surface)?.for_each(|format| out.push_with(|out| out.surface_format = format));
    Ok(())
}

pub(crate) fn get_physical_device_surface_present_modes_khr(
    _: &(impl PhysicalDeviceBase + ?Sized),
    _: vk::SurfaceKHR,
    out: &mut OutArray<Mode>,
) -> Result<()> {
    out.extend_from_slice(&MODES);
    Ok(())
}

pub(crate) fn get_physical_device_present_rectangles_khr(
    device: &(impl PhysicalDeviceBase + ?Sized),
    surface: vk::SurfaceKHR,
    out: &mut OutArray<vk::Rect2D>,
) -> Result<()> {
    // This query has no way to say that the surface is lost.
    let extent = facts(surface).map_or(square(0), |facts| facts.size.unwrap_or(largest_image(device)));
    out.push(vk::Rect2D { offset: vk::Offset2D::default(), extent });
    Ok(())
}

/// The first device of a group presents.
pub(crate) fn get_device_group_present_capabilities_khr(
    _: &(impl DeviceBase + ?Sized),
    out: &mut vk::DeviceGroupPresentCapabilitiesKHR,
) -> Result<()> {
    out.present_mask = std::array::from_fn(|device| (device == 0).into());
    out.modes = vk::DeviceGroupPresentModeFlagsKHR::LOCAL;
    Ok(())
}

pub(crate) fn get_device_group_surface_present_modes_khr(
    _: &(impl DeviceBase + ?Sized),
    _: vk::SurfaceKHR,
) -> Result<vk::DeviceGroupPresentModeFlagsKHR> {
    Ok(vk::DeviceGroupPresentModeFlagsKHR::LOCAL)
}
