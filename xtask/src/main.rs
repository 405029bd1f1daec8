//! `cargo xtask`: the project's development commands, one module for each.

mod bench;
mod conformance;
mod dist;
mod icd;
mod packages;
mod regenerate;
mod test;
mod workspace;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about = "Tachylite's development commands")]
enum Task {
    /// Rewrites, or checks, the code that is generated from the Vulkan registry.
    Regenerate(regenerate::Arguments),
    /// Builds the release driver, and prints the path of its manifest.
    Icd,
    /// Installs what the tests need, and runs them.
    Test(test::Arguments),
    /// Races the driver against other Vulkan drivers.
    Bench(bench::Arguments),
    /// Runs Khronos's conformance suite on the driver.
    Conformance(Box<conformance::Arguments>),
    /// Builds a tarball, a Debian package and a Python wheel.
    Dist(dist::Arguments),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Regenerate(arguments) => regenerate::run(&arguments),
        Task::Icd => icd::run(),
        Task::Test(arguments) => test::run(&arguments),
        Task::Bench(arguments) => bench::run(&arguments),
        Task::Conformance(arguments) => conformance::run(&arguments),
        Task::Dist(arguments) => dist::run(&arguments),
    }
}
