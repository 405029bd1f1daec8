//! Machine code on disk. An entry serves one build of the compiler on one kind of processor; any other compiles the
//! shader again, and keeps its own entry beside it.

use crate::generator::Isa;
use crate::host::Code;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::hash::{Hash, Hasher};
use std::path::Path;
use tachylite_host::store::{Key, Store};

const MOST_BYTES: u64 = 128 << 20;

pub struct Cache {
    store: Store,
    /// The start of every key.
    compiler: Transcript,
}

/// Keeps all that a value feeds to a hasher.
#[derive(Clone, Default)]
struct Transcript(Vec<u8>);

impl Hasher for Transcript {
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn finish(&self) -> u64 {
        unreachable!("a transcript is read whole")
    }
}

impl Cache {
    pub fn new(folder: &Path, isa: Isa) -> Self {
        let mut compiler = Transcript::default();
        let processor = cranelift_native::builder().ok().and_then(|builder| {
            let isa = builder.finish(cranelift_codegen::settings::Flags::new(cranelift_codegen::settings::builder()));
            Some(Vec::from_iter(isa.ok()?.isa_flags().iter().map(ToString::to_string)))
        });
        (env!("SOURCE_FINGERPRINT"), cranelift_codegen::VERSION, isa as u8, processor).hash(&mut compiler);
        Self { store: Store::new(folder.join("shaders"), MOST_BYTES), compiler }
    }

    /// `identity` must hold all that the code depends on.
    pub fn key(&self, identity: impl Hash) -> Key {
        let mut transcript = self.compiler.clone();
        identity.hash(&mut transcript);
        Key::of(&transcript.0)
    }

    pub fn find<T: DeserializeOwned>(&self, key: Key) -> Option<(Code, T)> {
        postcard::from_bytes(&self.store.read(key)?).ok()
    }

    /// Without the entry the next process is only slower, so a failure is ignored.
    pub fn keep<T: Serialize>(&self, key: Key, code: &Code, extra: &T) {
        if let Ok(body) = postcard::to_allocvec(&(code, extra)) {
            let _ = self.store.write(key, &body);
        }
    }
}
