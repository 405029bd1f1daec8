//! The `tachylite` command.

mod cli;

use std::process::ExitCode;

use clap::Parser;

#[derive(Parser)]
#[command(version, about)]
enum Command {
    /// Renders a 3D scene on the built-in driver.
    Demo(cli::demo::Arguments),
    /// Shows the devices of the built-in driver.
    Info(cli::info::Arguments),
    /// Runs a Vulkan program on this driver.
    Run(cli::run::Arguments),
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Demo(arguments) => cli::demo::run(&arguments),
        Command::Info(arguments) => cli::info::run(&arguments),
        Command::Run(arguments) => cli::run::run(&arguments),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    eprintln!("error: {error:#}");
    error.downcast_ref::<cli::run::CannotStart>().map_or(ExitCode::FAILURE, cli::run::CannotStart::exit_code)
}
