//! Which command buffers each pool holds. The pool's handle is the backend's.

use std::sync::Arc;

use parking_lot::Mutex;
use rustc_hash::FxHashMap;

use crate::backend::DeviceBase;
use crate::command_buffer::CommandBuffer;
use crate::device::Device;
use crate::object::invalid_handle;
use crate::record::Boxed;
use crate::{Allocator, Object, Result, vk};

/// The outer lock is held only to find a pool, so that threads with their own pools do not meet.
#[derive(Default)]
pub(crate) struct Pools(Mutex<FxHashMap<vk::CommandPool, Arc<Pool>>>);

struct Pool {
    family: u32,
    allocator: Allocator,
    buffers: Mutex<FxHashMap<vk::CommandBuffer, Boxed<CommandBuffer>>>,
}

impl Pools {
    fn get(&self, handle: vk::CommandPool) -> Arc<Pool> {
        let found = self.0.lock().get(&handle).cloned();
        found.unwrap_or_else(|| invalid_handle(vk::ObjectType::COMMAND_POOL, handle.word()))
    }
}

impl Device {
    pub fn create_command_pool(
        &self,
        info: &vk::CommandPoolCreateInfo,
        callbacks: Option<&vk::AllocationCallbacks>,
    ) -> Result<vk::CommandPool> {
        let handle = self.backend().create_command_pool(info, callbacks)?;
        let allocator = self.context.allocator(callbacks);
        let pool = Pool { family: info.queue_family_index, allocator, buffers: Mutex::default() };
        self.pools.0.lock().insert(handle, pool.into());
        Ok(handle)
    }

    pub fn destroy_command_pool(&self, handle: vk::CommandPool, callbacks: Option<&vk::AllocationCallbacks>) {
        let pool = self.pools.0.lock().remove(&handle);
        drop(pool);
        self.backend().destroy_command_pool(handle, callbacks);
    }

    pub fn reset_command_pool(&self, handle: vk::CommandPool, flags: vk::CommandPoolResetFlags) -> Result<()> {
        self.backend().reset_command_pool(handle, flags)?;
        for buffer in self.pools.get(handle).buffers.lock().values() {
            // SAFETY: the application synchronises a pool together with its buffers.
            unsafe { buffer.reset_with_pool(flags) };
        }
        Ok(())
    }

    /// Makes all of them or none.
    pub fn allocate_command_buffers(
        &self,
        info: &vk::CommandBufferAllocateInfo,
        handles: &mut [vk::CommandBuffer],
    ) -> Result<()> {
        let pool = self.pools.get(info.command_pool);
        let mut made = Vec::new();
        made.try_reserve_exact(handles.len())?;
        for _ in 0..handles.len() {
            let backend = self.backend().create_command_buffer(info, pool.family)?;
            let buffer = CommandBuffer::new(&self.context, backend, pool.family, info.level);
            made.push(Boxed::new(buffer, &pool.allocator, vk::SystemAllocationScope::OBJECT)?);
        }
        let mut buffers = pool.buffers.lock();
        buffers.try_reserve(made.len())?;
        for (handle, buffer) in handles.iter_mut().zip(made) {
            *handle = buffer.handle();
            buffers.insert(*handle, buffer);
        }
        Ok(())
    }

    pub fn free_command_buffers(&self, pool: vk::CommandPool, handles: &[vk::CommandBuffer]) {
        let pool = self.pools.get(pool);
        let mut buffers = pool.buffers.lock();
        handles.iter().for_each(|handle| drop(buffers.remove(handle)));
    }
}

/// The pool of a backend that needs none.
struct BarePool;

impl Object for BarePool {
    type Handle = vk::CommandPool;
}

pub(crate) fn create_command_pool(
    device: &(impl DeviceBase + ?Sized),
    _: &vk::CommandPoolCreateInfo,
    allocator: Option<&vk::AllocationCallbacks>,
) -> Result<vk::CommandPool> {
    device.context().create(BarePool, allocator)
}
