//! Runs a batch of cases, starting `deqp-vk` again after each crash or hang.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

use super::transcript::{CaseResult, Outcome, Transcript};

const LOG_NAME: &str = "log.qpa";

/// A `deqp-vk` and the driver that it tests.
pub struct Suite {
    pub program: PathBuf,
    pub manifest: PathBuf,
    pub extra: Vec<String>,
    pub timeout: Duration,
    /// Receives the log of each process in which a case went wrong, named after the first such case.
    pub logs: PathBuf,
}

/// The lines of `pipe`, read on a thread of their own so that they can be awaited with a timeout.
fn lines_of(pipe: std::io::PipeReader) -> Receiver<String> {
    let (sender, lines) = mpsc::channel();
    std::thread::spawn(move || {
        let mut lines = BufReader::new(pipe).split(b'\n').map_while(Result::ok);
        lines.try_for_each(|line| sender.send(String::from_utf8_lossy(&line).into_owned()))
    });
    lines
}

impl Suite {
    /// The program, set to write only in `folder`.
    pub fn command(&self, folder: &Path) -> Command {
        let mut command = Command::new(&self.program);
        command
            .current_dir(folder)
            .stdin(Stdio::null())
            .envs([("VK_DRIVER_FILES", &self.manifest), ("VK_ICD_FILENAMES", &self.manifest)])
            .envs([("VK_LOADER_LAYERS_DISABLE", "~implicit~"), ("NODEVICE_SELECT", "1")])
            .arg("--deqp-archive-dir")
            .arg(self.program.parent().unwrap_or(folder))
            .args(["--deqp-log-filename", LOG_NAME, "--deqp-log-images=disable", "--deqp-shadercache=disable"])
            .args(&self.extra);
        command
    }

    pub fn clear_logs(&self) -> Result<()> {
        std::fs::create_dir_all(&self.logs).with_context(|| format!("cannot create {}", self.logs.display()))?;
        let files = self.logs.read_dir()?.flatten().map(|file| file.path());
        Ok(files.filter(|file| file.extension().is_some_and(|end| end == "qpa")).try_for_each(std::fs::remove_file)?)
    }

    /// Sends exactly one result for each of `names`.
    pub fn run(&self, names: &[String], results: &Sender<CaseResult>) -> Result<()> {
        let mut pending: BTreeSet<&str> = names.iter().map(String::as_str).collect();
        while !pending.is_empty() {
            self.run_once(&mut pending, results)?;
        }
        Ok(())
    }

    /// Runs one process, and takes at least one case out of `pending`.
    fn run_once(&self, pending: &mut BTreeSet<&str>, results: &Sender<CaseResult>) -> Result<()> {
        let folder = tempfile::tempdir()?;
        std::fs::write(
            folder.path().join("cases.txt"),
            pending.iter().flat_map(|name| [name, "\n"]).collect::<String>(),
        )?;
        let (reader, writer) = std::io::pipe()?;
        let mut child = self
            .command(folder.path())
            .arg("--deqp-caselist-file=cases.txt")
            .stdout(writer.try_clone()?)
            .stderr(writer)
            .spawn()
            .with_context(|| format!("cannot start {}", self.program.display()))?;

        let (lines, count_before) = (lines_of(reader), pending.len());
        let (mut transcript, mut first_bad) = (Transcript::default(), None);
        let mut deliver = |result: CaseResult| {
            if pending.remove(result.name.as_str()) {
                first_bad = first_bad.take().or_else(|| result.outcome.is_bad().then(|| result.name.clone()));
                // The receiver outlives every worker.
                let _ = results.send(result);
            }
        };
        let mut deadline = Instant::now() + self.timeout;
        let hung = loop {
            match lines.recv_timeout(deadline.saturating_duration_since(Instant::now())) {
                Ok(line) if Instant::now() < deadline => {
                    if let Some(result) = transcript.read(&line) {
                        deliver(result);
                        deadline = Instant::now() + self.timeout;
                    }
                }
                Ok(_) | Err(RecvTimeoutError::Timeout) => break true,
                Err(RecvTimeoutError::Disconnected) => break false,
            }
        };
        if hung {
            child.kill()?;
        }
        let status = child.wait()?;
        let (outcome, reason) = match hung {
            true => (Outcome::Hang, format!("no result within {} s", self.timeout.as_secs())),
            false => (Outcome::Crash, status.to_string()),
        };
        transcript.end(outcome, &reason).into_iter().for_each(&mut deliver);
        if let Some(name) = first_bad {
            // A process that died at once may have left no log, and its case is reported either way.
            let _ = std::fs::copy(folder.path().join(LOG_NAME), self.logs.join(format!("{name:.200}.qpa")));
        }
        let next = pending.first().copied().unwrap_or_default();
        ensure!(pending.len() < count_before, "deqp-vk did not run {next} ({reason}){}", transcript.remarks);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Stands in for `deqp-vk`: each case's name says what it does.
    const FAKE_SUITE: &str = r#"#!/bin/sh
        for name in $(cat cases.txt); do
            [ $name = absent ] || echo "Test case '$name'.."
            case $name in
                *crash) echo "last words" >&2; kill -KILL $$;;
                *hang) exec sleep 100;;
                *pass) echo "  Pass (fine)";;
            esac
        done"#;

    #[test]
    fn the_cases_after_a_crash_or_a_hang_still_run() {
        let folder = tempfile::tempdir().unwrap();
        let program = folder.path().join("deqp-vk");
        // Written by a child: a file that this process has open while another test forks could not be executed.
        let write = Command::new("sh")
            .args(["-c", r#"echo "$1" >"$0" && chmod +x "$0""#])
            .arg(&program)
            .arg(FAKE_SUITE)
            .status();
        assert!(write.unwrap().success());
        let (timeout, logs) = (Duration::from_secs(3), folder.path().to_owned());
        let suite = Suite { program, manifest: PathBuf::new(), extra: Vec::new(), timeout, logs };

        let (sender, results) = mpsc::channel();
        suite.run(&["1pass", "2crash", "3hang", "4pass"].map(String::from), &sender).unwrap();
        let results: Vec<_> = results.try_iter().collect();
        let outcomes: Vec<_> = results.iter().map(|result| result.outcome).collect();
        assert_eq!(outcomes, [Outcome::Pass, Outcome::Crash, Outcome::Hang, Outcome::Pass]);
        assert!(results[1].reason.ends_with("| last words"));

        let error = suite.run(&["absent".to_owned()], &sender).unwrap_err();
        assert!(error.to_string().starts_with("deqp-vk did not run absent"));
    }
}
