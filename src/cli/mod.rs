//! The subcommands of `tachylite`, one module for each.

pub mod demo;
pub mod info;
pub mod run;
mod settings;
