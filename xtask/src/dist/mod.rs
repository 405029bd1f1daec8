//! `cargo xtask dist`: the driver and its command as a tarball, a Debian package and a Python wheel.
//!
//! All three hold the same tree. None puts a manifest where the loader looks by itself, so no program can pick this
//! driver over a GPU unless it is asked to.

mod binary;
mod debian;
mod licences;
mod tarball;
#[cfg(test)]
mod tests;
mod wheel;

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::ValueEnum;

use crate::{icd, workspace};
use binary::Binary;

const VERSION: &str = env!("CARGO_PKG_VERSION");
const SUMMARY: &str = "A Vulkan driver with a fast, deterministic CPU device";
const LIBRARY: &str = "lib/tachylite/libtachylite.so";

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    Tarball,
    Deb,
    Wheel,
}

#[derive(clap::Args)]
pub struct Arguments {
    /// The packages to build [default: all].
    #[arg(long, value_delimiter = ',')]
    only: Vec<Format>,
    /// Where to put them [default: target/dist].
    #[arg(long, value_name = "FOLDER")]
    output: Option<PathBuf>,
}

struct File {
    /// From the prefix of an installation.
    path: String,
    bytes: Vec<u8>,
    mode: u32,
}

impl File {
    fn new(path: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { path: path.into(), bytes: bytes.into(), mode: 0o644 }
    }
}

/// What every package holds.
struct Contents {
    command: Vec<u8>,
    library: Vec<u8>,
    /// The oldest glibc that both run on: 2 and this.
    glibc_minor: u32,
    readme: String,
    /// Ours, and those of all that is linked in.
    licences: String,
}

/// A finished package.
struct Package {
    file_name: String,
    bytes: Vec<u8>,
}

impl Contents {
    fn build() -> Result<Self> {
        let built = icd::build_package(&["--profile=dist", "--lib", "--bins"])?;
        let command = built.iter().find(|path| path.ends_with("tachylite")).context("cargo built no command")?;
        let (command, library) = (Binary::strip(command)?, Binary::strip(icd::library_among(&built)?)?);
        library.check_as_driver()?;
        Ok(Self {
            glibc_minor: command.glibc_minor().max(library.glibc_minor()),
            command: command.bytes,
            library: library.bytes,
            readme: std::fs::read_to_string(workspace::root().join("README.md"))?,
            licences: licences::gather()?,
        })
    }

    /// `library_path` is how the manifest names the library.
    fn files(&self, library_path: &str) -> Result<Vec<File>> {
        Ok(vec![
            File { mode: 0o755, ..File::new("bin/tachylite", self.command.clone()) },
            File::new(LIBRARY, self.library.clone()),
            File::new("lib/tachylite/tachylite_icd.json", icd::manifest(library_path)?),
            File::new("share/doc/tachylite/README.md", self.readme.clone()),
            File::new("share/doc/tachylite/copyright", self.licences.clone()),
        ])
    }

    /// For a tree that may be put anywhere.
    fn movable_files(&self) -> Result<Vec<File>> {
        self.files("./libtachylite.so")
    }

    fn write(&self, format: Format, folder: &Path) -> Result<PathBuf> {
        let package = match format {
            Format::Tarball => tarball::package(self),
            Format::Deb => debian::package(self),
            Format::Wheel => wheel::package(self),
        }?;
        let path = folder.join(package.file_name);
        std::fs::write(&path, package.bytes).with_context(|| format!("cannot write {}", path.display()))?;
        Ok(path)
    }
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let folder = arguments.output.clone().unwrap_or_else(|| workspace::root().join("target/dist"));
    std::fs::create_dir_all(&folder).with_context(|| format!("cannot create {}", folder.display()))?;
    let contents = Contents::build()?;
    for &format in if arguments.only.is_empty() { Format::value_variants() } else { &arguments.only } {
        println!("{}", contents.write(format, &folder)?.display());
    }
    Ok(())
}
