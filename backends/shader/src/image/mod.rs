//! Reading, writing, sampling and blitting images, as lane IR.
//!
//! A shader that declares its image's format gets the code inline, for views of that format. Any other access depends on descriptors that are
//! not known until it runs, and goes through a [routine](routine) that is specialised on them.

mod blit;
mod calls;
pub mod codec;
mod cube;
mod declared;
mod mix;
pub mod records;
pub mod request;
mod routine;
mod sample;
mod srgb;
pub mod view;

pub use blit::{Blit, BlitRegion, Blitter};
pub use calls::{Routines, call_routine};
pub use declared::declared_format;
pub use routine::RoutineKey;
