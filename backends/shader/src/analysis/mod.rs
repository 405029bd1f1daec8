//! What can be known about a program without changing it.

pub mod facts;
pub mod phases;
pub mod shape;
pub mod structure;
