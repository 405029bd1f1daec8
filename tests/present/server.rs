//! A server process that ends with its test.

use std::process::{Child, Command};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use rustix::process::{Pid, Signal, WaitId, WaitIdOptions};

pub struct Server(pub Child);

impl Server {
    pub fn start(command: &mut Command) -> Result<Self> {
        let program = command.get_program().to_owned();
        command.spawn().map(Self).with_context(|| format!("cannot start {program:?}; `cargo xtask test` installs it"))
    }

    /// Has the server stand still while `work` runs.
    pub fn frozen<T>(&self, work: impl FnOnce() -> T) -> Result<T> {
        let pid = Pid::from_child(&self.0);
        rustix::process::kill_process(pid, Signal::STOP)?;
        rustix::process::waitid(WaitId::Pid(pid), WaitIdOptions::STOPPED)?;
        let outcome = work();
        rustix::process::kill_process(pid, Signal::CONT)?;
        Ok(outcome)
    }

    pub fn kill(&mut self) -> Result<()> {
        self.0.kill()?;
        Ok(self.0.wait().map(drop)?)
    }
}

impl Drop for Server {
    /// Asks politely, so that the server removes its socket.
    fn drop(&mut self) {
        if let Ok(None) = self.0.try_wait() {
            for signal in [Signal::TERM, Signal::CONT] {
                let _ = rustix::process::kill_process(Pid::from_child(&self.0), signal);
            }
            let _ = self.0.wait();
        }
    }
}

/// Tries until `attempt` gives something. The limit is only there to end a test that has failed.
pub fn eventually<T>(what: &str, mut attempt: impl FnMut() -> Result<Option<T>>) -> Result<T> {
    let start = Instant::now();
    loop {
        if let Some(found) = attempt()? {
            return Ok(found);
        }
        ensure!(start.elapsed() < Duration::from_secs(30), "gave up waiting for {what}");
        std::thread::sleep(Duration::from_millis(10));
    }
}
