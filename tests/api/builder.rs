//! `tachylite::Builder`.

use std::time::Duration;

use tachylite::ash::{self, vk};
use tachylite::{Backend, Builder, Isa, LogLevel};

fn address(entry: &ash::Entry) -> usize {
    entry.static_fn().get_instance_proc_addr as usize
}

#[test]
fn instances_with_different_settings_live_side_by_side() {
    let builders = [Builder::new().cpu_devices(3).validate(true), Builder::new().cpu_devices(1).validate(false)];
    let entries = builders.map(|builder| builder.log(LogLevel::Off).entry().unwrap());
    let instances =
        entries.each_ref().map(|entry| unsafe { entry.create_instance(&Default::default(), None) }.unwrap());
    let no_such_family = [vk::DeviceQueueCreateInfo::default().queue_family_index(99).queue_priorities(&[1.0])];
    let info = vk::DeviceCreateInfo::default().queue_create_infos(&no_such_family);
    let outcomes = instances.map(|instance| unsafe {
        let devices = instance.enumerate_physical_devices().unwrap();
        let error = instance.create_device(devices[0], &info, None).err().unwrap();
        instance.destroy_instance(None);
        (devices.len(), error)
    });
    assert_eq!(outcomes, [(3, vk::Result::ERROR_VALIDATION_FAILED_EXT), (1, vk::Result::ERROR_INITIALIZATION_FAILED)]);
}

#[test]
fn equal_settings_share_a_slot() {
    let every_setting = |threads| {
        let builder =
            Builder::new().backends([Backend::Cpu]).native_drivers(["a.json"]).threads(threads).isa(Isa::Cranelift);
        builder.timeout(Duration::MAX).cache("off").dump("dump").log(LogLevel::Trace).entry().unwrap()
    };
    assert!((0..1000).all(|_| address(&every_setting(1)) == address(&every_setting(1))));
    assert_ne!(address(&every_setting(1)), address(&every_setting(2)));
}

#[test]
fn a_bad_value_is_named_at_once() {
    for (builder, expected) in [
        (Builder::new().threads(0), "TACHYLITE_THREADS is \"0\""),
        (Builder::new().cpu_devices(33), "from 1 to 32"),
        (Builder::new().backends([Backend::Cpu; 2]), "TACHYLITE_BACKENDS is \"cpu,cpu\""),
        (Builder::new().native_drivers(["a:b.json"]), "TACHYLITE_NATIVE_DRIVERS"),
    ] {
        let error = builder.entry().err().unwrap().to_string();
        assert!(error.contains(expected), "{error}");
    }
}
