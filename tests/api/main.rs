//! The ways into the driver, and the documents that describe what is behind them.

#![allow(clippy::undocumented_unsafe_blocks, reason = "each is a Vulkan call on the handles that its test has made")]

mod builder;
mod chapters;
mod icd;
mod observing;
