//! `tachylite info`: the devices, for people or for scripts.

use std::ffi::CStr;
use std::io::{ErrorKind, Write};

use anyhow::Result;
use ash::vk;
use serde_json::{Value, json};
use tachylite_harness::{Instance, InstanceOptions};
use tachylite_runtime::vk::Version;
use tachylite_runtime::{Enabled, Extension, Feature};

use super::settings::Settings;

#[derive(clap::Args)]
pub struct Arguments {
    /// Prints JSON.
    #[arg(long)]
    json: bool,
    /// Also lists each device's extensions and features, as JSON always does.
    #[arg(long)]
    features: bool,
    #[command(flatten)]
    settings: Settings,
}

#[cfg(feature = "cpu")]
fn instruction_set() -> Option<String> {
    let settings = tachylite_runtime::settings::Settings::read(&|name| std::env::var_os(name));
    settings.and_then(|settings| tachylite_cpu::instruction_set(&settings)).ok()
}

#[cfg(not(feature = "cpu"))]
fn instruction_set() -> Option<String> {
    None
}

fn text<E>(string: Result<&CStr, E>) -> String {
    string.unwrap_or_default().to_string_lossy().into_owned()
}

/// The names of the bits of a mask, in lower case.
fn names(mask: impl std::fmt::Debug) -> Vec<String> {
    format!("{mask:?}").split(" | ").filter(|name| !name.is_empty()).map(str::to_lowercase).collect()
}

/// The names of the device's extensions, and of its features, in order.
fn offers(instance: &ash::Instance, physical: vk::PhysicalDevice, version: Version) -> Result<[Vec<&'static str>; 2]> {
    // SAFETY: the physical device is this instance's.
    let listed = unsafe { instance.enumerate_device_extension_properties(physical) }?;
    let extensions: Vec<_> =
        listed.iter().filter_map(|it| Extension::named(it.extension_name_as_c_str().ok()?)).collect();
    let reported = Enabled { version, extensions: extensions.iter().copied().collect(), features: Default::default() };
    // SAFETY: as above, and both crates lay the struct out as C does.
    let features = reported.ask_features(|chain| unsafe {
        instance.get_physical_device_features2(physical, &mut *std::ptr::from_mut(chain).cast());
    });
    let features = Feature::all().filter(|&feature| features.contains(feature)).map(Feature::name);
    let mut names: [Vec<_>; 2] = [extensions.into_iter().map(Extension::name).collect(), features.collect()];
    for names in &mut names {
        names.sort_unstable();
        names.dedup();
    }
    Ok(names)
}

fn describe(instance: &ash::Instance, physical: vk::PhysicalDevice) -> Result<Value> {
    let mut driver = vk::PhysicalDeviceDriverProperties::default();
    let mut cores = vk::PhysicalDeviceShaderCoreBuiltinsPropertiesARM::default();
    let mut chain = vk::PhysicalDeviceProperties2::default().push_next(&mut driver).push_next(&mut cores);
    // SAFETY: the physical device is this instance's, and a driver steps over a struct that it does not know.
    let (families, memory) = unsafe {
        instance.get_physical_device_properties2(physical, &mut chain);
        (
            instance.get_physical_device_queue_family_properties(physical),
            instance.get_physical_device_memory_properties(physical),
        )
    };
    let properties = chain.properties;
    let version = [vk::api_version_major, vk::api_version_minor, vk::api_version_patch]
        .map(|part| part(properties.api_version).to_string());
    let family = |family: &vk::QueueFamilyProperties| json!({ "queues": family.queue_count, "flags": names(family.queue_flags) });
    let heap = |heap: &vk::MemoryHeap| json!({ "bytes": heap.size, "flags": names(heap.flags) });
    let driver_name = text(driver.driver_name_as_c_str());
    let is_ours = driver_name == "Tachylite" && properties.device_type == vk::PhysicalDeviceType::CPU;
    let [extensions, features] = offers(instance, physical, Version::unpack(properties.api_version))?;
    Ok(json!({
        "name": text(properties.device_name_as_c_str()),
        "type": names(properties.device_type).concat(),
        "api_version": version.join("."),
        "driver": driver_name,
        "driver_info": text(driver.driver_info_as_c_str()),
        "instruction_set": instruction_set().filter(|_| is_ours),
        "workers": is_ours.then_some(cores.shader_core_count),
        "queue_families": Vec::from_iter(families.iter().map(family)),
        "heaps": Vec::from_iter(memory.memory_heaps_as_slice().iter().map(heap)),
        "extensions": extensions,
        "features": features,
    }))
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn plain(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(_) => items(value).map(plain).collect::<Vec<_>>().join(", "),
        other => other.to_string(),
    }
}

fn print_device(out: &mut impl Write, index: usize, device: &Value, lists_features: bool) -> std::io::Result<()> {
    writeln!(out, "Device {index}: {}", plain(&device["name"]))?;
    let mut row = |label: &str, value: String| writeln!(out, "  {label:<17}{value}");
    row("Vulkan", plain(&device["api_version"]))?;
    row("driver", format!("{} ({})", plain(&device["driver"]), plain(&device["driver_info"])))?;
    for key in ["type", "instruction_set", "workers"].into_iter().filter(|key| !device[key].is_null()) {
        row(&key.replace('_', " "), plain(&device[key]))?;
    }
    for (index, family) in items(&device["queue_families"]).enumerate() {
        row(&format!("queue family {index}"), format!("{} queues: {}", family["queues"], plain(&family["flags"])))?;
    }
    for (index, heap) in items(&device["heaps"]).enumerate() {
        let gibibytes = heap["bytes"].as_f64().unwrap_or_default() / f64::from(1 << 30);
        row(&format!("heap {index}"), format!("{gibibytes:.2} GiB: {}", plain(&heap["flags"])))?;
    }
    for key in ["extension", "feature"].into_iter().filter(|_| lists_features) {
        items(&device[format!("{key}s")]).try_for_each(|name| row(key, plain(name)))?;
    }
    Ok(())
}

pub fn run(arguments: &Arguments) -> Result<()> {
    arguments.settings.apply()?;
    let instance = Instance::new(tachylite::entry(), InstanceOptions::default())?;
    let devices: Vec<Value> = instance
        .physical_devices()?
        .into_iter()
        .map(|physical| describe(&instance.raw, physical))
        .collect::<Result<_>>()?;
    let (out, version) = (&mut std::io::stdout().lock(), env!("CARGO_PKG_VERSION"));
    let printed = if arguments.json {
        writeln!(out, "{:#}", json!({ "version": version, "devices": devices }))
    } else {
        let heading = writeln!(out, "Tachylite {version}{}", if devices.is_empty() { " has no device" } else { "" });
        heading.and_then(|()| {
            devices
                .iter()
                .enumerate()
                .try_for_each(|(index, device)| print_device(out, index, device, arguments.features))
        })
    };
    match printed {
        // The reader, such as `head`, has seen enough.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        other => Ok(other?),
    }
}
