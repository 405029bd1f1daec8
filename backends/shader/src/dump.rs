//! What became of a program: files and a symbol for `perf`, or a report in memory.

use crate::host::Code;
use crate::ir::Program;
use rustc_hash::FxBuildHasher;
use rustix::fs::OFlags;
use std::fs::OpenOptions;
use std::hash::{BuildHasher, Hash};
use std::io::{self, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

/// One compiled program, for people to read.
#[derive(Clone, Debug)]
pub struct Report {
    /// `compute`, `vertex`, `fragment` and so on.
    pub kind: String,
    /// The lane IR after the last pass.
    pub ir: String,
    pub assembly: String,
    pub operations: usize,
    pub code_bytes: usize,
    /// The private memory of one subgroup.
    pub frame_bytes: usize,
}

pub type Reports = Arc<Mutex<Vec<Report>>>;

pub struct Dump {
    kind: String,
    name: String,
    folder: Option<PathBuf>,
    reports: Option<Reports>,
}

/// What cannot be written is reported, but is no reason to fail a pipeline.
fn complain(path: &Path, result: io::Result<()>) {
    if let Err(error) = result {
        let _ = writeln!(io::stderr(), "tachylite: cannot write {}: {error}", path.display());
    }
}

impl Dump {
    /// None if there is nowhere to write to.
    pub fn new(folder: Option<&Path>, reports: Option<&Reports>, kind: &str, identity: impl Hash) -> Option<Self> {
        (folder.is_some() || reports.is_some()).then(|| Self {
            kind: kind.into(),
            name: format!("{kind}-{:016x}", FxBuildHasher.hash_one(identity)),
            folder: folder.map(Path::to_owned),
            reports: reports.cloned(),
        })
    }

    pub fn has_files(&self) -> bool {
        self.folder.is_some()
    }

    pub fn write(&self, extension: &str, contents: &[u8]) {
        let Some(folder) = &self.folder else { return };
        let path = folder.join(format!("{}.{extension}", self.name));
        complain(&path, std::fs::create_dir_all(folder).and_then(|()| std::fs::write(&path, contents)));
    }

    pub fn finish(&self, program: &Program, assembly: String, code: &Code) {
        let (ir, code_bytes) = (program.to_string(), code.executable.bytes());
        self.write("lane", ir.as_bytes());
        self.write("s", assembly.as_bytes());
        if self.has_files() {
            self.name_for_perf(code.executable.address() as usize, code_bytes);
        }
        if let Some(reports) = &self.reports {
            let (kind, operations, frame_bytes) = (self.kind.clone(), program.insts.len(), code.frame_bytes as usize);
            let report = Report { kind, ir, assembly, operations, code_bytes, frame_bytes };
            reports.lock().unwrap_or_else(PoisonError::into_inner).push(report);
        }
    }

    /// `perf` looks in this one place. Anyone may write there, so a link is not followed.
    fn name_for_perf(&self, address: usize, bytes: usize) {
        let path = PathBuf::from(format!("/tmp/perf-{}.map", std::process::id()));
        let file =
            OpenOptions::new().append(true).create(true).custom_flags(OFlags::NOFOLLOW.bits() as i32).open(&path);
        let line = format!("{address:x} {bytes:x} {}\n", self.name);
        complain(&path, file.and_then(|mut file| file.write_all(line.as_bytes())));
    }
}
