//! Buffers and their texel views.

use std::sync::Arc;

use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Error, Object, Result};
use tachylite_shader::abi::{ADDRESS_OFFSET_BITS, ImageRecord, LevelRecord};
use tachylite_shader::texel::{Swizzle, ViewState};

use crate::device::Shared;
use crate::memory::addresses::Slot;
use crate::memory::{Memory, Needs, Placement};
use crate::physical::limits::TEXEL_BUFFER_ELEMENTS;
use crate::{PerDevice, format};

/// A cache line, which is also one subgroup's worth of words.
const ALIGNMENT: u64 = 64;

pub struct Buffer {
    /// Dropped first, so that the address stops resolving before the memory goes.
    slot: Option<Slot>,
    pub placement: Placement,
}

impl Object for Buffer {
    type Handle = vk::Buffer;
}

impl Buffer {
    pub fn needs(info: &vk::BufferCreateInfo) -> Needs {
        Needs {
            size: info.size,
            alignment: ALIGNMENT,
            is_sparse: info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING),
            is_external: info
                .find::<vk::ExternalMemoryBufferCreateInfo>()
                .is_some_and(|external| !external.handle_types.is_empty()),
        }
    }

    pub fn new(device: &Shared, info: &vk::BufferCreateInfo) -> Result<Self> {
        if info.size > 1 << ADDRESS_OFFSET_BITS {
            return Err(Error::new(
                vk::Result::ERROR_OUT_OF_DEVICE_MEMORY,
                format!("a buffer of {} bytes is beyond maxBufferSize", info.size),
            ));
        }
        let usage = info
            .find::<vk::BufferUsageFlags2CreateInfo>()
            .map_or(vk::BufferUsageFlags2(info.usage.0.into()), |wide| wide.usage);
        let table = device.addresses.as_ref().filter(|_| usage.contains(vk::BufferUsageFlags2::SHADER_DEVICE_ADDRESS));
        let slot = table.map(|table| table.reserve()).transpose()?;
        let buffer = Self { slot, placement: Placement::new(Self::needs(info), device.count())? };
        buffer.publish_address();
        Ok(buffer)
    }

    fn publish_address(&self) {
        if let Some(slot) = &self.slot {
            slot.publish(|device| self.placement.span(device));
        }
    }

    pub fn bind(device: &Shared, info: &vk::BindBufferMemoryInfo) -> Result<()> {
        let instances =
            info.find::<vk::BindBufferMemoryDeviceGroupInfo>().map_or(&[][..], |group| group.device_indices());
        let buffer = Self::of(&info.buffer);
        buffer.placement.bind(Memory::of(&info.memory), info.memory_offset, device.count(), instances)?;
        buffer.publish_address();
        Ok(())
    }

    pub fn size(&self) -> u64 {
        self.placement.needs.size
    }

    /// Null for a buffer that was not made to have one.
    pub fn address(&self) -> vk::DeviceAddress {
        self.slot.as_ref().map_or(0, Slot::address)
    }
}

pub struct BufferView {
    pub records: PerDevice<ImageRecord>,
    _buffer: Arc<Buffer>,
}

impl Object for BufferView {
    type Handle = vk::BufferView;
}

impl BufferView {
    pub fn new(device: &Shared, info: &vk::BufferViewCreateInfo) -> Result<Self> {
        let (buffer, format) = (Buffer::of(&info.buffer), format::planes(info.format)?[0].texel);
        let record = |device| {
            let memory = buffer.placement.part(device, info.offset, info.range);
            let width = (memory.size / u64::from(format.bytes)).min(TEXEL_BUFFER_ELEMENTS.into()) as u32;
            let level = LevelRecord { width, height: 1, depth: 1, ..Default::default() };
            ImageRecord::new(memory, &[level], 1, ViewState { format, swizzle: Swizzle::IDENTITY, ycbcr: None })
        };
        Ok(Self { records: (0..device.count()).map(record).collect(), _buffer: buffer.clone() })
    }
}
