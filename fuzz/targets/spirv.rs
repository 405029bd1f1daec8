//! Any bytes as a shader, through compiling and running.
#![no_main]

#[path = "../../tests/robustness/victim.rs"]
mod victim;

use std::sync::{LazyLock, Mutex};

use victim::Victim;

static VICTIM: LazyLock<Mutex<Victim>> = LazyLock::new(|| Victim::new().unwrap().into());

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let words: Vec<u32> = bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect();
    // To the harness, no words mean no shader.
    if !words.is_empty() {
        VICTIM.lock().unwrap().suffer(&words).unwrap();
    }
});
