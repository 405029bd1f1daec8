//! The driver behind the system's loader.

use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::support::THROUGH_LOADER;

/// Runs `command` with the library that cargo built beside this program as the only driver, and returns its output.
fn with_driver(command: &mut Command) -> Result<String> {
    let library = std::env::current_exe()?.with_file_name("libtachylite.so");
    ensure!(library.exists(), "{} has not been built", library.display());
    let folder = tempfile::tempdir()?;
    let manifest = folder.path().join("tachylite.json");
    let description = format!(r#"{{"library_path": {library:?}, "api_version": "1.3.0"}}"#);
    std::fs::write(&manifest, format!(r#"{{"file_format_version": "1.0.0", "ICD": {description}}}"#))?;
    command.envs([("VK_DRIVER_FILES", &manifest), ("VK_ICD_FILENAMES", &manifest)]).env("NODEVICE_SELECT", "1");
    let output =
        command.output().with_context(|| format!("cannot start {command:?}; `cargo xtask test` installs it"))?;
    let [stdout, stderr] = [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    ensure!(output.status.success(), "{command:?} ended with {}:\n{stdout}\n{stderr}", output.status);
    Ok(stdout)
}

#[test]
fn every_test_passes_under_the_validation_layer() -> Result<()> {
    let output =
        with_driver(Command::new(std::env::current_exe()?).args(["--skip", "loader::"]).env(THROUGH_LOADER, "1"))?;
    assert!(output.contains("dispatch::every_invocation_of_a_grid_runs_once ... ok"), "{output}");
    Ok(())
}

#[test]
fn vulkaninfo_runs_to_the_end() -> Result<()> {
    let output = with_driver(
        Command::new("vulkaninfo").arg("--show-formats").env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY"),
    )?;
    for expected in ["Tachylite", "PHYSICAL_DEVICE_TYPE_CPU", "VK_KHR_push_descriptor", "FORMAT_R8G8B8A8_UNORM"] {
        assert!(output.contains(expected), "{expected} is missing from:\n{output}");
    }
    Ok(())
}
