//! `tachylite run`: points the loader at this driver, and becomes the program. So the program's exit status, signals and
//! terminal are its own, with nothing in between.

use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};

use anyhow::{Context, Result};
use serde_json::json;
use tachylite_runtime::settings::Cache;
use tachylite_runtime::vk;

use super::settings::Settings;

const LIBRARY: &str = "libtachylite.so";
/// Where the library may be, from the folder of this program.
const LIBRARY_FOLDERS: [&str; 3] = [".", "../lib", "../lib/tachylite"];
/// Without these, clients pass over a device that is a CPU or has no conformance version.
const CLIENT_VARIABLES: [(&str, &str); 2] =
    [("WGPU_ALLOW_UNDERLYING_NONCOMPLIANT_ADAPTER", "1"), ("GGML_VK_VISIBLE_DEVICES", "0")];

#[derive(clap::Args)]
pub struct Arguments {
    /// The program and its arguments.
    #[arg(required = true, trailing_var_arg = true, value_name = "PROGRAM")]
    command: Vec<OsString>,
    #[command(flatten)]
    settings: Settings,
}

/// The program could not be executed.
#[derive(Debug)]
pub struct CannotStart(OsString, io::Error);

impl CannotStart {
    /// What a shell would exit with.
    pub fn exit_code(&self) -> ExitCode {
        ExitCode::from(if self.1.kind() == io::ErrorKind::NotFound { 127 } else { 126 })
    }
}

impl std::fmt::Display for CannotStart {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "cannot start {}: {}", self.0.display(), self.1)
    }
}

impl std::error::Error for CannotStart {}

fn find_library() -> Result<PathBuf> {
    let program = std::env::current_exe().context("cannot tell where this program is")?;
    let home = program.parent().unwrap_or(&program);
    LIBRARY_FOLDERS.iter().find_map(|folder| home.join(folder).join(LIBRARY).canonicalize().ok()).with_context(|| {
        let advice = "build it in a checkout with `cargo xtask icd`, and copy it there from target/release";
        format!("there is no {LIBRARY} in {}: {advice}", home.display())
    })
}

/// The user's cache folder, unless the loader would split its path.
fn cache_folder() -> Option<PathBuf> {
    Cache::UserFolder.folder().filter(|base| std::env::join_paths([base]).is_ok()).map(|base| base.join("manifests"))
}

fn write_new_file(folder: &Path, text: &str) -> io::Result<tempfile::NamedTempFile> {
    let mut file = tempfile::Builder::new().prefix("tachylite-").suffix(".json").tempfile_in(folder)?;
    file.write_all(text.as_bytes())?;
    Ok(file)
}

/// The manifest must outlive this process, so each library has one in the cache folder. Where that cannot be written, a
/// new temporary file is left behind.
fn write_manifest(library: &Path) -> Result<PathBuf> {
    let path =
        library.to_str().with_context(|| format!("a manifest cannot name {}: it is not UTF-8", library.display()))?;
    // An upper bound for the loader: each device reports its own version.
    let version = format!("1.4.{}", vk::HEADER_VERSION);
    let description = json!({ "library_path": path, "api_version": version, "library_arch": usize::BITS.to_string() });
    let text = format!("{:#}\n", json!({ "file_format_version": "1.0.1", "ICD": description }));
    let in_cache = |folder: PathBuf| -> io::Result<PathBuf> {
        let mut name = DefaultHasher::new();
        path.hash(&mut name);
        let manifest = folder.join(format!("{:016x}.json", name.finish()));
        std::fs::create_dir_all(&folder)?;
        // Renaming keeps a program that starts at the same moment from reading half a file.
        write_new_file(&folder, &text)?.persist(&manifest)?;
        Ok(manifest)
    };
    if let Some(Ok(manifest)) = cache_folder().map(in_cache) {
        return Ok(manifest);
    }
    let folder = std::path::absolute(std::env::temp_dir())?;
    let kept = write_new_file(&folder, &text).and_then(|file| Ok(file.keep()?.1));
    kept.with_context(|| format!("cannot write the driver's manifest in the cache folder or in {}", folder.display()))
}

/// Returns only if it fails.
pub fn run(arguments: &Arguments) -> Result<()> {
    arguments.settings.apply()?;
    let manifest = write_manifest(&find_library()?)?;
    let (program, rest) = arguments.command.split_first().context("no program is given")?;
    let error = Command::new(program)
        .args(rest)
        // Older loaders know only the second name.
        .envs([("VK_DRIVER_FILES", &manifest), ("VK_ICD_FILENAMES", &manifest)])
        .envs(CLIENT_VARIABLES.into_iter().filter(|(name, _)| std::env::var_os(name).is_none()))
        .exec();
    Err(CannotStart(program.clone(), error).into())
}
