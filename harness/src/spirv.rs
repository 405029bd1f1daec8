//! SPIR-V from source text, through the system's glslang and SPIR-V tools.

use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Compiles a GLSL compute shader for Vulkan 1.2, whose SPIR-V every Vulkan 1.3 driver takes.
pub fn from_glsl(source: &str) -> Result<Vec<u32>> {
    from_glsl_file("shader.comp", source)
}

/// The same for any stage, which the end of `file_name` tells: `.vert`, `.frag` and so on.
pub fn from_glsl_file(file_name: &str, source: &str) -> Result<Vec<u32>> {
    translate("glslangValidator", &["--target-env", "vulkan1.2"], file_name, source)
}

/// Assembles SPIR-V's text form.
pub fn from_assembly(source: &str) -> Result<Vec<u32>> {
    translate("spirv-as", &["--target-env", "vulkan1.3"], "shader.spvasm", source)
}

/// The words of a module that is stored as `bytes`.
pub fn from_bytes(bytes: &[u8]) -> Result<Vec<u32>> {
    ash::util::read_spv(&mut std::io::Cursor::new(bytes)).context("not a SPIR-V module")
}

fn translate(tool: &str, arguments: &[&str], file_name: &str, source: &str) -> Result<Vec<u32>> {
    let folder = tempfile::tempdir()?;
    let (input, output) = (folder.path().join(file_name), folder.path().join("shader.spv"));
    std::fs::write(&input, source)?;
    let finished = Command::new(tool).args(arguments).arg(&input).arg("-o").arg(&output).output();
    let finished = finished.with_context(|| format!("cannot start {tool}; `cargo xtask test` installs it"))?;
    let said = [finished.stdout, finished.stderr].concat();
    ensure!(finished.status.success(), "{tool} refused the shader:\n{}", String::from_utf8_lossy(&said));
    from_bytes(&std::fs::read(output)?)
}
