//! Several CPU devices as one group.

use anyhow::Result;
use ash::vk;
use tachylite::Builder;
use tachylite_harness::{Device, DeviceOptions};

use crate::support::{embedded, word_kernel, zeros};

fn group_of(count: u32) -> Result<Device> {
    let instance = embedded(Builder::new().cpu_devices(count))?;
    let mut groups = [vk::PhysicalDeviceGroupProperties::default()];
    // SAFETY: the instance has one group.
    unsafe { instance.raw.enumerate_physical_device_groups(&mut groups) }?;
    assert_eq!(groups[0].physical_devices_as_slice().len(), count as usize);
    let mut members =
        vk::DeviceGroupDeviceCreateInfo::default().physical_devices(groups[0].physical_devices_as_slice());
    Device::new(&instance, DeviceOptions { chain: vec![&mut members], ..Default::default() })
}

#[test]
fn identities_are_stable_and_tell_the_devices_apart() -> Result<()> {
    let identities = || -> Result<Vec<_>> {
        let instance = embedded(Builder::new().cpu_devices(2))?;
        let identity = |physical| {
            let mut id = vk::PhysicalDeviceIDProperties::default();
            // SAFETY: the chain is well formed.
            unsafe {
                instance.raw.get_physical_device_properties2(
                    physical,
                    &mut vk::PhysicalDeviceProperties2::default().push_next(&mut id),
                )
            };
            (id.device_uuid, id.driver_uuid)
        };
        Ok(instance.physical_devices()?.into_iter().map(identity).collect())
    };
    let first = identities()?;
    assert_eq!(first, identities()?);
    assert!(first[0].0 != first[1].0 && first[0].1 == first[1].1);
    Ok(())
}

#[test]
fn device_masks_choose_who_runs_a_dispatch() -> Result<()> {
    let device = group_of(3)?;
    let words = zeros(&device, 3)?;
    let kernel = word_kernel(&device, words.raw, "atomicAdd(words[gl_DeviceIndex], value);")?;
    device.run(|commands| {
        commands.bind(&kernel);
        for (mask, value) in [(None, 1), (Some(0b101), 10), (Some(0b100), 100)] {
            // SAFETY: the masks name devices of the group.
            mask.into_iter().for_each(|mask| unsafe { device.raw.cmd_set_device_mask(commands.raw, mask) });
            commands.push(&kernel.0, &[value]);
            commands.dispatch([2, 1, 1]);
        }
    })?;
    assert_eq!(words.read::<u32>(), [22, 2, 222]);
    Ok(())
}

#[test]
fn each_device_has_its_own_instance_of_memory_and_can_reach_its_peers() -> Result<()> {
    let device = group_of(2)?;
    let (raw, seen) = (&device.raw, zeros(&device, 4)?);
    // SAFETY: both buffers fit the memory, and the indices and masks name devices of the group.
    unsafe {
        let properties = device.instance.raw.get_physical_device_memory_properties(device.physical);
        let heap_of = |kind: &vk::MemoryType| properties.memory_heaps[kind.heap_index as usize];
        let is_multiple = |kind| heap_of(kind).flags.contains(vk::MemoryHeapFlags::MULTI_INSTANCE);
        let kind = properties.memory_types_as_slice().iter().position(is_multiple).unwrap();
        let peer = raw.get_device_group_peer_memory_features(properties.memory_types[kind].heap_index, 0, 1);
        assert!(peer.contains(vk::PeerMemoryFeatureFlags::COPY_SRC | vk::PeerMemoryFeatureFlags::GENERIC_DST));
        let info = vk::MemoryAllocateInfo::default().allocation_size(4096).memory_type_index(kind as u32);
        let memory = device.own(raw.allocate_memory(&info, None)?);
        let bind = |indices: &[u32]| -> Result<_> {
            let usage = vk::BufferUsageFlags::STORAGE_BUFFER | vk::BufferUsageFlags::TRANSFER_SRC;
            let buffer = device.own(raw.create_buffer(&vk::BufferCreateInfo::default().size(4).usage(usage), None)?);
            let mut group = vk::BindBufferMemoryDeviceGroupInfo::default().device_indices(indices);
            raw.bind_buffer_memory2(&[vk::BindBufferMemoryInfo::default()
                .buffer(buffer)
                .memory(memory)
                .push_next(&mut group)])?;
            Ok(buffer)
        };
        let (own, crossed) = (bind(&[])?, bind(&[1, 0])?);
        let kernel = word_kernel(&device, own, "words[0] = 50 + gl_DeviceIndex;")?;
        device.run(|commands| {
            commands.bind(&kernel);
            commands.dispatch([1, 1, 1]);
            commands.barrier();
            for index in 0..2 {
                raw.cmd_set_device_mask(commands.raw, 1 << index);
                commands.copy(own, seen.raw, [0, 8 * index, 4]);
                commands.copy(crossed, seen.raw, [0, 8 * index + 4, 4]);
            }
        })?;
    }
    assert_eq!(seen.read::<u32>(), [50, 51, 51, 50]);
    Ok(())
}
