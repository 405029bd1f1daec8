//! The API layer, as the registry states it.
//!
//! Written by `cargo xtask regenerate`; do not edit.

pub(crate) mod entry;
pub(crate) mod extensions;
pub(crate) mod features;
pub(crate) mod formats;

#[cfg(test)]
pub(crate) mod layouts;

pub(crate) mod lookup;
pub(crate) mod reflection;
pub(crate) mod spirv;
pub(crate) mod traits;
pub(crate) mod types;
