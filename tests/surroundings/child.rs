//! Runs a test's body in copies of this program.

use std::fmt::Debug;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Tells a child which case is its own.
const CASE: &str = "TACHYLITE_TEST_CASE";
/// The status of a child whose body has run, and which no test runner gives.
const FINISHED: i32 = 42;

pub fn finish() -> ! {
    std::process::exit(FINISHED)
}

/// Runs `body` for each case in a child that has an empty folder to work in, and no variable but the path.
pub fn in_children<T: Copy + Debug>(cases: &[T], body: impl Fn(T) -> Result<()>) -> Result<()> {
    if let Ok(index) = std::env::var(CASE) {
        body(cases[index.parse::<usize>()?])?;
        finish();
    }
    let thread = std::thread::current();
    let test = thread.name().context("the runner names each test's thread")?;
    for (index, case) in cases.iter().enumerate() {
        let folder = tempfile::tempdir()?;
        let output = Command::new(std::env::current_exe()?)
            .args(["--exact", test, "--nocapture"])
            .env_clear()
            .envs(std::env::var_os("PATH").map(|path| ("PATH", path)))
            .env(CASE, index.to_string())
            .current_dir(folder.path())
            .output()?;
        let said = String::from_utf8_lossy(&output.stderr);
        ensure!(output.status.code() == Some(FINISHED), "case {case:?} ended with {}:\n{said}", output.status);
    }
    Ok(())
}

pub fn in_child(body: impl Fn() -> Result<()>) -> Result<()> {
    in_children(&[()], |()| body())
}
