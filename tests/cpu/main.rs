//! The CPU device as applications see it.
//!
//! The tests run on the linked driver. `loader` runs them all again through the system's loader, under Khronos's
//! validation layer.

mod compressed;
mod descriptors;
mod dispatch;
mod drawing;
mod external;
mod formats;
mod groups;
mod images;
mod loader;
mod lost;
mod memory;
mod pipeline_cache;
mod pipelines;
mod queues;
mod render_passes;
mod sparse;
mod support;
mod synchronisation;
mod transfer;
mod ycbcr;
