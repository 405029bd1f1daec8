//! What a logical device shares with its queues, and how it comes to a halt.

use std::num::NonZero;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use parking_lot::{RwLock, RwLockReadGuard};
use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{DeviceContext, Feature, Result};
use tachylite_shader::{Compiler, CompilerOptions};

use crate::memory::Allocations;
use crate::memory::addresses::AddressTable;
use crate::physical::PhysicalDevice;
use crate::pool::{Client, Failure, Pool};
use crate::{PerDevice, queue};

pub struct Shared {
    pub context: Arc<DeviceContext>,
    pub pools: PerDevice<Arc<Pool>>,
    pub client: Client,
    /// For the queues that set no limit of their own.
    pub core_limit: Option<NonZero<usize>>,
    pub compiler: Compiler,
    pub allocations: Allocations,
    /// None unless the feature is enabled.
    pub addresses: Option<Arc<AddressTable>>,
    /// Held for reading by each queue that is touching device memory.
    working: RwLock<()>,
    fault: OnceLock<String>,
}

impl Shared {
    pub fn new(physical: &PhysicalDevice, info: &vk::DeviceCreateInfo, context: Arc<DeviceContext>) -> Result<Self> {
        let pools: PerDevice<_> =
            match info.find::<vk::DeviceGroupDeviceCreateInfo>().map(|group| group.physical_devices()) {
                None | Some([]) => [physical.pool.clone()].into(),
                Some(members) => members.iter().map(|member| member.backend::<PhysicalDevice>().pool.clone()).collect(),
            };
        let has_addresses = context.enabled().features.contains(Feature::BufferDeviceAddress);
        Ok(Self {
            client: Client::unique(),
            core_limit: queue::core_limit(info.find()),
            compiler: Compiler::new(CompilerOptions { dump: context.settings().dump.clone() }),
            allocations: Allocations::new(physical.heaps.clone(), pools.len(), info),
            addresses: has_addresses.then(|| AddressTable::new(pools.len()).map(Arc::new)).transpose()?,
            working: RwLock::new(()),
            fault: OnceLock::new(),
            pools,
            context,
        })
    }

    /// How many physical devices it spans.
    pub fn count(&self) -> usize {
        self.pools.len()
    }

    #[inline]
    pub fn check_running(&self) -> Result<(), Failure> {
        if self.fault.get().is_some() || self.context.loss().is_some() { Err(Failure::Interrupted) } else { Ok(()) }
    }

    pub fn begin_work(&self) -> Result<RwLockReadGuard<'_, ()>, Failure> {
        let guard = self.working.read();
        self.check_running().map(|()| guard)
    }

    /// Stops the work of all queues, and returns the first reason that any of them gave. This must come before the
    /// loss is announced, since from then on the application may free what a shader is still using.
    pub fn halt(&self, reason: String) -> &str {
        let first = self.fault.get_or_init(|| reason);
        loop {
            self.pools.iter().for_each(|pool| pool.interrupt(self.client));
            if self.working.try_write_for(Duration::from_millis(1)).is_some() {
                return first;
            }
        }
    }
}
