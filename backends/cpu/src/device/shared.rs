//! What a logical device shares with its queues, and how it comes to a halt.

use std::num::NonZero;
use std::sync::Arc;

use tachylite_runtime::vk::{self, Chained};
use tachylite_runtime::{DeviceContext, Error, Feature, Result};
use tachylite_shader::graphics::FixedFunctions;
use tachylite_shader::{Compiler, CompilerOptions};

use crate::image::compressed::watch::Watches;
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
    pub fixed_functions: FixedFunctions,
    pub allocations: Allocations,
    pub watches: Watches,
    /// None unless the feature is enabled.
    pub addresses: Option<Arc<AddressTable>>,
}

impl Shared {
    pub fn new(physical: &PhysicalDevice, info: &vk::DeviceCreateInfo, context: Arc<DeviceContext>) -> Result<Self> {
        let pools: PerDevice<_> =
            match info.find::<vk::DeviceGroupDeviceCreateInfo>().map(|group| group.physical_devices()) {
                None | Some([]) => [physical.pool.clone()].into(),
                Some(members) => members.iter().map(|member| member.backend::<PhysicalDevice>().pool.clone()).collect(),
            };
        let has_addresses = context.enabled().features.contains(Feature::BufferDeviceAddress);
        let options =
            CompilerOptions { dump: context.settings().dump.clone(), cache: context.settings().cache.folder() };
        let compiler = Compiler::with_isa(options, crate::isa::chosen(context.settings())?);
        Ok(Self {
            client: Client::unique(),
            core_limit: queue::core_limit(info.find()),
            fixed_functions: FixedFunctions::new(compiler.clone()),
            compiler,
            allocations: Allocations::new(physical.heaps.clone(), pools.len(), info),
            addresses: has_addresses.then(|| AddressTable::new(pools.len()).map(Arc::new)).transpose()?,
            watches: Watches::default(),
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
        if self.context.loss().is_some() { Err(Failure::Interrupted) } else { Ok(()) }
    }

    /// Loses the device, and stops the shaders that its other queues are running.
    pub fn halt(&self, reason: impl std::fmt::Display) -> Error {
        self.context.lose(reason);
        self.pools.iter().for_each(|pool| pool.interrupt(self.client));
        vk::Result::ERROR_DEVICE_LOST.into()
    }
}
