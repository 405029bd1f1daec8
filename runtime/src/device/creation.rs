//! Device creation: the checks that always run, each with its own error.

use std::sync::{Arc, OnceLock};

use parking_lot::RwLock;

use super::{Device, DeviceContext};
use crate::backend::QueueRequest;
use crate::capabilities::requested_features;
use crate::command_pool::Pools;
use crate::physical_device::PhysicalDevice;
use crate::queue::Queue;
use crate::record::Boxed;
use crate::sync::Sleepers;
use crate::vk::{self, Chained};
use crate::{Capabilities, Enabled, Error, Feature, FeatureSet, Result};

/// Reserving is a hint; an absurd one must not make each object's first value fail.
const MAX_RESERVED_PRIVATE_SLOTS: usize = 256;

impl Device {
    pub fn create(
        physical_device: &PhysicalDevice,
        info: &vk::DeviceCreateInfo,
        callbacks: Option<&vk::AllocationCallbacks>,
    ) -> Result<Boxed<Self>> {
        let (instance, capabilities) = (&physical_device.instance, physical_device.backend().capabilities());
        let mut extensions = capabilities.extensions.select(info.enabled_extension_names())?;
        extensions.extend(instance.enabled().extensions.iter());
        let version = capabilities.version().min(instance.enabled().version);
        let enabled = Enabled { version, extensions, features: select_features(capabilities, info)? };
        check_group(physical_device, info)?;
        let requests = queue_requests(capabilities, &enabled, info)?;

        let reservations = info.find_all::<vk::DevicePrivateDataCreateInfo>();
        let reserved = reservations.fold(0u32, |sum, next| sum.saturating_add(next.private_data_slot_request_count));
        let allocator = instance.allocator.or_given(callbacks);
        let context = Arc::new(DeviceContext {
            instance: instance.clone(),
            capabilities: capabilities.clone(),
            enabled,
            allocator,
            reserved_private_slots: MAX_RESERVED_PRIVATE_SLOTS.min(reserved as usize),
            loss: OnceLock::new(),
            sleepers: Sleepers::default(),
            running_jobs: RwLock::new(()),
        });
        let backend = physical_device.backend().create_device(info, context.clone())?;
        let queues = requests.iter().map(|request| Queue::create(&context, request, backend.create_queue(request)?));
        let device = Self {
            queues: queues.collect::<Result<_>>()?,
            pools: Pools::default(),
            backend,
            context,
            has_own_callbacks: callbacks.is_some(),
        };
        Boxed::new(device, &allocator, vk::SystemAllocationScope::DEVICE)
    }
}

fn select_features(capabilities: &Capabilities, info: &vk::DeviceCreateInfo) -> Result<FeatureSet> {
    let supported = capabilities.supported();
    let select = |(feature, carrier): (Feature, &crate::reflect::StructInfo)| {
        if supported.features.contains(feature) && supported.allows(carrier.condition) {
            return Ok(feature);
        }
        let reason = format!("{}::{} is not supported", carrier.name, feature.name());
        Err(Error::new(vk::Result::ERROR_FEATURE_NOT_PRESENT, reason))
    };
    requested_features(info).map(select).collect()
}

fn refusal(reason: String) -> Error {
    Error::new(vk::Result::ERROR_INITIALIZATION_FAILED, reason)
}

/// Keeps a backend from being handed another backend's device.
fn check_group(first: &PhysicalDevice, info: &vk::DeviceCreateInfo) -> Result<()> {
    let members = info.find::<vk::DeviceGroupDeviceCreateInfo>().map_or(&[][..], |group| group.physical_devices());
    let is_stranger = |handle| PhysicalDevice::of(handle).is_none_or(|member| !member.is_in_group_of(first));
    match members.iter().position(is_stranger) {
        Some(index) => Err(refusal(format!("pPhysicalDevices[{index}] is not in the group of physicalDevice"))),
        None => Ok(()),
    }
}

fn queue_requests<'a>(
    capabilities: &Capabilities,
    enabled: &Enabled,
    device_info: &'a vk::DeviceCreateInfo,
) -> Result<Vec<QueueRequest<'a>>> {
    let mut requests = Vec::new();
    for info in device_info.queue_create_infos() {
        let (index, count) = (info.queue_family_index, info.queue_count);
        let families = &capabilities.queue_families;
        let missing = || refusal(format!("there is no queue family {index}; the device has {}", families.len()));
        let family = families.get(index as usize).ok_or_else(missing)?;
        if count > family.properties.queue_count {
            return Err(refusal(format!(
                "queue family {index} has {} queues, not {count}",
                family.properties.queue_count
            )));
        }
        let global_priority = info.global_priority();
        if global_priority != vk::QueueGlobalPriority::MEDIUM && !family.global_priorities().contains(&global_priority)
        {
            // An application that could have asked which priorities there are gets the general error.
            let could_ask = enabled.features.contains(Feature::GlobalPriorityQuery);
            let code =
                if could_ask { vk::Result::ERROR_INITIALIZATION_FAILED } else { vk::Result::ERROR_NOT_PERMITTED };
            return Err(Error::new(code, format!("queue family {index} does not offer {global_priority:?}")));
        }
        let priorities = (0..).zip(info.queue_priorities());
        requests.extend(priorities.map(|(index, &priority)| QueueRequest { info, index, priority, global_priority }));
    }
    Ok(requests)
}
