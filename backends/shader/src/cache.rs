//! Shaders on disk. An entry is found by what its program is made of. The state in its key goes through `Hash`, which
//! may differ between releases, so only a compute shader's key is sure to last. An entry holds the
//! shader's source, and the machine code that the last few compilers made of it. One that finds none of its own adds it.
//!
//! ```text
//! key      SHA-256 of the program's kind, a zero byte, the source, and the state that it is specialised on
//! body     version, source, builds                 (version 1, in postcard's encoding)
//! source   as in `source.rs`; empty for the driver's own routines
//! build    SHA-256 of the compiler and its input, and bytes that only that compiler reads
//! ```

use crate::compiler::Subject;
use crate::generator::Isa;
use crate::host::Code;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use std::hash::{Hash, Hasher};
use std::path::Path;
use tachylite_host::store::{Key, Store};

const VERSION: u32 = 1;
const MOST_BYTES: u64 = 128 << 20;
const MOST_BUILDS: usize = 4;

pub struct Cache {
    store: Store,
    /// Stands for this build of the compiler on this kind of processor.
    compiler: Transcript,
}

#[derive(Serialize, Deserialize)]
struct Body<'a> {
    version: u32,
    source: &'a [u8],
    /// The newest comes first.
    #[serde(borrow)]
    builds: Vec<([u8; 32], &'a [u8])>,
}

impl<'a> Body<'a> {
    fn decode(bytes: &'a [u8]) -> Option<Self> {
        postcard::from_bytes::<Self>(bytes).ok().filter(|body| body.version == VERSION)
    }
}

/// Keeps all that a value feeds to a hasher.
#[derive(Clone, Default)]
struct Transcript(Vec<u8>);

impl Transcript {
    fn key_with(mut self, value: impl Hash) -> Key {
        value.hash(&mut self);
        Key::of(&self.0)
    }
}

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

    /// The kept code, or else that of `compile`, which is then kept. `subject` and `input` must hold all that it
    /// depends on.
    pub fn get<T: Serialize + DeserializeOwned, E>(
        &self,
        subject: &Subject<impl Hash>,
        input: impl Hash,
        compile: impl FnOnce() -> Result<(Code, T), E>,
    ) -> Result<(Code, T), E> {
        let source = subject.source.map(|source| source.encode()).unwrap_or_default();
        let key = Transcript([subject.kind.as_bytes(), &[0], &source].concat()).key_with(&subject.state);
        let (own, stored) = (self.compiler.clone().key_with(input).to_bytes(), self.store.read(key));
        let mut builds = stored.as_deref().and_then(Body::decode).map(|body| body.builds).unwrap_or_default();
        let found = builds.iter().find(|(builder, _)| *builder == own);
        if let Some(kept) = found.and_then(|(_, bytes)| postcard::from_bytes(bytes).ok()) {
            return Ok(kept);
        }
        let compiled = compile()?;
        // Without the entry the next process is only slower, so a failure is ignored.
        let Ok(bytes) = postcard::to_allocvec(&compiled) else { return Ok(compiled) };
        builds.retain(|(builder, _)| *builder != own);
        builds.insert(0, (own, &bytes));
        builds.truncate(MOST_BUILDS);
        if let Ok(body) = postcard::to_allocvec(&Body { version: VERSION, source: &source, builds }) {
            let _ = self.store.write(key, &body);
        }
        Ok(compiled)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Compiler, CompilerOptions, Recipe};
    use std::os::unix::fs::PermissionsExt;

    /// What the first release wrote for a compute shader, and under which name. Every later release must open it.
    const KEPT: &[u8] = include_bytes!("../tests/cache_entry_v1.bin");
    const KEPT_NAME: &str = "aa049e45e0b087d47a0bab2a620958aca62fc48dff43afe0a4edbdf566fb94a1";
    /// Where the store's envelope ends.
    const BODY_START: usize = 52;

    #[test]
    fn an_entry_of_the_first_release_is_opened_and_its_code_is_rebuilt_from_it() {
        let root = tempfile::tempdir().unwrap();
        let (folder, kept) = (root.path().join("shaders"), Body::decode(&KEPT[BODY_START..]).unwrap());
        let path = folder.join(KEPT_NAME);
        std::fs::create_dir(&folder).and_then(|()| std::fs::write(&path, KEPT)).unwrap();
        for path in [&folder, &path] {
            std::fs::set_permissions(path, PermissionsExt::from_mode(0o700)).unwrap();
        }
        let compiler = Compiler::new(CompilerOptions { cache: Some(root.path().into()), dump: None });
        let program = compiler.compile_compute(&Recipe::decode_all(kept.source)[0].source()).unwrap();
        assert_eq!(program.workgroup_size(), [64, 1, 1]);
        let file = std::fs::read(&path).unwrap();
        let now = Body::decode(&file[BODY_START..]).unwrap();
        assert_eq!((now.source, &now.builds[1..]), (kept.source, &kept.builds[..]));
    }
}
