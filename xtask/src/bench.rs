//! `cargo xtask bench`: builds the driver and the benchmark for release, and starts the latter.

use anyhow::Result;

use crate::packages::{self, GLSLANG, LAVAPIPE, LOADER, VALIDATION_LAYER};
use crate::{icd, workspace};

#[derive(clap::Args)]
#[command(disable_help_flag = true)]
pub struct Arguments {
    #[arg(trailing_var_arg = true, allow_hyphen_values = true)]
    bench_arguments: Vec<String>,
}

pub fn run(arguments: &Arguments) -> Result<()> {
    let has = |flags: &[&str]| {
        arguments.bench_arguments.iter().any(|word| flags.contains(&word.split('=').next().unwrap_or(word)))
    };
    let mut command = workspace::cargo();
    // Paths among the arguments are relative to where the user stands.
    command.current_dir(std::env::current_dir()?).args(["run", "--release", "--package", "tachylite-bench", "--"]);
    if !has(&["-h", "--help"]) {
        packages::ensure(&[LOADER, GLSLANG, VALIDATION_LAYER, LAVAPIPE])?;
        if !has(&["--driver"]) {
            command.arg("--driver").arg(icd::build()?);
        }
    }
    workspace::run(command.args(&arguments.bench_arguments))
}
