//! The passthrough, with the system's lavapipe in place of a GPU's driver.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;
use ash::vk;
use tachylite::{Backend, Builder};
use tachylite_harness::{Device, DeviceOptions, Instance, InstanceOptions, Resource, spirv};

const TRIPLING: &str = "#version 450
    layout(binding = 0) buffer Words { uint words[]; };
    void main() { words[gl_WorkGroupID.x] *= 3; }";

thread_local! {
    static ALLOCATIONS: Cell<u64> = const { Cell::new(0) };
}

/// Counts what Rust allocates on each thread. A native driver's `malloc` does not come this way.
struct Counting;

// SAFETY: the system's allocator does all the work.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's duty.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's duty.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn lavapipe() -> PathBuf {
    let manifests = fs::read_dir("/usr/share/vulkan/icd.d").into_iter().flatten().flatten().map(|entry| entry.path());
    let mut manifests = manifests.filter(|path| path.to_string_lossy().contains("lvp_icd"));
    let found = manifests.find(|path| !path.to_string_lossy().contains("i686"));
    found.expect("lavapipe is missing; `cargo xtask test` installs it")
}

fn over(manifests: &[PathBuf]) -> Builder {
    Builder::new().backends([Backend::Passthrough]).native_drivers(manifests)
}

fn instance(builder: Builder) -> Result<Arc<Instance>> {
    Instance::new(builder.entry()?, InstanceOptions { layers: &[], collect_messages: true })
}

fn names(instance: &Instance) -> Result<Vec<String>> {
    // SAFETY: the devices are this instance's.
    let properties = |device| unsafe { instance.raw.get_physical_device_properties(device) };
    let name = |device| Ok(properties(device).device_name_as_c_str()?.to_string_lossy().into_owned());
    instance.physical_devices()?.into_iter().map(name).collect()
}

#[test]
fn a_native_device_computes_from_a_secondary_command_buffer_under_validation() -> Result<()> {
    let instance = instance(over(&[lavapipe()]).validate(true))?;
    let device = Device::new(&instance, DeviceOptions::default())?;
    let words = device.buffer_with(&[1_u32, 2, 3])?;
    let kernel = device.kernel(&spirv::from_glsl(TRIPLING)?, &[Resource::Storage(words.raw)])?;
    let secondary = device.command_buffer(device.family, vk::CommandBufferLevel::SECONDARY)?;
    device.record_into(secondary, |commands| {
        commands.bind(&kernel);
        commands.dispatch([3, 1, 1]);
    })?;
    // SAFETY: the secondary buffer is complete, and outlives the run.
    device.run(|commands| unsafe { device.raw.cmd_execute_commands(commands.raw, &[secondary]) })?;
    assert_eq!(words.read::<u32>(), [3, 6, 9]);
    assert_eq!(instance.take_messages(), [""; 0]);
    Ok(())
}

/// `TACHYLITE_TEST_SECOND_DRIVER` names the manifest of another native driver to join in.
#[test]
fn native_and_cpu_devices_of_one_instance_compute_at_once() -> Result<()> {
    let manifests: Vec<_> =
        [lavapipe()].into_iter().chain(std::env::var_os("TACHYLITE_TEST_SECOND_DRIVER").map(PathBuf::from)).collect();
    let instance = instance(over(&manifests).backends([Backend::Passthrough, Backend::Cpu]))?;
    assert_eq!(instance.physical_devices()?.len(), manifests.len() + 1);
    let code = spirv::from_glsl(TRIPLING)?;
    let triple = |index: usize| -> Result<Vec<u32>> {
        let device = Device::new(&instance, DeviceOptions { index, ..Default::default() })?;
        let words = device.buffer_with(&[index as u32, 5])?;
        let kernel = device.kernel(&code, &[Resource::Storage(words.raw)])?;
        device.run(|commands| {
            commands.bind(&kernel);
            commands.dispatch([2, 1, 1]);
        })?;
        Ok(words.read())
    };
    std::thread::scope(|scope| {
        for index in 0..=manifests.len() {
            scope.spawn(move || assert_eq!(triple(index).unwrap(), [3 * index as u32, 15]));
        }
    });
    Ok(())
}

#[test]
fn forwarded_commands_allocate_nothing() -> Result<()> {
    let device = Device::new(&instance(over(&[lavapipe()]))?, DeviceOptions::default())?;
    let words = device.buffer(4)?;
    let secondary = device.command_buffer(device.family, vk::CommandBufferLevel::SECONDARY)?;
    device.record_into(secondary, |_| {})?;
    let mut allocations = [0; 2];
    // The first call that swaps handles on a thread makes the arena for them.
    for count in &mut allocations {
        device.record(|commands| {
            let before = ALLOCATIONS.get();
            commands.fill(words.raw, 1);
            commands.barrier();
            // SAFETY: the secondary buffer is complete.
            unsafe { device.raw.cmd_execute_commands(commands.raw, &[secondary]) };
            *count = ALLOCATIONS.get() - before;
        })?;
    }
    assert_eq!(allocations[1], 0);
    Ok(())
}

#[test]
fn private_data_reaches_dispatchable_objects() -> Result<()> {
    let device = Device::new(&instance(over(&[lavapipe()]))?, DeviceOptions::default())?;
    // SAFETY: the slot and the queue are this device's.
    unsafe {
        let slot = device.raw.create_private_data_slot(&Default::default(), None)?;
        device.raw.set_private_data(device.queue, slot, 7)?;
        assert_eq!(
            [device.raw.get_private_data(device.queue, slot), device.raw.get_private_data(device.raw.handle(), slot)],
            [7, 0]
        );
        device.raw.destroy_private_data_slot(slot, None);
    }
    Ok(())
}

#[test]
fn backends_are_listed_in_the_order_asked_for() -> Result<()> {
    for (backends, cpu_at) in [([Backend::Passthrough, Backend::Cpu], 1), ([Backend::Cpu, Backend::Passthrough], 0)] {
        let names = names(&*instance(over(&[lavapipe(), lavapipe()]).backends(backends))?)?;
        assert!(
            names.len() == 2 && names[cpu_at].contains("Tachylite") && names[1 - cpu_at].contains("llvmpipe"),
            "{names:?}"
        );
    }
    Ok(())
}

#[test]
fn surfaces_are_offered_only_with_a_native_driver() -> Result<()> {
    let has_surfaces = |builder: Builder| -> Result<bool> {
        // SAFETY: there is no layer to name.
        let extensions = unsafe { builder.entry()?.enumerate_instance_extension_properties(None) }?;
        Ok(extensions.iter().any(|extension| extension.extension_name_as_c_str() == Ok(ash::khr::surface::NAME)))
    };
    assert_eq!([has_surfaces(over(&[lavapipe()]))?, has_surfaces(over(&[]))?], [true, false]);
    Ok(())
}

#[test]
fn each_bad_manifest_gives_one_warning_and_the_others_work() -> Result<()> {
    let folder = tempfile::tempdir()?;
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).map(|()| folder.path().join(name));
    let naming = |library: &str| format!("\u{feff}{{\"ICD\": {{\r\n\"library_path\": \"{library}\"}}}}");
    write("text.so", "no library")?;
    let bad = [
        write("cut.json", "{\"ICD\": ")?,
        write("missing.json", &naming("./missing.so"))?,
        write("foreign.json", &naming("./text.so"))?,
        folder.path().join("absent.json"),
    ];
    let ours = write("ours.json", &naming("./libtachylite.so"))?;
    let warnings = Arc::new(std::sync::Mutex::new(Vec::new()));
    let heard = warnings.clone();
    let builder = over(&[&bad[..], &[ours, lavapipe()]].concat())
        .on_message(move |message| heard.lock().unwrap().push(message.text.to_owned()));
    assert_eq!(names(&*instance(builder)?)?.len(), 1);
    let warnings = warnings.lock().unwrap();
    let mentions = |path: &Path| warnings.iter().filter(|warning| warning.contains(&*path.to_string_lossy())).count();
    assert!(warnings.len() == bad.len() && bad.iter().all(|path| mentions(path) == 1), "{warnings:#?}");
    Ok(())
}
