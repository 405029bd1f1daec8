//! Finds the system software that the tests and the benchmark need, and installs what is missing.

use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail};

use crate::workspace;

/// How to tell that a piece of software is there, whichever package manager brought it.
#[derive(Clone, Copy)]
enum Probe {
    Program(&'static str),
    Library(&'static str),
    /// A file whose name starts with the second string, in the loader's folder named by the first.
    Manifest(&'static str, &'static str),
}

/// A piece of system software.
#[derive(Clone, Copy)]
pub struct Package {
    purpose: &'static str,
    debian_name: &'static str,
    probe: Probe,
}

pub const LOADER: Package =
    Package { purpose: "the Vulkan loader", debian_name: "libvulkan1", probe: Probe::Library("libvulkan.so.1") };
pub const GLSLANG: Package =
    Package { purpose: "glslang", debian_name: "glslang-tools", probe: Probe::Program("glslangValidator") };
pub const SPIRV_TOOLS: Package =
    Package { purpose: "the SPIR-V tools", debian_name: "spirv-tools", probe: Probe::Program("spirv-as") };
pub const VULKANINFO: Package =
    Package { purpose: "vulkaninfo", debian_name: "vulkan-tools", probe: Probe::Program("vulkaninfo") };
pub const VALIDATION_LAYER: Package = Package {
    purpose: "Khronos's validation layer",
    debian_name: "vulkan-validationlayers",
    probe: Probe::Manifest("explicit_layer.d", "VkLayer_khronos_validation"),
};
pub const LAVAPIPE: Package =
    Package { purpose: "lavapipe", debian_name: "mesa-vulkan-drivers", probe: Probe::Manifest("icd.d", "lvp_icd") };
pub const XVFB: Package = Package { purpose: "Xvfb", debian_name: "xvfb", probe: Probe::Program("Xvfb") };
pub const XLIB_XCB: Package =
    Package { purpose: "Xlib and XCB", debian_name: "libx11-xcb1", probe: Probe::Library("libX11-xcb.so.1") };
pub const WESTON: Package = Package { purpose: "Weston", debian_name: "weston", probe: Probe::Program("weston") };
pub const PIP: Package = Package { purpose: "pip", debian_name: "python3-pip", probe: Probe::Program("pip3") };
pub const DPKG: Package = Package { purpose: "dpkg", debian_name: "dpkg", probe: Probe::Program("dpkg-deb") };

impl Probe {
    fn succeeds(self) -> bool {
        match self {
            Probe::Program(name) => std::env::var_os("PATH")
                .is_some_and(|path| std::env::split_paths(&path).any(|folder| folder.join(name).is_file())),
            Probe::Library(name) => ["ldconfig", "/sbin/ldconfig"].iter().any(|ldconfig| {
                let listing = Command::new(ldconfig).arg("-p").output();
                listing.is_ok_and(|listing| String::from_utf8_lossy(&listing.stdout).contains(name))
            }),
            Probe::Manifest(folder, prefix) => ["/usr/share", "/usr/local/share", "/etc"]
                .iter()
                .filter_map(|base| Path::new(base).join("vulkan").join(folder).read_dir().ok())
                .flatten()
                .flatten()
                .any(|file| file.file_name().to_string_lossy().starts_with(prefix)),
        }
    }
}

/// Makes sure that all of `packages` are present. Where they cannot be installed, the error names them.
pub fn ensure(packages: &[Package]) -> Result<()> {
    let missing: Vec<&Package> = packages.iter().filter(|package| !package.probe.succeeds()).collect();
    if missing.is_empty() {
        return Ok(());
    }
    let names: Vec<&str> = missing.iter().map(|package| package.debian_name).collect();
    let purposes: Vec<&str> = missing.iter().map(|package| package.purpose).collect();
    eprintln!("Installing {}", names.join(", "));
    install_with_apt(&names).with_context(|| {
        format!("please install {} (on Debian and Ubuntu: apt-get install {})", purposes.join(", "), names.join(" "))
    })
}

fn install_with_apt(names: &[&str]) -> Result<()> {
    if !Probe::Program("apt-get").succeeds() {
        bail!("this system has no apt-get");
    }
    let is_root = Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout.trim_ascii() == b"0");
    let apt_get = || {
        let mut command = Command::new(if is_root { "env" } else { "sudo" });
        command.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]).stdin(Stdio::null());
        command
    };
    // One unreachable source fails the update, yet the others may well have the packages.
    if let Err(error) = workspace::run(apt_get().arg("update")) {
        eprintln!("warning: {error:#}");
    }
    workspace::run(apt_get().args(["install", "--yes", "--no-install-recommends"]).args(names))
}

#[cfg(test)]
mod tests {
    use super::Probe;

    #[test]
    fn probes_tell_present_from_absent() {
        assert!(Probe::Program("sh").succeeds());
        assert!(!Probe::Program("no-such-program").succeeds());
        assert!(!Probe::Library("libno-such-library.so").succeeds());
        assert!(!Probe::Manifest("icd.d", "no-such-driver").succeeds());
    }
}
