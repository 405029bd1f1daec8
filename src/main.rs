//! The `tachylite` command.

mod cli;

use clap::Parser;

#[derive(Parser)]
#[command(version, about)]
enum Command {
    /// Renders a picture with a compute shader on the built-in driver.
    Demo(cli::demo::Arguments),
}

fn main() -> std::process::ExitCode {
    let outcome = match Command::parse() {
        Command::Demo(arguments) => cli::demo::run(&arguments),
    };
    if let Err(error) = &outcome {
        eprintln!("error: {error:#}");
    }
    u8::from(outcome.is_err()).into()
}
