//! `cargo xtask`: the project's development commands, one module for each.

mod packages;
mod test;
mod workspace;

use clap::Parser;

#[derive(Parser)]
#[command(bin_name = "cargo xtask", about = "Tachylite's development commands")]
enum Task {
    /// Installs what the tests need, and runs them.
    Test(test::Arguments),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Test(arguments) => test::run(&arguments),
    }
}
