//! SPIR-V from source text, through the system's glslang and SPIR-V tools.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Compiles a GLSL compute shader for Vulkan 1.2, whose SPIR-V every Vulkan 1.3 driver takes.
pub fn from_glsl(source: &str) -> Result<Vec<u32>> {
    from_glsl_file("shader.comp", source)
}

/// The same for any stage, which the end of `file_name` tells: `.vert`, `.frag` and so on.
pub fn from_glsl_file(file_name: &str, source: &str) -> Result<Vec<u32>> {
    with_file(file_name, source, from_glsl_path)
}

/// The same for a file, which may include others.
pub fn from_glsl_path(path: &Path) -> Result<Vec<u32>> {
    translate("glslangValidator", &["--target-env", "vulkan1.2"], path)
}

/// Assembles SPIR-V's text form.
pub fn from_assembly(source: &str) -> Result<Vec<u32>> {
    with_file("shader.spvasm", source, |path| translate("spirv-as", &["--target-env", "vulkan1.3"], path))
}

/// The words of a module that is stored as `bytes`.
pub fn from_bytes(bytes: &[u8]) -> Result<Vec<u32>> {
    ash::util::read_spv(&mut std::io::Cursor::new(bytes)).context("not a SPIR-V module")
}

fn with_file<T>(name: &str, text: &str, read: impl FnOnce(&Path) -> Result<T>) -> Result<T> {
    let folder = tempfile::tempdir()?;
    let path = folder.path().join(name);
    std::fs::write(&path, text)?;
    read(&path)
}

fn translate(tool: &str, arguments: &[&str], input: &Path) -> Result<Vec<u32>> {
    let output = tempfile::NamedTempFile::new()?.into_temp_path();
    let finished = Command::new(tool).args(arguments).arg(input).arg("-o").arg(&output).output();
    let finished = finished.with_context(|| format!("cannot start {tool}; `cargo xtask test` installs it"))?;
    let said = [finished.stdout, finished.stderr].concat();
    ensure!(finished.status.success(), "{tool} refused the shader:\n{}", String::from_utf8_lossy(&said));
    from_bytes(&std::fs::read(&output)?)
}
