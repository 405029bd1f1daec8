//! A built program or library, stripped and examined with binutils, which come with the linker.

use std::path::Path;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::workspace;

const LARGEST_LIBRARY: usize = 12_000_000;
const C_RUNTIME: [&str; 7] = ["libc.", "libm.", "libdl.", "libpthread.", "librt.", "libgcc_s.", "ld-linux"];

pub struct Binary {
    pub bytes: Vec<u8>,
    /// What `readelf` says of its dynamic section and symbols.
    pub listing: String,
}

impl Binary {
    pub fn strip(path: &Path) -> Result<Self> {
        let stripped = tempfile::NamedTempFile::new()?.into_temp_path();
        workspace::run(Command::new("strip").arg("-o").arg(&stripped).arg(path))?;
        let mut readelf = Command::new("readelf");
        let listing =
            workspace::output(readelf.env("LC_ALL", "C").args(["-W", "--dynamic", "--dyn-syms"]).arg(&stripped))?;
        Ok(Self { bytes: std::fs::read(&stripped)?, listing })
    }

    fn needed(&self) -> impl Iterator<Item = &str> {
        self.listing.lines().filter_map(|line| line.split_once("Shared library: [")?.1.strip_suffix(']'))
    }

    fn exports(&self) -> impl Iterator<Item = &str> {
        self.listing.lines().filter_map(|line| match line.split_whitespace().collect::<Vec<_>>()[..] {
            [_, _, _, _, "GLOBAL" | "WEAK", _, section, name, ..] if section != "UND" => Some(name),
            _ => None,
        })
    }

    pub fn glibc_minor(&self) -> u32 {
        let minor = |rest: &str| rest.split(|letter: char| !letter.is_ascii_digit()).next()?.parse().ok();
        self.listing.split("@GLIBC_2.").skip(1).filter_map(minor).max().unwrap_or(0)
    }

    /// Holds the library to what the documentation promises of it.
    pub fn check_as_driver(&self) -> Result<()> {
        let foreign: Vec<_> =
            self.needed().filter(|name| !C_RUNTIME.iter().any(|part| name.starts_with(part))).collect();
        ensure!(foreign.is_empty(), "the library links more than the C runtime: {foreign:?}");
        let (own, stray): (Vec<_>, Vec<_>) = self.exports().partition(|name| name.starts_with("vk_icd"));
        ensure!(!own.is_empty() && stray.is_empty(), "the library must export just the ICD's symbols, not {stray:?}");
        ensure!(
            self.bytes.len() < LARGEST_LIBRARY,
            "the library has {} bytes, over {LARGEST_LIBRARY}",
            self.bytes.len()
        );
        Ok(())
    }
}
