//! `cargo xtask icd`: the release driver, and the manifest by which the loader finds it.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::{Value, json};

use crate::regenerate::Pin;
use crate::workspace;

pub fn run() -> Result<()> {
    println!("{}", build()?.display());
    Ok(())
}

/// Builds the driver, and returns the path of its manifest.
pub fn build() -> Result<PathBuf> {
    let built = build_package(&["--release", "--lib"])?;
    let library = library_among(&built)?;
    let file_name = library.file_name().and_then(|name| name.to_str()).context("the library has no name")?;
    let path = library.with_file_name("tachylite_icd.json");
    // Relative to the manifest, so that the two can be moved together.
    let text = manifest(&format!("./{file_name}"))?;
    std::fs::write(&path, text).with_context(|| format!("cannot write {}", path.display()))?;
    Ok(path)
}

pub fn manifest(library_path: &str) -> Result<String> {
    let manifest = json!({
        "file_format_version": "1.0.1",
        "ICD": {
            "library_path": library_path,
            "api_version": Pin::read(workspace::root())?.version,
            "library_arch": usize::BITS.to_string(),
        },
    });
    Ok(format!("{manifest:#}\n"))
}

/// Builds the package with `flags`, and asks cargo where the files went, since its configuration may move them.
pub fn build_package(flags: &[&str]) -> Result<Vec<PathBuf>> {
    let build = ["build", "--package", "tachylite", "--message-format=json-render-diagnostics"];
    let output = workspace::output(workspace::cargo().args(build).args(flags))?;
    let messages = serde_json::Deserializer::from_str(&output).into_iter::<Value>().map_while(Result::ok);
    let names = messages
        .filter(|message| message["target"]["name"] == "tachylite")
        .flat_map(|message| message["filenames"].as_array().cloned().unwrap_or_default());
    Ok(names.filter_map(|name| name.as_str().map(PathBuf::from)).collect())
}

pub fn library_among(built: &[PathBuf]) -> Result<&PathBuf> {
    built.iter().find(|path| is_shared_library(path)).context("cargo built no shared library")
}

fn is_shared_library(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == std::env::consts::DLL_EXTENSION)
}
