//! `cargo xtask test`.

use anyhow::Result;

use crate::packages::{
    self, DPKG, GLSLANG, LAVAPIPE, LOADER, PIP, SPIRV_TOOLS, VALIDATION_LAYER, VULKANINFO, WESTON, XLIB_XCB, XVFB,
};
use crate::workspace;

#[derive(clap::Args)]
pub struct Arguments {
    /// Passed on to `cargo test --workspace`, such as a part of a test's name.
    #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
    cargo_arguments: Vec<String>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    packages::ensure(&[
        LOADER,
        GLSLANG,
        SPIRV_TOOLS,
        VULKANINFO,
        VALIDATION_LAYER,
        LAVAPIPE,
        XVFB,
        XLIB_XCB,
        WESTON,
        PIP,
        DPKG,
    ])?;
    workspace::run(workspace::cargo().args(["test", "--workspace"]).args(&arguments.cargo_arguments))
}
