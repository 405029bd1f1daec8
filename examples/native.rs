//! Lists the machine's native devices and then the CPU device, in one instance and with no loader.

use tachylite::{Backend, Builder};

fn device_names() -> Result<Vec<String>, Box<dyn std::error::Error>> {
    let entry = Builder::new().backends([Backend::Passthrough, Backend::Cpu]).entry()?;
    // SAFETY: every call follows Vulkan's valid usage.
    unsafe {
        let instance = entry.create_instance(&Default::default(), None)?;
        let name = |device| {
            let properties = instance.get_physical_device_properties(device);
            properties.device_name_as_c_str().unwrap_or_default().to_string_lossy().into_owned()
        };
        let names = instance.enumerate_physical_devices()?.into_iter().map(name).collect();
        instance.destroy_instance(None);
        Ok(names)
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("{}", device_names()?.join("\n"));
    Ok(())
}

#[test]
fn the_installed_lavapipe_comes_before_the_cpu_device() {
    let names = device_names().unwrap();
    assert!(
        names.iter().any(|name| name.contains("llvmpipe")) && names[names.len() - 1].contains("Tachylite"),
        "{names:?}"
    );
}
