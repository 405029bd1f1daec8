//! Shaders on disk, in two sorts of entry.
//!
//! A *shader's* entry has the same key in every release, and holds its source. For a compute shader it also holds the
//! machine code that the last few compilers made of that; one that finds none of its own adds it.
//!
//! A *variant's* entry holds code that depends on more than a source: a graphics stage for one state, or a routine of the
//! driver's. Only the compiler that made it can run it, so its key may go through `Hash`, which differs between releases.
//!
//! ```text
//! key      a shader's: SHA-256 of its kind, a zero byte and its source. A variant's: that of its only build
//! body     version, source, builds                 (version 1, in postcard's encoding)
//! source   as in `source.rs`; empty for a variant
//! build    SHA-256 of the compiler and any further input, and bytes that only that compiler reads
//! ```

use crate::ShaderSource;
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
    builds: Vec<Build<'a>>,
}

type Build<'a> = ([u8; 32], &'a [u8]);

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

    /// The kept code of a shader that depends on its source alone, or else that of `compile`, which is then kept.
    pub fn shader<T: Serialize + DeserializeOwned, E>(
        &self,
        kind: &str,
        source: &ShaderSource,
        compile: impl FnOnce() -> Result<(Code, T), E>,
    ) -> Result<(Code, T), E> {
        let source = source.encode();
        self.get(shader_key(kind, &source), &source, self.build_key(()), compile)
    }

    /// Gives an entry to a shader whose code is kept as variants.
    pub fn keep_source(&self, kind: &str, source: &ShaderSource) {
        let source = source.encode();
        let key = shader_key(kind, &source);
        if self.store.read(key).as_deref().and_then(Body::decode).is_none() {
            self.write(key, &source, Vec::new());
        }
    }

    /// Names what this compiler makes of `input`.
    pub fn build_key(&self, input: impl Hash) -> Key {
        self.compiler.clone().key_with(input)
    }

    /// The kept code of a variant, or else that of `compile`, which is then kept.
    pub fn variant<E>(&self, build: Key, compile: impl FnOnce() -> Result<Code, E>) -> Result<Code, E> {
        self.get(build, &[], build, compile)
    }

    fn get<T: Serialize + DeserializeOwned, E>(
        &self,
        key: Key,
        source: &[u8],
        build: Key,
        compile: impl FnOnce() -> Result<T, E>,
    ) -> Result<T, E> {
        let (own, stored) = (build.to_bytes(), self.store.read(key));
        let mut builds = stored.as_deref().and_then(Body::decode).map(|body| body.builds).unwrap_or_default();
        let found = builds.iter().find(|(builder, _)| *builder == own);
        if let Some(kept) = found.and_then(|(_, bytes)| postcard::from_bytes(bytes).ok()) {
            return Ok(kept);
        }
        let compiled = compile()?;
        let Ok(bytes) = postcard::to_allocvec(&compiled) else { return Ok(compiled) };
        builds.retain(|(builder, _)| *builder != own);
        builds.insert(0, (own, &bytes));
        builds.truncate(MOST_BUILDS);
        self.write(key, source, builds);
        Ok(compiled)
    }

    /// Without the entry the next process is only slower, so a failure is ignored.
    fn write(&self, key: Key, source: &[u8], builds: Vec<Build>) {
        if let Ok(body) = postcard::to_allocvec(&Body { version: VERSION, source, builds }) {
            let _ = self.store.write(key, &body);
        }
    }
}

fn shader_key(kind: &str, source: &[u8]) -> Key {
    Key::of(&[kind.as_bytes(), &[0], source].concat())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ir::Builder;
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

    #[test]
    fn a_stage_keeps_its_source_once_under_a_lasting_name_and_its_code_for_each_state() {
        const NAME: &str = "33ea8e9c6deca68ae7657f5019262bb53d0c83e74480e1315894edfc572e4d31";
        let (root, kept) = (tempfile::tempdir().unwrap(), Body::decode(&KEPT[BODY_START..]).unwrap());
        let compiler = Compiler::new(CompilerOptions { cache: Some(root.path().into()), dump: None });
        let recipe = &Recipe::decode_all(kept.source)[0];
        for subgroups in [1, 2, 3, 4, 5, 1] {
            let build = || Ok((Builder::new(subgroups).finish(), ()));
            let (code, ()) = compiler.compile_variant(("fragment", &recipe.source(), subgroups), build).unwrap();
            assert_eq!(code.subgroups, subgroups);
        }
        let folder = root.path().join("shaders");
        assert_eq!(folder.read_dir().unwrap().flatten().filter(|file| file.file_name() != "usage").count(), 1 + 5);
        let file = std::fs::read(folder.join(NAME)).unwrap();
        assert_eq!(Body::decode(&file[BODY_START..]).unwrap().source, kept.source);
    }
}
