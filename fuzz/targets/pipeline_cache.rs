//! Any bytes as a pipeline cache's data. What the cache keeps of them must read back as it is.
#![no_main]

use std::sync::LazyLock;

use ash::vk;
use tachylite_harness::{Device, Instance};

static DEVICE: LazyLock<Device> = LazyLock::new(|| {
    Device::new(&Instance::new(tachylite::entry(), Default::default()).unwrap(), Default::default()).unwrap()
});

fn kept_of(data: &[u8]) -> Vec<u8> {
    let info = vk::PipelineCacheCreateInfo::default().initial_data(data);
    // SAFETY: the driver takes any bytes as initial data.
    unsafe {
        let cache = DEVICE.raw.create_pipeline_cache(&info, None).unwrap();
        let kept = DEVICE.raw.get_pipeline_cache_data(cache).unwrap();
        DEVICE.raw.destroy_pipeline_cache(cache, None);
        kept
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The fuzzer would never guess a checksum, so the bytes are also tried as the body of a sound entry.
    let body = bytes.as_chunks::<4>().0.as_flattened();
    let head = [1, body.len() as u32 / 4, crc32fast::hash(body)].map(u32::to_le_bytes);
    for data in [bytes, &[&kept_of(&[]), head.as_flattened(), body].concat()] {
        let kept = kept_of(data);
        assert_eq!(kept_of(&kept), kept);
    }
});
