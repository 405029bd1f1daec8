//! Any bytes as a native driver's manifest. The library that it names is not opened.
#![no_main]

#[path = "../../backends/passthrough/src/manifest.rs"]
mod manifest;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    match manifest::library_of(file.path()) {
        Ok(library) => assert!(!library.as_os_str().is_empty()),
        Err(reason) => assert!(!reason.is_empty()),
    }
});
