//! The subcommands of `tachylite`, one module for each.

pub mod demo;
