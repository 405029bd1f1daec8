//! An application that presents a known pattern.

use std::sync::Arc;

use anyhow::Result;
use ash::prelude::VkResult;
use ash::{ext, khr, vk};
use tachylite_harness::{Device, DeviceOptions, Image, Instance, InstanceOptions};

pub const FORMAT: vk::Format = vk::Format::B8G8R8A8_UNORM;

/// Red, green and blue for each pixel of a frame.
pub fn pattern([width, height]: [u32; 2], frame: u32) -> Vec<[u8; 3]> {
    (0..height)
        .flat_map(|y| (0..width).map(move |x| [x * 3 + frame * 40, y * 5, x ^ y].map(|value| value as u8)))
        .collect()
}

pub fn instance() -> Result<Arc<Instance>> {
    let extensions = [
        khr::surface::NAME,
        khr::xcb_surface::NAME,
        khr::xlib_surface::NAME,
        khr::wayland_surface::NAME,
        ext::headless_surface::NAME,
    ];
    let options = InstanceOptions { collect_messages: true, ..Default::default() };
    Instance::with_extensions(tachylite::Builder::new().validate(true).entry()?, options, &extensions)
}

pub struct Client {
    pub device: Device,
    pub surface: vk::SurfaceKHR,
    pub surfaces: khr::surface::Instance,
    pub swapchains: khr::swapchain::Device,
    pub swapchain: vk::SwapchainKHR,
    pub images: Vec<Image>,
    size: [u32; 2],
    next_id: u64,
}

impl Client {
    pub fn new(instance: &Arc<Instance>, surface: vk::SurfaceKHR) -> Result<Self> {
        let mut ids = vk::PhysicalDevicePresentIdFeaturesKHR::default().present_id(true);
        let mut waits = vk::PhysicalDevicePresentWaitFeaturesKHR::default().present_wait(true);
        let extensions = &[khr::swapchain::NAME, khr::present_id::NAME, khr::present_wait::NAME];
        let device = Device::new(
            instance,
            DeviceOptions { extensions, chain: vec![&mut ids, &mut waits], ..Default::default() },
        )?;
        Ok(Self {
            surfaces: khr::surface::Instance::new(&instance.entry, &instance.raw),
            swapchains: khr::swapchain::Device::new(&instance.raw, &device.raw),
            swapchain: vk::SwapchainKHR::null(),
            images: Vec::new(),
            size: [0; 2],
            next_id: 1,
            device,
            surface,
        })
    }

    pub fn capabilities(&self) -> VkResult<vk::SurfaceCapabilitiesKHR> {
        // SAFETY: the surface and the device are of one instance.
        unsafe { self.surfaces.get_physical_device_surface_capabilities(self.device.physical, self.surface) }
    }

    pub fn formats(&self) -> Result<Vec<vk::Format>> {
        // SAFETY: the surface and the device are of one instance.
        let formats = unsafe { self.surfaces.get_physical_device_surface_formats(self.device.physical, self.surface) }?;
        Ok(formats.iter().map(|format| format.format).collect())
    }

    /// Replaces the swapchain by one of three images.
    pub fn configure(&mut self, size: [u32; 2], format: vk::Format, mode: vk::PresentModeKHR) -> VkResult<()> {
        let info = vk::SwapchainCreateInfoKHR::default()
            .surface(self.surface)
            .min_image_count(3)
            .image_format(format)
            .image_extent(vk::Extent2D { width: size[0], height: size[1] })
            .image_array_layers(1)
            .image_usage(vk::ImageUsageFlags::TRANSFER_SRC | vk::ImageUsageFlags::TRANSFER_DST)
            .pre_transform(vk::SurfaceTransformFlagsKHR::IDENTITY)
            .composite_alpha(vk::CompositeAlphaFlagsKHR::OPAQUE)
            .present_mode(mode)
            .old_swapchain(self.swapchain);
        let description = Image::info_2d(format, size, vk::ImageUsageFlags::empty());
        // SAFETY: the old swapchain is destroyed when the device is idle.
        unsafe {
            let new = self.swapchains.create_swapchain(&info, None)?;
            self.device.raw.device_wait_idle()?;
            self.swapchains.destroy_swapchain(std::mem::replace(&mut self.swapchain, new), None);
            let images = self.swapchains.get_swapchain_images(new)?;
            self.images = images.into_iter().map(|raw| Image::describe(raw, &description)).collect();
        }
        self.size = size;
        Ok(())
    }

    /// The image, and whether the swapchain is suboptimal.
    pub fn acquire(&self, timeout: u64) -> Result<(u32, bool)> {
        let fence = self.device.fence()?;
        // SAFETY: the fence is new.
        let acquired =
            unsafe { self.swapchains.acquire_next_image(self.swapchain, timeout, vk::Semaphore::null(), fence) }?;
        self.device.wait(fence).map(|()| acquired)
    }

    /// Copies the frame's pattern into an acquired image and presents it. Returns the ID of that, and whether the
    /// swapchain is suboptimal.
    pub fn present(&mut self, index: u32, frame: u32) -> Result<(u64, bool)> {
        let (device, image) = (&self.device, &self.images[index as usize]);
        let encode = |[red, green, blue]: [u8; 3]| match image.format {
            vk::Format::R5G6B5_UNORM_PACK16 => {
                (u16::from(red >> 3) << 11 | u16::from(green >> 2) << 5 | u16::from(blue >> 3)).to_ne_bytes().to_vec()
            }
            _ => vec![blue, green, red, u8::MAX],
        };
        let texels = device.buffer_with(&Vec::from_iter(pattern(self.size, frame).into_iter().flat_map(encode)))?;
        let commands = [device.record(|commands| {
            commands.make_general(image);
            commands.upload(&texels, image, image.level_region(0));
            commands.transition(image, vk::ImageLayout::GENERAL, vk::ImageLayout::PRESENT_SRC_KHR);
        })?];
        let (swapchains, indices, ids) = ([self.swapchain], [index], [self.next_id]);
        self.next_id += 1;
        let mut id = vk::PresentIdKHR::default().present_ids(&ids);
        // SAFETY: the image is acquired, and the device keeps all else alive.
        let is_suboptimal = unsafe {
            let drawn = [device.own(device.raw.create_semaphore(&Default::default(), None)?)];
            let batch = vk::SubmitInfo::default().command_buffers(&commands).signal_semaphores(&drawn);
            device.raw.queue_submit(device.queue, &[batch], vk::Fence::null())?;
            let info = vk::PresentInfoKHR::default().wait_semaphores(&drawn).swapchains(&swapchains);
            self.swapchains.queue_present(device.queue, &info.image_indices(&indices).push_next(&mut id))?
        };
        Ok((ids[0], is_suboptimal))
    }

    pub fn wait_for(&self, id: u64, timeout: u64) -> VkResult<()> {
        let waits = khr::present_wait::Device::new(&self.device.instance.raw, &self.device.raw);
        // SAFETY: the feature is enabled.
        unsafe { waits.wait_for_present(self.swapchain, id, timeout) }
    }

    /// Presents each of `frames`, and waits for the queue. Returns whether the last was suboptimal.
    pub fn show(&mut self, frames: std::ops::Range<u32>) -> Result<bool> {
        let mut is_suboptimal = false;
        for frame in frames {
            let (image, _) = self.acquire(u64::MAX)?;
            is_suboptimal = self.present(image, frame)?.1;
        }
        // SAFETY: no other thread uses the queue.
        unsafe { self.device.raw.queue_wait_idle(self.device.queue) }?;
        Ok(is_suboptimal)
    }

    /// Demands that presenting soon fails as on a lost surface, with `reason` in a message.
    pub fn expect_loss(&mut self, reason: &str) -> Result<()> {
        assert_eq!(code(self.show(0..10)), Some(vk::Result::ERROR_SURFACE_LOST_KHR));
        assert_eq!(code(self.acquire(u64::MAX)), Some(vk::Result::ERROR_SURFACE_LOST_KHR));
        let messages = self.device.instance.take_messages();
        assert!(matches!(&messages[..], [message] if message.contains(reason)), "{messages:?}");
        assert_eq!(self.capabilities().err(), Some(vk::Result::ERROR_SURFACE_LOST_KHR));
        assert_eq!(
            self.configure(self.size, FORMAT, vk::PresentModeKHR::FIFO),
            Err(vk::Result::ERROR_SURFACE_LOST_KHR)
        );
        self.device.instance.take_messages();
        // The device itself is unharmed.
        self.device.run(|_| {})
    }

    /// Demands that, with the server frozen, the images run out and acquiring then times out.
    pub fn expect_timeout(&mut self) {
        let mut starve = || (0..10).try_for_each(|frame| self.present(self.acquire(1_000_000)?.0, frame).map(drop));
        assert_eq!(code(starve()), Some(vk::Result::TIMEOUT));
    }
}

pub fn code<T>(outcome: Result<T>) -> Option<vk::Result> {
    outcome.err()?.downcast().ok()
}

impl Drop for Client {
    fn drop(&mut self) {
        // SAFETY: nothing uses them once the device is idle.
        unsafe {
            let _ = self.device.raw.device_wait_idle();
            self.swapchains.destroy_swapchain(self.swapchain, None);
            self.surfaces.destroy_surface(self.surface, None);
        }
        if !std::thread::panicking() {
            assert_eq!(self.device.instance.take_messages(), [""; 0]);
        }
    }
}
