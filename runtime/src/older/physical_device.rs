//! The physical device queries of Vulkan 1.0.

use super::enumerate_older;
use crate::backend::PhysicalDeviceCommands as Commands;
use crate::{OutArray, Result, vk};

pub(crate) fn get_physical_device_features(device: &(impl Commands + ?Sized)) -> vk::PhysicalDeviceFeatures {
    let mut out = vk::PhysicalDeviceFeatures2::default();
    device.get_physical_device_features2(&mut out);
    out.features
}

pub(crate) fn get_physical_device_properties(device: &(impl Commands + ?Sized)) -> vk::PhysicalDeviceProperties {
    let mut out = vk::PhysicalDeviceProperties2::default();
    device.get_physical_device_properties2(&mut out);
    out.properties
}

pub(crate) fn get_physical_device_queue_family_properties(
    device: &(impl Commands + ?Sized),
    out: &mut OutArray<vk::QueueFamilyProperties>,
) {
    enumerate_older(
        out,
        |new| device.get_physical_device_queue_family_properties2(new),
        |new| new.queue_family_properties,
    );
}

pub(crate) fn get_physical_device_memory_properties(
    device: &(impl Commands + ?Sized),
) -> vk::PhysicalDeviceMemoryProperties {
    let mut out = vk::PhysicalDeviceMemoryProperties2::default();
    device.get_physical_device_memory_properties2(&mut out);
    out.memory_properties
}

pub(crate) fn get_physical_device_format_properties(
    device: &(impl Commands + ?Sized),
    format: vk::Format,
) -> vk::FormatProperties {
    let mut out = vk::FormatProperties2::default();
    device.get_physical_device_format_properties2(format, &mut out);
    out.format_properties
}

pub(crate) fn get_physical_device_image_format_properties(
    device: &(impl Commands + ?Sized),
    format: vk::Format,
    ty: vk::ImageType,
    tiling: vk::ImageTiling,
    usage: vk::ImageUsageFlags,
    flags: vk::ImageCreateFlags,
) -> Result<vk::ImageFormatProperties> {
    let info = vk::PhysicalDeviceImageFormatInfo2 { format, ty, tiling, usage, flags, ..Default::default() };
    let mut out = vk::ImageFormatProperties2::default();
    device.get_physical_device_image_format_properties2(&info, &mut out)?;
    Ok(out.image_format_properties)
}

pub(crate) fn get_physical_device_sparse_image_format_properties(
    device: &(impl Commands + ?Sized),
    format: vk::Format,
    ty: vk::ImageType,
    samples: vk::SampleCountFlags,
    usage: vk::ImageUsageFlags,
    tiling: vk::ImageTiling,
    out: &mut OutArray<vk::SparseImageFormatProperties>,
) {
    let info = vk::PhysicalDeviceSparseImageFormatInfo2 { format, ty, samples, usage, tiling, ..Default::default() };
    enumerate_older(
        out,
        |new| device.get_physical_device_sparse_image_format_properties2(&info, new),
        |new| new.properties,
    );
}
