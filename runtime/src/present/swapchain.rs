//! Swapchains: their creation, and the commands on them but presenting.

use std::sync::Arc;
use std::time::Duration;

use super::images::Presentable;
use super::queries::IMAGE_COUNTS;
use super::rotation::Rotation;
use crate::backend::DeviceCommands;
use crate::sync::{Fence, Semaphore, Signal};
use crate::{DeviceContext, Error, Object, OutArray, Result, Surface, vk};

type Callbacks<'a> = Option<&'a vk::AllocationCallbacks>;

pub(super) struct Swapchain {
    pub images: Vec<Presentable>,
    pub rotation: Arc<Rotation>,
}

impl Object for Swapchain {
    type Handle = vk::SwapchainKHR;
}

fn check(device: &DeviceContext, surface: &Surface, info: &vk::SwapchainCreateInfoKHR) -> Result<()> {
    let refuse = |reason| Err(Error::new(vk::Result::ERROR_INITIALIZATION_FAILED, reason));
    let (vk::Extent2D { width, height }, formats) = (info.image_extent, surface.facts()?.formats);
    let sides = 1..=device.capabilities().properties.limits.max_image_dimension2_d;
    if !formats.contains(&info.image_format) {
        return refuse(format!("the surface cannot show {:?}, only {formats:?}", info.image_format));
    }
    if !sides.contains(&width) || !sides.contains(&height) {
        return refuse(format!("the sides of a {width}x{height} image are not within {sides:?}"));
    }
    if info.min_image_count > *IMAGE_COUNTS.end() {
        return refuse(format!("{} images are more than maxImageCount, {}", info.min_image_count, IMAGE_COUNTS.end()));
    }
    Ok(())
}

pub(crate) fn create_swapchain_khr(
    device: &(impl DeviceCommands + ?Sized),
    info: &vk::SwapchainCreateInfoKHR,
    callbacks: Callbacks,
) -> Result<vk::SwapchainKHR> {
    // Vulkan retires it even if the creation fails.
    if let Some(old) = Swapchain::try_of(&info.old_swapchain) {
        old.rotation.retire();
    }
    let surface = Surface::of(&info.surface);
    check(device.context(), surface, info)?;
    let mut images = vec![Presentable::default(); info.min_image_count.max(*IMAGE_COUNTS.start()) as usize];
    let mut create = || {
        images.iter_mut().try_for_each(|image| image.create(device, info, callbacks))?;
        let pixels = images.iter().map(|image| image.pixels(device)).collect::<Result<_>>()?;
        let rotation = Rotation::new(surface.open(info, pixels)?, images.len()).into();
        device.context().create(Swapchain { images: images.clone(), rotation }, callbacks)
    };
    create().inspect_err(|_| images.iter().for_each(|image| image.destroy(device, callbacks)))
}

pub(crate) fn destroy_swapchain_khr(
    device: &(impl DeviceCommands + ?Sized),
    handle: vk::SwapchainKHR,
    callbacks: Callbacks,
) {
    if let Some(swapchain) = Swapchain::try_of(&handle) {
        swapchain.rotation.close();
        swapchain.images.iter().for_each(|image| image.destroy(device, callbacks));
    }
    device.context().destroy(handle, callbacks);
}

pub(crate) fn get_swapchain_images_khr(
    _: &(impl DeviceCommands + ?Sized),
    swapchain: vk::SwapchainKHR,
    out: &mut OutArray<vk::Image>,
) -> Result<()> {
    Swapchain::of(&swapchain).images.iter().for_each(|presentable| out.push(presentable.image));
    Ok(())
}

pub(crate) fn acquire_next_image_khr(
    device: &(impl DeviceCommands + ?Sized),
    swapchain: vk::SwapchainKHR,
    timeout: u64,
    semaphore: vk::Semaphore,
    fence: vk::Fence,
    index: &mut u32,
) -> Result<vk::Result> {
    let (image, result) =
        Swapchain::of(&swapchain).rotation.acquire(device.context(), Duration::from_nanos(timeout))?;
    if let Some(image) = image {
        *index = image as u32;
        // An image is handed out only when nothing reads it any more.
        let semaphore = Semaphore::try_of(&semaphore).map(|semaphore| semaphore.submit_signal(0));
        let fence = Fence::try_of(&fence).map(|fence| Signal::RaiseTo(fence.signalled()));
        semaphore.iter().chain(&fence).for_each(Signal::send);
    }
    Ok(result)
}

pub(crate) fn acquire_next_image2_khr(
    device: &(impl DeviceCommands + ?Sized),
    info: &vk::AcquireNextImageInfoKHR,
    index: &mut u32,
) -> Result<vk::Result> {
    acquire_next_image_khr(device, info.swapchain, info.timeout, info.semaphore, info.fence, index)
}

pub(crate) fn wait_for_present_khr(
    device: &(impl DeviceCommands + ?Sized),
    swapchain: vk::SwapchainKHR,
    id: u64,
    timeout: u64,
) -> Result<vk::Result> {
    Swapchain::of(&swapchain).rotation.wait_for_id(device.context(), id, Duration::from_nanos(timeout))
}
