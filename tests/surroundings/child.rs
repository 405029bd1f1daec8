//! Runs a test's body in copies of this program.

use std::ffi::OsStr;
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

/// Runs `body` for each case in a child of its own.
pub fn in_children<T: Copy + Debug>(cases: &[T], body: impl Fn(T) -> Result<()>) -> Result<()> {
    if let Ok(index) = std::env::var(CASE) {
        body(cases[index.parse::<usize>()?])?;
        finish();
    }
    let run =
        |(index, case): (usize, &T)| run_copy((CASE, index.to_string().as_ref())).context(format!("case {case:?}"));
    cases.iter().enumerate().try_for_each(run)
}

/// Runs the current test in a child that has an empty folder to work in, and only the path and `variable` set.
pub fn run_copy(variable: (&str, &OsStr)) -> Result<()> {
    let (thread, folder) = (std::thread::current(), tempfile::tempdir()?);
    let output = Command::new(std::env::current_exe()?)
        .args(["--exact", thread.name().context("the runner names each test's thread")?, "--nocapture"])
        .env_clear()
        .envs(std::env::var_os("PATH").map(|path| ("PATH", path)))
        .envs([variable])
        .current_dir(folder.path())
        .output()?;
    let said = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.code() == Some(FINISHED), "the child ended with {}:\n{said}", output.status);
    Ok(())
}

pub fn in_child(body: impl Fn() -> Result<()>) -> Result<()> {
    in_children(&[()], |()| body())
}
