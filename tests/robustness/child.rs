//! Runs a test's body in copies of this program, and looks at what the process holds.

use std::ffi::OsStr;
use std::fmt::Debug;
use std::process::Command;

use anyhow::{Context, Result, ensure};

/// Tells a child which case is its own.
const CASE: &str = "TACHYLITE_TEST_CASE";
/// Set in every child.
const IS_CHILD: &str = "TACHYLITE_TEST_CHILD";
/// The status of a child whose body has run, and which no test runner gives.
const FINISHED: i32 = 42;

pub fn is_child() -> bool {
    std::env::var_os(IS_CHILD).is_some()
}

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
        .envs([variable, (IS_CHILD, "1".as_ref())])
        .current_dir(folder.path())
        .output()?;
    let said = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.code() == Some(FINISHED), "the child ended with {}:\n{said}", output.status);
    Ok(())
}

pub fn in_child(body: impl Fn() -> Result<()>) -> Result<()> {
    in_children(&[()], |()| body())
}

/// A number from `/proc/self/status`.
pub fn status(field: &str) -> Result<u64> {
    let status = std::fs::read_to_string("/proc/self/status")?;
    let line = status.lines().find_map(|line| line.strip_prefix(field)).unwrap_or_default();
    Ok(line.trim_start_matches(':').trim_end_matches("kB").trim().parse()?)
}

#[derive(Debug)]
pub struct Census {
    threads: u64,
    descriptors: usize,
    /// Without what the allocator merely keeps for later.
    allocated_bytes: usize,
    /// The allocator's arenas and the cached stacks of threads are among them.
    mappings: usize,
}

impl Census {
    pub fn take() -> Result<Self> {
        // SAFETY: it only reads the allocator's statistics.
        let heap = unsafe { libc::mallinfo2() };
        Ok(Self {
            threads: status("Threads")?,
            descriptors: std::fs::read_dir("/proc/self/fd")?.count(),
            allocated_bytes: heap.uordblks + heap.hblkhd,
            mappings: std::fs::read_to_string("/proc/self/maps")?.lines().count(),
        })
    }

    pub fn expect_no_growth(&self) -> Result<()> {
        // A thread that has been joined may still be counted for a moment.
        let settle = |_| {
            std::thread::sleep(std::time::Duration::from_millis(10));
            status("Threads").is_ok_and(|threads| threads <= self.threads)
        };
        let (has_settled, now) = ((0..1000).any(settle), Self::take()?);
        let is_level = now.allocated_bytes < self.allocated_bytes + (256 << 10) && now.mappings < self.mappings + 100;
        ensure!(has_settled && is_level && now.descriptors == self.descriptors, "{self:?}, and then {now:?}");
        Ok(())
    }
}
