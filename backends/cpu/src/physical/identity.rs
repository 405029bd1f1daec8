//! The numbers by which applications tell whether two devices can share something.

/// Neither the PCI-SIG nor Khronos has given the project an ID, and another's may not be borrowed.
pub const VENDOR_ID: u32 = 0;
pub const DEVICE_ID: u32 = 0;

/// Raise this when external memory, fences or semaphores stop working between releases, as after a change to the
/// layout of images.
const SHARING_VERSION: u16 = 2;

/// What a UUID stands for. The values are part of the UUIDs.
#[derive(Clone, Copy)]
pub enum Subject {
    Device = 1,
    Driver = 2,
    PipelineCache = 3,
    Counter = 4,
}

/// A UUID of version 8: random bits that are the project's own, then the subject and its number.
pub const fn uuid(subject: Subject, number: u16) -> [u8; 16] {
    const PROJECT: u128 = 0x6be3_19d4_c27a_8f05_a1d8_4e93_0000_0000;
    (PROJECT | (subject as u128) << 16 | number as u128).to_be_bytes()
}

pub const DRIVER_UUID: [u8; 16] = uuid(Subject::Driver, SHARING_VERSION);
/// Cache entries carry their own version and no machine code, so neither a release nor a processor changes this.
pub const PIPELINE_CACHE_UUID: [u8; 16] = uuid(Subject::PipelineCache, 1);

/// The package's version, packed as Vulkan packs its own.
pub fn driver_version() -> u32 {
    let parts = [env!("CARGO_PKG_VERSION_MAJOR"), env!("CARGO_PKG_VERSION_MINOR"), env!("CARGO_PKG_VERSION_PATCH")];
    let [major, minor, patch] = parts.map(|part| part.parse::<u32>().expect("cargo's versions are numbers"));
    major << 22 | minor << 12 | patch
}
