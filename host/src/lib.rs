//! Shields the driver from the state of the process that it runs in. It is an internal crate: applications use
//! `tachylite`.

pub mod address_space;
mod float_mode;

pub use float_mode::DefaultFloatMode;
