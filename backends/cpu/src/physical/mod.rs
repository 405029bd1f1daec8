//! The physical devices, and the queries on them that depend on more than their declared capabilities.

mod features;
pub mod identity;
pub mod limits;
mod matrices;
mod properties;

use std::num::NonZero;
use std::sync::Arc;

use tachylite_runtime::backend::{DeviceCommands, DeviceGroup, PhysicalDeviceBase, PhysicalDeviceCommands};
use tachylite_runtime::{Capabilities, DeviceContext, InstanceContext, OutArray, Result, vk};

use crate::device::Device;
use crate::image::support;
use crate::memory::{Heaps, external};
use crate::pool::Pool;
use crate::query::counters;
use crate::{format, sparse};

pub struct PhysicalDevice {
    capabilities: Arc<Capabilities>,
    /// The whole group draws on the same host memory.
    pub heaps: Arc<Heaps>,
    pub pool: Arc<Pool>,
}

/// The CPU devices that the instance's settings ask for. They form one group, and share the threads out evenly.
pub fn open(instance: &Arc<InstanceContext>) -> Result<Vec<DeviceGroup>> {
    let settings = instance.settings();
    crate::isa::chosen(settings)?;
    // The standard library heeds both the affinity mask and the control group's quota.
    let threads = settings.threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZero::get);
    let count = settings.cpu_devices as usize;
    let heaps = Arc::new(Heaps::new(count));
    let device = |index: usize| -> Box<dyn PhysicalDeviceCommands> {
        let share =
            NonZero::new(threads / count + usize::from(index < threads % count)).unwrap_or(NonZero::<usize>::MIN);
        let description = properties::Description {
            index: index as u32,
            of: count as u32,
            threads: share.get() as u32,
            heap_size: heaps.host_size(),
        };
        let capabilities = Capabilities {
            extension_revisions: Vec::new(),
            extensions: features::EXTENSIONS.iter().copied().collect(),
            features: features::FEATURES.iter().copied().collect(),
            properties: description.properties(),
            extended_properties: description.extended_properties(),
            queue_families: properties::queue_families(),
        };
        Box::new(PhysicalDevice {
            capabilities: capabilities.into(),
            heaps: heaps.clone(),
            pool: Pool::new(share, settings.timeout).into(),
        })
    };
    Ok(vec![DeviceGroup { devices: (0..count).map(device).collect(), subset_allocation: count > 1 }])
}

impl PhysicalDeviceBase for PhysicalDevice {
    fn capabilities(&self) -> &Arc<Capabilities> {
        &self.capabilities
    }

    fn create_device(
        &self,
        info: &vk::DeviceCreateInfo,
        context: Arc<DeviceContext>,
    ) -> Result<Box<dyn DeviceCommands>> {
        Ok(Box::new(Device::new(self, info, context)?))
    }
}

impl PhysicalDeviceCommands for PhysicalDevice {
    fn get_physical_device_memory_properties2(&self, out: &mut vk::PhysicalDeviceMemoryProperties2) {
        self.heaps.describe(out);
    }

    fn get_physical_device_format_properties2(&self, format: vk::Format, out: &mut vk::FormatProperties2) {
        format::describe(format, out);
    }

    fn get_physical_device_image_format_properties2(
        &self,
        info: &vk::PhysicalDeviceImageFormatInfo2,
        out: &mut vk::ImageFormatProperties2,
    ) -> Result<()> {
        support::describe(info, out)
    }

    fn get_physical_device_sparse_image_format_properties2(
        &self,
        info: &vk::PhysicalDeviceSparseImageFormatInfo2,
        out: &mut OutArray<vk::SparseImageFormatProperties2>,
    ) {
        sparse::describe_format(info, out);
    }

    fn get_physical_device_external_buffer_properties(
        &self,
        info: &vk::PhysicalDeviceExternalBufferInfo,
        out: &mut vk::ExternalBufferProperties,
    ) {
        let is_sparse = info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING);
        let unsupported =
            vk::ExternalMemoryProperties { compatible_handle_types: info.handle_type, ..Default::default() };
        out.external_memory_properties = external::properties(info.handle_type, is_sparse).unwrap_or(unsupported);
    }

    fn get_physical_device_calibrateable_time_domains_khr(&self, out: &mut OutArray<vk::TimeDomainKHR>) -> Result<()> {
        out.extend_from_slice(&crate::query::time::DOMAINS.map(|(domain, _)| domain));
        Ok(())
    }

    fn enumerate_physical_device_queue_family_performance_query_counters_khr(
        &self,
        family: u32,
        counters: &mut OutArray<vk::PerformanceCounterKHR>,
        descriptions: &mut OutArray<vk::PerformanceCounterDescriptionKHR>,
    ) -> Result<()> {
        // A family that only transfers cannot begin a query.
        if self.capabilities.queue_families[family as usize].properties.queue_flags.contains(vk::QueueFlags::COMPUTE) {
            counters::describe(counters, descriptions);
        }
        Ok(())
    }

    fn get_physical_device_cooperative_matrix_properties_khr(
        &self,
        out: &mut OutArray<vk::CooperativeMatrixPropertiesKHR>,
    ) -> Result<()> {
        matrices::describe(out);
        Ok(())
    }

    /// All counters can run at once.
    fn get_physical_device_queue_family_performance_query_passes_khr(
        &self,
        _: &vk::QueryPoolPerformanceCreateInfoKHR,
    ) -> u32 {
        1
    }

    /// Tools are layers, which add themselves to the list.
    fn get_physical_device_tool_properties(&self, _: &mut OutArray<vk::PhysicalDeviceToolProperties>) -> Result<()> {
        Ok(())
    }
}
