//! Any bytes as a file of the cache on disk. Only what the driver would have written may be taken.
#![no_main]

use tachylite_host::store::Key;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let key = Key::of(&1u32.to_le_bytes());
    assert!(key.unseal(bytes).is_none_or(|body| key.seal(body) == bytes));
    assert_eq!(key.unseal(&key.seal(bytes)), Some(bytes));
});
