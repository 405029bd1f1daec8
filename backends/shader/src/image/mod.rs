//! Reading, writing and sampling images, as lane IR.
//!
//! A shader that declares its image's format gets the code inline. Any other access depends on descriptors that are
//! not known until it runs, and goes through a [routine](routine) that is specialised on them.

pub mod codec;
mod cube;
mod declared;
pub mod request;
mod routine;
mod sample;
pub mod view;

pub use declared::declared_format;
pub use routine::{RoutineKey, Routines};
