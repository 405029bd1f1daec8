//! The images of a swapchain, and the application's own images that share their memory.

use std::os::fd::{FromRawFd, OwnedFd};

use super::swapchain::Swapchain;
use crate::backend::DeviceCommands;
use crate::older::parts;
use crate::vk::{self, Chained, ExternalMemoryHandleTypeFlags as HandleType};
use crate::{Error, Object, Result};

type Callbacks<'a> = Option<&'a vk::AllocationCallbacks>;

#[derive(Clone, Default)]
pub struct Presentable {
    pub image: vk::Image,
    memory: vk::DeviceMemory,
}

/// Where the rows of a presentable image lie. It must be dropped before the image is destroyed.
pub struct Pixels {
    pub file: OwnedFd,
    /// Where the file is mapped.
    address: usize,
    pub size: usize,
    /// Of the first row.
    pub offset: usize,
    pub row_pitch: usize,
}

impl Pixels {
    /// Appends the first `length` bytes of a row to `out`.
    pub fn read_row(&self, row: usize, length: usize, out: &mut Vec<u8>) {
        let start = self.offset + row * self.row_pitch;
        assert!(start + length <= self.size, "the row lies outside the image");
        let first = std::ptr::with_exposed_provenance(self.address + start);
        // SAFETY: the range is mapped, and nothing writes to an image while it is presented.
        out.extend_from_slice(unsafe { std::slice::from_raw_parts(first, length) });
    }
}

impl Presentable {
    /// Fills in `self` step by step, so that `destroy` can undo a failure.
    pub fn create(
        &mut self,
        device: &(impl DeviceCommands + ?Sized),
        info: &vk::SwapchainCreateInfoKHR,
        callbacks: Callbacks,
    ) -> Result<()> {
        let external =
            [vk::ExternalMemoryImageCreateInfo { handle_types: HandleType::OPAQUE_FD, ..Default::default() }];
        let flags = match info.flags.contains(vk::SwapchainCreateFlagsKHR::MUTABLE_FORMAT) {
            true => vk::ImageCreateFlags::MUTABLE_FORMAT | vk::ImageCreateFlags::EXTENDED_USAGE,
            false => vk::ImageCreateFlags::empty(),
        };
        let description = vk::ImageCreateInfo {
            p_next: parts(&external).1.cast(),
            flags,
            image_type: vk::ImageType::TYPE_2D,
            format: info.image_format,
            extent: vk::Extent3D { width: info.image_extent.width, height: info.image_extent.height, depth: 1 },
            mip_levels: 1,
            array_layers: 1,
            samples: vk::SampleCountFlags::TYPE_1,
            tiling: vk::ImageTiling::LINEAR,
            usage: info.image_usage,
            ..Default::default()
        };
        self.image = device.create_image(&description, callbacks)?;
        let needs = device.get_image_memory_requirements(self.image);
        let export = [vk::ExportMemoryAllocateInfo { handle_types: HandleType::OPAQUE_FD, ..Default::default() }];
        let allocation = vk::MemoryAllocateInfo {
            p_next: parts(&export).1.cast(),
            allocation_size: needs.size,
            memory_type_index: needs.memory_type_bits.trailing_zeros(),
            ..Default::default()
        };
        self.memory = device.allocate_memory(&allocation, callbacks)?;
        device.bind_image_memory(self.image, self.memory, 0)
    }

    pub fn pixels(&self, device: &(impl DeviceCommands + ?Sized)) -> Result<Pixels> {
        let colour = vk::ImageSubresource { aspect_mask: vk::ImageAspectFlags::COLOR, ..Default::default() };
        let layout = device.get_image_subresource_layout(self.image, &colour);
        let address = device.map_memory(self.memory, 0, vk::WHOLE_SIZE, vk::MemoryMapFlags::empty())?;
        let export =
            vk::MemoryGetFdInfoKHR { memory: self.memory, handle_type: HandleType::OPAQUE_FD, ..Default::default() };
        let file = device.get_memory_fd_khr(&export).map_err(|error| {
            Error::new(vk::Result::ERROR_OUT_OF_HOST_MEMORY, error.reason().unwrap_or("cannot share the image"))
        })?;
        Ok(Pixels {
            // SAFETY: an export gives its caller a new descriptor.
            file: unsafe { OwnedFd::from_raw_fd(file) },
            address: address.expose_provenance(),
            size: device.get_image_memory_requirements(self.image).size as usize,
            offset: layout.offset as usize,
            row_pitch: layout.row_pitch as usize,
        })
    }

    pub fn destroy(&self, device: &(impl DeviceCommands + ?Sized), callbacks: Callbacks) {
        device.destroy_image(self.image, callbacks);
        device.free_memory(self.memory, callbacks);
    }
}

/// `info`, but linear if the image is to be bound to a swapchain's memory.
pub fn image_description(info: &vk::ImageCreateInfo) -> vk::ImageCreateInfo {
    match info.find::<vk::ImageSwapchainCreateInfoKHR>() {
        Some(link) if !link.swapchain.is_null() => vk::ImageCreateInfo { tiling: vk::ImageTiling::LINEAR, ..*info },
        _ => *info,
    }
}

/// `info`, but with the memory of the swapchain's image if it names one.
pub fn image_binding(info: &vk::BindImageMemoryInfo) -> Result<vk::BindImageMemoryInfo> {
    let link = info.find::<vk::BindImageMemorySwapchainInfoKHR>();
    let Some(link) = link.filter(|link| !link.swapchain.is_null()) else { return Ok(*info) };
    let missing = || Error::new(vk::Result::ERROR_UNKNOWN, format!("the swapchain has no image {}", link.image_index));
    let image = Swapchain::of(&link.swapchain).images.get(link.image_index as usize).ok_or_else(missing)?;
    Ok(vk::BindImageMemoryInfo { memory: image.memory, memory_offset: 0, ..*info })
}
