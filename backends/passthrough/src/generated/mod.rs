//! Forwarding to native drivers, for every command of the registry.
//!
//! Written by `cargo xtask regenerate`; do not edit.

#![allow(unused_imports, clippy::too_many_arguments, clippy::undocumented_unsafe_blocks)]

mod commands;
pub(crate) mod functions;
mod structs;
