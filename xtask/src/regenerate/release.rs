//! Gets a release of `vk.xml`. Khronos publishes each inside the Python package `vulkan-object`.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::workspace;

/// Where the release `version` is kept once it has been fetched.
pub fn cached(root: &Path, version: &str) -> PathBuf {
    root.join("target/registry").join(format!("vk-{version}.xml"))
}

pub fn obtain(root: &Path, version: &str) -> Result<PathBuf> {
    let is_number = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    ensure!(
        version.split('.').count() == 3 && version.split('.').all(is_number),
        "`{version}` is not a release: it must look like 1.4.366"
    );
    let path = cached(root, version);
    if !path.is_file() {
        download(version, &path).with_context(|| {
            format!("cannot get vk.xml {version}: this needs python3 with pip, or a copy at {}", path.display())
        })?;
    }
    Ok(path)
}

fn download(version: &str, path: &Path) -> Result<()> {
    let cache = path.parent().context("the cache has no folder")?;
    std::fs::create_dir_all(cache)?;
    let scratch = tempfile::tempdir_in(cache)?;
    // Only a wheel will do: a source package would run its own code to be unpacked.
    let pip = ["-m", "pip", "download", "--quiet", "--disable-pip-version-check", "--no-deps", "--only-binary=:all:"];
    let requirement = format!("vulkan-object=={version}");
    workspace::run(Command::new("python3").args(pip).arg("--dest").arg(scratch.path()).arg(requirement))?;
    let wheel = std::fs::read_dir(scratch.path())?.next().context("pip saved no wheel")??.path();
    workspace::run(Command::new("python3").args(["-m", "zipfile", "--extract"]).arg(&wheel).arg(scratch.path()))?;
    std::fs::rename(scratch.path().join("vulkan_object/vk.xml"), path).context("the wheel holds no vk.xml")
}
