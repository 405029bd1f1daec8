//! Buffers that stay mapped.

use anyhow::{Context, Result};
use ash::vk;
use bytemuck::Pod;

use crate::Device;

/// A mapped buffer, fit for every use.
pub struct Buffer<'device> {
    pub raw: vk::Buffer,
    pub memory: vk::DeviceMemory,
    pub size: usize,
    mapped: *mut u8,
    device: &'device Device,
}

impl Buffer<'_> {
    /// Every use.
    pub const USAGE: vk::BufferUsageFlags = {
        use vk::BufferUsageFlags as Usage;
        Usage::from_raw(
            Usage::TRANSFER_SRC.as_raw()
                | Usage::TRANSFER_DST.as_raw()
                | Usage::UNIFORM_TEXEL_BUFFER.as_raw()
                | Usage::STORAGE_TEXEL_BUFFER.as_raw()
                | Usage::UNIFORM_BUFFER.as_raw()
                | Usage::STORAGE_BUFFER.as_raw()
                | Usage::INDEX_BUFFER.as_raw()
                | Usage::VERTEX_BUFFER.as_raw()
                | Usage::INDIRECT_BUFFER.as_raw()
                | Usage::SHADER_DEVICE_ADDRESS.as_raw(),
        )
    };

    /// Writes `values` from element `first` on.
    pub fn write_at<T: Pod>(&self, first: usize, values: &[T]) {
        let (offset, bytes) = (first * size_of::<T>(), bytemuck::cast_slice::<T, u8>(values));
        assert!(offset + bytes.len() <= self.size, "the write ends past the buffer");
        // SAFETY: the range lies in the mapping, which lives as long as the device.
        unsafe { self.mapped.add(offset).copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) };
    }

    /// Reads `count` values from element `first` on.
    pub fn read_at<T: Pod>(&self, first: usize, count: usize) -> Vec<T> {
        let mut values = vec![T::zeroed(); count];
        let (offset, bytes) = (first * size_of::<T>(), bytemuck::cast_slice_mut::<T, u8>(&mut values));
        assert!(offset + bytes.len() <= self.size, "the read ends past the buffer");
        // SAFETY: the range lies in the mapping, which lives as long as the device.
        unsafe { self.mapped.add(offset).copy_to_nonoverlapping(bytes.as_mut_ptr(), bytes.len()) };
        values
    }

    pub fn read<T: Pod>(&self) -> Vec<T> {
        self.read_at(0, self.size / size_of::<T>())
    }

    /// Where the host sees the first byte.
    pub fn mapped(&self) -> *mut u8 {
        self.mapped
    }

    pub fn address(&self) -> vk::DeviceAddress {
        // SAFETY: the buffer is bound, and both it and its memory were made for addresses.
        unsafe { self.device.raw.get_buffer_device_address(&vk::BufferDeviceAddressInfo::default().buffer(self.raw)) }
    }

    /// A texel view of the whole buffer.
    pub fn view(&self, format: vk::Format) -> Result<vk::BufferView> {
        let info = vk::BufferViewCreateInfo::default().buffer(self.raw).format(format).range(vk::WHOLE_SIZE);
        // SAFETY: the buffer is bound and has both texel usages.
        Ok(self.device.own(unsafe { self.device.raw.create_buffer_view(&info, None) }?))
    }
}

impl Device {
    /// A buffer of `size` bytes, with whatever the driver's fresh memory holds.
    pub fn buffer(&self, size: usize) -> Result<Buffer<'_>> {
        let info = vk::BufferCreateInfo::default().size(size as u64).usage(Buffer::USAGE);
        // SAFETY: the buffer is bound to the start of memory that was allocated to its requirements.
        unsafe {
            let raw = self.own(self.raw.create_buffer(&info, None).context("vkCreateBuffer")?);
            let memory = self.allocate(self.raw.get_buffer_memory_requirements(raw))?;
            self.raw.bind_buffer_memory(raw, memory, 0)?;
            let mapped = self.raw.map_memory(memory, 0, vk::WHOLE_SIZE, vk::MemoryMapFlags::empty())?.cast();
            Ok(Buffer { raw, memory, size, mapped, device: self })
        }
    }

    pub fn buffer_with<T: Pod>(&self, values: &[T]) -> Result<Buffer<'_>> {
        let buffer = self.buffer(size_of_val(values))?;
        buffer.write_at(0, values);
        Ok(buffer)
    }
}
