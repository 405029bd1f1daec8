//! What the driver needs of the process and the machine that it runs on. It is an internal crate: applications use
//! `tachylite`.

pub mod address_space;
mod float_mode;
pub mod store;

pub use float_mode::DefaultFloatMode;
