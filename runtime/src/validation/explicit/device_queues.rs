//! The queues that a device is created with, and getting them from it.

use super::{Findings, first_repeat};
use crate::device::Device;
use crate::vk::{self, Chained};
use crate::{Capabilities, Enabled, Feature};

type CoreControl = vk::DeviceQueueShaderCoreControlCreateInfoARM;

const QUEUES: &str = "pCreateInfo->pQueueCreateInfos";
const CORE_CONTROL: &str = "pNext<VkDeviceQueueShaderCoreControlCreateInfoARM>";

pub(super) fn creation(
    capabilities: &Capabilities,
    requested: &Enabled,
    info: &vk::DeviceCreateInfo,
    out: &mut Findings,
) {
    let queues = info.queue_create_infos();
    out.add_if(
        queues.is_empty() && !capabilities.features.contains(Feature::Maintenance9),
        "VkDeviceCreateInfo-None-10778",
        format_args!("pCreateInfo->queueCreateInfoCount is 0, which needs a device with maintenance9"),
    );
    let identities: Vec<_> = queues.iter().map(|queue| (queue.queue_family_index, queue.flags)).collect();
    if let Some((earlier, later)) = first_repeat(&identities) {
        let family = queues[later].queue_family_index;
        let text = format_args!(
            "{QUEUES}[{later}].queueFamilyIndex is {family}, as in element {earlier}, with the same flags"
        );
        out.add("VkDeviceCreateInfo-queueFamilyIndex-02802", text);
    }
    if let Some(control) = info.find::<CoreControl>() {
        core_control(capabilities, control, "pCreateInfo->", "VkDeviceCreateInfo-pNext-09397", out);
    }
    for (index, queue) in queues.iter().enumerate() {
        let path = format!("{QUEUES}[{index}].");
        one_family(capabilities, requested, queue, &path, out);
        shared_family(capabilities, &queues[..index], queue, &path, out);
        if let Some(control) = queue.find::<CoreControl>() {
            core_control(capabilities, control, &path, "VkDeviceQueueCreateInfo-pNext-09398", out);
            out.add_if(
                info.find::<CoreControl>().is_some(),
                "VkDeviceCreateInfo-pNext-09396",
                format_args!("both {path}{CORE_CONTROL} and pCreateInfo->{CORE_CONTROL} are given"),
            );
        }
    }
}

fn one_family(
    capabilities: &Capabilities,
    requested: &Enabled,
    queue: &vk::DeviceQueueCreateInfo,
    path: &str,
    out: &mut Findings,
) {
    let (index, count, flags) = (queue.queue_family_index, queue.queue_count, queue.flags);
    let is_protected = flags.contains(vk::DeviceQueueCreateFlags::PROTECTED);
    out.add_if(
        is_protected && !requested.features.contains(Feature::ProtectedMemory),
        "VkDeviceQueueCreateInfo-flags-02861",
        format_args!("{path}flags is {flags:?}, but the protectedMemory feature is not enabled"),
    );
    if let Some((at, priority)) =
        queue.queue_priorities().iter().enumerate().find(|(_, priority)| !(0.0..=1.0).contains(*priority))
    {
        let text = format_args!("{path}pQueuePriorities[{at}] is {priority}, but must be from 0 to 1");
        out.add("VkDeviceQueueCreateInfo-pQueuePriorities-00383", text);
    }
    let Some(family) = capabilities.queue_families.get(index as usize).map(|family| &family.properties) else {
        let text = format_args!(
            "{path}queueFamilyIndex is {index}, but there are {} families",
            capabilities.queue_families.len()
        );
        return out.add("VkDeviceQueueCreateInfo-queueFamilyIndex-00381", text);
    };
    out.add_if(
        count > family.queue_count,
        "VkDeviceQueueCreateInfo-queueCount-00382",
        format_args!("{path}queueCount is {count}, but family {index} has {} queues", family.queue_count),
    );
    out.add_if(
        is_protected && !family.queue_flags.contains(vk::QueueFlags::PROTECTED),
        "VkDeviceQueueCreateInfo-flags-06449",
        format_args!("{path}flags is {flags:?}, but family {index} is not protected"),
    );
}

/// The rules between `queue` and the `earlier` elements of its family.
fn shared_family(
    capabilities: &Capabilities,
    earlier: &[vk::DeviceQueueCreateInfo],
    queue: &vk::DeviceQueueCreateInfo,
    path: &str,
    out: &mut Findings,
) {
    let index = queue.queue_family_index;
    let kin = || earlier.iter().filter(|other| other.queue_family_index == index);
    let (Some(first), Some(family)) = (kin().next(), capabilities.queue_families.get(index as usize)) else { return };
    let (total, limit) =
        (kin().chain([queue]).map(|info| u64::from(info.queue_count)).sum::<u64>(), family.properties.queue_count);
    out.add_if(
        total > limit.into(),
        "VkDeviceCreateInfo-pQueueCreateInfos-06755",
        format_args!(
            "{path}queueCount is {}, which makes {total} queues of family {index}; it has {limit}",
            queue.queue_count
        ),
    );
    let (ours, theirs) = (queue.global_priority(), first.global_priority());
    out.add_if(
        ours != theirs,
        "VkDeviceCreateInfo-pQueueCreateInfos-06654",
        format_args!("{path}pNext gives {ours:?}, but an earlier element gives family {index} {theirs:?}"),
    );
}

fn core_control(
    capabilities: &Capabilities,
    control: &CoreControl,
    path: &str,
    support_rule: &str,
    out: &mut Findings,
) {
    let properties = &capabilities.extended_properties;
    let controls = properties.get::<vk::PhysicalDeviceSchedulingControlsPropertiesARM>().unwrap_or_default();
    let cores =
        properties.get::<vk::PhysicalDeviceShaderCoreBuiltinsPropertiesARM>().unwrap_or_default().shader_core_count;
    out.add_if(
        !controls.scheduling_controls_flags.contains(vk::PhysicalDeviceSchedulingControlsFlagsARM::SHADER_CORE_COUNT),
        support_rule,
        format_args!("{path}{CORE_CONTROL} is given, but the device cannot control its number of shader cores"),
    );
    out.add_if(
        !(1..=cores).contains(&control.shader_core_count),
        "VkDeviceQueueShaderCoreControlCreateInfoARM-shaderCoreCount-09399",
        format_args!(
            "{path}{CORE_CONTROL}.shaderCoreCount is {}, but must be from 1 to {cores}",
            control.shader_core_count
        ),
    );
}

pub(super) fn retrieval(device: &Device, family: u32, index: u32, out: &mut Findings) {
    let rules = [
        "vkGetDeviceQueue-queueFamilyIndex-00384",
        "vkGetDeviceQueue-flags-01841",
        "vkGetDeviceQueue-queueIndex-00385",
    ];
    let info = vk::DeviceQueueInfo2 { queue_family_index: family, queue_index: index, ..Default::default() };
    find_queue(device, &info, "", rules, out);
}

pub(super) fn retrieval2(device: &Device, info: &vk::DeviceQueueInfo2, out: &mut Findings) {
    let rules = [
        "VkDeviceQueueInfo2-queueFamilyIndex-01842",
        "VkDeviceQueueInfo2-flags-06225",
        "VkDeviceQueueInfo2-queueIndex-01843",
    ];
    find_queue(device, info, "pQueueInfo->", rules, out);
}

fn find_queue(
    device: &Device,
    info: &vk::DeviceQueueInfo2,
    path: &str,
    [family_rule, flags_rule, index_rule]: [&str; 3],
    out: &mut Findings,
) {
    let (family, flags, index) = (info.queue_family_index, info.flags, info.queue_index);
    let of_family = || device.queues.iter().filter(|queue| queue.family == family);
    match (of_family().next(), of_family().filter(|queue| queue.flags == flags).count()) {
        (None, _) => out.add(
            family_rule,
            format_args!("{path}queueFamilyIndex is {family}, but device has no queue of that family"),
        ),
        (Some(other), 0) => {
            let text = format_args!(
                "{path}queueFamilyIndex is {family}, whose queues have the flags {:?} and not {flags:?}",
                other.flags
            );
            out.add(flags_rule, text);
        }
        (_, count) => {
            let text = format_args!("{path}queueIndex is {index}, but device has {count} queues of family {family}");
            out.add_if(index as usize >= count, index_rule, text);
        }
    }
}
