//! The memory commands of Vulkan 1.0.

use std::ffi::c_void;

use super::enumerate_older;
use crate::backend::DeviceCommands as Commands;
use crate::{OutArray, Result, vk};

pub(crate) fn bind_buffer_memory(
    device: &(impl Commands + ?Sized),
    buffer: vk::Buffer,
    memory: vk::DeviceMemory,
    memory_offset: vk::DeviceSize,
) -> Result<()> {
    device.bind_buffer_memory2(&[vk::BindBufferMemoryInfo { buffer, memory, memory_offset, ..Default::default() }])
}

pub(crate) fn bind_image_memory(
    device: &(impl Commands + ?Sized),
    image: vk::Image,
    memory: vk::DeviceMemory,
    memory_offset: vk::DeviceSize,
) -> Result<()> {
    device.bind_image_memory2(&[vk::BindImageMemoryInfo { image, memory, memory_offset, ..Default::default() }])
}

pub(crate) fn get_buffer_memory_requirements(
    device: &(impl Commands + ?Sized),
    buffer: vk::Buffer,
) -> vk::MemoryRequirements {
    let mut out = vk::MemoryRequirements2::default();
    device
        .get_buffer_memory_requirements2(&vk::BufferMemoryRequirementsInfo2 { buffer, ..Default::default() }, &mut out);
    out.memory_requirements
}

pub(crate) fn get_image_memory_requirements(
    device: &(impl Commands + ?Sized),
    image: vk::Image,
) -> vk::MemoryRequirements {
    let mut out = vk::MemoryRequirements2::default();
    device.get_image_memory_requirements2(&vk::ImageMemoryRequirementsInfo2 { image, ..Default::default() }, &mut out);
    out.memory_requirements
}

pub(crate) fn get_image_sparse_memory_requirements(
    device: &(impl Commands + ?Sized),
    image: vk::Image,
    out: &mut OutArray<vk::SparseImageMemoryRequirements>,
) {
    let info = vk::ImageSparseMemoryRequirementsInfo2 { image, ..Default::default() };
    enumerate_older(out, |new| device.get_image_sparse_memory_requirements2(&info, new), |new| new.memory_requirements);
}

pub(crate) fn get_image_subresource_layout(
    device: &(impl Commands + ?Sized),
    image: vk::Image,
    subresource: &vk::ImageSubresource,
) -> vk::SubresourceLayout {
    let subresource = vk::ImageSubresource2 { image_subresource: *subresource, ..Default::default() };
    let mut out = vk::SubresourceLayout2::default();
    device.get_image_subresource_layout2(image, &subresource, &mut out);
    out.subresource_layout
}

pub(crate) fn map_memory(
    device: &(impl Commands + ?Sized),
    memory: vk::DeviceMemory,
    offset: vk::DeviceSize,
    size: vk::DeviceSize,
    flags: vk::MemoryMapFlags,
) -> Result<*mut c_void> {
    device.map_memory2(&vk::MemoryMapInfo { flags, memory, offset, size, ..Default::default() })
}

pub(crate) fn unmap_memory(device: &(impl Commands + ?Sized), memory: vk::DeviceMemory) {
    // Only the flags that this form lacks can make it fail.
    let _ = device.unmap_memory2(&vk::MemoryUnmapInfo { memory, ..Default::default() });
}
