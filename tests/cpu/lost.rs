//! The watchdog and the lost device.

use std::time::Duration;

use anyhow::Result;
use ash::nv::device_diagnostic_checkpoints as checkpoints;
use ash::{ext::debug_utils, ext::device_fault, vk};
use tachylite::Builder;
use tachylite_harness::{Device, DeviceOptions};

use crate::support::{
    code, compute, embedded, on_device, queue, queue_info, submit_between, wait_for_value, word_kernel, zeros,
};

const LOST: Option<vk::Result> = Some(vk::Result::ERROR_DEVICE_LOST);

/// Each of `groups` workgroups counts to `rounds`, by way of memory so that no compiler can skip the loop.
fn count(device: &Device, groups: u32, rounds: u32) -> Result<Vec<u32>> {
    let counts = zeros(device, groups as usize)?;
    let kernel = word_kernel(device, counts.raw, "for (uint i = 0; i < value; i++) words[gl_WorkGroupID.x]++;")?;
    device.run(|commands| {
        commands.bind(&kernel);
        commands.push(&kernel.0, &[rounds]);
        commands.dispatch([groups, 1, 1]);
    })?;
    Ok(counts.read())
}

#[test]
fn a_loop_of_ten_million_rounds_counts_to_ten_million() -> Result<()> {
    on_device(|device| {
        assert_eq!(count(device, 1, 10_000_000)?, [10_000_000]);
        Ok(())
    })
}

#[test]
fn the_limit_is_for_one_workgroup_and_not_for_a_dispatch() -> Result<()> {
    // The cheap groups make chunks grow, so that many of the dear ones fall into one.
    let body =
        "if (gl_WorkGroupID.x >= 20000 && gl_WorkGroupID.x < 20300) for (uint i = 0; i < 400000; i++) words[0]++;";
    let instance = embedded(Builder::new().threads(1).timeout(Duration::from_millis(50)))?;
    let device = Device::new(&instance, DeviceOptions::default())?;
    let total = zeros(&device, 1)?;
    let kernel = word_kernel(&device, total.raw, body)?;
    device.run(|commands| {
        commands.bind(&kernel);
        commands.dispatch([60_000, 1, 1]);
    })?;
    assert_eq!(total.read::<u32>(), [300 * 400_000]);
    Ok(())
}

#[test]
fn workgroups_that_wait_for_an_endless_one_are_let_go() -> Result<()> {
    // Reading past `tile` makes the workgroups write in their order.
    let source = "layout(local_size_x = 32) in;
        layout(binding = 0) coherent volatile buffer Words { uint words[]; };
        shared uint tile[16];
        void main() {
            uint word = tile[gl_LocalInvocationIndex];
            while (gl_WorkGroupID.x == 1 && words[0] == 0) {}
            words[1] = word;
        }";
    let instance = embedded(Builder::new().threads(4).timeout(Duration::from_millis(100)))?;
    assert_eq!(code(compute(&Device::new(&instance, DeviceOptions::default())?, source, &[], [50, 1, 1], 2)), LOST);
    Ok(())
}

#[test]
fn an_endless_shader_loses_its_device_and_nothing_else() -> Result<()> {
    let instance = embedded(Builder::new().timeout(Duration::from_millis(100)))?;
    let bystander = Device::new(&instance, DeviceOptions::default())?;
    let mut feature = vk::PhysicalDeviceFaultFeaturesEXT::default().device_fault(true);
    let (extensions, queues) = (&[device_fault::NAME, checkpoints::NAME], &[queue_info(0, &[0.5, 0.5])]);
    let device =
        Device::new(&instance, DeviceOptions { extensions, queues, chain: vec![&mut feature], ..Default::default() })?;
    let checkpoints = checkpoints::Device::new(&instance.raw, &device.raw);

    let (words, timeline) = (zeros(&device, 2)?, device.timeline()?);
    submit_between(&device, queue(&device, 0, 1), &[], timeline, [1, 2])?;
    let kernel = word_kernel(&device, words.raw, "words[1] = 42; while (words[0] == 0) {}")?;
    let name = vk::DebugUtilsObjectNameInfoEXT::default().object_handle(kernel.0.raw).object_name(c"spinner");
    // SAFETY: the extensions are enabled, and the markers are never followed.
    let outcome = unsafe {
        debug_utils::Device::new(&instance.raw, &device.raw).set_debug_utils_object_name(&name)?;
        device.run(|commands| {
            commands.bind(&kernel);
            checkpoints.cmd_set_checkpoint(commands.raw, std::ptr::without_provenance(0xabc));
            commands.dispatch([1000, 1, 1]);
            checkpoints.cmd_set_checkpoint(commands.raw, std::ptr::without_provenance(0xdef));
        })
    };
    assert_eq!((code(outcome), code(wait_for_value(&device, timeline, 2))), (LOST, LOST));
    assert_eq!(words.read::<u32>(), [0, 42]);

    let (mut reached, mut fault) = ([vk::CheckpointDataNV::default(); 2], vk::DeviceFaultInfoEXT::default());
    // SAFETY: the device is lost, and the counts ask for nothing but the description.
    unsafe {
        assert_eq!(device.raw.device_wait_idle().err(), LOST);
        assert_eq!(checkpoints.get_queue_checkpoint_data_len(device.queue), 2);
        checkpoints.get_queue_checkpoint_data(device.queue, &mut reached);
        let get_fault = device_fault::Device::new(&instance.raw, &device.raw).fp().get_device_fault_info_ext;
        get_fault(device.raw.handle(), &mut Default::default(), &mut fault).result()?;
    }
    assert_eq!(reached.map(|stage| stage.p_checkpoint_marker.addr()), [0xabc; 2]);
    for text in [fault.description_as_c_str()?.to_str()?, &instance.take_messages()[0]] {
        assert!(["spinner", "100 ms", "0xabc"].iter().all(|part| text.contains(part)), "{text}");
    }

    drop(device);
    assert_eq!(count(&bystander, 3, 5)?, [5; 3]);
    assert_eq!(count(&Device::new(&instance, DeviceOptions::default())?, 3, 6)?, [6; 3]);
    Ok(())
}
