//! What can be known about a program without changing it.

pub mod access;
pub mod facts;
#[cfg(target_arch = "x86_64")]
pub mod float_range;
mod guards;
pub mod overrun;
pub mod phases;
pub mod shape;
pub mod structure;
pub mod usage;
