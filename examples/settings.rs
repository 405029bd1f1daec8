//! Two instances with different settings, side by side in one process.

use tachylite::Builder;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn device_counts() -> Result<[usize; 2]> {
    let checked = Builder::new().threads(1).validate(true).entry()?;
    let grouped = Builder::new().threads(6).cpu_devices(3).entry()?;
    // SAFETY: each instance is used only until it is destroyed.
    unsafe {
        let instances =
            [checked.create_instance(&Default::default(), None)?, grouped.create_instance(&Default::default(), None)?];
        let counts =
            [instances[0].enumerate_physical_devices()?.len(), instances[1].enumerate_physical_devices()?.len()];
        instances.iter().for_each(|instance| instance.destroy_instance(None));
        Ok(counts)
    }
}

fn main() -> Result<()> {
    println!("The instances have {:?} devices.", device_counts()?);
    Ok(())
}

#[test]
fn each_instance_keeps_its_settings() {
    assert_eq!(device_counts().unwrap(), [1, 3]);
}
