//! Files that show what became of a program.

use rustc_hash::FxBuildHasher;
use std::hash::{BuildHasher, Hash};
use std::io::Write;
use std::path::{Path, PathBuf};

pub struct Dump {
    folder: PathBuf,
    stem: String,
}

impl Dump {
    pub fn new(folder: &Path, kind: &str, identity: impl Hash) -> Self {
        Self { folder: folder.into(), stem: format!("{kind}-{:016x}", FxBuildHasher.hash_one(identity)) }
    }

    /// A dump that cannot be written is reported, but is no reason to fail a pipeline.
    pub fn write(&self, extension: &str, contents: &[u8]) {
        let path = self.folder.join(format!("{}.{extension}", self.stem));
        if let Err(error) = std::fs::create_dir_all(&self.folder).and_then(|()| std::fs::write(&path, contents)) {
            let _ = writeln!(std::io::stderr(), "tachylite: cannot write {}: {error}", path.display());
        }
    }
}
