//! Fences, semaphores and events, all on one primitive: a counter that threads can wait for.

pub(crate) mod event;
mod external;
pub(crate) mod fence;
mod payload;
pub(crate) mod semaphore;
mod timeline;
mod wait;

pub use event::Event;
pub(crate) use fence::Fence;
pub(crate) use semaphore::Semaphore;
pub(crate) use timeline::{Point, Signal, Timeline};
pub(crate) use wait::{Sleepers, Until, Wait};
