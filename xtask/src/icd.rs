//! `cargo xtask icd`: the release driver, and the manifest by which the loader finds it.

use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::{Context, Result, ensure};
use serde_json::{Value, json};

use crate::regenerate::Pin;
use crate::workspace;

pub fn run() -> Result<()> {
    println!("{}", build()?.display());
    Ok(())
}

/// Builds the driver, and returns the path of its manifest.
pub fn build() -> Result<PathBuf> {
    let library = build_library()?;
    let file_name = library.file_name().and_then(|name| name.to_str()).context("the library has no name")?;
    let manifest = json!({
        "file_format_version": "1.0.1",
        "ICD": {
            // Relative to the manifest, so that the two can be moved together.
            "library_path": format!("./{file_name}"),
            "api_version": Pin::read(workspace::root())?.version,
            "library_arch": usize::BITS.to_string(),
        },
    });
    let path = library.with_file_name("tachylite_icd.json");
    std::fs::write(&path, format!("{manifest:#}\n")).with_context(|| format!("cannot write {}", path.display()))?;
    Ok(path)
}

/// Asks cargo where the library went, since its configuration may move the target folder.
fn build_library() -> Result<PathBuf> {
    let output = workspace::cargo()
        .args(["build", "--release", "--package", "tachylite", "--lib", "--message-format=json-render-diagnostics"])
        .stderr(Stdio::inherit())
        .output()
        .context("cannot start cargo")?;
    ensure!(output.status.success(), "the driver does not build: {}", output.status);
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>().map_while(Result::ok);
    messages
        .filter(|message| message["target"]["name"] == "tachylite")
        .flat_map(|message| message["filenames"].as_array().cloned().unwrap_or_default())
        .filter_map(|name| name.as_str().map(PathBuf::from))
        .find(|path| is_shared_library(path))
        .context("cargo built no shared library")
}

fn is_shared_library(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == std::env::consts::DLL_EXTENSION)
}
