//! The drivers in the race, and how a child process is started on one.

use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use serde::de::DeserializeOwned;

use crate::job::Job;

/// Where the peers' packages put their manifests: a name, folders, and the start of the file's name.
const KNOWN_PEERS: [(&str, &[&str], &str); 2] = [
    ("lavapipe", &["/usr/share/vulkan/icd.d", "/usr/local/share/vulkan/icd.d"], "lvp_icd"),
    ("swiftshader", &["/usr/lib/chromium", "/usr/lib64/chromium-browser", "/opt/google/chrome"], "vk_swiftshader_icd"),
];

#[derive(Clone)]
pub struct Driver {
    pub name: String,
    manifest: PathBuf,
    /// A program and its arguments, put in front of the child's command line.
    launcher: Vec<String>,
    variables: Vec<(&'static str, String)>,
}

impl Driver {
    pub fn new(name: &str, manifest: &Path) -> Result<Self> {
        let manifest = manifest.canonicalize().with_context(|| format!("{name}'s manifest {}", manifest.display()))?;
        Ok(Self { name: name.to_owned(), manifest, launcher: Vec::new(), variables: Vec::new() })
    }

    /// The known peers that are installed.
    pub fn installed_peers() -> Vec<Self> {
        let is_native = |file: &str, prefix: &str| {
            [format!("{prefix}.json"), format!("{prefix}.{}.json", std::env::consts::ARCH)]
                .iter()
                .any(|name| name == file)
        };
        let find = |&(name, folders, prefix): &(&str, &[&str], &str)| {
            let mut files = folders.iter().filter_map(|folder| std::fs::read_dir(folder).ok()).flatten().flatten();
            let file = files.find(|file| is_native(&file.file_name().to_string_lossy(), prefix))?;
            Self::new(name, &file.path()).ok()
        };
        KNOWN_PEERS.iter().filter_map(find).collect()
    }

    /// Reads `NAME=MANIFEST`, or the name of an installed peer.
    pub fn parse_peer(text: &str) -> Result<Self> {
        match text.split_once('=') {
            Some((name, manifest)) => Self::new(name, Path::new(manifest)),
            None => Self::installed_peers()
                .into_iter()
                .find(|peer| peer.name == text)
                .with_context(|| format!("no peer `{text}` is installed; give it as {text}=MANIFEST")),
        }
    }

    /// Reads `NAME=COMMAND`, and gives the peer of that name the command as its launcher.
    pub fn assign_launcher(peers: &mut [Self], text: &str) -> Result<()> {
        let (name, command) = text.split_once('=').with_context(|| format!("`{text}` is not NAME=COMMAND"))?;
        let peer = peers.iter_mut().find(|peer| peer.name == name);
        let peer = peer.with_context(|| format!("the launcher is for `{name}`, which is not among the peers"))?;
        peer.launcher = shlex::split(command).with_context(|| format!("`{command}` has an open quote"))?;
        Ok(())
    }

    /// The same driver with a variable set.
    pub fn with(&self, variable: &'static str, value: impl ToString) -> Self {
        let mut driver = self.clone();
        driver.variables.push((variable, value.to_string()));
        driver
    }

    /// Tachylite as a passthrough to `peer`, started as that peer must be.
    pub fn in_front_of(&self, peer: &Self) -> Self {
        let driver =
            self.with("TACHYLITE_BACKENDS", "passthrough").with("TACHYLITE_NATIVE_DRIVERS", peer.manifest.display());
        Self { launcher: peer.launcher.clone(), ..driver }
    }

    /// Does `job` in a new process that sees only this driver, with no layers and no disk cache.
    pub fn ask<T: DeserializeOwned>(&self, job: &Job) -> Result<T> {
        let mut words = self.launcher.iter().map(PathBuf::from).chain([std::env::current_exe()?]);
        let program = words.next().expect("this program is among the words");
        let output = Command::new(&program)
            .args(words)
            .arg("--child")
            .arg(serde_json::to_string(job)?)
            .envs([("VK_DRIVER_FILES", &self.manifest), ("VK_ICD_FILENAMES", &self.manifest)])
            .envs([("VK_LOADER_LAYERS_DISABLE", "~implicit~"), ("NODEVICE_SELECT", "1")])
            .envs([("MESA_SHADER_CACHE_DISABLE", "true"), ("TACHYLITE_CACHE", "off")])
            .envs(self.variables.iter().cloned())
            .stdin(Stdio::null())
            .output()
            .with_context(|| format!("cannot start {}", program.display()))?;
        let (stdout, stderr) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
        ensure!(output.status.success(), "{} ({})", stderr.trim(), output.status);
        // Drivers and layers may print too, so the answer is the last line.
        serde_json::from_str(stdout.lines().last().unwrap_or_default()).with_context(|| format!("bad answer: {stdout}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn launchers_are_split_as_a_shell_would() {
        let mut peers = [Driver::parse_peer("other=Cargo.toml").unwrap()];
        Driver::assign_launcher(&mut peers, "other=env A=1 'a b'").unwrap();
        assert_eq!(peers[0].launcher, ["env", "A=1", "a b"]);
        for (bad, cause) in [("env", "NAME=COMMAND"), ("absent=env", "`absent`"), ("other='", "open quote")] {
            assert!(Driver::assign_launcher(&mut peers, bad).unwrap_err().to_string().contains(cause));
        }
    }

    #[test]
    fn a_missing_manifest_is_named() {
        let error = Driver::parse_peer("other=absent.json").err().unwrap();
        assert_eq!(error.to_string(), "other's manifest absent.json");
    }
}
