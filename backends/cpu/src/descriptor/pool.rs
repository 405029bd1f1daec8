//! Descriptor pools. Each set has memory of its own, so a pool never fragments, and limits only the number of sets.

use parking_lot::Mutex;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{Allocator, Object, Owned, Result};

use super::{DescriptorSet, SetLayout};

pub struct DescriptorPool {
    max_sets: usize,
    allocator: Allocator,
    sets: Mutex<FxHashMap<vk::DescriptorSet, Owned<DescriptorSet>>>,
}

impl Object for DescriptorPool {
    type Handle = vk::DescriptorPool;
}

impl DescriptorPool {
    pub fn new(info: &vk::DescriptorPoolCreateInfo, allocator: Allocator) -> Self {
        Self { max_sets: info.max_sets as usize, allocator, sets: Mutex::default() }
    }

    /// Makes all of the sets, or none.
    pub fn allocate(
        &self,
        info: &vk::DescriptorSetAllocateInfo,
        devices: usize,
        handles: &mut [vk::DescriptorSet],
    ) -> Result<()> {
        let mut sets = self.sets.lock();
        if sets.len() + handles.len() > self.max_sets {
            return Err(vk::Result::ERROR_OUT_OF_POOL_MEMORY.into());
        }
        sets.try_reserve(handles.len())?;
        let counts = info
            .find::<vk::DescriptorSetVariableDescriptorCountAllocateInfo>()
            .map_or(&[][..], |counts| counts.descriptor_counts());
        let make = |(index, layout)| {
            let set = DescriptorSet::new(SetLayout::of(layout), counts.get(index).copied().unwrap_or(0), devices)?;
            Owned::<DescriptorSet>::new(set, &self.allocator)
        };
        let made = info.set_layouts().iter().enumerate().map(make).collect::<Result<SmallVec<[_; 4]>>>()?;
        for (handle, set) in handles.iter_mut().zip(made) {
            *handle = set.handle();
            sets.insert(*handle, set);
        }
        Ok(())
    }

    pub fn free(&self, handles: &[vk::DescriptorSet]) {
        let mut sets = self.sets.lock();
        handles.iter().for_each(|handle| drop(sets.remove(handle)));
    }

    pub fn reset(&self) {
        self.sets.lock().clear();
    }
}
